// The cheap triples of a large region. Where the cost is almost parallel to a cut, as at equal weights, they lie
// in a thin slab along it, which boxes fit badly. This is branch and bound with a Lagrangian bound on each box,
// and a scan along the lattice's own lines once those are few.
import { boxBest, type Cost, costAt, costOf, furthestWithin } from "./cost.ts";
import { coversBox, excessOf, type HalfSpace, holds, MARGIN, meetsBox, shrinkBox } from "./half-space.ts";
import { linesThrough, type Slab, UNIT_BASIS } from "./lattice.ts";
import { relaxBox } from "./multipliers.ts";
import type { Region } from "./region.ts";
import { AXES, exactDot, floats, plus, type Scratch, type Vec, whole, withAxis } from "./vector.ts";

/** Takes a triple and its cost, and gives the ceiling from then on. */
export type Found = (t: Vec, value: number) => number;

/** Scanning this many lines costs about as much as bounding a few more boxes. */
const MOST_LINES = 400;

/** Reports each triple that costs less than the ceiling at the time. */
export function searchLarge(region: Region, cost: Cost, ceiling: number, found: Found): void {
  const cuts = [...region.cuts];
  const basis = [...UNIT_BASIS];

  /** A facet that cuts off `t` joins the cuts. */
  const separate = (t: Vec): HalfSpace | null => {
    const facet = region.section?.separate(t[0], t[1], t[2]) ?? null;
    if (facet && !cuts.includes(facet)) cuts.push(facet);
    return facet;
  };

  /** Of the triples t + n · step for n from 0 to `last`, the cheapest first, and then those on each side of it. */
  const scan = (start: Vec, step: Vec, last: number): void => {
    let first = 0;
    for (let i = 0; i < cuts.length && first <= last; i++) {
      const before = excessOf(cuts[i], start) - 2 * MARGIN;
      const rate = cuts[i].a[0] * step[0] + cuts[i].a[1] * step[1] + cuts[i].a[2] * step[2];
      if (rate > 0) last = Math.min(last, Math.floor(-before / rate));
      else if (before > 0) first = Math.max(first, Math.ceil(before / Math.abs(rate)));
    }
    if (first > last) return;
    const n = cheapestOnLine(cost, start, step, first, last);
    for (const side of [1, -1]) {
      for (let i = side > 0 ? n : n - 1; i >= first && i <= last; i += side) {
        const t = plus(start, i, step);
        const value = costAt(cost, t);
        if (value >= ceiling) break;
        const broken = cuts.find((cut) => !holds(cut, t[0], t[1], t[2])) ?? separate(t);
        if (!broken) ceiling = found(t, value);
        else if (exactDot(broken.form, step) * BigInt(side) >= 0n) break;
        else {
          // The line may enter the cut further on.
          scan(
            plus(side > 0 ? t : start, side > 0 ? 1 : first, step),
            step,
            side > 0 ? last - i - 1 : i - 1 - first,
          );
          break;
        }
      }
    }
  };

  /** `from` and `to` are the box's corners, and belong to this call. */
  const visit = (from: Scratch, to: Scratch): void => {
    if (ceiling === -Infinity) return;
    for (const cut of cuts) {
      if (!meetsBox(cut, from, to)) return;
      shrinkBox(cut, from, to);
    }
    const live = cuts.filter((cut) => !coversBox(cut, from, to));
    const { multipliers, point } = relaxBox(cost, live, from, to);
    const { priced, offset } = lagrangian(cost, live, multipliers, to);
    const t = boxBest(priced, from, to);
    const gap = ceiling - offset - costAt(priced, t);
    if (gap <= 0) return;
    const known = cuts.length;
    separate(whole(AXES.map((k) => Math.max(from[k], Math.min(to[k], Math.round(point[k]))))));
    if (cuts.length > known) return visit(from, to);

    // No triple below the ceiling spends more than the gap on one colour, or on its slack in one cut.
    const slabs = AXES.map((k): Slab => {
      from[k] = furthestWithin(priced, k, t[k], from[k], gap);
      to[k] = furthestWithin(priced, k, t[k], to[k], gap);
      return {
        a: floats(UNIT_BASIS[k]),
        middle: (from[k] + to[k]) / 2,
        halfWidth: (to[k] - from[k]) / 2 + 0.01,
      };
    });
    const k = AXES.reduce((a, b) => (to[b] - from[b] > to[a] - from[a] ? b : a));
    live.forEach(({ a, c }, i) => {
      const half = gap / multipliers[i] / 2;
      if (half < slabs[k].halfWidth / 4) slabs.push({ a, middle: c - half, halfWidth: half + 10 * MARGIN });
    });
    if (from[k] === to[k]) return scan(t, UNIT_BASIS[k], 0);
    if (linesThrough(slabs, { low: from, high: to }, basis, MOST_LINES, scan)) return;
    const middle = (from[k] + to[k]) >> 1;
    if (point[k] <= middle) visit(whole(from), withAxis(to, k, middle));
    visit(withAxis(from, k, middle + 1), whole(to));
    if (!(point[k] <= middle)) visit(from, withAxis(to, k, middle));
  };
  visit(whole(region.low), whole(region.high));
}

/** priced + offset is cost + Σ λ (a · t − c), less an allowance for rounding. No triple is above `most`. */
function lagrangian(
  cost: Cost,
  cuts: readonly HalfSpace[],
  multipliers: readonly number[],
  most: Vec,
): { priced: Cost; offset: number } {
  const { origin } = cost;
  const rounding = 1e-14 * (most[0] + most[1] + most[2] + origin[0] + origin[1] + origin[2]);
  const price = floats(cost.price);
  let offset = 0;
  cuts.forEach((cut, i) => {
    for (let k = 0; k < 3; k++) price[k] -= multipliers[i] * cut.a[k];
    offset += multipliers[i] * (excessOf(cut, origin) - rounding);
  });
  return { priced: costOf(origin, cost.change, cost.spread, price), offset };
}

/** The cost is convex, so its slope changes sign once. */
function cheapestOnLine(cost: Cost, start: Vec, step: Vec, first: number, last: number): number {
  while (first < last) {
    const middle = (first + last) >> 1;
    const t = plus(start, middle, step);
    if (costAt(cost, plus(t, 1, step)) < costAt(cost, t)) first = middle + 1;
    else last = middle;
  }
  return first;
}
