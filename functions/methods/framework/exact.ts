// Sums and scores in exact fractions.
import { divide, fromDecimal, type Rational, ratio, toNumber } from "../../common/rational.ts";
import type { Technology } from "../../fixed-sum/terms/technology.ts";
import { buildFrontier, radialScore } from "../../fixed-sum/geometry/frontier.ts";
import { exactDot, type Vec, vec } from "../../fixed-sum/geometry/vector.ts";
import type { Context } from "./context.ts";
import type { MethodResult } from "./method.ts";

/** Σ w y for each NOC. */
export function weightedMedals({ technology, weights }: Context): Rational[] {
  return technology.medals.map((won) => ratio(exactDot(weights.parts, won), weights.sum));
}

/** Each NOC's radial score on the frontier of other outputs than the medals themselves. */
export function exactRadialScores(
  technology: Technology,
  outputs: readonly (readonly bigint[])[],
): Rational[] {
  const frontier = buildFrontier(technology.inputs, outputs, technology.checkTime);
  return outputs.map((_, r) => radialScore(frontier, r));
}

/** C: the weighted golds; golds and silvers; and all medals. */
export const exactRunningSums = (weights: Vec<bigint>, won: Vec): Vec<bigint> =>
  vec((last) =>
    exactDot(
      vec((k) => (k <= last ? weights[k] : 0n)),
      won,
    ),
  );

/** Weighted medals over one input. */
export function perInput(context: Context, input: "population" | "gdp"): MethodResult {
  const scores = weightedMedals(context).map((won, r) =>
    toNumber(divide(won, fromDecimal(context.technology.units[r][input]))),
  );
  return { scores };
}
