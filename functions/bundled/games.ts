// The medal tables that ship with the package.
import tables from "../../data/games?tables";
import type { Games, InputFile } from "../common/table.ts";
import { allGames } from "./editions.ts";

/** The bundled Games, newest first. */
export function listGames(): readonly Games[] {
  return allGames()
    .filter(({ id }) => tables.has(id))
    .reverse();
}

/** The CSV of a bundled Games. */
export function gamesText(id: string): string | undefined {
  return tables.get(id);
}

/** The medal table of a bundled Games, given as "paris-2024" or "Paris 2024". */
export async function gamesFile(id: string): Promise<InputFile | undefined> {
  const key = id
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
  const text = gamesText(key);
  return text === undefined ? undefined : { name: `${key}.csv`, bytes: new TextEncoder().encode(text) };
}
