/** Reads all the text that a message shows. A forward, an embed and a Components V2 message have none in `content`. */
import { ComponentType, EmbedType, type APIEmbed, type APIMessage, type APIMessageComponent } from "discord.js";
import { isTextFile, joinLines, type MessageContent } from "../shared/message-content.js";

type Shown = Partial<Pick<APIMessage, "content" | "embeds" | "components" | "attachments">>;

function embedText({ title, description, fields = [], footer }: APIEmbed): string {
  return joinLines([title, description, ...fields.flatMap(({ name, value }) => [name, value]), footer?.text]);
}

function isLinkPreview({ type = EmbedType.Rich }: APIEmbed): boolean {
  return type !== EmbedType.Rich;
}

function componentText(component: APIMessageComponent): string {
  if (component.type === ComponentType.TextDisplay) return component.content;
  return "components" in component ? joinLines(component.components.map(componentText)) : "";
}

function writtenIn({ content = "", embeds = [], components = [] }: Shown): string[] {
  return [content, ...embeds.filter((embed) => !isLinkPreview(embed)).map(embedText), ...components.map(componentText)];
}

export function messageContent(message: APIMessage | undefined): MessageContent {
  const parts: Shown[] = [message ?? {}, ...(message?.message_snapshots ?? []).map((snapshot) => snapshot.message)];
  return {
    written: parts.flatMap(writtenIn),
    previews: parts.flatMap(({ embeds = [] }) => embeds.filter(isLinkPreview).map(embedText)).filter(Boolean),
    textFiles: parts
      .flatMap(({ attachments = [] }) => attachments)
      .filter(({ filename, content_type: mediaType }) => isTextFile(filename, mediaType))
      .map(({ filename, size, url }) => ({ name: filename, bytes: size, url })),
  };
}
