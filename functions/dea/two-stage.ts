// Two stages in series, with one set of weights w on the intermediates z: Kao and Hwang (2008).
//   the greatest u·y₀ / v·x₀ with   w·z ≤ v·x   and   u·y ≤ w·z   for every unit.
// The stages are w·z₀ / v·x₀ and u·y₀ / w·z₀, and the score is their product. Where that split is not unique,
// the first stage gets the most that it can. Variable returns add a free constant to w·z and one to u·y,
// which is the dual of the network model in which each stage's λ add up to 1.
import { checkNames, onlyWith, returnsOf } from "./options.ts";
import { scored, rounded, type Unscored, unscored } from "./results.ts";
import { constantTerm, inGivenOrder, type Returns, sampleOf, type Unit } from "./units.ts";
import { maximise } from "./weights/maximise.ts";
import { coneOf } from "./weights/cone.ts";
import { type RunOptions, withPreciseSolver } from "./weights/program.ts";
import { negated, plus, zeros } from "./weights/rows.ts";
import { optimalFace } from "./weights/ties.ts";

export interface TwoStageOptions extends RunOptions {
  /** Default "constant". */
  readonly returns?: Returns;
}

export type TwoStageScored =
  | {
      readonly status: "optimal";
      readonly score: number;
      /** The second is null if the first is 0, which leaves it nothing to work with. */
      readonly stages: readonly [first: number, second: number | null];
      /** All that the first stage can be at this score. */
      readonly firstRange: readonly [low: number, high: number];
    }
  | { readonly status: Unscored; readonly score: null; readonly stages: null; readonly firstRange: null };

const NO_STAGES = { stages: null, firstRange: null };

/**
 * Each unit's input-oriented score from inputs through intermediates to outputs, and its two factors.
 * @example
 * const [{ score, stages }] = await twoStage([{ inputs: [4], intermediates: [3], outputs: [9] }, ...others]);
 */
export async function twoStage(
  units: readonly Unit[],
  options: TwoStageOptions = {},
): Promise<TwoStageScored[]> {
  checkNames(options, "returns");
  const sample = sampleOf(units, ["inputs", "intermediates", "outputs"]);
  if (options.returns === "variable") onlyWith(options, "orientation", "input");
  const constant = constantTerm(returnsOf(options.returns));
  const sums = sample.units.map(({ inputs, intermediates, outputs }) => {
    const parts = [inputs, intermediates.concat(constant), outputs.concat(constant)];
    const [used, between, made] = parts.map((kept) =>
      parts.flatMap((part) => (part === kept ? part : zeros(part))),
    );
    return { used, between, made, magnitudes: parts.flat() };
  });
  const rows = sums.flatMap(({ used, between, made }) => [
    plus(between, negated(used)),
    plus(made, negated(between)),
  ]);
  // Each unit's two rows add up to this one, which bounds its score at once.
  const whole = sums.map(({ used, made }) => plus(made, negated(used)));

  return withPreciseSolver(options, (solver, advance) => {
    const cone = coneOf(solver, rows.concat(whole));
    const results = sums.map(({ used, between, made, magnitudes }, r): TwoStageScored => {
      advance(r / units.length);
      const objective = { numerator: made, denominator: used, magnitudes, own: rows.length + r };
      const overall = maximise(cone, objective);
      if (overall.status !== "optimal") return { ...unscored(overall), ...NO_STAGES };
      const face = optimalFace(cone, objective, overall);
      const most = maximise(face, { ...objective, numerator: between, own: 2 * r });
      const least = maximise(face, { ...objective, numerator: negated(between), own: 2 * r + 1 });
      if (most.status !== "optimal" || least.status !== "optimal")
        return { status: "unsolved", score: null, ...NO_STAGES };
      return {
        ...scored(overall.value),
        stages: [rounded(most.value), most.value > 0 ? rounded(overall.value / most.value) : null],
        firstRange: [rounded(-least.value), rounded(most.value)],
      };
    });
    return inGivenOrder(sample, results);
  });
}
