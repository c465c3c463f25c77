// The digits that the WebAssembly build shows, against FLINT, mpmath, the OEIS and the paper.

import { readFileSync } from "node:fs";
import {
  VALUES,
  button,
  distinct,
  download,
  exactValues,
  expect,
  reference,
  seriesTool,
  tableTool,
  test,
  unfold,
} from "../support/page.ts";

test("the bare address shows the paper's Table 1", async ({ page, open }) => {
  await open("");
  await expect(page.getByRole("table", { name: /powers of ten/ }).locator("td")).toHaveText([
    ...["1.159706", "1.002613", "1.001068", "1.000365"],
    ...["0.904238", "1.003913", "1.001204", "1.000378"],
    ...["1.167157", "1.008440", "1.001641", "1.000422"],
  ]);
});

for (const [family, rows] of Object.entries(VALUES).filter(([key]) => ["distinct", "all", "regular"].includes(key))) {
  test(`exact counts: ${family}`, async ({ page, open }) => {
    for (const { k, r, t, n, exact } of rows) {
      await open(`#family=${family}&k=${k ?? 3}&t=${t}&r=${r}&n=${n}`);
      await expect(exactValues(page)).toHaveText([exact]);
      await expect(button(page, `${exact.length} digits`)).toHaveCount(exact.length > 18 ? 1 : 0);
    }
  });
}

test("estimates have 30 right digits beyond the range of a double", async ({ page, open }) => {
  const row = distinct(1, 3, 200_000);
  for (const [link, expected] of [
    ["printed", row.printed],
    ["bessel&order=8", row.bessel_order_8],
  ]) {
    await open(`#n=200000&r=1&formula=${link}`);
    const [mantissa, exponent] = expected.split("e+");
    const digits = String((BigInt(mantissa.replace(".", "").slice(0, 31)) + 5n) / 10n);
    await expect(page.locator(".estimate")).toHaveText(`${digits[0]}.${digits.slice(1)} × 10${exponent}`);
    await expect(page.locator(".estimate sup")).toHaveText(exponent);
  }
});

test("b-files are the OEIS sequences", async ({ page, open }) => {
  const oeis =
    reference<Record<string, { family: string; r: number; t: number; first_n: number; terms: number[] }>>("oeis");
  for (const { family, r, t, first_n, terms } of [oeis.A116676, oeis.A015723, oeis.A066897]) {
    await open(`#family=${family}&t=${t}&r=${r}&n=${first_n + terms.length - 1}`);
    const lines = String(await download(page, await seriesTool(page, "OEIS b-file")))
      .trimEnd()
      .split("\n");
    expect(lines.slice(1 + first_n)).toEqual(terms.map((term, index) => `${first_n + index} ${term}`));
  }
});

test("released links show what they always did", async ({ page, open }) => {
  for (const { link, shows } of reference<{ link: string; shows: string[] }[]>("released-links")) {
    await open(link);
    await expect(page.getByRole("alert")).toHaveCount(0);
    for (const text of shows) await expect(page.locator("body"), link).toContainText(text);
  }
});

test("the whole finite check passes, with FLINT's checksums", async ({ page, open }) => {
  await open("#view=verify&t=10");
  await expect(page.locator(".checks .remark")).toContainText("Passed");
  type Modulus = { threshold: number; checked_to: number; exceptions: number[][]; checksums: string[] };
  await unfold(page, "modulus by modulus");
  const { passed, moduli } = JSON.parse(String(await download(page, await tableTool(page, "JSON")))) as {
    passed: boolean;
    moduli: Modulus[];
  };
  expect(passed).toBe(true);
  const { threshold } = reference<{ threshold: Record<number, number> }>("values");
  expect(moduli.map((modulus) => modulus.threshold)).toEqual(Object.values(threshold).slice(0, 9));
  expect(moduli[8].exceptions).toEqual([
    [1, 2, 2],
    [2, 3, 4],
    [2, 4, 4],
    [3, 4, 7],
    [4, 5, 8],
  ]);
  for (const { r, t, size, value } of reference<{ checksums: { r: number; t: number; size: number; value: string }[] }>(
    "more",
  ).checksums) {
    expect([moduli[t - 2].checked_to, moduli[t - 2].checksums[r - 1]]).toEqual([size, value]);
  }
});

test("the verify view leads to the theorem, and to the file that Coq checks", async ({ page, open }) => {
  await open("#view=verify&t=2");
  await expect(page.locator(".headline")).toContainText("no exception past n = 8");
  await page.getByRole("link", { name: "Read the proof that Coq checked" }).click();
  await expect(page.locator("#theorem")).toBeInViewport();
  const source = readFileSync("tests/proof/Statement.v", "utf8");
  expect(await page.locator("pre", { hasText: "only_five_exceptions" }).textContent()).toBe(source);
  await expect(page.getByText("The base cases hold")).toBeVisible();
});
