// How a report from another version of the engine may differ from the one that this version would write.
import { ENGINE_VERSION } from "../common/job.ts";
import type { Report } from "../common/report.ts";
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

const NOT_IN_ENGINE_1 = [
  "nocs[].inputs",
  "nocs[].due",
  "nocs[].xiFromRounding",
  "nocs[].roundedUp",
  "comparisonsLeftOut",
];

export const isSameEngine = ({ engineVersion }: Report): boolean => engineVersion === ENGINE_VERSION;

export function exemptionsFor(report: Report): Exemptions {
  if (isSameEngine(report)) return {};
  return { ignored: SENTENCES, optional: report.engineVersion === "1" ? NOT_IN_ENGINE_1 : [] };
}
