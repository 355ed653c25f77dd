import { has } from "../../base/sets.ts";
import type { Catching } from "../../interface/catching.ts";
import type { PlainDisposition } from "../../interface/values.ts";
import { nameOf, namesOf, refuseReserved, SIG } from "../abi/signals.ts";
import { errnoOf, osError } from "../libc/index.ts";
import { loadAction, loadSet, storeSet, trampoline } from "../native/index.ts";
import { hasListeners } from "../sharing/index.ts";
import { getAction } from "../signals/actions.ts";
import { watchWord } from "../signals/flags.ts";
import { setWakeupFd } from "../signals/wakeup-fd.ts";
import { expectSignals } from "../waking/index.ts";
import { signalOfToken, toDisposition } from "./dispositions.ts";
import { isIgnoredByRuntime, setDisposition, setHandled, setInterrupts } from "./installing.ts";
import { startProgram } from "./program.ts";

function requireCatchable(signum: number): void {
  refuseReserved(signum);
  if (signum === SIG.SIGKILL || signum === SIG.SIGSTOP || namesOf(signum).length === 0) {
    throw osError(errnoOf("EINVAL"), "sigaction", nameOf(signum));
  }
}

function dispositionOf(signum: number): PlainDisposition {
  const { handler, isMainThread } = trampoline();
  const action = getAction(signum);
  // A worker reports a handler of the main thread as a foreign handler.
  const isOurs = action.handler === handler && (isMainThread || !has(loadSet("handled"), signum));
  return toDisposition(signum, isOurs ? loadAction("former", signum) : action);
}

export const catching: Catching = {
  isMainThread: () => trampoline().isMainThread,
  requireCatchable,
  start: startProgram,
  setHandled(changed, handled, handling) {
    expectSignals(handled !== 0n);
    setHandled(changed, handled, handling);
  },
  setLent: (signals) => storeSet("lent", signals),
  isCaught: (signum) => getAction(signum).handler === trampoline().handler,
  dispositionOf,
  hasListeners,
  isIgnoredByRuntime,
  signalOfToken,
  setDisposition,
  setInterrupts,
  setWakeupFd,
  watchWord,
};
