/** A stand-in, with what a benchmark needs of it on either platform. */
import { setTimeout as sleep } from "node:timers/promises";
import {
  startFakeDiscord,
  type FakeDiscord,
  type FakePlatformOptions,
} from "../../tests/support/discord/fake-discord.js";
import { startFakeSlack } from "../../tests/support/slack/fake-slack.js";
import type { SeenMessage, FakePlatform, User } from "../../tests/support/fake-platform.js";
import type { Bench } from "./product.js";
import type { UserAssignment } from "./seed.js";

const REPLY_TIMEOUT_MS = 30_000;

export interface Member extends UserAssignment {
  user: User;
}

export interface BenchPlatform<S extends FakePlatform = FakePlatform> {
  fake: S;
  member(learnerId: number): Member;
  /** Resolves, with `performance.now()`, when the stand-in has next applied an edit. */
  nextEdit(): Promise<number>;
  /** How many messages the stand-in holds, private ones included. */
  messageCount(): number;
}

function watchEdits<Args extends unknown[], R>(state: { edit(...args: Args): R }): BenchPlatform["nextEdit"] {
  const edit = state.edit.bind(state);
  let hear: ((atMs: number) => void) | undefined;
  state.edit = (...args) => {
    const result = edit(...args);
    hear?.(performance.now());
    return result;
  };
  return () =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("A press changed no message.")), REPLY_TIMEOUT_MS);
      hear = (atMs) => {
        clearTimeout(timer);
        resolve(atMs);
      };
    });
}

export async function benchDiscord(bench: Bench, options?: FakePlatformOptions): Promise<BenchPlatform<FakeDiscord>> {
  const fake = await startFakeDiscord(options);
  bench.defer(() => fake.close());
  return {
    fake,
    nextEdit: watchEdits(fake.state),
    messageCount: () => fake.state.messages.size,
    member(learnerId) {
      const user = fake.user(`learner${learnerId}`);
      const dmChannelId = fake.state.members.get(user.id)!.dm.id;
      return { user, learnerId, platform: "discord", realm: "", userId: user.id, dmChannelId };
    },
  };
}

async function benchSlack(bench: Bench): Promise<BenchPlatform> {
  const fake = await startFakeSlack("socket", { grid: false });
  bench.defer(() => fake.close());
  return {
    fake,
    nextEdit: watchEdits(fake.state),
    messageCount: () => fake.state.messages.length,
    member(learnerId) {
      const user = fake.user(`learner${learnerId}`);
      const dmChannelId = fake.state.members.find(({ id }) => id === user.id)!.dm.id;
      return { user, learnerId, platform: "slack", realm: fake.workspace.id, userId: user.id, dmChannelId };
    },
  };
}

export const PLATFORMS = [
  { name: "Discord", open: benchDiscord, bare: "bare-discord" },
  { name: "Slack", open: benchSlack, bare: "bare-slack" },
];

function lastMessage(user: User): SeenMessage | undefined {
  return user.messages().findLast((message) => message.buttons.length > 0);
}

export async function startQuiz(user: User): Promise<void> {
  await user.command("/quiz now");
  const deadline = performance.now() + REPLY_TIMEOUT_MS;
  while (lastMessage(user) === undefined) {
    if (performance.now() > deadline) throw new Error("A quiz did not begin.");
    await sleep(2);
  }
}

export interface Click {
  acknowledgedMs: number;
  updatedMs: number;
}

/** Presses the first of these buttons that the user's last message has. */
export async function click(chat: BenchPlatform, user: User, ...labels: string[]): Promise<Click> {
  const message = lastMessage(user);
  const [button] = labels.flatMap((label) => message?.buttons.filter((it) => it.label === label) ?? []);
  if (message === undefined || button === undefined) throw new Error(`No ${labels.join(" or ")} in: ${message?.text}`);
  const edited = chat.nextEdit();
  const start = performance.now();
  const [acknowledged, updated] = await Promise.all([
    user.press(message, button.action).then(() => performance.now()),
    edited,
  ]);
  return { acknowledgedMs: acknowledged - start, updatedMs: updated - start };
}

/** Either press is graded and stored. */
export function answer(chat: BenchPlatform, user: User): Promise<Click> {
  return click(chat, user, "A", "I don't know");
}
