// The page inside a course platform's sandbox, and where Safari differs.

import type { Page } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { button, expect, test } from "../support/page.ts";

async function framed(page: Page, site: string, sandbox: string, link: string) {
  const body = `<iframe sandbox="${sandbox}" src="${site}${link}" width="900" height="700"></iframe>`;
  await page.route(`${site}course`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}course`);
  return page.frameLocator("iframe");
}

test("a blocked export offers the full page and its text", async ({ page, site }) => {
  const frame = await framed(page, site, "allow-scripts allow-same-origin", "#view=bias&t=3&n=9");
  await frame.getByRole("button", { name: "Table tools" }).first().click();
  await frame.getByRole("button", { name: "CSV", exact: true }).first().click();
  const notice = frame.getByRole("status", { name: "Download" });
  await expect(notice).toContainText("blocks downloads");
  await expect(notice.getByRole("link")).toHaveAttribute("href", /#view=bias&t=3&n=9$/);
  await page.frames()[1].evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
  await button(notice, "Copy its text").click();
  await expect(notice.getByRole("textbox")).toHaveValue(/^Residue,Exact count.*\n1,/);
});

test.describe(() => {
  // Blocking them makes Playwright itself read the property that throws here.
  test.use({ serviceWorkers: "allow" });

  test("a frame that allows only scripts still computes", async ({ page, site }) => {
    const frame = await framed(page, site, "allow-scripts", "#view=bias&t=3&n=5000");
    await expect(frame.locator("figcaption").first()).toContainText("t = 3, n = 5,000");
    await frame.locator("#t").fill("4");
    await expect(frame.locator("figcaption").first()).toContainText("t = 4, n = 5,000");
  });
});

for (const width of [1366, 375])
  test(`the QR code of a long note can be read at a width of ${width}`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 900 });
    await open(`#view=bias&note=${encodeURIComponent("Which one wins, and why? ".repeat(20).trim())}`);
    if (width < 500) await button(page, "Menu").click();
    await button(page, "Share").click();
    const { data, width: across, height } = PNG.sync.read(await page.locator(".qr").screenshot());
    expect(jsQR.default(new Uint8ClampedArray(data), across, height)?.data).toBe(page.url());
  });

test("Esc closes Share after a click that gave no focus", async ({ page, open }) => {
  await open("#view=bias");
  await button(page, "Share").dispatchEvent("click");
  await expect(page.locator(".qr")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".qr")).toHaveCount(0);
});

test("a copied partition is its sum", async ({ page, open }) => {
  await open("#view=partitions&family=custom&parts=50&n=100");
  const card = page.locator(".gallery li").first();
  await card.selectText();
  expect((await page.evaluate(() => String(getSelection()))).trim()).toBe("50 + 50");
});

test("only counterexamples that can be opened invite it", async ({ page, open }) => {
  await open("#view=differences&family=custom&parts=1500..&n=2000");
  await expect(page.locator(".counterexamples li").first()).toBeVisible();
  await expect(page.locator(".counterexamples")).not.toContainText("Open one");
});
