import { UnsupportedError } from "../../base/errors.ts";
import type { Processes } from "../../door/processes.ts";
import { childSignals, start } from "./child.ts";

export const windowsProcesses: Processes = {
  childSignals,
  start,
  prepareExit() {},
  watchSignals: () => 0n,
  reapOrphans() {
    throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
  },
  watchParent() {
    throw new UnsupportedError(
      'onParentDeath() needs Linux or macOS. On Windows, have the parent pipe our stdin, and listen for its "end".',
    );
  },
};
