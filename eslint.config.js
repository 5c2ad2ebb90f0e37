import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports run one way: a folder may use only the folders listed beside it. */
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
  bot: ["common", "cards", "chat", "compiler", "decks", "import", "scheduling", "search", "storage"],
  delivery: ["common", "bot", "chat", "compiler", "storage"],
  platforms: ["common", "chat"],
};
const PACKAGE_OWNERS = {
  storage: ["@prisma/*", "better-sqlite3", "pg"],
  delivery: ["bullmq"],
  platforms: ["discord.js", "@slack/*"],
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = [...Object.keys(MAY_IMPORT), "server", "cli"].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const packages = Object.entries(PACKAGE_OWNERS).flatMap(([owner, names]) => (owner === folder ? [] : names));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})/` }, { group: packages }];
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default defineConfig(
  globalIgnores(["dist", "src/storage/generated"]),
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  layers,
);
