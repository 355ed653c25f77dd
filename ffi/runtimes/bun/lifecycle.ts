import type { Lifecycle } from "../lifecycle.ts";
import { flushBoth, nodeLifecycle } from "../node/lifecycle.ts";

/**
 * Bun keeps its queue in a sink behind the stream. The public way to wait for it is to end the stream, but then
 * exit listeners could not write, so that is only the fallback.
 * @rare
 */
function flush(output: NodeJS.WriteStream, done: () => void): void {
  const key = Object.getOwnPropertySymbols(output).find(({ description }) => description === "kWriteStreamFastPath");
  const sink = key && Reflect.get(output, key);
  if (typeof sink?.flush === "function") Promise.resolve(sink.flush()).then(done, done);
  else output.end(done);
}

/** By default, Bun tells no monitor of an unhandled rejection. */
function rescueRejections(rescue: (error: unknown) => boolean): () => void {
  let isWanted = !process.execArgv.some((word) => word.startsWith("--unhandled-rejections"));
  const listen = (): void => {
    if (isWanted) process.prependListener("unhandledRejection", listener);
  };
  const listener = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") > 1 || rescue(reason)) return;
    // Our listener has made it count as handled, so Bun gets it again, without that listener.
    process.off("unhandledRejection", listener);
    void Promise.reject(reason);
    setImmediate(listen);
  };
  listen();
  return () => {
    isWanted = false;
    process.off("unhandledRejection", listener);
  };
}

export const bunLifecycle: Lifecycle = {
  ...nodeLifecycle,
  rescueErrors(rescue) {
    const isFatal = !process.execArgv.some((word) => word === "--watch" || word === "--hot");
    const ask = (error: unknown): boolean => rescue(error, isFatal);
    const stops = [nodeLifecycle.rescueErrors(ask), rescueRejections(ask)];
    return () => {
      for (const stop of stops) stop();
    };
  },
  beforeJoiningWorkers: undefined,
  finishOutput: () => flushBoth(flush),
  stdioResetSymbol: undefined,
};
