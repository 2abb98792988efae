import type { Rational } from "../../common/rational.ts";
import type { Region } from "../geometry/region.ts";
import type { Allocation, Vec } from "../geometry/vector.ts";
import type { Index } from "../terms/xi.ts";
import type { Solver } from "../../solver/solver.ts";

/** What every search on one table shares. */
export interface Arena {
  readonly solver: Solver;
  readonly medals: Allocation;
  /** Absent where [6] and [7] do not apply. */
  readonly order?: Order;
  /** Splits nodes that could be settled at once. No optimum depends on it. */
  readonly onlySplit?: boolean;
  /** Told of the prices whenever they rule a node out. */
  readonly onRefuted?: (prices: Prices) => void;
}

/** What [6] and [7] need: no efficient NOC's ξ may exceed 0 or another NOC's. */
export interface Order {
  readonly efficient: readonly boolean[];
  readonly indices: readonly Index[];
}

/** Minimise Σ change·|δ| + spread·δ² over NOCs and colours, with Σ |δ| ≤ budget. */
export interface Goal {
  readonly change: number;
  readonly spread?: readonly Vec[];
  /** The least total change, so every valid allocation within it spends all of it. */
  readonly budget?: number;
  /** Every allocation's cost is a multiple of this; 0 if there is no such step. */
  readonly step: number;
  /** Roughly what a medal is worth under this cost: the first limit on how far prices move. */
  readonly priceScale: number;
}

/** The duals of the rows that couple the NOCs. */
export interface Prices {
  readonly medal: Vec;
  readonly budget: number;
}

/** A part of the search space: the allocations that give each NOC a triple of its region. */
export interface Node {
  readonly regions: readonly Region[];
  /** No allocation here costs less. */
  readonly bound: number;
  /** Where column generation starts. */
  readonly prices: Prices;
  readonly columns: readonly (readonly Vec[])[];
}

/** A mix of triples for one NOC in a solution of the linear relaxation. */
export type Mix = readonly (readonly [t: Vec, share: number])[];

/** The least ξ among the inefficient NOCs, and the greatest among the efficient, where that is larger. */
export type Conflict = readonly [lowest: Rational, highest: Rational];

export const NO_PRICES: Prices = { medal: [0, 0, 0], budget: 0 };
