import { bit, has, setOf } from "../../base/sets.ts";
import type { Masks } from "../../interface/catching.ts";
import { C } from "../abi/index.ts";
import { FAULTS, namesOf, reservationOf, SIG } from "../abi/signals.ts";
import { changeThreadMask, pendingInKernel } from "../libc/sigset.ts";
import { dropHeld, loadAction, loadSet, trampoline } from "../native/index.ts";
import { getAction, IGNORE_ACTION, setAction } from "../signals/actions.ts";
import { maskedOnMain } from "../signals/kernel-masks.ts";
import { setBlocked } from "./installing.ts";

let everBlockable: bigint | undefined;

/** Whether SIGPROF has a foreign handler, such as that of V8's profiler, which takes its samples with the signal. */
function isProfiling(): boolean {
  const { handler } = getAction(SIG.SIGPROF);
  return (handler === trampoline().handler ? loadAction("former", SIG.SIGPROF).handler : handler) > 1n;
}

function blockable(signals: bigint): bigint {
  everBlockable ??=
    setOf([...new Array(C.NSIG).keys()].filter((signum) => namesOf(signum).length > 0 && !reservationOf(signum))) &
    ~(FAULTS | setOf([SIG.SIGKILL, SIG.SIGSTOP]));
  const allowed = signals & everBlockable;
  return has(allowed, SIG.SIGPROF) && isProfiling() ? allowed & ~bit(SIG.SIGPROF) : allowed;
}

function changeWorkerMask(how: number, signals: bigint): bigint {
  // Real-time signals that sigwire masks to keep them in order stay blocked here, and are left out of the result.
  const ours = loadSet("ordered") & ~loadSet("masked");
  return blockable(changeThreadMask(how, how === C.SIG_SETMASK ? signals | ours : signals & ~ours) & ~ours);
}

function pending(): bigint {
  // The kernel is asked first, because a signal can move from the kernel to the trampoline between the two calls.
  const arrived = pendingInKernel() | trampoline().call.pending();
  return arrived & ~(loadSet("ordered") & ~loadSet("blocked"));
}

function discard(signum: number): void {
  const action = getAction(signum);
  // The kernel drops a pending signal when it is set to be ignored.
  setAction(signum, IGNORE_ACTION);
  setAction(signum, action);
  dropHeld(bit(signum));
}

export const masks: Masks = {
  blockable,
  setBlocked,
  inherited: () => blockable(changeThreadMask(C.SIG_BLOCK, 0n) & ~maskedOnMain() & ~loadSet("ordered")),
  changeWorkerMask,
  pending,
  discard,
};
