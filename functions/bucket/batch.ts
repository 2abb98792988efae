// Works through a batch of a queue's messages within one invocation's time.
import type { SQSBatchResponse } from "aws-lambda";
import { affectedUploads } from "./affected.ts";
import { writeCountries } from "./countries.ts";
import { uploadKey } from "./keys.ts";
import { logError, logInfo } from "./log.ts";
import { type Message, retrySeconds, type Task, tasksIn } from "./messages.ts";
import { publishUpload } from "./publish-upload.ts";
import { rebuildSite } from "./report-index.ts";
import type { Service } from "./service.ts";
import { Postponed, solverWithin } from "./solving.ts";
import { saveNote, UNFINISHED } from "./status.ts";
import { noteRootFiles } from "./root-files.ts";
import type { Delivery } from "./versions.ts";

const REFRESH = { site: rebuildSite, countries: writeCountries, root: noteRootFiles };

/** Names the messages that are to be delivered again. A refusal is an answer, so it is not among them. */
export async function handleBatch(
  service: Service,
  messages: readonly Message[],
  millisecondsLeft: number,
): Promise<SQSBatchResponse> {
  const [solve, endsAt] = [solverWithin(millisecondsLeft), Date.now() + millisecondsLeft];
  const batchItemFailures = [];
  for (const message of messages) {
    const { messageId, body, attributes } = message;
    const receiveCount = Number(attributes?.ApproximateReceiveCount ?? 1);
    // If this fails, the message still returns after the queue's own visibility timeout.
    const retryAfter = (seconds: number): Promise<void> =>
      service
        .redeliver(message, seconds + retrySeconds(receiveCount))
        .catch((error: Error) => logInfo("retry not set", { messageId, reason: error.message }));
    // A process that is killed cannot ask for a retry, so it asks beforehand.
    await retryAfter(Math.ceil((endsAt - Date.now()) / 1000));
    try {
      for (const task of tasksIn(body))
        await carryOut(service, task, { solve, messageId, receiveCount, endsAt });
    } catch (error) {
      logError("failed", error, { messageId, body });
      batchItemFailures.push({ itemIdentifier: messageId });
      await retryAfter(0);
    }
  }
  return { batchItemFailures };
}

async function carryOut(
  service: Service,
  task: Task,
  delivery: Omit<Delivery, "wantsThorough">,
): Promise<void> {
  if ("refresh" in task) return REFRESH[task.refresh](service);
  const wantsThorough = "thorough" in task;
  const names = wantsThorough ? [task.thorough] : await affectedUploads(service.inbox, task.rerun);
  if (names.length !== 1) {
    // Each table gets a message of its own, and so a whole invocation and its own retries.
    for (const name of names) await service.enqueue({ rerun: uploadKey(name) });
    return;
  }
  const [name] = names;
  // A process that is killed can write no note, so a retry writes one beforehand.
  if (delivery.receiveCount > 1 && !wantsThorough) await saveNote(service.inbox, name, [UNFINISHED]);
  try {
    await publishUpload(service, name, { ...delivery, wantsThorough });
  } catch (error) {
    if (!(error instanceof Postponed)) throw error;
    await service.enqueue(wantsThorough ? task : { rerun: uploadKey(name) }, error.seconds);
  }
}
