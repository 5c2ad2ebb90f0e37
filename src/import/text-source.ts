/** Decodes a text file, and reads it as Markdown or as rows. */
import { UserError } from "../common/errors.js";
import { decodeText } from "../common/text-file.js";
import { clean } from "./clean.js";
import type { ImportContext, SourceDeck } from "./model.js";
import { rowsSource } from "./text/cards.js";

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

export function textSource(bytes: Buffer, context: ImportContext): SourceDeck {
  const warnings: string[] = [];
  const text = readText(bytes, context, warnings);
  const source = rowsSource(text, context);
  return { ...source, warnings: [...warnings, ...source.warnings] };
}
