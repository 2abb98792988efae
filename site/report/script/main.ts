// The script of a report's folder.
import { part } from "../../shared/dom.ts";
import { enhance } from "./enhance.ts";
import { followAddress } from "./panels.ts";
import { revealRow } from "./table.ts";

const report = part(document, ".report");
enhance(report);
followAddress(report);

/** An anchor may be a row that is folded away, or stand for a part of the details page. */
function followAnchor(): void {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches(".onward")) location.replace(part<HTMLAnchorElement>(target, "a").href);
  else if (target) revealRow(target);
}
addEventListener("hashchange", followAnchor);
followAnchor();

// A page rendered without knowing its origin learns it here.
for (const link of report.querySelectorAll<HTMLAnchorElement>("a.permanent")) {
  if (location.protocol !== "file:") link.textContent = link.href;
}
