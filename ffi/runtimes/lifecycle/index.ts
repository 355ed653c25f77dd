// The moments at which a program ends, and its standard streams, as each runtime has them.

import { isBun, isDeno } from "../../base/host.ts";
import { denoLifecycle } from "./deno.ts";
import { bunLifecycle, nodeLifecycle } from "./node-and-bun.ts";

/** `isFatal` is false under a watcher that outlives a failed program, and that an exit would end. */
export type Rescue = (error: unknown, isFatal: boolean) => boolean;

export interface Lifecycle {
  /** Calls `finish` when the event loop has run dry. It returns whether it ran any of the program's code. */
  onNaturalEnd(finish: () => boolean): void;
  /** Calls `listener` with an error that nothing has handled and that is about to end the program. */
  onFatalError(listener: (error: unknown) => void): void;
  /**
   * Asks `rescue` about such an error or rejection first, until the returned function is called. If it says
   * yes, the runtime prints nothing and the program goes on. One at a time.
   */
  rescueErrors(rescue: Rescue): () => void;
  /** Calls `listener` when the program's JavaScript has ended. Under `deno run --watch` and `deno test` the process goes on. */
  onTeardown(listener: () => void): void;
  /**
   * Present if an exit waits for workers, also for one that is in a system call. Call right before an exit;
   * `listener` gets the exit code once the exit listeners have run and the profiles are written.
   */
  readonly beforeJoiningWorkers: ((listener: (code: number) => void) => void) | undefined;
  /** Waits for the writes to a pipe that the runtime has queued. */
  finishOutput(): Promise<unknown>;
  /** The runtime's native function that gives the standard descriptors the modes that they had at its start. */
  readonly stdioResetSymbol: string | undefined;
  /** Whether the program may have put its terminal in raw mode. */
  mayBeRaw(): boolean;
  setRaw(raw: boolean): void;
}

export const lifecycle: Lifecycle = isBun ? bunLifecycle : isDeno ? denoLifecycle : nodeLifecycle;
