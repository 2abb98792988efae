// Inbox events → queue → publisher, which sends itself slow work through two more queues.
import { Duration } from "aws-cdk-lib";
import { Match, Rule, RuleTargetInput } from "aws-cdk-lib/aws-events";
import { SqsQueue } from "aws-cdk-lib/aws-events-targets";
import { Effect, PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import { SqsEventSource } from "aws-cdk-lib/aws-lambda-event-sources";
import { type Bucket, EventType } from "aws-cdk-lib/aws-s3";
import { SqsDestination } from "aws-cdk-lib/aws-s3-notifications";
import type { ITopic } from "aws-cdk-lib/aws-sns";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import type { Construct } from "constructs";
import {
  COUNTRIES,
  PUBLISHED,
  REJECTED,
  REPORTS,
  ROOT_NOTE_SUFFIX,
  WATCHED,
  WRITTEN_BY_PUBLISHER,
} from "../functions/bucket/keys.ts";
import {
  type QueueName,
  QUEUES,
  QUEUE_VARIABLES,
  MOST_DELIVERIES,
  VISIBILITY_SECONDS,
  type Task,
} from "../functions/bucket/messages.ts";
import { allow, arnsOf } from "./grants.ts";
import { createFunction, type FunctionDefaults } from "./lambda.ts";
import * as sizing from "./sizing.ts";

export interface Publishing {
  readonly queues: Readonly<Record<QueueName, Queue>>;
  readonly deadLetters: Queue;
  readonly publisher: LambdaFunction;
}

export function createPublishing(scope: Construct, defaults: FunctionDefaults, notices: ITopic): Publishing {
  // S3 cannot send to a queue that is encrypted with AWS's own KMS key.
  const common = { encryption: QueueEncryption.SQS_MANAGED, enforceSSL: true };
  const deadLetters = new Queue(scope, "DeadLetters", { ...common, retentionPeriod: Duration.days(14) });
  const createQueue = (id: string): Queue =>
    new Queue(scope, id, {
      ...common,
      deliveryDelay: Duration.seconds(sizing.DELIVERY_DELAY_SECONDS),
      visibilityTimeout: Duration.seconds(VISIBILITY_SECONDS),
      deadLetterQueue: { queue: deadLetters, maxReceiveCount: MOST_DELIVERIES },
    });
  const queues = {
    uploads: createQueue("Queue"),
    countries: createQueue("CountriesQueue"),
    thorough: createQueue("ThoroughQueue"),
  };
  sendEvents(scope, defaults.inbox, queues.uploads);

  const publisher = createFunction(scope, "Publish", defaults, {
    handler: "publish.handler",
    seconds: sizing.PUBLISH_TIMEOUT_SECONDS,
    environment: {
      ...Object.fromEntries(QUEUES.map((name) => [QUEUE_VARIABLES[name], queues[name].queueUrl])),
      NOTICE_TOPIC_ARN: notices.topicArn,
    },
  });
  notices.grantPublish(publisher);
  for (const name of QUEUES) {
    const queue = queues[name];
    // One message to an invocation, so that every table gets the whole timeout.
    const source = { batchSize: 1, reportBatchItemFailures: true, maxConcurrency: sizing.CONCURRENCY[name] };
    publisher.addEventSource(new SqsEventSource(queue, source));
    publisher.addToRolePolicy(
      new PolicyStatement({ actions: ["sqs:SendMessage"], resources: [queue.queueArn] }),
    );
  }
  grantBuckets(publisher, defaults);
  return { queues, deadLetters, publisher };
}

function sendEvents(scope: Construct, inbox: Bucket, queue: Queue): void {
  for (const prefix of WATCHED) {
    for (const type of [EventType.OBJECT_CREATED, EventType.OBJECT_REMOVED]) {
      inbox.addEventNotification(type, new SqsDestination(queue), { prefix });
    }
  }
  // S3's own filters cannot pick the root without also picking what the publisher writes.
  inbox.enableEventBridgeNotification();
  const task: Task = { refresh: "root" };
  new Rule(scope, "RootFiles", {
    description: "Has the publisher leave a note beside a file at the inbox's root.",
    eventPattern: {
      source: ["aws.s3"],
      detailType: ["Object Created", "Object Deleted"],
      detail: {
        bucket: { name: [inbox.bucketName] },
        object: { key: Match.anythingButWildcard("*/*", `*${ROOT_NOTE_SUFFIX}`) },
      },
    },
    targets: [new SqsQueue(queue, { message: RuleTargetInput.fromObject(task) })],
  });
}

function grantBuckets(publisher: LambdaFunction, { inbox, site }: FunctionDefaults): void {
  const change = ["s3:PutObject", "s3:DeleteObject"];
  allow(publisher, ["s3:GetObject"], inbox, WATCHED);
  allow(publisher, ["s3:GetObject", "s3:PutObject"], inbox, WRITTEN_BY_PUBLISHER);
  allow(publisher, ["s3:DeleteObject"], inbox, [REJECTED]);
  allow(publisher, change, inbox, [`*${ROOT_NOTE_SUFFIX}`]);
  // IAM's * also matches a slash, so the right to write those notes would reach into the users' folders.
  publisher.addToRolePolicy(
    new PolicyStatement({ effect: Effect.DENY, actions: change, resources: arnsOf(inbox, WATCHED) }),
  );
  const withoutCountries = PUBLISHED.filter((key) => key !== COUNTRIES);
  allow(publisher, ["s3:GetObject"], site, withoutCountries);
  allow(publisher, ["s3:PutObject"], site, PUBLISHED);
  allow(publisher, ["s3:DeleteObject"], site, [REPORTS, COUNTRIES]);
}
