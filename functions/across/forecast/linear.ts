// A linear program with equality rows and bounded variables, which is all that the forecast needs.
import { type Solver, solverFailure } from "../../solver/solver.ts";

/** Maximise Σ gain·x for x within [lower, upper], such that Σ column·x equals `totals`. */
export interface Program {
  readonly gains: readonly number[];
  readonly columns: readonly (readonly number[])[];
  readonly lower: number;
  readonly upper: number;
  readonly totals: readonly number[];
}

export interface Optimum {
  readonly values: readonly number[];
  /** The rows' dual prices. */
  readonly prices: readonly number[];
}

/** HiGHS ignores smaller entries, with a warning. */
const NEGLIGIBLE = 1e-9;

export function maximise({ model, run }: Solver, { gains, columns, lower, upper, totals }: Program): Optimum {
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const column of columns) {
    column.forEach((value, row) => {
      if (Math.abs(value) <= NEGLIGIBLE) return;
      indices.push(row);
      values.push(value);
    });
    starts.push(indices.length);
  }
  const size = { numCols: columns.length, numRows: totals.length };
  model.passModel({
    ...size,
    colCost: gains.map((gain) => -gain),
    colLower: gains.map(() => lower),
    colUpper: gains.map(() => upper),
    rowLower: totals,
    rowUpper: totals,
    matrix: { format: "csc", ...size, starts, indices, values },
  });
  if (run() !== "optimal") throw solverFailure("found no optimum for the forecast");
  const { colValue, rowDual } = model.getSolution();
  return { values: [...colValue], prices: Array.from(rowDual, (dual) => -dual) };
}
