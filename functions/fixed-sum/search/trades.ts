// A heuristic for the ranges. An optimum in which one NOC moves shows how the others can make up for that
// move, and a little repair often fits it to a similar move by another NOC.
import type { Region } from "../geometry/region.ts";
import { type Allocation, change, minus, type Vec } from "../geometry/vector.ts";
import { repair } from "./repair.ts";
import { isValid, LEAST_CHANGE } from "./search.ts";
import type { SearchContext } from "./types.ts";

/** An optimum without the move that called for it, and that move. */
export interface Trade {
  readonly rest: Allocation;
  readonly move: Vec;
}

const TRIES = 3;

/** `optimum` was found by moving NOC r away from `start`. */
export function tradeOf(start: Allocation, optimum: Allocation, r: number): Trade {
  return { rest: optimum.with(r, start[r]), move: minus(optimum[r], start[r]) };
}

/** An allocation within the budget that gives NOC r exactly `t`, if repairing one of the nearest trades finds one. */
export function byTrade(
  context: SearchContext,
  regions: readonly Region[],
  trades: readonly Trade[],
  [r, t]: readonly [number, Vec],
  budget: number,
): Allocation | null {
  const pinned = regions.with(r, { low: t, high: t, cuts: [] });
  const nearest = trades
    .map(({ rest, move }) => {
      const needed = minus(t, rest[r]);
      // Golds are the hardest to place.
      return { rest, distance: change(needed, move) + 8 * Math.abs(needed[0] - move[0]) };
    })
    .sort((a, b) => a.distance - b.distance);
  for (const { rest } of nearest.slice(0, TRIES)) {
    const found = repair(context, LEAST_CHANGE, pinned, rest.with(r, t));
    if (found && isValid(context, found, budget)) return found;
  }
  return null;
}
