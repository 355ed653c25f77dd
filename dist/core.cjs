"use strict";
if (!process.getBuiltinModule) globalThis[Symbol.for("sigwire.require")] = require;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  CTRL_BREAK_EVENT: () => CTRL_BREAK_EVENT,
  CTRL_C_EVENT: () => CTRL_C_EVENT,
  ITIMER_PROF: () => ITIMER_PROF,
  ITIMER_REAL: () => ITIMER_REAL,
  ITIMER_VIRTUAL: () => ITIMER_VIRTUAL,
  ItimerError: () => ItimerError,
  KeyboardInterrupt: () => KeyboardInterrupt,
  NSIG: () => NSIG,
  OSError: () => OSError,
  SFD_CLOEXEC: () => SFD_CLOEXEC,
  SFD_NONBLOCK: () => SFD_NONBLOCK,
  SIGABRT: () => SIGABRT,
  SIGALRM: () => SIGALRM,
  SIGBREAK: () => SIGBREAK,
  SIGBUS: () => SIGBUS,
  SIGCHLD: () => SIGCHLD2,
  SIGCLD: () => SIGCLD,
  SIGCONT: () => SIGCONT,
  SIGEMT: () => SIGEMT,
  SIGFPE: () => SIGFPE2,
  SIGHUP: () => SIGHUP2,
  SIGILL: () => SIGILL2,
  SIGINFO: () => SIGINFO2,
  SIGINT: () => SIGINT2,
  SIGIO: () => SIGIO,
  SIGIOT: () => SIGIOT,
  SIGKILL: () => SIGKILL,
  SIGPIPE: () => SIGPIPE,
  SIGPOLL: () => SIGPOLL,
  SIGPROF: () => SIGPROF,
  SIGPWR: () => SIGPWR,
  SIGQUIT: () => SIGQUIT,
  SIGRTMAX: () => SIGRTMAX,
  SIGRTMIN: () => SIGRTMIN,
  SIGSEGV: () => SIGSEGV2,
  SIGSTKFLT: () => SIGSTKFLT,
  SIGSTOP: () => SIGSTOP,
  SIGSYS: () => SIGSYS,
  SIGTERM: () => SIGTERM2,
  SIGTRAP: () => SIGTRAP,
  SIGTSTP: () => SIGTSTP,
  SIGTTIN: () => SIGTTIN,
  SIGTTOU: () => SIGTTOU,
  SIGURG: () => SIGURG,
  SIGUSR1: () => SIGUSR12,
  SIGUSR2: () => SIGUSR2,
  SIGVTALRM: () => SIGVTALRM,
  SIGWINCH: () => SIGWINCH2,
  SIGXCPU: () => SIGXCPU,
  SIGXFSZ: () => SIGXFSZ,
  SIG_BLOCK: () => SIG_BLOCK,
  SIG_DFL: () => SIG_DFL,
  SIG_IGN: () => SIG_IGN,
  SIG_SETMASK: () => SIG_SETMASK,
  SIG_UNBLOCK: () => SIG_UNBLOCK,
  SignalError: () => SignalError,
  Signals: () => Signals,
  UnsupportedError: () => UnsupportedError,
  abortOn: () => abortOn,
  alarm: () => alarm,
  blocked: () => blocked,
  checkSignals: () => checkSignals,
  close: () => close2,
  defaultIntHandler: () => defaultIntHandler,
  dieBy: () => dieBy,
  exitOnBrokenPipe: () => exitOnBrokenPipe,
  flag: () => flag,
  getitimer: () => getitimer,
  getsignal: () => getsignal,
  installDefaultHandlers: () => installDefaultHandlers,
  interruptible: () => interruptible,
  kill: () => kill,
  mkfifo: () => mkfifo,
  on: () => on,
  onShutdown: () => onShutdown,
  onSuspend: () => onSuspend,
  open: () => open3,
  parseSignal: () => parseSignal,
  pause: () => pause,
  pidfdOpen: () => pidfdOpen,
  pidfdSendSignal: () => pidfdSendSignal,
  pipe: () => pipe,
  pthreadKill: () => pthreadKill,
  pthreadSelf: () => pthreadSelf,
  pthreadSigmask: () => pthreadSigmask,
  raiseSignal: () => raiseSignal,
  read: () => read,
  readSignalfd: () => readSignalfd2,
  select: () => select3,
  setWakeupFd: () => setWakeupFd2,
  setitimer: () => setitimer,
  siginterrupt: () => siginterrupt,
  signal: () => signal,
  signalName: () => signalName,
  signalfd: () => signalfd2,
  sigpending: () => sigpending,
  sigprocmask: () => sigprocmask,
  sigqueue: () => sigqueue,
  sigtimedwait: () => sigtimedwait,
  sigwait: () => sigwait,
  sigwaitinfo: () => sigwaitinfo,
  sleep: () => sleep2,
  stream: () => stream,
  strsignal: () => strsignal,
  supports: () => supports,
  validSignals: () => validSignals,
  waitFor: () => waitFor,
  write: () => write
});
module.exports = __toCommonJS(stdin_exports);

// ffi/base/host.ts
function detectRuntime() {
  if ("Bun" in globalThis) return "bun";
  if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
  return globalThis.process?.versions?.node ? "node" : "unknown";
}
var runtime = detectRuntime();
var os = runtime === "deno" ? Deno.build.os : globalThis.process?.platform ?? "unknown";
var arch = runtime === "deno" ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64") : globalThis.process?.arch ?? "unknown";
var isSupported = runtime !== "unknown" && (os === "linux" || os === "darwin") && (arch === "x64" || arch === "arm64");
function builtin(name) {
  const load2 = process.getBuiltinModule ?? Reflect.get(globalThis, /* @__PURE__ */ Symbol.for("sigwire.require"));
  return load2(`node:${name}`);
}
function forRuntime(parts) {
  return parts[runtime === "unknown" ? "node" : runtime];
}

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
var UnsupportedError = class extends Error {
  /** The class's name. */
  name = "UnsupportedError";
};
function requirePlatform() {
  if (isSupported) return;
  throw new UnsupportedError(
    `sigwire needs Bun, Deno or Node on Linux or macOS (x64 or arm64), and this is ${runtime} on ${os} ${arch}. Use process.on or Deno.addSignalListener here.`
  );
}

// ffi/base/sets.ts
function bit(signum) {
  return 1n << BigInt(signum - 1);
}
function has(signals2, signum) {
  return (signals2 & bit(signum)) !== 0n;
}
function setOf(signums) {
  let signals2 = 0n;
  for (const signum of signums) if (signum !== void 0) signals2 |= bit(signum);
  return signals2;
}
function members(signals2) {
  const signums = [];
  for (let half = 0; half < 64; half += 32) {
    for (let rest = Number(BigInt.asIntN(32, signals2 >> BigInt(half))); rest !== 0; rest &= rest - 1) {
      signums.push(half + 32 - Math.clz32(rest & -rest));
    }
  }
  return signums;
}

// ffi/runtimes/bun/traits.ts
var bunTraits = {
  keptSignal: { name: "SIGPWR", use: "Bun's collector suspends threads with it" },
  liftsMasks: true,
  // Loading node:fs to look at the executable would take longer than the rest of the import.
  usesMusl: () => process.release.sourceUrl?.includes("-musl") ?? false,
  reloadsByExec: () => process.execArgv.includes("--watch")
};

// ffi/runtimes/deno/traits.ts
var denoTraits = {
  liftsMasks: false,
  usesMusl: () => Deno.build.env === "musl",
  reloadsByExec: () => false
};

// ffi/runtimes/node/traits.ts
function usesMusl() {
  try {
    const fs = builtin("fs");
    const start = Buffer.alloc(4096);
    const fd = fs.openSync(process.execPath, "r");
    fs.readSync(fd, start);
    fs.closeSync(fd);
    return start.includes("/ld-musl-");
  } catch {
    return false;
  }
}
var nodeTraits = { liftsMasks: false, usesMusl, reloadsByExec: () => false };

// ffi/runtimes/traits.ts
var traits = forRuntime({ bun: bunTraits, deno: denoTraits, node: nodeTraits });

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
var childCauses = [
  "CLD_EXITED",
  "CLD_KILLED",
  "CLD_DUMPED",
  "CLD_TRAPPED",
  "CLD_STOPPED",
  "CLD_CONTINUED"
];
var pollCauses = ["POLL_IN", "POLL_OUT", "POLL_MSG", "POLL_ERR", "POLL_PRI", "POLL_HUP"];

// ffi/posix/abi/darwin.ts
var darwin = {
  signals: {
    SIGHUP: 1,
    SIGINT: 2,
    SIGQUIT: 3,
    SIGILL: 4,
    SIGTRAP: 5,
    SIGABRT: 6,
    SIGEMT: 7,
    SIGFPE: 8,
    SIGKILL: 9,
    SIGBUS: 10,
    SIGSEGV: 11,
    SIGSYS: 12,
    SIGPIPE: 13,
    SIGALRM: 14,
    SIGTERM: 15,
    SIGURG: 16,
    SIGSTOP: 17,
    SIGTSTP: 18,
    SIGCONT: 19,
    SIGCHLD: 20,
    SIGTTIN: 21,
    SIGTTOU: 22,
    SIGIO: 23,
    SIGXCPU: 24,
    SIGXFSZ: 25,
    SIGVTALRM: 26,
    SIGPROF: 27,
    SIGWINCH: 28,
    SIGINFO: 29,
    SIGUSR1: 30,
    SIGUSR2: 31,
    SIGIOT: 6
  },
  constants: {
    NSIG: 32,
    SIG_BLOCK: 1,
    SIG_UNBLOCK: 2,
    SIG_SETMASK: 3,
    SA_ONSTACK: 1,
    SA_RESTART: 2,
    SA_SIGINFO: 64,
    SA_NOCLDWAIT: 32,
    O_NONBLOCK: 4,
    O_CLOEXEC: 16777216,
    O_CREAT: 512,
    O_EXCL: 2048,
    RTLD_GLOBAL: 8,
    RTLD_DEFAULT: -2,
    ICANON: 256
  },
  causes: { SI_USER: 65537, SI_QUEUE: 65538, SI_TIMER: 65539, SI_ASYNCIO: 65540, SI_MESGQ: 65541 },
  errnos: "EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EDEADLK ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM ERANGE EAGAIN EINPROGRESS EALREADY ENOTSOCK EDESTADDRREQ EMSGSIZE EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT ENOTSUP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN ETOOMANYREFS ETIMEDOUT ECONNREFUSED ELOOP ENAMETOOLONG EHOSTDOWN EHOSTUNREACH ENOTEMPTY EPROCLIM EUSERS EDQUOT ESTALE EREMOTE EBADRPC ERPCMISMATCH EPROGUNAVAIL EPROGMISMATCH EPROCUNAVAIL ENOLCK ENOSYS EFTYPE EAUTH ENEEDAUTH EPWROFF EDEVERR EOVERFLOW EBADEXEC EBADARCH ESHLIBVERS EBADMACHO ECANCELED EIDRM ENOMSG EILSEQ ENOATTR EBADMSG EMULTIHOP ENODATA ENOLINK ENOSR ENOSTR EPROTO ETIME EOPNOTSUPP ENOPOLICY ENOTRECOVERABLE EOWNERDEAD EQFULL",
  sigsetSize: 4,
  sigaction: { size: 16, sa_mask: 8, sa_flags: 12 },
  siginfo: { si_errno: 4, si_code: 8, si_pid: 12, si_uid: 16, si_status: 20, si_value: 32, si_band: 40 },
  termios: { c_lflag: 24 }
};
var darwinOnly = { _CS_DARWIN_USER_TEMP_DIR: 65537 };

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
var signalfdSiginfo = {
  size: 128,
  ssi_errno: 4,
  ssi_code: 8,
  ssi_pid: 12,
  ssi_uid: 16,
  ssi_band: 28,
  ssi_status: 40,
  ssi_int: 44
};
var dirent = { d_name: 19 };
var syscalls = {
  x64: {
    rt_sigaction: 13,
    rt_sigtimedwait: 128,
    gettid: 186,
    memfd_create: 319,
    pidfd_send_signal: 424,
    pidfd_open: 434
  },
  arm64: {
    rt_sigaction: 134,
    rt_sigtimedwait: 137,
    gettid: 178,
    memfd_create: 279,
    pidfd_send_signal: 424,
    pidfd_open: 434
  }
};

// ffi/posix/abi/index.ts
var isLinux = isSupported && os === "linux";
function select() {
  if (isSupported) return isLinux ? linux : darwin;
  return { ...linux, signals: { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } };
}
var abi = select();
var C = { ...common, ...abi.constants };
var SYS = syscalls[arch === "x64" ? "x64" : "arm64"];
var firstRealtime = isLinux ? realtime[traits.usesMusl() ? "musl" : "glibc"] : void 0;
var lastRealtime = isLinux ? realtime.last : void 0;

// ffi/runtimes/bun/linking.ts
var TYPES = { i32: "i32", u32: "u32", u64: "u64", buffer: "ptr", void: "void" };
function describe({ args, returns }) {
  return { args: args.map((arg) => TYPES[arg]), returns: TYPES[returns] };
}
function openBunFfi() {
  const ffi = process.getBuiltinModule("bun:ffi");
  return {
    isMainThread: Bun.isMainThread,
    open: (library, name, signature) => ffi.dlopen(library, { [name]: describe(signature) }).symbols[name],
    bind: (address, signature) => ffi.CFunction({ ptr: Number(address), ...describe(signature) }),
    view: (address, size2) => ffi.toArrayBuffer(Number(address), 0, size2),
    addressOf: (bytes3) => BigInt(ffi.ptr(bytes3))
  };
}

// ffi/runtimes/deno/linking.ts
function describe2({ args, returns }) {
  return { parameters: args, result: returns };
}
function pointer(address) {
  return Deno.UnsafePointer.create(address);
}
function view(address, size2) {
  return Deno.UnsafePointerView.getArrayBuffer(pointer(address), size2);
}
function bind(address, signature) {
  const bound = new Deno.UnsafeFnPointer(pointer(address), describe2(signature));
  return bound.call.bind(bound);
}
function open(library, name, signature) {
  try {
    const { symbols } = Deno.dlopen(library, { address: { name, type: "pointer" } });
    return bind(Deno.UnsafePointer.value(symbols.address), signature);
  } catch (cause) {
    if (Deno.permissions.querySync({ name: "ffi" }).state === "granted") throw cause;
    throw new UnsupportedError("sigwire calls libc, which Deno only allows with --allow-ffi (and no list of paths).", {
      cause
    });
  }
}
function openDenoFfi() {
  return {
    isMainThread: !("DedicatedWorkerGlobalScope" in globalThis),
    open,
    bind,
    view,
    addressOf: (bytes3) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes3))
  };
}

// ffi/runtimes/node/linking.ts
var TYPES2 = {
  i32: "int32",
  u32: "uint32",
  u64: "uint64",
  buffer: "void *",
  void: "void"
};
function loadKoffi() {
  const here = typeof __filename === "string" ? __filename : process.argv[1];
  try {
    return builtin("module").createRequire(here)("koffi");
  } catch (cause) {
    throw new UnsupportedError(
      "On Node, sigwire needs the koffi package, which did not load. Run `npm install koffi`; a bundle needs it in a node_modules folder beside it.",
      { cause }
    );
  }
}
function withBigintResult(call, { returns }) {
  return returns === "u64" ? (...args) => BigInt(call(...args)) : call;
}
function openNodeFfi() {
  const koffi = loadKoffi();
  const types = ({ returns, args }) => [TYPES2[returns], args.map((arg) => TYPES2[arg])];
  const ask = (name, ...args) => koffi.load(null).func(
    name,
    "int",
    args.map(() => "long")
  )(...args);
  return {
    // Loading node:worker_threads for this would add a third to the start-up time.
    isMainThread: os === "linux" ? ask("syscall", syscalls[arch === "x64" ? "x64" : "arm64"].gettid) === process.pid : ask("pthread_main_np") !== 0,
    open: (library, name, signature) => withBigintResult(koffi.load(library).func(name, ...types(signature)), signature),
    bind: (address, signature) => withBigintResult(koffi.decode(address, koffi.proto(...types(signature))), signature),
    view: (address, size2) => koffi.view(address, size2),
    addressOf: (bytes3) => koffi.address(bytes3),
    errno: () => koffi.errno()
  };
}

// ffi/runtimes/linking.ts
var openFfi = forRuntime({ bun: openBunFfi, deno: openDenoFfi, node: openNodeFfi });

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
function createLinker() {
  requirePlatform();
  const ffi = openFfi();
  const library = isLinux ? "libdl.so.2" : "/usr/lib/libSystem.B.dylib";
  const dlsym = ffi.open(library, "dlsym", { args: ["u64", "buffer"], returns: "u64" });
  const lookup = (name) => dlsym(BigInt.asUintN(64, BigInt(C.RTLD_DEFAULT)), cString(name));
  if (ffi.errno) return { ffi, lookup, errno: ffi.errno };
  const locate = ffi.bind(lookup(isLinux ? "__errno_location" : "__error"), { args: [], returns: "u64" });
  const errno2 = new Int32Array(ffi.view(locate(), 4));
  return { ffi, lookup, errno: () => errno2[0] };
}
var current;
function linker() {
  current ??= createLinker();
  return current;
}
function bind2(symbol, entry) {
  const { ffi, lookup } = linker();
  const address = lookup(symbol);
  if (address === 0n) throw new UnsupportedError(`This system's libc has no ${symbol}.`);
  if (!entry.variadic || isLinux || arch !== "arm64") return ffi.bind(address, entry);
  const fixed = entry.args.slice(0, -1);
  const filler = new Array(8 - fixed.length).fill("i32");
  const call = ffi.bind(address, { args: [...fixed, ...filler, "u64"], returns: entry.returns });
  return (...args) => call(...args.slice(0, -1), ...filler.map(() => 0), BigInt(args.at(-1)));
}
function link(entries, prefix = "") {
  const binder = {
    get(_, name, linked) {
      const entry = entries[name];
      const value = bind2(prefix + (entry.symbol ?? name), entry);
      Object.defineProperty(linked, name, { value });
      return value;
    }
  };
  return Object.create(new Proxy({}, binder));
}

