/** Installs the app as a browser would, and answers `oauth.v2.access`. */
import { Refusal } from "./block-rules.js";
import type { Args } from "./call.js";
import { APP, type Workspace, type SlackState } from "./state.js";

/** Slack knows this app, but no workspace has installed it. */
export const OTHER_APP = { clientId: "3000.4000", clientSecret: "another-client-secret" };

const TOKEN_LIFE_S = 12 * 60 * 60;

/** The old token expires and the old refresh token stops working at once, which is stricter than Slack. */
function issue(state: SlackState, workspace: Workspace): object {
  const botToken = state.newId("xoxb-fake-");
  const refreshToken = state.rotatesTokens ? state.newId("xoxe-1-") : undefined;
  const served = state.workspaces.filter((each) => each.botToken === workspace.botToken);
  if (state.rotatesTokens) state.expiredTokens.add(workspace.botToken);
  for (const each of served) Object.assign(each, { botToken, refreshToken, installed: true });
  return {
    app_id: APP.id,
    authed_user: { id: "U0INSTALLER" },
    scope: workspace.scopes.join(","),
    token_type: "bot",
    access_token: botToken,
    bot_user_id: APP.userId,
    team: workspace.orgWide ? null : { id: workspace.id, name: "Example" },
    enterprise: workspace.enterpriseId === undefined ? null : { id: workspace.enterpriseId, name: "Example" },
    is_enterprise_install: workspace.orgWide === true,
    ...(refreshToken && { refresh_token: refreshToken, expires_in: TOKEN_LIFE_S }),
  };
}

export function exchange(state: SlackState, args: Args): object {
  if (args.client_id === OTHER_APP.clientId && args.client_secret === OTHER_APP.clientSecret) {
    throw new Refusal(args.grant_type === "refresh_token" ? "invalid_refresh_token" : "invalid_code");
  }
  if (args.client_id !== APP.clientId) throw new Refusal("invalid_client_id");
  if (args.client_secret !== APP.clientSecret) throw new Refusal("bad_client_secret");
  if (args.grant_type === "refresh_token") {
    const workspace = state.workspaces.find(({ refreshToken }) => refreshToken && refreshToken === args.refresh_token);
    if (!workspace?.installed) throw new Refusal("invalid_refresh_token");
    return issue(state, workspace);
  }
  const workspace = state.codes.get(args.code ?? "");
  if (!workspace) throw new Refusal("invalid_code");
  state.codes.delete(args.code!);
  return issue(state, workspace);
}

/** Returns the page that the browser ends on. The address at Slack is read, not visited. */
export async function installThroughBrowser(
  state: SlackState,
  botUrl: string,
  workspace: Workspace,
  keepsCookie = true,
) {
  const headers = { connection: "close" };
  const start = await fetch(`${botUrl}/slack/install`, { redirect: "manual", headers });
  const asked = new URL(start.headers.get("location")!).searchParams;
  if (asked.get("client_id") !== APP.clientId) state.violations.push("an install link with another client id");
  workspace.scopes = asked.get("scope")!.split(",");
  const code = state.newId("code-");
  state.codes.set(code, workspace);
  const cookie = keepsCookie ? start.headers.get("set-cookie")!.split(";")[0] : "";
  const query = new URLSearchParams({ code, state: asked.get("state")! });
  const end = await fetch(`${botUrl}/slack/oauth_redirect?${query}`, { headers: { ...headers, cookie } });
  return { status: end.status, text: await end.text() };
}
