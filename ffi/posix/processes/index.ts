import { bit } from "../../base/sets.ts";
import type { Processes } from "../../interface/processes.ts";
import { SIG } from "../abi/signals.ts";
import { BOTH, calls } from "./calls.ts";
import { start } from "./child.ts";
import { reapOrphans } from "./orphans.ts";
import { watchParent, watchProcess } from "./parent.ts";
import { childSignals } from "./relayed.ts";

export const processes: Processes = {
  childSignals,
  start,
  prepareExit: () => void calls.setrlimit(BOTH.RLIMIT_CORE, new BigUint64Array(2)),
  watchSignals: () => bit(SIG.SIGCHLD),
  reapOrphans,
  watchParent,
  watchProcess,
};
