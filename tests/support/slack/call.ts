/** What the Web API's methods share. */
import { Refusal } from "./block-rules.js";
import type { Channel, Member, Workspace, SlackState } from "./state.js";

export type Args = Record<string, string | undefined>;
export interface Call {
  state: SlackState;
  /** The token's. */
  workspace: Workspace;
  args: Args;
}
export type Methods = Record<string, (call: Call) => object>;

export function json(text: string | undefined, code: string): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    throw new Refusal(code, "not JSON");
  }
}

export function needScope(workspace: Workspace, scope: string): void {
  if (!workspace.scopes.includes(scope)) throw new Refusal("missing_scope", `needs ${scope}`);
}

export function needInstalled(workspace: Workspace): void {
  if (!workspace.installed) throw new Refusal("account_inactive");
}

export function findMember({ state, workspace }: Call, id: string | undefined): Member {
  const member = state.members.find((each) => each.id === id && each.workspace.botToken === workspace.botToken);
  if (!member) throw new Refusal("user_not_found");
  needInstalled(member.workspace);
  return member;
}

export function findChannel({ state, workspace, args }: Call, id = args.channel): Channel {
  const channel = state.channels.find((each) => each.id === id && each.workspace.botToken === workspace.botToken);
  if (!channel || channel.kind === "people-dm") throw new Refusal("channel_not_found");
  needInstalled(channel.workspace);
  return channel;
}

export function joined(channel: Channel): Channel {
  if (channel.archived) throw new Refusal("is_archived");
  if (!channel.hasBot) throw new Refusal("not_in_channel");
  return channel;
}

export function postable({ members }: SlackState, channel: Channel): Channel {
  if (members.some(({ dm, dmsClosed }) => dm === channel && dmsClosed)) throw new Refusal("messages_tab_disabled");
  return joined(channel);
}
