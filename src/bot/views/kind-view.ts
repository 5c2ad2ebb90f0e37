/** What a kind of card must show. The views are in `kinds/`, and `kinds/index.ts` lists them. */
import type { Block, Form } from "../../chat/view.js";
import type { Entry } from "../../storage/tables/challenges.js";
import type { Answer, SessionQuestion } from "../../storage/tables/sessions.js";

type QuestionState = Pick<SessionQuestion, "order" | "typed" | "repair">;

/** What replaces parts of the usual result, which has the prompt, "Right" or "Not quite", and a wrong typed answer. */
type ResultParts = Partial<{ prompt: Block[]; verdict: string; feedback: Block[] }>;

export interface KindView<Card> {
  question(card: Card, state: QuestionState): Block[];
  /** Shows the card's own answer, which comes before its explanation. */
  answer(card: Card, order: readonly number[]): Block[];
  result(card: Card, question: SessionQuestion, answer: Answer): ResultParts;
}

export interface FormView<Card> {
  form(card: Card, state: QuestionState): Omit<Form, "action">;
}

export interface VotesView<Card> {
  /** Shows the answer at a challenge's reveal, together with what the players chose. */
  votes(card: Card, order: readonly number[], entries: readonly Pick<Entry, "pick" | "typed" | "right">[]): Block[];
}

/** The way in which a kind is graded decides whether it needs a form, and whether challenges ask it. */
export interface ViewFor<Card> {
  pick: KindView<Card> & VotesView<Card>;
  text: KindView<Card> & VotesView<Card> & FormView<Card>;
  repair: KindView<Card> & FormView<Card>;
  learner: KindView<Card>;
}
