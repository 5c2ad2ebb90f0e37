/** The cards and topics in the `content` columns. */
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { cardSchema, type Card } from "../../cards/card.js";
import { topicSchema } from "../../decks/schema.js";
import { tryParseRow } from "./json.js";

/**
 * Keeps a schema's fields and types, and drops its limits and its trimming. Those are rules for a deck's author, which
 * imported cards and the questions that a challenge makes of them need not keep.
 */
function withoutLimits<Schema extends z.core.$ZodType>(schema: Schema): Schema {
  const def = { ...schema._zod.def, checks: [] };
  let parts = {};
  if (schema instanceof z.ZodObject) {
    const fields = Object.entries<z.ZodType>(schema.shape);
    parts = { shape: Object.fromEntries(fields.map(([name, field]) => [name, withoutLimits(field)])) };
  } else if (schema instanceof z.ZodUnion) parts = { options: schema.options.map(withoutLimits) };
  else if (schema instanceof z.ZodArray) parts = { element: withoutLimits(schema.element) };
  else if ("innerType" in def) parts = { innerType: withoutLimits(def.innerType as z.ZodType) };
  return z.core.clone(schema, { ...def, ...parts });
}

export const storedCardSchema = withoutLimits(cardSchema);
export const topicColumns = z.object({ content: withoutLimits(topicSchema).extend({ id: z.string() }) });
const cardColumns = z.object({ content: storedCardSchema });

/** Stands in for a card whose text is erased or cannot be read. */
export const REMOVED_CARD: Card = {
  id: "erased",
  kind: "recall",
  level: 1,
  std: "c++17",
  prompt: "This card has been removed.",
};

export const REMOVED_QUESTION = {
  card: REMOVED_CARD,
  order: [],
  topic: { id: "erased", title: "Erased" },
  imported: true,
  hasArticle: false,
};

const MAX_CACHED_CARDS = 2000;

/**
 * Parsed cards by id. An entry is used only while its row has the same hash, so neither another process's change nor a
 * rollback can make it stale.
 */
export class CardCache extends LRUCache<number, { hash: string; card: Card }> {
  constructor() {
    super({ max: MAX_CACHED_CARDS });
  }
}

/** Gives nothing for a damaged row, so that one card cannot stop a quiz, a lookup or an upload. */
export function cardIn(row: { id: number; content: unknown }): Card | undefined {
  return tryParseRow("Card", row.id, row, cardColumns)?.content;
}
