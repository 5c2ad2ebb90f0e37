import type { KeyStyle } from "../model.js";

/** A quiz names its right options by a `key`, by `verdicts`, by `right` and `wrong` columns, or else by a mark. */
export interface QuizColumns {
  front: number;
  /** A single column holds all the options of a question in one cell, unless each has a row. */
  options: number[];
  rowPerOption?: boolean;
  key?: number;
  /** The header shows that the key is not in this style. */
  ruledOut?: KeyStyle;
  /** For each option, a column says whether it is right. */
  verdicts?: number[];
  /** For each option, a column explains it. */
  whys?: number[];
  right?: number[];
  wrong?: number[];
}
