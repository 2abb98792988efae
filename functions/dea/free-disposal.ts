// The free disposal hull: Deprins, Simar and Tulkens (1984). One λ is 1 and the others are 0, so each unit is tried in turn.
import type { Failure, Optimum } from "./weights/maximise.ts";
import { isZero, type Objective, type Row } from "./weights/rows.ts";

/** Values this near are one value, divided out of different figures. */
const TIE = 1e-14;

/** Of the peers that give the best value, the one that leaves the greatest sum of slacks in the `counted` columns. */
export function bestSinglePeer(
  rows: readonly Row[],
  objective: Objective,
  counted: readonly number[],
  leftOut?: number,
): Omit<Optimum, "weights"> | Failure {
  const values = rows.map((row, r) => (r === leftOut ? Infinity : valueAgainst(row, objective)));
  const value = values.reduce((a, b) => Math.min(a, b));
  if (value === Infinity) return { status: "no-bound" };
  if (isZero(objective.denominator)) return { status: "no-weights" };
  const peer = [...rows.keys()]
    .filter((r) => values[r] <= value + TIE * Math.abs(value))
    .reduce((best, r) => {
      const more = counted.reduce((sum, i) => sum + (rows[r][i] - rows[best][i]), 0);
      return more > 0 || (more === 0 && r === objective.own) ? r : best;
    });
  return { status: "optimal", value, lambdas: [[peer, 1]] };
}

/** The least value with row + value · denominator ≥ numerator; ∞ if there is none. */
function valueAgainst(row: Row, { numerator, denominator }: Objective): number {
  let value = -Infinity;
  for (let i = 0; i < row.length; i++) {
    if (denominator[i] > 0) value = Math.max(value, (numerator[i] - row[i]) / denominator[i]);
    else if (row[i] < numerator[i]) return Infinity;
  }
  return value;
}
