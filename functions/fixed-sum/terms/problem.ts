// What steps 3 to 6 work on: a field, its ideal point and efficient set, one choice of weights, and the wishes.
import { COLOURS } from "../../common/medals.ts";
import { fromDecimal, ONE } from "../../common/rational.ts";
import { type Wishes, wishesFor } from "../../common/steering.ts";
import { type Gauge, gaugeFor } from "./levels.ts";
import type { Field } from "./field.ts";
import type { Box, Region } from "../geometry/region.ts";
import type { Solver } from "../../solver/solver.ts";
import type { Order } from "../search/types.ts";
import { type Allocation, type Vec, vec } from "../geometry/vector.ts";
import type { Weights } from "./weights.ts";
import { indexFor } from "./xi.ts";

export interface Setting {
  readonly medals: Allocation;
  readonly attainable: readonly Region[];
  readonly ideal: readonly Vec[];
  /** The box that each NOC's target must lie in: its wishes, and its ideal. It may be empty. */
  readonly bounds: readonly Box[];
  readonly gauges: readonly Gauge[];
  readonly weights: Weights;
  readonly order: Order;
}

/** A setting with a solver at hand. */
export interface Problem extends Setting {
  readonly solver: Solver;
}

export function buildSetting(
  { units, medals, attainable }: Field,
  ideal: readonly Vec[],
  efficient: readonly boolean[],
  weights: Weights,
  wishes: Wishes = {},
): Setting {
  const wished = units.map(({ noc }) => wishesFor(wishes, noc));
  const bounds = wished.map(({ atLeast, atMost }, r) => ({
    low: vec((k) => Math.max(0, atLeast[COLOURS[k]] ?? 0)),
    high: vec((k) => Math.min(ideal[r][k], atMost[COLOURS[k]] ?? Infinity)),
  }));
  const gauges = wished.map(({ priority }, r) =>
    gaugeFor(weights, ideal[r], priority === 1 ? ONE : fromDecimal(priority)),
  );
  const indices = medals.map((won, r) => indexFor(won, ideal[r], weights));
  return { medals, attainable, ideal, bounds, gauges, weights, order: { efficient, indices } };
}
