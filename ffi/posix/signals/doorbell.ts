// The descriptor through which the trampoline wakes the event loop. It carries no information: records
// are in shared memory, and at most one byte is ever under way.
import type { Watcher } from "../../runtimes/linking.ts";
import { createPipe, createSocketPair } from "../libc/descriptors.ts";
import { runtime } from "../../base/host.ts";
import { libc } from "../libc/index.ts";
import { linker } from "../libc/link.ts";
import { allocated, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";

/** `wake` must clear `rung` before it looks for work. */
export function openDoorbell(wake: () => void): Watcher {
  const { words } = trampoline();
  const { adapter, lookup } = linker();
  // A pipe is a little quicker, but Bun can only watch a socket.
  const [readFd, writeFd] = runtime === "bun" ? createSocketPair() : createPipe(true);
  const watcher = adapter.watch(readFd, wake, {
    lookup,
    allocate: (size) => allocated(libc.calloc(1n, BigInt(size))),
    read: (fd, into) => void libc.read(fd, into, BigInt(into.length)),
    close: (fd) => void libc.close(fd),
  });
  Atomics.store(words, WORD.bell_fd, writeFd);
  Atomics.store(words, WORD.rung, 0);
  return {
    keepAlive: watcher.keepAlive,
    close(): void {
      Atomics.store(words, WORD.bell_fd, -1);
      libc.close(writeFd);
      watcher.close();
    },
  };
}

/** Marks work as due and has the event loop come for it. */
export function ringDoorbell(): void {
  const { words } = trampoline();
  Atomics.store(words, WORD.due, 1);
  if (Atomics.exchange(words, WORD.rung, 1) === 0) libc.write(words[WORD.bell_fd] as number, new Uint8Array(1), 1n);
}
