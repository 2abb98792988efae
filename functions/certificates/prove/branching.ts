// Where to split a case. These choices make a proof shorter or longer, and nothing else.
import { floor, ratio } from "../../common/rational.ts";
import { boxesIn, sizeOf } from "../check/box.ts";
import { termOf } from "../check/cost.ts";
import { type Counts, type Form, type Model, xiOf } from "../check/model.ts";
import { demand, type Spend } from "../check/reading.ts";
import { cheapestIn, type Region } from "../check/region.ts";
import { holds } from "./program.ts";
import type { Combination } from "./relaxation.ts";

const meanOf = (combination: Combination, k: number): number =>
  combination.reduce((sum, [t, share]) => sum + share * t[k], 0);

/** A combination whose mean is a triple of its region becomes that triple, which costs no more. */
export function rounded(combinations: readonly Combination[], regions: readonly Region[]): Combination[] {
  return combinations.map((combination, r): Combination => {
    if (combination.length === 1) return combination;
    const t = [0, 1, 2].map((k) => Math.round(meanOf(combination, k)));
    return t.every((count, k) => Math.abs(count - meanOf(combination, k)) < 1e-3) && holds(regions[r], t)
      ? [[t, 1]]
      : combination;
  });
}

/** form · t ≤ limit, for NOC r. */
export type Split = readonly [r: number, form: Form, limit: bigint];

/** A τ of which each side rules out part of the combinations; null if they obey [7]. */
export function chooseThreshold(
  { nocs }: Model,
  regions: readonly Region[],
  combinations: readonly Combination[],
  spend: Spend,
): bigint | null {
  spend(2 * nocs.length);
  const xis = nocs.map((noc, r) => combinations[r].map(([t]) => xiOf(noc, t)));
  let lowest = 0n;
  let highest: bigint | undefined;
  nocs.forEach(({ efficient }, r) => {
    for (const xi of xis[r]) {
      if (!efficient) lowest = xi < lowest ? xi : lowest;
      else if (highest === undefined || xi > highest) highest = xi;
    }
  });
  if (highest === undefined || highest <= lowest) return null;
  // Where the regions themselves bound τ, one side is empty at once. Only a NOC in the conflict can do so.
  const furthest = (r: number, side: bigint): bigint => {
    const cost = nocs[r].omega.map((weight) => termOf(0, -side * weight));
    return xiOf(nocs[r], cheapestIn(regions[r], cost, spend));
  };
  let [atLeast, atMost] = [lowest, highest];
  nocs.forEach(({ efficient }, r) => {
    if (!xis[r].every((xi) => (efficient ? xi > atLeast : xi < atMost))) return;
    const xi = furthest(r, efficient ? -1n : 1n);
    if (efficient && xi > atLeast) atLeast = xi;
    if (!efficient && xi < atMost) atMost = xi;
  });
  if (atLeast > lowest) return atLeast - 1n;
  return atMost < highest ? atMost : floor(ratio(lowest + highest, 2));
}

/** One colour of one NOC: between the triples of its convex combination, or else across the widest region. The nearer side first. */
export function chooseCut(regions: readonly Region[], combinations: readonly Combination[] | null): Split {
  const endpoints = ({ low, high }: Region): Combination => [low, high].map((t: Counts) => [t, 0.5]);
  const among = combinations?.some((combination) => combination.length > 1)
    ? combinations
    : regions.map(endpoints);
  const options = among.flatMap((combination, r) =>
    (combination.length > 1 ? [0, 1, 2] : []).map((k) => {
      const counts = combination.map(([t]) => t[k]);
      return { r, k, from: Math.min(...counts), to: Math.max(...counts), mean: meanOf(combination, k) };
    }),
  );
  const { r, k, from, to, mean } = options.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  demand(from < to, "there is nothing left to split");
  const edge = Math.max(from, Math.min(to - 1, Math.floor(mean + 1e-3)));
  const [side, limit] = mean - edge <= 0.5 ? [1n, edge] : [-1n, -edge - 1];
  return [r, [0n, 0n, 0n].with(k, side), BigInt(limit)];
}

/** A search of the sums is not tried on a region with more triples than this, or more pairs of gold and silver in its box. */
const MOST_TRIPLES = 2000;
const MOST_PAIRS = 20_000;
const counted = new WeakMap<Region, number>();

function countOf(region: Region, spend: Spend): number {
  const { low, high } = region;
  if ((high[0] - low[0]) * (high[1] - low[1]) > MOST_PAIRS) return Infinity;
  let count = counted.get(region);
  if (count !== undefined) return count;
  count = 0;
  for (const box of boxesIn(region, spend)) if ((count += sizeOf(box)) > MOST_TRIPLES) break;
  counted.set(region, count);
  return count;
}

/** About the most that a search of the sums can cost. */
export function workOfSums(regions: readonly Region[], spend: Spend): number {
  if (regions.some((region) => countOf(region, spend) > MOST_TRIPLES)) return Infinity;
  const order = regions.map((region, r) => [r, countOf(region, spend)]).sort((a, b) => a[1] - b[1]);
  const widths = regions.map(({ low, high }) => high.map((count, k) => count - low[k]));
  const before = [0, 0, 0];
  const all = before.map((_, k) => widths.reduce((sum, width) => sum + width[k], 0));
  let [ways, work] = [1, 0];
  for (const [r, triples] of order) {
    work += ways * triples;
    widths[r].forEach((width, k) => (before[k] += width));
    const sums = before.reduce((product, width, k) => product * (1 + Math.min(width, all[k] - width)), 1);
    ways = Math.min(ways * triples, sums);
  }
  return work;
}
