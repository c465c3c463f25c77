// The lesson, on the page, on a slide and on paper.

import type { Page } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { PLAY, STEPS, button, expect, field, fragment, quickStep, settled, teach, test } from "../support/page.ts";

test("the lesson can be walked by clicker and by keyboard", async ({ page, open }) => {
  await open("");
  await button(page, "Start the lesson").click();
  const lesson = page.getByRole("region", { name: "Lesson" });
  for (const [index, step] of STEPS.entries()) {
    await expect.poll(() => fragment(page)).toMatch(new RegExp(`step=${step}$`));
    await settled(page);
    await expect(lesson.locator("blockquote")).toContainText("?");
    const answer = lesson.locator("details p");
    await expect(answer).toBeHidden();
    const forward = index % 2 ? "PageDown" : "ArrowRight";
    await page.keyboard.press(forward);
    await expect(answer).toBeVisible();
    await settled(page);
    expect(await fragment(page)).toMatch(new RegExp(`step=${step}$`));
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(lesson).not.toContainText("The picture was changed");
    await expect(page.locator("figure").first()).toBeVisible();
    expect(await page.locator(".panel, .picture").allInnerTexts(), step).not.toContainEqual(
      expect.stringMatching(/residue/i),
    );
    if (step === "8") await expect(page.locator(".checks .remark")).toContainText("Passed");
    await page.keyboard.press(forward);
  }
  await expect(page.locator("#theorem")).toBeInViewport();
});

test("the browser's Back returns from the proof to the lesson, and a reload keeps the step", async ({ page, open }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await open("#step=summary");
  await button(lesson, "The proof").click();
  await expect(page.locator("#theorem")).toBeInViewport();
  await page.goBack();
  await expect(lesson).toContainText("Part 3, step 6 of 6");
  await page.keyboard.press("PageUp");
  await button(page, "Back").click();
  await page.reload();
  await expect(lesson).toContainText("Part 3, step 4 of 6");
});

test("each question has one thing to do, and doing it shows the answer", async ({ page, open }) => {
  const answer = page.locator(".lesson details p");
  const values = page.locator(".stacks .value");
  await open("#step=build");
  await page.locator(".handle").first().dragTo(button(page, "1, remainder 1"));
  await expect(answer).toBeVisible();

  await button(page, "Next").click();
  await button(page, "a tie").click();
  await expect(page.locator(".lesson summary")).toContainText("Not this time");
  await expect(page.locator(".tally b")).toHaveText(["11", "7", "7"]);

  await open("#step=bias");
  await button(page, PLAY).click();
  await expect(answer).toBeVisible();
  await expect(values.first()).toHaveText("+2.0%");

  await open("#step=3");
  await expect(page.locator(".exceptions mark")).toHaveCount(5);
  await button(page, "n = 8 remainder 0 beats 4").click();
  await expect(page.locator(".lesson summary")).toHaveText("Right!");
  await button(page, "n = 4 remainder 4 beats 2").click();
  await expect(page.locator(".lesson summary")).toContainText("Not this time");
  await expect(answer).toContainText("it is n = 8");
  await button(page, "Next").click();
  await expect(page.locator(".telling")).toContainText(
    "partitions of 4, and divide each part by 5. Remainder 4 has more parts than remainder 2",
  );
  await expect(page.locator(".tally b")).toHaveText(["0", "1"]);

  await open("#step=surprise");
  await expect(values).toHaveText(["1st", ..."??????"]);
  await button(page, "3").click();
  await expect(page.locator(".lesson summary")).toHaveText("Right!");
  await expect(values).toHaveText(["1st", "5th", "2nd", "6th", "3rd", "7th", "4th"]);
});

/** The top, the middle and the colour of all that is drawn in each colour. */
const outlines = (page: Page) =>
  page.locator(".stacks svg").evaluate((svg) => {
    const tops = new Map<string | null, number[]>();
    for (const shape of svg.querySelectorAll("rect")) {
      const { top, left, width } = shape.getBoundingClientRect();
      const colour = shape.getAttribute("fill");
      if (top < (tops.get(colour)?.[0] ?? Infinity)) tops.set(colour, [top, left + width / 2]);
    }
    return [...tops].map(([colour, place]) => [colour, ...place.map(Math.round)]);
  });
const moving = (page: Page) => page.evaluate(() => document.getAnimations().length);

