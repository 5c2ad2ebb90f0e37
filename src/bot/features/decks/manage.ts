/** A manager adds, replaces and removes the decks of their server or workspace. */
import pLimit from "p-limit";
import { SendError } from "../../../chat/platform-api.js";
import type { PlatformName, Reply, Upload } from "../../../chat/request.js";
import type { View } from "../../../chat/view.js";
import { UserError } from "../../../common/errors.js";
import { hasArticle } from "../../../decks/model.js";
import type { Imported } from "../../../import/model.js";
import { readUpload } from "../../../import/upload.js";
import type { Tables } from "../../../storage/store.js";
import { isOperators, type DeckRow } from "../../../storage/tables/catalog.js";
import { ownerName } from "../../../storage/tables/db.js";
import { putUpload } from "../../../storage/upload.js";
import type { RequestContext, Services } from "../../core/context.js";
import { decksHere } from "../../core/deck-choice.js";
import type { Outcome } from "../../core/deferred.js";
import type { FormInput } from "../../core/feature.js";
import { NOT_SAVED } from "../../views/apology.js";
import { textOf, type Values } from "../../views/forms.js";
import { inPlace, message, paragraph, prepend, privately, privateMessage } from "../../views/parts.js";
import { bold, code, command, prose, quoted } from "../../views/text.js";
import { decksView } from "./list.js";
import { MAX_UPLOAD_MEGABYTES, refusedView, uploadedView } from "./views.js";

/** This many uploaded decks and the bundled ones together fit the 25 choices of a select menu. */
const MAX_DECKS = 15;
const MAX_CARDS = 100_000;
/** Articles are indexed for `/explain` on the main thread, so their size limits how long other requests wait. */
const MAX_ARTICLE_CHARACTERS = 500_000;
const MAX_UPLOAD_BYTES = MAX_UPLOAD_MEGABYTES * 2 ** 20;

export const NOT_A_MANAGER = privateMessage(prose`Only a manager can change a team's decks, with
  ${command("quiz decks")} in its server or workspace.`);
export const DECK_GONE = privateMessage("That deck is no longer here.");

interface Target {
  platform: PlatformName;
  communityId: string;
  replaced: DeckRow | undefined;
}

async function checkRoom(db: Tables, target: Target, imported: Imported): Promise<void> {
  const { platform, communityId, replaced } = target;
  await db.communities.lockRow((await db.communities.findOrCreate({ platform, externalId: communityId })).id);
  const owner = ownerName(platform, communityId);
  const { deck } = imported;
  const decks = await db.catalog.decks({ owner });
  const namesake = decks.find(({ slug }) => slug === deck.id);
  if (namesake !== undefined && replaced === undefined) {
    const advice = isOperators(namesake)
      ? "Give yours another name."
      : "Choose it as the one to replace, or give another name.";
    throw new UserError(`There is a deck called ${namesake.title} already. ${advice}`);
  }
  if (replaced !== undefined && !decks.some(({ id }) => id === replaced.id))
    throw new UserError(`The deck that it replaces, ${replaced.title}, has just been removed.`);
  const others = decks.filter((it) => !isOperators(it) && it !== namesake);
  if (others.length >= MAX_DECKS) throw new UserError(`A team can have ${MAX_DECKS} decks. Remove or replace one.`);
  if (others.reduce((sum, it) => sum + it.cardCount, imported.cards) > MAX_CARDS)
    throw new UserError(`A team can have ${MAX_CARDS.toLocaleString("en")} cards in all. Remove a deck first.`);
}

/** Uploads are stored in turn, so that several together hold up an answer no longer than one does. */
const oneAtATime = pLimit(1);

async function storeDeck({ store, clock }: Services, target: Target, imported: Imported): Promise<View> {
  const owner = ownerName(target.platform, target.communityId);
  const check = (db: Tables): Promise<void> => checkRoom(db, target, imported);
  const changes = await oneAtATime(() => putUpload(store, owner, imported.deck, { clock, check }));
  return uploadedView(imported, changes, target.replaced !== undefined);
}

async function fetchAndRead(
  context: RequestContext,
  values: Values,
  upload: Upload,
  replaced?: DeckRow,
): Promise<Imported> {
  const { account: person, place } = context;
  const api = context.services.apis.get(person.platform);
  if (api === undefined) throw new Error(`There is no API for ${person.platform}.`);
  const bytes = await api.download(person, place, upload, MAX_UPLOAD_BYTES);
  const names = { fileName: upload.name, title: textOf(values, "name") || replaced?.title, id: replaced?.slug };
  const imported = await readUpload({ bytes, ...names, flags: textOf(values, "flags") });
  const articles = imported.deck.topics.map((topic) => (hasArticle(topic) ? { ...topic, cards: [] } : 0));
  if (JSON.stringify(articles).length > MAX_ARTICLE_CHARACTERS)
    throw new UserError(
      `Its articles have over ${MAX_ARTICLE_CHARACTERS.toLocaleString("en")} characters. Split the deck.`,
    );
  return imported;
}

export async function uploadDeck(context: RequestContext, { values, uploads }: FormInput): Promise<Outcome> {
  const { communityId, services, account } = context;
  if (communityId === undefined) return NOT_A_MANAGER;
  const [upload] = uploads;
  if (upload === undefined) return privateMessage("No file came with the form.");
  if (upload.bytes > MAX_UPLOAD_BYTES) {
    const advice = "Export it without media, which chat cannot show anyway.";
    return privately(refusedView(upload.name, `It is over ${MAX_UPLOAD_MEGABYTES} MB. ${advice}`));
  }
  const picked = textOf(values, "replaces");
  const replaced = (await decksHere(context)).find((deck) => String(deck.id) === picked);
  if (/^\d+$/.test(picked) && replaced === undefined) return DECK_GONE;
  const work = async (): Promise<View> => {
    try {
      const imported = await fetchAndRead(context, values, upload, replaced);
      const target = { platform: account.platform, communityId, replaced };
      return await storeDeck(services, target, imported);
    } catch (error) {
      if (error instanceof UserError || error instanceof SendError) return refusedView(upload.name, error.message);
      throw error;
    }
  };
  return privately({ work, ifFailed: NOT_SAVED, placeholder: message(prose`Reading ${quoted(upload.name)}…`) });
}

export async function removeDeck(context: RequestContext, { values }: FormInput): Promise<Reply> {
  const deck = (await decksHere(context)).find(({ id }) => String(id) === textOf(values, "deck"));
  if (deck === undefined) return DECK_GONE;
  await context.db.deckChanges.remove(deck.id, new Date(context.now));
  const news = paragraph(prose`Removed ${bold(deck.title)}. Upload it again with the name ${code(deck.slug)}, and
    everyone's progress is back.`);
  return inPlace(prepend(await decksView(context), news));
}
