// One design for the whole page, and the way through it.

import { resolve } from "node:path";
import { CHROMIUM } from "../../../scripts/lib/chromium.mjs";
import { VIEWS, button, expect, fragment, quickLink, settled, test, unfoldAll } from "../support/page.ts";

// The page brings its own faces. With these, a system's way of smoothing them matters little.
test.use({
  launchOptions: {
    ...CHROMIUM,
    env: { ...process.env, FONTCONFIG_FILE: resolve("tests/browser/support/fonts.conf") },
    args: [...CHROMIUM.args, "--font-render-hinting=none", "--disable-lcd-text", "--hide-scrollbars"],
  },
});

for (const [name, link, part, width, height, maxDiffPixels] of [
  ["controls", "#view=convergence", ".settings", 1366, 768, 150],
  ["view", "#view=bias", "body", 1366, 768, 2000],
  ["step", "#step=pairing", "body", 390, 760, 800],
  ["slide", "#step=table&present=1", "body", 1280, 720, 2000],
] as const) {
  test(`the screenshot of the ${name} is unchanged`, async ({ page, open }) => {
    test.skip(process.platform !== "linux", "Other systems draw letters in their own way.");
    await page.setViewportSize({ width, height });
    await open(link);
    await expect(part === "body" ? page : page.locator(part)).toHaveScreenshot(`${name}.png`, {
      threshold: 0.35,
      maxDiffPixels,
    });
  });
}

test("text has at most seven sizes in all", async ({ page, open }) => {
  const sizes = new Set<string>();
  for (const link of ["", "#step=pairing", ...VIEWS.map(quickLink)]) {
    await open(link);
    const found = await page
      .locator("#app :is(h1, h2, h3, h4, p, li, a, label, button, summary, th, td, .note):visible")
      .evaluateAll((elements) => elements.map((element) => getComputedStyle(element).fontSize));
    for (const size of found) sizes.add(size);
  }
  expect([...sizes].length, [...sizes].join()).toBeLessThanOrEqual(7);
});

test("each view leads to the next, with the focus on its headline", async ({ page, open }) => {
  await open("#view=partitions");
  const visited = ["partitions"];
  const next = page.locator("[rel=next]");
  while (await next.count()) {
    await next.press("Enter");
    await expect(page.locator(".headline")).toBeFocused();
    visited.push((await fragment(page)).replace(/#view=(\w+).*/, "$1"));
  }
  expect(visited.sort()).toEqual([...VIEWS].sort());
});

test("a tab chooses the picture, and an article's contents reach into its folds", async ({ page, open }) => {
  await open("#view=bias");
  await button(page, "the order at every n").click();
  await expect.poll(() => fragment(page)).toBe("#view=bias&show=order");
  await open("#view=proof");
  await button(page, "Overpartitions have none either").click();
  await expect(page.locator("#overpartitions")).toBeInViewport();
});

test("on a phone, fields hold their numbers and a long readout does not widen the page", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 760 });
  for (const link of ["#view=bias&t=1000&n=100000", "#view=convergence&n=1e12&formula=wright&order=6"]) {
    await open(link);
    await unfoldAll(page);
    await page.locator(".plot-area").first().press("End");
    await settled(page);
    const overflows = await page
      .locator("html, #t, #n")
      .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
    expect(Math.max(...overflows), link).toBeLessThanOrEqual(0);
  }
});
