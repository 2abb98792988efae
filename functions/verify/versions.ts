// Which engines' reports can be checked, and how an older one's may differ from what this engine would write.
import { ENGINE_VERSION } from "../common/job.ts";
import type { Report } from "../common/report.ts";
import { affordsInfluence, DRAWS, drawsFor } from "../common/robustness.ts";
import { shorten } from "../common/words.ts";
import type { Exemptions } from "./differences.ts";

const SENTENCES = [
  "summary.headline",
  "summary.muReason",
  "nocs[].reasons",
  "warnings",
  "omitted[].reason",
  "comparisons[].description",
  "comparisonsLeftOut[].reason",
  "sensitivityFinding",
  "steering.finding",
  "steering.wishes[].text",
];

/** The fields that each engine added. */
const ADDED: readonly (readonly [engine: number, fields: readonly string[]])[] = [
  [2, ["nocs[].inputs", "nocs[].due", "nocs[].xiFromRounding", "nocs[].roundedUp", "comparisonsLeftOut"]],
  [3, ["nocs[].par", "nocs[].verdict", "summary.verdicts"]],
];

/** It comes before the schema, which a newer report need not fit. */
export function engineProblems(value: unknown): string[] {
  const version = (value as Partial<Report> | null)?.engineVersion;
  if (typeof version !== "string") return [];
  const shown = shorten(version);
  if (!/^[1-9]\d*$/.test(version))
    return [`The engine "${shown}" is unknown: fair-podium has had engines 1 to ${ENGINE_VERSION}.`];
  return Number(version) > Number(ENGINE_VERSION)
    ? [
        `The report is from engine ${shown}, which is unknown to this engine ${ENGINE_VERSION}: upgrade fair-podium to check it.`,
      ]
    : [];
}

export const isSameEngine = ({ engineVersion }: Report): boolean => engineVersion === ENGINE_VERSION;

/** Whether solving again must give the very same targets, even where step 6 leaves a tie. */
export const breaksTiesAlike = ({ engineVersion }: Report): boolean => Number(engineVersion) >= 2;

export const hasInfluence = ({ engineVersion, nocs }: Report): boolean =>
  Number(engineVersion) >= 3 &&
  affordsInfluence(nocs.length, nocs.filter(({ efficient }) => efficient).length);

export const drawsDue = ({ engineVersion, nocs }: Report): number =>
  Number(engineVersion) >= 3 ? drawsFor(nocs.length) : DRAWS;

/** Whether solving again must leave out the same methods. A later engine may bundle the data that one lacked. */
export const leavesOutAlike = (report: Report): boolean =>
  isSameEngine(report) && !report.omitted.some(({ part }) => part === "further-methods");

export function exemptionsFor(report: Report): Exemptions {
  if (isSameEngine(report)) return {};
  const optional = ADDED.flatMap(([engine, fields]) => (engine > Number(report.engineVersion) ? fields : []));
  return { ignored: SENTENCES, optional };
}
