// Access for all, and layout at laptop and phone width.

import { axeOn } from "../support/axe.ts";
import { PLOT, STEPS, VIEWS, button, expect, quickLink, quickStep, test, unfoldAll } from "../support/page.ts";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
/** The dark theme changes only colours, and these are the rules among those that look at them. */
const OF_COLOUR = ["color-contrast", "link-in-text-block"];
const LINKS = [
  "",
  ...STEPS.map(quickStep),
  ...VIEWS.map(quickLink),
  "#view=partitions&n=15&r=2&step=2&present=1",
  "#t=0&family=all&formula=wright",
  "#step=build&note=Try%20it",
  "#view=partitions&show=random&n=200",
  "#view=bias&embed=1",
  "#view=differences&family=custom&t=7",
];

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 390],
] as const) {
  test.describe(`${colorScheme} theme at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 } });
    test("axe finds no violation in any view", async ({ page, open }) => {
      test.slow();
      for (const link of LINKS) {
        await open(link);
        if (!link.includes("step=")) await unfoldAll(page);
        const axe = axeOn(page);
        const { violations } = await (colorScheme === "dark" ? axe.withRules(OF_COLOUR) : axe.withTags(WCAG)).analyze();
        expect(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          link,
        ).toEqual([]);
      }
    });
  });
}

for (const width of [390, 900]) {
  test(`nothing scrolls sideways at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 844 });
    const crowded = [
      "#t=12&formula=bessel",
      "#show=formulas&at=1e12",
      "#view=partitions&family=all&n=1000&t=100",
      "#view=differences&t=13",
    ];
    const formulas = ["#formula=corrected", "#formula=wright", "#family=all", "#family=regular&formula=leading"];
    for (const link of [...LINKS, ...crowded, ...formulas]) {
      await open(link);
      if (!link.includes("step=")) await unfoldAll(page);
      for (const toggle of await page.locator("button[aria-expanded]").elementHandles())
        await toggle.dispatchEvent("click");
      const beyond = await page.evaluate(() => {
        const edge = document.documentElement.clientWidth;
        // The digits inside a folded number are cut off by its box.
        const boxes = [...document.querySelectorAll("body *:not(svg *, .folded *)")];
        return boxes
          .filter((box) => box.getBoundingClientRect().right > edge || box.getBoundingClientRect().left < 0)
          .map((box) => box.outerHTML.slice(0, 150));
      });
      expect(beyond.slice(0, 1), link).toEqual([]);
    }
  });
}

test("the title, controls and most of the plot are on a laptop's first screen", async ({ page, open }) => {
  for (const link of [PLOT, "#view=differences", "#view=bound", "#view=circle", "#t=12"]) {
    await open(link);
    for (const part of [page.locator("h1"), page.locator("#t")]) await expect(part, link).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".plot-area, .walk .room").first(), link).toBeInViewport({ ratio: 0.75 });
  }
});

test("the chosen theme is kept, and print is light with whole integers", async ({ page, open }) => {
  await open("");
  await button(page, "Dark theme").click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(27, 30, 36)");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.getByRole("navigation")).toBeHidden();
  expect(
    await page
      .locator(".digits")
      .first()
      .evaluate((digits) => digits.scrollWidth - digits.clientWidth),
  ).toBe(0);
});
