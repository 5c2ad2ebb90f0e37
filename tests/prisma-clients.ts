/** The tests import the generated Prisma clients, which must not be older than the schema. */
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");

export function setup() {
  const changedMs = (path: string) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changedMs("prisma/schema.prisma") > changedMs("src/storage/generated/postgres/client.ts"))
    execFileSync(process.execPath, ["scripts/build.js", "--client-only"], { cwd: ROOT, stdio: "inherit" });
}
