// Inputs, weights and rounding, as a report states them.
import { expect, test } from "vitest";
import { prepare } from "../../functions/run/pipeline.ts";
import { bundledReport, fileAt, reportFrom } from "../support/tables.ts";

const NAGANO = "data/games/nagano-1998.csv";

test("Fiji's due in Paris is a quarter of a gold, and rounding it up puts Fiji last", async () => {
  const { nocs, summary } = await bundledReport("paris-2024");
  const fiji = nocs.find(({ noc }) => noc === "FIJ");
  expect(fiji.due.gold).toBeCloseTo(0.26, 2);
  expect([fiji.rank, fiji.roundedUp]).toEqual([nocs.at(-1).rank, true]);
  expect(nocs.find(({ noc }) => noc === "IND").roundedUp).toBe(false);
  const weights = { gold: 4 / 7, silver: 2 / 7, bronze: 1 / 7 };
  for (const { due, least, ideal, floor } of nocs) {
    for (const [colour, weight] of Object.entries(weights)) {
      expect(due[colour]).toBeCloseTo(
        Math.max(0, ideal[colour] * (1 - Math.max(summary.mu, floor) / weight)),
        9,
      );
      expect(least[colour]).toBe(Math.ceil(due[colour]));
    }
  }
});

test("weights in the proportion of β's powers give β's result", async () => {
  const [byBeta, byWeights] = await Promise.all(
    [{ beta: 3 }, { weights: [4.5, 1.5, 0.5] }].map((options) => reportFrom(NAGANO, options)),
  );
  expect(byWeights.nocs).toEqual(byBeta.nocs);
  expect(byWeights.sensitivity.map(({ beta }) => beta)).toEqual([1, 1.5, 2, 3, 4]);
  expect(byWeights.sensitivityFinding).toContain("weights 4.5/1.5/0.5");
});

test("no sentence speaks of population or GDP unless they are inputs, and what is left out is named", async () => {
  const report = await reportFrom(NAGANO, { inputs: ["athletes"] });
  const { summary, nocs, warnings, comparisons, comparisonsLeftOut } = report;
  const sentences = [summary.headline, warnings, nocs.map(({ reasons }) => reasons), comparisons].flat();
  expect(JSON.stringify(sentences)).not.toMatch(/population|GDP|people/);
  expect(summary.headline).toContain("team size");
  expect(comparisonsLeftOut.map(({ id }) => id)).toEqual(["per-capita", "per-gdp"]);
});

test("a report warns when its inputs leave little to rank", async () => {
  const warned = async (inputs) =>
    (await reportFrom("data/games/tokyo-2020.csv", { inputs, targetsOnly: true })).warnings.filter(
      (warning) => warning.startsWith("The ranking says little"),
    );
  expect(await warned(["population", "gdp", "athletes"])).toEqual([]);
  expect(await warned(["population", "gdp", "athletes", "previous-medals"])).toEqual([
    expect.stringMatching(/\d+ of the 93 countries are efficient.*\d+ held/),
  ]);
});

test("every option is in the fingerprint", async () => {
  const options = [
    {},
    { inputs: ["gdp", "population"] },
    { inputs: ["population", "gdp", "athletes"] },
    { weights: [4, 2, 1.5] },
    { thorough: true },
    { atLeast: { NOR: { gold: 1 } } },
    { atLeast: { NOR: { silver: 1 } } },
    { atMost: { NOR: { gold: 1 } } },
    { priority: { NOR: 1 } },
    { priority: { NOR: 2 } },
  ];
  const jobs = await Promise.all(options.map((each) => prepare(fileAt(NAGANO), each)));
  expect(new Set(jobs.map(({ fingerprint }) => fingerprint)).size).toBe(options.length);
});
