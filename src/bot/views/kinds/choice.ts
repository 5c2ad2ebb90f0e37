import { letter, type ChoiceCard } from "../../../cards/kinds/choice.js";
import type { Option } from "../../../cards/schema.js";
import type { Block, Rich } from "../../../chat/view.js";
import { labelledCode, promptBlocks } from "../card.js";
import type { ViewFor } from "../kind-view.js";
import { inlineMarkdown, markdown } from "../markdown.js";
import { paragraph } from "../parts.js";
import { bold, rich } from "../text.js";

function shownOptions(card: ChoiceCard, order: readonly number[]): Option[] {
  return order.flatMap((index) => card.options[index] ?? []);
}

function optionBlocks(label: Rich, option: Option): Block[] {
  if (option.code !== undefined) return labelledCode(label, option.code.trim(), "cpp");
  if (/^ *```/m.test(option.text ?? "")) return [paragraph(label), ...markdown(option.text)];
  return [paragraph(label, " ", inlineMarkdown(option.text ?? ""))];
}

export const choice: ViewFor<ChoiceCard>["pick"] = {
  question: (card, { order }) => [
    ...promptBlocks(card),
    ...shownOptions(card, order).flatMap((option, slot) => optionBlocks([bold(`${letter(slot)})`)], option)),
  ],

  answer: (card, order) =>
    shownOptions(card, order).flatMap((option, slot) =>
      option.correct ? optionBlocks([bold(`Answer: ${letter(slot)})`)], option) : [],
    ),

  result(card, { order }, { pick = -1 }) {
    const option = card.options[pick];
    if (option === undefined || option.correct) return { feedback: [] };
    const why = markdown(option.why === undefined ? "" : `**Why not:** ${option.why}`);
    return { feedback: [...optionBlocks(rich(`You picked ${letter(order.indexOf(pick))})`), option), ...why] };
  },

  votes(card, order, entries) {
    const options = shownOptions(card, order).map((option, slot) => ({
      ...option,
      label: letter(slot),
      votes: entries.filter((entry) => entry.pick === order[slot]).length,
    }));
    const lines = options.flatMap((it) =>
      optionBlocks(rich(bold(`${it.correct ? "✓" : "✗"} ${it.label})`), ` ${it.votes} ×`), it),
    );
    const [commonest] = options.filter((it) => !it.correct && it.votes > 0).sort((a, b) => b.votes - a.votes);
    if (!commonest?.why) return lines;
    return [...lines, paragraph(bold(`Why not ${commonest.label}:`), " ", inlineMarkdown(commonest.why))];
  },
};
