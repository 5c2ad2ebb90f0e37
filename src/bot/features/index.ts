import type { Verb } from "../actions.js";
import type { Feature } from "../core/feature.js";
import { challenge } from "./challenge/feature.js";
import { daily } from "./daily/feature.js";
import { decks } from "./decks/feature.js";
import { explain } from "./explain/feature.js";
import { help } from "./help/feature.js";
import { privacy } from "./privacy/feature.js";
import { quiz } from "./quiz/feature.js";
import { settings } from "./settings/feature.js";
import { stats } from "./stats/feature.js";

/** The help lists the commands in this order. */
const LIST = [quiz, daily, decks, settings, stats, privacy, help, explain, challenge] as const;

type VerbsOf<F> = (F extends { buttons: infer B } ? keyof B : never) | (F extends { forms: infer M } ? keyof M : never);
type Unhandled = Exclude<Verb, VerbsOf<(typeof LIST)[number]>>;

/** This does not compile while a verb in actions.ts has no handler. */
export const FEATURES: [Unhandled] extends [never] ? readonly Feature[] : { noHandlerFor: Unhandled } = LIST;
