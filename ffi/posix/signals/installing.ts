// Brings the kernel and the trampoline in line with what the program wants. The trampoline is installed
// for a signal while it has a subscriber or is blocked, and the signal is as before afterwards.
import { C, isLinux } from "../abi/index.ts";
import { UnsupportedError } from "../../base/errors.ts";
import { runtime } from "../../base/host.ts";
import { errnoOf, osError } from "../libc/index.ts";
import { type Action, DEFAULT_ACTION, getAction, setAction } from "./actions.ts";
import { bit, changeThreadMask, has, members, setOf } from "../libc/sigset.ts";
import { loadSet, storeAction, storeMember, storeSet, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { prepareChange, startSharing, stopSharing } from "./sharing.ts";
import { SIGBUS, SIGCHLD, SIGEMT, SIGFPE, SIGILL, SIGKILL, SIGPWR, SIGSEGV, SIGSTOP } from "../../../src/core/constants.ts";
import { nextPosition } from "../../../src/core/dispatch.ts";
import { isValid, nameOf } from "../../../src/core/names.ts";
import { syncOtherThreads } from "../threads/parking.ts";
import { entryOf, type Subscriber, state } from "../../../src/core/subscribers.ts";
import type { Handler } from "../../../src/core/types.ts";

const EVERY_SIGNAL = (1n << 64n) - 1n;
export const REALTIME: bigint = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
export const FAULTS: bigint = setOf([SIGSEGV, SIGBUS, SIGILL, SIGFPE]);
export const RESERVED: bigint = setOf([runtime === "bun" ? SIGPWR : undefined, SIGEMT]);

export function refuseReserved(signum: number): void {
  if (!has(RESERVED, signum)) return;
  const user =
    signum === SIGEMT ? "sigwire wakes threads with it on macOS" : "Bun's collector suspends threads with it";
  throw new UnsupportedError(`${nameOf(signum)} is not available: ${user}. Use another signal, such as SIGUSR2.`);
}

export function requireCatchable(signum: number): void {
  refuseReserved(signum);
  if (signum === SIGKILL || signum === SIGSTOP || !isValid(signum)) {
    throw osError(errnoOf("EINVAL"), "sigaction", nameOf(signum));
  }
}

/** Notes a default or ignoring action, so that restoring SIG_DFL or SIG_IGN can be exact. */
export function remember(signum: number, action: Action): Action {
  if (action.handler <= 1n) entryOf(signum).plain[Number(action.handler)] = action;
  return action;
}

export function setFormer(signum: number, action: Action): void {
  entryOf(signum).former = action;
  storeAction("former", signum, action);
}

function publish(signum: number, isHandled: boolean, isBlocked: boolean): void {
  // Gain before loss: a signal that is neither would be sent back.
  if (isHandled) storeMember("handled", signum, true);
  storeMember("blocked", signum, isBlocked);
  if (!isHandled) storeMember("handled", signum, false);
  Atomics.add(trampoline().words, WORD.epoch, 1);
}

function install(signum: number, isHandled: boolean, isBlocked: boolean): void {
  const entry = entryOf(signum);
  const { handler } = trampoline();
  const current = entry.former ? getAction(signum) : prepareChange(signum);
  if (current.handler !== handler || !entry.former) {
    if (current.handler !== handler) setFormer(signum, remember(signum, current));
    else setFormer(signum, entry.plain[0] ?? DEFAULT_ACTION);
    entry.ignoreWanted = false;
    startSharing(signum);
  }
  const restarts = isBlocked || !entry.interrupts;
  storeMember("restart", signum, restarts);
  // Before the handler goes in, or it would find the signal unwanted.
  publish(signum, isHandled, isBlocked);
  let flags = C.SA_SIGINFO | (restarts ? C.SA_RESTART : 0);
  // A stack overflow can only be reported on the alternate stack.
  if (has(FAULTS, signum)) flags |= C.SA_ONSTACK;
  // An ignored SIGCHLD leaves no zombies, blocked or not.
  if (signum === SIGCHLD && !isHandled && entry.former?.handler === 1n) flags |= C.SA_NOCLDWAIT;
  setAction(signum, { handler, mask: EVERY_SIGNAL, flags });
}

function uninstall(signum: number): void {
  const entry = entryOf(signum);
  const { former } = entry;
  if (!former) return;
  entry.former = undefined;
  entry.interrupts = undefined;
  // Somebody who has replaced the trampoline since keeps the signal.
  const current = getAction(signum);
  stopSharing(signum, current.handler === trampoline().handler ? former : current);
  publish(signum, false, false);
}

function maskElsewhere(signals: bigint): void {
  state.maskedElsewhere = signals;
  syncOtherThreads();
}

/** Call after any change to what the program wants of `signals`. */
export function reconcile(signals: bigint): void {
  const { call } = trampoline();
  const blocked = state.explicit | state.sections;
  const wanted = state.handled | blocked;
  // Holds need no help from the kernel, which keeps them cheap and away from child processes.
  const masked = (state.explicit | (state.sections & state.polled)) & ~loadSet("mirrored");
  // See inherit.c for why only the main thread takes real-time signals.
  const exclusive = wanted & REALTIME;
  if (exclusive & signals) {
    call.guard_inheritance();
    storeSet("exclusive", loadSet("exclusive") | exclusive);
    maskElsewhere(state.maskedElsewhere | exclusive);
  }

  const before = state.masked;
  storeSet("masked", before & masked);
  for (const signum of members(signals)) {
    if (has(wanted, signum)) install(signum, has(state.handled, signum), has(blocked, signum));
    else uninstall(signum);
  }
  state.masked = masked;
  storeSet("masked", masked);

  if (masked & ~before) changeThreadMask(C.SIG_BLOCK, masked & ~before);
  // What is held here is older than what the kernel has, so it goes first. And the main thread opens
  // its mask before the others do, so that it has taken what was pending when this call returns.
  call.release();
  if (before & ~masked) changeThreadMask(C.SIG_UNBLOCK, before & ~masked);
  storeSet("exclusive", exclusive);
  maskElsewhere(masked | exclusive);
}

export function createSubscriber(call: Handler): Subscriber {
  return { call, since: nextPosition(), closed: false };
}

/** Changes the books only: `reconcile` has to follow. */
export function setSubscribers(signum: number, subscribers: readonly Subscriber[]): void {
  entryOf(signum).subscribers = subscribers;
  state.handled = subscribers.length > 0 ? state.handled | bit(signum) : state.handled & ~bit(signum);
}
