import { writeFileSync } from "node:fs";
import { parse, resolve } from "node:path";
import type { Block } from "../../chat/view.js";
import { codeOf, messageOf } from "../../common/errors.js";
import { paragraph } from "../shared/blocks.js";

/** Only its owner may read a download, because it holds a person's own data. */
const OWNER_ONLY = 0o600;

function saveAsNew(folder: string, fileName: string, text: string): string {
  const { name, ext } = parse(fileName);
  for (let copy = 1; ; copy++) {
    const path = resolve(folder, `${name}${copy === 1 ? "" : `-${copy}`}${ext}`);
    try {
      writeFileSync(path, text, { flag: "wx", mode: OWNER_ONLY });
      return path;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
  }
}

/** Saves the file under a name that is free, and returns the sentence that takes its place in the view. */
export function download({ name, text }: Extract<Block, { kind: "file" }>, folder: string): Block {
  try {
    return paragraph("Saved as ", { kind: "code", text: saveAsNew(folder, name, text) });
  } catch (error) {
    return paragraph(
      `I couldn't save ${name} (${messageOf(error)}). Run cppdrill in a folder that you can write to, and ask again.`,
    );
  }
}
