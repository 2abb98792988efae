// A simplex basis, worked out again from the data, and the test that proves it optimal for an objective.
// One vertex is optimal for many units, and testing it costs far less than solving.
import { invert } from "./inverse.ts";
import { denoised, type Objective, type Row, TOLERANCE } from "./rows.ts";

export interface Basis {
  /** The weights that may be above 0. */
  readonly basic: readonly number[];
  /** The rows that hold with equality: one fewer than `basic`. */
  readonly tight: readonly number[];
  /** The weights are scaled to make this 1. */
  readonly denominator: Row;
}

export interface Vertex extends Basis {
  readonly weights: Row;
  /** Of the matrix of the tight rows and `denominator`, over the free weights. */
  readonly inverse: readonly Row[];
}

/** The dual prices of rows, each above 0: the λ of the envelopment form. */
export type Lambdas = readonly (readonly [row: number, lambda: number])[];

/** Null if the basis is singular. A weight that comes out below 0 is made 0, so check the rows afterwards. */
export function vertexAt(rows: readonly Row[], { basic, tight, denominator }: Basis): Vertex | null {
  if (basic.length !== tight.length + 1) return null;
  const inverse = invert([...tight.map((r) => rows[r]), denominator], basic);
  if (!inverse) return null;
  const weights = denominator.map(() => 0);
  basic.forEach((i, k) => (weights[i] = Math.max(0, inverse[k][tight.length])));
  return { basic, tight, denominator, weights, inverse };
}

/** The λ with which the vertex's tight rows make the reduced costs of its basic weights 0, less those below 0. */
export function lambdasAt(
  { basic, tight, inverse }: Vertex,
  { numerator, denominator }: Objective,
  value: number,
): Lambdas {
  const lambdas: [number, number][] = [];
  for (let t = 0; t < tight.length; t++) {
    let lambda = 0;
    let size = 0;
    for (let k = 0; k < basic.length; k++) {
      const first = numerator[basic[k]] * inverse[k][t];
      const second = value * denominator[basic[k]] * inverse[k][t];
      lambda += first - second;
      size += Math.abs(first) + Math.abs(second);
    }
    if (denoised(lambda, size) > 0) lambdas.push([tight[t], lambda]);
  }
  return lambdas;
}

/** Weight i's reduced cost, Σ λ row + value · per − gain, and the size of those terms. */
export function reducedCost(
  rows: readonly Row[],
  { numerator, denominator }: Objective,
  value: number,
  lambdas: Lambdas,
  i: number,
): { cost: number; size: number } {
  let [cost, size] = [
    value * denominator[i] - numerator[i],
    Math.abs(value * denominator[i]) + Math.abs(numerator[i]),
  ];
  for (const [r, lambda] of lambdas) {
    cost += lambda * rows[r][i];
    size += Math.abs(lambda * rows[r][i]);
  }
  return { cost, size };
}

/** Weak duality: if no reduced cost is below 0, no weights that keep the rows do better than `value`. */
export function proves(rows: readonly Row[], objective: Objective, value: number, lambdas: Lambdas): boolean {
  return objective.numerator.every((_, i) => {
    const { cost, size } = reducedCost(rows, objective, value, lambdas, i);
    return cost >= -TOLERANCE * size;
  });
}

/** What the objective makes of these weights; −∞ if they cannot be scaled to it. */
export function ratioAt({ numerator, denominator }: Objective, weights: Row): number {
  let sum = 0;
  let scale = 0;
  for (let i = 0; i < weights.length; i++) {
    sum += numerator[i] * weights[i];
    scale += denominator[i] * weights[i];
  }
  return scale > 0 ? sum / scale : -Infinity;
}
