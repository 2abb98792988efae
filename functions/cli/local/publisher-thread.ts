// The script of the publisher's thread. It answers a message with the calls that it makes to the queues and the
// topic, and then with whether the message was handled.
import { type MessagePort, parentPort } from "node:worker_threads";
import { handleBatch } from "../../bucket/batch.ts";
import type { Message } from "../../bucket/messages.ts";
import { type Messaging, withService } from "../../bucket/service.ts";
import { favourShortRuns } from "../../short-runs.ts";
import { TIMEOUT_MILLISECONDS } from "./publisher.ts";

favourShortRuns();

const port = parentPort as MessagePort;
const forward =
  (method: keyof Messaging) =>
  async (...args: unknown[]): Promise<void> =>
    port.postMessage({ method, args });
const messaging = { enqueue: forward("enqueue"), redeliver: forward("redeliver"), notify: forward("notify") };

port.on("message", (message: Message) => {
  void withService(messaging, (service) => handleBatch(service, [message], TIMEOUT_MILLISECONDS)).then(
    ({ batchItemFailures }) => port.postMessage(batchItemFailures.length === 0),
  );
});
