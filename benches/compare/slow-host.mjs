// A host behind a slow line, which compresses only text. A browser's own throttling would spare its service worker.

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { host } from "../../scripts/lib/host.mjs";

// Lighthouse's mobile profile.
const BYTES_PER_MILLISECOND = (1.6 * 1024 * 1024) / 8 / 1000;
const LATENCY_MILLISECONDS = 150;
const PIECE_BYTES = 4096;

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** @param {string} path */
function prepare(path) {
  const contents = readFileSync(path);
  const type = MEDIA_TYPES[extname(path)] ?? "application/octet-stream";
  const isText = type.startsWith("text/");
  const body = isText ? gzipSync(contents) : contents;
  const etag = `"${createHash("sha256").update(contents).digest("hex")}"`;
  const encoding = isText ? { "content-encoding": "gzip" } : {};
  return { body, headers: { "content-type": type, "content-length": body.length, etag, ...encoding } };
}

/** @param {string} directory */
export function slowHost(directory) {
  /** @type {Map<string, ReturnType<typeof prepare>>} */
  const files = new Map();
  // All answers share the line.
  let lineIsFreeAt = 0;

  /**
   * @param {import("node:http").ServerResponse} response
   * @param {Buffer} body
   */
  async function trickle(response, body) {
    let readyAt = performance.now();
    for (let start = 0; start < body.length && !response.destroyed; start += PIECE_BYTES) {
      const piece = body.subarray(start, start + PIECE_BYTES);
      // A timer that fires late must not slow the line.
      lineIsFreeAt = Math.max(lineIsFreeAt, readyAt) + piece.length / BYTES_PER_MILLISECOND;
      readyAt = lineIsFreeAt;
      await sleep(Math.max(0, readyAt - performance.now()));
      response.write(piece);
    }
    response.end();
  }

  /**
   * @param {import("node:http").IncomingMessage} request
   * @param {import("node:http").ServerResponse} response
   */
  async function answer(request, response) {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const path = join(directory, pathname === "/" ? "index.html" : pathname);
    if (!existsSync(path)) return void response.writeHead(404).end();
    const latency = sleep(LATENCY_MILLISECONDS);
    const file = files.get(path) ?? prepare(path);
    files.set(path, file);
    await latency;
    if (request.headers["if-none-match"] === file.headers.etag) return void response.writeHead(304).end();
    await trickle(response.writeHead(200, file.headers), file.body);
  }

  return host(directory, { intercept: (request, response) => void answer(request, response) });
}
