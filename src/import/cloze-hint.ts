/** Tells the `::` of `Canberra::city`, which begins a hint, from that of `std::move`. */
import { textOf } from "./html/convert.js";
import type { ImportOptions } from "./model.js";

const NAMESPACE =
  /(?:^|\W)(?:std|boost|absl|chrono|ranges|views|filesystem|fs|pmr|this_thread|execution|numbers|literals|placeholders|detail|ios|ios_base|Qt|cv|fmt|[A-Z])$/;
const HINT_WORD =
  /^(?:function|class|keyword|header|name|method|container|algorithm|operator|cast|hint|template|what|which)$/i;
const CONTEXT = 200;
const MAX_COLONS = 100;

type Meaning = "scope" | "hint" | "doubtful";

function meaningBetween(left: string, right: string, aboutCpp: boolean): Meaning {
  if (!/^(?:[A-Za-z_~*]|\{.*\}|$)/.test(right)) return "hint";
  if (left.trim() === "" || NAMESPACE.test(left)) return "scope";
  if (right === "") return "hint";
  const next = right.split("::", 1)[0] ?? "";
  const isCode = /^[~*]|^operator\W|^\w+(?:[(<{[;*&]|\s*[=+]\s)|^[a-z\d]*_\w|;$/.test(next);
  if (!/[\w>]$|decltype\(.*\)$/.test(left)) return /[\s(<,=]$/.test(left) && isCode ? "scope" : "hint";
  if (isCode) return "scope";
  if (!/^\w+(?:[>),].*)?$/.test(next)) return /^(?:const_)?iterator \w+$/.test(next) ? "scope" : "hint";
  if (HINT_WORD.test(next)) return "hint";
  if (/(?:::\w+|[>)])$/.test(left) || /[>)]/.test(next) || /^(?:npos|iterator)$/.test(next)) return "scope";
  if (/\b(?:typename|using|return) \w+$|[=(&<] ?\w+$/.test(left)) return "scope";
  return aboutCpp && /\b[A-Z]\w*$/.test(left) ? "scope" : "doubtful";
}

/** Splits the content of a cloze into its answer and its hint, if it has a hint. */
export function hintIn(
  html: string,
  doubleColon: ImportOptions["doubleColon"],
  aboutCpp: boolean,
): { answer: string; hint: string; doubt?: string } | undefined {
  if (doubleColon === "scope") return undefined;
  for (const { index } of [...html.matchAll(/::(?!:)/g)].slice(0, MAX_COLONS)) {
    const [answer, hint] = [html.slice(0, index), html.slice(index + 2)];
    if (doubleColon === "hint") return { answer, hint };
    // The bars keep the spaces next to the colons from being trimmed.
    const left = textOf(`${answer}|`).slice(-CONTEXT, -1);
    const right = textOf(`|${hint}`).slice(1, CONTEXT);
    const meaning = meaningBetween(left, right, aboutCpp);
    if (meaning === "scope") continue;
    return { answer, hint: hint || "...", doubt: meaning === "doubtful" ? `${left}::${right}` : undefined };
  }
  return undefined;
}
