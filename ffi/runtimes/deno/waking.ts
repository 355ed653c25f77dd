import { createPipe } from "../../posix/libc/descriptors.ts";
import { libc } from "../../posix/libc/index.ts";
import { watchSocket } from "../node/waking.ts";
import type { Watcher } from "../waking.ts";
import { denoReloads, denoWasGiven } from "./command.ts";
import { watchThroughRelay } from "./posix/relay.ts";

/**
 * A reload drops the program without another turn of its event loop, so a relay that was waiting for
 * one would sleep for good. A socket leaves nothing behind, but loading node:net takes about 30 ms.
 * @rare
 */
function watchAcrossReloads(wake: () => void): Watcher {
  const [readFd, writeFd] = createPipe(true);
  try {
    return { ...watchSocket(readFd, wake), writeFd };
  } catch {
    // Older versions of Deno cannot adopt a descriptor.
    libc.close(readFd);
    libc.close(writeFd);
    return watchThroughRelay(wake);
  }
}

export function watchOnDeno(wake: () => void): Watcher {
  const reloads = denoReloads() && !denoWasGiven("test");
  return reloads ? watchAcrossReloads(wake) : watchThroughRelay(wake);
}
