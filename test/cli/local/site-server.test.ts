import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { siteListener } from "../../../functions/cli/local/site-server.ts";
import { CONTENT_SECURITY_POLICY } from "../../../site/policy.ts";
import { temporaryFolder } from "../../bucket/local-s3.ts";
import { serve } from "../../bucket/loopback.ts";
import { memoryBucket } from "../../bucket/memory.ts";

async function get(path: string, init?: RequestInit) {
  const [site, dir] = [memoryBucket(), await temporaryFolder()];
  await mkdir(join(dir, "pages"));
  const files = {
    "pages/index.html": "front",
    "pages/404.html": "lost",
    "pages/a.wasm": "",
    secret: "secret",
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(dir, name), text);
  await site.put("reports/a--1/index.html", Buffer.from("report"), { contentType: "x/y", cacheControl: "z" });
  for (const key of ["countries/JAM/index.html", "feed.xml", "reports/a/chart.embed.html"]) {
    await site.put(key, Buffer.from("published"));
  }
  const origin = await serve(siteListener(site, join(dir, "pages")));
  const response = await fetch(origin + path, { redirect: "manual", ...init });
  return { status: response.status, text: await response.text(), ...Object.fromEntries(response.headers) };
}

test.each([
  ["/", { status: 200, text: "front", "content-type": "text/html" }],
  ["/a.wasm", { status: 200, "content-type": "application/wasm" }],
  ["/reports/a--1/?noc=KEN", { status: 200, text: "report", "content-type": "x/y", "cache-control": "z" }],
  ["/reports/a--1", { status: 301, location: "/reports/a--1/" }],
  ["/what-if?report=%2Fa%2F&b=1=2", { status: 301, location: "/what-if/?report=%2Fa%2F&b=1=2" }],
  ["/countries/JAM", { status: 301, location: "/countries/JAM/" }],
  ["/countries/jam/?a=b", { status: 301, location: "/countries/JAM/?a=b" }],
  ["/countries/Jam", { status: 301, location: "/countries/JAM/" }],
  ["/countries/JAM/", { status: 200, text: "published" }],
  ["/feed.xml", { status: 200, text: "published" }],
  ["/reports/none/", { status: 404, text: "lost" }],
  ["//elsewhere/page", { status: 404, text: "lost" }],
  ["/..%2Fsecret.", { status: 404, text: "lost" }],
])("%s", async (path, expected) => {
  expect(await get(path)).toMatchObject({
    ...expected,
    "content-security-policy": CONTENT_SECURITY_POLICY,
    "x-content-type-options": "nosniff",
  });
});

test("another site may read, and no one may write", async () => {
  const headers = { origin: "https://news.example" };
  expect(await get("/reports/a--1/", { headers })).toMatchObject({ "access-control-allow-origin": "*" });
  expect(await get("/reports/a--1/", { method: "PUT" })).toMatchObject({ status: 403 });
});

test("a preflight is answered", async () => {
  const headers = { origin: "https://news.example", "access-control-request-headers": "content-type" };
  expect(await get("/reports/index.json", { method: "OPTIONS", headers })).toMatchObject({
    status: 204,
    "access-control-allow-origin": "*",
    "access-control-allow-headers": "*",
    "access-control-allow-methods": expect.stringContaining("GET"),
  });
});

test("only an embed may be framed", async () => {
  const policy = async (path: string) => (await get(path))["content-security-policy"];
  expect(await policy("/reports/a/chart.embed.html")).not.toMatch(/frame-ancestors|script-src/);
  expect(await policy("/reports/a--1/?x=.embed.html")).toContain("frame-ancestors 'none'");
});
