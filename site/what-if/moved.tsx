// What moved between the original report and the what-if.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Report } from "../../functions/common/report.ts";
import { listed, withCommas } from "../../functions/common/words.ts";
import { MarkTags } from "../report/country-link.tsx";
import { ClassMark, type Country, type Yardstick, yardstickOf } from "../shared/classes.tsx";
import { countries, decimal, signed } from "../shared/format.ts";
import { MedalKey, Medals } from "../shared/medals.tsx";
import type { Changes } from "../shared/what-if-link.ts";
import { differences, type Difference } from "./differences.ts";
import { describeChanges, nameOf } from "./edits.ts";
import { describeWish } from "./steering/wishes.ts";

const FOLDED_ROWS = 8;

interface Props {
  readonly base: Report;
  readonly result: Report;
  readonly changes: Changes;
}

export function Moved({ base, result, changes }: Props): VNode {
  const [folded, setFolded] = useState(true);
  const moved = differences(base, result, changes);
  const ranked = base.summary.ranked && result.summary.ranked;
  const count = (kind: "newTarget" | "newClass" | "newRank"): number =>
    moved.filter((row) => row[kind]).length;
  return (
    <section class="moved">
      <h2>What moved</h2>
      <p class="muted">{question(base, changes)}</p>
      <p class="headline">
        The target changes for {countries(count("newTarget"))}
        {ranked &&
          `, the rank for ${withCommas(count("newRank"))} and the class for ${withCommas(count("newClass"))}`}
        .
      </p>
      {cautions(base, result).map((caution) => (
        <p class="note">{caution}</p>
      ))}
      {moved.length > 0 && (
        <MovedTable
          rows={folded ? moved.slice(0, FOLDED_ROWS) : moved}
          ranked={ranked}
          base={base}
          result={result}
        />
      )}
      {moved.length > FOLDED_ROWS && (
        <button type="button" class="show-all" onClick={() => setFolded(!folded)}>
          {folded ? `Show all ${withCommas(moved.length)} that moved` : "Show fewer"}
        </button>
      )}
    </section>
  );
}

function question(base: Report, changes: Changes): string {
  const parts = [
    ...describeChanges(base, changes),
    ...(changes.wishes ?? []).map((wish) => `${nameOf(base, wish.noc)} steered to ${describeWish(wish)}`),
    ...(changes.wishes?.length === 0 ? ["no wishes"] : []),
  ];
  return parts.length > 0 ? `Changed: ${parts.join("; ")}.` : "Nothing was changed.";
}

function cautions(base: Report, result: Report): string[] {
  const gone = base.nocs.filter(({ noc }) => !result.nocs.some((other) => other.noc === noc));
  return [
    base.summary.mu !== result.summary.mu &&
      `The furthest that anyone is from their ideal (μ) goes from ${decimal(base.summary.mu)} to ${decimal(result.summary.mu)}.`,
    result.summary.ranked &&
      "Where several answers are equally good, a small change can tip the choice between them: see each country’s range.",
    !result.summary.ranked && "No medal moves in this what-if, so it has no ranking to compare.",
    !base.summary.ranked && "The original report has no ranking to compare.",
    gone.length > 0 && `No longer in the table: ${listed(gone.map(({ name }) => name))}.`,
    base.setAside.length > 0 && `Set aside, as before: ${listed(base.setAside.map(({ name }) => name))}.`,
    base.engineVersion !== result.engineVersion &&
      `The report was made by engine ${base.engineVersion} and this result by ${result.engineVersion}, which may explain some differences.`,
  ].filter((caution) => caution !== false);
}

interface TableProps extends Omit<Props, "changes"> {
  readonly rows: readonly Difference[];
  readonly ranked: boolean;
}

function MovedTable({ rows, ranked, base, result }: TableProps): VNode {
  return (
    <table aria-label="Before and after">
      <thead>
        <tr>
          <th scope="col">Country</th>
          {["Before", "What if"].map((label) => (
            <th scope="col">
              {label}
              <div class="standing-of">
                <MedalKey /> <small>target</small>
              </div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ before, after, edited }) => (
          <tr>
            <th scope="row">
              {after.name} {edited && <span class="tag">edited</span>}
            </th>
            <Standing noc={before} ranked={ranked} yardstick={yardstickOf(base)} />
            <Standing noc={after} ranked={ranked} yardstick={yardstickOf(result)} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface StandingProps extends Pick<TableProps, "ranked"> {
  readonly noc: Country;
  readonly yardstick: Yardstick;
}

function Standing({ noc, ranked, yardstick }: StandingProps): VNode {
  return (
    <td>
      <div class="standing-of">
        <Medals of={noc.target} />
        {ranked && (
          <>
            <small>
              rank {noc.rank}, index&nbsp;{signed(noc.xi)} <MarkTags of={noc} />
            </small>
            <ClassMark of={noc} yardstick={yardstick} />
          </>
        )}
      </div>
    </td>
  );
}
