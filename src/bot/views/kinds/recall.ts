import type { RecallCard } from "../../../cards/kinds/recall.js";
import { isSuccess } from "../../../scheduling/sm2.js";
import { promptBlocks } from "../card.js";
import type { ViewFor } from "../kind-view.js";
import { markdown } from "../markdown.js";
import { focused } from "../pages.js";
import { paragraph } from "../parts.js";
import { bold } from "../text.js";

export const recall: ViewFor<RecallCard>["learner"] = {
  question: promptBlocks,
  answer: ({ answer }) => (answer === undefined ? [] : [focused(paragraph(bold("Answer:"))), ...markdown(answer)]),
  result: (_card, _question, { grade }) => ({
    verdict: isSuccess(grade) ? "✓ You knew it." : "Worth another look.",
    feedback: [],
  }),
};
