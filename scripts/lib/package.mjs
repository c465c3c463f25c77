// Trunk runs this after each build. It names files after their contents, so that no page meets another build's
// program, and writes the page, the service worker and the single-file edition.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bootScript } from "./boot.mjs";
import { compress, decoderWithLicence } from "./compression.mjs";
import { exitUnlessInstalled } from "./installed.mjs";
import { factsOf, prerender } from "./prerender.mjs";
import { previewTags } from "./preview.mjs";
import { packProofFiles } from "./proof-files.mjs";
import { stagesOf } from "./stages.mjs";
import { stylesBelow, withMinifiedStyles } from "./styles.mjs";

const stage = process.env.TRUNK_STAGING_DIR ?? "dist";
/** A PNG, which static/boot/files.js looks for. */
const ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";
/** Every sketch needs these. If they came a moment after it, its words would move. */
const FONTS_IN_PAGE = ["fonts/sans.woff2", "fonts/text.woff2"];

/** @param {string | Buffer} contents */
const sha256 = (contents) => createHash("sha256").update(contents).digest();
/** @param {string | Buffer} contents */
const shortHash = (contents) => sha256(contents).toString("hex").slice(0, 16);

/**
 * Replaces text that must be there.
 * @param {string} text
 * @param {string} old
 * @param {string} fresh
 */
function swap(text, old, fresh) {
  if (!text.includes(old)) throw new Error(`${old} was not found`);
  return text.replace(old, () => fresh);
}

/**
 * Reads a file that Trunk made, and removes it.
 * @param {string} name
 */
function take(name) {
  const contents = readFileSync(join(stage, name));
  rmSync(join(stage, name));
  return contents;
}

/**
 * Writes a file, with the hash of its contents in its name.
 * @param {string} plainName
 * @param {Buffer} contents
 */
function publish(plainName, contents) {
  const name = plainName.replace(".", `-${shortHash(contents)}.`);
  writeFileSync(join(stage, name), contents);
  return { plainName, name, contents };
}

/** @typedef {ReturnType<typeof publish>} Published */

/** @type {(contents: Buffer, mediaType: string) => string} */
const dataUrl = (contents, mediaType) => `data:${mediaType};base64,${contents.toString("base64")}`;
/** @param {Published} file */
const toStore = (file) => ({ name: file.name, integrity: `sha256-${sha256(file.contents).toString("base64")}` });

exitUnlessInstalled();

const bindings = take("app.js").toString();
const wasmPath = join(stage, "app_bg.wasm");
const whole = { module: await WebAssembly.compile(readFileSync(wasmPath)), bindings };
const { palette, lateFields } = factsOf(whole);
const { wasm, core, rest, supplements, constantsEnd } = stagesOf(wasmPath, lateFields);
rmSync(wasmPath);
const decoder = decoderWithLicence();
// Some hosts would declare a file named .xz to be encoded.
const program = publish("app.bin", compress(Buffer.concat([core, rest])));
const fontNames = readdirSync(join(stage, "fonts")).filter((name) => name.endsWith(".woff2"));
const allFonts = fontNames.map((name) => ({ plainName: `fonts/${name}`, contents: take(`fonts/${name}`) }));
const fonts = allFonts
  .filter((font) => !FONTS_IN_PAGE.includes(font.plainName))
  .map((font) => publish(font.plainName, font.contents));
const archive = await packProofFiles();
const proofFiles = publish("proof.zip", archive);
const picture = publish("preview.png", readFileSync("docs/screenshot.png"));
const marker = publish("marker.png", Buffer.from(ONE_PIXEL, "base64"));

const sketches = await prerender(whole);
const opening = sketches["bare-light"];
const templates = Object.entries(sketches).map(
  ([name, { html }]) => `<template id="sketch-${name}">${html}</template>`,
);
const skeleton = take("index.html").toString();
const styled = swap(skeleton, '<style id="of-folders">', `<style id="of-folders">${stylesBelow("src/app")}${palette}`);
const template = swap(
  await withMinifiedStyles(styled),
  "</noscript>",
  `${opening.html}</noscript>${templates.join("\n")}`,
);

/**
 * @param {import("./boot.mjs").Build} build
 * @param {Published[]} fontFiles The other fonts go into the page.
 */
async function pageWith(build, fontFiles) {
  const script = await bootScript(build, bindings);
  let page = template;
  for (const { plainName, contents } of allFonts) {
    const url = fontFiles.find((file) => file.plainName === plainName)?.name ?? dataUrl(contents, "font/woff2");
    page = swap(page, `url(${plainName})`, `url("${url}")`);
  }
  return swap(page, '<script id="boot">', `<script id="boot">${script}`);
}

function publishSupplements() {
  mkdirSync(join(stage, "supplements"));
  /** @type {import("./boot.mjs").Build["supplements"]} */
  const files = {};
  for (const { kind, contents } of supplements) {
    const file = publish("supplements/code.part", compress(contents));
    files[kind] = { url: file.name, bytes: file.contents.length };
  }
  return files;
}

async function hostedPage() {
  const build = {
    url: program.name,
    bytes: program.contents.length,
    coreBytes: compress(core).length,
    moduleBytes: wasm.length,
    restBytes: rest.length,
    supplements: publishSupplements(),
    constantsEnd,
    isCompressed: true,
    serviceWorker: "offline.js",
    marker: marker.name,
    proofFiles: toStore(proofFiles),
  };
  const [, sentence = ""] = /<meta name="description" content="([^"]*)"/.exec(template) ?? [];
  const tags = previewTags({ title: opening.title, sentence, picture, site: process.env.DISTINCT_PARTS_URL });
  let page = await pageWith(build, fonts);
  // It comes last, so that the opening does not wait for it.
  page = swap(page, "</body>", `<script>${decoder}</script></body>`);
  // Some services read only the start of a page.
  return swap(page, "</title>", `</title>\n${tags}`);
}

async function singleFile() {
  const build = {
    url: dataUrl(wasm, "application/wasm"),
    bytes: wasm.length,
    coreBytes: wasm.length,
    moduleBytes: wasm.length,
    restBytes: 0,
    supplements: {},
    constantsEnd,
    isCompressed: false,
    proofFiles: { name: dataUrl(archive, "application/zip") },
  };
  const page = await pageWith(build, []);
  const licences = ["LICENSE", "static/fonts/LICENSE.txt"].map((path) => readFileSync(path, "utf8"));
  return `${page}\n<!--\n${licences.join("\n").replaceAll("--", "==")}-->\n`;
}

const page = await hostedPage();
const id = shortHash(page);
const extras = [...fonts, proofFiles];
const build = { id, program: toStore(program), extras: extras.map(toStore) };
const serviceWorker = [
  decoder,
  `const BUILD = ${JSON.stringify(build)};`,
  readFileSync("static/offline.js", "utf8"),
].join("\n");
writeFileSync(join(stage, "offline.js"), serviceWorker);
// The id comes last, so that the service worker can tell that a page is this build's, and whole.
writeFileSync(join(stage, "index.html"), swap(page, "</body>", `<data id="build" value="${id}"></data></body>`));
writeFileSync(join(stage, "distinct-parts.html"), await singleFile());
