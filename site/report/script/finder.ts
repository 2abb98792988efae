// "How did your country do?": answers as the reader types, and opens the best match on Enter.
import { part } from "../../shared/dom.ts";
import { findCountries } from "../../shared/search.ts";
import { tableRows, type TableRow } from "./rows.ts";

const MOST_MATCHES = 5;

/** One that has no row. `why` follows its name in the answer; without it, the reason is that it has no medal. */
export interface Absent {
  readonly noc: string;
  readonly name: string;
  readonly why?: string;
}

export function enhanceFinder(report: HTMLElement): void {
  const finder = report.querySelector<HTMLElement>(".finder");
  if (!finder) return;
  const rows = tableRows(report);
  const absent = JSON.parse(finder.dataset.absent ?? "[]") as Absent[];
  const input = part<HTMLInputElement>(finder, "input");
  const list = part(finder, "ul");

  const summary = (found: readonly TableRow[]): string => {
    if (input.value.trim() === "") return "";
    const [best] = findCountries<TableRow | Absent>(input.value, [...found, ...absent]);
    if (!best) return `No ${finder.dataset.noun} in this report has that name or code.`;
    // "Niger" also finds Nigeria, which must not hide the answer.
    if (!("element" in best) && (found.length === 0 || best.name.length === input.value.trim().length))
      return `${best.name} ${best.why ?? "has no medal in this table, so it has no target or par."}`;
    return found.length > MOST_MATCHES
      ? `The first ${MOST_MATCHES} of ${found.length} matches.`
      : "Choose a name to see why.";
  };
  input.addEventListener("input", () => {
    const found = findCountries(input.value, rows);
    list.replaceChildren(...found.slice(0, MOST_MATCHES).map(answer));
    part(finder, "[role=status]").textContent = summary(found);
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    // Otherwise the same key press would go on to the panel's first link, which closes it.
    event.preventDefault();
    list.querySelector("a")?.click();
  });
}

/** The row's own link and verdict, and its multiple of par. */
function answer({ element }: TableRow): HTMLElement {
  const item = document.createElement("li");
  item.append(...[...element.querySelectorAll("a, .verdict-mark")].map((node) => node.cloneNode(true)));
  item.append(`${part(element, ".times-par").textContent} par`);
  return item;
}
