// Fetches the program. It comes compressed, since many hosts would not compress it.

import { BUILD } from "./build.js";
import { parsed } from "./document.js";
import { Refusal, STALL_MILLISECONDS, fileUrl } from "./files.js";

/**
 * @typedef {object} Download
 * @property {AbortSignal} signal
 * @property {RequestCache} cache
 * @property {(share: number) => void} onProgress
 * @property {() => void} onStall The download goes on, and may yet recover.
 */

/**
 * The bytes of the module.
 * @param {Download} download
 */
async function downloadBytes({ signal, cache, onProgress, onStall }) {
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
    // The service worker's copy is no longer compressed, and comes at once.
    if (response.headers.has("x-decompressed")) return await response.arrayBuffer();
    const counted = response.body.pipeThrough(counter);
    await parsed;
    const plain = BUILD.isCompressed ? new window["xz-decompress"].XzReadableStream(counted) : counted;
    return await new Response(plain).arrayBuffer();
  } finally {
    clearTimeout(watchdog);
  }
}

/** @param {Download} download */
export async function downloadProgram(download) {
  const bytes = await downloadBytes(download);
  // The line is free now. A font that came after the first layout would cause a second.
  for (const font of document.fonts) font.load().catch(() => undefined);
  return WebAssembly.compile(bytes);
}
