interface StoredFile {
  name: string;
  /** Its hash, in the form that `fetch` checks. */
  integrity: string;
}

/** Defined by scripts/lib/package.mjs. */
declare const BUILD: { id: string; files: StoredFile[] };

interface ServiceWorkerGlobalScope {
  /** Its script comes first, if the program is compressed. */
  "xz-decompress": typeof import("xz-decompress");
}
