/** One job, from source to result. */
import type { Diagnostic, Result } from "../sandbox.js";
import { readDiagnostics, readLinkErrors } from "./diagnostics.js";
import { execute, IMPORTS } from "./execute.js";
import { compileCommand, FILES, LINK_COMMAND, type Dialect } from "./flags.js";
import { MAX_ERRORS, overLimit } from "./limits.js";
import type { Phase, WasmJob } from "./protocol.js";
import type { ToolResult, Toolchain } from "./toolchain.js";
import * as unsupported from "./unsupported.js";

export interface CompileEnvironment {
  tool: Toolchain;
  headers(dialect: Dialect): Buffer;
  /** Tells the parent to start that phase's timer. */
  enter(phase: Phase): Promise<void>;
}

type Compiled = ToolResult & { diagnostics: Diagnostic[] };

async function compile(environment: CompileEnvironment, job: WasmJob): Promise<Compiled> {
  await environment.enter("prepare");
  const files = { [FILES.source]: job.source, ...(!job.bare && { [FILES.headers]: environment.headers(job) }) };
  await environment.enter("compile");
  const outcome = environment.tool(compileCommand(job, job.bare ? "none" : "common"), files);
  return { ...outcome, diagnostics: readDiagnostics(outcome.log) };
}

/** Whether the diagnostic is gone when the same code is checked with 64-bit types. */
async function needsWideTypes(environment: CompileEnvironment, job: WasmJob, diagnostic: Diagnostic): Promise<boolean> {
  const { diagnostics } = await compile(environment, { ...job, mode: "check" });
  const { severity, file, line } = diagnostic;
  return !diagnostics.some((other) => other.severity === severity && other.file === file && other.line === line);
}

export async function runJob(environment: CompileEnvironment, job: WasmJob): Promise<Result> {
  const { succeeded, diagnostics, artefact: object, log } = await compile(environment, job);
  const error = diagnostics.find(({ severity }) => severity === "error");
  const lacking = error && unsupported.inCompile(job.source, error);
  if (lacking !== undefined) return { outcome: "unsupported", what: lacking };

  const candidates = error ? [error] : diagnostics.filter(({ severity }) => severity === "warning");
  const suspect = job.mode === "run" && candidates.find((it) => unsupported.mayNeedWideTypes(it, job.source));
  if (suspect && (await needsWideTypes(environment, job, suspect)))
    return { outcome: "unsupported", what: unsupported.WIDE_TYPES };

  if (error) return { outcome: "compile-error", diagnostics };
  if (!succeeded) throw new Error(`the compiler failed with no error in the code: ${log.slice(-300)}`);
  if (job.mode === "check") return { outcome: "compiles", diagnostics };
  if (unsupported.startsThreads(object)) return { outcome: "unsupported", what: unsupported.THREADS };

  const linked = environment.tool(LINK_COMMAND, { [FILES.object]: object, [FILES.imports]: IMPORTS });
  if (!linked.succeeded) return linkFailure(linked.log);
  await environment.enter("run");
  return execute(linked.artefact, job);
}

function linkFailure(log: string): Result {
  const errors = readLinkErrors(log);
  if (errors.length === 0) throw new Error(`the linker failed with no error in the code: ${log.slice(-300)}`);
  if (errors.some((error) => /memory too (small|large)/.test(error))) return overLimit("run-memory");
  const lacking = unsupported.inLink(errors);
  if (lacking !== undefined) return { outcome: "unsupported", what: lacking };
  return { outcome: "link-error", message: errors.slice(0, MAX_ERRORS).join("\n") };
}
