// The handout, on the screen and from a real printer.

import { slidesLink } from "../../../scripts/lib/slides.mjs";
import { axeOn } from "../support/axe.ts";
import { STEPS, expect, settled, teach } from "../support/page.ts";
import { test } from "../support/printer.ts";

const oneLine = (text: string) => text.replace(/\s+/g, " ");

test("the button prints every step with its picture, and the answers apart", async ({ printer, site }) => {
  await printer.page.goto(`${site}#step=1`);
  await settled(printer.page);
  await teach(printer.page, "Print the handout");
  const pages = (await printer.pages()).map(oneLine);
  const answers = pages.pop();
  const steps = pages.join(" ");
  for (const step of STEPS) expect(steps).toContain(`#step=${step}`);
  expect(answers).toMatch(/Answers.*1\.1 .*3\.3 /);
  for (const drawn of ["8 partitions of 9", "Ways to make each total", "last exception"])
    expect(steps).toContain(drawn);
  for (const unwanted of ["not been computed", "Play the move", "Allow the part", "Back to the lesson"]) {
    expect(steps).not.toContain(unwanted);
  }
  expect(pages.length).toBeLessThanOrEqual(STEPS.length / 2);
});

test("Ctrl+P prints all of a teacher's slides", async ({ printer, site }) => {
  const slides = [3, 4, 5, 6, 7].map((t) => [`#view=bias&t=${t}`, `Who wins for ${t}?`, `It is 1 of ${t}.`]);
  await printer.page.goto(site + slidesLink(slides));
  await settled(printer.page);
  await printer.page.keyboard.press("ControlOrMeta+p");
  const pages = (await printer.pages()).map(oneLine);
  const answers = pages.pop();
  for (const [, caption, answer] of slides) {
    expect(pages.join(" ")).toContain(caption);
    expect(pages.join(" ")).not.toContain(answer);
    expect(answers).toContain(answer);
  }
});

test("the handout has a link of its own, and a link and a picture for each step", async ({ page, open, site }) => {
  await open("#step=2&handout=1");
  await expect(page.locator(".handout section:has(figure :is(svg, table, .square))")).toHaveCount(STEPS.length);
  const addresses = STEPS.map((step) => `${site}#step=${step}${step === "2" ? "&t=7&n=100" : ""}`);
  await expect(page.getByRole("link", { name: "#step=" })).toHaveText(addresses);
  await expect(page.locator(".answer-key p")).toHaveCount(STEPS.length);
  expect((await axeOn(page).analyze()).violations).toEqual([]);
  await page.getByRole("link", { name: "Back to the lesson" }).click();
  await expect(page.getByText("Part 1, step 3 of 8")).toBeVisible();
});
