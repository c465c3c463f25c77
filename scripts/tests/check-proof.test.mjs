// The check of the Coq proof must be able to fail.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const skip = process.env.COQC || process.env.CI ? false : "COQC is not set";

await test("the check fails when a lemma is admitted", { skip }, (context) => {
  const copy = mkdtempSync(join(tmpdir(), "proof-"));
  context.after(() => {
    rmSync(copy, { recursive: true });
  });
  cpSync("tests/proof", copy, { recursive: true });
  const file = join(copy, "NoPowerOfTwo.v");
  writeFileSync(file, readFileSync(file, "utf8").replace(/Proof\.[^]*Qed\./, "Admitted."));

  const { status, stderr } = spawnSync("scripts/check-proof", [copy], { encoding: "utf8" });
  assert.equal(status, 1, stderr);
  assert.match(stderr, /the proof assumes something\.\nAxioms:\n\S*no_power_of_two/);
});
