// From a file's sheets to the one table, and the one Games in it, that is to be read.
import { InputError } from "../common/errors.ts";
import { inputNames } from "../common/inputs.ts";
import type { Options } from "../common/options.ts";
import { listed } from "../common/words.ts";
import type { MedalFrame } from "./columns/frame.ts";
import { gamesColumns } from "./columns/games-columns.ts";
import { chooseSet } from "./columns/medal-columns.ts";
import { figureHeadings, namedColumns, reserved } from "./columns/named-inputs.ts";
import type { Asked } from "./columns/plan.ts";
import { mentionIn } from "../bundled/editions.ts";
import { inputName } from "../common/input-names.ts";
import { withTeamSize } from "./network.ts";
import type { Notes } from "./notes.ts";
import type { GamesHints } from "./occasion.ts";
import { statedInputs } from "./own-files.ts";
import { pickGames } from "./pick-games.ts";
import { pickTable } from "./pick-table.ts";
import { alignRows } from "./rows/align.ts";
import { checkOptions } from "../common/options/check.ts";
import type { Sheet } from "./sheet.ts";
import { quote } from "../common/text.ts";

export interface Selection extends MedalFrame {
  readonly asked: Asked;
  readonly hints: Omit<GamesHints, "fileName">;
}

export function selectTable(sheets: readonly Sheet[], options: Options, notes: Notes): Selection {
  const { games } = options;
  const { layout, picked } = pickTable(sheets, games, notes);
  if (layout.rows.length === 0) {
    throw new InputError("The table has a header and no rows. Add a row for each country.");
  }
  const medals =
    layout.shape === "wide"
      ? { set: chooseSet(layout.sets, layout.columns, games) }
      : { colour: layout.colour };
  const severalSets = layout.shape === "wide" && layout.sets.length > 1;
  if (layout.shape === "wide" && layout.byPosition) {
    notes.warnings.add(
      "The medal columns have no headings. They were read as gold, silver and bronze, in that order.",
    );
  }
  if (medals.set && severalSets) {
    const { gold, silver, bronze } = medals.set;
    notes.warnings.add(
      `The table has several sets of medal columns. ${listed([gold, silver, bronze].map(({ text }) => quote(text)))} were used.`,
    );
  }

  const stated = options.inputs ? undefined : statedInputs(layout);
  checkOptions({ inputs: stated });
  const chosen = (stated ?? inputNames(options)).map(inputName);
  const inputs = options.network ? withTeamSize(chosen) : chosen;
  const { set } = medals;
  const ofMedals = set ? [set.gold, set.silver, set.bronze, set.total ?? set.gold] : [medals.colour];
  const named = namedColumns(layout, inputs, ofMedals);
  const asked = { inputs, named, available: () => figureHeadings(layout, ofMedals) };
  const aligned = { ...layout, columns: reserved(layout.columns, named.values()), rows: alignRows(layout) };
  const columns = gamesColumns(aligned);
  const { rows, label } = pickGames(aligned.rows, columns, games, notes);
  const setLabel = medals.set && mentionIn(medals.set.label).year !== null ? medals.set.label : "";
  const hints = {
    label: label || setLabel || (picked ? layout.sheet.name : ""),
    picked: games !== undefined && (picked || severalSets || rows.length < aligned.rows.length),
    titles: layout.titles,
    sheetName: layout.sheet.name,
  };
  return { ...aligned, rows, medals, gamesColumns: columns, asked, hints };
}
