// Measurements of the release page in Chromium. Each visit has a new profile, so nothing is cached.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../../scripts/lib/chromium.mjs";
import { host } from "../../scripts/lib/host.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ settled: () => Promise<number>, loaded: Promise<number>, tasks: number[], longTasks: number[], drawings: number[], workerMilliseconds: number }} Probe */
/** @typedef {Awaited<ReturnType<typeof openBrowser>>} Browser */
/** @typedef {Window & typeof globalThis & { probe: Probe }} Probed */

/** Runs in the page before it loads. It notes when the page settles, and how long each task takes. */
function installProbe() {
  // Yew may draw in several slices after the work is done, so the last change counts.
  const QUIET_MILLISECONDS = 30;
  /** @type {Probe["settled"]} */
  const settled = () =>
    new Promise((resolve) => {
      let timer = 0;
      const observer = new MutationObserver(() => {
        clearTimeout(timer);
        if (document.querySelector("main")?.ariaBusy !== "false") return;
        const changedAt = performance.now();
        const finish = () => {
          observer.disconnect();
          resolve(changedAt);
        };
        timer = window.setTimeout(finish, QUIET_MILLISECONDS);
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  /** @type {Probe} */
  const probe = { settled, loaded: settled(), tasks: [], longTasks: [], drawings: [], workerMilliseconds: 0 };
  Object.assign(window, { probe });
  new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
  window.Worker = class extends Worker {
    sent = 0;
    countedTo = 0;
    /** @param {string | URL} url */
    constructor(url) {
      super(url);
      this.addEventListener("message", () => {
        const now = performance.now();
        probe.tasks.push(now - this.sent);
        probe.workerMilliseconds += now - Math.max(this.sent, this.countedTo);
        this.countedTo = now;
      });
    }
    /**
     * @param {unknown} message
     * @param {Transferable[] | StructuredSerializeOptions} [transfer]
     */
    postMessage(message, transfer) {
      this.sent = performance.now();
      super.postMessage(message, /** @type {Transferable[]} */ (transfer));
    }
  };
}

export async function openBrowser() {
  const [server, browser] = await Promise.all([host("dist"), chromium.launch(CHROMIUM)]);
  return {
    version: browser.version(),
    /**
     * Opens `link`, waits until it settles, and measures.
     * @template T
     * @param {string} link
     * @param {(page: Page) => Promise<T>} measure
     */
    async visit(link, measure) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.addInitScript(installProbe);
      // The new tab's own start-up is not the page's.
      await page.waitForTimeout(700);
      await page.goto(server.url + link);
      await loadSeconds(page);
      const result = await measure(page);
      await page.close();
      return result;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/**
 * From the start of navigation.
 * @param {Page} page
 */
export const loadSeconds = (page) =>
  page.evaluate(async () => (await /** @type {Probed} */ (window).probe.loaded) / 1000);

/**
 * Types into a field, and gives the seconds until the page settles.
 * @param {Page} page
 * @param {string} id
 * @param {number} value
 */
export async function change(page, id, value) {
  await page.waitForTimeout(500);
  return page.evaluate(
    async ({ id, value }) => {
      const { probe } = /** @type {Probed} */ (window);
      const [settled, start] = [probe.settled(), performance.now()];
      probe.tasks.length = 0;
      probe.drawings.length = 0;
      const watcher = new MutationObserver(() => probe.drawings.push((performance.now() - start) / 1000));
      const drawing = document.querySelector("figure .drawing");
      if (drawing) watcher.observe(drawing, { childList: true });
      const input = Object.assign(/** @type {HTMLInputElement} */ (document.getElementById(id)), {
        value: String(value),
      });
      input.dispatchEvent(new Event("input", { bubbles: true }));
      const end = await settled;
      watcher.disconnect();
      return (end - start) / 1000;
    },
    { id, value },
  );
}

/**
 * As `change`, by the clock of this script, so that the driver's own delays count too.
 * @param {Page} page
 * @param {string} id
 * @param {number} value
 */
export async function changeFromOutside(page, id, value) {
  await page.waitForTimeout(500);
  const start = performance.now();
  await page.locator(`#${id}`).fill(String(value));
  for (const busy of [true, false])
    await page.waitForFunction((busy) => document.querySelector("main")?.ariaBusy === String(busy), busy);
  return (performance.now() - start) / 1000;
}

/**
 * Follows a link, and gives the seconds until the page settles.
 * @param {Page} page
 * @param {string} link
 */
export async function follow(page, link) {
  await page.waitForTimeout(500);
  return page.evaluate(async (link) => {
    const [settled, start] = [/** @type {Probed} */ (window).probe.settled(), performance.now()];
    location.hash = link;
    dispatchEvent(new HashChangeEvent("hashchange"));
    return ((await settled) - start) / 1000;
  }, link);
}

/**
 * Of each worker. WebAssembly memory never shrinks, so its size is its peak.
 * @param {Page} page
 */
export async function workerMegabytes(page) {
  const bytes = await Promise.all(
    page.workers().map((worker) => worker.evaluate("self.bindings?.initSync().memory.buffer.byteLength ?? 0")),
  );
  return bytes.map((size) => Number(size) / 2 ** 20);
}

/**
 * The time that all workers together have spent on tasks.
 * @param {Page} page
 */
export const workerSeconds = (page) =>
  page.evaluate(() => /** @type {Probed} */ (window).probe.workerMilliseconds / 1000);

/**
 * The whole series of odd parts less even parts, with every sign, from the request to a worker until its reply.
 * @param {Browser} browser
 * @param {string} family
 * @param {number} n
 */
export const oneSeries = (browser, family, n) =>
  browser.visit(`#view=differences&t=2&family=${family}`, async (page) => {
    await change(page, "n", n);
    return {
      seconds: await page.evaluate(() => Math.max(.../** @type {Probed} */ (window).probe.tasks) / 1000),
      megabytes: Math.max(...(await workerMegabytes(page))),
      value: await page.locator(".digits").innerText(),
    };
  });

/**
 * Since the last change: the seconds until each new drawing of the main plot.
 * @param {Page} page
 */
export const drawings = (page) => page.evaluate(() => /** @type {Probed} */ (window).probe.drawings);

/** @param {Page} page */
export async function finiteCheck(page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("button", { hasText: "JSON" }).dispatchEvent("click"),
  ]);
  /** @type {unknown} */
  const json = JSON.parse(readFileSync(await file.path(), "utf8"));
  const { moduli } = /** @type {{ moduli: { checked_to: number, checksums: string[] }[] }} */ (json);
  const value = moduli.flatMap((modulus) => modulus.checksums).join(" ");
  return { seconds: await loadSeconds(page), sizes: moduli.map((modulus) => modulus.checked_to), value };
}

/**
 * Browsers report only the tasks of 50 ms or more.
 * @param {Page} page
 */
export async function longTasks(page) {
  await page.waitForTimeout(300);
  return page.evaluate(() => /** @type {Probed} */ (window).probe.longTasks);
}

/** @param {Page} page */
export function limitAdditionsPerSecond(page) {
  const bytes = [...execFileSync("wasm-as", ["--enable-simd", "benches/compare/limit.wat", "-o", "-"])];
  return page.evaluate(async (bytes) => {
    const { instance } = await WebAssembly.instantiate(new Uint8Array(bytes));
    const run = /** @type {(rounds: number) => void} */ (instance.exports.run);
    return Array.from({ length: 9 }, () => {
      const start = performance.now();
      run(1e8);
      return 16e8 / ((performance.now() - start) / 1000);
    });
  }, bytes);
}

/**
 * Presses a button, and gives the seconds between the frames that follow.
 * @param {Page} page
 * @param {string} name
 * @param {number} seconds
 */
export async function frameGaps(page, name, seconds) {
  // The lesson prepares its handout once, when it is first idle.
  await page.waitForTimeout(3500);
  return page.getByRole("button", { name }).evaluate(async (button, seconds) => {
    /** @type {() => Promise<number>} */
    const nextFrame = () => new Promise(requestAnimationFrame);
    const times = [await nextFrame()];
    /** @type {HTMLElement} */ (button).click();
    while (times[times.length - 1] - times[0] < 1000 * seconds) times.push(await nextFrame());
    return times.slice(1).map((time, index) => (time - times[index]) / 1000);
  }, seconds);
}

/**
 * Presses a button, and gives the seconds until the page settles.
 * @param {Page} page
 * @param {string} name
 */
export async function press(page, name) {
  await page.waitForTimeout(700);
  return page
    .getByRole("button", { name })
    .first()
    .evaluate(async (button) => {
      const [settled, start] = [/** @type {Probed} */ (window).probe.settled(), performance.now()];
      /** @type {HTMLElement} */ (button).click();
      return ((await settled) - start) / 1000;
    });
}
