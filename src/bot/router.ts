/** Finds the handler that a request belongs to. */
import type { CommandRequest, Request } from "../chat/request.js";
import type { View } from "../chat/view.js";
import { decodeAction } from "./actions.js";
import type { LearnerContext } from "./core/context.js";
import type { CommandInput, Handler } from "./core/feature.js";
import { FEATURES } from "./features/index.js";
import { refusalOf, withUsage } from "./refusal.js";
import { BUTTONS, COMMAND_HANDLERS, FORMS } from "./registry.js";
import { inPlace, isRefusal, privately } from "./views/parts.js";

/** A handler, and the input that this request gives it. */
export interface Route {
  handler: Handler;
  input: object;
}

function route<Input extends object>(handler: Handler<Input> | undefined, input: Input): Route | undefined {
  return handler && { handler: handler.onlyReads?.(input) ? { ...handler, writes: false } : handler, input };
}

/** A refusal changes nothing: it takes no lock, registers nobody and leaves the welcome for later. */
const REFUSE: Handler<{ view: View }> = {
  writes: false,
  skipsLookups: true,
  skipsWelcome: true,
  keepsStrangers: true,
  run: (_, { view }) => privately(view),
};

function commandRoute({ command: typed, textFiles }: CommandRequest): Route | undefined {
  const { name, options } = typed;
  const subcommand = typed.subcommand ?? COMMAND_HANDLERS.get(name)?.defaultSubcommand;
  const handler = COMMAND_HANDLERS.get(`${name} ${subcommand ?? ""}`) ?? COMMAND_HANDLERS.get(name);
  if (handler === undefined) return undefined;
  const refusal = refusalOf(handler, typed);
  if (refusal !== undefined) return route(REFUSE, { view: refusal });
  const run: Handler<CommandInput>["run"] = async (context, input) => {
    const { placement, view } = await handler.run(context, input);
    return { placement, view: isRefusal(view) ? withUsage(handler, view, view.refused) : view };
  };
  return route<CommandInput>({ ...handler, run }, { options, textFiles });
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
    case "command":
      return commandRoute(request);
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
