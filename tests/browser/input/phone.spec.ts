// A small screen, and fingers.

import type { Locator, Page } from "@playwright/test";
import { PLOT, STEPS, VIEWS, button, expect, field, fragment, quickLink, quickStep, test } from "../support/page.ts";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

const LINKS = [...VIEWS.map(quickLink), ...STEPS.map(quickStep)];

const pictureTop = (page: Page) =>
  page
    .locator("figure")
    .first()
    .evaluate((figure) => figure.getBoundingClientRect().top);
/** A view with no settings has no bar. */
const barTop = (page: Page) =>
  page
    .locator(".pinned .settings, .turns")
    .evaluateAll((bars) => bars.at(0)?.getBoundingClientRect().top ?? innerHeight);

/** Puts a finger down in the middle of `target`, and moves it. */
async function swipe(page: Page, target: Locator, right: number, down: number) {
  const box = await target.boundingBox();
  if (!box) throw new Error("nothing to touch");
  const session = await page.context().newCDPSession(page);
  const at = (share: number) => [
    { x: box.x + box.width / 2 + share * right, y: box.y + box.height / 2 + share * down },
  ];
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let step = 1; step <= 10; step++) {
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / 10) });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("every view and step has the start of its picture on the first screen, with large targets", async ({
  page,
  open,
}) => {
  test.slow();
  for (const link of LINKS) {
    await page.goto("about:blank");
    await open(link);
    expect(await pictureTop(page), link).toBeLessThan(await barTop(page));
    const pinned = await page.locator(link.includes("step=") ? ".turns button" : ".dials :is(#t, #n)").all();
    for (const control of pinned) await expect(control, link).toBeInViewport({ ratio: 1 });
    if (link.includes("step=")) await expect(page.locator(".lesson h3"), link).toBeInViewport();
    const small = await page.locator("button, input, select, summary").evaluateAll((targets) =>
      targets
        .filter((target) => {
          const { width, height } = target.getBoundingClientRect();
          return width > 0 && Math.min(width, height) < 43.9;
        })
        .map((target) => target.outerHTML),
    );
    expect(small, link).toEqual([]);
  }
});

for (const [name, width, height] of [
  ["a phone on its side", 667, 375],
  ["a laptop at 200%", 683, 384],
] as const) {
  test(`${name} has room for a picture`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    for (const link of ["", PLOT, "#view=bias", "#view=partitions", "#step=build", "#step=5"]) {
      await open(link);
      await page
        .locator("figure")
        .first()
        .evaluate((figure) => figure.scrollIntoView());
      const bottom = link ? await barTop(page) : height;
      expect(bottom - (await pictureTop(page)), link).toBeGreaterThanOrEqual(260);
    }
  });
}

test("a swipe that scrolls changes nothing", async ({ page, open }) => {
  for (const [link, start] of [
    ["#view=bias", field(page, "Slider: Divide by t")],
    ["#view=circle", page.locator(".plot-area").first()],
    ["#view=differences", page.locator(".plot-area").first()],
  ] as const) {
    await page.goto("about:blank");
    await open(link);
    await start.evaluate((target) => target.scrollIntoView({ block: "center" }));
    const before = await page.evaluate(() => scrollY);
    await swipe(page, start, 4, -150);
    await expect.poll(() => page.evaluate(() => scrollY), link).toBeGreaterThan(before + 50);
    await page.waitForTimeout(300);
    expect(await fragment(page)).toBe(link);
  }
});

test("a slider obeys a key straight after a scroll began on it", async ({ page, open }) => {
  await open("#view=bias&t=5");
  const slider = field(page, "Slider: Divide by t");
  await slider.dispatchEvent("pointercancel");
  await slider.press("ArrowRight");
  await expect.poll(() => fragment(page)).toBe("#view=bias&t=6");
});

test("a finger slides a slider, and reads along a curve", async ({ page, open }) => {
  await open(PLOT);
  await page.locator(".plot-area").scrollIntoViewIfNeeded();
  await swipe(page, page.locator(".plot-area"), 80, 0);
  const later = await page.locator(".readout p").innerText();
  await swipe(page, page.locator(".plot-area"), -80, 0);
  await expect(page.locator(".readout p")).not.toHaveText(later);
  expect(await fragment(page)).not.toContain("at=");
  await swipe(page, field(page, "Slider: Largest n"), -25, 0);
  await expect.poll(() => fragment(page)).toMatch(/&n=\d{1,3}$/);
});

test("a finger moves squares, and the folded controls open", async ({ page, open }) => {
  await open("#step=build");
  await swipe(page, page.locator(".handle").first(), -40, 45);
  await expect(page.locator(".builder h3")).toHaveText("9 = 4 + 4 + 1");
  // A tap straight after a flick only stops it.
  await page.waitForTimeout(1000);
  await button(page, "1, remainder 1").tap();
  await button(page, "4, remainder 1").first().tap();
  await expect(page.locator(".builder h3")).toHaveText("9 = 5 + 4");
  await button(page, "Menu").tap();
  await page.getByRole("link", { name: "Bias" }).tap();
  await button(page, "Other settings").tap();
  await field(page, "Family").selectOption("all");
  await expect(page.locator("figcaption").first()).toContainText("all partitions");
  await expect(page.locator("figcaption").first()).toBeInViewport();
});

test("showing the answer keeps the step's text, and brings the answer into sight", async ({ page, open }) => {
  await open("#step=recap");
  await page.getByText("Show the answer").tap();
  await expect(page.locator(".lesson details p")).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("A divisor has at most five exceptions")).toBeVisible();
});
