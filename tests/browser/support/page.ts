import { readFileSync } from "node:fs";
import { type Locator, type Page, test as base, expect } from "@playwright/test";
import { host } from "../../../scripts/lib/host.mjs";
import { isSettled } from "./settled.ts";

export { expect };

export const VIEWS = [
  "bias",
  "convergence",
  "differences",
  "partitions",
  "bound",
  "verify",
  "circle",
  "families",
  "notes",
  "counting",
  "formula",
  "proof",
];

/** A link to each view that is quick to compute. */
export const quickLink = (view: string) => `#view=${view}${{ verify: "&t=2", circle: "&n=1300" }[view] ?? ""}`;

export const STEPS = [
  ...["build", "1", "2", "bias", "3", "4", "recap", "surprise"],
  ...["pairing", "blocked", "table", "tally", "coins", "curve", "area", "slivers", "formula"],
  ...["walk", "5", "6", "7", "8", "summary"],
];

/** The check is cut short, as its picture is the same. */
export const quickStep = (step: string) => `#step=${step}${step === "8" ? "&t=2" : ""}`;

export interface Row {
  k?: number;
  r: number;
  t: number;
  n: number;
  exact: string;
  printed: string;
  bessel_order_8: string;
}

export function reference<T>(name: string) {
  return JSON.parse(readFileSync(`tests/reference/${name}.json`, "utf8")) as T;
}

export const VALUES = reference<Record<"distinct" | "all" | "regular", Row[]>>("values");

export function distinct(r: number, t: number, n: number) {
  const row = VALUES.distinct.find((row) => row.r === r && row.t === t && row.n === n);
  if (!row) throw new Error("no such reference value");
  return row;
}

export const settled = (page: Page) =>
  expect.poll(() => page.evaluate(isSettled), { intervals: [20], timeout: 100_000 }).toBe(true);

/** Runs in the page. The program knows a field by its address, and all of those lie in its first two megabytes. */
function lacksAnyCode() {
  const lacksCodeOf = Reflect.get(window, "lacksCodeOf") as (address: number) => boolean;
  for (let address = 0; address < 2 ** 21; address += 4) if (lacksCodeOf(address)) return true;
  return false;
}

export const lacksCode = (page: Page) => page.evaluate(lacksAnyCode);
export const untilWhole = (page: Page) => expect.poll(() => lacksCode(page), { intervals: [50] }).toBe(false);
export const fragment = (page: Page) => page.evaluate(() => location.hash);
export const button = (scope: Page | Locator, name: string) => scope.getByRole("button", { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const exactValues = (page: Page) => page.locator(".digits");

/** The convergence plot, without the opening of the bare address above it. */
export const PLOT = "#view=convergence";

/** Goes to a view by its link, through the tab of its group. */
export async function enter(page: Page, name: string) {
  const link = page.getByRole("link", { name, exact: true, includeHidden: true });
  const group = page.locator("nav .group", { has: link });
  if (!(await group.locator(link).isVisible())) await group.getByRole("link").first().click();
  await group.locator(link).click();
}

/** An unknown name is refused with a list of the known ones. */
export async function picturesOf(view: string, page: Page, open: (link: string) => Promise<void>) {
  await open(`${quickLink(view)}&picture=none-such`);
  const listed = (await page.getByRole("alert").innerText()).replace(/.*one of /s, "").match(/\w+/g) ?? [];
  return listed.filter((name) => name !== "step");
}

/** Presses a button in the teacher's menu. */
export async function teach(page: Page, name: string) {
  await button(page, "Teach").click();
  await button(page, name).click();
}

export async function unfoldAll(page: Page) {
  for (const summary of await page.locator(".fold > summary").all()) {
    if (await summary.evaluate((summary) => !summary.parentElement?.hasAttribute("open"))) await summary.click();
  }
  await settled(page);
}

/** A button in the menu of the first figure in `scope`, which this opens. */
export async function tool(scope: Page | Locator, name: string) {
  await button(scope, "Figure tools").first().click();
  return button(scope, name).first();
}

/** A button in the menu of the first table in `scope`, which this opens. */
export async function tableTool(scope: Page | Locator, name: string) {
  await button(scope, "Table tools").first().click();
  return button(scope, name).first();
}

/** Opens the fold with this summary, unless it is open. */
export async function unfold(page: Page, summary: string) {
  const closed = page.locator("details:not([open]) > summary", { hasText: summary });
  if (await closed.count()) await closed.click();
}

/** A button that saves a whole series, in the fold that this opens. */
export async function seriesTool(page: Page, name: string) {
  await unfold(page, "Take the counts with you");
  return button(page, name);
}

export const PLAY = "Play n from small to large";

export async function download(page: Page, control: Locator) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

/** Every test runs in a subdirectory, and fails on an uncaught error or a request to another origin. */
export const test = base.extend<{ open: (link: string) => Promise<void> }, { site: string }>({
  site: [
    async ({ browserName }, use) => {
      const server = await host("dist", { prefix: `/some/${browserName}/` });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url())) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
  open: async ({ page, site }, use) => {
    await use(async (link) => {
      await page.goto(site + link);
      await settled(page);
      // Otherwise a test's next move would race the rest of the program. platform/stages.spec.ts tests that time.
      await untilWhole(page);
    });
  },
});
