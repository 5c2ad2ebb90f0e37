import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { COMMANDS } from "../../../src/bot/registry.js";
import type { Bot, CommunityEvent, Placement, Request } from "../../../src/chat/request.js";
import type { Form, View } from "../../../src/chat/view.js";
import { createLog } from "../../../src/common/log.js";
import { roster } from "../../../src/platforms/discord/communities.js";
import { checkDiscord, discordInviteUrl } from "../../../src/platforms/discord/doctor.js";
import { deferAfterMs } from "../../../src/platforms/discord/listeners.js";
import { createDiscord } from "../../../src/platforms/discord/platform.js";
import MESSAGES from "../../fixtures/discord-messages.json" with { type: "json" };
import { startFakeDiscord, type FakePlatformOptions } from "../../support/discord/fake-discord.js";

function view(text: string, ...actions: string[]): View {
  return {
    summary: text,
    blocks: [
      { kind: "paragraph", spans: [{ kind: "text", text }] },
      { kind: "buttons", buttons: actions.map((action) => ({ label: action, action })) },
    ],
  };
}

const choices = ["a", "b"].map((value) => ({ label: value.toUpperCase(), value }));
const FORM: Form = {
  title: "Answer",
  action: "send",
  submitLabel: "Check",
  intro: [{ kind: "code", language: "cpp", code: "T* p = &a<b>;" }],
  fields: [
    { kind: "text", id: "answer", label: "Output", required: true, multiline: true, maxLength: 200 },
    { kind: "text", id: "note", label: "Note", required: false, multiline: false, maxLength: 20 },
    { kind: "select", id: "one", label: "One", required: true, multiple: false, choices, selected: ["b"] },
    { kind: "select", id: "many", label: "Many", required: false, multiple: true, choices, selected: [] },
  ],
};

function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

async function prepare(options?: FakePlatformOptions) {
  const fake = await startFakeDiscord(options);
  const config = { token: fake.env.DISCORD_TOKEN, apiUrl: fake.env.DISCORD_API_URL };
  const logged: string[] = [];
  const log = createLog("warn", [], { write: (line) => void logged.push(line) });
  const requests: Request[] = [];
  const noted: CommunityEvent[] = [];
  const bot: Bot = {
    commands: COMMANDS,
    noteCommunity: async (event) => void noted.push(event),
    async handle(request) {
      if (requests.some(({ eventId }) => eventId === request.eventId)) return undefined;
      requests.push(request);
      return { placement: "replace", view: view(request.kind, "go", "form") };
    },
    opensForm: (action) => action === "form",
    openForm: async () => FORM,
    complete: async (_, option, typed) => [{ label: option, value: typed }],
  };
  const platform = createDiscord(config, log);
  const ada = fake.user("ada");
  const person = { platform: "discord" as const, realm: "", userId: ada.id };
  const texts = () => ada.messages().map(({ text }) => text);
  return { fake, config, log, logged, requests, noted, bot, platform, ada, person, texts };
}

type Setup = Awaited<ReturnType<typeof prepare>>;

function beforeStart(test: (setup: Setup) => Promise<void>) {
  return async () => {
    const setup = await prepare();
    try {
      await test(setup);
    } finally {
      await setup.platform.stop();
      await setup.fake.close();
    }
    expect(setup.fake.violations).toEqual([]);
  };
}

function running(test: (setup: Setup) => Promise<void>) {
  return beforeStart(async (setup) => {
    await setup.platform.start(setup.bot);
    await test(setup);
  });
}

