// Asks the runtime which of this process's children it will wait for, so that their wait statuses are left alone.

import { isBun, isDeno } from "../../base/host.ts";
import type { Linked } from "../../runtimes/linking/binding.ts";
import { link, linker } from "../libc/link.ts";
import { PREFIX } from "../native/index.ts";
import { BOTH, LINUX, numbersIn, waitFor } from "./calls.ts";

const LIBUV = {
  uv_default_loop: { args: [], returns: "u64" },
  uv_walk: { args: ["u64", "u64", "buffer"], returns: "void" },
  uv_handle_get_type: { args: ["u64"], returns: "i32" },
  uv_is_active: { args: ["u64"], returns: "i32" },
  uv_process_get_pid: { args: ["u64"], returns: "i32" },
} as const;
const UV_PROCESS = 10;

const uv: Linked<typeof LIBUV> = /* @__PURE__ */ link(LIBUV);

/** This asks libuv, because Node's own lists leave out a child after `unref()`. */
function childrenOfLibuv(): number[] {
  for (let capacity = 64; ; ) {
    const list = new BigUint64Array(2 + capacity);
    list[0] = BigInt(capacity);
    uv.uv_walk(uv.uv_default_loop(), linker().lookup(`${PREFIX}collect`), list);
    const count = Number(list[1]);
    if (count <= capacity) {
      return [...list.subarray(2, 2 + count)]
        .filter((handle) => uv.uv_handle_get_type(handle) === UV_PROCESS && uv.uv_is_active(handle) !== 0)
        .map((handle) => uv.uv_process_get_pid(handle));
    }
    capacity = count;
  }
}

/** Bun and Deno hold a pidfd for each child that they wait for. Any other kind of descriptor makes waitid fail. */
function zombiesWithPidfd(): number[] | undefined {
  return numbersIn("/proc/self/fd")?.flatMap((fd) => {
    const change = waitFor(LINUX.P_PIDFD, fd, BOTH.WEXITED | LINUX.WNOWAIT);
    return typeof change === "object" ? [change.pid] : [];
  });
}

/**
 * On Linux, returns the ids of at least those zombies of the main thread that the runtime has yet to wait for. Returns
 * undefined if that cannot be found out now.
 */
export function awaitedChildren(): number[] | undefined {
  return isBun || isDeno ? zombiesWithPidfd() : childrenOfLibuv();
}
