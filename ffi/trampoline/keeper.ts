import { createPipe } from "../posix/libc/descriptors.ts";
import { libc, osError } from "../posix/libc/index.ts";
import { trampoline } from "./index.ts";

let started = false;

/** Starts the thread of keeper.c, unless it runs. */
export function startKeeper(): void {
  if (started) return;
  const fds = createPipe(true);
  const error = trampoline().call.start_keeper(...fds);
  if (error !== 0) for (const fd of fds) libc.close(fd);
  if (error > 0) throw osError(error, "pthread_create");
  started = true;
}
