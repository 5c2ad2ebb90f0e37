// npm's `prepare` step: the build, and what `npm install --global GIT_URL` needs before it.
//
// npm clones a git URL and runs a second npm there to fetch the build tools. Where that one inherits --global, it
// fetches nothing, and replaces the folder of the install with a link to the clone, which is about to be deleted. Both
// run this script, the second npm first.
//
// package.json bundles one small dependency, because npm unpacks a package with a bundle before any of its other
// dependencies. Otherwise they would be unpacked into that folder while it is being replaced.
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { env } = process;
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";
const inNpmClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone[^\\/]*$/.test(process.cwd());

function replaceLinkWithFolder() {
  const modules = process.platform === "win32" ? "node_modules" : "lib/node_modules";
  const folder = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(folder) !== realpathSync(".")) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

function installBuildTools() {
  const flags = ["--global=false", "--location=project", "--prefix=.", "--include=dev", "--ignore-scripts"];
  // npm refuses --allow-scripts for a project's own install.
  const options = { stdio: ["ignore", 2, 2], env: { ...env, npm_config_allow_scripts: undefined } };
  execFileSync(process.execPath, [env.npm_execpath, "ci", "--no-audit", "--no-fund", ...flags], options);
}

// The second npm leaves the build to the first, which would repeat it.
if (!inNpmClone || env._PACOTE_NO_PREPARE_ === undefined) {
  if (inNpmClone && isGlobal) {
    replaceLinkWithFolder();
    installBuildTools();
  }
  await import("./build.js");
}
