// Maximises Σ_r Σ_k w_k ln(1 + t_kr) over t ≥ 0 with Σ_r t_r = totals, and a · t_r ≤ c for each of NOC r's cuts.
// It is a primal-dual interior-point method. Only the three totals tie the NOCs together, so a Newton step takes
// one 3 × 3 inverse for each NOC and one for the prices of the colours. A step works in place, which is several
// times as quick as making new arrays.
import type { HalfSpace } from "../../fixed-sum/geometry/half-space.ts";
import { AXES, NONE, type Vec, vec, withAxis } from "../../fixed-sum/geometry/vector.ts";

/** In medals: how far a total or a cut may be off. */
export const FEASIBILITY = 1e-9;

/** The share by which each 1 + t may differ from the optimum's. */
const ACCURACY = 1e-4;

/** Over the objective's curvature, it keeps the Newton systems well conditioned. It does not move the optimum. */
const REGULARISATION = 1e-9;

const MOST_STEPS = 120;

type Cut = Pick<HalfSpace, "a" | "c">;

/** One number for each colour, or a 3 × 3 matrix by rows. */
type Floats = Float64Array;

interface Constraint {
  readonly a: Floats;
  readonly c: number;
  slack: number;
  dual: number;
  slackChange: number;
  dualChange: number;
}

interface Player {
  readonly t: Floats;
  readonly constraints: readonly Constraint[];
  /** The inverse of its block of the Newton system, its part of the right-hand side, and its step. */
  readonly response: Floats;
  readonly force: Floats;
  readonly move: Floats;
}

interface Iterate {
  readonly players: readonly Player[];
  readonly prices: Floats;
  readonly totals: Floats;
  readonly weights: Floats;
}

export interface Bargain {
  readonly targets: readonly Vec[];
  /** Whether they are within FEASIBILITY, and the duality gap proves them within ACCURACY. */
  readonly proved: boolean;
}

const floats = (values: Vec): Floats => Float64Array.from(values);
const dot = (a: Floats, b: Floats): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

function add(to: Floats, factor: number, values: Floats): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * values[i];
}

function addProduct(to: Floats, matrix: Floats, v: Floats): void {
  for (let k = 0; k < 3; k++)
    to[k] += matrix[3 * k] * v[0] + matrix[3 * k + 1] * v[1] + matrix[3 * k + 2] * v[2];
}

/** Inverts a positive definite matrix in place, from its factors L D Lᵀ. */
function invert(m: Floats): void {
  const l10 = m[1] / m[0];
  const l20 = m[2] / m[0];
  const d1 = m[4] - l10 * m[1];
  const l21 = (m[5] - l20 * m[1]) / d1;
  const d2 = m[8] - l20 * m[2] - l21 * l21 * d1;
  const m20 = l10 * l21 - l20;
  m[0] = 1 / m[0] + (l10 * l10) / d1 + (m20 * m20) / d2;
  m[1] = m[3] = -l10 / d1 - (m20 * l21) / d2;
  m[2] = m[6] = m20 / d2;
  m[4] = 1 / d1 + (l21 * l21) / d2;
  m[5] = m[7] = -l21 / d2;
  m[8] = 1 / d2;
}

const NOT_NEGATIVE: readonly Cut[] = AXES.map((k) => ({ a: withAxis(NONE, k, -1), c: 0 }));

export function bargain(
  cuts: readonly (readonly Cut[])[],
  totals: Vec,
  weights: Vec,
  checkTime: () => void,
): Bargain {
  const players = cuts.map((own): Player => {
    const t = floats(vec((k) => totals[k] / cuts.length));
    const constraints = [...NOT_NEGATIVE, ...own].map((cut) => {
      const a = floats(cut.a);
      const slack = Math.max(1, cut.c - dot(a, t));
      return { a, c: cut.c, slack, dual: 1 / slack, slackChange: NaN, dualChange: NaN };
    });
    return { t, constraints, response: new Float64Array(9), force: floats(NONE), move: floats(NONE) };
  });
  const iterate = { players, prices: floats(NONE), totals: floats(totals), weights: floats(weights) };
  const targets = (): Vec[] => players.map(({ t }) => [t[0], t[1], t[2]]);
  // The objective is strongly concave: a gap g leaves each 1 + t within about √(2g / w) of the optimum's.
  const allowed = (Math.min(...weights) * ACCURACY ** 2) / 2.001;
  let [best, least]: [Vec[] | undefined, number] = [undefined, allowed];
  for (let step = 0, centring = 0.2; step < MOST_STEPS && least > 1e-15; step++) {
    checkTime();
    const rest = 1 - newtonStep(iterate, centring);
    centring = Math.max(0.02, Math.min(0.5, rest * rest));
    const gap = dualityGap(iterate);
    // It goes on until rounding errors stop it, which is usually far beyond the accuracy that is promised.
    if (gap < 0.9 * least) [best, least] = [targets(), gap];
    else if (best) break;
  }
  return { targets: best ?? targets(), proved: best !== undefined };
}

