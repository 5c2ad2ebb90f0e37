/** Parses Anki's `{{c1::answer::hint}}` so that C++ survives. Anki itself ends the answer at any `::` or `}}`. */
import { checkNesting } from "./limits.js";
import type { ImportOptions } from "./model.js";
import { hintIn } from "./cloze-hint.js";

interface Deletion {
  numbers: number[];
  parts: Part[];
  hint?: string;
  /** Holds the text around a `::` that was read as the start of a hint without good evidence. */
  doubt?: string;
  inCode: boolean;
}

type Part = string | Deletion;

export type Cloze = readonly Part[];

const TOKENS = /\{\{c(\d+(?:,\d+)*)::|\{|\}+|<\/?(?:pre|code)\b/gi;
const OPENING = /\{\{c\d+(?:,\d+)*::/i;

export function hasCloze(html: string): boolean {
  return OPENING.test(html);
}

function append(parts: Part[], text: string): void {
  const last = parts.at(-1);
  if (typeof last === "string") parts[parts.length - 1] = last + text;
  else if (text !== "") parts.push(text);
}

/** A `}}` can close two of the answer's own braces only if another follows to close the cloze. */
function closesLater(html: string, from: number): boolean {
  const [ahead = ""] = html.slice(from, from + 2000).split(OPENING, 1);
  return ahead.includes("}}");
}

export function parseCloze(html: string, { doubleColon }: ImportOptions): Cloze {
  const top: Part[] = [];
  const open: { deletion: Deletion; braces: number; opening: string }[] = [];
  const parts = (): Part[] => open.at(-1)?.deletion.parts ?? top;
  const aboutCpp = /C\+\+|std::|\(\)|-&gt;|\);/.test(html);
  let [at, codeDepth] = [0, 0];

  function close(deletion: Deletion): void {
    const last = deletion.parts.at(-1);
    const found = typeof last === "string" ? hintIn(last, doubleColon, aboutCpp || deletion.inCode) : undefined;
    if (found !== undefined) deletion.parts.splice(-1, 1, found.answer);
    open.pop();
    parts().push({ ...deletion, hint: found?.hint, doubt: found?.doubt });
  }

  function closeBraces(count: number): void {
    let left = count;
    for (let inner = open.at(-1); inner !== undefined && left > 0; inner = open.at(-1)) {
      const allOwn = left === 1 || (inner.braces >= left && closesLater(html, at));
      const own = allOwn ? left : Math.min(inner.braces, left - 2);
      append(parts(), "}".repeat(own));
      inner.braces = Math.max(0, inner.braces - own);
      left -= allOwn ? own : own + 2;
      if (!allOwn) close(inner.deletion);
    }
    append(parts(), "}".repeat(left));
  }

  for (const { 0: token, 1: numbers, index } of html.matchAll(TOKENS)) {
    append(parts(), html.slice(at, index));
    at = index + token.length;
    const inner = open.at(-1);
    if (numbers !== undefined) {
      checkNesting("its clozes are", open.length + 1);
      const deletion = { numbers: numbers.split(",").map(Number), parts: [], inCode: codeDepth > 0 };
      open.push({ deletion, braces: 0, opening: token });
    } else if (token.startsWith("}")) closeBraces(token.length);
    else {
      if (token !== "{") codeDepth += token.startsWith("</") ? -1 : 1;
      else if (inner !== undefined) inner.braces += 1;
      append(parts(), token);
    }
  }
  append(parts(), html.slice(at));
  // A cloze that is never closed is text.
  return [...top, ...open.flatMap(({ opening, deletion }) => [opening, ...deletion.parts])];
}

function deletions(cloze: Cloze): Deletion[] {
  return cloze.flatMap((part) => (typeof part === "string" ? [] : [part, ...deletions(part.parts)]));
}

export function clozeNumbers(cloze: Cloze): number[] {
  return [...new Set(deletions(cloze).flatMap(({ numbers }) => numbers))].filter((it) => it > 0).sort((a, b) => a - b);
}

export function renderCloze(cloze: Cloze, number: number, side: "front" | "back"): string {
  const written = cloze.map((part) => {
    if (typeof part === "string") return part;
    if (!part.numbers.includes(number)) return renderCloze(part.parts, number, side);
    return side === "front" ? `[${part.hint ?? "..."}]` : `<b>${renderCloze(part.parts, NaN, side)}</b>`;
  });
  return written.join("");
}

export interface Hidden {
  /** The answers are HTML. */
  answers: string[];
  doubt?: string;
}

export function hiddenIn(cloze: Cloze, number: number): Hidden {
  const active = deletions(cloze).filter(({ numbers }) => numbers.includes(number));
  const answers = active.map(({ parts, inCode }) => {
    const html = renderCloze(parts, NaN, "back");
    return inCode ? `<code>${html}</code>` : html;
  });
  return { answers: [...new Set(answers)], doubt: active.find(({ doubt }) => doubt !== undefined)?.doubt };
}
