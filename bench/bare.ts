// The yardstick for start-up: a module that only calls libc once and has the event loop watch a
// descriptor, each in the quickest public way known. It handles no signal. The numbers are Linux's.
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
  // With a timeout of 0, since no public call keeps the wait from holding the process.
  void new Deno.UnsafeFnPointer(symbols.poll as never, poll).call(Int32Array.of(fds[0] as number, 1), 1n, 0);
}

function onNode(): void {
  const koffi = process.getBuiltinModule("node:module").createRequire(import.meta.url)("koffi");
  koffi.load(null).func("pipe", "int", ["void *"])(fds);
  const { Socket } = process.getBuiltinModule("node:net");
  new Socket({ fd: fds[0] as number, readable: true, writable: false }).resume().unref();
}

export const on: () => void = typeof Bun !== "undefined" ? onBun : typeof Deno !== "undefined" ? onDeno : onNode;
