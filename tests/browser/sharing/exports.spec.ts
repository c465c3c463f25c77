import { PNG } from "pngjs";
import {
  VALUES,
  button,
  distinct,
  download,
  expect,
  field,
  reference,
  seriesTool,
  tableTool,
  test,
  tool,
  unfoldAll,
} from "../support/page.ts";

test("every plot saves as an SVG that stands alone, and as a PNG", async ({ page, open }) => {
  for (const link of ["#view=differences&t=5", "#view=circle"]) {
    await open(link);
    await unfoldAll(page);
    for (const figure of await page.locator("figure").all()) {
      const svg = String(await download(page, await tool(figure, "SVG")));
      const text = await page.evaluate((svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        return parsed.querySelector("parsererror") ? "" : parsed.documentElement.textContent;
      }, svg);
      expect(text).toMatch(/\w/);
      expect(text).toContain(await figure.locator("h3 .note").innerText());
      expect(svg).not.toContain("var(");
      // Chromium allows ten downloads a second.
      await page.waitForTimeout(110);
    }
    const picture = PNG.sync.read(await download(page, await tool(page, "PNG")));
    expect(picture.width).toBeGreaterThan(1400);
    expect(new Set(new Uint32Array(picture.data.buffer)).size).toBeGreaterThan(100);
    await page.waitForTimeout(1000);
  }
});

test("tables save with whole integers, and a plot has a table", async ({ page, open }) => {
  await open("#r=1");
  const { exact } = distinct(1, 3, 10_000);
  const values = page.locator(".table", { hasText: "Values at" });
  const [headings, row] = String(await download(page, await tableTool(values, "CSV")))
    .split("\n")
    .map((line) => line.split(","));
  expect(headings.slice(1, 3)).toEqual(["Exact count", "Exact count (scientific)"]);
  expect([row[1], Number(row[2])]).toEqual([exact, Number(Number(exact).toPrecision(15))]);
  expect(String(await download(page, await tableTool(values, "LaTeX"))).replaceAll("\\allowbreak", "")).toContain(
    `$${exact}$`,
  );
  await (await tool(page, "Table")).click();
  await expect(page.locator("figure tbody tr").first()).toHaveText(/^10\s*1\.159706$/);
});

test("a large export can be cancelled, and is whole when it is not", async ({ page, open }) => {
  const row = VALUES.all.find(({ r, n }) => r === 1 && n === 100_000);
  await open("#family=all&r=1&n=100000");
  let downloads = 0;
  page.on("download", () => downloads++);
  await (await seriesTool(page, "OEIS b-file")).click();
  await button(page, "Cancel export").dispatchEvent("click");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const lines = String(await download(page, await seriesTool(page, "Series as CSV")))
    .trimEnd()
    .split("\n");
  expect([lines.length, lines[100_001].split(",").slice(0, 2), downloads]).toEqual([
    100_002,
    ["100000", row?.exact],
    1,
  ]);
});

test("the disc's picture is linked as Inkscape reads it", async ({ page, open }) => {
  await open("#view=circle");
  const svg = String(await download(page, await tool(page.locator("figure", { hasText: "on the disc" }), "SVG")));
  const address = await page.evaluate((svg) => {
    const image = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("image");
    return image?.getAttributeNS("http://www.w3.org/1999/xlink", "href");
  }, svg);
  expect(address).toMatch(/^data:image\/png;base64,/);
});

