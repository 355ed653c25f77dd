import { once } from "../core/once.ts";

/** Listens until it is closed, by `close()` or at the end of a `using` block. */
export interface Subscription extends Disposable {
  /** Stops listening. When the last subscription to a signal closes, the signal is as it was before. */
  close(): void;
}

/** Node before 20.4 has no Symbol.dispose; this is the symbol that compilers use there. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** `end` runs once, however often the subscription is closed. `abort` has not aborted yet. */
export function subscription(end: () => void, abort?: AbortSignal): Subscription {
  const close = once(() => {
    abort?.removeEventListener("abort", close);
    end();
  });
  abort?.addEventListener("abort", close);
  return { close, [DISPOSE]: close };
}
