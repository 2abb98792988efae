// A Paralympic table is never taken for the Olympic one of its host and year.
import { expect, test } from "vitest";
import { readTable } from "../support/read-table.ts";

const ROWS = "noc,gold,silver,bronze\nNOR,3,1,2\nUSA,6,5,4\n";
const SEVERAL =
  "games,noc,gold,silver,bronze\nSochi 2014,NOR,3,1,2\nSochi 2014,USA,6,5,4\nTurin 2006,NOR,1,0,0\n";
const read = (name, text, options) => readTable({ name, bytes: new TextEncoder().encode(text) }, options);

test.each([
  ["named", ROWS],
  ["picked", SEVERAL],
])("when its Games are %s, it is not checked against the Olympics or given their teams", async (_, text) => {
  const games = "Sochi 2014";
  expect(await read("paralympics.csv", text, { games })).toMatchObject({
    title: "Sochi 2014 Paralympics",
    games: null,
    year: 2014,
    warnings: [],
  });
  await expect(read("paralympics.csv", text, { games, network: true })).rejects.toThrow(
    /not known to be of an Olympic Games.*add a column headed "athletes"/,
  );
});

test("the word Olympics in the file's name or the option makes it Olympic", async () => {
  const tables = await Promise.all([
    read("olympics-and-paralympics.csv", ROWS, { games: "Sochi 2014" }),
    read("paralympics.csv", ROWS, { games: "Sochi 2014 Olympics" }),
  ]);
  expect(tables.map(({ games }) => games?.id)).toEqual(["sochi-2014", "sochi-2014"]);
});
