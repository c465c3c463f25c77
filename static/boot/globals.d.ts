/** Defined by the script that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

declare namespace wasm_bindgen {
  function initSync(options: { module: WebAssembly.Module }): unknown;
}

interface ProgramFile {
  url: string;
  bytes: number;
}

/** Defined by scripts/lib/package.mjs. The single file has neither a compressed program nor a service worker. */
declare const BUILD: { plain: ProgramFile; compressed?: ProgramFile; serviceWorker?: string };

interface Program {
  module: WebAssembly.Module;
  /** The script that wasm-bindgen wrote for it. */
  bindings: string;
}
