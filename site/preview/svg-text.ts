import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { htmlAsXml } from "../charts/markup.ts";
import { fixedPaint } from "../shared/palette.ts";

/** An SVG that stands alone: in the light theme's colours, and without what HTML allows but XML does not. */
export const svgText = (svg: VNode): string =>
  htmlAsXml(renderToString(svg))
    // Quotation marks in text are escaped, so this finds attributes only.
    .replace(/(?<==")(var\(--[\w-]+\)|currentColor)(?=")/g, fixedPaint);
