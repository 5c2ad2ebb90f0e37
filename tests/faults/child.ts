/** Runs the server as `cppdrill serve` does, on a clock that the parent sets. It loads at once and starts on request. */
import "../../src/storage/sqlite/driver.js";
import { startServer, type Server } from "../../src/server/server.js";
import "../../src/platforms/discord/platform.js";
import "../../src/platforms/slack/platform.js";

export interface Instruction {
  id: number;
  aheadMs: number;
  start?: Record<string, string>;
  idle?: boolean;
}

let aheadMs = 0;
let server: Server;

async function carryOut(instruction: Instruction) {
  aheadMs = instruction.aheadMs;
  if (instruction.start) {
    server = await startServer(instruction.start, { clock: () => Date.now() + aheadMs });
    process.on("unhandledRejection", (err) => server.services.log.error({ err }, "Unhandled"));
    server.ticker?.start();
  } else if (instruction.idle) for (const platform of server.platforms.values()) await platform.idle();
  else void server.ticker?.tick();
  process.send!(instruction.id);
}

process.on("message", (instruction: Instruction) => void carryOut(instruction));
process.on("disconnect", () => process.exit());
