// @bun
// @ts-self-types="../mod.ts"

// ffi/host.ts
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
function usesMusl() {
  if (runtime === "deno") return Deno.build.env === "musl";
  if (runtime === "bun") return process.release.sourceUrl?.includes("-musl") ?? false;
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

// ffi/errors.ts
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
function requireLinux(what, instead) {
  requirePlatform();
  if (os !== "linux") throw new UnsupportedError(`macOS has no ${what}. Use ${instead} instead.`);
}

// ffi/abi/common.ts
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

// ffi/abi/darwin.ts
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

// ffi/abi/linux.ts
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

// ffi/abi/index.ts
var isLinux = isSupported && os === "linux";
function select() {
  if (isSupported) return isLinux ? linux : darwin;
  return { ...linux, signals: { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } };
}
var abi = select();
var C = { ...common, ...abi.constants };
var SYS = syscalls[arch === "x64" ? "x64" : "arm64"];
var firstRealtime = isLinux ? realtime[usesMusl() ? "musl" : "glibc"] : void 0;
var lastRealtime = isLinux ? realtime.last : void 0;

// src/constants.ts
var numbers = abi.signals;
var SIGHUP = numbers.SIGHUP;
var SIGINT = numbers.SIGINT;
var SIGQUIT = numbers.SIGQUIT;
var SIGILL = numbers.SIGILL;
var SIGTRAP = numbers.SIGTRAP;
var SIGABRT = numbers.SIGABRT;
var SIGIOT = numbers.SIGIOT;
var SIGBUS = numbers.SIGBUS;
var SIGFPE = numbers.SIGFPE;
var SIGKILL = numbers.SIGKILL;
var SIGUSR1 = numbers.SIGUSR1;
var SIGSEGV = numbers.SIGSEGV;
var SIGUSR2 = numbers.SIGUSR2;
var SIGPIPE = numbers.SIGPIPE;
var SIGALRM = numbers.SIGALRM;
var SIGTERM = numbers.SIGTERM;
var SIGCHLD = numbers.SIGCHLD;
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
var SIGWINCH = numbers.SIGWINCH;
var SIGIO = numbers.SIGIO;
var SIGSYS = numbers.SIGSYS;
var SIGSTKFLT = numbers.SIGSTKFLT;
var SIGPWR = numbers.SIGPWR;
var SIGCLD = numbers.SIGCLD;
var SIGPOLL = numbers.SIGPOLL;
var SIGEMT = numbers.SIGEMT;
var SIGINFO = numbers.SIGINFO;
var SIGRTMIN = firstRealtime;
var SIGRTMAX = lastRealtime;
var NSIG = C.NSIG;
var SIG_DFL = 0;
var SIG_IGN = 1;
var SIG_BLOCK = C.SIG_BLOCK;
var SIG_UNBLOCK = C.SIG_UNBLOCK;
var SIG_SETMASK = C.SIG_SETMASK;
var ITIMER_REAL = C.ITIMER_REAL;
var ITIMER_VIRTUAL = C.ITIMER_VIRTUAL;
var ITIMER_PROF = C.ITIMER_PROF;
var SFD_CLOEXEC = linuxOnly.SFD_CLOEXEC;
var SFD_NONBLOCK = linuxOnly.SFD_NONBLOCK;
var Signals = Object.freeze(
  Object.assign(/* @__PURE__ */ Object.create(null), numbers, isLinux ? { SIGRTMIN, SIGRTMAX } : {})
);

// ffi/bun.ts
var TYPES = { i32: "i32", u32: "u32", u64: "u64", buffer: "ptr", void: "void" };
function describe({ args, returns }) {
  return { args: args.map((arg) => TYPES[arg]), returns: TYPES[returns] };
}
function watch(fd, wake) {
  let socket;
  let alive = false;
  const keepAlive2 = (wanted) => {
    alive = wanted;
    if (wanted) socket?.ref();
    else socket?.unref();
  };
  const open3 = (opened) => {
    socket = opened;
    keepAlive2(alive);
  };
  void Bun.connect({ fd, socket: { open: open3, data: wake } });
  return { keepAlive: keepAlive2, close: () => socket?.terminate() };
}
function bunAdapter() {
  const ffi = process.getBuiltinModule("bun:ffi");
  return {
    isMainThread: Bun.isMainThread,
    open: (library, name, signature) => ffi.dlopen(library, { [name]: describe(signature) }).symbols[name],
    bind: (address, signature) => ffi.CFunction({ ptr: Number(address), ...describe(signature) }),
    view: (address, size2) => ffi.toArrayBuffer(Number(address), 0, size2),
    addressOf: (bytes3) => BigInt(ffi.ptr(bytes3)),
    watch
  };
}

// ffi/deno-internals.ts
function denoCore() {
  return Reflect.get(Deno, Reflect.get(Deno, "internal"))?.core ?? {};
}

// ffi/socket-watcher.ts
function watchSocket(fd, wake) {
  const callback = () => {
    wake();
    return true;
  };
  const options = { fd, readable: true, writable: false, onread: { buffer: new Uint8Array(64), callback } };
  const socket = new (builtin("net")).Socket(options);
  socket.resume().unref();
  return {
    keepAlive: (wanted) => void (wanted ? socket.ref() : socket.unref()),
    close: () => void socket.destroy()
  };
}

// ffi/deno.ts
var WAKES_BEFORE_SOCKET = 32;
function describe2({ args, returns }) {
  return { parameters: args, result: returns };
}
function pointer(address) {
  return Deno.UnsafePointer.create(address);
}
function view(address, size2) {
  return Deno.UnsafePointerView.getArrayBuffer(pointer(address), size2);
}
function watch2(fd, wake, libc2) {
  const { refOpPromise, unrefOpPromise } = denoCore();
  if (!refOpPromise || !unrefOpPromise) return watchSocket(fd, wake);
  const signature = { parameters: ["u64", "u64", "i32"], result: "i32", nonblocking: true };
  const poll2 = new Deno.UnsafeFnPointer(pointer(libc2.lookup("poll")), signature);
  const pollfd = libc2.allocate(8);
  new Int32Array(view(pollfd, 8)).set([fd, C.POLLIN]);
  const bytes3 = new Uint8Array(64);
  let socket;
  let waiting;
  let alive = false;
  let closed = false;
  let wakes = 0;
  function keepAlive2(wanted) {
    alive = wanted;
    if (socket) socket.keepAlive(wanted);
    else (wanted ? refOpPromise : unrefOpPromise)?.(waiting);
  }
  function wait2() {
    if (wakes++ === WAKES_BEFORE_SOCKET) {
      try {
        socket = watchSocket(fd, wake);
      } catch {
      }
    }
    if (!socket) {
      waiting = poll2.call(pollfd, 1n, -1);
      void waiting.then(woken);
    }
    keepAlive2(alive);
  }
  function woken() {
    if (closed) return;
    libc2.read(fd, bytes3);
    wake();
    wait2();
  }
  function close2() {
    closed = true;
    if (socket) socket.close();
    else libc2.close(fd);
  }
  wait2();
  return { keepAlive: keepAlive2, close: close2 };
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
function denoAdapter() {
  return {
    isMainThread: !("DedicatedWorkerGlobalScope" in globalThis),
    open,
    bind,
    view,
    addressOf: (bytes3) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes3)),
    watch: watch2
  };
}

// ffi/node.ts
var TYPES2 = {
  i32: "int32",
  u32: "uint32",
  u64: "uint64",
  buffer: "void *",
  void: "void"
};
function loadKoffi() {
  const here = import.meta.url ?? (typeof __filename === "string" ? __filename : process.argv[1]);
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
function nodeAdapter() {
  const koffi = loadKoffi();
  const types = ({ returns, args }) => [TYPES2[returns], args.map((arg) => TYPES2[arg])];
  const ask = (name, ...args) => koffi.load(null).func(
    name,
    "int",
    args.map(() => "long")
  )(...args);
  return {
    // Loading node:worker_threads for this would add a third to the start-up time.
    isMainThread: isLinux ? ask("syscall", SYS.gettid) === process.pid : ask("pthread_main_np") !== 0,
    open: (library, name, signature) => withBigintResult(koffi.load(library).func(name, ...types(signature)), signature),
    bind: (address, signature) => withBigintResult(koffi.decode(address, koffi.proto(...types(signature))), signature),
    view: (address, size2) => koffi.view(address, size2),
    addressOf: (bytes3) => koffi.address(bytes3),
    errno: () => koffi.errno(),
    watch: watchSocket
  };
}

// ffi/link.ts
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
  const adapter = runtime === "bun" ? bunAdapter() : runtime === "deno" ? denoAdapter() : nodeAdapter();
  const library = isLinux ? "libdl.so.2" : "/usr/lib/libSystem.B.dylib";
  const dlsym = adapter.open(library, "dlsym", { args: ["u64", "buffer"], returns: "u64" });
  const lookup = (name) => dlsym(BigInt.asUintN(64, BigInt(C.RTLD_DEFAULT)), cString(name));
  if (adapter.errno) return { adapter, lookup, errno: adapter.errno };
  const locate = adapter.bind(lookup(isLinux ? "__errno_location" : "__error"), { args: [], returns: "u64" });
  const errno2 = new Int32Array(adapter.view(locate(), 4));
  return { adapter, lookup, errno: () => errno2[0] };
}
var current;
function linker() {
  current ??= createLinker();
  return current;
}
function bind2(symbol, entry) {
  const { adapter, lookup } = linker();
  const address = lookup(symbol);
  if (address === 0n) throw new UnsupportedError(`This system's libc has no ${symbol}.`);
  if (!entry.variadic || isLinux || arch !== "arm64") return adapter.bind(address, entry);
  const fixed = entry.args.slice(0, -1);
  const filler = new Array(8 - fixed.length).fill("i32");
  const call = adapter.bind(address, { args: [...fixed, ...filler, "u64"], returns: entry.returns });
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

// ffi/libc.ts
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
  return length === 0 ? "" : new TextDecoder().decode(linker().adapter.view(address, length));
}
function osError(number2, syscall, subject, Kind = OSError) {
  const code = errnoNames[number2 - 1] ?? "UNKNOWN";
  const call = subject === void 0 ? syscall : `${syscall} ${subject}`;
  return new Kind(`${code}: ${readString(libc.strerror(number2))}, ${call}`, { code, errno: number2, syscall });
}
function check(result, syscall, subject) {
  if (result === -1) throw osError(errno(), syscall, subject);
  return result;
}

// ffi/sigaction.ts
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

