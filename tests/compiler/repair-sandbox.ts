import { afterAll } from "vitest";
import { headerCacheFolder } from "../../src/prove/cache.js";
import { createGrader } from "../../src/compiler/claim-grader.js";
import { openSandbox } from "../../src/compiler/wasm/open.js";

/** It shares the headers of `deck prove`, which take long to build. */
export const sandbox = openSandbox({ cacheFolder: headerCacheFolder() });
export const grader = createGrader(sandbox, undefined);
afterAll(() => sandbox.close());
