// The table of what sigwire knows about each signal that it shares with the runtime, with its placeholder listener.

import { defer } from "../../base/clock.ts";
import { has, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { announcesReloads, noteReload } from "../../runtimes/deno-reload.ts";
import { listeners, type Placeholder } from "../../runtimes/listeners/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { nameOf } from "../abi/signals.ts";
import { denoMode } from "../libc/deno-mode.ts";
import { loadSet, trampoline } from "../native/index.ts";

interface Sharing {
  /**
   * - "free": the trampoline is not installed.
   * - "alone": the trampoline is installed, and the runtime's listeners get nothing.
   * - "shared": the trampoline is installed, and forwards each signal to the runtime's handler.
   * - "leaving": the trampoline is gone, but the placeholder stays until a forwarded signal has reached the listeners.
   */
  state: "free" | "alone" | "shared" | "leaving";
  placeholder: Placeholder | undefined;
  /** Whether the runtime counts the placeholder as a listener, and so believes that its own handler is installed. */
  keepsRuntimeHandler: boolean;
  /** How many signals had been forwarded when the runtime last called the placeholder. */
  heard: number;
  /** Whether the program is inside `process.emit` for this signal. */
  isEmitting: boolean;
  /** In the state "leaving", the function to call once the listeners have received the signal. */
  finishLeaving: (() => void) | undefined;
}

const table = shared("sharing", { bySignal: [] as Sharing[], onEmit: (_signum: number): void => {} });

/** Sets the function that is called when the program emits a handled signal on `process`. */
export function setEmitHandler(onEmit: (signum: number) => void): void {
  table.onEmit = onEmit;
}

export function sharingOf(signum: number): Sharing {
  table.bySignal[signum] ??= {
    state: "free",
    placeholder: undefined,
    keepsRuntimeHandler: false,
    heard: 0,
    isEmitting: false,
    finishLeaving: undefined,
  };
  return table.bySignal[signum];
}

export function signalsWithPlaceholder(): bigint {
  return setOf(table.bySignal.map(({ placeholder }, signum) => (placeholder ? signum : undefined)));
}

/** How often the trampoline has called the runtime's handler for this signal. */
export function forwardedCount(signum: number): number {
  return Atomics.load(trampoline().words, WORD.forwarded + signum);
}

/** Whether the runtime's listeners have yet to receive a signal that sigwire has caught. */
export function isOnItsWay(signum: number): boolean {
  const { heard, isEmitting } = sharingOf(signum);
  return isEmitting || heard !== forwardedCount(signum);
}

/** Keeps the placeholder until the listeners have received the signal that is on its way, and then calls `finish`. */
export function leaveLater(signum: number, finish: () => void): void {
  Object.assign(sharingOf(signum), { state: "leaving", finishLeaving: finish });
}

function emit(signum: number): void {
  const sharing = sharingOf(signum);
  const { isEmitting } = sharing;
  sharing.isEmitting = true;
  try {
    table.onEmit(signum);
  } finally {
    sharing.isEmitting = isEmitting;
  }
}

function onPlaceholderCall(signum: number, looksReal: boolean): void {
  const sharing = sharingOf(signum);
  if (looksReal && sharing.state !== "leaving" && announcesReloads(signum, denoMode) && !isOnItsWay(signum)) {
    noteReload();
    // The handlers are left to the waker. If one exited from here, the waker's callback would cancel that exit.
    trampoline().call.inject(signum);
    return;
  }
  // A program can emit a signal with the runtime's arguments, but none is real before the first has been forwarded.
  const isReal = looksReal && (sharing.state !== "alone" || forwardedCount(signum) !== 0);
  if (isReal) sharing.heard = forwardedCount(signum);
  else if (has(loadSet("handled"), signum)) emit(signum);
  if (sharing.state !== "leaving") return;
  // signal-exit counts the listeners during this emit, and would end the process if the placeholder were gone already.
  defer(() => {
    if (sharing.state === "leaving" && !isOnItsWay(signum)) sharing.finishLeaving?.();
  });
}

export function placeholderOf(signum: number): Placeholder {
  const sharing = sharingOf(signum);
  sharing.placeholder ??= listeners.createPlaceholder(nameOf(signum), (real) => onPlaceholderCall(signum, real));
  return sharing.placeholder;
}

/**
 * Returns whether the placeholder was a listener. If the runtime counted it, the runtime may set the default action.
 */
export function removePlaceholder(signum: number): boolean {
  const sharing = sharingOf(signum);
  const { placeholder } = sharing;
  Object.assign(sharing, { state: "free", placeholder: undefined, keepsRuntimeHandler: false });
  return placeholder?.remove() ?? false;
}
