// The triples that a NOC may still take: those of a box that obey some constraints. They are never listed in
// full, since they grow with the cube of the medals. Each question is answered exactly, by bisecting the box.
import { type Box, boxesIn, cheapestInBox, type Constrained, covers, sizeOf, tightened } from "./box.ts";
import { improved } from "./cheapest.ts";
import { type Constraint, type Cost, obeys, termOf } from "./cost.ts";
import type { Counts } from "./model.ts";
import type { Spend } from "./reading.ts";

/** Never empty. */
export interface Region extends Constrained {
  /** One of its triples. */
  readonly sample: Counts;
}

/** The work of keeping a region, apart from its constraints. */
const KEPT = 24;

export function cheapestIn(region: Region, cost: Cost, spend: Spend): Counts {
  spend(2 + region.constraints.length);
  const t = cheapestInBox(cost, region);
  const isIn = region.constraints.every((constraint) => obeys(constraint, t));
  return isIn ? t : improved<never>(region, cost, region.sample, spend);
}

/** The triples of a box that obey every constraint; null if there are none. The search for one begins at `near`. */
export function regionOf(
  box: Box,
  constraints: readonly Constraint[],
  spend: Spend,
  near = box.low,
): Region | null {
  const part = box.low.every((count, k) => count <= box.high[k]) && tightened(box, constraints, spend);
  if (!part) return null;
  spend(KEPT + part.constraints.length);
  const free = near.map((count) => termOf(count, 0n));
  const t = cheapestInBox(free, part);
  const isIn = part.constraints.every((constraint) => obeys(constraint, t));
  const sample = isIn ? t : improved(part, free, null, spend);
  return sample && { low: part.low, high: part.high, constraints: part.constraints, sample };
}

/** The triples of a region that obey a constraint; null if there are none. If its whole box does, it stays the same object. */
export function obeying(
  region: Region,
  constraint: Constraint,
  spend: Spend,
  near = region.sample,
): Region | null {
  spend(2);
  return covers(constraint, region)
    ? region
    : regionOf(region, [constraint, ...region.constraints], spend, near);
}

export function triplesIn(region: Region, spend: Spend): Counts[] {
  const triples: Counts[] = [];
  for (const box of boxesIn(region, spend)) {
    const { low, high } = box;
    spend(8 * sizeOf(box));
    for (let gold = low[0]; gold <= high[0]; gold++) {
      for (let silver = low[1]; silver <= high[1]; silver++)
        for (let bronze = low[2]; bronze <= high[2]; bronze++) triples.push([gold, silver, bronze]);
    }
  }
  return triples;
}

/** A region for each NOC; null if some NOC has no triple left. */
export type Case = readonly Region[] | null;

/** Each NOC's region from what is given for it; null as soon as one is empty. */
export function caseOf<T>(
  given: readonly T[] | null,
  regionFor: (item: T, r: number) => Region | null,
): Case {
  if (!given) return null;
  const regions: Region[] = [];
  for (let r = 0; r < given.length; r++) {
    const region = regionFor(given[r], r);
    if (!region) return null;
    regions.push(region);
  }
  return regions;
}
