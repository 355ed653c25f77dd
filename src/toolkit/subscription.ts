import { once } from "../core/once.ts";

/** A subscription to signals, which lasts until `close()` is called or its `using` block ends. */
export interface Subscription extends Disposable {
  /** Stops listening. When a signal's last subscription closes, the signal's previous action is restored. */
  close(): void;
}

/** Node before 20.4 has no Symbol.dispose; this is the symbol that compilers use there. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/**
 * Creates a subscription that calls `end` once, however often it is closed. `abort` also closes it, and must not have
 * aborted yet.
 */
export function subscription(end: () => void, abort?: AbortSignal): Subscription {
  const close = once(() => {
    abort?.removeEventListener("abort", close);
    end();
  });
  abort?.addEventListener("abort", close);
  return { close, [DISPOSE]: close };
}
