// A set of signals is a bigint in which signal n is bit n - 1, as in the kernel.
import { abi, isLinux } from "../abi/index.ts";
import { check, libc, osError } from "./index.ts";

export function bit(signum: number): bigint {
  return 1n << BigInt(signum - 1);
}

export function has(signals: bigint, signum: number): boolean {
  return (signals & bit(signum)) !== 0n;
}

export function setOf(signums: Iterable<number | undefined>): bigint {
  let signals = 0n;
  for (const signum of signums) if (signum !== undefined) signals |= bit(signum);
  return signals;
}

export function members(signals: bigint): number[] {
  const signums: number[] = [];
  for (let half = 0; half < 64; half += 32) {
    for (let rest = Number(BigInt.asIntN(32, signals >> BigInt(half))); rest !== 0; rest &= rest - 1) {
      signums.push(half + 32 - Math.clz32(rest & -rest));
    }
  }
  return signums;
}

/** A `sigset_t`, with room to spare on macOS. */
export function toSigset(signals: bigint): BigUint64Array {
  const sigset = new BigUint64Array(Math.ceil(abi.sigsetSize / 8));
  sigset[0] = signals;
  return sigset;
}

/** Changes the calling thread's mask and returns the one it had. */
export function changeThreadMask(how: number, signals: bigint): bigint {
  const before = toSigset(0n);
  // On macOS, sigprocmask would change every thread.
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
