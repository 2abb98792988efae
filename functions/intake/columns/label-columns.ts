// The columns that say whose row it is.
import { InputError } from "../../common/errors.ts";
import { distinct, most } from "../../common/collections.ts";
import { isBlank, isNumber } from "../numbers.ts";
import { type Column, textAt } from "../sheet.ts";
import { namesTeam } from "../teams/clues.ts";
import type { Frame } from "./frame.ts";
import { says, saysOnly } from "./headings.ts";
import { inputNamedBy } from "./input-columns.ts";
import * as V from "./vocabulary.ts";

const SAMPLE_ROWS = 500;
const MOST_CANDIDATES = 20;
const NAME = new Set(["name", "names", "nom", "nombre", "nome", "naam"]);

export interface OwnLabels {
  readonly code?: Column;
  readonly name: Column;
}

function valuesOf({ rows }: Frame, { index }: Column): string[] {
  return distinct(rows.slice(0, SAMPLE_ROWS).map((row) => textAt(row, index))).filter(
    (text) => !isBlank(text),
  );
}

/** The columns that could name a unit, the likeliest first. `taken` are known to hold something else. */
export function labelColumns(frame: Frame, taken: readonly (Column | undefined)[]): Column[] {
  const kinds = [V.NATION, V.TEAM, V.UNIT, V.CODE];
  const rank = (column: Column): number => {
    const at = kinds.findIndex((kind) => says(column, kind));
    return at < 0 ? kinds.length : at;
  };
  const columns = frame.columns
    .filter((column) => !taken.some((other) => other?.index === column.index) && !inputNamedBy(column))
    .filter((column) => !says(column, V.NOT_THE_WINNER, V.EVENT, V.SPORT, V.CLASS, V.GENDER, V.MEDAL))
    .filter((column) => !says(column, V.RANK) || !valuesOf(frame, column).some((text) => /\d/.test(text)))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_CANDIDATES)
    .filter((column) => {
      const values = valuesOf(frame, column);
      return values.length > 0 && (saysOnly(column, ...kinds) || !most(values, isNumber));
    });
  if (columns.length > 0) return columns;
  throw new InputError(
    'No column names the countries. Add one headed "country", with a name or a code in each row.',
  );
}

export function holdsTeams(frame: Frame, column: Column): boolean {
  return most(valuesOf(frame, column), namesTeam);
}

/** The columns that hold nations, by their content or else by their heading. */
export function nationColumns(frame: Frame, candidates: readonly Column[], perMedal: boolean): Column[] {
  const text = candidates.filter((column) => !most(valuesOf(frame, column), isNumber));
  const known = text.filter((column) => holdsTeams(frame, column));
  const titled = text.filter((column) => says(column, V.NATION));
  // In a list of athletes, "Country rank" or "National club" is about the athlete.
  const isBacked = perMedal && titled.some((column) => known.includes(column));
  const headed = isBacked
    ? titled.filter((column) => known.includes(column) || saysOnly(column, V.NATION, NAME))
    : titled;
  // Beside a medal's NOC, a team or a nationality may rightly differ from it.
  if (perMedal && headed.length > 0) {
    const isCodes = (column: Column): boolean =>
      saysOnly(column, V.CODE) && most(valuesOf(frame, column), (value) => /^[A-Z]{3}$/.test(value));
    return distinct([...headed, ...known.filter(isCodes)]);
  }
  const named = text.filter((column) => saysOnly(column, NAME) && !perMedal);
  const likely = known.filter(
    (column) => column.words.length === 0 || says(column, V.NATION, V.TEAM, V.CODE, NAME),
  );
  const chosen = distinct([...headed, ...(likely.length + headed.length > 0 ? likely : known), ...named]);
  return chosen.length > 0 ? chosen : [text[0] ?? candidates[0]];
}

/** Of a list of medallists, the columns that say whom they won for. */
function aboutTheUnit(frame: Frame, candidates: readonly Column[]): Column[] {
  const main = candidates.find((column) => !says(column, V.ATHLETE)) ?? candidates[0];
  const count = (...columns: Column[]): number =>
    distinct(frame.rows.map((row) => columns.map(({ index }) => textAt(row, index)).join("\n"))).length;
  return candidates.filter(
    (column) =>
      column === main ||
      ((!says(column, V.ATHLETE) || saysOnly(column, NAME)) && count(main, column) === count(main)),
  );
}

/** The code and name of units that need not be nations. */
export function ownLabels(frame: Frame, all: readonly Column[], perMedal: boolean): OwnLabels {
  const candidates = perMedal ? aboutTheUnit(frame, all) : all;
  // A column that repeats itself, such as a university's country, is not its name.
  const count = (column: Column): number => valuesOf(frame, column).length;
  const fullest = Math.max(...candidates.map(count));
  const isPlain = (column: Column): boolean => /^(noc|code|name)$/.test(column.words.join(" "));
  const telling = candidates.filter((column) => isPlain(column) || count(column) >= 0.9 * fullest);
  const isText = (column: Column): boolean => !most(valuesOf(frame, column), isNumber);
  const looksLikeCodes = (column: Column): boolean =>
    valuesOf(frame, column).every((text) => /^[A-Z]{2,4}$/.test(text));

  const codes = telling.filter((column) => says(column, V.CODE) && !says(column, NAME));
  const code =
    codes.find(({ words }) => words.join() === "noc") ??
    codes.find(isText) ??
    telling.find(looksLikeCodes) ??
    codes.find((column) => !column.words.includes("id"));
  const others = telling.filter((column) => column !== code && !codes.includes(column));
  const name =
    others.find((column) => saysOnly(column, NAME)) ??
    others.find((column) => says(column, V.NATION, V.TEAM, V.UNIT));
  if (code && name) return { code, name };
  // "NOC" may head the names, with the codes beside them.
  const second = codes.find((column) => column !== code && looksLikeCodes(column));
  if (code && second && !looksLikeCodes(code)) return { code: second, name: code };
  const unheaded =
    code && looksLikeCodes(code) ? others.find((column) => column.words.length === 0) : undefined;
  return unheaded ? { code, name: unheaded } : { name: code ?? name ?? others[0] ?? telling[0] };
}
