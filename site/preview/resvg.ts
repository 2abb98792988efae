// resvg and its font. They are read from node_modules on first use, so that no bundle carries them.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type * as Library from "@resvg/resvg-wasm";

/** Their paths under node_modules. */
export const RESVG_FILES = {
  script: "@resvg/resvg-wasm/index.js",
  wasm: "@resvg/resvg-wasm/index_bg.wasm",
  regular: "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf",
  bold: "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf",
} as const;

export type Face = "regular" | "bold";

type Parsed = InstanceType<typeof Library.Resvg>;

/** Lends `work` the parsed SVG, set in the given faces. WebAssembly's memory must be freed by hand. */
export type WithSvg = <T>(svg: string, faces: readonly Face[], work: (parsed: Parsed) => T) => T;

let loading: Promise<WithSvg> | undefined;

export const loadResvg = (): Promise<WithSvg> => (loading ??= load());

async function load(): Promise<WithSvg> {
  const installed = createRequire(import.meta.url);
  const read = (file: keyof typeof RESVG_FILES): Promise<Buffer> =>
    readFile(installed.resolve(RESVG_FILES[file]));
  const { initWasm, Resvg } = installed("@resvg/resvg-wasm") as typeof Library;
  const fonts = { regular: await read("regular"), bold: await read("bold") };
  await initWasm(new Uint8Array(await read("wasm")));
  return (svg, faces, work) => {
    const parsed = new Resvg(svg, { font: { fontBuffers: faces.map((face) => fonts[face]) } });
    try {
      return work(parsed);
    } finally {
      parsed.free();
    }
  };
}

export async function toPng(svg: string): Promise<Uint8Array> {
  return (await loadResvg())(svg, ["regular", "bold"], (parsed) => {
    const image = parsed.render();
    try {
      return image.asPng();
    } finally {
      image.free();
    }
  });
}
