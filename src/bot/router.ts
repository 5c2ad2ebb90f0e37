/** Finds the handler that a request belongs to. */
import type { Request } from "../chat/request.js";
import type { View } from "../chat/view.js";
import { decodeAction } from "./actions.js";
import type { LearnerContext } from "./core/context.js";
import type { Handler } from "./core/feature.js";
import { FEATURES } from "./features/index.js";
import { BUTTONS, COMMAND_HANDLERS, FORMS } from "./registry.js";
import { inPlace } from "./views/parts.js";

/** A handler, and the input that this request gives it. */
export interface Route {
  handler: Handler;
  input: object;
}

function route<Input extends object>(handler: Handler<Input> | undefined, input: Input): Route | undefined {
  return handler && { handler, input };
}

/** Slack's App Home is the features' sections, the last feature's first. */
export async function homeView(context: LearnerContext, pressed?: View): Promise<View> {
  const view: View = { summary: "cppdrill", blocks: [] };
  for (const feature of FEATURES.toReversed()) {
    const section = (await feature.homeSection?.(context, pressed)) ?? [];
    if (section.length > 0 && view.blocks.length > 0) view.blocks.push({ kind: "divider" });
    view.blocks.push(...section);
  }
  return view;
}

const HOME: Handler = { writes: false, keepsStrangers: true, run: async (context) => inPlace(await homeView(context)) };
const TYPED_MESSAGE = FEATURES.find((feature) => feature.typedMessage)?.typedMessage;

/** There is no route for a command or a payload that this version never offered. */
export function routeOf(request: Request): Route | undefined {
  switch (request.kind) {
    case "home":
      return route(HOME, {});
    case "message":
      return route(TYPED_MESSAGE, { text: request.text });
    case "command": {
      const { name, options } = request.command;
      const subcommand = request.command.subcommand ?? COMMAND_HANDLERS.get(name)?.defaultSubcommand;
      const handler = COMMAND_HANDLERS.get(`${name} ${subcommand ?? ""}`) ?? COMMAND_HANDLERS.get(name);
      return route(handler, { options, subcommand, textFiles: request.textFiles });
    }
    case "press": {
      const action = decodeAction(request.action);
      return action && route(BUTTONS.get(action.verb), { action });
    }
    case "submit": {
      const action = decodeAction(request.action);
      return (
        action && route(FORMS.get(action.verb), { action, values: request.values, uploads: request.uploads ?? [] })
      );
    }
  }
}
