/** A manager adds, replaces and removes the decks of their server or workspace. */
import { SendError } from "../../chat/platform-api.js";
import type { Reply, SubmitRequest, Upload } from "../../chat/request.js";
import type { View } from "../../chat/view.js";
import { UserError } from "../../common/errors.js";
import type { Imported } from "../../import/import.js";
import { hasArticle } from "../../decks/model.js";
import { readUpload } from "../../import/upload.js";
import { isOperators, type DeckRow } from "../../storage/tables/catalog.js";
import { ownerName } from "../../storage/tables/db.js";
import type { PlatformLookups } from "../core/lookups.js";
import { textOf, type Values } from "../form-values.js";
import { transact, type TransactionContext, type Outcome, type LearnerContext } from "../core/context.js";
import { bold, code, command, inPlace, message, paragraph, privately, quoted, withLead } from "../views/parts.js";
import { decksHere, decksView } from "./choose.js";
import { MAX_UPLOAD_MEGABYTES, refusedView, uploadedView } from "./views.js";

/** With the bundled ones, they fit the 25 choices of a select. */
const MAX_DECKS = 15;
const MAX_CARDS = 100_000;
/** They are indexed for `/explain` while others wait. */
const MAX_ARTICLE_CHARACTERS = 500_000;
const MAX_UPLOAD_BYTES = MAX_UPLOAD_MEGABYTES * 2 ** 20;

const NOT_A_MANAGER = privately(
  message([
    "Only a manager can change a team's decks, with ",
    command("quiz", "decks"),
    " in its server or workspace.",
  ]),
);
export const DECK_GONE = privately(message(["That deck is no longer here."]));

interface Target {
  platform: LearnerContext["learner"]["platform"];
  communityId: string;
  replaced: DeckRow | undefined;
}

async function store(
  { db }: TransactionContext,
  { platform, communityId, replaced }: Target,
  imported: Imported,
): Promise<View> {
  await db.communities.hold(await db.communities.findOrCreate({ platform, externalId: communityId }));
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
  const others = decks.filter((it) => !isOperators(it) && it !== namesake);
  if (others.length >= MAX_DECKS) throw new UserError(`A team can have ${MAX_DECKS} decks. Remove or replace one.`);
  if (others.reduce((sum, it) => sum + it.cardCount, imported.cards) > MAX_CARDS)
    throw new UserError(`A team can have ${MAX_CARDS.toLocaleString("en")} cards in all. Remove a deck first.`);
  return uploadedView(imported, await db.sync.putUpload(owner, deck), replaced !== undefined);
}

async function fetchAndRead(
  context: LearnerContext,
  request: SubmitRequest,
  upload: Upload,
  replaced?: DeckRow,
): Promise<Imported> {
  const { person, place, values } = request;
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

export async function uploadDeck(
  context: LearnerContext,
  { manages }: PlatformLookups,
  request: SubmitRequest,
): Promise<Outcome> {
  const { communityId, services, learner } = context;
  if (!manages || communityId === undefined) return NOT_A_MANAGER;
  const [upload] = request.uploads ?? [];
  if (upload === undefined) return privately(message(["No file came with the form."]));
  if (upload.bytes > MAX_UPLOAD_BYTES) {
    const advice = "Export it without media, which chat cannot show anyway.";
    return privately(refusedView(upload.name, `It is over ${MAX_UPLOAD_MEGABYTES} MB. ${advice}`));
  }
  const picked = textOf(request.values, "replaces");
  const replaced = (await decksHere(context)).find((deck) => String(deck.id) === picked);
  if (/^\d+$/.test(picked) && replaced === undefined) return DECK_GONE;
  const work = async (): Promise<View> => {
    try {
      const imported = await fetchAndRead(context, request, upload, replaced);
      const target = { platform: learner.platform, communityId, replaced };
      return await transact(services, (transaction) => store(transaction, target, imported));
    } catch (error) {
      if (error instanceof UserError || error instanceof SendError) return refusedView(upload.name, error.message);
      throw error;
    }
  };
  return privately({ work, meanwhile: message(["Reading ", quoted(upload.name), "…"]) });
}

export async function removeDeck(context: LearnerContext, lookups: PlatformLookups, values: Values): Promise<Reply> {
  if (!lookups.manages) return NOT_A_MANAGER;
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
