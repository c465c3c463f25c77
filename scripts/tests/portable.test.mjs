// The locked tools must work on every supported system, and not only on the one that runs the tests.

import assert from "node:assert/strict";
import { closeSync, existsSync, openSync, readFileSync, readSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

/** @typedef {{ os?: string[], cpu?: string[], libc?: string[], hasInstallScript?: boolean, resolved?: string }} Locked */

/** The first bytes of ELF, of Mach-O, of a universal Mach-O, and of a Windows program. */
const MACHINE_CODE = ["7f454c46", "cffaedfe", "cafebabe", "4d5a9000"];

/** @type {unknown} */
const lock = JSON.parse(readFileSync("package-lock.json", "utf8"));
const { packages } = /** @type {{ packages: Record<string, Locked> }} */ (lock);

/** @param {(locked: Locked) => unknown} isFaulty */
const packagesWhere = (isFaulty) => Object.keys(packages).filter((name) => isFaulty(packages[name]));

/** @param {string} path */
function isMachineCode(path) {
  const start = Buffer.alloc(4);
  const file = openSync(path, "r");
  readSync(file, start);
  closeSync(file);
  return MACHINE_CODE.includes(start.toString("hex"));
}

await test("no npm package is limited to some systems, or builds itself", () => {
  assert.deepEqual(
    packagesWhere(({ os, cpu, libc, hasInstallScript }) => os ?? cpu ?? libc ?? hasInstallScript),
    [],
  );
});

// A binary's name does not show that it works, and only this system's could be tried.
await test("no npm package brings machine code", () => {
  assert.ok(isMachineCode(process.execPath));
  assert.ok(existsSync("node_modules/binaryen"), "the packages are not installed");
  const entries = readdirSync("node_modules", { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  // Only the Bare runtime loads these, and Node.js never does.
  const forNode = paths.filter((path) => !path.endsWith(".bare"));
  assert.deepEqual(forNode.filter(isMachineCode), []);
});

await test("the lock files name no mirror", () => {
  assert.deepEqual(
    packagesWhere(({ resolved }) => resolved && !resolved.startsWith("https://registry.npmjs.org/")),
    [],
  );
  for (const path of ["Cargo.lock", "scripts/stages/Cargo.lock", "scripts/xz/Cargo.lock"]) {
    const sources = new Set(readFileSync(path, "utf8").match(/(?<=^source = ").*(?=")/gm));
    assert.deepEqual([...sources], ["registry+https://github.com/rust-lang/crates.io-index"], path);
  }
});