describe("requests", () => {
  it(
    "gives Explain this the text of forwards, embeds and components, and the text files",
    running(async ({ ada, requests }) => {
      for (const message of Object.values(MESSAGES)) await ada.explainPayload(message, "general");
      expect(
        requests.map(({ command, textFiles }) => [command.options.query, textFiles?.map(({ name }) => name)]),
      ).toEqual([
        ["Why?\nerror: need 'typename'", ["message.txt", "ring.hpp"]],
        ["Build failed\nmain\n1 error\nring.h\nerror: need 'typename'\nGCC 12", undefined],
        ["Build failed\nerror: need 'typename'", undefined],
        ["Is this https://example.com/adl why swap fails?", undefined],
        ["Argument-dependent lookup", undefined],
      ]);
    }),
  );

  it(
    "registers every command of the table, for servers and the DM",
    running(async ({ ada, requests }) => {
      const lines = COMMANDS.flatMap(({ name, subcommands }) =>
        subcommands.length > 0 ? subcommands.map((sub) => `/${name} ${sub.name}`) : [`/${name}`],
      );
      for (const line of lines) await Promise.all([ada.command(line), ada.command(line, "general")]);
      expect(requests).toHaveLength(2 * lines.length);
    }),
  );

  it(
    "gives options as text, with the person and the place",
    running(async ({ ada, requests, fake, person }) => {
      await ada.command("/quiz daily 09:00 Europe/Berlin");
      await ada.command("/quiz pause 3", "general");
      await ada.explainMessage(" error: `a<b>` ", "other/general");
      const { id, guildId } = fake.state.channel("general");
      expect(requests).toMatchObject([
        {
          person,
          place: { isBotDm: true },
          command: { subcommand: "daily", options: { time: "09:00", zone: "Europe/Berlin" } },
        },
        { person, place: { isBotDm: false, channelId: id, communityId: guildId }, command: { options: { days: "3" } } },
        { command: { name: "explain", options: { query: "error: `a<b>`" } } },
      ]);
      expect(requests[2].place.communityId).not.toBe(guildId);
    }),
  );

  it(
    "answers a DM once, and never a bot's message",
    running(async ({ ada, requests, platform, texts, fake }) => {
      fake.failPosts("error-after-delivery", 1);
      await ada.type("a<b> && *c");
      await platform.idle();
      await ada.resend();
      await platform.idle();
      expect(requests).toMatchObject([{ kind: "message", text: "a<b> && *c", place: { isBotDm: true } }]);
      expect(texts()).toEqual(["message"]);
    }),
  );

  it(
    "opens a form over the code, and replaces the message on submit",
    running(async ({ ada, requests, texts }) => {
      await ada.command("/quiz now", "general");
      await ada.press(ada.messages()[0], "form");
      expect(ada.form()?.code).toEqual([{ language: "cpp", code: "T* p = &a<b>;" }]);
      await ada.submit({ answer: "1\n2" });
      expect(requests[1]).toMatchObject({ action: "send", values: { answer: "1\n2", note: "", one: ["b"], many: [] } });
      expect(texts()).toEqual(["submit"]);
    }),
  );

  it(
    "says so where a form no longer applies",
    running(async ({ ada, bot, texts }) => {
      bot.openForm = async () => ({ placement: "private", view: view("Answered already") });
      await ada.command("/quiz now");
      await ada.press(ada.messages()[0], "form");
      expect(texts()).toEqual(["command", "Answered already"]);
    }),
  );

  it(
    "completes within Discord's limits",
    running(async ({ ada, bot }) => {
      expect(await ada.autocomplete("/quiz daily 9am", "zone", "Ber")).toEqual([{ label: "zone", value: "Ber" }]);
      bot.complete = async () =>
        Array.from({ length: 40 }, (_, n) => ({ label: "x".repeat(200), value: "v".repeat(n * 4) }));
      expect(await ada.autocomplete("/explain", "query", "")).toHaveLength(25);
    }),
  );

  it(
    "answers a command that this version does not have",
    running(async ({ ada, fake, texts }) => {
      fake.state.commands.push({ ...fake.state.commands[0], name: "old" });
      await ada.command("/old");
      expect(texts()).toEqual([expect.stringContaining("no longer")]);
    }),
  );
});

