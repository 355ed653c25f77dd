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
interface Audience {
  /** The listeners that were added since sigwire wrapped `Deno.addSignalListener`. */
  readonly seen: Set<unknown>;
  /** Whether there are listeners that were added earlier, or undefined if that is not known. */
  hasOlder: boolean | undefined;
  /** sigwire's own Deno listener, while one is needed to keep Deno's handler from ending the process. */
  keeper: (() => void) | undefined;
  /** The placeholder listener, for as long as it should be on `process`. */
  placeholder: (() => void) | undefined;
}

const audiences = shared("deno listeners", new Map<string, Audience>());

function audienceOf(name: string): Audience {
  const audience = audiences.get(name) ?? {
    seen: new Set(),
    hasOlder: undefined,
    keeper: undefined,
    placeholder: undefined,
  };
  audiences.set(name, audience);
  return audience;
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

/**
 * Finds out whether the signal has listeners from before sigwire started, by adding and removing a listener. Deno only
 * creates a resource for a signal's first listener. If resources cannot be counted, such listeners are assumed to
 * exist. The result is cached, because each probe that finds none leaks a little memory in Deno.
 */
export function probeDenoListeners(name: string): void {
  const audience = audienceOf(name);
  if (audience.hasOlder !== undefined || audience.seen.size > 0) return;
  const probe = (): void => {};
  if (audience.keeper) unlisten(name, audience.keeper);
  const before = countSignalResources();
  listen(name, probe);
  audience.hasOlder = countSignalResources() === before;
  if (audience.keeper) listen(name, audience.keeper);
  unlisten(name, probe);
}

/** Whether the program listens to the signal. The answer is only certain after `probeDenoListeners`. */
export function othersListenOnDeno(name: string): boolean {
  const { seen, hasOlder } = audienceOf(name);
  return seen.size > 0 || (hasOlder ?? (hasProcess() && othersListenOnProcess(name)));
}

function createPlaceholder(name: string, onCall: (looksReal: boolean) => void): Placeholder {
  const audience = audienceOf(name);
  const onEmit = (): void => onCall(false);
  const onSignal = (): void => onCall(true);
  const add = (): void => {
    audience.placeholder = onEmit;
    if (hasProcess()) addPlaceholder(name, onEmit);
  };
  return {
    add,
    installHandler() {
      add();
      probeDenoListeners(name);
      audience.keeper = onSignal;
      listen(name, onSignal);
    },
    remove() {
      if (audience.keeper) unlisten(name, onSignal);
      audience.keeper = audience.placeholder = undefined;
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
    audienceOf(name as string).seen.add(listener);
  });
  wrapMethod(Deno, "removeSignalListener", (name, proceed, listener) =>
    removing(name, () => {
      proceed();
      const audience = audienceOf(name as string);
      if (!audience.seen.delete(listener) && audience.hasOlder) audience.hasOlder = undefined;
    }),
  );
  whenProcessExists(() => {
    watchRemoval(removing);
    for (const [name, { placeholder }] of audiences) if (placeholder) addPlaceholder(name, placeholder);
  });
}

export const denoListeners: Listeners = {
  canListen: (name) => name !== "SIGILL" && name !== "SIGFPE" && name !== "SIGSEGV",
  createPlaceholder,
  watch,
};
