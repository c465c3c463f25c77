// Browsers, optional tools and line endings, on imitations of each system.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Machine } from "./machine.mjs";

const BROWSERS = `need_chromium; need_firefox; bash -c 'echo "$CHROMIUM"; echo "$FIREFOX"'`;

/**
 * @param {Machine} machine
 * @param {string[]} names
 */
async function assertBrowsers(machine, names) {
  const { output, messages } = await machine.run(BROWSERS);
  assert.equal(output, names.map((name) => machine.path(name)).join("\n"), messages);
}

await test("Debian installs its browsers", async (context) => {
  const machine = new Machine(context);
  machine.apt({ chromium: "chromium", "fonts-dejavu-core": "font", "firefox-esr": "firefox-esr" });
  await assertBrowsers(machine, ["bin/chromium", "bin/firefox-esr"]);
});

await test("Ubuntu passes over a stub, and installs Firefox under its own name", async (context) => {
  const machine = new Machine(context);
  machine.program("bin/google-chrome", "true");
  machine.program("bin/chromium", "exit 1");
  machine.apt({ firefox: "firefox" });
  await assertBrowsers(machine, ["bin/google-chrome", "bin/firefox"]);
});

const INSTALLED = {
  snaps: [
    "system/snap/chromium/current/usr/lib/chromium-browser/chrome",
    "system/snap/firefox/current/usr/lib/firefox/firefox",
  ],
  "macOS applications": [
    "system/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "system/Applications/Firefox.app/Contents/MacOS/firefox",
  ],
  "a macOS user's own applications": [
    "Applications/Chromium.app/Contents/MacOS/Chromium",
    "Applications/Firefox.app/Contents/MacOS/firefox",
  ],
};

for (const [kind, names] of Object.entries(INSTALLED)) {
  await test(`browsers are found among ${kind}`, async (context) => {
    const machine = new Machine(context);
    for (const name of names) machine.program(name, "true");
    await assertBrowsers(machine, names);
  });
}

await test("a browser can be named, and one that is missing stops the script", async (context) => {
  const machine = new Machine(context);
  const named = await machine.run(BROWSERS, { CHROMIUM: "one", FIREFOX: "other" });
  assert.equal(named.output, "one\nother");
  const missing = await machine.run(BROWSERS, { CHROMIUM: "one" });
  assert.ok(!missing.ok);
  assert.match(missing.messages, /please install Firefox/);
});

const OPTIONAL = 'if optional_tool Heavy "first second" one two; then echo run; else echo skip; fi';

await test("an optional tool is installed where it can be", async (context) => {
  const machine = new Machine(context);
  machine.apt({ one: "first", two: "second" });
  assert.equal((await machine.run(OPTIONAL)).output, "run");
  assert.deepEqual(await machine.run(OPTIONAL), { ok: true, output: "run", messages: "" });
});

/** @type {Record<string, (machine: Machine) => void>} */
const OBSTACLES = {
  "no apt": (machine) => machine.program("bin/second", "true"),
  "an unknown package": (machine) => machine.apt({ one: "first" }),
  "a package without the command": (machine) => machine.apt({ one: "first", two: "third" }),
  "no right to install": (machine) => {
    machine.apt({ one: "first", two: "second" });
    machine.program("bin/id", "echo 1000");
  },
};

for (const [obstacle, arrange] of Object.entries(OBSTACLES)) {
  await test(`with ${obstacle} an optional tool is skipped, but not when CI is set`, async (context) => {
    const machine = new Machine(context);
    arrange(machine);
    const skipped = await machine.run(OPTIONAL);
    assert.equal(skipped.output, "skip");
    assert.match(skipped.messages, /Skipping the Heavy test.*one two/);
    const stopped = await machine.run(OPTIONAL, { CI: "true" });
    assert.deepEqual([stopped.ok, stopped.output], [false, ""]);
    assert.match(stopped.messages, /cannot be skipped/);
  });
}

await test(".ci/run sets CI", async (context) => {
  const machine = new Machine(context);
  cpSync(".ci/run", machine.path(".ci/run"));
  machine.program("scripts/test", 'echo "$CI"');
  assert.equal((await machine.run('"$HOME/.ci/run"')).output, "true");
});

await test("a checkout with core.autocrlf keeps scripts and fonts as they are", (context) => {
  const machine = new Machine(context);
  const names = [".gitattributes", "scripts/serve", "static/fonts/math.woff2"];
  for (const name of names) cpSync(name, machine.path(`clone/${name}`));
  const options = { cwd: machine.path("clone"), env: { PATH: process.env.PATH } };
  execFileSync("git", ["init", "--quiet"], options);
  execFileSync("git", ["add", "."], options);
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", "--all", "--prefix=out/"], options);
  for (const name of names) assert.deepEqual(readFileSync(machine.path(`clone/out/${name}`)), readFileSync(name));
});

await test("an old Python gives way to a newer one, or to a message", async (context) => {
  const machine = new Machine(context);
  machine.program("bin/python3", "exit 1");
  const refused = await machine.run("need_python");
  assert.ok(!refused.ok);
  assert.match(refused.messages, /Python 3.10 or later is needed/);
  machine.program("bin/python3.12", "true");
  assert.equal((await machine.run('need_python; echo "$PYTHON"')).output, "python3.12");
});
