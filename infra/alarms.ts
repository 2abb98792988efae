import { Duration, Stack } from "aws-cdk-lib";
import { Alarm, type IMetric, TreatMissingData } from "aws-cdk-lib/aws-cloudwatch";
import { SnsAction } from "aws-cdk-lib/aws-cloudwatch-actions";
import { PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import type { Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import { FilterPattern, MetricFilter } from "aws-cdk-lib/aws-logs";
import type { Topic } from "aws-cdk-lib/aws-sns";
import type { Construct } from "constructs";
import { QUEUES } from "../functions/bucket/messages.ts";
import type { Publishing } from "./publishing.ts";
import { OLDEST_MINUTES } from "./sizing.ts";
import { createTopic } from "./topics.ts";

const period = Duration.minutes(5);

export function createAlarms(
  scope: Construct,
  { queues, deadLetters, publisher }: Publishing,
  rerun: LambdaFunction,
  email?: string,
): void {
  const topic = email === undefined ? undefined : emailTopic(scope, email);
  const alarm = (id: string, metric: IMetric, alarmDescription: string, threshold = 1): void => {
    const created = new Alarm(scope, id, {
      metric,
      alarmDescription,
      threshold,
      evaluationPeriods: 1,
      treatMissingData: TreatMissingData.NOT_BREACHING,
    });
    if (topic) created.addAlarmAction(new SnsAction(topic));
  };
  alarm(
    "DeadLettersAlarm",
    deadLetters.metricApproximateNumberOfMessagesVisible({ period }),
    "An upload failed every attempt. Mend the cause, then redrive the dead-letter queue.",
  );
  alarm("PublishCrashAlarm", publisher.metricErrors({ period }), "The publisher ran out of time or memory.");
  alarm(
    "PublishErrorAlarm",
    loggedErrors(scope, publisher),
    "An upload or a notice failed, or a feed was refused.",
  );
  alarm("RerunErrorAlarm", rerun.metricErrors({ period }), "A feed or the rerun itself failed. See its log.");
  for (const name of QUEUES) {
    alarm(
      `${name[0].toUpperCase()}${name.slice(1)}AgeAlarm`,
      queues[name].metricApproximateAgeOfOldestMessage({ period }),
      `A message has waited ${OLDEST_MINUTES[name]} minutes in the ${name} queue. The publisher is throttled, failing or switched off.`,
      60 * OLDEST_MINUTES[name],
    );
  }
}

/** Lambda's own metric does not count the messages that a function reports as failed. */
function loggedErrors(scope: Construct, { logGroup }: LambdaFunction): IMetric {
  return new MetricFilter(scope, "PublishErrors", {
    logGroup,
    filterPattern: FilterPattern.all(
      FilterPattern.stringValue("$.level", "=", "ERROR"),
      // Only our own records have one. What a library prints is a plain string.
      FilterPattern.exists("$.message.event"),
    ),
    metricNamespace: Stack.of(scope).stackName,
    metricName: "PublishErrors",
  }).metric({ statistic: "Sum", period });
}

function emailTopic(scope: Construct, email: string): Topic {
  const topic = createTopic(scope, "Alarms", email);
  // Enforcing TLS replaces the default policy, which is what would have let CloudWatch in.
  topic.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal("cloudwatch.amazonaws.com")],
      actions: ["sns:Publish"],
      resources: [topic.topicArn],
      conditions: { StringEquals: { "aws:SourceAccount": Stack.of(scope).account } },
    }),
  );
  return topic;
}
