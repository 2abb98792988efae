// The work of `fair-podium serve`, which `npm start` runs.
import { resolve } from "node:path";
import { parseFeeds } from "../../bucket/feed-list.ts";
import { type LocalOptions, runLocal } from "./service.ts";

interface ServeFlags extends Omit<LocalOptions, "feeds" | "signal"> {
  readonly feed?: readonly object[];
}

export async function serve({ dir, feed = [], ...flags }: ServeFlags): Promise<void> {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop.abort());
  await runLocal({ ...flags, dir: resolve(dir), feeds: parseFeeds(feed), signal: stop.signal });
  process.exit(); // A feed that is still downloading need not be waited for.
}
