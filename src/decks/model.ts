import type { DeckFile, TopicFile } from "./schema.js";

/** The keys and indexes that lead to a value in a file: `["cards", 2, "options"]`. */
export type Path = readonly (string | number)[];

export interface Topic extends TopicFile {
  id: string;
}

export function hasArticle({ article, summary, examples }: TopicFile): boolean {
  return (article ?? summary ?? examples[0]) !== undefined;
}

export interface LoadedTopic extends Topic {
  /** `file:line` of the value at `path`, or of the nearest one above it that exists. */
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

export function describeDeckError(fault: DeckError): string {
  return `${fault.where}: ${fault.message}`;
}
