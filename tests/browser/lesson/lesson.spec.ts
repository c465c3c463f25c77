// The lesson, on the page, on a slide and on paper.

import jsQR from "jsqr";
import { PNG } from "pngjs";
import { STEPS, button, expect, field, fragment, quickStep, settled, test } from "../support/page.ts";

test("the lesson can be walked by clicker and by keyboard", async ({ page, open }) => {
  await open("");
  await button(page, "Start the lesson").click();
  const lesson = page.getByRole("region", { name: "Lesson" });
  for (const [index, step] of STEPS.entries()) {
    await expect.poll(() => fragment(page)).toMatch(new RegExp(`step=${step}$`));
    await settled(page);
    await expect(lesson.locator("blockquote")).toContainText("?");
    const answer = lesson.locator("details p");
    await expect(answer).toBeHidden();
    await lesson.getByText("Show the answer").click();
    await expect(answer).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator("figure").first()).toBeVisible();
    if (step === "8") await expect(page.locator(".checks .remark")).toContainText("Passed");
    await page.keyboard.press(index % 2 ? "PageDown" : "ArrowRight");
  }
  await page.keyboard.press("PageUp");
  await button(page, "Back").click();
  await page.reload();
  await expect(lesson).toContainText("Step 8 of 8");
});

test("squares move by dragging and by keys, and the tally follows", async ({ page, open }) => {
  // With the clock stopped, each input follows the last at once, on any machine.
  await page.clock.setFixedTime(Date.now());
  await open("#step=build");
  const sum = page.locator(".builder h3");
  await expect(sum).toHaveText("9 = 5 + 3 + 1");
  await page.locator(".handle").first().dragTo(button(page, "3, remainder 0"));
  await expect(sum).toHaveText("9 = 4 + 4 + 1");
  await expect(page.getByText("The part 4 repeats")).toBeVisible();
  await expect(page.locator(".tally b")).toHaveText(["3", "0", "0"]);
  await button(page, "1, remainder 1").press("Enter");
  await button(page, "4, remainder 1").first().press("Enter");
  await expect(sum).toHaveText("9 = 5 + 4");
  await expect(page.locator(".tally b")).toHaveText(["1", "1", "0"]);
});

test("a drop lifts no square, and the very next click does", async ({ page, open }) => {
  await page.clock.setFixedTime(Date.now());
  await open("#step=build");
  const sum = page.locator(".builder h3");
  await page.locator(".handle").first().dragTo(button(page, "1, remainder 1"));
  await expect(sum).toHaveText("9 = 4 + 3 + 2");
  await expect(page.locator(".rows [aria-pressed=true]")).toHaveCount(0);
  await page.locator(".handle").last().click();
  await button(page, "4, remainder 1").click();
  await expect(sum).toHaveText("9 = 5 + 3 + 1");
});

test("a text follows the numbers, or says that the picture was changed", async ({ page, open }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await open("#step=1&n=12&t=4");
  await expect(lesson).toContainText(/partition of 12 .*division by 4/s);
  await open("#step=3");
  await page.locator("#t").fill("4");
  await expect(lesson).toContainText("The picture was changed");
  await button(page, "Restore it").click();
  await expect(page.locator("#t")).toHaveValue("5");
  await expect(lesson).not.toContainText("The picture was changed");
});

test("a link that leaves the lesson offers the way back", async ({ page, open }) => {
  await open("#step=3");
  await page.getByRole("link", { name: "(4, 5, 8)" }).click();
  await button(page, "Resume the lesson").click();
  await expect(page.getByText("Step 3 of 8")).toBeVisible();
});

test("the whole lesson prints, with a link for each step", async ({ page, open, site }) => {
  await open("#step=2");
  await page.emulateMedia({ media: "print" });
  const addresses = STEPS.map((step) => `${site}#step=${step}`);
  await expect(page.getByRole("link")).toHaveText([...addresses, "Another proof"]);
  await expect(page.locator(".handout .answers p")).toHaveCount(STEPS.length);
});

for (const [width, height] of [
  [1280, 720],
  [1920, 1080],
]) {
  test(`every slide fits ${width} by ${height}, with a large picture`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    for (const step of STEPS) {
      await open(`${quickStep(step)}&present=1`);
      await page.getByText("Show the answer").click();
      const picture = page.locator("figure").first();
      await expect(picture, step).toBeInViewport({ ratio: 1 });
      expect((await picture.boundingBox())?.height, step).toBeGreaterThanOrEqual(400);
      const overflows = await page
        .locator("html, .panel, .gallery ol")
        .evaluateAll((boxes) => boxes.map((box) => box.scrollHeight - box.clientHeight));
      expect(Math.max(...overflows), step).toBeLessThanOrEqual(0);
    }
  });
}

test("on a slide, a clicker turns the page wherever the focus is", async ({ page, open }) => {
  await open("#step=1");
  await button(page, "Present").click();
  await page.keyboard.press("Space");
  await expect.poll(() => fragment(page)).toMatch(/step=2&present=1$/);
  await field(page, "Slider: Number n").click();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => fragment(page)).toBe("#view=bias&step=bias&present=1");
});

test("a presentation fills the screen, and shares its link without itself", async ({ page, open, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("#view=differences&t=5");
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  const link = `${site}#view=differences&t=5`;
  await button(page, "Copy link").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await expect(page.locator(".qr")).toHaveCount(0);
  await button(page, "QR code").click();
  const { data, width, height } = PNG.sync.read(await page.locator(".qr svg").screenshot());
  expect(jsQR.default(new Uint8ClampedArray(data), width, height)?.data).toBe(link);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(".qr")).toHaveCount(0);
  await expect(button(page, "Present")).toBeVisible();
});
