// Hides how the runtimes differ in the ways that a program ends, and in their standard streams.

import { isBun, isDeno } from "../../base/host.ts";
import { denoLifecycle } from "./deno.ts";
import { bunLifecycle, nodeLifecycle } from "./node-and-bun.ts";

/**
 * Takes over an uncaught error by returning a function, and must change nothing itself. That function is only called
 * if the program does not handle the error, which may not be known yet. `isFatal` is false under a watcher that
 * survives a failed program, but that an exit would end.
 */
export type Rescue = (error: unknown, isFatal: boolean) => (() => void) | undefined;

export interface Lifecycle {
  /** Calls `finish` when the event loop has no work left. `finish` returns whether it ran any of the program's code. */
  onNaturalEnd(finish: () => boolean): void;
  /** Offers each uncaught error to `rescue` from now on, unless the `rescue` of `rescueErrors` takes it over. */
  onFatalError(rescue: Rescue): void;
  /**
   * Offers each uncaught error or rejection to `rescue`, until the returned function is called. If `rescue` takes it
   * over, the runtime prints nothing and the program continues. Only one `rescue` may be set at a time.
   */
  rescueErrors(rescue: Rescue): () => void;
  /** Calls `listener` when the program has ended. Under `deno run --watch` and `deno test`, the process continues. */
  onTeardown(listener: () => void): void;
  /**
   * This is present if the runtime waits for workers when it exits, even for one that is in a system call. Call it
   * right before an exit. `listener` gets the exit code once the exit listeners have run and the profiles are written.
   */
  readonly beforeJoiningWorkers: ((listener: (code: number) => void) => void) | undefined;
  /** Whether a watcher may call the SIGTERM listeners and then replace the program, without running any microtask. */
  mayReloadAtOnce(): boolean;
  /** Waits for the writes to a pipe that the runtime has queued. */
  finishOutput(): Promise<unknown>;
  /** The symbol of the runtime's function that restores the standard file descriptors to their modes at start-up. */
  readonly stdioResetSymbol: string | undefined;
  /** Whether the program may have put its terminal in raw mode. */
  mayBeRaw(): boolean;
  setRaw(raw: boolean): void;
}

export const lifecycle: Lifecycle = isBun ? bunLifecycle : isDeno ? denoLifecycle : nodeLifecycle;
