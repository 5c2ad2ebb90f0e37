import type { View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import type { LookupCache } from "../shared/lookup-cache.js";
import type { ClientFor } from "./client.js";
import type { CommandNames } from "./config.js";
import type { Directory } from "./directory.js";
import type { RenderOptions } from "./render.js";

/** What replies and the `PlatformApi` share. */
export interface Services {
  clientFor: ClientFor;
  directory: Directory;
  /** The file ids of the charts that have been uploaded. */
  pictureIds: LookupCache;
  commandNames: CommandNames;
  log: Log;
}

/** A view, with the id of the file that shows its chart. */
export interface ViewWithPicture extends View {
  pictureId?: string;
}

export async function renderOptions(
  { directory, commandNames }: Services,
  realm: string,
  { blocks, pictureId }: Pick<ViewWithPicture, "blocks" | "pictureId">,
  botDmId?: string,
): Promise<RenderOptions> {
  return { commandNames, names: await directory.names(realm, blocks), botDmId, pictureId };
}
