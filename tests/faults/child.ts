/** The server as `cppdrill serve` runs it, on a clock that the parent sets. It loads first and starts when told. */
import "../../src/storage/sqlite/driver.js";
import { startServer, type Server } from "../../src/server/server.js";
import "../../src/platforms/discord/platform.js";
import "../../src/platforms/slack/platform.js";

export interface Order {
  id: number;
  aheadMs: number;
  start?: Record<string, string>;
  idle?: boolean;
}

let aheadMs = 0;
let server: Server;

async function obey(order: Order) {
  aheadMs = order.aheadMs;
  if (order.start) {
    server = await startServer(order.start, { clock: () => Date.now() + aheadMs });
    process.on("unhandledRejection", (err) => server.services.log.error({ err }, "Unhandled"));
    server.ticker?.start();
  } else if (order.idle) for (const platform of server.platforms.values()) await platform.idle();
  else void server.ticker?.tick();
  process.send!(order.id);
}

process.on("message", (order: Order) => void obey(order));
process.on("disconnect", () => process.exit());
