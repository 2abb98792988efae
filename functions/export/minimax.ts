// Model [8]: the least μ with p_r ω_kr (ideal_kr − t_kr) ≤ μ, under [6] and [7].
// With floors the bound is max(μ, floor_r). A binary says which, so the solver finds for itself who is held.
import { COLOURS } from "../common/medals.ts";
import { fromText } from "../common/rational.ts";
import type { Constraint, Program, Term } from "./lp-format.ts";
import { leastAt, type Noc, row, rules, RULES_KEY, signed, type Solved, target, integers } from "./terms.ts";

const held = ({ label }: Noc): string => `held_${label}`;

export function minimaxModel(solved: Solved): Program {
  const { report, nocs } = solved;
  const hasFloor = ({ floor }: Noc): boolean => report.settings.minimax === "floors" && floor > 0;
  function* constraints(): Generator<Constraint> {
    yield* rules(solved);
    for (const noc of nocs) {
      const relief: Term[] = hasFloor(noc) ? [[noc.floor, held(noc)]] : [];
      for (const colour of COLOURS.filter((colour) => noc.ideal[colour] > 0)) {
        const [own, step] = [target(noc, colour), noc.priority * noc.omega[colour]];
        yield row(`near_${own}`, [[step, own], [1, "mu"], ...relief], ">=", step * noc.ideal[colour]);
        if (!hasFloor(noc)) continue;
        const least = leastAt(solved, noc, colour, fromText(report.proof.nocs[noc.noc].floor));
        yield row(
          `floor_${own}`,
          [
            [1, own],
            [-least, held(noc)],
          ],
          ">=",
          0,
        );
      }
    }
  }
  const binaries = nocs.filter(hasFloor).map(held);
  return {
    comments: [
      `Our optimum: ${report.summary.mu} (${report.proof.mu})`,
      `Constants from earlier steps: the efficient set [1], the ideals [3]${binaries.length > 0 ? ", the floors" : ""}.`,
      RULES_KEY,
      ...(binaries.length > 0 ? ["held_X: 1 if X is kept within its floor instead of within mu."] : []),
    ],
    sense: "Minimize",
    objective: [[1, "mu"]],
    constraints: constraints(),
    integers: integers(nocs),
    binaries,
    free: signed(nocs),
  };
}
