// Builds dist/: the package (CLI and library), the local server and the site. --types adds declarations.
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { buildSite } from "./build-site.ts";
import { buildTypes } from "./build-types.ts";
import { FOR_NODE, ROOT } from "./bundle.ts";
import { licenceNotices } from "./notices.ts";
import { pipelineInOneChunk } from "./one-chunk.ts";

const dist = join(ROOT, "dist");
await rm(join(dist, "chunks"), { recursive: true, force: true });

const { metafile } = await build({
  ...FOR_NODE,
  entryPoints: {
    cli: "functions/cli/main.ts",
    index: "functions/index.ts",
    dea: "functions/dea/index.ts",
    local: "functions/cli/local/main.ts",
  },
  outdir: dist,
  // Split, so that a command loads only what it uses.
  splitting: true,
  plugins: [...FOR_NODE.plugins, pipelineInOneChunk],
  chunkNames: "chunks/[name]-[hash]",
  external: ["highs", "@aws-sdk/*", "s3rver"],
  metafile: true,
});
await writeFile(join(dist, "THIRD-PARTY.txt"), await licenceNotices(metafile));

await buildSite(join(dist, "site"));

if (process.argv.includes("--types")) await buildTypes();
