// Gives each row its identity: a team, or the user's own code and name.
import { distinct, remembered } from "../../common/collections.ts";
import type { OwnLabels } from "../columns/label-columns.ts";
import { LIMITS } from "../../common/limits.ts";
import type { Notes } from "../notes.ts";
import { type Column, type Row, textAt } from "../sheet.ts";
import { cluesIn } from "../teams/clues.ts";
import type { Resolution, Resolver } from "../teams/resolve.ts";
import { type Team, territoryOf } from "../../bundled/teams.ts";
import { quote, sortedList } from "../../common/text.ts";
import type { Identity, UnitRow } from "./tally.ts";
import { teamsInContext } from "./namesakes.ts";

/** Past this many unknown names, suggestions are no help and would take long to find. */
const MOST_EXPLAINED = 400;

/** The longest of the row's labels: its name, if it has a code too. */
export function labelOf(row: Row, columns: readonly Column[]): string {
  return columns
    .map(({ index }) => textAt(row, index))
    .reduce((a, b) => (a.length > 3 || a.length >= b.length ? a : b), "");
}

/** Rows that have to be teams, since their inputs are to be looked up. */
export async function asTeams(
  rows: readonly Row[],
  columns: readonly Column[],
  { resolve, names }: Resolver,
  year: number,
  notes: Notes,
): Promise<UnitRow[]> {
  const found = distinct(rows.map(resolve));
  const unresolved = found.flatMap((resolution) => (resolution.kind === "team" ? [] : [resolution]));
  const faults = new Map<Resolution, string>();
  if (unresolved.length > 0) {
    const { explain } = await import("../teams/explain.ts");
    unresolved.forEach((resolution, i) =>
      faults.set(resolution, explain(resolution, i < MOST_EXPLAINED ? names : new Map())),
    );
  }
  const strange = found.flatMap((one) =>
    one.kind === "team" && one.strangeName ? [`${quote(one.strangeName)} as ${one.team.name}`] : [],
  );
  if (strange.length > 0)
    notes.warnings.add(`Names that are not known were read by their codes: ${sortedList(strange)}.`);

  const inContext = remembered(
    teamsInContext(
      found.filter((one) => one.kind === "team"),
      year,
      notes,
    ),
  );
  const identify = remembered((team: Team): Identity => ({
    key: territoryOf(team.code, year),
    code: team.code,
    name: team.name,
    team,
  }));
  return rows.map((row) => {
    const resolution = resolve(row);
    const label = labelOf(row, columns);
    const team = resolution.kind === "team" ? inContext(resolution) : faults.get(resolution);
    const who =
      typeof team === "object" ? identify(team) : { key: `?${label}`, code: label, name: label, fault: team };
    return { row, label, who };
  });
}

/** Rows that keep their own codes and names. With a resolver, those that are teams are marked as such. */
export function asOwnUnits(rows: readonly Row[], labels: OwnLabels, resolver?: Resolver): UnitRow[] {
  return rows.map((row) => {
    const [given, label] = [labels.code, labels.name].map((column) =>
      column ? textAt(row, column.index) : "",
    );
    const [code, name] = [given || label, label || given];
    const resolution = resolver?.resolve(row);
    const team = resolution?.kind === "team" ? resolution.team : undefined;
    return { row, label: name, who: { key: code, code, name, team, fault: faultOf(code, name, labels) } };
  });
}

/** Gives names their NOC codes, if every one of them is an Olympic team. */
export function withNocCodes(lines: readonly UnitRow[]): readonly UnitRow[] {
  if (lines.some(({ label, who }) => label !== "" && (!who.team || who.team.noNoc))) return lines;
  const plainName = remembered(
    (name: string) => cluesIn(name).find(({ kind }) => kind === "name")?.text ?? name,
  );
  return lines.map((line) => {
    const { team, name } = line.who;
    return team
      ? { ...line, who: { ...line.who, key: team.code, code: team.code, name: plainName(name) } }
      : line;
  });
}

function faultOf(code: string, name: string, labels: OwnLabels): string | undefined {
  if (code === "")
    return `${(labels.code ?? labels.name).text || "the name"} is empty. Give the unit a code or a name.`;
  const tooLong = Math.max(code.length, name.length) > LIMITS.text;
  return tooLong
    ? `the code or name is longer than ${LIMITS.text} characters, the limit. Shorten it.`
    : undefined;
}
