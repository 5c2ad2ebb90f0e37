import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { WebClient } from "@slack/web-api";
import type { Person } from "../../chat/request.js";
import type { Chart } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import type { ClientFor } from "./client.js";
import { Memo } from "./memo.js";
import { upload } from "./upload.js";

/** A chart moves on with the day. */
const PICTURE_LIFE_MS = 24 * 60 * 60_000;
const PROCESSING_WAITS_MS = [100, 300, 600, 1000, 2000];

/** Slack refuses a block that shows a file until it has processed the file, and only then gives it a type. */
async function untilProcessed(client: WebClient, id: string): Promise<void> {
  for (const waitMs of PROCESSING_WAITS_MS) {
    const answer = await client.files.info({ file: id }).catch(() => undefined);
    if (answer?.file?.mimetype) return;
    await sleep(waitMs);
  }
}

function keyOf({ realm, userId }: Person, chart: Chart, teamId?: string): string {
  return `${realm}/${teamId ?? ""}/${userId}/${createHash("sha256").update(JSON.stringify(chart)).digest("base64")}`;
}

/** Charts as private files, each uploaded once. */
export class Pictures {
  private readonly ids = new Memo<string>(PICTURE_LIFE_MS);

  constructor(
    private readonly clientFor: ClientFor,
    private readonly log: Log,
  ) {}

  /** Nothing where the chart could not be drawn or uploaded. */
  async fileId(person: Person, chart: Chart, teamId?: string): Promise<string | undefined> {
    try {
      return await this.ids.get(keyOf(person, chart, teamId), async () => {
        const { renderChart } = await import("../shared/picture.js");
        const client = this.clientFor(person.realm, teamId);
        const id = await upload(client, "progress.png", await renderChart(chart));
        await untilProcessed(client, id);
        return id;
      });
    } catch (err) {
      this.log.warn({ err }, "could not upload a picture to Slack");
      return undefined;
    }
  }

  forget(person: Person, chart: Chart, teamId?: string): void {
    this.ids.forget(keyOf(person, chart, teamId));
  }
}
