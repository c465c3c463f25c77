// The stored copy across redeploys, cleared caches and wrong answers.

import { cpSync, readFileSync, readdirSync, rmSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { button, distinct, download, exactValues, expect, field, settled } from "../support/page.ts";
import {
  ALL_FONTS_LOADED,
  CUT,
  HTML_INSTEAD,
  PROGRAM,
  STALL,
  type Site,
  fontStates,
  refuse,
  storedFiles,
  storedPages,
  test,
  untilStored,
} from "../support/site.ts";

test.use({ serviceWorkers: "allow" });

/** Loads the page afresh, even if only the fragment differs. */
async function visit(page: Page, url: string) {
  await page.goto("about:blank");
  await page.goto(url);
}

async function expectToCompute(page: Page, site: Site) {
  await visit(page, `${site.url}?t=7&r=2&n=40000`);
  await expect(exactValues(page)).toHaveText([distinct(2, 7, 40_000).exact]);
}

async function expectToComputeOffline(page: Page, site: Site) {
  site.close();
  const browser = await page.context().newCDPSession(page);
  await browser.send("Network.clearBrowserCache");
  await expectToCompute(page, site);
}

async function buildsOfWorkers(page: Page) {
  return new Set(await Promise.all(page.workers().map((worker) => worker.evaluate("self.edition ?? 1"))));
}

test("after one visit it works with no server, and a redeploy replaces it whole", async ({ page, copy }) => {
  await page.goto(copy.url);
  await untilStored(page);
  const [oldCache] = await page.evaluate(() => caches.keys());

  copy.redeploy();
  await field(page, "Largest n").fill("200000");
  await expect(exactValues(page).first()).toHaveText(distinct(1, 3, 200_000).exact);
  expect(await buildsOfWorkers(page)).toEqual(new Set([1]));
  await page.reload();
  await settled(page);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.not.stringContaining(oldCache)]);

  await expectToComputeOffline(page, copy);
  expect(await buildsOfWorkers(page)).toEqual(new Set([2]));
});

test("after a redeploy the stored program does not run, even if the host is slow to answer", async ({ page, copy }) => {
  copy.waitForHostWithoutLimit();
  await page.goto(copy.url);
  await untilStored(page);
  await page.goto("about:blank");
  copy.redeploy();
  const release = copy.holdPage();
  const builds: unknown[] = [];
  await page.exposeFunction("noteBuild", (build: unknown) => builds.push(build));
  await page.addInitScript(`
    const compile = WebAssembly.compile;
    WebAssembly.compile = (bytes) => compile(bytes).finally(() => (self.hasCompiled = true));
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = (program, imports) => {
      if (program instanceof WebAssembly.Module) noteBuild(self.edition ?? 1);
      return instantiate(program, imports);
    };`);
  await page.goto(`${copy.url}#t=7&r=2&n=40000`, { waitUntil: "commit" });
  // The stored program is ready to run before the host answers.
  await expect.poll(() => page.evaluate("self.hasCompiled")).toBe(true);
  release();
  await expect(exactValues(page)).toHaveText([distinct(2, 7, 40_000).exact]);
  expect(new Set(builds)).toEqual(new Set([2]));
});

test("a second visit reads the stored page while it waits for the host, and downloads nothing", async ({
  page,
  copy,
}) => {
  copy.waitForHostWithoutLimit();
  await page.goto(copy.url);
  await untilStored(page);
  await page.goto("about:blank");
  copy.requests.length = 0;
  const release = copy.holdPage();
  await page.goto(`${copy.url}#r=1`, { waitUntil: "commit" });
  await expect(page.locator("#opening")).toBeAttached();
  expect(await page.evaluate(() => document.readyState)).toBe("loading");
  release();
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 10_000).exact]);
  expect(copy.requests.filter((name) => name !== "/offline.js")).toEqual(["/"]);
});

test("the Coq files are stored too", async ({ page, copy }) => {
  await page.goto(`${copy.url}#view=proof`);
  await untilStored(page);
  copy.close();
  const archive = await download(page, button(page, "Download the Coq files"));
  expect(archive.includes("distinct-parts-proof/Statement.v")).toBe(true);
});

