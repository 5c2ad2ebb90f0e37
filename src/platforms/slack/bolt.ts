/**
 * Bolt's entry point also loads Express, which takes 5 MB and is not used here. Its classes are therefore loaded from
 * their own files, and package.json names the exact version in which those files are known to be.
 */
import { createRequire } from "node:module";
import type * as bolt from "@slack/bolt";

const load = (file: string): unknown =>
  (createRequire(import.meta.url)(`@slack/bolt/dist/${file}.js`) as { default: unknown }).default;

export const App = load("App") as typeof bolt.App;
export const HTTPReceiver = load("receivers/HTTPReceiver") as typeof bolt.HTTPReceiver;
export const SocketModeReceiver = load("receivers/SocketModeReceiver") as typeof bolt.SocketModeReceiver;
