/** A person's export and erasure, and the erasure of a community that has removed the bot. */
import { ownerName } from "../../../storage/tables/db.js";
import type { DueJob, Feature } from "../../core/feature.js";
import { inPlace, message, privately } from "../../views/parts.js";
import { askToForget, exportData, forget, NOTHING_STORED } from "./own-data.js";

const ERASE_COMMUNITIES: DueJob<number> = {
  perTransaction: 1,
  due: (db, ...args) => db.communities.dueForErasure(...args),
  async run({ db, now }, id) {
    const erased = await db.communities.eraseIfDue(id, new Date(now));
    if (erased !== undefined) await db.sync.eraseUploads(ownerName(erased.platform, erased.externalId));
  },
  postpone: ({ db, now }, id, until) => db.communities.postponeErasure(id, new Date(now), until),
};

export const privacy = {
  commands: [
    {
      under: "quiz",
      name: "export",
      description: "Get all that is stored about you",
      writes: false,
      keepsStrangers: true,
      run: (context) => (context.isStranger ? privately(NOTHING_STORED) : exportData(context)),
    },
    {
      under: "quiz",
      name: "forget",
      description: "Erase all that is stored about you",
      writes: false,
      keepsStrangers: true,
      skipsWelcome: true,
      run: (context) => (context.isStranger ? privately(NOTHING_STORED) : askToForget(context)),
    },
  ],
  buttons: {
    forget: {
      writes: true,
      keepsStrangers: true,
      skipsWelcome: true,
      run: (context, { action }) => (context.isStranger ? inPlace(NOTHING_STORED) : forget(context, action.askedAt)),
    },
    keep: {
      writes: false,
      keepsStrangers: true,
      run: ({ isStranger }) => inPlace(isStranger ? NOTHING_STORED : message(["Nothing was erased."])),
    },
  },
  jobs: { erasure: ERASE_COMMUNITIES },
} satisfies Feature;
