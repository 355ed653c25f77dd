// Updates the kernel and the trampoline to match what the program has asked for. The trampoline is installed for a
// signal while that signal is handled or blocked, and the previous action is restored afterwards.

import { bit, has, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import type { Handling } from "../../interface/catching.ts";
import type { PlainDisposition } from "../../interface/values.ts";
import { ignoredByRuntime } from "../../runtimes/signal-names.ts";
import { WORD } from "../../trampoline/layout.ts";
import { C } from "../abi/index.ts";
import { EVERY_SIGNAL, FAULTS, nameOf, SIG } from "../abi/signals.ts";
import { type Action, loadAction, loadSet, storeAction, storeMember, trampoline } from "../native/index.ts";
import { prepareChange, setPlainAction, startSharing, stopSharing, watchEmits } from "../sharing/index.ts";
import { getAction, setAction } from "../signals/actions.ts";
import { withKernelMasks } from "../signals/kernel-masks.ts";
import { rememberPlain, toAction } from "./dispositions.ts";

const wanted = shared("wanted", {
  handled: 0n,
  masked: 0n,
  held: 0n,
  /** The signals that make slow system calls fail with EINTR. */
  interrupting: 0n,
  /** The signals that were ever given to a kernel signalfd, which only sees signals that are pending in the kernel. */
  polled: 0n,
  /** The signals for which the program has set a disposition. */
  chosen: 0n,
});

const installed = shared("installed", {
  /** For each signal that has the trampoline, the previous action, which is restored when the trampoline is removed. */
  formers: [] as (Action | undefined)[],
  /** The signals set to SIG_IGN while they had the trampoline. That takes precedence over the runtime's listeners. */
  ignored: 0n,
});

function setFormer(signum: number, action: Action): void {
  installed.formers[signum] = action;
  storeAction("former", signum, action);
}

function publish(signum: number, isHandled: boolean, isBlocked: boolean): void {
  // The signal joins one set before it leaves the other. While it is in neither, it would go to its previous action.
  if (isHandled) storeMember("handled", signum, true);
  storeMember("blocked", signum, isBlocked);
  if (!isHandled) storeMember("handled", signum, false);
  Atomics.add(trampoline().words, WORD.epoch, 1);
}

function install(signum: number, isHandled: boolean, isBlocked: boolean): void {
  const { handler } = trampoline();
  const isInstalled = installed.formers[signum] !== undefined;
  const current = isInstalled ? getAction(signum) : prepareChange(signum);
  if (current.handler !== handler || !isInstalled) {
    rememberPlain(signum, current);
    const former = current.handler === handler ? toAction(signum, 0) : current;
    setFormer(signum, former);
    installed.ignored &= ~bit(signum);
    startSharing(signum, former);
  }
  const restarts = isBlocked || !has(wanted.interrupting, signum);
  storeMember("restart", signum, restarts);
  // This has to come before the handler is installed, or the handler would treat the signal as unwanted.
  publish(signum, isHandled, isBlocked);
  let flags = C.SA_SIGINFO | (restarts ? C.SA_RESTART : 0);
  // A stack overflow can only be reported on the alternate stack.
  if (has(FAULTS, signum)) flags |= C.SA_ONSTACK;
  // An ignored SIGCHLD must still leave no zombies while the trampoline is installed to block it.
  if (signum === SIG.SIGCHLD && !isHandled && installed.formers[signum]?.handler === 1n) flags |= C.SA_NOCLDWAIT;
  setAction(signum, { handler, mask: EVERY_SIGNAL, flags });
}

function uninstall(signum: number): void {
  const former = installed.formers[signum];
  if (!former) return;
  installed.formers[signum] = undefined;
  wanted.interrupting &= ~bit(signum);
  // If other code has replaced the trampoline in the meantime, its action stays.
  const current = getAction(signum);
  const next = current.handler === trampoline().handler ? former : current;
  stopSharing(signum, next, has(installed.ignored, signum), () => publish(signum, false, false));
}

/** Makes the actions and masks of `signals` match `wanted`. */
function reconcile(signals: bigint): void {
  const { handled, masked, held, polled } = wanted;
  const blocked = masked | held;
  // The trampoline keeps the signals in `held` pending without a mask, which is cheap and not inherited by children.
  const inKernel = (masked | (held & polled)) & ~loadSet("in_signalfd");
  withKernelMasks({ changed: signals, caught: handled | blocked, masked: inKernel }, () => {
    for (const signum of members(signals)) {
      if (has(handled | blocked, signum)) install(signum, has(handled, signum), has(blocked, signum));
      else uninstall(signum);
    }
  });
}

export function setHandled(changed: bigint, handled: bigint, { interrupts, isBrief }: Handling = {}): void {
  wanted.handled = handled;
  if (interrupts) wanted.interrupting |= changed;
  reconcile(changed);
  if (!isBrief) watchEmits(changed & handled);
}

export function setBlocked(masked: bigint, held: bigint): void {
  const changed = (wanted.masked ^ masked) | (wanted.held ^ held);
  wanted.masked = masked;
  wanted.held = held;
  if (changed !== 0n) reconcile(changed);
}

/** Call this after the signalfds' sets have changed for `changed`. `polled` is the set given to a kernel signalfd. */
export function noteSignalfd(changed: bigint, polled: bigint): void {
  wanted.polled |= polled;
  reconcile(changed & (wanted.masked | wanted.held));
}

/** Installs the trampoline again for a handled or blocked signal, if other code has replaced it. */
export function retake(signum: number): void {
  if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
}

export function isIgnoredByRuntime(signum: number): boolean {
  return ignoredByRuntime.includes(nameOf(signum)) && !has(wanted.chosen, signum);
}

export function setDisposition(signum: number, disposition: PlainDisposition): void {
  wanted.chosen |= bit(signum);
  if (!installed.formers[signum]) {
    rememberPlain(signum, prepareChange(signum));
    setPlainAction(signum, toAction(signum, disposition));
    return;
  }
  retake(signum);
  if (disposition !== 1) installed.ignored &= ~bit(signum);
  else if (installed.formers[signum].handler !== 1n) installed.ignored |= bit(signum);
  setFormer(signum, toAction(signum, disposition));
  wanted.interrupting &= ~bit(signum);
}

export function setInterrupts(signum: number, interrupts: boolean): void {
  if (installed.formers[signum]) {
    wanted.interrupting = interrupts ? wanted.interrupting | bit(signum) : wanted.interrupting & ~bit(signum);
    reconcile(bit(signum));
    return;
  }
  const action = getAction(signum);
  setAction(signum, { ...action, flags: interrupts ? action.flags & ~C.SA_RESTART : action.flags | C.SA_RESTART });
}

/** `interruptible` can stop JavaScript in the middle of an update, so this rebuilds `formers` from the native state. */
export function recoverInstalled(): void {
  for (const signum of members(loadSet("handled") | loadSet("blocked"))) {
    installed.formers[signum] ??= loadAction("former", signum);
  }
}

/** Finishes any update of the actions and masks that `interruptible` has stopped halfway. */
export function reconcileAll(): void {
  const caught = setOf(installed.formers.map((former, signum) => former && signum));
  reconcile(caught | wanted.handled | wanted.masked | wanted.held);
}
