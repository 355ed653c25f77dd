// @bun
// @ts-self-types="../mod.ts"
var partCells = {};
var loadedParts = [];
// ffi/base/host.ts
function detectRuntime() {
  if ("Bun" in globalThis) return "bun";
  if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
  return globalThis.process?.versions?.node ? "node" : "unknown";
}
function forRuntime(parts) {
  return parts[runtime === "unknown" ? "node" : runtime];
}
// ffi/posix/abi/index.ts
function select() {
  if (isSupported) return os === "darwin" ? loadPart5().darwin : linux;
  return { ...linux, signals: { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } };
}
// ffi/base/errors.ts
function matchEveryCopy(Class, name) {
  const mark = /* @__PURE__ */ Symbol.for(`sigwire.${name}`);
  function value(error) {
    return this === Class ? mark in Object(error) : Function.prototype[Symbol.hasInstance].call(this, error);
  }
  Object.defineProperty(Class.prototype, mark, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, { value });
}
// ffi/base/version.ts
function isAtLeast(version, oldest) {
  const actual = version.split(".");
  const needed = oldest.split(".");
  for (let index = 0; index < needed.length; index++) {
    const lead = Number.parseInt(actual[index], 10) - Number(needed[index]);
    if (lead) return lead > 0;
  }
  return true;
}
// ffi/runtimes/node/koffi.ts
function startingPoints() {
  const here = import.meta.filename ?? (typeof __filename === "string" ? __filename : import.meta.url);
  return [here, process.argv[1]].filter((path2) => /^(\/|\\\\|\w+:)/.test(path2 ?? ""));
}
// ffi/posix/libc/link.ts
function cString(text2) {
  const bytes3 = new Uint8Array(text2.length + 1);
  for (let index = 0; index < text2.length; index++) {
    const code = text2.charCodeAt(index);
    if (code > 127) return new TextEncoder().encode(`${text2}\0`);
    bytes3[index] = code;
  }
  return bytes3;
}
// ffi/base/names.ts
function createNames(signals2) {
  const known = [];
  const find = (signum) => {
    const { SIGRTMIN: SIGRTMIN2 = 0, SIGRTMAX: SIGRTMAX2 = 0 } = signals2;
    if (signum > SIGRTMIN2 && signum < SIGRTMAX2) return [`SIGRTMIN+${signum - SIGRTMIN2}`];
    const names2 = [];
    for (const name in signals2) if (signals2[name] === signum) names2.push(name);
    return names2;
  };
  const namesOf2 = (signum) => {
    known[signum] ??= find(signum);
    return known[signum];
  };
  return { namesOf: namesOf2, nameOf: (signum) => namesOf2(signum)[0] ?? `SIG${signum}` };
}
// ffi/base/sets.ts
function bit(signum) {
  return 1n << BigInt(signum - 1);
}
function has(signals2, signum) {
  return (signals2 & bit(signum)) !== 0n;
}
// ffi/trampoline/decode.ts
function decode(build) {
  let text2 = "";
  for (const part of build) text2 += typeof part === "number" ? "A".repeat(part) : part;
  const { fromBase64 } = Uint8Array;
  if (fromBase64) return fromBase64(text2);
  return runtime === "deno" ? Uint8Array.from(atob(text2), (letter) => letter.charCodeAt(0)) : Buffer.from(text2, "base64");
}
// ffi/trampoline/load.ts
function ownBuild() {
  if (arch === "x64") return isLinux ? loadPart17().linux_x64_default : loadPart15().darwin_x64_default;
  return isLinux ? loadPart16().linux_arm64_default : loadPart14().darwin_arm64_default;
}
function pathOfCopy(number2, fd) {
  return `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number2)}${fd}`;
}
// ffi/base/shared.ts
function shared(name, initial) {
  if (!states.has(name)) states.set(name, initial);
  return states.get(name);
}
// ffi/runtimes/node/emitter.ts
function quietly(change2) {
  state2.ownChanges++;
  try {
    return change2();
  } finally {
    state2.ownChanges--;
  }
}
function isReported(name) {
  return state2.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
}
function emitter() {
  return process;
}
function plainMethods() {
  let holder = process;
  while (!Object.hasOwn(holder, "setMaxListeners")) holder = Object.getPrototypeOf(holder);
  return holder;
}
function listenersOf(name) {
  return Object.getPrototypeOf(process).listeners.call(process, name);
}
function othersListenOnProcess(name) {
  for (const listener of listenersOf(name)) if (!state2.placeholders.has(listener)) return true;
  return false;
}
function addPlaceholder(name, listener) {
  state2.placeholders.add(listener);
  if (!listenersOf(name).includes(listener)) quietly(() => plainMethods().on.call(process, Object(name), listener));
}
function watchAdding(adding2) {
  const hook = (name, listener) => {
    if (!isReported(name)) return;
    adding2(name);
    if (!state2.placeholders.has(listener)) return;
    queueMicrotask(() => {
      if (listenersOf(name).filter((other) => other === listener).length > 1)
        quietly(() => emitter().off(name, listener));
    });
  };
  const watch4 = () => {
    if (!listenersOf("newListener").includes(hook)) emitter().prependListener("newListener", hook);
  };
  watch4();
  return watch4;
}
function othersWatchAdding() {
  return listenersOf("newListener").length > 1;
}
function wrapMethod(owner, key, around) {
  const original = owner[key];
  function value(...args) {
    if (!isReported(args.length === 0 ? "SIG" : args[0])) return original.apply(this, args);
    let result;
    const proceed = () => {
      result = quietly(() => original.apply(this, args));
    };
    around(args[0], proceed, args[1]);
    return result;
  }
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}
// ffi/runtimes/node/listeners.ts
function createPlaceholder(name, onCall) {
  const listener = (_name, signum) => onCall(typeof signum === "number");
  const add = () => addPlaceholder(name, listener);
  return {
    add,
    pin() {
      add();
      const passing = () => {
      };
      quietly(() => process.on(name, passing).off(name, passing));
    },
    remove: () => loadPart4().removePlaceholder(name, listener)
  };
}
// ffi/runtimes/bun/listeners.ts
function watchBunListeners({ adding: adding2, removing: removing2 }) {
  const watchAgain = watchAdding(adding2);
  for (const key of ["off", "removeListener", "removeAllListeners"]) {
    wrapMethod(process, key, (name, proceed) => {
      removing2(name, proceed);
      watchAgain();
    });
  }
}
// ffi/posix/signals/doorbell.ts
function openDoorbell(words2, watch4, onWake2) {
  const watcher = watch4(() => {
    Atomics.store(words2, RUNG, 0);
    onWake2();
  });
  Atomics.store(words2, WORD.bell_fd, watcher.writeFd);
  Atomics.store(words2, RUNG, 0);
  state4.watcher = watcher;
  watcher.expectSignals?.(false);
  return watcher;
}
function silenceDoorbell(words2) {
  Atomics.store(words2, RUNG, 1);
}
// ffi/posix/signals/queue.ts
function openQueue(words2) {
  state6.words = words2;
}
// ffi/posix/sharing/index.ts
function followRuntime(hooks, isUntouched2) {
  table.hooks = hooks;
  return {
    adding: (name) => isUntouched2(name) || loadPart4().adding(name),
    removing: (name, remove) => isUntouched2(name) ? remove() : loadPart4().removing(name, remove)
  };
}
// ffi/posix/signals/quick-start.ts
function isUntouched(name) {
  const signum = name && signals[name];
  return !quickStart.isOver && !!signum && !has(quickStart.handled | quickStart.observed, signum);
}
// ffi/posix/signals/flags.ts
function dropFlags() {
  if (watchedWords.size > 0) loadPart4().removeEveryFlag();
}
// ffi/runtimes/bun/waking.ts
function watchSocketPair(fd, writeFd, wake2) {
  let socket;
  let alive = false;
  const keepAlive2 = (wanted2) => {
    alive = wanted2;
    if (wanted2) socket?.ref();
    else socket?.unref();
  };
  const open5 = (opened2) => {
    socket = opened2;
    keepAlive2(alive);
  };
  void Bun.connect({ fd, socket: { open: open5, data: wake2 } }).then(() => keepAlive2(alive));
  return { writeFd, keepAlive: keepAlive2, close: () => socket?.terminate() };
}
// src/core/once.ts
function once(action) {
  let done = false;
  return () => {
    if (done) return;
    done = true;
    action();
  };
}
// src/toolkit/subscription.ts
function subscription(end3, abort) {
  const close3 = once(() => {
    abort?.removeEventListener("abort", close3);
    end3();
  });
  abort?.addEventListener("abort", close3);
  return { close: close3, [DISPOSE]: close3 };
}
// src/signal/handlers.ts
function defaultIntHandler(_signum, info) {
  throw new KeyboardInterrupt(info);
}
// bun-start/native.ts
function loadNative() {
  if (!Bun.isMainThread || !isAtLeast(Bun.version, OLDEST_BUN)) return void 0;
  try {
    const ffi2 = process.getBuiltinModule("bun:ffi");
    const { dlsym, dlopen, memfd_create, write: write3, close: close3, socketpair } = ffi2.dlopen("libdl.so.2", {
      dlsym: { args: ["ptr", "ptr"], returns: "ptr" },
      dlopen: { args: ["ptr", "i32"], returns: "ptr" },
      memfd_create: { args: ["ptr", "u32"], returns: "i32" },
      write: { args: ["i32", "ptr", "u64"], returns: "i32" },
      close: { args: ["i32"], returns: "i32" },
      socketpair: { args: ["i32", "i32", "i32", "ptr"], returns: "i32" }
    }).symbols;
    const find = (name) => dlsym(null, cString(PREFIX + name));
    const bind2 = (name, args, returns) => ffi2.CFunction({ ptr: find(name), args, returns });
    if (find("state")) return void 0;
    const bytes3 = decode(ownBuild());
    const fd = memfd_create(cString("sigwire"), linuxOnly.MFD_CLOEXEC);
    const isWritten = write3(fd, bytes3, bytes3.length) === bytes3.length;
    const library = isWritten && dlopen(cString(pathOfCopy(0, fd)), C.RTLD_NOW | C.RTLD_GLOBAL);
    close3(fd);
    if (!library || !bind2("thread", ["i32"], "ptr")(1)) return void 0;
    const native2 = {
      words: new Int32Array(ffi2.toArrayBuffer(find("state"), 0, SIZE.state)),
      sockets: new Int32Array(2),
      begin: bind2("begin_quick_start", ["u64", "u64", "i32"], "i32"),
      finish: bind2("finish_quick_start", ["u64", "u64", "i32"], "void")
    };
    const type = C.SOCK_STREAM | C.O_CLOEXEC | C.O_NONBLOCK;
    return socketpair(C.AF_UNIX, type, 0, native2.sockets) === 0 ? native2 : void 0;
  } catch {
    return void 0;
  }
}
// bun-start/on.ts
function takeCharge({ words: words2, sockets }) {
  const watch4 = (ring) => watchSocketPair(sockets[0], sockets[1], ring);
  ownership.doorbell = openDoorbell(words2, watch4, (...args) => loadPart55().wake(...args));
  openQueue(words2);
  watchBunListeners(followRuntime({ onEmit: (...args) => loadPart4().onEmit(...args), retake: (...args) => loadPart4().retake(...args), endQuickStart: (...args) => loadPart4().endQuickStart(...args) }, isUntouched));
  process.on("exit", () => {
    dropFlags();
    silenceDoorbell(words2);
  });
  process.on("beforeExit", () => {
    if (Atomics.load(words2, WORD.due) || Atomics.load(words2, WORD.backlog)) loadPart55().finishWork();
  });
}
function handle({ begin: begin2, finish }, wanted2, added) {
  if (quickStart.isOver || othersWatchAdding()) return false;
  for (const signum in added) if (othersListenOnProcess(added[signum])) return false;
  if (!begin2(wanted2, wanted2, 1)) return false;
  quickStart.handled |= wanted2;
  quickStart.observed |= wanted2;
  try {
    for (const signum in added) {
      const placeholder = createPlaceholder(added[signum], (real) => loadPart4().onPlaceholderCall(+signum, real));
      quickStart.placeholders[signum] = placeholder;
      placeholder.add();
    }
  } finally {
    finish(wanted2, wanted2, 1);
  }
  return true;
}
function subscribeFirst(signals2, call) {
  const added = [];
  let wanted2 = 0n;
  for (const signal2 of signals2) {
    const signum = typeof signal2 === "string" ? Signals[signal2] : signal2;
    if (!ORDINARY.includes(signum) || table2.lists[signum]) return void 0;
    added[signum] = typeof signal2 === "string" ? signal2 : nameOf(signum);
    wanted2 |= bit(signum);
  }
  if (!ownership.doorbell) {
    native = loadNative();
    if (native) takeCharge(native);
  }
  if (!native) return void 0;
  const subscriber = { call, since: Atomics.load(native.words, WORD.head), closed: false };
  if (!handle(native, wanted2, added)) return void 0;
  for (const signum in added) table2.lists[signum] = [subscriber];
  table2.handled |= wanted2;
  return subscription(() => loadPart4().removeSubscriber(wanted2, subscriber));
}
function on2(signals2, handler, options = void 0) {
  const isPlain = runtime === "bun" && isLinux && typeof handler === "function" && options === void 0;
  const first = isPlain && subscribeFirst(Array.isArray(signals2) ? signals2 : [signals2], handler);
  return first || loadPart55().takeGeneralWay(signals2, handler, options);
}
// ffi/base/host.ts
var runtime = detectRuntime();
var os = runtime === "deno" ? Deno.build.os.replace("windows", "win32") : globalThis.process?.platform ?? "unknown";
var arch = runtime === "deno" ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64") : globalThis.process?.arch ?? "unknown";
var isSupported = runtime !== "unknown" && (os === "linux" || os === "darwin" || os === "win32") && (arch === "x64" || arch === "arm64");
// ffi/runtimes/bun/traits.ts
var bunTraits = {
  keptSignal: { name: "SIGPWR", use: "Bun's collector suspends threads with it" },
  liftsMasks: true,
  // Loading node:fs to look at the executable would take longer than the rest of the import.
  usesMusl: () => process.release.sourceUrl?.includes("-musl") ?? false,
  reloadsByExec: () => process.execArgv.includes("--watch")
};
// ffi/runtimes/traits.ts
var traits = forRuntime({ bun: bunTraits, deno: runtime === "deno" && loadPart1().denoTraits, node: runtime === "node" && loadPart2().nodeTraits });
// ffi/posix/abi/common.ts
var common = {
  ITIMER_REAL: 0,
  ITIMER_VIRTUAL: 1,
  ITIMER_PROF: 2,
  F_GETFD: 1,
  F_SETFD: 2,
  F_GETFL: 3,
  F_SETFL: 4,
  FD_CLOEXEC: 1,
  X_OK: 1,
  O_RDONLY: 0,
  O_WRONLY: 1,
  POLLIN: 1,
  POLLOUT: 4,
  POLLERR: 8,
  POLLHUP: 16,
  POLLNVAL: 32,
  AF_UNIX: 1,
  SOCK_STREAM: 1,
  RTLD_NOW: 2,
  TCSANOW: 0
};
// ffi/posix/abi/linux.ts
var linux = {
  signals: {
    SIGHUP: 1,
    SIGINT: 2,
    SIGQUIT: 3,
    SIGILL: 4,
    SIGTRAP: 5,
    SIGABRT: 6,
    SIGBUS: 7,
    SIGFPE: 8,
    SIGKILL: 9,
    SIGUSR1: 10,
    SIGSEGV: 11,
    SIGUSR2: 12,
    SIGPIPE: 13,
    SIGALRM: 14,
    SIGTERM: 15,
    SIGSTKFLT: 16,
    SIGCHLD: 17,
    SIGCONT: 18,
    SIGSTOP: 19,
    SIGTSTP: 20,
    SIGTTIN: 21,
    SIGTTOU: 22,
    SIGURG: 23,
    SIGXCPU: 24,
    SIGXFSZ: 25,
    SIGVTALRM: 26,
    SIGPROF: 27,
    SIGWINCH: 28,
    SIGIO: 29,
    SIGPWR: 30,
    SIGSYS: 31,
    SIGIOT: 6,
    SIGCLD: 17,
    SIGPOLL: 29
  },
  constants: {
    NSIG: 65,
    SIG_BLOCK: 0,
    SIG_UNBLOCK: 1,
    SIG_SETMASK: 2,
    SA_ONSTACK: 134217728,
    SA_RESTART: 268435456,
    SA_RESETHAND: 2147483648,
    SA_SIGINFO: 4,
    SA_NOCLDWAIT: 2,
    O_NONBLOCK: 2048,
    O_CLOEXEC: 524288,
    O_CREAT: 64,
    O_EXCL: 128,
    RTLD_GLOBAL: 256,
    RTLD_DEFAULT: 0,
    ICANON: 2
  },
  causes: {
    SI_USER: 0,
    SI_KERNEL: 128,
    SI_QUEUE: -1,
    SI_TIMER: -2,
    SI_MESGQ: -3,
    SI_ASYNCIO: -4,
    SI_SIGIO: -5,
    SI_TKILL: -6,
    SI_ASYNCNL: -60
  },
  errnos: "EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EAGAIN ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM ERANGE EDEADLK ENAMETOOLONG ENOLCK ENOSYS ENOTEMPTY ELOOP - ENOMSG EIDRM ECHRNG EL2NSYNC EL3HLT EL3RST ELNRNG EUNATCH ENOCSI EL2HLT EBADE EBADR EXFULL ENOANO EBADRQC EBADSLT - EBFONT ENOSTR ENODATA ETIME ENOSR ENONET ENOPKG EREMOTE ENOLINK EADV ESRMNT ECOMM EPROTO EMULTIHOP EDOTDOT EBADMSG EOVERFLOW ENOTUNIQ EBADFD EREMCHG ELIBACC ELIBBAD ELIBSCN ELIBMAX ELIBEXEC EILSEQ ERESTART ESTRPIPE EUSERS ENOTSOCK EDESTADDRREQ EMSGSIZE EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT ENOTSUP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN ETOOMANYREFS ETIMEDOUT ECONNREFUSED EHOSTDOWN EHOSTUNREACH EALREADY EINPROGRESS ESTALE EUCLEAN ENOTNAM ENAVAIL EISNAM EREMOTEIO EDQUOT ENOMEDIUM EMEDIUMTYPE ECANCELED ENOKEY EKEYEXPIRED EKEYREVOKED EKEYREJECTED EOWNERDEAD ENOTRECOVERABLE ERFKILL EHWPOISON",
  sigsetSize: 128,
  sigaction: { size: 152, sa_mask: 8, sa_flags: 136 },
  siginfo: { si_errno: 4, si_code: 8, si_pid: 16, si_uid: 20, si_status: 24, si_value: 24, si_band: 16 },
  termios: { c_lflag: 12 }
};
var linuxOnly = { SFD_CLOEXEC: 524288, SFD_NONBLOCK: 2048, MFD_CLOEXEC: 1 };
var realtime = { glibc: 34, musl: 35, last: 64 };
// ffi/posix/abi/index.ts
var isLinux = isSupported && os === "linux";
var abi = select();
var C = { ...common, ...abi.constants };
var firstRealtime = isLinux ? realtime[traits.usesMusl() ? "musl" : "glibc"] : void 0;
var lastRealtime = isLinux ? realtime.last : void 0;
// ffi/base/errors.ts
var OSError = class extends Error {
  /** The class's name. */
  name = "OSError";
  /** The error's symbol, such as `"EINVAL"`. */
  code;
  /** libc's number for the error, which is positive. */
  errno;
  /** The call that failed. */
  syscall;
  /** Makes an error from its message and libc's account of the failure. */
  constructor(message, details) {
    super(message);
    this.code = details.code;
    this.errno = details.errno;
    this.syscall = details.syscall;
  }
};
matchEveryCopy(OSError, "OSError");
var UnsupportedError = class extends Error {
  /** The class's name. */
  name = "UnsupportedError";
};
matchEveryCopy(UnsupportedError, "UnsupportedError");
// ffi/runtimes/bun/linking.ts
var OLDEST_BUN = "1.3.11";
// ffi/posix/numbers.ts
var signals = isLinux ? { ...abi.signals, SIGRTMIN: firstRealtime, SIGRTMAX: lastRealtime } : abi.signals;
var SIG = signals;
var names = createNames(signals);
var namesOf = names.namesOf;
var nameOf = names.nameOf;
var EVERY_SIGNAL = (1n << 64n) - 1n;
var REALTIME = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
// ffi/trampoline/load.ts
var LAYOUT_VERSION = 2;
// ffi/trampoline/layout.ts
var WORD = {
  due: 0,
  rung: 1,
  head: 2,
  tail: 3,
  backlog: 4,
  paused_workers: 5,
  epoch: 6,
  bell_fd: 7,
  wakeup_fd: 8,
  wakeup_errno: 9,
  loop_respects_mask: 10,
  die_on_broken_stdout: 11,
  stop_timers_on_exec: 12,
  grace_signal: 13,
  forced_by: 14,
  stop_requested: 15,
  terminal_fd: 16,
  arrived: 38,
  taken: 103,
  forwarded: 168,
  stopped_timers: 233,
  stopped_by: 1020,
  terminal_mode: 1032,
  ring: 1064
};
var SIZE = {
  state: 397472,
  thread: 72,
  record: 48,
  action: 24
};
// ffi/trampoline/index.ts
var PREFIX = `sigwire${LAYOUT_VERSION}_`;
// ffi/base/shared.ts
var KEY = /* @__PURE__ */ Symbol.for("sigwire.v2");
var states = globalThis[KEY] ?? /* @__PURE__ */ new Map();
Object.defineProperty(globalThis, KEY, { value: states });
// ffi/runtimes/node/emitter.ts
var state2 = shared("emitter", { ownChanges: 0, placeholders: /* @__PURE__ */ new WeakSet() });
// ffi/posix/signals/doorbell.ts
var RUNG = WORD.rung;
var state4 = shared("doorbell", { watcher: void 0 });
// ffi/posix/signals/queue.ts
var { due: DUE, head: HEAD, tail: TAIL, taken: TAKEN, ring: RING } = WORD;
var state6 = shared("queue", {
  /** The trampoline's memory once this thread reads the ring. Until then nothing is ever due. */
  words: new Int32Array(RING),
  /** For each signal, the position before which its records are dealt with. */
  settledUntil: []
});
// ffi/posix/sharing/index.ts
var table = shared("sharing", { bySignal: [], hooks: void 0 });
// ffi/posix/signals/quick-start.ts
var ORDINARY = [SIG.SIGHUP, SIG.SIGINT, SIG.SIGQUIT, SIG.SIGTERM, SIG.SIGUSR1, SIG.SIGUSR2];
var quickStart = shared("quick start", {
  isOver: false,
  handled: 0n,
  interrupting: 0n,
  observed: 0n,
  placeholders: []
});
// ffi/posix/facts.ts
var facts = {
  signals,
  constants: { ...C, ...linuxOnly },
  realtime: REALTIME,
  supports: {
    signalfd: isLinux,
    realtime: isLinux,
    pidfd: isLinux,
    sigwaitinfo: isLinux,
    interruptBySignal: isSupported,
    masks: isSupported,
    timers: isSupported
  },
  namesOf,
  nameOf,
  describe: (signum) => loadPart4().readString((loadPart55(), partCells).libc.strsignal(signum)),
  isAbsent: (name) => name === "SIGBREAK",
  require(feature) {
    (loadPart55(), partCells).requirePlatform();
    const alternative = isLinux ? void 0 : loadPart4().MACOS_ALTERNATIVES[feature];
    if (alternative) throw new UnsupportedError(`macOS has no ${feature}. Use ${alternative} instead.`);
  },
  error: (code, syscall, subject) => loadPart4().osError(loadPart4().errnoOf(code), syscall, subject)
};
// ffi/posix/signals/flags.ts
var watchedWords = shared("flags", /* @__PURE__ */ new Set());
// ffi/index.ts
var facts3 = os === "win32" ? loadPart50().facts2 : facts;
// src/core/constants.ts
var { signals: numbers, constants: C2 } = facts3;
var SIGHUP = numbers.SIGHUP;
var SIGINT2 = numbers.SIGINT;
var SIGQUIT = numbers.SIGQUIT;
var SIGILL = numbers.SIGILL;
var SIGTRAP = numbers.SIGTRAP;
var SIGABRT = numbers.SIGABRT;
var SIGIOT = numbers.SIGIOT;
var SIGBUS = numbers.SIGBUS;
var SIGFPE = numbers.SIGFPE;
var SIGKILL2 = numbers.SIGKILL;
var SIGUSR1 = numbers.SIGUSR1;
var SIGSEGV = numbers.SIGSEGV;
var SIGUSR2 = numbers.SIGUSR2;
var SIGPIPE = numbers.SIGPIPE;
var SIGALRM = numbers.SIGALRM;
var SIGTERM2 = numbers.SIGTERM;
var SIGCHLD = numbers.SIGCHLD;
var SIGCONT = numbers.SIGCONT;
var SIGSTOP2 = numbers.SIGSTOP;
var SIGTSTP = numbers.SIGTSTP;
var SIGTTIN = numbers.SIGTTIN;
var SIGTTOU = numbers.SIGTTOU;
var SIGURG = numbers.SIGURG;
var SIGXCPU = numbers.SIGXCPU;
var SIGXFSZ = numbers.SIGXFSZ;
var SIGVTALRM = numbers.SIGVTALRM;
var SIGPROF = numbers.SIGPROF;
var SIGWINCH = numbers.SIGWINCH;
var SIGIO = numbers.SIGIO;
var SIGSYS = numbers.SIGSYS;
var SIGSTKFLT = numbers.SIGSTKFLT;
var SIGPWR = numbers.SIGPWR;
var SIGCLD = numbers.SIGCLD;
var SIGPOLL = numbers.SIGPOLL;
var SIGEMT = numbers.SIGEMT;
var SIGINFO2 = numbers.SIGINFO;
var SIGBREAK = numbers.SIGBREAK;
var CTRL_C_EVENT = C2.CTRL_C_EVENT;
var CTRL_BREAK_EVENT = C2.CTRL_BREAK_EVENT;
var SIGRTMIN = numbers.SIGRTMIN;
var SIGRTMAX = numbers.SIGRTMAX;
var NSIG = C2.NSIG;
var SIG_DFL = 0;
var SIG_IGN = 1;
var SIG_BLOCK = C2.SIG_BLOCK;
var SIG_UNBLOCK = C2.SIG_UNBLOCK;
var SIG_SETMASK = C2.SIG_SETMASK;
var ITIMER_REAL = C2.ITIMER_REAL;
var ITIMER_VIRTUAL = C2.ITIMER_VIRTUAL;
var ITIMER_PROF = C2.ITIMER_PROF;
var SFD_CLOEXEC = C2.SFD_CLOEXEC;
var SFD_NONBLOCK = C2.SFD_NONBLOCK;
var Signals = Object.freeze(Object.assign(/* @__PURE__ */ Object.create(null), numbers));
// src/core/subscribers.ts
var table2 = shared("subscribers", { lists: [], handlers: [], handled: 0n });
// src/core/names.ts
var nameOf2 = facts3.nameOf;
// src/core/owner.ts
var ownership = shared("owner", {
  doorbell: void 0,
  keepAlives: 0
});
// src/core/errors.ts
var ItimerError = class extends OSError {
  /** The class's name. */
  name = "ItimerError";
};
matchEveryCopy(ItimerError, "ItimerError");
var SignalError = class extends Error {
  /** The class's name. */
  name = "SignalError";
  /** The signal's number. */
  signum;
  /** The signal, with its sender. */
  info;
  /** Makes the error for a signal, as a handler gets it. */
  constructor(info) {
    super(`Interrupted by ${info.name}`);
    this.signum = info.signum;
    this.info = info;
  }
};
matchEveryCopy(SignalError, "SignalError");
var KeyboardInterrupt = class extends SignalError {
  /** The class's name. */
  name = "KeyboardInterrupt";
  /** Makes the error for a SIGINT, as a handler gets it. */
  constructor(info = { signum: SIGINT2, name: nameOf2(SIGINT2), code: 0, cause: "SI_USER", errno: 0 }) {
    super(info);
    loadPart4().dieIfUncaught(this);
  }
};
matchEveryCopy(KeyboardInterrupt, "KeyboardInterrupt");
// src/toolkit/subscription.ts
var DISPOSE = Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");
// src/signal/supports.ts
var supports = Object.freeze(facts3.supports);
// bun-start/on.ts
var native;
// Stand-ins for the exports whose code is in a part.
function abortOn() { return loadPart38().abortOn(...arguments); }
function alarm(_0) { return loadPart7().alarm(...arguments); }
function blocked(_0, _1) { return loadPart7().blocked(...arguments); }
function checkSignals() { return loadPart55().checkSignals(...arguments); }
function close2(_0) { return loadPart7().close2(...arguments); }
function dieBy(_0) { return loadPart7().dieBy(...arguments); }
function exitAs(_0) { return loadPart7().exitAs(...arguments); }
function exitOnBrokenPipe() { return loadPart38().exitOnBrokenPipe(...arguments); }
function flag(_0) { return loadPart38().flag(...arguments); }
function getitimer(_0) { return loadPart7().getitimer(...arguments); }
function getsignal(_0) { return loadPart55().getsignal(...arguments); }
function installDefaultHandlers() { return loadPart38().installDefaultHandlers(...arguments); }
function interruptible(_0) { return loadPart7().interruptible(...arguments); }
function kill2(_0, _1) { return loadPart38().kill2(...arguments); }
function mkfifo(_0) { return loadPart7().mkfifo(...arguments); }
function onParentDeath(_0) { return loadPart7().onParentDeath(...arguments); }
function onShutdown(_0) { return loadPart55().onShutdown(...arguments); }
function onSuspend(_0) { return loadPart38().onSuspend(...arguments); }
function open4(_0, _1) { return loadPart7().open4(...arguments); }
function parseSignal(_0) { return loadPart38().parseSignal(...arguments); }
function pause() { return loadPart7().pause(...arguments); }
function pidfdOpen(_0) { return loadPart38().pidfdOpen(...arguments); }
function pidfdSendSignal(_0, _1) { return loadPart38().pidfdSendSignal(...arguments); }
function pipe2() { return loadPart7().pipe2(...arguments); }
function pthreadKill(_0, _1) { return loadPart38().pthreadKill(...arguments); }
function pthreadSelf() { return loadPart38().pthreadSelf(...arguments); }
function pthreadSigmask(_0, _1) { return loadPart7().pthreadSigmask(...arguments); }
function raiseSignal(_0) { return loadPart38().raiseSignal(...arguments); }
function read(_0, _1) { return loadPart7().read(...arguments); }
function readSignalfd2(_0) { return loadPart7().readSignalfd2(...arguments); }
function reapOrphans2() { return loadPart7().reapOrphans2(...arguments); }
function select4(_0, _1, _2) { return loadPart7().select4(...arguments); }
function setWakeupFd2(_0) { return loadPart7().setWakeupFd2(...arguments); }
function setitimer(_0, _1) { return loadPart7().setitimer(...arguments); }
function siginterrupt(_0, _1) { return loadPart38().siginterrupt(...arguments); }
function signal(_0, _1) { return loadPart38().signal(...arguments); }
function signalName(_0) { return loadPart38().signalName(...arguments); }
function signalfd2(_0, _1) { return loadPart7().signalfd2(...arguments); }
function sigpending() { return loadPart7().sigpending(...arguments); }
function sigprocmask(_0, _1) { return loadPart7().sigprocmask(...arguments); }
function sigqueue(_0, _1, _2) { return loadPart38().sigqueue(...arguments); }
function sigtimedwait(_0, _1) { return loadPart7().sigtimedwait(...arguments); }
function sigwait(_0) { return loadPart7().sigwait(...arguments); }
function sigwaitinfo(_0) { return loadPart7().sigwaitinfo(...arguments); }
function sleep3(_0) { return loadPart7().sleep3(...arguments); }
function stream(_0) { return loadPart38().stream(...arguments); }
function strsignal(_0) { return loadPart38().strsignal(...arguments); }
function supervise(_0) { return loadPart7().supervise(...arguments); }
function validSignals() { return loadPart38().validSignals(...arguments); }
function waitFor2(_0) { return loadPart38().waitFor2(...arguments); }
function write2(_0, _1) { return loadPart7().write2(...arguments); }
function compilePart(line, lines) {
  const source = "\n".repeat(line - 1) + lines.join("\n") + "\n//# source" + "URL=sigwire/dist/mod.bun.js";
  try {
    return globalThis.eval(source);
  } catch {
    // Under --disallow-code-generation-from-strings.
    return builtin("vm").runInThisContext(source);
  }
}
// For rest, rare, node in ffi/runtimes/traits.ts, win32 in ffi/runtimes/node/linking.ts, node in usual ffi/runtimes/linking.ts, deno in ffi/runtimes/stopping.ts, node in ffi/runtimes/stopping.ts, deno in ffi/runtimes/descriptors.ts, node in usual ffi/runtimes/waking.ts, node in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart0() {
  return loadedParts[0] ??= compilePart(760, ['(function (partCells) { "use strict";',
'// ffi/base/host.ts',
'function builtin(e){const i=process.getBuiltinModule??Reflect.get(globalThis,Symbol.for("sigwire.require"));return i(`node:${e}`)}',
'return { builtin };',
'})'])(partCells);
}
// For deno in ffi/runtimes/traits.ts.
function loadPart1() {
  return loadedParts[1] ??= compilePart(768, ['(function (partCells) { "use strict";',
'// ffi/runtimes/deno/traits.ts',
'var denoTraits={liftsMasks:false,usesMusl:()=>Deno.build.env==="musl",reloadsByExec:()=>false};',
'return { denoTraits };',
'})'])(partCells);
}
// For node in ffi/runtimes/traits.ts, node in usual ffi/runtimes/linking.ts, node in usual ffi/runtimes/waking.ts.
function loadPart2() {
  return loadedParts[2] ??= compilePart(776, ['(function (partCells, loadPart0) { "use strict";',
'var builtin = loadPart0().builtin;',
'// ffi/runtimes/node/traits.ts',
'function namesMuslLoader(){try{const n=builtin("fs");const e=new Uint8Array(4096);const t=n.openSync(process.execPath,"r");n.readSync(t,e,0,e.length,0);n.closeSync(t);return Reflect.apply(String.fromCharCode,void 0,e).includes("/ld-musl-")}catch{return false}}',
'var isMusl;',
'function usesMusl(){isMusl??=namesMuslLoader();return isMusl}',
'var nodeTraits={liftsMasks:false,clearsChildMasks:true,hasOneShotHandler:true,usesMusl,reloadsByExec:()=>false};',
'return { nodeTraits };',
'})'])(partCells, loadPart0);
}
// For rest, rare.
function loadPart3() {
  return loadedParts[3] ??= compilePart(788, ['(function (partCells, loadPart55, loadPart13, C, bit, shared, abi, WORD, has) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var changeThreadMask = loadPart13().changeThreadMask;',
'var setAction = loadPart13().setAction;',
'var IGNORE_ACTION = loadPart55().IGNORE_ACTION;',
'var queue3 = loadPart55().queue3;',
'var isBefore = loadPart55().isBefore;',
'// ffi/posix/abi/common.ts',
'var childCauses=["CLD_EXITED","CLD_KILLED","CLD_DUMPED","CLD_TRAPPED","CLD_STOPPED","CLD_CONTINUED"];',
'// ffi/posix/ending/stop.ts',
'function stopBy(t,a){const e=partCells.getAction(t);const c=changeThreadMask(C.SIG_BLOCK,bit(t));partCells.libc.raise(t);setAction(t,a()?partCells.DEFAULT_ACTION:IGNORE_ACTION);changeThreadMask(C.SIG_UNBLOCK,bit(t));setAction(t,e);changeThreadMask(C.SIG_BLOCK,c&bit(t))}',
'// ffi/posix/signals/timers.ts',
'var TIMER_SIGNALS=["SIGALRM","SIGVTALRM","SIGPROF"];',
'var state9=shared("timers",{used:false});',
'function noteTimer(s,i){const{words:t,call:o}=partCells.trampoline();const r=1<<abi.signals[TIMER_SIGNALS[s]]-1;if(!i){Atomics.and(t,WORD.stopped_timers,~r);return}Atomics.or(t,WORD.stopped_timers,r);o.barrier()}',
'function turnOffTimers(){for(const e of state9.used?TIMER_SIGNALS.keys():[]){partCells.libc.setitimer(e,new BigUint64Array(4),null);noteTimer(e,true)}}',
'// src/core/dispatch.ts',
'function recordsSince(i,s){const n=[];for(let e=i,u=queue3.end();isBefore(e,u);e++){const o=queue3.peek(e);if(has(s,o.signum))n.push(o)}return n}',
'return { childCauses, stopBy, turnOffTimers, recordsSince, state9, noteTimer };',
'})'])(partCells, loadPart55, loadPart13, C, bit, shared, abi, WORD, has);
}
// For rare.
function loadPart4() {
  return loadedParts[4] ??= compilePart(811, ['(function (partCells, UnsupportedError, runtime, os, arch, loadPart0, abi, loadPart55, OSError, C, SIG, loadPart3, isLinux, loadPart6, listenersOf, quietly, emitter, state4, WORD, shared, loadPart13, table, has, signals, bit, nameOf, quickStart, loadPart30, watchedWords, loadPart40, loadPart25, loadPart54, nameOf2, SIGINT2, KeyboardInterrupt) { "use strict";',
'var builtin = loadPart0().builtin;',
'partCells.$hasBegun || loadPart55();',
'var childCauses = loadPart3().childCauses;',
'var open2 = loadPart55().open2;',
'var loadFromFolder = loadPart6().loadFromFolder;',
'var loadCopy = loadPart55().loadCopy;',
'var noteRuntimeAction = loadPart13().noteRuntimeAction;',
'var state7 = loadPart13().state7;',
'var setAction = loadPart13().setAction;',
'var sharingOf = loadPart13().sharingOf;',
'var forwardedCount = loadPart13().forwardedCount;',
'var FAULTS = loadPart13().FAULTS;',
'var runtimeCanListen = loadPart13().runtimeCanListen;',
'var placeholderOf = loadPart13().placeholderOf;',
'var whileParked = loadPart13().whileParked;',
'var pin = loadPart13().pin;',
'var isUsedUnseen = loadPart13().isUsedUnseen;',
'var othersListen2 = loadPart13().othersListen2;',
'var unlessStale = loadPart13().unlessStale;',
'var observe = loadPart13().observe;',
'var removePlaceholder2 = loadPart13().removePlaceholder2;',
'var share = loadPart13().share;',
'var runtimeActionOf = loadPart13().runtimeActionOf;',
'var wanted = loadPart13().wanted;',
'var completeAction = loadPart55().completeAction;',
'var rememberPlain = loadPart13().rememberPlain;',
'var setFormer = loadPart13().setFormer;',
'var reconcile = loadPart13().reconcile;',
'var installed = loadPart13().installed;',
'var prepareChange = loadPart13().prepareChange;',
'var errors = loadPart30().errors;',
'var modeOf = loadPart55().modeOf;',
'var isCooked = loadPart55().isCooked;',
'var rememberStdio = loadPart55().rememberStdio;',
'var hookExit = loadPart55().hookExit;',
'var prepareGraceTime = loadPart55().prepareGraceTime;',
'var stopBy = loadPart3().stopBy;',
'var allocated = loadPart55().allocated;',
'var watchThroughRelay = loadPart40().watchThroughRelay;',
'var IGNORE_ACTION = loadPart55().IGNORE_ACTION;',
'var changeThreadMask = loadPart13().changeThreadMask;',
'var dropHeld = loadPart25().dropHeld;',
'var storeSet = loadPart13().storeSet;',
'var turnOffTimers = loadPart3().turnOffTimers;',
'var change = loadPart55().change;',
'var state15 = loadPart55().state15;',
'var queue3 = loadPart55().queue3;',
'var checkSignals = loadPart55().checkSignals;',
'var recordsSince = loadPart3().recordsSince;',
'var lookUp = loadPart54().lookUp;',
'var ending3 = loadPart55().ending3;',
'var isOwner = loadPart55().isOwner;',
'var shutdown = loadPart55().shutdown;',
'var exit = loadPart54().exit;',
'var keepAlive = loadPart55().keepAlive;',
'var registrations = loadPart55().registrations;',
'var NO_SIGNAL3 = loadPart55().NO_SIGNAL3;',
'var dueFor2 = loadPart55().dueFor2;',
'var planOf = loadPart55().planOf;',
'var exitCodeOf = loadPart55().exitCodeOf;',
'var registeredFor = loadPart55().registeredFor;',
'var subscribe = loadPart55().subscribe;',
'var isDoomed = loadPart55().isDoomed;',
'var hasWorkWithoutSignal = loadPart54().hasWorkWithoutSignal;',
'// ffi/posix/abi/common.ts',
'var pollCauses=["POLL_IN","POLL_OUT","POLL_MSG","POLL_ERR","POLL_PRI","POLL_HUP"];',
'// ffi/base/errors.ts',
'function unsupportedPlatform(){return new UnsupportedError(`sigwire needs Bun, Deno or Node on Linux, macOS or Windows (x64 or arm64), and this is ${runtime} on ${os} ${arch}. Use process.on or Deno.addSignalListener here.`)}',
'// ffi/base/version.ts',
'function tooOld(r,e,o){const s=`Run \\`${r.toLowerCase()} upgrade\\`, or use process.on.`;return new UnsupportedError(`sigwire needs ${r} ${o} or later, and this is ${r} ${e}. ${s}`)}',
'// ffi/runtimes/node/koffi.ts',
'function areAddonsDisabled(){try{process.dlopen({exports:{}},`${process.execPath}/none`)}catch(e){return e.code==="ERR_DLOPEN_DISABLED"}return false}',
'function remedy(){const e="permission"in process;if(areAddonsDisabled()){return e?"Node\'s permission model refuses it, since it is a native addon. Run Node with --allow-addons.":"Node refuses it, since it is a native addon. Run Node without --no-addons."}const s="Run `npm install koffi`; a bundle needs it in a node_modules folder beside it.";return e?`Node\'s permission model must let it be read: name node_modules in --allow-fs-read. ${s}`:s}',
'function electronError(){return new UnsupportedError("sigwire shares memory with native code, which Electron does not allow. Use process.on there, or use sigwire in a child process that plain Node runs.")}',
'function requireKoffi(r){let e;for(const o of r){try{return builtin("module").createRequire(o)("koffi")}catch(t){e??=t}}throw new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${remedy()}`,{cause:e})}',
'// ffi/posix/libc/index.ts',
'var errnoNames=abi.errnos.split(" ");',
'function errnoOf(n){return errnoNames.indexOf(n)+1}',
'function readString(e){const n=e===0n?0:partCells.libc.strlen(e);return n===0?"":new TextDecoder().decode(partCells.linker().ffi.view(e,n))}',
'function osError(r,o,n){const e=errnoNames[r-1]??"UNKNOWN";const t=n===void 0?o:`${o} ${n}`;return new OSError(`${e}: ${readString(partCells.libc.strerror(r))}, ${t}`,{code:e,errno:r,syscall:o})}',
'// ffi/posix/libc/descriptors.ts',
'function isNonblocking(l){return(partCells.check(partCells.libc.fcntl(l,C.F_GETFL,0),"fcntl",l)&C.O_NONBLOCK)!==0}',
'// ffi/posix/signals/info.ts',
'var causes=new Map(Object.entries(abi.causes).map(([a,e])=>[e,a]));',
'function decodeRare(s,t,u,c){const{signum:a,code:e}=s;const E=a===SIG.SIGCHLD?childCauses:isLinux||a===SIG.SIGIO?pollCauses:[];const S=e===0?"SI_USER":causes.get(e)??E[e-1]??"UNKNOWN";s.cause=S;if(/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(S)){const I=t[u+c.pid];const i=t[u+c.uid]>>>0;if(I!==0)s.pid=I;if(I!==0||i!==0)s.uid=i}if(S.startsWith("CLD_"))s.status=t[u+c.status];if(S.startsWith("POLL_"))s.band=t[u+c.band];if(/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(S))s.value=t[u+c.value];return s}',
'// ffi/trampoline/write-and-open.ts',
'function openOrExplain(n){const{dlerror:e}=partCells.libc;void partCells.libc.strlen;const r=open2(n);if(r===0n)throw new Error(readString(e()));return r}',
'// ffi/trampoline/load-from-folder.ts',
'function loadWithoutMemfd(o,d){return loadFromFolder(o,[d])}',
'// ffi/runtimes/deno/posix/parallel.ts',
'var SYMBOLS3={find_copy:"buffer -> i32",add_copy:"u64 u64 -> void",sigaction:"u64 i32 buffer buffer -> i32"};',
'function switchToOwnCopy(o){const{lookup:i,prefer:l}=partCells.linker();const{find_copy:p,add_copy:r,sigaction:e}=partCells.link(SYMBOLS3,o);const c=new BigUint64Array(1);const n=p(c);const t=n===0?c[0]:loadCopy(n);l(t);const s=i(`${o}copy`);if(n!==0)r(s,t);return(a,y,d)=>e(s,a,y,d)}',
'// ffi/runtimes/node/emitter.ts',
'function removePlaceholder(o,r){const t=listenersOf(o).filter(e=>e===r);for(const e of t)quietly(()=>emitter().off(o,e));return t.length>0}',
'function refreshStreamSizes(){for(const e of[process.stdout,process.stderr])Reflect.get(e,"_refreshSize")?.call(e)}',
'// ffi/posix/signals/doorbell.ts',
'function closeDoorbell(){const e=state4.watcher;Atomics.store(partCells.trampoline().words,WORD.bell_fd,-1);if(e.writeFd>=0)partCells.libc.close(e.writeFd);e.close()}',
'// ffi/posix/signals/wakeup-fd.ts',
'var state5=shared("wakeup fd",{warnOnFullBuffer:true});',
'function setWakeupFd(n,e){if(n!==-1&&!isNonblocking(n)){throw new RangeError(`The wakeup fd must be non-blocking, and ${n} is not. Use pipe({ nonblocking: true }).`)}const{words:o,call:r}=partCells.trampoline();state5.warnOnFullBuffer=e;const t=Atomics.exchange(o,WORD.wakeup_fd,n);r.barrier();return t}',
'function warnAboutWakeupFd(){const r=Atomics.exchange(partCells.trampoline().words,WORD.wakeup_errno,0);if(r===errnoOf("EAGAIN")&&!state5.warnOnFullBuffer)return;console.error(`sigwire: could not write to the wakeup fd: ${osError(r,"write").message}`)}',
'// ffi/posix/sharing/runtime-handler.ts',
'function adoptRuntimeActions(t){for(const n of partCells.members(t))noteRuntimeAction(n,partCells.loadAction("runtime_action",n));if(partCells.listeners.permanentHandler)state7.installed|=t}',
'function handBackToRuntime(){state7.actions.forEach((t,n)=>{setAction(n,t)})}',
'// ffi/posix/sharing/index.ts',
'function isOnItsWay(n){const{heard:t,isEmitting:r}=sharingOf(n);return r||t!==forwardedCount(n)}',
'function onPlaceholderCall(a,t){table.hooks?.endQuickStart();const e=sharingOf(a);if(t&&(e.state!=="alone"||forwardedCount(a)!==0))e.heard=forwardedCount(a);else if(has(partCells.loadSet("handled"),a))emit(a);if(e.state==="leaving")queueMicrotask(()=>isOnItsWay(a)||finishLeaving(a))}',
'function emit(t){const i=sharingOf(t);const{isEmitting:n}=i;i.isEmitting=true;try{table.hooks?.onEmit(t)}finally{i.isEmitting=n}}',
'function adoptSharing(n,a){const i=partCells.listeners.addingPins&&a!==void 0;Object.assign(sharingOf(n),{state:"alone",placeholder:a,isPinned:i});if(i)sharingOf(n).heard=forwardedCount(n)}',
'function hearEmits(l){const a=partCells.members(l&~FAULTS&~partCells.setOf([signals.SIGTRAP,signals.SIGSYS]));const e=a.filter(s=>!sharingOf(s).placeholder&&runtimeCanListen(s));if(!partCells.listeners.addingPins)for(const s of e)placeholderOf(s).add();else if(e.length>0)whileParked(partCells.setOf(e),()=>e.forEach(pin))}',
'function setPlainAction(e,t){const n=isUsedUnseen(e)||othersListen2(e);if(n)noteRuntimeAction(e,partCells.getAction(e));setAction(e,n?t:unlessStale(e,t))}',
'function finishLeaving(e){if(sharingOf(e).state!=="leaving")return;whileParked(bit(e),()=>{const t=observe(bit(e),()=>removePlaceholder2(e));if(t)setAction(e,unlessStale(e,partCells.getAction(e)));else if(partCells.getAction(e).handler===0n&&othersListen2(e))adding(nameOf(e))})}',
'function adding(i){table.hooks?.endQuickStart();const n=signals[i];if(n===void 0||!runtimeCanListen(n))return;const{state:t}=sharingOf(n);if(t==="alone"||t==="shared"){if(t==="alone")pin(n);share(n);table.hooks?.retake(n);return}const e=runtimeActionOf(n);if(e&&(partCells.listeners.permanentHandler||t==="leaving"))setAction(n,e)}',
'function removing(t,i){table.hooks?.endQuickStart();const n=partCells.setOf(table.bySignal.map(({placeholder:e},r)=>e?r:void 0));const s=t===void 0?n:n&partCells.setOf([signals[t]]);const l=()=>{i();for(const e of partCells.members(s))placeholderOf(e).add()};if(partCells.listeners.addingPins&&s!==0n)observe(s,l);else l();for(const e of partCells.members(s)){if(sharingOf(e).state!=="leaving"||othersListen2(e))continue;if(!partCells.listeners.permanentHandler)finishLeaving(e);else if(partCells.getAction(e).handler===runtimeActionOf(e)?.handler)setAction(e,partCells.DEFAULT_ACTION)}}',
'// ffi/posix/signals/dispositions.ts',
'function signalOfToken(n){return partCells.state8.tokens.get(n)?.signum}',
'// ffi/posix/signals/installing.ts',
'function endQuickStart(){if(quickStart.isOver)return;quickStart.isOver=true;wanted.handled=quickStart.handled;wanted.interrupting=quickStart.interrupting;adoptRuntimeActions(quickStart.observed);for(const t of partCells.members(quickStart.handled)){const r=completeAction(t,partCells.loadAction("former",t));rememberPlain(t,r);setFormer(t,r);adoptSharing(t,quickStart.placeholders[t])}}',
'function setHandled(t,i,{interrupts:e,isBrief:n}={}){endQuickStart();wanted.handled=i;if(e)wanted.interrupting|=t;reconcile(t);if(!n)hearEmits(t&i)}',
'function retake(e){if(partCells.getAction(e).handler!==partCells.trampoline().handler)reconcile(bit(e))}',
'function setDisposition(e,t){endQuickStart();if(!installed.formers[e]){rememberPlain(e,prepareChange(e));setPlainAction(e,partCells.toAction(e,t));return}retake(e);if(t!==1)installed.ignored&=~bit(e);else if(installed.formers[e].handler!==1n)installed.ignored|=bit(e);setFormer(e,partCells.toAction(e,t));wanted.interrupting&=~bit(e)}',
'function setInterrupts(t,n){endQuickStart();if(installed.formers[t]){wanted.interrupting=n?wanted.interrupting|bit(t):wanted.interrupting&~bit(t);reconcile(bit(t));return}const e=partCells.getAction(t);setAction(t,{...e,flags:n?e.flags&~C.SA_RESTART:e.flags|C.SA_RESTART})}',
'// ffi/runtimes/exiting.ts',
'function printError(r){try{console.error(r)}catch{}}',
'function attempt(r){try{r()}catch(t){printError(t)}}',
'function tellSignalExit(i){const l=Reflect.get(globalThis,Symbol.for("signal-exit emitter"));const t=Reflect.get(process,"__signal_exit_emitter__");attempt(()=>l?.emit("exit",null,i));for(const e of["exit","afterexit"]){attempt(()=>{if(!t||t.emitted[e])return;t.emitted[e]=true;t.emit(e,null,i)})}}',
'function exitNormally(t,r){if(r)tellSignalExit(r);try{process.exit(t)}catch(e){printError(e);attempt(()=>process.exit(t))}}',
'function ignore(){}',
'function ignoreOutputErrors(){attempt(()=>{for(const r of[process.stdout,process.stderr])r.off("error",ignore).on("error",ignore)})}',
'// ffi/runtimes/node/lifecycle.ts',
'function flushBoth(o){const r=s=>new Promise(e=>{s.once("error",()=>e());o(s,()=>e())});return Promise.allSettled([r(process.stdout),r(process.stderr)])}',
'function beforeJoiningWorkers(e){process.on("exit",o=>{if(os!=="win32")process.kill(process.pid,"SIGURG");e(Number(process.exitCode??o))})}',
'// ffi/runtimes/bun/lifecycle.ts',
'function flush(e,s){const t=Object.getOwnPropertySymbols(e).find(({description:n})=>n==="kWriteStreamFastPath");const f=t&&Reflect.get(e,t);if(typeof f?.flush==="function")Promise.resolve(f.flush()).then(s,s);else e.end(s)}',
'// ffi/runtimes/deno/lifecycle.ts',
'function haveLastWord(e,d){const t=Object.getOwnPropertyDescriptor(e,"defaultPrevented")?.get?.bind(e);let r;const o=()=>{const n=t?t():Reflect.get(Event.prototype,"defaultPrevented",e);if(n||e.eventPhase!==Event.NONE)return n;r??=d();return r};Object.defineProperty(e,"defaultPrevented",{get:o,configurable:true})}',
'function settle(r,...s){if(s.some(e=>process.listenerCount(e)>0))return false;if(errors.rescue?.(r,true))return true;for(const e of errors.listeners)e(r);return false}',
'// ffi/posix/ending/terminal.ts',
'function modeBeforeRaw(e,t){if(e!==0||!partCells.lifecycle.mayBeRaw())return void 0;partCells.lifecycle.setRaw(false);const l=modeOf(e);if(isCooked(l))partCells.lifecycle.setRaw(true);partCells.libc.tcsetattr(e,C.TCSANOW,t);return l}',
'// ffi/posix/ending/index.ts',
'function die(e){try{rememberStdio()}finally{partCells.trampoline().call.die(e)}throw new Error("unreachable")}',
'function beginExit(e){hookExit();partCells.trampoline().call.begin_exit(e);partCells.lifecycle.beforeJoiningWorkers?.(l=>{partCells.startBackgroundThread();partCells.trampoline().call.limit_joining(l)});if(e===0)return;partCells.lifecycle.onTeardown(l=>l&&die(e));rememberStdio()}',
'function guardStdout(o){if(o===1)prepareGraceTime();Atomics.add(partCells.trampoline().words,WORD.die_on_broken_stdout,o)}',
'function stopUntilContinued(n){stopBy(SIG.SIGTSTP,()=>{if(isLinux)partCells.trampoline().call.await_handlers();return!n()})}',
'// ffi/posix/facts.ts',
'var MACOS_ALTERNATIVES={sigwaitinfo:"sigwait or waitFor",sigtimedwait:"waitFor with timeoutMs",signalfd:"setWakeupFd or stream",sigqueue:"kill",pidfd:"kill"};',
'// ffi/posix/signals/flags.ts',
'function watchWord(d,a){const{call:e}=partCells.trampoline();const l=allocated(e.add_flag(partCells.linker().ffi.addressOf(a),d));watchedWords.add(a);return()=>{e.remove_flag(l);watchedWords.delete(a)}}',
'function removeEveryFlag(){partCells.trampoline().call.remove_flag(0n)}',
'// ffi/runtimes/node/waking.ts',
'function watchSocket(t,r){const n=()=>{r();return true};const o={fd:t,readable:true,writable:false,onread:{buffer:new Uint8Array(64),callback:n}};const e=new(builtin("net")).Socket(o);e.resume().unref();return{keepAlive:c=>void(c?e.ref():e.unref()),close:()=>void e.destroy()}}',
'// ffi/runtimes/deno/waking.ts',
'function watchAcrossReloads(t){const[e,c]=partCells.createPipe(true);try{return{...watchSocket(e,t),writeFd:c}}catch{partCells.libc.close(e);partCells.libc.close(c);return watchThroughRelay(t)}}',
'// ffi/posix/signals/program.ts',
'function forgetProgram(){endQuickStart();const{call:l,words:e,handler:a}=partCells.trampoline();for(const t of partCells.members(partCells.loadSet("handled")|partCells.loadSet("blocked"))){if(partCells.getAction(t).handler!==a)continue;setAction(t,IGNORE_ACTION);setAction(t,partCells.loadAction("former",t))}changeThreadMask(C.SIG_UNBLOCK,partCells.loadSet("masked")|partCells.loadSet("ordered"));dropHeld(partCells.loadSet("held"));for(const t of Object.keys(partCells.SET))storeSet(t,0n);l.remove_flag(0n);e.copyWithin(WORD.taken,WORD.arrived,WORD.arrived+C.NSIG);e[WORD.tail]=e[WORD.head];e[WORD.wakeup_fd]=-1;e[WORD.grace_signal]=e[WORD.die_on_broken_stdout]=0}',
'function makeWayForNextProgram(){turnOffTimers();forgetProgram();if(isLinux)partCells.trampoline().call.mask_other_threads(0n);handBackToRuntime();closeDoorbell()}',
'// src/core/subscribers.ts',
'function removeSubscriber(r,e){e.closed=true;change(r,i=>i.filter(t=>t!==e),{isBrief:true})}',
'// src/core/dispatch.ts',
'function onEmit(e){if(state15.running.slice(1,state15.depth+1).includes(e))return;queue3.inject(e);checkSignals()}',
'function dueFor(t,n){const r=state15.pendingCalls.filter(([e])=>e===t).map(([,e])=>e);return[...r,...recordsSince(queue3.start(),n)]}',
'// src/core/arguments.ts',
'function describe3(r){if(typeof r==="string")return JSON.stringify(r);if(typeof r==="bigint")return`${r}n`;if(typeof r==="function")return"a function";if(typeof r==="object"&&r!==null)return Array.isArray(r)?"an array":"an object";return String(r)}',
'function wrongKind(n,r,e){return new TypeError(`${n} must be ${r}, not ${describe3(e)}.`)}',
'// src/core/names.ts',
'function toUnlistedSignum(o){const e=typeof o==="string"?lookUp(o):void 0;if(e!==void 0)return e;if(typeof o!=="string"||/^\\s*[-+]?[\\d.]+\\s*$/.test(o)){throw new TypeError(`A signal is a number or a name such as "SIGINT", not ${describe3(o)}.`)}const t=`SIG${o.trim().toUpperCase().replace(/^SIG/,"")}`;const r=lookUp(t)===void 0?"":` Did you mean "${t}"?`;throw new RangeError(`There is no signal named ${describe3(o)} on this platform.${r}`)}',
'// src/core/ending.ts',
'function exitBy(e){try{ending3.beginExit(e)}finally{partCells.lifecycle.exitNormally(128+e,nameOf2(e));ending3.die(e)}throw new Error("unreachable")}',
'function undelivered(e){return recordsSince(queue3.start(),e)}',
'// src/core/errors.ts',
'var interrupts=shared("interrupts",{watched:false,errors:new WeakSet});',
'function dieIfUncaught(e){interrupts.errors.add(e);if(interrupts.watched||!isOwner())return;interrupts.watched=true;partCells.lifecycle.onFatalError(r=>{if(!interrupts.errors.has(r))return;const{name:t,message:n,stack:s=""}=r;console.error([`${t}: ${n}`,...s.split("\\n").slice(1)].join("\\n"));exitBy(SIGINT2)})}',
'// src/toolkit/shutdown/run.ts',
'function watchClock(){clearTimeout(shutdown.timer);const e=ending3.graceTime();if(e?.leftMs===0)exit();else if(e)shutdown.timer=setTimeout(watchClock,e.leftMs)}',
'async function letListenersHear(t){for(let e=0;e<500&&ending3.isOnItsWay?.(t);e++){await new Promise(i=>setTimeout(i,1))}}',
'async function runCleanups(){shutdown.isRunning=true;const t=keepAlive();do{for(let n=shutdown.waiting.pop();n;n=shutdown.waiting.pop()){if(!registrations().has(n))continue;const{cleanup:e}=n;shutdown.called.add(n);try{await e(shutdown.info)}catch(i){shutdown.hasFailed=true;partCells.lifecycle.printError(i)}}if(shutdown.info)await letListenersHear(shutdown.info.signum);if(shutdown.fate)await partCells.lifecycle.finishOutput()}while(shutdown.waiting.length>0);if(shutdown.fate||ending3.graceTime()?.leftMs===0)exit();shutdown.isRunning=false;clearTimeout(shutdown.timer);ending3.setGraceTime(shutdown.info?.signum??NO_SIGNAL3,void 0);t()}',
'function begin(n){const t=new Set([...shutdown.waiting,...dueFor2(n)]);shutdown.waiting=[...registrations()].filter(e=>t.has(e));if(n===NO_SIGNAL3&&!shutdown.isRunning)ending3.setGraceTime(NO_SIGNAL3,planOf(shutdown.waiting));ending3.startGraceTime(n);if(shutdown.fate)partCells.lifecycle.ignoreOutputErrors();clearTimeout(shutdown.timer);shutdown.timer=setTimeout(watchClock,ending3.graceTime()?.leftMs);if(!shutdown.isRunning)void runCleanups()}',
'function onShutdownSignal(n,o){if(shutdown.info)return;shutdown.info=o;shutdown.fate={signum:n,exitCode:exitCodeOf(registeredFor(n))};const t=[...registrations()].reduce((e,i)=>e|i.signals,0n);subscribe(t,"onShutdown()",watchClock);begin(n)}',
'function rescue(e,t){if(!isDoomed()&&!(t&&hasWorkWithoutSignal()))return false;partCells.lifecycle.ignoreOutputErrors();partCells.lifecycle.printError(e);if(isDoomed())return true;shutdown.hasFailed=true;const i=e instanceof KeyboardInterrupt;shutdown.fate=i?{signum:e.signum,exitCode:void 0}:{signum:NO_SIGNAL3,exitCode:1};begin(NO_SIGNAL3);return true}',
'function runSynchronously(n,o){for(let r=n.pop();r;r=n.pop()){const{cleanup:t}=r;try{if(registrations().has(r)&&t(o)instanceof Promise)break}catch(e){partCells.lifecycle.printError(e)}}return n}',
'return { removePlaceholder, adding, removing, removeEveryFlag, onEmit, retake, endQuickStart, onPlaceholderCall, removeSubscriber, readString, MACOS_ALTERNATIVES, osError, errnoOf, dieIfUncaught, wrongKind, exitBy, describe3, electronError, requireKoffi, isOnItsWay, switchToOwnCopy, refreshStreamSizes, haveLastWord, settle, begin, undelivered, watchAcrossReloads, unsupportedPlatform, tooOld, decodeRare, openOrExplain, loadWithoutMemfd, warnAboutWakeupFd, modeBeforeRaw, forgetProgram, makeWayForNextProgram, toUnlistedSignum, dueFor, runSynchronously, rescue, onShutdownSignal, exitNormally, printError, ignoreOutputErrors, beforeJoiningWorkers, flushBoth, flush, die, beginExit, guardStdout, stopUntilContinued, setHandled, signalOfToken, setDisposition, setInterrupts, setWakeupFd, watchWord };',
'})'])(partCells, UnsupportedError, runtime, os, arch, loadPart0, abi, loadPart55, OSError, C, SIG, loadPart3, isLinux, loadPart6, listenersOf, quietly, emitter, state4, WORD, shared, loadPart13, table, has, signals, bit, nameOf, quickStart, loadPart30, watchedWords, loadPart40, loadPart25, loadPart54, nameOf2, SIGINT2, KeyboardInterrupt);
}
// For darwin in ffi/posix/abi/index.ts.
function loadPart5() {
  return loadedParts[5] ??= compilePart(997, ['(function (partCells) { "use strict";',
'// ffi/posix/abi/darwin.ts',
'var darwin={signals:{SIGHUP:1,SIGINT:2,SIGQUIT:3,SIGILL:4,SIGTRAP:5,SIGABRT:6,SIGEMT:7,SIGFPE:8,SIGKILL:9,SIGBUS:10,SIGSEGV:11,SIGSYS:12,SIGPIPE:13,SIGALRM:14,SIGTERM:15,SIGURG:16,SIGSTOP:17,SIGTSTP:18,SIGCONT:19,SIGCHLD:20,SIGTTIN:21,SIGTTOU:22,SIGIO:23,SIGXCPU:24,SIGXFSZ:25,SIGVTALRM:26,SIGPROF:27,SIGWINCH:28,SIGINFO:29,SIGUSR1:30,SIGUSR2:31,SIGIOT:6},constants:{NSIG:32,SIG_BLOCK:1,SIG_UNBLOCK:2,SIG_SETMASK:3,SA_ONSTACK:1,SA_RESTART:2,SA_RESETHAND:4,SA_SIGINFO:64,SA_NOCLDWAIT:32,O_NONBLOCK:4,O_CLOEXEC:16777216,O_CREAT:512,O_EXCL:2048,RTLD_GLOBAL:8,RTLD_DEFAULT:-2,ICANON:256},causes:{SI_USER:65537,SI_QUEUE:65538,SI_TIMER:65539,SI_ASYNCIO:65540,SI_MESGQ:65541},errnos:"EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EDEADLK ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM ERANGE EAGAIN EINPROGRESS EALREADY ENOTSOCK EDESTADDRREQ EMSGSIZE EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT ENOTSUP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN ETOOMANYREFS ETIMEDOUT ECONNREFUSED ELOOP ENAMETOOLONG EHOSTDOWN EHOSTUNREACH ENOTEMPTY EPROCLIM EUSERS EDQUOT ESTALE EREMOTE EBADRPC ERPCMISMATCH EPROGUNAVAIL EPROGMISMATCH EPROCUNAVAIL ENOLCK ENOSYS EFTYPE EAUTH ENEEDAUTH EPWROFF EDEVERR EOVERFLOW EBADEXEC EBADARCH ESHLIBVERS EBADMACHO ECANCELED EIDRM ENOMSG EILSEQ ENOATTR EBADMSG EMULTIHOP ENODATA ENOLINK ENOSR ENOSTR EPROTO ETIME EOPNOTSUPP ENOPOLICY ENOTRECOVERABLE EOWNERDEAD EQFULL",sigsetSize:4,sigaction:{size:16,sa_mask:8,sa_flags:12},siginfo:{si_errno:4,si_code:8,si_pid:12,si_uid:16,si_status:20,si_value:32,si_band:40},termios:{c_lflag:24}};',
'return { darwin };',
'})'])(partCells);
}
// For rare, darwin in usual ffi/trampoline/load.ts.
function loadPart6() {
  return loadedParts[6] ??= compilePart(1005, ['(function (partCells, cString, loadPart55, C, isLinux, UnsupportedError) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/posix/abi/darwin.ts',
'var darwinOnly={_CS_DARWIN_USER_TEMP_DIR:65537};',
'// ffi/trampoline/load-from-folder.ts',
'function beforeNul(e){return new TextDecoder().decode(e.subarray(0,e.indexOf(0)))}',
'function loadFromFile(r,c){const t=cString(`${r}/sigwire-XXXXXX`);if(partCells.libc.mkdtemp(t)===0n)throw partCells.lastError("mkdtemp",r);const e=`${beforeNul(t)}/trampoline`;try{const l=C.O_WRONLY|C.O_CREAT|C.O_EXCL|C.O_CLOEXEC;return partCells.writeAndOpen(partCells.check(partCells.libc.open(cString(e),l,320),"open",e),e,c)}catch(l){const s=partCells.libc.access(cString(e),0)===0&&partCells.libc.access(cString(e),C.X_OK)!==0;throw s?new Error(`${r} is mounted noexec`,{cause:l}):l}finally{partCells.libc.remove(cString(e));partCells.libc.remove(t)}}',
'function safeFolders(){if(isLinux)return["/tmp","/dev/shm","/var/tmp"];const n=new Uint8Array(1024);return partCells.libc.confstr(darwinOnly._CS_DARWIN_USER_TEMP_DIR,n,1024n)>0?[beforeNul(n),"/tmp"]:["/tmp"]}',
'function remedy2(o){const e=`one of ${safeFolders().join(", ")} writable and without noexec`;if(!isLinux)return`It needs ${e}.`;if(o.syscall==="memfd_create"){return`Allow the memfd_create system call (a seccomp profile may refuse it), or mount ${e}.`}const r=partCells.libc.access(cString("/proc/self/fd"),0)===0;return`${r?"Let the security policy allow running code from a memfd":"Mount /proc"}, or mount ${e}.`}',
'function loadFromFolder(e,o){for(const r of safeFolders()){try{return loadFromFile(r,e)}catch(d){o.push(d)}}const n=o.map(({message:r})=>r).join("; ");throw new UnsupportedError(`sigwire could not load its signal handler: ${n}. ${remedy2(o[0])}`,{cause:o[0]})}',
'return { loadFromFolder };',
'})'])(partCells, cString, loadPart55, C, isLinux, UnsupportedError);
}
// For rest.
function loadPart7() {
  return loadedParts[7] ??= compilePart(1020, ['(function (partCells, C, loadPart55, loadPart18, cString, loadPart4, loadPart13, forRuntime, loadPart35, loadPart34, runtime, loadPart3, isLinux, traits, WORD, loadPart24, SIZE, shared, linuxOnly, loadPart26, loadPart42, signals, has, loadPart43, loadPart44, SIG, bit, REALTIME, nameOf, UnsupportedError, os, loadPart52, table2, subscription, facts3, SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK, SFD_CLOEXEC, SFD_NONBLOCK, OSError, ItimerError, SIGINT2) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var layout = loadPart55().layout;',
'var readText = loadPart18().readText;',
'var wanted = loadPart13().wanted;',
'var reconcile = loadPart13().reconcile;',
'var nodeStopping = loadPart35().nodeStopping;',
'var state9 = loadPart3().state9;',
'var turnOffTimers = loadPart3().turnOffTimers;',
'var noteTimer = loadPart3().noteTimer;',
'var allocated = loadPart55().allocated;',
'var THREAD = loadPart24().THREAD;',
'var setNonblocking = loadPart55().setNonblocking;',
'var toSigset = loadPart13().toSigset;',
'var runtimeDescriptors = loadPart26().runtimeDescriptors;',
'var changeThreadMask = loadPart13().changeThreadMask;',
'var LINUX = loadPart42().LINUX;',
'var calls = loadPart42().calls;',
'var zombiesWithPidfd = loadPart42().zombiesWithPidfd;',
'var createSocketPair = loadPart55().createSocketPair;',
'var waitFor = loadPart42().waitFor;',
'var BOTH = loadPart42().BOTH;',
'var readOwn = loadPart18().readOwn;',
'var catching = loadPart55().catching;',
'var stopBy = loadPart3().stopBy;',
'var childCauses = loadPart3().childCauses;',
'var numbersIn = loadPart42().numbersIn;',
'var change = loadPart55().change;',
'var queue3 = loadPart55().queue3;',
'var state15 = loadPart55().state15;',
'var MAX_DEPTH = loadPart55().MAX_DEPTH;',
'var number = loadPart55().number;',
'var string = loadPart26().string;',
'var toSignum = loadPart55().toSignum;',
'var requireDeadly = loadPart55().requireDeadly;',
'var optionsObject = loadPart55().optionsObject;',
'var boolean = loadPart55().boolean;',
'var ending3 = loadPart55().ending3;',
'var catching3 = loadPart55().catching3;',
'var becomeOwner = loadPart55().becomeOwner;',
'var integer = loadPart55().integer;',
'var INT_MIN = loadPart55().INT_MIN;',
'var prepareSubscription = loadPart55().prepareSubscription;',
'var subscribe = loadPart55().subscribe;',
'var callable = loadPart55().callable;',
'var milliseconds = loadPart55().milliseconds;',
'var keepAlive = loadPart55().keepAlive;',
'var masks3 = loadPart26().masks3;',
'var state16 = loadPart26().state16;',
'var applyHolds = loadPart26().applyHolds;',
'var checkSignals = loadPart55().checkSignals;',
'var checkBacklog = loadPart55().checkBacklog;',
'var toSet = loadPart55().toSet;',
'var descriptor = loadPart26().descriptor;',
'var INT_MAX = loadPart55().INT_MAX;',
'var hold = loadPart26().hold;',
'var checkAfter = loadPart26().checkAfter;',
'var toPortableSet = loadPart55().toPortableSet;',
'var isOwner = loadPart55().isOwner;',
'var recordsSince = loadPart3().recordsSince;',
'var errorFor = loadPart26().errorFor;',
'var timeoutError = loadPart26().timeoutError;',
'var isList = loadPart55().isList;',
'// ffi/posix/abi/linux.ts',
'var signalfdSiginfo={size:128,ssi_errno:4,ssi_code:8,ssi_pid:12,ssi_uid:16,ssi_band:28,ssi_status:40,ssi_int:44};',
'// ffi/posix/libc/descriptors.ts',
'function hasLostReader(n){const l=new Int32Array([n,C.POLLOUT]);return partCells.libc.poll(l,1n,0)>0&&(l[1]>>16&C.POLLERR)!==0}',
'// ffi/posix/signals/info.ts',
'var{ssi_errno,ssi_code,ssi_pid,ssi_uid,ssi_status,ssi_band,ssi_int}=signalfdSiginfo;',
'var SIGNALFD=layout(ssi_errno,ssi_code,ssi_pid,ssi_uid,ssi_status,ssi_band,ssi_int);',
'// ffi/posix/libc/procfs.ts',
'function targetOfFd(r){return readText((e,t)=>partCells.libc.readlink(cString(`/proc/self/fd/${r}`),e,t))}',
'// ffi/posix/signals/installing.ts',
'function noteSignalfd(e,d){loadPart4().endQuickStart();wanted.polled|=d;reconcile(e&(wanted.masked|wanted.held))}',
'// ffi/runtimes/stopping.ts',
'var runtimeStopping=forRuntime({bun:nodeStopping,deno:runtime==="deno"&&loadPart34().denoStopping,node:runtime==="node"&&loadPart35().nodeStopping});',
'// ffi/posix/signals/timers.ts',
'function guardAgainstReloads(){if(state9.used)return;const{call:e,words:r,isMainThread:s}=partCells.trampoline();state9.used=true;if(s)partCells.lifecycle.onTeardown(t=>t&&turnOffTimers());if(!isLinux||!traits.reloadsByExec())return;r[WORD.stop_timers_on_exec]=1;e.wrap_imports()}',
'function toTimeval(t){const n=Math.floor(t);const o=Math.max(Math.ceil(Math.round((t-n)*1e9)/1e3),t>0&&n===0?1:0);return o===1e6?[BigInt(n+1),0n]:[BigInt(n),BigInt(o)]}',
'function fromItimerval(t){const r=m=>Number(t[m])+Number(BigInt.asIntN(32,t[m+1]))/1e6;return[r(2),r(0)]}',
'var timers={alarm(t){guardAgainstReloads();const e=partCells.libc.alarm(t);noteTimer(C.ITIMER_REAL,t===0);return e},set(t,e,a){guardAgainstReloads();const r=new BigInt64Array(4);const i=new BigInt64Array([...toTimeval(a),...toTimeval(e)]);partCells.check(partCells.libc.setitimer(t,i,r),"setitimer",t);noteTimer(t,e===0);return fromItimerval(r)},get(t){const e=new BigInt64Array(4);partCells.check(partCells.libc.getitimer(t,e),"getitimer",t);return fromItimerval(e)}};',
'// ffi/posix/waiting/abortable-calls.ts',
'var EINTR=loadPart4().errnoOf("EINTR");',
'var EAGAIN=loadPart4().errnoOf("EAGAIN");',
'var INVALID=2147483647;',
'var MAX_TRANSFER=2147479552;',
'var MAX_SLEEP_MS=864e5;',
'var scratchAddress=0n;',
'var scratchWords=new Int32Array(0);',
'function scratch(c){const{call:t,threadAddress:a}=partCells.trampoline();const r=c+4095&~4095;const s=allocated(t.scratch(a,r));if(s!==scratchAddress||scratchWords.byteLength<r){scratchAddress=s;scratchWords=new Int32Array(partCells.linker().ffi.view(s,r))}return scratchWords}',
'function cancellable(n,c,e,o,r,s){const{thread:t}=partCells.trampoline();t[THREAD.cancel_index]=c;t[THREAD.cancel_value]=e;t[THREAD.restarts]=o?1:0;Atomics.store(t,THREAD.cancelled,0);Atomics.store(t,THREAD.in_call,1);if(r())n[c]=e;const l=s();const a=l===-1?-partCells.errno():l;Atomics.store(t,THREAD.in_call,0);return a}',
'function tryOpen(n,t,o,c,l){const r=scratch(n.length);new Uint8Array(r.buffer).set(n);const{open:s}=partCells.libc;const e=cancellable(r,0,0,true,c,()=>s(r,t,o));if(e>=0)return e;if(e===-EINTR||r[0]===0)return void 0;throw loadPart4().osError(-e,"open",l)}',
'function tryTransfer(n,a,i,s,l){const e=Math.min(i.byteLength,MAX_TRANSFER);const t=scratch(16);new BigUint64Array(t.buffer).set([e===0?0n:partCells.linker().ffi.addressOf(i),BigInt(e)]);const o=n==="read"?partCells.libc.readv:partCells.libc.writev;const r=cancellable(t,2,0,true,s,()=>o(a,t,1));if(r===-EINTR||r===0&&t[2]!==e)return void 0;if(r===-EAGAIN&&l!==void 0)return l;if(r<0)throw loadPart4().osError(-r,n,a);return r}',
'function sleepable(a){return Math.min(Math.max(a,0),MAX_SLEEP_MS)}',
'function writeTimespec(e,c){const n=Math.ceil(sleepable(c)*1e6);e[0]=Math.floor(n/1e9);e[1]=0;e[2]=n%1e9;e[3]=0}',
'var pollTimeout=new Int32Array(new ArrayBuffer(16));',
'function tryPoll(o,r,a){const l=scratch((o.size+1)*8);l.set([-1,C.POLLIN,...[...o].flat()]);const c=BigInt(o.size+1);writeTimespec(pollTimeout,r);const p=Math.ceil(sleepable(r));const e=cancellable(l,0,INVALID,false,a,()=>isLinux?partCells.libc.ppoll(l,c,pollTimeout,null):partCells.libc.poll(l,c,p));if(e<0&&e!==-EINTR)throw loadPart4().osError(-e,"poll");const i=new Map;for(let t=2;e>0&&t<=o.size*2;t+=2){const n=l[t];const s=l[t+1]>>>16;if(s&C.POLLNVAL)throw loadPart4().osError(loadPart4().errnoOf("EBADF"),"select",n);if(s!==0)i.set(n,s)}return i}',
'var sigset=new BigUint64Array(new ArrayBuffer(8));',
'var awaited;',
'function awaitHeld(a){const{thread:t}=partCells.trampoline();awaited??=new BigUint64Array(t.buffer,0,SIZE.thread/8);Atomics.store(awaited,THREAD.awaited/2,a)}',
'function trySigtimedwait(e,r,s,a){const t=scratch(16);writeTimespec(t,s);sigset[0]=e;const i=cancellable(t,2,INVALID,false,a,()=>partCells.libc.rt_sigtimedwait(partCells.SYS.rt_sigtimedwait,sigset,r,t,8n));if(i>0)return true;if(i===-EINTR||i===-EAGAIN||t[2]===INVALID)return false;throw loadPart4().osError(-i,"sigtimedwait")}',
'// ffi/posix/waiting/emulated-signalfd.ts',
'var pipes=shared("emulated signalfds",new Map);',
'function isEmulatedSignalfd(i){return pipes.has(i)}',
'function point(l,n){partCells.trampoline().call.emulate_signalfd(l,cString(`/proc/self/fd/${l}`),n)}',
'function sweepEmulatedSignalfds(){for(const[s,{writeFd:e}]of pipes){if(!hasLostReader(e))continue;point(e,0n);partCells.libc.close(e);pipes.delete(s)}for(const{writeFd:s,signals:e}of pipes.values())point(s,e)}',
'function createSignalfdPipe(n){partCells.startBackgroundThread();const[e,t]=partCells.createPipe(false);setNonblocking(t);if(n&linuxOnly.SFD_NONBLOCK)setNonblocking(e);if(!(n&linuxOnly.SFD_CLOEXEC))partCells.libc.fcntl(e,C.F_SETFD,0);pipes.set(targetOfFd(e),{writeFd:t,signals:0n});return e}',
'function emulateSignalfd(e,r,s){if(e!==-1)partCells.check(partCells.libc.fcntl(e,C.F_GETFD,0),"signalfd",e);const a=e===-1?createSignalfdPipe(s):e;const t=targetOfFd(a);const l=pipes.get(t);if(!l)throw loadPart4().osError(loadPart4().errnoOf("EINVAL"),"signalfd",e);pipes.delete(t);pipes.set(t,{...l,signals:r});sweepEmulatedSignalfds();return a}',
'// ffi/posix/waiting/named-pipes.ts',
'var LOOK_EVERY_MS=50;',
'function readableNow(l){const n=l.reduce((t,c)=>Math.max(t,c))+1;const e=new Int32Array(2*Math.ceil(n/64));for(const t of l)e[t>>5]=e[t>>5]|1<<t;const r=isLinux?partCells.libc.select:partCells.libc.select$DARWIN_EXTSN;if(r(n,e,null,null,new BigInt64Array(2))<=0)return[];return l.filter(t=>e[t>>5]&1<<t)}',
'function tryPollWithNamedPipes(t,l,n){const o=[...t].filter(([,r])=>r&C.POLLIN).map(([r])=>r);if(o.length===0)return tryPoll(t,l,n);const e=tryPoll(t,Math.min(l,LOOK_EVERY_MS),n);for(const r of readableNow(o))e.set(r,(e.get(r)??0)|C.POLLIN);return e}',
'// ffi/posix/waiting/signalfd.ts',
'var RECORDS_PER_READ=512;',
'var RECORD_WORDS2=signalfdSiginfo.size/4;',
'var isEmulated=traits.liftsMasks;',
'var records;',
'function signalfd(e,t,i){const n=partCells.loadSet("in_signalfd");const l=isEmulated?emulateSignalfd(e,t,i):partCells.check(partCells.libc.signalfd(e,toSigset(t),i),"signalfd",e);if(!partCells.trampoline().isMainThread)return l;noteSignalfd(n|t,isEmulated?0n:t);return e===-1?runtimeDescriptors.adopt(l):l}',
'function requireSignalfd(a){const r=targetOfFd(a);if(r===""||r==="anon_inode:[signalfd]"||isEmulatedSignalfd(r))return;if(isEmulated&&r.startsWith("pipe:")&&!partCells.trampoline().isMainThread)return;throw loadPart4().osError(loadPart4().errnoOf("EINVAL"),"read",`${a}, which is not a signalfd`)}',
'function readSignalfd(o,d){records??=new Int32Array(RECORDS_PER_READ*RECORD_WORDS2);const e=tryTransfer("read",o,records,d,0);if(e===void 0)return void 0;const n=[];for(let r=0;r<e/4;r+=RECORD_WORDS2)n.push(partCells.decodeInfo(records,r,SIGNALFD));return n}',
'// ffi/posix/waiting/io.ts',
'function open3(r,t,i,e){const o=JSON.stringify(r);if(r==="")throw loadPart4().osError(loadPart4().errnoOf("ENOENT"),"open",o);const n=tryOpen(cString(r),t|C.O_CLOEXEC,i,e,o);return n===void 0?void 0:runtimeDescriptors.adopt(n)}',
'function select2(L,n,o,a){const t=new Map(L.map(e=>[e,C.POLLIN]));for(const e of n)t.set(e,(t.get(e)??0)|C.POLLOUT);const l=(isLinux?tryPoll:tryPollWithNamedPipes)(t,o,a);const P=(e,O)=>e.filter(r=>(l.get(r)??0)&(O|C.POLLHUP|C.POLLERR));return{readable:P(L,C.POLLIN),writable:P(n,C.POLLOUT)}}',
'var io={open:open3,read:(e,r,i)=>tryTransfer("read",e,r,i),write:(e,r,i)=>tryTransfer("write",e,r,i),select:select2,pipe(e){const[r,i]=partCells.createPipe(e);return[runtimeDescriptors.adopt(r),runtimeDescriptors.adopt(i)]},mkfifo:(e,r)=>void partCells.check(partCells.libc.mkfifo(cString(e),r),"mkfifo",JSON.stringify(e)),close(e){if(!runtimeDescriptors.close(e))partCells.check(partCells.libc.close(e),"close",e);sweepEmulatedSignalfds()},signalfdNeedsMainThread:isEmulated,signalfd,requireSignalfd,readSignalfd};',
'// ffi/posix/waiting/waits.ts',
'var siginfo=new Int32Array(new ArrayBuffer(128));',
'function sleep2(e,l){tryPoll(new Map,e,l)}',
'function isInterrupted(e){return(Atomics.load(partCells.trampoline().thread,THREAD.interrupted)&(e==="sleep"?1:2))!==0}',
'function clearInterruption(){Atomics.store(partCells.trampoline().thread,THREAD.interrupted,0)}',
'function pauseWorker(){const{thread:s,words:r}=partCells.trampoline();const e=()=>Atomics.load(s,THREAD.pausing)===0||isInterrupted("sleep");Atomics.store(s,THREAD.pausing,1);Atomics.store(r,WORD.paused_workers,1);while(!e())sleep2(Number.POSITIVE_INFINITY,e);Atomics.store(s,THREAD.pausing,0);clearInterruption()}',
'function sleepUntilHeld(e,a,l){const n=changeThreadMask(C.SIG_UNBLOCK,e&partCells.loadSet("blocked"));sleep2(a,l);changeThreadMask(C.SIG_SETMASK,n)}',
'function takeSignal(e,t,n){const l=()=>(partCells.loadSet("held")&e)!==0n;const i=()=>l()&&partCells.trampoline().call.take(e,siginfo)!==0;const r=()=>l()||t>0&&n();const a=()=>{if(isLinux)return trySigtimedwait(e,siginfo,t,r);sleepUntilHeld(e,t,r);return false};awaitHeld(e);for(;;){if(i()||a())return partCells.decodeInfo(siginfo,0,partCells.SIGINFO);if(t>0||!l())return void 0}}',
'var waiting={sleep:sleep2,takeSignal,pauseWorker,isInterrupted,clearInterruption,isBeingStopped:()=>partCells.trampoline().isMainThread&&Atomics.load(partCells.trampoline().words,WORD.stop_requested)!==0};',
'// ffi/posix/processes/calls.ts',
'var DARWIN={WSTOPPED:8,WCONTINUED:16,WNOWAIT:32,EVFILT_PROC:-5,EV_ADD:1,NOTE_EXIT:2147483648};',
'function waitFlag(i){return(isLinux?LINUX:DARWIN)[i]}',
'// ffi/posix/processes/job-control.ts',
'function withTerminal(e){const t=partCells.libc.open(cString("/dev/tty"),C.O_RDONLY|C.O_NONBLOCK|C.O_CLOEXEC,0);if(t<0)return void 0;const l=e(t);partCells.libc.close(t);return l}',
'function foregroundGroup(){return withTerminal(partCells.libc.tcgetpgrp)}',
'function passTerminal(a,s){if(a===s)return;withTerminal(t=>{const e=partCells.setOf([signals.SIGTTOU]);const l=changeThreadMask(C.SIG_BLOCK,e);if(partCells.libc.tcgetpgrp(t)===a)calls.tcsetpgrp(t,s);changeThreadMask(C.SIG_UNBLOCK,~l&e)})}',
'function isQueued(u){if(u===0n)return false;for(let e=partCells.queue.start();(e-partCells.queue.end()|0)<0;e++){if(has(u,partCells.queue.peek(e).signum))return true}return false}',
'// ffi/runtimes/bun/spawning.ts',
'var bunSpawning={environment:()=>Object.fromEntries(Object.entries(process.env).filter(([,e])=>e!==void 0)),awaitedChildren:zombiesWithPidfd,setBackgroundTimeout:(e,i)=>setTimeout(e,i).unref()};',
'// ffi/runtimes/spawning.ts',
'var spawning=forRuntime({bun:bunSpawning,deno:runtime==="deno"&&loadPart43().denoSpawning,node:runtime==="node"&&loadPart44().nodeSpawning});',
'// ffi/posix/processes/launch.ts',
'function stringArray(i){const n=i.map(cString);let t=8*(n.length+1);const f=new ArrayBuffer(n.reduce((e,s)=>e+s.length,t));const r=new Uint8Array(f);const a=new BigUint64Array(f,0,n.length);const c=partCells.linker().ffi.addressOf(r);n.forEach((e,s)=>{a[s]=c+BigInt(t);r.set(e,t);t+=e.length});return r}',
'function launch({words:a,cwd:e,env:l=spawning.environment()},c){const d=stringArray(a);const p=l?stringArray(Object.entries(l).map(([t,r])=>`${t}=${r}`)):null;const f=e===void 0?null:cString(e);const[n,s]=createSocketPair();const o=calls.sigwire2_fork_command(d,p,f,partCells.setOf(c),new Int32Array([n,s]));const i=()=>{partCells.libc.close(n);partCells.libc.close(s)};if(o<0){i();throw loadPart4().osError(-o,"fork")}return{pid:o,proceed:()=>void partCells.libc.write(n,new Uint8Array(1),1n),finish(){const t=new Int32Array(1);partCells.libc.read(n,t,4n);i();const[r=0]=t;if(r===0)return void 0;return r<0?loadPart4().osError(-r,"chdir",e):loadPart4().osError(r,"execvp",a[0])}}}',
'// ffi/posix/processes/outbox.ts',
'var RETRY_MS=5;',
'function createOutbox(i){const t=[];let r;function n(){const e=t.findIndex(([l,o])=>partCells.libc.sigqueue(i,l,BigInt(o>>>0))!==0&&partCells.errno()===loadPart4().errnoOf("EAGAIN"));t.splice(0,e<0?t.length:e);r=e<0?void 0:setTimeout(n,RETRY_MS)}return{send(e,l){if(l===void 0)partCells.libc.kill(i,e);else if(t.push([e,l])===1)n()},close:()=>clearTimeout(r)}}',
'// ffi/posix/processes/own.ts',
'function killAndReap(l){if(waitFor(BOTH.P_PID,l,BOTH.WEXITED)!=="none"||partCells.libc.kill(l,SIG.SIGKILL)!==0)return;while(waitFor(BOTH.P_PID,l,BOTH.WEXITED)==="none"){calls.waitid(BOTH.P_PID,l,new Int32Array(32),BOTH.WEXITED|waitFlag("WNOWAIT"))}}',
'function ownChildren(){const e=new Set;const n=shared("ownChildren",e);if(n===e)partCells.lifecycle.onTeardown(r=>r&&n.forEach(killAndReap));return n}',
'// ffi/posix/processes/witness.ts',
'var PATIENCE_MS=20;',
'function commandLineRange(){const n=isLinux?readOwn("stat"):"";const[t=0n,s=0n]=n.slice(n.lastIndexOf(")")).split(" ").slice(46,48).map(BigInt);return[t,s-t]}',
'function cancelling(s){const n=partCells.setOf([signals.SIGTSTP,signals.SIGTTIN,signals.SIGTTOU]);if(s===SIG.SIGCONT)return n;return has(n,s)?bit(SIG.SIGCONT):0n}',
'function startWitness(f){const p=commandLineRange();const[i,a]=createSocketPair();const n=calls.sigwire2_fork_witness(a,f,...p);const o=()=>{partCells.libc.close(i);partCells.libc.close(a)};if(n<0){o();throw loadPart4().osError(-n,"fork")}ownChildren().add(n);let l=true;const d=new Map;function c(e){const r=new BigUint64Array(2);if(l)partCells.libc.write(i,new Uint8Array([e]),1n);while(l){partCells.libc.poll(new Int32Array([i,C.POLLIN]),1n,PATIENCE_MS);if(partCells.libc.read(i,r,16n)>0)return{pending:r[0],sender:Number(r[1])};if(typeof waitFor(BOTH.P_PID,n,waitFlag("WSTOPPED"))==="object")partCells.libc.kill(n,SIG.SIGCONT);l=waitFor(BOTH.P_PID,n,BOTH.WEXITED)==="none"}return void 0}function w({signum:e,cause:r,pid:E=0}){if(r!=="SI_USER"&&r!=="SI_KERNEL")return false;const t=c(e);if(!t)return r==="SI_KERNEL"&&e!==SIG.SIGHUP;if(has(REALTIME,e))return has(t.pending,e);if(isQueued(t.pending&cancelling(e)))return true;if(has(t.pending,e))d.set(e,{sender:t.sender,end:partCells.queue.end()});const s=d.get(e);return s!==void 0&&(partCells.queue.start()-s.end|0)<=0&&(!isLinux||s.sender===E)}function u(){if(l)killAndReap(n);ownChildren().delete(n);o()}return{saw:w,unasked:()=>c(0)?.pending??0n,dismiss:u}}',
'// ffi/posix/processes/child.ts',
'var ENDING="HUP INT QUIT TERM";',
'var FROM_TERMINAL="HUP INT QUIT TSTP CONT WINCH INFO";',
'var RELAYED="HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";',
'var STRAGGLER_MS=100;',
'function named(n){const a=n.split(" ").filter(t=>`SIG${t}`!==traits.keptSignal?.name);return partCells.setOf(a.map(t=>signals[`SIG${t}`]))}',
'function realtime2(){return signals.SIGRTMIN===void 0?0n:REALTIME&~(bit(signals.SIGRTMIN)-1n)}',
'function childSignals(){const n=foregroundGroup()===void 0?named("TTIN TTOU"):0n;return named(`${RELAYED} CHLD`)|n|realtime2()}',
'function ignoredSignals(){const e=partCells.members(named(`${RELAYED} TTIN TTOU`)|realtime2());return e.filter(i=>catching.dispositionOf(i)===1)}',
'function start(E){const c=ignoredSignals();const G=named(ENDING)&~partCells.setOf(c);const O=named(FROM_TERMINAL);const m=named("CHLD TSTP CONT");const{pid:s,proceed:C,finish:S}=launch(E,c);let l;try{l=startWitness(s)}catch(e){killAndReap(s);S();throw e}ownChildren().add(s);C();const f=createOutbox(s);let a=false;let i;let o=false;let d=false;let u;const D=new Promise((e,n)=>{u=t=>t instanceof Error?n(t):e(t)});function T(e){a=true;const n=(l.unasked()&~named("TTIN TTOU"))!==0n;l.dismiss();f.close();ownChildren().delete(s);passTerminal(s,partCells.libc.getpgrp());const t=S()??e;if(n)setTimeout(()=>u(t),STRAGGLER_MS);else u(t)}function I(){return waitFor(BOTH.P_PID,s,BOTH.WEXITED|waitFlag("WCONTINUED")|waitFlag("WNOWAIT"))==="none"}function P(){if(i!==void 0&&!I())i=void 0;if(i===void 0)return;const e=foregroundGroup()===calls.getpgid(s);if(i===SIG.SIGSTOP&&!o&&!e)return;if(isQueued(named("TSTP CONT"))||(l.unasked()&named("TSTP TTIN TTOU"))!==0n)return;const n=i===SIG.SIGSTOP?SIG.SIGTSTP:i;i=void 0;d=e;stopBy(n,I)}function L(){const e=waitFor(BOTH.P_PID,s,BOTH.WEXITED|waitFlag("WSTOPPED"));if(e==="none")return;if(e==="unknown"){T(loadPart4().osError(loadPart4().errnoOf("ECHILD"),"waitid",s));return}const{code:n,status:t}=e;const r=childCauses[n-1];if(r==="CLD_EXITED")T({code:t,signal:null});else if(r==="CLD_STOPPED")i=t;else if(r==="CLD_KILLED"||r==="CLD_DUMPED")T({code:null,signal:nameOf(t)})}function h(e){const{signum:n,cause:t}=e;const r=has(O,n);if(!r&&!/^SI_(USER|QUEUE|TKILL)$/.test(t))return;if(!isLinux&&n===signals.SIGALRM&&e.pid===void 0)return;const w=(isLinux||r)&&l.saw(e);const[p,g]=[partCells.libc.getpgrp(),calls.getpgid(s)];if(n===SIG.SIGTSTP)o=true;if(n===SIG.SIGCONT){if(d)passTerminal(p,g);o=d=false}if(!w||g!==p)f.send(n,e.value)}return{ended:D,relay(e){if(a)return false;if(e.signum===SIG.SIGCHLD)L();else h(e);if(!a&&has(m,e.signum))P();return has(G,e.signum)},kill:()=>void(a||partCells.libc.kill(s,SIG.SIGKILL))}}',
'// ffi/posix/processes/orphans.ts',
'var LEFT_FOR_MS=100;',
'function peek(o,t){const e=waitFor(o,t,BOTH.WEXITED|LINUX.WNOWAIT|LINUX.__WNOTHREAD);return typeof e==="object"?e.pid:void 0}',
'function listZombies(){const e=peek(BOTH.P_ALL,0);if(e===void 0)return new Set;return new Set([e,...numbersIn("/proc").filter(n=>peek(BOTH.P_PID,n)!==void 0)])}',
'function reap(i){const a=new Set([...spawning.awaitedChildren(),...ownChildren()]);for(const n of i)if(!a.has(n))waitFor(BOTH.P_PID,n,BOTH.WEXITED|LINUX.__WNOTHREAD)}',
'function adopt2(){if(calls.getpid()===1)return()=>{};const e=shared("subreaper",{users:0,before:new Int32Array(1)});if(e.users===0){calls.get_option(LINUX.PR_GET_CHILD_SUBREAPER,e.before);if(calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER,1n)!==0){throw new UnsupportedError("reapOrphans() cannot make this process a subreaper, as under qemu-user. Run it as PID 1 instead.",{cause:partCells.lastError("prctl")})}}e.users++;return()=>{if(--e.users===0)calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER,BigInt(e.before[0]??0))}}',
'function reapOrphans(){if(!isLinux)throw new UnsupportedError("reapOrphans() needs Linux. On macOS, launchd reaps every orphan.");const r=adopt2();let e;function n(){if(e!==void 0)return;const o=listZombies();if(o.size===0)return;e=spawning.setBackgroundTimeout(()=>{e=void 0;if(peek(BOTH.P_ALL,0)!==void 0)reap(o);n()},LEFT_FOR_MS)}return{check:n,close(){clearTimeout(e);r()}}}',
'// ffi/posix/processes/parent.ts',
'function openKqueue(l){const e=partCells.check(calls.kqueue(),"kqueue");const r=new Uint32Array([l,0,DARWIN.EVFILT_PROC&65535|DARWIN.EV_ADD<<16,DARWIN.NOTE_EXIT,0,0,0,0]);if(calls.kevent(e,r,1,null,0,null)===0)return e;const n=partCells.errno();partCells.libc.close(e);throw loadPart4().osError(n,"kevent",l)}',
'function signalAtEnd(r){const e=isLinux?partCells.libc.pidfd_open(partCells.SYS.pidfd_open,r,0):openKqueue(r);if(e<0){partCells.check(calls.set_option(LINUX.PR_SET_PDEATHSIG,BigInt(SIG.SIGCHLD)),"prctl");return}const l=calls.sigwire2_watch_parent(e,r);if(l===0)return;partCells.libc.close(e);throw loadPart4().osError(l,"pthread_create")}',
'function watchParent(n){const c=shared("parent",{pid:0});const t=calls.getppid();const e=()=>calls.getppid()!==t;try{if(t!==0&&c.pid!==t)signalAtEnd(t);c.pid=t}catch(i){if(!e())throw i}return{check:()=>void(e()&&n()),close(){}}}',
'// ffi/posix/processes/index.ts',
'var posixProcesses={childSignals,start,prepareExit:()=>void calls.setrlimit(BOTH.RLIMIT_CORE,new BigUint64Array(2)),watchSignals:()=>bit(SIG.SIGCHLD),reapOrphans,watchParent};',
'// ffi/index.ts',
'var waiting3=os==="win32"?loadPart52().waiting2:waiting;',
'var io3=os==="win32"?loadPart52().io2:io;',
'var timers2=os==="win32"?loadPart52().windows.timers:timers;',
'var stopping=os==="win32"?loadPart52().windows.stopping:runtimeStopping;',
'var processes=os==="win32"?loadPart52().windowsProcesses:posixProcesses;',
'// src/core/subscribers.ts',
'function refreshHandled(){change(table2.handled,e=>e)}',
'// src/core/dispatch.ts',
'function isDue(){return queue3.isDue()&&state15.depth<MAX_DEPTH}',
'function deliveredCount(){return state15.delivered}',
'function saveDepth(){const{depth:t}=state15;return()=>{state15.depth=t}}',
'// src/core/arguments.ts',
'var MAX_SECONDS=9223372036;',
'function seconds(n,S,e=0){return number(n,S,Math.max(e,-MAX_SECONDS),MAX_SECONDS)}',
'function bytes2(r){if(!ArrayBuffer.isView(r))throw loadPart4().wrongKind("The buffer","a Uint8Array or another view of an ArrayBuffer",r);return r}',
'function path(r){const t=string(r,"The path");if(t.includes("\\0"))throw loadPart4().wrongKind("The path","free of NUL characters",t);return t}',
'// src/core/ending.ts',
'function dieBy(t,n={}){const e=toSignum(t);requireDeadly(e);const{exitListeners:r=false}=typeof n==="number"?{}:optionsObject(n);if(!boolean(r,"exitListeners"))return ending3.die(e);if(!catching3.isMainThread()){throw new UnsupportedError("A worker cannot run the process\'s exit listeners. Call dieBy() on the main thread.")}return loadPart4().exitBy(e)}',
'// src/processes/exit-as.ts',
'function exitWithCode(e){becomeOwner("exitAs()");return process.exit(e)}',
'function exitAs(e){if(typeof e!=="object"||e===null){throw new TypeError(`The result must be an object with a code or a signal, not ${loadPart4().describe3(e)}.`)}const{code:o,signal:t=null}=e;if(t===null)return exitWithCode(integer(o,"The exit code",INT_MIN,4294967295));const n=typeof t==="string"?/^SIG(3[234])$/.exec(t):null;if(n)return exitWithCode(128+Number(n[1]));const i=toSignum(t);requireDeadly(i);becomeOwner("exitAs()");processes.prepareExit();return loadPart4().exitBy(i)}',
'// src/processes/watching.ts',
'function keepWatch(s,t){partCells.requirePlatform();const c=processes.watchSignals();prepareSubscription(c,s);const e=t();let r=true;const i=subscribe(c,s,e.check);queueMicrotask(()=>r&&e.check());return subscription(()=>{r=false;i();e.close()})}',
'// src/processes/on-parent-death.ts',
'function onParentDeath(e){callable(e,"The handler");const t=keepWatch("onParentDeath()",()=>processes.watchParent(()=>{t.close();e()}));return t}',
'// src/processes/reap-orphans.ts',
'function reapOrphans2(){return keepWatch("reapOrphans()",processes.reapOrphans)}',
'// src/processes/supervise.ts',
'function word(t,e){const r=string(t,e);if(r.includes("\\0"))throw new TypeError(`${e} must be free of NUL characters, not ${loadPart4().describe3(r)}.`);return r}',
'function toEnvironment(e){if(typeof e!=="object"||e===null||Symbol.iterator in e){throw new TypeError(`env must be a plain object, not ${loadPart4().describe3(e)}.`)}const r=Object.entries(e).filter(([,t])=>t!==void 0);for(const[t,o]of r){if(!/^[^\\0][^=\\0]*$/.test(t))throw new TypeError(`${loadPart4().describe3(t)} cannot be the name of a variable.`);word(o,`env.${t}`)}return Object.fromEntries(r)}',
'function toCommand(o,r,{cwd:e,env:n}){if(word(o,"The command")==="")throw new TypeError("The command must not be empty.");if(!Array.isArray(r))throw new TypeError(`The arguments must be an array, not ${loadPart4().describe3(r)}.`);return{words:[o,...Array.from(r,t=>word(t,"An argument"))],cwd:e===void 0?void 0:word(e,"cwd"),env:n===void 0?void 0:toEnvironment(n)}}',
'async function supervise(r,l=[],s={}){const t=toCommand(r,l,optionsObject(s));const c=s.graceMs===void 0?void 0:milliseconds(s.graceMs,"graceMs");becomeOwner("supervise()");let e;let i;const a=subscribe(processes.childSignals(),"supervise()",(d,o)=>{if(e.relay(o)&&c!==void 0)i??=setTimeout(e.kill,c)},()=>{});const n=keepAlive();try{e=processes.start(t);return await e.ended}finally{clearTimeout(i);n();a()}}',
'// src/core/blocked.ts',
'function blockable2(b){return masks3.blockable(b)}',
'function maskedSignals(){return state16.masked}',
'function heldSignals(){return state16.held}',
'function setMasked(e){state16.masked=e;masks3.setBlocked(state16.masked,state16.held)}',
'function saveHolds(){const s=[...state16.holds];return()=>{state16.holds=state16.holds.map((t,a)=>Math.min(t,s[a]??0));applyHolds()}}',
'// src/signal/masks.ts',
'function checkHow(r,e){facts3.require("masks");integer(r,"how");if(r!==SIG_BLOCK&&r!==SIG_UNBLOCK&&r!==SIG_SETMASK)throw facts3.error("EINVAL",e,`how=${r}`)}',
'function changeProcessMask(a,s){checkSignals();const e=maskedSignals()|masks3.inherited();setMasked(e);const t=heldSignals();if(a===SIG_BLOCK)setMasked(e|s);else if(a===SIG_UNBLOCK)setMasked(e&~s);else setMasked(s&(e|~t));checkBacklog();return new Set(partCells.members(e|t))}',
'function sigprocmask(c,s){checkHow(c,"sigprocmask");const e=blockable2(toSet(s));becomeOwner("sigprocmask()");return changeProcessMask(c,e)}',
'function pthreadSigmask(e,a){checkHow(e,"pthread_sigmask");if(catching3.isMainThread())return sigprocmask(e,a);return new Set(partCells.members(masks3.changeWorkerMask(e,blockable2(toSet(a)))))}',
'function sigpending(){facts3.require("masks");return new Set(partCells.members(masks3.pending()))}',
'// src/signal/sleeping.ts',
'var MUST_NOT_SLEEP={sleep:()=>isDue()||waiting3.isInterrupted("sleep")||waiting3.isBeingStopped(),io:()=>isDue()||waiting3.isInterrupted("io")||waiting3.isBeingStopped()};',
'function untilDone(r,i,n){for(;;){checkSignals();if(waiting3.isInterrupted(i)){waiting3.clearInterruption();throw facts3.error("EINTR",r)}const t=n(MUST_NOT_SLEEP[i]);if(t===void 0)continue;if(i==="io"&&!waiting3.isInterrupted("io"))waiting3.clearInterruption();return t}}',
'function deadline(e){if(e===void 0)return()=>Number.POSITIVE_INFINITY;const n=performance.now()+e*1e3;return()=>n-performance.now()}',
'// src/signal/signalfd.ts',
'function signalfd2(i,n,e=0){facts3.require("signalfd");descriptor(i);const r=blockable2(toSet(n));integer(e,"The flags");if(e&~(SFD_CLOEXEC|SFD_NONBLOCK))throw facts3.error("EINVAL","signalfd",`flags=${e}`);if(io3.signalfdNeedsMainThread||catching3.isMainThread())becomeOwner("signalfd()");return io3.signalfd(i,r,e)}',
'function readSignalfd2(i){facts3.require("signalfd");io3.requireSignalfd(descriptor(i));return untilDone("read","io",r=>io3.readSignalfd(i,r))}',
'// src/signal/timers.ts',
'function withItimerError(t){try{return t()}catch(r){throw r instanceof OSError?new ItimerError(r.message,r):r}}',
'function alarm(e){facts3.require("timers");return timers2.alarm(integer(e,"The number of seconds",0,INT_MAX))}',
'function setitimer(r,e,t=0){facts3.require("timers");integer(r,"The timer");seconds(e,"The delay",Number.NEGATIVE_INFINITY);seconds(t,"The interval",Number.NEGATIVE_INFINITY);const i=Math.min(e,t);return withItimerError(()=>{if(i<0)throw facts3.error("EINVAL","setitimer",`with a negative time (${i})`);return timers2.set(r,e,t)})}',
'function getitimer(e){facts3.require("timers");integer(e,"The timer");return withItimerError(()=>timers2.get(e))}',
'// src/signal/waits.ts',
'function pause(){if(!catching3.isMainThread()){waiting3.pauseWorker();return}const e=deliveredCount();for(checkSignals();deliveredCount()===e;checkSignals())waiting3.sleep(Number.POSITIVE_INFINITY,isDue)}',
'function take3(t,e,i){const l=deadline(i);return untilDone(e,"sleep",o=>{const n=l();return waiting3.takeSignal(t,n,o)??(n<=0?null:void 0)})}',
'function wait(c,n,l){const t=blockable2(toSet(c));const i=catching3.isMainThread();if(i)becomeOwner(`${n}()`);const a=t&~maskedSignals();const o=i&&a!==0n?hold(a):void 0;let e;try{e=take3(t,n,l)}finally{o?.()}if(e!==null)return checkAfter(e);checkSignals();return null}',
'function sigwait(i){facts3.require("sigwait");return wait(i,"sigwait").signum}',
'function sigwaitinfo(i){facts3.require("sigwaitinfo");return wait(i,"sigwaitinfo")}',
'function sigtimedwait(i,t){facts3.require("sigtimedwait");return wait(i,"sigtimedwait",seconds(t,"The timeout"))}',
'// src/signal/wakeup-fd.ts',
'function setWakeupFd2(e,t={}){descriptor(e);const{warnOnFullBuffer:n=true}=optionsObject(t);boolean(n,"warnOnFullBuffer");becomeOwner("setWakeupFd()");return catching3.setWakeupFd(e,n)}',
'// src/toolkit/blocked.ts',
'function isThenable(n){return typeof n?.then==="function"}',
'function blocked(t,l){const n=blockable2(toPortableSet(t));callable(l,"The section");becomeOwner("blocked()");const s=hold(n);const c=()=>{s();checkBacklog()};let o=false;try{checkSignals();const e=l();if(!isThenable(e))return e;o=true;return Promise.resolve(e).finally(c)}finally{if(!o)c()}}',
'// src/core/stopping.ts',
'var state17=shared("stopping",{isWatching:false});',
'function prepareRecovery(){performance.now();const e=saveDepth();const r=saveHolds();return()=>{e();if(!isOwner())return;r();refreshHandled()}}',
'function watch3(o,r,s){if(r===0n)return stopping.run(o,{signals:r,timeoutMs:s,hasCome:()=>false,recover:prepareRecovery()});let n;const c=e=>{n??=e};const i=queue3.end();const u=subscribe(r,"interruptible() with signals",(e,a)=>c(a),e=>c(e[0]),true);let t;try{const e=()=>recordsSince(i,r).length>0;t=stopping.run(o,{signals:r,timeoutMs:s,hasCome:e,recover:prepareRecovery()})}finally{u()}return n&&!("signal"in t)?{signal:n}:t}',
'function runStoppable(t,e,n){if(state17.isWatching){throw new UnsupportedError("interruptible() cannot be nested. Give the outer call all the signals and the timeout.")}checkSignals();state17.isWatching=true;try{return watch3(t,e,n)}finally{state17.isWatching=false}}',
'// src/toolkit/interruptible.ts',
'function interruptible(t,r={}){callable(t,"The code");const{signals:n=SIGINT2,timeoutMs:e}=optionsObject(r);const s=toPortableSet(n);const i=e===void 0?void 0:Math.max(1,milliseconds(e,"timeoutMs"));const o=runStoppable(t,s,i);if("value"in o)return o.value;if("error"in o)throw o.error;checkSignals();throw"signal"in o?errorFor(o.signal):timeoutError(i)}',
'// src/signal/blocking.ts',
'var MAX_MODE=4095;',
'function sleep3(n){const e=deadline(seconds(n,"The time"));untilDone("sleep","sleep",i=>{waiting3.sleep(e(),i);return e()<=0||void 0});checkSignals()}',
'function open4(e,n,r=438){facts3.require("descriptors");path(e);integer(n,"The flags",0);integer(r,"The mode",0,MAX_MODE);return checkAfter(untilDone("open","io",i=>io3.open(e,n,r,i)))}',
'function transfer2(r,e,t){facts3.require("descriptors");descriptor(e);bytes2(t);return checkAfter(untilDone(r,"io",i=>io3[r](e,t,i)))}',
'function read(r,e){return transfer2("read",r,e)}',
'function write2(r,t){return transfer2("write",r,t)}',
'function descriptors(t){if(!isList(t)){throw new TypeError(`select takes lists of file descriptors, not ${loadPart4().describe3(t)}.`)}const r=[...t].map(descriptor);const e=r.find(i=>i<0);if(e!==void 0)throw facts3.error("EBADF","select",e);return r}',
'function select4(s,i,e){facts3.require("descriptors");const n=descriptors(s);const c=descriptors(i);if(e!==void 0)seconds(e,"The timeout");const r=deadline(e);const o=untilDone("select","sleep",l=>{const t=io3.select(n,c,r(),l);return t.readable.length+t.writable.length>0||r()<=0?t:void 0});checkSignals();return o}',
'function pipe2(n={}){facts3.require("descriptors");const{nonblocking:o=false}=optionsObject(n);return io3.pipe(boolean(o,"nonblocking"))}',
'function mkfifo(e,i=438){facts3.require("descriptors");path(e);io3.mkfifo(e,integer(i,"The mode",0,MAX_MODE))}',
'function close2(c){facts3.require("descriptors");io3.close(descriptor(c))}',
'return { alarm, blocked, close2, dieBy, exitAs, getitimer, interruptible, mkfifo, onParentDeath, open4, pause, pipe2, pthreadSigmask, read, readSignalfd2, reapOrphans2, select4, setWakeupFd2, setitimer, signalfd2, sigpending, sigprocmask, sigtimedwait, sigwait, sigwaitinfo, sleep3, supervise, write2 };',
'})'])(partCells, C, loadPart55, loadPart18, cString, loadPart4, loadPart13, forRuntime, loadPart35, loadPart34, runtime, loadPart3, isLinux, traits, WORD, loadPart24, SIZE, shared, linuxOnly, loadPart26, loadPart42, signals, has, loadPart43, loadPart44, SIG, bit, REALTIME, nameOf, UnsupportedError, os, loadPart52, table2, subscription, facts3, SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK, SFD_CLOEXEC, SFD_NONBLOCK, OSError, ItimerError, SIGINT2);
}
// For deno in usual ffi/runtimes/linking.ts.
function loadPart8() {
  return loadedParts[8] ??= compilePart(1295, ['(function (partCells, loadPart9, UnsupportedError, loadPart55) { "use strict";',
'var pointer = loadPart9().pointer;',
'partCells.$hasBegun || loadPart55();',
'// ffi/runtimes/deno/linking.ts',
'function describe2({args:e,returns:r}){return{parameters:e,result:r}}',
'function view(e,n){return Deno.UnsafePointerView.getArrayBuffer(pointer(e),n)}',
'function bind(e,i){const n=new Deno.UnsafeFnPointer(pointer(e),describe2(i));return n.call.bind(n)}',
'function open(n,o,s){try{const e=Deno.dlopen(n,{address:{name:o,type:"pointer"}});const r=Deno.UnsafePointer.value(e.symbols.address);e.close();return bind(r,s)}catch(e){if(Deno.permissions.querySync({name:"ffi"}).state==="granted")throw e;throw new UnsupportedError("sigwire calls libc, which Deno only allows with --allow-ffi (and no list of paths).",{cause:e})}}',
'function openDenoFfi(){partCells.requireVersion("Deno",Deno.version.deno,"2.1.0");return{isMainThread:!("DedicatedWorkerGlobalScope"in globalThis),open,bind,view,addressOf:e=>Deno.UnsafePointer.value(Deno.UnsafePointer.of(e))}}',
'return { openDenoFfi };',
'})'])(partCells, loadPart9, UnsupportedError, loadPart55);
}
// For deno in usual ffi/runtimes/linking.ts, deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts.
function loadPart9() {
  return loadedParts[9] ??= compilePart(1309, ['(function (partCells) { "use strict";',
'// ffi/runtimes/deno/linking.ts',
'function pointer(e){return Deno.UnsafePointer.create(e)}',
'return { pointer };',
'})'])(partCells);
}
// For node in usual ffi/runtimes/linking.ts, node in usual ffi/runtimes/waking.ts.
function loadPart10() {
  return loadedParts[10] ??= compilePart(1317, ['(function (partCells, loadPart0, os, loadPart2, arch, loadPart4, startingPoints) { "use strict";',
'var builtin = loadPart0().builtin;',
'var nodeTraits = loadPart2().nodeTraits;',
'// ffi/runtimes/node/koffi.ts',
'function loadAddon(e){const{existsSync:n}=builtin("fs");const t=os==="linux"&&nodeTraits.usesMusl()?"musl":os;for(let o=e;o.startsWith("/");){o=o.slice(0,o.lastIndexOf("/"));if(!n(`${o}/node_modules/koffi`))continue;const s={exports:{}};process.dlopen(s,`${o}/node_modules/koffi/../@koromix/koffi-${os}-${arch}/${t}_${arch}/koffi.node`);return s.exports.version.startsWith("3.")?s.exports:void 0}return void 0}',
'function load(){if(process.versions.electron)throw loadPart4().electronError();const t=startingPoints();try{const n=builtin("fs")instanceof Object;const o=n&&loadAddon(t[0]??"");if(o)return o}catch{}return loadPart4().requireKoffi(t)}',
'var loaded;',
'function loadKoffi(){loaded??=load();return loaded}',
'return { loadKoffi };',
'})'])(partCells, loadPart0, os, loadPart2, arch, loadPart4, startingPoints);
}
// For node in usual ffi/runtimes/linking.ts.
function loadPart11() {
  return loadedParts[11] ??= compilePart(1330, ['(function (partCells, loadPart10, os, loadPart55, arch, loadPart0) { "use strict";',
'var loadKoffi = loadPart10().loadKoffi;',
'partCells.$hasBegun || loadPart55();',
'// ffi/runtimes/node/linking.ts',
'var TYPES2={i32:"int32",u32:"uint32",u64:"uint64",buffer:"void *",void:"void"};',
'function withBigintResult(t,{returns:i}){return i==="u64"?(...n)=>BigInt(t(...n)):t}',
'function openNodeFfi(){const o=loadKoffi();const s=({returns:i,args:n})=>[TYPES2[i],n.map(e=>TYPES2[e])];const a=(i,...n)=>o.load(null).func(i,"int",n.map(()=>"long"))(...n);return{isMainThread:os==="linux"?a("syscall",partCells.syscalls[arch==="x64"?"x64":"arm64"].gettid)===process.pid:os==="win32"?loadPart0().builtin("worker_threads").isMainThread:a("pthread_main_np")!==0,open:(i,n,e)=>withBigintResult(o.load(i).func(n,...s(e)),e),bind:(i,n)=>withBigintResult(o.decode(i,o.proto(...s(n))),n),view:(i,n)=>o.view(i,n),addressOf:i=>o.address(i),errno:()=>o.errno()}}',
'return { openNodeFfi };',
'})'])(partCells, loadPart10, os, loadPart55, arch, loadPart0);
}
// For darwin in usual ffi/posix/libc/link.ts.
function loadPart12() {
  return loadedParts[12] ??= compilePart(1342, ['(function (partCells, loadPart55) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/posix/libc/link.ts',
'function bindVariadicOnAppleArm(r,{args:e,returns:t}){const i=e.slice(0,-1);const n=new Array(8-i.length).fill("i32");const c=partCells.linker().ffi.bind(r,{args:[...i,...n,"u64"],returns:t});return(...l)=>c(...l.slice(0,-1),...n.map(()=>0),BigInt(l.at(-1)))}',
'return { bindVariadicOnAppleArm };',
'})'])(partCells, loadPart55);
}
// For light, rest, rare, deno in ffi/runtimes/stopping.ts, node in ffi/runtimes/stopping.ts.
function loadPart13() {
  return loadedParts[13] ??= compilePart(1351, ['(function (partCells, loadPart55, SIG, abi, isLinux, loadPart4, traits, C, REALTIME, shared, nameOf, bit, signals, table, WORD, namesOf, has, EVERY_SIGNAL) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/posix/numbers.ts',
'var FAULTS=partCells.setOf([SIG.SIGSEGV,SIG.SIGBUS,SIG.SIGILL,SIG.SIGFPE]);',
'// ffi/trampoline/index.ts',
'function storeSet(t,e){Atomics.store(partCells.trampoline().longs,partCells.SET[t],e)}',
'function storeAction(o,s,{handler:e,mask:i,flags:l}){const{longs:t}=partCells.trampoline();const n=partCells.indexOf(o,s);t[n+1]=i;t[n+2]=BigInt(l);Atomics.store(t,n,e)}',
'// ffi/posix/libc/sigset.ts',
'function toSigset(t){const i=new BigUint64Array(Math.ceil(abi.sigsetSize/8));i[0]=t;return i}',
'function changeThreadMask(s,e){const r=toSigset(0n);if(isLinux)partCells.check(partCells.libc.sigprocmask(s,toSigset(e),r),"sigprocmask");else{const t=partCells.libc.pthread_sigmask(s,toSigset(e),r);if(t!==0)throw loadPart4().osError(t,"pthread_sigmask")}return r[0]}',
'// ffi/posix/threads/kernel-masks.ts',
'function maskElsewhere(e){partCells.state.elsewhere=e;if(isLinux)partCells.trampoline().call.mask_other_threads(e|partCells.state.parked)}',
'function startReadingInBackground(){try{partCells.startBackgroundThread()}catch{return false}return partCells.trampoline().call.read_realtime_in_background()===0}',
'function keepInOrder(e){if(traits.clearsChildMasks)partCells.state.readsInBackground||=startReadingInBackground();else partCells.trampoline().call.wrap_imports();storeSet("ordered",partCells.loadSet("ordered")|e);if(partCells.state.readsInBackground){partCells.state.onMain|=e;changeThreadMask(C.SIG_BLOCK,e)}maskElsewhere(partCells.state.elsewhere|e)}',
'function withKernelMasks({changed:s,caught:n,masked:e},l){const{call:o}=partCells.trampoline();const t=n&REALTIME;if(t&s)keepInOrder(t);const a=partCells.state.readsInBackground?e|t:e;const r=partCells.state.onMain;storeSet("masked",partCells.loadSet("masked")&e);l();partCells.state.onMain=a;storeSet("masked",e);if(a&~r)changeThreadMask(C.SIG_BLOCK,a&~r);o.release();if(r&~a)changeThreadMask(C.SIG_UNBLOCK,r&~a);storeSet("ordered",t);maskElsewhere(e|t)}',
'function park(a){const e=a&~partCells.state.parked;partCells.state.parked|=e;partCells.state.closedByParking|=e&~changeThreadMask(C.SIG_BLOCK,e);maskElsewhere(partCells.state.elsewhere);return()=>unpark(e)}',
'function unpark(e){const a=e&partCells.state.closedByParking;partCells.state.parked&=~e;changeThreadMask(C.SIG_UNBLOCK,a&~partCells.state.onMain);partCells.state.closedByParking&=~e;maskElsewhere(partCells.state.elsewhere)}',
'function whileParked(r,n){const t=park(r);try{return n()}finally{t()}}',
'// ffi/posix/signals/actions.ts',
'function setAction(t,{handler:l,mask:e,flags:s}){const{sigaction:i}=partCells.trampoline();if(isLinux&&!i&&l<=1n&&s===0){const n=new BigUint64Array([l,0n,0n,e]);partCells.check(partCells.libc.rt_sigaction(partCells.SYS.rt_sigaction,t,n,null,8n),"sigaction",t);return}partCells.bytes.fill(0);partCells.fields.setBigUint64(0,l,true);partCells.fields.setBigUint64(partCells.sa_mask,e,true);partCells.fields.setUint32(partCells.sa_flags,s,true);partCells.check((i??partCells.libc.sigaction)(t,partCells.bytes,null),"sigaction",t)}',
'// ffi/posix/sharing/runtime-handler.ts',
'var state7=shared("runtime handler",{actions:[],installed:0n});',
'function isForeign(n){return n.handler>1n&&n.handler!==partCells.trampoline().handler}',
'function runtimeCanListen(e){return e<32&&e!==SIG.SIGKILL&&e!==SIG.SIGSTOP&&partCells.listeners.canListen(nameOf(e))}',
'function runtimeActionOf(t){return state7.actions[t]}',
'function noteRuntimeAction(n,i){if(isForeign(i))state7.actions[n]??=i}',
'function observe(t,l){return whileParked(t,()=>{const s=partCells.members(t).map(e=>[e,partCells.getAction(e)]);l();let n=false;for(const[e,o]of s){const r=partCells.getAction(e);if(r.handler===o.handler)continue;n=true;noteRuntimeAction(e,r);setAction(e,o)}return n})}',
'function installPermanentHandler(t){const n=partCells.listeners.permanentHandler;if(!n||state7.installed&bit(t))return;const l=(bit(t)|partCells.setOf(n.siblings.map(e=>signals[e])))&~state7.installed;observe(l,()=>n.install(nameOf(t)));state7.installed|=l;for(const e of partCells.members(l))noteRuntimeAction(e,partCells.getAction(e))}',
'function prepareChange(e){const n=partCells.getAction(e);if(!runtimeCanListen(e))return n;const t=partCells.listeners.permanentHandler;if(t&&(isForeign(n)||t.unasked.includes(nameOf(e))))installPermanentHandler(e);return n}',
'function unlessStale(l,e){return!partCells.listeners.permanentHandler&&e.handler===state7.actions[l]?.handler?partCells.DEFAULT_ACTION:e}',
'// ffi/posix/sharing/index.ts',
'function sharingOf(e){table.bySignal[e]??={state:"free",placeholder:void 0,isPinned:false,heard:0,isEmitting:false};return table.bySignal[e]}',
'function forwardedCount(r){return Atomics.load(partCells.trampoline().words,WORD.forwarded+r)}',
'function forwardTo(o,r){if(r)storeAction("runtime_action",o,r);partCells.storeMember("forwarding",o,r!==void 0)}',
'function isUsedUnseen(e){return partCells.listeners.usedUnseen.includes(nameOf(e))}',
'function othersListen2(e){if(!runtimeCanListen(e)||partCells.listeners.permanentHandler&&!runtimeActionOf(e))return false;const n=!sharingOf(e).isPinned||!loadPart4().isOnItsWay(e);const t=partCells.listeners.permanentHandler?[nameOf(e)]:namesOf(e);return t.some(r=>partCells.listeners.othersListen(r,n))}',
'function placeholderOf(e){const l=sharingOf(e);l.placeholder??=partCells.listeners.createPlaceholder(nameOf(e),a=>loadPart4().onPlaceholderCall(e,a));return l.placeholder}',
'function pin(e){const n=sharingOf(e);if(!n.isPinned)n.heard=forwardedCount(e);n.isPinned=true;installPermanentHandler(e);return observe(bit(e),placeholderOf(e).pin)}',
'function removePlaceholder2(n){const e=sharingOf(n);const{placeholder:r}=e;Object.assign(e,{state:"free",placeholder:void 0,isPinned:false});return r?.remove()??false}',
'function share(r){sharingOf(r).state="shared";forwardTo(r,runtimeActionOf(r))}',
'function startSharing(e,n){const t=sharingOf(e);if(t.state==="shared")return;t.state="alone";if(!runtimeCanListen(e))return;const a=isUsedUnseen(e)||othersListen2(e);const s=!partCells.listeners.permanentHandler&&isForeign(n)&&(n.flags&(C.SA_RESTART|C.SA_SIGINFO))===C.SA_RESTART;const i=(a||s)&&!pin(e);if(i)noteRuntimeAction(e,n);if(i||a)share(e);else if((e===SIG.SIGCHLD||e===SIG.SIGWINCH)&&isForeign(n)){if(n.handler!==runtimeActionOf(e)?.handler)forwardTo(e,n)}}',
'function leave(e){const a=sharingOf(e);const t=othersListen2(e);if(loadPart4().isOnItsWay(e)&&(t||partCells.listeners.permanentHandler)){a.state="leaving";return t}let s=false;const r=observe(bit(e),()=>{s=removePlaceholder2(e)});return partCells.listeners.lastRemovalResets&&s?!r:t}',
'function stopSharing(e,t,o){const{state:s,isPinned:l}=sharingOf(e);if(s==="shared"){whileParked(bit(e),()=>{forwardTo(e,void 0);partCells.trampoline().call.barrier();const r=leave(e);setAction(e,r?o?t:runtimeActionOf(e)??t:unlessStale(e,t));if(r)partCells.queue.settle(e)});return}const a=()=>{if(l)leave(e);else removePlaceholder2(e);setAction(e,unlessStale(e,t))};if(l)whileParked(bit(e),a);else a();if(!has(partCells.loadSet("forwarding"),e))return;partCells.trampoline().call.barrier();forwardTo(e,void 0);partCells.queue.settle(e)}',
'// ffi/posix/signals/dispositions.ts',
'function rememberPlain(l,e){if(e.handler<=1n)partCells.state8.plainActions[2*l+Number(e.handler)]=e}',
'// ffi/posix/signals/installing.ts',
'var wanted=shared("wanted",{handled:0n,masked:0n,held:0n,interrupting:0n,polled:0n});',
'var installed=shared("installed",{formers:[],ignored:0n});',
'function setFormer(r,e){installed.formers[r]=e;storeAction("former",r,e)}',
'function publish(e,l,r){if(l)partCells.storeMember("handled",e,true);partCells.storeMember("blocked",e,r);if(!l)partCells.storeMember("handled",e,false);Atomics.add(partCells.trampoline().words,WORD.epoch,1)}',
'function install(t,l,o){const{handler:r}=partCells.trampoline();const n=installed.formers[t]!==void 0;const e=n?partCells.getAction(t):prepareChange(t);if(e.handler!==r||!n){rememberPlain(t,e);const A=e.handler===r?partCells.toAction(t,0):e;setFormer(t,A);installed.ignored&=~bit(t);startSharing(t,A)}const s=o||!has(wanted.interrupting,t);partCells.storeMember("restart",t,s);publish(t,l,o);let a=C.SA_SIGINFO|(s?C.SA_RESTART:0);if(has(FAULTS,t))a|=C.SA_ONSTACK;if(t===SIG.SIGCHLD&&!l&&installed.formers[t]?.handler===1n)a|=C.SA_NOCLDWAIT;setAction(t,{handler:r,mask:EVERY_SIGNAL,flags:a})}',
'function uninstall(e){const r=installed.formers[e];if(!r)return;installed.formers[e]=void 0;wanted.interrupting&=~bit(e);const t=partCells.getAction(e);stopSharing(e,t.handler===partCells.trampoline().handler?r:t,has(installed.ignored,e));publish(e,false,false)}',
'function reconcile(s){const{handled:l,masked:a,held:t,polled:d}=wanted;const n=a|t;const o=(a|t&d)&~partCells.loadSet("in_signalfd");withKernelMasks({changed:s,caught:l|n,masked:o},()=>{for(const e of partCells.members(s)){if(has(l|n,e))install(e,has(l,e),has(n,e));else uninstall(e)}})}',
'return { changeThreadMask, setAction, noteRuntimeAction, state7, sharingOf, forwardedCount, FAULTS, runtimeCanListen, placeholderOf, whileParked, pin, isUsedUnseen, othersListen2, unlessStale, observe, removePlaceholder2, share, runtimeActionOf, wanted, rememberPlain, setFormer, reconcile, installed, prepareChange, storeSet, toSigset, unpark, park, storeAction };',
'})'])(partCells, loadPart55, SIG, abi, isLinux, loadPart4, traits, C, REALTIME, shared, nameOf, bit, signals, table, WORD, namesOf, has, EVERY_SIGNAL);
}
// For ffi/trampoline/builds/darwin-arm64.ts in ffi/trampoline/load.ts.
function loadPart14() {
  return loadedParts[14] ??= {
// ffi/trampoline/builds/darwin-arm64.ts
darwin_arm64_default:["z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAABDwAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAjEEAAAAAAAAQAgAAAAAAAIxBAAACAAAAAAAAAAAAAAAIBACALAAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACcQwAAAAAAAJwBAAAAAAAAnEMAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAEBFAAAAAAAACAAAAAAAAABARQAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAABgAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAABggQAAAAAAACAAAAAAAAAAYIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABgAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAACLDAAAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAADgzAAAAAAAAOA2BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAcAAAAAAGAWAAAAAAAAAAABAAAAAABgFgAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQDwAgAAMwAAgBAAAADwAgEAcAMAAAIAAAAYAAAAAAcBAFkAAADwDQEAmAUAAAsAAABQAAAAAAAAAAAAAAAAAAAALQAAAC0AAAAsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAkAwBAFgAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTETpVVUxRKECh8P8JQqlMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAYAYBAKAAAAApAAAAEAAAAAAHAQAAAAAAHQAAABAAAACQEwEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/wMB0fZXAan0TwKp/XsDqf3DAJE10wUQHyAD1aj+34hoAPg3FACAEgsAABTzAwGqAnxAk8EBABAfIAPV4CMAkbAHAJT0AwCqQAAANbP+n4jOBwCU4AMUqv17Q6n0T0Kp9ldBqf8DAZHAA1/W9E++qf17Aan9QwCR/4MJ0fMDAKroIwGRABEAkYFCgFLkDgCUCACAUvNLALkpAIBS6ZsAefODQLKoAAA04EtAueEjAJECCIBS1w4AlBMEAJTzKwD5HQQAlCQBAJRZCgCU4gMAquAjAZFBAIBSyw4AlOifQHlI/v819f//Fx8gA9XozgVYaAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEDgFK6DgCU9QMAqgABALTuAwCUaAAAkAkpQPmpUgCpswoA+RUpAPn0AwCU4AMVqv17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqt0DAJQfIAPViMkFWOgDALQTAIDSNckFEB8gA9XpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+SgBQPnzAxWq6P7/tQUAABSI/v+11QMAlJMAALUIAAAU0gMAlPMDFap0AkD54AMTqo4OAJTzAxSqlP//tf17Qqn0T0Gp9lfDqMADX9b9e0Kp9E9BqfZXw6jEAwAUCABAuQgFAFEpAIBSKCHImgnTgVIfAQnqoAAAVAgMQLkfAQBx4BefGsADX9YAAIBSwANf1vZXvan0TwGp/XsCqf2DAJETAIC5CAOAUulXBhAfIAPVaCYomxahDpHI/t/IHwkA8UMDAFT0AwGq9QMAqshCAJEI/d/IaAAQNuADE6rTBgCUiAZAuckiAJEp/d/IagYAUSsAgFJqIcqaSAEIqgEBCapgAIBSvgYAlOADFqrhAxOq4gMVquMDFKr9e0Kp9E9BqfZXw6jLBgAU4AMTqr8GAJTgAxOq/XtCqfRPQan2V8OoTQ4AFP8DA9H2Vwmp9E8Kqf17C6n9wwKR9AMBqvMDAKooUgYQHyAD1QiRDpEJ/d+ICABAuQoFAFEpJcqaCQEANnUOQLkVBQA0HzkAcYAAAFQ/DgCUvwIAa2AEAFRoFkD5iayM0olurPKpTM3yyS3t8h8BCeuAAwBU4AMTquEDFKqsBgCUAAMAN2AGQK1iCsA94IcArQDkAG/igwGt4IMCreCDA61gAkC54gMAkQEAgNIqDgCU6ANA+R8FAPGoAABUIw4AlGECQLkeDgCUBgAAFGACQLnC0TYQHyAD1eFDAJEAAT/W/XtLqfRPSqn2V0mp/wMDkcADX9b0T76p/XsBqf1DAJHzAwCqIACAUgEAgJJrBgCU9AMAquADE6ohAIBSuf//l2AAgFLhAxSq/XtBqfRPwqhiBgAU/wMB0fZXAan0TwKp/XsDqf3DAJH0AwGq8wMAqpVIBhAfIAPVqGIAkRb934jiAwCRAQCA0vsNAJToA0D5HwEU62EDAFSoIgGRCP3fyKlCAZEp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BSaFYomwmhDpEp/d/I6QMA+QnBDpEp/d/ICOEOkQj938jpIwEp4QMAkeADE6oCAIDS3g0AlP17Q6n0T0Kp9ldBqf8DAZHAA1/WaEMGEB8gA9UJIQCRKf3fiAoxAJFK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEp/d+ICHEGkQj934goAQhLH30AceCXnxrAA1/WAACAUsADX9b0T76p/XsBqf1DAJGIQAYQHyAD1Qn934ipAAA0CREAkSoAgFIpgeq4yQAANBMAgFLgAxOq/XtBqfRPwqjAA1/WCHEAkQD934gfCAAxgQAAVKQBAJQzAIBS9v//FyHDARAfIAPVMwCAUiIAgFKsDQCU8P//F+P//xf0T76p/XsBqf1DAJHjAwGqAQCAuYg8BhAfIAPVCQECkSn938gqBABRKSXKmgkDADbzAwCqCRRA+YqsjNKKbqzyqkzN8sot7fI/AQrrAAIAVCmkjNJJLq3y6e7M8ilt7vJpMgD5CQkBiymBCpEqAIBSKQHquAkDgFIoICmbAAEnkeIDE6rzBQCUfzIA+f17Qan0T8KowANf1igwQPkppIzSSS6t8unuzPIpbe7yHwEJ64AIAFT6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZH1AwKq9AMBqvYDAKp2DQCU8wMAqhkAQLngAxSq3f7/l6AAADTgAxSq4QMVqub+/5crAAAU4AMUquEDFapmAgCU4AQANKESAJHgAxSqKwAAlPgDAKpcAgCUmf//l/cDAKofCwBxIAIAVHgDADVoMwYQHyAD1QgBApEI/d/IyQYAUQglyZqIAgA2IACAUgEAgNKoBQCUAAIwNuADFKrhAxWqpf//lwwAABQgAIBSAQCA0qAFAJQAATA2ofj/EB8gA9XgAxaqOv//l+ADFKoBAIBS6v7/l1cAADTdAwCUeQIAuf17RKn0T0Op9ldCqfhfQan6Z8WowANf1vhfvKn2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKoVAEC5qAYAUSkAgFI3Iciati0GEB8gA9XIQgGRCP3fyP8CCOpAAQBU4AMUquEDE6psAgCUIACAUv17Q6n0T0Kp9ldBqfhfxKjAA1/WyCIBkQj938gfARfqgAIAVMiCAZEI/d/IHwEX6sAAAFTmBQCUgAAAN2gCQLkIARcqaAIAub+CAHFLAwBUyKIBkQj938gfARfq4AAAVOADFKrhAxOqlwIAlOT//xdAAIBS4///F8giAJEI/d+IyTIAkSn934gIAQlLHwVAcSMBAFTIChWLCWECkSn934gIcQaRCP3fiCgBCEsfgQBxgv3/VOADFKoDAACUAACAUtD//xf/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAKoUAEC54AMUqnwHAJQ1JQYQHyAD1agiAJEJ/d+IqjIAkUr934gpAQpLlH5Akz8FQHEjAQBUqQoUiyphApFK/d+IKXEGkSn934hJAQlLP30AcegBAFQJ/d+IKTFAkgoGgFIpVaqbYAZArWIKwD0iMYQ9IS2EPSAphD2pChSLKWECkSoAgFIpAeq4CAHquCgAgFKo/p+I4AMUquT9/5eoggCRAP3fiAAD+DefNgBxgQAAVGgAAJAIYUE5aAIAN/Q/ADnhPwCRIgCAUroMAJSAAPi3aAAAkB9hATkLAAAUuAwAlAgAQLkfgQBx6RefGmoAAJBJYQE5iAAANKhCApkoAIBSqP6fiGgCQLkIBQBRKQCAUjQhyJqoQgKRCP3fyJ8CCOogAgBUqPIAkQj934jIAQA1YAZArWIKwD2iBoQ9oQKEPaD+gz0oAIBSqMIDmWOgNhAfIAPVoGI/kUEAgFLiAxOq/wQAlKifNxAfIAPVCQFA+akBALQpQQCRKf3fiAkBADSp4gGRKf3fyKpCApFK/d/IKQEqij8BFOphAABUAAFA+c4FAJT9e0Op9E9CqfZXQan/AwGRwANf1j8AAPkJEEC5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9YIAED5CQFA+QkAAPkJEEC5KQUAUQkQALngAwiqwANf1kgAAPAJMUD5CQAA+QAxAPnAA1/W9E++qf17Aan9QwCR8wMAqlQAAPCIMkD5aAAAtAkBQPkSAAAUAACA0gEAnFJiAIBSQwCCUgQAgBIFAIDSXgwAlB8EALGABABUijJA+QiAgFLpAwqq6gMAqgmEA/gIBQDxgf//VAjgANGJMgD5YYJArWICwD0CgYA8AYGBPACBgjxpAoC5CgOAUuvfBRAfIAPVKi0qmx8BAPlMEUC5iwUAEUsRALnrAwqqTAAANEsFQPloAQD5SAUA+SgFAFEpAIBSKCHImskOBhAfIAPVKaEBkSgx6Pj9e0Gp9E/CqMADX9Yo3QUQHyAD1QkDgFIJICmbKBFAuSgCADQqAUD5SwFA+SsBAPkLBQBRKxEAuUCBwDxBgcE8QoHCPCGIAK0gAIA9SwAA8GwxQPlMAQD5ajEA+SkRQLkJAQA1CQQAUSoAgFJJIcmaygoGEB8gA9VKoQGRSRHp+B8BAHHgB58awANf1h8gA9WBdQVYHyAD1YB4BVggAB/W/4MB0fpnAan4XwKp9lcDqfRPBKn9ewWp/UMBkfMDAar0AwCqVQAA8KBuQPlAAQC0HyAD1Sh0BVgAAT/WSAAA8AlxQPk/AQDxYAKJmhNxAPl8AAAUwYsBMB8gA9UgAICS+wsAlFYAAPDANgD5gA4AtEGLAXAfIAPVIACAkvQLAJRIAADwADkA+aANALThigEwHyAD1SAAgJLtCwCUVwAA8OA+APnADAC0gYoBEB8gA9UgAICS5gsAlEgAAPAAQQD54AsAtMGJAXAfIAPVIACAkt8LAJRIAADwAEUA+QALALRBiQEQHyAD1SAAgJLYCwCUWQAA8CBLAPkgCgC0AYkBcB8gA9UgAICS0QsAlFgAAPAATwD5QAkAtAGJATAfIAPVIACAksoLAJRIAADwAFEA+WAIALThiAEQHyAD1SAAgJLDCwCUSAAA8ABVAPmABwC0wYgBEB8gA9UgAICSvAsAlEgAAPAAWQD5oAYAtKGIAVAfIAPVIACAkrULAJRIAADwAF0A+cAFALRhiAFQHyAD1SAAgJKuCwCUSAAA8ABhAPngBAC0AYgBUB8gA9UgAICSpwsAlEgAAPAAZQD5AAQAtOGHAXAfIAPVIACAkqALAJRIAADwAGkA+SADALQoS0D54SMAkeADFKoAAT/WgAIANeg+QPkgAIBSAAE/1uEDAKogAIBSdwsAlOgDAKpAAQC0yTZA+eAHQPnCBAAQHyAD1egDAPnhAwiqIAE/1ugDQPlgAQA04AMIqm0LAJQAAIDS/XtFqfRPRKn2V0Op+F9CqfpnQan/gwGRwANf1qhuAPlIAADwFHUA+QhPQPmBCgAQHyAD1eADFKoCAIDSAAE/1qBuQPlr//8XSGEFEB8gA9VJYQUQHyAD1R8AAHEoAYiaAQFA+R8gA9UAYwVYIAAf1v8DAdH0TwKp/XsDqf3DAJFTAADwYHZA+eAGALQfIAPVCGAFWOFjAJEAAT/WQAYANR8gA9XoXwVYYHZA+WF/ATAfIAPV40MAkeIAgFIAAT/WgAQANR8gA9UIXwVYYHZA+eELQPniIwCRAAE/1qADADVUAADwgnpA+SICALQfIAPVSF4FWGB2QPnjAwCRAQCA0gABP9ZgAgA1HyAD1SheBVgAAT/WHyAD1UhdBVhgdkD54QNA+QABP9YKAAAUHyAD1QhcBVhgdkD54gtA+SNdBRAfIAPVAQCA0gABP9ZAAQA0HyAD1ShaBVhgdkD54Q9A+QABP9b9e0Op9E9Cqf8DAZHAA1/WgnpA+d3//xdIAADwH3UA+cADX9b0T76p/XsBqf1DAJEkCwCUCACA0nRaBRAfIAPVgH7oyB8BAPHgAABU8wMAqhkLAJQIAIDSk37oyB8BAPGB//9U/XtBqfRPwqjAA1/WqFgFEB8gA9Uf/Z/IwANf1vZXvan0TwGp/XsCqf2DAJH1AwGq9AMAqmhXBRAfIAPVFv3fyAcLAJTzAwCq3wIA62AAAFTc//+XEgAAFIgCQLkIBQBRKQCAUighyJqpBkC5KAEIKqgGALngAxSqIQCAUlwDAJTgAAA3iAJAuR8dAHGAAABU3goAlIECQLnZCgCU3wIT6+AHnxr9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRIACAUgEAgJIsAwCU8wMAqrz//5fgAxOq/XtBqfRPwqjAA1/W4QMAqshRBRAfIAPVH/2fyGAAgFIgAwAU9E++qf17Aan9QwCRIACAUgEAgJIaAwCU8wMAqqr//5coUAUQHyAD1R/9n8hgAIBS4QMTqv17Qan0T8KoEAMAFPhfvKn2VwGp9E8Cqf17A6n9wwCR9AMBqvUDAKoTAIC5aAYAUSkAgFI2Icia190FEB8gA9XoogCRCP3fiKgCADToYgGRCP3fyB8BFuogAgBUiAJAud8CCOrBAQBUCAEWKogCALmoCkC5HwEAceEXnxrgAxWqDwMAlMAAADb9e0Op9E9CqfZXQan4X8SowANf1qgCgLnYqQUQHyAD1R99AHGsAABUCQOAUghhKZsIEUC5aAAANeADFaok/v+XCAOAUmhiKJsIEUC5HwVAccMBAFTowgGRCP3fyB8BFupBAQBUiAJAuQgBFiqIAgC5TgMAlKAAADRoAwCwCc1B+SkBFqoJzQH54AMTqv17Q6n0T0Kp9ldBqfhfxKjcAwAU9le9qfRPAan9ewKp/YMAkfMDAar0AwCqCABAuR99AHHsAABUCQOAUkqkBRAfIAPVCSkpmykRQLmJAAA14AMUqvv9/5eIAkC5CAUAUTQAgFKVIsiaaAJAuQgBFSpoAgC5KgMAlKAAADRoAwCwCc1B+SkBFaoJzQH5iNIFEB8gA9UUAQGZFP2fiP17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMBqvUDAKpr//+X8wMAqojQBRAfIAPVCKEBkQj938gWARXqwAEAVBUAgFIVAQA1yALA2hURwNqgBgAR4QMUqgn+/5cfAABx9QeVGsgGANEWARbqwf7/VAIAABQVAIBS4AMTqmD//5fgAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkUv//5eozAUQHyAD1QihAZEI/d/ISAIAtBMAgNIpmwUQHyAD1QoDgFIrAIBSDAHA2owRwNqNJaqbrSlAuWwhzJq/AQBx7AOMmpMBE6oMBQDRiAEI6sH+/1QCAAAUEwCA0j///5fgAxOq/XtBqfRPwqjAA1/W+me7qfhfAan2VwKp9E8Dqf17BKn9AwGR8wMBqjcAAKp3BAC09AMCqjg4BRAfIAPVqMcFEB8gA9UZIQGR+o7/EB8gA9XoAsDaFhHA2sAGABEVUyCLAQCA0uIDFarvCQCUYAMANagCQPkp/9/IKSXWmokAADYfARrrQAEAVBQAABQfCQDx4wAAVBYAgFI0AgA0HwEa6+ABAFSoMkA5iAEIN+gGANEXARfq4fz/VDYAgFIgAIBS4QMTqjECAJRoAiCKSQAA8CiBAfkCAAAUFgCAUuADFqr9e0Sp9E9DqfZXQqn4X0Gp+mfFqMADX9b/gwHR+mcBqfhfAqn2VwOp9E8Eqf17Ban9QwGR8wMCqvQDAKq3wAUQHyAD1bgwBRAfIAPVgQQAtPUDAaoZA4BSqALA2hoRwNpWBwAR4gMAkeADFqoBAIDStQkAlOgDQPkBUzaLKQBA+R8BCesAAQBUiSbamgkBADfgAxaqAgCA0qsJAJToA0D5AwAAFAgAgNL/AwD5yV65myoBJ5HrC0C5LCEnkYv9n8jrD0C5KUEnkSv9n8hI/Z/IqAYA0RUBFeoB/P9UHyAD1R8gA9WgLgOc4AOAPXMAADRICIBS6A8AuQgAgBLoCwC56CIBkQj938iUAijqYAQAVBUDgFI2AIBSiALA2ggRwNoABQARCVy1myqhDpELUyCLbAlAuS3BDpGs/Z/IbA1AuSnhDpEs/Z/IaQFA+Un9n8jp4gGRKf3fyMgiyJoqASiKKQEIqn8CAHFJAYma6YIH2ekiAZEoMej46GIAkQgB9rjhAwCRAgCA0m8JAJSIBgDRFAEU6iH8/1QfIAPV4TUFWEAAgFLBAQCU/XtFqfRPRKn2V0Op+F9CqfpnQan/gwGRwANf1vRPvqn9ewGp/UMAkYg0BRAfIAPVE/3fyHMCALRo/t/IKAIAtHQOQPloCQCUnwIA66EBAFRogkA5HwUAcUEBAFTWAQCUCMSJUhQACItoIgCRCP3fCIgAADfQAQCUHwAU62v//1T9e0Gp9E/CqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfQDAKo1AIBSIACAUgEFgFIsCQCU8wMAquACALR0DgC5SQkAlGAOAPl1ggA5AQMAEB8gA9XgIwCR4gMTqtcBAJQAAQA09AMAquADE6ogCQCUMQkAlBMAgNIUAAC5BgAAFOAHQPk7CQCUiC0FEB8gA9UT/Z/I4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/W/4MB0fRPBKn9ewWp/UMBkfMDAKopCQCUMQkAlOgDACpoCgD5YA5AueEDAJECCIBS+wgAlCACALQ0AIBSoAD4thIJAJQIAEC5HxEAcaEBAFR0ggAZaP7fyEgAALQAAT/Wf4IAGWAOQLnhAwCRAgiAUusIAJRA/v+1YA5AuRUJAJQAAIDS/XtFqfRPRKn/gwGRwANf1gH8n8gopwUQHyAD1QkRAJEp/d+IKQEANAhxAJEJ/d+IyQD4NwD934ghKwEQHyAD1SIAgFLtCAAUwANf1v8DAtH6ZwOp+F8EqfZXBan0Twap/XsHqf3DAZHzAwCqH/yfyHIBAJR2IgCRyP7fCEgDADb0AwCqVwGAUpgCgFIZ+oBSYBJAufcHALniIwCR4xMAkWEAgFLwCACU6CNAuR8AAHEACUN6gAEAVPUDAKpfAQCUvwIAcSgDmJoJABTLPwEI66wAAFTVCACUaCIAkQj93wiI/Qc3yP7fCAABABL9e0ep9E9GqfZXRan4X0Sp+mdDqf8DApHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5HZ/f+X4AcA+VaeBRAfIAPV3wIBmciiAZHoAwD5GP3fyJgJALQ6AIBSGwOAUtxCAZFUIjYQHyAD1QgDwNoTEcDadQYAEVcj05qIawUQHyAD1bkiu5sA5ABv4IMDreCDAq3ggwGt4IMArYj/38gfARfqoAIAVCgTQLloBgA0yKIAkQj934gIBgA0yGIBkQj938gfARfqgAUAVH96APHhl58aKANA+QAhAJH9AACUwAQANuFDAJHgAxWqV/z/l8D8BzchAAAUyCIBkQj938h/fgDxwwAAVAgBF4qIAAC04AMVqqH6/5fAAgA14UMAkeADFapJ/P+XgAIANMgiAZEI/d/IHwEX6gABAFTgQwCRf/v/l2v9/5fgQwCR4QMUqsT6/5cFAAAUZv3/l+BDAJEhAIBSEPr/l0/9/5fH//8X2gIBmdr+n4gIBwDRGAEY6mH3/1QIGTYQHyAD1QkBQPnqA0D5Sv3fyMvCAZFr/d/IagEqqkkBCYoKAUD5SgEpigoBAPnoB0D5SAEIqspiAZFK/d/ISQEpqgABCYp//f+Xhvr/l/17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W/0MC0f17CKn9AwKRAOQAb+ADA63gAwKt4AMBreADAK3gAwC5NQgAlOAPALlXCACU4BMAuYisjNKIbqzyqEzN8sgt7fLoFwD5V/3/l+EDAKrgAwCRBAAAlP17SKn/QwKRwANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKr/DwC54TMAker6/5f1AwCqG/3/l1j6/5e1AAA14RA2EB8gA9XgAxSqcfr/l2AAgFLhAxOqbQAAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5H0AwGq9wMAqiz9/5fgBwD54AMXquMAAJT2AwCqiAYAUSkAgFIoIcianwIAcdqHBRAfIAPV+QOImkgjAZEb/d/ISUMBkTz938gI/d/IKf3fyCgBCCooAwgKCdOBUhgBCYpIgwGRCP3fyB8AAPFpAIBS9ROJGtMKNxAfIAPVYAEAtFgBALUIARmKaQJA+T8BAPEEGUD6KBGWmgAdQPnhAxSqAAEAlPUDAKpVAwA1aAJA+d8CCOvgAgBU6gcAlB8AF+uAAgBU6AM8qmgDCIoIARmKCAIAtEjjAZEJ/d/IPwEZ6mkAgFIpBZ8ayiIAkUkx6bjJQgCRKf3fiIkAADQI/d/IHwEZ6mEAAFTgAxaqEAEAlADkAG/ggwOt4IMCreCDAa3ggwCt9BMAubkHAJTgHwC52wcAlOAjALnVAAA1uAAAtOBDAJHhB0D5jP//lwMAABTgB0D55fz/l+ADFar9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1v+DANH9ewGp/UMAkaHDH7ihEwDR4iMAkcUHAJTgC0C5/XtBqf+DAJHAA1/W/4MA0f17Aan9QwCR/38AqeEDAJECAIDSlgcAlP17Qan/gwCRwANf1gT838ifCADxowAAVOADAarhAwKq4gMDqoAAH9bAA1/W9E++qf17Aan9QwCR8wMAqoEAADRgAkC5ewcAlAQAABR/BwCUYQJAuXoHAJQfAABx4BefGv17Qan0T8KowANf1v+DANH9ewGp/UMAkeEDAJHAAIBSnAcAlAhAmVJIc6dy6StAqSApCJv9e0Gp/4MAkcADX9b/gwDR/XsBqf1DAJHhAwCRwACAUo8HAJQIQJlSSHOncukrQKkoKQibaZuG0sn2uvJJ0NvyaWPo8gh9SZsJ/VKTIP1Ii/17Qan/gwCRwANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMCqvQDAar1AwCq4BMAkX0HAJToB0C56A8AueEzAJHiIwCRYACAUm4HAJT2C0C54AMVqgEAgNLiAxSq4wMTqm4HAJTzAwCq9g8AueEzAJHiIwCRYACAUmIHAJTgAxOq/XtDqfRPQqn2V0Gp/wMBkcADX9aI1wQQHyAD1Qn934jJAPg3AP3fiMHzABAfIAPVIgCAUjIHABTAA1/WHyAD1SjzNlhoAQC09E++qf17Aan9QwCRExlA+TgHAJR/AgDr4BefGv17Qan0T8KowANf1gAAgFLAA1/W6AMAqh8gA9Wg7ARYwAAAtAkYQPk/AQjrYAAAVAAgQPmA//+1wANf1vZXvan0TwGp/XsCqf2DAJHzAwKq9AMBqvUDAKoTBwCUFgBAueADFKrhAxOqC/z/l2ADADQZBwCUHyAD1cjpBFjoAQC0CRlA+T8BAOuAAABUCCFA+Yj//7UJAAAUCf3fiOkAADQJEQCRKf3fiIkAADQJFUD5CKlCKSp5KLjz+/+XaOw2EB8gA9UJ/d/IiQAAtAj938hgEgCRAAE/1sjrNhAfIAPVCf3fyMkAALQI/d/I4AMVquEDFKriAxOqAAE/1uoGAJQWAAC5/XtCqfRPQan2V8OowANf1v17v6n9AwCRDAcAlGAAADTgBgCUAABAuf17wajAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKofIAPVYeg2WMEAALTgAxOq/XtCqfRPQan/wwCRIAAf1h8gA9UfIAPVANUCnOADgD3hAwCR4ACAUgIAgNLCBgCU4AMTquEAgFLvBgCUwAAANMMGAJQIAEC5HwEAceAXnxoCAAAUIACAUv17Qqn0T0Gp/8MAkcADX9b0T76p/XsBqf1DAJEI/N+IyAAANPMDAKoIEACRKQCAUgiB6biIAAA0/XtBqfRPwqjAA1/WdBpA+bcGAJSfAgDrQQEAVGj+34gI//80aBIAkQj934io/v80aBZA+WqmQikJeSq48f//F2AeQPnC//+XwP0HN39CAJns//8X9E++qf17Aan9QwCRHyAD1TPbBFiTAQC0CAQAUSkAgFI0IciaaIIAkQj938gfARTqYAAAVOADE6rT//+XcyJA+TP//7X9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJGl+/+X8wMAqshXBRAfIAPVH0EBmR8gA9UU2ARYNAEAtIgyAJEI/d+IiAAANJ/CAJngAxSqvf//l5QiQPk0//+14AMTqv17Qan0T8Konvv/F/ZXvan0TwGp/XsCqf2DAJH0AwCqIACAUgEJgFJTBgCU4AYAtPMDAKpxBgCU9QMAqm8GAJR3BgCUAOQAb2ACAK3oAwAqYAqAPXUiA6l/IgD5ffv/l/UDAKpWAADQyIJMOegBADdg0wQQHyAD1UEGABAfIAPVggYAlB8AAHHoF58ayIIMOWlRBRAfIAPVCgCAEioBBJkqAQKZKsEBmUkAANAqiUH5CgEAtGsaQPn2AwqqzBpA+Z8BC+vgAABU1iJA+Zb//7UoAwA0aiIA+TOJAfn2AxOqdAAANGgDANAW0QH54AMVqmT7/5ffAhPrwAAAVOADE6ogBgCUBwAAFBYAgNIFAAAUHyAD1UDOBFjhAxaqWAYAlOADFqr9e0Kp9E9BqfZXw6jAA1/WFgCA0nT9/zXs//8X9E++qf17Aan9QwCR8wMAqjTMBBAfIAPVPvv/l+gDFKqJAkD5NAEBkT8BE+uB//9UaSJA+QkBAPloAwDQCdFB+T8BE+tBAABUH9EB+T37/5dgFkD5+wUAlOADE6r9e0Gp9E/CqPcFABT2V72p9E8Bqf17Aqn9gwCR8wMAqggcQLkfAQFrggEAVPQDAarhAwEqIACAUugFAJT1AwCq4AAAtGAWQPnnBQCUdRYA+XQeALkCAAAUdRZA+eADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCR8wMAqjQAgFIgAIBSAQCAkjv+/5cMBQCU4AMTqkP+/5doBgBRgSLImkAAgFI0/v+X4AMTqtAFAJSAAAA01AUAlOEDE6rPBQCUYAICEQwGAJQoxAQQHyAD1YkBgFIIICmbAf2fiAJBAJkDgQCZwANf1vRPvqn9ewGp/UMAkfMDAKru+v+X9AMAqn8CAHFgEp9aBQAAlOADFKr9e0Gp9E/CqPL6/xf0T76p/XsBqf1DAJG0PwUQHyAD1YjSAJEJ/d+IPwEAcawAAFTzAwCqCP3fiB8BAGuhAABUAACAUv17Qan0T8KowANf1j/+/5dI2AQQHyAD1QD9n8ho2QQQHyAD1Z+CA5kf/Z/I6NcEEB8gA9Xp1gQQHyAD1R/9n8g//Z/IaNgEEB8gA9Uf/Z8Ik0IDmWP+/5cgAIBS6f//F/RPvqn9ewGp/UMAkSjVBBAfIAPVCP3fyAnVBBAfIAPVKf3fyCo6BRAfIAPVStEAkUr934hKfaoKC7sEEB8gA9WMAYBSSi2sm0r934gpwSqLHwEJ6wqxiZofAQDxMwGKmhL+/5doAgDLCf1/kwABKQr9e0Gp9E/CqMADX9ZoNwUQHyAD1QixAJEI/d+I6AAANMjQBBAfIAPVCP3fyB8BAPHgB58awANf1gAAgFLAA1/W9le9qfRPAan9ewKp/YMAkfMDAKo0NQUQHyAD1R80AHGhAQBUiLIAkQj934hIAQA0zQQAlAABADQVzgQQHyAD1aj+38hoAAC17P3/l6D+n8gg/v+XiCICkQj938hpBgBRCCXJmggEADbQBACU4AMTqpL//5eAAwA3iNIAkQn934gpfakKKrMEEB8gA9WLAYBSKSmrmykRAJEp/d+ISQIANAj934h/CgBxYAAAVB8BE2uhAQBU0f3/l1XKBBAfIAPVSMoEEB8gA9Wp/t/IPwEA8QgBlZoI/d/ICAAIyx8lA/GqAABU/XtCqfRPQan2V8OowANf1qj+38gIAQC1k4IDmb79/5eg/p/I/XtCqfRPQan2V8Oo7/3/F+ADE6o7//+X9E++qf17Aan9QwCRKMcEEB8gA9UA/Z+IsP3/l+jGBBAfIAPVAP2fyIgrBRAfIAPVCNEAkQn934gJAwA0KcUEEB8gA9Up/d/ICsUEEB8gA9VK/d/ICP3fiAh9qAprqwQQHyAD1YwBgFIILaybCP3fiEjBKIs/AQjrKrGImj8BAPETAYqalf3/l2gCAMsJ/X+THwEpaoAAAFT9e0Gp9E/CqMADX9b9e0Gp9E/CqAEAABT/wwDR9E8Bqf17Aqn9gwCRhv3/lwgAgNKTwgQQHyAD1WD+6Mh0wgQQHyAD1R8BAPFhAgBUwR0AEB8gA9XgIwCRAgCA0o39/5egAQA0KACAUoj+nwgKAAAUdP3/l2j+38gIAAjLH+UD8ewAAFQAAIDSAQCA0iIAgFLBBACUiP7fCMj+Bzb9e0Kp9E9Bqf/DAJHAA1/W/Xu/qf0DAJGovQQQHyAD1QD9n4hg/f+XaL0EEB8gA9UA/Z/I/XvBqJH9/xdIAADQCcFZOakCADf/gwDR/XsBqf1DAJHiAwCqKQCAUgnBGTngAQAQHyAD1QEAgNLiBwD5AgCA0vUEAJTiB0D5/XtBqf+DAJGiAAC0oAAAEB8gA9UBAIDSQAAf1sADX9b9e7+p/QMAkci4BBAfIAPVCf3fiAkDADWIHQUQHyAD1QmxAJEp/d+IiQEANOm2BBAfIAPVKf3fyAkBALQJ0QCRKf3fiKkAADUJtwQQHyAD1Sn938hJAQC0CNEAkQj934hoAAA0/XvBqMADABT9e8GowANf1gD934io/v+XoAGAUqb+/5f6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZHotAQQHyAD1Qn938jJAQC0E/3fyBb9/5doAgDLCKEPkQn9f5MAASlqAAwAVP17RKn0T0Op9ldCqfhfQan6Z8WowANf1lQXBRAfIAPViLIAkQj934iIAQA0qLAEEB8gA9UJ/d/ICQEAtInSAJEp/d+IqQAANcmwBBAfIAPVKf3fyCkIALSI0gCRE/3fiJMHADQ2rwQQHyAD1cn+38gXrwQQHyAD1er+38gI/d+ICH2oCnWVBBAfIAPVmAGAUghVuJsI/d+ISMEoiz8BCOsqsYiaPwEA8RkBiprl/P+XKAMAywn9f5MAASlqIfr/VFb//5fI/t/I6f7fyIrSAJFK/d+ISn2qCkpVuJtK/d+IKcEqix8BCesKsYmaHwEA8TYBiprT/P+XyAIAywjRB5EJ/X+TAAEpasH3/1SoqgQQHyAD1Qn938gJAQC0Fv3fyMj8/5fIAgDLCEEfkQn9f5MAASlqYfb/VIjSAJEI/d+IfwIIa8ACAFQAAIBSrf//FwAAgBKr//8XE/3fyLn8/5doAgDLCOkDkQn9f5MAASlqgfT/VKABgFI2/v+X6KYEEB8gA9UJ/d+IiQIANeimBBAfIAPVAP3fiBQAAJSI4gCRCf3fiKkBADV/BgBxqwEAVIjSAJEI/d+ICH2oCokBgFIIVambCCEAkQj934ioAAA14AMTqh/+/5cA/d+IHf7/lyAAgFIBAACU9E++qf17Aan9QwCR8wMAqioDAJTgAxOqNgQAlPRPvqn9ewGp/UMAkfMDAKqooQQQHyAD1Qj938iJoQQQHyAD1Sr938irBgUQHyAD1WvRAJFs/d+IjH2sCo2HBBAfIAPVjgGAUow1rpuM/d+ISsEsix8BCusMsYqaKf3fyB8BAPFIAYwaav3fiEp9qgpKNa6bi5MAEB8gA9VK/d+IrJEAMB8gA9UBAQlLXwEBa4DBi5p3AwCUaJ8EEB8gA9UpAIBSCf2fCOADE6r9e0Gp9E/CqMADX9b/gwHR+F8CqfZXA6n0TwSp/XsFqf1DAZH3AwOq9gMCqvQDAar1AwCq/38Aqev4/5fzAwCq4gMAkeADFKoBAIDSvgMAlPgDAKqgBwA16QNA+ZgJABAfIAPV6JsEEB8gA9U/ARjroAAAVOADwD0A2bQ8VwEAtQsAABSp4gCRKf3fyIoGAFEpJcqaSQcANqkSQPnpAwD5dwAAtOADwD3gAoA91gIAtMACwD3gB4A96QtA+aoSQPk/AQrrQAIAVIkGAFEqAIBSSSHJmqriAJFJEen44AfAPQDZtDzgAxSq1gAAlEACADT4CwD5HyAD1QCNAFzgDwD9DQAAFBgAgFIQAAAUqLcEEB8gA9UIzTSLFf2fyIgGAFEpAIBSKCHImqniAJEoMej4+AsA+eFDAJHgAxSqAgCA0oEDAJT4AwCqhQMAlBQAQLngAxOqsPj/l4EDAJQUAAC54AMYqv17Ran0T0Sp9ldDqfhfQqn/gwGRwANf1gDZ9DzgA4A9F/n/tcn//xf/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZHzAwKq9AMBqvUDAKpIsgQQHyAD1Rb938jWAwC0CACAUqkGAFEqAIBSVyHJmsniAJEp/d/Iyg5A+UohAZFK/d/Iyw5A+WtBAZFr/d/IagEKqikBF4o/AQrqgQAAVNYCQPl2/v+1CgAAFMgSQPngAxWq4QMUquIDE6oAAT/W1gJA+SgAgFJW/f+1HQAAFIgDADfiAwCR4AMVqgEAgNJBAwCU6ANA+Sn6/xAfIAPVHwEJ60EBAFTgAxWqeQAAlOAAADfoiwQQHyAD1QHRNYvgAxWqAgCA0jMDAJQorAQQHyAD1QjNNYsI/d/ICBFA+eADFarhAxSq4gMTqgABP9b9e0Sp9E9DqfZXQqn4X0Gp/0MBkcADX9b2V72p9E8Bqf17Aqn9gwCR8wMBqvQDAKpF+P+X9QMAqogaQPmJiP8QHyAD1QkBAPkIcTYQHyAD1ekBABAfIAPVCf2fyCQDAJSAzgCpqKcEEB8gA9UJ/d/IiQIA+RT9n8jgAxWq/XtCqfRPQan2V8OoO/j/F/hfvKn2VwGp9E8Cqf17A6n9wwCRyKUEEB8gA9UW/d/I9gEAtPMDAqr0AwGq9QMAqjdQBBAfIAPV3wIX68AAAFTIFkD54AMVquEDFKriAxOqAAE/1tYCQPkW//+1/XtDqfRPQqn2V0Gp+F/EqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqg34/5fzAwCqFaIEEB8gA9Wo/t/ICAEAtfECAJSoTAQQHyAD1QD9AKmp/t/ICQEA+aj+n8i2/t/I9gAAtNUGQPnnAgCUvwIA6wABAFTWAkD5dv//tUgAALAJmUq5NQUAERWZCrkEAAAUFQCAUsgKQPmIAgD54AMTqvv3/5fgAxWq/XtCqfRPQan2V8OowANf1sidBBAfIAPVCP3fyIgCALQJBABRKgCAUkkhyZoK4QCRSv3fyAsNQPlrIQGRa/3fyAwNQPmMQQGRjP3fyIsBC6pKAQmKSgEL6uAHnxpqAAC1CAFA+Uj+/7XAA1/WAACAUsADX9YoqwQQHyAD1UkAgFIgAIBSKgCAUgn96ohfBQBxgAAAVAj934gfCQBx4BefGsADX9aoqQQQHyAD1QiB/7joAAA0HyAD1SCpBBhBYAAQHyAD1SIAgFKWAgAUwANf1vRPvqn9ewGp/UMAkcAA+DfzAwCqH/v/l2gGABEIAAiLAgAAFAgA8JJJpwQQHyAD1Sj9n8j9e0Gp9E/CqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAKqUpQQQHyAD1YiC/7joAAA0HyAD1QClBBghXAAQHyAD1SIAgFJ1AgCU1aQEEB8gA9Wo/t+IaAAANHwCAJT9//8XHyAD1SBABBjhIwCRAgGAUlICAJSzAPg3+Pr/l2gGABEIAAiLAgAAFAgA8JJpogQQHyAD1Sj9n8goAIBSiP6fiP17Q6n0T0Kp9ldBqf8DAZHAA1/W9E++qf17Aan9QwCR8wMBqkgAALAJSUC5qQD4N2cCAJTgAxOqZQIAlAQAABQASQC5SAAAsBO1DLlo0QQQHyAD1QhhP5EJAQAQHyAD1Qn9n8hAAgAQHyAD1f17Qan0T8KowANf1sidBBAfIAPVKQCAUh/96Yg/BQBx4QAAVB8gA9UAnQQYIVQAEB8gA9UiAIBSNQIAFMADX9b/wwHR/G8BqfpnAqn4XwOp9lcEqfRPBan9ewap/YMBkbSbBBAfIAPVNQCAUogC9bi2mgQQHyAD1cj+34jIAwA0d5oEEB8gA9VYAACwWQAAsFofgFLzUAAQHyAD1fv+38ir+v+XewMA6ywBAFQoAIBS3/7oiB8FAHGhAABUALdMueEDE6oiAIBSEQIAlChLQLnoVwEpaAcA0R/lA/FiM5oa4CMAkSEAgFLuAQCUyP7fiGj9/zUIAIASiALouP17Rqn0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf/DAZHAA1/W/4MB0fhfAqn2VwOp9E8Eqf17Ban9QwGR8wMEqvcDA6r1AwKq9gMBqvQDAKpCAACU4AAANP17Ran0T0Sp9ldDqfhfQqn/gwGRwANf1mACQLn9AQCUYAZAuUwAAJSABvg3GACA0ugm2JoIAUCS6H8BqRgHAJHhQwCR4AMYqgIAgNLZAQCUHwMB8eH+/1QXAIBS/wMA+eADF6pBAIBSGgIAlOADF6phAIBSFwIAlAh4HRLoAwD54AMXqoEAgFISAgCU9wYAEf8OAHFB/v9UdgAAtAoCAJQWAAD5lQAAtOADFaoDAgCUQAEANWAAgFIBAIDSFvr/l4ACQPnhAxSq+QEAlL8BAJQIAEC5BAAAFLwBAJQIAEC56AMIS+gTALlgBkC54UMAkYIAgFKyAQCU4A+AUuYBAJT0T76p/XsBqf1DAJFgAIBSAQCAkgD6/5fzAwCq8AEAlPQDAKqAAPg2qAEAlAgAQLn0AwhLlAAANGAAgFLhAxOq9fn/l+ADFKr9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqigAgFLgIwEp4CMAkSEAgFICAIASdQEAlB8EAHFr//9U4R8AkeADE6oiAIBScgEAlOgfQDkfBADxAAGfWv17Qqn0T0Gp/8MAkcADX9b/QwHR9lcCqfRPA6n9ewSp/QMBkfUDA6r2AwKq8wMBqvQDAKrK//+XwAAANP17RKn0T0Op9ldCqf9DAZHAA1/W9QEAtAgAgNIJRwBwHyAD1QsAgFIKBQCRHzUA8YgAAFRfARXrQgAAVCtpaDjLaig46AMKqr8CCuvB/v9U4AMUqgEAgFKyAQCUIQAAlAAAgFLE//+XIAP4N/QDAKo1AIBS4FMAkacBAJToF0C56H8AqVQBADSJBgBRqSLJmj8BCOrAAABU6VMDKeBjAJHhcwCRmQEAlP8HAPnhAwCRAACAUgICgFJJAQCUAACAUq3//5f0AwCqYP3/NuADE6ohAYBSOQEAlAAAgFJ2AQCU9E++qf17Aan9QwCRkAEAlAgIAHFrAQBUyf+fUh8BCWsIMYkaFAUAETMAgFLgAxOqSAEAlHMGABGUBgBxgf//VP17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHoAwAqAoEBqqEBABAfIAPV4CMAkcf5/5fzAwCqYAAANeAHQPkxAQCU4AMTqv17Qqn0T0Gp/8MAkcADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqhT8YNMoAIBS8yMBKWgBAJQfABRrwQAAVOAjAJEhAIBSAgCAEvAAAJT5//8X4AMTqh0BAJQBAQCUgQKAUvwAAJQAAIDS/XtCqfRPQan/wwCRwANf1ikgQKkfAQnrggAAVCgMCIsACQD5KARA+QgFAJEoBAD5wANf1kgAALAJIXM5aQMAN/ZXvan0TwGp/XsCqf2DAJETAIDSKQCAUgkhMzlIAACwAGkG+ZQAgFIUALByFXQEEB8gA9XgAxOqYQCAUikBAJQIABQKHxEAcegHnxqoajM4cwYAkX8OAPHh/v9U/XtCqfRPQan2V8OowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCREwCA0hQAgFKVAIBSFQCwcvZwBBAfIAPV4AMTqmEAgFIQAQCUCAAVCh8RAHHBAQBUyGpzOB8FAHFBAQBU4AMTqmEAgFIHAQCUCHgdEugDAPngAxOqgQCAUgIBAJQCAAAUNACAUnMGAJF/DgDxYf3/VB8gA9WIbQRYHwEA8ekHnxqJAgkKSQAANgABP9YVngQQHyAD1agCAZET/d+IUwL4N+ADE6oKAQCUwAD4N/QDAKqgAQA0AwEAlJ8CAGtBAQBUCASCUqICCIvgAxOqAQCAUv17Q6n0T0Kp9ldBqf8DAZH1AAAU/XtDqfRPQqn2V0Gp/wMBkcADX9b/gwDR/XsBqf1DAJEoAIDSiADA8ugHAPngIwCRIQCAUgIAgFJxAACU6B9AeR8FHXIEGEB64NefGv17Qan/gwCRwANf1v/DAtH2Vwip9E8Jqf17Cqn9gwKRMwCAUlQpADAfIAPV4QMAkeADE6rgAACUwAEANHsAAJQIAEC5HxUAcUEBAFTgAxSqIQCAUtUAAJQgAfg39QMAquEDE6q/AACU4AMVqoEAAJRzBgARfw4AcaH9/1T9e0qp9E9JqfZXSKn/wwKRwANf1v/DAtH0Twmp/XsKqf2DApEIAEA5SAEANAoAgNIJBACR60MAkVMFAJFoaSo4KGlqOOoDE6qI//81AgAAFBMAgNIoAIBSPygAccsAAFQICQgLCHkfUykIyBo/JQBxjP//VOnMjFLJzKxySgGAUutDAJEsDMgajX0pm679f9Ot/WLTrQEOC6yxChuMwQARbGkzOHMGAJEMfSmbjf1/04z9YpMOJQARiAENC99JAHEo/v9UCgCA0ggEgFLpQwCRSyAAcB8gA9VUBQCRbAEKiyoBCotIaTM4iAVAOeoDFKqfEgDxIf//VEgAgNKIAMDy6AcA+eAjAJEhAIBSAgCAEgkAAJThQwCRYgIUi0AAgFIgAACU/XtKqfRPSan/wwKRwANf1jAAAJAQAkD5AAIf1jAAAJAQBkD5AAIf1jAAAJAQCkD5AAIf1jAAAJAQDkD5AAIf1jAAAJAQEkD5AAIf1jAAAJAQFkD5AAIf1jAAAJAQGkD5AAIf1jAAAJAQHkD5AAIf1jAAAJAQIkD5AAIf1jAAAJAQJkD5AAIf1jAAAJAQKkD5AAIf1jAAAJAQLkD5AAIf1jAAAJAQMkD5AAIf1jAAAJAQNkD5AAIf1jAAAJAQOkD5AAIf1jAAAJAQPkD5AAIf1jAAAJAQQkD5AAIf1jAAAJAQRkD5AAIf1jAAAJAQSkD5AAIf1jAAAJAQTkD5AAIf1jAAAJAQUkD5AAIf1jAAAJAQVkD5AAIf1jAAAJAQWkD5AAIf1jAAAJAQXkD5AAIf1jAAAJAQYkD5AAIf1jAAAJAQZkD5AAIf1jAAAJAQakD5AAIf1jAAAJAQbkD5AAIf1jAAAJAQckD5AAIf1jAAAJAQdkD5AAIf1jAAAJAQekD5AAIf1jAAAJAQfkD5AAIf1jAAAJAQgkD5AAIf1jAAAJAQhkD5AAIf1jAAAJAQikD5AAIf1jAAAJAQjkD5AAIf1jAAAJAQkkD5AAIf1jAAAJAQlkD5AAIf1jAAAJAQmkD5AAIf1jAAAJAQnkD5AAIf1jAAAJAQokD5AAIf1jAAAJAQpkD5AAIf1jAAAJAQqkD5AAIf1jAAAJAQrkD5AAIf1gB1dl9hc3luY19pbml0AHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAdXZfcmVmAHV2X3VucmVmAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAG5hcGlfY2xvc2VfaGFuZGxlX3Njb3BlAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAbmFwaV9jb2VyY2VfdG9fYm9vbABuYXBpX2FzeW5jX2luaXQAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAG5hcGlfY2xvc2VfY2FsbGJhY2tfc2NvcGUAc2lnd2lyZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAZ3JvdXAtd2l0bmVzcwAvZGV2L251bGwAIG1zCgAAAAAAAAAAAP////9C",20055,"QgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCA7AsAAAAAIAAAAAAAQAAAAJwlAAAAAAAA/////0I",21337,"/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD40gAAAAAQAOwLAAAAABAAnCUAAAAAEAC4AwcAAAAAAAAAAAAAAAAA/////w",21749,"gAAAAaAAAABgBAAAsAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4MAAD+GAAA/iYAAP42AAD+QgAA/lAAAP5cAAD+bAAA/oIAAP6QAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4aAwD+OAMA/koDAP5gAwD+cgMA/ogDAP6UAwBfcG9sbABfcmVhZABfYnplcm8AX2NhbGxvYwBfZnJlZQBfcmFpc2UAX2tpbGwAX2dldHBpZABfc2lnYWN0aW9uAF93cml0ZQBfX19lcnJvcgBfbW1hcABfZGxzeW0AX3NjaGVkX3lpZWxkAF9wdGhyZWFkX3NlbGYAX3B0aHJlYWRfZGV0YWNoAF9jbG9zZQBfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX2dldHVpZABfcHRocmVhZF9zaWdtYXNrAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfc2lnZmlsbHNldABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfX2V4aXQAX19fY3hhX2F0ZXhpdABfZXhlY3ZwAF9jaGRpcgBfX05TR2V0RW52aXJvbgBfZmNudGwAX2ZvcmsAX3NpZ3dhaXQAX3NpZ3BlbmRpbmcAX2R1cDIAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3Rjc2V0YXR0cgBfZ2V0cGdycABfdGNnZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAAAAAAAFfc2lnd2lyZTJfAA4AEWFkZF8AigFkaWUApAFjAKkBYgDaAWdyYWNlX2xlZnRfbXMAkwJpbmplY3QAmAJoAJ0Ca2VlcF9saWJ1dl9hbGl2ZQC9Am9wZW5fZ2F0ZQDCAm1ha2VfZ2F0ZQDHAnIAzAJwAKcDbADaA2YAgAR0ANUEd2EAkgVzANEFAAJmbGFnAJoBY29weQCfAQMAqA0AAwDgagADAMhUAAACbwC7AWxvc2VfZ2F0ZQDVAQACcHkAygFsbGVjdADQAQQAiIADAAMA/HsAAwDobwAAAmFycmllcgDtAWVnaW5fAPIBAwDULQAAAnF1aWNrX3N0YXJ0AIkCZXhpdACOAgMA1DMAAwDgWgADAJBXAAMA6EEAAAJhbmRsZXIAswJvb2tfZXhpdAC4AgMA7BcAAwDQXQADANgoAAMA/G4AAwCUcQAAAmluZwDYAmUA3QIDANAWAAADbGVhc2UA+AJzdW1lX3JlbGF5AP0CbQCCAwMAiD4AAwCQPAAAAmVtYmVyX3N0ZGlvAJ0Db3ZlX2ZsYWcAogMDAKB8AAMAhA4AAANsYW5fZ3JhY2UAywNlbmRpbmcA0ANhdXNlX3JlbGF5ANUDAwCkVQADANQyAAMAzDwAAAJpbWl0X2pvaW5pbmcA9gNvY2tfZ2F0ZQD7AwMApF0AAwDMbgAAAmluAI4Eb3JrXwC1BAACZF9jb3B5AKsEaXNoX3F1aWNrX3N0YXJ0ALAEAwDEbAADAMA1AAACY29tbWFuZADLBHdpdG5lc3MA0AQDAIh0AAMA8HcAAANha2UA9gRyaXBfZ2F0ZV9hZnRlcgD7BGhyZWFkAIAFAwDIMQADAKhvAAMAyFABX2tpbGwAjQUDALRDAAACa2VfcGF1c2VkX3dvcmtlcnMArwV0Y2hfALQFAwDsTwAAAnBhcmVudADHBWxpYnV2AMwFAwDIegADANAjAAAEY3JhdGNoAPYFaWdhY3Rpb24A+wV0AIAGZW5kX2JhY2sA5AYDAORTAAMAtGUAAAJkb3V0X2lzX2Jyb2tlbgCXBmEAnAYDAIxYAAACcnRfAKkGdGUA3gYAA2JhY2tncm91bmRfdGhyZWFkAM8GZ3JhY2UA1AZyZWxheQDZBgMAiAsAAwDEVQADANw5AAQA+KUDAAMAjBMAAAAAAAAAAIgLbHw4XKwBNLQB9AFAwAFQdASYAawCmALQAyggFOABgAEUiAUojAIMTBCYATAYQJwCmAGMAYAB7AGsA3CgAZQBPLwB4ANkaJwDLCggQDRQiAEoPCjYASCMAXxQXLQCaGRcIDSYAXw0oAKwAZQBLGCEAawEHLgBgAOsAnRwpAFkMCxArAFkNNwBtAJUYIwCTExoJHiMAkSEAQAAAAAAAAACAAAADwEAAIgFAAAAAAAANwAAAA8BAACoBgAAAAAAAEoAAAAPAQAABAcAAAAAAABuAAAADwEAAIwJAAAAAAAAogAAAA8JAAD40gAAAAAAALIAAAAPAQAAUAsAAAAAAADBAAAADwEAAOwLAAAAAAAA6QAAAA8BAADQEQAAAAAAAP8AAAAPAQAAWBQAAAAAAAAhAQAADwEAANQWAAAAAAAATgEAAA8BAADIGAAAAAAAAF0BAAAPAQAAVBkAAAAAAABvAQAADwEAANQZAAAAAAAAiwEAAA8BAADAGgAAAAAAAKgBAAAPAQAA3BwAAAAAAAC+AQAADwEAABAeAAAAAAAA1QEAAA8BAABMHgAAAAAAACcCAAAPAQAACB8AAAAAAAA5AgAADwEAAOggAAAAAAAASgIAAA8BAAC0IQAAAAAAAKQCAAAPAQAA7CcAAAAAAADCAgAADwEAAEgoAAAAAAAA0wIAAA8BAADkKQAAAAAAAB4DAAAPAQAASCoAAAAAAAAsAwAADwEAAKQqAAAAAAAAQQMAAA8BAADEKgAAAAAAAFcDAAAPAQAAkCsAAAAAAABvAwAADwEAAAwsAAAAAAAAigMAAA8BAABgLQAAAAAAAJ8DAAAPAQAApC4AAAAAAAC3AwAADwEAANAuAAAAAAAA4AMAAA8BAAC0MgAAAAAAAPQDAAAPAQAAYDUAAAAAAAAHBAAADwEAAEQ2AAAAAAAAGwQAAA8HAAAIwAAAAAAAACoEAAAPAQAATDcAAAAAAAA+BAAADwEAAHw3AAAAAAAAUgQAAA8BAACoNwAAAAAAAGwEAAAPAQAA6DcAAAAAAACBBAAADwEAAJQ4AAAAAAAAlQQAAA8BAAAIOgAAAAAAAKwEAAAPAQAA8DsAAAAAAADDBAAADwEAAEg9AAAAAAAA2gQAAA8BAAD8PQAAAAAAAEoFAAAPAQAAID4AAAAAAAAkAAAAAQAA/gAAAAAAAAAAKwAAAAEAAP4AAAAAAAAAADEAAAABAAD+AAAAAAAAAABgAAAAAQAA/gAAAAAAAAAAaAAAAAEAAP4AAAAAAAAAAIIAAAABAAD+AAAAAAAAAACKAAAAAQAA/gAAAAAAAAAAkAAAAAEAAP4AAAAAAAAAAJcAAAABAAD+AAAAAAAAAADTAAAAAQAA/gAAAAAAAAAA3AAAAAEAAP4AAAAAAAAAAOMAAAABAAD+AAAAAAAAAAAaAQAAAQAA/gAAAAAAAAAAMwEAAAEAAP4AAAAAAAAAAEEBAAABAAD+AAAAAAAAAADrAQAAAQAA/gAAAAAAAAAA8gEAAAEAAP4AAAAAAAAAAAICAAABAAD+AAAAAAAAAAAaAgAAAQAA/gAAAAAAAAAAYAIAAAEAAP4AAAAAAAAAAGgCAAABAAD+AAAAAAAAAAB3AgAAAQAA/gAAAAAAAAAAhwIAAAEAAP4AAAAAAAAAAJgCAAABAAD+AAAAAAAAAADlAgAAAQAA/gAAAAAAAAAA9QIAAAEAAP4AAAAAAAAAAAkDAAABAAD+AAAAAAAAAADLAwAAAQAA/gAAAAAAAAAA2QMAAAEAAP4AAAAAAAAAAOwEAAABAAD+AAAAAAAAAAD7BAAAAQAA/gAAAAAAAAAAAgUAAAEAAP4AAAAAAAAAAAgFAAABAAD+AAAAAAAAAAAQBQAAAQAA/gAAAAAAAAAAFwUAAAEAAP4AAAAAAAAAAB0FAAABAAD+AAAAAAAAAAAsBQAAAQAA/gAAAAAAAAAANQUAAAEAAP4AAAAAAAAAAEEFAAABAAD+AAAAAAAAAABjBQAAAQAA/gAAAAAAAAAAbAUAAAEAAP4AAAAAAAAAAHIFAAABAAD+AAAAAAAAAAB9BQAAAQAA/gAAAAAAAAAAiAUAAAEAAP4AAAAAAAAAAC4AAAAvAAAALQAAADAAAAAxAAAANAAAADMAAAAyAAAANQAAADcAAAA2AAAAOAAAADkAAAA7AAAAOgAAAD0AAAA8AAAAPgAAAD8AAABAAAAAQwAAAEEAAABCAAAARAAAAEUAAABHAAAARgAAAEkAAABIAAAATQAAAEsAAABKAAAATgAAAE8AAABTAAAAUgAAAEwAAABQAAAAUQAAAFgAAABUAAAAVwAAAFUAAABWAAAALgAAAC8AAAAtAAAAMAAAADEAAAA0AAAAMwAAADIAAAA1AAAANwAAADYAAAA4AAAAOQAAADsAAAA6AAAAPQAAADwAAAA+AAAAPwAAAEAAAABDAAAAQQAAAEIAAABEAAAARQAAAEcAAABGAAAASQAAAEgAAABNAAAASwAAAEoAAABOAAAATwAAAFMAAABSAAAATAAAAFAAAABRAAAAWAAAAFQAAABXAAAAVQAAAFYAAAAgAF9zaWd3aXJlMl9zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABfYnplcm8AX3BvbGwAX3JlYWQAX3NpZ3dpcmUyX2FkZF9mbGFnAF9zaWd3aXJlMl9yZW1vdmVfZmxhZwBfY2FsbG9jAF9mcmVlAF9zaWd3aXJlMl9zZW5kX2JhY2sAX2dldHBpZABfa2lsbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTJfc3RhdGUAX3NpZ3dpcmUyX3JpbmcAX3NpZ3dpcmUyX2hhbmRsZXIAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9zaWd3aXJlMl93YXRjaF9saWJ1dgBfc2lnd2lyZTJfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUyX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfc2NoZWRfeWllbGQAX3NpZ3dpcmUyX3Rha2UAX3NpZ3dpcmUyX3BlbmRpbmcAX3NpZ3dpcmUyX2JlZ2luX3F1aWNrX3N0YXJ0AF9zaWd3aXJlMl9maW5pc2hfcXVpY2tfc3RhcnQAX3NpZ3dpcmUyX3N0YXJ0X3JlbGF5AF9zaWd3aXJlMl9yZXN1bWVfcmVsYXkAX3NpZ3dpcmUyX3BhdXNlX3JlbGF5AF9jbG9zZQBfcHRocmVhZF9kZXRhY2gAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9zaWd3aXJlMl9yZWxlYXNlAF9zaWd3aXJlMl9pbmplY3QAX3NpZ3dpcmUyX3RocmVhZF9raWxsAF9nZXR1aWQAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9wdGhyZWFkX3NpZ21hc2sAX3NpZ2ZpbGxzZXQAX3NpZ3dpcmUyX3dha2VfcGF1c2VkX3dvcmtlcnMAX3NpZ3dpcmUyX3RocmVhZABfc2lnd2lyZTJfc2NyYXRjaABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9zZXRzcGVjaWZpYwBfc2lnd2lyZTJfZGllAF9zaWd3aXJlMl9wbGFuX2dyYWNlAF9zaWd3aXJlMl9zdGFydF9ncmFjZQBfc2lnd2lyZTJfZ3JhY2VfbGVmdF9tcwBfc2lnd2lyZTJfc3Rkb3V0X2lzX2Jyb2tlbgBfc2lnd2lyZTJfYmVnaW5fZXhpdABfc2lnd2lyZTJfbGltaXRfam9pbmluZwBfc2lnd2lyZTJfaG9va19leGl0AF9fX2N4YV9hdGV4aXQAX19leGl0AF9zaWd3aXJlMl9zaWdhY3Rpb24AX3NpZ3dpcmUyX2FkZF9jb3B5AF9zaWd3aXJlMl9maW5kX2NvcHkAX3NpZ3dpcmUyX2NvcHkAX3NpZ3dpcmUyX2xvY2tfZ2F0ZQBfc2lnd2lyZTJfb3Blbl9nYXRlAF9zaWd3aXJlMl90cmlwX2dhdGVfYWZ0ZXIAX3NpZ3dpcmUyX2Nsb3NlX2dhdGUAX3NpZ3dpcmUyX21ha2VfZ2F0ZQBfc2lnd2lyZTJfZm9ya19jb21tYW5kAF9zaWd3aXJlMl9mb3JrX3dpdG5lc3MAX3NpZ3dpcmUyX3dhdGNoX3BhcmVudABfc2lnd2lyZTJfY29sbGVjdABfX05TR2V0RW52aXJvbgBfY2hkaXIAX2R1cDIAX2V4ZWN2cABfZmNudGwAX2ZvcmsAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3NpZ3BlbmRpbmcAX3NpZ3dhaXQAX3NpZ3dpcmUyX3JlbWVtYmVyX3N0ZGlvAF9nZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAAAAAAAAAAAAAAAAAAD63gzAAAAC0AAAAAEAAAAAAAAAGAAAAAD63gwCAAACuAACBAAAAgACAAAAeAAAAFgAAAAAAAAAEgABE5AgAgAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAAAAAAAAAAAA8+cYv5O7npUSCWTije3GthN+IqJp94DVvSNpHEKGKnYVJiTTnYe7eUPTUJU/QLezTpK2e1uVNxC0EONYEcyg0uIyUt3YhwsjBzyyNM4nFAsLGJGlVC4tRsRhs2hDnbiBbekxHVZNuTTeJAWvyiLlM6uqFctDDav9ttnkRXwBxrR+NSdVpwzzPMElnh0hWKTGDt2z9amjINgr1725+rpf6rX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynQGJuSKXT0+uZpXoZ2Ad1ChmtAUOHybPV5ZNJ+8NQF/itf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKf/FVV3XbDWKH1OIEQA9O6KwxOg2nuHTYDZmrWZOOIrIK1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIkspzlTEjJqFKi3s3ZvA07UM+xHXsoeY+6ts9oAwkiSF3KM6sKt9Jo6CNZ+BANlj8KZgq1lTPUYXKdR5kfoVSb6CFM="]
};
}
// For ffi/trampoline/builds/darwin-x64.ts in ffi/trampoline/load.ts.
function loadPart15() {
  return loadedParts[15] ??= {
// ffi/trampoline/builds/darwin-x64.ts
darwin_x64_default:["z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAGTUAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAARDoAAAAAAAAIAQAAAAAAAEQ6AAACAAAAAAAAAAAAAAAIBACALwAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAABMOwAAAAAAAJwBAAAAAAAATDsAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAeAEAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAeEEAAAAAAAAgAAAAAAAAAHhBAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAFAAAAAAAAAAUAYAAAAAAABQAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAUAAAAAAAAEwAAAAAAAAAAFAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBQAAAAAAAAkwwAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAA8FwAAAAAAADgNgYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAKAGAAAAAACIEwAAAAAAAABgAAAAAAAAiBMAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAYAAA8AIAADMAAIAQAAAA8GIAAHADAAACAAAAGAAAAPBmAABZAAAA8G0AAJgFAAALAAAAUAAAAAAAAAAAAAAAAAAAAC0AAAAtAAAALAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIBsAABbAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEqlVVMUShc5qjol0sLzIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAAGBmAACQAAAAKQAAABAAAADwZgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5UFXQVZTUEyNPcdKAABBiwdBvv////+FwHkkifNIY9dIjTUmAAAASI194OimGwAAQYnGhcB1A0GHH+gaHAAARInwSIPECFtBXkFfXcNVSInlQVdBVlNIgexoAgAASYn+SI2dgP3//74YAgAASInf6LE0AABEiTNmx0MEAQAxwEm//////wEAAABMjXWgZoXAdBOLvYD9//+6QAAAAEyJ9uh6NAAA6KwOAABMib2I/f//SInH6MYOAADoEAQAAOhhJAAAvgIAAABIid+JwuhHNAAAD7eFhv3//+uySIsFQ0oAAEiFwHQmVUiJ5Y1P/7oBAAAASNPiSIVQEHQISItICIn+hzFIiwBIhcB16l3DVUiJ5UFXQVZTUEmJ9kmJ/78BAAAAvhgAAADo/jMAAEiJw0iFwHQm6BwOAABIiw3kSQAASIkLTIl7CEyJcxBIiR3SSQAASInH6CQOAABIidhIg8QIW0FeQV9dw1VIieVBV0FWU1BJif7o2w0AAEiLDaNJAABIhcl0dUyNPZdJAAAx20yJ+kmJz02F9kAPlcZMOfFAD5XHSIsJQIT+dRNIiQpJiR9IiwpMiftIhcl11usUSIXJdcxIicfosw0AAEiF23UN6x5IicfopA0AAEyJ+0yLM0iJ3+hIMwAATInzTYX2de1Ig8QIW0FeQV9dw0iJx0iDxAhbQV5BX13pcQ0AAFVIieWKB/7ID7bAuZgOAABID6PBcwmDfwwAD5TA6wIxwF3DVUiJ5UFXQVZBVFNIYx9IjQRbSIsN2zkAAEiLlMGoAwAASIP6AnJWSYn2SYn/TI0kwUmBxKgDAABJi0QkEKgEdAeJ3+iBGAAAQYt2BEmLRCQIjUv/SA+rzkgJxr8DAAAA6EAYAABMieeJ3kyJ+kyJ8VtBXEFeQV9d6WsYAACJ3+hFGAAAid9bQVxBXkFfXelzMgAAVUiJ5UFXQVZTSIHsmAAAAEGJ9kiJ+0iLBUQ5AACLkKQDAACLB41I/74BAAAASNPmhdZ0IESLewxFhf8PhKkAAACD+A50Dug0MgAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6PsXAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6MYxAABJiwZIg/gBdxDosjEAAIszicfoozEAAOsSiztIjRXgagYASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVZTSIn7vwEAAABIx8b/////6P8WAABJicZIid++AQAAAOjd/v//vwMAAABMifZbQV5d6d4WAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TIslEDgAAEWLbCQYTI19yDH2TIn66CExAABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSI0EQEmLjMSoAwAASI11yEiJDkmLjMSwAwAAiU4ISYuExLgDAACJRgyJ3zHS6MQwAABIg8QYW0FcQV1BXkFfXcNVSInlSIsFhjcAAItICItQDCnRgfkAEAAAchtIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PA6wIxwF3DVUiJ5UiLBUw3AACLCIXJdAy5AQAAAIdIBIXJdAQxwOsii3gcg//+dQfo4wUAAOsRSI01HDEAALoBAAAA6EAwAACwAV3DVUiJ5V3psf///1VIieVTUEiJ8UiJ+0hjN0iLBfI2AABIi5CAAAAAjX7/QA+2/0gPo/pzRUi6ZGV0Y2VqbmlIOVModDVIuiFlcml3Z2lzSIlTYPD/hLCgAgAASI0UdkiNPNBIgcfACQAASIna6JUVAABIx0NgAAAAAEiDxAhbXcNIuCFlcml3Z2lzSDlGYA+EDAEAAFVIieVBV0FWQVVBVFNQSYnXSYn2QYn86JIvAABIicNEiyhMiffoPfz//4TAdBBMifdMif7oUfz//+m9AAAATIn3TIn+6PQIAACEwA+EqgAAAESJbdRJjXcETIn36KwAAABBicXowwgAAOi5/v//icJBg/0CdEZFhe11c0iLBfw1AABIi4CAAAAAQf7MQQ+2zEgPo8hzWL8BAAAAMfZBidToihQAAESJ4qhAdEJMifdMif7ov/7//0SJ4usyvwEAAAAx9kGJ1+hkFAAARIn6qEB0HEiNNRP///9EiefocP3//0yJ9zH26DL8//9EifqE0kSLbdR0BeidDQAARIkrSIPECFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU1BIifNJif5Eiz9BjU//Qb0BAAAASdPlTIslRjUAAEmLRCRQD7bJSA+jyHMfTIn3SIne6OEIAAC4AQAAAEiDxAhbQVxBXUFeQV9dw0mLRCRITIXodDNJi0QkYEyF6HQM6FwVAACEwHUDRAkrQYP/IHxISYtEJGhMheh0FEyJ90iJ3uhqCQAA66+4AgAAAOutQYtEJAhBi0wkDCnIPQAQAAByF0OLhLyYAAAAQ4uMvJwBAAApyIP4IHPCTIn36AcAAAAxwOl0////VUiJ5UFXQVZBVFNIg+wQSIn7RIs3RIn36MoaAABMiz14NAAAQYtHCEGLTwwpyE1j5j0AEAAAchdDi4SnmAAAAEOLjKecAQAAKciD+B93REGLRwgl/x8AAEiNBEDB4AQPEAMPEEsQDxBTIEEPEZQHwBAAAEEPEYwHsBAAAEEPEYQHoBAAAPBD/4SnmAAAAPBB/0cIuAEAAABBhwdEiffor/j//0GLfyCF/3hPQYP+DXUJgD3sQgAAAHVASI1130SIJroBAAAA6PssAABIhcB4CcYFzUIAAADrIejuLAAAiwCD+CAPlAW6QgAAhcB0DEGHRyS4AQAAAEGHB4oL/slBvgEAAABJ0+ZJi4eQAAAAD7bJSA+jyHNPQYtHPIXAdUcPEAMPEEsQDxBTIEEPEZcQEAAAQQ8RjwAQAABBDxGH8A8AALgBAAAAQYdHPEmNv9gPAABIjQ2jZQYAvgIAAABIidroKhIAAEiNBY+FBgBIiwhIhcl0JYtJEIXJdBZJi094SYuXkAAAAEj30kghykyF8nUISIs46NsUAABIg8QQW0FcQV5BX13DVUiJ5UjHBgAAAACLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwhdw1VIieVIiwdIiwhIiQ//TxBdw1VIieVIiwXAQQAASIkHSIk9tkEAAF3DVUiJ5VNQSIn7SIsFpEEAAEiFwHQFSIsI61a+AOAAADH/ugMAAAC5AhAAAEG4/////0UxyeihKwAASIP4/w+ElQAAAEiLNWpBAAAx0kiJx0iJ8UiJ/kiJD0iDwshIg8c4SIH6ACD//3XmSCnQSIPAyEiJDT1BAAAPEAMPEEsQDxBTIA8RUCgPEUgYDxFACEhjC0iNFElIjTWoTQAASI0U1kjHAAAAAACLehCNdwGJchBIidaF/3QESItyCEiJBkiJQgj/ybgBAAAASNPgSIsN0TEAAPBICUFoSIPECFtdw1VIieVIY8dIjQxASI0VU00AAItEyhCFwHRDSI0MykiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizWIQAAASIkySIkVfkAAAIN5EAB1G0D+z0jHwv7///+J+UjTwkiLDVIxAADwSCFRaIXAD5XAXcNVSInlSIs9w0AAAF3/JVRAAABVSInlQVdBVlNQSInzSYn+SIs9pUAAAEiF/3Qg/xVKQAAASIsFm0AAAEiFwEgPRMNIiR2NQAAA6TUCAABIjTXuKgAASMfH/v///+ghKgAASIkF9j8AAEiFwA+EEAIAAEiNNdkqAABIx8f+////6P4pAABIiQXbPwAASIXAD4TtAQAASI01xCoAAEjHx/7////o2ykAAEiJBcA/AABIhcAPhMoBAABIjTWwKgAASMfH/v///+i4KQAASIkFpT8AAEiFwA+EpwEAAEiNNZQqAABIx8f+////6JUpAABIiQWKPwAASIXAD4SEAQAASI01eioAAEjHx/7////ocikAAEiJBW8/AABIhcAPhGEBAABIjTVuKgAASMfH/v///+hPKQAASIkFVD8AAEiFwA+EPgEAAEiNNWUqAABIx8f+////6CwpAABIiQU5PwAASIXAD4QbAQAASI01WSoAAEjHx/7////oCSkAAEiJBR4/AABIhcAPhPgAAABIjTVOKgAASMfH/v///+jmKAAASIkFAz8AAEiFwA+E1QAAAEiNNUUqAABIx8f+////6MMoAABIiQXoPgAASIXAD4SyAAAASI01NioAAEjHx/7////ooCgAAEiJBc0+AABIhcAPhI8AAABIjTUjKgAASMfH/v///+h9KAAASIkFsj4AAEiFwHRwSI01HSoAAEjHx/7////oXigAAEiJBZs+AABIhcB0UUiNdeBMiff/FUk+AACFwHVAvwEAAAD/FSI+AAC/AQAAAEiJxujzJwAASYnHSIXAdBhIi33gSI0VcAAAAEyJ/v8V6T0AAIXAdBVMif/o0ScAADHASIPECFtBXkFfXcNMiT05PgAATIk1Qj4AAEiNNRcBAABMifcx0v8V4D0AAEiLPRk+AADpdP3//1VIieWF/0iNBa89AABIjQ2wPQAASA9FyEiLPfU9AABd/yFIiz37PQAASIX/D4TEAAAAVUiJ5UiD7CBIjXXo/xWYPQAAhcAPhaUAAABIiz3RPQAASI01OykAAEiNTfi6BwAAAP8Vgz0AAIXAdXNIiz2wPQAASIt1+EiNVeD/FXI9AACFwHVaSIsVnz0AAEiF0nQwSIs9iz0AAEiNTfAx9v8VXz0AAIXAdTf/FW09AABIiz1uPQAASIt18P8VTD0AAOseSIs9Wz0AAEiLVfhIjQ1YPQAAMfb/FSA9AACFwHQXSIs9PT0AAEiLdej/FfM8AABIg8QgXcNIixUuPQAA65JVSInlSMcFFT0AAAAAAABdw1VIieVTUOi4JgAASInDMcDwSA+xHQo9AAB0B+idJgAA6+xIg8QIW13DVUiJ5UjHBes8AAAAAAAAXcNVSInlQVdBVkFUU0mJ90mJ/kyLJdE8AADobCYAAEiJw0k5xHQH6Jz////rN0GKDv7JuAEAAABI0+BBCUcETIn3vgEAAADoBQwAAITAdRVBgz4HdA/oBiYAAEGLNonH6PYlAABJOdwPlcBbQVxBXkFfXcNVSInlU1C/AQAAAEjHxv/////oaQsAAEiJw+g1////SInYSIPECFtdw1VIieVIif5IxwU8PAAAAAAAAL8DAAAAXek6CwAAVUiJ5VNQvwEAAABIx8b/////6CMLAABIicPo7/7//0jHBQc8AAAAAAAAvwMAAABIid5Ig8QIW13p/QoAAFVIieVBV0FWQVVBVFNQSYn/SGMfjUv/QbwBAAAASdPkSYn2TIstIiwAAEGLRSiFwHQ9SYtFWEyF4HQ0QYsGQYXEdSxECeBBiQYx9kGDfwgAQA+UxkyJ/+j+CgAAhMB0D0iDxAhbQVxBXUFeQV9dw0ljB0iD+B9/EkiNBEBIiw0ZKwAAg3zBEAB1CEyJ/+gW+f//SI0EW0iLDf8qAACBfMEQABAAAHIcSYtFcEyF4HUTRQkm6PALAACEwHQHTAkl4V0GAInfSIPECFtBXEFdQV5BX13prA0AAFVIieVBVlNIifNJif5IYw9Ig/kffxJIjQRJSIsVoyoAAIN8whAAdQtMiffooPj//0GLDv7JQb4BAAAASdPmRAkz6IoLAACEwHQHTAk1e10GAEiLBRwrAAC5AQAAAIdIELkBAAAAhwhbQV5dw1VIieVBV0FWQVVBVFNQSYn2SYn/6CD+//9IicNIiwXlKgAATItgaE0h/HQvRTHtRTH/RYX/dRhND7z8Qf/HRIn/TIn26Pr4//+EwEUPRP1JjUQk/0khxHXZ6wNFMf9Iid/o/P3//0SJ+EiDxAhbQVxBXUFeQV9dw1VIieVTUOi2/f//SIsNfioAAEiLUWgx20iF0nQxSIs1vCkAAEgPvMq/AQAAAEjT50iNDEmDfM4oALkAAAAASA9Fz0gJy0iNSv9IIcp11kiJx+iU/f//SInYSIPECFtdw1VIieVBV0FWQVVBVFNIg+wYiVXUSYn/SIl1yEkJ93RuTI01uTkAAEkPvN+NewFBif1BweUETQH1RTHkMfZMieroDyMAAIXAdWlJi0UASIsN3CkAAEiLSUhID6PZcwtIOwXzKAAAdB7rSUiD+AJyFoN91AB0PUg7BdwoAAB0NEH2RQwCdS1JjUf/SSHHdZlBvAEAAAC/AQAAAEiLXchIid7oPAgAAEj30Egh2EiJBS47AABEieBIg8QYW0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTSIPsKIlVvEiJfbBIhfYPhJAAAABJifdMjSXxOAAASIsdOikAAE0PvPdFjW4BRInvMfZIjVXA6EgiAABIi0XARInuweYESjsEJnQdSItNsEwPo/FyHUwB5kSJ7zHS6CEiAABIi0XA6wpIx0XAAAAAADHASo0MbQAAAABMAemLVchIh5TLyAkAAItVzEiHlMvQCQAASIeEy8AJAABJjUf/SSHHdYEPEAXcKAAADylFwESLbbxFhe10B8dFzEIAAADHRcj/////TIs9kigAAE2LZ0hJ99RMI2WwdH9IjR0uOAAATI11wEkPvMyNeQFIjQR/ifrB4gSLdBoISYe0x7ADAACLdBoMSYe0x7gDAABIixQaSYeUx6gDAAC4AQAAAEjT4EmLV3hIidZID7POSA+rykWF7UgPRNZJh1d48EkJR0jwQf9HGEyJ9jHS6DQhAABJjUQk/0khxHWMSIs1rzkAAL8CAAAA6KYGAABIg8QoW0FcQV1BXkFfXcNVSInlQVZTTIs1kDkAAE2F9nQ+SYsGSIXAdDZJi14Y6AohAABIOcN1KEGAfiABdSHo7wYAAEiJw0iBwyBOAABBikYIqAF1CujYBgAASDnYfO5bQV5dw1VIieVBVlNIg+wQQYn+vwEAAAC+KAAAAOh5IAAASIXAdD5IicNEiXAM6KogAABIiUMYxkMgAUiNNUYAAABIjX3oSIna6PgGAACFwHQXQYnGSInf6EQgAADoYyAAAESJMDHb6xNIi33o6HEgAABIidhIhwXROAAASInYSIPEEFtBXl3DVUiJ5UFWU0iD7EBIifvoQiAAAEiJx+hMIAAAicBIiUMQi3sMSI11sLpAAAAA6NUfAABIhcB0PEyNdbBIhcB5Cuj4HwAAgzgEdTGwAYZDCEiLA0iFwHQC/9AxwIZDCIt7DLpAAAAATIn26JkfAABIhcB1yIt7DOjmHwAAMcBIg8RAW0FeXcNVSInlSIc3SIsFeSYAAItIBIXJdByLSByFyXgVi3gcSI01XSAAALoBAAAAXemAHwAAXcNVSInlQVdBVkFVQVRTSIPsOEiJ+zHASIcH6KAFAABJicaKQwioAXRXTI19oEyNZdSLexDHRdQKAAAAvgMAAABMifpMieHoah8AAEGJxYXAdQaDfbgDdCjoYgUAALnQBwAARYXtdAW5FAAAAEwp8Eg5yH8M6B4fAACKQwioAXWxikMID7bAg+ABSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iB7JgAAADo1fj//0iLHZ0lAAAxyYdLEEiJRdBIi0toSIXJD4R6AQAASIlNyEwPvOFBvgEAAABEieFJ0+ZFjWwkAU6NPG0AAAAATQHvQcHnA0wDPagkAABMiX3AD1fADylFsA8pRaAPKUWQDylFgA8phXD///8PKYVg////DymFUP///w8phUD///9Ii0NQTIXwdF1Bg38QAA+E8wAAAItDKIXAD4ToAAAASItDWEyF8A+E2wAAADH2QYP8H0APk8ZJiz9Ig8cI6PEDAACEwA+EvQAAAESJ70iNtUD////oB/P//4TAD4Vw////6aEAAABIi0NIQYP8H3IRTCHwdAxEie/oF+3//4TAdXdEie9IjbVA////6NDy//+EwHRzSItDSEyF8HQ7TYnvTYnlSYncSI2dQP///0iJ3+jU7///6Bn3//9Iid9MieNNiexNif1Mi33ASI01tFYGAOhH7f//6xbo9vb//0iNvUD///++AQAAAOjW6v//6Lf2///p2f7//7gBAAAAh0MQuAEAAACHA0iLTchIjUH/SCHBD4WG/v//SI0FXlYGAEiLS2hI99FIi1NwSAnKSCMQSPfSSIsISCHRSIkISAtN0EiLe1hICddIIc/oMPf//+h67P//SIHEmAAAAFtBXEFdQV5BX13DVUiJ5VNIgeyIAAAAD1fASI2dcP///w8pAw8pQ3APKUNgDylDUA8pQ0APKUMwDylDIA8pQxCJO+ihHAAAiUMM6OEcAACJQxBIuGRldGNlam5pSIlDKOiW9v//SInfSInG6AoAAABIgcSIAAAAW13DVUiJ5UFXQVZTUEiJ80mJ/kiNdeTHBgAAAADowO3//0GJx+jX9f//6M3r//9Fhf91D0iNNXhVBgBMiffoCOz//78DAAAASIne6LQBAABIg8QIW0FeQV9dw1VIieVBV0FWQVVBVFNIgeyoAAAAQYn2SIn7QY1O/7gBAAAASNPgRTHtg/4BTA9D6Oj09f//SIlF0EiJXbhIid/oOgMAAEmJxEiLDakiAABIi0FISIlFwEiLQVBIiUXISItBSEiLWVAJw0Qh64HjmA4AAEiLQWAxyU2F5A+UwUSNPEl0LEiF23UnSI0NyHQGAEiLCUiFyUkPRMxMhehJD0TMSIt5OESJ9uinAwAAQYnHRYX/dWtIjQWcdAYATDsgdF/oehsAAEg7Rbh0VEiLTchI99FIi0XASCHITCHodEFIiwUSIgAASItAeDHJTIXoD5TBjQRNAQAAAPBBCUQkCEGLRCQQhcB0EEiLBekhAABIi0B4TIXodQhMiefosQMAAA9XwA8phTD///8PKUWgDylFkA8pRYAPKYVw////DymFYP///w8phVD///8PKYVA////RIm1MP///+i4GgAAiYU8////6PUaAACJhUD///9Fhf91F0iF23QSSI29MP///0iLddDoH/7//+sJSIt90Oi+9P//RIn4SIHEqAAAAFtBXEFdQV5BX13DVUiJ5VNQSI1F8IkwSI1d9EiJxkiJ2uigGgAAiwNIg8QIW13DVUiJ5UiD7BAPV8BIjXXwDykGMdLoNhoAAEiDxBBdw1VIieVIiwdIg/gCcguJ90iJ1kiJyl3/4F3DVUiJ5VNQSIn7hfZ0CYs76PAZAADrDuj1GQAAizOJx+jmGQAAhcAPlMBIg8QIW13DVUiJ5VNIg+wYSI1d6L8GAAAASIne6BoaAABIaQMAypo7SANDCEiDxBhbXcNVSInlU0iD7BhIjV3ovwYAAABIid7o7hkAAEhpAwDKmjtIA0MISLnbNLbXgt4bQ0j36UiJ0EjB6D9IwfoSSAHQSIPEGFtdw1VIieVBV0FWQVVBVFNIg+wYSInTSYn2SYn/TI1lzEyJ5+inGQAAQYsEJEyNZdBBiQQkTI1t1L8DAAAATInmTInq6HUZAABFi20ATIn/MfZMifJIidnobRkAAInDRYksJEiNddBIjVXUvwMAAADoSRkAAInYSIPEGFtBXEFdQV5BX13DVUiJ5YsFci4AAIXAeBiLPWguAABIjTWtGQAAugEAAABd6dAYAABdw0iLBf1xBgBIhcB0HFVIieVTUEiLWDDo0RgAAEg5ww+UwEiDxAhbXcMxwMNIiwUyMQAASIXAdBdVSInlSDl4MHQLSItAQEiFwHXxMcBdwzHAw1VIieVBV0FWQVRTSInTSYn2QYn/6GoYAABEiyBMifdIid7o6/H//4TAdFXoaxgAAEiLDdwwAABIhcl0Jkg5QTB0BkiLSUDr74sBhcB0FItBBIXAdA2LQRSLURhIi0koiRSB6Jrx//9IiwVNcQYASIXAdA1IiwVBcQYASI17BP/QSIsFPHEGAEiFwHQSSIsFMHEGAESJ/0yJ9kiJ2v/Q6OAXAABEiSBbQVxBXkFfXcNVSInl6B8YAACFwHQJ6MIXAACLAOsCMcBdw1VIieVTSIPsGEiJ+0iLBe9wBgBIhcB0C0iJ30iDxBhbXf/gDxAFmB4AAEiNdeAPKQa/BwAAADHS6HEXAACJ374HAAAA6MUXAACFwHQN6GgXAACDOAAPlMDrArABSIPEGFtdw4sHhcB0GlVIieVBVlNIifu4AQAAAIdHBIXAdAVbQV5dw0yLczDoRRcAAEk5xnUciwOFwHTni0MEhcB04ItDFItLGEiLUyiJDILr0UiLezjoSf///4TAdcQxwIdDBOu9VUiJ5UFWU0iLHXovAABIhdt0KED+z0G+AQAAAIn5SdPmSItDIEyF8HQISInf6G////9Ii1tASIXbdeZbQV5dw1VIieVBVlPorfD//0iLDXUdAAAx0odRFEiJw0yLNSYvAABNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36CT///9Ni3ZA699Iid9bQV5d6ZPw//9VSInlQVdBVkFUU0GJ/r8BAAAAvkgAAADoIhYAAEiFwA+EwAAAAEiJw+hTFgAASYnH6EsWAABIicfoVRYAAInAD1fADxEDDxFDEA8RQyBMiXswSIlDOEjHQ0AAAAAA6Afw//9JiceKBZ0uAACEwHU+SI09ii4AAEiNNa4AAADoRhYAAIXAD5TAD5QFei4AAEiLDaMcAAC6/////4dRQLr/////h1Eguv////+HURxIiw1ELgAASIXJdBhIi1MwSYnMSTlUJDB0Jk2LZCRATYXkde+EwHQVSIlLQEiJHRguAABJidzrCEUx5Os1RTHkRYX2dAdMiSWfbgYATIn/6JHv//9JOdx0CkiJ3+g2FQAA6w9Iiz3pLQAATInm6KMVAABMieBbQVxBXkFfXcNVSInlQVZTSIn7TI01vC0AAOgo7///TInxSYsWTI1yQEg52nXxSItTQEiJEUg5HTpuBgB1C0jHBS1uBgAAAAAASInH6B/v//9Ii3so6MgUAABIid9bQV5d6bwUAABVSInlQVdBVlNQSIn7OXcccypBifaJ9r8BAAAA6JUUAABIhcB0HEmJx0iLeyjoihQAAEyJeyhEiXMc6wlMi3so6wNFMf9MifhIg8QIW0FeQV9dw1VIieVTUIn7vwEAAABIx8b/////6PX5///osxEAAInf6A36//+NS/++AQAAAEjT5r8CAAAA6NT5//+J3+guFAAAhcB0DugxFAAAiceJ3ugiFAAAg+uAid/olhQAAFVIieVIY8dIjQRASI09ziwAAIc0h4dUhwSHTIcIXcNVSInlQVZTifvoBO7//0mJxjH/g/sBGf8J3+gMAAAATIn3W0FeXekQ7v//VUiJ5UFXQVZTUEyLPaUaAABBi0c0hcB+BUUx9utNiftBi0c0RTH2Ofh0QOjw+f//SIcFfy8AADHAQYdHODHASIcFoC8AADHASIcFdy8AADHASIcFVi8AAESGNY8vAABBh1806IL6//9BtgFEifBIg8QIW0FeQV9dw1VIieVBVlNIiwUnLwAASIsNKC8AAEiLFSEaAACLUjQx24XSD07TSI0UUkiNNewrAACLFJZIY9JIAcpIOdBJidZMD0zwSIXATA9E8uhX+f//SSnGTYX2SQ9P3onYW0FeXcNVSInlSIsF0RkAAItALIXAdBFIiw2zLgAAMcBIhckPlcDrAjHAXcNVSInlQVZTifuD/w11NEiLBaAZAACLQCyFwHQm6NMQAACEwHQdSIsFeS4AAEiFwHUM6On4//9IhwVoLgAA6Kf5//9MizVsGQAASYuGiAAAAI1L/w+2yUgPo8hzaujQEAAAid/ol/7//4TAdVpBi0Y0McmFwA9PyEiNBElIjQ0TKwAAi0SBBIXAdDxBi0Y0g/sCdAQ52HUv6IP4//9IjQ0KLgAASIsVAy4AAEiF0kiNFQEuAABID0XRSIsKSCnISD3JAAAAfQVbQV5dw0iLBdstAABIhcB1GUGHXjjoP/j//0iHBcYtAABbQV5d6fn4//+J3+hh/f//VUiJ5UFWU4c9uS0AAOgW+P//SIcFtS0AAEiLBZ4YAACLSDSFyXRPSIsNiC0AAEiLFYktAACLQDQx24XAD07DSI0EQEiNNVQqAACLBIZImEgB0Eg5wUmJxkwPTPFIhclMD0Tw6MD3//9JKcZNhfZJD0/ehdt0BVtBXl3DW0FeXekAAAAAVUiJ5UiD7BDol/f//0iJwTHA8EgPsQ1PLQAAdUVIjTVcAwAASI19+DHS6Lz3//+FwHQvsAGGBTctAADrJehi9///SIsNIS0AAEgpyEg9+QAAAH8YMf8x9roBAAAA6MwQAACKBQotAACoAXTRSIPEEF3DVUiJ5Yc91iwAAOgj9///SIcF0iwAAF3p4Pf//1VIieVTUIA9xywAAAB1NkiJ+MYFuywAAAFIjT0sAAAAMfYx0kiJw+gcEQAASIXbdBRIidhIjT0RAAAAMfZIg8QIW13/4EiDxAhbXcNVSInliwVeLAAAhcB1PEiLBUsXAACLSCyFyXQfSIsNLSwAAEiFyXQTi0g0hcl1DEiLDTosAABIhcl0GotANIXAdAZd6YwNAABdw4s9GCwAAOiu+///vw0AAADopPv//1VIieVBV0FWQVVBVFNQSIsFDCwAAEiFwHQ7SIsdACwAAOhF9v//SCnDSIHD6AMAAEUx9kiF20wPT/NFhfYPhL0BAABEifBIg8QIW0FcQV1BXkFfXcNMiz2lFgAAQYtHLIXAdCRIiwWGKwAASIXAdBhBi0c0hcB1EEiLBZIrAABIhcAPhEUBAABBi180hdsPhC4BAABIiwVeKwAASIsNXysAAEGLVzRFMe2F0kEPTtVIjRRSTI0lJygAAEGLFJRIY9JIAcpIOdBJidZMD0zwSIXATA9E8uiR9f//SSnGTYX2TQ9O9UWF9g+FVv///+jV/f//SIsFACsAAEiLDQErAABBi1c0hdJBD07VSI0UUkGLFJRIY9JIAcpIOdBJidZMD0zwSIXATA9E8ug99f//SSnGSYHG9AEAAE2F9k0PT+5Fie5Fhe0Phfj+//9IiwW/KgAASIXAdClMiy2zKgAA6Aj1//9JKcVJgcXQBwAARTH2TYXtTQ9P9UWF9g+Fw/7//0GLRzRFMfY5ww+FtP7//0GLRziFwA+FhQAAAIXbD46GAAAAQYtHNDHJhcAPT8hIjQRJQYtEhAiFwHVuid/o4vn//0G+/////+l2/v//SIsdHSoAAOiS9P//SCnDSIHD+gAAAEUx9kiF20wPT/NFhfYPhU3+//+/DQAAAOik+f//iwUDKgAAhcB1C4s9CSoAAOgeAAAAiz3uKQAA6IT5//9Bi3846Hv5//+/AQAAAOgAAAAAVUiJ5VNQifvoNQsAAInf6FAOAABVSInlU1BIiw2lKQAASIsVpikAAEyLBZ8UAABBi3A0McCF9g9O8EiNNHZMjQ1pJgAAQYs0sUhj9kgB1kg58UiJ8kgPTNFIhclIiw1rKQAAD0XyKc5Bi0g0hckPT8FIiftIjQRAQYsEgTnwSI0FWg8AAEiNPYIPAABID0/46DAMAACwAYYFaSkAAEiJ2EiDxAhbXcNVSInlQVdBVkFVQVRTSIPsOEiJTahJidVBifRJif4PV8BIjV2wDykD6Cvn//9JicdEiecx9kiJ2ugODQAAicOFwA+FBwEAAEiLfahIjR0lAQAASWPESDldsHQbSInBSMHhBEiNFf4oAAAPKEWwDxEEEUyJ9us1TIn2SYtOOEGNVCT/D7bSSA+j0XMKSItOIEiJTbDrFkiJwUjB4QRIjRXEKAAADxAEEQ8pRbBIhf90Bw8oRbAPEQdNhe10WkEPEEUADylFwEiLTcBIO04gdEtBjUwk/0jHwv7///9I08LwSCFWOEjB4ARIjQ15KAAADyhFwA8RBAhEiefoyQIAAITAdDxIiV3ASLj/////QgAAAEiJRcjrKDHb6zRIjQ1mLAAASInySIcUwUGNTCT/uAEAAABI0+DwSAlGOEiJXcBIjXXARInnMdLo/wsAAInD6AQMAABEizBMif/oI+b//+j0CwAARIkwidhIg8Q4W0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTSIPsGEiJ00mJ9kGJ/0yLJecrAABNheR0W0GNT/9BvQEAAABJ0+UxwEmLTCQ4TCHpSYtUJBhIi1JISYt0JBhIi3ZQSAnWSIXxdQtNiyQkTYXkddXrG0SJ/0yJ9kiJ2kH/VCQgTYskJLABTYXkdbrrY6gBdV9MjWXIRIn/MfZMieLoQgsAAEiNBWf///9NY+9JOQQkdSdEif/opgEAAITAdRtMiehIweAESI01NCcAAEgBxkSJ/zHS6AsLAABIjQVAKwAASosE6ESJ/0yJ9kiJ2v9QIEiDxBhbQVxBXUFeQV9dw1VIieVBV0FWU1BIifNJif7o3eT//0mJx0mLRjBIjQ0U8///SIkISI0FBGQGAEiNDTMAAABIhwjozQoAAEmJRghJiV4QSIsFzioAAEmJBkyHNcQqAABMif9Ig8QIW0FeQV9d6bTk//9VSInlQVdBVkFVQVRTUEyLJZ0qAABNheR0LEiJ00mJ9kGJ/0yNLegfAABNOex0DkSJ/0yJ9kiJ2kH/VCQoTYskJE2F5HXkSIPECFtBXEFdQV5BX13DVUiJ5UFXQVZBVFNJif7oI+T//0iJw0iLBUAqAABIhcB1M+gmCgAASIkFlx8AAEiNBYgfAABIxwWNHwAAAAAAAEiLDRYqAABIiQ1vHwAASIcFCCoAAEyLPQEqAABNhf90E02LZwjo4wkAAEk5xHQYTYs/6+hEizXaKQAAQf/GRIk10CkAAOsKSYtHEEmJBkUx9kiJ3+jG4///RInwW0FcQV5BX13DSIsVsSkAAEiF0nQ9VUiJ5UD+z74BAAAAiflI0+ZIi0I4SCHwSItKGEiLSUhIi3oYSIt/UEgJz0iF+A+VwHUISIsSSIXSddZdwzHAw1VIieW5AQAAALoCAAAAuAEAAADwD7EVYSsAAHQOiwVZKwAAMcmD+AIPlMGJyF3DVUiJ5THAhwVBKwAAhcB0GIs9OysAAEiNNcQJAAC6AQAAAF3p5wgAAF3Dhf94HVVIieVTUIn76BTv//+J2UgByEj/wEiDxAhbXesKSLj/////////f0iHBfkqAADDVUiJ5VNQifsxwIcF4CoAAIXAdB6LPdoqAABIjTVjCQAAugEAAADohwgAAOsF6JgIAACLBcgqAACFwHXxiz0+HgAASI118LoIAAAA6DIIAACF23gP6Jnu//+J2UgByEj/wOsKSLj/////////f0iHBYQqAAC4AQAAAIcFcSoAAEiDxAhbXcNVSInlU1CJ84M96x0AAAB4DuhACAAAid/oOQgAAOsMiT3VHQAAiR1DKgAASIsF0A4AAEiNDRUAAABIh4jYDwAASI0FNgAAAEiDxAhbXcNVSInlMcm4AQAAAPAPsQ0JKgAAdRiLPQUqAABIjTWOCAAAugEAAABd6bEHAABdw/D/BfYpAACLBeApAACFwA+EnAAAAFVIieVBV0FWQVVBVFNQRTHkSI0dVAgAAEG9+gAAAEyNddBMiz23KQAA6Kzt//9JKcd/I7gBAAAA8EQPsSWXKQAAdROLPZMpAAC6AQAAAEiJ3uhEBwAAiwUMHQAAiUXQx0XUAQAAAEmNR/9IPfkAAABFD0P9vgEAAABMifdEifro4AYAAIsFTikAAIXAdZRIg8QIW0FcQV1BXkFfXfD/DUUpAADDVUiJ5UFXQVZBVUFUU0iD7BhMicNJic1JiddJifRJif7oAwEAAIXAdA9Ig8QYW0FcQV1BXkFfXcOLO+jhBgAASIld0It7BOgpAQAAhcAPiMsAAAAx2zHASQ+j3Q+SwEiJRcBIx0XIAAAAAEj/w4nfSI11wDHS6HYGAABIg/tAddVFMe1Eie++AgAAADHSMcDo7AYAAESJ774DAAAAMcDo3QYAAIPg+0SJ774EAAAAicIxwOjJBgAAQf/FQYP9A3XDTYXkdAjosAYAAEyJIE2F/3QMTIn/6JoGAACFwHUgvwMAAAAx9uiT6///SYs+TIn26HkGAADoAgYAAIsI6wno+QUAADHJKwhIjXXAiQ5Ii0XQi3gEugQAAADo2AUAAL9/AAAA6DoGAABVSInlQVZTvwMAAABIx8b/////6D3r//9IicPoPgYAAEGJxoXAeQvoqAUAAEUx9kQrMEWF9nQNvwMAAABIid7oEev//0SJ8FtBXl3DVUiJ5UFWU0iD7BCJ+0yNdeRBiT5Bx0YEAQAAAL4BAAAATIn3uv/////oHgUAAIXAfupMjXXvugEAAACJ30yJ9ugNBQAASIP4AUEPtg64/////w9EwUiDxBBbQV5dw1VIieVBV0FWQVVBVFNIg+woSYnPSYnUifNBif7oNf///4XAdA9Ig8QoW0FcQV1BXkFfXcNNhf90OTHJSI0FMwcAAEiD+Q5AD5LGSI1RAUw5+kAPksdAIPdAgP8BdQZAijQB6wIx9kGINAxIidFJOdd10ESJ9zH26EoFAADokgAAADH/6Br///+FwHh0QYnETI111EyNfbBMjW3MTIn36B0FAACLRdRIiUWwSMdFuAAAAABFheR0LEGNTCT/ugEAAABI0+KFwnQbRIllzIlV0EiNfdBMie7o3wQAAEjHRbgAAAAAuhAAAAAx/0yJ/ugyBAAAMf/oqf7//0GJxIXAeZuJ374JAAAA6AYEAAAx/+h9BAAAVUiJ5UFWU+itBAAAg/gCfDKJw4PD/rj+/wAAOcMPQ9j320G+AQAAAESJ9+gLBAAAQo0EM//ARInx/8FBic6D+AJ15VtBXl3DVUiJ5VNQSMHmIIn6SAnySI01IQAAAEiNffDoMer//4nDhcB1CUiLffDovwMAAInYSIPECFtdw1VIieVBV0FWU1BIiftJif9Jwe8giV3gx0XkAQAAAOgdBAAARDn4dSBMjXXgvgEAAABMife6/////+geAwAA6P0DAABEOfh05Inf6G0DAADoMgMAAInHvhQAAADoIAMAADHASIPECFtBXkFfXcNVSInlSItGCEg7BnMJSIl8xhBIi0YISP/ASIlGCF3DgD1VJQAAAHVGVUiJ5UFWU8YFRSUAAAFIiT1GJQAATI01RyUAADHbid++AwAAADHA6FsDAAAlBAAAgIP4BEIPlQQzSP/DSIP7A3XcW0FeXcNVSInlQVdBVlNQMcBMjTUJJQAAMdtBiceJ374DAAAAMcDoGgMAACUEAACAg/gEdSqwAUKAPDMBdSSJ374DAAAAMcDo+QIAAIPg+4nfvgQAAACJwjHA6OYCAABEifhI/8NIg/sDda9Iiw2nJAAASIXJD5XChNB0Av/RSIsFDAkAAItYQIXbeDmJ3+joAgAAhcB4D3QsQYnG6NQCAABBOcZ1H7ogEAAASAMV3wgAAInfMfZIg8QIW0FeQV9d6aoCAABIg8QIW0FeQV9dw1VIieVTUEi4AQAAAAQAAABIjV3wSIkDvgEAAABIid8x0uiPAQAAhcAPn8EPt0MGqBgPlcAgyEiDxAhbXcNVSInlQVdBVkFUU0iB7IAAAAC7AQAAAEyNtWD///9MjT3oAwAAid9MifboSwIAAIXAdDHofAEAAIM4BXUnTIn/vgEAAAAxwOgoAgAAhcB4G0GJxInHid7o9AEAAESJ5+h0AQAA/8OD+wN1ukiBxIAAAABbQVxBXkFfXcNVSInlU0iB7IgAAACKB4TAdBoxyUiNWQGIhA1w////ikQPAUiJ2YTAderrAjHbuQEAAACD/gp8FbkBAAAAAcmNDImJ8DHS9/GD+Al/8Inwmff5SJhIadBnZmZmSInXSMHvP0jB+iIB+gHSjRSSKdAEMIiEHXD///9I/8NIY8FIachnZmZmSInKSMHqP0jB+SIB0YPACYP4EnezsiAxwEiNDfcCAACIlB1w////SP/DilQIAUj/wEiD+AR16Ui4AgAAAAQAAABIjX3wSIkHvgEAAAC6/////+ghAAAASI21cP///78CAAAASIna6EMAAABIgcSIAAAAW13DAAAA/yW2BQAA/yW4BQAA/yW6BQAA/yW8BQAA/yW+BQAA/yXABQAA/yXCBQAA/yXEBQAA/yXGBQAA/yXIBQAA/yXKBQAA/yXMBQAA/yXOBQAA/yXQBQAA/yXSBQAA/yXcBQAA/yXeBQAA/yXgBQAA/yXiBQAA/yXsBQAA/yXuBQAA/yXwBQAA/yXyBQAA/yX0BQAA/yX2BQAA/yX4BQAA/yX6BQAA/yX8BQAA/yX+BQAA/yUABgAA/yUCBgAA/yUEBgAA/yUGBgAA/yUIBgAA/yUKBgAA/yUMBgAA/yUOBgAA/yUQBgAA/yUSBgAA/yUUBgAA/yUeBgAA/yUgBgAA/yUiBgAA/yUkBgAAAHV2X2FzeW5jX2luaXQAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQB1dl9yZWYAdXZfdW5yZWYAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQBuYXBpX2NvZXJjZV90b19ib29sAG5hcGlfYXN5bmNfaW5pdABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBzaWd3aXJlAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIABncm91cC13aXRuZXNzAC9kZXYvbnVsbAAgbXMK",1065,"BCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgL4KAAAAABAADwAAAAAAEIAQAAAAAAAQgBEAAAAAABCAEgAAAAAAEIDwXAAAAAAQABMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgAhjAAAAABAAKAAAAAAAEIApAAAAAAAQgCoAAAAAABCAKwAAAAAAEIC+CgAAAAAgAAAAAABAAAAA/SEAAAAAAAD/////Qg",4920,"D/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAhjAAAAABAAvgoAAAAAEAD9IQAAAAAQAMiTBgAAAAAAAAAAAAAAAAD/////",5365,"CAAAABoAAAAGAEAACwAAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAwAAAAAAAAAAAAAAAYAAAAABACAABAAAAAAAAAAAAAAAEAAAAYAAAAABACAABQAAAAAAAAAAAAAAEAIAD+AAAA/gwAAP4YAAD+KgAA/joAAP5GAAD+VAAA/mAAAP5wAAD+hgAA/pQAAP6mAAD+sgAA/sAAAP7aAAD+9gAA/hYBAP4kAQD+VAEA/m4BAP5+AQD+oAEA/r4BAP7eAQD+9gEA/hYCAP5AAgD+aAIA/nYCAP6SAgD+ogIA/rACAP7OAgD+3AIA/ugCAP76AgD+EgMA/h4DAP48AwD+TgMA/mQDAP52AwD+jAMA/pgDAF9wb2xsAF9yZWFkAF9fX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfd3JpdGUAX19fZXJyb3IAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2V4ZWN2cABfY2hkaXIAX19OU0dldEVudmlyb24AX2ZjbnRsAF9mb3JrAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9kdXAyAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF90Y3NldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAAAAAV9zaWd3aXJlMl8ADgARYWRkXwCKAWRpZQCkAWMAqQFiANoBZ3JhY2VfbGVmdF9tcwCTAmluamVjdACYAmgAnQJrZWVwX2xpYnV2X2FsaXZlAL0Cb3Blbl9nYXRlAMICbWFrZV9nYXRlAMcCcgDMAnAApwNsANoDZgCABHQA1QR3YQCSBXMA0QUAAmZsYWcAmgFjb3B5AJ8BAwC5DAADAI9fAAMA80sAAAJvALsBbG9zZV9nYXRlANUBAAJweQDKAWxsZWN0ANABBACIoAEAAwDVbgADAMhjAAACYXJyaWVyAO0BZWdpbl8A8gEDAMcpAAACcXVpY2tfc3RhcnQAiQJleGl0AI4CAwCgLgADAJJRAAMAk04AAwCROwAAAmFuZGxlcgCzAm9va19leGl0ALgCAwC+FQADAKRTAAMAxCUAAwDrYgADAM5kAAACaW5nANgCZQDdAgMAvhQAAANsZWFzZQD4AnN1bWVfcmVsYXkA/QJtAIIDAwCTNwADAMk1AAACZW1iZXJfc3RkaW8AnQNvdmVfZmxhZwCiAwMA9G4AAwCUDQAAA2xhbl9ncmFjZQDLA2VuZGluZwDQA2F1c2VfcmVsYXkA1QMDANBMAAMAwC0AAwD8NQAAAmltaXRfam9pbmluZwD2A29ja19nYXRlAPsDAwCIUwADALxiAAACaW4AjgRvcmtfALUEAAJkX2NvcHkAqwRpc2hfcXVpY2tfc3RhcnQAsAQDAMtgAAMA5C8AAAJjb21tYW5kAMsEd2l0bmVzcwDQBAMAhGcAAwDWagAAA2FrZQD2BHJpcF9nYXRlX2FmdGVyAPsEaHJlYWQAgAUDAMgsAAMAlWMAAwCXSAFfa2lsbACNBQMA2DwAAAJrZV9wYXVzZWRfd29ya2VycwCvBXRjaF8AtAUDAMhHAAACcGFyZW50AMcFbGlidXYAzAUDALFtAAMAnCAAAARjcmF0Y2gA9gVpZ2FjdGlvbgD7BXQAgAZlbmRfYmFjawDkBgMAoEsAAwCpWgAAAmRvdXRfaXNfYnJva2VuAJcGYQCcBgMA9E4AAAJydF8AqQZ0ZQDeBgADYmFja2dyb3VuZF90aHJlYWQAzwZncmFjZQDUBnJlbGF5ANkGAwCoCgADAO9MAAMAwDMABACIxgEAAwDnEQAAAAAAAAAAqApQjgEzW6UBI5MB+AE8nAE6RQp2oQLVAacDKBIX3wF/EqgFIt4BESkRcikdPdgBbHhgxAGGA1aDAYYBM5cB/gNvWKkDJB8aMCxHgwEoKyavARpjX0BPrAJdU10fK3lhJ/cBhAFyHExfswQUkwH3Au8BZ1WlAUwvKjOGAU4vuQGoAkxekwJIN20fUMsBPXsAAgAAAA8BAAAoBQAAAAAAADkAAAAPAQAAOQYAAAAAAABMAAAADwEAAJQGAAAAAAAAcAAAAA8BAADnCAAAAAAAAKQAAAAPCAAACGMAAAAAAAC0AAAADwEAAD4KAAAAAAAAwwAAAA8BAAC+CgAAAAAAAOsAAAAPAQAAHBAAAAAAAAABAQAADwEAAMQSAAAAAAAAIwEAAA8BAADHFAAAAAAAAFABAAAPAQAASBYAAAAAAABfAQAADwEAAMAWAAAAAAAAcQEAAA8BAAAgFwAAAAAAAI0BAAAPAQAA5BcAAAAAAACqAQAADwEAAMAZAAAAAAAAwAEAAA8BAADJGgAAAAAAANcBAAAPAQAA/BoAAAAAAAApAgAADwEAAJMbAAAAAAAAOwIAAA8BAACRHQAAAAAAAEwCAAAPAQAAWB4AAAAAAACmAgAADwEAAMgjAAAAAAAAxAIAAA8BAAAXJAAAAAAAANUCAAAPAQAAoCUAAAAAAAAgAwAADwEAAPMlAAAAAAAALgMAAA8BAABQJgAAAAAAAEMDAAAPAQAAbyYAAAAAAABZAwAADwEAABMnAAAAAAAAcQMAAA8BAAB0JwAAAAAAAIwDAAAPAQAAkigAAAAAAAChAwAADwEAAIgpAAAAAAAAuQMAAA8BAACkKQAAAAAAAOIDAAAPAQAAKS0AAAAAAAD2AwAADwEAAI8vAAAAAAAACQQAAA8BAABLMAAAAAAAAB0EAAAPBgAACFAAAAAAAAAsBAAADwEAADwxAAAAAAAAQAQAAA8BAABrMQAAAAAAAFQEAAAPAQAAlTEAAAAAAABuBAAADwEAAMgxAAAAAAAAgwQAAA8BAABOMgAAAAAAAJcEAAAPAQAAhDMAAAAAAACuBAAADwEAAFY1AAAAAAAAxQQAAA8BAACxNgAAAAAAANwEAAAPAQAAVTcAAAAAAABMBQAADwEAAHQ3AAAAAAAAJAAAAAEAAP4AAAAAAAAAAC0AAAABAAD+AAAAAAAAAAAzAAAAAQAA/gAAAAAAAAAAYgAAAAEAAP4AAAAAAAAAAGoAAAABAAD+AAAAAAAAAACEAAAAAQAA/gAAAAAAAAAAjAAAAAEAAP4AAAAAAAAAAJIAAAABAAD+AAAAAAAAAACZAAAAAQAA/gAAAAAAAAAA1QAAAAEAAP4AAAAAAAAAAN4AAAABAAD+AAAAAAAAAADlAAAAAQAA/gAAAAAAAAAAHAEAAAEAAP4AAAAAAAAAADUBAAABAAD+AAAAAAAAAABDAQAAAQAA/gAAAAAAAAAA7QEAAAEAAP4AAAAAAAAAAPQBAAABAAD+AAAAAAAAAAAEAgAAAQAA/gAAAAAAAAAAHAIAAAEAAP4AAAAAAAAAAGICAAABAAD+AAAAAAAAAABqAgAAAQAA/gAAAAAAAAAAeQIAAAEAAP4AAAAAAAAAAIkCAAABAAD+AAAAAAAAAACaAgAAAQAA/gAAAAAAAAAA5wIAAAEAAP4AAAAAAAAAAPcCAAABAAD+AAAAAAAAAAALAwAAAQAA/gAAAAAAAAAAzQMAAAEAAP4AAAAAAAAAANsDAAABAAD+AAAAAAAAAADuBAAAAQAA/gAAAAAAAAAA/QQAAAEAAP4AAAAAAAAAAAQFAAABAAD+AAAAAAAAAAAKBQAAAQAA/gAAAAAAAAAAEgUAAAEAAP4AAAAAAAAAABkFAAABAAD+AAAAAAAAAAAfBQAAAQAA/gAAAAAAAAAALgUAAAEAAP4AAAAAAAAAADcFAAABAAD+AAAAAAAAAABDBQAAAQAA/gAAAAAAAAAAZQUAAAEAAP4AAAAAAAAAAG4FAAABAAD+AAAAAAAAAAB0BQAAAQAA/gAAAAAAAAAAfwUAAAEAAP4AAAAAAAAAAIoFAAABAAD+AAAAAAAAAAAuAAAALwAAAC0AAAAwAAAAMQAAADQAAAAzAAAAMgAAADUAAAA3AAAANgAAADgAAAA5AAAAOwAAADoAAAAAAACAPQAAADwAAAA+AAAAPwAAAAAAAIBAAAAAQwAAAEEAAABCAAAARAAAAEUAAABHAAAARgAAAEkAAABIAAAATQAAAEsAAABKAAAATgAAAE8AAABTAAAAUgAAAEwAAABQAAAAUQAAAFgAAAAAAACAVAAAAFcAAABVAAAAVgAAAC4AAAAvAAAALQAAADAAAAAxAAAANAAAADMAAAAyAAAANQAAADcAAAA2AAAAOAAAADkAAAA7AAAAOgAAAD0AAAA8AAAAPgAAAD8AAABAAAAAQwAAAEEAAABCAAAARAAAAEUAAABHAAAARgAAAEkAAABIAAAATQAAAEsAAABKAAAATgAAAE8AAABTAAAAUgAAAEwAAABQAAAAUQAAAFgAAABUAAAAVwAAAFUAAABWAAAAAAAAACAAX3NpZ3dpcmUyX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9fX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlMl9hZGRfZmxhZwBfc2lnd2lyZTJfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTJfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUyX3N0YXRlAF9zaWd3aXJlMl9yaW5nAF9zaWd3aXJlMl9oYW5kbGVyAF9fX2Vycm9yAF93cml0ZQBfbW1hcABfc2lnd2lyZTJfd2F0Y2hfbGlidXYAX3NpZ3dpcmUyX2tlZXBfbGlidXZfYWxpdmUAX2Rsc3ltAF9zaWd3aXJlMl9iYXJyaWVyAF9wdGhyZWFkX3NlbGYAX3NjaGVkX3lpZWxkAF9zaWd3aXJlMl90YWtlAF9zaWd3aXJlMl9wZW5kaW5nAF9zaWd3aXJlMl9iZWdpbl9xdWlja19zdGFydABfc2lnd2lyZTJfZmluaXNoX3F1aWNrX3N0YXJ0AF9zaWd3aXJlMl9zdGFydF9yZWxheQBfc2lnd2lyZTJfcmVzdW1lX3JlbGF5AF9zaWd3aXJlMl9wYXVzZV9yZWxheQBfY2xvc2UAX3B0aHJlYWRfZGV0YWNoAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfc2lnd2lyZTJfcmVsZWFzZQBfc2lnd2lyZTJfaW5qZWN0AF9zaWd3aXJlMl90aHJlYWRfa2lsbABfZ2V0dWlkAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfcHRocmVhZF9zaWdtYXNrAF9zaWdmaWxsc2V0AF9zaWd3aXJlMl93YWtlX3BhdXNlZF93b3JrZXJzAF9zaWd3aXJlMl90aHJlYWQAX3NpZ3dpcmUyX3NjcmF0Y2gAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3NpZ3dpcmUyX2RpZQBfc2lnd2lyZTJfcGxhbl9ncmFjZQBfc2lnd2lyZTJfc3RhcnRfZ3JhY2UAX3NpZ3dpcmUyX2dyYWNlX2xlZnRfbXMAX3NpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4AX3NpZ3dpcmUyX2JlZ2luX2V4aXQAX3NpZ3dpcmUyX2xpbWl0X2pvaW5pbmcAX3NpZ3dpcmUyX2hvb2tfZXhpdABfX19jeGFfYXRleGl0AF9fZXhpdABfc2lnd2lyZTJfc2lnYWN0aW9uAF9zaWd3aXJlMl9hZGRfY29weQBfc2lnd2lyZTJfZmluZF9jb3B5AF9zaWd3aXJlMl9jb3B5AF9zaWd3aXJlMl9sb2NrX2dhdGUAX3NpZ3dpcmUyX29wZW5fZ2F0ZQBfc2lnd2lyZTJfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlMl9jbG9zZV9nYXRlAF9zaWd3aXJlMl9tYWtlX2dhdGUAX3NpZ3dpcmUyX2ZvcmtfY29tbWFuZABfc2lnd2lyZTJfZm9ya193aXRuZXNzAF9zaWd3aXJlMl93YXRjaF9wYXJlbnQAX3NpZ3dpcmUyX2NvbGxlY3QAX19OU0dldEVudmlyb24AX2NoZGlyAF9kdXAyAF9leGVjdnAAX2ZjbnRsAF9mb3JrAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zaWd3aXJlMl9yZW1lbWJlcl9zdGRpbwBfZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAA="]
};
}
// For ffi/trampoline/builds/linux-arm64.ts in ffi/trampoline/load.ts.
function loadPart16() {
  return loadedParts[16] ??= {
// ffi/trampoline/builds/linux-arm64.ts
linux_arm64_default:["f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAOCBAAAAAAAAAAAAAEAAOAAIAEAAEwASAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACUIQAAAAAAAJQhAAAAAAAAAAABAAAAAAABAAAABQAAAJQhAAAAAAAAlCEBAAAAAACUIQEAAAAAABxbAAAAAAAAHFsAAAAAAAAAAAEAAAAAAAEAAAAGAAAAsHwAAAAAAACwfAIAAAAAALB8AgAAAAAAAAQAAAAAAABQEwAAAAAAAAAAAQAAAAAAAQAAAAYAAACwgAAAAAAAALCAAwAAAAAAsIADAAAAAABUAAAAAAAAANiJBwAAAAAAAAABAAAAAAACAAAABgAAAEh9AAAAAAAASH0CAAAAAABIfQIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAsHwAAAAAAACwfAIAAAAAALB8AgAAAAAAAAQAAAAAAABQEwAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACwAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADmAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD1AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAmAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAvAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABVAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABxAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACKAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADGAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADZAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAALAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACpAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAB4BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB+BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACEBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACSBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACvBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC0BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAADjBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAmBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA6BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABwBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACABQAAEAAAAAAAAAAAAAAAAAAAAAAAAACHBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACTBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACcBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACjBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADCBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAkBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABNBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAAAAEgAIAGQuAQAAAAAAjAIAAAAAAAC2AgAAEgAIAGBIAQAAAAAAPAEAAAAAAADtAgAAEgAIAARKAQAAAAAAZAAAAAAAAAARAwAAEgAIAAxLAQAAAAAAKAAAAAAAAAAiBAAAEgAIAFBZAQAAAAAAQAAAAAAAAABFAgAAEgAIAGg/AQAAAAAAbAAAAAAAAAC2AwAAEgAIAEBTAQAAAAAABAIAAAAAAAAzAAAAEgAIANwiAQAAAAAAXAAAAAAAAACRAAAAEgAIANwlAQAAAAAAQAAAAAAAAAD6AAAAEgAIAPAwAQAAAAAAKAAAAAAAAACUAQAAEgAIAKg3AQAAAAAAIAIAAAAAAAC/AQAAEgAIADg6AQAAAAAAHAEAAAAAAAAPBAAAEgAIABxZAQAAAAAANAAAAAAAAACZBAAAEgAIAPhdAQAAAAAAcAEAAAAAAAA1BgAAEgAIAOR2AQAAAAAAOAAAAAAAAAAtAQAAEgAIAHQzAQAAAAAAQAAAAAAAAAAlAwAAEgAIADRLAQAAAAAANAAAAAAAAADpAwAAEgAIANhXAQAAAAAApAAAAAAAAAABAAAAEgAIAJQhAQAAAAAAZAAAAAAAAACqAAAAEgAIAKgnAQAAAAAABAAAAAAAAAB/AwAAEgAIADBPAQAAAAAALAAAAAAAAABABQAAEgAIAPBoAQAAAAAA+AAAAAAAAAA+AQAAEgAIAIw1AQAAAAAAnAAAAAAAAABMAQAAEgAIACg2AQAAAAAAhAAAAAAAAAD7AQAAEgAIAPQ7AQAAAAAAPAAAAAAAAAD8AwAAEgAIAOBYAQAAAAAAPAAAAAAAAAD8BAAAEgAIAJxgAQAAAAAAeAAAAAAAAABdAQAAEgAIAKw2AQAAAAAA/AAAAAAAAAD+AgAAEgAIALBKAQAAAAAAXAAAAAAAAABrAwAAEgAIANxNAQAAAAAAsAAAAAAAAACWAwAAEgAIAFxPAQAAAAAAYAAAAAAAAABPBAAAEgAIADxaAQAAAAAAZAAAAAAAAAA6AwAAEgAIAAhMAQAAAAAAfAAAAAAAAADbAwAAEQAPALiAAwAAAAAAQAAAAAAAAABaBQAAEgAIADhqAQAAAAAAfAAAAAAAAABiBAAAEgAIANBbAQAAAAAAXAEAAAAAAADNBAAAEgAIAMxfAQAAAAAARAAAAAAAAABmAAAAEQAQAMiHAwAAAAAAoBAGAAAAAAA0AgAAEgAIAEA9AQAAAAAAKAIAAAAAAACZAgAAEgAIAABIAQAAAAAAYAAAAAAAAAC4AAAAEgAIAFAoAQAAAAAALAEAAAAAAAARAgAAEgAIADA8AQAAAAAAEAEAAAAAAABRAwAAEgAIAIRMAQAAAAAANAAAAAAAAAA7BAAAEgAIAJBZAQAAAAAArAAAAAAAAADrBAAAEgAIAHhgAQAAAAAAJAAAAAAAAABMAAAAEgAIADgjAQAAAAAArAAAAAAAAAB4AQAAEgAIAOxxAQAAAAAAiAAAAAAAAABcAgAAEgAIADxAAQAAAAAA3AEAAAAAAADJAwAAEgAIAPRWAQAAAAAAdAAAAAAAAABWBgAAEgAIAFx4AQAAAAAAgAAAAAAAAAAMAAAAPQAAABAAAAAaAAAAQ0hAAJQABAIAAAAACAEAAAAEAAAAAIAABQAABABAClwiAIAAAAAIAAAgARASAAAEQAAAAQAAAAAAUAQAAARAQAAAAAAUACCAQBSAOAAIhAAEEQAgAEAACAEAAAAAAAEAgUgKEEJEAIkAEAIAIAIKAAQCAAAAQAAAJAoQAAUgIEA9AAAAQgAAAEQAAABMAAAATwAAAFMAAABYAAAAXQAAAGAAAABiAAAAZQAAAGoAAABo1A6NiKasMDiPm+0cTy0uATxPyOwXbBcRY1z80smSMErO2WyGtapg2nRjx3o9KZOCY0YkrpeTuPel9fkWWVzMPiJpkmsukDPUo7gn4L9iiFz1q4clSLEZNLZjiPQ/EAtcosjJOEibOSGrmgH+x+Yuwvjb7O70P/H6pGMDLwdRHLpC6gkKoFqIdy7rXcCChsJRwbU3UKfSlHDz4KQFOb0HDsPpmepxmzmu0uZ0Ru6Icxfgjjm2/NkoJshwBfKMtfhyM5EwE6cgq28AAABvAAAAYwAAACsAAAAAAAAAAAAAAFAAAABMAAAAWQAAAAAAAABfAAAAPwAAAAAAAAAJAAAAYAAAACYAAAAAAAAAOgAAAGoAAAApAAAAAAAAAF0AAABrAAAAFwAAAFMAAAAAAAAARAAAAAAAAAAAAAAAAAAAAAAAAABaAAAAWAAAAAYAAAAAAAAAYgAAAEgAAAAAAAAAMgAAAFsAAAAuAAAAbgAAAAAAAABCAAAAAAAAAGEAAABoAAAAAAAAAA4AAABNAAAANgAAAB4AAAAAAAAARwAAAGQAAAAAAAAAAAAAAAAAAABWAAAAIgAAACQAAAAwAAAAAAAAAAAAAAAAAAAAXAAAAAwAAABnAAAADwAAAF4AAAAAAAAAAQAAAEEAAAAAAAAASwAAADEAAAA7AAAAAAAAABkAAABUAAAAAAAAAAAAAABXAAAAAAAAAAAAAAAAAAAASgAAAAAAAAAnAAAAAAAAAAAAAABpAAAAZQAAAAAAAAAAAAAAUQAAACAAAAAWAAAATwAAAAAAAAA+AAAAAAAAAAQAAAAAAAAAAAAAADMAAAA0AAAALQAAAG0AAABOAAAALwAAAGwAAABJAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAwAAAAAAAAAAAAAAGwAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAHAAAAAAAAAAHAAAAAAAAAAsAAAAYAAAAAAAAAAAAAAAAAAAALAAAAAgAAAAAAAAAAAAAACEAAAAAAAAAAAAAAB0AAAAAAAAAJQAAAB8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADwAAAAAAAAAEgAAAEMAAABFAAAAPQAAAAAAAAAjAAAAAAAAAAAAAAAoAAAAOAAAADkAAAAAAAAAAAAAADcAAAAAAAAAAAAAAAAAAAAqAAAAGgAAAAAAAAAAAAAAFQAAAEYAAABVAAAAAAAAAAAAAAAAAAAAEAAAAA0AAABSAAAANQAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAQAAAABMAAABmAAAAAAAAAAAAAAARAAAAAHNpZ3dpcmUyX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTJfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUyX3JlbW92ZV9mbGFnAGZyZWUAc2lnd2lyZTJfc3RhdGUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUyX3NlbmRfYmFjawB3cml0ZQBzaWd3aXJlMl9yaW5nAHNpZ3dpcmUyX2hhbmRsZXIAX19lcnJub19sb2NhdGlvbgBtbWFwAHNpZ3dpcmUyX3dhdGNoX2xpYnV2AGRsc3ltAHNpZ3dpcmUyX2tlZXBfbGlidXZfYWxpdmUAcHRocmVhZF9zZWxmAHNjaGVkX3lpZWxkAHNpZ3dpcmUyX2JhcnJpZXIAc2lnd2lyZTJfdGFrZQBzaWd3aXJlMl9wZW5kaW5nAHNpZ3dpcmUyX2JlZ2luX3F1aWNrX3N0YXJ0AHNpZ3dpcmUyX21hc2tfb3RoZXJfdGhyZWFkcwBzaWd3aXJlMl9maW5pc2hfcXVpY2tfc3RhcnQAc3lzY2FsbABtZW1jcHkAc2lnd2lyZTJfc3RhcnRfcmVsYXkAc2NoZWRfZ2V0YWZmaW5pdHkAcHRocmVhZF9kZXRhY2gAY2xvc2UAc2lnd2lyZTJfcmVzdW1lX3JlbGF5AHNpZ3dpcmUyX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTJfcmVsZWFzZQBzaWd3aXJlMl9pbmplY3QAZ2V0dWlkAHNpZ3dpcmUyX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlMl93YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUyX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlMl9zY3JhdGNoAHNpZ3dpcmUyX2RpZQBfZXhpdABzaWd3aXJlMl9wbGFuX2dyYWNlAHNpZ3dpcmUyX3N0YXJ0X2dyYWNlAHNpZ3dpcmUyX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTJfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlMl9iZWdpbl9leGl0AHNpZ3dpcmUyX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTJfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlMl9zaWdhY3Rpb24Ac2lnd2lyZTJfYWRkX2NvcHkAc2lnd2lyZTJfY29weQBzaWd3aXJlMl9maW5kX2NvcHkAc2lnd2lyZTJfbG9ja19nYXRlAHNpZ3dpcmUyX29wZW5fZ2F0ZQBzaWd3aXJlMl90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZTJfY2xvc2VfZ2F0ZQBzaWd3aXJlMl9tYWtlX2dhdGUAc2lnd2lyZTJfZm9ya19jb21tYW5kAHByY3RsAGZjbnRsAGVudmlyb24AY2hkaXIAZXhlY3ZwAHNpZ3dpcmUyX2Zvcmtfd2l0bmVzcwBkdXAyAHNpZ3BlbmRpbmcAZ2V0ZHRhYmxlc2l6ZQBzaWd3aXJlMl93YXRjaF9wYXJlbnQAZ2V0cHBpZABzaWd3aXJlMl9jb2xsZWN0AHNpZ3dpcmUyX3JlbWVtYmVyX3N0ZGlvAHRjZ2V0cGdycABnZXRwZ3JwAHRjc2V0YXR0cgB0Y2dldGF0dHIAaW9jdGwAc2lnd2lyZTJfZW11bGF0ZV9zaWduYWxmZABzaWd3aXJlMl93cmFwX2ltcG9ydHMAZGxfaXRlcmF0ZV9waGRyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABleGVjdmUAc2V0aXRpbWVyAHBvc2l4X3NwYXduYXR0cl9pbml0AHBvc2l4X3NwYXduYXR0cl9nZXRmbGFncwBwb3NpeF9zcGF3bmF0dHJfc2V0c2lnbWFzawBwb3NpeF9zcGF3bmF0dHJfc2V0ZmxhZ3MAb3BlbmRpcgByZWFkZGlyAGF0b2kAY2xvc2VkaXIAc3RybmNtcABzaWd3aXJlMl9hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlMl9yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAAACwfAIAAAAAAAMEAAAAAAAAUCgBAAAAAABYfgIAAAAAAAMEAAAAAAAAsIADAAAAAABgfgIAAAAAAAMEAAAAAAAAAIEDAAAAAABofgIAAAAAAAMEAAAAAAAAyIcDAAAAAABwfgIAAAAAAAMEAAAAAAAAiKsJAAAAAAB4fgIAAAAAAAMEAAAAAAAAUCgBAAAAAACAfgIAAAAAAAMEAAAAAAAAiMsJAAAAAACIfgIAAAAAAAMEAAAAAAAAIIEDAAAAAACQfgIAAAAAAAMEAAAAAAAAcJgJAAAAAACYfgIAAAAAAAMEAAAAAAAAmMsJAAAAAACgfgIAAAAAAAMEAAAAAAAAoMsJAAAAAACofgIAAAAAAAMEAAAAAAAAJEYBAAAAAACwfgIAAAAAAAMEAAAAAAAAuIADAAAAAADQgAMAAAAAAAMEAAAAAAAAyIcDAAAAAADYgAMAAAAAAAMEAAAAAAAAUCgBAAAAAADggAMAAAAAAAMEAAAAAAAACEUBAAAAAADogAMAAAAAAAMEAAAAAAAAqMsJAAAAAAC4fgIAAAAAAAEEAAAhAAAAAAAAAAAAAADYfgIAAAAAAAIEAAABAAAAAAAAAAAAAADgfgIAAAAAAAIEAAACAAAAAAAAAAAAAADofgIAAAAAAAIEAAADAAAAAAAAAAAAAADwfgIAAAAAAAIEAAAEAAAAAAAAAAAAAAD4fgIAAAAAAAIEAAAFAAAAAAAAAAAAAAAAfwIAAAAAAAIEAAAGAAAAAAAAAAAAAAAIfwIAAAAAAAIEAAAHAAAAAAAAAAAAAAAQfwIAAAAAAAIEAAAIAAAAAAAAAAAAAAAYfwIAAAAAAAIEAAAJAAAAAAAAAAAAAAAgfwIAAAAAAAIEAAAKAAAAAAAAAAAAAAAofwIAAAAAAAIEAAALAAAAAAAAAAAAAAAwfwIAAAAAAAIEAAAMAAAAAAAAAAAAAAA4fwIAAAAAAAIEAAANAAAAAAAAAAAAAABAfwIAAAAAAAIEAAAOAAAAAAAAAAAAAABIfwIAAAAAAAIEAAAPAAAAAAAAAAAAAABQfwIAAAAAAAIEAAAQAAAAAAAAAAAAAABYfwIAAAAAAAIEAAARAAAAAAAAAAAAAABgfwIAAAAAAAIEAAASAAAAAAAAAAAAAABofwIAAAAAAAIEAAATAAAAAAAAAAAAAABwfwIAAAAAAAIEAAAUAAAAAAAAAAAAAAB4fwIAAAAAAAIEAAAVAAAAAAAAAAAAAACAfwIAAAAAAAIEAAAWAAAAAAAAAAAAAACIfwIAAAAAAAIEAAAXAAAAAAAAAAAAAACQfwIAAAAAAAIEAAAYAAAAAAAAAAAAAACYfwIAAAAAAAIEAAAZAAAAAAAAAAAAAACgfwIAAAAAAAIEAAAaAAAAAAAAAAAAAACofwIAAAAAAAIEAAAbAAAAAAAAAAAAAACwfwIAAAAAAAIEAAAcAAAAAAAAAAAAAAC4fwIAAAAAAAIEAAAdAAAAAAAAAAAAAADAfwIAAAAAAAIEAAAeAAAAAAAAAAAAAADIfwIAAAAAAAIEAAAfAAAAAAAAAAAAAADQfwIAAAAAAAIEAAAgAAAAAAAAAAAAAADYfwIAAAAAAAIEAAAiAAAAAAAAAAAAAADgfwIAAAAAAAIEAAAjAAAAAAAAAAAAAADofwIAAAAAAAIEAAAkAAAAAAAAAAAAAADwfwIAAAAAAAIEAAAlAAAAAAAAAAAAAAD4fwIAAAAAAAIEAAAmAAAAAAAAAAAAAAAAgAIAAAAAAAIEAAAnAAAAAAAAAAAAAAAIgAIAAAAAAAIEAAAoAAAAAAAAAAAAAAAQgAIAAAAAAAIEAAApAAAAAAAAAAAAAAAYgAIAAAAAAAIEAAAqAAAAAAAAAAAAAAAggAIAAAAAAAIEAAArAAAAAAAAAAAAAAAogAIAAAAAAAIEAAAsAAAAAAAAAAAAAAAwgAIAAAAAAAIEAAAtAAAAAAAAAAAAAAA4gAIAAAAAAAIEAAAuAAAAAAAAAAAAAABAgAIAAAAAAAIEAAAvAAAAAAAAAAAAAABIgAIAAAAAAAIEAAAwAAAAAAAAAAAAAABQgAIAAAAAAAIEAAAxAAAAAAAAAAAAAABYgAIAAAAAAAIEAAAyAAAAAAAAAAAAAABggAIAAAAAAAIEAAAzAAAAAAAAAAAAAABogAIAAAAAAAIEAAA0AAAAAAAAAAAAAABwgAIAAAAAAAIEAAA1AAAAAAAAAAAAAAB4gAIAAAAAAAIEAAA2AAAAAAAAAAAAAACAgAIAAAAAAAIEAAA3AAAAAAAAAAAAAACIgAIAAAAAAAIEAAA4AAAAAAAAAAAAAACQgAIAAAAAAAIEAAA5AAAAAAAAAAAAAACYgAIAAAAAAAIEAAA6AAAAAAAAAAAAAACggAIAAAAAAAIEAAA7AAAAAAAAAAAAAACogAIAAAAAAAIEAAA8AAAAAAAAAAAAAABpb3UtAHNpZ3dpcmUAcG9zaXhfc3Bhd24AL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0AAHBvc2l4X3NwYXducABuYXBpX2NvZXJjZV90b19ib29sACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAGV4ZWN2cAB1dl9yZWYAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAP17van1CwD5tQAAsP0DAJH0TwKptS5H+aj+34hoAPg3FACAEgsAABQCfECT8wMBKgEAAJAh4AeRoGMAkYMIAJT0AwAqQAAANbP+n4inCACU4AMUKvRPQqn1C0D5/XvDqMADX9b9e7yp/F8Bqf0DAJH2VwKp9E8Dqf+DCdH1IwGR8wMAquEDHyqgEgCRgkKAUrcVAJTzSwC5twAAsOgDHyr3Mkf5NgCAUvabAHmoAAA04EtAueEjAJECCIBSsBUAlDYEAJTzAwCqMBUAlPwQAJToAkC5oEIAkehbCimCEQCU9AMAquADE6o4BACUKwEAlG8LAJTiAwAq4CMBkYEKAJGjFQCU6J9AeUj9/zXt//8XKAEA0AiFQPloAQC0CQQAUSoAgFJJIcmaCglA+V8BCepgAABUCgVA+UD9n4gIAUD5SP//tcADX9b9e72p9E8CqfQDAarzAwCqIACAUgEDgFL1CwD5/QMAkY0VAJT1AwCqAAEAtAkEAJQoAQDQs9IAqQmFQPmpAgD5FYUA+Q8EAJT0T0Kp4AMVqvULQPn9e8OowANf1v17van1CwD5/QMAkfRPAqn0AwCq+AMAlCgBANAIhUD56AMAtPMDH6ofIAPVNe0SEOkDFar1AwiqCAFA+XQAALS/AhTr4QAAVCgBAPmzAgD58wMVqigBQPno/v+1BQAAFIj+/7XwAwCUkwAAtQgAABTtAwCU8wMVqnQCQPngAxOqYhUAlPMDFKqU//+19E9CqfULQPn9e8OowANf1vRPQqn1C0D5/XvDqN8DABQIAEC5H20AcWEBAFQICEC5HxkAMWECAFQfIAPVSB4TEAjBGJEI/d/IHwUA8eCXnxrAA1/WCAUAUSkAgFIoIciaCZuAUgkAqHIfAQnqoAAAVAgIQLkfAQBx4NefGsADX9bgAx8qwANf1v17van0TwKpEwCAuQgDgFL2VwGpqQAAsP0DAJEpNUf5aCYomxWhDpGo/t/IHwkA8UMDAFSoQgCR9AMAqvYDAaoI/d/IaAD4NuADEypxBwCUaAYAUSkAgFLKFkD5qyIAkSghyJpAAIBSaf3fyEgBCKoBAQmqVgcAlOADFarhAxMq4gMUquMDFqr0T0Kp9ldBqf17w6hwBwAU4AMTKl0HAJTgAxMq9E9CqfZXQan9e8OoFRUAFP8DBdH9exKpqAAAsP2DBJH8TxOp8wMAqgg1R/kIkQ6RCP3fiAkAQLkpBQBRCCXJmogAADZoCkC5HwECcYAEAFSJrIzSaBZA+YlurPKpTM3yyS3t8h8BCeugAwBUIQAAEuADE6pXBwCUIAMANwHkAG9gCkCtYwrAPWACQLmoAwLR4iMAkeEDH6oACQCtAwUBrQEFAq0BBQOt8hQAlOgHQPkfBQDxqAAAVPIUAJRhAkC59BQAlAYAABSiAACwYAJAuaEDAtFCOEf5AAE/1vxPU6n9e1Kp/wMFkcADX9b9e76p9E8BqfMDAKrgAx8qAQCAkv0DAJEJBwCU9AMAquADE6ohAIBSv///l+EDFKr0T0GpQACAUv17wqgABwAU/0MD0f17CqniIwCR/YMCkfZXC6m1AACw9E8MqfQDAarhAx+qtTZH+fMDACqoYgCRFv3fiMQUAJToB0D5HwEU62EDAFSoIgGRqUIBkQj938gp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BS4SMAkeADEypoViib4gMfqgmhDpEq/d/ICcEOkQjhDpEp/d/I6qcAqQj938jokwC5pxQAlPRPTKn2V0up/XtKqf9DA5HAA1/WHyAD1UgHExAJIQCRCjEAkSn934hK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEIcQaRKf3fiAj934goAQhLH30AceCXnxrAA1/W4AMfKsADX9b9e76p8wsA+agAALD9AwCRCDVH+Qn934jpAAA0CREAkSoAgFIr/V+IKv0MiMz//zXLAAA08wMfKuADEyrzC0D5/XvCqMADX9YIcQCRAP3fiB8IADGBAABUswEAlDMAgFL2//8XHyAD1SG+9zAiAIBSMwCAUnwUAJTw//8X4f//F/17vqnzCwD5qQAAsP0DAJEpNUf5CACAuSoBApELBQBRSv3fyEoly5qKAwA2i6yM0goUQPnzAwCqi26s8qtMzfLLLe3yXwEL64ACAFQrpIzSKgkIi+MDAapLLq3y6+7M8kqBCpErbe7yazIA+Uv9X4hrBQARS/0MiKz//zUKA4BS4QMIKuIDE6oJJSqbIAEnkZkGAJR/MgD58wtA+f17wqjAA1/WKaSM0igwQPlJLq3y6e7M8ilt7vIfAQnrgAgAVP17u6n5CwD5/QMAkfhfAqn2VwOp9QMCqvYDACr0TwSp9AMBqkQUAJTzAwCqGQBAueADFKrR/v+XoAAANuADFKrhAxWq5/7/lysAABTgAxSq4QMVqnUCAJTgBAA2oaIAkeADFKorAACU+AMAKmsCAJSU//+XHwsAcfcDACogAgBUeAMANagAALDJBgBRCDVH+QgBApEI/d/ICCXJmogCADbgAx8q4QMfqkEGAJQAAgC24AMUquEDFaqi//+XDAAAFOADHyrhAx+qOQYAlAABALahAACw4AMWKiE8R/k1//+X4AMUquEDHyrr/v+XVwAANhsEAJR5AgC59E9EqfZXQ6n5C0D5+F9Cqf17xajAA1/W/Xu8qfcLAPkpAIBS/QMAkfZXAqm1AACw9E8DqfMDAKr0AwGqtTZH+RYAQLnIBgBRqkIBkTchyJpI/d/I/wII6kABAFTgAxOq4QMUqnsCAJQgAIBS9E9DqfcLQPn2V0Kp/XvEqMADX9aoIgGRCP3fyB8BF+qAAgBUqIIBkQj938gfARfqwAAAVKgGAJSAAAA3iAJA+QgBF6qIAgD534IAcUsDAFSoogGRCP3fyB8BF+rgAABU4AMTquEDFKq4AgCU5P//F0AAgFLj//8XqCIAkakyAJEI/d+IKf3fiAgBCUsfBUBxIwEAVKgKFosJYQKRCHEGkSn934gI/d+IKAEISx+BAHGC/f9U4AMTqgMAAJTgAx8q0P//F/17van0TwKpFABAufMDAKr1CwD5/QMAkeADFCqCCACUtQAAsJR+QJO1Nkf5qCIAkakyAJEK/d+IKf3fiEkBCUs/BUBxIwEAVKkKFIsqYQKRKXEGkUr934gp/d+ISQEJSz99AHGoAgBUCP3fiAkGgFJiAsA9YYJArQgxQJIIVambqQoUiwAxhD0BLYQ9AimEPShhApEJ/V+IKQUAEQn9Coiq//81qCIAkQn9X4gpBQARCf0KiKr//zUoAIBS4AMUKqj+n4jT/f+XqIIAkQD934ggA/g3nzYAcYEAAFQoAQDQCEFEOYgCADehcwCRIgCAUrRzADmCEwCUgAD4tygBANAfQQQ5DAAAFIETAJQIAEC5KQEA0B+BAHHqF58aKkEEOagAADSpkgCRKgCAUij9n4iq/p+IaAJAuSkAgFKqQgKRCAUAUTQhyJpI/d/InwII6iACAFSo8gCRCf3fiMkBADVhgkCtKQCAUmICwD2jAACwoGI/kUEAgFLiAxOqoAaEPaEChD2i/oM9Cf2fiGM4R/mfBQCUHyAD1ej6RBAJAUD5qQEAtClBAJEp/d+ICQEANKniAZGqQgKRKf3fyEr938gpASqKPwEU6mEAAFQAAUD5sQYAlPRPQqn1C0D5/XvDqMADX9YJEEC5PwAA+SgFABEIEAC56AMAqkkAADQIBED5AQEA+QEEAPnAA1/W6AMAqgAAQPkJEUC5CgBA+SkFAFEKAQD5CREAucADX9YoAQDQCY1A+QkAAPkAjQD5wANf1v17vqn0TwGpNAEA0PMDAKqIjkD5/QMAkWgAALQJAUD5EgAAFOADH6oBAJxSYgCAUkMEgFIEAIAS5QMfqigTAJQfBACx4AQAVIqOQPkIgIBS6QMKqggFAPHqAwCqCYQD+IH//1QI4ADRYAZArQoDgFJiCsA9HyAD1ayeEhCJjgD5AIGAPAGBgTwCgYI8awKAuR8BAPlqMSqbTBFAuYkFABFJEQC56QMKqkwAADRJBUD5rQAAsGsFAFEsAIBSrTVH+SgBAPmJIcuaSAUA+aihAZEK/V/ISgEJqgr9C8ir//819E9Bqf17wqjAA1/WCAOAUh8gA9XJmhIQCSQomygRQLkoAgA0KgFA+QsFAFErEQC5KwEA0EwBQPksAQD5bI1A+UCBwjxBgcE8QoHAPCGAAK0iAIA9KRFAuUwBAPlqjQD5iQEANQkEAFEqAIBSSSHJmh8gA9UKzRIQ6QMpqkqhAZFL/V/IawEJikv9DMis//81HwEAceAHnxrAA1/WKAEA0CkBANAA1UP5IaFD+SAAH9b/gwHR9lcEqTUBANCo1kP59E8FqfMDAar9ewGp/UMAkfkTAPn4XwOpaAEAtCkBANDgAwiqKa1D+SABP9YoAQDQCdlD+RPZA/k/AQDxYAKJmn0AABT0AwCqHyAD1UGS9xDgAx+qvhIAlDYBANDAngP5gA4AtGH///AhAD6R4AMfqrcSAJQoAQDQAKED+aANALRh///wITg+keADH6qwEgCUNwEA0OCmA/nADAC0gf//kCF4AJHgAx+qqRIAlCgBANAAqQP54AsAtGH///AhdD+R4AMfqqISAJQoAQDQAK0D+QALALRh///wIdw+keADH6qbEgCUOQEA0CCzA/kgCgC0Yf//8CGYP5HgAx+qlBIAlDgBANAAtwP5QAkAtIH//5AhAACR4AMfqo0SAJQoAQDQALkD+WAIALSB//+QITgBkeADH6qGEgCUKAEA0AC9A/mABwC0gf//kCFYBJHgAx+qfxIAlCgBANAAwQP5oAYAtGH///AhnD2R4AMfqngSAJQoAQDQAMUD+cAFALSB//+QIZQAkeADH6pxEgCUKAEAsADJA/ngBAC0Yf//8CHUAZHgAx+qahIAlCgBALAAzQP5AAQAtGH//9AhdD6R4AMfqmMSAJQoAQCwANED+SADALQos0P5oWMAkeADFKoAAT/WgAIANeimQ/kgAIBSAAE/1uEDAKogAIBSMRIAlOgDAKpAAQC0yZ5D+aAPQPkCAACQQmAEkeEDCKroBwD5IAE/1ugHQPlgAQA04AMIqigSAJTgAx+q9E9FqfkTQPn2V0Sp+F9Dqf17Qan/gwGRwANf1gm3Q/mo1gP5KAEAsAEAAJAhkAiR4AMUquIDH6oU3QP5IAE/1qjWQ/lp//8XKAEAsAhBHZEpAQCwKWEdkR8AAHEqAQCwKAGImkDVQ/kBAUD5IAAf1v8DAdH0TwOpMwEAsGDeQ/n9ewKp/YMAkeAGALQoAQCwoSMA0Qi5Q/kAAT/WQAYANSgBALBg3kP5Yf//0CG0PJEIwUP540MAkeIAgFIAAT/WgAQANSgBALBg3kP54QtA+QjFQ/niIwCRAAE/1qADADU0AQCwguJD+SICALQoAQCwYN5D+eMDAJEIzUP54QMfqgABP9ZgAgA1KAEAsAjZQ/kAAT/WKAEAsGDeQ/nhA0D5CNFD+QABP9YKAAAUKAEAsGDeQ/niC0D5CMlD+SMBALBjAB+R4QMfqgABP9ZAAQA0KAEAsGDeQ/mhg1/4CL1D+QABP9b0T0Op/XtCqf8DAZHAA1/WguJD+d3//xcoAQCwH90D+cADX9b9e76p9E8Bqf0DAJHlEQCU8wMAqjQEANCUoiGRiP5fyIgAALWTfgjIqP//NQcAABRfPwPV3xEAlIj+X8io//+1k34IyKj//zX0T0Gp/XvCqMADX9YoBADQCKEhkR/9n8jAA1/W/Xu9qfZXAakoBADQCKEhkfRPAqn9AwCR9QMBqhb938j0AwCqxhEAlPMDAKrfAgDrYAAAVNr//5cSAAAUiAJAuSkAgFLgAxSqIQCAUggFAFEoIciaqRZA+QgBCaqoFgD58wMAlOAAADeIAkC5H4UAcYAAAFSaEQCUgQJAuZwRAJTfAhPr9E9CqfZXQangB58a/XvDqMADX9b9e76p4AMfKgEAgJLzCwD5/QMAkbYDAJTzAwCquv//l+ADE6rzC0D5/XvCqMADX9bhAwCqQACAUigEANAIoSGRH/2fyKoDABT9e76p4AMfKgEAgJLzCwD5/QMAkaQDAJTzAwCqqP//lygEANAIoSGR4QMTqh/9n8hAAIBS8wtA+f17wqiaAwAU/Xu8qfcLAPm3AACQKgCAUvZXAqn1AwCq/QMAkfRPA6n0AwGq9zZH+RMAgLnoogCRaQYAUQj934hWIcmaqAIANOhiAZEI/d/IHwEW6iACAFSIAkD5HwEW6sEBAFSpCkC5CAEWquADFaqIAgD5PxkAMeEXnxqmAwCUwAAANvRPQ6n3C0D59ldCqf17xKjAA1/W4AMVqhsAAJQIA4BSHyAD1WlmEhBoJiibCBFAuR8FQHHDAQBU6MIBkQj938gfARbqQQEAVIgCQPkIARaqiAIA+QgEAJSgAAA2KAQA0Ak5RPkpARaqCTkE+eADEyr0T0Op9ldCqfcLQPn9e8SowAQAFP17vqn0TwGpFACAufMDAKr9AwCRn34AccwBAFQIA4BSHyAD1UliEhCIJiibCBFAuagAADXECwCUiAYAUQgkyJqIAAA29E9Bqf17wqjAA1/W4AMTqvP9/5f0T0Gp/XvCqE8MABT9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKrh//+XiAJAuTQAgFIIBQBRlSLImmgCQPmoAgiqaAIA+dUDAJSgAAA2KAQA0Ak5RPkpARWqCTkE+R8gA9XokhIQCUEAkTT9n4gU/Z+I9E9CqfULQPn9e8OowANf1v17van2VwGp/QMAkfUDAKr0TwKp9AMBqmL//5eoAACQ8wMAqgg1R/kWoQGRyP7fyAABFYrNCwCUyP7fyBYBFerAAQBU9QMfKhUBADXIAsDa4QMUqhURwNqgBgAR9v3/lx8AAHL1B5UayAYA0RYBFurB/v9UAgAAFPUDHyoSDACU4AMTqlP//5fgAxUq9E9CqfZXQan9e8OowANf1v17vqn0TwGp/QMAkT7//5fzAwCqbwsAlKgAAJD0AwCqCDVH+QihAZEI/d/ICAIAtKkAAJAKA4BSKwCAUilFR/kMAcDajBHA2o0lqptsIcyarSlAub8BAHENBQDR7AOMmqgBCOqUARSqwf7/VOADE6ox//+X4AMUqvRPQan9e8KowANf1v17uqn2VwSpNgAAqv0DAJH0TwWp8wMBqvsLAPn6ZwKp+F8DqZYEALSoAACQuAAAkPQDAioINUf5GD9H+R8gA9V3DEMQGROAUhohAZHIAsDa4QMfqhsRwNpgBwARFVy5m+IDFaqUEACUoAMANagCQPlJ/9/IKSXbmokAADYfARjrQAEAVBYAABQfCQDx4wAAVOADHyp0AgA0HwEY6yACAFSoLkI5yAEgN8gGANEWARbq4fz/VOADHyrhAxOqrAIAlCgEAPBpAiCK4AMTqgm9BfmcDgCUIACAUgIAABTgAx8q9E9FqfsLQPn2V0Sp+F9DqfpnQqn9e8aowANf1v+DBNH9ewyp/QMDkfxvDan6Zw6p+F8PqbcAAJAfIAPVmAVDEPZXEKn0TxGp8wMCKvQDAKr3Nkf5gQYAtPUDAaoZE4BSGgOAUqgCwNriIwCR4QMfqhsRwNp2BwAR4AMWKlYQAJTBYrmb6AdA+SkAQPkfAQnr4AEAVIom25rqAQA3KARA+T8FAPGpfz6pvyM/qWgAAFQoiEC5qAIANOADFiriAx+qRRAAlOgHQPkDAAAU6AMfqv8HAPnJXrqb6gtA+SshJ5EsQSeRKQEnkWr9n8irBgDR6pNAuXUBFeqK/Z/IKP2fyCH7/1QIAAAUooMA0cAQgFLhAxYq4wMfqgQBgFJSEACU6f//Fx8gA9XhHwoQ4CMAkQITgFJQEACUkwAANIgAgFIIAKJy6JMAuQgAgJLoCwD56CIBkQj938iUAijqQAUAVBUDgFIWE4BSOQCAUogCwNp/AgBxCBHA2gAFABEoI8iaCWC2mwpctZsrBUD5TMEOkYv9n8hM4Q6RSqEOkSuJQLmL/Z/IKQFA+Un9n8jp4gGRKv3fyEsBKIpKAQiqagGKmir9n8jpIgGRKv1fyEoBCKoq/QvIi///NehiAJEJ/V+IKQUAEQn9CoiK//814SMAkeIDH6r4DwCUiAYA0RQBFOph+/9UKAQA8CAAgFIBvUX5HwIAlOADH6oSDgCU9E9RqfZXUKn4X0+p+mdOqfxvTan9e0yp/4MEkcADX9b9e76p9E8BqR8gA9VojUMQE/3fyP0DAJFzAgC0aP7fyCgCALR0DkD5+A8AlJ8CAOuhAQBUaIJAOR8FAHFBAQBUVAIAlAjEiVIUAAiLaCIAkQj93wiIAAA3TgIAlB8AFOtr//9U9E9Bqf17wqjAA1/W/4MC0fRPCan0AwAqIACAUgEFgFL9ewip/QMCkbcPAJTzAwCqIAcAtHQOALnbDwCUAOQAb2AOAPniAwCR4AMfKgEQgFL0AwCR4AMAreADAa3gAwKt4AMDreAPAJRgAAA0KACAUhYAABQC5ABv6AMfqokCCIsIgQCRIAVArR8BAvEhWCBOAFggTiEoIG4AKCBuIShgbgAoYG4hKKBuACigbgAYgU5ChKBOQf7/VEC4sU4IACYeHwUAceiXnxoBAACQIVAtkeADAJHiAxOqaIIAOTUCAJQAAQA09AMAKuADE6qKDwCUoQ8AlPMDH6oUAAC5BgAAFOADQPm8DwCUHyAD1UiCQxAT/Z/I4AMTqvRPSan9e0ip/4MCkcADX9b/wwHR9E8GqfMDAKpAFoBS/XsEqf0DAZH1KwD5oA8AlGgOQLlgCgD54QMAkQIIgFLgAwgqYg8AlEACALQ0AIBSoAD4toIPAJQIAEC5HxEAccEBAFR1IgCRtP6fCGj+38hIAAC0AAE/1r/+nwjhAwCRAgiAUmAOQLlRDwCUIP7/tWAOQLmWDwCU9E9GqeADH6r9e0Sp9StA+f/DAZHAA1/WHyAD1YheEhAB/J/ICREAkSn934gpAQA0CHEAkQn934jJAPg3AP3fiB8gA9XBGfcwIgCAUloPABTAA1/W/0MC0f17BKn9AwGR+SsA+fhfBqn2Vwep9E8IqfMDAKof/J/IzgEAlHgiAJEI/98I6AUANvQDAKp1///wtdYAkfkDAJFjCkD54AMAkQEIgFLiAxWqbw8AlAEAgVLgAwCRAQGgcm8PAJRAAvg34QMAkQIIgFL3AwAqGg8AlPYDAKrgAxcqXw8AlN8SAPErAQBUKAMWiwnRXzg/pQBx4AEAVMgOANHWBgDRHwUA8Sz//1SWAoBSqgEAlAgAFMsfARbrbAEAVDsPAJRoIgCRCP3fCKj7BzcGAAAUCPFfOB9NAXFgAABUFvqAUvP//xcI/98I9E9IqfZXR6n5K0D5AAEAEvhfRqn9e0Sp/0MCkcADX9b/wwPR/XsJqf1DApH8bwqp+mcLqfhfDKn2Vw2p9E8OqXP9/5cfIAPVFlMSEMhCAJHTogGR2EIBkR/9n4ho/t/ICf/fyOAHAPkAASmK2gkAlPMDAPl5/t/ImQkAtLQAAJA7AIBSHAOAUpQ6R/koA8DaExHA2qgAAJB1BgARCEVH+Xoj05q3IrybAOQAb+CDAK3ggwGt4IMCreCDA60I/9/IHwEa6qACAFToEkC5iAYANMiiAJEI/d+IKAYANMhiAZEI/d/IHwEa6qAFAFToAkD5f3oA8eGXnxoAIQCRKQEAlOAEADbhQwCR4AMVKuX7/5fA/Ac3IgAAFMgiAZF/fgDxCP3fyMMAAFQIARqKiAAAtOADFSoi+v+XwAIAN+FDAJHgAxUq1/v/l6ACADbIIgGRCP3fyB8BGuoAAQBU4EMAkQX7/5cA/f+X4EMAkeEDFKpH+v+XBQAAFPv8/5fgQwCRIQCAUpf5/5fi/P+Xx///F8hCAJEb/Z+I2/6fiCgHANEZARnqQff/VOIJAJQUDgCUqQAAkMjCAZEpSUf56wNA+SoBQPlr/d/ICP3fyAgBK6orAUD5DAEKimgBLIofIAPVCxASECgBAPnJYgGRKv3fyOkDLKprAUC5iwD4N8uCAZFr/d/IAgAAFOsDH6pKAQuq6wdA+UkBCaoIAQuqIAEIigf9/5f6+f+X9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9b/QwLRAOQAb6gAgBL9ewip/QMCkeADAK3gAwGt4AMCreADA63gAwC56AsAuXcOAJTgEwC5sQ4AlIisjNLgFwC5iG6s8qhMzfLILe3y6BcA+d38/5fhAwCq4AMAkQQAAJT9e0ip/0MCkcADX9b9e72p/QMAkfULAPn0TwKp8wMBqvQDAKq/DwD5yw0AlKFjAJHgAxSqYPr/l/UDACqg/P+Xyfn/l7UAADWBAADw4AMUqiE4R/nk+f+XQACAUuEDE6p8AACU9E9CqfULQPn9e8OowANf1v+DA9H9ewip/QMCkfxvCan6Zwqp+F8LqfZXDKn2AwCq9E8NqfQDASqy/P+X8wMAquADFqocAQCUmAAA8IkAAPCIBgBRGDdH+SkxR/krAIBSaCHImgubgFKfAgBxCiMBkQxDAZELAKhyTf3fyI7938hK/d/IjP3fyCkBQLn1AwCquwEuivoDiJqKAQoqSAELiokA+DcJgwGRKf3fyAIAABTpAx+qKQEbigqDAZGcAADwvwIA8SkBCKpI/d/IagCAUpxDR/k5ARqK9xOKGnUBALRZAQC1iQNA+QgBGorhAxQqPwEA8QQZQPooEZWaAB1A+S0BAJT3AwAqlwMANYgDQPm/AgjrIAMAVCMOAJQfABbrwAIAVGgDGoqIAgC0COMBkakiAJEI/d/IHwEa6mgAgFIIBZ8aKv1fiEoBCCoq/QuIq///NahCAJEI/d+IqAAANAjjAZEI/d/IHwEa6mEAAFTgAxWqYgEAlADkAG+oAIAS4AMAreADAa3gAwKt4AMDrfQDALnoCwC56w0AlOATALklDgCU4BcAudcAADW5AAC04AMAkeEDE6p8//+XAwAAFOADE6pb/P+X4AMXKvRPTan2V0yp+F9LqfpnSqn8b0mp/XtIqf+DA5HAA1/W/4ME0egDACrhQwD54gMCkeMDAJHgEIBS4QMIKgQBgFL9exCp/QMEkfyLAPnrDQCU/XtQqeADQPn8i0D5/4MEkcADX9b/AwPR81sA+fMDACrgIwCR4QMfKgITgFL9ewqp/YMCkaENAJThIwCR4AMTKuIDH6q1DQCU/XtKqfNbQPn/AwORwANf1gT838ifCADxowAAVOADASrhAwKq4gMDqoAAH9bAA1/W/8MC0QDkAG8BCECtAwjAPfRPCqn0AwCqQBaAUv17CKn9AwKR9UsA+fUDASrhCwCt4wMBreADAq3gAwOtvQ0AlPMDAKo1AQA2mg0AlIMCQLnhAwAq5AMAkQAegFLiAxOqtA0AlAYAABSCAkC54wMAkUARgFLhAxOqrg0AlPRPSqkfAADx/XtIqeAXnxr1S0D5/8MCkcADX9b/gwDR4QMAkSAAgFL9ewGp/UMAkcENAJToK0CpCUCZUv17QalJc6dyACkJm/+DAJHAA1/W/4MA0eEDAJEgAIBS/XsBqf1DAJG0DQCU6CtAqQlAmVJJc6dy/XtBqQgpCZtpm4bSyfa68knQ2/JpY+jyCH1Jmwn9UpMg/UiL/4MAkcADX9b/AwfR9lcaqfUDAKrgAwCR/XsYqf0DBpH8ywD59E8bqfMDAqr0AwGqnw0AlOgDQPmiAwLR4wMCkeAQgFJBAIBSBAGAUqgDGPhzDQCU9kNA+eADFarhAx+q4gMUquMDE6qVDQCU8wMAKqIDAtHjAwKR4BCAUkEAgFIEAYBStgMY+GUNAJTgAxMq9E9bqfZXWqn8y0D5/XtYqf8DB5HAA1/WHyAD1YjhERAJ/d+IyQD4NwD934gfIAPVIdb2MCIAgFI9DQAUwANf1kgEAJAIxUX5aAEAtP17vqnzCwD5ExlA+f0DAJFEDQCUfwIA6/MLQPngF58a/XvCqMADX9bgAx8qwANf1kgEAJAIyUX5yAAAtAkZQPk/AQDrYAAAVAghQPmI//+14AMIqsADX9b9e72p9lcBqf0DAJH1AwAq9E8CqfMDAqr0AwGqHw0AlBYAQLngAxSq4QMTqlj7/5dgAwA2JQ0AlEgEAJAIyUX56AEAtAkZQPk/AQDrgAAAVAghQPmI//+1CQAAFAn934jpAAA0CREAkSn934iJAAA0CRVA+QqhQikoeSq4QPv/lx8gA9VoMEQQCf3fyIkAALQI/d/IYKIAkQABP9YfIAPVyC9EEAn938jJAAC0CP3fyOADFSrhAxSq4gMTqgABP9b2DACUFgAAufRPQqn2V0Gp/XvDqMADX9b9e76p9E8Bqf0DAJHzAwEq9AMAqt8MAJThAwAqYBCAUuIDFKrjAxMq+gwAlGAAALTkDACUAABAufRPQan9e8KowANf1v8DA9FIBACQ81sA+fMDAKoB1UX5/XsKqf2DApHBAAC0/XtKqeADE6rzW0D5/wMDkSAAH9YA5ABvKASAUgkAgBKjgwDRwBCAUiEEgFLiAx+qBAGAUuADAK3oAwC5SC6NUuhurnLgAwGt4AMCreADA63pCwC56A8A+dUMAJSpA174CAAAkAihKZE/AQjrIAIAVEoEAJBK4S6RooMA0Un9n8iKAIBSwBCAUqmDXvgKAKJyIQSAUuMDH6oEAYBSKQEKqqgnPqkIAICSqIMf+MAMAJSfDACU4QMAKuQDAJEAHoBS4gMTqiMEgFK5DACU/XtKqR8AAPHzW0D54BefGv8DA5HAA1/W/Xu9qfULAPn9AwCR9E8CqQj834gIAQA08wMAqhQQAJEoAIBSif5fiIj+CojK//81qQAANPRPQqn1C0D5/XvDqMADX9Z1GkD5mAwAlL8CAOshAQBUaP7fiOj+/zSI/t+IqP7/NGmqQiloFkD5CnkpuPH//xdgHkD5of//l8D9Bzef/p+I7P//F/17vqlIBACQ9E8Bqf0DAJETyUX5kwEAtAgEAFEpAIBSNCHImmiCAJEI/d/IHwEU6mAAAFTgAxOq0P//l3MiQPkz//+19E9Bqf17wqjAA1/W/Xu+qfRPAan9AwCRyPr/l4gAAPDzAwCqCDVH+QhRAJEf/Z+ISAQAkBTJRfk0AQC0iDIAkQn934iJAAA04AMUqh/9n4i5//+XlCJA+TT//7XgAxOq9E9Bqf17wqjA+v8X/Xu9qfRPAqn0AwAqIACAUgEJgFL2VwGp/QMAkS0MAJQgBwC08wMAqlIMAJT1AwCqQBaAUlcMAJQA5ABvdQIDqX8iAPlgAgCtYAqAPaD6/5dWBACQ9QMAqsjSbjlIAgA3QAQAkADALpEBAACQIXAmkXQMAJSJAADwHwAAcQoAgBIpNUf56BefGsjSLjkrAQGRLIEAkSlxAJFq/Z+Iiv2fiCr9n4hJBACQKslF+QoBALRrGkD59gMKqswaQPmfAQvr4AAAVNYiQPmW//+1KAMANPYDE6pqIgD5M8kF+XQAADRIBACQFsUF+eADFaqE+v+X3wIT68AAAFTgAxOq+QsAlAcAABT2Ax+qBQAAFEgEAJDhAxaqALFLuU4MAJTgAxaq9E9CqfZXQan9e8OowANf1vYDH6p0/f817P//F/17vqn0TwGp/QMAkfMDAKpUBACQlEIukV76/5eJAkD56AMUqj8BE+s0AQGRgf//VEkEAJBrIkD5KsVF+QsBAPlfARPrQQAAVD/FBfld+v+XYBZA+dQLAJTgAxOq9E9Bqf17wqjQCwAU/Xu9qQgcQLn0TwKp8wMAqvULAPn9AwCRHwEBa4IBAFT0AwEq4QMBKiAAgFLACwCU9QMAquAAALRgFkD5wAsAlHUWAPl0HgC5AgAAFHUWQPn0T0Kp4AMVqvULQPn9e8OowANf1igIQLnjAwKq4gMBquEDACofBQAxQQEAVEgMQPlJLo1S6W6uch8BCeuhAABU4AMBKuEDAqriAwOqmv7/F0AEAJAA4C6R/f3/F/17vqnzCwD58wMAKuADHyoBAICS/QMAkdT9/5eSBQCU4AMTKuL9/5doBgBRKQCAUiAAgFIhIciazP3/l+ADEyqYCwCUgAAANJ4LAJThAxMqoAsAlGACAhHuCwCUiAGAUh8gA9XpBUQQCCQomwH9n4gJEQCRCCEAkSL9n4gD/Z+IwANf1v17vqn0TwGp/QMAkfMDACr6+f+XfwIAcfQDAKpgEp9aBQAAlOADFKr0T0Gp/XvCqP75/xf9e76p9E8BqZQAAPD9AwCRlDZH+YjSAJEJ/d+IPwEAcawAAFQI/d+I8wMAKh8BAGuhAABU4AMfKvRPQan9e8KowANf1vj9/5dIBACQCME7kYniAJEA/Z/ISAQAkAiBPJE//Z+IH/2fyEgEAJAIATyRH/2fyEgEAJAIoTuRH/2fyEgEAJAIoTyRH/2fCIjSAJET/Z+IIP7/lyAAgFLn//8X/Xu+qfMLAPmIAADwSQQAkCmhO5EINUf5SgQAkErBO5Ep/d/IiwGAUgjRAJFK/d/IHyAD1az8QxAI/d+I/QMAkQh9qAoIMaubCP3fiEjBKIs/AQjrKrGImj8BAPETAYqayf3/l2gCAMvzC0D5Cf1/kwABKQr9e8KowANf1ogAAPAINUf5CLEAkQj934joAAA0SAQAkAiBO5EI/d/IHwEA8eAHnxrAA1/W4AMfKsADX9b9e72p9QsA+R80AHH9AwCR9E8CqZQAAPDzAwAqlDZH+aEBAFSIsgCRCP3fiEgBADRKBQCUAAEANlUEAJC1gjuRqP7fyGgAALWj/f+XoP6fyN39/5eIIgKRaQYAUQj938gIJcmaCAQANk0FAJTgAxMqkP//l4ADADeI0gCRigGAUh8gA9Wr9EMQCf3fiCl9qQopLaqbKREAkSn934hJAgA0CP3fiH8KAHFgAABUHwETa6EBAFSI/f+XVQQAkLWiO5Go/t/IHwEA8UgEAJAIwTuRCAGVmgj938gIAAjLHyUD8aoAAFT0T0Kp9QtA+f17w6jAA1/WqP7fyCgBALWI4gCRE/2fiHT9/5eg/p/I9E9CqfULQPn9e8Ooq/3/F+ADEyo2//+X/Xu+qUgEAJAI4TuR8wsA+f0DAJEA/Z+IZv3/l4gAAPBJBACQKQE8kQg1R/kg/Z/ICNEAkQn934gJAwA0SQQAkCmhO5FKBACQSsE7kSn938iLAYBSSv3fyAj934gfIAPVrOxDEAh9qAoIMaubCP3fiEjBKIs/AQjrKrGImj8BAPETAYqaS/3/l2gCAMsJ/X+THwEpaoAAAFTzC0D5/XvCqMADX9bzC0D5/XvCqAEAABT/wwDR/XsBqf1DAJH0TwKpPP3/l1MEAJBzgjyRaP5fyMgBALVg/gjIqP//NQEAALAhIAqR4CMAkeIDH6pF/f+X4AAANCgAgFJJBACQKaE8kSj9nwgCAAAUXz8D1VQEAJCUojyRiP7fCGgBADcl/f+XaP7fyAgACMsf5QPxzAAAVOADH6rhAx+qIgCAUoIKAJT1//8X9E9Cqf17Qan/wwCRwANf1v17v6lIBACQCCE8kf0DAJEA/Z+IEv3/l0gEAJAIQTyRAP2fyP17wahJ/f8XSAQAkAlhfDmpAgA3/4MA0eIDAKopAIBSAAAAkADwPpHhAx+q4gcA+eIDH6r9ewGp/UMAkQlhPDnPCgCU/XtBqeIHQPn/gwCRogAAtAAAAJAA8D6R4QMfqkAAH9bAA1/W/Xu/qUgEAJAI4TuR/QMAkQn934gJAwA1iAAA8Ag1R/kJsQCRKf3fiIkBADRJBACQKYE7kSn938gJAQC0CdEAkSn934ipAAA1KQQA8CkBPJEp/d/ISQEAtAjRAJEI/d+IaAAANP17wag8BAAU/XvBqMADX9YA/d+In/7/l6ABgFKd/v+X/Xu7qfkLAPkoBADwCEE8kfhfAqn9AwCR9lcDqfRPBKkJ/d/IyQEAtBP938jI/P+XaAIAywihD5EJ/X+TAAEpagAMAFT0T0Sp+QtA+fZXQ6n4X0Kp/XvFqMADX9aUAADQlDZH+YiyAJEI/d+IiAEANCgEAPAIgTuRCf3fyAkBALSJ0gCRKf3fiKkAADUpBADwKQE8kSn938gpCAC0iNIAkRP934iTBwA0NgQA8NaiO5E3BADw98I7kcn+38iYAYBS6v7fyAj934gfIAPVNdZDEAh9qAoIVbibCP3fiEjBKIs/AQjrKrGImj8BAPEZAYqal/z/lygDAMsJ/X+TAAEpaiH6/1RS//+XiNIAkcn+38jq/t/ICP3fiAh9qAoIVbibCP3fiEjBKIs/AQjrKrGImj8BAPEWAYqahfz/l8gCAMsI0QeRCf1/kwABKWrB9/9UKAQA8AgBPJEJ/d/ICQEAtBb938h6/P+XyAIAywhBH5EJ/X+TAAEpamH2/1SI0gCRCP3fiH8CCGvAAgBU4AMfKq3//xcAAIASq///FxP938hr/P+XaAIAywjpA5EJ/X+TAAEpaoH0/1SgAYBSLf7/lygEAPAI4TuRCf3fiIkCADUoBADwCCE8kQD934gUAACUiOIAkQn934ipAQA1fwYAcasBAFSI0gCRiQGAUgj934gIfagKCFWpmwghAJEI/d+IqAAANeADEyoW/v+XAP3fiBT+/5cgAIBSAQAAlP17vqnzCwD5/QMAkfMDACqmAwCU4AMTKg8KAJT9e76p8wsA+YgAANApBADwKaE7kQg1R/kqBADwSsE7kSn938iNAYBSCNEAkUv938gfIAPVrshDEAz934jzAwCq/QMAkYx9rAqMOa2bjP3fiEr938gI/d+ICH2oCmvBLIsIOa2bPwEL6yyxi5o/AQDxaQGMGgj934ghAQpLaf//sCn1ApEfAQFrHyAD1chr9lAAwYma7wMAlCgAgFIpBADwKaE8kSj9nwjgAxOq8wtA+f17wqjAA1/W/wMG0fZXFqn2AwKq9QMAqvRPF6n0AwEq4AMAkeEDHyoCE4BS/XsTqfxnFKn9wwSR+F8VqfcDA6piCQCU7Pf/l/MDAKriAwCR4AMUKuEDH6p0CQCU+AMAKgALADXoA0D5GAAAkBgTFZEfIAPVOdxDEB8BGOuABgBUCBOAUuEDAJGAZiibAhOAUo4JAJS3AAC04QMAkeADF6oCE4BSiQkAlFYGALTgYwKR4QMWqgITgFKECQCU6E9A+akSQPkfAQnrgAUAVIgGAFEpAIBS9mMCkSghyJqp4gCR6AMoqir9X8hKAQiKKv0LyKv//zUIE4BS4WMCkQITgFKAZiibcQkAlOADFCoOAQCU4AQANgDkAG8IAICS/48A+fijCamIAIBSCACict/CCPj/LwG5wAIBrcACAq3AAgOtwAaAPegjAbkZAAAUqOIAkYkGAFEI/d/ICCXJmggFADaoEkD56AMA+Zf5/7XP//8X+AMfKhMAABRIBADQCGEXkSoAgFIJzTSLiAYAUUghyJo1/Z/IqeIAkSr9X8hKAQiqKv0LyKv//zX4TwD54WMCkeADFCriAx+qHAkAlPgDACoqCQCUFABAueADE6qW9/+XJgkAlOgDAKrgAxgqFAEAufRPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9YIE4BS4AMAkYFmKJuh//8X/8MD0f17Cqn9gwKR+VsA+fhfDKlXBADQ90IXkfZXDan1AwAq9E8OqfMDAqr0AwGq9v7fyFYDALQ4AIBSiApAuR8ZADGBAgBU2QZA+RAJAJQ/AwDrAQIAVMjiAJGJAkC5CP3fyMoOQPkpBQBRSiEBkQkjyZpK/d/Iyw5A+SgBCIprQQGRa/3fyGoBCqofAQrqYQAAVNYCQPk2/f+19/7fyDcEALSoBgBRKQCAUjghyJroAx8q1gAAtP8CFusAAgBU9wJA+Zf//7UWAAAU6eIAkSn938jqDkD5SiEBkSkBGIpK/d/I6w5A+WtBAZFr/d/IagEKqj8BCupA/v9U6BJA+eADFSrhAxSq4gMTqgABP9b3AkD5KACAUvf8/7UeAAAUqAMAN+IjAJHgAxUq4QMfqrsIAJToB0D5CQAAkCkRFZEfAQnrYQEAVOADFSp7AACUAAEANwgTgFIfIAPVicRDEKEmKJvgAxUq4gMfqqwIAJRIBADQCGEXkeADFSoIzTWL4QMUquIDE6oI/d/ICBFA+QABP9b0T06p+VtA+fZXTan4X0yp/XtKqf/DA5HAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqCPf/l4kAANCIGkD5igAA0ClVR/lKUUf59QMAqgkBAPkIAACQCKEdkUj9n8imCACUgM4AqUgEANAIQReRCf3fyOADFaqJAgD5FP2fyPRPQqn1C0D5/XvDqP72/xf9e7yp9wsA+UgEANAIQReR9lcCqf0DAJH0TwOpFv3fyPYBALSXAADQ8wMCqvQDAar3Wkf59QMAKt8CF+vAAABUyBZA+eADFSrhAxSq4gMTqgABP9bWAkD5Fv//tfRPQ6n3C0D59ldCqf17xKjAA1/W/Xu9qfZXAan9AwCR9E8CqfQDAKrQ9v+XVQQA0LVCF5HzAwCqqP7fyAgBALVzCACUiAAA0AhZR/kA/QCpqf7fyAkBAPmo/p/Itv7fyPYAALTVBkD5aQgAlL8CAOsAAQBU1gJA+Xb//7VIBADQCclFuTUFABEVyQW5BAAAFMgKQPn1Ax8qiAIA+eADE6q+9v+X4AMVKvRPQqn2V0Gp/XvDqMADX9ZIBADQCEEXkQj938iIAgC0CQQAUSoAgFJJIcmaCuEAkUr938gLDUD5ayEBkUoBCYpr/d/IDA1A+YxBAZGM/d/IiwELqkoBC+rgB58aagAAtQgBQPlI/v+1wANf1uADHyrAA1/WHyAD1ej3RBBJAIBSCv1fiF8FAHGhAABUCf0KiIr//zUgAIBSwANf1l8/A9UI/d+IHwkAceAXnxrAA1/WHyAD1Qj2RBAJ/V+IH/0KiMr//zXpAAA0SAQA0B8gA9XhMPYwAOVHuSIAgFISCAAUwANf1v17vqnzCwD5/QMAkcAA+DfzAwAqivr/l2gGABEIAAiLAgAAFAgA8JJJBADQKaEfkSj9n8jzC0D5/XvCqMADX9b9e72p9E8CqfMDACofIAPVFPJEEPULAPn9AwCRiP5fiJ/+CYjJ//816AAANEgEANAfIAPVoSz2MADlR7kiAIBS8AcAlFUEANC1wh+RqP7fiGgAADT/BwCU/f//FwgBAPChYwCRAgGAUgD5QLnFBwCUswD4N2L6/5doBgARCAAIiwIAABQIAPCSSQQA0CmhH5Eo/Z/IKACAUoj+n4j0T0Kp9QtA+f17w6jAA1/W/Xu+qQgBAPDzCwD58wMBKgn5QLn9AwCRqQD4N/YHAJTgAxMq9AcAlAQAABQA+QC5SAQA0BPlB7mIAADQCQAAkCmBKpEINUf5AAAAkABwK5EIYT+RCf2fyPMLQPn9e8KowANf1h8gA9Xo6UQQCf1fiD8FAHEhAQBUH/0JiIn//zVIBADQHyAD1aEk9jAA5Ue5IgCAUrAHABRfPwPVwANf1v17uqn0TwWpVAQA0JTCH5H7CwD5/QMAkfpnAqn4XwOp9lcEqYj+X4gIBQARiP4JiKn//zUfIAPVdeZEEKj+34hIBAA0VgQA0NaiH5FXBADQHyAD1VMh9jA4AIBSGQEA8FofgFLb/t/IEvr/l3sDAOuMAQBUqP5fiB8FAHEBAQBUv/4IiIj//zXg5ke54QMTqiIAgFKIBwCUAgAAFF8/A9VpBwDRKPtAuaBjAJE/5QPxIQCAUmIzmhqoYwMpYgcAlKj+34gI/f81iP5fiAgFAFGI/gmIqf//NfRPRan7C0D59ldEqfhfQ6n6Z0Kp/XvGqMADX9b/wwHR/XsCqf2DAJH5GwD5+F8EqfcDA6r2VwWp9QMCqvYDAar0Twap8wMEqvQDAKpLAACUAAEANPRPRqn5G0D59ldFqfhfRKn9e0Kp/8MBkcADX9YgAIBSIQGAUq0HAJRgAkC5fwcAlGAGQLlXAACUIAf4N/gDH6r5AwCR6CbYmhgHAJHiAwCRwBCAUuEDGCrjAx+qCAFAkgQBgFI//wCpP4MB+OgDAPleBwCUHwMB8WH+/1T3Ax8q4AMXKkEAgFLiAx8qlwcAlOADFyphAIBSlAcAlAJ4FBLgAxcqgQCAUpAHAJT3BgAR/w4AcWH+/1SWAAC0iAAA0AhdR/kWAQD5lQAAtOADFaqKBwCUQAEANUAAgFLhAx+qTPn/l4ACQPnhAxSqhwcAlCoHAJQIAEC5BAAAFCcHAJQIAEC56AMIS2AGQLnhAwCRggCAUugDALkcBwCU4A+AUmYHAJT9e76pQACAUgEAgJL0TwGp/QMAkTb5/5fzAwCqgBuAUiECgFLiAx+q4wMfquQDH6rlAx+qJAcAlPQDAKqUAPg2DQcAlAgAQLn0AwhLlAAANEAAgFLhAxOqJfn/l+ADFCr0T0Gp/XvCqMADX9b/wwDR/XsBqf1DAJEoAIBS8xMA+fMDACqgIwMpoGMAkSEAgFICAIAS2AYAlB8EAHFr//9UoRMA0eADEyoiAIBSzgYAlKjDXzj9e0GpHwQA8fMTQPkAAZ9a/8MAkcADX9b/gwfR/Xsaqf2DBpH82wD59lccqfUDA6r2AwKq9E8dqfMDASr0AwAqw///l+AAADT0T12p/NtA+fZXXKn9e1qp/4MHkcADX9b1AQC06AMfqh8gA9VpF/ZQ6gMfKh81APELBQCRiAAAVH8BFetCAABUKmloOL8CC+vKaig46AMLqsH+/1QfIAPVwRX2UOABgFIWBwCU4AMUKuEDHyojBwCUNAAAlOADHyq+//+XgAX4N/QDACq1AwLRNgCAUuBDAJEeBwCU6QtA+el/AKmUAwA0iAYAUcgiyJo/AQjqAAMAVADkAG+hAwLR4oMCkeNDApEgEYBSBAGAUr+CB/ioAxj4oIKGPKCChTyggoQ8oIKDPKCCgjyggoE8oIKAPOADBa3gAwat4AMHreADCK3/fwmpsgYAlOizgLnoBwD54QMAkeADHyoCAoBSlAYAlOADHyqU//+X9AMAKiD7/zbgAxMqIQGAUokGAJTgAx8q1wYAlP17vqmANoBSIQCAUgIAgBLjAx+q9E8Bqf0DAJGbBgCUwAEAtO0GAJQICABxawEAVMn/n1IzAIBSHwEJawgxiRoUBQAR4AMTKqAGAJSUBgBxcwYAEYH//1T0T0Gp/XvCqMADX9b9e76p6AMAKv0DAJHzCwD5AoEBqgEAALAhQACRoGMAkfz4/5fzAwAqYAAANaAPQPmJBgCU4AMTKvMLQPn9e8KowANf1v/DANH0TwKp8wMAqigAgFL9ewGp/UMAkRT8YNPzIwEpyAYAlB8AFGvBAABU4CMAkSEAgFICAIASNgYAlPn//xfgAxMqdwYAlEYGAJQhAoBSSAYAlPRPQqngAx+q/XtBqf/DAJHAA1/WKSBAqR8BCeuCAABUKAwIiwAJAPkoBED5CAUAkSgEAPnAA1/WSAQAsAnhXzlpAwA3/Xu9qfRPAqkUAIFS8wMfqvULAPkpAIBSSgQAsBQAsHJVBACwtSIgkf0DAJEJ4R85QAEE+eADEyphAIBSgwYAlAgAFAofASBx6AefGqhqMzhzBgCRfw4A8eH+/1T0T0Kp9QtA+f17w6jAA1/W/Xu9qfZXAakVAIFSVgQAsNYiIJH0TwKp8wMfqvQDHyoVALBy/QMAkeADEyphAIBSawYAlAgAFQofASBxoQEAVMhqczgfBQBxIQEAVOADEyphAIBSYgYAlAJ4FBLgAxMqgQCAUl4GAJQCAAAUNACAUnMGAJF/DgDxgf3/VEgEALAIAUT5HwEA8ekHnxqJAgkKSQAANgABP9YfIAPV1TAREKgCAZET/d+IMwL4N+ADEypnBgCUwAD4N/QDACqAAQA0ZwYAlJ8CAGshAQBUCASCUuADEyrhAx8qogIIi/RPQqn2V0Gp/XvDqGEGABT0T0Kp9ldBqf17w6jAA1/W/4MA0SgAgNLgIwCRIQCAUogAwPLiAx8q/XsBqf1DAJHoBwD5uwUAlOgfQHn9e0GpHwUdcgQYQHrg158a/4MAkcADX9b/wwLR9E8KqTMAgFIfIAPVdPb1EP17CKn9AwKR9UsA+eEDAJHgAxMqRQYAlMABADTHBQCUCABAuR8VAHFBAQBU4AMUqiEAgFLtBQCUIAH4N+EDEyr1AwAqHQYAlOADFSrfBQCUcwYAEX8OAHGh/f9U9E9KqfVLQPn9e0ip/8MCkcADX9b/wwLRCABAOf17Can9QwKR9E8KqUgBADTqAx+qCQQAketDAJFoaSo4KGlqOFMFAJHqAxOqiP//NQIAABTzAx+qKACAUj8oAHHLAABUCAkICwh5H1MpCMgaPyUAcYz//1TpzIxSSgGAUutDAJHJzKxyLAzIGg99KZsIJQARH0kAcY19KZuu/X/Trf1i060BDgvu/WKTrLEKG+39f9PIAQ0LjMEAEWxpMzhzBgCRKP7/VOsDH6oIBIBSSf//8CntPZHqQwCRdAUAkSwBC4tLAQuLaGkzOIgFQDmfEgDx6wMUqiH//1RIAIDS4CMAkSEAgFKIAMDyAgCAEugHAPlTBQCU4UMAkWICFItAAIBSawUAlPRPSqn9e0mp/8MCkcADX9b9e7up+QsA+f0DAJH4XwKp9lcDqZUAALD0TwSptTZH+ajCAZEI/d/IyAMAtPcDH6rzAx+qtqIBkR8gA9X4nkQQOQCAUhQDF4uIAkD5yf7fyD8BCOpgAQBU4AMUqhkAAJSIGkD56AAAtAkJQLkIAUD5KQUAUSkjyZozAROqaP//tajCAZEI/d/I6AAAtOj+SdP3IgGRHyUA8WP9/1QCAAAU8wMfquADE6r0T0Sp9ldDqfkLQPn4X0Kp/XvFqMADX9b9e76p8wsA+f0DAJHzAwCqAAhAuaJzAJFhg4pSswUAlIAAADWhH4C54AMTqkEBAJTzC0D5/XvCqMADX9b9e7qp/G8BqYgAALD9AwCR+mcCqfhfA6n2VwSp9E8FqQg1R/kYwQGRCP/fyKgIALSbAACw8wMAqvkDH6p7R0f5HyAD1dqWRBAcA4BSVAQA0JRiKZFVAxmLqAJA+R8BE+pABgBUqEJAuQgGADQBAIFSoDYAkQEBoHI5BQCUIAL4N/YDACroAx+q4AMWKuEDFKoiAKBS9wMIquEEAJQfAADxCAAXiyz//1TgAxYqJAUAlOADFarhAxeqDwEAlAMAABTgAxWqwP//l6hCQLnoAgA04AMfqvYDAKqgwgCRtPH/l6hCQLkWAAD5aP//NQMAABQWAUD54AMIqggIgLkJbTybKAFA+SoRQLkgAQD5CAAA+UsFABHoAxaqKxEAuUoAADUgBQD5aP7/tQj/38ioAAC0KP9J0zkjAZEfJQDxw/j/VPRPRan2V0Sp+F9DqfpnQqn8b0Gp/XvGqMADX9b/wwPR/XsJqYgAALD9QwKR/G8KqfpnC6n4Xwyp9lcNqfRPDqkINUf5GsEBkUj/38jIDgC0mQAAsPYDH6ofIAPVFYxEEDlHR/n4IwCROwCAUhwDgFKzAhaLaAJA+agMALRpCkC5dDJAOYgAgFKgIwDRIQCAUuIDHyqpIz8pfzIAOZQEAJQfBABxawAAVKjjX3gICxg34AMTqvQHALlz//+XigAAsEo1R/lpAkD5SKEBkUpBAZEI/d/ISv3fyAgBCYoUAQrqoAgAVIgCwNoIEcDaF2W8m+gqQLmoBwA0aDJAOWgHADcA5ABv6IJB+B+DB/gJEUC5AIOAPD8JADEAg4E8AIOCPACDgzwAg4Q8AIOFPACDhjwABUD96RMAueAHAP0BAQBUCSlDKekjALnqKwC5CBFA+eg3ALnoHwD5FgAAFCoFAFFf+QFxiAEAVAoAJh4JGUC5X0UAcYEBAFQKHUC5CxFA+QCBwjzpqwIp6zMAueADhDwIAAAUAA1A/eBDAfypAPg26///FwgRQPnpJwC56B8AuWAKQLnhIwCRAhCAUmgEAJTgAPi34GIAkSnx/5fhAwCqYMIAkRzx/5cCAAAUezIAOeiCQrio+P81iAYA0RQBFOqh9/9UaDJAOR8FAHHoB0C5YQAAVEgAADcQ9/+XSP/fyKgAALTI/knT1iIBkR8lAPGD8v9U9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9aIAACwCDVH+QnBAZEq/d/ICgMAtOgDAKrgAx+q7AMfqooAgFIfIAPVi3tEEG1pbPgtAQC0bQEMi64xQDnfBQBxoQAAVA4NAIutCUC5AAQAkc0pACkt/d/IrQAAtI39SdOMIQGRvyUA8SP+/1TAA1/W4AMfqsADX9b9e72p9lcBqf0DAJH1AwKq9E8CqfMDAar2AwAqiPL/l/QDAKoAAICS9/7/l4sAALDqAx+q6AMfqms1R/npAzWqbMEBkZX9n8gfIAPVrHZEEI0BCouuCUC53wEWa64BQPnvA4ma7gEOiq4BAPlvwQGR8P1fyBACDqrw/RHIkf//NY5pavhP/UnTSiEBkd8BAPGoAYia/yUA8cP9/1QA5ABvFQEA+RYJALkAwYA8AMGBPADBgjwAgYM8aQJAOSkBADQINQCRKgCAUgkVADhpamo4iQAANF99APFKBQCRY///VCD//5fgAxSq9E9CqfZXQan9e8OoXvL/F/17vqko/AGRPwAA8fRPAakIsYGa/QMAkRT9R5MIQEC5nwII6woBAFTzAwCqYMIAkaLw/5ep8P+XaEJAuZ8CCOtr//9U9E9Bqf17wqjAA1/WiQAAsAgBANApNUf5Cv1AuSnBAJEr/d+IXwELa0EAAFTAA1/W/Xu/qSn934gfIAPVYab1MOADH6r9AwCRCf0AudIDAJTIBADQQf//8CFoPZEALQX54AMfqswDAJToAwCqyQQA0AAAAJAA0CqR4QMfqigxBfn9e8GoQAQAFP9DBdEIAED59E8UqfMDAKrgowCR4QMfKgIYgFL9ew+p/cMDkfSjAJH8bxCp+mcRqfhfEqn2VxOp6BMA+YQDAJRpMkB5qQQAtAoHgFJoCkD5//8AqSkhqptKqpxSio6scgsBQLl/CQBxYAEAVH8BCmuhAgBUCwlA+e0TQPkMFUD5awENi+sLAPlrAQyL6wcA+Q0AABQLCUD57BNA+WwBDIuLAUD5CwEAtIxBAJF/XQDxaAAAVI2BX/iNeiv4iwVB+Gv//7UI4QCRHwEJ66P8/1ToK0D5AwAAFOgDH6r//wCp6RNA+fYDH6oXA4BSHwEJ6ygAgFI1MZaaiQAAsCk1R/kpwQCR6QMA+ekDFqofIAPVqqz1EOujAJFJDQmL6B8AuSoFgLmKemr4X2EA8cMMAFTo8wGyKQGAuWhVlfJIfcibaXlp+Bj9RNMoARWLHDEAkYjDX7gIBRBRHwUAcegKAFToL0D5iQNAuQgBFYszIbebaA5AeSgKADXoK0D5eQJAuUH///AhOD+RGgEVi0ADGYvfAwCU4AMANEADGYth//+QIZgBkdoDAJSgAwA0QAMZi2H//5AhXACR1QMAlGADADRAAxmLYf//kCG0AZHQAwCUIAMANGgGQPkIBwC1QAMZix8gA9XhlPUwyQMAlAADADRAAxmLQf//8CFoPZHEAwCUwAUANRsAAJB78z+REgAAFBsAAJB7wzaRDwAAFBsAAJB7sziRDAAAFBsAAJB7kzqRCQAAFOgDQPkbAACQe1M8kQj934iIAAA14///FxsAAJB7Iz6RiENf+OkTQPkTAQmLrwMAlNTCIMsZfECTYgCAUnoCFIrhAxmq4AMaqqwDAJTAAQA16AtA+Xv+n8gIARSKXwMI6yMBAFToB0D5CAEUil8DCOuiAABU4AMaquEDGaoiAIBSngMAlBgHAPGcYwCRgfT/VOofQLnoAx8qKQCAUvSjAJHK8Qc39E9UqSAAgFL2V1Op+F9SqfpnUan8b1Cp/XtPqf9DBZHAA1/W/Xu8qfcLAPmIAACw/QMAkfZXAqn1AwGq9gMAqvRPA6ngAx8q8wMDqgg1R/n0AwKqCIEBkQH938gM9f+X9wMAquADFqrhAxWq4gMUquMDE6okAwCU8wMAKkAAgFLhAxeqAvX/l+ADEyr0T0Op9ldCqfcLQPn9e8SowANf1v17van2VwGp/QMAkfUDAKr0TwKp8wMCqvQDAaqKAACUiAAAsCAAgFIINUf5CYEBkQhhAZEp/d/ICP3fyCEBKIrr9P+X9gMAquADFarhAxSq4gMTqlwDAJRAAIBS4QMWquP0/5f0T0KpAACAEvZXQan9e8OowANf1v17van1CwD5/QMAkfRPAqnzAwGq9AMAqm0AAJSIAACwIACAUgg1R/kJgQGRCGEBkSn938gI/d/IIQEois70/5f1AwCq4AMUquEDE6oIAwCUQACAUuEDFarH9P+X9E9CqQAAgBL1C0D5/XvDqMADX9b9e7up+QsA+R/QBvH5AwGq+F8CqfcDAKr4AwKq9lcDqfUDBKr2AwOq9E8EqfMDBqr0AwWq/QMAkUEAAFRIAACU4AMXquIDGKrjAxaq5AMVquUDFKrmAxOq9E9EqeEDGar2V0Op+QtA+fhfQqn9e8WomwIAFP9DBtH8Xxap9wMAqugDAJHgAwOq/XsVqf1DBZH2Vxep9QMCqvYDAar0Txip8wMFqvQDBKpeAACUyAQA0OMDAJHgAxeqCC1F+eEDFqriAxWq5AMUquUDE6oAAT/W9E9YqfZXV6n8X1ap/XtVqf9DBpHAA1/W/0MG0fxfFqn3AwCq6AMAkeADA6r9exWp/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEqkEAAJTIBACw4wMAkeADF6oIMUX54QMWquIDFarkAxSq5QMTqgABP9b0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/AwbR/XsTqYgAAJD9wwSR/GcUqfhfFan2Vxap9E8XqQg1R/kWwQCRyP7fiOgDADTzAx+q92MCkR8gA9X0hfUQOACAUln///A5IwaR4CIAkeEDHyoCEoBSDgIAlOADEyrhAxSq4gMfqvhPAPnJAgCUNXtzuOFjApHiAwCR4AMVKhwCAJThAwCR4AMVKuIDH6oYAgCUyP7fiIgAADR/CgDxcwYAkUP9/1T0T1ep9ldWqfhfVan8Z1Sp/XtTqf8DBpHAA1/W/4MC0fNLAPnzAwiq/XsIqf0DApHAAAC04QMAquADE6oCKoBSKgIAlAMAABTgAxOqqwIAlKFzAJHgAxOqrAIAlKg7QHkoAxg3AOQAb+ADHyrhAx+q4AMAreADAa3gAwKt4AMDrSD0/5eIAACQ4QMAkQg1R/kJgQGRCGEBkSn938gI/d/ICAEpqggBAIrgAxOq6AMA+ZoCAJSoO0B54AMTqgEBHTKaAgCU/XtIqfNLQPn/gwKRwANf1v17van1CwD51QQAsP0DAJH0TwKpszZF+X8CAOuhAABU9E9CqfULQPn9e8OowANf1vQDAKpD8P+XtDYF+U3w/5eIAACQCQAAkCnRCZEITUf5FAGAUgn9n8ifIgBx4AMTquEHnxpNAACUgAAANrYAAJSUBgBxIf//VPRPQqn1C0D5/XvDqAEBABT9e76p9E8BqfMDAKpAFoBS/QMAkdoBAJT0AwCq6O//l8gEALAI4SmRCAFA+SgFALQJCYC5nwIJ64H//1QJiQCRKf3fCGkEADbJBACwCylBqSk1RfkOhUA57AMrqisBK4pNAQmKbgAANu4DH6oDAAAUbgJA+c4BC4rNAQ2qLAEMqg0NAPmKAQqqbQJA+asBC6pqAQqKagIA+QqJAJEJCQD5CI0AkV/9nwgJ/V8IH/0KCMr//zXpAAA2yAQAsAjBKZEJ/V+IKQUAUQn9Coiq//810O//l8gEALAIwSmRCP3fiIgAADT0T0Gp/XvCqMADX9b0T0GpwQQAsCHAKZFADIBSIhCAUiMAgFL9e8KonAEAFP/DAdHgBwD5HyAD1UBr9RD9ewGp/UMAkfxvAqn6ZwOp+F8EqfZXBan2AwEq9E8GqScCAJTzAwCqQBaAUowBAJQzCgC09QMAquADE6okAgCU9AMfKiAJALTZAgAS2gQAsFrjKZE7AIBS3AQAsJzDKZEATACRHgIAlPgDACr3AxqqFn9Ak/cCQPl3AQC06ApAuR8BGGuB//9UuAYANL8CFutgBgBU6IJAOSgGADe/7/+XEgAAFNgFADS/AhbrgAUAVCAAgFIBBYBSOQEAlAAFALT3AwCqte//l8kEALD4CgC5KD1F+f8iALnoAgD56AdA+Tc9BfnofgGp+4IAOeiKAJH5hgA5Cf3fCGkAADaz7/+XFgAAFPSOAJEb/Z8Im/6fCIj/X4gIBQARiP8JiKn//zWq7/+X4AMWqlr0/5dgAQA36IoAkR/9nwiI/l8In/4JCMn//zWoAAA2iP9fiAgFAFGI/wmIqf//NTQAgFLgAxOq2wEAlOD3/7XgAxOq4AEAlAIAABT0Ax8qgAIAEvRPRqn2V0Wp+F9EqfpnQ6n8b0Kp/XtBqf/DAZHAA1/W/0MC0R8gA9WIYPUQ/XsEqQABwD36ZwWp/QMBkfhfBqn2Vwep9E8IqeADgD2M8/+X0wQAsHPCKZF2/t+IdgcANBegD5FU///QlAY9kdgEALBV///QtaI8keQDAJFADIBS4QMTqgIQgFLjAxYqFQEAlIAFALRo/t+I3wIIayEFAFQZP0X5+QQAtDqPAJFI/98ISAQANnLz/5cfABfr6gIAVCMLQLngYwCRAQWAUuIDFKr/FwC5FwEAlAEAgVLgYwCRAQGgchcBAJSAAfg34VMAkYIAgFL2AwAqwgAAlOADFioIAQCU4FMAkeEDFaqCAIBSnAEAlCABADVI/18IX/8JCMn//zWoAAA2aP5fiAgFAFFo/gmIqf//NTkDQPl5+/+1dv7fiLb5/zX0T0ip9ldHqfhfRqn6Z0Wp/XtEqf9DApHAA1/WyAQAsAg9RfkoAwC0/Xu+qfRPAanUBACwlOIpkf0DAJHzAwiqaIJAOR8FAHFAAQBUIu//l2gCQPmIAgD5K+//l+ADE6qiAACUkwJA+dP+/7UFAAAUaAJA+fQDE6p/ggA5CP7/tfRPQan9e8KowANf1v17v6mIAACQCQAAkCnRCZEITUf54QMfKv0DAJEJ/Z/IyAQAsAA1Rfke//+XiP//l/17wajX//8X/4MF0f17Ean9QwSR/GcSqfhfE6n2VxSp9E8VqRMBALCUAACQaAJBuZQ2R/m/fz+piAD4N4iCAZEI/d/IAgAAFOgDH6qJIgGRikIBkSn938hK/d/IKAEIihgBKur4QwD5gAQAVJUAAJAWA4BSNwCAUrVGR/kIA8DaGRHA2iAHABEIVLabCBFAuWgAADXN6/+XAAEANugi2ZrpQ0D5KAEoiolCAJHoQwD5N/2fiJf+n4gIBwDRGAEY6uH9/1ToQ0D56AEAtOEDApHiAwCRo0MA0SARgFIEAYBSfwAAlOAA+LfgAwCRpez/l/hDQPlY/P+16AMfqgIAABToQ0D51AQAsIlCRfkfAQnrwAAAVGACQbnhAwKR4gMfKhsBAJToQ0D5iEIF+fRPVan2V1Sp+F9TqfxnUqn9e1Gp/4MFkcADX9b/gwLRAOQAb/17CKn9AwKR9E8JqeADAK3gAwGt4AMCreADA62r7v+XFAEAsPMDAKqIAkG56AD4NuEDAJEAAIASAgGgUgABAJSAAgG5QAH4N/QDHyrgAxOqqu7/l/Hy/5fgAxQq9E9Jqf17SKn/gwKRwANf1jQAAJQUAEC59v//FwAAAADwe7+pkAAAkBFqR/kQQjuRIAIf1h8gA9UfIAPVHyAD1ZAAAJARbkf5EGI7kSACH9aQAACQEXJH+RCCO5EgAh/WkAAAkBF2R/kQojuRIAIf1pAAAJARekf5EMI7kSACH9aQAACQEX5H+RDiO5EgAh/WkAAAkBGCR/kQAjyRIAIf1pAAAJARhkf5ECI8kSACH9aQAACQEYpH+RBCPJEgAh/WkAAAkBGOR/kQYjyRIAIf1pAAAJARkkf5EII8kSACH9aQAACQEZZH+RCiPJEgAh/WkAAAkBGaR/kQwjyRIAIf1pAAAJARnkf5EOI8kSACH9aQAACQEaJH+RACPZEgAh/WkAAAkBGmR/kQIj2RIAIf1pAAAJARqkf5EEI9kSACH9aQAACQEa5H+RBiPZEgAh/WkAAAkBGyR/kQgj2RIAIf1pAAAJARtkf5EKI9kSACH9aQAACQEbpH+RDCPZEgAh/WkAAAkBG+R/kQ4j2RIAIf1pAAAJARwkf5EAI+kSACH9aQAACQEcZH+RAiPpEgAh/WkAAAkBHKR/kQQj6RIAIf1pAAAJARzkf5EGI+kSACH9aQAACQEdJH+RCCPpEgAh/WkAAAkBHWR/kQoj6RIAIf1pAAAJAR2kf5EMI+kSACH9aQAACQEd5H+RDiPpEgAh/WkAAAkBHiR/kQAj+RIAIf1pAAAJAR5kf5ECI/kSACH9aQAACQEepH+RBCP5EgAh/WkAAAkBHuR/kQYj+RIAIf1pAAAJAR8kf5EII/kSACH9aQAACQEfZH+RCiP5EgAh/WkAAAkBH6R/kQwj+RIAIf1pAAAJAR/kf5EOI/kSACH9aQAACwEQJA+RACAJEgAh/WkAAAsBEGQPkQIgCRIAIf1pAAALARCkD5EEIAkSACH9aQAACwEQ5A+RBiAJEgAh/WkAAAsBESQPkQggCRIAIf1pAAALARFkD5EKIAkSACH9aQAACwERpA+RDCAJEgAh/WkAAAsBEeQPkQ4gCRIAIf1pAAALARIkD5EAIBkSACH9aQAACwESZA+RAiAZEgAh/WkAAAsBEqQPkQQgGRIAIf1pAAALARLkD5EGIBkSACH9aQAACwETJA+RCCAZEgAh/WkAAAsBE2QPkQogGRIAIf1pAAALAROkD5EMIBkSACH9aQAACwET5A+RDiAZEgAh/WkAAAsBFCQPkQAgKRIAIf1pAAALARRkD5ECICkSACH9aQAACwEUpA+RBCApEgAh/WkAAAsBFOQPkQYgKRIAIf1pAAALARUkD5EIICkSACH9aQAACwEVZA+RCiApEgAh/WAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAeAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAA8BcAAAAAAAAIAAAAAAAAALABAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAAEQAAAAAAAAAXAAAAAAAAAKAZAAAAAAAAAgAAAAAAAACIBQAAAAAAAAMAAAAAAAAAwH4CAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAAHARAAAAAAAACgAAAAAAAAB7BgAAAAAAAPX+/28AAAAAaAwAAAAAAAAEAAAAAAAAAPANAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAOB4AQAAAAAA4HgBAAAAAADgeAEAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZGF0YS5yZWwucm8ALmR5bmFtaWMALmdvdAAuZ290LnBsdAAucmVscm9fcGFkZGluZwAuZGF0YQAuYnNzAC5jb21tZW50AC5zaHN0cnRhYgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAABoCgAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAABoDAAAAAAAAGgMAAAAAAAAiAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAA8A0AAAAAAADwDQAAAAAAAIADAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAAHARAAAAAAAAcBEAAAAAAAB7BgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAADwFwAAAAAAAPAXAAAAAAAAsAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAAoBkAAAAAAACgGQAAAAAAAIgFAAAAAAAAAQAAAA0AAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAACgfAAAAAAAAKB8AAAAAAABsAgAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAACUIQEAAAAAAJQhAAAAAAAASFcAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAA4HgBAAAAAADgeAAAAAAAANADAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAAEAAAADAAAAAAAAALB8AgAAAAAAsHwAAAAAAACYAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAFUAAAAGAAAAAwAAAAAAAABIfQIAAAAAAEh9AAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABeAAAAAQAAAAMAAAAAAAAAWH4CAAAAAABYfgAAAAAAAGgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAYwAAAAEAAAADAAAAAAAAAMB+AgAAAAAAwH4AAAAAAADwAQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAGwAAAAIAAAAAwAAAAAAAACwgAIAAAAAALCAAAAAAAAAUA8AAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAB7AAAAAQAAAAMAAAAAAAAAsIADAAAAAACwgAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAgQAAAAgAAAADAAAAAAAAAAiBAwAAAAAABIEAAAAAAACAiQcAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAIYAAAABAAAAMAAAAAAAAAAAAAAAAAAAAASBAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACPAAAAAwAAAAAAAAAAAAAAAAAAAAAAAABHgQAAAAAAAJkAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA"]
};
}
// For ffi/trampoline/builds/linux-x64.ts in ffi/trampoline/load.ts.
function loadPart17() {
  return loadedParts[17] ??= {
// ffi/trampoline/builds/linux-x64.ts
linux_x64_default:["f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAABh1AAAAAAAAAAAAAEAAOAAIAEAAEwASAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMIQAAAAAAAAwhAAAAAAAAABAAAAAAAAABAAAABQAAAAwhAAAAAAAADDEAAAAAAAAMMQAAAAAAACRPAAAAAAAAJE8AAAAAAAAAEAAAAAAAAAEAAAAGAAAAMHAAAAAAAAAwkAAAAAAAADCQAAAAAAAAuAMAAAAAAADQDwAAAAAAAAAQAAAAAAAAAQAAAAYAAADocwAAAAAAAOijAAAAAAAA6KMAAAAAAABUAAAAAAAAAAiKBwAAAAAAABAAAAAAAAACAAAABgAAAMhwAAAAAAAAyJAAAAAAAADIkAAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAMHAAAAAAAAAwkAAAAAAAADCQAAAAAAAAuAMAAAAAAADQDwAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACwAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADmAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD1AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAmAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAvAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABVAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABxAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACKAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADGAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADZAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAALAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACpAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAB4BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB+BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACEBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACSBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACvBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC0BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAADjBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAmBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA6BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABwBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACABQAAEAAAAAAAAAAAAAAAAAAAAAAAAACHBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACTBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACcBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACjBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADCBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAkBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABNBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAAAAEgAIAKU7AAAAAAAAYgIAAAAAAAC2AgAAEgAIAEpSAAAAAAAAIgEAAAAAAADtAgAAEgAIAMlTAAAAAAAARQAAAAAAAAARAwAAEgAIAJ1UAAAAAAAAGgAAAAAAAAAiBAAAEgAIAG5gAAAAAAAAKQAAAAAAAABFAgAAEgAIAFRKAAAAAAAAbQAAAAAAAAC2AwAAEgAIACxbAAAAAAAAJQIAAAAAAAAzAAAAEgAIADIyAAAAAAAAUQAAAAAAAACRAAAAEgAIAMk0AAAAAAAAOQAAAAAAAAD6AAAAEgAIAAc+AAAAAAAAHQAAAAAAAACUAQAAEgAIABZDAAAAAAAA/QEAAAAAAAC/AQAAEgAIAGpFAAAAAAAATAEAAAAAAAAPBAAAEgAIAEpgAAAAAAAAJAAAAAAAAACZBAAAEgAIADtkAAAAAAAAygEAAAAAAAA1BgAAEgAIAIt6AAAAAAAAKwAAAAAAAAAtAQAAEgAIAOg/AAAAAAAAMAAAAAAAAAAlAwAAEgAIALdUAAAAAAAAKwAAAAAAAADpAwAAEgAIAENfAAAAAAAAkwAAAAAAAAABAAAAEgAIAAwxAAAAAAAASgAAAAAAAACqAAAAEgAIABo2AAAAAAAABQAAAAAAAAB/AwAAEgAIALdXAAAAAAAAGQAAAAAAAABABQAAEgAIAFVuAAAAAAAAxwAAAAAAAAA+AQAAEgAIAGRBAAAAAAAAfgAAAAAAAABMAQAAEgAIAOJBAAAAAAAAZQAAAAAAAAD7AQAAEgAIADJHAAAAAAAALQAAAAAAAAD8AwAAEgAIACBgAAAAAAAAKgAAAAAAAAD8BAAAEgAIACxnAAAAAAAAUgAAAAAAAABdAQAAEgAIAEhCAAAAAAAAzgAAAAAAAAD+AgAAEgAIAEhUAAAAAAAAVQAAAAAAAABrAwAAEgAIAM1WAAAAAAAAhAAAAAAAAACWAwAAEgAIANBXAAAAAAAAPQAAAAAAAABPBAAAEgAIABxhAAAAAAAARAAAAAAAAAA6AwAAEgAIAFFVAAAAAAAAYQAAAAAAAADbAwAAEQAPAPCjAAAAAAAAQAAAAAAAAABaBQAAEgAIAGBvAAAAAAAAVgAAAAAAAABiBAAAEgAIAEBiAAAAAAAAOwEAAAAAAADNBAAAEgAIAGpmAAAAAAAANwAAAAAAAABmAAAAEQAQAAirAAAAAAAAoBAGAAAAAAA0AgAAEgAIAERIAAAAAAAADwIAAAAAAACZAgAAEgAIAPtRAAAAAAAATwAAAAAAAAC4AAAAEgAIAIs2AAAAAAAAFAEAAAAAAAARAgAAEgAIAF9HAAAAAAAA4wAAAAAAAABRAwAAEgAIALJVAAAAAAAAIQAAAAAAAAA7BAAAEgAIAJdgAAAAAAAAhQAAAAAAAADrBAAAEgAIAA9nAAAAAAAAGgAAAAAAAABMAAAAEgAIAIMyAAAAAAAAlgAAAAAAAAB4AQAAEgAIABx2AAAAAAAAaQAAAAAAAABcAgAAEgAIAB9LAAAAAAAAqQEAAAAAAADJAwAAEgAIAKFeAAAAAAAAXQAAAAAAAABWBgAAEgAIAOl7AAAAAAAAggAAAAAAAAAMAAAAPQAAABAAAAAaAAAAQ0hAAJQABAIAAAAACAEAAAAEAAAAAIAABQAABABAClwiAIAAAAAIAAAgARASAAAEQAAAAQAAAAAAUAQAAARAQAAAAAAUACCAQBSAOAAIhAAEEQAgAEAACAEAAAAAAAEAgUgKEEJEAIkAEAIAIAIKAAQCAAAAQAAAJAoQAAUgIEA9AAAAQgAAAEQAAABMAAAATwAAAFMAAABYAAAAXQAAAGAAAABiAAAAZQAAAGoAAABo1A6NiKasMDiPm+0cTy0uATxPyOwXbBcRY1z80smSMErO2WyGtapg2nRjx3o9KZOCY0YkrpeTuPel9fkWWVzMPiJpkmsukDPUo7gn4L9iiFz1q4clSLEZNLZjiPQ/EAtcosjJOEibOSGrmgH+x+Yuwvjb7O70P/H6pGMDLwdRHLpC6gkKoFqIdy7rXcCChsJRwbU3UKfSlHDz4KQFOb0HDsPpmepxmzmu0uZ0Ru6Icxfgjjm2/NkoJshwBfKMtfhyM5EwE6cgq28AAABvAAAAYwAAACsAAAAAAAAAAAAAAFAAAABMAAAAWQAAAAAAAABfAAAAPwAAAAAAAAAJAAAAYAAAACYAAAAAAAAAOgAAAGoAAAApAAAAAAAAAF0AAABrAAAAFwAAAFMAAAAAAAAARAAAAAAAAAAAAAAAAAAAAAAAAABaAAAAWAAAAAYAAAAAAAAAYgAAAEgAAAAAAAAAMgAAAFsAAAAuAAAAbgAAAAAAAABCAAAAAAAAAGEAAABoAAAAAAAAAA4AAABNAAAANgAAAB4AAAAAAAAARwAAAGQAAAAAAAAAAAAAAAAAAABWAAAAIgAAACQAAAAwAAAAAAAAAAAAAAAAAAAAXAAAAAwAAABnAAAADwAAAF4AAAAAAAAAAQAAAEEAAAAAAAAASwAAADEAAAA7AAAAAAAAABkAAABUAAAAAAAAAAAAAABXAAAAAAAAAAAAAAAAAAAASgAAAAAAAAAnAAAAAAAAAAAAAABpAAAAZQAAAAAAAAAAAAAAUQAAACAAAAAWAAAATwAAAAAAAAA+AAAAAAAAAAQAAAAAAAAAAAAAADMAAAA0AAAALQAAAG0AAABOAAAALwAAAGwAAABJAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAwAAAAAAAAAAAAAAGwAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAHAAAAAAAAAAHAAAAAAAAAAsAAAAYAAAAAAAAAAAAAAAAAAAALAAAAAgAAAAAAAAAAAAAACEAAAAAAAAAAAAAAB0AAAAAAAAAJQAAAB8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADwAAAAAAAAAEgAAAEMAAABFAAAAPQAAAAAAAAAjAAAAAAAAAAAAAAAoAAAAOAAAADkAAAAAAAAAAAAAADcAAAAAAAAAAAAAAAAAAAAqAAAAGgAAAAAAAAAAAAAAFQAAAEYAAABVAAAAAAAAAAAAAAAAAAAAEAAAAA0AAABSAAAANQAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAQAAAABMAAABmAAAAAAAAAAAAAAARAAAAAHNpZ3dpcmUyX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTJfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUyX3JlbW92ZV9mbGFnAGZyZWUAc2lnd2lyZTJfc3RhdGUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUyX3NlbmRfYmFjawB3cml0ZQBzaWd3aXJlMl9yaW5nAHNpZ3dpcmUyX2hhbmRsZXIAX19lcnJub19sb2NhdGlvbgBtbWFwAHNpZ3dpcmUyX3dhdGNoX2xpYnV2AGRsc3ltAHNpZ3dpcmUyX2tlZXBfbGlidXZfYWxpdmUAcHRocmVhZF9zZWxmAHNjaGVkX3lpZWxkAHNpZ3dpcmUyX2JhcnJpZXIAc2lnd2lyZTJfdGFrZQBzaWd3aXJlMl9wZW5kaW5nAHNpZ3dpcmUyX2JlZ2luX3F1aWNrX3N0YXJ0AHNpZ3dpcmUyX21hc2tfb3RoZXJfdGhyZWFkcwBzaWd3aXJlMl9maW5pc2hfcXVpY2tfc3RhcnQAc3lzY2FsbABtZW1jcHkAc2lnd2lyZTJfc3RhcnRfcmVsYXkAc2NoZWRfZ2V0YWZmaW5pdHkAcHRocmVhZF9kZXRhY2gAY2xvc2UAc2lnd2lyZTJfcmVzdW1lX3JlbGF5AHNpZ3dpcmUyX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTJfcmVsZWFzZQBzaWd3aXJlMl9pbmplY3QAZ2V0dWlkAHNpZ3dpcmUyX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlMl93YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUyX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlMl9zY3JhdGNoAHNpZ3dpcmUyX2RpZQBfZXhpdABzaWd3aXJlMl9wbGFuX2dyYWNlAHNpZ3dpcmUyX3N0YXJ0X2dyYWNlAHNpZ3dpcmUyX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTJfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlMl9iZWdpbl9leGl0AHNpZ3dpcmUyX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTJfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlMl9zaWdhY3Rpb24Ac2lnd2lyZTJfYWRkX2NvcHkAc2lnd2lyZTJfY29weQBzaWd3aXJlMl9maW5kX2NvcHkAc2lnd2lyZTJfbG9ja19nYXRlAHNpZ3dpcmUyX29wZW5fZ2F0ZQBzaWd3aXJlMl90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZTJfY2xvc2VfZ2F0ZQBzaWd3aXJlMl9tYWtlX2dhdGUAc2lnd2lyZTJfZm9ya19jb21tYW5kAHByY3RsAGZjbnRsAGVudmlyb24AY2hkaXIAZXhlY3ZwAHNpZ3dpcmUyX2Zvcmtfd2l0bmVzcwBkdXAyAHNpZ3BlbmRpbmcAZ2V0ZHRhYmxlc2l6ZQBzaWd3aXJlMl93YXRjaF9wYXJlbnQAZ2V0cHBpZABzaWd3aXJlMl9jb2xsZWN0AHNpZ3dpcmUyX3JlbWVtYmVyX3N0ZGlvAHRjZ2V0cGdycABnZXRwZ3JwAHRjc2V0YXR0cgB0Y2dldGF0dHIAaW9jdGwAc2lnd2lyZTJfZW11bGF0ZV9zaWduYWxmZABzaWd3aXJlMl93cmFwX2ltcG9ydHMAZGxfaXRlcmF0ZV9waGRyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABleGVjdmUAc2V0aXRpbWVyAHBvc2l4X3NwYXduYXR0cl9pbml0AHBvc2l4X3NwYXduYXR0cl9nZXRmbGFncwBwb3NpeF9zcGF3bmF0dHJfc2V0c2lnbWFzawBwb3NpeF9zcGF3bmF0dHJfc2V0ZmxhZ3MAb3BlbmRpcgByZWFkZGlyAGF0b2kAY2xvc2VkaXIAc3RybmNtcABzaWd3aXJlMl9hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlMl9yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAAAAwkAAAAAAAAAgAAAAAAAAAizYAAAAAAADYkQAAAAAAAAgAAAAAAAAACKsAAAAAAADgkQAAAAAAAAgAAAAAAAAAizYAAAAAAADokQAAAAAAAAgAAAAAAAAAYKQAAAAAAAAIpAAAAAAAAAgAAAAAAAAACKsAAAAAAAAQpAAAAAAAAAgAAAAAAAAAizYAAAAAAAAYpAAAAAAAAAgAAAAAAAAAVE8AAAAAAAAgpAAAAAAAAAgAAAAAAAAA8O4GAAAAAADwkQAAAAAAAAYAAAAhAAAAAAAAAAAAAAAQkgAAAAAAAAcAAAABAAAAAAAAAAAAAAAYkgAAAAAAAAcAAAACAAAAAAAAAAAAAAAgkgAAAAAAAAcAAAADAAAAAAAAAAAAAAAokgAAAAAAAAcAAAAEAAAAAAAAAAAAAAAwkgAAAAAAAAcAAAAFAAAAAAAAAAAAAAA4kgAAAAAAAAcAAAAGAAAAAAAAAAAAAABAkgAAAAAAAAcAAAAHAAAAAAAAAAAAAABIkgAAAAAAAAcAAAAIAAAAAAAAAAAAAABQkgAAAAAAAAcAAAAJAAAAAAAAAAAAAABYkgAAAAAAAAcAAAAKAAAAAAAAAAAAAABgkgAAAAAAAAcAAAALAAAAAAAAAAAAAABokgAAAAAAAAcAAAAMAAAAAAAAAAAAAABwkgAAAAAAAAcAAAANAAAAAAAAAAAAAAB4kgAAAAAAAAcAAAAOAAAAAAAAAAAAAACAkgAAAAAAAAcAAAAPAAAAAAAAAAAAAACIkgAAAAAAAAcAAAAQAAAAAAAAAAAAAACQkgAAAAAAAAcAAAARAAAAAAAAAAAAAACYkgAAAAAAAAcAAAASAAAAAAAAAAAAAACgkgAAAAAAAAcAAAATAAAAAAAAAAAAAACokgAAAAAAAAcAAAAUAAAAAAAAAAAAAACwkgAAAAAAAAcAAAAVAAAAAAAAAAAAAAC4kgAAAAAAAAcAAAAWAAAAAAAAAAAAAADAkgAAAAAAAAcAAAAXAAAAAAAAAAAAAADIkgAAAAAAAAcAAAAYAAAAAAAAAAAAAADQkgAAAAAAAAcAAAAZAAAAAAAAAAAAAADYkgAAAAAAAAcAAAAaAAAAAAAAAAAAAADgkgAAAAAAAAcAAAAbAAAAAAAAAAAAAADokgAAAAAAAAcAAAAcAAAAAAAAAAAAAADwkgAAAAAAAAcAAAAdAAAAAAAAAAAAAAD4kgAAAAAAAAcAAAAeAAAAAAAAAAAAAAAAkwAAAAAAAAcAAAAfAAAAAAAAAAAAAAAIkwAAAAAAAAcAAAAgAAAAAAAAAAAAAAAQkwAAAAAAAAcAAAAiAAAAAAAAAAAAAAAYkwAAAAAAAAcAAAAjAAAAAAAAAAAAAAAgkwAAAAAAAAcAAAAkAAAAAAAAAAAAAAAokwAAAAAAAAcAAAAlAAAAAAAAAAAAAAAwkwAAAAAAAAcAAAAmAAAAAAAAAAAAAAA4kwAAAAAAAAcAAAAnAAAAAAAAAAAAAABAkwAAAAAAAAcAAAAoAAAAAAAAAAAAAABIkwAAAAAAAAcAAAApAAAAAAAAAAAAAABQkwAAAAAAAAcAAAAqAAAAAAAAAAAAAABYkwAAAAAAAAcAAAArAAAAAAAAAAAAAABgkwAAAAAAAAcAAAAsAAAAAAAAAAAAAABokwAAAAAAAAcAAAAtAAAAAAAAAAAAAABwkwAAAAAAAAcAAAAuAAAAAAAAAAAAAAB4kwAAAAAAAAcAAAAvAAAAAAAAAAAAAACAkwAAAAAAAAcAAAAwAAAAAAAAAAAAAACIkwAAAAAAAAcAAAAxAAAAAAAAAAAAAACQkwAAAAAAAAcAAAAyAAAAAAAAAAAAAACYkwAAAAAAAAcAAAAzAAAAAAAAAAAAAACgkwAAAAAAAAcAAAA0AAAAAAAAAAAAAACokwAAAAAAAAcAAAA1AAAAAAAAAAAAAACwkwAAAAAAAAcAAAA2AAAAAAAAAAAAAAC4kwAAAAAAAAcAAAA3AAAAAAAAAAAAAADAkwAAAAAAAAcAAAA4AAAAAAAAAAAAAADIkwAAAAAAAAcAAAA5AAAAAAAAAAAAAADQkwAAAAAAAAcAAAA6AAAAAAAAAAAAAADYkwAAAAAAAAcAAAA7AAAAAAAAAAAAAADgkwAAAAAAAAcAAAA8AAAAAAAAAAAAAABpb3UtAHNpZ3dpcmUAcG9zaXhfc3Bhd24AL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0AAHBvc2l4X3NwYXducABuYXBpX2NvZXJjZV90b19ib29sACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAGV4ZWN2cAB1dl9yZWYAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAAAAAAAAAAAAAAAAAAAADw8PDw8PDw8PDw8PDw8PDwAAAAAAAAAAQEIPAAAAAABVVVVVVVVVVVVVVVVVVVVVMzMzMzMzMzMzMzMzMzMzMwAAAAAAAAAAAAAAAAAAAAAHAAAACAAAABcAAAACAAAAZ3JvdXAtd2l0bmVzcwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgAAABoAAAAbAAAAVUFWU0iD7BBMjTXNcgAAQYsGvf////+FwHkkifNIY9dIjTUjAAAASI18JAjoER0AAInFhcB1A0GHHuirHQAAiehIg8QQW0FeXcNVQVdBVkFVQVRTSIHsWAIAAEmJ/kiNXCRARTHkuhgCAABIid8x9uj/SgAARIkzZsdDBAEATI10JFBIjS2icgAASYnnZkWF5HQRi3wkQLpAAAAATIn+6OBKAADo/w0AAEmJxOj7SAAA6AE6AACLRQCJRCRIx0QkTAEAAABMiffoIjwAAEyNaAJMiefo6w0AAOjuAwAA6HomAABIid9Mie6JwuikSgAARA+3ZCRG65VIiwU1cgAASIXAdCGNT/+6AQAAAEjT4kiFUBB0CEiLSAiJ/ocxSIsASIXAderDQVdBVlNJifZJif+/AQAAAL4YAAAA6GRKAABIicNIhcB0JuhbDQAASIsN4HEAAEiJC0yJewhMiXMQSIkdznEAAEiJx+hWDQAASInYW0FeQV/DQVdBVlNJif7oJA0AAEiLDalxAABIhcl0cEyNPZ1xAAAx20yJ+kmJz02F9kAPlcZMOfFAD5XHSIsJQIT+dRNIiQpJiR9IiwpMiftIhcl11usUSIXJdcxIicfo7wwAAEiF23UN6x5Iicfo4AwAAEyJ+0yLM0iJ3+jCSQAATInzTYX2de1bQV5BX8NIicdbQV5BX+m3DAAAzMzMiweD+Bt1HIN/CPp1LkiNBdh3AABIi4AwBgAASIP4Ag+TwMP+yA+2wLnYBABASA+jwXMIg38IAA+fwMMxwMNBV0FWQVRTUEhjH0iNBFtIjQ2YdwAASIuUwagDAABIg/oCclxJifZJif9MjSTBSYHEqAMAAEmLRCQQhcB5B4nf6GQZAABJi7YoAQAASYtEJAiNS/9ID6vOSAnGvwIAAADoCRkAAEyJ54neTIn6TInxSIPECFtBXEFeQV/pXhkAAInf6CIZAACJ30iDxAhbQVxBXkFf6d1IAABBVlNIgewYAQAASIn7SI0FAXcAAIuApAMAAIoP/sm6AQAAAEjT4oXCdA2BewiAAAAAD4SUAAAASLhkZXRjZWpuaUg5QygPhIAAAABAD7b2SInf6AIZAACEwHVwDxADDxBLEA8QUyAPKVQkIA8pTCQQDykEJA9XwA8pRCQwDylEJEAPKUQkUA8pRCRgDylEJHCLO0yNtCSAAAAAMfZMifLoSUgAAEmLBkiD+AF3EOhLSAAAizOJx+hSSAAA6w6LO0iNFReaBgBIieb/0EiBxBgBAABbQV7DQVZTUEiJ+zH/SMfG/////+jqFwAASYnGSInfvgEAAADoBf///78CAAAATIn2SIPECFtBXunGFwAAVUFXQVZBVFNIgeygAAAASYn2iftMjSXrdQAAQYtsJBhMjXwkCDH2TIn66K9HAABNOTd1XEmLRCRISYtMJFBICcGNQ/8PtsBID6PBckNBi0QkGDnFdTpIY8NIjQRASYuMxKgDAABIjXQkCEiJDkmLjMSwAwAASIlOCEmLhMS4AwAAiYaIAAAAid8x0uhORwAASIHEoAAAAFtBXEFeQV9dw8zMSI0FXXUAAItICItQDCnRgfkAEAAAchpIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PAwzHAw1BIjQUodQAAiwiFyXQMuQEAAACHSASFyXQEMcDrIot4HIP//nUH6JUFAADrEUiNNXXo//+6AQAAAOj6RgAAsAFZw+m5////U0iJ8UiJ+0hjN0iNBdh0AABIi5CAAAAAjX7/QA+2/0gPo/pzRUi6ZGV0Y2VqbmlIOVModDVIuiFlcml3Z2lzSIlTYPD/hLCgAgAASI0UdkiNPNBIgcfACQAASIna6LcWAABIx0NgAAAAAFvDSLghZXJpd2dpc0g5RmAPhP8AAABVQVdBVkFVQVRTUEmJ10mJ9on96GlGAABIicNEiyBMiffoV/z//4TAdBBMifdMif7ohvz//+m0AAAATIn3TIn+6FsIAACEwA+EoQAAAEmNtygBAABMiffopAAAAEGJxegwCAAA6ND+//+JwkGD/QJ0Q0WF7XVvSI0F7HMAAEiLgIAAAABA/s1AD7bNSA+jyHNUMf8x9onV6I0VAACJ6kgPuuAgc0BMifdMif7o0P7//4nq6zEx/zH2QYnX6GkVAABEifpID7rgIHMbSI01G////4nv6Iv9//9Mifcx9uhy/P//RIn6hNJ0BeiHDQAARIkjSIPECFtBXEFdQV5BX13DQVdBVkFVQVRTSInzSYn+RIs/QY1P/0G9AQAAAEnT5UyNJUNzAABJi0QkUA+2yUgPo8hzGkyJ90iJ3ug6CAAAuAEAAABbQVxBXUFeQV/DSYtEJEhMheh0M0mLRCRgTIXodAzoEhcAAITAdQNMCStBg/8gfEhJi0QkaEyF6HQUTIn3SIne6O4IAADrtLgCAAAA67JBi0QkCEGLTCQMKcg9ABAAAHIXQ4uEvJgAAABDi4y8nAEAACnIg/ggc8JMiffoBwAAADHA6Xn///9VQVdBVlNQSIn7iy+J7+hWHQAATI01hHIAAEGLRghBi04MKchMY/09ABAAAHIXQ4uEvpgAAABDi4y+nAEAACnIg/gfd0RBi0YIJf8fAABIjQRAweAEDxADDxBLEA8QUyBBDxGUBsAQAABBDxGMBrAQAABBDxGEBqAQAADwQ/+EvpgAAADwQf9GCLgBAAAAQYcGie/oAvn//0GLfiCF/3hPg/0NdQmAPTJrAAAAdUFIjXQkB0SIProBAAAA6OZDAABIhcB4CcYFEmsAAADrIejjQwAAiwCD+CAPlAX/agAAhcB0DEGHRiS4AQAAAEGHBooL/slBvwEAAABJ0+dJi4aQAAAAD7bJSA+jyHNPQYtGPIXAdUcPEAMPEEsQDxBTIEEPEZYQEAAAQQ8RjgAQAABBDxGG8A8AALgBAAAAQYdGPEmNvtgPAABIjQ0YlQYAvgIAAABIidrocxMAAEiNBQS1BgBIiwhIhcl0JYtJEIXJdBZJi054SYuWkAAAAEj30kghykyF+nUISIs46GMXAABIg8QIW0FeQV9dw0jHBgAAAACLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwjDSIsHSIsISIkP/08Qw0iLBRVqAABIiQdIiT0LagAAw1NIiftIiwX/aQAASIXAdAVIiwjrVr4A4AAAMf+6AwAAALkiAAAAQbj/////RTHJ6LZCAABIg/j/D4SVAAAASIs1xWkAADHSSInHSInxSIn+SIkPSIPCyEiDxzhIgfoAIP//deZIKdBIg8DISIkNmGkAAA8QAw8QSxAPEFMgDxFQKA8RSBgPEUAISGMLSI0USUiNNYNpAABIjRTWSMcAAAAAAIt6EI13AYlyEEiJ1oX/dARIi3IISIkGSIlCCP/JuAEAAABI0+BIjQ30bwAA8EgJQWhbw0hjx0iNDEBIjRU3aQAAi0TKEIXAdENIjQzKSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNexoAABIiTJIiRXiaAAAg3kQAHUbQP7PSMfC/v///4n5SNPCSI0Nfm8AAPBIIVFohcAPlcDDzMzMSIs9SW8AAP8l224AAEFXQVZTSIPsEEiJ80mJ/kiLPS1vAABIhf90IP8V0m4AAEiLBSNvAABIhcBID0TDSIkdFW8AAOnxAQAASI01SeT//zH/6FJBAABIiQWDbgAASIXAD4TRAQAASI01o+L//zH/6DRBAABIiQVtbgAASIXAD4SzAQAASI01k+L//zH/6BZBAABIiQVXbgAASIXAD4SVAQAASI01BeP//zH/6PhAAABIiQVBbgAASIXAD4R3AQAASI01puL//zH/6NpAAABIiQUrbgAASIXAD4RZAQAASI01YuL//zH/6LxAAABIiQUVbgAASIXAD4Q7AQAASI01c+L//zH/6J5AAABIiQX/bQAASIXAD4QdAQAASI01b+L//zH/6IBAAABIiQXpbQAASIXAD4T/AAAASI01n+L//zH/6GJAAABIiQXTbQAASIXAD4ThAAAASI01SeP//zH/6ERAAABIiQW9bQAASIXAD4TDAAAASI01fOH//zH/6CZAAABIiQWnbQAASIXAD4SlAAAASI01HOL//zH/6AhAAABIiQWRbQAASIXAD4SHAAAASI01TuL//zH/6Oo/AABIiQV7bQAASIXAdG1IjTVc4f//Mf/o0D8AAEiJBWltAABIhcB0U0iNdCQITIn3/xUWbQAAhcB1Qb8BAAAA/xXvbAAAvwEAAABIicboCj8AAEmJx0iFwHQZSIt8JAhIjRVqAAAATIn+/xW1bAAAhcB0FEyJ/+jxPgAAMcBIg8QQW0FeQV/DTIk9Bm0AAEyJNQ9tAABIjTUVAQAATIn3MdL/Fa1sAABIiz3mbAAA6bn9//+F/0iNBYBsAABIjQ2BbAAASA9FyEiLPcZsAAD/IUiLPc1sAABIhf8PhMcAAABIg+woSI10JBj/FW1sAACFwA+FrAAAAEiLPaZsAABIjTX83///SI1MJAi6BwAAAP8VV2wAAIXAdXhIiz2EbAAASIt0JAhIjVQkIP8VRGwAAIXAdV1IixVxbAAASIXSdDJIiz1dbAAASI1MJBAx9v8VMGwAAIXAdTn/FT5sAABIiz0/bAAASIt0JBD/FRxsAADrH0iLPStsAABIi1QkCEiNDSdsAAAx9v8V72sAAIXAdBdIiz0MbAAASIt0JBj/FcFrAABIg8Qow0iLFf1rAADrj0jHBehrAAAAAAAAw8zMzFPoNj4AAEiJwzHA8EgPsR2AfAYAdAfoMT4AAOvsW8NIxwVqfAYAAAAAAMNBV0FWQVRTUEmJ90mJ/kyLJVR8BgDo9z0AAEiJw0k5xHQH6K7////rOkGKDv7JuAEAAABI0+BJCYcoAQAATIn3vgEAAADoww0AAITAdRVBgz4hdA/oWD0AAEGLNonH6F49AABJOdwPlcBIg8QIW0FcQV5BX8NTMf9Ix8b/////6AUNAABIicPoSf///0iJ2FvDSIn+SMcFynsGAAAAAAC/AgAAAOngDAAAUzH/SMfG/////+jRDAAASInD6BX///9IxwWeewYAAAAAAL8CAAAASIneW+mwDAAAQVdBVkFVQVRTSYn/SGMfjUv/QbwBAAAASdPkSYn2TI0ty2oAAEGLRSiFwHQ4SYtFWEyF4HQvSYsGTIXgdSdMCeBJiQYx9kGDfwj6QA+UxkyJ/+jdDAAAhMB0CltBXEFdQV5BX8NMif/oQQAAAEiNBFtIjQ3QYwAAgXzBEAAQAAByHEmLRXBMheB1E00JJuhtDgAAhMB0B0wJJfp6BgCJ31tBXEFdQV5BX+n1EAAAQVZTUEiJ+0xjN0mD/h9/LEuNBHZIjQ1/YwAAg3zBEAB1EujfKAAAQf7OQQ+2zkgPo8hzCEiDxAhbQV7DSInf6Dz5//9Ig8QIW0Fe6a0qAABBVlNQSInzSYn+6KH///9Big7+yUG+AQAAAEnT5kwJM+jdDQAAhMB0B0wJNWp6BgBIjQW7aQAAuQEAAACHSBC5AQAAAIcISIPECFtBXsNVQVdBVkFUU0mJ9kmJ/+g9/v//SInDTI0lh2kAAEmLfCRoTCH/6O4oAABNi2QkaE0h/HQuMe1FMf9Fhf91GE0PvPxB/8dEif9MifboZ/n//4TARA9E/UmNRCT/SSHEddnrA0Ux/+j1KQAASInf6Pr9//9EifhbQVxBXkFfXcNBVlNQ6Mn9//9IicPo2ScAAEmJxkiNBQtpAABIi0BoSIXAdC5IjRVTYgAAMfZID7zIvwEAAABI0+dIjQxJg3zKKABID0T+SQn+SI1I/0ghyHXbSInf6JT9//9MifBIg8QIW0Few8xVQVdBVkFVQVRTSIPsGIlUJAxJif5IiXQkEEkJ9nRzTI0tUnkGAEiNLZNoAABJD7zejXsBTGnnmAAAAE0B7EUx/zH2TIni6E06AACFwHVtSYsEJEiLTUhID6PZcwtIOwU0TwAAdCPrVEiD+AJyG4N8JAwAdEdIOwUcTwAAdD5B9oQkiwAAABB1M0mNRv9JIcZ1mzH/SItcJBBIid7o3wkAAEj30Egh2EiJBcqLBgBIid/oHjMAAEG/AQAAAESJ+EiDxBhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgezIAAAAidNIiXwkCEiF9g+E5QAAAEmJ90yNLX94BgBMjSXAZwAATQ+890GNbgGJ7zH2SI1UJDDogjkAAEiLRCQwSGn1mAAAAEqLDC5IOch0Q0iLVCQITA+j8nJDTAHuSIlMJBAPV8APEUQkGEiLRghIiUQkKEiD+QF3CYO+iAAAAAB0WYnvMdLoMTkAAEiLRCQw6wtIx0QkMAAAAAAxwEiNDG0AAAAASAHpSItUJDhJh5TMyAkAAIuUJLgAAABJh5TM0AkAAEmHhMzACQAASY1H/0khxw+FS////+sdvw0AAABBuAgAAACJ7kiNVCQQMckxwOhWOQAA65NIjTUNTAAASI18JDC6mAAAAOhOOQAAhdt0C8eEJLgAAAAEAAAQSMdEJDj/////TI09t2YAAE2LZ0hJ99RMI2QkCA+EhgAAAEyNLVZ3BgBMjXQkMEkPvMyNeQFIjQR/SGnXmAAAAEqLdCoISYe0x7ADAABCi7QqiAAAAEmHtMe4AwAASosUKkmHlMeoAwAAuAEAAABI0+BJi1d4SInWSA+zzkgPq8qF20gPRNZJh1d48EkJR0jwQf9HGEyJ9jHS6AE4AABJjUQk/0khxHWGSIs10IkGAL8BAAAA6M4HAAAx/+gbMQAASIHEyAAAAFtBXEFdQV5BX13DzEFWU1BMizWpiQYATYX2dD5JiwZIhcB0NkmLXhjoGzgAAEg5w3UoQYB+IAF1IeihCAAASInDSIHDIE4AAEGKRgioAXUK6IoIAABIOdh87kiDxAhbQV7DVVNIgeyIAAAAif2/AQAAAL4oAAAA6Cw3AABIhcAPhAUBAABIicOJaAzouDcAAEiJQxhmD+/ASIniZg9/QnBmD39CYGYPf0JQZg9/QkBmD39CMGYPf0IgZg9/QhBmD38CvoAAAAAx/+i6NwAAsQGFwA+FiAAAADHAZg9vBaba//9mD28Vrtr//2YPbx122v//Zg/vyWYP7/ZmD28kxGYPb+xmD3HVAWYP2+hmD/jlZg9v7GYP2+pmD3HUAmYP2+JmD/zlZg9v7GYPcdUEZg/87GYP2+tmD/buZg9w5ehmD/7MSIPAAkiD+BB1rWYPcMFVZg/+wWYPfsCD+AIPk8GISyBIjTVEAAAASInnSIna6NEHAACFwHQVicVIid/oNTYAAOiQNgAAiSgx2+sTSIs8JOgBNwAASInYSIcFH4gGAEiJ2EiBxIgAAABbXcNBVlNIg+xISIn7v7oAAAAxwOikNgAASIlDEIt7DEiJ5rpAAAAA6LA1AABIhcB0O0mJ5kiFwHkK6C42AACDOAR1MbABhkMISIsDSIXAdAL/0DHAhkMIi3sMukAAAABMifbodTUAAEiFwHXIi3sM6Ig2AAAxwEiDxEhbQV7DSIc3SI0FzGMAAItIBIXJdBuLSByFyXgUi3gcSI01Ldf//7oBAAAA6bI1AADDVUFXQVZBVUFUU0iD7EhIifsxwEiHB+iTBgAASYnGikMIqAEPhKIAAABMjT3O1///SYnkSItLEL5AAAAATInnTIn6McDoGDYAAEyJ574ACAgAMcDoGTYAAIXAeD2JxbpAAAAAicdMieboxDQAAEmJxYnv6No1AABJg/0EfBxJ/81CgHws/il0NkmNRf9Jg8X+SYP9AUmJxX/nQb0UAAAA6AoGAABMKfBMOeh/H+hQNQAAikMIqAEPhXf////rDUKAPCxTQb3QBwAAddSKQwgPtsCD4AFIg8RIW0FcQV1BXkFfXcPMzFVBV0FWQVVBVFNIgeyYAAAA6Fr3//9IiQQkSI0to2IAADHAh0UQSItFaEiLfVBI99dIIcfo/yEAAEiLTWhIhckPhFoBAABIiUwkCEwPvOFBvwEAAABEieFJ0+dFjWwkAU6NNG0AAAAATQHuQcHmA0wDNS5JAAAPV8APKYQkgAAAAA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIA8pRCQQSItFUEyF+HRbQYN+EAAPhNYAAACLRSiFwA+EywAAAEiLRVhMhfgPhL4AAAAx9kGD/B9AD5PGSYs+SIPHCOgiBAAAhMAPhKAAAABEie9IjXQkEOjc8f//hMAPhXP////phgAAAEiLRUhBg/wfchFMIfh0DESJ7+hB7P//hMB1W0SJ70iNdCQQ6Kfx//+EwHRaSItFSEyF+HQjSI1cJBBIid/o3O7//+ig9f//SInfSI01M4UGAOh97P//6xToivX//0iNfCQQvgEAAADoO+r//+hX9f//6fj+//+4AQAAAIdFELgBAAAAh0UASItMJAhIjUH/SCHBD4Wm/v//6NohAADoyjAAAEiNFbtxBgBIi01oSPfRSItFcEgJyEgjAkj30EiLCkghwUiJCkiLfVhIjRUbWgAAgzoAeAZIi1Vg6wIx0kgJ10gLDCRICcdIIc/olPX//+iX6///SIHEmAAAAFtBXEFdQV5BX13DzFNIgeyAAAAAD1fASInjDykDDylDcA8pQ2APKUNQDylDQA8pQzAPKUMgDylDEIk7x0MI+v///+hhMgAAiUMQ6EkzAACJQxRIuGRldGNlam5pSIlDKOgH9f//SInfSInG6AkAAABIgcSAAAAAW8NVQVdBVlNQSInzSYn+SYnnSccHAAAAAOjbLwAATIn3TIn+6Lfs//+JxehE9P//6OTq//+F7XUPSI010YMGAEyJ9+gY6///vwIAAABIid7otAEAAEiDxAhbQV5BX13DVUFXQVZBVUFUU0iB7KgAAABJif6NTv+7AQAAAEjT40Ux7UiJdCQQg/4BSQ9C3ehi9P//SIlEJAhMiXQkGEyJ9+jVAwAASYnHTI0lml8AAEmLRCRITYt0JFBJ99ZJIcZJi0wkSEmLRCRQCcgl2AQAQEiNDaJYAACDOQB4BU2LbCRgTSH1SQnFSSHdSYtEJGAxyU2F/w+UwY0sSXQtTYXtdShIjQ0JowYASIsJSIXJSQ9Ez0iF2EkPRM9Ii3k4SIt0JBDoHAQAAInFhe11UEiNBd2iBgBMOzh0ROhTMQAASDtEJBh0OEkh3nQzSYtEJHgxyUiF2A+UwY0ETQEAAADwQQlHCEGLRxCFwHQKSYtEJHhIhdh1CEyJ/+ggBQAAD1fADylEJCAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMEiLRCQQiUQkIMdEJCj6////6G0wAACJRCQw6FQxAACJRCQ0he11Fk2F7XQRSI18JCBIi3QkCOgZ/v//6wpIi3wkCOgc8///iehIgcSoAAAAW0FcQV1BXkFfXcNTSIHsAAEAAIn4SI2UJIAAAABIiTJIieO/DgAAAEG4CAAAAInGSInZMcDoeTAAAEiLA0iBxAABAABbw0FWU0iB7JgAAACJ+0mJ5rqYAAAATIn3MfboXy8AAInfTIn2MdLosy8AAEiBxJgAAABbQV7DSIsHSIP4AnIKifdIidZIicr/4MNVQVZTSIHsgAAAAIn1SIn7DxAHDxBPEA8QVyAPKVQkIA8pTCQQDykEJA9XwA8pRCQwDylEJEAPKUQkUA8pRCRgDylEJHC/ugAAADHA6NMvAABJicaF7XQd6EcvAACLC0mJ4L8pAQAAicZMifIxwOixLwAA6xSLE0iJ4b+BAAAATIn2McDomy8AAEiFwA+UwEiBxIAAAABbQV5dw1NIg+wQSInjvwEAAABIid7o9C8AAEhpAwDKmjtIA0MISIPEEFvDU0iD7BBIieO/AQAAAEiJ3ujOLwAASGkDAMqaO0gDQwhIuds0tteC3htDSPfpSInQSMHoP0jB+hJIAdBIg8QQW8NBV0FWQVVBVFNIgeyAAQAASInTSYn2SYn/TI2kJAABAABMiefoiS8AAEmLBCRMjaQkgAAAAEmJBCRJieW/DgAAAEG4CAAAAL4CAAAATIniTInpMcDoyS4AAE2LbQBMif8x9kyJ8kiJ2ehVLwAAicNNiSwkSI2UJIAAAABIieG/DgAAAEG4CAAAAL4CAAAAMcDojS4AAInYSIHEgAEAAFtBXEFdQV5BX8OLBexUAACFwHgXiz3iVAAASI01dM///7oBAAAA6fktAADDSIsFsZ8GAEiFwHQSU0iLWDDoIi4AAEg5ww+UwFvDMcDDSIsFmJ8GAEiFwHQMSDl4MHQISItAQOvvMcDDVUFXQVZTUEiJ00mJ9on96LgtAABEizhMifdIid7oye///4TAdFjo0S0AAEiLDVKfBgBIhcl0Jkg5QTB0BkiLSUDr74sBhcB0FItBBIXAdA2LQRSLURhIi0koiRSB6H3v//9IiwUjnwYASIXAdBBIiwUXnwYASI27KAEAAP/QSIsFD58GAEiFwHQRSIsFA58GAInvTIn2SIna/9DoLC0AAESJOEiDxAhbQV5BX13DVUFWU4n1SYn+6OAsAAAx27/qAAAAicZMifKJ6THA6EstAABIhcB0B+jxLAAAixiJ2FtBXl3DQVZTSIHsqAAAAEiJ+0iLBaSeBgBIhcB0D0iJ30iBxKgAAABbQV7/4A9XwA8pRCQgDylEJDAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEDHRCQgIQAAAMdEJCj/////SMdEJDhyaXdzSYnmvw0AAABBuAgAAAC+IQAAADHSTInxMcDopywAAEmLBkiNDTsDAABIOch0U0iHBSGeBgBIiQwkSItEJAhIx0QkGP////9Ig3wkEAB1DEiNDT8DAABIiUwkEEgNBAAAFEiJ4kiJQgi/DQAAAEG4CAAAAL4hAAAAMckxwOhFLAAA6MArAABMjUQkIL8pAQAAicZIidq5IQAAADHA6CUsAABIhcAPlMBIgcSoAAAAW0Few4sHhcB0GkFWU1BIifu4AQAAAIdHBIXAdAhIg8QIW0Few0yLczDoyisAAEk5xnUciwOFwHTki0MEhcB03YtDFItLGEiLUyiJDILrzkiLezjoiP7//4TAdcExwIdDBOu6QVZTUEiLHRKdBgBIhdt0KED+z0G+AQAAAIn5SdPmSItDIEyF8HQISInf6HL///9Ii1tASIXbdeZIg8QIW0Few0FWU1DosO3//0iNDf1YAAAx0odRFEiJw0yLNb6cBgBNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36Cf///9Ni3ZA699Iid9Ig8QIW0Fe6Ybt//9VQVdBVlNQif2/AQAAAL5IAAAA6E4qAABIhcAPhLsAAABIicPo3SoAAEmJxr+6AAAAMcDo7ioAAA9XwA8RAw8RQxAPEUMgTIlzMEiJQzhIx0NAAAAAAOgP7f//SYnGigVOnAYAhMB1PkiNPT+cBgBIjTWsAAAA6FsrAACFwA+UwA+UBSucBgBIjQ0wWAAAuv////+HUUC6/////4dRILr/////h1EcSIsN4ZsGAEiFyXQWSItTMEmJz0k5VzB0JU2Lf0BNhf918YTAdBVIiUtASIkdt5sGAEmJ3+sIRTH/6zNFMf+F7XQHTIk9l5sGAEyJ9+iP7P//STnfdApIid/ocikAAOsOiz2imwYATIn+6NIqAABMifhIg8QIW0FeQV9dw0FWU1BIiftMjTVemwYA6DXs//9MifFJixZMjXJASDnadfFIi1NASIkRSDkdNJsGAHULSMcFJ5sGAAAAAABIicfoH+z//0iLeyjoBikAAEiJ30iDxAhbQV7p9ygAAFVBVlNIifs5dxxzKIn1ifa/AQAAAOjNKAAASIXAdBtJicZIi3so6MwoAABMiXMoiWsc6wlMi3Mo6wNFMfZMifBbQV5dw0iJ0UiJ8on+g3oI/3UXSIF6GHJpd3N1DYn3SInWSInK6SH7//9IjT3GmgYA6fn4//9Ix8APAAAADwVTifsx/0jHxv/////ob/j//+ggEwAAid/onvj//41L/74BAAAASNPmvwEAAADoTvj//4nf6E8oAACFwHQO6GYoAACJx4ne6G0oAACD64CJ3+ijKQAASGPHSI0EQEiNPXWaBgCHNIeHVIcEh0yHCMNBVlNQifvo8ur//0mJxjH/g/sBGf8J3+gPAAAATIn3SIPECFtBXunu6v//QVdBVlNMjT0aVgAAQYtHNIXAfgVFMfbrTYn7QYtHNEUx9jn4dEDoAPn//0iHBSydBgAxwEGHRzgxwEiHBU2dBgAxwEiHBSSdBgAxwEiHBQOdBgBEhjU8nQYAQYdfNOix+f//QbYBRInwW0FeQV/DQVZTUEiLBdycBgBIiw3dnAYASI0VnlUAAItSNDHbhdIPTtNIjRRSSI01oZkGAIsUlkhj0kgBykg50EmJ1kwPTPBIhcBMD0Ty6G/4//9JKcZNhfZJD0/eidhIg8QIW0Few0iNBU9VAACLQCyFwHQQSIsNaZwGADHASIXJD5XAwzHAw0FWU1CJ+4P/DXU0SI0FI1UAAItALIXAdCboRhIAAITAdB1IiwU0nAYASIXAdQzoB/j//0iHBSOcBgDo5Pj//0yNNe9UAABJi4aIAAAAjUv/D7bJSA+jyHNq6EISAACJ3+iq/v//hMB1WkGLRjQxyYXAD0/ISI0ESUiNDc6YBgCLRIEEhcB0PEGLRjSD+wJ0BDnYdS/ooff//0iNDcWbBgBIixW+mwYASIXSSI0VvJsGAEgPRdFIiwpIKchIPckAAAB9CEiDxAhbQV7DSIsFk5sGAEiFwHUcQYdeOOha9///SIcFfpsGAEiDxAhbQV7pMPj//4nf6Hv9//9BVlNQhz1xmwYA6DH3//9IhwVtmwYASI0FHlQAAItINIXJdE9Iiw1AmwYASIsVQZsGAItANDHbhcAPTsNIjQRASI01DJgGAIsEhkiYSAHQSDnBSYnGTA9M8UiFyUwPRPDo2/b//0kpxk2F9kkPT96F23QISIPECFtBXsNIg8QIW0Fe6wBQ6Lb2//9IicExwPBID7ENC5sGAHVESI01MwMAAEiJ5zHS6Nb2//+FwHQvsAGGBfSaBgDrJeiC9v//SIsN3poGAEgpyEg9+QAAAH8YMf8x9roBAAAA6PUkAACKBceaBgCoAXTRWMNQhz2amgYA6Er2//9IhwWWmgYAWOkm9///U4A9kJoGAAB1MUiJ+MYFhJoGAAFIjT0iAAAAMfYx0kiJw+hZJgAASIXbdA9IidhIjT0HAAAAMfZb/+Bbw1CLBTSaBgCFwHU8SI0F6VIAAItILIXJdB9Iiw0DmgYASIXJdBOLSDSFyXUMSIsNEJoGAEiFyXQai0A0hcB0BljpLA8AAFjDiz3umQYA6On7//+/DQAAAOjf+///QVdBVkFVQVRTSIsF55kGAEiFwHQ2SIsd25kGAOiD9f//SCnDSIHD6AMAAEUx9kiF20wPT/NFhfYPhLgBAABEifBbQVxBXUFeQV/DTI09TVIAAEGLRyyFwHQkSIsFZpkGAEiFwHQYQYtHNIXAdRBIiwVymQYASIXAD4RFAQAAQYtfNIXbD4QuAQAASIsFPpkGAEiLDT+ZBgBBi1c0RTHthdJBD07VSI0UUkyNJQeWBgBBixSUSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLo1PT//0kpxk2F9k0PTvVFhfYPhVv////oAP7//0iLBeCYBgBIiw3hmAYAQYtXNIXSQQ9O1UiNFFJBixSUSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLogPT//0kpxkmBxvQBAABNhfZND0/uRYnuRYXtD4X9/v//SIsFn5gGAEiFwHQpTIstk5gGAOhL9P//SSnFSYHF0AcAAEUx9k2F7U0PT/VFhfYPhcj+//9Bi0c0RTH2OcMPhbn+//9Bi0c4hcAPhYUAAACF2w+OhgAAAEGLRzQxyYXAD0/ISI0ESUGLRIQIhcB1bonf6Cf6//9Bvv/////pe/7//0iLHf2XBgDo1fP//0gpw0iBw/oAAABFMfZIhdtMD0/zRYX2D4VS/v//vw0AAADo6fn//4sF45cGAIXAdQuLPemXBgDoHgAAAIs9zpcGAOjJ+f//QYt/OOjA+f//vwEAAADoAAAAAFOJ++jkDAAAid/onyMAAFNIiwWPlwYASIsNkJcGAEiNFVFQAACLcjRFMcCF9kEPTvBIjTR2TI0NUpQGAEGLNLFIY/ZIAc5IOfBIifFID0zISIXASIsFVJcGAA9F8SnGi0I0hcBED0/ASIn7S40EQEGLBIE58EiNBajE//9IjT3QxP//SA9P+OjDDQAAsAGGBVKXBgBIidhbw8xVQVdBVkFVQVRTSIHsOAEAAEmJzUmJ1EGJ9kmJ/0iNrCSgAAAAupgAAABIie8x9uggIQAA6E/k//9IicNEifcx9kiJ6uhrIQAAicWFwA+FiAEAAEiNBcsBAABJY+5IOYQkoAAAAHQlSGnFmAAAAEiNPd+WBgBIAcdIjbQkoAAAALqYAAAA6MohAADrIUmLRzhBjU7/D7bJSA+jyA+DZgEAAEmLRyBIiYQkoAAAAE2F7XQVSI20JKAAAAC6mAAAAEyJ7+iNIQAATYXkD4TLAAAATI1sJAi6mAAAAEyJ70yJ5uhvIQAASYtFAEk7RyAPhKwAAABBjU7/SMfA/v///0jTwPBJIUc4SGnFmAAAAEiNPUCWBgBIAcdIjXQkCLqYAAAA6C4hAABEiffofAMAAITAD4SUAAAAD1fADxFEJHgPEUQkaA8RRCRYDxFEJEgPEUQkOA8RRCQoDxFEJBgxwEiJhCSIAAAASImEJJQAAADHhCScAAAAAAAAAEiNBaUAAABIiUQkCEjHRCQQ/////8eEJJAAAAAEAAAQ6y8x7es8SI0FXrwGAEyJ+UiHDOhBjU7/uAEAAABI0+DwSQlHOEiNBWAAAABIiUQkCEiNdCQIRIn3MdLo2x8AAInF6BQgAABEizBIid/oueL//+gEIAAARIkwiehIgcQ4AQAAW0FcQV1BXkFfXcNIacWYAAAASI01P5UGAEgBxkiNvCSgAAAA6Vv+//9VQVdBVkFVQVRTSIHsmAAAAEiJ00mJ9kGJ/0yLJa67BgBNheR0S0GDfgj6dT5Ni2wkCOjIHwAASTnFdS9Big5Ji0QkOEmLVCQYSItSSEmLdCQY/sm/AQAAAEjT50iLTlBICdFIIcdIhc91CU2LJCTrsEUx5EyLLVS7BgBNhe10YEGNT/+9AQAAAEjT5THATYXkdBBNOeV0Kk2LbQBNhe117es5SYtNOEgh6UmLVRhIi1JISYt1GEiLdlBICdZIhfF01kSJ/0yJ9kiJ2kH/VSBNi20AsAFNhe11tOtiqAF1XkmJ5ESJ/zH2TIni6J8eAABIjQUJ////TWPvSTkEJHUnRIn/6H0BAACEwHUbSWnFmAAAAEiNNRWUBgBIAcZEif8x0uhoHgAASI0FsboGAEqLBOhEif9MifZIidr/UCBIgcSYAAAAW0FcQV1BXkFfXcNBV0FWU0iJ80mJ/ugD4f//SYnHSYtGMEiNDXnx//9IiQhIjQUfkAYASI0NLgAAAEiHCOh4HgAASYlGCEmJXhBIiwU5ugYASYkGTIc1L7oGAEyJ/1tBXkFf6dLg//9VQVdBVkFUU0yLPRO6BgBNhf90KEiJ00mJ9on9TI0lz0QAAE0553QMie9MifZIidpB/1coTYs/TYX/dedbQVxBXkFfXcNVQVdBVkFUU0mJ/uhh4P//SInDSIsFw7kGAEiFwHUp6OkdAABIjQ2CRAAASIlBCEjHQRAAAAAASIsFn7kGAEiJAUiHDZW5BgBMiz2OuQYATYX/dBNNi2cI6LAdAABJOcR0FU2LP+voiy1ouQYA/8WJLWC5BgDrCUmLRxBJiQYx7UiJ3+gF4P//iehbQVxBXkFfXcNIixVDuQYASIXSdDhA/s++AQAAAIn5SNPmSItCOEgh8EiLShhIi0lISIt6GEiLf1BICc9IhfgPlcB1CEiLEkiF0nXWwzHAw8zMzLkBAAAAugIAAAC4AQAAAPAPsRUBuwYAdA6LBfm6BgAxyYP4Ag+UwYnIwzHAhwXmugYAhcB0F4s94LoGAEiNNR6+//+6AQAAAOmjHAAAw4X/eBNTifvok+3//4nZSAHISP/AW+sKSLj/////////f0iHBaq6BgDDU0iD7BCJ+zHAhwWSugYAhcB0Hos9jLoGAEiNNcq9//+6AQAAAOhPHAAA6wXomBwAAIsFeroGAIXAdfGLPVhDAABIjXQkCLoIAAAA6KkbAACF23gP6B3t//+J2UgByEj/wOsKSLj/////////f0iHBTW6BgC4AQAAAIcFIroGAEiDxBBbw1OJ84M9CkMAAAB4DuiDHAAAid/ofBwAAOsMiT30QgAAiR36uQYASI0Fv0kAAEiNDRAAAABIh4jYDwAASI0FKwAAAFvDMcm4AQAAAPAPsQ3JuQYAdReLPcW5BgBIjTUDvf//ugEAAADpiBsAAMPw/wW4uQYAiwWiuQYAhcAPhJkAAABVQVdBVkFUU0iD7BAx7UiNHc68//9BvPoAAABMjXQkCEyLPXu5BgDoQ+z//0kpx38iuAEAAADwD7EtXLkGAHUTiz1YuQYAugEAAABIid7oHxsAAIsFOUIAAIlEJAjHRCQMAQAAAEmNR/9IPfkAAABFD0P8vgEAAABMifdEifrofxoAAIsFEbkGAIXAdZNIg8QQW0FcQV5BX13w/w0KuQYAw8xVQVdBVkFVQVRTSIPsKEyJw0mJzUmJ10mJ9EmJ/ugZAQAAhcB0D0iDxChbQVxBXUFeQV9dw74JAAAAvwEAAAAxwOjaGwAAizvoIxsAAIt7BOhLAQAAhcAPiNQAAAAx7Q9XwA8pBCQPKUQkEDHASQ+j7Q+SwEiJBCRI/8W/DQAAAEG4CAAAAInuSIniMckxwOicGgAASIP9QHXFMe2J774CAAAAMdIxwOiEGwAAie++AwAAADHA6HYbAAAl//f//4nvvgQAAACJwjHA6GEbAAD/xYP9A3XGTYXkdApIiwXOLgAATIkgTYX/dAxMif/oThsAAIXAdSC/AgAAADH26Ibp//9Jiz5MifboQxsAAOjOGQAAiwjrCejFGQAAMckrCEiJ5okOi3sEugQAAADonxkAAL9/AAAA6MUaAABBV0FWU78CAAAASMfG/////+g36f//SInDRTH/vzgAAAC+EQAAADHSMclFMcBFMckxwOi+GQAASYnGRYX2eQvoYRkAAEQrOEWJ/kWF9nQNvwIAAABIid7o8ej//0SJ8FtBXkFfw0FWU0iD7BiJ+0yNdCQQQYk+QcdGBAEAAAC+AQAAAEyJ97r/////6JUYAACFwH7qTI10JA+6AQAAAInfTIn26G0YAABIg/gBQQ+2Drj/////D0TBSIPEGFtBXsNVQVdBVkFVQVRTSIHsqAEAAEmJzkmJ14nzif3oIP///4XAdBJIgcSoAQAAW0FcQV1BXkFfXcNNhfZ0OTHJSI0FUbz//0iD+Q5AD5LGSI1RAUw58kAPksdAIPdAgP8BdQZAijQB6wIx9kGINA9IidFJOdZ10EiNNRq8//+/DwAAADHA6J4ZAACJ7zH26NUZAADoNQEAADH/6An///+FwA+IEwEAAEGJxEyNrCSwAAAATI20JCgBAABJiedIjWwkEEyJ9+iuGQAASIuUJCgBAABIiRQkSMdEJAgAAAAARYXkD4SxAAAAQf7MuAEAAABEieFI0+BBD7bMSA+jyg+DlQAAAA9XwEEPEUVgQQ8RRVBBDxFFQEEPEUUwQQ8RRSBBDxFFEEEPEUUAScdFcAAAAABIiYQkqAAAAA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCAPEUQkEL+AAAAAQbgIAAAASI20JKgAAABIjVQkIEiJ6THA6KkXAABIY0QkMEiJRCQIuhAAAAAx/0yJ/ugwFwAAMf/o+f3//0GJxIXAD4kI////id++CQAAAOgCFwAAMf/oOxgAAEFWU1C/tAEAAL4BAAAAuv////8xyTHA6E8XAABIhcB0POiVGAAAg/gCfDKJw4PD/rj+/wAAOcMPQ9j320G+AQAAAESJ9+hhFwAAQo0EM//ARInx/8FBic6D+AJ15UiDxAhbQV7DU0iD7BBIweYgifpICfJIjTUiAAAASI18JAjoxef//4nDhcB1CkiLfCQI6AcXAACJ2EiDxBBbw0FXQVZTSIPsEEiJ+0mJ/0nB7yCJXCQIx0QkDAEAAADoCxgAAEQ5+HUhTI10JAi+AQAAAEyJ97r/////6L8VAADo6hcAAEQ5+HTkid/ovhYAAOj5FQAAice+EQAAAOj9FQAAMcBIg8QQW0FeQV/DSItGCEg7BnMJSIl8xhBIi0YISP/ASIlGCMPMzMyAPR20BgAAdUhBVlNQxgUQtAYAAUiJPRG0BgBMjTUStAYAMduJ374DAAAAMcDoEhcAACUACACAPQAIAABCD5UEM0j/w0iD+wN12kiDxAhbQV7DVUFWUzHATI011bMGADHbicWJ374DAAAAMcDo0xYAACUACACAPQAIAAB1LLABQoA8MwF1JYnfvgMAAAAxwOiwFgAAJf/3//+J374EAAAAicIxwOibFgAAiehI/8NIg/sDda1Iiw1xswYASIXJD5XChNB0Av/RSI0FDkMAAItYQIXbeDGJ3+jYFgAAhcB4DXQkicXo2xYAADnFdRm6IBAAAEgDFbMpAACJ3zH2W0FeXenOFgAAW0FeXcNTSIPsEEi4AQAAAAQAAABIjVwkCEiJA74BAAAASInfMdLoQxQAAIXAD5/BD7dDBqgYD5XAIMhIg8QQW8NVQVdBVlNIgeyIAAAAuwEAAABJieZMjT3Jt///id9MifbodxYAAIXAdC/ofhQAAIM4BXUlTIn/vgEAAAAxwOgaFQAAhcB4GYnFiceJ3ujbFQAAie/o5BQAAP/Dg/sDdbxIgcSIAAAAW0FeQV9dw1NIgeyQAAAAigeEwHQXMclIjVkBiEQMEIpEDwFIidmEwHXt6wIx27kBAAAAg/4KfBW5AQAAAAHJjQyJifAx0vfxg/gJf/CJ8Jn3+UiYSGnQZ2ZmZkiJ10jB7z9IwfoiAfoB0o0UkinQBDCIRBwQSP/DSGPBSGnIZ2ZmZkiJykjB6j9IwfkiAdGDwAmD+BJ3trIgMcBIjQ0ntf//iFQcEEj/w4pUCAFI/8BIg/gEdexIuAIAAAAEAAAASI18JAhIiQe+AQAAALr/////6O8SAABIjXQkEL8CAAAASIna6E0TAABIgcSQAAAAW8NBV0FWQVVBVFNMjT0sQQAASYtHcEiFwHRVRTHtTI0lgbEGADHbSYtHaEuFRCUAdCNPjTQsTIn36EEAAABJi0YwSIXAdA6KSAj+yUgPq8tIiwDr7UmLR3BIhcB0FEmNRUhJgf0AEgAASYnFcrnrAjHbSInYW0FcQV1BXkFfw1NIg+wQSIn7i38ISI1UJAy+G1QAADHA6LsUAACFwHUNSGN0JAxIid/opgQAAEiDxBBbw1VBV0FWQVVBVFNQSIk8JEiNBXZAAABIi0BwSIXAD4QVAQAATI0tujkAAEyNNRPDBgAx20iLBCRIjQ22sAYASIUECw+EzAAAAEiNBaWwBgBMjTwYQYN/QAAPhLYAAABJjX8NvgAICAAxwOjmEgAAhcB4M4nFMclJicy6AAABAInvTIn26IwRAABKjQwgSIXAf+WJ7+icEgAATIn/TInm6P0DAADrCEyJ/+gg////QYN/QAB0YE2NZzAxwEiJxUyJ5+jmzv//SIkoQYN/QAB16+sGSIspSInISInpSGNQCEiNFFJJi3TVAEiJMEmJRNUAQYt01RCNfgFBiXzVEIX2dQ9IjRTVAAAAAEwB6kiJQghIhcl1vUiNBXE/AABIi0BwSIXAdBRIjUNISIH7ABIAAEiJww+C+/7//0iDxAhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgeyYAAAATI0lLT8AAEmLRCRwSIXAD4QAAgAASI1cJCBFMe1IjS14rwYATI10JBhJg3wtAAAPhMIBAABJie9NAe9Bi0cIiUQkCMdEJAwEAAAAQYpHDIhEJAdBxkcMAL4BAAAASI18JAgx0uhjEAAAhcB+C/ZEJA4ID4V/AQAATIlsJBBMif/o8P3//0mLRCRoSSMHSYtsJFBIIcUPhDYBAABNjWcwSA+8xUiNBEBIjQ3eNwAAg3zBKAAPhAsBAABIjQ3MNwAATI0swUmDxRhBgH8MAA+F8QAAAEmLRQBmD+/A8w9/Q2DzD39DUPMPf0NA8w9/QzDzD39DIPMPf0MQ8w9/A0jHQ3AAAAAASItICEiJTCQYi1AQiVQkIIP6/nUdi0gYiUwkMItIHIlMJDhIi0AgiUQkREiJRCRI61KNcv+D/n53MGZID27BZg9+wotIGIP6EXUuiUwkJItIHIlMJCiLSCCJTCRA8w9vQCjzD39EJFDrGkiLSBhIiUwkJIXSeQ3rqolMJDSLQCCJRCQsQYt/CLqAAAAATIn26KIPAABIhcB4FUyJ7+iszP//TInnSInG6H7M///rBUHGRwwBQYN9EAAPhQT///9IjUX/SCHFD4XO/v//QYB/DAFMjSVXPQAATItsJBBIjS2zrQYAdQyAfCQHAHUF6Cvh//9Ji0QkcEiFwHQUSY1FSEmB/QASAABJicUPghT+//9IgcSYAAAAW0FcQV1BXkFfXcNIjQ0GPQAASItBcEiFwHRHMcBIjRVcrQYAMfZIgzwWAHQbgHwWDAF1FESLRBYIRIkEx8dExwQEAAAASP/ATItBcE2FwHQQTI1GSEiB/gASAABMicZyxcMxwMNVQVdBVlNQSYnXSInzif3oS9H//0mJxkjHx//////oBPz//0iNDYk8AABMifhIh0FwTIn6SPfSMfZIjT3brAYAMcA5bD4IdAVJidDrA0UxwEyNDDdMIwQ+TIkEPvBMCUFwSIM8PgBJD0TBTI1GSEiB/gASAABMicZyyEyJOIloCA9XwA8RQAwPEUAcDxFALA8RQDiKC4TJdBcx0ohMEA2KTBMBhMl0CUj/wkiD+h9y6+i5/P//TIn3SIPECFtBXkFfXem00P//QVdBVlNMjX5/SIX2TA9J/knB/weLR0BJOcd9H0iJ+0yNdzBMiffo4Mr//0iJx+jlyv//i0NASTnHfOhbQV5BX8PMzMxIjQWhOwAAi0gwOQ3ENAAAdQHDUItAMIkFtzQAAEiNNdmu//8x/+i1DQAASIkFLr4HAEiNNemu//8x/+igDQAASIkFIb4HAEiNPQgAAAAx9ljpeg8AAFVBV0FWQVVBVFNIgez4AAAASIn7TIs/SI18JDBFMfa6wAAAADH26J8MAAAPt0sYSIXJD4SDAAAASItDEEhryThIAcFIx0QkCAAAAABIxwQkAAAAAIsQg/oCdCGB+lLldGR1SEiLcBBMAf5Ii3goSIl0JAhIAfdIiTwk6y9Ii1AQSos0OkiF9nQiTAH6SIPCEEiD/hd3CUiLevhIiXz0MEiLMkiDwhBIhfZ15UiDwDhIOchyoEyLdCRY6xFIxwQkAAAAAEjHRCQIAAAAADHJTTn+uAAAAABMiXwkIEkPQsdIiUQkELABiUQkHEiNBRmw//9IY0TIBEiLRMQwSIP4GA+CpAEAAEi6q6qqqqqqqqpI9+JIidVIwe0ESI0F6q///0hjBMhIi0TEMEiLTCQQTI08CEmDxwxBi0f8g+D+g/gGD4VWAQAASItEJGBIA0QkEEGLD0iNDElmg3zIBgAPhTkBAABMjSTISItEJFhIA0QkEEWLLCRJAcVMie9IjTW+rf//6AMOAABIjQ1HAQAAhcAPhKIAAABMie9IjTU4rv//6OUNAABIjQ1/AQAAhcAPhIQAAABMie9IjTXLrf//6McNAABIjQ3FAQAAhcB0akyJ70iNNQeu///orQ0AAIXAdEJJg3wkCAAPha8AAABMie9IjTWwrP//6I4NAABIjQ1CAgAAhcB0MUyJ70iNNbus///odA0AAEiNDYICAACFwHV76xVIjQUoOQAAi0AwSI0NsAEAAIXAdKlIiUwkKE2Ld/RMA3QkIOhPDQAASGPYSYndSffdTYn0TSHsTInnSIneugMAAADoQA0AAEiLTCQohcB1KUiLRCQITCHoSYcOSTnEchlMIywkTTnscxBMiedIid66AQAAAOgODQAASYPHGEj/zQ+Fjf7//7kBAAAA9kQkHAG4AAAAAA+FKP7//7gBAAAASIHE+AAAAFtBXEFdQV5BX13DQVdBVkFVQVRTSInLSYnWSYn3SYn8SI0FYTgAAEiLcGAx/+gW2v//SYnFTInnTIn+TInySInZ6EoLAACJw78CAAAATInu6PPZ//+J2FtBXEFdQV5BX8NBV0FWQVRTUEiJ00mJ9kmJ/+i4AQAASI0FCjgAAEiLSGBIi3BYSPfWSCHOvwEAAADostn//0mJxEyJ/0yJ9kiJ2uhJDAAAvwIAAABMiebolNn//7j/////SIPECFtBXEFeQV/DQVdBVlNIifNJif7oWgEAAEiNBaw3AABIi0hgSItwWEj31kghzr8BAAAA6FTZ//9JicdMifdIid7oDgsAAL8CAAAATIn+6DnZ//+4/////1tBXkFfw1VBV0FWQVVBVFNQTInLTYnGSYnPSYnUSYn1SIn9SItEJEBIgf+0AQAAdQro5QAAAEiLRCRASIkEJEiJ70yJ7kyJ4kyJ+U2J8EmJ2THA6IQJAABIg8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsWAEAAEyJy02JxkmJ10mJ9EmJ/UiNbCQISInvSInO6DQBAABMie9MieZMifpIielNifBJidn/FX25BwBIgcRYAQAAW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsWAEAAEyJy02JxkmJ10mJ9EmJ/UiNbCQISInvSInO6NoAAABMie9MieZMifpIielNifBJidn/FSu5BwBIgcRYAQAAW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsOAEAAEiNBUE2AACLQDCFwHR/SI0dK6z//0Ux9kyNPQGs//9MjWQkCEyNrCSgAAAAupAAAABIjXwkEDH26IMHAABIx0QkCAEAAABEifdMif4x0uhtCgAAiyuJ70yJ5kyJ6ui+BwAAie9Mie4x0uiyBwAASI0F0zUAAItAMIXAdBFJjUYBSIPDBEmD/gJJicZyn0iBxDgBAABbQVxBXUFeQV9dw0FWU0iB7JgAAABIiftIhfZ0D7pQAQAASInf6AIIAADrCEiJ3+gICgAATI10JA5Iid9MifboCAoAAEH2Bgh1bg9XwEyNdCQQQQ8pRnBBDylGYEEPKUZQQQ8pRkBBDylGMEEPKUYgQQ8pRhBBDykGMf8x9ujy1v//SI0NKzUAAEiLUWBIi0lYSPfSSAnKSCHCSYkWSInfTIn26LQJAAAPv3QkDoPOCEiJ3+i0CQAASInYSIHEmAAAAFtBXsPMzFVBVlNIix2ptwcASDn7dQVbQV5dw0mJ/uh7yf//TIk1kLcHAEiJx+iIyf//SI0FkXgGAEiNDS8AAABIhwi9CAAAADH2g/0IQA+VxkiJ3+jrAAAAhMB0CehyAgAA/8114ltBXl3pqgMAAEFWU1BIifu/ugAAADHA6NgGAABJicbodMj//0iNBTm3BwBIiwBIhcB0cEhjSAhJOc5174pIIvbBAXRfSIsNCbcHAEiLUBBIi3AYSPfSSInPSCHXSYnwSSHIgHghAHQFRTHJ6wZMiwtJIflNCcFMiUgYSAs7SAnKSAnySCH6SIkTSIlIEDHJMdKGUCKGSCP2wQF0B/D/Dbm2BwDoD8j//4sFrrYHAIXAdAhIg8QIW0Few0iNNZu2BwC/ygAAALqBAAAAuQEAAAAxwEiDxAhbQV7pFgYAAFVBV0FWQVVBVFNIg+wYiXQkDEiJfCQQSI09qKj//+hTCAAASInDRTHkv7oAAAAxwOjhBQAASIXbD4Q8AQAASYnHSInf6D0IAABFMeRIhcAPhB0BAABIg8ATSInH6DUIAACJxUxj6EyNNRm2BwBNizZNhfZ0K0E5bgh18oXtD5TATTnvD5TBCMEPhdcAAABBgH4gAA+FzAAAAOi8x///62GF7Q+UwE057w+UwQjBD4WyAAAAvwEAAAC+KAAAAOiUBAAASIXAD4SaAAAASYnG6IfH//9Iiw2stQcASYkOQYluCEiLTCQQSYlOEEnHRhgAAAAAQcdGIAAAAABMiTWFtQcAQcZGIAGLTCQMQYhOIUGKTiL2wQF0DUiJx+hXx///QbQB60GxAUGGTiKxAUGGTiNBtAHw/wVEtQcASInH6DTH//9Mie/olNf//4TAdRcxwEGGRiIxwEGGRiOoAXQH8P8NGbUHAEiJ3+gZBwAA6dr+//9Iid/oLAcAAEGA5AFEieBIg8QYW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIPsSA8QBYGn//8PKUQkEOgE1f//RIs9yLQHAEWF/w+EBwEAAEiJw0iBw+gDAABMjSU/pf//TI1sJCBIjWwkDL/KAAAASI01mLQHALqAAAAARIn5TI1EJBAxwOgcBAAASIXAD4SzAAAAiwV1tAcAQTnHD5XATIs1cLQHAE2F9g+UwQjBD4WSAAAAQYpGI6gBdH7ogtT//0g52H1jQYtOCMdEJAwAAAAAvigAAABMie9MieIxwOgSBAAATInvvgAICAAxwOgTBAAAhcB4MkGJx7oEAAAAicdIie7ovQIAAESJ/+jVAwAAugQAAABIie9IjTVmpP//6CEGAACFwHURMcBBhkYjqAF0B/D/DdSzBwBNizZNhfYPhW7///9Eiz3BswcARYX/D4UU////SIPESFtBXEFdQV5BX13DSIsFqrMHAEiFwHRPQVZTUEyNNZqzBwBIicOAeyABdCXoYMX//0iLC0mJDkiJx+huxf//SInf6FYCAABJix5Ihdt11+sPxkMgAEiLA0mJ3kiFwHXDSIPECFtBXsNQSI0FTXQGAEiNDev7//9IhwhIiz0sswcAMfbor/z//+g6/v//WOl5////zMxVQVdBVkFVQVRTSIHsGAEAAA9XwA8pBCSDPWEpAAAAeA1IjQUoMAAASItAYOsCMcBIjS0ZMAAASItNSEghwUiLXVBI99NIIctIiVwkGA+EmwAAAEyNLU4pAABMjbQkmAAAAEmJ50wPvONBjXwkAUiNBH9Bg3zFEAB1Cehtuv//hMB0IkjHwP7///9EieFI08BIIUQkGLgBAAAAh0UQuAEAAACHRQBIjUP/SCHDdbdIg3wkGAB0OL+AAAAAQbgIAAAASI10JBhMifJMifkxwOjlAQAASIXAeBpMiffo0rz//0iLXCQYSIXbD4V3////McDrBUiLRCQYSDsFMrIHAHQYiz16KAAASI1cJBhIid4x0uhTBAAASIsDSIkFEbIHAEiBxBgBAABbQVxBXUFeQV9dw1VTSIHsiAAAAA9XwA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIA8pRCQQDykEJOiTw///SInDMe2DPQsoAAAAeSNIiea//////7oAAAgA6N8DAACJBfEnAACFwHkH6NAAAACLKEiJ3+h2w///6JfS//+J6EiBxIgAAABbXcMAAAAAAP81ihUAAP8ljBUAAA8fQAD/JYoVAABoAAAAAOng/////yWCFQAAaAEAAADp0P////8lehUAAGgCAAAA6cD/////JXIVAABoAwAAAOmw/////yVqFQAAaAQAAADpoP////8lYhUAAGgFAAAA6ZD/////JVoVAABoBgAAAOmA/////yVSFQAAaAcAAADpcP////8lShUAAGgIAAAA6WD/////JUIVAABoCQAAAOlQ/////yU6FQAAaAoAAADpQP////8lMhUAAGgLAAAA6TD/////JSoVAABoDAAAAOkg/////yUiFQAAaA0AAADpEP////8lGhUAAGgOAAAA6QD/////JRIVAABoDwAAAOnw/v///yUKFQAAaBAAAADp4P7///8lAhUAAGgRAAAA6dD+////JfoUAABoEgAAAOnA/v///yXyFAAAaBMAAADpsP7///8l6hQAAGgUAAAA6aD+////JeIUAABoFQAAAOmQ/v///yXaFAAAaBYAAADpgP7///8l0hQAAGgXAAAA6XD+////JcoUAABoGAAAAOlg/v///yXCFAAAaBkAAADpUP7///8luhQAAGgaAAAA6UD+////JbIUAABoGwAAAOkw/v///yWqFAAAaBwAAADpIP7///8lohQAAGgdAAAA6RD+////JZoUAABoHgAAAOkA/v///yWSFAAAaB8AAADp8P3///8lihQAAGggAAAA6eD9////JYIUAABoIQAAAOnQ/f///yV6FAAAaCIAAADpwP3///8lchQAAGgjAAAA6bD9////JWoUAABoJAAAAOmg/f///yViFAAAaCUAAADpkP3///8lWhQAAGgmAAAA6YD9////JVIUAABoJwAAAOlw/f///yVKFAAAaCgAAADpYP3///8lQhQAAGgpAAAA6VD9////JToUAABoKgAAAOlA/f///yUyFAAAaCsAAADpMP3///8lKhQAAGgsAAAA6SD9////JSIUAABoLQAAAOkQ/f///yUaFAAAaC4AAADpAP3///8lEhQAAGgvAAAA6fD8////JQoUAABoMAAAAOng/P///yUCFAAAaDEAAADp0Pz///8l+hMAAGgyAAAA6cD8////JfITAABoMwAAAOmw/P///yXqEwAAaDQAAADpoPz///8l4hMAAGg1AAAA6ZD8////JdoTAABoNgAAAOmA/P///yXSEwAAaDcAAADpcPz///8lyhMAAGg4AAAA6WD8////JcITAABoOQAAAOlQ/P///yW6EwAAaDoAAADpQPz//wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAAPAXAAAAAAAACAAAAAAAAADYAAAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAAAgAAAAAAAAAFwAAAAAAAADIGAAAAAAAAAIAAAAAAAAAiAUAAAAAAAADAAAAAAAAAPiRAAAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAABwEQAAAAAAAAoAAAAAAAAAewYAAAAAAAD1/v9vAAAAAGgMAAAAAAAABAAAAAAAAADwDQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMiQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIZ8AAAAAAAAlnwAAAAAAACmfAAAAAAAALZ8AAAAAAAAxnwAAAAAAADWfAAAAAAAAOZ8AAAAAAAA9nwAAAAAAAAGfQAAAAAAABZ9AAAAAAAAJn0AAAAAAAA2fQAAAAAAAEZ9AAAAAAAAVn0AAAAAAABmfQAAAAAAAHZ9AAAAAAAAhn0AAAAAAACWfQAAAAAAAKZ9AAAAAAAAtn0AAAAAAADGfQAAAAAAANZ9AAAAAAAA5n0AAAAAAAD2fQAAAAAAAAZ+AAAAAAAAFn4AAAAAAAAmfgAAAAAAADZ+AAAAAAAARn4AAAAAAABWfgAAAAAAAGZ+AAAAAAAAdn4AAAAAAACGfgAAAAAAAJZ+AAAAAAAApn4AAAAAAAC2fgAAAAAAAMZ+AAAAAAAA1n4AAAAAAADmfgAAAAAAAPZ+AAAAAAAABn8AAAAAAAAWfwAAAAAAACZ/AAAAAAAANn8AAAAAAABGfwAAAAAAAFZ/AAAAAAAAZn8AAAAAAAB2fwAAAAAAAIZ/AAAAAAAAln8AAAAAAACmfwAAAAAAALZ/AAAAAAAAxn8AAAAAAADWfwAAAAAAAOZ/AAAAAAAA9n8AAAAAAAAGgAAAAAAAABaAAAAAAAAAJoAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD///////////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmRhdGEucmVsLnJvAC5keW5hbWljAC5nb3QALmdvdC5wbHQALnJlbHJvX3BhZGRpbmcALmRhdGEALmJzcwAuY29tbWVudAAuc2hzdHJ0YWIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAaAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAaAwAAAAAAABoDAAAAAAAAIgBAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAAPANAAAAAAAA8A0AAAAAAACAAwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAABwEQAAAAAAAHARAAAAAAAAewYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAA8BcAAAAAAADwFwAAAAAAANgAAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAAMgYAAAAAAAAyBgAAAAAAACIBQAAAAAAAAEAAAANAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAABQHgAAAAAAAFAeAAAAAAAAvAIAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAADDEAAAAAAAAMIQAAAAAAAF9LAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAHB8AAAAAAAAcGwAAAAAAADAAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAABAAAAAwAAAAAAAAAwkAAAAAAAADBwAAAAAAAAmAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABVAAAABgAAAAMAAAAAAAAAyJAAAAAAAADIcAAAAAAAABABAAAAAAAABAAAAAAAAAAIAAAAAAAAABAAAAAAAAAAXgAAAAEAAAADAAAAAAAAANiRAAAAAAAA2HEAAAAAAAAgAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAGMAAAABAAAAAwAAAAAAAAD4kQAAAAAAAPhxAAAAAAAA8AEAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABsAAAACAAAAAMAAAAAAAAA6JMAAAAAAADocwAAAAAAABgMAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAewAAAAEAAAADAAAAAAAAAOijAAAAAAAA6HMAAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAIEAAAAIAAAAAwAAAAAAAABApAAAAAAAADx0AAAAAAAAsIkHAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAACGAAAAAQAAADAAAAAAAAAAAAAAAAAAAAA8dAAAAAAAAEMAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAjwAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAf3QAAAAAAACZAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAA=="]
};
}
// For rest, rare, deno in usual ffi/trampoline/index.ts, deno in usual ffi/runtimes/lifecycle.ts, deno in ffi/runtimes/stopping.ts, deno in usual ffi/runtimes/waking.ts.
function loadPart18() {
  return loadedParts[18] ??= compilePart(1437, ['(function (partCells, loadPart55, cString, C) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/posix/libc/procfs.ts',
'var text=new Uint8Array(4096);',
'function readText(t){return Reflect.apply(String.fromCharCode,void 0,text.subarray(0,Math.max(0,t(text,4096n))))}',
'function readOwn(r){const e=partCells.libc.open(cString(`/proc/self/${r}`),C.O_RDONLY|C.O_CLOEXEC,0);if(e<0)return"";const t=readText((l,n)=>partCells.libc.read(e,l,n));partCells.libc.close(e);return t}',
'return { readText, readOwn };',
'})'])(partCells, loadPart55, cString, C);
}
// For rare, deno in usual ffi/trampoline/index.ts, deno in usual ffi/runtimes/lifecycle.ts, deno in ffi/runtimes/stopping.ts, deno in usual ffi/runtimes/waking.ts.
function loadPart19() {
  return loadedParts[19] ??= compilePart(1448, ['(function (partCells, isLinux, loadPart18, loadPart55, loadPart4, os, loadPart22) { "use strict";',
'var readOwn = loadPart18().readOwn;',
'partCells.$hasBegun || loadPart55();',
'// ffi/posix/libc/command-line.ts',
'function commandLine(){if(isLinux)return readOwn("cmdline").split("\\0").slice(0,-1);const r=n=>new BigUint64Array(partCells.linker().ffi.view(n,8))[0];const i=[];for(let n=r(partCells.libc._NSGetArgv());r(n)!==0n;n+=8n)i.push(loadPart4().readString(r(n)));return i}',
'// ffi/runtimes/deno/command.ts',
'var own;',
'function denoWasGiven(o){if(!own){const n=os==="win32"?loadPart22().commandLine2():commandLine();own=n.slice(1,n.length-Deno.args.length)}return own.some(n=>o.test(n))}',
'return { denoWasGiven };',
'})'])(partCells, isLinux, loadPart18, loadPart55, loadPart4, os, loadPart22);
}
// For win32 in ffi/runtimes/deno/command.ts, deno in ffi/runtimes/windows.ts, node in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart20() {
  return loadedParts[20] ??= compilePart(1461, ['(function (partCells, loadPart55) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/windows/kernel32.ts',
'var SYMBOLS2={CloseHandle:"u64 -> i32",CreateDirectoryW:"buffer buffer -> i32",CreateEventW:"buffer i32 i32 buffer -> u64",CreateFileW:"buffer u32 u32 buffer u32 u32 u64 -> u64",CreateNamedPipeW:"buffer u32 u32 u32 u32 u32 u32 buffer -> u64",DeleteFileW:"buffer -> i32",GetCommandLineW:"-> u64",GetEnvironmentVariableW:"buffer buffer u32 -> u32",GetFinalPathNameByHandleW:"u64 buffer u32 u32 -> u32",GetLastError:"-> u32",GetModuleHandleW:"buffer -> u64",GetTempPathW:"u32 buffer -> u32",LoadLibraryExW:"buffer u64 u32 -> u64",MoveFileExW:"buffer buffer u32 -> i32",ReadFile:"u64 buffer u32 buffer buffer -> i32",SetEvent:"u64 -> i32",Sleep:"u32 -> void",WriteFile:"u64 buffer u32 buffer buffer -> i32",lstrlenW:"u64 -> i32"};',
'var opened;',
'function ffi(){opened??=partCells.openFfi();return opened}',
'function linkKernel32(l){return partCells.bindLazily(l,(n,e)=>ffi().open("kernel32.dll",n,e))}',
'var kernel32=linkKernel32(SYMBOLS2);',
'return { ffi, kernel32, linkKernel32 };',
'})'])(partCells, loadPart55);
}
// For deno in ffi/runtimes/windows.ts, node in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart21() {
  return loadedParts[21] ??= compilePart(1474, ['(function (partCells, loadPart20, decode, arch, loadPart45, loadPart46, UnsupportedError, loadPart55, OSError) { "use strict";',
'var ffi = loadPart20().ffi;',
'var kernel32 = loadPart20().kernel32;',
'partCells.$hasBegun || loadPart55();',
'// ffi/windows/kernel32.ts',
'var INVALID_HANDLE=0xffffffffffffffffn;',
'var getProcAddress;',
'function addressIn(r,e){const s={args:["u64","buffer"],returns:"u64"};getProcAddress??=ffi().open("kernel32.dll","GetProcAddress",s);return getProcAddress(r,Uint8Array.from(`${e}\\0`,d=>d.charCodeAt(0)))}',
'function wide(e){const r=new Uint16Array(e.length+1);for(let n=0;n<e.length;n++)r[n]=e.charCodeAt(n);return r}',
'function readWide(e){const n=new Uint16Array(32768);const r=e(n,n.length);return r<n.length?String.fromCharCode(...n.subarray(0,r)):""}',
'function randomName(){return Math.random().toString(36).slice(2)}',
'// ffi/windows/load.ts',
'var NAME="sigwire1.dll";',
'var GENERIC_READ=2147483648;',
'var GENERIC_WRITE=1073741824;',
'var FILE_SHARE_READ=1;',
'var CREATE_NEW=1;',
'var OPEN_EXISTING=3;',
'var FILE_FLAG_OPEN_REPARSE_POINT=2097152;',
'var MOVEFILE_REPLACE_EXISTING=1;',
'var LOAD_LIBRARY_SEARCH_SYSTEM32=2048;',
'function fingerprint(n){return(n.reduce((r,t)=>Math.imul(r^t,16777619),2166136261)>>>0).toString(16)}',
'function loadIfIntact(i,e){const o=FILE_FLAG_OPEN_REPARSE_POINT;const n=kernel32.CreateFileW(wide(i),GENERIC_READ,FILE_SHARE_READ,null,OPEN_EXISTING,o,0n);if(n===INVALID_HANDLE)return 0n;try{const l=new Uint8Array(e.length+1);const a=new Uint32Array(1);kernel32.ReadFile(n,l,l.length,a,null);if(a[0]!==e.length||e.some((r,t)=>r!==l[t]))return 0n;const E=readWide((r,t)=>kernel32.GetFinalPathNameByHandleW(n,r,t,0));return E?kernel32.LoadLibraryExW(wide(E),0n,LOAD_LIBRARY_SEARCH_SYSTEM32):0n}finally{kernel32.CloseHandle(n)}}',
'function write(l,i,r){const e=wide(`${l}.${randomName()}`);const n=kernel32.CreateFileW(e,GENERIC_WRITE,0,null,CREATE_NEW,0,0n);if(n===INVALID_HANDLE)return;const t=kernel32.WriteFile(n,i,i.length,new Uint32Array(1),null);kernel32.CloseHandle(n);if(!t||!kernel32.MoveFileExW(e,wide(l),r))kernel32.DeleteFileW(e)}',
'var PAUSES_MS=[0,0,10,50,200];',
'function loadFrom(r,n){const t=`${r}\\\\${NAME}`;kernel32.CreateDirectoryW(wide(r),null);let l=loadIfIntact(t,n);for(let e=0;l===0n&&e<PAUSES_MS.length;e++){kernel32.Sleep(PAUSES_MS[e]);write(t,n,e===0?0:MOVEFILE_REPLACE_EXISTING);l=loadIfIntact(t,n)}return l}',
'function loadDll(){const r=()=>kernel32.GetModuleHandleW(wide(NAME));if(r()!==0n)return r();const t=decode(arch==="arm64"?loadPart45().windows_arm64_default:loadPart46().windows_x64_default);const n=[readWide((e,o)=>kernel32.GetTempPathW(o,e)),readWide((e,o)=>kernel32.GetEnvironmentVariableW(wide("LOCALAPPDATA"),e,o))].filter(Boolean);for(const e of n){if(loadFrom(`${e.replace(/\\\\$/,"")}\\\\sigwire-${fingerprint(t)}`,t)!==0n)return r()}throw new UnsupportedError(`sigwire could not load its console handler, a DLL that it keeps in ${n.join(" or ")}. Set TMP to a folder that this user may write to and load DLLs from.`)}',
'// ffi/windows/dll.ts',
'var SYMBOLS7={barrier:"-> void",set_doorbell:"u64 i32 -> void",ring:"-> void",set_wakeup_socket:"i32 -> i32",add_flag:"u64 u32 -> u64",remove_flag:"u64 -> void",sleep:"u32 i32 -> void",pause:"-> void",wake_pausers:"-> void",install:"-> u32",raise:"u32 -> i32",release:"-> void",discard:"i32 -> void",replay:"i32 -> i32",is_closing:"-> i32",go_first:"i32 -> void",remember_console:"-> void",die:"i32 -> void",plan_grace:"i32 i32 i32 i32 -> void",start_grace:"i32 -> void",grace_left_ms:"-> u32",begin_exit:"i32 -> void",limit_joining:"u32 -> void",check_stdout:"-> i32",trip_gate_after:"i32 -> void",close_gate:"i32 -> void",lock_gate:"-> i32",open_gate:"-> void",kill:"u32 i32 -> u32",generate:"u32 u32 -> u32",socket_pair:"buffer i32 -> i32",check_socket:"i32 -> i32",poll:"buffer u32 i32 -> i32",receive:"i32 buffer i32 -> i32",send:"i32 buffer i32 -> i32",close:"i32 -> i32"};',
'var module;',
'function addressOf(d){module??=loadDll();return addressIn(module,`sigwire_${d}`)}',
'var dll=partCells.bindLazily(SYMBOLS7,(d,l)=>ffi().bind(addressOf(d),l));',
'// ffi/windows/errors.ts',
'var ERRORS={EPERM:[1,"Operation not permitted",5,10013],ENOENT:[2,"No such file or directory",2,3],ESRCH:[3,"No such process"],EINTR:[4,"Interrupted function call",10004],EIO:[5,"Input/output error"],EBADF:[9,"Bad file descriptor",6,10009,10038],EAGAIN:[11,"Resource temporarily unavailable",10035],ENOMEM:[12,"Not enough space",8,14,10055],EINVAL:[22,"Invalid argument",87,10022],EMFILE:[24,"Too many open files",4,10024],EPIPE:[32,"Broken pipe",109,10053,10054,10058]};',
'function osError2(r,n,o,$){const[t,u]=ERRORS[r]??[0,"Unknown error"];const E=o===void 0?n:`${n} ${o}`;return new OSError(`${r}: ${$??u}, ${E}`,{code:r,errno:t,syscall:n})}',
'return { addressOf, dll, osError2, ERRORS, randomName, wide, INVALID_HANDLE, addressIn };',
'})'])(partCells, loadPart20, decode, arch, loadPart45, loadPart46, UnsupportedError, loadPart55, OSError);
}
// For win32 in ffi/runtimes/deno/command.ts.
function loadPart22() {
  return loadedParts[22] ??= compilePart(1514, ['(function (partCells, loadPart20) { "use strict";',
'var kernel32 = loadPart20().kernel32;',
'var ffi = loadPart20().ffi;',
'// ffi/windows/kernel32.ts',
'function commandLine2(){const n=kernel32.GetCommandLineW();const e=new Uint16Array(ffi().view(n,kernel32.lstrlenW(n)*2));return String.fromCharCode(...e).match(/(?:\\\\"|"(?:\\\\"|[^"])*"|\\S)+/g)??[]}',
'return { commandLine2 };',
'})'])(partCells, loadPart20);
}
// For deno in usual ffi/trampoline/index.ts.
function loadPart23() {
  return loadedParts[23] ??= compilePart(1524, ['(function (partCells, loadPart55, loadPart19, loadPart4) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var denoWasGiven = loadPart19().denoWasGiven;',
'// ffi/runtimes/deno/posix/parallel.ts',
'function joinParallelPrograms(a){return partCells.linker().ffi.isMainThread&&denoWasGiven(/^--parallel$/)?loadPart4().switchToOwnCopy(a):void 0}',
'return { joinParallelPrograms };',
'})'])(partCells, loadPart55, loadPart19, loadPart4);
}
// For rest, deno in ffi/runtimes/stopping.ts, node in ffi/runtimes/stopping.ts.
function loadPart24() {
  return loadedParts[24] ??= compilePart(1534, ['(function (partCells, loadPart55, loadPart13, loadPart4) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var installed = loadPart13().installed;',
'var reconcile = loadPart13().reconcile;',
'var wanted = loadPart13().wanted;',
'var unpark = loadPart13().unpark;',
'// ffi/trampoline/layout.ts',
'var THREAD={in_call:0,cancelled:1,interrupted:2,pausing:3,restarts:4,cancel_index:5,cancel_value:6,scratch_size:7,awaited:8,scratch:10,id:12,tid:14,next:16};',
'// ffi/posix/threads/kernel-masks.ts',
'function parkedSignals(){return partCells.state.parked}',
'// ffi/posix/signals/installing.ts',
'function recoverInstalled(){for(const l of partCells.members(partCells.loadSet("handled")|partCells.loadSet("blocked"))){installed.formers[l]??=partCells.loadAction("former",l)}}',
'function reconcileAll(){const e=partCells.setOf(installed.formers.map((l,n)=>l&&n));reconcile(e|wanted.handled|wanted.masked|wanted.held)}',
'// ffi/posix/signals/repair.ts',
'function withRepair(a){const{thread:e,isMainThread:r}=partCells.trampoline();if(r)loadPart4().endQuickStart();const i=parkedSignals();return()=>{Atomics.store(e,THREAD.in_call,0);if(r)recoverInstalled();a();if(!r)return;reconcileAll();unpark(parkedSignals()&~i)}}',
'return { THREAD, withRepair };',
'})'])(partCells, loadPart55, loadPart13, loadPart4);
}
// For light, rest, rare.
function loadPart25() {
  return loadedParts[25] ??= compilePart(1554, ['(function (partCells, SIZE, loadPart55) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/trampoline/index.ts',
'function dropHeld(r){const e=new Uint8Array(SIZE.record);while(partCells.trampoline().call.take(r,e)!==0);}',
'return { dropHeld };',
'})'])(partCells, SIZE, loadPart55);
}
// For light, rest.
function loadPart26() {
  return loadedParts[26] ??= compilePart(1563, ['(function (partCells, loadPart13, loadPart55, loadPart4, forRuntime, loadPart37, loadPart36, runtime, SIG, C, namesOf, has, bit, loadPart25, os, loadPart52, SIGINT2, KeyboardInterrupt, SignalError, shared, once) { "use strict";',
'var toSigset = loadPart13().toSigset;',
'partCells.$hasBegun || loadPart55();',
'var wanted = loadPart13().wanted;',
'var reconcile = loadPart13().reconcile;',
'var anyNumber = loadPart37().anyNumber;',
'var reservationOf = loadPart55().reservationOf;',
'var FAULTS = loadPart13().FAULTS;',
'var changeThreadMask = loadPart13().changeThreadMask;',
'var setAction = loadPart13().setAction;',
'var IGNORE_ACTION = loadPart55().IGNORE_ACTION;',
'var dropHeld = loadPart25().dropHeld;',
'var checkSignals = loadPart55().checkSignals;',
'var state15 = loadPart55().state15;',
'var integer = loadPart55().integer;',
'// ffi/posix/libc/sigset.ts',
'function pendingInKernel(){const n=toSigset(0n);partCells.check(partCells.libc.sigpending(n),"sigpending");return n[0]}',
'// ffi/posix/threads/kernel-masks.ts',
'function maskedOnMain(){return partCells.state.onMain}',
'// ffi/posix/signals/installing.ts',
'function setBlocked(e,n){loadPart4().endQuickStart();const d=wanted.masked^e|wanted.held^n;wanted.masked=e;wanted.held=n;if(d!==0n)reconcile(d)}',
'// ffi/runtimes/descriptors.ts',
'var runtimeDescriptors=forRuntime({bun:anyNumber,deno:runtime==="deno"&&loadPart36().denoDescriptors,node:runtime==="node"&&loadPart37().anyNumber});',
'// ffi/posix/signals/masks.ts',
'var everBlockable;',
'function isProfiling(){const{handler:l}=partCells.getAction(SIG.SIGPROF);return(l===partCells.trampoline().handler?partCells.loadAction("former",SIG.SIGPROF).handler:l)>1n}',
'function blockable(r){everBlockable??=partCells.setOf([...new Array(C.NSIG).keys()].filter(l=>namesOf(l).length>0&&!reservationOf(l)))&~(FAULTS|partCells.setOf([SIG.SIGKILL,SIG.SIGSTOP]));const e=r&everBlockable;return has(e,SIG.SIGPROF)&&isProfiling()?e&~bit(SIG.SIGPROF):e}',
'function changeWorkerMask(a,r){const e=partCells.loadSet("ordered")&~partCells.loadSet("masked");return blockable(changeThreadMask(a,a===C.SIG_SETMASK?r|e:r&~e)&~e)}',
'function pending(){const e=pendingInKernel()|partCells.trampoline().call.pending();return e&~(partCells.loadSet("ordered")&~partCells.loadSet("blocked"))}',
'function discard(t){const c=partCells.getAction(t);setAction(t,IGNORE_ACTION);setAction(t,c);dropHeld(bit(t))}',
'var masks={blockable,setBlocked,inherited:()=>blockable(changeThreadMask(C.SIG_BLOCK,0n)&~maskedOnMain()&~partCells.loadSet("ordered")),changeWorkerMask,pending,discard};',
'// ffi/index.ts',
'var masks3=os==="win32"?loadPart52().masks2:masks;',
'// src/core/dispatch.ts',
'function checkAfter(r){try{checkSignals()}catch(e){state15.deferredErrors.push(e)}return r}',
'// src/core/arguments.ts',
'function descriptor(e){return integer(e,"The file descriptor")}',
'function string(r,t){partCells.requirePlatform();if(typeof r!=="string")throw loadPart4().wrongKind(t,"a string",r);return r}',
'// src/core/errors.ts',
'function errorFor(r){return r.signum===SIGINT2?new KeyboardInterrupt(r):new SignalError(r)}',
'function timeoutError(r){return new DOMException(`Timed out after ${r} ms`,"TimeoutError")}',
'// src/core/blocked.ts',
'var state16=shared("blocked",{masked:0n,holds:[],held:0n});',
'function applyHolds(){state16.held=partCells.setOf(state16.holds.map((s,t)=>s>0?t:void 0));masks3.setBlocked(state16.masked,state16.held)}',
'function hold(s){const o=n=>{for(const t of partCells.members(s))state16.holds[t]=Math.max(0,(state16.holds[t]??0)+n);applyHolds()};o(1);return once(()=>o(-1))}',
'return { runtimeDescriptors, string, masks3, state16, applyHolds, descriptor, hold, checkAfter, errorFor, timeoutError };',
'})'])(partCells, loadPart13, loadPart55, loadPart4, forRuntime, loadPart37, loadPart36, runtime, SIG, C, namesOf, has, bit, loadPart25, os, loadPart52, SIGINT2, KeyboardInterrupt, SignalError, shared, once);
}
// For deno in usual ffi/runtimes/listeners.ts, deno in ffi/runtimes/windows.ts.
function loadPart27() {
  return loadedParts[27] ??= compilePart(1613, ['(function (partCells) { "use strict";',
'// ffi/runtimes/deno/internals.ts',
'function denoInternals(){return Reflect.get(Deno,Reflect.get(Deno,"internal"))}',
'function denoCore(){return denoInternals()?.core??{}}',
'return { denoInternals, denoCore };',
'})'])(partCells);
}
// For deno in usual ffi/runtimes/listeners.ts.
function loadPart28() {
  return loadedParts[28] ??= compilePart(1622, ['(function (partCells, shared, loadPart27, quietly, othersListenOnProcess, addPlaceholder, loadPart4, wrapMethod, loadPart55) { "use strict";',
'var denoInternals = loadPart27().denoInternals;',
'var denoCore = loadPart27().denoCore;',
'partCells.$hasBegun || loadPart55();',
'// ffi/runtimes/deno/process.ts',
'var READY="__nodeProcessBootstrapped";',
'var state3=shared("deno process",{waiting:void 0});',
'function hasProcess(){const e=denoInternals();const s=Object.getOwnPropertyDescriptor(globalThis,"process")?.get!==void 0;return!s||!e||e[READY]===true}',
'function watchFirstUse(t){const r=Object.getOwnPropertyDescriptor(globalThis,"process");const s=()=>{Object.defineProperty(globalThis,"process",r);const e=globalThis.process;o(true);t();return e};const o=e=>{Reflect.defineProperty(denoInternals()??{},READY,{value:e,writable:true,configurable:true})};const c=e=>{o(e);queueMicrotask(t)};Reflect.defineProperty(globalThis,"process",{...r,get:s});Reflect.defineProperty(denoInternals()??{},READY,{set:c,configurable:true})}',
'function whenProcessExists(t){if(hasProcess()){t();return}if(!state3.waiting){const s=[];state3.waiting=s;watchFirstUse(()=>{for(const i of s.splice(0))i()})}state3.waiting.push(t)}',
'// ffi/runtimes/deno/listeners.ts',
'var audiences=shared("deno listeners",new Map);',
'function audienceOf(e){const n=audiences.get(e)??{seen:new Set,hasOlder:void 0,pin:void 0,placeholder:void 0};audiences.set(e,n);return n}',
'function listen(n,e){quietly(()=>Deno.addSignalListener(n,e))}',
'function unlisten(e,n){quietly(()=>Deno.removeSignalListener(e,n))}',
'function countSignalResources(){return Object.values(denoCore().resources?.()??{}).filter(e=>e==="signal").length}',
'function findOlder(i){const n=audienceOf(i);if(n.hasOlder!==void 0||n.seen.size>0)return;const e=()=>{};if(n.pin)unlisten(i,n.pin);const s=countSignalResources();listen(i,e);n.hasOlder=countSignalResources()===s;if(n.pin)listen(i,n.pin);unlisten(i,e)}',
'function othersListen(s,e){if(e)findOlder(s);const{seen:n,hasOlder:r}=audienceOf(s);return n.size>0||(r??(hasProcess()&&othersListenOnProcess(s)))}',
'function createPlaceholder2(e,c){const r=audienceOf(e);const o=()=>c(false);const i=()=>c(true);const d=()=>{r.placeholder=o;if(hasProcess())addPlaceholder(e,o)};return{add:d,pin(){d();findOlder(e);r.pin=i;listen(e,i)},remove(){if(r.pin)unlisten(e,i);r.pin=r.placeholder=void 0;if(hasProcess())loadPart4().removePlaceholder(e,o);return true}}}',
'function watch({adding:o,removing:n}){wrapMethod(Deno,"addSignalListener",(e,d,a)=>{if(e!==void 0)o(e);d();audienceOf(e).seen.add(a)});wrapMethod(Deno,"removeSignalListener",(e,d,a)=>n(e,()=>{d();const i=audienceOf(e);if(!i.seen.delete(a)&&i.hasOlder)i.hasOlder=void 0}));whenProcessExists(()=>{partCells.watchRemoval(n);for(const[e,{placeholder:d}]of audiences)if(d)addPlaceholder(e,d)})}',
'var denoListeners={addingPins:false,lastRemovalResets:false,usedUnseen:[],permanentHandler:{siblings:["SIGHUP","SIGINT","SIGTERM"],unasked:["SIGHUP","SIGINT","SIGTERM","SIGUSR1"],install:findOlder},canListen:e=>e!=="SIGILL"&&e!=="SIGFPE"&&e!=="SIGSEGV",createPlaceholder:createPlaceholder2,othersListen,watch,refreshTerminalSize(){if(hasProcess())loadPart4().refreshStreamSizes()}};',
'return { denoListeners };',
'})'])(partCells, shared, loadPart27, quietly, othersListenOnProcess, addPlaceholder, loadPart4, wrapMethod, loadPart55);
}
// For deno in usual ffi/runtimes/lifecycle.ts.
function loadPart29() {
  return loadedParts[29] ??= compilePart(1648, ['(function (partCells, loadPart30, loadPart4, loadPart19, loadPart55) { "use strict";',
'var errors = loadPart30().errors;',
'var denoWasGiven = loadPart19().denoWasGiven;',
'partCells.$hasBegun || loadPart55();',
'// ffi/runtimes/deno/lifecycle.ts',
'var MAX_REPRIEVES=8;',
'function onNaturalEnd(e){let n=0;addEventListener("beforeunload",t=>{if(e()&&n++<MAX_REPRIEVES)t.preventDefault()})}',
'function watchErrors(){if(errors.isWatching)return;errors.isWatching=true;addEventListener("error",r=>{loadPart4().haveLastWord(r,()=>loadPart4().settle(r.error,"uncaughtException"))});addEventListener("unhandledrejection",r=>{const{reason:t}=r;loadPart4().haveLastWord(r,()=>loadPart4().settle(t,"uncaughtException","unhandledRejection"))})}',
'function onFatalError(r){watchErrors();errors.listeners.push(r)}',
'function rescueErrors2(r){watchErrors();errors.rescue=r;return()=>{errors.rescue=void 0}}',
'function onTeardown(e){const n=()=>e(denoWasGiven(/^(test|bench|--(watch|hmr|unstable-hmr)\\b.*)$/));addEventListener("unload",n);onFatalError(n)}',
'var denoLifecycle={...partCells.exiting,onNaturalEnd,onFatalError,rescueErrors:rescueErrors2,onTeardown,beforeJoiningWorkers:void 0,finishOutput:partCells.nodeLifecycle.finishOutput,stdioResetSymbol:void 0,mayBeRaw:()=>true,setRaw:e=>Deno.stdin.setRaw(e)};',
'return { denoLifecycle };',
'})'])(partCells, loadPart30, loadPart4, loadPart19, loadPart55);
}
// For rare, deno in usual ffi/runtimes/lifecycle.ts.
function loadPart30() {
  return loadedParts[30] ??= compilePart(1665, ['(function (partCells, shared) { "use strict";',
'// ffi/runtimes/deno/lifecycle.ts',
'var errors=shared("deno.errors",{isWatching:false,rescue:void 0,listeners:[]});',
'return { errors };',
'})'])(partCells, shared);
}
// For rest, deno in ffi/runtimes/stopping.ts, node in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart31() {
  return loadedParts[31] ??= compilePart(1673, ['(function (partCells, loadPart0) { "use strict";',
'var builtin = loadPart0().builtin;',
'// ffi/runtimes/node/vm.ts',
'var SLOT="sigwire.watched";',
'var script;',
'function runInVm(n,i){script??=new(builtin("vm")).Script(`globalThis[Symbol.for("${SLOT}")]()`,{filename:"sigwire:interruptible"});const e=Object.getOwnPropertyDescriptor(process,"listenerCount");const t=()=>{Reflect.deleteProperty(globalThis,Symbol.for(SLOT));if(e)Object.defineProperty(process,"listenerCount",e);else Reflect.deleteProperty(process,"listenerCount")};Object.defineProperty(process,"listenerCount",{value:()=>0,configurable:true});Reflect.set(globalThis,Symbol.for(SLOT),()=>{t();n()});try{script.runInThisContext(i);return void 0}catch(r){const{code:o}=r;if(o==="ERR_SCRIPT_EXECUTION_TIMEOUT")return"timeout";if(o==="ERR_SCRIPT_EXECUTION_INTERRUPTED")return"signal";throw r}finally{t()}}',
'function attempt2(r){try{return{value:r()}}catch(t){return{error:t}}}',
'return { attempt2, runInVm };',
'})'])(partCells, loadPart0);
}
// For rest, node in ffi/runtimes/stopping.ts, win32 in ffi/index.ts.
function loadPart32() {
  return loadedParts[32] ??= compilePart(1685, ['(function (partCells, loadPart31) { "use strict";',
'var attempt2 = loadPart31().attempt2;',
'var runInVm = loadPart31().runInVm;',
'// ffi/runtimes/node/vm.ts',
'function runWithTimeout(t,e,n){if(e===void 0)return attempt2(t);let u={timedOut:true};const r=()=>{u=attempt2(t)};if(runInVm(r,{timeout:e}))n();return u}',
'return { runWithTimeout };',
'})'])(partCells, loadPart31);
}
// For deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts.
function loadPart33() {
  return loadedParts[33] ??= compilePart(1695, ['(function (partCells, loadPart31, os, UnsupportedError) { "use strict";',
'var attempt2 = loadPart31().attempt2;',
'var runInVm = loadPart31().runInVm;',
'// ffi/runtimes/deno/timeout.ts',
'var MARGIN_MS=3;',
'var LONGEST_WAIT_MS=2e3;',
'function sleep(e){Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,e)}',
'function awaitWatchdog(){sleep(LONGEST_WAIT_MS)}',
'function runWithDenoTimeout(n,t,o){if(t===void 0)return attempt2(n);let e={timedOut:true};const r=performance.now()+t-MARGIN_MS;const a=()=>{e=attempt2(n);if(performance.now()>r)awaitWatchdog()};if(runInVm(a,{timeout:t}))o();return e}',
'// ffi/runtimes/deno/held-watchdog.ts',
'var SPARE_WAITERS=8;',
'var TRIAL_MS=10;',
'var holdsBack;',
'function poolSize(){return Math.max(32,os==="win32"?4*navigator.hardwareConcurrency:0)}',
'function runHeld(r,o,t,c){const i=()=>{r();if(!o.lock())awaitWatchdog()};const l=setTimeout(()=>o.open());try{o.close(t,c);for(let n=poolSize()+SPARE_WAITERS;n>0;n--)o.sendWaiter();const e=runInVm(i,{timeout:1})!==void 0;return{stopped:e,tripped:!o.lock(),signal:o.open()}}catch(e){o.open();throw e}finally{clearTimeout(l)}}',
'function refusal(){return new UnsupportedError(`On Deno ${Deno.version.deno}, a signal cannot stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.`)}',
'function runBehindGate(n,e,s){holdsBack??=!runHeld(()=>sleep(TRIAL_MS),s,0n).stopped;if(!holdsBack)throw refusal();let o={timedOut:true};const i=()=>{if(!e.hasCome())o=attempt2(n)};const{stopped:t,tripped:r,signal:l}=runHeld(i,s,e.signals,e.timeoutMs);if(t)e.recover();if(t&&!r){holdsBack=false;throw refusal()}return l?{signal:l}:o}',
'return { sleep, runWithDenoTimeout, runBehindGate };',
'})'])(partCells, loadPart31, os, UnsupportedError);
}
// For deno in ffi/runtimes/stopping.ts.
function loadPart34() {
  return loadedParts[34] ??= compilePart(1717, ['(function (partCells, loadPart55, loadPart9, loadPart13, WORD, loadPart19, loadPart33, loadPart24) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var pointer = loadPart9().pointer;',
'var storeSet = loadPart13().storeSet;',
'var denoWasGiven = loadPart19().denoWasGiven;',
'var sleep = loadPart33().sleep;',
'var withRepair = loadPart24().withRepair;',
'var runWithDenoTimeout = loadPart33().runWithDenoTimeout;',
'var runBehindGate = loadPart33().runBehindGate;',
'// ffi/runtimes/deno/posix/stopping.ts',
'var TEARDOWN_MS=1e3;',
'var LEAVING_MS=25;',
'function createGate(){const{words:t,call:o}=partCells.trampoline();const{close_gate:r,lock_gate:s,open_gate:a,trip_gate_after:n,barrier:l}=o;const c={parameters:[],result:"void",nonblocking:true};const p=new Deno.UnsafeFnPointer(pointer(o.make_gate(...partCells.createPipe(true))),c);partCells.lifecycle.onTeardown(e=>e&&n(TEARDOWN_MS));return{close(e,i){r(i??-1);storeSet("stops_js",e)},sendWaiter:()=>void p.call(),lock:()=>s()!==0,open(){storeSet("stops_js",0n);l();a();return Atomics.exchange(t,WORD.stop_requested,0)?partCells.decodeInfo(t,WORD.stopped_by,partCells.SIGINFO):void 0}}}',
'var gate;',
'var isSettling=false;',
'function letWaitersLeave(){if(isSettling||!denoWasGiven(/^test$/))return;isSettling=true;queueMicrotask(()=>{isSettling=false;sleep(LEAVING_MS)})}',
'var denoStopping={run(r,e){const t=withRepair(e.recover);if(e.signals===0n)return runWithDenoTimeout(r,e.timeoutMs,t);gate??=createGate();letWaitersLeave();return runBehindGate(r,{...e,recover:t},gate)}};',
'return { denoStopping };',
'})'])(partCells, loadPart55, loadPart9, loadPart13, WORD, loadPart19, loadPart33, loadPart24);
}
// For rest, node in ffi/runtimes/stopping.ts.
function loadPart35() {
  return loadedParts[35] ??= compilePart(1739, ['(function (partCells, SIG, loadPart55, loadPart13, WORD, loadPart32, loadPart24, bit, loadPart31) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var storeSet = loadPart13().storeSet;',
'var runWithTimeout = loadPart32().runWithTimeout;',
'var withRepair = loadPart24().withRepair;',
'var park = loadPart13().park;',
'var storeAction = loadPart13().storeAction;',
'var setAction = loadPart13().setAction;',
'var runInVm = loadPart31().runInVm;',
'// ffi/runtimes/node/stopping.ts',
'function runUntilSignal(l,{signals:a,timeoutMs:p,hasCome:c,recover:o}){const{SIGINT:t}=SIG;const{words:s,call:u}=partCells.trampoline();let i={timedOut:true};let r=partCells.getAction(t);const e=()=>{storeSet("stops_js",0n);u.barrier();return Atomics.load(s,WORD.stop_requested)!==0};const d=()=>{storeSet("stops_js",a);if(!c())i=runWithTimeout(l,p,withRepair(o));if(e())for(;;);};let n=park(bit(t));const I=()=>{storeAction("js_stopper",0,partCells.getAction(t));setAction(t,r);n();const g=withRepair(o);const m=runInVm(d,{breakOnSigint:true});e();if(m)g();r=partCells.getAction(t);n=park(bit(t))};try{runInVm(I,{breakOnSigint:true});return e()?{signal:partCells.decodeInfo(s,WORD.stopped_by,partCells.SIGINFO)}:i}finally{e();Atomics.store(s,WORD.stop_requested,0);setAction(t,r);n()}}',
'var nodeStopping={run:(n,i)=>i.signals===0n?runWithTimeout(n,i.timeoutMs,withRepair(i.recover)):runUntilSignal(n,i)};',
'return { nodeStopping };',
'})'])(partCells, SIG, loadPart55, loadPart13, WORD, loadPart32, loadPart24, bit, loadPart31);
}
// For deno in ffi/runtimes/descriptors.ts.
function loadPart36() {
  return loadedParts[36] ??= compilePart(1756, ['(function (partCells, isAtLeast, loadPart55, loadPart0, C) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var builtin = loadPart0().builtin;',
'// ffi/runtimes/deno/descriptors.ts',
'var PLACEHOLDER="/dev/null";',
'function hasOwnTable(){return isAtLeast(Deno.version.deno,"2.8.0")}',
'function adopt(e){if(!hasOwnTable()||!partCells.linker().ffi.isMainThread)return e;if(Deno.permissions.querySync({name:"read",path:PLACEHOLDER}).state!=="granted")return e;let l;try{l=builtin("fs").openSync(PLACEHOLDER,"r")}catch{return e}partCells.libc.dup2(e,l);partCells.libc.fcntl(l,C.F_SETFD,partCells.libc.fcntl(e,C.F_GETFD,0));partCells.libc.close(e);return l}',
'function close(e){if(!hasOwnTable()||e<=2)return false;try{builtin("fs").closeSync(e);return true}catch{return false}}',
'var denoDescriptors={adopt,close};',
'return { denoDescriptors };',
'})'])(partCells, isAtLeast, loadPart55, loadPart0, C);
}
// For light, rest, node in ffi/runtimes/descriptors.ts.
function loadPart37() {
  return loadedParts[37] ??= compilePart(1770, ['(function (partCells) { "use strict";',
'// ffi/runtimes/descriptors.ts',
'var anyNumber={adopt:a=>a,close:()=>false};',
'return { anyNumber };',
'})'])(partCells);
}
// For light.
function loadPart38() {
  return loadedParts[38] ??= compilePart(1778, ['(function (partCells, loadPart55, namesOf, loadPart4, loadPart26, os, loadPart52, table2, bit, facts3, nameOf2, loadPart54, NSIG, has, SIG_DFL, SIG_IGN, SIGPIPE, SIGINT2, defaultIntHandler, CTRL_C_EVENT, CTRL_BREAK_EVENT, SIGTERM2, subscription, shared) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var refuseReserved = loadPart55().refuseReserved;',
'var catchUpOnRealtime = loadPart55().catchUpOnRealtime;',
'var runtimeDescriptors = loadPart26().runtimeDescriptors;',
'var change = loadPart55().change;',
'var queue3 = loadPart55().queue3;',
'var state15 = loadPart55().state15;',
'var toSignum = loadPart55().toSignum;',
'var string = loadPart26().string;',
'var lookUp = loadPart54().lookUp;',
'var catching3 = loadPart55().catching3;',
'var state16 = loadPart26().state16;',
'var masks3 = loadPart26().masks3;',
'var subscribersOf = loadPart55().subscribersOf;',
'var becomeOwner = loadPart55().becomeOwner;',
'var checkSignals = loadPart55().checkSignals;',
'var getsignal = loadPart55().getsignal;',
'var checkAfter = loadPart26().checkAfter;',
'var boolean = loadPart55().boolean;',
'var integer = loadPart55().integer;',
'var INT_MIN = loadPart55().INT_MIN;',
'var descriptor = loadPart26().descriptor;',
'var subscribe = loadPart55().subscribe;',
'var toPortableSet = loadPart55().toPortableSet;',
'var errorFor = loadPart26().errorFor;',
'var isDoomed = loadPart55().isDoomed;',
'var shutdown = loadPart55().shutdown;',
'var hasWorkWithoutSignal = loadPart54().hasWorkWithoutSignal;',
'var NO_SIGNAL3 = loadPart55().NO_SIGNAL3;',
'var exit = loadPart54().exit;',
'var prepareSubscription = loadPart55().prepareSubscription;',
'var ending3 = loadPart55().ending3;',
'var keepAlive = loadPart55().keepAlive;',
'var optionsObject = loadPart55().optionsObject;',
'var callable = loadPart55().callable;',
'var hold = loadPart26().hold;',
'var abortSignal = loadPart55().abortSignal;',
'var milliseconds = loadPart55().milliseconds;',
'var timeoutError = loadPart26().timeoutError;',
'// ffi/posix/sending.ts',
'function currentThread(){partCells.trampoline();return partCells.libc.pthread_self()}',
'function sendToThread(o,r,a){refuseReserved(r);const l=r===0||namesOf(r).length>0;const e=l?partCells.trampoline().call.thread_kill(o,r):loadPart4().errnoOf("EINVAL");if(e!==0)throw loadPart4().osError(e,a)}',
'function checkSent(c,e,t){partCells.check(c,e,t);catchUpOnRealtime()}',
'var sending={kill:(e,l)=>checkSent(partCells.libc.kill(e,l),"kill",e),raise:e=>sendToThread(currentThread(),e,"raise"),sigqueue:(e,l,i)=>checkSent(partCells.libc.sigqueue(e,l,BigInt(i>>>0)),"sigqueue",e),currentThread,killThread:(e,l)=>sendToThread(e,l,"pthread_kill"),openPidfd:e=>runtimeDescriptors.adopt(partCells.check(partCells.libc.pidfd_open(partCells.SYS.pidfd_open,e,0),"pidfd_open",e)),killPidfd(e,l,i){checkSent(partCells.libc.pidfd_send_signal(partCells.SYS.pidfd_send_signal,e,l,null,i),"pidfd_send_signal",e)}};',
'// ffi/index.ts',
'var sending3=os==="win32"?loadPart52().sending2:sending;',
'// src/core/subscribers.ts',
'function setHandler(e,a){const r=table2.handlers[e];if(!a){table2.handlers[e]=void 0;if(r)loadPart4().removeSubscriber(bit(e),r);else change(bit(e),t=>t);return}const d=r??{call:a,since:queue3.end(),closed:false};d.call=a;table2.handlers[e]=d;change(bit(e),t=>r?t:[d,...t],{interrupts:true})}',
'// src/core/dispatch.ts',
'function isInHandler(){return state15.depth>0}',
'// src/core/names.ts',
'function isValid(n){return facts3.namesOf(n).length>0}',
'function signalName(n){return nameOf2(toSignum(n))}',
'function parseSignal(o){string(o,"The text");const r=/^-?([a-z\\d+-]+)$/i.exec(o.trim())?.[1]?.toUpperCase()??"";const e=/^\\d+$/.test(r)?Number(r):lookUp(r.startsWith("SIG")?r:`SIG${r}`);if(e===void 0||e<1||e>=NSIG){throw new RangeError(`${loadPart4().describe3(o)} is not a signal. Use a name such as TERM, or a number from 1 to ${NSIG-1}.`)}return e}',
'function strsignal(i){const n=toSignum(i);return isValid(n)?facts3.describe(n):null}',
'function validSignals(){partCells.requirePlatform();return new Set([...new Array(NSIG).keys()].filter(isValid))}',
'// src/core/subscriptions.ts',
'var REALTIME2=facts3.realtime;',
'var QUEUE_LIMITS=queue3.limits;',
'function watchWord3(c,t){return catching3.watchWord(c,t)}',
'// src/core/blocked.ts',
'function discardPending(a){if(has(state16.masked|state16.held,a))masks3.discard(a)}',
'// src/signal/handlers.ts',
'function checkDisposition(r,n){if(typeof n==="function"||n===SIG_DFL||n===SIG_IGN)return;const e=catching3.signalOfToken(n);if(e===r)return;throw new TypeError(e?`This handler belongs to ${nameOf2(e)} and cannot be given to ${nameOf2(r)}.`:`A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${loadPart4().describe3(n)}.`)}',
'function setDisposition2(e,t){if(typeof t==="function"){setHandler(e,t);return}catching3.setDisposition(e,t);setHandler(e,void 0);if(t===SIG_IGN&&subscribersOf(e).length===0)discardPending(e)}',
'function signal(e,n){const i=toSignum(e);checkDisposition(i,n);catching3.requireCatchable(i,"signal");becomeOwner("signal()");if(!isInHandler())checkSignals();const s=getsignal(i);setDisposition2(i,n);return isInHandler()?s:checkAfter(s)}',
'function siginterrupt(i,t){facts3.require("siginterrupt");const e=toSignum(i);boolean(t,"interrupt");catching3.requireCatchable(e,"signal");becomeOwner("siginterrupt()");catching3.setInterrupts(e,t)}',
'function installDefaultHandlers(){becomeOwner("installDefaultHandlers()");if(!facts3.isAbsent("SIGPIPE"))signal(SIGPIPE,SIG_IGN);if(getsignal(SIGINT2)!==SIG_IGN)signal(SIGINT2,defaultIntHandler)}',
'// src/signal/send.ts',
'function kill2(n,e){integer(n,"The pid",INT_MIN+1);const o=typeof e==="number"&&(e===CTRL_C_EVENT||e===CTRL_BREAK_EVENT);sending3.kill(n,o?e:toSignum(e,0))}',
'function sigqueue(e,u,i){facts3.require("sigqueue");integer(e,"The pid");const n=toSignum(u,0);sending3.sigqueue(e,n,integer(i,"The value"))}',
'function pthreadSelf(){facts3.require("threads");return sending3.currentThread()}',
'function pthreadKill(i,n){facts3.require("threads");if(typeof i!=="bigint")throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${loadPart4().describe3(i)}.`);if(i!==BigInt.asUintN(64,i))throw new RangeError(`${i} is not a thread id.`);sending3.killThread(i,toSignum(n,0));checkSignals()}',
'function raiseSignal(i){sending3.raise(toSignum(i,0));checkSignals()}',
'function pidfdOpen(e){facts3.require("pidfd");return sending3.openPidfd(integer(e,"The pid"))}',
'function pidfdSendSignal(n,r,e=null,i=0){facts3.require("pidfd");descriptor(n);const l=toSignum(r,0);if(e!==null)throw new TypeError(`siginfo must be null, not ${loadPart4().describe3(e)}.`);integer(i,"The flags",0);sending3.killPidfd(n,l,i)}',
'// src/toolkit/abort-on.ts',
'function abortOn(o=[SIGINT2,SIGTERM2]){const r=new AbortController;const n=subscribe(toPortableSet(o),"abortOn()",(b,t)=>{if(!r.signal.aborted)r.abort(errorFor(t))});return{...subscription(n),signal:r.signal}}',
'// src/toolkit/shutdown/run.ts',
'function shutDownBy(i){if(isDoomed())return;shutdown.fate={signum:i,exitCode:void 0};if(hasWorkWithoutSignal())loadPart4().begin(NO_SIGNAL3);else exit()}',
'// src/toolkit/exit-on-broken-pipe.ts',
'var BROKEN_PIPE=13;',
'function exitOnBrokenPipe(){const o=toPortableSet("SIGPIPE");prepareSubscription(o,"exitOnBrokenPipe()");ending3.guardStdout(1);const n=()=>{if(ending3.isStdoutBroken())shutDownBy(BROKEN_PIPE)};const r=subscribe(o,"exitOnBrokenPipe()",n,n);const t=e=>{if(e.code==="EPIPE")shutDownBy(BROKEN_PIPE);else if(process.stdout.listenerCount("error")===1)throw e};process.stdout.on("error",t);return subscription(()=>{process.stdout.off("error",t);r();ending3.guardStdout(-1)})}',
'// src/toolkit/flag.ts',
'function flag(s){const r=toPortableSet(s);prepareSubscription(r,"flag()");const t=new Int32Array(new SharedArrayBuffer(4));const o=()=>void Atomics.notify(t,0);const e=watchWord3(r,t);const n=subscribe(r,"flag()",o,o);return{...subscription(()=>{n();e()}),get raised(){return Atomics.load(t,0)!==0},clear:()=>void Atomics.store(t,0,0),shared:t}}',
'// src/toolkit/on-suspend.ts',
'var JOB_CONTROL=["SIGTSTP","SIGCONT"];',
'var suspension=shared("suspension",{hooks:new Set,busy:false,again:false,continued:false});',
'async function runAll(o){for(const r of o){try{await r?.()}catch(c){console.error(c)}}}',
'function isContinued(){const n=loadPart4().undelivered(toPortableSet(JOB_CONTROL)).at(-1);return n?n.name==="SIGCONT":suspension.continued}',
'async function suspendOnce(){const s=[...suspension.hooks];await runAll(s.map(({suspend:n})=>n).reverse());suspension.again=false;ending3.stopUntilContinued(isContinued);await runAll(s.map(({resume:n})=>n))}',
'async function onJobControl({name:s}){suspension.continued=s==="SIGCONT";suspension.again=!suspension.continued;if(suspension.busy)return;suspension.busy=true;const n=keepAlive();while(suspension.again)await suspendOnce();suspension.busy=false;n()}',
'function onSuspend(s){const{suspend:n,resume:e}=optionsObject(s);if(n!==void 0)callable(n,"suspend");if(e!==void 0)callable(e,"resume");const o={suspend:n?.bind(s),resume:e?.bind(s)};const u=subscribe(toPortableSet(JOB_CONTROL),"onSuspend()",(d,i)=>void onJobControl(i));suspension.hooks.add(o);return subscription(()=>{suspension.hooks.delete(o);u()})}',
'// src/toolkit/stream.ts',
'var Unread=class{#newest=[];#oldest=[];#counts=[];#holds=new Map;get#size(){return this.#newest.length+this.#oldest.length}add(info,mayHold){const{signum}=info;const count=this.#counts[signum]??0;if(this.#size>=QUEUE_LIMITS.total&&count>=QUEUE_LIMITS.perSignal){if(!has(REALTIME2,signum))return;if(mayHold&&!this.#holds.has(signum))this.#holds.set(signum,hold(bit(signum)))}this.#counts[signum]=count+1;this.#newest.push(info)}take(){if(this.#oldest.length===0)[this.#oldest,this.#newest]=[this.#newest.reverse(),this.#oldest];const info=this.#oldest.pop();if(info)this.#counts[info.signum]=this.#counts[info.signum]-1;if(this.#holds.size>0&&this.#size<QUEUE_LIMITS.total/2)this.releaseHolds();return info}releaseHolds(){for(const release of this.#holds.values())release();this.#holds.clear()}};',
'function stream(u,c={}){const d=toPortableSet(u);const n=abortSignal(optionsObject(c).signal);let t=new Unread;const s=[];let o;let a=true;const i=e=>{const r=s.shift();if(r)r({done:false,value:e});else t.add(e,a);if(s.length===0)o?.()};const f=subscribe(n?.aborted?0n:d,"stream()",(e,r)=>i(r),e=>e.forEach(i));const l=subscription(()=>{a=false;f();t.releaseHolds();o?.();for(const e of s.splice(0))e({done:true,value:void 0})},n);if(n?.aborted)l.close();return{...l,next(){const e=t.take();if(e)return Promise.resolve({done:false,value:e});if(!a)return Promise.resolve({done:true,value:e});if(s.length===0)o=keepAlive();return new Promise(r=>s.push(r))},return(){l.close();t=new Unread;return Promise.resolve({done:true,value:void 0})},[Symbol.asyncIterator](){return this}}}',
'// src/toolkit/wait-for.ts',
'function waitFor2(r,n={}){return new Promise((c,l)=>{const a=toPortableSet(r);const{timeoutMs:i,signal:e}=optionsObject(n);const o=i===void 0?void 0:milliseconds(i,"timeoutMs");abortSignal(e)?.throwIfAborted();let t;const u=subscribe(a,"waitFor()",(f,v)=>{t=v;s()});const b=keepAlive();const{close:s}=subscription(()=>{clearTimeout(m);b();u();if(t)c(t);else l(e?.aborted?e.reason:timeoutError(o))},e);const d=()=>{try{checkSignals()}finally{s()}};const m=o===void 0?void 0:setTimeout(d,o)})}',
'return { abortOn, exitOnBrokenPipe, flag, installDefaultHandlers, kill2, onSuspend, parseSignal, pidfdOpen, pidfdSendSignal, pthreadKill, pthreadSelf, raiseSignal, siginterrupt, signal, signalName, sigqueue, stream, strsignal, validSignals, waitFor2 };',
'})'])(partCells, loadPart55, namesOf, loadPart4, loadPart26, os, loadPart52, table2, bit, facts3, nameOf2, loadPart54, NSIG, has, SIG_DFL, SIG_IGN, SIGPIPE, SIGINT2, defaultIntHandler, CTRL_C_EVENT, CTRL_BREAK_EVENT, SIGTERM2, subscription, shared);
}
// For node in usual ffi/runtimes/waking.ts.
function loadPart39() {
  return loadedParts[39] ??= compilePart(1882, ['(function (partCells, loadPart55, loadPart10, UnsupportedError) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var loadKoffi = loadPart10().loadKoffi;',
'// ffi/runtimes/node/waking.ts',
'var LIBUV_DOORBELL=-2;',
'function watchOnNode(n){const{call:r}=partCells.trampoline();const e=loadKoffi();const o=e.register(n,e.pointer(e.proto("void",[])));const t=r.watch_libuv(e.node.env,o);if(t===0n){e.unregister(o);throw new UnsupportedError("sigwire wakes Node through libuv, which this build does not export. Use process.on.")}try{if(t!==o)e.unregister(t)}catch{}const i=s=>r.keep_libuv_alive(s?1:0);return{writeFd:LIBUV_DOORBELL,keepAlive:i,close:()=>i(false)}}',
'return { watchOnNode };',
'})'])(partCells, loadPart55, loadPart10, UnsupportedError);
}
// For rare, deno in usual ffi/runtimes/waking.ts.
function loadPart40() {
  return loadedParts[40] ??= compilePart(1893, ['(function (partCells, loadPart55, C, loadPart4, WORD, loadPart19) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var denoWasGiven = loadPart19().denoWasGiven;',
'// ffi/runtimes/deno/posix/relay.ts',
'var SIGNATURE={parameters:[],result:"void"};',
'var ANOTHER_TURN_MS=20;',
'function startThread(){const[r,e]=partCells.createPipe(true);partCells.libc.fcntl(r,C.F_SETFL,0);const l=partCells.trampoline().call.start_relay(r);if(l!==0n)return[l,e];const t=partCells.errno();partCells.libc.close(r);partCells.libc.close(e);throw loadPart4().osError(t,"pthread_create")}',
'function watchThroughRelay(s){const{call:r,words:d}=partCells.trampoline();const[l,A]=startThread();const a=performance.now.bind(performance);const m=AbortSignal.timeout.bind(AbortSignal);let e;let o=false;let i=true;let t=false;let u=0;function S(){if(u-a()>ANOTHER_TURN_MS/2)return;u=a()+ANOTHER_TURN_MS;m(ANOTHER_TURN_MS)}function R(){if(t)return;s();S()}function c(){if(t)return;if(!e){e=new Deno.UnsafeCallback(SIGNATURE,R);e.ref();e.unref()}r.resume_relay(l,Deno.UnsafePointer.value(e.pointer))}function f(){const n=()=>!o&&!i&&!t;if(!e||!n())return;r.barrier();s();if(!n())return;if(r.pause_relay(l)||Atomics.load(d,WORD.due)){(globalThis.setImmediate??setTimeout)(f);return}e.close();e=void 0}function p(){if(o||i)c();else if(denoWasGiven(/^test$/))queueMicrotask(f)}function _(n){o=n;p();if(n&&!t)e?.ref();else e?.unref()}function b(n){if(n===i)return;i=n;p()}function T(){t=true;r.pause_relay(l);e?.unref()}c();partCells.lifecycle.onTeardown(T);const h={writeFd:A,keepAlive:_,expectSignals:b,close:T};return h}',
'return { watchThroughRelay };',
'})'])(partCells, loadPart55, C, loadPart4, WORD, loadPart19);
}
// For deno in usual ffi/runtimes/waking.ts.
function loadPart41() {
  return loadedParts[41] ??= compilePart(1906, ['(function (partCells, loadPart19, loadPart4, loadPart40) { "use strict";',
'var denoWasGiven = loadPart19().denoWasGiven;',
'var watchThroughRelay = loadPart40().watchThroughRelay;',
'// ffi/runtimes/deno/waking.ts',
'function watchOnDeno(a){const n=denoWasGiven(/^--(watch|hmr|unstable-hmr)\\b/)&&!denoWasGiven(/^test$/);return n?loadPart4().watchAcrossReloads(a):watchThroughRelay(a)}',
'return { watchOnDeno };',
'})'])(partCells, loadPart19, loadPart4, loadPart40);
}
// For rest, deno in ffi/runtimes/spawning.ts.
function loadPart42() {
  return loadedParts[42] ??= compilePart(1916, ['(function (partCells, loadPart55, abi, cString) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/posix/processes/calls.ts',
'var SYMBOLS5={waitid:"i32 i32 buffer i32 -> i32",getpid:"-> i32",getppid:"-> i32",getpgid:"i32 -> i32",tcsetpgrp:"i32 i32 -> i32",setrlimit:"i32 buffer -> i32",set_option:"prctl: i32 u64 -> i32",get_option:"prctl: i32 buffer -> i32",opendir:"buffer -> u64",readdir:"u64 -> u64",closedir:"u64 -> i32",atoi:"u64 -> i32",kqueue:"-> i32",kevent:"i32 buffer i32 buffer i32 buffer -> i32",sigwire2_fork_command:"buffer buffer buffer u64 buffer -> i32",sigwire2_fork_witness:"i32 i32 u64 u64 -> i32",sigwire2_watch_parent:"u32 u32 -> i32"};',
'var calls=partCells.link(SYMBOLS5);',
'var BOTH={P_ALL:0,P_PID:1,WNOHANG:1,WEXITED:4,RLIMIT_CORE:4};',
'var LINUX={WSTOPPED:2,WCONTINUED:8,WNOWAIT:16777216,__WNOTHREAD:536870912,P_PIDFD:3,PR_SET_PDEATHSIG:1,PR_SET_CHILD_SUBREAPER:36,PR_GET_CHILD_SUBREAPER:37};',
'var DIRENT_NAME_OFFSET=19;',
'function waitFor(n,t,o){const i=new Int32Array(32);if(calls.waitid(n,t,i,o|BOTH.WNOHANG)!==0)return"unknown";const{si_pid:a,si_code:c,si_status:d}=abi.siginfo;const[s=0,e=0,r=0]=[a,c,d].map(u=>i[u/4]);return s===0?"none":{pid:s,code:e,status:r}}',
'// ffi/posix/processes/listing.ts',
'function numbersIn(e){const n=calls.opendir(cString(e));if(n===0n)return[];const l=[];for(let r=calls.readdir(n);r!==0n;r=calls.readdir(n)){l.push(calls.atoi(r+BigInt(DIRENT_NAME_OFFSET)))}calls.closedir(n);return l.filter(r=>r>0)}',
'function zombiesWithPidfd(){return numbersIn("/proc/self/fd").flatMap(e=>{const t=waitFor(LINUX.P_PIDFD,e,BOTH.WEXITED|LINUX.WNOWAIT);return typeof t==="object"?[t.pid]:[]})}',
'return { LINUX, calls, zombiesWithPidfd, waitFor, BOTH, numbersIn };',
'})'])(partCells, loadPart55, abi, cString);
}
// For deno in ffi/runtimes/spawning.ts.
function loadPart43() {
  return loadedParts[43] ??= compilePart(1933, ['(function (partCells, loadPart42) { "use strict";',
'var zombiesWithPidfd = loadPart42().zombiesWithPidfd;',
'// ffi/runtimes/deno/spawning.ts',
'var denoSpawning={environment:()=>void 0,awaitedChildren:zombiesWithPidfd,setBackgroundTimeout(i,n){const e=setTimeout(i,n);Deno.unrefTimer(Number(e));return e}};',
'return { denoSpawning };',
'})'])(partCells, loadPart42);
}
// For node in ffi/runtimes/spawning.ts.
function loadPart44() {
  return loadedParts[44] ??= compilePart(1942, ['(function (partCells, loadPart55) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'// ffi/runtimes/node/spawning.ts',
'var SYMBOLS6={uv_default_loop:"-> u64",uv_walk:"u64 u64 buffer -> void",uv_handle_get_type:"u64 -> i32",uv_is_active:"u64 -> i32",uv_process_get_pid:"u64 -> i32"};',
'var UV_PROCESS=10;',
'var uv;',
'function awaitedChildren(){uv??=partCells.link(SYMBOLS6);const{uv_default_loop:r,uv_walk:u,uv_handle_get_type:a,uv_is_active:n,uv_process_get_pid:_}=uv;for(let t=64;;){const e=new BigUint64Array(2+t);e[0]=BigInt(t);u(r(),partCells.linker().lookup("sigwire2_collect"),e);const l=Number(e[1]);if(l<=t){return[...e.subarray(2,2+l)].filter(i=>a(i)===UV_PROCESS&&n(i)!==0).map(i=>_(i))}t=l}}',
'var nodeSpawning={environment:()=>void 0,awaitedChildren,setBackgroundTimeout:(e,n)=>setTimeout(e,n).unref()};',
'return { nodeSpawning };',
'})'])(partCells, loadPart55);
}
// For ffi/trampoline/builds/windows-arm64.ts in ffi/windows/load.ts.
function loadPart45() {
  return loadedParts[45] ??= {
// ffi/trampoline/builds/windows-arm64.ts
windows_arm64_default:["TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqAwDuyMzuAAAAAAAAAADwACIgCwIOAAAcAAAADgAAAAAAANQVAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAABAxAABVBAAAaDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPQwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADA3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAACwGgAAABAAAAAcAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA3gsAAAAwAAAADAAAACAAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAADWCAAAAQAAAAAIAAAAsAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP+DANH+TwGpEwAA8HNCAJFo/t+ICAIANQgAANAgAYASCMVD+QABP9YIAADQ4TMAkQipQ/kAAT/W4AAANOgPQLnpAIBSHwEfcigBiBpo/p+IvzsD1f5PQan/gwCRwANf1v5Pv6kfVABxSAEAVCgAgFLJAIBSCCHAGgkEoHIfAQlqgAAAVFMngFITALhyAgAAFBMAAhFyAQCUCAAA0AitQ/kAAT/WCAAA0OEDEyoI/UP5AAE/1v5PwajAA1/W/g8d+PZXAan1AwIq9gMBKvRPAqn0AwMq8wMAKiEEAJQIAADwCIEAkekDNioIzTOLvwIAcSl9H1PqB58anwIAcQoVADnqB58aFgEAuQkRADkKGQA5VgH4NggAAPAI0QeRfwIAcQn934hqEp9aPwEKa2EAAFQf/Z+IvzsD1TIEAJQQBACU9E9CqfZXQan+B0P4wANf1v5Pv6nzAwAqAQQAlH8CAHFgEp9aBAAAlAUEAJT+T8GowANf1v5Xvqn0TwGpFAAA8JTSB5GI/t+IHwEAcawAAFSI/t+I8wMAKh8BAGuhAABU4AMfKvRPQan+V8KowANf1hwEAJQIAADwFQAA8ABxAPkIAADwCOEHkR/9n4gIAADwvzsD1R95APkIAADwoI5A+R9tAPmAAAC0CAAA0AidQ/kAAT/Wv44A+ZP+n4i/OwPVVQAAlCAAgFLn//8X/k+/qdMDAJQIAADwCQAA8CnRB5EIcUD5Kv3fiF8FAHGLAABUKf3fiCl9QJMCAAAU6QMfqinxfdMKAADwSoEAkUlpqbgKAADwSm1A+QgBCYtfAQjrSbGIml8BAPEAAYmaAgQAlPMDACrCAwCU4AMTKv5PwajAA1/W/g8e+PRPAakUAADwlIIAkYjOIIsIEUA5HwUAcUEFAFTzAwAqs///l+AEADcIAADwCNEHkQn934g/BQBxiwAAVAn934gpfUCTAgAAFOkDH6qJDgmLKRVAOT8FAHFBAwBUCP3fiH8KAHFgAABUHwETa6ECAFTKAwCUFAAA8AkAAPCIbkD5KXFA+R8BAPEpAYiaCQAJyz8lA/FrAQBUaAAAtOADEypO//+XCAAA8AjhB5ET/Z+IvzsD1bkDAJSAbgD5BAAAlPRPQan+B0L4wANf1v5Pv6kTAADwaJJA+YgBALUIAADQAgAAkEJwGpEIoUP54AMfquEDH6rjAx+q5AMfKuUDH6oAAT/WYJIA+ZwDAJT+T8GowANf1v5Pv6nzAwAqbgMAlAgAAPAT6QC5nAMAlAgAAPAJAADwKdEHkQB5APko/d+ICAMANAgAAPAIcUD5Kv3fiF8FAHGLAABUKf3fiCl9QJMCAAAU6QMfqinxfdMKAADwSoEAkUlpqbgKAADwSm1A+QgBCYtfAQjrSbGIml8BAPEAAYmalgMAlEAAADUEAACUVQMAlP5PwajAA1/W/k+/qRMAAPBojkD56AQAtQgAAPAKAADwStEHkQlxQPlL/d+IfwUAcYsAAFRK/d+ISn1AkwIAABTqAx+qSvF90wsAAPBrgQCRCHFA+QIAAJBCkCKRammquAsAAPDgAx+qa21A+eEDH6rkAx8qKQEKi+UDH6p/AQnrarGJmn8BAPEpAYqaIwEIywgAANAIoUP5AAE/1mCOAPkIAADQAX2AUggNRPkAAT/W/k/BqMADX9b+T7+p8wMAKhwDAJQIAADwE/kAuUoDAJQIAADwAIEA+ZT//5cdAwCU/k/BqMADX9b/gwHR9E8FqRQAAPCThkD5/iMA+bMBALUIAADQAAAA0AAAAZEIuUP5AAE/1ggAANABAADQIcABkQi9Q/kAAT/W8wMAqoCGAPkIAADQQAGAEgjFQ/kAAT/W4cMAkeIjAJEDBYBSBAOAUmACP9ZgAAA04AMfKg8AABToK0C5HxEAcWAAAFQfBQBxQf//VO8CAJQTAADwaIpA+WgAALUcAwCUYIoA+Wf//5fwAgCUIACAUvRPRan+I0D5/4MBkcADX9b+T7+pwQMANQgAAPAA6UC5QAAANJ7+/5cIAADwCPEHkRMAAPBz0geRCP3fiCgCADQIAADwCIlA+cgBALRo/t+IiAEANQgAAPAIeUD5KAEAtQ4AAJQIAADQCK1D+QABP9YIAADQoRGAUgj9Q/kAAT/WaP7fiEgAADQEAACUIACAUv5PwajAA1/W/k+/qQgAAPAIQQCRCf3fiEkBADQT/d+ICAAA0CABgBIIxUP5AAE/1ggAANDhAxMqCOlD+QABP9b+T8GowANf1v53uqn8bwGp+mcCqfhfA6n2VwSp9E8FqaoCAJQZAADQFAAA8JTyB5E5/0P5FQAA8LXSB5EWAADwGAAA8BoAAPAbAADwe4MAkRwAAPAXAADw9+IHkR0AAPCI/t+IKAIANMiKQPnoAQC0qP7fiKgBADUIe0D5aAEAtciKQPkA6QOR1gIAlOALADXO//+XCAAA0AitQ/kAAT/WoRGAUiADP9ZIg0D5CAIAtADhLpHLAgCUgAoANQgAAPAA6UC5QAAANEH+/5cIAADwE/lAub3//5cIAADQCK1D+QABP9bhAxMqIAM/1qj+34ioCAA0iHNA+an+34g/BQBxiwAAVKn+34gpfUCTAgAAFOkDH6op8X3Tqm9A+WlrqbgIAQmLXwEI60mxiJpfAQDxAAGJmqsCAJSABgA1Gf//l4hzQPmp/t+IPwUAcYsAAFSp/t+IKX1AkwIAABTpAx+qKfF906pvQPlpa6m4CAEJi18BCOtJsYiaXwEA8QgBiZoA0QeRlwIAlAAEADUIe0D5iAAAtABBH5GSAgCUYAMANej+34hoAAA04P7fiAj+/5eo/t+IHwUAcasBAFSo/t+IHwUAcYsAAFSo/t+ICH1AkwIAABToAx+qaA8IiwgZQDloAAA3oP7fiPn9/5d3//+XCAAA0AitQ/kAAT/WIQCAUiADP9YAAIASTQIAlJX//xf/AwLR/k8HqQgAAPAI0QeRCf3fiD8FAHGLAABUCP3fiAh9QJMCAAAU6AMfqgjxfdMJAADwKYEAkShpaLgJAADQKeECkR8BAGsIAADQCCECkQrBiZpJAUA5KQEANOgDH6pKBQCR60MAkWlJKDhJaWg4CAUAkan//zUCAAAU6AMfKurMjFLpAx8qSwGAUsrMrHLsGwCRDXwqmw8kABH/SQBxrv1/0639YpOtAQ4LroELG+ADDSrOwQARjkkpOCkFABGo/v9UaQEANOobAJHrQwCRSgUA0UxpaTgTBQARKQUA8WxJKDjoAxMqYf//VAIAABTzAwgq6gMfqggEgFIJAADQKdEAketDAJH/AwC5LAEKi0oFAJFoSTM4iAVAOV8RAPFzBgARQf//VAgAANBgAYASCMVD+QABP9YIAADQ4UMAkeMDAJEIFUT54gMTKuQDH6oAAT/W/k9HqeADHyr/AwKRwANf1v5Pv6kIAADwEylBuX8GAHFhAABUHykBufgBAJR/BgBx4BefGv5PwajAA1/W/k+/qfMDACrIAQCUswD4N/cBAJRoBgARCAAIiwIAABQIAPCSCQAA8CiZAPnoAQCUxgEAlP5PwajAA1/W/g8f+PD//5e5AQCUCAAA8CkAgFIJKQG5vQEAlP4HQfjAA1/W/k+/qbEBAJQJAADwKClBuR8FAHFhAABUSACAUigpAbkfCQBx8xefGrABAJTgAxMq/k/BqMADX9b+Dx/4owEAlAgAAPAfKQG5yQEAlKcBAJT+B0H4wANf1v4PHvj0TwGpmgEAlBMAAPAUAADwaCpBuR8JAHFgAQBUqAEANICaQPnYAQCUAAEANWgqQbkfBQBx4f7/VH8qAbm1AQCU9P//FwAAgBKmAQCU8f//F48BAJT0T0Gp/gdC+MADX9b+T7+pEwAA8GgCRTlIAgA3CAAA0AgBRPkAAT/WCAAA8B8EADEARQG5oAEAVAgAANAAAACQABAvkQjlQ/khAIBSAAE/1h8AAHHoB58aaAIFOYAAADTgAx8qBQAAFH8CBTkIAADQCLVD+QABP9b+T8GowANf1v5XvqkfGABx9E8BqcgBAFToDIBS8wMAKgglwBpIAQA2CAAA0AgBAJEJAADwFFlzuAgAANAgRUG5CAVE+QABP9agAAC04AMfKvRPQan+V8KowANf1gEAAPAhEAWRCAAA0CAAQLkICUT5AAE/1ggAANAIsUP5AAE/1ggAAPAIsQaRCP3fiB8ACGsBAQBUKACAUgkAAPApwQaRKP2fCOADHyq/OwPV6f//FzwBAJR/CgBxAgMAVOEnnxrgAxQqYQAAlH8GAHH1AwAqaAMAVFUDADUIAADwCLEHkQj934hIBAA0CAAA8AhBCJGJBgBRCP3fiAglyRpoAAA34AMUKuj8/5fgAxQqdgEAlDUAgFIKAAAUKACAUgkAAPApIQWRKP2fCOEnnxrgAxQqvzsD1UUAAJT1AwAqIQEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEgj1Q/kAAT/WvwYAceAXnxq6//8X9QMfKvP//xf+Dx/4CAAA8AixB5EfAABxCf3fiOoHnxo/AQBx6RefGkkBCUrpAQA3HwAAceEDACrpB58aCf2fiAgAAPAIIQWRvzsD1Qj93wjIAAA3CAAA0AAAAJAAYDaRCOVD+QABP9b+B0H4wANf1v4PH/gIAADwCLEHkQj934hoAAA0hv//lwIAABTgAx8q/gdB+MADX9YIAADwCCEFkQj93wgAAQASwANf1v5Pv6nzAwAq4AAAlOADEyrhAx8qBwAAlPMDACrjAACUfwIAceAHnxr+T8GowANf1v5Xvqn0TwGp8wMAKgAcABIpAIBSCAQAUTUhyBoJAADwKREIkSn934g/ARVq4AAAVAgAAPAIQQWRCVlguGkFADUTWSC4KQAAFAkAAPApAQiRKf3fiD8BFWrgAgBU9AMBKgj9/5cIAADwCDEIkQj934gfARVqYAMAVBUAAPC1ogeRqP7fiEgCADU0AgA2CAAA8AixB5EI/d+IyAEANLP+n4jgAxMqvzsD1f0AAJRAAIBSDwAAFAkAAPApIQiRKf3fiCglyBoAAQASCQAAFKgAADXN/v+XYAAANrP+n4i/OwPV4AMTKu4AAJQgAIBS9E9Bqf5XwqjAA1/W/le+qfRPAamWAACUlACAUhUAAPC1QgWRs2p0uL9qNLjzAAA04AMTKuEDHyq3//+XYAAANeADEyrbAACUlBIAkZ9yAfGh/v9UjgAAlPRPQan+V8KowANf1v5Pv6nzAwAqgAAAlAgAAPAIQQWRH9kzuIQAAJT+T8GowANf1v/DANH+VwGpCAAA0PRPAqnzAwAqAAAA0ABAAZEIuUP5AAE/1ggAANABAADQIYABkQi9Q/kAAT/WgAUAtAgAAPAIIQWRCP3fCGgAADbgAx8qJgAAFAgAANB/CgBx4gMAqgihQ/njB58a5TMAkeADH6rhAx+qhACAUgABP9ZgAwC06A9AuRQAAPCUsgaRFQAA0LXCBpHzAwCqiP6fiAgAALC/OwPVv/6fCL87A9UI4UP5AAE/1ggAALDgAxOqAeKEUggNRPkAAT/Wn/6fiAgAALDgAxOqvzsD1QidQ/kAAT/WqP7fCAABABL0T0Kp/ldBqf/DAJHAA1/W/le+qQgCoFI/AABx9E8BqeIDACoABYgaCAAAsAjRQ/n0AwEq4QMfKgABP9ZgAgC0CAAAsOEDHyrzAwCqCA1E+QABP9boCoBSHwAAcfUTiBp0AgA0QAIANAgAALDgAxOq4QMUKgj9Q/kAAT/WAAEANPUDHyoKAAAUCAAAsAi1Q/kAAT/W9QMAKgkAABQIAACwCLVD+QABP9b1AwAqCAAAsOADE6oInUP5AAE/1vRPQangAxUq/lfCqMADX9b+Dx/4CAAAsAilQ/kAAT/WYAAANOADHyoEAAAUCAAAsAi1Q/kAAT/W/gdB+MADX9b+Dx/4CAAAsAAAANAAAAeRCJlD+QABP9b+B0H4wANf1v4PH/gIAACwAAAA0AAAB5EI3UP5AAE/1v4HQfjAA1/W/k+/qQgAALATAADQcwIHkQiZQ/ngAxOqAAE/1ggAALDgAxOqCN1D+QABP9b+T8GowANf1v4PH/gIAACw4gMAKgAAANAAIAeRCPlD+QEAANAhAAeR4wMfKgABP9b+B0H4wANf1v4PH/gIAACwAAAA0AAgB5EIEUT5AAE/1v4HQfjAA1/W/4MA0f4LAPkIAACw4GMAkQjVQ/kAAT/WCAAAsOAjAJEI2UP5AAE/1v4jQakLfYBS6QdA+QoNyZpIoQmbCH0LmwgNyZpIIQubAAUAkf+DAJHAA1/W/k+/qfMDAKrp//+XCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/k/BqMADX9b+Dx/4CAAA0AhhB5HgPwA5CREAkSr934gJ/d+IKQEKSz8FQHEJAADQKUEHkWMCAFQL/d+IXwELawACAFTrAx8qTDEAEg0cABIuIQCRLEksi0oFABGMEUE5jAENSs3934ifAQBxaxWLGl8BDWuh/v9Uf30AcWgBAFQqIQCRSv3fiEoxQJIqCQqLQEUAuQr9X4hKBQARCv0LiKv//zW/OwPVKgCAUkgAANAq/Z+IvzsD1QgNQfmIAQC06T9AOSsFAFFKIcsaCxFAuV8BC2qAAABUCwVA+Wn9n4i/OwPVCAFA+Sj//7UIAADQCQFAuT8FADFAAgBUCQAA0CkBCJEp/d+I6j9AOUoFAFEpJcoaaQEANgABQLnhPwCRIgCAUqQBAJTAAPg26AMASwkAANApgQeRKP2fiL87A9UDAACU/gdB+MADX9b+Dx/4KACAUgkAANApQQeRKP2fiL87A9WB//+XSAAA0AkVQflJAwC0CQAA0ClRB5ErAIBSKv1fiCv9DIjM//81vzsD1UoCADVJAADQABVB+SmBSDk/BQBxQQEAVAgAALABAACwIcAAkQgVRPnjMwCRIgCAUuQDH6oAAT/WBAAAFAgAALAI7UP5AAE/1v4HQfjAA1/W/g8f+Dj//5fZ//+XPv//l/4HQfjAA1/W/g8d+PZXAan0TwKp9AMBKvMDAKou//+XVQAA0FYAANCogkg5HwUAcaEAAFQIAACwwBZB+QidQ/kAAT/WnwIAcdMWAfnoB58aqIIIOQgAANAIUQeRH/2fiL87A9Uk//+X9E9CqfZXQan+B0P4wANf1v4PHvj0TwGp8wMAKhT//5cIAADQFAFAuRMBALkY//+X4AMUKvRPQan+B0L4wANf1v5Xvqn0TwGpCAAAsPQDASoIwUP58wMAqgABP9YIAACw4QMfKgIDgFIIyUP5AAE/1vUDAKoAAQC0/f7/l0gAANC0EgC5CQ1B+alOAKkVDQH5//7/l/RPQangAxWq/lfCqMADX9b+X72p9lcBqfRPAqnzAwCq7v7/l0gAANAIDUH5yAIAtBUAALAWAACwVAAA0JRiCJG1wkP51s5D+fcDFKr0AwiqiAJA+XMAALSfAhPrIQEAVOgCAPmgAj/W4QMfKuIDFKrAAj/W9AJA+dT+/7UCAAAUSP7/td3+/5f0T0Kp9ldBqf5fw6jAA1/W/g8e+PRPAan0AwEq8wMAKsz+/5e0AAA0CAAA0AhBB5EI/d+IaAAANeADEyri/v+XzP7/l/RPQan+B0L4wANf1v5Xvqn0TwGpvv7/lxMAANBzkgeRaP5fiAgFABFo/gmIqf//Nb87A9VUAADQlTJCuQAAgBLQ/v+XiDJCub8CCGuA//9UaP5fiAgFAFFo/gmIqf//Nb87A9Wy/v+X9E9Bqf5XwqjAA1/W/g8f+KX+/5dIAADQCTFCuSkFABEJMQK5yf7/l6f+/5f+B0H4wANf1v53vKn4XwGp9lcCqfRPA6n/gwjRVQAA0LXSCJH0AwEqqP7fCPMDAKpIAQA3CAAAsOEDAJFAQIBSCClE+QABP9YfAABx6BefGqj+nwi/OwPVFQAAsEAAgFIhAIBStSZE+cIAgFLjAx+q5AMfKiUQgFKgAj/WGAAAsPYDAKoYN0T5gAj4t0AAgFIhAIBSwgCAUuMDH6rkAx8qJRCAUqACP9b1AwCqgAf4twgAALAIgQCR4QMAkQABwD0IAoBS4AMWqugPArkIAACwAgKAUuADgD0IMUT5AAE/1uAFADUIAACw4AMWqiEAgFIISUT5AAE/1iAFADUXAACw4QMAkeIzCJH3PkT54AMWquACP9ZABAA1CAAAsOIPQrnhAwCRCDlE+eADFaoAAT/WYAMANeEDAJHiMwiR4AMVquACP9bAAgA1CAAAsOFDCJHiMwiRCC1E+eADFqoAAT/W9wMAqtcH+DfoJ0R56QdAeR8BCWuhAABU6BdCuekHQLkfAQlrQAEAVOADFyoAAz/Wl+iEEgYAABQVAICSCAAAsAgdRPkAAT/W9wMAS+ADFqoAAz/WNwT4NygAgFLgAxcqIQCAUugDALkIAACw4gMfKgjxQ/kAAT/WCAAAsOMDAJHgAxWqCFVE+cEAgFIiAIBShACAUgABP9Z3VgAptAEANBQAALBgAoC5wc+MUpRGRPniAwCRgQCwcoACP9ZgBoC5wc+MUuIDAJGBALBygAI/1vcDHyoDAAAU4AMVqgADP9bgAxcq/4MIkfRPQ6n2V0Kp+F9Bqf53xKjAA1/WCAAAsAgdRPkAAT/WHwAAcfcDAEvs+f9Uvf//F/53vqn0TwGp/0MI0YgAgFJUAADQlNIIkegPALnzAwAqiP7fCEgBADcIAACw4UMAkUBAgFIIKUT5AAE/1h8AAHHoF58aiP6fCL87A9UIAACwYH5Ak+NDAJEIQUT55DMAkeH/n1ICAYJSAAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/0MIkfRPQan+d8KowANf1v4PH/gIAACwCCFE+QABP9agAPg2CAAAsAgdRPkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALDjAx8qAHxAkwhNRPkAAT/WoAD4NggAALAIHUT5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMIUUT5AAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsAB8QJMINUT5AAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/gdB+MADX9YAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAAAAAAAAIG1zCgAAAAAAAAAAbnRkbGwuZGxsAAAAAAAAAGtlcm5lbGJhc2UuZGxsAABDdHJsUm91dGluZQAAAAAATnRRdWVyeUluZm9ybWF0aW9uRmlsZQAAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIAAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAAAAAAAO7IzO4AAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgxAAABAAAAJgAAACYAAABFMQAA3TEAAHUyAABzaWd3aXJlMS5kbGwAMCUAAJwhAACcEwAAXCkAABQVAACAKgAAcBoAAGAQAABUHwAALCEAADAdAAAMEgAAUBsAAMAdAABwIAAA5BQAAJQaAADMGgAAXCYAALwQAADsKQAA1B0AABgqAAD8HgAAABAAAJQlAAB4HwAAeCQAAEwqAACQJAAAACUAABwmAADsJgAAUBEAANBBAAA0GgAA7BoAAMQmAADBMgAA0jIAAOIyAAD1MgAACjMAAB8zAAAtMwAAQDMAAEwzAABcMwAAbTMAAH4zAACUMwAApDMAALczAADEMwAA2jMAAOwzAAD+MwAADDQAAB80AAAsNAAAOjQAAEo0AABaNAAAczQAAIc0AACWNAAAozQAALA0AADFNAAA3zQAAO00AAABNQAAFTUAACM1AAA7NQAAUDUAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1lbWJlcl9jb25zb2xlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9yaW5nAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF9kb29yYmVsbABzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlX3BhdXNlcnMAAAAAqDUAAAAAAAAAAAAAxjsAADA3AACwNgAAAAAAAAAAAADTOwAAODgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALg4AAAAAAAA0jgAAAAAAADgOAAAAAAAAPA4AAAAAAAADDkAAAAAAAAeOQAAAAAAADI5AAAAAAAASDkAAAAAAABYOQAAAAAAAGw5AAAAAAAAfjkAAAAAAACQOQAAAAAAAKA5AAAAAAAArDkAAAAAAAC4OQAAAAAAAMY5AAAAAAAA4DkAAAAAAAD8OQAAAAAAABY6AAAAAAAAJjoAAAAAAAA+OgAAAAAAAFA6AAAAAAAAXDoAAAAAAAB0OgAAAAAAAHw6AAAAAAAAmDoAAAAAAACsOgAAAAAAALg6AAAAAAAAxjoAAAAAAADUOgAAAAAAAOo6AAAAAAAABjsAAAAAAAAAAAAAAAAAABI7AAAAAAAAJDsAAAAAAAAuOwAAAAAAADw7AAAAAAAASjsAAAAAAABUOwAAAAAAAFw7AAAAAAAAajsAAAAAAAB0OwAAAAAAAII7AAAAAAAAkDsAAAAAAACeOwAAAAAAAKg7AAAAAAAAsDsAAAAAAAC4OwAAAAAAAAAAAAAAAAAAuDgAAAAAAADSOAAAAAAAAOA4AAAAAAAA8DgAAAAAAAAMOQAAAAAAAB45AAAAAAAAMjkAAAAAAABIOQAAAAAAAFg5AAAAAAAAbDkAAAAAAAB+OQAAAAAAAJA5AAAAAAAAoDkAAAAAAACsOQAAAAAAALg5AAAAAAAAxjkAAAAAAADgOQAAAAAAAPw5AAAAAAAAFjoAAAAAAAAmOgAAAAAAAD46AAAAAAAAUDoAAAAAAABcOgAAAAAAAHQ6AAAAAAAAfDoAAAAAAACYOgAAAAAAAKw6AAAAAAAAuDoAAAAAAADGOgAAAAAAANQ6AAAAAAAA6joAAAAAAAAGOwAAAAAAAAAAAAAAAAAAEjsAAAAAAAAkOwAAAAAAAC47AAAAAAAAPDsAAAAAAABKOwAAAAAAAFQ7AAAAAAAAXDsAAAAAAABqOwAAAAAAAHQ7AAAAAAAAgjsAAAAAAACQOwAAAAAAAJ47AAAAAAAAqDsAAAAAAACwOwAAAAAAALg7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=="]
};
}
// For ffi/trampoline/builds/windows-x64.ts in ffi/windows/load.ts.
function loadPart46() {
  return loadedParts[46] ??= {
// ffi/trampoline/builds/windows-x64.ts
windows_x64_default:["TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGAwBwOZBjAAAAAAAAAADwACIgCwIOAAAWAAAADgAAAAAAAMEUAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAPgwAABVBAAAUDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANwwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABg3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAADHFQAAABAAAAAWAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAxgsAAAAwAAAADAAAABoAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAC2CAAAAQAAAAAIAAAAmAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEiD7CiLBQYwAACFwHUxufb/////FVcnAABIjVQkJEiJwf8VEScAAIXAdBSLRCQkqAK5BwAAAA9FyIcN0S8AAEiDxCjDVkiD7CCD+RV3D746AQDAuAYAIAAPo8hyBYPpgInO6MsEAAD/FdMmAABIicGJ8v8VaCcAAEiDxCBew1ZXVVNIg+woRInPRInDidWJzuivDQAASGPGSI0NgS8AAIXbD5VEwQWF/w+VRMEGiSzBhe0PmUTBBHkeiw0tMQAAMcCD/gG6AAAAABnSCfI50XUGhwUVMQAA6NsNAADoeQ0AAEiDxChbXV9ew1ZIg+wgic7oTg0AADHJg/4BGckJ8egLAAAA6FENAABIg8QgXsNWV0iD7CiLBdEwAACFwH4EMf/rW4nOiwXBMAAAMf85yHRN6JcNAABIiQWjLwAAMcCHBaswAABIiT2kLwAASIk9hS8AAEiLDb4vAABIhcl0Bv8VuyUAAEjHBagvAAAAAAAAhzV2MAAA6BABAABAtwGJ+EiDxChfXsNWSIPsIOizDAAASIsFSC8AAIsNTjAAAIXJfguLDUQwAABIY8nrAjHJSI0Vai4AAEhjDMpIAchIixUULwAASDnCSInBSA9MykiF0kgPRMjoQA0AAInG6HkMAACJ8EiDxCBew1ZXSIPsKEhjwUiNPScuAACAfMcEAQ+FgAAAAInO6AT///+EwHV1iwXXLwAAhcB+CosFzS8AAEiY6wIxwIB8xwUBdViLBbovAACD/gJ0BDnwdUnojQwAAEiLDZEuAABIicpIhcl1B0iLFYouAABIKdBIPckAAAB8I0iFyXQHifHo1/3//4c1fS8AAOhVDAAASIkFWS4AAOgHAAAASIPEKF9ew0iD7DhIgz2JLgAAAHUsSMdEJCgAAAAAx0QkIAAAAABMjQWyAgAAMckx0kUxyf8VaiQAAEiJBVsuAADo7QsAAEiDxDjDVkiD7CCJzuhpCwAAiTUHLgAA6OcLAABIiQUDLgAAiwX5LgAAhcB0UkiLBeItAACLDeguAACFyX4Liw3eLgAASGPJ6wIxyUiNFQQtAABIYwzKSAHISIsVri0AAEg5wkiJwUgPTMpIhdJID0TI6NoLAACFwHUF6AsAAADoDAsAAEiDxCBew0iD7DhIgz24LQAAAA+FggAAAEiLBXMtAACLDXkuAACFyX4Liw1vLgAASGPJ6wIxyUiNFZUsAABIYwzKSAHISIsNPy0AAEg5wUmJwUwPTMlIhclMD0TITCsNLy0AAEjHRCQoAAAAAMdEJCAAAAAATI0FjQMAADHJMdL/FVUjAABIiQU+LQAASInBuugDAAD/FRgkAABIg8Q4w1ZIg+wgic7oSwoAAIk1+SwAAOjJCgAASIkF9SwAAOh7/v//6EUKAABIg8QgXsNWSIPscEiLNeEsAABIhfZ1J0iNDf0bAAD/FR8jAABIjRUVHAAASInB/xUXIwAASInGSIkFtSwAALn1/////xUSIwAAx0QkIBgAAABIjVQkMEyNRCRASInBQbkoAAAA/9aJwTHAhcl1OItMJGCD+QR0BYP5AXUq6K4JAABIgz1yLAAAAHUM6CgKAABIiQVkLAAA6Nr9///opAkAALgBAAAASIPEcF7DSIPsKIXSdV+LDRksAACFyXQF6Gz7//+LBRYtAACFwHQ3SIM9JiwAAAB0LYsF+iwAAIXAdSNIgz3yKwAAAHUZ6C0AAAD/FTUiAABIicG6jQAAAP8VxyIAAIsFzSwAAIXAdAXoCgAAALgBAAAASIPEKMNWSIPsIIsF0yoAAIXAdByLNckqAAC59v////8VHiIAAEiJwYny/xVbIgAASIPEIF7DQVdBVlZXU0iD7CDo0QgAAL/6AAAASIsdwSEAAEyLNVoiAABMjT2TKgAAiwVhLAAAhcB0R0iDPXErAAAAdD2LBUUsAACFwHUzSIM9PSsAAAB1KUiLDVQrAABIAfnoVgkAAIXAD4UBAQAA6GH/////00iJwbqNAAAAQf/WSIsNGysAAEiFyXQ4SIHBuAsAAOgkCQAAhcAPhc8AAACLDeQqAACFyXQF6Df6//+LNeUqAADoGv/////TSInBifJB/9aLBcQrAAC+/////4XAD4SaAAAASIsFpCoAAIsNqisAAIXJfguLDaArAABIY8nrAjHJSWMMz0gByEiLFXcqAABIOcJIicFID0zKSIXSSA9EyOijCAAAhcB1UujU/P//SIsFWSoAAIsNXysAAIXJfguLDVUrAABIY8nrAjHJSWMMz0gByEiLFSwqAABIOcJIicFID0zKSIXSSA9EyEiBwfQBAADoUQgAAIXAdA6Jxonx6L4HAADpsv7//0iLDQ4qAABIhcl0EEiBwdAHAADoJwgAAIXAddaLBfMqAACFwHQLiw3pKgAA6Dj5//+LBdoqAACFwH4piwXQKgAAhcB+CosFxioAAEiY6wIxwEGAfMcGAHULiw2yKgAA6AX5///o7v3////TSInBugEAAABB/9bpef///1ZXSIHsqAAAAIsVhyoAADHAhdJ+C4sVeyoAAEhj0usCMdJMjQWhKAAAQTkM0EyNBeIYAABIjRUKGQAASQ9P0ESKAkWEwHQXMcBBicFGiEQMQESKRAIBSP/ARYTAdesx0kxjwUlpyGdmZmZJiclJwek/SMH5IkQByUSNDAlHjQyJRYnCRSnKQYDCMEGJ0f/CRohUDDZBg8AJQYP4EnfChdJ0GonRjVABRIpEDDWJwESIRARAidBI/8l16usCicLHRCQwAAAAAInWsCAx/0iNDa0YAACNFD6IRBRAikQPAUj/x0iD/wR17Ln0/////xUoHwAAAf5Ix0QkIAAAAABIjVQkQEyNTCQwSInBQYnw/xWnHwAAMcBIgcSoAAAAX17DzMzMVkiD7CCLNaUoAACD/gF1D8cFligAAAAAAADoIAYAAIP+AQ+UwEiDxCBew1ZIg+wgic7olQUAAIX2eA/oFQYAAInxSAHISP/A6wpIuP////////9/SIkFXSgAAOjfBQAA6H0FAABIg8QgXsNIg+wo6Lf////oUwUAAMcFLSgAAAEAAADoWgUAAEiDxCjDVkiD7CDoNQUAAIsFEygAAIP4AXUPxwUEKAAAAgAAALgCAAAAMfaD+AJAD5TG6CMFAACJ8EiDxCBew0iD7Cjo/AQAAMcF1icAAAAAAADoYAUAAOj+BAAASIPEKMNIg+wo6NoEAAC5/////4sFsycAAIP4AnQWhcB0M0iLDasnAADokAUAAInBhcB0B+j/BAAA69ODPYonAAABdcrHBX4nAAAAAAAA6AgFAADrueikBAAASIPEKMPMVkiD7CAx9oA9dicAAAB1P/8VFh4AAIkFbCcAAIP4/3QfSI0NLwAAALoBAAAA/xXBHQAAhcAPlQVIJwAAdRHrB8YFPScAAAD/FUcdAACJxonwSIPEIF7DVldVU0iD7Cgx24P5Bg+H6QAAAInOuGcAAAAPo8gPg9kAAACJ8EiNDcEVAACLPIGLDfwmAAD/FaIdAABIhcAPhbgAAACLDecmAABIjRXgJgAA/xWOHQAA/xXYHAAAiw02JwAAOch1DbABhgUuJwAA6YgAAADouAMAAIP+AnNID5PDD5LCifnoFQEAAInFhcAPlcAI2HVEiwU1JwAAhcB0Z4sFTycAAI1P/w+2yQ+jyHIHifnoefX//4n56HYEAAC9AQAAAOsUD5LCsAGGBWQmAACJ+ejIAAAAicXoaAMAAIP+AnIQg/0BdQu5//////8VyRwAADHbg/0BD5TDidhIg8QoW11fXsMx7evPSIPsKInKhckPlcCLDbUmAACFyQ+UwTDBdSQxwIXSD5XAhwWfJgAAigX9JQAAqAF1DUiNDQsAAAD/FVQcAABIg8Qow0iD7CiLBXkmAACFwHQH6J/+///rAjHASIPEKMOKBcUlAAAPtsCD4AHDVkiD7CCJzuiuAgAAifEx0ugUAAAAicbotAIAADHAhfYPlcBIg8QgXsNWV1VTSIPsKInPQA+2x41I/70BAAAA0+WJ074BAAAAixUkJgAAD6PKcxSJwEiNDWolAACDPIEAdXyJPIHrd4sVASYAAIXqdECJwejn9f//iwX8JQAAheh0VYsFziUAAIXAD5TBhNl0MYsFwyUAAIXAdCuJ+IcFsyUAAIn56BQDAAC+AgAAAOstiwW/JQAAMfYPo8hAD5LG6xyFwHUR6CP8//+EwHQIifiHBX8lAACJ+ejgAgAAifBIg8QoW11fXsNWV1NIg+wg6MUBAAC/AQAAAEiNHcUkAACLNLvHBLsAAAAAhfZ0FInxMdLoEf///4XAdQeJ8eibAgAASP/HSIP/F3XV6J8BAABIg8QgW19ew1ZIg+wgic7odQEAAEhjxkiNDXckAADHBIEAAAAA6HUBAABIg8QgXsNWV0iD7DiJz0iNDUATAAD/FVgaAABIjRVCEwAASInB/xVQGgAAMfZIhcAPhIQAAACKDSckAAD2wQF1eUUxyYP/AkEPlcFIjUwkNEiJTCQox0QkIAQAAAAx9jHJMdJJicD/FdcZAABIhcB0SUiJx4tEJDSHBUkkAAAx9jHAhgVDJAAASIn5/xUyGgAASIn5uhAnAAD/FXwaAACHNSIkAABIifn/FY0ZAACKBRckAAAPtvCD5gGJ8EiDxDhfXsNWV1VTSIPsKInXQYnIg/oBuQAAEACD2f8x7THS/xW+GQAASIXAdERIicZIicEx0v8VIxoAAIXAu1cAAAAPRd2F/3QdhcB0GUiJ8Yn6/xXmGQAAMduFwHUI/xVKGQAAicNIifH/FQ8ZAADrCP8VNxkAAInDidhIg8QoW11fXsNIg+wo/xUAGQAAicExwIXJdQb/FRIZAABIg8Qow8xIg+woSI0NaSMAAP8VwxgAAEiDxCjDSIPsKEiNDVMjAAD/FTUZAABIg8Qow1ZIg+wgSI01PCMAAEiJ8f8VkxgAAEiJ8f8VEhkAAEiDxCBew0iD7ChBichIjQ0eIwAASI0VDyMAAEUxyf8VJhkAAEiDxCjDSIPsKEiNDf4iAAD/FUAZAABIg8Qow1ZXSIPsOEiNdCQwSInx/xWvGAAASI18JChIifn/FakYAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DVkiD7CBIic7opv///0gpxrj///9/SDnGSA9N8DHASIX2SA9PxkiDxCBew8zMzEiD7CiITCQniwV+IgAAixV0IgAAKcKB+gAQAAByQosVZCIAADnQdDgx0kyNBU8iAABBicFBgeH/HwAARTHSR4pMiERBMMlBD5TCRAHS/8BEiw0yIgAARDnIddaD+h93HkiNBRkiAACLFRsiAACB4v8fAACJTJBE8P8FCiIAALgBAAAAhwX3IQAAuAEAAABIixUzogAASIXSdCNED7ZEJCdBjUj/0+CFQhB0CkiLSghFicFEhwlIixJIhdJ16YM99B8AAP90NosF5CEAAIpMJCf+yQ+2yQ+jyHMiiw3YHwAASI1UJCdBuAEAAADoUAUAAIXAeQj32IcFlCEAAOgFAAAASIPEKMNWSIPsML4BAAAAuAEAAACHBWUhAADoT/7//0iDPbChAAAAdEOHNVQhAACF9nU5SIsNnaEAAIA9jqEAAAF1I0jHRCQgAAAAAEiNFT4QAABMjUwkLEG4AQAAAP8VYxcAAOsG/xULFwAASIPEMF7DSIPsKOiA/f//6IX////ojP3//0iDxCjDVldIg+woidZIic/oYf3//4A9LqEAAAF1DUiLDS2hAAD/FScWAABIiT0goQAAhfYPlQUPoQAAMcCHBbsgAADoRP3//0iDxChfXsNWV0iD7CiJzuga/f//iz3QHgAAiTXKHgAA6B/9//+J+EiDxChfXsNWV1NIg+wgidZIic//FRIWAABBuBgAAABIicEx0v8VERYAAEiJw0iFwHQi6ND8//9IiwWVoAAASIkDSIl7CIlzEEiJHYSgAADoyfz//0iJ2EiDxCBbX17DQVdBVlZXU0iD7CBIic7olfz//0iLBVqgAABIhcB0TUiNPU6gAABIix2fFQAATIs1sBUAAEmJ/0iJx0iF9g+VwUg59w+VwkiLB4TRdRpJiQf/00iJwTHSSYn4Qf/WSYs/SIX/ddXrBUiFwHXI6E38//9Ig8QgW19eQV5BX8NWV0iD7CiJ14nO6Bz8//+F/3QKiwWWHwAAhcB1B4nx6Ff8///oGPz//0iDxChfXsNWSIPsIOjx+///8P8Fgh8AAIs1yJ8AALn/////6Cr8//87NbifAAB07vD/DWMfAADo3Pv//0iDxCBew0iD7Cjot/v///8FlZ8AAOgf/P//6L37//9Ig8Qow8zMQVdBVlZXVVNIgexYAgAAiddIic6KBW6fAACoAXUaSI1UJFBmuQIC/xVnFQAAhcAPlMCGBVCfAADHRCQogQAAAMdEJCAAAAAAuQIAAAC6AQAAAEG4BgAAAEUxyf8VKxUAAEmJxkiFwA+IBAEAAMdEJCiBAAAAx0QkIAAAAAC5AgAAALoBAAAAQbgGAAAARTHJ/xX2FAAASInDSIXAD4jWAAAADxAF0wwAAEiNVCRQDykCx0QkPBAAAABMifFBuBAAAAD/FdwUAACFwA+FqAAAAEyJ8boBAAAA/xX2FAAAhcAPhZIAAABIjVQkUEyNRCQ8TInx/xXDFAAAhcB1e0SLRCQ8SI1UJFBIidn/FaQUAACFwHVkSI1UJFBMjUQkPEiJ2f8VlRQAAIXAdU1IjVQkQEyNRCQ8TInx/xVeFAAASYnHRYX/D4jXAAAAD7dEJEJmO0QkUnUKi0QkRDtEJFR0JESJ+f8VQxQAAEG/u9j//+sTSMfD//////8V/hMAAEGJx0H330yJ8f8VHxQAAEWF/3hxTI10JFBBxwYBAAAARIn5Me26AQAAAEUxwP8VcxMAAMdEJCAEAAAASInZugYAAABBuAEAAABNifH/FRwUAABEiT6JXgSF/3Q1SGMOSIsd6BMAAEiNfCRQun5mBIBJifj/00hjTgS6fmYEgEmJ+P/T6wxIidn/FaATAABEif2J6EiBxFgCAABbXV9eQV5BX8P/FVUTAABBicdB99+FwA+PT////+kQ////VkiB7DACAACJzsdEJCwEAAAAigU2nQAAqAF1GkiNVCQwZrkCAv8VLxMAAIXAD5TAhgUYnQAASGPOSI1EJCxIiUQkIEyNTCQwuv//AABBuAgQAAD/FTETAACFwHkI/xXfEgAA99hIgcQwAgAAXsNIg+wo/xXSEgAAhcB5CP8VwBIAAPfYSIPEKMNIg+woSGPJRTHJ/xUJEwAAhcB5CP8VnxIAAPfYSIPEKMNIg+woSGPJRTHJ/xXwEgAAhcB5CP8VfhIAAPfYSIPEKMNIg+woSGPJ/xWaEgAAhcB5CP8VYBIAAPfYSIPEKMPMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMwCAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAABudGRsbC5kbGwAa2VybmVsYmFzZS5kbGwAQ3RybFJvdXRpbmUATnRRdWVyeUluZm9ybWF0aW9uRmlsZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAIG1zCgAAAAAAAHA5kGMAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAxAAABAAAAJgAAACYAAAAtMQAAxTEAAF0yAABzaWd3aXJlMS5kbGwARCEAAHAeAADPEgAA3iQAABsUAACpJQAA4xgAAEQQAADDHAAAJh4AAB4bAACHEQAAvBkAAH0bAACoHQAA7RMAAAUZAAA/GQAASSIAAH4QAABMJQAAihsAAGclAABzHAAAABAAAJwhAADrHAAAuyAAAIglAADTIAAAHSEAABkiAACkIgAA6hAAAMhBAACjGAAAYRkAAIQiAACpMgAAujIAAMoyAADdMgAA8jIAAAczAAAVMwAAKDMAADQzAABEMwAAVTMAAGYzAAB8MwAAjDMAAJ8zAACsMwAAwjMAANQzAADmMwAA9DMAAAc0AAAUNAAAIjQAADI0AABCNAAAWzQAAG80AAB+NAAAizQAAJg0AACtNAAAxzQAANU0AADpNAAA/TQAAAs1AAAjNQAAODUAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1lbWJlcl9jb25zb2xlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9yaW5nAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF9kb29yYmVsbABzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlX3BhdXNlcnMAAAAAkDUAAAAAAAAAAAAArjsAABg3AACYNgAAAAAAAAAAAAC7OwAAIDgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKA4AAAAAAAAujgAAAAAAADIOAAAAAAAANg4AAAAAAAA9DgAAAAAAAAGOQAAAAAAABo5AAAAAAAAMDkAAAAAAABAOQAAAAAAAFQ5AAAAAAAAZjkAAAAAAAB4OQAAAAAAAIg5AAAAAAAAlDkAAAAAAACgOQAAAAAAAK45AAAAAAAAyDkAAAAAAADkOQAAAAAAAP45AAAAAAAADjoAAAAAAAAmOgAAAAAAADg6AAAAAAAARDoAAAAAAABcOgAAAAAAAGQ6AAAAAAAAgDoAAAAAAACUOgAAAAAAAKA6AAAAAAAArjoAAAAAAAC8OgAAAAAAANI6AAAAAAAA7joAAAAAAAAAAAAAAAAAAPo6AAAAAAAADDsAAAAAAAAWOwAAAAAAACQ7AAAAAAAAMjsAAAAAAAA8OwAAAAAAAEQ7AAAAAAAAUjsAAAAAAABcOwAAAAAAAGo7AAAAAAAAeDsAAAAAAACGOwAAAAAAAJA7AAAAAAAAmDsAAAAAAACgOwAAAAAAAAAAAAAAAAAAoDgAAAAAAAC6OAAAAAAAAMg4AAAAAAAA2DgAAAAAAAD0OAAAAAAAAAY5AAAAAAAAGjkAAAAAAAAwOQAAAAAAAEA5AAAAAAAAVDkAAAAAAABmOQAAAAAAAHg5AAAAAAAAiDkAAAAAAACUOQAAAAAAAKA5AAAAAAAArjkAAAAAAADIOQAAAAAAAOQ5AAAAAAAA/jkAAAAAAAAOOgAAAAAAACY6AAAAAAAAODoAAAAAAABEOgAAAAAAAFw6AAAAAAAAZDoAAAAAAACAOgAAAAAAAJQ6AAAAAAAAoDoAAAAAAACuOgAAAAAAALw6AAAAAAAA0joAAAAAAADuOgAAAAAAAAAAAAAAAAAA+joAAAAAAAAMOwAAAAAAABY7AAAAAAAAJDsAAAAAAAAyOwAAAAAAADw7AAAAAAAARDsAAAAAAABSOwAAAAAAAFw7AAAAAAAAajsAAAAAAAB4OwAAAAAAAIY7AAAAAAAAkDsAAAAAAACYOwAAAAAAAKA7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=="]
};
}
// For deno in ffi/windows/index.ts, win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart47() {
  return loadedParts[47] ??= compilePart(1969, ['(function (partCells, loadPart20, loadPart21, loadPart50) { "use strict";',
'var ffi = loadPart20().ffi;',
'var addressOf = loadPart21().addressOf;',
'var facts2 = loadPart50().facts2;',
'// ffi/windows/dll.ts',
'var WORD2={due:0,rung:1,head:2,tail:3,wakeup_error:4,pausers:5,stopped_by:6,watching:7,programs:8,grace_signal:9,forced_by:10,guards_stdout:11,handled:12,blocked:13,ignored:14,stopping:15,listened:16,ring:17};',
'var LIMIT2={QUEUE_LIMIT:4096,QUEUE_SHARE:32,RING_SIZE:8192};',
'var RECORD={SIGNUM_MASK:255,RAISED:256,EMITTED:512};',
'var state10;',
'function words(){state10??=new Int32Array(ffi().view(addressOf("state"),(WORD2.ring+LIMIT2.RING_SIZE)*4));return state10}',
'function storeSet2(o,t){Atomics.store(words(),WORD2[o],Number(t))}',
'// ffi/windows/queue.ts',
'function infoOf(e){const n=e&RECORD.SIGNUM_MASK;const c=facts2.nameOf(n);if(!(e&RECORD.RAISED))return{signum:n,name:c,code:128,cause:"SI_KERNEL",errno:0};return{signum:n,name:c,code:-6,cause:"SI_TKILL",errno:0,pid:process.pid}}',
'return { words, WORD2, LIMIT2, RECORD, infoOf, storeSet2 };',
'})'])(partCells, loadPart20, loadPart21, loadPart50);
}
// For win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart48() {
  return loadedParts[48] ??= compilePart(1987, ['(function (partCells, loadPart47, forRuntime, loadPart49, loadPart51, runtime, shared, loadPart50, has, loadPart21, loadPart55, loadPart20, bit) { "use strict";',
'var words = loadPart47().words;',
'var WORD2 = loadPart47().WORD2;',
'var nodeOnWindows = loadPart49().nodeOnWindows;',
'var facts2 = loadPart50().facts2;',
'var dll = loadPart21().dll;',
'var osError2 = loadPart21().osError2;',
'var windowsError = loadPart49().windowsError;',
'var LIMIT2 = loadPart47().LIMIT2;',
'var RECORD = loadPart47().RECORD;',
'var infoOf = loadPart47().infoOf;',
'var SIG2 = loadPart50().SIG2;',
'var storeSet2 = loadPart47().storeSet2;',
'partCells.$hasBegun || loadPart55();',
'var ffi = loadPart20().ffi;',
'var missing = loadPart50().missing;',
'var unsupported = loadPart50().unsupported;',
'// ffi/windows/dll.ts',
'function loadSet2(o){return BigInt(Atomics.load(words(),WORD2[o]))}',
'// ffi/runtimes/windows.ts',
'var windowsRuntime=forRuntime({bun:nodeOnWindows,deno:runtime==="deno"&&loadPart51().denoOnWindows,node:runtime==="node"&&loadPart49().nodeOnWindows});',
'// ffi/windows/sharing.ts',
'var state11=shared("windows.sharing",{placeholders:[],users:[],underWay:0,isEmitting:false,onEmit:s=>{}});',
'function startSharing2(t){state11.onEmit=t}',
'function listenersOf2(e){return process.rawListeners(facts2.nameOf(e))}',
'function isListenedTo(e){return listenersOf2(e).some(s=>s!==state11.placeholders[e])}',
'function holdPlaceholder(e){const{on:s,off:a}=windowsRuntime.plainEmitter();state11.placeholders[e]??=()=>{if(!state11.isEmitting&&has(loadSet2("handled"),e))state11.onEmit(e)};const t=state11.placeholders[e];if(!listenersOf2(e).includes(t))s.call(process,facts2.nameOf(e),t);state11.users[e]=(state11.users[e]??0)+1;return()=>{state11.users[e]=state11.users[e]-1;if(state11.users[e]===0)a.call(process,facts2.nameOf(e),t)}}',
'function emit2(t){const e=facts2.nameOf(t);state11.isEmitting=true;try{process.emit(e,e,t)}finally{state11.isEmitting=false}}',
'function share3(e){const n=Atomics.load(words(),WORD2.grace_signal)!==0;if(!n&&!isListenedTo(e)){windowsRuntime.ownListeners?.share(e);return}const s=holdPlaceholder(e);const t=()=>{state11.underWay--;s()};state11.underWay++;if(windowsRuntime.ownListeners?.share(e,t))return;try{emit2(e)}finally{t()}}',
'function isSharing(){return state11.underWay>0}',
'function shareLater(t){let e=true;state11.underWay++;queueMicrotask(()=>{state11.underWay--;if(e)share3(t)});return()=>{e=false}}',
'function giveFormerAction(e){if(has(loadSet2("ignored"),e))return;if(windowsRuntime.ownListeners?.replay(e))return;if(isListenedTo(e))queueMicrotask(()=>emit2(e));else dll.die(e)}',
'// ffi/windows/sockets.ts',
'var WSAEWOULDBLOCK=10035;',
'var state12=shared("windows.sockets",{isNonblocking:new Map,warnOnFullBuffer:true});',
'function setWakeupSocket(e,n){if(e!==-1&&dll.check_socket(e)<0){throw osError2("EBADF","setWakeupFd",e,"On Windows the wakeup fd is a socket, such as one from pipe()")}if(state12.isNonblocking.get(e)===false){throw new RangeError(`The wakeup fd must be non-blocking, and ${e} is not. Use pipe({ nonblocking: true }).`)}state12.warnOnFullBuffer=n;return dll.set_wakeup_socket(e)}',
'function warnAboutWakeupSocket(){const r=Atomics.exchange(words(),WORD2.wakeup_error,0);if(r===WSAEWOULDBLOCK&&!state12.warnOnFullBuffer)return;console.error(`sigwire: could not write to the wakeup fd: ${windowsError(r,"send").message}`)}',
'// ffi/windows/queue.ts',
'var state13=shared("windows.queue",{words:new Int32Array(WORD2.ring),settledUntil:[],cancelSharing:()=>{}});',
'function openQueue2(){state13.words=words()}',
'function recordAt2(r){return state13.words[WORD2.ring+(r&LIMIT2.RING_SIZE-1)]}',
'function start2(){return state13.words[WORD2.tail]}',
'function end2(){return Atomics.load(state13.words,WORD2.head)}',
'function refreshDue2(){Atomics.store(state13.words,WORD2.due,0);if(end2()!==start2())Atomics.store(state13.words,WORD2.due,1)}',
'function take2(){const t=recordAt2(start2());Atomics.add(state13.words,WORD2.tail,1);refreshDue2();state13.cancelSharing=t&RECORD.EMITTED?()=>{}:shareLater(t&RECORD.SIGNUM_MASK);return infoOf(t)}',
'var queue2={limits:{total:LIMIT2.QUEUE_LIMIT,perSignal:LIMIT2.QUEUE_SHARE},isDue:()=>Atomics.load(state13.words,WORD2.due)!==0,start:start2,end:end2,peek:e=>infoOf(recordAt2(e)),take:take2,refreshDue:refreshDue2,markDue:()=>void Atomics.store(state13.words,WORD2.due,1),wake:()=>dll.ring(),finishRound(e){if(e&&state13.words[WORD2.pausers]!==0)dll.wake_pausers();if(state13.words[WORD2.wakeup_error]!==0)warnAboutWakeupSocket()},hasBacklog:()=>false,inject:e=>void dll.raise(e|RECORD.RAISED|RECORD.EMITTED),sendBack(e){const t=recordAt2(e);state13.cancelSharing();if(!(t&RECORD.EMITTED))giveFormerAction(t&RECORD.SIGNUM_MASK)},settle(e){state13.settledUntil[e]=end2()},isSettled:(e,t)=>(t-(state13.settledUntil[e]??t)|0)<0};',
'// ffi/windows/catching.ts',
'var state14=shared("windows.catching",{releases:[],tokens:[],flags:new Map});',
'function requireCatchable2(a){if(a===SIG2.SIGKILL||facts2.namesOf(a).length===0)throw osError2("EINVAL","signal",facts2.nameOf(a))}',
'function forgetProgram2(){for(const o of["handled","blocked","ignored"])storeSet2(o,0n);for(const o of[0,...Object.values(SIG2)]){dll.discard(o);dll.plan_grace(o,-1,0,0)}dll.remove_flag(0n);dll.set_wakeup_socket(-1);words()[WORD2.guards_stdout]=0;words()[WORD2.tail]=words()[WORD2.head]}',
'function start3({onWake:t,onEmit:l}){windowsRuntime.ownListeners?.start();const o=dll.install();if(o!==0)throw windowsError(o,"SetConsoleCtrlHandler");const r=windowsRuntime.openDoorbell(()=>{Atomics.store(words(),WORD2.rung,0);t()});const e=Atomics.add(words(),WORD2.programs,1)+1;if(e>1)forgetProgram2();openQueue2();startSharing2(l);partCells.lifecycle.onTeardown(n=>{for(const a of state14.flags.keys())dll.remove_flag(a);state14.flags.clear();const s=Atomics.load(words(),WORD2.programs)===e;if(s)dll.set_doorbell(0n,0);r.close();if(s&&n)forgetProgram2()});return r}',
'function setHandled2(t,s,{isBrief:r}={}){const l=t&~s;for(const e of partCells.members(l)){state14.releases[e]?.();state14.releases[e]=void 0}storeSet2("handled",s);dll.barrier();for(const e of r?[]:partCells.members(t&s))state14.releases[e]??=holdPlaceholder(e)}',
'function dispositionOf2(e){const t=ffi().isMainThread?isListenedTo(e):has(loadSet2("handled"),e);if(has(loadSet2("ignored"),e))return 1;if(!t)return 0;state14.tokens[e]??=Object.freeze({[Symbol.toStringTag]:"ForeignHandler"});return state14.tokens[e]}',
'function watchWord2(a,l){const e=dll.add_flag(ffi().addressOf(l),Number(a));if(e===0n)throw osError2("ENOMEM","HeapAlloc");state14.flags.set(e,l);return()=>{if(state14.flags.delete(e))dll.remove_flag(e)}}',
'var catching2={isMainThread:()=>ffi().isMainThread,requireCatchable:requireCatchable2,start:start3,setHandled:setHandled2,isCaught:t=>has(loadSet2("handled"),t),dispositionOf:dispositionOf2,signalOfToken(t){const e=state14.tokens.indexOf(t);return t===void 0||e<0?void 0:e},setDisposition(t,e){storeSet2("ignored",e===1?loadSet2("ignored")|bit(t):loadSet2("ignored")&~bit(t))},setInterrupts:missing("siginterrupt"),setWakeupFd:setWakeupSocket,watchWord:watchWord2};',
'// ffi/windows/ending.ts',
'var NO_SIGNAL2=-1;',
'var stdoutGuard=shared("windows.stdout",{isInstalled:false,isBroken:false});',
'function die2(e){dll.remember_console();dll.die(e);throw new Error("unreachable")}',
'function graceTime2(){const o=Atomics.load(words(),WORD2.grace_signal);if(o===0)return void 0;const r=dll.grace_left_ms();return{signum:o===NO_SIGNAL2?0:o,leftMs:r,forcedBy:Atomics.load(words(),WORD2.forced_by)}}',
'function checkStdout(){const r=()=>words()[WORD2.guards_stdout]!==0;if(stdoutGuard.isBroken||!r()||!dll.check_stdout())return;stdoutGuard.isBroken=true;queueMicrotask(()=>r()&&process.stdout.emit("error",osError2("EPIPE","write")))}',
'function checkBefore(c,t){const e=Reflect.get(c,t);const n=function(...o){checkStdout();return e.apply(this,o)};Reflect.set(c,t,n)}',
'function guardStdout2(o){Atomics.add(words(),WORD2.guards_stdout,o);if(stdoutGuard.isInstalled)return;stdoutGuard.isInstalled=true;dll.remember_console();for(const e of["log","info","debug"])checkBefore(console,e);checkBefore(process.stdout,"write")}',
'var ending2={shutdownSignals:[SIG2.SIGINT,SIG2.SIGTERM,SIG2.SIGHUP,SIG2.SIGBREAK],isDeadly:e=>facts2.namesOf(e).length>0,die:die2,beginExit(e){dll.remember_console();dll.begin_exit(e);partCells.lifecycle.beforeJoiningWorkers?.(r=>dll.limit_joining(r>>>0));if(e!==0)partCells.lifecycle.onTeardown(r=>r&&die2(e))},prepareGraceTime:()=>dll.remember_console(),setGraceTime(e,r){dll.plan_grace(e,r?.ms??-1,r?.canBeForced?1:0,r?.exitsByCode?1:0)},startGraceTime:e=>dll.start_grace(e),graceTime:graceTime2,isOnItsWay:isSharing,guardStdout:guardStdout2,isStdoutBroken:()=>stdoutGuard.isBroken,stopUntilContinued(){throw unsupported("way to suspend a process from its console","pause")}};',
'return { state12, isListenedTo, giveFormerAction, catching2, queue2, ending2 };',
'})'])(partCells, loadPart47, forRuntime, loadPart49, loadPart51, runtime, shared, loadPart50, has, loadPart21, loadPart55, loadPart20, bit);
}
// For node in ffi/runtimes/windows.ts, win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart49() {
  return loadedParts[49] ??= compilePart(2056, ['(function (partCells, loadPart21, loadPart20, loadPart0) { "use strict";',
'var ERRORS = loadPart21().ERRORS;',
'var osError2 = loadPart21().osError2;',
'var randomName = loadPart21().randomName;',
'var kernel32 = loadPart20().kernel32;',
'var wide = loadPart21().wide;',
'var INVALID_HANDLE = loadPart21().INVALID_HANDLE;',
'var dll = loadPart21().dll;',
'var builtin = loadPart0().builtin;',
'// ffi/windows/errors.ts',
'function windowsError(r,o,n){const E=Object.keys(ERRORS).find(R=>ERRORS[R]?.includes(r,2));return E?osError2(E,o,n):osError2("EIO",o,n,`Windows error ${r}`)}',
'// ffi/runtimes/node/windows.ts',
'var PIPE_ACCESS_DUPLEX=3;',
'var FILE_FLAG_FIRST_PIPE_INSTANCE=524288;',
'var PIPE_REJECT_REMOTE_CLIENTS=8;',
'function openDoorbell3(o){const r=`\\\\\\\\.\\\\pipe\\\\sigwire-${process.pid}-${randomName()}`;const{CreateNamedPipeW:l,GetLastError:E}=kernel32;const c=PIPE_ACCESS_DUPLEX|FILE_FLAG_FIRST_PIPE_INSTANCE;const t=l(wide(r),c,PIPE_REJECT_REMOTE_CLIENTS,1,4096,4096,0,null);if(t===INVALID_HANDLE)throw windowsError(E(),"CreateNamedPipe");dll.set_doorbell(t,1);let n=false;const i=s=>{n=s;if(s)e.ref();else e.unref()};const e=builtin("net").connect(r,()=>{i(n);o()});e.on("data",o).unref();return{keepAlive:i,close:()=>void e.destroy()}}',
'var nodeOnWindows={plainEmitter:()=>process,openDoorbell:openDoorbell3};',
'return { nodeOnWindows, windowsError };',
'})'])(partCells, loadPart21, loadPart20, loadPart0);
}
// For deno in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts, win32 in usual ffi/index.ts.
function loadPart50() {
  return loadedParts[50] ??= compilePart(2078, ['(function (partCells, UnsupportedError, isSupported, createNames, loadPart55, loadPart21) { "use strict";',
'partCells.$hasBegun || loadPart55();',
'var osError2 = loadPart21().osError2;',
'// ffi/windows/facts.ts',
'var SIG2={SIGHUP:1,SIGINT:2,SIGILL:4,SIGFPE:8,SIGKILL:9,SIGSEGV:11,SIGTERM:15,SIGBREAK:21,SIGABRT:22};',
'var EVENT_BASE=256;',
'var DESCRIPTIONS={1:"Hangup",2:"Interrupt",4:"Illegal instruction",8:"Floating-point exception",9:"Killed",11:"Segmentation fault",15:"Terminated",21:"Break",22:"Aborted"};',
'var ABSENT=/^SIG(QUIT|TRAP|IOT|BUS|USR[12]|PIPE|ALRM|STKFLT|CH?LD|CONT|STOP|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|WINCH|IO|POLL|PWR|SYS|EMT|INFO|RTMIN(\\+\\d+)?|RTMAX(-\\d+)?)$/;',
'var MISSING={masks:["signal masks","blocked"],sigwait:["sigwait","waitFor or pause"],sigwaitinfo:["sigwaitinfo","waitFor"],sigtimedwait:["sigtimedwait","waitFor with timeoutMs"],signalfd:["signalfd","setWakeupFd or stream"],timers:["timers that send signals","setTimeout, or interruptible with timeoutMs"],sigqueue:["real-time signals","a pipe or socket"],pidfd:["pidfd","kill"],threads:["signals for single threads","raiseSignal, or a message to the worker"],siginterrupt:["system calls that a signal interrupts","interruptible or sigwire/blocking"]};',
'function unsupported(n,r){return new UnsupportedError(`Windows has no ${n}. Use ${r} instead.`)}',
'function missing(n){return()=>{throw unsupported(...MISSING[n])}}',
'var facts2={signals:SIG2,constants:{NSIG:23,SIG_BLOCK:0,SIG_UNBLOCK:1,SIG_SETMASK:2,ITIMER_REAL:0,ITIMER_VIRTUAL:1,ITIMER_PROF:2,SFD_CLOEXEC:524288,SFD_NONBLOCK:2048,CTRL_C_EVENT:EVENT_BASE,CTRL_BREAK_EVENT:EVENT_BASE+1},realtime:0n,supports:{signalfd:false,realtime:false,pidfd:false,sigwaitinfo:false,interruptBySignal:isSupported,masks:false,timers:false},...createNames(SIG2),describe:s=>DESCRIPTIONS[s]??"",isAbsent:s=>ABSENT.test(s),require(s){partCells.requirePlatform();if(s in MISSING)missing(s)()},error:osError2};',
'return { facts2, SIG2, missing, unsupported, EVENT_BASE };',
'})'])(partCells, UnsupportedError, isSupported, createNames, loadPart55, loadPart21);
}
// For deno in ffi/runtimes/windows.ts.
function loadPart51() {
  return loadedParts[51] ??= compilePart(2095, ['(function (partCells, loadPart50, loadPart20, loadPart21, loadPart27, shared, wrapMethod) { "use strict";',
'var SIG2 = loadPart50().SIG2;',
'var kernel32 = loadPart20().kernel32;',
'var dll = loadPart21().dll;',
'var denoCore = loadPart27().denoCore;',
'var facts2 = loadPart50().facts2;',
'// ffi/runtimes/deno/windows.ts',
'var REPLAYABLE={[SIG2.SIGINT]:"SIGINT",[SIG2.SIGBREAK]:"SIGBREAK"};',
'var INFINITE=4294967295;',
'var POLL_MS=20;',
'function openDoorbell2(t){const o={name:"WaitForSingleObject",parameters:["u64","u32"],result:"u32"};const{symbols:r}=Deno.dlopen("kernel32.dll",{look:o,wait:{...o,nonblocking:true}});const n=kernel32.CreateEventW(null,0,0,null);dll.set_doorbell(n,0);const{refOpPromise:i,unrefOpPromise:s}=denoCore();if(!i||!s){const e=setInterval(()=>r.look(n,0)===0&&t(),POLL_MS);Deno.unrefTimer(e);return{keepAlive:v=>(v?Deno.refTimer:Deno.unrefTimer)(e),close:()=>clearInterval(e)}}let l;let u=false;let a=false;const c=e=>{u=e;(e?i:s)(l)};const f=()=>{l=r.wait(n,INFINITE);c(u);void l.then(()=>{if(a)return;f();t()})};f();return{keepAlive:c,close(){a=true;kernel32.SetEvent(n)}}}',
'var closeListeners=shared("windows.deno",new Map);',
'function callCloseListeners(s){const e=[...closeListeners.get(facts2.nameOf(s))??[]];for(const t of e)queueMicrotask(t);return e.length>0}',
'function replay(l){return l in REPLAYABLE?dll.replay(l)!==0:callCloseListeners(l)}',
'function share2(e,r){const n=REPLAYABLE[e];if(!n){callCloseListeners(e);return false}const a=()=>Deno.removeSignalListener(n,s);const s=()=>{a();if(r)queueMicrotask(r)};Deno.addSignalListener(n,s);const t=replay(e);if(!t||!r)a();return t}',
'var ownListeners={start(){const n=()=>{};Deno.addSignalListener("SIGBREAK",n);Deno.removeSignalListener("SIGBREAK",n);for(const e of["SIGHUP","SIGTERM"])closeListeners.set(e,new Set);for(const[e,s]of[["addSignalListener","add"],["removeSignalListener","delete"]]){wrapMethod(Deno,e,(r,t,o)=>{t();closeListeners.get(r)?.[s](o)})}},share:share2,replay};',
'var denoOnWindows={ownListeners,plainEmitter:()=>process.getBuiltinModule("node:events").prototype,openDoorbell:openDoorbell2};',
'return { denoOnWindows };',
'})'])(partCells, loadPart50, loadPart20, loadPart21, loadPart27, shared, wrapMethod);
}
// For win32 in ffi/index.ts.
function loadPart52() {
  return loadedParts[52] ??= compilePart(2117, ['(function (partCells, loadPart20, loadPart47, loadPart21, loadPart50, loadPart49, loadPart48, runtime, loadPart32, loadPart55, loadPart31, bit, forRuntime, loadPart53, loadPart0, UnsupportedError) { "use strict";',
'var ffi = loadPart20().ffi;',
'var words = loadPart47().words;',
'var WORD2 = loadPart47().WORD2;',
'var dll = loadPart21().dll;',
'var missing = loadPart50().missing;',
'var windowsError = loadPart49().windowsError;',
'var state12 = loadPart48().state12;',
'var unsupported = loadPart50().unsupported;',
'var storeSet2 = loadPart47().storeSet2;',
'var runWithTimeout = loadPart32().runWithTimeout;',
'partCells.$hasBegun || loadPart55();',
'var SIG2 = loadPart50().SIG2;',
'var isListenedTo = loadPart48().isListenedTo;',
'var runInVm = loadPart31().runInVm;',
'var infoOf = loadPart47().infoOf;',
'var EVENT_BASE = loadPart50().EVENT_BASE;',
'var osError2 = loadPart21().osError2;',
'var facts2 = loadPart50().facts2;',
'var RECORD = loadPart47().RECORD;',
'var giveFormerAction = loadPart48().giveFormerAction;',
'var catching2 = loadPart48().catching2;',
'var queue2 = loadPart48().queue2;',
'var ending2 = loadPart48().ending2;',
'var linkKernel32 = loadPart20().linkKernel32;',
'var kernel32 = loadPart20().kernel32;',
'var builtin = loadPart0().builtin;',
'var INVALID_HANDLE = loadPart21().INVALID_HANDLE;',
'var randomName = loadPart21().randomName;',
'var wide = loadPart21().wide;',
'var addressIn = loadPart21().addressIn;',
'// ffi/windows/waiting.ts',
'var MAX_SLEEP_MS2=864e5;',
'var waiting2={sleep(e,i){const a=ffi().isMainThread&&Atomics.load(words(),WORD2.due)===0;if(!i())dll.sleep(Math.ceil(Math.min(Math.max(e,0),MAX_SLEEP_MS2)),a?1:0)},takeSignal:missing("sigwait"),pauseWorker:()=>dll.pause(),isInterrupted:()=>false,clearInterruption(){},isBeingStopped:()=>ffi().isMainThread&&Atomics.load(words(),WORD2.stopped_by)!==0};',
'// ffi/windows/sockets.ts',
'var POLL={IN:256,OUT:16};',
'var SLICE_MS=20;',
'var MAX_SEND=4096;',
'function checked(n,o,r){if(n<0)throw windowsError(-n,o,r);return n}',
'function select3(t,n,a,h){const c=[...t,...n];if(c.length===0){waiting2.sleep(a,h);return{readable:[],writable:[]}}for(const e of c)checked(dll.check_socket(e),"select",e);const f=new Int32Array(c.flatMap((e,l)=>[e,0,l<t.length?POLL.IN:POLL.OUT,0]));const o=h()?0:Math.ceil(Math.min(Math.max(a,0),SLICE_MS));checked(dll.poll(f,c.length,o),"select");const i=e=>f[e*4+2]>>>16!==0;return{readable:t.filter((e,l)=>i(l)),writable:n.filter((e,l)=>i(t.length+l))}}',
'function transfer(n,e,c,r){checked(dll.check_socket(e),n,e);if(c.byteLength===0)return 0;const t=n==="read";if(!state12.isNonblocking.get(e)){const{readable:h,writable:l}=select3(t?[e]:[],t?[]:[e],SLICE_MS,r);if(h.length+l.length===0)return void 0}const i=Math.min(c.byteLength,t?2147483647:MAX_SEND);return checked((t?dll.receive:dll.send)(e,c,i),n,e)}',
'function pipe(t){const e=new Int32Array(2);checked(dll.socket_pair(e,t?1:0),"pipe");for(const n of e)state12.isNonblocking.set(n,t);return[e[0],e[1]]}',
'var io2={open(){throw unsupported("open that a signal can end","node:fs")},read:(e,s,n)=>transfer("read",e,s,n),write:(e,s,n)=>transfer("write",e,s,n),select:select3,pipe,mkfifo(){throw unsupported("FIFOs","a named pipe from node:net")},close(e){checked(dll.check_socket(e),"close",e);checked(dll.close(e),"close",e);state12.isNonblocking.delete(e)},signalfdNeedsMainThread:false,signalfd:missing("signalfd"),requireSignalfd:missing("signalfd"),readSignalfd:missing("signalfd")};',
'// ffi/runtimes/node/windows-stopping.ts',
'var watchdogIsAdded=false;',
'function runUntilSignal2(n,{signals:o,timeoutMs:d,hasCome:l,recover:i}){let r={timedOut:true};const{barrier:I,go_first:t}=dll;const e=()=>{storeSet2("stopping",0n);I();return Atomics.load(words(),WORD2.stopped_by)};const a=()=>{t(1);watchdogIsAdded=runtime==="node";storeSet2("stopping",o);if(!l())r=runWithTimeout(n,d,i);if(e())for(;;);};storeSet2("listened",partCells.setOf([SIG2.SIGINT,SIG2.SIGBREAK].filter(isListenedTo)));if(watchdogIsAdded)t(1);try{if(!runInVm(a,{breakOnSigint:true}))return r;const s=e();i();if(s===0)dll.raise(SIG2.SIGINT);return{signal:infoOf(s||SIG2.SIGINT)}}finally{e();Atomics.store(words(),WORD2.stopped_by,0);t(0)}}',
'function watchdogStopping(...s){return{run(i,n){const r=n.signals&partCells.setOf(s.map(t=>SIG2[t]));if(r===0n||dll.is_closing())return runWithTimeout(i,n.timeoutMs,n.recover);return runUntilSignal2(i,{...n,signals:r})}}}',
'// ffi/windows/catching.ts',
'var masks2={blockable:s=>s&~(bit(SIG2.SIGKILL)|bit(SIG2.SIGSEGV)|bit(SIG2.SIGILL)|bit(SIG2.SIGFPE)),setBlocked(s,e){storeSet2("blocked",s|e);dll.release()},inherited:()=>0n,changeWorkerMask:missing("masks"),pending:missing("masks"),discard:s=>dll.discard(s)};',
'// ffi/windows/sending.ts',
'var ERROR_INVALID_PARAMETER=87;',
'function kill(r,E){const o=E>=EVENT_BASE;if(!o&&r<=0){throw unsupported("signals for a process group","kill(0, CTRL_C_EVENT) or kill(group, CTRL_BREAK_EVENT)")}const l=o?dll.generate(E-EVENT_BASE,Math.abs(r)):dll.kill(r,E);if(l===ERROR_INVALID_PARAMETER)throw osError2("ESRCH","kill",r);if(l!==0)throw windowsError(l,"kill",r)}',
'function raise(r){if(r===0)return;if(facts2.namesOf(r).length===0)throw osError2("EINVAL","raise");if(r===SIG2.SIGKILL)dll.die(r);if(!dll.raise(r|RECORD.RAISED))giveFormerAction(r)}',
'var sending2={kill,raise,sigqueue:missing("sigqueue"),currentThread:missing("threads"),killThread:missing("threads"),openPidfd:missing("pidfd"),killPidfd:missing("pidfd")};',
'// ffi/windows/index.ts',
'var noTimers=missing("timers");',
'var windows={facts:facts2,catching:catching2,queue:queue2,masks:masks2,waiting:waiting2,io:io2,timers:{alarm:noTimers,set:noTimers,get:noTimers},sending:sending2,ending:ending2,stopping:forRuntime({bun:watchdogStopping("SIGINT"),deno:runtime==="deno"&&loadPart53().denoStoppingOnWindows,node:watchdogStopping("SIGINT","SIGBREAK")})};',
'// ffi/windows/processes/calls.ts',
'var SYMBOLS8={OpenProcess:"u32 i32 u32 -> u64",GetExitCodeProcess:"u64 buffer -> i32",GetProcessTimes:"u64 buffer buffer buffer buffer -> i32",RegisterWaitForSingleObject:"buffer u64 u64 u64 u32 u32 -> i32",UnregisterWaitEx:"u64 u64 -> i32",WaitForSingleObject:"u64 u32 -> u32"};',
'var calls2=linkKernel32(SYMBOLS8);',
'var SYNCHRONIZE_AND_QUERY=1052672;',
'// ffi/windows/processes/child.ts',
'var STATUS_CONTROL_C_EXIT=3221225786;',
'function childSignals2(){return partCells.setOf([SIG2.SIGINT,SIG2.SIGBREAK,SIG2.SIGHUP,SIG2.SIGTERM])}',
'function keepExitCode(n){const e=n?calls2.OpenProcess(SYNCHRONIZE_AND_QUERY,0,n):0n;return()=>{if(e===0n)return void 0;const o=new Uint32Array(1);const r=calls2.GetExitCodeProcess(e,o)!==0;kernel32.CloseHandle(e);return r?o[0]:void 0}}',
'function toStatus(l,n){if(n!==null||l===null)return{code:null,signal:n};return l>>>0===STATUS_CONTROL_C_EXIT?{code:null,signal:"SIGINT"}:{code:l>>>0,signal:null}}',
'function start4({words:[r,...s],cwd:d,env:c}){const l=t=>{const{code:e}=t;return e!==void 0&&/^E[A-Z]+$/.test(e)?osError2(e,"spawn",r):t};let o=()=>{};const I=new Promise((t,e)=>{const i=builtin("child_process").spawn(r,s,{stdio:"inherit",cwd:d,env:c});const u=keepExitCode(i.pid);i.on("error",e).on("exit",(n,E)=>t(toStatus(u()??n,E)));o=n=>void i.kill(n)});return{ended:I.catch(t=>Promise.reject(l(t))),relay({signum:t,cause:e}){if(e!=="SI_KERNEL")o(t===SIG2.SIGINT?"SIGINT":"SIGTERM");return true},kill:()=>o("SIGKILL")}}',
'// ffi/windows/processes/parent.ts',
'var THIS_PROCESS=INVALID_HANDLE;',
'var ERROR_INVALID_PARAMETER2=87;',
'var DUPLEX_FIRST_INSTANCE=524291;',
'var PIPE_REJECT_REMOTE_CLIENTS2=8;',
'var INFINITE2=4294967295;',
'var WT_EXECUTEONLYONCE=8;',
'function startOf(r){const[n,t]=[new BigUint64Array(1),new BigUint64Array(1)];calls2.GetProcessTimes(r,n,t,t,t);return n[0]}',
'function openParent(){const{GetLastError:o}=kernel32;const{ppid:e}=process;const r=calls2.OpenProcess(SYNCHRONIZE_AND_QUERY,0,e);if(r===0n){const n=o();if(n===ERROR_INVALID_PARAMETER2)return void 0;throw windowsError(n,"OpenProcess",e)}if(startOf(r)<=startOf(THIS_PROCESS))return r;kernel32.CloseHandle(r);return void 0}',
'function watchParent2(s){const e=openParent();if(e===void 0)return{check:s,close(){}};const a=`\\\\\\\\.\\\\pipe\\\\sigwire-${process.pid}-${randomName()}`;const{CloseHandle:o,CreateNamedPipeW:E,GetLastError:d,GetModuleHandleW:N}=kernel32;const c=E(wide(a),DUPLEX_FIRST_INSTANCE,PIPE_REJECT_REMOTE_CLIENTS2,1,0,0,0,null);if(c===INVALID_HANDLE){const r=d();o(e);throw windowsError(r,"CreateNamedPipe")}const n=new BigUint64Array(1);let t=true;const l=()=>{if(t&&calls2.WaitForSingleObject(e,0)===0)s()};const i=builtin("net").connect(a,()=>{if(!t)return;i.unref();const r=addressIn(N(wide("kernel32.dll")),"DisconnectNamedPipe");calls2.RegisterWaitForSingleObject(n,e,r,c,INFINITE2,WT_EXECUTEONLYONCE)});const p=r=>{if(t&&n[0]===0n)throw r};i.on("error",p).on("close",l).resume();return{check:l,close(){t=false;if(n[0])calls2.UnregisterWaitEx(n[0],INVALID_HANDLE);i.destroy();o(c);o(e)}}}',
'// ffi/windows/processes/index.ts',
'var windowsProcesses={childSignals:childSignals2,start:start4,prepareExit(){},watchSignals:()=>0n,reapOrphans(){throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.")},watchParent:watchParent2};',
'return { waiting2, io2, windows, windowsProcesses, masks2, sending2 };',
'})'])(partCells, loadPart20, loadPart47, loadPart21, loadPart50, loadPart49, loadPart48, runtime, loadPart32, loadPart55, loadPart31, bit, forRuntime, loadPart53, loadPart0, UnsupportedError);
}
// For deno in ffi/windows/index.ts.
function loadPart53() {
  return loadedParts[53] ??= compilePart(2201, ['(function (partCells, loadPart21, loadPart9, loadPart55, loadPart47, loadPart33) { "use strict";',
'var dll = loadPart21().dll;',
'var pointer = loadPart9().pointer;',
'var addressOf = loadPart21().addressOf;',
'partCells.$hasBegun || loadPart55();',
'var storeSet2 = loadPart47().storeSet2;',
'var words = loadPart47().words;',
'var WORD2 = loadPart47().WORD2;',
'var infoOf = loadPart47().infoOf;',
'var runWithDenoTimeout = loadPart33().runWithDenoTimeout;',
'var runBehindGate = loadPart33().runBehindGate;',
'// ffi/runtimes/deno/windows-stopping.ts',
'var TEARDOWN_MS2=1e3;',
'function createGate2(){const{close_gate:t,lock_gate:o,open_gate:n,trip_gate_after:r}=dll;const a={parameters:[],result:"void",nonblocking:true};const s=new Deno.UnsafeFnPointer(pointer(addressOf("wait_at_gate")),a);partCells.lifecycle.onTeardown(e=>e&&r(TEARDOWN_MS2));return{close(e,c){t(c??-1);storeSet2("stopping",e)},sendWaiter:()=>void s.call(),lock:()=>o()!==0,open(){storeSet2("stopping",0n);n();const e=Atomics.exchange(words(),WORD2.stopped_by,0);return e?infoOf(e):void 0}}}',
'var gate2;',
'var denoStoppingOnWindows={run(n,e){if(e.signals===0n)return runWithDenoTimeout(n,e.timeoutMs,e.recover);gate2??=createGate2();return runBehindGate(n,e,gate2)}};',
'return { denoStoppingOnWindows };',
'})'])(partCells, loadPart21, loadPart9, loadPart55, loadPart47, loadPart33);
}
// For light, rare.
function loadPart54() {
  return loadedParts[54] ??= compilePart(2222, ['(function (partCells, Signals, SIGRTMIN, SIGRTMAX, loadPart55, loadPart4) { "use strict";',
'var ending3 = loadPart55().ending3;',
'partCells.$hasBegun || loadPart55();',
'var shutdown = loadPart55().shutdown;',
'var NO_SIGNAL3 = loadPart55().NO_SIGNAL3;',
'var dueFor2 = loadPart55().dueFor2;',
'// src/core/names.ts',
'function lookUp(i){if(i in Signals)return Signals[i];const I=/^(?:SIGRTMIN(\\+\\d+)|SIGRTMAX(-\\d+))$/.exec(i);if(!I||SIGRTMIN===void 0||SIGRTMAX===void 0)return void 0;const S=I[1]?SIGRTMIN+Number(I[1]):SIGRTMAX+Number(I[2]);return S>=SIGRTMIN&&S<=SIGRTMAX?S:void 0}',
'// src/core/ending.ts',
'function exitWith(i){ending3.beginExit(0);partCells.lifecycle.exitNormally(i)}',
'// src/toolkit/shutdown/run.ts',
'function exit(){if(shutdown.isExiting)return;shutdown.isExiting=true;const i=ending3.graceTime();const{signum:e,exitCode:t}=shutdown.fate??{signum:NO_SIGNAL3,exitCode:1};if(i?.forcedBy)loadPart4().exitBy(i.forcedBy);if(t===void 0)loadPart4().exitBy(e);exitWith(shutdown.hasFailed||i?.leftMs===0?1:t)}',
'function hasWorkWithoutSignal(){return shutdown.isRunning||dueFor2(NO_SIGNAL3).length>0}',
'return { lookUp, exit, hasWorkWithoutSignal };',
'})'])(partCells, Signals, SIGRTMIN, SIGRTMAX, loadPart55, loadPart4);
}
// For usual.
function loadPart55() {
  return loadedParts[55] ??= compilePart(2240, ['(function (partCells, isSupported, loadPart4, isAtLeast, OLDEST_BUN, isLinux, cString, C, UnsupportedError, arch, os, loadPart12, bit, signals, traits, nameOf, linuxOnly, pathOfCopy, decode, ownBuild, loadPart6, PREFIX, runtime, loadPart23, SIZE, emitter, isReported, state4, WORD, RING, state6, DUE, HEAD, TAIL, TAKEN, quickStart, othersWatchAdding, has, abi, namesOf, watchSocketPair, openDoorbell, openQueue, followRuntime, isUntouched, dropFlags, silenceDoorbell, SIG, table2, SIGWINCH, NSIG, Signals, facts3, nameOf2, ownership, once, shared, subscription, SIG_IGN, forRuntime, loadPart8, loadPart11, createPlaceholder, othersListenOnProcess, watchAdding, watchBunListeners, loadPart28, ORDINARY, loadPart29, loadPart41, loadPart39, loadPart48) { "use strict";',
'partCells.$hasBegun = true;',
'// ffi/base/errors.ts',
'function requirePlatform(){if(!isSupported)throw loadPart4().unsupportedPlatform()}partCells.requirePlatform=requirePlatform;',
'// ffi/base/bind-lazily.ts',
'function bindLazily(s,r){const i=(u,e,l)=>{const t=s[e];const c=t.replace("... ","").split(" ");const o=c.splice(-2)[1];const a=t.includes(":")?c.shift().slice(0,-1):e;const n=r(a,{args:c,returns:o},t.includes("..."));Object.defineProperty(l,e,{value:n});return n};return Object.create(new Proxy({},{get:i}))}partCells.bindLazily=bindLazily;',
'// ffi/base/version.ts',
'function requireVersion(i,r,e){if(!isAtLeast(r,e))throw loadPart4().tooOld(i,r,e)}partCells.requireVersion=requireVersion;',
'// ffi/runtimes/bun/linking.ts',
'function describe({args:r,returns:e}){return{args:r.map(n=>TYPES[n]),returns:TYPES[e]}}',
'function openBunFfi(){requireVersion("Bun",Bun.version,OLDEST_BUN);const i=process.getBuiltinModule("bun:ffi");return{isMainThread:Bun.isMainThread,open:(e,n,r)=>i.dlopen(e,{[n]:describe(r)}).symbols[n],bind:(e,n)=>i.CFunction({ptr:Number(e),...describe(n)}),view:(e,n)=>i.toArrayBuffer(Number(e),0,n),addressOf:e=>BigInt(i.ptr(e))}}',
'// ffi/posix/libc/link.ts',
'function createLinker(){requirePlatform();const r=openFfi();const s=isLinux?"libdl.so.2":"/usr/lib/libSystem.B.dylib";const o=r.open(s,"dlsym",{args:["u64","buffer"],returns:"u64"});let e=0n;const t=n=>{e=n};const i=n=>e&&o(e,cString(n))||o(BigInt.asUintN(64,BigInt(C.RTLD_DEFAULT)),cString(n));if(r.errno)return{ffi:r,lookup:i,prefer:t,errno:r.errno};const f=r.bind(i(isLinux?"__errno_location":"__error"),{args:[],returns:"u64"});const u=new Int32Array(r.view(f(),4));return{ffi:r,lookup:i,prefer:t,errno:()=>u[0]}}',
'function linker(){current??=createLinker();return current}partCells.linker=linker;',
'function link(a,i=""){return bindLazily(a,(d,r,l)=>{const{ffi:o,lookup:s}=linker();const n=s(i+d);if(n===0n)throw new UnsupportedError(`This system\'s libc has no ${i}${d}.`);if(!l||arch!=="arm64")return o.bind(n,r);return os==="darwin"?loadPart12().bindVariadicOnAppleArm(n,r):o.bind(n,r)})}partCells.link=link;',
'// ffi/posix/libc/index.ts',
'function errno(){return linker().errno()}partCells.errno=errno;',
'function lastError(r,o){const t=errno();return loadPart4().osError(t,r,o)}partCells.lastError=lastError;',
'function check(r,c,t){if(r===-1)throw lastError(c,t);return r}partCells.check=check;',
'// ffi/posix/libc/descriptors.ts',
'function setNonblocking(n){libc.fcntl(n,C.F_SETFL,C.O_NONBLOCK)}',
'function createPair(t,c,f){const n=new Int32Array(2);check(f(n,isLinux?C.O_CLOEXEC|(c?C.O_NONBLOCK:0):0),t);for(const i of isLinux?[]:n){libc.fcntl(i,C.F_SETFD,C.FD_CLOEXEC);if(c)setNonblocking(i)}return[...n]}',
'function createPipe(i){return createPair("pipe",i,(e,p)=>isLinux?libc.pipe2(e,p):libc.pipe(e))}partCells.createPipe=createPipe;',
'function createSocketPair(){return createPair("socketpair",true,(e,r)=>libc.socketpair(C.AF_UNIX,C.SOCK_STREAM|r,0,e))}',
'// ffi/base/sets.ts',
'function setOf(s){let t=0n;for(const n of s)if(n!==void 0)t|=bit(n);return t}partCells.setOf=setOf;',
'function members(s){const r=[];for(let e=0;e<64;e+=32){for(let t=Number(BigInt.asIntN(32,s>>BigInt(e)));t!==0;t&=t-1){r.push(e+32-Math.clz32(t&-t))}}return r}partCells.members=members;',
'// ffi/posix/numbers.ts',
'function reservationOf(e){if(e===signals.SIGEMT)return"sigwire wakes threads with it on macOS";const t=traits.keptSignal;return t&&e===signals[t.name]?t.use:void 0}',
'function refuseReserved(e){const r=reservationOf(e);if(r)throw new UnsupportedError(`${nameOf(e)} is not available: ${r}. Use another signal, such as SIGUSR2.`)}',
'// ffi/posix/signals/info.ts',
'function layout(u,n,t,a,d,e,o){return{errno:u>>2,code:n>>2,pid:t>>2,uid:a>>2,status:d>>2,band:e>>2,value:o>>2}}',
'function decodeInfo(n,e,c){const r=n[e];const E=nameOf(r);const o=n[e+c.code];const t=n[e+c.errno];const u=n[e+c.pid];const I=n[e+c.uid]>>>0;if(o===0&&u!==0)return{signum:r,name:E,code:o,cause:"SI_USER",errno:t,pid:u,uid:I};if(o===SI_QUEUE&&u!==0){return{signum:r,name:E,code:o,cause:"SI_QUEUE",errno:t,pid:u,uid:I,value:n[e+c.value]}}const S={signum:r,name:E,code:o,cause:"SI_KERNEL",errno:t};return o===SI_KERNEL?S:loadPart4().decodeRare(S,n,e,c)}partCells.decodeInfo=decodeInfo;',
'// ffi/trampoline/write-and-open.ts',
'function open2(n){return libc.dlopen(cString(n),C.RTLD_NOW|C.RTLD_GLOBAL)}',
'function writeAndOpen(l,e,r){try{for(let n=0;n<r.length;){n+=check(libc.write(l,r.subarray(n),BigInt(r.length-n)),"write",e)}return open2(e)||loadPart4().openOrExplain(e)}finally{libc.close(l)}}partCells.writeAndOpen=writeAndOpen;',
'// ffi/trampoline/load.ts',
'function loadFromMemory(r,t){try{const e=check(libc.memfd_create(SYS.memfd_create,cString("sigwire"),linuxOnly.MFD_CLOEXEC),"memfd_create");return writeAndOpen(e,pathOfCopy(t,e),r)}catch(e){return loadPart4().loadWithoutMemfd(r,e)}}',
'function loadCopy(d){const o=decode(ownBuild());return os==="darwin"?loadPart6().loadFromFolder(o,[]):loadFromMemory(o,d)}',
'// ffi/trampoline/index.ts',
'function load2(){const{ffi:a,lookup:n}=linker();if(n(`${PREFIX}state`)===0n)loadCopy(0);const i=runtime==="deno"?loadPart23().joinParallelPrograms(PREFIX):void 0;const t=a.view(n(`${PREFIX}state`),SIZE.state);const e=link(SYMBOLS4,PREFIX);const r=allocated(e.thread(a.isMainThread?1:0));return{call:e,sigaction:i,handler:n(`${PREFIX}handler`),isMainThread:a.isMainThread,words:new Int32Array(t),longs:new BigUint64Array(t),threadAddress:r,thread:new Int32Array(a.view(r,SIZE.thread))}}',
'function trampoline(){current2??=load2();return current2}partCells.trampoline=trampoline;',
'function allocated(o){if(o===0n)throw loadPart4().osError(loadPart4().errnoOf("ENOMEM"),"calloc");return o}',
'function loadSet(l){return Atomics.load(trampoline().longs,SET[l])}partCells.loadSet=loadSet;',
'function storeMember(e,o,t){if(t)Atomics.or(trampoline().longs,SET[e],bit(o));else Atomics.and(trampoline().longs,SET[e],~bit(o))}partCells.storeMember=storeMember;',
'function indexOf(n,e){return LONG[n]+e*SIZE.action/8}partCells.indexOf=indexOf;',
'function loadAction(a,l){const n=indexOf(a,l);const[o=0n,r=0n,s]=trampoline().longs.subarray(n,n+3);return{handler:o,mask:r,flags:Number(s)}}partCells.loadAction=loadAction;',
'// ffi/trampoline/background.ts',
'function startBackgroundThread(){if(started)return;const t=createPipe(true);const r=trampoline().call.start_background_thread(...t);if(r!==0)for(const a of t)libc.close(a);if(r>0)throw loadPart4().osError(r,"pthread_create");started=true}partCells.startBackgroundThread=startBackgroundThread;',
'// ffi/posix/threads/kernel-masks.ts',
'function catchUpOnRealtime(){if(state.readsInBackground&&loadSet("ordered")!==0n)trampoline().call.release()}',
'// ffi/runtimes/node/emitter.ts',
'function watchRemoval(t){emitter().prependListener("removeListener",e=>{if(isReported(e))t(e,()=>{})})}partCells.watchRemoval=watchRemoval;',
'// ffi/posix/signals/actions.ts',
'function withOneShotFlag(e){const{handler:n,mask:s,flags:S}=e;if(!oneShotHandlers.has(n)){const t=(S&(C.SA_RESTART|C.SA_SIGINFO|C.SA_ONSTACK))!==0;oneShotHandlers.set(n,n>1n&&!t&&(s&0xffn)===0xffn)}return oneShotHandlers.get(n)?{handler:n,mask:s,flags:(S|C.SA_RESETHAND)>>>0}:e}',
'function completeAction(t,e){return traits.hasOneShotHandler&&(t===SIGINT||t===SIGTERM)?withOneShotFlag(e):e}',
'function getAction(t){if(t===SIGKILL||t===SIGSTOP)return DEFAULT_ACTION;check((trampoline().sigaction??libc.sigaction)(t,null,bytes),"sigaction",t);return completeAction(t,{handler:fields.getBigUint64(0,true),mask:isLinux?fields.getBigUint64(sa_mask,true):BigInt(fields.getUint32(sa_mask,true)),flags:fields.getUint32(sa_flags,true)})}partCells.getAction=getAction;',
'// ffi/posix/signals/doorbell.ts',
'function expectSignals(e){state4.watcher?.expectSignals?.(e)}',
'function hasDoorbell(){return trampoline().words[WORD.bell_fd]!==-1}',
'function ringDoorbell(){const{call:o,words:r}=trampoline();Atomics.store(r,WORD.due,1);o.ring()}',
'// ffi/posix/signals/queue.ts',
'function recordAt(r){return RING+(r&LAST_SLOT)*RECORD_WORDS}',
'function refreshDue(){const{words:o}=state6;Atomics.store(o,DUE,0);if(Atomics.load(o,HEAD)!==o[TAIL])Atomics.store(o,DUE,1)}',
'function take(){const{words:o}=state6;const t=o[TAIL];const s=decodeInfo(o,recordAt(t),SIGINFO);o[TAKEN+s.signum]=o[TAKEN+s.signum]+1;Atomics.store(o,TAIL,t+1);refreshDue();return s}',
'function finishRound(e){const{words:a}=state6;if(e&&a[WORD.paused_workers]!==0)trampoline().call.wake_paused_workers();if(a[WORD.wakeup_errno]!==0)loadPart4().warnAboutWakeupFd();if(a[WORD.backlog]!==0)trampoline().call.release()}',
'function end(){return Atomics.load(state6.words,HEAD)}',
'// ffi/posix/signals/dispositions.ts',
'function toDisposition(t,e){if(e.handler<=1n)return e.handler===0n?0:1;const n=state8.lastTokens[t];const s=n&&toAction(t,n);if(n&&s?.handler===e.handler&&s.flags===e.flags&&s.mask===e.mask){return n}const r=Object.freeze({[Symbol.toStringTag]:"ForeignHandler"});state8.tokens.set(r,{signum:t,action:e});state8.lastTokens[t]=r;return r}',
'function toAction(e,t){if(typeof t==="object")return state8.tokens.get(t)?.action;return state8.plainActions[2*e+t]??(t===1?IGNORE_ACTION:DEFAULT_ACTION)}partCells.toAction=toAction;',
'// ffi/posix/signals/quick-start.ts',
'function disturbedBy(n){const e=listeners.permanentHandler;if(!e?.unasked.includes(nameOf(n)))return listeners.addingPins?bit(n):0n;return bit(n)|setOf(e.siblings.map(s=>signals[s]))}',
'function handleQuickly(r,i){const{call:l,sigaction:o}=trampoline();const{addingPins:a,permanentHandler:n}=listeners;if(quickStart.isOver||o||r&UNUSUAL||i&&r&quickStart.handled)return false;if(a&&othersWatchAdding())return false;const s=members(r&~quickStart.handled);let t=0n;for(const e of s){if(listeners.othersListen(nameOf(e),false))return false;t|=disturbedBy(e)&~quickStart.observed}if(!l.begin_quick_start(r,t,n?0:1))return false;quickStart.handled|=r;quickStart.observed|=t;if(i)quickStart.interrupting|=r;try{for(const e of s){const c=listeners.createPlaceholder(nameOf(e),f=>loadPart4().onPlaceholderCall(e,f));quickStart.placeholders[e]=c;if(a)c.add();else if(has(t,e))n?.install(nameOf(e))}}finally{l.finish_quick_start(r,t,i?0:1)}if(!a)for(const e of s)quickStart.placeholders[e]?.add();return true}',
'// ffi/runtimes/node/lifecycle.ts',
'function areErrorsFatal(){return process.listenerCount("uncaughtException")===0&&!process.hasUncaughtExceptionCaptureCallback?.()}',
'function rescueErrors(r){const o=e=>{if(areErrorsFatal()&&r(e,true))process.once("uncaughtException",()=>{})};process.prependListener("uncaughtExceptionMonitor",o);return()=>void process.off("uncaughtExceptionMonitor",o)}',
'// ffi/runtimes/bun/lifecycle.ts',
'function rescueRejections(o){let s=!process.execArgv.some(e=>e.startsWith("--unhandled-rejections"));const t=()=>{if(s)process.prependListener("unhandledRejection",n)};const n=e=>{if(process.listenerCount("unhandledRejection")>1||o(e))return;process.off("unhandledRejection",n);void Promise.reject(e);setImmediate(t)};t();return()=>{s=false;process.off("unhandledRejection",n)}}',
'// ffi/posix/ending/terminal.ts',
'function modeOf(n){const t=new Int32Array(32);return libc.tcgetattr(n,t)===0?t:void 0}',
'function isCooked(i){return((i?.[abi.termios.c_lflag/4]??0)&C.ICANON)!==0}',
'function rememberTerminal(){const{words:r}=trampoline();for(let e=0;e<=2&&r[WORD.terminal_fd]===-1;e++){const o=modeOf(e);if(o===void 0)continue;const t=libc.tcgetpgrp(e);if(t!==-1&&t!==libc.getpgrp())return;const n=isCooked(o)?o:loadPart4().modeBeforeRaw(e,o);if(!isCooked(n))return;r.set(n,WORD.terminal_mode);Atomics.store(r,WORD.terminal_fd,e)}}',
'// ffi/posix/ending/index.ts',
'function isDeadly(T){const[n]=namesOf(T);if(n==="SIGIO")return isLinux;return n!==void 0&&!/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(n)}',
'function rememberStdio(){const{call:e,isMainThread:i}=trampoline();e.remember_stdio(lifecycle.stdioResetSymbol?linker().lookup(lifecycle.stdioResetSymbol):0n);if(i)rememberTerminal()}',
'function hookExit(){const{lookup:i}=linker();trampoline().call.hook_exit(i("__cxa_at_quick_exit")||i("at_quick_exit"))}',
'function prepareGraceTime(){startBackgroundThread();hookExit();rememberStdio()}',
'function setGraceTime(r,e){const{words:o,call:c}=trampoline();if(e)c.plan_grace(r,e.ms,Number(e.canBeForced),Number(e.exitsByCode));if(r!==0)storeMember("starts_grace",r,e!==void 0);if(e)return;c.barrier();Atomics.compareExchange(o,WORD.grace_signal,r||NO_SIGNAL,0)}',
'function graceTime(){const{words:c,call:r}=trampoline();const o=Atomics.load(c,WORD.grace_signal);if(o===0)return void 0;const s=r.grace_left_ms();return{signum:o===NO_SIGNAL?0:o,leftMs:s,forcedBy:Atomics.load(c,WORD.forced_by)}}',
'// ffi/runtimes/bun/waking.ts',
'function watchOnBun(t){return watchSocketPair(...createSocketPair(),t)}',
'// ffi/posix/signals/program.ts',
'function startProgram({onWake:t,onEmit:a}){const{words:e}=trampoline();if(hasDoorbell())loadPart4().forgetProgram();const l=openDoorbell(e,watch2,t);openQueue(e);e[WORD.loop_respects_mask]=isLinux&&!traits.liftsMasks?1:0;listeners.watch(followRuntime({onEmit:a,retake:(...o)=>loadPart4().retake(...o),endQuickStart:(...o)=>loadPart4().endQuickStart(...o)},isUntouched));let r=false;lifecycle.onTeardown(o=>{if(r)return;r=o;dropFlags();silenceDoorbell(e);if(o)loadPart4().makeWayForNextProgram()});return l}',
'// ffi/posix/signals/catching.ts',
'function requireCatchable(e){refuseReserved(e);if(e===SIG.SIGKILL||e===SIG.SIGSTOP||namesOf(e).length===0){throw loadPart4().osError(loadPart4().errnoOf("EINVAL"),"sigaction",nameOf(e))}}',
'function dispositionOf(o){const{handler:n,isMainThread:i}=trampoline();const t=getAction(o);const a=t.handler===n&&(i||!has(loadSet("handled"),o));return toDisposition(o,a?loadAction("former",o):t)}',
'// src/core/subscribers.ts',
'function subscribersOf(s){return table2.lists[s]??NOBODY}',
'function change(t,n,a){for(const e of members(t)){const l=n(subscribersOf(e));table2.lists[e]=l;table2.handled=l.length>0?table2.handled|bit(e):table2.handled&~bit(e)}catching3.setHandled(t,table2.handled,a)}',
'function addSubscriber(c,n,s){const e={call:n,since:queue3.end(),closed:false};change(c,r=>[...r,e],s);return e}',
'function handlerOf(l){return table2.handlers[l]?.call}',
'// src/core/dispatch.ts',
'function isBefore(e,n){return(e-n|0)<0}',
'function runPendingCalls(){for(let e=state15.pendingCalls.shift();e;e=state15.pendingCalls.shift()){const[{call:t,closed:s},n]=e;if(state15.pendingCalls.length>0)queue3.markDue();else queue3.refreshDue();state15.running[state15.depth]=n.signum;if(!s)t(n.signum,n)}}',
'function distribute(n,t,l){let e=n.filter(({since:r})=>!isBefore(l,r));if(e.length===0){if(queue3.isSettled(t.signum,l))return;e=n}if(e.length===0){queue3.sendBack(l);return}state15.delivered++;if(t.signum===SIGWINCH)e=[{call:refreshTerminalSize,since:l,closed:false},...e];for(const r of e)state15.pendingCalls.push([r,t]);runPendingCalls()}',
'function runRecord(t){const e=queue3.take();const s=subscribersOf(e.signum);const n=s.length===1&&e.signum!==SIGWINCH?s[0]:void 0;if(n===void 0||isBefore(t,n.since)){distribute(s,e,t);return}state15.delivered++;state15.running[state15.depth]=e.signum;const{call:i}=n;i(e.signum,e)}',
'function runRound(){if(state15.depth>=MAX_DEPTH)return;const t=queue3.end();const{delivered:r}=state15;state15.depth++;try{if(state15.deferredErrors.length>0)throw state15.deferredErrors.shift();if(state15.pendingCalls.length>0)runPendingCalls();if(t===queue3.start())queue3.refreshDue();for(let e=queue3.start();isBefore(e,t);e=queue3.start())runRecord(e)}catch(e){queue3.wake();throw e}finally{state15.depth--;queue3.finishRound(state15.delivered!==r)}}',
'function checkSignals(){if(queue3.isDue())runRound()}',
'function checkBacklog(){for(let c=0;c<MAX_ROUNDS;c++){const e=!queue3.hasBacklog();checkSignals();if(e)return}}',
'function onWake(){try{runRound()}catch(r){queueMicrotask(()=>{throw r})}}',
'function onNaturalEnd2(){const{delivered:e}=state15;checkBacklog();return state15.delivered!==e}',
'// src/core/arguments.ts',
'function number(r,n,o,t){requirePlatform();if(typeof r!=="number")throw loadPart4().wrongKind(n,"a number",r);if(!(r>=o&&r<=t)){throw new RangeError(`${n} must be from ${o} to ${t}, not ${r}.`)}return r}',
'function integer(n,r,i=INT_MIN,e=INT_MAX){if(Number.isFinite(n)&&!Number.isInteger(n))throw loadPart4().wrongKind(r,"an integer",n);return number(n,r,i,e)+0}',
'function milliseconds(n,e){return Math.ceil(number(n,e,0,INT_MAX))}',
'function boolean(o,n){if(typeof o!=="boolean")throw loadPart4().wrongKind(n,"true or false",o);return o}',
'function callable(n,o){requirePlatform();if(typeof n!=="function")throw loadPart4().wrongKind(o,"a function",n)}',
'function optionsObject(o){requirePlatform();if(typeof o!=="object"||o===null||Array.isArray(o))throw loadPart4().wrongKind("The options","an object",o);return o}',
'function abortSignal(n){if(n===void 0||n instanceof AbortSignal)return n;throw loadPart4().wrongKind("The signal option","an AbortSignal",n)}',
'function isList(t){return typeof t==="object"&&t!==null&&Symbol.iterator in t}',
'// src/core/names.ts',
'function toSignum(t,e=1){requirePlatform();if(typeof t==="number")return integer(t,"The signal",e,NSIG-1);return typeof t==="string"&&Signals[t]||loadPart4().toUnlistedSignum(t)}',
'function toSet(t,i){requirePlatform();let e=0n;for(const o of isList(t)?t:[t]){if(typeof o!=="string"||!i?.(o))e|=bit(toSignum(o))}return e}',
'function toPortableSet(t){return toSet(t,facts3.isAbsent)}',
'// src/core/ending.ts',
'function requireDeadly(e){if(!ending3.isDeadly(e))throw new RangeError(`A process cannot die by ${nameOf2(e)}.`)}',
'// src/core/owner.ts',
'function isOwner(){return ownership.doorbell!==void 0}',
'function becomeOwner(n){if(isOwner())return;if(!catching3.isMainThread()){throw new UnsupportedError(`${n} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`)}ownership.doorbell=catching3.start({onWake,onEmit:(...e)=>loadPart4().onEmit(...e)});lifecycle.onNaturalEnd(onNaturalEnd2)}',
'function keepAlive(){if(ownership.keepAlives++===0)ownership.doorbell?.keepAlive(true);return once(()=>{if(--ownership.keepAlives===0)ownership.doorbell?.keepAlive(false)})}',
'// src/core/subscriptions.ts',
'function prepareSubscription(e,o){for(const r of members(e))catching3.requireCatchable(r,"toolkit");becomeOwner(o)}',
'function subscribe(r,o,b,u,t=false){prepareSubscription(r,o);const e=addSubscriber(r,b,{isBrief:t});return()=>{if(e.closed)return;loadPart4().removeSubscriber(r,e);if(!u)return;for(const c of members(r))queue3.settle(c);u(loadPart4().dueFor(e,r))}}',
'// src/signal/handlers.ts',
'function getsignal(t){const n=toSignum(t);const i=handlerOf(n);return i&&catching3.isCaught(n)?i:catching3.dispositionOf(n)}',
'// src/toolkit/shutdown/registrations.ts',
'function registrations(){return shared("shutdown.registrations",new Set)}',
'function registeredFor(r){return[...registrations()].filter(({signals:e,always:t})=>r===NO_SIGNAL3?t:has(e,r))}',
'function exitCodeOf(e){const t=e.flatMap(({exitCode:n})=>n??[]);return t.length>0?Math.max(...t):void 0}',
'function planOf(e){if(e.length===0)return void 0;return{ms:e.reduce((n,{graceMs:t})=>Math.max(n,t),0),canBeForced:e.every(({force:n})=>n),exitsByCode:exitCodeOf(e)!==void 0}}',
'// src/toolkit/shutdown/run.ts',
'function dueFor2(e){return registeredFor(e).filter(r=>!shutdown.called.has(r))}',
'function isDoomed(){return shutdown.fate!==void 0||Boolean(ending3.graceTime()?.signum)}',
'function onNaturalEnd3(){if(isDoomed()||dueFor2(NO_SIGNAL3).length===0)return false;loadPart4().begin(NO_SIGNAL3);return true}',
'function onExit(){if(shutdown.isExiting)return;const i=shutdown.isRunning?void 0:ending3.graceTime()?.signum;const[n]=i?loadPart4().undelivered(setOf([i])):[];const e=n?loadPart4().runSynchronously(dueFor2(n.signum),n):shutdown.waiting;const{length:t}=e.filter(o=>registrations().has(o));if(t>0)lifecycle.printError(`sigwire: the program exited before ${t} of its cleanups had run`)}',
'function applyRegistrations(e){if(shutdown.info)return;for(const n of members(e))ending3.setGraceTime(n,planOf(registeredFor(n)));if(!shutdown.watchesEnd){shutdown.watchesEnd=true;lifecycle.onNaturalEnd(onNaturalEnd3);lifecycle.onTeardown(onExit)}if(registrations().size>0||shutdown.isRunning){shutdown.stopRescuing??=lifecycle.rescueErrors((...n)=>loadPart4().rescue(...n))}else{shutdown.stopRescuing?.();shutdown.stopRescuing=void 0}}',
'// src/toolkit/on.ts',
'function on(c,e,l={}){const i=toPortableSet(c);callable(e,"The handler");const{once:s=false,persistent:o=false,signal:n}=optionsObject(l);boolean(s,"once");boolean(o,"persistent");if(abortSignal(n)?.aborted)return subscription(()=>{});const r=(u,p)=>{t.close();e(u,p)};const a=subscribe(i,"on()",s?r:e);const b=o?keepAlive():void 0;const t=subscription(()=>{b?.();a()},n);return t}',
'// src/toolkit/on-shutdown.ts',
'function onShutdown(t,o={}){callable(t,"The cleanup");const{signals:r=ending3.shutdownSignals,graceMs:l=1e4}=optionsObject(o);const{force:c=true,exitCode:i,always:g=false}=o;const s=toPortableSet(r);const d={graceMs:milliseconds(l,"graceMs"),force:boolean(c,"force"),exitCode:i===void 0?void 0:integer(i,"exitCode",0,255),always:boolean(g,"always")};prepareSubscription(s,"onShutdown()");members(s).forEach(requireDeadly);ending3.prepareGraceTime();const e=setOf(members(s).filter(n=>getsignal(n)!==SIG_IGN));const a={cleanup:t,signals:e,...d};registrations().add(a);applyRegistrations(e);const u=subscribe(e,"onShutdown()",(...n)=>loadPart4().onShutdownSignal(...n));return subscription(()=>{registrations().delete(a);u();applyRegistrations(e)})}',
'// bun-start/on.ts',
'function takeGeneralWay(n,e,a){return on(n,e,a)}',
'function wake(){onWake()}',
'function finishWork(){onNaturalEnd2()}',
'// ffi/posix/abi/linux.ts',
'var syscalls={x64:{rt_sigaction:13,rt_sigtimedwait:128,gettid:186,memfd_create:319,pidfd_send_signal:424,pidfd_open:434},arm64:{rt_sigaction:134,rt_sigtimedwait:137,gettid:178,memfd_create:279,pidfd_send_signal:424,pidfd_open:434}};partCells.syscalls=syscalls;',
'// ffi/posix/abi/index.ts',
'var SYS=syscalls[arch==="x64"?"x64":"arm64"];partCells.SYS=SYS;',
'// ffi/runtimes/bun/linking.ts',
'var TYPES={i32:"i32",u32:"u32",u64:"u64",buffer:"ptr",void:"void"};',
'// ffi/runtimes/linking.ts',
'var openFfi=forRuntime({bun:openBunFfi,deno:runtime==="deno"&&loadPart8().openDenoFfi,node:runtime==="node"&&loadPart11().openNodeFfi});partCells.openFfi=openFfi;',
'// ffi/posix/libc/link.ts',
'var current;',
'// ffi/posix/libc/index.ts',
'var SYMBOLS={sigaction:"i32 buffer buffer -> i32",sigprocmask:"i32 buffer buffer -> i32",pthread_sigmask:"i32 buffer buffer -> i32",sigpending:"buffer -> i32",signalfd:"i32 buffer i32 -> i32",strsignal:"i32 -> u64",alarm:"u32 -> u32",setitimer:"i32 buffer buffer -> i32",getitimer:"i32 buffer -> i32",kill:"i32 i32 -> i32",raise:"i32 -> i32",sigqueue:"i32 i32 u64 -> i32",pthread_self:"-> u64",open:"buffer i32 ... u32 -> i32",fcntl:"i32 i32 ... i32 -> i32",dup2:"i32 i32 -> i32",close:"i32 -> i32",read:"i32 buffer u64 -> i32",write:"i32 buffer u64 -> i32",readv:"i32 buffer i32 -> i32",writev:"i32 buffer i32 -> i32",poll:"buffer u64 i32 -> i32",ppoll:"buffer u64 buffer buffer -> i32",select:"i32 buffer buffer buffer buffer -> i32",select$DARWIN_EXTSN:"i32 buffer buffer buffer buffer -> i32",pipe:"buffer -> i32",pipe2:"buffer i32 -> i32",socketpair:"i32 i32 i32 buffer -> i32",mkfifo:"buffer u32 -> i32",mkdtemp:"buffer -> u64",access:"buffer i32 -> i32",remove:"buffer -> i32",readlink:"buffer buffer u64 -> i32",tcgetattr:"i32 buffer -> i32",tcsetattr:"i32 i32 buffer -> i32",tcgetpgrp:"i32 -> i32",getpgrp:"-> i32",dlopen:"buffer i32 -> u64",dlerror:"-> u64",confstr:"i32 buffer u64 -> i32",_NSGetArgv:"-> u64",calloc:"u64 u64 -> u64",strerror:"i32 -> u64",strlen:"u64 -> i32",rt_sigaction:"syscall: i32 i32 buffer buffer u64 -> i32",rt_sigtimedwait:"syscall: i32 buffer buffer buffer u64 -> i32",memfd_create:"syscall: i32 buffer u32 -> i32",pidfd_open:"syscall: i32 i32 u32 -> i32",pidfd_send_signal:"syscall: i32 i32 i32 buffer u32 -> i32"};',
'var libc=link(SYMBOLS);partCells.libc=libc;',
'// ffi/posix/signals/info.ts',
'var{si_errno,si_code,si_pid,si_uid,si_status,si_band,si_value}=abi.siginfo;',
'var SIGINFO=layout(si_errno,si_code,si_pid,si_uid,si_status,si_band,si_value);partCells.SIGINFO=SIGINFO;',
'var{SI_QUEUE,SI_KERNEL}=abi.causes;',
'// ffi/trampoline/layout.ts',
'var SET={handled:9,blocked:10,masked:11,ordered:12,held:13,in_signalfd:14,restart:15,forwarding:16,starts_grace:17,stops_js:18};partCells.SET=SET;',
'var LONG={former:117,runtime_action:312,js_stopper:507};',
'var LIMIT={QUEUE_LIMIT:4096,QUEUE_SHARE:32,RING_SIZE:8192};',
'// ffi/trampoline/index.ts',
'var SYMBOLS4={begin_quick_start:"u64 u64 i32 -> i32",finish_quick_start:"u64 u64 i32 -> void",release:"-> void",send_back:"buffer -> void",ring:"-> void",watch_libuv:"u64 u64 -> u64",keep_libuv_alive:"i32 -> void",start_relay:"i32 -> u64",resume_relay:"u64 u64 -> void",pause_relay:"u64 -> i32",make_gate:"i32 i32 -> u64",close_gate:"i32 -> void",lock_gate:"-> i32",open_gate:"-> void",trip_gate_after:"i32 -> void",barrier:"-> void",add_flag:"u64 u64 -> u64",remove_flag:"u64 -> void",take:"u64 buffer -> i32",pending:"-> u64",emulate_signalfd:"i32 buffer u64 -> void",thread:"i32 -> u64",scratch:"u64 u32 -> u64",thread_kill:"u64 i32 -> i32",wake_paused_workers:"-> void",mask_other_threads:"u64 -> void",read_realtime_in_background:"-> i32",inject:"i32 -> void",remember_stdio:"u64 -> void",hook_exit:"u64 -> void",plan_grace:"i32 i32 i32 i32 -> void",start_grace:"i32 -> void",grace_left_ms:"-> i32",stdout_is_broken:"-> i32",begin_exit:"i32 -> void",limit_joining:"i32 -> void",await_handlers:"-> void",die:"i32 -> void",start_background_thread:"i32 i32 -> i32",wrap_imports:"-> void"};',
'var current2;',
'// ffi/trampoline/background.ts',
'var started=false;',
'// ffi/posix/threads/kernel-masks.ts',
'var state=shared("kernel masks",{onMain:0n,elsewhere:0n,parked:0n,closedByParking:0n,readsInBackground:false});partCells.state=state;',
'// ffi/runtimes/node/listeners.ts',
'var nodeListeners={addingPins:false,lastRemovalResets:true,usedUnseen:["SIGCHLD"],canListen:()=>true,createPlaceholder,othersListen:othersListenOnProcess,watch({adding:e,removing:s}){watchAdding(e);watchRemoval(s)},refreshTerminalSize(){if(othersListenOnProcess("SIGWINCH"))loadPart4().refreshStreamSizes()}};',
'// ffi/runtimes/bun/listeners.ts',
'var bunListeners={...nodeListeners,addingPins:true,lastRemovalResets:false,usedUnseen:[],watch:watchBunListeners};',
'// ffi/runtimes/listeners.ts',
'var listeners=forRuntime({bun:bunListeners,deno:runtime==="deno"&&loadPart28().denoListeners,node:nodeListeners});partCells.listeners=listeners;',
'// ffi/posix/signals/actions.ts',
'var DEFAULT_ACTION={handler:0n,mask:0n,flags:0};partCells.DEFAULT_ACTION=DEFAULT_ACTION;',
'var IGNORE_ACTION={handler:1n,mask:0n,flags:0};',
'var{size,sa_mask,sa_flags}=abi.sigaction;partCells.sa_mask=sa_mask;partCells.sa_flags=sa_flags;',
'var bytes=new Uint8Array(size);partCells.bytes=bytes;',
'var fields=new DataView(bytes.buffer);partCells.fields=fields;',
'var{SIGINT,SIGTERM,SIGKILL,SIGSTOP}=abi.signals;',
'var oneShotHandlers=shared("one-shot handlers",new Map);',
'// ffi/posix/signals/queue.ts',
'var RECORD_WORDS=SIZE.record/4;',
'var LAST_SLOT=LIMIT.RING_SIZE-1;',
'var queue={limits:{total:LIMIT.QUEUE_LIMIT,perSignal:LIMIT.QUEUE_SHARE},isDue:()=>Atomics.load(state6.words,DUE)!==0,start:()=>state6.words[TAIL],end,peek:e=>decodeInfo(state6.words,recordAt(e),SIGINFO),take,refreshDue,markDue:()=>void Atomics.store(state6.words,DUE,1),wake:ringDoorbell,finishRound,hasBacklog(){catchUpOnRealtime();return state6.words[WORD.backlog]!==0},inject:e=>trampoline().call.inject(e),sendBack(e){trampoline().call.send_back(state6.words.slice(recordAt(e),recordAt(e)+RECORD_WORDS))},settle(e){state6.settledUntil[e]=end()},isSettled:(e,t)=>(t-(state6.settledUntil[e]??t)|0)<0};partCells.queue=queue;',
'// ffi/posix/signals/dispositions.ts',
'var state8=shared("dispositions",{tokens:new WeakMap,lastTokens:[],plainActions:[]});partCells.state8=state8;',
'// ffi/posix/signals/quick-start.ts',
'var UNUSUAL=~setOf(ORDINARY);',
'// ffi/runtimes/exiting.ts',
'var exiting={exitNormally:(...r)=>loadPart4().exitNormally(...r),printError:(...r)=>loadPart4().printError(...r),ignoreOutputErrors:(...r)=>loadPart4().ignoreOutputErrors(...r)};partCells.exiting=exiting;',
'// ffi/runtimes/node/lifecycle.ts',
'var nodeLifecycle={...exiting,onNaturalEnd:e=>void process.on("beforeExit",e),onFatalError(e){process.on("uncaughtExceptionMonitor",o=>{if(areErrorsFatal())e(o)})},rescueErrors,onTeardown:e=>void process.on("exit",()=>e(false)),beforeJoiningWorkers:(...e)=>loadPart4().beforeJoiningWorkers(...e),finishOutput:()=>loadPart4().flushBoth((e,o)=>e.writableLength>0?e.write("",o):o()),stdioResetSymbol:"_ZN4node10ResetStdioEv",mayBeRaw:()=>process.stdin.isRaw,setRaw:e=>void process.stdin.setRawMode(e)};partCells.nodeLifecycle=nodeLifecycle;',
'// ffi/runtimes/bun/lifecycle.ts',
'var bunLifecycle={...nodeLifecycle,rescueErrors(o){const r=!process.execArgv.some(e=>e==="--watch"||e==="--hot");const s=e=>o(e,r);const t=[nodeLifecycle.rescueErrors(s),rescueRejections(s)];return()=>{for(const e of t)e()}},beforeJoiningWorkers:void 0,finishOutput:()=>loadPart4().flushBoth((...o)=>loadPart4().flush(...o)),stdioResetSymbol:void 0};',
'// ffi/runtimes/lifecycle.ts',
'var lifecycle=forRuntime({bun:bunLifecycle,deno:runtime==="deno"&&loadPart29().denoLifecycle,node:nodeLifecycle});partCells.lifecycle=lifecycle;',
'// ffi/posix/ending/index.ts',
'var NO_SIGNAL=-1;',
'var ending={shutdownSignals:[SIG.SIGINT,SIG.SIGTERM,SIG.SIGHUP],isDeadly,die:(...t)=>loadPart4().die(...t),beginExit:(...t)=>loadPart4().beginExit(...t),prepareGraceTime,setGraceTime,startGraceTime:t=>trampoline().call.start_grace(t),graceTime,isOnItsWay:(...t)=>loadPart4().isOnItsWay(...t),guardStdout:(...t)=>loadPart4().guardStdout(...t),isStdoutBroken:()=>trampoline().call.stdout_is_broken()!==0,stopUntilContinued:(...t)=>loadPart4().stopUntilContinued(...t)};',
'// ffi/runtimes/waking.ts',
'var watch2=forRuntime({bun:watchOnBun,deno:runtime==="deno"&&loadPart41().watchOnDeno,node:runtime==="node"&&loadPart39().watchOnNode});',
'// ffi/posix/signals/catching.ts',
'var catching={isMainThread:()=>trampoline().isMainThread,requireCatchable,start:startProgram,setHandled(t,a,r){expectSignals(a!==0n);const e=(t&~a)===0n&&!r?.isBrief;if(!e||!handleQuickly(t,r?.interrupts===true))loadPart4().setHandled(t,a,r)},isCaught:t=>getAction(t).handler===trampoline().handler,dispositionOf,signalOfToken:(...t)=>loadPart4().signalOfToken(...t),setDisposition:(...t)=>loadPart4().setDisposition(...t),setInterrupts:(...t)=>loadPart4().setInterrupts(...t),setWakeupFd:(...t)=>loadPart4().setWakeupFd(...t),watchWord:(...t)=>loadPart4().watchWord(...t)};',
'// ffi/index.ts',
'var catching3=os==="win32"?loadPart48().catching2:catching;',
'var queue3=os==="win32"?loadPart48().queue2:queue;',
'var ending3=os==="win32"?loadPart48().ending2:ending;',
'var refreshTerminalSize=listeners.refreshTerminalSize;',
'// src/core/subscribers.ts',
'var NOBODY=[];',
'// src/core/dispatch.ts',
'var MAX_DEPTH=32;',
'var MAX_ROUNDS=64;',
'var state15=shared("dispatch",{pendingCalls:[],deferredErrors:[],depth:0,running:[0],delivered:0});',
'// src/core/arguments.ts',
'var INT_MAX=2147483647;',
'var INT_MIN=-2147483648;',
'// src/toolkit/shutdown/registrations.ts',
'var NO_SIGNAL3=0;',
'// src/toolkit/shutdown/run.ts',
'var shutdown=shared("shutdown",{info:void 0,fate:void 0,waiting:[],called:new WeakSet,isRunning:false,hasFailed:false,isExiting:false,timer:void 0,watchesEnd:false,stopRescuing:void 0});',
'return { wake, finishWork, takeGeneralWay, checkSignals, getsignal, onShutdown, IGNORE_ACTION, queue3, isBefore, open2, loadCopy, completeAction, modeOf, isCooked, rememberStdio, hookExit, prepareGraceTime, allocated, change, state15, ending3, isOwner, shutdown, keepAlive, registrations, NO_SIGNAL3, dueFor2, planOf, exitCodeOf, registeredFor, subscribe, isDoomed, layout, setNonblocking, createSocketPair, catching, MAX_DEPTH, number, toSignum, requireDeadly, optionsObject, boolean, catching3, becomeOwner, integer, INT_MIN, prepareSubscription, callable, milliseconds, checkBacklog, toSet, INT_MAX, toPortableSet, isList, reservationOf, refuseReserved, catchUpOnRealtime, subscribersOf, abortSignal };',
'})'])(partCells, isSupported, loadPart4, isAtLeast, OLDEST_BUN, isLinux, cString, C, UnsupportedError, arch, os, loadPart12, bit, signals, traits, nameOf, linuxOnly, pathOfCopy, decode, ownBuild, loadPart6, PREFIX, runtime, loadPart23, SIZE, emitter, isReported, state4, WORD, RING, state6, DUE, HEAD, TAIL, TAKEN, quickStart, othersWatchAdding, has, abi, namesOf, watchSocketPair, openDoorbell, openQueue, followRuntime, isUntouched, dropFlags, silenceDoorbell, SIG, table2, SIGWINCH, NSIG, Signals, facts3, nameOf2, ownership, once, shared, subscription, SIG_IGN, forRuntime, loadPart8, loadPart11, createPlaceholder, othersListenOnProcess, watchAdding, watchBunListeners, loadPart28, ORDINARY, loadPart29, loadPart41, loadPart39, loadPart48);
}
Object.defineProperty(on2, Symbol.for("sigwire.blocking"), { value: { close: close2, mkfifo: mkfifo, open: open4, pipe: pipe2, read: read, select: select4, sleep: sleep3, write: write2 } });
export {
  CTRL_BREAK_EVENT,
  CTRL_C_EVENT,
  ITIMER_PROF,
  ITIMER_REAL,
  ITIMER_VIRTUAL,
  ItimerError,
  KeyboardInterrupt,
  NSIG,
  OSError,
  SFD_CLOEXEC,
  SFD_NONBLOCK,
  SIGABRT,
  SIGALRM,
  SIGBREAK,
  SIGBUS,
  SIGCHLD,
  SIGCLD,
  SIGCONT,
  SIGEMT,
  SIGFPE,
  SIGHUP,
  SIGILL,
  SIGINFO2 as SIGINFO,
  SIGINT2 as SIGINT,
  SIGIO,
  SIGIOT,
  SIGKILL2 as SIGKILL,
  SIGPIPE,
  SIGPOLL,
  SIGPROF,
  SIGPWR,
  SIGQUIT,
  SIGRTMAX,
  SIGRTMIN,
  SIGSEGV,
  SIGSTKFLT,
  SIGSTOP2 as SIGSTOP,
  SIGSYS,
  SIGTERM2 as SIGTERM,
  SIGTRAP,
  SIGTSTP,
  SIGTTIN,
  SIGTTOU,
  SIGURG,
  SIGUSR1,
  SIGUSR2,
  SIGVTALRM,
  SIGWINCH,
  SIGXCPU,
  SIGXFSZ,
  SIG_BLOCK,
  SIG_DFL,
  SIG_IGN,
  SIG_SETMASK,
  SIG_UNBLOCK,
  SignalError,
  Signals,
  UnsupportedError,
  abortOn,
  alarm,
  blocked,
  checkSignals,
  defaultIntHandler,
  dieBy,
  exitAs,
  exitOnBrokenPipe,
  flag,
  getitimer,
  getsignal,
  installDefaultHandlers,
  interruptible,
  kill2 as kill,
  on2 as on,
  onParentDeath,
  onShutdown,
  onSuspend,
  parseSignal,
  pause,
  pidfdOpen,
  pidfdSendSignal,
  pthreadKill,
  pthreadSelf,
  pthreadSigmask,
  raiseSignal,
  readSignalfd2 as readSignalfd,
  reapOrphans2 as reapOrphans,
  setWakeupFd2 as setWakeupFd,
  setitimer,
  siginterrupt,
  signal,
  signalName,
  signalfd2 as signalfd,
  sigpending,
  sigprocmask,
  sigqueue,
  sigtimedwait,
  sigwait,
  sigwaitinfo,
  stream,
  strsignal,
  supervise,
  supports,
  validSignals,
  waitFor2 as waitFor
};