// ffi/posix/libc/index.ts
var SYMBOLS = {
  sigaction: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  sigprocmask: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  pthread_sigmask: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  sigpending: { args: ["buffer"], returns: "i32" },
  signalfd: { args: ["i32", "buffer", "i32"], returns: "i32" },
  strsignal: { args: ["i32"], returns: "u64" },
  alarm: { args: ["u32"], returns: "u32" },
  setitimer: { args: ["i32", "buffer", "buffer"], returns: "i32" },
  getitimer: { args: ["i32", "buffer"], returns: "i32" },
  kill: { args: ["i32", "i32"], returns: "i32" },
  raise: { args: ["i32"], returns: "i32" },
  sigqueue: { args: ["i32", "i32", "u64"], returns: "i32" },
  pthread_self: { args: [], returns: "u64" },
  open: { args: ["buffer", "i32", "u32"], returns: "i32", variadic: true },
  fcntl: { args: ["i32", "i32", "i32"], returns: "i32", variadic: true },
  dup2: { args: ["i32", "i32"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" },
  read: { args: ["i32", "buffer", "u64"], returns: "i32" },
  write: { args: ["i32", "buffer", "u64"], returns: "i32" },
  readv: { args: ["i32", "buffer", "i32"], returns: "i32" },
  writev: { args: ["i32", "buffer", "i32"], returns: "i32" },
  poll: { args: ["buffer", "u64", "i32"], returns: "i32" },
  ppoll: { args: ["buffer", "u64", "buffer", "buffer"], returns: "i32" },
  pipe: { args: ["buffer"], returns: "i32" },
  pipe2: { args: ["buffer", "i32"], returns: "i32" },
  socketpair: { args: ["i32", "i32", "i32", "buffer"], returns: "i32" },
  mkfifo: { args: ["buffer", "u32"], returns: "i32" },
  mkdtemp: { args: ["buffer"], returns: "u64" },
  remove: { args: ["buffer"], returns: "i32" },
  readlink: { args: ["buffer", "buffer", "u64"], returns: "i32" },
  opendir: { args: ["buffer"], returns: "u64" },
  readdir: { args: ["u64"], returns: "u64" },
  closedir: { args: ["u64"], returns: "i32" },
  tcgetattr: { args: ["i32", "buffer"], returns: "i32" },
  tcsetattr: { args: ["i32", "i32", "buffer"], returns: "i32" },
  tcgetpgrp: { args: ["i32"], returns: "i32" },
  getpgrp: { args: [], returns: "i32" },
  dlopen: { args: ["buffer", "i32"], returns: "u64" },
  dlerror: { args: [], returns: "u64" },
  confstr: { args: ["i32", "buffer", "u64"], returns: "i32" },
  _NSGetArgv: { args: [], returns: "u64" },
  calloc: { args: ["u64", "u64"], returns: "u64" },
  strerror: { args: ["i32"], returns: "u64" },
  strlen: { args: ["u64"], returns: "i32" },
  atoi: { args: ["u64"], returns: "i32" },
  // Linux system calls; the first argument is the call's number.
  rt_sigaction: { symbol: "syscall", args: ["i32", "i32", "buffer", "buffer", "u64"], returns: "i32" },
  rt_sigtimedwait: { symbol: "syscall", args: ["i32", "buffer", "buffer", "buffer", "u64"], returns: "i32" },
  memfd_create: { symbol: "syscall", args: ["i32", "buffer", "u32"], returns: "i32" },
  pidfd_open: { symbol: "syscall", args: ["i32", "i32", "u32"], returns: "i32" },
  pidfd_send_signal: { symbol: "syscall", args: ["i32", "i32", "i32", "buffer", "u32"], returns: "i32" }
};
var libc = link(SYMBOLS);
var errnoNames = abi.errnos.split(" ");
function errno() {
  return linker().errno();
}
function errnoOf(code) {
  return errnoNames.indexOf(code) + 1;
}
function readString(address) {
  const length = address === 0n ? 0 : libc.strlen(address);
  return length === 0 ? "" : new TextDecoder().decode(linker().ffi.view(address, length));
}
function osError(number2, syscall, subject) {
  const code = errnoNames[number2 - 1] ?? "UNKNOWN";
  const call = subject === void 0 ? syscall : `${syscall} ${subject}`;
  return new OSError(`${code}: ${readString(libc.strerror(number2))}, ${call}`, { code, errno: number2, syscall });
}
function check(result, syscall, subject) {
  if (result === -1) throw osError(errno(), syscall, subject);
  return result;
}

// ffi/trampoline/layout.ts
var WORD = {
  due: 0,
  rung: 1,
  head: 2,
  tail: 3,
  backlog: 4,
  pausers: 5,
  epoch: 6,
  bell_fd: 7,
  wakeup_fd: 8,
  wakeup_errno: 9,
  kernel_keeps: 10,
  guard_stdout: 11,
  disarm_on_exec: 12,
  doomed_by: 13,
  broke: 14,
  terminal_fd: 15,
  broke_by: 1018,
  terminal_mode: 1030,
  grace_ms: 166,
  turned_off: 231,
  arrived: 36,
  taken: 101,
  ring: 2342
};
var SET = {
  handled: 8,
  blocked: 9,
  masked: 10,
  exclusive: 11,
  held: 12,
  mirrored: 13,
  restart: 14,
  chained: 15,
  fatal: 16,
  breaking: 17
};
var LONG = { breaker: 116, former: 119, chain: 314, orders: 531 };
var THREAD = {
  armed: 0,
  tripped: 1,
  interrupted: 2,
  pausing: 3,
  restarts: 4,
  wire_index: 5,
  wire_value: 6,
  awaited: 8,
  tid: 14
};
var SIZE = { state: 402584, thread: 72, record: 48, action: 24, order: 40 };
var LIMIT = { RING_SIZE: 8192, QUEUE_LIMIT: 4096, QUEUE_SHARE: 32, ORDER_SLOTS: 128 };

// ffi/trampoline/builds.ts
var builds = {
  "linux-x64": [
    "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAFA/AAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADMEQAAAAAAAMwRAAAAAAAAABAAAAAAAAABAAAABQAAAMwRAAAAAAAAzCEAAAAAAADMIQAAAAAAACQqAAAAAAAAJCoAAAAAAAAAEAAAAAAAAAEAAAAGAAAA8DsAAAAAAADwWwAAAAAAAPBbAAAAAAAAiAIAAAAAAAAQBAAAAAAAAAAQAAAAAAAAAQAAAAYAAAB4PgAAAAAAAHhuAAAAAAAAeG4AAAAAAAAIAAAAAAAAAKBdBwAAAAAAABAAAAAAAAACAAAABgAAAPA7AAAAAAAA8FsAAAAAAADwWwAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAA8DsAAAAAAADwWwAAAAAAAPBbAAAAAAAAiAIAAAAAAAAQBAAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABeAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABqAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACHAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACjAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABBAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABfAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB0AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACiAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC3AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADQAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAaAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABJAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACVAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACyAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtAAAAEQAPAPCUAAAAAAAAmCQGAAAAAADrAAAAEgAIAHYrAAAAAAAAUQIAAAAAAAABAQAAEgAIABIxAAAAAAAAfgAAAAAAAAAPAQAAEgAIAJAxAAAAAAAAZQAAAAAAAAAEAgAAEgAIAAI5AAAAAAAAkAAAAAAAAAAgAAAAEgAIAEIiAAAAAAAAsgAAAAAAAAB1AAAAEgAIALYkAAAAAAAAUQAAAAAAAACwAAAAEgAIAE8mAAAAAAAAZwAAAAAAAADDAAAAEgAIAEcnAAAAAAAAAQQAAAAAAABqAgAAEgAIAFVCAAAAAAAATwAAAAAAAACOAAAAEgAIAAclAAAAAAAAlgAAAAAAAAA4AgAAEgAIAHk7AAAAAAAARgAAAAAAAABaAgAAEgAIAElAAAAAAAAAxwAAAAAAAACAAgAAEgAIAKRCAAAAAAAABQEAAAAAAADqAgAAEgAIAFdFAAAAAAAApAEAAAAAAAAgAQAAEgAIAPgxAAAAAAAAYgAAAAAAAACiAgAAEgAIAKlDAAAAAAAADAEAAAAAAADZAgAAEgAIABJFAAAAAAAARQAAAAAAAAAEAAAAKgAAAAQAAAAaAAAAACJgQAAAwAICEAAAAAQFCAAIEwCCCAIBACAACCAMEAIqAAAALwAAADQAAAA5AAAAkGrYR3CCZDCUjQ6G9M6Tlrn9uKxA4MnssDiILAgZfecMUm0l+fHJbTbzetkW6N9X6gYpNHKDVqlzSm/A6veJlqbRakQ3Hh95PAAAADwAAAA3AAAALwAAAAAAAAAAAAAACwAAACwAAAAAAAAAOAAAAAkAAAAmAAAALgAAAAAAAAA7AAAAEgAAACUAAAAgAAAAOgAAADkAAAAyAAAAAAAAABUAAAAcAAAAIgAAAB4AAAAOAAAAKgAAADYAAAAAAAAAHQAAAAAAAAAUAAAAAAAAABcAAAAWAAAAAAAAADQAAAAaAAAABwAAAAAAAAAAAAAAAAAAACgAAAAbAAAAMAAAACcAAAAQAAAAAAAAACkAAAAAAAAAKwAAAAUAAAAxAAAAIQAAABgAAAAAAAAAAAAAAAYAAAAAAAAANQAAADMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAANAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB8AAAARAAAAAAAAAAoAAAAAAAAAAwAAAAAAAAAkAAAAAQAAAAAAAAAZAAAAAAAAAAAAAAAMAAAADwAAAAAAAAAAAAAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC0AAAAAAAAAAAAAACMAAAAAY2xvY2tfZ2V0dGltZQBtZW1zZXQAc2lnYWN0aW9uAHNpZ3dpcmUxX2RpZQBzaWd3aXJlMV9zdGF0ZQB0Y2dldHBncnAAdGNzZXRhdHRyAGdldHBncnAAcmFpc2UAZ2V0cGlkAGtpbGwAX2V4aXQAcG9sbABzaWd3aXJlMV9hZGRfZmxhZwBjYWxsb2MAc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAZnJlZQBzeXNjYWxsAHNpZ3dpcmUxX3NlbmRfYmFjawBzaWd3aXJlMV9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24Ad3JpdGUAc2lnd2lyZTFfcmVsZWFzZQBtbWFwAHNpZ3dpcmUxX3Rha2UAc2lnd2lyZTFfcGVuZGluZwBzaWd3aXJlMV9ndWFyZF9pbmhlcml0YW5jZQBkbHN5bQBkbF9pdGVyYXRlX3BoZHIAc3Ryc3RyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABwdGhyZWFkX2NyZWF0ZQBleGVjdmUAZXhlY3ZwAHNldGl0aW1lcgBtZW1jcHkAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlMV9zdGFydF9rZWVwZXIAcmVhZABwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTFfYmFycmllcgBpb2N0bABvcGVuAGNsb3NlAHNpZ3dpcmUxX21pcnJvcgBzaWd3aXJlMV93YWtlX3BhdXNlcnMAc2lnd2lyZTFfdGhyZWFkX2tpbGwAcHRocmVhZF9raWxsAHNpZ3dpcmUxX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlMV9zY3JhdGNoAHNpZ3dpcmUxX3J1bl9vcmRlcnMAAAAAXQAAAAAAAAgAAAAAAAAA8JQAAAAAAAAIXQAAAAAAAAgAAAAAAAAARycAAAAAAAAQXQAAAAAAAAgAAAAAAAAAwI4AAAAAAAAwXQAAAAAAAAcAAAABAAAAAAAAAAAAAAA4XQAAAAAAAAcAAAACAAAAAAAAAAAAAABAXQAAAAAAAAcAAAADAAAAAAAAAAAAAABIXQAAAAAAAAcAAAAEAAAAAAAAAAAAAABQXQAAAAAAAAcAAAAFAAAAAAAAAAAAAABYXQAAAAAAAAcAAAAGAAAAAAAAAAAAAABgXQAAAAAAAAcAAAAHAAAAAAAAAAAAAABoXQAAAAAAAAcAAAAIAAAAAAAAAAAAAABwXQAAAAAAAAcAAAAJAAAAAAAAAAAAAAB4XQAAAAAAAAcAAAAKAAAAAAAAAAAAAACAXQAAAAAAAAcAAAALAAAAAAAAAAAAAACIXQAAAAAAAAcAAAAMAAAAAAAAAAAAAACQXQAAAAAAAAcAAAANAAAAAAAAAAAAAACYXQAAAAAAAAcAAAAOAAAAAAAAAAAAAACgXQAAAAAAAAcAAAAPAAAAAAAAAAAAAACoXQAAAAAAAAcAAAAQAAAAAAAAAAAAAACwXQAAAAAAAAcAAAARAAAAAAAAAAAAAAC4XQAAAAAAAAcAAAASAAAAAAAAAAAAAADAXQAAAAAAAAcAAAATAAAAAAAAAAAAAADIXQAAAAAAAAcAAAAUAAAAAAAAAAAAAADQXQAAAAAAAAcAAAAVAAAAAAAAAAAAAADYXQAAAAAAAAcAAAAWAAAAAAAAAAAAAADgXQAAAAAAAAcAAAAXAAAAAAAAAAAAAADoXQAAAAAAAAcAAAAYAAAAAAAAAAAAAADwXQAAAAAAAAcAAAAZAAAAAAAAAAAAAAD4XQAAAAAAAAcAAAAaAAAAAAAAAAAAAAAAXgAAAAAAAAcAAAAbAAAAAAAAAAAAAAAIXgAAAAAAAAcAAAAcAAAAAAAAAAAAAAAQXgAAAAAAAAcAAAAdAAAAAAAAAAAAAAAYXgAAAAAAAAcAAAAeAAAAAAAAAAAAAAAgXgAAAAAAAAcAAAAfAAAAAAAAAAAAAAAoXgAAAAAAAAcAAAAgAAAAAAAAAAAAAAAwXgAAAAAAAAcAAAAhAAAAAAAAAAAAAAA4XgAAAAAAAAcAAAAiAAAAAAAAAAAAAABAXgAAAAAAAAcAAAAjAAAAAAAAAAAAAABIXgAAAAAAAAcAAAAkAAAAAAAAAAAAAABQXgAAAAAAAAcAAAAlAAAAAAAAAAAAAABYXgAAAAAAAAcAAAAmAAAAAAAAAAAAAABgXgAAAAAAAAcAAAAnAAAAAAAAAAAAAABoXgAAAAAAAAcAAAAoAAAAAAAAAAAAAABwXgAAAAAAAAcAAAApAAAAAAAAAAAAAABwb3NpeF9zcGF3bgAAcG9zaXhfc3Bhd25wAGxpYm5vZGUAcHRocmVhZF9jcmVhdGUAZXhlY3ZwAGV4ZWN2ZQBzeXNjYWxsAAAAAAAAAAAAAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAABTSIPsEEiJ478BAAAASIne6H8nAABIaQvoAwAASLjbNLbXgt4bQ0j3awhIidBIweg/SMH6EkgB0EgByEiDxBBbw0FWU0iB7JgAAACJ+0mJ5rqYAAAATIn3MfboRScAAInfTIn2MdLoSScAAEiBxJgAAABbQV7DVUFWU0iB7KAAAACJ+zH/SMfG/////+i7FwAASI0FjHIAAItoPIXteDGJ7+geJwAAhcB5F7oYEAAASAMVfjoAAInvMfboFScAAOsPdA1BicboGScAAEE5xnTaTI10JAi6mAAAAEyJ9zH26MAmAACJ30yJ9jHS6MQmAACNS/++AQAAAEjT5r8BAAAA6EcXAACJ3+joJgAAhcB0DujvJgAAiceJ3uj2JgAAg+uAid/o/CYAAEFXQVZTSIPsEIn7g/8NdTlIjQXlcQAAi0AshcB0K0i4AQAAAAQAAABIiedIiQe+AQAAADHS6NImAACFwH4L9kQkBhgPhbgAAABMjT2scQAASYuHgAAAAI1L/w+2yUgPo8gPg5AAAABBi0c0SYnmvwEAAABMifaFwHRC6O0lAABJaQ7oAwAASLjbNLbXgt4bQ0n3bghIidBIweg/SMH6EkgBwkgBykgrFeBKAABIgfrJAAAAfEKJ3+iS/v//6KslAABIuNs0tteC3htDSfduCElpBugDAABIidFIwek/SMH6EkgBykgBwkiJFZ5KAABBh1806PUUAABIg8QQW0FeQV/Dvw0AAADoQ/7//0FXQVZBVFNIg+wYSI0F33AAAItYNIXbdFxIY8tMiz1eSgAARIukiJgCAABMjXQkCL8BAAAATIn26CQlAABJaQ4Y/P//TAH5SLgly0kofSHkvEn3bghIidBIweo/SMH4EkgB0EgByEwB4EiFwH8Mid/ozv3//7j/////SIPEGFtBXEFeQV/DzMzMSIsF+UkAAEiFwHQhjU//ugEAAABI0+JIhVAQdAhIi0gIif6HMUiLAEiFwHXqw0FXQVZTSYn2SYn/vwEAAAC+GAAAAOhAJQAASInDSIXAdCboFhYAAEiLDaRJAABIiQtMiXsITIlzEEiJHZJJAABIicfoOhYAAEiJ2FtBXkFfw0FXQVZTSYn+6N8VAABIiw1tSQAASIXJdHBMjT1hSQAAMdtMifpJic9NhfZAD5XGTDnxQA+Vx0iLCUCE/nUTSIkKSYkfSIsKTIn7SIXJddbrFEiFyXXMSInH6NMVAABIhdt1DeseSInH6MQVAABMiftMizNIid/oniQAAEyJ802F9nXtW0FeQV/DSInHW0FeQV/pmxUAAMzMzEiLB0iD+AJyCon3SInWSInK/+DDVUFWU0iB7IAAAACJ9UiJ+w8QBw8QTxAPEFcgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwv7oAAAAxwOgrJAAASYnGhe10Hei/IwAAiwtJieC/KQEAAInGTInyMcDoCSQAAOsUixNIieG/gQAAAEyJ9jHA6PMjAABIhcAPlMBIgcSAAAAAW0FeXcNBVlNQSIn7SI0Fk24AAIuAnAMAAIoP/sm6AQAAAEjT4oXCdBGBewiAAAAAdQhIg8QIW0FewzH/SMfG/////+iGEwAASYnGSInfvgEAAADoFAAAAL8CAAAATIn2SIPECFtBXuliEwAAQVZTSIHsGAEAAEiJ++js/v//hMB1cA8QAw8QSxAPEFMgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwiztMjbQkgAAAADH2TIny6GsiAABJiwZIg/gBdxDorSIAAIszicfotCIAAOsOiztIjRVpRwAASInm/9BIgcQYAQAAW0Few1VBV0FWQVVBVFNIgeyoAAAASL0hZXJpd2dpc0g5bmAPhNgBAABJiddJifZBifzoxiIAAEmJxYsAiUQkDEGLBoP4G3UkQYN+CPoPha0AAABIjQVTbQAASIuAQAYAAEiD+AF3IOmUAAAA/sgPtsC52AQAQEgPo8EPg4AAAABBg34IAH55SWPESI0EQEiNDRhtAABIi5TBuAMAAEiD+gIPgkIBAABIjRzBSIHDuAMAAEiLQxCFwHkIRInn6Aj6//9Ji7coAQAASItDCEGNTCT/SA+rzkgJxr8CAAAA6PIRAABIiwNIg/gCD4IJAQAARInnTIn2TIn6/9Dp+QAAAEyJ90yJ/ugwEgAAhMAPhOYAAABMiSwkQYsGSI09jGwAAI1I/7sBAAAASNPjSItXSEG9AQAAAA+2yUgPo8oPg9AAAABNYyZBjUwk/0nT5YtHKIXAdDxIi0dQTIXodDNJi4coAQAATIXodSdMCehJiYcoAQAAMfZBg34I+kAPlMZIiftMiffo5/z//0iJ34TAdUhIiftMiffomwYAAEuNBGRIjQ3WZQAAgXzBEAAQAAByIEiLQ2hMheh1F00JrygBAADoSxgAAITAdAdMCS18RQAARInn6PkYAADoUREAAOgiAgAATIssJOsQRInn6Nn4//9EiefohCAAAItEJAxBiUUASIHEqAAAAFtBXEFdQV5BX13DSItPQEiF2XRQg/ggD4xJAQAASItPYEiF2Q+EEwEAAEmJ/EyJ9+j6BQAASQmfKAEAAOjIFwAAhMB0B0gJHflEAAC4AQAAAEGHRCQQuAEAAABBhwQk6W3///+Lh5wDAABBig7+yboBAAAASNPihcJ0DkGBfgiAAAAAD4RI////SIn96JYQAADoZwEAADH/MfboLhAAAEgPuuAgTIssJA+DQ////0WLJotdGEyNfCQQRInnMfZMifrobx8AAEmLB0g7Be0yAAB1XEiJ70ljxEiLTUBIi1VISAnKjUj/D7bJSA+jynI/i08YOct1OEiNBEBIi4zHuAMAAEiNdCQQSIkOSIuMx8ADAABIiU4ISIuEx8gDAACJhogAAABEiecx0ugHHwAATIn3MfboM/z//+m0/v//i08Ii1cMKdGB+QAQAAByGYuMh5AAAACLhIeUAQAAKcGD+SAPg8T+//9MifdMif7oCwMAAOixDwAA6IIAAABBjUwk/7sBAAAASNPjSI0FFmoAAEiLQHgPtslID6PITIssJA+DTf7//zH/MfboIA8AAEiNDfFpAABID7rgIA+DMv7//0iLQXhIhdgPhCX+//9JiW5gSWPESI0EQEiLhMHQCQAASIP4AnILRInnTIn2TIn6/9BJx0ZgAAAAAOn0/f//SI0FoWkAAIsIhcl0DLkBAAAAh0gEhcl0AcOLeBxIjTXQ5f//ugEAAADp2h4AAFVBV0FWQVVBVFNIgeyYAAAA6GcPAABIiQQkSI0tWWkAADHAh0UQSItFYEiLfUhI99dIIcfowRAAAEiLXWBIhdsPhLMBAABMD7zjRY1sJAFBvwEAAABEieFJ0+dCjQTlCAAAAEyNNEBJjQQuSAXQCQAASIlEJAhMAzUdMQAAD1fADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCAPKUQkEEiLRUhMhfh0W0GDfhAAD4QtAQAAi0UohcAPhCIBAABIi0VQTIX4D4QVAQAAMfZBg/wfQA+TxkmLPkiDxwjoUfn//4TAD4T3AAAARInvSI10JBDoIAQAAITAD4Vz////6d0AAABIi0VAQYP8H3IvTCH4dCqLRQiLTQwpyD0AEAAAchtCi4StkAAAAEKLjK2UAQAAKciD+CAPg5QAAABEie9IjXQkEOjNAwAAhMAPhI8AAABIi0VATIX4dFhIjXwkEEiNNbhBAADo2gAAAOiADQAASItFeEyF+HRNSLghZXJpd2dpc0iJRCRwSItEJAhIiwBIg/gCchFEie9IjXQkEEiNFXlBAAD/0EjHRCRwAAAAAOsU6DkNAABIjXwkEL4BAAAA6G75///oBg0AAOmh/v//uAEAAACHRRC4AQAAAIdFAEiNQ/9IIcMPhU3+///oQxAAAEiLRWBI99BIi01oSAnBSCMNB0EAAEj30UiLBf1AAABIIchIiQXzQAAASAsEJEiLfVBICc9IIcfoiA0AAOiT/f//SIHEmAAAAFtBXEFdQV5BX13DVUFXQVZBVFNIg+wQSYn2SIn7iy+J7+gS9f//TI09B2cAAEGLRwhBi08MKchMY+U9ABAAAHIXQ4uEp5AAAABDi4ynlAEAACnIg/gfd0RBi0cIJf8fAABIjQRAweAEDxADDxBLEA8QUyBBDxGUB7gkAABBDxGMB6gkAABBDxGEB5gkAADwQ/+Ep5AAAADwQf9HCLgBAAAAQYcHie/oIfb//0GLfyCF/3hPg/0NdQmAPSVgAAAAdUFIjXQkD0SIJroBAAAA6MEbAABIhcB4CcYFBWAAAADrIeieGwAAiwCD+CAPlAXyXwAAhcB0DEGHRyS4AQAAAEGHB0mLh4gAAABB/sxBD7bMSA+jyHNOQYtHOIXAdUYPEAMPEEsQDxBTIEEPEZcIEAAAQQ8Rj/gPAABBDxGH6A8AALgBAAAAQYdHOEmLh6ADAABIg/gCcg2/AgAAAEiJ3kyJ8v/QSInf6E0SAABIg8QQW0FcQV5BX13DzMzMSMcGAAAAAItPEI1BAYlHEEiJ+IXJdARIi0cISIkwSIl3CMNIiwdIiwhIiQ//TxDDSIsFQV8AAEiJB0iJPTdfAADDQVZTUEiJ+0xjN0mD/h9/LEuNBHZIjQ0rXwAAg3zBEAAPhfAAAADoGwwAAEGNTv8PtslID6PID4LaAAAASIsF814AAEiFwHQFSIsI61a+AOAAADH/ugMAAAC5IgAAAEG4/////0Uxyeh6GgAASIP4/w+EoAAAAEiLNbleAAAx0kiJx0iJ8UiJ/kiJD0iDwshIg8c4SIH6ACD//3XmSCnQSIPAyEiJDYxeAAAPEAMPEEsQDxBTIA8RUCgPEUgYDxFACEuNDHZIjRV6XgAASI0MykjHAAAAAACLcRCNVgGJURBIicqF9nQESItRCEiJAkiJQQhBjU7/uAEAAABI0+BIjQ1xZAAA8EgJQWBIg8QIW0Fe6ScNAABIg8QIW0Few0hjx0iNDEBIjRUaXgAAi0TKEIXAdENIjQzKSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNc9dAABIiTJIiRXFXQAAg3kQAHUbQP7PSMfC/v///4n5SNPCSI0N6WMAAPBIIVFghcAPlcDDVUFXQVZBVFNJifZJif/ozgkAAEiJw0yNJcFjAABJi3wkYEwh/+g0CwAATYtkJGBNIfx0LjHtRTH/RYX/dRhND7z8Qf/HRIn/TIn26Db///+EwEQPRP1JjUQk/0khxHXZ6wNFMf/oOwwAAEiJ3+i0CQAARIn4W0FcQV5BX13DQVZTUOhaCQAASInD6B8KAABJicZIjQVFYwAASItAYEiFwHQuSI0VBV0AADH2SA+8yL8BAAAASNPnSI0MSYN8yigASA9E/kkJ/kiNSP9IIch120iJ3+hOCQAATInwSIPECFtBXsPMzMxIjQXxYgAAi0gwOQ1wPAAAdE9Qi0AwiQVkPAAASI01Fd///zH/6E4YAABIiQWvYgAASI01Dd///zH/6DkYAABIiQWiYgAASI10JATHBgAAAABIjT0KAAAA6CsYAABIg8QIw1VBV0FWQVVBVFNIgez4AAAASIn7iwKNSAGJCoXAdBlIi3sISI01xt7//+gHGAAASIXAD4SpAgAATIs7SI18JDBFMfa6wAAAADH26McWAAAPt0sYSIXJD4SFAAAASItDEEhryThIAcFIx0QkEAAAAABIx0QkCAAAAACLEIP6AnQigfpS5XRkdUlIi3AQTAH+SIt4KEiJdCQQSAH3SIl8JAjrL0iLUBBKizQ6SIX2dCJMAfpIg8IQSIP+F3cJSIt6+EiJfPQwSIsySIPCEEiF9nXlSIPAOEg5yHKfTIt0JFjrEkjHRCQIAAAAAEjHRCQQAAAAADHJTTn+uAAAAABMiXwkKEkPQsdIiUQkGLABiUQkJEiNBR7e//9IY0TIBEiLRMQwSIP4GA+CoAEAAEi6q6qqqqqqqqpI9+JIidVIwe0ESI0F793//0hjBMhIi0TEMEiLTCQYTI00CEmDxgxBi0b8g+D+g/gGD4VSAQAASItEJGBIA0QkGEGLDkiNDElmg3zIBgAPhTUBAABMjSTISItEJFhIA0QkGEWLLCRJAcVMie9IjTVP3f//6JgWAABMjT1AAQAAhcAPhKIAAABMie9IjTVH3f//6HoWAABMjT14AQAAhcAPhIQAAABMie9IjTUi3f//6FwWAABMjT2+AQAAhcB0akyJ70iNNRbd///oQhYAAIXAdEJJg3wkCAAPhasAAABMie9IjTW43P//6CMWAABMjT07AgAAhcB0MUyJ70iNNavc///oCRYAAEyNPXsCAACFwHV36xVIjQVFYAAAi0AwTI09qQEAAIXAdKlJi170SANcJCjo6RUAAExj6EyJ6Ej32EmJ3EkhxEiLTCQQSCHBSTnMcjNII0QkCEk5xHMpTInnTInuugMAAADowxUAAIXAdRhMhztMiedMie66AQAAAOisFQAA6wNMhztJg8YYSP/ND4WR/v//uQEAAAD2RCQkAbgAAAAAD4Us/v//McBIgcT4AAAAW0FcQV1BXkFfXcNBV0FWQVVBVFNIictJidZJifdJifxIjQWFXwAASItwWDH/6KIEAABJicVMiedMif5MifJIidnoRhUAAInDvwIAAABMie7ofwQAAInYW0FcQV1BXkFfw0FXQVZBVFNQSInTSYn2SYn/6LgBAABIjQUuXwAASItIWEiLcFBI99ZIIc6/AQAAAOg+BAAASYnETIn/TIn2SIna6PUUAAC/AgAAAEyJ5uggBAAAuP////9Ig8QIW0FcQV5BX8NBV0FWU0iJ80mJ/uhaAQAASI0F0F4AAEiLSFhIi3BQSPfWSCHOvwEAAADo4AMAAEmJx0yJ90iJ3uiqFAAAvwIAAABMif7oxQMAALj/////W0FeQV/DVUFXQVZBVUFUU1BMictNicZJic9JidRJifVIif1Ii0QkQEiB/7QBAAB1CujlAAAASItEJEBIiQQkSInvTInuTIniTIn5TYnwSYnZMcDogBMAAEiDxAhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgexYAQAATInLTYnGSYnXSYn0SYn9SI1sJAhIie9Iic7oNAEAAEyJ70yJ5kyJ+kiJ6U2J8EmJ2f8V0V0AAEiBxFgBAABbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgexYAQAATInLTYnGSYnXSYn0SYn9SI1sJAhIie9Iic7o2gAAAEyJ70yJ5kyJ+kiJ6U2J8EmJ2f8Vf10AAEiBxFgBAABbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgew4AQAASI0FZV0AAItAMIXAdH9IjR0n2v//RTH2TI09/dn//0yNZCQITI2sJKAAAAC6kAAAAEiNfCQQMfborxEAAEjHRCQIAQAAAESJ90yJ/jHS6CkTAACLK4nvTInmTInq6JoRAACJ70yJ7jHS6I4RAABIjQX3XAAAi0AwhcB0EUmNRgFIg8MESYP+AkmJxnKfSIHEOAEAAFtBXEFdQV5BX13DQVZTSIHsmAAAAEiJ+0iF9nQPulABAABIid/ozhIAAOsISInf6NQSAABMjXQkDkiJ30yJ9ujUEgAAQfYGCHVuD1fATI10JBBBDylGcEEPKUZgQQ8pRlBBDylGQEEPKUYwQQ8pRiBBDylGEEEPKQYx/zH26H4BAABIjQ1PXAAASItRWEiLSVBI99JICcpIIcJJiRZIid9MifbogBIAAA+/dCQOg84ISInf6IASAABIidhIgcSYAAAAW0Few8zMiwWWNQAAhcB4F4s9jDUAAEiNNUXY//+6AQAAAOlPEQAAw1VBVlNIg+wQiwVsNQAAu/////+FwHluifWJPcdbAABIvv/////+////vwIAAADo4wAAAEmJxkiNFVMAAABIjXwkCDH2McnogxEAAInDhcB1BoctIzUAAL8CAAAATIn26LIAAACLBRA1AACFwHgXiz0GNQAASI01v9f//7oBAAAA6MkQAACJ2EiDxBBbQV5dw1VBV0FWQVVBVFNIgexYAgAASI1cJEC6EAIAAEiJ3zH26LkPAACLPStbAACJO2bHQwQBAEyNdCRISYnnukAAAABMif7ohhEAAOgUAQAASYnE6NADAABMiffoAAYAAEyNaAHoB+r//4nFTInn6DYBAABIid9Mie6J6ujxDwAAiz3TWgAA67bMU0iB7AABAACJ+EiNlCSAAAAASIkySInjvw4AAABBuAgAAACJxkiJ2THA6OkPAABIiwNIgcQAAQAAW8NT6BcRAABIicMxwPBID7EdIX8GAHQH6BIRAADr7FvDSMcFC38GAAAAAADDQVdBVkFUU1BJifdJif5MiyX1fgYA6NgQAABIicNJOcR0B+iu////6zpBig7+ybgBAAAASNPgSQmHKAEAAEyJ974BAAAA6Ozq//+EwHUVQYM+IXQP6PkOAABBizaJx+j/DgAASTncD5XASIPECFtBXEFeQV/DU0iB7AABAABIjZQkgAAAAEjHAv////9IieO/DgAAAEG4CAAAADH2SInZMcDoDA8AAEiLG+gn////SInYSIHEAAEAAFvDSIHsCAEAAEjHBT5+BgAAAAAASI2UJIgAAABIiTpIjUwkCL8OAAAAQbgIAAAAvgIAAAAxwOi/DgAASIHECAEAAMNIgewIAQAA6G7///9IxwX4fQYAAAAAAEiNlCSIAAAASIkCSI1MJAi/DgAAAEG4CAAAAL4CAAAAMcDoeQ4AAEiBxAgBAADDzEFXQVZBVUFUU0yNPSBZAABJi0doSIXAdFVFMe1MjSWtfQYAMdtJi0dgS4VEJQB0I0+NNCxMiffoQQAAAEmLRjBIhcB0DopICP7JSA+ry0iLAOvtSYtHaEiFwHQUSY1FSEmB/QASAABJicVyuesCMdtIidhbQVxBXUFeQV/DU0iD7BBIifuLfwhIjVQkDL4bVAAAMcDoNw8AAIXAdQ1IY3QkDEiJ3+imBAAASIPEEFvDVUFXQVZBVUFUU1BIiTwkSI0FalgAAEiLQGhIhcAPhBUBAABMjS0mUgAATI01P48GADHbSIsEJEiNDeJ8BgBIhQQLD4TMAAAASI0F0XwGAEyNPBhBg39AAA+EtgAAAEmNfw2+AAgIADHA6MIOAACFwHgzicUxyUmJzLoAAAEAie9MifboaA4AAEqNDCBIhcB/5Ynv6KgOAABMif9Miebo/QMAAOsITIn/6CD///9Bg39AAHRgTY1nMDHASInFTInn6Cby//9IiShBg39AAHXr6wZIiylIichIielIY1AISI0UUkmLdNUASIkwSYlE1QBBi3TVEI1+AUGJfNUQhfZ1D0iNFNUAAAAATAHqSIlCCEiFyXW9SI0FZVcAAEiLQGhIhcB0FEiNQ0hIgfsAEgAASInDD4L7/v//SIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7JgAAABMjSUhVwAASYtEJGhIhcAPhAACAABIjVwkIEUx7UiNLaR7BgBMjXQkGEmDfC0AAA+EwgEAAEmJ700B70GLRwiJRCQIx0QkDAQAAABBikcMiEQkB0HGRwwAvgEAAABIjXwkCDHS6M8LAACFwH4L9kQkDggPhX8BAABMiWwkEEyJ/+jw/f//SYtEJGBJIwdJi2wkSEghxQ+ENgEAAE2NZzBID7zFSI0EQEiNDUpQAACDfMEoAA+ECwEAAEiNDThQAABMjSzBSYPFGEGAfwwAD4XxAAAASYtFAGYP78DzD39DYPMPf0NQ8w9/Q0DzD39DMPMPf0Mg8w9/QxDzD38DSMdDcAAAAABIi0gISIlMJBiLUBCJVCQgg/r+dR2LSBiJTCQwi0gciUwkOEiLQCCJRCRESIlEJEjrUo1y/4P+fncwZkgPbsFmD37Ci0gYg/oRdS6JTCQki0gciUwkKItIIIlMJEDzD29AKPMPf0QkUOsaSItIGEiJTCQkhdJ5DeuqiUwkNItAIIlEJCxBi38IuoAAAABMifbo7goAAEiFwHgVTInv6Ozv//9MiedIicbovu///+sFQcZHDAFBg30QAA+FBP///0iNRf9IIcUPhc7+//9BgH8MAUyNJUtVAABMi2wkEEiNLd95BgB1DIB8JAcAdQXoIfn//0mLRCRoSIXAdBRJjUVISYH9ABIAAEmJxQ+CFP7//0iBxJgAAABbQVxBXUFeQV9dw0iNDfpUAABIi0FoSIXAdEcxwEiNFYh5BgAx9kiDPBYAdBuAfBYMAXUURItEFghEiQTHx0THBAQAAABI/8BMi0FoTYXAdBBMjUZISIH+ABIAAEyJxnLFwzHAw1VBV0FWU1BJiddIifOJ/eiW+v//SYnGSMfH/////+gE/P//SI0NfVQAAEyJ+EiHQWhMifpI99Ix9kiNPQd5BgAxwDlsPgh0BUmJ0OsDRTHATI0MN0wjBD5MiQQ+8EwJQWhIgzw+AEkPRMFMjUZISIH+ABIAAEyJxnLITIk4iWgID1fADxFADA8RQBwPEUAsDxFAOIoLhMl0FzHSiEwQDYpMEwGEyXQJSP/CSIP6H3Lr6Ln8//9MifdIg8QIW0FeQV9d6Sj6//9BV0FWU0yNfn9IhfZMD0n+ScH/B4tHQEk5x30fSIn7TI13MEyJ9+gg7v//SInH6CXu//+LQ0BJOcd86FtBXkFfw8zMzEiLBYWKBwBIhcB0ElNIi1gw6AYKAABIOcMPlMBbwzHAw0iJ+EiLPWGKBwBIhf90LItPEIXJdCZIjQ1eUwAASItRcEiLiYgAAABI99FIIdGKAP7ID7bASA+jwXMBw4sHhcB0GkFWU1BIifu4AQAAAIdHBIXAdAhIg8QIW0Few0yLczDolQkAAEk5xnUciwOFwHTki0MEhcB03YtDFItLGEiLUyiJDILrzuj6BAAASIt7OOh9BQAAhMB1vDHAh0ME67VBVlNQSIsdyIkHAEiF23QoQP7PQb4BAAAAiflJ0+ZIi0MgTIXwdAhIid/obf///0iLW0BIhdt15kiDxAhbQV7DQVZTUOiV+P//SI0Ni1IAADHSh1EUSInDTIs1dIkHAE2F9nQcQYtGDIXAdA4xwEGHRgxMiffoIv///02LdkDr30iJ30iDxAhbQV7plPj//1VBV0FWQVVBVFNQQYn0SYn/6Dn4//9IicNMizUkiQcAvQMAAABNhfYPhL4AAABNOX4wdAZNi3ZA6+tBjUwk/7gBAAAASNPgRTHtQYP8AUwPQ+hIjQXzUQAASItAWEyF6A+VwUiLBdKIBwBIhcAPlcIgykyJ/4D6AXUESIt4MESJ5uiWCAAAicWFwHVgTDs1qYgHAHRX6DIIAAAx7Uw5+HRLSI0VpFEAAEiLQkBIi0pISPfRSCHBTIXpdDFIi0JwMclMhegPlMGNBE0BAAAA8EEJRghBi0YQhcB0CUiLQnBMheh1CEyJ9+gh/v//SInf6KD3//+J6EiDxAhbQVxBXUFeQV9dw1VBV0FWU1CJ/b8BAAAAvkgAAADoTwYAAEiFwA+EpQAAAEiJw+gh9///SYnGgD0UiAcAAHU7SI09D4gHAEiNNckAAADo3wcAAIXAD5QF9ocHAEiNBe9QAAC5/////4dIPLn/////h0gguf////+HSBzoUgcAAEyLPcOHBwBNhf90DEk5RzB0R02Lf0Dr74A9s4cHAAF1NegsBwAASIlDML+6AAAAMcDo3AUAAEiJQzhIiwWJhwcASIlDQEiJHX6HBwBJid/rCEUx/+szRTH/he10B0yJPV6HBwBMifforvb//0k533QKSInf6IkFAADrDos9VYcHAEyJ/ug5BwAATIn4SIPECFtBXkFfXcNBVlNQSIn7TI01JYcHAOgr9v//TInxSYsWTI1yQEg52nXxSItTQEiJEUg5HfuGBwB1C0jHBe6GBwAAAAAASInH6D72//9Ii3so6B0FAABIid9Ig8QIW0Fe6Q4FAABVQVZTSIn7OXcccyiJ9Yn2vwEAAADo5AQAAEiFwHQbSYnGSIt7KOjjBAAATIlzKIlrHOsJTItzKOsDRTH2TInwW0FeXcNVQVdBVkFVQVRTSIHsuAAAAEGJ9EGJ/ehZ3P//SIlEJAjodvX//0mJx0SJLXGGBwDobwEAAEyJ/+ik9f//RYXtfiu7mBAAAEgDHVsXAABFie5FMf9Iizvo1AEAAEKIRDwwSf/HSIPDKE05/nXn6Cr1//9IicOLLSqGBwBFhe0PjvAAAABJY8RIAUQkCESJbCQETWPtRTH2uLgQAABIAwUGFwAASIlEJBhIiVwkELsBAAAATIt8JBiAfBwvAXUGSYM/AHQWRTHkTDnrfT9Jg8coSP/DRYTkdN/rMUH2xgF0IuiUAwAASYtX4L/qAAAAicYxyTHA6OADAABJicRJwew/6wNFMeRBgPQB67zoZdv//0g7RCQID5zARITgdF5Ii3wkEOi69P//DxAF+8r//w8pRCQgv8oAAABIjTVmhQcAuoAAAACJ6UyNRCQgMcDohwMAAEiFwA+VwEEIxug89P//SInDiy08hQcAg3wkBAAPjzT////o/Nr//+sFSItcJBDHBReFBwAAAAAASInf6E/0//9IgcS4AAAAW0FcQV1BXkFfXcNTSIPsIEiJ478NAAAAQbgIAAAAviEAAAAx0kiJ2THA6BEDAABIiwNIjQ3eAAAASDnIdFNIhwXLhAcASIkMJEiLRCQISMdEJBj/////SIN8JBAAdQxIjQ3oAQAASIlMJBBIDQQAABRIieJIiUIIvw0AAABBuAgAAAC+IQAAADHJMcDorwIAAEiDxCBbw0FWU0iB7IgAAABIifsPV8BJieZBDykGQQ8pRhBBDylGcEEPKUZgQQ8pRlBBDylGQEEPKUYwQQ8pRiBBxwYhAAAAQcdGCP////9Jx0YYcml3c+jzAQAAvykBAACJxkiJ2rkhAAAATYnwMcDoOgIAAEiFwA+UwEiBxIgAAABbQV7DVUFWU0iJ00mJ9on+QYN+CP91QUGBfhhyaXdzdTfoFwIAAIsoTIn3SIne6Ejy//+EwA+E9AAAAOgtAwAASIsNnoMHAEiFyXQ8SDlBMHQcSItJQOvvSI09noMHAEyJ8kiJ2VtBXl3pL93//4sBhcB0FItBBIXAdA2LQRSLURhIi0koiRSBv7oAAAAxwOiZAQAAizVbgwcAhfZ+b7mYEAAASAMNUxQAAEiNFTxMAABIOQF1PEiDeSAAdTVIi7MoAQAASIlxGEgLcQhIi3kQSPfXSCH3SIm7KAEAAEjHQSABAAAA8P8FDYMHAIs1A4MHAEiDwShIY/5IjTy/SI08+kiBx5gQAABIOflypOhd8f//SI014IIHAL/KAAAAuoEAAAC5AQAAADHA6P4AAADoCQEAAIkoW0FeXcNIx8APAAAADwUAAAAAAAAAAAD/NcoTAAD/JcwTAAAPH0AA/yXKEwAAaAAAAADp4P////8lwhMAAGgBAAAA6dD/////JboTAABoAgAAAOnA/////yWyEwAAaAMAAADpsP////8lqhMAAGgEAAAA6aD/////JaITAABoBQAAAOmQ/////yWaEwAAaAYAAADpgP////8lkhMAAGgHAAAA6XD/////JYoTAABoCAAAAOlg/////yWCEwAAaAkAAADpUP////8lehMAAGgKAAAA6UD/////JXITAABoCwAAAOkw/////yVqEwAAaAwAAADpIP////8lYhMAAGgNAAAA6RD/////JVoTAABoDgAAAOkA/////yVSEwAAaA8AAADp8P7///8lShMAAGgQAAAA6eD+////JUITAABoEQAAAOnQ/v///yU6EwAAaBIAAADpwP7///8lMhMAAGgTAAAA6bD+////JSoTAABoFAAAAOmg/v///yUiEwAAaBUAAADpkP7///8lGhMAAGgWAAAA6YD+////JRITAABoFwAAAOlw/v///yUKEwAAaBgAAADpYP7///8lAhMAAGgZAAAA6VD+////JfoSAABoGgAAAOlA/v///yXyEgAAaBsAAADpMP7///8l6hIAAGgcAAAA6SD+////JeISAABoHQAAAOkQ/v///yXaEgAAaB4AAADpAP7///8l0hIAAGgfAAAA6fD9////JcoSAABoIAAAAOng/f///yXCEgAAaCEAAADp0P3///8luhIAAGgiAAAA6cD9////JbISAABoIwAAAOmw/f///yWqEgAAaCQAAADpoP3///8lohIAAGglAAAA6ZD9////JZoSAABoJgAAAOmA/f///yWSEgAAaCcAAADpcP3///8lihIAAGgoAAAA6WD9//8eAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAEA0AAAAAAAAIAAAAAAAAAEgAAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAAAwAAAAAAAAAXAAAAAAAAAFgNAAAAAAAAAgAAAAAAAADYAwAAAAAAAAMAAAAAAAAAGF0AAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAABAKAAAAAAAACgAAAAAAAAD+AgAAAAAAAPX+/28AAAAAoAcAAAAAAAAEAAAAAAAAACgIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPBbAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGZJAAAAAAAAdkkAAAAAAACGSQAAAAAAAJZJAAAAAAAApkkAAAAAAAC2SQAAAAAAAMZJAAAAAAAA1kkAAAAAAADmSQAAAAAAAPZJAAAAAAAABkoAAAAAAAAWSgAAAAAAACZKAAAAAAAANkoAAAAAAABGSgAAAAAAAFZKAAAAAAAAZkoAAAAAAAB2SgAAAAAAAIZKAAAAAAAAlkoAAAAAAACmSgAAAAAAALZKAAAAAAAAxkoAAAAAAADWSgAAAAAAAOZKAAAAAAAA9koAAAAAAAAGSwAAAAAAABZLAAAAAAAAJksAAAAAAAA2SwAAAAAAAEZLAAAAAAAAVksAAAAAAABmSwAAAAAAAHZLAAAAAAAAhksAAAAAAACWSwAAAAAAAKZLAAAAAAAAtksAAAAAAADGSwAAAAAAANZLAAAAAAAA5ksAAAAAAAD//////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAACgBQAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAACgBwAAAAAAAKAHAAAAAAAAiAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAAKAgAAAAAAAAoCAAAAAAAAOgBAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAABAKAAAAAAAAEAoAAAAAAAD+AgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAAAQDQAAAAAAABANAAAAAAAASAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAAWA0AAAAAAABYDQAAAAAAANgDAAAAAAAAAQAAAAwAAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAADARAAAAAAAAMBEAAAAAAACcAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAADMIQAAAAAAAMwRAAAAAAAAeycAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAAUEkAAAAAAABQOQAAAAAAAKACAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAAYAAAADAAAAAAAAAPBbAAAAAAAA8DsAAAAAAAAQAQAAAAAAAAQAAAAAAAAACAAAAAAAAAAQAAAAAAAAAFEAAAABAAAAAwAAAAAAAAAAXQAAAAAAAAA9AAAAAAAAGAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABWAAAAAQAAAAMAAAAAAAAAGF0AAAAAAAAYPQAAAAAAAGABAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAXwAAAAgAAAADAAAAAAAAAHheAAAAAAAAeD4AAAAAAACIAQAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAG4AAAABAAAAAwAAAAAAAAB4bgAAAAAAAHg+AAAAAAAACAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAB0AAAACAAAAAMAAAAAAAAAgG4AAAAAAACAPgAAAAAAAJhdBwAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAeQAAAAEAAAAwAAAAAAAAAAAAAAAAAAAAgD4AAAAAAABDAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAIIAAAADAAAAAAAAAAAAAAAAAAAAAAAAAMM+AAAAAAAAjAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAA="
  ],
  "linux-arm64": [
    "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAACBFAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADEEQAAAAAAAMQRAAAAAAAAAAABAAAAAAABAAAABQAAAMQRAAAAAAAAxBEBAAAAAADEEQEAAAAAAPwvAAAAAAAA/C8AAAAAAAAAAAEAAAAAAAEAAAAGAAAAwEEAAAAAAADAQQIAAAAAAMBBAgAAAAAAiAIAAAAAAABADgAAAAAAAAAAAQAAAAAAAQAAAAYAAABIRAAAAAAAAEhEAwAAAAAASEQDAAAAAAAIAAAAAAAAAIBdBwAAAAAAAAABAAAAAAACAAAABgAAAMBBAAAAAAAAwEECAAAAAADAQQIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAwEEAAAAAAADAQQIAAAAAAMBBAgAAAAAAiAIAAAAAAABADgAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABeAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABqAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACHAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACjAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABBAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABfAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB0AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACiAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC3AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADQAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAaAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABJAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACVAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACyAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtAAAAEQAPAKhqAwAAAAAAmCQGAAAAAADrAAAAEgAIAJgcAQAAAAAAeAIAAAAAAAABAQAAEgAIAOgiAQAAAAAAnAAAAAAAAAAPAQAAEgAIAIQjAQAAAAAAhAAAAAAAAAAEAgAAEgAIABQsAQAAAAAArAAAAAAAAAAgAAAAEgAIAFgSAQAAAAAAxAAAAAAAAAB1AAAAEgAIADAVAQAAAAAAXAAAAAAAAACwAAAAEgAIAPAWAQAAAAAAeAAAAAAAAADDAAAAEgAIAPQXAQAAAAAAYAQAAAAAAABqAgAAEgAIABQ3AQAAAAAAYAAAAAAAAACOAAAAEgAIAIwVAQAAAAAArAAAAAAAAAA4AgAAEgAIACAvAQAAAAAATAAAAAAAAABaAgAAEgAIAGQ0AQAAAAAA+AAAAAAAAACAAgAAEgAIAHQ3AQAAAAAATAEAAAAAAADqAgAAEgAIAMQ6AQAAAAAAxAEAAAAAAAAgAQAAEgAIAAgkAQAAAAAAhAAAAAAAAACiAgAAEgAIAMA4AQAAAAAAOAEAAAAAAADZAgAAEgAIAGA6AQAAAAAAZAAAAAAAAAAEAAAAKgAAAAQAAAAaAAAAACJgQAAAwAICEAAAAAQFCAAIEwCCCAIBACAACCAMEAIqAAAALwAAADQAAAA5AAAAkGrYR3CCZDCUjQ6G9M6Tlrn9uKxA4MnssDiILAgZfecMUm0l+fHJbTbzetkW6N9X6gYpNHKDVqlzSm/A6veJlqbRakQ3Hh95PAAAADwAAAA3AAAALwAAAAAAAAAAAAAACwAAACwAAAAAAAAAOAAAAAkAAAAmAAAALgAAAAAAAAA7AAAAEgAAACUAAAAgAAAAOgAAADkAAAAyAAAAAAAAABUAAAAcAAAAIgAAAB4AAAAOAAAAKgAAADYAAAAAAAAAHQAAAAAAAAAUAAAAAAAAABcAAAAWAAAAAAAAADQAAAAaAAAABwAAAAAAAAAAAAAAAAAAACgAAAAbAAAAMAAAACcAAAAQAAAAAAAAACkAAAAAAAAAKwAAAAUAAAAxAAAAIQAAABgAAAAAAAAAAAAAAAYAAAAAAAAANQAAADMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAANAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB8AAAARAAAAAAAAAAoAAAAAAAAAAwAAAAAAAAAkAAAAAQAAAAAAAAAZAAAAAAAAAAAAAAAMAAAADwAAAAAAAAAAAAAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC0AAAAAAAAAAAAAACMAAAAAY2xvY2tfZ2V0dGltZQBtZW1zZXQAc2lnYWN0aW9uAHNpZ3dpcmUxX2RpZQBzaWd3aXJlMV9zdGF0ZQB0Y2dldHBncnAAdGNzZXRhdHRyAGdldHBncnAAcmFpc2UAZ2V0cGlkAGtpbGwAX2V4aXQAcG9sbABzaWd3aXJlMV9hZGRfZmxhZwBjYWxsb2MAc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAZnJlZQBzeXNjYWxsAHNpZ3dpcmUxX3NlbmRfYmFjawBzaWd3aXJlMV9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24Ad3JpdGUAc2lnd2lyZTFfcmVsZWFzZQBtbWFwAHNpZ3dpcmUxX3Rha2UAc2lnd2lyZTFfcGVuZGluZwBzaWd3aXJlMV9ndWFyZF9pbmhlcml0YW5jZQBkbHN5bQBkbF9pdGVyYXRlX3BoZHIAc3Ryc3RyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABwdGhyZWFkX2NyZWF0ZQBleGVjdmUAZXhlY3ZwAHNldGl0aW1lcgBtZW1jcHkAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlMV9zdGFydF9rZWVwZXIAcmVhZABwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTFfYmFycmllcgBpb2N0bABvcGVuAGNsb3NlAHNpZ3dpcmUxX21pcnJvcgBzaWd3aXJlMV93YWtlX3BhdXNlcnMAc2lnd2lyZTFfdGhyZWFkX2tpbGwAcHRocmVhZF9raWxsAHNpZ3dpcmUxX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlMV9zY3JhdGNoAHNpZ3dpcmUxX3J1bl9vcmRlcnMAAADQQgIAAAAAAAMEAAAAAAAAqGoDAAAAAADYQgIAAAAAAAMEAAAAAAAA9BcBAAAAAADgQgIAAAAAAAMEAAAAAAAAeGQDAAAAAAAAQwIAAAAAAAIEAAABAAAAAAAAAAAAAAAIQwIAAAAAAAIEAAACAAAAAAAAAAAAAAAQQwIAAAAAAAIEAAADAAAAAAAAAAAAAAAYQwIAAAAAAAIEAAAEAAAAAAAAAAAAAAAgQwIAAAAAAAIEAAAFAAAAAAAAAAAAAAAoQwIAAAAAAAIEAAAGAAAAAAAAAAAAAAAwQwIAAAAAAAIEAAAHAAAAAAAAAAAAAAA4QwIAAAAAAAIEAAAIAAAAAAAAAAAAAABAQwIAAAAAAAIEAAAJAAAAAAAAAAAAAABIQwIAAAAAAAIEAAAKAAAAAAAAAAAAAABQQwIAAAAAAAIEAAALAAAAAAAAAAAAAABYQwIAAAAAAAIEAAAMAAAAAAAAAAAAAABgQwIAAAAAAAIEAAANAAAAAAAAAAAAAABoQwIAAAAAAAIEAAAOAAAAAAAAAAAAAABwQwIAAAAAAAIEAAAPAAAAAAAAAAAAAAB4QwIAAAAAAAIEAAAQAAAAAAAAAAAAAACAQwIAAAAAAAIEAAARAAAAAAAAAAAAAACIQwIAAAAAAAIEAAASAAAAAAAAAAAAAACQQwIAAAAAAAIEAAATAAAAAAAAAAAAAACYQwIAAAAAAAIEAAAUAAAAAAAAAAAAAACgQwIAAAAAAAIEAAAVAAAAAAAAAAAAAACoQwIAAAAAAAIEAAAWAAAAAAAAAAAAAACwQwIAAAAAAAIEAAAXAAAAAAAAAAAAAAC4QwIAAAAAAAIEAAAYAAAAAAAAAAAAAADAQwIAAAAAAAIEAAAZAAAAAAAAAAAAAADIQwIAAAAAAAIEAAAaAAAAAAAAAAAAAADQQwIAAAAAAAIEAAAbAAAAAAAAAAAAAADYQwIAAAAAAAIEAAAcAAAAAAAAAAAAAADgQwIAAAAAAAIEAAAdAAAAAAAAAAAAAADoQwIAAAAAAAIEAAAeAAAAAAAAAAAAAADwQwIAAAAAAAIEAAAfAAAAAAAAAAAAAAD4QwIAAAAAAAIEAAAgAAAAAAAAAAAAAAAARAIAAAAAAAIEAAAhAAAAAAAAAAAAAAAIRAIAAAAAAAIEAAAiAAAAAAAAAAAAAAAQRAIAAAAAAAIEAAAjAAAAAAAAAAAAAAAYRAIAAAAAAAIEAAAkAAAAAAAAAAAAAAAgRAIAAAAAAAIEAAAlAAAAAAAAAAAAAAAoRAIAAAAAAAIEAAAmAAAAAAAAAAAAAAAwRAIAAAAAAAIEAAAnAAAAAAAAAAAAAAA4RAIAAAAAAAIEAAAoAAAAAAAAAAAAAABARAIAAAAAAAIEAAApAAAAAAAAAAAAAABwb3NpeF9zcGF3bgAAcG9zaXhfc3Bhd25wAGxpYm5vZGUAcHRocmVhZF9jcmVhdGUAZXhlY3ZwAGV4ZWN2ZQBzeXNjYWxsAAAAAAAAAAAAAEBCDwAAAAAABwAAAAgAAAAXAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgAAABoAAAAbAAAA/4MA0eEDAJEgAIBS/XsBqf1DAJFWCwCUaZuG0ugHQPkLfYBSyfa68v17QalJ0NvyaWPo8gh9SZvpA0D5Cv1Sk0j9SIsgIQub/4MAkcADX9b/AwPR81sA+fMDACrgIwCR4QMfKgITgFL9ewqp/YMCkUMLAJThIwCR4AMTKuIDH6pDCwCU/XtKqfNbQPn/AwORwANf1v9DA9H0Twyp8wMAKuADHyoBAICS/XsKqf2DApH2VwuptQYAlB8gA9VWwRIQyPIAkRT934j0Afg34AMUKjMLAJTgAPg2CAOCUuADFCrhAx8qwgIIizELAJQGAAAU9QMAKoAAADQxCwCUvwIAa8D+/1TgIwCR4QMfKgITgFIbCwCU4SMAkeADEyriAx+qGwsAlGgGAFEpAIBSIACAUiEhyJqVBgCU4AMTKiQLAJSAAAA0JgsAlOEDEyooCwCUYAICESoLAJT/wwDR/XsBqR80AHH9QwCR9E8CqZQAAPDzAwAqlGpB+QECAFSIsgCRCP3fiKgBADQoAIDS4AMAkSEAgFKIAMDy4gMfKugDAPkbCwCUHwQAcYsAAFToD0B5HwUdcoEGAFSIAgKRaQYAUQj938gIJcmaaAUANpTSAJGI/t+IyAIANOEDAJEgAIBS4woAlGmbhtLoB0D5C32AUsn2uvJJ0NvyaWPo8gh9SZvpA0D5Cv1Sk0j9SIsoIQubCQEA8CkpQvkIAQnLHyUD8asCAFTgAxMqm///l+EDAJEgAIBSzgoAlGmbhtLoB0D5C32AUsn2uvJJ0NvyaWPo8gh9SZvpA0D5Cv1Sk0j9SIsoIQubCQEA8CgpAvmT/p+I7gUAlPRPQqn9e0Gp/8MAkcADX9agAYBSg///l/8DAdH9ewGpiAAA8P1DAJH1EwD59E8DqQhpQfkJ0QCRKf3fiGkDADQzfUCTCQEA8OEDAJE0KUL5IACAUggJE4sIYQqRFf3fiKYKAJSpZJnS6AdA+ep8gJIpCaXyiwIVi6kvxPKJnPfyCH1Jm+kDQPkpLQqbCv1Sk0j9SIsgAQiLHwAA8YwAAFTgAxMqX///lwAAgBL0T0Op9RNA+f17Qan/AwGRwANf1ggBAPAILUL5aAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W/Xu9qfRPAqn0AwGq8wMAqiAAgFIBA4BS9QsA+f0DAJGkCgCU9QMAqgABALRMBgCUCAEA8LPSAKkJLUL5qQIA+RUtAvlZBgCU9E9CqeADFar1C0D5/XvDqMADX9b9e72p9QsA+f0DAJH0TwKp9AMAqjsGAJQIAQDwCC1C+egDALTzAx+qHyAD1RV1ERDpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+fMDFaooAUD56P7/tQUAABSI/v+1OgYAlJMAALUIAAAUNwYAlPMDFap0AkD54AMTqnkKAJTzAxSqlP//tfRPQqn1C0D5/XvDqMADX9b0T0Kp9QtA+f17w6gpBgAUBPzfyJ8IAPGjAABU4AMBKuEDAqriAwOqgAAf1sADX9b/wwLRAOQAbwEIQK0DCMA99E8KqfQDAKpAFoBS/XsIqf0DApH1SwD59QMBKuELAK3jAwGt4AMCreADA61bCgCU8wMAqjUBADZACgCUgwJAueEDACrkAwCRAB6AUuIDE6pSCgCUBgAAFIICQLnjAwCRQBGAUuEDE6pMCgCU9E9KqR8AAPH9e0ip4BefGvVLQPn/wwKRwANf1v17vqn0TwGpiAAA8PMDAKoIaUH5/QMAkQhxDpEI/d+ICQBAuSkFAFEIJcma6AAANmgKQLkfAQJxgQAAVPRPQan9e8KowANf1uADHyoBAICSgwUAlPQDAKrgAxOqIQCAUgYAAJThAxSq9E9BqUAAgFL9e8KoegUAFP8DBdH9exKp/YMEkfxPE6nzAwCqt///lyADADcB5ABvYApArWMKwD1gAkC5qAMC0eIjAJHhAx+qAAkArQMFAa0BBQKtAQUDregJAJToB0D5HwUA8agAAFT4CQCUYQJAufoJAJQGAAAUYAJAuQIBAPBCoBGRoQMC0QABP9b8T1Op/XtSqf8DBZHAA1/W/8MD0fpnC6k5pIzSKDBA+VkurfL9ewqp/YMCkfnuzPL4XwypOW3u8vZXDakfARnr9E8OqSAQAFT1AwKq9AMBqvYDACr2CQCUiAJAuRcAQLnzAwCqH20AcWEBAFSICkC5HxkAMSEGAFQfIAPVSJISEAgBGZEI/d/IHwUA8YgBAFQqAAAUCAUAUSkAgFIoIciaCZuAUgkAqHIfAQnqYAQAVIgKQLkfBQBxCwQAVAgDgFIfIAPVCZASEMgmKJsY4Q6RCP/fyB8JAPHjCgBUCEMAkQj938hoAPg24AMWKlH+/5fIBgBRKQCAUqoWQPkLIwCRKCHImkAAgFJp/d/ISAEIqgEBCaoVBQCUCP/fyB8JAPEjCQBU4AMWKuEDFKriAxWqAAE/1kQAABTgAxSq4QMVqjQFAJQACAA2mAAA8IgCQLkrAIBSGGtB+QoFAFEJIwGReiHKmin938hfAwnqwAcAVJYCgLkIowCRKgCAUgj934jJBgBRWSHJmggCADQIQwGRCP3fyB8BGeqAAQBUqBZA+R8BGeohAQBUiQpAuQgBGargAxSqqBYA+T8ZADHhF58aLf//lyADADfgAxSq3QEAlAgDgFIfIAPV6VUSEMgmKJsIEUC5HwVAccMBAFQIowGRCP3fyB8BGepBAQBUqBZA+QgBGaqoFgD58AYAlKAAADYIAQDwCTFC+SkBGaoJMQL54AMWKi8HAJT2BACUkQAAlAUAABTgAxYq/v3/l+ADFipbCQCUdwIAufRPTqn2V02p+F9MqfpnS6n9e0qp/8MDkcADX9YJAwGRKf3fyD8BGurgAgBUH4EAcasLAFQJgwGRKf3fyD8BGupACQBU4AMUqqwBAJSoFkD5CAEaqqgWAPnKBgCUoAAANggBAPAJMUL5KQEaqgkxAvkIQwCRKQCAUgn9n4gJ/5+I2P//FwhzDpEI/d+IiQJAuSkFAFEIJcmaiAAANogKQLkfAQJx4Pn/VMQEAJRfAACU4AMfKuEDH6qaBACUAPoHtpUCQLkIYwCR4iMAkRb934jhAx+q4AMVKhMJAJSJAADw6AdA+SltQfkfAQnrYQMAVAgDAZEJIwGRoH5Akwj938gp/d/IKAEIqgkEAFEIJcmaSAIANwhjAJEI/d+I3wIIa8EBAFQIA4BS4SMAkeIDH6oIYCibCeEOkSr938gJAQ+RCCEPkSn938jqpwCpCP3fyOiTALn0CACU4AMUquEDHyr3/v+Xpv//FwkjAJEKMwCRKf3fiEr934gpAQpLPwVAcSMBAFQICwiLCUECkQhRBpEp/d+ICP3fiCgBCEsfgQBxIvX/VOADFKrhAxWqzgAAlIIEAJQdAACUCOMBkckGAFEqAIBSCP3fyFohyZofARrqYPH/VOADHyrhAx+qUQQAlODwB7YI4wGRCP3fyB8BGupg8P9UCAOAUpkyAPnIYiibCEEnkQj938gfCQDxowAAVOADFirhAxSq4gMVqgABP9afMgD5dv//Fx8gA9WIchIQCf3fiOkAADQJEQCRKgCAUiv9X4gq/QyIzP//NUsAADTAA1/WCHEAkR8gA9WhpfcQAP3fiCIAgFLjCAAU/8MD0f17Can9QwKR/G8KqfpnC6n4Xwyp9lcNqfRPDql1BACUHyAD1VZvEhDIQgCR04IBkR/9n4jIIgGRaf7fyAj938jgBwD5IAEoiuEEAJTzAwD5eP7fyJgNALQ7AIBSFAEA8JSiEZEIA8DaHyAD1Yo7EhAcEcDalQcAEXMj3JqoRjWL2goVi8kOCItXDQiLOUEnkQDkAG/IIgGR4IMAreCDAa3ggwKt4IMDrQj938gfARPqoAIAVOgSQLkICgA0yKIAkQj934ioCQA0yEIBkQj938gfARPqIAkAVOgCQPmfewDx4ZefGgAhAJE1/v+XYAgANuFDAJHgAxUqMQEAlKD8Bzc+AAAUyAIBkZ9/APEI/d/IIwIAVAgBE4roAQC0yCIAkckyAJEI/d+IKf3fiAgBCUsfBUBxAwEAVEhDApFJUwaRCP3fiCn934gIAQlLH4EAcaIEAFThQwCR4AMVKhgBAJTABAA2yAIBkQj938gfARPq4AIAVOBDAJHhAxSqPgAAlPIDAJTI4gGRCP3fyB8BE+pgAgBUKKSM0kgurfLo7szyKG3u8ug7APko/9/IHwkA8aMAAFThQwCR4AMVKuIDFKoAAT/W/zsA+QUAABTfAwCU4EMAkSEAgFI9/v+XxgMAlKz//xfIQgCRKQCAUjsAgFIJ/Z+Iyf6fiAgHANEYARjqIfP/VMkEAJTrA0D5CAEA8MmiAZEKMUL5a/3fyCn938gpASuqCzFC+SkBCopqASmKCjEC+chCAZEI/d/I6wdA+UoBC6oIASmqQAEIivwDAJRa//+X9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9b/AwHR9lcCqRUAQLn0TwOp8wMAqvQDAargAxUq/XsBqf1DAJH6/P+XlgAA8LV+QJPWakH5yCIAkckyAJEK/d+IKf3fiEkBCUs/BUBxIwEAVMkKFYsqQQKRKVEGkUr934gp/d+ISQEJSz99AHHIAgBUCP3fiAkGgFJiAsA9YYJArQgxQJIIWambCZOEUggBCYvJChWLAYEArQIBgD0oQQKRCf1fiCkFABEJ/QqIqv//NcgiAJEJ/V+IKQUAEQn9Coiq//81KACAUuADFSrI/p+IRv3/l8iCAJEA/d+IIAP4N782AHGBAABUKAEAsAihUTmIAgA3oRMA0SIAgFK1wx84BAgAlIAA+LcoAQCQH6EROQwAABT7BwCUCABAuSkBAJAfgQBx6hefGiqhETmoAAA0yZIAkSoAgFIo/Z+Iyv6fiMgiApGpBgBRCP3fyAglyZpoAgA2yOIAkQn934gJAgA1YYJArcmiP5FiAsA9KgCAUiGBAK0iAYA9yYIOkQr9n4go/d/IHwkA8aMAAFRAAIBS4QMTquIDFKoAAT/W4AMTqk4FAJT0T0Op9ldCqf17Qan/AwGRwANf1gkQQLk/AAD5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9boAwCqAABA+QkRQLkKAED5KQUAUQoBAPkJEQC5wANf1igBAJAJOUL5CQAA+QA5AvnAA1/W/Xu9qfRPAqkUAIC58wMAqvULAPn9AwCRn34AcWwBAFQIA4BSHyAD1WkZEhCIJiibCBFAuYgHADWEAwCUiAYAUQgkyJoIBwA3NQEAkKg6QvloAAC0CQFA+RIAABTgAx+qAQCcUmIAgFJDBIBSBACAEuUDH6qmBwCUHwQAsUAFAFSqOkL5CICAUukDCqoIBQDx6gMAqgmEA/iB//9UCOAA0WECQK0KA4BSHyAD1UsVEhBiCsA9ii4qm6k6AvkBgYA8AIGBPAKBgjxLEUC5HwEA+WkFABFJEQC56QMKqksAADRJBUD5jQAA0IsGAFEsAIBSrWlB+SgBAPmJIcuaSAUA+aiBAZEK/V/ISgEJqgr9C8ir//819E9CqfULQPn9e8Oo4AMAFPRPQqn1C0D5/XvDqMADX9YIA4BSHyAD1ckQEhAJJCibKBFAuSgCADQqAUD5CwUAUSsRALkrAQCQTAFA+SwBAPlsOUL5QIHCPEGBwTxCgcA8IYAArSIAgD0pEUC5TAEA+Wo5AvmJAQA1CQQAUSoAgFJJIcmaHyAD1Uo/EhDpAymqSoEBkUv9X8hrAQmKS/0MyKz//zUfAQBx4AefGsADX9b9e72p9lcBqf0DAJH1AwCq9E8CqfQDAarjAgCUiAAA0PMDAKoIaUH5FoEBkcj+38gAARWKUwMAlMj+38gWARXqwAEAVPUDHyoVAQA1yALA2uEDFKoVEcDaoAYAEcX//5cfAABy9QeVGsgGANEWARbqwf7/VAIAABT1Ax8qmAMAlOADE6rbAgCU4AMVKvRPQqn2V0Gp/XvDqMADX9b9e76p9E8Bqf0DAJG/AgCU8wMAqvUCAJSIAADQ9AMAqghpQfkIgQGRCP3fyAgCALQfIAPVCQYSEAoDgFIrAIBSDAHA2owRwNqNJaqbbCHMmq0pQLm/AQBxDQUA0ewDjJqoAQjqlAEUqsH+/1TgAxOquQIAlOADFKr0T0Gp/XvCqMADX9aJAADQCAEA0ClpQfkKSUS5KcEAkSv934hfAQtrIAMAVP+DANH9ewGpHyAD1eFn9xAp/d+I4AMfqv1DAJEJSQS5/gYAlCgBAJBh///wIfQEkQBJBfngAx+q+AYAlCgBAJChEwDRv8MfuABNBfkAAACQADASkfUGAJT9e0Gp/4MAkcADX9b/QwXRSABAufRPFKnzAwCq/XsPqf3DA5EJBQAR/G8QqfpnEan4XxKp9lcTqUkAALnIAAA0YAZA+WH///AhKAWR5QYAlOAVALRoAkD54KMAkeEDHyoCGIBS96MAkegTAPmVBgCUaTJAeakEALQKB4BSaApA+f9/AakpIaqbSqqcUoqOrHILAUC5fwkAcWABAFR/AQproQIAVAsJQPntE0D5DBVA+WsBDYvrDwD5awEMi+sLAPkNAAAUCwlA+ewTQPlsAQyLiwFA+QsBALSMQQCRf10A8WgAAFSNgV/47Xor+IsFQfhr//+1COEAkR8BCeuj/P9U6CtA+QMAABToAx+q/38BqekTQPn2Ax+qFAOAUh8BCesoAIBSNTGWmokAANApaUH5KcEAkekHAPnpAxaqHyAD1Upe9xDrowCRSQ0Ji/wDCCoqBYC56npq+F9hAPEDDQBU6PMBsikBgLloVZXySH3Im2l5afgX/UTTKAEVixMxAJFowl+4CAUQUR8FAHEoCwBU6C9A+WkCQLkIARWLOyG0m2gPQHloCgA16CtA+XkDQLlh///wIUgFkRoBFYtAAxmLjAYAlOADADRAAxmLYf//8CGgBZGHBgCUoAMANEADGYth///wIYQFkYIGAJRgAwA0QAMZi2H///AhvAWRfQYAlCADADRoB0D5SAcAtUADGYsfIAPV4VT3EHYGAJQAAwA0QAMZi2H///Ah9ASRcQYAlAAGADUYAACQGPMnkRIAABQYAACQGMMekQ8AABQYAACQGLMgkQwAABQYAACQGJMikQkAABToB0D5GAAAkBhTJJEI/d+IiAAANeP//xcYAACQGCMmkWhCX/jpE0D5GwEJi1wGAJTIwiDL6Q9A+XkDCIopAQiKPwMJ6yMCAFTpC0D5KAEIij8DCOuiAQBUGnxAk+ADGapiAIBS4QMaqlEGAJQAAQA14AMZquEDGqoiAIBSeP+fyEsGAJQCAAAUeP+fyPcGAPFzYgCRQfT/VOgDHyopAIBS96MAkbzxBzf0T1Sp4AMfKvZXU6n4X1Kp+mdRqfxvUKn9e0+p/0MFkcADX9b9e7yp9wsA+YgAAND9AwCR9lcCqfUDAar2AwCq9E8DqeADHyrzAwOqCGlB+fQDAqoIYQGRAf3fyFkBAJT3AwCq4AMWquEDFariAxSq4wMTqigGAJTzAwAqQACAUuEDF6pPAQCU4AMTKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqnzAwKq9AMBqooAAJSIAADQIACAUghpQfkJYQGRCEEBkSn938gI/d/IIQEoijgBAJT2AwCq4AMVquEDFKriAxOqDAYAlEAAgFLhAxaqMAEAlPRPQqkAAIAS9ldBqf17w6jAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqbQAAlIgAANAgAIBSCGlB+QlhAZEIQQGRKf3fyAj938ghASiKGwEAlPUDAKrgAxSq4QMTqvQFAJRAAIBS4QMVqhQBAJT0T0KpAACAEvULQPn9e8OowANf1v17u6n5CwD5H9AG8fkDAar4XwKp9wMAqvgDAqr2VwOp9QMEqvYDA6r0TwSp8wMGqvQDBar9AwCRQQAAVEgAAJTgAxeq4gMYquMDFqrkAxWq5QMUquYDE6r0T0Sp4QMZqvZXQ6n5C0D5+F9Cqf17xaifBQAU/0MG0fxfFqn3AwCq6AMAkeADA6r9exWp/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEql4AAJQoAQCQ4wMAkeADF6oISUX54QMWquIDFarkAxSq5QMTqgABP9b0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/QwbR/F8WqfcDAKroAwCR4AMDqv17Fan9QwWR9lcXqfUDAqr2AwGq9E8YqfMDBar0AwSqQQAAlCgBAJDjAwCR4AMXqghNRfnhAxaq4gMVquQDFKrlAxOqAAE/1vRPWKn2V1ep/F9Wqf17Van/QwaRwANf1v8DBtH9exOpiAAA0P3DBJH8ZxSp+F8VqfZXFqn0TxepCGlB+RbBAJHI/t+I6AMANPMDH6r3YwKRHyAD1XQ39xA4AIBSef//8DnjBpHgIgCR4QMfKgISgFIeBQCU4AMTKuEDFKriAx+q+E8A+X0FAJQ1e3O44WMCkeIDAJHgAxUqGAUAlOEDAJHgAxUq4gMfqhQFAJTI/t+IiAAANH8KAPFzBgCRQ/3/VPRPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9b/gwLR80sA+fMDCKr9ewip/QMCkcAAALThAwCq4AMTqgIqgFJiBQCUAwAAFOADE6pjBQCUoXMAkeADE6pkBQCUqDtAeSgDGDcA5ABv4AMfKuEDH6rgAwCt4AMBreADAq3gAwOtbQAAlIgAANDhAwCRCGlB+QlhAZEIQQGRKf3fyAj938gIASmqCAEAiuADE6roAwD5UgUAlKg7QHngAxOqAQEdMlIFAJT9e0ip80tA+f+DApHAA1/WHyAD1ejCEBAJ/d+IyQD4NwD934gfIAPVwSn3ECIAgFIFBQAUwANf1v8DAdH9ewGp/UMAkfZXAqkfIAPVNsEQEPRPA6nI/t+IaAD4NxMAgBIbAAAUKAEAkPQDASohAMCSAKEKuUAAgFI+AACU9QMAqgIAAJBCADOR4CMAkeEDH6rjAx+qDAUAlPMDACpAAAA11P6fiEAAgFLhAxWqMQAAlMj+34jIAPg3wP7fiB8gA9UBJfcQIgCAUt8EAJTgAxMq9E9DqfZXQqn9e0Gp/wMBkcADX9b9e7yp/F8Bqf0DAJH2VwKp9E8Dqf9DCdH2AwGR4QMfKoJBgFLAEgCRlgQAlDcBAJAoAIBS4KJKueiLAHngQwC54QMAkQIIgFIKBQCUYAAAlPMDAKosAQCUwCIAkbQBAJT0AwCqy/n/l/UDACrgAxOqagAAlOADAZGBBgCR4gMVKqQEAJTgokq57v//F/+DBNHoAwAq4UMA+eIDApHjAwCR4BCAUuEDCCoEAYBS/XsQqf0DBJH8iwD5ogQAlP17UKngA0D5/ItA+f+DBJHAA1/W/Xu+qfRPAan9AwCR6QQAlPMDAKo0BADQlAI9kYj+X8iIAAC1k34IyKj//zUHAAAUXz8D1eMEAJSI/l/IqP//tZN+CMio//819E9Bqf17wqjAA1/WKAQA0AgBPZEf/Z/IwANf1v17van2VwGpKAQA0AgBPZH0TwKp/QMAkfUDAaoW/d/I9AMAqsoEAJTzAwCq3wIA62AAAFTa//+XEgAAFIgCQLkpAIBS4AMUqiEAgFIIBQBRKCHImqkWQPkIAQmqqBYA+QH6/5fgAAA3iAJAuR+FAHGAAABUTgQAlIECQLlQBACU3wIT6/RPQqn2V0Gp4AefGv17w6jAA1/W/4ME0QgAgJLiAwKR4wMAkeAQgFLhAx8qBAGAUv17EKn9AwSR/E8RqehDAPlSBACU8wNA+bT//5fgAxOq/E9Rqf17UKn/gwSRwANf1v+DBNEoBADQCAE9kf17EKn8iwD54gMCkeMDAJEf/Z/IQQCAUgQBgFLgQwD54BCAUv0DBJE9BACU/XtQqfyLQPn/gwSRwANf1v+DBNH9exCp/QMEkfyLAPnX//+XKAQA0AgBPZHiAwKRH/2fyOMDAJFBAIBS4EMA+eAQgFIEAYBSKgQAlP17UKn8i0D5/4MEkcADX9b9e7up+QsA+f0DAJH4XwKp9lcDqZUAAND0TwSptWpB+aiiAZEI/d/IyAMAtPcDH6rzAx+qtoIBkR8gA9UY/UIQOQCAUhQDF4uIAkD5yf7fyD8BCOpgAQBU4AMUqhkAAJSIGkD56AAAtAkJQLkIAUD5KQUAUSkjyZozAROqaP//taiiAZEI/d/I6AAAtOj+SdP3IgGRHyUA8WP9/1QCAAAU8wMfquADE6r0T0Sp9ldDqfkLQPn4X0Kp/XvFqMADX9b9e76p8wsA+f0DAJHzAwCqAAhAuaJzAJFhg4pSRgQAlIAAADWhH4C54AMTqkEBAJTzC0D5/XvCqMADX9b9e7qp/G8BqYgAALD9AwCR+mcCqfhfA6n2VwSp9E8FqQhpQfkYoQGRCP/fyKgIALSbAACw8wMAqvkDH6p7c0H5HyAD1fr0QhAcA4BSNAQA8JRCBpFVAxmLqAJA+R8BE+pABgBUqEJAuQgGADQBAIFSoDYAkQEBoHIkBACUIAL4N/YDACroAx+q4AMWKuEDFKoiAKBS9wMIqgwEAJQfAADxCAAXiyz//1TgAxYqGwQAlOADFarhAxeqDwEAlAMAABTgAxWqwP//l6hCQLnoAgA04AMfqvYDAKqgwgCR6/v/l6hCQLkWAAD5aP//NQMAABQWAUD54AMIqggIgLkJbTybKAFA+SoRQLkgAQD5CAAA+UsFABHoAxaqKxEAuUoAADUgBQD5aP7/tQj/38ioAAC0KP9J0zkjAZEfJQDxw/j/VPRPRan2V0Sp+F9DqfpnQqn8b0Gp/XvGqMADX9b/wwPR/XsJqYgAALD9QwKR/G8KqfpnC6n4Xwyp9lcNqfRPDqkIaUH5GqEBkUj/38jIDgC0mQAAsPYDH6ofIAPVNepCEDlzQfn4IwCROwCAUhwDgFKzAhaLaAJA+agMALRpCkC5dDJAOYgAgFKgIwDRIQCAUuIDHyqpIz8pfzIAOWMDAJQfBABxawAAVKjjX3gICxg34AMTqvQHALlz//+XigAAsEppQflpAkD5SIEBkUohAZEI/d/ISv3fyAgBCYoUAQrqoAgAVIgCwNoIEcDaF2W8m+gqQLmoBwA0aDJAOWgHADcA5ABv6IJB+B+DB/gJEUC5AIOAPD8JADEAg4E8AIOCPACDgzwAg4Q8AIOFPACDhjwABUD96RMAueAHAP0BAQBUCSlDKekjALnqKwC5CBFA+eg3ALnoHwD5FgAAFCoFAFFf+QFxiAEAVAoAJh4JGUC5X0UAcYEBAFQKHUC5CxFA+QCBwjzpqwIp6zMAueADhDwIAAAUAA1A/eBDAfypAPg26///FwgRQPnpJwC56B8AuWAKQLnhIwCRAhCAUi8DAJTgAPi34GIAkWD7/5fhAwCqYMIAkVP7/5cCAAAUezIAOeiCQrio+P81iAYA0RQBFOqh9/9UaDJAOR8FAHHoB0C5YQAAVEgAADcP/v+XSP/fyKgAALTI/knT1iIBkR8lAPGD8v9U9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9aIAACwCGlB+QmhAZEq/d/ICgMAtOgDAKrgAx+q7AMfqooAgFIfIAPVq9lCEG1pbPgtAQC0bQEMi64xQDnfBQBxoQAAVA4NAIutCUC5AAQAkc0pACkt/d/IrQAAtI39SdOMIQGRvyUA8SP+/1TAA1/W4AMfqsADX9b9e72p9lcBqf0DAJH1AwKq9E8CqfMDAar2AwAqg/7/l/QDAKoAAICS9/7/l4sAALDqAx+q6AMfqmtpQfnpAzWqbKEBkZX9n8gfIAPVzNRCEI0BCouuCUC53wEWa64BQPnvA4ma7gEOiq4BAPlvoQGR8P1fyBACDqrw/RHIkf//NY5pavhP/UnTSiEBkd8BAPGoAYia/yUA8cP9/1QA5ABvFQEA+RYJALkAwYA8AMGBPADBgjwAgYM8aQJAOSkBADQINQCRKgCAUgkVADhpamo4iQAANF99APFKBQCRY///VCD//5fgAxSq9E9CqfZXQan9e8OoYP7/F/17vqko/AGRPwAA8fRPAakIsYGa/QMAkRT9R5MIQEC5nwII6woBAFTzAwCqYMIAkdn6/5fg+v+XaEJAuZ8CCOtr//9U9E9Bqf17wqjAA1/WqAQA8AjJQPloAQC0/Xu+qfMLAPkTGUD5/QMAkd4CAJR/AgDr8wtA+eAXnxr9e8KowANf1uADHyrAA1/WqAQA8AjJQPnoAQC0CUEAkSn934ipAQA0iQAAsClpQfkqwQGRKSECkUr938gp/d/ICwBAuUkBKYpqBQBRKSXKmkkAADbAA1/W4AMIqgEAABT9e72p9QsA+f0DAJH0TwKpCPzfiAgBADTzAwCqFBAAkSgAgFKJ/l+IiP4KiMr//zWpAAA09E9CqfULQPn9e8OowANf1nUaQPmwAgCUvwIA6yEBAFRo/t+I6P7/NIj+34io/v80aapCKWgWQPkKeSm48f//F3cBAJRgHkD5lgEAlKD9Bzef/p+I6///F/17vqmoBADw9E8Bqf0DAJETzUD5kwEAtAgEAFEpAIBSNCHImmiCAJEI/d/IHwEU6mAAAFTgAxOqz///l3MiQPkz//+19E9Bqf17wqjAA1/W/Xu+qfRPAan9AwCR2/3/l4gAALDzAwCqCGlB+QhRAJEf/Z+IqAQA8BTNQPk0AQC0iDIAkQn934iJAAA04AMUqh/9n4i4//+XlCJA+TT//7XgAxOq9E9Bqf17wqja/f8X/Xu7qfkLAPn9AwCR+F8CqfZXA6n2AwEq9QMAqvRPBKm+/f+XqAQA8PMDAKoUzUD51AAAtIgaQPkfARXroAEAVJQiQPmU//+1dgCAUuADE6rF/f+X4AMWKvRPRKn2V0Op+QtA+fhfQqn9e8WowANf1pcAALDIBgBRKQCAUvdqQfkoIcia3wIAcbkEAPDgAxWq6WIBkfgDiJop/d/IKMtA+SkBGIo/AQDxBBlA+kAAAFQAGUD54QMWKlkCAJT2AwAqYPz/NSjLQPmfAgjrAPz/VD8CAJQfABXrYAMAVOgCAZHpIgGRCP3fyCn938gIASmKHwEY6oACAFTowgGRiSIAkQj938gfARjqaACAUggFnxoq/V+ISgEIKir9C4ir//81iEIAkQj934ioAAA06MIBkQj938gfARjqYQAAVOADFKph//+X9gMfKsH//xf9e7yp9E8DqfQDACogAIBSAQmAUvhfAan9AwCR9lcCqcABAJTABgC08wMAqmj9/5e3BADw9QMAquiCRjlIAgA3oAQA8ACQBpEBAACQIeAnkSQCAJSIAACwHwAAcQoAgBIIaUH56RefGumCBjkL8QCRCYEAkQhxAJFq/Z+IKv2fiAr9n4j/AQCUuAQA8BbPQPnWAAC0yBpA+R8BAOvAAQBU1iJA+Zb//7XogkY5HwUAceEDAFTzAQCUYBoA+UAWgFKgAQCUCM9A+fYDE6oTzwD5YKIDqXQAADSoBADwFskA+eADFapN/f+X3wIT68AAAFTgAxOqjwEAlAcAABT2Ax+qBQAAFKgEAPDhAxaqAKVBufgBAJTgAxaq9E9DqfZXQqn4X0Gp/XvEqMADX9b2Ax+qVP3/Nev//xf9e76p9E8Bqf0DAJHzAwCqtAQA8JRiBpEf/f+XiQJA+egDFKo/ARPrNAEBkYH//1SpBADwayJA+SrJQPkLAQD5XwET60EAAFQ/yQD5Jf3/l2AWQPlpAQCU4AMTqvRPQan9e8KoZQEAFP17vakIHEC59E8CqfMDAKr1CwD5/QMAkR8BAWuCAQBU9AMBKuEDASogAIBSVQEAlPUDAKrgAAC0YBZA+VUBAJR1FgD5dB4AuQIAABR1FkD59E9CqeADFar1C0D5/XvDqMADX9b/wwPR/XsJqf1DApH8bwqp+mcLqfhfDKn3AwEq9lcNqfRPDqnzAwAqtvX/l/gDAKrm/P+XqAQA8PQDAKoTqQG5YQAAlOADFKrz/P+XfwYAcasBAFSJAACwCBOCUvUDEyopaUH59kMAkTQBCIuAhkL4dgAAlLUGAPEIAAASyBYAOGH//1TR/P+XqAQA8AixBpF/BgBxFf3fiPYDAKqrBwBUF8M3i3h+QJP7Ax8qiAAAsAkXglL8QwCRCGlB+TkAgFIaAQmLiBdAOB8FAHFhAABUSANA+QgBALT0Ax8qPwMY6yoCAFRaowCROQcAkdT+BzYNAAAUOwEANvkAAJRCA1744QMAKmAQgFLjAx8qDAEAlAj8f9MCAAAU6AMfKhQBAFLv//8Xd/X/lx8AF+vop58aCAEUCggDADbgAxaqtvz/lx8gA9WIq/YQtAQA8JSyBpEAAcA95AMAkUAMgFLhAxSqAhCAUuMDFSrgA4A99AAAlB8AAPHoB58aGwEbKpP8/5eV/t+IfwYAcfYDAKoK+f9UXPX/l6gEAPDgAxaqH6kBuZ38/5f0T06p9ldNqfhfTKn6Z0up/G9Kqf17San/wwORwANf1v/DANHjAwCRwBCAUiEEgFLiAx+qBAGAUv17Aqn9gwCR1gAAlOkDQPkIAACQCBE2kT8BCOsgAgBUqgQA8ErBBpHiAwCRSf2fyIoAgFLAEIBS6QdA+QoAonIhBIBS4wMfqgQBgFIpAQqq6CcAqQgAgJLoDwD5wQAAlP17Qqn/wwCRwANf1v+DAtEA5ABvKASAUgkAgBL9ewip/QMCkfNLAPnzAwCq4AMAregDALlILo1S6G6ucuADAa3gAwKt4AMDrekLALnoDwD5lAAAlOEDACrkAwCRAB6AUuIDE6ojBIBSpgAAlP17SKkfAADx80tA+eAXnxr/gwKRwANf1v17vakoCEC59E8CqfMDAqr0AwGq4QMAKvULAPkfBQAx/QMAkcECAFSIGkC5SS6NUulurnIfAQlrIQIAVJQAAJQVAEC54AMUquEDE6oJ/P+XwAgANtoAAJSoBADwCM1A+egCALQJGUD5PwEA64ABAFQIIUD5iP//tREAABTiAxSq4wMTqvULQPn0T0KpoAQA8ADABpH9e8OoB/b/Fwn934jpAAA0CREAkSn934iJAAA0CRVA+QqhQikoeSq4QBaAUm8AAJSoBADwD6lBuf8FAHHrAwBUiQAAsAsTglKqBADwSrEGkSlpQfktAIBSDgWAUiwBC4uQAUD5HwIA6+EBAFSQEUD5sAEAtZDFQKlvFkD5jw0A+RACD6oPAjGKbxYA+Y0RAPlP/V+I7wUAEU/9EIiw//81D6lBufAlLpuMoQCREAILi58BEOtj/f9Uxfv/l6EEAPAhsAaRQAyAUiIQgFIjAIBSRgAAlEkAAJT0T0KpFQAAufULQPn9e8OowANf1gAAAAAAAAAAAAAAAPB7v6mQAACwEX5B+RDiC5EgAh/WHyAD1R8gA9UfIAPVkAAAsBGCQfkQAgyRIAIf1pAAALARhkH5ECIMkSACH9aQAACwEYpB+RBCDJEgAh/WkAAAsBGOQfkQYgyRIAIf1pAAALARkkH5EIIMkSACH9aQAACwEZZB+RCiDJEgAh/WkAAAsBGaQfkQwgyRIAIf1pAAALARnkH5EOIMkSACH9aQAACwEaJB+RACDZEgAh/WkAAAsBGmQfkQIg2RIAIf1pAAALARqkH5EEINkSACH9aQAACwEa5B+RBiDZEgAh/WkAAAsBGyQfkQgg2RIAIf1pAAAJARtkH5EKINkSACH9aQAACQEbpB+RDCDZEgAh/WkAAAkBG+QfkQ4g2RIAIf1pAAAJARwkH5EAIOkSACH9aQAACQEcZB+RAiDpEgAh/WkAAAkBHKQfkQQg6RIAIf1pAAAJARzkH5EGIOkSACH9aQAACQEdJB+RCCDpEgAh/WkAAAkBHWQfkQog6RIAIf1pAAAJAR2kH5EMIOkSACH9aQAACQEd5B+RDiDpEgAh/WkAAAkBHiQfkQAg+RIAIf1pAAAJAR5kH5ECIPkSACH9aQAACQEepB+RBCD5EgAh/WkAAAkBHuQfkQYg+RIAIf1pAAAJAR8kH5EIIPkSACH9aQAACQEfZB+RCiD5EgAh/WkAAAkBH6QfkQwg+RIAIf1pAAAJAR/kH5EOIPkSACH9aQAACQEQJC+RACEJEgAh/WkAAAkBEGQvkQIhCRIAIf1pAAAJARCkL5EEIQkSACH9aQAACQEQ5C+RBiEJEgAh/WkAAAkBESQvkQghCRIAIf1pAAAJARFkL5EKIQkSACH9aQAACQERpC+RDCEJEgAh/WkAAAkBEeQvkQ4hCRIAIf1pAAAJARIkL5EAIRkSACH9YeAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAEA0AAAAAAAAIAAAAAAAAAEgAAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAAAwAAAAAAAAAXAAAAAAAAAFgNAAAAAAAAAgAAAAAAAADYAwAAAAAAAAMAAAAAAAAA6EICAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAABAKAAAAAAAACgAAAAAAAAD+AgAAAAAAAPX+/28AAAAAoAcAAAAAAAAEAAAAAAAAACgIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAAQPwEAAAAAABA/AQAAAAAAED8BAAAAAAD//////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAACgBQAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAACgBwAAAAAAAKAHAAAAAAAAiAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAAKAgAAAAAAAAoCAAAAAAAAOgBAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAABAKAAAAAAAAEAoAAAAAAAD+AgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAAAQDQAAAAAAABANAAAAAAAASAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAAWA0AAAAAAABYDQAAAAAAANgDAAAAAAAAAQAAAAwAAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAADARAAAAAAAAMBEAAAAAAACUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAADEEQEAAAAAAMQRAAAAAAAAQC0AAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAAED8BAAAAAAAQPwAAAAAAALACAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAAYAAAADAAAAAAAAAMBBAgAAAAAAwEEAAAAAAAAQAQAAAAAAAAQAAAAAAAAACAAAAAAAAAAQAAAAAAAAAFEAAAABAAAAAwAAAAAAAADQQgIAAAAAANBCAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABWAAAAAQAAAAMAAAAAAAAA6EICAAAAAADoQgAAAAAAAGABAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAXwAAAAgAAAADAAAAAAAAAEhEAgAAAAAASEQAAAAAAAC4CwAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAG4AAAABAAAAAwAAAAAAAABIRAMAAAAAAEhEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAB0AAAACAAAAAMAAAAAAAAAUEQDAAAAAABQRAAAAAAAAHhdBwAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAeQAAAAEAAAAwAAAAAAAAAAAAAAAAAAAAUEQAAAAAAABDAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAIIAAAADAAAAAAAAAAAAAAAAAAAAAAAAAJNEAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAA="
  ],
  "darwin-x64": [
    "z/rt/gcAAAEDAAAABgAAAA0AAACwBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAPAEAAAAAAAALhcAAAAAAADwBAAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAIBwAAAAAAACQAAAAAAAAACAcAAACAAAAAAAAAAAAAAAIBACAGgAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACwHAAAAAAAAAEAAAAAAAAAsBwAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAIAAAAAAAAAAQAAAAAAAAACAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAAAgAAAAAAAA0AAAAAAAAAAAIAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAA0CAAAAAAAAAQAAAAAAAAANAgAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAADAAAAAAAAAAUAYAAAAAAAAwAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAMAAAAAAAAAQAAAAAAAAAADAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAABAwAAAAAAAAYCAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAcFAAAAAAAACwKgYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAIAGAAAAAABQCAAAAAAAAABAAAAAAAAAUAgAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAQAAAuAEAADMAAIAQAAAAuEEAAAABAAACAAAAGAAAAPhCAAAnAAAAMEYAACACAAALAAAAUAAAAAAAAAAAAAAAAAAAAA8AAAAPAAAAGAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGhFAAAyAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEdVVVMUShzzPrWNsf4zIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMAJgAAABAAAAC4QgAAQAAAACkAAAAQAAAA+EIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFVIieVTSIPsGEiNXei/BgAAAEiJ3ugWFwAASGkL6AMAAEi42zS214LeG0NI92sISInQSMHoP0jB+hJIAdBIAchIg8QYW13DVUiJ5UiD7BAPV8BIjXXwDykGMdLo1hYAAEiDxBBdw1VIieVBV0FWU0iD7BiJ+78BAAAASMfG/////+hLEAAASIsFwxoAAESLcDxFhfZ4M0SJ9+jCFgAAhcB5GLoYEAAASAMVohoAAESJ9zH26KIWAADrD3QNQYnH6JAWAABBOcd02Q9XwEiNddAPKQaJ3zHS6FoWAACNS/++AQAAAEjT5r8CAAAA6OAPAACJ3+hWFgAAhcB0DuhHFgAAiceJ3ug4FgAAg+uAid/oKBYAAFVIieVBV0FWU0iD7BiJ+4P/DXU5SIsFIRoAAItALIXAdCtIuAEAAAAEAAAASI192EiJB74BAAAAMdLoExYAAIXAfgr2Rd4YD4W6AAAATIs96BkAAEmLh4AAAACNS/8PtslID6PID4ORAAAAQYtHNEyNddi/BgAAAEyJ9oXAdELomBUAAElpDugDAABIuNs0tteC3htDSfduCEiJ0EjB6D9IwfoSSAHCSAHKSCsVWykAAEiB+skAAAB8Qonf6JH+///oVhUAAEi42zS214LeG0NJ924ISWkG6AMAAEiJ0UjB6T9IwfoSSAHKSAHCSIkVGSkAAEGHXzToeA0AAEiDxBhbQV5BX13Dvw0AAADoQf7//1VIieVBV0FWQVRTSIPsEEiLBRUZAACLWDSF23RbSGPLTIs91CgAAESLpIiYAgAATI110L8GAAAATIn26MsUAABJaQ4Y/P//TAH5SLgly0kofSHkvEn3bghIidBIweo/SMH4EkgB0EgByEwB4EiFwH8Mid/oyf3//7j/////SIPEEFtBXEFeQV9dw0iLBXIoAABIhcB0JlVIieWNT/+6AQAAAEjT4kiFUBB0CEiLSAiJ/ocxSIsASIXAdepdw1VIieVBV0FWU1BJifZJif+/AQAAAL4YAAAA6GsUAABIicNIhcB0JuiTDgAASIsNEygAAEiJC0yJewhMiXMQSIkdASgAAEiJx+ikDgAASInYSIPECFtBXkFfXcNVSInlQVdBVlNQSYn+6FIOAABIiw3SJwAASIXJdHVMjT3GJwAAMdtMifpJic9NhfZAD5XGTDnxQA+Vx0iLCUCE/nUTSIkKSYkfSIsKTIn7SIXJddbrFEiFyXXMSInH6DMOAABIhdt1DeseSInH6CQOAABMiftMizNIid/otRMAAEyJ802F9nXtSIPECFtBXkFfXcNIicdIg8QIW0FeQV9d6fENAABVSInlSIsHSIP4AnILifdIidZIicpd/+Bdw1VIieVTUEiJ+4X2dAmLO+g+EwAA6w7oMRMAAIszicfoIhMAAIXAD5TASIPECFtdw1VIieVBVlNIiftIiwUTFwAAi4CcAwAAig/+yboBAAAASNPihcJ0BoN7DAB0Mr8BAAAASMfG/////+hnDAAASYnGSInfvgEAAADoFgAAAL8DAAAATIn2W0FeXelGDAAAW0FeXcNVSInlQVZTSIHskAAAAEiJ++hW////hMB1bw8QAw8QSxAPEFMgDylVkA8pTYAPKYVw////D1fADylFoA8pRbAPKUXADylF0A8pReCLO0yNtWD///8x9kyJ8uhIEgAASYsGSIP4AXcQ6EwSAACLM4nH6D0SAADrEos7SI0VMCYAAEiNtXD/////0EiBxJAAAABbQV5dw1VIieVBV0FWQVVBVFNIg+woSb0hZXJpd2dpc0w5bmAPhLQBAABJiddJifZBifzoIBIAAEiJRciLAIlF1EGKBv7ID7bAuZgOAABID6PBcwtBg34MAA+EoQAAAEyJ90yJ/uilCwAAhMAPhGMBAABBiwaNSP+7AQAAAEjT40iLNakVAABIi1ZID7bJSA+jyg+D1wAAAEmJ9U1jJkyJ9+g4BwAAS40EZEiLDbcVAACBfMEQABAAAHIuQY1MJP+7AQAAAEjT40mLRWgPtslID6PIchRBCV8E6HgMAACEwHQHSAkdJyUAAESJ5+hSDQAA6AgLAADoeAIAAOnVAAAASWPESI0EQEiLDSIVAABIi5TBuAMAAEiD+gIPgqUAAABIjRzBSIHDuAMAAEiLQxCoBHQIRInn6Oz5//9Bi3cESItDCEGNTCT/SA+rzkgJxr8DAAAA6FgKAABIiwNIg/gCcnNEiedMifZMifr/0OtmSItOQEiF2XR1g/ggD4xfAQAASItOYEiF2Q+EKQEAAEmJ9EyJ9+hFBgAAQQlfBOi0CwAAhMB0B0gJHWMkAAC4AQAAAEGHRCQQuAEAAABBhwQk6Sz///9EiefoWvn//0SJ5+hZEAAASItFyItN1IkISIPEKFtBXEFdQV5BX13Di4acAwAAQYoO/sm6AQAAAEjT4oXCdAtBg34MAA+E4v7//0mJ9ejnCQAA6FcBAAC/AQAAADH26IkJAACoQHSpRYs+QYtdGEyNZbhEif8x9kyJ4ujSDwAASI0Fuv3//0k5BCR1V0yJ70ljx0mLTUBJi1VISAnKjUj/D7bJSA+jynI6i08YOct1M0iNBEBIi4zHuAMAAEiNdbhIiQ5Ii4zHwAMAAIlOCEiLhMfIAwAAiUYMRIn/MdLobg8AAEyJ9zH26L78///pHv///4tOCItWDCnRgfkAEAAAchmLjIaQAAAAi4SGlAEAACnBg/kgD4Ou/v//TIn3TIn+6B4DAADoDgkAAOh+AAAAQY1MJP+7AQAAAEjT40iLBScTAABIi0B4D7bJSA+jyA+Du/7//78BAAAAMfboiwgAAEiLDQMTAACoQA+EoP7//0iLQXhIhdgPhJP+//9NiW5gSWPESI0EQEiLhMHQCQAASIP4AnILRInnTIn2TIn6/9BJx0ZgAAAAAOli/v//VUiJ5UiLBbISAACLCIXJdAy5AQAAAIdIBIXJdAJdw4t4HEiNNQQPAAC6AQAAAF3ptw4AAFVIieVBV0FWQVVBVFNIgeyYAAAA6MEIAABIiUXQSIsdZRIAADHAh0MQSItDYEiLe0hI99dIIcfoXwkAAEiLS2BIhckPhMEBAABIiU3ITA+84UWNbCQBQb4BAAAARInhSdPmQo0E5QgAAABMjTxASo0EO0gF0AkAAEiJRcBMAz0+EgAAD1fADylFsA8pRaAPKUWQDylFgA8phXD///8PKYVg////DymFUP///w8phUD///9Ii0NITIXwdF1Bg38QAA+EMwEAAItDKIXAD4QoAQAASItDUEyF8A+EGwEAADH2QYP8H0APk8ZJiz9Ig8cI6EH6//+EwA+E/QAAAESJ70iNtUD////oRwQAAITAD4Vw////6eEAAABIi0NAQYP8H3IvTCHwdCqLQwiLSwwpyD0AEAAAchtCi4SrkAAAAEKLjKuUAQAAKciD+CAPg5kAAABEie9IjbVA////6PIDAACEwA+EkQAAAEiLQ0BMhfB0WUiNvUD///9IjTX6IAAA6N4AAADozgYAAEiLQ3hMhfB0Tki4IWVyaXdnaXNIiUWgSItFwEiLAEiD+AJyE0SJ70iNtUD///9IjRW7IAAA/9BIx0WgAAAAAOsW6IgGAABIjb1A////vgEAAADo6fn//+hJBgAA6Zn+//+4AQAAAIdDELgBAAAAhwNIi03ISI1B/0ghwQ+FP/7//+iSBwAASItDYEj30EiLS2hICcFIIw1FIAAASPfRSIsFOyAAAEghyEiJBTEgAABIC0XQSIt7UEgJz0ghx+jBBgAA6Hz9//9IgcSYAAAAW0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTUEmJ9kiJ+0SLP0SJ/+jM9f//TIslARAAAEGLRCQIQYtMJAwpyE1j7z0AEAAAchdDi4SskAAAAEOLjKyUAQAAKciD+B93RkGLRCQIJf8fAABIjQRAweAEDxADDxBLEA8QUyBBDxGUBLgkAABBDxGMBKgkAABBDxGEBJgkAADwQ/+ErJAAAADwQf9EJAi4AQAAAEGHBCREif/o3Pb//0GLfCQghf94UUGD/w11CYA9Vz8AAAB1QkiNdddEiC66AQAAAOiCCwAASIXAeAnGBTg/AAAA6yPoaQsAAIsAg/ggD5QFJT8AAIXAdA5Bh0QkJLgBAAAAQYcEJEmLhCSIAAAAQf7NQQ+2zUgPo8hzVEGLRCQ4hcB1Sw8QAw8QSxAPEFMgQQ8RlCQIEAAAQQ8RjCT4DwAAQQ8RhCToDwAAuAEAAABBh0QkOEmLhCSgAwAASIP4AnINvwIAAABIid5MifL/0EiJ3+gDBgAASIPECFtBXEFdQV5BX13DVUiJ5UjHBgAAAACLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwhdw1VIieVIiwdIiwhIiQ//TxBdw1VIieVIiwVWPgAASIkHSIk9TD4AAF3DVUiJ5UFWU0iJ+0xjN0mD/h9/LEuNBHZIjQ1kPgAAg3zBEAAPhe0AAADoLgUAAEGNTv8PtslID6PID4LXAAAASIsFBD4AAEiFwHQFSIsI61a+AOAAADH/ugMAAAC5AhAAAEG4/////0UxyegXCgAASIP4/w+EnQAAAEiLNco9AAAx0kiJx0iJ8UiJ/kiJD0iDwshIg8c4SIH6ACD//3XmSCnQSIPAyEiJDZ09AAAPEAMPEEsQDxBTIA8RUCgPEUgYDxFACEuNDHZIjRWzPQAASI0MykjHAAAAAACLcRCNVgGJURBIicqF9nQESItRCEiJAkiJQQhBjU7/uAEAAABI0+BIiw1KDQAA8EgJQWBbQV5d6VQEAABbQV5dw1VIieVIY8dIjQxASI0VVT0AAItEyhCFwHRDSI0MykiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizXiPAAASIkySIkV2DwAAIN5EAB1G0D+z0jHwv7///+J+UjTwkiLDcQMAADwSCFRYIXAD5XAXcNVSInlQVdBVkFVQVRTUEmJ9kmJ/+jwAgAASInDTIsllQwAAEmLfCRgTCH/6JoDAABNi2QkYE0h/HQvRTHtRTH/RYX/dRhND7z8Qf/HRIn/TIn26Cr///+EwEUPRP1JjUQk/0khxHXZ6wNFMf/oXwMAAEiJ3+jCAgAARIn4SIPECFtBXEFdQV5BX13DVUiJ5UFWU+hyAgAASInD6CMDAABJicZIiwUPDAAASItAYEiFwHQuSI0VLzwAADH2SA+8yL8BAAAASNPnSI0MSYN8yigASA9E/kkJ/kiNSP9IIch120iJ3+hTAgAATInwW0FeXcNVSInliwV+GwAAhcB4GIs9dBsAAEiNNR0IAAC6AQAAAF3p0AcAAF3DVUiJ5UFXQVZTUIsFUBsAALv/////hcB5bEGJ9ok9fjsAAL8DAAAASMfGv////+juAAAASYnHSI0VVQAAAEiNfeAx9jHJ6JAHAACJw4XAdQdEhzUJGwAAvwMAAABMif7ovQAAAIsF9hoAAIXAeBeLPewaAABIjTWVBwAAugEAAADoSQcAAInYSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsWAIAAEiNnYD9//++EAIAAEiJ3+gsBwAAiz3gOgAAiTtmx0MEAQBMjbWI/f//TI19kLpAAAAATIn+6AAHAADoDAEAAEmJxOjLAQAATIn36MkBAABMjWgB6Hfx//+Jw0yJ5+gbAQAASI29gP3//0yJ7ona6J0GAACLPYE6AADrslVIieVTUEiNRfCJMEiNXfRIicZIidrosAYAAIsDSIPECFtdw1VIieVTUOioBgAASInDMcDwSA+xHUo6AAB0B+iNBgAA6+xIg8QIW13DVUiJ5UjHBSs6AAAAAAAAXcNVSInlQVdBVkFUU0mJ90mJ/kyLJRE6AADoXAYAAEiJw0k5xHQH6Jz////rN0GKDv7JuAEAAABI0+BBCUcETIn3vgEAAADog/L//4TAdRVBgz4HdA/owAUAAEGLNonH6LAFAABJOdwPlcBbQVxBXkFfXcNVSInlU1BIjXXwxwb/////SI1d9L8BAAAASIna6NoFAACLG+gs////SInYSIPECFtdw1VIieVIg+wQSMcFcjkAAAAAAABIjXX4iT5IjVX8vwMAAADoogUAAEiDxBBdw1VIieVBVlNIg+wQSI1d6McD/////0yNdey/AQAAAEiJ3kyJ8uhzBQAARYs26MT+//9IxwUcOQAAAAAAAESJM0iNdehIjVXsvwMAAADoSwUAAEiDxBBbQV5dw1VIieUxwF3DVUiJ5V3DVUiJ5V3DVUiJ5THAXcNIiwXjOAAASIXAdBxVSInlU1BIi1gw6BcFAABIOcMPlMBIg8QIW13DMcDDVUiJ5UiJ+EiLPbE4AABIhf90LItPEIXJdCdIiw2OCAAASItRcEiLiYgAAABI99FIIdGKAP7ID7bASA+jwXMCXcNd6QAAAACLB4XAdHRVSInlQVZTSIPsEEiJ+7gBAAAAh0cEhcB1UkyLczDolwQAAEk5xnUciwOFwHQ+i0MEhcB0N4tDFItLGEiLUyiJDILrKA8QBacIAABIjXXgDykGvwcAAAAx0ujqAwAASIt7ML4HAAAA6FQEAABIg8QQW0FeXcNVSInlQVZTSIsd9zcAAEiF23QoQP7PQb4BAAAAiflJ0+ZIi0MgTIXwdAhIid/oU////0iLW0BIhdt15ltBXl3DVUiJ5UFWU+jy/f//SIsNmgcAADHSh1EUSInDTIs1ozcAAE2F9nQcQYtGDIXAdA4xwEGHRgxMiffoCP///02LdkDr30iJ31tBXl3p4f3//1VIieVBV0FWQVVBVFNQQYn1SYn86Jb9//9MizVWNwAAQb8DAAAATYX2D4TKAAAATTlmMHQGTYt2QOvrSIlF0EGNTf+4AQAAAEjT4DHbQYP9AUgPQ9hIiwUCBwAASItAWEiF2A+VwUiLBQE3AABIhcAPlcIgykyJ54D6AXUESIt4MESJ7ugzAwAAQYnHhcB1ZUw7Ndc2AABIi0XQdFzoFAMAAEUx/0w54HRLSIsVrQYAAEiLQkBIi0pISPfRSCHBSIXZdDFIi0JwMclIhdgPlMGNBE0BAAAA8EEJRghBi0YQhcB0CUiLQnBIhdh1CEyJ9+gB/v//SItF0EiJx+jg/P//RIn4SIPECFtBXEFdQV5BX13DVUiJ5UFXQVZBVFNBif6/AQAAAL5IAAAA6EoCAABIhcAPhJcAAABIicPobvz//0mJx4A9MzYAAAB1O0iNPTI2AABIjTW7AAAA6GgCAACFwA+UBRU2AABIiwXuBQAAuf////+HSDy5/////4dIILn/////h0gc6CkCAABMiyXiNQAATYXkdA5JOUQkMHQ4TYtkJEDr7YA90DUAAAF1JegBAgAASIlDMEiLBbY1AABIiUNASIkdqzUAAEmJ3OsIRTHk6zVFMeRFhfZ0B0yJJYo1AABMif/o9fv//0k53HQKSInf6IcBAADrD0iLPYQ1AABMiebouAEAAEyJ4FtBXEFeQV9dw1VIieVBVlNIiftMjTVPNQAA6IP7//9MifFJixZMjXJASDnadfFIi1NASIkRSDkdJTUAAHULSMcFGDUAAAAAAABIicfog/v//0iLeyjoGQEAAEiJ31tBXl3pDQEAAFVIieVBV0FWU1BIifs5dxxzKkGJ9on2vwEAAADo5gAAAEiFwHQcSYnHSIt7KOjbAAAATIl7KESJcxzrCUyLeyjrA0Ux/0yJ+EiDxAhbQV5BX13DVUiJ5UFXQVZTUEiJ00mJ9uirAAAARIs4TIn3SIne6FT6//+EwHQ86MQAAABIiw19NAAASIXJdCZIOUEwdAZIi0lA6++LAYXAdBSLQQSFwHQNi0EUi1EYSItJKIkUgegD+v//6FgAAABEiThIg8QIW0FeQV9dwwAA/yXaAwAA/yXcAwAA/yXeAwAA/yXgAwAA/yXiAwAA/yXkAwAA/yXmAwAA/yXoAwAA/yXyAwAA/yX0AwAA/yX2AwAA/yX4AwAA/yX6AwAA/yX8AwAA/yUGBAAA/yUIBAAA/yUKBAAA/yUMBAAA/yUOBAAA/yUQBAAA/yUSBAAA/yUUBAAA/yUWBAAA/yUYB",
    1142,
    "QgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCAiFYAAAAAEAAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIBwUAAAAAAQAA4AAAAAABCADwAAAAAAEIAQAAAAAAAQgBEAAAAAABCAEgAAAAAAEIATAAAAAAAQgBQAAAAAABCAFQAAAAAAEIAWAAAAAAAQgBcAAAAAABCAqBsAAAAAAAD/////Qg",
    5166,
    "/////w",
    5461,
    "gAAAAUAAAALAAAAAYAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAGAAAAAAQAgAAIAAAAAAAAAAAAAABAAAA/gAAAP4eAAD+NAAA/kIAAP5OAAD+XgAA/mwAAP5+AAD+lAAA/qoAAP62AAD+xgAA/tIAAP7kAAD+8gAA/v4AAP4eAQD+KgEA/jwBAP5eAQD+eAEA/pQBAP6wAQD+2gEAX2Nsb2NrX2dldHRpbWUAX3NpZ2FjdGlvbgBfX2V4aXQAX2tpbGwAX2dldHBpZABfcmFpc2UAX2dldHBncnAAX3Rjc2V0YXR0cgBfdGNnZXRwZ3JwAF9wb2xsAF9jYWxsb2MAX2ZyZWUAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9wdGhyZWFkX2NyZWF0ZQBfcmVhZABfX19iemVybwBfcHRocmVhZF9zaWdtYXNrAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQAAAAAAAAAAAAFfc2lnd2lyZTFfAA4ACWFkZF9mbGFnAFdkaWUAXGJhcnJpZXIAYXJlAGZwZW5kaW5nAIQBcwCJAWhhbmRsZXIAzAF3YWtlX3BhdXNlcnMA0QF0ANYBAwDSDwADANYKAAMA8C0AAAJtb3ZlX2ZsYWcAemxlYXNlAH8DAK0QAAMAtxsAAwCTKAAAA2VuZF9iYWNrAKQBdGEAqQFjcmF0Y2gAxwEDAJwSAAACdGUAvAFydF9rZWVwZXIAwgEEAIitAQADAKApAAMA1TYAAwCVFAADAJMxAAACYWtlAOYBaHJlYWQA6wEDAIgnAAMA9TMBX2tpbGwA+AEDAOIxAAAAAPAJRx+uAZECigEzW6UBGjBklQHuBjTiBIQDKBIXmwJ/iwFlKJIBjwEkKRFyMi1aCAYGCCtHe0BPkwKDAl1TAAACAAAADwEAAFYFAAAAAAAAVQAAAA8IAACIVgAAAAAAAHsAAAAPAQAA0gcAAAAAAACOAAAADwEAAC0IAAAAAAAAsgAAAA8BAAAcCQAAAAAAAMYAAAAPAQAAFQoAAAAAAADYAAAADwEAALcNAAAAAAAA+gAAAA8BAACIEwAAAAAAAAkBAAAPAQAAExQAAAAAAAAhAQAADwEAAKAUAAAAAAAAVwEAAA8BAADwFgAAAAAAAJUBAAAPAQAAkxgAAAAAAACsAQAADwEAAOIYAAAAAAAAwgEAAA8BAAD1GQAAAAAAANMBAAAPAQAAVRsAAAAAAAAQAAAAAQAA/gAAAAAAAAAAFwAAAAEAAP4AAAAAAAAAACYAAAABAAD+AAAAAAAAAAAvAAAAAQAA/gAAAAAAAAAANwAAAAEAAP4AAAAAAAAAAD0AAAABAAD+AAAAAAAAAABDAAAAAQAA/gAAAAAAAAAASgAAAAEAAP4AAAAAAAAAAGUAAAABAAD+AAAAAAAAAABwAAAAAQAA/gAAAAAAAAAApAAAAAEAAP4AAAAAAAAAAKwAAAABAAD+AAAAAAAAAADqAAAAAQAA/gAAAAAAAAAA8wAAAAEAAP4AAAAAAAAAABsBAAABAAD+AAAAAAAAAAA4AQAAAQAA/gAAAAAAAAAAQQEAAAEAAP4AAAAAAAAAAFEBAAABAAD+AAAAAAAAAABpAQAAAQAA/gAAAAAAAAAAdwEAAAEAAP4AAAAAAAAAAIgBAAABAAD+AAAAAAAAAADlAQAAAQAA/gAAAAAAAAAA+QEAAAEAAP4AAAAAAAAAAAcCAAABAAD+AAAAAAAAAAAQAAAAFgAAAA8AAAATAAAAEgAAABUAAAARAAAAGAAAAAAAAIAXAAAAFAAAABkAAAAaAAAAGwAAABwAAAAAAACAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAABAAAAAWAAAADwAAABMAAAASAAAAFQAAABEAAAAYAAAAFwAAABQAAAAZAAAAGgAAABsAAAAcAAAAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAACAAX3NpZ3dpcmUxX2RpZQBfX2V4aXQAX2Nsb2NrX2dldHRpbWUAX2dldHBncnAAX2dldHBpZABfa2lsbABfcG9sbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTFfc3RhdGUAX3RjZ2V0cGdycABfdGNzZXRhdHRyAF9zaWd3aXJlMV9hZGRfZmxhZwBfc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTFfc2VuZF9iYWNrAF9zaWd3aXJlMV9oYW5kbGVyAF9zaWd3aXJlMV9yZWxlYXNlAF9fX2Vycm9yAF93cml0ZQBfc2lnd2lyZTFfdGFrZQBfc2lnd2lyZTFfcGVuZGluZwBfbW1hcABfc2lnd2lyZTFfc3RhcnRfa2VlcGVyAF9fX2J6ZXJvAF9wdGhyZWFkX2NyZWF0ZQBfcmVhZABfc2lnd2lyZTFfYmFycmllcgBfcHRocmVhZF9zZWxmAF9wdGhyZWFkX3NpZ21hc2sAX3NjaGVkX3lpZWxkAF9zaWd3aXJlMV93YWtlX3BhdXNlcnMAX3NpZ3dpcmUxX3RocmVhZF9raWxsAF9zaWd3aXJlMV90aHJlYWQAX3NpZ3dpcmUxX3NjcmF0Y2gAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAAAAAAA="
  ],
  "darwin-arm64": [
    "z/rt/gwAAAEAAAAABgAAAA4AAADABAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAAAFAAAAAAAA4BkAAAAAAAAABQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAA4B4AAAAAAAAgAQAAAAAAAOAeAAACAAAAAAAAAAAAAAAIBACAGAAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAAAAIAAAAAAAAAEAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAwAAAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAwEAAAAAAAAAQAAAAAAAAAMBAAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAIAAAAAAAAAAgAYAAAAAAACAAAAAAAAAAEAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAgAAAAAAAAAQAAAAAAAAAAIAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAAiAAAAAAAAAWCAAAAAAAAAAAAAAAwAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAYKAAAAAAAACwKgYAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAAAHAAAAAACACgAAAAAAAADAAAAAAAAAgAoAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAwAAAsAEAADMAAIAQAAAAsMEAAAABAAACAAAAGAAAAPjCAAAnAAAAKMYAACACAAALAAAAUAAAAAAAAAAAAAAAAAAAAA8AAAAPAAAAGAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGjFAAAwAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExE+FVVMUShXIUG5vHRbDIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMAJgAAABAAAACwwgAASAAAACkAAAAQAAAA+MIAAAAAAAAdAAAAEAAAAFDIAAAwAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/gwDR/XsBqf1DAJHhAwCRwACAUnMGAJQIfYBS6StAqWubhtLL9rryS9Db8mtj6PJKfUubS/1Sk2r9SosgKQib/XtBqf+DAJHAA1/W/4MA0f17Aan9QwCR/38AqeEDAJECAIDSYgYAlP17Qan/gwCRwANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMAqiAAgFIBAICSaQQAlBYHBRAfIAPVyPIAkRT934j0Afg34AMUqmQGAJTgAPg2CAOCUsICCIvgAxSqAQCAUlsGAJQGAAAU9QMAqoAAADRUBgCUvwIAa8D+/1T/fwCp4QMAkeADE6oCAIDSPgYAlGgGAFEpAIBSISHImkAAgFJMBACU4AMTqkMGAJSAAAA0PgYAlOEDE6o5BgCUYAICETQGAJT/wwDR9E8Bqf17Aqn9gwCR8wMAqtQBBRAfIAPVHzQAcQECAFSIsgCRCP3fiKgBADQoAIDSiADA8ugDAPngAwCRIQCAUgIAgFI2BgCUHwQAcYsAAFToD0B5HwUdckEGAFSIAgKRCP3fyGkGAFEIJcmaKAUANojSAJEI/d+IqAIANOEDAJHAAIBSCwYAlAh9gFLpK0Cpa5uG0sv2uvJL0Nvya2Po8kp9S5tL/VKTav1KiygpCJsfIAPVKckDWAgBCcsfJQPxiwIAVOADE6qf//+X4QMAkcAAgFL3BQCUCH2AUukrQKlrm4bSy/a68kvQ2/JrY+jySn1Lm0v9UpNq/UqLKCkIm0kAAJAoBQD5k0IDmagDAJT9e0Kp9E9Bqf/DAJHAA1/WoAGAUoj//5f/AwHR9lcBqfRPAqn9ewOp/cMAkWj4BBAfIAPVCdEAkSn934hJAwA0M31Akx8gA9UUxANYCAkTiwhhCpEV/d+I4QMAkcAAgFLQBQCU6HyAkukrQKmrZJnSKwml8qsvxPKLnPfySn1Lm0v9UpNq/UqLiwIViygtCJsAAQqLHwAA8YwAAFTgAxOqZf//lwAAgBL9e0Op9E9CqfZXQan/AwGRwANf1h8gA9WIwANYaAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEDgFLBBQCU9QMAqgABALT+AwCUSAAAkAkJQPmpUgCpswoA+RUJAPkJBACU4AMVqv17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqu0DAJQfIAPVKLsDWOgDALQTAIDS1boDEB8gA9XpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+SgBQPnzAxWq6P7/tQUAABSI/v+16gMAlJMAALUIAAAU5wMAlPMDFap0AkD54AMTqpUFAJTzAxSqlP//tf17Qqn0T0Gp9lfDqMADX9b9e0Kp9E9BqfZXw6jZAwAUBPzfyJ8IAPGjAABU4AMBquEDAqriAwOqgAAf1sADX9b0T76p/XsBqf1DAJHzAwCqgQAANGACQLlqBQCUBAAAFGUFAJRhAkC5YAUAlB8AAHHgF58a/XtBqfRPwqjAA1/W9E++qf17Aan9QwCR8wMAqmjmBBAfIAPVCHEOkQj934gJAEC5KQUAUQglyZpoAAA2aA5AuagBADQgAIBSAQCAklcDAJT0AwCq4AMTqiEAgFIJAACUYACAUuEDFKr9e0Gp9E/CqE4DABT9e0Gp9E/CqMADX9b/wwLR9E8Jqf17Cqn9gwKR8wMAqs7//5cAAwA3YAZArWIKwD3ghwCtAOQAb+KDAa3ggwKt4IMDrWACQLniAwCRAQCA0iYFAJToA0D5HwUA8agAAFQrBQCUYQJAuSYFAJQGAAAUYAJAuUKtAxAfIAPV4UMAkQABP9b9e0qp9E9Jqf/DApHAA1/W/4MB0fpnAan4XwKp9lcDqfRPBKn9ewWp/UMBkTmkjNJZLq3y+e7M8jlt7vIoMED5HwEZ60APAFT1AwKq9AMBqvYDAKolBQCU8wMAqhcAQLmIAkC5CAUAUSkAgFIoIciaCdOBUh8BCepgAABUiA5AucgFADTgAxSq4QMVqisDAJTADAA0iAJAudjaBBAfIAPVCSMBkSn938gKBQBRKwCAUnohyppfAwnq4AcAVJYCgLngAxSq8gEAlAgDgFJpqAQQHyAD1cgmKJsIEUC5HwVAcSMCAFTIBgBRKQCAUjQhyJoIowGRCP3fyB8BFOpBAQBUqAZAuQgBFCqoBgC5bgMAlKAAADRIAACQCQ1A+SkBFKoJDQD54AMWqrEDAJT/AgCUrgAAlD0AABTI1QQQHyAD1QkDgFLIIimbGOEOkQj/38gfCQDxIwYAVAhDAJEI/d/IaAAQNuADFqpX/v+XqAZAuQkjAJEp/d/IygYAUSsAgFJqIcqaSAEIqgEBCapgAIBSyAIAlAj/38gfCQDxYwQAVOADFqrhAxSq4gMVqgABP9YeAAAUCQMBkSn938g/ARrqQAQAVB+BAHHrDABUCYMBkSn938g/ARrqgAoAVOADFKqrAQCUqAZAuQgBGiqoBgC5NQMAlKAAADRIAACQCQ1A+SkBGqoJDQD5KACAUggDAZkI/5+Ixv//F+ADFqoq/v+X4AMWqpwEAJR3AgC5/XtFqfRPRKn2V0Op+F9CqfpnQan/gwGRwANf1ghzDpEI/d+IiQJAuSkFAFEIJcmaaAAANogOQLlI9v80sAIAlF8AAJQgAIBSAQCA0o4CAJRg/Tc2lQJAuQhjAJEW/d+I4gMAkeADFaoBAIDScwQAlOgDQPmJ6/8QHyAD1R8BCethAwBUoH5AkwgDAZEI/d/ICSMBkSn938goAQiqCQQAUQglyZpIAgA3CGMAkQj934jfAghrwQEAVAgDgFIIYCibCeEOkSn938jpAwD5CQEPkSn938gIIQ+RCP3fyOkjASnhAwCRAgCA0lQEAJTgAxSqAQCAUhr//5fB//8XCSMAkSn934gKMwCRSv3fiCkBCks/BUBxIwEAVAgLCIsJQQKRKf3fiAhRBpEI/d+IKAEISx+BAHHi8/9U4AMUquEDFarKAACUbgIAlB0AAJQI4wGRCP3fyMkGAFEqAIBSWiHJmh8BGurA9P9UIACAUgEAgNJFAgCUQPQ3NgjjAZEI/d/IHwEa6sDz/1SZMgD5CAOAUshiKJsIQSeRCP3fyB8JAPGjAABU4AMWquEDFKriAxWqAAE/1p8yAPmR//8XSMAEEB8gA9UJ/d+IqQAANAkRAJEqAIBSKYHquEkAADTAA1/WCHEAkQD934ghiwAQHyAD1SIAgFI1BAAU/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5FjAgCU4AcA+Ta9BBAfIAPV3wIBmdOCAZFo/t/IySIBkSn938gAASmKkgIAlPMDAPl4/t/IeA0AtDsAgFLUiAMQHyAD1QgDwNocEcDalQcAEahGNYtzI9ya6YkEEB8gA9U3DQiLyA4IixpBJ5HZChWLAOQAb+CDA63ggwKt4IMBreCDAK3IIgGRCP3fyB8BE+qgAgBU6BJAuegJADTIogCRCP3fiIgJADTIQgGRCP3fyB8BE+oACQBUn3sA8eGXnxroAkD5ACEAkXL+/5dACAA24UMAkeADFaomAQCUoPwHNz0AABTIAgGRCP3fyJ9/APEjAgBUCAETiugBALTIIgCRCP3fiMkyAJEp/d+ICAEJSx8FQHEDAQBUKEMCkQj934gpUwaRKf3fiAgBCUsfgQBxogQAVOFDAJHgAxWqDQEAlKAEADTIAgGRCP3fyB8BE+rgAgBU4EMAkeEDFKo9AACU4QEAlMjiAZEI/d/IHwET6mACAFQopIzSSC6t8ujuzPIobe7y6DsA+Uj/38gfCQDxowAAVOFDAJHgAxWq4gMUqgABP9b/OwD5BQAAFM4BAJTgQwCRIQCAUmP+/5e3AQCUrP//FygAgFLIAgGZOwCAUsj+n4gIBwDRGAEY6kHz/1QlAgCUKAAA8AkNQPnqA0D5Sv3fyMuiAZFr/d/IagEqqkkBCYoKDUD5SgEpigoNAPnoB0D5SAEIqspCAZFK/d/ISQEpqgABCYrqAQCUXv//l/17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJH0AwGq8wMAqhUAQLngAxWqO/3/l7apBBAfIAPVyCIAkQn934jKMgCRSv3fiCkBCku1fkCTPwVAcSMBAFTJChWLKkECkUr934gpUQaRKf3fiEkBCUs/fQBxCAIAVAn934gpMUCSCgaAUilZqpsKk4RSKQEKi2AGQK1iCsA9IYkArSABgD3JChWLKUECkSoAgFIpAeq4CAHquCgAgFLI/p+I4AMVqor9/5fIggCRAP3fiAAD+De/NgBxgQAAVEgAALAIgUA5aAIAN/U/ADnhPwCRIgCAUl4DAJSAAPi3SAAAsB+BADkLAAAUVgMAlAgAQLkfgQBx6RefGkoAALBJgQA5iAAANMhCApkoAIBSyP6fiMgiApEI/d/IqQYAUQglyZpoAgA2yOIAkQj934gIAgA1YAZArWIKwD3Ioj+RAYkArQABgD0oAIBSyIIDmciCDpEI/d/IHwkA8aMAAFRAAIBS4QMTquIDFKoAAT/W4AMTqroBAJT9e0Op9E9CqfZXQan/AwGRwANf1j8AAPkJEEC5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9YIAED5CQFA+QkAAPkJEEC5KQUAUQkQALngAwiqwANf1kgAALAJFUD5CQAA+QAVAPnAA1/W9le9qfRPAan9ewKp/YMAkfMDAKoUAIC5n34AcWwBAFQIA4BSSWkEEB8gA9WIJiibCBFAuSgHADV6AQCUiAYAUQgkyJqoBgA3VQAAsKgWQPloAAC0CQFA+RIAABQAAIDSAQCcUmIAgFJDAIJSBACAEgUAgNIAAwCUHwQAseAEAFSqFkD5CICAUukDCqrqAwCqCYQD+AgFAPGB//9UCOAA0akWAPlhgkCtYgLAPQKBgDwBgYE8AIGCPAkDgFKKZAQQHyAD1YkqKZsfAQD5KxFAuWoFABEqEQC56gMJqksAADQqBUD5SAEA+SgFAPmIBgBRKQCAUighyJppkwQQHyAD1SmBAZEoMej4/XtCqfRPQan2V8OoRgEAFP17Qqn0T0Gp9lfDqMADX9YoYQQQHyAD1QkDgFIJICmbKBFAuSgCADQqAUD5SwFA+SsBAPkLBQBRKxEAuUCBwDxBgcE8QoHCPCGIAK0gAIA9SwAAsGwVQPlMAQD5ahUA+SkRQLkJAQA1CQQAUSoAgFJJIcmayo4EEB8gA9VKgQGRSRHp+B8BAHHgB58awANf1vZXvan0TwGp/XsCqf2DAJH0AwGq9QMAquEAAJTzAwCq6IwEEB8gA9UWgQGRyP7fyAABFYoTAQCUyP7fyBYBFerAAQBUFQCAUhUBADXIAsDaFRHA2qAGABHhAxSqyf//lx8AAHH1B5UayAYA0RYBFurB/v9UAgAAFBUAgFICAQCU4AMTqtcAAJTgAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkb0AAJTzAwCq8gAAlPQDAKooiAQQHyAD1QiBAZEI/d/ICAIAtMlWBBAfIAPVCgOAUisAgFIMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yalAEUqgwFANGIAQjqwf7/VOADE6q1AACU4AMUqv17Qan0T8KowANf1ihRAxAfIAPVCf3fiMkA+DcA/d+IgVAAEB8gA9UiAIBSYAIAFMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkVZPAxAfIAPVyP7fiGgA+DcTAIASGwAAFPQDAapIAACwADEAuWAAgFIBCICSPQAAlPUDAKoiAwAQHyAD1eAjAJEBAIDSAwCA0k0CAJTzAwCqQAAANdT+n4hgAIBS4QMVqjAAAJTI/t+IyAD4N8D+34jBSwAQHyAD1SIAgFI6AgCU4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH/QwnR9gMBkcASAJGBQYBSNgIAlFcAALDgMkC54EMAuSgAgFLoiwB54QMAkQIIgFIrAgCUWAAAlPMDAKqQAACUwCIAkY8AAJT0AwCqEvz/l/UDAKrgAxOqYAAAlOADAZGBBgCR4gMVqggCAJTgMkC57v//F/+DANH9ewGp/UMAkaHDH7ihEwDR4iMAkRoCAJTgC0C5/XtBqf+DAJHAA1/W9E++qf17Aan9QwCRGAIAlAgAgNIURgQQHyAD1YB+6MgfAQDx4AAAVPMDAKoNAgCUCACA0pN+6MgfAQDxgf//VP17Qan0T8KowANf1khEBBAfIAPVH/2fyMADX9b2V72p9E8Bqf17Aqn9gwCR9QMBqvQDAKoIQwQQHyAD1Rb938j7AQCU8wMAqt8CAOtgAABU3P//lxIAABSIAkC5CAUAUSkAgFIoIciaqQZAuSgBCCqoBgC54AMUqiEAgFJP/P+X4AAAN4gCQLkfHQBxgAAAVLcBAJSBAkC5sgEAlN8CE+vgB58a/XtCqfRPQan2V8OowANf1v/DANH0TwGp/XsCqf2DAJEIAIAS6A8AueEzAJHiIwCRIACAUs8BAJTzC0C5uP//l+ADE6r9e0Kp9E9Bqf/DAJHAA1/W/4MA0f17Aan9QwCRiDwEEB8gA9Uf/Z/IoMMfuKETANHiIwCRYACAUr0BAJT9e0Gp/4MAkcADX9b/wwDR9E8Bqf17Aqn9gwCRCACAEugPALnhMwCR4iMAkSAAgFKwAQCU8wtAuZn//5eoOQQQHyAD1R/9n8jzDwC54TMAkeIjAJFgAIBSpgEAlP17Qqn0T0Gp/8MAkcADX9YAAIDSwANf1sADX9bAA1/WAACA0sADX9YfIAPViDcEWGgBALT0T76p/XsBqf1DAJETGUD5mgEAlH8CAOvgF58a/XtBqfRPwqjAA1/WAACAUsADX9boAwCqHyAD1YA1BFjgAQC0CUAAkSn934ipAQA0qWYEEB8gA9UqwQGRSv3fyCkhApEp/d/ISQEpiggBQLkIBQBRKCXImkgAADbAA1/WAQAAFP/DANH0TwGp/XsCqf2DAJEI/N+IyAMANPMDAKoIEACRKQCAUgiB6bgoAwA1dBpA+XIBAJSfAgDrQQEAVGj+34hoAgA0aBIAkQj934gIAgA0aBZA+WqmQikJeSq4DAAAFB8gA9UfIAPVADQBnOADgD3hAwCR4ACAUgIAgNImAQCUYBpA+eEAgFJfAQCU/XtCqfRPQan/wwCRwANf1vRPvqn9ewGp/UMAkR8gA9UzLgRYkwEAtAgEAFEpAIBSNCHImmiCAJEI/d/IHwEU6mAAAFTgAxOqy///l3MiQPkz//+1/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRYv//l/MDAKoIXQQQHyAD1R9BAZkfIAPVFCsEWDQBALSIMgCRCP3fiIgAADSfwgCZ4AMUqrX//5eUIkD5NP//teADE6r9e0Gp9E/CqGD//xf6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZH2AwGq9QMAqkb//5fzAwCqHyAD1fQnBFjUAAC0iBpA+R8BFeugAQBUlCJA+ZT//7V2AIBS4AMTqkv//5fgAxaq/XtEqfRPQ6n2V0Kp+F9BqfpnxajAA1/WyAYAUSkAgFIoIcia3wIAcfcDiJq4VgQQHyAD1QhjAZEI/d/ICQEXilkAALAoI0D5PwEA8QQZQPrgAxWqQAAAVAAZQPnhAxaqAQEAlPYDAKpg/P81KCNA+Z8CCOsA/P9U+AAAlB8AFevgAgBUCAMBkQj938gJIwGRKf3fyAgBKYofARfqAAIAVAjDAZEJ/d/IPwEX6mkAgFIpBZ8aiiIAkUkx6biJQgCRKf3fiIkAADQI/d/IHwEX6mEAAFTgAxSqYv//lxYAgFLF//8X+F+8qfZXAan0TwKp/XsDqf3DAJH0AwCqIACAUgEJgFK3AACUIAYAtPMDAKr0/v+X9QMAqlcAALDoQkE56AEAN+AdBBAfIAPV4QYAEB8gA9XSAACUHwAAcegXnxroQgE56E0EEB8gA9UJAIASCcEDmQkBApkJwQGZvwAAlFgAALAWJ0D51gAAtMgaQPkfAQDrgAEAVNYiQPmW//+16EJBOR8FAHGhAwBUswAAlGAaAPkIJ0D5aCIA+RMnAPn2AxOqdAAANEgAALAWIQD54AMVqtz+/5ffAhPrwAAAVOADE6qKAACUBwAAFBYAgNIFAAAUHyAD1UAYBFjhAxaqpAAAlOADFqr9e0Op9E9CqfZXQan4X8SowANf1hYAgNJU/f816///F/RPvqn9ewGp/UMAkfMDAKrUFQQQHyAD1bD+/5foAxSqiQJA+TQBAZE/ARPrgf//VGkiQPkJAQD5SAAAsAkhQPk/ARPrQQAAVB8hAPm0/v+XYBZA+WQAAJTgAxOq/XtBqfRPwqhgAAAU9le9qfRPAan9ewKp/YMAkfMDAKoIHEC5HwEBa4IBAFT0AwGq4QMBKiAAgFJRAACU9QMAquAAALRgFkD5UAAAlHUWAPl0HgC5AgAAFHUWQPngAxWq/XtCqfRPQan2V8OowANf1vZXvan0TwGp/XsCqf2DAJHzAwKq9AMBqkMAAJQVAEC54AMUquEDE6pT/v+XgAIANFUAAJQfIAPVKA4EWOgBALQJGUD5PwEA64AAAFQIIUD5iP//tQkAABQJ/d+I6QAANAkRAJEp/d+IiQAANAkVQPkIqUIpKnkouDv+/5cqAACUFQAAuf17Qqn0T0Gp9lfDqMADX9YQAADwEAJA+QACH9YQAADwEAZA+QACH9YQAADwEApA+QACH9YQAADwEA5A+QACH9YQAADwEBJA+QACH9YQAADwEBZA+QACH9YQAADwEBpA+QACH9YQAADwEB5A+QACH9YQAADwECJA+QACH9YQAADwECZA+QACH9YQAADwECpA+QACH9YQAADwEC5A+QACH9YQAADwEDJA+QACH9YQAADwEDZA+QACH9YQAADwEDpA+QACH9YQAADwED5A+QACH9YQAADwEEJA+QACH9YQAADwEEZA+QACH9YQAADwEEpA+QACH9YQAADwEE5A+QACH9YQAADwEFJA+QACH9YQAADwEFZA+QACH9YQAADwEFpA+QACH9YQAADwEF5A+QACH9Y",
    10930,
    "BCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgA8AAAAAABCAEAAAAAAAEIARAAAAAAAQgBIAAAAAABCAEwAAAAAAEIAUAAAAAAAQgBUAAAAAABCAFgAAAAAAEIAXAAAAAAAQgEweAAAAAAAA/////0I",
    21571,
    "D/////",
    21845,
    "CAAAABQAAAAsAAAABgAAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAAAAAAAAAAAAAAAAAYAAAAAEACAABAAAAAAAAAAAAAAAEAAAD+AAAA/h4AAP40AAD+QgAA/k4AAP5eAAD+bAAA/n4AAP6UAAD+qgAA/rYAAP7GAAD+0gAA/uQAAP7yAAD+/gAA/h4BAP4qAQD+OAEA/loBAP50AQD+kAEA/qwBAP7WAQBfY2xvY2tfZ2V0dGltZQBfc2lnYWN0aW9uAF9fZXhpdABfa2lsbABfZ2V0cGlkAF9yYWlzZQBfZ2V0cGdycABfdGNzZXRhdHRyAF90Y2dldHBncnAAX3BvbGwAX2NhbGxvYwBfZnJlZQBfX19lcnJvcgBfd3JpdGUAX21tYXAAX3B0aHJlYWRfY3JlYXRlAF9yZWFkAF9iemVybwBfcHRocmVhZF9zaWdtYXNrAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQAAAAFfc2lnd2lyZTFfAA4ACWFkZF9mbGFnAFdkaWUAXGJhcnJpZXIAYXJlAGZwZW5kaW5nAIQBcwCJAWhhbmRsZXIAzAF3YWtlX3BhdXNlcnMA0QF0ANYBAwC0EAADAPQKAAMA1DEAAAJtb3ZlX2ZsYWcAemxlYXNlAH8DAJARAAMArB0AAwDYKgAAA2VuZF9iYWNrAKQBdGEAqQFjcmF0Y2gAxwEDAJwTAAACdGUAvAFydF9rZWVwZXIAwgEEAPjMAgADAIQsAAMA6DsAAwCYFQADAMQ1AAACYWtlAOYBaHJlYWQA6wEDALwpAAMA3DgBX2tpbGwA+AEDAKA2AAAAAIAKTCi4AawCpAE4XKwBIEB0iAHYBzzwBJwDKCAUqAKAAZwBhAEorAGIASxMEJgBRDhgCAQECDxQnAFQXLwCpAJoZAAAAAAAAAIAAAAPAQAAdAUAAAAAAABVAAAADwgAAHimAAAAAAAAewAAAA8BAAA0CAAAAAAAAI4AAAAPAQAAkAgAAAAAAACyAAAADwEAAJwJAAAAAAAAxgAAAA8BAACYCgAAAAAAANgAAAAPAQAArA4AAAAAAAD6AAAADwEAALwUAAAAAAAACQEAAA8BAABYFQAAAAAAACEBAAAPAQAABBYAAAAAAABVAQAADwEAANQYAAAAAAAAkwEAAA8BAADEGgAAAAAAAKoBAAAPAQAAIBsAAAAAAADAAQAADwEAAFwcAAAAAAAA0QEAAA8BAADoHQAAAAAAABAAAAABAAD+AAAAAAAAAAAXAAAAAQAA/gAAAAAAAAAAJgAAAAEAAP4AAAAAAAAAAC8AAAABAAD+AAAAAAAAAAA3AAAAAQAA/gAAAAAAAAAAPQAAAAEAAP4AAAAAAAAAAEMAAAABAAD+AAAAAAAAAABKAAAAAQAA/gAAAAAAAAAAZQAAAAEAAP4AAAAAAAAAAHAAAAABAAD+AAAAAAAAAACkAAAAAQAA/gAAAAAAAAAArAAAAAEAAP4AAAAAAAAAAOoAAAABAAD+AAAAAAAAAADzAAAAAQAA/gAAAAAAAAAAGwEAAAEAAP4AAAAAAAAAADgBAAABAAD+AAAAAAAAAAA/AQAAAQAA/gAAAAAAAAAATwEAAAEAAP4AAAAAAAAAAGcBAAABAAD+AAAAAAAAAAB1AQAAAQAA/gAAAAAAAAAAhgEAAAEAAP4AAAAAAAAAAOMBAAABAAD+AAAAAAAAAAD3AQAAAQAA/gAAAAAAAAAABQIAAAEAAP4AAAAAAAAAABAAAAAWAAAADwAAABMAAAASAAAAFQAAABEAAAAYAAAAFwAAABQAAAAZAAAAGgAAABsAAAAcAAAAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAABAAAAAWAAAADwAAABMAAAASAAAAFQAAABEAAAAYAAAAFwAAABQAAAAZAAAAGgAAABsAAAAcAAAAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAACAAX3NpZ3dpcmUxX2RpZQBfX2V4aXQAX2Nsb2NrX2dldHRpbWUAX2dldHBncnAAX2dldHBpZABfa2lsbABfcG9sbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTFfc3RhdGUAX3RjZ2V0cGdycABfdGNzZXRhdHRyAF9zaWd3aXJlMV9hZGRfZmxhZwBfc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTFfc2VuZF9iYWNrAF9zaWd3aXJlMV9oYW5kbGVyAF9zaWd3aXJlMV9yZWxlYXNlAF9fX2Vycm9yAF93cml0ZQBfc2lnd2lyZTFfdGFrZQBfc2lnd2lyZTFfcGVuZGluZwBfbW1hcABfc2lnd2lyZTFfc3RhcnRfa2VlcGVyAF9iemVybwBfcHRocmVhZF9jcmVhdGUAX3JlYWQAX3NpZ3dpcmUxX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfcHRocmVhZF9zaWdtYXNrAF9zY2hlZF95aWVsZABfc2lnd2lyZTFfd2FrZV9wYXVzZXJzAF9zaWd3aXJlMV90aHJlYWRfa2lsbABfc2lnd2lyZTFfdGhyZWFkAF9zaWd3aXJlMV9zY3JhdGNoAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfa2lsbABfcHRocmVhZF9zZXRzcGVjaWZpYwAAAAAAAAAAAAAAAAAAAPreDMAAAAIwAAAAAQAAAAAAAAAYAAAAAPreDAIAAAIYAAIEAAACAAIAAAB4AAAAWAAAAAAAAAANAADIUCACAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAABsaWJzaWd3aXJlLmR5bGliAAAAAAAAAAAAAAAAAAAAADeUl8TTHDcQJ8f7+QNtH0OncSqMnkZioeVtJQSxmYWatctc9L0hMHdZyWAlERf2+e0EwFcM4X15jP0zShviecqtf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSyn9I3P4uMtZZ1p4RHD499jtL8OikYYMBxJZnxPToHBVBmtf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKdqYNrJ0lmnsDgR3EX+1orPPd+MQZco00aqi4atg2gG/q1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp6kWdfuITgP6rCZ+ojDKqDNRhpwTqnsHWajaLARwxGOg"
  ]
};

// ffi/trampoline/load.ts
function decode(build) {
  let text2 = "";
  for (const part of build) text2 += typeof part === "number" ? "A".repeat(part) : part;
  const { fromBase64 } = Uint8Array;
  if (fromBase64) return fromBase64(text2);
  return runtime === "deno" ? Uint8Array.from(atob(text2), (letter) => letter.charCodeAt(0)) : Buffer.from(text2, "base64");
}
function writeAndOpen(fd, path2, bytes3) {
  try {
    for (let done = 0; done < bytes3.length; ) {
      done += check(libc.write(fd, bytes3.subarray(done), BigInt(bytes3.length - done)), "write", path2);
    }
    const { dlerror } = libc;
    if (libc.dlopen(cString(path2), C.RTLD_NOW | C.RTLD_GLOBAL) === 0n) throw new Error(readString(dlerror()));
  } finally {
    libc.close(fd);
  }
}
function loadFromMemory(bytes3) {
  const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
  writeAndOpen(fd, `/proc/self/./fd/.//${fd}`, bytes3);
}
function beforeNul(bytes3) {
  return new TextDecoder().decode(bytes3.subarray(0, bytes3.indexOf(0)));
}
function loadFromFile(parent, bytes3) {
  const template = cString(`${parent}/sigwire-XXXXXX`);
  if (libc.mkdtemp(template) === 0n) throw osError(errno(), "mkdtemp", parent);
  const path2 = `${beforeNul(template)}/trampoline`;
  try {
    const flags = C.O_WRONLY | C.O_CREAT | C.O_EXCL | C.O_CLOEXEC;
    writeAndOpen(check(libc.open(cString(path2), flags, 320), "open", path2), path2, bytes3);
  } finally {
    libc.remove(cString(path2));
    libc.remove(template);
  }
}
function safeFolders() {
  if (isLinux) return ["/tmp", "/dev/shm", "/var/tmp"];
  const path2 = new Uint8Array(1024);
  return libc.confstr(darwinOnly._CS_DARWIN_USER_TEMP_DIR, path2, 1024n) > 0 ? [beforeNul(path2), "/tmp"] : ["/tmp"];
}
function loadTrampoline(symbol) {
  const { lookup } = linker();
  const loaded = lookup(symbol);
  if (loaded !== 0n) return loaded;
  const bytes3 = decode(builds[`${os}-${arch}`]);
  const ways = safeFolders().map((folder) => () => loadFromFile(folder, bytes3));
  if (isLinux) ways.unshift(() => loadFromMemory(bytes3));
  const failures = [];
  for (const way of ways) {
    try {
      way();
      return lookup(symbol);
    } catch (error) {
      failures.push(error);
    }
  }
  throw new UnsupportedError(
    `sigwire could not load its signal handler. It needs /proc mounted, or /tmp writable and executable. ${failures.join("; ")}`,
    { cause: failures[0] }
  );
}

// ffi/trampoline/index.ts
var PREFIX = "sigwire1_";
var SYMBOLS2 = {
  release: { args: [], returns: "void" },
  send_back: { args: ["buffer"], returns: "void" },
  barrier: { args: [], returns: "void" },
  add_flag: { args: ["u64", "u64"], returns: "u64" },
  remove_flag: { args: ["u64"], returns: "void" },
  take: { args: ["u64", "buffer"], returns: "i32" },
  pending: { args: [], returns: "u64" },
  mirror: { args: ["i32", "buffer", "u64"], returns: "void" },
  thread: { args: ["i32"], returns: "u64" },
  scratch: { args: ["u64", "u32"], returns: "u64" },
  thread_kill: { args: ["u64", "i32"], returns: "i32" },
  wake_pausers: { args: [], returns: "void" },
  run_orders: { args: ["i32", "i32"], returns: "void" },
  die: { args: ["i32"], returns: "void" },
  start_keeper: { args: ["i32", "i32"], returns: "i32" },
  guard_inheritance: { args: [], returns: "void" }
};
function load() {
  const { ffi, lookup } = linker();
  const state13 = ffi.view(loadTrampoline(`${PREFIX}state`), SIZE.state);
  const call = link(SYMBOLS2, PREFIX);
  const threadAddress = allocated(call.thread(ffi.isMainThread ? 1 : 0));
  return {
    call,
    handler: lookup(`${PREFIX}handler`),
    isMainThread: ffi.isMainThread,
    words: new Int32Array(state13),
    longs: new BigUint64Array(state13),
    threadAddress,
    thread: new Int32Array(ffi.view(threadAddress, SIZE.thread))
  };
}
var current2;
function trampoline() {
  current2 ??= load();
  return current2;
}
function allocated(address) {
  if (address === 0n) throw osError(errnoOf("ENOMEM"), "calloc");
  return address;
}
function loadSet(name) {
  return Atomics.load(trampoline().longs, SET[name]);
}
function storeSet(name, signals2) {
  Atomics.store(trampoline().longs, SET[name], signals2);
}
function storeMember(name, signum, isMember) {
  if (isMember) Atomics.or(trampoline().longs, SET[name], bit(signum));
  else Atomics.and(trampoline().longs, SET[name], ~bit(signum));
}
function dropHeld(signals2) {
  const record = new Uint8Array(SIZE.record);
  while (trampoline().call.take(signals2, record) !== 0) ;
}
function indexOf(table2, signum) {
  return LONG[table2] + signum * SIZE.action / 8;
}
function storeAction(table2, signum, { handler, mask, flags }) {
  const { longs } = trampoline();
  const index = indexOf(table2, signum);
  longs[index + 1] = mask;
  longs[index + 2] = BigInt(flags);
  Atomics.store(longs, index, handler);
}
function loadAction(table2, signum) {
  const index = indexOf(table2, signum);
  const [handler = 0n, mask = 0n, flags] = trampoline().longs.subarray(index, index + 3);
  return { handler, mask, flags: Number(flags) };
}

// ffi/base/shared.ts
var KEY = /* @__PURE__ */ Symbol.for("sigwire.v2");
function shared(name, create) {
  if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: /* @__PURE__ */ new Map() });
  const states = Reflect.get(globalThis, KEY);
  if (!states.has(name)) states.set(name, create());
  return states.get(name);
}

