// The script of the front page and of the page for a wrong address: the search, and the catalogue of reports.
import { options, render } from "preact";
import { Catalogue } from "./front/catalogue.tsx";
import { followCountry, wordsIn } from "./front/lost.ts";
import { prefixLinks } from "./shared/base.ts";
import { part } from "./shared/dom.ts";

options.vnode = prefixLinks;
const list = part(document, "#report-list");
const path = "lost" in list.dataset ? location.pathname : "";
// If the countries cannot be listed, the search beneath still says what went wrong.
followCountry(path).catch(() => undefined);
render(<Catalogue suggested={wordsIn(path)} />, list);
