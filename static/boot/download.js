// Fetches the program. It comes compressed, since many hosts would not compress it.

import { BUILD } from "./build.js";
import { parsed } from "./document.js";
import { Refusal, STALL_MILLISECONDS, fileUrl } from "./files.js";
import { readStages, wholeProgram } from "./stages.js";

/**
 * @typedef {object} Download
 * @property {import("./build.js").Supplement} [supplement] With it, the first stage comes before the whole.
 * @property {AbortSignal} signal
 * @property {RequestCache} cache
 * @property {(share: number) => void} onProgress
 * @property {() => void} onStall Unless it is aborted, the download goes on, and may yet recover.
 */

/**
 * @param {Response} response
 * @param {(bytes: number) => void} count Is told of each piece that comes.
 */
async function decompressed(response, count) {
  if (!response.ok || !response.body) throw new Refusal(response);
  /** @type {TransformStream<Uint8Array, Uint8Array>} */
  const counter = new TransformStream({
    transform(chunk, output) {
      count(chunk.length);
      output.enqueue(chunk);
    },
  });
  const counted = response.body.pipeThrough(counter);
  await parsed;
  return new window["xz-decompress"].XzReadableStream(counted);
}

/**
 * @param {Download} download
 * @returns {import("./stages.js").Stages}
 */
export async function* downloadProgram({ supplement, signal, cache, onProgress, onStall }) {
  let awaited = supplement ? BUILD.coreBytes + supplement.bytes : BUILD.bytes;
  let received = 0;
  let watchdog = 0;
  /** @param {number} bytes */
  function count(bytes) {
    received += bytes;
    clearTimeout(watchdog);
    watchdog = setTimeout(onStall, STALL_MILLISECONDS);
    onProgress(Math.min(1, received / awaited));
  }

  /** @param {string} url */
  async function readSupplement(url) {
    try {
      const stream = await decompressed(await fetch(fileUrl(url), { signal, cache }), count);
      return new Uint8Array(await new Response(stream).arrayBuffer());
    } catch {
      // The whole program will do as well.
      awaited = received + BUILD.bytes;
      return undefined;
    }
  }

  count(0);
  try {
    const response = await fetch(fileUrl(BUILD.url), { signal, cache });
    if (!response.ok) throw new Refusal(response);
    // The single file's copy and the service worker's come at once.
    if (!BUILD.isCompressed || response.headers.has("x-decompressed")) {
      yield await wholeProgram(new Uint8Array(await response.arrayBuffer()));
    } else {
      // The decoder takes one stream at a time. The browser goes on receiving the other.
      const supplementBytes = supplement && (await readSupplement(supplement.url));
      yield* readStages(await decompressed(response, count), supplementBytes);
    }
  } finally {
    clearTimeout(watchdog);
  }
}
