/** What wasm-bindgen writes to start the program. */
interface Bindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
}

/** Defined by scripts/lib/package.mjs. As a function, its text can be given to a worker. */
declare function makeBindings(): Bindings;

/** Its result, in a worker. */
declare const wasm_bindgen: Bindings;

/** Defined by scripts/lib/package.mjs: where the program is. The single file has no service worker. */
declare const BUILD: {
  url: string;
  bytes: number;
  isCompressed: boolean;
  serviceWorker?: string;
  /** A tiny picture, by which the directory of the files is known. */
  marker?: string;
  proofFiles?: { name: string; integrity?: string };
};

interface Window {
  /** Defined by a script at the end of the page, if the program is compressed. */
  "xz-decompress": typeof import("xz-decompress");
}
