// Fetches the archive of the Coq files, when the program asks for it.
/* exported fetchProofFiles */

/** It rejects unless it gets the very bytes that were built. */
async function fetchProofFiles() {
  if (!BUILD.proofFiles) throw new Error("this build has no archive");
  const { name, integrity } = BUILD.proofFiles;
  // The browser's own cache may hold a wrong answer.
  const response = await fetch(name, { integrity, cache: "no-store" });
  return new Blob([await response.arrayBuffer()], { type: "application/zip" });
}
