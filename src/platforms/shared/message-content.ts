/** What the adapters share in reading a message on which someone has used an entry of its menu. */
import { parseCommand, type CommandSpec } from "../../chat/commands.js";
import type { CommandRequest, Upload } from "../../chat/request.js";

const TEXT_FILE = /\.(?:txt|log|md|c|cc|cpp|cxx|c\+\+|cppm|ixx|h|hh|hpp|hxx|inl|ipp|tpp)$/i;

export type CommandWithFiles = Pick<CommandRequest, "command" | "textFiles">;

export interface MessageContent {
  /** What was written, also in forwards and in an app's layout. */
  written: string[];
  /** What the platform added below the links. */
  previews: string[];
  textFiles: Upload[];
}

/** The platforms give many source files no media type, or a binary one. */
export function isTextFile(name: string, mediaType = ""): boolean {
  return TEXT_FILE.test(name) || mediaType.startsWith("text/");
}

export function joinLines(texts: readonly (string | undefined)[]): string {
  return texts.filter((text) => text !== undefined && text !== "").join("\n");
}

/** A link's preview would distract from a question, so it is read only where the message is nothing but links. */
export function commandOnMessage(
  spec: CommandSpec,
  { written, previews, textFiles }: MessageContent,
): CommandWithFiles {
  const isOnlyLinks = written.every((text) => text.replace(/https?:\/\/\S+/g, "").trim() === "");
  const command = parseCommand(spec, joinLines(isOnlyLinks && previews.length > 0 ? previews : written));
  return textFiles.length === 0 ? { command } : { command, textFiles };
}