describe.concurrent.each(["quick", "slow"])("a %s reply", (pace) => {
  it.each([
    ["command", undefined],
    ["command", "general"],
    ["press", undefined],
    ["press", "general"],
  ])("to a %s in %s lands where its placement says", (kind, channel) =>
    running(async ({ fake, bot, platform }) => {
      const placements = ["replace", "private", "session", "channel", undefined] as (Placement | undefined)[];
      const users = placements.map((placement) => fake.user(String(placement)));
      if (kind === "press") await Promise.all(users.map((user) => user.command("/quiz now", channel)));
      const before = fake.requests.length;
      const { open, opened } = gate();
      bot.handle = async ({ person }) => {
        if (pace === "slow") await opened;
        const placement = placements[users.findIndex(({ id }) => id === person.userId)];
        return placement && { placement, view: view(placement) };
      };
      await Promise.all(
        users.map((user) =>
          kind === "press" ? user.press(user.messages()[0], "go") : user.command("/quiz now", channel),
        ),
      );
      open();
      await platform.idle();

      const inServer = channel !== undefined;
      placements.forEach((placement, index) => {
        const own = users[index].messages().filter(({ text }) => placement === "channel" || text !== "channel");
        expect(own.map(({ text, ephemeral }) => [text, ephemeral])).toEqual([
          ...(kind === "press" && placement !== "replace" ? [["command", inServer]] : []),
          ...(placement ? [[placement, inServer && placement !== "channel"]] : []),
        ]);
      });
      expect(
        fake
          .user("bystander")
          .messages()
          .map(({ text }) => text),
      ).toEqual(inServer ? ["channel"] : []);
      const edits = fake.requests.slice(before).filter(({ method }) => method === "PATCH");
      expect(edits.length > 0).toBe(pace === "slow");
    })(),
  );
});

describe.concurrent("failures and delays", () => {
  it("still answers when a deferral got through but its receipt was lost", async () => {
    const { fake, platform, bot, ada, texts } = await prepare();
    const { open, opened } = gate();
    await platform.start({ ...bot, handle: (request) => opened.then(() => bot.handle(request)) });
    fake.fail({ route: /callback$/, count: 1, status: 500, afterDelivery: true });
    await ada.command("/quiz now");
    open();
    await platform.stop();
    await fake.close();
    expect(texts()).toEqual(["command"]);
    expect(fake.violations).toEqual([expect.stringContaining("40060")]);
  });

  it(
    "falls back when a form or a completion is late",
    running(async ({ ada, bot, texts }) => {
      const { open, opened } = gate();
      bot.openForm = () => opened.then(() => FORM);
      bot.complete = () => opened.then(() => choices);
      await ada.command("/quiz now");
      const [found] = await Promise.all([
        ada.autocomplete("/explain", "query", "a"),
        ada.press(ada.messages()[0], "form"),
      ]);
      open();
      expect(found).toEqual([]);
      expect(texts()).toEqual(["command", expect.stringContaining("press again")]);
    }),
  );

  it(
    "keeps the reply when an event comes twice, during or after its work",
    running(async ({ ada, bot, platform, texts }) => {
      const { open, opened } = gate();
      const { handle } = bot;
      bot.handle = async (request) =>
        (await handle(request)) && opened.then(() => ({ placement: "private", view: view("once") }));
      const sent = ada.command("/quiz now");
      await ada.resend();
      open();
      await sent;
      await platform.idle();
      await ada.resend();
      await platform.idle();
      expect(texts()).toEqual(["once"]);
    }),
  );

  it(
    "logs a failed answer and goes on",
    running(async ({ ada, fake, platform, logged, texts }) => {
      ada.dmsClosed = true;
      await ada.type("hello");
      await platform.idle();
      expect(logged.join()).toContain("Cannot send messages to this user");
      await ada.command("/quiz help");
      expect(texts()).toEqual(["command"]);
      expect(fake.socket.connections).toBe(1);
    }),
  );

  it(
    "finishes work at a stop, and a new bot takes the old buttons",
    running(async ({ ada, fake, platform, config, log, bot, texts }) => {
      const { open, opened } = gate();
      const { handle } = bot;
      bot.handle = (request) => opened.then(() => handle(request));
      await ada.type("hello");
      const stopped = platform.stop();
      open();
      await stopped;
      expect([texts(), fake.socket.connections]).toEqual([["message"], 0]);
      const next = createDiscord(config, log);
      await next.start(bot);
      await ada.press(ada.messages()[0], "go");
      await next.stop();
      expect(texts()).toEqual(["press"]);
    }),
  );

  it(
    "comes back after a dropped connection",
    running(async ({ ada, fake, texts }) => {
      await fake.socket.drop();
      await vi.waitFor(() => fake.socket.requireBot(), { timeout: 20_000 });
      await ada.command("/quiz now");
      expect(texts()).toEqual(["command"]);
    }),
  );

  it(
    "answers a press and a typed answer that come while Discord has it reconnect",
    running(async ({ ada, fake, platform, texts }) => {
      await ada.command("/quiz now");
      const { connectionsLeft, members } = fake.state;
      const { dm, account } = members.get(ada.id)!;
      fake.socket.askToReconnect();
      await vi.waitUntil(() => fake.socket.connections === 0, { timeout: 20_000, interval: 5 });
      fake.state.say(dm, account, "42");
      await ada.press(ada.messages()[0], "go");
      await fake.socket.delivered(20_000);
      await platform.idle();
      expect([texts(), fake.state.connectionsLeft]).toEqual([["press", "message"], connectionsLeft]);
    }),
  );

  it(
    "does not reconnect after a stop between two tries",
    running(async ({ fake, platform }) => {
      await fake.socket.drop();
      await sleep(100);
      await platform.stop();
      await sleep(900);
      expect(fake.socket.connections).toBe(0);
    }),
  );

  it(
    "gives up on a gateway that cannot be reached",
    beforeStart(async ({ fake, platform, bot }) => {
      fake.socket.blocked = true;
      await expect(platform.start(bot)).rejects.toMatchObject({
        name: "UserError",
        message: expect.stringContaining("WebSockets"),
      });
    }),
  );
});

