// The best weights in a cone for an objective.
//
// A vertex found for an earlier objective is tried first, and then a few pivots from it. Failing that, HiGHS gets the
// few rows that look likely to matter, and then those that its answer breaks. No optimum is returned until it
// satisfies every row and a dual solution proves it, both in our own arithmetic.
import { type Cone, coneOf, placesOfGreatest, mostBroken, withRows } from "./cone.ts";
import { type Lambdas, lambdasAt, type Vertex, vertexAt, proves, ratioAt, reducedCost } from "./vertex.ts";
import {
  addRows,
  lastBasis,
  runProgram,
  type Scaling,
  scalingTo,
  startProgram,
  withFallbacks,
} from "./program.ts";
import { cleanDot, dot, type Objective, isZero, type Row, sizeOf } from "./rows.ts";
import { pivotFrom } from "./pivot.ts";

export interface Optimum {
  readonly status: "optimal";
  readonly value: number;
  /** Up to a common factor. */
  readonly weights: Row;
  readonly lambdas: Lambdas;
}

/** No weights fit the objective; its ratio has no bound; or no answer passed the checks. */
export interface Failure {
  readonly status: "no-weights" | "no-bound" | "unsolved";
}

/** A program starts with the tight rows of this many of the best known vertices, and gains this many rows a round. */
const [CANDIDATES, ADDED] = [4, 4];
const RESCALINGS = 3;

export function maximise(cone: Cone, objective: Objective): Optimum | Failure {
  if (isZero(objective.denominator)) return { status: "no-weights" };
  return (
    withFallbacks(cone.solver, () => confirmed(cone, objective, search(cone, objective))) ?? {
      status: "unsolved",
    }
  );
}

/** HiGHS can miss an optimum where a column spans many powers of ten, so "infeasible" and "unbounded" are proved too. */
function confirmed(
  cone: Cone,
  { numerator, denominator }: Objective,
  found: Optimum | Failure,
): Optimum | Failure | undefined {
  if (found.status === "no-weights") return canExceedZero(cone, denominator) === false ? found : undefined;
  if (found.status === "no-bound")
    return canExceedZero(withRows(cone, [denominator]), numerator) ? found : undefined;
  return found.status === "optimal" ? found : undefined;
}

/** Whether some weights make this sum above 0; undefined if that is not known. An extra weight keeps that program feasible. */
function canExceedZero({ solver, rows, sizes }: Cone, sum: Row): boolean | undefined {
  const wider = coneOf(
    solver,
    rows.map((row) => [...row, 0]),
  );
  const found = search(wider, { numerator: [...sum, 0], denominator: [...sizes, 1] });
  return found.status === "optimal" ? found.value > 0 : undefined;
}

function search(cone: Cone, objective: Objective): Optimum | Failure {
  const candidates = placesOfGreatest(
    cone.vertices,
    CANDIDATES,
    ({ weights }) => ratioAt(objective, weights),
    -Infinity,
  ).map((c) => cone.vertices[c]);
  for (const vertex of candidates) {
    const optimum = optimumAt(cone, objective, vertex);
    if (optimum) return optimum;
  }
  const near = candidates.length > 0 && optimumNear(cone, objective, candidates[0]);
  if (near) return near;
  const likely = [objective.own ?? [], objective.start ?? [], ...candidates.map(({ tight }) => tight)].flat();
  return solve(cone, objective, [...new Set(likely)]);
}

/** Pivoting sees only the working set. If it ends outside another row, that row joins the set and it starts again. */
function optimumNear(cone: Cone, objective: Objective, start: Vertex): Optimum | null {
  const sizes = columnSizes(cone, objective);
  for (;;) {
    const vertex = pivotFrom(cone, objective, start, sizes);
    if (!vertex) return null;
    const broken = mostBroken(cone, vertex.weights, ADDED);
    if (broken.length === 0) return recorded(cone, objective, vertex);
    if (broken.some((r) => cone.workingSet.includes(r))) return null;
    cone.workingSet.push(...broken);
  }
}

/** Remembers a feasible vertex, if it is optimal. */
function recorded(cone: Cone, objective: Objective, vertex: Vertex): Optimum | null {
  const optimum = optimumAt(cone, objective, vertex);
  if (!optimum) return null;
  cone.vertices.push(vertex);
  cone.workingSet.push(...vertex.tight.filter((r) => !cone.workingSet.includes(r)));
  return optimum;
}

/** Null unless the vertex can be proved optimal. A unit on the frontier is its own proof. */
function optimumAt({ rows }: Cone, objective: Objective, vertex: Vertex): Optimum | null {
  const { weights } = vertex;
  const value = cleanDot(objective.numerator, weights) / dot(objective.denominator, weights);
  if (!Number.isFinite(value)) return null;
  const alone: Lambdas | undefined = objective.own === undefined ? undefined : [[objective.own, 1]];
  if (alone && proves(rows, objective, value, alone))
    return { status: "optimal", value, weights, lambdas: alone };
  const lambdas = lambdasAt(vertex, objective, value);
  return proves(rows, objective, value, lambdas) ? { status: "optimal", value, weights, lambdas } : null;
}

function solve(cone: Cone, objective: Objective, chosen: number[]): Optimum | Failure {
  const { solver, rows } = cone;
  const rowsAt = (some: readonly number[]): Row[] => some.map((r) => rows[r]);
  let scaling = scalingTo(columnSizes(cone, objective));
  startProgram(solver, objective, rowsAt(chosen), scaling);
  for (let rescalings = 0; rescalings <= RESCALINGS;) {
    const status = runProgram(solver);
    if (status === "infeasible") return { status: "no-weights" };
    if (status !== "optimal" && chosen.length < rows.length) {
      chosen = [...rows.keys()];
      startProgram(solver, objective, rows, scaling);
      continue;
    }
    if (status === "unbounded") return { status: "no-bound" };
    if (status === "unknown") break;
    const vertex = vertexAt(rows, lastBasis(solver, objective, chosen));
    if (!vertex) break;
    const broken = mostBroken(cone, vertex.weights, ADDED);
    const fresh = broken.filter((r) => !chosen.includes(r));
    if (fresh.length > 0) {
      chosen.push(...fresh);
      addRows(solver, rowsAt(fresh), scaling);
      continue;
    }
    const optimum = broken.length === 0 && recorded(cone, objective, vertex);
    if (optimum) return optimum;
    scaling = scalingAround(cone, objective, vertex, scaling);
    startProgram(solver, objective, rowsAt(chosen), scaling);
    rescalings++;
  }
  return { status: "unsolved" };
}

/** What to scale the columns by: the objective's magnitudes, or for a 0 the column's largest, shrunk to match the rest. */
function columnSizes({ sizes }: Cone, { magnitudes = sizes }: Objective): Row {
  const share = magnitudes.reduce((most, value, i) => Math.max(most, Math.abs(value) / sizes[i]), 0) || 1;
  return magnitudes.map((value, i) => Math.abs(value) || share * sizes[i]);
}

/** Makes the solver's absolute tolerances relative ones near a vertex that failed a check. */
function scalingAround({ rows }: Cone, objective: Objective, vertex: Vertex, last: Scaling): Scaling {
  const value = ratioAt(objective, vertex.weights);
  const lambdas = lambdasAt(vertex, objective, value);
  const whole = sizeOf(objective.numerator, vertex.weights) || 1;
  const columns = last.columns.map(
    (size, i) => reducedCost(rows, objective, value, lambdas, i).size / whole || size,
  );
  const plain = scalingTo(columns);
  return { columns, row: (row) => sizeOf(row, vertex.weights) / 16 || plain.row(row) };
}
