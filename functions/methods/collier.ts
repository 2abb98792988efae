// Our reading of Collier et al. (2011): one output, Y = Σ w y. A NOC's shortfall is the most Y of any convex
// combination with no more of any input, less its own. The score is the mean shortfall less its own.
import { meanOf } from "../common/collections.ts";
import { divide, ratio, subtract, toNumber } from "../common/rational.ts";
import { buildFrontier, facetMet, factorAt } from "../fixed-sum/geometry/frontier.ts";
import { weightedMedals } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Shortfall against the mean",
  description:
    "The weighted medals by which the average NOC falls short of the frontier, less those by which this one does. Above 0 is better than average.",
  score(context) {
    const { inputs, checkTime } = context.technology;
    const won = weightedMedals(context);
    const frontier = buildFrontier(
      inputs,
      won.map(({ n }) => [n]),
      checkTime,
    );
    const shortfalls = won.map((own, r) => {
      const most = factorAt(frontier, r, [1], facetMet(frontier, r, [1]));
      return toNumber(subtract(divide(most, ratio(own.d)), own));
    });
    // An exact sum would have the product of all facets' denominators.
    const mean = meanOf(shortfalls);
    return { scores: shortfalls.map((own) => mean - own), sortKeys: shortfalls.map((own) => [-own]) };
  },
};
