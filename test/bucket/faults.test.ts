// Failures and races.
import "./remembered.ts";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { handleBatch } from "../../functions/bucket/batch.ts";
import { currentStatus } from "../../functions/bucket/status.ts";
import { localS3 } from "./local-s3.ts";
import {
  copyOf,
  DELAYS,
  failingAt,
  intercept,
  isRead,
  jittery,
  memoryService,
  pause,
  watch,
} from "./memory.ts";
import {
  AMPLE_TIME,
  BAD_TABLE,
  deliver,
  drop,
  entries,
  expectNoDanglingLink,
  handle,
  KEY,
  keysOf,
  messageOf,
  published,
  put,
  s3Message,
  silenceLogs,
  table,
  withCup,
} from "./support.ts";

silenceLogs();
// With one date for all reports, the listings can be remembered too.
vi.useFakeTimers({ toFake: ["Date"] });

describe.each(["before", "after"])("a failure %s each call to S3 or a queue takes effect", (when) => {
  test.each([
    ["a first upload", "uploads/new.csv", table(5), { cup: 3, new: 5 }, 2],
    ["a correction", KEY, table(5), { cup: 5 }, 2],
    ["a settings file", "uploads/cup.settings.json", '{"beta": 3}', { cup: 3 }, 2],
    ["a refusal", KEY, BAD_TABLE, { cup: 3 }, 1],
    ["a take-down", "unpublished/cup", "", {}, 0],
    ["a thorough version", null, "", { cup: 3 }, 2],
  ])("%s", async (_, key, text, expected, versions) => {
    const start = await withCup();
    if (key) await put(start.inbox, key, text);
    const message = key ? s3Message(key) : messageOf({ thorough: "cup.csv" });
    const clean = watch(copyOf(start));
    await handle(clean, [message]);
    const calls = [...clean.calls];
    expect(calls.map((call) => call.split(" ")[0])).toEqual(
      expect.arrayContaining(["get", "head", "list", "put"]),
    );

    for (const [at, call] of calls.entries()) {
      if (when === "after" && isRead(call)) continue;
      const service = copyOf(start);
      const { batchItemFailures } = await handleBatch(failingAt(service, at, when), [message], AMPLE_TIME);
      expect(batchItemFailures, call).toHaveLength(1);
      // Another upload writes the index before the retry comes.
      await drop(service, "uploads/other.csv", table(1));
      await expectNoDanglingLink(service);

      await handle(service, [message]);
      expect(await published(service), call).toEqual({ ...expected, other: 1 });
      expect((await entries(service)).flatMap((entry) => entry.versions)).toHaveLength(versions + 1);
      expect(service.tasks, call).toEqual(expect.arrayContaining(clean.tasks));
      const isOurs = (stored: string) => !stored.includes("other");
      for (const bucket of ["inbox", "site"] as const) {
        expect((await keysOf(service[bucket])).filter(isOurs)).toEqual(await keysOf(clean[bucket]));
      }
    }
  });
});

test("however changes and runs interleave, the newest content wins", async () => {
  const change = fc.record({
    name: fc.constantFrom("cup.csv", "cup.csv", "Cup.csv"),
    golds: fc.integer({ min: 1, max: 3 }),
    gap: fc.nat(150),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 2, maxLength: 5 }), DELAYS, async (changes, turns) => {
      const service = memoryService();
      const runs = [];
      for (const { name, golds, gap } of changes) {
        await put(service.inbox, `uploads/${name}`, table(golds));
        runs.push(deliver(jittery(service, turns), `uploads/${name}`));
        // The thorough version of an earlier table may be under way at the same time.
        runs.push(
          handle(
            jittery(service, turns),
            service.tasks.splice(0).map((task) => messageOf(task)),
          ),
        );
        await pause(gap);
      }
      await Promise.all(runs);

      const expected: Record<string, number> = {};
      for (const { name, golds } of changes) {
        const status = await currentStatus(service.inbox, name);
        expected[status?.state === "published" ? status.slug : `no report of ${name}`] = golds;
      }
      expect(Object.keys(expected)).toHaveLength(new Set(changes.map(({ name }) => name)).size);
      expect(await published(service)).toEqual(expected);
    }),
    { seed: 4, numRuns: 100 },
  );
});

test("a take-down at any point of a publication leaves nothing up", async () => {
  for (let [at, isPast] = [0, false]; !isPast; at++) {
    const service = memoryService();
    await drop(service, KEY, table(3));
    await put(service.inbox, KEY, table(5));
    let count = 0;
    const overtaken = intercept(service, async (call) => {
      if (count++ === at) await drop(service, "unpublished/cup", "");
      return call();
    });
    await deliver(overtaken, KEY);
    isPast = count <= at;
    expect(await published(service), `call ${at}`).toEqual(isPast ? { cup: 5 } : {});
    if (!isPast) expect(await keysOf(service.site, "reports/cup/"), `call ${at}`).toEqual([]);
  }
});

test("a correction that is made and undone while a run is under way leaves the first table up", async () => {
  const service = memoryService();
  await drop(service, KEY, table(3));
  // The run sees the corrected record, and copies from it only when the table is as it first read it.
  const changes = [5, 3];
  const overtaken = intercept(service, async (call, method, key) => {
    const isFolderListing = method === "list" && key === "reports/cup/";
    if (isFolderListing && changes.length > 0) await drop(service, KEY, table(changes.shift()!));
    return call();
  });
  await deliver(overtaken, KEY);
  expect(changes).toEqual([]);
  expect(await published(service)).toEqual({ cup: 3 });
});

test("3 uploads at once through the S3 server are each listed once", async () => {
  const service = await localS3();
  const expected = Object.fromEntries(Array.from({ length: 3 }, (_, golds) => [`cup-${golds}`, golds]));
  await Promise.all(
    Object.entries(expected).map(([slug, golds]) => drop(service, `uploads/${slug}.csv`, table(golds))),
  );
  expect(await published(service)).toEqual(expected);
});
