// The slacks-based measure: Tone (2001).
//   the least ρ = (1 − mean(s⁻ / x₀)) / (1 + mean(s⁺ / y₀))   with   Σλx + s⁻ = x₀,   Σλy − s⁺ = y₀.
// λ, s ≥ 0, and the returns to scale limit Σλ. Multiplying all by t = 1 / the denominator makes it linear.
// An input of 0 has no slack. An output of 0 is divided by a hundredth of the least such output above 0.
import { checkNames, choice, CONVEX_RETURNS, neverWith, type Orientation, orientationOf } from "./options.ts";
import { type PeerScored, peersOf, scored, unscored } from "./results.ts";
import { type Projection, projection } from "./slacks.ts";
import { type ConvexReturns, inGivenOrder, rowOf, sampleOf, type Unit } from "./units.ts";
import { coneOf, withRows } from "./weights/cone.ts";
import { maximise } from "./weights/maximise.ts";
import { type RunOptions, withPreciseSolver } from "./weights/program.ts";
import { negated, only, type Row } from "./weights/rows.ts";

export interface SlacksBasedOptions extends RunOptions {
  /** Default "constant". */
  readonly returns?: ConvexReturns;
  /** Counts only the slacks of one side. Default: both. */
  readonly orientation?: Orientation;
}

/**
 * Each unit's ρ, with its slacks and target: 1 only if it has no slack, and less otherwise.
 * @example
 * const [{ score, slacks }] = await slacksBased(units, { returns: "variable" });
 */
export async function slacksBased(
  units: readonly Unit[],
  options: SlacksBasedOptions = {},
): Promise<(PeerScored & Partial<Projection>)[]> {
  checkNames(options, "returns", "orientation");
  neverWith(options, "the slacks-based measure", "fixedInputs");
  const sample = sampleOf(units);
  const returns = choice("returns", options.returns, CONVEX_RETURNS);
  const side = options.orientation === undefined ? undefined : orientationOf(options.orientation);
  const rows = sample.units.map((unit) => rowOf(unit, returns));
  const forZero = sample.units[0].outputs.map(
    (_, k) =>
      sample.units.reduce((least, { outputs }) => Math.min(least, outputs[k] || Infinity), Infinity) / 100,
  );

  return withPreciseSolver(options, (solver, advance) => {
    // Two more columns: ρ's denominator, which must reach 1, and its numerator, which is the value.
    const cone = coneOf(
      solver,
      rows.map((row) => [...row, 0, 0]),
    );
    const results = sample.units.map(({ inputs, outputs }, r) => {
      advance(r / units.length);
      const own = rows[r];
      const slack = (i: number, below: number, above: number): Row => [
        ...negated(only(i, own)),
        below,
        above,
      ];
      const saved = inputs.flatMap((x, i) => (x > 0 ? [slack(i, 0, 1 / inputs.length / x)] : []));
      const added = outputs.map((y, k) =>
        slack(inputs.length + k, 1 / outputs.length / (y || forZero[k]), 0),
      );
      // The first is the row of t.
      const more = [
        [...negated(own), 1, -1],
        ...(side === "output" ? [] : saved),
        ...(side === "input" ? [] : added),
      ];
      const magnitudes = [...own, 1, 1];
      const found = maximise(withRows(cone, more), {
        numerator: only(own.length, magnitudes),
        denominator: only(own.length + 1, magnitudes),
        magnitudes,
        start: [r, ...more.map((_, k) => rows.length + k)],
      });
      if (found.status !== "optimal") return { ...unscored(found), peers: [] };
      const t = found.lambdas.find(([row]) => row === rows.length)?.[1];
      if (!t) return { ...unscored({ status: "no-weights" }), peers: [] };
      const lambdas = found.lambdas.flatMap(([j, lambda]) =>
        j < rows.length ? [[j, lambda / t] as const] : [],
      );
      return {
        ...scored(found.value),
        peers: peersOf(sample, lambdas),
        ...projection(sample.units[r], own, rows, lambdas),
      };
    });
    return inGivenOrder(sample, results);
  });
}
