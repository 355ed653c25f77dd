import { os } from "../../base/host.ts";
import { exiting } from "../exiting.ts";
import type { Lifecycle, Rescue } from "../lifecycle.ts";

/** Waits for both standard streams. `flush` calls `done` once a stream has written all that it had queued. @rare */
export function flushBoth(flush: (output: NodeJS.WriteStream, done: () => void) => void): Promise<unknown> {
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
  // The runtime looks for a listener right after it has called the monitors.
  const monitor = (error: unknown): void => {
    if (areErrorsFatal() && rescue(error, true)) process.once("uncaughtException", () => {});
  };
  process.prependListener("uncaughtExceptionMonitor", monitor);
  return () => void process.off("uncaughtExceptionMonitor", monitor);
}

/** @rare */
function beforeJoiningWorkers(listener: (code: number) => void): void {
  process.on("exit", (code) => {
    // Node writes its profiles and coverage when it signals itself, in case that is its end. This signal does nothing.
    if (os !== "win32") process.kill(process.pid, "SIGURG");
    listener(Number(process.exitCode ?? code));
  });
}

export const nodeLifecycle: Lifecycle = {
  ...exiting,
  onNaturalEnd: (finish) => void process.on("beforeExit", finish),
  onFatalError(listener) {
    process.on("uncaughtExceptionMonitor", (error) => {
      if (areErrorsFatal()) listener(error);
    });
  },
  rescueErrors,
  onTeardown: (listener) => void process.on("exit", () => listener(false)),
  beforeJoiningWorkers,
  finishOutput: () => flushBoth((output, done) => (output.writableLength > 0 ? output.write("", done) : done())),
  // node::ResetStdio(), which Node's own handler for SIGINT and SIGTERM calls.
  stdioResetSymbol: "_ZN4node10ResetStdioEv",
  mayBeRaw: () => process.stdin.isRaw,
  setRaw: (raw) => void process.stdin.setRawMode(raw),
};
