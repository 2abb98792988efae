// Who would give up medals of a colour, and who would gain them.
import * as Plot from "@observablehq/plot";
import { COLOURS, type Colour, type Triple } from "../../functions/common/medals.ts";
import type { Report } from "../../functions/common/report.ts";
import { capitalised, counted, withCommas } from "../../functions/common/words.ts";
import { countries, signed } from "../shared/format.ts";
import { paint } from "../shared/palette.ts";
import type { Chart, Panel } from "./chart.ts";
import { HALO, rowName, rowNames, rowScale } from "./marks.ts";

/** On each side of zero. The rest are summed up in the panel's note. */
const MOST_ROWS: Triple = { gold: 20, silver: 11, bronze: 8 };

interface Transfer {
  readonly name: string;
  readonly change: number;
}

export function goldChart(report: Report): Chart | undefined {
  if (report.summary.moved.gold === 0) return undefined;
  const { givers, takers } = transfers(report, "gold");
  return {
    id: "gold-transfers",
    title: "Where the gold medals would go",
    caption: `Target minus medals won. To meet the targets, ${counted(report.summary.moved.gold, "gold medal")} would pass from ${countries(givers.length)} to ${countries(takers.length)}.`,
    key: caveat(report),
    layout: "half",
    panels: [panel(report, "gold")],
  };
}

export function silverBronzeChart(report: Report): Chart | undefined {
  const { moved } = report.summary;
  const colours = (["silver", "bronze"] as const).filter((colour) => moved[colour] > 0);
  if (colours.length === 0) return undefined;
  return {
    id: "silver-bronze-transfers",
    title: "Where silver and bronze would go",
    caption: `Target minus medals won, on the same scale as gold. ${counted(moved.silver, "silver medal")} and ${counted(moved.bronze, "bronze medal")} would change hands.`,
    key: caveat(report),
    layout: "half",
    panels: colours.map((colour) => ({ ...panel(report, colour), title: capitalised(colour) })),
  };
}

function caveat({ summary }: Report): string | undefined {
  return summary.uncertainty?.varying === 0
    ? undefined
    : "Other, equally good answers may move medals between other countries.";
}

/** Each list has its largest change first. */
function transfers({ nocs }: Report, colour: Colour): { givers: Transfer[]; takers: Transfer[] } {
  const all = nocs
    .map(({ name, medals, target }) => ({ name, change: target[colour] - medals[colour] }))
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  return { givers: all.filter(({ change }) => change < 0), takers: all.filter(({ change }) => change > 0) };
}

/** The rows to draw, and a phrase that sums up the others. If only one or two would be left, they are drawn too. */
function cut(
  side: readonly Transfer[],
  most: number,
  verb: string,
): { rows: readonly Transfer[]; rest: string[] } {
  if (side.length <= most + 2) return { rows: side, rest: [] };
  const total = Math.abs(side.slice(most).reduce((sum, { change }) => sum + change, 0));
  return {
    rows: side.slice(0, most),
    rest: [
      `${withCommas(side.length - most)} more countries would ${verb} ${withCommas(total)} between them`,
    ],
  };
}

/** One scale for all colours, so that a medal is equally long in each. */
function scale({ nocs }: Report): Plot.ScaleOptions {
  const changes = nocs.flatMap(({ medals, target }) =>
    COLOURS.map((colour) => target[colour] - medals[colour]),
  );
  const domain = [Math.min(...changes), Math.max(...changes)];
  const digits = String(Math.max(...domain.map(Math.abs))).length;
  return { domain, axis: null, inset: 18 + 8 * digits };
}

function panel(report: Report, colour: Colour): Panel {
  const { givers, takers } = transfers(report, colour);
  const given = cut(givers, MOST_ROWS[colour], "give up");
  const taken = cut(takers, MOST_ROWS[colour], "gain");
  const rows = [...given.rows, ...taken.rows];
  const rest = [...given.rest, ...taken.rest];
  const y = (transfer: Transfer): number => rows.indexOf(transfer);
  const value: Plot.TextOptions = {
    x: "change",
    y,
    text: ({ change }) => signed(change, 0),
    fill: paint("muted"),
    ...HALO,
  };
  const extremes = [givers[0], takers[0]].map(({ name, change }) => `${signed(change, 0)} for ${name}`);
  return {
    note: rest.length > 0 ? `Not drawn: ${rest.join("; ")}.` : undefined,
    description: `Changes in ${colour}, from ${extremes.join(" to ")}.`,
    plot: () => ({
      ...rowScale(rows.length, 4),
      marginRight: 0,
      x: scale(report),
      marks: [
        rowNames(rows.map(({ name }) => rowName(name))),
        Plot.ruleY(rows, { y, x1: 0, x2: "change", stroke: paint(colour), strokeWidth: 12 }),
        Plot.ruleX([0], { stroke: paint("muted") }),
        Plot.text(given.rows, { ...value, textAnchor: "end", dx: -4 }),
        Plot.text(taken.rows, { ...value, textAnchor: "start", dx: 4 }),
      ],
    }),
  };
}
