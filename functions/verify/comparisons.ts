// The other methods, worked out again as far as that takes no solver.
import type { Compared } from "../common/comparison.ts";
import type { Findings } from "../common/findings.ts";
import type { Job } from "../common/job.ts";
import { listed } from "../common/words.ts";
import { compareMethods } from "../methods/index.ts";
import type { Context } from "../methods/method.ts";

export interface ComparedAgain extends Compared {
  readonly problems: readonly string[];
  /** Sentences for the verdict. */
  readonly proved: readonly string[];
  readonly trusted: readonly string[];
}

const NONE: ComparedAgain = { comparisons: [], leftOut: [], problems: [], proved: [], trusted: [] };

export async function compareAgain(job: Job, context: Context, claimed: Findings): Promise<ComparedAgain> {
  const { targetsOnly, thorough } = job.settings;
  const isOmitted = claimed.omitted.some(({ part }) => part === "comparisons");
  const plain = targetsOnly || isOmitted ? NONE : compareMethods(context);
  const further = thorough && !targetsOnly ? await furtherAgain(job, claimed) : NONE;
  const ids = plain.comparisons.map(({ id }) => id);
  const same = `The scores, ranks and correlations of ${listed(ids, Infinity)} come out the same when worked out again.`;
  return {
    ...further,
    comparisons: [...plain.comparisons, ...further.comparisons],
    leftOut: [...plain.leftOut, ...further.leftOut],
    proved: [...(ids.length > 0 ? [same] : []), ...further.proved],
  };
}

async function furtherAgain({ table, settings }: Job, claimed: Findings): Promise<ComparedAgain> {
  const [{ FURTHER_METHODS }, { recheckFurther }] = await Promise.all([
    import("../methods/thorough.ts"),
    import("../methods/recheck.ts"),
  ]);
  const rechecked = recheckFurther(
    { units: table.units, settings, games: table.games },
    claimed.comparisons ?? [],
  );
  const absent = FURTHER_METHODS.filter(({ id }) => !claimed.comparisons?.some((method) => method.id === id));
  const leftOut = absent.flatMap(({ id }) => claimed.leftOut?.find((method) => method.id === id) ?? []);
  const isOmitted = claimed.omitted.some(({ part }) => part === "further-methods");
  const silent = absent
    .filter(({ id }) => !isOmitted && !leftOut.some((method) => method.id === id))
    .map(({ id }) => `The report is thorough, but has no comparison ${id} and does not say why.`);
  return { ...rechecked, leftOut, problems: [...rechecked.problems, ...silent] };
}
