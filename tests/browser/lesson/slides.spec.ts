// A teacher's own slides.

import { axeOn } from "../support/axe.ts";
import type { Page } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { slidesLink } from "../../../scripts/lib/slides.mjs";
import { button, expect, field, settled, test } from "../support/page.ts";

const THREE = slidesLink([
  ["#view=bias&t=5", "Who <i>wins</i>?", "Remainder 1."],
  ["#view=partitions&step=1", "", ""],
  ["#view=differences&t=5&n=20", "Find the exceptions.", "There are five."],
]);
const titles = (page: Page) => page.locator(".my-slides li a");

test("slides are added, edited, kept and presented", async ({ page, open, context, site }) => {
  for (const link of ["#view=bias&t=5&note=Who%20wins%3F", "#step=1", "#view=circle"]) {
    await open(link);
    await button(page, "Add to my slides").click();
    await page.keyboard.press("Escape");
  }
  await button(page, "My slides").click();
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
  await button(other, "Add to my slides").click();
  await expect(titles(page)).toHaveText([...expected, /^4. /]);
  await other.close();

  await page.reload();
  await button(page, "My slides").click();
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
  await button(page, "Add to my slides").click();
  await open(THREE);
  await expect(page.locator(".lesson .own-words").first()).toHaveText("Who <i>wins</i>?");
  await button(page, "My slides").click();
  await expect(titles(page)).toHaveCount(1);
  await button(page, "Copy to my slides").click();
  await button(page, "My slides").click();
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
  for (let slide = 0; slide < 2; slide++) await button(page, "Add to my slides").click();
  await expect(titles(page)).toHaveCount(2);
  await expect(page.getByText("lasts only while the page is open")).toBeVisible();
});

test("slides print with their pictures, and with the answers apart", async ({ page, open }) => {
  await open(THREE);
  await page.emulateMedia({ media: "print" });
  await settled(page);
  await expect(page.locator(".handout section figure")).toHaveCount(3);
  await expect(page.locator(".handout .part")).not.toContainText("There are five.");
  await expect(page.locator(".handout .answers p")).toHaveText(["Remainder 1.", /11 parts/, "There are five."]);
});

test("a link that was cut short opens its whole slides", async ({ page, open }) => {
  await open(THREE.slice(0, -10));
  await expect(page.getByRole("alert")).toContainText("lacks 1 slide");
  await expect(page.getByText("Slide 1 of 2")).toBeVisible();
});

test("a list that is too long for a QR code offers the slide's own", async ({ page, open, site }) => {
  await open(slidesLink(Array.from({ length: 30 }, (_, index) => [`#view=bias&t=${index + 2}`, "", "x".repeat(60)])));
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
