// `inspect`, and the reading that `analyse` gives, from the built command.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const cli = (...args: string[]) =>
  spawnSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8" });
const PLACES = "test/fixtures/faults/places.csv";

test("inspect prints the roles, the rows that are not used and the totals", () => {
  const { status, stdout } = cli("inspect", PLACES, "--columns", "medal=place");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^#5 +place +medal \(named\) +1, 2, 3$/m);
  expect(stdout).toMatch(/7 read, 6 used\nNot used +1, no medal \(row 5\)\nTotals +2\/2\/2 /);
});

test("inspect exits with 2 if the file would be refused, and still gives what it found", () => {
  const { status, stdout } = cli("inspect", PLACES, "--json");
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    header: 1,
    rows: { read: 7 },
    problems: [expect.stringContaining("--columns medal=place")],
  });
});

test("analyse gives the reading in one line, with a result or a refusal", () => {
  const flags = ["--columns", "medal=#5", "--ignore", "name", "--where", "age group=U15", "--targets-only"];
  expect(cli("analyse", PLACES, ...flags).stdout).toMatch(
    /\nRead as country=country, medal=place, event=event, from 3 of 7 rows\.\n$/,
  );
  expect(cli("analyse", "test/fixtures/faults/home-nations.csv").stderr).toMatch(
    /England.*\nRead as country=country, gold=/,
  );
});
