// The package as a user gets it: packed from a copy of the source, and installed somewhere else.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "fair-podium-package-"));
const [source, app] = [join(folder, "source"), join(folder, "app")];
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  const generated = /^(\.|node_modules|dist|cdk\.out|test$)/;
  for (const entry of readdirSync(".").filter((name) => !generated.test(name)))
    cpSync(entry, join(source, entry), { recursive: true });
  symlinkSync(resolve("node_modules"), join(source, "node_modules"));
  mkdirSync(app);
  run(source, "npm", "pack", "--pack-destination", folder);
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", join(folder, tarball));
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the command runs, with its solver, data and page", () => {
  const output = run(
    app,
    join(app, "node_modules/.bin/fair-podium"),
    "analyse",
    "milano-cortina-2026",
    "--out",
    "out",
  );
  expect(output).toContain("μ = 0.4444");
  expect(readdirSync(join(app, "out"))).toEqual(
    expect.arrayContaining(["index.html", "report.json", "report.xlsx"]),
  );
});

const installed = join(app, "node_modules/fair-podium");
const RELEASES = ["f1f5cac", "362a5f4"];

describe("programs", () => {
  const TODAY = `
    import { analyse, type Report, type ThoroughReport } from "fair-podium";
    const thorough: boolean = Math.random() > 1;
    export const wide: ThoroughReport = await analyse("paris-2024", { thorough });
    wide.omitted.some(({ part }) => part === "robustness");
    export const narrow: Report = await analyse("paris-2024", { thorough: false });
    // @ts-expect-error: its omissions may name a thorough part
    export const unsure: Report = await analyse("paris-2024", { thorough });
    // @ts-expect-error: no such kind
    await analyse("paris-2024", { minimax: "other" });`;
  let compiled;
  beforeAll(() => {
    writeFileSync(join(app, "today.ts"), TODAY);
    for (const release of RELEASES)
      cpSync(`test/fixtures/released/${release}/program.ts`, join(app, `${release}.ts`));
    const flags = "--strict --module nodenext --target es2022 --skipDefaultLibCheck".split(" ");
    const files = ["today", ...RELEASES].map((name) => `${name}.ts`);
    compiled = spawnSync(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...flags, ...files], {
      cwd: app,
      encoding: "utf8",
    });
  });

  test("of each release, and of today, compile against its types", () => {
    expect([compiled.stdout, compiled.status]).toEqual(["", 0]);
  });

  test.each(RELEASES)("of %s print what they printed then", (release) => {
    const printed = readFileSync(`test/fixtures/released/${release}/printed.json`, "utf8");
    expect(JSON.parse(run(app, process.execPath, `${release}.js`))).toEqual(JSON.parse(printed));
  });
});

test.each([
  ["dist/chunks", "default", (path) => path],
  ["dist/types", "types", (path) => path.replace(/\.tsx?$/, ".d.ts")],
])("%s holds only what the command and the exports reach", (folder, condition, fileOf) => {
  const { bin, exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  const entries = Object.values(exports).flatMap((entry) => entry[condition] ?? []);
  const reached = new Set(
    [...entries, ...(condition === "types" ? [] : Object.values(bin))].map((path) => join(installed, path)),
  );
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(
      /(?:from ?|import\(|import ?)"(\.\.?\/[^"]+)"/g,
    ))
      reached.add(join(dirname(file), fileOf(path)));
  }
  const shipped = readdirSync(join(installed, folder), { recursive: true }).filter((name) =>
    /\.[jt]s$/.test(name),
  );
  expect(shipped.length).toBeGreaterThan(10);
  expect(shipped.filter((name) => !reached.has(join(installed, folder, name)))).toEqual([]);
});
