// The library's models written literally, one full LP for each unit. It shares nothing with them but HiGHS.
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

const SUMS = { variable: "=", "non-increasing": "<=", "non-decreasing": ">=" };
const unitVector = (i, list, value = 1) => list.map((_, k) => (k === i ? value : 0));

/** The row that limits Σλ, where the λ follow `before` other variables. */
const sumRows = (units, returns, before) =>
  SUMS[returns] ? [[[...Array(before).fill(0), ...units.map(() => 1)], SUMS[returns], 1]] : [];

const column = (units, part, i) => units.map((unit) => unit[part][i]);

/** The envelopment form, over θ or φ and then the λ. */
export function radialLp(units, own, { orientation = "input", returns = "constant", fixedInputs = [] } = {}) {
  const byInput = orientation === "input";
  const row = (part, relation, scales) => (figure, i) => {
    const figures = column(units, part, i);
    return scales(i) ? [[-figure, ...figures], relation, 0] : [[0, ...figures], relation, figure];
  };
  const { value } = lp(
    byInput ? "Minimize" : "Maximize",
    [1, ...zeros(units)],
    [
      ...own.inputs.map(row("inputs", "<=", (i) => byInput && !fixedInputs.includes(i))),
      ...own.outputs.map(row("outputs", ">=", () => !byInput)),
      ...sumRows(units, returns, 1),
    ],
    [0],
  );
  return byInput ? value : value > 1e-9 ? 1 / value : null;
}

/** Σλx + s⁻ = x and Σλy − s⁺ = y, over the slacks and then the λ. */
function slackRows(units, { inputs, outputs }, returns) {
  const slacks = [...inputs, ...outputs];
  return [
    ...inputs.map((x, i) => [[...unitVector(i, slacks), ...column(units, "inputs", i)], "=", x]),
    ...outputs.map((y, k) => [
      [...unitVector(inputs.length + k, slacks, -1), ...column(units, "outputs", k)],
      "=",
      y,
    ]),
    ...sumRows(units, returns, slacks.length),
  ];
}

/** The greatest sum of slacks at a point, without those of fixed inputs. */
export function slackSumLp(units, point, { returns, fixedInputs = [] }) {
  const counts = [...point.inputs, ...point.outputs].map((_, i) => +!fixedInputs.includes(i));
  return lp("Maximize", [...counts, ...zeros(units)], slackRows(units, point, returns)).value;
}

/** Over β and then the λ. */
export function directionalLp(units, own, { returns, direction = own }) {
  const rows = (part, sign, relation) =>
    (own[part] ?? []).map((figure, i) => [
      [sign * (direction[part]?.[i] ?? 0), ...column(units, part, i)],
      relation,
      figure,
    ]);
  const all = [...rows("inputs", 1, "<="), ...rows("outputs", -1, ">="), ...rows("badOutputs", 1, "=")];
  return lp("Maximize", [1, ...zeros(units)], [...all, ...sumRows(units, returns, 1)], [0]).value;
}

/** Tone's linear form, over t, the slacks and the λ. `divisors` stand in for the outputs. */
export function slacksBasedLp(units, own, { returns, orientation }, divisors = own.outputs) {
  const saved = own.inputs.map((x) => (x > 0 && orientation !== "output" ? -1 / own.inputs.length / x : 0));
  const added = divisors.map((y) => (orientation === "input" ? 0 : 1 / divisors.length / y));
  return lp(
    "Minimize",
    [1, ...saved, ...zeros(added), ...zeros(units)],
    [
      [[1, ...zeros(saved), ...added, ...zeros(units)], "=", 1],
      ...slackRows(units, own, returns).map(([row, relation, constant]) => [
        [-constant, ...row],
        relation,
        0,
      ]),
    ],
  ).value;
}

/** Over the inputs to buy, and then the λ. */
export function costLp(units, { inputs, outputs }, prices, returns) {
  const { value } = lp(
    "Minimize",
    [...prices, ...zeros(units)],
    [
      ...inputs.map((_, i) => [[...unitVector(i, inputs, -1), ...column(units, "inputs", i)], "<=", 0]),
      ...outputs.map((y, k) => [[...zeros(inputs), ...column(units, "outputs", k)], ">=", y]),
      ...sumRows(units, returns, inputs.length),
    ],
  );
  return dot(prices, inputs) > 0 ? value / dot(prices, inputs) : null;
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