// ffi/posix/libc/sigset.ts
function toSigset(signals2) {
  const sigset2 = new BigUint64Array(Math.ceil(abi.sigsetSize / 8));
  sigset2[0] = signals2;
  return sigset2;
}
function changeThreadMask(how, signals2) {
  const before = toSigset(0n);
  if (isLinux) check(libc.sigprocmask(how, toSigset(signals2), before), "sigprocmask");
  else {
    const error = libc.pthread_sigmask(how, toSigset(signals2), before);
    if (error !== 0) throw osError(error, "pthread_sigmask");
  }
  return before[0];
}
function pendingInKernel() {
  const pending2 = toSigset(0n);
  check(libc.sigpending(pending2), "sigpending");
  return pending2[0];
}

// ffi/base/names.ts
function createNames(signals2) {
  const known = [];
  const find = (signum) => {
    const { SIGRTMIN: SIGRTMIN2 = 0, SIGRTMAX: SIGRTMAX2 = 0 } = signals2;
    if (signum > SIGRTMIN2 && signum < SIGRTMAX2) return [`SIGRTMIN+${signum - SIGRTMIN2}`];
    return Object.keys(signals2).filter((name) => signals2[name] === signum);
  };
  const namesOf2 = (signum) => {
    known[signum] ??= find(signum);
    return known[signum];
  };
  return { namesOf: namesOf2, nameOf: (signum) => namesOf2(signum)[0] ?? `SIG${signum}` };
}

