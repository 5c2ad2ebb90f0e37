/** The fields of a deck's files. Rules that span several fields are in `rules.ts`. */
import { z } from "zod";
import { cardSchema } from "../cards/card.js";
import { idSchema, programSchema, text } from "../cards/schema.js";

export const topicSchema = z.strictObject({
  title: text.max(100),
  imported: z.boolean().optional().describe("Brought from elsewhere, so its cards are shown as not proven"),
  summary: text.optional().describe("One sentence, in Markdown"),
  aliases: z.array(text).default([]).describe("Terms and tokens that name this topic"),
  questions: z.array(text).default([]).describe("How people ask about it; used by /explain, never shown"),
  messages: z.array(text).default([]).describe("Error messages that lead here, as printed; used by /explain"),
  standard: z
    .array(z.string().regex(/^[a-z0-9.]+$/))
    .default([])
    .describe("Sections of the standard, such as temp.names"),
  related: z.array(idSchema).default([]),
  article: text.optional().describe("Markdown. A line `{{example 1}}` places that example; others follow the text"),
  examples: z.array(programSchema).default([]),
  cards: z.array(cardSchema).default([]),
});

export const deckSchema = z.strictObject({
  title: text.max(75),
  description: text.optional(),
  order: z.int().default(100).describe("Decks with a lower number are taught first"),
  topics: z.array(idSchema).default([]).describe("The teaching order; topics that are not listed follow by name"),
});

export type TopicFile = z.infer<typeof topicSchema>;
export type DeckFile = z.infer<typeof deckSchema>;
