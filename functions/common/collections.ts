// Small helpers for lists and records, and for values that are worked out once.

/** Items by key, in the order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const meanOf = (values: readonly number[]): number => sumOf(values) / values.length;

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Whether more than half of the items pass. */
export function most<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  let [passed, failed] = [0, 0];
  for (const item of items) {
    if (test(item)) passed++;
    else failed++;
    if (2 * passed > items.length || 2 * failed >= items.length) break;
  }
  return 2 * passed > items.length;
}

/** Narrows the items by each test in turn. A test that none of them passes is skipped. */
export function preferring<T>(items: readonly T[], tests: readonly ((item: T) => boolean)[]): readonly T[] {
  return tests.reduce((kept, test) => {
    const passed = kept.length > 1 ? kept.filter(test) : kept;
    return passed.length > 0 ? passed : kept;
  }, items);
}

/** The value of `make`, made on first use: tables that few runs need cost nothing at start-up. */
export function lazy<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** `compute`, remembering its answers: long files repeat the same few values. */
export function remembered<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** A record's own value. A code may be any text, "constructor" included. */
export const lookup = <T>(record: Readonly<Record<string, T>> | undefined, code: string): T | undefined =>
  record && Object.hasOwn(record, code) ? record[code] : undefined;
