import type { Triple } from "../../common/medals.ts";

/** Gold, silver, bronze. */
export type Vec<T = number> = readonly [gold: T, silver: T, bronze: T];

/** A triple for every NOC, in canonical order. */
export type Allocation = readonly Vec[];

export const AXES = [0, 1, 2] as const;
export const NONE: Vec = [0, 0, 0];

export const vec = <T>(value: (k: number) => T): Vec<T> => [value(0), value(1), value(2)];
export const fromTriple = ({ gold, silver, bronze }: Triple): Vec => whole([gold, silver, bronze]);
export const toTriple = ([gold, silver, bronze]: Vec): Triple => ({ gold, silver, bronze });
export const same = (a: Vec, b: Vec): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
export const covers = (a: Vec, b: Vec): boolean => a[0] >= b[0] && a[1] >= b[1] && a[2] >= b[2];
export const minus = (a: Vec, b: Vec): Vec => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const larger = (a: Vec, b: Vec): Vec => [
  Math.max(a[0], b[0]),
  Math.max(a[1], b[1]),
  Math.max(a[2], b[2]),
];

/** A triple that may be changed in place. */
export type Scratch = [gold: number, silver: number, bronze: number];

// V8 stores an array as small integers, as floats or as pointers, and is several times slower in a loop that meets
// more than one kind. So the inner loops work on copies made by these two.
export const whole = (t: readonly number[]): Scratch => [t[0] | 0, t[1] | 0, t[2] | 0];
export function floats(t: Vec): Scratch {
  const copy: Scratch = [0.5, 0.5, 0.5];
  for (let k = 0; k < 3; k++) copy[k] = t[k];
  return copy;
}

export function withAxis(t: Vec, axis: number, value: number): Scratch {
  const copy = whole(t);
  copy[axis] = value | 0;
  return copy;
}

/** t + times · step, for whole numbers below 2³¹. */
export function plus(t: Vec, times: number, step: Vec): Vec {
  return [(t[0] + times * step[0]) | 0, (t[1] + times * step[1]) | 0, (t[2] + times * step[2]) | 0];
}

export function total(triples: Allocation): Vec {
  const sum: [number, number, number] = [0, 0, 0];
  for (const t of triples) for (let k = 0; k < 3; k++) sum[k] += t[k];
  return sum;
}

/** Σ |a − b| over the colours. */
export function change(a: Vec, b: Vec): number {
  return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
}

export function totalChange(medals: Allocation, allocation: Allocation): number {
  return allocation.reduce((sum, t, r) => sum + change(t, medals[r]), 0);
}

export function exactDot(form: Vec<bigint>, t: Vec): bigint {
  return form[0] * BigInt(t[0]) + form[1] * BigInt(t[1]) + form[2] * BigInt(t[2]);
}
