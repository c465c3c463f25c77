// A make-believe machine for the set-up scripts. It has basic commands, and whatever programs a test gives it.

import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const BASICS = "bash chmod cp curl cut dirname env find gzip mkdir mktemp mv rm sed sha256sum shasum tar";
const basicPaths = execFileSync("bash", ["-c", `type -P ${BASICS} || true`], { encoding: "utf8" });

/** @typedef {{ ok: boolean, output: string, messages: string }} Outcome */

export class Machine {
  home = mkdtempSync(join(tmpdir(), "distinct parts "));

  /** @param {import("node:test").TestContext} context */
  constructor(context) {
    context.after(() => rmSync(this.home, { recursive: true }));
    mkdirSync(this.path("bin"));
    for (const path of basicPaths.trim().split("\n")) {
      symlinkSync(path, this.path(`bin/${path.replace(/.*\//, "")}`));
    }
    this.program("bin/id", "echo 0");
    this.program("bin/uname", "echo Linux x86_64");
  }

  /** @param {string} name */
  path(name) {
    return join(this.home, name);
  }

  /**
   * @param {string} name
   * @param {string} script
   */
  program(name, script) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }

  /**
   * Gives it an apt that knows only these packages.
   * @param {Record<string, string>} packages The command that each one installs.
   */
  apt(packages) {
    for (const [name, command] of Object.entries(packages)) this.program(`packages/${name}/${command}`, "true");
    const install =
      'case $word in update | install | -*) ;; *) cp "$HOME/packages/$word"/* "$HOME/bin" || exit ;; esac';
    this.program("bin/apt-get", `for word; do ${install}; done`);
  }

  /**
   * Runs shell commands as one of the scripts would.
   * @param {string} commands
   * @param {Record<string, string>} variables
   * @returns {Promise<Outcome>}
   */
  run(commands, variables = {}) {
    const script = `set -euo pipefail
      . scripts/lib/setup.sh
      APPLICATIONS="$HOME/system/Applications" SNAPS="$HOME/system/snap"
      ${commands}`;
    const env = { HOME: this.home, PATH: this.path("bin"), ...variables };
    return new Promise((resolve) => {
      execFile("bash", ["--norc", "-c", script], { env, timeout: 60_000 }, (error, output, messages) => {
        resolve({ ok: !error, output: output.trim(), messages });
      });
    });
  }
}
