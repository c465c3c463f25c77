// The check of the Coq proofs must be able to fail. Tiny stand-ins take the place of the proofs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const skip = process.env.COQC || process.env.CI ? false : "COQC is not set";

const STAND_INS = {
  "Statement.v": "Definition only_five_exceptions := 5 = 5.",
  "StatementRepeats.v": "Definition no_exceptions_with_repeats := 0 = 0.",
  "DistinctStep.v": "Lemma distinct_step : 5 = 5. Proof. reflexivity. Qed.",
  "RepeatsStep.v": "Lemma repeats_step : 0 = 0. Proof. reflexivity. Qed.",
  "Bias.v": `From DistinctParts Require Import DistinctStep.
    Definition five_exceptions := distinct_step.
    Definition smaller_residues_win := I.
    Definition each_is_an_exception := I.`,
  "Repeats.v": "From DistinctParts Require Import RepeatsStep. Definition no_exceptions := repeats_step.",
};

/** @param {Record<string, string>} changes Files that replace the stand-ins or join them. */
function check(changes) {
  const folder = mkdtempSync(join(tmpdir(), "proof-"));
  try {
    for (const [name, source] of Object.entries({ ...STAND_INS, ...changes })) {
      writeFileSync(join(folder, name), `${source}\n`);
    }
    return spawnSync("scripts/check-proof", [folder], { encoding: "utf8" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await test("the check passes whole proofs, and names each theorem", { skip }, () => {
  const { status, stdout, stderr } = check({});
  assert.equal(status, 0, stderr);
  const theorems = ["five_exceptions", "smaller_residues_win", "each_is_an_exception", "no_exceptions"];
  assert.equal(stdout, theorems.map((name) => `${name}: Closed under the global context\n`).join(""));
});

for (const { file, lemma, claim, theorem } of [
  { file: "DistinctStep.v", lemma: "distinct_step", claim: "5 = 5", theorem: "five_exceptions" },
  { file: "RepeatsStep.v", lemma: "repeats_step", claim: "0 = 0", theorem: "no_exceptions" },
]) {
  await test(`the check fails when a lemma of ${theorem} is admitted`, { skip }, () => {
    const { status, stderr } = check({ [file]: `Lemma ${lemma} : ${claim}. Admitted.` });
    assert.equal(status, 1, stderr);
    assert.match(stderr, new RegExp(`the proof assumes something\\.\\n(Closed .*\\n)*Axioms:\\n\\S*${lemma}`));
  });

  await test(`the check fails when ${theorem} proves another statement`, { skip }, () => {
    const { status, stderr } = check({ [file]: `Lemma ${lemma} : 1 = 1. Proof. reflexivity. Qed.` });
    assert.equal(status, 1, stderr);
    assert.match(stderr, new RegExp(`The term "${theorem}" has type "1 = 1"`));
  });
}

await test("the check fails when a lemma that no theorem uses is admitted", { skip }, () => {
  const { status, stderr } = check({ "Unused.v": "Lemma unused : False. Admitted." });
  assert.equal(status, 1, stderr);
  assert.match(stderr, /Unused\.v:1:.*\nerror: something is left unproved\./);
});
