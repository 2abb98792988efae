// Branching on one colour of one NOC. Interchangeable NOCs would repeat each other's subtrees, so they are
// branched on together, as in the orbital branching of Ostrowski, Linderoth, Rossi and Smriglio.
import type { HalfSpace } from "../geometry/half-space.ts";
import { type Region, restrictAll } from "../geometry/region.ts";
import { AXES, same, withAxis } from "../geometry/vector.ts";
import type { Combination, Objective, SearchContext } from "./types.ts";

/** Whether swapping the triples of two NOCs turns each allocation of a node into another that costs the same. */
type AreAlike = (r: number, q: number) => boolean;

const sameCut = (a: HalfSpace, b: HalfSpace): boolean =>
  a.limit === b.limit && AXES.every((k) => a.form[k] === b.form[k]);

const sameRegion = (a: Region, b: Region): boolean =>
  a.section === b.section &&
  same(a.low, b.low) &&
  same(a.high, b.high) &&
  a.cuts.length === b.cuts.length &&
  a.cuts.every((cut, i) => sameCut(cut, b.cuts[i]));

export function alikeIn(
  { medals, order }: SearchContext,
  { spread }: Objective,
  regions: readonly Region[],
): AreAlike {
  const sameIndex: AreAlike = (r, q) =>
    !order ||
    (order.efficient[r] === order.efficient[q] &&
      order.indices[r].scale === order.indices[q].scale &&
      sameCut(order.indices[r].below, order.indices[q].below));
  return (r, q) =>
    same(medals[r], medals[q]) &&
    sameRegion(regions[r], regions[q]) &&
    (!spread || same(spread[r], spread[q])) &&
    sameIndex(r, q);
}

/**
 * Splits between the triples of a NOC's convex combination, or else across the widest region. If any NOC like it
 * is below the split, that may as well be this one. So the upper part puts them all above.
 */
export function splitRegion(
  regions: readonly Region[],
  combinations: readonly Combination[] | null,
  areAlike: AreAlike = (r, q) => r === q,
): Region[][] {
  const fractional = combinations?.some((combination) => combination.length > 1);
  const spans = regions.flatMap(({ low, high }, r) =>
    AXES.map((k) => {
      const values = fractional && combinations ? combinations[r].map(([t]) => t[k]) : [low[k], high[k]];
      return { r, k, from: Math.min(...values), to: Math.max(...values) };
    }),
  );
  const { r, k, from, to } = spans.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  const mean =
    fractional && combinations
      ? combinations[r].reduce((sum, [t, share]) => sum + share * t[k], 0)
      : (from + to) / 2;
  const cut = Math.max(from, Math.min(to - 1, Math.floor(mean)));
  const { low, high } = regions[r];
  return [
    restrictAll(regions, (q) => (q === r ? { high: withAxis(high, k, cut) } : undefined)),
    restrictAll(regions, (q) => (areAlike(r, q) ? { low: withAxis(low, k, cut + 1) } : undefined)),
  ].filter((part) => part !== null);
}
