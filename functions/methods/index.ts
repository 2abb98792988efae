import type { Compared } from "../common/comparison.ts";
import { inputLabel } from "../common/inputs.ts";
import { lexicographic, ranksBy } from "../common/ranking.ts";
import { bccArInt } from "./bcc-ar-int.ts";
import { bccAr } from "./bcc-ar.ts";
import { lexicographicDea } from "./lexicographic-dea.ts";
import type { Context, Method } from "./method.ts";
import { official } from "./official.ts";
import { perCapita } from "./per-capita.ts";
import { perGdp } from "./per-gdp.ts";
import { wa } from "./wa.ts";
import { zsgBi } from "./zsg-bi.ts";
import { zsgBk } from "./zsg-bk.ts";
import { zsgLins } from "./zsg-lins.ts";

const METHODS: readonly Method[] = [
  official,
  wa,
  bccAr,
  bccArInt,
  zsgLins,
  zsgBk,
  zsgBi,
  lexicographicDea,
  perCapita,
  perGdp,
];

export function compareMethods(context: Context): Compared {
  const lacking = ({ needs }: Method): string[] =>
    needs && !context.field.names.includes(needs) ? [needs] : [];
  const leftOut = METHODS.flatMap((method) =>
    lacking(method).map((input) => ({
      id: method.id,
      name: method.name,
      reason: `It divides by ${inputLabel(input)}, which is not among the inputs.`,
    })),
  );
  const comparisons = METHODS.filter((method) => lacking(method).length === 0).map(
    ({ id, name, description, outcomes, details }) => {
      context.field.checkTime();
      const results = outcomes(context);
      const orders = results.map(({ score, order }) => order ?? [score]);
      const ranks = ranksBy(orders, (a, b) => lexicographic(b, a));
      const scores = context.field.units.map(
        ({ noc }, r) => [noc, { score: results[r].score, rank: ranks[r] }] as const,
      );
      return { id, name, description, scores: Object.fromEntries(scores), ...details?.(context) };
    },
  );
  return { comparisons, leftOut };
}
