import { DONT_KNOW } from "../../../cards/grades.js";
import { MAX_REPAIR_LENGTH, type FixCard } from "../../../cards/kinds/fix.js";
import { startingCode } from "../../../cards/program.js";
import type { Block } from "../../../chat/view.js";
import type { Repair } from "../../../storage/tables/sessions.js";
import { ANSWER_FIELD } from "../card.js";
import { textField } from "../forms.js";
import type { ViewFor } from "../kind-view.js";
import { cpp, errorBlocks, MAX_ERROR_LENGTH } from "../listing.js";
import { inlineMarkdown, markdown } from "../markdown.js";
import { paragraph } from "../parts.js";
import { bold, rich, shorten } from "../text.js";

/** Says why the last try failed, unless the learner has changed the code since. */
function failureBlocks(repair: Repair | undefined): Block[] {
  const failure = repair?.failure;
  if (failure === undefined || failure.code !== repair?.code) return [];
  if (failure.compileError) return errorBlocks(failure.code, failure.text, failure.line);
  const check = failure.that === undefined ? "" : rich(" the check that ", inlineMarkdown(failure.that));
  return [paragraph(bold("✗ It fails"), check, `. ${shorten(failure.text, MAX_ERROR_LENGTH)}`)];
}

export const fix: ViewFor<FixCard>["repair"] = {
  question: (card, { repair }) => [
    ...markdown(card.prompt),
    cpp(repair?.code ?? startingCode(card)),
    ...failureBlocks(repair),
  ],

  // The model repair is the card's `fix`, which every kind shows with its explanation.
  answer: () => [],

  form(card, { repair }) {
    const options = { required: true, multiline: true, isCode: true, maxLength: MAX_REPAIR_LENGTH };
    return {
      title: "Repair the code",
      intro: [...markdown(card.prompt), ...failureBlocks(repair)],
      fields: [textField(ANSWER_FIELD, "The code", { ...options, value: repair?.code ?? startingCode(card) })],
      submitLabel: "Compile",
    };
  },

  result(card, question, { grade }) {
    if (grade === DONT_KNOW) return {};
    const tries = question.repair?.tries ?? 0;
    const verdict = tries === 1 ? "✓ Your repair passes." : `✓ Your repair passes, on try ${tries}.`;
    return { prompt: fix.question(card, question), verdict };
  },
};
