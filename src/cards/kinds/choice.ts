/** The learner picks one of several options. */
import { z } from "zod";
import { filling, type CardKind } from "../kind.js";
import { codeMarkdown, paragraphs } from "../markdown.js";
import { BLANK, occurrences } from "../program.js";
import { violation } from "../rules.js";
import { cardFields, optionSchema, type Option } from "../schema.js";

export const MAX_OPTIONS = 5;

const schema = z.strictObject({
  kind: z.literal("choice"),
  ...cardFields,
  options: z.array(optionSchema).min(2).max(MAX_OPTIONS),
  shuffle: z.boolean().optional().describe('False keeps the options in order, as "both A and B" needs'),
});
export type ChoiceCard = z.infer<typeof schema>;

/** The label of the option that is shown at `slot`. */
export function letter(slot: number): string {
  return String.fromCharCode("A".charCodeAt(0) + slot);
}

export const choice = {
  schema,
  nonTextFields: ["correct", "shuffle"],
  grading: { by: "pick", options: (card) => card.options, shuffles: (card) => card.shuffle !== false },

  *violations(card) {
    const correct = card.options.filter((option) => option.correct).length;
    if (correct === 0) yield violation("no option is marked correct", "options");
    if (correct > 1) yield violation(`${correct} options are marked correct; mark one`, "options");
    const seen = new Set<string | undefined>();
    for (const [index, option] of card.options.entries()) {
      if ((option.text === undefined) === (option.code === undefined)) {
        yield violation("an option has either `text` or `code`", "options", index);
      } else if (seen.has(option.text ?? option.code)) {
        yield violation("this option repeats an earlier one", "options", index);
      }
      seen.add(option.text ?? option.code);
    }
    const coded = card.options.filter((option) => option.code !== undefined).length;
    if (coded > 0 && coded < card.options.length) yield violation("give `code` for all options or for none", "options");
    if (coded > 0 && occurrences(card, BLANK) !== 1) {
      yield violation(`options that are \`code\` need one blank \`${BLANK}\` in the card's code`, "options");
    }
  },

  *houseViolations({ options }) {
    if (options.length < 3) yield violation("give at least three options", "options");
    for (const [index, { correct, why }] of options.entries()) {
      if (!correct && why === undefined) yield violation("a wrong option needs `why`", "options", index);
    }
  },

  proof: ({ options }) => ({
    fillings: options.flatMap(({ code, correct }, index) =>
      code === undefined ? [] : filling(`the ${correct ? "right" : "wrong"} option`, ["options", index], code, correct),
    ),
  }),

  exported(card, shuffleKey) {
    // Decks often list the right option first, since the bot shuffles them.
    const keyOf = ({ text, code }: Option): string => shuffleKey(text ?? code ?? "");
    const options = card.options
      .toSorted((a, b) => (card.shuffle === false ? 0 : keyOf(a) < keyOf(b) ? -1 : 1))
      .map((option, slot) => {
        const label = `**${letter(slot)})**`;
        const shown = option.text ?? codeMarkdown(option.code ?? "");
        return { ...option, label, line: `${label}${/^```.*\n/.test(shown) ? "\n\n" : " "}${shown}` };
      });
    return {
      options: paragraphs(...options.map(({ line }) => line)),
      answer: options.find(({ correct }) => correct)?.line,
      remarks: paragraphs(
        ...options.map(({ label, why, correct }) => (why === undefined || correct ? why : `Not ${label} ${why}`)),
      ),
    };
  },
} satisfies CardKind<ChoiceCard>;
