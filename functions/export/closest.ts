// Model [9], made linear as in [10]: the least Σ |t − y| under [6] and [7], with every NOC within μ or its floor.
import { COLOURS } from "../common/medals.ts";
import { fromText, max } from "../common/rational.ts";
import type { Constraint, Program, Term } from "./lp-format.ts";
import { leastAt, row, rules, RULES_KEY, signed, type Solved, target, integers } from "./terms.ts";

export function closestModel(solved: Solved): Program {
  const { report, nocs } = solved;
  const { proof, summary, settings } = report;
  function* constraints(): Generator<Constraint> {
    yield* rules(solved);
    for (const noc of nocs) {
      // The paper's μ is at least every floor.
      const level = max(fromText(proof.mu), fromText(proof.nocs[noc.noc].floor));
      for (const colour of COLOURS) {
        const own = target(noc, colour);
        yield row(`near_${own}`, [[1, own]], ">=", leastAt(solved, noc, colour, level));
        yield row(
          `change_${own}`,
          [
            [1, own],
            [-1, `up_${own}`],
            [1, `down_${own}`],
          ],
          "=",
          noc.medals[colour],
        );
      }
    }
  }
  const floors = settings.minimax === "floors" ? ", or its floor if that is more" : "";
  return {
    comments: [
      `Our optimum: ${summary.totalChange}`,
      `Constants from earlier steps: the efficient set [1], the ideals [3], mu = ${proof.mu} [8].`,
      `The near_ rows give the fewest whole medals that keep a NOC within mu${floors}.`,
      RULES_KEY,
      "up_, down_: the medals gained and given up. There are often many optima, so targets may differ from ours.",
    ],
    sense: "Minimize",
    objective: nocs
      .flatMap((noc) => COLOURS.map((colour) => target(noc, colour)))
      .flatMap((own): Term[] => [
        [1, `up_${own}`],
        [1, `down_${own}`],
      ]),
    constraints: constraints(),
    integers: integers(nocs),
    free: signed(nocs),
  };
}
