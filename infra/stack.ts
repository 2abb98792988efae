import { createHash } from "node:crypto";
import { type App, CfnOutput, FileSystem, Stack } from "aws-cdk-lib";
import { Code } from "aws-cdk-lib/aws-lambda";
import { createAlarms } from "./alarms.ts";
import { createBuckets } from "./buckets.ts";
import { adjustSuppliedFunctions, copyPages, orderSteps, startRerun } from "./deploy-steps.ts";
import { createLogGroup } from "./lambda.ts";
import { addChecks } from "./nag.ts";
import type { StackOptions } from "./options.ts";
import { createPublishing } from "./publishing.ts";
import { createReruns } from "./reruns.ts";
import { createWebsite } from "./website.ts";

/** Folders that have been built. */
export interface Assets {
  readonly functions: string;
  readonly pages: string;
}

/** Constructs' ids become CloudFormation's: with another id, a deploy would make a new, empty bucket. */
export function createStack(app: App, assets: Assets, options: StackOptions): Stack {
  addChecks(app);
  const stack = new Stack(app, options.stackName, {
    description: "fair-podium: medal tables in, reports out",
  });
  const { inbox, site } = createBuckets(stack);
  const website = createWebsite(stack, site, options.domain);
  const origin = `https://${options.domain?.name ?? website.distributionDomainName}`;
  const [code, release] = [
    Code.fromAsset(assets.functions),
    FileSystem.fingerprint(assets.functions).slice(0, 16),
  ];
  const defaults = { inbox, site, origin, code, release, memorySize: options.memory };
  const publishing = createPublishing(stack, defaults);
  const rerun = createReruns(stack, defaults, publishing.queue, options);
  createAlarms(stack, publishing, rerun, options.alarmEmail);

  const deployLogs = createLogGroup(stack, "DeployLogs");
  const pages = copyPages(stack, site, assets.pages, deployLogs);
  const firstRerun = startRerun(stack, rerun, versionOf(release, options), deployLogs);
  // After the publisher, so that an old engine does not answer what the new one asks.
  orderSteps(publishing.publisher, pages, firstRerun);
  adjustSuppliedFunctions(stack, deployLogs);

  const outputs = {
    SiteUrl: `${origin}/`,
    InboxBucket: inbox.bucketName,
    SiteBucket: site.bucketName,
    DistributionId: website.distributionId,
    DistributionDomain: website.distributionDomainName,
    DeadLetterQueueArn: publishing.deadLetters.queueArn,
    RerunFunction: rerun.functionName,
    PublishLogGroup: publishing.publisher.logGroup.logGroupName,
  };
  for (const [id, value] of Object.entries(outputs)) new CfnOutput(stack, id, { value });
  return stack;
}

/** Changes when a rerun could find something new to do. */
function versionOf(release: string, { feeds, seed, domain }: StackOptions): string {
  const parts = [release, feeds, seed, domain?.name];
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}