test("the bars slide into the stacks that the next step shows", async ({ page, open }) => {
  await open("#step=2");
  await button(page, "Stack the bars").click();
  await expect.poll(() => moving(page)).toBeGreaterThan(20);
  await expect.poll(() => moving(page)).toBe(0);
  const stacked = await outlines(page);
  expect(stacked).toHaveLength(3);
  await button(page, "Next").click();
  await settled(page);
  await expect(page.locator(".stacks rect")).toHaveCount(3);
  expect(await outlines(page)).toEqual(stacked);
});

test("with reduced motion, the stacks are there at once", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("#step=2");
  await button(page, "Stack the bars").click();
  await expect(page.locator(".stacks .value")).toHaveCount(3);
  expect(await moving(page)).toBe(0);
});

test("squares move by dragging and by keys, and the tally follows", async ({ page, open }) => {
  // With the clock stopped, each input follows the last at once, on any machine.
  await page.clock.setFixedTime(Date.now());
  await open("#step=build");
  const sum = page.locator(".builder h3");
  await expect(sum).toHaveText("9 = 5 + 3 + 1");
  await page.locator(".handle").first().dragTo(button(page, "3, remainder 0"));
  await expect(sum).toHaveText("9 = 4 + 4 + 1");
  await expect(page.getByText("The part 4 repeats")).toBeVisible();
  await expect(page.locator(".tally b")).toHaveText(["3", "0", "0"]);
  await button(page, "1, remainder 1").press("Enter");
  await button(page, "4, remainder 1").first().press("Enter");
  await expect(sum).toHaveText("9 = 5 + 4");
  await expect(page.locator(".tally b")).toHaveText(["1", "1", "0"]);
});

test("a drop lifts no square, and the very next click does", async ({ page, open }) => {
  await page.clock.setFixedTime(Date.now());
  await open("#step=build");
  const sum = page.locator(".builder h3");
  await page.locator(".handle").first().dragTo(button(page, "1, remainder 1"));
  await expect(sum).toHaveText("9 = 4 + 3 + 2");
  await expect(page.locator(".rows [aria-pressed=true]")).toHaveCount(0);
  await page.locator(".handle").last().click();
  await button(page, "4, remainder 1").click();
  await expect(sum).toHaveText("9 = 5 + 3 + 1");
});

test("a text follows the numbers, or says that the picture was changed", async ({ page, open }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await open("#step=1&n=12&t=4");
  await expect(lesson).toContainText(/every one for 12\..*division by 4/s);
  await open("#step=3");
  await page.locator("#t").fill("4");
  await expect(page.locator(".exceptions mark")).toHaveCount(3);
  await expect(lesson).not.toContainText("The picture was changed");
  await page.locator("#t").fill("40");
  await expect(lesson).toContainText("The picture was changed");
  await button(page, "Restore it").click();
  await expect(page.locator("#t")).toHaveValue("5");
  await expect(lesson).not.toContainText("The picture was changed");
});

test("a link that leaves the lesson offers the way back", async ({ page, open }) => {
  await open("#step=3");
  await page.getByText("The same in the full tool").click();
  await page.getByRole("link", { name: "(4, 5, 8)" }).click();
  await expect(button(page, "Resume the lesson")).toBeVisible();
  await page.reload();
  await button(page, "Resume the lesson").click();
  await expect(page.getByText("Part 1, step 5 of 8")).toBeVisible();
});

for (const shownAs of ["", "&present=1"]) {
  test(`every link in every step leads somewhere else, and back: “${shownAs}”`, async ({ page, open }) => {
    const links = page.locator(".lesson a[href^='#']:visible, .picture a[href^='#']:visible");
    const openAnswered = async (step: string) => {
      await open(quickStep(step) + shownAs);
      if (!(await page.locator(".lesson details[open]").count())) await page.getByText("Show the answer").click();
      await expect(button(page, "Stop")).toHaveCount(0);
      await settled(page);
    };
    let followed = 0;
    for (const step of STEPS) {
      await openAnswered(step);
      for (let index = 0; index < (await links.count()); index++) {
        const before = await page.locator("main").innerText();
        await links.nth(index).click();
        await settled(page);
        expect(await page.locator("main").innerText(), step).not.toBe(before);
        await expect(page.getByRole("alert"), step).toHaveCount(0);
        await expect(button(page, "Stop presenting"), step).toHaveCount(shownAs ? 1 : 0);
        await expect(page.locator(".lesson, .paused"), step).toHaveCount(1);
        followed++;
        await openAnswered(step);
      }
    }
    expect(followed).toBeGreaterThanOrEqual(2);
  });
}

