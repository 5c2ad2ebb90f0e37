import type { Block, Button, Rich, View } from "../../chat/view.js";
import type { Topic } from "../../decks/model.js";
import { EXAMPLE_SLOT } from "../../decks/rules.js";
import { NOT_PROVEN } from "./card.js";
import { programBlocks } from "./listing.js";
import { inlineMarkdown, markdown, withoutMarkdown } from "./markdown.js";
import { button, heading, labelledRow, list, message, note, row, viewOf } from "./parts.js";
import { bold, command, person, prose, rich, shorten } from "./text.js";

/** A phone cuts a longer label on a button. */
export const MAX_LABEL = 34;
const MAX_RELATED = 3;

function articleBlocks(topic: Topic): Block[] {
  const unplaced = new Set(topic.examples);
  // Splitting on the slots leaves text at the even places and example numbers at the odd ones.
  const placed = (topic.article ?? "").split(EXAMPLE_SLOT).flatMap((piece, index) => {
    const example = index % 2 === 1 ? topic.examples[Number(piece) - 1] : undefined;
    if (example === undefined) return markdown(piece);
    unplaced.delete(example);
    return programBlocks(example);
  });
  return [...placed, ...[...unplaced].flatMap(programBlocks)];
}

function sectionLink(section: string): Rich {
  return [{ kind: "link", text: section, url: `https://eel.is/c++draft/${section}` }];
}

export function topicButton(topic: { id: string; title: string }): Button {
  const title = withoutMarkdown(topic.title);
  const short = topic.id.includes("_")
    ? title
    : topic.id.replaceAll("-", " ").replace(/^crtp|^adl|^./, (start) => start.toUpperCase());
  return button(shorten(title.length <= MAX_LABEL ? title : short, MAX_LABEL), { verb: "article", topic: topic.id });
}

export function topicListBlocks(topics: readonly Topic[]): Block[] {
  const items = topics.map(({ title, summary }) =>
    rich(bold(withoutMarkdown(title)), summary === undefined ? "" : rich(": ", inlineMarkdown(summary))),
  );
  return topics.length === 0 ? [] : [list(items), ...row(...topics.map(topicButton))];
}

export function articleView(topic: Topic, ...closing: Block[]): View {
  const title = withoutMarkdown(topic.title);

  return viewOf(title, [
    heading(title),
    markdown(topic.summary),
    articleBlocks(topic),
    topic.standard.length > 0 && note("In the standard", ...topic.standard.map(sectionLink)),
    topic.imported && note(NOT_PROVEN),
    closing,
  ]);
}

export interface Reader {
  inChannel: boolean;
  sessionOpen: boolean;
}

function drillButton(topic: Topic): Button | false {
  // An imported topic is loaded without its cards.
  const hasCards = topic.cards.length > 0 || topic.imported === true;
  return hasCards && button("Quiz me on this", { verb: "drill", topic: topic.id }, { key: "q" });
}

export function explainView(topic: Topic, { inChannel, sessionOpen }: Reader, related: readonly Topic[]): View {
  const actions = row(
    sessionOpen && button("Back to the quiz", { verb: "quiz" }, { style: "primary", key: "b" }),
    drillButton(topic),
    inChannel && button("Share to channel", { verb: "share", topic: topic.id }),
  );
  const others = [...new Set(related)].slice(0, MAX_RELATED).map(topicButton);
  return articleView(topic, ...actions, ...labelledRow("See also", others));
}

export function sharedArticleView(topic: Topic): View {
  return articleView(topic, ...row(drillButton(topic)));
}

export function withSharer(view: View, userId: string): View {
  const end = view.blocks.findLastIndex((block) => block.kind !== "buttons") + 1;
  return { ...view, blocks: view.blocks.toSpliced(end, 0, note(rich("Shared by ", person(userId)))) };
}

export const TOPIC_GONE = message(prose`That topic is no longer in the decks. ${command("explain")} finds what is.`);
