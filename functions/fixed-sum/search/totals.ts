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

  let states: State[] = [{ left: needed, excess: 0, before: null, pick: 0 }];
  for (const [i, r] of order.entries()) {
    const next = new Map<number, State>();
    for (const before of states) {
      let pick = 0;
      for (; pick < lists[r].length; pick++) {
        const { adds, excess: own } = lists[r][pick];
        const excess = before.excess + own;
        if (excess > room && sorted) break;
        const key = keyOf(before.left, adds, remaining[i + 1], widths, room - excess);
        if (key >= 0 && excess < (next.get(key)?.excess ?? Infinity))
          next.set(key, { left: before.left.map((left, k) => left - adds[k]), excess, before, pick });
      }
      if ((effort -= pick) < 0) return TOO_MANY;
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

/** What is left after a move, as one number; −1 if the remaining lists cannot add that within `room`. */
function keyOf(
  before: readonly number[],
  adds: readonly number[],
  { low, high, rise, fall }: Remaining,
  widths: readonly number[],
  room: number,
): number {
  let key = 0;
  for (let k = 0; k < adds.length; k++) {
    const left = before[k] - adds[k];
    if (left < low[k] || left > high[k]) return -1;
    if (left !== 0 && (left > 0 ? left * rise[k] : -left * fall[k]) > room) return -1;
    key = key * widths[k] + left - low[k];
  }
  return room < 0 ? -1 : key;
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
