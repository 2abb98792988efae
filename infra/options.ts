// The deploy-time options: the context of cdk.json, or -c name=value.
import { type Feed, parseFeeds } from "../functions/bucket/feed-list.ts";
import { InputError } from "../functions/common/errors.ts";
import { DEFAULT_MEMORY_MB, LEAST_MEMORY_MB, MOST_MEMORY_MB } from "./sizing.ts";

export interface Domain {
  readonly name: string;
  readonly certificateArn: string;
}

export interface StackOptions {
  readonly stackName: string;
  /** An EventBridge Scheduler expression. */
  readonly schedule: string;
  /** Of each of our two functions, in MB. */
  readonly memory: number;
  readonly seed: boolean;
  readonly feeds: readonly Feed[];
  readonly alarmEmail?: string;
  readonly domain?: Domain;
}

const FORMS = {
  stackName: [/^[A-Za-z][A-Za-z0-9-]{0,39}$/, "up to 40 letters, digits and hyphens, starting with a letter"],
  schedule: [
    /^(rate\([1-9]\d* (minute|hour|day)s?\)|cron\((\S+ ){5}\S+\))$/,
    '"rate(6 hours)", or a cron expression of six fields such as "cron(0 5 * * ? *)"',
  ],
  memory: [/^\d+$/, `a number of MB from ${LEAST_MEMORY_MB} to ${MOST_MEMORY_MB}`],
  seed: [/^(true|false)$/, "true or false"],
  alarmEmail: [/^[^\s@]+@[^\s@]+$/, "one email address"],
  domainName: [/^([a-z0-9-]+\.)+[a-z0-9-]+$/, 'a host name in lower case, such as "medals.example.org"'],
  certificateArn: [
    /^arn:aws:acm:us-east-1:\d{12}:certificate\/\S+$/,
    "the ARN of a certificate in us-east-1, the only region that CloudFront accepts",
  ],
} as const;

export function readStackOptions(context: Readonly<Record<string, unknown>>): StackOptions {
  const text = (name: keyof typeof FORMS): string | undefined => {
    const value = String(context[name] ?? "");
    const [pattern, advice] = FORMS[name];
    if (value === "" || pattern.test(value)) return value || undefined;
    throw new InputError(`The option ${name} is "${value}". Give ${advice}.`);
  };
  return {
    stackName: text("stackName") ?? "FairPodium",
    schedule: readSchedule(text("schedule") ?? "rate(1 day)"),
    memory: readMemory(Number(text("memory") ?? DEFAULT_MEMORY_MB)),
    seed: text("seed") !== "false",
    feeds: readFeeds(context.feeds || []),
    alarmEmail: text("alarmEmail"),
    domain: readDomain(text("domainName"), text("certificateArn")),
  };
}

function readDomain(name?: string, certificateArn?: string): Domain | undefined {
  if (name && certificateArn) return { name, certificateArn };
  if (name || certificateArn)
    throw new InputError("A custom domain needs both domainName and certificateArn.");
  return undefined;
}

function readSchedule(schedule: string): string {
  const [, , dayOfMonth, , dayOfWeek] = schedule.split(" ");
  if (schedule.startsWith("rate") || (dayOfMonth === "?") !== (dayOfWeek === "?")) return schedule;
  throw new InputError(
    `The option schedule is "${schedule}". Give ? in exactly one of the day of the month (the third field) ` +
      'and the day of the week (the fifth), as in "cron(0 5 * * ? *)".',
  );
}

function readMemory(memory: number): number {
  if (memory >= LEAST_MEMORY_MB && memory <= MOST_MEMORY_MB) return memory;
  throw new InputError(`The option memory is "${memory}". Give ${FORMS.memory[1]}.`);
}

function readFeeds(value: unknown): Feed[] {
  return parseFeeds(typeof value === "string" ? parseOrKeep(value) : value);
}

/** The command line gives the list as text. `parseFeeds` explains what is wanted if it is not a list. */
function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
