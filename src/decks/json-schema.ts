import { z } from "zod";
import { deckSchema, topicSchema } from "./schema.js";

function forEditors(schema: z.ZodType): object {
  return z.toJSONSchema(schema, {
    target: "draft-7",
    io: "input",
    override: ({ jsonSchema }) => {
      // `readYamlFile` takes `output: 42` as text, so an editor must not flag it.
      if (jsonSchema.type === "string" && jsonSchema.enum === undefined && jsonSchema.const === undefined) {
        Object.assign(jsonSchema, { type: ["string", "number", "boolean"] });
      }
    },
  });
}

/** The keys are the names of the files in `schemas/`. */
export function jsonSchemas(): Record<string, object> {
  return { "topic.schema.json": forEditors(topicSchema), "deck.schema.json": forEditors(deckSchema) };
}
