import type { Command } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { importDeck } from "../../src/import/import.js";
import { TRIAL_DECKS } from "../fixtures/deck-roots.js";

function leaves(command: Command, path: string[] = []): [string[], Command][] {
  if (command.commands.length === 0) return [[path, command]];
  return command.commands.flatMap((it) => leaves(it, [...path, it.name()]));
}

/** Gives what is printed for the arguments. No command's own code runs. */
async function printedFor(args: string[]) {
  const program = createProgram(args);
  let printed = "";
  for (const [, command] of leaves(program))
    command.configureOutput({ writeErr: (text) => (printed += text) }).action(() => void (printed += "ran"));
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
  ["schedule --grades 5 --grades 4", "'--grades 5' has no effect before '--grades 4'"],
  ["deck import a --out b --header --no-header", "'--header' has no effect before '--no-header'"],
  ["deck prove --seed 1", "--seed has no effect without --sample"],
  ["deck prove --sample 2 --record rebuild", "--sample has no effect with --record rebuild"],
  ["setup discord --manifest", "--manifest has no effect for Discord"],
])("runs `%s`, and warns that %s", async (line, warning) => {
  expect(await printedFor(line.split(" "))).toMatch(new RegExp(`^warning: ${warning}.*\nran$`));
});

it.each([
  ["status json", "Did you mean --json?"],
  ["deck prove --sample 2 --seed 1 --compiler a --compiler b --json --json", /^ran$/],
])("answers `%s` with %s", async (line, printed) => {
  expect(await printedFor(line.split(" "))).toMatch(printed);
});

it("imports a file in spite of flags that its format has no use for, and names them", async () => {
  const topic = readFileSync(join(TRIAL_DECKS, "trial/trial-choice.yaml"));
  const { cards, warnings } = await importDeck(topic, "a.yaml", { header: false, doubleColon: "scope" });
  expect(cards).toBe(1);
  expect(warnings.map((warning) => warning.split(" has no effect on a.yaml")[0])).toEqual([
    "--no-header",
    "--double-colon",
  ]);
});
