/** Defined by the script that wasm-bindgen writes for the app. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

declare namespace wasm_bindgen {
  /** The script that it writes for the worker has this instead. */
  function initSync(options: { module: WebAssembly.Module }): unknown;
}
