// The calling thread's mask and pending signals.

import { abi, isLinux } from "../abi/index.ts";
import { check, libc, osError } from "./index.ts";

/** Returns a `sigset_t`. On macOS, the buffer is larger than that type. */
export function toSigset(signals: bigint): BigUint64Array {
  const sigset = new BigUint64Array(Math.ceil(abi.sigsetSize / 8));
  sigset[0] = signals;
  return sigset;
}

/** Changes the calling thread's mask and returns the one it had. */
export function changeThreadMask(how: number, signals: bigint): bigint {
  const before = toSigset(0n);
  // On macOS, sigprocmask would change the mask of every thread.
  if (isLinux) check(libc.sigprocmask(how, toSigset(signals), before), "sigprocmask");
  else {
    const error = libc.pthread_sigmask(how, toSigset(signals), before);
    if (error !== 0) throw osError(error, "pthread_sigmask");
  }
  return before[0] as bigint;
}

export function pendingInKernel(): bigint {
  const pending = toSigset(0n);
  check(libc.sigpending(pending), "sigpending");
  return pending[0] as bigint;
}
