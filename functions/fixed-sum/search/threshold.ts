// [6] and [7] as one threshold τ ≤ 0, with ξ ≤ τ for efficient NOCs and ξ ≥ τ for the others.
// τ is never a variable: a search splits on it, and each side becomes a cut in the NOCs' own regions.
import { compare, max, midpoint, min, type Rational, ZERO } from "../../common/rational.ts";
import { type Region, restrictAll } from "../geometry/region.ts";
import { same, type Vec } from "../geometry/vector.ts";
import { roughXi, XI_ROUNDING, xiAbove, xiAtLeast, xiAtMost, xiOf } from "../terms/xi.ts";
import type { Conflict, OrderRule } from "./types.ts";

/** Requires τ ≤ value. */
export function thresholdAtMost(
  order: OrderRule,
  regions: readonly Region[],
  value: Rational,
): Region[] | null {
  return restrictAll(regions, (r) =>
    order.efficient[r] ? { cuts: [xiAtMost(order.indices[r], value)] } : undefined,
  );
}

/** Requires τ ≥ value or, with `xiAbove`, τ > value. */
export function thresholdAtLeast(
  order: OrderRule,
  regions: readonly Region[],
  value: Rational,
  cut = xiAtLeast,
): Region[] | null {
  return restrictAll(regions, (r) =>
    order.efficient[r] ? undefined : { cuts: [cut(order.indices[r], value)] },
  );
}

/** Applies [6], and the bounds on τ that the regions' corners imply. Often they leave only τ = 0. */
export function boundThreshold(order: OrderRule, regions: readonly Region[]): Region[] | null {
  const corners = (efficient: boolean, side: "low" | "high"): Rational[] =>
    order.indices
      .map((index, r) => order.efficient[r] === efficient && xiOf(index, regions[r][side]))
      .filter((xi) => xi !== false);
  const below = thresholdAtMost(order, regions, corners(false, "high").reduce(min, ZERO));
  return below && thresholdAtLeast(order, below, corners(true, "low").reduce(max));
}

/** Where the NOCs' triples (one each, or several) break [7]; null if they do not. */
export function conflictIn(
  order: OrderRule | undefined,
  triples: readonly (readonly Vec[])[],
): Conflict | null {
  if (!order) return null;
  const { indices, efficient } = order;
  let [least, most] = [Infinity, -Infinity];
  for (let r = 0; r < indices.length; r++) {
    for (const t of triples[r]) {
      if (efficient[r]) most = Math.max(most, roughXi(indices[r], t));
      else least = Math.min(least, roughXi(indices[r], t));
    }
  }
  if (least > most + XI_ROUNDING) return null;
  // Floats have found the few that may be lowest or highest.
  let lowest: Rational | undefined;
  let highest: Rational | undefined;
  for (let r = 0; r < indices.length; r++) {
    for (const t of triples[r]) {
      const rough = roughXi(indices[r], t);
      if (efficient[r] ? rough < most - XI_ROUNDING : rough > least + XI_ROUNDING) continue;
      const xi = same(t, indices[r].won) ? ZERO : xiOf(indices[r], t);
      if (efficient[r]) highest = max(highest ?? xi, xi);
      else lowest = min(lowest ?? xi, xi);
    }
  }
  return lowest && highest && compare(lowest, highest) < 0 ? [lowest, highest] : null;
}

/** Two parts that each rule out one side of the conflict, and between them keep every valid allocation. */
export function splitThreshold(order: OrderRule, regions: readonly Region[], conflict: Conflict): Region[][] {
  const middle = midpoint(...conflict);
  const parts = [thresholdAtLeast(order, regions, middle, xiAbove), thresholdAtMost(order, regions, middle)];
  return parts.filter((part) => part !== null);
}
