import type { Lifecycle } from "../lifecycle.ts";

/** Waits for both standard streams. `flush` calls `done` once a stream has written all that it had queued. */
export function flushBoth(flush: (output: NodeJS.WriteStream, done: () => void) => void): Promise<unknown> {
  const finish = (output: NodeJS.WriteStream): Promise<void> =>
    new Promise((resolve) => {
      output.once("error", () => resolve());
      flush(output, () => resolve());
    });
  return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}

export const nodeLifecycle: Lifecycle = {
  onNaturalEnd: (finish) => void process.on("beforeExit", finish),
  onFatalError(listener) {
    process.on("uncaughtExceptionMonitor", (error) => {
      const isHandled = process.listenerCount("uncaughtException") > 0;
      if (!isHandled && !process.hasUncaughtExceptionCaptureCallback?.()) listener(error);
    });
  },
  onTeardown: (listener) => void process.on("exit", () => listener(false)),
  finishOutput: () => flushBoth((output, done) => (output.writableLength > 0 ? output.write("", done) : done())),
  mayBeRaw: () => process.stdin.isRaw,
  setRaw: (raw) => void process.stdin.setRawMode(raw),
};
