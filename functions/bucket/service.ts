import { ENGINE_VERSION } from "../common/job.ts";
import type { Bucket } from "./bucket.ts";
import type { Enqueue } from "./messages.ts";
import { s3Bucket, s3Client } from "./s3.ts";

/** One installation, in the cloud or local. */
export interface Service {
  readonly inbox: Bucket;
  readonly site: Bucket;
  /** Such as "https://example.org", with no slash at the end. */
  readonly origin: string;
  /** A hash of the running code. The rerun queues every upload that other code answered. */
  readonly release: string;
  readonly enqueue: Enqueue;
}

export function environment(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The environment variable ${name} is not set.`);
  return value;
}

/** Calls `work` with the service that a Lambda's environment names. */
export async function withService<T>(enqueue: Enqueue, work: (service: Service) => Promise<T>): Promise<T> {
  const client = s3Client();
  try {
    return await work({
      inbox: s3Bucket(client, environment("INBOX_BUCKET")),
      site: s3Bucket(client, environment("SITE_BUCKET")),
      origin: environment("SITE_ORIGIN"),
      release: process.env.RELEASE ?? ENGINE_VERSION,
      enqueue,
    });
  } finally {
    client.destroy();
  }
}
