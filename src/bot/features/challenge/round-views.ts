/** A challenge's question as the channel sees it, before and after the reveal. */
import { gradedBy } from "../../../cards/card.js";
import { letter } from "../../../cards/kinds/choice.js";
import type { Block, Form, View } from "../../../chat/view.js";
import type { Entry, Round } from "../../../storage/tables/challenges.js";
import { encodeAction } from "../../actions.js";
import { explanationBlocks, NOT_PROVEN, promptBlocks, promptSummary } from "../../views/card.js";
import { VIEWS } from "../../views/kinds/index.js";
import { standardName } from "../../views/listing.js";
import { button, heading, note, paragraph, row, viewOf } from "../../views/parts.js";
import { DONT_KNOW_LABEL } from "../../views/question.js";
import { bold, person, rich, timeSpan, type Part } from "../../views/text.js";
import { pointsFor } from "./points.js";
import { standingsBlocks, type Standings } from "./standings.js";

const MAX_NAMED = 20;

type Given = Pick<Entry, "pick" | "typed" | "right" | "learner">;

function title({ number, challenge }: Round): string {
  const { questions } = challenge.format;
  return questions === 1 ? "C++ challenge" : `C++ challenge, ${number} of ${questions}`;
}

function roundHeader(round: Round): Block[] {
  const { card, imported } = round.question;
  const stake = pointsFor(round) === 0 ? "just for fun" : `${pointsFor(round)} points`;
  return [heading(title(round)), note(`Level ${card.level}`, stake, standardName(card), imported ? NOT_PROVEN : "")];
}

export function openRoundView(round: Round, answered: number): View {
  const { card, order } = round.question;
  const answers =
    gradedBy(card) === "text"
      ? [button("Type answer", { verb: "round-type", round: round.id }, { style: "primary" })]
      : order.map((_, slot) => button(letter(slot), { verb: "round-pick", round: round.id, slot }));
  const closes = round.closesAt === null ? "" : rich("reveal: ", timeSpan(round.closesAt));
  return viewOf(`${title(round)}: ${promptSummary(card)}`, [
    roundHeader(round),
    VIEWS[card.kind].question(card, { order }),
    row(...answers),
    row(button(DONT_KNOW_LABEL, { verb: "round-pass", round: round.id })),
    note(answered === 0 ? "No answers yet" : `${answered} answered`, "answers are private", closes),
  ]);
}

export function roundForm({ id, question: { card, order } }: Round, typed: string | undefined): Form | undefined {
  const form = VIEWS[card.kind].form?.(card, { order, typed });
  return form && { ...form, action: encodeAction({ verb: "round-type", round: id }) };
}

/** Only those who were right are named, and of them only those who have not chosen to keep off the board. */
function rightLine(entries: readonly Given[]): Block {
  if (entries.length === 0) return paragraph("Nobody answered this one.");
  const right = entries.filter((entry) => entry.right);
  const named = right.filter((entry) => !entry.learner.offBoard).slice(0, MAX_NAMED);
  const names = named.map((entry, index): Part => rich(index === 0 ? ": " : ", ", person(entry.learner.userId)));
  const more = named.length > 0 && right.length > named.length ? ` and ${right.length - named.length} more` : "";
  const passed = entries.filter((entry) => entry.pick === null && entry.typed === null).length;
  const unsure = passed > 0 ? `. ${passed} did not know.` : "";
  return paragraph(bold(`${right.length} of ${entries.length} right`), ...names, more, unsure);
}

export function revealView(round: Round, entries: readonly Given[], scores: Standings): View {
  const { card, order, topic, imported, hasArticle } = round.question;
  return viewOf(`${title(round)}: the answer`, [
    heading(`${title(round)}: the answer`),
    imported && note(NOT_PROVEN),
    promptBlocks(card),
    VIEWS[card.kind].votes?.(card, order, entries),
    explanationBlocks(card),
    rightLine(entries),
    standingsBlocks("Scores", scores),
    row(
      button("My result", { verb: "round-result", round: round.id }),
      button("Add my misses to my reviews", { verb: "enrol" }),
      hasArticle && button("Explain more", { verb: "article", topic: topic.id }),
    ),
  ]);
}
