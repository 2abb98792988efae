// The size of each NOC's team at the bundled Games.
import athletes from "../../data/athletes.csv?raw";
import { remembered } from "../common/collections.ts";
import { continuedAs } from "./teams.ts";

export interface GamesTeams {
  /** Entry lists include some reserves. */
  readonly counted: "competitors" | "entry-list";
  /** By {@link continuedAs} the NOC's code, so that ROC is under RUS. */
  readonly sizes: ReadonlyMap<string, number>;
}

const rowsOf = remembered((gamesId: string) =>
  athletes
    .split("\n")
    .filter((line) => line.startsWith(`${gamesId},`))
    .map((line) => line.split(",")),
);

/** Undefined for a Games whose teams are not bundled. */
export function teamSizes(gamesId: string): GamesTeams | undefined {
  const rows = rowsOf(gamesId);
  if (rows.length === 0) return undefined;
  return {
    counted: rows[0][3] as GamesTeams["counted"],
    sizes: new Map(rows.map(([, code, size]) => [continuedAs(code), Number(size)])),
  };
}
