// A primal heuristic: hand medals out, or take them back, one at a time until the totals hold.
// It may fail, and proves nothing when it does. What it finds is checked like any other candidate.
import { contains, type Region } from "../geometry/region.ts";
import { type Allocation, AXES, minus, total, type Vec, vec, withAxis } from "../geometry/vector.ts";
import { roughXi, XI_ROUNDING } from "../terms/xi.ts";
import type { SearchContext, Objective, Combination } from "./types.ts";

/** Each NOC's combination, rounded; or where that leaves its region, the triple with the largest share. */
export function roundCombinations(combinations: readonly Combination[], regions: readonly Region[]): Vec[] {
  return combinations.map((combination, r) => {
    if (combination.length === 1) return combination[0][0];
    const rounded = vec((k) => Math.round(combination.reduce((sum, [t, share]) => sum + share * t[k], 0)));
    return contains(regions[r], rounded) ? rounded : combination.reduce((a, b) => (b[1] > a[1] ? b : a))[0];
  });
}

/** Each step is the one that adds least change, then least spread, and keeps to the regions and to [7]. */
export function repair(
  context: SearchContext,
  objective: Objective,
  regions: readonly Region[],
  start: Allocation,
): Vec[] | null {
  const { medals, order } = context;
  const result = [...start];
  const missing = minus(total(medals), total(start));
  const xiAt = (r: number, t: Vec): number => (order ? roughXi(order.indices[r], t) : 0);
  const xi = result.map((t, r) => xiAt(r, t));

  for (const k of AXES) {
    const step = Math.sign(missing[k]);
    if (step === 0) continue;
    // A step up must not lift an efficient NOC past the others, nor a step down drop another below them.
    const watched = (r: number): boolean => order?.efficient[r] === step > 0;
    let edge = xi.reduce((least, value, r) => (watched(r) ? least : Math.min(least, step * value)), Infinity);
    edge += XI_ROUNDING;
    const blocked = new Uint8Array(result.length);
    let from = 0;
    let before = -Infinity;
    for (let left = Math.abs(missing[k]); left > 0; left--) {
      let chosen = -1;
      let least = Infinity;
      // Steps never get cheaper, so one that costs what the last did is the best.
      for (let i = 0; i < result.length && least > before; i++) {
        const r = (from + i) % result.length;
        if (blocked[r]) continue;
        const away = step * (result[r][k] - medals[r][k]);
        const extra = (away < 0 ? -1e9 : 0) + (objective.spread?.[r][k] ?? 0) * (2 * away + 1);
        if (extra >= least) continue;
        const t = withAxis(result[r], k, result[r][k] + step);
        if (!contains(regions[r], t) || (watched(r) && step * xiAt(r, t) > edge)) blocked[r] = 1;
        else {
          chosen = r;
          least = extra;
        }
      }
      from = chosen;
      before = least;
      if (chosen < 0) return null;
      result[chosen] = withAxis(result[chosen], k, result[chosen][k] + step);
      xi[chosen] = xiAt(chosen, result[chosen]);
    }
  }
  return result;
}
