// Rights on a bucket's keys.
import { Stack } from "aws-cdk-lib";
import { ManagedPolicy, PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Function as LambdaFunction } from "aws-cdk-lib/aws-lambda";
import type { IBucket } from "aws-cdk-lib/aws-s3";
import { accept } from "./nag.ts";

/** A folder stands for all keys under it. */
const patternOf = (key: string): string => (key.endsWith("/") ? `${key}*` : key);

export function arnsOf(bucket: IBucket, keys: readonly string[]): string[] {
  return keys.map((key) => bucket.arnForObjects(patternOf(key)));
}

export function allow(
  holder: LambdaFunction | ManagedPolicy,
  actions: string[],
  bucket: IBucket,
  keys: readonly string[],
): void {
  const statement = new PolicyStatement({ actions, resources: arnsOf(bucket, keys) });
  if (holder instanceof ManagedPolicy) holder.addStatements(statement);
  else holder.addToRolePolicy(statement);
  const { "Fn::GetAtt": arn } = Stack.of(holder).resolve(bucket.bucketArn) as { "Fn::GetAtt": string[] };
  for (const pattern of keys.map(patternOf).filter((key) => key.includes("*"))) {
    accept(("role" in holder && holder.role) || holder, {
      [`IAM5[Resource::<${arn.join(".")}>/${pattern}]`]: `The keys ${pattern} are named after users' data.`,
    });
  }
}
