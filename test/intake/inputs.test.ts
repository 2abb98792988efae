import { describe, expect, test } from "vitest";
import { teamSizes } from "../../functions/bundled/athletes.ts";
import { medalsAt } from "../../functions/bundled/medals.ts";
import { mentionIn, previousGames } from "../../functions/bundled/editions.ts";
import { gamesFile, listGames } from "../../functions/bundled/games.ts";
import { readTable } from "../support/read-table.ts";
import { findNoc } from "../../functions/intake/teams/find.ts";
import { HEADER, read, refusal, tally, TWO, TWO_CSV } from "./support.ts";

const bundled = async (id: string, options = {}) => readTable((await gamesFile(id))!, options);
const CLUBS = "club,Coaches,budget,gold,silver,bronze\nNorth,3,1.5,2,0,1\nSouth,0,12%,0,1,0\n";

describe("bundled inputs", () => {
  test("come in the order asked for, in one spelling, with their sources", async () => {
    const table = await bundled("tokyo-2020", { inputs: ["Previous Medals", "ATHLETES", "GDP"] });
    expect(table.inputs).toEqual(["previous-medals", "athletes", "gdp"]);
    expect(table.units[0]).toMatchObject({
      noc: "USA",
      population: 0,
      inputs: { "previous-medals": 121, athletes: 615, gdp: 22858333900000 },
      sources: { population: { source: "not an input" } },
      otherSources: {
        athletes: { source: "entry-list", year: 2020 },
        "previous-medals": { source: "previous-games", year: 2016 },
      },
    });
    const inputsOf = (code: string) => table.units.find(({ noc }) => noc === code)!.inputs!;
    expect(inputsOf("ROC")).toMatchObject({ "previous-medals": 56, athletes: 318 });
    expect(inputsOf("SMR")["previous-medals"]).toBe(0);
    expect(table.warnings).toContainEqual(expect.stringContaining("entry lists"));
  });

  test.each(listGames())("$name has every winner's team", async ({ id }) => {
    const table = await bundled(id, { inputs: ["athletes"] });
    expect(table.units.length + table.setAside.length).toBe(medalsAt(id)!.size);
    expect(JSON.stringify([table.warnings, table.setAside])).not.toMatch(/population|GDP/);
    expect(table.warnings.length).toBe(teamSizes(id)!.counted === "entry-list" ? 1 : 0);
  });

  test.each([
    ["rome-1960", "athletes", /no bundled team sizes for Rome 1960.*rio-2016, pyeongchang-2018, tokyo-2020/],
    ["atlanta-1996", "previous-medals", /no bundled previous medals for Atlanta 1996.*sydney-2000/],
    ["paris-2024", "coaches", /"coaches" is neither.*population, gdp, athletes and previous-medals/],
  ])("%s has no %s, and says what there is", async (id, input, message) => {
    await expect(bundled(id, { inputs: [input] })).rejects.toThrow(message);
  });

  test("need the Games, which may lie ahead", async () => {
    expect(await refusal(TWO_CSV, { inputs: ["athletes"] }, "medals.csv")).toContain("--games");
    const { units } = await read(TWO_CSV, { inputs: ["previous-medals"] }, "los-angeles-2028.csv");
    expect(units[0].inputs).toEqual({ "previous-medals": 11 });
  });

  test("with includeZero, only NOCs that had a team are added", async () => {
    const table = await bundled("sochi-2014", { inputs: ["athletes"], includeZero: true });
    expect(table.units).toHaveLength(88);
  });

  test("are not needed unless named", async () => {
    const { units } = await read(`${HEADER}Guam,1,0,0`, { inputs: ["athletes"] }, "paris-2024.csv");
    expect(units[0].noc).toBe("GUM");
  });
});

describe("columns as inputs", () => {
  test("serve any units, and may be 0", async () => {
    const table = await read(CLUBS, { inputs: ["coaches", "budget"] }, "clubs.csv");
    expect(table).toMatchObject({ inputs: ["coaches", "budget"], year: null, warnings: [] });
    expect(table.units.map(({ inputs }) => inputs)).toEqual([
      { coaches: 3, budget: 1.5 },
      { coaches: 0, budget: 12 },
    ]);
  });

  test.each(["-1", "", "n/a"])("%j is refused", async (cell) => {
    expect(await refusal(CLUBS.replace("South,0", `South,${cell}`), { inputs: ["coaches"] })).toMatch(
      /^Row 3 \(South\): Coaches is .*0 or more/,
    );
  });

  test("an unknown one is told the table's columns, and medals are none", async () => {
    expect(await refusal(CLUBS, { inputs: ["staff"] })).toContain('has "Coaches" and "budget"');
    expect(await refusal(CLUBS, { inputs: ["gold"] })).toContain("holds the medals");
  });

  test("win over the bundle, and change nothing unless named", async () => {
    const text = "country,athletes,population,gold,silver,bronze\nKenya,7,?,4,2,5\nNew Zealand,9,?,10,7,3";
    const table = await read(text, { inputs: ["athletes", "gdp"] });
    expect(tally(table)).toEqual(TWO);
    expect(table.units[0].otherSources).toEqual({ athletes: { source: "table", year: null } });
    expect((await read(text, { inputs: ["gdp"] })).units).toEqual(
      (await read(TWO_CSV, { inputs: ["gdp"] })).units,
    );
  });

  test.each(["__proto__", "games", "year", "team", "gold reserves", "GDP per capita"])(
    "one may be called %s",
    async (name) => {
      const text = `country,${name},gold,silver,bronze\nKenya,2001,4,2,5\nNew Zealand,2002,10,7,3`;
      const table = await read(text, { inputs: ["population", name] });
      expect(tally(table)).toEqual(TWO);
      expect(Object.entries(table.units[1].inputs!)[1]).toEqual([name, 2002]);
    },
  );

  test("keep a stated source, unless it is bundled and the figure was edited", async () => {
    const { units } = await read(
      `noc,name,athletes,gold,silver,bronze,athletes_source,athletes_year
USA,United States,615,1,0,0,entry-list,2020\nCHN,China,615,1,0,0,entry-list,2020\nKEN,Kenya,5,1,0,0,My count,2019`,
      { inputs: ["athletes"] },
      "inputs.csv",
    );
    expect(units.map(({ otherSources }) => otherSources!.athletes)).toEqual([
      { source: "entry-list", year: 2020 },
      { source: "table", year: null },
      { source: "My count", year: 2019 },
    ]);
  });
});

test("the Games before", () => {
  const games = mentionIn("los-angeles-2028").games!;
  expect([previousGames(games)?.id, previousGames(games, "winter")?.id]).toEqual([
    "paris-2024",
    "milano-cortina-2026",
  ]);
});

describe("a typed code or name", () => {
  const units = [
    { noc: "ROC", name: "ROC" },
    { noc: "GER", name: "GER" },
    { noc: "JAM", name: "Jamaica" },
    { noc: "N", name: "North" },
  ];
  test.each(Object.entries({ jam: "JAM", Russia: "ROC", DEU: "GER", Allemagne: "GER", north: "N" }))(
    "%s is %s",
    async (typed, code) => expect((await findNoc(typed, units)).found?.noc).toBe(code),
  );

  test("that is not there gives its team or what is near", async () => {
    expect(await findNoc("Kenya", units)).toMatchObject({ team: { code: "KEN" }, near: [] });
    expect(await findNoc("Jamaika x", units)).toEqual({ near: [units[2]] });
    expect((await findNoc("Holland", [{ noc: "NED", name: "Netherlands" }])).found?.noc).toBe("NED");
  });
});
