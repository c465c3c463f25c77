/**
 * The link to a list of slides, as the manual defines it.
 * @param {string[][]} slides Each is a link, a caption and an answer.
 */
export function slidesLink(slides) {
  const encoded = slides.map((slide) => Buffer.from(JSON.stringify(slide)).toString("base64url"));
  return `#slides=1.${String(slides.length)}.${encoded.join(".")}`;
}