// ffi/posix/numbers.ts
var signals = isLinux ? { ...abi.signals, SIGRTMIN: firstRealtime, SIGRTMAX: lastRealtime } : abi.signals;
var SIG = signals;
var names = createNames(signals);
var namesOf = names.namesOf;
var nameOf = names.nameOf;
var EVERY_SIGNAL = (1n << 64n) - 1n;
var REALTIME = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
var FAULTS = setOf([SIG.SIGSEGV, SIG.SIGBUS, SIG.SIGILL, SIG.SIGFPE]);
function reservationOf(signum) {
  if (signum === signals.SIGEMT) return "sigwire wakes threads with it on macOS";
  const kept = traits.keptSignal;
  return kept && signum === signals[kept.name] ? kept.use : void 0;
}
function refuseReserved(signum) {
  const use = reservationOf(signum);
  if (use)
    throw new UnsupportedError(`${nameOf(signum)} is not available: ${use}. Use another signal, such as SIGUSR2.`);
}

// ffi/posix/libc/procfs.ts
function listThreads() {
  const folder = libc.opendir(cString("/proc/self/task"));
  if (folder === 0n) return [];
  const tids = [];
  for (let entry = libc.readdir(folder); entry !== 0n; entry = libc.readdir(folder)) {
    const tid = libc.atoi(entry + BigInt(dirent.d_name));
    if (tid > 0) tids.push(tid);
  }
  libc.closedir(folder);
  return tids;
}
var text = new Uint8Array(4096);
function readText(fill) {
  return new TextDecoder().decode(text.subarray(0, Math.max(0, fill(text, 4096n))));
}
function readOwn(path2) {
  const fd = libc.open(cString(`/proc/self/${path2}`), C.O_RDONLY | C.O_CLOEXEC, 0);
  if (fd < 0) return "";
  const content = readText((bytes3, size2) => libc.read(fd, bytes3, size2));
  libc.close(fd);
  return content;
}
function sitsOnRealtimeSignal(tid) {
  const status = readOwn(`task/${tid}/status`);
  const field = (name) => BigInt(`0x${new RegExp(`^${name}:\\s*(\\w+)`, "m").exec(status)?.[1] ?? 0}`);
  return (field("SigPnd") & field("SigBlk")) >> 31n !== 0n;
}
function targetOfFd(fd) {
  return readText((bytes3, size2) => libc.readlink(cString(`/proc/self/fd/${fd}`), bytes3, size2));
}

