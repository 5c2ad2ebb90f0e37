/**
 * Sends recorded events to a bot and collects what it shows. The script that makes the fixtures runs this against the
 * release, and the tests run it against today's code, so it must import nothing but types.
 */
import type { Bot, Reply, Request } from "../../src/chat/request.js";
import type { Form, View } from "../../src/chat/view.js";
import type { Result } from "../../src/compiler/sandbox.js";

export type Event =
  | { kind: "tick"; afterMs: number }
  /** `compiled` is what the real compiler returned to the release for this request. */
  | { kind: "request"; request: Request; compiled?: Result };

export interface Sent {
  channelId: string;
  /** The outbox key of a new message, or the id of an edited one. */
  id: string;
  view: View;
}

/** Null where the bot ignored the request. */
export type Outcome = Reply | Form | Sent[] | null;

export interface Step {
  title: string;
  event: Event;
  outcome: Outcome;
}

/** The groups of steps, in the order in which they were run. */
export const GROUPS = ["exports", "repeats", "pending", "answers", "buttons", "newcomers", "erasures"] as const;
export type Group = (typeof GROUPS)[number];

export interface Recording {
  /** The real time at which the fixture was made. The outbox paces its sends by the real clock. */
  madeAtMs: number;
  /** The bot's clock at the end of the history. */
  nowMs: number;
  /** The key with which the Slack installations are encrypted. */
  encryptionKey: string;
  /** Messages with buttons, as Discord and Slack received them. */
  messages: { platform: string; actions: string[]; payload: unknown }[];
  steps: Record<Group, Step[]>;
}

const MAX_VIEW_CHARACTERS = 5000;
const RANDOM_ID = /(?<=\|)[\w-]{12}(?=[|"])|(?<="id":")[\da-f]{24}(?=")/g;

/** Gives the value as JSON, without the buttons for changing a grade that the release did not have. */
export function withoutNewButtons(value: unknown): string {
  return JSON.stringify(value).replace(/,\{"label":"[^"]*","action":"(?:rerate|undo-regrade)\|[^}]*\}/g, "");
}

export class Replay {
  private sent: Sent[] = [];
  private compiled: Result | undefined;

  /** `stored` is the text of all stored rows. Any id that is not in it is new and random, so it is masked. */
  constructor(
    private nowMs: number,
    private readonly stored: string,
  ) {}

  readonly clock = () => this.nowMs;
  /** A constant, so that replies do not depend on how many random numbers were drawn before. */
  readonly random = () => 0.5;

  readonly sandbox = {
    run: async (): Promise<Result> => this.compiled ?? { outcome: "busy" },
    expectedWaitMs: () => 0,
    close: async () => {},
  };

  readonly platformApi = {
    openDm: async ({ userId }: { userId: string }) => `dm-${userId}`,
    profileZone: async () => undefined,
    manages: async () => true,
    fits: (view: View) => withoutNewButtons(view).length <= MAX_VIEW_CHARACTERS,
    findPosted: async () => undefined,
    download: () => Promise.reject(new Error("The recorded steps upload nothing.")),
    post: async ({ channelId }: { channelId: string }, view: View, key: string) => {
      this.sent.push({ channelId, id: key, view });
      return `message-in-${channelId}`;
    },
    edit: async ({ channelId }: { channelId: string }, messageId: string, view: View) => {
      this.sent.push({ channelId, id: messageId, view });
    },
  };

  async run(event: Event, bot: Bot, ticker: { tick(): Promise<void> }): Promise<Outcome> {
    if (event.kind === "tick") {
      this.nowMs += event.afterMs;
      this.sent = [];
      await ticker.tick();
      const order = ({ channelId, view }: Sent) => `${channelId} ${view.summary}`;
      return this.masked(this.sent.toSorted((a, b) => order(a).localeCompare(order(b), "en")));
    }
    const { request } = event;
    this.compiled = event.compiled;
    if (request.kind === "press" && bot.opensForm(request.action)) return this.masked(await bot.openForm(request));
    const reply = await bot.handle(request);
    return this.masked((await reply?.sequel) ?? reply ?? null);
  }

  private masked(outcome: Outcome): Outcome {
    return JSON.parse(JSON.stringify(outcome).replace(RANDOM_ID, (id) => (this.stored.includes(id) ? id : "new")));
  }
}
