// Remembers which objects a result was made from, so that anyone can ask whether it is still current.
import type { Bucket, Stored } from "./bucket.ts";
import { inParallel } from "./concurrency.ts";

/** ETags by key; null for a key that was looked for and absent. */
export type ReadSet = Readonly<Record<string, string | null>>;

export interface TrackedReader {
  readonly get: (key: string, maxBytes?: number) => Promise<Stored | null>;
  readonly readSet: ReadSet;
}

export function trackReads(bucket: Bucket): TrackedReader {
  const readSet: Record<string, string | null> = {};
  const get: TrackedReader["get"] = async (key, maxBytes) => {
    const stored = await bucket.get(key, maxBytes);
    readSet[key] = stored?.etag ?? null;
    return stored;
  };
  return { get, readSet };
}

export async function areCurrent(bucket: Bucket, readSet: ReadSet): Promise<boolean> {
  const same = await inParallel(
    Object.entries(readSet),
    async ([key, etag]) => ((await bucket.head(key))?.etag ?? null) === etag,
  );
  return same.every(Boolean);
}
