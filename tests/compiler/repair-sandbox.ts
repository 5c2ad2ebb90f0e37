import { afterAll } from "vitest";
import { headerCacheFolder } from "../../src/prove/cache.js";
import { examinerOf } from "../../src/compiler/repair-examiner.js";
import { openSandbox } from "../../src/compiler/wasm/open.js";

/** It shares the headers of `deck prove`, which take long to build. */
export const sandbox = openSandbox({ cacheFolder: headerCacheFolder() });
export const examiner = examinerOf(sandbox, undefined);
afterAll(() => sandbox.close());
