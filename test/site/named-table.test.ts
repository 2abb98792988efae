// The what-if takes a bundled table by name.
import { expect, test } from "vitest";
import { useSite } from "./checks.ts";

const { open } = await useSite();

test("a link names a Paralympic table, and a misspelt name gets a suggestion", async () => {
  const { page } = await open("/what-if/#table=turin-2006-paralympics");
  await page.getByText("Turin 2006 Paralympics").first().waitFor();
  await page.getByLabel("Or paste a table").fill("olso-1952");
  await page.getByRole("button", { name: "Solve" }).click();
  expect(await page.getByText("No bundled table").innerText()).toContain("Did you mean oslo-1952?");
});

test("an outlook is steered with no word of medals won", async () => {
  const { page } = await open("/what-if/#table=french-alps-2030-outlook");
  await page.getByRole("button", { name: "Steer these targets" }).click();
  await page.getByRole("button", { name: "One gold more" }).click();
  await page
    .getByText(/forecast \d+ · /i)
    .first()
    .waitFor();
  await page.getByRole("link", { name: "report.json" }).waitFor();
  const text = await page.innerText("main");
  expect(text).toContain("The medals are a forecast");
  expect(text.match(/.*\b(won|firm)\b.*/gi)).toBeNull();
});
