/**
 * Puts the messages that many topics share into the words of GCC and GNU ld. The decks have most samples in those
 * words, and it takes a sample's code to tell such topics apart.
 */

const REWORDINGS: [theirs: RegExp, ours: string][] = [
  [/^(?:LNK\d{4}: )?unresolved external symbol (?:"([^"]*)"|(\S+)).*/, "undefined reference to `$1$2'"],
  [/^Undefined symbols for [^"]*"([^"]*)".*/, "undefined reference to `$1'"],
  [/^undefined symbol: (.*)/, "undefined reference to `$1'"],
  [/^duplicate symbol(?:: (.*)| '([^']*)'.*)/, "multiple definition of `$1$2'"],
  [/^C(?:2440|2664): .{0,600}?cannot convert (?:\w+ \d+ )?from ('[^']*' to '[^']*').*/, "cannot convert $1"],
  [/^C2065: ('[^']*') ?: undeclared identifier.*/, "$1 was not declared in this scope"],
  [/^C2672: ('[^']*') ?: no matching overloaded.*/, "no matching function for call to $1"],
  [/^C267[689]: binary '([^']*)' ?:[^']*('[^']*').*/, "no match for 'operator$1' (operand types are $2 and $2)"],
  [/\b(?:public|protected|private): |__(?:cdecl|thiscall|stdcall) /g, ""],
];

export function reworded(message: string): string {
  return REWORDINGS.reduce((text, [theirs, ours]) => text.replace(theirs, ours), message);
}
