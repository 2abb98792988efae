import { expect, test } from "vitest";
import { gamesFile } from "../../functions/bundled/games.ts";
import { prepare, solve } from "../../functions/run/pipeline.ts";
import { dataTables, tableCsv } from "../../functions/report/tables.ts";
import { workbook } from "../../functions/report/workbook.ts";
import { file, read } from "./support.ts";

const CLUBS =
  "club,Coaches (full time),budget %,gold,silver,bronze\nNorth,3,1.234,2,0,1\nSouth,0,7,0,1,0\nEast,1,0,0,0,0";
const sochi = (await gamesFile("sochi-2014"))!;

test.each([
  ["the default inputs", sochi, {}],
  ["bundled inputs", sochi, { inputs: ["athletes", "gdp", "previous-medals"] }],
  ["columns", file(CLUBS, "clubs.csv"), { inputs: ["budget %", "Coaches (full time)"], includeZero: true }],
])("report.xlsx and inputs.csv with %s read back with no options", async (_, source, options) => {
  const job = await prepare(source, { ...options, targetsOnly: true });
  const report = await solve(job);
  const tables = dataTables(report);
  const [fromBook, fromCsv] = await Promise.all([
    read(await workbook(report, tables), {}, "report.xlsx"),
    read(tableCsv(tables.find(({ id }) => id === "inputs")!), {}, "inputs.csv"),
  ]);
  for (const { inputs, units } of [fromBook, fromCsv]) {
    expect(inputs).toEqual(job.table.inputs);
    expect(units).toHaveLength(job.table.units.length);
    expect(units).toEqual(expect.arrayContaining([...job.table.units]));
  }
  expect([fromBook.title, fromBook.warnings.filter((text) => !job.table.warnings.includes(text))]).toEqual([
    report.title,
    [],
  ]);
});

test("a user's column with a source is no input unless it is named", async () => {
  const text =
    "noc,name,population,gdp,coaches,gold,silver,bronze,coaches_source,coaches_year\nA,a,1,1,1,1,0,0,me,2020";
  expect((await read(text)).inputs).toEqual(["population", "gdp"]);
});
