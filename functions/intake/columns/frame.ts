// A table within a sheet, and where its medals are.
import type { Colour } from "../../common/medals.ts";
import type { Column, Row, Sheet } from "../sheet.ts";

export interface Frame {
  readonly sheet: Sheet;
  /** The lines above the header. */
  readonly titles: readonly string[];
  /** The number of the header's row, if there is one. */
  readonly header?: number;
  readonly columns: readonly Column[];
  /** The rows below the header. */
  readonly rows: readonly Row[];
}

export interface MedalSet extends Readonly<Record<Colour, Column>> {
  /** What tells this set from the others, such as "women" or "2020"; "total" or "" for the whole. */
  readonly label: string;
  readonly total?: Column;
  /** Whether the three were taken by their order, having no headings. */
  readonly byPosition?: boolean;
}

export type Layout = Frame &
  (
    | { readonly shape: "wide"; readonly sets: readonly MedalSet[] }
    /** A row for each NOC and colour, or for each medal. */
    | { readonly shape: "long"; readonly colour: Column }
  );

/** A column of colours, perhaps with one of counts. Without counts, each row is a medal or a medallist. */
export interface MedalColumn {
  readonly colour: Column;
  readonly colourOf: (text: string) => Colour | undefined;
  readonly count?: Column;
}

/** The rows of one Games. */
export interface MedalFrame extends Frame {
  readonly medals: { readonly set: MedalSet } | MedalColumn;
}

/** The columns that say whose row it is. */
export interface Labels {
  readonly code?: Column;
  readonly name: Column;
}

export const labelList = ({ code, name }: Labels): Column[] => (code ? [code, name] : [name]);
