// Zooms against their whole plots, and the workers' memory. Run by itself, it prints just these.

import { follow, openBrowser, workerMegabytes, workerSeconds } from "./page.mjs";
import { row, table, time } from "./runs.mjs";

/** @typedef {import("./page.mjs").Browser} Browser */

const MOST_RATIO = 1.5;
const MOST_MEGABYTES = 250;
const PLOTS = [
  { whole: "#family=custom&parts=all&t=12&n=50000", zooms: ["from=4000", "from=45000"] },
  { whole: "#family=custom&parts=101..&t=12&n=50000", zooms: ["from=4000", "from=45000"] },
  // Its swings last to the end, so every n is searched.
  { whole: "#family=custom&parts=1mod20&repeats=1&t=12&n=50000", zooms: ["from=4000"] },
  { whole: "#t=12&n=1000000", zooms: ["from=900000"] },
];

/**
 * One run, in an open page that has none of the link's counts.
 * @param {Browser} browser
 * @param {string} link
 */
const measure = (browser, link) =>
  browser.visit("#n=100", async (page) => {
    const before = await workerSeconds(page);
    return {
      seconds: await follow(page, link),
      work: (await workerSeconds(page)) - before,
      megabytes: (await workerMegabytes(page)).reduce((sum, size) => sum + size),
      asks: await page.getByRole("button", { name: "Compute it" }).isVisible(),
    };
  });

/** @param {Browser} browser */
export async function zooms(browser) {
  table("link", "time", "ratio", "workers' time", "ratio", "all workers", "met");
  for (const plot of PLOTS) {
    const whole = await measure(browser, plot.whole);
    /** @type {(name: string, run: typeof whole) => void} */
    const print = (name, { seconds, work, megabytes, asks }) => {
      const ratios = [seconds / whole.seconds, work / whole.work];
      const isMet = Math.max(...ratios) <= MOST_RATIO && megabytes < MOST_MEGABYTES;
      const verdict = isMet ? "yes" : "no";
      const times = [time(seconds), ratios[0].toFixed(2), time(work), ratios[1].toFixed(2)];
      row(name, ...times, `${megabytes.toFixed(0)} MB`, asks ? "it asks first" : verdict);
    };
    print(`\`${plot.whole}\``, whole);
    for (const zoom of plot.zooms) print(`with \`${zoom}\``, await measure(browser, `${plot.whole}&${zoom}`));
  }
}

if (process.argv[1] === import.meta.filename) {
  const browser = await openBrowser();
  await zooms(browser);
  await browser.close();
}
