// Keeps two invocations from solving one job at once, as the events of a table and its settings file would.
// It only saves work: the site comes out right without it, and whoever has to wait looks again later.
import { type Bucket, etagOf, JSON_TYPE, jsonBytes, parseJson } from "./bucket.ts";
import { leaseKey } from "./keys.ts";
import { Postponed } from "./solving.ts";

const WAIT_SECONDS = 30;

export interface Lease {
  readonly fingerprint: string;
  /** The message being handled. It may take its own lease again when it is redelivered. */
  readonly messageId: string;
  /** When the holder's invocation must have ended, in milliseconds since 1970. */
  readonly expires: number;
}

/** Throws `Postponed` if another message holds the slug's lease for the same fingerprint. */
export async function withLease<T>(
  inbox: Bucket,
  slug: string,
  lease: Lease,
  work: () => Promise<T>,
): Promise<T> {
  const write = (content: Lease, over: string | null): Promise<boolean> =>
    inbox.put(leaseKey(slug), jsonBytes(content), { contentType: JSON_TYPE, over });
  for (;;) {
    const stored = await inbox.get(leaseKey(slug));
    const held = stored && parseJson<Lease>(stored);
    if (
      held?.fingerprint === lease.fingerprint &&
      held.messageId !== lease.messageId &&
      held.expires > Date.now()
    ) {
      throw new Postponed(WAIT_SECONDS);
    }
    if (await write(lease, stored?.etag ?? null)) break;
  }
  try {
    return await work();
  } finally {
    await write({ ...lease, expires: 0 }, etagOf(jsonBytes(lease)));
  }
}
