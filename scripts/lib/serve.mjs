import { host } from "./host.mjs";

const port = process.argv.at(2) ?? process.env.PORT ?? "8080";
try {
  const { url } = await host("dist", { port: Number(port) });
  console.log(`Distinct Parts is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`error: cannot serve on port ${port} (${String(error)}).\nName another: scripts/serve 8081`);
  process.exitCode = 1;
}
