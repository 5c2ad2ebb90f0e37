/** Decodes a text file, and reads it as Markdown or as rows. */
import { UserError } from "../common/errors.js";
import { decodeText } from "../common/text-file.js";
import { clean } from "./clean.js";
import { labelOf } from "./markdown/labels.js";
import { markdownSource } from "./markdown/source.js";
import type { ImportContext, SourceDeck } from "./model.js";
import { rowsSource } from "./text/cards.js";
import { isFilled, share } from "./text/rows.js";

function readText(bytes: Buffer, { fileName, encoding }: ImportContext, warnings: string[]): string {
  const onDetected = (page: string): void => {
    warnings.push(
      `The file is not UTF-8, and was read as ${page}. If letters look wrong, name another with --encoding.`,
    );
  };
  const text = decodeText(bytes, fileName, { encoding, flag: "--encoding", onDetected });
  const head = text.slice(0, 4000);
  if ((head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 8 + head.length / 20)
    throw new UserError(
      `${fileName} is neither text nor an Anki package. If it is text, name its encoding with --encoding.`,
    );
  return clean(text);
}

const SAMPLE_LINES = 200;

/** A `.txt` with `Q:` and `A:` lines, or with a table of Markdown, is read as a `.md` is. */
function hasMarkdownCards(lines: readonly string[]): boolean {
  const answers = lines.filter((line) => labelOf(line)?.part === "answer").length;
  const isRows =
    share(lines, (line) => line.includes("\t")) > 0.5 || lines.some((line) => /^#separator:|[,;\t]"/.test(line));
  const hasQuestions = lines.some((line) => labelOf(line)?.part === "question" || /^\(?b[.)] /i.test(line));
  return (
    !isRows &&
    ((answers > 0 && (hasQuestions || answers > lines.length / 5)) || lines.some((line) => /^\| ?:?-{3}/.test(line)))
  );
}

/** A `.md` may hold no more than rows such as `term - definition`, perhaps in a fence. */
function hasRows(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => !line.startsWith("#"));
  const isOnMost = (separator: string): boolean => share(rows, (line) => line.includes(separator)) >= 0.9;
  return (
    /^```(?:[ct]sv)?$/.test(lines[0] ?? "") ||
    ["\t", ";", ",", "|", " - ", " – ", " — ", " = ", ": ", "---"].some(isOnMost)
  );
}

function sourceOf(text: string, context: ImportContext): SourceDeck {
  const { fileName, separator, recordSeparator } = context;
  if ((separator ?? recordSeparator) !== undefined || /\.[ct]sv$/i.test(fileName)) return rowsSource(text, context);
  const lines = text.split("\n", SAMPLE_LINES).filter(isFilled);
  if (!/\.(?:md|markdown|mdx)$/i.test(fileName))
    return (hasMarkdownCards(lines) ? markdownSource(text, context) : undefined) ?? rowsSource(text, context);
  const source = markdownSource(text, { ...context, markup: context.markup ?? "markdown" });
  if (source !== undefined) return source;
  if (hasRows(lines)) return rowsSource(text, context);
  throw new UserError(
    `No cards were found in ${fileName}. Begin each question with "Q:" and each answer with "A:", or name a table's columns with --front and --back.`,
  );
}

export function textSource(bytes: Buffer, context: ImportContext): SourceDeck {
  const warnings: string[] = [];
  const text = readText(bytes, context, warnings);
  const source = sourceOf(text, context);
  return { ...source, warnings: [...warnings, ...source.warnings] };
}
