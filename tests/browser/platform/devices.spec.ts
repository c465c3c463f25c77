// Translated pages, older browsers, and work that is dropped.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { VIEWS, button, expect, field, quickLink, settled, enter, test } from "../support/page.ts";

/** Does to every text node what a browser's translation does, but keeps the words. */
const translate = (page: Page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts: Node[] = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.textContent?.trim() || text.parentElement?.closest("font, style, svg, math, option")) continue;
      const font = document.createElement("font");
      font.append(Object.assign(document.createElement("font"), { textContent: text.textContent }));
      text.parentNode?.replaceChild(font, text);
    }
  });

const words = (page: Page) => page.locator("main").textContent();

test("a translated page says what an untouched one does, after every change", async ({ page, open }) => {
  const changes = [
    () => page.locator("#t").fill("4"),
    () => page.locator("#t").fill("2"),
    () => enter(page, "Differences"),
    () => page.locator("#t").fill("7"),
    () => button(page, "Start the lesson").click(),
    () => button(page, "Next").click(),
    () => button(page, "Next").click(),
  ];
  const wordsAfterEach = async (before: () => Promise<void>) => {
    await page.goto("about:blank");
    await open("");
    const said = [];
    for (const change of changes) {
      await before();
      await change();
      await settled(page);
      said.push(await words(page));
    }
    return said;
  };
  const untouched = await wordsAfterEach(() => Promise.resolve());
  expect(await wordsAfterEach(() => translate(page))).toEqual(untouched);
  expect(await page.locator("header font").count()).toBeGreaterThan(0);
});

test("a page that nobody translates keeps the browser's own methods", async ({ page, open }) => {
  for (const link of ["", "#t=5&n=2000"]) {
    await open(link);
    expect(await page.evaluate("String(Node.prototype.insertBefore)")).toContain("[native code]");
  }
});

test("the style sheets use nothing that the oldest supported browsers lack", async ({ page, open }) => {
  await open("");
  const styles = (await page.locator("style").allTextContents()).join("") + readFileSync("dist/index.html", "utf8");
  for (const feature of ["light-dark(", "subgrid", ":has(", "color-mix(", "oklch(", "@scope", "popover", "&:"]) {
    expect(styles.includes(feature), feature).toBe(false);
  }
});

test("curves have a colour in both themes, which follow the system", async ({ page, open }) => {
  await open("");
  const curve = page.locator("figure .drawing [style*='--ink-0072B2'], figure .drawing [stroke*='--ink-0072B2']");
  const ink = () => curve.first().evaluate((shape) => getComputedStyle(shape).getPropertyValue("--ink-0072B2"));
  expect(await ink()).toBe("#0072B2");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(ink).toBe("#56B4E9");
  await page.emulateMedia({ media: "print" });
  await expect.poll(ink).toBe("#0072B2");
});

test("no view writes a negative zero", async ({ page, open }) => {
  for (const view of VIEWS) {
    await open(quickLink(view));
    expect(await words(page), view).not.toMatch(/[-−]0\.0+(?![\d.])/);
  }
});

interface Census {
  alive: number;
  /** Tasks of which a worker has given news twice. A quick one gives only its answer. */
  tasksBegun: number;
  inGrace: number;
}

/**
 * Runs in the page. Chromium lets a terminated worker compute on for two seconds. Here that grace lasts until
 * `endGrace()`, so a worker that stops has stopped by itself, however slow the machine is.
 */
function prolongGrace() {
  const census: Census = { alive: 0, tasksBegun: 0, inGrace: 0 };
  const endings: (() => void)[] = [];
  window.Worker = class extends Worker {
    messages = 0;

    constructor(url: string | URL) {
      super(url);
      census.alive++;
      this.addEventListener("message", () => {
        this.messages++;
        if (this.messages === 2) census.tasksBegun++;
      });
    }

    postMessage(message: unknown, transfer?: unknown) {
      this.messages = 0;
      super.postMessage(message, transfer as Transferable[]);
    }

    terminate() {
      census.alive--;
      if (this.messages < 2) return super.terminate();
      census.inGrace++;
      endings.push(() => super.terminate());
    }
  };
  Object.assign(window, { census, endGrace: () => endings.forEach((end) => end()) });
}

test("a drag through large n leaves no pile of dying workers", async ({ page, open }) => {
  await page.addInitScript(prolongGrace);
  // Here each task is either over at once or takes seconds, so a dropped one is seldom near its end.
  await open("#view=bias&t=3&n=1000&family=all");
  const pool = Math.min(8, await page.evaluate(() => navigator.hardwareConcurrency)) + 1;
  const census = () => page.evaluate<Census>("census");
  // The scout was dropped while the page opened, and had no task left to give up.
  await page.evaluate("census.inGrace = 0");
  for (let n = 900_000; (await census()).inGrace <= 3 * pool; n += 100) {
    const { tasksBegun } = await census();
    await field(page, "Number n").fill(String(n));
    await expect.poll(async () => (await census()).tasksBegun).toBeGreaterThan(tasksBegun);
    expect((await census()).alive).toBeLessThanOrEqual(pool);
  }
  await field(page, "Number n").fill("1000");
  await settled(page);

  const { inGrace } = await census();
  // A worker answers once it computes no more. It sets `onerror` only when it gives up its task.
  const answers = page.workers().map((worker) => worker.evaluate("onerror !== null").catch(() => false));
  const gaveUp = (await Promise.all(answers)).filter(Boolean).length;
  // A few may have been at the end of their tasks.
  expect(inGrace - gaveUp).toBeLessThanOrEqual(pool);
  await page.evaluate("endGrace()");
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(pool);
});
