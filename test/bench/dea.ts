// `dea.ts COUNT RETURNS COMPARED`: `radial` on random units with 3 inputs and 3 outputs, and then one fresh, full LP
// for each of the first COMPARED in the same HiGHS. Prints both times as JSON, and fails if any score differs.
import loadHighs from "highs";
import { radial } from "../../dist/dea.js";
import { randomUnits } from "./dea-units.ts";

const [count, returns, compared] = [Number(process.argv[2]), process.argv[3], Number(process.argv[4])];
const units = randomUnits(count);

async function timed(work) {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

/** The envelopment form, handed over as arrays, with the presolve off, which is the quicker. */
function fullLp(highs, own) {
  const [numCols, numRows] = [count + 1, returns === "variable" ? 7 : 6];
  const values = new Float64Array(numCols * numRows);
  values.set(own.inputs.map((x) => -x));
  units.forEach(({ inputs, outputs }, j) =>
    values.set([...inputs, ...outputs, 1].slice(0, numRows), (j + 1) * numRows),
  );
  const model = highs.createModel();
  model.options.set({ output_flag: false, presolve: "off" });
  model.passModel({
    numCols,
    numRows,
    colCost: new Float64Array(numCols).fill(1, 0, 1),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(Infinity),
    rowLower: [-Infinity, -Infinity, -Infinity, ...own.outputs, 1].slice(0, numRows),
    rowUpper: [0, 0, 0, Infinity, Infinity, Infinity, 1].slice(0, numRows),
    matrix: {
      format: "csc",
      numCols,
      numRows,
      starts: Int32Array.from({ length: numCols + 1 }, (_, j) => j * numRows),
      indices: new Int32Array(values.length).map((_, k) => k % numRows),
      values,
    },
  });
  model.run();
  const theta = model.getObjectiveValue();
  model.dispose();
  return theta;
}

// Neither time includes loading HiGHS.
await radial(units.slice(0, 1));
const [results, seconds] = await timed(() => radial(units, { returns }));
const memory = Math.round(process.resourceUsage().maxRSS / 1024);
const highs = await loadHighs();
const [thetas, sampled] = await timed(() => units.slice(0, compared).map((own) => fullLp(highs, own)));
const wrong = thetas.findIndex((theta, r) => !(Math.abs(theta - results[r].score) < 1e-6));
if (wrong >= 0)
  throw new Error(`Unit ${wrong} scores ${results[wrong].score}, and ${thetas[wrong]} by its full LP.`);
console.log(JSON.stringify({ seconds, memory, baseline: (sampled * count) / compared }));
