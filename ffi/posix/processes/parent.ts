// Detects the parent's exit. A thread waits on a pidfd or kqueue for the parent, and then sends SIGCHLD to this
// process, which is harmless if the signal is not handled. PR_SET_PDEATHSIG is only the fallback, because setuid() and
// setgid() clear it.

import { shared } from "../../base/shared.ts";
import type { Watch } from "../../interface/processes.ts";
import { isLinux, SYS } from "../abi/index.ts";
import { SIG } from "../abi/signals.ts";
import { check, libc, osError } from "../libc/index.ts";
import { errno } from "../libc/link.ts";
import { trampoline } from "../native/index.ts";
import { calls, DARWIN, LINUX } from "./calls.ts";

function openKqueue(pid: number): number {
  const fd = check(calls.kqueue(), "kqueue");
  // This is a struct kevent: a 64-bit id, a 16-bit filter, 16 bits of flags, and then the filter's own flags.
  const event = new Uint32Array([
    pid,
    0,
    (DARWIN.EVFILT_PROC & 0xffff) | (DARWIN.EV_ADD << 16),
    DARWIN.NOTE_EXIT,
    0,
    0,
    0,
    0,
  ]);
  if (calls.kevent(fd, event, 1, null, 0, null) === 0) return fd;
  const error = errno();
  libc.close(fd);
  throw osError(error, "kevent", pid);
}

function signalAtEnd(parent: number): void {
  const fd = isLinux ? libc.pidfd_open(SYS.pidfd_open, parent, 0) : openKqueue(parent);
  if (fd < 0) {
    // There is no pidfd before Linux 5.3 or in some sandboxes. PR_SET_PDEATHSIG also fires when a thread of the parent
    // exits, but the watch's `check` ignores that, because getppid() is unchanged.
    check(calls.set_option(LINUX.PR_SET_PDEATHSIG, BigInt(SIG.SIGCHLD)), "prctl");
    return;
  }
  const error = trampoline().call.watch_parent(fd, parent);
  if (error === 0) return;
  libc.close(fd);
  throw osError(error, "pthread_create");
}

export function watchParent(onGone: () => void): Watch {
  const watched = shared("parent", { pid: 0 });
  // getppid() always returns 0 if the parent is outside this PID namespace.
  const parent = calls.getppid();
  const isGone = (): boolean => calls.getppid() !== parent;
  try {
    if (parent !== 0 && watched.pid !== parent) signalAtEnd(parent);
    watched.pid = parent;
  } catch (error) {
    if (!isGone()) throw error;
  }
  return { check: () => void (isGone() && onGone()), close() {} };
}
