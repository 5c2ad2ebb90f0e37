/** A quiz of every card in a deck's folder, on a database that is deleted afterwards. */
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { LearnerContext, transact, type Services } from "../../bot/core/context.js";
import { beginSession } from "../../bot/core/session/advance.js";
import { COMPILER_KINDS } from "../../cards/stored-kind.js";
import { UserError } from "../../common/errors.js";
import { openSandbox } from "../../compiler/wasm/open.js";
import type { Deck } from "../../decks/model.js";
import { headerCacheFolder } from "../../prove/cache.js";
import { MAX_SESSION_SIZE } from "../../scheduling/session-plan.js";
import { readConfig } from "../../server/config.js";
import { openStore, storeDecks, withStore } from "../../server/database.js";
import { readEnv } from "../../server/env-file.js";
import { counted, print } from "../output.js";
import { checkDecks } from "./deck-check.js";
import { decksIn, isChosen } from "./deck-common.js";
import { converse, userName } from "./terminal-bot.js";

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-preview-"));
  process.once("exit", () => {
    rmSync(folder, { recursive: true, force: true });
  });
  // A signal would otherwise end the process without that event.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  return folder;
}

/** Gives the cards by their lasting ids, in the order of their files. */
function cardsIn(decks: readonly Deck[], only: string | undefined): { name: string; needsCompiler: boolean }[] {
  const cards = decks.flatMap(({ topics }) =>
    topics.flatMap(({ id, cards }) =>
      cards.map((card) => ({ name: `${id}/${card.id}`, needsCompiler: COMPILER_KINDS.includes(card.kind) })),
    ),
  );
  return cards.filter(({ name }) => isChosen(name, only));
}

/** The terminal opens with the session that is under way, so one is begun that has every card. */
function beginQuiz(services: Services, names: readonly string[]): Promise<void> {
  return transact(services, async (transaction) => {
    const context = await LearnerContext.of(transaction, { platform: "terminal", realm: "", userId: userName() });
    await context.register();
    Object.assign(context.learner, { welcomed: true, sessionSize: MAX_SESSION_SIZE });
    const stored = await context.db.catalog.cardsByName();
    await beginSession(
      context,
      names.flatMap((name) => stored.get(name) ?? []),
      "drill",
    );
    await context.save();
  });
}

export async function deckPreview(dir: string, { only }: { only?: string }): Promise<number> {
  const loaded = decksIn(dir);
  if (checkDecks(loaded, {}) !== 0) return 1;
  const cards = cardsIn(loaded.decks, only);
  if (cards.length === 0) {
    const advice = ` goes by "${only ?? ""}". --only takes a topic's id, or topic/card.`;
    throw new UserError(only === undefined ? `There is no card in ${dir} to ask.` : `No card in ${dir}${advice}`);
  }
  // No other variable is passed on, so neither the data folder nor DATABASE_URL can be reached.
  const { CPPDRILL_COMPILER, LOG_LEVEL } = readEnv();
  const config = readConfig({ CPPDRILL_COMPILER, LOG_LEVEL, CPPDRILL_HOME: temporaryFolder() });
  const names = cards.flatMap(({ name, needsCompiler }) => (needsCompiler && !config.compiler ? [] : name));
  if (names.length < cards.length)
    print(`CPPDRILL_COMPILER is off, so this leaves out ${counted(cards.length - names.length, "fix card")}.`);
  print(`A preview of ${counted(names.length, "card")}. No answer is stored.`);
  await withStore(openStore(config), async (store) => {
    await storeDecks(store, loaded.decks, "preview");
    const sandbox = config.compiler ? openSandbox({ cacheFolder: headerCacheFolder() }) : undefined;
    await converse(config, { store, sandbox, asksSiblings: true }, (bot, services) =>
      beginQuiz(services, names).then(() => bot),
    );
  });
  return 0;
}
