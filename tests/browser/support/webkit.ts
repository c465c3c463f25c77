// WebKitGTK, driven through WebDriver on a virtual screen. Playwright cannot drive a stock WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function send<T>(method: string, url: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok) throw new Error(`WebKit refused ${url}: ${JSON.stringify(value)}`);
  return value;
}

export class WebKit {
  readonly #session: string;

  constructor(session: string) {
    this.#session = session;
  }

  /** Loads the page afresh, even if only the fragment differs. */
  async goto(url: string): Promise<void> {
    await send("POST", `${this.#session}/url`, { url: "about:blank" });
    await send("POST", `${this.#session}/url`, { url });
  }

  /** Runs `action` in the page. It is sent as text, so it can use only its arguments. */
  evaluate<A extends unknown[], R>(action: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return send("POST", `${this.#session}/execute/sync`, { script: `return (${String(action)})(...arguments)`, args });
  }

  /** What the window shows, once the latest changes have been painted. */
  async screenshot(): Promise<PNG> {
    await this.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const encoded = await send<string>("GET", `${this.#session}/screenshot`);
    return PNG.sync.read(Buffer.from(encoded, "base64"));
  }
}

export async function withWebKit(driverPath: string, use: (webkit: WebKit) => Promise<void>): Promise<void> {
  const port = String(await freePort());
  const driverUrl = `http://127.0.0.1:${port}`;
  const scratch = mkdtempSync(join(tmpdir(), "webkit-"));
  const command = ["--auto-servernum", "--server-args=-screen 0 1400x1000x24", driverPath, `--port=${port}`];
  // Its own process group lets the screen, the driver and the browser be stopped together.
  const driver = spawn("xvfb-run", command, {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, TMPDIR: scratch, GDK_BACKEND: "x11" },
  });
  await once(driver, "spawn");
  const exited = once(driver, "exit");
  try {
    await expect(() => send("GET", `${driverUrl}/status`)).toPass({ timeout: 60_000 });
    const { sessionId } = await send<{ sessionId: string }>("POST", `${driverUrl}/session`, { capabilities: {} });
    const session = `${driverUrl}/session/${sessionId}`;
    await use(new WebKit(session));
    await send("DELETE", session);
  } finally {
    if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
    await exited;
    rmSync(scratch, { recursive: true, force: true });
  }
}
