// Trunk runs this after each build. It names files after their contents, so that no page meets another
// build's worker, and writes the service worker and the single-file edition.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

const stage = process.env.TRUNK_STAGING_DIR ?? "dist";
/** @type {Record<string, string>} */
const MEDIA_TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".woff2": "font/woff2" };

/** @param {string | Buffer} contents */
const hash = (contents) => createHash("sha256").update(contents).digest("hex").slice(0, 16);

/**
 * Replaces text that must be there.
 * @param {string} text
 * @param {string | RegExp} old
 * @param {string} fresh
 */
function swap(text, old, fresh) {
  const swapped = text.replace(old, () => fresh);
  if (swapped === text) throw new Error(`${String(old)} was not found`);
  return swapped;
}

const boot = readFileSync(join(stage, "boot.js"), "utf8");
rmSync(join(stage, "boot.js"));
let page = swap(
  readFileSync(join(stage, "index.html"), "utf8"),
  /<script src="[./]*boot\.js"[^>]*>/,
  `<script>${boot}`,
);
const licences = ["LICENSE", "static/fonts/LICENSE.txt"].map((path) =>
  readFileSync(path, "utf8").replaceAll("--", "=="),
);
let singleFile = `${swap(page, '"offline.js"', '""')}\n<!--\n${licences.join("\n")}-->\n`;

const fonts = readdirSync(join(stage, "fonts")).filter((name) => name.endsWith(".woff2"));
const assets = ["app.js", "app_bg.wasm", "worker.js", "worker_bg.wasm", ...fonts.map((name) => `fonts/${name}`)];
const hashedNames = assets.map((name) => {
  const [contents, extension] = [readFileSync(join(stage, name)), extname(name)];
  const hashed = name.replace(extension, `-${hash(contents)}${extension}`);
  renameSync(join(stage, name), join(stage, hashed));
  page = swap(page, `"${name}"`, `"${hashed}"`);
  singleFile = swap(singleFile, `"${name}"`, `"data:${MEDIA_TYPES[extension]};base64,${contents.toString("base64")}"`);
  return hashed;
});

const offline = swap(readFileSync("static/offline.js", "utf8"), "FILES = []", `FILES = ${JSON.stringify(hashedNames)}`);
writeFileSync(join(stage, "offline.js"), swap(offline, '"BUILD"', `"${hash(page)}"`));
writeFileSync(join(stage, "index.html"), page);
writeFileSync(join(stage, "distinct-parts.html"), singleFile);
