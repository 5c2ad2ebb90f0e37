import type { Path, RuleViolation } from "../cards/rules.js";
import type { DeckFile, TopicFile } from "./schema.js";

export interface Topic extends TopicFile {
  id: string;
}

export function hasArticle({ article, summary, examples }: TopicFile): boolean {
  return (article ?? summary ?? examples[0]) !== undefined;
}

export interface LoadedTopic extends Topic {
  /** Gives the `file:line` of the value at `path`, or of its nearest parent where that value is missing. */
  locate: (path: Path) => string;
}

export interface Deck extends Omit<DeckFile, "topics"> {
  id: string;
  /** In teaching order. */
  topics: LoadedTopic[];
}

export interface DeckError {
  /** `file:line` */
  where: string;
  message: string;
}

export function located(violations: Iterable<RuleViolation>, locate: LoadedTopic["locate"]): DeckError[] {
  return Array.from(violations, ({ path, message }) => ({ where: locate(path), message }));
}

export function describeDeckError({ where, message }: DeckError): string {
  return `${where}: ${message}`;
}
