import { firstDifference, type OutputCard } from "../../../cards/kinds/output.js";
import { note } from "../parts.js";
import { code, rich, type Part } from "../text.js";
import { typedAnswerView } from "../typed-answer.js";

export const output = typedAnswerView<OutputCard>({
  language: "text",
  modelAnswer: (card) => card.output,
  field: () => ({ label: "What it prints", multiline: true }),
  mistake(card, text, subject) {
    const { after, typed, expected } = firstDifference(card, text);
    const name = (character: string): Part => (character === " " ? "a space" : code(character));
    const where = after.trim() === "" ? rich("At the start") : rich("After ", code(after.trim().slice(-20)));
    if (expected === "") return [note(rich(where, " the output ends."))];
    const instead = typed === "" ? rich(`${subject} ends`) : rich(`${subject} has `, name(typed));
    return [note(rich(where, " it prints ", name(expected), ", where ", instead, "."))];
  },
});
