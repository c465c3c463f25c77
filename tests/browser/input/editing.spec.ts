// Nothing that a user sets is lost. src/app/page/editor/tests.rs has the cases; these show that the page is wired to it.

import type { Page } from "@playwright/test";
import { PLAY, button, enter, exactValues, expect, field, fragment, test } from "../support/page.ts";

test("a view keeps its settings through a visit to another", async ({ page, open }) => {
  const link = "#view=convergence&t=50&n=5000&at=777&show=error";
  await open(link);
  for (const name of ["Guide to the paper", "Verify", "Convergence"]) await enter(page, name);
  await expect.poll(() => fragment(page)).toBe(link);
});

test("a field waits for an unfinished number, and obeys Enter, Esc and the arrows", async ({ page, open }) => {
  await open("#n=300");
  const n = field(page, "Largest n");
  await n.selectText();
  for (const key of "50,00") {
    await page.keyboard.press(key);
    await expect(n).toHaveAttribute("aria-invalid", "false");
  }
  await n.press("Enter");
  await expect(page.getByRole("alert")).toContainText("n = “50,00” is ambiguous");
  await n.press("Escape");
  await expect(n).toHaveValue("300");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await n.press("ArrowUp");
  await n.press("Shift+ArrowDown");
  await expect(n).toHaveValue("291");
  await n.fill("");
  await n.blur();
  await expect(page.getByRole("alert")).toContainText("is empty");
});

test("both ends of a range can be typed, and a range in force is not folded away", async ({ page, open }) => {
  await open("#from=100&to=200");
  await field(page, "Plot from n").fill("5000");
  await field(page, "Plot to n").fill("8000");
  await expect.poll(() => fragment(page)).toBe("#view=convergence&to=8000&from=5000");
});

/** The folded header's menu has every view, so one of another group is a single step away. */
async function enterByMenu(page: Page, name: string) {
  await page.setViewportSize({ width: 950, height: 768 });
  await button(page, "Menu").click();
  await enter(page, name);
}

test("a pair of residues becomes a list, and its placeholder clears it", async ({ page, open }) => {
  await open("#view=differences&t=5&r=2&s=4");
  await enterByMenu(page, "Convergence");
  await expect(field(page, "Remainder r")).toHaveValue("2,4");
  await field(page, "Remainder r").fill("any");
  await expect(exactValues(page)).toHaveCount(5);
});

test("a slider's last value survives a link followed at once", async ({ page, open }) => {
  await open("");
  await field(page, "Slider: Divide by t").evaluate((slider: HTMLInputElement) => {
    for (const position of ["4", "5", "6", "7"]) {
      slider.value = position;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    location.hash = "#view=notes";
  });
  await expect(page).toHaveTitle(/^Guide to the paper/);
  await page.goBack();
  await expect.poll(() => fragment(page)).toBe("#view=convergence&t=8");
});

test("leaving during Play takes the whole n along", async ({ page, open }) => {
  await open("#n=5000");
  await button(page, PLAY).click();
  await expect(field(page, "Largest n")).not.toHaveValue("5000");
  await enterByMenu(page, "Differences");
  await expect.poll(() => fragment(page)).toBe("#view=differences&n=5000");
});
