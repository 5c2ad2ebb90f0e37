/** Finds topics by name: by a whole name for a lookup, and by its beginning for autocomplete. */
import type { Topic } from "../decks/model.js";
import { clean } from "./clean.js";

/** Each function returns indexes of topics, best first. An id counts as a title. */
export type Names = Record<"named" | "startingWith", (text: string) => number[]>;

const MAX_NAME_LENGTH = 200;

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

/** `lists` holds the names of each topic. */
function having(lists: readonly string[][], test: (name: string) => boolean): number[] {
  return lists.flatMap((names, topic) => (names.some(test) ? [topic] : []));
}

export function createNames(topics: readonly Topic[]): Names {
  const titles = topics.map((topic) => [plain(topic.title), plain(topic.id)]);
  const aliases = topics.map((topic) => topic.aliases.map(plain));
  const compacted = [titles, aliases].map((lists) => lists.map((names) => names.map(compact)));

  /** Gives the topics with this title, and then those with this alias. */
  function exactly(text: string): number[][] {
    const key = compact(plain(text));
    return key === "" ? [] : compacted.map((lists) => having(lists, (name) => name === key));
  }

  return {
    named(query) {
      if (query.length > MAX_NAME_LENGTH) return [];
      const withId = topics.findIndex((topic) => topic.id === query.trim());
      return withId === -1 ? (exactly(query).find((found) => found.length > 0) ?? []) : [withId];
    },
    startingWith(typed) {
      if (typed.length > MAX_NAME_LENGTH) return [];
      const start = plain(typed);
      const parts = start.split(" ");
      const hasStart = (name: string): boolean => name.startsWith(start);
      const hasParts = (name: string): boolean => beginsWords(`${name} ${name.replace(/\W/g, " ")}`, parts);
      const partly = [hasStart, hasParts].flatMap((test) => [having(titles, test), having(aliases, test)]);
      return [...exactly(typed), ...partly].flat();
    },
  };
}
