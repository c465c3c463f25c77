// Playwright cannot drive a stock Firefox, so Puppeteer does.

import puppeteer from "puppeteer-core";
import { distinct, expect, test } from "../support/page.ts";

test("the main views compute in Firefox", async ({ site }) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    // Without name lookups, Firefox reaches no host but loopback.
    extraPrefsFirefox: { "network.dns.disabled": true, "network.captive-portal-service.enabled": false },
  });
  try {
    const page = await browser.newPage();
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
  } finally {
    await browser.close();
  }
});
