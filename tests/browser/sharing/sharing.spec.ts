// A teacher's own material: frames and notes.

import { VIEWS, button, expect, field, quickLink, test } from "../support/page.ts";

for (const width of [700, 360])
  test(`a frame of ${width} by 500 holds the picture, its dials and the way out`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 500 });
    for (const view of VIEWS.filter((view) => view !== "notes")) {
      await open(`${quickLink(view)}&embed=1&note=Which%20wins%3F`);
      const way = page.getByRole("link", { name: "Open the full page" });
      const dials = page.locator("#t, #n");
      for (const part of [page.locator("figure").first(), dials.first(), dials.last(), way]) {
        await expect(part, view).toBeInViewport({ ratio: 1 });
      }
      const cutOff = await page
        .locator("html, .picture, .settings")
        .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
      expect(Math.max(...cutOff), view).toBeLessThanOrEqual(0);
      await expect(way).not.toHaveAttribute("href", /embed/);
      expect(await page.locator("html").evaluate((root) => root.scrollHeight), view).toBe(500);
    }
  });

test("the text of a frame works in a course page", async ({ page, open }) => {
  await open("#view=bias&t=5");
  await button(page, "Share").click();
  const text = await page.locator("textarea").inputValue();
  await page.evaluate((text) => document.body.insertAdjacentHTML("afterbegin", text), text);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("figcaption").first()).toContainText("t = 5, n = 100");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
});

test("a note is plain text, and survives its link", async ({ page, open, site }) => {
  const note = "Q&A #2: is 50%25 <b>très</b> sûr? D_{1} + 1 = t&t=9.";
  await open("#view=bias");
  await button(page, "Share").click();
  await field(page, "Your caption or question").fill(note);
  await expect(page).toHaveURL(/note=.*%2E$/);
  const link = page.url().slice(site.length);
  await page.goto("about:blank");
  await open(link);
  const aside = page.getByRole("complementary", { name: "A note from the person who shared this link" });
  await expect(aside.locator("p")).toHaveText(note);
  await expect(page.locator("#t")).toHaveValue("7");
});

test("a link can be an exercise, with its answer hidden", async ({ page, open }) => {
  await open("#view=bias&note=Who%20wins%3F&answer=%3Cb%3E1%3C%2Fb%3E");
  const answer = page.locator(".sharer details p");
  await expect(answer).toBeHidden();
  await page.getByText("Show the answer").click();
  await expect(answer).toHaveText("<b>1</b>");
  await expect(answer).toBeVisible();
});

test("a long caption says that it goes on, and one that is too long is refused in sight", async ({ page, open }) => {
  await page.setViewportSize({ width: 700, height: 500 });
  await open(`#view=bias&embed=1&note=${"Some%20words%20".repeat(45)}`);
  await button(page, "Show the whole note").click();
  await expect.poll(() => page.locator(".sharer p").evaluate((p) => p.scrollHeight - p.clientHeight)).toBe(0);

  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#view=bias");
  await button(page, "Share").click();
  await field(page, "Your caption or question").fill("x".repeat(501));
  await expect(page.locator(".share .sheet")).toContainText("it has 501 characters, and the limit is 500");
});
