import type { Planned } from "../../scheduling/session-plan.js";
import type { Grade } from "../../scheduling/sm2.js";
import { fromJson, Table, toJson } from "./db.js";

export interface Answer {
  reviewNumber: number;
  grade: Grade;
  /** The grade that a second thought replaced. */
  firstGrade?: Grade;
  /** The index, in the card, of the option that was picked. */
  pick?: number;
}

/** The work on a fix card. */
export interface Repair {
  /** As it was last sent, judged or not. */
  code: string;
  tries: number;
  /** Of the last try that was judged. `that` is the check that failed. */
  failure?: { code: string; text: string; compileError?: boolean; line?: number; that?: string };
}

/** One showing of a card. */
export interface SessionQuestion extends Planned {
  revision: string;
  /** The card's option indexes in the order shown. */
  order: number[];
  /** `article`: the topic's article leads. `revealed`: a recall card shows its answer. `withdrawn`: the card changed. */
  stage: "article" | "question" | "revealed" | "answered" | "withdrawn";
  isNew: boolean;
  hinted: boolean;
  typed?: string;
  repair?: Repair;
  answer?: Answer;
}

export interface Session {
  id: string;
  learnerId: number;
  studyDay: number;
  drill: boolean;
  ended: boolean;
  plan: Planned[];
  asks: SessionQuestion[];
}

export class Sessions extends Table {
  /** Another learner's session is not found. */
  async find(id: string, learnerId: number): Promise<Session | undefined> {
    const row = await this.db.session.findUnique({ where: { id, learnerId } });
    return row === null ? undefined : { ...row, plan: fromJson(row.plan), asks: fromJson(row.asks) };
  }

  async save(session: Session): Promise<void> {
    const changing = { ended: session.ended, plan: toJson(session.plan), asks: toJson(session.asks) };
    // An upsert costs twice this update, and nearly every save is one.
    const { count } = await this.db.session.updateMany({ where: { id: session.id }, data: changing });
    if (count === 0) await this.db.session.create({ data: { ...session, ...changing }, select: { id: true } });
  }
}
