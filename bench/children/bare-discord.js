// The least that a discord.js bot can do: show two buttons, and update the message at a press.
// A press in a server is confirmed privately instead, as the answer to a challenge is.
import { Client, Events, GatewayIntentBits, MessageFlags, Routes } from "discord.js";

let presses = 0;
const message = () => ({
  flags: MessageFlags.IsComponentsV2,
  components: [
    { type: 10, content: `Pressed ${presses++} times.` },
    { type: 1, components: ["A", "Next"].map((label) => ({ type: 2, style: 2, label, custom_id: label })) },
  ],
});

const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api: process.env.DISCORD_API_URL } });
client.on(Events.InteractionCreate, (event) => {
  if (!event.isButton()) return event.reply(message());
  if (!event.inGuild()) return event.update(message());
  return event.reply({ content: `Pressed ${presses++} times.`, flags: MessageFlags.Ephemeral });
});
client.once(Events.ClientReady, async () => {
  const now = { type: 1, name: "now", description: "Start" };
  const body = [{ type: 1, name: "quiz", description: "A quiz", contexts: [0, 1], options: [now] }];
  await client.rest.put(Routes.applicationCommands(client.application.id), { body });
  console.log("The bare bot is ready");
});
await client.login(process.env.DISCORD_TOKEN);