describe("a crowd", () => {
  it(
    "gets its deferred replies past the SDK's limit of 50 requests a second",
    running(async ({ ada, bot, fake, platform }) => {
      bot.handle = async () => ({ placement: "channel", view: view("question", "go") });
      await ada.command("/challenge start", "general");
      const [question] = ada.messages();
      const crowd = Array.from({ length: 60 }, (_, index) => fake.user(`player${index}`));
      const { open, opened } = gate();
      bot.handle = () => opened.then(() => ({ placement: "private", view: view("noted") }));
      await Promise.all(crowd.map((user) => user.press(question, "go")));
      // While the date stands still, a limiter that has counted 50 requests lets no other through.
      vi.useFakeTimers({ toFake: ["Date"] });
      onTestFinished(() => void vi.useRealTimers());
      open();
      await platform.idle();
      expect(crowd.map((user) => user.messages().at(-1)!.text)).toEqual(Array(60).fill("noted"));
    }),
  );

  it("is deferred early only where the deferrals themselves could be late", () => {
    expect([1, 500, 750, 5000].map(deferAfterMs)).toEqual([1000, 1000, 500, 1]);
  });
});

describe("the Discord API", () => {
  it(
    "posts once for one key",
    beforeStart(async ({ platform: { api }, person, texts, fake }) => {
      const address = { realm: "", channelId: await api.openDm(person) };
      const id = await api.post(address, view("daily"), "key");
      expect(await api.post(address, view("daily"), "key")).toBe(id);
      expect([texts(), fake.dmOpens]).toEqual([["daily"], 1]);
    }),
  );

  it(
    "finds its own recent post by buttons, or else by text",
    running(async ({ platform: { api }, person, fake, ada }) => {
      const address = { realm: "", channelId: await api.openDm(person) };
      fake.failPosts("error-after-delivery", 1);
      await expect(api.post(address, view("daily", "a1"), "k1")).rejects.toMatchObject({ failure: "unknown" });
      const plainId = await api.post(address, view("plain"), "k2");
      await ada.command("/quiz now");
      const find = (wanted: View) => api.findPosted(address, wanted, "k");
      expect(await find(view("daily", "a1"))).toBe(ada.messages()[0].id);
      expect(await find(view("plain"))).toBe(plainId);
      for (const other of [view("daily", "a2"), view("daily"), view("command", "go", "form")]) {
        expect(await find(other)).toBeUndefined();
      }
      fake.state.messages.get(plainId)!.createdMs -= 25 * 3_600_000;
      expect(await find(view("plain"))).toBeUndefined();
    }),
  );

  it.each([
    [403, 50007, "unreachable"],
    [403, 50278, "unreachable"],
    [403, 50001, "unreachable"],
    [403, 50013, "unreachable"],
    [404, 10003, "unreachable"],
    [400, 40003, "later"],
    [401, 0, "later"],
    [429, 0, "later"],
    [500, 0, "unknown"],
    [400, 50035, "refused"],
  ])("takes %i with code %i as %s, and works again", (status, code, failure) =>
    beforeStart(async ({ platform: { api }, fake, texts }) => {
      const post = () => api.post({ realm: "", channelId: fake.state.channel("general").id }, view("hi"), "key");
      fake.fail({ route: /messages$/, count: 1, status, code });
      const retryAfterMs = failure === "later" ? expect.any(Number) : undefined;
      await expect(post()).rejects.toMatchObject({ name: "SendError", failure, retryAfterMs });
      await post();
      expect(texts()).toEqual(["hi"]);
    })(),
  );

  it.each([
    ["user", "its route in that channel"],
    ["shared", "its route in that channel"],
    ["global", "everything"],
    ["ban", "everything"],
  ] as const)("takes a 429 of the scope %s to cover %s, and does not sleep on it", (scope, covered) =>
    beforeStart(async ({ platform: { api }, fake }) => {
      const [limited, other] = ["general", "random"].map((name) => fake.state.channel(name).id);
      const post = (channelId) => api.post({ realm: "", channelId }, view("hi"), channelId).catch((error) => error);
      fake.fail({ route: new RegExp(limited), count: 9, status: 429, scope, retryAfterSeconds: 1336.57 });
      // The second request waits in the SDK's queue behind the first.
      for (const error of await Promise.all([post(limited), post(limited)])) {
        expect(error.scope).toEqual(covered === "everything" ? {} : { call: "post", channelId: limited });
        expect(error.retryAfterMs / 1337_000).toBeCloseTo(1, 1);
      }
      expect((await post(other)) instanceof Error).toBe(covered === "everything");
    })(),
  );

  it(
    "pauses only the opening of DMs when they were opened too quickly",
    beforeStart(async ({ platform: { api }, fake, person }) => {
      fake.fail({ route: /@me\/channels$/, count: 1, status: 400, code: 40003 });
      const error = await api.openDm(person).catch((thrown) => thrown);
      expect([error.scope, error.retryAfterMs]).toEqual([{ call: "openDm" }, 60_000]);
    }),
  );

  it(
    "knows that nothing was sent without a connection",
    beforeStart(async ({ platform, fake }) => {
      await fake.close();
      await expect(platform.api.post({ realm: "", channelId: "1" }, view("hi"), "key")).rejects.toMatchObject({
        failure: "later",
      });
    }),
  );
});

