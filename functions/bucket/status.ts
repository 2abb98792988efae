// What became of an upload: status/<name>.json for programs, rejected/<name>.txt for people.
import {
  type Bucket,
  getJson,
  JSON_TYPE,
  jsonBytes,
  putIfChanged,
  removeIfPresent,
  TEXT_TYPE,
} from "./bucket.ts";
import { areCurrent, type ReadSet } from "./read-set.ts";
import { rejectedKey, statusKey, tombstoneKey, uploadKey } from "./keys.ts";
import type { Service } from "./service.ts";

export interface Publication {
  readonly state: "published";
  readonly slug: string;
  readonly url: string;
  readonly permanentUrl: string;
  /** Present if a thorough version is wanted. Until it is done, the links are to the plain one. */
  readonly thorough?: "due" | "done" | "abandoned";
}

export type UploadResult =
  | Publication
  | {
      readonly state: "refused";
      readonly problems: readonly string[];
      /** Present if the table was sound and its solve ran out of time or failed. */
      readonly fingerprint?: string;
      /** Present if the rerun is to try again. */
      readonly temporary?: true;
    }
  | { readonly state: "unpublished"; readonly slug: string }
  | { readonly state: "deleted" };

export type Status = UploadResult & {
  readonly formatVersion: 1;
  readonly upload: string;
  /** The objects that this answer was made from. */
  readonly inputs: ReadSet;
  /** The code that gave this answer. */
  readonly release?: string;
};

export function readStatus(inbox: Bucket, name: string): Promise<Status | null> {
  return getJson<Status>(inbox, statusKey(name));
}

/** The answer to what the inbox holds now; null while there is none. */
export async function currentStatus(inbox: Bucket, name: string): Promise<Status | null> {
  const status = await readStatus(inbox, name);
  return status && (await areCurrent(inbox, status.inputs)) ? status : null;
}

export async function saveStatus(
  { inbox, release }: Pick<Service, "inbox" | "release">,
  name: string,
  result: UploadResult,
  inputs: ReadSet,
): Promise<void> {
  const problems = problemsOf(result);
  if (problems.length > 0) await saveNote(inbox, name, problems);
  else await removeIfPresent(inbox, rejectedKey(name));
  const status: Status = { formatVersion: 1, upload: name, ...result, inputs, release };
  await putIfChanged(inbox, statusKey(name), jsonBytes(status), { contentType: JSON_TYPE });
}

export async function saveNote(inbox: Bucket, name: string, problems: readonly string[]): Promise<void> {
  const text = `${uploadKey(name)} was not published.\n\n${problems.join("\n")}\n`;
  await putIfChanged(inbox, rejectedKey(name), Buffer.from(text), { contentType: TEXT_TYPE });
}

/** Why an upload has no report of its present content; empty if it has one, or is gone. */
export function problemsOf(result: UploadResult): readonly string[] {
  if (result.state === "refused") return result.problems;
  if (result.state !== "unpublished") return [];
  return [
    `The report "${result.slug}" has been taken down. To publish it again, use "fair-podium upload", ` +
      `or delete ${tombstoneKey(result.slug)} from the inbox.`,
  ];
}
