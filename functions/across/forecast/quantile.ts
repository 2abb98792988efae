// Quantile regression (Koenker and Bassett 1978). At the quantile ½ it is least absolute deviations.
// The coefficients are the dual prices of this program: maximise Σ y·a, with Σ x·a = 0 and q − 1 ≤ a ≤ q.
import type { Solver } from "../../solver/solver.ts";
import { maximiseBounded } from "./linear.ts";

export interface DataPoint {
  readonly x: readonly number[];
  readonly y: number;
}

export type Regression = (x: readonly number[]) => number;

/** How far below and above the quantile the two fits are made. */
const NUDGE = 1e-4;

/**
 * Like the median of an even number of values, the best fit can be a whole range. The fits just below and just
 * above the quantile are its ends, and this is their middle, so no solver's choice decides.
 */
export function fitQuantile(
  solver: Solver,
  observations: readonly DataPoint[],
  quantile: number,
): Regression {
  const [below, above] = [quantile - NUDGE, quantile + NUDGE].map(
    (q) =>
      maximiseBounded(solver, {
        gains: observations.map(({ y }) => y),
        columns: observations.map(({ x }) => x),
        lower: q - 1,
        upper: q,
        totals: observations[0].x.map(() => 0),
      }).prices,
  );
  return (x) => x.reduce((sum, value, i) => sum + (value * (below[i] + above[i])) / 2, 0);
}
