// What differs from build to build. scripts/lib/boot.mjs makes this module.

/** Those of the program's exports that hold its state. */
export type Exports = WebAssembly.Exports & { memory: WebAssembly.Memory; __wbindgen_externrefs: WebAssembly.Table };

/** What wasm-bindgen writes to start the program, and two of its inner functions. */
export interface Bindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<Exports>;
  initSync(options: { module: WebAssembly.Module }): unknown;
  imports(): WebAssembly.Imports;
  /** Sends all further calls to this instance. */
  adopt(instance: WebAssembly.Instance, module: WebAssembly.Module): unknown;
}

/** The file with the code that one kind of link needs beyond the core. */
export interface Supplement {
  url: string;
  bytes: number;
}

/** As a function, its text can be given to a worker. */
export function makeBindings(): Bindings;

/** Where the program is. The single file has no service worker. */
export const BUILD: {
  url: string;
  bytes: number;
  /** How much of that file the core takes. */
  coreBytes: number;
  /** The lengths of the core and of the rest, once they are decompressed. */
  moduleBytes: number;
  restBytes: number;
  supplements: Record<string, Supplement | undefined>;
  /** The address at which the program's variables begin. */
  constantsEnd: number;
  isCompressed: boolean;
  serviceWorker?: string;
  /** A tiny picture, by which the directory of the files is known. */
  marker?: string;
  proofFiles: { name: string; integrity?: string };
};
