// The lesson, the diagrams, the circle and presentation mode.

import jsQR from "jsqr";
import { PNG } from "pngjs";
import { button, exactValues, expect, field, fragment, reference, settled, test } from "./support.ts";

test("the lesson can be walked by clicker and by keyboard", async ({ page, open }) => {
  await open("");
  await button(page, "Start the lesson").click();
  const lesson = page.getByRole("region", { name: "Lesson" });
  for (let step = 1; step <= 8; step++) {
    await expect(lesson).toContainText(`Step ${step} of 8`);
    await settled(page);
    await expect(lesson.locator("blockquote")).toContainText("?");
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator("figure, table").first()).toBeVisible();
    await page.keyboard.press(step % 2 ? "PageDown" : "ArrowRight");
  }
  await expect(page.locator(".checks .remark")).toContainText("Passed");
  await page.keyboard.press("PageUp");
  await button(page, "Back").click();
  await page.reload();
  await expect(lesson).toContainText("Step 6 of 8");
});

for (const family of ["distinct&n=20", "regular&k=3&n=12", "all&n=11"]) {
  test(`the rows of the diagrams add up to the engine's counts: ${family}`, async ({ page, open }) => {
    await open(`#view=convergence&t=4&family=${family}`);
    const engine = await exactValues(page).allInnerTexts();
    await open(`#view=partitions&t=4&family=${family}`);
    await expect(page.locator(".tally b")).toHaveText(engine);
    const pages = Number(/of (\d+)/.exec(await page.getByText(/^Page 1 of/).innerText())?.[1]);
    const labels: string[] = [];
    for (let number = 1; number <= pages; number++) {
      await expect(page.getByText(`Page ${number} of`)).toBeVisible();
      labels.push(...(await page.locator(".gallery svg text").allTextContents()));
      if (number < pages) await button(page, "Next page").click();
    }
    expect(["1", "2", "3", "4"].map((r) => String(labels.filter((label) => label === r).length))).toEqual(engine);
  });
}

test("the last page of the partitions of 1,000 opens at once", async ({ page, open }) => {
  await open("#view=partitions&family=all&n=1000");
  // OEIS A000041.
  await expect(page.locator(".gallery h3").first()).toContainText(
    "24,061,467,864,032,622,473,692,149,727,991 partitions of 1,000",
  );
  await button(page, "Last").click();
  await expect(page.locator(".gallery ol li").last()).toHaveText("1000×11");
});

test("a counterexample opens its partitions, and a residue can be highlighted", async ({ page, open }) => {
  await open("#view=differences&t=5");
  await expect(page.locator(".counterexamples a")).toHaveText([
    "(1, 2, 2)",
    "(2, 3, 4)",
    "(2, 4, 4)",
    "(3, 4, 7)",
    "(4, 5, 8)",
  ]);
  await page.getByRole("link", { name: "(4, 5, 8)" }).click();
  await expect(page.locator(".tally [aria-pressed=true] b")).toHaveText(["1", "2"]);
  await page.locator(".tally button").first().click();
  // The parts 1 and 6, in 7+1, 6+2, 5+2+1 and 4+3+1.
  await expect(page.locator(".gallery rect[opacity='1']")).toHaveCount(4);
});

test("Cauchy's integral splits by arc, and the angle turns", async ({ page, open }) => {
  await open("#view=circle");
  const major = Number(reference<{ major_arc: string }>("more").major_arc);
  const arcs = [major.toFixed(3), new RegExp(`^${(1202362 - major).toFixed(5).slice(0, -1)}`), "1202362.000"];
  await expect(page.locator("[data-heading=Integral]")).toHaveText(arcs);
  await field(page, "Angle in degrees").fill("180");
  await expect(page.locator("figure", { hasText: "as the arc widens" }).locator(".readout b")).toHaveText("1.000000");
  await page.getByRole("link", { name: /See their bounds/ }).click();
  await expect(page.getByText(/Lemma 4.1, which bounds .* fails at/)).toBeInViewport();
});

test("Play sweeps n up to where it was", async ({ page, open }) => {
  await open("#n=30");
  await button(page, "Play n").click();
  await expect(field(page, "Largest n")).not.toHaveValue("30");
  await expect(button(page, "Play n")).toBeVisible();
  await expect.poll(() => fragment(page)).toBe("#view=convergence&n=30");
});

test("a move to another step ends the sweep", async ({ page, open }) => {
  await open("#step=6");
  await button(page, "Play n").click();
  await button(page, "Back").click();
  await expect(button(page, "Play n")).toBeVisible();
  await expect(field(page, "Largest n")).toHaveValue("200");
});

test("presentation mode fills the screen, and its QR code is the link", async ({ page, open, site }) => {
  await open("#view=differences&t=5");
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  const { data, width, height } = PNG.sync.read(await page.locator(".qr svg").screenshot());
  expect(jsQR.default(new Uint8ClampedArray(data), width, height)?.data).toBe(`${site}#view=differences&t=5`);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(".qr")).toHaveCount(0);
});
