/** Starting the compiler's process, with as little as it can do with. */
import { fork, type ChildProcess } from "node:child_process";
import { mkdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { constants, setPriority } from "node:os";
import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compiler } from "./header-cache.js";
import { COMPILE_MEGABYTES } from "./limits.js";

const PAGES_PER_MEGABYTE = 16;
/** Clang needs it for 1,024 nested templates. It must stay well under the 8 MB that the system gives a process. */
const ENGINE_STACK_KILOBYTES = 5000;

/** The parent limits the whole process. A small heap would have V8 collect in full whenever WebAssembly takes memory. */
const ENGINE_FLAGS = [
  `--wasm-max-mem-pages=${COMPILE_MEGABYTES * PAGES_PER_MEGABYTE}`,
  `--stack-size=${ENGINE_STACK_KILOBYTES}`,
  "--wasm-lazy-validation",
  "--expose-gc",
  "--no-warnings",
];

const HERE = fileURLToPath(import.meta.url);
const locate = (name: string): string => createRequire(import.meta.url).resolve(name);

/** A second wall, behind WebAssembly's: Node itself refuses other files, and other processes. */
function permissionFlags(cacheFolder: string, compiler: Compiler): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  const root = join(HERE, "../../../..");
  const shim = join(locate("@bjorn3/browser_wasi_shim"), "../..");
  const readable = [join(dirname(HERE), ".."), shim, compiler.folder, cacheFolder].map((folder) => join(folder, "*"));
  return [
    stable ? "--permission" : "--experimental-permission",
    ...[join(root, "package.json"), ...readable].map((path) => `--allow-fs-read=${path}`),
    `--allow-fs-write=${join(cacheFolder, "*")}`,
    "--allow-worker",
  ];
}

function prepareFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    return realpathSync(folder);
  } catch {
    // The child works without a cache, and reports why it cannot write one.
    return folder;
  }
}

export function launch(cacheFolder: string, compiler: Compiler): ChildProcess {
  const folder = prepareFolder(cacheFolder);
  const extension = extname(HERE);
  // tsx needs a process and files of its own, so running from source goes without the permission model.
  const flags =
    extension === ".ts" ? ["--import", pathToFileURL(locate("tsx")).href] : permissionFlags(folder, compiler);
  const child = fork(join(dirname(HERE), `child${extension}`), [folder, compiler.folder, compiler.version], {
    env: {},
    execArgv: [...ENGINE_FLAGS, ...flags],
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  try {
    if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Refused where the bot's own priority is lower still, and the child has inherited that.
  }
  return child;
}
