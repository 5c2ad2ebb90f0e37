import { z } from "zod";
import type { PlatformName } from "../../chat/request.js";
import type { Schedule as Row } from "../generated/sqlite/client.js";
import { formatSchema, type Format } from "./challenges.js";
import { idsOf, Queries, toJson } from "./db.js";
import { parseRow, tryParseRow } from "./json.js";

export interface Schedule extends Omit<Row, "format"> {
  format: Format;
}

const jsonColumns = z.object({ format: formatSchema });

export class Schedules extends Queries {
  async create(schedule: Omit<Schedule, "id">): Promise<void> {
    await this.db.schedule.create({ data: { ...schedule, format: toJson(schedule.format) } });
  }

  async find(id: number): Promise<Schedule | undefined> {
    await this.lock("Schedule", { id });
    const row = await this.db.schedule.findUnique({ where: { id } });
    return row === null ? undefined : parseRow("Schedule", id, row, jsonColumns);
  }

  async inChannel(communityId: number, channelId: string): Promise<Schedule[]> {
    const rows = await this.db.schedule.findMany({ where: { communityId, channelId }, orderBy: { id: "asc" } });
    return rows.flatMap((row) => tryParseRow("Schedule", row.id, row, jsonColumns) ?? []);
  }

  async update(id: number, data: Partial<Pick<Schedule, "lastDate" | "nextAt">>): Promise<void> {
    await this.db.schedule.updateMany({ where: { id }, data });
  }

  async postpone(id: number, now: Date, until: Date): Promise<void> {
    await this.db.schedule.updateMany({ where: { id, nextAt: { lte: now } }, data: { nextAt: until } });
  }

  async remove(id: number): Promise<void> {
    await this.db.schedule.deleteMany({ where: { id } });
  }

  async due(platform: PlatformName, now: Date, take: number): Promise<number[]> {
    const where = { nextAt: { lte: now }, community: { platform } };
    return idsOf(await this.db.schedule.findMany({ where, orderBy: { nextAt: "asc" }, take, select: { id: true } }));
  }
}
