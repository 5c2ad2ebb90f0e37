/** A person who uses the bot only through the messages and forms that they see. */
import { vi } from "vitest";
import type { PickedFile, SeenMessage, User } from "../support/fake-platform.js";

/** The prompt of the trial deck's card of each kind. */
export const CARDS = {
  choice: "Which marks survive?",
  output: "What is printed?",
  fill: "Which type holds the scores?",
  recall: "Why review at all?",
};
export type Kind = keyof typeof CARDS;

/** The code of the choice card, which has every mark that a platform could read as markup. */
export const CHOICE_CODE =
  "#include <vector>\nstd::vector<int*>& __pick__(int** a, int& b); // `tick` &amp; *x* _y_ ~z~ <@1> @everyone";

export function kindOf(message: SeenMessage) {
  return (Object.keys(CARDS) as Kind[]).find((kind) => message.text.includes(CARDS[kind]));
}

export function labels(message: SeenMessage) {
  return message.buttons.map((button) => button.label);
}

export function letterOf(message: SeenMessage, option: string) {
  const line = message.text.split("\n").find((it) => /^[A-E]\) /.test(it) && it.includes(option));
  if (line === undefined) throw new Error(`No option "${option}" in:\n${message.text}`);
  return line[0];
}

export function actionOf(message: SeenMessage, label: string) {
  const button = message.buttons.find((it) => it.label === label);
  if (button === undefined) throw new Error(`No button "${label}" among ${labels(message)} in:\n${message.text}`);
  return button.action;
}

export class Person {
  constructor(
    private readonly bot: { idle(): Promise<void> },
    readonly user: User,
  ) {}

  /** The message that was last posted or changed. */
  get last() {
    return this.user.messages().reduce((a, b) => (b.revision > a.revision ? b : a));
  }

  get dms() {
    return this.user.messages().filter((message) => message.where === "dm");
  }

  /** The messages that everybody in the channels sees, oldest first. */
  get posts() {
    return this.user.messages().filter((message) => message.where === "channel" && !message.ephemeral);
  }

  /** Gives the DMs that arrive during `action`. */
  async dmsDuring(action: () => Promise<unknown>) {
    const before = this.dms.length;
    await action();
    return this.dms.slice(before);
  }

  /** Does something, and gives what the bot showed for it. */
  async act(action: () => Promise<void>) {
    const before = this.user.messages().length === 0 ? -1 : this.last.revision;
    await action();
    await this.bot.idle();
    await vi.waitUntil(() => this.user.messages().some((it) => it.revision > before), { timeout: 10_000, interval: 5 });
    await this.bot.idle();
    return this.last;
  }

  command(line: string, channel?: string) {
    return this.act(() => this.user.command(line, channel));
  }

  type(text: string) {
    return this.act(() => this.user.type(text));
  }

  press(label: string, message = this.last) {
    return this.act(() => this.user.press(message, actionOf(message, label)));
  }

  async open(label: string, message = this.last) {
    const earlier = this.user.form()?.raw;
    await this.user.press(message, actionOf(message, label));
    return vi.waitUntil(() => this.user.form()?.raw !== earlier && this.user.form(), { timeout: 10_000, interval: 5 });
  }

  submit(values: Record<string, string | string[]>, file?: PickedFile) {
    return this.act(() => this.user.submit(values, file));
  }

  /** Answers a card of the trial deck. */
  async answer(how: "right" | "wrong", message = this.last) {
    const right = how === "right";
    const kind = kindOf(message);
    if (kind === "choice") return this.press(letterOf(message, right ? "Every one" : "Not one"), message);
    if (kind === "recall") return this.press(right ? "Good" : "Again", await this.press("Show answer", message));
    await this.open("Type answer", message);
    return this.submit({ answer: !right ? "ab 1 2" : kind === "fill" ? "vector<int>" : "aB 1 2" });
  }

  /** Answers every card to the summary, and gives their kinds in order. `misses` are wrong the first time. */
  async finishSession(misses: Kind[] = [], first = this.last) {
    const asked: Kind[] = [];
    for (let message = first, kind = kindOf(message); kind !== undefined; kind = kindOf(message)) {
      const result = await this.answer(misses.includes(kind) && !asked.includes(kind) ? "wrong" : "right", message);
      asked.push(kind);
      message = await this.press("Next", result);
    }
    return asked;
  }
}
