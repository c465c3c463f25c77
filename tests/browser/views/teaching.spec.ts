// The diagrams, the circle and Play.

import { PLAY, button, exactValues, expect, field, fragment, reference, test, unfoldAll } from "../support/page.ts";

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
      labels.push(...(await page.locator(".gallery svg .size").allTextContents()));
      if (number < pages) await button(page, "Next page").click();
    }
    const withRemainder = (remainder: number) => labels.filter((label) => parseInt(label) % 4 === remainder);
    expect([1, 2, 3, 0].map((remainder) => String(withRemainder(remainder).length))).toEqual(engine);
  });
}

test("the last page of the partitions of 1,000 opens at once", async ({ page, open }) => {
  await open("#view=partitions&family=all&n=1000");
  // OEIS A000041.
  await expect(page.locator(".gallery h3").first()).toContainText(
    "24,061,467,864,032,622,473,692,149,727,991 partitions of 1,000",
  );
  await button(page, "Last").click();
  await expect(page.locator(".gallery ol li").last()).toHaveText("1000×1");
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
  // 1202323.686 of 1202362.
  await expect(page.getByText("the major arc alone gives 99.9968% of the exact count")).toBeVisible();
  await unfoldAll(page);
  const major = Number(reference<{ major_arc: string }>("more").major_arc);
  const arcs = [major.toFixed(3), new RegExp(`^${(1202362 - major).toFixed(5).slice(0, -1)}`), "1202362.000"];
  await expect(page.locator("[data-heading=Integral]")).toHaveText(arcs);
  await field(page, "Angle in degrees").fill("180");
  await expect(page.locator("figure", { hasText: "as the arc widens" }).locator(".readout b")).toHaveText("1.000000");
  await page.getByRole("link", { name: /See their bounds/ }).click();
  await expect(page.locator("#lemmas")).toBeInViewport();
  await expect(page.getByText(/Lemma 4.1, which bounds .* fails at/)).toBeVisible();
});

test("Play sweeps n up to where it was", async ({ page, open }) => {
  await open("#n=30");
  await button(page, PLAY).click();
  await expect(field(page, "Largest n")).not.toHaveValue("30");
  await expect(button(page, PLAY)).toBeVisible();
  await expect(field(page, "Largest n")).toHaveValue("30");
  expect(await fragment(page)).toBe("#n=30");
});

test("a move to another step ends the sweep", async ({ page, open }) => {
  await open("#step=bias");
  await button(page, PLAY).click();
  await button(page, "Next").click();
  await expect(button(page, "Stop")).toHaveCount(0);
  await page.waitForTimeout(500);
  await expect(field(page, "Number n")).toHaveValue("16");
});

test("a random partition follows its seed, and the tally nears the exact shares", async ({ page, open }) => {
  await open("#view=partitions&n=200");
  await button(page, "Draw a typical one").click();
  const sum = page.locator(".summary").first();
  await expect(sum).toContainText("200 = ");
  const first = await sum.innerText();
  await button(page, "Draw another").click();
  await expect(sum).not.toHaveText(first);
  await expect.poll(() => fragment(page)).toContain("seed=2&draws=2");
  const second = await sum.innerText();
  await page.reload();
  await expect(sum).toHaveText(second);

  await open("#view=partitions&show=random&t=7&n=100&draws=5000");
  // The counts at t = 7 and n = 100 add up to 3,387,672, and residue 1 has 580,596.
  await expect(page.locator("[data-heading='Exact share']").first()).toHaveText("17.14");
  const drawn = Number(await page.locator("[data-heading='Their share']").first().innerText());
  expect(Math.abs(drawn - 17.14)).toBeLessThan(0.6);
});
