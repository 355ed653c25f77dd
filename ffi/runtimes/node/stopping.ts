// Stops running JavaScript. Only the runtime can do that, and it offers two ways: the `timeout` and the
// `breakOnSigint` of node:vm. For the second it installs a SIGINT handler that wakes a watchdog thread.
// We take that handler out of the kernel again and have the trampoline call it, for any signal we like.
import { builtin } from "../../base/host.ts";
import { getAction, setAction } from "../../posix/signals/actions.ts";
import { bit } from "../../posix/libc/sigset.ts";
import { storeAction, storeSet, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { SIGINT } from "../../../src/core/constants.ts";
import { decodeInfo, SIGINFO } from "../../posix/signals/info.ts";
import { park } from "../../posix/threads/parking.ts";
import { prepareRecovery } from "../../../src/core/stopping.ts";
import type { SignalInfo } from "../../../src/core/types.ts";

export type Outcome<Result> = { value: Result } | { error: unknown } | { signal: SignalInfo } | { timedOut: true };

const SLOT = "sigwire.watched";
let script: import("node:vm").Script | undefined;

/** Returns why the runtime stopped `body`, if it did. `body` must not throw. */
function run(body: () => void, options: { timeout?: number; breakOnSigint?: true }): "timeout" | "signal" | undefined {
  script ??= new (builtin("vm").Script)(`globalThis[Symbol.for("${SLOT}")]()`, { filename: "sigwire:interruptible" });
  // Node would take the program's SIGINT listeners away for the duration, if it saw any.
  const own = Object.getOwnPropertyDescriptor(process, "listenerCount");
  const enter = (): void => {
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
    if (own) Object.defineProperty(process, "listenerCount", own);
    else Reflect.deleteProperty(process, "listenerCount");
  };
  Object.defineProperty(process, "listenerCount", { value: () => 0, configurable: true });
  Reflect.set(globalThis, Symbol.for(SLOT), () => {
    enter();
    body();
  });
  try {
    script.runInThisContext(options);
    return undefined;
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timeout";
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "signal";
    throw error;
  } finally {
    enter();
  }
}

function attempt<Result>(fn: () => Result): Outcome<Result> {
  try {
    return { value: fn() };
  } catch (error) {
    return { error };
  }
}

export function runWithTimeout<Result>(fn: () => Result, timeout: number | undefined): Outcome<Result> {
  if (timeout === undefined) return attempt(fn);
  const recover = prepareRecovery();
  let outcome: Outcome<Result> = { timedOut: true };
  const body = (): void => {
    outcome = attempt(fn);
  };
  if (run(body, { timeout })) recover();
  return outcome;
}

/** The trampoline must be handling `signals`, and no other watch may be around this one. */
export function runUntilSignal<Result>(
  fn: () => Result,
  signals: bigint,
  timeout: number | undefined,
  hasCome: () => boolean,
): Outcome<Result> {
  const { words, call } = trampoline();
  let outcome: Outcome<Result> = { timedOut: true };
  let action = getAction(SIGINT);

  const disarm = (): boolean => {
    storeSet("breaking", 0n);
    call.barrier();
    return Atomics.load(words, WORD.broke) !== 0;
  };
  const watched = (): void => {
    storeSet("breaking", signals);
    // One that came before this line has woken no watchdog.
    if (!hasCome()) outcome = runWithTimeout(fn, timeout);
    // The watchdog has been woken, and would stop whatever ran next.
    if (disarm()) for (;;);
  };

  // The runtime resets SIGINT when its outermost watch ends. With a second watch around the one that
  // gets stopped, we are back in control before that, and can keep SIGINT away until it is repaired.
  let unpark = park(bit(SIGINT));
  const enclosing = (): void => {
    storeAction("breaker", 0, getAction(SIGINT));
    setAction(SIGINT, action);
    unpark();
    const recover = prepareRecovery();
    const stopped = run(watched, { breakOnSigint: true });
    disarm();
    if (stopped) recover();
    action = getAction(SIGINT);
    unpark = park(bit(SIGINT));
  };
  try {
    run(enclosing, { breakOnSigint: true });
    return disarm() ? { signal: decodeInfo(words, WORD.broke_by, SIGINFO) } : outcome;
  } finally {
    disarm();
    Atomics.store(words, WORD.broke, 0);
    setAction(SIGINT, action);
    unpark();
  }
}
