import { bit } from "../../base/sets.ts";
import type { Processes } from "../../door/processes.ts";
import { SIG } from "../numbers.ts";
import { BOTH, calls } from "./calls.ts";
import { childSignals, start } from "./child.ts";
import { reapOrphans } from "./orphans.ts";
import { watchParent } from "./parent.ts";

export const posixProcesses: Processes = {
  childSignals,
  start,
  prepareExit: () => void calls.setrlimit(BOTH.RLIMIT_CORE, new BigUint64Array(2)),
  watchSignals: () => bit(SIG.SIGCHLD),
  reapOrphans,
  watchParent,
};
