// The sports in which a country is furthest above and below par, and who won there with no greater means.
import type { VNode } from "preact";
import { gapOf } from "../../functions/sports/standing.ts";
import { signed } from "../shared/format.ts";
import { countryPath } from "../shared/links.ts";
import { CaptionedTable } from "./tables.tsx";
import type { SportEntry, SportsStory, Story } from "./types.ts";

export function SportsSection({ story }: { readonly story: Story }): VNode | null {
  const latest = story.seasons.flatMap(({ sports }) => sports ?? []);
  if (latest.length === 0) return null;
  return (
    <section id="the-sports">
      <h2>By sport</h2>
      <div class="halves">{latest.map(AtGames)}</div>
      <p class="note">
        A sport’s par shares its medals, of any colour, among that Games’ medal-winning countries, in
        proportion to what their population and GDP put within reach. It takes no account of climate,
        tradition or entry limits. Pars by sport do not add up to the overall par. “No greater means” is no
        more people and no more GDP. Medals by sport are from Olympedia and the organisers.
      </p>
    </section>
  );
}

function AtGames({ games, above, below }: SportsStory): VNode {
  return (
    <div>
      <h3>{games.name}</h3>
      <Side side="above" entries={above} />
      <Side side="below" entries={below} />
    </div>
  );
}

function Side({ side, entries }: { readonly side: string; readonly entries: readonly SportEntry[] }): VNode {
  if (entries.length === 0) return <p>In no sport was it half a medal or more {side} par.</p>;
  return (
    <CaptionedTable caption={`Furthest ${side} par`} heads={["Sport", "Won", "Par", "Gap"]}>
      {entries.map((entry) => (
        <tr>
          <th scope="row">
            {entry.sport}
            <small>
              {entry.examples.length === 0
                ? "No other country of no greater means won here"
                : "With no greater means: "}
              {entry.examples.map(({ noc, name, won }, i) => (
                <>
                  {i > 0 && ", "}
                  <a href={countryPath(noc)}>{name}</a>&nbsp;{won}
                </>
              ))}
            </small>
          </th>
          <td>{entry.won}</td>
          <td>{entry.par.toFixed(1)}</td>
          <td>{signed(gapOf(entry), 1)}</td>
        </tr>
      ))}
    </CaptionedTable>
  );
}
