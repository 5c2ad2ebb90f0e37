import { expect, it } from "vitest";
import { BUTTONS, commandSpecs, FORMS, tableOf } from "../../src/bot/registry.js";

const declared = (name: string, more = {}) => ({ name, description: name, writes: false, run: () => ({}), ...more });

it("puts a subcommand under its command, and marks the options that have a completer", () => {
  const options = [{ name: "deck", description: "", type: "string", complete: () => [] }];
  expect(commandSpecs([declared("plan show", { options }), declared("plan")])).toMatchObject([
    { name: "plan", subcommands: [{ name: "show", options: [{ name: "deck", completes: true }] }] },
  ]);
});

it("refuses a subcommand of an unknown command, and a name that is declared twice", () => {
  expect(() => commandSpecs([declared("plan show")])).toThrow(/"show" is under a command that no feature/);
  expect(() =>
    tableOf("button", [
      ["next", 1],
      ["next", 2],
    ]),
  ).toThrow('The button "next" is declared twice.');
});

it("has no verb that is both a button and a form", () => {
  expect([...FORMS.keys()].filter((verb) => BUTTONS.has(verb))).toEqual([]);
});
