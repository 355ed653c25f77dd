// The moments at which a program ends, as each runtime tells them.
import { commandLine } from "../../posix/libc/command-line.ts";
import { runtime } from "../../base/host.ts";

/** Deno only goes on when asked to. The limit lets a program with a fast signal timer end at all. */
const MAX_REPRIEVES = 8;

/** Calls `finish` when the event loop has run dry. It returns whether it ran any of the program's code. */
export function onNaturalEnd(finish: () => boolean): void {
  if (runtime !== "deno") {
    process.on("beforeExit", finish);
    return;
  }
  let reprieves = 0;
  addEventListener("beforeunload", (event) => {
    if (finish() && reprieves++ < MAX_REPRIEVES) event.preventDefault();
  });
}

/** No listener can ask to run last, but Deno reads `defaultPrevented` once all have run. */
function whenUnprevented(event: Event, action: () => void): void {
  const read = Object.getOwnPropertyDescriptor(event, "defaultPrevented")?.get?.bind(event);
  let done = false;
  const get = (): boolean => {
    const prevented = read ? read() : Reflect.get(Event.prototype, "defaultPrevented", event);
    if (!prevented && !done && event.eventPhase === Event.NONE) {
      done = true;
      action();
    }
    return prevented;
  };
  Object.defineProperty(event, "defaultPrevented", { get, configurable: true });
}

/** Calls `listener` with an error that nothing has handled and that is about to end the program. */
export function onFatalError(listener: (error: unknown) => void): void {
  const isHandled = (event: string): boolean => process.listenerCount(event) > 0;
  if (runtime !== "deno") {
    process.on("uncaughtExceptionMonitor", (error) => {
      if (!isHandled("uncaughtException") && !process.hasUncaughtExceptionCaptureCallback?.()) listener(error);
    });
    return;
  }
  addEventListener("error", (event) => {
    whenUnprevented(event, () => isHandled("uncaughtException") || listener((event as ErrorEvent).error));
  });
  addEventListener("unhandledrejection", (event) => {
    whenUnprevented(
      event,
      () =>
        isHandled("uncaughtException") ||
        isHandled("unhandledRejection") ||
        listener((event as PromiseRejectionEvent).reason),
    );
  });
}

/**
 * Calls `listener` when JavaScript is gone for good, and says whether the process lives on without it,
 * as under `deno run --watch` and `deno test`.
 */
export function onTeardown(listener: (processLivesOn: boolean) => void): void {
  if (runtime !== "deno") {
    process.on("exit", () => listener(false));
    return;
  }
  const tearDown = (): void => {
    const words = commandLine();
    const own = words.slice(1, words.length - Deno.args.length);
    listener(own.some((word) => /^(test|bench|--(watch|hmr|unstable-hmr)\b.*)$/.test(word)));
  };
  addEventListener("unload", tearDown);
  // A watched program that fails gets no unload event.
  onFatalError(tearDown);
}

/** Whether the runtime reloads the program by replacing the process's image. */
export function reloadsByExec(): boolean {
  return runtime === "bun" && process.execArgv.includes("--watch");
}
