// Real Games, against the results of a separate, literal implementation and the paper's own figures.
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { listGames } from "../../functions/bundled/games.ts";
import { verify } from "../../functions/verify/verify.ts";
import { medalsOf } from "../support/oracle.ts";
import { reportFrom, TOKYO } from "../support/tables.ts";
import { GAMES_IDS } from "../support/games.ts";

const EXPECTED = "test/fixtures/expected";
const codes = (nocs) => nocs.map(({ noc }) => noc);

const ATHLETES = { inputs: ["population", "gdp", "athletes"] };
/** The reference results that are not for the table of the same name with the default options. */
const OTHERWISE = {
  "tokyo-2020-paper": [TOKYO],
  "paris-2024-weights-3-2-1": [`${EXPECTED}/paris-2024.csv`, { weights: [3, 2, 1] }],
  "paris-2024-athletes": [undefined, ATHLETES],
  "sochi-2014-athletes": [undefined, ATHLETES],
  "paris-2024-network": [`${EXPECTED}/paris-2024-athletes.csv`, { network: true }],
  "sochi-2014-network": [`${EXPECTED}/sochi-2014-athletes.csv`, { network: true }],
  "london-2012-athletes-only": [undefined, { inputs: ["athletes"] }],
};
const references = readdirSync(EXPECTED).flatMap((file) => {
  const id = file.replace(".json", "");
  const [path = `${EXPECTED}/${id}.csv`, options = {}] = OTHERWISE[id] ?? [];
  return id === file ? [] : [[id, path, options]];
});

test.each([
  ...references,
  ...["paris-2024", "rio-2016", "milano-cortina-2026"].map((id) => [id, `data/games/${id}.csv`, {}]),
  ["paris-2024-athletes", "data/games/paris-2024.csv", ATHLETES],
  ["sochi-2014-athletes", "data/games/sochi-2014.csv", { inputs: ["athletes", "gdp", "population"] }],
])("%s from %s equals the reference", async (id, path, options) => {
  const right = JSON.parse(readFileSync(`${EXPECTED}/${id}.json`, "utf8"));
  const { summary, nocs } = await reportFrom(path, { ...options, targetsOnly: true });
  expect(summary).toMatchObject({
    mu: expect.closeTo(right.mu, 9),
    ...(!options.network && { paperMu: expect.closeTo(right.paperMu, 9) }),
    totalChange: right.totalChange,
    efficient: right.efficient,
    held: right.held,
  });
  const found = nocs.map(({ noc, sigma, ideal, team }) => [
    noc,
    { sigma: expect.closeTo(sigma, 7), ideal: medalsOf({ medals: ideal }), mostTeam: team?.most },
  ]);
  expect(right.nocs).toEqual(Object.fromEntries(found));
});

