// How quickly the lesson and a teacher's slides respond. Run by itself, it prints just these.

import { slidesLink } from "../../scripts/lib/slides.mjs";
import { openBrowser, press } from "./page.mjs";
import { repeat, row, spread } from "./runs.mjs";

/** @typedef {import("./page.mjs").Browser} Browser */

const RUNS = 3;
const SLIDES = [
  "#view=partitions",
  "#view=bias&n=10000",
  "#view=convergence&t=5",
  "#view=differences&t=5&n=10000",
  "#view=families",
  "#view=circle",
  "#view=bound&n=10000",
  "#step=2",
  "#step=6",
  "#view=bias&family=all&t=12&n=10000",
];

/** @param {Browser} browser */
export async function slideTurns(browser) {
  const thirty = [...SLIDES, ...SLIDES, ...SLIDES].map((link) => [link, "A caption. ".repeat(9), "An answer."]);
  const once = () =>
    browser.visit(`${slidesLink(thirty)}&present=1`, async (page) => {
      // A teacher speaks before she turns the first page.
      await page.waitForTimeout(4000);
      return repeat(SLIDES.length - 1, () => press(page, "Next"));
    });
  row("turning one of 30 slides, at n ≤ 10,000", spread((await repeat(RUNS, once)).flat()));
}

if (process.argv[1] === import.meta.filename) {
  const browser = await openBrowser();
  await slideTurns(browser);
  await browser.close();
}
