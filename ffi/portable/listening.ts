// Keeps a listener with the runtime for each signal that the program handles or ignores. The runtime sets a signal's
// default action when its last listener goes, so a listener that does nothing is the only way to ignore a signal.

import { defer } from "../base/clock.ts";
import { builtin, isBun, isDeno, os } from "../base/host.ts";
import { tokenOf } from "../base/listener-tokens.ts";
import { bit, has, members, setOf } from "../base/sets.ts";
import { shared } from "../base/shared.ts";
import type { PlainDisposition, SignalBits } from "../interface/values.ts";
import { othersListenOnDeno, probeDenoListeners } from "../runtimes/listeners/deno.ts";
import { othersListenOnProcess, quietly } from "../runtimes/listeners/emitter.ts";
import { listeners, type Placeholder } from "../runtimes/listeners/index.ts";
import { ignoredByRuntime, nameOf, signals } from "../runtimes/signal-names.ts";

const state = shared("portable.listening", {
  handled: 0n,
  /** The signals that are ignored unless they are handled, or undefined until that is first asked. */
  ignored: undefined as SignalBits | undefined,
  /** The signals whose disposition the program has set. */
  chosen: 0n,
  placeholders: [] as (Placeholder | undefined)[],
  /** Whether sigwire itself is emitting a signal on `process`, for the other listeners. */
  isEmitting: false,
  onSignal: (_signum: number, _isReal: boolean): void => {},
});

/** Finds the signals that a parent such as nohup has set to be ignored. Node and Deno undo that by themselves. */
function ignoredByParent(): SignalBits {
  if (!isBun || os !== "linux") return 0n;
  try {
    const status = builtin("fs").readFileSync("/proc/self/status", "latin1");
    return BigInt(`0x${/^SigIgn:\s*(\w+)/m.exec(status)?.[1]}`);
  } catch {
    return 0n;
  }
}

function ignoredSignals(): SignalBits {
  state.ignored ??= setOf(ignoredByRuntime.map((name) => signals[name])) | ignoredByParent();
  return state.ignored;
}

export function isHandled(signum: number): boolean {
  return has(state.handled, signum);
}

export function isIgnoredByRuntime(signum: number): boolean {
  return ignoredByRuntime.includes(nameOf(signum)) && !has(state.chosen, signum);
}

/** Returns whether the program or another package has a listener for the signal. */
export function othersListen(signum: number): boolean {
  return (isDeno ? othersListenOnDeno : othersListenOnProcess)(nameOf(signum));
}

/** Unlike `othersListen`, this is certain on Deno too, for a signal that sigwire already listens to. */
export function hasListeners(signum: number): boolean {
  if (isDeno && os !== "win32" && state.placeholders[signum]) probeDenoListeners(nameOf(signum));
  return othersListen(signum);
}

/** Returns what the signal does while sigwire has no handler for it. */
export function dispositionOf(signum: number): PlainDisposition {
  const isIgnored = has(ignoredSignals(), signum);
  if (isIgnored && has(state.chosen, signum)) return 1;
  if (othersListen(signum)) return tokenOf(signum);
  return isIgnored ? 1 : 0;
}

function install(placeholder: Placeholder | undefined): void {
  try {
    placeholder?.installHandler();
  } catch (error) {
    // On Windows, Deno refuses a signal that it has no console event for. The program can still raise or emit it.
    if (os !== "win32") throw error;
  }
}

export function listen(signum: number): void {
  // This has to be found out before a listener changes it.
  ignoredSignals();
  const onCall = (looksReal: boolean): void => {
    if (!isHandled(signum) || state.isEmitting) return;
    state.onSignal(signum, looksReal);
    showAsHandled(signum);
  };
  // The listener goes first, so that a signal has been recorded by the time that another listener exits.
  state.placeholders[signum] ??= listeners.createPlaceholder(nameOf(signum), onCall, true);
  install(state.placeholders[signum]);
}

export function stopListening(signum: number): void {
  state.placeholders[signum]?.remove();
  state.placeholders[signum] = undefined;
}

function update(signum: number): void {
  if (isHandled(signum)) listen(signum);
  else if (!has(ignoredSignals(), signum)) stopListening(signum);
}

/**
 * Keeps a listener in place while the running code calls the other listeners, even if the signal's last subscription
 * has just closed. signal-exit would otherwise find that nobody has handled the signal, and end the process.
 */
function showAsHandled(signum: number): void {
  if (state.placeholders[signum] || !othersListen(signum)) return;
  listen(signum);
  defer(() => update(signum));
}

export function setHandled(changed: SignalBits, handled: SignalBits): void {
  const toggled = changed & (handled ^ state.handled);
  state.handled = handled;
  members(toggled).forEach(update);
}

export function setIgnored(signum: number, isIgnored: boolean): void {
  // Only a listener that comes and goes undoes an ignore that the process started with.
  listen(signum);
  state.ignored = isIgnored ? ignoredSignals() | bit(signum) : ignoredSignals() & ~bit(signum);
  state.chosen |= bit(signum);
  update(signum);
}

/** Calls the other listeners of `process` as the runtime would, once the running code has returned. */
export function emitLater(signum: number): void {
  const name = nameOf(signum);
  const wasHandled = isHandled(signum);
  defer(() => {
    if (!othersListen(signum)) return;
    if (wasHandled) showAsHandled(signum);
    state.isEmitting = true;
    try {
      (process as NodeJS.EventEmitter).emit(name, name, signum);
    } finally {
      state.isEmitting = false;
    }
  });
}

/** Removes all of the signal's listeners from `process`, whoever has added them. */
export function removeAllListeners(signum: number): void {
  stopListening(signum);
  quietly(() => process.removeAllListeners(nameOf(signum)));
}

/** Puts the placeholder ahead of a listener that has been prepended since. */
function moveToFront(name: string): void {
  const placeholder = state.placeholders[signals[name] ?? 0];
  if (!placeholder) return;
  // This keeps the runtime's handler installed meanwhile. The new listener may not, since tsx hides its own from Node.
  const standIn = (): void => {};
  quietly(() => process.on(name, standIn));
  if (placeholder.remove()) placeholder.add();
  quietly(() => process.off(name, standIn));
}

/** Passes each handled signal to `onSignal` from now on. `isReal` is false if the program has emitted the signal. */
export function startListening(onSignal: (signum: number, isReal: boolean) => void): void {
  state.onSignal = onSignal;
  listeners.watch({
    adding(name) {
      if (!isDeno) defer(() => moveToFront(name));
    },
    removing(name, remove) {
      remove();
      // `process.removeAllListeners` takes sigwire's listener too, although the subscriptions are still open.
      defer(() => {
        state.placeholders.forEach((placeholder, signum) => {
          if (name === undefined || signals[name] === signum) install(placeholder);
        });
      });
    },
  });
}
