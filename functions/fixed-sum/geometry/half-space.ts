import { abs, approximate } from "../../common/rational.ts";
import { exactDot, floats, type Vec } from "./vector.ts";

/** a · t ≤ c, in floats. */
export interface Plane {
  readonly a: Vec;
  readonly c: number;
}

/** form · t ≤ limit. `a` and `c` are the same in floats, scaled so that the largest |a| is 1. */
export interface HalfSpace extends Plane {
  readonly form: Vec<bigint>;
  readonly limit: bigint;
}

/** Far above the rounding error of a · t − c for any medal count within the limits. */
export const MARGIN = 1e-7;

function largestPart(form: Vec<bigint>): bigint {
  let largest = 1n;
  for (let k = 0; k < 3; k++) if (abs(form[k]) > largest) largest = abs(form[k]);
  return largest;
}

export function atMost(form: Vec<bigint>, limit: bigint): HalfSpace {
  const scale = largestPart(form);
  const a = floats([approximate(form[0], scale), approximate(form[1], scale), approximate(form[2], scale)]);
  return { form, limit, a, c: approximate(limit, scale) };
}

/** The same form with another limit, for less work than `atMost`. */
export function withLimit({ form, a }: HalfSpace, limit: bigint): HalfSpace {
  return { form, limit, a, c: approximate(limit, largestPart(form)) };
}

export function atLeast(form: Vec<bigint>, limit: bigint): HalfSpace {
  return atMost([-form[0], -form[1], -form[2]], -limit);
}

/** a · t − c, in floats. */
export function excessOf({ a, c }: Plane, t: readonly number[]): number {
  return a[0] * t[0] + a[1] * t[1] + a[2] * t[2] - c;
}

/** Exact: floats decide all but the close calls. */
export function holds(half: HalfSpace, gold: number, silver: number, bronze: number): boolean {
  const excess = half.a[0] * gold + half.a[1] * silver + half.a[2] * bronze - half.c;
  if (Math.abs(excess) > MARGIN) return excess < 0;
  return exactDot(half.form, [gold, silver, bronze]) <= half.limit;
}

/** Whether the corner of a box that suits the half-space best lies in it. */
export function meetsBox(half: HalfSpace, low: ArrayLike<number>, high: ArrayLike<number>): boolean {
  const { a } = half;
  return holds(half, (a[0] < 0 ? high : low)[0], (a[1] < 0 ? high : low)[1], (a[2] < 0 ? high : low)[2]);
}

export function coversBox(half: HalfSpace, low: ArrayLike<number>, high: ArrayLike<number>): boolean {
  return meetsBox(half, high, low);
}

/** Shrinks a box that meets the half-space, in place, without losing any whole triple of both. */
export function shrinkBox({ a, c }: HalfSpace, low: number[], high: number[]): void {
  let room = c + MARGIN;
  for (let k = 0; k < 3; k++) room -= a[k] * (a[k] < 0 ? high[k] : low[k]);
  for (let k = 0; k < 3; k++) {
    const steps = room / Math.abs(a[k]);
    if (!(steps < high[k] - low[k])) continue;
    if (a[k] > 0) high[k] = low[k] + (steps | 0);
    else low[k] = high[k] - (steps | 0);
  }
}
