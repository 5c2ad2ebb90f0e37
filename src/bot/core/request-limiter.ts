import type { Person, Reply } from "../../chat/request.js";
import { privateMessage } from "../views/parts.js";

/** More requests in flight than a person can click are refused. */
const MAX_OPEN_REQUESTS = 10;
const SLOW_DOWN = privateMessage(
  "That is more at once than I can take, so I skipped some of it. Please wait for my replies.",
);

/** Limits each person's requests in flight, so that one person cannot delay everybody else's answers. */
export class RequestLimiter {
  private readonly people = new Map<string, { open: number; told: boolean }>();

  /** Only the first refusal gets a reply, since replying to each would flood the platform in turn. */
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
