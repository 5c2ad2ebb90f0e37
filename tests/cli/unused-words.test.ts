import type { Command } from "commander";
import { expect, it } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { importDeck } from "../../src/import/import.js";

function leaves(command: Command, path: string[] = []): [string[], Command][] {
  if (command.commands.length === 0) return [[path, command]];
  return command.commands.flatMap((it) => leaves(it, [...path, it.name()]));
}

/** Gives what is printed for the arguments. No command's own code runs. */
async function printedFor(args: string[]) {
  const program = createProgram(args);
  let printed = "";
  for (const [, command] of leaves(program))
    command.configureOutput({ writeErr: (text) => (printed += text) }).action(() => void (printed = "ran"));
  await program.parseAsync(args, { from: "user" }).catch(() => undefined);
  return printed;
}

it("has every command name an extra argument, and show its usage", async () => {
  for (const [path, { registeredArguments, options }] of leaves(createProgram([]))) {
    if (registeredArguments.some((it) => it.variadic)) continue;
    const required = options.flatMap((it) => (it.mandatory ? [it.long!, "4"] : []));
    const args = [...path, ...required, ...registeredArguments.map((it) => it.argChoices?.[0] ?? "x")];
    expect(await printedFor(args)).toBe("ran");
    expect(await printedFor([...args, "zebra"])).toMatch(new RegExp(`'zebra'[^]*Usage: cppdrill ${path.join(" ")}`));
  }
});

it.each([
  ["status json", "Did you mean --json?"],
  ["schedule --grades 5 --grades 4", "'--grades 5' has no effect before '--grades 4'"],
  ["deck import a --out b --header --no-header", "'--header' has no effect before '--no-header'"],
  ["deck prove --seed 1", "--seed has no effect without --sample"],
  ["deck prove --sample 2 --record rebuild", "--sample has no effect with --record rebuild"],
  ["setup discord --manifest", "--manifest has no effect for Discord"],
  ["deck prove --sample 2 --seed 1 --compiler a --compiler b --json --json", /^ran$/],
])("answers `%s` with %s", async (line, printed) => {
  expect(await printedFor(line.split(" "))).toMatch(printed);
});

it("refuses an import's flag that the file's format has no use for", async () => {
  const collection = Buffer.from("SQLite format 3\0");
  await expect(importDeck(collection, "a.anki2", { header: false })).rejects.toThrow("--no-header has no effect on");
  await expect(importDeck(Buffer.from("title: A"), "a.yaml", { doubleColon: "scope" })).rejects.toThrow(
    "--double-colon",
  );
});
