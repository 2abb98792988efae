// Our reading of Li et al. (2008): `bcc-ar`, with weight limits that depend on wealth. With
// q = ⌊4 · (NOCs with less GDP per person) / n⌋, a NOC judges all by ratios of 1 + (β − 1) q / 3 between colours.
import { ranksBy } from "../common/ranking.ts";
import { compare, divide, fromDecimal, toNumber } from "../common/rational.ts";
import { buildFrontier, radialScore } from "../fixed-sum/geometry/frontier.ts";
import type { Vec } from "../fixed-sum/geometry/vector.ts";
import { exactRunningSums } from "./framework/exact.ts";
import type { Method } from "./framework/method.ts";

export const method: Method = {
  name: "DEA with limits by wealth",
  description:
    "Its medals as a share of the attainable, when the richest quarter of NOCs must value the colours as the weights say, and poorer ones may count them more nearly alike.",
  score({ technology: { units, inputs, medals, checkTime }, weights }) {
    const wealth = units.map(({ gdp, population }) => divide(fromDecimal(gdp), fromDecimal(population)));
    const quarters = ranksBy(wealth, compare).map((rank) => Math.floor((4 * (rank - 1)) / units.length));
    const frontiers = [0n, 1n, 2n, 3n].map((q) => {
      const parts = eased(weights.parts, q);
      return buildFrontier(
        inputs,
        medals.map((won) => exactRunningSums(parts, won)),
        checkTime,
      );
    });
    return { scores: quarters.map((q, r) => toNumber(radialScore(frontiers[q], r))) };
  },
};

/** Whole weights whose two ratios lie q thirds of the way from 1 to those of the given ones. */
function eased([gold, silver, bronze]: Vec<bigint>, q: bigint): Vec<bigint> {
  const [upper, lower] = [3n * silver + q * (gold - silver), 3n * bronze + q * (silver - bronze)];
  return [upper * lower, 3n * silver * lower, 9n * silver * bronze];
}
