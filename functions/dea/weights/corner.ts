// A simplex basis, worked out again from the data, and the test that proves it optimal for a goal.
// One corner is optimal for many units, and testing it costs far less than solving.
import { invert } from "./inverse.ts";
import { denoised, type Goal, type Row, TOLERANCE } from "./rows.ts";

export interface Basis {
  /** The weights that may be above 0. */
  readonly free: readonly number[];
  /** The rows that hold with equality: one fewer than `free`. */
  readonly tight: readonly number[];
  /** The weights are scaled to make this 1. */
  readonly per: Row;
}

export interface Corner extends Basis {
  readonly weights: Row;
  /** Of the matrix of the tight rows and `per`, over the free weights. */
  readonly inverse: readonly Row[];
}

/** Multiples of rows, each above 0: the λ of the envelopment form. */
export type Blend = readonly (readonly [row: number, lambda: number])[];

/** Null if the basis is singular. A weight that comes out below 0 is made 0, so check the rows afterwards. */
export function cornerAt(rows: readonly Row[], { free, tight, per }: Basis): Corner | null {
  if (free.length !== tight.length + 1) return null;
  const inverse = invert([...tight.map((r) => rows[r]), per], free);
  if (!inverse) return null;
  const weights = per.map(() => 0);
  free.forEach((i, k) => (weights[i] = Math.max(0, inverse[k][tight.length])));
  return { free, tight, per, weights, inverse };
}

/** The λ with which the corner's tight rows add up to `wanted` in its free weights, less those below 0. */
export function blendAt({ free, tight, inverse }: Corner, { gain, per }: Goal, value: number): Blend {
  const blend: [number, number][] = [];
  for (let t = 0; t < tight.length; t++) {
    let lambda = 0;
    let size = 0;
    for (let k = 0; k < free.length; k++) {
      const first = gain[free[k]] * inverse[k][t];
      const second = value * per[free[k]] * inverse[k][t];
      lambda += first - second;
      size += Math.abs(first) + Math.abs(second);
    }
    if (denoised(lambda, size) > 0) blend.push([tight[t], lambda]);
  }
  return blend;
}

/** Weight i's reduced cost, Σ λ row + value · per − gain, and the size of those terms. */
export function reducedCost(
  rows: readonly Row[],
  { gain, per }: Goal,
  value: number,
  blend: Blend,
  i: number,
): { cost: number; size: number } {
  let [cost, size] = [value * per[i] - gain[i], Math.abs(value * per[i]) + Math.abs(gain[i])];
  for (const [r, lambda] of blend) {
    cost += lambda * rows[r][i];
    size += Math.abs(lambda * rows[r][i]);
  }
  return { cost, size };
}

/** Weak duality: if no reduced cost is below 0, no weights that keep the rows do better than `value`. */
export function proves(rows: readonly Row[], goal: Goal, value: number, blend: Blend): boolean {
  return goal.gain.every((_, i) => {
    const { cost, size } = reducedCost(rows, goal, value, blend, i);
    return cost >= -TOLERANCE * size;
  });
}

/** What the goal makes of these weights; −∞ if they cannot be scaled to it. */
export function ratioAt({ gain, per }: Goal, weights: Row): number {
  let sum = 0;
  let scale = 0;
  for (let i = 0; i < weights.length; i++) {
    sum += gain[i] * weights[i];
    scale += per[i] * weights[i];
  }
  return scale > 0 ? sum / scale : -Infinity;
}
