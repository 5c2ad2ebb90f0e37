/** Splits a card's HTML into question, answer and explanation. */
import type { Hidden } from "./cloze.js";
import { convert, type Converted } from "./html/convert.js";
import { UnusableCard, type Sides } from "./model.js";

export interface HtmlCard {
  front: string;
  /** In Anki the back often repeats the front. */
  back: string;
  extra?: string;
  hint?: string;
}

/** Anki's templates mark the start of the answer with a rule, and cppdrill's export marks the explanation too. */
function splitAtRule(html: string, id: string): [string, string] | undefined {
  const rule = new RegExp(`<hr\\s[^<>]{0,100}?\\bid=["']?${id}\\b[^<>]*>`, "i").exec(html);
  return rule === null ? undefined : [html.slice(0, rule.index), html.slice(rule.index + rule[0].length)];
}

function withoutFront(back: Converted, front: Converted): Converted {
  if (!back.markdown.startsWith(front.markdown)) return back;
  const rest = /^(?:\\?\n\s*|$)(.*)/s.exec(back.markdown.slice(front.markdown.length))?.[1];
  return rest === undefined ? back : { ...back, markdown: rest, text: back.text.slice(front.text.length).trim() };
}

export function needText(side: "front" | "back", text: string, hasMedia = false): void {
  if (text === "")
    throw new UnusableCard(hasMedia ? `its ${side} is only an image or a sound` : `its ${side} is empty`);
}

function sidesFrom(front: Converted, answer: Converted, extras: readonly Converted[], hintHtml = ""): Sides {
  needText("front", front.text, front.hasMedia);
  needText("back", answer.text, answer.hasMedia);
  const hint = convert(hintHtml);
  const explanation = extras.flatMap(({ markdown }) => markdown || []).join("\n\n");
  const onBack = [answer, hint, ...extras].some(({ hasMedia }) => hasMedia);
  const lostMedia = front.hasMedia ? "front" : onBack ? "back" : undefined;
  return { prompt: front.markdown, answer: answer.markdown, explanation, hint: hint.markdown, lostMedia };
}

export function basicSides(card: HtmlCard): Sides {
  const front = convert(card.front);
  const [above, below] = splitAtRule(card.back, "answer") ?? [undefined, card.back];
  const [answerHtml, explanation] = splitAtRule(below, "explanation") ?? [below, ""];
  const answer = convert(answerHtml);
  const extras = [convert(explanation), convert(card.extra ?? "")];
  if (above === undefined) {
    const rest = withoutFront(answer, front);
    return sidesFrom(front, rest.markdown === "" ? answer : rest, extras, card.hint);
  }
  // What stands above the rule and was not on the front, such as a word's reading, is part of the back.
  const added = withoutFront(above.trim() === card.front.trim() ? front : convert(above), front);
  return answer.markdown === ""
    ? sidesFrom(front, added, extras, card.hint)
    : sidesFrom(front, answer, [added, ...extras], card.hint);
}

export function clozeSides(card: HtmlCard, { answers, doubt }: Hidden): Sides {
  if (answers.some((answer) => answer.startsWith("image-occlusion:")))
    throw new UnusableCard("it hides part of an image");
  if (answers.length === 0) throw new UnusableCard("its note has no cloze of that number");
  const parts = answers.map(convert).filter(({ markdown }) => markdown !== "");
  const markdowns = parts.map(({ markdown }) => markdown);
  const answer = {
    markdown: markdowns.join(markdowns.some((it) => it.includes("\n")) ? "\n\n" : ", "),
    text: parts.map(({ text }) => text).join(""),
    hasMedia: parts.some(({ hasMedia }) => hasMedia),
  };
  const front = convert(card.front);
  if (front.hasMedia) needText("front", front.text.replaceAll("[...]", "").trim(), true);
  const extras = [convert(card.back), convert(card.extra ?? "")];
  return { ...sidesFrom(front, answer, extras, card.hint), doubtfulHint: doubt };
}