describe("Tokyo 2020 with the paper's inputs", () => {
  let report;
  const noc = (code) => report.nocs.find((result) => result.noc === code);
  beforeAll(async () => {
    report = await reportFrom(TOKYO);
  });

  test("gives the paper's super-efficient NOCs, medals moved, largest σ and targets", () => {
    const best = report.nocs.filter((result) => result.class === "super-efficient");
    expect(codes(best).sort()).toEqual("AUS BAH CUB GBR HUN JAM JPN NED NZL ROC UKR USA".split(" "));
    expect(report.summary.moved).toEqual({ gold: 125, silver: 33, bronze: 1 });
    expect(report.proof.mu).toBe("20/49");
    expect(codes(report.nocs.toSorted((a, b) => b.sigma - a.sigma).slice(0, 7))).toEqual(
      "IND INA MEX TUR KSA BRA THA".split(" "),
    );
    expect(["AUS", "THA"].map((code) => medalsOf({ medals: noc(code).target }))).toEqual([
      [5, 6, 22],
      [5, 0, 1],
    ]);
    expect(["USA", "JPN", "GBR"].map((code) => noc(code).medals.gold - noc(code).target.gold)).toEqual([
      27, 19, 15,
    ]);
    expect(codes(report.nocs.filter(({ rank }) => rank === 87))).toEqual(
      "ARM BUR KGZ LTU MDA MGL SYR".split(" "),
    );
  });

  test("has ranges for 73 NOCs, 15 of which can change class", () => {
    expect(report.summary.uncertainty).toEqual({ varying: 73, classUncertain: 15 });
    const range = (code) => noc(code).xiRange.map((end) => end.toFixed(3));
    expect(["JAM", "GBR", "GEO"].map(range)).toEqual([
      ["-0.464", "-0.286"],
      ["-0.682", "-0.390"],
      ["-0.321", "0.000"],
    ]);
    expect([noc("JAM").classCertain, noc("GEO").classCertain]).toEqual([true, false]);
  });

  test("explains a target by its bound and its peers", () => {
    expect(noc("THA").bounds).toEqual({ gold: "minimax", silver: "unchanged", bronze: "unchanged" });
    expect(codes(noc("THA").peers)).toEqual(["AUS", "GBR"]);
    const peers = report.nocs.flatMap((result) => codes(result.peers).filter((peer) => peer !== result.noc));
    expect(report.summary.efficient).toEqual(expect.arrayContaining([...new Set(peers)]));
  });

  test("names what sets μ: the ideals of 7, 14 and 21 golds, of which 5 in 7 may be missing", () => {
    const tight = report.nocs.filter(({ ideal }) => ideal.gold > 0 && ideal.gold % 7 === 0);
    const setters = tight.map((result) => ({
      noc: result.noc,
      colour: "gold",
      least: (2 * result.ideal.gold) / 7,
    }));
    expect(report.summary.muSetBy).toEqual(setters.sort((a, b) => (a.noc < b.noc ? -1 : 1)));
  });

  test("sweeps β, and each entry is the report at that β", async () => {
    expect(report.sensitivity.map(({ beta }) => beta)).toEqual([1, 1.5, 2, 3, 4]);
    const atOne = await reportFrom(TOKYO, { beta: 1, targetsOnly: true });
    const changed = atOne.nocs.filter((result) => result.class !== noc(result.noc).class);
    expect(report.sensitivity[0].mu).toBe(atOne.summary.mu);
    expect(report.sensitivity[0].xi).toEqual(
      Object.fromEntries(atOne.nocs.map((result) => [result.noc, result.xi])),
    );
    expect(codes(report.sensitivity[0].classChanges)).toEqual(codes(changed).sort());
    expect(report.sensitivity[2]).toMatchObject({ spearman: 1, classChanges: [] });
    expect(report.sensitivityFinding).toContain(`at β = 1 (${changed.length} class changes)`);
  });
});

test("the USA at 30/41/33 or more takes Tokyo's μ to 26/63 and its total change to 402", async () => {
  const atLeast = { USA: { gold: 30, silver: 41, bronze: 33 } };
  const { proof, summary } = await reportFrom(TOKYO, { atLeast, targetsOnly: true });
  expect([proof.mu, summary.totalChange]).toEqual(["26/63", 402]);
});

test("four inputs make 38 of Tokyo's NOCs efficient, and 25 held", async () => {
  const inputs = [...ATHLETES.inputs, "previous-medals"];
  const { summary } = await reportFrom(`${EXPECTED}/tokyo-2020-four-inputs.csv`, {
    inputs,
    targetsOnly: true,
  });
  expect([summary.efficient.length, summary.held.length]).toEqual([38, 25]);
});

test("Rio 2016 needs a threshold below 0", async () => {
  const { nocs } = await reportFrom(`${EXPECTED}/rio-2016.csv`, { targetsOnly: true });
  expect(nocs.some(({ efficient, xi }) => !efficient && xi < 0)).toBe(true);
});

test("Paris 2024 has an empty criterion in the paper's model, and held NOCs in ours", async () => {
  const path = `${EXPECTED}/paris-2024.csv`;
  const paper = await reportFrom(path, { minimax: "paper", targetsOnly: true });
  expect(paper.summary).toMatchObject({
    mu: 4 / 7,
    totalChange: 0,
    emptyCriterion: true,
    ranked: false,
    held: [],
  });
  expect(codes(paper.summary.muSetBy)).toEqual(["GRN", "MDA"]);
  expect(paper.warnings.at(-1)).toMatch(/criterion is empty.*(Grenada and Moldova|GRN and MDA).*"floors"/);
  const floors = await reportFrom(path, { targetsOnly: true });
  expect(floors.warnings.at(-1)).toMatch(/are held to their own floor.*0\.5714.*0\.4211/);
});

test("all bundled Games are ranked and verified, some of them thanks to floors", async () => {
  const reports = [];
  for (const { id } of listGames())
    reports.push(await reportFrom(`data/games/${id}.csv`, { targetsOnly: true }));
  expect(reports.filter(({ summary }) => summary.ranked)).toHaveLength(GAMES_IDS.length);
  const upTo2026 = reports.filter(({ games }) => games.year <= 2026);
  expect(upTo2026.filter(({ summary }) => summary.paperMu === 4 / 7)).toHaveLength(7);
  for (const report of reports) expect((await verify(report)).problems).toEqual([]);
});