// ffi/posix/threads/other-threads.ts
var PATIENCE_MS = 1e3;
var MAX_PASSES = 8;
var state = shared("other threads", () => ({
  masked: 0n,
  /** What each thread had blocked of its own accord, and so keeps. */
  own: /* @__PURE__ */ new Map(),
  /** Threads that did not answer last time. Some, such as io_uring's, never take a signal. */
  deaf: /* @__PURE__ */ new Set()
}));
function order(tids, block, unblock, noteOwn) {
  const { longs, call } = trampoline();
  const indexOf2 = (slot) => LONG.orders + slot * SIZE.order / 8;
  for (const [slot, tid] of tids.entries()) {
    longs.set([BigInt(tid), block, unblock & ~(state.own.get(tid) ?? 0n), 0n, 0n], indexOf2(slot));
  }
  call.run_orders(tids.length, PATIENCE_MS);
  for (const [slot, tid] of tids.entries()) {
    const [, , , before = 0n, done] = longs.subarray(indexOf2(slot), indexOf2(slot + 1));
    if (done) state.deaf.delete(tid);
    else state.deaf.add(tid);
    state.own.set(tid, (state.own.get(tid) ?? 0n) & ~unblock | (noteOwn ? before & block : 0n));
  }
}
function maskOtherThreads(signals2) {
  if (signals2 === state.masked) return;
  const block = signals2 & ~state.masked;
  const unblock = state.masked & ~signals2;
  state.masked = signals2;
  const seen = /* @__PURE__ */ new Set([trampoline().thread[THREAD.tid]]);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fresh = listThreads().filter((tid) => !seen.has(tid));
    if (fresh.length === 0) break;
    for (const tid of fresh) seen.add(tid);
    const tids = fresh.filter((tid) => !(state.deaf.has(tid) && sitsOnRealtimeSignal(tid)));
    while (tids.length > 0) order(tids.splice(0, LIMIT.ORDER_SLOTS), block, unblock, pass === 0);
  }
  for (const tid of state.own.keys()) {
    if (seen.has(tid)) continue;
    state.own.delete(tid);
    state.deaf.delete(tid);
  }
}

