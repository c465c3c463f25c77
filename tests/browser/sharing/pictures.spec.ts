// Every picture of every view, as the page itself lists them.

import type { Locator, Page } from "@playwright/test";
import { slidesLink } from "../../../scripts/lib/slides.mjs";
import { VIEWS, button, expect, fragment, picturesOf, quickLink, settled, test, tool } from "../support/page.ts";

const SLIDE = { width: 1280, height: 720 };
const FRAMES = [700, 360].map((width) => ({ width, height: 500 }));
/** In pixels: an A4 or a Letter sheet, within its margins. */
const PAPER_HEIGHT = 945;
/** In pixels. A plot that is lower cannot be read. */
const LEAST_PLOT_HEIGHT = 90;

test.use({ permissions: ["clipboard-read", "clipboard-write"], actionTimeout: 10_000 });

/** The boxes in `scope` that hold more than they show. */
const overflowing = (scope: Locator) =>
  scope.evaluate((scope) =>
    [scope, ...scope.querySelectorAll("figure, ol, div")]
      .filter((box) => box.clientHeight > 1 && !box.closest(".tool-menu, .plot-area, .sketch, .clamped"))
      .filter((box) => box.scrollHeight > box.clientHeight + 6 || box.scrollWidth > box.clientWidth + 6)
      .map((box) => `${box.tagName} ${box.className}`),
  );

async function expectNoSilentCut(scope: Locator, what: string) {
  const cut = await overflowing(scope);
  expect.soft(cut.length, `${what}: ${cut.join()}`).toBeLessThanOrEqual(await scope.locator(".left-out").count());
}

async function expectWhole(page: Page, name: string) {
  const what = `${name} at ${JSON.stringify(page.viewportSize())}`;
  await expect(page.locator("[data-picture]"), what).toHaveAttribute("data-picture", name);
  const figures = await page.locator("figure").all();
  expect(figures.length, what).toBeGreaterThan(0);
  const isCutShort = (await page.locator(".picture > .left-out").count()) > 0;
  for (const part of [
    ...figures.slice(0, isCutShort ? 1 : undefined),
    ...(await page.locator(".dials input, .full-page").all()),
  ]) {
    await expect.soft(part, what).toBeInViewport({ ratio: 0.99, timeout: 1000 });
  }
  for (const plot of await page.locator(".plot-area svg").all()) {
    expect.soft((await plot.boundingBox())?.height, what).toBeGreaterThan(LEAST_PLOT_HEIGHT);
  }
  await expectNoSilentCut(page.locator("#app"), what);
}

async function expectSlidersToChangeIt(page: Page, name: string) {
  const drawn = () => page.locator("[data-picture]").innerHTML();
  for (const slider of await page.locator(".dials").getByRole("slider").all()) {
    const before = await drawn();
    await slider.press((await slider.inputValue()) === "0" ? "ArrowUp" : "ArrowDown");
    await settled(page);
    expect.soft((await drawn()) !== before, `${name}: ${String(await slider.getAttribute("aria-label"))}`).toBe(true);
  }
}

for (const view of VIEWS) {
  test(`each picture of ${view} can be linked, presented, framed and printed`, async ({ page, open, site }) => {
    const names = await picturesOf(view, page, open);
    expect(names.length).toBeGreaterThan(0);
    const links = [];
    const figureCounts = [];
    for (const name of names) {
      await page.setViewportSize(SLIDE);
      await open(`${quickLink(view)}&picture=${name}`);
      const picture = page.locator(`[data-picture="${name}"]`);
      const titles = await picture.locator("figcaption h3").allTextContents();
      await (await tool(picture, "Copy a link to this picture")).click();
      await expect(picture.getByText("Copied.")).toBeVisible();
      const link = (await page.evaluate(() => navigator.clipboard.readText())).replace(site, "");
      await open("#view=counting&n=2");
      await open(link);
      await expect(picture.locator("figure").first(), name).toBeInViewport({ ratio: 0.5 });

      for (const frame of FRAMES) {
        await page.setViewportSize(frame);
        await open(`${link}&embed=1&note=Which%20wins%3F`);
        await expectWhole(page, name);
        await expect(page.getByRole("link", { name: "Open the full page" })).not.toHaveAttribute("href", /embed/);
      }
      await page.setViewportSize(SLIDE);
      await open(`${link}&present=1`);
      await expect(page.locator("figcaption h3"), name).toHaveText(titles);
      await expectWhole(page, name);
      await expectSlidersToChangeIt(page, name);
      links.push(link);
      figureCounts.push(titles.length);
    }

    await open(`${slidesLink(links.map((link) => [link, "", ""]))}&handout=1`);
    await page.emulateMedia({ media: "print" });
    for (const [place, name] of names.entries()) {
      const sheet = page.locator(".handout section").nth(place);
      await expect(sheet.locator(`[data-picture="${name}"] figure`), name).toHaveCount(figureCounts[place]);
      expect.soft((await sheet.boundingBox())?.height, name).toBeLessThan(PAPER_HEIGHT);
      await expectNoSilentCut(sheet, name);
    }
  });
}

test("what a reader chooses within a picture is in its link", async ({ page, open }) => {
  for (const [link, name, presses] of [
    ["#view=partitions&show=build", "build", ["5, remainder 2", "1, remainder 1"]],
    ["#view=proof", "pairing", ["6 + 4 + 2"]],
    ["#view=proof", "blocked", ["m = 3"]],
    ["#view=families&n=100", "fading", ["Isolate all partitions"]],
  ] as const) {
    await open(link);
    const picture = page.locator(`[data-picture=${name}]`);
    const choices = () =>
      picture
        .locator("h3, button")
        .evaluateAll((all) => all.map((one) => [one.ariaLabel ?? one.textContent, one.ariaPressed]));
    const before = await choices();
    for (const label of presses) await button(picture, label).press("Enter");
    await expect.poll(() => fragment(page)).not.toBe(link);
    await settled(page);
    const chosen = await choices();
    expect(chosen, name).not.toEqual(before);
    await page.reload();
    await settled(page);
    expect(await choices(), name).toEqual(chosen);
  }
});

test("a link in a sentence brings the picture that it changes into sight", async ({ page, open }) => {
  await open("#view=proof");
  await page.locator(".prose a[href*='part=7']").click();
  await expect(page.getByText("The parts 7 and 8 in the partitions of 15")).toBeInViewport();
});
