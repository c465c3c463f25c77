// A copy of the site on a host that a test can break and redeploy.

import { cpSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { host } from "../../../scripts/lib/host.mjs";
import { test as base, expect } from "./page.ts";

export const PROGRAM = /\.bin$/;
export const SUPPLEMENT = /\.part$/;

/** It gets the right contents, and `proceed` gives the right answer after all. */
type Fault = (response: ServerResponse, contents: Buffer, proceed: () => void) => void;

export const HTML_INSTEAD: Fault = (response) => {
  response.writeHead(200, { "content-type": "text/html", "cache-control": "max-age=600" }).end("<p>Please sign in");
};

export const refuse =
  (status: number): Fault =>
  (response) => {
    response.writeHead(status, { "content-type": "text/html" }).end("<p>Refused");
  };

function sendHalf(response: ServerResponse, contents: Buffer, then?: () => void) {
  response.writeHead(200, { "content-length": contents.length });
  response.write(contents.subarray(0, Math.ceil(contents.length / 2)), then);
}

export const STALL: Fault = (response, contents) => sendHalf(response, contents);
export const CUT: Fault = (response, contents) => sendHalf(response, contents, () => response.destroy());

/** The Content Security Policy that the manual gives. */
export function documentedPolicy() {
  const [, policy] = /^Content-Security-Policy: ([^`]+)/m.exec(readFileSync("docs/hosting.md", "utf8")) ?? [];
  return policy.replaceAll(/\s+/g, " ").trim();
}

export class Site {
  policy?: string;
  url = "";
  close = () => {};
  readonly requests: string[] = [];
  readonly directory: string;
  #fault?: { files: RegExp; fault: Fault };

  constructor(directory: string) {
    this.directory = directory;
  }

  break(files: RegExp, fault: Fault) {
    this.#fault = { files, fault };
  }

  /** Answers for the page only once the result is called. */
  holdPage() {
    const { promise, resolve } = deferred();
    this.break(/^\/$/, (_response, _contents, proceed) => void promise.then(proceed));
    return resolve;
  }

  /** Makes the service worker wait for a held page, however slow this machine is. Call it before the first visit. */
  waitForHostWithoutLimit() {
    const path = join(this.directory, "offline.js");
    const script = readFileSync(path, "utf8");
    const limit = "const PATIENCE_MILLISECONDS = 2000;";
    expect(script).toContain(limit);
    writeFileSync(path, script.replace(limit, "const PATIENCE_MILLISECONDS = 1e9;"));
  }

  mend() {
    this.#fault = undefined;
  }

  /** Sends half of the program, and the rest when the result is called. */
  holdProgram() {
    const { promise, resolve } = deferred();
    this.break(PROGRAM, (response, contents) => {
      sendHalf(response, contents);
      void promise.then(() => response.end(contents.subarray(Math.ceil(contents.length / 2))));
    });
    return resolve;
  }

  /** How much of its first stage the page has while the program is held, in percent. */
  async heldPercent() {
    await expect.poll(() => this.requests).toContainEqual(expect.stringMatching(SUPPLEMENT));
    const sizeOf = (file: RegExp) =>
      statSync(join(this.directory, this.requests.find((name) => file.test(name)) ?? "")).size;
    const [, core] = /coreBytes:(\w+)/.exec(readFileSync(join(this.directory, "index.html"), "utf8")) ?? [];
    const share = (sizeOf(SUPPLEMENT) + sizeOf(PROGRAM) / 2) / (sizeOf(SUPPLEMENT) + Number(core));
    return String(Math.floor(100 * share));
  }

  intercept = (request: IncomingMessage, response: ServerResponse, proceed: () => void) => {
    const name = request.url ?? "";
    this.requests.push(name);
    if (this.policy) response.setHeader("content-security-policy", this.policy);
    if (!this.#fault?.files.test(name)) return proceed();
    const path = join(this.directory, name === "/" ? "index.html" : name);
    this.#fault.fault(response, readFileSync(path), proceed);
  };

  /** Replaces the build with a second, whose page and workers set `self.edition` to 2. */
  redeploy() {
    const path = (name: string) => join(this.directory, name);
    const program = readdirSync(this.directory).find((name) => PROGRAM.test(name)) ?? "";
    const [, id] = /<data id="build" value="(\w+)"/.exec(readFileSync(path("index.html"), "utf8")) ?? [];
    const changes = [
      [id, "build2"],
      [program, "app-2.bin"],
      ["function makeBindings(){", "function makeBindings(){self.edition = 2;"],
    ];
    renameSync(path(program), path("app-2.bin"));
    for (const name of ["index.html", "offline.js"]) {
      let text = readFileSync(path(name), "utf8");
      for (const [old, fresh] of changes) text = text.replaceAll(old, fresh);
      writeFileSync(path(name), text);
    }
  }
}

function deferred() {
  let resolve = () => {};
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}

/** The names of the caches that hold a page. */
export const storedPages = (page: Page) =>
  page.evaluate(async () => {
    const names = [];
    for (const cacheName of await caches.keys()) {
      if (await caches.match("index.html", { cacheName })) names.push(cacheName);
    }
    return names;
  });

/** The paths of all stored files. */
export const storedFiles = (page: Page) =>
  page.evaluate(async () => {
    const paths = [];
    for (const cacheName of await caches.keys()) {
      const cache = await caches.open(cacheName);
      for (const request of await cache.keys()) paths.push(new URL(request.url).pathname);
    }
    return paths;
  });

/** The state of each of the page's fonts, after an attempt to load it. */
export const fontStates = (page: Page) =>
  page.evaluate(async () => {
    const fonts = [...document.fonts];
    await Promise.allSettled(fonts.map((font) => font.load()));
    return fonts.map((font) => font.status);
  });

export const ALL_FONTS_LOADED = readdirSync("static/fonts")
  .filter((name) => name.endsWith(".woff2"))
  .map(() => "loaded");

export async function untilStored(page: Page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await expect.poll(() => storedPages(page)).toHaveLength(1);
}

export const test = base.extend<{ copy: Site }>({
  copy: async ({ browserName }, use, info) => {
    const site = new Site(info.outputPath("site"));
    cpSync("dist", site.directory, { recursive: true });
    const server = await host(site.directory, { prefix: `/${browserName}/`, intercept: site.intercept });
    site.url = server.url;
    site.close = () => server.close();
    await use(site);
    site.close();
  },
});
