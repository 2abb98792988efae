// Branch and bound that writes down its steps. Each step follows the checker's own rules. The prover adds cuts
// as it goes and the checker has them all from the start, so a step that holds here holds there too.
import { approximate, gcd } from "../../common/rational.ts";
import { cutOf } from "../check/cost.ts";
import { type Goal, meets, regionsFor, targetsOf } from "../check/goals.ts";
import type { Counts, Model } from "../check/model.ts";
import { withinGap, priced, type Prices } from "../check/prices.ts";
import type { Spend } from "../check/reading.ts";
import type { Case, Region } from "../check/region.ts";
import { splitOnCut, splitOnThreshold, withCut } from "../check/steps.ts";
import { searchSums } from "../check/sums.ts";
import { chooseCut, chooseThreshold, rounded, type Split, workOfSums } from "./branching.ts";
import type { Evidence } from "./evidence.ts";
import type { Program } from "./program.ts";
import { type Combination, relax, type Relaxed, type Start } from "./relaxation.ts";

export interface Prover {
  readonly model: Model;
  readonly evidence: Evidence;
  readonly spend: Spend;
}

/** An exact search has shown that the answer is wrong. */
export class Refuted extends Error {
  constructor(how: string) {
    super(
      `The answer failed its own check, so it was not published. This is a fault in fair-podium: ${how}.`,
    );
  }
}

/** An open case. */
export interface Node {
  readonly regions: Case;
  /** How many of the cuts in use the regions obey. */
  readonly cuts: number;
  readonly relaxed: Start;
}

/** A case that its relaxation does not close. */
export interface Examined extends Node {
  readonly regions: readonly Region[];
  readonly relaxed: Relaxed;
}

export interface Search extends Prover {
  readonly goal: Goal;
  readonly program: Program;
  /** The program's cost is no more than this for an allocation that meets the goal. */
  readonly limit: number;
  /** The proof so far. Absent if only an allocation is wanted. */
  readonly steps?: string[];
  /** Told of the prices that rule out a case. */
  readonly onRefuted?: (prices: Prices) => void;
}

/** How many cases are split before the costlier steps are tried. */
const PATIENCE = 8;
/** A search of the sums may cost this much for each case that has been tried without it. */
const WORK_OF_A_CASE = 3000;
/** Prices are multiples of 1 / GRID, which makes the common ones exact. */
const GRID = 720720;
const FINE_GRID = 2 ** 40;

export function searchFor(prover: Prover, goal: Goal, steps?: string[]): Search {
  const { nocs, scale } = prover.model;
  const won = nocs.map((noc) => noc.won);
  const by = (program: Omit<Program, "won">, limit: number): Search => ({
    ...prover,
    goal,
    steps,
    limit,
    program: { won, ...program },
  });
  if (goal.change === undefined) return by({ change: 0, penalty: 1 }, 0);
  if (goal.spread === undefined) return by({ change: 1, penalty: 1000 }, goal.change);
  const spread = nocs.map(({ omega }) => omega.map((weight) => approximate(weight, scale)));
  return by({ change: 0, spread, budget: goal.change, penalty: 1000 }, approximate(goal.spread, scale));
}

export const rootOf = ({ model, evidence, goal, spend }: Search): Node => ({
  regions: regionsFor(model, evidence.technology, goal, spend),
  cuts: evidence.used.length,
  relaxed: { prices: [0, 0, 0, 0], keys: targetsOf(model) },
});

/** An attainable allocation in the case that meets the goal; or null, and then the steps show that there is none. */
export function explore(search: Search, root: Node): readonly Counts[] | null {
  const { model, goal, steps, spend } = search;
  const open = [root];
  for (let tried = 0, next; (next = open.pop()); tried++) {
    const isPatient = tried < PATIENCE;
    const node = examine(search, next, !isPatient || goal.spread !== undefined);
    if (!node) continue;
    const { regions, relaxed } = node;
    const combinations = relaxed.combinations && rounded(relaxed.combinations, regions);
    let parts = splitOnConflict(search, node, combinations);
    const whole =
      !parts &&
      combinations?.every((combination) => combination.length === 1) &&
      combinations.map(([[t]]) => t);
    let found = whole && keepsTotals(model, whole) && meets(model, goal, whole) ? whole : null;

    if (
      !parts &&
      !found &&
      (whole || !isPatient) &&
      workOfSums(regions, spend) <= WORK_OF_A_CASE * (tried + PATIENCE)
    ) {
      const prices = exactPrices(search, relaxed);
      const chosen = searchSums(model, goal, regions, prices, spend);
      if (!chosen) {
        steps?.push(`sums ${prices.join(" ")}`);
        continue;
      }
      if (meets(model, goal, chosen)) found = chosen;
      else
        parts = splitOnConflict(
          search,
          node,
          chosen.map((t) => [[t, 1]]),
        );
    }
    if (
      found &&
      !addsCuts(
        search,
        found.map((t) => [[t, 1]]),
      )
    )
      return found;
    parts ??= found ? [node] : split(search, node, chooseCut(regions, combinations));
    open.push(...parts.reverse());
  }
  return null;
}

