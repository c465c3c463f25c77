// The page once the first stage of its program has come, and the second has not.

import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { button, distinct, enter, exactValues, expect, settled } from "../support/page.ts";
import { PROGRAM, type Site, test } from "../support/site.ts";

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

async function goToLateStudy(page: Page, copy: Site) {
  await page.goto(`${copy.url}#t=5`);
  await settled(page);
  await enter(page, "Differences");
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
}

test("the opening, the convergence plot and the lesson's start need only the first stage", async ({ page, copy }) => {
  holdEnd(copy);
  for (const link of ["", "#step=1", "#step=2", "#r=1"]) {
    await page.goto("about:blank");
    await page.goto(copy.url + link);
    await settled(page);
    await expect(page.locator("main figure").first()).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 10_000).exact]);
});

test("another study waits for the second stage", async ({ page, copy }) => {
  const { release } = holdEnd(copy);
  await goToLateStudy(page, copy);
  await expect(page.getByRole("progressbar")).toBeVisible();
  release();
  await expect(page.locator("main")).toContainText(EXCEPTIONS);
});

for (const fault of ["is cut", "stalls"]) {
  test(`a second stage that ${fault} gives a message and a retry`, async ({ page, copy }) => {
    const { cut } = holdEnd(copy);
    await goToLateStudy(page, copy);
    if (fault === "is cut") cut();
    await expect(page.getByRole("alert")).toContainText("its program could not be loaded");
    copy.mend();
    await button(page, "Try again").click();
    await expect(page.locator("main")).toContainText(EXCEPTIONS);
  });
}
