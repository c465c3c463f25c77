interface StoredFile {
  name: string;
  /** Its hash, in the form that `fetch` checks. */
  integrity: string;
}

/** Defined by scripts/lib/package.mjs. */
declare const BUILD: { id: string; plain: StoredFile; compressed: StoredFile; fonts: StoredFile[] };
