import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { ratio } from "../../functions/common/rational.ts";
import { fingerprintOf } from "../../functions/report/fingerprint.ts";
import { jobOf } from "../../functions/report/read-back.ts";
import { verify } from "../../functions/verify/verify.ts";
import { MILANO, reportFrom } from "../support/tables.ts";
import { copy, rebuilt, reportOfSeven } from "./forging.ts";

let genuine;
beforeAll(async () => {
  genuine = await reportFrom(MILANO);
});

const noc = (report, code) => report.nocs.find((result) => result.noc === code);

test("a genuine report checks out, and the verdict says what rests on the solver", async () => {
  const verdict = await verify(copy(genuine));
  expect(verdict).toMatchObject({ ok: true, problems: [] });
  expect(verdict.proved.join()).toMatch(/fingerprint.*attainable.*\[6\].*\[7\].*within μ/);
  expect(Object.values(verdict.optimal)).toEqual([false, false, false, false, false]);
  expect(verdict.trusted.join()).toMatch(/lower μ.*--thorough.*Rests on the solver/);
  expect((await verify(copy(genuine), { resolve: true })).proved.at(-1)).toContain("again gives the same");
  expect(rebuilt(genuine, () => undefined)).toEqual(copy(genuine));
});

test("a report stored with format version 1 still checks out", async () => {
  const stored = JSON.parse(readFileSync("test/fixtures/format-1/report.json", "utf8"));
  expect((await verify(stored, { resolve: true })).problems).toEqual([]);
  const reweighed = {
    ...stored,
    settings: { ...stored.settings, weights: { gold: 4, silver: 2, bronze: 2 } },
  };
  expect((await verify(reweighed)).problems).toContain("Engine 1 had no settings.weights.");
});

test("a change to any one field is caught, and so is its removal", async () => {
  const report = await reportOfSeven({ inputs: ["population", "gdp", "athletes"] });
  // One path of each kind: items of lists, and the entries of maps by NOC, are alike.
  const kinds = new Map();
  const collect = (value, path) => {
    if (value !== null && typeof value === "object")
      Object.keys(value).forEach((key) => collect(value[key], [...path, key]));
    else kinds.set(path.join(".").replace(/\.(\d+|[A-G]1)\b/g, ".*"), path);
  };
  collect(report, []);
  expect(kinds.size).toBeGreaterThan(100);
  const altered = (value) => {
    if (typeof value === "boolean") return !value;
    if (typeof value === "string") return /^-?\d+(\/\d+)?$/.test(value) ? "-977/10" : `${value}x`;
    return value === null ? 1 : value + (Number.isInteger(value) ? 1 : 1e-9);
  };
  const missed = [];
  for (const [kind, path] of kinds) {
    const [changed, cut] = [copy(report), copy(report)];
    const holder = (root) => path.slice(0, -1).reduce((value, key) => value[key], root);
    holder(changed)[path.at(-1)] = altered(holder(report)[path.at(-1)]);
    Reflect.deleteProperty(holder(cut), path.at(-1));
    for (const forged of [changed, copy(cut)]) if ((await verify(forged)).ok) missed.push(kind);
  }
  expect(missed).toEqual([]);
});

test.each([
  ["a target from nowhere", /gold targets add up to/, (f, at) => f.main.targets[at("BEL")].triple.gold++],
  [
    "a negative target",
    /not a triple of whole medals/,
    (f, at) => (f.main.targets[at("BEL")].triple.silver = -1),
  ],
  [
    "a target beyond its peers",
    /EST: the peers of the target won less gold/,
    (f, at) => f.main.targets[at("EST")].triple.gold++,
  ],
  [
    "a peer that is too large",
    /SLO: the peers of the target have more population/,
    (f, at) => (f.main.targets[at("SLO")].peers = [[at("USA"), ratio(1)]]),
  ],
  ["weights above 1", /add up to 1/, (f, at) => (f.main.targets[at("USA")].peers = [[at("NOR"), ratio(2)]])],
  [
    "an efficient NOC that gains",
    /ITA is efficient.*\[6\]/,
    (f, at) => (f.main.targets[at("ITA")].triple = { gold: 18, silver: 12, bronze: 14 }),
  ],
  [
    "another NOC ahead of the efficient",
    /is efficient.*\[7\]/,
    (f, at) => (f.main.targets[at("USA")].triple = { gold: 0, silver: 0, bronze: 0 }),
  ],
  ["a lower μ", /further than μ/, (f) => (f.main.mu = ratio(2, 5))],
  ["a higher μ", /μ is not the least/, (f) => (f.main.mu = ratio(1, 2))],
  ["another floor", /floor is/, (f, at) => (f.main.floors[at("USA")] = ratio(1, 1000))],
  ["a lower ideal", /ideal.bronze is 13, but should be 14/, (f, at) => f.nocs[at("GER")].ideal.bronze--],
  [
    "a smaller σ",
    /BEL: a better conventional target/,
    (f, at) => f.nocs[at("BEL")].conventional.triple.gold--,
  ],
  ["a range that misses ξ", /outside its range/, (f, at) => (f.ranges[at("BEL")] = [ratio(5), ratio(6)])],
  [
    "another method's score",
    /comparisons\[bcc-ar\].scores.NOR.score/,
    (f) => (f.comparisons[2].scores = { ...f.comparisons[2].scores, NOR: { score: 0.99, rank: 1 } }),
  ],
  [
    "a target in the sweep",
    /At β = 1: The gold targets/,
    (f, at) => f.sweep[0].targets[at("BEL")].triple.gold++,
  ],
  ["a sweep left out in silence", /should have sensitivity/, (f) => (f.sweep = undefined)],
])("a careful forgery is caught: %s", async (_, problem, change) => {
  const { ok, problems } = await verify(rebuilt(genuine, change));
  expect(ok).toBe(false);
  expect(problems).toContainEqual(expect.stringMatching(problem));
});

test("inputs changed along with the fingerprint no longer fit the proof", async () => {
  const forged = copy(genuine);
  noc(forged, "NOR").inputs.gdp = noc(forged, "NOR").gdp *= 100;
  forged.fingerprint = await fingerprintOf(jobOf(forged));
  expect((await verify(forged)).problems).toContainEqual(
    expect.stringContaining("have more GDP than the NOC"),
  );
});

test("what rests on the solver passes the plain check, and fails when solved again", async () => {
  const forged = rebuilt(genuine, (f, at) => (f.ranges[at("NOR")] = [ratio(-1), f.ranges[at("NOR")][1]]));
  expect((await verify(forged)).ok).toBe(true);
  expect((await verify(forged, { resolve: true })).problems).toEqual([
    expect.stringMatching(/Solved again: nocs\[NOR\].xiRange/),
  ]);
});

test.each([null, 7, [], {}, { formatVersion: 2 }])("%j is no report", async (value) => {
  expect((await verify(value)).ok).toBe(false);
});
