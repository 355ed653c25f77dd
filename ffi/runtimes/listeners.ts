// The runtime's own signal listeners: `process.on` and `Deno.addSignalListener`. No signal reaches a
// sigwire handler through these. A "claim" is a listener of ours that only makes the runtime keep its
// native handler, and tells libraries such as signal-exit that somebody else handles the signal.

import { runtime } from "../base/host.ts";
import { shared } from "../base/shared.ts";
import { denoCore } from "./deno/internals.ts";

type Listener = () => void;

export interface ListenerEvents {
  /** The program is about to listen to `name`. */
  adding(name: string): void;
  /** The program stops listening to `name`, or to everything, once `remove` is called. */
  removing(name: string | undefined, remove: () => void): void;
}

const state = shared("listeners", () => ({ ownChanges: 0 }));

/** Runs a change of ours, which the events do not report. */
function quietly<Result>(change: () => Result): Result {
  state.ownChanges++;
  try {
    return change();
  } finally {
    state.ownChanges--;
  }
}

export function addClaim(name: string, claim: Listener): void {
  quietly(() => process.on(name as NodeJS.Signals, claim));
}

export function removeClaim(name: string, claim: Listener): void {
  quietly(() => process.off(name as NodeJS.Signals, claim));
}

function hasClaim(name: string, claim: Listener): boolean {
  return process.listeners(name as NodeJS.Signals).includes(claim);
}

function countDenoSignals(): number {
  return Object.values(denoCore().resources?.() ?? {}).filter((kind) => kind === "signal").length;
}

/**
 * Adds and removes a listener, which makes Deno install its handler if it never has. Returns whether
 * there were listeners already: only the first one gets a resource.
 */
export function probeDeno(name: string): boolean {
  const probe = (): void => {};
  return quietly(() => {
    const before = countDenoSignals();
    try {
      Deno.addSignalListener(name as Deno.Signal, probe);
    } catch {
      // Deno refuses faults and real-time signals.
      return false;
    }
    const listening = countDenoSignals() === before;
    Deno.removeSignalListener(name as Deno.Signal, probe);
    return listening;
  });
}

/** Whether anybody but `claim` listens to a signal, under any of its names. */
export function othersListen(names: readonly string[], claim: Listener | undefined): boolean {
  if (runtime !== "deno") {
    return names.some((name) => process.listeners(name as NodeJS.Signals).some((listener) => listener !== claim));
  }
  const name = names[0] as string;
  const claimed = claim !== undefined && hasClaim(name, claim);
  if (claimed) removeClaim(name, claim);
  const listening = names.some(probeDeno);
  if (claimed) addClaim(name, claim);
  return listening;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Puts `around` around a method whose first argument is a signal's name. */
function wrap(owner: object, key: string, around: (name: string | undefined, proceed: () => void) => void): void {
  const original: Method = Reflect.get(owner, key);
  const value: Method = function (...args) {
    const [name] = args;
    const concernsSignals = args.length === 0 || (typeof name === "string" && name.startsWith("SIG"));
    if (state.ownChanges > 0 || !concernsSignals) return original.apply(this, args);
    let result: unknown;
    around(name as string | undefined, () => {
      result = quietly(() => original.apply(this, args));
    });
    return result;
  };
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

/** Deno has no events for its listeners and Bun none for a removal, so those calls are wrapped. */
export function watchListeners(events: ListenerEvents): void {
  if (runtime === "deno") {
    // process.on goes through these two as well.
    wrap(Deno, "addSignalListener", (name, proceed) => {
      if (name !== undefined) events.adding(name);
      proceed();
    });
    wrap(Deno, "removeSignalListener", events.removing);
    return;
  }
  const onNewListener = (name: unknown): void => {
    if (state.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG")) events.adding(name);
  };
  // Ahead of Node's own, which installs its handler.
  (process as NodeJS.EventEmitter).prependListener("newListener", onNewListener);
  for (const key of ["off", "removeListener", "removeAllListeners"]) wrap(process, key, events.removing);
}