// ffi/posix/threads/kernel-masks.ts
var state2 = shared("kernel masks", () => ({
  onMain: 0n,
  elsewhere: 0n,
  /** Blocked everywhere for a moment, while somebody else's code changes their actions. */
  parked: 0n,
  /** The parked signals that the main thread had not blocked before. */
  closedByParking: 0n
}));
function maskElsewhere(signals2) {
  state2.elsewhere = signals2;
  if (isLinux) maskOtherThreads(signals2 | state2.parked);
}
function withKernelMasks({ changed, caught, masked }, changeActions) {
  const { call } = trampoline();
  const exclusive = caught & REALTIME;
  if (exclusive & changed) {
    call.guard_inheritance();
    storeSet("exclusive", loadSet("exclusive") | exclusive);
    maskElsewhere(state2.elsewhere | exclusive);
  }
  const before = state2.onMain;
  storeSet("masked", before & masked);
  changeActions();
  state2.onMain = masked;
  storeSet("masked", masked);
  if (masked & ~before) changeThreadMask(C.SIG_BLOCK, masked & ~before);
  call.release();
  if (before & ~masked) changeThreadMask(C.SIG_UNBLOCK, before & ~masked);
  storeSet("exclusive", exclusive);
  maskElsewhere(masked | exclusive);
}
function maskedOnMain() {
  return state2.onMain;
}
function parkedSignals() {
  return state2.parked;
}
function park(signals2) {
  const added = signals2 & ~state2.parked;
  state2.parked |= added;
  state2.closedByParking |= added & ~changeThreadMask(C.SIG_BLOCK, added);
  maskElsewhere(state2.elsewhere);
  return () => unpark(added);
}
function unpark(signals2) {
  const closed = signals2 & state2.closedByParking;
  state2.parked &= ~signals2;
  changeThreadMask(C.SIG_UNBLOCK, closed & ~state2.onMain);
  state2.closedByParking &= ~signals2;
  maskElsewhere(state2.elsewhere);
}
function whileParked(signals2, change2) {
  const letThrough = park(signals2);
  try {
    return change2();
  } finally {
    letThrough();
  }
}

// ffi/posix/signals/actions.ts
var DEFAULT_ACTION = { handler: 0n, mask: 0n, flags: 0 };
var IGNORE_ACTION = { handler: 1n, mask: 0n, flags: 0 };
var { size, sa_mask, sa_flags } = abi.sigaction;
var bytes = new Uint8Array(size);
var fields = new DataView(bytes.buffer);
function getAction(signum) {
  check(libc.sigaction(signum, null, bytes), "sigaction", signum);
  return {
    handler: fields.getBigUint64(0, true),
    mask: isLinux ? fields.getBigUint64(sa_mask, true) : BigInt(fields.getUint32(sa_mask, true)),
    flags: fields.getUint32(sa_flags, true)
  };
}
function setAction(signum, { handler, mask, flags }) {
  if (isLinux && handler <= 1n && flags === 0) {
    const kernelAction = new BigUint64Array([handler, 0n, 0n, mask]);
    check(libc.rt_sigaction(SYS.rt_sigaction, signum, kernelAction, null, 8n), "sigaction", signum);
    return;
  }
  bytes.fill(0);
  fields.setBigUint64(0, handler, true);
  fields.setBigUint64(sa_mask, mask, true);
  fields.setUint32(sa_flags, flags, true);
  check(libc.sigaction(signum, bytes, null), "sigaction", signum);
}

// ffi/posix/signals/dispositions.ts
var state3 = shared("dispositions", () => ({
  tokens: /* @__PURE__ */ new WeakMap(),
  /** By signal, so that the same handler gives the same token. */
  lastTokens: [],
  /** The last default and ignoring action seen, at twice the signal's number and one after. */
  plainActions: []
}));
function rememberPlain(signum, action) {
  if (action.handler <= 1n) state3.plainActions[2 * signum + Number(action.handler)] = action;
}
function toDisposition(signum, action) {
  if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
  const last = state3.lastTokens[signum];
  const known = last && toAction(signum, last);
  if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) {
    return last;
  }
  const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
  state3.tokens.set(token, { signum, action });
  state3.lastTokens[signum] = token;
  return token;
}
function toAction(signum, disposition) {
  if (typeof disposition === "object") return state3.tokens.get(disposition)?.action;
  return state3.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
}
function signalOfToken(token) {
  return state3.tokens.get(token)?.signum;
}

// ffi/runtimes/deno/internals.ts
function denoCore() {
  return Reflect.get(Deno, Reflect.get(Deno, "internal"))?.core ?? {};
}

// ffi/runtimes/listeners.ts
var state4 = shared("listeners", () => ({ ownChanges: 0 }));
function quietly(change2) {
  state4.ownChanges++;
  try {
    return change2();
  } finally {
    state4.ownChanges--;
  }
}
function addClaim(name, claim2) {
  quietly(() => process.on(name, claim2));
}
function removeClaim(name, claim2) {
  quietly(() => process.off(name, claim2));
}
function hasClaim(name, claim2) {
  return process.listeners(name).includes(claim2);
}
function countDenoSignals() {
  return Object.values(denoCore().resources?.() ?? {}).filter((kind) => kind === "signal").length;
}
function probeDeno(name) {
  const probe = () => {
  };
  return quietly(() => {
    const before = countDenoSignals();
    try {
      Deno.addSignalListener(name, probe);
    } catch {
      return false;
    }
    const listening = countDenoSignals() === before;
    Deno.removeSignalListener(name, probe);
    return listening;
  });
}
function othersListen(names2, claim2) {
  if (runtime !== "deno") {
    return names2.some((name2) => process.listeners(name2).some((listener) => listener !== claim2));
  }
  const name = names2[0];
  const claimed = claim2 !== void 0 && hasClaim(name, claim2);
  if (claimed) removeClaim(name, claim2);
  const listening = names2.some(probeDeno);
  if (claimed) addClaim(name, claim2);
  return listening;
}
function wrap(owner, key, around) {
  const original = Reflect.get(owner, key);
  const value = function(...args) {
    const [name] = args;
    const concernsSignals = args.length === 0 || typeof name === "string" && name.startsWith("SIG");
    if (state4.ownChanges > 0 || !concernsSignals) return original.apply(this, args);
    let result;
    around(name, () => {
      result = quietly(() => original.apply(this, args));
    });
    return result;
  };
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}
function watchListeners(events) {
  if (runtime === "deno") {
    wrap(Deno, "addSignalListener", (name, proceed) => {
      if (name !== void 0) events.adding(name);
      proceed();
    });
    wrap(Deno, "removeSignalListener", events.removing);
    return;
  }
  const onNewListener = (name) => {
    if (state4.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG")) events.adding(name);
  };
  process.prependListener("newListener", onNewListener);
  for (const key of ["off", "removeListener", "removeAllListeners"]) wrap(process, key, events.removing);
}

// ffi/posix/libc/descriptors.ts
function isNonblocking(fd) {
  return (check(libc.fcntl(fd, C.F_GETFL, 0), "fcntl", fd) & C.O_NONBLOCK) !== 0;
}
function setNonblocking(fd) {
  libc.fcntl(fd, C.F_SETFL, C.O_NONBLOCK);
}
function createPair(syscall, nonblocking, create) {
  const fds = new Int32Array(2);
  check(create(fds, isLinux ? C.O_CLOEXEC | (nonblocking ? C.O_NONBLOCK : 0) : 0), syscall);
  for (const fd of isLinux ? [] : fds) {
    libc.fcntl(fd, C.F_SETFD, C.FD_CLOEXEC);
    if (nonblocking) setNonblocking(fd);
  }
  return [...fds];
}
function createPipe(nonblocking) {
  return createPair("pipe", nonblocking, (fds, flags) => isLinux ? libc.pipe2(fds, flags) : libc.pipe(fds));
}
function createSocketPair() {
  return createPair("socketpair", true, (fds, flags) => libc.socketpair(C.AF_UNIX, C.SOCK_STREAM | flags, 0, fds));
}
function hasLostReader(fd) {
  const pollfd = new Int32Array([fd, C.POLLOUT]);
  return libc.poll(pollfd, 1n, 0) > 0 && (pollfd[1] >> 16 & C.POLLERR) !== 0;
}

// ffi/runtimes/bun/waking.ts
function watchOnBun(wake) {
  const [fd, writeFd] = createSocketPair();
  let socket;
  let alive = false;
  const keepAlive2 = (wanted2) => {
    alive = wanted2;
    if (wanted2) socket?.ref();
    else socket?.unref();
  };
  const open4 = (opened) => {
    socket = opened;
    keepAlive2(alive);
  };
  void Bun.connect({ fd, socket: { open: open4, data: wake } });
  return { writeFd, keepAlive: keepAlive2, close: () => socket?.terminate() };
}

// ffi/runtimes/node/waking.ts
function watchSocket(fd, wake) {
  const callback = () => {
    wake();
    return true;
  };
  const options = { fd, readable: true, writable: false, onread: { buffer: new Uint8Array(64), callback } };
  const socket = new (builtin("net")).Socket(options);
  socket.resume().unref();
  return {
    keepAlive: (wanted2) => void (wanted2 ? socket.ref() : socket.unref()),
    close: () => void socket.destroy()
  };
}
function watchOnNode(wake) {
  const [readFd, writeFd] = createPipe(true);
  return { ...watchSocket(readFd, wake), writeFd };
}

// ffi/runtimes/deno/waking.ts
var WAKES_BEFORE_SOCKET = 32;
function watchOnDeno(wake) {
  const [fd, writeFd] = createPipe(true);
  const { refOpPromise, unrefOpPromise } = denoCore();
  if (!refOpPromise || !unrefOpPromise) return { ...watchSocket(fd, wake), writeFd };
  const signature = { parameters: ["u64", "u64", "i32"], result: "i32", nonblocking: true };
  const poll = new Deno.UnsafeFnPointer(pointer(linker().lookup("poll")), signature);
  const pollfd = allocated(libc.calloc(1n, 8n));
  new Int32Array(linker().ffi.view(pollfd, 8)).set([fd, C.POLLIN]);
  const bytes3 = new Uint8Array(64);
  let socket;
  let waiting3;
  let alive = false;
  let closed = false;
  let wakes = 0;
  function keepAlive2(wanted2) {
    alive = wanted2;
    if (socket) socket.keepAlive(wanted2);
    else (wanted2 ? refOpPromise : unrefOpPromise)?.(waiting3);
  }
  function wait2() {
    if (wakes++ === WAKES_BEFORE_SOCKET) {
      try {
        socket = watchSocket(fd, wake);
      } catch {
      }
    }
    if (!socket) {
      waiting3 = poll.call(pollfd, 1n, -1);
      void waiting3.then(woken);
    }
    keepAlive2(alive);
  }
  function woken() {
    if (closed) return;
    libc.read(fd, bytes3, 64n);
    wake();
    wait2();
  }
  function close3() {
    closed = true;
    if (socket) socket.close();
    else libc.close(fd);
  }
  wait2();
  return { writeFd, keepAlive: keepAlive2, close: close3 };
}

// ffi/runtimes/waking.ts
var watch = forRuntime({
  bun: watchOnBun,
  deno: watchOnDeno,
  node: watchOnNode
});

// ffi/posix/signals/doorbell.ts
var RUNG = WORD.rung;
function openDoorbell(onWake2) {
  const { words } = trampoline();
  const watcher = watch(() => {
    Atomics.store(words, RUNG, 0);
    onWake2();
  });
  Atomics.store(words, WORD.bell_fd, watcher.writeFd);
  Atomics.store(words, RUNG, 0);
  return {
    keepAlive: watcher.keepAlive,
    close() {
      Atomics.store(words, WORD.bell_fd, -1);
      libc.close(watcher.writeFd);
      watcher.close();
    }
  };
}
function hasDoorbell() {
  return trampoline().words[WORD.bell_fd] !== -1;
}
function silenceDoorbell() {
  Atomics.store(trampoline().words, RUNG, 1);
}
function ringDoorbell() {
  const { words } = trampoline();
  Atomics.store(words, WORD.due, 1);
  if (Atomics.exchange(words, RUNG, 1) === 0) libc.write(words[WORD.bell_fd], new Uint8Array(1), 1n);
}

// ffi/posix/signals/info.ts
function layout(...offsets) {
  const [errno2 = 0, code = 0, pid = 0, uid = 0, status = 0, band = 0, value = 0] = offsets.map((bytes3) => bytes3 >> 2);
  return { errno: errno2, code, pid, uid, status, band, value };
}
var { si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value } = abi.siginfo;
var { ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int } = signalfdSiginfo;
var SIGINFO = layout(si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value);
var SIGNALFD = layout(ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int);
var causes = new Map(Object.entries(abi.causes).map(([name, code]) => [code, name]));
function decodeRare(info, words, at, fields2) {
  const { signum, code } = info;
  const specific = signum === SIG.SIGCHLD ? childCauses : isLinux || signum === SIG.SIGIO ? pollCauses : [];
  const cause = causes.get(code) ?? specific[code - 1] ?? "UNKNOWN";
  info.cause = cause;
  if (/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(cause)) {
    info.pid = words[at + fields2.pid];
    info.uid = words[at + fields2.uid] >>> 0;
  }
  if (cause.startsWith("CLD_")) info.status = words[at + fields2.status];
  if (cause.startsWith("POLL_")) info.band = words[at + fields2.band];
  if (/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(cause)) info.value = words[at + fields2.value];
  return info;
}
var { SI_QUEUE, SI_KERNEL } = abi.causes;
function decodeInfo(words, at, fields2) {
  const signum = words[at];
  const name = nameOf(signum);
  const code = words[at + fields2.code];
  const errno2 = words[at + fields2.errno];
  const pid = words[at + fields2.pid];
  const uid = words[at + fields2.uid] >>> 0;
  if (code === 0) return { signum, name, code, cause: "SI_USER", errno: errno2, pid, uid };
  if (code === SI_QUEUE) {
    return { signum, name, code, cause: "SI_QUEUE", errno: errno2, pid, uid, value: words[at + fields2.value] };
  }
  const info = { signum, name, code, cause: "SI_KERNEL", errno: errno2 };
  return code === SI_KERNEL ? info : decodeRare(info, words, at, fields2);
}

// ffi/posix/signals/wakeup-fd.ts
var state5 = shared("wakeup fd", () => ({ warnOnFullBuffer: true }));
function setWakeupFd(fd, warnOnFullBuffer) {
  if (fd !== -1 && !isNonblocking(fd)) {
    throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
  }
  const { words, call } = trampoline();
  state5.warnOnFullBuffer = warnOnFullBuffer;
  const previous = Atomics.exchange(words, WORD.wakeup_fd, fd);
  call.barrier();
  return previous;
}
function warnAboutWakeupFd() {
  const errno2 = Atomics.exchange(trampoline().words, WORD.wakeup_errno, 0);
  if (errno2 === errnoOf("EAGAIN") && !state5.warnOnFullBuffer) return;
  console.error(`sigwire: could not write to the wakeup fd: ${osError(errno2, "write").message}`);
}

// ffi/posix/signals/queue.ts
var { due: DUE, head: HEAD, tail: TAIL, taken: TAKEN, ring: RING } = WORD;
var RECORD_WORDS = SIZE.record / 4;
var LAST_SLOT = LIMIT.RING_SIZE - 1;
var state6 = shared("queue", () => ({
  /** The trampoline's memory once this thread reads the ring. Until then nothing is ever due. */
  words: new Int32Array(RING),
  /** For each signal, the position before which its records are dealt with. */
  settledUntil: []
}));
function openQueue() {
  state6.words = trampoline().words;
}
function recordAt(position) {
  return RING + (position & LAST_SLOT) * RECORD_WORDS;
}
function refreshDue() {
  const { words } = state6;
  Atomics.store(words, DUE, 0);
  if (Atomics.load(words, HEAD) !== words[TAIL]) Atomics.store(words, DUE, 1);
}
function take() {
  const { words } = state6;
  const position = words[TAIL];
  const info = decodeInfo(words, recordAt(position), SIGINFO);
  words[TAKEN + info.signum] = words[TAKEN + info.signum] + 1;
  Atomics.store(words, TAIL, position + 1);
  refreshDue();
  return info;
}
function finishRound(ranHandlers) {
  const { words } = state6;
  if (ranHandlers && words[WORD.pausers] !== 0) trampoline().call.wake_pausers();
  if (words[WORD.wakeup_errno] !== 0) warnAboutWakeupFd();
  if (words[WORD.backlog] !== 0) trampoline().call.release();
}
function end() {
  return Atomics.load(state6.words, HEAD);
}
var queue = {
  limits: { total: LIMIT.QUEUE_LIMIT, perSignal: LIMIT.QUEUE_SHARE },
  isDue: () => Atomics.load(state6.words, DUE) !== 0,
  start: () => state6.words[TAIL],
  end,
  peek: (position) => decodeInfo(state6.words, recordAt(position), SIGINFO),
  take,
  refreshDue,
  markDue: () => void Atomics.store(state6.words, DUE, 1),
  wake: ringDoorbell,
  finishRound,
  hasBacklog: () => state6.words[WORD.backlog] !== 0,
  inject: (signum) => void libc.raise(signum),
  sendBack(position) {
    trampoline().call.send_back(state6.words.slice(recordAt(position), recordAt(position) + RECORD_WORDS));
  },
  settle(signum) {
    state6.settledUntil[signum] = end();
  },
  isSettled: (signum, position) => (position - (state6.settledUntil[signum] ?? position) | 0) < 0
};

// ffi/posix/signals/sharing.ts
var { SIGCHLD, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGSEGV, SIGTERM, SIGUSR1, SIGWINCH } = SIG;
var state7 = shared("sharing", () => ({ entries: [] }));
function entryOf(signum) {
  state7.entries[signum] ??= {};
  return state7.entries[signum];
}
function signalsWhere(test) {
  return setOf(state7.entries.map((entry, signum) => test(entry) ? signum : void 0));
}
function installedSignals() {
  return signalsWhere((entry) => entry.former !== void 0);
}
var DENO_SIBLINGS = setOf([SIGHUP, SIGINT, SIGTERM]);
var DENO_UNASKED = DENO_SIBLINGS | setOf([SIGUSR1]);
var DENO_REFUSES = setOf([SIGILL, SIGFPE, SIGSEGV]);
function isForeign(action) {
  return action.handler > 1n && action.handler !== trampoline().handler;
}
function observe(signals2, change2) {
  return whileParked(signals2, () => {
    const before = members(signals2).map((signum) => [signum, getAction(signum)]);
    change2();
    let changed = false;
    for (const [signum, action] of before) {
      const now = getAction(signum);
      if (now.handler === action.handler) continue;
      changed = true;
      if (isForeign(now)) entryOf(signum).runtimeAction = now;
      setAction(signum, action);
    }
    return changed;
  });
}
function prime(signum) {
  if (entryOf(signum).primed) return;
  const signals2 = bit(signum) | (entryOf(SIGINT).primed ? 0n : DENO_SIBLINGS);
  observe(signals2, () => probeDeno(nameOf(signum)));
  for (const member of members(signals2)) {
    const entry = entryOf(member);
    const action = getAction(member);
    entry.primed = true;
    if (isForeign(action)) entry.runtimeAction ??= action;
  }
}
function runtimeCanListen(signum) {
  return signum < 32 && (runtime !== "deno" || !has(DENO_REFUSES, signum));
}
function isListenedTo(signum) {
  const entry = entryOf(signum);
  if (!runtimeCanListen(signum)) return false;
  if (runtime !== "deno") return othersListen(namesOf(signum), entry.claim);
  if (!entry.primed || entry.unlistened) return false;
  entry.unlistened = !othersListen(namesOf(signum), entry.claim);
  return !entry.unlistened;
}
function prepareChange(signum) {
  const action = getAction(signum);
  if (runtime === "deno") {
    if (runtimeCanListen(signum) && (has(DENO_UNASKED, signum) || isForeign(action))) prime(signum);
  } else if (isForeign(action) && isListenedTo(signum)) entryOf(signum).runtimeAction ??= action;
  return action;
}
function arrivals(signum) {
  return Atomics.load(trampoline().words, WORD.arrived + signum);
}
function chainTo(signum, action) {
  if (action) storeAction("chain", signum, action);
  storeMember("chained", signum, action !== void 0);
}
function alwaysClaims(signum) {
  return runtime === "node" && signum === SIGCHLD;
}
function claim(signum) {
  const entry = entryOf(signum);
  if (!entry.claim) {
    entry.heard = arrivals(signum);
    const listener = () => {
      entry.heard = arrivals(signum);
      if (!entry.former || runtime !== "node") queueMicrotask(() => review(signum));
    };
    entry.claim = listener;
    observe(bit(signum), () => addClaim(nameOf(signum), listener));
    if (alwaysClaims(signum) && entry.former && isForeign(entry.former)) entry.runtimeAction ??= entry.former;
  }
  chainTo(signum, entry.runtimeAction);
}
function dropClaim(signum) {
  const entry = entryOf(signum);
  const listener = entry.claim;
  entry.claim = void 0;
  chainTo(signum, void 0);
  return observe(bit(signum), () => removeClaim(nameOf(signum), listener));
}
function review(signum) {
  const entry = entryOf(signum);
  if (!entry.claim) return;
  if (runtime === "deno" && entry.former && entry.heard !== arrivals(signum)) return;
  if (entry.former && (alwaysClaims(signum) || isListenedTo(signum))) return;
  const gaveUp = dropClaim(signum);
  if (gaveUp && !entry.former && getAction(signum).handler === entry.runtimeAction?.handler)
    setAction(signum, DEFAULT_ACTION);
}
function startSharing(signum) {
  const { former } = entryOf(signum);
  if (alwaysClaims(signum) || isListenedTo(signum)) claim(signum);
  else if ((signum === SIGCHLD || signum === SIGWINCH) && former && isForeign(former)) chainTo(signum, former);
}
function unlessStale(signum, action, runtimeListens) {
  const isStale = runtime !== "deno" && !runtimeListens && action.handler === entryOf(signum).runtimeAction?.handler;
  return isStale ? DEFAULT_ACTION : action;
}
function setPlainAction(signum, action) {
  setAction(signum, unlessStale(signum, action, alwaysClaims(signum) || isListenedTo(signum)));
}
function stopSharing(signum, former) {
  const entry = entryOf(signum);
  const wasChained = has(loadSet("chained"), signum);
  let listens = entry.claim !== void 0 && isListenedTo(signum);
  if (entry.claim && !listens) {
    whileParked(bit(signum), () => {
      listens = !dropClaim(signum) && alwaysClaims(signum);
      setAction(signum, listens && entry.runtimeAction ? entry.runtimeAction : unlessStale(signum, former, false));
    });
  } else {
    const keep = listens && !entry.ignoreWanted;
    setAction(signum, keep && entry.runtimeAction ? entry.runtimeAction : unlessStale(signum, former, listens));
  }
  if (!wasChained) return;
  trampoline().call.barrier();
  chainTo(signum, void 0);
  if (listens || !entry.runtimeAction) queue.settle(signum);
  if (entry.claim && (entry.heard === arrivals(signum) || entry.ignoreWanted)) review(signum);
}
function adding(name) {
  const signum = signals[name];
  if (signum === void 0 || !runtimeCanListen(signum)) return;
  const entry = entryOf(signum);
  entry.unlistened = false;
  if (runtime === "deno" && entry.former) prime(signum);
  if (entry.former) claim(signum);
  else if (runtime === "deno" && entry.runtimeAction) setAction(signum, entry.runtimeAction);
}
function removing(name, remove) {
  const claimed = signalsWhere((entry) => entry.claim !== void 0);
  const signals2 = name === void 0 ? claimed : claimed & setOf([signals[name]]);
  if (signals2 === 0n) {
    remove();
    return;
  }
  whileParked(signals2, () => {
    const gaveUp = observe(signals2, remove);
    for (const signum of members(signals2)) {
      const entry = entryOf(signum);
      if (gaveUp && !entry.former) setAction(signum, DEFAULT_ACTION);
      if (gaveUp && entry.claim) dropClaim(signum);
      if (gaveUp && entry.former && alwaysClaims(signum)) claim(signum);
      review(signum);
    }
  });
}
function watchRuntime() {
  watchListeners({ adding, removing });
}
function handBackToRuntime() {
  state7.entries.forEach(({ runtimeAction }, signum) => {
    if (runtimeAction) setAction(signum, runtimeAction);
  });
}

// ffi/posix/signals/installing.ts
var wanted = shared("wanted", () => ({
  handled: 0n,
  masked: 0n,
  held: 0n,
  /** Fails slow system calls. */
  interrupting: 0n,
  /** Ever given to one of the kernel's signalfds, which only sees a signal that the kernel keeps pending. */
  polled: 0n
}));
function setFormer(signum, action) {
  entryOf(signum).former = action;
  storeAction("former", signum, action);
}
function publish(signum, isHandled, isBlocked) {
  if (isHandled) storeMember("handled", signum, true);
  storeMember("blocked", signum, isBlocked);
  if (!isHandled) storeMember("handled", signum, false);
  Atomics.add(trampoline().words, WORD.epoch, 1);
}
function install(signum, isHandled, isBlocked) {
  const entry = entryOf(signum);
  const { handler } = trampoline();
  const current3 = entry.former ? getAction(signum) : prepareChange(signum);
  if (current3.handler !== handler || !entry.former) {
    rememberPlain(signum, current3);
    setFormer(signum, current3.handler === handler ? toAction(signum, 0) : current3);
    entry.ignoreWanted = false;
    startSharing(signum);
  }
  const restarts = isBlocked || !has(wanted.interrupting, signum);
  storeMember("restart", signum, restarts);
  publish(signum, isHandled, isBlocked);
  let flags = C.SA_SIGINFO | (restarts ? C.SA_RESTART : 0);
  if (has(FAULTS, signum)) flags |= C.SA_ONSTACK;
  if (signum === SIG.SIGCHLD && !isHandled && entry.former?.handler === 1n) flags |= C.SA_NOCLDWAIT;
  setAction(signum, { handler, mask: EVERY_SIGNAL, flags });
}
function uninstall(signum) {
  const entry = entryOf(signum);
  const { former } = entry;
  if (!former) return;
  entry.former = void 0;
  wanted.interrupting &= ~bit(signum);
  const current3 = getAction(signum);
  stopSharing(signum, current3.handler === trampoline().handler ? former : current3);
  publish(signum, false, false);
}
function reconcile(signals2) {
  const { handled, masked, held, polled } = wanted;
  const blocked2 = masked | held;
  const inKernel = (masked | held & polled) & ~loadSet("mirrored");
  withKernelMasks({ changed: signals2, caught: handled | blocked2, masked: inKernel }, () => {
    for (const signum of members(signals2)) {
      if (has(handled | blocked2, signum)) install(signum, has(handled, signum), has(blocked2, signum));
      else uninstall(signum);
    }
  });
}
function setHandled(changed, handled, { interrupts: interrupts2 } = {}) {
  wanted.handled = handled;
  if (interrupts2) wanted.interrupting |= changed;
  reconcile(changed);
}
function setBlocked(masked, held) {
  const changed = wanted.masked ^ masked | wanted.held ^ held;
  wanted.masked = masked;
  wanted.held = held;
  if (changed !== 0n) reconcile(changed);
}
function noteSignalfd(changed, polled) {
  wanted.polled |= polled;
  reconcile(changed & (wanted.masked | wanted.held));
}
function setDisposition(signum, disposition) {
  const entry = entryOf(signum);
  if (!entry.former) {
    rememberPlain(signum, prepareChange(signum));
    setPlainAction(signum, toAction(signum, disposition));
    return;
  }
  if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
  entry.ignoreWanted = disposition === 1 && (entry.ignoreWanted || entry.former.handler !== 1n);
  setFormer(signum, toAction(signum, disposition));
  wanted.interrupting &= ~bit(signum);
}
function setInterrupts(signum, interrupts2) {
  if (entryOf(signum).former) {
    wanted.interrupting = interrupts2 ? wanted.interrupting | bit(signum) : wanted.interrupting & ~bit(signum);
    reconcile(bit(signum));
    return;
  }
  const action = getAction(signum);
  setAction(signum, { ...action, flags: interrupts2 ? action.flags & ~C.SA_RESTART : action.flags | C.SA_RESTART });
}
function touchedSignals() {
  return wanted.handled | wanted.masked | wanted.held | loadSet("handled") | loadSet("blocked");
}

// ffi/posix/signals/repair.ts
function withRepair(recover) {
  const { thread, isMainThread } = trampoline();
  const parked = parkedSignals();
  return () => {
    Atomics.store(thread, THREAD.armed, 0);
    const published = isMainThread ? loadSet("handled") | loadSet("blocked") : 0n;
    for (const signum of members(published)) entryOf(signum).former ??= loadAction("former", signum);
    recover();
    if (!isMainThread) return;
    reconcile(touchedSignals() | installedSignals());
    unpark(parkedSignals() & ~parked);
  };
}

// ffi/runtimes/node/vm.ts
var SLOT = "sigwire.watched";
var script;
function runInVm(body, options) {
  script ??= new (builtin("vm")).Script(`globalThis[Symbol.for("${SLOT}")]()`, { filename: "sigwire:interruptible" });
  const own = Object.getOwnPropertyDescriptor(process, "listenerCount");
  const enter = () => {
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
    if (own) Object.defineProperty(process, "listenerCount", own);
    else Reflect.deleteProperty(process, "listenerCount");
  };
  Object.defineProperty(process, "listenerCount", { value: () => 0, configurable: true });
  Reflect.set(globalThis, Symbol.for(SLOT), () => {
    enter();
    body();
  });
  try {
    script.runInThisContext(options);
    return void 0;
  } catch (error) {
    const { code } = error;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timeout";
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "signal";
    throw error;
  } finally {
    enter();
  }
}
function attempt(fn) {
  try {
    return { value: fn() };
  } catch (error) {
    return { error };
  }
}
function runWithTimeout(fn, timeout, recover) {
  if (timeout === void 0) return attempt(fn);
  let outcome = { timedOut: true };
  const body = () => {
    outcome = attempt(fn);
  };
  if (runInVm(body, { timeout })) recover();
  return outcome;
}

// ffi/runtimes/deno/stopping.ts
var denoStopping = {
  bySignal: false,
  run(fn, { signals: signals2, timeoutMs, recover }) {
    if (signals2 !== 0n || timeoutMs === void 0) {
      throw new UnsupportedError(
        "Deno has no way for a signal to stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop."
      );
    }
    return runWithTimeout(fn, timeoutMs, withRepair(recover));
  }
};

// ffi/runtimes/node/stopping.ts
function runUntilSignal(fn, { signals: signals2, timeoutMs, hasCome, recover }) {
  const { SIGINT: SIGINT3 } = SIG;
  const { words, call } = trampoline();
  let outcome = { timedOut: true };
  let action = getAction(SIGINT3);
  const disarm = () => {
    storeSet("breaking", 0n);
    call.barrier();
    return Atomics.load(words, WORD.broke) !== 0;
  };
  const watched = () => {
    storeSet("breaking", signals2);
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, withRepair(recover));
    if (disarm()) for (; ; ) ;
  };
  let unpark2 = park(bit(SIGINT3));
  const enclosing = () => {
    storeAction("breaker", 0, getAction(SIGINT3));
    setAction(SIGINT3, action);
    unpark2();
    const repair = withRepair(recover);
    const stopped = runInVm(watched, { breakOnSigint: true });
    disarm();
    if (stopped) repair();
    action = getAction(SIGINT3);
    unpark2 = park(bit(SIGINT3));
  };
  try {
    runInVm(enclosing, { breakOnSigint: true });
    return disarm() ? { signal: decodeInfo(words, WORD.broke_by, SIGINFO) } : outcome;
  } finally {
    disarm();
    Atomics.store(words, WORD.broke, 0);
    setAction(SIGINT3, action);
    unpark2();
  }
}
var nodeStopping = {
  bySignal: true,
  run: (fn, watch3) => watch3.signals === 0n ? runWithTimeout(fn, watch3.timeoutMs, withRepair(watch3.recover)) : runUntilSignal(fn, watch3)
};

