/** Starts the compiler's process with as few permissions as it needs. */
import { fork, type ChildProcess } from "node:child_process";
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { constants, setPriority } from "node:os";
import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compiler } from "./header-cache.js";
import { COMPILE_MEGABYTES } from "./limits.js";

const PAGES_PER_MEGABYTE = 16;
/** Clang needs this much stack for 1,024 nested templates. It must stay well under the system's 8 MB. */
const ENGINE_STACK_KILOBYTES = 5000;

/** The heap has no limit of its own, since with a small one V8 collects in full whenever WebAssembly takes memory. */
const ENGINE_FLAGS = [
  `--wasm-max-mem-pages=${COMPILE_MEGABYTES * PAGES_PER_MEGABYTE}`,
  `--stack-size=${ENGINE_STACK_KILOBYTES}`,
  "--wasm-lazy-validation",
  "--expose-gc",
  "--no-warnings",
];

const CHILD_PACKAGES = ["@bjorn3/browser_wasi_shim", "lru-cache"];
const HERE = fileURLToPath(import.meta.url);
const require = createRequire(import.meta.url);

/** Returns the folder in which the child looks for a package, without following any symbolic link on the way. */
function packageFolder(name: string): string {
  const candidates = (require.resolve.paths(name) ?? []).map((modules) => join(modules, name));
  const folder = candidates.find(existsSync);
  if (folder === undefined) throw new Error(`Cannot find module '${name}'`);
  return folder;
}

/** In case code escapes from WebAssembly, Node itself refuses it other files and other processes. */
function permissionFlags(cacheFolder: string, compiler: Compiler): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  const own = ["../../../../package.json", "../../../common/truncate.js", "../../sandbox.js", "../*"].map((path) =>
    join(HERE, path),
  );
  const folders = [...CHILD_PACKAGES.map(packageFolder), compiler.folder, cacheFolder];
  return [
    stable ? "--permission" : "--experimental-permission",
    ...[...own, ...folders.map((folder) => join(folder, "*"))].map((path) => `--allow-fs-read=${path}`),
    `--allow-fs-write=${join(cacheFolder, "*")}`,
    "--allow-worker",
    // To resolve a link to a package, Node would need to read the folders above it, such as all of node_modules.
    "--preserve-symlinks",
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
    extension === ".ts" ? ["--import", pathToFileURL(require.resolve("tsx")).href] : permissionFlags(folder, compiler);
  const child = fork(join(dirname(HERE), `child${extension}`), [folder, compiler.folder, compiler.version], {
    env: {},
    execArgv: [...ENGINE_FLAGS, ...flags],
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  try {
    if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The system refuses this where the bot's priority is lower still, and then the child has inherited that one.
  }
  return child;
}
