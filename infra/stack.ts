// The stack that `npm run deploy` makes: the construct, checked by cdk-nag.
import { type App, Stack, Validations } from "aws-cdk-lib";
import { AwsSolutionsChecks } from "cdk-nag";
import { FairPodium, type FairPodiumProps } from "./construct.ts";
import type { StackOptions } from "./options.ts";

export function createStack(app: App, assets: FairPodiumProps["assets"], options: StackOptions): Stack {
  const { stackName, terminationProtection, props } = options;
  // Synthesis fails on any finding that has not been accepted.
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  const stack = new Stack(app, stackName, {
    description: "fair-podium: medal tables in, reports out",
    terminationProtection,
  });
  // The CDK leaves this id out of logical ids, so they are those of every earlier release.
  new FairPodium(stack, "Default", { ...props, assets });
  return stack;
}
