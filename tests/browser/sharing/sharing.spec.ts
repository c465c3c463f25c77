// A teacher's own material: frames and notes.

import { button, expect, field, fragment, settled, test } from "../support/page.ts";
import { host } from "../../../scripts/lib/host.mjs";

test("the text of a frame works in a course page", async ({ page, open }) => {
  await open("#view=bias&t=5");
  await button(page, "Share").click();
  const text = await page.getByLabel("For a course page").inputValue();
  expect(text).toContain('allow="clipboard-write"');
  await page.evaluate((text) => document.body.insertAdjacentHTML("afterbegin", text), text);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("figcaption").first()).toContainText("t = 5, n = 100");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
});

test("a note is plain text, and survives its link", async ({ page, open, site }) => {
  const note = "Q&A #2: is 50%25 <b>très</b> sûr? D_{1} + 1 = t&t=9.";
  await open("#view=bias");
  await button(page, "Share").click();
  await field(page, "Your caption or question").fill(note);
  await expect(page).toHaveURL(/note=.*%2E$/);
  const link = page.url().slice(site.length);
  await page.goto("about:blank");
  await open(link);
  const aside = page.getByRole("complementary", { name: "A note from the person who shared this link" });
  await expect(aside.locator("p")).toHaveText(note);
  await expect(page.locator("#t")).toHaveValue("7");
});

test("a link can be an exercise, with its answer hidden", async ({ page, open }) => {
  await open("#view=bias&note=Who%20wins%3F&answer=%3Cb%3E1%3C%2Fb%3E");
  const answer = page.locator(".sharer details p");
  await expect(answer).toBeHidden();
  await page.getByText("Show the answer").click();
  await expect(answer).toHaveText("<b>1</b>");
  await expect(answer).toBeVisible();
});

test("a long caption says that it goes on, and one that is too long is refused in sight", async ({ page, open }) => {
  await page.setViewportSize({ width: 700, height: 500 });
  await open(`#view=bias&embed=1&note=${"Some%20words%20".repeat(45)}`);
  await button(page, "Show the whole note").click();
  await expect.poll(() => page.locator(".sharer p").evaluate((p) => p.scrollHeight - p.clientHeight)).toBe(0);

  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#view=bias");
  await button(page, "Share").click();
  await field(page, "Your caption or question").fill("x".repeat(501));
  await expect(page.locator(".share .sheet")).toContainText("it has 501 characters, and the limit is 500");
  await page.keyboard.press("Escape");
  await button(page, "Copy link").click();
  await expect(page.getByText("Nothing was copied.")).toBeVisible();
  await button(page, "Share").click();
  await expect(field(page, "Your caption or question")).toHaveValue("x".repeat(501));
});

test("Esc closes Share and keeps the words, unless an input method takes it", async ({ page, open, context }) => {
  await open("#view=bias");
  await button(page, "Share").click();
  const caption = field(page, "Your caption or question");
  await caption.focus();
  await page.keyboard.insertText("a\vb");
  await expect(caption).toHaveValue("a\nb");
  const protocol = await context.newCDPSession(page);
  await protocol.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await page.keyboard.press("Escape");
  await settled(page);
  await expect(caption).toBeVisible();
  await page.keyboard.insertText("c");
  await page.keyboard.press("Escape");
  await expect(caption).toBeHidden();
  await expect.poll(() => fragment(page)).toBe("#view=bias&note=a%0Abc");
});

test("a host's own query stays in the address bar, and out of a copied link", async ({ page, open, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("?sig=abc&view=bias&expires=9");
  await page.locator("#t").fill("5");
  await expect(page).toHaveURL(`${site}?sig=abc&expires=9#view=bias&t=5`);
  await button(page, "Copy link").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#view=bias&t=5`);
});

test("the embed=1 that Moodle adds is ignored there, and nowhere else", async ({ page, open }) => {
  await open("?embed=1");
  await expect(page.getByRole("link", { name: "Open the full page" })).toBeVisible();
  const moodle = await host("dist", { prefix: "/pluginfile.php/7/mod_resource/content/1/" });
  await page.goto(`${moodle.url}index.html?embed=1`);
  await settled(page);
  await button(page, "Start the lesson").click();
  await expect(page).toHaveURL(/index\.html\?embed=1#.*step=build$/);
  await page.reload();
  await expect(button(page, "Next")).toBeVisible();
  moodle.close();
});
