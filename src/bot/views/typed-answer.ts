/** The view of any kind whose answer is a short typed text. */
import { isRight, type Card } from "../../cards/card.js";
import { cppTokens } from "../../cards/tokens.js";
import { MAX_ANSWER_LENGTH } from "../../cards/typed-text.js";
import type { Block } from "../../chat/view.js";
import { isSuccess } from "../../scheduling/sm2.js";
import { ANSWER_FIELD, labelledCode, promptBlocks, typedBlocks } from "./card.js";
import { textField } from "./forms.js";
import type { ViewFor } from "./kind-view.js";
import { note, paragraph } from "./parts.js";
import { bold, code, rich, shorten } from "./text.js";

const MAX_WRONG_SHOWN = 3;
/** One person's own wording could show who they are. */
const MIN_VOTES_TO_QUOTE = 2;
const MAX_WRONG_LENGTH = 30;

export function typedAnswerView<C extends Card>(kind: {
  language: "cpp" | "text";
  modelAnswer(card: C): string | undefined;
  field(card: C): { label: string; multiline: boolean };
  /** Says what is wrong with `typed`, which the sentence calls `subject`. */
  mistake?(card: C, typed: string, subject: string): Block[];
}): ViewFor<C>["text"] {
  const answer = (card: C): Block[] =>
    labelledCode([bold("Answer:")], kind.modelAnswer(card)?.trimEnd() ?? "", kind.language);
  return {
    question: promptBlocks,
    answer,

    form(card, { typed: value }) {
      const { label, multiline } = kind.field(card);
      const field = textField(ANSWER_FIELD, label, { required: true, multiline, maxLength: MAX_ANSWER_LENGTH, value });
      return { title: "Your answer", intro: promptBlocks(card), fields: [field], submitLabel: "Answer" };
    },

    result(card, { typed }, { grade, firstGrade = grade }) {
      if (typed === undefined || (isSuccess(firstGrade) && isRight(card, typed))) return {};
      const remark = isSuccess(firstGrade)
        ? [note("That is not on my list, but the compiler accepts it.")]
        : (kind.mistake?.(card, typed, "your answer") ?? []);
      return { feedback: [...typedBlocks(typed), ...remark] };
    },

    votes(card, _, entries) {
      const groups = new Map<string, { typed: string; votes: number }>();
      for (const { typed, right } of entries) {
        if (right || typed === null) continue;
        const key = cppTokens(typed).join(" ");
        groups.set(key, { typed: groups.get(key)?.typed ?? typed, votes: (groups.get(key)?.votes ?? 0) + 1 });
      }
      const shared = [...groups.values()].filter(({ votes }) => votes >= MIN_VOTES_TO_QUOTE);
      const wrong = shared.sort((a, b) => b.votes - a.votes).slice(0, MAX_WRONG_SHOWN);
      if (wrong[0] === undefined) return answer(card);
      const lines = wrong.map(({ typed, votes }, index) =>
        rich(`${index === 0 ? "" : "\n"}✗ ${votes} × `, code(shorten(typed, MAX_WRONG_LENGTH))),
      );
      const mistake = kind.mistake?.(card, wrong[0].typed, "the commonest wrong answer") ?? [];
      return [...answer(card), paragraph(...lines), ...mistake];
    },
  };
}
