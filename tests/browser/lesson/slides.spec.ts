// A teacher's own slides.

import { axeOn } from "../support/axe.ts";
import type { Page } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { slidesLink } from "../../../scripts/lib/slides.mjs";
import { button, expect, field, fragment, settled, teach, test } from "../support/page.ts";

const THREE = slidesLink([
  ["#view=bias&t=5", "Who <i>wins</i>?", "Remainder 1."],
  ["#view=partitions&step=1", "", ""],
  ["#view=differences&t=5&n=20", "Find the exceptions.", "There are five."],
]);
const titles = (page: Page) => page.locator(".my-slides li a");

test("slides are added, edited, kept and presented", async ({ page, open, context, site }) => {
  for (const link of ["#view=bias&t=5&note=Who%20wins%3F", "#step=1", "#view=circle"]) {
    await open(link);
    await teach(page, "Add to my slides");
    await page.keyboard.press("Escape");
  }
  await teach(page, "My slides");
  await field(page, "Answer of slide 1").fill("Remainder 1.");
  await button(page, "Move slide 3 up").click();
  await button(page, "Remove slide 3").click();
  await button(page, "Undo").click();
  const expected = [/^1. Bias, t = 5/, /^2. Circle method/, /^3. What is counted/];
  await expect(titles(page)).toHaveText(expected);
  const { violations } = await axeOn(page).include(".my-slides").analyze();
  expect(violations).toEqual([]);

  const other = await context.newPage();
  await other.goto(`${site}#view=notes`);
  await teach(other, "Add to my slides");
  await expect(titles(page)).toHaveText([...expected, /^4. /]);
  await other.close();

  await page.reload();
  await teach(page, "My slides");
  await button(page, "Present my slides").click();
  const lesson = page.getByRole("region", { name: "Lesson" });
  await expect(lesson).toContainText(/Slide 1 of 4.*Who wins\?/s);
  await expect(button(page, "Stop presenting")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(lesson.getByText("Remainder 1.")).toBeVisible();
  for (const key of ["PageDown", "PageDown"]) await page.keyboard.press(key);
  await expect(lesson).toContainText(/Slide 3 of 4.*What is counted/s);
});

test("someone else's slides leave her own alone, and can be copied", async ({ page, open }) => {
  await open("#view=circle");
  await teach(page, "Add to my slides");
  await open(THREE);
  await expect(page.locator(".lesson .own-words").first()).toHaveText("Who <i>wins</i>?");
  await teach(page, "My slides");
  await expect(titles(page)).toHaveCount(1);
  await button(page, "Copy to my slides").click();
  await teach(page, "My slides");
  await expect(titles(page)).toHaveText([/Circle/, /Bias/, /What is counted/, /Differences/]);
});

test("with storage blocked, the slides last and the page says so", async ({ page, open }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
  });
  await open("#view=bias");
  for (let slide = 0; slide < 2; slide++) await teach(page, "Add to my slides");
  await expect(titles(page)).toHaveCount(2);
  await expect(page.getByText("lasts only while the page is open")).toBeVisible();
  await page.keyboard.press("Escape");
  await open(THREE);
  await button(page, "Copy to my slides").click();
  await expect(page.locator(".lesson [role=status]")).toHaveText(/^Your slides could not be stored/);
});

test("a link that was cut short opens its whole slides", async ({ page, open }) => {
  await open(THREE.slice(0, -10));
  await expect(page.getByRole("alert")).toContainText("lacks 1 slide");
  await expect(page.getByText("Slide 1 of 2")).toBeVisible();
});

test("a list that is too long for a QR code offers the slide's own", async ({ page, open, site }) => {
  await open(slidesLink(Array.from({ length: 15 }, (_, index) => [`#view=bias&t=${index + 2}`, "", "x".repeat(60)])));
  await button(page, "Next").click();
  await button(page, "Share").click();
  await expect(page.getByText("too long for a QR code")).toBeVisible();
  const { data, width, height } = PNG.sync.read(await page.locator(".qr svg").screenshot());
  expect(jsQR.default(new Uint8ClampedArray(data), width, height)?.data).toBe(
    `${site}#view=bias&t=3&answer=${"x".repeat(60)}`,
  );
});

test("a slide whose set of parts has two readings counts nothing", async ({ page, open }) => {
  const twoReadings = ["#view=partitions&family=custom&parts=odd and primes", "", ""];
  await open(slidesLink([twoReadings, ["#view=bias", "", ""], twoReadings]));
  for (const figures of [0, 1, 0]) {
    await expect(page.locator(".picture figure")).toHaveCount(figures);
    await page.keyboard.press("PageDown");
    await settled(page);
  }
});

async function copyAndEdit(page: Page) {
  await button(page, "Copy to my slides").click();
  await teach(page, "My slides");
}

test("a shared list cannot run script", async ({ page, open, site }) => {
  const dialogs: string[] = [];
  page.on("dialog", (dialog) => {
    dialogs.push(dialog.message());
    void dialog.dismiss();
  });
  await open(slidesLink([["javascript:alert(1)", "", ""]]));
  await copyAndEdit(page);
  await titles(page).click();
  await expect(page).toHaveURL(`${site}#view=convergence`);
  expect(dialogs).toEqual([]);
});

test("words, the focus and undo all follow a slide that moves", async ({ page, open }) => {
  const long = "x".repeat(560);
  await open(THREE);
  await copyAndEdit(page);
  await field(page, "Caption of slide 3").fill(long);
  await button(page, "Move slide 3 up").focus();
  for (const name of ["Move slide 2 up", "Move slide 1 up"]) {
    await page.keyboard.press("Enter");
    await expect(button(page, name)).toBeFocused();
  }
  await expect(field(page, "Caption of slide 1")).toHaveValue(long);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(titles(page)).toHaveText([/Bias/, /Differences/, /What is counted/]);
  await expect(field(page, "Caption of slide 1")).toHaveValue("Who <i>wins</i>?");

  await button(page, "Copy their link").click();
  await expect(page.getByText("Nothing was copied. The caption of slide 2 is too long")).toBeVisible();
  await page.reload();
  await teach(page, "My slides");
  await expect(field(page, "Caption of slide 2")).toHaveValue(long);
});

test("the slide on show, and its handout, follow the draft", async ({ page, open }) => {
  await open(THREE);
  await copyAndEdit(page);
  await field(page, "Caption of slide 1").pressSequentially("So: ");
  await button(page, "Move slide 1 down").click();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText(/Slide 2 of 3.*So: /s);
  await expect.poll(() => fragment(page)).toContain("slide=2");
  await open(`${await fragment(page)}&handout=1`);
  await teach(page, "My slides");
  await field(page, "Answer of slide 3").fill("Just five.");
  await expect(page.locator(".answer-key")).toContainText("Just five.");
});
