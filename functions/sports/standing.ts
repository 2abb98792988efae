// One NOC's standing by sport: how far it is from par, and who won there with no greater means.
import { byCodePoint } from "../common/ranking.ts";
import type { Competitor, NocInSport, Sport } from "./shares.ts";

export type Example = Pick<NocInSport, "noc" | "name" | "won">;

const MOST_EXAMPLES = 3;

/** Medals won less par, so that more is plus. */
export const gapOf = ({ won, par }: Pick<NocInSport, "won" | "par">): number => won - par;

/** The other NOCs that won most in a sport with no more of any input. */
export function examplesFor(own: Competitor, { nocs }: Sport, competitors: readonly Competitor[]): Example[] {
  const noLarger = new Set(
    competitors
      .filter(({ inputs }) => inputs.every((value, i) => value <= own.inputs[i]))
      .map(({ noc }) => noc),
  );
  return nocs
    .filter(({ noc, won }) => won > 0 && noc !== own.noc && noLarger.has(noc))
    .sort((a, b) => b.won - a.won || byCodePoint(a.noc, b.noc))
    .slice(0, MOST_EXAMPLES)
    .map(({ noc, name, won }) => ({ noc, name, won }));
}
