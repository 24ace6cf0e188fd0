import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fetchEntry from "surefetch";
import * as nodeEntry from "surefetch/node";
import { Agent } from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { run, start } from "../../support/run.ts";
import { closedUrl } from "../../support/server.ts";

const LIST = Array.from({ length: 2000 }, (_, id) => ({ id }));

/** nginx cannot listen on port 0, so it takes ports that a server of ours has just let go. */
async function startNginx() {
  const folder = mkdtempSync(join(tmpdir(), "surefetch-nginx-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [plain, secure, dead] = (await Promise.all([closedUrl(), closedUrl(), closedUrl()])).map(
    (url) => new URL(url).host,
  );
  const selfSigned =
    "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  await run("openssl", selfSigned.split(" "), { cwd: folder });
  writeFileSync(join(folder, "list.json"), JSON.stringify(LIST));
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}
    http {
      access_log off;
      ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`).join(" ")}
      default_type application/json; gzip on; gzip_types application/json;
      limit_req_zone $binary_remote_addr zone=slow:1m rate=1r/s; limit_req_status 429;
      server {
        listen ${plain}; listen ${secure} ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem; root ${folder};
        location /dead { proxy_pass http://${dead}; }
        location /limited { limit_req zone=slow; add_header Retry-After 1 always; try_files /list.json =404; }
      }
    }`,
  );
  async function launch() {
    const env = { PATH: `${process.env.PATH}:/usr/sbin` };
    const server = await start(
      "nginx",
      ["-p", folder, "-c", "nginx.conf", "-e", "stderr"],
      /using the .* event method/,
      { env },
    );
    onTestFinished(() => server.stop());
    await vi.waitFor(() => fetch(`http://${plain}/list.json`, { method: "HEAD" }), 10_000);
    return server;
  }
  return {
    url: `http://${plain}`,
    secureUrl: `https://${secure}`,
    ca: readFileSync(join(folder, "cert.pem")),
    launch,
    server: await launch(),
  };
}

describe.each([
  ["fetch", fetchEntry],
  ["undici", nodeEntry],
])("nginx, on %s", (_name, { getJson }) => {
  test("gzip, its HTML 502, and 429 from limit_req", async () => {
    const { url } = await startNginx();
    const list = await getJson(`${url}/list.json`);
    expect([list.value, list.headers.get("content-encoding")]).toEqual([LIST, "gzip"]);

    const { error } = await getJson(`${url}/dead`, { retry: { delay: 0 } });
    expect([error.name, error.status, error.attempts, error.data]).toEqual([
      "HttpError",
      502,
      3,
      undefined,
    ]);
    expect(error.body).toContain("<title>502 Bad Gateway</title>");

    const onRetry = vi.fn();
    const both = await Promise.all([1, 2].map(() => getJson(`${url}/limited`, { onRetry })));
    expect(both.map(({ ok }) => ok)).toEqual([true, true]);
    expect(onRetry.mock.calls[0]).toMatchObject([
      { status: 429, retryAfter: 1000 },
      { delay: 1000 },
    ]);
  });

  test("a restart in the middle of a run loses no call", async () => {
    const { url, server, launch } = await startNginx();
    const outcomes = [];
    const onRetry = vi.fn();
    const lane = async () => {
      while (outcomes.length < 400)
        outcomes.push((await getJson(`${url}/list.json`, { retry: 8, onRetry })).value?.length);
    };
    const running = Promise.all(Array.from({ length: 8 }, lane));
    await vi.waitFor(() => expect(outcomes.length).toBeGreaterThan(0), {
      interval: 1,
      timeout: 10_000,
    });
    await server.stop("SIGKILL");
    await launch();
    await running;
    expect(new Set(outcomes)).toEqual(new Set([LIST.length]));
    expect(onRetry.mock.calls[0][0].name).toBe("NetworkError");
  });

  test("an untrusted certificate is a NetworkError, until a dispatcher trusts it", async () => {
    const { secureUrl, ca } = await startNginx();
    const url = `${secureUrl}/list.json`;
    expect((await getJson(url, { retry: 0 })).error).toMatchObject({
      name: "NetworkError",
      code: "DEPTH_ZERO_SELF_SIGNED_CERT",
      retryable: false,
    });
    expect((await getJson(url, { dispatcher: new Agent({ connect: { ca } }) })).value).toEqual(
      LIST,
    );
  });
});
