import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeAction, encodeAction } from "../../src/bot/actions.js";
import { readCommand } from "../support/commands.js";
import { snippetIn } from "../../src/search/snippet.js";
import { parseSeconds, parseWeekdays } from "../../src/scheduling/span-text.js";

const seeded = { seed: 20_270_104, numRuns: 2000 };

/** A button stays in its chat for ever, so an entry may be added here but never changed. */
const SENT = `pick|s-1|2|3 type|s|0 reveal|s|0 rate|s|0|good pass|s|0 hint|s|0 begin|s|0 next|s|0 finish|s|0
  regrade|s|0|guessed suspend|s|0 unsuspend|s|0 report|s|0 quiz ahead drill|sfinae article|sfinae share|sfinae lookup
  daily-form daily|540|UTC+5:30 resume settings-form decks-form restore forget|29984040 keep round-pick|r|1 round-type|r
  round-pass|r round-result|r enrol board-after|7 board|week board-presence|all|off unschedule|3 page|s|0|2 card|7|0
  scheduler-form upload-form remove-deck-form article-page|9_a|2`.split(/\s+/);

it.each(SENT)("reads the button %s", (text) => {
  expect(encodeAction(decodeAction(text)!)).toBe(text);
});

it("keeps the order of a button's fields", () => {
  expect(decodeAction("pick|s-1|2|3")).toEqual({ verb: "pick", session: "s-1", question: 2, slot: 3 });
});

it("reads any payload as an action that means the same when written again, or as none", () => {
  const part = fc.oneof(
    fc.constantFrom(...SENT.flatMap((text) => text.split("|")), "__proto__", "-1", "1e3", ""),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 5 }), (parts) => {
      const action = decodeAction(parts.join("|"));
      if (action !== undefined) expect(decodeAction(encodeAction(action))).toEqual(action);
    }),
    seeded,
  );
});

it("reads any words as options with text in them, and any option as a value in range or as none", () => {
  const word = fc.oneof(
    fc.constantFrom("level", "=", "3", "5m", "mon", "-", ",", "questions", "for", "10:00", " ", "```", ";"),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(fc.constantFrom("start", "schedule"), fc.array(word), (subcommand, words) => {
      const text = words.join(" ");
      expect(Object.values(readCommand("challenge", `${subcommand} ${text}`).options)).not.toContain("");
      expect(parseSeconds(text) ?? 0).toBeGreaterThanOrEqual(0);
      expect(parseWeekdays(text) ?? 1).toSatisfy((bits: number) => bits >= 1 && bits < 128);
      expect(snippetIn(text)).not.toBe("");
    }),
    seeded,
  );
});
