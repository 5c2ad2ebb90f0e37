import { defineConfig } from "vitest/config";

const common = { testTimeout: 300_000, hookTimeout: 300_000 };
const FAULTS = "tests/faults/*.native.ts";

/** Tests that need g++, clang++ and valgrind, or much time. `npm test` leaves them out. */
export default defineConfig({
  test: {
    globalSetup: "tests/scratch.ts",
    projects: [
      // These files share their worker's modules, and with them one warm sandbox.
      { test: { ...common, name: "tools", include: ["tests/**/*.native.ts"], exclude: [FAULTS], isolate: false } },
      // These mostly wait, so they run side by side, after the tests whose sandbox needs a core to itself.
      { test: { ...common, name: "faults", include: [FAULTS], maxWorkers: 3, sequence: { groupOrder: 1 } } },
    ],
  },
});
