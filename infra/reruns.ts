// The rerun function and its schedule.
import { Stack } from "aws-cdk-lib";
import { PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import type { Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import { Schedule, ScheduleExpression } from "aws-cdk-lib/aws-scheduler";
import { LambdaInvoke } from "aws-cdk-lib/aws-scheduler-targets";
import type { IQueue } from "aws-cdk-lib/aws-sqs";
import type { Construct } from "constructs";
import { RECORDS, STATE, STATUS, UPLOADS, WATCHED } from "../functions/bucket/keys.ts";
import { QUEUE_VARIABLES } from "../functions/bucket/messages.ts";
import { LISTING_KEYS } from "../site/front/keys.ts";
import { allow } from "./grants.ts";
import { createFunction, type FunctionDefaults } from "./lambda.ts";
import { accept } from "./nag.ts";
import type { ServiceOptions } from "./options.ts";
import { RERUN_TIMEOUT_SECONDS } from "./sizing.ts";

export function createRerun(
  scope: Construct,
  defaults: FunctionDefaults,
  queue: IQueue,
  { feeds, seed }: ServiceOptions,
): LambdaFunction {
  const rerun = createFunction(scope, "Rerun", defaults, {
    handler: "rerun.handler",
    seconds: RERUN_TIMEOUT_SECONDS,
    // It fails only after all its other work, and a broken feed would fail each retry too.
    retryAttempts: 0,
    environment: {
      [QUEUE_VARIABLES.uploads]: queue.queueUrl,
      FEEDS: JSON.stringify(feeds),
      SEED: String(seed),
    },
  });
  allow(rerun, ["s3:GetObject"], defaults.inbox, [...WATCHED, RECORDS, STATUS, STATE]);
  allow(rerun, ["s3:GetObject"], defaults.site, LISTING_KEYS);
  if (seed || feeds.length > 0) allow(rerun, ["s3:PutObject"], defaults.inbox, [UPLOADS]);
  rerun.addToRolePolicy(new PolicyStatement({ actions: ["sqs:SendMessage"], resources: [queue.queueArn] }));
  return rerun;
}

export function createSchedule(scope: Construct, rerun: LambdaFunction, expression: string): Schedule {
  const role = new Role(scope, "ScheduleRole", {
    assumedBy: new ServicePrincipal("scheduler.amazonaws.com", {
      conditions: { StringEquals: { "aws:SourceAccount": Stack.of(scope).account } },
    }),
  });
  accept(role, { IAM5: "The CDK's grant to invoke the rerun also covers that one function's versions." });
  return new Schedule(scope, "Schedule", {
    description: "Fetches the feeds and republishes what is out of date.",
    schedule: ScheduleExpression.expression(expression),
    target: new LambdaInvoke(rerun, { role }),
  });
}
