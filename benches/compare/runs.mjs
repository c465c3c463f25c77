// Repeating a measurement, and printing it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

/** @typedef {{ seconds: number, productSeconds: number, megabytes: number, additions: number, value: string }} Native */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
/** @param {number} seconds */
export const time = (seconds) => (seconds < 1 ? `${(1000 * seconds).toFixed(0)} ms` : `${seconds.toPrecision(3)} s`);
/** @param {number} count */
export const billions = (count) => `${(count / 1e9).toFixed(1)}·10⁹`;
/** @param {...(string | number)} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {...string} headings */
export function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
}

/**
 * @template T
 * @param {number} runs
 * @param {() => T | Promise<T>} measure
 */
export async function repeat(runs, measure) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await measure());
  return results;
}

/**
 * The run of median time. All must give the same value.
 * @template {{ seconds: number, value: string }} T
 * @param {T[]} runs
 */
export function typical(runs) {
  runs.forEach((run) => assert.equal(run.value, runs[0].value));
  return runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
}

/**
 * @param {string} command
 * @param {(string | number)[]} args
 * @param {number} [n]
 */
export function native(command, args, n) {
  const env = { ...process.env, N: String(n) };
  /** @type {unknown} */
  const result = JSON.parse(execFileSync(command, args.map(String), { env, encoding: "utf8", stdio: "pipe" }));
  return /** @type {Native} */ (result);
}

/** @param {number[]} seconds */
export const spread = (seconds) => `median ${time(median(seconds))}, slowest ${time(Math.max(...seconds))}`;
