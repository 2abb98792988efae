// Reads a CloudFormation template.
import type { Template } from "aws-cdk-lib/assertions";
import { expect } from "vitest";

/** Writes references as the constructs' names: "Inbox/uploads/*" for a join of the inbox's ARN and the rest. */
export function plain(value: unknown): unknown {
  const name = (id: string) => id.replace(/[0-9A-F]{8}$/, "");
  return JSON.parse(JSON.stringify(value), (_, part) => {
    if (part?.Ref) return name(part.Ref);
    if (part?.["Fn::GetAtt"]) return name(part["Fn::GetAtt"][0]);
    return part?.["Fn::Join"] ? part["Fn::Join"][1].join("") : part;
  });
}

export function all(from: Template, type: string) {
  const found = from.findResources(type.includes("Custom::") ? type : `AWS::${type}`);
  return Object.entries(found).map(([id, { Properties }]) => ({
    ...(plain(Properties ?? {}) as typeof Properties),
    id,
  }));
}

export function one(from: Template, type: string, idStart = "") {
  const found = all(from, type).filter(({ id }) => id.startsWith(idStart));
  expect(found).toHaveLength(1);
  return found[0];
}

export function statementsOf(from: Template, role: string) {
  return all(from, "IAM::Policy")
    .filter(({ Roles }) => Roles.includes(role))
    .flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
}

/** One line for each action on each resource. */
export function linesOf(statements): string[] {
  return statements
    .flatMap(({ Action, Resource }) =>
      [Action].flat().flatMap((a) => [Resource].flat().map((r) => `${a} ${r}`)),
    )
    .sort();
}

export function rights(from: Template, role: string, effect = "Allow"): string[] {
  return linesOf(statementsOf(from, role).filter(({ Effect }) => Effect === effect));
}

/** Answers as IAM would for a line such as "s3:PutObject Site/feed.xml". */
export function permits(from: Template, role: string) {
  const [allowed, denied] = ["Allow", "Deny"].map((effect) =>
    rights(from, role, effect).map(
      (line) => new RegExp(`^${line.replaceAll(".", "\\.").replaceAll("*", ".*")}$`),
    ),
  );
  return (needed: string) =>
    allowed.some((rule) => rule.test(needed)) && !denied.some((rule) => rule.test(needed));
}
