import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: ["tests/prisma-clients.ts", "tests/scratch.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Much of the time goes to waiting on sockets and child processes.
    maxWorkers: 3,
    // Files share their worker's modules, so the SDKs and Prisma load and warm up once. A helper must therefore register
    // no hook when it is imported, since that hook would serve only the first file.
    isolate: false,
    // This file picks the SQLite driver. Vite resolves our own imports before its hook could, so those need the alias.
    setupFiles: "src/storage/sqlite/driver.ts",
    alias:
      parseInt(process.versions.node) >= 24 ? [{ find: /^better-sqlite3$/, replacement: "better-sqlite3-13" }] : [],
  },
});
