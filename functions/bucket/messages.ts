// The bodies of the queues' messages: S3's notifications, and the tasks that the service sets itself.
import type { S3Event } from "aws-lambda";

export type Task =
  /** Look at this key of the inbox. */
  | { readonly rerun: string }
  /** Make the thorough version of the upload with this name. */
  | { readonly thorough: string }
  /** Rebuild the index, redraw the countries' pages, or look for tables at the inbox's root. */
  | { readonly refresh: "site" | "countries" | "root" };

export type Enqueue = (task: Task) => Promise<void>;

/** Most urgent first. They are separate so that no upload and no take-down waits behind a slow solve. */
export const QUEUES = ["uploads", "countries", "thorough"] as const;

export type QueueName = (typeof QUEUES)[number];

/** The variable of a Lambda's environment that has each queue's URL. */
export const QUEUE_VARIABLES: Readonly<Record<QueueName, string>> = {
  uploads: "QUEUE_URL",
  countries: "COUNTRIES_QUEUE_URL",
  thorough: "THOROUGH_QUEUE_URL",
};

export function queueOf(task: Task): QueueName {
  if ("thorough" in task) return "thorough";
  return "refresh" in task && task.refresh === "countries" ? "countries" : "uploads";
}

/** Throws unless the body is an S3 event or a task. */
export function tasksIn(body: string): Task[] {
  const message = JSON.parse(body) as Partial<S3Event> & Record<string, unknown>;
  if (message.Event === "s3:TestEvent") return [];
  if (["rerun", "thorough", "refresh"].some((field) => typeof message[field] === "string")) {
    return [message as Task];
  }
  if (!Array.isArray(message.Records)) throw new Error("The message is neither an S3 event nor a task.");
  // S3 encodes a key as a form does: "+" is a space, and "%2B" a plus.
  return message.Records.map(({ s3 }) => ({ rerun: decodeURIComponent(s3.object.key.replaceAll("+", " ")) }));
}
