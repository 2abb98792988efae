// The benchmark's large tables, made from Tokyo 2020 with a fixed seed.
import { readFileSync } from "node:fs";
import Papa from "papaparse";

export const TOKYO = "data/tokyo-2020-paper.csv";
export const FOUR_INPUTS = "test/fixtures/expected/tokyo-2020-four-inputs.csv";
export const EQUAL_WEIGHTS = "test/fixtures/expected/equal-weights-slow.csv";
export const NEARLY_ALL_EFFICIENT = "test/fixtures/expected/nearly-all-efficient.csv";

const rowsOf = (path) =>
  Papa.parse(readFileSync(path, "utf8"), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

export const tokyo = rowsOf(TOKYO);

export function seededRandom(state = 2020) {
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** `count` units, taken from Tokyo in turn; copies have their inputs jittered by ±20%. */
export function scaledTokyo(count, medals, path = TOKYO) {
  const [source, random] = [rowsOf(path), seededRandom()];
  const jitter = (value) => (count > source.length ? Math.round(value * (0.8 + 0.4 * random())) : value);
  // Not exact multiples, which would be an easier table.
  const times = (won) => (medals === 1 ? won : Math.round(won * medals * (0.9 + 0.2 * random())));
  const rows = Array.from({ length: count }, (_, i) => {
    const { noc, name, gold, silver, bronze, ...inputs } = source[i % source.length];
    const copy = Math.floor(i / source.length);
    return {
      noc: `${noc}${copy}`,
      name: `${name} ${copy}`,
      ...mapValues(inputs, jitter),
      ...mapValues({ gold, silver, bronze }, times),
    };
  });
  return Papa.unparse(rows);
}

/** Tokyo with four inputs and two made-up ones, which follow wealth and team size to within ±50%. */
export function sixInputs() {
  const random = seededRandom();
  const about = (value) => Math.round(value * (0.5 + random()));
  return Papa.unparse(
    rowsOf(FOUR_INPUTS).map((row) => ({
      ...row,
      funding: about(row.gdp / row.population),
      staff: about(row.athletes),
    })),
  );
}
