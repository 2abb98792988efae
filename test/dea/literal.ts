// The core's models written literally, one full LP for each unit. It shares nothing with the core but HiGHS.
import loadHighs from "highs";

const highs = await loadHighs();
const written = (row) => row.map((value, i) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} z${i}`).join(" ");

export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const mean = (values) => values.reduce((a, b) => a + b) / values.length;
export const zeros = (list) => list.map(() => 0);
export const minus = (list) => list.map((value) => -value);
export const sumOf = (lists) => lists.reduce((a, b) => a.map((value, i) => value + b[i]));

/** Rows are [coefficients, relation, constant], and variables not in `free` are at least 0. No optimum is null. */
export function lp(sense, objective, rows, free = []) {
  const lines = rows.map(([row, relation, constant], r) => `c${r}: ${written(row)} ${relation} ${constant}`);
  const text = [
    sense,
    `obj: ${written(objective)}`,
    "Subject To",
    ...lines,
    "Bounds",
    ...free.map((i) => `z${i} free`),
    "End",
  ].join("\n");
  const { Status, ObjectiveValue, Columns } = highs.solve(text, {
    output_flag: false,
    presolve: "off",
    primal_feasibility_tolerance: 1e-9,
    dual_feasibility_tolerance: 1e-9,
  });
  if (!["Optimal", "Infeasible", "Unbounded"].includes(Status)) throw new Error(`The LP ended as ${Status}.`);
  if (Status !== "Optimal") return { value: null };
  return { value: ObjectiveValue, at: objective.map((_, i) => Columns[`z${i}`].Primal) };
}

/** The envelopment form, over θ or φ and then the λ. */
export function radialLp(units, own, { orientation = "input", returns = "constant", fixedInputs = [] } = {}) {
  const byInput = orientation === "input";
  const row = (part, relation, scales) => (figure, i) => {
    const blend = units.map((unit) => unit[part][i]);
    return scales(i) ? [[-figure, ...blend], relation, 0] : [[0, ...blend], relation, figure];
  };
  const { value } = lp(
    byInput ? "Minimize" : "Maximize",
    [1, ...zeros(units)],
    [
      ...own.inputs.map(row("inputs", "<=", (i) => byInput && !fixedInputs.includes(i))),
      ...own.outputs.map(row("outputs", ">=", () => !byInput)),
      ...(returns === "variable" ? [[[0, ...units.map(() => 1)], "=", 1]] : []),
    ],
    [0],
  );
  return byInput ? value : value > 1e-9 ? 1 / value : null;
}

/** Over the weights (v, u): v·x, u·y, and u·y − share · v·x. */
export const used = ({ inputs, outputs }) => [...inputs, ...zeros(outputs)];
export const made = ({ inputs, outputs }) => [...zeros(inputs), ...outputs];
export const surplus = ({ inputs, outputs }, share = 1) => [...inputs.map((x) => -share * x), ...outputs];

/** The multiplier form with constant returns, under any further rows. */
export const multiplierLp = (units, own, more = []) =>
  lp("Maximize", made(own), [[used(own), "=", 1], ...units.map((unit) => [surplus(unit), "<=", 0]), ...more])
    .value;

/** The optimum with the least first variable, then the least second, and so on, for the first `count`. */
export function leastOptimum(sense, objective, rows, count = objective.length) {
  let found = lp(sense, objective, rows);
  const held = [
    ...rows,
    [objective, ...(sense === "Maximize" ? [">=", found.value - 3e-9] : ["<=", found.value + 3e-9])],
  ];
  for (let i = 0; i < count; i++) {
    const only = objective.map((_, k) => +(k === i));
    found = lp("Minimize", only, held);
    held.push([only, "<=", found.value + 3e-9]);
  }
  return found.at.map((weight) => (weight < 1e-6 ? 0 : weight));
}

/** Doyle and Green's method III, with the least weights among those that tie. */
export function crossLp(units, goal, includeSelf = true) {
  const chosen = units.map((rater) => {
    const others = units.filter((unit) => unit !== rater);
    return leastOptimum(goal === "aggressive" ? "Minimize" : "Maximize", sumOf(others.map(made)), [
      [sumOf(others.map(used)), "=", 1],
      [surplus(rater, multiplierLp(units, rater) - 1e-11), ">=", 0],
      ...units.map((unit) => [surplus(unit), "<=", 0]),
    ]);
  });
  return units.map((unit, j) =>
    mean(chosen.filter((_, d) => includeSelf || d !== j).map((z) => dot(made(unit), z) / dot(used(unit), z))),
  );
}

/** One round of the game: each unit's mean best score while each rater in turn keeps its α. */
export const gameRound = (units, alphas, includeSelf = true) =>
  units.map((unit, j) =>
    mean(
      units.flatMap((rater, d) =>
        includeSelf || d !== j
          ? [multiplierLp(units, unit, [[surplus(rater, alphas[d] - 1e-9), ">=", 0]])]
          : [],
      ),
    ),
  );
