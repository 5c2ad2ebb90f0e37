/** Decodes a text file, and reads it as Markdown or as rows. */
import { UserError } from "../common/errors.js";
import { decodeText } from "../common/text-file.js";
import { clean } from "./clean.js";
import { markdownSource } from "./markdown/source.js";
import type { ImportContext, SourceDeck } from "./model.js";
import { rowsSource } from "./text/cards.js";
import { isFilled } from "./text/rows.js";
import { hasMarkdownCards, isListOfRows, mayHaveRows } from "./text/shape.js";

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

function sourceOf(text: string, context: ImportContext): SourceDeck {
  const { fileName, separator, recordSeparator } = context;
  if ((separator ?? recordSeparator) !== undefined || /\.[ct]sv$/i.test(fileName)) return rowsSource(text, context);
  const sample = text.split("\n", SAMPLE_LINES);
  const lines = sample.filter(isFilled);
  if (isListOfRows(lines)) return rowsSource(text, context);
  if (!/\.(?:md|markdown|mdx)$/i.test(fileName))
    return (hasMarkdownCards(lines) ? markdownSource(text, context) : undefined) ?? rowsSource(text, context);
  const source = markdownSource(text, { ...context, markup: context.markup ?? "markdown" });
  if (source !== undefined) return source;
  if (mayHaveRows(sample)) return rowsSource(text, context);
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
