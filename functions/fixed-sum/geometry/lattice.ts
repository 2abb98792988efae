// The whole triples of a thin, oblique body lie on few lines, once those follow a basis of the lattice that is
// reduced by the LLL algorithm. The lines are then listed as in the enumeration of Fincke and Pohst.
import type { Box } from "./region.ts";
import { AXES, NONE, plus, type Vec, vec, withAxis } from "./vector.ts";

/** The triples with |a · t − middle| ≤ halfWidth. */
export interface Slab {
  readonly a: Vec;
  readonly middle: number;
  readonly halfWidth: number;
}

export const UNIT_BASIS: readonly Vec[] = AXES.map((k) => withAxis(NONE, k, 1));

/** The longest basis vector. It keeps the rounding errors far below what INFLATION allows for. */
const LONGEST = 1e5;
const INFLATION = 1.05;

function dot(u: readonly number[], v: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

/** In these coordinates the slabs lie in a cube, and so in a ball. */
function imageOf(slabs: readonly Slab[], t: Vec, fromCentre: boolean): number[] {
  const image: number[] = [];
  for (const { a, middle, halfWidth } of slabs)
    image.push((a[0] * t[0] + a[1] * t[1] + a[2] * t[2] - (fromCentre ? middle : 0)) / halfWidth);
  return image;
}

/**
 * Calls `scan` on lines start + n · step, for n from 0 to `last`, that lie in the box and hold all its whole
 * triples that are in every slab. Does nothing, and gives false, if that could take more than `most` lines.
 * The slabs must include the box's own three. `basis` spans the lattice, and is reduced in place.
 */
export function linesThrough(
  slabs: readonly Slab[],
  box: Box,
  basis: Vec[],
  most: number,
  scan: (start: Vec, step: Vec, last: number) => void,
): boolean {
  const orthogonal = reduce(basis, slabs);
  if (!orthogonal) return false;
  const squares = orthogonal.map((vector) => dot(vector, vector));
  const room = INFLATION * slabs.length;
  if (!((2 * Math.sqrt(room / squares[1]) + 1) * 2 * Math.sqrt(room / squares[2]) <= most)) return false;
  const anchor = nearCentre(box.low, slabs, basis, orthogonal);
  if (!anchor) return false;
  const step = basis[0];

  /** Moves `t` along basis vector i to each plane, or line, that meets the ball. */
  const descend = (t: Vec, i: number, left: number): void => {
    const centre = -dot(imageOf(slabs, t, true), orthogonal[i]) / squares[i];
    const radius = Math.sqrt(left / squares[i]);
    for (let n = Math.ceil(centre - radius); n <= centre + radius; n++) {
      if (i === 2) descend(plus(t, n, basis[i]), 1, left - squares[i] * (n - centre) ** 2);
      else clip(plus(t, n, basis[i]));
    }
  };
  const clip = (t: Vec): void => {
    let first = -Infinity;
    let last = Infinity;
    for (let k = 0; k < 3; k++) {
      if (step[k] === 0 && (t[k] < box.low[k] || t[k] > box.high[k])) return;
      if (step[k] === 0) continue;
      first = Math.max(first, Math.ceil(((step[k] > 0 ? box.low : box.high)[k] - t[k]) / step[k]));
      last = Math.min(last, Math.floor(((step[k] > 0 ? box.high : box.low)[k] - t[k]) / step[k]));
    }
    if (first <= last) scan(plus(t, first, step), step, last - first);
  };
  descend(anchor, 2, room);
  return true;
}

/**
 * A whole triple within a step or so of the ball's centre along each basis vector, by Babai's rounding; null if
 * floats cannot find one. From further off, the lines would start at numbers too large to be exact.
 */
function nearCentre(
  t: Vec,
  slabs: readonly Slab[],
  basis: readonly Vec[],
  orthogonal: number[][],
): Vec | null {
  for (let round = 0; round < 4; round++) {
    let offset = imageOf(slabs, t, true);
    const steps = [0, 0, 0];
    for (let i = 2; i >= 0; i--) {
      steps[i] = -Math.round(dot(offset, orthogonal[i]) / dot(orthogonal[i], orthogonal[i]));
      offset = imageOf(slabs, basis[i], false).map((part, s) => offset[s] + steps[i] * part);
    }
    if (dot(steps, steps) <= 3) return dot(t, t) < (10 * LONGEST) ** 2 ? t : null;
    t = vec((k) => t[k] + steps[0] * basis[0][k] + steps[1] * basis[1][k] + steps[2] * basis[2][k]);
  }
  return null;
}

/** Gives the Gram–Schmidt vectors of the reduced basis's images, or null if it would grow too long. */
function reduce(basis: Vec[], slabs: readonly Slab[]): number[][] | null {
  const orthogonal: number[][] = [];
  for (let i = 0, steps = 0; i < 3; steps++) {
    let image = imageOf(slabs, basis[i], false);
    for (let j = i - 1; j >= 0; j--) {
      const times = Math.round(dot(image, orthogonal[j]) / dot(orthogonal[j], orthogonal[j]));
      if (times === 0) continue;
      const length =
        Math.sqrt(dot(basis[i], basis[i])) + Math.abs(times) * Math.sqrt(dot(basis[j], basis[j]));
      if (!(length < LONGEST)) return null;
      basis[i] = plus(basis[i], -times, basis[j]);
      image = imageOf(slabs, basis[i], false);
    }
    let isShorter = false;
    for (let j = 0; j < i; j++) {
      const square = dot(orthogonal[j], orthogonal[j]);
      isShorter = j === i - 1 && dot(image, image) < 0.75 * square;
      const share = dot(image, orthogonal[j]) / square;
      for (let s = 0; s < image.length; s++) image[s] -= share * orthogonal[j][s];
    }
    if (steps > 200) return null;
    if (isShorter) basis.splice(--i, 2, basis[i + 1], basis[i]);
    else orthogonal[i++] = image;
  }
  return orthogonal;
}
