// Writes the declarations that the package's exports reach. tsc writes one for every source file that they use.
import { execFileSync } from "node:child_process";
import { readdir, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import manifest from "../package.json";
import { ROOT } from "./bundle.ts";

export async function buildTypes(): Promise<void> {
  const outdir = join(ROOT, "dist/types");
  await rm(outdir, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  // Checking the types is the job of `npm run lint`.
  execFileSync(process.execPath, [tsc, "-p", join(ROOT, "tsconfig.types.json"), "--noCheck"], {
    stdio: "inherit",
  });

  const reached = new Set(
    Object.values(manifest.exports).flatMap((entry) =>
      typeof entry === "object" ? join(ROOT, entry.types) : [],
    ),
  );
  for (const file of reached) {
    for (const [, path] of (await readFile(file, "utf8")).matchAll(/(?:from |import\()"(\.[^"]*)\.tsx?"/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const name of await readdir(outdir, { recursive: true }))
    if (name.endsWith(".d.ts") && !reached.has(join(outdir, name))) await rm(join(outdir, name));
}
