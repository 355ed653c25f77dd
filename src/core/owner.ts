// Taking charge of the process's signals on the main thread, and keeping the process alive.
import { catching, lifecycle, shared, UnsupportedError, type Waker } from "../../ffi/index.ts";
import { onEmit, onNaturalEnd, onWake } from "./dispatch.ts";
import { once } from "./once.ts";

const ownership: { waker: Waker | undefined; keepAlives: number } = shared("owner", {
  waker: undefined,
  keepAlives: 0,
});

/** Whether handlers run on this thread. */
export function isOwner(): boolean {
  return ownership.waker !== undefined;
}

/** Called by whatever sets a handler or a mask, before it changes anything. `what` names the call. */
export function becomeOwner(what: string): void {
  if (isOwner()) return;
  if (!catching.isMainThread()) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`,
    );
  }
  ownership.waker = catching.start({ onWake, onEmit });
  lifecycle.onNaturalEnd(onNaturalEnd);
}

/** Keeps the process alive until the returned function is called, which may be done twice. */
export function keepAlive(): () => void {
  if (ownership.keepAlives++ === 0) ownership.waker?.keepAlive(true);
  return once(() => {
    if (--ownership.keepAlives === 0) ownership.waker?.keepAlive(false);
  });
}
