// Lagrange multipliers for the cuts of one box, by surrogate duality: the cuts are merged into one, and the most
// violated is mixed in until none is left. Floats will do, since any multipliers of 0 or more give a valid bound.
import { axisBest, type Cost, costAt } from "./cost.ts";
import { excessOf, type Plane } from "./half-space.ts";
import { floats, NONE, type Vec, whole } from "./vector.ts";

export interface Relaxed {
  /** One for each cut. */
  readonly multipliers: readonly number[];
  /** About the cheapest fractional point of the box that obeys the cuts. */
  readonly point: Vec;
}

const ROUNDS = 4;
const HALVINGS = 12;
const NEGLIGIBLE = 1e-3;

const between = (u: Vec, v: Vec, share: number): Vec => [
  u[0] + share * (v[0] - u[0]),
  u[1] + share * (v[1] - u[1]),
  u[2] + share * (v[2] - u[2]),
];

const mixed = (p: Plane, q: Plane, share: number): Plane => ({
  a: between(p.a, q.a, share),
  c: p.c + share * (q.c - p.c),
});

export function relaxBox(cost: Cost, cuts: readonly Plane[], from: number[], to: number[]): Relaxed {
  let surrogate: Plane = { a: floats(NONE), c: 0 };
  let shares = cuts.map(() => 0);
  let best = underOneCut(cost, surrogate, from, to);
  for (let round = 0; round < ROUNDS; round++) {
    const excesses = cuts.map((cut) => excessOf(cut, best.point));
    const worst = excesses.indexOf(Math.max(...excesses));
    if (!(excesses[worst] > NEGLIGIBLE)) break;
    const cut = cuts[worst];
    const lead = (point: Vec): number => excessOf(cut, point) - excessOf(surrogate, point);
    let share = 1;
    let above = underOneCut(cost, cut, from, to);
    if (excessOf(surrogate, above.point) > NEGLIGIBLE) {
      // The best mixture is violated equally by its two parts.
      let below = best;
      for (let i = 0, step = 0.5; i < HALVINGS; i++, step /= 2) {
        const trial = underOneCut(cost, mixed(surrogate, cut, share - step), from, to);
        if (lead(trial.point) > 0) below = trial;
        else {
          above = trial;
          share -= step;
        }
      }
      const point = between(
        above.point,
        below.point,
        lead(above.point) / (lead(above.point) - lead(below.point)) || 0,
      );
      above = { multiplier: above.multiplier, point };
    }
    best = above;
    surrogate = mixed(surrogate, cut, share);
    shares = shares.map((old, i) => (1 - share) * old + (i === worst ? share : 0));
  }
  return { multipliers: shares.map((share) => share * best.multiplier), point: best.point };
}

/** The bound is concave in the multiplier. Each step goes to where its tangents on the two sides of the top cross. */
function underOneCut(
  cost: Cost,
  cut: Plane,
  from: number[],
  to: number[],
): { multiplier: number; point: Vec } {
  const { a } = cut;
  let multiplier = 0;
  let inside: Vec = whole([(a[0] < 0 ? to : from)[0], (a[1] < 0 ? to : from)[1], (a[2] < 0 ? to : from)[2]]);
  let outside = inside;
  let under = excessOf(cut, inside);
  let over = 0;
  for (let step = 0; step < HALVINGS; step++) {
    const t = whole(inside);
    for (let k = 0; k < 3; k++) t[k] = axisBest(cost, k, from[k], to[k], cost.price[k] - multiplier * a[k]);
    const excess = excessOf(cut, t);
    if (excess > 0 && excess > under) {
      outside = t;
      over = excess;
    } else {
      inside = t;
      under = excess;
    }
    if (!(over > 0 && over > under)) return { multiplier, point: floats(inside) };
    const next = (costAt(cost, inside) - costAt(cost, outside)) / (over - under);
    if (next === multiplier || !(next > 0)) break;
    multiplier = next;
  }
  return { multiplier, point: between(outside, inside, Math.min(1, over / (over - under))) };
}
