// The one column that names the winner, chosen by its values, and the winner's own code or name beside it.
// Other columns of countries, such as the host, a boat or a nationality, can only warn.
import { distinct, groupBy, most, preferring, remembered } from "../../common/collections.ts";
import { quote, wordSet } from "../../common/text.ts";
import type { Notes } from "../notes.ts";
import { isBlank, isNumber } from "../numbers.ts";
import { type Column, textAt } from "../sheet.ts";
import { cluesIn } from "../teams/clues.ts";
import { conflictInWords, type Lookup, resolverWith } from "../teams/resolve.ts";
import type { Frame, Labels } from "./frame.ts";
import { says, saysOnly } from "./headings.ts";
import { namedAs } from "./named.ts";
import * as V from "./vocabulary.ts";

/** Hong Kong's region is China, and a refugee has a nationality. */
const MAY_DIFFER = wordSet("region nationality citizenship parent sovereign successor modern opponent");
const COMMITTEE = wordSet("noc npc ioc cno cio");
/** A column with more values than this lists athletes. */
const MOST_TEAMS = 600;

/** Whether a count is not far below another, as two columns' counts of the same teams are. */
const isNear = (count: number, other: number): boolean => count >= 0.6 * other;

/** `frame` has the rows that won medals. `perMedal` says that each is one medal or medallist. */
export async function winnerColumns(
  frame: Frame,
  candidates: readonly Column[],
  { perMedal = false, ...lookup }: Lookup & { readonly perMedal?: boolean },
  notes: Notes,
): Promise<Labels> {
  const [country, name] = [namedAs(frame.columns, "country"), namedAs(frame.columns, "name")];
  if (country && name) return { code: country, name };
  const valuesOf = remembered(({ index }: Column) =>
    distinct(frame.rows.map((row) => textAt(row, index))).filter((text) => !isBlank(text)),
  );
  const teamsReader = (names?: Parameters<typeof cluesIn>[1]): ((column: Column) => string[]) =>
    remembered((column) => {
      const values = valuesOf(column).length > MOST_TEAMS ? [] : valuesOf(column);
      const known = values.filter((text) => cluesIn(text, names).some(({ teams }) => teams.length > 0));
      return 2 * known.length > values.length ? known : [];
    });
  const isCodes = (column: Column): boolean => most(valuesOf(column), (text) => /^[A-Z]{3}$/.test(text));
  const isHeaded = (column: Column): boolean => says(column, V.NATION) && saysOnly(column, V.NATION, V.NAME);

  const texts = candidates.filter((column) => !most(valuesOf(column), isNumber));
  const english = teamsReader();
  const isEnglish = (column: Column): boolean => english(column).length > 0;
  const names =
    texts.some((column) => english(column).length > 1) && texts.filter(isHeaded).every(isEnglish)
      ? undefined
      : texts.length > 1 && (await import("../teams/foreign-names.ts")).foreignNames();
  const teamsIn = names ? teamsReader(names) : english;
  const holdsTeams = (column: Column): boolean => teamsIn(column).length > 0;

  const countOf = (column: Column): number => (isHeaded(column) ? valuesOf : teamsIn)(column).length;
  const likely = preferring(texts, [
    (column) => holdsTeams(column) || says(column, V.NATION),
    (column) => !says(column, MAY_DIFFER, V.GAMES),
  ]);
  // The host is the same in every row. So is the winner in one NOC's list of medals.
  const fullest = Math.max(...likely.map(countOf));
  const main =
    country ??
    name ??
    preferring(likely, [
      (column) => isNear(countOf(column), fullest) || (holdsTeams(column) && saysOnly(column, COMMITTEE)),
      holdsTeams,
      (column) => says(column, V.NATION),
      (column) => says(column, COMMITTEE),
      isCodes,
    ])[0] ??
    candidates[0];

  const own = texts.filter((column) => {
    const isTitled = !perMedal && (says(column, V.NATION) || saysOnly(column, V.NAME));
    if (column === main || says(column, MAY_DIFFER) || !(isTitled || holdsTeams(column))) return false;
    const both = frame.rows.filter(
      ({ cells }) => !isBlank(cells[main.index]) && !isBlank(cells[column.index]),
    );
    const pairs = [
      ...groupBy(both, (row) => `${textAt(row, main.index)}\n${textAt(row, column.index)}`).values(),
    ].flatMap(([row]) => row);
    const [winners, others] = [main, column].map(
      ({ index }) => distinct(pairs.map((row) => textAt(row, index))).length,
    );
    if (!isNear(others, winners)) return false;
    if (isTitled && !main.named) return isNear(winners, others);

    const { resolve } = resolverWith(pairs, [main, column], lookup, names || undefined);
    const conflicts = pairs.map(resolve).filter((found) => found.kind === "conflict");
    if (!holdsTeams(column) || 2 * conflicts.length > pairs.length) return false;
    // Among athletes' teams are boats and clubs. The winner's own column has one kind of value for each.
    const isPlain =
      !perMedal ||
      says(column, V.NATION) ||
      (pairs.length === winners &&
        teamsIn(column).length === valuesOf(column).length &&
        distinct(valuesOf(column).map((text) => text.length > 3)).length === 1);
    // A neutral or mixed team's athletes do come from somewhere.
    const odd = conflicts.filter(({ clues }) => !clues.some(({ teams }) => teams[0].noTerritory));
    if (isPlain && (conflicts.length === 0 || (!main.named && odd.length === conflicts.length))) return true;
    if (odd.length > 0) {
      notes.warnings.add(
        `The winners were read from ${quote(main.text)}, though ${quote(column.text)} sometimes differs: ${odd.map(conflictInWords).sort()[0]}.`,
      );
    }
    return false;
  });
  const fillsGaps = ({ index }: Column): boolean =>
    frame.rows.every(({ cells }) => !isBlank(cells[main.index]) || !isBlank(cells[index]));
  const [partner] = preferring(own, [fillsGaps, holdsTeams, (column) => isCodes(column) !== isCodes(main)]);
  if (!partner) return { name: main };
  return main === name || (main !== country && isCodes(partner) && !isCodes(main))
    ? { code: partner, name: main }
    : { code: main, name: partner };
}
