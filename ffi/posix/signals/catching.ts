import { has } from "../../base/sets.ts";
import type { Catching } from "../../door/catching.ts";
import type { PlainDisposition } from "../../door/values.ts";
import { loadAction, loadSet, trampoline } from "../../trampoline/index.ts";
import { errnoOf, osError } from "../libc/index.ts";
import { nameOf, namesOf, refuseReserved, SIG } from "../numbers.ts";
import { getAction } from "./actions.ts";
import { signalOfToken, toDisposition } from "./dispositions.ts";
import { expectSignals } from "./doorbell.ts";
import { watchWord } from "./flags.ts";
import { setDisposition, setHandled, setInterrupts } from "./installing.ts";
import { startProgram } from "./program.ts";
import { handleQuickly } from "./quick-start.ts";
import { setWakeupFd } from "./wakeup-fd.ts";

function requireCatchable(signum: number): void {
  refuseReserved(signum);
  if (signum === SIG.SIGKILL || signum === SIG.SIGSTOP || namesOf(signum).length === 0) {
    throw osError(errnoOf("EINVAL"), "sigaction", nameOf(signum));
  }
}

function dispositionOf(signum: number): PlainDisposition {
  const { handler, isMainThread } = trampoline();
  const action = getAction(signum);
  // To a worker, the main thread's handler is somebody else's.
  const isOurs = action.handler === handler && (isMainThread || !has(loadSet("handled"), signum));
  return toDisposition(signum, isOurs ? loadAction("former", signum) : action);
}

export const catching: Catching = {
  isMainThread: () => trampoline().isMainThread,
  requireCatchable,
  start: startProgram,
  setHandled(changed, handled, handling) {
    expectSignals(handled !== 0n);
    const onlyAdds = (changed & ~handled) === 0n && !handling?.isBrief;
    if (!onlyAdds || !handleQuickly(changed, handling?.interrupts === true)) setHandled(changed, handled, handling);
  },
  isCaught: (signum) => getAction(signum).handler === trampoline().handler,
  dispositionOf,
  signalOfToken,
  setDisposition,
  setInterrupts,
  setWakeupFd,
  watchWord,
};
