import { UnsupportedError } from "../base/errors.ts";
import { setOf } from "../base/sets.ts";
import type { Processes } from "../interface/processes.ts";
import { startChild } from "./child.ts";
import { answerForChild } from "./console.ts";
import { SIG } from "./facts.ts";
import { watchParent, watchProcess } from "./parent.ts";

export const processes: Processes = {
  childSignals: () => setOf([SIG.SIGINT, SIG.SIGBREAK, SIG.SIGHUP, SIG.SIGTERM]),
  start: startChild,
  prepareExit: answerForChild,
  watchSignals: () => 0n,
  reapOrphans() {
    throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
  },
  watchParent,
  watchProcess,
};
