/** Builds and runs programs in a scratch folder, and caches the results. */
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { UserError } from "../common/errors.js";
import type { Program } from "../cards/schema.js";
import { COMPILE_LIMITS, compileFlags, RUN_ENV, RUN_LIMITS, VALGRIND_FLAGS, type Build } from "./builds.js";
import { hashOf, ResultCache } from "./cache.js";
import type { Compiler } from "./compilers.js";
import { readFailure } from "./diagnostics.js";
import { PrecompiledHeaders } from "./headers.js";
import { findCommand, processResultSchema, run, type ProcessResult } from "./process.js";
import { sourcesOf, unitsOf } from "./sources.js";

/** Raise this number when a cache entry's meaning changes in a way that its key does not show. */
const CACHE_VERSION = 1;
const FAST_LINKERS = ["mold", "lld", "gold"];
const EMPTY_PROGRAM = { "program.cpp": "#include <cstddef>\nint main() { delete new int; }\n" };
/** Any other signal came from outside, or from a limit. */
const OWN_SIGNALS = [null, "SIGABRT", "SIGSEGV", "SIGBUS", "SIGILL", "SIGFPE", "SIGTRAP"];

/** `ran` is absent where the build failed, or is not one to run. */
const buildResultSchema = z.object({ built: processResultSchema, ran: processResultSchema.optional() });
type BuildResult = z.infer<typeof buildResultSchema>;

interface Job {
  compiler: Compiler;
  build: Build;
  flags: string[];
  sources: Record<string, string>;
}

function isBroken({ code, stderr }: ProcessResult): boolean {
  return code !== 0 && readFailure(stderr).kind === "broken";
}

/** A program that was killed from outside has shown nothing. */
export function isKilled({ limit, signal }: ProcessResult): boolean {
  return limit === undefined && !OWN_SIGNALS.includes(signal);
}

function isRepeatable({ built, ran }: BuildResult): boolean {
  if (built.code !== 0) return built.limit === undefined && !isBroken(built);
  return ran === undefined || (ran.limit === undefined && !isKilled(ran));
}

function memoised<T>(promises: Map<string, Promise<T>>, key: string, make: () => Promise<T>): Promise<T> {
  const promise = promises.get(key) ?? make();
  promises.set(key, promise);
  return promise;
}

export class NativeBuilder {
  readonly valgrind = findCommand("valgrind");
  readonly cache: ResultCache<BuildResult>;
  private readonly headers: PrecompiledHeaders;
  private readonly results = new Map<string, Promise<BuildResult>>();
  private readonly probes = new Map<string, Promise<string[]>>();

  constructor(
    private readonly scratch: string,
    cacheFolder: string | undefined,
  ) {
    this.cache = new ResultCache(cacheFolder, buildResultSchema.refine(isRepeatable));
    this.headers = new PrecompiledHeaders(scratch);
  }

  async attempt(program: Program, compiler: Compiler, build: Build, extra: string[] = []): Promise<BuildResult> {
    const library = build === "optimised" ? await this.libraryFlags(compiler) : [];
    const flags = [...compileFlags(compiler, program.std, build), ...library, ...extra];
    const job = { compiler, build, flags, sources: sourcesOf(program) };
    const settings = [RUN_ENV, RUN_LIMITS[build], VALGRIND_FLAGS];
    const key = hashOf([CACHE_VERSION, compiler.identity, build, flags, job.sources, settings]);
    return memoised(this.results, key, () => this.cache.get(key, () => this.build(job)));
  }

  private async build(job: Job): Promise<BuildResult> {
    const [source = "", ...others] = Object.values(job.sources);
    const header = others.length === 0 ? await this.headers.flagsFor(job.compiler, job.flags, source) : [];
    // A link error is checked with the default linker, since that is the one that learners have.
    const linkerFlags = RUN_LIMITS[job.build] === undefined ? [] : await this.linkerFlags(job.compiler, job.build);
    const speedFlags = [...header, ...linkerFlags];
    const quick = await this.execute({ ...job, flags: [...job.flags, ...speedFlags] });
    // Flags for speed must not decide a claim: gold, for one, crashes on an undefined reference in Clang's debug data.
    return speedFlags.length > 0 && isBroken(quick.built) ? this.execute(job) : quick;
  }

  private async execute({ compiler, build, flags, sources }: Job): Promise<BuildResult> {
    const cwd = await mkdtemp(join(this.scratch, "build-"));
    try {
      await Promise.all(Object.entries(sources).map(([name, text]) => writeFile(join(cwd, name), text)));
      const output = build === "syntax" ? ["-fsyntax-only"] : ["-o", "program"];
      // "./" keeps a file name that starts with a hyphen from being read as an option.
      const units = unitsOf(sources).map((name) => `./${name}`);
      const command = [compiler.path, ...flags, `-fdebug-prefix-map=${cwd}=.`, ...output, "-x", "c++", ...units];
      const built = await run(command, { cwd, limits: COMPILE_LIMITS });
      const limits = RUN_LIMITS[build];
      if (built.code !== 0 || limits === undefined) return { built };
      const wrapper = build === "valgrind" ? [this.valgrind ?? "valgrind", ...VALGRIND_FLAGS] : [];
      const ran = await run([...wrapper, "./program"], { cwd, limits, env: RUN_ENV });
      return { built: { ...built, stderr: "" }, ran };
    } finally {
      await rm(cwd, { recursive: true, force: true });
    }
  }

  private probe(compiler: Compiler, build: Build, extra: string[]): Promise<BuildResult> {
    const flags = [...compileFlags(compiler, "c++11", build), ...extra];
    return this.execute({ compiler, build, flags, sources: EMPTY_PROGRAM });
  }

  /** Clang uses libc++ where it is installed, which exposes output that only libstdc++ gives. */
  libraryFlags(compiler: Compiler): Promise<string[]> {
    return memoised(this.probes, `library ${compiler.path}`, async () => {
      if (compiler.family !== "clang") return [];
      const flags = ["-stdlib=libc++"];
      return (await this.probe(compiler, "optimised", flags)).ran?.code === 0 ? flags : [];
    });
  }

  /** The probe also shows that such a build can run: with broken tools, every wrong answer would seem to fail rightly. */
  private linkerFlags(compiler: Compiler, build: Build): Promise<string[]> {
    return memoised(this.probes, `linker ${build} ${compiler.path}`, async () => {
      const present = FAST_LINKERS.filter((name) => findCommand(`ld.${name}`) !== undefined);
      let details = "";
      for (const flags of [...present.map((name) => [`-fuse-ld=${name}`]), []]) {
        const { built, ran } = await this.probe(compiler, build, flags);
        if (ran?.code === 0) return flags;
        details = (ran ?? built).stderr.trim();
      }
      const needs = build === "checked" ? " Are its sanitizer libraries installed?" : "";
      throw new UserError(
        `${compiler.name} cannot make and run the ${build} build of an empty program.${needs}\n${details}`,
      );
    });
  }
}
