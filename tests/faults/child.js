/**
 * Runs the built server as `cppdrill serve` does, on a clock that the parent sets. It loads at once and starts on
 * request. Its argument is the path of the package's `main.js`.
 */
import { pathToFileURL } from "node:url";

const load = (path) => import(new URL(`../${path}.js`, pathToFileURL(process.argv[2])).href);

await load("storage/sqlite/driver");
const { withoutOptimising } = await load("server/v8-flags");
const [{ startServer }] = await withoutOptimising(() =>
  Promise.all(["server/server", "platforms/discord/platform", "platforms/slack/platform"].map(load)),
);

let aheadMs = 0;
let server;

async function carryOut(instruction) {
  aheadMs = instruction.aheadMs;
  if (instruction.start) {
    server = await withoutOptimising(() => startServer(instruction.start, { clock: () => Date.now() + aheadMs }));
    process.on("unhandledRejection", (err) => server.services.log.error({ err }, "Unhandled"));
    server.ticker?.start();
  } else if (instruction.idle) for (const platform of server.platforms.values()) await platform.idle();
  else void server.ticker?.tick();
  process.send(instruction.id);
}

process.on("message", (instruction) => void carryOut(instruction));
process.on("disconnect", () => process.exit());
