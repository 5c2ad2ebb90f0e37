import { createGrader } from "../../src/compiler/claim-grader.js";
import { openSandbox } from "../../src/compiler/wasm/open.js";
import { CACHE_FOLDER } from "./sandbox-support.js";

/** All files of a worker share this sandbox, since a new one is slow until V8 has optimised it. It ends with the worker. */
export const sandbox = openSandbox({ cacheFolder: CACHE_FOLDER });
export const grader = createGrader(sandbox, undefined);
