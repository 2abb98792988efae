import { expect, test } from "vitest";
import { readInput } from "../../functions/disk.ts";

test.each([
  ["Rome 1960", "rome-1960.csv"],
  ["cortina-1956", "cortina-1956.csv"],
  ["Paris 2024 Paralympics", "paris-2024-paralympics.csv"],
  ["french-alps-2030-outlook", "french-alps-2030-outlook.csv"],
])("%s is a bundled table", async (typed, name) => {
  expect((await readInput(typed)).name).toBe(name);
});

test.each([
  ["pari-2024", "Did you mean paris-2024?"],
  ["paris2024.csv", "Did you mean paris-2024?"],
  ["torino-2006", "Did you mean turin-2006?"],
  ["cortina-d-ampezzo-1956", "Did you mean cortina-1956?"],
  ["rio-2016-paralympic", "Did you mean rio-2016-paralympics?"],
  ["la-2028-outlook", "use los-angeles-2028-outlook."],
  [
    "los-angeles-2028",
    "has no results yet. For targets from its forecast medals, use los-angeles-2028-outlook.",
  ],
  // Another Games is no spelling mistake.
  ["paris-1924", "fair-podium games --all"],
  ["beijing-2022-paralympics", "fair-podium games --all"],
  ["medals.csv", "fair-podium games --all"],
  ["tables/paris-2024.csv", "Check the path"],
])("%s is refused with: %s", async (typed, advice) => {
  await expect(readInput(typed)).rejects.toThrow(advice);
});
