// Reports to tamper with, and the means to do it carefully.
import { prepare, solve } from "../../functions/run/pipeline.ts";
import { buildReport } from "../../functions/report/build.ts";
import { findingsIn, jobOf } from "../../functions/report/read-back.ts";
import { technologyOf } from "../../functions/verify/recompute.ts";

const SEVEN = `noc,population,gdp,athletes,gold,silver,bronze
A1,1000000,10000000000,20,6,2,4
B1,2000000,30000000000,15,0,5,1
C1,3000000,20000000000,30,1,0,0
D1,9000000,90000000000,60,7,7,2
E1,4000000,60000000000,25,0,1,3
F1,5000000,40000000000,40,2,1,5
G1,7000000,50000000000,12,1,2,0`;

export const copy = (value) => JSON.parse(JSON.stringify(value));

export const reportOfSeven = async (options, control) =>
  copy(await solve(await prepare({ name: "seven.csv", bytes: Buffer.from(SEVEN) }, options), control));

export const copiedFindings = (report) =>
  structuredClone(findingsIn(report, technologyOf(jobOf(report)).units));

/** A careful forgery: the findings are changed, and everything that follows from them is made to agree. */
export function rebuilt(report, change) {
  const findings = copiedFindings(report);
  findings.comparisons?.forEach((comparison) => delete comparison.spearman);
  change(findings, (code) => findings.nocs.findIndex(({ unit }) => unit.noc === code));
  return copy(buildReport(jobOf(report), findings));
}
