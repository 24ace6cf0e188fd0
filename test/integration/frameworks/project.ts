import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { root, run, start } from "../../support/run.ts";

const here = import.meta.dirname;

const env = {
  ...process.env,
  PATH: [join(here, "node_modules/node/bin"), process.env.PATH].join(delimiter),
  // The runner's own value would change how a framework builds.
  NODE_ENV: undefined,
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
};

/**
 * Copies `projects/<name>` out of the repository, installs what its lockfile names, and adds the
 * packed package. The caller removes it.
 */
export async function installProject(name) {
  const cwd = mkdtempSync(join(tmpdir(), `surefetch-${name}-`));
  cpSync(join(here, "projects", name), cwd, { recursive: true });
  const inProject = (more) => ({ cwd, env: { ...env, ...more } });
  const mustRun = async (command, args, options = inProject()) => {
    const { code, stdout, stderr } = await run(command, args, options);
    if (code) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
    return stdout;
  };
  const pnpm = (...args) => mustRun("npx", ["--yes", "pnpm@10", ...args]);

  await pnpm("install", "--frozen-lockfile");
  await pnpm("--dir", root, "pack", "--config.ignore-scripts=true", "--pack-destination", cwd);
  await pnpm("add", `./${readdirSync(cwd).find((file) => file.endsWith(".tgz"))}`);
  return {
    cwd,
    /** Runs a command to its end, and gives its output. It throws if the command fails. */
    run: (command, args, more) => mustRun(command, args, inProject(more)),
    /** Starts a server, and waits until its output matches `ready`. */
    start: (command, args, ready, more) => start(command, args, ready, inProject(more)),
    remove: () => rmSync(cwd, { recursive: true, force: true }),
  };
}
