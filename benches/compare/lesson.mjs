// How quickly the lesson, the articles and a teacher's slides respond. Run by itself, it prints just these.

import { slidesLink } from "../../scripts/lib/slides.mjs";
import { change, openBrowser, press } from "./page.mjs";
import { repeat, row, spread } from "./runs.mjs";
import { animations } from "./shared.mjs";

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

/** @param {Browser} browser */
export async function articleRedraws(browser) {
  for (const { link, changes } of [
    { link: "#view=counting", changes: { n: [12, 20, 30], part: [5, 6, 30] } },
    { link: "#view=formula", changes: { t: [5, 3, 12], r: [2, 3], n: [200, 1000, 10_000] } },
    { link: "#view=proof", changes: { n: [14, 20, 30], part: [6, 7, 1] } },
    { link: "#view=circle", changes: { t: [5, 3], r: [2], n: [110, 90], depth: [50, 200, 120] } },
  ]) {
    const once = () =>
      browser.visit(link, async (page) => {
        const seconds = [];
        for (const [id, values] of Object.entries(changes))
          for (const value of values ?? []) seconds.push(await change(page, id, value));
        return seconds;
      });
    row(`a change in \`${link}\``, spread((await repeat(RUNS, once)).flat()));
  }
}

/**
 * Each picture is alone, as on a slide, and n moves a little from its default.
 * @param {Browser} browser
 */
export async function paperRedraws(browser) {
  const pictures = "walk saddle disc path minor lemmas log_xi bell survival integral lambert".split(" ");
  const statements = "1.1 1.2 1.3 2.1 2.2 2.3 2.4 2.5 3.1 3.2 3.3 3.4 4.1 4.2 4.3 4.4 4.5 4.6".split(" ");
  for (const { link, id, values } of [
    ...pictures.map((name) => ({ link: `#view=circle&picture=${name}`, id: "n", values: [110, 90, 105] })),
    { link: "#view=circle&picture=crossing", id: "t", values: [4, 5, 2] },
    ...statements.map((name) => ({ link: `#view=notes&statement=${name}`, id: "n", values: [1350, 1250, 1400] })),
    { link: "#view=notes&picture=ray", id: "lean", values: [90, 50, 95] },
  ]) {
    const seconds = await browser.visit(`${link}&present=1`, async (page) => {
      const each = [];
      for (const value of values) each.push(await change(page, id, value));
      return each;
    });
    row(`a change in \`${link}\``, spread(seconds));
  }
}

if (process.argv[1] === import.meta.filename) {
  const browser = await openBrowser();
  await slideTurns(browser);
  await articleRedraws(browser);
  await paperRedraws(browser);
  await animations(browser);
  await browser.close();
}
