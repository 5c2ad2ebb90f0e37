/** A manager adds, replaces and removes the decks of their server or workspace. */
import { SendError } from "../../../chat/platform-api.js";
import type { Place, PlatformName, Reply, Upload } from "../../../chat/request.js";
import type { View } from "../../../chat/view.js";
import { UserError } from "../../../common/errors.js";
import { hasArticle } from "../../../decks/model.js";
import type { Imported } from "../../../import/model.js";
import { readUpload } from "../../../import/upload.js";
import { isOperators, type DeckRow } from "../../../storage/tables/catalog.js";
import { ownerName } from "../../../storage/tables/db.js";
import { transact, type LearnerContext, type TransactionContext } from "../../core/context.js";
import { decksHere } from "../../core/deck-choice.js";
import type { Outcome } from "../../core/deferred.js";
import { textOf, type Values } from "../../core/form-values.js";
import type { PlatformLookups } from "../../core/lookups.js";
import { NOT_SAVED } from "../../views/apology.js";
import { bold, code, command, inPlace, message, paragraph, privately, quoted, withLead } from "../../views/parts.js";
import { decksView } from "./list.js";
import { MAX_UPLOAD_MEGABYTES, refusedView, uploadedView } from "./views.js";

/** This many uploaded decks and the bundled ones together fit the 25 choices of a select menu. */
const MAX_DECKS = 15;
const MAX_CARDS = 100_000;
/** Articles are indexed for `/explain` on the main thread, so their size limits how long other requests wait. */
const MAX_ARTICLE_CHARACTERS = 500_000;
const MAX_UPLOAD_BYTES = MAX_UPLOAD_MEGABYTES * 2 ** 20;

export const NOT_A_MANAGER = privately(
  message([
    "Only a manager can change a team's decks, with ",
    command("quiz", "decks"),
    " in its server or workspace.",
  ]),
);
export const DECK_GONE = privately(message(["That deck is no longer here."]));

interface UploadForm {
  place: Place;
  values: Values;
  uploads: readonly Upload[];
}

interface Target {
  platform: PlatformName;
  communityId: string;
  replaced: DeckRow | undefined;
}

async function store(
  { db }: TransactionContext,
  { platform, communityId, replaced }: Target,
  imported: Imported,
): Promise<View> {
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
  return uploadedView(imported, await db.sync.putUpload(owner, deck), replaced !== undefined);
}

async function fetchAndRead(
  context: LearnerContext,
  { place, values }: UploadForm,
  upload: Upload,
  replaced?: DeckRow,
): Promise<Imported> {
  const person = context.account;
  const api = context.services.apis.get(person.platform);
  if (api === undefined) throw new Error(`No gateway to ${person.platform}.`);
  const bytes = await api.download(person, place, upload, MAX_UPLOAD_BYTES);
  const names = { fileName: upload.name, title: textOf(values, "name") || replaced?.title, id: replaced?.slug };
  const imported = await readUpload({ bytes, ...names, flags: textOf(values, "flags") });
  const articles = imported.deck.topics.map((topic) => (hasArticle(topic) ? { ...topic, cards: [] } : 0));
  if (JSON.stringify(articles).length > MAX_ARTICLE_CHARACTERS)
    throw new UserError(
      `Its articles have over ${MAX_ARTICLE_CHARACTERS.toLocaleString("en")} characters. Split the deck.`,
    );
  if (imported.cards > 0) return imported;
  const [first] = imported.skipped;
  throw new UserError(first ? `None of its cards can work in chat. The first: ${first.reason}` : "It holds no card.");
}

export async function uploadDeck(context: LearnerContext, form: UploadForm): Promise<Outcome> {
  const { communityId, services, account } = context;
  if (communityId === undefined) return NOT_A_MANAGER;
  const [upload] = form.uploads;
  if (upload === undefined) return privately(message(["No file came with the form."]));
  if (upload.bytes > MAX_UPLOAD_BYTES) {
    const advice = "Export it without media, which chat cannot show anyway.";
    return privately(refusedView(upload.name, `It is over ${MAX_UPLOAD_MEGABYTES} MB. ${advice}`));
  }
  const picked = textOf(form.values, "replaces");
  const replaced = (await decksHere(context)).find((deck) => String(deck.id) === picked);
  if (/^\d+$/.test(picked) && replaced === undefined) return DECK_GONE;
  const work = async (): Promise<View> => {
    try {
      const imported = await fetchAndRead(context, form, upload, replaced);
      const target = { platform: account.platform, communityId, replaced };
      return await transact(services, (transaction) => store(transaction, target, imported));
    } catch (error) {
      if (error instanceof UserError || error instanceof SendError) return refusedView(upload.name, error.message);
      throw error;
    }
  };
  return privately({ work, ifFailed: NOT_SAVED, placeholder: message(["Reading ", quoted(upload.name), "…"]) });
}

export async function removeDeck(context: LearnerContext, lookups: PlatformLookups, values: Values): Promise<Reply> {
  const deck = (await decksHere(context)).find(({ id }) => String(id) === textOf(values, "deck"));
  if (deck === undefined) return DECK_GONE;
  await context.db.sync.removeUpload(deck.id);
  const news = paragraph(
    "Removed ",
    bold(deck.title),
    ". Upload it again with the name ",
    code(deck.slug),
    ", and everyone's progress is back.",
  );
  return inPlace(withLead(await decksView(context, lookups), news));
}