// ffi/runtimes/stopping.ts
var runtimeStopping = forRuntime({
  bun: nodeStopping,
  deno: denoStopping,
  node: nodeStopping
});

// ffi/trampoline/keeper.ts
var started = false;
function startKeeper() {
  if (started) return;
  const fds = createPipe(true);
  const error = trampoline().call.start_keeper(...fds);
  if (error !== 0) for (const fd of fds) libc.close(fd);
  if (error > 0) throw osError(error, "pthread_create");
  started = true;
}

// ffi/runtimes/node/lifecycle.ts
function flushBoth(flush) {
  const finish = (output) => new Promise((resolve) => {
    output.once("error", () => resolve());
    flush(output, () => resolve());
  });
  return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}
var nodeLifecycle = {
  onNaturalEnd: (finish) => void process.on("beforeExit", finish),
  onFatalError(listener) {
    process.on("uncaughtExceptionMonitor", (error) => {
      const isHandled = process.listenerCount("uncaughtException") > 0;
      if (!isHandled && !process.hasUncaughtExceptionCaptureCallback?.()) listener(error);
    });
  },
  onTeardown: (listener) => void process.on("exit", () => listener(false)),
  finishOutput: () => flushBoth((output, done) => output.writableLength > 0 ? output.write("", done) : done()),
  mayBeRaw: () => process.stdin.isRaw,
  setRaw: (raw) => void process.stdin.setRawMode(raw)
};

// ffi/runtimes/bun/lifecycle.ts
var bunLifecycle = {
  ...nodeLifecycle,
  // Bun keeps its queue out of sight, and only waits for it at the end of the stream.
  finishOutput: () => flushBoth((output, done) => output.end(done))
};

// ffi/posix/libc/command-line.ts
function commandLine() {
  if (isLinux) return readOwn("cmdline").split("\0").slice(0, -1);
  const follow = (address) => new BigUint64Array(linker().ffi.view(address, 8))[0];
  const words = [];
  for (let slot = follow(libc._NSGetArgv()); follow(slot) !== 0n; slot += 8n) words.push(readString(follow(slot)));
  return words;
}

// ffi/runtimes/deno/lifecycle.ts
var MAX_REPRIEVES = 8;
function onNaturalEnd(finish) {
  let reprieves = 0;
  addEventListener("beforeunload", (event) => {
    if (finish() && reprieves++ < MAX_REPRIEVES) event.preventDefault();
  });
}
function whenUnprevented(event, action) {
  const read2 = Object.getOwnPropertyDescriptor(event, "defaultPrevented")?.get?.bind(event);
  let done = false;
  const get = () => {
    const prevented = read2 ? read2() : Reflect.get(Event.prototype, "defaultPrevented", event);
    if (!prevented && !done && event.eventPhase === Event.NONE) {
      done = true;
      action();
    }
    return prevented;
  };
  Object.defineProperty(event, "defaultPrevented", { get, configurable: true });
}
function onFatalError(listener) {
  const isHandled = (event) => process.listenerCount(event) > 0;
  addEventListener("error", (event) => {
    whenUnprevented(event, () => isHandled("uncaughtException") || listener(event.error));
  });
  addEventListener("unhandledrejection", (event) => {
    whenUnprevented(
      event,
      () => isHandled("uncaughtException") || isHandled("unhandledRejection") || listener(event.reason)
    );
  });
}
function onTeardown(listener) {
  const tearDown = () => {
    const words = commandLine();
    const own = words.slice(1, words.length - Deno.args.length);
    listener(own.some((word) => /^(test|bench|--(watch|hmr|unstable-hmr)\b.*)$/.test(word)));
  };
  addEventListener("unload", tearDown);
  onFatalError(tearDown);
}
var denoLifecycle = {
  onNaturalEnd,
  onFatalError,
  onTeardown,
  finishOutput: nodeLifecycle.finishOutput,
  // Deno.stdin does not tell.
  mayBeRaw: () => true,
  setRaw: (raw) => Deno.stdin.setRaw(raw)
};

// ffi/runtimes/lifecycle.ts
var lifecycle = forRuntime({ bun: bunLifecycle, deno: denoLifecycle, node: nodeLifecycle });

// ffi/posix/ending/terminal.ts
function modeOf(fd) {
  const mode = new Int32Array(32);
  return libc.tcgetattr(fd, mode) === 0 ? mode : void 0;
}
function isCooked(mode) {
  return ((mode?.[abi.termios.c_lflag / 4] ?? 0) & C.ICANON) !== 0;
}
function modeBeforeRaw(fd, raw) {
  if (fd !== 0 || !lifecycle.mayBeRaw()) return void 0;
  lifecycle.setRaw(false);
  const mode = modeOf(fd);
  if (isCooked(mode)) lifecycle.setRaw(true);
  libc.tcsetattr(fd, C.TCSANOW, raw);
  return mode;
}
function rememberTerminal() {
  const { words } = trampoline();
  for (let fd = 0; fd <= 2 && words[WORD.terminal_fd] === -1; fd++) {
    const now = modeOf(fd);
    if (now === void 0) continue;
    const owner = libc.tcgetpgrp(fd);
    if (owner !== -1 && owner !== libc.getpgrp()) return;
    const mode = isCooked(now) ? now : modeBeforeRaw(fd, now);
    if (!isCooked(mode)) return;
    words.set(mode, WORD.terminal_mode);
    Atomics.store(words, WORD.terminal_fd, fd);
  }
}

// ffi/posix/ending/index.ts
function isDeadly(signum) {
  const [name] = namesOf(signum);
  if (name === "SIGIO") return isLinux;
  return name !== void 0 && !/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(name);
}
function die(signum) {
  try {
    if (trampoline().isMainThread) rememberTerminal();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}
function prepareGraceTime() {
  startKeeper();
  rememberTerminal();
}
function setGraceTime(signum, graceMs) {
  const { words, call } = trampoline();
  if (graceMs !== void 0) Atomics.store(words, WORD.grace_ms + signum, graceMs);
  storeMember("fatal", signum, graceMs !== void 0);
  if (graceMs !== void 0) return;
  call.barrier();
  Atomics.compareExchange(words, WORD.doomed_by, signum, 0);
}
function guardStdout(step) {
  if (step === 1) rememberTerminal();
  Atomics.add(trampoline().words, WORD.guard_stdout, step);
}
function stopUntilContinued() {
  const action = getAction(SIG.SIGTSTP);
  const mask = changeThreadMask(C.SIG_UNBLOCK, bit(SIG.SIGTSTP));
  setAction(SIG.SIGTSTP, DEFAULT_ACTION);
  libc.raise(SIG.SIGTSTP);
  setAction(SIG.SIGTSTP, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(SIG.SIGTSTP));
}
var ending = {
  shutdownSignals: [SIG.SIGINT, SIG.SIGTERM, SIG.SIGHUP],
  isDeadly,
  die,
  prepareGraceTime,
  setGraceTime,
  guardStdout,
  stopUntilContinued
};

// ffi/posix/facts.ts
var MACOS_ALTERNATIVES = {
  sigwaitinfo: "sigwait or waitFor",
  sigtimedwait: "waitFor with timeoutMs",
  signalfd: "setWakeupFd or stream",
  sigqueue: "kill",
  pidfd: "kill"
};
var facts = {
  signals,
  constants: { ...C, ...linuxOnly },
  realtime: REALTIME,
  supports: {
    signalfd: isLinux,
    realtime: isLinux,
    pidfd: isLinux,
    sigwaitinfo: isLinux,
    interruptBySignal: isSupported && runtimeStopping.bySignal,
    masks: isSupported,
    timers: isSupported
  },
  namesOf,
  nameOf,
  describe: (signum) => readString(libc.strsignal(signum)),
  isAbsent: (name) => name === "SIGBREAK",
  require(feature) {
    requirePlatform();
    const alternative = isLinux ? void 0 : MACOS_ALTERNATIVES[feature];
    if (alternative) throw new UnsupportedError(`macOS has no ${feature}. Use ${alternative} instead.`);
  },
  error: (code, syscall, subject) => osError(errnoOf(code), syscall, subject)
};

// ffi/runtimes/deno/descriptors.ts
var PLACEHOLDER = "/dev/null";
function hasOwnTable() {
  const [major = 0, minor = 0] = Deno.version.deno.split(".").map(Number);
  return major > 2 || minor >= 8;
}
function adopt(fd) {
  if (!hasOwnTable() || !linker().ffi.isMainThread) return fd;
  if (Deno.permissions.querySync({ name: "read", path: PLACEHOLDER }).state !== "granted") return fd;
  let known;
  try {
    known = builtin("fs").openSync(PLACEHOLDER, "r");
  } catch {
    return fd;
  }
  libc.dup2(fd, known);
  libc.fcntl(known, C.F_SETFD, libc.fcntl(fd, C.F_GETFD, 0));
  libc.close(fd);
  return known;
}
function close(fd) {
  if (!hasOwnTable() || fd <= 2) return false;
  try {
    builtin("fs").closeSync(fd);
    return true;
  } catch {
    return false;
  }
}
var denoDescriptors = { adopt, close };

// ffi/runtimes/descriptors.ts
var anyNumber = { adopt: (fd) => fd, close: () => false };
var runtimeDescriptors = forRuntime({
  bun: anyNumber,
  deno: denoDescriptors,
  node: anyNumber
});

// ffi/posix/sending.ts
function currentThread() {
  trampoline();
  return libc.pthread_self();
}
function sendToThread(thread, signum, syscall) {
  refuseReserved(signum);
  const isValid2 = signum === 0 || namesOf(signum).length > 0;
  const error = isValid2 ? trampoline().call.thread_kill(thread, signum) : errnoOf("EINVAL");
  if (error !== 0) throw osError(error, syscall);
}
var sending = {
  kill: (pid, signum) => void check(libc.kill(pid, signum), "kill", pid),
  raise: (signum) => sendToThread(currentThread(), signum, "raise"),
  sigqueue: (pid, signum, value) => void check(libc.sigqueue(pid, signum, BigInt(value >>> 0)), "sigqueue", pid),
  currentThread,
  killThread: (thread, signum) => sendToThread(thread, signum, "pthread_kill"),
  openPidfd: (pid) => runtimeDescriptors.adopt(check(libc.pidfd_open(SYS.pidfd_open, pid, 0), "pidfd_open", pid)),
  killPidfd(pidfd, signum, flags) {
    check(libc.pidfd_send_signal(SYS.pidfd_send_signal, pidfd, signum, null, flags), "pidfd_send_signal", pidfd);
  }
};

// ffi/posix/signals/timers.ts
var TIMER_SIGNALS = ["SIGALRM", "SIGVTALRM", "SIGPROF"];
var state8 = shared("timers", () => ({ used: false }));
function noteTimer(which, isOff) {
  const { words, call } = trampoline();
  const bit2 = 1 << abi.signals[TIMER_SIGNALS[which]] - 1;
  if (!isOff) {
    Atomics.and(words, WORD.turned_off, ~bit2);
    return;
  }
  Atomics.or(words, WORD.turned_off, bit2);
  call.barrier();
}
function turnOffTimers() {
  for (const which of state8.used ? TIMER_SIGNALS.keys() : []) {
    libc.setitimer(which, new BigUint64Array(4), null);
    noteTimer(which, true);
  }
}
function guardAgainstReloads() {
  if (state8.used) return;
  const { call, words, isMainThread } = trampoline();
  state8.used = true;
  if (isMainThread) lifecycle.onTeardown((processLivesOn) => processLivesOn && turnOffTimers());
  if (!isLinux || !traits.reloadsByExec()) return;
  words[WORD.disarm_on_exec] = 1;
  call.guard_inheritance();
}
function toTimeval(time) {
  const whole = Math.floor(time);
  const micros = Math.max(Math.ceil(Math.round((time - whole) * 1e9) / 1e3), time > 0 && whole === 0 ? 1 : 0);
  return micros === 1e6 ? [BigInt(whole + 1), 0n] : [BigInt(whole), BigInt(micros)];
}
function fromItimerval(value) {
  const timeAt = (index) => Number(value[index]) + Number(BigInt.asIntN(32, value[index + 1])) / 1e6;
  return [timeAt(2), timeAt(0)];
}
var timers = {
  alarm(seconds2) {
    guardAgainstReloads();
    const left = libc.alarm(seconds2);
    noteTimer(C.ITIMER_REAL, seconds2 === 0);
    return left;
  },
  set(which, delay, interval) {
    guardAgainstReloads();
    const previous = new BigInt64Array(4);
    const next = new BigInt64Array([...toTimeval(interval), ...toTimeval(delay)]);
    check(libc.setitimer(which, next, previous), "setitimer", which);
    noteTimer(which, delay === 0);
    return fromItimerval(previous);
  },
  get(which) {
    const current3 = new BigInt64Array(4);
    check(libc.getitimer(which, current3), "getitimer", which);
    return fromItimerval(current3);
  }
};

// ffi/posix/signals/program.ts
function forgetProgram() {
  const { call, words, handler } = trampoline();
  for (const signum of members(loadSet("handled") | loadSet("blocked"))) {
    if (getAction(signum).handler !== handler) continue;
    setAction(signum, IGNORE_ACTION);
    setAction(signum, loadAction("former", signum));
  }
  changeThreadMask(C.SIG_UNBLOCK, loadSet("masked") | loadSet("exclusive"));
  dropHeld(loadSet("held"));
  for (const name of Object.keys(SET)) storeSet(name, 0n);
  call.remove_flag(0n);
  words.copyWithin(WORD.taken, WORD.arrived, WORD.arrived + C.NSIG);
  words[WORD.tail] = words[WORD.head];
  words[WORD.wakeup_fd] = -1;
  words[WORD.doomed_by] = words[WORD.guard_stdout] = 0;
}
function startProgram({ onWake: onWake2 }) {
  const { call, words } = trampoline();
  if (hasDoorbell()) forgetProgram();
  const doorbell = openDoorbell(onWake2);
  openQueue();
  words[WORD.kernel_keeps] = isLinux && !traits.liftsMasks ? 1 : 0;
  watchRuntime();
  lifecycle.onTeardown((processLivesOn) => {
    call.remove_flag(0n);
    silenceDoorbell();
    if (!processLivesOn) return;
    turnOffTimers();
    forgetProgram();
    if (isLinux) maskOtherThreads(0n);
    handBackToRuntime();
    doorbell.close();
  });
  return doorbell;
}

// ffi/posix/signals/catching.ts
function requireCatchable(signum) {
  refuseReserved(signum);
  if (signum === SIG.SIGKILL || signum === SIG.SIGSTOP || namesOf(signum).length === 0) {
    throw osError(errnoOf("EINVAL"), "sigaction", nameOf(signum));
  }
}
function dispositionOf(signum) {
  const { handler, isMainThread } = trampoline();
  const action = getAction(signum);
  const isOurs = action.handler === handler && (isMainThread || !has(loadSet("handled"), signum));
  return toDisposition(signum, isOurs ? loadAction("former", signum) : action);
}
var watchedWords = shared("flags", () => /* @__PURE__ */ new Set());
function watchWord(signals2, word) {
  const { call } = trampoline();
  const address = allocated(call.add_flag(linker().ffi.addressOf(word), signals2));
  watchedWords.add(word);
  return () => {
    call.remove_flag(address);
    watchedWords.delete(word);
  };
}
var catching = {
  isMainThread: () => trampoline().isMainThread,
  requireCatchable,
  start: startProgram,
  setHandled,
  isCaught: (signum) => getAction(signum).handler === trampoline().handler,
  dispositionOf,
  signalOfToken,
  setDisposition,
  setInterrupts,
  setWakeupFd,
  watchWord
};

// ffi/posix/signals/masks.ts
var everBlockable;
function isProfiling() {
  const { handler } = getAction(SIG.SIGPROF);
  return (handler === trampoline().handler ? loadAction("former", SIG.SIGPROF).handler : handler) > 1n;
}
function blockable(signals2) {
  everBlockable ??= setOf([...new Array(C.NSIG).keys()].filter((signum) => namesOf(signum).length > 0 && !reservationOf(signum))) & ~(FAULTS | setOf([SIG.SIGKILL, SIG.SIGSTOP]));
  const allowed = signals2 & everBlockable;
  return has(allowed, SIG.SIGPROF) && isProfiling() ? allowed & ~bit(SIG.SIGPROF) : allowed;
}
function changeWorkerMask(how, signals2) {
  const ours = loadSet("exclusive") & ~loadSet("masked");
  return blockable(changeThreadMask(how, how === C.SIG_SETMASK ? signals2 | ours : signals2 & ~ours) & ~ours);
}
function pending() {
  const arrived = pendingInKernel() | trampoline().call.pending();
  return arrived & ~(loadSet("exclusive") & ~loadSet("blocked"));
}
function discard(signum) {
  const action = getAction(signum);
  setAction(signum, IGNORE_ACTION);
  setAction(signum, action);
  dropHeld(bit(signum));
}
var masks = {
  blockable,
  setBlocked,
  inherited: () => blockable(changeThreadMask(C.SIG_BLOCK, 0n) & ~maskedOnMain() & ~loadSet("exclusive")),
  changeWorkerMask,
  pending,
  discard
};

// ffi/posix/waiting/abortable-calls.ts
var EINTR = errnoOf("EINTR");
var EAGAIN = errnoOf("EAGAIN");
var INVALID = 2147483647;
var MAX_TRANSFER = 2147479552;
var MAX_SLEEP_MS = 864e5;
var scratchAddress = 0n;
var scratchWords = new Int32Array(0);
function scratch(size2) {
  const { call, threadAddress } = trampoline();
  const rounded = size2 + 4095 & ~4095;
  const address = allocated(call.scratch(threadAddress, rounded));
  if (address !== scratchAddress || scratchWords.byteLength < rounded) {
    scratchAddress = address;
    scratchWords = new Int32Array(linker().ffi.view(address, rounded));
  }
  return scratchWords;
}
function armed(words, index, value, restarts, mustNotSleep, call) {
  const { thread } = trampoline();
  thread[THREAD.wire_index] = index;
  thread[THREAD.wire_value] = value;
  thread[THREAD.restarts] = restarts ? 1 : 0;
  Atomics.store(thread, THREAD.tripped, 0);
  Atomics.store(thread, THREAD.armed, 1);
  if (mustNotSleep()) words[index] = value;
  const result = call();
  const outcome = result === -1 ? -errno() : result;
  Atomics.store(thread, THREAD.armed, 0);
  return outcome;
}
function tryOpen(path2, flags, mode, mustNotSleep, subject) {
  const words = scratch(path2.length);
  new Uint8Array(words.buffer).set(path2);
  const { open: open4 } = libc;
  const result = armed(words, 0, 0, true, mustNotSleep, () => open4(words, flags, mode));
  if (result >= 0) return result;
  if (result === -EINTR || words[0] === 0) return void 0;
  throw osError(-result, "open", subject);
}
function tryTransfer(syscall, fd, bytes3, mustNotSleep, ifEmpty) {
  const length = Math.min(bytes3.byteLength, MAX_TRANSFER);
  const words = scratch(16);
  new BigUint64Array(words.buffer).set([length === 0 ? 0n : linker().ffi.addressOf(bytes3), BigInt(length)]);
  const transfer2 = syscall === "read" ? libc.readv : libc.writev;
  const result = armed(words, 2, 0, true, mustNotSleep, () => transfer2(fd, words, 1));
  if (result === -EINTR || result === 0 && words[2] !== length) return void 0;
  if (result === -EAGAIN && ifEmpty !== void 0) return ifEmpty;
  if (result < 0) throw osError(-result, syscall, fd);
  return result;
}
function sleepable(ms) {
  return Math.min(Math.max(ms, 0), MAX_SLEEP_MS);
}
function writeTimespec(words, ms) {
  const nanoseconds = Math.ceil(sleepable(ms) * 1e6);
  words[0] = Math.floor(nanoseconds / 1e9);
  words[1] = 0;
  words[2] = nanoseconds % 1e9;
  words[3] = 0;
}
var pollTimeout = new Int32Array(new ArrayBuffer(16));
function tryPoll(wanted2, timeoutMs, mustNotSleep) {
  const words = scratch((wanted2.size + 1) * 8);
  words.set([-1, 0, ...[...wanted2].flat()]);
  const count = BigInt(wanted2.size + 1);
  writeTimespec(pollTimeout, timeoutMs);
  const wholeMs = Math.ceil(sleepable(timeoutMs));
  const result = armed(
    words,
    0,
    INVALID,
    false,
    mustNotSleep,
    () => isLinux ? libc.ppoll(words, count, pollTimeout, null) : libc.poll(words, count, wholeMs)
  );
  if (result < 0 && result !== -EINTR) throw osError(-result, "poll");
  const happened = /* @__PURE__ */ new Map();
  for (let index = 2; result > 0 && index <= wanted2.size * 2; index += 2) {
    const fd = words[index];
    const events = words[index + 1] >>> 16;
    if (events & C.POLLNVAL) throw osError(errnoOf("EBADF"), "select", fd);
    if (events !== 0) happened.set(fd, events);
  }
  return happened;
}
var sigset = new BigUint64Array(new ArrayBuffer(8));
var awaited;
function awaitHeld(signals2) {
  const { thread } = trampoline();
  awaited ??= new BigUint64Array(thread.buffer, 0, SIZE.thread / 8);
  Atomics.store(awaited, THREAD.awaited / 2, signals2);
}
function trySigtimedwait(signals2, siginfo2, timeoutMs, mustNotSleep) {
  const words = scratch(16);
  writeTimespec(words, timeoutMs);
  sigset[0] = signals2;
  const result = armed(
    words,
    2,
    INVALID,
    false,
    mustNotSleep,
    () => libc.rt_sigtimedwait(SYS.rt_sigtimedwait, sigset, siginfo2, words, 8n)
  );
  if (result > 0) return true;
  if (result === -EINTR || result === -EAGAIN || words[2] === INVALID) return false;
  throw osError(-result, "sigtimedwait");
}

// ffi/posix/waiting/emulated-signalfd.ts
var pipes = shared("mirrors", () => /* @__PURE__ */ new Map());
function isMirror(target) {
  return pipes.has(target);
}
function point(writeFd, signals2) {
  trampoline().call.mirror(writeFd, cString(`/proc/self/fd/${writeFd}`), signals2);
}
function sweepMirrors() {
  for (const [target, { writeFd }] of pipes) {
    if (!hasLostReader(writeFd)) continue;
    point(writeFd, 0n);
    libc.close(writeFd);
    pipes.delete(target);
  }
  for (const { writeFd, signals: signals2 } of pipes.values()) point(writeFd, signals2);
}
function createMirror(flags) {
  startKeeper();
  const [readFd, writeFd] = createPipe(false);
  setNonblocking(writeFd);
  if (flags & linuxOnly.SFD_NONBLOCK) setNonblocking(readFd);
  if (!(flags & linuxOnly.SFD_CLOEXEC)) libc.fcntl(readFd, C.F_SETFD, 0);
  pipes.set(targetOfFd(readFd), { writeFd, signals: 0n });
  return readFd;
}
function mirrorSignalfd(fd, signals2, flags) {
  if (fd !== -1) check(libc.fcntl(fd, C.F_GETFD, 0), "signalfd", fd);
  const readFd = fd === -1 ? createMirror(flags) : fd;
  const target = targetOfFd(readFd);
  const pipe2 = pipes.get(target);
  if (!pipe2) throw osError(errnoOf("EINVAL"), "signalfd", fd);
  pipes.delete(target);
  pipes.set(target, { ...pipe2, signals: signals2 });
  sweepMirrors();
  return readFd;
}

// ffi/posix/waiting/signalfd.ts
var RECORDS_PER_READ = 512;
var RECORD_WORDS2 = signalfdSiginfo.size / 4;
var isEmulated = traits.liftsMasks;
var records;
function signalfd(fd, signals2, flags) {
  const before = loadSet("mirrored");
  const result = isEmulated ? mirrorSignalfd(fd, signals2, flags) : check(libc.signalfd(fd, toSigset(signals2), flags), "signalfd", fd);
  if (!trampoline().isMainThread) return result;
  noteSignalfd(before | signals2, isEmulated ? 0n : signals2);
  return fd === -1 ? runtimeDescriptors.adopt(result) : result;
}
function requireSignalfd(fd) {
  const target = targetOfFd(fd);
  if (target === "" || target === "anon_inode:[signalfd]" || isMirror(target)) return;
  if (isEmulated && target.startsWith("pipe:") && !trampoline().isMainThread) return;
  throw osError(errnoOf("EINVAL"), "read", `${fd}, which is not a signalfd`);
}
function readSignalfd(fd, mustNotSleep) {
  records ??= new Int32Array(RECORDS_PER_READ * RECORD_WORDS2);
  const size2 = tryTransfer("read", fd, records, mustNotSleep, 0);
  if (size2 === void 0) return void 0;
  const infos = [];
  for (let at = 0; at < size2 / 4; at += RECORD_WORDS2) infos.push(decodeInfo(records, at, SIGNALFD));
  return infos;
}

// ffi/posix/waiting/io.ts
function open2(path2, flags, mode, mustNotSleep) {
  const subject = JSON.stringify(path2);
  if (path2 === "") throw osError(errnoOf("ENOENT"), "open", subject);
  const fd = tryOpen(cString(path2), flags | C.O_CLOEXEC, mode, mustNotSleep, subject);
  return fd === void 0 ? void 0 : runtimeDescriptors.adopt(fd);
}
function select2(readFds, writeFds, timeoutMs, mustNotSleep) {
  const wanted2 = new Map(readFds.map((fd) => [fd, C.POLLIN]));
  for (const fd of writeFds) wanted2.set(fd, (wanted2.get(fd) ?? 0) | C.POLLOUT);
  const happened = tryPoll(wanted2, timeoutMs, mustNotSleep);
  const ready = (fds, event) => fds.filter((fd) => (happened.get(fd) ?? 0) & (event | C.POLLHUP | C.POLLERR));
  return { readable: ready(readFds, C.POLLIN), writable: ready(writeFds, C.POLLOUT) };
}
var io = {
  open: open2,
  read: (fd, buffer, mustNotSleep) => tryTransfer("read", fd, buffer, mustNotSleep),
  write: (fd, bytes3, mustNotSleep) => tryTransfer("write", fd, bytes3, mustNotSleep),
  select: select2,
  pipe(nonblocking) {
    const [readFd, writeFd] = createPipe(nonblocking);
    return [runtimeDescriptors.adopt(readFd), runtimeDescriptors.adopt(writeFd)];
  },
  mkfifo: (path2, mode) => void check(libc.mkfifo(cString(path2), mode), "mkfifo", JSON.stringify(path2)),
  close(fd) {
    if (!runtimeDescriptors.close(fd)) check(libc.close(fd), "close", fd);
    sweepMirrors();
  },
  signalfdNeedsMainThread: isEmulated,
  signalfd,
  requireSignalfd,
  readSignalfd
};

// ffi/posix/waiting/waits.ts
var siginfo = new Int32Array(new ArrayBuffer(128));
function sleep(timeoutMs, mustNotSleep) {
  tryPoll(/* @__PURE__ */ new Map(), timeoutMs, mustNotSleep);
}
function isInterrupted(kind) {
  return (Atomics.load(trampoline().thread, THREAD.interrupted) & (kind === "sleep" ? 1 : 2)) !== 0;
}
function clearInterruption() {
  Atomics.store(trampoline().thread, THREAD.interrupted, 0);
}
function pauseWorker() {
  const { thread, words } = trampoline();
  const isOver = () => Atomics.load(thread, THREAD.pausing) === 0 || isInterrupted("sleep");
  Atomics.store(thread, THREAD.pausing, 1);
  Atomics.store(words, WORD.pausers, 1);
  while (!isOver()) sleep(Number.POSITIVE_INFINITY, isOver);
  Atomics.store(thread, THREAD.pausing, 0);
  clearInterruption();
}
function sleepUntilHeld(signals2, timeoutMs, mustNotSleep) {
  const before = changeThreadMask(C.SIG_UNBLOCK, signals2 & loadSet("blocked"));
  sleep(timeoutMs, mustNotSleep);
  changeThreadMask(C.SIG_SETMASK, before);
}
function takeSignal(signals2, timeoutMs, mustNotSleep) {
  const isHeld = () => (loadSet("held") & signals2) !== 0n;
  const takeHeld = () => isHeld() && trampoline().call.take(signals2, siginfo) !== 0;
  const mustWake = () => isHeld() || timeoutMs > 0 && mustNotSleep();
  const takeFromKernel = () => {
    if (isLinux) return trySigtimedwait(signals2, siginfo, timeoutMs, mustWake);
    sleepUntilHeld(signals2, timeoutMs, mustWake);
    return false;
  };
  awaitHeld(signals2);
  for (; ; ) {
    if (takeHeld() || takeFromKernel()) return decodeInfo(siginfo, 0, SIGINFO);
    if (timeoutMs > 0 || !isHeld()) return void 0;
  }
}
var waiting = {
  sleep,
  takeSignal,
  pauseWorker,
  isInterrupted,
  clearInterruption,
  isBeingStopped: () => trampoline().isMainThread && Atomics.load(trampoline().words, WORD.broke) !== 0
};

// ffi/posix/index.ts
var posix = {
  facts,
  catching,
  queue,
  masks,
  waiting,
  io,
  timers,
  sending,
  ending,
  stopping: runtimeStopping
};

// ffi/index.ts
var system = posix;
var facts2 = system.facts;
var catching2 = system.catching;
var queue2 = system.queue;
var masks2 = system.masks;
var waiting2 = system.waiting;
var io2 = system.io;
var timers2 = system.timers;
var sending2 = system.sending;
var ending2 = system.ending;
var stopping = system.stopping;

// src/core/constants.ts
var { signals: numbers, constants: C2 } = facts2;
var SIGHUP2 = numbers.SIGHUP;
var SIGINT2 = numbers.SIGINT;
var SIGQUIT = numbers.SIGQUIT;
var SIGILL2 = numbers.SIGILL;
var SIGTRAP = numbers.SIGTRAP;
var SIGABRT = numbers.SIGABRT;
var SIGIOT = numbers.SIGIOT;
var SIGBUS = numbers.SIGBUS;
var SIGFPE2 = numbers.SIGFPE;
var SIGKILL = numbers.SIGKILL;
var SIGUSR12 = numbers.SIGUSR1;
var SIGSEGV2 = numbers.SIGSEGV;
var SIGUSR2 = numbers.SIGUSR2;
var SIGPIPE = numbers.SIGPIPE;
var SIGALRM = numbers.SIGALRM;
var SIGTERM2 = numbers.SIGTERM;
var SIGCHLD2 = numbers.SIGCHLD;
var SIGCONT = numbers.SIGCONT;
var SIGSTOP = numbers.SIGSTOP;
var SIGTSTP = numbers.SIGTSTP;
var SIGTTIN = numbers.SIGTTIN;
var SIGTTOU = numbers.SIGTTOU;
var SIGURG = numbers.SIGURG;
var SIGXCPU = numbers.SIGXCPU;
var SIGXFSZ = numbers.SIGXFSZ;
var SIGVTALRM = numbers.SIGVTALRM;
var SIGPROF = numbers.SIGPROF;
var SIGWINCH2 = numbers.SIGWINCH;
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
var table = shared("subscribers", () => ({
  /** By signal. A list is replaced and never changed, so that a dispatch can go on with the one it began with. */
  lists: [],
  /** By signal, the subscriber that `signal()` has set. It is the first in its list. */
  handlers: [],
  handled: 0n
}));
var NOBODY = [];
function subscribersOf(signum) {
  return table.lists[signum] ?? NOBODY;
}
function change(signals2, edit, handling) {
  for (const signum of members(signals2)) {
    const list = edit(subscribersOf(signum));
    table.lists[signum] = list;
    table.handled = list.length > 0 ? table.handled | bit(signum) : table.handled & ~bit(signum);
  }
  catching2.setHandled(signals2, table.handled, handling);
}
function addSubscriber(signals2, call, handling) {
  const subscriber = { call, since: queue2.end(), closed: false };
  change(signals2, (list) => [...list, subscriber], handling);
  return subscriber;
}
function removeSubscriber(signals2, subscriber) {
  subscriber.closed = true;
  change(signals2, (list) => list.filter((other) => other !== subscriber));
}
function handlerOf(signum) {
  return table.handlers[signum]?.call;
}
function setHandler(signum, call) {
  const old = table.handlers[signum];
  if (!call) {
    table.handlers[signum] = void 0;
    if (old) removeSubscriber(bit(signum), old);
    else change(bit(signum), (list) => list);
    return;
  }
  const handler = old ?? { call, since: queue2.end(), closed: false };
  handler.call = call;
  table.handlers[signum] = handler;
  change(bit(signum), (list) => old ? list : [handler, ...list], { interrupts: true });
}
function refreshHandled() {
  change(table.handled, (list) => list);
}

// src/core/dispatch.ts
var MAX_DEPTH = 32;
var MAX_ROUNDS = 64;
var state9 = shared("dispatch", () => ({
  /** Calls that are due and whose record has left the queue, because it has several subscribers. */
  pendingCalls: [],
  /** What handlers threw where no call could pass it on. */
  deferredErrors: [],
  /** How many rounds of handlers are running, one inside the other. */
  depth: 0,
  /** Counts the signals that were given to handlers. */
  delivered: 0
}));
function isBefore(position, other) {
  return (position - other | 0) < 0;
}
function runPendingCalls() {
  for (let next = state9.pendingCalls.shift(); next; next = state9.pendingCalls.shift()) {
    const [{ call, closed }, info] = next;
    if (state9.pendingCalls.length > 0) queue2.markDue();
    else queue2.refreshDue();
    if (!closed) call(info.signum, info);
  }
}
function distribute(subscribers, info, position) {
  let takers = subscribers.filter(({ since }) => !isBefore(position, since));
  if (takers.length === 0) {
    if (queue2.isSettled(info.signum, position)) return;
    takers = subscribers;
  }
  if (takers.length === 0) {
    queue2.sendBack(position);
    return;
  }
  state9.delivered++;
  for (const taker of takers) state9.pendingCalls.push([taker, info]);
  runPendingCalls();
}
function runRecord(position) {
  const info = queue2.take();
  const subscribers = subscribersOf(info.signum);
  const only = subscribers.length === 1 ? subscribers[0] : void 0;
  if (only === void 0 || isBefore(position, only.since)) {
    distribute(subscribers, info, position);
    return;
  }
  state9.delivered++;
  const { call } = only;
  call(info.signum, info);
}
function runRound() {
  if (state9.depth >= MAX_DEPTH) return;
  const end2 = queue2.end();
  const { delivered } = state9;
  state9.depth++;
  try {
    if (state9.deferredErrors.length > 0) throw state9.deferredErrors.shift();
    if (state9.pendingCalls.length > 0) runPendingCalls();
    if (end2 === queue2.start()) queue2.refreshDue();
    for (let position = queue2.start(); isBefore(position, end2); position = queue2.start()) runRecord(position);
  } catch (error) {
    queue2.wake();
    throw error;
  } finally {
    state9.depth--;
    queue2.finishRound(state9.delivered !== delivered);
  }
}
function checkSignals() {
  if (queue2.isDue()) runRound();
}
function isDue() {
  return queue2.isDue() && state9.depth < MAX_DEPTH;
}
function checkBacklog() {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const isLast = !queue2.hasBacklog();
    checkSignals();
    if (isLast) return;
  }
}
function checkAfter(result) {
  try {
    checkSignals();
  } catch (error) {
    state9.deferredErrors.push(error);
  }
  return result;
}
function onWake() {
  try {
    runRound();
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}
function onEmit(signum) {
  queue2.inject(signum);
  checkSignals();
}
function deliveredCount() {
  return state9.delivered;
}
function isInHandler() {
  return state9.depth > 0;
}
function saveDepth() {
  const { depth } = state9;
  return () => {
    state9.depth = depth;
  };
}
function recordsSince(start, signals2) {
  const infos = [];
  for (let position = start, end2 = queue2.end(); isBefore(position, end2); position++) {
    const info = queue2.peek(position);
    if (has(signals2, info.signum)) infos.push(info);
  }
  return infos;
}
function dueFor(subscriber, signals2) {
  const taken = state9.pendingCalls.filter(([taker]) => taker === subscriber).map(([, info]) => info);
  return [...taken, ...recordsSince(queue2.start(), signals2)];
}

// src/core/arguments.ts
var INT_MAX = 2147483647;
var INT_MIN = -2147483648;
var MAX_SECONDS = 9223372036;
function describe3(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}
function wrongKind(what, kind, value) {
  return new TypeError(`${what} must be ${kind}, not ${describe3(value)}.`);
}
function number(value, what, lowest, highest) {
  requirePlatform();
  if (typeof value !== "number") throw wrongKind(what, "a number", value);
  if (!(value >= lowest && value <= highest)) {
    throw new RangeError(`${what} must be from ${lowest} to ${highest}, not ${value}.`);
  }
  return value;
}
function integer(value, what, lowest = INT_MIN, highest = INT_MAX) {
  if (Number.isFinite(value) && !Number.isInteger(value)) throw wrongKind(what, "an integer", value);
  return number(value, what, lowest, highest) + 0;
}
function seconds(value, what, lowest = 0) {
  return number(value, what, Math.max(lowest, -MAX_SECONDS), MAX_SECONDS);
}
function milliseconds(value, what) {
  return Math.ceil(number(value, what, 0, INT_MAX));
}
function descriptor(value) {
  return integer(value, "The file descriptor");
}
function boolean(value, what) {
  if (typeof value !== "boolean") throw wrongKind(what, "true or false", value);
  return value;
}
function callable(value, what) {
  requirePlatform();
  if (typeof value !== "function") throw wrongKind(what, "a function", value);
}
function optionsObject(value) {
  requirePlatform();
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw wrongKind("The options", "an object", value);
  return value;
}
function abortSignal(value) {
  if (value === void 0 || value instanceof AbortSignal) return value;
  throw wrongKind("The signal option", "an AbortSignal", value);
}
function bytes2(value) {
  if (!ArrayBuffer.isView(value))
    throw wrongKind("The buffer", "a Uint8Array or another view of an ArrayBuffer", value);
  return value;
}
function string(value, what) {
  requirePlatform();
  if (typeof value !== "string") throw wrongKind(what, "a string", value);
  return value;
}
function path(value) {
  const text2 = string(value, "The path");
  if (text2.includes("\0")) throw wrongKind("The path", "free of NUL characters", text2);
  return text2;
}
function isList(value) {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

// src/core/names.ts
var nameOf2 = facts2.nameOf;
function isValid(signum) {
  return facts2.namesOf(signum).length > 0;
}
function lookUp(name) {
  if (name in Signals) return Signals[name];
  const match = /^(?:SIGRTMIN(\+\d+)|SIGRTMAX(-\d+))$/.exec(name);
  if (!match || SIGRTMIN === void 0 || SIGRTMAX === void 0) return void 0;
  const signum = match[1] ? SIGRTMIN + Number(match[1]) : SIGRTMAX + Number(match[2]);
  return signum >= SIGRTMIN && signum <= SIGRTMAX ? signum : void 0;
}
function toSignum(signal2, lowest = 1) {
  requirePlatform();
  if (typeof signal2 === "number") return integer(signal2, "The signal", lowest, NSIG - 1);
  const signum = typeof signal2 === "string" ? lookUp(signal2) : void 0;
  if (signum !== void 0) return signum;
  if (typeof signal2 !== "string" || /^\s*[-+]?[\d.]+\s*$/.test(signal2)) {
    throw new TypeError(`A signal is a number or a name such as "SIGINT", not ${describe3(signal2)}.`);
  }
  const meant = `SIG${signal2.trim().toUpperCase().replace(/^SIG/, "")}`;
  const hint = lookUp(meant) === void 0 ? "" : ` Did you mean "${meant}"?`;
  throw new RangeError(`There is no signal named ${describe3(signal2)} on this platform.${hint}`);
}
function toSet(signals2) {
  requirePlatform();
  let set = 0n;
  for (const signal2 of isList(signals2) ? signals2 : [signals2]) set |= bit(toSignum(signal2));
  return set;
}
function toPortableSet(signals2) {
  const given = isList(signals2) ? [...signals2] : [signals2];
  return toSet(given.filter((signal2) => typeof signal2 !== "string" || !facts2.isAbsent(signal2)));
}
function signalName(signal2) {
  return nameOf2(toSignum(signal2));
}
function parseSignal(text2) {
  string(text2, "The text");
  const word = /^-?([a-z\d+-]+)$/i.exec(text2.trim())?.[1]?.toUpperCase() ?? "";
  const signum = /^\d+$/.test(word) ? Number(word) : lookUp(word.startsWith("SIG") ? word : `SIG${word}`);
  if (signum === void 0 || signum < 1 || signum >= NSIG) {
    throw new RangeError(
      `${describe3(text2)} is not a signal. Use a name such as TERM, or a number from 1 to ${NSIG - 1}.`
    );
  }
  return signum;
}
function strsignal(signal2) {
  const signum = toSignum(signal2);
  return isValid(signum) ? facts2.describe(signum) : null;
}
function validSignals() {
  requirePlatform();
  return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/core/ending.ts
function requireDeadly(signum) {
  if (!ending2.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf2(signum)}.`);
}
function dieBy(signal2) {
  const signum = toSignum(signal2);
  requireDeadly(signum);
  return ending2.die(signum);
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

// src/core/owner.ts
var state10 = shared("owner", () => ({ doorbell: void 0, keepAlives: 0 }));
function isOwner() {
  return state10.doorbell !== void 0;
}
function becomeOwner(what) {
  if (isOwner()) return;
  if (!catching2.isMainThread()) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`
    );
  }
  state10.doorbell = catching2.start({ onWake, onEmit });
  lifecycle.onNaturalEnd(() => {
    const before = deliveredCount();
    checkBacklog();
    return deliveredCount() !== before;
  });
}
function keepAlive() {
  if (state10.keepAlives++ === 0) state10.doorbell?.keepAlive(true);
  return once(() => {
    if (--state10.keepAlives === 0) state10.doorbell?.keepAlive(false);
  });
}

// src/core/errors.ts
var ItimerError = class extends OSError {
  /** The class's name. */
  name = "ItimerError";
};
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
var interrupts = shared("interrupts", () => ({ watched: false, errors: /* @__PURE__ */ new WeakSet() }));
var KeyboardInterrupt = class extends SignalError {
  /** The class's name. */
  name = "KeyboardInterrupt";
  /** Makes the error for a SIGINT, as a handler gets it. */
  constructor(info = { signum: SIGINT2, name: nameOf2(SIGINT2), code: 0, cause: "SI_USER", errno: 0 }) {
    super(info);
    interrupts.errors.add(this);
    if (interrupts.watched || !isOwner()) return;
    interrupts.watched = true;
    lifecycle.onFatalError((error) => {
      if (!interrupts.errors.has(error)) return;
      const { name, message, stack = "" } = error;
      console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
      dieBy(SIGINT2);
    });
  }
};
function errorFor(info) {
  return info.signum === SIGINT2 ? new KeyboardInterrupt(info) : new SignalError(info);
}
function timeoutError(ms) {
  return new DOMException(`Timed out after ${ms} ms`, "TimeoutError");
}

// src/core/blocked.ts
var state11 = shared("blocked", () => ({
  masked: 0n,
  /** By signal, how many critical sections, waits and full streams keep it pending. */
  holds: [],
  /** The signals with a hold. */
  held: 0n
}));
function blockable2(signals2) {
  return masks2.blockable(signals2);
}
function maskedSignals() {
  return state11.masked;
}
function heldSignals() {
  return state11.held;
}
function setMasked(signals2) {
  state11.masked = signals2;
  masks2.setBlocked(state11.masked, state11.held);
}
function applyHolds() {
  state11.held = setOf(state11.holds.map((count, signum) => count > 0 ? signum : void 0));
  masks2.setBlocked(state11.masked, state11.held);
}
function hold(signals2) {
  const count = (step) => {
    for (const signum of members(signals2)) state11.holds[signum] = Math.max(0, (state11.holds[signum] ?? 0) + step);
    applyHolds();
  };
  count(1);
  return once(() => count(-1));
}
function saveHolds() {
  const saved = [...state11.holds];
  return () => {
    state11.holds = state11.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
    applyHolds();
  };
}
function discardPending(signum) {
  if (has(state11.masked | state11.held, signum)) masks2.discard(signum);
}

// src/signal/handlers.ts
function checkDisposition(signum, disposition) {
  if (typeof disposition === "function" || disposition === SIG_DFL || disposition === SIG_IGN) return;
  const owner = catching2.signalOfToken(disposition);
  if (owner === signum) return;
  throw new TypeError(
    owner ? `This handler belongs to ${nameOf2(owner)} and cannot be given to ${nameOf2(signum)}.` : `A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${describe3(disposition)}.`
  );
}
function setDisposition2(signum, disposition) {
  if (typeof disposition === "function") {
    setHandler(signum, disposition);
    return;
  }
  catching2.setDisposition(signum, disposition);
  setHandler(signum, void 0);
  if (disposition === SIG_IGN && subscribersOf(signum).length === 0) discardPending(signum);
}
function getsignal(signal2) {
  const signum = toSignum(signal2);
  const handler = handlerOf(signum);
  return handler && catching2.isCaught(signum) ? handler : catching2.dispositionOf(signum);
}
function signal(signal2, handler) {
  const signum = toSignum(signal2);
  checkDisposition(signum, handler);
  catching2.requireCatchable(signum, "signal");
  becomeOwner("signal()");
  if (!isInHandler()) checkSignals();
  const previous = getsignal(signum);
  setDisposition2(signum, handler);
  return isInHandler() ? previous : checkAfter(previous);
}
function siginterrupt(signal2, interrupt) {
  facts2.require("siginterrupt");
  const signum = toSignum(signal2);
  boolean(interrupt, "interrupt");
  catching2.requireCatchable(signum, "signal");
  becomeOwner("siginterrupt()");
  catching2.setInterrupts(signum, interrupt);
}
function defaultIntHandler(_signum, info) {
  throw new KeyboardInterrupt(info);
}
function installDefaultHandlers() {
  becomeOwner("installDefaultHandlers()");
  if (!facts2.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
  if (getsignal(SIGINT2) !== SIG_IGN) signal(SIGINT2, defaultIntHandler);
}

// src/signal/masks.ts
function checkHow(how, syscall) {
  facts2.require("masks");
  integer(how, "how");
  if (how !== SIG_BLOCK && how !== SIG_UNBLOCK && how !== SIG_SETMASK)
    throw facts2.error("EINVAL", syscall, `how=${how}`);
}
function changeProcessMask(how, signals2) {
  checkSignals();
  const before = maskedSignals() | masks2.inherited();
  setMasked(before);
  const held = heldSignals();
  if (how === SIG_BLOCK) setMasked(before | signals2);
  else if (how === SIG_UNBLOCK) setMasked(before & ~signals2);
  else setMasked(signals2 & (before | ~held));
  checkBacklog();
  return new Set(members(before | held));
}
function sigprocmask(how, signals2) {
  checkHow(how, "sigprocmask");
  const set = blockable2(toSet(signals2));
  becomeOwner("sigprocmask()");
  return changeProcessMask(how, set);
}
function pthreadSigmask(how, signals2) {
  checkHow(how, "pthread_sigmask");
  if (catching2.isMainThread()) return sigprocmask(how, signals2);
  return new Set(members(masks2.changeWorkerMask(how, blockable2(toSet(signals2)))));
}
function sigpending() {
  facts2.require("masks");
  return new Set(members(masks2.pending()));
}

// src/signal/send.ts
function kill(pid, signal2) {
  integer(pid, "The pid", INT_MIN + 1);
  const isConsoleEvent = typeof signal2 === "number" && (signal2 === CTRL_C_EVENT || signal2 === CTRL_BREAK_EVENT);
  sending2.kill(pid, isConsoleEvent ? signal2 : toSignum(signal2, 0));
}
function sigqueue(pid, signal2, value) {
  facts2.require("sigqueue");
  integer(pid, "The pid");
  const signum = toSignum(signal2, 0);
  sending2.sigqueue(pid, signum, integer(value, "The value"));
}
function pthreadSelf() {
  facts2.require("threads");
  return sending2.currentThread();
}
function pthreadKill(thread, signal2) {
  facts2.require("threads");
  if (typeof thread !== "bigint")
    throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe3(thread)}.`);
  if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${thread} is not a thread id.`);
  sending2.killThread(thread, toSignum(signal2, 0));
  checkSignals();
}
function raiseSignal(signal2) {
  sending2.raise(toSignum(signal2, 0));
  checkSignals();
}
function pidfdOpen(pid) {
  facts2.require("pidfd");
  return sending2.openPidfd(integer(pid, "The pid"));
}
function pidfdSendSignal(pidfd, signal2, siginfo2 = null, flags = 0) {
  facts2.require("pidfd");
  descriptor(pidfd);
  const signum = toSignum(signal2, 0);
  if (siginfo2 !== null) throw new TypeError(`siginfo must be null, not ${describe3(siginfo2)}.`);
  integer(flags, "The flags", 0);
  sending2.killPidfd(pidfd, signum, flags);
}

