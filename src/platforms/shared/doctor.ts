import { messageOf } from "../../common/errors.js";
import type { Finding } from "./platform.js";

/** Runs checks for `doctor`. A check that throws gives its message as the only finding. */
export async function findingsOf(check: () => Promise<Finding[]> | Finding[]): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    return [{ ok: false, text: messageOf(error) }];
  }
}

/** Other characters cannot go into an HTTP header, and the error that says so would quote the token. */
export function isTokenText(token: string): boolean {
  return /^[!-~]+$/.test(token);
}
