import { expect, it } from "vitest";
import { installation } from "./program.js";

it("passes the bundled decks", async () => {
  const { code, out } = await installation({}, { bundledDecks: true }).run(["deck", "check", "--json"]);
  expect(JSON.parse(out)).toMatchObject({ ok: true, faults: [], warnings: [] });
  expect(code).toBe(0);
});

it("starts a quiz of the bundled decks, and finds their article for `->template`", async () => {
  const { run } = installation({}, { bundledDecks: true });
  expect(await run([], "?\n/quit\n")).toMatchObject({ code: 0, err: "", out: expect.stringContaining("Card 1 of") });
  const found = await run(["explain", "->template", "--json"]);
  expect(JSON.parse(found.out).matches[0].topic).toBe("template-disambiguator");
});
