// A seeded search for slow tables. All are solved in this process, and the slowest again as whole processes.
// TABLES=50 makes it shorter, and FIRST=501 tries other seeds.
import { analyse, OutOfTimeError } from "../../../dist/index.js";
import { inRounds, ROUNDS, targetsOnly } from "../measure.ts";
import { shapeRow } from "../shape-row.ts";
import { shapeOf } from "../shapes.ts";
import { TOKYO } from "../tables.ts";

const { TABLES = 500, FIRST = 1 } = process.env;
/** Enough to tell that a table is among the slowest. */
const MOST_MS = 5000;

async function timed(seed) {
  const { csv, options, traits } = shapeOf(seed);
  const start = performance.now();
  await analyse(csv, { ...options, targetsOnly: true, deadline: Date.now() + MOST_MS }).catch((error) => {
    if (!(error instanceof OutOfTimeError)) throw new Error(`Seed ${seed} failed.`, { cause: error });
  });
  return { seed, units: traits.units, seconds: (performance.now() - start) / 1000 };
}

export default async function search() {
  const runs = [];
  for (let i = 0; i < Number(TABLES); i++) runs.push(await timed(Number(FIRST) + i));
  const by = (measure) => runs.toSorted((a, b) => measure(b) - measure(a));
  const [slowest, forTheirSize] = [by(({ seconds }) => seconds), by(({ seconds, units }) => seconds / units)];
  const seeds = new Set([...slowest.slice(0, 3), ...forTheirSize.slice(0, 3)].map(({ seed }) => seed));
  const [tokyo] = inRounds(ROUNDS, [targetsOnly(TOKYO)]);
  return [
    [`The median of ${runs.length} tables, in one process`, slowest[runs.length >> 1]],
    ["Their 99th percentile", slowest[Math.floor(runs.length / 100)]],
    ["Tokyo, targets only", { seconds: tokyo.seconds }],
    ...[...seeds].map((seed) => shapeRow(seed, tokyo)),
  ];
}
