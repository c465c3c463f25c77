// Fields, plots, the link and the history.

import {
  PLOT,
  button,
  distinct,
  exactValues,
  expect,
  field,
  fragment,
  settled,
  tableTool,
  test,
  unfold,
} from "../support/page.ts";

test("the link follows the controls, through Back, Forward and reload", async ({ page, open }) => {
  await open(PLOT);
  await field(page, "Divide by t").fill("7");
  await field(page, "Formula").selectOption("corrected");
  await expect.poll(() => fragment(page)).toBe("#view=convergence&t=7&formula=corrected");
  await page.goBack();
  await expect(field(page, "Formula")).toHaveValue("printed");
  await page.goBack();
  await expect(field(page, "Divide by t")).toHaveValue("3");
  await page.goForward();
  await page.reload();
  await settled(page);
  await expect(page.locator("figcaption")).toContainText("t = 7, formula: Craig’s Theorem 1.1");
});

test("typing a number is one step of history, and a slider moves the plot", async ({ page, open }) => {
  await open("#n=1");
  await field(page, "Largest n").press("End");
  await field(page, "Largest n").pressSequentially(",000");
  await expect.poll(() => fragment(page)).toBe("#view=convergence&n=1000");
  await field(page, "Slider: Divide by t").press("ArrowRight");
  await expect(page.locator("figcaption")).toContainText("t = 4");
  await page.goBack();
  await expect(exactValues(page).first()).toHaveText(distinct(1, 3, 1000).exact);
  await page.goBack();
  await expect(field(page, "Largest n")).toHaveValue("1");
});

test("the values that typing passes through lose no other setting", async ({ page, open }) => {
  await open("#t=20&n=100&r=15");
  for (const key of ["End", "Backspace", "5"]) await field(page, "Divide by t").press(key);
  await expect.poll(() => fragment(page)).toBe("#view=convergence&t=25&n=100&r=15");
});

test("typing that ends in a bad value returns to the plot from before it", async ({ page, open }) => {
  await open("#t=5&n=300");
  await field(page, "Divide by t").selectText();
  await page.keyboard.type("2000");
  await expect(page.getByRole("alert")).toContainText("t = “2000” is too large");
  await expect(page.locator("figcaption")).toContainText("t = 5,");
  await expect.poll(() => fragment(page)).toBe("#view=convergence&t=5&n=300");
});

