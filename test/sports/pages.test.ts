// Sports on a country's page and in a report's folder.
import Papa from "papaparse";
import { expect, test } from "vitest";
import { gamesRecord } from "../../functions/across/history/record.ts";
import { gamesText } from "../../functions/bundled/games.ts";
import { reportFiles } from "../../functions/index.ts";
import { withSports } from "../../site/countries/sport-stories.ts";
import { storiesOf } from "../../site/countries/stories.ts";
import { uploaded } from "../across/support.ts";

const real = await uploaded("beijing-2022");
const changed = await uploaded("beijing-2022", gamesText("beijing-2022").replace(",16,8,13", ",15,9,13"));

async function sportsOf(report, noc) {
  const records = [gamesRecord(report, "beijing-2022")];
  return (await withSports(await storiesOf(records), records)).find((story) => story.noc === noc).seasons[0]
    .sports;
}
async function csvOf(report) {
  const file = (await reportFiles(report)).find(({ name }) => name === "sports.csv");
  return (
    file && Papa.parse(new TextDecoder().decode(file.body).trim(), { header: true, dynamicTyping: true }).data
  );
}

test("a country's page has the extremes of the report's sports.csv", async () => {
  const rows = await csvOf(real);
  expect(rows).toHaveLength(15 * real.nocs.length);
  const byGap = rows.filter(({ noc }) => noc === "ROC").sort((a, b) => b.won - b.par - (a.won - a.par));
  const brief = ({ sport, won, par }) => [sport, won, par];
  const { above, below } = await sportsOf(real, "RUS");
  expect(above.map(brief)).toEqual(byGap.slice(0, 3).map(brief));
  expect(below.map(brief)).toEqual(byGap.reverse().slice(0, 3).map(brief));
  expect(above[0]).toMatchObject({ sport: "Cross-Country Skiing", won: 11 });
  expect(above[0].examples[0]).toEqual({ noc: "NOR", name: "Norway", won: 8 });
});

test("neither has sports if one medal differs from the bundled table", async () => {
  expect([await csvOf(changed), await sportsOf(changed, "RUS")]).toEqual([undefined, undefined]);
});
