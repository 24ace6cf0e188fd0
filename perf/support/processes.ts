import { fork, type ChildProcess } from "node:child_process";

/** A child process that answers messages, one at a time. */
export interface Worker {
  ask<Answer>(question: unknown): Promise<Answer>;
  stop(): void;
}

function nextMessage<Answer>(child: ChildProcess): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null): void => reject(new Error(`a worker exited with ${code}`));
    child.once("exit", onExit).once("message", (message) => {
      child.off("exit", onExit);
      resolve(message as Answer);
    });
  });
}

/** Starts a file of this folder, and waits until it calls `answerWith`. */
export async function startWorker(file: string, ...args: string[]): Promise<Worker> {
  const child = fork(new URL(file, import.meta.url), args, {
    execArgv: ["--expose-gc", "--import", "tsx"],
  });
  await nextMessage(child);
  return {
    ask(question) {
      child.send(question as object);
      return nextMessage(child);
    },
    stop: () => child.disconnect(),
  };
}

/** The worker's side. It exits with its parent. */
export function answerWith<Question>(answer: (question: Question) => unknown): void {
  process.on("message", async (question) => process.send!(await answer(question as Question)));
  process.on("disconnect", () => process.exit());
  process.send!("ready");
}

/** Asks a fresh worker one question. */
export async function askOnce<Answer>(file: string, question: unknown): Promise<Answer> {
  const worker = await startWorker(file);
  const answer = await worker.ask<Answer>(question);
  worker.stop();
  return answer;
}

export interface ServerState {
  url: string;
  /** Requests that are neither answered nor given up by the client. */
  unfinished: number;
  connections: number;
}

export async function startServer(): Promise<{ url: string; server: Worker }> {
  const server = await startWorker("server.ts");
  return { url: (await server.ask<ServerState>("state")).url, server };
}
