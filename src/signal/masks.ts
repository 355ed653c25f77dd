import { C } from "../../ffi/posix/abi/index.ts";
import { errnoOf, osError } from "../../ffi/posix/libc/index.ts";
import { getAction, IGNORE_ACTION, setAction } from "../../ffi/posix/signals/actions.ts";
import { bit, changeThreadMask, has, members, pendingInKernel, setOf } from "../../ffi/posix/libc/sigset.ts";
import { dropHeld, loadAction, loadSet, trampoline } from "../../ffi/trampoline/index.ts";
import { integer } from "../core/arguments.ts";
import { SIGKILL, SIGPROF, SIGSTOP } from "../core/constants.ts";
import { checkBacklog, checkSignals } from "../core/dispatch.ts";
import { toSet, validSignals } from "../core/names.ts";
import { once } from "../core/once.ts";
import { becomeOwner } from "../core/owner.ts";
import { FAULTS, RESERVED, reconcile } from "../../ffi/posix/signals/installing.ts";
import { entryOf, state } from "../core/subscribers.ts";
import type { SignalSet } from "../core/types.ts";

let blockable: bigint | undefined;

/** V8's profiler takes its samples with SIGPROF. */
function isProfiling(): boolean {
  const { handler } = getAction(SIGPROF);
  return (handler === trampoline().handler ? loadAction("former", SIGPROF).handler : handler) > 1n;
}

/** Leaves out the signals that cannot be blocked, or that the runtime needs. */
export function maskable(signals: bigint): bigint {
  blockable ??= setOf(validSignals()) & ~(FAULTS | RESERVED | setOf([SIGKILL, SIGSTOP]));
  const allowed = signals & blockable;
  return has(allowed, SIGPROF) && isProfiling() ? allowed & ~bit(SIGPROF) : allowed;
}

function checkHow(how: number, syscall: string): void {
  integer(how, "how");
  if (how !== C.SIG_BLOCK && how !== C.SIG_UNBLOCK && how !== C.SIG_SETMASK) {
    throw osError(errnoOf("EINVAL"), syscall, `how=${how}`);
  }
}

function changeProcessMask(how: number, signals: bigint): Set<number> {
  checkSignals();
  // The process may have been started with signals blocked.
  const inherited = maskable(changeThreadMask(C.SIG_BLOCK, 0n) & ~state.masked & ~loadSet("exclusive"));
  const before = state.explicit | inherited;
  if (inherited !== 0n) {
    state.explicit = before;
    reconcile(inherited);
  }
  if (how === C.SIG_BLOCK) state.explicit |= signals;
  else if (how === C.SIG_UNBLOCK) state.explicit &= ~signals;
  // A mask that was saved inside a critical section must not make that section's signals stay blocked.
  else state.explicit = signals & (before | ~state.sections);
  const previous = new Set(members(before | state.sections));
  if (before !== state.explicit) reconcile(before ^ state.explicit);
  checkBacklog();
  return previous;
}

/**
 * Changes the mask of the whole process, and returns the old one. A blocked signal stays pending, with
 * its sender, whichever thread the kernel picks. A safe point: unblocking runs the handlers of pending
 * signals, or takes their default action, before the call returns.
 *
 * @example
 * ```ts
 * import { SIG_BLOCK, SIG_SETMASK, sigprocmask } from "sigwire";
 * const old = sigprocmask(SIG_BLOCK, ["SIGINT", "SIGTERM"]);
 * await new Promise((resolve) => setTimeout(resolve, 10)); // neither can end the process here
 * sigprocmask(SIG_SETMASK, old);
 * ```
 */
export function sigprocmask(how: number, signals: SignalSet): Set<number> {
  checkHow(how, "sigprocmask");
  const set = maskable(toSet(signals));
  becomeOwner("sigprocmask()");
  return changeProcessMask(how, set);
}

/**
 * Changes the calling thread's mask, and returns the old one. On the main thread it is the same as
 * {@link sigprocmask}. A safe point.
 */
export function pthreadSigmask(how: number, signals: SignalSet): Set<number> {
  checkHow(how, "pthread_sigmask");
  if (trampoline().isMainThread) return sigprocmask(how, signals);
  const set = maskable(toSet(signals));
  // Real-time signals that the main thread takes stay out of this thread, and out of sight.
  const ours = loadSet("exclusive") & ~loadSet("masked");
  const before = changeThreadMask(how, how === C.SIG_SETMASK ? set | ours : set & ~ours);
  return new Set(members(maskable(before & ~ours)));
}

/** Returns the signals that are blocked and have arrived. */
export function sigpending(): Set<number> {
  // The kernel is asked first: a signal can move from there to the trampoline in between.
  const pending = pendingInKernel() | trampoline().call.pending();
  return new Set(members(pending & ~(loadSet("exclusive") & ~loadSet("blocked"))));
}

/** Drops a signal that is pending, as setting SIG_IGN does. */
export function discardHeld(signum: number): void {
  if (!has(state.explicit | state.sections, signum)) return;
  const action = getAction(signum);
  setAction(signum, IGNORE_ACTION);
  setAction(signum, action);
  dropHeld(bit(signum));
}

/** Keeps `signals` pending until the returned function is called. Holds may nest and overlap. */
export function hold(signals: bigint): () => void {
  const count = (step: number): void => {
    const before = state.sections;
    for (const signum of members(signals)) {
      const entry = entryOf(signum);
      // Not below 0: a stop by `interruptible` may have ended this hold already.
      entry.holds = Math.max(0, entry.holds + step);
      state.sections = entry.holds > 0 ? state.sections | bit(signum) : state.sections & ~bit(signum);
    }
    if (before !== state.sections) reconcile(before ^ state.sections);
  };
  count(1);
  return once(() => count(-1));
}
