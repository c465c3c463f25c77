// On a busy phone, input outruns the drawing. Here each burst is one task, so nothing is drawn during it.

import type { Locator } from "@playwright/test";
import { PLAY, button, expect, field, fragment, settled, test } from "../support/page.ts";

async function clickAtOnce(control: Locator, times: number) {
  await control.evaluate((element: HTMLElement, times) => {
    for (let click = 0; click < times; click++) element.click();
  }, times);
  await settled(control.page());
}

async function pressAtOnce(control: Locator, keys: string[]) {
  await control.evaluate((element, keys) => {
    for (const key of keys) element.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  }, keys);
}

test("no turn of the lesson is lost", async ({ page, open }) => {
  await open("#step=formula");
  await button(page, "Part 3").evaluate((next: HTMLElement) => {
    for (const key of ["PageDown", "PageDown", "PageDown", "PageDown", "PageUp"])
      next.dispatchEvent(new KeyboardEvent("keydown", { key }));
    next.click();
  });
  await expect(page.getByText("Part 3, step 2 of 6")).toBeVisible();
});

test("no turn of the diagrams is lost, and none passes the last page", async ({ page, open }) => {
  // OEIS A000009: 296 partitions of 30, on ten pages.
  await open("#view=partitions&n=30");
  await clickAtOnce(button(page, "Next page"), 3);
  await expect(page.getByText("Page 4 of 10")).toBeVisible();
  await clickAtOnce(button(page, "Next page"), 20);
  await expect.poll(() => fragment(page)).toBe("#view=partitions&n=30&page=10");
  await open("#view=partitions&n=30&page=99");
  await clickAtOnce(button(page, "Previous"), 2);
  await expect(page.getByText("Page 8 of 10")).toBeVisible();
});

test("no turn of a table is lost", async ({ page, open }) => {
  await open("#view=bias&t=200&n=300");
  const rows = page.locator(".table .pager [role=status]").first();
  await button(page, "Later rows").first().click();
  await expect(rows).not.toContainText("Rows 1 to");
  const secondPage = await rows.innerText();
  await clickAtOnce(button(page, "Later rows").first(), 2);
  await button(page, "Earlier rows").first().click();
  await settled(page);
  await button(page, "Earlier rows").first().click();
  await expect(rows).toHaveText(secondPage);
});

test("a plot selects what its keys have reached", async ({ page, open }) => {
  await open("#view=bias&t=7&n=100");
  await pressAtOnce(page.locator(".plot-area").first(), ["Home", "ArrowRight", "ArrowRight", "Enter"]);
  await expect(page.locator("#r")).toHaveValue("3");
});

test("a preset keeps a number that was typed just before", async ({ page, open }) => {
  await open("#view=bias&family=custom&parts=odd&n=100");
  await field(page, "Preset").evaluate((presets: HTMLSelectElement) => {
    const t = document.getElementById("t") as HTMLInputElement;
    t.value = "8";
    t.dispatchEvent(new InputEvent("input", { bubbles: true }));
    presets.value = "primes";
    presets.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(page.locator("#parts")).toHaveValue("primes");
  await expect(field(page, "Divide by t")).toHaveValue("8");
});

test("a square is dropped, however short its drag", async ({ page, open }) => {
  await open("#step=build");
  await button(page, "3, remainder 0").evaluate((row) => {
    const { x, y, height } = row.getBoundingClientRect();
    const handle = document.querySelector(".handle");
    handle?.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    handle?.dispatchEvent(new PointerEvent("pointerup", { bubbles: true, clientX: x + 10, clientY: y + height / 2 }));
  });
  await expect(page.locator(".builder h3")).toHaveText("9 = 4 + 4 + 1");
});

test("a click on a row that has just gone moves the square to a new one", async ({ page, open }) => {
  await open("#view=partitions&show=build");
  await page.locator(".builder .rows").evaluate((rows) => {
    const buttons = [...rows.querySelectorAll("button")];
    for (const row of [2, 0, 0, 3]) buttons[row].click();
  });
  await expect(page.locator(".builder h3")).toHaveText("9 = 5 + 3 + 1");
  await button(page, "1, remainder 1").click();
  await button(page, "3, remainder 0").click();
  await expect(page.locator(".builder h3")).toHaveText("9 = 5 + 4");
});

for (const [link, selector] of [
  ["#view=partitions", ".tally button"],
  ["", ".legend button"],
  ["#show=formulas", ".legend button"],
]) {
  test(`a second press undoes a highlight: ${link} ${selector}`, async ({ page, open }) => {
    await open(link);
    const highlight = page.locator(selector).first();
    await clickAtOnce(highlight, 2);
    await expect(highlight).toHaveAttribute("aria-pressed", "false");
    await clickAtOnce(highlight, 3);
    await expect(highlight).toHaveAttribute("aria-pressed", "true");
  });
}

test("a second press folds whatever the first unfolded", async ({ page, open }) => {
  await open("");
  const openers = await page.locator("button[aria-expanded]").all();
  expect(openers.length).toBeGreaterThan(5);
  for (const opener of openers) {
    await clickAtOnce(opener, 2);
    await expect.soft(opener).toHaveAttribute("aria-expanded", "false", { timeout: 1000 });
  }
});

test("a second press brings the theme back", async ({ page, open }) => {
  await open("");
  await clickAtOnce(button(page, "Dark theme"), 2);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

test("a second press stops Play", async ({ page, open }) => {
  await open("");
  await clickAtOnce(button(page, PLAY), 2);
  // A sweep that ran to its end would leave n where it was.
  await expect(button(page, PLAY)).toBeVisible();
  await expect(field(page, "Largest n")).not.toHaveValue(/^10,?000$/);
});

test("Esc ends a presentation that has only just begun", async ({ page, open }) => {
  await open("#view=bias");
  await button(page, "Teach").click();
  await button(page, "Present").evaluate((present: HTMLElement) => {
    present.click();
    present.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  });
  await settled(page);
  await expect(button(page, "Teach")).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement === null)).toBe(true);
});

test("Esc takes back a digit that was only just typed, and the presentation goes on", async ({ page, open }) => {
  await open("#view=bias&t=5&present=1");
  await field(page, "Divide by t").evaluate((t: HTMLInputElement) => {
    t.value = "8";
    t.dispatchEvent(new InputEvent("input", { bubbles: true }));
    t.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true, cancelable: true }));
  });
  await settled(page);
  await expect(field(page, "Divide by t")).toHaveValue("5");
  await expect(button(page, "Stop presenting")).toBeVisible();
});
