// Choosing among weights that are equally good.
import { maximise, type Failure, type Optimum } from "./maximise.ts";
import { type Cone, withRows } from "./cone.ts";
import { reducedCost } from "./vertex.ts";
import { type Objective, negated, only, type Row, TOLERANCE } from "./rows.ts";

/**
 * The part of the cone that is optimal for an objective. By complementary slackness that is where the rows with λ > 0
 * are tight and the weights with a reduced cost are 0, so no rounded optimum has to be held to.
 */
export function optimalFace(cone: Cone, objective: Objective, optimum: Optimum): Cone {
  return withRows(cone, equalities(cone, objective, optimum));
}

function equalities({ rows }: Cone, objective: Objective, { value, lambdas }: Optimum): Row[] {
  const costly = [...objective.numerator.keys()].filter((i) => {
    const { cost, size } = reducedCost(rows, objective, value, lambdas, i);
    return cost > TOLERANCE * size;
  });
  return [...lambdas.map(([r]) => negated(rows[r])), ...costly.map((i) => only(i, objective.numerator))];
}

/**
 * The one optimum of an objective that has the least first weight, then the least second, and so on. Neither the
 * order of the rows nor the units of measurement can change it.
 */
export function uniqueOptimum(cone: Cone, objective: Objective): Optimum | Failure {
  const optimum = maximise(cone, objective);
  if (optimum.status !== "optimal") return optimum;
  let [face, { weights }] = [optimalFace(cone, objective, optimum), optimum];
  for (const i of objective.numerator.keys()) {
    const last = {
      numerator: negated(only(i, objective.numerator)),
      denominator: objective.denominator,
      magnitudes: objective.magnitudes,
    };
    const least = maximise(face, last);
    if (least.status !== "optimal") return { status: "unsolved" };
    [face, weights] = [optimalFace(face, last, least), least.weights];
  }
  return { ...optimum, weights };
}
