/** What a feature declares. The router, the help, the platforms' registrations and the ticker are derived from this. */
import type { Command, CommandSpec, OptionSpec } from "../../chat/commands.js";
import type { SendError } from "../../chat/platform-api.js";
import type { CommandRequest, PlatformName, Reply, Upload } from "../../chat/request.js";
import type { Block, Choice, Form, View } from "../../chat/view.js";
import type { Tables } from "../../storage/store.js";
import type { OutboxMessage, Purpose } from "../../storage/tables/outbox.js";
import type { Action, ActionOf, Verb } from "../actions.js";
import type { Values } from "../views/forms.js";
import type { LearnerContext, RequestContext, TransactionContext } from "./context.js";
import type { Outcome } from "./deferred.js";

export interface Handler<Input = object> {
  /** A handler that writes runs in one transaction. Any other gets read-only tables, and takes no lock. */
  writes: boolean;
  /** Whether this input makes a handler that otherwise writes only read. */
  onlyReads?(input: Input): boolean;
  run(context: RequestContext, input: Input): Outcome | Promise<Outcome>;
  /** Only a manager may do this, and anyone else gets this reply. */
  managersOnly?: Reply;
  /** A manager may do more here than others, so `lookups.manages` is filled in. */
  asksIfManager?: boolean;
  /** Whether this request may turn the daily DM on, in which case the DM is opened beforehand. */
  opensDm?(input: Input): boolean;
  /** A whole team may send this at once, so the platform is asked for nothing beforehand. */
  skipsLookups?: boolean;
  /** The request does not register a stranger, though the handler may. */
  keepsStrangers?: boolean;
  /** The welcome waits for a more suitable request. */
  skipsWelcome?: boolean;
  /** A press is harmful twice, so a resent one is dropped. Resent commands and messages always are. */
  dropsRepeats?: boolean;
  /** Takes the locks that must come before the learner's, so that two transactions cannot deadlock. */
  lockFirst?(db: Tables, input: Input): Promise<void>;
}

export type Completer = (context: LearnerContext, typed: string) => Choice[] | Promise<Choice[]>;

export interface CommandOption extends Omit<OptionSpec, "completes"> {
  /** Options of one name share their completer, since a platform asks by the name alone. */
  complete?: Completer;
}

export type CommandInput = Pick<Command, "options"> & Pick<CommandRequest, "textFiles">;

/**
 * The router refuses a word that none of the options takes, so the handler sees none. A command with subcommands runs
 * its own handler only when it is typed alone and has no default.
 */
export interface CommandHandler extends Handler<CommandInput>, Omit<CommandSpec, "options" | "subcommands"> {
  /** The words that are typed: `explain`, or `quiz daily` for a subcommand. */
  name: string;
  options?: readonly CommandOption[];
  /** Words that people try in place of the command's name. Their refusal suggests this command. */
  mistakenFor?: readonly string[];
  /** The subcommand to suggest where the word after this command may be a topic. */
  subcommandForTopic?: string;
}

export interface FormInput<A = Action> {
  action: A;
  values: Values;
  uploads: readonly Upload[];
}

/** The handler takes the filled-in form. */
export interface FormHandler<A> extends Handler<FormInput<A>> {
  /** A platform gives only seconds to open a form, so this gets read-only tables. It returns a reply where the form no longer applies. */
  open(context: RequestContext, input: { action: A }): Form | Reply | Promise<Form | Reply>;
}

/** Work that falls due by the clock. */
export interface DueJob<Id extends string | number = string | number> {
  /** This is kept small, so that a click never waits long for the database. */
  perTransaction: number;
  /** Thousands fall due in the same minute, so several workers take batches at once. */
  comesInCrowds?: boolean;
  due(db: Tables, platform: PlatformName, now: Date, take: number): Promise<Id[]>;
  /** Much may have changed since `due` was read, so this must check that the work is still due. */
  run(transaction: TransactionContext, id: Id, platform: PlatformName): Promise<unknown>;
  /** Moves failed work to a later time, on the condition that it is still due. Without this, the next tick tries again. */
  postpone?(transaction: TransactionContext, id: Id, until: Date): Promise<unknown>;
}

export interface SendContext extends TransactionContext {
  message: OutboxMessage;
  /** Someone is waiting for this send and will be told of a failure in their reply. */
  askerIsWaiting: boolean;
}

/** What a feature does about one purpose of outbox message. */
export interface OutboxHooks {
  /** Builds the view of a message that stores none. `replaces` makes it an edit, and no result drops the message. */
  render?(send: SendContext): Promise<{ view: View; replaces?: string } | undefined>;
  sent?(send: SendContext, messageId: string): Promise<void>;
  /**
   * A message in doubt whose channel cannot be searched is sent again after this long, unless `render` drops it by
   * then. Without this, it is not sent again.
   */
  resendAfterMs?: number;
  /** The message will never be sent. */
  undeliverable?(send: SendContext, error: SendError): Promise<unknown>;
}

export interface Feature {
  commands?: readonly CommandHandler[];
  buttons?: { [V in Verb]?: Handler<{ action: ActionOf<V> }> };
  /** These are the buttons that open a form. */
  forms?: { [V in Verb]?: FormHandler<ActionOf<V>> };
  /** This takes the text that is typed into the bot's DM. */
  typedMessage?: Handler<{ text: string }>;
  /** Its part of Slack's App Home. `pressed` is the reply to a button there, if one was just pressed. */
  homeSection?(context: LearnerContext, pressed?: View): Promise<Block[]>;
  /** The keys are stored in the queue of a PostgreSQL deployment. */
  jobs?: Record<string, DueJob>;
  outbox?: Partial<Record<Purpose, OutboxHooks>>;
}
