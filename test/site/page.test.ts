// The rendered files of reports that are out of the ordinary. No browser is needed.
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import type { Options } from "../../functions/common/options.ts";
import { MISMATCH } from "../../functions/common/table.ts";
import { prepare, solve } from "../../functions/run/pipeline.ts";
import { weigher } from "../../site/charts/won-target.ts";
import { clearestGaps } from "../../site/shared/balance.ts";
import { render } from "./rendered.ts";

const HEADER = "noc,name,population,gdp,gold,silver,bronze\n";

const analyse = async (name: string, text: string, options?: Options) =>
  solve(await prepare({ name, bytes: Buffer.from(text) }, options));
const games = async (id: string, options?: Options) =>
  analyse(`${id}.csv`, await readFile(`data/games/${id}.csv`, "utf8"), options);

const winter = await games("beijing-2022");
const paris = await games("paris-2024", { targetsOnly: true });

test("the same report gives the same bytes, with nothing inline and no link that leads nowhere", () => {
  const { files, document, texts } = render(winter);
  expect(render(structuredClone(winter)).files).toEqual(files);
  expect(texts("style, [style], script:not([src])")).toEqual([]);
  const targets = [...document.querySelectorAll("a[href], script, link")].map(
    (node) => node.getAttribute("href") ?? node.getAttribute("src")!,
  );
  const dead = targets.filter(
    (target) =>
      !/^(https:\/\/doi|data:)/.test(target) &&
      !files.has(target) &&
      !document.getElementById(target.slice(1)),
  );
  expect(dead).toEqual([]);
  expect([...files.values()].slice(3).join()).not.toContain("var(");
});

test("a published page has tags for link previews, and cites its permanent address", () => {
  const { document, texts } = render(winter, { slug: "beijing", origin: "https://example.org" });
  const address = `https://example.org/reports/beijing/${winter.fingerprint}/`;
  expect(document.querySelector("[name=description]")!.getAttribute("content")).toBe(winter.summary.headline);
  expect(document.querySelector("[property='og:url']")!.getAttribute("content")).toBe(address);
  expect(texts(".citation")[0]).toContain(address);
  expect(texts(".credits")[0]).toContain("Gapminder (CC BY 4.0), 2022");
});

test("the table and the ranking chart mark exactly the uncertain classes", () => {
  const { document, texts } = render(winter);
  const uncertain = winter.nocs.filter((noc) => !noc.classCertain);
  expect(uncertain.length).toBeGreaterThan(0);
  expect(texts("tr:has(.uncertain) a")).toEqual(uncertain.map(({ name }) => name));
  expect(document.querySelectorAll("#chart-ranking circle[fill*=paper]")).toHaveLength(uncertain.length);
});

test("the enlarged corner has its countries", () => {
  const panels = [
    ...render(winter).document.querySelectorAll("#chart-won-against-target .panel svg:first-child"),
  ];
  const [all, corner] = panels.map((svg) => svg.querySelectorAll("circle").length);
  expect(all).toBe(winter.nocs.length);
  expect(corner).toBeGreaterThanOrEqual(8);
  expect(weigher({ beta: 2 })({ gold: 7, silver: 0, bronze: 7 })).toBeCloseTo(5);
});

test("Paris, targets only: held and set-aside teams are explained, and no class passes for certain", () => {
  const { texts, files } = render(paris);
  expect(texts("tr:has(.tag:not(.rounding)) a").sort()).toEqual(["Grenada", "Moldova"]);
  expect(texts(".table-notes")[0]).toContain(paris.setAside[0].reason);
  expect(texts(".table-notes dt")).toEqual(expect.arrayContaining(["No ranges", "Held", "Set aside"]));
  expect(texts(".table-intro")[0]).toContain("may rank countries differently");
  expect(texts("#USA")[0]).toContain("may not be certain");
  expect([...files.keys()].filter((name) => /beta|methods/.test(name))).toEqual([]);
});

test("a doubt about the data stays on top, and a note on the method goes down to the method", () => {
  const doubt = "There are more golds than events.";
  const inputWarnings = [doubt, `${MISMATCH} Paris 2024.`];
  const { texts } = render({ ...paris, inputWarnings, warnings: [...inputWarnings, "μ is large."] });
  expect(texts("h1 + .mismatch")[0]).toContain(inputWarnings[1]);
  expect(texts(".first-screen .warnings")).toEqual([`About the data: ${doubt}`]);
  expect(texts("#the-method #the-notes li")).toEqual(["μ is large."]);
  expect(texts(".table-intro a[href='#the-notes']")).toHaveLength(1);
});

