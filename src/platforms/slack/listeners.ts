/** Passes Slack's events to the bot. */
import type { App, BlockButtonAction, Context, MessageShortcut, ViewSubmitAction } from "@slack/bolt";
import type { Bot } from "../../chat/request.js";
import type { PendingEvents } from "../shared/pending-events.js";
import { respond } from "../shared/respond.js";
import { slashName } from "./config.js";
import { escapeText } from "./markup.js";
import { shortcutId } from "./registration.js";
import { RequestReader, type Incoming } from "./requests.js";
import { showForm, showReply, type Trigger } from "./respond.js";
import type { ReplyContext } from "./routes.js";

const ANY = /^/;

type Read = (reader: RequestReader) => Promise<Incoming | undefined> | Incoming | undefined;

export function listen(app: App, bot: Bot, services: Omit<ReplyContext, keyof Incoming>, pending: PendingEvents): void {
  const { directory, log } = services;

  function serve(event: { ack?: () => Promise<void>; context: Context }, read: Read, trigger?: Trigger): Promise<void> {
    const work = async (): Promise<void> => {
      // The event is handled even if this fails, because it may be someone's answer.
      await event.ack?.().catch((err: unknown) => {
        log.warn({ err }, "could not acknowledge a Slack event");
      });
      const incoming = await read(new RequestReader(event.context, directory));
      if (incoming === undefined) return;
      const context = { ...services, ...incoming };
      await respond(bot, incoming.request, {
        show: (reply) => showReply(context, reply),
        showForm: trigger && ((form) => showForm(context, form, trigger)),
      });
    };
    return pending.track(work()).catch((err: unknown) => {
      log.error({ err }, "could not answer a Slack event");
    });
  }

  const names = bot.commands.map(({ name }) => slashName(directory.commandNames, name));
  app.command(ANY, (event) => {
    const { command } = event.body;
    const spec = bot.commands[names.findIndex((name) => name.toLowerCase() === command.toLowerCase())];
    if (spec) return serve(event, (reader) => reader.command(spec, event.body));
    const text = `I am set up for ${names.join(", ")}, not ${command}. Ask whoever runs me to make the names match.`;
    return event.ack(escapeText(text));
  });
  app.action<BlockButtonAction>({ type: "block_actions" }, (event) =>
    serve(event, (reader) => reader.press(event.body), { id: event.body.trigger_id, receivedAtMs: performance.now() }),
  );
  app.view<ViewSubmitAction>(ANY, (event) => serve(event, (reader) => reader.submit(event.body)));
  for (const spec of bot.commands.filter((it) => it.messageAction !== undefined)) {
    app.shortcut<MessageShortcut>({ type: "message_action", callback_id: shortcutId(spec) }, (event) =>
      serve(event, (reader) => reader.command(spec, event.body)),
    );
  }
  // Bolt has acknowledged these events before their listeners run.
  app.event("message", (event) => serve({ context: event.context }, (reader) => reader.message(event)));
  app.event("app_home_opened", (event) => serve({ context: event.context }, (reader) => reader.home(event)));
}
