import { headerCacheFolder } from "../../src/prove/cache.js";

/** The tests share the precompiled headers of `deck prove`, since each set takes seconds to build. */
export const CACHE_FOLDER = headerCacheFolder();

export const inMain = (body, std = "c++17") => ({ source: `int main() {\n${body}\n}`, std, mode: "run" });
export const program = (source, std = "c++17") => ({ source, std, mode: "run" });
