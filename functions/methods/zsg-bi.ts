// Bi et al. (2014), reconstructed: the largest h for which h·y is attainable after every other NOC's medals
// of colour k shrink by the share y_k(h − 1) / (T_k − y_k). Undoing the shrinking on both sides, that asks
// whether z_k = h·y_k(T_k − y_k) / (T_k − h·y_k) is attainable as things stand. The score is 1/h.
import { toNumber } from "../common/rational.ts";
import { radialScore } from "../fixed-sum/geometry/frontier.ts";
import type { FacetCut } from "../fixed-sum/geometry/section.ts";
import { AXES, total, type Vec, vec } from "../fixed-sum/geometry/vector.ts";
import type { Technology } from "../fixed-sum/terms/technology.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "Zero-sum DEA by colour",
  description:
    "Its medals as a share of what the NOC needs to reach the frontier, when each colour's gains come from all others.",
  score({ technology }) {
    const totals = total(technology.medals);
    return { scores: technology.medals.map((_, r) => scoreOf(technology, r, totals)) };
  },
};

/** h solves a cubic, so it is found by bisection and the score is given to ten digits. */
function scoreOf({ medals, frontier, sections }: Technology, r: number, totals: Vec): number {
  const won = medals[r];
  const radial = toNumber(radialScore(frontier, r));
  if (radial === 0) return 0;
  const needed = (h: number): Vec =>
    vec((k) => (won[k] === 0 ? 0 : (h * won[k] * (totals[k] - won[k])) / (totals[k] - h * won[k])));
  const most = Math.min(1 / radial, ...AXES.filter((k) => won[k] > 0).map((k) => totals[k] / won[k]));
  // Cutting planes: find the greatest h within the facets known so far, and add the facet in the direction of its z.
  // Once that facet is already known, z is attainable.
  const cuts: FacetCut[] = [];
  for (let cut = sections[r].cutTowards(won); ;) {
    cuts.push(cut);
    const h = greatestWithin(cuts, needed, most);
    if (h === 1) return 1;
    const z = needed(h);
    cut = sections[r].cutTowards(vec((k) => BigInt(Math.round(z[k] * 2 ** 52))));
    if (cuts.includes(cut)) return Number((1 / h).toPrecision(10));
  }
}

function greatestWithin(walls: readonly FacetCut[], needed: (h: number) => Vec, most: number): number {
  let [low, high] = [1, most];
  while (high - low > 1e-14 * high) {
    const h = (low + high) / 2;
    const z = needed(h);
    if (walls.every(({ a, c }) => a[0] * z[0] + a[1] * z[1] + a[2] * z[2] <= c)) low = h;
    else high = h;
  }
  return low;
}
