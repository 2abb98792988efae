// The best weights in a cone for a goal.
//
// A corner found for an earlier goal is tried first, and then a short walk from it. Failing that, HiGHS gets the
// few rows that look likely to matter, and then those that its answer breaks. No optimum is returned until it
// keeps every row and a blend of rows proves it, both in our own arithmetic.
import { type Cone, coneOf, greatest, mostBroken, narrowed } from "./cone.ts";
import { type Blend, blendAt, type Corner, cornerAt, proves, ratioAt, reducedCost } from "./corner.ts";
import {
  addRows,
  lastBasis,
  runProgram,
  type Scaling,
  scalingTo,
  startProgram,
  withFallbacks,
} from "./program.ts";
import { cleanDot, dot, type Goal, isZero, type Row, sizeOf } from "./rows.ts";
import { walk } from "./walk.ts";

export interface Optimum {
  readonly status: "optimal";
  readonly value: number;
  /** Up to a common factor. */
  readonly weights: Row;
  readonly blend: Blend;
}

/** No weights fit the goal; its ratio has no bound; or no answer passed the checks. */
export interface Failure {
  readonly status: "no-weights" | "no-bound" | "unsolved";
}

/** How many of the best known corners lend their rows to a new program, and how many rows a round adds. */
const [LEADERS, ADDED] = [4, 4];
const RESCALINGS = 3;

export function best(cone: Cone, goal: Goal): Optimum | Failure {
  if (isZero(goal.per)) return { status: "no-weights" };
  return (
    withFallbacks(cone.solver, () => confirmed(cone, goal, search(cone, goal))) ?? { status: "unsolved" }
  );
}

/** HiGHS can miss an optimum where a column spans many powers of ten, so its lack is proved by another goal. */
function confirmed(cone: Cone, { gain, per }: Goal, found: Optimum | Failure): Optimum | Failure | undefined {
  if (found.status === "no-weights") return canExceedZero(cone, per) === false ? found : undefined;
  if (found.status === "no-bound") return canExceedZero(narrowed(cone, [per]), gain) ? found : undefined;
  return found.status === "optimal" ? found : undefined;
}

/** Whether some weights make this sum above 0; undefined if that is not known. One more weight keeps 0 in reach. */
function canExceedZero({ solver, rows, sizes }: Cone, sum: Row): boolean | undefined {
  const wider = coneOf(
    solver,
    rows.map((row) => [...row, 0]),
  );
  const found = search(wider, { gain: [...sum, 0], per: [...sizes, 1] });
  return found.status === "optimal" ? found.value > 0 : undefined;
}

function search(cone: Cone, goal: Goal): Optimum | Failure {
  const leaders = greatest(cone.corners, LEADERS, ({ weights }) => ratioAt(goal, weights), -Infinity).map(
    (c) => cone.corners[c],
  );
  for (const corner of leaders) {
    const optimum = optimumAt(cone, goal, corner);
    if (optimum) return optimum;
  }
  const near = leaders.length > 0 && walkFrom(cone, goal, leaders[0]);
  if (near) return near;
  const likely = [goal.own ?? [], ...leaders.map(({ tight }) => tight)].flat();
  return solve(cone, goal, [...new Set(likely)]);
}

/** The walk heeds only the rows that have been in the way before. If it ends past another, it starts again. */
function walkFrom(cone: Cone, goal: Goal, start: Corner): Optimum | null {
  const sizes = columnSizes(cone, goal);
  for (;;) {
    const corner = walk(cone, goal, start, sizes);
    if (!corner) return null;
    const broken = mostBroken(cone, corner.weights, ADDED);
    if (broken.length === 0) return kept(cone, goal, corner);
    if (broken.some((r) => cone.walls.includes(r))) return null;
    cone.walls.push(...broken);
  }
}

/** For a corner that breaks no row. */
function kept(cone: Cone, goal: Goal, corner: Corner): Optimum | null {
  const optimum = optimumAt(cone, goal, corner);
  if (!optimum) return null;
  cone.corners.push(corner);
  cone.walls.push(...corner.tight.filter((r) => !cone.walls.includes(r)));
  return optimum;
}

/** Null unless the corner can be proved optimal. A unit on the frontier is its own proof. */
function optimumAt({ rows }: Cone, goal: Goal, corner: Corner): Optimum | null {
  const { weights } = corner;
  const value = cleanDot(goal.gain, weights) / dot(goal.per, weights);
  if (!Number.isFinite(value)) return null;
  const alone: Blend | undefined = goal.own === undefined ? undefined : [[goal.own, 1]];
  if (alone && proves(rows, goal, value, alone)) return { status: "optimal", value, weights, blend: alone };
  const blend = blendAt(corner, goal, value);
  return proves(rows, goal, value, blend) ? { status: "optimal", value, weights, blend } : null;
}

function solve(cone: Cone, goal: Goal, chosen: number[]): Optimum | Failure {
  const { solver, rows } = cone;
  const rowsAt = (some: readonly number[]): Row[] => some.map((r) => rows[r]);
  let scaling = scalingTo(columnSizes(cone, goal));
  startProgram(solver, goal, rowsAt(chosen), scaling);
  for (let rescalings = 0; rescalings <= RESCALINGS;) {
    const outcome = runProgram(solver);
    if (outcome === "infeasible") return { status: "no-weights" };
    if (outcome !== "optimal" && chosen.length < rows.length) {
      chosen = [...rows.keys()];
      startProgram(solver, goal, rows, scaling);
      continue;
    }
    if (outcome === "unbounded") return { status: "no-bound" };
    if (outcome === "unknown") break;
    const corner = cornerAt(rows, lastBasis(solver, goal, chosen));
    if (!corner) break;
    const broken = mostBroken(cone, corner.weights, ADDED);
    const fresh = broken.filter((r) => !chosen.includes(r));
    if (fresh.length > 0) {
      chosen.push(...fresh);
      addRows(solver, rowsAt(fresh), scaling);
      continue;
    }
    const optimum = broken.length === 0 && kept(cone, goal, corner);
    if (optimum) return optimum;
    scaling = scalingAround(cone, goal, corner, scaling);
    startProgram(solver, goal, rowsAt(chosen), scaling);
    rescalings++;
  }
  return { status: "unsolved" };
}

/** The goal's own figures. Where one is 0, the column's largest, shrunk as much as the others are at least. */
function columnSizes({ sizes }: Cone, { like = sizes }: Goal): Row {
  const share = like.reduce((most, value, i) => Math.max(most, Math.abs(value) / sizes[i]), 0) || 1;
  return like.map((value, i) => Math.abs(value) || share * sizes[i]);
}

/** Makes the solver's absolute tolerances relative ones near a corner that failed a check. */
function scalingAround({ rows }: Cone, goal: Goal, corner: Corner, last: Scaling): Scaling {
  const value = ratioAt(goal, corner.weights);
  const blend = blendAt(corner, goal, value);
  const whole = sizeOf(goal.gain, corner.weights) || 1;
  const columns = last.columns.map(
    (size, i) => reducedCost(rows, goal, value, blend, i).size / whole || size,
  );
  const plain = scalingTo(columns);
  return { columns, row: (row) => sizeOf(row, corner.weights) / 16 || plain.row(row) };
}
