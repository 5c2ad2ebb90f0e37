/** Siblings are the cards that were made from one note, such as a card and its reverse. Each shows the other's answer. */
import { selfGradedAnswerOf, type Card } from "./card.js";

function withoutMarks(markdown: string): string {
  return markdown.replace(/[\s*`\\]/g, "");
}

/** An imported cloze card has a gap in brackets, and its explanation is the note's text with every gap filled in. */
function isCloze(prompt: string, explanation: string): boolean {
  const [before, after] = [prompt.indexOf("["), prompt.lastIndexOf("]")];
  if (before < 0 || after < before) return false;
  const [start, end] = [prompt.slice(0, before), prompt.slice(after + 1)];
  return explanation !== "" && explanation.includes(start) && explanation.includes(end);
}

/** Two cards of a deck that share a key are siblings. An early import wrote no `note`, so the text is compared too. */
export function siblingKeys(card: Card): string[] {
  const answer = selfGradedAnswerOf(card);
  if (answer === undefined) return [];
  const [prompt, explanation] = [withoutMarks(card.prompt), withoutMarks(card.explanation ?? "")];
  return [
    `sides ${[prompt, withoutMarks(answer)].sort().join(" ")}`,
    ...(isCloze(prompt, explanation) ? [`cloze ${explanation}`] : []),
    ...("note" in card && card.note !== undefined ? [`note ${card.note}`] : []),
  ];
}
