import { randomUUID } from "node:crypto";
import { closest, distance } from "fastest-levenshtein";
import { parseCommand } from "../../chat/commands.js";
import { SendError, type PlatformApi } from "../../chat/platform-api.js";
import type { Bot, Reply, Request } from "../../chat/request.js";
import type { Block, Form, View } from "../../chat/view.js";
import { respond } from "../shared/respond.js";
import { download } from "./download.js";
import { fillForm } from "./form.js";
import { keysFor, pressedButton, type Keys } from "./keys.js";
import { Lines, type Streams } from "./lines.js";
import { renderBlocks } from "./render.js";
import { screenOf } from "./screen.js";

const CHANNEL = "terminal";
const MAX_TYPOS = 2;

function noSuchCommand(word: string, known: readonly string[]): string {
  const near = closest(word, known);
  const advice = distance(word, near) <= MAX_TYPOS ? `Did you mean /${near}?` : "/help lists them.";
  return `There is no command /${word}. ${advice}`;
}

/** The terminal is one person's DM with the bot. */
export class Terminal {
  private readonly lines: Lines;
  private keys: Keys = new Map();
  private shown: View | undefined;

  readonly api: PlatformApi = {
    openDm: () => Promise.resolve(CHANNEL),
    profileZone: () => Promise.resolve(this.user.zone),
    findPosted: () => Promise.resolve(undefined),
    post: (_address, view) => {
      this.show(view);
      return Promise.resolve(randomUUID());
    },
    // What was printed stays, so the new version follows it.
    edit: (_address, _messageId, view) => {
      this.show(view);
      return Promise.resolve();
    },
    manages: () => Promise.resolve(true),
    fits: () => true,
    download: () => Promise.reject(new SendError("refused", "The terminal takes no uploads.")),
  };

  constructor(
    private readonly streams: Streams,
    private readonly user: { name: string; zone: string | undefined },
    private readonly downloads = ".",
  ) {
    this.lines = new Lines(streams);
  }

  /** Opens with a quiz, unless the daily one has just arrived, and talks until the input ends. */
  async converse(bot: Bot): Promise<void> {
    if (this.shown === undefined) await this.handleLine(bot, "/quiz now");
    for (;;) {
      const line = await this.lines.ask("> ");
      if (line === undefined || this.isQuit(line)) return;
      await this.handleLine(bot, line);
    }
  }

  close(): void {
    this.lines.close();
  }

  /** Where an answer is typed, a bare `exit` may be that answer. */
  private isQuit(line: string): boolean {
    const typed = line.trim();
    return /^[/:](?:quit|exit|q!)$/i.test(typed) || (!this.shown?.awaitsText && /^(?:quit|exit)$/i.test(typed));
  }

  private show(view: View): void {
    const keys = keysFor(view);
    // A reply with no buttons leaves those above it working, as in chat.
    if (keys.size > 0 || this.shown === undefined) [this.shown, this.keys] = [view, keys];
    const blocks = view.blocks.map((block) => (block.kind === "file" ? download(block, this.downloads) : block));
    this.lines.print(`\n${renderBlocks(blocks, keys, screenOf(this.streams.output))}\n`);
  }

  private origin(): Pick<Request, "eventId" | "person" | "place"> {
    const person = { platform: "terminal", realm: "", userId: this.user.name } as const;
    return { eventId: randomUUID(), person, place: { channelId: CHANNEL, isBotDm: true } };
  }

  private printBlocks(blocks: Block[], margin = ""): void {
    this.lines.print(margin + renderBlocks(blocks, new Map(), screenOf(this.streams.output)) + margin);
  }

  private async submitForm(bot: Bot, form: Form): Promise<Reply | undefined> {
    // A form for repairing code repeats the question, which is still on the screen.
    const isRepair = form.fields.some((field) => field.kind === "text" && field.isCode);
    if (form.intro.length > 0 && !isRepair) this.printBlocks(form.intro, "\n");
    const values = await fillForm(this.lines, form);
    return values && bot.handle({ kind: "submit", action: form.action, values, ...this.origin() });
  }

  /** Returns a string where the line is a mistake that the terminal answers by itself. */
  private requestFor(bot: Bot, line: string): Request | string | undefined {
    const [, typed = "", rest = ""] = /^\s*\/(\w+)\b(.*)$/s.exec(line) ?? [];
    const word = typed.toLowerCase();
    const spec = bot.commands.find(({ name }) => name === word);
    // The subcommands of the first command also work alone: /stats is /quiz stats.
    const [main] = bot.commands;
    const shortcuts = main?.subcommands.map(({ name }) => name) ?? [];
    if (word === "quit" || word === "exit")
      return `I do not understand "${rest.trim()}" here. /${word} alone ends the chat.`;
    // A mistyped command must not be graded as an answer.
    if (word !== "" && spec === undefined && !shortcuts.includes(word))
      return noSuchCommand(word, [...bot.commands.map(({ name }) => name), "quit", ...shortcuts]);
    const command = spec ? parseCommand(spec, rest) : word === "" ? undefined : main && parseCommand(main, word + rest);
    if (command !== undefined) return { kind: "command", command, ...this.origin() };
    const button = pressedButton(this.keys, line);
    if (button !== undefined) return { kind: "press", action: button.action, ...this.origin() };
    if (/^:[\w?]$/.test(line.trim())) return `${line.trim()} is no key here. /quiz shows the open question.`;
    return line.trim() === "" ? undefined : { kind: "message", text: line, ...this.origin() };
  }

  private async handleLine(bot: Bot, line: string): Promise<void> {
    const request = this.requestFor(bot, line);
    if (typeof request === "string") this.lines.print(request);
    if (typeof request !== "object") return;
    await respond(bot, request, {
      show: ({ view, sequel }, isSequel) => {
        // Only the first block says that work is under way; the others are on the screen already.
        if (sequel && !isSequel) this.printBlocks(view.blocks.slice(0, 1));
        else this.show(view);
      },
      showForm: (form) => this.submitForm(bot, form),
    });
  }
}
