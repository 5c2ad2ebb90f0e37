/** FAULT_KILLS sets how many kills, and FAULT_SEED when they come. */
import { it, type TestContext } from "vitest";
import { ON_POSTGRES } from "../contract/databases.js";
import { runBusyDays, SEED } from "./busy-days.js";
import { MINUTE, FaultHarness } from "./fault-harness.js";

const KILLS = Number(process.env.FAULT_KILLS ?? 3);
const LEARNERS_EACH = 4;
const WITHIN_REQUESTS = 10;
/** A restarted bot mostly waits, so a long run is shared among several installations that run side by side. */
const KILLS_EACH = 250;
/** While several bots are starting on one machine, another may not get to acknowledge within Discord's 3 seconds. */
const SHARED_ACK_MS = 15_000;

const installations = Array.from({ length: Math.ceil(KILLS / KILLS_EACH) }, (_, index) => ({
  count: Math.min(KILLS_EACH, KILLS - index * KILLS_EACH),
  seed: SEED + index,
}));

async function openFaultHarness({ onTestFinished }: TestContext) {
  const harness = new FaultHarness();
  await harness.open(installations.length > 1 ? { ackMs: SHARED_ACK_MS } : {});
  onTestFinished(() => harness.close());
  return harness;
}

it.concurrent.for(installations)(
  "loses no answer and doubles no message in $count kills, with the seed $seed",
  { timeout: 120_000 + KILLS_EACH * 60_000 },
  async ({ count, seed }, context) => {
    const harness = await openFaultHarness(context);
    const start = () => harness.start({}, { preloadNext: true });
    let bot = await start();
    await harness.enrol(LEARNERS_EACH);
    await runBusyDays(harness, {
      count,
      seed,
      withinRequests: WITHIN_REQUESTS,
      cause: () => harness.kill(bot),
      async recover() {
        await harness.skip(2 * MINUTE);
        bot = await start();
      },
    });
  },
);

it.runIf(ON_POSTGRES)("has one worker finish what a killed one began", async (context) => {
  const harness = await openFaultHarness(context);
  const [, , target] = await Promise.all(
    ["chat", "worker", "worker"].map((role) => harness.start({ CPPDRILL_ROLE: role })),
  );
  await harness.enrol(LEARNERS_EACH);
  await runBusyDays(harness, {
    count: 1,
    seed: SEED,
    withinRequests: WITHIN_REQUESTS,
    cause: () => harness.kill(target),
    recover: () => harness.skip(2 * MINUTE),
  });
});
