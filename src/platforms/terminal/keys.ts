/** A terminal has no buttons, so each gets a key. */
import type { Button, View } from "../../chat/view.js";
import { buttonsOf } from "../shared/blocks.js";

export type Keys = Map<Button, string>;

/** Where the answer is typed, keys take a colon, and the button that would open a form for it is not needed. */
export function keysFor(view: View): Keys {
  const buttons = buttonsOf(view.blocks).filter((button) => !(view.awaitsText && button.style === "primary"));
  const own = (button: Button): string | undefined =>
    button.key ?? (button.label.length === 1 ? button.label.toLowerCase() : undefined);
  const taken = new Set(buttons.map(own));
  let number = 0;
  const fresh = (): string => (taken.has(String(++number)) ? fresh() : String(number));
  return new Map(buttons.map((button) => [button, `${view.awaitsText ? ":" : ""}${own(button) ?? fresh()}`]));
}

export function enterButton(keys: Keys): Button | undefined {
  return [...keys.keys()].find((button) => button.style === "primary");
}

export function pressedButton(keys: Keys, line: string): Button | undefined {
  const typed = line.trim().toLowerCase();
  if (typed === "") return enterButton(keys);
  const matches = ([button, key]: [Button, string]): boolean =>
    typed === key || typed === `:${key}` || (typed.length > 1 && typed === button.label.toLowerCase());
  return [...keys].find(matches)?.[0];
}
