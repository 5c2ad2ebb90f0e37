import { MINUTE, type TestServer } from "./test-server.js";
import { labels, letterOf, type Person } from "./person.js";

/** The question that is open in the channel. */
export function openQuestion(person: Person) {
  const question = person.posts.findLast((post) => labels(post).includes("I don't know"));
  if (question === undefined)
    throw new Error(`No open question among:\n${person.posts.map((it) => it.text).join("\n---\n")}`);
  return question;
}

export function reveals(person: Person) {
  return person.posts.filter((post) => labels(post).includes("My result"));
}

export function pick(person: Person, option: string) {
  const question = openQuestion(person);
  return person.press(letterOf(question, option), question);
}

/** Lets `ms` pass, then the edits that were merged meanwhile. */
export async function wait(world: TestServer, ms: number) {
  await world.at(ms);
  await world.at(5000);
}

/** A whole round of the trial deck's choice card. Gives its reveal. */
export async function playRound(world: TestServer, starter: Person, right: Person[], wrong: Person[] = []) {
  await starter.command("/challenge start trial-choice", "general");
  for (const person of right) await pick(person, "Every one");
  for (const person of wrong) await pick(person, "Not one");
  await wait(world, 5 * MINUTE);
  return reveals(starter).at(-1)!;
}
