// Makes the errors for calls that need native code. Each one says why this process has none, and what to do about it.

import { UnsupportedError } from "../base/errors.ts";
import { shared } from "../base/shared.ts";
import type { Feature } from "../interface/facts.ts";

const state = shared("portable.lacking", { cause: undefined as Error | undefined });

const SUBJECTS: Partial<Record<Feature, string>> = {
  masks: "A signal mask",
  timers: "A timer that sends signals",
  pidfd: "A pidfd",
  threads: "Signalling a single thread",
  descriptors: "sigwire/blocking",
  interruptBySignal: "Stopping code by a signal",
};

/** Records the error that explains why native code is not in use. */
export function setCause(cause: Error): void {
  state.cause = cause;
}

/** Throws the error for something that needs native code. `what` begins the sentence. */
export function refuse(what: string): never {
  const { cause } = state;
  throw new UnsupportedError(`${what} needs sigwire's native code. ${cause?.message}`, { cause });
}

export function refuseFeature(feature: Feature): never {
  return refuse(SUBJECTS[feature] ?? `${feature}()`);
}

/** Returns a part of the back end that refuses every use. */
export function lacking<Part extends object>(what: string): Part {
  return new Proxy({} as Part, { get: () => refuse(what) });
}
