// An engine makes system calls of its own whenever it collects garbage or compiles code, which can be right after a
// call through its FFI. This program does on purpose, after every such call, what the engine does once in a while.
import { scenario } from "./support/scenario.js";

scenario(
  "a call's error is its own, although errno is replaced before JavaScript goes on",
  ({ s, b, assert, fails, process, require, runtime }) => {
    let disturbances = 0;
    let replaceErrno;
    const disturbed = (call) =>
      function (...args) {
        const result = call.apply(this, args);
        if (replaceErrno?.() === -1) disturbances++;
        return result;
      };
    const path = new TextEncoder().encode("/no/such/file\0");
    const library = process.platform === "linux" ? "libc.so.6" : "/usr/lib/libSystem.B.dylib";
    let access;
    if (runtime === "bun") {
      const ffi = process.getBuiltinModule("bun:ffi");
      access = ffi.dlopen(library, { access: { args: ["ptr", "i32"], returns: "i32" } }).symbols.access;
      const { CFunction } = ffi;
      ffi.CFunction = (definition) => disturbed(CFunction(definition));
    } else if (runtime === "deno") {
      access = Deno.dlopen(library, { access: { parameters: ["buffer", "i32"], result: "i32" } }).symbols.access;
      Deno.UnsafeFnPointer.prototype.call = disturbed(Deno.UnsafeFnPointer.prototype.call);
    } else {
      access = require("koffi").load(null).func("int access(void *, int)");
      const { dlopen } = process;
      process.dlopen = (addon, ...rest) => {
        dlopen(addon, ...rest);
        const koffi = addon.exports;
        addon.exports = { ...koffi, decode: (...args) => disturbed(koffi.decode(...args)) };
      };
    }
    s.signal("SIGALRM", () => {});
    replaceErrno = () => access(path, 0);

    fails(() => s.kill(0x7ffffffe, 0), "OSError ESRCH");
    // The trampoline's loader has called `close` before there was a trampoline to call it through.
    fails(() => b.close(999_999), "OSError EBADF");
    // The last argument of `open` is variadic.
    fails(() => b.open("/dev/null/file", 0), "OSError ENOTDIR");
    // Each sleep fails with EINTR, which is no error.
    s.setitimer(s.ITIMER_REAL, 0.002, 0.002);
    for (let round = 0; round < 10; round++) s.pause();
    s.setitimer(s.ITIMER_REAL, 0);
    assert.ok(disturbances > 3, `errno was replaced ${disturbances} times`);
  },
);
