import { randomUUID } from "node:crypto";
import { closest, distance } from "fastest-levenshtein";
import { parseCommand } from "../../chat/commands.js";
import { SendError, type PlatformApi } from "../../chat/platform-api.js";
import type { Bot, PressRequest, Reply } from "../../chat/request.js";
import type { View } from "../../chat/view.js";
import { download } from "./download.js";
import { fillForm } from "./form.js";
import { keysFor, pressedButton, type Keys } from "./keys.js";
import { Lines, type Streams } from "./lines.js";
import { renderBlocks, screenOf } from "./render.js";

const CHANNEL = "terminal";
const MAX_SLIPS = 2;

function noSuchCommand(word: string, known: readonly string[]): string {
  const near = closest(word, known);
  const advice = distance(word, near) <= MAX_SLIPS ? `Did you mean /${near}?` : "/help lists them.";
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
    if (this.shown === undefined) await this.take(bot, "/quiz now");
    for (;;) {
      const line = await this.lines.ask("> ");
      if (line === undefined || this.leaves(line)) return;
      await this.take(bot, line);
    }
  }

  close(): void {
    this.lines.close();
  }

  /** Where an answer is typed, a bare `exit` may be that answer. */
  private leaves(line: string): boolean {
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

  private origin(): Pick<PressRequest, "eventId" | "person" | "place"> {
    const person = { platform: "terminal", realm: "", userId: this.user.name } as const;
    return { eventId: randomUUID(), person, place: { channelId: CHANNEL, isBotDm: true } };
  }

  private async press(bot: Bot, action: string): Promise<Reply | undefined> {
    const request: PressRequest = { kind: "press", action, ...this.origin() };
    if (!bot.opensForm(action)) return bot.handle(request);
    const form = await bot.openForm(request);
    if ("view" in form) return form;
    // The goal of a repair stands just above, with its code.
    if (form.intro.length > 0 && !form.fields.some((field) => field.kind === "text" && field.isCode))
      this.lines.print(`\n${renderBlocks(form.intro, new Map(), screenOf(this.streams.output))}\n`);
    const values = await fillForm(this.lines, form);
    return values && bot.handle({ kind: "submit", action: form.action, values, ...this.origin() });
  }

  private replyTo(bot: Bot, line: string): Promise<Reply | undefined> {
    const [, typed = "", rest = ""] = /^\s*\/(\w+)(.*)$/s.exec(line) ?? [];
    const word = typed.toLowerCase();
    const spec = bot.commands.find(({ name }) => name === word);
    // The subcommands of the first command also work alone: /stats is /quiz stats.
    const [main] = bot.commands;
    const shortcuts = main?.subcommands.map(({ name }) => name) ?? [];
    // A mistyped command must not be graded as an answer.
    if (word !== "" && spec === undefined && !shortcuts.includes(word)) {
      this.lines.print(noSuchCommand(word, [...bot.commands.map(({ name }) => name), "quit", ...shortcuts]));
      return Promise.resolve(undefined);
    }
    const command = spec ? parseCommand(spec, rest) : word === "" ? undefined : main && parseCommand(main, word + rest);
    if (command !== undefined) return bot.handle({ kind: "command", command, ...this.origin() });
    const button = pressedButton(this.keys, line);
    if (button !== undefined) return this.press(bot, button.action);
    if (/^:[\w?]$/.test(line.trim())) {
      this.lines.print(`${line.trim()} is no key here. /quiz shows the open question.`);
      return Promise.resolve(undefined);
    }
    return line.trim() === ""
      ? Promise.resolve(undefined)
      : bot.handle({ kind: "message", text: line, ...this.origin() });
  }

  private async take(bot: Bot, line: string): Promise<void> {
    const reply = await this.replyTo(bot, line);
    if (reply === undefined) return;
    // What says that work is under way comes first in its view; the rest is on the screen already.
    if (reply.sequel)
      this.lines.print(renderBlocks(reply.view.blocks.slice(0, 1), new Map(), screenOf(this.streams.output)));
    this.show((await (reply.sequel ?? reply)).view);
  }
}
