import { type Vec, whole, withAxis } from "./vector.ts";
import { coversBox, type HalfSpace, holds, meetsBox, shrinkBox } from "./half-space.ts";
import type { Section } from "./section.ts";

export interface Box {
  readonly low: Vec;
  readonly high: Vec;
}

/** The whole triples that one NOC may take: those in a box that obey every cut, and that it can attain. */
export interface Region extends Box {
  readonly cuts: readonly HalfSpace[];
  /** Absent if the NOC can attain the whole box. */
  readonly section?: Section;
}

export function contains({ low, high, cuts, section }: Region, t: Vec): boolean {
  for (let k = 0; k < 3; k++) if (t[k] < low[k] || t[k] > high[k]) return false;
  for (const cut of cuts) if (!holds(cut, t[0], t[1], t[2])) return false;
  return !section?.separate(t[0], t[1], t[2]);
}

/** The part of a region within further bounds and cuts. Null if that is plainly empty; it may still be. */
export function restrict(region: Region, by: Partial<Region>): Region | null {
  const low = whole(region.low);
  const high = whole(region.high);
  for (let k = 0; k < 3; k++) {
    if (by.low && by.low[k] > high[k]) return null;
    if (by.high && by.high[k] < low[k]) return null;
    if (by.low) low[k] = Math.max(low[k], by.low[k]) | 0;
    if (by.high) high[k] = Math.min(high[k], by.high[k]) | 0;
    if (low[k] > high[k]) return null;
  }
  const cuts = by.cuts ? by.cuts.concat(region.cuts) : region.cuts;
  for (const cut of cuts) {
    if (!meetsBox(cut, low, high)) return null;
    shrinkBox(cut, low, high);
  }
  const { section } = region;
  if (section?.separate(low[0], low[1], low[2])) return null;
  return { low, high, cuts: cuts.filter((cut) => !coversBox(cut, low, high)), section };
}

/** Restricts each NOC's region; null as soon as one is plainly empty. */
export function restrictAll(
  regions: readonly Region[],
  by: (r: number) => Partial<Region> | undefined,
): Region[] | null {
  const result: Region[] = [];
  for (let r = 0; r < regions.length; r++) {
    const limits = by(r);
    const part = limits ? restrict(regions[r], limits) : regions[r];
    if (!part) return null;
    result.push(part);
  }
  return result;
}

/** The most of one colour that `t`, a triple of the region, can have while the other two stay. */
export function mostOf(region: Region, t: Vec, axis: number): number {
  let low = t[axis];
  let high = region.high[axis];
  for (let probe = high; low < high; probe = Math.ceil((low + high) / 2)) {
    if (contains(region, withAxis(t, axis, probe))) low = probe;
    else high = probe - 1;
  }
  return low;
}
