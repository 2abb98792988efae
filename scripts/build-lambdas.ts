// Builds the folder that both Lambdas run from. It needs nothing that is outside it, not even the SDK.
import { copyFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { FOR_NODE } from "./bundle.ts";
import { licenceNotices } from "./notices.ts";
import { copyPreviewFiles } from "./preview-files.ts";

export async function buildLambdas(outdir: string): Promise<void> {
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: ["functions/handlers/publish.ts", "functions/handlers/rerun.ts"],
    outdir,
    outExtension: { ".js": ".mjs" },
    // What only some tables need loads only for them. The chunks lie beside the entry points.
    splitting: true,
    metafile: true,
  });
  await writeFile(join(outdir, "THIRD-PARTY.txt"), await licenceNotices(metafile));
  // The solver's loader looks beside the file that it is in.
  await copyFile(createRequire(import.meta.url).resolve("highs/runtime"), join(outdir, "highs.wasm"));
  await copyPreviewFiles(outdir);
}
