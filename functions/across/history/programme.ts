// What is known of a Games before it opens: its host, its number of events, and who stays away.
// See docs/across-games.md for where these facts come from.
import { countMedals, type Triple } from "../../common/medals.ts";
import type { Games } from "../../common/table.ts";
import { allGames } from "../../bundled/editions.ts";
import { gamesText } from "../../bundled/games.ts";

export interface Programme {
  readonly host: string;
  /** Absent until the IOC has fixed the number. */
  readonly events?: number;
  /**
   * Winners of earlier medals that were known before the opening to send no team. For the next Games it is an
   * assumption: those that stayed away last time.
   */
  readonly absent?: readonly string[];
}

const PROGRAMMES: ReadonlyMap<string, Programme> = new Map<string, Programme>([
  ["atlanta-1996", { host: "USA", events: 271 }],
  ["sydney-2000", { host: "AUS", events: 300 }],
  ["athens-2004", { host: "GRE", events: 301 }],
  ["beijing-2008", { host: "CHN", events: 302 }],
  ["london-2012", { host: "GBR", events: 302 }],
  ["rio-2016", { host: "BRA", events: 306, absent: ["KUW"] }],
  ["tokyo-2020", { host: "JPN", events: 339, absent: ["PRK"] }],
  ["paris-2024", { host: "FRA", events: 329, absent: ["BLR", "RUS"] }],
  ["los-angeles-2028", { host: "USA", events: 351, absent: ["BLR", "RUS"] }],
  ["brisbane-2032", { host: "AUS" }],
  ["nagano-1998", { host: "JPN", events: 68 }],
  ["salt-lake-city-2002", { host: "USA", events: 78 }],
  ["turin-2006", { host: "ITA", events: 84 }],
  ["vancouver-2010", { host: "CAN", events: 86 }],
  ["sochi-2014", { host: "RUS", events: 98 }],
  ["pyeongchang-2018", { host: "KOR", events: 102 }],
  ["beijing-2022", { host: "CHN", events: 109 }],
  ["milano-cortina-2026", { host: "ITA", events: 116, absent: ["BLR", "RUS"] }],
  ["french-alps-2030", { host: "FRA", absent: ["BLR", "RUS"] }],
  ["utah-2034", { host: "USA" }],
]);

export const programmeOf = ({ id }: Games): Programme | undefined => PROGRAMMES.get(id);

/** The Games of a season that have a programme, oldest first. */
export const gamesOfSeason = (season: Games["season"]): Games[] =>
  allGames().filter((games) => games.season === season && PROGRAMMES.has(games.id));

/** A Games' number of events or, until that is fixed, the latest of its season. */
export function eventsOf({ season, year }: Games): number | undefined {
  return gamesOfSeason(season)
    .filter((games) => games.year <= year)
    .map((games) => programmeOf(games)?.events)
    .findLast((events) => events !== undefined);
}

export const isBundled = ({ id }: Games): boolean => gamesText(id) !== undefined;

/** Combat sports give two bronzes. */
const MEDALS_AN_EVENT = { summer: 3.15, winter: 3 } as const;

/** Whether a table has about as many golds and medals as its Games awards. Undefined for Games before 1996. */
export function isWholeTable(games: Games, awarded: Triple): boolean | undefined {
  const events = eventsOf(games);
  if (events === undefined) return undefined;
  // Until a Games is over, events are still added and dropped.
  const leeway = isBundled(games) ? 0.04 : programmeOf(games)?.events === undefined ? 0.2 : 0.1;
  const shares = [awarded.gold / events, countMedals(awarded) / (events * MEDALS_AN_EVENT[games.season])];
  return shares.every((share) => Math.abs(share - 1) <= leeway);
}
