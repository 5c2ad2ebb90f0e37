import type { FakeSlack } from "../support/slack/fake-slack.js";

/** Gives the status and the text of one of the bot's own pages. */
export async function get({ botUrl }: FakeSlack, path: string, headers = {}) {
  const response = await fetch(botUrl + path, { headers: { connection: "close", ...headers } });
  return [response.status, (await response.text()).trim()] as const;
}
