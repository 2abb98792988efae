import { currentNocs } from "../../functions/bundled/teams.ts";

/** Today's NOCs that are not among these, by name. */
export function nationsBesides(known: readonly { readonly noc: string }[]): { noc: string; name: string }[] {
  const codes = new Set(known.map(({ noc }) => noc));
  return currentNocs()
    .flatMap(({ code, name }) => (codes.has(code) ? [] : { noc: code, name }))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}
