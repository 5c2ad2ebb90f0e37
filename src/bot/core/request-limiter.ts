import type { Person, Reply } from "../../chat/request.js";
import { message, privately } from "../views/parts.js";

/** No hand gets this far ahead of the replies. */
const MAX_OPEN_REQUESTS = 10;
const SLOW_DOWN = privately(
  message(["That is more at once than I can take, so I skipped some of it. Please wait for my replies."]),
);

/** Keeps one person's flood from the database, and so from everybody else's answers. */
export class RequestLimiter {
  private readonly people = new Map<string, { open: number; told: boolean }>();

  /** The first refusal of a flood is said; saying each would be a flood of ours. */
  async run({ platform, realm, userId }: Person, work: () => Promise<Reply | undefined>): Promise<Reply | undefined> {
    const key = `${platform}/${realm}/${userId}`;
    const person = this.people.get(key) ?? { open: 0, told: false };
    if (person.open >= MAX_OPEN_REQUESTS) {
      const reply = person.told ? undefined : SLOW_DOWN;
      person.told = true;
      return reply;
    }
    person.open++;
    this.people.set(key, person);
    try {
      return await work();
    } finally {
      if (--person.open === 0) this.people.delete(key);
    }
  }
}
