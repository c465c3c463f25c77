// Whole views, against the time S of one whole series. Run by itself, it prints just these.

import {
  change,
  changeFromOutside,
  drawings,
  follow,
  frameGaps,
  loadSeconds,
  oneSeries,
  openBrowser,
  workerMegabytes,
} from "./page.mjs";
import { median, native, repeat, row, spread, table, time, typical } from "./runs.mjs";

/** @typedef {import("./page.mjs").Browser} Browser */

const RUNS = 3;
// Shared cores drift, so the two sides of a ratio are timed one after the other, this many times.
export const PAIRS = 5;

/**
 * One run, from typing n into an open page until it is done.
 * @param {Browser} browser
 * @param {string} link
 * @param {number} n
 */
const growTo = (browser, link, n) =>
  browser.visit(`${link}&n=100`, async (page) => ({
    seconds: await change(page, "n", n),
    drawings: await drawings(page),
    megabytes: (await workerMegabytes(page)).reduce((sum, size) => sum + size),
    value: await page.locator(".digits").first().innerText(),
  }));

/** @param {Browser} browser */
export async function sharedWork(browser) {
  /** @type {(link: string, n: number, run: Awaited<ReturnType<typeof growTo>>, ratio: string) => void} */
  const print = (link, n, { seconds, drawings, megabytes }, ratio) => {
    const first = `${time(drawings[0])}, of ${drawings.length}`;
    row(`\`${link}\``, n.toLocaleString("en"), time(seconds), ratio, first, `${megabytes.toFixed(0)} MB`);
  };
  /** @type {(link: string, n: number, beside: (seconds: number) => string) => Promise<void>} */
  const report = async (link, n, beside) => {
    const run = typical(await repeat(RUNS, () => growTo(browser, link, n)));
    print(link, n, run, beside(run.seconds));
  };
  /** @type {(link: string, family: string, n: number) => Promise<void>} */
  const reportInSeries = async (link, family, n) => {
    const pairs = await repeat(PAIRS, async () => ({
      whole: (await oneSeries(browser, family, n)).seconds,
      ...(await growTo(browser, link, n)),
    }));
    const ratio = median(pairs.map((pair) => pair.seconds / pair.whole));
    const whole = median(pairs.map((pair) => pair.whole));
    print(link, n, typical(pairs), `${ratio.toFixed(2)} S, where S = ${time(whole)}`);
  };

  table("view", "n", "time", "ratio", "first drawing", "all workers");
  await reportInSeries("#t=3", "distinct", 1e6);
  await reportInSeries("#t=12", "distinct", 1e6);
  await reportInSeries("#family=all&t=12", "all", 1e6);
  const flint = native("python", ["benches/compare/native.py", "partitions", 300_000]).seconds;
  /** @param {number} seconds */
  const besideFlint = (seconds) => `${(flint / seconds).toFixed(0)}× FLINT's ${time(flint)}`;
  await report("#t=12", 300_000, besideFlint);
  for (const { how, once } of [
    {
      how: "timed from outside",
      once: () => browser.visit("#t=12&n=100", (page) => changeFromOutside(page, "n", 300_000)),
    },
    { how: "from navigation, cold", once: () => browser.visit("#t=12&n=300000", loadSeconds) },
  ]) {
    const seconds = median(await repeat(RUNS, once));
    row(`the same, ${how}`, "300,000", time(seconds), besideFlint(seconds), "", "");
  }
  await reportInSeries("#view=bias&t=1000", "distinct", 147_752);
  for (const parts of ["1,4mod5", "all&repeats=1"]) await report(`#family=custom&parts=${parts}`, 10_000, () => "");
  await report("#family=custom", 50_000, () => "");
  await report("#family=over", 1e6, () => "");
}

/** @param {Browser} browser */
export async function orders(browser) {
  for (const { keys, n } of [
    { keys: "order&family=indivisible&t=13", n: 20_000 },
    { keys: "order&family=over&t=12", n: 50_000 },
    { keys: "order&family=custom&parts=all&repeats=9&t=20", n: 10_000 },
    { keys: "moduli&t=100", n: 2000 },
    { keys: "moduli&family=custom&parts=odd&repeats=1&t=100", n: 2000 },
    { keys: "moduli&family=over&t=100", n: 2000 },
    { keys: "moduli&family=over&t=200", n: 3000 },
  ]) {
    const once = () =>
      browser.visit(`#view=bias&show=${keys}&n=100`, async (page) => ({
        seconds: await change(page, "n", n),
        megabytes: (await workerMegabytes(page)).reduce((sum, size) => sum + size),
        value: await page.locator("figure").first().innerText(),
      }));
    const { seconds, megabytes } = typical(await repeat(RUNS, once));
    row(`\`show=${keys}\`, n = ${n.toLocaleString("en")}`, `${time(seconds)}, ${megabytes.toFixed(0)} MB`);
  }
}

/**
 * The seconds that small changes take on the bare address.
 * @param {Browser} browser
 */
export async function redraws(browser) {
  const changes = [
    ...[4, 5, 7, 10, 12, 100, 2].map((value) => ({ id: "t", value })),
    ...[9000, 5000, 1000, 100].map((value) => ({ id: "n", value })),
  ];
  const once = () =>
    browser.visit("", async (page) => {
      const seconds = [];
      for (const { id, value } of changes) seconds.push(await change(page, id, value));
      return seconds;
    });
  return (await repeat(RUNS, once)).flat();
}

/** @param {Browser} browser */
export async function sharpBound(browser) {
  for (const link of ["#t=3", "#t=12"]) {
    const runs = await repeat(RUNS, () => browser.visit(`${link}&n=100`, (page) => change(page, "n", 1e12)));
    row(`\`${link}\`, typing n = 10^12`, spread(runs));
  }
  const checks = await repeat(RUNS, () => browser.visit("", (page) => follow(page, "#view=verify&bound=sharp")));
  row("`#view=verify&bound=sharp`, in an open page", spread(checks));
}

/** @param {Browser} browser */
export async function animations(browser) {
  for (const { link, name, seconds } of [
    { link: "#step=2&t=7&n=100", name: "Stack the bars", seconds: 1.8 },
    { link: "#step=pairing", name: "Play the move", seconds: 4 },
    { link: "#view=circle", name: "Play the walk", seconds: 6 },
    { link: "#step=bias", name: "Play n from small to large", seconds: 3 },
  ]) {
    const gaps = (await repeat(RUNS, () => browser.visit(link, (page) => frameGaps(page, name, seconds)))).flat();
    const rate = gaps.length / gaps.reduce((sum, gap) => sum + gap);
    row(`“${name}” at \`${link}\``, `${rate.toFixed(1)} frames a second, longest gap ${time(Math.max(...gaps))}`);
  }
}

if (process.argv[1] === import.meta.filename) {
  const browser = await openBrowser();
  await sharedWork(browser);
  console.log(`\nChanging t or n, at n ≤ 10,000: ${spread(await redraws(browser))}.`);
  await browser.close();
}
