import type { Bot } from "../../chat/request.js";
import { notify } from "../../common/notices.js";
import { readConfig } from "../../server/config.js";
import { deckFolders, openStore, withStore } from "../../server/database.js";
import { OwnDecks } from "../../server/served-decks.js";
import { converse } from "./terminal-bot.js";

const PREVIEW = "To try a deck, run `cppdrill deck preview DIR`.";
const NOT_STORED = `A bot is running on this database with other decks. You get the bot's, and not those that CPPDRILL_DECKS gives here. ${PREVIEW}`;
const REPLACED = `Another cppdrill process has stored other decks in this database, and you get those from now on. ${PREVIEW}`;

/** A bot that starts later stores its own decks, so the person is told when that happens. */
function noticingOtherDecks(bot: Bot, decks: OwnDecks): Bot {
  let isTold = false;
  return {
    ...bot,
    async handle(request) {
      if (!isTold && !(await decks.areStored().catch(() => true))) {
        isTold = true;
        notify(REPLACED);
      }
      return bot.handle(request);
    },
  };
}

export function chat(): Promise<void> {
  const config = readConfig();
  const folders = deckFolders(config);
  return withStore(openStore(config), async (store) => {
    const decks = new OwnDecks(config, store, folders);
    const isHeldBack = (await decks.storeUnlessServed()) !== undefined;
    if (isHeldBack) notify(NOT_STORED);
    await converse(config, { store }, (bot) => (isHeldBack ? bot : noticingOtherDecks(bot, decks)));
  });
}
