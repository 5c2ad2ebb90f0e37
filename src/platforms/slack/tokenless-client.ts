import { WebClient, type WebAPICallResult, type WebClientOptions } from "@slack/web-api";

export type Args = Record<string, unknown>;
export type Call = (token: string) => Promise<WebAPICallResult>;

/** A client whose every call goes through `withToken`, which supplies the token and sees whether Slack takes it. */
export class TokenlessClient extends WebClient {
  constructor(
    options: WebClientOptions,
    private readonly withToken: (args: Args, call: Call) => Promise<WebAPICallResult>,
  ) {
    super(undefined, options);
  }

  override apiCall(method: string, args: Args = {}): Promise<WebAPICallResult> {
    return this.withToken(args, (token) => super.apiCall(method, { ...args, token }));
  }
}
