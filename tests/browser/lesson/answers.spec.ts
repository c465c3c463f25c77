// What showing a step's answer does, and what it must not do.

import { button, expect, field, settled, teach, test } from "../support/page.ts";

for (const [step, last] of [
  ["pairing", "7 + 5 + 2"],
  ["blocked", "4 + 3"],
]) {
  test(`Page Down plays the move of ${step}`, async ({ page, open }) => {
    await open(`#step=${step}&present=1`);
    await page.keyboard.press("PageDown");
    await expect(page.locator(".stage [aria-current] b")).toHaveText(last);
  });
}

test("the answer that the order stays the same closes below n = 100", async ({ page, open }) => {
  await open("#step=bias");
  await field(page, "Number n").fill("10000");
  await expect(page.getByText("the order stays the same")).toBeVisible();
  await field(page, "Number n").fill("4");
  await expect(page.getByText("the order stays the same")).toBeHidden();
});

test("the class finds η by the totals of the coins", async ({ page, open }) => {
  await open("#step=coins");
  await expect(page.locator(".coins")).toContainText("too small");
  await page.locator("#eta").fill("60");
  await expect(page.locator(".coins")).toContainText("too large");
  await expect(page.getByText("About 0.091")).toBeHidden();
  await page.locator("#eta").fill("91");
  await expect(page.locator(".coins")).toContainText("about right");
  await expect(page.getByText("About 0.091")).toBeVisible();
  await button(page, "Watch them build up").click();
  await expect(page.locator(".picture figcaption")).not.toContainText("1,000 partitions");
  await button(page, "Skip to the end").click();
  await expect(page.locator(".picture figcaption")).toContainText("1,000 partitions");
});

test("a step that is added after its answer opens unanswered", async ({ page, open }) => {
  await open("#step=table");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".story")).toContainText("Row 5, total 10");
  await teach(page, "Add to my slides");
  await button(page, "Present my slides").click();
  await settled(page);
  await expect(page.locator(".story")).toContainText("Row 4");
  await expect(page.getByText("It is 1 + 2 = 3")).toBeHidden();
});
