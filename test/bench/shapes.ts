// Seeded tables of every shape that might be slow. The same seed always gives the same table and options.
import Papa from "papaparse";
import { seededRandom } from "./tables.ts";

const INPUTS = ["land", "labour", "capital", "coaches", "clubs", "funding"];
const WEIGHTS = [
  [4, 2, 1],
  [1, 1, 1],
  [1, 1, 1],
  [3, 2, 1],
  [1.01, 1, 1],
  [10_000, 100, 1],
  [1000, 1, 1],
];

/** Any trait can be given in place of the one that the seed would choose. */
export function shapeOf(seed, given = {}) {
  const random = seededRandom(1 + ((seed * 2654435761) % 2147483646));
  const pick = (list) => list[Math.floor(random() * list.length)];
  const between = (low, high) => low * (high / low) ** random();
  const traits = {
    units: Math.round(between(5, 200)),
    inputs: pick([1, 2, 2, 2, 3, 4, 6]),
    medals: Math.round(between(100, 90_000)),
    /** The share of units that are placed on the frontier. */
    efficient: pick([0, 0, 0.1, 0.5, 0.95]),
    /** How far a unit's colours, and its inputs, stray from one proportion. */
    scatter: pick([0.05, 0.3, 1]),
    /** Whether inputs have one digit, and some units are copies of others. */
    ties: pick([false, false, true]),
    weights: pick(WEIGHTS),
    wishes: pick([0, 0, 0, 1, 3]),
    ...given,
  };
  const names = INPUTS.slice(0, traits.inputs);
  const stray = () => Math.exp(traits.scatter * (2 * random() - 1));
  const drawn = [];
  for (let r = 0; r < traits.units; r++) {
    const size = between(1e4, 3e7);
    const inputs = names.map(() => Number((size * stray()).toPrecision(traits.ties ? 1 : 7)));
    // A concave function of the inputs bounds the length of the triple, so all that reach it are efficient.
    const most = inputs.reduce((product, input) => product * input ** (0.8 / inputs.length), 1);
    const reached = random() < traits.efficient ? most : most * between(0.01, 1);
    const colours = [stray(), stray(), stray()];
    const won = colours.map((part) => (reached * part) / Math.hypot(...colours));
    drawn.push(traits.ties && r > 0 && random() < 0.3 ? pick(drawn) : { inputs, won });
  }
  const scale = traits.medals / drawn.flatMap(({ won }) => won).reduce((sum, count) => sum + count);
  const rows = drawn.map(({ inputs, won }, r) => {
    const [gold, silver, bronze] = won.map((count) => Math.round(scale * count));
    const byName = Object.fromEntries(names.map((name, i) => [name, inputs[i]]));
    return { noc: `U${r}`, name: `Unit ${r}`, ...byName, gold, silver, bronze };
  });
  // The medals as won meet these wishes, so they never conflict.
  const wishes = {};
  for (let i = 0; i < traits.wishes; i++) {
    const [kind, { noc, gold, bronze }] = [pick(["atLeast", "atMost", "priority"]), pick(rows)];
    wishes[kind] = { ...wishes[kind], [noc]: kind === "priority" ? pick([0.5, 2, 10]) : { gold, bronze } };
  }
  return {
    traits,
    rows,
    csv: Papa.unparse(rows),
    options: { includeZero: true, inputs: names, weights: traits.weights, ...wishes },
  };
}

export const inWords = ({ units, inputs, medals, efficient, ties, weights, wishes }) =>
  [
    `${units} units`,
    `inputs: ${inputs}`,
    `about ${medals} medals`,
    `weights ${weights.join("/")}`,
    efficient > 0 && `${100 * efficient}% on the frontier`,
    ties && "ties",
    wishes > 0 && `wishes: ${wishes}`,
  ]
    .filter(Boolean)
    .join(", ");

/** A shape's options as the flags of `analyse`. */
export function flagsOf({ inputs, weights, atLeast = {}, atMost = {}, priority = {} }) {
  const bounds = (flag, wishes) =>
    Object.entries(wishes).flatMap(([noc, { gold, bronze }]) => [flag, `${noc}=${gold}/-/${bronze}`]);
  return [
    ...["--include-zero", "--inputs", inputs.join(), "--weights", weights.join()],
    ...bounds("--at-least", atLeast),
    ...bounds("--at-most", atMost),
    ...Object.entries(priority).flatMap(([noc, value]) => ["--priority", `${noc}=${value}`]),
  ];
}