/** The case with its relaxation solved among attainable triples; null if that closes it. */
export function examine(search: Search, node: Node, narrows: boolean): Examined | null {
  const { program, limit, evidence, steps, spend } = search;
  const close = (): null => {
    steps?.push("done");
    return null;
  };
  let { regions, cuts } = node;
  let relaxed: Relaxed | undefined;
  do {
    for (const [r, cut] of evidence.used.slice(cuts)) regions = withCut(regions, r, cut, spend);
    cuts = evidence.used.length;
    if (!regions) return close();
    relaxed = relax(program, regions, relaxed ?? node.relaxed, spend);
    // At extreme weights a medal may be worth more than the penalty.
    if (!relaxed.combinations && relaxed.bound <= limit + 1e-6 && program.penalty > 1)
      relaxed = relax({ ...program, penalty: program.penalty ** 2 }, regions, relaxed, spend);
  } while (relaxed.bound <= limit + 1e-6 && relaxed.combinations && addsCuts(search, relaxed.combinations));

  const isBeyond = relaxed.bound > limit + 1e-6;
  if (isBeyond && !steps) return null;
  if (!isBeyond && !narrows && relaxed.combinations) return { regions, cuts, relaxed };
  const prices = exactPrices(search, relaxed);
  const left = byPrices(search, regions, prices);
  if (left) return { regions: left, cuts, relaxed };
  search.onRefuted?.(prices);
  return close();
}

/** The `prices` step, written only if it may drop a triple. */
export function byPrices(
  { model, goal, steps, spend }: Search,
  regions: readonly Region[],
  prices: Prices,
): Case {
  const left = withinGap(regions, priced(model, goal, regions, prices, spend), spend);
  if (!left || left.some((region, r) => region !== regions[r])) steps?.push(`prices ${prices.join(" ")}`);
  return left;
}

/** Cuts off the triples that turn out not to be attainable, and says whether there were any. */
function addsCuts({ evidence }: Prover, combinations: readonly Combination[]): boolean {
  return combinations
    .flatMap((combination, r) => combination.map(([t]) => !evidence.attains(r, t) && evidence.cutOff(r, t)))
    .includes(true);
}

const keepsTotals = ({ nocs }: Model, allocation: readonly Counts[]): boolean =>
  [0, 1, 2].every((k) => nocs.reduce((sum, { won }, r) => sum + allocation[r][k] - won[k], 0) === 0);

export function split({ steps, spend }: Search, node: Node, [r, form, limit]: Split): Node[] {
  steps?.push(`split ${r} ${form.join(" ")} ${limit}`);
  return splitOnCut(node.regions, r, cutOf(form, limit), spend).map((regions) => ({ ...node, regions }));
}

/** Null if the combinations obey [7]. */
export function splitOnConflict(
  search: Search,
  node: Examined,
  combinations: readonly Combination[] | null,
): Node[] | null {
  const { model, goal, steps, spend } = search;
  const tau = goal.ordered && combinations ? chooseThreshold(model, node.regions, combinations, spend) : null;
  if (tau === null) return null;
  steps?.push(`threshold ${tau}`);
  return splitOnThreshold(model, node.regions, tau, spend).map((regions) => ({ ...node, regions }));
}

function exactPrices({ model, program }: Search, { prices }: Relaxed): Prices {
  const [grid, unit] = program.spread ? [FINE_GRID, model.scale] : [GRID, 1n];
  const onGrid = (price: number): bigint =>
    BigInt(Number.isFinite(price) ? Math.round(price * grid) : 0) * unit;
  const change = program.spread ? Math.max(0, prices[3]) : program.change;
  const whole = [...[...prices.slice(0, 3), change].map(onGrid), program.spread ? BigInt(grid) : 0n];
  const divisor = whole.reduce(gcd) || 1n;
  return whole.map((price) => price / divisor);
}

/** The steps that show that no allocation meets a goal. */
export function ruleOut(prover: Prover, goal: Goal): string[] {
  const steps: string[] = [];
  const search = searchFor(prover, goal, steps);
  if (explore(search, rootOf(search))) throw new Refuted("an allocation beats it");
  return steps;
}
