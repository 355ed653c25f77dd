import { createPipe } from "../posix/libc/descriptors.ts";
import { libc, osError } from "../posix/libc/index.ts";
import { trampoline } from "./index.ts";

let started = false;

/** Starts the thread of posix/background.c, unless it runs. */
export function startBackgroundThread(): void {
  if (started) return;
  const fds = createPipe(true);
  const error = trampoline().call.start_background_thread(...fds);
  if (error !== 0) for (const fd of fds) libc.close(fd);
  if (error > 0) throw osError(error, "pthread_create");
  started = true;
}
