// Stands in for SQS: one message at a time in each queue, and a few more tries for one that fails.
import { randomUUID } from "node:crypto";
import type { Message } from "../../bucket/batch.ts";
import { type QueueName, queueOf, QUEUES, type Task } from "../../bucket/messages.ts";

const MOST_TRIES = 3;
const RETRY_MILLISECONDS = 1000;
/** Uploads that come together are all published before the work that follows from them starts. */
const FOLLOW_MILLISECONDS = 1500;

export interface Queue {
  /** Resolves once the task has been handled or given up. */
  readonly send: (task: Task) => Promise<void>;
  readonly stop: () => void;
}

interface Waiting {
  readonly task: Task;
  readonly tries: number;
  readonly done: () => void;
}

/**
 * `deliver` tells whether a message was handled. The latest goes first, so a drop never waits for a rerun.
 * A queue starts nothing while a more urgent one is at work.
 */
export function startQueue(
  deliver: (queueName: QueueName, message: Message) => Promise<boolean>,
  onDead: (task: Task) => void,
): Queue {
  /** By the message's body, so that a task waits only once. */
  const waiting = new Map<string, Waiting>();
  const busy = new Set<QueueName>();
  let stopped = false;

  const handle = async (queueName: QueueName, body: string, item: Waiting): Promise<void> => {
    const tries = item.tries + 1;
    const attributes = { ApproximateReceiveCount: String(tries) };
    if ((await deliver(queueName, { messageId: randomUUID(), body, attributes })) || stopped)
      return item.done();
    if (tries < MOST_TRIES) return addAfter(RETRY_MILLISECONDS, { ...item, tries });
    onDead(item.task);
    item.done();
  };
  const start = (queueName: QueueName): void => {
    const next = [...waiting].findLast(([, { task }]) => queueOf(task) === queueName);
    if (!next || stopped) return;
    waiting.delete(next[0]);
    busy.add(queueName);
    void handle(queueName, ...next).then(() => {
      busy.delete(queueName);
      work();
    });
  };
  const work = (): void => {
    for (const queueName of QUEUES) {
      if (!busy.has(queueName)) start(queueName);
      if (busy.has(queueName)) return;
    }
  };
  const add = (item: Waiting): void => {
    const body = JSON.stringify(item.task);
    const earlier = waiting.get(body);
    waiting.delete(body);
    waiting.set(body, { ...item, done: () => [earlier, item].forEach((one) => one?.done()) });
    work();
  };
  const addAfter = (milliseconds: number, item: Waiting): void => {
    setTimeout(add, milliseconds, item).unref();
  };

  return {
    send: (task) =>
      new Promise((done) => {
        if (queueOf(task) === "uploads") add({ task, tries: 0, done });
        else addAfter(FOLLOW_MILLISECONDS, { task, tries: 0, done });
      }),
    stop: () => void (stopped = true),
  };
}
