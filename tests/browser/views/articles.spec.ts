// The three explanations, and the guide to the paper.

import { readdirSync } from "node:fs";
import { button, download, enter, expect, field, fragment, settled, test } from "../support/page.ts";

test("the table is filled a row at a time, and a cell tells how it was made", async ({ page, open }) => {
  await open("#view=bias");
  await enter(page, "Counting");
  const table = page.locator("figure").first();
  await button(table, "Allow the part 5").click();
  // The coefficients of (1 + q)(1 + q²)⋯(1 + q⁵).
  await expect(table.locator("tbody tr").nth(5).locator("td")).toHaveText("1 1 1 2 2 3 3 3 3 3 3".split(" "));
  await expect(table.locator(".story li")).toHaveText(["4 + 3 + 2 + 1", "5 + 4 + 1", "5 + 3 + 2"]);
  await table.locator(".cells").press("ArrowLeft");
  await expect(table.locator(".story p")).toHaveText("Row 5, total 9: 1 + 2 = 3 sums.");
  await table.locator("tbody tr").nth(3).locator("td").nth(3).click();
  await expect(table.locator(".story li")).toHaveText(["2 + 1", "3"]);
  await expect(page.locator("td.sum")).toHaveText("1 1 1 2 2 3 3 3 3 3 3".split(" "));
});

test("the second number of the last cell is the count", async ({ page, open }) => {
  await open("#view=counting");
  // The partitions of 10 have 11, 7 and 7 parts with the remainders 1, 2 and 0.
  await expect(page.locator(".chosen b")).toHaveText("11");
  await field(page, "Slider: Remainder r").last().press("ArrowRight");
  await expect(page.locator(".chosen b")).toHaveText("7");
});

test("the formula's numbers follow the sliders, and its terms turn on", async ({ page, open }) => {
  await open("#view=formula");
  const slivers = page.getByText("the area ÷ 7 is 1.092. The slivers");
  await expect(slivers).toContainText(
    "which makes about 1.270. The exact mean number of parts with remainder 1 is 1.305.",
  );
  await field(page, "Slider: Remainder r").last().press("End");
  await expect(slivers).toContainText(
    "which makes about 0.842. The exact mean number of parts with remainder 0 is 0.886.",
  );
  await button(page, "The area term").click();
  await expect.poll(() => fragment(page)).toContain("terms=1");
  await expect(page.getByText("The worst Q is 0.2")).toBeVisible();
});

/** The lengths of the rows of squares, as they are drawn. */
const ROWS = (svg: SVGElement) => {
  const tops = [...svg.children].map((square) => Math.round(square.getBoundingClientRect().top));
  return [...new Set(tops)].sort((a, b) => a - b).map((top) => tops.filter((other) => other === top).length);
};

test("a chosen partition moves to its partner", async ({ page, open }) => {
  await open("#view=proof");
  const pairing = page.locator("figure").first();
  const stage = pairing.locator(".stage > svg");
  expect(await stage.evaluate(ROWS)).toEqual([6, 3, 2, 1]);
  await button(pairing, "6 + 4 + 2").press("Enter");
  await expect.poll(() => page.evaluate(() => document.getAnimations().length), { intervals: [50] }).toBeGreaterThan(0);
  await expect.poll(() => stage.evaluate(ROWS)).toEqual([5, 4, 2, 1]);
  await expect(pairing.locator(".spare")).toHaveText(["7 + 5"]);
  await button(page, "m = 2").click();
  await expect(page.locator("figure").nth(1)).toContainText("3 + 1→blocked");
});

test("all the cards of a pairing have one size of square", async ({ page, open }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open("#step=pairing&n=14&present=1");
  const sides = await page
    .locator(".columns .sketch")
    .evaluateAll((sketches: SVGSVGElement[]) => sketches.map((svg) => svg.clientWidth / svg.viewBox.baseVal.width));
  expect(sides).toHaveLength(7);
  expect(Math.max(...sides) - Math.min(...sides)).toBeLessThan(0.5);
});

test("with reduced motion, the partner is there at once", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("#view=proof");
  await button(page, "6 + 3 + 2 + 1").first().click();
  await settled(page);
  expect(await page.locator(".stage > svg").first().evaluate(ROWS)).toEqual([5, 4, 3]);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("released links to the proof arrive, and its files can be saved", async ({ page, open }) => {
  for (const jump of ["theorem", "argument"]) {
    await open(`#view=verify&jump=${jump}`);
    await expect(page.locator(`#${jump}`)).toBeInViewport();
  }
  const archive = await download(page, button(page, "Download the Coq files"));
  for (const name of readdirSync("tests/proof")) expect(archive.includes(`distinct-parts-proof/${name}`)).toBe(true);
});

test("the lemmas that hold are drawn so, where they apply", async ({ page, open }) => {
  await open("#view=circle&n=1300&jump=minor");
  await expect(page.getByText(/Lemma 4\.[356], which bounds .* holds at every plotted point/)).toHaveCount(3);
});

test("the words keep up with a blocked row of 8, and with rectangles that are too wide", async ({ page, open }) => {
  await open("#step=pairing&n=15&part=7");
  await expect(page.locator(".telling")).toContainText("a new row of 8, break it into 5s and 3s");
  await open("#view=formula&n=5&t=20&r=20");
  await expect(page.getByText("A mean cannot be negative")).toBeVisible();
});
