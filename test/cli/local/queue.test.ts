import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { retrySeconds } from "../../../functions/bucket/messages.ts";
import { startQueue } from "../../../functions/cli/local/queue.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const nameIn = (body: string) => Object.values(JSON.parse(body)).join();

/** Delivers "bad" until the queue gives up, and returns the second of each delivery. */
async function deliveriesOfBad(afterFailure) {
  const [seconds, failures, start] = [[], [], Date.now()];
  const queue = startQueue(
    async (_, message) => {
      seconds.push((Date.now() - start) / 1000);
      afterFailure(queue, message);
      return false;
    },
    (_, isLast) => failures.push(isLast),
  );
  await Promise.all([queue.send({ rerun: "bad" }), vi.runAllTimersAsync()]);
  expect(failures).toEqual([false, false, false, false, true]);
  return seconds;
}

test("a message that fails stays hidden for half an hour, unless the publisher asks for less", async () => {
  expect(await deliveriesOfBad(() => undefined)).toEqual([0, 1800, 3600, 5400, 7200]);
  const asking = (queue, { messageId, attributes }) =>
    queue.changeVisibility(messageId, retrySeconds(Number(attributes.ApproximateReceiveCount)));
  expect(await deliveriesOfBad(asking)).toEqual([0, 5, 25, 105, 425]);
});

test("the latest message goes first, and equal ones are each delivered", async () => {
  const seen = [];
  const queue = startQueue(async (_, { body }) => Boolean(seen.push(nameIn(body))), expect.unreachable);
  await Promise.all(["first", "older", "older", "newer"].map((rerun) => queue.send({ rerun })));
  expect(seen).toEqual(["first", "newer", "older", "older"]);
});

test("slow work waits for uploads, and an upload never waits for slow work", async () => {
  const ended = [];
  const queue = startQueue(async (lane, { body }) => {
    await new Promise((done) => setTimeout(done, lane === "thorough" ? 60_000 : 5000));
    ended.push(nameIn(body));
    return true;
  }, expect.unreachable);
  for (const task of [{ thorough: "slow" }, { refresh: "countries" }, { rerun: "first" }])
    void queue.send(task);
  await vi.advanceTimersByTimeAsync(20_000);
  void queue.send({ rerun: "later" });
  await vi.runAllTimersAsync();
  expect(ended).toEqual(["first", "countries", "later", "slow"]);
});
