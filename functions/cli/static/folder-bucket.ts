// A folder as a bucket, for one process. It keeps bytes alone: the web server chooses the headers.
import { mkdir, readdir, readFile, rename, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Bucket, etagOf, isListed, type Stored } from "../../bucket/bucket.ts";
import { baseName, folderOf } from "../../bucket/keys.ts";

export function folderBucket(root: string): Bucket {
  /** So that a listing reads each file only once. */
  const etags = new Map<string, string>();

  const get = async (key: string): Promise<Stored | null> => {
    const bytes = await readFile(join(root, key)).catch(ifMissing(null));
    return bytes && { bytes, etag: etagOf(bytes), size: bytes.length, metadata: {} };
  };
  const etagAt = async (key: string): Promise<string | null> => {
    const etag = etags.get(key) ?? (await get(key))?.etag;
    if (etag) etags.set(key, etag);
    return etag ?? null;
  };
  /** Hidden files, such as .git and what an interrupted write left, are not part of the site. */
  const keysUnder = async (folder: string): Promise<string[]> => {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(ifMissing([]));
    const keys = entries
      .filter(({ name }) => !name.startsWith("."))
      .map(async (entry) =>
        entry.isDirectory() ? keysUnder(`${folder}${entry.name}/`) : folder + entry.name,
      );
    return (await Promise.all(keys)).flat();
  };

  return {
    head: get,
    get,
    async put(key, bytes, { over } = {}) {
      if (over !== undefined && over !== (await etagAt(key))) return false;
      const partial = join(root, folderOf(key), `.${baseName(key)}.part`);
      await mkdir(dirname(partial), { recursive: true });
      await writeFile(partial, bytes);
      await rename(partial, join(root, key));
      etags.set(key, etagOf(bytes));
      return true;
    },
    async remove(key) {
      await rm(join(root, key), { force: true });
      etags.delete(key);
      // S3 has no empty folders, and a web server would answer for one. Only an empty one can be removed.
      for (let folder = dirname(key); folder !== "."; folder = dirname(folder)) {
        await rmdir(join(root, folder)).catch(() => undefined);
      }
    },
    async list(prefix, depth) {
      const listing = new Map<string, string>();
      for (const key of (await keysUnder(folderOf(prefix))).sort()) {
        const etag = isListed(key, prefix, depth) && (await etagAt(key));
        if (etag) listing.set(key, etag);
      }
      return listing;
    },
  };
}

export function ifMissing<T>(value: T): (error: NodeJS.ErrnoException) => T {
  return (error) => {
    if (error.code === "ENOENT") return value;
    throw error;
  };
}
