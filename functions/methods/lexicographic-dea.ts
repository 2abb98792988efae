// Zhang et al. (2009), reconstructed: golds over the most attainable (not only whole) golds; ties go to the
// same share of silvers, then of bronzes. A NOC with none of a colour scores 0 in it.
import { toNumber } from "../common/rational.ts";
import { NONE, vec, withAxis } from "../fixed-sum/geometry/vector.ts";
import { radialScore } from "../fixed-sum/geometry/frontier.ts";
import type { Method } from "./method.ts";

export const lexicographicDea: Method = {
  id: "lexicographic-dea",
  name: "Gold-first DEA",
  description:
    "Golds won as a share of the most attainable. Ties go to the share of silvers, then of bronzes.",
  outcomes: ({ field }) =>
    field.medals.map((won, r) => {
      const order = vec((k) => toNumber(radialScore(field.frontier, r, withAxis(NONE, k, won[k]))));
      return { score: order[0], order };
    }),
};
