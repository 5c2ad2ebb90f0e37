/** 500 people answer a challenge's question at the same instant, against a bare bot that confirms each press. */
import { setTimeout as sleep } from "node:timers/promises";
import type { SeenMessage } from "../tests/support/fake-platform.js";
import { createDatabase } from "./support/database.js";
import { ensure, rotated, median, report, scaled } from "./support/figures.js";
import { PLATFORMS, type BenchPlatform } from "./support/platforms.js";
import { Child, childScript, serve, type Bench } from "./support/product.js";

const PEOPLE = 500;
/** The first crowd is reported by itself: its people are new to the bot, and the process has just started. */
const CROWDS = 6;
const PATIENCE_MS = 60_000;
/** Lets a bot finish with one crowd before the other bot's is timed. */
const REST_MS = 300;

interface Side {
  chat: BenchPlatform;
  /** The command that posts a question to the channel. */
  command: string;
  confirmation: string;
  rates: number[];
}

async function until<T>(look: () => T | undefined | false, otherwise: string): Promise<T> {
  const deadline = performance.now() + PATIENCE_MS;
  for (let found = look(); ; found = look()) {
    if (found) return found;
    ensure(performance.now() < deadline, otherwise);
    await sleep(2);
  }
}

async function postQuestion({ chat: { fake }, command }: Side, channel: string): Promise<SeenMessage> {
  const starter = fake.user("starter");
  const earlier = new Set(starter.messages().map(({ id }) => id));
  fake.setChannel(channel, "open");
  await starter.command(command, channel);
  const isNew = ({ id, ephemeral }: SeenMessage): boolean => !ephemeral && !earlier.has(id);
  const question = await until(() => starter.messages().find(isNew), "No question was posted.");
  await sleep(REST_MS);
  return question;
}

/** Gives the presses a second, from the first press until the last person has a confirmation. */
async function pressAtOnce(side: Side, people: number, channel: string): Promise<number> {
  const { chat, confirmation } = side;
  const users = Array.from({ length: people }, (_, index) => chat.fake.user(`player${index}`));
  const question = await postQuestion(side, channel);
  const { action } = question.buttons.find(({ label }) => label === "A" || label === "I don't know")!;
  const expected = chat.messageCount() + people;
  const start = performance.now();
  await Promise.all(users.map((user) => user.press(question, action)));
  await until(() => chat.messageCount() >= expected, "A press got no reply.");
  const seconds = (performance.now() - start) / 1000;
  for (const user of users) {
    const reply = user.messages().at(-1)!;
    const isConfirmed = reply.ephemeral && reply.channelId === question.channelId && reply.text.includes(confirmation);
    ensure(isConfirmed, `A press was answered with: ${reply.text}`);
  }
  return people / seconds;
}

function reportRates(name: string, ours: number, bare: number): void {
  const figure = `${ours.toFixed(0)} presses a second, the bare bot ${bare.toFixed(0)}: ${(ours / bare).toFixed(2)} x`;
  report(name, figure, { wanted: "at least 0.5 x", met: ours / bare >= 0.5 });
}

export async function benchCrowd(bench: Bench): Promise<void> {
  const people = scaled(PEOPLE, bench.size, 25);
  for (const { name, open, bare: bareScript } of PLATFORMS) {
    const database = await createDatabase(bench);
    const ours: Side = { chat: await open(bench), command: "/challenge start", confirmation: "Your answer", rates: [] };
    const bare: Side = { chat: await open(bench), command: "/quiz now", confirmation: "Pressed", rates: [] };
    const children = [
      await serve(bench, { ...ours.chat.fake.env, ...database.env }),
      await new Child(bench, [childScript(bareScript)], bare.chat.fake.env).ready(),
    ];
    for (let crowd = 0; crowd < CROWDS; crowd++) {
      for (const side of rotated([ours, bare], crowd)) side.rates.push(await pressAtOnce(side, people, `room${crowd}`));
    }
    await Promise.all(children.map((child) => child.stop()));
    for (const { chat } of [ours, bare]) ensure(chat.fake.violations.length === 0, chat.fake.violations.join("\n"));
    const stored = await database.count(`"ChallengeAnswer"`);
    ensure(stored === CROWDS * people, `${stored} answers were stored, which is not all.`);
    reportRates(`${name}, first crowd`, ours.rates[0]!, bare.rates[0]!);
    reportRates(`${name}, median of the later crowds`, median(ours.rates.slice(1)), median(bare.rates.slice(1)));
  }
}
