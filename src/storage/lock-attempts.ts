/** What each database provides for `BotLock`. */

export type Release = () => Promise<void>;

/** `decks` is the fingerprint of a bot's deck files. */
export interface LockAttempts {
  /** Gives nothing while a process has the lock alone. */
  tryShare(decks?: string): Promise<Release | undefined>;
  /** Runs `work` only if the lock is free. On PostgreSQL, `decks` leaves the bots with other decks out of account. */
  tryAlone(work: () => Promise<unknown>, decks?: string): Promise<boolean>;
}
