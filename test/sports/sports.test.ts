import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { gamesFile, gamesText, listGames } from "../../functions/bundled/games.ts";
import { sportsOf } from "../../functions/bundled/sports.ts";
import { radial } from "../../functions/dea/index.ts";
import { InputError, sports } from "../../functions/index.ts";
import { readTable } from "../support/read-table.ts";

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const won = (found) =>
  found.sports.flatMap(({ sport, nocs }) =>
    nocs.filter((n) => n.won > 0).map((n) => `${sport} ${n.noc} ${n.won}`),
  );

test("India in Paris's athletics", async () => {
  const found = await sports("paris-2024", { noc: "India" });
  const { nocs, examples } = found.sports.find(({ sport }) => sport === "Athletics");
  expect(nocs).toEqual([
    { noc: "IND", name: "India", won: 1, reach: expect.closeTo(23.4301, 4), par: expect.closeTo(4.3838, 4) },
  ]);
  // The USA won more, with a larger GDP.
  expect(examples.map(({ noc, won }) => `${noc} ${won}`)).toEqual(["KEN 11", "GBR 10", "AUS 7"]);
});

test.each(listGames())("the sports of $name add up to its table", async (games) => {
  const { units } = await readTable(await gamesFile(games.id));
  expect((await sportsOf(games, units)).length).toBeGreaterThan(10);
});

test("pars add up to each sport's medals, and reach is what the radial model gives a winner", async () => {
  const { units } = await readTable(await gamesFile("nagano-1998"));
  const all = (await sports("nagano-1998")).sports;
  for (const { medals, nocs } of all) {
    expect(nocs.reduce((sum, { par }) => sum + par, 0)).toBeCloseTo(medals, 9);
    expect(nocs.filter(({ won, reach }) => reach < won)).toEqual([]);
  }
  const winners = all
    .find(({ sport }) => sport === "Biathlon")
    .nocs.map((noc) => ({ ...noc, ...units.find((u) => u.noc === noc.noc) }));
  const results = await radial(
    winners.map(({ population, gdp, won }) => ({ inputs: [population, gdp], outputs: [won + 1] })),
    { returns: "variable", orientation: "output" },
  );
  // One more medal for all moves the frontier up by one, and gives every NOC an output.
  winners.forEach(({ won, reach }, r) => expect((won + 1) / results[r].score - 1).toBeCloseTo(reach, 5));
});

describe("a table's own sports", () => {
  test("by hand: B reaches halfway between A and C", async () => {
    const rows = ["A,1,Judo,1,0,0", "B,2,Judo,0,0,1", "C,3,judo,2,2,1", "C,3,Golf,0,1,0", "C,3,Total,2,3,1"];
    const text = `school,budget,sport,gold,silver,bronze\n${rows.join("\n")}`;
    const [golf, judo] = (await sports(text, { inputs: ["budget"] })).sports;
    expect(golf.nocs.map(({ reach }) => reach)).toEqual([0, 0.5, 1]);
    expect(judo.medals).toBe(7);
    expect(judo.nocs.map(({ won, reach, par }) => [won, reach, par])).toEqual([
      [1, 1, 7 / 9],
      [1, 3, 21 / 9],
      [5, 5, 35 / 9],
    ]);
  });

  test("a team's medal counts once, and neutral athletes are left out", async () => {
    const text = `athlete,noc,sport,event,medal
a,KEN,Athletics,Relay,Gold\nb,KEN,Athletics,Relay,Gold\nc,JAM,Athletics,Relay,Silver\nd,JAM,Athletics,Relay,Silver
e,NOR,Tennis,Singles,Gold\nf,AIN,Tennis,Singles,Silver\ng,KEN,Tennis,Singles,Bronze\nh,NOR,Golf,Open,`;
    expect(won(await sports(text))).toEqual([
      "Athletics JAM 1",
      "Athletics KEN 1",
      "Tennis KEN 1",
      "Tennis NOR 1",
    ]);
  });

  test("the bundled file, read as anyone's, gives the bundled answer", async () => {
    const own = await sports(file("mine.csv", readFileSync("data/sports.csv", "utf8")), {
      games: "beijing-2022",
    });
    expect(own.sports).toEqual((await sports("beijing-2022")).sports);
  });
});

test.each([
  [
    "a changed table",
    file("nagano-1998.csv", gamesText("nagano-1998").replace(",12,9,8", ",12,8,9")),
    {},
    /medals differ from those of the bundled nagano-1998/,
  ],
  [
    "part of a table",
    file("nagano-1998.csv", gamesText("nagano-1998").replace(/\nAUS.*/, "")),
    {},
    /medals differ/,
  ],
  [
    "an earlier Games",
    "rome-1960",
    {},
    /has no sport column, and sports are bundled only for the Olympic Games of 1996/,
  ],
  ["a Paralympics", "nagano-1998-paralympics", {}, /has no sport column/],
  ["an outlook", "french-alps-2030-outlook", {}, /a forecast has no medals by sport/],
  ["a NOC with no medal", "nagano-1998", { noc: "Kenya" }, /Kenya is not among.*--include-zero/],
  ["a misspelt NOC", "nagano-1998", { noc: "Norwy" }, /Did you mean Norway/],
])("%s is refused", async (_, table, options, message) => {
  const error = await sports(table, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
