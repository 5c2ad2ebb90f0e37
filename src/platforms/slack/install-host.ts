import type { CommunityEvent } from "../../chat/request.js";

/** What installs need of the program around them, also in a process that never starts the platform. */
export interface InstallHost {
  get(key: string): Promise<string | undefined>;
  /** Compare-and-set, with `undefined` for no row. Returns false where the row is not as expected. */
  swap(key: string, expected: string | undefined, next: string | undefined): Promise<boolean>;
  /** When the database was made or last restored, by the real time. */
  createdAtMs(): Promise<number>;
  noteCommunity(event: CommunityEvent): Promise<void>;
  clock: () => number;
}
