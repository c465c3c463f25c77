// Fetches the program. It comes compressed, since many hosts would not compress it.

import { BUILD } from "./build.js";
import { parsed } from "./document.js";
import { Refusal, STALL_MILLISECONDS, fileUrl } from "./files.js";
import { readStages, wholeProgram } from "./stages.js";

/**
 * @typedef {object} Download
 * @property {AbortSignal} signal
 * @property {RequestCache} cache
 * @property {(share: number) => void} onProgress
 * @property {() => void} onStall Unless it is aborted, the download goes on, and may yet recover.
 */

/**
 * @param {Download} download
 * @returns {import("./stages.js").Stages}
 */
export async function* downloadProgram({ signal, cache, onProgress, onStall }) {
  let received = 0;
  let watchdog = 0;
  /** @param {number} bytes */
  function count(bytes) {
    received += bytes;
    clearTimeout(watchdog);
    watchdog = setTimeout(onStall, STALL_MILLISECONDS);
    onProgress(Math.min(1, received / BUILD.bytes));
  }
  /** @type {TransformStream<Uint8Array, Uint8Array>} */
  const counter = new TransformStream({
    transform(chunk, output) {
      count(chunk.length);
      output.enqueue(chunk);
    },
  });

  count(0);
  try {
    const response = await fetch(fileUrl(BUILD.url), { signal, cache });
    if (!response.ok || !response.body) throw new Refusal(response);
    // The single file's copy and the service worker's come at once.
    if (!BUILD.isCompressed || response.headers.has("x-decompressed")) {
      yield await wholeProgram(new Uint8Array(await response.arrayBuffer()));
    } else {
      const counted = response.body.pipeThrough(counter);
      await parsed;
      yield* readStages(new window["xz-decompress"].XzReadableStream(counted));
    }
  } finally {
    clearTimeout(watchdog);
  }
}