describe("edits", () => {
  it.each<[string, (setup: Setup) => unknown, RegExp]>([
    ["a deleted message", ({ fake, ada }) => fake.deleteMessage(ada.messages()[0]), /was deleted/],
    ["an archived thread", ({ fake }) => fake.setChannel("general", "archived"), /archived/],
    ["a closed channel", ({ fake }) => fake.setChannel("general", "not-invited"), /View Channel/],
    ["a server that was left", ({ fake }) => fake.setInstalled(false), /can't post/],
  ])("replace a post, and name %s", (_, arrange, why) =>
    beforeStart(async (setup) => {
      const {
        platform: { api },
        fake,
        texts,
      } = setup;
      const address = { realm: "", channelId: fake.state.channel("general").id };
      const id = await api.post(address, view("one", "a"), "key");
      await api.edit(address, id, view("two"));
      expect([texts(), fake.edits, fake.user("eve", { community: "other" }).messages()]).toEqual([["two"], 1, []]);
      await arrange(setup);
      const message = expect.stringMatching(why);
      await expect(api.edit(address, id, view("three"))).rejects.toMatchObject({ failure: "unreachable", message });
    })(),
  );

  it("are put off past a channel's limit, which leaves other channels alone", async () => {
    const { platform, fake } = await prepare({ editLimit: { count: 1, windowMs: 60_000 } });
    const outcomes = [];
    for (const name of ["general", "random", "general"]) {
      const address = { realm: "", channelId: fake.state.channel(name).id };
      const id = await platform.api.post(address, view("one"), name);
      outcomes.push(await platform.api.edit(address, id, view("two")).catch(({ failure }) => failure));
    }
    await platform.stop();
    await fake.close();
    expect([outcomes, fake.violations.length]).toEqual([[undefined, undefined, "later"], 1]);
  });
});

describe("servers", () => {
  it(
    "are managed by Administrator, Manage Channels and Manage Server, and not from a DM",
    running(async ({ ada, fake, requests }) => {
      for (const bit of [3n, 4n, 5n, 13n, 40n]) {
        fake.state.members.get(ada.id)!.permissions = 1n << bit;
        await ada.command("/quiz now", "general");
      }
      ada.manages = true;
      await ada.command("/quiz now");
      expect(requests.map(({ manages }) => manages)).toEqual([true, true, true, false, false, false]);
    }),
  );

  it(
    "are noted when left and joined, and not in an outage",
    running(async ({ fake, platform, noted }) => {
      const communityId = fake.state.server("");
      await fake.socket.delivered(3000);
      await platform.idle();
      noted.length = 0;
      fake.socket.dispatch("GUILD_DELETE", { id: communityId, unavailable: true });
      await fake.setInstalled(false);
      await fake.setInstalled(true);
      await platform.idle();
      expect(noted).toEqual(["removed", "added"].map((kind) => ({ platform: "discord", kind, communityId })));
    }),
  );

  it(
    "are noted in order although a write fails",
    running(async ({ fake, platform, bot, noted, logged }) => {
      await fake.socket.delivered(3000);
      await platform.idle();
      noted.length = 0;
      vi.spyOn(bot, "noteCommunity").mockRejectedValueOnce(new Error("disk full"));
      await fake.setInstalled(false);
      await fake.setInstalled(true);
      await platform.idle();
      expect(noted.map(({ kind }) => kind)).toEqual(["removed", "added"]);
      expect(logged.join()).toContain("disk full");
    }),
  );

  it(
    "are found missing at the next start where a removal could not be stored before a stop",
    running(async ({ fake, platform, bot, noted, config, log }) => {
      await fake.socket.delivered(3000);
      await platform.idle();
      noted.length = 0;
      const failing = vi.spyOn(bot, "noteCommunity").mockRejectedValue(new Error("disk full"));
      await fake.setInstalled(false);
      await platform.stop();
      expect(failing).toHaveBeenCalledWith(expect.objectContaining({ kind: "removed" }));
      failing.mockRestore();
      const next = createDiscord(config, log);
      await next.start(bot);
      await next.idle();
      await next.stop();
      expect(noted[0].isMissing(fake.state.server(""))).toBe(true);
    }),
  );

  it(
    "are missing or added at a start, as they changed meanwhile",
    beforeStart(async ({ fake, platform, bot, noted }) => {
      const ids = ["", "other"].map((name) => fake.state.server(name));
      await fake.setInstalled(false);
      await platform.start(bot);
      await fake.socket.delivered(3000);
      await platform.idle();
      expect(ids.map(noted[0].isMissing)).toEqual([true, false]);
      expect(noted.slice(1)).toMatchObject([{ kind: "added", communityId: ids[1] }]);
    }),
  );

  it("are never missing from a shard that is not theirs", () => {
    const ids = [4n, 5n, 6n, 7n].map((time) => String((time << 22n) + 1n));
    const { isMissing } = roster([{ id: ids[1], unavailable: true }], 1, 2);
    expect([...ids, "T1"].map(isMissing)).toEqual([false, false, false, true, false]);
  });
});

describe("attachments", () => {
  const chart = { firstDay: 4, activity: [3], forecast: Array(14).fill(1) };
  const picture = { kind: "chart", chart, alt: "3 answers" } as const;
  const download = { kind: "file", name: "my data.json", text: '{"é":1}' } as const;
  const reply =
    (placement: Placement, ...blocks: View["blocks"]) =>
    async () => ({ placement, view: { summary: "", blocks } });

  it(
    "follow the acknowledgement, and go when their message is replaced",
    running(async ({ ada, bot, platform, fake }) => {
      const { handle } = bot;
      bot.handle = reply("private", picture, download);
      await ada.command("/quiz stats", "general");
      expect(ada.messages()).toMatchObject([{ files: [] }]);
      await platform.idle();
      const [message] = ada.messages();
      expect(message).toMatchObject({ ephemeral: true, files: [{ alt: "3 answers" }, { name: "my_data.json" }] });
      expect([message.files[0].bytes.toString("latin1", 1, 4), String(message.files[1].bytes)]).toEqual([
        "PNG",
        download.text,
      ]);
      bot.handle = handle;
      await ada.press(message, "go");
      expect(fake.state.messages.get(message.id)!.files).toEqual([]);
    }),
  );

  it(
    "arrive in place, in a follow-up and in answer to a DM",
    running(async ({ ada, bot, platform }) => {
      await ada.command("/quiz now", "general");
      for (const placement of ["replace", "replace", "private"] as const) {
        bot.handle = reply(placement, { ...download, text: placement });
        await ada.press(ada.messages()[0], "go");
        await platform.idle();
      }
      await ada.type("export");
      await platform.idle();
      expect(
        ada.messages().map(({ ephemeral, files }) => [ephemeral, ...files.map(({ bytes }) => String(bytes))]),
      ).toEqual([
        [true, "replace"],
        [true, "private"],
        [false, "private"],
      ]);
    }),
  );

  it(
    "give way to words when drawing fails or the upload is refused",
    running(async ({ ada, bot, platform, fake, texts, logged }) => {
      bot.handle = reply("private", { ...picture, chart: { ...chart, forecast: undefined } });
      await ada.command("/quiz stats");
      await platform.idle();
      fake.fail({ route: /@original$/, count: 1, status: 413, code: 40005 });
      bot.handle = reply("private", download);
      await ada.command("/quiz export");
      await platform.idle();
      expect(texts()).toEqual(["3 answers", expect.stringContaining("larger than Discord allows")]);
      expect(logged.join()).toContain("Could not draw");
    }),
  );
});

describe("set-up", () => {
  it.each<[string, (setup: Setup) => unknown, RegExp]>([
    ["a wrong token", ({ config }) => (config.token = "wrong"), /refused DISCORD_TOKEN/],
    ["a garbled token", ({ config }) => (config.token = "a\nb"), /copy it again/],
    ["no network", ({ fake }) => fake.close(), /Could not reach Discord \(ECONNREFUSED\)/],
    ["an outage", ({ fake }) => fake.fail({ route: /./, count: 9, status: 503 }), /status 503/],
    ["a rate limit", ({ fake }) => fake.fail({ route: /./, count: 9, status: 429 }), /try again in \d+ s/],
    [
      "an endpoint URL",
      ({ fake }) => (fake.state.application.interactions_endpoint_url = "http://127.0.0.1/"),
      /Endpoint URL/,
    ],
    ["a restart loop", ({ fake }) => (fake.state.connectionsLeft = 5), /5 of its 1000/],
  ])("names %s at the start and in the doctor", (_, arrange, text) =>
    beforeStart(async (setup) => {
      await arrange(setup);
      const message = expect.stringMatching(text);
      await expect(setup.platform.start(setup.bot)).rejects.toMatchObject({ name: "UserError", message });
      expect(await checkDiscord(setup.config)).toContainEqual({ ok: false, text: message });
    })(),
  );

  it(
    "passes a working application, and invites one that is in no server",
    beforeStart(async ({ config, fake }) => {
      expect((await checkDiscord({ ...config, token: `Bot ${config.token}` })).map(({ ok }) => ok)).toEqual([
        true,
        true,
      ]);
      const url = await discordInviteUrl(config);
      expect(Object.fromEntries(new URL(url).searchParams)).toEqual({
        client_id: fake.state.application.id,
        scope: "bot applications.commands",
        permissions: "274878008320",
      });
      fake.state.application.approximate_guild_count = 0;
      expect(await checkDiscord(config)).toContainEqual({ ok: false, text: expect.stringContaining(url) });
    }),
  );
});
