// What chat and mail show for a link. It is the same for every link, as no server sees the fragment.

/** @param {string} text */
const quoted = (text) => `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;

/**
 * Open Graph tags. They name no `og:url`, since some services would link to it and drop the settings.
 * @param {{ title: string, sentence: string, picture: { name: string, contents: Buffer }, site?: string }} preview
 */
export function previewTags({ title, sentence, picture, site }) {
  // Most services need the picture's whole address.
  const image = site ? new URL(picture.name, site.replace(/\/?$/, "/")).href : picture.name;
  const properties = {
    "og:type": "website",
    "og:title": title,
    "og:description": sentence,
    "og:image": image,
    // A PNG's header holds its size at these offsets.
    "og:image:width": String(picture.contents.readUInt32BE(16)),
    "og:image:height": String(picture.contents.readUInt32BE(20)),
    "og:image:alt": "The first screen of the page",
  };
  const tags = Object.entries(properties).map(([name, text]) => `<meta property="${name}" content=${quoted(text)} />`);
  return [...tags, '<meta name="twitter:card" content="summary_large_image" />'].join("\n");
}
