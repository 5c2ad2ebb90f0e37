import type { FillCard } from "../../../cards/kinds/fill.js";
import { BLANK, occurrences } from "../../../cards/program.js";
import { typedAnswerView } from "../typed-answer.js";

export const fill = typedAnswerView<FillCard>({
  language: "cpp",
  modelAnswer: (card) => card.answers[0],
  field(card) {
    // A challenge may ask an imported recall card as a fill card, which then has no blank.
    const hasBlank = card.prompt.includes(BLANK) || occurrences(card, BLANK) > 0;
    return { label: hasBlank ? "What goes in the blank" : "Your answer", multiline: false };
  },
});
