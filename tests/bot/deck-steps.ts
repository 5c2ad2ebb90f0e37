import type { PickedFile } from "../support/fake-platform.js";
import type { Person } from "../contract/person.js";

export const UPLOADED_CARDS: Record<string, string> = {
  "Which lock guards the frame queue?": "The render mutex",
  "Who frees a Packet?": "Its arena, at the end of a tick",
  "What does RingBuffer::drain return?": "A vector<int> of ids, @everyone <!channel>",
  "Which thread may touch the socket?": "Only the network thread",
};

export function tsv(cards = UPLOADED_CARDS, name = "engine.txt"): PickedFile {
  const lines = Object.entries(cards).map((card) => card.join("\t"));
  return { name, bytes: Buffer.from(lines.join("\n")) };
}

export async function upload(person: Person, file = tsv(), values = {}) {
  await person.open("Upload a deck", await person.command("/quiz decks", "general"));
  await person.submit(values, file);
  return person.user.messages().findLast((it) => !it.text.startsWith("Reading") && it.text !== "")!;
}

export async function choose(person: Person, ...labels: string[]) {
  const form = await person.open("Choose decks", await person.command("/quiz decks", "general"));
  return person.submit({ decks: labels.map((label) => valueOf(form.fields[0], label)) });
}

export function valueOf(field: { choices?: { label: string; value: string }[] }, label: string) {
  return field.choices!.find((choice) => choice.label === label)!.value;
}
