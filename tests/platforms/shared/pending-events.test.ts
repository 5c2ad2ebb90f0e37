import { expect, it, vi } from "vitest";
import { createLog } from "../../../src/common/log.js";
import { PendingEvents } from "../../../src/platforms/shared/pending-events.js";

it("tries once to store a removal that was still queued when the adapter stopped", async () => {
  const events = new PendingEvents(createLog("error", [], { write: () => {} }));
  await events.stop();
  const write = vi.fn().mockRejectedValue(new Error("The disk is full."));
  await events.storeMembership(write);
  expect(write).toHaveBeenCalledTimes(1);
});
