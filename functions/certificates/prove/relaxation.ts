// Dual prices for a case, from its linear relaxation: each NOC may take a convex combination of its triples.
//
// Only four rows couple the NOCs: three totals and the change. So this is the simplex method with generalised
// upper bounds: every NOC has a key triple, and four more variables make the basis. A proof needs thousands of
// these, each a few pivots from the last, and a pivot costs far less than a call into HiGHS. It works in floats,
// and only proposes: a poor answer can make a proof longer, but never wrong.
import { sizeOf } from "../check/box.ts";
import type { Counts } from "../check/model.ts";
import type { Spend } from "../check/reading.ts";
import type { Region } from "../check/region.ts";
import { BUDGET, cheapest, holds, priceOf, type Program } from "./program.ts";

export type Combination = readonly (readonly [t: Counts, share: number])[];

/** Where the simplex method starts. What it ends with is a good start for a similar case. */
export interface Start {
  /** For gold, silver and bronze, and then for the budget. */
  readonly prices: readonly number[];
  /** A triple for each NOC. One that its region does not hold gives way to the cheapest. */
  readonly keys: readonly Counts[];
}

export interface Relaxed extends Start {
  /** About the bound that the prices give. */
  readonly bound: number;
  /** For each NOC; null if the rows cannot be met. */
  readonly combinations: readonly Combination[] | null;
}

/** A share of NOC r moved from its key to `t`, or the amount by which a row is broken on one side. */
type Variable = { readonly r: number; readonly t: Counts } | { readonly row: number; readonly side: number };

const ROWS = [0, 1, 2, 3];
/** Perturbs the totals against degeneracy. */
const NUDGE = [1.13e-7, 1.71e-7, 1.37e-7, 9.19e-7];
const USED = 1e-5;
const TINY = 1e-9;
const BREAKS: readonly Variable[] = ROWS.flatMap((row) => [1, -1].map((side) => ({ row, side })));

const dot = (a: readonly number[], b: readonly number[]): number =>
  a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];

export function relax(program: Program, regions: readonly Region[], start: Start, spend: Spend): Relaxed {
  const { won, budget, penalty } = program;
  const entries = (r: number, t: Counts): number[] => {
    const [gold, silver, bronze] = [t[0] - won[r][0], t[1] - won[r][1], t[2] - won[r][2]];
    return [
      gold,
      silver,
      bronze,
      budget === undefined ? 0 : Math.abs(gold) + Math.abs(silver) + Math.abs(bronze),
    ];
  };
  const keys = regions.map((region, r) =>
    holds(region, start.keys[r]) ? start.keys[r] : cheapest(program, r, region, start.prices, region.sample),
  );
  /** What the keys leave of each row. */
  const rest = [0, 0, 0, budget ?? 0].map((amount, row) => amount + NUDGE[row]);
  const charge = (r: number, times: number): void =>
    entries(r, keys[r]).forEach((a, row) => (rest[row] -= times * a));
  keys.forEach((_, r) => charge(r, 1));
  const basis = ROWS.map((row): Variable => ({ row, side: Math.sign(rest[row]) }));

  const columnOf = (variable: Variable): number[] => {
    if ("row" in variable) return NONE.with(variable.row, variable.side);
    const key = entries(variable.r, keys[variable.r]);
    return entries(variable.r, variable.t).map((a, row) => a - key[row]);
  };
  const costOf = (variable: Variable, prices = NONE): number => {
    if ("r" in variable) {
      return (
        priceOf(program, variable.r, variable.t, prices) -
        priceOf(program, variable.r, keys[variable.r], prices)
      );
    }
    const { row, side } = variable;
    return row === BUDGET ? (side > 0 ? 0 : penalty) + side * prices[row] : penalty - side * prices[row];
  };

  let turn = 0;
  /** The NOCs take turns, so that one pass over the regions serves many pivots. */
  const entering = (prices: readonly number[]): Variable | undefined => {
    const broken = BREAKS.find((variable) => costOf(variable, prices) < -TINY);
    for (let tried = 0; !broken && tried < regions.length; tried++) {
      const r = (turn = (turn + 1) % regions.length);
      const region = regions[r];
      if (sizeOf(region) === 1) continue;
      spend(2 + 4 * region.constraints.length);
      const t = cheapest(program, r, region, prices, keys[r]);
      if (t !== keys[r] && costOf({ r, t }, prices) < -TINY) return { r, t };
    }
    return broken;
  };

  for (let pivots = 200 + 40 * regions.length; ; pivots--) {
    spend(16);
    const inverse = inverted(basis.map(columnOf));
    const values = inverse.map((row) => dot(row, rest));
    const costs = basis.map((variable) => costOf(variable));
    const duals = ROWS.map((row) => costs.reduce((sum, cost, i) => sum + cost * inverse[i][row], 0));
    const prices = duals.with(BUDGET, -duals[BUDGET]);
    const next = pivots > 0 ? entering(prices) : undefined;
    const column = next && columnOf(next);
    const leaves =
      column &&
      leaving(
        basis,
        values,
        next,
        inverse.map((row) => dot(row, column)),
      );
    if (!next || !leaves) {
      const bound = keys.reduce(
        (sum, t, r) => sum + priceOf(program, r, t, prices),
        -prices[BUDGET] * (budget ?? 0),
      );
      return {
        prices,
        bound: pivots > 0 && !next ? bound : -Infinity,
        combinations: combinationsOf(keys, basis, values),
        keys,
      };
    }
    if ("slot" in leaves) {
      basis[leaves.slot] = next;
      continue;
    }
    // A key leaves, and another triple of its NOC takes its place.
    const candidates = [next, ...basis];
    const place = candidates.findIndex((variable) => "r" in variable && variable.r === leaves.r);
    const heir = candidates[place];
    if (place > 0) basis[place - 1] = next;
    charge(leaves.r, -1);
    if ("t" in heir) keys[leaves.r] = heir.t;
    charge(leaves.r, 1);
  }
}

