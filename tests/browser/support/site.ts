// A copy of the site on a host that a test can break and redeploy.

import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { host } from "../../../scripts/lib/host.mjs";
import { test as base, expect } from "./page.ts";

export const PROGRAM = /\.bin$/;

/** It gets the right contents, and `proceed` gives the right answer after all. */
type Fault = (response: ServerResponse, contents: Buffer, proceed: () => void) => void;

export const HTML_INSTEAD: Fault = (response) => {
  response.writeHead(200, { "content-type": "text/html", "cache-control": "max-age=600" }).end("<p>Please sign in");
};

function sendHalf(response: ServerResponse, contents: Buffer, then?: () => void) {
  response.writeHead(200, { "content-length": contents.length });
  response.write(contents.subarray(0, Math.ceil(contents.length / 2)), then);
}

export const STALL: Fault = (response, contents) => sendHalf(response, contents);
export const CUT: Fault = (response, contents) => sendHalf(response, contents, () => response.destroy());

export class Site {
  url = "";
  close = () => {};
  readonly requests: string[] = [];
  readonly directory: string;
  #fault?: { files: RegExp; fault: Fault };
  #latency = 0;

  constructor(directory: string) {
    this.directory = directory;
  }

  break(files: RegExp, fault: Fault) {
    this.#fault = { files, fault };
  }

  /** Every answer comes this late. */
  delay(milliseconds: number) {
    this.#latency = milliseconds;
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

  intercept = (request: IncomingMessage, response: ServerResponse, proceed: () => void) => {
    const name = request.url ?? "";
    this.requests.push(name);
    if (!this.#fault?.files.test(name)) return void setTimeout(proceed, this.#latency);
    this.#fault.fault(response, readFileSync(join(this.directory, name)), proceed);
  };

  /** Replaces the build with a second, whose page and workers set `self.edition` to 2. */
  redeploy() {
    const path = (name: string) => join(this.directory, name);
    const program = readdirSync(this.directory).find((name) => PROGRAM.test(name)) ?? "";
    const [, id] = /<data id="build" value="(\w+)"/.exec(readFileSync(path("index.html"), "utf8")) ?? [];
    const changes = [
      [id, "build2"],
      [program, "app-2.bin"],
      ["function makeBindings() {", "function makeBindings() { self.edition = 2;"],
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
