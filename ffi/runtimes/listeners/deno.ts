// Deno calls its signal listeners directly, even those from `process.on`, and has no event for adding or removing one.

import { shared } from "../../base/shared.ts";
import { denoCore } from "../deno-internals.ts";
import { hasProcess, whenProcessExists } from "./deno-process.ts";
import {
  addPlaceholder,
  othersListenOnProcess,
  quietly,
  removePlaceholder,
  watchRemoval,
  wrapMethod,
} from "./emitter.ts";
import type { ListenerEvents, Listeners, Placeholder } from "./index.ts";

/** The listeners of one signal. */
interface SignalListeners {
  /** The listeners that were added since sigwire wrapped `Deno.addSignalListener`. */
  readonly seen: Set<unknown>;
  /** Whether there are listeners that were added earlier, or undefined if that is not known. */
  hasOlder: boolean | undefined;
  /** sigwire's own Deno listener, while one is needed to keep Deno's handler from ending the process. */
  ownListener: (() => void) | undefined;
  /** The placeholder listener, for as long as it should be on `process`. */
  placeholder: (() => void) | undefined;
}

const listenersByName = shared("deno listeners", new Map<string, SignalListeners>());

function listenersOf(name: string): SignalListeners {
  const known = listenersByName.get(name) ?? {
    seen: new Set(),
    hasOlder: undefined,
    ownListener: undefined,
    placeholder: undefined,
  };
  listenersByName.set(name, known);
  return known;
}

function listen(name: string, listener: () => void): void {
  quietly(() => Deno.addSignalListener(name as Deno.Signal, listener));
}

function unlisten(name: string, listener: () => void): void {
  quietly(() => Deno.removeSignalListener(name as Deno.Signal, listener));
}

function countSignalResources(): number {
  return Object.values(denoCore().resources?.() ?? {}).filter((kind) => kind === "signal").length;
}

/** Deno only creates a resource for a signal's first listener. If resources cannot be counted, this returns false. */
function addsFirstListener(name: string, listener: () => void): boolean {
  const before = countSignalResources();
  listen(name, listener);
  return countSignalResources() !== before;
}

/** Finds out whether the signal has any listener, by adding and removing one. */
export function hasDenoListener(name: string): boolean {
  const probe = (): void => {};
  const isFirst = addsFirstListener(name, probe);
  unlisten(name, probe);
  return !isFirst;
}

/**
 * Finds out whether the signal has listeners from before sigwire started, by adding and removing a listener. If
 * resources cannot be counted, such listeners are assumed to exist. The result is cached, because each probe that finds
 * none leaks a little memory in Deno.
 */
export function probeDenoListeners(name: string): void {
  const known = listenersOf(name);
  if (known.hasOlder !== undefined || known.seen.size > 0) return;
  const probe = (): void => {};
  if (known.ownListener) unlisten(name, known.ownListener);
  known.hasOlder = !addsFirstListener(name, probe);
  if (known.ownListener) listen(name, known.ownListener);
  unlisten(name, probe);
}

/** Whether the program listens to the signal. The answer is only certain after `probeDenoListeners`. */
export function othersListenOnDeno(name: string): boolean {
  const { seen, hasOlder } = listenersOf(name);
  return seen.size > 0 || (hasOlder ?? (hasProcess() && othersListenOnProcess(name)));
}

/** Returns how many listeners the program has added since sigwire started, on `process` or not. */
export function countSeenOnDeno(name: string): number {
  return listenersOf(name).seen.size;
}

function createPlaceholder(name: string, onCall: (looksReal: boolean) => void): Placeholder {
  const known = listenersOf(name);
  const onEmit = (): void => onCall(false);
  const onSignal = (): void => onCall(true);
  const add = (): void => {
    known.placeholder = onEmit;
    if (hasProcess()) addPlaceholder(name, onEmit);
  };
  return {
    add,
    installHandler() {
      add();
      probeDenoListeners(name);
      known.ownListener = onSignal;
      listen(name, onSignal);
    },
    remove() {
      if (known.ownListener) unlisten(name, onSignal);
      known.ownListener = known.placeholder = undefined;
      if (hasProcess()) removePlaceholder(name, onEmit);
      return true;
    },
  };
}

function watch({ adding, removing }: ListenerEvents): void {
  // process.on and process.off go through these two as well.
  wrapMethod(Deno, "addSignalListener", (name, proceed, listener) => {
    if (name !== undefined) adding(name);
    proceed();
    listenersOf(name as string).seen.add(listener);
  });
  wrapMethod(Deno, "removeSignalListener", (name, proceed, listener) =>
    removing(name, () => {
      proceed();
      const known = listenersOf(name as string);
      if (!known.seen.delete(listener) && known.hasOlder) known.hasOlder = undefined;
    }),
  );
  whenProcessExists(() => {
    watchRemoval(removing);
    for (const [name, { placeholder }] of listenersByName) if (placeholder) addPlaceholder(name, placeholder);
  });
}

export const denoListeners: Listeners = {
  canListen: (name) => name !== "SIGILL" && name !== "SIGFPE" && name !== "SIGSEGV",
  createPlaceholder,
  watch,
};
