// Hurry, cancelling, failing workers and lacking browsers.

import { button, distinct, exactValues, expect, field, fragment, settled, test } from "../support/page.ts";

test("200 rapid changes end on the right result, in bounded memory", async ({ page, open }) => {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    const watching = async (module: WebAssembly.Module, imports: WebAssembly.Imports) => {
      const instance = await instantiate(module, imports);
      // The decoder of the download is made from bytes, and not from a module.
      if (module instanceof WebAssembly.Module) Object.assign(window, { memory: instance.exports.memory });
      return instance;
    };
    Object.assign(WebAssembly, { instantiate: watching });
  });
  await open("");
  await page.evaluate(async () => {
    const type = (id: string, value: number) => {
      const input = document.getElementById(id) as HTMLInputElement;
      input.value = String(value);
      input.dispatchEvent(new Event("input", { bubbles: true }));
    };
    for (let change = 0; change < 200; change++) {
      if (change % 2) type("t", 1 + (change % 17));
      else type("n", 1 + ((change * 7919) % 10 ** (2 + (change % 5))));
      await new Promise((resolve) => setTimeout(resolve, change % 25));
    }
    type("t", 3);
    type("n", 200_000);
  });
  await settled(page);
  await expect(exactValues(page).first()).toHaveText(distinct(1, 3, 200_000).exact);
  await expect.poll(() => fragment(page)).toBe("#view=convergence&t=3&n=200000");
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(cores + 1);
  const bytes = await page.evaluate(
    () => (window as unknown as { memory: WebAssembly.Memory }).memory.buffer.byteLength,
  );
  expect(bytes).toBeLessThan(64 * 2 ** 20);
});

test("a cancelled check is no pass, and can be resumed", async ({ page, site }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await page.goto(`${site}#view=verify&t=11`);
  await expect(page.getByText("holds to 108,077")).toBeAttached();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.locator(".checks .remark")).toContainText("Incomplete");
  await expect(page.locator("button", { hasText: "JSON" })).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
  await button(page, "Resume").click();
  await settled(page);
  await expect(page.locator(".checks .remark")).toContainText("Passed: for t from 2 to 11");
});

test("long work asks first, and a newer request replaces it", async ({ page, open }) => {
  await open("#view=differences&t=1000&n=1000000");
  await expect(page.getByRole("alert")).toContainText(/long computation: roughly \d+ minutes/);
  await button(page, "Compute it").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await field(page, "Largest n").fill("50");
  await settled(page);
  await expect(page.locator(".counterexamples h3")).toHaveText("5 counterexamples up to n = 50, over all pairs");
});

for (const [fault, script] of Object.entries({
  "is refused": "window.Worker = undefined",
  "cannot load its code": "window.Worker = class extends Worker { constructor() { super('missing.js'); } }",
})) {
  test(`when a worker ${fault} there is a message and a retry`, async ({ page, open }) => {
    await page.addInitScript(`window.SoundWorker = Worker; ${script}`);
    await open("");
    await expect(page.getByRole("alert")).toContainText("a worker failed");
    await page.evaluate("void (window.Worker = SoundWorker)");
    await button(page, "Try again").click();
    await expect(exactValues(page).first()).toHaveText(distinct(1, 3, 10_000).exact);
  });
}

test("a worker that dies gives a message and a retry", async ({ page, open }) => {
  await open("#r=1");
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      throw new Error("out of memory");
    };
    // The whole program comes with the next task, and would install its own listener.
    Object.defineProperty(self, "onmessage", { set() {} });
  });
  await field(page, "Largest n").fill("1000");
  await expect(page.getByRole("alert")).toContainText("out of memory");
  await expect(exactValues(page)).toHaveCount(0);
  await button(page, "Try again").click();
  await expect(exactValues(page)).toHaveText([distinct(1, 3, 1000).exact]);
});

for (const [lack, script, text] of [
  ["WebAssembly", "delete window.WebAssembly", "computes with WebAssembly"],
  ["SIMD", "WebAssembly.validate = () => false", "needs WebAssembly with SIMD"],
]) {
  test(`a browser without ${lack} gets an explanation`, async ({ page, site }) => {
    await page.addInitScript(script);
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText(text);
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });
  test("there is an explanation", async ({ page, site }) => {
    await page.goto(site);
    await expect(page.locator("noscript > p")).toBeVisible();
  });
});
