import type { Rational } from "../../common/rational.ts";
import type { Region } from "../geometry/region.ts";
import type { Allocation, Vec } from "../geometry/vector.ts";
import type { XiIndex } from "../terms/xi.ts";
import type { Solver } from "../../solver/solver.ts";

/** What every search on one table shares. */
export interface SearchContext {
  readonly solver: Solver;
  readonly medals: Allocation;
  /** Absent where [6] and [7] do not apply. */
  readonly order?: OrderRule;
  /** Branches where it could enumerate. Tests use it. No optimum depends on it. */
  readonly onlySplit?: boolean;
  /** Dual prices that ruled out a similar question. Those of a feasible one are 0, and rule out no triple. */
  readonly nearMiss?: Prices;
  /** Called with the dual prices that prune a node. */
  readonly onRefuted?: (prices: Prices) => void;
}

/** What [6] and [7] need: no efficient NOC's ξ may exceed 0 or another NOC's. */
export interface OrderRule {
  readonly efficient: readonly boolean[];
  readonly indices: readonly XiIndex[];
}

/** Minimise Σ change·|δ| + spread·δ² over NOCs and colours, with Σ |δ| ≤ budget. */
export interface Objective {
  readonly change: number;
  readonly spread?: readonly Vec[];
  /** Step 5's optimum, so every valid allocation within it has exactly this total change. */
  readonly budget?: number;
  /** Every allocation's cost is a multiple of this; 0 if there is no such step. */
  readonly step: number;
  /** Roughly what a medal is worth under this cost: the first limit on how far prices move. */
  readonly priceScale: number;
}

/** The dual prices of the rows that couple the NOCs. */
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

/** The convex combination of triples that one NOC takes in a solution of the linear relaxation. */
export type Combination = readonly (readonly [t: Vec, share: number])[];

/** The least ξ among the inefficient NOCs, and the greatest among the efficient, where that is larger. */
export type Conflict = readonly [lowest: Rational, highest: Rational];

export const NO_PRICES: Prices = { medal: [0, 0, 0], budget: 0 };