test("a step's picture keeps its own title until the next has come", async ({ page, open }) => {
  await open("#step=5");
  // The workers get their tasks only when they are released.
  await page.evaluate(`{
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.release = resolve));
    Worker.prototype.postMessage = function (...task) { released.then(() => post.apply(this, task)); };
  }`);
  const seen = await page.evaluateHandle(() => {
    const seen = new Set<string>();
    const note = () => {
      const figure = document.querySelector(".picture figure");
      const hasBand = figure?.textContent.includes("within 1%");
      seen.add(`${figure?.querySelector("h3")?.firstChild?.textContent ?? ""} ${String(hasBand)}`);
    };
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
    return seen;
  });
  const figure = page.locator(".picture figure").first();
  await button(page, "Next").click();
  await expect(page.locator(".lesson h3").first()).toHaveText("How fast it improves");
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  expect(await seen.evaluate((seen) => [...seen])).toEqual(["Count ÷ formula, on division by 3 true"]);
  await page.evaluate("release()");
  await settled(page);
  await expect(figure.locator("h3")).not.toContainText("Count ÷ formula, on division by 3");
});

test("on a slide, the arrow keys read a plot that has the focus", async ({ page, open }) => {
  await open("#step=5&present=1");
  await page.locator(".plot-area").press("ArrowLeft");
  await expect(page.locator(".readout")).toBeVisible();
  await expect(page.locator(".lesson h3")).toHaveText("How good it is");
});

/** Of any text on the screen, in pixels. */
const smallestType = (page: Page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    let smallest = Infinity;
    while (walker.nextNode()) {
      const holder = walker.currentNode.parentElement;
      if (!holder?.checkVisibility() || !walker.currentNode.textContent?.trim() || holder.closest(".unseen")) continue;
      const scale = holder instanceof SVGGraphicsElement ? (holder.getScreenCTM() as DOMMatrix) : new DOMMatrix();
      smallest = Math.min(smallest, parseFloat(getComputedStyle(holder).fontSize) * Math.hypot(scale.a, scale.b));
    }
    return Math.round(10 * smallest) / 10;
  });

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
]) {
  test(`every slide fits ${width} by ${height}, with a large picture`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    for (const step of STEPS) {
      await open(`${quickStep(step)}&present=1`);
      expect(await smallestType(page), step).toBeGreaterThanOrEqual(18);
      await page.getByText("Show the answer").click();
      await settled(page);
      expect(await smallestType(page), step).toBeGreaterThanOrEqual(18);
      const picture = page.locator("figure").first();
      await expect(picture, step).toBeInViewport({ ratio: 1 });
      expect((await picture.boundingBox())?.height, step).toBeGreaterThanOrEqual(400);
      const overflows = await page
        .locator("html, .panel, .gallery ol, .cells, .columns, .moves")
        .evaluateAll((boxes) => boxes.map((box) => box.scrollHeight - box.clientHeight));
      expect(Math.max(...overflows), step).toBeLessThanOrEqual(0);
    }
  });
}

test("on a slide, a clicker turns the page wherever the focus is", async ({ page, open }) => {
  await open("#step=1");
  await teach(page, "Present");
  await field(page, "Slider: Number n").click();
  for (const key of ["ArrowRight", "Space"]) await page.keyboard.press(key);
  await expect.poll(() => fragment(page)).toMatch(/step=2&present=1$/);
  for (const key of ["Space", "ArrowRight"]) await page.keyboard.press(key);
  await expect.poll(() => fragment(page)).toBe("#view=bias&step=bias&present=1");
});

test("a presentation fills the screen, and shares its link without itself", async ({ page, open, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("#view=differences&t=5");
  await teach(page, "Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  const link = `${site}#view=differences&t=5`;
  await button(page, "Copy link").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await expect(page.locator(".qr")).toHaveCount(0);
  await button(page, "QR code").click();
  const { data, width, height } = PNG.sync.read(await page.locator(".qr svg").screenshot());
  expect(jsQR.default(new Uint8ClampedArray(data), width, height)?.data).toBe(link);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(".qr")).toHaveCount(0);
  await expect(button(page, "Teach")).toBeVisible();
});
