// Reports as cards, each with its headline and its date.
import type { VNode } from "preact";
import { newestPath } from "../shared/links.ts";
import type { Listed, Shelf } from "./order.ts";

const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

interface Props<T> {
  readonly shelves: readonly Shelf<T>[];
  /** What stands beneath a headline, if not just the date. */
  readonly foot?: (report: T) => VNode;
}

export function Shelves<T extends Listed>({ shelves, foot }: Props<T>): VNode {
  return (
    <>
      {shelves.map((shelf) => (
        <section key={shelf.name} class="shelf">
          <h2>{shelf.name}</h2>
          <ul>
            {shelf.reports.map((report) => (
              <li key={report.slug}>
                <h3>
                  <a href={newestPath(report.slug)}>{report.title}</a>
                  <SteeredTag of={report} />
                </h3>
                <p>{report.headline}</p>
                {foot?.(report) ?? (
                  <p class="note">
                    <PublishedDate report={report} /> as {report.slug}
                  </p>
                )}
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

export function PublishedDate({ report: { published } }: { readonly report: Listed }): VNode {
  return (
    <>
      Published <time dateTime={published}>{DAY.format(new Date(published))}</time>
    </>
  );
}

export function SteeredTag({ of }: { readonly of: Pick<Listed, "steered"> }): VNode | null {
  if (!of.steered) return null;
  return (
    <>
      {" "}
      <span class="tag">steered</span>
    </>
  );
}
