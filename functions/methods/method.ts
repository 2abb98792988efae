// The shape that every comparison method shares.
import type { Triple } from "../common/medals.ts";
import { divide, fromDecimal, type Rational, ratio, toNumber } from "../common/rational.ts";
import type { ConventionalScore } from "../fixed-sum/conventional.ts";
import type { Technology } from "../fixed-sum/terms/technology.ts";
import { buildFrontier, radialScore } from "../fixed-sum/geometry/frontier.ts";
import { exactDot } from "../fixed-sum/geometry/vector.ts";
import type { Weights } from "../fixed-sum/terms/weights.ts";

export interface Context {
  readonly field: Technology;
  readonly weights: Weights;
  readonly scores: readonly ConventionalScore[];
}

export interface Outcome {
  readonly score: number;
  /** What the NOC is ranked by, higher first, if not by its score. */
  readonly order?: readonly number[];
}

export interface Method {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** An input without which the method has no meaning. */
  readonly needs?: "population" | "gdp";
  /** For each NOC of the field. */
  readonly outcomes: (context: Context) => readonly Outcome[];
  readonly details?: (context: Context) => { targets: Record<string, Triple>; overshoot: Triple };
}

/** Σ w y for each NOC. */
export function weightedMedals({ field, weights }: Context): Rational[] {
  return field.medals.map((won) => ratio(exactDot(weights.parts, won), weights.sum));
}

/** Each NOC's radial score on the frontier of other outputs than the medals themselves. */
export function radialScores(field: Technology, outputs: readonly (readonly bigint[])[]): Rational[] {
  const frontier = buildFrontier(field.inputs, outputs, field.checkTime);
  return outputs.map((_, r) => radialScore(frontier, r));
}

export const scored = (value: Rational): Outcome => ({ score: toNumber(value) });

/** Weighted medals over one input. */
export function perInput(context: Context, input: "population" | "gdp"): Outcome[] {
  return weightedMedals(context).map((won, r) =>
    scored(divide(won, fromDecimal(context.field.units[r][input]))),
  );
}
