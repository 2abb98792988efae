// One NOC alone: the cheapest whole triples of its region under a convex cost that adds up by colour.
// Boxes are split only where a cut is in the way, so the work does not grow with the cube of the medals.
import { abs } from "../../common/rational.ts";
import { axisCost, boxBest, type Cost, costAt, costOf, SLACK } from "./cost.ts";
import { covers, exactDot, NONE, type Scratch, type Vec, whole, withAxis } from "./vector.ts";
import {
  atLeast,
  atMost,
  excessOf,
  type HalfSpace,
  holds,
  MARGIN,
  meetsBox,
  shrinkBox,
} from "./half-space.ts";
import { type Found, searchLarge } from "./large-region.ts";
import { contains, type Region, restrict } from "./region.ts";

/** After this many boxes, times its patience, a search turns to the stronger and costlier bounds of large-region.ts. */
const MOST_BOXES = 1200;
/** A region with fewer triples than this, as at a real Games, is as quickly searched by boxes alone. */
const SMALL = 60 ** 3;
/** A listing has this many more boxes for each triple, up to a length that the call stack can hold. */
const BOXES_PER_TRIPLE = 30;
const MOST_LISTED = 1600;

/** Null if the region is empty. `hint`, a triple of the region, is returned unless a cheaper one exists. */
export function cheapest(region: Region, cost: Cost, hint: Vec | null = null, patience = 1): Vec | null {
  let ceiling = hint ? costAt(cost, hint) - SLACK : Infinity;
  // Most often the box's cheapest triple settles it.
  const first = boxBest(cost, region.low, region.high);
  if (costAt(cost, first) >= ceiling) return hint;
  if (contains(region, first)) return first;
  let best = hint;
  const report: Found = (t, value) => {
    best = t;
    return (ceiling = value - SLACK);
  };
  if (!walk(region, cost, ceiling, false, patience, report)) searchLarge(region, cost, ceiling, report);
  return best;
}

/** Every triple that costs less than `ceiling`, or null if there are more than `most`. */
export function cheaperThan(
  region: Region,
  cost: Cost,
  ceiling: number,
  most: number,
  patience = 1,
): Vec[] | null {
  let found: Vec[] = [];
  const report: Found = (t) => (found.push(t) > most ? -Infinity : ceiling);
  if (!walk(region, cost, ceiling, true, patience, report) && found.length <= most) {
    found = [];
    searchLarge(region, cost, ceiling, report);
  }
  return found.length > most ? null : found;
}

export function anyIn(region: Region | null): Vec | null {
  return region && cheapest(region, costOf(NONE, 0, NONE, NONE));
}

/** Two values of a form with parts below this differ, once scaled, by a thousand times SLACK or not at all. */
const COARSE = 1_000_000n;

/** The triple with the greatest form · t, exactly. Where floats could miss it, a cut proves that none beats theirs. */
export function greatest(region: Region | null, form: Vec<bigint>): Vec | null {
  const cost = costOf(NONE, 0, NONE, atMost(form, 0n).a);
  if (region && form.every((part) => abs(part) < COARSE)) return cheapest(region, cost);
  let best: Vec | null = null;
  while (region) {
    const better = cheapest(region, cost);
    if (!better) break;
    best = better;
    region = restrict(region, { cuts: [atLeast(form, exactDot(form, best) + 1n)] });
  }
  return best;
}

