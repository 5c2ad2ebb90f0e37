/** Passes Slack's events to the bot. */
import type { App, BlockButtonAction, MessageShortcut, ViewSubmitAction } from "@slack/bolt";
import type { Bot, Reply } from "../../chat/request.js";
import type { PendingEvents } from "../shared/pending-events.js";
import { respond } from "../shared/respond.js";
import { slashName } from "./config.js";
import { escapeText } from "./markup.js";
import { shortcutId } from "./registration.js";
import { fromCommand, fromHome, fromMessage, fromPress, fromSubmit, type Incoming } from "./requests.js";
import { showForm, showReply, type Trigger } from "./respond.js";
import type { Services } from "./services.js";

const ANY = /^/;

export function listen(app: App, bot: Bot, services: Services, pending: PendingEvents): void {
  const { directory, commandNames, log } = services;
  const lastReplies = new Map<string, Promise<unknown>>();

  /** A reply that waits out a 429 must not overwrite the one after it. */
  async function showInOrder(incoming: Incoming, reply: Reply): Promise<void> {
    const { place, message } = incoming.origin;
    const key = `${place.channelId}/${(reply.placement === "replace" && message?.ts) || incoming.request.person.userId}`;
    const send = (): Promise<void> => showReply(services, incoming, reply);
    const sent = lastReplies.get(key)?.then(send, send) ?? send();
    lastReplies.set(key, sent);
    try {
      await sent;
    } finally {
      if (lastReplies.get(key) === sent) lastReplies.delete(key);
    }
  }

  function serve(
    ack: (() => Promise<void>) | undefined,
    read: () => Promise<Incoming | undefined> | Incoming | undefined,
    trigger?: Trigger,
  ): Promise<void> {
    const work = async (): Promise<void> => {
      // The event is handled even if this fails, because it may be someone's answer.
      await ack?.().catch((err: unknown) => {
        log.warn({ err }, "could not acknowledge a Slack event");
      });
      const incoming = await read();
      if (incoming === undefined) return;
      await respond(bot, incoming.request, {
        show: (reply) => showInOrder(incoming, reply),
        showForm: trigger && ((form) => showForm(services, incoming, form, trigger)),
      });
    };
    return pending.track(
      work().catch((err: unknown) => {
        log.error({ err }, "could not answer a Slack event");
      }),
    );
  }

  app.command(ANY, ({ ack, body, context }) => {
    const spec = bot.commands.find(
      ({ name }) => slashName(commandNames, name).toLowerCase() === body.command.toLowerCase(),
    );
    if (spec) return serve(ack, () => fromCommand(spec, body, context, directory));
    const known = bot.commands.map(({ name }) => slashName(commandNames, name)).join(", ");
    return ack(
      escapeText(`I am set up for ${known}, not ${body.command}. Ask whoever runs me to make the names match.`),
    );
  });
  app.action<BlockButtonAction>({ type: "block_actions" }, ({ ack, body, context }) =>
    serve(ack, () => fromPress(body, context, directory), { id: body.trigger_id, receivedAtMs: performance.now() }),
  );
  app.view<ViewSubmitAction>(ANY, ({ ack, body, context }) => serve(ack, () => fromSubmit(body, context, directory)));
  for (const spec of bot.commands.filter((it) => it.messageAction !== undefined)) {
    app.shortcut<MessageShortcut>({ type: "message_action", callback_id: shortcutId(spec) }, ({ ack, body, context }) =>
      serve(ack, () => fromCommand(spec, body, context, directory)),
    );
  }
  // Bolt has acknowledged an event before its listener runs.
  app.event("message", (args) => serve(undefined, () => fromMessage(args, args.context, directory)));
  app.event("app_home_opened", (args) => serve(undefined, () => fromHome(args, args.context, directory)));
}
