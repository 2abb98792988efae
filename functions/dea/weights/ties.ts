// Choosing among weights that are equally good.
import { best, type Failure, type Optimum } from "./best.ts";
import { type Cone, narrowed } from "./cone.ts";
import { reducedCost } from "./corner.ts";
import { type Goal, negated, only, type Row, TOLERANCE } from "./rows.ts";

/**
 * The part of the cone that is optimal for a goal. By complementary slackness that is where the blend's rows
 * are tight and the weights with a reduced cost are 0, so no rounded optimum has to be held to.
 */
export function optimalFace(cone: Cone, goal: Goal, optimum: Optimum): Cone {
  return narrowed(cone, equalities(cone, goal, optimum));
}

function equalities({ rows }: Cone, goal: Goal, { value, blend }: Optimum): Row[] {
  const costly = [...goal.gain.keys()].filter((i) => {
    const { cost, size } = reducedCost(rows, goal, value, blend, i);
    return cost > TOLERANCE * size;
  });
  return [...blend.map(([r]) => negated(rows[r])), ...costly.map((i) => only(i, goal.gain))];
}

/**
 * The one optimum of a goal that has the least first weight, then the least second, and so on. Neither the
 * order of the rows nor the units of measurement can change it.
 */
export function settled(cone: Cone, goal: Goal): Optimum | Failure {
  const optimum = best(cone, goal);
  if (optimum.status !== "optimal") return optimum;
  let [face, { weights }] = [optimalFace(cone, goal, optimum), optimum];
  for (const i of goal.gain.keys()) {
    const last = { gain: negated(only(i, goal.gain)), per: goal.per, like: goal.like };
    const least = best(face, last);
    if (least.status !== "optimal") return { status: "unsolved" };
    [face, weights] = [optimalFace(face, last, least), least.weights];
  }
  return { ...optimum, weights };
}
