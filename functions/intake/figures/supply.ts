import type { Figure } from "../../common/figure.ts";
import type { Entry } from "../rows/entry.ts";

/** Where one input comes from. */
export interface Supply {
  /** The entry's figure; undefined if there is none, or if the cell was refused. */
  readonly figureOf: (entry: Entry) => Figure | undefined;
  /** The problems with entries that are needed and have no figure. */
  readonly lacking: (entries: readonly Entry[]) => string[];
  /** Whether a missing figure is a gap in the bundled population or GDP, and no slip of the user's. */
  readonly hasGaps?: boolean;
}

/** By input, in the order asked for. */
export type Supplies = ReadonlyMap<string, Supply>;
