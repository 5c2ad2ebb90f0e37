// The least that a Bolt bot can do: show two buttons, and update the message at a press.
// A press in a channel is confirmed privately instead, as the answer to a challenge is.
import { App } from "@slack/bolt";

let presses = 0;
const button = (label) => ({ type: "button", text: { type: "plain_text", text: label }, action_id: label });
const message = () => ({
  text: "A quiz",
  blocks: [
    { type: "section", text: { type: "plain_text", text: `Pressed ${presses++} times.` } },
    { type: "actions", elements: ["A", "Next"].map(button) },
  ],
});

const app = new App({
  token: process.env.SLACK_BOT_TOKEN,
  appToken: process.env.SLACK_APP_TOKEN,
  socketMode: true,
  clientOptions: { slackApiUrl: process.env.SLACK_API_URL },
  installerOptions: { clientOptions: { slackApiUrl: process.env.SLACK_API_URL } },
});
app.command("/quiz", async ({ ack, body, client }) => {
  await ack();
  await client.chat.postMessage({ channel: body.channel_id, ...message() });
});
app.action(/^/, async ({ ack, body, client, respond }) => {
  await ack();
  if (body.channel.id.startsWith("C")) await respond({ text: `Pressed ${presses++} times.`, replace_original: false });
  else await client.chat.update({ channel: body.channel.id, ts: body.message.ts, ...message() });
});
await app.start();
console.log("The bare bot is ready");
