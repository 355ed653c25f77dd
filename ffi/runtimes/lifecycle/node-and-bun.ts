import { startTimer } from "../../base/clock.ts";
import { os } from "../../base/host.ts";
import type { Lifecycle, Rescue } from "./index.ts";

/** Waits for both standard streams. `flush` calls `done` once a stream has written all that it had queued. */
function flushBoth(flush: (output: NodeJS.WriteStream, done: () => void) => void): Promise<unknown> {
  const finish = (output: NodeJS.WriteStream): Promise<void> =>
    new Promise((resolve) => {
      output.once("error", () => resolve());
      flush(output, () => resolve());
    });
  return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}

function areErrorsFatal(): boolean {
  return process.listenerCount("uncaughtException") === 0 && !process.hasUncaughtExceptionCaptureCallback?.();
}

function rescueErrors(rescue: Rescue): () => void {
  // The runtime checks for an `uncaughtException` listener right after it has called the monitors.
  const monitor = (error: unknown): void => {
    if (areErrorsFatal() && rescue(error, true)) process.once("uncaughtException", () => {});
  };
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
  process.on("beforeExit", finish);
}

function onFatalError(listener: (error: unknown) => void): void {
  process.on("uncaughtExceptionMonitor", (error) => {
    if (areErrorsFatal()) listener(error);
  });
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

export function finishStreamOutput(): Promise<unknown> {
  return flushBoth((output, done) => (output.writableLength > 0 ? output.write("", done) : done()));
}

export const nodeLifecycle: Lifecycle = {
  onNaturalEnd,
  onFatalError,
  rescueErrors,
  onTeardown,
  beforeJoiningWorkers,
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
function rescueRejectionsOnBun(rescue: (error: unknown) => boolean): () => void {
  let isWanted = !process.execArgv.some((word) => word.startsWith("--unhandled-rejections"));
  const listen = (): void => {
    if (isWanted) process.prependListener("unhandledRejection", listener);
  };
  const listener = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") > 1 || rescue(reason)) return;
    // This listener has made the rejection count as handled, so the rejection is repeated without the listener.
    process.off("unhandledRejection", listener);
    void Promise.reject(reason);
    startTimer(listen, 0);
  };
  listen();
  return () => {
    isWanted = false;
    process.off("unhandledRejection", listener);
  };
}

function rescueErrorsOnBun(rescue: Rescue): () => void {
  const isFatal = !process.execArgv.some((word) => word === "--watch" || word === "--hot");
  const ask = (error: unknown): boolean => rescue(error, isFatal);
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
  finishOutput: () => flushBoth(flushOnBun),
  stdioResetSymbol: undefined,
  mayBeRaw,
  setRaw,
};
