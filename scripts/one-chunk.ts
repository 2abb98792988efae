// esbuild makes a chunk for each set of entries that share code, and Node pays for every file that it loads.
// With each lazy part of ours importing the whole pipeline, a plain run's code stays in a few chunks.
import { join, relative, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { ROOT } from "./bundle.ts";

const namespace = "with-pipeline";

export const pipelineInOneChunk: Plugin = {
  name: "pipeline-in-one-chunk",
  setup(esbuild) {
    esbuild.onResolve({ filter: /^\..*\.tsx?$/ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" ? { path: relative(ROOT, resolve(resolveDir, path)), namespace } : undefined,
    );
    esbuild.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `import "./functions/run/pipeline.ts"; export * from ${JSON.stringify(join(ROOT, path))};`,
      resolveDir: ROOT,
    }));
  },
};
