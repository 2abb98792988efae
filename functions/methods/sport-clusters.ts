// Our reading of Soares de Mello et al. (2009). Sports fall into four clusters by their number of golds. In each,
// every medal winner picks u ≥ 0 for the most u·C, with u·C ≤ 1 for all; ties go by dea/weights/ties.ts. All are
// scored by the mean u, scaled so that the best has 1. The score is the mean over the clusters that exist.
import { sportsAt, sportsOf } from "../bundled/sports.ts";
import { groupBy } from "../common/collections.ts";
import { sumTriples } from "../common/medals.ts";
import { coneOf } from "../dea/weights/cone.ts";
import { withPreciseSolver } from "../dea/weights/program.ts";
import { dot, isZero, type Row, summed, times } from "../dea/weights/rows.ts";
import { uniqueOptimum } from "../dea/weights/ties.ts";
import type { Solver } from "../solver/solver.ts";
import { runningSums } from "./framework/context.ts";
import { CannotScore, type Method, UNSOLVED } from "./framework/method.ts";

/** The fewest golds of a sport in the second, third and fourth cluster. */
const THRESHOLDS = [5, 10, 20];

const NEEDS = "It needs the medals by sport";

export const method: Method = {
  name: "DEA by clusters of sports",
  description:
    "Weighted medals as a share of the best NOC's, averaged over clusters of sports with few and with many events. It takes no account of means.",
  async score({ entrants, technology, games, weighting }, run) {
    if (!games) throw new CannotScore(`${NEEDS}, and the table does not say which Games it is of.`);
    // Teams with no territory count towards a sport's size, though they are no part of the report.
    const [whole, sports] = [await sportsAt(games.id), await sportsOf(games, technology.units)];
    if (!whole) throw new CannotScore(`${NEEDS}, and none are bundled for ${games.name}.`);
    if (!sports) throw new CannotScore(`${NEEDS}, and those of ${games.name} do not add up to this table.`);
    const golds = new Map(whole.map(({ sport, medals }) => [sport, sumTriples([...medals.values()]).gold]));
    const clusters = groupBy(
      sports,
      ({ sport }) => THRESHOLDS.filter((least) => (golds.get(sport) ?? 0) >= least).length,
    );
    const tables = [...clusters.values()].map((cluster) =>
      entrants.map(({ unit }) =>
        runningSums(sumTriples(cluster.flatMap(({ medals }) => medals.get(unit.noc) ?? [])), weighting),
      ),
    );
    const each = await withPreciseSolver(run, (solver) =>
      tables.filter((sums) => !sums.every(isZero)).map((sums) => clusterScores(sums, solver)),
    );
    return { scores: times(1 / each.length, summed(each)) };
  },
};

function clusterScores(sums: readonly Row[], solver: Solver): Row {
  // Winners with the same medals pick the same u. The weights are (1, u).
  const alike = [
    ...groupBy(
      sums.filter((own) => !isZero(own)),
      String,
    ).values(),
  ];
  const cone = coneOf(
    solver,
    alike.map(([own]) => [-1, ...own]),
  );
  const chosen = alike.map((winners) => {
    solver.checkTime();
    const found = uniqueOptimum(cone, { numerator: [0, ...winners[0]], denominator: [1, 0, 0, 0] });
    if (found.status !== "optimal") throw new CannotScore(UNSOLVED);
    return times(winners.length / found.weights[0], found.weights.slice(1));
  });
  const u = summed(chosen);
  const worth = sums.map((own) => dot(own, u));
  return times(1 / Math.max(...worth), worth);
}
