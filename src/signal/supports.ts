import { isLinux } from "../../ffi/posix/abi/index.ts";
import { isSupported, runtime } from "../../ffi/base/host.ts";

/** The features that vary by platform and runtime. */
export interface Supports {
  /** `signalfd` and `readSignalfd`. */
  readonly signalfd: boolean;
  /** Real-time signals and `sigqueue`. */
  readonly realtime: boolean;
  /** `pidfdOpen` and `pidfdSendSignal`, which also need Linux 5.3. */
  readonly pidfd: boolean;
  /** `sigwaitinfo` and `sigtimedwait`. */
  readonly sigwaitinfo: boolean;
  /** Whether `interruptible` can stop code by a signal, and not only by a timeout. */
  readonly interruptBySignal: boolean;
}

/** What works here. A call that does not throws `UnsupportedError`. */
export const supports: Supports = Object.freeze({
  signalfd: isLinux,
  realtime: isLinux,
  pidfd: isLinux,
  sigwaitinfo: isLinux,
  interruptBySignal: isSupported && runtime !== "deno",
});
