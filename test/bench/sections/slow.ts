// Start-up, the thorough report and the slowest known tables, as whole processes beside Tokyo's targets.
import { analyse, atMostTimes, inRounds, node, ROUNDS, saved, targetsOnly } from "../measure.ts";
import { shapeRow } from "../shape-row.ts";
import { flagsOf, shapeOf } from "../shapes.ts";
import { EQUAL_WEIGHTS, TOKYO } from "../tables.ts";

/** The seeds of the slowest tables that the section `search` has found, one or two for each cause. */
const WORST = [3, 6, 62, 118, 162, 210, 240, 432];

const NEARLY_ALL_EFFICIENT = {
  ...{ units: 2000, inputs: 2, medals: 99_000, efficient: 0.95, scatter: 1 },
  ...{ ties: false, weights: [4, 2, 1], wishes: 0 },
};

export default function slow() {
  const [limit, tokyo, equal] = inRounds(ROUNDS, [
    () => node(["--input-type=module", "-e", 'await (await import("highs")).default();']),
    targetsOnly(TOKYO),
    targetsOnly(EQUAL_WEIGHTS, "--inputs", "ain,bin,cin,din", "--weights", "1,1,1"),
  ]);
  const [plain, thorough] = inRounds(Math.ceil(ROUNDS / 3), [
    () => analyse(["paris-2024", "--json"]),
    () => analyse(["paris-2024", "--json", "--thorough"]),
  ]);
  const longSteps = [...thorough.steps].filter(([, ms]) => ms >= 500).map(([step, ms]) => `${step} ${ms} ms`);
  const { csv, options } = shapeOf(1, NEARLY_ALL_EFFICIENT);
  const largest = targetsOnly(saved("efficient.csv", csv), ...flagsOf(options))();
  return [
    ["The limit: Node loading HiGHS", limit],
    ["Tokyo, targets only", tokyo, atMostTimes(tokyo, limit, "the limit", 2.2)],
    ["30 units at equal weights, targets only", equal, atMostTimes(equal, tokyo, "Tokyo", 4)],
    ["Paris, plain, as JSON", plain],
    ["Paris, thorough, as JSON", thorough, atMostTimes(thorough, plain, "plain", 4), ...longSteps],
    ["At the limits, nearly all efficient, targets only", largest],
    ...WORST.map((seed) => shapeRow(seed, tokyo)),
  ];
}
