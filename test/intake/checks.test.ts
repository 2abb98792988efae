import { describe, expect, test } from "vitest";
import { gamesFile, listGames } from "../../functions/bundled/games.ts";
import { readTable } from "../support/read-table.ts";
import { file, HEADER, OWN_HEADER, read, refusal } from "./support.ts";

const unitsOf = async (id: string) => (await readTable((await gamesFile(id))!)).units;
const paris = await unitsOf("paris-2024");

describe("a table of a bundled Games", () => {
  const mismatch = async (units, name = "paris-2024.csv", change = (medals) => medals) => {
    const rows = units.map(({ noc, medals }, i) => `${noc},${Object.values(change(medals, i))}`);
    return (await read(HEADER + rows.join("\n"), {}, name)).warnings.filter((text) => /not match/.test(text));
  };

  test("may differ by a few reallocations", async () => {
    const moved = (medals, i) => ({ ...medals, bronze: medals.bronze + (i < 10 ? (i % 2 ? 1 : -1) : 0) });
    expect(await mismatch(paris.slice(0, -2), undefined, moved)).toEqual([]);
  });

  test("is warned of far more medals, far fewer NOCs, or another Games' winners", async () => {
    const doubled = (medals) => ({ ...medals, gold: 2 * medals.gold });
    expect(await mismatch(paris, undefined, doubled)).toEqual([
      expect.stringMatching(/1,366 medals.* 1,044/),
    ]);
    expect(await mismatch(paris.slice(0, 70))).toEqual([expect.stringContaining("70 of that Games' 90")]);
    expect(await mismatch(await unitsOf("tokyo-2020"))).toEqual([expect.stringContaining("other NOCs")]);
  });

  test("is not compared if it is of other Games, or of other units", async () => {
    expect(await mismatch(paris.slice(0, 3), "paris-2024-paralympics.csv")).toEqual([]);
    expect((await read(`${OWN_HEADER}N,North,1,1,1,0,0`, {}, "paris-2024.csv")).warnings).toEqual([]);
  });
});

describe("the user's figures for nations", () => {
  const own = (units, gdpOf, peopleOf = (unit) => unit.population) =>
    OWN_HEADER +
    units.map((unit, i) => `${unit.noc},"${unit.name}",${peopleOf(unit)},${gdpOf(unit, i)},1,0,0`).join("\n");
  /** Market rates are from a quarter of purchasing power in poor countries to all of it in rich ones. */
  const nominal = ({ gdp, population }) => Math.round(gdp * Math.min(1.1, 0.25 + gdp / population / 8e4));
  const PER_DOLLAR = {
    JPN: 150,
    KOR: 1360,
    KEN: 135,
    HUN: 365,
    UZB: 12600,
    IRI: 42000,
    INA: 15800,
    COL: 4000,
    KAZ: 470,
  };

  test.each(listGames())("of $name may be nominal, in any unit, but not per person", async ({ id }) => {
    const units = await unitsOf(id);
    expect((await read(own(units, (unit) => nominal(unit) * 1000))).warnings).toEqual([]);
    expect(await refusal(own(units, (unit) => Math.round(nominal(unit) / unit.population)))).toContain(
      'The column "gdp" holds GDP per person',
    );
  });

  test("may not be in local currencies", async () => {
    expect(await refusal(own(paris, (unit) => nominal(unit) * (PER_DOLLAR[unit.noc] ?? 1)))).toMatch(
      /not in one currency.*Iran is about/,
    );
  });

  test.each([
    [[1500, 40000, 29000], /^gdp.csv holds GDP per person/],
    [[7600, 270, 1740000], /^gdp.csv is not in one currency/],
  ])("an unlabelled file of %j is refused", async ([kenya, nz, korea], message) => {
    const gdp = file(`country,gdp\nKEN,${kenya}\nNZL,${nz}\nKOR,${korea}`, "gdp.csv");
    expect(await refusal(`${HEADER}KEN,6,6,1\nNZL,4,9,5\nKOR,9,3,9`, { gdp, year: 2016 })).toMatch(message);
  });

  test("may not be in local currencies or per person among a few, nor by their heading", async () => {
    const five = paris.filter(({ noc }) => ["USA", "CHN", "GBR", "JPN", "KOR"].includes(noc));
    const local = own(five, (unit) => nominal(unit) * (PER_DOLLAR[unit.noc] ?? 1));
    expect(await refusal(local)).toContain("not in one currency");
    const thousands = own(five, ({ gdp, population }) => Math.round(gdp / population / 1000));
    expect(await refusal(thousands)).toContain("GDP per person");
    expect(await refusal(local.replace("gdp", "GDP (current LCU)"))).toContain("is in local currencies");
  });

  test("may not have changed places", async () => {
    const swapped = own(
      paris,
      ({ population }) => population,
      ({ gdp }) => gdp,
    );
    expect(await refusal(swapped)).toContain('The column "population" holds GDP');
  });

  test("one NOC that is off by a thousand is named", async () => {
    const slip = (unit, value, factor) => (unit.noc === "KEN" ? Math.round(value * factor) : value);
    const high = await read(own(paris, (unit) => slip(unit, unit.gdp, 1000)));
    const low = await read(
      own(
        paris,
        ({ gdp }) => gdp,
        (unit) => slip(unit, unit.population, 0.001),
      ),
    );
    expect([...high.warnings, ...low.warnings]).toEqual([
      expect.stringMatching(/"gdp".*Kenya is about 1,000 times too high/),
      expect.stringMatching(/"population".*Kenya is about 1,000 times too low/),
    ]);
  });
});

describe("a code and a name that disagree", () => {
  test.each([
    "noc,name,population,gdp,gold,silver,bronze\nKEN,Kenya,1,1,1,0,0\nAUS,Austria,1,1,1,0,0",
    "code,country,medal,count\nKEN,Kenya,gold,1\nAUS,Austria,gold,1",
    "NOC,Winner,gold,silver,bronze\nKEN,Kenya,1,0,0\nAUS,Austria,1,0,0",
    "Name,Team,NOC,Event,Medal\na,Kenya,KEN,800m,Gold\nb,Austria,AUS,800m,Silver",
  ])("are refused in %j", async (text) => {
    expect(await refusal(text)).toBe(
      'Row 3: "AUS" is Australia, but "Austria" is Austria. Correct one of them.',
    );
  });

  test("and in a file of figures", async () => {
    const gdp = file("code,country,gdp\nKEN,Kenya,1\nAUS,Austria,2\nNZL,New Zealand,3", "gdp.csv");
    expect(await refusal(`${HEADER}Australia,1,0,0`, { gdp })).toMatch(
      /^gdp.csv: Row 3.*"Austria" is Austria/,
    );
  });

  test("but not among units that are no nations", async () => {
    const { units } = await read(
      `${OWN_HEADER}GA,Georgia,1,1,1,0,0\nCA,California,1,1,1,0,0\nTX,Texas,1,1,1,0,0`,
    );
    expect(units).toHaveLength(3);
  });
});
