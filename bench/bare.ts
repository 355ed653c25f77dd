// The least that any library like sigwire must do at start-up: call libc once, and get a way to wake the event loop.
// This module does each in the quickest way known, and handles no signal. Its constants are those of Linux.
const fds = new Int32Array(2);

function onBun(): void {
  const { dlopen } = process.getBuiltinModule("bun:ffi") as typeof import("bun:ffi");
  const { symbols } = dlopen("libc.so.6", { socketpair: { args: ["i32", "i32", "i32", "ptr"], returns: "i32" } });
  symbols.socketpair(1, 1, 0, fds);
  const socket = { open: (opened: { unref(): void }): void => opened.unref(), data: (): void => {} };
  void Bun.connect({ fd: fds[0], socket } as never);
}

function onDeno(): void {
  const { symbols } = Deno.dlopen("libc.so.6", { pipe: { type: "pointer" }, poll: { type: "pointer" } });
  new Deno.UnsafeFnPointer(symbols.pipe as never, { parameters: ["buffer"], result: "i32" }).call(fds);
  const poll = { parameters: ["buffer", "u64", "i32"], result: "i32", nonblocking: true } as const;
  // The timeout is 0, because no public API can stop the wait from keeping the process alive.
  void new Deno.UnsafeFnPointer(symbols.poll as never, poll).call(Int32Array.of(fds[0] as number, 1), 1n, 0);
}

function onNode(): void {
  // This loads koffi's addon without the JavaScript that finds and wraps it.
  const addon = `node_modules/@koromix/koffi-linux-${process.arch}/linux_${process.arch}/koffi.node`;
  const loaded = { exports: {} as typeof import("koffi") };
  process.dlopen(loaded, decodeURIComponent(new URL(addon, import.meta.url).pathname));
  // This call stands in for setting up a handle of libuv, which also takes one call.
  loaded.exports.load(null).func("pipe", "int", ["void *"])(fds);
}

export const setUp: () => void = typeof Bun !== "undefined" ? onBun : typeof Deno !== "undefined" ? onDeno : onNode;
