// Every modulus at once, and the folds and downloads around it.

import {
  button,
  download,
  expect,
  field,
  fragment,
  seriesTool,
  settled,
  tableTool,
  test,
  tool,
  unfold,
} from "../support/page.ts";

test("the tab opens on the paper's footnote, and a column leads to its order", async ({ page, open }) => {
  await open("#view=bias");
  await button(page, "every modulus").click();
  await expect(page.locator(".picture .summary")).toContainText("latest exception is at n = 8, first for t = 5");
  await expect.poll(() => fragment(page)).toBe("#view=bias&t=20&n=20&show=moduli");
  await page.locator(".plot-area").press("Home");
  await page.locator(".plot-area").press("ArrowRight");
  await page.locator(".plot-area").press("Enter");
  await expect.poll(() => fragment(page)).toBe("#view=bias&t=3&n=20&show=order");
});

test("the last exception of distinct odd parts is 197 at t = 99, in the file too", async ({ page, open }) => {
  await open("#view=bias&show=moduli&family=custom&parts=odd&repeats=1&t=100&n=1000");
  await (await tool(page, "Table")).click();
  const lines = String(await download(page, await tableTool(page, "CSV"))).split("\n");
  expect(lines[0]).toMatch(/^t,Last exception,/);
  expect([lines[1], lines[98]].map((line) => line.split(",").slice(0, 2).join())).toEqual(["2,", "99,197"]);

  const plot = await page.locator(".plot-area").boundingBox();
  await page.locator(".plot-area").click({ position: { x: 0.9 * (plot?.width ?? NaN), y: 150 } });
  await expect(page.locator(".picture figcaption")).toContainText(/The rank of each residue.*t = [89]\d/);
  await open("#view=bias&show=moduli&t=201");
  await expect(page.getByRole("alert")).toContainText("t up to 200, and n up to 3,000");
});

test("any residue can be downloaded, and a change of family leaves the fold as it is", async ({ page, open }) => {
  await open("#view=bias&t=13&n=20000");
  const save = await seriesTool(page, "OEIS b-file");
  const menu = page.getByLabel("Series to download");
  await expect(menu.locator("option")).toHaveCount(13);
  await field(page, "First n").fill("5");
  // 150,000 counts are 11,538 rows.
  await expect(page.locator(".export p").first()).toContainText(/^[^.]*all residues stops at n = 11,542\./);
  await menu.selectOption("r = 12");
  await page.locator("#family").selectOption("all");
  await settled(page);
  await expect(field(page, "First n")).toHaveValue("5");
  await field(page, "Number n").fill("12");
  await settled(page);
  // The part 12 occurs once, in the partition 12.
  expect(String(await download(page, save))).toMatch(/congruent to 12 mod 13: all[^\n]*\n5 0\n.*\n11 0\n12 1\n$/s);
});

test("a change of bound leaves the folds of the check open", async ({ page, open }) => {
  await open("#view=verify&t=2&bound=sharp");
  await unfold(page, "How the check works");
  await unfold(page, "modulus by modulus");
  await page.locator("#bound").selectOption("paper");
  await settled(page);
  await expect(page.locator(".results details[open] > summary")).toHaveText([
    /modulus by modulus/,
    /How the check works/,
  ]);
});
