import { catching, masks, members, messages, offer, requireFeature, type SignalBits } from "../../ffi/index.ts";
import { integer } from "../core/arguments.ts";
import { blockable, heldSignals, maskedSignals, setMasked } from "../core/blocked.ts";
import { SIG_BLOCK, SIG_SETMASK, SIG_UNBLOCK } from "../core/constants.ts";
import { checkBacklog, checkSignals } from "../core/dispatch.ts";
import { toSet } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";
import type { SignalSet } from "../core/types.ts";

const otherVersion = /* @__PURE__ */ offer({ sigprocmask, pthreadSigmask, sigpending });

function checkHow(how: number, syscall: string): void {
  requireFeature("masks");
  integer(how, "how");
  if (how !== SIG_BLOCK && how !== SIG_UNBLOCK && how !== SIG_SETMASK)
    throw messages.error("EINVAL", syscall, `how=${how}`);
}

function changeProcessMask(how: number, signals: SignalBits): Set<number> {
  checkSignals();
  // The process may have been started with signals blocked.
  const before = maskedSignals() | masks.inherited();
  setMasked(before);
  const held = heldSignals();
  if (how === SIG_BLOCK) setMasked(before | signals);
  else if (how === SIG_UNBLOCK) setMasked(before & ~signals);
  // A mask that was saved inside `blocked()` includes the signals of that call. Restoring the mask must not leave those
  // signals blocked after the call ends.
  else setMasked(signals & (before | ~held));
  checkBacklog();
  return new Set(members(before | held));
}

/**
 * Changes the signal mask of the whole process, and returns the old mask. A blocked signal stays pending and keeps the
 * details of its sender, whichever thread the kernel picks for it.
 *
 * This call is a safe point. If it unblocks a pending signal, that signal's handler runs, or its default action is
 * taken, before the call returns.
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
  if (otherVersion.sigprocmask) return otherVersion.sigprocmask(how, signals);
  checkHow(how, "sigprocmask");
  const set = blockable(toSet(signals));
  becomeOwner("sigprocmask()");
  return changeProcessMask(how, set);
}

/**
 * Changes the calling thread's signal mask, and returns the old mask. On the main thread, it does the same as
 * {@link sigprocmask} and is a safe point. In a worker, it changes only that thread's mask.
 */
export function pthreadSigmask(how: number, signals: SignalSet): Set<number> {
  if (otherVersion.pthreadSigmask) return otherVersion.pthreadSigmask(how, signals);
  checkHow(how, "pthread_sigmask");
  if (catching.isMainThread()) return sigprocmask(how, signals);
  return new Set(members(masks.changeWorkerMask(how, blockable(toSet(signals)))));
}

/** Returns the signals that are blocked and have arrived. */
export function sigpending(): Set<number> {
  if (otherVersion.sigpending) return otherVersion.sigpending();
  requireFeature("masks");
  return new Set(members(masks.pending()));
}
