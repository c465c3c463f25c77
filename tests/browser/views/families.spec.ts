// The further families, and the one that the user defines.

import { slidesLink } from "../../../scripts/lib/slides.mjs";
import {
  button,
  download,
  enter,
  exactValues,
  expect,
  field,
  fragment,
  reference,
  seriesTool,
  settled,
  test,
} from "../support/page.ts";

type Row = { k?: number; parts?: string; repeats?: number; r: number; t: number; n: number; exact: string };

for (const family of ["indivisible", "over", "custom"]) {
  test(`exact counts: ${family}`, async ({ page, open }) => {
    for (const { k, parts, repeats, r, t, n, exact } of reference<Record<string, Row[]>>("further")[family]) {
      await open(
        `#family=${family}&k=${k ?? 3}&parts=${parts ?? "all"}&repeats=${repeats ?? "any"}&t=${t}&r=${r}&n=${n}`,
      );
      await expect(exactValues(page)).toHaveText([exact]);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  });
}

test("their b-files are the OEIS sequences", async ({ page, open }) => {
  const oeis = reference<Record<string, { offset: number; terms: string[] }>>("oeis-families");
  for (const [name, family] of Object.entries({
    A067588: "indivisible&k=2",
    A079499: "custom&parts=odd&repeats=1",
    A235792: "over",
    A084993: "custom&parts=primes",
    A281541: "custom&parts=squares",
  })) {
    const { offset, terms } = oeis[name];
    await open(`#family=${family}&t=1&n=${offset + terms.length - 1}`);
    const file = String(await download(page, await seriesTool(page, "OEIS b-file")));
    const lines = file.trimEnd().split("\n");
    expect(lines.slice(1 + offset), name).toEqual(terms.map((term, index) => `${offset + index} ${term}`));
  }
});

test("a family is chosen or typed, explained, and taken along", async ({ page, open }) => {
  await open("#view=bias");
  await field(page, "Family").selectOption("custom");
  await expect(page.locator(".allowed-parts")).toContainText("parts 1 or 4 mod 5: 1, 4, 6, 9, 11");
  await field(page, "Preset").selectOption("distinct odd parts");
  await expect.poll(() => fragment(page)).toBe("#view=bias&family=custom&parts=odd&repeats=1");
  await field(page, "Allowed parts").selectText();
  for (const key of "2, 3 (mod 5)") {
    await page.keyboard.press(key);
    await expect(field(page, "Allowed parts")).toHaveAttribute("aria-invalid", "false");
  }
  await expect(page.locator(".allowed-parts")).toContainText(/2, 3, 7, 8, 12.* at most once/);
  await enter(page, "Families");
  await expect(page.locator("figcaption")).toContainText(["distinct parts 2 or 3 mod 5", "in distinct parts"]);
  await enter(page, "Convergence");
  await expect(page.getByText("an estimate with no proved error bound")).toBeVisible();
  const lines = String(await download(page, await seriesTool(page, "Series as CSV"))).split("\n");
  // 10 = 8 + 2 = 7 + 3.
  expect(lines[11]).toBe("10,1,1.00000000000000e0,distinct parts 2 or 3 mod 5,3,1");
});

test("a bad set of parts is refused at once, and the plot stays", async ({ page, open }) => {
  await open("#view=bias&family=custom&parts=primes");
  for (const [text, cause] of [
    ["0", "has the part 0"],
    ["1mod0", "has a bad modulus"],
    ["happy", "is not understood"],
    [Array.from({ length: 101 }, (_, index) => index + 1).join(), "is too long a list"],
  ]) {
    await field(page, "Allowed parts").fill(text);
    await expect(page.getByRole("alert")).toHaveText(new RegExp(`${cause}.* as in 1,`));
    await expect(page.locator("figcaption").first()).toContainText("prime parts");
  }
});

test("a text with two readings counts nothing, in a copied link too, until one is chosen", async ({
  page,
  open,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("#view=partitions&family=custom&parts=odd&n=12");
  await field(page, "Allowed parts").fill("multiples of 2 but not 3");
  await expect(page.getByRole("alert")).toContainText("is ambiguous");
  await button(page, "Copy link").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  await settled(page);
  await expect(field(page, "Allowed parts")).toHaveValue("multiples of 2 but not 3");
  await expect(page.locator("figure")).toHaveCount(0);
  await expect(page.getByRole("button", { name: /^Use / })).toHaveCount(2);
  await page.getByRole("button", { name: "Use parts 2 or 4 mod 6" }).click();
  await expect(page.locator(".gallery")).toContainText("7 partitions of 12");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("her words stay in the field, and the set stands beside every picture of it", async ({ page, open }) => {
  await open("#view=bias&family=custom");
  await field(page, "Allowed parts").fill("Divisible by 3 but not by 9");
  await page.keyboard.press("Enter");
  await page.locator("#t").fill("4");
  await expect.poll(() => fragment(page)).toBe("#view=bias&family=custom&parts=3,6mod9&t=4");
  await expect(field(page, "Allowed parts")).toHaveValue("Divisible by 3 but not by 9");
  const link = await fragment(page);
  for (const box of [link, `${link}&present=1`, `${link}&embed=1`, `${slidesLink([[link, "", ""]])}&handout=1`]) {
    await open(box);
    await expect(page.locator(".allowed-parts p"), box).toContainText("parts 3 or 6 mod 9");
    await expect(page.locator(".allowed-parts mark"), box).toHaveText(["3", "6", "12", "15", "21", "24", "30"]);
    await expect(page.locator(".allowed-parts"), box).toBeInViewport({ ratio: 1 });
  }
});

test("on a phone, the choices are in sight under the field", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await open("#view=bias&family=custom");
  await button(page, "Other settings").click();
  await field(page, "Allowed parts").fill("odd and primes");
  const choices = page.locator(".settings").getByRole("button", { name: /^Use / });
  await expect(choices).toHaveCount(2);
  for (const part of [field(page, "Allowed parts"), choices.last()]) await expect(part).toBeInViewport({ ratio: 0.99 });
});

test("“Read as” shows every gap, and the other reading of a link's text", async ({ page, open }) => {
  await open("#view=partitions&family=custom&parts=powers+of+2+and+3&n=9");
  await expect(page.locator(".reading")).toContainText("Read as the powers of 2, together with the number 3");
  await expect(page.locator(".gallery")).toContainText("19 partitions of 9");
  await page.getByRole("button", { name: "Instead, use the powers of 2 and the powers of 3" }).click();
  await expect(page.locator(".gallery")).toContainText("20 partitions of 9");
  await field(page, "Allowed parts").fill("1..20 except 15");
  await expect(page.locator(".reading")).toHaveText("Read as only the numbers 1 to 14, 16 to 20");
});

test("overpartitions are listed with their marks", async ({ page, open }) => {
  await open("#view=partitions&family=over&n=3");
  const sums = ["3", "3′", "2 + 1", "2 + 1′", "2′ + 1", "2′ + 1′", "1 + 1 + 1", "1′ + 1 + 1"];
  await expect(page.locator(".gallery li > span")).toHaveText(sums);
  await expect(page.locator(".gallery circle")).toHaveCount(6);
});

test("an empty residue is counted in one sentence, and a long run of exceptions is one entry", async ({
  page,
  open,
}) => {
  await open("#view=differences&family=indivisible&k=2&t=4&n=200000");
  // Residue 2 is empty, and residue 3 has a part from n = 3 on.
  await expect(page.locator(".counterexamples")).toContainText("have no parts. That alone gives 199,998");
  await expect(page.locator(".counterexamples li", { hasText: "(2, " })).toHaveCount(0);
  await field(page, "Remainder r").fill("2");
  await field(page, "Remainder s").fill("3");
  await expect(page.locator(".counterexamples li")).toHaveText(["(2, 3, 3–200000)"]);
});
