// From a corner that is nearly right for a goal, along edges of the cone, to one that looks optimal.
// That is usually a step or three, which costs far less than a call to HiGHS. Like HiGHS, it only proposes.
import { type Cone, mostBroken } from "./cone.ts";
import { type Basis, type Corner, cornerAt } from "./corner.ts";
import { dot, type Goal, type Row, sizeOf, TOLERANCE } from "./rows.ts";

const MOST_STEPS = 30;

/** A way out of a corner: one tight row is let go, or one more weight rises from 0. */
interface Edge extends Pick<Basis, "free" | "tight"> {
  readonly direction: Row;
}

/** Null if the walk is long, endless or goes wrong. `sizes` are the figures that the weights apply to. */
export function walk(cone: Cone, goal: Goal, start: Basis, sizes: Row): Corner | null {
  const { rows } = cone;
  let basis: Basis | null = { free: start.free, tight: start.tight, per: goal.per };
  for (let step = 0; basis && step < MOST_STEPS; step++) {
    const corner: Corner | null = cornerAt(rows, basis);
    if (!corner) return null;
    const edge = steepestEdge(rows, goal, corner, sizes);
    if (!edge) return corner;
    basis = endOf(cone, corner, edge);
    if (basis) continue;
    cone.walls.push(...mostBroken(cone, edge.direction, 1).filter((r) => !cone.walls.includes(r)));
    basis = endOf(cone, corner, edge);
  }
  return null;
}

function steepestEdge(rows: readonly Row[], { gain, per }: Goal, corner: Corner, sizes: Row): Edge | null {
  const { free, tight, inverse } = corner;
  let [found, steepest]: [Edge | null, number] = [null, 0];
  for (let e = 0; e < tight.length + gain.length; e++) {
    const rising = e - tight.length;
    if (free.includes(rising)) continue;
    const direction = new Array<number>(gain.length).fill(0);
    if (rising >= 0) direction[rising] = 1;
    for (let k = 0; k < free.length; k++) {
      let shift = rising < 0 ? inverse[k][e] : inverse[k][tight.length] * per[rising];
      for (let t = 0; rising >= 0 && t < tight.length; t++) shift += inverse[k][t] * rows[tight[t]][rising];
      direction[free[k]] = -shift;
    }
    const rate = dot(gain, direction);
    const slope = rate > TOLERANCE * sizeOf(gain, direction) ? rate / sizeOf(sizes, direction) : 0;
    if (slope <= steepest) continue;
    steepest = slope;
    found =
      rising < 0
        ? { direction, free, tight: tight.toSpliced(e, 1) }
        : { direction, free: [...free, rising], tight };
  }
  return found;
}

/** An edge ends where a weight falls to 0 or one of the walls becomes tight. */
function endOf(
  { rows, flat, walls }: Cone,
  { weights, per }: Corner,
  { direction, free, tight }: Edge,
): Basis | null {
  let [length, weight, row] = [Infinity, -1, -1];
  for (const i of free) {
    if (direction[i] >= 0 || weights[i] >= -length * direction[i]) continue;
    length = -weights[i] / direction[i];
    weight = i;
  }
  for (const r of walls) {
    let rate = 0;
    let room = 0;
    for (let i = 0, at = r * weights.length; i < weights.length; i++, at++) {
      rate += flat[at] * direction[i];
      room -= flat[at] * weights[i];
    }
    if (rate <= 0 || room >= length * rate || rate <= TOLERANCE * sizeOf(rows[r], direction)) continue;
    length = Math.max(0, room / rate);
    row = r;
  }
  if (row >= 0) return { free, tight: [...tight, row], per };
  return weight >= 0 ? { free: free.filter((i) => i !== weight), tight, per } : null;
}
