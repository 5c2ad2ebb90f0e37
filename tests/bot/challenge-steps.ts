import { labels, letterOf, type Person } from "../contract/person.js";
import { MINUTE, type Harness } from "./harness.js";

type Clock = Pick<Harness, "at">;

/** Gives the question that is open in the channel. */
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

/** Lets `ms` pass, and then enough time for the edits that were held back meanwhile to be sent. */
export async function wait(clock: Clock, ms: number) {
  await clock.at(ms);
  await clock.at(5000);
}

/** Plays a whole round of the trial deck's choice card, and gives its reveal. */
export async function playRound(clock: Clock, starter: Person, right: Person[], wrong: Person[] = []) {
  await starter.command("/challenge start trial-choice", "general");
  for (const person of right) await pick(person, "Every one");
  for (const person of wrong) await pick(person, "Not one");
  await wait(clock, 5 * MINUTE);
  return reveals(starter).at(-1)!;
}
