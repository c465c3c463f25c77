// Trunk and wasm-bindgen, from a mock of their releases on loopback.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { Machine } from "./machine.mjs";

const TRUNK = /TRUNK_VERSION=(.*)/.exec(readFileSync("scripts/lib/cargo-tools.sh", "utf8"))?.[1] ?? "";
const BINDGEN = /name = "wasm-bindgen"\nversion = "(.*)"/.exec(readFileSync("Cargo.lock", "utf8"))?.[1] ?? "";
const LINUX = "x86_64-unknown-linux-musl";

/** @typedef {Map<string, Buffer | string | null>} Files By address. The host never answers for a null. */

/** @param {string} target */
const trunkAddress = (target) => `/trunk-rs/trunk/releases/download/v${TRUNK}/trunk-${target}.tar.gz`;
/** @param {Buffer} contents */
const sha256 = (contents) => createHash("sha256").update(contents).digest("hex");

/**
 * Both releases, laid out as their projects publish them.
 * @param {Machine} machine
 * @returns {Files}
 */
function releases(machine, target = LINUX, trunkScript = `echo trunk ${TRUNK}`) {
  /** @param {string} name */
  const pack = (name) => execFileSync("tar", ["-czf", "-", "-C", machine.path("release"), name]);
  const folder = `wasm-bindgen-${BINDGEN}-${target}`;
  machine.program("release/trunk", trunkScript);
  machine.program(`release/${folder}/wasm-bindgen`, `echo wasm-bindgen ${BINDGEN}`);
  machine.program(`release/${folder}/wasm-bindgen-test-runner`, "echo runner");
  const trunk = pack("trunk");
  const bindgen = pack(folder);
  const bindgenAddress = `/wasm-bindgen/wasm-bindgen/releases/download/${BINDGEN}/${folder}.tar.gz`;
  /** @type {Files} */
  const files = new Map();
  files.set(trunkAddress(target), trunk);
  files.set(bindgenAddress, bindgen);
  const pin = (/** @type {string} */ address, /** @type {Buffer} */ file) =>
    `${sha256(file)}  ${address.replace(/.*download\//, "")}\n`;
  writeFileSync(machine.path("checksums"), pin(trunkAddress(target), trunk) + pin(bindgenAddress, bindgen));
  return files;
}

/**
 * Runs `commands` while `files` are served. Cargo only prints its arguments.
 * @param {Machine} machine
 * @param {Files} files
 * @param {string} commands
 */
async function run(machine, files, commands) {
  machine.program("bin/cargo", 'echo cargo "$@"');
  const server = createServer((request, response) => {
    const file = files.get(request.url ?? "");
    if (file === undefined) response.writeHead(404).end();
    else if (file !== null) response.end(file);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const outcome = await machine.run(`CHECKSUMS="$HOME/checksums"; ${commands}`, {
    DISTINCT_PARTS_RELEASES: `http://127.0.0.1:${String(port)}`,
  });
  server.close().closeAllConnections();
  assert.ok(outcome.ok, outcome.messages);
  return outcome;
}

const USE_BOTH = "need_trunk; need_wasm_bindgen; trunk --version; wasm-bindgen --version; wasm-bindgen-test-runner";
const BOTH_WORK = `trunk ${TRUNK}\nwasm-bindgen ${BINDGEN}\nrunner`;
const SYSTEMS = {
  "Linux x86_64": LINUX,
  "Linux aarch64": "aarch64-unknown-linux-musl",
  "Darwin x86_64": "x86_64-apple-darwin",
  "Darwin arm64": "aarch64-apple-darwin",
};

for (const [system, target] of Object.entries(SYSTEMS)) {
  await test(`${system} downloads its binaries once, in place of other versions`, async (context) => {
    const machine = new Machine(context);
    machine.program("bin/uname", `echo ${system}`);
    machine.program("bin/trunk", "echo trunk 0.1.0");
    const first = await run(machine, releases(machine, target), USE_BOTH);
    assert.equal(first.output, BOTH_WORK);
    assert.match(first.messages, /Downloading.*100\.0%/s);
    const second = await run(machine, new Map(), USE_BOTH);
    assert.deepEqual([second.output, second.messages], [BOTH_WORK, ""]);
  });
}

const ARCHIVE = trunkAddress(LINUX);
/** @type {Record<string, (files: Files, machine: Machine) => unknown>} */
const FAULTS = {
  "a release that was replaced": (_, machine) => releases(machine, LINUX, `echo trunk ${TRUNK} # as it was pinned`),
  "a release with no pinned checksum": (_, machine) => writeFileSync(machine.path("checksums"), ""),
  "a missing archive": (files) => files.delete(ARCHIVE),
  "a silent host": (files) => files.set(ARCHIVE, null),
  "a system with no release": (_, machine) => machine.program("bin/uname", "echo FreeBSD amd64"),
  "a binary that does not run": (files, machine) => {
    for (const [address, file] of releases(machine, LINUX, "exit 126")) files.set(address, file);
  },
};

for (const [fault, cause] of Object.entries(FAULTS)) {
  await test(`${fault} leads to a build from source`, async (context) => {
    const machine = new Machine(context);
    const files = releases(machine);
    cause(files, machine);
    const { output } = await run(machine, files, "need_trunk");
    assert.match(output, /^cargo install trunk .*--no-default-features/);
    assert.doesNotMatch(output, /--quiet/);
    assert.ok(!existsSync(machine.path(`.cache/distinct-parts/trunk-${TRUNK}/bin/trunk`)));
  });
}

await test("wasm-bindgen is built at the version of its crate", async (context) => {
  const { output } = await run(new Machine(context), new Map(), "need_wasm_bindgen");
  assert.ok(output.startsWith(`cargo install wasm-bindgen-cli --version ${BINDGEN} `), output);
  assert.match(output, /--no-default-features --bin wasm-bindgen --bin wasm-bindgen-test-runner$/);
});

await test("every release that the scripts download is pinned", () => {
  const pins = readFileSync("scripts/lib/checksums.txt", "utf8");
  for (const target of Object.values(SYSTEMS)) {
    for (const name of [`v${TRUNK}/trunk-${target}`, `${BINDGEN}/wasm-bindgen-${BINDGEN}-${target}`]) {
      assert.match(pins, new RegExp(`^[0-9a-f]{64}  ${name}.tar.gz$`, "m"));
    }
  }
});
