/** Takes a request to the bot, and has the platform show what comes back. */
import type { Bot, Reply, Request } from "../../chat/request.js";
import { notice, type Form } from "../../chat/view.js";

export interface Responder {
  /** Called again with the reply's sequel, if it has one. */
  show(reply: Reply, isSequel: boolean): Promise<void> | void;
  /** Resolves with a reply where there is something to show after the form, or in its place. */
  showForm?(form: Form): Promise<Reply | undefined>;
}

export function privateNotice(text: string): Reply {
  return { placement: "private", view: notice(text) };
}

async function replyTo(bot: Bot, request: Request, responder: Responder): Promise<Reply | undefined> {
  if (request.kind !== "press" || !bot.opensForm(request.action)) return bot.handle(request);
  const result = await bot.openForm(request);
  return "placement" in result ? result : responder.showForm?.(result);
}

export async function respond(bot: Bot, request: Request, responder: Responder): Promise<void> {
  const reply = await replyTo(bot, request, responder);
  if (reply === undefined) return;
  await responder.show(reply, false);
  if (reply.sequel) await responder.show(await reply.sequel, true);
}
