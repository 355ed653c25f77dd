import { ending, offer, shared } from "../../ffi/index.ts";
import { toPortableSet } from "../core/names.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import { shutDownBy } from "./shutdown/causes.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ exitOnBrokenPipe });

/** The number of SIGPIPE on every POSIX system. Windows has no SIGPIPE, and exits with 141 for this number. */
const BROKEN_PIPE = 13;

/** If stdout is a socket, the runtime may write to it in a way that raises no signal, and only emit an error. */
function onStdoutError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") shutDownBy(BROKEN_PIPE);
  else if (process.stdout.listenerCount("error") === 1) throw error;
}

/** All subscriptions share one listener, so that it can tell whether the program has another. */
const stdoutErrors = shared("stdout errors", { listener: onStdoutError, subscriptions: 0 });

/**
 * Terminates the process quietly by SIGPIPE when it writes to a stdout that has no reader, as in `program | head`. Exit
 * listeners run first, unless JavaScript does not yield. If a shutdown is already in progress, that shutdown continues
 * instead. A write to any other broken pipe or socket remains an ordinary error.
 *
 * @example
 * ```ts
 * import { exitOnBrokenPipe } from "sigwire";
 * exitOnBrokenPipe();
 * ```
 */
export function exitOnBrokenPipe(): Subscription {
  if (otherVersion.exitOnBrokenPipe) return otherVersion.exitOnBrokenPipe();
  const signals = toPortableSet("SIGPIPE");
  prepareSubscription(signals, "exitOnBrokenPipe()");
  ending.guardStdout(1);
  const onSignal = (): void => {
    if (ending.isStdoutBroken()) shutDownBy(BROKEN_PIPE);
  };
  const unsubscribe = subscribe(signals, "exitOnBrokenPipe()", onSignal, onSignal);
  const { listener } = stdoutErrors;
  if (!process.stdout.listeners("error").includes(listener)) process.stdout.on("error", listener);
  stdoutErrors.subscriptions++;
  return subscription(() => {
    if (--stdoutErrors.subscriptions === 0) process.stdout.off("error", listener);
    unsubscribe();
    ending.guardStdout(-1);
  });
}
