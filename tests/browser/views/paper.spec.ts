// The walk, the map of the paper's statements, and their pages.

import type { Page } from "@playwright/test";
import { button, expect, field, fragment, settled, test } from "../support/page.ts";

const NUMBERS = "1.1 1.2 1.3 2.1 2.2 2.3 2.4 2.5 3.1 3.2 3.3 3.4 4.1 4.2 4.3 4.4 4.5 4.6".split(" ");

/** How far the walker is from the walk's end, in pixels. Each frame replaces both, so they are measured in one go. */
function wayToGo(page: Page) {
  return page.locator("figure.walk").evaluate((figure) => {
    const leftOf = (selector: string) => [...figure.querySelectorAll(selector)].at(-1)?.getBoundingClientRect().x;
    return Math.abs((leftOf(".walker") ?? NaN) - (leftOf(".end") ?? NaN));
  });
}

test("the walk can be played, stopped and dragged, and its link keeps the place", async ({ page, open }) => {
  await open("#view=circle&n=30");
  await expect(page.locator(".walk .summary")).toContainText(/count is 458\..*detour is 1\.38/);
  expect(await wayToGo(page)).toBeLessThan(3);
  await button(page, "Play the walk").click();
  await expect.poll(() => wayToGo(page)).toBeGreaterThan(100);
  await button(page, "Stop").click();
  await expect.poll(() => fragment(page)).toContain("turn=");

  const grip = await page.locator(".walk .grip").boundingBox();
  if (!grip) throw new Error("there is no circle");
  await page.mouse.move(grip.x + grip.width - 8, grip.y + grip.height / 2);
  await page.mouse.down();
  await page.mouse.move(grip.x + grip.width / 2, grip.y + 8);
  await page.mouse.up();
  await expect.poll(() => fragment(page)).toMatch(/turn=2(69|70)\d\d/);
  await page.reload();
  await settled(page);
  await expect(page.getByRole("slider", { name: "Angle of q" })).toHaveAttribute("aria-valuetext", /^(89|90)\./);
});

test("another radius has a longer way to the same end, unless cancellation would lose that", async ({ page, open }) => {
  await open("#view=circle&n=30");
  await page.getByRole("slider", { name: "Depth" }).first().press("End");
  await expect(page.locator(".walk .summary")).toContainText(/count is 458\..*detour is 45\.2/);
  await field(page, "Number n").fill("10000");
  await expect(page.locator(".walk")).toContainText("its end would be wrong");
  await expect(page.locator(".walk .behind")).toHaveCount(0);
});

test("the map lights a chain by keyboard, and leads to the statement's page", async ({ page, open }) => {
  await open("#view=notes&t=4&n=3000");
  await expect(page.locator(".map .room button b")).toHaveText(NUMBERS);
  await page.getByRole("button", { name: /^Lemma 4.1.*false as printed/ }).press("Enter");
  await expect(page.locator(".map button.lit b")).toHaveText("1.1 1.2 1.3 2.1 2.2 3.2 3.3 4.2".split(" "));
  await expect(page.locator(".map button.chosen")).toBeFocused();
  await page.getByRole("link", { name: "Open Lemma 4.1" }).press("Enter");
  await expect(page.locator(".picture figcaption")).toContainText(/Lemma 4\.1.*t = 4, r = 1, n = 3,000/);
  await expect(page.locator(".picture .remark")).toContainText("It fails at");
  await page.getByRole("link", { name: "Proposition 3.3" }).click();
  await expect(page.locator(".headline")).toBeInViewport();
  await expect(page.locator(".picture .remark")).toContainText("is not a proof");
});

test("every statement fits a phone and a slide", async ({ page, open }) => {
  for (const number of NUMBERS) {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(`#view=notes&statement=${number}`);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), number).toBeLessThanOrEqual(360);
    await page.setViewportSize({ width: 1280, height: 720 });
    await open(`#view=notes&statement=${number}&present=1`);
    await expect.soft(page.locator(".lead strong").first(), number).toContainText(number);
    await expect.soft(page.locator(".picture .remark"), number).toBeInViewport({ ratio: 0.99, timeout: 1000 });
    await expect.soft(page.locator(".left-out"), number).toHaveCount(0, { timeout: 1000 });
  }
});
