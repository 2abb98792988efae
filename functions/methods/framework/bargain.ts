// Maximises Σ_r Σ_k w_k ln(1 + t_kr) over t ≥ 0 with Σ_r t_r = totals, and a · t_r ≤ c for each of NOC r's cuts.
// It is a primal-dual interior-point method. Only the three totals tie the NOCs together, so a Newton step takes
// one 3 × 3 inverse for each NOC and one for the prices of the colours.
import type { HalfSpace } from "../../fixed-sum/geometry/half-space.ts";
import { AXES, minus, NONE, total, type Vec, vec, withAxis } from "../../fixed-sum/geometry/vector.ts";

/** In medals: how far a total or a cut may be off. */
export const FEASIBILITY = 1e-9;

/** The share by which each 1 + t may differ from the optimum's. */
const ACCURACY = 1e-4;

/** Over the objective's curvature, it keeps the Newton systems well conditioned. It does not move the optimum. */
const REGULARISATION = 1e-9;

const MOST_STEPS = 120;

type Cut = Pick<HalfSpace, "a" | "c">;
type Matrix = Vec<Vec>;

interface Constraint extends Cut {
  slack: number;
  dual: number;
}

interface Player {
  t: Vec;
  readonly constraints: readonly Constraint[];
}

export interface Bargain {
  readonly targets: readonly Vec[];
  /** Whether they are within FEASIBILITY, and the duality gap proves them within ACCURACY. */
  readonly proved: boolean;
}

export const dot = (a: Vec, b: Vec): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const along = (from: Vec, step: number, direction: Vec): Vec => [
  from[0] + step * direction[0],
  from[1] + step * direction[1],
  from[2] + step * direction[2],
];
const apply = (rows: Matrix, v: Vec): Vec => [dot(rows[0], v), dot(rows[1], v), dot(rows[2], v)];
const diagonal = (d: Vec): Matrix => vec((k) => withAxis(NONE, k, d[k]));

/** Of a positive definite matrix, from its factors L D Lᵀ. */
function inverse([[a, b, c], [, d, e], [, , f]]: Matrix): Matrix {
  const [l10, l20] = [b / a, c / a];
  const d1 = d - l10 * b;
  const l21 = (e - l20 * b) / d1;
  const d2 = f - l20 * c - l21 * l21 * d1;
  const m = l10 * l21 - l20;
  const [i01, i02, i12] = [-l10 / d1 - (m * l21) / d2, m / d2, -l21 / d2];
  return [
    [1 / a + (l10 * l10) / d1 + (m * m) / d2, i01, i02],
    [i01, 1 / d1 + (l21 * l21) / d2, i12],
    [i02, i12, 1 / d2],
  ];
}

const NOT_NEGATIVE: readonly Cut[] = AXES.map((k) => ({ a: withAxis(NONE, k, -1), c: 0 }));

export function bargain(
  cuts: readonly (readonly Cut[])[],
  totals: Vec,
  weights: Vec,
  checkTime: () => void,
): Bargain {
  const start = vec((k) => totals[k] / cuts.length);
  const players = cuts.map((own) => ({
    t: start,
    constraints: [...NOT_NEGATIVE, ...own].map(({ a, c }) => {
      const slack = Math.max(1, c - dot(a, start));
      return { a, c, slack, dual: 1 / slack };
    }),
  }));
  // The objective is strongly concave: a gap g leaves each 1 + t within about √(2g / w) of the optimum's.
  const allowed = (Math.min(...weights) * ACCURACY ** 2) / 2.001;
  let [prices, best, least] = [NONE, players.map(({ t }) => t), Infinity];
  for (let step = 0, centring = 0.2; step < MOST_STEPS; step++) {
    checkTime();
    const next = newtonStep(players, prices, totals, weights, centring);
    [prices, centring] = [next.prices, Math.max(0.02, Math.min(0.5, (1 - next.length) ** 2))];
    const gap = dualityGap(players, prices, totals, weights);
    // It goes on until rounding errors stop it, which is usually far beyond the accuracy that is promised.
    if (least <= allowed && !(gap < 0.9 * least)) break;
    if (gap <= least) [best, least] = [players.map(({ t }) => t), gap];
    if (least < 1e-15) break;
  }
  return { targets: best, proved: least <= allowed };
}

