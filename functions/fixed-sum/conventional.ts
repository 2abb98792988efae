// Step 1, model [1]: σ_r = max Σ w_k (t_k − y_kr) over attainable t ≥ y_r. Efficient means σ_r = 0.
import { type Rational, ratio } from "../common/rational.ts";
import type { Technology } from "./terms/technology.ts";
import { greatest } from "./geometry/cheapest.ts";
import { contains, restrict } from "./geometry/region.ts";
import { AXES, exactDot, minus, type Vec, withAxis } from "./geometry/vector.ts";
import type { Weights } from "./terms/weights.ts";

export interface ConventionalScore {
  readonly sigma: Rational;
  readonly target: Vec;
}

/** σ_r = 0, without working σ out: the NOC cannot attain one more medal of any colour. */
export function efficientIn({ medals, attainable }: Technology): boolean[] {
  return medals.map((won, r) => !AXES.some((k) => contains(attainable[r], withAxis(won, k, won[k] + 1))));
}

export function conventionalScores(
  { medals, attainable, checkTime }: Technology,
  weights: Weights,
): ConventionalScore[] {
  return medals.map((won, r) => {
    checkTime();
    const target = greatest(restrict(attainable[r], { low: won }), weights.parts);
    if (!target) throw new Error("The frontier excludes what a NOC has won.");
    return { sigma: ratio(exactDot(weights.parts, minus(target, won)), weights.sum), target };
  });
}
