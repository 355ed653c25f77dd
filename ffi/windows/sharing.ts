// Shares signals with the runtime's own listeners. The DLL's console handler runs before the runtime's and does not
// pass the event on, so this file emits each signal on `process`. Deno also has listeners of its own, which only its
// console handler can reach.

import { defer } from "../base/clock.ts";
import { isDeno } from "../base/host.ts";
import { has } from "../base/sets.ts";
import { shared } from "../base/shared.ts";
import { markAsOwn, quietly } from "../runtimes/listeners/emitter.ts";
import { die } from "./death.ts";
import { ownListeners } from "./deno-listeners.ts";
import { loadSet, WORD, words } from "./dll.ts";
import { facts } from "./facts.ts";
import { watchReloads } from "./reload.ts";

const state = shared("windows.sharing", {
  /**
   * For each signal, the listener that is on `process` while sigwire handles the signal. It receives the program's
   * `process.emit`, and keeps libraries that count listeners, such as signal-exit, from ending the process.
   */
  placeholders: [] as ((() => void) | undefined)[],
  /** For each signal, the reference count of its placeholder. */
  users: [] as number[],
  /** For a signal that announces reloads, the function that keeps them from reaching its placeholder. */
  stopReloads: [] as ((() => void) | undefined)[],
  /** How many signals have been taken from the queue and have not reached the listeners yet. */
  underWay: 0,
  isEmitting: false,
  onEmit: (_signum: number): void => {},
});

export function startSharing(onEmit: (signum: number) => void): void {
  state.onEmit = onEmit;
}

/** This avoids `process.listeners`, which tsx replaces in order to hide its own listeners. */
function listenersOf(signum: number): unknown[] {
  return process.rawListeners(facts.nameOf(signum));
}

/** Whether the program listens to the signal on `process`. */
export function isListenedTo(signum: number): boolean {
  return listenersOf(signum).some((listener) => listener !== state.placeholders[signum]);
}

/** Keeps the placeholder until the returned function is called. */
export function holdPlaceholder(signum: number): () => void {
  // Deno's `process.on` also adds a listener of Deno's own, which would receive each replayed event.
  const { on, off }: NodeJS.EventEmitter = isDeno ? process.getBuiltinModule("node:events").prototype : process;
  state.placeholders[signum] ??= () => {
    if (!state.isEmitting && has(loadSet("handled"), signum)) state.onEmit(signum);
  };
  const placeholder = state.placeholders[signum];
  markAsOwn(placeholder);
  if (!listenersOf(signum).includes(placeholder)) quietly(() => on.call(process, facts.nameOf(signum), placeholder));
  const users = state.users[signum] ?? 0;
  if (users === 0) state.stopReloads[signum] = watchReloads(signum, placeholder);
  state.users[signum] = users + 1;
  return () => {
    state.users[signum] = (state.users[signum] as number) - 1;
    if (state.users[signum] > 0) return;
    quietly(() => off.call(process, facts.nameOf(signum), placeholder));
    state.stopReloads[signum]?.();
  };
}

function emit(signum: number): void {
  const name = facts.nameOf(signum);
  state.isEmitting = true;
  try {
    (process as NodeJS.EventEmitter).emit(name, name, signum);
  } finally {
    state.isEmitting = false;
  }
}

function share(signum: number): void {
  const isShuttingDown = Atomics.load(words(), WORD.grace_signal) !== 0;
  if (!isShuttingDown && !isListenedTo(signum)) {
    ownListeners?.share(signum);
    return;
  }
  const release = holdPlaceholder(signum);
  const done = (): void => {
    state.underWay--;
    release();
  };
  state.underWay++;
  const isPassedOn = ownListeners?.share(signum, done);
  if (isPassedOn) return;
  try {
    emit(signum);
  } finally {
    done();
  }
}

/** Whether a signal that sigwire's handlers have received has yet to reach the runtime's listeners. */
export function isSharing(): boolean {
  return state.underWay > 0;
}

/**
 * Passes a signal that sigwire has handled to the runtime's listeners too, once the running code has returned. The
 * returned function cancels that.
 */
export function shareLater(signum: number): () => void {
  let isWanted = true;
  state.underWay++;
  defer(() => {
    state.underWay--;
    if (isWanted) share(signum);
  });
  return () => {
    isWanted = false;
  };
}

/** Does what the signal would have done without sigwire's handlers. */
export function giveFormerAction(signum: number): void {
  if (has(loadSet("ignored"), signum)) return;
  const isReplayed = ownListeners?.replay(signum);
  if (isReplayed) return;
  if (isListenedTo(signum)) defer(() => emit(signum));
  else die(signum);
}
