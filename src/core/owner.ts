// Taking charge of the process's signals on the main thread, and keeping the process alive.
import { catching, type Doorbell, lifecycle, shared, UnsupportedError } from "../../ffi/index.ts";
import { checkBacklog, deliveredCount, onEmit, onWake } from "./dispatch.ts";
import { once } from "./once.ts";

const state = shared("owner", () => ({ doorbell: undefined as Doorbell | undefined, keepAlives: 0 }));

/** Whether handlers run on this thread. */
export function isOwner(): boolean {
  return state.doorbell !== undefined;
}

/** Called by whatever sets a handler or a mask, before it changes anything. `what` names the call. */
export function becomeOwner(what: string): void {
  if (isOwner()) return;
  if (!catching.isMainThread()) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`,
    );
  }
  state.doorbell = catching.start({ onWake, onEmit });
  lifecycle.onNaturalEnd(() => {
    const before = deliveredCount();
    checkBacklog();
    return deliveredCount() !== before;
  });
}

/** Keeps the process alive until the returned function is called, which may be done twice. */
export function keepAlive(): () => void {
  if (state.keepAlives++ === 0) state.doorbell?.keepAlive(true);
  return once(() => {
    if (--state.keepAlives === 0) state.doorbell?.keepAlive(false);
  });
}
