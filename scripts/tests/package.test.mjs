// The last step of the build, which Trunk runs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { test } from "node:test";
import { JSDOM } from "jsdom";
import { checkNames } from "../lib/prerender.mjs";
import { stylesBelow } from "../lib/styles.mjs";
import { Machine } from "./machine.mjs";

await test("a build without the npm packages says how to get them", (context) => {
  const machine = new Machine(context);
  cpSync("scripts/lib", machine.path("lib"), { recursive: true });
  const { status, stderr } = spawnSync(process.execPath, ["lib/package.mjs"], { cwd: machine.home, encoding: "utf8" });
  assert.equal(status, 1);
  assert.match(stderr, /^error: the page cannot be built without esbuild-wasm, .* Run `npm ci`, then try again\.\n$/);
});

/**
 * @param {string} header What the sketch keeps.
 * @param {string} rest
 */
function checkNamesOf(header, rest = "") {
  const { body } = new JSDOM(`<header>${header}</header>${rest}`).window.document;
  checkNames(body.children[0], body);
}

await test("each button, summary and field of a sketch needs a name", () => {
  for (const tag of ["button", "summary", "input", "select", "textarea"]) {
    assert.throws(() => checkNamesOf(`<${tag}></${tag}>`), /has no data-name/);
    assert.throws(() => checkNamesOf(`<${tag} data-name=""></${tag}>`), /has no data-name/);
    checkNamesOf(`<${tag} data-name="menu"></${tag}>`);
  }
});

await test("a link needs no name, nor does a control outside the sketch", () => {
  checkNamesOf('<a href="#">Home</a>', "<button>Close</button>");
});

await test("a name in a sketch occurs once in the whole page", () => {
  const button = '<button data-name="menu"></button>';
  const link = '<a href="#" data-name="menu"></a>';
  assert.throws(() => checkNamesOf(button + button), /data-name="menu" more than once/);
  assert.throws(() => checkNamesOf(link, button), /data-name="menu" more than once/);
});

await test("the style sheets of all folders are gathered in order of path, each in its layer", (context) => {
  const machine = new Machine(context);
  for (const name of ["views/style.css", "page/style.css", "views/bias/style.css", "page/mod.rs"]) {
    const path = machine.path(`app/${name}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, name);
  }
  assert.equal(
    stylesBelow(machine.path("app")),
    "@layer page {\npage/style.css}\n@layer views {\nviews/bias/style.css}\n@layer views {\nviews/style.css}",
  );
});
