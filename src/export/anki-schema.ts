/** What a collection of schema 11 holds besides notes and cards. Every version of Anki since 2.0 reads that schema. */

export const SCHEMA_VERSION = 11;
export const DEFAULT_DECK = 1;
/** Anki updates a note only if its type is the same, so a change to the fields needs a new id. */
export const NOTE_TYPE_ID = 1_790_000_000_001;

const COLUMNS = {
  col: "crt mod scm ver dty usn ls conf:text models:text decks:text dconf:text tags:text",
  notes: "guid:text mid mod usn tags:text flds:text sfld csum flags data:text",
  cards: "nid did ord mod usn type queue due ivl factor reps lapses left odue odid flags data:text",
  revlog: "cid usn ease ivl lastIvl factor time type",
};

export const CREATE_TABLES = [
  ...Object.entries(COLUMNS).map(([table, columns]) => {
    const typed = columns
      .split(" ")
      .map((column) => (column.includes(":") ? column.replace(":", " ") : `${column} integer`));
    return `CREATE TABLE ${table} (id integer PRIMARY KEY, ${typed.join(" NOT NULL, ")} NOT NULL)`;
  }),
  "CREATE TABLE graves (usn integer NOT NULL, oid integer NOT NULL, type integer NOT NULL)",
].join(";\n");

const STYLE = `.card { font: 18px/1.4 sans-serif; text-align: left; max-width: 46em; margin: 1em auto; padding: 0 1em; }
code { font-family: monospace; font-size: 0.9em; white-space: pre-wrap; }
pre { padding: 0.7em; overflow-x: auto; border-radius: 4px; background: rgba(128, 128, 128, 0.15); }
pre code { white-space: pre; }`;

const FIELD_DEFAULTS = { sticky: false, rtl: false, font: "Arial", size: 20, media: [] };

const NOTE_TYPE = {
  id: NOTE_TYPE_ID,
  name: "cppdrill",
  type: 0,
  mod: Math.floor(NOTE_TYPE_ID / 1000),
  usn: -1,
  sortf: 0,
  did: DEFAULT_DECK,
  flds: ["Front", "Back", "Explanation", "Hint"].map((name, ord) => ({ name, ord, ...FIELD_DEFAULTS })),
  tmpls: [
    {
      name: "Card",
      ord: 0,
      qfmt: "{{Front}}{{#Hint}}{{hint:Hint}}{{/Hint}}",
      afmt: "{{Front}}<hr id=answer>{{Back}}{{#Explanation}}<hr id=explanation>{{Explanation}}{{/Explanation}}",
      bqfmt: "",
      bafmt: "",
      did: null,
    },
  ],
  css: STYLE,
  latexPre: "",
  latexPost: "",
  req: [[0, "any", [0]]],
  tags: [],
  vers: [],
};

const SETTINGS = {
  curDeck: DEFAULT_DECK,
  activeDecks: [DEFAULT_DECK],
  curModel: NOTE_TYPE_ID,
  newSpread: 0,
  collapseTime: 1200,
  timeLim: 0,
  estTimes: true,
  dueCounts: true,
  sortType: "noteFld",
  sortBackwards: false,
  addToCur: true,
};

const DECK_OPTIONS = {
  id: 1,
  name: "Default",
  mod: 0,
  usn: 0,
  dyn: false,
  maxTaken: 60,
  timer: 0,
  autoplay: true,
  replayq: true,
  new: { delays: [1, 10], ints: [1, 4, 7], initialFactor: 2500, order: 1, perDay: 20, bury: false },
  rev: { perDay: 200, ease4: 1.3, ivlFct: 1, maxIvl: 36500, hardFactor: 1.2, bury: false },
  lapse: { delays: [10], mult: 0, minInt: 1, leechFails: 8, leechAction: 1 },
};

const DECK_DEFAULTS = {
  usn: -1,
  desc: "",
  dyn: 0,
  conf: DECK_OPTIONS.id,
  collapsed: false,
  extendNew: 0,
  extendRev: 0,
};
const NOTHING_STUDIED = { newToday: [0, 0], revToday: [0, 0], lrnToday: [0, 0], timeToday: [0, 0] };

/** Gives the values of `conf`, `models`, `decks` and `dconf` in the table `col`. */
export function jsonColumns(deckIds: ReadonlyMap<string, number>, noteCount: number, seconds: number): string[] {
  const decks = [...deckIds].map(([name, id]) => ({ id, name, mod: seconds, ...DECK_DEFAULTS, ...NOTHING_STUDIED }));
  const byId = (records: { id: number }[]): object => Object.fromEntries(records.map((it) => [it.id, it]));
  const columns = [{ ...SETTINGS, nextPos: noteCount + 1 }, byId([NOTE_TYPE]), byId(decks), byId([DECK_OPTIONS])];
  return columns.map((column) => JSON.stringify(column));
}
