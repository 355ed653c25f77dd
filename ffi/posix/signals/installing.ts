// Brings the kernel and the trampoline in line with what the program wants. The trampoline is installed
// for a signal while that is handled or blocked, and the signal is as before afterwards.
import { bit, has, members } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import type { Handling } from "../../door/catching.ts";
import type { PlainDisposition } from "../../door/values.ts";
import { loadSet, storeAction, storeMember, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { C } from "../abi/index.ts";
import { EVERY_SIGNAL, FAULTS, SIG } from "../numbers.ts";
import { withKernelMasks } from "../threads/kernel-masks.ts";
import { type Action, getAction, setAction } from "./actions.ts";
import { rememberPlain, toAction } from "./dispositions.ts";
import { entryOf, prepareChange, setPlainAction, startSharing, stopSharing } from "./sharing.ts";

const wanted = shared("wanted", () => ({
  handled: 0n,
  masked: 0n,
  held: 0n,
  /** Fails slow system calls. */
  interrupting: 0n,
  /** Ever given to one of the kernel's signalfds, which only sees a signal that the kernel keeps pending. */
  polled: 0n,
}));

function setFormer(signum: number, action: Action): void {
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
    rememberPlain(signum, current);
    setFormer(signum, current.handler === handler ? toAction(signum, 0) : current);
    entry.ignoreWanted = false;
    startSharing(signum);
  }
  const restarts = isBlocked || !has(wanted.interrupting, signum);
  storeMember("restart", signum, restarts);
  // Before the handler goes in, or it would find the signal unwanted.
  publish(signum, isHandled, isBlocked);
  let flags = C.SA_SIGINFO | (restarts ? C.SA_RESTART : 0);
  // A stack overflow can only be reported on the alternate stack.
  if (has(FAULTS, signum)) flags |= C.SA_ONSTACK;
  // An ignored SIGCHLD leaves no zombies, blocked or not.
  if (signum === SIG.SIGCHLD && !isHandled && entry.former?.handler === 1n) flags |= C.SA_NOCLDWAIT;
  setAction(signum, { handler, mask: EVERY_SIGNAL, flags });
}

function uninstall(signum: number): void {
  const entry = entryOf(signum);
  const { former } = entry;
  if (!former) return;
  entry.former = undefined;
  wanted.interrupting &= ~bit(signum);
  // Somebody who has replaced the trampoline since keeps the signal.
  const current = getAction(signum);
  stopSharing(signum, current.handler === trampoline().handler ? former : current);
  publish(signum, false, false);
}

/** Applies all that is wanted of `signals`. */
export function reconcile(signals: bigint): void {
  const { handled, masked, held, polled } = wanted;
  const blocked = masked | held;
  // Holds need no help from the kernel, which keeps them cheap and away from child processes.
  const inKernel = (masked | (held & polled)) & ~loadSet("in_signalfd");
  withKernelMasks({ changed: signals, caught: handled | blocked, masked: inKernel }, () => {
    for (const signum of members(signals)) {
      if (has(handled | blocked, signum)) install(signum, has(handled, signum), has(blocked, signum));
      else uninstall(signum);
    }
  });
}

export function setHandled(changed: bigint, handled: bigint, { interrupts }: Handling = {}): void {
  wanted.handled = handled;
  if (interrupts) wanted.interrupting |= changed;
  reconcile(changed);
}

export function setBlocked(masked: bigint, held: bigint): void {
  const changed = (wanted.masked ^ masked) | (wanted.held ^ held);
  wanted.masked = masked;
  wanted.held = held;
  if (changed !== 0n) reconcile(changed);
}

/** Call after the sets of the signalfds have changed by `changed`. `polled` is what the kernel's own one got. */
export function noteSignalfd(changed: bigint, polled: bigint): void {
  wanted.polled |= polled;
  reconcile(changed & (wanted.masked | wanted.held));
}

export function setDisposition(signum: number, disposition: PlainDisposition): void {
  const entry = entryOf(signum);
  if (!entry.former) {
    rememberPlain(signum, prepareChange(signum));
    setPlainAction(signum, toAction(signum, disposition));
    return;
  }
  // Takes the signal back first, if somebody has replaced the trampoline.
  if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
  entry.ignoreWanted = disposition === 1 && (entry.ignoreWanted || entry.former.handler !== 1n);
  setFormer(signum, toAction(signum, disposition));
  wanted.interrupting &= ~bit(signum);
}

export function setInterrupts(signum: number, interrupts: boolean): void {
  if (entryOf(signum).former) {
    wanted.interrupting = interrupts ? wanted.interrupting | bit(signum) : wanted.interrupting & ~bit(signum);
    reconcile(bit(signum));
    return;
  }
  const action = getAction(signum);
  setAction(signum, { ...action, flags: interrupts ? action.flags & ~C.SA_RESTART : action.flags | C.SA_RESTART });
}

/** Every signal that is wanted, or that a change which was cut short may have left caught. */
export function touchedSignals(): bigint {
  return wanted.handled | wanted.masked | wanted.held | loadSet("handled") | loadSet("blocked");
}
