import { once } from "../core/once.ts";

/** A subscription to signals, which lasts until `close()` is called or its `using` block ends. */
export interface Subscription extends Disposable {
  /** Stops listening. When a signal's last subscription closes, the signal's previous action is restored. */
  close(): void;
}

/** Node before 20.4 has no Symbol.dispose; this is the symbol that compilers use there. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** The subscriptions that one `AbortSignal` closes, with the listener that they share. */
interface Group {
  readonly closers: Set<() => void>;
  listener(): void;
}

function createGroup(): Group {
  const closers = new Set<() => void>();
  return {
    closers,
    listener() {
      for (const close of closers) close();
    },
  };
}

const groups = /* @__PURE__ */ new WeakMap<AbortSignal, Group>();

/**
 * Calls `close` when `abort` aborts, until the returned function is called. A listener for each subscription would take
 * quadratic time, because an `EventTarget` searches all its listeners whenever one is added or removed.
 */
function closeOnAbort(abort: AbortSignal, close: () => void): () => void {
  const group = groups.get(abort) ?? createGroup();
  groups.set(abort, group);
  abort.addEventListener("abort", group.listener);
  group.closers.add(close);
  return () => {
    group.closers.delete(close);
    if (group.closers.size === 0) abort.removeEventListener("abort", group.listener);
  };
}

/**
 * Creates a subscription that calls `end` once, however often it is closed. `abort` also closes it, and must not have
 * aborted yet.
 */
export function subscription(end: () => void, abort?: AbortSignal): Subscription {
  const close = once(() => {
    ignoreAbort?.();
    end();
  });
  const ignoreAbort = abort && closeOnAbort(abort, close);
  return { close, [DISPOSE]: close };
}
