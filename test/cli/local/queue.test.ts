import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startQueue } from "../../../functions/cli/local/queue.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const nameIn = (body: string) => Object.values(JSON.parse(body)).join();

test("the latest message goes first, and one that fails is tried three times, then reported", async () => {
  const [seen, dead] = [[], []];
  const queue = startQueue(
    async (_, { body, attributes }) => {
      seen.push(`${nameIn(body)} ${attributes?.ApproximateReceiveCount}`);
      return !body.includes("bad");
    },
    (task) => dead.push(task),
  );
  const sent = Promise.all(["bad", "older", "older", "newer"].map((rerun) => queue.send({ rerun })));
  await vi.runAllTimersAsync();
  await sent;
  expect(seen).toEqual(["bad 1", "newer 1", "older 1", "bad 2", "bad 3"]);
  expect(dead).toEqual([{ rerun: "bad" }]);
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
