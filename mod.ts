/**
 * POSIX signals for Bun, Deno and Node, including the sender of each signal, real-time signals, masks, timers, and a
 * Ctrl-C that works while JavaScript is busy.
 *
 * Handlers run on the main thread, and only at a safe point. The safe points are the event loop, `checkSignals()`, and
 * the calls whose documentation says that they are one.
 *
 * @example
 * ```ts
 * import { on, onShutdown } from "sigwire";
 * on("SIGHUP", (_, info) => console.log(`reload, asked by pid ${info.pid}`));
 * onShutdown(() => console.log("cleaning up"));
 * ```
 *
 * @module
 */
export { type ExitStatus, OSError, type Supports, UnsupportedError } from "./ffi/index.ts";
export * from "./src/core/constants.ts";
export { checkSignals } from "./src/core/dispatch.ts";
export { type DieOptions, dieBy } from "./src/core/ending.ts";
export { ItimerError, KeyboardInterrupt, SignalError } from "./src/core/errors.ts";
export { parseSignal, signalName, strsignal, validSignals } from "./src/core/names.ts";
export { supports } from "./src/core/supports.ts";
export type { Disposition, ForeignHandler, Handler, Signal, SignalInfo, SignalSet } from "./src/core/types.ts";
export { exitAs } from "./src/processes/exit-as.ts";
export { type KillTreeOptions, killTree } from "./src/processes/kill-tree.ts";
export { onParentDeath, type ParentDeathOptions } from "./src/processes/on-parent-death.ts";
export { reapOrphans } from "./src/processes/reap-orphans.ts";
export { type Supervised, supervise } from "./src/processes/supervise.ts";
export type { SuperviseOptions } from "./src/processes/supervise-options.ts";
export { tieTree } from "./src/processes/tie-tree.ts";
export { defaultIntHandler, getsignal, installDefaultHandlers, siginterrupt, signal } from "./src/signal/handlers.ts";
export { pthreadSigmask, sigpending, sigprocmask } from "./src/signal/masks.ts";
export {
  kill,
  pidfdOpen,
  pidfdSendSignal,
  pthreadKill,
  pthreadSelf,
  raiseSignal,
  sigqueue,
} from "./src/signal/send.ts";
export { readSignalfd, signalfd } from "./src/signal/signalfd.ts";
export { alarm, getitimer, setitimer } from "./src/signal/timers.ts";
export { pause, sigtimedwait, sigwait, sigwaitinfo } from "./src/signal/waits.ts";
export { setWakeupFd, type WakeupFdOptions } from "./src/signal/wakeup-fd.ts";
export { type AbortSubscription, abortOn } from "./src/toolkit/abort-on.ts";
export { blocked } from "./src/toolkit/blocked.ts";
export { exitOnBrokenPipe } from "./src/toolkit/exit-on-broken-pipe.ts";
export { type Flag, flag } from "./src/toolkit/flag.ts";
export { type InterruptibleOptions, interruptible } from "./src/toolkit/interruptible.ts";
export { type OnOptions, on } from "./src/toolkit/on.ts";
export { type ExitHookOptions, type ExitInfo, onExit } from "./src/toolkit/on-exit.ts";
export { type CleanupContext, onShutdown, type ShutdownOptions } from "./src/toolkit/on-shutdown.ts";
export { onSuspend, type SuspendHooks } from "./src/toolkit/on-suspend.ts";
export { printStackOn } from "./src/toolkit/print-stack-on.ts";
export { type ShutdownRequest, type ShutdownResult, shutdown } from "./src/toolkit/shutdown.ts";
export { type SignalStream, type StreamOptions, stream } from "./src/toolkit/stream.ts";
export type { Subscription } from "./src/toolkit/subscription.ts";
export { type WaitForOptions, waitFor } from "./src/toolkit/wait-for.ts";
