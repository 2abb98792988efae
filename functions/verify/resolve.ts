// `verify --resolve`: solves a report's table again and compares.
import { byCodePoint } from "../common/ranking.ts";
import type { Comparison, Report } from "../common/report.ts";
import { registered } from "../methods/registry.ts";
import { solve } from "../run/pipeline.ts";
import { differences } from "./differences.ts";
import { jobOf } from "../report/read-back.ts";
import { isSameEngine } from "./versions.ts";

export async function solveAgain(report: Report): Promise<string[]> {
  const job = jobOf(report);
  // Nothing is worked out that there is no need to compare, such as extras that once ran out of time.
  const thorough = report.robustness !== undefined || furtherIn(report).length > 0;
  const targetsOnly =
    report.settings.targetsOnly || !(thorough || report.summary.uncertainty || report.sensitivity);
  const again = await solve({ ...job, settings: { ...job.settings, targetsOnly, thorough } });
  const found = differences(solved(report, report), solved(again, report));
  return found.map((difference) => `Solved again: ${difference}`);
}

/** What rests on the solver, as far as `original` has it. Another engine may break a last tie another way. */
function solved(report: Report, original: Report): unknown {
  const { summary, nocs, proof, comparisons, robustness, steering } = report;
  const sameEngine = isSameEngine(original);
  const drawn = sameEngine && original.robustness ? robustness : undefined;
  const each = nocs.toSorted((a, b) => byCodePoint(a.noc, b.noc));
  return {
    mu: proof.mu,
    totalChange: summary.totalChange,
    nocs: each.map(({ noc, ideal, target }) => ({
      noc,
      ideal,
      target: sameEngine && target,
      xiRange: original.summary.uncertainty && proof.nocs[noc].xiRange,
      classShare: drawn?.nocs[noc].classShare,
      rankInterval: drawn?.nocs[noc].rankInterval,
    })),
    sensitivity:
      original.sensitivity &&
      proof.sensitivity?.map(({ beta, mu, nocs: at }) => ({
        id: `β = ${beta}`,
        mu,
        nocs: sameEngine && each.map(({ noc }) => ({ noc, target: at[noc].target })),
      })),
    comparisons: furtherIn(original).map(({ id }) => {
      const { scores, stages, frontiers } = comparisons?.find((method) => method.id === id) ?? {};
      return { id, scores, stages, frontiers };
    }),
    unmet: drawn?.unmet,
    steering: sameEngine ? steering : steering?.free,
  };
}

const furtherIn = ({ comparisons = [] }: Report): Comparison[] =>
  comparisons.filter(({ id }) => registered(id)?.thorough);
