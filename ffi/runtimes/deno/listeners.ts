// Deno calls its listeners directly, those of `process.on` too, and has no event for adding or removing one.
import { shared } from "../../base/shared.ts";
import type { ListenerEvents, Listeners, Placeholder } from "../listeners.ts";
import {
  addPlaceholder,
  othersListenOnProcess,
  quietly,
  refreshStreamSizes,
  removePlaceholder,
  watchRemoval,
  wrapMethod,
} from "../node/emitter.ts";
import { denoCore } from "./internals.ts";
import { hasProcess, whenProcessExists } from "./process.ts";

/** Who listens to one signal. */
interface Audience {
  /** The listeners that were added while we watched. */
  readonly seen: Set<unknown>;
  /** Whether there are listeners from before that. */
  hasOlder: boolean | undefined;
  /** Our own listener, while it pins the handler. */
  pin: (() => void) | undefined;
  /** Our listener on `process`, while it is wanted there. */
  placeholder: (() => void) | undefined;
}

const audiences = shared("deno listeners", new Map<string, Audience>());

function audienceOf(name: string): Audience {
  const audience = audiences.get(name) ?? {
    seen: new Set(),
    hasOlder: undefined,
    pin: undefined,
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
 * Adds and removes a listener. Only a signal's first one gets a resource; if those cannot be counted, the
 * answer is yes. It is kept, since each "no" leaks a little memory in Deno.
 */
function findOlder(name: string): void {
  const audience = audienceOf(name);
  if (audience.hasOlder !== undefined || audience.seen.size > 0) return;
  const probe = (): void => {};
  if (audience.pin) unlisten(name, audience.pin);
  const before = countSignalResources();
  listen(name, probe);
  audience.hasOlder = countSignalResources() === before;
  if (audience.pin) listen(name, audience.pin);
  unlisten(name, probe);
}

function othersListen(name: string, isQuiet: boolean): boolean {
  // A signal on its way to Deno's thread would find no listener during the probe, and end the process.
  if (isQuiet) findOlder(name);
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
    pin() {
      add();
      findOlder(name);
      audience.pin = onSignal;
      listen(name, onSignal);
    },
    remove() {
      if (audience.pin) unlisten(name, onSignal);
      audience.pin = audience.placeholder = undefined;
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
  addingPins: false,
  lastRemovalResets: false,
  usedUnseen: [],
  permanentHandler: {
    siblings: ["SIGHUP", "SIGINT", "SIGTERM"],
    // Deno listens to SIGUSR1 by itself, half a second after it starts.
    unasked: ["SIGHUP", "SIGINT", "SIGTERM", "SIGUSR1"],
    install: findOlder,
  },
  canListen: (name) => name !== "SIGILL" && name !== "SIGFPE" && name !== "SIGSEGV",
  createPlaceholder,
  othersListen,
  watch,
  refreshTerminalSize() {
    if (hasProcess()) refreshStreamSizes();
  },
};
