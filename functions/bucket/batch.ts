// Works through a batch of a queue's messages within one invocation's time.
import type { SQSBatchResponse, SQSRecord } from "aws-lambda";
import { affectedUploads } from "./affected.ts";
import { writeCountries } from "./countries.ts";
import { uploadKey } from "./keys.ts";
import { logError } from "./log.ts";
import { type Task, tasksIn } from "./messages.ts";
import { publishUpload } from "./publish-upload.ts";
import { rebuildSite } from "./report-index.ts";
import type { Service } from "./service.ts";
import { Postponed, type SolveJob, solverWithin } from "./solving.ts";
import { saveNote } from "./status.ts";
import { noteRootFiles } from "./root-files.ts";

const UNFINISHED =
  "An earlier attempt failed, or ran out of time or memory. The service tries a few times and removes " +
  'this note if it succeeds. If the note stays, run "fair-podium analyse" on the table, and see the logs.';

const REFRESH = { site: rebuildSite, countries: writeCountries, root: noteRootFiles };

export type Message = Pick<SQSRecord, "messageId" | "body"> & {
  readonly attributes?: Partial<SQSRecord["attributes"]>;
};

/** Names the messages that are to be delivered again. A refusal is an answer, so it is not among them. */
export async function handleBatch(
  service: Service,
  messages: readonly Message[],
  millisecondsLeft: number,
): Promise<SQSBatchResponse> {
  const solve = solverWithin(millisecondsLeft);
  const batchItemFailures = [];
  for (const { messageId, body, attributes } of messages) {
    const receiveCount = Number(attributes?.ApproximateReceiveCount ?? 1);
    try {
      for (const task of tasksIn(body)) await carryOut(service, task, solve, receiveCount);
    } catch (error) {
      logError("failed", error, { messageId, body });
      batchItemFailures.push({ itemIdentifier: messageId });
    }
  }
  return { batchItemFailures };
}

async function carryOut(service: Service, task: Task, solve: SolveJob, receiveCount: number): Promise<void> {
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
  if (receiveCount > 1 && !wantsThorough) await saveNote(service.inbox, name, [UNFINISHED]);
  try {
    await publishUpload(service, name, { solve, wantsThorough, receiveCount });
  } catch (error) {
    if (!(error instanceof Postponed)) throw error;
    await service.enqueue(wantsThorough ? task : { rerun: uploadKey(name) });
  }
}
