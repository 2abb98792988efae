import { setFlagsFromString } from "node:v8";

/**
 * By default V8 starts to optimise HiGHS and our own code in the background within milliseconds, which costs a
 * short run more time and memory than it gives back. It also validates all of HiGHS at the start, though a run
 * uses a third. This has both wait for real work. It affects the whole process, so only our own entry points call
 * it, never the library.
 */
export function favourShortRuns(): void {
  setFlagsFromString("--wasm-tiering-budget=200000000");
  setFlagsFromString("--wasm-lazy-validation");
  // Collect garbage when the heap has doubled. V8 would let it grow fourfold, which a large table does.
  setFlagsFromString("--heap-growing-percent=100");
  // Node 20's V8 only: one that lacks a flag complains on stderr.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000");
}
