/** The package that the tests in this folder run: the checkout itself, or a copy that bundles the fixture decks. */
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
import { ARTICLE_DECKS, TRIAL_DECKS } from "../fixtures/deck-roots.js";

const ROOT = join(import.meta.dirname, "../..");
const MAIN = "dist/cli/main.js";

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

/**
 * A whole build takes longer than these tests, so only the files that changed since the last one are compiled. Gives
 * the paths of all compiled files.
 */
function updateDist() {
  const files = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".ts"))
    .map((file) => {
      const [source, built] = [join("src", file), join("dist", file.replace(/ts$/, "js"))];
      if (changedMs(built) < Math.max(changedMs(source), changedMs("tsconfig.json")))
        replaceFile(join(ROOT, built), compile(source));
      return built;
    });
}

export function mainWithBundledDecks() {
  updateDist();
  return join(ROOT, MAIN);
}

let copy: string | undefined;

export function mainWithFixtureDecks() {
  if (copy === undefined) {
    copy = mkdtempSync(join(process.env.TEST_SCRATCH!, "package-"));
    for (const file of [...updateDist(), "package.json"]) cpSync(join(ROOT, file), join(copy, file));
    for (const name of ["node_modules", "prisma"]) symlinkSync(join(ROOT, name), join(copy, name), "junction");
    for (const root of [TRIAL_DECKS, ARTICLE_DECKS]) cpSync(root, join(copy, "decks"), { recursive: true });
  }
  return join(copy, MAIN);
}
