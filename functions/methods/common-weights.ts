// Our reading of Chiang et al. (2011): one set of weights with u·C ≤ v·x for every NOC and Σ v·x = 1, and the
// least Σ (v·x − u·C), which is the greatest Σ u·C. The score is u·C / v·x, or 0 if u·C is.
// Ties between weights go by dea/weights/ties.ts.
import { rowOf } from "../dea/units.ts";
import { coneOf } from "../dea/weights/cone.ts";
import { ratioAt } from "../dea/weights/vertex.ts";
import { withPreciseSolver } from "../dea/weights/program.ts";
import { summed, zeros } from "../dea/weights/rows.ts";
import { uniqueOptimum } from "../dea/weights/ties.ts";
import { CannotScore, type Method, UNSOLVED } from "./framework/method.ts";

export const method: Method = {
  name: "DEA with common weights",
  description:
    "Weighted medals over weighted means, with one set of weights for all that brings the NOCs as a whole nearest to the frontier.",
  async score(contest, run) {
    const rows = contest.entrants.map((entrant) => rowOf(entrant, "constant"));
    const ratios = contest.entrants.map(({ inputs, outputs }) => ({
      numerator: [...zeros(inputs), ...outputs],
      denominator: [...inputs, ...zeros(outputs)],
    }));
    const all = {
      numerator: summed(ratios.map(({ numerator }) => numerator)),
      denominator: summed(ratios.map(({ denominator }) => denominator)),
    };
    const found = await withPreciseSolver(run, (solver) => uniqueOptimum(coneOf(solver, rows), all));
    if (found.status !== "optimal") throw new CannotScore(UNSOLVED);
    return { scores: ratios.map((ratio) => Math.max(0, ratioAt(ratio, found.weights))) };
  },
};
