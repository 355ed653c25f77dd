// Loads the trampoline on Bun for Linux, with none of the code that other systems, runtimes and errors need.
import { isAtLeast } from "../ffi/base/version.ts";
import { C } from "../ffi/posix/abi/index.ts";
import { linuxOnly } from "../ffi/posix/abi/linux.ts";
import { cString } from "../ffi/posix/libc/link.ts";
import { type BunFfi, OLDEST_BUN } from "../ffi/runtimes/bun/linking.ts";
import { decode } from "../ffi/trampoline/decode.ts";
import { PREFIX } from "../ffi/trampoline/index.ts";
import { SIZE } from "../ffi/trampoline/layout.ts";
import { ownBuild, pathOfCopy } from "../ffi/trampoline/load.ts";

/** Addresses are numbers, and null is none. */
type Call = (...args: (number | bigint | ArrayBufferView | null)[]) => number;

export interface Native {
  /** `struct state`. */
  readonly words: Int32Array;
  /** A pair for the doorbell. */
  readonly sockets: Int32Array;
  /** The two functions of quick_start.c. */
  readonly begin: Call;
  readonly finish: Call;
}

/** Returns nothing if the trampoline was loaded before, or if anything fails. The general loader then says why. */
export function loadNative(): Native | undefined {
  if (!Bun.isMainThread || !isAtLeast(Bun.version, OLDEST_BUN)) return undefined;
  try {
    const ffi = process.getBuiltinModule("bun:ffi") as unknown as BunFfi;
    const { dlsym, dlopen, memfd_create, write, close, socketpair } = ffi.dlopen("libdl.so.2", {
      dlsym: { args: ["ptr", "ptr"], returns: "ptr" },
      dlopen: { args: ["ptr", "i32"], returns: "ptr" },
      memfd_create: { args: ["ptr", "u32"], returns: "i32" },
      write: { args: ["i32", "ptr", "u64"], returns: "i32" },
      close: { args: ["i32"], returns: "i32" },
      socketpair: { args: ["i32", "i32", "i32", "ptr"], returns: "i32" },
    }).symbols as Record<"dlsym" | "dlopen" | "memfd_create" | "write" | "close" | "socketpair", Call>;
    const find = (name: string): number => dlsym(null, cString(PREFIX + name));
    const bind = (name: string, args: string[], returns: string): Call =>
      ffi.CFunction({ ptr: find(name), args, returns }) as Call;
    if (find("state")) return undefined;

    const bytes = decode(ownBuild());
    const fd = memfd_create(cString("sigwire"), linuxOnly.MFD_CLOEXEC);
    const isWritten = write(fd, bytes, bytes.length) === bytes.length;
    const library = isWritten && dlopen(cString(pathOfCopy(0, fd)), C.RTLD_NOW | C.RTLD_GLOBAL);
    close(fd);
    if (!library || !bind("thread", ["i32"], "ptr")(1)) return undefined;

    const native = {
      words: new Int32Array(ffi.toArrayBuffer(find("state"), 0, SIZE.state)),
      sockets: new Int32Array(2),
      begin: bind("begin_quick_start", ["u64", "u64", "i32"], "i32"),
      finish: bind("finish_quick_start", ["u64", "u64", "i32"], "void"),
    };
    const type = C.SOCK_STREAM | C.O_CLOEXEC | C.O_NONBLOCK;
    return socketpair(C.AF_UNIX, type, 0, native.sockets) === 0 ? native : undefined;
  } catch {
    // This libc has no memfd_create.
    return undefined;
  }
}
