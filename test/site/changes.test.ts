// A what-if's way back through intake.
import { expect, test } from "vitest";
import { readFile } from "node:fs/promises";
import { prepare, solve } from "../../functions/run/pipeline.ts";
import { changedJob } from "../../site/what-if/changes.ts";
import { viewOf } from "../../site/shared/view.ts";
import { differencesFrom } from "../../site/what-if/differences.ts";
import type { Changes } from "../../site/shared/what-if-link.ts";

const bytes = await readFile("data/games/paris-2024.csv");
const whatIf = async (changes: Changes, base = paris) => solve(await changedJob(base, changes));
const direct = async (options) =>
  solve(await prepare({ name: "paris-2024.csv", bytes }, { targetsOnly: true, ...options }));
const paris = await direct({ beta: 3 });

test("with no changes the settings, the figures, their credits and the result all come back", async () => {
  const result = await whatIf({ edits: [] });
  expect(result.settings).toEqual(paris.settings);
  expect(result.nocs).toEqual(paris.nocs);
  expect(differencesFrom(viewOf(paris), viewOf(result), { edits: [] })).toEqual([]);
});

test("an edited figure loses its source's credit, and a country left with no medal stays in", async () => {
  const changes: Changes = {
    edits: [
      { noc: "DMA", field: "gold", value: 0 },
      { noc: "DMA", field: "population", value: 123.456 },
    ],
  };
  const [{ before, after }] = differencesFrom(viewOf(paris), viewOf(await whatIf(changes)), changes);
  expect(after).toMatchObject({
    noc: "DMA",
    population: 123.456,
    medals: { gold: 0, silver: 0, bronze: 0 },
    sources: { population: { source: "a what-if", year: null }, gdp: before.sources.gdp },
  });
});

test("inputs and weights are those of a run with the same options, and can be changed back", async () => {
  const options = { inputs: ["athletes", "gdp"], weights: [3, 2, 1] };
  const changed = await whatIf(options);
  expect(changed.nocs).toEqual((await direct(options)).nocs);
  expect((await changedJob(changed, {})).settings).toEqual(changed.settings);
  expect((await whatIf({ inputs: ["population", "gdp"], beta: 3 }, changed)).nocs).toEqual(paris.nocs);
});

test("an input that the report lacks can be added and edited at once", async () => {
  const { table } = await changedJob(paris, {
    inputs: ["population", "gdp", "athletes"],
    edits: [{ noc: "JAM", field: "input.athletes", value: 7 }],
  });
  const [jamaica, france] = ["JAM", "FRA"].map((code) => table.units.find(({ noc }) => noc === code));
  expect(jamaica).toMatchObject({
    inputs: { athletes: 7 },
    otherSources: { athletes: { source: "a what-if" } },
  });
  expect(france.inputs.athletes).toBeGreaterThan(500);
});

test("a figure may be as far from the real one as the reader likes", async () => {
  const edits = [
    { noc: "IND", field: "population", value: 1.4e6 },
    { noc: "JAM", field: "gdp", value: 2e13 },
    { noc: "FIJ", field: "gold", value: 900 },
  ] as const;
  const { units } = (await changedJob(paris, { edits })).table;
  expect(units.find(({ noc }) => noc === "IND").population).toBe(1.4e6);
  expect(units.find(({ noc }) => noc === "JAM").gdp).toBe(2e13);
});

test("a steered report keeps its wishes unless others replace them", async () => {
  const steered = { ...paris, settings: { ...paris.settings, atLeast: { USA: { gold: 30 } } } };
  const settings = async (changes: Changes) => (await changedJob(steered, changes)).settings;
  expect((await settings({})).atLeast).toEqual({ USA: { gold: 30 } });
  expect(await settings({ wishes: [] })).toEqual(paris.settings);
  expect(await settings({ wishes: [{ noc: "JAM", atLeast: {}, atMost: {}, priority: 2 }] })).toEqual({
    ...paris.settings,
    priority: { JAM: 2 },
  });
});

test.each([
  [{ beta: 0.5 }, "0.5"],
  [{ weights: [1, 2, 3] }, "weights"],
  [{ inputs: ["coaches"] }, "coaches"],
  [{ edits: [{ noc: "ATL", field: "gold", value: 1 }] }, 'no row with the code "ATL"'],
  [{ edits: [{ noc: "JAM", field: "input.athletes", value: 1 }] }, "do not include team size"],
  [{ wishes: [{ noc: "JAM", atLeast: {}, atMost: {}, priority: 0 }] }, "above 0"],
])("%j is refused", async (changes, message) => {
  await expect(changedJob(paris, changes as Changes)).rejects.toThrow(message);
});
