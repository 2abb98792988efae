// The scheduled run: fill the inbox from the feeds and the bundled Games, then queue what is out of date.
import { inParallel } from "./concurrency.ts";
import { type Feed, hasStarted } from "./feed-list.ts";
import { fetchFeed } from "./feeds.ts";
import { uploadKey } from "./keys.ts";
import { findOutdated } from "./outdated.ts";
import { seed, seedIds } from "./seed.ts";
import type { Service } from "./service.ts";
import { findRootFiles } from "./root-files.ts";
import { currentStatus } from "./status.ts";

/** Each is held in memory, and may be as large as a table. */
const FEEDS_AT_ONCE = 2;

export interface RerunOptions {
  readonly feeds: readonly Feed[];
  /** Whether to offer the bundled Games. */
  readonly seed: boolean;
}

export interface RerunResult {
  readonly queued: readonly string[];
  /** One line for each feed, seed or message that failed. None of them stops another. */
  readonly failures: readonly string[];
}

export async function rerun(service: Service, options: RerunOptions): Promise<RerunResult> {
  const { inbox, enqueue } = service;
  const failures: string[] = [];
  const attempt = (what: string, work: Promise<void>): Promise<unknown> =>
    work.catch((error: Error) => failures.push(`${what}: ${error.message}`));

  await inParallel(
    options.feeds.filter(hasStarted),
    (feed) =>
      attempt(
        `Feed ${feed.name}`,
        fetchFeed(inbox, feed).then(() => failIfRefused(service, feed)),
      ),
    FEEDS_AT_ONCE,
  );
  await inParallel(options.seed ? seedIds() : [], (id) => attempt(`Bundled ${id}`, seed(inbox, id)));
  // New uploads are queued too, although they raise events: a new bucket's events take minutes to start.
  const { uploads: queued, site } = await findOutdated(service);
  await inParallel(queued, (name) => attempt(`Queueing ${name}`, enqueue({ rerun: uploadKey(name) })));
  if (site) await attempt("Queueing the index", enqueue({ refresh: "site" }));
  const rootFiles = Object.values(await findRootFiles(inbox)).flat();
  if (rootFiles.length > 0) await attempt("Queueing the root's notes", enqueue({ refresh: "root" }));
  return { queued, failures };
}

/** The publisher raises the alarm when it refuses a feed's table. This keeps raising it until the feed is mended. */
async function failIfRefused({ inbox, release }: Service, { name }: Feed): Promise<void> {
  const status = await currentStatus(inbox, name);
  if (status?.state === "refused" && status.release === release) {
    throw new Error(`Its table was refused. ${status.problems.join(" ")}`);
  }
}
