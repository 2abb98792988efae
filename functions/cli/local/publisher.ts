// Stands in for Lambda: the publisher runs in a thread of its own, so that a solve never holds up the servers.
import { on } from "node:events";
import { appendFileSync } from "node:fs";
import { type MessagePort, Worker } from "node:worker_threads";
import type { Message } from "../../bucket/batch.ts";
import type { Task } from "../../bucket/messages.ts";
import { favourShortRuns } from "../../short-runs.ts";

/** The most that Lambda allows. */
const TIMEOUT_MILLISECONDS = 900_000;

export interface Publisher {
  /** Tells whether the message was dealt with. */
  readonly invoke: (message: Message) => Promise<boolean>;
  readonly stop: () => Promise<unknown>;
}

export interface PublisherOptions {
  /** Must call {@link servePublisher} when it is run as a thread. */
  readonly script: URL;
  readonly env: Record<string, string>;
  readonly logFile: string;
  readonly onTask: (task: Task) => void;
}

export function startPublisher({ script, env, logFile, onTask }: PublisherOptions): Publisher {
  const log = (text: string | Buffer): void => appendFileSync(logFile, text);
  let worker: Worker | undefined;
  const stop = async (): Promise<unknown> => worker?.terminate();

  const invoke = async (message: Message): Promise<boolean> => {
    if (!worker) {
      worker = new Worker(script, { env, stdout: true, stderr: true });
      for (const stream of [worker.stdout, worker.stderr]) stream.on("data", log);
      worker.on("error", (error) => log(`${error.stack}\n`)).on("exit", () => (worker = undefined));
    }
    log(`${new Date().toISOString()} message ${message.body}\n`);
    worker.postMessage(message);
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
      for await (const [reply] of on(worker, "message", { signal })) {
        if (typeof reply === "boolean") return reply;
        onTask(reply as Task);
      }
    } catch {
      await stop(); // It crashed or hangs. The next message gets a new thread.
    }
    return false;
  };
  return { invoke, stop };
}

/** Answers a message with the tasks that it sets, and then with whether it was dealt with. */
export async function servePublisher(port: MessagePort): Promise<void> {
  favourShortRuns();
  const [{ handleBatch }, { withService }] = await Promise.all([
    import("../../bucket/batch.ts"),
    import("../../bucket/service.ts"),
  ]);
  const enqueue = async (task: Task): Promise<void> => port.postMessage(task);
  port.on("message", (message: Message) => {
    void withService(enqueue, (service) => handleBatch(service, [message], TIMEOUT_MILLISECONDS)).then(
      ({ batchItemFailures }) => port.postMessage(batchItemFailures.length === 0),
    );
  });
}