// ffi/sigset.ts
function bit(signum) {
  return 1n << BigInt(signum - 1);
}
function has(signals, signum) {
  return (signals & bit(signum)) !== 0n;
}
function setOf(signums) {
  let signals = 0n;
  for (const signum of signums) if (signum !== void 0) signals |= bit(signum);
  return signals;
}
function members(signals) {
  const signums = [];
  for (let half = 0; half < 64; half += 32) {
    for (let rest = Number(BigInt.asIntN(32, signals >> BigInt(half))); rest !== 0; rest &= rest - 1) {
      signums.push(half + 32 - Math.clz32(rest & -rest));
    }
  }
  return signums;
}
function toSigset(signals) {
  const sigset2 = new BigUint64Array(Math.ceil(abi.sigsetSize / 8));
  sigset2[0] = signals;
  return sigset2;
}
function changeThreadMask(how, signals) {
  const before = toSigset(0n);
  if (isLinux) check(libc.sigprocmask(how, toSigset(signals), before), "sigprocmask");
  else {
    const error = libc.pthread_sigmask(how, toSigset(signals), before);
    if (error !== 0) throw osError(error, "pthread_sigmask");
  }
  return before[0];
}
function pendingInKernel() {
  const pending = toSigset(0n);
  check(libc.sigpending(pending), "sigpending");
  return pending[0];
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
    "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAAA/AAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADMEQAAAAAAAMwRAAAAAAAAABAAAAAAAAABAAAABQAAAMwRAAAAAAAAzCEAAAAAAADMIQAAAAAAANQpAAAAAAAA1CkAAAAAAAAAEAAAAAAAAAEAAAAGAAAAoDsAAAAAAACgWwAAAAAAAKBbAAAAAAAAiAIAAAAAAABgBAAAAAAAAAAQAAAAAAAAAQAAAAYAAAAoPgAAAAAAAChuAAAAAAAAKG4AAAAAAAAIAAAAAAAAAKBdBwAAAAAAABAAAAAAAAACAAAABgAAAKA7AAAAAAAAoFsAAAAAAACgWwAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAoDsAAAAAAACgWwAAAAAAAKBbAAAAAAAAiAIAAAAAAABgBAAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABeAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABqAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACHAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACjAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABBAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABfAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB0AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACiAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC3AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADQAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAaAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABJAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACVAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACyAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtAAAAEQAPAKCUAAAAAAAAmCQGAAAAAADrAAAAEgAIACkrAAAAAAAAUQIAAAAAAAABAQAAEgAIAMIwAAAAAAAAfgAAAAAAAAAPAQAAEgAIAEAxAAAAAAAAZQAAAAAAAAAEAgAAEgAIALI4AAAAAAAAkAAAAAAAAAAgAAAAEgAIAEIiAAAAAAAAsgAAAAAAAAB1AAAAEgAIALYkAAAAAAAAUQAAAAAAAACwAAAAEgAIAE8mAAAAAAAAOQAAAAAAAADDAAAAEgAIABknAAAAAAAA4gMAAAAAAABqAgAAEgAIAAVCAAAAAAAATwAAAAAAAACOAAAAEgAIAAclAAAAAAAAlgAAAAAAAAA4AgAAEgAIACk7AAAAAAAARgAAAAAAAABaAgAAEgAIAPk/AAAAAAAAxwAAAAAAAACAAgAAEgAIAFRCAAAAAAAABQEAAAAAAADqAgAAEgAIAAdFAAAAAAAApAEAAAAAAAAgAQAAEgAIAKgxAAAAAAAAYgAAAAAAAACiAgAAEgAIAFlDAAAAAAAADAEAAAAAAADZAgAAEgAIAMJEAAAAAAAARQAAAAAAAAAEAAAAKgAAAAQAAAAaAAAAACJgQAAAwAICEAAAAAQFCAAIEwCCCAIBACAACCAMEAIqAAAALwAAADQAAAA5AAAAkGrYR3CCZDCUjQ6G9M6Tlrn9uKxA4MnssDiILAgZfecMUm0l+fHJbTbzetkW6N9X6gYpNHKDVqlzSm/A6veJlqbRakQ3Hh95PAAAADwAAAA3AAAALwAAAAAAAAAAAAAACwAAACwAAAAAAAAAOAAAAAkAAAAmAAAALgAAAAAAAAA7AAAAEgAAACUAAAAgAAAAOgAAADkAAAAyAAAAAAAAABUAAAAcAAAAIgAAAB4AAAAOAAAAKgAAADYAAAAAAAAAHQAAAAAAAAAUAAAAAAAAABcAAAAWAAAAAAAAADQAAAAaAAAABwAAAAAAAAAAAAAAAAAAACgAAAAbAAAAMAAAACcAAAAQAAAAAAAAACkAAAAAAAAAKwAAAAUAAAAxAAAAIQAAABgAAAAAAAAAAAAAAAYAAAAAAAAANQAAADMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAANAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB8AAAARAAAAAAAAAAoAAAAAAAAAAwAAAAAAAAAkAAAAAQAAAAAAAAAZAAAAAAAAAAAAAAAMAAAADwAAAAAAAAAAAAAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC0AAAAAAAAAAAAAACMAAAAAY2xvY2tfZ2V0dGltZQBtZW1zZXQAc2lnYWN0aW9uAHNpZ3dpcmUxX2RpZQBzaWd3aXJlMV9zdGF0ZQB0Y2dldHBncnAAdGNzZXRhdHRyAGdldHBncnAAcmFpc2UAZ2V0cGlkAGtpbGwAX2V4aXQAcG9sbABzaWd3aXJlMV9hZGRfZmxhZwBjYWxsb2MAc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAZnJlZQBzeXNjYWxsAHNpZ3dpcmUxX3NlbmRfYmFjawBzaWd3aXJlMV9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24Ad3JpdGUAc2lnd2lyZTFfcmVsZWFzZQBtbWFwAHNpZ3dpcmUxX3Rha2UAc2lnd2lyZTFfcGVuZGluZwBzaWd3aXJlMV9ndWFyZF9pbmhlcml0YW5jZQBkbHN5bQBkbF9pdGVyYXRlX3BoZHIAc3Ryc3RyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABwdGhyZWFkX2NyZWF0ZQBleGVjdmUAZXhlY3ZwAHNldGl0aW1lcgBtZW1jcHkAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlMV9zdGFydF9rZWVwZXIAcmVhZABwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTFfYmFycmllcgBpb2N0bABvcGVuAGNsb3NlAHNpZ3dpcmUxX21pcnJvcgBzaWd3aXJlMV93YWtlX3BhdXNlcnMAc2lnd2lyZTFfdGhyZWFkX2tpbGwAcHRocmVhZF9raWxsAHNpZ3dpcmUxX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlMV9zY3JhdGNoAHNpZ3dpcmUxX3J1bl9vcmRlcnMAAACwXAAAAAAAAAgAAAAAAAAAoJQAAAAAAAC4XAAAAAAAAAgAAAAAAAAAGScAAAAAAADAXAAAAAAAAAgAAAAAAAAAcI4AAAAAAADgXAAAAAAAAAcAAAABAAAAAAAAAAAAAADoXAAAAAAAAAcAAAACAAAAAAAAAAAAAADwXAAAAAAAAAcAAAADAAAAAAAAAAAAAAD4XAAAAAAAAAcAAAAEAAAAAAAAAAAAAAAAXQAAAAAAAAcAAAAFAAAAAAAAAAAAAAAIXQAAAAAAAAcAAAAGAAAAAAAAAAAAAAAQXQAAAAAAAAcAAAAHAAAAAAAAAAAAAAAYXQAAAAAAAAcAAAAIAAAAAAAAAAAAAAAgXQAAAAAAAAcAAAAJAAAAAAAAAAAAAAAoXQAAAAAAAAcAAAAKAAAAAAAAAAAAAAAwXQAAAAAAAAcAAAALAAAAAAAAAAAAAAA4XQAAAAAAAAcAAAAMAAAAAAAAAAAAAABAXQAAAAAAAAcAAAANAAAAAAAAAAAAAABIXQAAAAAAAAcAAAAOAAAAAAAAAAAAAABQXQAAAAAAAAcAAAAPAAAAAAAAAAAAAABYXQAAAAAAAAcAAAAQAAAAAAAAAAAAAABgXQAAAAAAAAcAAAARAAAAAAAAAAAAAABoXQAAAAAAAAcAAAASAAAAAAAAAAAAAABwXQAAAAAAAAcAAAATAAAAAAAAAAAAAAB4XQAAAAAAAAcAAAAUAAAAAAAAAAAAAACAXQAAAAAAAAcAAAAVAAAAAAAAAAAAAACIXQAAAAAAAAcAAAAWAAAAAAAAAAAAAACQXQAAAAAAAAcAAAAXAAAAAAAAAAAAAACYXQAAAAAAAAcAAAAYAAAAAAAAAAAAAACgXQAAAAAAAAcAAAAZAAAAAAAAAAAAAACoXQAAAAAAAAcAAAAaAAAAAAAAAAAAAACwXQAAAAAAAAcAAAAbAAAAAAAAAAAAAAC4XQAAAAAAAAcAAAAcAAAAAAAAAAAAAADAXQAAAAAAAAcAAAAdAAAAAAAAAAAAAADIXQAAAAAAAAcAAAAeAAAAAAAAAAAAAADQXQAAAAAAAAcAAAAfAAAAAAAAAAAAAADYXQAAAAAAAAcAAAAgAAAAAAAAAAAAAADgXQAAAAAAAAcAAAAhAAAAAAAAAAAAAADoXQAAAAAAAAcAAAAiAAAAAAAAAAAAAADwXQAAAAAAAAcAAAAjAAAAAAAAAAAAAAD4XQAAAAAAAAcAAAAkAAAAAAAAAAAAAAAAXgAAAAAAAAcAAAAlAAAAAAAAAAAAAAAIXgAAAAAAAAcAAAAmAAAAAAAAAAAAAAAQXgAAAAAAAAcAAAAnAAAAAAAAAAAAAAAYXgAAAAAAAAcAAAAoAAAAAAAAAAAAAAAgXgAAAAAAAAcAAAApAAAAAAAAAAAAAABwb3NpeF9zcGF3bgAAcG9zaXhfc3Bhd25wAGxpYm5vZGUAcHRocmVhZF9jcmVhdGUAZXhlY3ZwAGV4ZWN2ZQBzeXNjYWxsAAAAAAAAAAAAAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAABTSIPsEEiJ478BAAAASIne6C8nAABIaQvoAwAASLjbNLbXgt4bQ0j3awhIidBIweg/SMH6EkgB0EgByEiDxBBbw0FWU0iB7JgAAACJ+0mJ5rqYAAAATIn3Mfbo9SYAAInfTIn2MdLo+SYAAEiBxJgAAABbQV7DVUFWU0iB7KAAAACJ+zH/SMfG/////+hrFwAASI0FPHIAAItoPIXteDGJ7+jOJgAAhcB5F7oYEAAASAMVLjoAAInvMfboxSYAAOsPdA1BicboySYAAEE5xnTaTI10JAi6mAAAAEyJ9zH26HAmAACJ30yJ9jHS6HQmAACNS/++AQAAAEjT5r8BAAAA6PcWAACJ3+iYJgAAhcB0DuifJgAAiceJ3uimJgAAg+uAid/orCYAAEFXQVZTSIPsEIn7g/8NdTlIjQWVcQAAi0AshcB0K0i4AQAAAAQAAABIiedIiQe+AQAAADHS6IImAACFwH4L9kQkBhgPhbgAAABMjT1ccQAASYuHgAAAAI1L/w+2yUgPo8gPg5AAAABBi0c0SYnmvwEAAABMifaFwHRC6J0lAABJaQ7oAwAASLjbNLbXgt4bQ0n3bghIidBIweg/SMH6EkgBwkgBykgrFZBKAABIgfrJAAAAfEKJ3+iS/v//6FslAABIuNs0tteC3htDSfduCElpBugDAABIidFIwek/SMH6EkgBykgBwkiJFU5KAABBh1806KUUAABIg8QQW0FeQV/Dvw0AAADoQ/7//0FXQVZBVFNIg+wYSI0Fj3AAAItYNIXbdFxIY8tMiz0OSgAARIukiJgCAABMjXQkCL8BAAAATIn26NQkAABJaQ4Y/P//TAH5SLgly0kofSHkvEn3bghIidBIweo/SMH4EkgB0EgByEwB4EiFwH8Mid/ozv3//7j/////SIPEGFtBXEFeQV/DzMzMSIsFqUkAAEiFwHQhjU//ugEAAABI0+JIhVAQdAhIi0gIif6HMUiLAEiFwHXqw0FXQVZTSYn2SYn/vwEAAAC+GAAAAOjwJAAASInDSIXAdCboxhUAAEiLDVRJAABIiQtMiXsITIlzEEiJHUJJAABIicfo6hUAAEiJ2FtBXkFfw0FXQVZTSYn+6I8VAABIiw0dSQAASIXJdHBMjT0RSQAAMdtMifpJic9NhfZAD5XGTDnxQA+Vx0iLCUCE/nUTSIkKSYkfSIsKTIn7SIXJddbrFEiFyXXMSInH6IMVAABIhdt1DeseSInH6HQVAABMiftMizNIid/oTiQAAEyJ802F9nXtW0FeQV/DSInHW0FeQV/pSxUAAMzMzEiLB0iD+AJyCon3SInWSInK/+DDVUFWU0iB7IAAAACJ9UiJ+w8QBw8QTxAPEFcgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwv7oAAAAxwOjbIwAASYnGhe10HehvIwAAiwtJieC/KQEAAInGTInyMcDouSMAAOsUixNIieG/gQAAAEyJ9jHA6KMjAABIhcAPlMBIgcSAAAAAW0FeXcNBVlNQSIn7Mf9Ix8b/////6GQTAABJicZIid++AQAAAOgUAAAAvwIAAABMifZIg8QIW0Fe6UATAABBVlNIgewYAQAASIn76Br///+EwHVwDxADDxBLEA8QUyAPKVQkIA8pTCQQDykEJA9XwA8pRCQwDylEJEAPKUQkUA8pRCRgDylEJHCLO0yNtCSAAAAAMfZMifLoSSIAAEmLBkiD+AF3EOiLIgAAizOJx+iSIgAA6w6LO0iNFUdHAABIieb/0EiBxBgBAABbQV7DVUFXQVZBVUFUU0iB7KgAAABIvSFlcml3Z2lzSDluYA+E1gEAAEmJ10mJ9kGJ/OikIgAASYnFiwCJRCQMQYsGg/gbdSRBg34I+g+FrQAAAEiNBTFtAABIi4BABgAASIP4AXcg6ZQAAAD+yA+2wLnYBABASA+jwQ+DgAAAAEGDfggAfnlJY8RIjQRASI0N9mwAAEiLlMG4AwAASIP6Ag+CQAEAAEiNHMFIgcO4AwAASItDEIXAeQhEiefoNvr//0mLtygBAABIi0MIQY1MJP9ID6vOSAnGvwIAAADo0BEAAEiLA0iD+AIPggcBAABEiedMifZMifr/0On3AAAATIn3TIn+6A4SAACEwA+E5AAAAEyJLCRBiwZIjTVqbAAAjUj/uwEAAABI0+NIi1ZIQb0BAAAAD7bJSA+jyg+DzgAAAE1jJkGNTCT/SdPli0YohcB0NkiLRlBMheh0LUmLhygBAABMheh1IUwJ6EmJhygBAAAx9kGDfgj6QA+UxkyJ9+gY/f//hMB1TEyJ9+iCBgAAS40EZEiNDb1lAACBfMEQABAAAHInSI0F3GsAAEiLQGhMheh1F00JrygBAADoKxgAAITAdAdMCS1cRQAARInn6NkYAADoMREAAOgFAgAATIssJOsQRInn6An5//9EiefoZCAAAItEJAxBiUUASIHEqAAAAFtBXEFdQV5BX13DSItOQEiF2XRUg/ggTIssJA+MLAEAAEiLTmBIhdkPhPYAAABMiffo2QUAAEkJnygBAADopxcAAITAdAdICR3YRAAAuAEAAABIjQ0sawAAh0EQuAEAAACHAelp////6JoQAADobgEAADH/MfboMhAAAEiNDQNrAABID7rgIEyLLCQPg2D///9FiyaLWRhMjXwkEESJ5zH2TIn66GwfAABIjT3VagAASYsHSDsF4zIAAHVZSWPESItPQEiLV0hICcqNSP8PtslID6PKcj+LTxg5y3U4SI0EQEiLjMe4AwAASI10JBBIiQ5Ii4zHwAMAAEiJTghIi4THyAMAAImGiAAAAESJ5zHS6AAfAABMifcx9uhO/P//6c3+//+LTgiLVgwp0YH5ABAAAHIZi4yGkAAAAIuEhpQBAAApwYP5IA+D4f7//0yJ90yJ/ugHAwAA6KoPAADofgAAAEGNTCT/uwEAAABI0+NIjQUPagAASItAeA+2yUgPo8gPg2r+//8x/zH26B0PAABIjQ3uaQAASA+64CAPg0/+//9Ii0F4SIXYD4RC/v//SYluYEljxEiNBEBIi4TB0AkAAEiD+AJyC0SJ50yJ9kyJ+v/QScdGYAAAAADpEf7//0iNBZ5pAACLCIXJdAy5AQAAAIdIBIXJdAHDi3gcSI01Heb//7oBAAAA6dceAABVQVdBVkFVQVRTSIHsmAAAAOhkDwAASIkEJEiNLVZpAAAxwIdFEEiLRWBIi31ISPfXSCHH6L4QAABIi11gSIXbD4SzAQAATA+840WNbCQBQb8BAAAARInhSdPnQo0E5QgAAABMjTRASY0ELkgF0AkAAEiJRCQITAM1GjEAAA9XwA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDylEJBBIi0VITIX4dFtBg34QAA+ELQEAAItFKIXAD4QiAQAASItFUEyF+A+EFQEAADH2QYP8H0APk8ZJiz5Ig8cI6J75//+EwA+E9wAAAESJ70iNdCQQ6B0EAACEwA+Fc////+ndAAAASItFQEGD/B9yL0wh+HQqi0UIi00MKcg9ABAAAHIbQouErZAAAABCi4ytlAEAACnIg/ggD4OUAAAARInvSI10JBDoygMAAITAD4SPAAAASItFQEyF+HRYSI18JBBIjTW1QQAA6NoAAADofQ0AAEiLRXhMhfh0TUi4IWVyaXdnaXNIiUQkcEiLRCQISIsASIP4AnIRRInvSI10JBBIjRV2QQAA/9BIx0QkcAAAAADrFOg2DQAASI18JBC+AQAAAOiN+f//6AMNAADpof7//7gBAAAAh0UQuAEAAACHRQBIjUP/SCHDD4VN/v//6EAQAABIi0VgSPfQSItNaEgJwUgjDQRBAABI99FIiwX6QAAASCHISIkF8EAAAEgLBCRIi31QSAnPSCHH6IUNAADok/3//0iBxJgAAABbQVxBXUFeQV9dw1VBV0FWQVRTSIPsEEmJ9kiJ+4svie/oX/X//0yNPQRnAABBi0cIQYtPDCnITGPlPQAQAAByF0OLhKeQAAAAQ4uMp5QBAAApyIP4H3dEQYtHCCX/HwAASI0EQMHgBA8QAw8QSxAPEFMgQQ8RlAe4JAAAQQ8RjAeoJAAAQQ8RhAeYJAAA8EP/hKeQAAAA8EH/Rwi4AQAAAEGHB4nv6G72//9Bi38ghf94T4P9DXUJgD0iYAAAAHVBSI10JA9EiCa6AQAAAOi+GwAASIXAeAnGBQJgAAAA6yHomxsAAIsAg/ggD5QF718AAIXAdAxBh0ckuAEAAABBhwdJi4eIAAAAQf7MQQ+2zEgPo8hzTkGLRziFwHVGDxADDxBLEA8QUyBBDxGXCBAAAEEPEY/4DwAAQQ8Rh+gPAAC4AQAAAEGHRzhJi4egAwAASIP4AnINvwIAAABIid5MifL/0EiJ3+hKEgAASIPEEFtBXEFeQV9dw0jHBgAAAACLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwjDSIsHSIsISIkP/08Qw0iLBUFfAABIiQdIiT03XwAAw0FWU1BIiftMYzdJg/4ffyxLjQR2SI0NK18AAIN8wRAAD4XwAAAA6BsMAABBjU7/D7bJSA+jyA+C2gAAAEiLBfNeAABIhcB0BUiLCOtWvgDgAAAx/7oDAAAAuSIAAABBuP////9FMcnoehoAAEiD+P8PhKAAAABIizW5XgAAMdJIicdIifFIif5IiQ9Ig8LISIPHOEiB+gAg//915kgp0EiDwMhIiQ2MXgAADxADDxBLEA8QUyAPEVAoDxFIGA8RQAhLjQx2SI0Vel4AAEiNDMpIxwAAAAAAi3EQjVYBiVEQSInKhfZ0BEiLUQhIiQJIiUEIQY1O/7gBAAAASNPgSI0NcWQAAPBICUFgSIPECFtBXuknDQAASIPECFtBXsNIY8dIjQxASI0VGl4AAItEyhCFwHRDSI0MykiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizXPXQAASIkySIkVxV0AAIN5EAB1G0D+z0jHwv7///+J+UjTwkiNDeljAADwSCFRYIXAD5XAw1VBV0FWQVRTSYn2SYn/6M4JAABIicNMjSXBYwAASYt8JGBMIf/oNAsAAE2LZCRgTSH8dC4x7UUx/0WF/3UYTQ+8/EH/x0SJ/0yJ9ug2////hMBED0T9SY1EJP9JIcR12esDRTH/6DsMAABIid/otAkAAESJ+FtBXEFeQV9dw0FWU1DoWgkAAEiJw+gfCgAASYnGSI0FRWMAAEiLQGBIhcB0LkiNFQVdAAAx9kgPvMi/AQAAAEjT50iNDEmDfMooAEgPRP5JCf5IjUj/SCHIddtIid/oTgkAAEyJ8EiDxAhbQV7DzMzMSI0F8WIAAItIMDkNcDwAAHRPUItAMIkFZDwAAEiNNWXf//8x/+hOGAAASIkFr2IAAEiNNV3f//8x/+g5GAAASIkFomIAAEiNdCQExwYAAAAASI09CgAAAOgrGAAASIPECMNVQVdBVkFVQVRTSIHs+AAAAEiJ+4sCjUgBiQqFwHQZSIt7CEiNNRbf///oBxgAAEiFwA+EqQIAAEyLO0iNfCQwRTH2usAAAAAx9ujHFgAAD7dLGEiFyQ+EhQAAAEiLQxBIa8k4SAHBSMdEJBAAAAAASMdEJAgAAAAAixCD+gJ0IoH6UuV0ZHVJSItwEEwB/kiLeChIiXQkEEgB90iJfCQI6y9Ii1AQSos0OkiF9nQiTAH6SIPCEEiD/hd3CUiLevhIiXz0MEiLMkiDwhBIhfZ15UiDwDhIOchyn0yLdCRY6xJIx0QkCAAAAABIx0QkEAAAAAAxyU05/rgAAAAATIl8JChJD0LHSIlEJBiwAYlEJCRIjQVu3v//SGNEyARIi0TEMEiD+BgPgqABAABIuquqqqqqqqqqSPfiSInVSMHtBEiNBT/e//9IYwTISItExDBIi0wkGEyNNAhJg8YMQYtG/IPg/oP4Bg+FUgEAAEiLRCRgSANEJBhBiw5IjQxJZoN8yAYAD4U1AQAATI0kyEiLRCRYSANEJBhFiywkSQHFTInvSI01n93//+iYFgAATI09QAEAAIXAD4SiAAAATInvSI01l93//+h6FgAATI09eAEAAIXAD4SEAAAATInvSI01ct3//+hcFgAATI09vgEAAIXAdGpMie9IjTVm3f//6EIWAACFwHRCSYN8JAgAD4WrAAAATInvSI01CN3//+gjFgAATI09OwIAAIXAdDFMie9IjTX73P//6AkWAABMjT17AgAAhcB1d+sVSI0FRWAAAItAMEyNPakBAACFwHSpSYte9EgDXCQo6OkVAABMY+hMiehI99hJidxJIcRIi0wkEEghwUk5zHIzSCNEJAhJOcRzKUyJ50yJ7roDAAAA6MMVAACFwHUYTIc7TInnTInuugEAAADorBUAAOsDTIc7SYPGGEj/zQ+Fkf7//7kBAAAA9kQkJAG4AAAAAA+FLP7//zHASIHE+AAAAFtBXEFdQV5BX13DQVdBVkFVQVRTSInLSYnWSYn3SYn8SI0FhV8AAEiLcFgx/+iiBAAASYnFTInnTIn+TInySInZ6EYVAACJw78CAAAATInu6H8EAACJ2FtBXEFdQV5BX8NBV0FWQVRTUEiJ00mJ9kmJ/+i4AQAASI0FLl8AAEiLSFhIi3BQSPfWSCHOvwEAAADoPgQAAEmJxEyJ/0yJ9kiJ2uj1FAAAvwIAAABMieboIAQAALj/////SIPECFtBXEFeQV/DQVdBVlNIifNJif7oWgEAAEiNBdBeAABIi0hYSItwUEj31kghzr8BAAAA6OADAABJicdMifdIid7oqhQAAL8CAAAATIn+6MUDAAC4/////1tBXkFfw1VBV0FWQVVBVFNQTInLTYnGSYnPSYnUSYn1SIn9SItEJEBIgf+0AQAAdQro5QAAAEiLRCRASIkEJEiJ70yJ7kyJ4kyJ+U2J8EmJ2THA6IATAABIg8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsWAEAAEyJy02JxkmJ10mJ9EmJ/UiNbCQISInvSInO6DQBAABMie9MieZMifpIielNifBJidn/FdFdAABIgcRYAQAAW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsWAEAAEyJy02JxkmJ10mJ9EmJ/UiNbCQISInvSInO6NoAAABMie9MieZMifpIielNifBJidn/FX9dAABIgcRYAQAAW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsOAEAAEiNBWVdAACLQDCFwHR/SI0dd9r//0Ux9kyNPU3a//9MjWQkCEyNrCSgAAAAupAAAABIjXwkEDH26K8RAABIx0QkCAEAAABEifdMif4x0ugpEwAAiyuJ70yJ5kyJ6uiaEQAAie9Mie4x0uiOEQAASI0F91wAAItAMIXAdBFJjUYBSIPDBEmD/gJJicZyn0iBxDgBAABbQVxBXUFeQV9dw0FWU0iB7JgAAABIiftIhfZ0D7pQAQAASInf6M4SAADrCEiJ3+jUEgAATI10JA5Iid9Mifbo1BIAAEH2Bgh1bg9XwEyNdCQQQQ8pRnBBDylGYEEPKUZQQQ8pRkBBDylGMEEPKUYgQQ8pRhBBDykGMf8x9uh+AQAASI0NT1wAAEiLUVhIi0lQSPfSSAnKSCHCSYkWSInfTIn26IASAAAPv3QkDoPOCEiJ3+iAEgAASInYSIHEmAAAAFtBXsPMzIsFljUAAIXAeBeLPYw1AABIjTWV2P//ugEAAADpTxEAAMNVQVZTSIPsEIsFbDUAALv/////hcB5bon1iT3HWwAASL7//////v///78CAAAA6OMAAABJicZIjRVTAAAASI18JAgx9jHJ6IMRAACJw4XAdQaHLSM1AAC/AgAAAEyJ9uiyAAAAiwUQNQAAhcB4F4s9BjUAAEiNNQ/Y//+6AQAAAOjJEAAAidhIg8QQW0FeXcNVQVdBVkFVQVRTSIHsWAIAAEiNXCRAuhACAABIid8x9ui5DwAAiz0rWwAAiTtmx0MEAQBMjXQkSEmJ57pAAAAATIn+6IYRAADoFAEAAEmJxOjQAwAATIn36AAGAABMjWgB6Ffq//+JxUyJ5+g2AQAASInfTInuiero8Q8AAIs901oAAOu2zFNIgewAAQAAifhIjZQkgAAAAEiJMkiJ478OAAAAQbgIAAAAicZIidkxwOjpDwAASIsDSIHEAAEAAFvDU+gXEQAASInDMcDwSA+xHSF/BgB0B+gSEQAA6+xbw0jHBQt/BgAAAAAAw0FXQVZBVFNQSYn3SYn+TIsl9X4GAOjYEAAASInDSTnEdAforv///+s6QYoO/sm4AQAAAEjT4EkJhygBAABMife+AQAAAOg86///hMB1FUGDPiF0D+j5DgAAQYs2icfo/w4AAEk53A+VwEiDxAhbQVxBXkFfw1NIgewAAQAASI2UJIAAAABIxwL/////SInjvw4AAABBuAgAAAAx9kiJ2THA6AwPAABIixvoJ////0iJ2EiBxAABAABbw0iB7AgBAABIxwU+fgYAAAAAAEiNlCSIAAAASIk6SI1MJAi/DgAAAEG4CAAAAL4CAAAAMcDovw4AAEiBxAgBAADDSIHsCAEAAOhu////SMcF+H0GAAAAAABIjZQkiAAAAEiJAkiNTCQIvw4AAABBuAgAAAC+AgAAADHA6HkOAABIgcQIAQAAw8xBV0FWQVVBVFNMjT0gWQAASYtHaEiFwHRVRTHtTI0lrX0GADHbSYtHYEuFRCUAdCNPjTQsTIn36EEAAABJi0YwSIXAdA6KSAj+yUgPq8tIiwDr7UmLR2hIhcB0FEmNRUhJgf0AEgAASYnFcrnrAjHbSInYW0FcQV1BXkFfw1NIg+wQSIn7i38ISI1UJAy+G1QAADHA6DcPAACFwHUNSGN0JAxIid/opgQAAEiDxBBbw1VBV0FWQVVBVFNQSIk8JEiNBWpYAABIi0BoSIXAD4QVAQAATI0tJlIAAEyNNT+PBgAx20iLBCRIjQ3ifAYASIUECw+EzAAAAEiNBdF8BgBMjTwYQYN/QAAPhLYAAABJjX8NvgAICAAxwOjCDgAAhcB4M4nFMclJicy6AAABAInvTIn26GgOAABKjQwgSIXAf+WJ7+ioDgAATIn/TInm6P0DAADrCEyJ/+gg////QYN/QAB0YE2NZzAxwEiJxUyJ5+gm8v//SIkoQYN/QAB16+sGSIspSInISInpSGNQCEiNFFJJi3TVAEiJMEmJRNUAQYt01RCNfgFBiXzVEIX2dQ9IjRTVAAAAAEwB6kiJQghIhcl1vUiNBWVXAABIi0BoSIXAdBRIjUNISIH7ABIAAEiJww+C+/7//0iDxAhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgeyYAAAATI0lIVcAAEmLRCRoSIXAD4QAAgAASI1cJCBFMe1IjS2kewYATI10JBhJg3wtAAAPhMIBAABJie9NAe9Bi0cIiUQkCMdEJAwEAAAAQYpHDIhEJAdBxkcMAL4BAAAASI18JAgx0ujPCwAAhcB+C/ZEJA4ID4V/AQAATIlsJBBMif/o8P3//0mLRCRgSSMHSYtsJEhIIcUPhDYBAABNjWcwSA+8xUiNBEBIjQ1KUAAAg3zBKAAPhAsBAABIjQ04UAAATI0swUmDxRhBgH8MAA+F8QAAAEmLRQBmD+/A8w9/Q2DzD39DUPMPf0NA8w9/QzDzD39DIPMPf0MQ8w9/A0jHQ3AAAAAASItICEiJTCQYi1AQiVQkIIP6/nUdi0gYiUwkMItIHIlMJDhIi0AgiUQkREiJRCRI61KNcv+D/n53MGZID27BZg9+wotIGIP6EXUuiUwkJItIHIlMJCiLSCCJTCRA8w9vQCjzD39EJFDrGkiLSBhIiUwkJIXSeQ3rqolMJDSLQCCJRCQsQYt/CLqAAAAATIn26O4KAABIhcB4FUyJ7+js7///TInnSInG6L7v///rBUHGRwwBQYN9EAAPhQT///9IjUX/SCHFD4XO/v//QYB/DAFMjSVLVQAATItsJBBIjS3feQYAdQyAfCQHAHUF6CH5//9Ji0QkaEiFwHQUSY1FSEmB/QASAABJicUPghT+//9IgcSYAAAAW0FcQV1BXkFfXcNIjQ36VAAASItBaEiFwHRHMcBIjRWIeQYAMfZIgzwWAHQbgHwWDAF1FESLRBYIRIkEx8dExwQEAAAASP/ATItBaE2FwHQQTI1GSEiB/gASAABMicZyxcMxwMNVQVdBVlNQSYnXSInzif3olvr//0mJxkjHx//////oBPz//0iNDX1UAABMifhIh0FoTIn6SPfSMfZIjT0HeQYAMcA5bD4IdAVJidDrA0UxwEyNDDdMIwQ+TIkEPvBMCUFoSIM8PgBJD0TBTI1GSEiB/gASAABMicZyyEyJOIloCA9XwA8RQAwPEUAcDxFALA8RQDiKC4TJdBcx0ohMEA2KTBMBhMl0CUj/wkiD+h9y6+i5/P//TIn3SIPECFtBXkFfXeko+v//QVdBVlNMjX5/SIX2TA9J/knB/weLR0BJOcd9H0iJ+0yNdzBMiffoIO7//0iJx+gl7v//i0NASTnHfOhbQV5BX8PMzMxIiwWFigcASIXAdBJTSItYMOgGCgAASDnDD5TAW8MxwMNIifhIiz1higcASIX/dCyLTxCFyXQmSI0NXlMAAEiLUXBIi4mIAAAASPfRSCHRigD+yA+2wEgPo8FzAcOLB4XAdBpBVlNQSIn7uAEAAACHRwSFwHQISIPECFtBXsNMi3Mw6JUJAABJOcZ1HIsDhcB05ItDBIXAdN2LQxSLSxhIi1MoiQyC687o+gQAAEiLezjofQUAAITAdbwxwIdDBOu1QVZTUEiLHciJBwBIhdt0KED+z0G+AQAAAIn5SdPmSItDIEyF8HQISInf6G3///9Ii1tASIXbdeZIg8QIW0Few0FWU1Dolfj//0iNDYtSAAAx0odRFEiJw0yLNXSJBwBNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36CL///9Ni3ZA699Iid9Ig8QIW0Fe6ZT4//9VQVdBVkFVQVRTUEGJ9EmJ/+g5+P//SInDTIs1JIkHAL0DAAAATYX2D4S+AAAATTl+MHQGTYt2QOvrQY1MJP+4AQAAAEjT4EUx7UGD/AFMD0PoSI0F81EAAEiLQFhMhegPlcFIiwXSiAcASIXAD5XCIMpMif+A+gF1BEiLeDBEiebolggAAInFhcB1YEw7NamIBwB0V+gyCAAAMe1MOfh0S0iNFaRRAABIi0JASItKSEj30UghwUyF6XQxSItCcDHJTIXoD5TBjQRNAQAAAPBBCUYIQYtGEIXAdAlIi0JwTIXodQhMiffoIf7//0iJ3+ig9///iehIg8QIW0FcQV1BXkFfXcNVQVdBVlNQif2/AQAAAL5IAAAA6E8GAABIhcAPhKUAAABIicPoIff//0mJxoA9FIgHAAB1O0iNPQ+IBwBIjTXJAAAA6N8HAACFwA+UBfaHBwBIjQXvUAAAuf////+HSDy5/////4dIILn/////h0gc6FIHAABMiz3DhwcATYX/dAxJOUcwdEdNi39A6++APbOHBwABdTXoLAcAAEiJQzC/ugAAADHA6NwFAABIiUM4SIsFiYcHAEiJQ0BIiR1+hwcASYnf6whFMf/rM0Ux/4XtdAdMiT1ehwcATIn36K72//9JOd90CkiJ3+iJBQAA6w6LPVWHBwBMif7oOQcAAEyJ+EiDxAhbQV5BX13DQVZTUEiJ+0yNNSWHBwDoK/b//0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR37hgcAdQtIxwXuhgcAAAAAAEiJx+g+9v//SIt7KOgdBQAASInfSIPECFtBXukOBQAAVUFWU0iJ+zl3HHMoifWJ9r8BAAAA6OQEAABIhcB0G0mJxkiLeyjo4wQAAEyJcyiJaxzrCUyLcyjrA0Ux9kyJ8FtBXl3DVUFXQVZBVUFUU0iB7LgAAABBifRBif3oqdz//0iJRCQI6Hb1//9JicdEiS1xhgcA6G8BAABMif/opPX//0WF7X4ru5gQAABIAx1bFwAARYnuRTH/SIs76NQBAABCiEQ8MEn/x0iDwyhNOf515+gq9f//SInDiy0qhgcARYXtD47wAAAASWPESAFEJAhEiWwkBE1j7UUx9ri4EAAASAMFBhcAAEiJRCQYSIlcJBC7AQAAAEyLfCQYgHwcLwF1BkmDPwB0FkUx5Ew5630/SYPHKEj/w0WE5HTf6zFB9sYBdCLolAMAAEmLV+C/6gAAAInGMckxwOjgAwAASYnEScHsP+sDRTHkQYD0Aeu86LXb//9IO0QkCA+cwESE4HReSIt8JBDouvT//w8QBUvL//8PKUQkIL/KAAAASI01ZoUHALqAAAAAielMjUQkIDHA6IcDAABIhcAPlcBBCMboPPT//0iJw4stPIUHAIN8JAQAD480////6Ezb///rBUiLXCQQxwUXhQcAAAAAAEiJ3+hP9P//SIHEuAAAAFtBXEFdQV5BX13DU0iD7CBIieO/DQAAAEG4CAAAAL4hAAAAMdJIidkxwOgRAwAASIsDSI0N3gAAAEg5yHRTSIcFy4QHAEiJDCRIi0QkCEjHRCQY/////0iDfCQQAHUMSI0N6AEAAEiJTCQQSA0EAAAUSIniSIlCCL8NAAAAQbgIAAAAviEAAAAxyTHA6K8CAABIg8QgW8NBVlNIgeyIAAAASIn7D1fASYnmQQ8pBkEPKUYQQQ8pRnBBDylGYEEPKUZQQQ8pRkBBDylGMEEPKUYgQccGIQAAAEHHRgj/////ScdGGHJpd3Po8wEAAL8pAQAAicZIidq5IQAAAE2J8DHA6DoCAABIhcAPlMBIgcSIAAAAW0Few1VBVlNIidNJifaJ/kGDfgj/dUFBgX4Ycml3c3U36BcCAACLKEyJ90iJ3uhI8v//hMAPhPQAAADoLQMAAEiLDZ6DBwBIhcl0PEg5QTB0HEiLSUDr70iNPZ6DBwBMifJIidlbQV5d6X/d//+LAYXAdBSLQQSFwHQNi0EUi1EYSItJKIkUgb+6AAAAMcDomQEAAIs1W4MHAIX2fm+5mBAAAEgDDVMUAABIjRU8TAAASDkBdTxIg3kgAHU1SIuzKAEAAEiJcRhIC3EISIt5EEj310gh90iJuygBAABIx0EgAQAAAPD/BQ2DBwCLNQODBwBIg8EoSGP+SI08v0iNPPpIgceYEAAASDn5cqToXfH//0iNNeCCBwC/ygAAALqBAAAAuQEAAAAxwOj+AAAA6AkBAACJKFtBXl3DSMfADwAAAA8FAAAAAAAAAAAA/zXKEwAA/yXMEwAADx9AAP8lyhMAAGgAAAAA6eD/////JcITAABoAQAAAOnQ/////yW6EwAAaAIAAADpwP////8lshMAAGgDAAAA6bD/////JaoTAABoBAAAAOmg/////yWiEwAAaAUAAADpkP////8lmhMAAGgGAAAA6YD/////JZITAABoBwAAAOlw/////yWKEwAAaAgAAADpYP////8lghMAAGgJAAAA6VD/////JXoTAABoCgAAAOlA/////yVyEwAAaAsAAADpMP////8lahMAAGgMAAAA6SD/////JWITAABoDQAAAOkQ/////yVaEwAAaA4AAADpAP////8lUhMAAGgPAAAA6fD+////JUoTAABoEAAAAOng/v///yVCEwAAaBEAAADp0P7///8lOhMAAGgSAAAA6cD+////JTITAABoEwAAAOmw/v///yUqEwAAaBQAAADpoP7///8lIhMAAGgVAAAA6ZD+////JRoTAABoFgAAAOmA/v///yUSEwAAaBcAAADpcP7///8lChMAAGgYAAAA6WD+////JQITAABoGQAAAOlQ/v///yX6EgAAaBoAAADpQP7///8l8hIAAGgbAAAA6TD+////JeoSAABoHAAAAOkg/v///yXiEgAAaB0AAADpEP7///8l2hIAAGgeAAAA6QD+////JdISAABoHwAAAOnw/f///yXKEgAAaCAAAADp4P3///8lwhIAAGghAAAA6dD9////JboSAABoIgAAAOnA/f///yWyEgAAaCMAAADpsP3///8lqhIAAGgkAAAA6aD9////JaISAABoJQAAAOmQ/f///yWaEgAAaCYAAADpgP3///8lkhIAAGgnAAAA6XD9////JYoSAABoKAAAAOlg/f//HgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAABANAAAAAAAACAAAAAAAAABIAAAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAAAMAAAAAAAAAFwAAAAAAAABYDQAAAAAAAAIAAAAAAAAA2AMAAAAAAAADAAAAAAAAAMhcAAAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAAAQCgAAAAAAAAoAAAAAAAAA/gIAAAAAAAD1/v9vAAAAAKAHAAAAAAAABAAAAAAAAAAoCAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACgWwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAWSQAAAAAAACZJAAAAAAAANkkAAAAAAABGSQAAAAAAAFZJAAAAAAAAZkkAAAAAAAB2SQAAAAAAAIZJAAAAAAAAlkkAAAAAAACmSQAAAAAAALZJAAAAAAAAxkkAAAAAAADWSQAAAAAAAOZJAAAAAAAA9kkAAAAAAAAGSgAAAAAAABZKAAAAAAAAJkoAAAAAAAA2SgAAAAAAAEZKAAAAAAAAVkoAAAAAAABmSgAAAAAAAHZKAAAAAAAAhkoAAAAAAACWSgAAAAAAAKZKAAAAAAAAtkoAAAAAAADGSgAAAAAAANZKAAAAAAAA5koAAAAAAAD2SgAAAAAAAAZLAAAAAAAAFksAAAAAAAAmSwAAAAAAADZLAAAAAAAARksAAAAAAABWSwAAAAAAAGZLAAAAAAAAdksAAAAAAACGSwAAAAAAAJZLAAAAAAAA//////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmR5bmFtaWMALmdvdAAuZ290LnBsdAAucmVscm9fcGFkZGluZwAuZGF0YQAuYnNzAC5jb21tZW50AC5zaHN0cnRhYgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAoAUAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAoAcAAAAAAACgBwAAAAAAAIgAAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAACgIAAAAAAAAKAgAAAAAAADoAQAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAAAQCgAAAAAAABAKAAAAAAAA/gIAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAEA0AAAAAAAAQDQAAAAAAAEgAAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAAFgNAAAAAAAAWA0AAAAAAADYAwAAAAAAAAEAAAAMAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAAAwEQAAAAAAADARAAAAAAAAnAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAAzCEAAAAAAADMEQAAAAAAACsnAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAABJAAAAAAAAADkAAAAAAACgAgAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAGAAAAAwAAAAAAAACgWwAAAAAAAKA7AAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABRAAAAAQAAAAMAAAAAAAAAsFwAAAAAAACwPAAAAAAAABgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVgAAAAEAAAADAAAAAAAAAMhcAAAAAAAAyDwAAAAAAABgAQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAF8AAAAIAAAAAwAAAAAAAAAoXgAAAAAAACg+AAAAAAAA2AEAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAABuAAAAAQAAAAMAAAAAAAAAKG4AAAAAAAAoPgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAdAAAAAgAAAADAAAAAAAAADBuAAAAAAAAMD4AAAAAAACYXQcAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHkAAAABAAAAMAAAAAAAAAAAAAAAAAAAADA+AAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACCAAAAAwAAAAAAAAAAAAAAAAAAAAAAAABzPgAAAAAAAIwAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA"
  ],
  "linux-arm64": [
    "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAMBEAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADEEQAAAAAAAMQRAAAAAAAAAAABAAAAAAABAAAABQAAAMQRAAAAAAAAxBEBAAAAAADEEQEAAAAAAJwvAAAAAAAAnC8AAAAAAAAAAAEAAAAAAAEAAAAGAAAAYEEAAAAAAABgQQIAAAAAAGBBAgAAAAAAiAIAAAAAAACgDgAAAAAAAAAAAQAAAAAAAQAAAAYAAADoQwAAAAAAAOhDAwAAAAAA6EMDAAAAAAAIAAAAAAAAAIBdBwAAAAAAAAABAAAAAAACAAAABgAAAGBBAAAAAAAAYEECAAAAAABgQQIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAYEEAAAAAAABgQQIAAAAAAGBBAgAAAAAAiAIAAAAAAACgDgAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABeAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABqAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACHAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACjAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADlAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABBAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABYAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABfAQAAEAAAAAAAAAAAAAAAAAAAAAAAAABrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB0AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACiAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC3AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADQAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADrAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAaAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABJAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACVAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACyAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtAAAAEQAPAEhqAwAAAAAAmCQGAAAAAADrAAAAEgAIADwcAQAAAAAAeAIAAAAAAAABAQAAEgAIAIwiAQAAAAAAnAAAAAAAAAAPAQAAEgAIACgjAQAAAAAAhAAAAAAAAAAEAgAAEgAIALgrAQAAAAAArAAAAAAAAAAgAAAAEgAIAFgSAQAAAAAAxAAAAAAAAAB1AAAAEgAIADAVAQAAAAAAXAAAAAAAAACwAAAAEgAIAPAWAQAAAAAAQAAAAAAAAADDAAAAEgAIALwXAQAAAAAAPAQAAAAAAABqAgAAEgAIALg2AQAAAAAAYAAAAAAAAACOAAAAEgAIAIwVAQAAAAAArAAAAAAAAAA4AgAAEgAIAMQuAQAAAAAATAAAAAAAAABaAgAAEgAIAAg0AQAAAAAA+AAAAAAAAACAAgAAEgAIABg3AQAAAAAATAEAAAAAAADqAgAAEgAIAGg6AQAAAAAAxAEAAAAAAAAgAQAAEgAIAKwjAQAAAAAAhAAAAAAAAACiAgAAEgAIAGQ4AQAAAAAAOAEAAAAAAADZAgAAEgAIAAQ6AQAAAAAAZAAAAAAAAAAEAAAAKgAAAAQAAAAaAAAAACJgQAAAwAICEAAAAAQFCAAIEwCCCAIBACAACCAMEAIqAAAALwAAADQAAAA5AAAAkGrYR3CCZDCUjQ6G9M6Tlrn9uKxA4MnssDiILAgZfecMUm0l+fHJbTbzetkW6N9X6gYpNHKDVqlzSm/A6veJlqbRakQ3Hh95PAAAADwAAAA3AAAALwAAAAAAAAAAAAAACwAAACwAAAAAAAAAOAAAAAkAAAAmAAAALgAAAAAAAAA7AAAAEgAAACUAAAAgAAAAOgAAADkAAAAyAAAAAAAAABUAAAAcAAAAIgAAAB4AAAAOAAAAKgAAADYAAAAAAAAAHQAAAAAAAAAUAAAAAAAAABcAAAAWAAAAAAAAADQAAAAaAAAABwAAAAAAAAAAAAAAAAAAACgAAAAbAAAAMAAAACcAAAAQAAAAAAAAACkAAAAAAAAAKwAAAAUAAAAxAAAAIQAAABgAAAAAAAAAAAAAAAYAAAAAAAAANQAAADMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAANAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB8AAAARAAAAAAAAAAoAAAAAAAAAAwAAAAAAAAAkAAAAAQAAAAAAAAAZAAAAAAAAAAAAAAAMAAAADwAAAAAAAAAAAAAAAAAAABMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC0AAAAAAAAAAAAAACMAAAAAY2xvY2tfZ2V0dGltZQBtZW1zZXQAc2lnYWN0aW9uAHNpZ3dpcmUxX2RpZQBzaWd3aXJlMV9zdGF0ZQB0Y2dldHBncnAAdGNzZXRhdHRyAGdldHBncnAAcmFpc2UAZ2V0cGlkAGtpbGwAX2V4aXQAcG9sbABzaWd3aXJlMV9hZGRfZmxhZwBjYWxsb2MAc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAZnJlZQBzeXNjYWxsAHNpZ3dpcmUxX3NlbmRfYmFjawBzaWd3aXJlMV9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24Ad3JpdGUAc2lnd2lyZTFfcmVsZWFzZQBtbWFwAHNpZ3dpcmUxX3Rha2UAc2lnd2lyZTFfcGVuZGluZwBzaWd3aXJlMV9ndWFyZF9pbmhlcml0YW5jZQBkbHN5bQBkbF9pdGVyYXRlX3BoZHIAc3Ryc3RyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABwdGhyZWFkX2NyZWF0ZQBleGVjdmUAZXhlY3ZwAHNldGl0aW1lcgBtZW1jcHkAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlMV9zdGFydF9rZWVwZXIAcmVhZABwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTFfYmFycmllcgBpb2N0bABvcGVuAGNsb3NlAHNpZ3dpcmUxX21pcnJvcgBzaWd3aXJlMV93YWtlX3BhdXNlcnMAc2lnd2lyZTFfdGhyZWFkX2tpbGwAcHRocmVhZF9raWxsAHNpZ3dpcmUxX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlMV9zY3JhdGNoAHNpZ3dpcmUxX3J1bl9vcmRlcnMAAABwQgIAAAAAAAMEAAAAAAAASGoDAAAAAAB4QgIAAAAAAAMEAAAAAAAAvBcBAAAAAACAQgIAAAAAAAMEAAAAAAAAGGQDAAAAAACgQgIAAAAAAAIEAAABAAAAAAAAAAAAAACoQgIAAAAAAAIEAAACAAAAAAAAAAAAAACwQgIAAAAAAAIEAAADAAAAAAAAAAAAAAC4QgIAAAAAAAIEAAAEAAAAAAAAAAAAAADAQgIAAAAAAAIEAAAFAAAAAAAAAAAAAADIQgIAAAAAAAIEAAAGAAAAAAAAAAAAAADQQgIAAAAAAAIEAAAHAAAAAAAAAAAAAADYQgIAAAAAAAIEAAAIAAAAAAAAAAAAAADgQgIAAAAAAAIEAAAJAAAAAAAAAAAAAADoQgIAAAAAAAIEAAAKAAAAAAAAAAAAAADwQgIAAAAAAAIEAAALAAAAAAAAAAAAAAD4QgIAAAAAAAIEAAAMAAAAAAAAAAAAAAAAQwIAAAAAAAIEAAANAAAAAAAAAAAAAAAIQwIAAAAAAAIEAAAOAAAAAAAAAAAAAAAQQwIAAAAAAAIEAAAPAAAAAAAAAAAAAAAYQwIAAAAAAAIEAAAQAAAAAAAAAAAAAAAgQwIAAAAAAAIEAAARAAAAAAAAAAAAAAAoQwIAAAAAAAIEAAASAAAAAAAAAAAAAAAwQwIAAAAAAAIEAAATAAAAAAAAAAAAAAA4QwIAAAAAAAIEAAAUAAAAAAAAAAAAAABAQwIAAAAAAAIEAAAVAAAAAAAAAAAAAABIQwIAAAAAAAIEAAAWAAAAAAAAAAAAAABQQwIAAAAAAAIEAAAXAAAAAAAAAAAAAABYQwIAAAAAAAIEAAAYAAAAAAAAAAAAAABgQwIAAAAAAAIEAAAZAAAAAAAAAAAAAABoQwIAAAAAAAIEAAAaAAAAAAAAAAAAAABwQwIAAAAAAAIEAAAbAAAAAAAAAAAAAAB4QwIAAAAAAAIEAAAcAAAAAAAAAAAAAACAQwIAAAAAAAIEAAAdAAAAAAAAAAAAAACIQwIAAAAAAAIEAAAeAAAAAAAAAAAAAACQQwIAAAAAAAIEAAAfAAAAAAAAAAAAAACYQwIAAAAAAAIEAAAgAAAAAAAAAAAAAACgQwIAAAAAAAIEAAAhAAAAAAAAAAAAAACoQwIAAAAAAAIEAAAiAAAAAAAAAAAAAACwQwIAAAAAAAIEAAAjAAAAAAAAAAAAAAC4QwIAAAAAAAIEAAAkAAAAAAAAAAAAAADAQwIAAAAAAAIEAAAlAAAAAAAAAAAAAADIQwIAAAAAAAIEAAAmAAAAAAAAAAAAAADQQwIAAAAAAAIEAAAnAAAAAAAAAAAAAADYQwIAAAAAAAIEAAAoAAAAAAAAAAAAAADgQwIAAAAAAAIEAAApAAAAAAAAAAAAAABwb3NpeF9zcGF3bgAAcG9zaXhfc3Bhd25wAGxpYm5vZGUAcHRocmVhZF9jcmVhdGUAZXhlY3ZwAGV4ZWN2ZQBzeXNjYWxsAAAAAAAAAAAAAEBCDwAAAAAABwAAAAgAAAAXAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgAAABoAAAAbAAAA/4MA0eEDAJEgAIBS/XsBqf1DAJE+CwCUaZuG0ugHQPkLfYBSyfa68v17QalJ0NvyaWPo8gh9SZvpA0D5Cv1Sk0j9SIsgIQub/4MAkcADX9b/AwPR81sA+fMDACrgIwCR4QMfKgITgFL9ewqp/YMCkSsLAJThIwCR4AMTKuIDH6orCwCU/XtKqfNbQPn/AwORwANf1v9DA9H0Twyp8wMAKuADHyoBAICS/XsKqf2DApH2VwupngYAlB8gA9VWvhIQyPIAkRT934j0Afg34AMUKhsLAJTgAPg2CAOCUuADFCrhAx8qwgIIixkLAJQGAAAU9QMAKoAAADQZCwCUvwIAa8D+/1TgIwCR4QMfKgITgFIDCwCU4SMAkeADEyriAx+qAwsAlGgGAFEpAIBSIACAUiEhyJp+BgCU4AMTKgwLAJSAAAA0DgsAlOEDEyoQCwCUYAICERILAJT/wwDR/XsBqR80AHH9QwCR9E8CqZQAAPDzAwAqlDpB+QECAFSIsgCRCP3fiKgBADQoAIDS4AMAkSEAgFKIAMDy4gMfKugDAPkDCwCUHwQAcYsAAFToD0B5HwUdcoEGAFSIAgKRaQYAUQj938gIJcmaaAUANpTSAJGI/t+IyAIANOEDAJEgAIBSywoAlGmbhtLoB0D5C32AUsn2uvJJ0NvyaWPo8gh9SZvpA0D5Cv1Sk0j9SIsoIQubCQEA8Cn5QfkIAQnLHyUD8asCAFTgAxMqm///l+EDAJEgAIBStgoAlGmbhtLoB0D5C32AUsn2uvJJ0NvyaWPo8gh9SZvpA0D5Cv1Sk0j9SIsoIQubCQEA8Cj5AfmT/p+I1wUAlPRPQqn9e0Gp/8MAkcADX9agAYBSg///l/8DAdH9ewGpiAAA8P1DAJH1EwD59E8DqQg5QfkJ0QCRKf3fiGkDADQzfUCTCQEA8OEDAJE0+UH5IACAUggJE4sIYQqRFf3fiI4KAJSpZJnS6AdA+ep8gJIpCaXyiwIVi6kvxPKJnPfyCH1Jm+kDQPkpLQqbCv1Sk0j9SIsgAQiLHwAA8YwAAFTgAxMqX///lwAAgBL0T0Op9RNA+f17Qan/AwGRwANf1ggBAPAI/UH5aAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W/Xu9qfRPAqn0AwGq8wMAqiAAgFIBA4BS9QsA+f0DAJGMCgCU9QMAqgABALQ1BgCUCAEA8LPSAKkJ/UH5qQIA+RX9AflCBgCU9E9CqeADFar1C0D5/XvDqMADX9b9e72p9QsA+f0DAJH0TwKp9AMAqiQGAJQIAQDwCP1B+egDALTzAx+qHyAD1RVyERDpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+fMDFaooAUD56P7/tQUAABSI/v+1IwYAlJMAALUIAAAUIAYAlPMDFap0AkD54AMTqmEKAJTzAxSqlP//tfRPQqn1C0D5/XvDqMADX9b0T0Kp9QtA+f17w6gSBgAUBPzfyJ8IAPGjAABU4AMBKuEDAqriAwOqgAAf1sADX9b/wwLRAOQAbwEIQK0DCMA99E8KqfQDAKpAFoBS/XsIqf0DApH1SwD59QMBKuELAK3jAwGt4AMCreADA61DCgCU8wMAqjUBADYoCgCUgwJAueEDACrkAwCRAB6AUuIDE6o6CgCUBgAAFIICQLnjAwCRQBGAUuEDE6o0CgCU9E9KqR8AAPH9e0ip4BefGvVLQPn/wwKRwANf1v17vqn0TwGp8wMAquADHyoBAICS/QMAkXoFAJT0AwCq4AMTqiEAgFIGAACU4QMUqvRPQalAAIBS/XvCqHEFABT/AwXR/XsSqf2DBJH8TxOp8wMAqsX//5cgAwA3AeQAb2AKQK1jCsA9YAJAuagDAtHiIwCR4QMfqgAJAK0DBQGtAQUCrQEFA63eCQCU6AdA+R8FAPGoAABU7gkAlGECQLnwCQCUBgAAFGACQLkCAQDwQiAQkaEDAtEAAT/W/E9Tqf17Uqn/AwWRwANf1v/DA9H6ZwupOaSM0igwQPlZLq3y/XsKqf2DApH57szy+F8MqTlt7vL2Vw2pHwEZ6/RPDqkgEABU9QMCqvQDAar2AwAq7AkAlIgCQLkXAEC58wMAqh9tAHFhAQBUiApAuR8ZADEhBgBUHyAD1QiREhAIARmRCP3fyB8FAPGIAQBUKgAAFAgFAFEpAIBSKCHImgmbgFIJAKhyHwEJ6mAEAFSICkC5HwUAcQsEAFQIA4BSHyAD1cmOEhDIJiibGOEOkQj/38gfCQDx4woAVAhDAJEI/d/IaAD4NuADFipf/v+XyAYAUSkAgFKqFkD5CyMAkSghyJpAAIBSaf3fyEgBCKoBAQmqDAUAlAj/38gfCQDxIwkAVOADFirhAxSq4gMVqgABP9ZEAAAU4AMUquEDFaorBQCUAAgANpgAAPCIAkC5KwCAUhg7QfkKBQBRCSMBkXohypop/d/IXwMJ6sAHAFSWAoC5CKMAkSoAgFII/d+IyQYAUVkhyZoIAgA0CEMBkQj938gfARnqgAEAVKgWQPkfARnqIQEAVIkKQLkIARmq4AMUqqgWAPk/GQAx4RefGjv//5cgAwA34AMUqtQBAJQIA4BSHyAD1alUEhDIJiibCBFAuR8FQHHDAQBUCKMBkQj938gfARnqQQEAVKgWQPkIARmqqBYA+ecGAJSgAAA2CAEA8AkBQvkpARmqCQEC+eADFiomBwCU7QQAlIgAAJQFAAAU4AMWKgz+/5fgAxYqUQkAlHcCALn0T06p9ldNqfhfTKn6Z0up/XtKqf/DA5HAA1/WCQMBkSn938g/ARrq4AIAVB+BAHGLCgBUCYMBkSn938g/ARrqIAgAVOADFKqjAQCUqBZA+QgBGqqoFgD5wQYAlKAAADYIAQDwCQFC+SkBGqoJAQL5CEMAkSkAgFIJ/Z+ICf+fiNj//xfEBACUXwAAlOADHyrhAx+qmgQAlCD7B7aVAkC5CGMAkeIjAJEW/d+I4QMfquADFSoSCQCUiQAA8OgHQPkpPUH5HwEJ62EDAFQIAwGRCSMBkaB+QJMI/d/IKf3fyCgBCKoJBABRCCXJmkgCADcIYwCRCP3fiN8CCGvBAQBUCAOAUuEjAJHiAx+qCGAomwnhDpEq/d/ICQEPkQghD5Ep/d/I6qcAqQj938jokwC58wgAlOADFKrhAx8qAP//l6///xcJIwCRCjMAkSn934hK/d+IKQEKSz8FQHEjAQBUCAsIiwlBApEIUQaRKf3fiAj934goAQhLH4EAcUL2/1TgAxSq4QMVqs4AAJSCBACUHQAAlAjjAZHJBgBRKgCAUgj938haIcmaHwEa6oDy/1TgAx8q4QMfqlEEAJQA8ge2COMBkQj938gfARrqgPH/VAgDgFKZMgD5yGIomwhBJ5EI/d/IHwkA8aMAAFTgAxYq4QMUquIDFaoAAT/WnzIA+X///xcfIAPVaHISEAn934jpAAA0CREAkSoAgFIr/V+IKv0MiMz//zVLAAA0wANf1ghxAJEfIAPVgaj3EAD934giAIBS4ggAFP/DA9H9ewmp/UMCkfxvCqn6Zwup+F8MqfZXDan0Tw6pdQQAlB8gA9U2bxIQyEIAkdOCAZEf/Z+IyCIBkWn+38gI/d/I4AcA+SABKIrhBACU8wMA+Xj+38iYDQC0OwCAUhQBAPCUIhCRCAPA2h8gA9VqOxIQHBHA2pUHABFzI9yaqEY1i9oKFYvJDgiLVw0IizlBJ5EA5ABvyCIBkeCDAK3ggwGt4IMCreCDA60I/d/IHwET6qACAFToEkC5CAoANMiiAJEI/d+IqAkANMhCAZEI/d/IHwET6iAJAFToAkD5n3sA8eGXnxoAIQCRTP7/l2AIADbhQwCR4AMVKjEBAJSg/Ac3PgAAFMgCAZGffwDxCP3fyCMCAFQIAROK6AEAtMgiAJHJMgCRCP3fiCn934gIAQlLHwVAcQMBAFRIQwKRSVMGkQj934gp/d+ICAEJSx+BAHGiBABU4UMAkeADFSoYAQCUwAQANsgCAZEI/d/IHwET6uACAFTgQwCR4QMUqj4AAJTyAwCUyOIBkQj938gfARPqYAIAVCikjNJILq3y6O7M8iht7vLoOwD5KP/fyB8JAPGjAABU4UMAkeADFSriAxSqAAE/1v87APkFAAAU3wMAlOBDAJEhAIBSRv7/l8YDAJSs//8XyEIAkSkAgFI7AIBSCf2fiMn+n4gIBwDRGAEY6iHz/1TJBACU6wNA+QgBAPDJogGRCgFC+Wv938gp/d/IKQErqgsBQvkpAQqKagEpigoBAvnIQgGRCP3fyOsHQPlKAQuqCAEpqkABCIr8AwCUWv//l/RPTqn2V02p+F9MqfpnS6n8b0qp/XtJqf/DA5HAA1/W/wMB0fZXAqkVAEC59E8DqfMDAKr0AwGq4AMVKv17Aan9QwCREf3/l5YAAPC1fkCT1jpB+cgiAJHJMgCRCv3fiCn934hJAQlLPwVAcSMBAFTJChWLKkECkSlRBpFK/d+IKf3fiEkBCUs/fQBxyAIAVAj934gJBoBSYgLAPWGCQK0IMUCSCFmpmwmThFIIAQmLyQoViwGBAK0CAYA9KEECkQn9X4gpBQARCf0KiKr//zXIIgCRCf1fiCkFABEJ/QqIqv//NSgAgFLgAxUqyP6fiF39/5fIggCRAP3fiCAD+De/NgBxgQAAVCgBALAIIVA5iAIAN6ETANEiAIBStcMfOAMIAJSAAPi3KAEAsB8hEDkMAAAU+gcAlAgAQLkpAQCwH4EAceoXnxoqIRA5qAAANMmSAJEqAIBSKP2fiMr+n4jIIgKRqQYAUQj938gIJcmaaAIANsjiAJEJ/d+ICQIANWGCQK3Joj+RYgLAPSoAgFIhgQCtIgGAPcmCDpEK/Z+IKP3fyB8JAPGjAABUQACAUuEDE6riAxSqAAE/1uADE6pOBQCU9E9DqfZXQqn9e0Gp/wMBkcADX9YJEEC5PwAA+SgFABEIEAC56AMAqkkAADQIBED5AQEA+QEEAPnAA1/W6AMAqgAAQPkJEUC5CgBA+SkFAFEKAQD5CREAucADX9YoAQCQCQlC+QkAAPkACQL5wANf1v17van0TwKpFACAufMDAKr1CwD5/QMAkZ9+AHFsAQBUCAOAUh8gA9VJGRIQiCYomwgRQLmIBwA1hAMAlIgGAFEIJMiaCAcANzUBAJCoCkL5aAAAtAkBQPkSAAAU4AMfqgEAnFJiAIBSQwSAUgQAgBLlAx+qpQcAlB8EALFABQBUqgpC+QiAgFLpAwqqCAUA8eoDAKoJhAP4gf//VAjgANFhAkCtCgOAUh8gA9UrFRIQYgrAPYouKpupCgL5AYGAPACBgTwCgYI8SxFAuR8BAPlpBQARSREAuekDCqpLAAA0SQVA+Y0AANCLBgBRLACAUq05QfkoAQD5iSHLmkgFAPmogQGRCv1fyEoBCaoK/QvIq///NfRPQqn1C0D5/XvDqOADABT0T0Kp9QtA+f17w6jAA1/WCAOAUh8gA9WpEBIQCSQomygRQLkoAgA0KgFA+QsFAFErEQC5KwEAkEwBQPksAQD5bAlC+UCBwjxBgcE8QoHAPCGAAK0iAIA9KRFAuUwBAPlqCQL5iQEANQkEAFEqAIBSSSHJmh8gA9UqPxIQ6QMpqkqBAZFL/V/IawEJikv9DMis//81HwEAceAHnxrAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqn0AwGq4wIAlIgAANDzAwCqCDlB+RaBAZHI/t/IAAEVilMDAJTI/t/IFgEV6sABAFT1Ax8qFQEANcgCwNrhAxSqFRHA2qAGABHF//+XHwAAcvUHlRrIBgDRFgEW6sH+/1QCAAAU9QMfKpgDAJTgAxOq2wIAlOADFSr0T0Kp9ldBqf17w6jAA1/W/Xu+qfRPAan9AwCRvwIAlPMDAKr1AgCUiAAA0PQDAKoIOUH5CIEBkQj938gIAgC0HyAD1ekFEhAKA4BSKwCAUgwBwNqMEcDajSWqm2whzJqtKUC5vwEAcQ0FANHsA4yaqAEI6pQBFKrB/v9U4AMTqrkCAJTgAxSq9E9Bqf17wqjAA1/WiQAA0AgBANApOUH5CulDuSnBAJEr/d+IXwELayADAFT/gwDR/XsBqR8gA9XBavcQKf3fiOADH6r9QwCRCekDuf0GAJQoAQCQYf//8CH0BJEAGQX54AMfqvcGAJQoAQCQoRMA0b/DH7gAHQX5AAAAkADAEJH0BgCU/XtBqf+DAJHAA1/W/0MF0UgAQLn0TxSp8wMAqv17D6n9wwORCQUAEfxvEKn6ZxGp+F8SqfZXE6lJAAC5yAAANGAGQPlh///wISgFkeQGAJTgFQC0aAJA+eCjAJHhAx8qAhiAUvejAJHoEwD5lAYAlGkyQHmpBAC0CgeAUmgKQPn/fwGpKSGqm0qqnFKKjqxyCwFAuX8JAHFgAQBUfwEKa6ECAFQLCUD57RNA+QwVQPlrAQ2L6w8A+WsBDIvrCwD5DQAAFAsJQPnsE0D5bAEMi4sBQPkLAQC0jEEAkX9dAPFoAABUjYFf+O16K/iLBUH4a///tQjhAJEfAQnro/z/VOgrQPkDAAAU6AMfqv9/AanpE0D59gMfqhQDgFIfAQnrKACAUjUxlpqJAADQKTlB+SnBAJHpBwD56QMWqh8gA9UqYfcQ66MAkUkNCYv8AwgqKgWAuep6avhfYQDxAw0AVOjzAbIpAYC5aFWV8kh9yJtpeWn4F/1E0ygBFYsTMQCRaMJfuAgFEFEfBQBxKAsAVOgvQPlpAkC5CAEVizshtJtoD0B5aAoANegrQPl5A0C5Yf//8CFIBZEaARWLQAMZi4sGAJTgAwA0QAMZi2H///AhoAWRhgYAlKADADRAAxmLYf//8CGEBZGBBgCUYAMANEADGYth///wIbwFkXwGAJQgAwA0aAdA+UgHALVAAxmLHyAD1cFX9xB1BgCUAAMANEADGYth///wIfQEkXAGAJQABgA1GAAAkBiDJpESAAAUGAAAkBhTHZEPAAAUGAAAkBhDH5EMAAAUGAAAkBgjIZEJAAAU6AdA+RgAAJAY4yKRCP3fiIgAADXj//8XGAAAkBizJJFoQl/46RNA+RsBCYtbBgCUyMIgy+kPQPl5AwiKKQEIij8DCesjAgBU6QtA+SgBCIo/AwjrogEAVBp8QJPgAxmqYgCAUuEDGqpQBgCUAAEANeADGarhAxqqIgCAUnj/n8hKBgCUAgAAFHj/n8j3BgDxc2IAkUH0/1ToAx8qKQCAUvejAJG88Qc39E9UqeADHyr2V1Op+F9SqfpnUan8b1Cp/XtPqf9DBZHAA1/W/Xu8qfcLAPmIAADQ/QMAkfZXAqn1AwGq9gMAqvRPA6ngAx8q8wMDqgg5Qfn0AwKqCGEBkQH938hZAQCU9wMAquADFqrhAxWq4gMUquMDE6onBgCU8wMAKkAAgFLhAxeqTwEAlOADEyr0T0Op9ldCqfcLQPn9e8SowANf1v17van2VwGp/QMAkfUDAKr0TwKp8wMCqvQDAaqKAACUiAAA0CAAgFIIOUH5CWEBkQhBAZEp/d/ICP3fyCEBKIo4AQCU9gMAquADFarhAxSq4gMTqgsGAJRAAIBS4QMWqjABAJT0T0KpAACAEvZXQan9e8OowANf1v17van1CwD5/QMAkfRPAqnzAwGq9AMAqm0AAJSIAADQIACAUgg5QfkJYQGRCEEBkSn938gI/d/IIQEoihsBAJT1AwCq4AMUquEDE6rzBQCUQACAUuEDFaoUAQCU9E9CqQAAgBL1C0D5/XvDqMADX9b9e7up+QsA+R/QBvH5AwGq+F8CqfcDAKr4AwKq9lcDqfUDBKr2AwOq9E8EqfMDBqr0AwWq/QMAkUEAAFRIAACU4AMXquIDGKrjAxaq5AMVquUDFKrmAxOq9E9EqeEDGar2V0Op+QtA+fhfQqn9e8WongUAFP9DBtH8Xxap9wMAqugDAJHgAwOq/XsVqf1DBZH2Vxep9QMCqvYDAar0Txip8wMFqvQDBKpeAACUKAEAkOMDAJHgAxeqCBlF+eEDFqriAxWq5AMUquUDE6oAAT/W9E9YqfZXV6n8X1ap/XtVqf9DBpHAA1/W/0MG0fxfFqn3AwCq6AMAkeADA6r9exWp/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEqkEAAJQoAQCQ4wMAkeADF6oIHUX54QMWquIDFarkAxSq5QMTqgABP9b0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/AwbR/XsTqYgAAND9wwSR/GcUqfhfFan2Vxap9E8XqQg5QfkWwQCRyP7fiOgDADTzAx+q92MCkR8gA9VUOvcQOACAUnn///A54waR4CIAkeEDHyoCEoBSHQUAlOADEyrhAxSq4gMfqvhPAPl8BQCUNXtzuOFjApHiAwCR4AMVKhcFAJThAwCR4AMVKuIDH6oTBQCUyP7fiIgAADR/CgDxcwYAkUP9/1T0T1ep9ldWqfhfVan8Z1Sp/XtTqf8DBpHAA1/W/4MC0fNLAPnzAwiq/XsIqf0DApHAAAC04QMAquADE6oCKoBSYQUAlAMAABTgAxOqYgUAlKFzAJHgAxOqYwUAlKg7QHkoAxg3AOQAb+ADHyrhAx+q4AMAreADAa3gAwKt4AMDrW0AAJSIAADQ4QMAkQg5QfkJYQGRCEEBkSn938gI/d/ICAEpqggBAIrgAxOq6AMA+VEFAJSoO0B54AMTqgEBHTJRBQCU/XtIqfNLQPn/gwKRwANf1h8gA9XIwhAQCf3fiMkA+DcA/d+IHyAD1aEs9xAiAIBSBAUAFMADX9b/AwHR/XsBqf1DAJH2VwKpHyAD1RbBEBD0TwOpyP7fiGgA+DcTAIASGwAAFCgBAJD0AwEqIQDAkgBBCrlAAIBSPgAAlPUDAKoCAACQQpAxkeAjAJHhAx+q4wMfqgsFAJTzAwAqQAAANdT+n4hAAIBS4QMVqjEAAJTI/t+IyAD4N8D+34gfIAPV4Sf3ECIAgFLeBACU4AMTKvRPQ6n2V0Kp/XtBqf8DAZHAA1/W/Xu8qfxfAan9AwCR9lcCqfRPA6n/QwnR9gMBkeEDHyqCQYBSwBIAkZUEAJQ3AQCQKACAUuBCSrnoiwB54EMAueEDAJECCIBSCQUAlGAAAJTzAwCqLAEAlMAiAJG0AQCU9AMAquL5/5f1AwAq4AMTqmoAAJTgAwGRgQYAkeIDFSqjBACU4EJKue7//xf/gwTR6AMAKuFDAPniAwKR4wMAkeAQgFLhAwgqBAGAUv17EKn9AwSR/IsA+aEEAJT9e1Cp4ANA+fyLQPn/gwSRwANf1v17vqn0TwGp/QMAkegEAJTzAwCqNAQA0JSCO5GI/l/IiAAAtZN+CMio//81BwAAFF8/A9XiBACUiP5fyKj//7WTfgjIqP//NfRPQan9e8KowANf1igEANAIgTuRH/2fyMADX9b9e72p9lcBqSgEANAIgTuR9E8Cqf0DAJH1AwGqFv3fyPQDAKrJBACU8wMAqt8CAOtgAABU2v//lxIAABSIAkC5KQCAUuADFKohAIBSCAUAUSghyJqpFkD5CAEJqqgWAPkY+v+X4AAAN4gCQLkfhQBxgAAAVE0EAJSBAkC5TwQAlN8CE+v0T0Kp9ldBqeAHnxr9e8OowANf1v+DBNEIAICS4gMCkeMDAJHgEIBS4QMfKgQBgFL9exCp/QMEkfxPEanoQwD5UQQAlPMDQPm0//+X4AMTqvxPUan9e1Cp/4MEkcADX9b/gwTRKAQA0AiBO5H9exCp/IsA+eIDApHjAwCRH/2fyEEAgFIEAYBS4EMA+eAQgFL9AwSRPAQAlP17UKn8i0D5/4MEkcADX9b/gwTR/XsQqf0DBJH8iwD51///lygEANAIgTuR4gMCkR/9n8jjAwCRQQCAUuBDAPngEIBSBAGAUikEAJT9e1Cp/ItA+f+DBJHAA1/W/Xu7qfkLAPn9AwCR+F8CqfZXA6mVAADQ9E8EqbU6QfmoogGRCP3fyMgDALT3Ax+q8wMfqraCAZEfIAPV+PxCEDkAgFIUAxeLiAJA+cn+38g/AQjqYAEAVOADFKoZAACUiBpA+egAALQJCUC5CAFA+SkFAFEpI8maMwETqmj//7WoogGRCP3fyOgAALTo/knT9yIBkR8lAPFj/f9UAgAAFPMDH6rgAxOq9E9EqfZXQ6n5C0D5+F9Cqf17xajAA1/W/Xu+qfMLAPn9AwCR8wMAqgAIQLmicwCRYYOKUkUEAJSAAAA1oR+AueADE6pBAQCU8wtA+f17wqjAA1/W/Xu6qfxvAamIAACw/QMAkfpnAqn4XwOp9lcEqfRPBakIOUH5GKEBkQj/38ioCAC0mwAAsPMDAKr5Ax+qe0NB+R8gA9Xa9EIQHAOAUjQEAPCUwgSRVQMZi6gCQPkfARPqQAYAVKhCQLkIBgA0AQCBUqA2AJEBAaByIwQAlCAC+Df2AwAq6AMfquADFirhAxSqIgCgUvcDCKoLBACUHwAA8QgAF4ss//9U4AMWKhoEAJTgAxWq4QMXqg8BAJQDAAAU4AMVqsD//5eoQkC56AIANOADH6r2AwCqoMIAkev7/5eoQkC5FgAA+Wj//zUDAAAUFgFA+eADCKoICIC5CW08mygBQPkqEUC5IAEA+QgAAPlLBQAR6AMWqisRALlKAAA1IAUA+Wj+/7UI/9/IqAAAtCj/SdM5IwGRHyUA8cP4/1T0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/8MD0f17CamIAACw/UMCkfxvCqn6Zwup+F8MqfZXDan0Tw6pCDlB+RqhAZFI/9/IyA4AtJkAALD2Ax+qHyAD1RXqQhA5Q0H5+CMAkTsAgFIcA4BSswIWi2gCQPmoDAC0aQpAuXQyQDmIAIBSoCMA0SEAgFLiAx8qqSM/KX8yADliAwCUHwQAcWsAAFSo4194CAsYN+ADE6r0BwC5c///l4oAALBKOUH5aQJA+UiBAZFKIQGRCP3fyEr938gIAQmKFAEK6qAIAFSIAsDaCBHA2hdlvJvoKkC5qAcANGgyQDloBwA3AOQAb+iCQfgfgwf4CRFAuQCDgDw/CQAxAIOBPACDgjwAg4M8AIOEPACDhTwAg4Y8AAVA/ekTALngBwD9AQEAVAkpQynpIwC56isAuQgRQPnoNwC56B8A+RYAABQqBQBRX/kBcYgBAFQKACYeCRlAuV9FAHGBAQBUCh1AuQsRQPkAgcI86asCKeszALngA4Q8CAAAFAANQP3gQwH8qQD4Nuv//xcIEUD56ScAuegfALlgCkC54SMAkQIQgFIuAwCU4AD4t+BiAJFg+/+X4QMAqmDCAJFT+/+XAgAAFHsyADnogkK4qPj/NYgGANEUARTqoff/VGgyQDkfBQBx6AdAuWEAAFRIAAA3D/7/l0j/38ioAAC0yP5J09YiAZEfJQDxg/L/VPRPTqn2V02p+F9MqfpnS6n8b0qp/XtJqf/DA5HAA1/WiAAAsAg5QfkJoQGRKv3fyAoDALToAwCq4AMfquwDH6qKAIBSHyAD1YvZQhBtaWz4LQEAtG0BDIuuMUA53wUAcaEAAFQODQCLrQlAuQAEAJHNKQApLf3fyK0AALSN/UnTjCEBkb8lAPEj/v9UwANf1uADH6rAA1/W/Xu9qfZXAan9AwCR9QMCqvRPAqnzAwGq9gMAKoP+/5f0AwCqAACAkvf+/5eLAACw6gMfqugDH6prOUH56QM1qmyhAZGV/Z/IHyAD1azUQhCNAQqLrglAud8BFmuuAUD57wOJmu4BDoquAQD5b6EBkfD9X8gQAg6q8P0RyJH//zWOaWr4T/1J00ohAZHfAQDxqAGImv8lAPHD/f9UAOQAbxUBAPkWCQC5AMGAPADBgTwAwYI8AIGDPGkCQDkpAQA0CDUAkSoAgFIJFQA4aWpqOIkAADRffQDxSgUAkWP//1Qg//+X4AMUqvRPQqn2V0Gp/XvDqGD+/xf9e76pKPwBkT8AAPH0TwGpCLGBmv0DAJEU/UeTCEBAuZ8CCOsKAQBU8wMAqmDCAJHZ+v+X4Pr/l2hCQLmfAgjra///VPRPQan9e8KowANf1qgEAPAImUD5aAEAtP17vqnzCwD5ExlA+f0DAJHdAgCUfwIA6/MLQPngF58a/XvCqMADX9bgAx8qwANf1qgEAPAImUD56AEAtAlBAJEp/d+IqQEANIkAALApOUH5KsEBkSkhApFK/d/IKf3fyAsAQLlJASmKagUAUSklyppJAAA2wANf1uADCKoBAAAU/Xu9qfULAPn9AwCR9E8CqQj834gIAQA08wMAqhQQAJEoAIBSif5fiIj+CojK//81qQAANPRPQqn1C0D5/XvDqMADX9Z1GkD5rwIAlL8CAOshAQBUaP7fiOj+/zSI/t+IqP7/NGmqQiloFkD5CnkpuPH//xd3AQCUYB5A+ZYBAJSg/Qc3n/6fiOv//xf9e76pqAQA8PRPAan9AwCRE51A+ZMBALQIBABRKQCAUjQhyJpoggCRCP3fyB8BFOpgAABU4AMTqs///5dzIkD5M///tfRPQan9e8KowANf1v17vqn0TwGp/QMAkdv9/5eIAACw8wMAqgg5QfkIUQCRH/2fiKgEAPAUnUD5NAEAtIgyAJEJ/d+IiQAANOADFKof/Z+IuP//l5QiQPk0//+14AMTqvRPQan9e8Ko2v3/F/17u6n5CwD5/QMAkfhfAqn2VwOp9gMBKvUDAKr0TwSpvv3/l6gEAPDzAwCqFJ1A+dQAALSIGkD5HwEV66ABAFSUIkD5lP//tXYAgFLgAxOqxf3/l+ADFir0T0Sp9ldDqfkLQPn4X0Kp/XvFqMADX9aXAACwyAYAUSkAgFL3OkH5KCHImt8CAHG5BADw4AMVquliAZH4A4iaKf3fyCibQPkpARiKPwEA8QQZQPpAAABUABlA+eEDFipYAgCU9gMAKmD8/zUom0D5nwII6wD8/1Q+AgCUHwAV62ADAFToAgGR6SIBkQj938gp/d/ICAEpih8BGOqAAgBU6MIBkYkiAJEI/d/IHwEY6mgAgFIIBZ8aKv1fiEoBCCoq/QuIq///NYhCAJEI/d+IqAAANOjCAZEI/d/IHwEY6mEAAFTgAxSqYf//l/YDHyrB//8X/Xu8qfRPA6n0AwAqIACAUgEJgFL4XwGp/QMAkfZXAqm/AQCUwAYAtPMDAKpo/f+XtwQA8PUDAKroAkU5SAIAN6AEAPAAEAWRAQAAkCFwJpEjAgCUiAAAsB8AAHEKAIASCDlB+ekXnxrpAgU5C/EAkQmBAJEIcQCRav2fiCr9n4gK/Z+I/gEAlLgEAPAWn0D51gAAtMgaQPkfAQDrwAEAVNYiQPmW//+16AJFOR8FAHHhAwBU8gEAlGAaAPlAFoBSnwEAlAifQPn2AxOqE58A+WCiA6l0AAA0qAQA8BaZAPngAxWqTf3/l98CE+vAAABU4AMTqo4BAJQHAAAU9gMfqgUAABSoBADw4QMWqgBFQbn3AQCU4AMWqvRPQ6n2V0Kp+F9Bqf17xKjAA1/W9gMfqlT9/zXr//8X/Xu+qfRPAan9AwCR8wMAqrQEAPCU4gSRH/3/l4kCQPnoAxSqPwET6zQBAZGB//9UqQQA8GsiQPkqmUD5CwEA+V8BE+tBAABUP5kA+SX9/5dgFkD5aAEAlOADE6r0T0Gp/XvCqGQBABT9e72pCBxAufRPAqnzAwCq9QsA+f0DAJEfAQFrggEAVPQDASrhAwEqIACAUlQBAJT1AwCq4AAAtGAWQPlUAQCUdRYA+XQeALkCAAAUdRZA+fRPQqngAxWq9QtA+f17w6jAA1/W/8MD0f17Can9QwKR/G8KqfpnC6n4Xwyp9wMBKvZXDan0Tw6p8wMAKs31/5f4AwCq5vz/l6gEAPD0AwCqE0kBuWEAAJTgAxSq8/z/l38GAHGrAQBUiQAAsAgTglL1AxMqKTlB+fZDAJE0AQiLgIZC+HYAAJS1BgDxCAAAEsgWADhh//9U0fz/l6gEAPAIMQWRfwYAcRX934j2AwCqqwcAVBfDN4t4fkCT+wMfKogAALAJF4JS/EMAkQg5Qfk5AIBSGgEJi4gXQDgfBQBxYQAAVEgDQPkIAQC09AMfKj8DGOsqAgBUWqMAkTkHAJHU/gc2DQAAFDsBADb4AACUQgNe+OEDACpgEIBS4wMfKgsBAJQI/H/TAgAAFOgDHyoUAQBS7///F471/5cfABfr6KefGggBFAoIAwA24AMWqrb8/5cfIAPVaK72ELQEAPCUMgWRAAHAPeQDAJFADIBS4QMUqgIQgFLjAxUq4AOAPfMAAJQfAADx6AefGhsBGyqT/P+Xlf7fiH8GAHH2AwCqCvn/VHP1/5eoBADw4AMWqh9JAbmd/P+X9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9b/wwDR4wMAkcAQgFIhBIBS4gMfqgQBgFL9ewKp/YMAkdUAAJTpA0D5CAAAkAihNJE/AQjrIAIAVKoEAPBKQQWR4gMAkUn9n8iKAIBSwBCAUukHQPkKAKJyIQSAUuMDH6oEAYBSKQEKqugnAKkIAICS6A8A+cAAAJT9e0Kp/8MAkcADX9b/gwLRAOQAbygEgFIJAIAS/XsIqf0DApHzSwD58wMAquADAK3oAwC5SC6NUuhurnLgAwGt4AMCreADA63pCwC56A8A+ZMAAJThAwAq5AMAkQAegFLiAxOqIwSAUqUAAJT9e0ipHwAA8fNLQPngF58a/4MCkcADX9b9e72pKAhAufRPAqnzAwKq9AMBquEDACr1CwD5HwUAMf0DAJHBAgBUiBpAuUkujVLpbq5yHwEJayECAFSTAACUFQBAueADFKrhAxOqCfz/l8AIADbZAACUqAQA8AidQPnoAgC0CRlA+T8BAOuAAQBUCCFA+Yj//7URAAAU4gMUquMDE6r1C0D59E9CqaAEAPAAQAWR/XvDqB72/xcJ/d+I6QAANAkRAJEp/d+IiQAANAkVQPkKoUIpKHkquEAWgFJuAACUqAQA8A9JQbn/BQBx6wMAVIkAALALE4JSqgQA8EoxBZEpOUH5LQCAUg4FgFIsAQuLkAFA+R8CAOvhAQBUkBFA+bABALWQxUCpbxZA+Y8NAPkQAg+qDwIxim8WAPmNEQD5T/1fiO8FABFP/RCIsP//NQ9JQbnwJS6bjKEAkRACC4ufARDrY/3/VMX7/5ehBADwITAFkUAMgFIiEIBSIwCAUkUAAJRIAACU9E9CqRUAALn1C0D5/XvDqMADX9YAAAAAAAAAAPB7v6mQAACwEU5B+RBiCpEgAh/WHyAD1R8gA9UfIAPVkAAAsBFSQfkQggqRIAIf1pAAALARVkH5EKIKkSACH9aQAACwEVpB+RDCCpEgAh/WkAAAsBFeQfkQ4gqRIAIf1pAAALARYkH5EAILkSACH9aQAACwEWZB+RAiC5EgAh/WkAAAsBFqQfkQQguRIAIf1pAAALARbkH5EGILkSACH9aQAACwEXJB+RCCC5EgAh/WkAAAsBF2QfkQoguRIAIf1pAAALARekH5EMILkSACH9aQAACwEX5B+RDiC5EgAh/WkAAAsBGCQfkQAgyRIAIf1pAAALARhkH5ECIMkSACH9aQAACwEYpB+RBCDJEgAh/WkAAAsBGOQfkQYgyRIAIf1pAAALARkkH5EIIMkSACH9aQAACwEZZB+RCiDJEgAh/WkAAAsBGaQfkQwgyRIAIf1pAAAJARnkH5EOIMkSACH9aQAACQEaJB+RACDZEgAh/WkAAAkBGmQfkQIg2RIAIf1pAAAJARqkH5EEINkSACH9aQAACQEa5B+RBiDZEgAh/WkAAAkBGyQfkQgg2RIAIf1pAAAJARtkH5EKINkSACH9aQAACQEbpB+RDCDZEgAh/WkAAAkBG+QfkQ4g2RIAIf1pAAAJARwkH5EAIOkSACH9aQAACQEcZB+RAiDpEgAh/WkAAAkBHKQfkQQg6RIAIf1pAAAJARzkH5EGIOkSACH9aQAACQEdJB+RCCDpEgAh/WkAAAkBHWQfkQog6RIAIf1pAAAJAR2kH5EMIOkSACH9aQAACQEd5B+RDiDpEgAh/WkAAAkBHiQfkQAg+RIAIf1pAAAJAR5kH5ECIPkSACH9aQAACQEepB+RBCD5EgAh/WkAAAkBHuQfkQYg+RIAIf1pAAAJAR8kH5EIIPkSACH9YeAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAEA0AAAAAAAAIAAAAAAAAAEgAAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAAAwAAAAAAAAAXAAAAAAAAAFgNAAAAAAAAAgAAAAAAAADYAwAAAAAAAAMAAAAAAAAAiEICAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAABAKAAAAAAAACgAAAAAAAAD+AgAAAAAAAPX+/28AAAAAoAcAAAAAAAAEAAAAAAAAACgIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAACwPgEAAAAAALA+AQAAAAAAsD4BAAAAAAD//////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAACgBQAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAACgBwAAAAAAAKAHAAAAAAAAiAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAAKAgAAAAAAAAoCAAAAAAAAOgBAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAABAKAAAAAAAAEAoAAAAAAAD+AgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAAAQDQAAAAAAABANAAAAAAAASAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAAWA0AAAAAAABYDQAAAAAAANgDAAAAAAAAAQAAAAwAAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAADARAAAAAAAAMBEAAAAAAACUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAADEEQEAAAAAAMQRAAAAAAAA5CwAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAAsD4BAAAAAACwPgAAAAAAALACAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAAYAAAADAAAAAAAAAGBBAgAAAAAAYEEAAAAAAAAQAQAAAAAAAAQAAAAAAAAACAAAAAAAAAAQAAAAAAAAAFEAAAABAAAAAwAAAAAAAABwQgIAAAAAAHBCAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABWAAAAAQAAAAMAAAAAAAAAiEICAAAAAACIQgAAAAAAAGABAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAXwAAAAgAAAADAAAAAAAAAOhDAgAAAAAA6EMAAAAAAAAYDAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAG4AAAABAAAAAwAAAAAAAADoQwMAAAAAAOhDAAAAAAAACAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAB0AAAACAAAAAMAAAAAAAAA8EMDAAAAAADwQwAAAAAAAHhdBwAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAeQAAAAEAAAAwAAAAAAAAAAAAAAAAAAAA8EMAAAAAAABDAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAIIAAAADAAAAAAAAAAAAAAAAAAAAAAAAADNEAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAA="
  ],
  "darwin-x64": [
    "z/rt/gcAAAEDAAAABgAAAA0AAACwBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAPAEAAAAAAAA7xYAAAAAAADwBAAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAA4BsAAAAAAACQAAAAAAAAAOAbAAACAAAAAAAAAAAAAAAIBACAGgAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAABwHAAAAAAAAAEAAAAAAAAAcBwAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAIAAAAAAAAAAQAAAAAAAAACAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAAAgAAAAAAAA0AAAAAAAAAAAIAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAA0CAAAAAAAAAQAAAAAAAAANAgAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAADAAAAAAAAAAUAYAAAAAAAAwAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAMAAAAAAAAAQAAAAAAAAAADAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAABAwAAAAAAAAYCAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAcFAAAAAAAACwKgYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAIAGAAAAAABQCAAAAAAAAABAAAAAAAAAUAgAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAQAAAuAEAADMAAIAQAAAAuEEAAAABAAACAAAAGAAAAPhCAAAnAAAAMEYAACACAAALAAAAUAAAAAAAAAAAAAAAAAAAAA8AAAAPAAAAGAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGhFAAAyAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEM1VVMUShrDRHlPKY1DIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMAJgAAABAAAAC4QgAAQAAAACkAAAAQAAAA+EIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFVIieVTSIPsGEiNXei/BgAAAEiJ3ujWFgAASGkL6AMAAEi42zS214LeG0NI92sISInQSMHoP0jB+hJIAdBIAchIg8QYW13DVUiJ5UiD7BAPV8BIjXXwDykGMdLolhYAAEiDxBBdw1VIieVBV0FWU0iD7BiJ+78BAAAASMfG/////+gMEAAASIsFwxoAAESLcDxFhfZ4M0SJ9+iCFgAAhcB5GLoYEAAASAMVohoAAESJ9zH26GIWAADrD3QNQYnH6FAWAABBOcd02Q9XwEiNddAPKQaJ3zHS6BoWAACNS/++AQAAAEjT5r8CAAAA6KEPAACJ3+gWFgAAhcB0DugHFgAAiceJ3uj4FQAAg+uAid/o6BUAAFVIieVBV0FWU0iD7BiJ+4P/DXU5SIsFIRoAAItALIXAdCtIuAEAAAAEAAAASI192EiJB74BAAAAMdLo0xUAAIXAfgr2Rd4YD4W6AAAATIs96BkAAEmLh4AAAACNS/8PtslID6PID4ORAAAAQYtHNEyNddi/BgAAAEyJ9oXAdELoWBUAAElpDugDAABIuNs0tteC3htDSfduCEiJ0EjB6D9IwfoSSAHCSAHKSCsVWykAAEiB+skAAAB8Qonf6JH+///oFhUAAEi42zS214LeG0NJ924ISWkG6AMAAEiJ0UjB6T9IwfoSSAHKSAHCSIkVGSkAAEGHXzToOQ0AAEiDxBhbQV5BX13Dvw0AAADoQf7//1VIieVBV0FWQVRTSIPsEEiLBRUZAACLWDSF23RbSGPLTIs91CgAAESLpIiYAgAATI110L8GAAAATIn26IsUAABJaQ4Y/P//TAH5SLgly0kofSHkvEn3bghIidBIweo/SMH4EkgB0EgByEwB4EiFwH8Mid/oyf3//7j/////SIPEEFtBXEFeQV9dw0iLBXIoAABIhcB0JlVIieWNT/+6AQAAAEjT4kiFUBB0CEiLSAiJ/ocxSIsASIXAdepdw1VIieVBV0FWU1BJifZJif+/AQAAAL4YAAAA6CsUAABIicNIhcB0JuhUDgAASIsNEygAAEiJC0yJewhMiXMQSIkdASgAAEiJx+hlDgAASInYSIPECFtBXkFfXcNVSInlQVdBVlNQSYn+6BMOAABIiw3SJwAASIXJdHVMjT3GJwAAMdtMifpJic9NhfZAD5XGTDnxQA+Vx0iLCUCE/nUTSIkKSYkfSIsKTIn7SIXJddbrFEiFyXXMSInH6PQNAABIhdt1DeseSInH6OUNAABMiftMizNIid/odRMAAEyJ802F9nXtSIPECFtBXkFfXcNIicdIg8QIW0FeQV9d6bINAABVSInlSIsHSIP4AnILifdIidZIicpd/+Bdw1VIieVTUEiJ+4X2dAmLO+j+EgAA6w7o8RIAAIszicfo4hIAAIXAD5TASIPECFtdw1VIieVBVlNIifu/AQAAAEjHxv/////oSwwAAEmJxkiJ374BAAAA6BEAAAC/AwAAAEyJ9ltBXl3pKgwAAFVIieVBVlNIgeyQAAAASIn76H7///+EwHVvDxADDxBLEA8QUyAPKVWQDylNgA8phXD///8PV8APKUWgDylFsA8pRcAPKUXQDylF4Is7TI21YP///zH2TIny6DASAABJiwZIg/gBdxDoNBIAAIszicfoJRIAAOsSiztIjRVYJgAASI21cP/////QSIHEkAAAAFtBXl3DVUiJ5UFXQVZBVUFUU0iD7ChJvSFlcml3Z2lzTDluYA+EuAEAAEmJ10mJ9kGJ/OgIEgAASIlFyIsAiUXUQYoG/sgPtsC5mA4AAEgPo8FzC0GDfgwAD4SlAAAATIn3TIn+6I4LAACEwA+EZwEAAEGLBo1I/7sBAAAASNPjSIs10RUAAEiLVkgPtslID6PKD4PbAAAATWMmTIn36CQHAABLjQRkSIsN4hUAAIF8wRAAEAAAcjVBjUwk/7sBAAAASNPjSIsFjBUAAEiLQGgPtslID6PIchRBCV8E6F0MAACEwHQHSAkdSyUAAESJ5+g3DQAA6O0KAADoXQIAAOnVAAAASWPESI0EQEiLDUYVAABIi5TBuAMAAEiD+gIPgqUAAABIjRzBSIHDuAMAAEiLQxCoBHQIRInn6BD6//9Bi3cESItDCEGNTCT/SA+rzkgJxr8DAAAA6D0KAABIiwNIg/gCcnNEiedMifZMifr/0OtmSItOQEiF2XR1g/ggD4xEAQAASItOYEiF2Q+EDgEAAEyJ9+gtBgAAQQlfBOicCwAAhMB0B0gJHYokAAC4AQAAAEiLDZ4UAACHQRC4AQAAAIcB6Sz///9Eiefofvn//0SJ5+g9EAAASItFyItN1IkISIPEKFtBXEFdQV5BX13D6PEJAADoYQEAAL8BAAAAMfbokwkAAEiLDUoUAACoQHTHRYs+i1kYTI1luESJ/zH2TIni6NUPAABIiz0oFAAASI0Fzv3//0k5BCR1VEljx0iLT0BIi1dISAnKjUj/D7bJSA+jynI6i08YOct1M0iNBEBIi4zHuAMAAEiNdbhIiQ5Ii4zHwAMAAIlOCEiLhMfIAwAAiUYMRIn/MdLobQ8AAEyJ9zH26NX8///pOf///4tOCItWDCnRgfkAEAAAchmLjIaQAAAAi4SGlAEAACnBg/kgD4PJ/v//TIn3TIn+6B4DAADoDgkAAOh+AAAAQY1MJP+7AQAAAEjT40iLBWYTAABIi0B4D7bJSA+jyA+D1v7//78BAAAAMfboiwgAAEiLDUITAACoQA+Eu/7//0iLQXhIhdgPhK7+//9NiW5gSWPESI0EQEiLhMHQCQAASIP4AnILRInnTIn2TIn6/9BJx0ZgAAAAAOl9/v//VUiJ5UiLBfESAACLCIXJdAy5AQAAAIdIBIXJdAJdw4t4HEiNNQMPAAC6AQAAAF3ptg4AAFVIieVBV0FWQVVBVFNIgeyYAAAA6MEIAABIiUXQSIsdpBIAADHAh0MQSItDYEiLe0hI99dIIcfoXwkAAEiLS2BIhckPhMEBAABIiU3ITA+84UWNbCQBQb4BAAAARInhSdPmQo0E5QgAAABMjTxASo0EO0gF0AkAAEiJRcBMAz19EgAAD1fADylFsA8pRaAPKUWQDylFgA8phXD///8PKYVg////DymFUP///w8phUD///9Ii0NITIXwdF1Bg38QAA+EMwEAAItDKIXAD4QoAQAASItDUEyF8A+EGwEAADH2QYP8H0APk8ZJiz9Ig8cI6ID6//+EwA+E/QAAAESJ70iNtUD////oRwQAAITAD4Vw////6eEAAABIi0NAQYP8H3IvTCHwdCqLQwiLSwwpyD0AEAAAchtCi4SrkAAAAEKLjKuUAQAAKciD+CAPg5kAAABEie9IjbVA////6PIDAACEwA+EkQAAAEiLQ0BMhfB0WUiNvUD///9IjTU5IQAA6N4AAADozgYAAEiLQ3hMhfB0Tki4IWVyaXdnaXNIiUWgSItFwEiLAEiD+AJyE0SJ70iNtUD///9IjRX6IAAA/9BIx0WgAAAAAOsW6IgGAABIjb1A////vgEAAADoAPr//+hJBgAA6Zn+//+4AQAAAIdDELgBAAAAhwNIi03ISI1B/0ghwQ+FP/7//+iSBwAASItDYEj30EiLS2hICcFIIw2EIAAASPfRSIsFeiAAAEghyEiJBXAgAABIC0XQSIt7UEgJz0ghx+jBBgAA6Hz9//9IgcSYAAAAW0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTUEmJ9kiJ+0SLP0SJ/+gL9v//TIslQBAAAEGLRCQIQYtMJAwpyE1j7z0AEAAAchdDi4SskAAAAEOLjKyUAQAAKciD+B93RkGLRCQIJf8fAABIjQRAweAEDxADDxBLEA8QUyBBDxGUBLgkAABBDxGMBKgkAABBDxGEBJgkAADwQ/+ErJAAAADwQf9EJAi4AQAAAEGHBCREif/oG/f//0GLfCQghf94UUGD/w11CYA9lj8AAAB1QkiNdddEiC66AQAAAOiBCwAASIXAeAnGBXc/AAAA6yPoaAsAAIsAg/ggD5QFZD8AAIXAdA5Bh0QkJLgBAAAAQYcEJEmLhCSIAAAAQf7NQQ+2zUgPo8hzVEGLRCQ4hcB1Sw8QAw8QSxAPEFMgQQ8RlCQIEAAAQQ8RjCT4DwAAQQ8RhCToDwAAuAEAAABBh0QkOEmLhCSgAwAASIP4AnINvwIAAABIid5MifL/0EiJ3+gDBgAASIPECFtBXEFdQV5BX13DVUiJ5UjHBgAAAACLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwhdw1VIieVIiwdIiwhIiQ//TxBdw1VIieVIiwWVPgAASIkHSIk9iz4AAF3DVUiJ5UFWU0iJ+0xjN0mD/h9/LEuNBHZIjQ2jPgAAg3zBEAAPhe0AAADoLgUAAEGNTv8PtslID6PID4LXAAAASIsFQz4AAEiFwHQFSIsI61a+AOAAADH/ugMAAAC5AhAAAEG4/////0UxyegWCgAASIP4/w+EnQAAAEiLNQk+AAAx0kiJx0iJ8UiJ/kiJD0iDwshIg8c4SIH6ACD//3XmSCnQSIPAyEiJDdw9AAAPEAMPEEsQDxBTIA8RUCgPEUgYDxFACEuNDHZIjRXyPQAASI0MykjHAAAAAACLcRCNVgGJURBIicqF9nQESItRCEiJAkiJQQhBjU7/uAEAAABI0+BIiw2JDQAA8EgJQWBbQV5d6VQEAABbQV5dw1VIieVIY8dIjQxASI0VlD0AAItEyhCFwHRDSI0MykiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizUhPQAASIkySIkVFz0AAIN5EAB1G0D+z0jHwv7///+J+UjTwkiLDQMNAADwSCFRYIXAD5XAXcNVSInlQVdBVkFVQVRTUEmJ9kmJ/+jwAgAASInDTIsl1AwAAEmLfCRgTCH/6JoDAABNi2QkYE0h/HQvRTHtRTH/RYX/dRhND7z8Qf/HRIn/TIn26Cr///+EwEUPRP1JjUQk/0khxHXZ6wNFMf/oXwMAAEiJ3+jCAgAARIn4SIPECFtBXEFdQV5BX13DVUiJ5UFWU+hyAgAASInD6CMDAABJicZIiwVODAAASItAYEiFwHQuSI0VbjwAADH2SA+8yL8BAAAASNPnSI0MSYN8yigASA9E/kkJ/kiNSP9IIch120iJ3+hTAgAATInwW0FeXcNVSInliwW9GwAAhcB4GIs9sxsAAEiNNRwIAAC6AQAAAF3pzwcAAF3DVUiJ5UFXQVZTUIsFjxsAALv/////hcB5bEGJ9ok9vTsAAL8DAAAASMfGv////+juAAAASYnHSI0VVQAAAEiNfeAx9jHJ6I8HAACJw4XAdQdEhzVIGwAAvwMAAABMif7ovQAAAIsFNRsAAIXAeBeLPSsbAABIjTWUBwAAugEAAADoSAcAAInYSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsWAIAAEiNnYD9//++EAIAAEiJ3+grBwAAiz0fOwAAiTtmx0MEAQBMjbWI/f//TI19kLpAAAAATIn+6P8GAADoDAEAAEmJxOjLAQAATIn36MkBAABMjWgB6Lbx//+Jw0yJ5+gbAQAASI29gP3//0yJ7ona6JwGAACLPcA6AADrslVIieVTUEiNRfCJMEiNXfRIicZIidrorwYAAIsDSIPECFtdw1VIieVTUOinBgAASInDMcDwSA+xHYk6AAB0B+iMBgAA6+xIg8QIW13DVUiJ5UjHBWo6AAAAAAAAXcNVSInlQVdBVkFUU0mJ90mJ/kyLJVA6AADoWwYAAEiJw0k5xHQH6Jz////rN0GKDv7JuAEAAABI0+BBCUcETIn3vgEAAADowvL//4TAdRVBgz4HdA/ovwUAAEGLNonH6K8FAABJOdwPlcBbQVxBXkFfXcNVSInlU1BIjXXwxwb/////SI1d9L8BAAAASIna6NkFAACLG+gs////SInYSIPECFtdw1VIieVIg+wQSMcFsTkAAAAAAABIjXX4iT5IjVX8vwMAAADooQUAAEiDxBBdw1VIieVBVlNIg+wQSI1d6McD/////0yNdey/AQAAAEiJ3kyJ8uhyBQAARYs26MT+//9IxwVbOQAAAAAAAESJM0iNdehIjVXsvwMAAADoSgUAAEiDxBBbQV5dw1VIieUxwF3DVUiJ5V3DVUiJ5V3DVUiJ5THAXcNIiwUiOQAASIXAdBxVSInlU1BIi1gw6BYFAABIOcMPlMBIg8QIW13DMcDDVUiJ5UiJ+EiLPfA4AABIhf90LItPEIXJdCdIiw3NCAAASItRcEiLiYgAAABI99FIIdGKAP7ID7bASA+jwXMCXcNd6QAAAACLB4XAdHRVSInlQVZTSIPsEEiJ+7gBAAAAh0cEhcB1UkyLczDolgQAAEk5xnUciwOFwHQ+i0MEhcB0N4tDFItLGEiLUyiJDILrKA8QBeYIAABIjXXgDykGvwcAAAAx0ujpAwAASIt7ML4HAAAA6FMEAABIg8QQW0FeXcNVSInlQVZTSIsdNjgAAEiF23QoQP7PQb4BAAAAiflJ0+ZIi0MgTIXwdAhIid/oU////0iLW0BIhdt15ltBXl3DVUiJ5UFWU+jy/f//SIsN2QcAADHSh1EUSInDTIs14jcAAE2F9nQcQYtGDIXAdA4xwEGHRgxMiffoCP///02LdkDr30iJ31tBXl3p4f3//1VIieVBV0FWQVVBVFNQQYn1SYn86Jb9//9MizWVNwAAQb8DAAAATYX2D4TKAAAATTlmMHQGTYt2QOvrSIlF0EGNTf+4AQAAAEjT4DHbQYP9AUgPQ9hIiwVBBwAASItAWEiF2A+VwUiLBUA3AABIhcAPlcIgykyJ54D6AXUESIt4MESJ7ugyAwAAQYnHhcB1ZUw7NRY3AABIi0XQdFzoEwMAAEUx/0w54HRLSIsV7AYAAEiLQkBIi0pISPfRSCHBSIXZdDFIi0JwMclIhdgPlMGNBE0BAAAA8EEJRghBi0YQhcB0CUiLQnBIhdh1CEyJ9+gB/v//SItF0EiJx+jg/P//RIn4SIPECFtBXEFdQV5BX13DVUiJ5UFXQVZBVFNBif6/AQAAAL5IAAAA6EkCAABIhcAPhJcAAABIicPobvz//0mJx4A9cjYAAAB1O0iNPXE2AABIjTW7AAAA6GcCAACFwA+UBVQ2AABIiwUtBgAAuf////+HSDy5/////4dIILn/////h0gc6CgCAABMiyUhNgAATYXkdA5JOUQkMHQ4TYtkJEDr7YA9DzYAAAF1JegAAgAASIlDMEiLBfU1AABIiUNASIkd6jUAAEmJ3OsIRTHk6zVFMeRFhfZ0B0yJJck1AABMif/o9fv//0k53HQKSInf6IYBAADrD0iLPcM1AABMiebotwEAAEyJ4FtBXEFeQV9dw1VIieVBVlNIiftMjTWONQAA6IP7//9MifFJixZMjXJASDnadfFIi1NASIkRSDkdZDUAAHULSMcFVzUAAAAAAABIicfog/v//0iLeyjoGAEAAEiJ31tBXl3pDAEAAFVIieVBV0FWU1BIifs5dxxzKkGJ9on2vwEAAADo5QAAAEiFwHQcSYnHSIt7KOjaAAAATIl7KESJcxzrCUyLeyjrA0Ux/0yJ+EiDxAhbQV5BX13DVUiJ5UFXQVZTUEiJ00mJ9uiqAAAARIs4TIn3SIne6FT6//+EwHQ86MMAAABIiw28NAAASIXJdCZIOUEwdAZIi0lA6++LAYXAdBSLQQSFwHQNi0EUi1EYSItJKIkUgegD+v//6FcAAABEiThIg8QIW0FeQV9dwwD/JRoEAAD/JRwEAAD/JR4EAAD/JSAEAAD/JSIEAAD/JSQEAAD/JSYEAAD/JSgEAAD/JTIEAAD/JTQEAAD/JTYEAAD/JTgEAAD/JToEAAD/JTwEAAD/JUYEAAD/JUgEAAD/JUoEAAD/JUwEAAD/JU4EAAD/JVAEAAD/JVIEAAD/JVQEAAD/JVYEAAD/JVgE",
    1227,
    "QgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCAiFYAAAAAEAAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIBwUAAAAAAQAA4AAAAAABCADwAAAAAAEIAQAAAAAAAQgBEAAAAAABCAEgAAAAAAEIATAAAAAAAQgBQAAAAAABCAFQAAAAAAEIAWAAAAAAAQgBcAAAAAABCAaRsAAAAAAAD/////Qg",
    5166,
    "/////w",
    5461,
    "gAAAAUAAAALAAAAAYAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAAAAAAAAAAAAAAAAAGAAAAAAQAgAAIAAAAAAAAAAAAAABAAAA/gAAAP4eAAD+NAAA/kIAAP5OAAD+XgAA/mwAAP5+AAD+lAAA/qoAAP62AAD+xgAA/tIAAP7kAAD+8gAA/v4AAP4eAQD+KgEA/jwBAP5eAQD+eAEA/pQBAP6wAQD+2gEAX2Nsb2NrX2dldHRpbWUAX3NpZ2FjdGlvbgBfX2V4aXQAX2tpbGwAX2dldHBpZABfcmFpc2UAX2dldHBncnAAX3Rjc2V0YXR0cgBfdGNnZXRwZ3JwAF9wb2xsAF9jYWxsb2MAX2ZyZWUAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9wdGhyZWFkX2NyZWF0ZQBfcmVhZABfX19iemVybwBfcHRocmVhZF9zaWdtYXNrAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQAAAAAAAAAAAAFfc2lnd2lyZTFfAA4ACWFkZF9mbGFnAFdkaWUAXGJhcnJpZXIAYXJlAGZwZW5kaW5nAIQBcwCJAWhhbmRsZXIAzAF3YWtlX3BhdXNlcnMA0QF0ANYBAwDSDwADANYKAAMAsS0AAAJtb3ZlX2ZsYWcAemxlYXNlAH8DAK0QAAMA+BoAAwDUJwAAA2VuZF9iYWNrAKQBdGEAqQFjcmF0Y2gAxwEDAJwSAAACdGUAvAFydF9rZWVwZXIAwgEEAIitAQADAOEoAAMAljYAAwDtEwADANQwAAACYWtlAOYBaHJlYWQA6wEDAMkmAAMAtjMBX2tpbGwA+AEDAKMxAAAAAPAJRx+uAZECigEzW6UBGjA8lQHXBjTiBIQDKBIXmwJ/iwFlKJIBjwEkKRFyMi1aCAYGCCtHe0BPkwKDAl1TAAACAAAADwEAAFYFAAAAAAAAVQAAAA8IAACIVgAAAAAAAHsAAAAPAQAA0gcAAAAAAACOAAAADwEAAC0IAAAAAAAAsgAAAA8BAAAcCQAAAAAAAMYAAAAPAQAA7QkAAAAAAADYAAAADwEAAHgNAAAAAAAA+gAAAA8BAABJEwAAAAAAAAkBAAAPAQAA1BMAAAAAAAAhAQAADwEAAGEUAAAAAAAAVwEAAA8BAACxFgAAAAAAAJUBAAAPAQAAVBgAAAAAAACsAQAADwEAAKMYAAAAAAAAwgEAAA8BAAC2GQAAAAAAANMBAAAPAQAAFhsAAAAAAAAQAAAAAQAA/gAAAAAAAAAAFwAAAAEAAP4AAAAAAAAAACYAAAABAAD+AAAAAAAAAAAvAAAAAQAA/gAAAAAAAAAANwAAAAEAAP4AAAAAAAAAAD0AAAABAAD+AAAAAAAAAABDAAAAAQAA/gAAAAAAAAAASgAAAAEAAP4AAAAAAAAAAGUAAAABAAD+AAAAAAAAAABwAAAAAQAA/gAAAAAAAAAApAAAAAEAAP4AAAAAAAAAAKwAAAABAAD+AAAAAAAAAADqAAAAAQAA/gAAAAAAAAAA8wAAAAEAAP4AAAAAAAAAABsBAAABAAD+AAAAAAAAAAA4AQAAAQAA/gAAAAAAAAAAQQEAAAEAAP4AAAAAAAAAAFEBAAABAAD+AAAAAAAAAABpAQAAAQAA/gAAAAAAAAAAdwEAAAEAAP4AAAAAAAAAAIgBAAABAAD+AAAAAAAAAADlAQAAAQAA/gAAAAAAAAAA+QEAAAEAAP4AAAAAAAAAAAcCAAABAAD+AAAAAAAAAAAQAAAAFgAAAA8AAAATAAAAEgAAABUAAAARAAAAGAAAAAAAAIAXAAAAFAAAABkAAAAaAAAAGwAAABwAAAAAAACAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAABAAAAAWAAAADwAAABMAAAASAAAAFQAAABEAAAAYAAAAFwAAABQAAAAZAAAAGgAAABsAAAAcAAAAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAACAAX3NpZ3dpcmUxX2RpZQBfX2V4aXQAX2Nsb2NrX2dldHRpbWUAX2dldHBncnAAX2dldHBpZABfa2lsbABfcG9sbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTFfc3RhdGUAX3RjZ2V0cGdycABfdGNzZXRhdHRyAF9zaWd3aXJlMV9hZGRfZmxhZwBfc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTFfc2VuZF9iYWNrAF9zaWd3aXJlMV9oYW5kbGVyAF9zaWd3aXJlMV9yZWxlYXNlAF9fX2Vycm9yAF93cml0ZQBfc2lnd2lyZTFfdGFrZQBfc2lnd2lyZTFfcGVuZGluZwBfbW1hcABfc2lnd2lyZTFfc3RhcnRfa2VlcGVyAF9fX2J6ZXJvAF9wdGhyZWFkX2NyZWF0ZQBfcmVhZABfc2lnd2lyZTFfYmFycmllcgBfcHRocmVhZF9zZWxmAF9wdGhyZWFkX3NpZ21hc2sAX3NjaGVkX3lpZWxkAF9zaWd3aXJlMV93YWtlX3BhdXNlcnMAX3NpZ3dpcmUxX3RocmVhZF9raWxsAF9zaWd3aXJlMV90aHJlYWQAX3NpZ3dpcmUxX3NjcmF0Y2gAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAAAAAAA="
  ],
  "darwin-arm64": [
    "z/rt/gwAAAEAAAAABgAAAA4AAADABAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAAAFAAAAAAAAjBkAAAAAAAAABQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAjB4AAAAAAAAgAQAAAAAAAIweAAACAAAAAAAAAAAAAAAIBACAGAAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACsHwAAAAAAAAEAAAAAAAAArB8AAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAwAAAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAwEAAAAAAAAAQAAAAAAAAAMBAAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAIAAAAAAAAAAgAYAAAAAAACAAAAAAAAAAEAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAgAAAAAAAAAQAAAAAAAAAAIAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAAiAAAAAAAAAWCAAAAAAAAAAAAAAAwAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAYKAAAAAAAACwKgYAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAAAHAAAAAACACgAAAAAAAADAAAAAAAAAgAoAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAwAAAsAEAADMAAIAQAAAAsMEAAAABAAACAAAAGAAAAPjCAAAnAAAAKMYAACACAAALAAAAUAAAAAAAAAAAAAAAAAAAAA8AAAAPAAAAGAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGjFAAAwAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEHlVVMUShOdIV7B+hizIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMAJgAAABAAAACwwgAASAAAACkAAAAQAAAA+MIAAAAAAAAdAAAAEAAAAFDIAAAwAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/gwDR/XsBqf1DAJHhAwCRwACAUl4GAJQIfYBS6StAqWubhtLL9rryS9Db8mtj6PJKfUubS/1Sk2r9SosgKQib/XtBqf+DAJHAA1/W/4MA0f17Aan9QwCR/38AqeEDAJECAIDSTQYAlP17Qan/gwCRwANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMAqiAAgFIBAICSVAQAlBYHBRAfIAPVyPIAkRT934j0Afg34AMUqk8GAJTgAPg2CAOCUsICCIvgAxSqAQCAUkYGAJQGAAAU9QMAqoAAADQ/BgCUvwIAa8D+/1T/fwCp4QMAkeADE6oCAIDSKQYAlGgGAFEpAIBSISHImkAAgFI3BACU4AMTqi4GAJSAAAA0KQYAlOEDE6okBgCUYAICER8GAJT/wwDR9E8Bqf17Aqn9gwCR8wMAqtQBBRAfIAPVHzQAcQECAFSIsgCRCP3fiKgBADQoAIDSiADA8ugDAPngAwCRIQCAUgIAgFIhBgCUHwQAcYsAAFToD0B5HwUdckEGAFSIAgKRCP3fyGkGAFEIJcmaKAUANojSAJEI/d+IqAIANOEDAJHAAIBS9gUAlAh9gFLpK0Cpa5uG0sv2uvJL0Nvya2Po8kp9S5tL/VKTav1KiygpCJsfIAPVKckDWAgBCcsfJQPxiwIAVOADE6qf//+X4QMAkcAAgFLiBQCUCH2AUukrQKlrm4bSy/a68kvQ2/JrY+jySn1Lm0v9UpNq/UqLKCkIm0kAAJAoBQD5k0IDmZMDAJT9e0Kp9E9Bqf/DAJHAA1/WoAGAUoj//5f/AwHR9lcBqfRPAqn9ewOp/cMAkWj4BBAfIAPVCdEAkSn934hJAwA0M31Akx8gA9UUxANYCAkTiwhhCpEV/d+I4QMAkcAAgFK7BQCU6HyAkukrQKmrZJnSKwml8qsvxPKLnPfySn1Lm0v9UpNq/UqLiwIViygtCJsAAQqLHwAA8YwAAFTgAxOqZf//lwAAgBL9e0Op9E9CqfZXQan/AwGRwANf1h8gA9WIwANYaAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEDgFKsBQCU9QMAqgABALTpAwCUSAAAkAkJQPmpUgCpswoA+RUJAPn0AwCU4AMVqv17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqtgDAJQfIAPVKLsDWOgDALQTAIDS1boDEB8gA9XpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+SgBQPnzAxWq6P7/tQUAABSI/v+11QMAlJMAALUIAAAU0gMAlPMDFap0AkD54AMTqoAFAJTzAxSqlP//tf17Qqn0T0Gp9lfDqMADX9b9e0Kp9E9BqfZXw6jEAwAUBPzfyJ8IAPGjAABU4AMBquEDAqriAwOqgAAf1sADX9b0T76p/XsBqf1DAJHzAwCqgQAANGACQLlVBQCUBAAAFFAFAJRhAkC5SwUAlB8AAHHgF58a/XtBqfRPwqjAA1/W9E++qf17Aan9QwCR8wMAqiAAgFIBAICSTAMAlPQDAKrgAxOqIQCAUgYAAJRgAIBS4QMUqv17Qan0T8KoQwMAFP/DAtH0Twmp/XsKqf2DApHzAwCq2///lwADADdgBkCtYgrAPeCHAK0A5ABv4oMBreCDAq3ggwOtYAJAueIDAJEBAIDSHgUAlOgDQPkfBQDxqAAAVCMFAJRhAkC5HgUAlAYAABRgAkC54q4DEB8gA9XhQwCRAAE/1v17Sqn0T0mp/8MCkcADX9b/gwHR+mcBqfhfAqn2VwOp9E8Eqf17Ban9QwGROaSM0lkurfL57szyOW3u8igwQPkfARnrQA8AVPUDAqr0AwGq9gMAqh0FAJTzAwCqFwBAuYgCQLkIBQBRKQCAUighyJoJ04FSHwEJ6mAAAFSIDkC5yAUANOADFKrhAxWqIwMAlMAMADSIAkC5eNwEEB8gA9UJIwGRKf3fyAoFAFErAIBSeiHKml8DCergBwBUlgKAueADFKrqAQCUCAOAUgmqBBAfIAPVyCYomwgRQLkfBUBxIwIAVMgGAFEpAIBSNCHImgijAZEI/d/IHwEU6kEBAFSoBkC5CAEUKqgGALlmAwCUoAAANEgAAJAJDUD5KQEUqgkNAPngAxaqqQMAlPcCAJSmAACUPQAAFGjXBBAfIAPVCQOAUsgiKZsY4Q6RCP/fyB8JAPEjBgBUCEMAkQj938hoABA24AMWqmT+/5eoBkC5CSMAkSn938jKBgBRKwCAUmohyppIAQiqAQEJqmAAgFLAAgCUCP/fyB8JAPFjBABU4AMWquEDFKriAxWqAAE/1h4AABQJAwGRKf3fyD8BGupABABUH4EAcesLAFQJgwGRKf3fyD8BGuqACQBU4AMUqqMBAJSoBkC5CAEaKqgGALktAwCUoAAANEgAAJAJDUD5KQEaqgkNAPkoAIBSCAMBmQj/n4jG//8X4AMWqjf+/5fgAxaqlAQAlHcCALn9e0Wp9E9EqfZXQ6n4X0Kp+mdBqf+DAZHAA1/WsAIAlF8AAJQgAIBSAQCA0o4CAJRg/jc2lQJAuQhjAJEW/d+I4gMAkeADFaoBAIDScwQAlOgDQPmJ7P8QHyAD1R8BCethAwBUoH5AkwgDAZEI/d/ICSMBkSn938goAQiqCQQAUQglyZpIAgA3CGMAkQj934jfAghrwQEAVAgDgFIIYCibCeEOkSn938jpAwD5CQEPkSn938gIIQ+RCP3fyOkjASnhAwCRAgCA0lQEAJTgAxSqAQCAUiL//5fJ//8XCSMAkSn934gKMwCRSv3fiCkBCks/BUBxIwEAVAgLCIsJQQKRKf3fiAhRBpEI/d+IKAEISx+BAHHi9P9U4AMUquEDFarKAACUbgIAlB0AAJQI4wGRCP3fyMkGAFEqAIBSWiHJmh8BGurA9f9UIACAUgEAgNJFAgCUQPU3NgjjAZEI/d/IHwEa6sD0/1SZMgD5CAOAUshiKJsIQSeRCP3fyB8JAPGjAABU4AMWquEDFKriAxWqAAE/1p8yAPmZ//8X6MIEEB8gA9UJ/d+IqQAANAkRAJEqAIBSKYHquEkAADTAA1/WCHEAkQD934ghiwAQHyAD1SIAgFI1BAAU/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5FjAgCU4AcA+da/BBAfIAPV3wIBmdOCAZFo/t/IySIBkSn938gAASmKkgIAlPMDAPl4/t/IeA0AtDsAgFJ0iwMQHyAD1QgDwNocEcDalQcAEahGNYtzI9yaiYwEEB8gA9U3DQiLyA4IixpBJ5HZChWLAOQAb+CDA63ggwKt4IMBreCDAK3IIgGRCP3fyB8BE+qgAgBU6BJAuegJADTIogCRCP3fiIgJADTIQgGRCP3fyB8BE+oACQBUn3sA8eGXnxroAkD5ACEAkYf+/5dACAA24UMAkeADFaomAQCUoPwHNz0AABTIAgGRCP3fyJ9/APEjAgBUCAETiugBALTIIgCRCP3fiMkyAJEp/d+ICAEJSx8FQHEDAQBUKEMCkQj934gpUwaRKf3fiAgBCUsfgQBxogQAVOFDAJHgAxWqDQEAlKAEADTIAgGRCP3fyB8BE+rgAgBU4EMAkeEDFKo9AACU4QEAlMjiAZEI/d/IHwET6mACAFQopIzSSC6t8ujuzPIobe7y6DsA+Uj/38gfCQDxowAAVOFDAJHgAxWq4gMUqgABP9b/OwD5BQAAFM4BAJTgQwCRIQCAUmv+/5e3AQCUrP//FygAgFLIAgGZOwCAUsj+n4gIBwDRGAEY6kHz/1QlAgCUKAAA8AkNQPnqA0D5Sv3fyMuiAZFr/d/IagEqqkkBCYoKDUD5SgEpigoNAPnoB0D5SAEIqspCAZFK/d/ISQEpqgABCYrqAQCUXv//l/17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJH0AwGq8wMAqhUAQLngAxWqUP3/l1asBBAfIAPVyCIAkQn934jKMgCRSv3fiCkBCku1fkCTPwVAcSMBAFTJChWLKkECkUr934gpUQaRKf3fiEkBCUs/fQBxCAIAVAn934gpMUCSCgaAUilZqpsKk4RSKQEKi2AGQK1iCsA9IYkArSABgD3JChWLKUECkSoAgFIpAeq4CAHquCgAgFLI/p+I4AMVqp/9/5fIggCRAP3fiAAD+De/NgBxgQAAVEgAALAIgUA5aAIAN/U/ADnhPwCRIgCAUl4DAJSAAPi3SAAAsB+BADkLAAAUVgMAlAgAQLkfgQBx6RefGkoAALBJgQA5iAAANMhCApkoAIBSyP6fiMgiApEI/d/IqQYAUQglyZpoAgA2yOIAkQj934gIAgA1YAZArWIKwD3Ioj+RAYkArQABgD0oAIBSyIIDmciCDpEI/d/IHwkA8aMAAFRAAIBS4QMTquIDFKoAAT/W4AMTqroBAJT9e0Op9E9CqfZXQan/AwGRwANf1j8AAPkJEEC5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9YIAED5CQFA+QkAAPkJEEC5KQUAUQkQALngAwiqwANf1kgAALAJFUD5CQAA+QAVAPnAA1/W9le9qfRPAan9ewKp/YMAkfMDAKoUAIC5n34AcWwBAFQIA4BS6WsEEB8gA9WIJiibCBFAuSgHADV6AQCUiAYAUQgkyJqoBgA3VQAAsKgWQPloAAC0CQFA+RIAABQAAIDSAQCcUmIAgFJDAIJSBACAEgUAgNIAAwCUHwQAseAEAFSqFkD5CICAUukDCqrqAwCqCYQD+AgFAPGB//9UCOAA0akWAPlhgkCtYgLAPQKBgDwBgYE8AIGCPAkDgFIqZwQQHyAD1YkqKZsfAQD5KxFAuWoFABEqEQC56gMJqksAADQqBUD5SAEA+SgFAPmIBgBRKQCAUighyJoJlgQQHyAD1SmBAZEoMej4/XtCqfRPQan2V8OoRgEAFP17Qqn0T0Gp9lfDqMADX9bIYwQQHyAD1QkDgFIJICmbKBFAuSgCADQqAUD5SwFA+SsBAPkLBQBRKxEAuUCBwDxBgcE8QoHCPCGIAK0gAIA9SwAAsGwVQPlMAQD5ahUA+SkRQLkJAQA1CQQAUSoAgFJJIcmaapEEEB8gA9VKgQGRSRHp+B8BAHHgB58awANf1vZXvan0TwGp/XsCqf2DAJH0AwGq9QMAquEAAJTzAwCqiI8EEB8gA9UWgQGRyP7fyAABFYoTAQCUyP7fyBYBFerAAQBUFQCAUhUBADXIAsDaFRHA2qAGABHhAxSqyf//lx8AAHH1B5UayAYA0RYBFurB/v9UAgAAFBUAgFICAQCU4AMTqtcAAJTgAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkb0AAJTzAwCq8gAAlPQDAKrIigQQHyAD1QiBAZEI/d/ICAIAtGlZBBAfIAPVCgOAUisAgFIMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yalAEUqgwFANGIAQjqwf7/VOADE6q1AACU4AMUqv17Qan0T8KowANf1shTAxAfIAPVCf3fiMkA+DcA/d+IgVAAEB8gA9UiAIBSYAIAFMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfZRAxAfIAPVyP7fiGgA+DcTAIASGwAAFPQDAapIAACwADEAuWAAgFIBCICSPQAAlPUDAKoiAwAQHyAD1eAjAJEBAIDSAwCA0k0CAJTzAwCqQAAANdT+n4hgAIBS4QMVqjAAAJTI/t+IyAD4N8D+34jBSwAQHyAD1SIAgFI6AgCU4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH/QwnR9gMBkcASAJGBQYBSNgIAlFcAALDgMkC54EMAuSgAgFLoiwB54QMAkQIIgFIrAgCUWAAAlPMDAKqQAACUwCIAkY8AAJT0AwCqJ/z/l/UDAKrgAxOqYAAAlOADAZGBBgCR4gMVqggCAJTgMkC57v//F/+DANH9ewGp/UMAkaHDH7ihEwDR4iMAkRoCAJTgC0C5/XtBqf+DAJHAA1/W9E++qf17Aan9QwCRGAIAlAgAgNK0SAQQHyAD1YB+6MgfAQDx4AAAVPMDAKoNAgCUCACA0pN+6MgfAQDxgf//VP17Qan0T8KowANf1uhGBBAfIAPVH/2fyMADX9b2V72p9E8Bqf17Aqn9gwCR9QMBqvQDAKqoRQQQHyAD1Rb938j7AQCU8wMAqt8CAOtgAABU3P//lxIAABSIAkC5CAUAUSkAgFIoIciaqQZAuSgBCCqoBgC54AMUqiEAgFJk/P+X4AAAN4gCQLkfHQBxgAAAVLcBAJSBAkC5sgEAlN8CE+vgB58a/XtCqfRPQan2V8OowANf1v/DANH0TwGp/XsCqf2DAJEIAIAS6A8AueEzAJHiIwCRIACAUs8BAJTzC0C5uP//l+ADE6r9e0Kp9E9Bqf/DAJHAA1/W/4MA0f17Aan9QwCRKD8EEB8gA9Uf/Z/IoMMfuKETANHiIwCRYACAUr0BAJT9e0Gp/4MAkcADX9b/wwDR9E8Bqf17Aqn9gwCRCACAEugPALnhMwCR4iMAkSAAgFKwAQCU8wtAuZn//5dIPAQQHyAD1R/9n8jzDwC54TMAkeIjAJFgAIBSpgEAlP17Qqn0T0Gp/8MAkcADX9YAAIDSwANf1sADX9bAA1/WAACA0sADX9YfIAPVKDoEWGgBALT0T76p/XsBqf1DAJETGUD5mgEAlH8CAOvgF58a/XtBqfRPwqjAA1/WAACAUsADX9boAwCqHyAD1SA4BFjgAQC0CUAAkSn934ipAQA0SWkEEB8gA9UqwQGRSv3fyCkhApEp/d/ISQEpiggBQLkIBQBRKCXImkgAADbAA1/WAQAAFP/DANH0TwGp/XsCqf2DAJEI/N+IyAMANPMDAKoIEACRKQCAUgiB6bgoAwA1dBpA+XIBAJSfAgDrQQEAVGj+34hoAgA0aBIAkQj934gIAgA0aBZA+WqmQikJeSq4DAAAFB8gA9UfIAPVoDYBnOADgD3hAwCR4ACAUgIAgNImAQCUYBpA+eEAgFJfAQCU/XtCqfRPQan/wwCRwANf1vRPvqn9ewGp/UMAkR8gA9XTMARYkwEAtAgEAFEpAIBSNCHImmiCAJEI/d/IHwEU6mAAAFTgAxOqy///l3MiQPkz//+1/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRYv//l/MDAKqoXwQQHyAD1R9BAZkfIAPVtC0EWDQBALSIMgCRCP3fiIgAADSfwgCZ4AMUqrX//5eUIkD5NP//teADE6r9e0Gp9E/CqGD//xf6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZH2AwGq9QMAqkb//5fzAwCqHyAD1ZQqBFjUAAC0iBpA+R8BFeugAQBUlCJA+ZT//7V2AIBS4AMTqkv//5fgAxaq/XtEqfRPQ6n2V0Kp+F9BqfpnxajAA1/WyAYAUSkAgFIoIcia3wIAcfcDiJpYWQQQHyAD1QhjAZEI/d/ICQEXilkAALAoI0D5PwEA8QQZQPrgAxWqQAAAVAAZQPnhAxaqAQEAlPYDAKpg/P81KCNA+Z8CCOsA/P9U+AAAlB8AFevgAgBUCAMBkQj938gJIwGRKf3fyAgBKYofARfqAAIAVAjDAZEJ/d/IPwEX6mkAgFIpBZ8aiiIAkUkx6biJQgCRKf3fiIkAADQI/d/IHwEX6mEAAFTgAxSqYv//lxYAgFLF//8X+F+8qfZXAan0TwKp/XsDqf3DAJH0AwCqIACAUgEJgFK3AACUIAYAtPMDAKr0/v+X9QMAqlcAALDoQkE56AEAN4AgBBAfIAPV4QYAEB8gA9XSAACUHwAAcegXnxroQgE5iFAEEB8gA9UJAIASCcEDmQkBApkJwQGZvwAAlFgAALAWJ0D51gAAtMgaQPkfAQDrgAEAVNYiQPmW//+16EJBOR8FAHGhAwBUswAAlGAaAPkIJ0D5aCIA+RMnAPn2AxOqdAAANEgAALAWIQD54AMVqtz+/5ffAhPrwAAAVOADE6qKAACUBwAAFBYAgNIFAAAUHyAD1eAaBFjhAxaqpAAAlOADFqr9e0Op9E9CqfZXQan4X8SowANf1hYAgNJU/f816///F/RPvqn9ewGp/UMAkfMDAKp0GAQQHyAD1bD+/5foAxSqiQJA+TQBAZE/ARPrgf//VGkiQPkJAQD5SAAAsAkhQPk/ARPrQQAAVB8hAPm0/v+XYBZA+WQAAJTgAxOq/XtBqfRPwqhgAAAU9le9qfRPAan9ewKp/YMAkfMDAKoIHEC5HwEBa4IBAFT0AwGq4QMBKiAAgFJRAACU9QMAquAAALRgFkD5UAAAlHUWAPl0HgC5AgAAFHUWQPngAxWq/XtCqfRPQan2V8OowANf1vZXvan0TwGp/XsCqf2DAJHzAwKq9AMBqkMAAJQVAEC54AMUquEDE6pT/v+XgAIANFUAAJQfIAPVyBAEWOgBALQJGUD5PwEA64AAAFQIIUD5iP//tQkAABQJ/d+I6QAANAkRAJEp/d+IiQAANAkVQPkIqUIpKnkouDv+/5cqAACUFQAAuf17Qqn0T0Gp9lfDqMADX9YQAADwEAJA+QACH9YQAADwEAZA+QACH9YQAADwEApA+QACH9YQAADwEA5A+QACH9YQAADwEBJA+QACH9YQAADwEBZA+QACH9YQAADwEBpA+QACH9YQAADwEB5A+QACH9YQAADwECJA+QACH9YQAADwECZA+QACH9YQAADwECpA+QACH9YQAADwEC5A+QACH9YQAADwEDJA+QACH9YQAADwEDZA+QACH9YQAADwEDpA+QACH9YQAADwED5A+QACH9YQAADwEEJA+QACH9YQAADwEEZA+QACH9YQAADwEEpA+QACH9YQAADwEE5A+QACH9YQAADwEFJA+QACH9YQAADwEFZA+QACH9YQAADwEFpA+QACH9YQAADwEF5A+QACH9Y",
    11042,
    "BCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgA8AAAAAABCAEAAAAAAAEIARAAAAAAAQgBIAAAAAABCAEwAAAAAAEIAUAAAAAAAQgBUAAAAAABCAFgAAAAAAEIAXAAAAAAAQgPgdAAAAAAAA/////0I",
    21571,
    "D/////",
    21845,
    "CAAAABQAAAAsAAAABgAAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAAAAAAAAAAAAAAAAAYAAAAAEACAABAAAAAAAAAAAAAAAEAAAD+AAAA/h4AAP40AAD+QgAA/k4AAP5eAAD+bAAA/n4AAP6UAAD+qgAA/rYAAP7GAAD+0gAA/uQAAP7yAAD+/gAA/h4BAP4qAQD+OAEA/loBAP50AQD+kAEA/qwBAP7WAQBfY2xvY2tfZ2V0dGltZQBfc2lnYWN0aW9uAF9fZXhpdABfa2lsbABfZ2V0cGlkAF9yYWlzZQBfZ2V0cGdycABfdGNzZXRhdHRyAF90Y2dldHBncnAAX3BvbGwAX2NhbGxvYwBfZnJlZQBfX19lcnJvcgBfd3JpdGUAX21tYXAAX3B0aHJlYWRfY3JlYXRlAF9yZWFkAF9iemVybwBfcHRocmVhZF9zaWdtYXNrAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQAAAAFfc2lnd2lyZTFfAA4ACWFkZF9mbGFnAFdkaWUAXGJhcnJpZXIAYXJlAGZwZW5kaW5nAIQBcwCJAWhhbmRsZXIAzAF3YWtlX3BhdXNlcnMA0QF0ANYBAwC0EAADAPQKAAMAgDEAAAJtb3ZlX2ZsYWcAemxlYXNlAH8DAJARAAMA2BwAAwCEKgAAA2VuZF9iYWNrAKQBdGEAqQFjcmF0Y2gAxwEDAJwTAAACdGUAvAFydF9rZWVwZXIAwgEEAPjMAgADALArAAMAlDsAAwDkFAADAPA0AAACYWtlAOYBaHJlYWQA6wEDAOgoAAMAiDgBX2tpbGwA+AEDAMw1AAAAAIAKTCi4AawCpAE4XKwBIEBAiAG4BzzwBJwDKCAUqAKAAZwBhAEorAGIASxMEJgBRDhgCAQECDxQnAFQXLwCpAJoZAAAAAAAAAIAAAAPAQAAdAUAAAAAAABVAAAADwgAAHimAAAAAAAAewAAAA8BAAA0CAAAAAAAAI4AAAAPAQAAkAgAAAAAAACyAAAADwEAAJwJAAAAAAAAxgAAAA8BAABkCgAAAAAAANgAAAAPAQAAWA4AAAAAAAD6AAAADwEAAGgUAAAAAAAACQEAAA8BAAAEFQAAAAAAACEBAAAPAQAAsBUAAAAAAABVAQAADwEAAIAYAAAAAAAAkwEAAA8BAABwGgAAAAAAAKoBAAAPAQAAzBoAAAAAAADAAQAADwEAAAgcAAAAAAAA0QEAAA8BAACUHQAAAAAAABAAAAABAAD+AAAAAAAAAAAXAAAAAQAA/gAAAAAAAAAAJgAAAAEAAP4AAAAAAAAAAC8AAAABAAD+AAAAAAAAAAA3AAAAAQAA/gAAAAAAAAAAPQAAAAEAAP4AAAAAAAAAAEMAAAABAAD+AAAAAAAAAABKAAAAAQAA/gAAAAAAAAAAZQAAAAEAAP4AAAAAAAAAAHAAAAABAAD+AAAAAAAAAACkAAAAAQAA/gAAAAAAAAAArAAAAAEAAP4AAAAAAAAAAOoAAAABAAD+AAAAAAAAAADzAAAAAQAA/gAAAAAAAAAAGwEAAAEAAP4AAAAAAAAAADgBAAABAAD+AAAAAAAAAAA/AQAAAQAA/gAAAAAAAAAATwEAAAEAAP4AAAAAAAAAAGcBAAABAAD+AAAAAAAAAAB1AQAAAQAA/gAAAAAAAAAAhgEAAAEAAP4AAAAAAAAAAOMBAAABAAD+AAAAAAAAAAD3AQAAAQAA/gAAAAAAAAAABQIAAAEAAP4AAAAAAAAAABAAAAAWAAAADwAAABMAAAASAAAAFQAAABEAAAAYAAAAFwAAABQAAAAZAAAAGgAAABsAAAAcAAAAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAABAAAAAWAAAADwAAABMAAAASAAAAFQAAABEAAAAYAAAAFwAAABQAAAAZAAAAGgAAABsAAAAcAAAAHQAAAB8AAAAgAAAAHgAAACIAAAAjAAAAIQAAACUAAAAmAAAAJAAAACAAX3NpZ3dpcmUxX2RpZQBfX2V4aXQAX2Nsb2NrX2dldHRpbWUAX2dldHBncnAAX2dldHBpZABfa2lsbABfcG9sbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTFfc3RhdGUAX3RjZ2V0cGdycABfdGNzZXRhdHRyAF9zaWd3aXJlMV9hZGRfZmxhZwBfc2lnd2lyZTFfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTFfc2VuZF9iYWNrAF9zaWd3aXJlMV9oYW5kbGVyAF9zaWd3aXJlMV9yZWxlYXNlAF9fX2Vycm9yAF93cml0ZQBfc2lnd2lyZTFfdGFrZQBfc2lnd2lyZTFfcGVuZGluZwBfbW1hcABfc2lnd2lyZTFfc3RhcnRfa2VlcGVyAF9iemVybwBfcHRocmVhZF9jcmVhdGUAX3JlYWQAX3NpZ3dpcmUxX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfcHRocmVhZF9zaWdtYXNrAF9zY2hlZF95aWVsZABfc2lnd2lyZTFfd2FrZV9wYXVzZXJzAF9zaWd3aXJlMV90aHJlYWRfa2lsbABfc2lnd2lyZTFfdGhyZWFkAF9zaWd3aXJlMV9zY3JhdGNoAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfa2lsbABfcHRocmVhZF9zZXRzcGVjaWZpYwAAAAAAAAAAAAAAAAAAAPreDMAAAAIwAAAAAQAAAAAAAAAYAAAAAPreDAIAAAIYAAIEAAACAAIAAAB4AAAAWAAAAAAAAAANAADIUCACAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAABsaWJzaWd3aXJlLmR5bGliAAAAAAAAAAAAAAAAAAAAAD3gy/ZiBd6Dx4PZv5Avr3X2+VhKjca/QeeEJpJrku+25H6+cfZfemf+SN+CUAZ3SdQrhN9R4txAIFXsiB2m+B2tf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynylyRzx5bfU+WztXIiJBtnrLr3Usl7ShIDf738DAZNYKtf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKdqYNrJ0lmnsDgR3EX+1orPPd+MQZco00aqi4atg2gG/q1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp1OBO/KP/YJSiBGRscUukLAquLeI+gfykqDHekaD0s0a"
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
  const { adapter, lookup } = linker();
  const state4 = adapter.view(loadTrampoline(`${PREFIX}state`), SIZE.state);
  const call = link(SYMBOLS2, PREFIX);
  const threadAddress = allocated(call.thread(adapter.isMainThread ? 1 : 0));
  return {
    call,
    handler: lookup(`${PREFIX}handler`),
    isMainThread: adapter.isMainThread,
    words: new Int32Array(state4),
    longs: new BigUint64Array(state4),
    threadAddress,
    thread: new Int32Array(adapter.view(threadAddress, SIZE.thread))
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
function storeSet(name, signals) {
  Atomics.store(trampoline().longs, SET[name], signals);
}
function storeMember(name, signum, isMember) {
  if (isMember) Atomics.or(trampoline().longs, SET[name], bit(signum));
  else Atomics.and(trampoline().longs, SET[name], ~bit(signum));
}
function dropHeld(signals) {
  const record = new Uint8Array(SIZE.record);
  while (trampoline().call.take(signals, record) !== 0) ;
}
function indexOf(table, signum) {
  return LONG[table] + signum * SIZE.action / 8;
}
function storeAction(table, signum, { handler, mask, flags }) {
  const { longs } = trampoline();
  const index = indexOf(table, signum);
  longs[index + 1] = mask;
  longs[index + 2] = BigInt(flags);
  Atomics.store(longs, index, handler);
}
function loadAction(table, signum) {
  const index = indexOf(table, signum);
  const [handler = 0n, mask = 0n, flags] = trampoline().longs.subarray(index, index + 3);
  return { handler, mask, flags: Number(flags) };
}

// ffi/terminal.ts
function modeOf(fd) {
  const mode = new Int32Array(32);
  return libc.tcgetattr(fd, mode) === 0 ? mode : void 0;
}
function isCooked(mode) {
  return ((mode?.[abi.termios.c_lflag / 4] ?? 0) & C.ICANON) !== 0;
}
function setRaw(raw) {
  if (runtime === "deno") Deno.stdin.setRaw(raw);
  else process.stdin.setRawMode(raw);
}
function modeBeforeRaw(fd, raw) {
  if (fd !== 0 || runtime !== "deno" && !process.stdin.isRaw) return void 0;
  setRaw(false);
  const mode = modeOf(fd);
  if (isCooked(mode)) setRaw(true);
  libc.tcsetattr(fd, C.TCSANOW, raw);
  return mode;
}
function rememberTerminal() {
  const { words: words2 } = trampoline();
  for (let fd = 0; fd <= 2 && words2[WORD.terminal_fd] === -1; fd++) {
    const now = modeOf(fd);
    if (now === void 0) continue;
    const owner = libc.tcgetpgrp(fd);
    if (owner !== -1 && owner !== libc.getpgrp()) return;
    const mode = isCooked(now) ? now : modeBeforeRaw(fd, now);
    if (!isCooked(mode)) return;
    words2.set(mode, WORD.terminal_mode);
    Atomics.store(words2, WORD.terminal_fd, fd);
  }
}

// ffi/descriptors.ts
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

// src/arguments.ts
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
function path(value) {
  requirePlatform();
  if (typeof value !== "string") throw wrongKind("The path", "a string", value);
  if (value.includes("\0")) throw wrongKind("The path", "free of NUL characters", value);
  return value;
}

// src/names.ts
function findNames(signum) {
  if (SIGRTMIN !== void 0 && signum > SIGRTMIN && signum < SIGRTMAX) {
    return [`SIGRTMIN+${signum - SIGRTMIN}`];
  }
  const found = [];
  for (const name in Signals) if (Signals[name] === signum) found.push(name);
  return found;
}
var names = [];
function namesOf(signum) {
  if (!(signum > 0 && signum < NSIG)) return [];
  names[signum] ??= findNames(signum);
  return names[signum];
}
function nameOf(signum) {
  return names[signum]?.[0] ?? namesOf(signum)[0] ?? `SIG${signum}`;
}
function isValid(signum) {
  return namesOf(signum).length > 0;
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
  throw new RangeError(`There is no signal named ${describe3(signal2)} on this platform.`);
}
function toSet(signals) {
  requirePlatform();
  if (typeof signals !== "object" || signals === null || !(Symbol.iterator in signals)) return bit(toSignum(signals));
  let set = 0n;
  for (const signal2 of signals) set |= bit(toSignum(signal2));
  return set;
}
function signalName(signal2) {
  return nameOf(toSignum(signal2));
}
function parseSignal(text2) {
  requirePlatform();
  if (typeof text2 !== "string") throw new TypeError(`The text must be a string, not ${describe3(text2)}.`);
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
  const text2 = readString(libc.strsignal(signum));
  return isValid(signum) ? text2 : null;
}
function validSignals() {
  requirePlatform();
  return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/die.ts
var HARMLESS = setOf([
  SIGCHLD,
  SIGCONT,
  SIGSTOP,
  SIGTSTP,
  SIGTTIN,
  SIGTTOU,
  SIGURG,
  SIGWINCH,
  SIGINFO,
  SIGINFO && SIGIO
]);
function requireDeadly(signum) {
  if (has(HARMLESS, signum) || !isValid(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}
function dieBy(signal2) {
  const signum = toSignum(signal2);
  requireDeadly(signum);
  try {
    if (trampoline().isMainThread) rememberTerminal();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}
function prepareNativeDeath() {
  startKeeper();
  rememberTerminal();
}
function setGraceTime(signum, graceMs) {
  const { words: words2, call } = trampoline();
  if (graceMs !== void 0) Atomics.store(words2, WORD.grace_ms + signum, graceMs);
  storeMember("fatal", signum, graceMs !== void 0);
  if (graceMs !== void 0) return;
  call.barrier();
  Atomics.compareExchange(words2, WORD.doomed_by, signum, 0);
}
function guardStdout(step) {
  if (step === 1) rememberTerminal();
  Atomics.add(trampoline().words, WORD.guard_stdout, step);
}
function stopUntilContinued() {
  const action = getAction(SIGTSTP);
  const mask = changeThreadMask(C.SIG_UNBLOCK, bit(SIGTSTP));
  setAction(SIGTSTP, DEFAULT_ACTION);
  libc.raise(SIGTSTP);
  setAction(SIGTSTP, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(SIGTSTP));
}

// ffi/doorbell.ts
function openDoorbell(wake) {
  const { words: words2 } = trampoline();
  const { adapter, lookup } = linker();
  const [readFd, writeFd] = runtime === "bun" ? createSocketPair() : createPipe(true);
  const watcher = adapter.watch(readFd, wake, {
    lookup,
    allocate: (size2) => allocated(libc.calloc(1n, BigInt(size2))),
    read: (fd, into) => void libc.read(fd, into, BigInt(into.length)),
    close: (fd) => void libc.close(fd)
  });
  Atomics.store(words2, WORD.bell_fd, writeFd);
  Atomics.store(words2, WORD.rung, 0);
  return {
    keepAlive: watcher.keepAlive,
    close() {
      Atomics.store(words2, WORD.bell_fd, -1);
      libc.close(writeFd);
      watcher.close();
    }
  };
}
function ringDoorbell() {
  const { words: words2 } = trampoline();
  Atomics.store(words2, WORD.due, 1);
  if (Atomics.exchange(words2, WORD.rung, 1) === 0) libc.write(words2[WORD.bell_fd], new Uint8Array(1), 1n);
}

// src/info.ts
function layout(...offsets) {
  const [errno2 = 0, code = 0, pid = 0, uid = 0, status = 0, band = 0, value = 0] = offsets.map((bytes3) => bytes3 >> 2);
  return { errno: errno2, code, pid, uid, status, band, value };
}
var { si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value } = abi.siginfo;
var { ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int } = signalfdSiginfo;
var SIGINFO2 = layout(si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value);
var SIGNALFD = layout(ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int);
var causes = new Map(Object.entries(abi.causes).map(([name, code]) => [code, name]));
function decodeRare(info, words2, at, fields2) {
  const { signum, code } = info;
  const specific = signum === SIGCHLD ? childCauses : isLinux || signum === SIGIO ? pollCauses : [];
  const cause = causes.get(code) ?? specific[code - 1] ?? "UNKNOWN";
  info.cause = cause;
  if (/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(cause)) {
    info.pid = words2[at + fields2.pid];
    info.uid = words2[at + fields2.uid] >>> 0;
  }
  if (cause.startsWith("CLD_")) info.status = words2[at + fields2.status];
  if (cause.startsWith("POLL_")) info.band = words2[at + fields2.band];
  if (/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(cause)) info.value = words2[at + fields2.value];
  return info;
}
var { SI_QUEUE, SI_KERNEL } = abi.causes;
function decodeInfo(words2, at, fields2) {
  const signum = words2[at];
  const name = nameOf(signum);
  const code = words2[at + fields2.code];
  const errno2 = words2[at + fields2.errno];
  const pid = words2[at + fields2.pid];
  const uid = words2[at + fields2.uid] >>> 0;
  if (code === 0) return { signum, name, code, cause: "SI_USER", errno: errno2, pid, uid };
  if (code === SI_QUEUE) {
    return { signum, name, code, cause: "SI_QUEUE", errno: errno2, pid, uid, value: words2[at + fields2.value] };
  }
  const info = { signum, name, code, cause: "SI_KERNEL", errno: errno2 };
  return code === SI_KERNEL ? info : decodeRare(info, words2, at, fields2);
}

// ffi/shared.ts
var KEY = /* @__PURE__ */ Symbol.for("sigwire.v1");
function shared(name, create) {
  if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: /* @__PURE__ */ new Map() });
  const states = Reflect.get(globalThis, KEY);
  if (!states.has(name)) states.set(name, create());
  return states.get(name);
}

// src/state.ts
var state = shared("core", () => ({
  entries: [],
  tokens: /* @__PURE__ */ new WeakMap(),
  doorbell: void 0,
  keepAlives: 0,
  explicit: 0n,
  sections: 0n,
  handled: 0n,
  polled: 0n,
  masked: 0n,
  maskedElsewhere: 0n,
  parked: 0n,
  owed: [],
  deferred: [],
  depth: 0,
  delivered: 0,
  watching: false,
  warnOnFullBuffer: true,
  timersUsed: false
}));
function entryOf(signum) {
  state.entries[signum] ??= {
    handler: void 0,
    subscribers: [],
    interrupts: void 0,
    holds: 0,
    former: void 0,
    ignoreWanted: false,
    settledUntil: void 0,
    plain: [],
    token: void 0,
    runtimeAction: void 0,
    primed: false,
    unlistened: false,
    claim: void 0,
    heard: 0
  };
  return state.entries[signum];
}
function isOwner() {
  return state.doorbell !== void 0;
}

// src/dispatch.ts
var MAX_DEPTH = 32;
var MAX_ROUNDS = 64;
var { due: DUE, rung: RUNG, head: HEAD, tail: TAIL, taken: TAKEN, ring: RING } = WORD;
var RECORD_WORDS = SIZE.record / 4;
var LAST_SLOT = LIMIT.RING_SIZE - 1;
var words = new Int32Array([1]);
var connected = false;
function connect() {
  const native = trampoline();
  words = native.isMainThread ? native.words : new Int32Array(1);
  connected = true;
}
function isBefore(position, other) {
  return (position - other | 0) < 0;
}
function recordAt(position) {
  return RING + (position & LAST_SLOT) * RECORD_WORDS;
}
function settleDueFlag() {
  Atomics.store(words, DUE, 0);
  if (Atomics.load(words, HEAD) !== words[TAIL] || state.owed.length > 0) Atomics.store(words, DUE, 1);
}
function payOwed() {
  for (let next = state.owed.shift(); next; next = state.owed.shift()) {
    const [{ call, closed }, info] = next;
    settleDueFlag();
    if (!closed) call(info.signum, info);
  }
}
function share(entry, info, position) {
  let takers = entry?.subscribers.filter(({ since }) => !isBefore(position, since)) ?? [];
  if (takers.length === 0) {
    if (entry?.settledUntil !== void 0 && isBefore(position, entry.settledUntil)) return;
    takers = [...entry?.subscribers ?? []];
  }
  if (takers.length === 0) {
    trampoline().call.send_back(words.slice(recordAt(position), recordAt(position) + RECORD_WORDS));
    return;
  }
  state.delivered++;
  for (const taker of takers) state.owed.push([taker, info]);
  payOwed();
}
function runNext() {
  const position = words[TAIL];
  const info = decodeInfo(words, recordAt(position), SIGINFO2);
  const { signum } = info;
  words[TAKEN + signum] = words[TAKEN + signum] + 1;
  Atomics.store(words, TAIL, position + 1);
  settleDueFlag();
  const entry = state.entries[signum];
  const only = entry?.subscribers.length === 1 ? entry.subscribers[0] : void 0;
  if (only === void 0 || isBefore(position, only.since)) {
    share(entry, info, position);
    return;
  }
  state.delivered++;
  const { call } = only;
  call(signum, info);
}
function warnAboutWakeupFd() {
  const errno2 = Atomics.exchange(words, WORD.wakeup_errno, 0);
  if (errno2 === errnoOf("EAGAIN") && !state.warnOnFullBuffer) return;
  console.error(`sigwire: could not write to the wakeup fd: ${osError(errno2, "write").message}`);
}
function runRound() {
  if (state.depth >= MAX_DEPTH) return;
  const end = Atomics.load(words, HEAD);
  const delivered = state.delivered;
  state.depth++;
  try {
    if (state.deferred.length > 0) throw state.deferred.shift();
    if (state.owed.length > 0) payOwed();
    if (end === words[TAIL]) settleDueFlag();
    while (isBefore(words[TAIL], end)) runNext();
  } catch (error) {
    ringDoorbell();
    throw error;
  } finally {
    state.depth--;
    if (words[WORD.pausers] !== 0 && state.delivered !== delivered) trampoline().call.wake_pausers();
  }
  if (words[WORD.wakeup_errno] !== 0) warnAboutWakeupFd();
  if (words[WORD.backlog] !== 0) trampoline().call.release();
}
function runDue() {
  if (!connected) connect();
  if (isOwner()) runRound();
}
function checkSignals() {
  if (Atomics.load(words, DUE) !== 0) runDue();
}
function isDue() {
  return Atomics.load(words, DUE) !== 0 && state.depth < MAX_DEPTH;
}
function checkBacklog() {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (!connected) connect();
    const isLast = words[WORD.backlog] === 0;
    checkSignals();
    if (isLast) return;
  }
}
function checkAfter(result) {
  try {
    checkSignals();
  } catch (error) {
    state.deferred.push(error);
  }
  return result;
}
function onDoorbell() {
  if (!connected) connect();
  Atomics.store(words, RUNG, 0);
  try {
    runRound();
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}
function nextPosition() {
  return Atomics.load(trampoline().words, HEAD);
}
function hasArrived(signals, start) {
  const end = nextPosition();
  for (let position = start; isBefore(position, end); position++) {
    if (has(signals, trampoline().words[recordAt(position)])) return true;
  }
  return false;
}
function dueFor(subscriber, signums, end) {
  const infos = state.owed.filter(([taker]) => taker === subscriber).map(([, info]) => info);
  const { words: words2 } = trampoline();
  for (let position = words2[TAIL]; isBefore(position, end); position++) {
    const at = recordAt(position);
    if (signums.includes(words2[at])) infos.push(decodeInfo(words2, at, SIGINFO2));
  }
  return infos;
}

// ffi/procfs.ts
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

// ffi/command-line.ts
function commandLine() {
  if (isLinux) return readOwn("cmdline").split("\0").slice(0, -1);
  const follow = (address) => new BigUint64Array(linker().adapter.view(address, 8))[0];
  const words2 = [];
  for (let slot = follow(libc._NSGetArgv()); follow(slot) !== 0n; slot += 8n) words2.push(readString(follow(slot)));
  return words2;
}

// ffi/lifecycle.ts
var MAX_REPRIEVES = 8;
function onNaturalEnd(finish) {
  if (runtime !== "deno") {
    process.on("beforeExit", finish);
    return;
  }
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
  if (runtime !== "deno") {
    process.on("uncaughtExceptionMonitor", (error) => {
      if (!isHandled("uncaughtException") && !process.hasUncaughtExceptionCaptureCallback?.()) listener(error);
    });
    return;
  }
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
  if (runtime !== "deno") {
    process.on("exit", () => listener(false));
    return;
  }
  const tearDown2 = () => {
    const words2 = commandLine();
    const own = words2.slice(1, words2.length - Deno.args.length);
    listener(own.some((word) => /^(test|bench|--(watch|hmr|unstable-hmr)\b.*)$/.test(word)));
  };
  addEventListener("unload", tearDown2);
  onFatalError(tearDown2);
}
function reloadsByExec() {
  return runtime === "bun" && process.execArgv.includes("--watch");
}

// src/errors.ts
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
  constructor(info = { signum: SIGINT, name: nameOf(SIGINT), code: 0, cause: "SI_USER", errno: 0 }) {
    super(info);
    interrupts.errors.add(this);
    if (interrupts.watched || !isOwner()) return;
    interrupts.watched = true;
    onFatalError((error) => {
      if (!interrupts.errors.has(error)) return;
      const { name, message, stack = "" } = error;
      console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
      dieBy(SIGINT);
    });
  }
};
function errorFor(info) {
  return info.signum === SIGINT ? new KeyboardInterrupt(info) : new SignalError(info);
}
function timeoutError(ms) {
  return new DOMException(`Timed out after ${ms} ms`, "TimeoutError");
}

// ffi/listeners.ts
var state2 = shared("listeners", () => ({ ownChanges: 0 }));
function quietly(change) {
  state2.ownChanges++;
  try {
    return change();
  } finally {
    state2.ownChanges--;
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
    if (state2.ownChanges > 0 || !concernsSignals) return original.apply(this, args);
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
    if (state2.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG")) events.adding(name);
  };
  process.prependListener("newListener", onNewListener);
  for (const key of ["off", "removeListener", "removeAllListeners"]) wrap(process, key, events.removing);
}

// ffi/other-threads.ts
var PATIENCE_MS = 1e3;
var MAX_PASSES = 8;
var state3 = shared("other threads", () => ({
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
    longs.set([BigInt(tid), block, unblock & ~(state3.own.get(tid) ?? 0n), 0n, 0n], indexOf2(slot));
  }
  call.run_orders(tids.length, PATIENCE_MS);
  for (const [slot, tid] of tids.entries()) {
    const [, , , before = 0n, done] = longs.subarray(indexOf2(slot), indexOf2(slot + 1));
    if (done) state3.deaf.delete(tid);
    else state3.deaf.add(tid);
    state3.own.set(tid, (state3.own.get(tid) ?? 0n) & ~unblock | (noteOwn ? before & block : 0n));
  }
}
function maskOtherThreads(signals) {
  if (signals === state3.masked) return;
  const block = signals & ~state3.masked;
  const unblock = state3.masked & ~signals;
  state3.masked = signals;
  const seen = /* @__PURE__ */ new Set([trampoline().thread[THREAD.tid]]);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fresh = listThreads().filter((tid) => !seen.has(tid));
    if (fresh.length === 0) break;
    for (const tid of fresh) seen.add(tid);
    const tids = fresh.filter((tid) => !(state3.deaf.has(tid) && sitsOnRealtimeSignal(tid)));
    while (tids.length > 0) order(tids.splice(0, LIMIT.ORDER_SLOTS), block, unblock, pass === 0);
  }
  for (const tid of state3.own.keys()) {
    if (seen.has(tid)) continue;
    state3.own.delete(tid);
    state3.deaf.delete(tid);
  }
}

// src/parking.ts
function syncOtherThreads() {
  if (isLinux) maskOtherThreads(state.maskedElsewhere | state.parked);
}
function park(signals) {
  const added = signals & ~state.parked;
  const wasOpen = added & ~changeThreadMask(C.SIG_BLOCK, added);
  state.parked |= added;
  syncOtherThreads();
  return () => {
    state.parked &= ~added;
    changeThreadMask(C.SIG_UNBLOCK, wasOpen & ~state.masked);
    syncOtherThreads();
  };
}
function parked(signals, change) {
  const unpark = park(signals);
  try {
    return change();
  } finally {
    unpark();
  }
}

// src/coexist.ts
var DENO_SIBLINGS = setOf([SIGHUP, SIGINT, SIGTERM]);
var DENO_UNASKED = DENO_SIBLINGS | setOf([SIGUSR1]);
var DENO_REFUSES = setOf([SIGILL, SIGFPE, SIGSEGV]);
function isForeign(action) {
  return action.handler > 1n && action.handler !== trampoline().handler;
}
function observe(signals, change) {
  return parked(signals, () => {
    const before = members(signals).map((signum) => [signum, getAction(signum)]);
    change();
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
  const signals = bit(signum) | (entryOf(SIGINT).primed ? 0n : DENO_SIBLINGS);
  observe(signals, () => probeDeno(nameOf(signum)));
  for (const member of members(signals)) {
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
    parked(bit(signum), () => {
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
  if (listens || !entry.runtimeAction) entry.settledUntil = nextPosition();
  if (entry.claim && (entry.heard === arrivals(signum) || entry.ignoreWanted)) review(signum);
}
function adding(name) {
  const signum = Signals[name];
  if (signum === void 0 || !runtimeCanListen(signum)) return;
  const entry = entryOf(signum);
  entry.unlistened = false;
  if (runtime === "deno" && entry.former) prime(signum);
  if (entry.former) claim(signum);
  else if (runtime === "deno" && entry.runtimeAction) setAction(signum, entry.runtimeAction);
}
function removing(name, remove) {
  const claimed = setOf(state.entries.map((entry, signum) => entry?.claim ? signum : void 0));
  const signals = name === void 0 ? claimed : claimed & setOf([Signals[name]]);
  if (signals === 0n) {
    remove();
    return;
  }
  parked(signals, () => {
    const gaveUp = observe(signals, remove);
    for (const signum of members(signals)) {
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
  state.entries.forEach(({ runtimeAction }, signum) => {
    if (runtimeAction) setAction(signum, runtimeAction);
  });
}

// src/owner.ts
var hooks = shared("lifecycle", () => ({ teardown: false }));
function forgetProgram() {
  const { call, words: words2, handler } = trampoline();
  const blocked2 = loadSet("blocked");
  for (const signum of members(loadSet("handled") | blocked2)) {
    if (getAction(signum).handler !== handler) continue;
    setAction(signum, IGNORE_ACTION);
    setAction(signum, loadAction("former", signum));
  }
  changeThreadMask(C.SIG_UNBLOCK, loadSet("masked") | loadSet("exclusive"));
  dropHeld(loadSet("held"));
  for (const name of Object.keys(SET)) storeSet(name, 0n);
  call.remove_flag(0n);
  words2.copyWithin(WORD.taken, WORD.arrived, WORD.arrived + NSIG);
  words2[WORD.tail] = words2[WORD.head];
  words2[WORD.wakeup_fd] = -1;
  words2[WORD.doomed_by] = words2[WORD.guard_stdout] = 0;
}
function tearDown(processLivesOn) {
  const { call, words: words2 } = trampoline();
  call.remove_flag(0n);
  Atomics.store(words2, WORD.rung, 1);
  if (!processLivesOn) return;
  for (let which = 0; state.timersUsed && which < 3; which++) libc.setitimer(which, new BigUint64Array(4), null);
  if (!isOwner()) return;
  forgetProgram();
  if (isLinux) maskOtherThreads(0n);
  handBackToRuntime();
  state.doorbell?.close();
}
function cleanUpAtTeardown() {
  if (hooks.teardown || !trampoline().isMainThread) return;
  hooks.teardown = true;
  onTeardown(tearDown);
}
function becomeOwner(what) {
  if (isOwner()) return;
  const { isMainThread, words: words2 } = trampoline();
  if (!isMainThread) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared.`
    );
  }
  if (words2[WORD.bell_fd] !== -1) forgetProgram();
  state.doorbell = openDoorbell(onDoorbell);
  words2[WORD.kernel_keeps] = isLinux && runtime !== "bun" ? 1 : 0;
  watchRuntime();
  cleanUpAtTeardown();
  onNaturalEnd(() => {
    const delivered = state.delivered;
    checkBacklog();
    return state.delivered !== delivered;
  });
}
function keepAlive() {
  let released = false;
  if (state.keepAlives++ === 0) state.doorbell?.keepAlive(true);
  return () => {
    if (released) return;
    released = true;
    if (--state.keepAlives === 0) state.doorbell?.keepAlive(false);
  };
}

// src/registry.ts
var EVERY_SIGNAL = (1n << 64n) - 1n;
var REALTIME = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
var FAULTS = setOf([SIGSEGV, SIGBUS, SIGILL, SIGFPE]);
var RESERVED = setOf([runtime === "bun" ? SIGPWR : void 0, SIGEMT]);
function refuseReserved(signum) {
  if (!has(RESERVED, signum)) return;
  const user = signum === SIGEMT ? "sigwire wakes threads with it on macOS" : "Bun's collector suspends threads with it";
  throw new UnsupportedError(`${nameOf(signum)} is not available: ${user}. Use another signal, such as SIGUSR2.`);
}
function requireCatchable(signum) {
  refuseReserved(signum);
  if (signum === SIGKILL || signum === SIGSTOP || !isValid(signum)) {
    throw osError(errnoOf("EINVAL"), "sigaction", nameOf(signum));
  }
}
function remember(signum, action) {
  if (action.handler <= 1n) entryOf(signum).plain[Number(action.handler)] = action;
  return action;
}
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
    if (current3.handler !== handler) setFormer(signum, remember(signum, current3));
    else setFormer(signum, entry.plain[0] ?? DEFAULT_ACTION);
    entry.ignoreWanted = false;
    startSharing(signum);
  }
  const restarts = isBlocked || !entry.interrupts;
  storeMember("restart", signum, restarts);
  publish(signum, isHandled, isBlocked);
  let flags = C.SA_SIGINFO | (restarts ? C.SA_RESTART : 0);
  if (has(FAULTS, signum)) flags |= C.SA_ONSTACK;
  if (signum === SIGCHLD && !isHandled && entry.former?.handler === 1n) flags |= C.SA_NOCLDWAIT;
  setAction(signum, { handler, mask: EVERY_SIGNAL, flags });
}
function uninstall(signum) {
  const entry = entryOf(signum);
  const { former } = entry;
  if (!former) return;
  entry.former = void 0;
  entry.interrupts = void 0;
  const current3 = getAction(signum);
  stopSharing(signum, current3.handler === trampoline().handler ? former : current3);
  publish(signum, false, false);
}
function maskElsewhere(signals) {
  state.maskedElsewhere = signals;
  syncOtherThreads();
}
function reconcile(signals) {
  const { call } = trampoline();
  const blocked2 = state.explicit | state.sections;
  const wanted = state.handled | blocked2;
  const masked = (state.explicit | state.sections & state.polled) & ~loadSet("mirrored");
  const exclusive = wanted & REALTIME;
  if (exclusive & signals) {
    call.guard_inheritance();
    storeSet("exclusive", loadSet("exclusive") | exclusive);
    maskElsewhere(state.maskedElsewhere | exclusive);
  }
  const before = state.masked;
  storeSet("masked", before & masked);
  for (const signum of members(signals)) {
    if (has(wanted, signum)) install(signum, has(state.handled, signum), has(blocked2, signum));
    else uninstall(signum);
  }
  state.masked = masked;
  storeSet("masked", masked);
  if (masked & ~before) changeThreadMask(C.SIG_BLOCK, masked & ~before);
  call.release();
  if (before & ~masked) changeThreadMask(C.SIG_UNBLOCK, before & ~masked);
  storeSet("exclusive", exclusive);
  maskElsewhere(masked | exclusive);
}
function createSubscriber(call) {
  return { call, since: nextPosition(), closed: false };
}
function setSubscribers(signum, subscribers) {
  entryOf(signum).subscribers = subscribers;
  state.handled = subscribers.length > 0 ? state.handled | bit(signum) : state.handled & ~bit(signum);
}

// src/masks.ts
var blockable;
function isProfiling() {
  const { handler } = getAction(SIGPROF);
  return (handler === trampoline().handler ? loadAction("former", SIGPROF).handler : handler) > 1n;
}
function maskable(signals) {
  blockable ??= setOf(validSignals()) & ~(FAULTS | RESERVED | setOf([SIGKILL, SIGSTOP]));
  const allowed = signals & blockable;
  return has(allowed, SIGPROF) && isProfiling() ? allowed & ~bit(SIGPROF) : allowed;
}
function checkHow(how, syscall) {
  integer(how, "how");
  if (how !== C.SIG_BLOCK && how !== C.SIG_UNBLOCK && how !== C.SIG_SETMASK) {
    throw osError(errnoOf("EINVAL"), syscall, `how=${how}`);
  }
}
function changeProcessMask(how, signals) {
  checkSignals();
  const inherited = maskable(changeThreadMask(C.SIG_BLOCK, 0n) & ~state.masked & ~loadSet("exclusive"));
  const before = state.explicit | inherited;
  if (inherited !== 0n) {
    state.explicit = before;
    reconcile(inherited);
  }
  if (how === C.SIG_BLOCK) state.explicit |= signals;
  else if (how === C.SIG_UNBLOCK) state.explicit &= ~signals;
  else state.explicit = signals & (before | ~state.sections);
  const previous = new Set(members(before | state.sections));
  if (before !== state.explicit) reconcile(before ^ state.explicit);
  checkBacklog();
  return previous;
}
function sigprocmask(how, signals) {
  checkHow(how, "sigprocmask");
  const set = maskable(toSet(signals));
  becomeOwner("sigprocmask()");
  return changeProcessMask(how, set);
}
function pthreadSigmask(how, signals) {
  checkHow(how, "pthread_sigmask");
  if (trampoline().isMainThread) return sigprocmask(how, signals);
  const set = maskable(toSet(signals));
  const ours = loadSet("exclusive") & ~loadSet("masked");
  const before = changeThreadMask(how, how === C.SIG_SETMASK ? set | ours : set & ~ours);
  return new Set(members(maskable(before & ~ours)));
}
function sigpending() {
  const pending = pendingInKernel() | trampoline().call.pending();
  return new Set(members(pending & ~(loadSet("exclusive") & ~loadSet("blocked"))));
}
function discardHeld(signum) {
  if (!has(state.explicit | state.sections, signum)) return;
  const action = getAction(signum);
  setAction(signum, IGNORE_ACTION);
  setAction(signum, action);
  dropHeld(bit(signum));
}
function hold(signals) {
  const count = (step) => {
    const before = state.sections;
    for (const signum of members(signals)) {
      const entry = entryOf(signum);
      entry.holds = Math.max(0, entry.holds + step);
      state.sections = entry.holds > 0 ? state.sections | bit(signum) : state.sections & ~bit(signum);
    }
    if (before !== state.sections) reconcile(before ^ state.sections);
  };
  let released = false;
  count(1);
  return () => {
    if (released) return;
    released = true;
    count(-1);
  };
}

// src/handlers.ts
function toDisposition(signum, action) {
  if (action.handler <= 1n) return action.handler === 0n ? SIG_DFL : SIG_IGN;
  const entry = entryOf(signum);
  const known = entry.token && state.tokens.get(entry.token)?.action;
  if (!entry.token || known?.handler !== action.handler || known.flags !== action.flags || known.mask !== action.mask) {
    const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
    state.tokens.set(token, { signum, action });
    entry.token = token;
  }
  return entry.token;
}
function checkDisposition(signum, disposition) {
  if (typeof disposition === "function" || disposition === SIG_DFL || disposition === SIG_IGN) return;
  const token = state.tokens.get(disposition);
  if (token?.signum === signum) return;
  throw new TypeError(
    token ? `This handler belongs to ${nameOf(token.signum)} and cannot be given to ${nameOf(signum)}.` : `A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${describe3(disposition)}.`
  );
}
function setHandler(signum, handler) {
  const entry = entryOf(signum);
  if (entry.handler) entry.handler.call = handler;
  else {
    entry.handler = createSubscriber(handler);
    setSubscribers(signum, [entry.handler, ...entry.subscribers]);
  }
  entry.interrupts = true;
  reconcile(bit(signum));
}
function setOtherDisposition(signum, disposition) {
  const entry = entryOf(signum);
  const isOwned = entry.former !== void 0;
  if (!isOwned) remember(signum, prepareChange(signum));
  const action = typeof disposition === "object" ? state.tokens.get(disposition)?.action : entry.plain[disposition] ?? (disposition === SIG_IGN ? IGNORE_ACTION : DEFAULT_ACTION);
  if (!isOwned) {
    setPlainAction(signum, action);
    return;
  }
  if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
  entry.ignoreWanted = disposition === SIG_IGN && (entry.ignoreWanted || entry.former?.handler !== 1n);
  setFormer(signum, action);
  if (entry.handler) entry.handler.closed = true;
  entry.handler = entry.interrupts = void 0;
  setSubscribers(
    signum,
    entry.subscribers.filter(({ closed }) => !closed)
  );
  if (disposition === SIG_IGN && entry.subscribers.length === 0) discardHeld(signum);
  reconcile(bit(signum));
}
function getsignal(signal2) {
  const signum = toSignum(signal2);
  const { handler, isMainThread } = trampoline();
  const action = getAction(signum);
  if (action.handler !== handler) return toDisposition(signum, action);
  if (!isMainThread && has(loadSet("handled"), signum)) return toDisposition(signum, action);
  return state.entries[signum]?.handler?.call ?? toDisposition(signum, loadAction("former", signum));
}
function signal(signal2, handler) {
  const signum = toSignum(signal2);
  checkDisposition(signum, handler);
  requireCatchable(signum);
  becomeOwner("signal()");
  if (state.depth === 0) checkSignals();
  const previous = getsignal(signum);
  if (typeof handler === "function") setHandler(signum, handler);
  else setOtherDisposition(signum, handler);
  return state.depth === 0 ? checkAfter(previous) : previous;
}
function siginterrupt(signal2, interrupt) {
  const signum = toSignum(signal2);
  boolean(interrupt, "interrupt");
  requireCatchable(signum);
  becomeOwner("siginterrupt()");
  const entry = entryOf(signum);
  if (entry.former) {
    entry.interrupts = interrupt;
    reconcile(bit(signum));
    return;
  }
  const action = getAction(signum);
  setAction(signum, { ...action, flags: interrupt ? action.flags & ~C.SA_RESTART : action.flags | C.SA_RESTART });
}
function defaultIntHandler(_signum, info) {
  throw new KeyboardInterrupt(info);
}
function installDefaultHandlers() {
  becomeOwner("installDefaultHandlers()");
  signal(SIGPIPE, SIG_IGN);
  if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}

// ffi/fs-bridge.ts
var PLACEHOLDER = "/dev/null";
function hasOwnTable() {
  if (runtime !== "deno") return false;
  const [major = 0, minor = 0] = Deno.version.deno.split(".").map(Number);
  return major > 2 || minor >= 8;
}
function shareWithFs(fd) {
  if (!hasOwnTable() || !linker().adapter.isMainThread) return fd;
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
function closeAny(fd) {
  try {
    if (hasOwnTable() && fd > 2) {
      builtin("fs").closeSync(fd);
      return;
    }
  } catch {
  }
  check(libc.close(fd), "close", fd);
}

// src/send.ts
function kill(pid, signal2) {
  integer(pid, "The pid", INT_MIN + 1);
  check(libc.kill(pid, toSignum(signal2, 0)), "kill", pid);
}
function sigqueue(pid, signal2, value) {
  requireLinux("sigqueue", "kill");
  integer(pid, "The pid");
  const signum = toSignum(signal2, 0);
  check(libc.sigqueue(pid, signum, BigInt(integer(value, "The value") >>> 0)), "sigqueue", pid);
}
function pthreadSelf() {
  trampoline();
  return libc.pthread_self();
}
function sendToThread(thread, signal2, syscall) {
  const signum = toSignum(signal2, 0);
  if (signum !== 0) refuseReserved(signum);
  const error = signum === 0 || isValid(signum) ? trampoline().call.thread_kill(thread, signum) : errnoOf("EINVAL");
  if (error !== 0) throw osError(error, syscall);
  checkSignals();
}
function pthreadKill(thread, signal2) {
  requirePlatform();
  if (typeof thread !== "bigint")
    throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe3(thread)}.`);
  if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${thread} is not a thread id.`);
  sendToThread(thread, signal2, "pthread_kill");
}
function raiseSignal(signal2) {
  sendToThread(pthreadSelf(), signal2, "raise");
}
function pidfdOpen(pid) {
  requireLinux("pidfd", "kill");
  return shareWithFs(check(libc.pidfd_open(SYS.pidfd_open, integer(pid, "The pid"), 0), "pidfd_open", pid));
}
function pidfdSendSignal(pidfd, signal2, siginfo2 = null, flags = 0) {
  requireLinux("pidfd", "kill");
  descriptor(pidfd);
  const signum = toSignum(signal2, 0);
  if (siginfo2 !== null) throw new TypeError(`siginfo must be null, not ${describe3(siginfo2)}.`);
  integer(flags, "The flags", 0);
  check(libc.pidfd_send_signal(SYS.pidfd_send_signal, pidfd, signum, null, flags), "pidfd_send_signal", pidfd);
}

// ffi/mirror.ts
var pipes = shared("mirrors", () => /* @__PURE__ */ new Map());
function isMirror(target) {
  return pipes.has(target);
}
function point(writeFd, signals) {
  trampoline().call.mirror(writeFd, cString(`/proc/self/fd/${writeFd}`), signals);
}
function sweepMirrors() {
  for (const [target, { writeFd }] of pipes) {
    if (!hasLostReader(writeFd)) continue;
    point(writeFd, 0n);
    libc.close(writeFd);
    pipes.delete(target);
  }
  for (const { writeFd, signals } of pipes.values()) point(writeFd, signals);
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
function mirrorSignalfd(fd, signals, flags) {
  if (fd !== -1) check(libc.fcntl(fd, C.F_GETFD, 0), "signalfd", fd);
  const readFd = fd === -1 ? createMirror(flags) : fd;
  const target = targetOfFd(readFd);
  const pipe2 = pipes.get(target);
  if (!pipe2) throw osError(errnoOf("EINVAL"), "signalfd", fd);
  pipes.delete(target);
  pipes.set(target, { ...pipe2, signals });
  sweepMirrors();
  return readFd;
}

// ffi/tripwire.ts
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
    scratchWords = new Int32Array(linker().adapter.view(address, rounded));
  }
  return scratchWords;
}
function armed(words2, index, value, restarts, missed, call) {
  const { thread } = trampoline();
  thread[THREAD.wire_index] = index;
  thread[THREAD.wire_value] = value;
  thread[THREAD.restarts] = restarts ? 1 : 0;
  Atomics.store(thread, THREAD.tripped, 0);
  Atomics.store(thread, THREAD.armed, 1);
  if (missed()) words2[index] = value;
  const result = call();
  const outcome = result === -1 ? -errno() : result;
  Atomics.store(thread, THREAD.armed, 0);
  return outcome;
}
function tryOpen(path2, flags, mode, missed, subject) {
  const words2 = scratch(path2.length);
  new Uint8Array(words2.buffer).set(path2);
  const { open: open3 } = libc;
  const result = armed(words2, 0, 0, true, missed, () => open3(words2, flags, mode));
  if (result >= 0) return result;
  if (result === -EINTR || words2[0] === 0) return void 0;
  throw osError(-result, "open", subject);
}
function tryTransfer(syscall, fd, bytes3, missed, ifEmpty) {
  const length = Math.min(bytes3.byteLength, MAX_TRANSFER);
  const words2 = scratch(16);
  new BigUint64Array(words2.buffer).set([length === 0 ? 0n : linker().adapter.addressOf(bytes3), BigInt(length)]);
  const transfer2 = syscall === "read" ? libc.readv : libc.writev;
  const result = armed(words2, 2, 0, true, missed, () => transfer2(fd, words2, 1));
  if (result === -EINTR || result === 0 && words2[2] !== length) return void 0;
  if (result === -EAGAIN && ifEmpty !== void 0) return ifEmpty;
  if (result < 0) throw osError(-result, syscall, fd);
  return result;
}
function writeTimespec(words2, ms) {
  const nanoseconds = Math.ceil(Math.min(Math.max(ms, 0), MAX_SLEEP_MS) * 1e6);
  words2[0] = Math.floor(nanoseconds / 1e9);
  words2[1] = 0;
  words2[2] = nanoseconds % 1e9;
  words2[3] = 0;
}
var pollTimeout = new Int32Array(new ArrayBuffer(16));
function tryPoll(wanted, timeoutMs, missed) {
  const words2 = scratch((wanted.size + 1) * 8);
  words2.set([-1, 0, ...[...wanted].flat()]);
  const count = BigInt(wanted.size + 1);
  writeTimespec(pollTimeout, timeoutMs);
  const wholeMs = Math.ceil(Math.min(Math.max(timeoutMs, 0), MAX_SLEEP_MS));
  const result = armed(
    words2,
    0,
    INVALID,
    false,
    missed,
    () => isLinux ? libc.ppoll(words2, count, pollTimeout, null) : libc.poll(words2, count, wholeMs)
  );
  if (result < 0 && result !== -EINTR) throw osError(-result, "poll");
  const happened = /* @__PURE__ */ new Map();
  for (let index = 2; result > 0 && index <= wanted.size * 2; index += 2) {
    const fd = words2[index];
    const events = words2[index + 1] >>> 16;
    if (events & C.POLLNVAL) throw osError(errnoOf("EBADF"), "select", fd);
    if (events !== 0) happened.set(fd, events);
  }
  return happened;
}
var sigset = new BigUint64Array(new ArrayBuffer(8));
var awaited;
function awaitHeld(signals) {
  const { thread } = trampoline();
  awaited ??= new BigUint64Array(thread.buffer, 0, SIZE.thread / 8);
  Atomics.store(awaited, THREAD.awaited / 2, signals);
}
function trySigtimedwait(signals, siginfo2, timeoutMs, missed) {
  const words2 = scratch(16);
  writeTimespec(words2, timeoutMs);
  sigset[0] = signals;
  const result = armed(
    words2,
    2,
    INVALID,
    false,
    missed,
    () => libc.rt_sigtimedwait(SYS.rt_sigtimedwait, sigset, siginfo2, words2, 8n)
  );
  if (result > 0) return true;
  if (result === -EINTR || result === -EAGAIN || words2[2] === INVALID) return false;
  throw osError(-result, "sigtimedwait");
}

// src/sleeping.ts
var SLEEP = 1;
var IO = 2;
function isInterrupted(kind) {
  return (Atomics.load(trampoline().thread, THREAD.interrupted) & kind) !== 0;
}
function clearInterruption() {
  Atomics.store(trampoline().thread, THREAD.interrupted, 0);
}
function isBeingStopped() {
  const { isMainThread, words: words2 } = trampoline();
  return isMainThread && Atomics.load(words2, WORD.broke) !== 0;
}
var MISSED = {
  [SLEEP]: () => isDue() || isInterrupted(SLEEP) || isBeingStopped(),
  [IO]: () => isDue() || isInterrupted(IO) || isBeingStopped()
};
function untilDone(syscall, kind, attempt2) {
  for (; ; ) {
    checkSignals();
    if (isInterrupted(kind)) {
      clearInterruption();
      throw osError(errnoOf("EINTR"), syscall);
    }
    const result = attempt2(MISSED[kind]);
    if (result === void 0) continue;
    if (kind === IO && !isInterrupted(IO)) clearInterruption();
    return result;
  }
}
function deadline(seconds2) {
  if (seconds2 === void 0) return () => Number.POSITIVE_INFINITY;
  const end = performance.now() + seconds2 * 1e3;
  return () => end - performance.now();
}

// src/signalfd.ts
var RECORDS_PER_READ = 512;
var RECORD_WORDS2 = signalfdSiginfo.size / 4;
var records;
function signalfd(fd, signals, flags = 0) {
  requireLinux("signalfd", "setWakeupFd or stream");
  descriptor(fd);
  const set = maskable(toSet(signals));
  integer(flags, "The flags");
  if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw osError(errnoOf("EINVAL"), "signalfd", `flags=${flags}`);
  const isEmulated = runtime === "bun";
  if (isEmulated || trampoline().isMainThread) becomeOwner("signalfd()");
  const before = loadSet("mirrored");
  const result = isEmulated ? mirrorSignalfd(fd, set, flags) : check(libc.signalfd(fd, toSigset(set), flags), "signalfd", fd);
  if (!trampoline().isMainThread) return result;
  if (!isEmulated) state.polled |= set;
  reconcile((before | set) & (state.explicit | state.sections));
  return fd === -1 ? shareWithFs(result) : result;
}
function readSignalfd(fd) {
  requireLinux("signalfd", "setWakeupFd or stream");
  requireSignalfd(descriptor(fd));
  records ??= new Int32Array(RECORDS_PER_READ * RECORD_WORDS2);
  const into = records;
  const size2 = untilDone("read", IO, (missed) => tryTransfer("read", fd, into, missed, 0));
  const infos = [];
  for (let at = 0; at < size2 / 4; at += RECORD_WORDS2) infos.push(decodeInfo(into, at, SIGNALFD));
  return infos;
}
function requireSignalfd(fd) {
  const target = targetOfFd(fd);
  if (target === "" || target === "anon_inode:[signalfd]" || isMirror(target)) return;
  if (runtime === "bun" && target.startsWith("pipe:") && !trampoline().isMainThread) return;
  throw osError(errnoOf("EINVAL"), "read", `${fd}, which is not a signalfd`);
}

// src/supports.ts
var supports = Object.freeze({
  signalfd: isLinux,
  realtime: isLinux,
  pidfd: isLinux,
  sigwaitinfo: isLinux,
  interruptBySignal: isSupported && runtime !== "deno"
});

// src/timers.ts
function guardAgainstReloads() {
  if (state.timersUsed) return;
  cleanUpAtTeardown();
  state.timersUsed = true;
  if (!isLinux || !reloadsByExec()) return;
  const { call, words: words2 } = trampoline();
  words2[WORD.disarm_on_exec] = 1;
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
function alarm(seconds2) {
  integer(seconds2, "The number of seconds", 0, INT_MAX);
  guardAgainstReloads();
  return libc.alarm(seconds2);
}
function setitimer(which, seconds2, interval = 0) {
  integer(which, "The timer");
  seconds(seconds2, "The delay", Number.NEGATIVE_INFINITY);
  seconds(interval, "The interval", Number.NEGATIVE_INFINITY);
  if (seconds2 < 0 || interval < 0) {
    throw osError(errnoOf("EINVAL"), "setitimer", `with a negative time (${Math.min(seconds2, interval)})`, ItimerError);
  }
  guardAgainstReloads();
  const previous = new BigInt64Array(4);
  if (libc.setitimer(which, new BigInt64Array([...toTimeval(interval), ...toTimeval(seconds2)]), previous) !== 0) {
    throw osError(errno(), "setitimer", which, ItimerError);
  }
  return fromItimerval(previous);
}
function getitimer(which) {
  integer(which, "The timer");
  const current3 = new BigInt64Array(4);
  if (libc.getitimer(which, current3) !== 0) throw osError(errno(), "getitimer", which, ItimerError);
  return fromItimerval(current3);
}

// src/subscriptions.ts
function prepareSubscription(signals, what) {
  for (const signum of members(signals)) requireCatchable(signum);
  becomeOwner(what);
}
function subscribe(signals, what, handler, takeDue) {
  prepareSubscription(signals, what);
  const signums = members(signals);
  const subscriber = createSubscriber(handler);
  for (const signum of signums) setSubscribers(signum, [...entryOf(signum).subscribers, subscriber]);
  reconcile(signals);
  return () => {
    if (subscriber.closed) return;
    subscriber.closed = true;
    for (const signum of signums) {
      setSubscribers(
        signum,
        entryOf(signum).subscribers.filter((other) => other !== subscriber)
      );
    }
    reconcile(signals);
    if (!takeDue) return;
    const end = nextPosition();
    for (const signum of signums) entryOf(signum).settledUntil = end;
    takeDue(dueFor(subscriber, signums, end));
  };
}
var watchedWords = shared("flags", () => /* @__PURE__ */ new Set());
function watchWord(signals, word) {
  const { call } = trampoline();
  const address = allocated(call.add_flag(linker().adapter.addressOf(word), signals));
  watchedWords.add(word);
  return () => {
    call.remove_flag(address);
    watchedWords.delete(word);
  };
}

// src/toolkit/subscription.ts
var DISPOSE = Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");
function subscription(end, abort) {
  let closed = false;
  const close2 = () => {
    if (closed) return;
    closed = true;
    abort?.removeEventListener("abort", close2);
    end();
  };
  abort?.addEventListener("abort", close2);
  return { close: close2, [DISPOSE]: close2 };
}

// src/toolkit/abort-on.ts
function abortOn(signals = [SIGINT, SIGTERM]) {
  const controller = new AbortController();
  const unsubscribe = subscribe(toSet(signals), "abortOn()", (_, info) => {
    if (!controller.signal.aborted) controller.abort(errorFor(info));
  });
  return { ...subscription(unsubscribe), signal: controller.signal };
}

// src/toolkit/blocked.ts
function isThenable(value) {
  return typeof value?.then === "function";
}
function blocked(signals, fn) {
  const set = maskable(toSet(signals));
  callable(fn, "The section");
  becomeOwner("blocked()");
  const release = hold(set);
  const end = () => {
    release();
    checkBacklog();
  };
  let isAsync = false;
  try {
    checkSignals();
    const result = fn();
    if (!isThenable(result)) return result;
    isAsync = true;
    return Promise.resolve(result).finally(end);
  } finally {
    if (!isAsync) end();
  }
}

// src/toolkit/exit-on-broken-pipe.ts
function exitOnBrokenPipe() {
  const ignore = () => {
  };
  const unsubscribe = subscribe(toSet(SIGPIPE), "exitOnBrokenPipe()", ignore, ignore);
  guardStdout(1);
  const onError = (error) => {
    if (error.code === "EPIPE") dieBy(SIGPIPE);
    if (process.stdout.listenerCount("error") === 1) throw error;
  };
  process.stdout.on("error", onError);
  return subscription(() => {
    process.stdout.off("error", onError);
    guardStdout(-1);
    unsubscribe();
  });
}

// src/toolkit/flag.ts
function flag(signals) {
  const set = toSet(signals);
  prepareSubscription(set, "flag()");
  const shared2 = new Int32Array(new SharedArrayBuffer(4));
  const notify = () => void Atomics.notify(shared2, 0);
  const unwatch = watchWord(set, shared2);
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

// src/recovery.ts
function prepareRecovery() {
  const { thread } = trampoline();
  performance.now();
  const { depth, parked: parked2 } = state;
  const holds = state.entries.map((entry) => entry.holds);
  return () => {
    Atomics.store(thread, THREAD.armed, 0);
    state.depth = depth;
    if (!isOwner()) return;
    const stillParked = state.parked & ~parked2;
    state.parked = parked2;
    state.entries.forEach((entry, signum) => {
      entry.holds = Math.min(entry.holds, holds[signum] ?? 0);
    });
    state.sections = setOf(state.entries.map((entry, signum) => entry.holds > 0 ? signum : void 0));
    const published = loadSet("handled") | loadSet("blocked");
    for (const signum of members(published)) entryOf(signum).former ??= loadAction("former", signum);
    const touched = setOf(state.entries.map((entry, signum) => entry.former ? signum : void 0));
    reconcile(touched | state.handled | state.explicit | state.sections);
    changeThreadMask(C.SIG_UNBLOCK, stillParked & ~state.masked);
  };
}

// src/watchdog.ts
var SLOT = "sigwire.watched";
var script;
function run(body, options) {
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
function runWithTimeout(fn, timeout) {
  if (timeout === void 0) return attempt(fn);
  const recover = prepareRecovery();
  let outcome = { timedOut: true };
  const body = () => {
    outcome = attempt(fn);
  };
  if (run(body, { timeout })) recover();
  return outcome;
}
function runUntilSignal(fn, signals, timeout, hasCome) {
  const { words: words2, call } = trampoline();
  let outcome = { timedOut: true };
  let action = getAction(SIGINT);
  const disarm = () => {
    storeSet("breaking", 0n);
    call.barrier();
    return Atomics.load(words2, WORD.broke) !== 0;
  };
  const watched = () => {
    storeSet("breaking", signals);
    if (!hasCome()) outcome = runWithTimeout(fn, timeout);
    if (disarm()) for (; ; ) ;
  };
  let unpark = park(bit(SIGINT));
  const enclosing = () => {
    storeAction("breaker", 0, getAction(SIGINT));
    setAction(SIGINT, action);
    unpark();
    const recover = prepareRecovery();
    const stopped = run(watched, { breakOnSigint: true });
    disarm();
    if (stopped) recover();
    action = getAction(SIGINT);
    unpark = park(bit(SIGINT));
  };
  try {
    run(enclosing, { breakOnSigint: true });
    return disarm() ? { signal: decodeInfo(words2, WORD.broke_by, SIGINFO2) } : outcome;
  } finally {
    disarm();
    Atomics.store(words2, WORD.broke, 0);
    setAction(SIGINT, action);
    unpark();
  }
}

// src/toolkit/interruptible.ts
function runSubscribed(fn, signals, timeout) {
  let missed;
  const note = (info) => {
    missed ??= info;
  };
  const start = nextPosition();
  const unsubscribe = subscribe(
    signals,
    "interruptible() with signals",
    (_, info) => note(info),
    (due) => note(due[0])
  );
  let outcome;
  try {
    outcome = runUntilSignal(fn, signals, timeout, () => hasArrived(signals, start));
  } finally {
    unsubscribe();
  }
  return missed && !("signal" in outcome) ? { signal: missed } : outcome;
}
function interruptible(fn, options = {}) {
  callable(fn, "The code");
  const { signals = SIGINT, timeoutMs } = optionsObject(options);
  const set = toSet(signals);
  const timeout = timeoutMs === void 0 ? void 0 : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
  if (!supports.interruptBySignal && (set !== 0n || timeout === void 0)) {
    throw new UnsupportedError(
      "Deno has no way for a signal to stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop."
    );
  }
  if (state.watching) {
    throw new UnsupportedError(
      "interruptible() cannot be nested. Give the outer call all the signals and the timeout."
    );
  }
  checkSignals();
  let outcome;
  state.watching = true;
  try {
    outcome = set === 0n ? runWithTimeout(fn, timeout) : runSubscribed(fn, set, timeout);
  } finally {
    state.watching = false;
  }
  if ("value" in outcome) return outcome.value;
  if ("error" in outcome) throw outcome.error;
  checkSignals();
  throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout);
}

// src/toolkit/on.ts
function on(signals, handler, options = {}) {
  const set = toSet(signals);
  callable(handler, "The handler");
  const { once = false, persistent = false, signal: signal2 } = optionsObject(options);
  boolean(once, "once");
  boolean(persistent, "persistent");
  if (abortSignal(signal2)?.aborted) return subscription(() => {
  });
  const closeAndCall = (signum, info) => {
    result.close();
    handler(signum, info);
  };
  const unsubscribe = subscribe(set, "on()", once ? closeAndCall : handler);
  const release = persistent ? keepAlive() : void 0;
  const result = subscription(() => {
    release?.();
    unsubscribe();
  }, signal2);
  return result;
}

// ffi/stdio.ts
function flush(output) {
  return new Promise((resolve) => {
    output.once("error", resolve);
    if (runtime === "bun") output.end(() => resolve(void 0));
    else if (output.writableLength > 0) output.write("", resolve);
    else resolve(void 0);
  });
}
async function finishOutput() {
  await Promise.allSettled([flush(process.stdout), flush(process.stderr)]);
}

// src/toolkit/on-shutdown.ts
var shutdown = shared("shutdown", () => ({ registrations: /* @__PURE__ */ new Set(), started: false }));
function registeredFor(signum) {
  return [...shutdown.registrations].filter(({ signals }) => has(signals, signum));
}
function updateGraceTimes(signals) {
  for (const signum of shutdown.started ? [] : members(signals)) {
    const times = registeredFor(signum).map(({ graceMs }) => graceMs);
    setGraceTime(signum, times.length > 0 ? Math.max(...times) : void 0);
  }
}
async function shutDown(info) {
  shutdown.started = true;
  keepAlive();
  const signals = [...shutdown.registrations].reduce((all, registration) => all | registration.signals, 0n);
  subscribe(signals, "onShutdown()", () => {
  });
  for (const registration of registeredFor(info.signum).reverse()) {
    try {
      const { cleanup } = registration;
      if (shutdown.registrations.has(registration)) await cleanup(info);
    } catch (error) {
      console.error(error);
    }
  }
  await finishOutput();
  dieBy(info.signum);
}
function onShutdown(cleanup, options = {}) {
  callable(cleanup, "The cleanup");
  const { signals: given = [SIGINT, SIGTERM, SIGHUP], graceMs = 1e4 } = optionsObject(options);
  const wanted = toSet(given);
  const grace = milliseconds(graceMs, "graceMs");
  prepareSubscription(wanted, "onShutdown()");
  members(wanted).forEach(requireDeadly);
  prepareNativeDeath();
  const signals = setOf(members(wanted).filter((signum) => getsignal(signum) !== SIG_IGN));
  const registration = { cleanup, signals, graceMs: grace };
  shutdown.registrations.add(registration);
  updateGraceTimes(signals);
  const unsubscribe = subscribe(signals, "onShutdown()", (_, info) => {
    if (!shutdown.started) void shutDown(info);
  });
  return subscription(() => {
    shutdown.registrations.delete(registration);
    unsubscribe();
    updateGraceTimes(signals);
  });
}

// src/toolkit/on-suspend.ts
var suspension = shared("suspension", () => ({ hooks: /* @__PURE__ */ new Set(), busy: false, again: false }));
async function runAll(hooks2) {
  for (const hook of hooks2) {
    try {
      await hook?.();
    } catch (error) {
      console.error(error);
    }
  }
}
async function suspendOnce() {
  const hooks2 = [...suspension.hooks];
  await runAll(hooks2.map(({ suspend }) => suspend).reverse());
  suspension.again = false;
  stopUntilContinued();
  await runAll(hooks2.map(({ resume }) => resume));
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
function onSuspend(hooks2) {
  const { suspend, resume } = optionsObject(hooks2);
  if (suspend !== void 0) callable(suspend, "suspend");
  if (resume !== void 0) callable(resume, "resume");
  const own = { suspend: suspend?.bind(hooks2), resume: resume?.bind(hooks2) };
  const unsubscribe = subscribe(bit(SIGTSTP), "onSuspend()", () => void onStopSignal());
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
    if (this.#size >= LIMIT.QUEUE_LIMIT && count >= LIMIT.QUEUE_SHARE) {
      if (!has(REALTIME, signum)) return;
      if (mayHold && !this.#holds.has(signum)) this.#holds.set(signum, hold(bit(signum)));
    }
    this.#counts[signum] = count + 1;
    this.#newest.push(info);
  }
  take() {
    if (this.#oldest.length === 0) [this.#oldest, this.#newest] = [this.#newest.reverse(), this.#oldest];
    const info = this.#oldest.pop();
    if (info) this.#counts[info.signum] = this.#counts[info.signum] - 1;
    if (this.#holds.size > 0 && this.#size < LIMIT.QUEUE_LIMIT / 2) this.releaseHolds();
    return info;
  }
  releaseHolds() {
    for (const release of this.#holds.values()) release();
    this.#holds.clear();
  }
};
function stream(signals, options = {}) {
  const set = toSet(signals);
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
function waitFor(signals, options = {}) {
  return new Promise((resolve, reject) => {
    const set = toSet(signals);
    const { timeoutMs, signal: signal2 } = optionsObject(options);
    const delay = timeoutMs === void 0 ? void 0 : milliseconds(timeoutMs, "timeoutMs");
    abortSignal(signal2)?.throwIfAborted();
    let received;
    const unsubscribe = subscribe(set, "waitFor()", (_, info) => {
      received = info;
      close2();
    });
    const release = keepAlive();
    const { close: close2 } = subscription(() => {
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
        close2();
      }
    };
    const timer = delay === void 0 ? void 0 : setTimeout(expire, delay);
  });
}

// src/waits.ts
var NO_FDS = /* @__PURE__ */ new Map();
var siginfo = new Int32Array(new ArrayBuffer(128));
function pauseWorker() {
  const { thread, words: words2 } = trampoline();
  const isOver = () => Atomics.load(thread, THREAD.pausing) === 0 || isInterrupted(SLEEP);
  Atomics.store(thread, THREAD.pausing, 1);
  Atomics.store(words2, WORD.pausers, 1);
  while (!isOver()) tryPoll(NO_FDS, Number.POSITIVE_INFINITY, isOver);
  Atomics.store(thread, THREAD.pausing, 0);
  clearInterruption();
}
function pause() {
  if (!trampoline().isMainThread) {
    pauseWorker();
    return;
  }
  const before = state.delivered;
  for (checkSignals(); state.delivered === before; checkSignals()) tryPoll(NO_FDS, Number.POSITIVE_INFINITY, isDue);
}
function sleepUntilHeld(signals, timeoutMs, missed) {
  const before = changeThreadMask(C.SIG_UNBLOCK, signals & loadSet("blocked"));
  tryPoll(NO_FDS, timeoutMs, missed);
  changeThreadMask(C.SIG_SETMASK, before);
}
function take(signals, syscall, seconds2) {
  const { call } = trampoline();
  const left = deadline(seconds2);
  const isHeld = () => (loadSet("held") & signals) !== 0n;
  return untilDone(syscall, SLEEP, (missed) => {
    awaitHeld(signals);
    if (isHeld() && call.take(signals, siginfo) !== 0) return decodeInfo(siginfo, 0, SIGINFO2);
    const timeoutMs = left();
    const isLast = timeoutMs <= 0;
    const wake = () => isHeld() || !isLast && missed();
    if (!isLinux) sleepUntilHeld(signals, timeoutMs, wake);
    else if (trySigtimedwait(signals, siginfo, timeoutMs, wake)) return decodeInfo(siginfo, 0, SIGINFO2);
    return isLast && !isHeld() ? null : void 0;
  });
}
function wait(signals, syscall, seconds2) {
  const set = maskable(toSet(signals));
  const { isMainThread } = trampoline();
  if (isMainThread) becomeOwner(`${syscall}()`);
  const release = isMainThread && (set & ~state.explicit) !== 0n ? hold(set & ~state.explicit) : void 0;
  let info;
  try {
    info = take(set, syscall, seconds2);
  } finally {
    release?.();
  }
  if (info !== null) return checkAfter(info);
  checkSignals();
  return null;
}
function sigwait(signals) {
  return wait(signals, "sigwait").signum;
}
function sigwaitinfo(signals) {
  requireLinux("sigwaitinfo", "sigwait or waitFor");
  return wait(signals, "sigwaitinfo");
}
function sigtimedwait(signals, seconds2) {
  requireLinux("sigtimedwait", "waitFor with timeoutMs");
  return wait(signals, "sigtimedwait", seconds(seconds2, "The timeout"));
}

// src/wakeup-fd.ts
function setWakeupFd(fd, options = {}) {
  descriptor(fd);
  const { warnOnFullBuffer = true } = optionsObject(options);
  boolean(warnOnFullBuffer, "warnOnFullBuffer");
  becomeOwner("setWakeupFd()");
  if (fd !== -1 && !isNonblocking(fd)) {
    throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
  }
  const { words: words2, call } = trampoline();
  state.warnOnFullBuffer = warnOnFullBuffer;
  const previous = Atomics.exchange(words2, WORD.wakeup_fd, fd);
  call.barrier();
  return previous;
}

// src/blocking.ts
var MAX_MODE = 4095;
function poll(syscall, wanted, seconds2) {
  const left = deadline(seconds2);
  const happened = untilDone(syscall, SLEEP, (missed) => {
    const events = tryPoll(wanted, left(), missed);
    return events.size > 0 || left() <= 0 ? events : void 0;
  });
  checkSignals();
  return happened;
}
function sleep(seconds2) {
  poll("sleep", /* @__PURE__ */ new Map(), seconds(seconds2, "The time"));
}
function open2(path2, flags, mode = 438) {
  const bytes3 = cString(path(path2));
  integer(flags, "The flags", 0);
  integer(mode, "The mode", 0, MAX_MODE);
  const subject = JSON.stringify(path2);
  if (path2 === "") throw osError(errnoOf("ENOENT"), "open", subject);
  const fd = untilDone("open", IO, (missed) => tryOpen(bytes3, flags | C.O_CLOEXEC, mode, missed, subject));
  return checkAfter(shareWithFs(fd));
}
function transfer(syscall, fd, buffer) {
  descriptor(fd);
  bytes2(buffer);
  return checkAfter(untilDone(syscall, IO, (missed) => tryTransfer(syscall, fd, buffer, missed)));
}
function read(fd, buffer) {
  return transfer("read", fd, buffer);
}
function write(fd, bytes3) {
  return transfer("write", fd, bytes3);
}
function descriptors(fds) {
  if (typeof fds !== "object" || fds === null || !(Symbol.iterator in fds)) {
    throw new TypeError(`select takes lists of file descriptors, not ${describe3(fds)}.`);
  }
  const list = [...fds].map(descriptor);
  const negative = list.find((fd) => fd < 0);
  if (negative !== void 0) throw osError(errnoOf("EBADF"), "select", negative);
  return list;
}
function select2(readFds, writeFds, seconds2) {
  requirePlatform();
  const reads = descriptors(readFds);
  const writes = descriptors(writeFds);
  if (seconds2 !== void 0) seconds(seconds2, "The timeout");
  const wanted = new Map(reads.map((fd) => [fd, C.POLLIN]));
  for (const fd of writes) wanted.set(fd, (wanted.get(fd) ?? 0) | C.POLLOUT);
  const happened = poll("select", wanted, seconds2);
  const ready = (fds, event) => fds.filter((fd) => (happened.get(fd) ?? 0) & (event | C.POLLHUP | C.POLLERR));
  return { readable: ready(reads, C.POLLIN), writable: ready(writes, C.POLLOUT) };
}
function pipe(options = {}) {
  const { nonblocking = false } = optionsObject(options);
  const [readFd, writeFd] = createPipe(boolean(nonblocking, "nonblocking"));
  return [shareWithFs(readFd), shareWithFs(writeFd)];
}
function mkfifo(path2, mode = 438) {
  const bytes3 = cString(path(path2));
  check(libc.mkfifo(bytes3, integer(mode, "The mode", 0, MAX_MODE)), "mkfifo", JSON.stringify(path2));
}
function close(fd) {
  closeAny(descriptor(fd));
  sweepMirrors();
}

// <stdin>
Object.defineProperty(pause, /* @__PURE__ */ Symbol.for("sigwire.blocking"), { value: { close, mkfifo, open: open2, pipe, read, select: select2, sleep, write } });
export {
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
  defaultIntHandler,
  dieBy,
  exitOnBrokenPipe,
  flag,
  getitimer,
  getsignal,
  installDefaultHandlers,
  interruptible,
  kill,
  on,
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
  readSignalfd,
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
  stream,
  strsignal,
  supports,
  validSignals,
  waitFor
};
