// Helpers for `process` as an event emitter, which it is on all three runtimes.

import { defer } from "../../base/clock.ts";
import { shared } from "../../base/shared.ts";
import type { ListenerEvents } from "./index.ts";

type Listener = (...args: unknown[]) => void;

const state = shared("emitter", {
  ownChanges: 0,
  ownListeners: new WeakSet<object>(),
  /** Whether `wrapMethod` has been used. */
  hasWrappers: false,
  onSilentChange: (_name: string | undefined, _isAdding: boolean): void => {},
});

/** Runs one of sigwire's own changes to the listeners, without reporting it through `ListenerEvents`. */
export function quietly<Result>(change: () => Result): Result {
  state.ownChanges++;
  try {
    return change();
  } finally {
    state.ownChanges--;
  }
}

/** Whether a call or an event with this name comes from the program and concerns a signal. */
export function isReported(name: unknown): name is string {
  return state.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
}

function emitter(): NodeJS.EventEmitter {
  return process;
}

/**
 * Returns EventEmitter's own methods. Deno before 2.7 overrides them with ones that listen to the real signal, in
 * whatever form its name is given.
 */
function plainMethods(): NodeJS.EventEmitter {
  let holder = process;
  while (!Object.hasOwn(holder, "setMaxListeners")) holder = Object.getPrototypeOf(holder);
  return holder;
}

/** This avoids `process.listeners`, which tsx replaces in order to hide its own listeners. */
function listenersOf(name: string): object[] {
  return Object.getPrototypeOf(process).listeners.call(process, name);
}

/** Marks a listener on `process` as one of sigwire's own. */
export function markAsOwn(listener: object): void {
  state.ownListeners.add(listener);
}

export function isOwnListener(listener: object): boolean {
  return state.ownListeners.has(listener);
}

export function countPlaceholders(name: string): number {
  return listenersOf(name).filter(isOwnListener).length;
}

export function countOthersOnProcess(name: string): number {
  return listenersOf(name).length - countPlaceholders(name);
}

export function othersListenOnProcess(name: string): boolean {
  return countOthersOnProcess(name) > 0;
}

export function addPlaceholder(name: string, listener: Listener, goesFirst = false): void {
  markAsOwn(listener);
  const add = plainMethods()[goesFirst ? "prependListener" : "on"];
  // Node and Deno install their native handler only for a name that is a primitive string.
  if (!listenersOf(name).includes(listener)) quietly(() => add.call(process, Object(name), listener));
}

export function removePlaceholder(name: string, listener: Listener): boolean {
  const copies = listenersOf(name).filter((other) => other === listener);
  for (const copy of copies) quietly(() => emitter().off(name, copy as Listener));
  return copies.length > 0;
}

/**
 * Calls `adding` before Node's own `newListener` hook installs the runtime's handler. Returns a function that adds
 * sigwire's hook again if it has been removed.
 */
export function watchAdding(adding: ListenerEvents["adding"]): () => void {
  const hook = (name: unknown, listener: Listener): void => {
    if (!isReported(name)) return;
    adding(name);
    // node:vm removes all SIGINT listeners and adds them again later. By then sigwire has restored the placeholder, so
    // the duplicate is removed.
    if (!isOwnListener(listener)) return;
    defer(() => {
      if (listenersOf(name).filter((other) => other === listener).length > 1)
        quietly(() => emitter().off(name, listener));
    });
  };
  const watch = (): void => {
    if (!listenersOf("newListener").includes(hook)) emitter().prependListener("newListener", hook);
  };
  watch();
  return watch;
}

/** Calls `removing` before Node's own `removeListener` hook, which sets the default action if no listener is left. */
export function watchRemoval(removing: ListenerEvents["removing"]): void {
  emitter().prependListener("removeListener", (name: unknown) => {
    if (isReported(name)) removing(name, () => {});
  });
}

/** Wraps a method whose first argument is a signal's name in `around`, for a runtime that emits no event for it. */
export function wrapMethod(
  owner: object,
  key: string,
  around: (name: string | undefined, proceed: () => void, listener: unknown) => void,
): void {
  const original: (...args: unknown[]) => unknown = Reflect.get(owner, key);
  function value(this: unknown, ...args: unknown[]): unknown {
    if (!isReported(args.length === 0 ? "SIG" : args[0])) return original.apply(this, args);
    let result: unknown;
    const proceed = (): void => {
      result = quietly(() => original.apply(this, args));
    };
    around(args[0] as string | undefined, proceed, args[1]);
    noteSilentChange(args[0] as string | undefined, key.startsWith("add"));
    return result;
  }
  state.hasWrappers = true;
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

/** Reports a change to the listeners for which the runtime emits no event. */
export function noteSilentChange(name: string | undefined, isAdding: boolean): void {
  state.onSilentChange(name, isAdding);
}

/** Sets the function that hears of such changes. Returns whether the methods that make them have been wrapped. */
export function watchSilentChanges(listener: (name: string | undefined, isAdding: boolean) => void): boolean {
  state.onSilentChange = listener;
  return state.hasWrappers;
}
