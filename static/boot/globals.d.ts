interface Window {
  /** Defined by a script at the end of the page, if the program is compressed. */
  "xz-decompress": typeof import("xz-decompress");
}
