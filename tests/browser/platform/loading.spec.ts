// The page while its program is on the way, and the moment when the program takes over.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { previewTags } from "../../../scripts/lib/preview.mjs";
import { axeOn } from "../support/axe.ts";
import { button, distinct, download, exactValues, expect, fragment, settled, enter } from "../support/page.ts";
import { CUT, HTML_INSTEAD, PROGRAM, STALL, refuse, test } from "../support/site.ts";

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 375, height: 667 };

const progress = (page: Page) => page.locator("#starting progress");

/** The text and the place of each visible element in `selector`. */
async function layout(page: Page, selector: string) {
  await page.evaluate(() => document.fonts.ready.then(() => undefined));
  return page.locator(`:is(${selector}) *`).evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility())
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const words = element instanceof HTMLInputElement ? element.value : element.textContent;
        return `${element.localName} ${[x, y, width, height].map(Math.round).join()} ${words}`;
      }),
  );
}

for (const [viewport, colorScheme] of [
  [LAPTOP, "dark"],
  [PHONE, "light"],
] as const) {
  test.describe(`at ${viewport.width} px in the ${colorScheme} theme`, () => {
    test.use({ viewport, colorScheme });

    for (const link of ["", "?utm_source=qr", "#t=5&n=2000", "#step=2", "#view=bias&present=1"]) {
      test(`nothing moves when the program takes over “${link}”`, async ({ page, copy }) => {
        const release = copy.holdProgram();
        await page.goto(copy.url + link);
        await expect(progress(page)).toHaveAttribute("value", await copy.heldPercent());
        await expect(page.locator(".welcome figure")).toHaveCount(link.startsWith("#") ? 0 : 1);
        const before = await layout(page, "header, .welcome");
        expect(before).not.toEqual([]);
        release();
        await settled(page);
        expect(await layout(page, "header, .welcome")).toEqual(before);
      });
    }

    test("axe finds no violation before the program has come", async ({ page, copy }) => {
      copy.holdProgram();
      for (const link of ["", "#t=5"]) {
        await page.goto(copy.url + link);
        await expect(progress(page)).toBeVisible();
        const { violations } = await axeOn(page).withTags(["wcag2a", "wcag2aa"]).analyze();
        expect(violations.map(({ id }) => id)).toEqual([]);
      }
    });
  });
}

/** Notes each state of the opening that the page passes through. */
function watchOpening() {
  const states: string[] = [];
  Object.assign(window, { states });
  new MutationObserver(() => {
    const opening = document.querySelector(".welcome");
    const state = opening ? (opening.querySelector("figure") ? "whole" : "without its picture") : "absent";
    if (states.at(-1) !== state) states.push(state);
  }).observe(document, { subtree: true, childList: true });
}

for (const [link, states] of Object.entries({
  "": ["absent", "whole"],
  "#t=5": ["absent"],
  "?n=50&fbclid=x": ["absent"],
})) {
  test(`the opening does not flash at “${link}”`, async ({ page, open }) => {
    await page.addInitScript(watchOpening);
    await open(link);
    expect(await page.evaluate("states")).toEqual(states);
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the opening can be read, and says what the program would", async ({ page, site, browser }) => {
    await page.goto(site);
    await expect(page.locator(".welcome figure")).toBeVisible();
    const live = await browser.newPage({ javaScriptEnabled: true });
    await live.goto(site);
    await settled(live);
    expect(await page.locator(".welcome").textContent()).toBe(await live.locator(".welcome").textContent());
    await live.close();
  });
});

test.describe("before the program has come", () => {
  let release: () => void;

  test.beforeEach(async ({ page, copy }) => {
    release = copy.holdProgram();
    await page.goto(copy.url);
  });

  test("a tap on a button is kept", async ({ page, copy }) => {
    await button(page, "Start the lesson").click();
    await expect(page.getByText(`The page is loading: ${await copy.heldPercent()}%`)).toBeVisible();
    release();
    await expect.poll(() => fragment(page)).toContain("step=");
  });

  test("impatient taps count once", async ({ page }) => {
    await button(page, "Dark theme").click({ clickCount: 2 });
    release();
    await settled(page);
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  });

  test("a press that the program interrupts is kept", async ({ page }) => {
    await button(page, "Start the lesson").hover();
    await page.mouse.down();
    release();
    await expect(page.locator("#app main[aria-busy=false]")).toBeAttached();
    await page.waitForTimeout(200);
    await page.mouse.up();
    await expect.poll(() => fragment(page)).toContain("step=");
  });

  test("a slider keeps its place and the focus", async ({ page }) => {
    const slider = page.locator(".welcome").getByRole("slider").first();
    const before = await slider.getAttribute("aria-valuetext");
    await slider.press("Home");
    release();
    await settled(page);
    await expect(slider).toHaveValue("0");
    await expect(slider).not.toHaveAttribute("aria-valuetext", before ?? "");
    await expect(slider).toBeFocused();
  });

  test("a link keeps the focus, though another has its address", async ({ page }) => {
    const link = page.getByRole("link", { name: "See the proof" });
    await link.focus();
    release();
    await settled(page);
    await expect(link).toBeFocused();
  });

  test("a link is followed", async ({ page, copy }) => {
    await enter(page, "Counting");
    await expect(page.locator(".welcome")).toHaveCount(0);
    await expect(page.getByText(`The page is loading: ${await copy.heldPercent()}%`)).toBeVisible();
    release();
    await settled(page);
    await expect(page.getByRole("link", { name: "Counting", exact: true }).first()).toHaveAttribute(
      "aria-current",
      "page",
    );
  });
});

