// One searched table as a row of the benchmark.
import { atMostTimes, saved, targetsOnly } from "./measure.ts";
import { flagsOf, inWords, shapeOf } from "./shapes.ts";

const MOST_SECONDS = 60;

export function shapeRow(seed, tokyo) {
  const { csv, options, traits } = shapeOf(seed);
  const name = `Seed ${seed} (${inWords(traits)}), targets only`;
  try {
    const run = targetsOnly(
      saved("shape.csv", csv),
      ...flagsOf(options),
      "--time-limit",
      `${MOST_SECONDS}`,
    )();
    return [name, { seconds: run.seconds }, atMostTimes(run, tokyo, "Tokyo", 10)];
  } catch (error) {
    if (!error.message.includes("time available ran out")) throw error;
    return [name, { seconds: MOST_SECONDS }, ["stopped at the time limit", false]];
  }
}
