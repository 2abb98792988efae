// The cheapest choice of one listed triple for each NOC that keeps the totals: dynamic programming over the
// running totals. Two partial choices with the same totals have the same completions, so only the cheaper is kept.

/** One NOC's triple, against its cheapest: what it adds to each total, and what more it costs at the prices. */
export interface Move {
  readonly adds: readonly number[];
  readonly excess: number;
}

interface State {
  /** What is still to be added to each total. */
  readonly left: readonly number[];
  readonly excess: number;
  readonly before: State | null;
  readonly pick: number;
}

export const TOO_MANY = "too many";

/**
 * The index of one move from each list, such that they add up to `needed` at the least excess. Null if that is
 * above `room`. Each list starts with the move that adds nothing and has no excess. Gives up after `effort` steps.
 */
export function cheapestSum(
  lists: readonly (readonly Move[])[],
  needed: readonly number[],
  room: number,
  effort: number,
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
  const reach = remainingOf(
    order.map((r) => lists[r].filter(({ excess }) => excess <= room)),
    needed.length,
  );
  const widths = needed.map((_, k) => reach[0].high[k] - reach[0].low[k] + 1);
  if (widths.reduce((a, b) => a * b) > Number.MAX_SAFE_INTEGER) return TOO_MANY;

  let states: State[] = [{ left: needed, excess: 0, before: null, pick: 0 }];
  for (const [i, r] of order.entries()) {
    const { low, high, rise, fall } = reach[i + 1];
    const next = new Map<number, State>();
    if ((effort -= states.length * lists[r].length) < 0) return TOO_MANY;
    for (const before of states) {
      lists[r].forEach(({ adds, excess: own }, pick) => {
        const excess = before.excess + own;
        let key = 0;
        if (excess > room) return;
        for (let k = 0; k < adds.length; k++) {
          const left = before.left[k] - adds[k];
          if (left < low[k] || left > high[k]) return;
          if (left !== 0 && excess + (left > 0 ? left * rise[k] : -left * fall[k]) > room) return;
          key = key * widths[k] + left - low[k];
        }
        if (excess < (next.get(key)?.excess ?? Infinity))
          next.set(key, { left: before.left.map((left, k) => left - adds[k]), excess, before, pick });
      });
    }
    states = [...next.values()];
  }
  const last = states.find(({ left }) => left.every((amount) => amount === 0));
  if (!last) return null;
  const picks = lists.map(() => 0);
  for (let [state, i] = [last, order.length - 1]; state.before; state = state.before)
    picks[order[i--]] = state.pick;
  return picks;
}

/** What the lists from one onwards can add to each total, and the least excess for each unit up or down. */
interface Remaining {
  readonly low: number[];
  readonly high: number[];
  readonly rise: number[];
  readonly fall: number[];
}

function remainingOf(lists: readonly (readonly Move[])[], size: number): Remaining[] {
  const all = (value: number): number[] => Array<number>(size).fill(value);
  const reach: Remaining[] = [{ low: all(0), high: all(0), rise: all(Infinity), fall: all(Infinity) }];
  for (const moves of lists.toReversed()) {
    const after = reach[reach.length - 1];
    const [low, high, rise, fall] = [[...after.low], [...after.high], [...after.rise], [...after.fall]];
    for (const { adds, excess } of moves) {
      adds.forEach((amount, k) => {
        low[k] = Math.min(low[k], after.low[k] + amount);
        high[k] = Math.max(high[k], after.high[k] + amount);
        if (amount > 0) rise[k] = Math.min(rise[k], excess / amount);
        if (amount < 0) fall[k] = Math.min(fall[k], excess / -amount);
      });
    }
    reach.push({ low, high, rise, fall });
  }
  return reach.reverse();
}
