// Playwright cannot drive a stock Firefox, so Puppeteer does.

import puppeteer, { type Page } from "puppeteer-core";
import { distinct, expect } from "../support/page.ts";
import { expectStoredCopyToWork } from "../support/revisits.ts";
import { test as base } from "../support/site.ts";

const launch = (headless: boolean) =>
  puppeteer.launch({
    browser: "firefox",
    headless,
    executablePath: process.env.FIREFOX,
    // Without name lookups, Firefox reaches no host but loopback.
    extraPrefsFirefox: { "network.dns.disabled": true, "network.captive-portal-service.enabled": false },
  });

const test = base.extend<{ firefoxPage: Page }>({
  firefoxPage: async ({ headless }, use) => {
    const browser = await launch(headless);
    await use(await browser.newPage());
    await browser.close();
  },
});

test("the main views compute in Firefox", async ({ site, firefoxPage: page }) => {
  const cases = [
    ["#n=200000&r=1", distinct(1, 3, 200_000).exact],
    ["#view=differences&t=5", "(1, 2, 2)(2, 3, 4)(2, 4, 4)(3, 4, 7)(4, 5, 8)"],
    ["#view=partitions", "8 partitions of 9"],
    ["#view=bound", "The printed bound held"],
    ["#view=circle", "1202362.000"],
    ["#view=verify&t=4", "Passed: for t from 2 to 4"],
  ];
  for (const [link, text] of cases) {
    await page.goto(site + link);
    await expect
      .poll(() => page.evaluate(() => document.querySelector("main[aria-busy=false]")?.textContent), {
        timeout: 60_000,
      })
      .toContain(text);
    expect(await page.$$("[role=alert]")).toHaveLength(0);
  }
});

test("Back and Forward each return to their own place in Firefox", async ({ site, firefoxPage: page }) => {
  const place = () => page.evaluate(() => [document.querySelector("main[aria-busy=false]")?.classList[0], scrollY]);
  await page.goto(`${site}#view=formula`);
  await expect.poll(place).toEqual(["formula", 0]);
  await page.evaluate(() => scrollTo(0, 900));
  await page.evaluate(() => location.assign("#view=proof"));
  await expect.poll(place).toEqual(["proof", 0]);
  await page.evaluate(() => scrollTo(0, 300));
  await page.evaluate(() => history.back());
  await expect.poll(place).toEqual(["formula", 900]);
  await page.evaluate(() => history.forward());
  await expect.poll(place).toEqual(["proof", 300]);
});

test("the stored copy serves, and gives way to a new build, in Firefox", async ({ copy, firefoxPage: page }) => {
  async function goto(url: string) {
    await page.goto("about:blank");
    // Puppeteer would wait in vain for a page that reloads itself.
    await page.evaluate((url) => void setTimeout(() => location.assign(url)), url);
  }
  await expectStoredCopyToWork({ goto, evaluate: (action) => page.evaluate(action) }, copy);
});
