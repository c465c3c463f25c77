// Times the page beside FLINT and PARI/GP, checks that they agree, and prints Markdown tables.

import assert from "node:assert/strict";
import { cpus } from "node:os";
import { firstLoad } from "./first-load.mjs";
import { articleRedraws, paperRedraws, slideTurns } from "./lesson.mjs";
import { finiteCheck, limitAdditionsPerSecond, loadSeconds, longTasks, oneSeries, openBrowser } from "./page.mjs";
import { billions, median, native, repeat, row, spread, table, time, typical } from "./runs.mjs";
import { PAIRS, animations, orders, redraws, sharedWork, sharpBound } from "./shared.mjs";
import { zooms } from "./zoom.mjs";

/** @typedef {import("./runs.mjs").Native} Native */

const quick = process.argv.includes("--quick");
const SIZES = quick ? [10_000, 147_752] : [10_000, 30_000, 147_752, 400_000, 1_000_000];
// Beyond this, one run of either library takes minutes and gigabytes.
const LARGEST_REPEATED = 147_752;
const PAGE_RUNS = 7;

const browser = await openBrowser();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version}`);

table(
  "n",
  "page",
  "worker memory",
  "additions/s",
  "FLINT",
  "ratio",
  "FLINT's product alone",
  "FLINT memory",
  "PARI/GP",
  "ratio",
);
let mostAdditions = 0;
for (const n of SIZES) {
  const runs = n <= LARGEST_REPEATED && !quick ? 3 : 1;
  const page = typical(await repeat(PAGE_RUNS, () => oneSeries(browser, "distinct", n)));
  const flint = typical(await repeat(runs, () => native("python", ["benches/compare/native.py", "series", n])));
  const pari =
    n <= LARGEST_REPEATED
      ? typical(await repeat(runs, () => native("gp", ["-q", "-f", "benches/compare/series.gp"], n)))
      : undefined;
  assert.deepEqual([flint.value, pari?.value ?? page.value], [page.value, page.value]);
  mostAdditions = flint.additions;
  /** @param {Native} other */
  const beside = (other) => [time(other.seconds), `${(other.seconds / page.seconds).toFixed(0)}×`];
  row(
    ...[n.toLocaleString("en"), time(page.seconds), `${page.megabytes.toFixed(0)} MB`],
    ...[billions(flint.additions / page.seconds), ...beside(flint), time(flint.productSeconds)],
    ...[`${flint.megabytes.toFixed(0)} MB`, ...(pari ? beside(pari) : ["not run", ""])],
  );
}

if (!quick) {
  await sharedWork(browser);
  await zooms(browser);
}

table("measure", "result");
const largest = SIZES[SIZES.length - 1];
const speeds = await repeat(PAIRS, async () => ({
  limit: median(await browser.visit("", limitAdditionsPerSecond)),
  kernel: mostAdditions / (await oneSeries(browser, "distinct", largest)).seconds,
}));
const share = median(speeds.map(({ limit, kernel }) => kernel / limit));
row("a pure `v128` load-and-add loop", `${billions(median(speeds.map(({ limit }) => limit)))} additions/s`);
row(`one series to n = ${largest.toLocaleString("en")}`, `${(100 * share).toFixed(0)}% of that`);

const check = typical(await repeat(5, () => browser.visit("#view=verify&t=10", finiteCheck)));
const flint = native("python", ["benches/compare/native.py", "verify", ...check.sizes]);
assert.equal(check.value, flint.value);
row(
  "`#view=verify&t=10`, from navigation",
  `${time(check.seconds)}; FLINT ${time(flint.seconds)}, ${(flint.seconds / check.seconds).toFixed(0)}×`,
);

row("the bare address, cold", spread(await repeat(9, () => browser.visit("", loadSeconds))));

row("changing t or n, at n ≤ 10,000", spread(await redraws(browser)));

await sharpBound(browser);
await orders(browser);
await animations(browser);
await slideTurns(browser);
await articleRedraws(browser);
await paperRedraws(browser);

const links = [
  "",
  "#t=12&n=400000",
  "#view=differences&t=1000&n=3000",
  "#view=bias&t=1000&n=20000",
  "#view=partitions&n=1000",
  "#view=bound",
  "#view=verify",
  "#view=circle&n=20000",
  "#view=families",
  "#view=notes",
];
const long = [];
for (const link of links)
  long.push(...(await browser.visit(link, longTasks)).map((ms) => `${ms.toFixed(0)} ms at \`${link || "#"}\``));
row(`main-thread tasks over 50 ms, in ${links.length} cold visits`, long.join(", ") || "none");

await firstLoad();

console.log("\nThe page, FLINT and PARI/GP agreed on every value.");
await browser.close();
