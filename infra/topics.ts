import { Topic } from "aws-cdk-lib/aws-sns";
import { EmailSubscription } from "aws-cdk-lib/aws-sns-subscriptions";
import type { Construct } from "constructs";

export function createTopic(scope: Construct, id: string, email?: string): Topic {
  const topic = new Topic(scope, id, { enforceSSL: true });
  if (email) topic.addSubscription(new EmailSubscription(email));
  return topic;
}
