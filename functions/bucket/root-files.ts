// A table at the inbox's root is not an upload. It gets a note beside it that says where it belongs.
import { type Bucket, TEXT_TYPE } from "./bucket.ts";
import { inParallel } from "./concurrency.ts";
import { isRootFile, ROOT_NOTE_SUFFIX, uploadKey } from "./keys.ts";
import { sendNotice } from "./notices.ts";
import type { Service } from "./service.ts";

export function rootFileAdvice(key: string): string {
  return `${key} was not published, because it is at the top of the bucket. Move it to ${uploadKey(key)}.`;
}

/** The files that lack a note, and the notes whose file has gone. */
export async function findRootFiles(inbox: Bucket): Promise<Record<"unnoted" | "needless", string[]>> {
  const root = await inbox.list("", "shallow");
  const keys = [...root.keys()];
  const notes = keys.filter((key) => key.endsWith(ROOT_NOTE_SUFFIX));
  return {
    unnoted: keys.filter((key) => isRootFile(key) && !root.has(key + ROOT_NOTE_SUFFIX)),
    needless: notes.filter((key) => !root.has(key.slice(0, -ROOT_NOTE_SUFFIX.length))),
  };
}

export async function noteRootFiles(service: Service): Promise<void> {
  const { inbox } = service;
  const { unnoted, needless } = await findRootFiles(inbox);
  await inParallel(unnoted, async (key) => {
    const text = rootFileAdvice(key);
    const options = { contentType: TEXT_TYPE, over: null };
    if (await inbox.put(key + ROOT_NOTE_SUFFIX, Buffer.from(`${text}\n`), options)) {
      await sendNotice(service, { state: "refused", upload: key, text });
    }
  });
  await inParallel(needless, inbox.remove);
}
