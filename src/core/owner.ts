// These functions set up signal handling on the main thread, and keep the process alive.
import { catching, lifecycle, offer, shared, UnsupportedError, type Waker } from "../../ffi/index.ts";
import { checkSignals, onEmit, onNaturalEnd, onWake } from "./dispatch.ts";
import { dieBy } from "./ending.ts";
import { once } from "./once.ts";

const ownership: { waker: Waker | undefined; keepAlives: number } = shared("owner", {
  waker: undefined,
  keepAlives: 0,
});

/** Returns whether this thread has been set up to run handlers. */
export function isOwner(): boolean {
  return ownership.waker !== undefined;
}

/**
 * Sets this thread up to run handlers, or throws if it is not the main thread. Every call that sets a handler or a mask
 * calls this before it changes anything. `what` names that call in the error message.
 */
export function becomeOwner(what: string): void {
  if (isOwner()) return;
  if (!catching.isMainThread()) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`,
    );
  }
  ownership.waker = catching.start({ onWake, onEmit });
  lifecycle.onNaturalEnd(onNaturalEnd);
  // Another version needs these two from whichever copy has handlers, even if this copy's program uses neither.
  offer({ checkSignals, dieBy });
}

/** Keeps the process alive until the returned function is called. Calling that function again does nothing. */
export function keepAlive(): () => void {
  if (ownership.keepAlives++ === 0) ownership.waker?.keepAlive(true);
  return once(() => {
    if (--ownership.keepAlives === 0) ownership.waker?.keepAlive(false);
  });
}
