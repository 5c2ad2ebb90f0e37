import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

interface ClientConfig {
  activeProvider: string;
  compilerWasm: object;
}

/** Prisma imports its query compiler as a module of base64 text, which would keep 4 MB in memory for good. */
function readQueryCompiler(provider: string): Promise<object> {
  const name = `@prisma/client/runtime/query_compiler_small_bg.${provider}.wasm-base64.js`;
  const source = readFileSync(createRequire(import.meta.url).resolve(name), "utf8");
  const base64 = source.slice(source.indexOf('"') + 1, source.lastIndexOf('"'));
  return Promise.resolve(new WebAssembly.Module(Buffer.from(base64, "base64")));
}

const OPTIONS = {
  // Any other format captures a stack trace for every query.
  errorFormat: "minimal",
  transactionOptions: { timeout: 600_000 },
  __internal: {
    configOverride: (config: ClientConfig): ClientConfig => ({
      ...config,
      compilerWasm: {
        ...config.compilerWasm,
        getQueryCompilerWasmModule: () => readQueryCompiler(config.activeProvider),
      },
    }),
  },
} as const;

/** Prisma accepts `__internal`, but its types do not. */
export const CLIENT_OPTIONS: Omit<typeof OPTIONS, "__internal"> = OPTIONS;
