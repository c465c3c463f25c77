// The first and second visits of a slow phone. Run by itself, it prints just these.

import { chromium } from "@playwright/test";
import { CHROMIUM } from "../../scripts/lib/chromium.mjs";
import { firstLoadBytes } from "../../scripts/lib/size.mjs";
import { repeat, row, spread, table } from "./runs.mjs";
import { slowHost } from "./slow-host.mjs";

/** @typedef {import("@playwright/test").BrowserContext} BrowserContext */
/** @typedef {{ opening?: number, progress?: number, picture?: number, complete?: number, shift: number }} Marks */
/** @typedef {Window & typeof globalThis & { marks: Marks }} Marked */

const RUNS = 5;
// Lighthouse's mobile profile.
const PHONE = { viewport: { width: 412, height: 823 }, deviceScaleFactor: 1.75, isMobile: true, hasTouch: true };
const SLOWDOWN = 4;
const SHARED_LINKS = ["#t=5&n=2000", "#step=2", "#view=differences&t=5", "#view=notes&statement=3.3", "#view=circle"];

/** Runs in the page before it loads. It notes the seconds from navigation until each thing is first painted. */
function installMarks() {
  /** @type {Marks} */
  const marks = { shift: 0 };
  Object.assign(window, { marks });
  /** @param {string} selector */
  const has = (selector) => document.querySelector(selector) !== null;
  /**
   * A plot is drawn after its gauge has been measured. One in a fold is not drawn.
   * @param {string} gauges
   */
  const areDrawn = (gauges) => !has(`${gauges}:last-child:not(details:not([open]) *)`);
  const conditions = {
    opening: () => has(".welcome figure"),
    progress: () => has("header") && has("#starting progress:not([value='0'])"),
    picture: () => !has("#opening") && has(".picture figure") && areDrawn(".picture .gauge"),
    complete: () => !has("#opening, .top-first .article") && has("main[aria-busy=false]") && areDrawn(".gauge"),
  };
  /** @param {keyof typeof conditions} name */
  function mark(name) {
    marks[name] = performance.now() / 1000;
    console.log(name);
  }
  for (const name of /** @type {const} */ (["opening", "progress", "picture", "complete"])) {
    const observer = new MutationObserver(() => {
      if (!conditions[name]()) return;
      observer.disconnect();
      // A timer that is set just before a frame runs just after it.
      requestAnimationFrame(() => setTimeout(mark, 0, name));
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  }
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) marks.shift += Number(Reflect.get(entry, "value"));
  }).observe({ type: "layout-shift" });
}

/**
 * @param {BrowserContext} context
 * @param {string} url
 */
async function visit(context, url) {
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript(installMarks);
  // The new tab's own start-up is not the page's.
  await page.waitForTimeout(700);
  // Waiting inside the page would load the driver's own script there, on the slowed thread.
  const completion = page.waitForEvent("console", (message) => message.text() === "complete");
  await page.goto(url, { waitUntil: "commit" });
  await completion;
  await page.waitForFunction("navigator.serviceWorker.controller");
  const marks = await page.evaluate(() => /** @type {Marked} */ (window).marks);
  await page.close();
  return marks;
}

export async function firstLoad() {
  const [server, browser] = await Promise.all([slowHost("dist"), chromium.launch(CHROMIUM)]);
  table("on a slow phone", "link", "result");
  for (const link of ["", ...SHARED_LINKS]) {
    const runs = await repeat(RUNS, async () => {
      const context = await browser.newContext(PHONE);
      const first = await visit(context, server.url + link);
      const second = await visit(context, server.url + link);
      await context.close();
      return { first, second };
    });
    const name = link ? `\`${link}\`` : "the bare address";
    /** @type {(measure: string, seconds: (run: (typeof runs)[0]) => number | undefined) => void} */
    const report = (measure, seconds) => row(measure, name, spread(runs.map((run) => seconds(run) ?? Infinity)));
    if (link) report("the header and real progress show", (run) => run.first.progress);
    else report("the claim, example and picture show", (run) => run.first.opening);
    report("the first picture shows", (run) => run.first.picture);
    report("a first visit is complete", (run) => run.first.complete);
    report("a second visit is complete", (run) => run.second.complete);
    const shifts = runs.flatMap((run) => [run.first.shift, run.second.shift]);
    row("layout shift", name, `at most ${Math.max(...shifts).toFixed(3)}`);
  }
  row("all that a first visit fetches", "", `${(firstLoadBytes("dist") / 1000).toFixed(0)} KB`);
  await browser.close();
  server.close();
}

if (process.argv[1] === import.meta.filename) await firstLoad();
