// The files that the build leaves in dist/, in a checkout or in the installed package.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";

export function builtPath(name: "site" | "lambda" | "publisher.js"): string {
  return join(createRequire(import.meta.url).resolve("fair-podium/package.json"), "..", "dist", name);
}

/** A hash of the publisher's code: its script names every chunk that it uses by that chunk's hash. */
export async function builtRelease(): Promise<string> {
  const script = await readFile(builtPath("publisher.js"));
  return createHash("sha256").update(script).digest("hex").slice(0, 16);
}
