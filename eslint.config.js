import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import regexp from "eslint-plugin-regexp";
import globals from "globals";
import tseslint from "typescript-eslint";
import imports from "./scripts/eslint-imports.js";

const BELOW_BOT = ["common", "cards", "chat", "compiler", "decks", "import", "scheduling", "search", "storage"];
const BOT_CORE = [...BELOW_BOT, "bot/actions", "bot/views", "bot/core"];
const WIRING = [...BOT_CORE, "bot", "delivery", "platforms/shared", "platforms/*"];

/** Imports run one way: a folder may use only those listed beside it. The folders that a `*` stands for may not use each other. */
const MAY_IMPORT = {
  common: [],
  scheduling: ["common"],
  cards: ["common", "scheduling"],
  decks: ["common", "cards"],
  import: ["common", "cards", "decks"],
  export: ["common", "cards", "decks", "import"],
  prove: ["common", "cards", "decks"],
  search: ["common", "cards", "decks"],
  compiler: ["common", "cards", "decks", "prove"],
  chat: ["common", "scheduling"],
  storage: ["common", "cards", "chat", "decks", "scheduling"],
  "bot/actions": [],
  "bot/views": ["common", "cards", "chat", "decks", "scheduling", "storage", "bot/actions"],
  "bot/core": BOT_CORE,
  "bot/features/*": BOT_CORE,
  bot: [...BOT_CORE, "bot/features/*"],
  delivery: ["common", "chat", "compiler", "storage", "bot", "bot/core"],
  "platforms/shared": ["common", "chat"],
  "platforms/*": ["common", "chat", "platforms/shared"],
  server: WIRING,
  cli: [...WIRING, "bot/features/*", "export", "prove", "server"],
};
const PACKAGE_OWNERS = {
  storage: ["@prisma/*", "better-sqlite3", "pg"],
  delivery: ["bullmq"],
  platforms: ["discord.js", "@slack/*"],
};

function barPackages(owner) {
  const group = Object.entries(PACKAGE_OWNERS).flatMap(([folder, names]) => (folder === owner ? [] : names));
  return {
    files: [`src/${owner ?? "*"}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group }] }] },
  };
}

const KIND_FILES = readdirSync(new URL("src/cards/kinds", import.meta.url));
const KIND_NAME = `Literal[value=/^(${KIND_FILES.map((file) => file.replace(".ts", "")).join("|")})$/]`;
const has = (key) =>
  `:matches([${key}.name="kind"], [${key}.property.name="kind"], [${key}.expression.property.name="kind"])`;
const KIND_TESTS = [
  `BinaryExpression:matches(${has("left")}, ${has("right")}) > ${KIND_NAME}`,
  `SwitchStatement${has("discriminant")} > SwitchCase > ${KIND_NAME}`,
  `CallExpression${has("arguments.0")} > MemberExpression > ArrayExpression > ${KIND_NAME}`,
].map((selector) => ({
  selector,
  message: "Do not test a card's kind. Ask KINDS, VIEWS or gradedBy for what differs.",
}));

export default defineConfig(
  globalIgnores(["dist", "src/storage/generated"]),
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports, regexp },
    rules: {
      "imports/layers": ["error", MAY_IMPORT],
      "imports/no-cycle": "error",
      // Most of the text that is matched comes from users, and the bot serves everybody on one thread.
      "regexp/no-super-linear-backtracking": "error",
      "regexp/no-super-linear-move": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ["src/**/*.ts"], ignores: ["**/kinds/*"], rules: { "no-restricted-syntax": ["error", ...KIND_TESTS] } },
  [undefined, ...Object.keys(PACKAGE_OWNERS)].map(barPackages),
);
