/** Finds topics by name: by a whole name for a lookup, and by its beginning for autocomplete. */
import type { Topic } from "../decks/model.js";
import { clean } from "./clean.js";

/** Each function returns indexes of topics, best first. An id counts as a title. */
export type Names = Record<"withTitle" | "withAlias" | "startingWith", (text: string) => number[]>;

function plain(text: string): string {
  return clean(text)
    .toLowerCase()
    .replace(/[`"'?]/g, "")
    .replace(/(?<=\w)-(?!>)/g, " ")
    .replace(/\s+/g, " ")
    .trim();
}

/** A phone adds a full stop, and `this -> template` is `this->template`. */
function compact(text: string): string {
  return text.replace(/(?<=[\w)>])[.!]$/, "").replace(/ (?!\w)|(?<!\w) /g, "");
}

function beginsWords(name: string, typed: readonly string[]): boolean {
  return typed.every((part) => name.startsWith(part) || name.includes(/^\w/.test(part) ? ` ${part}` : part));
}

export function createNames(topics: readonly Topic[]): Names {
  const titles = topics.map((topic) => [plain(topic.title), plain(topic.id)]);
  const aliases = topics.map((topic) => topic.aliases.map(plain));
  const having = (lists: string[][], test: (name: string) => boolean): number[] =>
    lists.flatMap((names, topic) => (names.some(test) ? [topic] : []));
  const exactly = (lists: string[][]): ((query: string) => number[]) => {
    const keys = lists.map((names) => names.map(compact));
    return (query) => {
      const key = compact(plain(query));
      return key === "" ? [] : having(keys, (name) => name === key);
    };
  };
  const byTitle = exactly(titles);
  const byAlias = exactly(aliases);
  return {
    withTitle: (query) => {
      const withId = topics.findIndex((topic) => topic.id === query.trim());
      return withId === -1 ? byTitle(query) : [withId];
    },
    withAlias: byAlias,
    startingWith: (typed) => {
      const start = plain(typed);
      const parts = start.split(" ");
      const hasParts = (name: string): boolean => beginsWords(`${name} ${name.replace(/\W/g, " ")}`, parts);
      return [
        ...byTitle(typed),
        ...byAlias(typed),
        ...having(titles, (name) => name.startsWith(start)),
        ...having(aliases, (name) => name.startsWith(start)),
        ...having(titles, hasParts),
        ...having(aliases, hasParts),
      ];
    },
  };
}
