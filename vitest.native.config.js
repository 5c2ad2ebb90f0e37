import { defineConfig } from "vitest/config";

const common = { testTimeout: 300_000, hookTimeout: 300_000, maxConcurrency: 2 };
const WITH_BOT = "tests/{contract,faults}/*.native.ts";

/** Tests that need g++, clang++ and valgrind, or much time. `npm test` leaves them out. */
export default defineConfig({
  test: {
    globalSetup: "tests/scratch.ts",
    projects: [
      { test: { ...common, name: "tools", include: ["tests/**/*.native.ts"], exclude: [WITH_BOT] } },
      { test: { ...common, name: "bot", include: [WITH_BOT] } },
    ],
  },
});
