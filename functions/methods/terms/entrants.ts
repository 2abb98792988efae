// A table as the further methods see it: each NOC's inputs x and its running sums C, in canonical order.
import { DEFAULT_INPUTS, inputNames, inputOf } from "../../common/inputs.ts";
import { COLOURS, type Triple } from "../../common/medals.ts";
import { byCodePoint, lexicographic } from "../../common/ranking.ts";
import { approximate } from "../../common/rational.ts";
import type { Games, Unit } from "../../common/table.ts";
import { type Weighting, wholeWeights } from "../../common/weights.ts";

/** All that the further methods depend on, beside the bundled team sizes and medal tables. */
export interface Contest {
  readonly units: readonly Unit[];
  readonly settings: Weighting & { readonly inputs?: readonly string[] };
  readonly games: Games | null;
}

/** It is also a unit for the core, with x as its inputs and C as its outputs. */
export interface Entrant {
  readonly unit: Unit;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

export interface Entry {
  readonly entrants: readonly Entrant[];
  /** The inputs' names, in the order of `inputs`: population, GDP, then the others by code point. */
  readonly names: readonly string[];
  readonly weighting: Weighting;
  readonly games: Games | null;
}

export function entryOf({ units, settings, games }: Contest): Entry {
  const place = (name: string): number => [...DEFAULT_INPUTS, name].indexOf(name);
  const names = inputNames(settings).toSorted((a, b) => place(a) - place(b) || byCodePoint(a, b));
  const entrants = units.map((unit) => ({
    unit,
    inputs: names.map((name) => Number(inputOf(unit, name).toPrecision(15))),
    outputs: runningSums(unit.medals, settings),
  }));
  entrants.sort(
    (a, b) =>
      lexicographic(a.inputs, b.inputs) ||
      lexicographic(a.outputs, b.outputs) ||
      byCodePoint(a.unit.noc, b.unit.noc),
  );
  return { entrants, names, weighting: settings, games };
}

/** The weighted golds; golds and silvers; and all medals, as whole numbers in proportion. */
export function exactSums(medals: Triple, weighting: Weighting): bigint[] {
  let sum = 0n;
  return wholeWeights(weighting).map((weight, k) => (sum += weight * BigInt(medals[COLOURS[k]])));
}

/** C, counted in golds. */
export function runningSums(medals: Triple, weighting: Weighting): number[] {
  const [gold] = wholeWeights(weighting);
  return exactSums(medals, weighting).map((sum) => approximate(sum, gold));
}
