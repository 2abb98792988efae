// From each Games' standings to each country's results over time.
import type { NocResult } from "../../common/report.ts";
import type { Games } from "../../common/table.ts";
import { listed } from "../../common/words.ts";
import { groupBy } from "../../common/collections.ts";
import type { Change } from "./change.ts";
import { countryOf, nameOf } from "./countries.ts";

export type Standing = Pick<NocResult, "medals" | "target" | "xi" | "rank" | "class" | "roundedUp">;

/** A country at one Games. */
export interface GamesResult extends Standing, Change {
  /** The Games' id. */
  readonly games: string;
  /** The code that it competed under, if not its own: ROC or OAR for Russia. */
  readonly competedAs?: string;
}

/** A Games' NOCs by the country that each continues. */
export function byCountry<T extends { readonly noc: string }>(
  games: Games,
  nocs: readonly T[],
): Map<string, T> {
  const groups = [...groupBy(nocs, ({ noc }) => countryOf(noc, games.year)?.code)];
  return new Map(
    groups.flatMap(([code, group]) =>
      code ? [[code, group.find(({ noc }) => noc === code) ?? group[0]]] : [],
    ),
  );
}

export function standingOf(
  country: string,
  { noc, medals, target, xi, rank, class: kind, roundedUp }: Standing & { readonly noc: string },
): Standing & Pick<GamesResult, "competedAs"> {
  const competedAs = noc === country ? {} : { competedAs: noc };
  return { ...competedAs, medals, target, xi, rank, class: kind, ...(roundedUp && { roundedUp }) };
}

/** Says where a country has another code. Undefined if it always has its own. */
export function continuityNote(
  country: string,
  results: readonly { readonly games: Games; readonly competedAs?: string }[],
): string | undefined {
  const parts = [...groupBy(results, ({ competedAs }) => competedAs)].flatMap(([code, group]) =>
    code ? [`as ${code} at ${listed(group.map(({ games }) => games.name))}`] : [],
  );
  if (parts.length === 0) return undefined;
  // The bundled table of 2018 has ROC, as its source does, for the team that was then called OAR.
  const continuing = country === "RUS" ? "ROC and OAR continue" : "That continues";
  return `Its athletes are listed ${listed(parts)}. ${continuing} ${nameOf(country)}’s record here.`;
}