// src/signal/sleeping.ts
var MUST_NOT_SLEEP = {
  sleep: () => isDue() || waiting2.isInterrupted("sleep") || waiting2.isBeingStopped(),
  io: () => isDue() || waiting2.isInterrupted("io") || waiting2.isBeingStopped()
};
function untilDone(syscall, kind, attempt2) {
  for (; ; ) {
    checkSignals();
    if (waiting2.isInterrupted(kind)) {
      waiting2.clearInterruption();
      throw facts2.error("EINTR", syscall);
    }
    const result = attempt2(MUST_NOT_SLEEP[kind]);
    if (result === void 0) continue;
    if (kind === "io" && !waiting2.isInterrupted("io")) waiting2.clearInterruption();
    return result;
  }
}
function deadline(seconds2) {
  if (seconds2 === void 0) return () => Number.POSITIVE_INFINITY;
  const end2 = performance.now() + seconds2 * 1e3;
  return () => end2 - performance.now();
}

// src/signal/signalfd.ts
function signalfd2(fd, signals2, flags = 0) {
  facts2.require("signalfd");
  descriptor(fd);
  const set = blockable2(toSet(signals2));
  integer(flags, "The flags");
  if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw facts2.error("EINVAL", "signalfd", `flags=${flags}`);
  if (io2.signalfdNeedsMainThread || catching2.isMainThread()) becomeOwner("signalfd()");
  return io2.signalfd(fd, set, flags);
}
function readSignalfd2(fd) {
  facts2.require("signalfd");
  io2.requireSignalfd(descriptor(fd));
  return untilDone("read", "io", (mustNotSleep) => io2.readSignalfd(fd, mustNotSleep));
}

// src/signal/supports.ts
var supports = Object.freeze(facts2.supports);

// src/signal/timers.ts
function withItimerError(call) {
  try {
    return call();
  } catch (error) {
    throw error instanceof OSError ? new ItimerError(error.message, error) : error;
  }
}
function alarm(seconds2) {
  facts2.require("timers");
  return timers2.alarm(integer(seconds2, "The number of seconds", 0, INT_MAX));
}
function setitimer(which, seconds2, interval = 0) {
  facts2.require("timers");
  integer(which, "The timer");
  seconds(seconds2, "The delay", Number.NEGATIVE_INFINITY);
  seconds(interval, "The interval", Number.NEGATIVE_INFINITY);
  const least = Math.min(seconds2, interval);
  return withItimerError(() => {
    if (least < 0) throw facts2.error("EINVAL", "setitimer", `with a negative time (${least})`);
    return timers2.set(which, seconds2, interval);
  });
}
function getitimer(which) {
  facts2.require("timers");
  integer(which, "The timer");
  return withItimerError(() => timers2.get(which));
}

// src/signal/waits.ts
function pause() {
  if (!catching2.isMainThread()) {
    waiting2.pauseWorker();
    return;
  }
  const before = deliveredCount();
  for (checkSignals(); deliveredCount() === before; checkSignals()) waiting2.sleep(Number.POSITIVE_INFINITY, isDue);
}
function take2(signals2, syscall, seconds2) {
  const left = deadline(seconds2);
  return untilDone(syscall, "sleep", (mustNotSleep) => {
    const timeoutMs = left();
    return waiting2.takeSignal(signals2, timeoutMs, mustNotSleep) ?? (timeoutMs <= 0 ? null : void 0);
  });
}
function wait(signals2, syscall, seconds2) {
  const set = blockable2(toSet(signals2));
  const isMainThread = catching2.isMainThread();
  if (isMainThread) becomeOwner(`${syscall}()`);
  const unmasked = set & ~maskedSignals();
  const release = isMainThread && unmasked !== 0n ? hold(unmasked) : void 0;
  let info;
  try {
    info = take2(set, syscall, seconds2);
  } finally {
    release?.();
  }
  if (info !== null) return checkAfter(info);
  checkSignals();
  return null;
}
function sigwait(signals2) {
  facts2.require("sigwait");
  return wait(signals2, "sigwait").signum;
}
function sigwaitinfo(signals2) {
  facts2.require("sigwaitinfo");
  return wait(signals2, "sigwaitinfo");
}
function sigtimedwait(signals2, seconds2) {
  facts2.require("sigtimedwait");
  return wait(signals2, "sigtimedwait", seconds(seconds2, "The timeout"));
}

// src/signal/wakeup-fd.ts
function setWakeupFd2(fd, options = {}) {
  descriptor(fd);
  const { warnOnFullBuffer = true } = optionsObject(options);
  boolean(warnOnFullBuffer, "warnOnFullBuffer");
  becomeOwner("setWakeupFd()");
  return catching2.setWakeupFd(fd, warnOnFullBuffer);
}

// src/core/subscriptions.ts
var REALTIME2 = facts2.realtime;
var QUEUE_LIMITS = queue2.limits;
function prepareSubscription(signals2, what) {
  for (const signum of members(signals2)) catching2.requireCatchable(signum, "toolkit");
  becomeOwner(what);
}
function subscribe(signals2, what, handler, takeDue, isBrief = false) {
  prepareSubscription(signals2, what);
  const subscriber = addSubscriber(signals2, handler, { isBrief });
  return () => {
    if (subscriber.closed) return;
    removeSubscriber(signals2, subscriber);
    if (!takeDue) return;
    for (const signum of members(signals2)) queue2.settle(signum);
    takeDue(dueFor(subscriber, signals2));
  };
}
function watchWord2(signals2, word) {
  return catching2.watchWord(signals2, word);
}

// src/toolkit/subscription.ts
var DISPOSE = Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");
function subscription(end2, abort) {
  const close3 = once(() => {
    abort?.removeEventListener("abort", close3);
    end2();
  });
  abort?.addEventListener("abort", close3);
  return { close: close3, [DISPOSE]: close3 };
}

// src/toolkit/abort-on.ts
function abortOn(signals2 = [SIGINT2, SIGTERM2]) {
  const controller = new AbortController();
  const unsubscribe = subscribe(toPortableSet(signals2), "abortOn()", (_, info) => {
    if (!controller.signal.aborted) controller.abort(errorFor(info));
  });
  return { ...subscription(unsubscribe), signal: controller.signal };
}

// src/toolkit/blocked.ts
function isThenable(value) {
  return typeof value?.then === "function";
}
function blocked(signals2, fn) {
  const set = blockable2(toPortableSet(signals2));
  callable(fn, "The section");
  becomeOwner("blocked()");
  const release = hold(set);
  const end2 = () => {
    release();
    checkBacklog();
  };
  let isAsync = false;
  try {
    checkSignals();
    const result = fn();
    if (!isThenable(result)) return result;
    isAsync = true;
    return Promise.resolve(result).finally(end2);
  } finally {
    if (!isAsync) end2();
  }
}

// src/toolkit/exit-on-broken-pipe.ts
function exitOnBrokenPipe() {
  const ignore = () => {
  };
  const unsubscribe = subscribe(toPortableSet("SIGPIPE"), "exitOnBrokenPipe()", ignore, ignore);
  ending2.guardStdout(1);
  const onError = (error) => {
    if (error.code === "EPIPE") dieBy(SIGPIPE);
    if (process.stdout.listenerCount("error") === 1) throw error;
  };
  process.stdout.on("error", onError);
  return subscription(() => {
    process.stdout.off("error", onError);
    ending2.guardStdout(-1);
    unsubscribe();
  });
}

// src/toolkit/flag.ts
function flag(signals2) {
  const set = toPortableSet(signals2);
  prepareSubscription(set, "flag()");
  const shared2 = new Int32Array(new SharedArrayBuffer(4));
  const notify = () => void Atomics.notify(shared2, 0);
  const unwatch = watchWord2(set, shared2);
  const unsubscribe = subscribe(set, "flag()", notify, notify);
  return {
    ...subscription(() => {
      unsubscribe();
      unwatch();
    }),
    get raised() {
      return Atomics.load(shared2, 0) !== 0;
    },
    clear: () => void Atomics.store(shared2, 0, 0),
    shared: shared2
  };
}

// src/core/stopping.ts
var state12 = shared("stopping", () => ({ isWatching: false }));
function prepareRecovery() {
  performance.now();
  const restoreDepth = saveDepth();
  const restoreHolds = saveHolds();
  return () => {
    restoreDepth();
    if (!isOwner()) return;
    restoreHolds();
    refreshHandled();
  };
}
function watch2(fn, signals2, timeoutMs) {
  if (signals2 === 0n) return stopping.run(fn, { signals: signals2, timeoutMs, hasCome: () => false, recover: prepareRecovery() });
  let missed;
  const note = (info) => {
    missed ??= info;
  };
  const start = queue2.end();
  const unsubscribe = subscribe(
    signals2,
    "interruptible() with signals",
    (_, info) => note(info),
    (due) => note(due[0]),
    true
  );
  let outcome;
  try {
    const hasCome = () => recordsSince(start, signals2).length > 0;
    outcome = stopping.run(fn, { signals: signals2, timeoutMs, hasCome, recover: prepareRecovery() });
  } finally {
    unsubscribe();
  }
  return missed && !("signal" in outcome) ? { signal: missed } : outcome;
}
function runStoppable(fn, signals2, timeoutMs) {
  if (state12.isWatching) {
    throw new UnsupportedError(
      "interruptible() cannot be nested. Give the outer call all the signals and the timeout."
    );
  }
  checkSignals();
  state12.isWatching = true;
  try {
    return watch2(fn, signals2, timeoutMs);
  } finally {
    state12.isWatching = false;
  }
}

// src/toolkit/interruptible.ts
function interruptible(fn, options = {}) {
  callable(fn, "The code");
  const { signals: signals2 = SIGINT2, timeoutMs } = optionsObject(options);
  const set = toPortableSet(signals2);
  const timeout = timeoutMs === void 0 ? void 0 : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
  const outcome = runStoppable(fn, set, timeout);
  if ("value" in outcome) return outcome.value;
  if ("error" in outcome) throw outcome.error;
  checkSignals();
  throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout);
}

// src/toolkit/on.ts
function on(signals2, handler, options = {}) {
  const set = toPortableSet(signals2);
  callable(handler, "The handler");
  const { once: once2 = false, persistent = false, signal: signal2 } = optionsObject(options);
  boolean(once2, "once");
  boolean(persistent, "persistent");
  if (abortSignal(signal2)?.aborted) return subscription(() => {
  });
  const closeAndCall = (signum, info) => {
    result.close();
    handler(signum, info);
  };
  const unsubscribe = subscribe(set, "on()", once2 ? closeAndCall : handler);
  const release = persistent ? keepAlive() : void 0;
  const result = subscription(() => {
    release?.();
    unsubscribe();
  }, signal2);
  return result;
}

// src/toolkit/on-shutdown.ts
var shutdown = shared("shutdown", () => ({ registrations: /* @__PURE__ */ new Set(), started: false }));
function registeredFor(signum) {
  return [...shutdown.registrations].filter(({ signals: signals2 }) => has(signals2, signum));
}
function updateGraceTimes(signals2) {
  for (const signum of shutdown.started ? [] : members(signals2)) {
    const times = registeredFor(signum).map(({ graceMs }) => graceMs);
    ending2.setGraceTime(signum, times.length > 0 ? Math.max(...times) : void 0);
  }
}
async function shutDown(info) {
  shutdown.started = true;
  keepAlive();
  const signals2 = [...shutdown.registrations].reduce((all, registration) => all | registration.signals, 0n);
  subscribe(signals2, "onShutdown()", () => {
  });
  for (const registration of registeredFor(info.signum).reverse()) {
    try {
      const { cleanup } = registration;
      if (shutdown.registrations.has(registration)) await cleanup(info);
    } catch (error) {
      console.error(error);
    }
  }
  await lifecycle.finishOutput();
  dieBy(info.signum);
}
function onShutdown(cleanup, options = {}) {
  callable(cleanup, "The cleanup");
  const { signals: given = ending2.shutdownSignals, graceMs = 1e4 } = optionsObject(options);
  const wanted2 = toPortableSet(given);
  const grace = milliseconds(graceMs, "graceMs");
  prepareSubscription(wanted2, "onShutdown()");
  members(wanted2).forEach(requireDeadly);
  ending2.prepareGraceTime();
  const signals2 = setOf(members(wanted2).filter((signum) => getsignal(signum) !== SIG_IGN));
  const registration = { cleanup, signals: signals2, graceMs: grace };
  shutdown.registrations.add(registration);
  updateGraceTimes(signals2);
  const unsubscribe = subscribe(signals2, "onShutdown()", (_, info) => {
    if (!shutdown.started) void shutDown(info);
  });
  return subscription(() => {
    shutdown.registrations.delete(registration);
    unsubscribe();
    updateGraceTimes(signals2);
  });
}

// src/toolkit/on-suspend.ts
var suspension = shared("suspension", () => ({ hooks: /* @__PURE__ */ new Set(), busy: false, again: false }));
async function runAll(hooks) {
  for (const hook of hooks) {
    try {
      await hook?.();
    } catch (error) {
      console.error(error);
    }
  }
}
async function suspendOnce() {
  const hooks = [...suspension.hooks];
  await runAll(hooks.map(({ suspend }) => suspend).reverse());
  suspension.again = false;
  ending2.stopUntilContinued();
  await runAll(hooks.map(({ resume }) => resume));
}
async function onStopSignal() {
  suspension.again = true;
  if (suspension.busy) return;
  suspension.busy = true;
  const release = keepAlive();
  while (suspension.again) await suspendOnce();
  suspension.busy = false;
  release();
}
function onSuspend(hooks) {
  const { suspend, resume } = optionsObject(hooks);
  if (suspend !== void 0) callable(suspend, "suspend");
  if (resume !== void 0) callable(resume, "resume");
  const own = { suspend: suspend?.bind(hooks), resume: resume?.bind(hooks) };
  const unsubscribe = subscribe(toPortableSet("SIGTSTP"), "onSuspend()", () => void onStopSignal());
  suspension.hooks.add(own);
  return subscription(() => {
    suspension.hooks.delete(own);
    unsubscribe();
  });
}

// src/toolkit/stream.ts
var Unread = class {
  #newest = [];
  /** Reversed, so that taking one is cheap. */
  #oldest = [];
  #counts = [];
  #holds = /* @__PURE__ */ new Map();
  get #size() {
    return this.#newest.length + this.#oldest.length;
  }
  /** When full, repeats of a standard signal merge, and a real-time one is left in the kernel's queue. */
  add(info, mayHold) {
    const { signum } = info;
    const count = this.#counts[signum] ?? 0;
    if (this.#size >= QUEUE_LIMITS.total && count >= QUEUE_LIMITS.perSignal) {
      if (!has(REALTIME2, signum)) return;
      if (mayHold && !this.#holds.has(signum)) this.#holds.set(signum, hold(bit(signum)));
    }
    this.#counts[signum] = count + 1;
    this.#newest.push(info);
  }
  take() {
    if (this.#oldest.length === 0) [this.#oldest, this.#newest] = [this.#newest.reverse(), this.#oldest];
    const info = this.#oldest.pop();
    if (info) this.#counts[info.signum] = this.#counts[info.signum] - 1;
    if (this.#holds.size > 0 && this.#size < QUEUE_LIMITS.total / 2) this.releaseHolds();
    return info;
  }
  releaseHolds() {
    for (const release of this.#holds.values()) release();
    this.#holds.clear();
  }
};
function stream(signals2, options = {}) {
  const set = toPortableSet(signals2);
  const signal2 = abortSignal(optionsObject(options).signal);
  let unread = new Unread();
  const readers = [];
  let release;
  let isOpen = true;
  const receive = (info) => {
    const reader = readers.shift();
    if (reader) reader({ done: false, value: info });
    else unread.add(info, isOpen);
    if (readers.length === 0) release?.();
  };
  const unsubscribe = subscribe(
    signal2?.aborted ? 0n : set,
    "stream()",
    (_, info) => receive(info),
    (due) => due.forEach(receive)
  );
  const closer = subscription(() => {
    isOpen = false;
    unsubscribe();
    unread.releaseHolds();
    release?.();
    for (const reader of readers.splice(0)) reader({ done: true, value: void 0 });
  }, signal2);
  if (signal2?.aborted) closer.close();
  return {
    ...closer,
    next() {
      const value = unread.take();
      if (value) return Promise.resolve({ done: false, value });
      if (!isOpen) return Promise.resolve({ done: true, value });
      if (readers.length === 0) release = keepAlive();
      return new Promise((resolve) => readers.push(resolve));
    },
    return() {
      closer.close();
      unread = new Unread();
      return Promise.resolve({ done: true, value: void 0 });
    },
    [Symbol.asyncIterator]() {
      return this;
    }
  };
}

// src/toolkit/wait-for.ts
function waitFor(signals2, options = {}) {
  return new Promise((resolve, reject) => {
    const set = toPortableSet(signals2);
    const { timeoutMs, signal: signal2 } = optionsObject(options);
    const delay = timeoutMs === void 0 ? void 0 : milliseconds(timeoutMs, "timeoutMs");
    abortSignal(signal2)?.throwIfAborted();
    let received;
    const unsubscribe = subscribe(set, "waitFor()", (_, info) => {
      received = info;
      close3();
    });
    const release = keepAlive();
    const { close: close3 } = subscription(() => {
      clearTimeout(timer);
      release();
      unsubscribe();
      if (received) resolve(received);
      else reject(signal2?.aborted ? signal2.reason : timeoutError(delay));
    }, signal2);
    const expire = () => {
      try {
        checkSignals();
      } finally {
        close3();
      }
    };
    const timer = delay === void 0 ? void 0 : setTimeout(expire, delay);
  });
}

// src/signal/blocking.ts
var MAX_MODE = 4095;
function sleep2(seconds2) {
  const left = deadline(seconds(seconds2, "The time"));
  untilDone("sleep", "sleep", (mustNotSleep) => {
    waiting2.sleep(left(), mustNotSleep);
    return left() <= 0 || void 0;
  });
  checkSignals();
}
function open3(path2, flags, mode = 438) {
  facts2.require("descriptors");
  path(path2);
  integer(flags, "The flags", 0);
  integer(mode, "The mode", 0, MAX_MODE);
  return checkAfter(untilDone("open", "io", (mustNotSleep) => io2.open(path2, flags, mode, mustNotSleep)));
}
function transfer(syscall, fd, buffer) {
  facts2.require("descriptors");
  descriptor(fd);
  bytes2(buffer);
  return checkAfter(untilDone(syscall, "io", (mustNotSleep) => io2[syscall](fd, buffer, mustNotSleep)));
}
function read(fd, buffer) {
  return transfer("read", fd, buffer);
}
function write(fd, bytes3) {
  return transfer("write", fd, bytes3);
}
function descriptors(fds) {
  if (!isList(fds)) {
    throw new TypeError(`select takes lists of file descriptors, not ${describe3(fds)}.`);
  }
  const list = [...fds].map(descriptor);
  const negative = list.find((fd) => fd < 0);
  if (negative !== void 0) throw facts2.error("EBADF", "select", negative);
  return list;
}
function select3(readFds, writeFds, seconds2) {
  facts2.require("descriptors");
  const reads = descriptors(readFds);
  const writes = descriptors(writeFds);
  if (seconds2 !== void 0) seconds(seconds2, "The timeout");
  const left = deadline(seconds2);
  const ready = untilDone("select", "sleep", (mustNotSleep) => {
    const found = io2.select(reads, writes, left(), mustNotSleep);
    return found.readable.length + found.writable.length > 0 || left() <= 0 ? found : void 0;
  });
  checkSignals();
  return ready;
}
function pipe(options = {}) {
  facts2.require("descriptors");
  const { nonblocking = false } = optionsObject(options);
  return io2.pipe(boolean(nonblocking, "nonblocking"));
}
function mkfifo(path2, mode = 438) {
  facts2.require("descriptors");
  path(path2);
  io2.mkfifo(path2, integer(mode, "The mode", 0, MAX_MODE));
}
function close2(fd) {
  facts2.require("descriptors");
  io2.close(descriptor(fd));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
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
  SIGINFO,
  SIGINT,
  SIGIO,
  SIGIOT,
  SIGKILL,
  SIGPIPE,
  SIGPOLL,
  SIGPROF,
  SIGPWR,
  SIGQUIT,
  SIGRTMAX,
  SIGRTMIN,
  SIGSEGV,
  SIGSTKFLT,
  SIGSTOP,
  SIGSYS,
  SIGTERM,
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
  close,
  defaultIntHandler,
  dieBy,
  exitOnBrokenPipe,
  flag,
  getitimer,
  getsignal,
  installDefaultHandlers,
  interruptible,
  kill,
  mkfifo,
  on,
  onShutdown,
  onSuspend,
  open,
  parseSignal,
  pause,
  pidfdOpen,
  pidfdSendSignal,
  pipe,
  pthreadKill,
  pthreadSelf,
  pthreadSigmask,
  raiseSignal,
  read,
  readSignalfd,
  select,
  setWakeupFd,
  setitimer,
  siginterrupt,
  signal,
  signalName,
  signalfd,
  sigpending,
  sigprocmask,
  sigqueue,
  sigtimedwait,
  sigwait,
  sigwaitinfo,
  sleep,
  stream,
  strsignal,
  supports,
  validSignals,
  waitFor,
  write
});
