import type { Command, CommandSpec } from "./commands.js";
import type { Choice, Form, View } from "./view.js";

export type PlatformName = "discord" | "slack" | "terminal";

export interface Person {
  platform: PlatformName;
  /** The space in which `userId` is unique: a Slack Grid organisation, or else the workspace. Elsewhere it is empty. */
  realm: string;
  userId: string;
}

export interface Place {
  channelId: string;
  /** This is the person's DM with the bot, not a channel or a DM among people. */
  isBotDm: boolean;
  /** The Discord server or Slack workspace. */
  communityId?: string;
  /** Slack's App Home, which counts as the bot's DM too. `replace` redraws it; other placements go to the DM. */
  isHome?: boolean;
}

interface Origin {
  /** A resent event has the same id, and no other event of this platform does. */
  eventId: string;
  person: Person;
  place: Place;
  /** Whether the person manages this channel or community. Where it is absent, `PlatformApi.manages` is asked. */
  manages?: boolean;
  /** The message whose button was pressed, or whose button opened the form. */
  messageId?: string;
}

export interface PressRequest extends Origin {
  kind: "press";
  action: string;
}

/** A file that the platform holds, as the event describes it. */
export interface Upload {
  name: string;
  bytes: number;
  url: string;
}

export interface CommandRequest extends Origin {
  kind: "command";
  command: Command;
  /** Where the command was run from a message's menu, the text files of that message. */
  textFiles?: Upload[];
}

export interface SubmitRequest extends Origin {
  kind: "submit";
  action: string;
  /** By field id: a text field's text, a select's values. An empty field gives "" or []. */
  values: Record<string, string | string[]>;
  uploads?: Upload[];
}

/** Text typed into the bot's DM, as the person typed it: the platform's own escaping is undone. */
export interface MessageRequest extends Origin {
  kind: "message";
  text: string;
}

export type Request =
  | CommandRequest
  | PressRequest
  | SubmitRequest
  | MessageRequest
  /** The person has opened Slack's App Home. */
  | (Origin & { kind: "home" });

export type CommunityEvent = { platform: PlatformName } & (
  | { kind: "added" | "removed"; communityId: string }
  /** This is sent after connecting, to tell which communities removed the bot while it was offline. */
  | { kind: "roster"; isMissing: (communityId: string) => boolean }
);

/**
 * - `replace`: in place of the message whose button was pressed, or whose button opened the form; where there is no
 *   such message, as `session`.
 * - `private`: a new message that only this person sees.
 * - `session`: as `private`, but it must outlast a reload. Where private messages in a channel do not, it goes to the
 *   DM and leaves a pointer.
 * - `channel`: a new message for everyone in the place.
 */
export type Placement = "replace" | "private" | "session" | "channel";

export interface Reply {
  placement: Placement;
  view: View;
  /** Where this is set, `view` is a placeholder, and this is the result to show in its place or after it. */
  sequel?: Promise<Reply>;
}

/** The bot as a platform sees it. Only `noteCommunity` rejects: any other failure comes back as a reply that says so. */
export interface Bot {
  /** The commands to register. */
  readonly commands: readonly CommandSpec[];
  /** This may be slow, so the platform acknowledges the event meanwhile. A repeated event gets no reply. */
  handle(request: Request): Promise<Reply | undefined>;
  /**
   * Records that the bot was added to a community or removed from it. A repeat does no harm. This rejects if the event
   * could not be stored, and the platform then tries again.
   */
  noteCommunity(event: CommunityEvent): Promise<void>;
  /** Whether a press of this button goes to `openForm` in place of `handle`. */
  opensForm(action: string): boolean;
  /** Returns the form, or a `private` reply where the form no longer applies. It waits for no write. */
  openForm(request: PressRequest): Promise<Form | Reply>;
  /** Returns up to 25 completions for the option of that name. It waits for no write. */
  complete(person: Person, option: string, typed: string, communityId?: string): Promise<Choice[]>;
}
