// Zhang et al. (2009), reconstructed: golds over the most attainable (not only whole) golds; ties go to the
// same share of silvers, then of bronzes. A NOC with none of a colour scores 0 in it.
import { toNumber } from "../common/rational.ts";
import { NONE, vec, withAxis } from "../fixed-sum/geometry/vector.ts";
import { radialScore } from "../fixed-sum/geometry/frontier.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Gold-first DEA",
  description:
    "Its golds as a share of the most attainable. Ties go to the share of silvers, then of bronzes.",
  score({ technology }) {
    const sortKeys = technology.medals.map((won, r) =>
      vec((k) => toNumber(radialScore(technology.frontier, r, withAxis(NONE, k, won[k])))),
    );
    return { scores: sortKeys.map(([gold]) => gold), sortKeys };
  },
};
