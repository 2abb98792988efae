// The linear program that HiGHS solves, and all index arithmetic for its sparse arrays.
//
// Each NOC starts on a base triple; a column moves it to another triple, and at most one move is made in
// all. Rows 0 to 2 keep the totals, row 3 is the budget of change, and a row follows for each NOC that has
// a move. It starts with seven slack columns, whose costs keep the duals within a box.
import { change, minus, total, totalChange, type Vec } from "../geometry/vector.ts";
import { filled, sparseMatrix } from "../../solver/matrix.ts";
import type { Solver } from "../../solver/solver.ts";
import type { SearchContext, Combination, Prices } from "./types.ts";

export type Column = readonly [noc: number, t: Vec];

export interface Master {
  readonly context: SearchContext;
  readonly base: readonly Vec[];
  readonly cost: (r: number, t: Vec) => number;
  readonly columns: Column[];
  readonly rowOf: Map<number, number>;
}

export interface LinearSolution {
  readonly prices: Prices;
  /** Null while a slack column is in use. */
  readonly combinations: readonly Combination[] | null;
}

const COUPLING = 4;
const SLACK_ROWS = [0, 1, 2, 0, 1, 2, 3];
const SLACK_SIGNS = [1, 1, 1, -1, -1, -1, -1];
const USED = 1e-7;

/** Replaces the solver's model by one with the coupling rows and the slack columns. */
export function startMaster(
  context: SearchContext,
  base: readonly Vec[],
  cost: Master["cost"],
  budget: number,
): Master {
  const missing = minus(total(context.medals), total(base));
  const spent = totalChange(context.medals, base);
  const numCols = SLACK_ROWS.length;
  context.solver.model.passModel({
    numCols,
    numRows: COUPLING,
    colCost: filled(numCols, 0),
    colLower: filled(numCols, 0),
    colUpper: filled(numCols, Infinity),
    rowLower: [...missing, -Infinity],
    rowUpper: [...missing, budget - spent],
    matrix: sparseMatrix(
      "csc",
      COUPLING,
      SLACK_SIGNS.map((sign) => [sign]),
      (_, j) => SLACK_ROWS[j],
    ),
  });
  return { context, base, cost, columns: [], rowOf: new Map() };
}

export function addColumns(master: Master, columns: readonly Column[]): void {
  if (columns.length === 0) return;
  const { context, base, cost, rowOf } = master;
  addChoiceRows(master, columns);
  const entries = columns.map(([r, t]) => [
    ...minus(t, base[r]),
    change(t, context.medals[r]) - change(base[r], context.medals[r]),
    1,
  ]);
  const rowFor = (i: number, j: number): number => (i < COUPLING ? i : (rowOf.get(columns[j][0]) ?? -1));
  for (const column of columns) master.columns.push(column);
  context.solver.model.addCols({
    cost: Float64Array.from(columns, ([r, t]) => cost(r, t) - cost(r, base[r])),
    lower: filled(columns.length, 0),
    upper: filled(columns.length, 1),
    matrix: sparseMatrix("csc", COUPLING + rowOf.size, entries, rowFor),
  });
}

function addChoiceRows({ context, rowOf, columns: present }: Master, columns: readonly Column[]): void {
  const before = rowOf.size;
  for (const [r] of columns) if (!rowOf.has(r)) rowOf.set(r, COUPLING + rowOf.size);
  const numRows = rowOf.size - before;
  if (numRows === 0) return;
  context.solver.model.addRows({
    lower: filled(numRows, -Infinity),
    upper: filled(numRows, 1),
    matrix: sparseMatrix("csr", SLACK_ROWS.length + present.length, Array(numRows).fill([])),
  });
}

const SLACKS = { kind: "range", from: 0, to: SLACK_ROWS.length - 1 } as const;

/** Keeps the next duals within `radius` of `centre`. */
export function boxPrices({ model }: Solver, centre: Prices, radius: number): void {
  const duals = [...centre.medal, -centre.budget];
  model.changeColsCost(
    SLACKS,
    SLACK_ROWS.map((row, i) => SLACK_SIGNS[i] * duals[row] + radius),
  );
}

/** Null if HiGHS cannot solve it even from a cold start; the search then goes on without its help. */
export function solveLinear(master: Master): LinearSolution | null {
  const { solver } = master.context;
  if (solver.run() !== "optimal") {
    solver.model.clearSolver();
    if (solver.run() !== "optimal") return null;
  }
  const { colValue, rowDual } = solver.model.getSolution();
  const slack = SLACK_ROWS.some((_, i) => colValue[i] > USED);
  return {
    prices: { medal: [rowDual[0], rowDual[1], rowDual[2]], budget: Math.max(0, -rowDual[3]) },
    combinations: slack ? null : combinationsOf(master, colValue),
  };
}

function combinationsOf({ base, columns }: Master, values: Float64Array): Combination[] {
  const combinations = base.map((): [Vec, number][] => []);
  columns.forEach(([r, t], i) => {
    const share = values[SLACK_ROWS.length + i];
    if (share > USED) combinations[r].push([t, share]);
  });
  combinations.forEach((combination, r) => {
    const rest = combination.reduce((left, [, share]) => left - share, 1);
    if (rest > USED) combination.push([base[r], rest]);
  });
  return combinations;
}
