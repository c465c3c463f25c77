interface StoredFile {
  name: string;
  /** Its hash, in the form that `fetch` checks. */
  integrity: string;
}

/** Defined by scripts/lib/package.mjs. The page works without the extras: its fonts and the Coq archive. */
declare const BUILD: { id: string; program: StoredFile; extras: StoredFile[] };

interface ServiceWorkerGlobalScope {
  /** Its script comes first, if the program is compressed. */
  "xz-decompress": typeof import("xz-decompress");
}
