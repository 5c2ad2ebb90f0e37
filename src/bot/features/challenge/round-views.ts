/** A challenge's question as the channel sees it, before and after the reveal. */
import { cppTokens } from "../../../cards/tokens.js";
import type { TypedCard } from "../../../cards/typed.js";
import type { Block, Form, View } from "../../../chat/view.js";
import type { Entry, Round } from "../../../storage/tables/challenges.js";
import { encodeAction } from "../../actions.js";
import {
  answerBlocks,
  answerField,
  explanationBlocks,
  isTyped,
  letter,
  NOT_PROVEN,
  optionBlocks,
  promptBlocks,
  questionBlocks,
  shownOptions,
} from "../../views/card.js";
import { standardName } from "../../views/listing.js";
import { inlineMarkdown, oneLine } from "../../views/markdown.js";
import { bold, button, clip, code, note, paragraph, rich, row, type Part } from "../../views/parts.js";
import { DONT_KNOW_LABEL } from "../../views/question.js";
import { differenceNote } from "../../views/result.js";
import { pointsFor } from "./points.js";
import { person, standingsBlocks, type Standings } from "./score-views.js";

const MAX_NAMED = 20;
const MAX_WRONG_SHOWN = 3;
/** One person's own wording could show who they are. */
const MIN_VOTES_TO_QUOTE = 2;
const MAX_WRONG_LENGTH = 30;

type Given = Pick<Entry, "pick" | "typed" | "right" | "learner">;

function title({ number, challenge }: Round): string {
  return challenge.format.questions === 1
    ? "C++ challenge"
    : `C++ challenge, ${number} of ${challenge.format.questions}`;
}

function heading(round: Round): Block[] {
  const { card, imported } = round.question;
  const stake = pointsFor(round) === 0 ? "just for fun" : `${pointsFor(round)} points`;
  return [
    { kind: "heading", text: title(round) },
    note(`Level ${card.level}`, stake, standardName(card), imported ? NOT_PROVEN : ""),
  ];
}

export function openRoundView(round: Round, answered: number): View {
  const { card, order } = round.question;
  const answers = isTyped(card)
    ? [button("Type answer", { verb: "round-type", round: round.id }, { style: "primary" })]
    : order.map((_, slot) => button(letter(slot), { verb: "round-pick", round: round.id, slot }));
  const closes = round.closesAt === null ? "" : rich("reveal: ", { kind: "time", epochMs: round.closesAt.getTime() });
  return {
    summary: `${title(round)}: ${clip(oneLine(card.prompt), 120)}`,
    blocks: [
      ...heading(round),
      ...questionBlocks(card, order),
      ...row(...answers),
      ...row(button(DONT_KNOW_LABEL, { verb: "round-pass", round: round.id })),
      note(answered === 0 ? "No answers yet" : `${answered} answered`, "answers are private", closes),
    ],
  };
}

export function roundForm(round: Round, card: TypedCard, typed: string | undefined): Form {
  return {
    title: "Your answer",
    action: encodeAction({ verb: "round-type", round: round.id }),
    intro: promptBlocks(card),
    fields: [answerField(card, typed)],
    submitLabel: "Answer",
  };
}

function choiceSpread({ question: { card, order } }: Round, entries: readonly Given[]): Block[] {
  const options = shownOptions(card, order).map((option, slot) => ({
    option,
    slot,
    votes: entries.filter((entry) => entry.pick === order[slot]).length,
  }));
  const lines = options.flatMap(({ option, slot, votes }) =>
    optionBlocks(rich(bold(`${option.correct ? "✓" : "✗"} ${letter(slot)})`), ` ${votes} ×`), option),
  );
  const [trap] = options.filter((it) => !it.option.correct && it.votes > 0).sort((a, b) => b.votes - a.votes);
  const why = trap?.option.why;
  return [
    ...lines,
    ...(trap && why ? [paragraph(bold(`Why not ${letter(trap.slot)}:`), " ", inlineMarkdown(why))] : []),
  ];
}

function typedSpread(round: Round, card: TypedCard, entries: readonly Given[]): Block[] {
  const groups = new Map<string, { typed: string; votes: number }>();
  for (const { typed, right } of entries) {
    if (right || typed === null) continue;
    const key = cppTokens(typed).join(" ");
    groups.set(key, { typed: groups.get(key)?.typed ?? typed, votes: (groups.get(key)?.votes ?? 0) + 1 });
  }
  const shared = [...groups.values()].filter(({ votes }) => votes >= MIN_VOTES_TO_QUOTE);
  const wrong = shared.sort((a, b) => b.votes - a.votes).slice(0, MAX_WRONG_SHOWN);
  const [trap] = wrong;
  const answer = answerBlocks(card, round.question.order);
  if (trap === undefined) return answer;
  const lines = wrong.map(({ typed, votes }, index) =>
    rich(`${index === 0 ? "" : "\n"}✗ ${votes} × `, code(clip(typed, MAX_WRONG_LENGTH))),
  );
  return [
    ...answer,
    paragraph(...lines),
    ...(card.kind === "output" ? [differenceNote(card.output ?? "", trap.typed, "the commonest wrong answer")] : []),
  ];
}

/** Only those who were right are named, and of them only those who have not chosen to keep off the board. */
function rightLine(entries: readonly Given[]): Block {
  if (entries.length === 0) return paragraph("Nobody answered this one.");
  const right = entries.filter((entry) => entry.right);
  const named = right.filter((entry) => !entry.learner.offBoard).slice(0, MAX_NAMED);
  const names = named.map((entry, index): Part => rich(index === 0 ? ": " : ", ", person(entry.learner.userId)));
  const more = named.length > 0 && right.length > named.length ? ` and ${right.length - named.length} more` : "";
  const passed = entries.filter((entry) => entry.pick === null && entry.typed === null).length;
  return paragraph(
    bold(`${right.length} of ${entries.length} right`),
    ...names,
    more,
    passed > 0 ? `. ${passed} did not know.` : "",
  );
}

export function revealView(round: Round, entries: readonly Given[], scores: Standings): View {
  const { card, topic, imported, hasArticle } = round.question;
  return {
    summary: `${title(round)}: the answer`,
    blocks: [
      { kind: "heading", text: `${title(round)}: the answer` },
      ...(imported ? [note(NOT_PROVEN)] : []),
      ...promptBlocks(card),
      ...(isTyped(card) ? typedSpread(round, card, entries) : choiceSpread(round, entries)),
      ...explanationBlocks(card),
      rightLine(entries),
      ...standingsBlocks("Scores", scores),
      ...row(
        button("My result", { verb: "round-result", round: round.id }),
        button("Add my misses to my reviews", { verb: "enrol" }),
        hasArticle && button("Explain more", { verb: "article", topic: topic.id }),
      ),
    ],
  };
}
