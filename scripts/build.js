// Generates the Prisma clients and compiles src/ into dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { postgresSchema } from "./postgres-schema.js";

const { resolve } = createRequire(import.meta.url);

function locate(script) {
  try {
    return resolve(script);
  } catch (error) {
    if (error.code !== "MODULE_NOT_FOUND") throw error;
    console.error("cppdrill's build tools are not installed. Run `npm ci`.");
    process.exit(1);
  }
}

function run(script, args, env = {}) {
  execFileSync(process.execPath, [locate(script), ...args], {
    // Standard output belongs to `npm pack --json`.
    stdio: ["ignore", 2, 2],
    env: { ...process.env, ...env },
  });
}

function generate(schemaFile) {
  // `generate` never runs the schema engine, but downloads it unless told that it is there already.
  run("prisma/build/index.js", ["generate", "--no-hints", "--schema", schemaFile], {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: "1",
  });
}

generate("prisma/schema.prisma");
const derived = `prisma/postgres-${process.pid}.prisma`;
writeFileSync(derived, postgresSchema(readFileSync("prisma/schema.prisma", "utf8")));
try {
  generate(derived);
} finally {
  rmSync(derived);
}
if (!process.argv.includes("--client-only")) {
  rmSync("dist", { recursive: true, force: true });
  // Each file compiles by itself, so the libraries' types need not be read. `npm run lint` checks the types.
  run("typescript/lib/tsc.js", ["--noCheck", "--noResolve"]);
  chmodSync("dist/cli/main.js", 0o755);
}
