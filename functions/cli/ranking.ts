// A report as text for a terminal.
import type { NocResult, Report } from "../common/report.ts";
import type { Robustness } from "../common/robustness.ts";
import type { Steering } from "../common/steering.ts";
import { worthInWords } from "../common/weights.ts";
import { fixed, shorten, slashed } from "../common/words.ts";
import { columns } from "./terminal.ts";

const LONGEST_NAME = 26;

type TextColumn = readonly [header: string, value: (noc: NocResult) => string, align?: "right"];

const RANK: TextColumn = ["Rank", ({ rank, roundedUp }) => `${roundedUp ? "*" : ""}${rank}`, "right"];
const MEDALS: readonly TextColumn[] = [
  ["NOC", ({ noc }) => shortened(noc)],
  ["Name", ({ name }) => shortened(name)],
  ["Won", ({ medals }) => slashed(medals), "right"],
  ["Target", ({ target }) => slashed(target), "right"],
];
const XI: TextColumn = ["ξ", ({ xi }) => indexText(xi), "right"];
const RANGE: TextColumn = [
  "Range of ξ",
  ({ xiRange = [] }) => xiRange.map((end) => indexText(end).padStart(6)).join(" to "),
  "right",
];
const CLASS: TextColumn = [
  "Class",
  (noc) => `${noc.class}${noc.classCertain === false ? "?" : ""}${noc.held ? " (held)" : ""}`,
];

/** Three decimals, but only 0 itself looks like 0. */
function indexText(xi: number): string {
  if (xi === 0 || Math.abs(xi) >= 0.0005) return fixed(xi, 3);
  return xi > 0 ? "<0.001" : ">-0.001";
}

function shortened(text: string): string {
  return shorten(text.replaceAll("\n", " "), LONGEST_NAME);
}

function robustnessColumns({ nocs }: Robustness): TextColumn[] {
  return [
    ["Firm", ({ noc }) => (nocs[noc].firm ? "yes" : "no")],
    ["Ranks", ({ noc }) => [...new Set(nocs[noc].rankInterval)].join("–"), "right"],
  ];
}

export function rankingText(report: Report): string {
  const { title, settings, summary, nocs, setAside, robustness, steering, comparisonsLeftOut = [] } = report;
  const { ranked, uncertainty } = summary;
  const fields = ranked
    ? [
        RANK,
        ...MEDALS,
        XI,
        ...(uncertainty ? [RANGE] : []),
        CLASS,
        ...(robustness ? robustnessColumns(robustness) : []),
      ]
    : MEDALS;
  const table = columns(
    [fields.map(([header]) => header), ...nocs.map((noc) => fields.map(([, value]) => value(noc)))],
    fields.flatMap(([, , align], i) => (align ? [i] : [])),
  );
  const notes = [
    `Medals are gold/silver/bronze. ${worthInWords(settings).replace("w", "W")}, μ = ${fixed(summary.mu, 4)}, moved ${slashed(summary.moved)}.`,
    ...(ranked
      ? [
          "ξ is the target less the medals won, relative to the NOC's ideal: below 0, it won more than its share.",
        ]
      : []),
    ...(ranked && uncertainty
      ? [
          `Equally fair allocations give another ξ for ${uncertainty.varying} of ${nocs.length} NOCs, and another class (?) for ${uncertainty.classUncertain}.`,
        ]
      : []),
    ...(ranked && nocs.some(({ roundedUp }) => roundedUp)
      ? [
          "* A third or more of this ξ comes from rounding up: the NOC is due part of a medal, and medals are whole.",
        ]
      : []),
    ...(ranked && robustness
      ? [
          `Firm: the same class in all optima and in nine tenths of ${robustness.draws} scenarios with noise in the inputs and one swapped final.`,
          "Ranks: the middle 90% of those scenarios. They are not confidence intervals.",
        ]
      : []),
    ...comparisonsLeftOut.map(({ name, reason }) => `Not compared: ${name}. ${reason}`),
    ...setAside.map(({ name, medals, reason }) => `Set aside: ${name}, ${slashed(medals)}. ${reason}`),
  ];
  const heading = `${title}${steering ? " (steered: not the model's free answer)" : ""}\n${summary.headline}`;
  return [heading, table, notes.join("\n"), ...(steering ? [priceText(report, steering)] : [])].join("\n\n");
}

function priceText({ summary, nocs }: Report, { finding, wishes, free, shifts }: Steering): string {
  const names = new Map(nocs.map(({ noc, name }) => [noc, shortened(name)]));
  const signed = (change: number): string => (change > 0 ? `+${change}` : String(change));
  const rows = shifts.map(({ noc, free: target, change, tied }) => [
    names.get(noc) ?? noc,
    slashed(target),
    [change.gold, change.silver, change.bronze].map(signed).join("/"),
    tied ? "only a choice among tied optima" : "",
  ]);
  return [
    ...wishes.map(({ text, binds }) => `Wish: ${text} (${binds ? "binds" : "does not bind"}).`),
    `Price: μ goes from ${fixed(free.mu, 4)} to ${fixed(summary.mu, 4)}, and the total change from ${free.totalChange} to ${summary.totalChange}.`,
    finding,
    ...(rows.length > 0 ? [`\n${columns([["Name", "Free target", "Change", ""], ...rows], [1, 2])}`] : []),
  ].join("\n");
}
