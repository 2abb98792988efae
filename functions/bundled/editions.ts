// Every edition of the Olympic Games, and how to recognise one in a name or a title.
import type { Games } from "../common/table.ts";
import { distinct, lazy } from "../common/collections.ts";
import { fold, words, wordSet } from "../common/text.ts";

// The first spelling of a host is its name; the others are also recognised.
const SUMMER = `1896 Athens, 1900 Paris, 1904 St. Louis/Saint Louis, 1908 London, 1912 Stockholm,
  1920 Antwerp/Antwerpen, 1924 Paris, 1928 Amsterdam, 1932 Los Angeles, 1936 Berlin, 1948 London,
  1952 Helsinki, 1956 Melbourne, 1960 Rome/Roma, 1964 Tokyo, 1968 Mexico City/Mexico, 1972 Munich/München,
  1976 Montreal, 1980 Moscow/Moskva, 1984 Los Angeles/LA, 1988 Seoul, 1992 Barcelona, 1996 Atlanta,
  2000 Sydney, 2004 Athens/Athina/Athen/Athènes/Atenas/Atene, 2008 Beijing/Peking/Pékin/Pechino/北京,
  2012 London/Londres/Londra, 2016 Rio/Rio de Janeiro, 2020 Tokyo/Tokio/東京/东京/Токио,
  2024 Paris/Parigi/Parijs/Париж/巴黎/パリ, 2028 Los Angeles/LA, 2032 Brisbane`;
const WINTER = `1924 Chamonix, 1928 St. Moritz/Sankt Moritz, 1932 Lake Placid, 1936 Garmisch-Partenkirchen,
  1948 St. Moritz/Sankt Moritz, 1952 Oslo, 1956 Cortina d'Ampezzo/Cortina, 1960 Squaw Valley, 1964 Innsbruck,
  1968 Grenoble, 1972 Sapporo, 1976 Innsbruck, 1980 Lake Placid, 1984 Sarajevo, 1988 Calgary,
  1992 Albertville, 1994 Lillehammer, 1998 Nagano, 2002 Salt Lake City/Salt Lake, 2006 Turin/Torino,
  2010 Vancouver, 2014 Sochi/Sotschi/Sotchi/Сочи, 2018 PyeongChang, 2022 Beijing/Peking/Pékin/Pechino/北京,
  2026 Milano Cortina/Milano/Milan/Mailand/Cortina, 2030 French Alps, 2034 Utah/Salt Lake City`;

const SEASONS = {
  summer: /\b(summer|sommer\w*|ete|verano|estiv[ei]|verao|zomer\w*)\b/,
  winter: /\b(winter\w*|hiver|invierno|invernali|inverno)\b/,
} as const;
const OLYMPIC = /\b(ol[yi]mp\w*|jo)\b|олимп|奥运/;
/** Other contests that share hosts, years or the word "Olympic" with the Games. */
const OTHER_CONTEST =
  /\b(para|paral[yi]mp\w*|deaflympics?|youth|yog|special|junior|commonwealth|asian|african|pan ?am\w*|european|universi\w+|championships?|cup|equestrian|intercalated|chess|math\w*)\b/;
/** A date says when a file was saved, not which Games it is of. */
const DATES =
  /(?<!\d)(?:\d{4}[-/._]\d\d?[-/._]\d\d?|\d\d?[-/._]\d\d?[-/._]\d{4}|\d\d?\.? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?,? \d{4}|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.? \d\d?,? \d{4})(?!\d)/gi;
const COMMONPLACE = lazy(() =>
  wordSet(`the of by at and in all final full official olympic olympics games summer winter medal medals table
    tally count counts total totals standings results ranking data dataset country countries nation noc nocs`),
);

interface Edition {
  readonly games: Games;
  readonly hosts: readonly string[];
}

const editions = lazy((): readonly Edition[] =>
  [...parse(WINTER, "winter"), ...parse(SUMMER, "summer")].sort((a, b) => a.games.year - b.games.year),
);

function parse(text: string, season: Games["season"]): Edition[] {
  return text.split(/,\s+/).map((entry) => {
    const year = Number(entry.slice(0, 4));
    const hosts = entry.slice(5).split("/");
    const name = `${hosts[0]} ${year}`;
    return { games: { id: words(name).join("-"), name, season, year }, hosts };
  });
}

/** Oldest first. */
export function allGames(): Games[] {
  return editions().map(({ games }) => games);
}

/** The last Games of a season before these, bundled or not. Winter Games come first in a year that has both. */
export function previousGames(games: Games, season: Games["season"] = games.season): Games | undefined {
  const all = allGames();
  const at = all.findIndex(({ id }) => id === games.id);
  return all.slice(0, Math.max(at, 0)).findLast((other) => other.season === season);
}

/** What a piece of text says about when a table's medals were won. */
export interface Mention {
  readonly games: Games | null;
  readonly year: number | null;
  readonly season: Games["season"] | null;
}

/** A Games takes a year together with its host, its season or the word "Olympic". A year alone is only a year. */
export function mentionIn(text: string): Mention {
  const folded = foldLabel(text.replace(DATES, " "));
  const seasons = (["summer", "winter"] as const).filter((name) => SEASONS[name].test(folded));
  const season = seasons.length === 1 ? seasons[0] : null;
  const years = distinct(folded.match(/\b(?:189\d|19\d\d|20\d\d)\b/g) ?? []).map(Number);
  const year = years.length === 1 ? years[0] : null;
  if (year === null || OTHER_CONTEST.test(folded)) return { games: null, year, season };

  // Tokyo 2020 was held in 2021, and goes by either year.
  const inYear = editions().filter(
    ({ games }) => games.year === (year === 2021 ? 2020 : year) && (season ?? games.season) === games.season,
  );
  const byHost = inYear.filter(({ hosts }) =>
    hosts.some((host) => ` ${folded} `.includes(` ${fold(host)} `)),
  );
  const onlySeason =
    season !== null &&
    folded
      .split(" ")
      .every((word) => /^\d+$/.test(word) || COMMONPLACE().has(word) || SEASONS[season].test(word));
  const found = byHost.length > 0 ? byHost : onlySeason || OLYMPIC.test(folded) ? inYear : [];
  const games = found.length === 1 ? found[0].games : null;
  return { games, year: games?.year ?? year, season: games?.season ?? season };
}

/** What a name says beyond the Games and "medal table": ["paper"] for "tokyo-2020-paper". */
export function wordsBeyond(games: Games, text: string): string[] {
  const hosts = editions().find((edition) => edition.games.id === games.id)?.hosts ?? [];
  const known = wordSet(`${hosts.join(" ")} ${games.year} ${games.year === 2020 ? 2021 : ""}`);
  const isKnown = (word: string): boolean => known.has(word) || COMMONPLACE().has(word);
  return text
    .split(/[\s_()-]+/)
    .filter((part) => !words(part).every(isKnown) && !words(foldLabel(part)).every(isKnown));
}

function foldLabel(text: string): string {
  return fold(text.replace(/([a-z])(?!Chang)(?=[A-Z])/g, "$1 "));
}

export function namesOtherContest(text: string): boolean {
  return OTHER_CONTEST.test(foldLabel(text));
}
