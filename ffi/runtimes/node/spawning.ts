import { link, linker } from "../../posix/libc/link.ts";
import type { Spawning } from "../spawning.ts";

const SYMBOLS = {
  uv_default_loop: "-> u64",
  uv_walk: "u64 u64 buffer -> void",
  uv_handle_get_type: "u64 -> i32",
  uv_is_active: "u64 -> i32",
  uv_process_get_pid: "u64 -> i32",
} as const;
const UV_PROCESS = 10;

let uv: ReturnType<typeof link<typeof SYMBOLS>> | undefined;

/** Asks libuv, because Node's own lists leave out a child after `unref()`. */
function awaitedChildren(): number[] {
  uv ??= link(SYMBOLS);
  const { uv_default_loop, uv_walk, uv_handle_get_type, uv_is_active, uv_process_get_pid } = uv;
  for (let capacity = 64; ; ) {
    const list = new BigUint64Array(2 + capacity);
    list[0] = BigInt(capacity);
    uv_walk(uv_default_loop(), linker().lookup("sigwire2_collect"), list);
    const count = Number(list[1]);
    if (count <= capacity) {
      return [...list.subarray(2, 2 + count)]
        .filter((handle) => uv_handle_get_type(handle) === UV_PROCESS && uv_is_active(handle) !== 0)
        .map((handle) => uv_process_get_pid(handle));
    }
    capacity = count;
  }
}

export const nodeSpawning: Spawning = {
  environment: () => undefined,
  awaitedChildren,
  setBackgroundTimeout: (callback, ms) => setTimeout(callback, ms).unref(),
};
