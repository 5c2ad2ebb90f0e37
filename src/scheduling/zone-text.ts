/** A time zone as people type it: an IANA name in any case, a city, an abbreviation or an offset. */
import { distance } from "fastest-levenshtein";
import { FixedOffsetZone } from "luxon";

export type ZoneReading =
  { kind: "zone"; zone: string } | { kind: "ambiguous"; zones: string[] } | { kind: "unknown"; zones: string[] };

const MAX_ZONE_LENGTH = 64;
const AREAS = ["Europe", "America", "Asia", "Africa", "Australia", "Pacific", "Atlantic", "Indian"];

/** Other names for a zone. A name that stands under several zones is ambiguous. */
const OTHER_NAMES: Record<string, string> = {
  UTC: "utc gmt z zulu",
  "Asia/Kolkata": "ist india bangalore bengaluru chennai delhi new_delhi hyderabad mumbai pune",
  "Europe/Dublin": "ist ireland",
  "Asia/Jerusalem": "ist israel tel_aviv",
  "America/Chicago": "cst cdt ct central austin dallas houston",
  "Asia/Shanghai": "cst china beijing shenzhen",
  "Europe/London": "bst uk united_kingdom england scotland edinburgh manchester",
  "Asia/Dhaka": "bst",
  "America/Halifax": "ast",
  "Asia/Riyadh": "ast",
  "America/New_York": "est edt et eastern nyc boston",
  "America/Denver": "mst mdt mt mountain",
  "America/Phoenix": "mst",
  "America/Los_Angeles": "pst pdt pt pacific california san_francisco seattle",
  "America/Sao_Paulo": "brt",
  "Europe/Berlin": "cet cest mez mesz central_european germany frankfurt hamburg munich",
  "Europe/Paris": "france",
  "Europe/Warsaw": "poland",
  "Europe/Athens": "eet eest eastern_european",
  "Europe/Moscow": "msk",
  "Asia/Tokyo": "jst japan",
  "Asia/Ho_Chi_Minh": "ho_chi_minh",
  "Asia/Seoul": "kst",
  "Asia/Singapore": "sgt",
  "Australia/Sydney": "aest aedt",
  "Australia/Brisbane": "aest",
  "Pacific/Auckland": "nzst nzdt",
};

function fold(text: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").trim().toLowerCase();
  return plain.replace(/\s+/g, "_").replace(/_?[/\\]_?/g, "/");
}

/** `New York`, `new-york` and `NewYork` are one name, as are `St. John's` and `St_Johns`. */
function keyOf(name: string): string {
  return name.replace(/[-_.'’]/g, "");
}

function cityOf(zone: string): string {
  return zone.slice(zone.lastIndexOf("/") + 1).toLowerCase();
}

function allZones(): string[] {
  return [...new Set([...Object.keys(OTHER_NAMES), ...Intl.supportedValuesOf("timeZone")])];
}

let zonesByKey: Map<string, string[]> | undefined;

/** A command's every word is tried as a zone, so the other names and the cities are indexed, once. */
function listedZones(folded: string): string[] | undefined {
  if (zonesByKey === undefined) {
    const index = (pairs: (readonly [string, string])[]): Map<string, string[]> =>
      pairs.reduce((map, [key, zone]) => map.set(key, [...(map.get(key) ?? []), zone]), new Map<string, string[]>());
    const cities = allZones().map((zone) => [keyOf(cityOf(zone)), zone] as const);
    const others = Object.entries(OTHER_NAMES).flatMap(([zone, names]) =>
      names.split(" ").map((name) => [keyOf(name), zone] as const),
    );
    zonesByKey = new Map([...index(cities), ...index(others)]);
  }
  return zonesByKey.get(keyOf(folded));
}

function ianaName(folded: string): string | undefined {
  try {
    const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: folded }).resolvedOptions();
    // Intl answers with old spellings (Katmandu, Kiev); people should get back the one that they used.
    const isRespelt = timeZone.toLowerCase() !== folded && AREAS.some((area) => folded.startsWith(area.toLowerCase()));
    return !isRespelt ? timeZone : folded.replace(/(?<![a-z])[a-z]/g, (it) => it.toUpperCase());
  } catch {
    return undefined;
  }
}

function offsetZone(folded: string): string | undefined {
  const plain = folded.replaceAll("_", "").replace(/[−–]/, "-");
  const withMinutes = plain.replace(/[.,]5$/, ":30").replace(/[.,]75$/, ":45");
  const match = /^(?:utc|gmt)?([+-])(\d{1,2})(?:[:.]?(00|30|45))?$/.exec(withMinutes);
  if (match === null) return undefined;
  const minutes = (Number(match[2]) * 60 + Number(match[3] ?? 0)) * (match[1] === "-" ? -1 : 1);
  return minutes >= -12 * 60 && minutes <= 14 * 60 ? FixedOffsetZone.instance(minutes).name : undefined;
}

function zonesNamed(folded: string): string[] {
  const listed = listedZones(folded);
  if (listed !== undefined) return listed;
  const exact = folded.includes("/") ? ianaName(folded) : offsetZone(folded);
  if (exact !== undefined) return [exact];
  const mayBeCity = /^[a-z]{3,}(?:[_-][a-z]+){0,2}$/.test(folded);
  return mayBeCity ? AREAS.flatMap((area) => ianaName(`${area.toLowerCase()}/${folded}`) ?? []) : [];
}

/** The words around a name: `Pacific Standard Time`, `Berlin time`. */
const TIME_WORDS = /(?:_(?:standard|daylight|summer))?_time(?:_?zone)?$/;

/**
 * Whether the words name a zone, or several. Every run of a command's words is tried, and asking Intl is slow, so a
 * city of several words must be one of those that are listed.
 */
export function namesZone(typed: string): boolean {
  if (typed.length > MAX_ZONE_LENGTH) return false;
  const folded = fold(typed).replace(TIME_WORDS, "");
  return /^[a-z]+_[a-z_]+$/.test(folded) ? listedZones(folded) !== undefined : zonesNamed(folded).length > 0;
}

export function parseZone(typed: string): ZoneReading {
  if (typed.length > MAX_ZONE_LENGTH) return { kind: "unknown", zones: [] };
  const folded = fold(typed).replace(TIME_WORDS, "");
  const [zone, ...others] = zonesNamed(folded);
  if (zone !== undefined)
    return others.length === 0 ? { kind: "zone", zone } : { kind: "ambiguous", zones: [zone, ...others] };
  const near = allZones()
    .map((name) => ({ name, edits: distance(cityOf(name), cityOf(folded)) }))
    .filter(({ edits }) => edits <= Math.min(2, folded.length / 3));
  const nearestFirst = near.sort((a, b) => a.edits - b.edits).map(({ name }) => name);
  // A zone that matches only part of the text is suggested and not taken, since `Dublin, Ohio` is not in Ireland.
  const ofParts = folded.split(/_?[/,()]_?/).flatMap((part) => (part === "" ? [] : zonesNamed(part)));
  return { kind: "unknown", zones: [...new Set([...ofParts, ...nearestFirst])].slice(0, 3) };
}

export function completeZone(typed: string): string[] {
  const folded = fold(typed);
  const read = folded === "" ? undefined : parseZone(typed);
  const meant = read === undefined ? [] : read.kind === "zone" ? [read.zone] : read.zones;
  return [...new Set([...meant, ...allZones().filter((zone) => zone.toLowerCase().includes(folded))])];
}