/** Σ t less the totals. */
function surplusOf({ players, totals }: Iterate): Floats {
  const surplus = totals.map((amount) => -amount);
  for (const { t } of players) add(surplus, 1, t);
  return surplus;
}

/** Moves towards the point of the central path with `centring` times the present complementarity. Gives the step's length. */
function newtonStep(iterate: Iterate, centring: number): number {
  const { players, prices, totals, weights } = iterate;
  let [products, count] = [0, 0];
  for (const { constraints } of players) {
    for (const { slack, dual } of constraints) products += slack * dual;
    count += constraints.length;
  }
  const aim = (centring * products) / count;
  const mean = 1 + Math.max(...totals) / players.length;
  const damping = (REGULARISATION * mean * mean) / weights[2];
  // A dual changes by stiffness · (pull + a · move).
  const stiffness = ({ slack, dual }: Constraint): number => dual / (slack + damping * dual);
  const pull = ({ a, c, dual }: Constraint, t: Floats): number => dot(a, t) - c + aim / dual;

  const schur = Float64Array.of(damping, 0, 0, 0, damping, 0, 0, 0, damping);
  const surplus = surplusOf(iterate);
  for (const { t, constraints, response, force } of players) {
    response.fill(0);
    for (let k = 0; k < 3; k++) {
      force[k] = weights[k] / (1 + t[k]) - prices[k];
      response[4 * k] = weights[k] / ((1 + t[k]) * (1 + t[k]));
    }
    for (const constraint of constraints) {
      const { a, dual } = constraint;
      const d = stiffness(constraint);
      for (let k = 0; k < 3; k++) for (let j = 0; j < 3; j++) response[3 * k + j] += d * a[k] * a[j];
      add(force, -dual - d * pull(constraint, t), a);
    }
    invert(response);
    add(schur, 1, response);
    addProduct(surplus, response, force);
  }
  const priceChange = floats(NONE);
  invert(schur);
  addProduct(priceChange, schur, surplus);

  let length = 1;
  for (const { t, constraints, response, force, move } of players) {
    add(force, -1, priceChange);
    addProduct(move.fill(0), response, force);
    for (let k = 0; k < 3; k++) length = Math.min(length, 0.7 * reach(1 + t[k], move[k]));
    for (const constraint of constraints) {
      const { a, slack, dual } = constraint;
      constraint.dualChange = stiffness(constraint) * (pull(constraint, t) + dot(a, move));
      constraint.slackChange = (aim - slack * constraint.dualChange) / dual - slack;
      length = Math.min(
        length,
        0.995 * reach(dual, constraint.dualChange),
        0.995 * reach(slack, constraint.slackChange),
      );
    }
  }
  add(prices, length, priceChange);
  for (const { t, constraints, move } of players) {
    add(t, length, move);
    for (const constraint of constraints) {
      constraint.dual += length * constraint.dualChange;
      constraint.slack += length * constraint.slackChange;
    }
  }
  return length;
}

/** How many times a change can be made before a value reaches 0. */
const reach = (value: number, change: number): number => (change < 0 ? -value / change : Infinity);

/**
 * By weak duality, no allocation's objective is more than this above the players'. It rests only on the targets, the
 * prices and the duals being at least 0, not on how they were found. Infinity if the targets are not feasible.
 */
function dualityGap(iterate: Iterate): number {
  const { players, prices, weights } = iterate;
  const surplus = surplusOf(iterate);
  if (!surplus.every((amount) => Math.abs(amount) <= FEASIBILITY)) return Infinity;
  let gap = Math.abs(dot(prices, surplus));
  const cost = floats(NONE);
  for (const { t, constraints } of players) {
    cost.set(prices);
    for (const { a, c, dual } of constraints) {
      const room = c - dot(a, t);
      if (!(room >= -FEASIBILITY && dual >= 0)) return Infinity;
      gap += dual * Math.abs(room);
      add(cost, dual, a);
    }
    for (let k = 0; k < 3; k++) {
      // What the best response to that cost would gain is w (u − 1 − ln u), which is at most w (u − 1)² / u.
      const u = (cost[k] * (1 + t[k])) / weights[k];
      gap += u > 0 ? (weights[k] * (u - 1) * (u - 1)) / u : Infinity;
    }
  }
  return gap;
}
