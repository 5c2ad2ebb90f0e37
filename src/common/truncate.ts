/** The text in at most `max` UTF-16 units, counting the ellipsis that marks a cut. A surrogate pair is never split. */
export function truncate(text: string, max: number): string {
  return text.length <= max ? text : `${text.slice(0, Math.max(0, max - 1)).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
