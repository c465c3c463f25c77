// The life of the stored copy, for the browsers that Playwright does not drive.

import { distinct, expect } from "./page.ts";
import { type Site, documentedPolicy } from "./site.ts";

interface Browser {
  /** Loads the page afresh, even if only the fragment differs. */
  goto(url: string): Promise<unknown>;
  evaluate<R>(action: () => R): Promise<Awaited<R>>;
}

const buildOnceDone = () =>
  document.querySelector("#app main[aria-busy=false] .digits")
    ? [Number(Reflect.get(window, "edition") ?? 1), document.querySelector("#app .digits")?.textContent]
    : [];

const storedBuilds = async () => (navigator.serviceWorker.controller ? caches.keys() : []);

const wayHere = () => (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming).type;

/** A first visit, a second, one after a redeploy, and one with no host, all under the documented policy. */
export async function expectStoredCopyToWork(browser: Browser, site: Site) {
  async function expectBuild(build: number) {
    await browser.goto(`${site.url}#r=1`);
    // The page may be reloading.
    const shown = () => browser.evaluate(buildOnceDone).catch(() => []);
    await expect.poll(shown).toEqual([build, distinct(1, 3, 10_000).exact]);
  }
  site.policy = documentedPolicy();
  await expectBuild(1);
  await expect.poll(() => browser.evaluate(storedBuilds)).toHaveLength(1);
  await expectBuild(1);
  expect(await browser.evaluate(wayHere), "an unchanged page must not reload").toBe("navigate");
  site.redeploy();
  await expectBuild(2);
  await expect.poll(() => browser.evaluate(storedBuilds)).toEqual([expect.stringContaining("build2")]);
  site.close();
  await expectBuild(2);
}
