/** Parses a view that was stored. A file or a chart is only ever part of a reply, so none is stored. */
import { z } from "zod";
import type { Rich, View } from "./view.js";

const text = z.string();
const flag = z.boolean().optional();

export const richSchema: z.ZodType<Rich> = z.array(
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("text"), text, bold: flag, italic: flag }),
    z.object({ kind: z.literal("code"), text }),
    z.object({ kind: z.literal("link"), text, url: text }),
    z.object({ kind: z.literal("command"), name: text, words: text }),
    z.object({ kind: z.literal("person"), userId: text }),
    z.object({ kind: z.literal("time"), epochMs: z.number() }),
  ]),
);

const button = z.object({
  label: text,
  action: text,
  style: z.enum(["primary", "danger"]).optional(),
  key: text.optional(),
});
const block = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("heading"), text }),
  z.object({ kind: z.literal(["paragraph", "note"]), spans: richSchema }),
  z.object({ kind: z.literal("list"), items: z.array(richSchema), ordered: flag }),
  z.object({ kind: z.literal("code"), code: text, language: z.enum(["cpp", "text"]) }),
  z.object({ kind: z.literal("divider") }),
  z.object({ kind: z.literal("buttons"), buttons: z.array(button) }),
]);

export const viewSchema: z.ZodType<View> = z.object({ summary: text, blocks: z.array(block), awaitsText: flag });
