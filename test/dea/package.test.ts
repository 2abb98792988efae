// `fair-podium/dea` as it is built.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { expect, it } from "vitest";
import { launchBrowser, visit } from "../support/browser.ts";

const [, example] = /```js\n(.*?)\n```/s.exec(readFileSync("docs/dea.md", "utf8"));
const printed = [...example.matchAll(/^console\.log.*\/\/ (.*)$/gm)].map(([, text]) => text);

it("runs the manual's ten lines in Node, and prints what they say", () => {
  expect([example.split("\n").length, printed.length]).toEqual([10, 2]);
  const env = { ...process.env, FORCE_COLOR: "0" };
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", example], {
    encoding: "utf8",
    env,
  });
  expect(output.trim().split("\n")).toEqual(printed);
});

it("runs in a browser with no bundler, and fetches HiGHS from wasmUrl", async ({ onTestFinished }) => {
  const imports = { "fair-podium/dea": "/dist/dea.js", highs: "/node_modules/highs/build/highs.mjs" };
  const page = `<link rel="icon" href="data:,"><script type="importmap">${JSON.stringify({ imports })}</script>`;
  const server = createServer(async ({ url }, response) => {
    const isWasm = url === "/elsewhere.wasm";
    const type = url === "/" ? "text/html" : isWasm ? "application/wasm" : "text/javascript";
    const path = isWasm ? "node_modules/highs/build/highs.wasm" : `.${url}`;
    const body = url === "/" ? page : await readFile(path).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const visited = await visit(browser, `http://127.0.0.1:${server.address().port}/`);
  const results = await visited.page.evaluate(`import("fair-podium/dea").then(async (dea) => {
    const options = { wasmUrl: "/elsewhere.wasm" };
    const unit = (x, y) => ({ inputs: [x], intermediates: [x], outputs: [y] });
    const units = [unit(1, 2), unit(2, 1)];
    const scores = [];
    for (const model of ["radial", "additive", "crossEfficiency", "twoStage"])
      scores.push((await dea[model](units, options))[1].score);
    const [[, change]] = await dea.malmquist([units, [unit(1, 2), unit(2, 3)]], options);
    const { totalChange } = await dea.fixedSum([unit(1, 3), unit(2, 1)], options);
    return [...scores, change.index, totalChange, await dea.radial([]).catch((error) => error instanceof dea.InputError)];
  })`);
  expect(results).toEqual([0.25, 3, 0.25, 0.25, 3, 2, true]);
  expect(visited.faults).toEqual([]);
  expect(
    visited.requests.filter(({ url }) => url.endsWith(".wasm")).map(({ url }) => new URL(url).pathname),
  ).toEqual(["/elsewhere.wasm"]);
});
