/** A real PgBouncer on loopback, in front of every database of a test's own PostgreSQL server. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, serverUser, type PostgresServer } from "./postgres-server.js";

const DEBIAN_PROGRAM = "/usr/sbin/pgbouncer";

/** `settings` are values for pgbouncer.ini. The pooler lets `postgres` in with no password. */
export async function startPgBouncer(server: PostgresServer, settings: Record<string, string | number>) {
  const port = await freePort();
  const [file, users] = [join(server.folder, `pgbouncer-${port}.ini`), join(server.folder, "users.txt")];
  const all = { listen_addr: "127.0.0.1", listen_port: port, unix_socket_dir: "", auth_type: "trust", ...settings };
  const lines = Object.entries({ auth_file: users, ...all }).map(([name, value]) => `${name} = ${value}`);
  writeFileSync(users, '"postgres" ""\n', { mode: 0o644 });
  writeFileSync(file, `[databases]\n* = host=127.0.0.1 port=${server.port}\n[pgbouncer]\n${lines.join("\n")}\n`);
  const child = spawn(existsSync(DEBIAN_PROGRAM) ? DEBIAN_PROGRAM : "pgbouncer", [file], serverUser());
  const exit = once(child, "exit");
  let log = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr.on("data", (chunk) => (log += chunk).includes("process up") && resolve());
    exit.then(() => reject(new Error(`PgBouncer did not start: ${log}`)), reject);
  });
  return {
    /** Gives the pooler's address for one of the server's. */
    before: (url: string) => Object.assign(new URL(url), { port }).href,
    async close() {
      child.kill("SIGKILL");
      await exit;
    },
  };
}
