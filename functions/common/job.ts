import type { Settings } from "./report.ts";
import type { Table } from "./table.ts";

/** All that a report depends on. */
export interface Job {
  readonly table: Table;
  readonly settings: Settings;
  readonly engineVersion: string;
  readonly fingerprint: string;
}

/**
 * Raise this whenever the same job could give another report.json: a number, a tie that falls another
 * way, or a sentence. It is part of the fingerprint, so the scheduled rerun then republishes everything.
 */
export const ENGINE_VERSION = "3";
