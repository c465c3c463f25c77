/** Launch options for the installed Chromium, which scripts/lib/browsers.sh finds. */
export const CHROMIUM = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};
