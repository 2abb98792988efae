// The medal tables that ship with the package.
import athens2004 from "../../data/games/athens-2004.csv?raw";
import atlanta1996 from "../../data/games/atlanta-1996.csv?raw";
import beijing2008 from "../../data/games/beijing-2008.csv?raw";
import beijing2022 from "../../data/games/beijing-2022.csv?raw";
import london2012 from "../../data/games/london-2012.csv?raw";
import milanoCortina2026 from "../../data/games/milano-cortina-2026.csv?raw";
import nagano1998 from "../../data/games/nagano-1998.csv?raw";
import paris2024 from "../../data/games/paris-2024.csv?raw";
import pyeongchang2018 from "../../data/games/pyeongchang-2018.csv?raw";
import rio2016 from "../../data/games/rio-2016.csv?raw";
import saltLakeCity2002 from "../../data/games/salt-lake-city-2002.csv?raw";
import sochi2014 from "../../data/games/sochi-2014.csv?raw";
import sydney2000 from "../../data/games/sydney-2000.csv?raw";
import tokyo2020 from "../../data/games/tokyo-2020.csv?raw";
import turin2006 from "../../data/games/turin-2006.csv?raw";
import vancouver2010 from "../../data/games/vancouver-2010.csv?raw";
import type { Games, InputFile } from "../common/table.ts";
import { allGames } from "./editions.ts";

const TABLES: ReadonlyMap<string, string> = new Map([
  ["athens-2004", athens2004],
  ["atlanta-1996", atlanta1996],
  ["beijing-2008", beijing2008],
  ["beijing-2022", beijing2022],
  ["london-2012", london2012],
  ["milano-cortina-2026", milanoCortina2026],
  ["nagano-1998", nagano1998],
  ["paris-2024", paris2024],
  ["pyeongchang-2018", pyeongchang2018],
  ["rio-2016", rio2016],
  ["salt-lake-city-2002", saltLakeCity2002],
  ["sochi-2014", sochi2014],
  ["sydney-2000", sydney2000],
  ["tokyo-2020", tokyo2020],
  ["turin-2006", turin2006],
  ["vancouver-2010", vancouver2010],
]);

/** The bundled Games, newest first. */
export function listGames(): readonly Games[] {
  return allGames()
    .filter(({ id }) => TABLES.has(id))
    .reverse();
}

/** The CSV of a bundled Games. */
export function gamesText(id: string): string | undefined {
  return TABLES.get(id);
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
