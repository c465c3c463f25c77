// What differs from build to build. scripts/lib/boot.mjs makes this module.

/** What wasm-bindgen writes to start the program. */
export interface Bindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
}

/** As a function, its text can be given to a worker. */
export function makeBindings(): Bindings;

/** Where the program is. The single file has no service worker. */
export const BUILD: {
  url: string;
  bytes: number;
  /** The lengths of its two stages, once they are decompressed. */
  moduleBytes: number;
  patchBytes: number;
  isCompressed: boolean;
  serviceWorker?: string;
  /** A tiny picture, by which the directory of the files is known. */
  marker?: string;
  proofFiles: { name: string; integrity?: string };
};
