import { SIGPIPE } from "../core/constants.ts";
import { dieBy, ending } from "../core/ending.ts";
import { toPortableSet } from "../core/names.ts";
import { subscribe } from "../core/subscriptions.ts";
import { type Subscription, subscription } from "./subscription.ts";

/**
 * Ends the process quietly, by SIGPIPE, when it writes to a stdout that has lost its reader, as in
 * `program | head`. A broken socket stays an ordinary error.
 *
 * @example
 * ```ts
 * import { exitOnBrokenPipe } from "sigwire";
 * exitOnBrokenPipe();
 * ```
 */
export function exitOnBrokenPipe(): Subscription {
  const ignore = (): void => {};
  const unsubscribe = subscribe(toPortableSet("SIGPIPE"), "exitOnBrokenPipe()", ignore, ignore);
  ending.guardStdout(1);
  // If stdout is a socket, the runtime may write to it in a way that raises no signal.
  const onError = (error: NodeJS.ErrnoException): void => {
    if (error.code === "EPIPE") dieBy(SIGPIPE);
    if (process.stdout.listenerCount("error") === 1) throw error;
  };
  process.stdout.on("error", onError);
  return subscription(() => {
    process.stdout.off("error", onError);
    ending.guardStdout(-1);
    unsubscribe();
  });
}
