import type { Block, Button, Rich, View } from "../../chat/view.js";
import type { Topic } from "../../decks/model.js";
import { EXAMPLE_SLOT } from "../../decks/rules.js";
import { NOT_PROVEN } from "./card.js";
import { programBlocks } from "./listing.js";
import { inlineMarkdown, markdown, withoutMarkdown } from "./markdown.js";
import { bold, button, clip, command, message, note, rich, row } from "./parts.js";

/** A phone cuts a longer label on a button. */
const MAX_LABEL = 34;
const MAX_RELATED = 3;

function body(topic: Topic): Block[] {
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
  return button(clip(title.length <= MAX_LABEL ? title : short, MAX_LABEL), { verb: "article", topic: topic.id });
}

export function topicListBlocks(topics: readonly Topic[]): Block[] {
  const items = topics.map(({ title, summary }) =>
    rich(bold(withoutMarkdown(title)), summary === undefined ? "" : rich(": ", inlineMarkdown(summary))),
  );
  return topics.length === 0 ? [] : [{ kind: "list", items }, ...row(...topics.map(topicButton))];
}

export function articleView(topic: Topic, ...closing: Block[]): View {
  const title = withoutMarkdown(topic.title);
  const sections = topic.standard.length === 0 ? [] : [note("In the standard", ...topic.standard.map(sectionLink))];
  return {
    summary: title,
    blocks: [
      { kind: "heading", text: title },
      ...markdown(topic.summary),
      ...body(topic),
      ...sections,
      ...(topic.imported ? [note(NOT_PROVEN)] : []),
      ...closing,
    ],
  };
}

interface ExplainOptions {
  related: readonly Topic[];
  inChannel: boolean;
  sessionOpen: boolean;
}

export function drillButton(topic: Topic): Button | false {
  // An imported topic is loaded without its cards.
  return (
    (topic.cards.length > 0 || topic.imported === true) &&
    button("Quiz me on this", { verb: "drill", topic: topic.id }, { key: "q" })
  );
}

export function explainView(topic: Topic, { related, inChannel, sessionOpen }: ExplainOptions): View {
  const actions = row(
    sessionOpen && button("Back to the quiz", { verb: "quiz" }, { style: "primary", key: "b" }),
    drillButton(topic),
    inChannel && button("Share to channel", { verb: "share", topic: topic.id }),
  );
  const others = row(...[...new Set(related)].slice(0, MAX_RELATED).map(topicButton));
  return articleView(topic, ...actions, ...(others.length === 0 ? [] : [note("See also"), ...others]));
}

export const TOPIC_GONE = message(["That topic is no longer in the decks. ", command("explain"), " finds what is."]);
