import { commandLine } from "../../posix/libc/command-line.ts";
import type { Lifecycle } from "../lifecycle.ts";
import { nodeLifecycle } from "../node/lifecycle.ts";

/** Deno only goes on when asked to. The limit lets a program with a fast signal timer end at all. */
const MAX_REPRIEVES = 8;

function onNaturalEnd(finish: () => boolean): void {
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

function onFatalError(listener: (error: unknown) => void): void {
  const isHandled = (event: string): boolean => process.listenerCount(event) > 0;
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

function onTeardown(listener: (processLivesOn: boolean) => void): void {
  const tearDown = (): void => {
    const words = commandLine();
    const own = words.slice(1, words.length - Deno.args.length);
    listener(own.some((word) => /^(test|bench|--(watch|hmr|unstable-hmr)\b.*)$/.test(word)));
  };
  addEventListener("unload", tearDown);
  // A watched program that fails gets no unload event.
  onFatalError(tearDown);
}

export const denoLifecycle: Lifecycle = {
  onNaturalEnd,
  onFatalError,
  onTeardown,
  finishOutput: nodeLifecycle.finishOutput,
  // Deno.stdin does not tell.
  mayBeRaw: () => true,
  setRaw: (raw) => Deno.stdin.setRaw(raw),
};
