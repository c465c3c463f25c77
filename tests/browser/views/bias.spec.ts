// The bias view, and the ways to it and through crowded plots.

import {
  PLOT,
  button,
  distinct,
  download,
  exactValues,
  expect,
  fragment,
  settled,
  tableTool,
  test,
} from "../support/page.ts";

test("the convergence plot leads to the bias", async ({ page, open }) => {
  await open("");
  await page.getByRole("link", { name: "See the bias itself" }).click();
  await expect(exactValues(page)).toHaveText([1, 2, 3].map((r) => distinct(r, 3, 10_000).exact));
});

test("a paged table shows the residue in focus, and its file has every count", async ({ page, open }) => {
  await open("#view=bias&t=1000&n=1000&r=1000");
  await expect(page.locator("tbody tr").first()).toContainText("r = 1000");
  await expect(exactValues(page).first()).toHaveText("1");
  await button(page, "Later rows").click();
  await expect(page.locator("tbody tr").nth(1)).toContainText("r = 26");
  const lines = (await download(page, await tableTool(page.locator(".table").last(), "CSV")))
    .toString()
    .trim()
    .split("\n");
  expect(lines).toHaveLength(1001);
  // 997 occurs in 997 + 3 and 997 + 2 + 1.
  expect(lines[997]).toMatch(/^997,2,/);
});

test("all residues at once agree with FLINT", async ({ page, open }) => {
  await open("#view=bias&t=10&n=147752");
  await expect(exactValues(page).last()).toHaveText(distinct(10, 10, 147_752).exact);
});

test("a legend entry isolates its curve, by pointer and by key", async ({ page, open }) => {
  await open(PLOT);
  await page.locator("figure .drawing").getByText("r = 2").first().click();
  await expect.poll(() => fragment(page)).toBe("#view=convergence&r=2");
  await settled(page);
  await button(page, "Isolate r = 2").press("Enter");
  await expect.poll(() => fragment(page)).toBe("#view=convergence");

  await open("#show=formulas");
  await button(page, "Isolate Theorem 1.1, corrected").press("Enter");
  await expect(button(page, "Isolate Theorem 1.1, corrected")).toHaveAttribute("aria-pressed", "true");
});

test("differences that coincide offer the scaled plot", async ({ page, open }) => {
  await open("#view=differences&t=10&n=10000");
  await page.getByRole("link", { name: "See them apart, divided by their predicted size" }).click();
  await expect(page.locator("figure").first()).toContainText("over their predicted size");
});

test("a long plot is drawn in part before it is done", async ({ page, open }) => {
  await open("#family=all&n=100");
  await page.locator("#n").fill("1000000");
  await expect(page.locator("figure").first()).toContainText("so far to n =");
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
});