const NONE: readonly number[] = [0, 0, 0, 0];

/** What first falls to 0 as a variable enters: one of the basis, or the share of a NOC's key. */
function leaving(
  basis: readonly Variable[],
  values: readonly number[],
  next: Variable,
  rates: readonly number[],
): { slot: number } | { r: number } | undefined {
  let first: ReturnType<typeof leaving>;
  let step = Infinity;
  rates.forEach((rate, slot) => {
    if (rate > TINY && values[slot] / rate < step) [first, step] = [{ slot }, values[slot] / rate];
  });
  for (const variable of [next, ...basis]) {
    if (!("r" in variable)) continue;
    const { r } = variable;
    const own = basis.map((other) => Number("r" in other && other.r === r));
    const [share, rate] = [1 - dot(own, values), Number("r" in next && next.r === r) - dot(own, rates)];
    if (rate > TINY && share / rate < step) [first, step] = [{ r }, share / rate];
  }
  return first;
}

function combinationsOf(
  keys: readonly Counts[],
  basis: readonly Variable[],
  values: readonly number[],
): Combination[] | null {
  const combinations = keys.map((t): [Counts, number][] => [[t, 1]]);
  for (const [slot, variable] of basis.entries()) {
    if ("r" in variable) {
      combinations[variable.r].push([variable.t, values[slot]]);
      combinations[variable.r][0][1] -= values[slot];
    } else if (values[slot] > USED && !(variable.row === BUDGET && variable.side > 0)) return null;
  }
  return values.every(Number.isFinite)
    ? combinations.map((combination) => combination.filter(([, share]) => share > USED))
    : null;
}

/** The rows of the inverse of the matrix with these columns, by Gauss–Jordan elimination. */
function inverted(columns: readonly (readonly number[])[]): number[][] {
  const rows = ROWS.map((i) => [
    columns[0][i],
    columns[1][i],
    columns[2][i],
    columns[3][i],
    ...NONE.with(i, 1),
  ]);
  for (const k of ROWS) {
    for (let i = k + 1; i < 4; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    }
    const pivot = rows[k];
    for (let j = 7; j >= k; j--) pivot[j] /= pivot[k];
    for (const row of rows) for (let j = 7; row !== pivot && j >= k; j--) row[j] -= row[k] * pivot[j];
  }
  return rows.map((row) => row.slice(4));
}
