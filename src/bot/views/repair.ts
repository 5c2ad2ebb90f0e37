/** A fix card: the code to edit, and why the last try did not pass. */
import type { FixCard } from "../../cards/kinds/fix.js";
import { shownListings } from "../../cards/program.js";
import type { Block, Form } from "../../chat/view.js";
import type { Repair } from "../../storage/tables/sessions.js";
import { encodeAction, type QuestionRef } from "../actions.js";
import { ANSWER_FIELD } from "./card.js";
import { cpp } from "./listing.js";
import { inlineMarkdown, markdown } from "./markdown.js";
import { bold, clip, code, paragraph, rich } from "./parts.js";

/** The most that Slack takes in a modal. */
export const MAX_REPAIR_LENGTH = 3000;
const MAX_ERROR_LENGTH = 400;

export function startingCode(card: FixCard): string {
  return shownListings(card)[0]?.code ?? "";
}

/** Chat shows no line numbers, so the line itself is quoted. */
export function errorBlocks(source: string, message: string, line: number | undefined): Block[] {
  const quote = line === undefined ? "" : clip(source.split("\n")[line - 1] ?? "", 80);
  const where =
    line === undefined
      ? rich(bold("✗ It does not compile:"))
      : rich(bold(`✗ Line ${line}`), quote === "" ? "" : rich(": ", code(quote)));
  return [paragraph(where), { kind: "code", code: clip(message, MAX_ERROR_LENGTH), language: "text" }];
}

function failureBlocks(repair: Repair | undefined): Block[] {
  const failure = repair?.failure;
  if (failure === undefined || failure.code !== repair?.code) return [];
  if (failure.compileError) return errorBlocks(failure.code, failure.text, failure.line);
  const check = failure.that === undefined ? "" : rich(" the check that ", inlineMarkdown(failure.that));
  return [paragraph(bold("✗ It fails"), check, `. ${clip(failure.text, MAX_ERROR_LENGTH)}`)];
}

export function repairBlocks(card: FixCard, repair: Repair | undefined): Block[] {
  return [...markdown(card.prompt), cpp(repair?.code ?? startingCode(card)), ...failureBlocks(repair)];
}

export function repairForm(ref: QuestionRef, card: FixCard, repair: Repair | undefined, hint: Block[]): Form {
  const value = repair?.code ?? startingCode(card);
  return {
    title: "Repair the code",
    action: encodeAction({ verb: "type", ...ref }),
    intro: [...markdown(card.prompt), ...failureBlocks(repair), ...hint],
    fields: [
      {
        kind: "text",
        id: ANSWER_FIELD,
        label: "The code",
        required: true,
        multiline: true,
        isCode: true,
        maxLength: MAX_REPAIR_LENGTH,
        value,
      },
    ],
    submitLabel: "Compile",
  };
}
