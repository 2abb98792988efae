// The cheapest choice of one listed triple for each NOC that keeps the totals: dynamic programming over the
// running totals. Two partial choices with the same totals have the same completions, so only the cheaper is kept.
import { type Move, type Remaining, remainingOf, usableMoves } from "./moves.ts";

/** The partial choices after some lists. Each array has an entry for each, and `left` one for each total too. */
interface Stage {
  /** What is still to be added to each total. */
  readonly left: number[];
  readonly excess: number[];
  /** The partial choice of the stage before that it extends, and the move by which it does. */
  readonly before: number[];
  readonly pick: number[];
}

interface Work {
  /** How many values each total can take. */
  readonly widths: readonly number[];
  readonly room: number;
  readonly sorted: boolean;
  /** The steps that are left. */
  effort: number;
}

export const TOO_MANY = "too many";

/**
 * The index of one move from each list, such that they add up to `needed` at the least excess. Null if that is
 * above `room`. Each list starts with the move that adds nothing and has no excess. Gives up after `effort` steps,
 * which go further if each list is `sorted` by excess.
 */
export function cheapestSum(
  lists: readonly (readonly Move[])[],
  needed: readonly number[],
  room: number,
  effort: number,
  sorted = false,
): number[] | null | typeof TOO_MANY {
  // Few dear moves fit the room together, so taking them first keeps the states few.
  const order = lists
    .map((moves, r) => ({
      r,
      second: moves.reduce((least, { excess }, i) => (i > 0 && excess < least ? excess : least), Infinity),
    }))
    .filter(({ second }) => second <= room)
    .sort((a, b) => b.second - a.second)
    .map(({ r }) => r);
  const remaining = remainingOf(
    order.map((r) => lists[r].filter(({ excess }) => excess <= room)),
    needed.length,
  );
  const widths = needed.map((_, k) => remaining[0].high[k] - remaining[0].low[k] + 1);
  if (widths.reduce((a, b) => a * b) > Number.MAX_SAFE_INTEGER) return TOO_MANY;

  let stage: Stage = { left: [...needed], excess: [0], before: [], pick: [] };
  const trail: Pick<Stage, "before" | "pick">[] = [];
  const work = { widths, room, effort, sorted };
  for (const [i, r] of order.entries()) {
    stage = extended(stage, lists[r], remaining[i + 1], work);
    if (work.effort < 0) return TOO_MANY;
    if (stage.excess.length === 0) return null;
    trail.push({ before: stage.before, pick: stage.pick });
  }
  if (stage.left.some((amount) => amount !== 0)) return null;
  const picks = lists.map(() => 0);
  for (let [i, state] = [order.length - 1, 0]; i >= 0; state = trail[i--].before[state])
    picks[order[i]] = trail[i].pick[state];
  return picks;
}

/** Tries each move after each partial choice, and keeps those that the remaining lists may complete within `room`. */
function extended(stage: Stage, moves: readonly Move[], remaining: Remaining, work: Work): Stage {
  const { widths, room, sorted } = work;
  const size = widths.length;
  const { low, high, rise, fall } = remaining;
  const usable = sorted ? usableMoves(stage.left, moves, remaining, room) : [...moves.keys()];
  const adds = Int32Array.from(usable.flatMap((pick) => moves[pick].adds));
  const excesses = Float64Array.from(usable.map((pick) => moves[pick].excess));
  const next: Stage = { left: [], excess: [], before: [], pick: [] };
  const places = new Map<number, number>();
  for (let state = 0; state < stage.excess.length && work.effort >= 0; state++) {
    let pick = 0;
    for (; pick < excesses.length; pick++) {
      const excess = stage.excess[state] + excesses[pick];
      if (excess > room && sorted) break;
      let key = excess > room ? -1 : 0;
      for (let k = 0; k < size && key >= 0; k++) {
        const left = stage.left[state * size + k] - adds[pick * size + k];
        const least = left > 0 ? left * rise[k] : left < 0 ? -left * fall[k] : 0;
        key = left < low[k] || left > high[k] || least > room - excess ? -1 : key * widths[k] + left - low[k];
      }
      if (key < 0) continue;
      let place = places.get(key);
      if (place === undefined) {
        places.set(key, (place = places.size));
        for (let k = 0; k < size; k++) next.left.push(stage.left[state * size + k] - adds[pick * size + k]);
      } else if (excess >= next.excess[place]) continue;
      next.excess[place] = excess;
      next.before[place] = state;
      next.pick[place] = usable[pick];
    }
    work.effort -= pick;
  }
  return next;
}
