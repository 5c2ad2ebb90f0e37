// The built server on a clock that stands still. Each line of input is a time to tick at, and is answered with the time taken.
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

const load = (file) => import(pathToFileURL(join(process.argv[2], "dist", file)));
await load("storage/sqlite/driver.js");
const { startServer } = await load("server/server.js");

let now = Date.now();
const server = await startServer(process.env, { clock: () => now });
console.log("The server is ready");
for await (const line of createInterface({ input: process.stdin })) {
  now = Number(line);
  const start = performance.now();
  await server.ticker.tick();
  console.log(`tick ${performance.now() - start}`);
}
await server.stop();
