// The front page's script: the catalogue, and the what-if's form for a table of one's own.
import { options, render } from "preact";
import { prefixLinks } from "./shared/base.ts";
import { part } from "./shared/dom.ts";
import { OwnTable } from "./what-if/own-table.tsx";
import { Catalogue } from "./front/catalogue.tsx";

options.vnode = prefixLinks;
render(<Catalogue />, part(document, "#report-list"));
render(<OwnTable />, part(document, "#own-table"));
