// A linear program with equality rows and bounded variables, which is all that the forecast needs.
import { sparseMatrix } from "../../solver/matrix.ts";
import { type Solver, solverFailure } from "../../solver/solver.ts";

/** Maximise Σ gain·x for x within [lower, upper], such that Σ column·x equals `totals`. */
export interface BoundedProgram {
  readonly gains: readonly number[];
  readonly columns: readonly (readonly number[])[];
  readonly lower: number;
  readonly upper: number;
  readonly totals: readonly number[];
}

export interface BoundedOptimum {
  readonly values: readonly number[];
  /** The rows' dual prices. */
  readonly prices: readonly number[];
}

/** HiGHS ignores smaller entries, with a warning. */
const NEGLIGIBLE = 1e-9;

export function maximiseBounded(
  { model, run }: Solver,
  { gains, columns, lower, upper, totals }: BoundedProgram,
): BoundedOptimum {
  const kept = columns.map((column) => column.map((value) => (Math.abs(value) > NEGLIGIBLE ? value : 0)));
  model.passModel({
    numCols: columns.length,
    numRows: totals.length,
    colCost: gains.map((gain) => -gain),
    colLower: gains.map(() => lower),
    colUpper: gains.map(() => upper),
    rowLower: totals,
    rowUpper: totals,
    matrix: sparseMatrix("csc", totals.length, kept),
  });
  if (run() !== "optimal") throw solverFailure("found no optimum for the forecast");
  const { colValue, rowDual } = model.getSolution();
  return { values: [...colValue], prices: Array.from(rowDual, (dual) => -dual) };
}