test("a visit fills the caches again after another page has cleared them", async ({ page, copy }) => {
  await page.goto(copy.url);
  await untilStored(page);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await visit(page, copy.url);
  await untilStored(page);
  await expectToComputeOffline(page, copy);
});

for (const [kind, files] of Object.entries({ program: PROGRAM, page: /index\.html$/ })) {
  test(`an HTML page that is sent in place of the ${kind} is not stored`, async ({ page, copy }) => {
    // The page's own download succeeds, so that it goes on to store itself.
    copy.break(files, (response, contents, proceed) => {
      const isStoring = copy.requests.includes("/offline.js");
      if (isStoring) HTML_INSTEAD(response, contents, proceed);
      else proceed();
    });
    await page.addInitScript(() => {
      // The blank page between two visits has none.
      if (!isSecureContext) return;
      const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
      navigator.serviceWorker.register = async (url) => {
        const registration = await register(url);
        const { installing } = registration;
        installing?.addEventListener("statechange", () => Object.assign(window, { outcome: installing.state }));
        return registration;
      };
    });
    await page.goto(copy.url);
    await page.waitForFunction("window.outcome === 'redundant' || window.outcome === 'activated'");
    expect(await storedPages(page)).toEqual([]);

    copy.mend();
    await expectToCompute(page, copy);
    await untilStored(page);
    await expectToComputeOffline(page, copy);
    expect(await page.evaluate(async () => (await document.fonts.load("1em 'Page Math'")).length)).toBe(1);
  });
}

for (const [kind, files] of Object.entries({ fonts: /\.woff2$/, "Coq files": /\.zip$/ })) {
  for (const [how, fault] of Object.entries({ refuses: refuse(403), replaces: HTML_INSTEAD, "holds back": STALL })) {
    test(`if a filter ${how} the ${kind}, the rest is stored, and a later visit adds them`, async ({
      page,
      copy,
      context,
    }) => {
      const storedExtras = async () => (await storedFiles(page)).filter((path) => files.test(path));
      copy.break(files, fault);
      await page.goto(copy.url, { waitUntil: "commit" });
      await untilStored(page);
      expect(await storedExtras()).toEqual([]);

      await page.goto("about:blank");
      copy.break(/./, (response) => response.destroy());
      const browser = await context.newCDPSession(page);
      await browser.send("Network.clearBrowserCache");
      await page.goto(`${copy.url}#r=1`);
      await expect(exactValues(page)).toHaveText([distinct(1, 3, 10_000).exact]);

      copy.mend();
      await expectToCompute(page, copy);
      const built = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((name) => files.test(name));
      await expect.poll(storedExtras).toHaveLength(built.length);
      await expectToComputeOffline(page, copy);
      expect(await fontStates(page)).toEqual(ALL_FONTS_LOADED);
    });
  }
}

for (const [how, fault] of Object.entries({ "is cut": CUT, stalls: STALL })) {
  test(`the older copy opens if the first download after a redeploy ${how}`, async ({ page, copy }) => {
    await page.goto(copy.url);
    await untilStored(page);
    copy.redeploy();
    copy.break(PROGRAM, fault);
    await expectToCompute(page, copy);
    expect(await buildsOfWorkers(page)).toEqual(new Set([1]));
  });
}

test("the service worker of the first release gives way, and its copy serves until then", async ({ page, copy }) => {
  const files = {
    "index.html": '<!doctype html><script src="old.js"></script>',
    "old.js": 'document.title = "The first release"; navigator.serviceWorker.register("offline.js");',
    "offline.js": readFileSync("tests/reference/released-service-worker.txt", "utf8").replace("= []", '= ["old.js"]'),
  };
  rmSync(copy.directory, { recursive: true });
  mkdirSync(copy.directory);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(copy.directory, name), text);
  await page.goto(copy.url);
  await untilStored(page);
  const [oldCache] = await storedPages(page);

  rmSync(copy.directory, { recursive: true });
  cpSync("dist", copy.directory, { recursive: true });
  copy.break(PROGRAM, CUT);
  await visit(page, copy.url);
  await expect(page).toHaveTitle("The first release");

  copy.mend();
  await expectToCompute(page, copy);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.not.stringContaining(oldCache)]);
  await expectToComputeOffline(page, copy);
});
