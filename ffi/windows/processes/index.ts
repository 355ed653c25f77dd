import { UnsupportedError } from "../../base/errors.ts";
import type { Processes } from "../../door/processes.ts";
import { childSignals, start } from "./child.ts";
import { watchParent } from "./parent.ts";

export const windowsProcesses: Processes = {
  childSignals,
  start,
  prepareExit() {},
  watchSignals: () => 0n,
  reapOrphans() {
    throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
  },
  watchParent,
};
