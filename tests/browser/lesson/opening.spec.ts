// The first screen of the bare address.

import { button, expect, field, fragment, settled, enter, test } from "../support/page.ts";

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 760 } });

  test("the first screen has the claim, an example, the bias and the ways on, in plain words", async ({
    page,
    open,
  }) => {
    await open("");
    for (const part of [".claim", ".example", ".welcome figure", ".ways"]) {
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    }
    const inSight = await page.evaluate(() => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      let text = "";
      while (walker.nextNode()) {
        range.selectNode(walker.currentNode);
        const { top, height } = range.getBoundingClientRect();
        if (height > 0 && top < innerHeight) text += ` ${walker.currentNode.textContent}`;
      }
      return text;
    });
    expect(inSight).toContain("remainder");
    expect(inSight).not.toMatch(/modulus|estimate|theorem|residue/i);
    // 7 = 6 + 1 = 5 + 2 = 4 + 3 = 4 + 2 + 1.
    await expect(page.locator(".counts span")).toHaveText(["7, 1, 4, 4, 1", "5, 2, 2", "6, 3"]);
  });
});

test("the picture is live, and its numbers go along to the tool", async ({ page, open }) => {
  await open("");
  const shares = page.locator(".welcome .value");
  // 766,493 of 3,387,672.
  await expect(shares.first()).toHaveText("22.6%");
  await field(page, "Slider: Divide by").press("Home");
  await field(page, "Slider: Divide by").press("ArrowRight");
  await field(page, "Slider: Number").press("Home");
  await field(page, "Slider: Number").press("ArrowRight");
  // 11, 7 and 7 parts.
  await expect(shares).toHaveText(["44.0%", "28.0%", "28.0%"]);
  await page.getByRole("link", { name: "Explore" }).click();
  await expect.poll(() => fragment(page)).toBe("#view=bias&t=3&n=10");
  await page.goBack();
  await page.getByRole("link", { name: "See the proof" }).click();
  await expect(page.locator("figure").first()).toContainText("Move a square off the 6");
});

test("a link with a key has no opening, and an edit below it does not take it away", async ({ page, open }) => {
  const opening = page.locator(".welcome");
  await open("#t=3");
  await expect(opening).toHaveCount(0);
  await page.getByRole("link", { name: "Distinct Parts", exact: true }).click();
  await field(page, "Divide by t").fill("5");
  await settled(page);
  await expect(opening).toHaveCount(1);
  await enter(page, "Convergence");
  await expect(opening).toHaveCount(0);
  await expect(button(page, "Start the lesson")).toBeVisible();
});

test("the tabs come in the order of the ideas", async ({ page, open }) => {
  await open("");
  const tabs = page.getByRole("navigation");
  await expect(tabs.locator(":is(a, button):visible")).toHaveCount(5);
  await expect(tabs.getByRole("link", { includeHidden: true })).toHaveText([
    ...["The pattern", "Partitions", "Bias", "Differences", "Families", "Counting"],
    ...["The formula", "Where it comes from", "Convergence", "The proof"],
    ...["The paper", "Guide to the paper", "Circle method", "Error bound", "Verify"],
  ]);
});
