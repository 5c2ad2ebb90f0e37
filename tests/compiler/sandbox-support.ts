import { join } from "node:path";

/** Kept between runs, since each set of precompiled headers takes seconds to build. */
export const CACHE_FOLDER = process.env.JUDGE_CACHE ?? join(import.meta.dirname, "../../node_modules/.cache/judge");

export const inMain = (body, std = "c++17") => ({ source: `int main() {\n${body}\n}`, std, mode: "run" });
export const program = (source, std = "c++17") => ({ source, std, mode: "run" });
