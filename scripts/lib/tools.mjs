// Runs the build's own small programs. They are plain Rust, so they work wherever the page compiles.

import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const TARGET = process.env.CARGO_TARGET_DIR ?? "target";
export const IS_FOR_DEVELOPMENT = process.env.TRUNK_PROFILE === "debug";

/**
 * @param {"stages" | "xz"} name Its folder in scripts.
 * @param {string[]} parameters
 * @param {Buffer | string} input
 */
export function runTool(name, parameters, input) {
  const crate = ["--manifest-path", `scripts/${name}/Cargo.toml`, "--target-dir", join(TARGET, name)];
  const command = ["run", "--quiet", "--release", "--locked", ...crate, "--", ...parameters];
  return execFileSync("cargo", command, { input, maxBuffer: Infinity });
}