test("the first picture has the widest clear gaps: not China's swap of colours, nor Fiji's rounding", () => {
  const { above, below } = clearestGaps(paris, paris.nocs.length);
  expect(above[0]).toMatchObject({ noc: "USA", won: 126 });
  expect(below[0]).toMatchObject({ noc: "IND", won: 6 });
  expect(below.filter(({ noc }) => noc === "CHN" || noc === "FIJ")).toEqual([]);
  const drawn = render(paris).texts("#chart-balance svg:first-child text");
  expect(drawn).toEqual(expect.arrayContaining(["India", `−${below[0].target - 6}`, `+${above[0].gap}`]));
});

test("a rank that owes much to rounding is marked in the table, the panel and the ranking chart", () => {
  const { texts } = render(paris);
  const marked = paris.nocs.filter(({ roundedUp }) => roundedUp).map(({ name }) => name);
  expect(marked).toContain("Fiji");
  expect(texts("tr:has(.rounding) a")).toEqual(marked);
  expect(texts("dialog:has(.standing .rounding) h2")).toEqual(marked);
  expect(texts("#chart-ranking text").filter((text) => text.endsWith("*"))).toHaveLength(marked.length);
  expect(texts("#FIJ .how-sure")[0]).toContain("its due of 0.26 of a gold");
});

test("a report of engine 1 renders, and claims no proof and no trials", async () => {
  const old = JSON.parse(await readFile("test/fixtures/format-1/report.json", "utf8"));
  const { texts } = render(old, { slug: "old" });
  expect(texts(".reasons")).toEqual(old.nocs.map(({ reasons }) => reasons.join(" ")));
  expect(texts("#chart-balance .key")[0]).toContain("population and GDP");
  expect(texts(".proved")[0]).toContain("no certificates");
  expect(texts(".firmness, .rounding")).toEqual([]);
});

test("the gold chart's bars and its note add up to the medals that move", () => {
  const { texts } = render(paris);
  const sum = (pattern: RegExp) =>
    texts("#chart-gold-transfers svg:first-child text, #chart-gold-transfers .panel .note").reduce(
      (total, text) => total + Number(pattern.exec(text!)?.[1] ?? 0),
      0,
    );
  expect(texts("#chart-gold-transfers .panel .note")[0]).toContain("Not drawn");
  expect(sum(/(?:^\+|gain )(\d+)/)).toBe(paris.summary.moved.gold);
  expect(sum(/(?:^−|give up )(\d+)/)).toBe(paris.summary.moved.gold);
});

test.each([
  ["one country", "A,Alone,5,5,1,2,3"],
  ["equal countries", "A,Aa,5,5,1,1,1\nB,Bb,5,5,1,1,1"],
])("%s: with no medal moved there is no ranking, class or chart", async (_, rows) => {
  const report = await analyse("few.csv", HEADER + rows);
  const { texts, files } = render(report);
  expect(texts(".class-mark, figure:not(#chart-method-sketch), .rank, .xi, .standing, #the-charts")).toEqual(
    [],
  );
  expect([...files.keys()]).toEqual(["index.html", "report.css", "report.js"]);
  expect(texts(".warnings p, #the-notes li").sort()).toEqual([...report.warnings].sort());
  expect(texts(".country-table tbody tr")).toHaveLength(report.nocs.length);
});

test("a missing correlation and a part left out are both said in words", () => {
  const omitted = [{ part: "sensitivity", reason: "Time ran out." } as const];
  const comparisons = winter.comparisons!.map((comparison) => ({ ...comparison, spearman: null }));
  const { texts } = render({ ...winter, sensitivity: undefined, omitted, comparisons });
  expect(texts("#the-notes li")).toContain("Time ran out.");
  expect(texts("#chart-ranks-across-methods")).toEqual([]);
  expect(texts(".other-methods dd")[0]).toContain("no rank correlation");
});

test("2,000 countries all have a row and a panel, and the ranking chart says what it leaves out", () => {
  const nocs = Array.from({ length: 2000 }, (_, i) => ({
    ...winter.nocs[i % winter.nocs.length],
    noc: `U${i}`,
  }));
  const { texts } = render({ ...winter, nocs, comparisons: undefined, sensitivity: undefined });
  expect([texts("tr[data-noc]").length, texts("dialog").length]).toEqual([2000, 2000]);
  expect(texts("#chart-ranking figcaption")[0]).toContain("first and last 105 of 2,000");
});
