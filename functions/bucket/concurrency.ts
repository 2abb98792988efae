const MOST_ROUNDS = 100;

/**
 * Repeats `round` until it reports that what it wrote still agrees with what it read. Writers take no
 * locks: whoever writes last also checks last, so the end state is right however they interleave.
 */
export async function untilSettled<T>(what: string, round: () => Promise<T | false>): Promise<T> {
  for (let count = 0; count < MOST_ROUNDS; count++) {
    const result = await round();
    if (result !== false) return result;
  }
  throw new Error(`${what} kept changing.`);
}

/** Maps a few items at a time. A failure is thrown only when no call is under way any more. */
export async function inParallel<T, R>(
  items: Iterable<T>,
  work: (item: T) => Promise<R>,
  atOnce = 8,
): Promise<R[]> {
  const waiting = [...items].entries();
  const results: R[] = [];
  const worker = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await work(item);
  };
  for (const end of await Promise.allSettled(Array.from({ length: atOnce }, worker))) {
    if (end.status === "rejected") throw end.reason;
  }
  return results;
}