/** The Lagrangian's gradient, less the objective's part: what a medal of each colour costs this NOC. */
const costs = ({ constraints }: Player, prices: Vec): Vec =>
  constraints.reduce((sum, { a, dual }) => along(sum, dual, a), prices);

/** Moves the players towards the point of the central path that has `centring` times today's complementarity. */
function newtonStep(
  players: readonly Player[],
  prices: Vec,
  totals: Vec,
  weights: Vec,
  centring: number,
): { prices: Vec; length: number } {
  let [products, count] = [0, 0];
  for (const { constraints } of players) {
    for (const { slack, dual } of constraints) products += slack * dual;
    count += constraints.length;
  }
  const aim = (centring * products) / count;
  const mean = 1 + Math.max(...totals) / players.length;
  const give = (REGULARISATION * mean * mean) / weights[2];
  // A dual changes by stiffness · (pull + a · Δt).
  const stiffness = ({ slack, dual }: Constraint): number => dual / (slack + give * dual);
  const pull = ({ a, c, dual }: Constraint, t: Vec): number => dot(a, t) - c + aim / dual;

  let schur = diagonal(vec(() => give));
  let surplus = minus(total(players.map(({ t }) => t)), totals);
  const reduced = players.map((player) => {
    const { t } = player;
    let [first, second, third] = diagonal(vec((k) => weights[k] / ((1 + t[k]) * (1 + t[k]))));
    let force = minus(
      vec((k) => weights[k] / (1 + t[k])),
      costs(player, prices),
    );
    for (const constraint of player.constraints) {
      const { a } = constraint;
      const d = stiffness(constraint);
      first = along(first, d * a[0], a);
      second = along(second, d * a[1], a);
      third = along(third, d * a[2], a);
      force = along(force, -d * pull(constraint, t), a);
    }
    const response = inverse([first, second, third]);
    schur = vec((k) => along(schur[k], 1, response[k]));
    surplus = along(surplus, 1, apply(response, force));
    return { response, force };
  });
  const priceChange = apply(inverse(schur), surplus);

  let length = 1;
  const keepPositive = (value: number, change: number, share: number): void => {
    if (change < 0) length = Math.min(length, (-share * value) / change);
  };
  const changes = players.map(({ t, constraints }, r) => {
    const move = apply(reduced[r].response, minus(reduced[r].force, priceChange));
    for (const k of AXES) keepPositive(1 + t[k], move[k], 0.7);
    const each = constraints.map((constraint) => {
      const { a, slack, dual } = constraint;
      const dualChange = stiffness(constraint) * (pull(constraint, t) + dot(a, move));
      const slackChange = (aim - slack * dualChange) / dual - slack;
      keepPositive(dual, dualChange, 0.995);
      keepPositive(slack, slackChange, 0.995);
      return { dualChange, slackChange };
    });
    return { move, each };
  });
  players.forEach((player, r) => {
    const { move, each } = changes[r];
    player.t = along(player.t, length, move);
    player.constraints.forEach((constraint, i) => {
      constraint.dual += length * each[i].dualChange;
      constraint.slack += length * each[i].slackChange;
    });
  });
  return { prices: along(prices, length, priceChange), length };
}

/**
 * By weak duality, no allocation's objective is more than this above the players'. It rests only on the targets, the
 * prices and the duals being at least 0, not on how they were found. Infinity if the targets are not feasible.
 */
function dualityGap(players: readonly Player[], prices: Vec, totals: Vec, weights: Vec): number {
  const surplus = minus(total(players.map(({ t }) => t)), totals);
  if (!surplus.every((amount) => Math.abs(amount) <= FEASIBILITY)) return Infinity;
  let gap = Math.abs(dot(prices, surplus));
  for (const player of players) {
    for (const { a, c, dual } of player.constraints) {
      const room = c - dot(a, player.t);
      if (!(room >= -FEASIBILITY && dual >= 0)) return Infinity;
      gap += dual * Math.abs(room);
    }
    const cost = costs(player, prices);
    for (const k of AXES) {
      // What the best response to that cost would gain is w (u − 1 − ln u), which is at most w (u − 1)² / u.
      const u = (cost[k] * (1 + player.t[k])) / weights[k];
      gap += u > 0 ? (weights[k] * (u - 1) * (u - 1)) / u : Infinity;
    }
  }
  return gap;
}
