// What a reader meets around the pictures: headlines, first pictures, folds, the About, forced colours and paper.

import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { PNG } from "pngjs";
import { VIEWS, button, enter, expect, fragment, quickLink, settled, test, unfold } from "../support/page.ts";

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 760 } });

  test("each view has its own finding above the picture", async ({ page, open }) => {
    const findings = new Set<string>();
    for (const view of VIEWS) {
      await open(quickLink(view));
      const finding = page.locator(".headline");
      await expect(finding, view).toBeInViewport({ ratio: 1 });
      findings.add(await finding.innerText());
      const [headline, below] = await Promise.all([finding.boundingBox(), page.locator(".picture").boundingBox()]);
      expect(headline?.y, view).toBeLessThan(below?.y ?? 0);
    }
    expect(findings.size).toBe(VIEWS.length);
  });

  test("no two labels of a far zoom overlap", async ({ page, open }) => {
    await open("#n=1e12&from=2e10");
    const labels = page.locator(".plot-area").first().locator("text");
    const boxes = await labels.evaluateAll((all) =>
      all.map((label) => label.getBoundingClientRect().toJSON() as DOMRect),
    );
    const overlaps = (a: DOMRect, b: DOMRect) =>
      a !== b && a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 6 && b.top < a.bottom - 6;
    expect(boxes.length).toBeGreaterThan(8);
    expect(boxes.filter((box) => boxes.some((other) => overlaps(box, other)))).toEqual([]);
  });

  test("a legend is never taller than its plot", async ({ page, open }) => {
    for (const link of ["#show=formulas", "#view=bias&show=order&t=20", "#view=differences&t=13"]) {
      await open(link);
      const plot = page.locator(".plot-area").first();
      const whole = await plot.boundingBox();
      const last = await page.locator("figure").first().locator(".legend button").last().boundingBox();
      if (!whole || !last) throw new Error(`${link} has no legend`);
      expect(last.y + last.height - whole.y, link).toBeLessThanOrEqual(whole.height / 2 + 1);
    }
  });
});

test("a headline claims only what is proved of the family", async ({ page, open }) => {
  for (const [family, claim] of [
    ["distinct", "From n = 9 on"],
    ["all", "at any n"],
    ["indivisible", "a larger residue can win"],
  ]) {
    await open(`#view=differences&family=${family}`);
    await expect(page.locator(".headline")).toContainText(claim);
  }
});

test("the word “a” in a sentence is never set as a variable", async ({ page, open }) => {
  for (const view of ["notes", "proof"]) {
    await open(`#view=${view}`);
    const variables = await page.locator(".prose var").allTextContents();
    expect(variables).not.toContain("a");
  }
});

test("the tabs open on pictures that make the point", async ({ page, open }) => {
  await open("#t=3");
  await enter(page, "Partitions");
  await expect(page.locator(".tally b")).toHaveText(["11", "7", "7"]);
  await enter(page, "Differences");
  await expect.poll(() => fragment(page)).toContain("n=20");
  await settled(page);
  await expect(page.getByText("Some curves hide one another")).toHaveCount(0);
});

test("under the opening stand the plot and Table 1, and the rest is folded", async ({ page, open }) => {
  await open("");
  await expect(page.locator(".results figure:visible")).toHaveCount(1);
  await expect(page.locator(".results table:visible")).toHaveCount(1);
  await expect(button(page, "CSV")).toHaveCount(0);
});

test("a step has no programs, and no settings unless it has dials", async ({ page, open }) => {
  await open("#step=5");
  await expect(page.locator("main")).not.toContainText("PARI/GP");
  await expect(page.locator(".settings")).toHaveCount(0);
  await open("#step=8&t=2&bound=paper");
  await expect(page.locator("main")).not.toContainText(/JSON|Reproduce a checksum/);
});

test("the About has the version and licence of the crate and of CITATION.cff", async ({ page, open }) => {
  const [, version] = /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8")) ?? [];
  expect(readFileSync("CITATION.cff", "utf8")).toContain(`\nversion: ${version}\nlicense: MIT\n`);
  await open("#view=bias");
  await unfold(page, "About this page");
  const footer = page.locator("footer");
  for (const text of [`version ${version}`, "MIT licence", "not by the paper’s author", "@misc{distinct-parts,"]) {
    await expect(footer).toContainText(text);
  }
  await expect(button(footer, "Copy the BibTeX")).toBeVisible();
});

test("printing opens the folds, and closes them again", async ({ page, open }) => {
  await open("#view=bound&n=2000");
  const proof = page.getByRole("heading", { name: "So Theorem 1.2 holds as printed" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(proof).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(proof).toBeHidden();
});

test("with forced colours, squares, bars and icons show, and the current tab is marked", async ({ page, open }) => {
  /** The share of its pixels that are not the white of the paper. */
  async function inked(part: Locator) {
    const { data } = PNG.sync.read(await part.first().screenshot());
    const pixels = new Uint32Array(new Uint8Array(data).buffer);
    return pixels.filter((pixel) => pixel !== 0xffffffff).length / pixels.length;
  }
  await page.emulateMedia({ forcedColors: "active" });
  await open("#view=partitions&show=build");
  for (const part of [".square span", ".tally .bar"])
    expect(await inked(page.locator(part)), part).toBeGreaterThan(0.5);
  await open("#view=bias");
  expect(await inked(page.locator(".icon"))).toBeGreaterThan(0.3);
  const underline = (tab: Locator) => tab.evaluate((tab) => getComputedStyle(tab).borderBottomColor);
  expect(await underline(page.locator("nav .current > a"))).not.toBe(
    await underline(page.locator("nav .group > a").last()),
  );
});
