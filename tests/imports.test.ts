import { resolve } from "node:path";
import { Linter } from "eslint";
import { expect, it } from "vitest";
import imports from "../scripts/eslint-imports.js";

const LAYERS = { chat: [], "bot/core": ["chat"], "bot/features/*": ["bot/core"], bot: ["bot/features/*"] };

function lint(file: string, target: string, rule: string) {
  const config = { files: ["**/*.ts"], plugins: { imports }, rules: { [`imports/${rule}`]: ["error", LAYERS] } };
  return new Linter().verify(`import "${target}";`, config, resolve("src", file)).map(({ message }) => message);
}

it.each([
  ["bot/features/quiz/a.ts", "./b.js", []],
  ["bot/features/quiz/a.ts", "../../core/b.js", []],
  ["bot/features/index.ts", "./quiz/feature.js", []],
  ["bot/features/quiz/a.ts", "../daily/b.js", ["bot/features/quiz may not import bot/features/daily."]],
  ["bot/core/a.ts", "../router.js", ["bot/core may not import bot."]],
  ["other/a.ts", "../chat/b.js", [expect.stringContaining("other/a.ts is in no layer")]],
])("checks an import by %s of %s", (file, target, messages) => {
  expect(lint(file, target, "layers")).toEqual(messages);
});

it("finds a cycle that is closed by an import of types", () => {
  expect(lint("chat/view.ts", "./request.js", "no-cycle")).toEqual([
    "These files import each other: chat/view.ts → chat/request.ts → chat/view.ts.",
  ]);
  expect(lint("chat/view.ts", "./commands.js", "no-cycle")).toEqual([]);
});
