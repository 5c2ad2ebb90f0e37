/** A person at Slack's client: each action becomes the payload that Slack would send. */
import type { PickedFile, SeenMessage, User } from "../fake-platform.js";
import { checkMessage, Refusal, type Modal } from "./block-rules.js";
import { deliver, eventCallback, type Delivery, type SlackEvent } from "./delivery.js";
import { filesOf } from "./files.js";
import { asSent, readMessage, readModal } from "./reader.js";
import { APP, MANIFEST, type Channel, type Member, type Message, type SlackState } from "./state.js";

export interface SlackUser extends User {
  openHome(tab?: "home" | "messages"): Promise<void>;
  /** The Home tab as it was last drawn. `press` takes it as it does a message. */
  home(): SeenMessage | undefined;
  /** A message event in the bot's DM with these fields, such as a `subtype`. */
  messageEvent(fields: object): Promise<void>;
  /** "Explain this" on a message with these fields, such as an app's `blocks`, and with these files attached. */
  explainPayload(message: object, channel: string, files?: PickedFile[]): Promise<void>;
}

function seen(state: SlackState, message: Message): SeenMessage {
  return {
    id: message.ts,
    channelId: message.channel.id,
    where: message.channel.kind === "bot-dm" ? "dm" : "channel",
    ephemeral: message.onlyFor !== undefined,
    ...readMessage(message),
    files: filesOf(state, message),
    revision: message.revision,
    raw: message.raw,
  };
}

/** Throws where the client would not let the person submit. */
function modalState(view: Modal, given: Record<string, string | string[]>, files: object[]): object {
  const prefilled = new Map(readModal(view).fields.map(({ id, value }) => [id, value]));
  const stray = Object.keys(given).find((id) => !prefilled.has(id));
  if (stray !== undefined) throw new Error(`The form has no field ${stray}.`);
  const entries = view.blocks.flatMap((block) => {
    if (block.type !== "input") return [];
    const { element, block_id: id = "" } = block;
    if (element.type === "file_input") {
      if (files.length === 0 && !block.optional) throw new Error(`The field ${id} needs a file.`);
      return [[id, { [element.action_id]: { type: element.type, files } }]];
    }
    const values = [given[id] ?? prefilled.get(id) ?? []].flat().filter((value) => value !== "");
    if (values.length === 0 && !block.optional) throw new Error(`The field ${id} is required.`);
    if (values.length > 1 && element.type !== "multi_static_select")
      throw new Error(`The field ${id} takes one value.`);
    const entry = (state: object) => [[id, { [element.action_id]: { type: element.type, ...state } }]];
    if (element.type === "plain_text_input") {
      if ((values[0]?.length ?? 0) > (element.max_length ?? 3000)) throw new Error(`The text in ${id} is too long.`);
      return entry({ value: values[0] ?? null });
    }
    const chosen = values.map((value) => element.options.find((option) => option.value === value));
    if (chosen.includes(undefined)) throw new Error(`The field ${id} does not offer all of ${values.join(", ")}.`);
    return entry(
      element.type === "multi_static_select" ? { selected_options: chosen } : { selected_option: chosen[0] ?? null },
    );
  });
  return { values: Object.fromEntries(entries) };
}

