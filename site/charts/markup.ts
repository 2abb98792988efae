/** Without the characters that XML has no way to write. */
const validXml = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

/** Rendered HTML as it may stand in an SVG file. */
export const htmlAsXml = (html: string): string => validXml(html).replaceAll("]]>", "]]&gt;");

/** Text as it may stand in XML or HTML. */
export const escaped = (text: string): string =>
  validXml(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
