/** Defined by the script that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

declare namespace wasm_bindgen {
  function initSync(options: { module: WebAssembly.Module }): unknown;
}

/** Defined by scripts/lib/package.mjs: where the program is. The single file has no service worker. */
declare const BUILD: { url: string; bytes: number; isCompressed: boolean; serviceWorker?: string };

interface Window {
  /** Defined by a script at the end of the page, if the program is compressed. */
  "xz-decompress": typeof import("xz-decompress");
}

interface Program {
  module: WebAssembly.Module;
  /** The script that wasm-bindgen wrote for it. */
  bindings: string;
}
