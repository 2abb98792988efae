// The Lambda that the schedule calls, and every deploy that changes it.
import { parseFeeds } from "../bucket/feed-list.ts";
import { logInfo } from "../bucket/log.ts";
import { rerun, type RerunResult } from "../bucket/rerun.ts";
import { environment, withService } from "../bucket/service.ts";
import { AWS_MESSAGING } from "./messaging.ts";

export async function handler(): Promise<RerunResult> {
  const feeds = parseFeeds(JSON.parse(environment("FEEDS")));
  const seed = environment("SEED") === "true";
  const result = await withService(AWS_MESSAGING, (service) => rerun(service, { feeds, seed }));
  logInfo("rerun", { ...result });
  // All else is done by now. Failing is what raises the alarm.
  if (result.failures.length > 0) throw new Error(result.failures.join("\n"));
  return result;
}