/** Reports triples that cost less than the ceiling: all of them, or only each box's cheapest. False if it gave up. */
function walk(
  { low, high, cuts, section }: Region,
  cost: Cost,
  ceiling: number,
  all: boolean,
  patience: number,
  report: Found,
): boolean {
  let listed = 0;
  const size = (high[0] - low[0]) * (high[1] - low[1]) * (high[2] - low[2]);
  let boxesLeft = patience * (size < SMALL ? SMALL : MOST_BOXES);
  // Reordered as the search goes down, so that the cuts which still matter for a box come first.
  const live = cuts.slice();
  const facets: HalfSpace[] = [];

  const part = (from: Scratch, to: Scratch, count: number, k: number, start: number, end: number): void => {
    if (start <= end) visit(withAxis(from, k, start), withAxis(to, k, end), count);
  };
  /** `from` and `to` are the box's corners, and belong to this call. The first `count` cuts may matter. */
  const visit = (from: Scratch, to: Scratch, count: number): void => {
    while (boxesLeft-- > 0) {
      const t = boxBest(cost, from, to);
      const value = costAt(cost, t);
      if (value >= ceiling) return;
      count = keepRelevant(live, count, from, to);
      let worst: HalfSpace | null = null;
      let most = -1;
      for (let i = 0; i <= count + facets.length; i++) {
        if (i === count + facets.length) {
          const facet = worst ? null : section?.separate(t[0], t[1], t[2]);
          if (!facet || facets.includes(facet)) break;
          facets.push(facet);
        }
        const cut = i < count ? live[i] : facets[i - count];
        // Rounding to float32 keeps last-bit noise out of the choice.
        const excess = Math.fround(excessOf(cut, t));
        if (excess < -2 * MARGIN || holds(cut, t[0], t[1], t[2])) continue;
        if (!meetsBox(cut, from, to) || value + leastExtra(cut, cost, t, from, to) >= ceiling) return;
        if (excess <= most) continue;
        worst = cut;
        most = excess;
      }
      if (!worst) {
        ceiling = report(t, value);
        if (all) boxesLeft = ++listed > MOST_LISTED ? 0 : boxesLeft + BOXES_PER_TRIPLE;
        for (let k = 0; all && k < 3; k++) {
          part(from, to, count, k, from[k], t[k] - 1);
          part(from, to, count, k, t[k] + 1, to[k]);
          from[k] = to[k] = t[k];
        }
        return;
      }
      shrinkBox(worst, from, to);
      if (!covers(t, from) || !covers(to, t)) continue;
      // The half with t in it is searched first, and this loop goes on with the other.
      const k = widestEscape(worst, t, from, to);
      if (worst.a[k] < 0) {
        const middle = (t[k] + to[k]) >> 1;
        part(from, to, count, k, from[k], middle);
        from[k] = middle + 1;
      } else {
        const middle = (from[k] + t[k] - 1) >> 1;
        part(from, to, count, k, middle + 1, to[k]);
        to[k] = middle;
      }
    }
  };
  visit(whole(low), whole(high), live.length);
  return boxesLeft >= 0;
}

/** Of the first `count` cuts, moves to the front those that the box may break, and counts them. */
function keepRelevant(
  cuts: HalfSpace[],
  count: number,
  from: readonly number[],
  to: readonly number[],
): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const cut = cuts[i];
    const { a } = cut;
    const most =
      a[0] * (a[0] < 0 ? from : to)[0] + a[1] * (a[1] < 0 ? from : to)[1] + a[2] * (a[2] < 0 ? from : to)[2];
    if (most < cut.c - MARGIN) continue;
    cuts[i] = cuts[kept];
    cuts[kept++] = cut;
  }
  return kept;
}

/** How far colour k can move from t, within the box, in the direction that helps to meet the cut. */
function escapeRoom(cut: HalfSpace, k: number, t: Vec, from: number[], to: number[]): number {
  return cut.a[k] < 0 ? to[k] - t[k] : t[k] - from[k];
}

/** A colour with room to move; the box meets the cut and t does not, so there is one. */
function widestEscape(cut: HalfSpace, t: Vec, from: number[], to: number[]): number {
  let widest = 0;
  let most = -1;
  for (let k = 0; k < 3; k++) {
    const room = escapeRoom(cut, k, t, from, to);
    const gain = Math.fround(Math.abs(cut.a[k]) * room);
    if (room === 0 || gain <= most) continue;
    widest = k;
    most = gain;
  }
  return widest;
}

const rates = new Float64Array(3);

/**
 * A lower bound on what it costs to move t, the box's cheapest triple, until it meets the cut: a
 * continuous knapsack at the price of each colour's first step, which by convexity is its cheapest.
 */
function leastExtra(cut: HalfSpace, cost: Cost, t: Vec, from: number[], to: number[]): number {
  let excess = excessOf(cut, t) - 4e-15 * (t[0] + t[1] + t[2] + Math.abs(cut.c));
  for (let k = 0; k < 3; k++) {
    const step = axisCost(cost, k, t[k] + (cut.a[k] < 0 ? 1 : -1)) - axisCost(cost, k, t[k]);
    rates[k] = cut.a[k] === 0 ? Infinity : step / Math.abs(cut.a[k]);
  }
  let extra = 0;
  while (excess > 0) {
    const k = rates[0] <= rates[1] && rates[0] <= rates[2] ? 0 : rates[1] <= rates[2] ? 1 : 2;
    if (rates[k] === Infinity) break;
    const used = Math.min(excess, Math.abs(cut.a[k]) * escapeRoom(cut, k, t, from, to));
    extra += used * rates[k];
    excess -= used;
    rates[k] = Infinity;
  }
  return extra;
}