/** On Grid, one member can act in several workspaces. */
export function createUser(
  state: SlackState,
  delivery: Delivery,
  member: Member,
  workspace = member.workspace,
): SlackUser {
  const { id: teamId, enterpriseId } = workspace;
  const place = (name?: string) => (name === undefined ? member.dm : state.channel(member, name, workspace));
  const label = ({ id, kind, name }: Channel) => ({ id, name: kind === "channel" ? name : "directmessage" });
  let last: { event: SlackEvent; retries: number } | undefined;

  function send(event: SlackEvent): Promise<unknown> {
    last = { event, retries: 0 };
    return deliver(state, delivery, event, 0);
  }

  async function interact(fields: object): Promise<void> {
    const payload = {
      api_app_id: APP.id,
      team: { id: teamId, domain: "example", enterprise_id: enterpriseId },
      enterprise: enterpriseId === undefined ? null : { id: enterpriseId, name: "Example" },
      is_enterprise_install: workspace.orgWide === true,
      user: { id: member.id, username: member.name, team_id: teamId },
      trigger_id: state.newTrigger(member),
      ...fields,
    };
    await send({ type: "interactive", payload });
  }

  function host({ name, bytes, claims }: PickedFile) {
    const id = state.newId("F00");
    const path = `/files-pri/${teamId}-${id}/download`;
    state.hosted.set(path, { workspace, bytes });
    const url = claims?.url ?? `${state.baseUrl}${path}`;
    return { id, name, size: claims?.size ?? bytes.length, url_private: url, url_private_download: url };
  }

  const user: SlackUser = {
    id: member.id,

    async command(line, channelName) {
      const [, command, text = ""] = /^(\S+)\s*([^]*)$/.exec(line) ?? [];
      const channel = place(channelName);
      const payload = {
        api_app_id: APP.id,
        team_id: teamId,
        ...(enterpriseId !== undefined && { enterprise_id: enterpriseId }),
        is_enterprise_install: String(workspace.orgWide === true),
        channel_id: channel.id,
        channel_name: label(channel).name,
        user_id: member.id,
        user_name: member.name,
        command,
        text: asSent(text),
        trigger_id: state.newTrigger(member),
        response_url: state.newResponseUrl(member, channel),
      };
      const ack = ((await send({ type: "slash_commands", payload })) ?? {}) as Record<string, unknown>;
      if (ack.text === undefined && ack.blocks === undefined) return;
      try {
        state.post(channel, checkMessage(ack), ack, ack.response_type === "in_channel" ? {} : { onlyFor: member.id });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        state.record("acknowledgement", error);
      }
    },

    press({ id }, action) {
      const source = member.home?.ts === id ? member.home : state.messages.find(({ ts }) => ts === id);
      if (!source) throw new Error(`There is no message ${id}.`);
      const { channel, ts, text, blocks, onlyFor } = source;
      const buttons = blocks.flatMap((block) => (block.type === "actions" ? block.elements : []));
      // Someone who cannot see the message has only the action to go on.
      const button = state.canSee(member, source, workspace)
        ? buttons.find((each) => each.action_id === action)
        : undefined;
      const actions = [
        { type: "button", ...button, action_id: action, block_id: "auto", action_ts: state.newId("1700000000.") },
      ];
      source.pressed = true;
      if (source === member.home) {
        const view = { id, type: "home", blocks, team_id: teamId, app_installed_team_id: teamId };
        return interact({ type: "block_actions", container: { type: "view", view_id: id }, view, actions });
      }
      return interact({
        type: "block_actions",
        channel: label(channel),
        container: { type: "message", message_ts: ts, channel_id: channel.id, is_ephemeral: onlyFor !== undefined },
        ...(onlyFor === undefined && { message: { type: "message", bot_id: APP.botId, ts, text, blocks } }),
        response_url: state.newResponseUrl(member, channel, source),
        actions,
      });
    },

    async submit(values, file) {
      if (!member.modal) throw new Error(`${member.name} has no form open.`);
      const { id, view } = member.modal;
      const entered = modalState(view, values, file ? [host(file)] : []);
      member.modal = undefined;
      await interact({
        type: "view_submission",
        view: { private_metadata: "", ...view, id, team_id: teamId, app_installed_team_id: teamId, state: entered },
        response_urls: [],
      });
    },

    type: (text) => user.messageEvent({ user: member.id, text: asSent(text) }),

    async messageEvent(fields) {
      const event = { type: "message", channel: member.dm.id, channel_type: "im", ts: state.newId("1700000000.") };
      await send(eventCallback(state, workspace, { ...event, ...fields }));
    },

    async openHome(tab = "home") {
      await send(
        eventCallback(state, workspace, { type: "app_home_opened", user: member.id, channel: member.dm.id, tab }),
      );
    },

    explainMessage: (text, channel) => user.explainPayload({ user: "U0COLLEAGUE", text: asSent(text) }, channel),

    explainPayload(message, channelName, files = []) {
      const ts = state.newId("1700000000.");
      return interact({
        type: "message_action",
        callback_id: MANIFEST.features.shortcuts[0]?.callback_id,
        channel: label(place(channelName)),
        message_ts: ts,
        message: { type: "message", ts, files: files.map(host), ...message },
        response_url: state.newResponseUrl(member, place(channelName)),
      });
    },

    async resend() {
      if (!last) throw new Error(`${member.name} has sent nothing yet.`);
      await deliver(state, delivery, last.event, ++last.retries);
    },

    messages: () =>
      state.messages.filter((message) => state.canSee(member, message, workspace)).map((each) => seen(state, each)),
    home: () => member.home && seen(state, member.home),
    form: () => member.modal && readModal(member.modal.view),

    get manages() {
      return member.isAdmin;
    },
    set manages(isAdmin) {
      member.isAdmin = isAdmin;
    },
    get dmsClosed() {
      return member.dmsClosed;
    },
    set dmsClosed(closed) {
      member.dmsClosed = closed;
    },
  };
  return user;
}
