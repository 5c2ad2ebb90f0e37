import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { jsonSchemas } from "../../src/decks/json-schema.js";

const shipped = (name: string) => JSON.parse(readFileSync(new URL(`../../schemas/${name}`, import.meta.url), "utf8"));

it.each(Object.entries(jsonSchemas()))("ships %s as `npm run schemas` writes it", (name, schema) => {
  expect(shipped(name)).toEqual(schema);
});
