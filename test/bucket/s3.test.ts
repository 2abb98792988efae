import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { inParallel } from "../../functions/bucket/concurrency.ts";
import { s3Bucket, s3Client } from "../../functions/bucket/s3.ts";
import { localConfig } from "../../functions/cli/local/connection.ts";
import { localS3 } from "./local-s3.ts";
import { serve } from "./loopback.ts";
import { memoryService } from "./memory.ts";
import { keysOf, put, textOf } from "./support.ts";

vi.mock("node:timers/promises", { spy: true });

const bytes = (text: string) => Buffer.from(text);

describe.each([
  ["the SDK and the local server", localS3],
  ["the bucket in memory", memoryService],
])("%s", (_, open) => {
  test("stores, describes and removes an object", async () => {
    const { inbox } = await open();
    const key = "uploads/a+b & <ç> 100% 東京?#.csv";
    const headers = { contentType: "text/csv", cacheControl: "no-cache", metadata: { source: "feed" } };
    await inbox.put(key, bytes("abc"), headers);
    const etag = '"900150983cd24fb0d6963f7d28e17f72"';
    expect(await inbox.get(key)).toMatchObject({ ...headers, etag, size: 3 });
    expect(await inbox.head(key)).toMatchObject({ etag, size: 3 });
    expect(await textOf(inbox, key)).toBe("abc");
    expect([...(await inbox.list("uploads/a+"))]).toEqual([[key, etag]]);
    expect(await inbox.get(key, 2)).toMatchObject({ etag, size: 3, bytes: { length: 0 } });
    await inbox.remove(key);
    await inbox.remove(key);
    expect([await inbox.get(key), await inbox.head(key), await keysOf(inbox)]).toEqual([null, null, []]);
  });

  test("lists only the root if asked to", async () => {
    const { inbox } = await open();
    for (const key of ["a.csv", "uploads/b.csv", "z.csv"]) await put(inbox, key, "");
    expect([...(await inbox.list("", "shallow")).keys()]).toEqual(["a.csv", "z.csv"]);
  });

  test("lets exactly one of many conditional writes win", async () => {
    const { inbox } = await open();
    expect(await inbox.put("k", bytes("x"), { over: '"absent"' })).toBe(false);
    for (const round of ["create", "replace"]) {
      const over = (await inbox.head("k"))?.etag ?? null;
      const texts = ["a", "b", "c", "d"].map((text) => round + text);
      const won = await Promise.all(texts.map((text) => inbox.put("k", bytes(text), { over })));
      expect(texts.filter((_, index) => won[index])).toEqual([await textOf(inbox, "k")]);
    }
  });

  test("lists more than 1,000 keys, in order", async () => {
    const { site, directory } = await open();
    // "a-1" sorts before "a/1", although the folder "a" sorts before the file "a-1".
    const keys = Array.from({ length: 1010 }, (_, i) => `reports/a${i % 100 ? "/" : "-"}${i}`);
    // The server's own files are much quicker to write than a thousand requests are to send.
    if (directory) await mkdir(join(directory, "site/reports/a"), { recursive: true });
    await inParallel([...keys, "other"], (key) =>
      directory ? writeFile(join(directory, "site", `${key}._S3rver_object`), "") : put(site, key, ""),
    );
    expect(await keysOf(site, "reports/")).toEqual(keys.sort());
  });
});

test("a write that meets another (S3's 409) is sent again after growing, random waits", async () => {
  const answers = [...Array(3).fill([409, "ConditionalRequestConflict"]), [200, ""], [403, "AccessDenied"]];
  const endpoint = await serve((request, response) => {
    const [status, code] = answers.shift();
    request.resume();
    response.writeHead(status).end(code && `<Error><Code>${code}</Code></Error>`);
  });
  const random = vi.spyOn(Math, "random").mockReturnValue(0.5);
  onTestFinished(() => random.mockRestore());
  const bucket = s3Bucket(s3Client(localConfig(endpoint)), "inbox");
  expect(await bucket.put("k", bytes("x"), { over: null })).toBe(true);
  expect(vi.mocked(sleep).mock.calls).toEqual([[25], [50], [100]]);
  await expect(bucket.get("k")).rejects.toMatchObject({ name: "AccessDenied" });
});
