// Where the page's other files are. They lie beside it, but an address such as /parts may stand for /parts/.

import { BUILD } from "./build.js";
import { parsed } from "./document.js";

/** A download that brings nothing for this long has stalled. */
export const STALL_MILLISECONDS = 8000;

/** What comes before the name of each file. */
let directory = "";

/** @param {string} name */
export const fileUrl = (name) => new URL(directory + name, location.href).href;

/** An answer that is not the file. Its message is for the visitor. */
export class Refusal extends Error {
  /** @param {Response} response */
  constructor({ status, url }) {
    super(`The host answered ${String(status)} for ${new URL(url).pathname}.`);
    this.name = "Refusal";
  }
}

/**
 * Even a frame with no origin may load a picture, and a host's page for errors cannot pass for one.
 * @param {string} url
 * @returns {Promise<boolean>}
 */
function isPicture(url) {
  return new Promise((resolve) => {
    const picture = new Image();
    picture.onload = () => resolve(true);
    picture.onerror = () => resolve(false);
    picture.src = url;
    setTimeout(resolve, STALL_MILLISECONDS, false);
  });
}

/**
 * Whether a reload of `url` would give this page, with the query that it has now.
 * @param {string} url
 */
async function givesThisPage(url) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(STALL_MILLISECONDS) });
    const html = await response.text();
    const keepsQuery = new URL(response.url).search === location.search;
    return response.ok && keepsQuery && html.includes(BUILD.url);
  } catch {
    return false;
  }
}

/** The style sheets looked for the fonts beside the page's first address. */
function redirectFonts() {
  for (const style of document.head.querySelectorAll("style")) {
    const rules = style.textContent;
    if (rules.includes('"fonts/')) style.textContent = rules.replaceAll('"fonts/', `"${directory}fonts/`);
  }
}

/**
 * Only an address with the slash can open offline. A navigation could loop, as some hosts redirect it straight back.
 */
async function addSlashToAddress() {
  if (!(await givesThisPage(directory + location.search))) return;
  history.replaceState(history.state, "", directory + location.search + location.hash);
}

/** Looks for the files below the page's address, once they have not been found beside it. */
export async function findFiles() {
  if (!BUILD.marker || directory || location.pathname.endsWith("/")) return;
  const below = `${location.protocol}//${location.host}${location.pathname}/`;
  if (!(await isPicture(below + BUILD.marker))) return;
  directory = below;
  await parsed;
  redirectFonts();
  await addSlashToAddress();
}
