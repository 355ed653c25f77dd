import { defer, startTimer } from "../../base/clock.ts";
import { os } from "../../base/host.ts";
import { shared } from "../../base/shared.ts";
import { markAsOwn } from "../listeners/emitter.ts";
import type { Lifecycle, Rescue } from "./index.ts";

const POLL_MS = 10;

/** Waits for both standard streams. `flush` calls `done` once a stream has written all that it had queued. */
function flushBoth(flush: (output: NodeJS.WriteStream, done: () => void) => void): Promise<unknown> {
  const finish = (output: NodeJS.WriteStream): Promise<void> =>
    new Promise((resolve) => {
      output.once("error", () => resolve());
      flush(output, () => resolve());
    });
  return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}

const uncaught = shared("uncaught errors", {
  /** The `uncaughtException` listener that sigwire has added for one error, until the runtime has dealt with it. */
  claim: undefined as { readonly error: unknown; readonly listener: () => void } | undefined,
});

/** Whether the program is known to handle every uncaught error on `process`. */
export function hasErrorHandler(): boolean {
  return process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
}

function dropClaim(): void {
  if (uncaught.claim) process.off("uncaughtException", uncaught.claim.listener);
  uncaught.claim = undefined;
}

/**
 * Returns a listener for `uncaughtExceptionMonitor`. After the monitors, newer versions of Node call auxiliary capture
 * callbacks, such as that of a REPL, and nothing tells beforehand whether they will handle the error. The runtime only
 * emits `uncaughtException` if they do not, so the monitor adds a listener for that.
 */
function monitorFor(rescue: Rescue): (error: unknown) => void {
  return (error) => {
    if (uncaught.claim && !Object.is(uncaught.claim.error, error)) dropClaim();
    const takeOver = !hasErrorHandler() && rescue(error, true);
    if (!takeOver) return;
    const listener = (): void => {
      dropClaim();
      if (!hasErrorHandler()) takeOver();
    };
    try {
      process.prependListener("uncaughtException", listener);
    } catch {
      // Node's REPL refuses such listeners while it deals with an error of its own.
      return;
    }
    uncaught.claim = { error, listener };
    defer(dropClaim);
  };
}

function rescueErrors(rescue: Rescue): () => void {
  const monitor = monitorFor(rescue);
  process.prependListener("uncaughtExceptionMonitor", monitor);
  return () => void process.off("uncaughtExceptionMonitor", monitor);
}

function beforeJoiningWorkers(listener: (code: number) => void): void {
  process.on("exit", (code) => {
    // Node writes its profiles and coverage when it signals itself, in case the signal is fatal. SIGURG is harmless.
    if (os !== "win32") process.kill(process.pid, "SIGURG");
    listener(Number(process.exitCode ?? code));
  });
}

function onNaturalEnd(finish: () => boolean): void {
  markAsOwn(finish);
  process.on("beforeExit", finish);
}

function onFatalError(rescue: Rescue): void {
  process.on("uncaughtExceptionMonitor", monitorFor(rescue));
}

function onTeardown(listener: () => void): void {
  process.on("exit", () => listener());
}

function mayBeRaw(): boolean {
  return process.stdin.isRaw;
}

function setRaw(raw: boolean): void {
  process.stdin.setRawMode(raw);
}

function flushStream(output: NodeJS.WriteStream, done: () => void): void {
  if (output.writableLength > 0) output.write("", done);
  // The callback may go through `process.nextTick`, which fake timers replace, so an empty buffer counts too.
  const poll = (): unknown => (output.writableLength > 0 ? startTimer(poll, POLL_MS) : done());
  poll();
}

export function finishStreamOutput(): Promise<unknown> {
  return flushBoth(flushStream);
}

export const nodeLifecycle: Lifecycle = {
  onNaturalEnd,
  onFatalError,
  rescueErrors,
  onTeardown,
  beforeJoiningWorkers,
  mayReloadAtOnce: () => false,
  finishOutput: finishStreamOutput,
  // This is node::ResetStdio(), which Node's own handler for SIGINT and SIGTERM calls.
  stdioResetSymbol: "_ZN4node10ResetStdioEv",
  mayBeRaw,
  setRaw,
};

/**
 * Bun queues output in a private sink behind the stream. The public way to wait for it is to end the stream, but exit
 * listeners could not write after that, so it is only the fallback.
 */
function flushOnBun(output: NodeJS.WriteStream, done: () => void): void {
  const key = Object.getOwnPropertySymbols(output).find(({ description }) => description === "kWriteStreamFastPath");
  const sink = key && Reflect.get(output, key);
  if (typeof sink?.flush === "function") Promise.resolve(sink.flush()).then(done, done);
  else output.end(done);
}

/** By default, Bun does not report an unhandled rejection to `uncaughtExceptionMonitor` listeners. */
function rescueRejectionsOnBun(rescue: Rescue): () => void {
  let isWanted = !process.execArgv.some((word) => word.startsWith("--unhandled-rejections"));
  const listen = (): void => {
    if (isWanted) process.off("unhandledRejection", listener).prependListener("unhandledRejection", listener);
  };
  // The listener has to stay first, or it would not see a `once` listener, which is removed when it is called.
  const stayFirst = (name: unknown, added: unknown): void => {
    if (name === "unhandledRejection" && added !== listener) defer(listen);
  };
  const listener = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") > 1) return;
    const takeOver = rescue(reason, true);
    if (takeOver) {
      takeOver();
      return;
    }
    // This listener has made the rejection count as handled, so the rejection is repeated without the listener.
    process.off("unhandledRejection", listener);
    void Promise.reject(reason);
    startTimer(listen, 0);
  };
  listen();
  process.on("newListener", stayFirst);
  return () => {
    isWanted = false;
    process.off("newListener", stayFirst).off("unhandledRejection", listener);
  };
}

function rescueErrorsOnBun(rescue: Rescue): () => void {
  const isFatal = !process.execArgv.some((word) => word === "--watch" || word === "--hot");
  const ask: Rescue = (error) => rescue(error, isFatal);
  const stops = [rescueErrors(ask), rescueRejectionsOnBun(ask)];
  return () => {
    for (const stop of stops) stop();
  };
}

export const bunLifecycle: Lifecycle = {
  onNaturalEnd,
  onFatalError,
  rescueErrors: rescueErrorsOnBun,
  onTeardown,
  beforeJoiningWorkers: undefined,
  mayReloadAtOnce: () => process.execArgv.includes("--watch"),
  finishOutput: () => flushBoth(flushOnBun),
  stdioResetSymbol: undefined,
  mayBeRaw,
  setRaw,
};
