// The views and the exports in Safari's engine.

import { PNG } from "pngjs";
import { isSettled } from "../support/settled.ts";
import { VIEWS, distinct, expect } from "../support/page.ts";
import { expectStoredCopyToWork } from "../support/revisits.ts";
import { test as base } from "../support/site.ts";
import { type WebKit, withWebKit } from "../support/webkit.ts";

const DRIVER = process.env.WEBKIT_DRIVER;

const test = base.extend<{ webkit: WebKit }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use) => {
    if (!DRIVER) throw new Error("WEBKIT_DRIVER is not set. scripts/test sets it.");
    await withWebKit(DRIVER, use);
  },
});

test.skip(!DRIVER && !process.env.CI, "WebKit is not installed");
// WebKitGTK 2.50 crashes or stalls on a rare load. A test that needed its second try is reported as flaky.
test.describe.configure({ retries: 1 });

/** Settings for a view, and a result that it must then show. */
const RESULTS: Record<string, [settings: string, text: string] | undefined> = {
  convergence: ["&n=200000&r=1", distinct(1, 3, 200_000).exact],
  differences: ["&t=5", "(1, 2, 2)(2, 3, 4)(2, 4, 4)(3, 4, 7)(4, 5, 8)"],
  partitions: ["", "8 partitions of 9"],
  bound: ["", "The printed bound held"],
  circle: ["", "1202362.000"],
  verify: ["&t=4", "Passed: for t from 2 to 4"],
};
const VIEWS_WITH_PLOTS = ["bias", "convergence", "differences", "partitions", "bound", "circle", "families"];

/** The page's text, or nothing while it computes. */
const settledText = (webkit: WebKit) =>
  webkit.evaluate(() => document.querySelector("main[aria-busy=false]")?.textContent ?? "");

async function open(webkit: WebKit, url: string): Promise<void> {
  await webkit.goto(url);
  await expect.poll(() => webkit.evaluate(isSettled), { timeout: 100_000 }).toBe(true);
}

/** Text, axes and paper are nearly grey. */
function isColourful(picture: PNG, x: number, y: number): boolean {
  const start = 4 * (y * picture.width + x);
  const channels = picture.data.subarray(start, start + 3);
  return Math.max(...channels) - Math.min(...channels) > 50;
}

/** How many columns of pixels have colour, leaving out colour that `background` has too. */
function colouredColumns(picture: PNG, background?: PNG): number {
  const columns = new Set<number>();
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (isColourful(picture, x, y) && !(background && isColourful(background, x, y))) columns.add(x);
    }
  }
  return columns.size;
}

/** The share of the first figure's width across which its drawing puts colour on the screen. */
async function paintedShare(webkit: WebKit): Promise<number> {
  const width = await webkit.evaluate(() => {
    const figure = document.querySelector("main figure");
    if (!figure) throw new Error("there is no figure");
    figure.scrollIntoView({ block: "center", behavior: "instant" });
    return figure.clientWidth * devicePixelRatio;
  });
  const shown = await webkit.screenshot();
  // Links and buttons have colour too, so the drawing is told by what goes when it is hidden.
  await webkit.evaluate(() => {
    const drawings = document.querySelector("main figure")?.querySelectorAll("svg");
    drawings?.forEach((drawing) => drawing.style.setProperty("opacity", "0"));
  });
  return colouredColumns(shown, await webkit.screenshot()) / width;
}

/** Presses the first button of this name, and reads the file that it offers. */
async function save(webkit: WebKit, name: string): Promise<Buffer> {
  const bytes = await webkit.evaluate(async (name) => {
    const button = [...document.querySelectorAll("button")].find((button) => button.textContent.trim() === name);
    if (!button) throw new Error(`there is no button named ${name}`);
    // WebDriver cannot see downloads, so the file is taken from the link that would start one.
    const url = await new Promise<string>((resolve) => {
      HTMLAnchorElement.prototype.click = function (this: HTMLAnchorElement) {
        resolve(this.href);
      };
      button.click();
    });
    const file = await fetch(url);
    return [...new Uint8Array(await file.arrayBuffer())];
  }, name);
  return Buffer.from(bytes);
}

test("every view computes and is painted in WebKit", async ({ webkit, site }) => {
  test.slow();
  await open(webkit, site);
  const links = await webkit.evaluate(() =>
    [...document.querySelectorAll<HTMLAnchorElement>("nav a")].map((link) => link.hash),
  );
  const views = new Set(links.flatMap((link) => new URLSearchParams(link.slice(1)).getAll("view")));
  expect([...views]).toEqual(expect.arrayContaining(VIEWS));
  for (const view of views) {
    await test.step(view, async () => {
      const [settings, text] = RESULTS[view] ?? ["", undefined];
      await open(webkit, `${site}#view=${view}${settings}`);
      if (text) expect(await settledText(webkit)).toContain(text);
      expect(await webkit.evaluate(() => document.querySelector("[role=alert]")?.textContent ?? "")).toBe("");
      if (VIEWS_WITH_PLOTS.includes(view)) expect(await paintedShare(webkit)).toBeGreaterThan(0.25);
    });
  }
});

test("a field changes the digits in WebKit", async ({ webkit, site }) => {
  await open(webkit, `${site}#r=1`);
  expect(await settledText(webkit)).toContain(distinct(1, 3, 10_000).exact);
  await webkit.evaluate(() => {
    const field = document.getElementById("n") as HTMLInputElement;
    field.value = "200000";
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  });
  await expect.poll(() => settledText(webkit), { timeout: 100_000 }).toContain(distinct(1, 3, 200_000).exact);
});

test("plots, tables and series are saved in WebKit", async ({ webkit, site }) => {
  await open(webkit, `${site}#r=1&n=100`);
  const svg = String(await save(webkit, "SVG"));
  const isWellFormed = await webkit.evaluate(
    (svg) => !new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror"),
    svg,
  );
  expect(isWellFormed).toBe(true);
  expect(svg).toMatch(/<(path|polyline) /);
  expect(svg).not.toContain("var(");

  const plot = PNG.sync.read(await save(webkit, "PNG"));
  expect(colouredColumns(plot) / plot.width).toBeGreaterThan(0.5);

  // 1202362 / 1199228, the exact count over its estimate.
  expect(String(await save(webkit, "CSV"))).toContain(",1.002613");
  expect(String(await save(webkit, "LaTeX"))).toContain("1.002613");
  expect(String(await save(webkit, "OEIS b-file"))).toMatch(/^100 1202362$/m);
});

test("the disc's picture is in its PNG in WebKit", async ({ webkit, site }) => {
  await open(webkit, `${site}#view=circle&picture=disc&present=1`);
  const disc = PNG.sync.read(await save(webkit, "PNG"));
  let coloured = 0;
  for (let y = 0; y < disc.height; y++) {
    for (let x = 0; x < disc.width; x++) if (isColourful(disc, x, y)) coloured++;
  }
  // Lines alone would cover far less.
  expect(coloured / (disc.width * disc.height)).toBeGreaterThan(0.1);
});

test("the stored copy serves, and gives way to a new build, in WebKit", async ({ webkit, copy }) => {
  await expectStoredCopyToWork(webkit, copy);
});
