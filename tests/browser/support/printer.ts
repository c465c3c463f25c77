// A Chromium with a window, on a screen of its own, whose printer saves a PDF without asking.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Page, chromium } from "@playwright/test";
import { CHROMIUM } from "../../../scripts/lib/chromium.mjs";
import { test as base, expect } from "./page.ts";

export interface Printer {
  page: Page;
  /** Waits for the file, and gives the text of each of its pages. */
  pages: () => Promise<string[]>;
}

async function startScreen() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24"]);
  const [number] = (await once(server.stdout, "data")) as [Buffer];
  return { display: `:${String(number).trim()}`, close: () => server.kill() };
}

function writeProfile(profile: string, tray: string) {
  const appState = JSON.stringify({
    recentDestinations: [{ id: "Save as PDF", origin: "local", account: "" }],
    selectedDestinationId: "Save as PDF",
    version: 2,
  });
  const preferences = {
    printing: { print_preview_sticky_settings: { appState } },
    savefile: { default_directory: tray },
    download: { default_directory: tray },
  };
  mkdirSync(tray, { recursive: true });
  mkdirSync(join(profile, "Default"), { recursive: true });
  writeFileSync(join(profile, "Default", "Preferences"), JSON.stringify(preferences));
}

async function printedPages(tray: string) {
  const files = () => readdirSync(tray).map((name) => join(tray, name));
  const isWhole = (file: string) => readFileSync(file, "latin1").trimEnd().endsWith("%%EOF");
  await expect.poll(() => files().some(isWhole), { timeout: 100_000 }).toBe(true);
  return execFileSync("pdftotext", [files()[0], "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
}

export const test = base.extend<{ printer: Printer }>({
  printer: async ({ browserName }, use, info) => {
    info.skip(!process.env.CAN_PRINT, "it needs Xvfb and pdftotext");
    const profile = info.outputPath(browserName);
    const tray = info.outputPath("tray");
    writeProfile(profile, tray);
    const screen = await startScreen();
    const context = await chromium.launchPersistentContext(profile, {
      ...CHROMIUM,
      args: [...CHROMIUM.args, "--kiosk-printing", "--ozone-platform=x11"],
      env: { ...process.env, DISPLAY: screen.display },
      headless: false,
    });
    await use({ page: context.pages()[0], pages: () => printedPages(tray) });
    await context.close();
    screen.close();
  },
});
