// Rounds expected medals to whole ones, keeping the total of each NOC and of each colour.
import { sumOf } from "../../common/collections.ts";
import { type Amounts, COLOURS, type Triple, tripleOf } from "../../common/medals.ts";
import type { Solver } from "../../solver/solver.ts";
import { maximiseBounded } from "./linear.ts";

/** The largest remainder method: whole numbers with the same sum as the quotas. */
export function roundTogether(quotas: readonly number[]): number[] {
  const whole = quotas.map(Math.floor);
  const spare = Math.round(sumOf(quotas)) - sumOf(whole);
  const largestFirst = [...quotas.keys()].sort((a, b) => quotas[b] - whole[b] - (quotas[a] - whole[a]));
  for (const i of largestFirst.slice(0, spare)) whole[i]++;
  return whole;
}

/** Each NOC's count, split into colours as nearly by its mix as the totals allow. A mix is its past medals, above 0 in every colour. */
export function splitColours(
  solver: Solver,
  counts: readonly number[],
  mixes: readonly Amounts[],
  totals: Triple,
): Triple[] {
  const quotas = fitted(counts, mixes, totals);
  const whole = quotas.map((row) => row.map(Math.floor));
  // Which cells to round up is a transport problem, so the optimum is whole.
  const cells = counts.flatMap((_, r) => COLOURS.map((_, k) => [r, k]));
  const { values } = maximiseBounded(solver, {
    gains: cells.map(([r, k]) => quotas[r][k] - whole[r][k]),
    columns: cells.map(([r, k]) => [
      ...counts.map((_, i) => +(i === r)),
      ...COLOURS.map((_, i) => +(i === k)),
    ]),
    lower: 0,
    upper: 1,
    totals: [
      ...counts.map((count, r) => count - sumOf(whole[r])),
      ...COLOURS.map((colour, k) => totals[colour] - sumOf(whole.map((row) => row[k]))),
    ],
  });
  return whole.map((row, r) => tripleOf((_, k) => row[k] + Math.round(values[COLOURS.length * r + k])));
}

const ROUNDS = 100;

/** Iterative proportional fitting: scales columns and rows in turn until both add up. */
function fitted(counts: readonly number[], mixes: readonly Amounts[], totals: Triple): number[][] {
  const scale = (wanted: number, present: number): number => (wanted === 0 ? 0 : wanted / present);
  let quotas = mixes.map((mix) => COLOURS.map((colour) => mix[colour]));
  for (let round = 0; round < ROUNDS; round++) {
    const factors = COLOURS.map((colour, k) => scale(totals[colour], sumOf(quotas.map((row) => row[k]))));
    quotas = quotas.map((row, r) => {
      const scaled = row.map((quota, k) => quota * factors[k]);
      return scaled.map((quota) => quota * scale(counts[r], sumOf(scaled)));
    });
  }
  return quotas;
}
