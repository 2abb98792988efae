// Optima already found, kept as ways to make up for one NOC's move. Another NOC's like move can often reuse one.
import type { Region } from "../geometry/region.ts";
import { type Allocation, change, minus, type Vec } from "../geometry/vector.ts";
import { repair } from "./repair.ts";
import { isValid, LEAST_CHANGE } from "./search.ts";
import type { Arena } from "./types.ts";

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
  arena: Arena,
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
    const found = repair(arena, LEAST_CHANGE, pinned, rest.with(r, t));
    if (found && isValid(arena, found, budget)) return found;
  }
  return null;
}
