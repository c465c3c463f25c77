// A reader's own question: sets of parts, the order of the residues, and taking results away.

import { download, expect, field, fragment, seriesTool, settled, test, tool } from "../support/page.ts";

test("a set in a link is read as it was meant", async ({ page, open }) => {
  for (const [parts, n, partitions] of [
    ["+-1,+-3mod7", 20, "99 partitions of 20"],
    ["1,3...11", 11, "12 partitions of 11"],
    ["[1,3..11]", 11, "12 partitions of 11"],
    ["1,3,5,...", 11, "12 partitions of 11"],
    ["2k+1", 11, "12 partitions of 11"],
  ] as const) {
    await page.goto("about:blank");
    await open(`#view=partitions&n=${n}&family=custom&parts=${parts}`);
    await expect(page.locator(".gallery"), parts).toContainText(partitions);
  }
});

test("the field says what it understood, and offers other readings", async ({ page, open }) => {
  await open("#view=bias&family=custom&parts=1,3..11");
  await page.getByRole("button", { name: "Did you mean 1, 3, 5, 7, 9, 11?" }).click();
  await expect(field(page, "Allowed parts")).toHaveValue("1,3,5,7,9,11");
  await field(page, "Allowed parts").fill("distinct odd primes");
  await page.getByRole("button", { name: "each at most once" }).click();
  await expect.poll(() => fragment(page)).toContain("parts=primes+except+2&repeats=1");
  await page.reload();
  await settled(page);
  await expect(page.locator(".reading")).toContainText("3, 5, 7, 11");
});

test("all residues go in one file, and a figure can leave its title", async ({ page, open }) => {
  await open("#t=2&n=5");
  const lines = String(await download(page, await seriesTool(page, "All residues as CSV"))).split("\n");
  // 5 = 4 + 1 = 3 + 2.
  expect([lines[0], lines[6]]).toEqual(["n,r = 1,r = 2,family,t", "5,3,2,distinct parts,2"]);
  const svg = String(await download(page, await tool(page, "SVG, no title")));
  expect(svg).toContain("Q = 1");
  expect(svg).not.toContain("over estimate");
});
