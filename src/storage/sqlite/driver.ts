/**
 * Must be imported before anything that loads better-sqlite3. Its version 12, which Prisma's adapter asks for, can abort
 * during garbage collection when built for Node 24.19 or later; version 13 is sound there but crashes on Node 20.
 */
import module from "node:module";

type Resolve = (name: string, context: object) => object;

interface Hooks {
  registerHooks(hooks: { resolve: (name: string, context: object, next: Resolve) => object }): void;
}

function hasVersion13(): boolean {
  try {
    module.createRequire(import.meta.url).resolve("better-sqlite3-13");
    return true;
  } catch {
    // It is an optional dependency, since npm must skip it on Node 20.
    return false;
  }
}

if (parseInt(process.versions.node) >= 24 && hasVersion13()) {
  (module as unknown as Hooks).registerHooks({
    // Under pnpm, Prisma's adapter cannot see a dependency of ours, so it is looked up from here.
    resolve: (name, context, next) =>
      name === "better-sqlite3"
        ? next("better-sqlite3-13", { ...context, parentURL: import.meta.url })
        : next(name, context),
  });
}