test("Ferrers diagrams save with their caption, and all on the sheet", async ({ page, open }) => {
  for (const [link, diagrams, texts] of [
    ["", 8, ["8 partitions of 9", "distinct parts, t = 3", "4 + 3 + 2", "D1,3(9) = 6"]],
    ["&family=all&n=20&page=21&r=2", 27, ["627 partitions of 20", "all partitions, t = 3, page 21 of 21"]],
    ["&n=100&t=40", 30, ["444,793 partitions of 100", "99(19) + 1(1)"]],
  ] as const) {
    await open(`#view=partitions${link}`);
    const gallery = page.locator(".gallery");
    const svg = String(await download(page, await tool(gallery, "SVG")));
    expect(svg).not.toMatch(/var\(|href/);
    const sheet = await page.evaluate((svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      document.body.append(root);
      const { x, y, width, height } = (root as unknown as SVGSVGElement).getBBox();
      root.remove();
      const size = ["width", "height"].map((name) => Number(root.getAttribute(name)));
      return { size, inked: [x, y, width, height], text: root.textContent, groups: root.querySelectorAll("g").length };
    }, svg);
    expect(sheet.groups).toBe(diagrams);
    expect(sheet.inked).toEqual([0, 0, ...sheet.size]);
    for (const text of texts) expect(sheet.text).toContain(text);
    const picture = PNG.sync.read(await download(page, await tool(gallery, "PNG")));
    expect([picture.width / 2, picture.height / 2]).toEqual(sheet.size);
    expect(new Set(new Uint32Array(picture.data.buffer)).size).toBeGreaterThan(100);
  }
});

test("a series starts at the chosen n, and a bad one is explained", async ({ page, open }) => {
  const { terms } = reference<Record<string, { terms: number[] }>>("oeis").A015723;
  await open(`#t=1&n=${terms.length}`);
  const lines = async (name: string) =>
    String(await download(page, await seriesTool(page, name)))
      .trimEnd()
      .split("\n");
  expect((await lines("OEIS b-file"))[1]).toBe("0 0");

  const first = field(page, "First n");
  let downloads = 0;
  page.on("download", () => downloads++);
  for (const [text, cause] of [
    ["-1", "is negative"],
    ["1.5", "has a fractional part"],
    ["one", "is not a number"],
    [String(terms.length + 1), "is too large"],
    ["", "is empty"],
  ]) {
    await first.fill(text);
    await (await seriesTool(page, "OEIS b-file")).click({ force: true });
    await expect(page.getByRole("alert")).toHaveText(
      `First n = “${text}” ${cause}: it must be a whole number from 0 to ${terms.length}.`,
    );
  }

  await first.fill("1");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect((await lines("OEIS b-file")).slice(1)).toEqual(terms.map((term, index) => `${index + 1} ${term}`));
  expect(downloads).toBe(1);
  expect((await lines("Series as CSV")).slice(0, 2)).toEqual([
    "n,value,value (scientific),family,t,r",
    "1,1,1.00000000000000e0,distinct parts,1,1",
  ]);
});

test("exports wait their turn, and go on in another view", async ({ page, open }) => {
  await open("#view=bias&family=all&t=2&n=60000");
  const names: string[] = [];
  page.on("download", (file) => names.push(file.suggestedFilename()));
  await (await seriesTool(page, "OEIS b-file")).click();
  await (await seriesTool(page, "All residues as CSV")).click();
  await page.evaluate(() => (location.hash = "#view=partitions"));
  await expect(page.getByLabel("Exports")).toContainText("every-r");
  await expect
    .poll(() => names, { timeout: 60_000 })
    .toEqual(["all-partitions-t2-r1-n60000.txt", "all-partitions-t2-every-r-n60000.csv"]);
  await expect(page.getByLabel("Exports")).toHaveCount(0);
});

test("an isolated curve is isolated in the saved picture, and in the link of the order", async ({ page, open }) => {
  const colours = (svg: string) => new Set(svg.match(/#[0-9a-f]{6}/gi));
  const saved = async () => String(await download(page, await tool(page, "SVG")));
  for (const [link, curve] of [
    ["#show=formulas&n=500", "leading term only"],
    ["#view=bias&show=order", "r = 2"],
  ]) {
    await open(link);
    const whole = await saved();
    await button(page, `Isolate ${curve}`).press("Enter");
    await expect(button(page, `Isolate ${curve}`)).toHaveAttribute("aria-pressed", "true");
    expect(colours(await saved()).size).toBeLessThan(colours(whole).size);
  }
  await expect(page).toHaveURL(/r=2&show=order/);
  await field(page, "Remainder r").fill("3");
  await expect(button(page, "Isolate r = 3")).toHaveAttribute("aria-pressed", "true");
});

test("no number in a table breaks across lines", async ({ page, open }) => {
  await open("#n=1e12");
  const table = page.locator(".table", { hasText: "at powers of ten" });
  const lines = await table
    .locator("td > span")
    .evaluateAll((numbers) =>
      numbers.map((number) => number.getBoundingClientRect().height / parseFloat(getComputedStyle(number).fontSize)),
    );
  expect(lines).toHaveLength(36);
  expect(Math.max(...lines)).toBeLessThan(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});
