/** The parsers that are fuzzed, each with the longest text that can reach it and the pieces of its syntax. */
import { COMMANDS } from "../../src/bot/registry.js";
import { fixBlocks } from "../../src/bot/views/listing.js";
import { inlineMarkdown, markdown } from "../../src/bot/views/markdown.js";
import { paged } from "../../src/bot/views/pages.js";
import { isRight } from "../../src/cards/card.js";
import { parseCommand } from "../../src/chat/commands.js";
import { hasMain, layouts } from "../../src/compiler/wasm/snippet/layout.js";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { topicSchema } from "../../src/decks/schema.js";
import { readYamlFile } from "../../src/decks/yaml-file.js";
import { htmlOf } from "../../src/export/html.js";
import { parseTemplate } from "../../src/import/anki/template.js";
import { clozeNumbers, hiddenIn, parseCloze, renderCloze } from "../../src/import/cloze.js";
import { convert } from "../../src/import/html/convert.js";
import { fieldAsHtml } from "../../src/import/html/source.js";
import { importDeck } from "../../src/import/import.js";
import * as discord from "../../src/platforms/discord/limits.js";
import * as slack from "../../src/platforms/slack/limits.js";
import { parseSeconds, parseWeekdays } from "../../src/scheduling/span-text.js";
import { parseTime } from "../../src/scheduling/time-text.js";
import { parseZone } from "../../src/scheduling/zone-text.js";
import { topicsUsedBy } from "../../src/search/constructs.js";
import { createLookup, type Lookup } from "../../src/search/lookup.js";
import { snippetIn } from "../../src/search/snippet.js";

export interface Target {
  length: number;
  pieces: string[];
  parse(text: string): unknown;
}

/** The pieces are written with `¦` between them. Every target also gets the commonest characters. */
function target(length: number, pieces: string, parse: Target["parse"]): Target {
  return { length, pieces: `${pieces}¦ ¦\n¦a¦A¦1¦\t¦\\¦"¦'¦é¦😀`.split("¦"), parse };
}

const MARKDOWN = "*¦**¦*a ¦ a*¦_¦`¦```¦[¦]¦](¦)¦(¦![¦<¦>¦> ¦\n> ¦- ¦\n- ¦1. ¦# ¦\n\n¦    ¦---¦https://a.b/¦&¦:¦@¦\r";
const CPP = '/*¦*/¦//¦// @here¦R"(¦\\"¦{¦}¦(¦)¦<¦>¦;¦::¦#include ¦#define ¦template ¦struct ¦a ¦,¦=¦____';
const HTML =
  "<¦>¦<b>¦</b>¦<div>¦</div>¦<br>¦<li>¦<ul>¦<pre>¦<sup>¦</sup>¦<a ¦ x=¦<!--¦&¦&lt;¦[sound:¦*¦_¦`¦```¦;¦{¦<p style=";
const WORDS =
  "9¦09:00¦:¦.¦pm¦at ¦in ¦utc¦+¦-¦/¦,¦Berlin¦mon¦ to ¦ and ¦every ¦min¦s¦days¦level¦=¦questions¦please ¦<¦>¦|";

let lookup: Lookup | undefined;
const importAs = (name: string) => (text: string) => importDeck(Buffer.from(text), name);

export const TARGETS: Record<string, Target> = {
  markdown: target(50_000, MARKDOWN, (text) => [markdown(text), inlineMarkdown(text), htmlOf(text)]),
  paging: target(50_000, MARKDOWN, (text) => {
    const view = { summary: "", blocks: markdown(text) };
    const actionFor = (page: number) => ({ verb: "card", card: 1, page }) as const;
    return [discord, slack].map(({ overflow }) => paged(view, { fits: (it) => !overflow(it), page: 1, actionFor }));
  }),
  code: target(50_000, CPP, (code) => {
    const card = { id: "a", level: 1, prompt: "", std: "c++17", code } as const;
    const typed = code.slice(0, 500);
    isRight({ ...card, kind: "fill", answers: [code], rejects: [] }, typed);
    isRight({ ...card, kind: "output", output: code }, typed);
    return fixBlocks({ ...card, fix: [{ replace: code, with: code.replaceAll("\n", ";\n") }] }, "Fix");
  }),
  snippet: target(20_000, `${CPP}¦\`\`\``, (code) => [
    snippetIn(code),
    topicsUsedBy(code),
    layouts(code),
    hasMain(code),
  ]),
  query: target(32_000, `${CPP}¦error: ¦note: ¦undefined ¦a.cpp:1:¦\`¦/¦[with ¦ | ¦:¦?¦&lt;`, (text) => {
    lookup ??= createLookup(loadDecks(findDecks(BUNDLED_DECKS)).decks.flatMap((deck) => deck.topics));
    return [lookup.find(text), snippetIn(text)];
  }),
  yaml: target(50_000, "[¦]¦{¦}¦- ¦\n- ¦a: ¦\na: ¦? ¦: ¦,¦&a ¦*a ¦!¦#¦|¦>¦\n  ¦---¦%¦cards: ", (text) =>
    readYamlFile("topic.yaml", topicSchema, () => Buffer.from(text)),
  ),
  html: target(50_000, HTML, (text) => convert(fieldAsHtml(text))),
  cloze: target(50_000, "{{c1::¦{{c2::¦{{c¦}}¦}¦{¦::¦:¦,¦std::¦<code>¦<b>¦(¦<", (text) => {
    const cloze = parseCloze(text, {});
    return [clozeNumbers(cloze), renderCloze(cloze, 1, "front"), hiddenIn(cloze, 1)];
  }),
  template: target(
    50_000,
    "{{¦}}¦{¦{{#a}}¦{{/a}}¦{{/b}}¦{{a}}¦:¦<!--¦<script¦</script¦<style>¦display:",
    parseTemplate,
  ),
  separators: target(
    50_000,
    ',¦;¦|¦ - ¦""¦a,b\n¦a\tb\n¦#¦#separator:¦\n\n¦Q: ¦A: ¦(¦{{c1::¦<b>¦*¦`¦question,a,b,answer\n',
    importAs("cards.txt"),
  ),
  notes: target(
    50_000,
    `${MARKDOWN}¦Q: ¦\nA: ¦::¦?¦\n?\n¦\n## ¦|¦\n|-|-|\n¦- [x] ¦- [ ] ¦==¦<details>¦<summary>¦[[`,
    importAs("cards.md"),
  ),
  times: target(6000, WORDS, (text) => [parseTime(text), parseZone(text), parseSeconds(text), parseWeekdays(text)]),
  commands: target(40_000, WORDS, (text) =>
    COMMANDS.map((spec) =>
      ["", ...spec.subcommands.map(({ name }) => name)].map((it) => parseCommand(spec, `${it} ${text}`)),
    ),
  ),
};
