// Hosts that serve the page at an address with neither a slash nor an extension at its end.

import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { host } from "../../../scripts/lib/host.mjs";
import { test as base, button, distinct, download, exactValues, expect } from "../support/page.ts";
import { ALL_FONTS_LOADED, fontStates, storedFiles } from "../support/site.ts";

type Answer = (response: ServerResponse, query: string) => void;
/** Answers by path. The one for `elsewhere` is given for any other path outside /parts/. */
type Routes = Record<string, Answer>;

const HTML = { "content-type": "text/html" };
const PAGE: Answer = (response) => response.writeHead(200, HTML).end(readFileSync("dist/index.html"));
const MISSING: Answer = (response) => response.writeHead(404, HTML).end("Not found");
const COURSE: Answer = (response) => {
  response.writeHead(200, HTML).end('<iframe sandbox="allow-scripts" src="/parts?t=7#r=2&n=40000"></iframe>');
};

const LINK = "?t=7#r=2&n=40000";
const EXACT = [distinct(2, 7, 40_000).exact];

/** The files are in /parts/. */
const test = base.extend<{ serve: (routes: Routes) => ReturnType<typeof host> }>({
  serve: async ({ page }, use) => {
    let close = () => {};
    await use(async (routes) => {
      const server = await host("dist", {
        intercept(request, response, proceed) {
          const { pathname, search } = new URL(request.url ?? "", server.url);
          if (pathname in routes) return routes[pathname](response, search);
          if (!pathname.startsWith("/parts/")) return (routes.elsewhere ?? MISSING)(response, search);
          request.url = pathname.slice("/parts".length);
          proceed();
        },
      });
      close = () => server.close();
      return server;
    });
    await page.close();
    close();
  },
});

test.use({ serviceWorkers: "allow" });

const workerState = async () => (await navigator.serviceWorker.getRegistration())?.active?.state;

async function expectAllToWork(page: Page) {
  await expect(exactValues(page)).toHaveText(EXACT);
  expect(await fontStates(page)).toEqual(ALL_FONTS_LOADED);
  await page.evaluate(() => (location.hash = "view=proof"));
  const archive = await download(page, button(page, "Download the Coq files"));
  expect(archive.includes("distinct-parts-proof/Statement.v")).toBe(true);
  await page.goBack();
  await expect(exactValues(page)).toHaveText(EXACT);
}

/** The page is at `from`, and afterwards the address bar has `to`. */
const HOSTS: Record<string, { from: string; to: string; routes: Routes }> = {
  "serves a directory without its slash": { from: "parts", to: "/parts/", routes: { "/parts": PAGE } },
  "redirects the slash away": {
    from: "parts",
    to: "/parts/",
    routes: {
      "/parts": PAGE,
      "/parts/": (response, query) => response.writeHead(308, { location: `/parts${query}` }).end(),
    },
  },
  "answers every unknown address with a page": {
    from: "parts",
    to: "/parts/",
    routes: { "/parts": PAGE, elsewhere: PAGE },
  },
  "drops the extension of index.html": { from: "parts/index", to: "/parts/index", routes: { "/parts/index": PAGE } },
};

for (const [how, { from, to, routes }] of Object.entries(HOSTS)) {
  test(`all works, after a reload and offline too, on a host that ${how}`, async ({ page, serve }) => {
    const server = await serve(routes);
    await page.goto(server.url + from + LINK);
    await expectAllToWork(page);
    const bookmark = page.url();
    expect(new URL(bookmark).pathname).toBe(to);
    await expect.poll(() => storedFiles(page)).toContain("/parts/index.html");
    await expect.poll(() => page.evaluate(workerState)).toBe("activated");
    await page.reload({ waitUntil: "commit" });
    await expect(exactValues(page)).toHaveText(EXACT);

    await page.goto("about:blank");
    server.close();
    await page.goto(bookmark);
    await expectAllToWork(page);
  });
}

const ANSWERS_AT_SLASH: Record<string, Answer> = {
  "has nothing": MISSING,
  "lists the files": (response) => response.writeHead(200, HTML).end("Index of /parts/"),
  "drops the query": (response) => response.writeHead(308, { location: "/parts" }).end(),
};

for (const [how, answer] of Object.entries(ANSWERS_AT_SLASH)) {
  test(`the address gets no slash if the host ${how} there`, async ({ page, serve }) => {
    const server = await serve({ "/parts": PAGE, "/parts/": answer });
    await page.goto(`${server.url}parts${LINK}`);
    await expectAllToWork(page);
    expect(new URL(page.url()).pathname).toBe("/parts");
  });
}

test("a frame that allows only scripts finds the single file below its address", async ({ page, serve }) => {
  const server = await serve({ "/parts": PAGE, "/course": COURSE });
  await page.goto(`${server.url}course`);
  await expect(page.frameLocator("iframe").locator(".digits")).toHaveText(EXACT);
});

test("a page whose files are nowhere names the one beside it", async ({ page, serve }) => {
  const server = await serve({ "/alone/lesson": PAGE });
  await page.goto(`${server.url}alone/lesson${LINK}`);
  await expect(page.getByRole("alert")).toContainText(/The host answered 404 for \/alone\/app-\w+\.bin\./);
  expect(page.url()).toBe(`${server.url}alone/lesson${LINK}`);
});
