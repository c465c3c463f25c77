import { PNG } from "pngjs";
import { VALUES, button, distinct, download, expect, test } from "./support.ts";

test("every plot saves as an SVG that stands alone, and as a PNG", async ({ page, open }) => {
  for (const link of ["#view=differences&t=5", "#view=circle"]) {
    await open(link);
    for (const figure of await page.locator("figure").all()) {
      const svg = String(await download(page, button(figure, "SVG")));
      const text = await page.evaluate((svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        return parsed.querySelector("parsererror") ? "" : parsed.documentElement.textContent;
      }, svg);
      expect(text).toContain(await figure.locator("h3 .note").innerText());
      expect(svg).not.toContain("var(");
    }
    const picture = PNG.sync.read(await download(page, button(page, "PNG").first()));
    expect(picture.width).toBeGreaterThan(1400);
    expect(new Set(new Uint32Array(picture.data.buffer)).size).toBeGreaterThan(100);
    // Chromium allows ten downloads a second.
    await page.waitForTimeout(1000);
  }
});

test("tables save with whole integers, and a plot has a table", async ({ page, open }) => {
  await open("#r=1");
  const { exact } = distinct(1, 3, 10_000);
  const values = page.locator(".table", { hasText: "Values at" });
  const [headings, row] = String(await download(page, button(values, "CSV")))
    .split("\n")
    .map((line) => line.split(","));
  expect(headings.slice(1, 3)).toEqual(["Exact count", "Exact count (scientific)"]);
  expect([row[1], Number(row[2])]).toEqual([exact, Number(Number(exact).toPrecision(15))]);
  expect(String(await download(page, button(values, "LaTeX"))).replaceAll("\\allowbreak", "")).toContain(`$${exact}$`);
  await button(page, "Table").click();
  await expect(page.locator("figure tbody tr").first()).toHaveText(/^10\s*1\.159706$/);
});

test("a large export can be cancelled, and is whole when it is not", async ({ page, open }) => {
  const row = VALUES.all.find(({ r, n }) => r === 1 && n === 100_000);
  await open("#family=all&r=1&n=100000");
  let downloads = 0;
  page.on("download", () => downloads++);
  await button(page, "OEIS b-file").click();
  await button(page, "Cancel export").dispatchEvent("click");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const lines = String(await download(page, button(page, "Series as CSV")))
    .trimEnd()
    .split("\n");
  expect([lines.length, lines[100_001].split(",").slice(0, 2), downloads]).toEqual([
    100_002,
    ["100000", row?.exact],
    1,
  ]);
});
