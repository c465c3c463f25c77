// The page once the first stage of its program has come, and the rest has not.

import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { slidesLink } from "../../../scripts/lib/slides.mjs";
import { STEPS, VIEWS, button, distinct, enter, exactValues, expect } from "../support/page.ts";
import { lacksCode, picturesOf, quickLink, quickStep, settled, tool, untilWhole } from "../support/page.ts";
import { CUT, HTML_INSTEAD, PROGRAM, SUPPLEMENT, type Site, refuse, test } from "../support/site.ts";

const HELD_BYTES = 20_000;
const EXCEPTIONS = "(1, 2, 2)(2, 3, 4)(2, 4, 4)(3, 4, 7)(4, 5, 8)";

/** Sends all but the end of the program. The result can send that too, or break the connection. */
function holdEnd(copy: Site) {
  let held: { response: ServerResponse; end: Buffer };
  copy.break(PROGRAM, (response, contents) => {
    response.writeHead(200, { "content-length": contents.length });
    response.write(contents.subarray(0, -HELD_BYTES));
    held = { response, end: contents.subarray(-HELD_BYTES) };
  });
  return { release: () => held.response.end(held.end), cut: () => held.response.destroy() };
}

async function goTo(page: Page, url: string) {
  await page.goto(url);
  await settled(page);
}

/** Its words and its curves, without the times that its work took. */
const shown = (page: Page) =>
  page.locator("main").evaluate((main) => ({
    words: main.textContent.replaceAll(/[\d.,]+\s(ms|s)/g, ""),
    curves: [...main.querySelectorAll("path")].map((path) => path.getAttribute("d")),
  }));

/** A constant that was left out would not trap, so what the first stage shows is compared with what the whole does. */
async function expectSameOnFirstStage(page: Page, copy: Site, visits: string[][]) {
  async function showAll() {
    const all = [];
    for (const links of visits) {
      await page.goto("about:blank");
      for (const link of links) {
        await goTo(page, copy.url + link);
        await expect(page.getByRole("alert")).toHaveCount(0);
        all.push(await shown(page));
      }
    }
    return all;
  }
  copy.break(SUPPLEMENT, refuse(404));
  const ofWhole = await showAll();
  holdEnd(copy);
  expect(await showAll()).toEqual(ofWhole);
}

for (const view of VIEWS) {
  test(`${view} and all its pictures need only the first stage of its link`, async ({ page, open, copy }) => {
    const pictures = await picturesOf(view, page, open);
    const links = pictures.map((name) => `${quickLink(view)}&picture=${name}&present=1`);
    await expectSameOnFirstStage(page, copy, [[quickLink(view), ...links]]);
  });
}

test("the bare address, a slide and each step need only their first stage", async ({ page, copy }) => {
  test.slow();
  const slides = slidesLink([
    ["#view=proof", "", ""],
    ["#view=differences&t=5", "Five?", "Yes."],
  ]);
  const links = ["", "#r=1", "?view=Bias", `${slides}&slide=2`, ...STEPS.map(quickStep)];
  await expectSameOnFirstStage(
    page,
    copy,
    links.map((link) => [link]),
  );
});

async function goToOtherView(page: Page, copy: Site) {
  await goTo(page, `${copy.url}#t=5`);
  await enter(page, "Differences");
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
}

test("another view waits for the rest", async ({ page, copy }) => {
  const { release } = holdEnd(copy);
  await goToOtherView(page, copy);
  await expect(page.getByRole("progressbar")).toBeVisible();
  release();
  await expect(page.locator("main")).toContainText(EXCEPTIONS);
});

test("a handout waits for the rest, and then has every picture", async ({ page, copy }) => {
  const { release } = holdEnd(copy);
  await goTo(page, `${copy.url}#step=1`);
  await page.goto(`${copy.url}#step=1&handout=1`);
  await expect(page.getByRole("progressbar")).toBeVisible();
  release();
  await settled(page);
  const afterWaiting = await shown(page);
  copy.mend();
  await page.goto("about:blank");
  await goTo(page, `${copy.url}#step=1&handout=1`);
  expect(afterWaiting.curves).toEqual((await shown(page)).curves);
});

test("the page keeps what it was doing when the rest comes", async ({ page, copy }) => {
  const { release } = holdEnd(copy);
  await goTo(page, `${copy.url}#r=1`);
  const n = page.locator("#n");
  await n.fill("2*");
  await n.press("Enter");
  const save = await tool(page, "SVG");
  expect(await lacksCode(page)).toBe(true);
  release();
  await untilWhole(page);
  await expect(save).toBeVisible();
  await expect(n).toHaveValue("2*");
  await n.fill("200000");
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 200_000).exact]);
});

for (const fault of ["is cut", "stalls"]) {
  test(`a rest that ${fault} gives a message and a retry`, async ({ page, copy }) => {
    const { cut } = holdEnd(copy);
    await goToOtherView(page, copy);
    if (fault === "is cut") cut();
    await expect(page.getByRole("alert")).toContainText("its program could not be loaded");
    copy.mend();
    await button(page, "Try again").click();
    await expect(page.locator("main")).toContainText(EXCEPTIONS);
  });
}

test("the page does without a supplement that is cut, or is not one", async ({ page, copy }) => {
  for (const fault of [CUT, HTML_INSTEAD]) {
    copy.break(SUPPLEMENT, fault);
    await page.goto("about:blank");
    await goTo(page, `${copy.url}#view=differences&t=5`);
    await expect(page.locator("main")).toContainText(EXCEPTIONS);
  }
});
