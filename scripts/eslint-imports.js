// Two ESLint rules about the direction of imports. Both count imports of types, which eslint-plugin-import-x skips.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";

const SOURCE = resolve(import.meta.dirname, "../src");
const isGenerated = (file) => file.includes(`${sep}generated${sep}`);
const nameOf = (file) => relative(SOURCE, file).replaceAll(sep, "/");

/** Lists the files of this project that a file imports, with the place of each import in its text. */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName).replace(/\.js$/, ".ts"), pos }));
}

const onDisk = new Map();

/** Returns a chain of imports that leads from `file` to `goal`, if there is one. */
function chainTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file) || isGenerated(file) || !existsSync(file)) return undefined;
  seen.add(file);
  if (!onDisk.has(file)) onDisk.set(file, importsOf(file, readFileSync(file, "utf8")));
  for (const { target } of onDisk.get(file)) {
    const rest = chainTo(goal, target, seen);
    if (rest !== undefined) return [file, ...rest];
  }
  return undefined;
}

/** Makes a rule from a function that returns what is wrong with one import, if anything is. */
function importRule(check) {
  return {
    meta: { type: "problem", schema: false },
    create: ({ filename, sourceCode, options, report }) => ({
      Program() {
        for (const { target, pos } of importsOf(filename, sourceCode.text)) {
          const message = check(filename, target, ...options);
          if (message !== undefined) report({ loc: sourceCode.getLocFromIndex(pos), message });
        }
      },
    }),
  };
}

/** Returns the longest key of `layers` that holds the file, with the folder that stands for its `*`. */
function layerOf(file, layers) {
  const matches = Object.keys(layers).flatMap((key) => {
    const [folder] = new RegExp(`^${key.replace("*", "[^/]+(?=/)")}(?=/|\\.ts$)`).exec(nameOf(file)) ?? [];
    return folder === undefined ? [] : { key, folder };
  });
  return matches.sort((a, b) => b.key.length - a.key.length)[0];
}

export default {
  rules: {
    layers: importRule((file, target, layers) => {
      const [from, to] = [layerOf(file, layers), layerOf(target, layers)];
      if (from === undefined)
        return `${nameOf(file)} is in no layer. Add its folder to MAY_IMPORT in eslint.config.js.`;
      if (from.folder === to?.folder || layers[from.key].includes(to?.key)) return undefined;
      return `${from.folder} may not import ${to?.folder ?? nameOf(target)}.`;
    }),
    "no-cycle": importRule((file, target) => {
      const chain = chainTo(file, target, new Set());
      return chain && `These files import each other: ${[file, ...chain].map(nameOf).join(" → ")}.`;
    }),
  },
};
