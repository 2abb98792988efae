// The moves of the dynamic programme in totals.ts, and the bounds by which it prunes them.

/** One NOC's triple, against its cheapest: what it adds to each total, and what more it costs at the prices. */
export interface Move {
  readonly adds: readonly number[];
  readonly excess: number;
}

/** What the lists from one onwards can add to each total, and the least excess for each unit up or down. */
export interface Remaining {
  readonly low: number[];
  readonly high: number[];
  readonly rise: number[];
  readonly fall: number[];
}

export function remainingOf(lists: readonly (readonly Move[])[], size: number): Remaining[] {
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

/** The moves that might suit some partial choice, to judge by the least and the most that those have `left` of each total. */
export function usableMoves(
  left: readonly number[],
  moves: readonly Move[],
  { low, high, rise, fall }: Remaining,
  room: number,
): number[] {
  const [least, most] = [low.map(() => Infinity), low.map(() => -Infinity)];
  left.forEach((amount, i) => {
    const k = i % low.length;
    least[k] = Math.min(least[k], amount);
    most[k] = Math.max(most[k], amount);
  });
  return [...moves.keys()].filter((pick) => {
    const { adds, excess } = moves[pick];
    return adds.every((amount, k) => {
      const [from, to] = [least[k] - amount, most[k] - amount];
      const extra = from > 0 ? from * rise[k] : to < 0 ? -to * fall[k] : 0;
      return from <= high[k] && to >= low[k] && extra <= room - excess;
    });
  });
}
