/** The package that the tests in this folder run: the compiled program, with other decks as its bundled ones. */
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");

function changedMs(path: string) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function compile(source: string) {
  const ts = createRequire(import.meta.url)("typescript") as typeof import("typescript");
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8"));
  // A file that is compiled alone has no package.json to say that it is an ES module.
  const options = { compilerOptions: { ...compilerOptions, module: "ESNext" } };
  return ts.transpileModule(readFileSync(join(ROOT, source), "utf8"), options).outputText;
}

/** Another worker may be reading the file, so it is replaced in one step. */
function replaceFile(path: string, text: string) {
  const temporary = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(temporary, path);
}

/** A whole build takes longer than these tests, so only the files that changed since the last one are compiled. */
function copyDist(folder: string) {
  for (const file of readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    const [source, built] = [join("src", file), join("dist", file.replace(/ts$/, "js"))];
    if (changedMs(built) < Math.max(changedMs(source), changedMs("tsconfig.json")))
      replaceFile(join(ROOT, built), compile(source));
    cpSync(join(ROOT, built), join(folder, built));
  }
}

const packages = new Map<string, string>();

/** Gives the entry point of a package that bundles the decks in these folders. */
export function mainWith(deckRoots: string[]) {
  const key = deckRoots.join();
  if (!packages.has(key)) {
    const folder = mkdtempSync(join(process.env.TEST_SCRATCH!, "package-"));
    copyDist(folder);
    cpSync(join(ROOT, "package.json"), join(folder, "package.json"));
    for (const name of ["node_modules", "prisma"]) symlinkSync(join(ROOT, name), join(folder, name), "junction");
    for (const root of deckRoots) cpSync(root, join(folder, "decks"), { recursive: true });
    packages.set(key, join(folder, "dist/cli/main.js"));
  }
  return packages.get(key)!;
}
