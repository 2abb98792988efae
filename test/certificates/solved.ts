// An answer with its certificates, short of a whole report.
import { claimsOf, proveOptimal } from "../../functions/certificates/prove/index.ts";
import { findAnswer, layGroundwork } from "../../functions/fixed-sum/method.ts";
import { xiRanges } from "../../functions/fixed-sum/ranges.ts";
import { weightsFor } from "../../functions/fixed-sum/terms/weights.ts";
import { readTable } from "../support/read-table.ts";
import { withSolver } from "../../functions/solver/solver.ts";
import { fileAt, tableOf } from "../support/tables.ts";

export const ALL_PROVED = { ideals: true, mu: true, totalChange: true, tieBreak: true, ranges: true };
export const NO_DEADLINE = { checkTime: () => undefined };

export function solvedOf(units, choices = {}) {
  const table = tableOf(units);
  const settings = { beta: 2, minimax: "floors", inputs: table.inputs, ...choices };
  const weights = weightsFor(settings);
  return withSolver({}, (solver) => {
    const ground = layGroundwork(table, weights, solver);
    const answer = findAnswer(ground, { weights, minimax: settings.minimax, wishes: settings }, solver);
    const optima = [];
    const ranges = xiRanges(answer.problem, answer.closest, answer.targets, (found) => optima.push(found));
    return { ground, answer, settings, ranges, optima };
  });
}

export async function provedOf(units, choices) {
  const solved = await solvedOf(units, choices);
  return { solved, claims: claimsOf(solved), ...proveOptimal(solved, NO_DEADLINE) };
}

export const unitsAt = async (path) => (await readTable(fileAt(path), {})).units;
