// Every model here asks for weights z ≥ 0 that keep row · z ≤ 0 for each unit's row and make a ratio greatest.

export type Row = readonly number[];

/** Maximise `numerator` · z, where `denominator` · z = 1. */
export interface Objective {
  readonly numerator: Row;
  readonly denominator: Row;
  /** Figures of the size that the weights will be applied to, for scaling. Default: each column's largest. */
  readonly magnitudes?: Row;
  /** The row of the unit that is being scored, if it has one. */
  readonly own?: number;
  /** Further rows for a program to start with, since they are likely to be tight. */
  readonly start?: readonly number[];
}

/** How far an inequality may be off, as a share of its terms' sizes. So no check depends on a unit of measurement. */
export const TOLERANCE = 1e-10;

const NOISE = 1e-13;

/** A sum, or 0 if it is only what rounding leaves of terms that have this size together. */
export const denoised = (sum: number, size: number): number => (Math.abs(sum) <= NOISE * size ? 0 : sum);

export function dot(row: Row, weights: Row): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += row[i] * weights[i];
  return sum;
}

/** Σ |row_i · weights_i| */
export function sizeOf(row: Row, weights: Row): number {
  let size = 0;
  for (let i = 0; i < row.length; i++) size += Math.abs(row[i] * weights[i]);
  return size;
}

export const cleanDot = (row: Row, weights: Row): number => denoised(dot(row, weights), sizeOf(row, weights));

/** By what share of its terms the weights break a row; 0 if they keep it. */
export function excess(row: Row, weights: Row): number {
  const sum = dot(row, weights);
  const share = sum > 0 ? sum / sizeOf(row, weights) : 0;
  return share > TOLERANCE ? share : 0;
}

export const times = (factor: number, row: Row): number[] => row.map((value) => factor * value);
export const negated = (row: Row): number[] => times(-1, row);
export const zeros = (row: Row): number[] => times(0, row.map(Math.abs));
export const plus = (a: Row, b: Row): number[] => a.map((value, i) => value + b[i]);
export const summed = (rows: readonly Row[]): Row => rows.reduce(plus);
export const isZero = (row: Row): boolean => row.every((value) => value === 0);

/** The row that picks out weight `i`. */
export const only = (i: number, magnitudes: Row): number[] => magnitudes.map((_, k) => (k === i ? 1 : 0));

/** Each column's largest size, or 1 for a column of zeros. */
export function largest(rows: readonly Row[]): number[] {
  return rows[0].map((_, i) => rows.reduce((most, row) => Math.max(most, Math.abs(row[i])), 0) || 1);
}
