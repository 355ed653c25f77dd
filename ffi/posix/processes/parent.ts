// Detects the exit of the parent or of another process. A thread waits on a pidfd or kqueue, and then sends SIGCHLD to
// this process, which is harmless if the signal is not handled. For the parent, PR_SET_PDEATHSIG is only the fallback,
// because setuid() and setgid() clear it.

import { pollForExit, watchIdentity } from "../../base/polling.ts";
import { shared } from "../../base/shared.ts";
import type { Watch } from "../../interface/processes.ts";
import { C, isLinux, SYS } from "../abi/index.ts";
import { SIG } from "../abi/signals.ts";
import { createSocketPair } from "../libc/descriptors.ts";
import { check, errnoOf, libc, osError } from "../libc/index.ts";
import { errno } from "../libc/link.ts";
import { trampoline } from "../native/index.ts";
import { calls, DARWIN, LINUX } from "./calls.ts";
import { hasTable, table } from "./table.ts";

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

/** Returns a descriptor that becomes readable when the process ends, or -1 if it has none. It may have ended already. */
function openProcess(pid: number): number {
  if (isLinux) return libc.pidfd_open(SYS.pidfd_open, pid, 0);
  try {
    return openKqueue(pid);
  } catch {
    return -1;
  }
}

function poll(pid: number, onGone: () => void): Watch {
  const isUnused = (): boolean => libc.kill(pid, 0) !== 0 && errno() === errnoOf("ESRCH");
  const hasEnded = watchIdentity(hasTable() ? table : undefined, pid);
  return pollForExit(() => isUnused() || hasEnded(), onGone);
}

export function watchProcess(pid: number, onGone: () => void): Watch {
  const [socket, farEnd] = createSocketPair();
  const fd = openProcess(pid);
  const hasEnded = fd >= 0 && libc.poll(new Int32Array([fd, C.POLLIN]), 1n, 0) > 0;
  if (fd < 0 || hasEnded || trampoline().call.watch_exit(fd, farEnd) !== 0) {
    for (const open of [socket, farEnd, fd]) if (open >= 0) libc.close(open);
    return hasEnded ? { check: onGone, close() {} } : poll(pid, onGone);
  }
  return {
    check: () => void (libc.read(socket, new Uint8Array(1), 1n) > 0 && onGone()),
    close: () => void libc.close(socket),
  };
}
