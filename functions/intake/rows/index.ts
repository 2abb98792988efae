// From the rows of one table to its units and their medals.

import { InputError } from "../../common/errors.ts";
import { inputLabel } from "../../common/inputs.ts";
import { COLOURS } from "../../common/medals.ts";
import { distinct, most, remembered } from "../../common/collections.ts";
import { isNoMedal } from "../columns/colour-column.ts";
import type { Frame, MedalFrame } from "../columns/frame.ts";
import { labelColumns, nationColumns, type OwnLabels, ownLabels } from "../columns/label-columns.ts";
import type { InputPlan } from "../columns/plan.ts";
import { isIndicator } from "../../common/input-names.ts";
import { LIMITS, tooManyUnits } from "../../common/limits.ts";
import type { Notes } from "../notes.ts";
import { isBlank } from "../numbers.ts";
import { type Column, type Row, textAt } from "../sheet.ts";
import { namesTeam } from "../teams/clues.ts";
import { resolverFor } from "../teams/resolve.ts";
import { wellFormedRows } from "./align.ts";
import { breakdownColumns } from "./breakdown.ts";
import { noteDisagreements } from "./disagreements.ts";
import type { Tally, UnitRow } from "./tally.ts";
import { withGroupsNamed } from "./groups.ts";
import { asOwnUnits, asTeams, labelOf, withNocCodes } from "./identify.ts";
import { isTotalLabel } from "./totals.ts";
import { wideTallies } from "./wide.ts";

/** Room for the rows that will be left out: those with no medals, and teams with no territory. */
const MOST_LABELS = 5 * LIMITS.units;

/** Where the inputs will come from decides whether the units have to be nations. */
export async function readTallies(table: MedalFrame, plan: InputPlan, notes: Notes): Promise<Tally[]> {
  const inputs = [...plan.columns.values()];
  const { medals, sheet } = table;
  const count =
    "colour" in medals ? (await import("./long.ts")).countColumn(table, medals.colour) : undefined;
  const medalColumns =
    "set" in medals
      ? [...COLOURS.map((colour) => medals.set[colour]), medals.set.total]
      : [medals.colour, count];
  const used = [...medalColumns, ...inputs].flatMap((column) => column ?? []);
  const sources = inputs.map(({ sourceAt = -1 }) => table.columns[sourceAt]);
  const candidates = labelColumns(table, [...used, ...table.gamesColumns, ...sources]);
  const perMedal = "colour" in medals && !count;
  const own = inputs.length === plan.inputs.length ? ownLabels(table, candidates, perMedal) : undefined;
  const labels = own
    ? [own.name, ...(own.code ? [own.code] : [])]
    : nationColumns(table, candidates, perMedal);

  const taken = [...used, ...labels, ...table.gamesColumns, ...sources].map((column) => column?.index);
  const spare = table.columns.filter(({ index }) => !taken.includes(index));
  const breakdown = "set" in medals ? breakdownColumns(spare, table.rows) : [];

  const sound = wellFormedRows(
    { ...table, rows: withGroupsNamed(table.rows, labels, breakdown) },
    Math.max(...[...used, ...labels].map(({ index }) => index)),
    remembered(namesTeam),
    notes,
  );
  if (distinct(sound.map((row) => labelOf(row, labels))).length > MOST_LABELS) throw tooManyUnits();
  const isTotal = totalTest(table, labels, own !== undefined);
  const rows = sound.filter(
    (row) => !isTotal(row) && [...labels, ...used].some(({ index }) => !isBlank(row.cells[index])),
  );
  const frame = { ...table, rows };

  const lines = own ? await ownLines(rows, own) : await lookedUpLines(frame, candidates, labels, plan, notes);
  const winners =
    "colour" in medals ? rows.filter((row) => !isNoMedal(textAt(row, medals.colour.index))) : rows;
  await noteDisagreements(
    { ...frame, rows: winners },
    { labels, candidates, own: own !== undefined, perMedal, year: plan.year },
    notes,
  );
  if ("colour" in medals)
    return (await import("./long.ts")).longTallies(
      frame,
      lines,
      { colour: medals.colour, count, spare },
      notes,
    );
  const totals = sound.filter(isTotal).map((row) => ({ row, label: labelOf(row, labels) || "Total" }));
  return wideTallies(sheet, lines, totals, medals.set, breakdown, notes);
}

/** A total has "Total" for every label, or no label and "Total" further left, as under "Rank". */
function totalTest({ columns }: Frame, labels: readonly Column[], ownCodes: boolean): (row: Row) => boolean {
  const saysTotal = remembered(isTotalLabel);
  return (row) => {
    const given = labels.map(({ index }) => textAt(row, index)).filter((text) => !isBlank(text));
    if (given.length === 0) return columns.some(({ index }) => saysTotal(textAt(row, index)));
    return ownCodes ? given.every(saysTotal) : given.some(saysTotal);
  };
}

async function ownLines(rows: readonly Row[], labels: OwnLabels): Promise<readonly UnitRow[]> {
  const onlyNames =
    !labels.code && rows.some((row) => !/^[A-Za-z\d]{0,3}$/.test(textAt(row, labels.name.index)));
  return onlyNames
    ? withNocCodes(asOwnUnits(rows, labels, await resolverFor(rows, [labels.name])))
    : asOwnUnits(rows, labels);
}

async function lookedUpLines(
  frame: Frame,
  candidates: readonly Column[],
  labels: readonly Column[],
  plan: InputPlan,
  notes: Notes,
): Promise<readonly UnitRow[]> {
  const { rows } = frame;
  const resolver = await resolverFor(rows, labels, { year: plan.year });
  const isStranger = (row: Row): boolean => {
    const found = resolver.resolve(row);
    return found.kind === "unknown" && found.clue !== undefined;
  };
  // The user's own files may list units that are no nations.
  const hasNoNoc = (row: Row): boolean => {
    const found = resolver.resolve(row);
    return found.kind === "team" && found.team.noNoc === true;
  };
  if (plan.bundled.length === 0 && rows.some((row) => isStranger(row) || hasNoNoc(row))) {
    return asOwnUnits(rows, ownLabels(frame, candidates, false), resolver);
  }
  if (plan.bundled.length < plan.inputs.length && most(rows, isStranger)) {
    throw new InputError(
      plan.bundled.map(
        (input) =>
          `The table has no column of ${isIndicator(input) ? "total " : ""}${inputLabel(input)}, and its units are not nations whose figures could be looked up. Add a column headed "${input}".`,
      ),
    );
  }
  return asTeams(rows, labels, resolver, plan.year, notes);
}
