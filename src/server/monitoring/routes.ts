import { createHash, timingSafeEqual } from "node:crypto";
import type { PlatformName } from "../../chat/request.js";
import type { HttpRoutes, Platform } from "../../platforms/shared/platform.js";
import type { Store } from "../../storage/store.js";
import { answer } from "./http.js";
import type { Metrics } from "./metrics.js";
import { probe } from "./probe.js";

export type Phase = "starting" | "running" | "stopping";

interface Watched {
  store: Store;
  /** The platforms to which this process connects. */
  platforms: ReadonlyMap<PlatformName, Platform>;
  phase: () => Phase;
  metrics: Metrics;
  metricsToken: string | undefined;
}

function isSame(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

export function monitoringRoutes({ store, platforms, phase, metrics, metricsToken }: Watched): HttpRoutes {
  const askDatabase = probe(() => store.read.installations.get("").then(() => true));

  async function obstacles(): Promise<string[]> {
    const answers = phase() === "running" && (await askDatabase());
    if (phase() !== "running") return [phase()];
    const away = [...platforms].filter(([, platform]) => !platform.isConnected());
    return [...(answers ? [] : ["the database does not answer"]), ...away.map(([name]) => `${name} is not connected`)];
  }

  return {
    "GET /healthz": (_request, response) => {
      answer(response, 200, "ok");
    },
    "GET /readyz": async (_request, response) => {
      const found = await obstacles();
      answer(response, found.length === 0 ? 200 : 503, found.join("\n") || "ready");
    },
    "GET /metrics": async (request, response) => {
      if (metricsToken !== undefined && !isSame(request.headers.authorization ?? "", `Bearer ${metricsToken}`)) {
        answer(response.setHeader("www-authenticate", "Bearer"), 401, "Send CPPDRILL_METRICS_TOKEN as a bearer token.");
        return;
      }
      const text = await metrics.registry.metrics();
      response.writeHead(200, { "content-type": metrics.registry.contentType }).end(text);
    },
  };
}
