// Fetches the archive of the Coq files, when the program asks for it.

import { BUILD } from "./build.js";
import { Refusal, fileUrl } from "./files.js";

/**
 * A fetch that checks a hash does not tell the status, so this asks again.
 * @param {string} url
 */
async function throwIfRefused(url) {
  const response = await fetch(url, { cache: "no-store" });
  if (!response.ok) throw new Refusal(response);
}

/** It rejects unless it gets the very bytes that were built, and with a `Refusal` if the host gave an error's status. */
export async function fetchProofFiles() {
  const { name, integrity } = BUILD.proofFiles;
  const url = fileUrl(name);
  try {
    // The browser's own cache may hold a wrong answer.
    const response = await fetch(url, { integrity, cache: "no-store" });
    return new Blob([await response.arrayBuffer()], { type: "application/zip" });
  } catch (error) {
    await throwIfRefused(url);
    throw error;
  }
}
