// Model [1]: σ_r = max Σ w_k (t_kr − y_kr) over attainable t_r ≥ y_r. The NOCs share no variable, so the
// greatest sum of their σ gives each its own.
import { COLOURS } from "../common/medals.ts";
import type { Constraint, Program } from "./lp-format.ts";
import { attainable, gainRow, type Noc, row, type Solved, target, integers } from "./terms.ts";

const sigma = ({ label }: Noc): string => `sigma_${label}`;

export function conventionalModel(solved: Solved, chosen: readonly Noc[]): Program {
  function* constraints(): Generator<Constraint> {
    for (const noc of chosen) {
      yield* attainable(solved, noc);
      for (const colour of COLOURS)
        yield row(`keep_${target(noc, colour)}`, [[1, target(noc, colour)]], ">=", noc.medals[colour]);
      yield gainRow(`gain_${noc.label}`, sigma(noc), noc, solved.weights);
    }
  }
  return {
    comments: [
      `Our optimum: ${chosen.reduce((sum, noc) => sum + noc.sigma, 0)}`,
      "sigma_X: the weighted medals that X could add if totals were not fixed. Ours:",
      chosen.map((noc) => `${sigma(noc)}=${noc.sigma}`).join(" "),
    ],
    sense: "Maximize",
    objective: chosen.map((noc) => [1, sigma(noc)]),
    constraints: constraints(),
    integers: integers(chosen),
  };
}
