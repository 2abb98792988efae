// What every function of the stack has: a log group that expires, and a role that starts with nothing else.
import { Duration, RemovalPolicy } from "aws-cdk-lib";
import { PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import * as lambda from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import type { Construct } from "constructs";
import type { Buckets } from "./buckets.ts";
import { checkEnvironment } from "./environment.ts";
import { accept } from "./nag.ts";

/** What our two functions share. */
export interface FunctionDefaults extends Buckets {
  readonly code: lambda.Code;
  readonly release: string;
  readonly origin: string;
  readonly memorySize: number;
}

interface FunctionOptions {
  readonly handler: string;
  readonly seconds: number;
  /** For an asynchronous call that fails. */
  readonly retryAttempts?: number;
  readonly environment?: Readonly<Record<string, string>>;
}

export function createLogGroup(scope: Construct, id: string): LogGroup {
  return new LogGroup(scope, id, {
    retention: RetentionDays.THREE_MONTHS,
    removalPolicy: RemovalPolicy.DESTROY,
  });
}

export function createRole(scope: Construct, id: string, logGroup: LogGroup): Role {
  const role = new Role(scope, id, { assumedBy: new ServicePrincipal("lambda.amazonaws.com") });
  logGroup.grantWrite(role);
  return role;
}

export function createFunction(
  scope: Construct,
  id: string,
  { code, release, inbox, site, origin, memorySize }: FunctionDefaults,
  { handler, seconds, retryAttempts, environment }: FunctionOptions,
): lambda.Function {
  const variables = {
    INBOX_BUCKET: inbox.bucketName,
    SITE_BUCKET: site.bucketName,
    SITE_ORIGIN: origin,
    RELEASE: release,
    ...environment,
  };
  checkEnvironment(variables);
  const logGroup = createLogGroup(scope, `${id}Logs`);
  const fn = new lambda.Function(scope, id, {
    code,
    handler,
    runtime: lambda.Runtime.NODEJS_24_X,
    // The architecture that the tests and the benchmark run on.
    architecture: lambda.Architecture.X86_64,
    memorySize,
    timeout: Duration.seconds(seconds),
    retryAttempts,
    role: createRole(scope, `${id}Role`, logGroup),
    logGroup,
    loggingFormat: lambda.LoggingFormat.JSON,
    environment: variables,
  });
  accept(fn, { L1: "Node 24 is a long-term release, and the one on which the bundle has been run." });
  // Without this right, S3 answers a missing key with 403 instead of 404.
  fn.addToRolePolicy(
    new PolicyStatement({ actions: ["s3:ListBucket"], resources: [inbox.bucketArn, site.bucketArn] }),
  );
  return fn;
}
