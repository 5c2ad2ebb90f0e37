import type { Person, Place, Upload } from "./request.js";
import type { View } from "./view.js";

export interface Address {
  realm: string;
  channelId: string;
}

/**
 * - `unreachable`: this person or channel takes no message until someone changes that.
 * - `later`: nothing was sent, and a later try may work: a rate limit, no connection, a token to be replaced.
 * - `unknown`: it may have been sent: a server error or a time-out.
 * - `refused`: the platform will never take this message.
 */
export type SendFailure = "unreachable" | "later" | "unknown" | "refused";

/** The methods of `PlatformApi` that the outbox calls. */
export type ApiCall = "openDm" | "post" | "edit" | "findPosted";

/** What a rate limit covers in its realm: every call, one kind of call, or one kind of call in one channel. */
export interface LimitScope {
  call?: ApiCall;
  channelId?: string;
}

export class SendError extends Error {
  override readonly name = "SendError";

  /** For `unreachable`, the message is shown to the person: it says why, and what to change. */
  constructor(
    readonly failure: SendFailure,
    message: string,
    readonly retryAfterMs?: number,
    /** The calls that must wait for `retryAfterMs`. */
    readonly scope: LimitScope = {},
  ) {
    super(message);
  }
}

/** `findPosted` gives this where the bot may not read the channel. */
export const CANNOT_SEARCH = Symbol("cannot search");
export type SearchResult = string | undefined | typeof CANNOT_SEARCH;

/** What the bot asks of a platform outside a reply. Methods reject with `SendError` only. */
export interface PlatformApi {
  /** The id of the person's DM channel with the bot. */
  openDm(person: Person): Promise<string>;
  /** Returns the IANA zone of the person's profile, where the platform has one. It never rejects. */
  profileZone(person: Person): Promise<string | undefined>;
  /** Sends a message and returns its id. `key` (at most 25 characters) is the same on every try of one message. */
  post(address: Address, view: View, key: string): Promise<string>;
  /** Replaces a message that `post` sent. One that was deleted is `unreachable`. */
  edit(address: Address, messageId: string, view: View): Promise<void>;
  /** Whether the person manages this channel or its community. It never rejects, and says no when it cannot tell. */
  manages(person: Person, channelId: string): Promise<boolean>;
  /** Whether the view goes into one message uncut. */
  fits(view: View): boolean;
  /** The bytes of a file that this person put into a form there. A failure's message is for them to read. */
  download(person: Person, place: Place, upload: Upload, maxBytes: number): Promise<Buffer>;
  /** The id of the message that an earlier `post` with these arguments left in the channel's recent history. */
  findPosted(address: Address, view: View, key: string): Promise<SearchResult>;
}

/** The platform's answers to what the bot asked before it handled a request. */
export interface PlatformLookups {
  profileZone?: string;
  dmChannelId?: string;
  /** Why the DM could not be opened. */
  dmFailure?: string;
  manages?: boolean;
}