test("it returns there too when the keys outrun the drawing", async ({ page, open }) => {
  await open("#t=5&n=300");
  await field(page, "Divide by t").evaluate((input: HTMLInputElement) => {
    for (const text of ["2", "20", "200", "2000"]) {
      input.value = text;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await expect(page.getByRole("alert")).toContainText("t = “2000” is too large");
  await expect(field(page, "Slider: Divide by t")).toHaveAttribute("aria-valuetext", "5");
});

test("a cross-reference lands on its heading, and Back returns to the place", async ({ page, open }) => {
  await open("#view=notes");
  await page.getByRole("link", { name: "See it along the arc" }).click();
  await expect(page.getByRole("heading", { name: "Lemma 4.1 expands L" })).toBeInViewport();
  await page.goBack();
  await expect(page.getByRole("link", { name: "See it along the arc" })).toBeInViewport();
});

test("Back returns to the place, though the page that it leaves is still being drawn", async ({ page, open }) => {
  await open("#view=notes");
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 6 });
  const link = page.getByRole("link", { name: "See it along the arc" });
  await link.scrollIntoViewIfNeeded();
  const place = await page.evaluate(() => scrollY);
  await link.evaluate(async (anchor: HTMLAnchorElement) => {
    const nextEntry = () => new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
    const arrival = nextEntry();
    anchor.click();
    await arrival;
    history.back();
    await nextEntry();
  });
  await expect(page).toHaveTitle(/^Guide to the paper/);
  await settled(page);
  await expect(link).toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(place);
});

test("copy buttons copy the link and the whole integer", async ({ page, open, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("?utm_source=mail&R=2");
  await button(page, "Copy link").click();
  await expect(page.getByText("works only on this computer")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#view=convergence&r=2`);
  await unfold(page, "More about these counts");
  await (await tableTool(page.locator(".table", { hasText: "Values at" }), "Copy")).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(distinct(2, 3, 10_000).exact);
});

test("the pointer reads, selects and zooms", async ({ page, open }) => {
  await open("#view=differences&t=5");
  const plot = page.locator(".plot-area").first();
  await plot.hover();
  const n = (await page.locator(".readout p").innerText()).replace("n = ", "");
  const read = await page.locator(".readout b").allInnerTexts();
  await plot.click();
  await expect(field(page, "Selected n")).toHaveValue(n);
  await expect(exactValues(page)).toHaveText(read);

  const tick = (n: number) => plot.locator("svg").getByText(String(n), { exact: true });
  await tick(20).dragTo(tick(60));
  await expect.poll(() => fragment(page)).toMatch(/&to=60&from=20/);
  await button(page, "Reset zoom").first().click();
  await expect.poll(() => fragment(page)).toBe(`#view=differences&t=5&at=${n}`);
});

test("the keyboard reads, selects and zooms", async ({ page, open }) => {
  await open("");
  const plot = page.locator(".plot-area");
  await plot.press("Home");
  await expect(page.locator(".readout b")).toHaveText(["1.159706", /^0\.904238|^0\.904237[5-9]/, "1.167157"]);
  for (const key of ["ArrowRight", "Enter", "+"]) await plot.press(key);
  await expect.poll(() => fragment(page)).toMatch(/^#view=convergence&at=11&to=\d{3}&from=1\d$/);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });
  test("a tap reads a value and selects it", async ({ page, open }) => {
    await open(PLOT);
    await page.locator(".plot-area").tap();
    await expect(page.locator(".readout")).toBeVisible();
    await expect(page.locator(".readout p")).toHaveText(`n = ${await field(page, "Selected n").inputValue()}`);
  });
});

test("bad input names the field, the value and the range, and loses nothing", async ({ page, open }) => {
  await open("#t=5&n=300");
  const plot = await page.locator(".plot-area svg").innerHTML();
  for (const [text, cause] of [
    ["10.000", "ambiguous"],
    ["12.5", "fractional"],
    ["2e12", "too large"],
    ["", "empty"],
  ]) {
    await field(page, "Largest n").fill(text);
    if (!text) await field(page, "Largest n").press("Enter");
    await expect(page.getByRole("alert")).toHaveText(
      new RegExp(`^n = “${text}”.*${cause}.*from 1 to 1,000,000,000,000`),
    );
    await expect(field(page, "Largest n")).toHaveValue(text);
  }
  expect([await page.locator(".plot-area svg").innerHTML(), await fragment(page)]).toEqual([plot, "#t=5&n=300"]);
  await field(page, "Largest n").fill("1×10^3");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect.poll(() => fragment(page)).toBe("#view=convergence&t=5&n=1000");
});

test("a bad link is refused in text, and the rest of it is shown", async ({ page, open }) => {
  await open("#n=100&t=<img src=x onerror=alert(1)>_{x}");
  await expect(page.getByRole("alert")).toContainText("t = “<img src=x onerror=alert(1)>_{x}” is not a number");
  await expect(page.locator("main img")).toHaveCount(0);
  await expect(exactValues(page).first()).toHaveText(distinct(1, 3, 100).exact);
  const refusals = [
    ["#view=partitions&n=1001", "from 1 to 1,000"],
    ["#view=partitions&page=2", "from 1 to 1"],
    ["#view=circle&n=1e6", "from 1 to 100,000"],
    ["#view=nothing", "partitions, bias, differences"],
    [`#t=${"9".repeat(50_000)}`, "too long"],
  ];
  for (const [link, text] of refusals) {
    await open(link);
    await expect(page.getByRole("alert")).toContainText(text);
  }
});

test("what holds only for distinct parts says so, and offers the way back", async ({ page, open }) => {
  for (const view of ["bound", "verify", "circle"]) {
    await open(`#view=${view}&family=all`);
    await expect(page.getByRole("alert")).toContainText("only for distinct parts");
    await expect(page.locator("main :is(figure, table)")).toHaveCount(0);
  }
  await open("#family=all&formula=corrected");
  await expect(page.locator("figcaption")).toContainText("all partitions, t = 3, formula: Beckwith–Mertens");
  await page.getByRole("link", { name: "Switch to distinct parts" }).click();
  await expect(page.locator("figcaption")).toContainText("distinct parts, t = 3, formula: Theorem 1.1, corrected");
});
