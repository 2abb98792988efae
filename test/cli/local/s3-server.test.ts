import { once } from "node:events";
import { type OutgoingHttpHeaders, request } from "node:http";
import { Readable } from "node:stream";
import { PutObjectCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { localS3 } from "../../bucket/local-s3.ts";
import { keysOf, put, textOf } from "../../bucket/support.ts";

test("events come from the inbox only, on creation and on removal", async () => {
  const { inbox, site, events } = await localS3();
  await put(site, "reports/index.json", "{}");
  await put(inbox, "uploads/a+b é.csv", "x");
  await inbox.remove("uploads/a+b é.csv");
  expect(events).toEqual(["uploads/a+b é.csv", "uploads/a+b é.csv"]);
});

test("an object that is still arriving, or never does, leaves the old one in place", async () => {
  const { inbox, endpoint, events } = await localS3();
  await put(inbox, "uploads/a.csv", "old");
  const slow = request(`${endpoint}/inbox/uploads/a.csv`, {
    method: "PUT",
    headers: { "content-length": 9 },
  });
  await new Promise((sent) => slow.write("half", sent));
  expect(await textOf(inbox, "uploads/a.csv")).toBe("old");
  await once(slow.destroy(), "error");
  expect(await textOf(inbox, "uploads/a.csv")).toBe("old");
  expect(events).toHaveLength(1);
});

test("a stream that the SDK sends in chunks is stored as it was", async () => {
  const { inbox, client } = await localS3();
  const parts = ["a,b\r\n".repeat(3000), "0\r\n1,2\r\n"];
  const Body = Readable.from(parts.map((part) => Buffer.from(part)));
  await client.send(
    new PutObjectCommand({ Bucket: "inbox", Key: "k", Body, ContentLength: parts.join("").length }),
  );
  expect(await textOf(inbox, "k")).toBe(parts.join(""));
});

test.each<[string, string, OutgoingHttpHeaders, number]>([
  ["a web page", "/inbox/uploads/a.csv", { origin: "https://page.example" }, 403],
  ["another host name", "/inbox/uploads/a.csv", { host: "page.example" }, 403],
  ["a key that leaves its bucket", "/inbox/..%2Fsite%2Fa.csv", {}, 400],
])("%s is refused", async (_, path, headers, status) => {
  const { inbox, site, endpoint } = await localS3();
  const [response] = await once(request(endpoint + path, { method: "PUT", headers }).end("x"), "response");
  expect(response.resume().statusCode).toBe(status);
  expect([...(await keysOf(inbox)), ...(await keysOf(site))]).toEqual([]);
});
