import type { Sending } from "../interface/sending.ts";
import { SYS } from "./abi/index.ts";
import { namesOf, refuseReserved } from "./abi/signals.ts";
import { check, errnoOf, libc, osError } from "./libc/index.ts";
import { adoptDescriptor } from "./libc/node-fs.ts";
import { trampoline } from "./native/index.ts";
import { catchUpOnRealtime } from "./signals/kernel-masks.ts";

function currentThread(): bigint {
  // Loading the trampoline registers the thread.
  trampoline();
  return libc.pthread_self();
}

function sendToThread(thread: bigint, signum: number, syscall: string): void {
  refuseReserved(signum);
  const isValid = signum === 0 || namesOf(signum).length > 0;
  const error = isValid ? trampoline().call.thread_kill(thread, signum) : errnoOf("EINVAL");
  if (error !== 0) throw osError(error, syscall);
}

/** A signal that the process has sent to itself is in the queue when this returns. */
function checkSent(result: number, syscall: string, target: number): void {
  check(result, syscall, target);
  catchUpOnRealtime();
}

export const sending: Sending = {
  kill: (pid, signum) => checkSent(libc.kill(pid, signum), "kill", pid),
  raise: (signum) => sendToThread(currentThread(), signum, "raise"),
  sigqueue: (pid, signum, value) => checkSent(libc.sigqueue(pid, signum, BigInt(value >>> 0)), "sigqueue", pid),
  currentThread,
  killThread: (thread, signum) => sendToThread(thread, signum, "pthread_kill"),
  openPidfd: (pid) => adoptDescriptor(check(libc.pidfd_open(SYS.pidfd_open, pid, 0), "pidfd_open", pid)),
  killPidfd(pidfd, signum, flags) {
    checkSent(libc.pidfd_send_signal(SYS.pidfd_send_signal, pidfd, signum, null, flags), "pidfd_send_signal", pidfd);
  },
};