test("an article is whole after its top has shown, and a link may lead into it", async ({ page, open }) => {
  await open("#view=circle");
  await expect(page.locator("[data-picture=crossing] .plot-area svg")).toBeVisible();
  await page.goto("about:blank");
  await open("#view=circle&picture=bell");
  await expect(page.locator("[data-picture=bell]")).toBeInViewport();
});

test("a tap on a menu is kept, in a view that the sketch was not drawn for", async ({ page, copy }) => {
  const release = copy.holdProgram();
  await page.goto(`${copy.url}#view=bias`);
  await button(page, "Teach").click();
  release();
  await settled(page);
  await expect(button(page, "Present")).toBeVisible();
});

for (const [how, fault, message] of [
  ["stalls", STALL, "The download has stalled."],
  ["is cut", CUT, "The page could not be loaded."],
  ["is an HTML page", HTML_INSTEAD, "The page could not be loaded."],
] as const) {
  test(`a download that ${how} gives a message and a retry`, async ({ page, copy }) => {
    copy.break(PROGRAM, fault);
    await page.goto(`${copy.url}#r=1`);
    await expect(page.getByRole("alert")).toContainText(message);
    copy.mend();
    await button(page, "Try again").click();
    await expect(exactValues(page)).toHaveText([distinct(1, 3, 10_000).exact]);
  });
}

for (const status of [401, 403, 404, 451, 503]) {
  test(`a ${status} for the program is named with its file, and the connection is not blamed`, async ({
    page,
    copy,
  }) => {
    copy.break(PROGRAM, refuse(status));
    await page.goto(copy.url);
    const alert = page.getByRole("alert");
    await expect(alert).toContainText(new RegExp(`The host answered ${status} for /chromium/app-\\w+\\.bin\\.`));
    await expect(alert).not.toContainText("connection");
  });
}

test("a refusal of the Coq files is named with its file", async ({ page, copy }) => {
  copy.break(/\.zip$/, refuse(403));
  await page.goto(`${copy.url}#view=proof`);
  await settled(page);
  const failure = await page.evaluate("fetchProofFiles().catch(String)");
  expect(failure).toMatch(/^Refusal: The host answered 403 for \/chromium\/proof-\w+\.zip\.$/);
});

test("a download that stalls and then goes on needs no retry", async ({ page, copy }) => {
  const release = copy.holdProgram();
  await page.goto(copy.url);
  await expect(page.getByRole("alert")).toContainText("The download has stalled.");
  release();
  await expect(exactValues(page).first()).toHaveText(distinct(1, 3, 10_000).exact);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a wrong answer in the browser's own cache does not spoil the next visit", async ({ page, copy }) => {
  copy.break(PROGRAM, HTML_INSTEAD);
  await page.goto(copy.url);
  await expect(page.getByRole("alert")).toBeVisible();
  copy.mend();
  await page.goto(`${copy.url}?r=1`);
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 10_000).exact]);
});

test("Coq files that do not arrive give a message, and a second try saves them", async ({ page, copy }) => {
  await page.goto(`${copy.url}#view=proof`);
  copy.break(/\.zip$/, HTML_INSTEAD);
  await button(page, "Download the Coq files").click();
  await expect(page.getByRole("alert")).toContainText("The files could not be fetched.");
  copy.mend();
  const archive = await download(page, button(page, "Download the Coq files"));
  expect(archive.includes("distinct-parts-proof/Statement.v")).toBe(true);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a link's preview has the page's title, a sentence and a picture", async ({ page, open }) => {
  await open("");
  const tag = async (name: string) => (await page.locator(`[property="og:${name}"]`).getAttribute("content")) ?? "";
  expect(await tag("title")).toBe(await page.title());
  expect(await tag("description")).toMatch(/^[A-Z].+\.$/);
  const name = (await tag("image")).replace(/.*\//, "");
  const contents = readFileSync(`dist/${name}`);
  const { width, height } = PNG.sync.read(contents);
  expect([await tag("image:width"), await tag("image:height")]).toEqual([String(width), String(height)]);

  for (const site of ["https://example.org/course", "https://example.org/course/"]) {
    const tags = previewTags({ title: "", sentence: "", picture: { name, contents }, site });
    expect(tags).toContain(`property="og:image" content="https://example.org/course/${name}"`);
  }
});
