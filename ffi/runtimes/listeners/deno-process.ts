// Deno creates `process` on first use, which takes longer than all of sigwire's start-up. A program that has not used
// `process` cannot emit on it either, so sigwire waits until the program uses it.

import { defer } from "../../base/clock.ts";
import { isDeno } from "../../base/host.ts";
import { shared } from "../../base/shared.ts";
import { denoInternals } from "../deno-internals.ts";

/** Deno sets this property of its internals once `process` is ready, however it was loaded. */
const READY = "__nodeProcessBootstrapped";

const state = shared("deno process", { waiting: undefined as (() => void)[] | undefined });

export function hasProcess(): boolean {
  if (!isDeno) return true;
  const internals = denoInternals();
  const isLazy = Object.getOwnPropertyDescriptor(globalThis, "process")?.get !== undefined;
  return !isLazy || !internals || internals[READY] === true;
}

function watchFirstUse(onUse: () => void): void {
  const lazy = Object.getOwnPropertyDescriptor(globalThis, "process") as PropertyDescriptor;
  const get = (): unknown => {
    Object.defineProperty(globalThis, "process", lazy);
    const loaded = globalThis.process;
    markReady(true);
    onUse();
    return loaded;
  };
  const markReady = (value: unknown): void => {
    Reflect.defineProperty(denoInternals() ?? {}, READY, { value, writable: true, configurable: true });
  };
  // An import of node:process bypasses the global getter, but it still sets READY.
  const set = (value: unknown): void => {
    markReady(value);
    defer(onUse);
  };
  Reflect.defineProperty(globalThis, "process", { ...lazy, get });
  Reflect.defineProperty(denoInternals() ?? {}, READY, { set, configurable: true });
}

/** Calls `action` now if there is a `process`, and otherwise as soon as there is one. */
export function whenProcessExists(action: () => void): void {
  if (hasProcess()) {
    action();
    return;
  }
  if (!state.waiting) {
    const waiting: (() => void)[] = [];
    state.waiting = waiting;
    watchFirstUse(() => {
      for (const next of waiting.splice(0)) next();
    });
  }
  state.waiting.push(action);
}
