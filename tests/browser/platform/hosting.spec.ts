// Bad networks, security policies, and the single file.

import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { type ServerResponse, createServer } from "node:http";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { host } from "../../../scripts/lib/host.mjs";
import { button, distinct, download, exactValues, expect, settled, test, tool } from "../support/page.ts";
import { ALL_FONTS_LOADED, documentedPolicy, fontStates, untilStored } from "../support/site.ts";

test.use({ serviceWorkers: "allow" });

const HTML = { "content-type": "text/html" };
type Answer = (response: ServerResponse) => void;

/** Visits the page once. From then on, its host gives `answer` to every request. */
async function visitThenAnswer(page: Page, answer: Answer) {
  const healthy = await host("dist");
  await page.goto(healthy.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.goto("about:blank");
  healthy.close();
  const server = createServer((_, response) => answer(response));
  await once(server.listen(Number(new URL(healthy.url).port), "127.0.0.1"), "listening");
  return { url: healthy.url, close: () => server.close().closeAllConnections() };
}

const FAULTS: Record<string, Answer> = {
  "never answers": () => undefined,
  "stalls in the middle of the page": (response) => response.writeHead(200, HTML).write("<!doctype html><p>Half"),
  "hangs up in the middle of the page": (response) => {
    response.writeHead(200, HTML).write("<!doctype html><p>Half", () => response.destroy());
  },
  "answers 500": (response) => response.writeHead(500, HTML).end("Broken"),
  "answers 503": (response) => response.writeHead(503, HTML).end("Busy"),
};

for (const [fault, answer] of Object.entries(FAULTS)) {
  test(`the stored copy opens when the host ${fault}`, async ({ page }) => {
    const server = await visitThenAnswer(page, answer);
    try {
      await page.goto(`${server.url}#r=1`, { timeout: 10_000 });
      await expect(exactValues(page)).toHaveText([distinct(1, 3, 10_000).exact]);
    } finally {
      server.close();
    }
  });
}

test("the stored copy does not hide a host's redirect or its 404", async ({ page }) => {
  const server = await visitThenAnswer(page, (response) => {
    if (response.req.url === "/?moved") response.writeHead(302, { location: "/" }).end();
    else response.writeHead(404, HTML).end("Taken down");
  });
  try {
    await page.goto(`${server.url}?moved`);
    await expect(page).toHaveURL(server.url);
    await expect(page.locator("body")).toHaveText("Taken down");
  } finally {
    server.close();
  }
});

test("the single file computes from disk, and shares no path", async ({ page, context }, info) => {
  const alone = info.outputPath("alone.html");
  cpSync("dist/distinct-parts.html", alone);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${pathToFileURL(resolve(alone)).href}#n=200000&r=1`);
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 200_000).exact]);
  await button(page, "Share").click();
  await expect(page.getByText(/^No QR code/)).toBeVisible();
  await page.keyboard.press("Escape");
  await button(page, "Copy link").click();
  await expect(page.getByText("no address to share")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^#view=convergence&n=200000&r=1/);
  await page.evaluate(() => (location.hash = "view=proof"));
  const archive = await download(page, button(page, "Download the Coq files"));
  expect(archive.includes("distinct-parts-proof/Statement.v")).toBe(true);
});

/** Uses each kind of thing that a policy can block. */
async function useEverything(page: Page, url: string) {
  await page.goto(`${url}#n=200000&r=1`);
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 200_000).exact]);
  await settled(page);
  expect(await fontStates(page)).toEqual(ALL_FONTS_LOADED);
  const picture = await download(page, await tool(page, "PNG"));
  expect(picture.toString("latin1", 1, 4)).toBe("PNG");
  await page.evaluate(() => (location.hash = "view=proof"));
  const archive = await download(page, button(page, "Download the Coq files"));
  expect(archive.includes("distinct-parts-proof/Statement.v")).toBe(true);
}

test("the documented security policy blocks nothing, online, offline or in the single file", async ({ page }) => {
  const violations: string[] = [];
  // The browser's log has the workers' violations too.
  const browser = await page.context().newCDPSession(page);
  browser.on("Log.entryAdded", ({ entry }) => {
    if (entry.text.includes("Content Security Policy")) violations.push(entry.text);
  });
  await browser.send("Log.enable");
  const server = await host("dist", {
    intercept(_request, response, proceed) {
      response.setHeader("content-security-policy", documentedPolicy());
      proceed();
    },
  });
  try {
    await useEverything(page, `${server.url}distinct-parts.html`);
    await useEverything(page, server.url);
    await untilStored(page);
  } finally {
    server.close();
  }
  await page.goto("about:blank");
  await useEverything(page, server.url);
  expect(violations).toEqual([]);
});

test("the xz decoder has its licence wherever it is bundled", () => {
  const read = (path: string) => readFileSync(path, "utf8");
  const decoder = read("node_modules/xz-decompress/dist/package/xz-decompress.min.js");
  const files = ["index.html", "offline.js", "distinct-parts.html"];
  const bundles = files.filter((name) => read(`dist/${name}`).includes(decoder));
  expect(bundles).toEqual(["index.html", "offline.js"]);
  for (const name of bundles) {
    for (const words of [
      "Copyright (c) Steve Sanderson",
      "Copyright (c) 2020 Igalia",
      "Permission is hereby granted",
    ]) {
      expect(read(`dist/${name}`).includes(words), `${name}: ${words}`).toBe(true);
    }
  }
});
