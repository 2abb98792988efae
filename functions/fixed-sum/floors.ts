// Step 3: a NOC's floor is the least distance it can reach alone, within its bounds and with ξ ≤ 0 if it is
// efficient. Fewer medals are easier to attain and lower ξ, so a level is within reach exactly if its least triple is.
import { type Rational, sign, ZERO } from "../common/rational.ts";
import { contains } from "./geometry/region.ts";
import { AXES, larger, type Vec } from "./geometry/vector.ts";
import { distanceOf, breakpointsOf, leastAt, leastLevel } from "./terms/levels.ts";
import type { ProblemData } from "./terms/problem.ts";
import { UnmetWishesError } from "./terms/wishes.ts";
import { xiOf } from "./terms/xi.ts";

/** Throws an UnmetWishesError if a NOC cannot keep to its bounds even alone. */
export function floorsOf({ medals, attainable, bounds, metrics, order }: ProblemData): Rational[] {
  return metrics.map((metric, r) => {
    const { low, high } = bounds[r];
    const allowed = (t: Vec): boolean =>
      AXES.every((k) => t[k] >= low[k] && t[k] <= high[k]) &&
      !(order.efficient[r] && sign(xiOf(order.indices[r], t)) > 0) &&
      contains(attainable[r], t);
    const known = [medals[r], low].find(allowed);
    if (!known) throw new UnmetWishesError();
    return leastLevel(breakpointsOf([metric]), [ZERO, distanceOf(metric, known)], (level) =>
      allowed(larger(low, leastAt(metric, level))),
    );
  });
}
