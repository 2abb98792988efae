// The bundled medal tables, by code.
import { type Triple, tripleOf } from "../common/medals.ts";
import { gamesText } from "./games.ts";
import { continuedAs } from "./teams.ts";

/**
 * Every team's medals, those with no territory included, by {@link continuedAs} its code, so that ROC is
 * under RUS. Undefined for a Games that is not bundled.
 */
export function medalsAt(gamesId: string): ReadonlyMap<string, Triple> | undefined {
  const rows = gamesText(gamesId)?.trim().split("\n").slice(1);
  return (
    rows &&
    new Map(
      rows
        .map((line) => line.split(","))
        .map((cells) => [continuedAs(cells[0]), tripleOf((_, k) => Number(cells.at(k - 3)))]),
    )
  );
}
