/** The parts of HTTP that no SDK does for an adapter. */
import { SendError } from "../../chat/platform-api.js";
import { messageOf } from "../../common/errors.js";

const DOWNLOAD_TIMEOUT_MS = 120_000;

/** The code for an error that came while connecting, where its own code could also have come later. */
export const CONNECT_FAILED = "CONNECT_FAILED";

const NO_CONNECTION = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:NET|HOST)UNREACH|(?:UND_ERR_)?CONNECT_TIMEOUT)$/;
/** OpenSSL's reasons for refusing a certificate, and the failures that only a handshake has. */
const NO_HANDSHAKE = [
  /CERT|CRL|^UNABLE_TO_|^(?:INVALID_CA|INVALID_PURPOSE|PATH_LENGTH_EXCEEDED|HOSTNAME_MISMATCH)$/,
  /^ERR_(?:SSL|TLS)_.*(?:HANDSHAKE|VERSION|UNSUPPORTED_PROTOCOL|UNRECOGNIZED_NAME|TOO_SMALL|DH_PARAM_SIZE)/,
];

/** Whether a network error's code arises before a connection is made, so that nothing was sent. */
export function neverConnected(code: string): boolean {
  return code === CONNECT_FAILED || [NO_CONNECTION, ...NO_HANDSHAKE].some((pattern) => pattern.test(code));
}

interface FileSource {
  /** The platform's own file hosts, with their scheme. */
  origins: readonly string[];
  /** The base address that the operator has configured, if any. */
  apiUrl: string | undefined;
  /** The token is asked for only once the address is known to be the platform's. */
  token?: () => Promise<string>;
}

function isOwn(address: string, { origins, apiUrl }: FileSource): boolean {
  const allowed = apiUrl === undefined ? origins : [...origins, new URL(apiUrl).origin];
  return URL.canParse(address) && allowed.includes(new URL(address).origin);
}

/** Fetches a file that someone has uploaded. Its address comes from an event, so it is not trusted. */
export async function fetchUpload(address: string, source: FileSource, maxBytes: number): Promise<Buffer> {
  if (!isOwn(address, source)) throw new SendError("refused", "It is not on this platform's own file host.");
  try {
    const response = await fetch(address, {
      headers: source.token === undefined ? {} : { authorization: `Bearer ${await source.token()}` },
      redirect: "manual",
      signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS),
    });
    if (response.status !== 200 || response.body === null) {
      await response.body?.cancel();
      throw new SendError("later", `The file host answered with status ${response.status}.`);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > maxBytes) throw new SendError("refused", "It is larger than the platform said.");
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof SendError ? error : new SendError("later", `The download failed (${messageOf(error)}).`);
  }
}
