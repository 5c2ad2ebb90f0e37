import { expect, it } from "vitest";
import type { Options } from "../../src/chat/commands.js";
import { formatSeconds, formatWeekdays, parseSeconds, parseWeekdays } from "../../src/scheduling/span-text.js";
import { formatTime, parseTime } from "../../src/scheduling/time-text.js";
import { parseZone } from "../../src/scheduling/zone-text.js";
import { readCommand } from "../support/commands.js";

function zoneOf(typed: string) {
  const read = parseZone(typed);
  return read.kind === "zone" ? read.zone : `${read.kind} ${typed}`;
}

/** The options' values as the handlers read them, in a fixed order. */
function meaning({ days, time, zone, duration, ...others }: Options) {
  const parts = [
    days && (/^\d+$/.test(days) ? `${days} days` : formatWeekdays(parseWeekdays(days)!)),
    time && formatTime(parseTime(time)!),
    zone && zoneOf(zone),
    duration && formatSeconds(parseSeconds(duration)!),
    ...Object.entries(others)
      .map((it) => it.join("="))
      .sort(),
  ];
  return parts.filter(Boolean).join("; ");
}

/** For each command, what is meant and the ways to type it, with `|` between them. `?` marks the words to refuse. */
const WAYS: Record<string, Record<string, string>> = {
  "quiz daily": {
    "every day; 09:00; Europe/London": `every day at 9 London | everyday 9am London | at 9 every day in London |
      9 London daily | each day at 09:00, London time | Every day at nine o'clock UK time please | days=all 9 London |
      London, every day, 9 am. | time=9 zone=London days=daily | every day @ 9 Europe/London | all week 9 London`,
    "09:00; Europe/London": `9 London | at 9 in London | every morning at 9 London | 9 in the morning London time |
      9am every morning (London) | time: 9am zone: London | --time 9 --zone London | London time 9am | nine London |
      9 time zone London | 9:00 tz=Europe/London | please 9 London, thanks! | 9 am sharp London | me at 9 London`,
    "20:00; America/New_York": `every evening at 8 New York | 8 at night NYC | 8pm ET | evenings 20:00 new york |
      8 p.m. Eastern Standard Time | every night at 8 in New York | zone="New York" 8pm | eight pm EST`,
    "on weekdays; 08:30; Europe/Berlin": `weekdays 8:30 Berlin | Mon-Fri at 8.30 CET | on workdays 0830 Berlin |
      every weekday at half past eight Berlin | Monday through Friday 8:30am Berlin | m-f 8:30 Berlin |
      from monday to friday 8h30 Berlin | 8:30 Berlin not on weekends | every day except sat and sun 8:30 Berlin`,
    "on Mon, Wed, Fri; 07:00": "mon wed fri 7 | Mon/Wed/Fri 7am my time | mondays, wednesdays, and fridays at 7",
    "02:00; UTC+1": "UTC+1 2 | 2 UTC + 1 | GMT +1 at 2",
    "09:00; unknown Berln": "9 Berln",
    "?evry day": "evry day 9 London",
    "?Ohio": "9 Dublin, Ohio",
    "?18:00": "9:00 and 18:00 London",
    "?Paris": "9 London Paris",
    "?tomorrow": "9 London tomorrow",
    "?size=5": "9 size=5",
  },
  "quiz pause": {
    "3 days": "3 | 3 days | for 3 days | 3d | for three days please | days=3 | days: 3 | the dms for the next 3 days",
    "14 days": "2 weeks | 2w | for two weeks | a fortnight",
    "30 days": "for a month | 1 month",
    "": "please | now | for now | indefinitely | for a while | my daily quiz",
    "until=monday": "until monday | till monday please | the dms until monday",
    "?until 3/4": "until 3/4",
    "?hours": "3 hours",
    "?5": "3 5",
  },
  "quiz stop": {
    "": "please | now! | it | the daily quiz | sending me DMs, thanks | for good | messaging me | daily",
    "3 days": "for 3 days | the DMs for 3 days please",
    "?session": "the session",
  },
  "quiz now": {
    "": "please",
    "topic=The basics": "The basics | The basics please",
    "topic=crtp": "topic crtp | deck=crtp | topic: crtp",
    "topic=operator=": "operator=",
    "topic=std::move": "std::move",
    "?--all": "crtp --all",
  },
  "challenge start": {
    "": "now | a new challenge | please",
    "90 seconds; level=2; questions=3; topic=crtp": `crtp level 2 3 questions 90s | 3 questions crtp L2 1.5 min each |
      crtp, level 2, three questions, 90 seconds each | level 2 questions 3 duration 90 deck crtp | crtp lvl 2 3q 90s |
      --topic crtp --level=2 --count 3 --duration 90s | crtp difficulty medium with 3 rounds for 90 secs |
      topic:crtp level:2 questions:3 time:90s | crtp at level 2 and 3 cards 90s per question`,
    "topic=ownership, lists": "ownership, lists | deck=ownership deck=lists",
    "1 hour; topic=compile time": "compile time for an hour",
    "topic=a second source file": "a second source file",
    "topic=top level const": "top level const",
    "topic=rule of 5": 'topic="rule of 5"',
    "?levle=2": "crtp levle=2",
    "?level": "crtp level= | level=2 level=3",
  },
  "challenge schedule": {
    "on weekdays; 11:00; topic=ownership,lists": `weekdays 11:00 ownership,lists | ownership,lists weekdays 11am |
      every weekday at 11 decks ownership,lists | mon-fri 11 topic=ownership,lists | 11 ownership,lists on weekdays`,
    "on Mon, Thu; 10:00; Europe/Berlin; 2 hours; questions=10; topic=crtp": `mon,thu 10:00 Berlin crtp 10 questions 2h |
      crtp on Mondays and Thursdays at 10 10 questions Berlin for 2 hours | mon & thu 10h Berlin 2h crtp count=10 |
      10 questions crtp every mon, thu 10am in Berlin 2h each | mo+th 10:00 Berlin time=2h crtp questions 10`,
    "on weekdays; 10:00": "weekdays 10 all decks | add a challenge on week days at 10",
    "10:00; topic=rule of three": "rule of three at 10",
    "10:00; Asia/Ho_Chi_Minh": "10 Ho Chi Minh",
    "10:00; ambiguous IST": "10 IST",
    "on weekdays; 10:00; action=remove": "remove weekdays 10:00",
  },
  "challenge leaderboard": {
    "period=week": "week | this week | weekly | for the week | period=week | Week please",
    "period=lastweek": "lastweek | last week | last-week | for last week | previous week | last week's",
    "period=lastmonth": "lastmonth | Last Month | prev month",
    "period=all": "all | all time | alltime | all-time | overall | of all time",
    "?year": "year",
    "?weekend": "weekend",
    "?next": "next week",
    "?month": "week month",
  },
  "challenge report": { "period=month": "month | this month | monthly", "?crtp": "crtp" },
};

it.each(Object.entries(WAYS))("reads /%s as people type it", (command, meanings) => {
  const [name, subcommand] = command.split(" ");
  for (const [meant, ways] of Object.entries(meanings)) {
    for (const typed of ways.split("|").map((way) => way.trim())) {
      const { options, unread } = readCommand(name, `${subcommand} ${typed}`);
      expect.soft(unread === undefined ? meaning(options) : `?${unread}`, typed).toBe(meant);
    }
  }
});

it("gives /explain its text exactly as it was typed", () => {
  const query = "please:  query=1\n  --help, thanks";
  expect(readCommand("explain", query)).toEqual({ name: "explain", options: { query } });
});

it("does not try the words of a very long command", () => {
  expect(readCommand("challenge", `schedule weekdays 9 ${"Berlin ".repeat(50)}`).options).toEqual({});
});
