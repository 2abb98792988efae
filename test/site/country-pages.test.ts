// The countries' pages in Chromium, under the site's policy.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { countryPages } from "../../site/countries/index.tsx";
import { CONTENT_SECURITY_POLICY, EMBED_POLICY, EMBED_SUFFIX } from "../../site/policy.ts";
import { download, expectSound } from "./checks.ts";
import { launchBrowser, PHONE, visit } from "../support/browser.ts";
import { FEW_ROWS, recordOf, WINTER } from "../across/support.ts";

const server = createServer(async ({ url }, response) => {
  const [, path, name] = /(.*\/)(.*)/.exec(url.split("?")[0]);
  if (path === "/assets/")
    return response
      .writeHead(200, { "content-type": "text/javascript" })
      .end(await readFile(`dist/site${url}`));
  const file = (await filesAt(path))?.find((one) => one.name === (name || "index.html"));
  const policy = name.endsWith(EMBED_SUFFIX) ? EMBED_POLICY : CONTENT_SECURITY_POLICY;
  if (!file) return response.writeHead(name === "favicon.ico" ? 204 : 404).end();
  response
    .writeHead(200, { "content-type": file.contentType, "content-security-policy": policy })
    .end(file.body);
});
await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const records = await Promise.all([
  ...WINTER.slice(-4).map((id) => recordOf(id, undefined, { targetsOnly: false })),
  recordOf("los-angeles-2028", FEW_ROWS),
]);
const folders = await countryPages(records, origin);
const drawn = new Map();
const filesAt = (path) =>
  drawn.set(path, drawn.get(path) ?? folders.find((one) => one.path === path)?.files()).get(path);

const browser = await launchBrowser();
afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(path, options?) {
  const { page, faults } = await visit(browser, origin + path, options);
  onTestFinished(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
  });
  return page;
}

const sizeOfPng = (bytes) => [16, 20].map((at) => Buffer.from(bytes).readUInt32BE(at));

test("without JavaScript, a phone opens on the sentence and the chart, and all the rest reads", async () => {
  const page = await open("/countries/RUS/", { javaScriptEnabled: false, viewport: PHONE });
  expect(await page.innerText(".finding .headline")).toMatch(
    /^Over the 3 Winter Games at which it won a medal, Russia /,
  );
  const chart = await page.locator("#chart-won-and-target svg:visible").boundingBox();
  expect(chart.y + chart.height).toBeLessThan(PHONE.height);
  expect(await page.locator("section > h2").allInnerTexts()).toEqual([
    "Games by Games",
    "By sport",
    "Forecast: what is likely next",
    "Is it getting more from its means?",
    "Its usual peers",
    "The data",
  ]);
  const text = await page.innerText("main");
  expect(text).toMatch(/PyeongChang 2018\s+as OAR/);
  expect(text).toMatch(/Milano Cortina 2026\s+Banned, so it had no team/);
  expect(text).not.toMatch(/[ξμσβ]|super-efficient|underperformer|minimax|--\w|Catching up/);
  expect(
    await page.$$eval("#the-reports a", (links) => links.map((link) => link.getAttribute("href"))),
  ).toEqual(["/reports/beijing-2022/#ROC", "/reports/pyeongchang-2018/#ROC", "/reports/sochi-2014/#RUS"]);
});

test("a page passes axe, keeps its forecast apart from targets, and prints its charts", async () => {
  const page = await open("/countries/NOR/");
  await expectSound(page);
  const forecast = await page.textContent(".forecast");
  expect(forecast).toMatch(/^Forecast for French Alps 2030About \d+ medals/);
  expect(forecast).not.toMatch(/target|fair share/);
  const elsewhere = await page.locator(".finding, section:not(#the-forecast)").allTextContents();
  expect(elsewhere.join(" ")).not.toContain("French Alps");
  expect(await page.locator(".finding .panel-title").allInnerTexts()).toEqual([
    "Winter Games",
    "Summer Games",
  ]);

  await page.emulateMedia({ media: "print" });
  expect(await page.locator(".chart svg:visible").count()).toBe(3);
  expect(await page.locator(".chart-tools:visible, .downloads:visible").count()).toBe(0);
});

test("a chart can be saved and embedded, and the data downloaded", async () => {
  const page = await open("/countries/NOR/");
  const chart = page.locator("#chart-efficiency");
  expect(sizeOfPng(await download(chart.locator(".save-png")))[0]).toBeGreaterThan(1000);
  expect(String(await download(chart.getByText("Download SVG")))).toMatch(/^<svg .*Norway.*Lozano and Villa/);
  expect(String(await download(page.getByText("Download CSV")))).toContain(
    "NOR,Norway,los-angeles-2028,summer",
  );
  expect(JSON.parse(String(await download(page.getByText("Download JSON"))))).toMatchObject({ noc: "NOR" });

  await page.goto(/src="([^"]+)"/.exec(await chart.locator("textarea").inputValue())[1]);
  expect(await page.innerText("main")).toMatch(/^Norway\s+Efficiency[^]*Lozano and Villa/);
  expect(await page.getByText("See it all").getAttribute("href")).toBe(`${origin}/countries/NOR/`);
});

test("a second country is drawn over the first, and stays in the address", async () => {
  const page = await open("/countries/SWE/");
  await page.getByLabel("Overlay a second country").selectOption("NOR");
  const drawing = page.locator("#chart-overlay svg:visible").first();
  expect(await drawing.getAttribute("aria-label")).toMatch(
    /^Sweden, .* par [\d.]+\. Norway, .*Sochi 2014: won/,
  );
  expect(await drawing.locator("text").allTextContents()).toEqual(expect.arrayContaining(["SWE", "NOR"]));
  await page.reload();
  await page.getByRole("heading", { name: "Sweden and Norway" }).waitFor();
});

test("the list passes axe, links every page, and finds a country", async () => {
  const page = await open("/countries/");
  await expectSound(page);
  const links = await page.$$eval("tbody a", (all) => all.map((link) => link.getAttribute("href")));
  expect(links).toEqual(folders.slice(0, -1).map(({ path }) => path));
  await page.fill("#find-country", "bangla");
  expect(await page.innerText("[role=status]")).toMatch(/^Bangladesh won no medal .* won at least one/);
  await page.fill("#find-country", "nor");
  expect(await page.locator("tbody a:visible").allInnerTexts()).toEqual(["Norway"]);
  await Promise.all([page.waitForURL("**/countries/NOR/"), page.press("#find-country", "Enter")]);
});

test("each page names a preview of its own, of 1200 × 630", async () => {
  const pictures = new Set();
  for (const path of ["/countries/", "/countries/NOR/", "/countries/RUS/"]) {
    const html = await (await fetch(origin + path)).text();
    const url = `${origin}${path}preview.png`;
    expect(html).toContain(`<meta property="og:image" content="${url}"`);
    expect(html).toContain(`<meta name="twitter:image" content="${url}"`);
    const picture = Buffer.from(await (await fetch(url)).arrayBuffer());
    expect(sizeOfPng(picture)).toEqual([1200, 630]);
    pictures.add(picture.toString("base64"));
  }
  expect(pictures.size).toBe(3);
});
