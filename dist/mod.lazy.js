// @bun
// @ts-self-types="../mod.ts"
var partCells = {};
var loadedParts = [];
function detectRuntime() {
  if ("Bun" in globalThis) return "bun";
  if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
  return globalThis.process?.versions?.node ? "node" : "unknown";
}
var runtime = detectRuntime();
var os = runtime === "deno" ? Deno.build.os.replace("windows", "win32") : globalThis.process?.platform ?? "unknown";
var arch = runtime === "deno" ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64") : globalThis.process?.arch ?? "unknown";
var isSupported = runtime !== "unknown" && (os === "linux" || os === "darwin" || os === "win32") && (arch === "x64" || arch === "arm64");
function builtin(name) {
  const load3 = process.getBuiltinModule ?? Reflect.get(globalThis, /* @__PURE__ */ Symbol.for("sigwire.require"));
  return load3(`node:${name}`);
}
function forRuntime(parts) {
  return parts[runtime === "unknown" ? "node" : runtime];
}
// ffi/runtimes/bun/traits.ts
var bunTraits = {
  keptSignal: { name: "SIGPWR", use: "Bun's collector suspends threads with it" },
  liftsMasks: true,
  // Loading node:fs to look at the executable would take longer than the rest of the import.
  usesMusl: () => process.release.sourceUrl?.includes("-musl") ?? false,
  reloadsByExec: () => process.execArgv.includes("--watch")
};
// ffi/runtimes/node/traits.ts
function namesMuslLoader() {
  try {
    const fs = builtin("fs");
    const start5 = Buffer.alloc(4096);
    const fd = fs.openSync(process.execPath, "r");
    fs.readSync(fd, start5);
    fs.closeSync(fd);
    return start5.includes("/ld-musl-");
  } catch {
    return false;
  }
}
var isMusl;
function usesMusl() {
  isMusl ??= namesMuslLoader();
  return isMusl;
}
var nodeTraits = {
  liftsMasks: false,
  clearsChildMasks: true,
  hasOneShotHandler: true,
  usesMusl,
  reloadsByExec: () => false
};
// ffi/runtimes/traits.ts
var traits = forRuntime({ bun: bunTraits, deno: runtime === "deno" && loadPart0().denoTraits, node: nodeTraits });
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
    SA_RESETHAND: 4,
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
// ffi/base/errors.ts
function matchEveryCopy(Class, name) {
  const mark = /* @__PURE__ */ Symbol.for(`sigwire.${name}`);
  function value(error) {
    return this === Class ? mark in Object(error) : Function.prototype[Symbol.hasInstance].call(this, error);
  }
  Object.defineProperty(Class.prototype, mark, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, { value });
}
var OSError = class OSError extends Error {
  static {
    matchEveryCopy(OSError, "OSError");
  }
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
var UnsupportedError = class UnsupportedError extends Error {
  static {
    matchEveryCopy(UnsupportedError, "UnsupportedError");
  }
  /** The class's name. */
  name = "UnsupportedError";
};
function requirePlatform() {
  if (isSupported) return;
  throw new UnsupportedError(
    `sigwire needs Bun, Deno or Node on Linux, macOS or Windows (x64 or arm64), and this is ${runtime} on ${os} ${arch}. Use process.on or Deno.addSignalListener here.`
  );
}
// ffi/base/bind-lazily.ts
function bindLazily(table3, bind3) {
  const binder = {
    get(_, name, linked) {
      const value = bind3(name, table3[name]);
      Object.defineProperty(linked, name, { value });
      return value;
    }
  };
  return Object.create(new Proxy({}, binder));
}
// ffi/base/version.ts
function requireVersion(name, version, oldest) {
  const [actual, needed] = [version.split("."), oldest.split(".")];
  for (let index = 0; index < needed.length; index++) {
    const lead = Number.parseInt(actual[index], 10) - Number(needed[index]);
    if (lead > 0) return;
    if (lead < 0) {
      const remedy3 = `Run \`${name.toLowerCase()} upgrade\`, or use process.on.`;
      throw new UnsupportedError(`sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}. ${remedy3}`);
    }
  }
}
// ffi/runtimes/bun/linking.ts
var TYPES = { i32: "i32", u32: "u32", u64: "u64", buffer: "ptr", void: "void" };
function describe({ args, returns }) {
  return { args: args.map((arg) => TYPES[arg]), returns: TYPES[returns] };
}
function openBunFfi() {
  requireVersion("Bun", Bun.version, "1.3.11");
  const ffi2 = process.getBuiltinModule("bun:ffi");
  return {
    isMainThread: Bun.isMainThread,
    open: (library, name, signature) => ffi2.dlopen(library, { [name]: describe(signature) }).symbols[name],
    bind: (address, signature) => ffi2.CFunction({ ptr: Number(address), ...describe(signature) }),
    view: (address, size2) => ffi2.toArrayBuffer(Number(address), 0, size2),
    addressOf: (bytes3) => BigInt(ffi2.ptr(bytes3))
  };
}
// ffi/runtimes/node/koffi.ts
function startingPoints() {
  const here = import.meta.filename ?? (typeof __filename === "string" ? __filename : import.meta.url);
  return [here, process.argv[1]].filter((path2) => /^(\/|\\\\|\w+:)/.test(path2 ?? ""));
}
function loadAddon(start5) {
  const { existsSync } = builtin("fs");
  const flavour = os === "linux" && nodeTraits.usesMusl() ? "musl" : os;
  for (let folder = start5; folder.startsWith("/"); ) {
    folder = folder.slice(0, folder.lastIndexOf("/"));
    if (!existsSync(`${folder}/node_modules/koffi`)) continue;
    const addon = { exports: {} };
    process.dlopen(addon, `${folder}/node_modules/koffi/../@koromix/koffi-${os}-${arch}/${flavour}_${arch}/koffi.node`);
    return addon.exports.version.startsWith("3.") ? addon.exports : void 0;
  }
  return void 0;
}
function areAddonsDisabled() {
  try {
    process.dlopen({ exports: {} }, `${process.execPath}/none`);
  } catch (error) {
    return error.code === "ERR_DLOPEN_DISABLED";
  }
  return false;
}
function remedy() {
  const isRestricted = "permission" in process;
  if (areAddonsDisabled()) {
    return isRestricted ? "Node's permission model refuses it, since it is a native addon. Run Node with --allow-addons." : "Node refuses it, since it is a native addon. Run Node without --no-addons.";
  }
  const install2 = "Run `npm install koffi`; a bundle needs it in a node_modules folder beside it.";
  return isRestricted ? `Node's permission model must let it be read: name node_modules in --allow-fs-read. ${install2}` : install2;
}
function load() {
  if (process.versions.electron) {
    throw new UnsupportedError(
      "sigwire shares memory with native code, which Electron does not allow. Use process.on there, or use sigwire in a child process that plain Node runs."
    );
  }
  const starts = startingPoints();
  try {
    const isMainContext = builtin("fs") instanceof Object;
    const addon = isMainContext && loadAddon(starts[0] ?? "");
    if (addon) return addon;
  } catch {
  }
  let cause;
  for (const start5 of starts) {
    try {
      return builtin("module").createRequire(start5)("koffi");
    } catch (error) {
      cause ??= error;
    }
  }
  throw new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${remedy()}`, { cause });
}
var loaded;
function loadKoffi() {
  loaded ??= load();
  return loaded;
}
// ffi/runtimes/node/linking.ts
var TYPES2 = {
  i32: "int32",
  u32: "uint32",
  u64: "uint64",
  buffer: "void *",
  void: "void"
};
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
    isMainThread: os === "linux" ? ask("syscall", syscalls[arch === "x64" ? "x64" : "arm64"].gettid) === process.pid : os === "win32" ? builtin("worker_threads").isMainThread : ask("pthread_main_np") !== 0,
    open: (library, name, signature) => withBigintResult(koffi.load(library).func(name, ...types(signature)), signature),
    bind: (address, signature) => withBigintResult(koffi.decode(address, koffi.proto(...types(signature))), signature),
    view: (address, size2) => koffi.view(address, size2),
    addressOf: (bytes3) => koffi.address(bytes3),
    errno: () => koffi.errno()
  };
}
// ffi/runtimes/linking.ts
var openFfi = forRuntime({ bun: openBunFfi, deno: runtime === "deno" && loadPart2().openDenoFfi, node: openNodeFfi });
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
  const ffi2 = openFfi();
  const library = isLinux ? "libdl.so.2" : "/usr/lib/libSystem.B.dylib";
  const dlsym = ffi2.open(library, "dlsym", { args: ["u64", "buffer"], returns: "u64" });
  let preferred = 0n;
  const prefer = (handle) => {
    preferred = handle;
  };
  const lookup = (name) => preferred && dlsym(preferred, cString(name)) || dlsym(BigInt.asUintN(64, BigInt(C.RTLD_DEFAULT)), cString(name));
  if (ffi2.errno) return { ffi: ffi2, lookup, prefer, errno: ffi2.errno };
  const locate = ffi2.bind(lookup(isLinux ? "__errno_location" : "__error"), { args: [], returns: "u64" });
  const errno2 = new Int32Array(ffi2.view(locate(), 4));
  return { ffi: ffi2, lookup, prefer, errno: () => errno2[0] };
}
var current;
function linker() {
  current ??= createLinker();
  return current;
}
function bind2(symbol, entry) {
  const { ffi: ffi2, lookup } = linker();
  const address = lookup(symbol);
  if (address === 0n) throw new UnsupportedError(`This system's libc has no ${symbol}.`);
  if (!entry.variadic || isLinux || arch !== "arm64") return ffi2.bind(address, entry);
  const fixed = entry.args.slice(0, -1);
  const filler = new Array(8 - fixed.length).fill("i32");
  const call = ffi2.bind(address, { args: [...fixed, ...filler, "u64"], returns: entry.returns });
  return (...args) => call(...args.slice(0, -1), ...filler.map(() => 0), BigInt(args.at(-1)));
}
function link(entries, prefix = "") {
  return bindLazily(entries, (name, entry) => bind2(prefix + (entry.symbol ?? name), entry));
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
  select: { args: ["i32", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  // macOS's version that takes descriptors of any number.
  select$DARWIN_EXTSN: { args: ["i32", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  pipe: { args: ["buffer"], returns: "i32" },
  pipe2: { args: ["buffer", "i32"], returns: "i32" },
  socketpair: { args: ["i32", "i32", "i32", "buffer"], returns: "i32" },
  mkfifo: { args: ["buffer", "u32"], returns: "i32" },
  mkdtemp: { args: ["buffer"], returns: "u64" },
  access: { args: ["buffer", "i32"], returns: "i32" },
  remove: { args: ["buffer"], returns: "i32" },
  readlink: { args: ["buffer", "buffer", "u64"], returns: "i32" },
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
// ffi/posix/libc/descriptors.ts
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
// ffi/posix/signals/info.ts
function layout(...offsets) {
  const [errno2 = 0, code = 0, pid = 0, uid = 0, status = 0, band = 0, value = 0] = offsets.map((bytes3) => bytes3 >> 2);
  return { errno: errno2, code, pid, uid, status, band, value };
}
var { si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value } = abi.siginfo;
var SIGINFO = layout(si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value);
var causes = new Map(Object.entries(abi.causes).map(([name, code]) => [code, name]));
function decodeRare(info, words2, at, fields2) {
  const { signum, code } = info;
  const specific = signum === SIG.SIGCHLD ? childCauses : isLinux || signum === SIG.SIGIO ? pollCauses : [];
  const cause = code === 0 ? "SI_USER" : causes.get(code) ?? specific[code - 1] ?? "UNKNOWN";
  info.cause = cause;
  if (/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(cause)) {
    const pid = words2[at + fields2.pid];
    const uid = words2[at + fields2.uid] >>> 0;
    if (pid !== 0) info.pid = pid;
    if (pid !== 0 || uid !== 0) info.uid = uid;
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
  if (code === 0 && pid !== 0) return { signum, name, code, cause: "SI_USER", errno: errno2, pid, uid };
  if (code === SI_QUEUE && pid !== 0) {
    return { signum, name, code, cause: "SI_QUEUE", errno: errno2, pid, uid, value: words2[at + fields2.value] };
  }
  const info = { signum, name, code, cause: "SI_KERNEL", errno: errno2 };
  return code === SI_KERNEL ? info : decodeRare(info, words2, at, fields2);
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
var LAYOUT_VERSION = 2;
function ownBuild() {
  if (arch === "x64") return isLinux ? loadPart7().linux_x64_default : loadPart5().darwin_x64_default;
  return isLinux ? loadPart6().linux_arm64_default : loadPart4().darwin_arm64_default;
}
function writeAndOpen(fd, path2, bytes3) {
  try {
    for (let done = 0; done < bytes3.length; ) {
      done += check(libc.write(fd, bytes3.subarray(done), BigInt(bytes3.length - done)), "write", path2);
    }
    const open4 = () => libc.dlopen(cString(path2), C.RTLD_NOW | C.RTLD_GLOBAL);
    let handle = open4();
    if (handle !== 0n) return handle;
    const { dlerror } = libc;
    void libc.strlen;
    handle = open4();
    if (handle === 0n) throw new Error(readString(dlerror()));
    return handle;
  } finally {
    libc.close(fd);
  }
}
function loadFromMemory(bytes3, number2) {
  const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
  return writeAndOpen(fd, `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number2)}${fd}`, bytes3);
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
    return writeAndOpen(check(libc.open(cString(path2), flags, 320), "open", path2), path2, bytes3);
  } catch (error) {
    const isNoexec = libc.access(cString(path2), 0) === 0 && libc.access(cString(path2), C.X_OK) !== 0;
    throw isNoexec ? new Error(`${parent} is mounted noexec`, { cause: error }) : error;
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
function remedy2(firstFailure) {
  const folders = `one of ${safeFolders().join(", ")} writable and without noexec`;
  if (!isLinux) return `It needs ${folders}.`;
  if (firstFailure.syscall === "memfd_create") {
    return `Allow the memfd_create system call (a seccomp profile may refuse it), or mount ${folders}.`;
  }
  const hasProc = libc.access(cString("/proc/self/fd"), 0) === 0;
  return `${hasProc ? "Let the security policy allow running code from a memfd" : "Mount /proc"}, or mount ${folders}.`;
}
function loadCopy(number2) {
  const bytes3 = decode(ownBuild());
  const ways = safeFolders().map((folder) => () => loadFromFile(folder, bytes3));
  if (isLinux) ways.unshift(() => loadFromMemory(bytes3, number2));
  const failures = [];
  for (const way of ways) {
    try {
      return way();
    } catch (error) {
      failures.push(error);
    }
  }
  const reasons = failures.map(({ message }) => message).join("; ");
  throw new UnsupportedError(`sigwire could not load its signal handler: ${reasons}. ${remedy2(failures[0])}`, {
    cause: failures[0]
  });
}
function loadTrampoline(symbol) {
  if (linker().lookup(symbol) === 0n) loadCopy(0);
}
// ffi/posix/libc/procfs.ts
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
// ffi/posix/libc/command-line.ts
function commandLine() {
  if (isLinux) return readOwn("cmdline").split("\0").slice(0, -1);
  const follow = (address) => new BigUint64Array(linker().ffi.view(address, 8))[0];
  const words2 = [];
  for (let slot = follow(libc._NSGetArgv()); follow(slot) !== 0n; slot += 8n) words2.push(readString(follow(slot)));
  return words2;
}
// ffi/runtimes/deno/command.ts
var own;
function denoWasGiven(pattern) {
  if (!own) {
    const words2 = os === "win32" ? loadPart10().commandLine2() : commandLine();
    own = words2.slice(1, words2.length - Deno.args.length);
  }
  return own.some((word2) => pattern.test(word2));
}
// ffi/runtimes/deno/posix/parallel.ts
var SYMBOLS3 = {
  find_copy: { args: ["buffer"], returns: "i32" },
  add_copy: { args: ["u64", "u64"], returns: "void" },
  sigaction: { args: ["u64", "i32", "buffer", "buffer"], returns: "i32" }
};
function joinParallelPrograms(prefix) {
  const { ffi: ffi2, lookup, prefer } = linker();
  if (!ffi2.isMainThread || !denoWasGiven(/^--parallel$/)) return void 0;
  const { find_copy, add_copy, sigaction } = link(SYMBOLS3, prefix);
  const found = new BigUint64Array(1);
  const number2 = find_copy(found);
  const handle = number2 === 0 ? found[0] : loadCopy(number2);
  prefer(handle);
  const copy = lookup(`${prefix}copy`);
  if (number2 !== 0) add_copy(copy, handle);
  return (signum, action, former) => sigaction(copy, signum, action, former);
}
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
var SET = {
  handled: 9,
  blocked: 10,
  masked: 11,
  ordered: 12,
  held: 13,
  in_signalfd: 14,
  restart: 15,
  forwarding: 16,
  starts_grace: 17,
  stops_js: 18
};
var LONG = {
  former: 117,
  runtime_action: 312,
  js_stopper: 507
};
var SIZE = {
  state: 397472,
  thread: 72,
  record: 48,
  action: 24
};
var LIMIT = {
  QUEUE_LIMIT: 4096,
  QUEUE_SHARE: 32,
  RING_SIZE: 8192
};
// ffi/trampoline/index.ts
var PREFIX = `sigwire${LAYOUT_VERSION}_`;
var SYMBOLS4 = {
  release: { args: [], returns: "void" },
  send_back: { args: ["buffer"], returns: "void" },
  ring: { args: [], returns: "void" },
  watch_libuv: { args: ["u64", "u64"], returns: "u64" },
  keep_libuv_alive: { args: ["i32"], returns: "void" },
  start_relay: { args: ["i32"], returns: "u64" },
  resume_relay: { args: ["u64", "u64"], returns: "void" },
  pause_relay: { args: ["u64"], returns: "i32" },
  make_gate: { args: ["i32", "i32"], returns: "u64" },
  close_gate: { args: ["i32"], returns: "void" },
  lock_gate: { args: [], returns: "i32" },
  open_gate: { args: [], returns: "void" },
  trip_gate_after: { args: ["i32"], returns: "void" },
  barrier: { args: [], returns: "void" },
  add_flag: { args: ["u64", "u64"], returns: "u64" },
  remove_flag: { args: ["u64"], returns: "void" },
  take: { args: ["u64", "buffer"], returns: "i32" },
  pending: { args: [], returns: "u64" },
  emulate_signalfd: { args: ["i32", "buffer", "u64"], returns: "void" },
  thread: { args: ["i32"], returns: "u64" },
  scratch: { args: ["u64", "u32"], returns: "u64" },
  thread_kill: { args: ["u64", "i32"], returns: "i32" },
  wake_paused_workers: { args: [], returns: "void" },
  mask_other_threads: { args: ["u64"], returns: "void" },
  read_realtime_in_background: { args: [], returns: "i32" },
  inject: { args: ["i32"], returns: "void" },
  remember_stdio: { args: ["u64"], returns: "void" },
  hook_exit: { args: ["u64"], returns: "void" },
  plan_grace: { args: ["i32", "i32", "i32", "i32"], returns: "void" },
  start_grace: { args: ["i32"], returns: "void" },
  grace_left_ms: { args: [], returns: "i32" },
  stdout_is_broken: { args: [], returns: "i32" },
  begin_exit: { args: ["i32"], returns: "void" },
  limit_joining: { args: ["i32"], returns: "void" },
  await_handlers: { args: [], returns: "void" },
  die: { args: ["i32"], returns: "void" },
  start_background_thread: { args: ["i32", "i32"], returns: "i32" },
  wrap_imports: { args: [], returns: "void" }
};
function load2() {
  const { ffi: ffi2, lookup } = linker();
  loadTrampoline(`${PREFIX}state`);
  const sigaction = runtime === "deno" ? joinParallelPrograms(PREFIX) : void 0;
  const state19 = ffi2.view(lookup(`${PREFIX}state`), SIZE.state);
  const call = link(SYMBOLS4, PREFIX);
  const threadAddress = allocated(call.thread(ffi2.isMainThread ? 1 : 0));
  return {
    call,
    sigaction,
    handler: lookup(`${PREFIX}handler`),
    isMainThread: ffi2.isMainThread,
    words: new Int32Array(state19),
    longs: new BigUint64Array(state19),
    threadAddress,
    thread: new Int32Array(ffi2.view(threadAddress, SIZE.thread))
  };
}
var current2;
function trampoline() {
  current2 ??= load2();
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
function indexOf(table3, signum) {
  return LONG[table3] + signum * SIZE.action / 8;
}
function storeAction(table3, signum, { handler, mask, flags }) {
  const { longs } = trampoline();
  const index = indexOf(table3, signum);
  longs[index + 1] = mask;
  longs[index + 2] = BigInt(flags);
  Atomics.store(longs, index, handler);
}
function loadAction(table3, signum) {
  const index = indexOf(table3, signum);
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
// ffi/trampoline/background.ts
var started = false;
function startBackgroundThread() {
  if (started) return;
  const fds = createPipe(true);
  const error = trampoline().call.start_background_thread(...fds);
  if (error !== 0) for (const fd of fds) libc.close(fd);
  if (error > 0) throw osError(error, "pthread_create");
  started = true;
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
// ffi/posix/threads/kernel-masks.ts
var state = shared("kernel masks", () => ({
  onMain: 0n,
  elsewhere: 0n,
  /** Blocked everywhere for a moment, while somebody else's code changes their actions. */
  parked: 0n,
  /** The parked signals that the main thread had not blocked before. */
  closedByParking: 0n,
  /** Real-time signals are masked on the main thread too, and the background thread reads them. */
  readsInBackground: false
}));
function maskElsewhere(signals2) {
  state.elsewhere = signals2;
  if (isLinux) trampoline().call.mask_other_threads(signals2 | state.parked);
}
function startReadingInBackground() {
  try {
    startBackgroundThread();
  } catch {
    return false;
  }
  return trampoline().call.read_realtime_in_background() === 0;
}
function keepInOrder(signals2) {
  if (traits.clearsChildMasks) state.readsInBackground ||= startReadingInBackground();
  else trampoline().call.wrap_imports();
  storeSet("ordered", loadSet("ordered") | signals2);
  if (state.readsInBackground) {
    state.onMain |= signals2;
    changeThreadMask(C.SIG_BLOCK, signals2);
  }
  maskElsewhere(state.elsewhere | signals2);
}
function withKernelMasks({ changed, caught, masked }, changeActions) {
  const { call } = trampoline();
  const ordered = caught & REALTIME;
  if (ordered & changed) keepInOrder(ordered);
  const onMain = state.readsInBackground ? masked | ordered : masked;
  const before = state.onMain;
  storeSet("masked", loadSet("masked") & masked);
  changeActions();
  state.onMain = onMain;
  storeSet("masked", masked);
  if (onMain & ~before) changeThreadMask(C.SIG_BLOCK, onMain & ~before);
  call.release();
  if (before & ~onMain) changeThreadMask(C.SIG_UNBLOCK, before & ~onMain);
  storeSet("ordered", ordered);
  maskElsewhere(masked | ordered);
}
function catchUpOnRealtime() {
  if (state.readsInBackground && loadSet("ordered") !== 0n) trampoline().call.release();
}
function park(signals2) {
  const added = signals2 & ~state.parked;
  state.parked |= added;
  state.closedByParking |= added & ~changeThreadMask(C.SIG_BLOCK, added);
  maskElsewhere(state.elsewhere);
  return () => unpark(added);
}
function unpark(signals2) {
  const closed = signals2 & state.closedByParking;
  state.parked &= ~signals2;
  changeThreadMask(C.SIG_UNBLOCK, closed & ~state.onMain);
  state.closedByParking &= ~signals2;
  maskElsewhere(state.elsewhere);
}
function whileParked(signals2, change2) {
  const letThrough = park(signals2);
  try {
    return change2();
  } finally {
    letThrough();
  }
}
// ffi/runtimes/node/emitter.ts
var state2 = shared("emitter", () => ({ ownChanges: 0, placeholders: /* @__PURE__ */ new WeakSet() }));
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
  return listenersOf(name).some((listener) => !state2.placeholders.has(listener));
}
function addPlaceholder(name, listener) {
  state2.placeholders.add(listener);
  if (!listenersOf(name).includes(listener)) quietly(() => plainMethods().on.call(process, Object(name), listener));
}
function removePlaceholder(name, listener) {
  const copies = listenersOf(name).filter((other) => other === listener);
  for (const copy of copies) quietly(() => emitter().off(name, copy));
  return copies.length > 0;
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
function watchRemoval(removing2) {
  emitter().prependListener("removeListener", (name) => {
    if (isReported(name)) removing2(name, () => {
    });
  });
}
function refreshStreamSizes() {
  for (const stream2 of [process.stdout, process.stderr]) Reflect.get(stream2, "_refreshSize")?.call(stream2);
}
function wrapMethod(owner, key, around) {
  const original = Reflect.get(owner, key);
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
    remove: () => removePlaceholder(name, listener)
  };
}
var nodeListeners = {
  addingPins: false,
  lastRemovalResets: true,
  // libuv takes it at the first spawn.
  usedUnseen: ["SIGCHLD"],
  canListen: () => true,
  createPlaceholder,
  othersListen: othersListenOnProcess,
  watch({ adding: adding2, removing: removing2 }) {
    watchAdding(adding2);
    watchRemoval(removing2);
  },
  refreshTerminalSize() {
    if (othersListenOnProcess("SIGWINCH")) refreshStreamSizes();
  }
};
// ffi/runtimes/bun/listeners.ts
var bunListeners = {
  ...nodeListeners,
  addingPins: true,
  // It sets the default action for an instant, and puts back a handler that is not its own.
  lastRemovalResets: false,
  usedUnseen: [],
  watch({ adding: adding2, removing: removing2 }) {
    const watchAgain = watchAdding(adding2);
    for (const key of ["off", "removeListener", "removeAllListeners"]) {
      wrapMethod(process, key, (name, proceed) => {
        removing2(name, proceed);
        watchAgain();
      });
    }
  }
};
// ffi/runtimes/listeners.ts
var listeners = forRuntime({ bun: bunListeners, deno: runtime === "deno" && loadPart13().denoListeners, node: nodeListeners });
// ffi/posix/signals/actions.ts
var DEFAULT_ACTION = { handler: 0n, mask: 0n, flags: 0 };
var IGNORE_ACTION = { handler: 1n, mask: 0n, flags: 0 };
var { size, sa_mask, sa_flags } = abi.sigaction;
var bytes = new Uint8Array(size);
var fields = new DataView(bytes.buffer);
var { SIGINT, SIGTERM, SIGKILL, SIGSTOP } = abi.signals;
var oneShotHandlers = shared("one-shot handlers", () => /* @__PURE__ */ new Map());
function withOneShotFlag(action) {
  const { handler, mask, flags } = action;
  if (!oneShotHandlers.has(handler)) {
    const hasOtherFlags = (flags & (C.SA_RESTART | C.SA_SIGINFO | C.SA_ONSTACK)) !== 0;
    oneShotHandlers.set(handler, handler > 1n && !hasOtherFlags && (mask & 0xffn) === 0xffn);
  }
  return oneShotHandlers.get(handler) ? { handler, mask, flags: (flags | C.SA_RESETHAND) >>> 0 } : action;
}
function getAction(signum) {
  if (signum === SIGKILL || signum === SIGSTOP) return DEFAULT_ACTION;
  check((trampoline().sigaction ?? libc.sigaction)(signum, null, bytes), "sigaction", signum);
  const action = {
    handler: fields.getBigUint64(0, true),
    mask: isLinux ? fields.getBigUint64(sa_mask, true) : BigInt(fields.getUint32(sa_mask, true)),
    flags: fields.getUint32(sa_flags, true)
  };
  return traits.hasOneShotHandler && (signum === SIGINT || signum === SIGTERM) ? withOneShotFlag(action) : action;
}
function setAction(signum, { handler, mask, flags }) {
  const { sigaction } = trampoline();
  if (isLinux && !sigaction && handler <= 1n && flags === 0) {
    const kernelAction = new BigUint64Array([handler, 0n, 0n, mask]);
    check(libc.rt_sigaction(SYS.rt_sigaction, signum, kernelAction, null, 8n), "sigaction", signum);
    return;
  }
  bytes.fill(0);
  fields.setBigUint64(0, handler, true);
  fields.setBigUint64(sa_mask, mask, true);
  fields.setUint32(sa_flags, flags, true);
  check((sigaction ?? libc.sigaction)(signum, bytes, null), "sigaction", signum);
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
  const open4 = (opened2) => {
    socket = opened2;
    keepAlive2(alive);
  };
  void Bun.connect({ fd, socket: { open: open4, data: wake } }).then(() => keepAlive2(alive));
  return { writeFd, keepAlive: keepAlive2, close: () => socket?.terminate() };
}
// ffi/runtimes/node/waking.ts
var LIBUV_DOORBELL = -2;
function watchOnNode(wake) {
  const { call } = trampoline();
  const koffi = loadKoffi();
  const callback = koffi.register(wake, koffi.pointer(koffi.proto("void", [])));
  const replaced = call.watch_libuv(koffi.node.env, callback);
  if (replaced === 0n) {
    koffi.unregister(callback);
    throw new UnsupportedError("sigwire wakes Node through libuv, which this build does not export. Use process.on.");
  }
  try {
    if (replaced !== callback) koffi.unregister(replaced);
  } catch {
  }
  const keepAlive2 = (wanted2) => call.keep_libuv_alive(wanted2 ? 1 : 0);
  return { writeFd: LIBUV_DOORBELL, keepAlive: keepAlive2, close: () => keepAlive2(false) };
}
// ffi/runtimes/exiting.ts
function printError(error) {
  try {
    console.error(error);
  } catch {
  }
}
function attempt(action) {
  try {
    action();
  } catch (error) {
    printError(error);
  }
}
function tellSignalExit(signal2) {
  const version4 = Reflect.get(globalThis, /* @__PURE__ */ Symbol.for("signal-exit emitter"));
  const version3 = Reflect.get(process, "__signal_exit_emitter__");
  attempt(() => version4?.emit("exit", null, signal2));
  for (const event of ["exit", "afterexit"]) {
    attempt(() => {
      if (!version3 || version3.emitted[event]) return;
      version3.emitted[event] = true;
      version3.emit(event, null, signal2);
    });
  }
}
function exitNormally(code, signal2) {
  if (signal2) tellSignalExit(signal2);
  try {
    process.exit(code);
  } catch (error) {
    printError(error);
    attempt(() => process.exit(code));
  }
}
function ignore() {
}
function ignoreOutputErrors() {
  attempt(() => {
    for (const output of [process.stdout, process.stderr]) output.off("error", ignore).on("error", ignore);
  });
}
var exiting = { exitNormally, printError, ignoreOutputErrors };
// ffi/runtimes/node/lifecycle.ts
function flushBoth(flush2) {
  const finish = (output) => new Promise((resolve) => {
    output.once("error", () => resolve());
    flush2(output, () => resolve());
  });
  return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}
function areErrorsFatal() {
  return process.listenerCount("uncaughtException") === 0 && !process.hasUncaughtExceptionCaptureCallback?.();
}
function rescueErrors(rescue2) {
  const monitor = (error) => {
    if (areErrorsFatal() && rescue2(error, true)) process.once("uncaughtException", () => {
    });
  };
  process.prependListener("uncaughtExceptionMonitor", monitor);
  return () => void process.off("uncaughtExceptionMonitor", monitor);
}
function beforeJoiningWorkers(listener) {
  process.on("exit", (code) => {
    if (os !== "win32") process.kill(process.pid, "SIGURG");
    listener(Number(process.exitCode ?? code));
  });
}
var nodeLifecycle = {
  ...exiting,
  onNaturalEnd: (finish) => void process.on("beforeExit", finish),
  onFatalError(listener) {
    process.on("uncaughtExceptionMonitor", (error) => {
      if (areErrorsFatal()) listener(error);
    });
  },
  rescueErrors,
  onTeardown: (listener) => void process.on("exit", () => listener(false)),
  beforeJoiningWorkers,
  finishOutput: () => flushBoth((output, done) => output.writableLength > 0 ? output.write("", done) : done()),
  // node::ResetStdio(), which Node's own handler for SIGINT and SIGTERM calls.
  stdioResetSymbol: "_ZN4node10ResetStdioEv",
  mayBeRaw: () => process.stdin.isRaw,
  setRaw: (raw) => void process.stdin.setRawMode(raw)
};
// ffi/runtimes/bun/lifecycle.ts
function flush(output, done) {
  const key = Object.getOwnPropertySymbols(output).find(({ description }) => description === "kWriteStreamFastPath");
  const sink = key && Reflect.get(output, key);
  if (typeof sink?.flush === "function") Promise.resolve(sink.flush()).then(done, done);
  else output.end(done);
}
function rescueRejections(rescue2) {
  let isWanted = !process.execArgv.some((word2) => word2.startsWith("--unhandled-rejections"));
  const listen2 = () => {
    if (isWanted) process.prependListener("unhandledRejection", listener);
  };
  const listener = (reason) => {
    if (process.listenerCount("unhandledRejection") > 1 || rescue2(reason)) return;
    process.off("unhandledRejection", listener);
    void Promise.reject(reason);
    setImmediate(listen2);
  };
  listen2();
  return () => {
    isWanted = false;
    process.off("unhandledRejection", listener);
  };
}
var bunLifecycle = {
  ...nodeLifecycle,
  rescueErrors(rescue2) {
    const isFatal = !process.execArgv.some((word2) => word2 === "--watch" || word2 === "--hot");
    const ask = (error) => rescue2(error, isFatal);
    const stops = [nodeLifecycle.rescueErrors(ask), rescueRejections(ask)];
    return () => {
      for (const stop of stops) stop();
    };
  },
  beforeJoiningWorkers: void 0,
  finishOutput: () => flushBoth(flush),
  stdioResetSymbol: void 0
};
// ffi/runtimes/lifecycle.ts
var lifecycle = forRuntime({ bun: bunLifecycle, deno: runtime === "deno" && loadPart15().denoLifecycle, node: nodeLifecycle });
// ffi/runtimes/waking.ts
var watch2 = forRuntime({
  bun: watchOnBun,
  deno: runtime === "deno" && loadPart14().watchOnDeno,
  node: watchOnNode
});
// ffi/posix/signals/doorbell.ts
var RUNG = WORD.rung;
var state4 = shared("doorbell", () => ({ watcher: void 0 }));
function expectSignals(wanted2) {
  state4.watcher?.expectSignals?.(wanted2);
}
function openDoorbell(onWake2) {
  const { words: words2 } = trampoline();
  const watcher = watch2(() => {
    Atomics.store(words2, RUNG, 0);
    onWake2();
  });
  Atomics.store(words2, WORD.bell_fd, watcher.writeFd);
  Atomics.store(words2, RUNG, 0);
  state4.watcher = watcher;
  expectSignals(false);
  return {
    keepAlive: watcher.keepAlive,
    close() {
      Atomics.store(words2, WORD.bell_fd, -1);
      if (watcher.writeFd >= 0) libc.close(watcher.writeFd);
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
  const { call, words: words2 } = trampoline();
  Atomics.store(words2, WORD.due, 1);
  call.ring();
}
// ffi/posix/signals/wakeup-fd.ts
var state5 = shared("wakeup fd", () => ({ warnOnFullBuffer: true }));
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
  const { words: words2 } = state6;
  Atomics.store(words2, DUE, 0);
  if (Atomics.load(words2, HEAD) !== words2[TAIL]) Atomics.store(words2, DUE, 1);
}
function take() {
  const { words: words2 } = state6;
  const position = words2[TAIL];
  const info = decodeInfo(words2, recordAt(position), SIGINFO);
  words2[TAKEN + info.signum] = words2[TAKEN + info.signum] + 1;
  Atomics.store(words2, TAIL, position + 1);
  refreshDue();
  return info;
}
function finishRound(ranHandlers) {
  const { words: words2 } = state6;
  if (ranHandlers && words2[WORD.paused_workers] !== 0) trampoline().call.wake_paused_workers();
  if (words2[WORD.wakeup_errno] !== 0) warnAboutWakeupFd();
  if (words2[WORD.backlog] !== 0) trampoline().call.release();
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
  hasBacklog() {
    catchUpOnRealtime();
    return state6.words[WORD.backlog] !== 0;
  },
  inject: (signum) => trampoline().call.inject(signum),
  sendBack(position) {
    trampoline().call.send_back(state6.words.slice(recordAt(position), recordAt(position) + RECORD_WORDS));
  },
  settle(signum) {
    state6.settledUntil[signum] = end();
  },
  isSettled: (signum, position) => (position - (state6.settledUntil[signum] ?? position) | 0) < 0
};
// ffi/posix/sharing/runtime-handler.ts
var state7 = shared("runtime handler", () => ({
  /** By signal, once seen. */
  actions: [],
  /** The signals whose permanent handler has been installed, and so never will be again. */
  installed: 0n
}));
function isForeign(action) {
  return action.handler > 1n && action.handler !== trampoline().handler;
}
function runtimeCanListen(signum) {
  return signum < 32 && signum !== SIG.SIGKILL && signum !== SIG.SIGSTOP && listeners.canListen(nameOf(signum));
}
function runtimeActionOf(signum) {
  return state7.actions[signum];
}
function noteRuntimeAction(signum, action) {
  if (isForeign(action)) state7.actions[signum] ??= action;
}
function observe(affected, change2) {
  return whileParked(affected, () => {
    const before = members(affected).map((signum) => [signum, getAction(signum)]);
    change2();
    let hasChanged = false;
    for (const [signum, action] of before) {
      const now = getAction(signum);
      if (now.handler === action.handler) continue;
      hasChanged = true;
      noteRuntimeAction(signum, now);
      setAction(signum, action);
    }
    return hasChanged;
  });
}
function installPermanentHandler(signum) {
  const permanent = listeners.permanentHandler;
  if (!permanent || state7.installed & bit(signum)) return;
  const affected = (bit(signum) | setOf(permanent.siblings.map((name) => signals[name]))) & ~state7.installed;
  observe(affected, () => permanent.install(nameOf(signum)));
  state7.installed |= affected;
  for (const member of members(affected)) noteRuntimeAction(member, getAction(member));
}
function prepareChange(signum) {
  const action = getAction(signum);
  if (!runtimeCanListen(signum)) return action;
  const permanent = listeners.permanentHandler;
  if (permanent && (isForeign(action) || permanent.unasked.includes(nameOf(signum)))) installPermanentHandler(signum);
  return action;
}
function unlessStale(signum, action) {
  return !listeners.permanentHandler && action.handler === state7.actions[signum]?.handler ? DEFAULT_ACTION : action;
}
function handBackToRuntime() {
  state7.actions.forEach((action, signum) => {
    setAction(signum, action);
  });
}
// ffi/posix/sharing/index.ts
var table = shared("sharing", () => ({ bySignal: [], hooks: void 0 }));
function sharingOf(signum) {
  table.bySignal[signum] ??= { state: "free", placeholder: void 0, isPinned: false, heard: 0, isEmitting: false };
  return table.bySignal[signum];
}
function forwardedCount(signum) {
  return Atomics.load(trampoline().words, WORD.forwarded + signum);
}
function isOnItsWay(signum) {
  const { heard, isEmitting } = sharingOf(signum);
  return isEmitting || heard !== forwardedCount(signum);
}
function forwardTo(signum, action) {
  if (action) storeAction("runtime_action", signum, action);
  storeMember("forwarding", signum, action !== void 0);
}
function isUsedUnseen(signum) {
  return listeners.usedUnseen.includes(nameOf(signum));
}
function othersListen2(signum) {
  if (!runtimeCanListen(signum) || listeners.permanentHandler && !runtimeActionOf(signum)) return false;
  const isQuiet = !sharingOf(signum).isPinned || !isOnItsWay(signum);
  const names2 = listeners.permanentHandler ? [nameOf(signum)] : namesOf(signum);
  return names2.some((name) => listeners.othersListen(name, isQuiet));
}
function onPlaceholderCall(signum, looksReal) {
  const sharing = sharingOf(signum);
  if (looksReal && (sharing.state !== "alone" || forwardedCount(signum) !== 0)) sharing.heard = forwardedCount(signum);
  else if (has(loadSet("handled"), signum)) emit(signum);
  if (sharing.state === "leaving") queueMicrotask(() => isOnItsWay(signum) || finishLeaving(signum));
}
function emit(signum) {
  const sharing = sharingOf(signum);
  const { isEmitting } = sharing;
  sharing.isEmitting = true;
  try {
    table.hooks?.onEmit(signum);
  } finally {
    sharing.isEmitting = isEmitting;
  }
}
function placeholderOf(signum) {
  const sharing = sharingOf(signum);
  sharing.placeholder ??= listeners.createPlaceholder(nameOf(signum), (real) => onPlaceholderCall(signum, real));
  return sharing.placeholder;
}
function pin(signum) {
  const sharing = sharingOf(signum);
  if (!sharing.isPinned) sharing.heard = forwardedCount(signum);
  sharing.isPinned = true;
  installPermanentHandler(signum);
  return observe(bit(signum), placeholderOf(signum).pin);
}
function removePlaceholder2(signum) {
  const sharing = sharingOf(signum);
  const { placeholder } = sharing;
  Object.assign(sharing, { state: "free", placeholder: void 0, isPinned: false });
  return placeholder?.remove() ?? false;
}
function share(signum) {
  sharingOf(signum).state = "shared";
  forwardTo(signum, runtimeActionOf(signum));
}
function startSharing(signum, former) {
  const sharing = sharingOf(signum);
  if (sharing.state === "shared") return;
  sharing.state = "alone";
  if (!runtimeCanListen(signum)) return;
  const isKnown = isUsedUnseen(signum) || othersListen2(signum);
  const isLikely = !listeners.permanentHandler && isForeign(former) && (former.flags & (C.SA_RESTART | C.SA_SIGINFO)) === C.SA_RESTART;
  const hadHandler = (isKnown || isLikely) && !pin(signum);
  if (hadHandler) noteRuntimeAction(signum, former);
  if (hadHandler || isKnown) share(signum);
  else if ((signum === SIG.SIGCHLD || signum === SIG.SIGWINCH) && isForeign(former)) {
    if (former.handler !== runtimeActionOf(signum)?.handler) forwardTo(signum, former);
  }
}
function hearEmits(handled) {
  const candidates = members(handled & ~FAULTS & ~setOf([signals.SIGTRAP, signals.SIGSYS]));
  const unheard = candidates.filter((signum) => !sharingOf(signum).placeholder && runtimeCanListen(signum));
  if (!listeners.addingPins) for (const signum of unheard) placeholderOf(signum).add();
  else if (unheard.length > 0) whileParked(setOf(unheard), () => unheard.forEach(pin));
}
function leave(signum) {
  const sharing = sharingOf(signum);
  const isCounted = othersListen2(signum);
  if (isOnItsWay(signum) && (isCounted || listeners.permanentHandler)) {
    sharing.state = "leaving";
    return isCounted;
  }
  let wasThere = false;
  const gaveUp = observe(bit(signum), () => {
    wasThere = removePlaceholder2(signum);
  });
  return listeners.lastRemovalResets && wasThere ? !gaveUp : isCounted;
}
function finishLeaving(signum) {
  if (sharingOf(signum).state !== "leaving") return;
  whileParked(bit(signum), () => {
    const gaveUp = observe(bit(signum), () => removePlaceholder2(signum));
    if (gaveUp) setAction(signum, unlessStale(signum, getAction(signum)));
    else if (getAction(signum).handler === 0n && othersListen2(signum)) adding(nameOf(signum));
  });
}
function stopSharing(signum, former, isFinal) {
  const { state: state19, isPinned } = sharingOf(signum);
  if (state19 === "shared") {
    whileParked(bit(signum), () => {
      forwardTo(signum, void 0);
      trampoline().call.barrier();
      const listens = leave(signum);
      setAction(
        signum,
        listens ? isFinal ? former : runtimeActionOf(signum) ?? former : unlessStale(signum, former)
      );
      if (listens) queue.settle(signum);
    });
    return;
  }
  const restore = () => {
    if (isPinned) leave(signum);
    else removePlaceholder2(signum);
    setAction(signum, unlessStale(signum, former));
  };
  if (isPinned) whileParked(bit(signum), restore);
  else restore();
  if (!has(loadSet("forwarding"), signum)) return;
  trampoline().call.barrier();
  forwardTo(signum, void 0);
  queue.settle(signum);
}
function adding(name) {
  const signum = signals[name];
  if (signum === void 0 || !runtimeCanListen(signum)) return;
  const { state: state19 } = sharingOf(signum);
  if (state19 === "alone" || state19 === "shared") {
    if (state19 === "alone") pin(signum);
    share(signum);
    table.hooks?.retake(signum);
    return;
  }
  const action = runtimeActionOf(signum);
  if (action && (listeners.permanentHandler || state19 === "leaving")) setAction(signum, action);
}
function removing(name, remove) {
  const withPlaceholder = setOf(table.bySignal.map(({ placeholder }, signum) => placeholder ? signum : void 0));
  const affected = name === void 0 ? withPlaceholder : withPlaceholder & setOf([signals[name]]);
  const removeOthers = () => {
    remove();
    for (const signum of members(affected)) placeholderOf(signum).add();
  };
  if (listeners.addingPins && affected !== 0n) observe(affected, removeOthers);
  else removeOthers();
  for (const signum of members(affected)) {
    if (sharingOf(signum).state !== "leaving" || othersListen2(signum)) continue;
    if (!listeners.permanentHandler) finishLeaving(signum);
    else if (getAction(signum).handler === runtimeActionOf(signum)?.handler) setAction(signum, DEFAULT_ACTION);
  }
}
function watchRuntime(hooks) {
  table.hooks = hooks;
  listeners.watch({ adding, removing });
}
// ffi/posix/signals/dispositions.ts
var state8 = shared("dispositions", () => ({
  tokens: /* @__PURE__ */ new WeakMap(),
  /** By signal, so that the same handler gives the same token. */
  lastTokens: [],
  /** The last default and ignoring action seen, at twice the signal's number and one after. */
  plainActions: []
}));
function rememberPlain(signum, action) {
  if (action.handler <= 1n) state8.plainActions[2 * signum + Number(action.handler)] = action;
}
function toDisposition(signum, action) {
  if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
  const last = state8.lastTokens[signum];
  const known = last && toAction(signum, last);
  if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) {
    return last;
  }
  const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
  state8.tokens.set(token, { signum, action });
  state8.lastTokens[signum] = token;
  return token;
}
function toAction(signum, disposition) {
  if (typeof disposition === "object") return state8.tokens.get(disposition)?.action;
  return state8.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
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
var installed = shared("installed", () => ({
  /** By signal, while the trampoline is installed: the action to return to. */
  formers: [],
  /** The program has asked to ignore these since, which goes before the runtime's listeners. */
  ignored: 0n
}));
function setFormer(signum, action) {
  installed.formers[signum] = action;
  storeAction("former", signum, action);
}
function publish(signum, isHandled, isBlocked) {
  if (isHandled) storeMember("handled", signum, true);
  storeMember("blocked", signum, isBlocked);
  if (!isHandled) storeMember("handled", signum, false);
  Atomics.add(trampoline().words, WORD.epoch, 1);
}
function install(signum, isHandled, isBlocked) {
  const { handler } = trampoline();
  const isInstalled = installed.formers[signum] !== void 0;
  const current3 = isInstalled ? getAction(signum) : prepareChange(signum);
  if (current3.handler !== handler || !isInstalled) {
    rememberPlain(signum, current3);
    const former = current3.handler === handler ? toAction(signum, 0) : current3;
    setFormer(signum, former);
    installed.ignored &= ~bit(signum);
    startSharing(signum, former);
  }
  const restarts = isBlocked || !has(wanted.interrupting, signum);
  storeMember("restart", signum, restarts);
  publish(signum, isHandled, isBlocked);
  let flags = C.SA_SIGINFO | (restarts ? C.SA_RESTART : 0);
  if (has(FAULTS, signum)) flags |= C.SA_ONSTACK;
  if (signum === SIG.SIGCHLD && !isHandled && installed.formers[signum]?.handler === 1n) flags |= C.SA_NOCLDWAIT;
  setAction(signum, { handler, mask: EVERY_SIGNAL, flags });
}
function uninstall(signum) {
  const former = installed.formers[signum];
  if (!former) return;
  installed.formers[signum] = void 0;
  wanted.interrupting &= ~bit(signum);
  const current3 = getAction(signum);
  stopSharing(signum, current3.handler === trampoline().handler ? former : current3, has(installed.ignored, signum));
  publish(signum, false, false);
}
function reconcile(signals2) {
  const { handled, masked, held, polled } = wanted;
  const blocked2 = masked | held;
  const inKernel = (masked | held & polled) & ~loadSet("in_signalfd");
  withKernelMasks({ changed: signals2, caught: handled | blocked2, masked: inKernel }, () => {
    for (const signum of members(signals2)) {
      if (has(handled | blocked2, signum)) install(signum, has(handled, signum), has(blocked2, signum));
      else uninstall(signum);
    }
  });
}
function setHandled(changed, handled, { interrupts: interrupts2, isBrief } = {}) {
  wanted.handled = handled;
  if (interrupts2) wanted.interrupting |= changed;
  reconcile(changed);
  if (!isBrief) hearEmits(changed & handled);
}
function retake(signum) {
  if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
}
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
// ffi/posix/ending/index.ts
var NO_SIGNAL = -1;
function isDeadly(signum) {
  const [name] = namesOf(signum);
  if (name === "SIGIO") return isLinux;
  return name !== void 0 && !/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(name);
}
function rememberStdio() {
  const { call, isMainThread } = trampoline();
  call.remember_stdio(lifecycle.stdioResetSymbol ? linker().lookup(lifecycle.stdioResetSymbol) : 0n);
  if (isMainThread) rememberTerminal();
}
function hookExit() {
  const { lookup } = linker();
  trampoline().call.hook_exit(lookup("__cxa_at_quick_exit") || lookup("at_quick_exit"));
}
function die(signum) {
  try {
    rememberStdio();
  } finally {
    trampoline().call.die(signum);
  }
  throw new Error("unreachable");
}
function beginExit(signum) {
  hookExit();
  trampoline().call.begin_exit(signum);
  lifecycle.beforeJoiningWorkers?.((code) => {
    startBackgroundThread();
    trampoline().call.limit_joining(code);
  });
  if (signum === 0) return;
  lifecycle.onTeardown((processLivesOn) => processLivesOn && die(signum));
  rememberStdio();
}
function prepareGraceTime() {
  startBackgroundThread();
  hookExit();
  rememberStdio();
}
function setGraceTime(signum, plan) {
  const { words: words2, call } = trampoline();
  if (plan) call.plan_grace(signum, plan.ms, Number(plan.canBeForced), Number(plan.exitsByCode));
  if (signum !== 0) storeMember("starts_grace", signum, plan !== void 0);
  if (plan) return;
  call.barrier();
  Atomics.compareExchange(words2, WORD.grace_signal, signum || NO_SIGNAL, 0);
}
function graceTime() {
  const { words: words2, call } = trampoline();
  const signum = Atomics.load(words2, WORD.grace_signal);
  if (signum === 0) return void 0;
  const leftMs = call.grace_left_ms();
  return { signum: signum === NO_SIGNAL ? 0 : signum, leftMs, forcedBy: Atomics.load(words2, WORD.forced_by) };
}
var ending = {
  shutdownSignals: [SIG.SIGINT, SIG.SIGTERM, SIG.SIGHUP],
  isDeadly,
  die,
  beginExit,
  prepareGraceTime,
  setGraceTime,
  startGraceTime: (signum) => trampoline().call.start_grace(signum),
  graceTime,
  isOnItsWay,
  guardStdout: (...args) => loadPart1().guardStdout(...args),
  isStdoutBroken: () => trampoline().call.stdout_is_broken() !== 0,
  stopUntilContinued: (...args) => loadPart1().stopUntilContinued(...args)
};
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
  describe: (signum) => readString(libc.strsignal(signum)),
  isAbsent: (name) => name === "SIGBREAK",
  require(feature) {
    requirePlatform();
    const alternative = isLinux ? void 0 : loadPart1().MACOS_ALTERNATIVES[feature];
    if (alternative) throw new UnsupportedError(`macOS has no ${feature}. Use ${alternative} instead.`);
  },
  error: (code, syscall, subject) => osError(errnoOf(code), syscall, subject)
};
// ffi/posix/signals/timers.ts
var TIMER_SIGNALS = ["SIGALRM", "SIGVTALRM", "SIGPROF"];
var state9 = shared("timers", () => ({ used: false }));
function noteTimer(which, isOff) {
  const { words: words2, call } = trampoline();
  const bit2 = 1 << abi.signals[TIMER_SIGNALS[which]] - 1;
  if (!isOff) {
    Atomics.and(words2, WORD.stopped_timers, ~bit2);
    return;
  }
  Atomics.or(words2, WORD.stopped_timers, bit2);
  call.barrier();
}
function turnOffTimers() {
  for (const which of state9.used ? TIMER_SIGNALS.keys() : []) {
    libc.setitimer(which, new BigUint64Array(4), null);
    noteTimer(which, true);
  }
}
// ffi/posix/signals/program.ts
function forgetProgram() {
  const { call, words: words2, handler } = trampoline();
  for (const signum of members(loadSet("handled") | loadSet("blocked"))) {
    if (getAction(signum).handler !== handler) continue;
    setAction(signum, IGNORE_ACTION);
    setAction(signum, loadAction("former", signum));
  }
  changeThreadMask(C.SIG_UNBLOCK, loadSet("masked") | loadSet("ordered"));
  dropHeld(loadSet("held"));
  for (const name of Object.keys(SET)) storeSet(name, 0n);
  call.remove_flag(0n);
  words2.copyWithin(WORD.taken, WORD.arrived, WORD.arrived + C.NSIG);
  words2[WORD.tail] = words2[WORD.head];
  words2[WORD.wakeup_fd] = -1;
  words2[WORD.grace_signal] = words2[WORD.die_on_broken_stdout] = 0;
}
function startProgram({ onWake: onWake2, onEmit: onEmit2 }) {
  const { call, words: words2 } = trampoline();
  if (hasDoorbell()) forgetProgram();
  const doorbell = openDoorbell(onWake2);
  openQueue();
  words2[WORD.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
  watchRuntime({ onEmit: onEmit2, retake });
  let hasEnded = false;
  lifecycle.onTeardown((processLivesOn) => {
    if (hasEnded) return;
    hasEnded = processLivesOn;
    call.remove_flag(0n);
    silenceDoorbell();
    if (!processLivesOn) return;
    turnOffTimers();
    forgetProgram();
    if (isLinux) call.mask_other_threads(0n);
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
var catching = {
  isMainThread: () => trampoline().isMainThread,
  requireCatchable,
  start: startProgram,
  setHandled(changed, handled, handling) {
    expectSignals(handled !== 0n);
    setHandled(changed, handled, handling);
  },
  isCaught: (signum) => getAction(signum).handler === trampoline().handler,
  dispositionOf,
  signalOfToken: (...args) => loadPart1().signalOfToken(...args),
  setDisposition: (...args) => loadPart1().setDisposition(...args),
  setInterrupts: (...args) => loadPart1().setInterrupts(...args),
  setWakeupFd: (...args) => loadPart1().setWakeupFd(...args),
  watchWord: (...args) => loadPart1().watchWord(...args)
};
// ffi/index.ts
var facts3 = os === "win32" ? loadPart9().facts2 : facts;
var catching3 = os === "win32" ? loadPart26().catching2 : catching;
var queue3 = os === "win32" ? loadPart26().queue2 : queue;
var ending3 = os === "win32" ? loadPart26().ending2 : ending;
var refreshTerminalSize = listeners.refreshTerminalSize;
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
var table2 = shared("subscribers", () => ({
  /** By signal. A list is replaced and never changed, so that a dispatch can go on with the one it began with. */
  lists: [],
  /** By signal, the subscriber that `signal()` has set. It is the first in its list. */
  handlers: [],
  handled: 0n
}));
var NOBODY = [];
function subscribersOf(signum) {
  return table2.lists[signum] ?? NOBODY;
}
function change(signals2, edit, handling) {
  for (const signum of members(signals2)) {
    const list = edit(subscribersOf(signum));
    table2.lists[signum] = list;
    table2.handled = list.length > 0 ? table2.handled | bit(signum) : table2.handled & ~bit(signum);
  }
  catching3.setHandled(signals2, table2.handled, handling);
}
function addSubscriber(signals2, call, handling) {
  const subscriber = { call, since: queue3.end(), closed: false };
  change(signals2, (list) => [...list, subscriber], handling);
  return subscriber;
}
function removeSubscriber(signals2, subscriber) {
  subscriber.closed = true;
  change(signals2, (list) => list.filter((other) => other !== subscriber), { isBrief: true });
}
function handlerOf(signum) {
  return table2.handlers[signum]?.call;
}
// src/core/dispatch.ts
var MAX_DEPTH = 32;
var MAX_ROUNDS = 64;
var state15 = shared("dispatch", () => ({
  /** Calls that are due and whose record has left the queue, because it has several subscribers. */
  pendingCalls: [],
  /** What handlers threw where no call could pass it on. */
  deferredErrors: [],
  /** How many rounds of handlers are running, one inside the other. */
  depth: 0,
  /** By depth, the signal whose handler is running there. */
  running: [0],
  /** Counts the signals that were given to handlers. */
  delivered: 0
}));
function isBefore(position, other) {
  return (position - other | 0) < 0;
}
function runPendingCalls() {
  for (let next = state15.pendingCalls.shift(); next; next = state15.pendingCalls.shift()) {
    const [{ call, closed }, info] = next;
    if (state15.pendingCalls.length > 0) queue3.markDue();
    else queue3.refreshDue();
    state15.running[state15.depth] = info.signum;
    if (!closed) call(info.signum, info);
  }
}
function distribute(subscribers, info, position) {
  let takers = subscribers.filter(({ since }) => !isBefore(position, since));
  if (takers.length === 0) {
    if (queue3.isSettled(info.signum, position)) return;
    takers = subscribers;
  }
  if (takers.length === 0) {
    queue3.sendBack(position);
    return;
  }
  state15.delivered++;
  if (info.signum === SIGWINCH) takers = [{ call: refreshTerminalSize, since: position, closed: false }, ...takers];
  for (const taker of takers) state15.pendingCalls.push([taker, info]);
  runPendingCalls();
}
function runRecord(position) {
  const info = queue3.take();
  const subscribers = subscribersOf(info.signum);
  const only = subscribers.length === 1 && info.signum !== SIGWINCH ? subscribers[0] : void 0;
  if (only === void 0 || isBefore(position, only.since)) {
    distribute(subscribers, info, position);
    return;
  }
  state15.delivered++;
  state15.running[state15.depth] = info.signum;
  const { call } = only;
  call(info.signum, info);
}
function runRound() {
  if (state15.depth >= MAX_DEPTH) return;
  const end3 = queue3.end();
  const { delivered } = state15;
  state15.depth++;
  try {
    if (state15.deferredErrors.length > 0) throw state15.deferredErrors.shift();
    if (state15.pendingCalls.length > 0) runPendingCalls();
    if (end3 === queue3.start()) queue3.refreshDue();
    for (let position = queue3.start(); isBefore(position, end3); position = queue3.start()) runRecord(position);
  } catch (error) {
    queue3.wake();
    throw error;
  } finally {
    state15.depth--;
    queue3.finishRound(state15.delivered !== delivered);
  }
}
function checkSignals() {
  if (queue3.isDue()) runRound();
}
function checkBacklog() {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const isLast = !queue3.hasBacklog();
    checkSignals();
    if (isLast) return;
  }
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
  if (state15.running.slice(1, state15.depth + 1).includes(signum)) return;
  queue3.inject(signum);
  checkSignals();
}
function deliveredCount() {
  return state15.delivered;
}
function recordsSince(start5, signals2) {
  const infos = [];
  for (let position = start5, end3 = queue3.end(); isBefore(position, end3); position++) {
    const info = queue3.peek(position);
    if (has(signals2, info.signum)) infos.push(info);
  }
  return infos;
}
function dueFor(subscriber, signals2) {
  const taken = state15.pendingCalls.filter(([taker]) => taker === subscriber).map(([, info]) => info);
  return [...taken, ...recordsSince(queue3.start(), signals2)];
}
// src/core/arguments.ts
var INT_MAX = 2147483647;
var INT_MIN = -2147483648;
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
function milliseconds(value, what) {
  return Math.ceil(number(value, what, 0, INT_MAX));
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
function isList(value) {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
// src/core/names.ts
var nameOf2 = facts3.nameOf;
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
  return toSet(given.filter((signal2) => typeof signal2 !== "string" || !facts3.isAbsent(signal2)));
}
// src/core/ending.ts
function requireDeadly(signum) {
  if (!ending3.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf2(signum)}.`);
}
function exitBy(signum) {
  try {
    ending3.beginExit(signum);
  } finally {
    lifecycle.exitNormally(128 + signum, nameOf2(signum));
    ending3.die(signum);
  }
  throw new Error("unreachable");
}
function exitWith(code) {
  ending3.beginExit(0);
  lifecycle.exitNormally(code);
}
function undelivered(signals2) {
  return recordsSince(queue3.start(), signals2);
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
var state16 = shared("owner", () => ({ doorbell: void 0, keepAlives: 0 }));
function isOwner() {
  return state16.doorbell !== void 0;
}
function becomeOwner(what) {
  if (isOwner()) return;
  if (!catching3.isMainThread()) {
    throw new UnsupportedError(
      `${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`
    );
  }
  state16.doorbell = catching3.start({ onWake, onEmit });
  lifecycle.onNaturalEnd(() => {
    const before = deliveredCount();
    checkBacklog();
    return deliveredCount() !== before;
  });
}
function keepAlive() {
  if (state16.keepAlives++ === 0) state16.doorbell?.keepAlive(true);
  return once(() => {
    if (--state16.keepAlives === 0) state16.doorbell?.keepAlive(false);
  });
}
// src/core/errors.ts
var ItimerError = class ItimerError extends OSError {
  static {
    matchEveryCopy(ItimerError, "ItimerError");
  }
  /** The class's name. */
  name = "ItimerError";
};
var SignalError = class SignalError extends Error {
  static {
    matchEveryCopy(SignalError, "SignalError");
  }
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
var KeyboardInterrupt = class KeyboardInterrupt extends SignalError {
  static {
    matchEveryCopy(KeyboardInterrupt, "KeyboardInterrupt");
  }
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
      exitBy(SIGINT2);
    });
  }
};
// src/core/subscriptions.ts
function prepareSubscription(signals2, what) {
  for (const signum of members(signals2)) catching3.requireCatchable(signum, "toolkit");
  becomeOwner(what);
}
function subscribe(signals2, what, handler, takeDue, isBrief = false) {
  prepareSubscription(signals2, what);
  const subscriber = addSubscriber(signals2, handler, { isBrief });
  return () => {
    if (subscriber.closed) return;
    removeSubscriber(signals2, subscriber);
    if (!takeDue) return;
    for (const signum of members(signals2)) queue3.settle(signum);
    takeDue(dueFor(subscriber, signals2));
  };
}
// src/toolkit/subscription.ts
var DISPOSE = Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");
function subscription(end3, abort) {
  const close3 = once(() => {
    abort?.removeEventListener("abort", close3);
    end3();
  });
  abort?.addEventListener("abort", close3);
  return { close: close3, [DISPOSE]: close3 };
}
// src/signal/handlers.ts
function getsignal(signal2) {
  const signum = toSignum(signal2);
  const handler = handlerOf(signum);
  return handler && catching3.isCaught(signum) ? handler : catching3.dispositionOf(signum);
}
function defaultIntHandler(_signum, info) {
  throw new KeyboardInterrupt(info);
}
// src/signal/supports.ts
var supports = Object.freeze(facts3.supports);
// src/toolkit/shutdown/registrations.ts
var NO_SIGNAL3 = 0;
function registrations() {
  return shared("shutdown.registrations", () => /* @__PURE__ */ new Set());
}
function registeredFor(signum) {
  return [...registrations()].filter(({ signals: signals2, always }) => signum === NO_SIGNAL3 ? always : has(signals2, signum));
}
function exitCodeOf(group) {
  const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
  return codes.length > 0 ? Math.max(...codes) : void 0;
}
function planOf(group) {
  if (group.length === 0) return void 0;
  return {
    ms: group.reduce((longest, { graceMs }) => Math.max(longest, graceMs), 0),
    canBeForced: group.every(({ force }) => force),
    exitsByCode: exitCodeOf(group) !== void 0
  };
}
// src/toolkit/shutdown/run.ts
var shutdown = shared("shutdown", () => ({
  /** The signal that asked for it. */
  info: void 0,
  /** None at the natural end, where the runtime goes on by itself. */
  fate: void 0,
  /** The cleanups still to come; the last is next. */
  waiting: [],
  called: /* @__PURE__ */ new WeakSet(),
  isRunning: false,
  hasFailed: false,
  isExiting: false,
  timer: void 0,
  watchesEnd: false,
  stopRescuing: void 0
}));
function dueFor2(signum) {
  return registeredFor(signum).filter((registration) => !shutdown.called.has(registration));
}
function isDoomed() {
  return shutdown.fate !== void 0 || Boolean(ending3.graceTime()?.signum);
}
function exit() {
  if (shutdown.isExiting) return;
  shutdown.isExiting = true;
  const grace = ending3.graceTime();
  const { signum, exitCode } = shutdown.fate ?? { signum: NO_SIGNAL3, exitCode: 1 };
  if (grace?.forcedBy) exitBy(grace.forcedBy);
  if (exitCode === void 0) exitBy(signum);
  exitWith(shutdown.hasFailed || grace?.leftMs === 0 ? 1 : exitCode);
}
function watchClock() {
  clearTimeout(shutdown.timer);
  const grace = ending3.graceTime();
  if (grace?.leftMs === 0) exit();
  else if (grace) shutdown.timer = setTimeout(watchClock, grace.leftMs);
}
async function letListenersHear(signum) {
  for (let tries = 0; tries < 500 && ending3.isOnItsWay?.(signum); tries++) {
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}
async function runCleanups() {
  shutdown.isRunning = true;
  const release = keepAlive();
  do {
    for (let next = shutdown.waiting.pop(); next; next = shutdown.waiting.pop()) {
      if (!registrations().has(next)) continue;
      const { cleanup } = next;
      shutdown.called.add(next);
      try {
        await cleanup(shutdown.info);
      } catch (error) {
        shutdown.hasFailed = true;
        lifecycle.printError(error);
      }
    }
    if (shutdown.info) await letListenersHear(shutdown.info.signum);
    if (shutdown.fate) await lifecycle.finishOutput();
  } while (shutdown.waiting.length > 0);
  if (shutdown.fate || ending3.graceTime()?.leftMs === 0) exit();
  shutdown.isRunning = false;
  clearTimeout(shutdown.timer);
  ending3.setGraceTime(shutdown.info?.signum ?? NO_SIGNAL3, void 0);
  release();
}
function begin(signum) {
  const due = /* @__PURE__ */ new Set([...shutdown.waiting, ...dueFor2(signum)]);
  shutdown.waiting = [...registrations()].filter((registration) => due.has(registration));
  if (signum === NO_SIGNAL3 && !shutdown.isRunning) ending3.setGraceTime(NO_SIGNAL3, planOf(shutdown.waiting));
  ending3.startGraceTime(signum);
  if (shutdown.fate) lifecycle.ignoreOutputErrors();
  clearTimeout(shutdown.timer);
  shutdown.timer = setTimeout(watchClock, ending3.graceTime()?.leftMs);
  if (!shutdown.isRunning) void runCleanups();
}
function onShutdownSignal(signum, info) {
  if (shutdown.info) return;
  shutdown.info = info;
  shutdown.fate = { signum, exitCode: exitCodeOf(registeredFor(signum)) };
  const signals2 = [...registrations()].reduce((all, registration) => all | registration.signals, 0n);
  subscribe(signals2, "onShutdown()", watchClock);
  begin(signum);
}
function hasWorkWithoutSignal() {
  return shutdown.isRunning || dueFor2(NO_SIGNAL3).length > 0;
}
function rescue(error, isFatal) {
  if (!isDoomed() && !(isFatal && hasWorkWithoutSignal())) return false;
  lifecycle.ignoreOutputErrors();
  lifecycle.printError(error);
  if (isDoomed()) return true;
  shutdown.hasFailed = true;
  const isInterrupt = error instanceof KeyboardInterrupt;
  shutdown.fate = isInterrupt ? { signum: error.signum, exitCode: void 0 } : { signum: NO_SIGNAL3, exitCode: 1 };
  begin(NO_SIGNAL3);
  return true;
}
function onNaturalEnd2() {
  if (isDoomed() || dueFor2(NO_SIGNAL3).length === 0) return false;
  begin(NO_SIGNAL3);
  return true;
}
function runSynchronously(due, info) {
  for (let next = due.pop(); next; next = due.pop()) {
    const { cleanup } = next;
    try {
      if (registrations().has(next) && cleanup(info) instanceof Promise) break;
    } catch (error) {
      lifecycle.printError(error);
    }
  }
  return due;
}
function onExit() {
  if (shutdown.isExiting) return;
  const caught = shutdown.isRunning ? void 0 : ending3.graceTime()?.signum;
  const [info] = caught ? undelivered(setOf([caught])) : [];
  const skipped = info ? runSynchronously(dueFor2(info.signum), info) : shutdown.waiting;
  const { length } = skipped.filter((registration) => registrations().has(registration));
  if (length > 0) lifecycle.printError(`sigwire: the program exited before ${length} of its cleanups had run`);
}
function applyRegistrations(signals2) {
  if (shutdown.info) return;
  for (const signum of members(signals2)) ending3.setGraceTime(signum, planOf(registeredFor(signum)));
  if (!shutdown.watchesEnd) {
    shutdown.watchesEnd = true;
    lifecycle.onNaturalEnd(onNaturalEnd2);
    lifecycle.onTeardown(onExit);
  }
  if (registrations().size > 0 || shutdown.isRunning) {
    shutdown.stopRescuing ??= lifecycle.rescueErrors(rescue);
  } else {
    shutdown.stopRescuing?.();
    shutdown.stopRescuing = void 0;
  }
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
function onShutdown(cleanup, options = {}) {
  callable(cleanup, "The cleanup");
  const { signals: given = ending3.shutdownSignals, graceMs = 1e4 } = optionsObject(options);
  const { force = true, exitCode, always = false } = options;
  const wanted2 = toPortableSet(given);
  const settings = {
    graceMs: milliseconds(graceMs, "graceMs"),
    force: boolean(force, "force"),
    exitCode: exitCode === void 0 ? void 0 : integer(exitCode, "exitCode", 0, 255),
    always: boolean(always, "always")
  };
  prepareSubscription(wanted2, "onShutdown()");
  members(wanted2).forEach(requireDeadly);
  ending3.prepareGraceTime();
  const signals2 = setOf(members(wanted2).filter((signum) => getsignal(signum) !== SIG_IGN));
  const registration = { cleanup, signals: signals2, ...settings };
  registrations().add(registration);
  applyRegistrations(signals2);
  const unsubscribe = subscribe(signals2, "onShutdown()", onShutdownSignal);
  return subscription(() => {
    registrations().delete(registration);
    unsubscribe();
    applyRegistrations(signals2);
  });
}
// Stand-ins for the exports whose code is in a part.
function abortOn() { return loadPart1().abortOn(...arguments); }
function alarm(_0) { return loadPart1().alarm(...arguments); }
function blocked(_0, _1) { return loadPart1().blocked(...arguments); }
function close2(_0) { return loadPart1().close2(...arguments); }
function dieBy(_0) { return loadPart1().dieBy(...arguments); }
function exitAs(_0) { return loadPart1().exitAs(...arguments); }
function exitOnBrokenPipe() { return loadPart1().exitOnBrokenPipe(...arguments); }
function flag(_0) { return loadPart1().flag(...arguments); }
function getitimer(_0) { return loadPart1().getitimer(...arguments); }
function installDefaultHandlers() { return loadPart1().installDefaultHandlers(...arguments); }
function interruptible(_0) { return loadPart1().interruptible(...arguments); }
function kill2(_0, _1) { return loadPart1().kill2(...arguments); }
function mkfifo(_0) { return loadPart1().mkfifo(...arguments); }
function onParentDeath(_0) { return loadPart1().onParentDeath(...arguments); }
function onSuspend(_0) { return loadPart1().onSuspend(...arguments); }
function open3(_0, _1) { return loadPart1().open3(...arguments); }
function parseSignal(_0) { return loadPart1().parseSignal(...arguments); }
function pause() { return loadPart1().pause(...arguments); }
function pidfdOpen(_0) { return loadPart1().pidfdOpen(...arguments); }
function pidfdSendSignal(_0, _1) { return loadPart1().pidfdSendSignal(...arguments); }
function pipe2() { return loadPart1().pipe2(...arguments); }
function pthreadKill(_0, _1) { return loadPart1().pthreadKill(...arguments); }
function pthreadSelf() { return loadPart1().pthreadSelf(...arguments); }
function pthreadSigmask(_0, _1) { return loadPart1().pthreadSigmask(...arguments); }
function raiseSignal(_0) { return loadPart1().raiseSignal(...arguments); }
function read(_0, _1) { return loadPart1().read(...arguments); }
function readSignalfd2(_0) { return loadPart1().readSignalfd2(...arguments); }
function reapOrphans2() { return loadPart1().reapOrphans2(...arguments); }
function select4(_0, _1, _2) { return loadPart1().select4(...arguments); }
function setWakeupFd2(_0) { return loadPart1().setWakeupFd2(...arguments); }
function setitimer(_0, _1) { return loadPart1().setitimer(...arguments); }
function siginterrupt(_0, _1) { return loadPart1().siginterrupt(...arguments); }
function signal(_0, _1) { return loadPart1().signal(...arguments); }
function signalName(_0) { return loadPart1().signalName(...arguments); }
function signalfd2(_0, _1) { return loadPart1().signalfd2(...arguments); }
function sigpending() { return loadPart1().sigpending(...arguments); }
function sigprocmask(_0, _1) { return loadPart1().sigprocmask(...arguments); }
function sigqueue(_0, _1, _2) { return loadPart1().sigqueue(...arguments); }
function sigtimedwait(_0, _1) { return loadPart1().sigtimedwait(...arguments); }
function sigwait(_0) { return loadPart1().sigwait(...arguments); }
function sigwaitinfo(_0) { return loadPart1().sigwaitinfo(...arguments); }
function sleep3(_0) { return loadPart1().sleep3(...arguments); }
function stream(_0) { return loadPart1().stream(...arguments); }
function strsignal(_0) { return loadPart1().strsignal(...arguments); }
function supervise(_0) { return loadPart1().supervise(...arguments); }
function validSignals() { return loadPart1().validSignals(...arguments); }
function waitFor2(_0) { return loadPart1().waitFor2(...arguments); }
function write2(_0, _1) { return loadPart1().write2(...arguments); }
function compilePart(line, text) {
  const source = "\n".repeat(line - 1) + text + "\n//# source" + "URL=sigwire/dist/mod.lazy.js";
  try {
    return globalThis.eval(source);
  } catch {
    // Under --disallow-code-generation-from-strings.
    return builtin("vm").runInThisContext(source);
  }
}
// For deno in ffi/runtimes/traits.ts.
function loadPart0() {
  return loadedParts[0] ??= compilePart(2704, `(function (partCells) { "use strict";
// ffi/runtimes/deno/traits.ts
var denoTraits = {
  liftsMasks: false,
  usesMusl: () => Deno.build.env === "musl",
  reloadsByExec: () => false
};
return { denoTraits };
})`)(partCells);
}
// For rest.
function loadPart1() {
  return loadedParts[1] ??= compilePart(2716, `(function (partCells, check, libc, C, layout, readText, cString, toSigset, state, trampoline, state5, WORD, isUsedUnseen, othersListen2, noteRuntimeAction, getAction, setAction, unlessStale, state8, wanted, reconcile, installed, rememberPlain, prepareChange, toAction, retake, bit, setFormer, SIG, storeSet, loadPart17, loadPart11, park, storeAction, loadPart16, decodeInfo, SIGINFO, forRuntime, loadPart19, runtime, changeThreadMask, DEFAULT_ACTION, IGNORE_ACTION, prepareGraceTime, isLinux, loadPart20, refuseReserved, namesOf, errnoOf, osError, catchUpOnRealtime, SYS, state9, lifecycle, turnOffTimers, traits, noteTimer, shared, allocated, linker, loadAction, setOf, reservationOf, FAULTS, has, loadSet, dropHeld, errno, SIZE, startBackgroundThread, createPipe, setNonblocking, linuxOnly, loadPart21, signals, queue, link, loadPart22, createSocketPair, readOwn, REALTIME, members, catching, childCauses, nameOf, UnsupportedError, os, loadPart26, table2, removeSubscriber, change, queue3, state15, MAX_DEPTH, checkSignals, number, integer, wrongKind, requirePlatform, facts3, nameOf2, toSignum, lookUp, NSIG, describe3, requireDeadly, optionsObject, boolean, ending3, catching3, exitBy, SIGINT2, KeyboardInterrupt, SignalError, becomeOwner, INT_MIN, prepareSubscription, subscribe, subscription, callable, milliseconds, keepAlive, once, SIG_DFL, SIG_IGN, subscribersOf, getsignal, SIGPIPE, defaultIntHandler, SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK, checkBacklog, toSet, CTRL_C_EVENT, CTRL_BREAK_EVENT, SFD_CLOEXEC, SFD_NONBLOCK, OSError, ItimerError, INT_MAX, deliveredCount, SIGTERM2, toPortableSet, isDoomed, shutdown, hasWorkWithoutSignal, begin, NO_SIGNAL3, exit, isOwner, recordsSince, undelivered, abortSignal, isList) { "use strict";
var runWithTimeout = loadPart17().runWithTimeout;
var withRepair = loadPart11().withRepair;
var runInVm = loadPart16().runInVm;
var THREAD = loadPart11().THREAD;
var LINUX = loadPart21().LINUX;
var calls = loadPart21().calls;
var zombiesWithPidfd = loadPart21().zombiesWithPidfd;
var waitFor = loadPart21().waitFor;
var BOTH = loadPart21().BOTH;
var numbersIn = loadPart21().numbersIn;
// ffi/posix/abi/linux.ts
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
// ffi/posix/libc/descriptors.ts
function isNonblocking(fd) {
  return (check(libc.fcntl(fd, C.F_GETFL, 0), "fcntl", fd) & C.O_NONBLOCK) !== 0;
}
function hasLostReader(fd) {
  const pollfd = new Int32Array([fd, C.POLLOUT]);
  return libc.poll(pollfd, 1n, 0) > 0 && (pollfd[1] >> 16 & C.POLLERR) !== 0;
}
// ffi/posix/signals/info.ts
var { ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int } = signalfdSiginfo;
var SIGNALFD = layout(ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int);
// ffi/posix/libc/procfs.ts
function targetOfFd(fd) {
  return readText((bytes3, size2) => libc.readlink(cString(\`/proc/self/fd/\${fd}\`), bytes3, size2));
}
// ffi/posix/libc/sigset.ts
function pendingInKernel() {
  const pending2 = toSigset(0n);
  check(libc.sigpending(pending2), "sigpending");
  return pending2[0];
}
// ffi/posix/threads/kernel-masks.ts
function maskedOnMain() {
  return state.onMain;
}
// ffi/posix/signals/wakeup-fd.ts
function setWakeupFd(fd, warnOnFullBuffer) {
  if (fd !== -1 && !isNonblocking(fd)) {
    throw new RangeError(\`The wakeup fd must be non-blocking, and \${fd} is not. Use pipe({ nonblocking: true }).\`);
  }
  const { words: words2, call } = trampoline();
  state5.warnOnFullBuffer = warnOnFullBuffer;
  const previous = Atomics.exchange(words2, WORD.wakeup_fd, fd);
  call.barrier();
  return previous;
}
// ffi/posix/sharing/index.ts
function setPlainAction(signum, action) {
  const isListenedTo2 = isUsedUnseen(signum) || othersListen2(signum);
  if (isListenedTo2) noteRuntimeAction(signum, getAction(signum));
  setAction(signum, isListenedTo2 ? action : unlessStale(signum, action));
}
// ffi/posix/signals/dispositions.ts
function signalOfToken(token) {
  return state8.tokens.get(token)?.signum;
}
// ffi/posix/signals/installing.ts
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
  if (!installed.formers[signum]) {
    rememberPlain(signum, prepareChange(signum));
    setPlainAction(signum, toAction(signum, disposition));
    return;
  }
  retake(signum);
  if (disposition !== 1) installed.ignored &= ~bit(signum);
  else if (installed.formers[signum].handler !== 1n) installed.ignored |= bit(signum);
  setFormer(signum, toAction(signum, disposition));
  wanted.interrupting &= ~bit(signum);
}
function setInterrupts(signum, interrupts2) {
  if (installed.formers[signum]) {
    wanted.interrupting = interrupts2 ? wanted.interrupting | bit(signum) : wanted.interrupting & ~bit(signum);
    reconcile(bit(signum));
    return;
  }
  const action = getAction(signum);
  setAction(signum, { ...action, flags: interrupts2 ? action.flags & ~C.SA_RESTART : action.flags | C.SA_RESTART });
}
// ffi/runtimes/node/stopping.ts
function runUntilSignal(fn, { signals: signals2, timeoutMs, hasCome, recover }) {
  const { SIGINT: SIGINT3 } = SIG;
  const { words: words2, call } = trampoline();
  let outcome = { timedOut: true };
  let action = getAction(SIGINT3);
  const disarm = () => {
    storeSet("stops_js", 0n);
    call.barrier();
    return Atomics.load(words2, WORD.stop_requested) !== 0;
  };
  const watched = () => {
    storeSet("stops_js", signals2);
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, withRepair(recover));
    if (disarm()) for (; ; ) ;
  };
  let unpark2 = park(bit(SIGINT3));
  const enclosing = () => {
    storeAction("js_stopper", 0, getAction(SIGINT3));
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
    return disarm() ? { signal: decodeInfo(words2, WORD.stopped_by, SIGINFO) } : outcome;
  } finally {
    disarm();
    Atomics.store(words2, WORD.stop_requested, 0);
    setAction(SIGINT3, action);
    unpark2();
  }
}
var nodeStopping = {
  run: (fn, watch4) => watch4.signals === 0n ? runWithTimeout(fn, watch4.timeoutMs, withRepair(watch4.recover)) : runUntilSignal(fn, watch4)
};
// ffi/runtimes/stopping.ts
var runtimeStopping = forRuntime({ bun: nodeStopping, deno: runtime === "deno" && loadPart19().denoStopping, node: nodeStopping });
// ffi/posix/ending/stop.ts
function stopBy(signum, isStillWanted) {
  const action = getAction(signum);
  const mask = changeThreadMask(C.SIG_BLOCK, bit(signum));
  libc.raise(signum);
  setAction(signum, isStillWanted() ? DEFAULT_ACTION : IGNORE_ACTION);
  changeThreadMask(C.SIG_UNBLOCK, bit(signum));
  setAction(signum, action);
  changeThreadMask(C.SIG_BLOCK, mask & bit(signum));
}
// ffi/posix/ending/index.ts
function guardStdout(step) {
  if (step === 1) prepareGraceTime();
  Atomics.add(trampoline().words, WORD.die_on_broken_stdout, step);
}
function stopUntilContinued(isCalledOff) {
  stopBy(SIG.SIGTSTP, () => {
    if (isLinux) trampoline().call.await_handlers();
    return !isCalledOff();
  });
}
// ffi/posix/facts.ts
var MACOS_ALTERNATIVES = {
  sigwaitinfo: "sigwait or waitFor",
  sigtimedwait: "waitFor with timeoutMs",
  signalfd: "setWakeupFd or stream",
  sigqueue: "kill",
  pidfd: "kill"
};
// ffi/runtimes/descriptors.ts
var anyNumber = { adopt: (fd) => fd, close: () => false };
var runtimeDescriptors = forRuntime({
  bun: anyNumber,
  deno: runtime === "deno" && loadPart20().denoDescriptors,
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
function checkSent(result, syscall, target) {
  check(result, syscall, target);
  catchUpOnRealtime();
}
var sending = {
  kill: (pid, signum) => checkSent(libc.kill(pid, signum), "kill", pid),
  raise: (signum) => sendToThread(currentThread(), signum, "raise"),
  sigqueue: (pid, signum, value) => checkSent(libc.sigqueue(pid, signum, BigInt(value >>> 0)), "sigqueue", pid),
  currentThread,
  killThread: (thread, signum) => sendToThread(thread, signum, "pthread_kill"),
  openPidfd: (pid) => runtimeDescriptors.adopt(check(libc.pidfd_open(SYS.pidfd_open, pid, 0), "pidfd_open", pid)),
  killPidfd(pidfd, signum, flags) {
    checkSent(libc.pidfd_send_signal(SYS.pidfd_send_signal, pidfd, signum, null, flags), "pidfd_send_signal", pidfd);
  }
};
// ffi/posix/signals/timers.ts
function guardAgainstReloads() {
  if (state9.used) return;
  const { call, words: words2, isMainThread } = trampoline();
  state9.used = true;
  if (isMainThread) lifecycle.onTeardown((processLivesOn) => processLivesOn && turnOffTimers());
  if (!isLinux || !traits.reloadsByExec()) return;
  words2[WORD.stop_timers_on_exec] = 1;
  call.wrap_imports();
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
// ffi/posix/signals/catching.ts
var watchedWords = shared("flags", () => /* @__PURE__ */ new Set());
function watchWord(signals2, word2) {
  const { call } = trampoline();
  const address = allocated(call.add_flag(linker().ffi.addressOf(word2), signals2));
  watchedWords.add(word2);
  return () => {
    call.remove_flag(address);
    watchedWords.delete(word2);
  };
}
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
  const ours = loadSet("ordered") & ~loadSet("masked");
  return blockable(changeThreadMask(how, how === C.SIG_SETMASK ? signals2 | ours : signals2 & ~ours) & ~ours);
}
function pending() {
  const arrived = pendingInKernel() | trampoline().call.pending();
  return arrived & ~(loadSet("ordered") & ~loadSet("blocked"));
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
  inherited: () => blockable(changeThreadMask(C.SIG_BLOCK, 0n) & ~maskedOnMain() & ~loadSet("ordered")),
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
function cancellable(words2, index, value, restarts, mustNotSleep, call) {
  const { thread } = trampoline();
  thread[THREAD.cancel_index] = index;
  thread[THREAD.cancel_value] = value;
  thread[THREAD.restarts] = restarts ? 1 : 0;
  Atomics.store(thread, THREAD.cancelled, 0);
  Atomics.store(thread, THREAD.in_call, 1);
  if (mustNotSleep()) words2[index] = value;
  const result = call();
  const outcome = result === -1 ? -errno() : result;
  Atomics.store(thread, THREAD.in_call, 0);
  return outcome;
}
function tryOpen(path2, flags, mode, mustNotSleep, subject) {
  const words2 = scratch(path2.length);
  new Uint8Array(words2.buffer).set(path2);
  const { open: open4 } = libc;
  const result = cancellable(words2, 0, 0, true, mustNotSleep, () => open4(words2, flags, mode));
  if (result >= 0) return result;
  if (result === -EINTR || words2[0] === 0) return void 0;
  throw osError(-result, "open", subject);
}
function tryTransfer(syscall, fd, bytes3, mustNotSleep, ifEmpty) {
  const length = Math.min(bytes3.byteLength, MAX_TRANSFER);
  const words2 = scratch(16);
  new BigUint64Array(words2.buffer).set([length === 0 ? 0n : linker().ffi.addressOf(bytes3), BigInt(length)]);
  const transfer3 = syscall === "read" ? libc.readv : libc.writev;
  const result = cancellable(words2, 2, 0, true, mustNotSleep, () => transfer3(fd, words2, 1));
  if (result === -EINTR || result === 0 && words2[2] !== length) return void 0;
  if (result === -EAGAIN && ifEmpty !== void 0) return ifEmpty;
  if (result < 0) throw osError(-result, syscall, fd);
  return result;
}
function sleepable(ms) {
  return Math.min(Math.max(ms, 0), MAX_SLEEP_MS);
}
function writeTimespec(words2, ms) {
  const nanoseconds = Math.ceil(sleepable(ms) * 1e6);
  words2[0] = Math.floor(nanoseconds / 1e9);
  words2[1] = 0;
  words2[2] = nanoseconds % 1e9;
  words2[3] = 0;
}
var pollTimeout = new Int32Array(new ArrayBuffer(16));
function tryPoll(wanted2, timeoutMs, mustNotSleep) {
  const words2 = scratch((wanted2.size + 1) * 8);
  words2.set([-1, C.POLLIN, ...[...wanted2].flat()]);
  const count = BigInt(wanted2.size + 1);
  writeTimespec(pollTimeout, timeoutMs);
  const wholeMs = Math.ceil(sleepable(timeoutMs));
  const result = cancellable(
    words2,
    0,
    INVALID,
    false,
    mustNotSleep,
    () => isLinux ? libc.ppoll(words2, count, pollTimeout, null) : libc.poll(words2, count, wholeMs)
  );
  if (result < 0 && result !== -EINTR) throw osError(-result, "poll");
  const happened = /* @__PURE__ */ new Map();
  for (let index = 2; result > 0 && index <= wanted2.size * 2; index += 2) {
    const fd = words2[index];
    const events = words2[index + 1] >>> 16;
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
  const words2 = scratch(16);
  writeTimespec(words2, timeoutMs);
  sigset[0] = signals2;
  const result = cancellable(
    words2,
    2,
    INVALID,
    false,
    mustNotSleep,
    () => libc.rt_sigtimedwait(SYS.rt_sigtimedwait, sigset, siginfo2, words2, 8n)
  );
  if (result > 0) return true;
  if (result === -EINTR || result === -EAGAIN || words2[2] === INVALID) return false;
  throw osError(-result, "sigtimedwait");
}
// ffi/posix/waiting/emulated-signalfd.ts
var pipes = shared("emulated signalfds", () => /* @__PURE__ */ new Map());
function isEmulatedSignalfd(target) {
  return pipes.has(target);
}
function point(writeFd, signals2) {
  trampoline().call.emulate_signalfd(writeFd, cString(\`/proc/self/fd/\${writeFd}\`), signals2);
}
function sweepEmulatedSignalfds() {
  for (const [target, { writeFd }] of pipes) {
    if (!hasLostReader(writeFd)) continue;
    point(writeFd, 0n);
    libc.close(writeFd);
    pipes.delete(target);
  }
  for (const { writeFd, signals: signals2 } of pipes.values()) point(writeFd, signals2);
}
function createSignalfdPipe(flags) {
  startBackgroundThread();
  const [readFd, writeFd] = createPipe(false);
  setNonblocking(writeFd);
  if (flags & linuxOnly.SFD_NONBLOCK) setNonblocking(readFd);
  if (!(flags & linuxOnly.SFD_CLOEXEC)) libc.fcntl(readFd, C.F_SETFD, 0);
  pipes.set(targetOfFd(readFd), { writeFd, signals: 0n });
  return readFd;
}
function emulateSignalfd(fd, signals2, flags) {
  if (fd !== -1) check(libc.fcntl(fd, C.F_GETFD, 0), "signalfd", fd);
  const readFd = fd === -1 ? createSignalfdPipe(flags) : fd;
  const target = targetOfFd(readFd);
  const pipe3 = pipes.get(target);
  if (!pipe3) throw osError(errnoOf("EINVAL"), "signalfd", fd);
  pipes.delete(target);
  pipes.set(target, { ...pipe3, signals: signals2 });
  sweepEmulatedSignalfds();
  return readFd;
}
// ffi/posix/waiting/named-pipes.ts
var LOOK_EVERY_MS = 50;
function readableNow(fds) {
  const count = fds.reduce((highest, fd) => Math.max(highest, fd)) + 1;
  const bits = new Int32Array(2 * Math.ceil(count / 64));
  for (const fd of fds) bits[fd >> 5] = bits[fd >> 5] | 1 << fd;
  const select5 = isLinux ? libc.select : libc.select$DARWIN_EXTSN;
  if (select5(count, bits, null, null, new BigInt64Array(2)) <= 0) return [];
  return fds.filter((fd) => bits[fd >> 5] & 1 << fd);
}
function tryPollWithNamedPipes(wanted2, timeoutMs, mustNotSleep) {
  const readFds = [...wanted2].filter(([, events]) => events & C.POLLIN).map(([fd]) => fd);
  if (readFds.length === 0) return tryPoll(wanted2, timeoutMs, mustNotSleep);
  const happened = tryPoll(wanted2, Math.min(timeoutMs, LOOK_EVERY_MS), mustNotSleep);
  for (const fd of readableNow(readFds)) happened.set(fd, (happened.get(fd) ?? 0) | C.POLLIN);
  return happened;
}
// ffi/posix/waiting/signalfd.ts
var RECORDS_PER_READ = 512;
var RECORD_WORDS2 = signalfdSiginfo.size / 4;
var isEmulated = traits.liftsMasks;
var records;
function signalfd(fd, signals2, flags) {
  const before = loadSet("in_signalfd");
  const result = isEmulated ? emulateSignalfd(fd, signals2, flags) : check(libc.signalfd(fd, toSigset(signals2), flags), "signalfd", fd);
  if (!trampoline().isMainThread) return result;
  noteSignalfd(before | signals2, isEmulated ? 0n : signals2);
  return fd === -1 ? runtimeDescriptors.adopt(result) : result;
}
function requireSignalfd(fd) {
  const target = targetOfFd(fd);
  if (target === "" || target === "anon_inode:[signalfd]" || isEmulatedSignalfd(target)) return;
  if (isEmulated && target.startsWith("pipe:") && !trampoline().isMainThread) return;
  throw osError(errnoOf("EINVAL"), "read", \`\${fd}, which is not a signalfd\`);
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
  const happened = (isLinux ? tryPoll : tryPollWithNamedPipes)(wanted2, timeoutMs, mustNotSleep);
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
    sweepEmulatedSignalfds();
  },
  signalfdNeedsMainThread: isEmulated,
  signalfd,
  requireSignalfd,
  readSignalfd
};
// ffi/posix/waiting/waits.ts
var siginfo = new Int32Array(new ArrayBuffer(128));
function sleep2(timeoutMs, mustNotSleep) {
  tryPoll(/* @__PURE__ */ new Map(), timeoutMs, mustNotSleep);
}
function isInterrupted(kind) {
  return (Atomics.load(trampoline().thread, THREAD.interrupted) & (kind === "sleep" ? 1 : 2)) !== 0;
}
function clearInterruption() {
  Atomics.store(trampoline().thread, THREAD.interrupted, 0);
}
function pauseWorker() {
  const { thread, words: words2 } = trampoline();
  const isOver = () => Atomics.load(thread, THREAD.pausing) === 0 || isInterrupted("sleep");
  Atomics.store(thread, THREAD.pausing, 1);
  Atomics.store(words2, WORD.paused_workers, 1);
  while (!isOver()) sleep2(Number.POSITIVE_INFINITY, isOver);
  Atomics.store(thread, THREAD.pausing, 0);
  clearInterruption();
}
function sleepUntilHeld(signals2, timeoutMs, mustNotSleep) {
  const before = changeThreadMask(C.SIG_UNBLOCK, signals2 & loadSet("blocked"));
  sleep2(timeoutMs, mustNotSleep);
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
  sleep: sleep2,
  takeSignal,
  pauseWorker,
  isInterrupted,
  clearInterruption,
  isBeingStopped: () => trampoline().isMainThread && Atomics.load(trampoline().words, WORD.stop_requested) !== 0
};
// ffi/posix/processes/calls.ts
var DARWIN = {
  WSTOPPED: 8,
  WCONTINUED: 16,
  WNOWAIT: 32,
  EVFILT_PROC: -5,
  EV_ADD: 1,
  NOTE_EXIT: 2147483648
};
function waitFlag(name) {
  return (isLinux ? LINUX : DARWIN)[name];
}
// ffi/posix/processes/job-control.ts
function withTerminal(use) {
  const fd = libc.open(cString("/dev/tty"), C.O_RDONLY | C.O_NONBLOCK | C.O_CLOEXEC, 0);
  if (fd < 0) return void 0;
  const result = use(fd);
  libc.close(fd);
  return result;
}
function foregroundGroup() {
  return withTerminal(libc.tcgetpgrp);
}
function passTerminal(from, to) {
  if (from === to) return;
  withTerminal((fd) => {
    const ttou = setOf([signals.SIGTTOU]);
    const mask = changeThreadMask(C.SIG_BLOCK, ttou);
    if (libc.tcgetpgrp(fd) === from) calls.tcsetpgrp(fd, to);
    changeThreadMask(C.SIG_UNBLOCK, ~mask & ttou);
  });
}
function isQueued(wanted2) {
  if (wanted2 === 0n) return false;
  for (let position = queue.start(); (position - queue.end() | 0) < 0; position++) {
    if (has(wanted2, queue.peek(position).signum)) return true;
  }
  return false;
}
// ffi/runtimes/bun/spawning.ts
var bunSpawning = {
  // Bun does not write changes through to libc.
  environment: () => Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== void 0)),
  awaitedChildren: zombiesWithPidfd,
  setBackgroundTimeout: (callback, ms) => setTimeout(callback, ms).unref()
};
// ffi/runtimes/node/spawning.ts
var SYMBOLS6 = {
  uv_default_loop: { args: [], returns: "u64" },
  uv_walk: { args: ["u64", "u64", "buffer"], returns: "void" },
  uv_handle_get_type: { args: ["u64"], returns: "i32" },
  uv_is_active: { args: ["u64"], returns: "i32" },
  uv_process_get_pid: { args: ["u64"], returns: "i32" }
};
var UV_PROCESS = 10;
var uv;
function awaitedChildren() {
  uv ??= link(SYMBOLS6);
  const { uv_default_loop, uv_walk, uv_handle_get_type, uv_is_active, uv_process_get_pid } = uv;
  for (let capacity = 64; ; ) {
    const list = new BigUint64Array(2 + capacity);
    list[0] = BigInt(capacity);
    uv_walk(uv_default_loop(), linker().lookup("sigwire2_collect"), list);
    const count = Number(list[1]);
    if (count <= capacity) {
      return [...list.subarray(2, 2 + count)].filter((handle) => uv_handle_get_type(handle) === UV_PROCESS && uv_is_active(handle) !== 0).map((handle) => uv_process_get_pid(handle));
    }
    capacity = count;
  }
}
var nodeSpawning = {
  environment: () => void 0,
  awaitedChildren,
  setBackgroundTimeout: (callback, ms) => setTimeout(callback, ms).unref()
};
// ffi/runtimes/spawning.ts
var spawning = /* @__PURE__ */ forRuntime({
  bun: bunSpawning,
  deno: runtime === "deno" && loadPart22().denoSpawning,
  node: nodeSpawning
});
// ffi/posix/processes/launch.ts
function stringArray(texts) {
  const strings = texts.map(cString);
  let offset = 8 * (strings.length + 1);
  const buffer = new ArrayBuffer(strings.reduce((size2, string2) => size2 + string2.length, offset));
  const bytes3 = new Uint8Array(buffer);
  const pointers = new BigUint64Array(buffer, 0, strings.length);
  const address = linker().ffi.addressOf(bytes3);
  strings.forEach((string2, index) => {
    pointers[index] = address + BigInt(offset);
    bytes3.set(string2, offset);
    offset += string2.length;
  });
  return bytes3;
}
function launch({ words: words2, cwd, env = spawning.environment() }, ignored) {
  const argv = stringArray(words2);
  const envp = env ? stringArray(Object.entries(env).map(([name, value]) => \`\${name}=\${value}\`)) : null;
  const folder = cwd === void 0 ? null : cString(cwd);
  const [gate3, farEnd] = createSocketPair();
  const pid = calls.sigwire2_fork_command(argv, envp, folder, setOf(ignored), new Int32Array([gate3, farEnd]));
  const close3 = () => {
    libc.close(gate3);
    libc.close(farEnd);
  };
  if (pid < 0) {
    close3();
    throw osError(-pid, "fork");
  }
  return {
    pid,
    proceed: () => void libc.write(gate3, new Uint8Array(1), 1n),
    finish() {
      const answer = new Int32Array(1);
      libc.read(gate3, answer, 4n);
      close3();
      const [error = 0] = answer;
      if (error === 0) return void 0;
      return error < 0 ? osError(-error, "chdir", cwd) : osError(error, "execvp", words2[0]);
    }
  };
}
// ffi/posix/processes/outbox.ts
var RETRY_MS = 5;
function createOutbox(pid) {
  const waiting4 = [];
  let retry;
  function flush2() {
    const refused = waiting4.findIndex(
      ([signum, value]) => libc.sigqueue(pid, signum, BigInt(value >>> 0)) !== 0 && errno() === errnoOf("EAGAIN")
    );
    waiting4.splice(0, refused < 0 ? waiting4.length : refused);
    retry = refused < 0 ? void 0 : setTimeout(flush2, RETRY_MS);
  }
  return {
    send(signum, value) {
      if (value === void 0) libc.kill(pid, signum);
      else if (waiting4.push([signum, value]) === 1) flush2();
    },
    close: () => clearTimeout(retry)
  };
}
// ffi/posix/processes/own.ts
function killAndReap(pid) {
  if (waitFor(BOTH.P_PID, pid, BOTH.WEXITED) !== "none" || libc.kill(pid, SIG.SIGKILL) !== 0) return;
  while (waitFor(BOTH.P_PID, pid, BOTH.WEXITED) === "none") {
    calls.waitid(BOTH.P_PID, pid, new Int32Array(32), BOTH.WEXITED | waitFlag("WNOWAIT"));
  }
}
function ownChildren() {
  return shared("ownChildren", () => {
    const pids = /* @__PURE__ */ new Set();
    lifecycle.onTeardown((processLivesOn) => {
      if (processLivesOn) pids.forEach(killAndReap);
    });
    return pids;
  });
}
// ffi/posix/processes/witness.ts
var PATIENCE_MS = 20;
function commandLineRange() {
  const stat = isLinux ? readOwn("stat") : "";
  const [start5 = 0n, end3 = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
  return [start5, end3 - start5];
}
function cancelling(signum) {
  const stops = setOf([signals.SIGTSTP, signals.SIGTTIN, signals.SIGTTOU]);
  if (signum === SIG.SIGCONT) return stops;
  return has(stops, signum) ? bit(SIG.SIGCONT) : 0n;
}
function startWitness(child) {
  const range = commandLineRange();
  const [socket, farEnd] = createSocketPair();
  const pid = calls.sigwire2_fork_witness(farEnd, child, ...range);
  const close3 = () => {
    libc.close(socket);
    libc.close(farEnd);
  };
  if (pid < 0) {
    close3();
    throw osError(-pid, "fork");
  }
  ownChildren().add(pid);
  let isAlive = true;
  const lastSeen = /* @__PURE__ */ new Map();
  function ask(signum) {
    const answer = new BigUint64Array(2);
    if (isAlive) libc.write(socket, new Uint8Array([signum]), 1n);
    while (isAlive) {
      libc.poll(new Int32Array([socket, C.POLLIN]), 1n, PATIENCE_MS);
      if (libc.read(socket, answer, 16n) > 0) return { pending: answer[0], sender: Number(answer[1]) };
      if (typeof waitFor(BOTH.P_PID, pid, waitFlag("WSTOPPED")) === "object") libc.kill(pid, SIG.SIGCONT);
      isAlive = waitFor(BOTH.P_PID, pid, BOTH.WEXITED) === "none";
    }
    return void 0;
  }
  function saw({ signum, cause, pid: sender = 0 }) {
    if (cause !== "SI_USER" && cause !== "SI_KERNEL") return false;
    const answer = ask(signum);
    if (!answer) return cause === "SI_KERNEL" && signum !== SIG.SIGHUP;
    if (has(REALTIME, signum)) return has(answer.pending, signum);
    if (isQueued(answer.pending & cancelling(signum))) return true;
    if (has(answer.pending, signum)) lastSeen.set(signum, { sender: answer.sender, end: queue.end() });
    const seen = lastSeen.get(signum);
    return seen !== void 0 && (queue.start() - seen.end | 0) <= 0 && (!isLinux || seen.sender === sender);
  }
  function dismiss() {
    if (isAlive) killAndReap(pid);
    ownChildren().delete(pid);
    close3();
  }
  return { saw, unasked: () => ask(0)?.pending ?? 0n, dismiss };
}
// ffi/posix/processes/child.ts
var ENDING = "HUP INT QUIT TERM";
var FROM_TERMINAL = "HUP INT QUIT TSTP CONT WINCH INFO";
var RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
var STRAGGLER_MS = 100;
function named(names2) {
  const wanted2 = names2.split(" ").filter((name) => \`SIG\${name}\` !== traits.keptSignal?.name);
  return setOf(wanted2.map((name) => signals[\`SIG\${name}\`]));
}
function realtime2() {
  return signals.SIGRTMIN === void 0 ? 0n : REALTIME & ~(bit(signals.SIGRTMIN) - 1n);
}
function childSignals() {
  const background = foregroundGroup() === void 0 ? named("TTIN TTOU") : 0n;
  return named(\`\${RELAYED} CHLD\`) | background | realtime2();
}
function ignoredSignals() {
  const candidates = members(named(\`\${RELAYED} TTIN TTOU\`) | realtime2());
  return candidates.filter((signum) => catching.dispositionOf(signum) === 1);
}
function start(command) {
  const ignored = ignoredSignals();
  const ending4 = named(ENDING) & ~setOf(ignored);
  const fromTerminal = named(FROM_TERMINAL);
  const jobControl = named("CHLD TSTP CONT");
  const { pid, proceed, finish } = launch(command, ignored);
  let witness;
  try {
    witness = startWitness(pid);
  } catch (error) {
    killAndReap(pid);
    finish();
    throw error;
  }
  ownChildren().add(pid);
  proceed();
  const outbox = createOutbox(pid);
  let isOver = false;
  let stoppedBy;
  let wasAskedToStop = false;
  let stoppedWithTerminal = false;
  let settle2;
  const ended = new Promise((resolve, reject) => {
    settle2 = (outcome) => outcome instanceof Error ? reject(outcome) : resolve(outcome);
  });
  function onEnd(outcome) {
    isOver = true;
    const expectsSignal = (witness.unasked() & ~named("TTIN TTOU")) !== 0n;
    witness.dismiss();
    outbox.close();
    ownChildren().delete(pid);
    passTerminal(pid, libc.getpgrp());
    const result = finish() ?? outcome;
    if (expectsSignal) setTimeout(() => settle2(result), STRAGGLER_MS);
    else settle2(result);
  }
  function isStillStopped() {
    return waitFor(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WCONTINUED") | waitFlag("WNOWAIT")) === "none";
  }
  function followStop() {
    if (stoppedBy !== void 0 && !isStillStopped()) stoppedBy = void 0;
    if (stoppedBy === void 0) return;
    const hasTerminal = foregroundGroup() === calls.getpgid(pid);
    if (stoppedBy === SIG.SIGSTOP && !wasAskedToStop && !hasTerminal) return;
    if (isQueued(named("TSTP CONT")) || (witness.unasked() & named("TSTP TTIN TTOU")) !== 0n) return;
    const signum = stoppedBy === SIG.SIGSTOP ? SIG.SIGTSTP : stoppedBy;
    stoppedBy = void 0;
    stoppedWithTerminal = hasTerminal;
    stopBy(signum, isStillStopped);
  }
  function checkChild() {
    const change2 = waitFor(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WSTOPPED"));
    if (change2 === "none") return;
    if (change2 === "unknown") {
      onEnd(osError(errnoOf("ECHILD"), "waitid", pid));
      return;
    }
    const { code, status } = change2;
    const cause = childCauses[code - 1];
    if (cause === "CLD_EXITED") onEnd({ code: status, signal: null });
    else if (cause === "CLD_STOPPED") stoppedBy = status;
    else if (cause === "CLD_KILLED" || cause === "CLD_DUMPED") onEnd({ code: null, signal: nameOf(status) });
  }
  function pass(info) {
    const { signum, cause } = info;
    const isTerminals = has(fromTerminal, signum);
    if (!isTerminals && !/^SI_(USER|QUEUE|TKILL)$/.test(cause)) return;
    if (!isLinux && signum === signals.SIGALRM && info.pid === void 0) return;
    const groupHasIt = (isLinux || isTerminals) && witness.saw(info);
    const [ourGroup, itsGroup] = [libc.getpgrp(), calls.getpgid(pid)];
    if (signum === SIG.SIGTSTP) wasAskedToStop = true;
    if (signum === SIG.SIGCONT) {
      if (stoppedWithTerminal) passTerminal(ourGroup, itsGroup);
      wasAskedToStop = stoppedWithTerminal = false;
    }
    if (!groupHasIt || itsGroup !== ourGroup) outbox.send(signum, info.value);
  }
  return {
    ended,
    relay(info) {
      if (isOver) return false;
      if (info.signum === SIG.SIGCHLD) checkChild();
      else pass(info);
      if (!isOver && has(jobControl, info.signum)) followStop();
      return has(ending4, info.signum);
    },
    kill: () => void (isOver || libc.kill(pid, SIG.SIGKILL))
  };
}
// ffi/posix/processes/orphans.ts
var LEFT_FOR_MS = 100;
function peek(idType, id) {
  const change2 = waitFor(idType, id, BOTH.WEXITED | LINUX.WNOWAIT | LINUX.__WNOTHREAD);
  return typeof change2 === "object" ? change2.pid : void 0;
}
function listZombies() {
  const first = peek(BOTH.P_ALL, 0);
  if (first === void 0) return /* @__PURE__ */ new Set();
  return /* @__PURE__ */ new Set([first, ...numbersIn("/proc").filter((pid) => peek(BOTH.P_PID, pid) !== void 0)]);
}
function reap(zombies) {
  const awaited2 = /* @__PURE__ */ new Set([...spawning.awaitedChildren(), ...ownChildren()]);
  for (const pid of zombies) if (!awaited2.has(pid)) waitFor(BOTH.P_PID, pid, BOTH.WEXITED | LINUX.__WNOTHREAD);
}
function adopt2() {
  if (calls.getpid() === 1) return () => {
  };
  const subreaper = shared("subreaper", () => ({ users: 0, before: new Int32Array(1) }));
  if (subreaper.users === 0) {
    calls.get_option(LINUX.PR_GET_CHILD_SUBREAPER, subreaper.before);
    if (calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER, 1n) !== 0) {
      throw new UnsupportedError(
        "reapOrphans() cannot make this process a subreaper, as under qemu-user. Run it as PID 1 instead.",
        { cause: osError(errno(), "prctl") }
      );
    }
  }
  subreaper.users++;
  return () => {
    if (--subreaper.users === 0) calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER, BigInt(subreaper.before[0] ?? 0));
  };
}
function reapOrphans() {
  if (!isLinux) throw new UnsupportedError("reapOrphans() needs Linux. On macOS, launchd reaps every orphan.");
  const stopAdopting = adopt2();
  let timer;
  function look() {
    if (timer !== void 0) return;
    const zombies = listZombies();
    if (zombies.size === 0) return;
    timer = spawning.setBackgroundTimeout(() => {
      timer = void 0;
      if (peek(BOTH.P_ALL, 0) !== void 0) reap(zombies);
      look();
    }, LEFT_FOR_MS);
  }
  return {
    check: look,
    close() {
      clearTimeout(timer);
      stopAdopting();
    }
  };
}
// ffi/posix/processes/parent.ts
function openKqueue(pid) {
  const fd = check(calls.kqueue(), "kqueue");
  const event = new Uint32Array([
    pid,
    0,
    DARWIN.EVFILT_PROC & 65535 | DARWIN.EV_ADD << 16,
    DARWIN.NOTE_EXIT,
    0,
    0,
    0,
    0
  ]);
  if (calls.kevent(fd, event, 1, null, 0, null) === 0) return fd;
  const error = errno();
  libc.close(fd);
  throw osError(error, "kevent", pid);
}
function signalAtEnd(parent) {
  const fd = isLinux ? libc.pidfd_open(SYS.pidfd_open, parent, 0) : openKqueue(parent);
  if (fd < 0) {
    check(calls.set_option(LINUX.PR_SET_PDEATHSIG, BigInt(SIG.SIGCHLD)), "prctl");
    return;
  }
  const error = calls.sigwire2_watch_parent(fd, parent);
  if (error === 0) return;
  libc.close(fd);
  throw osError(error, "pthread_create");
}
function watchParent(onGone) {
  const watched = shared("parent", () => ({ pid: 0 }));
  const parent = calls.getppid();
  const isGone = () => calls.getppid() !== parent;
  try {
    if (parent !== 0 && watched.pid !== parent) signalAtEnd(parent);
    watched.pid = parent;
  } catch (error) {
    if (!isGone()) throw error;
  }
  return { check: () => void (isGone() && onGone()), close() {
  } };
}
// ffi/posix/processes/index.ts
var posixProcesses = {
  childSignals,
  start,
  prepareExit: () => void calls.setrlimit(BOTH.RLIMIT_CORE, new BigUint64Array(2)),
  watchSignals: () => bit(SIG.SIGCHLD),
  reapOrphans,
  watchParent
};
// ffi/index.ts
var masks3 = os === "win32" ? loadPart26().masks2 : masks;
var waiting3 = os === "win32" ? loadPart26().waiting2 : waiting;
var io3 = os === "win32" ? loadPart26().io2 : io;
var timers2 = os === "win32" ? loadPart26().windows.timers : timers;
var sending3 = os === "win32" ? loadPart26().sending2 : sending;
var stopping = os === "win32" ? loadPart26().windows.stopping : runtimeStopping;
var processes = os === "win32" ? loadPart26().windowsProcesses : posixProcesses;
// src/core/subscribers.ts
function setHandler(signum, call) {
  const old = table2.handlers[signum];
  if (!call) {
    table2.handlers[signum] = void 0;
    if (old) removeSubscriber(bit(signum), old);
    else change(bit(signum), (list) => list);
    return;
  }
  const handler = old ?? { call, since: queue3.end(), closed: false };
  handler.call = call;
  table2.handlers[signum] = handler;
  change(bit(signum), (list) => old ? list : [handler, ...list], { interrupts: true });
}
function refreshHandled() {
  change(table2.handled, (list) => list);
}
// src/core/dispatch.ts
function isDue() {
  return queue3.isDue() && state15.depth < MAX_DEPTH;
}
function checkAfter(result) {
  try {
    checkSignals();
  } catch (error) {
    state15.deferredErrors.push(error);
  }
  return result;
}
function isInHandler() {
  return state15.depth > 0;
}
function saveDepth() {
  const { depth } = state15;
  return () => {
    state15.depth = depth;
  };
}
// src/core/arguments.ts
var MAX_SECONDS = 9223372036;
function seconds(value, what, lowest = 0) {
  return number(value, what, Math.max(lowest, -MAX_SECONDS), MAX_SECONDS);
}
function descriptor(value) {
  return integer(value, "The file descriptor");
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
  if (text2.includes("\\0")) throw wrongKind("The path", "free of NUL characters", text2);
  return text2;
}
// src/core/names.ts
function isValid(signum) {
  return facts3.namesOf(signum).length > 0;
}
function signalName(signal2) {
  return nameOf2(toSignum(signal2));
}
function parseSignal(text2) {
  string(text2, "The text");
  const word2 = /^-?([a-z\\d+-]+)$/i.exec(text2.trim())?.[1]?.toUpperCase() ?? "";
  const signum = /^\\d+$/.test(word2) ? Number(word2) : lookUp(word2.startsWith("SIG") ? word2 : \`SIG\${word2}\`);
  if (signum === void 0 || signum < 1 || signum >= NSIG) {
    throw new RangeError(
      \`\${describe3(text2)} is not a signal. Use a name such as TERM, or a number from 1 to \${NSIG - 1}.\`
    );
  }
  return signum;
}
function strsignal(signal2) {
  const signum = toSignum(signal2);
  return isValid(signum) ? facts3.describe(signum) : null;
}
function validSignals() {
  requirePlatform();
  return new Set([...new Array(NSIG).keys()].filter(isValid));
}
// src/core/ending.ts
function dieBy(signal2, options = {}) {
  const signum = toSignum(signal2);
  requireDeadly(signum);
  const { exitListeners = false } = typeof options === "number" ? {} : optionsObject(options);
  if (!boolean(exitListeners, "exitListeners")) return ending3.die(signum);
  if (!catching3.isMainThread()) {
    throw new UnsupportedError("A worker cannot run the process's exit listeners. Call dieBy() on the main thread.");
  }
  return exitBy(signum);
}
// src/core/errors.ts
function errorFor(info) {
  return info.signum === SIGINT2 ? new KeyboardInterrupt(info) : new SignalError(info);
}
function timeoutError(ms) {
  return new DOMException(\`Timed out after \${ms} ms\`, "TimeoutError");
}
// src/processes/exit-as.ts
function exitWithCode(code) {
  becomeOwner("exitAs()");
  return process.exit(code);
}
function exitAs(result) {
  if (typeof result !== "object" || result === null) {
    throw new TypeError(\`The result must be an object with a code or a signal, not \${describe3(result)}.\`);
  }
  const { code, signal: signal2 = null } = result;
  if (signal2 === null) return exitWithCode(integer(code, "The exit code", INT_MIN, 4294967295));
  const unnamed = typeof signal2 === "string" ? /^SIG(3[234])$/.exec(signal2) : null;
  if (unnamed) return exitWithCode(128 + Number(unnamed[1]));
  const signum = toSignum(signal2);
  requireDeadly(signum);
  becomeOwner("exitAs()");
  processes.prepareExit();
  return exitBy(signum);
}
// src/core/subscriptions.ts
var REALTIME2 = facts3.realtime;
var QUEUE_LIMITS = queue3.limits;
function watchWord3(signals2, word2) {
  return catching3.watchWord(signals2, word2);
}
// src/processes/watching.ts
function keepWatch(what, open4) {
  requirePlatform();
  const signals2 = processes.watchSignals();
  prepareSubscription(signals2, what);
  const watch4 = open4();
  let isOpen = true;
  const unsubscribe = subscribe(signals2, what, watch4.check);
  queueMicrotask(() => isOpen && watch4.check());
  return subscription(() => {
    isOpen = false;
    unsubscribe();
    watch4.close();
  });
}
// src/processes/on-parent-death.ts
function onParentDeath(handler) {
  callable(handler, "The handler");
  const result = keepWatch(
    "onParentDeath()",
    () => processes.watchParent(() => {
      result.close();
      handler();
    })
  );
  return result;
}
// src/processes/reap-orphans.ts
function reapOrphans2() {
  return keepWatch("reapOrphans()", processes.reapOrphans);
}
// src/processes/supervise.ts
function word(value, what) {
  const text2 = string(value, what);
  if (text2.includes("\\0")) throw new TypeError(\`\${what} must be free of NUL characters, not \${describe3(text2)}.\`);
  return text2;
}
function toEnvironment(env) {
  if (typeof env !== "object" || env === null || Symbol.iterator in env) {
    throw new TypeError(\`env must be a plain object, not \${describe3(env)}.\`);
  }
  const entries = Object.entries(env).filter(([, value]) => value !== void 0);
  for (const [name, value] of entries) {
    if (!/^[^\\0][^=\\0]*$/.test(name)) throw new TypeError(\`\${describe3(name)} cannot be the name of a variable.\`);
    word(value, \`env.\${name}\`);
  }
  return Object.fromEntries(entries);
}
function toCommand(command, args, { cwd, env }) {
  if (word(command, "The command") === "") throw new TypeError("The command must not be empty.");
  if (!Array.isArray(args)) throw new TypeError(\`The arguments must be an array, not \${describe3(args)}.\`);
  return {
    words: [command, ...Array.from(args, (arg) => word(arg, "An argument"))],
    cwd: cwd === void 0 ? void 0 : word(cwd, "cwd"),
    env: env === void 0 ? void 0 : toEnvironment(env)
  };
}
async function supervise(command, args = [], options = {}) {
  const checked2 = toCommand(command, args, optionsObject(options));
  const graceMs = options.graceMs === void 0 ? void 0 : milliseconds(options.graceMs, "graceMs");
  becomeOwner("supervise()");
  let child;
  let deadline2;
  const unsubscribe = subscribe(
    processes.childSignals(),
    "supervise()",
    (_, info) => {
      if (child.relay(info) && graceMs !== void 0) deadline2 ??= setTimeout(child.kill, graceMs);
    },
    // Signals that are still due were meant for the child, so they must not end us.
    () => {
    }
  );
  const release = keepAlive();
  try {
    child = processes.start(checked2);
    return await child.ended;
  } finally {
    clearTimeout(deadline2);
    release();
    unsubscribe();
  }
}
// src/core/blocked.ts
var state17 = shared("blocked", () => ({
  masked: 0n,
  /** By signal, how many critical sections, waits and full streams keep it pending. */
  holds: [],
  /** The signals with a hold. */
  held: 0n
}));
function blockable2(signals2) {
  return masks3.blockable(signals2);
}
function maskedSignals() {
  return state17.masked;
}
function heldSignals() {
  return state17.held;
}
function setMasked(signals2) {
  state17.masked = signals2;
  masks3.setBlocked(state17.masked, state17.held);
}
function applyHolds() {
  state17.held = setOf(state17.holds.map((count, signum) => count > 0 ? signum : void 0));
  masks3.setBlocked(state17.masked, state17.held);
}
function hold(signals2) {
  const count = (step) => {
    for (const signum of members(signals2)) state17.holds[signum] = Math.max(0, (state17.holds[signum] ?? 0) + step);
    applyHolds();
  };
  count(1);
  return once(() => count(-1));
}
function saveHolds() {
  const saved = [...state17.holds];
  return () => {
    state17.holds = state17.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
    applyHolds();
  };
}
function discardPending(signum) {
  if (has(state17.masked | state17.held, signum)) masks3.discard(signum);
}
// src/signal/handlers.ts
function checkDisposition(signum, disposition) {
  if (typeof disposition === "function" || disposition === SIG_DFL || disposition === SIG_IGN) return;
  const owner = catching3.signalOfToken(disposition);
  if (owner === signum) return;
  throw new TypeError(
    owner ? \`This handler belongs to \${nameOf2(owner)} and cannot be given to \${nameOf2(signum)}.\` : \`A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not \${describe3(disposition)}.\`
  );
}
function setDisposition2(signum, disposition) {
  if (typeof disposition === "function") {
    setHandler(signum, disposition);
    return;
  }
  catching3.setDisposition(signum, disposition);
  setHandler(signum, void 0);
  if (disposition === SIG_IGN && subscribersOf(signum).length === 0) discardPending(signum);
}
function signal(signal2, handler) {
  const signum = toSignum(signal2);
  checkDisposition(signum, handler);
  catching3.requireCatchable(signum, "signal");
  becomeOwner("signal()");
  if (!isInHandler()) checkSignals();
  const previous = getsignal(signum);
  setDisposition2(signum, handler);
  return isInHandler() ? previous : checkAfter(previous);
}
function siginterrupt(signal2, interrupt) {
  facts3.require("siginterrupt");
  const signum = toSignum(signal2);
  boolean(interrupt, "interrupt");
  catching3.requireCatchable(signum, "signal");
  becomeOwner("siginterrupt()");
  catching3.setInterrupts(signum, interrupt);
}
function installDefaultHandlers() {
  becomeOwner("installDefaultHandlers()");
  if (!facts3.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
  if (getsignal(SIGINT2) !== SIG_IGN) signal(SIGINT2, defaultIntHandler);
}
// src/signal/masks.ts
function checkHow(how, syscall) {
  facts3.require("masks");
  integer(how, "how");
  if (how !== SIG_BLOCK && how !== SIG_UNBLOCK && how !== SIG_SETMASK)
    throw facts3.error("EINVAL", syscall, \`how=\${how}\`);
}
function changeProcessMask(how, signals2) {
  checkSignals();
  const before = maskedSignals() | masks3.inherited();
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
  if (catching3.isMainThread()) return sigprocmask(how, signals2);
  return new Set(members(masks3.changeWorkerMask(how, blockable2(toSet(signals2)))));
}
function sigpending() {
  facts3.require("masks");
  return new Set(members(masks3.pending()));
}
// src/signal/send.ts
function kill2(pid, signal2) {
  integer(pid, "The pid", INT_MIN + 1);
  const isConsoleEvent = typeof signal2 === "number" && (signal2 === CTRL_C_EVENT || signal2 === CTRL_BREAK_EVENT);
  sending3.kill(pid, isConsoleEvent ? signal2 : toSignum(signal2, 0));
}
function sigqueue(pid, signal2, value) {
  facts3.require("sigqueue");
  integer(pid, "The pid");
  const signum = toSignum(signal2, 0);
  sending3.sigqueue(pid, signum, integer(value, "The value"));
}
function pthreadSelf() {
  facts3.require("threads");
  return sending3.currentThread();
}
function pthreadKill(thread, signal2) {
  facts3.require("threads");
  if (typeof thread !== "bigint")
    throw new TypeError(\`A thread is a bigint from pthreadSelf(), not \${describe3(thread)}.\`);
  if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(\`\${thread} is not a thread id.\`);
  sending3.killThread(thread, toSignum(signal2, 0));
  checkSignals();
}
function raiseSignal(signal2) {
  sending3.raise(toSignum(signal2, 0));
  checkSignals();
}
function pidfdOpen(pid) {
  facts3.require("pidfd");
  return sending3.openPidfd(integer(pid, "The pid"));
}
function pidfdSendSignal(pidfd, signal2, siginfo2 = null, flags = 0) {
  facts3.require("pidfd");
  descriptor(pidfd);
  const signum = toSignum(signal2, 0);
  if (siginfo2 !== null) throw new TypeError(\`siginfo must be null, not \${describe3(siginfo2)}.\`);
  integer(flags, "The flags", 0);
  sending3.killPidfd(pidfd, signum, flags);
}
// src/signal/sleeping.ts
var MUST_NOT_SLEEP = {
  sleep: () => isDue() || waiting3.isInterrupted("sleep") || waiting3.isBeingStopped(),
  io: () => isDue() || waiting3.isInterrupted("io") || waiting3.isBeingStopped()
};
function untilDone(syscall, kind, attempt3) {
  for (; ; ) {
    checkSignals();
    if (waiting3.isInterrupted(kind)) {
      waiting3.clearInterruption();
      throw facts3.error("EINTR", syscall);
    }
    const result = attempt3(MUST_NOT_SLEEP[kind]);
    if (result === void 0) continue;
    if (kind === "io" && !waiting3.isInterrupted("io")) waiting3.clearInterruption();
    return result;
  }
}
function deadline(seconds2) {
  if (seconds2 === void 0) return () => Number.POSITIVE_INFINITY;
  const end3 = performance.now() + seconds2 * 1e3;
  return () => end3 - performance.now();
}
// src/signal/signalfd.ts
function signalfd2(fd, signals2, flags = 0) {
  facts3.require("signalfd");
  descriptor(fd);
  const set = blockable2(toSet(signals2));
  integer(flags, "The flags");
  if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw facts3.error("EINVAL", "signalfd", \`flags=\${flags}\`);
  if (io3.signalfdNeedsMainThread || catching3.isMainThread()) becomeOwner("signalfd()");
  return io3.signalfd(fd, set, flags);
}
function readSignalfd2(fd) {
  facts3.require("signalfd");
  io3.requireSignalfd(descriptor(fd));
  return untilDone("read", "io", (mustNotSleep) => io3.readSignalfd(fd, mustNotSleep));
}
// src/signal/timers.ts
function withItimerError(call) {
  try {
    return call();
  } catch (error) {
    throw error instanceof OSError ? new ItimerError(error.message, error) : error;
  }
}
function alarm(seconds2) {
  facts3.require("timers");
  return timers2.alarm(integer(seconds2, "The number of seconds", 0, INT_MAX));
}
function setitimer(which, seconds2, interval = 0) {
  facts3.require("timers");
  integer(which, "The timer");
  seconds(seconds2, "The delay", Number.NEGATIVE_INFINITY);
  seconds(interval, "The interval", Number.NEGATIVE_INFINITY);
  const least = Math.min(seconds2, interval);
  return withItimerError(() => {
    if (least < 0) throw facts3.error("EINVAL", "setitimer", \`with a negative time (\${least})\`);
    return timers2.set(which, seconds2, interval);
  });
}
function getitimer(which) {
  facts3.require("timers");
  integer(which, "The timer");
  return withItimerError(() => timers2.get(which));
}
// src/signal/waits.ts
function pause() {
  if (!catching3.isMainThread()) {
    waiting3.pauseWorker();
    return;
  }
  const before = deliveredCount();
  for (checkSignals(); deliveredCount() === before; checkSignals()) waiting3.sleep(Number.POSITIVE_INFINITY, isDue);
}
function take3(signals2, syscall, seconds2) {
  const left = deadline(seconds2);
  return untilDone(syscall, "sleep", (mustNotSleep) => {
    const timeoutMs = left();
    return waiting3.takeSignal(signals2, timeoutMs, mustNotSleep) ?? (timeoutMs <= 0 ? null : void 0);
  });
}
function wait(signals2, syscall, seconds2) {
  const set = blockable2(toSet(signals2));
  const isMainThread = catching3.isMainThread();
  if (isMainThread) becomeOwner(\`\${syscall}()\`);
  const unmasked = set & ~maskedSignals();
  const release = isMainThread && unmasked !== 0n ? hold(unmasked) : void 0;
  let info;
  try {
    info = take3(set, syscall, seconds2);
  } finally {
    release?.();
  }
  if (info !== null) return checkAfter(info);
  checkSignals();
  return null;
}
function sigwait(signals2) {
  facts3.require("sigwait");
  return wait(signals2, "sigwait").signum;
}
function sigwaitinfo(signals2) {
  facts3.require("sigwaitinfo");
  return wait(signals2, "sigwaitinfo");
}
function sigtimedwait(signals2, seconds2) {
  facts3.require("sigtimedwait");
  return wait(signals2, "sigtimedwait", seconds(seconds2, "The timeout"));
}
// src/signal/wakeup-fd.ts
function setWakeupFd2(fd, options = {}) {
  descriptor(fd);
  const { warnOnFullBuffer = true } = optionsObject(options);
  boolean(warnOnFullBuffer, "warnOnFullBuffer");
  becomeOwner("setWakeupFd()");
  return catching3.setWakeupFd(fd, warnOnFullBuffer);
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
  const end3 = () => {
    release();
    checkBacklog();
  };
  let isAsync = false;
  try {
    checkSignals();
    const result = fn();
    if (!isThenable(result)) return result;
    isAsync = true;
    return Promise.resolve(result).finally(end3);
  } finally {
    if (!isAsync) end3();
  }
}
// src/toolkit/shutdown/run.ts
function shutDownBy(signum) {
  if (isDoomed()) return;
  shutdown.fate = { signum, exitCode: void 0 };
  if (hasWorkWithoutSignal()) begin(NO_SIGNAL3);
  else exit();
}
// src/toolkit/exit-on-broken-pipe.ts
var BROKEN_PIPE = 13;
function exitOnBrokenPipe() {
  const signals2 = toPortableSet("SIGPIPE");
  prepareSubscription(signals2, "exitOnBrokenPipe()");
  ending3.guardStdout(1);
  const onSignal = () => {
    if (ending3.isStdoutBroken()) shutDownBy(BROKEN_PIPE);
  };
  const unsubscribe = subscribe(signals2, "exitOnBrokenPipe()", onSignal, onSignal);
  const onError = (error) => {
    if (error.code === "EPIPE") shutDownBy(BROKEN_PIPE);
    else if (process.stdout.listenerCount("error") === 1) throw error;
  };
  process.stdout.on("error", onError);
  return subscription(() => {
    process.stdout.off("error", onError);
    unsubscribe();
    ending3.guardStdout(-1);
  });
}
// src/toolkit/flag.ts
function flag(signals2) {
  const set = toPortableSet(signals2);
  prepareSubscription(set, "flag()");
  const shared2 = new Int32Array(new SharedArrayBuffer(4));
  const notify = () => void Atomics.notify(shared2, 0);
  const unwatch = watchWord3(set, shared2);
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
var state18 = shared("stopping", () => ({ isWatching: false }));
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
function watch3(fn, signals2, timeoutMs) {
  if (signals2 === 0n) return stopping.run(fn, { signals: signals2, timeoutMs, hasCome: () => false, recover: prepareRecovery() });
  let missed;
  const note = (info) => {
    missed ??= info;
  };
  const start5 = queue3.end();
  const unsubscribe = subscribe(
    signals2,
    "interruptible() with signals",
    (_, info) => note(info),
    (due) => note(due[0]),
    true
  );
  let outcome;
  try {
    const hasCome = () => recordsSince(start5, signals2).length > 0;
    outcome = stopping.run(fn, { signals: signals2, timeoutMs, hasCome, recover: prepareRecovery() });
  } finally {
    unsubscribe();
  }
  return missed && !("signal" in outcome) ? { signal: missed } : outcome;
}
function runStoppable(fn, signals2, timeoutMs) {
  if (state18.isWatching) {
    throw new UnsupportedError(
      "interruptible() cannot be nested. Give the outer call all the signals and the timeout."
    );
  }
  checkSignals();
  state18.isWatching = true;
  try {
    return watch3(fn, signals2, timeoutMs);
  } finally {
    state18.isWatching = false;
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
// src/toolkit/on-suspend.ts
var JOB_CONTROL = ["SIGTSTP", "SIGCONT"];
var suspension = shared("suspension", () => ({
  hooks: /* @__PURE__ */ new Set(),
  busy: false,
  again: false,
  continued: false
}));
async function runAll(hooks) {
  for (const hook of hooks) {
    try {
      await hook?.();
    } catch (error) {
      console.error(error);
    }
  }
}
function isContinued() {
  const last = undelivered(toPortableSet(JOB_CONTROL)).at(-1);
  return last ? last.name === "SIGCONT" : suspension.continued;
}
async function suspendOnce() {
  const hooks = [...suspension.hooks];
  await runAll(hooks.map(({ suspend }) => suspend).reverse());
  suspension.again = false;
  ending3.stopUntilContinued(isContinued);
  await runAll(hooks.map(({ resume }) => resume));
}
async function onJobControl({ name }) {
  suspension.continued = name === "SIGCONT";
  suspension.again = !suspension.continued;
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
  const own2 = { suspend: suspend?.bind(hooks), resume: resume?.bind(hooks) };
  const unsubscribe = subscribe(toPortableSet(JOB_CONTROL), "onSuspend()", (_, info) => void onJobControl(info));
  suspension.hooks.add(own2);
  return subscription(() => {
    suspension.hooks.delete(own2);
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
function waitFor2(signals2, options = {}) {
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
function sleep3(seconds2) {
  const left = deadline(seconds(seconds2, "The time"));
  untilDone("sleep", "sleep", (mustNotSleep) => {
    waiting3.sleep(left(), mustNotSleep);
    return left() <= 0 || void 0;
  });
  checkSignals();
}
function open3(path2, flags, mode = 438) {
  facts3.require("descriptors");
  path(path2);
  integer(flags, "The flags", 0);
  integer(mode, "The mode", 0, MAX_MODE);
  return checkAfter(untilDone("open", "io", (mustNotSleep) => io3.open(path2, flags, mode, mustNotSleep)));
}
function transfer2(syscall, fd, buffer) {
  facts3.require("descriptors");
  descriptor(fd);
  bytes2(buffer);
  return checkAfter(untilDone(syscall, "io", (mustNotSleep) => io3[syscall](fd, buffer, mustNotSleep)));
}
function read(fd, buffer) {
  return transfer2("read", fd, buffer);
}
function write2(fd, bytes3) {
  return transfer2("write", fd, bytes3);
}
function descriptors(fds) {
  if (!isList(fds)) {
    throw new TypeError(\`select takes lists of file descriptors, not \${describe3(fds)}.\`);
  }
  const list = [...fds].map(descriptor);
  const negative = list.find((fd) => fd < 0);
  if (negative !== void 0) throw facts3.error("EBADF", "select", negative);
  return list;
}
function select4(readFds, writeFds, seconds2) {
  facts3.require("descriptors");
  const reads = descriptors(readFds);
  const writes = descriptors(writeFds);
  if (seconds2 !== void 0) seconds(seconds2, "The timeout");
  const left = deadline(seconds2);
  const ready = untilDone("select", "sleep", (mustNotSleep) => {
    const found = io3.select(reads, writes, left(), mustNotSleep);
    return found.readable.length + found.writable.length > 0 || left() <= 0 ? found : void 0;
  });
  checkSignals();
  return ready;
}
function pipe2(options = {}) {
  facts3.require("descriptors");
  const { nonblocking = false } = optionsObject(options);
  return io3.pipe(boolean(nonblocking, "nonblocking"));
}
function mkfifo(path2, mode = 438) {
  facts3.require("descriptors");
  path(path2);
  io3.mkfifo(path2, integer(mode, "The mode", 0, MAX_MODE));
}
function close2(fd) {
  facts3.require("descriptors");
  io3.close(descriptor(fd));
}
return { guardStdout, stopUntilContinued, MACOS_ALTERNATIVES, signalOfToken, setDisposition, setInterrupts, setWakeupFd, watchWord, abortOn, alarm, blocked, close2, dieBy, exitAs, exitOnBrokenPipe, flag, getitimer, installDefaultHandlers, interruptible, kill2, mkfifo, onParentDeath, onSuspend, open3, parseSignal, pause, pidfdOpen, pidfdSendSignal, pipe2, pthreadKill, pthreadSelf, pthreadSigmask, raiseSignal, read, readSignalfd2, reapOrphans2, select4, setWakeupFd2, setitimer, siginterrupt, signal, signalName, signalfd2, sigpending, sigprocmask, sigqueue, sigtimedwait, sigwait, sigwaitinfo, sleep3, stream, strsignal, supervise, validSignals, waitFor2, write2 };
})`)(partCells, check, libc, C, layout, readText, cString, toSigset, state, trampoline, state5, WORD, isUsedUnseen, othersListen2, noteRuntimeAction, getAction, setAction, unlessStale, state8, wanted, reconcile, installed, rememberPlain, prepareChange, toAction, retake, bit, setFormer, SIG, storeSet, loadPart17, loadPart11, park, storeAction, loadPart16, decodeInfo, SIGINFO, forRuntime, loadPart19, runtime, changeThreadMask, DEFAULT_ACTION, IGNORE_ACTION, prepareGraceTime, isLinux, loadPart20, refuseReserved, namesOf, errnoOf, osError, catchUpOnRealtime, SYS, state9, lifecycle, turnOffTimers, traits, noteTimer, shared, allocated, linker, loadAction, setOf, reservationOf, FAULTS, has, loadSet, dropHeld, errno, SIZE, startBackgroundThread, createPipe, setNonblocking, linuxOnly, loadPart21, signals, queue, link, loadPart22, createSocketPair, readOwn, REALTIME, members, catching, childCauses, nameOf, UnsupportedError, os, loadPart26, table2, removeSubscriber, change, queue3, state15, MAX_DEPTH, checkSignals, number, integer, wrongKind, requirePlatform, facts3, nameOf2, toSignum, lookUp, NSIG, describe3, requireDeadly, optionsObject, boolean, ending3, catching3, exitBy, SIGINT2, KeyboardInterrupt, SignalError, becomeOwner, INT_MIN, prepareSubscription, subscribe, subscription, callable, milliseconds, keepAlive, once, SIG_DFL, SIG_IGN, subscribersOf, getsignal, SIGPIPE, defaultIntHandler, SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK, checkBacklog, toSet, CTRL_C_EVENT, CTRL_BREAK_EVENT, SFD_CLOEXEC, SFD_NONBLOCK, OSError, ItimerError, INT_MAX, deliveredCount, SIGTERM2, toPortableSet, isDoomed, shutdown, hasWorkWithoutSignal, begin, NO_SIGNAL3, exit, isOwner, recordsSince, undelivered, abortSignal, isList);
}
// For deno in ffi/runtimes/linking.ts.
function loadPart2() {
  return loadedParts[2] ??= compilePart(4571, `(function (partCells, loadPart3, UnsupportedError, requireVersion) { "use strict";
var pointer = loadPart3().pointer;
// ffi/runtimes/deno/linking.ts
function describe2({ args, returns }) {
  return { parameters: args, result: returns };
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
    const opened2 = Deno.dlopen(library, { address: { name, type: "pointer" } });
    const address = Deno.UnsafePointer.value(opened2.symbols.address);
    opened2.close();
    return bind(address, signature);
  } catch (cause) {
    if (Deno.permissions.querySync({ name: "ffi" }).state === "granted") throw cause;
    throw new UnsupportedError("sigwire calls libc, which Deno only allows with --allow-ffi (and no list of paths).", {
      cause
    });
  }
}
function openDenoFfi() {
  requireVersion("Deno", Deno.version.deno, "2.1.0");
  return {
    isMainThread: !("DedicatedWorkerGlobalScope" in globalThis),
    open,
    bind,
    view,
    addressOf: (bytes3) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes3))
  };
}
return { openDenoFfi };
})`)(partCells, loadPart3, UnsupportedError, requireVersion);
}
// For deno in ffi/runtimes/linking.ts, deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts.
function loadPart3() {
  return loadedParts[3] ??= compilePart(4612, `(function (partCells) { "use strict";
// ffi/runtimes/deno/linking.ts
function pointer(address) {
  return Deno.UnsafePointer.create(address);
}
return { pointer };
})`)(partCells);
}
// For ffi/trampoline/builds/darwin-arm64.ts in ffi/trampoline/load.ts.
function loadPart4() {
  return loadedParts[4] ??= evaluatePart();
function evaluatePart() {
// ffi/trampoline/builds/darwin-arm64.ts
var darwin_arm64_default = [
  "z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAAYDgAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAA6D0AAAAAAAAQAgAAAAAAAOg9AAACAAAAAAAAAAAAAAAIBACALAAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAAD4PwAAAAAAAJwBAAAAAAAA+D8AAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAKBBAAAAAAAACAAAAAAAAACgQQAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAABgAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAABggQAAAAAAABAAAAAAAAAAYIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABgAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAAB7CgAAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAADQygAAAAAAAOA2BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAcAAAAAAMAVAAAAAAAAAAABAAAAAADAFQAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQDwAgAAMwAAgBAAAADwAgEAOAMAAAIAAAAYAAAAwAYBAFcAAACQDQEAYAUAAAsAAABQAAAAAAAAAAAAAAAAAAAAKwAAACsAAAAsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMAwBAFgAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTEQGVVUxRKFCvsqyFLCPMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAKAYBAJgAAAApAAAAEAAAAMAGAQAAAAAAHQAAABAAAADwEgEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/wMB0fZXAan0TwKp/XsDqf3DAJE10wUQHyAD1aj+34hoAPg3FACAEgsAABTzAwGqAnxAk8EBABAfIAPV4CMAkccGAJT0AwCqQAAANbP+n4jlBgCU4AMUqv17Q6n0T0Kp9ldBqf8DAZHAA1/W9E++qf17Aan9QwCR/4MJ0fMDAKroIwGRABEAkYFCgFL7DQCUCACAUvNLALkpAIBS6ZsAefODQLKoAAA04EtAueEjAJECCIBS7g0AlAMEAJTzKwD5DQQAlCQBAJRwCQCU4gMAquAjAZFBAIBS4g0AlOifQHlI/v819f//Fx8gA9XozgVYaAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEDgFLRDQCU9QMAqgABALTeAwCUaAAAkAkpQPmpUgCpswoA+RUpAPnkAwCU4AMVqv17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqs0DAJQfIAPViMkFWOgDALQTAIDSNckFEB8gA9XpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+SgBQPnzAxWq6P7/tQUAABSI/v+1xQMAlJMAALUIAAAUwgMAlPMDFap0AkD54AMTqqUNAJTzAxSqlP//tf17Qqn0T0Gp9lfDqMADX9b9e0Kp9E9BqfZXw6i0AwAUCABAuQgFAFEpAIBSKCHImgnTgVIfAQnqoAAAVAgMQLkfAQBx4BefGsADX9YAAIBSwANf1vZXvan0TwGp/XsCqf2DAJETAIC5CAOAUmlHBhAfIAPVaCYomxahDpHI/t/IHwkA8UMDAFT0AwGq9QMAqshCAJEI/d/IaAAQNuADE6r4BQCUiAZAuckiAJEp/d/IagYAUSsAgFJqIcqaSAEIqgEBCapgAIBS4wUAlOADFqrhAxOq4gMVquMDFKr9e0Kp9E9BqfZXw6jwBQAU4AMTquQFAJTgAxOq/XtCqfRPQan2V8OoZA0AFP8DA9H2Vwmp9E8Kqf17C6n9wwKR9AMBqvMDAKqoQQYQHyAD1QiRDpEJ/d+ICABAuQoFAFEpJcqaCQEANnUOQLkVBQA0HzkAcYAAAFRWDQCUvwIAa2AEAFRoFkD5iayM0olurPKpTM3yyS3t8h8BCeuAAwBU4AMTquEDFKrRBQCUAAMAN2AGQK1iCsA94IcArQDkAG/igwGt4IMCreCDA61gAkC54gMAkQEAgNJBDQCU6ANA+R8FAPGoAABUOg0AlGECQLk1DQCUBgAAFGACQLlCwTYQHyAD1eFDAJEAAT/W/XtLqfRPSqn2V0mp/wMDkcADX9b0T76p/XsBqf1DAJHzAwCqIACAUgEAgJKQBQCU9AMAquADE6ohAIBSuf//l2AAgFLhAxSq/XtBqfRPwqiHBQAU/wMB0fZXAan0TwKp/XsDqf3DAJH0AwGq8wMAqhU4BhAfIAPVqGIAkRb934jiAwCRAQCA0hINAJToA0D5HwEU62EDAFSoIgGRCP3fyKlCAZEp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BSaFYomwmhDpEp/d/I6QMA+QnBDpEp/d/ICOEOkQj938jpIwEp4QMAkeADE6oCAIDS9QwAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W6DIGEB8gA9UJIQCRKf3fiAoxAJFK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEp/d+ICHEGkQj934goAQhLH30AceCXnxrAA1/WAACAUsADX9ZoMAYQHyAD1Qn934ipAAA0CREAkSoAgFIpgeq4SQAANMADX9YIcQCRAP3fiB8IADFBAABUmwEAFCGnARAfIAPVIgCAUs0MABTu//8X9E++qf17Aan9QwCR4wMBqgEAgLloLQYQHyAD1QkBApEp/d/IKgQAUSklypoJAwA28wMAqgkUQPmKrIzSim6s8qpMzfLKLe3yPwEK6wACAFQppIzSSS6t8unuzPIpbe7yaTIA+QkJAYspgQqRKgCAUikB6rgJA4BSKCApmwABJ5HiAxOqIwUAlH8yAPn9e0Gp9E/CqMADX9YoMED5KaSM0kkurfLp7szyKW3u8h8BCevgBwBU+F+8qfZXAan0TwKp/XsDqf3DAJH1AwKq9AMBqvYDAKqZDACU8wMAqhgAQLngAxSq6f7/l6AAADTgAxSq4QMVqvL+/5coAAAU4AMUquEDFapiAgCUgAQANKESAJHgAxSqJwAAlPcDAKpYAgCUpf//l/8KAHEgAgBUdwMANYgkBhAfIAPVCAECkQj938jJBgBRCCXJmogCADYgAIBSAQCA0toEAJQAAjA24AMUquEDFaqn//+XDAAAFCAAgFIBAIDS0gQAlAABMDbh+P8QHyAD1eADFqpH//+X4AMUqgEAgFL3/v+XeAIAuf17Q6n0T0Kp9ldBqfhfxKjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJHzAwGq9AMAqhUAQLmoBgBRKQCAUjchyJo2HwYQHyAD1chCAZEI/d/I/wII6kABAFTgAxSq4QMTqmwCAJQgAIBS/XtDqfRPQqn2V0Gp+F/EqMADX9bIIgGRCP3fyB8BF+qAAgBUyIIBkQj938gfARfqwAAAVA0FAJSAAAA3aAJAuQgBFypoAgC5v4IAcUsDAFTIogGRCP3fyB8BF+rgAABU4AMUquEDE6qXAgCU5P//F0AAgFLj//8XyCIAkQj934jJMgCRKf3fiAgBCUsfBUBxIwEAVMgKFYsJYQKRKf3fiAhxBpEI/d+IKAEISx+BAHGC/f9U4AMUqgMAAJQAAIBS0P//F/8DAdH2VwGp9E8Cqf17A6n9wwCR8wMAqhQAQLngAxSqowYAlLUWBhAfIAPVqCIAkQn934iqMgCRSv3fiCkBCkuUfkCTPwVAcSMBAFSpChSLKmECkUr934gpcQaRKf3fiEkBCUs/fQBx6AEAVAn934gpMUCSCgaAUilVqptgBkCtYgrAPSIxhD0hLYQ9ICmEPakKFIspYQKRKgCAUikB6rgIAeq4KACAUqj+n4jgAxSq9P3/l6iCAJEA/d+IAAP4N582AHGBAABUaAAAkAhhQTloAgA39D8AOeE/AJEiAIBS4QsAlIAA+LdoAACQH2EBOQsAABTfCwCUCABAuR+BAHHpF58aagAAkElhATmIAAA0qEICmSgAgFKo/p+IaAJAuQgFAFEpAIBSNCHImqhCApEI/d/InwII6iACAFSo8gCRCP3fiMgBADVgBkCtYgrAPaIGhD2hAoQ9oP6DPSgAgFKowgOZ45E2EB8gA9WgYj+RQQCAUuIDE6o0BACUKJE3EB8gA9UJAUD5qQEAtClBAJEp/d+ICQEANKniAZEp/d/IqkICkUr938gpASqKPwEU6mEAAFQAAUD59QQAlP17Q6n0T0Kp9ldBqf8DAZHAA1/WPwAA+QkQQLkoBQARCBAAuegDAKpJAAA0CARA+QEBAPkBBAD5wANf1ggAQPkJAUD5CQAA+QkQQLkpBQBRCRAAueADCKrAA1/WSAAA8AkxQPkJAAD5ADEA+cADX9b0T76p/XsBqf1DAJHzAwCqVAAA8IgyQPloAAC0CQFA+RIAABQAAIDSAQCcUmIAgFJDAIJSBACAEgUAgNKFCwCUHwQAsYAEAFSKMkD5CICAUukDCqrqAwCqCYQD+AgFAPGB//9UCOAA0YkyAPlhgkCtYgLAPQKBgDwBgYE8AIGCPGkCgLkKA4BSa9EFEB8gA9UqLSqbHwEA+UwRQLmLBQARSxEAuesDCqpMAAA0SwVA+WgBAPlIBQD5KAUAUSkAgFIoIciaSQAGEB8gA9UpoQGRKDHo+P17Qan0T8KowANf1qjOBRAfIAPVCQOAUgkgKZsoEUC5KAIANCoBQPlLAUD5KwEA+QsFAFErEQC5QIHAPEGBwTxCgcI8IYgArSAAgD1LAADwbDFA+UwBAPlqMQD5KRFAuQkBADUJBABRKgCAUkkhyZpK/AUQHyAD1UqhAZFJEen4HwEAceAHnxrAA1/WHyAD1YF3BVgfIAPVgHoFWCAAH9b/gwHR+mcBqfhfAqn2VwOp9E8Eqf17Ban9QwGR8wMBqvQDAKpVAADwoG5A+UABALQfIAPVKHYFWAABP9ZIAADwCXFA+T8BAPFgAomaE3EA+XwAABShcAEwHyAD1SAAgJIiCwCUVgAA8MA2APmADgC0IXABcB8gA9UgAICSGwsAlEgAAPAAOQD5oA0AtMFvATAfIAPVIACAkhQLAJRXAADw4D4A+cAMALRhbwEQHyAD1SAAgJINCwCUSAAA8ABBAPngCwC0oW4BcB8gA9UgAICSBgsAlEgAAPAARQD5AAsAtCFuARAfIAPVIACAkv8KAJRZAADwIEsA+SAKALThbQFwHyAD1SAAgJL4CgCUWAAA8ABPAPlACQC04W0BMB8gA9UgAICS8QoAlEgAAPAAUQD5YAgAtMFtARAfIAPVIACAkuoKAJRIAADwAFUA+YAHALShbQEQHyAD1SAAgJLjCgCUSAAA8ABZAPmgBgC0gW0BUB8gA9UgAICS3AoAlEgAAPAAXQD5wAUAtEFtAVAfIAPVIACAktUKAJRIAADwAGEA+eAEALThbAFQHyAD1SAAgJLOCgCUSAAA8ABlAPkABAC0wWwBcB8gA9UgAICSxwoAlEgAAPAAaQD5IAMAtChLQPnhIwCR4AMUqgABP9aAAgA16D5A+SAAgFIAAT/W4QMAqiAAgFKeCgCU6AMAqkABALTJNkD54AdA+cIEABAfIAPV6AMA+eEDCKogAT/W6ANA+WABADTgAwiqlAoAlAAAgNL9e0Wp9E9EqfZXQ6n4X0Kp+mdBqf+DAZHAA1/WqG4A+UgAAPAUdQD5CE9A+YEKABAfIAPV4AMUqgIAgNIAAT/WoG5A+Wv//xdIYwUQHyAD1UljBRAfIAPVHwAAcSgBiJoBAUD5HyAD1QBlBVggAB/W/wMB0fRPAqn9ewOp/cMAkVMAAPBgdkD54AYAtB8gA9UIYgVY4WMAkQABP9ZABgA1HyAD1ehhBVhgdkD5QWQBMB8gA9XjQwCR4gCAUgABP9aABAA1HyAD1QhhBVhgdkD54QtA+eIjAJEAAT/WoAMANVQAAPCCekD5IgIAtB8gA9VIYAVYYHZA+eMDAJEBAIDSAAE/1mACADUfIAPVKGAFWAABP9YfIAPVSF8FWGB2QPnhA0D5AAE/1goAABQfIAPVCF4FWGB2QPniC0D5I18FEB8gA9UBAIDSAAE/1kABADQfIAPVKFwFWGB2QPnhD0D5AAE/1v17Q6n0T0Kp/wMBkcADX9aCekD53f//F0gAAPAfdQD5wANf1vRPvqn9ewGp/UMAkUsKAJQIAIDSdFwFEB8gA9WAfujIHwEA8eAAAFTzAwCqQAoAlAgAgNKTfujIHwEA8YH//1T9e0Gp9E/CqMADX9aoWgUQHyAD1R/9n8jAA1/W9le9qfRPAan9ewKp/YMAkfUDAar0AwCqaFkFEB8gA9UW/d/ILgoAlPMDAKrfAgDrYAAAVNz//5cSAAAUiAJAuQgFAFEpAIBSKCHImqkGQLkoAQgqqAYAueADFKohAIBSkQIAlOAAADeIAkC5Hx0AcYAAAFQFCgCUgQJAuQAKAJTfAhPr4AefGv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJEgAIBSAQCAkmECAJTzAwCqvP//l+ADE6r9e0Gp9E/CqMADX9bhAwCqyFMFEB8gA9Uf/Z/IYACAUlUCABT0T76p/XsBqf1DAJEgAIBSAQCAkk8CAJTzAwCqqv//lyhSBRAfIAPVH/2fyGAAgFLhAxOq/XtBqfRPwqhFAgAU+F+8qfZXAan0TwKp/XsDqf3DAJH0AwGq9QMAqhMAgLloBgBRKQCAUjYhyJpXzwUQHyAD1eiiAJEI/d+IqAIANOhiAZEI/d/IHwEW6iACAFSIAkC53wII6sEBAFQIARYqiAIAuagKQLkfAQBx4RefGuADFapEAgCUwAAANv17Q6n0T0Kp9ldBqfhfxKjAA1/WqAKAuVibBRAfIAPVH30AcawAAFQJA4BSCGEpmwgRQLloAAA14AMVqiT+/5cIA4BSaGIomwgRQLkfBUBxwwEAVOjCAZEI/d/IHwEW6kEBAFSIAkC5CAEWKogCALl1AgCUoAAANGgDALAJxUD5KQEWqgnFAPngAxOq/XtDqfRPQqn2V0Gp+F/EqAMDABT2V72p9E8Bqf17Aqn9gwCR8wMBqvQDAKoIAEC5H30AcewAAFQJA4BSypUFEB8gA9UJKSmbKRFAuYkAADXgAxSq+/3/l4gCQLkIBQBRNACAUpUiyJpoAkC5CAEVKmgCALlRAgCUoAAANGgDALAJxUD5KQEVqgnFAPkIxAUQHyAD1RQBAZkU/Z+I/XtCqfRPQan2V8OowANf1vZXvan0TwGp/XsCqf2DAJH0AwGq9QMAqmv//5fzAwCqCMIFEB8gA9UIoQGRCP3fyBYBFerAAQBUFQCAUhUBADXIAsDaFRHA2qAGABHhAxSqCf7/lx8AAHH1B5UayAYA0RYBFurB/v9UAgAAFBUAgFLgAxOqYP//l+ADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRS///lyi+BRAfIAPVCKEBkQj938hIAgC0EwCA0qmMBRAfIAPVCgOAUisAgFIMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yakwETqgwFANGIAQjqwf7/VAIAABQTAIDSP///l+ADE6r9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR9AMAqiAAgFIBA4BSFwkAlPMDAKogAgC0dA4AuYECABAfIAPV4CMAkeIDE6rFAQCUAAEANPQDAKrgAxOqDgkAlB8JAJQTAIDSFAAAuQMAABTgB0D5KQkAlOADE6r9e0Kp9E9Bqf/DAJHAA1/W/4MB0fRPBKn9ewWp/UMBkfMDAKobCQCUIwkAlOgDACpoCgD5YA5AueEDAJECCIBS7QgAlCACALQ0AIBSoAD4tgQJAJQIAEC5HxEAcaEBAFR0ggAZaP7fyEgAALQAAT/Wf4IAGWAOQLnhAwCRAgiAUt0IAJRA/v+1YA5AuQcJAJQAAIDS/XtFqfRPRKn/gwGRwANf1gH8n8gIsgUQHyAD1QkRAJEp/d+IKQEANAhxAJEJ/d+IyQD4NwD934hhKQEQHyAD1SIAgFLfCAAUwANf1v8DAtH6ZwOp+F8EqfZXBan0Twap/XsHqf3DAZHzAwCqH/yfyGUBAJR2IgCRyP7fCEgDADb0AwCqVwGAUpgCgFIZ+oBSYBJAufcHALniIwCR4xMAkWEAgFLiCACU6CNAuR8AAHEACUN6gAEAVPUDAKpSAQCUvwIAcSgDmJoJABTLPwEI66wAAFTHCACUaCIAkQj93wiI/Qc3yP7fCAABABL9e0ep9E9GqfZXRan4X0Sp+mdDqf8DApHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5Gk/v+X4AcA+TapBRAfIAPV3wIBmciiAZHoAwD5GP3fyJgJALQ6AIBSGwOAUtxCAZE0LTYQHyAD1QgDwNoTEcDadQYAEVcj05podgUQHyAD1bkiu5sA5ABv4IMDreCDAq3ggwGt4IMArYj/38gfARfqoAIAVCgTQLloBgA0yKIAkQj934gIBgA0yGIBkQj938gfARfqgAUAVH96APHhl58aKANA+QAhAJH9AACUwAQANuFDAJHgAxWqIv3/l8D8BzchAAAUyCIBkQj938h/fgDxwwAAVAgBF4qIAAC04AMVqnz7/5fAAgA14UMAkeADFaoU/f+XgAIANMgiAZEI/d/IHwEX6gABAFTgQwCRSvz/lzb+/5fgQwCR4QMUqpT7/5cFAAAUMf7/l+BDAJEhAIBS6/r/lxr+/5fH//8X2gIBmdr+n4gIBwDRGAEY6mH3/1ToIzYQHyAD1QkBQPnqA0D5Sv3fyMvCAZFr/d/IagEqqkkBCYoKAUD5SgEpigoBAPnoB0D5SAEIqspiAZFK/d/ISQEpqgABCYpK/v+XYfv/l/17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W/0MC0f17CKn9AwKRAOQAb+ADA63gAwKt4AMBreADAK3gAwC5JwgAlOAPALlJCACU4BMAuYisjNKIbqzyqEzN8sgt7fLoFwD5Iv7/l+EDAKrgAwCRBAAAlP17SKn/QwKRwANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKr/DwC54TMAkbX7/5f1AwCq5v3/lzP7/5e1AAA1wRs2EB8gA9XgAxSqQfv/l2AAgFLhAxOqbQAAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5H0AwGq9wMAqvf9/5fgBwD54AMXqtUAAJT2AwCqiAYAUSkAgFIoIcianwIAcbqSBRAfIAPV+QOImkgjAZEb/d/ISUMBkTz938gI/d/IKf3fyCgBCCooAwgKCdOBUhgBCYpIgwGRCP3fyB8AAPFpAIBS9ROJGrMVNxAfIAPVYAEAtFgBALUIARmKaQJA+T8BAPEEGUD6KBGWmgAdQPnhAxSq8gAAlPUDAKpVAwA1aAJA+d8CCOvgAgBU3AcAlB8AF+uAAgBU6AM8qmgDCIoIARmKCAIAtEjjAZEJ/d/IPwEZ6mkAgFIpBZ8ayiIAkUkx6bjJQgCRKf3fiIkAADQI/d/IHwEZ6mEAAFTgAxaqAgEAlADkAG/ggwOt4IMCreCDAa3ggwCt9BMAuasHAJTgHwC5zQcAlOAjALnVAAA1uAAAtOBDAJHhB0D5jP//lwMAABTgB0D5sP3/l+ADFar9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1v+DANH9ewGp/UMAkaHDH7ihEwDR4iMAkbcHAJTgC0C5/XtBqf+DAJHAA1/W/4MA0f17Aan9QwCR/38AqeEDAJECAIDSiAcAlP17Qan/gwCRwANf1gT838ifCADxowAAVOADAarhAwKq4gMDqoAAH9bAA1/W9E++qf17Aan9QwCR8wMAqoEAADRgAkC5bQcAlAQAABRxBwCUYQJAuWwHAJQfAABx4BefGv17Qan0T8KowANf1v+DANH9ewGp/UMAkeEDAJHAAIBSjgcAlAh9gFLpK0Cpa5uG0sv2uvJL0Nvya2Po8kp9S5tL/VKTav1KiyApCJv9e0Gp/4MAkcADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAqr0AwGq9QMAquATAJF9BwCU6AdAuegPALnhMwCR4iMAkWAAgFJuBwCU9gtAueADFaoBAIDS4gMUquMDE6puBwCU8wMAqvYPALnhMwCR4iMAkWAAgFJiBwCU4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/WqPQEEB8gA9UJ/d+IyQD4NwD934jB8wAQHyAD1SIAgFIyBwAUwANf1h8gA9XI/zZYaAEAtPRPvqn9ewGp/UMAkRMZQPk4BwCUfwIA6+AXnxr9e0Gp9E/CqMADX9YAAIBSwANf1ugDAKofIAPVQPkEWMAAALQJGED5PwEI62AAAFQAIED5gP//tcADX9b2V72p9E8Bqf17Aqn9gwCR8wMCqvQDAar1AwCqEwcAlBYAQLngAxSq4QMTquT8/5dgAwA0GQcAlB8gA9Vo9gRY6AEAtAkZQPk/AQDrgAAAVAghQPmI//+1CQAAFAn934jpAAA0CREAkSn934iJAAA0CRVA+QipQikqeSi4zPz/lwj5NhAfIAPVCf3fyIkAALQI/d/IYBIAkQABP9Zo+DYQHyAD1Qn938jJAAC0CP3fyOADFarhAxSq4gMTqgABP9bqBgCUFgAAuf17Qqn0T0Gp9lfDqMADX9b9e7+p/QMAkQwHAJRgAAA04AYAlAAAQLn9e8GowANf1v/DANH0TwGp/XsCqf2DAJHzAwCqHyAD1QH1NljBAAC04AMTqv17Qqn0T0Gp/8MAkSAAH9YfIAPVHyAD1aDxApzgA4A94QMAkeAAgFICAIDSwgYAlOADE6rhAIBS7wYAlMAAADTDBgCUCABAuR8BAHHgF58aAgAAFCAAgFL9e0Kp9E9Bqf/DAJHAA1/W9E++qf17Aan9QwCRCPzfiMgAADTzAwCqCBAAkSkAgFIIgem4iAAANP17Qan0T8KowANf1nQaQPm3BgCUnwIA60EBAFRo/t+ICP//NGgSAJEI/d+IqP7/NGgWQPlqpkIpCXkquPH//xdgHkD5wv//l8D9Bzd/QgCZ7P//F/RPvqn9ewGp/UMAkR8gA9XT5wRYkwEAtAgEAFEpAIBSNCHImmiCAJEI/d/IHwEU6mAAAFTgAxOq0///l3MiQPkz//+1/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRfvz/l/MDAKpoZAUQHyAD1R9BAZkfIAPVtOQEWDQBALSIMgCRCP3fiIgAADSfwgCZ4AMUqr3//5eUIkD5NP//teADE6r9e0Gp9E/CqHf8/xf2V72p9E8Bqf17Aqn9gwCR9AMAqiAAgFIBCYBSUwYAlOAGALTzAwCqcQYAlPUDAKpvBgCUdwYAlADkAG9gAgCt6AMAKmAKgD11IgOpfyIA+Vb8/5f1AwCqVgAA0MhCRDnoAQA3AOAEEB8gA9VBBgAQHyAD1YIGAJQfAABx6BefGshCBDkJXgUQHyAD1QoAgBIqAQSZKgECmSrBAZlJAADQKoFA+QoBALRrGkD59gMKqswaQPmfAQvr4AAAVNYiQPmW//+1KAMANGoiAPkzgQD59gMTqnQAADRoAwDQFskA+eADFao9/P+X3wIT68AAAFTgAxOqIAYAlAcAABQWAIDSBQAAFB8gA9Xg2gRY4QMWqlgGAJTgAxaq/XtCqfRPQan2V8OowANf1hYAgNJ0/f817P//F/RPvqn9ewGp/UMAkfMDAKrU2AQQHyAD1Rf8/5foAxSqiQJA+TQBAZE/ARPrgf//VGkiQPkJAQD5aAMA0AnJQPk/ARPrQQAAVB/JAPkW/P+XYBZA+fsFAJTgAxOq/XtBqfRPwqj3BQAU9le9qfRPAan9ewKp/YMAkfMDAKoIHEC5HwEBa4IBAFT0AwGq4QMBKiAAgFLoBQCU9QMAquAAALRgFkD55wUAlHUWAPl0HgC5AgAAFHUWQPngAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkfMDAKo0AIBSIACAUgEAgJJJ/v+XDAUAlOADE6pR/v+XaAYAUYEiyJpAAIBSQv7/l+ADE6rQBQCUgAAANNQFAJThAxOqzwUAlGACAhEMBgCUyNAEEB8gA9WJAYBSCCApmwH9n4gCQQCZA4EAmcADX9b0T76p/XsBqf1DAJHzAwCqx/v/l/QDAKp/AgBxYBKfWgUAAJTgAxSq/XtBqfRPwqjL+/8X9E++qf17Aan9QwCRVEwFEB8gA9WI0gCRCf3fiD8BAHGsAABU8wMAqgj934gfAQBroQAAVAAAgFL9e0Gp9E/CqMADX9ZA/v+X6OQEEB8gA9UA/Z/ICOYEEB8gA9WfggOZH/2fyIjkBBAfIAPVieMEEB8gA9Uf/Z/IP/2fyAjlBBAfIAPVH/2fCJNCA5lj/v+XIACAUun//xf0T76p/XsBqf1DAJHI4QQQHyAD1Qj938ip4QQQHyAD1Sn938jKRgUQHyAD1UrRAJFK/d+ISn2qCqvHBBAfIAPVjAGAUkotrJtK/d+IKcEqix8BCesKsYmaHwEA8TMBipoT/v+XaAIAywn9f5MAASkK/XtBqfRPwqjAA1/WCEQFEB8gA9UIsQCRCP3fiOgAADRo3QQQHyAD1Qj938gfAQDx4AefGsADX9YAAIBSwANf1vZXvan0TwGp/XsCqf2DAJHzAwCq1EEFEB8gA9UfNABxoQEAVIiyAJEI/d+ISAEANM0EAJQAAQA0tdoEEB8gA9Wo/t/IaAAAte39/5eg/p/IIP7/l4giApEI/d/IaQYAUQglyZoIBAA20AQAlOADE6qS//+XgAMAN4jSAJEJ/d+IKX2pCsq/BBAfIAPViwGAUikpq5spEQCRKf3fiEkCADQI/d+IfwoAcWAAAFQfARNroQEAVNL9/5f11gQQHyAD1ejWBBAfIAPVqf7fyD8BAPEIAZWaCP3fyAgACMsfJQPxqgAAVP17Qqn0T0Gp9lfDqMADX9ao/t/ICAEAtZOCA5m//f+XoP6fyP17Qqn0T0Gp9lfDqO/9/xfgAxOqO///l/RPvqn9ewGp/UMAkcjTBBAfIAPVAP2fiLH9/5eI0wQQHyAD1QD9n8goOAUQHyAD1QjRAJEJ/d+ICQMANMnRBBAfIAPVKf3fyKrRBBAfIAPVSv3fyAj934gIfagKC7gEEB8gA9WMAYBSCC2smwj934hIwSiLPwEI6yqxiJo/AQDxEwGKmpb9/5doAgDLCf1/kx8BKWqAAABU/XtBqfRPwqjAA1/W/XtBqfRPwqgBAAAU/8MA0fRPAan9ewKp/YMAkYf9/5cIAIDSM88EEB8gA9Vg/ujIFM8EEB8gA9UfAQDxYQIAVMEdABAfIAPV4CMAkQIAgNKN/f+XoAEANCgAgFKI/p8ICgAAFHX9/5do/t/ICAAIyx/lA/HsAABUAACA0gEAgNIiAIBSwQQAlIj+3wjI/gc2/XtCqfRPQan/wwCRwANf1v17v6n9AwCRSMoEEB8gA9UA/Z+IYf3/lwjKBBAfIAPVAP2fyP17waiR/f8XSAAA0AmBUTmpAgA3/4MA0f17Aan9QwCR4gMAqikAgFIJgRE54AEAEB8gA9UBAIDS4gcA+QIAgNL1BACU4gdA+f17Qan/gwCRogAAtKAAABAfIAPVAQCA0kAAH9bAA1/W/Xu/qf0DAJFoxQQQHyAD1Qn934gJAwA1KCoFEB8gA9UJsQCRKf3fiIkBADSJwwQQHyAD1Sn938gJAQC0CdEAkSn934ipAAA1qcMEEB8gA9Up/d/ISQEAtAjRAJEI/d+IaAAANP17wajAAwAU/XvBqMADX9YA/d+IqP7/l6ABgFKm/v+X+me7qfhfAan2VwKp9E8Dqf17BKn9AwGRiMEEEB8gA9UJ/d/IyQEAtBP938gX/f+XaAIAywihD5EJ/X+TAAEpagAMAFT9e0Sp9E9DqfZXQqn4X0Gp+mfFqMADX9b0IwUQHyAD1YiyAJEI/d+IiAEANEi9BBAfIAPVCf3fyAkBALSJ0gCRKf3fiKkAADVpvQQQHyAD1Sn938gpCAC0iNIAkRP934iTBwA01rsEEB8gA9XJ/t/It7sEEB8gA9Xq/t/ICP3fiAh9qAoVogQQHyAD1ZgBgFIIVbibCP3fiEjBKIs/AQjrKrGImj8BAPEZAYqa5vz/lygDAMsJ/X+TAAEpaiH6/1RW//+XyP7fyOn+38iK0gCRSv3fiEp9qgpKVbibSv3fiCnBKosfAQnrCrGJmh8BAPE2AYqa1Pz/l8gCAMsI0QeRCf1/kwABKWrB9/9USLcEEB8gA9UJ/d/ICQEAtBb938jJ/P+XyAIAywhBH5EJ/X+TAAEpamH2/1SI0gCRCP3fiH8CCGvAAgBUAACAUq3//xcAAIASq///FxP938i6/P+XaAIAywjpA5EJ/X+TAAEpaoH0/1SgAYBSNv7/l4izBBAfIAPVCf3fiIkCADWIswQQHyAD1QD934gUAACUiOIAkQn934ipAQA1fwYAcasBAFSI0gCRCP3fiAh9qAqJAYBSCFWpmwghAJEI/d+IqAAANeADE6of/v+XAP3fiB3+/5cgAIBSAQAAlPRPvqn9ewGp/UMAkfMDAKoqAwCU4AMTqjYEAJT0T76p/XsBqf1DAJHzAwCqSK4EEB8gA9UI/d/IKa4EEB8gA9Uq/d/ISxMFEB8gA9Vr0QCRbP3fiIx9rAotlAQQHyAD1Y4BgFKMNa6bjP3fiErBLIsfAQrrDLGKmin938gfAQDxSAGMGmr934hKfaoKSjWum4uTABAfIAPVSv3fiKyRADAfIAPVAQEJS18BAWuAwYuadwMAlAisBBAfIAPVKQCAUgn9nwjgAxOq/XtBqfRPwqjAA1/W/4MB0fhfAqn2VwOp9E8Eqf17Ban9QwGR9wMDqvYDAqr0AwGq9QMAqv9/AKnE+f+X8wMAquIDAJHgAxSqAQCA0r4DAJT4AwCqoAcANekDQPmYCQAQHyAD1YioBBAfIAPVPwEY66AAAFTgA8A9ANm0PFcBALULAAAUqeIAkSn938iKBgBRKSXKmkkHADapEkD56QMA+XcAALTgA8A94AKAPdYCALTAAsA94AeAPekLQPmqEkD5PwEK60ACAFSJBgBRKgCAUkkhyZqq4gCRSRHp+OAHwD0A2bQ84AMUqtYAAJRAAgA0+AsA+R8gA9UgjQBc4A8A/Q0AABQYAIBSEAAAFEjEBBAfIAPVCM00ixX9n8iIBgBRKQCAUighyJqp4gCRKDHo+PgLAPnhQwCR4AMUqgIAgNKBAwCU+AMAqoUDAJQUAEC54AMTqon5/5eBAwCUFAAAueADGKr9e0Wp9E9EqfZXQ6n4X0Kp/4MBkcADX9YA2fQ84AOAPRf5/7XJ//8X/0MB0fhfAan2VwKp9E8Dqf17BKn9AwGR8wMCqvQDAar1AwCq6L4EEB8gA9UW/d/I1gMAtAgAgFKpBgBRKgCAUlchyZrJ4gCRKf3fyMoOQPlKIQGRSv3fyMsOQPlrQQGRa/3fyGoBCqopAReKPwEK6oEAAFTWAkD5dv7/tQoAABTIEkD54AMVquEDFKriAxOqAAE/1tYCQPkoAIBSVv3/tR0AABSIAwA34gMAkeADFaoBAIDSQQMAlOgDQPkp+v8QHyAD1R8BCetBAQBU4AMVqnkAAJTgAAA3iJgEEB8gA9UB0TWL4AMVqgIAgNIzAwCUyLgEEB8gA9UIzTWLCP3fyAgRQPngAxWq4QMUquIDE6oAAT/W/XtEqfRPQ6n2V0Kp+F9Bqf9DAZHAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqHvn/l/UDAKqIGkD5iYj/EB8gA9UJAQD5qH02EB8gA9XpAQAQHyAD1Qn9n8gkAwCUgM4AqUi0BBAfIAPVCf3fyIkCAPkU/Z/I4AMVqv17Qqn0T0Gp9lfDqBT5/xf4X7yp9lcBqfRPAqn9ewOp/cMAkWiyBBAfIAPVFv3fyPYBALTzAwKq9AMBqvUDAKpXbQQQHyAD1d8CF+vAAABUyBZA+eADFarhAxSq4gMTqgABP9bWAkD5Fv//tf17Q6n0T0Kp9ldBqfhfxKjAA1/W9le9qfRPAan9ewKp/YMAkfQDAKrm+P+X8wMAqrWuBBAfIAPVqP7fyAgBALXxAgCUyGkEEB8gA9UA/QCpqf7fyAkBAPmo/p/Itv7fyPYAALTVBkD55wIAlL8CAOsAAQBU1gJA+Xb//7VIAACwCYlIuTUFABEViQi5BAAAFBUAgFLICkD5iAIA+eADE6rU+P+X4AMVqv17Qqn0T0Gp9lfDqMADX9ZoqgQQHyAD1Qj938iIAgC0CQQAUSoAgFJJIcmaCuEAkUr938gLDUD5ayEBkWv938gMDUD5jEEBkYz938iLAQuqSgEJikoBC+rgB58aagAAtQgBQPlI/v+1wANf1gAAgFLAA1/WyLcEEB8gA9VJAIBSIACAUioAgFIJ/eqIXwUAcYAAAFQI/d+IHwkAceAXnxrAA1/WSLYEEB8gA9UIgf+46AAANB8gA9XAtQQYQWAAEB8gA9UiAIBSlgIAFMADX9b0T76p/XsBqf1DAJHAAPg38wMAqiD7/5doBgARCAAIiwIAABQIAPCS6bMEEB8gA9Uo/Z/I/XtBqfRPwqjAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHzAwCqNLIEEB8gA9WIgv+46AAANB8gA9WgsQQYIVwAEB8gA9UiAIBSdQIAlHWxBBAfIAPVqP7fiGgAADR8AgCU/f//Fx8gA9VAXQQY4SMAkQIBgFJSAgCUswD4N/n6/5doBgARCAAIiwIAABQIAPCSCa8EEB8gA9Uo/Z/IKACAUoj+n4j9e0Op9E9CqfZXQan/AwGRwANf1vRPvqn9ewGp/UMAkfMDAapIAACwCUlAuakA+DdnAgCU4AMTqmUCAJQEAAAUAEkAuUgAALATpQq5CN4EEB8gA9UIYT+RCQEAEB8gA9UJ/Z/IQAIAEB8gA9X9e0Gp9E/CqMADX9ZoqgQQHyAD1SkAgFIf/emIPwUAceEAAFQfIAPVoKkEGCFUABAfIAPVIgCAUjUCABTAA1/W/8MB0fxvAan6ZwKp+F8DqfZXBKn0TwWp/XsGqf2DAZFUqAQQHyAD1TUAgFKIAvW4VqcEEB8gA9XI/t+IyAMANBenBBAfIAPVWAAAsFkAALBaH4BS81AAEB8gA9X7/t/IrPr/l3sDAOssAQBUKACAUt/+6IgfBQBxoQAAVACnSrnhAxOqIgCAUhECAJQoS0C56FcBKWgHANEf5QPxYjOaGuAjAJEhAIBS7gEAlMj+34ho/f81CACAEogC6Lj9e0ap9E9FqfZXRKn4X0Op+mdCqfxvQan/wwGRwANf1v+DAdH4XwKp9lcDqfRPBKn9ewWp/UMBkfMDBKr3AwOq9QMCqvYDAar0AwCqQgAAlOAAADT9e0Wp9E9EqfZXQ6n4X0Kp/4MBkcADX9ZgAkC5/QEAlGAGQLlMAACUgAb4NxgAgNLoJtiaCAFAkuh/AakYBwCR4UMAkeADGKoCAIDS2QEAlB8DAfHh/v9UFwCAUv8DAPngAxeqQQCAUhoCAJTgAxeqYQCAUhcCAJQIeB0S6AMA+eADF6qBAIBSEgIAlPcGABH/DgBxQf7/VHYAALQKAgCUFgAA+ZUAALTgAxWqAwIAlEABADVgAIBSAQCA0iT6/5eAAkD54QMUqvkBAJS/AQCUCABAuQQAABS8AQCUCABAuegDCEvoEwC5YAZAueFDAJGCAIBSsgEAlOAPgFLmAQCU9E++qf17Aan9QwCRYACAUgEAgJIO+v+X8wMAqvABAJT0AwCqgAD4NqgBAJQIAEC59AMIS5QAADRgAIBS4QMTqgP6/5fgAxSq/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKooAIBS4CMBKeAjAJEhAIBSAgCAEnUBAJQfBABxa///VOEfAJHgAxOqIgCAUnIBAJToH0A5HwQA8QABn1r9e0Kp9E9Bqf/DAJHAA1/W/0MB0fZXAqn0TwOp/XsEqf0DAZH1AwOq9gMCqvMDAar0AwCqyv//l8AAADT9e0Sp9E9DqfZXQqn/QwGRwANf1vUBALQIAIDSCUcAcB8gA9ULAIBSCgUAkR81APGIAABUXwEV60IAAFQraWg4y2ooOOgDCqq/Agrrwf7/VOADFKoBAIBSsgEAlCEAAJQAAIBSxP//lyAD+Df0AwCqNQCAUuBTAJGnAQCU6BdAueh/AKlUAQA0iQYAUakiyZo/AQjqwAAAVOlTAyngYwCR4XMAkZkBAJT/BwD54QMAkQAAgFICAoBSSQEAlAAAgFKt//+X9AMAqmD9/zbgAxOqIQGAUjkBAJQAAIBSdgEAlPRPvqn9ewGp/UMAkZABAJQICABxawEAVMn/n1IfAQlrCDGJGhQFABEzAIBS4AMTqkgBAJRzBgARlAYAcYH//1T9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR6AMAKgKBAaqhAQAQHyAD1eAjAJHH+f+X8wMAqmAAADXgB0D5MQEAlOADE6r9e0Kp9E9Bqf/DAJHAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKoU/GDTKACAUvMjASloAQCUHwAUa8EAAFTgIwCRIQCAUgIAgBLwAACU+f//F+ADE6odAQCUAQEAlIECgFL8AACUAACA0v17Qqn0T0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9ZIAACwCeFqOWkDADf2V72p9E8Bqf17Aqn9gwCREwCA0ikAgFIJ4So5SAAAsABhBfmUAIBSFACwcrWABBAfIAPV4AMTqmEAgFIpAQCUCAAUCh8RAHHoB58aqGozOHMGAJF/DgDx4f7/VP17Qqn0T0Gp9lfDqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkRMAgNIUAIBSlQCAUhUAsHKWfQQQHyAD1eADE6phAIBSEAEAlAgAFQofEQBxwQEAVMhqczgfBQBxQQEAVOADE6phAIBSBwEAlAh4HRLoAwD54AMTqoEAgFICAQCUAgAAFDQAgFJzBgCRfw4A8WH9/1QfIAPVKHoEWB8BAPHpB58aiQIJCkkAADYAAT/WtaoEEB8gA9WoAgGRE/3fiFMC+DfgAxOqCgEAlMAA+Df0AwCqoAEANAMBAJSfAgBrQQEAVAgEglKiAgiL4AMTqgEAgFL9e0Op9E9CqfZXQan/AwGR9QAAFP17Q6n0T0Kp9ldBqf8DAZHAA1/W/4MA0f17Aan9QwCRKACA0ogAwPLoBwD54CMAkSEAgFICAIBScQAAlOgfQHkfBR1yBBhAeuDXnxr9e0Gp/4MAkcADX9b/wwLR9lcIqfRPCan9ewqp/YMCkTMAgFJUKQAwHyAD1eEDAJHgAxOq4AAAlMABADR7AACUCABAuR8VAHFBAQBU4AMUqiEAgFLVAACUIAH4N/UDAKrhAxOqvwAAlOADFaqBAACUcwYAEX8OAHGh/f9U/XtKqfRPSan2V0ip/8MCkcADX9b/wwLR9E8Jqf17Cqn9gwKRCABAOUgBADQKAIDSCQQAketDAJFTBQCRaGkqOChpajjqAxOqiP//NQIAABQTAIDSKACAUj8oAHHLAABUCAkICwh5H1MpCMgaPyUAcYz//1TpzIxSycysckoBgFLrQwCRLAzIGo19KZuu/X/Trf1i060BDgussQobjMEAEWxpMzhzBgCRDH0pm439f9OM/WKTDiUAEYgBDQvfSQBxKP7/VAoAgNIIBIBS6UMAkUsgAHAfIAPVVAUAkWwBCosqAQqLSGkzOIgFQDnqAxSqnxIA8SH//1RIAIDSiADA8ugHAPngIwCRIQCAUgIAgBIJAACU4UMAkWICFItAAIBSIAAAlP17Sqn0T0mp/8MCkcADX9YwAACwEAJA+QACH9YwAACwEAZA+QACH9YwAACwEApA+QACH9YwAACwEA5A+QACH9YwAACwEBJA+QACH9YwAACwEBZA+QACH9YwAACwEBpA+QACH9YwAACwEB5A+QACH9YwAACwECJA+QACH9YwAACwECZA+QACH9YwAACwECpA+QACH9YwAACwEC5A+QACH9YwAACwEDJA+QACH9YwAACwEDZA+QACH9YwAACwEDpA+QACH9YwAACwED5A+QACH9YwAACwEEJA+QACH9YwAACwEEZA+QACH9YwAACwEEpA+QACH9YwAACwEE5A+QACH9YwAACwEFJA+QACH9YwAACwEFZA+QACH9YwAACwEFpA+QACH9YwAACwEF5A+QACH9YwAACwEGJA+QACH9YwAACwEGZA+QACH9YwAACwEGpA+QACH9YwAACwEG5A+QACH9YwAACwEHJA+QACH9YwAACwEHZA+QACH9YwAACwEHpA+QACH9YwAACwEH5A+QACH9YwAACwEIJA+QACH9YwAACwEIZA+QACH9YwAACwEIpA+QACH9YwAACwEI5A+QACH9YwAACwEJJA+QACH9YwAACwEJZA+QACH9YwAACwEJpA+QACH9YwAACwEJ5A+QACH9YwAACwEKJA+QACH9YwAACwEKZA+QACH9YwAACwEKpA+QACH9YwAACwEK5A+QACH9YAdXZfYXN5bmNfaW5pdAB1dl9hc3luY19zZW5kAHV2X2hhbmRsZV9zaXplAHV2X3JlZgB1dl91bnJlZgBuYXBpX2dldF91dl9ldmVudF9sb29wAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAG5hcGlfY29lcmNlX3RvX2Jvb2wAbmFwaV9hc3luY19pbml0AG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAGdyb3VwLXdpdG5lc3MAL2Rldi9udWxsACBtcwoAAAAAAAAAAAAAAAAA/////0I",
  21292,
  "QgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCA+CEAAAAAAAD/////Qg",
  21358,
  "/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADo0AAAAAAQAMALAAAAABAA+CEAAAAAEACoAQcAAAAAAAAAAAAAAAAA/////w",
  21749,
  "gAAAAaAAAABgBAAAsAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4MAAD+GAAA/iYAAP42AAD+QgAA/lAAAP5cAAD+bAAA/oIAAP6QAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4aAwD+OAMA/koDAP5gAwD+cgMA/ogDAP6UAwBfcG9sbABfcmVhZABfYnplcm8AX2NhbGxvYwBfZnJlZQBfcmFpc2UAX2tpbGwAX2dldHBpZABfc2lnYWN0aW9uAF93cml0ZQBfX19lcnJvcgBfbW1hcABfZGxzeW0AX3NjaGVkX3lpZWxkAF9wdGhyZWFkX3NlbGYAX3B0aHJlYWRfZGV0YWNoAF9jbG9zZQBfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX2dldHVpZABfcHRocmVhZF9zaWdtYXNrAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfc2lnZmlsbHNldABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfX2V4aXQAX19fY3hhX2F0ZXhpdABfZXhlY3ZwAF9jaGRpcgBfX05TR2V0RW52aXJvbgBfZmNudGwAX2ZvcmsAX3NpZ3dhaXQAX3NpZ3BlbmRpbmcAX2R1cDIAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3Rjc2V0YXR0cgBfZ2V0cGdycABfdGNnZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAAAAAAAFfc2lnd2lyZTJfAA4AEWFkZF8AigFiAKQBYwDFAWdyYWNlX2xlZnRfbXMA9gFmAPsBaW5qZWN0ALQCa2VlcF9saWJ1dl9hbGl2ZQC5AmwAvgJtYWtlX2dhdGUA5AJvcGVuX2dhdGUA6QJwAO4CdAChA3MA3gN3YQD2BHIAtQVoAJAGZGllALAGAAJmbGFnAJoBY29weQCfAQMAqA0AAwC8YwAAAmVnaW5fZXhpdAC7AWFycmllcgDAAQMAvFMAAwCULQAAAm8A1wFsb3NlX2dhdGUA8QEAAnB5AOYBbGxlY3QA7AEEAIiAAwADANh0AAMAxGgAAwDsTwAAAmluZF9jb3B5AI8Cb3JrXwCUAgMAoGUAAAJjb21tYW5kAKoCd2l0bmVzcwCvAgMA5GwAAwDMcAADAPw6AAMAmCgAAAJvY2tfZ2F0ZQDaAmltaXRfam9pbmluZwDfAgMAqGcAAwCAVgADAPBpAAMA2GcAAANlbmRpbmcAkgNsYW5fZ3JhY2UAlwNhdXNlX3JlbGF5AJwDAwCUMgADAIBOAAMA4DUAAANha2UAwgNyaXBfZ2F0ZV9hZnRlcgDHA2hyZWFkAMwDAwCIMQADAIRoAAMApEkBX2tpbGwA2QMDAMg8AAAEY3JhdGNoAIMEaWdhY3Rpb24AiARlbmRfYmFjawCNBHQAkgQDAMBMAAMAkF4AAwCMEwAAAmRvdXRfaXNfYnJva2VuAKkEYQCuBAMA6FAAAAJydF8AuwR0ZQDwBAADZ3JhY2UA4QRyZWxheQDmBGJhY2tncm91bmRfdGhyZWFkAOsEAwCgTgADAJQzAAMAiAsABADooQMAAAJ0Y2hfAJMFa2VfcGF1c2VkX3dvcmtlcnMAsAUAAnBhcmVudACmBWxpYnV2AKsFAwCkcwADAJAjAAMAyEgAAAJpbmcAwQVlAMYFAwCkFgAAA20A4QVzdW1lX3JlbGF5AIYGbGVhc2UAiwYAAm92ZV9mbGFnAPwFZW1iZXJfc3RkaW8AgQYDAIQOAAMA/HQAAwCkNQADAJw3AAACYW5kbGVyAKYGb29rX2V4aXQAqwYDAMAXAAMArFYAAwCkTQAAAACIC2x8OFysATS0AfQBQMABUEgEmAGYApgC0AMoIBTgAYABFIgFKIwCDEwQmAEwGECcApgBjAGAAXyUATy8AeADZGicAywoIEBMiAEoPCjYASCMAXxQXLQCaGRcIDSYAXw0oAKwAZQBLGCEAawEHLgBgAOsAnRwpAFkMCxArAFkNNwBtAJUYIwCTExoJHiMAkSEAQAAAAAAAAIAAAAPAQAAiAUAAAAAAAA3AAAADwEAAKgGAAAAAAAASgAAAA8BAAAEBwAAAAAAAG4AAAAPAQAAjAkAAAAAAACiAAAADwkAAOjQAAAAAAAAsgAAAA8BAAAkCwAAAAAAAMEAAAAPAQAAwAsAAAAAAADpAAAADwEAAJARAAAAAAAA/wAAAA8BAAAYFAAAAAAAACEBAAAPAQAAlBYAAAAAAABOAQAADwEAAIgYAAAAAAAAXQEAAA8BAAAUGQAAAAAAAG8BAAAPAQAAlBkAAAAAAACFAQAADwEAAKQaAAAAAAAAnAEAAA8BAADgGgAAAAAAAO4BAAAPAQAAnBsAAAAAAAAAAgAADwEAAHwdAAAAAAAAEQIAAA8BAABIHgAAAAAAAGsCAAAPAQAASCQAAAAAAACJAgAADwEAAKQkAAAAAAAAmgIAAA8BAABAJgAAAAAAAOUCAAAPAQAApCYAAAAAAADzAgAADwEAAAAnAAAAAAAACAMAAA8BAAAgJwAAAAAAAB4DAAAPAQAA7CcAAAAAAAA2AwAADwEAAGgoAAAAAAAAUQMAAA8BAAC8KQAAAAAAAGYDAAAPAQAAACsAAAAAAAB+AwAADwEAACwrAAAAAAAApwMAAA8BAAAQLwAAAAAAALsDAAAPAQAAvDEAAAAAAADOAwAADwEAAKAyAAAAAAAA4gMAAA8HAAAIwAAAAAAAAPEDAAAPAQAAqDMAAAAAAAAFBAAADwEAANgzAAAAAAAAGQQAAA8BAAAENAAAAAAAADMEAAAPAQAARDQAAAAAAABIBAAADwEAAPA0AAAAAAAAXAQAAA8BAABkNgAAAAAAAHMEAAAPAQAATDgAAAAAAACKBAAADwEAAKQ5AAAAAAAAoQQAAA8BAABYOgAAAAAAABEFAAAPAQAAfDoAAAAAAAAkAAAAAQAA/gAAAAAAAAAAKwAAAAEAAP4AAAAAAAAAADEAAAABAAD+AAAAAAAAAABgAAAAAQAA/gAAAAAAAAAAaAAAAAEAAP4AAAAAAAAAAIIAAAABAAD+AAAAAAAAAACKAAAAAQAA/gAAAAAAAAAAkAAAAAEAAP4AAAAAAAAAAJcAAAABAAD+AAAAAAAAAADTAAAAAQAA/gAAAAAAAAAA3AAAAAEAAP4AAAAAAAAAAOMAAAABAAD+AAAAAAAAAAAaAQAAAQAA/gAAAAAAAAAAMwEAAAEAAP4AAAAAAAAAAEEBAAABAAD+AAAAAAAAAACyAQAAAQAA/gAAAAAAAAAAuQEAAAEAAP4AAAAAAAAAAMkBAAABAAD+AAAAAAAAAADhAQAAAQAA/gAAAAAAAAAAJwIAAAEAAP4AAAAAAAAAAC8CAAABAAD+AAAAAAAAAAA+AgAAAQAA/gAAAAAAAAAATgIAAAEAAP4AAAAAAAAAAF8CAAABAAD+AAAAAAAAAACsAgAAAQAA/gAAAAAAAAAAvAIAAAEAAP4AAAAAAAAAANACAAABAAD+AAAAAAAAAACSAwAAAQAA/gAAAAAAAAAAoAMAAAEAAP4AAAAAAAAAALMEAAABAAD+AAAAAAAAAADCBAAAAQAA/gAAAAAAAAAAyQQAAAEAAP4AAAAAAAAAAM8EAAABAAD+AAAAAAAAAADXBAAAAQAA/gAAAAAAAAAA3gQAAAEAAP4AAAAAAAAAAOQEAAABAAD+AAAAAAAAAADzBAAAAQAA/gAAAAAAAAAA/AQAAAEAAP4AAAAAAAAAAAgFAAABAAD+AAAAAAAAAAAqBQAAAQAA/gAAAAAAAAAAMwUAAAEAAP4AAAAAAAAAADkFAAABAAD+AAAAAAAAAABEBQAAAQAA/gAAAAAAAAAATwUAAAEAAP4AAAAAAAAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADUAAAA0AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAA+AAAAQQAAAD8AAABAAAAAQgAAAEMAAABFAAAARAAAAEcAAABGAAAASwAAAEkAAABIAAAATAAAAE0AAABRAAAAUAAAAEoAAABOAAAATwAAAFYAAABSAAAAVQAAAFMAAABUAAAALAAAAC0AAAArAAAALgAAAC8AAAAyAAAAMQAAADAAAAAzAAAANQAAADQAAAA2AAAANwAAADkAAAA4AAAAOwAAADoAAAA8AAAAPQAAAD4AAABBAAAAPwAAAEAAAABCAAAAQwAAAEUAAABEAAAARwAAAEYAAABLAAAASQAAAEgAAABMAAAATQAAAFEAAABQAAAASgAAAE4AAABPAAAAVgAAAFIAAABVAAAAUwAAAFQAAAAgAF9zaWd3aXJlMl9zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABfYnplcm8AX3BvbGwAX3JlYWQAX3NpZ3dpcmUyX2FkZF9mbGFnAF9zaWd3aXJlMl9yZW1vdmVfZmxhZwBfY2FsbG9jAF9mcmVlAF9zaWd3aXJlMl9zZW5kX2JhY2sAX2dldHBpZABfa2lsbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTJfc3RhdGUAX3NpZ3dpcmUyX3JpbmcAX3NpZ3dpcmUyX2hhbmRsZXIAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9zaWd3aXJlMl93YXRjaF9saWJ1dgBfc2lnd2lyZTJfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUyX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfc2NoZWRfeWllbGQAX3NpZ3dpcmUyX3Rha2UAX3NpZ3dpcmUyX3BlbmRpbmcAX3NpZ3dpcmUyX3N0YXJ0X3JlbGF5AF9zaWd3aXJlMl9yZXN1bWVfcmVsYXkAX3NpZ3dpcmUyX3BhdXNlX3JlbGF5AF9jbG9zZQBfcHRocmVhZF9kZXRhY2gAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9zaWd3aXJlMl9yZWxlYXNlAF9zaWd3aXJlMl9pbmplY3QAX3NpZ3dpcmUyX3RocmVhZF9raWxsAF9nZXR1aWQAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9wdGhyZWFkX3NpZ21hc2sAX3NpZ2ZpbGxzZXQAX3NpZ3dpcmUyX3dha2VfcGF1c2VkX3dvcmtlcnMAX3NpZ3dpcmUyX3RocmVhZABfc2lnd2lyZTJfc2NyYXRjaABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9zZXRzcGVjaWZpYwBfc2lnd2lyZTJfZGllAF9zaWd3aXJlMl9wbGFuX2dyYWNlAF9zaWd3aXJlMl9zdGFydF9ncmFjZQBfc2lnd2lyZTJfZ3JhY2VfbGVmdF9tcwBfc2lnd2lyZTJfc3Rkb3V0X2lzX2Jyb2tlbgBfc2lnd2lyZTJfYmVnaW5fZXhpdABfc2lnd2lyZTJfbGltaXRfam9pbmluZwBfc2lnd2lyZTJfaG9va19leGl0AF9fX2N4YV9hdGV4aXQAX19leGl0AF9zaWd3aXJlMl9zaWdhY3Rpb24AX3NpZ3dpcmUyX2FkZF9jb3B5AF9zaWd3aXJlMl9maW5kX2NvcHkAX3NpZ3dpcmUyX2NvcHkAX3NpZ3dpcmUyX2xvY2tfZ2F0ZQBfc2lnd2lyZTJfb3Blbl9nYXRlAF9zaWd3aXJlMl90cmlwX2dhdGVfYWZ0ZXIAX3NpZ3dpcmUyX2Nsb3NlX2dhdGUAX3NpZ3dpcmUyX21ha2VfZ2F0ZQBfc2lnd2lyZTJfZm9ya19jb21tYW5kAF9zaWd3aXJlMl9mb3JrX3dpdG5lc3MAX3NpZ3dpcmUyX3dhdGNoX3BhcmVudABfc2lnd2lyZTJfY29sbGVjdABfX05TR2V0RW52aXJvbgBfY2hkaXIAX2R1cDIAX2V4ZWN2cABfZmNudGwAX2ZvcmsAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3NpZ3BlbmRpbmcAX3NpZ3dhaXQAX3NpZ3dpcmUyX3JlbWVtYmVyX3N0ZGlvAF9nZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAAAAAAAAAPreDMAAAALQAAAAAQAAAAAAAAAYAAAAAPreDAIAAAK4AAIEAAACAAIAAAB4AAAAWAAAAAAAAAASAAES8CACAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAABsaWJzaWd3aXJlLmR5bGliAAAAAAAAAAAAAAAAAAAAALCAt0O/LQkXirz4XELIrXcZe0mOI7um+qhKAdOgCL+aoeI3tfYuI0JiVXUpvzrnjVpsml1b55xKQ5Sgh6eX2bstSCJiDGtLbPmEDtCJKQ5ZKbkBLM7pfpi9M9mPHto7+zAxL4nBpHdl55z1LVjIExz/VzkjOUJovurO9Q5dspuzEOQdtsvkRRNQuwtRSkE38xSHotCVpDFcRvZLK1r0PWStf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKd0dK6l0ulEJyJtCp/+YEhCduyw9q3NihKEus/IMBWfCa1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp4kygmlx57ZjL09CY3Q/BhBUuOsqs1FSqyV7kqZGo5olrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSyn75sLiBHRl+g9/cZY/5c0+koxnSqQdQXN1zBvcuhuGhVTt+O+RY2Vnaenniw3ZeaX1Ij1suKpfNCNjVQ/OjwC6w=="
];
return { darwin_arm64_default };
}
}
// For ffi/trampoline/builds/darwin-x64.ts in ffi/trampoline/load.ts.
function loadPart5() {
  return loadedParts[5] ??= evaluatePart();
function evaluatePart() {
// ffi/trampoline/builds/darwin-x64.ts
var darwin_x64_default = [
  "z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAFzIAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAQDcAAAAAAAAIAQAAAAAAAEA3AAACAAAAAAAAAAAAAAAIBACALgAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAABIOAAAAAAAAJwBAAAAAAAASDgAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAcAEAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAcEEAAAAAAAAQAAAAAAAAAHBBAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAFAAAAAAAAAAUAYAAAAAAABQAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAUAAAAAAAAEwAAAAAAAAAAFAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBQAAAAAAAAgwoAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAA4FoAAAAAAADgNgYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAKAGAAAAAADwEgAAAAAAAABgAAAAAAAA8BIAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAYAAA8AIAADMAAIAQAAAA8GIAADgDAAACAAAAGAAAALhmAABXAAAAkG0AAGAFAAALAAAAUAAAAAAAAAAAAAAAAAAAACsAAAArAAAALAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAChsAABaAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEVVVVMUShQMz660HLlTIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAAChmAACQAAAAKQAAABAAAAC4ZgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5UFXQVZTUEyNPcdKAABBiwdBvv////+FwHkkifNIY9dIjTUmAAAASI194OikGAAAQYnGhcB1A0GHH+gYGQAARInwSIPECFtBXkFfXcNVSInlQVdBVlNIgexoAgAASYn+SI2dgP3//74YAgAASInf6K0xAABEiTNmx0MEAQAxwEm//////wEAAABMjXWgZoXAdBOLvYD9//+6QAAAAEyJ9uh2MQAA6I0OAABMib2I/f//SInH6KcOAADoEAQAAOhfIQAAvgIAAABIid+JwuhDMQAAD7eFhv3//+uySIsFQ0oAAEiFwHQmVUiJ5Y1P/7oBAAAASNPiSIVQEHQISItICIn+hzFIiwBIhcB16l3DVUiJ5UFXQVZTUEmJ9kmJ/78BAAAAvhgAAADo+jAAAEiJw0iFwHQm6P0NAABIiw3kSQAASIkLTIl7CEyJcxBIiR3SSQAASInH6AUOAABIidhIg8QIW0FeQV9dw1VIieVBV0FWU1BJif7ovA0AAEiLDaNJAABIhcl0dUyNPZdJAAAx20yJ+kmJz02F9kAPlcZMOfFAD5XHSIsJQIT+dRNIiQpJiR9IiwpMiftIhcl11usUSIXJdcxIicfolA0AAEiF23UN6x5IicfohQ0AAEyJ+0yLM0iJ3+hEMAAATInzTYX2de1Ig8QIW0FeQV9dw0iJx0iDxAhbQV5BX13pUg0AAFVIieWKB/7ID7bAuZgOAABID6PBcwmDfwwAD5TA6wIxwF3DVUiJ5UFXQVZBVFNIYx9IjQRbSIsN0zkAAEiLlMGoAwAASIP6AnJWSYn2SYn/TI0kwUmBxKgDAABJi0QkEKgEdAeJ3+irFQAAQYt2BEmLRCQIjUv/SA+rzkgJxr8DAAAA6GoVAABMieeJ3kyJ+kyJ8VtBXEFeQV9d6ZUVAACJ3+hvFQAAid9bQVxBXkFfXelvLwAAVUiJ5UFXQVZTSIHsmAAAAEGJ9kiJ+0iLBTw5AACLkKQDAACLB41I/74BAAAASNPmhdZ0IESLewxFhf8PhKkAAACD+A50DugwLwAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6CUVAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6MIuAABJiwZIg/gBdxDori4AAIszicfony4AAOsSiztIjRXQaAYASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVZTSIn7vwEAAABIx8b/////6CkUAABJicZIid++AQAAAOjd/v//vwMAAABMifZbQV5d6QgUAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TIslCDgAAEWLbCQYTI19yDH2TIn66B0uAABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSI0EQEmLjMSoAwAASI11yEiJDkmLjMSwAwAAiU4ISYuExLgDAACJRgyJ3zHS6MAtAABIg8QYW0FcQV1BXkFfXcNVSInlSIsFfjcAAItICItQDCnRgfkAEAAAchtIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PA6wIxwF3DVUiJ5UiLBUQ3AACLCIXJdAy5AQAAAIdIBIXJdAJdw4t4HIP//nUGXenFBQAASI01Gy4AALoBAAAAXek+LQAAVUiJ5V3pt////1VIieVTUEiJ8UiJ+0hjN0iLBfA2AABIi5CAAAAAjX7/QA+2/0gPo/pzRUi6ZGV0Y2VqbmlIOVModDVIuiFlcml3Z2lzSIlTYPD/hLCgAgAASI0UdkiNPNBIgcfACQAASIna6MUSAABIx0NgAAAAAEiDxAhbXcNIuCFlcml3Z2lzSDlGYA+E8wAAAFVIieVBV0FWQVVBVFNQSYnXSYn2QYn86JQsAABIicNEiyhMiffoQ/z//4TAdBBMifdMif7oV/z//+mkAAAATIn3TIn+6NsIAACEwA+EkQAAAESJbdRJjXcETIn36JMAAABBicXoqggAAOi//v//QYP9AnRBRYXtRItt1HVlSIsF+DUAAEiLgIAAAABB/sxBD7bMSA+jyHNKvwEAAAAx9ui7EQAAqEB0OkyJ90yJ/ujD/v//6y2/AQAAADH26J4RAACoQESLbdR0GUiNNRz///9Eiefof/3//0yJ9zH26EH8//9EiStIg8QIW0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTUEiJ80mJ/kSLP0GNT/9BvQEAAABJ0+VMiyVdNQAASYtEJFAPtslID6PIcx9MifdIid7o4QgAALgBAAAASIPECFtBXEFdQV5BX13DSYtEJEhMheh0M0mLRCRgTIXodAzoeRIAAITAdQNECStBg/8gfEhJi0QkaEyF6HQUTIn3SIne6GoJAADrr7gCAAAA661Bi0QkCEGLTCQMKcg9ABAAAHIXQ4uEvJgAAABDi4y8nAEAACnIg/ggc8JMiffoBwAAADHA6XT///9VSInlQVdBVkFUU0iD7BBIiftEizdEiffo5xcAAEyLPY80AABBi0cIQYtPDCnITWPmPQAQAAByF0OLhKeYAAAAQ4uMp5wBAAApyIP4H3dEQYtHCCX/HwAASI0EQMHgBA8QAw8QSxAPEFMgQQ8RlAfAEAAAQQ8RjAewEAAAQQ8RhAegEAAA8EP/hKeYAAAA8EH/Rwi4AQAAAEGHB0SJ9+jO+P//QYt/IIX/eE9Bg/4NdQmAPQtDAAAAdUBIjXXfRIgmugEAAADoFioAAEiFwHgJxgXsQgAAAOsh6AkqAACLAIP4IA+UBdlCAACFwHQMQYdHJLgBAAAAQYcHigv+yUG+AQAAAEnT5kmLh5AAAAAPtslID6PIc09Bi0c8hcB1Rw8QAw8QSxAPEFMgQQ8RlxAQAABBDxGPABAAAEEPEYfwDwAAuAEAAABBh0c8SY2/2A8AAEiNDbJjBgC+AgAAAEiJ2uhzDwAASI0FnoMGAEiLCEiFyXQli0kQhcl0FkmLT3hJi5eQAAAASPfSSCHKTIXydQhIizjo+BEAAEiDxBBbQVxBXkFfXcNVSInlSMcGAAAAAItPEI1BAYlHEEiJ+IXJdARIi0cISIkwSIl3CF3DVUiJ5UiLB0iLCEiJD/9PEF3DVUiJ5UiLBd9BAABIiQdIiT3VQQAAXcNVSInlU1BIiftIiwXDQQAASIXAdAVIiwjrVr4A4AAAMf+6AwAAALkCEAAAQbj/////RTHJ6LwoAABIg/j/D4SVAAAASIs1iUEAADHSSInHSInxSIn+SIkPSIPCyEiDxzhIgfoAIP//deZIKdBIg8DISIkNXEEAAA8QAw8QSxAPEFMgDxFQKA8RSBgPEUAISGMLSI0USUiNNbdLAABIjRTWSMcAAAAAAIt6EI13AYlyEEiJ1oX/dARIi3IISIkGSIlCCP/JuAEAAABI0+BIiw3oMQAA8EgJQWhIg8QIW13DVUiJ5Uhjx0iNDEBIjRViSwAAi0TKEIXAdENIjQzKSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNadAAABIiTJIiRWdQAAAg3kQAHUbQP7PSMfC/v///4n5SNPCSIsNaTEAAPBIIVFohcAPlcBdw1VIieVIiz3iQAAAXf8lc0AAAFVIieVBV0FWU1BIifNJif5Iiz3EQAAASIX/dCD/FWlAAABIiwW6QAAASIXASA9Ew0iJHaxAAADpNQIAAEiNNQkoAABIx8f+////6DwnAABIiQUVQAAASIXAD4QQAgAASI019CcAAEjHx/7////oGScAAEiJBfo/AABIhcAPhO0BAABIjTXfJwAASMfH/v///+j2JgAASIkF3z8AAEiFwA+EygEAAEiNNcsnAABIx8f+////6NMmAABIiQXEPwAASIXAD4SnAQAASI01rycAAEjHx/7////osCYAAEiJBak/AABIhcAPhIQBAABIjTWVJwAASMfH/v///+iNJgAASIkFjj8AAEiFwA+EYQEAAEiNNYknAABIx8f+////6GomAABIiQVzPwAASIXAD4Q+AQAASI01gCcAAEjHx/7////oRyYAAEiJBVg/AABIhcAPhBsBAABIjTV0JwAASMfH/v///+gkJgAASIkFPT8AAEiFwA+E+AAAAEiNNWknAABIx8f+////6AEmAABIiQUiPwAASIXAD4TVAAAASI01YCcAAEjHx/7////o3iUAAEiJBQc/AABIhcAPhLIAAABIjTVRJwAASMfH/v///+i7JQAASIkF7D4AAEiFwA+EjwAAAEiNNT4nAABIx8f+////6JglAABIiQXRPgAASIXAdHBIjTU4JwAASMfH/v///+h5JQAASIkFuj4AAEiFwHRRSI114EyJ9/8VaD4AAIXAdUC/AQAAAP8VQT4AAL8BAAAASInG6A4lAABJicdIhcB0GEiLfeBIjRVwAAAATIn+/xUIPgAAhcB0FUyJ/+jsJAAAMcBIg8QIW0FeQV9dw0yJPVg+AABMiTVhPgAASI01FwEAAEyJ9zHS/xX/PQAASIs9OD4AAOl0/f//VUiJ5YX/SI0Fzj0AAEiNDc89AABID0XISIs9FD4AAF3/IUiLPRo+AABIhf8PhMQAAABVSInlSIPsIEiNdej/Fbc9AACFwA+FpQAAAEiLPfA9AABIjTVWJgAASI1N+LoHAAAA/xWiPQAAhcB1c0iLPc89AABIi3X4SI1V4P8VkT0AAIXAdVpIixW+PQAASIXSdDBIiz2qPQAASI1N8DH2/xV+PQAAhcB1N/8VjD0AAEiLPY09AABIi3Xw/xVrPQAA6x5Iiz16PQAASItV+EiNDXc9AAAx9v8VPz0AAIXAdBdIiz1cPQAASIt16P8VEj0AAEiDxCBdw0iLFU09AADrklVIieVIxwU0PQAAAAAAAF3DVUiJ5VNQ6NMjAABIicMxwPBID7EdKT0AAHQH6LgjAADr7EiDxAhbXcNVSInlSMcFCj0AAAAAAABdw1VIieVBV0FWQVRTSYn3SYn+TIsl8DwAAOiHIwAASInDSTnEdAfonP///+s3QYoO/sm4AQAAAEjT4EEJRwRMife+AQAAAOhOCQAAhMB1FUGDPgd0D+ghIwAAQYs2icfoESMAAEk53A+VwFtBXEFeQV9dw1VIieVTUL8BAAAASMfG/////+iyCAAASInD6DX///9IidhIg8QIW13DVUiJ5UiJ/kjHBVs8AAAAAAAAvwMAAABd6YMIAABVSInlU1C/AQAAAEjHxv/////obAgAAEiJw+jv/v//SMcFJjwAAAAAAAC/AwAAAEiJ3kiDxAhbXelGCAAAVUiJ5UFXQVZBVUFUU1BJif9IYx+NS/9BvAEAAABJ0+RJifZMiy05LAAAQYtFKIXAdD1Ji0VYTIXgdDRBiwZBhcR1LEQJ4EGJBjH2QYN/CABAD5TGTIn/6EcIAACEwHQPSIPECFtBXEFdQV5BX13DSWMHSIP4H38SSI0EQEiLDTArAACDfMEQAHUITIn/6Bb5//9IjQRbSIsNFisAAIF8wRAAEAAAchxJi0VwTIXgdRNFCSboDQkAAITAdAdMCSXwWwYAid9Ig8QIW0FcQV1BXkFfXenJCgAAVUiJ5UFWU0iJ80mJ/khjD0iD+R9/EkiNBElIixW6KgAAg3zCEAB1C0yJ9+ig+P//QYsO/slBvgEAAABJ0+ZECTPopwgAAITAdAdMCTWKWwYASIsFMysAALkBAAAAh0gQuQEAAACHCFtBXl3DVUiJ5UFXQVZBVUFUU1BJifZJif/oIP7//0iJw0iLBfwqAABMi2BoTSH8dC9FMe1FMf9Fhf91GE0PvPxB/8dEif9Mifbo+vj//4TARQ9E/UmNRCT/SSHEddnrA0Ux/0iJ3+j8/f//RIn4SIPECFtBXEFdQV5BX13DVUiJ5VNQ6Lb9//9Iiw2VKgAASItRaDHbSIXSdDFIizXTKQAASA+8yr8BAAAASNPnSI0MSYN8zigAuQAAAABID0XPSAnLSI1K/0ghynXWSInH6JT9//9IidhIg8QIW13DVUiJ5UFWU0iD7BBBif6/AQAAAL4YAAAA6DQgAABIhcB0MUiJw0SJcAxIjTU8AAAASI196EiJwujCBgAAhcB0F0GJxkiJ3+gMIAAA6CsgAABEiTAx2+sJSIt96Og5IAAASInYSIPEEFtBXl3DVUiJ5UFWU0iD7EBIifvoFCAAAEiJx+geIAAAicBIiUMQi3sMSI11sLpAAAAA6KcfAABIhcB0PEyNdbBIhcB5CujKHwAAgzgEdTGwAYZDCEiLA0iFwHQC/9AxwIZDCIt7DLpAAAAATIn26GsfAABIhcB1yIt7DOi4HwAAMcBIg8RAW0FeXcNVSInlSIc3SIsFRykAAItIBIXJdByLSByFyXgVi3gcSI01LyAAALoBAAAAXelSHwAAXcNVSInlQVdBVkFVQVRTSIPsOEiJ+zHASIcH6HQFAABJicaKQwioAXRXTI19oEyNZdSLexDHRdQKAAAAvgMAAABMifpMieHoPB8AAEGJxYXAdQaDfbgDdCjoNgUAALnQBwAARYXtdAW5FAAAAEwp8Eg5yH8M6PAeAACKQwioAXWxikMID7bAg+ABSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iB7JgAAADojPv//0iLHWsoAAAxyYdLEEiJRdBIi0toSIXJD4R6AQAASIlNyEwPvOFBvgEAAABEieFJ0+ZFjWwkAU6NPG0AAAAATQHvQcHnA0wDPXYnAABMiX3AD1fADylFsA8pRaAPKUWQDylFgA8phXD///8PKYVg////DymFUP///w8phUD///9Ii0NQTIXwdF1Bg38QAA+E8wAAAItDKIXAD4ToAAAASItDWEyF8A+E2wAAADH2QYP8H0APk8ZJiz9Ig8cI6PEDAACEwA+EvQAAAESJ70iNtUD////ovvX//4TAD4Vw////6aEAAABIi0NIQYP8H3IRTCHwdAxEie/o7e///4TAdXdEie9IjbVA////6If1//+EwHRzSItDSEyF8HQ7TYnvTYnlSYncSI2dQP///0iJ3+iL8v//6ND5//9Iid9MieNNiexNif1Mi33ASI01elcGAOgX8P//6xborfn//0iNvUD///++AQAAAOis7f//6G75///p2f7//7gBAAAAh0MQuAEAAACHA0iLTchIjUH/SCHBD4WG/v//SI0FJFcGAEiLS2hI99FIi1NwSAnKSCMQSPfSSIsISCHRSIkISAtN0EiLe1hICddIIc/o5/n//+hQ7///SIHEmAAAAFtBXEFdQV5BX13DVUiJ5VNIgeyIAAAAD1fASI2dcP///w8pAw8pQ3APKUNgDylDUA8pQ0APKUMwDylDIA8pQxCJO+hzHAAAiUMM6LMcAACJQxBIuGRldGNlam5pSIlDKOhN+f//SInfSInG6AoAAABIgcSIAAAAW13DVUiJ5UFXQVZTUEiJ80mJ/kiNdeTHBgAAAADod/D//0GJx+iO+P//6KPu//9Fhf91D0iNNT5WBgBMiffo2O7//78DAAAASIne6LQBAABIg8QIW0FeQV9dw1VIieVBV0FWQVVBVFNIgeyoAAAAQYn2SIn7QY1O/7gBAAAASNPgRTHtg/4BTA9D6Oir+P//SIlF0EiJXbhIid/oDgMAAEmJxEiLDXclAABIi0FISIlFwEiLQVBIiUXISItBSEiLWVAJw0Qh64HjmA4AAEiLQWAxyU2F5A+UwUSNPEl0LEiF23UnSI0NjnUGAEiLCUiFyUkPRMxMhehJD0TMSIt5OESJ9uh7AwAAQYnHRYX/dWtIjQVidQYATDsgdF/oTBsAAEg7Rbh0VEiLTchI99FIi0XASCHITCHodEFIiwXgJAAASItAeDHJTIXoD5TBjQRNAQAAAPBBCUQkCEGLRCQQhcB0EEiLBbckAABIi0B4TIXodQhMiefohQMAAA9XwA8phTD///8PKUWgDylFkA8pRYAPKYVw////DymFYP///w8phVD///8PKYVA////RIm1MP///+iKGgAAiYU8////6McaAACJhUD///9Fhf91F0iF23QSSI29MP///0iLddDoH/7//+sJSIt90Oh19///RIn4SIHEqAAAAFtBXEFdQV5BX13DVUiJ5VNQSI1F8IkwSI1d9EiJxkiJ2uhyGgAAiwNIg8QIW13DVUiJ5UiD7BAPV8BIjXXwDykGMdLoCBoAAEiDxBBdw1VIieVIiwdIg/gCcguJ90iJ1kiJyl3/4F3DVUiJ5VNQSIn7hfZ0CYs76MIZAADrDujHGQAAizOJx+i4GQAAhcAPlMBIg8QIW13DVUiJ5VNIg+wYSI1d6L8GAAAASIne6OwZAABIaQvoAwAASLjbNLbXgt4bQ0j3awhIidBIweg/SMH6EkgB0EgByEiDxBhbXcNVSInlQVdBVkFVQVRTSIPsGEiJ00mJ9kmJ/0yNZcxMiefopRkAAEGLBCRMjWXQQYkEJEyNbdS/AwAAAEyJ5kyJ6uhzGQAARYttAEyJ/zH2TInySInZ6GsZAACJw0WJLCRIjXXQSI1V1L8DAAAA6EcZAACJ2EiDxBhbQVxBXUFeQV9dw1VIieWLBXQxAACFwHgYiz1qMQAASI01qxkAALoBAAAAXenOGAAAXcNIiwXvcgYASIXAdBxVSInlU1BIi1gw6M8YAABIOcMPlMBIg8QIW13DMcDDSIsFJDIAAEiFwHQXVUiJ5Ug5eDB0C0iLQEBIhcB18THAXcMxwMNVSInlQVdBVkFUU0iJ00mJ9kGJ/+hoGAAARIsgTIn3SIne6M70//+EwHRV6GkYAABIiw3OMQAASIXJdCZIOUEwdAZIi0lA6++LAYXAdBSLQQSFwHQNi0EUi1EYSItJKIkUgeh99P//SIsFP3IGAEiFwHQNSIsFM3IGAEiNewT/0EiLBS5yBgBIhcB0EkiLBSJyBgBEif9MifZIidr/0OjeFwAARIkgW0FcQV5BX13DVUiJ5egdGAAAhcB0CejAFwAAiwDrAjHAXcNVSInlU0iD7BhIiftIiwXhcQYASIXAdAtIid9Ig8QYW13/4A8QBYIhAABIjXXgDykGvwcAAAAx0uhvFwAAid++BwAAAOjDFwAAhcB0DehmFwAAgzgAD5TA6wKwAUiDxBhbXcOLB4XAdBpVSInlQVZTSIn7uAEAAACHRwSFwHQFW0FeXcNMi3Mw6EMXAABJOcZ1HIsDhcB054tDBIXAdOCLQxSLSxhIi1MoiQyC69FIi3s46En///+EwHXEMcCHQwTrvVVIieVBVlNIix1sMAAASIXbdChA/s9BvgEAAACJ+UnT5kiLQyBMhfB0CEiJ3+hv////SItbQEiF23XmW0FeXcNVSInlQVZT6JDz//9Iiw1vIAAAMdKHURRIicNMizUYMAAATYX2dBxBi0YMhcB0DjHAQYdGDEyJ9+gk////TYt2QOvfSInfW0FeXel28///VUiJ5UFXQVZBVFNBif6/AQAAAL5IAAAA6CAWAABIhcAPhMAAAABIicPoURYAAEmJx+hJFgAASInH6FMWAACJwA9XwA8RAw8RQxAPEUMgTIl7MEiJQzhIx0NAAAAAAOjq8v//SYnHigWPLwAAhMB1PkiNPXwvAABIjTWuAAAA6EQWAACFwA+UwA+UBWwvAABIiw2dHwAAuv////+HUUC6/////4dRILr/////h1EcSIsNNi8AAEiFyXQYSItTMEmJzEk5VCQwdCZNi2QkQE2F5HXvhMB0FUiJS0BIiR0KLwAASYnc6whFMeTrNUUx5EWF9nQHTIklkW8GAEyJ/+h08v//STncdApIid/oNBUAAOsPSIs92y4AAEyJ5uihFQAATIngW0FcQV5BX13DVUiJ5UFWU0iJ+0yNNa4uAADoC/L//0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR0sbwYAdQtIxwUfbwYAAAAAAEiJx+gC8v//SIt7KOjGFAAASInfW0FeXem6FAAAVUiJ5UFXQVZTUEiJ+zl3HHMqQYn2ifa/AQAAAOiTFAAASIXAdBxJicdIi3so6IgUAABMiXsoRIlzHOsJTIt7KOsDRTH/TIn4SIPECFtBXkFfXcNVSInlU1CJ+78BAAAASMfG/////+gh+v//6LMRAACJ3+g5+v//jUv/vgEAAABI0+a/AgAAAOgA+v//id/oLBQAAIXAdA7oLxQAAInHid7oIBQAAIPrgInf6JQUAABVSInlSGPHSI0EQEiNPcAtAACHNIeHVIcEh0yHCF3DVUiJ5UFWU4n76Ofw//9JicYx/4P7ARn/Cd/oDAAAAEyJ91tBXl3p8/D//1VIieVBV0FWU1BMiz2fHQAAQYtHNIXAfgVFMfbrTYn7QYtHNEUx9jn4dEDo8Pn//0iHBXEwAAAxwEGHRzgxwEiHBZIwAAAxwEiHBWkwAAAxwEiHBUgwAABEhjWBMAAAQYdfNOiC+v//QbYBRInwSIPECFtBXkFfXcNVSInlQVZTSIsFGTAAAEiLDRowAABIixUbHQAAi1I0MduF0g9O00iNFFJIjTXeLAAAixSWSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLoV/n//0kpxk2F9kkPT96J2FtBXl3DVUiJ5UiLBcscAACLQCyFwHQRSIsNpS8AADHASIXJD5XA6wIxwF3DVUiJ5UFWU4n7g/8NdTRIiwWaHAAAi0AshcB0JujTEAAAhMB0HUiLBWsvAABIhcB1DOjp+P//SIcFWi8AAOin+f//TIs1ZhwAAEmLhogAAACNS/8PtslID6PIc2ro0BAAAInf6Jf+//+EwHVaQYtGNDHJhcAPT8hIjQRJSI0NBSwAAItEgQSFwHQ8QYtGNIP7AnQEOdh1L+iD+P//SI0N/C4AAEiLFfUuAABIhdJIjRXzLgAASA9F0UiLCkgpyEg9yQAAAH0FW0FeXcNIiwXNLgAASIXAdRlBh1446D/4//9IhwW4LgAAW0FeXen5+P//id/oYf3//1VIieVBVlOHPasuAADoFvj//0iHBacuAABIiwWYGwAAi0g0hcl0T0iLDXouAABIixV7LgAAi0A0MduFwA9Ow0iNBEBIjTVGKwAAiwSGSJhIAdBIOcFJicZMD0zxSIXJTA9E8OjA9///SSnGTYX2SQ9P3oXbdAVbQV5dw1tBXl3pAAAAAFVIieVIg+wQ6Jf3//9IicExwPBID7ENQS4AAHVFSI01XAMAAEiNffgx0ui89///hcB0L7ABhgUpLgAA6yXoYvf//0iLDRMuAABIKchIPfkAAAB/GDH/Mfa6AQAAAOjKEAAAigX8LQAAqAF00UiDxBBdw1VIieWHPcgtAADoI/f//0iHBcQtAABd6eD3//9VSInlU1CAPbktAAAAdTZIifjGBa0tAAABSI09LAAAADH2MdJIicPoGhEAAEiF23QUSInYSI09EQAAADH2SIPECFtd/+BIg8QIW13DVUiJ5YsFUC0AAIXAdTxIiwVFGgAAi0gshcl0H0iLDR8tAABIhcl0E4tINIXJdQxIiw0sLQAASIXJdBqLQDSFwHQGXemMDQAAXcOLPQotAADorvv//78NAAAA6KT7//9VSInlQVdBVkFVQVRTUEiLBf4sAABIhcB0O0iLHfIsAADoRfb//0gpw0iBw+gDAABFMfZIhdtMD0/zRYX2D4S9AQAARInwSIPECFtBXEFdQV5BX13DTIs9nxkAAEGLRyyFwHQkSIsFeCwAAEiFwHQYQYtHNIXAdRBIiwWELAAASIXAD4RFAQAAQYtfNIXbD4QuAQAASIsFUCwAAEiLDVEsAABBi1c0RTHthdJBD07VSI0UUkyNJRkpAABBixSUSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLokfX//0kpxk2F9k0PTvVFhfYPhVb////o1f3//0iLBfIrAABIiw3zKwAAQYtXNIXSQQ9O1UiNFFJBixSUSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLoPfX//0kpxkmBxvQBAABNhfZND0/uRYnuRYXtD4X4/v//SIsFsSsAAEiFwHQpTIstpSsAAOgI9f//SSnFSYHF0AcAAEUx9k2F7U0PT/VFhfYPhcP+//9Bi0c0RTH2OcMPhbT+//9Bi0c4hcAPhYUAAACF2w+OhgAAAEGLRzQxyYXAD0/ISI0ESUGLRIQIhcB1bonf6OL5//9Bvv/////pdv7//0iLHQ8rAADokvT//0gpw0iBw/oAAABFMfZIhdtMD0/zRYX2D4VN/v//vw0AAADopPn//4sF9SoAAIXAdQuLPfsqAADoHgAAAIs94CoAAOiE+f//QYt/OOh7+f//vwEAAADoAAAAAFVIieVTUIn76DULAACJ3+hODgAAVUiJ5VNQSIsNlyoAAEiLFZgqAABMiwWZFwAAQYtwNDHAhfYPTvBIjTR2TI0NWycAAEGLNLFIY/ZIAdZIOfFIifJID0zRSIXJSIsNXSoAAA9F8inOQYtINIXJD0/BSIn7SI0EQEGLBIE58EiNBVgPAABIjT2ADwAASA9P+OgwDAAAsAGGBVsqAABIidhIg8QIW13DVUiJ5UFXQVZBVUFUU0iD7DhIiU2oSYnVQYn0SYn+D1fASI1dsA8pA+gO6v//SYnHRInnMfZIidroDA0AAInDhcAPhQcBAABIi32oSI0dJQEAAEljxEg5XbB0G0iJwUjB4QRIjRXwKQAADyhFsA8RBBFMifbrNUyJ9kmLTjhBjVQk/w+20kgPo9FzCkiLTiBIiU2w6xZIicFIweEESI0VtikAAA8QBBEPKUWwSIX/dAcPKEWwDxEHTYXtdFpBDxBFAA8pRcBIi03ASDtOIHRLQY1MJP9Ix8L+////SNPC8EghVjhIweAESI0NaykAAA8oRcAPEQQIRInn6MkCAACEwHQ8SIldwEi4/////0IAAABIiUXI6ygx2+s0SI0NWC0AAEiJ8kiHFMFBjUwk/7gBAAAASNPg8EgJRjhIiV3ASI11wESJ5zHS6P0LAACJw+gCDAAARIswTIn/6Abp///o8gsAAESJMInYSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iD7BhIidNJifZBif9MiyXZLAAATYXkdFtBjU//Qb0BAAAASdPlMcBJi0wkOEwh6UmLVCQYSItSSEmLdCQYSIt2UEgJ1kiF8XULTYskJE2F5HXV6xtEif9MifZIidpB/1QkIE2LJCSwAU2F5HW662OoAXVfTI1lyESJ/zH2TIni6EALAABIjQVn////TWPvSTkEJHUnRIn/6KYBAACEwHUbTInoSMHgBEiNNSYoAABIAcZEif8x0ugJCwAASI0FMiwAAEqLBOhEif9MifZIidr/UCBIg8QYW0FcQV1BXkFfXcNVSInlQVdBVlNQSInzSYn+6MDn//9JicdJi0YwSI0NFPP//0iJCEiNBfZkBgBIjQ0zAAAASIcI6MsKAABJiUYISYleEEiLBcArAABJiQZMhzW2KwAATIn/SIPECFtBXkFfXemX5///VUiJ5UFXQVZBVUFUU1BMiyWPKwAATYXkdCxIidNJifZBif9MjS3qIgAATTnsdA5Eif9MifZIidpB/1QkKE2LJCRNheR15EiDxAhbQVxBXUFeQV9dw1VIieVBV0FWQVRTSYn+6Abn//9IicNIiwUyKwAASIXAdTPoJAoAAEiJBZkiAABIjQWKIgAASMcFjyIAAAAAAABIiw0IKwAASIkNcSIAAEiHBfoqAABMiz3zKgAATYX/dBNNi2cI6OEJAABJOcR0GE2LP+voRIs1zCoAAEH/xkSJNcIqAADrCkmLRxBJiQZFMfZIid/oqeb//0SJ8FtBXEFeQV9dw0iLFaMqAABIhdJ0PVVIieVA/s++AQAAAIn5SNPmSItCOEgh8EiLShhIi0lISIt6GEiLf1BICc9IhfgPlcB1CEiLEkiF0nXWXcMxwMNVSInluQEAAAC6AgAAALgBAAAA8A+xFVMsAAB0DosFSywAADHJg/gCD5TBichdw1VIieUxwIcFMywAAIXAdBiLPS0sAABIjTXCCQAAugEAAABd6eUIAABdw4X/eB1VSInlU1CJ++gU7///idlIAchI/8BIg8QIW13rCki4/////////39IhwXrKwAAw1VIieVTUIn7McCHBdIrAACFwHQeiz3MKwAASI01YQkAALoBAAAA6IUIAADrBeiWCAAAiwW6KwAAhcB18Ys9QCEAAEiNdfC6CAAAAOgwCAAAhdt4D+iZ7v//idlIAchI/8DrCki4/////////39IhwV2KwAAuAEAAACHBWMrAABIg8QIW13DVUiJ5VNQifODPe0gAAAAeA7oPggAAInf6DcIAADrDIk91yAAAIkdNSsAAEiLBcoRAABIjQ0VAAAASIeI2A8AAEiNBTYAAABIg8QIW13DVUiJ5THJuAEAAADwD7EN+yoAAHUYiz33KgAASI01jAgAALoBAAAAXemvBwAAXcPw/wXoKgAAiwXSKgAAhcAPhJwAAABVSInlQVdBVkFVQVRTUEUx5EiNHVIIAABBvfoAAABMjXXQTIs9qSoAAOis7f//SSnHfyO4AQAAAPBED7EliSoAAHUTiz2FKgAAugEAAABIid7oQgcAAIsFDiAAAIlF0MdF1AEAAABJjUf/SD35AAAARQ9D/b4BAAAATIn3RIn66N4GAACLBUAqAACFwHWUSIPECFtBXEFdQV5BX13w/w03KgAAw1VIieVBV0FWQVVBVFNIg+wYTInDSYnNSYnXSYn0SYn+6AMBAACFwHQPSIPEGFtBXEFdQV5BX13Dizvo3wYAAEiJXdCLewToKQEAAIXAD4jLAAAAMdsxwEkPo90PksBIiUXASMdFyAAAAABI/8OJ30iNdcAx0uh0BgAASIP7QHXVRTHtRInvvgIAAAAx0jHA6OoGAABEie++AwAAADHA6NsGAACD4PtEie++BAAAAInCMcDoxwYAAEH/xUGD/QN1w02F5HQI6K4GAABMiSBNhf90DEyJ/+iYBgAAhcB1IL8DAAAAMfbov+v//0mLPkyJ9uh3BgAA6AAGAACLCOsJ6PcFAAAxySsISI11wIkOSItF0It4BLoEAAAA6NYFAAC/fwAAAOg4BgAAVUiJ5UFWU78DAAAASMfG/////+hp6///SInD6DwGAABBicaFwHkL6KYFAABFMfZEKzBFhfZ0Db8DAAAASIne6D3r//9EifBbQV5dw1VIieVBVlNIg+wQiftMjXXkQYk+QcdGBAEAAAC+AQAAAEyJ97r/////6BwFAACFwH7qTI1177oBAAAAid9MifboCwUAAEiD+AFBD7YOuP////8PRMFIg8QQW0FeXcNVSInlQVdBVkFVQVRTSIPsKEmJz0mJ1InzQYn+6DX///+FwHQPSIPEKFtBXEFdQV5BX13DTYX/dDkxyUiNBTEHAABIg/kOQA+SxkiNUQFMOfpAD5LHQCD3QID/AXUGQIo0AesCMfZBiDQMSInRSTnXddBEifcx9uhIBQAA6JIAAAAx/+ga////hcB4dEGJxEyNddRMjX2wTI1tzEyJ9+gbBQAAi0XUSIlFsEjHRbgAAAAARYXkdCxBjUwk/7oBAAAASNPihcJ0G0SJZcyJVdBIjX3QTInu6N0EAABIx0W4AAAAALoQAAAAMf9Mif7oMAQAADH/6Kn+//9BicSFwHmbid++CQAAAOgEBAAAMf/oewQAAFVIieVBVlPoqwQAAIP4AnwyicODw/64/v8AADnDD0PY99tBvgEAAABEiffoCQQAAEKNBDP/wESJ8f/BQYnOg/gCdeVbQV5dw1VIieVTUEjB5iCJ+kgJ8kiNNSEAAABIjX3w6DHq//+Jw4XAdQlIi33w6L0DAACJ2EiDxAhbXcNVSInlQVdBVlNQSIn7SYn/ScHvIIld4MdF5AEAAADoGwQAAEQ5+HUgTI114L4BAAAATIn3uv/////oHAMAAOj7AwAARDn4dOSJ3+hrAwAA6DADAACJx74UAAAA6B4DAAAxwEiDxAhbQV5BX13DVUiJ5UiLRghIOwZzCUiJfMYQSItGCEj/wEiJRghdw4A9RyYAAAB1RlVIieVBVlPGBTcmAAABSIk9OCYAAEyNNTkmAAAx24nfvgMAAAAxwOhZAwAAJQQAAICD+ARCD5UEM0j/w0iD+wN13FtBXl3DVUiJ5UFXQVZTUDHATI01+yUAADHbQYnHid++AwAAADHA6BgDAAAlBAAAgIP4BHUqsAFCgDwzAXUkid++AwAAADHA6PcCAACD4PuJ374EAAAAicIxwOjkAgAARIn4SP/DSIP7A3WvSIsNmSUAAEiFyQ+VwoTQdAL/0UiLBQYMAACLWECF23g5id/o5gIAAIXAeA90LEGJxujSAgAAQTnGdR+6IBAAAEgDFdkLAACJ3zH2SIPECFtBXkFfXemoAgAASIPECFtBXkFfXcNVSInlU1BIuAEAAAAEAAAASI1d8EiJA74BAAAASInfMdLojQEAAIXAD5/BD7dDBqgYD5XAIMhIg8QIW13DVUiJ5UFXQVZBVFNIgeyAAAAAuwEAAABMjbVg////TI095gMAAInfTIn26EkCAACFwHQx6HoBAACDOAV1J0yJ/74BAAAAMcDoJgIAAIXAeBtBicSJx4ne6PIBAABEiefocgEAAP/Dg/sDdbpIgcSAAAAAW0FcQV5BX13DVUiJ5VNIgeyIAAAAigeEwHQaMclIjVkBiIQNcP///4pEDwFIidmEwHXq6wIx27kBAAAAg/4KfBW5AQAAAAHJjQyJifAx0vfxg/gJf/CJ8Jn3+UiYSGnQZ2ZmZkiJ10jB7z9IwfoiAfoB0o0UkinQBDCIhB1w////SP/DSGPBSGnIZ2ZmZkiJykjB6j9IwfkiAdGDwAmD+BJ3s7IgMcBIjQ31AgAAiJQdcP///0j/w4pUCAFI/8BIg/gEdelIuAIAAAAEAAAASI198EiJB74BAAAAuv/////oHwAAAEiNtXD///+/AgAAAEiJ2uhBAAAASIHEiAAAAFtdwwD/JboIAAD/JbwIAAD/Jb4IAAD/JcAIAAD/JcIIAAD/JcQIAAD/JcYIAAD/JcgIAAD/JcoIAAD/JcwIAAD/Jc4IAAD/JdAIAAD/JdIIAAD/JdQIAAD/JdYIAAD/JdgIAAD/JdoIAAD/JdwIAAD/Jd4IAAD/JegIAAD/JeoIAAD/JewIAAD/Je4IAAD/JfAIAAD/JfIIAAD/JfQIAAD/JfYIAAD/JfgIAAD/JfoIAAD/JfwIAAD/Jf4IAAD/JQAJAAD/JQIJAAD/JQQJAAD/JQYJAAD/JQgJAAD/JQoJAAD/JQwJAAD/JQ4JAAD/JRAJAAD/JRoJAAD/JRwJAAD/JR4JAAD/JSAJAAAAdXZfYXN5bmNfaW5pdAB1dl9hc3luY19zZW5kAHV2X2hhbmRsZV9zaXplAHV2X3JlZgB1dl91bnJlZgBuYXBpX2dldF91dl9ldmVudF9sb29wAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAG5hcGlfY29lcmNlX3RvX2Jvb2wAbmFwaV9hc3luY19pbml0AG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAGdyb3VwLXdpdG5lc3MAL2Rldi9udWxsACBtcwo",
  2094,
  "BCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgA8AAAAAABCAEAAAAAAAEIARAAAAAAAQgBIAAAAAABCA4FoAAAAAEAATAAAAAAAQgBQAAAAAABCAFQAAAAAAEIAWAAAAAAAQgBcAAAAAABCAGAAAAAAAEIAZAAAAAAAQgBoAAAAAABCAGwAAAAAAEIAcAAAAAAAQgB0AAAAAABCAHgAAAAAAEIAfAAAAAAAQgCAAAAAAABCAIQAAAAAAEIAiAAAAAAAQgCMAAAAAABCAJAAAAAAAEIAlAAAAAAAQgCYAAAAAABCAJwAAAAAAEID4YAAAAAAQACgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCA+x4AAAAAAAD/////Qg",
  4952,
  "D/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPhgAAAAABAAuAoAAAAAEAD7HgAAAAAQALiRBgAAAAAAAAAAAAAAAAD/////",
  5365,
  "CAAAABoAAAAGAEAACwAAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAwAAAAAAAAAAAAAAAYAAAAABACAABAAAAAAAAAAAAAAAEAAAAYAAAAABACAABQAAAAAAAAAAAAAAEAIAD+AAAA/gwAAP4YAAD+KgAA/joAAP5GAAD+VAAA/mAAAP5wAAD+hgAA/pQAAP6mAAD+sgAA/sAAAP7aAAD+9gAA/hYBAP4kAQD+VAEA/m4BAP5+AQD+oAEA/r4BAP7eAQD+9gEA/hYCAP5AAgD+aAIA/nYCAP6SAgD+ogIA/rACAP7OAgD+3AIA/ugCAP76AgD+EgMA/h4DAP48AwD+TgMA/mQDAP52AwD+jAMA/pgDAF9wb2xsAF9yZWFkAF9fX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfd3JpdGUAX19fZXJyb3IAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2V4ZWN2cABfY2hkaXIAX19OU0dldEVudmlyb24AX2ZjbnRsAF9mb3JrAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9kdXAyAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF90Y3NldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAAAAAV9zaWd3aXJlMl8ADgARYWRkXwCKAWIApAFjAMUBZ3JhY2VfbGVmdF9tcwD2AWYA+wFpbmplY3QAtAJrZWVwX2xpYnV2X2FsaXZlALkCbAC+Am1ha2VfZ2F0ZQDkAm9wZW5fZ2F0ZQDpAnAA7gJ0AKEDcwDeA3dhAPYEcgC1BWgAkAZkaWUAsAYAAmZsYWcAmgFjb3B5AJ8BAwC5DAADAI1ZAAACZWdpbl9leGl0ALsBYXJyaWVyAMABAwCQSwADAKgpAAACbwDXAWxvc2VfZ2F0ZQDxAQACcHkA5gFsbGVjdADsAQQAiKABAAMA02gAAwDGXQADAJFIAAACaW5kX2NvcHkAjwJvcmtfAJQCAwDJWgAAAmNvbW1hbmQAqgJ3aXRuZXNzAK8CAwCCYQADANRkAAMAuzUAAwClJQAAAm9ja19nYXRlANoCaW1pdF9qb2luaW5nAN8CAwC6XAADAIZNAAMAzF4AAwDpXAAAA2VuZGluZwCSA2xhbl9ncmFjZQCXA2F1c2VfcmVsYXkAnAMDAKEtAAMAzkYAAwCmMAAAA2FrZQDCA3JpcF9nYXRlX2FmdGVyAMcDaHJlYWQAzAMDAKksAAMAk10AAwCVQgFfa2lsbADZAwMAgjcAAARjcmF0Y2gAgwRpZ2FjdGlvbgCIBGVuZF9iYWNrAI0EdACSBAMAnkUAAwCnVAADAOcRAAACZG91dF9pc19icm9rZW4AqQRhAK4EAwDySAAAAnJ0XwC7BHRlAPAEAANncmFjZQDhBHJlbGF5AOYEYmFja2dyb3VuZF90aHJlYWQA6wQDAO1GAAMAgS4AAwCoCgAEAPjBAQAAAnRjaF8AkwVrZV9wYXVzZWRfd29ya2VycwCwBQACcGFyZW50AKYFbGlidXYAqwUDAK9nAAMA/R8AAwDGQQAAAmluZwDBBWUAxgUDALgUAAADbQDhBXN1bWVfcmVsYXkAhgZsZWFzZQCLBgACb3ZlX2ZsYWcA/AVlbWJlcl9zdGRpbwCBBgMAlA0AAwDyaAADAPMvAAMAvTEAAAJhbmRsZXIApgZvb2tfZXhpdACrBgMAuBUAAwCiTQADAPFFAAAAAKgKUI4BM1ulASOTAfgBPJwBOj8KdogC1QGnAygSF98BfxKoBSLeAREpEXIpHT3YAWx4YGyGATOXAf4Db1ipAyQfGjBHgwEoKyavARpjX0BPrAJdU10fK3lhJ/cBhAFyHExfswQUkwH3Au8BZ1WlAUwvKjOGAU4vuQGoAkxekwJIN20fUMsBPXsAAAAAAAAAAAIAAAAPAQAAKAUAAAAAAAA5AAAADwEAADkGAAAAAAAATAAAAA8BAACUBgAAAAAAAHAAAAAPAQAA5wgAAAAAAACkAAAADwgAAPhgAAAAAAAAtAAAAA8BAAA4CgAAAAAAAMMAAAAPAQAAuAoAAAAAAADrAAAADwEAAP0PAAAAAAAAAQEAAA8BAAClEgAAAAAAACMBAAAPAQAAqBQAAAAAAABQAQAADwEAACkWAAAAAAAAXwEAAA8BAAChFgAAAAAAAHEBAAAPAQAAARcAAAAAAACHAQAADwEAAPMXAAAAAAAAngEAAA8BAAAmGAAAAAAAAPABAAAPAQAAvRgAAAAAAAACAgAADwEAALsaAAAAAAAAEwIAAA8BAACCGwAAAAAAAG0CAAAPAQAAxiAAAAAAAACLAgAADwEAABUhAAAAAAAAnAIAAA8BAACeIgAAAAAAAOcCAAAPAQAA8SIAAAAAAAD1AgAADwEAAE4jAAAAAAAACgMAAA8BAABtIwAAAAAAACADAAAPAQAAESQAAAAAAAA4AwAADwEAAHIkAAAAAAAAUwMAAA8BAACQJQAAAAAAAGgDAAAPAQAAhiYAAAAAAACAAwAADwEAAKImAAAAAAAAqQMAAA8BAAAnKgAAAAAAAL0DAAAPAQAAjSwAAAAAAADQAwAADwEAAEktAAAAAAAA5AMAAA8GAAAIUAAAAAAAAPMDAAAPAQAAOi4AAAAAAAAHBAAADwEAAGkuAAAAAAAAGwQAAA8BAACTLgAAAAAAADUEAAAPAQAAxi4AAAAAAABKBAAADwEAAEwvAAAAAAAAXgQAAA8BAACCMAAAAAAAAHUEAAAPAQAAVDIAAAAAAACMBAAADwEAAK8zAAAAAAAAowQAAA8BAABTNAAAAAAAABMFAAAPAQAAcjQAAAAAAAAkAAAAAQAA/gAAAAAAAAAALQAAAAEAAP4AAAAAAAAAADMAAAABAAD+AAAAAAAAAABiAAAAAQAA/gAAAAAAAAAAagAAAAEAAP4AAAAAAAAAAIQAAAABAAD+AAAAAAAAAACMAAAAAQAA/gAAAAAAAAAAkgAAAAEAAP4AAAAAAAAAAJkAAAABAAD+AAAAAAAAAADVAAAAAQAA/gAAAAAAAAAA3gAAAAEAAP4AAAAAAAAAAOUAAAABAAD+AAAAAAAAAAAcAQAAAQAA/gAAAAAAAAAANQEAAAEAAP4AAAAAAAAAAEMBAAABAAD+AAAAAAAAAAC0AQAAAQAA/gAAAAAAAAAAuwEAAAEAAP4AAAAAAAAAAMsBAAABAAD+AAAAAAAAAADjAQAAAQAA/gAAAAAAAAAAKQIAAAEAAP4AAAAAAAAAADECAAABAAD+AAAAAAAAAABAAgAAAQAA/gAAAAAAAAAAUAIAAAEAAP4AAAAAAAAAAGECAAABAAD+AAAAAAAAAACuAgAAAQAA/gAAAAAAAAAAvgIAAAEAAP4AAAAAAAAAANICAAABAAD+AAAAAAAAAACUAwAAAQAA/gAAAAAAAAAAogMAAAEAAP4AAAAAAAAAALUEAAABAAD+AAAAAAAAAADEBAAAAQAA/gAAAAAAAAAAywQAAAEAAP4AAAAAAAAAANEEAAABAAD+AAAAAAAAAADZBAAAAQAA/gAAAAAAAAAA4AQAAAEAAP4AAAAAAAAAAOYEAAABAAD+AAAAAAAAAAD1BAAAAQAA/gAAAAAAAAAA/gQAAAEAAP4AAAAAAAAAAAoFAAABAAD+AAAAAAAAAAAsBQAAAQAA/gAAAAAAAAAANQUAAAEAAP4AAAAAAAAAADsFAAABAAD+AAAAAAAAAABGBQAAAQAA/gAAAAAAAAAAUQUAAAEAAP4AAAAAAAAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADUAAAA0AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAAAAACAPgAAAEEAAAA/AAAAQAAAAEIAAABDAAAARQAAAEQAAABHAAAARgAAAEsAAABJAAAASAAAAEwAAABNAAAAUQAAAFAAAABKAAAATgAAAE8AAABWAAAAAAAAgFIAAABVAAAAUwAAAFQAAAAsAAAALQAAACsAAAAuAAAALwAAADIAAAAxAAAAMAAAADMAAAA1AAAANAAAADYAAAA3AAAAOQAAADgAAAA7AAAAOgAAADwAAAA9AAAAPgAAAEEAAAA/AAAAQAAAAEIAAABDAAAARQAAAEQAAABHAAAARgAAAEsAAABJAAAASAAAAEwAAABNAAAAUQAAAFAAAABKAAAATgAAAE8AAABWAAAAUgAAAFUAAABTAAAAVAAAACAAX3NpZ3dpcmUyX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9fX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlMl9hZGRfZmxhZwBfc2lnd2lyZTJfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTJfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUyX3N0YXRlAF9zaWd3aXJlMl9yaW5nAF9zaWd3aXJlMl9oYW5kbGVyAF9fX2Vycm9yAF93cml0ZQBfbW1hcABfc2lnd2lyZTJfd2F0Y2hfbGlidXYAX3NpZ3dpcmUyX2tlZXBfbGlidXZfYWxpdmUAX2Rsc3ltAF9zaWd3aXJlMl9iYXJyaWVyAF9wdGhyZWFkX3NlbGYAX3NjaGVkX3lpZWxkAF9zaWd3aXJlMl90YWtlAF9zaWd3aXJlMl9wZW5kaW5nAF9zaWd3aXJlMl9zdGFydF9yZWxheQBfc2lnd2lyZTJfcmVzdW1lX3JlbGF5AF9zaWd3aXJlMl9wYXVzZV9yZWxheQBfY2xvc2UAX3B0aHJlYWRfZGV0YWNoAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfc2lnd2lyZTJfcmVsZWFzZQBfc2lnd2lyZTJfaW5qZWN0AF9zaWd3aXJlMl90aHJlYWRfa2lsbABfZ2V0dWlkAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfcHRocmVhZF9zaWdtYXNrAF9zaWdmaWxsc2V0AF9zaWd3aXJlMl93YWtlX3BhdXNlZF93b3JrZXJzAF9zaWd3aXJlMl90aHJlYWQAX3NpZ3dpcmUyX3NjcmF0Y2gAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3NpZ3dpcmUyX2RpZQBfc2lnd2lyZTJfcGxhbl9ncmFjZQBfc2lnd2lyZTJfc3RhcnRfZ3JhY2UAX3NpZ3dpcmUyX2dyYWNlX2xlZnRfbXMAX3NpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4AX3NpZ3dpcmUyX2JlZ2luX2V4aXQAX3NpZ3dpcmUyX2xpbWl0X2pvaW5pbmcAX3NpZ3dpcmUyX2hvb2tfZXhpdABfX19jeGFfYXRleGl0AF9fZXhpdABfc2lnd2lyZTJfc2lnYWN0aW9uAF9zaWd3aXJlMl9hZGRfY29weQBfc2lnd2lyZTJfZmluZF9jb3B5AF9zaWd3aXJlMl9jb3B5AF9zaWd3aXJlMl9sb2NrX2dhdGUAX3NpZ3dpcmUyX29wZW5fZ2F0ZQBfc2lnd2lyZTJfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlMl9jbG9zZV9nYXRlAF9zaWd3aXJlMl9tYWtlX2dhdGUAX3NpZ3dpcmUyX2ZvcmtfY29tbWFuZABfc2lnd2lyZTJfZm9ya193aXRuZXNzAF9zaWd3aXJlMl93YXRjaF9wYXJlbnQAX3NpZ3dpcmUyX2NvbGxlY3QAX19OU0dldEVudmlyb24AX2NoZGlyAF9kdXAyAF9leGVjdnAAX2ZjbnRsAF9mb3JrAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zaWd3aXJlMl9yZW1lbWJlcl9zdGRpbwBfZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAAA"
];
return { darwin_x64_default };
}
}
// For ffi/trampoline/builds/linux-arm64.ts in ffi/trampoline/load.ts.
function loadPart6() {
  return loadedParts[6] ??= evaluatePart();
function evaluatePart() {
// ffi/trampoline/builds/linux-arm64.ts
var linux_arm64_default = [
  "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAKh7AAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC0IAAAAAAAALQgAAAAAAAAAAABAAAAAAABAAAABQAAALQgAAAAAAAAtCABAAAAAAC0IAEAAAAAAGxWAAAAAAAAbFYAAAAAAAAAAAEAAAAAAAEAAAAGAAAAIHcAAAAAAAAgdwIAAAAAACB3AgAAAAAAYAMAAAAAAADgCAAAAAAAAAAAAQAAAAAAAQAAAAYAAACAegAAAAAAAIB6AwAAAAAAgHoDAAAAAABUAAAAAAAAAMh2BwAAAAAAAAABAAAAAAACAAAABgAAACB3AAAAAAAAIHcCAAAAAAAgdwIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAIHcAAAAAAAAgdwIAAAAAACB3AgAAAAAAYAMAAAAAAADgCAAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAByAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACBAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACJAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC6AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADDAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADpAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAATAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAeAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABaAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABtAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AwAAEAAAAAAAAAAAAAAAAAAAAAAAAABdAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAATBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAZBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABKBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABPBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB+BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACvBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAADBBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADLBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADVBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAALBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAiBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA3BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA+BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB2BQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADGBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADOBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADWBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADkBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAEBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAAAAEgAIAEQtAQAAAAAAjAIAAAAAAABKAgAAEgAIAOBCAQAAAAAAPAEAAAAAAACBAgAAEgAIAIREAQAAAAAAZAAAAAAAAAClAgAAEgAIAIxFAQAAAAAAKAAAAAAAAAC9AwAAEgAIANBTAQAAAAAAQAAAAAAAAADZAQAAEgAIABw6AQAAAAAAbAAAAAAAAABKAwAAEgAIAMBNAQAAAAAABAIAAAAAAAAzAAAAEgAIAPwhAQAAAAAAXAAAAAAAAACRAAAAEgAIAPwkAQAAAAAAQAAAAAAAAAD6AAAAEgAIANAvAQAAAAAAKAAAAAAAAABdAQAAEgAIAIw1AQAAAAAAfAAAAAAAAACqAwAAEgAIAJxTAQAAAAAANAAAAAAAAAA0BAAAEgAIAHhYAQAAAAAAcAEAAAAAAADsBQAAEgAIAGRxAQAAAAAAOAAAAAAAAAAtAQAAEgAIAFQyAQAAAAAAQAAAAAAAAAC5AgAAEgAIALRFAQAAAAAANAAAAAAAAACEAwAAEgAIAFhSAQAAAAAApAAAAAAAAAABAAAAEgAIALQgAQAAAAAAZAAAAAAAAACqAAAAEgAIAJwmAQAAAAAABAAAAAAAAAATAwAAEgAIALBJAQAAAAAALAAAAAAAAADbBAAAEgAIAHBjAQAAAAAA+AAAAAAAAAA+AQAAEgAIAGw0AQAAAAAAnAAAAAAAAABMAQAAEgAIAAg1AQAAAAAAhAAAAAAAAACPAQAAEgAIAKg2AQAAAAAAPAAAAAAAAACXAwAAEgAIAGBTAQAAAAAAPAAAAAAAAACXBAAAEgAIABxbAQAAAAAAeAAAAAAAAACSAgAAEgAIADBFAQAAAAAAXAAAAAAAAAD/AgAAEgAIAFxIAQAAAAAAsAAAAAAAAAAqAwAAEgAIANxJAQAAAAAAYAAAAAAAAADqAwAAEgAIALxUAQAAAAAAZAAAAAAAAADOAgAAEgAIAIhGAQAAAAAAfAAAAAAAAAB2AwAAEQAOAIh6AwAAAAAAQAAAAAAAAAD1BAAAEgAIALhkAQAAAAAAfAAAAAAAAAD9AwAAEgAIAFBWAQAAAAAAXAEAAAAAAABoBAAAEgAIAExaAQAAAAAARAAAAAAAAABmAAAAEQAPAJiBAwAAAAAAoBAGAAAAAADIAQAAEgAIAPQ3AQAAAAAAKAIAAAAAAAAtAgAAEgAIAIBCAQAAAAAAYAAAAAAAAAC4AAAAEgAIAEQnAQAAAAAAGAEAAAAAAAClAQAAEgAIAOQ2AQAAAAAAEAEAAAAAAADlAgAAEgAIAARHAQAAAAAANAAAAAAAAADWAwAAEgAIABBUAQAAAAAArAAAAAAAAACGBAAAEgAIAPhaAQAAAAAAJAAAAAAAAABMAAAAEgAIAFgiAQAAAAAArAAAAAAAAADwAQAAEgAIAPA6AQAAAAAA3AEAAAAAAABkAwAAEgAIAHRRAQAAAAAAdAAAAAAAAACqBQAAEgAIAGxsAQAAAAAAiAAAAAAAAAANBgAAEgAIANxyAQAAAAAAgAAAAAAAAAAMAAAAPAAAABAAAAAaAAAAQ0hAAJQABAIAAAAACAEAAAAEAAAAAIAABQAAAABACFwiAIAAAAAIAAAgARASAAAEQAAAAQAAAAAAUAQAAARAQAAAAAAUACCAQBSAOAAIhAAEEQAgAEAACAEAAAAAAAEAgUgKEEJEAIkAEAIAIAIKAAQCAAAAQAAAJAIQAAUgIAA8AAAAQQAAAEMAAABKAAAATQAAAFEAAABWAAAAWgAAAF0AAABfAAAAYgAAAGcAAABo1A6NiKasMDiPm+0cTy0uATxPyOwXbBcRY1z80smSMErO2WyGtapgej0pk4JjRiSul5O496X1+RZZXMw+ImmSay6QM9SjuCfgv2KIXPWrhyVIsRk0tmOI9D8QC1yiyMk4SJs5IauaAcL42+zu9D/x+qRjAy8HURy6QuoJCqBaiHcu613AgobCUcG1N1Cn0pRw8+CkBTm9Bw7D6ZnqcZs5rtLmdEbuiHMX4I45tvzZKPKMtfhyM5EwJshwBROnIKtsAAAAbAAAABsAAAAlAAAAAAAAAAAAAABeAAAAYwAAAAAAAABnAAAAZgAAAAAAAAAAAAAAagAAAAAAAAAwAAAAAAAAADUAAAAAAAAAGQAAAAAAAAAAAAAALwAAAFYAAAAAAAAAGgAAACIAAABRAAAANwAAAE8AAAAXAAAASwAAAAAAAAAAAAAAAAAAAC4AAAAAAAAAAAAAAGsAAABpAAAASgAAAAAAAAAyAAAATAAAADYAAAAAAAAAPQAAAGAAAAAAAAAAMwAAAAAAAAAAAAAAAAAAAEkAAAAcAAAAZQAAAGIAAAAAAAAAVwAAAAoAAAAAAAAAXAAAAF0AAAAGAAAAAAAAAAAAAABoAAAARwAAACEAAABaAAAAAAAAAFkAAABCAAAAAAAAAE0AAABGAAAAAAAAAAAAAABYAAAAFgAAADEAAAAAAAAAQQAAABIAAABAAAAAUgAAAAAAAABbAAAAZAAAAAAAAAAQAAAAGAAAADkAAAAAAAAAAAAAAAAAAAA8AAAAVQAAAFAAAAAAAAAAAAAAAEgAAAAAAAAAPwAAAAAAAAAAAAAACQAAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADAAAADwAAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABEAAAAIAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANAAAAAAAAAAAAAAAAAAAAEwAAAAAAAAAmAAAAAAAAACsAAAAAAAAALQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAJAAAACwAAAAUAAAAAAAAAAAAAAAnAAAAHwAAACoAAAAAAAAAAQAAAAAAAAAOAAAAAAAAAAsAAAAAAAAAQwAAAAAAAAAAAAAAAAAAADQAAABEAAAAKQAAAAAAAAAAAAAAHgAAAAAAAAAAAAAAPgAAAAAAAAAAAAAAHQAAAAAAAAAAAAAAOAAAADoAAAA7AAAAUwAAAE4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF8AAAAEAAAAAAAAAFQAAAAgAAAAAAAAACgAAABhAAAAAAAAAEUAAAAAAAAAFQAAAABzaWd3aXJlMl9zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABtZW1zZXQAcmVhZABwb2xsAHNpZ3dpcmUyX2FkZF9mbGFnAGNhbGxvYwBzaWd3aXJlMl9yZW1vdmVfZmxhZwBmcmVlAHNpZ3dpcmUyX3N0YXRlAHJhaXNlAHNpZ2FjdGlvbgBnZXRwaWQAa2lsbABzaWd3aXJlMl9zZW5kX2JhY2sAd3JpdGUAc2lnd2lyZTJfcmluZwBzaWd3aXJlMl9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24AbW1hcABzaWd3aXJlMl93YXRjaF9saWJ1dgBkbHN5bQBzaWd3aXJlMl9rZWVwX2xpYnV2X2FsaXZlAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlMl9iYXJyaWVyAHNpZ3dpcmUyX3Rha2UAc2lnd2lyZTJfcGVuZGluZwBzaWd3aXJlMl9zdGFydF9yZWxheQBwdGhyZWFkX2RldGFjaABzeXNjYWxsAGNsb3NlAHNpZ3dpcmUyX3Jlc3VtZV9yZWxheQBzaWd3aXJlMl9wYXVzZV9yZWxheQBzbnByaW50ZgBvcGVuAHNpZ3dpcmUyX3JlbGVhc2UAc2lnd2lyZTJfaW5qZWN0AGdldHVpZABzaWd3aXJlMl90aHJlYWRfa2lsbABjbG9ja19nZXR0aW1lAHNpZ2ZpbGxzZXQAcHRocmVhZF9jcmVhdGUAc2lnd2lyZTJfd2FrZV9wYXVzZWRfd29ya2VycwBzaWd3aXJlMl90aHJlYWQAcHRocmVhZF9rZXlfY3JlYXRlAHB0aHJlYWRfc2V0c3BlY2lmaWMAc2lnd2lyZTJfc2NyYXRjaABzaWd3aXJlMl9kaWUAX2V4aXQAc2lnd2lyZTJfcGxhbl9ncmFjZQBzaWd3aXJlMl9zdGFydF9ncmFjZQBzaWd3aXJlMl9ncmFjZV9sZWZ0X21zAHNpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4Ac2lnd2lyZTJfYmVnaW5fZXhpdABzaWd3aXJlMl9saW1pdF9qb2luaW5nAHNpZ3dpcmUyX2hvb2tfZXhpdABfX2N4YV9hdGV4aXQAc2lnd2lyZTJfc2lnYWN0aW9uAG1lbWNweQBzaWd3aXJlMl9hZGRfY29weQBzaWd3aXJlMl9jb3B5AHNpZ3dpcmUyX2ZpbmRfY29weQBzaWd3aXJlMl9sb2NrX2dhdGUAc2lnd2lyZTJfb3Blbl9nYXRlAHNpZ3dpcmUyX3RyaXBfZ2F0ZV9hZnRlcgBzaWd3aXJlMl9jbG9zZV9nYXRlAHNpZ3dpcmUyX21ha2VfZ2F0ZQBzaWd3aXJlMl9mb3JrX2NvbW1hbmQAcHJjdGwAZmNudGwAZW52aXJvbgBjaGRpcgBleGVjdnAAc2lnd2lyZTJfZm9ya193aXRuZXNzAGR1cDIAc2lncGVuZGluZwBnZXRkdGFibGVzaXplAHNpZ3dpcmUyX3dhdGNoX3BhcmVudABnZXRwcGlkAHNpZ3dpcmUyX2NvbGxlY3QAc2lnd2lyZTJfcmVtZW1iZXJfc3RkaW8AdGNnZXRwZ3JwAGdldHBncnAAdGNzZXRhdHRyAHRjZ2V0YXR0cgBpb2N0bABzaWd3aXJlMl9lbXVsYXRlX3NpZ25hbGZkAHNpZ3dpcmUyX3dyYXBfaW1wb3J0cwBkbF9pdGVyYXRlX3BoZHIAc3RyY21wAGdldHBhZ2VzaXplAG1wcm90ZWN0AGV4ZWN2ZQBzZXRpdGltZXIAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlMl9tYXNrX290aGVyX3RocmVhZHMAb3BlbmRpcgByZWFkZGlyAGF0b2kAY2xvc2VkaXIAc3RybmNtcABzaWd3aXJlMl9hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlMl9yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAAAAAMHgCAAAAAAADBAAAAAAAAIB6AwAAAAAAOHgCAAAAAAADBAAAAAAAANB6AwAAAAAAQHgCAAAAAAADBAAAAAAAAJiBAwAAAAAASHgCAAAAAAADBAAAAAAAAEiSCQAAAAAAUHgCAAAAAAADBAAAAAAAAEQnAQAAAAAAWHgCAAAAAAADBAAAAAAAAEiyCQAAAAAAYHgCAAAAAAADBAAAAAAAAPB6AwAAAAAAaHgCAAAAAAADBAAAAAAAAECSCQAAAAAAcHgCAAAAAAADBAAAAAAAAFiyCQAAAAAAeHgCAAAAAAADBAAAAAAAAGCyCQAAAAAAgHgCAAAAAAADBAAAAAAAAKRAAQAAAAAAiHgCAAAAAAADBAAAAAAAAIh6AwAAAAAAoHoDAAAAAAADBAAAAAAAAJiBAwAAAAAAqHoDAAAAAAADBAAAAAAAAEQnAQAAAAAAsHoDAAAAAAADBAAAAAAAAIg/AQAAAAAAuHoDAAAAAAADBAAAAAAAAGiyCQAAAAAAkHgCAAAAAAABBAAAIAAAAAAAAAAAAAAAsHgCAAAAAAACBAAAAQAAAAAAAAAAAAAAuHgCAAAAAAACBAAAAgAAAAAAAAAAAAAAwHgCAAAAAAACBAAAAwAAAAAAAAAAAAAAyHgCAAAAAAACBAAABAAAAAAAAAAAAAAA0HgCAAAAAAACBAAABQAAAAAAAAAAAAAA2HgCAAAAAAACBAAABgAAAAAAAAAAAAAA4HgCAAAAAAACBAAABwAAAAAAAAAAAAAA6HgCAAAAAAACBAAACAAAAAAAAAAAAAAA8HgCAAAAAAACBAAACQAAAAAAAAAAAAAA+HgCAAAAAAACBAAACgAAAAAAAAAAAAAAAHkCAAAAAAACBAAACwAAAAAAAAAAAAAACHkCAAAAAAACBAAADAAAAAAAAAAAAAAAEHkCAAAAAAACBAAADQAAAAAAAAAAAAAAGHkCAAAAAAACBAAADgAAAAAAAAAAAAAAIHkCAAAAAAACBAAADwAAAAAAAAAAAAAAKHkCAAAAAAACBAAAEAAAAAAAAAAAAAAAMHkCAAAAAAACBAAAEQAAAAAAAAAAAAAAOHkCAAAAAAACBAAAEgAAAAAAAAAAAAAAQHkCAAAAAAACBAAAEwAAAAAAAAAAAAAASHkCAAAAAAACBAAAFAAAAAAAAAAAAAAAUHkCAAAAAAACBAAAFQAAAAAAAAAAAAAAWHkCAAAAAAACBAAAFgAAAAAAAAAAAAAAYHkCAAAAAAACBAAAFwAAAAAAAAAAAAAAaHkCAAAAAAACBAAAGAAAAAAAAAAAAAAAcHkCAAAAAAACBAAAGQAAAAAAAAAAAAAAeHkCAAAAAAACBAAAGgAAAAAAAAAAAAAAgHkCAAAAAAACBAAAGwAAAAAAAAAAAAAAiHkCAAAAAAACBAAAHAAAAAAAAAAAAAAAkHkCAAAAAAACBAAAHQAAAAAAAAAAAAAAmHkCAAAAAAACBAAAHgAAAAAAAAAAAAAAoHkCAAAAAAACBAAAHwAAAAAAAAAAAAAAqHkCAAAAAAACBAAAIQAAAAAAAAAAAAAAsHkCAAAAAAACBAAAIgAAAAAAAAAAAAAAuHkCAAAAAAACBAAAIwAAAAAAAAAAAAAAwHkCAAAAAAACBAAAJAAAAAAAAAAAAAAAyHkCAAAAAAACBAAAJQAAAAAAAAAAAAAA0HkCAAAAAAACBAAAJgAAAAAAAAAAAAAA2HkCAAAAAAACBAAAJwAAAAAAAAAAAAAA4HkCAAAAAAACBAAAKAAAAAAAAAAAAAAA6HkCAAAAAAACBAAAKQAAAAAAAAAAAAAA8HkCAAAAAAACBAAAKgAAAAAAAAAAAAAA+HkCAAAAAAACBAAAKwAAAAAAAAAAAAAAAHoCAAAAAAACBAAALAAAAAAAAAAAAAAACHoCAAAAAAACBAAALQAAAAAAAAAAAAAAEHoCAAAAAAACBAAALgAAAAAAAAAAAAAAGHoCAAAAAAACBAAALwAAAAAAAAAAAAAAIHoCAAAAAAACBAAAMAAAAAAAAAAAAAAAKHoCAAAAAAACBAAAMQAAAAAAAAAAAAAAMHoCAAAAAAACBAAAMgAAAAAAAAAAAAAAOHoCAAAAAAACBAAAMwAAAAAAAAAAAAAAQHoCAAAAAAACBAAANAAAAAAAAAAAAAAASHoCAAAAAAACBAAANQAAAAAAAAAAAAAAUHoCAAAAAAACBAAANgAAAAAAAAAAAAAAWHoCAAAAAAACBAAANwAAAAAAAAAAAAAAYHoCAAAAAAACBAAAOAAAAAAAAAAAAAAAaHoCAAAAAAACBAAAOQAAAAAAAAAAAAAAcHoCAAAAAAACBAAAOgAAAAAAAAAAAAAAeHoCAAAAAAACBAAAOwAAAAAAAAAAAAAAaW91LQBzaWd3aXJlAHBvc2l4X3NwYXduAC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbAAgbXMKAHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBuYXBpX2dldF91dl9ldmVudF9sb29wAHB0aHJlYWRfY3JlYXRlAHV2X3VucmVmAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAG5hcGlfYXN5bmNfaW5pdAAvcHJvYy9zZWxmL3Rhc2svJWxkL3N0YXQAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAZXhlY3ZlAHN5c2NhbGwAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAC9kZXYvbnVsbABncm91cC13aXRuZXNzAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAAD9e72p9QsA+bUAALD9AwCR9E8CqbUaRPmo/t+IaAD4NxQAgBILAAAUAnxAk/MDASoBAACQIWAEkaBjAJFbBwCU9AMAKkAAADWz/p+IfwcAlOADFCr0T0Kp9QtA+f17w6jAA1/W/Xu8qfxfAan9AwCR9lcCqfRPA6n/gwnR9SMBkfMDAKrhAx8qoBIAkYJCgFKPFACU80sAubcAALDoAx8q9x5E+TYAgFL2mwB5qAAANOBLQLnhIwCRAgiAUogUAJQmBACU8wMAqggUAJTUDwCU6AJAuaBCAJHoWwopWhAAlPQDAKrgAxOqKAQAlCsBAJRHCgCU4gMAKuAjAZGBCgCRexQAlOifQHlI/f817f//FygBALAIbUX5aAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W/Xu9qfRPAqn0AwGq8wMAqiAAgFIBA4BS9QsA+f0DAJFlFACU9QMAqgABALT5AwCUKAEAsLPSAKkJbUX5qQIA+RVtBfn/AwCU9E9CqeADFar1C0D5/XvDqMADX9b9e72p9QsA+f0DAJH0TwKp9AMAqugDAJQoAQCwCG1F+egDALTzAx+qHyAD1bXCEhDpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+fMDFaooAUD56P7/tQUAABSI/v+14AMAlJMAALUIAAAU3QMAlPMDFap0AkD54AMTqjoUAJTzAxSqlP//tfRPQqn1C0D5/XvDqMADX9b0T0Kp9QtA+f17w6jPAwAUCABAuR9tAHFhAQBUCAhAuR8ZADFhAgBUHyAD1cjzEhAIwRiRCP3fyB8FAPHgl58awANf1ggFAFEpAIBSKCHImgmbgFIJAKhyHwEJ6qAAAFQICEC5HwEAceDXnxrAA1/W4AMfKsADX9b9e72p9E8CqRMAgLkIA4BS9lcBqakAALD9AwCRKSFE+WgmKJsVoQ6RqP7fyB8JAPFDAwBUqEIAkfQDAKr2AwGqCP3fyGgA+DbgAxMqVgYAlGgGAFEpAIBSyhZA+asiAJEoIciaQACAUmn938hIAQiqAQEJqjsGAJTgAxWq4QMTKuIDFKrjAxaq9E9CqfZXQan9e8OoVQYAFOADEypCBgCU4AMTKvRPQqn2V0Gp/XvDqO0TABT/AwXR/XsSqagAALD9gwSR/E8TqfMDAKoIIUT5CJEOkQj934gJAEC5KQUAUQglyZqIAAA2aApAuR8BAnGABABUiayM0mgWQPmJbqzyqUzN8skt7fIfAQnroAMAVCEAABLgAxOqPAYAlCADADcB5ABvYApArWMKwD1gAkC5qAMC0eIjAJHhAx+qAAkArQMFAa0BBQKtAQUDrcoTAJToB0D5HwUA8agAAFTKEwCUYQJAucwTAJQGAAAUogAAsGACQLmhAwLRQiRE+QABP9b8T1Op/XtSqf8DBZHAA1/W/Xu+qfRPAanzAwCq4AMfKgEAgJL9AwCR7gUAlPQDAKrgAxOqIQCAUr///5fhAxSq9E9BqUAAgFL9e8Ko5QUAFP9DA9H9ewqp4iMAkf2DApH2VwuptQAAsPRPDKn0AwGq4QMfqrUiRPnzAwAqqGIAkRb934icEwCU6AdA+R8BFOthAwBUqCIBkalCAZEI/d/IKf3fyCgBCKppBgBRCCXJmmgCADeoYgCRCP3fiN8CCGvhAQBUCAOAUuEjAJHgAxMqaFYom+IDH6oJoQ6RKv3fyAnBDpEI4Q6RKf3fyOqnAKkI/d/I6JMAuX8TAJT0T0yp9ldLqf17Sqn/QwORwANf1h8gA9XI3BIQCSEAkQoxAJEp/d+ISv3fiCkBCks/BUBxQwEAVAjJIIsJYQKRCHEGkSn934gI/d+IKAEISx99AHHgl58awANf1uADHyrAA1/WHyAD1UjaEhAJ/d+I6QAANAkRAJEqAIBSK/1fiCr9DIjM//81SwAANMADX9YIcQCRAP3fiB8IADFBAABUqgEAFB8gA9VBv/cwIgCAUl4TABTs//8X/Xu+qfMLAPmpAACw/QMAkSkhRPkIAIC5KgECkQsFAFFK/d/ISiXLmooDADaLrIzSChRA+fMDAKqLbqzyq0zN8sst7fJfAQvrgAIAVCukjNIqCQiL4wMBqksurfLr7szySoEKkStt7vJrMgD5S/1fiGsFABFL/QyIrP//NQoDgFLhAwgq4gMTqgklKpsgASeRiQUAlH8yAPnzC0D5/XvCqMADX9YppIzSKDBA+UkurfLp7szyKW3u8h8BCevgBwBU/Xu8qfhfAan9AwCR9lcCqfUDAqr2AwAq9E8DqfQDAaooEwCU8wMAqhgAQLngAxSq3f7/l6AAADbgAxSq4QMVqvP+/5coAAAU4AMUquEDFapxAgCUgAQANqGiAJHgAxSqJwAAlPcDACpnAgCUoP//l/8KAHEgAgBUdwMANagAALDJBgBRCCFE+QgBApEI/d/ICCXJmogCADbgAx8q4QMfqjMFAJQAAgC24AMUquEDFaqk//+XDAAAFOADHyrhAx+qKwUAlAABALahAACw4AMWKiEoRPlC//+X4AMUquEDHyr4/v+XeAIAufRPQ6n2V0Kp+F9Bqf17xKjAA1/W/Xu8qfcLAPkpAIBS/QMAkfZXAqm1AACw9E8DqfMDAKr0AwGqtSJE+RYAQLnIBgBRqkIBkTchyJpI/d/I/wII6kABAFTgAxOq4QMUqnsCAJQgAIBS9E9DqfcLQPn2V0Kp/XvEqMADX9aoIgGRCP3fyB8BF+qAAgBUqIIBkQj938gfARfqwAAAVJAFAJSAAAA3iAJA+QgBF6qIAgD534IAcUsDAFSoogGRCP3fyB8BF+rgAABU4AMTquEDFKq4AgCU5P//F0AAgFLj//8XqCIAkakyAJEI/d+IKf3fiAgBCUsfBUBxIwEAVKgKFosJYQKRCHEGkSn934gI/d+IKAEISx+BAHGC/f9U4AMTqgMAAJTgAx8q0P//F/17van0TwKpFABAufMDAKr1CwD5/QMAkeADFCpqBwCUtQAAsJR+QJO1IkT5qCIAkakyAJEK/d+IKf3fiEkBCUs/BUBxIwEAVKkKFIsqYQKRKXEGkUr934gp/d+ISQEJSz99AHGoAgBUCP3fiAkGgFJiAsA9YYJArQgxQJIIVambqQoUiwAxhD0BLYQ9AimEPShhApEJ/V+IKQUAEQn9Coiq//81qCIAkQn9X4gpBQARCf0KiKr//zUoAIBS4AMUKqj+n4jj/f+XqIIAkQD934ggA/g3nzYAcYEAAFQoAQCwCIFrOYgCADehcwCRIgCAUrRzADlqEgCUgAD4tygBALAfgSs5DAAAFGkSAJQIAEC5KQEAsB+BAHHqF58aKoErOagAADSpkgCRKgCAUij9n4iq/p+IaAJAuSkAgFKqQgKRCAUAUTQhyJpI/d/InwII6iACAFSo8gCRCf3fiMkBADVhgkCtKQCAUmICwD2jAACwoGI/kUEAgFLiAxOqoAaEPaEChD2i/oM9Cf2fiGMkRPmUBACUHyAD1eg5RBAJAUD5qQEAtClBAJEp/d+ICQEANKniAZGqQgKRKf3fyEr938gpASqKPwEU6mEAAFQAAUD5mQUAlPRPQqn1C0D5/XvDqMADX9YJEEC5PwAA+SgFABEIEAC56AMAqkkAADQIBED5AQEA+QEEAPnAA1/W6AMAqgAAQPkJEUC5CgBA+SkFAFEKAQD5CREAucADX9YoAQCwCXVF+QkAAPkAdQX5wANf1v17vqn0TwGpNAEAsPMDAKqIdkX5/QMAkWgAALQJAUD5EgAAFOADH6oBAJxSYgCAUkMEgFIEAIAS5QMfqhASAJQfBACx4AQAVIp2RfkIgIBS6QMKqggFAPHqAwCqCYQD+IH//1QI4ADRYAZArQoDgFJiCsA9HyAD1Sx2EhCJdgX5AIGAPAGBgTwCgYI8awKAuR8BAPlqMSqbTBFAuYkFABFJEQC56QMKqkwAADRJBUD5rQAAsGsFAFEsAIBSrSFE+SgBAPmJIcuaSAUA+aihAZEK/V/ISgEJqgr9C8ir//819E9Bqf17wqjAA1/WCAOAUh8gA9VJchIQCSQomygRQLkoAgA0KgFA+QsFAFErEQC5KwEAsEwBQPksAQD5bHVF+UCBwjxBgcE8QoHAPCGAAK0iAIA9KRFAuUwBAPlqdQX5iQEANQkEAFEqAIBSSSHJmh8gA9WKpBIQ6QMpqkqhAZFL/V/IawEJikv9DMis//81HwEAceAHnxrAA1/WKAEA0CkBANAAvUD5IYlA+SAAH9b/gwHR9lcEqTUBANCovkD59E8FqfMDAar9ewGp/UMAkfkTAPn4XwOpaAEAtCkBANDgAwiqKZVA+SABP9YoAQDQCcFA+RPBAPk/AQDxYAKJmn0AABT0AwCqHyAD1UGU9xDgAx+qphEAlDYBANDAhgD5gA4AtGH///AhgDqR4AMfqp8RAJQoAQDQAIkA+aANALRh///wIbg6keADH6qYEQCUNwEA0OCOAPnADAC0Yf//8CH4PJHgAx+qkREAlCgBANAAkQD54AsAtGH///Ah9DuR4AMfqooRAJQoAQDQAJUA+QALALRh///wIVw7keADH6qDEQCUOQEA0CCbAPkgCgC0Yf//8CEYPJHgAx+qfBEAlDgBANAAnwD5QAkAtGH///AhgDyR4AMfqnURAJQoAQDQAKEA+WAIALRh///wIbg9keADH6puEQCUKAEA0AClAPmABwC0gf//kCHYAJHgAx+qZxEAlCgBANAAqQD5oAYAtGH///AhHDqR4AMfqmARAJQoAQDQAK0A+cAFALRh///wIRQ9keADH6pZEQCUKAEA0ACxAPngBAC0Yf//8CFUPpHgAx+qUhEAlCgBANAAtQD5AAQAtGH///Ah9DqR4AMfqksRAJQoAQDQALkA+SADALQom0D5oWMAkeADFKoAAT/WgAIANeiOQPkgAIBSAAE/1uEDAKogAIBSGREAlOgDAKpAAQC0yYZA+aAPQPkCAACQQuA/keEDCKroBwD5IAE/1ugHQPlgAQA04AMIqhARAJTgAx+q9E9FqfkTQPn2V0Sp+F9Dqf17Qan/gwGRwANf1gmfQPmovgD5KAEA0AEAALAhEASR4AMUquIDH6oUxQD5IAE/1qi+QPlp//8XKAEA0AiBBJEpAQDQKaEEkR8AAHEqAQDQKAGImkC9QPkBAUD5IAAf1v8DAdH0TwOpMwEAsGDGQPn9ewKp/YMAkeAGALQoAQCwoSMA0QihQPkAAT/WQAYANSgBALBgxkD5Yf//0CE0OZEIqUD540MAkeIAgFIAAT/WgAQANSgBALBgxkD54QtA+QitQPniIwCRAAE/1qADADU0AQCwgspA+SICALQoAQCwYMZA+eMDAJEItUD54QMfqgABP9ZgAgA1KAEAsAjBQPkAAT/WKAEAsGDGQPnhA0D5CLlA+QABP9YKAAAUKAEAsGDGQPniC0D5CLFA+SMBALBjQAaR4QMfqgABP9ZAAQA0KAEAsGDGQPmhg1/4CKVA+QABP9b0T0Op/XtCqf8DAZHAA1/WgspA+d3//xcoAQCwH8UA+cADX9b9e76p9E8Bqf0DAJHNEACU8wMAqjQEANCU4giRiP5fyIgAALWTfgjIqP//NQcAABRfPwPVxxAAlIj+X8io//+1k34IyKj//zX0T0Gp/XvCqMADX9YoBADQCOEIkR/9n8jAA1/W/Xu9qfZXAakoBADQCOEIkfRPAqn9AwCR9QMBqhb938j0AwCqrhAAlPMDAKrfAgDrYAAAVNr//5cSAAAUiAJAuSkAgFLgAxSqIQCAUggFAFEoIciaqRZA+QgBCaqoFgD56AIAlOAAADeIAkC5H4UAcYAAAFSCEACUgQJAuYQQAJTfAhPr9E9CqfZXQangB58a/XvDqMADX9b9e76p4AMfKgEAgJLzCwD5/QMAkasCAJTzAwCquv//l+ADE6rzC0D5/XvCqMADX9bhAwCqQACAUigEANAI4QiRH/2fyJ8CABT9e76p4AMfKgEAgJLzCwD5/QMAkZkCAJTzAwCqqP//lygEANAI4QiR4QMTqh/9n8hAAIBS8wtA+f17wqiPAgAU/Xu8qfcLAPm3AACQKgCAUvZXAqn1AwCq/QMAkfRPA6n0AwGq9yJE+RMAgLnoogCRaQYAUQj934hWIcmaqAIANOhiAZEI/d/IHwEW6iACAFSIAkD5HwEW6sEBAFSpCkC5CAEWquADFaqIAgD5PxkAMeEXnxqbAgCUwAAANvRPQ6n3C0D59ldCqf17xKjAA1/W4AMVqhsAAJQIA4BSHyAD1ek9EhBoJiibCBFAuR8FQHHDAQBU6MIBkQj938gfARbqQQEAVIgCQPkIARaqiAIA+fACAJSgAAA2KAQA0AkhQfkpARaqCSEB+eADEyr0T0Op9ldCqfcLQPn9e8SoqAMAFP17vqn0TwGpFACAufMDAKr9AwCRn34AccwBAFQIA4BSHyAD1ck5EhCIJiibCBFAuagAADWsCgCUiAYAUQgkyJqIAAA29E9Bqf17wqjAA1/W4AMTqvP9/5f0T0Gp/XvCqDcLABT9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKrh//+XiAJAuTQAgFIIBQBRlSLImmgCQPmoAgiqaAIA+b0CAJSgAAA2KAQA0AkhQfkpARWqCSEB+R8gA9VoahIQCUEAkTT9n4gU/Z+I9E9CqfULQPn9e8OowANf1v17van2VwGp/QMAkfUDAKr0TwKp9AMBqmL//5eoAACQ8wMAqgghRPkWoQGRyP7fyAABFYq1CgCUyP7fyBYBFerAAQBU9QMfKhUBADXIAsDa4QMUqhURwNqgBgAR9v3/lx8AAHL1B5UayAYA0RYBFurB/v9UAgAAFPUDHyr6CgCU4AMTqlP//5fgAxUq9E9CqfZXQan9e8OowANf1v17vqn0TwGp/QMAkT7//5fzAwCqVwoAlKgAAJD0AwCqCCFE+QihAZEI/d/ICAIAtKkAAJAKA4BSKwCAUikxRPkMAcDajBHA2o0lqptsIcyarSlAub8BAHENBQDR7AOMmqgBCOqUARSqwf7/VOADE6ox//+X4AMUqvRPQan9e8KowANf1v/DANH0TwKp9AMAKiAAgFIBA4BS/XsBqf1DAJGCDwCU8wMAqiACALQBAACQISAYkeAjAJHiAxOqdA4AuSUCAJQAAQA09AMAKuADE6p6DwCUkQ8AlPMDH6oUAAC5AwAAFOAHQPmgDwCU4AMTqvRPQqn9e0Gp/8MAkcADX9b/wwHR9E8GqfMDAKpAFoBS/XsEqf0DAZH1KwD5lw8AlGgOQLlgCgD54QMAkQIIgFLgAwgqVQ8AlEACALQ0AIBSoAD4tnUPAJQIAEC5HxEAccEBAFR1IgCRtP6fCGj+38hIAAC0AAE/1r/+nwjhAwCRAgiAUmAOQLlEDwCUIP7/tWAOQLmBDwCU9E9GqeADH6r9e0Sp9StA+f/DAZHAA1/WHyAD1WhXEhAB/J/ICREAkSn934gpAQA0CHEAkQn934jJAPg3AP3fiB8gA9UhPfcwIgCAUk0PABTAA1/W/0MC0f17BKn9AwGR+SsA+fhfBqn2Vwep9E8IqfMDAKof/J/IwQEAlHgiAJEI/98I6AUANvQDAKp1///QtVY9kfkDAJFjCkD54AMAkQEIgFLiAxWqWg8AlAEAgVLgAwCRAQGgcloPAJRAAvg34QMAkQIIgFL3AwAqDQ8AlPYDAKrgAxcqSg8AlN8SAPErAQBUKAMWiwnRXzg/pQBx4AEAVMgOANHWBgDRHwUA8Sz//1SWAoBSnQEAlAgAFMsfARbrbAEAVC4PAJRoIgCRCP3fCKj7BzcGAAAUCPFfOB9NAXFgAABUFvqAUvP//xcI/98I9E9IqfZXR6n5K0D5AAEAEvhfRqn9e0Sp/0MCkcADX9b/wwPR/XsJqf1DApH8bwqp+mcLqfhfDKn2Vw2p9E8OqX7+/5cfIAPV9ksSEMhCAJHTogGR2EIBkR/9n4ho/t/ICf/fyOAHAPkAASmKzQkAlPMDAPl5/t/ImQkAtLQAAJA7AIBSHAOAUpQmRPkoA8DaExHA2qgAAJB1BgARCDFE+Xoj05q3IrybAOQAb+CDAK3ggwGt4IMCreCDA60I/9/IHwEa6qACAFToEkC5iAYANMiiAJEI/d+IKAYANMhiAZEI/d/IHwEa6qAFAFToAkD5f3oA8eGXnxoAIQCRKQEAlOAEADbhQwCR4AMVKvD8/5fA/Ac3IgAAFMgiAZF/fgDxCP3fyMMAAFQIARqKiAAAtOADFSo9+/+XwAIAN+FDAJHgAxUq4vz/l6ACADbIIgGRCP3fyB8BGuoAAQBU4EMAkRD8/5cL/v+X4EMAkeEDFKpX+/+XBQAAFAb+/5fgQwCRIQCAUrL6/5ft/f+Xx///F8hCAJEb/Z+I2/6fiCgHANEZARnqQff/VNUJAJQHDgCUqQAAkMjCAZEpNUT56wNA+SoBQPlr/d/ICP3fyAgBK6orAUD5DAEKimgBLIofIAPV6wgSECgBAPnJYgGRKv3fyOkDLKprAUC5iwD4N8uCAZFr/d/IAgAAFOsDH6pKAQuq6wdA+UkBCaoIAQuqIAEIihL+/5cV+/+X9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9b/QwLRAOQAb6gAgBL9ewip/QMCkeADAK3gAwGt4AMCreADA63gAwC56AsAuWoOAJTgEwC5nA4AlIisjNLgFwC5iG6s8qhMzfLILe3y6BcA+ej9/5fhAwCq4AMAkQQAAJT9e0ip/0MCkcADX9b9e72p/QMAkfULAPn0TwKp8wMBqvQDAKq/DwD5vg0AlKFjAJHgAxSqa/v/l/UDACqr/f+X5Pr/l7UAADWhAACQ4AMUqiEkRPn0+v+XQACAUuEDE6p8AACU9E9CqfULQPn9e8OowANf1v+DA9H9ewip/QMCkfxvCan6Zwqp+F8LqfZXDKn2AwCq9E8NqfQDASq9/f+X8wMAquADFqoPAQCUuAAAkKkAAJCIBgBRGCNE+SkdRPkrAIBSaCHImgubgFKfAgBxCiMBkQxDAZELAKhyTf3fyI7938hK/d/IjP3fyCkBQLn1AwCquwEuivoDiJqKAQoqSAELiokA+DcJgwGRKf3fyAIAABTpAx+qKQEbigqDAZG8AACQvwIA8SkBCKpI/d/IagCAUpwvRPk5ARqK9xOKGnUBALRZAQC1iQNA+QgBGorhAxQqPwEA8QQZQPooEZWaAB1A+SABAJT3AwAqlwMANYgDQPm/AgjrIAMAVBYOAJQfABbrwAIAVGgDGoqIAgC0COMBkakiAJEI/d/IHwEa6mgAgFIIBZ8aKv1fiEoBCCoq/QuIq///NahCAJEI/d+IqAAANAjjAZEI/d/IHwEa6mEAAFTgAxWqVQEAlADkAG+oAIAS4AMAreADAa3gAwKt4AMDrfQDALnoCwC53g0AlOATALkQDgCU4BcAudcAADW5AAC04AMAkeEDE6p8//+XAwAAFOADE6pm/f+X4AMXKvRPTan2V0yp+F9LqfpnSqn8b0mp/XtIqf+DA5HAA1/W/4ME0egDACrhQwD54gMCkeMDAJHgEIBS4QMIKgQBgFL9exCp/QMEkfyLAPniDQCU/XtQqeADQPn8i0D5/4MEkcADX9b/AwPR81sA+fMDACrgIwCR4QMfKgITgFL9ewqp/YMCkZQNAJThIwCR4AMTKuIDH6qoDQCU/XtKqfNbQPn/AwORwANf1gT838ifCADxowAAVOADASrhAwKq4gMDqoAAH9bAA1/W/8MC0QDkAG8BCECtAwjAPfRPCqn0AwCqQBaAUv17CKn9AwKR9UsA+fUDASrhCwCt4wMBreADAq3gAwOttA0AlPMDAKo1AQA2jQ0AlIMCQLnhAwAq5AMAkQAegFLiAxOqqw0AlAYAABSCAkC54wMAkUARgFLhAxOqpQ0AlPRPSqkfAADx/XtIqeAXnxr1S0D5/8MCkcADX9b/gwDR4QMAkSAAgFL9ewGp/UMAkawNAJRpm4bS6AdA+Qt9gFLJ9rry/XtBqUnQ2/JpY+jyCH1Jm+kDQPkK/VKTSP1IiyAhC5v/gwCRwANf1v8DB9H2Vxqp9QMAquADAJH9exip/QMGkfzLAPn0Txup8wMCqvQDAaqXDQCU6ANA+aIDAtHjAwKR4BCAUkEAgFIEAYBSqAMY+HcNAJT2Q0D54AMVquEDH6riAxSq4wMTqo0NAJTzAwAqogMC0eMDApHgEIBSQQCAUgQBgFK2Axj4aQ0AlOADEyr0T1up9ldaqfzLQPn9e1ip/wMHkcADX9YfIAPVCNwREAn934jJAPg3AP3fiB8gA9Uh+/YwIgCAUj0NABTAA1/WSAQAkAglQfloAQC0/Xu+qfMLAPkTGUD5/QMAkUQNAJR/AgDr8wtA+eAXnxr9e8KowANf1uADHyrAA1/WSAQAkAgpQfnIAAC0CRlA+T8BAOtgAABUCCFA+Yj//7XgAwiqwANf1v17van2VwGp/QMAkfUDACr0TwKp8wMCqvQDAaofDQCUFgBAueADFKrhAxOqcPz/l2ADADYlDQCUSAQAkAgpQfnoAQC0CRlA+T8BAOuAAABUCCFA+Yj//7UJAAAUCf3fiOkAADQJEQCRKf3fiIkAADQJFUD5CqFCKSh5KrhY/P+XHyAD1WiSQxAJ/d/IiQAAtAj938hgogCRAAE/1h8gA9XIkUMQCf3fyMkAALQI/d/I4AMVKuEDFKriAxOqAAE/1vYMAJQWAAC59E9CqfZXQan9e8OowANf1v17vqn0TwGp/QMAkfMDASr0AwCq3wwAlOEDACpgEIBS4gMUquMDEyr+DACUYAAAtOQMAJQAAEC59E9Bqf17wqjAA1/W/wMD0SgEAPDzWwD58wMAqgE1Qfn9ewqp/YMCkcEAALT9e0qp4AMTqvNbQPn/AwORIAAf1gDkAG8oBIBSCQCAEqODANHAEIBSIQSAUuIDH6oEAYBS4AMAregDALlILo1S6G6ucuADAa3gAwKt4AMDrekLALnoDwD52QwAlKkDXvgIAACQCKETkT8BCOsgAgBUKgQA8ErhCZGigwDRSf2fyIoAgFLAEIBSqYNe+AoAonIhBIBS4wMfqgQBgFIpAQqqqCc+qQgAgJKogx/4xAwAlJ8MAJThAwAq5AMAkQAegFLiAxOqIwSAUr0MAJT9e0qpHwAA8fNbQPngF58a/wMDkcADX9b9e72p9QsA+f0DAJH0TwKpCPzfiAgBADTzAwCqFBAAkSgAgFKJ/l+IiP4KiMr//zWpAAA09E9CqfULQPn9e8OowANf1nUaQPmYDACUvwIA6yEBAFRo/t+I6P7/NIj+34io/v80aapCKWgWQPkKeSm48f//F2AeQPmh//+XwP0HN5/+n4js//8X/Xu+qSgEAPD0TwGp/QMAkRMpQfmTAQC0CAQAUSkAgFI0IciaaIIAkQj938gfARTqYAAAVOADE6rQ//+XcyJA+TP//7X0T0Gp/XvCqMADX9b9e76p9E8Bqf0DAJHg+/+XiAAA8PMDAKoIIUT5CFEAkR/9n4goBADwFClB+TQBALSIMgCRCf3fiIkAADTgAxSqH/2fiLn//5eUIkD5NP//teADE6r0T0Gp/XvCqNj7/xf9e72p9E8CqfQDACogAIBSAQmAUvZXAan9AwCRLQwAlCAHALTzAwCqUgwAlPUDAKpAFoBSWwwAlADkAG91AgOpfyIA+WACAK1gCoA9uPv/lzYEAPD1AwCqyNJJOUgCADcgBADwAMAJkQEAAJAhcBCRbAwAlIkAAPAfAABxCgCAEikhRPnoF58ayNIJOSsBAZEsgQCRKXEAkWr9n4iK/Z+IKv2fiCkEAPAqKUH5CgEAtGsaQPn2AwqqzBpA+Z8BC+vgAABU1iJA+Zb//7UoAwA09gMTqmoiAPkzKQH5dAAANCgEAPAWJQH54AMVqpz7/5ffAhPrwAAAVOADE6r5CwCUBwAAFPYDH6oFAAAUKAQA8OEDFqoAcUK5RgwAlOADFqr0T0Kp9ldBqf17w6jAA1/W9gMfqnT9/zXs//8X/Xu+qfRPAan9AwCR8wMAqjQEAPCUQgmRdvv/l4kCQPnoAxSqPwET6zQBAZGB//9UKQQA8GsiQPkqJUH5CwEA+V8BE+tBAABUPyUB+XX7/5dgFkD51AsAlOADE6r0T0Gp/XvCqNALABT9e72pCBxAufRPAqnzAwCq9QsA+f0DAJEfAQFrggEAVPQDASrhAwEqIACAUsALAJT1AwCq4AAAtGAWQPnACwCUdRYA+XQeALkCAAAUdRZA+fRPQqngAxWq9QtA+f17w6jAA1/WKAhAueMDAqriAwGq4QMAKh8FADFBAQBUSAxA+UkujVLpbq5yHwEJ66EAAFTgAwEq4QMCquIDA6qa/v8XIAQA8ADgCZEK/v8X/Xu+qfMLAPnzAwAq4AMfKgEAgJL9AwCR4f3/l5IFAJTgAxMq7/3/l2gGAFEpAIBSIACAUiEhyJrZ/f+X4AMTKpgLAJSAAAA0ngsAlOEDEyqgCwCUYAICEeYLAJSIAYBSHyAD1elnQxAIJCibAf2fiAkRAJEIIQCRIv2fiAP9n4jAA1/W/Xu+qfRPAan9AwCR8wMAKhL7/5d/AgBx9AMAqmASn1oFAACU4AMUqvRPQan9e8KoFvv/F/17vqn0TwGplAAA8P0DAJGUIkT5iNIAkQn934g/AQBxrAAAVAj934jzAwAqHwEAa6EAAFTgAx8q9E9Bqf17wqjAA1/W+P3/lygEAPAIwRaRieIAkQD9n8goBADwCIEXkT/9n4gf/Z/IKAQA8AgBF5Ef/Z/IKAQA8AihFpEf/Z/IKAQA8AihF5Ef/Z8IiNIAkRP9n4gg/v+XIACAUuf//xf9e76p8wsA+YgAAPApBADwKaEWkQghRPkqBADwSsEWkSn938iLAYBSCNEAkUr938gfIAPVrF5DEAj934j9AwCRCH2oCggxq5sI/d+ISMEoiz8BCOsqsYiaPwEA8RMBiprJ/f+XaAIAy/MLQPkJ/X+TAAEpCv17wqjAA1/WiAAA8AghRPkIsQCRCP3fiOgAADQoBADwCIEWkQj938gfAQDx4AefGsADX9bgAx8qwANf1v17van1CwD5HzQAcf0DAJH0TwKplAAA8PMDACqUIkT5oQEAVIiyAJEI/d+ISAEANEoFAJQAAQA2NQQA8LWCFpGo/t/IaAAAtaP9/5eg/p/I3f3/l4giApFpBgBRCP3fyAglyZoIBAA2TQUAlOADEyqQ//+XgAMAN4jSAJGKAYBSHyAD1atWQxAJ/d+IKX2pCiktqpspEQCRKf3fiEkCADQI/d+IfwoAcWAAAFQfARNroQEAVIj9/5c1BADwtaIWkaj+38gfAQDxKAQA8AjBFpEIAZWaCP3fyAgACMsfJQPxqgAAVPRPQqn1C0D5/XvDqMADX9ao/t/IKAEAtYjiAJET/Z+IdP3/l6D+n8j0T0Kp9QtA+f17w6ir/f8X4AMTKjb//5f9e76pKAQA8AjhFpHzCwD5/QMAkQD9n4hm/f+XiAAA8CkEAPApAReRCCFE+SD9n8gI0QCRCf3fiAkDADQpBADwKaEWkSoEAPBKwRaRKf3fyIsBgFJK/d/ICP3fiB8gA9WsTkMQCH2oCggxq5sI/d+ISMEoiz8BCOsqsYiaPwEA8RMBippL/f+XaAIAywn9f5MfASlqgAAAVPMLQPn9e8KowANf1vMLQPn9e8KoAQAAFP/DANH9ewGp/UMAkfRPAqk8/f+XMwQA8HOCF5Fo/l/IyAEAtWD+CMio//81AQAAkCEgNJHgIwCR4gMfqkX9/5fgAAA0KACAUikEAPApoReRKP2fCAIAABRfPwPVNAQA8JSiF5GI/t8IaAEANyX9/5do/t/ICAAIyx/lA/HMAABU4AMfquEDH6oiAIBSggoAlPX//xf0T0Kp/XtBqf/DAJHAA1/W/Xu/qSgEAPAIIReR/QMAkQD9n4gS/f+XKAQA8AhBF5EA/Z/I/XvBqEn9/xcoBADwCWFXOakCADf/gwDR4gMAqikAgFIAAACQAPAokeEDH6riBwD54gMfqv17Aan9QwCRCWEXOccKAJT9e0Gp4gdA+f+DAJGiAAC0AAAAkADwKJHhAx+qQAAf1sADX9b9e7+pKAQA8AjhFpH9AwCRCf3fiAkDADWIAADwCCFE+QmxAJEp/d+IiQEANCkEAPApgRaRKf3fyAkBALQJ0QCRKf3fiKkAADUpBADwKQEXkSn938hJAQC0CNEAkQj934hoAAA0/XvBqDwEABT9e8GowANf1gD934if/v+XoAGAUp3+/5f9e7up+QsA+SgEAPAIQReR+F8Cqf0DAJH2VwOp9E8EqQn938jJAQC0E/3fyMj8/5doAgDLCKEPkQn9f5MAASlqAAwAVPRPRKn5C0D59ldDqfhfQqn9e8WowANf1pQAAPCUIkT5iLIAkQj934iIAQA0KAQA8AiBFpEJ/d/ICQEAtInSAJEp/d+IqQAANSkEAPApAReRKf3fyCkIALSI0gCRE/3fiJMHADQ2BADw1qIWkTcEAPD3whaRyf7fyJgBgFLq/t/ICP3fiB8gA9U1OEMQCH2oCghVuJsI/d+ISMEoiz8BCOsqsYiaPwEA8RkBipqX/P+XKAMAywn9f5MAASlqIfr/VFL//5eI0gCRyf7fyOr+38gI/d+ICH2oCghVuJsI/d+ISMEoiz8BCOsqsYiaPwEA8RYBipqF/P+XyAIAywjRB5EJ/X+TAAEpasH3/1QoBADwCAEXkQn938gJAQC0Fv3fyHr8/5fIAgDLCEEfkQn9f5MAASlqYfb/VIjSAJEI/d+IfwIIa8ACAFTgAx8qrf//FwAAgBKr//8XE/3fyGv8/5doAgDLCOkDkQn9f5MAASlqgfT/VKABgFIt/v+XKAQA8AjhFpEJ/d+IiQIANSgEAPAIIReRAP3fiBQAAJSI4gCRCf3fiKkBADV/BgBxqwEAVIjSAJGJAYBSCP3fiAh9qAoIVambCCEAkQj934ioAAA14AMTKhb+/5cA/d+IFP7/lyAAgFIBAACU/Xu+qfMLAPn9AwCR8wMAKqYDAJTgAxMqBwoAlP17vqnzCwD5iAAA8CkEAPApoRaRCCFE+SoEAPBKwRaRKf3fyI0BgFII0QCRS/3fyB8gA9WuKkMQDP3fiPMDAKr9AwCRjH2sCow5rZuM/d+ISv3fyAj934gIfagKa8Esiwg5rZs/AQvrLLGLmj8BAPFpAYwaCP3fiCEBCktp//+wKXU/kR8BAWsfIAPVyJD2UADBiZrvAwCUKACAUikEAPApoReRKP2fCOADE6rzC0D5/XvCqMADX9b/AwbR9lcWqfYDAqr1AwCq9E8XqfQDASrgAwCR4QMfKgITgFL9exOp/GcUqf3DBJH4XxWp9wMDqmIJAJQE+f+X8wMAquIDAJHgAxQq4QMfqnQJAJT4AwAqAAsANegDQPkYAACQGBM/kR8gA9U5PkMQHwEY64AGAFQIE4BS4QMAkYBmKJsCE4BSvgkAlLcAALThAwCR4AMXqgITgFK5CQCUVgYAtOBjApHhAxaqAhOAUrQJAJToT0D5qRJA+R8BCeuABQBUiAYAUSkAgFL2YwKRKCHImqniAJHoAyiqKv1fyEoBCIoq/QvIq///NQgTgFLhYwKRAhOAUoBmKJuhCQCU4AMUKg4BAJTgBAA2AOQAbwgAgJL/jwD5+KMJqYgAgFIIAKJy38II+P8vAbnAAgGtwAICrcACA63ABoA96CMBuRkAABSo4gCRiQYAUQj938gIJcmaCAUANqgSQPnoAwD5l/n/tc///xf4Ax8qEwAAFEgEALAIYTKRKgCAUgnNNIuIBgBRSCHImjX9n8ip4gCRKv1fyEoBCKoq/QvIq///NfhPAPnhYwKR4AMUKuIDH6ocCQCU+AMAKioJAJQUAEC54AMTqq74/5cmCQCU6AMAquADGCoUAQC59E9XqfZXVqn4X1Wp/GdUqf17U6n/AwaRwANf1ggTgFLgAwCRgWYom6H//xf/wwPR/XsKqf2DApH5WwD5+F8MqVcEALD3QjKR9lcNqfUDACr0Tw6p8wMCqvQDAar2/t/IVgMAtDgAgFKICkC5HxkAMYECAFTZBkD5EAkAlD8DAOsBAgBUyOIAkYkCQLkI/d/Iyg5A+SkFAFFKIQGRCSPJmkr938jLDkD5KAEIimtBAZFr/d/IagEKqh8BCuphAABU1gJA+Tb9/7X3/t/INwQAtKgGAFEpAIBSOCHImugDHyrWAAC0/wIW6wACAFT3AkD5l///tRYAABTp4gCRKf3fyOoOQPlKIQGRKQEYikr938jrDkD5a0EBkWv938hqAQqqPwEK6kD+/1ToEkD54AMVKuEDFKriAxOqAAE/1vcCQPkoAIBS9/z/tR4AABSoAwA34iMAkeADFSrhAx+quwgAlOgHQPnp///wKRE/kR8BCethAQBU4AMVKnsAAJQAAQA3CBOAUh8gA9WJJkMQoSYom+ADFSriAx+qrAgAlEgEAJAIYTKR4AMVKgjNNYvhAxSq4gMTqgj938gIEUD5AAE/1vRPTqn5W0D59ldNqfhfTKn9e0qp/8MDkcADX9b9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKog+P+XiQAA0IgaQPmKAADQKUFE+Uo9RPn1AwCqCQEA+QgAAJAIoQeRSP2fyKYIAJSAzgCpSAQAkAhBMpEJ/d/I4AMVqokCAPkU/Z/I9E9CqfULQPn9e8OoFvj/F/17vKn3CwD5SAQAkAhBMpH2VwKp/QMAkfRPA6kW/d/I9gEAtJcAANDzAwKq9AMBqvdGRPn1AwAq3wIX68AAAFTIFkD54AMVKuEDFKriAxOqAAE/1tYCQPkW//+19E9DqfcLQPn2V0Kp/XvEqMADX9b9e72p9lcBqf0DAJH0TwKp9AMAquj3/5dVBACQtUIykfMDAKqo/t/ICAEAtXMIAJSIAADQCEVE+QD9AKmp/t/ICQEA+aj+n8i2/t/I9gAAtNUGQPlpCACUvwIA6wABAFTWAkD5dv//tUgEAJAJiUy5NQUAERWJDLkEAAAUyApA+fUDHyqIAgD54AMTqtb3/5fgAxUq9E9CqfZXQan9e8OowANf1kgEAJAIQTKRCP3fyIgCALQJBABRKgCAUkkhyZoK4QCRSv3fyAsNQPlrIQGRSgEJimv938gMDUD5jEEBkYz938iLAQuqSgEL6uAHnxpqAAC1CAFA+Uj+/7XAA1/W4AMfKsADX9YfIAPV6FlEEEkAgFIK/V+IXwUAcaEAAFQJ/QqIiv//NSAAgFLAA1/WXz8D1Qj934gfCQBx4BefGsADX9YfIAPVCFhEEAn9X4gf/QqIyv//NekAADRIBACQHyAD1eFV9jAApU65IgCAUhIIABTAA1/W/Xu+qfMLAPn9AwCRwAD4N/MDACqK+v+XaAYAEQgACIsCAAAUCADwkkkEAJApoTqRKP2fyPMLQPn9e8KowANf1v17van0TwKp8wMAKh8gA9UUVEQQ9QsA+f0DAJGI/l+In/4JiMn//zXoAAA0SAQAkB8gA9WhUfYwAKVOuSIAgFLwBwCUVQQAkLXCOpGo/t+IaAAANP8HAJT9//8XCAEA0KFjAJECAYBSAMlKucUHAJSzAPg3Yvr/l2gGABEIAAiLAgAAFAgA8JJJBACQKaE6kSj9n8goAIBSiP6fiPRPQqn1C0D5/XvDqMADX9b9e76pCAEA0PMLAPnzAwEqCclKuf0DAJGpAPg37gcAlOADEyrsBwCUBAAAFADJCrlIBACQE6UOuYgAANAJAACQKYEUkQghRPkAAACQAHAVkQhhP5EJ/Z/I8wtA+f17wqjAA1/WHyAD1ehLRBAJ/V+IPwUAcSEBAFQf/QmIif//NUgEAJAfIAPVoUn2MAClTrkiAIBSsAcAFF8/A9XAA1/W/Xu6qfRPBalUBACQlMI6kfsLAPn9AwCR+mcCqfhfA6n2VwSpiP5fiAgFABGI/gmIqf//NR8gA9V1SEQQqP7fiEgEADRWBACQ1qI6kVcEAJAfIAPVU0b2MDgAgFIZAQDQWh+AUtv+38gS+v+XewMA64wBAFSo/l+IHwUAcQEBAFS//giIiP//NeCmTrnhAxOqIgCAUogHAJQCAAAUXz8D1WkHANEoy0q5oGMAkT/lA/EhAIBSYjOaGqhjAyliBwCUqP7fiAj9/zWI/l+ICAUAUYj+CYip//819E9FqfsLQPn2V0Sp+F9DqfpnQqn9e8aowANf1v/DA9H9ewqp/YMCkflbAPn4Xwyp9wMDqvZXDan1AwKq9gMBqvRPDqnzAwSq9AMAqksAAJQAAQA09E9OqflbQPn2V02p+F9Mqf17Sqn/wwORwANf1iAAgFIhAYBSqQcAlGACQLl3BwCUYAZAuVcAAJQgB/g3+AMfqvkjAJEgIwCR4QMfKgISgFIqBwCU6CbYmhgHAJHhIwCR4AMYKuIDH6oIAUCS6AcA+ToHAJQfAwHxYf7/VPcDHyrgAxcqQQCAUuIDHyqTBwCU4AMXKmEAgFKQBwCUAngUEuADFyqBAIBSjAcAlPcGABH/DgBxYf7/VJYAALSIAADQCElE+RYBAPmVAAC04AMVqoYHAJRAAQA1QACAUuEDH6pZ+f+XgAJA+eEDFKqDBwCUKgcAlAgAQLkEAAAUJwcAlAgAQLnoAwhLYAZAueEjAJGCAIBS6AsAuRwHAJTgD4BSXgcAlP17vqlAAIBSAQCAkvRPAan9AwCRQ/n/l/MDAKqAG4BSIQKAUuIDH6rjAx+q5AMfquUDH6ooBwCU9AMAqpQA+DYNBwCUCABAufQDCEuUAAA0QACAUuEDE6oy+f+X4AMUKvRPQan9e8KowANf1v/DANH9ewGp/UMAkSgAgFLzEwD58wMAKqAjAymgYwCRIQCAUgIAgBLYBgCUHwQAcWv//1ShEwDR4AMTKiIAgFLOBgCUqMNfOP17QakfBADx8xNA+QABn1r/wwCRwANf1v+DB9H9exqp/YMGkfzbAPn2Vxyp9QMDqvYDAqr0Tx2p8wMBKvQDACrD//+X4AAANPRPXan820D59ldcqf17Wqn/gweRwANf1vUBALToAx+qHyAD1Wk89lDqAx8qHzUA8QsFAJGIAABUfwEV60IAAFQqaWg4vwIL68pqKDjoAwuqwf7/VB8gA9XBOvZQ4AGAUhIHAJTgAxQq4QMfKh8HAJQ0AACU4AMfKr7//5eABfg39AMAKrUDAtE2AIBS4EMAkRoHAJTpC0D56X8AqZQDADSIBgBRyCLImj8BCOoAAwBUAOQAb6EDAtHigwKR40MCkSARgFIEAYBSv4IH+KgDGPiggoY8oIKFPKCChDyggoM8oIKCPKCCgTyggoA84AMFreADBq3gAwet4AMIrf9/Cam2BgCU6LOAuegHAPnhAwCR4AMfKgICgFKUBgCU4AMfKpT//5f0AwAqIPv/NuADEyohAYBSiQYAlOADHyrPBgCU/Xu+qYA2gFIhAIBSAgCAEuMDH6r0TwGp/QMAkZ8GAJTAAQC06QYAlAgIAHFrAQBUyf+fUjMAgFIfAQlrCDGJGhQFABHgAxMqmAYAlJQGAHFzBgARgf//VPRPQan9e8KowANf1v17vqnoAwAq/QMAkfMLAPkCgQGqAQAAkCFAKpGgYwCR/Pj/l/MDACpgAAA1oA9A+X0GAJTgAxMq8wtA+f17wqjAA1/W/8MA0fRPAqnzAwCqKACAUv17Aan9QwCRFPxg0/MjASnEBgCUHwAUa8EAAFTgIwCRIQCAUgIAgBI2BgCU+f//F+ADEypvBgCURgYAlCECgFJIBgCU9E9CqeADH6r9e0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9ZIBACQCeF6OWkDADf9e72p9E8CqRQAgVLzAx+q9QsA+SkAgFJKBACQFACwclUEAJC1IjuR/QMAkQnhOjlAYQf54AMTKmEAgFJ/BgCUCAAUCh8BIHHoB58aqGozOHMGAJF/DgDx4f7/VPRPQqn1C0D5/XvDqMADX9b9e72p9lcBqRUAgVJWBACQ1iI7kfRPAqnzAx+q9AMfKhUAsHL9AwCR4AMTKmEAgFJnBgCUCAAVCh8BIHGhAQBUyGpzOB8FAHEhAQBU4AMTKmEAgFJeBgCUAngUEuADEyqBAIBSWgYAlAIAABQ0AIBScwYAkX8OAPGB/f9USAQAkAhhR/kfAQDx6QefGokCCQpJAAA2AAE/1h8gA9VVKxEQqAIBkRP934gzAvg34AMTKmMGAJTAAPg39AMAKoABADRjBgCUnwIAayEBAFQIBIJS4AMTKuEDHyqiAgiL9E9CqfZXQan9e8OoXQYAFPRPQqn2V0Gp/XvDqMADX9b/gwDRKACA0uAjAJEhAIBSiADA8uIDHyr9ewGp/UMAkegHAPm7BQCU6B9Aef17QakfBR1yBBhAeuDXnxr/gwCRwANf1v/DAtH0TwqpMwCAUh8gA9V0G/YQ/XsIqf0DApH1SwD54QMAkeADEypBBgCUwAEANMcFAJQIAEC5HxUAcUEBAFTgAxSqIQCAUuUFAJQgAfg34QMTKvUDACoZBgCU4AMVKtcFAJRzBgARfw4AcaH9/1T0T0qp9UtA+f17SKn/wwKRwANf1v/DAtEIAEA5/XsJqf1DApH0TwqpSAEANOoDH6oJBACR60MAkWhpKjgoaWo4UwUAkeoDE6qI//81AgAAFPMDH6ooAIBSPygAccsAAFQICQgLCHkfUykIyBo/JQBxjP//VOnMjFJKAYBS60MAkcnMrHIsDMgaD30pmwglABEfSQBxjX0pm679f9Ot/WLTrQEOC+79YpOssQob7f1/08gBDQuMwQARbGkzOHMGAJEo/v9U6wMfqggEgFJp//+QKW06kepDAJF0BQCRLAELi0sBC4toaTM4iAVAOZ8SAPHrAxSqIf//VEgAgNLgIwCRIQCAUogAwPICAIAS6AcA+VMFAJThQwCRYgIUi0AAgFJrBQCU9E9Kqf17San/wwKRwANf1v17u6n5CwD5/QMAkfhfAqn2VwOplQAA0PRPBKm1IkT5qMIBkQj938jIAwC09wMfqvMDH6q2ogGRHyAD1fgARBA5AIBSFAMXi4gCQPnJ/t/IPwEI6mABAFTgAxSqGQAAlIgaQPnoAAC0CQlAuQgBQPkpBQBRKSPJmjMBE6po//+1qMIBkQj938joAAC06P5J0/ciAZEfJQDxY/3/VAIAABTzAx+q4AMTqvRPRKn2V0Op+QtA+fhfQqn9e8WowANf1v17vqnzCwD5/QMAkfMDAKoACEC5onMAkWGDilKvBQCUgAAANaEfgLngAxOqQQEAlPMLQPn9e8KowANf1v17uqn8bwGpiAAA0P0DAJH6ZwKp+F8DqfZXBKn0TwWpCCFE+RjBAZEI/9/IqAgAtJsAANDzAwCq+QMfqnszRPkfIAPV2vhDEBwDgFJUBADQlGIEkVUDGYuoAkD5HwET6kAGAFSoQkC5CAYANAEAgVKgNgCRAQGgcjEFAJQgAvg39gMAKugDH6rgAxYq4QMUqiIAoFL3Awiq4QQAlB8AAPEIABeLLP//VOADFiocBQCU4AMVquEDF6oPAQCUAwAAFOADFarA//+XqEJAuegCADTgAx+q9gMAqqDCAJHM8v+XqEJAuRYAAPlo//81AwAAFBYBQPngAwiqCAiAuQltPJsoAUD5KhFAuSABAPkIAAD5SwUAEegDFqorEQC5SgAANSAFAPlo/v+1CP/fyKgAALQo/0nTOSMBkR8lAPHD+P9U9E9FqfZXRKn4X0Op+mdCqfxvQan9e8aowANf1v/DA9H9ewmpiAAAsP1DApH8bwqp+mcLqfhfDKn2Vw2p9E8OqQghRPkawQGRSP/fyMgOALSZAACw9gMfqh8gA9UV7kMQOTNE+fgjAJE7AIBSHAOAUrMCFotoAkD5qAwAtGkKQLl0MkA5iACAUqAjANEhAIBS4gMfKqkjPyl/MgA5lAQAlB8EAHFrAABUqONfeAgLGDfgAxOq9AcAuXP//5eKAACwSiFE+WkCQPlIoQGRSkEBkQj938hK/d/ICAEJihQBCuqgCABUiALA2ggRwNoXZbyb6CpAuagHADRoMkA5aAcANwDkAG/ogkH4H4MH+AkRQLkAg4A8PwkAMQCDgTwAg4I8AIODPACDhDwAg4U8AIOGPAAFQP3pEwC54AcA/QEBAFQJKUMp6SMAueorALkIEUD56DcAuegfAPkWAAAUKgUAUV/5AXGIAQBUCgAmHgkZQLlfRQBxgQEAVAodQLkLEUD5AIHCPOmrAinrMwC54AOEPAgAABQADUD94EMB/KkA+Dbr//8XCBFA+eknALnoHwC5YApAueEjAJECEIBSaAQAlOAA+LfgYgCRQfL/l+EDAKpgwgCRNPL/lwIAABR7MgA56IJCuKj4/zWIBgDRFAEU6qH3/1RoMkA5HwUAcegHQLlhAABUSAAANxD3/5dI/9/IqAAAtMj+SdPWIgGRHyUA8YPy/1T0T06p9ldNqfhfTKn6Z0up/G9Kqf17San/wwORwANf1ogAALAIIUT5CcEBkSr938gKAwC06AMAquADH6rsAx+qigCAUh8gA9WL3UMQbWls+C0BALRtAQyLrjFAOd8FAHGhAABUDg0Ai60JQLkABACRzSkAKS3938itAAC0jf1J04whAZG/JQDxI/7/VMADX9bgAx+qwANf1v17van2VwGp/QMAkfUDAqr0TwKp8wMBqvYDACqg8/+X9AMAqgAAgJL3/v+XiwAAsOoDH6roAx+qayFE+ekDNapswQGRlf2fyB8gA9Ws2EMQjQEKi64JQLnfARZrrgFA+e8DiZruAQ6KrgEA+W/BAZHw/V/IEAIOqvD9EciR//81jmlq+E/9SdNKIQGR3wEA8agBiJr/JQDxw/3/VADkAG8VAQD5FgkAuQDBgDwAwYE8AMGCPACBgzxpAkA5KQEANAg1AJEqAIBSCRUAOGlqajiJAAA0X30A8UoFAJFj//9UIP//l+ADFKr0T0Kp9ldBqf17w6h28/8X/Xu+qSj8AZE/AADx9E8BqQixgZr9AwCRFP1HkwhAQLmfAgjrCgEAVPMDAKpgwgCRuvH/l8Hx/5doQkC5nwII62v//1T0T0Gp/XvCqMADX9aJAACwCAEAsCkhRPkKzUq5KcEAkSv934hfAQtrQQAAVMADX9b9e7+pKf3fiB8gA9Vhy/Uw4AMfqv0DAJEJzQq50gMAlMgEALBB///wIeg5kQCNAPngAx+qzAMAlOgDAKrJBACwAAAAkADQFJHhAx+qKJEA+f17wag8BAAU/0MF0QgAQPn0TxSp8wMAquCjAJHhAx8qAhiAUv17D6n9wwOR9KMAkfxvEKn6ZxGp+F8SqfZXE6noEwD5hAMAlGkyQHmpBAC0CgeAUmgKQPn//wCpKSGqm0qqnFKKjqxyCwFAuX8JAHFgAQBUfwEKa6ECAFQLCUD57RNA+QwVQPlrAQ2L6wsA+WsBDIvrBwD5DQAAFAsJQPnsE0D5bAEMi4sBQPkLAQC0jEEAkX9dAPFoAABUjYFf+I16K/iLBUH4a///tQjhAJEfAQnro/z/VOgrQPkDAAAU6AMfqv//AKnpE0D59gMfqhcDgFIfAQnrKACAUjUxlpqJAACwKSFE+SnBAJHpAwD56QMWqh8gA9Wq0fUQ66MAkUkNCYvoHwC5KgWAuYp6avhfYQDxwwwAVOjzAbIpAYC5aFWV8kh9yJtpeWn4GP1E0ygBFYscMQCRiMNfuAgFEFEfBQBx6AoAVOgvQPmJA0C5CAEVizMht5toDkB5KAoANegrQPl5AkC5Qf//8CG4O5EaARWLQAMZi9sDAJTgAwA0QAMZi0H///AhGD6R1gMAlKADADRAAxmLQf//8CHcPJHRAwCUYAMANEADGYtB///wITQ+kcwDAJQgAwA0aAZA+QgHALVAAxmLHyAD1eG59TDFAwCUAAMANEADGYtB///wIeg5kcADAJTABQA1GwAAkHvzKZESAAAUGwAAkHvDIJEPAAAUGwAAkHuzIpEMAAAUGwAAkHuTJJEJAAAU6ANA+RsAAJB7UyaRCP3fiIgAADXj//8XGwAAkHsjKJGIQ1/46RNA+RMBCYurAwCU1MIgyxl8QJNiAIBSegIUiuEDGargAxqqqAMAlMABADXoC0D5e/6fyAgBFIpfAwjrIwEAVOgHQPkIARSKXwMI66IAAFTgAxqq4QMZqiIAgFKaAwCUGAcA8ZxjAJGB9P9U6h9AuegDHyopAIBS9KMAkcrxBzf0T1SpIACAUvZXU6n4X1Kp+mdRqfxvUKn9e0+p/0MFkcADX9b9e7yp9wsA+YgAALD9AwCR9lcCqfUDAar2AwCq9E8DqeADHyrzAwOqCCFE+fQDAqoIgQGRAf3fyBn1/5f3AwCq4AMWquEDFariAxSq4wMTqhwDAJTzAwAqQACAUuEDF6oP9f+X4AMTKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqnzAwKq9AMBqooAAJSIAACwIACAUgghRPkJgQGRCGEBkSn938gI/d/IIQEoivj0/5f2AwCq4AMVquEDFKriAxOqWAMAlEAAgFLhAxaq8PT/l/RPQqkAAIAS9ldBqf17w6jAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqbQAAlIgAALAgAIBSCCFE+QmBAZEIYQGRKf3fyAj938ghASiK2/T/l/UDAKrgAxSq4QMTqgQDAJRAAIBS4QMVqtT0/5f0T0KpAACAEvULQPn9e8OowANf1v17u6n5CwD5H9AG8fkDAar4XwKp9wMAqvgDAqr2VwOp9QMEqvYDA6r0TwSp8wMGqvQDBar9AwCRQQAAVEgAAJTgAxeq4gMYquMDFqrkAxWq5QMUquYDE6r0T0Sp4QMZqvZXQ6n5C0D5+F9Cqf17xaifAgAU/0MG0fxfFqn3AwCq6AMAkeADA6r9exWp/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEql4AAJTIBACw4wMAkeADF6oIjUD54QMWquIDFarkAxSq5QMTqgABP9b0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/QwbR/F8WqfcDAKroAwCR4AMDqv17Fan9QwWR9lcXqfUDAqr2AwGq9E8YqfMDBar0AwSqQQAAlMgEALDjAwCR4AMXqgiRQPnhAxaq4gMVquQDFKrlAxOqAAE/1vRPWKn2V1ep/F9Wqf17Van/QwaRwANf1v8DBtH9exOpiAAAsP3DBJH8ZxSp+F8VqfZXFqn0TxepCCFE+RbBAJHI/t+I6AMANPMDH6r3YwKRHyAD1fSq9RA4AIBSef//kDmjApHgIgCR4QMfKgISgFIOAgCU4AMTKuEDFKriAx+q+E8A+cUCAJQ1e3O44WMCkeIDAJHgAxUqHAIAlOEDAJHgAxUq4gMfqhgCAJTI/t+IiAAANH8KAPFzBgCRQ/3/VPRPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9b/gwLR80sA+fMDCKr9ewip/QMCkcAAALThAwCq4AMTqgIqgFJaAgCUAwAAFOADE6qnAgCUoXMAkeADE6qoAgCUqDtAeSgDGDcA5ABv4AMfKuEDH6rgAwCt4AMBreADAq3gAwOtLfT/l4gAALDhAwCRCCFE+QmBAZEIYQGRKf3fyAj938gIASmqCAEAiuADE6roAwD5lgIAlKg7QHngAxOqAQEdMpYCAJT9e0ip80tA+f+DApHAA1/W/Xu9qfULAPnVBACw/QMAkfRPAqmzlkD5fwIA66EAAFT0T0Kp9QtA+f17w6jAA1/W9AMAqlvx/5e0lgD5ZfH/l4gAALAJAACQKdEzkQg5RPkUAYBSCf2fyJ8iAHHgAxOq4QefGk0AAJSAAAA2tgAAlJQGAHEh//9U9E9CqfULQPn9e8OoAQEAFP17vqn0TwGp8wMAqkAWgFL9AwCR3gEAlPQDAKoA8f+XyAQAsAjhBJEIAUD5KAUAtAkJgLmfAgnrgf//VAmJAJEp/d8IaQQANskEALALKUGpKZVA+Q6FQDnsAyuqKwErik0BCYpuAAA27gMfqgMAABRuAkD5zgELis0BDaosAQyqDQ0A+YoBCqptAkD5qwELqmoBCopqAgD5CokAkQkJAPkIjQCRX/2fCAn9Xwgf/QoIyv//NekAADbIBACwCMEEkQn9X4gpBQBRCf0KiKr//zXo8P+XyAQAsAjBBJEI/d+IiAAANPRPQan9e8KowANf1vRPQanBBACwIcAEkUAMgFIiEIBSIwCAUv17wqigAQAU/8MB0eAHAPkfIAPVQJD1EP17Aan9QwCR/G8CqfpnA6n4XwSp9lcFqfYDASr0TwapIwIAlPMDAKpAFoBSkAEAlDMKALT1AwCq4AMTqiACAJT0Ax8qIAkAtNkCABLaBACwWuMEkTsAgFLcBACwnMMEkQBMAJEaAgCU+AMAKvcDGqoWf0CT9wJA+XcBALToCkC5HwEYa4H//1S4BgA0vwIW62AGAFTogkA5KAYAN9fw/5cSAAAU2AUANL8CFuuABQBUIACAUgEFgFI5AQCUAAUAtPcDAKrN8P+XyQQAsPgKALkonUD5/yIAuegCAPnoB0D5N50A+eh+Aan7ggA56IoAkfmGADkJ/d8IaQAANsvw/5cWAAAU9I4AkRv9nwib/p8IiP9fiAgFABGI/wmIqf//NcLw/5fgAxaqWvT/l2ABADfoigCRH/2fCIj+Xwif/gkIyf//NagAADaI/1+ICAUAUYj/CYip//81NACAUuADE6rXAQCU4Pf/teADE6rcAQCUAgAAFPQDHyqAAgAS9E9GqfZXRan4X0Sp+mdDqfxvQqn9e0Gp/8MBkcADX9b/QwLRHyAD1YiF9RD9ewSpAAHAPfpnBan9AwGR+F8GqfZXB6n0Twip4AOAPYzz/5fTBACwc8IEkXb+34h2BwA0F6APkVT///CUhjmR2AQAsFX//9C1IjmR5AMAkUAMgFLhAxOqAhCAUuMDFioZAQCUgAUAtGj+34jfAghrIQUAVBmfQPn5BAC0Oo8AkUj/3whIBAA2cvP/lx8AF+vqAgBUIwtAueBjAJEBBYBS4gMUqv8XALkPAQCUAQCBUuBjAJEBAaByDwEAlIAB+DfhUwCRggCAUvYDACrCAACU4AMWKgABAJTgUwCR4QMVqoIAgFKYAQCUIAEANUj/Xwhf/wkIyf//NagAADZo/l+ICAUAUWj+CYip//81OQNA+Xn7/7V2/t+Itvn/NfRPSKn2V0ep+F9GqfpnRan9e0Sp/0MCkcADX9bIBACQCJ1A+SgDALT9e76p9E8BqdQEAJCU4gSR/QMAkfMDCKpogkA5HwUAcUABAFQ68P+XaAJA+YgCAPlD8P+X4AMTqqIAAJSTAkD50/7/tQUAABRoAkD59AMTqn+CADkI/v+19E9Bqf17wqjAA1/W/Xu/qYgAAJDp///wKdEzkQg5RPnhAx8q/QMAkQn9n8jIBACQAJVA+R7//5eI//+X/XvBqNf//xf/gwXR/XsRqf1DBJH8ZxKp+F8TqfZXFKn0TxWpEwEAkJQAAJBo0kq5lCJE+b9/P6mIAPg3iIIBkQj938gCAAAU6AMfqokiAZGKQgGRKf3fyEr938goAQiKGAEq6vhDAPmABABUlQAAkBYDgFI3AIBStTJE+QgDwNoZEcDaIAcAEQhUtpsIEUC5aAAANfXs/5cAAQA26CLZmulDQPkoASiKiUIAkehDAPk3/Z+Il/6fiAgHANEYARjq4f3/VOhDQPnoAQC04QMCkeIDAJGjQwDRIBGAUgQBgFKDAACU4AD4t+ADAJG97f+X+ENA+Vj8/7XoAx+qAgAAFOhDQPnUBACQiaJA+R8BCevAAABUYNJKueEDApHiAx8qFwEAlOhDQPmIogD59E9VqfZXVKn4X1Op/GdSqf17Uan/gwWRwANf1v+DAtEA5ABv/XsIqf0DApH0Twmp4AMAreADAa3gAwKt4AMDrcPv/5cUAQCQ8wMAqojSSrnoAPg24QMAkQAAgBICAaBS/AAAlIDSCrlAAfg39AMfKuADE6rC7/+X8fL/l+ADFCr0T0mp/XtIqf+DApHAA1/WNAAAlBQAQLn2//8XAAAAAPB7v6mQAACQEVZE+RCiIpEgAh/WHyAD1R8gA9UfIAPVkAAAkBFaRPkQwiKRIAIf1pAAAJARXkT5EOIikSACH9aQAACQEWJE+RACI5EgAh/WkAAAkBFmRPkQIiORIAIf1pAAAJARakT5EEIjkSACH9aQAACQEW5E+RBiI5EgAh/WkAAAkBFyRPkQgiORIAIf1pAAAJARdkT5EKIjkSACH9aQAACQEXpE+RDCI5EgAh/WkAAAkBF+RPkQ4iORIAIf1pAAAJARgkT5EAIkkSACH9aQAACQEYZE+RAiJJEgAh/WkAAAkBGKRPkQQiSRIAIf1pAAAJARjkT5EGIkkSACH9aQAACQEZJE+RCCJJEgAh/WkAAAkBGWRPkQoiSRIAIf1pAAAJARmkT5EMIkkSACH9aQAACQEZ5E+RDiJJEgAh/WkAAAkBGiRPkQAiWRIAIf1pAAAJARpkT5ECIlkSACH9aQAACQEapE+RBCJZEgAh/WkAAAkBGuRPkQYiWRIAIf1pAAAJARskT5EIIlkSACH9aQAACQEbZE+RCiJZEgAh/WkAAAkBG6RPkQwiWRIAIf1pAAAJARvkT5EOIlkSACH9aQAACQEcJE+RACJpEgAh/WkAAAkBHGRPkQIiaRIAIf1pAAAJARykT5EEImkSACH9aQAACQEc5E+RBiJpEgAh/WkAAAkBHSRPkQgiaRIAIf1pAAAJAR1kT5EKImkSACH9aQAACQEdpE+RDCJpEgAh/WkAAAkBHeRPkQ4iaRIAIf1pAAAJAR4kT5EAInkSACH9aQAACQEeZE+RAiJ5EgAh/WkAAAkBHqRPkQQieRIAIf1pAAAJAR7kT5EGInkSACH9aQAACQEfJE+RCCJ5EgAh/WkAAAkBH2RPkQoieRIAIf1pAAAJAR+kT5EMInkSACH9aQAACQEf5E+RDiJ5EgAh/WkAAAkBECRfkQAiiRIAIf1pAAAJARBkX5ECIokSACH9aQAACQEQpF+RBCKJEgAh/WkAAAkBEORfkQYiiRIAIf1pAAAJAREkX5EIIokSACH9aQAACQERZF+RCiKJEgAh/WkAAAkBEaRfkQwiiRIAIf1pAAAJARHkX5EOIokSACH9aQAACQESJF+RACKZEgAh/WkAAAkBEmRfkQIimRIAIf1pAAAJARKkX5EEIpkSACH9aQAACQES5F+RBiKZEgAh/WkAAAkBEyRfkQgimRIAIf1pAAAJARNkX5EKIpkSACH9aQAACQETpF+RDCKZEgAh/WkAAAkBE+RfkQ4imRIAIf1h4AAAAAAAAACgAAAAAAAAD7//9vAAAAAAkAAAAAAAAABwAAAAAAAABAFwAAAAAAAAgAAAAAAAAAmAEAAAAAAAAJAAAAAAAAABgAAAAAAAAA+f//bwAAAAAQAAAAAAAAABcAAAAAAAAA2BgAAAAAAAACAAAAAAAAAHAFAAAAAAAAAwAAAAAAAACYeAIAAAAAABQAAAAAAAAABwAAAAAAAAAGAAAAAAAAAAACAAAAAAAACwAAAAAAAAAYAAAAAAAAAAUAAAAAAAAACBEAAAAAAAAKAAAAAAAAADIGAAAAAAAA9f7/bwAAAAAgDAAAAAAAAAQAAAAAAAAAoA0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAGBzAQAAAAAAYHMBAAAAAABgcwEAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAIAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAIAwAAAAAAAAgDAAAAAAAAIABAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAAKANAAAAAAAAoA0AAAAAAABoAwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAAAIEQAAAAAAAAgRAAAAAAAAMgYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAQBcAAAAAAABAFwAAAAAAAJgBAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAANgYAAAAAAAA2BgAAAAAAABwBQAAAAAAAAEAAAAMAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAABIHgAAAAAAAEgeAAAAAAAAbAIAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAAtCABAAAAAAC0IAAAAAAAAKhSAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAGBzAQAAAAAAYHMAAAAAAADAAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAGAAAAAwAAAAAAAAAgdwIAAAAAACB3AAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABRAAAAAQAAAAMAAAAAAAAAMHgCAAAAAAAweAAAAAAAAGgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVgAAAAEAAAADAAAAAAAAAJh4AgAAAAAAmHgAAAAAAADoAQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAF8AAAAIAAAAAwAAAAAAAACAegIAAAAAAIB6AAAAAAAAgAUAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAABuAAAAAQAAAAMAAAAAAAAAgHoDAAAAAACAegAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAdAAAAAgAAAADAAAAAAAAANh6AwAAAAAA1HoAAAAAAABwdgcAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAHkAAAABAAAAMAAAAAAAAAAAAAAAAAAAANR6AAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACCAAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAXewAAAAAAAIwAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA"
];
return { linux_arm64_default };
}
}
// For ffi/trampoline/builds/linux-x64.ts in ffi/trampoline/load.ts.
function loadPart7() {
  return loadedParts[7] ??= evaluatePart();
function evaluatePart() {
// ffi/trampoline/builds/linux-x64.ts
var linux_x64_default = [
  "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAALhuAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADMHwAAAAAAAMwfAAAAAAAAABAAAAAAAAABAAAABQAAAMwfAAAAAAAAzC8AAAAAAADMLwAAAAAAALRKAAAAAAAAtEoAAAAAAAAAEAAAAAAAAAEAAAAGAAAAgGoAAAAAAACAigAAAAAAAICKAAAAAAAAEAMAAAAAAACABQAAAAAAAAAQAAAAAAAAAQAAAAYAAACQbQAAAAAAAJCdAAAAAAAAkJ0AAAAAAABUAAAAAAAAAAB3BwAAAAAAABAAAAAAAAACAAAABgAAAIBqAAAAAAAAgIoAAAAAAACAigAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAgGoAAAAAAACAigAAAAAAAICKAAAAAAAAEAMAAAAAAACABQAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAByAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACBAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACJAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC6AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADDAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADpAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAATAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAeAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABaAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABtAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AwAAEAAAAAAAAAAAAAAAAAAAAAAAAABdAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAATBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAZBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABKBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABPBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB+BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACvBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAADBBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADLBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADVBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAALBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAiBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA3BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA+BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB2BQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADGBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADOBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADWBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADkBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAEBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAAAAEgAIAEE6AAAAAAAAYgIAAAAAAABKAgAAEgAIALJMAAAAAAAAIgEAAAAAAACBAgAAEgAIADFOAAAAAAAARQAAAAAAAAClAgAAEgAIAAVPAAAAAAAAGgAAAAAAAAC9AwAAEgAIANZaAAAAAAAAKQAAAAAAAADZAQAAEgAIAOBEAAAAAAAAbQAAAAAAAABKAwAAEgAIAJRVAAAAAAAAJQIAAAAAAAAzAAAAEgAIAPIwAAAAAAAAUQAAAAAAAACRAAAAEgAIAIkzAAAAAAAAOQAAAAAAAAD6AAAAEgAIAKM8AAAAAAAAHQAAAAAAAABdAQAAEgAIAORAAAAAAAAAXQAAAAAAAACqAwAAEgAIALJaAAAAAAAAJAAAAAAAAAA0BAAAEgAIAKFeAAAAAAAAygEAAAAAAADsBQAAEgAIAO90AAAAAAAAKwAAAAAAAAAtAQAAEgAIAIQ+AAAAAAAAMAAAAAAAAAC5AgAAEgAIAB9PAAAAAAAAKwAAAAAAAACEAwAAEgAIAKtZAAAAAAAAkwAAAAAAAAABAAAAEgAIAMwvAAAAAAAASgAAAAAAAACqAAAAEgAIAM80AAAAAAAABQAAAAAAAAATAwAAEgAIAB9SAAAAAAAAGQAAAAAAAADbBAAAEgAIALloAAAAAAAAxwAAAAAAAAA+AQAAEgAIAABAAAAAAAAAfgAAAAAAAABMAQAAEgAIAH5AAAAAAAAAZQAAAAAAAACPAQAAEgAIAL1BAAAAAAAALQAAAAAAAACXAwAAEgAIAIhaAAAAAAAAKgAAAAAAAACXBAAAEgAIAJBhAAAAAAAAUgAAAAAAAACSAgAAEgAIALBOAAAAAAAAVQAAAAAAAAD/AgAAEgAIADVRAAAAAAAAhAAAAAAAAAAqAwAAEgAIADhSAAAAAAAAPQAAAAAAAADqAwAAEgAIAIRbAAAAAAAARAAAAAAAAADOAgAAEgAIALlPAAAAAAAAYQAAAAAAAAB2AwAAEQAOAJidAAAAAAAAQAAAAAAAAAD1BAAAEgAIAMRpAAAAAAAAVgAAAAAAAAD9AwAAEgAIAKhcAAAAAAAAOQEAAAAAAABoBAAAEgAIANBgAAAAAAAANwAAAAAAAABmAAAAEQAPALikAAAAAAAAoBAGAAAAAADIAQAAEgAIANBCAAAAAAAADwIAAAAAAAAtAgAAEgAIAGNMAAAAAAAATwAAAAAAAAC4AAAAEgAIAEA1AAAAAAAA+gAAAAAAAAClAQAAEgAIAOpBAAAAAAAA4wAAAAAAAADlAgAAEgAIABpQAAAAAAAAIQAAAAAAAADWAwAAEgAIAP9aAAAAAAAAhQAAAAAAAACGBAAAEgAIAHVhAAAAAAAAGgAAAAAAAABMAAAAEgAIAEMxAAAAAAAAlgAAAAAAAADwAQAAEgAIAKtFAAAAAAAAqQEAAAAAAABkAwAAEgAIAAlZAAAAAAAAXQAAAAAAAACqBQAAEgAIAIBwAAAAAAAAaQAAAAAAAAANBgAAEgAIAE12AAAAAAAAggAAAAAAAAAMAAAAPAAAABAAAAAaAAAAQ0hAAJQABAIAAAAACAEAAAAEAAAAAIAABQAAAABACFwiAIAAAAAIAAAgARASAAAEQAAAAQAAAAAAUAQAAARAQAAAAAAUACCAQBSAOAAIhAAEEQAgAEAACAEAAAAAAAEAgUgKEEJEAIkAEAIAIAIKAAQCAAAAQAAAJAIQAAUgIAA8AAAAQQAAAEMAAABKAAAATQAAAFEAAABWAAAAWgAAAF0AAABfAAAAYgAAAGcAAABo1A6NiKasMDiPm+0cTy0uATxPyOwXbBcRY1z80smSMErO2WyGtapgej0pk4JjRiSul5O496X1+RZZXMw+ImmSay6QM9SjuCfgv2KIXPWrhyVIsRk0tmOI9D8QC1yiyMk4SJs5IauaAcL42+zu9D/x+qRjAy8HURy6QuoJCqBaiHcu613AgobCUcG1N1Cn0pRw8+CkBTm9Bw7D6ZnqcZs5rtLmdEbuiHMX4I45tvzZKPKMtfhyM5EwJshwBROnIKtsAAAAbAAAABsAAAAlAAAAAAAAAAAAAABeAAAAYwAAAAAAAABnAAAAZgAAAAAAAAAAAAAAagAAAAAAAAAwAAAAAAAAADUAAAAAAAAAGQAAAAAAAAAAAAAALwAAAFYAAAAAAAAAGgAAACIAAABRAAAANwAAAE8AAAAXAAAASwAAAAAAAAAAAAAAAAAAAC4AAAAAAAAAAAAAAGsAAABpAAAASgAAAAAAAAAyAAAATAAAADYAAAAAAAAAPQAAAGAAAAAAAAAAMwAAAAAAAAAAAAAAAAAAAEkAAAAcAAAAZQAAAGIAAAAAAAAAVwAAAAoAAAAAAAAAXAAAAF0AAAAGAAAAAAAAAAAAAABoAAAARwAAACEAAABaAAAAAAAAAFkAAABCAAAAAAAAAE0AAABGAAAAAAAAAAAAAABYAAAAFgAAADEAAAAAAAAAQQAAABIAAABAAAAAUgAAAAAAAABbAAAAZAAAAAAAAAAQAAAAGAAAADkAAAAAAAAAAAAAAAAAAAA8AAAAVQAAAFAAAAAAAAAAAAAAAEgAAAAAAAAAPwAAAAAAAAAAAAAACQAAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADAAAADwAAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABEAAAAIAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANAAAAAAAAAAAAAAAAAAAAEwAAAAAAAAAmAAAAAAAAACsAAAAAAAAALQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAJAAAACwAAAAUAAAAAAAAAAAAAAAnAAAAHwAAACoAAAAAAAAAAQAAAAAAAAAOAAAAAAAAAAsAAAAAAAAAQwAAAAAAAAAAAAAAAAAAADQAAABEAAAAKQAAAAAAAAAAAAAAHgAAAAAAAAAAAAAAPgAAAAAAAAAAAAAAHQAAAAAAAAAAAAAAOAAAADoAAAA7AAAAUwAAAE4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF8AAAAEAAAAAAAAAFQAAAAgAAAAAAAAACgAAABhAAAAAAAAAEUAAAAAAAAAFQAAAABzaWd3aXJlMl9zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABtZW1zZXQAcmVhZABwb2xsAHNpZ3dpcmUyX2FkZF9mbGFnAGNhbGxvYwBzaWd3aXJlMl9yZW1vdmVfZmxhZwBmcmVlAHNpZ3dpcmUyX3N0YXRlAHJhaXNlAHNpZ2FjdGlvbgBnZXRwaWQAa2lsbABzaWd3aXJlMl9zZW5kX2JhY2sAd3JpdGUAc2lnd2lyZTJfcmluZwBzaWd3aXJlMl9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24AbW1hcABzaWd3aXJlMl93YXRjaF9saWJ1dgBkbHN5bQBzaWd3aXJlMl9rZWVwX2xpYnV2X2FsaXZlAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlMl9iYXJyaWVyAHNpZ3dpcmUyX3Rha2UAc2lnd2lyZTJfcGVuZGluZwBzaWd3aXJlMl9zdGFydF9yZWxheQBwdGhyZWFkX2RldGFjaABzeXNjYWxsAGNsb3NlAHNpZ3dpcmUyX3Jlc3VtZV9yZWxheQBzaWd3aXJlMl9wYXVzZV9yZWxheQBzbnByaW50ZgBvcGVuAHNpZ3dpcmUyX3JlbGVhc2UAc2lnd2lyZTJfaW5qZWN0AGdldHVpZABzaWd3aXJlMl90aHJlYWRfa2lsbABjbG9ja19nZXR0aW1lAHNpZ2ZpbGxzZXQAcHRocmVhZF9jcmVhdGUAc2lnd2lyZTJfd2FrZV9wYXVzZWRfd29ya2VycwBzaWd3aXJlMl90aHJlYWQAcHRocmVhZF9rZXlfY3JlYXRlAHB0aHJlYWRfc2V0c3BlY2lmaWMAc2lnd2lyZTJfc2NyYXRjaABzaWd3aXJlMl9kaWUAX2V4aXQAc2lnd2lyZTJfcGxhbl9ncmFjZQBzaWd3aXJlMl9zdGFydF9ncmFjZQBzaWd3aXJlMl9ncmFjZV9sZWZ0X21zAHNpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4Ac2lnd2lyZTJfYmVnaW5fZXhpdABzaWd3aXJlMl9saW1pdF9qb2luaW5nAHNpZ3dpcmUyX2hvb2tfZXhpdABfX2N4YV9hdGV4aXQAc2lnd2lyZTJfc2lnYWN0aW9uAG1lbWNweQBzaWd3aXJlMl9hZGRfY29weQBzaWd3aXJlMl9jb3B5AHNpZ3dpcmUyX2ZpbmRfY29weQBzaWd3aXJlMl9sb2NrX2dhdGUAc2lnd2lyZTJfb3Blbl9nYXRlAHNpZ3dpcmUyX3RyaXBfZ2F0ZV9hZnRlcgBzaWd3aXJlMl9jbG9zZV9nYXRlAHNpZ3dpcmUyX21ha2VfZ2F0ZQBzaWd3aXJlMl9mb3JrX2NvbW1hbmQAcHJjdGwAZmNudGwAZW52aXJvbgBjaGRpcgBleGVjdnAAc2lnd2lyZTJfZm9ya193aXRuZXNzAGR1cDIAc2lncGVuZGluZwBnZXRkdGFibGVzaXplAHNpZ3dpcmUyX3dhdGNoX3BhcmVudABnZXRwcGlkAHNpZ3dpcmUyX2NvbGxlY3QAc2lnd2lyZTJfcmVtZW1iZXJfc3RkaW8AdGNnZXRwZ3JwAGdldHBncnAAdGNzZXRhdHRyAHRjZ2V0YXR0cgBpb2N0bABzaWd3aXJlMl9lbXVsYXRlX3NpZ25hbGZkAHNpZ3dpcmUyX3dyYXBfaW1wb3J0cwBkbF9pdGVyYXRlX3BoZHIAc3RyY21wAGdldHBhZ2VzaXplAG1wcm90ZWN0AGV4ZWN2ZQBzZXRpdGltZXIAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlMl9tYXNrX290aGVyX3RocmVhZHMAb3BlbmRpcgByZWFkZGlyAGF0b2kAY2xvc2VkaXIAc3RybmNtcABzaWd3aXJlMl9hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlMl9yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAAAAAkIsAAAAAAAAIAAAAAAAAALikAAAAAAAAmIsAAAAAAAAIAAAAAAAAABCeAAAAAAAAsJ0AAAAAAAAIAAAAAAAAALikAAAAAAAAuJ0AAAAAAAAIAAAAAAAAAEA1AAAAAAAAwJ0AAAAAAAAIAAAAAAAAALxJAAAAAAAAyJ0AAAAAAAAIAAAAAAAAAJDVBgAAAAAAoIsAAAAAAAAGAAAAIAAAAAAAAAAAAAAAwIsAAAAAAAAHAAAAAQAAAAAAAAAAAAAAyIsAAAAAAAAHAAAAAgAAAAAAAAAAAAAA0IsAAAAAAAAHAAAAAwAAAAAAAAAAAAAA2IsAAAAAAAAHAAAABAAAAAAAAAAAAAAA4IsAAAAAAAAHAAAABQAAAAAAAAAAAAAA6IsAAAAAAAAHAAAABgAAAAAAAAAAAAAA8IsAAAAAAAAHAAAABwAAAAAAAAAAAAAA+IsAAAAAAAAHAAAACAAAAAAAAAAAAAAAAIwAAAAAAAAHAAAACQAAAAAAAAAAAAAACIwAAAAAAAAHAAAACgAAAAAAAAAAAAAAEIwAAAAAAAAHAAAACwAAAAAAAAAAAAAAGIwAAAAAAAAHAAAADAAAAAAAAAAAAAAAIIwAAAAAAAAHAAAADQAAAAAAAAAAAAAAKIwAAAAAAAAHAAAADgAAAAAAAAAAAAAAMIwAAAAAAAAHAAAADwAAAAAAAAAAAAAAOIwAAAAAAAAHAAAAEAAAAAAAAAAAAAAAQIwAAAAAAAAHAAAAEQAAAAAAAAAAAAAASIwAAAAAAAAHAAAAEgAAAAAAAAAAAAAAUIwAAAAAAAAHAAAAEwAAAAAAAAAAAAAAWIwAAAAAAAAHAAAAFAAAAAAAAAAAAAAAYIwAAAAAAAAHAAAAFQAAAAAAAAAAAAAAaIwAAAAAAAAHAAAAFgAAAAAAAAAAAAAAcIwAAAAAAAAHAAAAFwAAAAAAAAAAAAAAeIwAAAAAAAAHAAAAGAAAAAAAAAAAAAAAgIwAAAAAAAAHAAAAGQAAAAAAAAAAAAAAiIwAAAAAAAAHAAAAGgAAAAAAAAAAAAAAkIwAAAAAAAAHAAAAGwAAAAAAAAAAAAAAmIwAAAAAAAAHAAAAHAAAAAAAAAAAAAAAoIwAAAAAAAAHAAAAHQAAAAAAAAAAAAAAqIwAAAAAAAAHAAAAHgAAAAAAAAAAAAAAsIwAAAAAAAAHAAAAHwAAAAAAAAAAAAAAuIwAAAAAAAAHAAAAIQAAAAAAAAAAAAAAwIwAAAAAAAAHAAAAIgAAAAAAAAAAAAAAyIwAAAAAAAAHAAAAIwAAAAAAAAAAAAAA0IwAAAAAAAAHAAAAJAAAAAAAAAAAAAAA2IwAAAAAAAAHAAAAJQAAAAAAAAAAAAAA4IwAAAAAAAAHAAAAJgAAAAAAAAAAAAAA6IwAAAAAAAAHAAAAJwAAAAAAAAAAAAAA8IwAAAAAAAAHAAAAKAAAAAAAAAAAAAAA+IwAAAAAAAAHAAAAKQAAAAAAAAAAAAAAAI0AAAAAAAAHAAAAKgAAAAAAAAAAAAAACI0AAAAAAAAHAAAAKwAAAAAAAAAAAAAAEI0AAAAAAAAHAAAALAAAAAAAAAAAAAAAGI0AAAAAAAAHAAAALQAAAAAAAAAAAAAAII0AAAAAAAAHAAAALgAAAAAAAAAAAAAAKI0AAAAAAAAHAAAALwAAAAAAAAAAAAAAMI0AAAAAAAAHAAAAMAAAAAAAAAAAAAAAOI0AAAAAAAAHAAAAMQAAAAAAAAAAAAAAQI0AAAAAAAAHAAAAMgAAAAAAAAAAAAAASI0AAAAAAAAHAAAAMwAAAAAAAAAAAAAAUI0AAAAAAAAHAAAANAAAAAAAAAAAAAAAWI0AAAAAAAAHAAAANQAAAAAAAAAAAAAAYI0AAAAAAAAHAAAANgAAAAAAAAAAAAAAaI0AAAAAAAAHAAAANwAAAAAAAAAAAAAAcI0AAAAAAAAHAAAAOAAAAAAAAAAAAAAAeI0AAAAAAAAHAAAAOQAAAAAAAAAAAAAAgI0AAAAAAAAHAAAAOgAAAAAAAAAAAAAAiI0AAAAAAAAHAAAAOwAAAAAAAAAAAAAAAAAAAAAAAABpb3UtAHNpZ3dpcmUAcG9zaXhfc3Bhd24AL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0AAHBvc2l4X3NwYXducABuYXBpX2NvZXJjZV90b19ib29sACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAGV4ZWN2cAB1dl9yZWYAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAFVBVlNIg+wQTI01tW0AAEGLBr3/////hcB5JInzSGPXSI01IwAAAEiNfCQI6LcYAACJxYXAdQNBhx7oURkAAInoSIPEEFtBXl3DVUFXQVZBVUFUU0iB7FgCAABJif5IjVwkQEUx5LoYAgAASInfMfbon0YAAESJM2bHQwQBAEyNdCRQSI0tim0AAEmJ52ZFheR0EYt8JEC6QAAAAEyJ/uiARgAA6NsNAABJicTon0QAAOilNQAAi0UAiUQkSMdEJEwBAAAATIn36MY3AABMjWgCTInn6McNAADo7gMAAOgiIgAASInfTInuicLoREYAAEQPt2QkRuuVSIsFJW0AAEiFwHQhjU//ugEAAABI0+JIhVAQdAhIi0gIif6HMUiLAEiFwHXqw0FXQVZTSYn2SYn/vwEAAAC+GAAAAOgERgAASInDSIXAdCboNw0AAEiLDdBsAABIiQtMiXsITIlzEEiJHb5sAABIicfoMg0AAEiJ2FtBXkFfw0FXQVZTSYn+6AANAABIiw2ZbAAASIXJdHBMjT2NbAAAMdtMifpJic9NhfZAD5XGTDnxQA+Vx0iLCUCE/nUTSIkKSYkfSIsKTIn7SIXJddbrFEiFyXXMSInH6MsMAABIhdt1DeseSInH6LwMAABMiftMizNIid/oYkUAAEyJ802F9nXtW0FeQV/DSInHW0FeQV/pkwwAAMzMzIsHg/gbdRyDfwj6dS5IjQXIcgAASIuAMAYAAEiD+AIPk8DD/sgPtsC52AQAQEgPo8FzCIN/CAAPn8DDMcDDQVdBVkFUU1BIYx9IjQRbSI0NiHIAAEiLlMGoAwAASIP6AnJcSYn2SYn/TI0kwUmBxKgDAABJi0QkEIXAeQeJ3+gwFQAASYu2KAEAAEmLRCQIjUv/SA+rzkgJxr8CAAAA6NUUAABMieeJ3kyJ+kyJ8UiDxAhbQVxBXkFf6SoVAACJ3+juFAAAid9Ig8QIW0FcQV5BX+l9RAAAQVZTSIHsGAEAAEiJ+0iNBfFxAACLgKQDAACKD/7JugEAAABI0+KFwnQNgXsIgAAAAA+ElAAAAEi4ZGV0Y2VqbmlIOUMoD4SAAAAAQA+29kiJ3+jOFAAAhMB1cA8QAw8QSxAPEFMgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwiztMjbQkgAAAADH2TIny6OlDAABJiwZIg/gBdxDo60MAAIszicfo8kMAAOsOiztIjRX3gQYASInm/9BIgcQYAQAAW0Few0FWU1BIifsx/0jHxv/////othMAAEmJxkiJ374BAAAA6AX///+/AgAAAEyJ9kiDxAhbQV7pkhMAAFVBV0FWQVRTSIHsoAAAAEmJ9on7TI0l23AAAEGLbCQYTI18JAgx9kyJ+uhPQwAATTk3dVxJi0QkSEmLTCRQSAnBjUP/D7bASA+jwXJDQYtEJBg5xXU6SGPDSI0EQEmLjMSoAwAASI10JAhIiQ5Ji4zEsAMAAEiJTghJi4TEuAMAAImGiAAAAInfMdLo7kIAAEiBxKAAAABbQVxBXkFfXcPMzEiNBU1wAACLSAiLUAwp0YH5ABAAAHIaSGPPi5SImAAAAIuEiJwBAAApwoP6IA+TwMMxwMNIjQUZcAAAiwiFyXQMuQEAAACHSASFyXQBw4t4HIP//g+EdgUAAEiNNczo//+6AQAAAOmhQgAA6cT///9TSInxSIn7SGM3SI0F028AAEiLkIAAAACNfv9AD7b/SA+j+nNFSLpkZXRjZWpuaUg5Uyh0NUi6IWVyaXdnaXNIiVNg8P+EsKACAABIjRR2SI080EiBx8AJAABIidrojhIAAEjHQ2AAAAAAW8NIuCFlcml3Z2lzSDlGYA+E5QAAAFVBV0FWQVVBVFNQSYnXSYn2if3oFEIAAEiJw0SLKEyJ9+hi/P//hMB0EEyJ90yJ/uiR/P//6ZoAAABMifdMif7oQggAAITAD4SHAAAASY23KAEAAEyJ9+iKAAAAQYnE6BcIAADo2/7//0GD/AJ0PUWF5HVgSI0F6W4AAEiLgIAAAABA/s1AD7bNSA+jyHNFMf8x9uhoEQAASA+64CBzNUyJ90yJ/ujW/v//6ygx/zH26EsRAABID7rgIHMYSI01Kf///4nv6KT9//9Mifcx9uiL/P//RIkrSIPECFtBXEFdQV5BX13DQVdBVkFVQVRTSInzSYn+RIs/QY1P/0G9AQAAAEnT5UyNJVhuAABJi0QkUA+2yUgPo8hzGkyJ90iJ3ug7CAAAuAEAAABbQVxBXUFeQV/DSYtEJEhMheh0M0mLRCRgTIXodAzo3xIAAITAdQNMCStBg/8gfEhJi0QkaEyF6HQUTIn3SIne6O8IAADrtLgCAAAA67JBi0QkCEGLTCQMKcg9ABAAAHIXQ4uEvJgAAABDi4y8nAEAACnIg/ggc8JMiffoBwAAADHA6Xn///9VQVdBVlNQSIn7iy+J7+gjGQAATI01mW0AAEGLRghBi04MKchMY/09ABAAAHIXQ4uEvpgAAABDi4y+nAEAACnIg/gfd0RBi0YIJf8fAABIjQRAweAEDxADDxBLEA8QUyBBDxGUBsAQAABBDxGMBrAQAABBDxGEBqAQAADwQ/+EvpgAAADwQf9GCLgBAAAAQYcGie/oJ/n//0GLfiCF/3hPg/0NdQmAPUdmAAAAdUFIjXQkB0SIProBAAAA6Ks/AABIhcB4CcYFJ2YAAADrIeioPwAAiwCD+CAPlAUUZgAAhcB0DEGHRiS4AQAAAEGHBooL/slBvwEAAABJ0+dJi4aQAAAAD7bJSA+jyHNPQYtGPIXAdUcPEAMPEEsQDxBTIEEPEZYQEAAAQQ8RjgAQAABBDxGG8A8AALgBAAAAQYdGPEmNvtgPAABIjQ0dfQYAvgIAAABIidroZA8AAEiNBQmdBgBIiwhIhcl0JYtJEIXJdBZJi054SYuWkAAAAEj30kghykyF+nUISIs46DATAABIg8QIW0FeQV9dw8xIxwYAAAAAi08QjUEBiUcQSIn4hcl0BEiLRwhIiTBIiXcIw0iLB0iLCEiJD/9PEMNIiwUpZQAASIkHSIk9H2UAAMNTSIn7SIsFE2UAAEiFwHQFSIsI61a+AOAAADH/ugMAAAC5IgAAAEG4/////0Uxyeh6PgAASIP4/w+ElQAAAEiLNdlkAAAx0kiJx0iJ8UiJ/kiJD0iDwshIg8c4SIH6ACD//3XmSCnQSIPAyEiJDaxkAAAPEAMPEEsQDxBTIA8RUCgPEUgYDxFACEhjC0iNFElIjTWXZAAASI0U1kjHAAAAAACLehCNdwGJchBIidaF/3QESItyCEiJBkiJQgj/ybgBAAAASNPgSI0NCGsAAPBICUFoW8NIY8dIjQxASI0VS2QAAItEyhCFwHRDSI0MykiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizUAZAAASIkySIkV9mMAAIN5EAB1G0D+z0jHwv7///+J+UjTwkiNDZJqAADwSCFRaIXAD5XAw8zMzEiLPV1qAAD/Je9pAABBV0FWU0iD7BBIifNJif5Iiz1BagAASIX/dCD/FeZpAABIiwU3agAASIXASA9Ew0iJHSlqAADp8QEAAEiNNb3k//8x/+gWPQAASIkFl2kAAEiFwA+E0QEAAEiNNRfj//8x/+j4PAAASIkFgWkAAEiFwA+EswEAAEiNNQfj//8x/+jaPAAASIkFa2kAAEiFwA+ElQEAAEiNNXnj//8x/+i8PAAASIkFVWkAAEiFwA+EdwEAAEiNNRrj//8x/+iePAAASIkFP2kAAEiFwA+EWQEAAEiNNdbi//8x/+iAPAAASIkFKWkAAEiFwA+EOwEAAEiNNefi//8x/+hiPAAASIkFE2kAAEiFwA+EHQEAAEiNNePi//8x/+hEPAAASIkF/WgAAEiFwA+E/wAAAEiNNRPj//8x/+gmPAAASIkF52gAAEiFwA+E4QAAAEiNNb3j//8x/+gIPAAASIkF0WgAAEiFwA+EwwAAAEiNNfDh//8x/+jqOwAASIkFu2gAAEiFwA+EpQAAAEiNNZDi//8x/+jMOwAASIkFpWgAAEiFwA+EhwAAAEiNNcLi//8x/+iuOwAASIkFj2gAAEiFwHRtSI010OH//zH/6JQ7AABIiQV9aAAASIXAdFNIjXQkCEyJ9/8VKmgAAIXAdUG/AQAAAP8VA2gAAL8BAAAASInG6M46AABJicdIhcB0GUiLfCQISI0VagAAAEyJ/v8VyWcAAIXAdBRMif/otToAADHASIPEEFtBXkFfw0yJPRpoAABMiTUjaAAASI01FQEAAEyJ9zHS/xXBZwAASIs9+mcAAOm5/f//hf9IjQWUZwAASI0NlWcAAEgPRchIiz3aZwAA/yFIiz3hZwAASIX/D4THAAAASIPsKEiNdCQY/xWBZwAAhcAPhawAAABIiz26ZwAASI01cOD//0iNTCQIugcAAAD/FWtnAACFwHV4SIs9mGcAAEiLdCQISI1UJCD/FVhnAACFwHVdSIsVhWcAAEiF0nQySIs9cWcAAEiNTCQQMfb/FURnAACFwHU5/xVSZwAASIs9U2cAAEiLdCQQ/xUwZwAA6x9Iiz0/ZwAASItUJAhIjQ07ZwAAMfb/FQNnAACFwHQXSIs9IGcAAEiLdCQY/xXVZgAASIPEKMNIixURZwAA649IxwX8ZgAAAAAAAMPMzMxT6Po5AABIicMxwPBID7EdlHcGAHQH6PU5AADr7FvDSMcFfncGAAAAAADDQVdBVkFUU1BJifdJif5MiyVodwYA6Ls5AABIicNJOcR0B+iu////6zpBig7+ybgBAAAASNPgSQmHKAEAAEyJ974BAAAA6LMJAACEwHUVQYM+IXQP6Bw5AABBizaJx+giOQAASTncD5XASIPECFtBXEFeQV/DUzH/SMfG/////+j1CAAASInD6En///9Iidhbw0iJ/kjHBd52BgAAAAAAvwIAAADp0AgAAFMx/0jHxv/////owQgAAEiJw+gV////SMcFsnYGAAAAAAC/AgAAAEiJ3lvpoAgAAEFXQVZBVUFUU0mJ/0hjH41L/0G8AQAAAEnT5EmJ9kyNLd9lAABBi0UohcB0OEmLRVhMheB0L0mLBkyF4HUnTAngSYkGMfZBg38I+kAPlMZMif/ozQgAAITAdApbQVxBXUFeQV/DTIn/6EEAAABIjQRbSI0N5F4AAIF8wRAAEAAAchxJi0VwTIXgdRNNCSboOQoAAITAdAdMCSUOdgYAid9bQVxBXUFeQV/pwQwAAEFWU1BIiftMYzdJg/4ffyxLjQR2SI0Nk14AAIN8wRAAdRLopyQAAEH+zkEPts5ID6PIcwhIg8QIW0Few0iJ3+g8+f//SIPECFtBXul1JgAAQVZTUEiJ80mJ/uih////QYoO/slBvgEAAABJ0+ZMCTPoqQkAAITAdAdMCTV+dQYASI0Fz2QAALkBAAAAh0gQuQEAAACHCEiDxAhbQV7DVUFXQVZBVFNJifZJif/oPf7//0iJw0yNJZtkAABJi3wkaEwh/+i2JAAATYtkJGhNIfx0LjHtRTH/RYX/dRhND7z8Qf/HRIn/TIn26Gf5//+EwEQPRP1JjUQk/0khxHXZ6wNFMf/ovSUAAEiJ3+j6/f//RIn4W0FcQV5BX13DQVZTUOjJ/f//SInD6KEjAABJicZIjQUfZAAASItAaEiFwHQuSI0VZ10AADH2SA+8yL8BAAAASNPnSI0MSYN8yigASA9E/kkJ/kiNSP9IIch120iJ3+iU/f//TInwSIPECFtBXsPMVVNQif2/AQAAAL4YAAAA6Bg2AABIhcB0LUiJw4loDEiNNTcAAABIiedIicLonwcAAIXAdBWJxUiJ3+j9NQAA6Fg2AACJKDHb6wlIizwk6Jk2AABIidhIg8QIW13DQVZTSIPsSEiJ+7+6AAAAMcDoiTYAAEiJQxCLewxIiea6QAAAAOiFNQAASIXAdDtJieZIhcB5CugDNgAAgzgEdTGwAYZDCEiLA0iFwHQC/9AxwIZDCIt7DLpAAAAATIn26Eo1AABIhcB1yIt7DOg9NgAAMcBIg8RIW0Few0iHN0iNBfFiAACLSASFyXQbi0gchcl4FIt4HEiNNbLb//+6AQAAAOmHNQAAw1VBV0FWQVVBVFNIg+xISIn7McBIhwfobgYAAEmJxopDCKgBD4SiAAAATI09U9z//0mJ5EiLSxC+QAAAAEyJ50yJ+jHA6M01AABMiee+AAgIADHA6M41AACFwHg9icW6QAAAAInHTInm6Jk0AABJicWJ7+iPNQAASYP9BHwcSf/NQoB8LP4pdDZJjUX/SYPF/kmD/QFJicV/50G9FAAAAOjlBQAATCnwTDnofx/oJTUAAIpDCKgBD4V3////6w1CgDwsU0G90AcAAHXUikMID7bAg+ABSIPESFtBXEFdQV5BX13DzMzMVUFXQVZBVUFUU0iB7JgAAADoavv//0iJBCRIjS3HYQAAMcCHRRBIi0VoSIt9UEj310ghx+jXIQAASItNaEiFyQ+EWgEAAEiJTCQITA+84UG/AQAAAESJ4UnT50WNbCQBTo00bQAAAABNAe5BweYDTAM1UkgAAA9XwA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDylEJBBIi0VQTIX4dFtBg34QAA+E1gAAAItFKIXAD4TLAAAASItFWEyF+A+EvgAAADH2QYP8H0APk8ZJiz5Ig8cI6CIEAACEwA+EoAAAAESJ70iNdCQQ6Oz1//+EwA+Fc////+mGAAAASItFSEGD/B9yEUwh+HQMRInv6HXw//+EwHVbRInvSI10JBDot/X//4TAdFpIi0VITIX4dCNIjVwkEEiJ3+jr8v//6LD5//9Iid9IjTVHcQYA6Kbw///rFOia+f//SI18JBC+AQAAAOhv7v//6Gf5///p+P7//7gBAAAAh0UQuAEAAACHRQBIi0wkCEiNQf9IIcEPhab+///osiEAAOiiMAAASI0V33AGAEiLTWhI99FIi0VwSAnISCMCSPfQSIsKSCHBSIkKSIt9WEiNFTdZAACDOgB4BkiLVWDrAjHSSAnXSAsMJEgJx0ghz+ik+f//6Mvv//9IgcSYAAAAW0FcQV1BXkFfXcPMU0iB7IAAAAAPV8BIieMPKQMPKUNwDylDYA8pQ1APKUNADylDMA8pQyAPKUMQiTvHQwj6////6DUyAACJQxDo/TIAAIlDFEi4ZGV0Y2VqbmlIiUMo6Bf5//9Iid9IicboCQAAAEiBxIAAAABbw1VBV0FWU1BIifNJif5JiedJxwcAAAAA6LMvAABMifdMif7oxvD//4nF6FT4///oGO///4XtdQ9IjTXlbwYATIn36EHv//+/AgAAAEiJ3ui0AQAASIPECFtBXkFfXcNVQVdBVkFVQVRTSIHsqAAAAEmJ/o1O/7sBAAAASNPjRTHtSIl0JBCD/gFJD0Ld6HL4//9IiUQkCEyJdCQYTIn36LEDAABJicdMjSW+XgAASYtEJEhNi3QkUEn31kkhxkmLTCRISYtEJFAJyCXYBABASI0NvlcAAIM5AHgFTYtsJGBNIfVJCcVJId1Ji0QkYDHJTYX/D5TBjSxJdC1Nhe11KEiNDR2PBgBIiwlIhclJD0TPSIXYSQ9Ez0iLeThIi3QkEOj4AwAAicWF7XVQSI0F8Y4GAEw7OHRE6CcxAABIO0QkGHQ4SSHedDNJi0QkeDHJSIXYD5TBjQRNAQAAAPBBCUcIQYtHEIXAdApJi0QkeEiF2HUITIn/6PwEAAAPV8APKUQkIA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwSItEJBCJRCQgx0QkKPr////oQTAAAIlEJDDoCDEAAIlEJDSF7XUWTYXtdBFIjXwkIEiLdCQI6Bn+///rCkiLfCQI6Cz3//+J6EiBxKgAAABbQVxBXUFeQV9dw1NIgewAAQAAifhIjZQkgAAAAEiJMkiJ478OAAAAQbgIAAAAicZIidkxwOhdMAAASIsDSIHEAAEAAFvDQVZTSIHsmAAAAIn7SYnmupgAAABMifcx9ugzLwAAid9MifYx0uiHLwAASIHEmAAAAFtBXsNIiwdIg/gCcgqJ90iJ1kiJyv/gw1VBVlNIgeyAAAAAifVIifsPEAcPEE8QDxBXIA8pVCQgDylMJBAPKQQkD1fADylEJDAPKUQkQA8pRCRQDylEJGAPKUQkcL+6AAAAMcDoty8AAEmJxoXtdB3oGy8AAIsLSYngvykBAACJxkyJ8jHA6JUvAADrFIsTSInhv4EAAABMifYxwOh/LwAASIXAD5TASIHEgAAAAFtBXl3DU0iD7BBIieO/AQAAAEiJ3uioLwAASGkL6AMAAEi42zS214LeG0NI92sISInQSMHoP0jB+hJIAdBIAchIg8QQW8NBV0FWQVVBVFNIgeyAAQAASInTSYn2SYn/TI2kJAABAABMiefoYy8AAEmLBCRMjaQkgAAAAEmJBCRJieW/DgAAAEG4CAAAAL4CAAAATIniTInpMcDo0y4AAE2LbQBMif8x9kyJ8kiJ2egvLwAAicNNiSwkSI2UJIAAAABIieG/DgAAAEG4CAAAAL4CAAAAMcDoly4AAInYSIHEgAEAAFtBXEFdQV5BX8OLBS5UAACFwHgXiz0kVAAASI01HtT//7oBAAAA6fMtAADDzMxIiwXpiwYASIXAdBJTSItYMOgaLgAASDnDD5TAW8MxwMNIiwXQiwYASIXAdAxIOXgwdAhIi0BA6+8xwMNVQVdBVlNQSInTSYn2if3osC0AAESLOEyJ90iJ3uj98///hMB0WOjJLQAASIsNiosGAEiFyXQmSDlBMHQGSItJQOvviwGFwHQUi0EEhcB0DYtBFItRGEiLSSiJFIHosfP//0iLBVuLBgBIhcB0EEiLBU+LBgBIjbsoAQAA/9BIiwVHiwYASIXAdBFIiwU7iwYAie9MifZIidr/0OgkLQAARIk4SIPECFtBXkFfXcNVQVZTifVJif7o2CwAADHbv+oAAACJxkyJ8onpMcDoUy0AAEiFwHQH6OksAACLGInYW0FeXcNBVlNIgeyoAAAASIn7SIsF3IoGAEiFwHQPSInfSIHEqAAAAFtBXv/gD1fADylEJCAPKUQkMA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQMdEJCAhAAAAx0QkKP////9Ix0QkOHJpd3NJiea/DQAAAEG4CAAAAL4hAAAAMdJMifExwOivLAAASYsGSI0NOwMAAEg5yHRTSIcFWYoGAEiJDCRIi0QkCEjHRCQY/////0iDfCQQAHUMSI0NPwMAAEiJTCQQSA0EAAAUSIniSIlCCL8NAAAAQbgIAAAAviEAAAAxyTHA6E0sAADouCsAAEyNRCQgvykBAACJxkiJ2rkhAAAAMcDoLSwAAEiFwA+UwEiBxKgAAABbQV7DiweFwHQaQVZTUEiJ+7gBAAAAh0cEhcB0CEiDxAhbQV7DTItzMOjCKwAASTnGdRyLA4XAdOSLQwSFwHTdi0MUi0sYSItTKIkMguvOSIt7OOiI/v//hMB1wTHAh0ME67pBVlNQSIsdSokGAEiF23QoQP7PQb4BAAAAiflJ0+ZIi0MgTIXwdAhIid/ocv///0iLW0BIhdt15kiDxAhbQV7DQVZTUOjk8f//SI0NRVgAADHSh1EUSInDTIs19ogGAE2F9nQcQYtGDIXAdA4xwEGHRgxMiffoJ////02LdkDr30iJ30iDxAhbQV7puvH//1VBV0FWU1CJ/b8BAAAAvkgAAADoRioAAEiFwA+EuwAAAEiJw+jVKgAASYnGv7oAAAAxwOj2KgAAD1fADxEDDxFDEA8RQyBMiXMwSIlDOEjHQ0AAAAAA6EPx//9JicaKBYaIBgCEwHU+SI09d4gGAEiNNawAAADoMysAAIXAD5TAD5QFY4gGAEiNDXhXAAC6/////4dRQLr/////h1Eguv////+HURxIiw0ZiAYASIXJdBZIi1MwSYnPSTlXMHQlTYt/QE2F/3XxhMB0FUiJS0BIiR3vhwYASYnf6whFMf/rM0Ux/4XtdAdMiT3PhwYATIn36MPw//9JOd90CkiJ3+hqKQAA6w6LPdqHBgBMif7oqioAAEyJ+EiDxAhbQV5BX13DQVZTUEiJ+0yNNZaHBgDoafD//0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR1shwYAdQtIxwVfhwYAAAAAAEiJx+hT8P//SIt7KOj+KAAASInfSIPECFtBXunvKAAAVUFWU0iJ+zl3HHMoifWJ9r8BAAAA6MUoAABIhcB0G0mJxkiLeyjoxCgAAEyJcyiJaxzrCUyLcyjrA0Ux9kyJ8FtBXl3DSInRSInyif6Degj/dRdIgXoYcml3c3UNifdIidZIicrpIfv//0iNPf6GBgDpHfn//0jHwA8AAAAPBVOJ+zH/SMfG/////+iT+P//6BwTAACJ3+jC+P//jUv/vgEAAABI0+a/AQAAAOhy+P//id/oRygAAIXAdA7oXigAAInHid7oZSgAAIPrgInf6HspAABIY8dIjQRASI09rYYGAIc0h4dUhwSHTIcIw0FWU1CJ++gm7///SYnGMf+D+wEZ/wnf6A8AAABMifdIg8QIW0Fe6SLv//9BV0FWU0yNPWJVAABBi0c0hcB+BUUx9utNiftBi0c0RTH2Ofh0QOj++P//SIcFZIkGADHAQYdHODHASIcFhYkGADHASIcFXIkGADHASIcFO4kGAESGNXSJBgBBh1806K/5//9BtgFEifBbQV5BX8NBVlNQSIsFFIkGAEiLDRWJBgBIjRXmVAAAi1I0MduF0g9O00iNFFJIjTXZhQYAixSWSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLobfj//0kpxk2F9kkPT96J2EiDxAhbQV7DSI0Fl1QAAItALIXAdBBIiw2hiAYAMcBIhckPlcDDMcDDQVZTUIn7g/8NdTRIjQVrVAAAi0AshcB0JuhCEgAAhMB0HUiLBWyIBgBIhcB1DOgF+P//SIcFW4gGAOji+P//TI01N1QAAEmLhogAAACNS/8PtslID6PIc2roPhIAAInf6Kr+//+EwHVaQYtGNDHJhcAPT8hIjQRJSI0NBoUGAItEgQSFwHQ8QYtGNIP7AnQEOdh1L+if9///SI0N/YcGAEiLFfaHBgBIhdJIjRX0hwYASA9F0UiLCkgpyEg9yQAAAH0ISIPECFtBXsNIiwXLhwYASIXAdRxBh1446Fj3//9IhwW2hwYASIPECFtBXuku+P//id/oe/3//0FWU1CHPamHBgDoL/f//0iHBaWHBgBIjQVmUwAAi0g0hcl0T0iLDXiHBgBIixV5hwYAi0A0MduFwA9Ow0iNBEBIjTVEhAYAiwSGSJhIAdBIOcFJicZMD0zxSIXJTA9E8OjZ9v//SSnGTYX2SQ9P3oXbdAhIg8QIW0Few0iDxAhbQV7rAFDotPb//0iJwTHA8EgPsQ1DhwYAdURIjTUzAwAASInnMdLo1Pb//4XAdC+wAYYFLIcGAOsl6ID2//9Iiw0WhwYASCnISD35AAAAfxgx/zH2ugEAAADo7SQAAIoF/4YGAKgBdNFYw1CHPdKGBgDoSPb//0iHBc6GBgBY6ST3//9TgD3IhgYAAHUxSIn4xgW8hgYAAUiNPSIAAAAx9jHSSInD6DEmAABIhdt0D0iJ2EiNPQcAAAAx9lv/4FvDUIsFbIYGAIXAdTxIjQUxUgAAi0gshcl0H0iLDTuGBgBIhcl0E4tINIXJdQxIiw1IhgYASIXJdBqLQDSFwHQGWOkoDwAAWMOLPSaGBgDo6fv//78NAAAA6N/7//9BV0FWQVVBVFNIiwUfhgYASIXAdDZIix0ThgYA6IH1//9IKcNIgcPoAwAARTH2SIXbTA9P80WF9g+EuAEAAESJ8FtBXEFdQV5BX8NMjT2VUQAAQYtHLIXAdCRIiwWehQYASIXAdBhBi0c0hcB1EEiLBaqFBgBIhcAPhEUBAABBi180hdsPhC4BAABIiwV2hQYASIsNd4UGAEGLVzRFMe2F0kEPTtVIjRRSTI0lP4IGAEGLFJRIY9JIAcpIOdBJidZMD0zwSIXATA9E8ujS9P//SSnGTYX2TQ9O9UWF9g+FW////+gA/v//SIsFGIUGAEiLDRmFBgBBi1c0hdJBD07VSI0UUkGLFJRIY9JIAcpIOdBJidZMD0zwSIXATA9E8uh+9P//SSnGSYHG9AEAAE2F9k0PT+5Fie5Fhe0Phf3+//9IiwXXhAYASIXAdClMiy3LhAYA6En0//9JKcVJgcXQBwAARTH2TYXtTQ9P9UWF9g+FyP7//0GLRzRFMfY5ww+Fuf7//0GLRziFwA+FhQAAAIXbD46GAAAAQYtHNDHJhcAPT8hIjQRJQYtEhAiFwHVuid/oJ/r//0G+/////+l7/v//SIsdNYQGAOjT8///SCnDSIHD+gAAAEUx9kiF20wPT/NFhfYPhVL+//+/DQAAAOjp+f//iwUbhAYAhcB1C4s9IYQGAOgeAAAAiz0GhAYA6Mn5//9Bi3846MD5//+/AQAAAOgAAAAAU4n76OAMAACJ3+h3IwAAU0iLBceDBgBIiw3IgwYASI0VmU8AAItyNEUxwIX2QQ9O8EiNNHZMjQ2KgAYAQYs0sUhj9kgBzkg58EiJ8UgPTMhIhcBIiwWMgwYAD0XxKcaLQjSFwEQPT8BIiftLjQRAQYsEgTnwSI0FUMn//0iNPXjJ//9ID0/46L8NAACwAYYFioMGAEiJ2FvDzFVBV0FWQVVBVFNIgew4AQAASYnNSYnUQYn2SYn/SI2sJKAAAAC6mAAAAEiJ7zH26BghAADog+j//0iJw0SJ9zH2SInq6GMhAACJxYXAD4WIAQAASI0FywEAAElj7kg5hCSgAAAAdCVIacWYAAAASI09F4MGAEgBx0iNtCSgAAAAupgAAADogiIAAOshSYtHOEGNTv8PtslID6PID4NmAQAASYtHIEiJhCSgAAAATYXtdBVIjbQkoAAAALqYAAAATInv6EUiAABNheQPhMsAAABMjWwkCLqYAAAATInvTInm6CciAABJi0UASTtHIA+ErAAAAEGNTv9Ix8D+////SNPA8EkhRzhIacWYAAAASI09eIIGAEgBx0iNdCQIupgAAADo5iEAAESJ9+h8AwAAhMAPhJQAAAAPV8APEUQkeA8RRCRoDxFEJFgPEUQkSA8RRCQ4DxFEJCgPEUQkGDHASImEJIgAAABIiYQklAAAAMeEJJwAAAAAAAAASI0FpQAAAEiJRCQISMdEJBD/////x4QkkAAAAAQAABDrLzHt6zxIjQWWqAYATIn5SIcM6EGNTv+4AQAAAEjT4PBJCUc4SI0FYAAAAEiJRCQISI10JAhEifcx0ujTHwAAicXoDCAAAESLMEiJ3+jt5v//6PwfAABEiTCJ6EiBxDgBAABbQVxBXUFeQV9dw0hpxZgAAABIjTV3gQYASAHGSI28JKAAAADpW/7//1VBV0FWQVVBVFNIgeyYAAAASInTSYn2QYn/TIsl5qcGAE2F5HRLQYN+CPp1Pk2LbCQI6MAfAABJOcV1L0GKDkmLRCQ4SYtUJBhIi1JISYt0JBj+yb8BAAAASNPnSItOUEgJ0Ughx0iFz3UJTYskJOuwRTHkTIstjKcGAE2F7XRgQY1P/70BAAAASNPlMcBNheR0EE055XQqTYttAE2F7XXt6zlJi004SCHpSYtVGEiLUkhJi3UYSIt2UEgJ1kiF8XTWRIn/TIn2SInaQf9VIE2LbQCwAU2F7XW062KoAXVeSYnkRIn/MfZMieLolx4AAEiNBQn///9NY+9JOQQkdSdEif/ofQEAAITAdRtJacWYAAAASI01TYAGAEgBxkSJ/zHS6GAeAABIjQXppgYASosE6ESJ/0yJ9kiJ2v9QIEiBxJgAAABbQVxBXUFeQV9dw0FXQVZTSInzSYn+6Dfl//9JicdJi0YwSI0NefH//0iJCEiNBVd8BgBIjQ0uAAAASIcI6HAeAABJiUYISYleEEiLBXGmBgBJiQZMhzVnpgYATIn/W0FeQV/pBuX//1VBV0FWQVRTTIs9S6YGAE2F/3QoSInTSYn2if1MjSUPRAAATTnndAyJ70yJ9kiJ2kH/VyhNiz9Nhf9151tBXEFeQV9dw1VBV0FWQVRTSYn+6JXk//9IicNIiwX7pQYASIXAdSno4R0AAEiNDcJDAABIiUEISMdBEAAAAABIiwXXpQYASIkBSIcNzaUGAEyLPcalBgBNhf90E02LZwjoqB0AAEk5xHQVTYs/6+iLLaClBgD/xYktmKUGAOsJSYtHEEmJBjHtSInf6Dnk//+J6FtBXEFeQV9dw0iLFXulBgBIhdJ0OED+z74BAAAAiflI0+ZIi0I4SCHwSItKGEiLSUhIi3oYSIt/UEgJz0iF+A+VwHUISIsSSIXSddbDMcDDzMzMuQEAAAC6AgAAALgBAAAA8A+xFTmnBgB0DosFMacGADHJg/gCD5TBicjDMcCHBR6nBgCFwHQXiz0YpwYASI01xsL//7oBAAAA6ZscAADDhf94E1OJ++iR7f//idlIAchI/8Bb6wpIuP////////9/SIcF4qYGAMNTSIPsEIn7McCHBcqmBgCFwHQeiz3EpgYASI01csL//7oBAAAA6EccAADrBeiQHAAAiwWypgYAhcB18Ys9mEIAAEiNdCQIuggAAADooRsAAIXbeA/oG+3//4nZSAHISP/A6wpIuP////////9/SIcFbaYGALgBAAAAhwVapgYASIPEEFvDU4nzgz1KQgAAAHgO6FscAACJ3+hUHAAA6wyJPTRCAACJHTKmBgBIjQUHSQAASI0NEAAAAEiHiNgPAABIjQUrAAAAW8MxybgBAAAA8A+xDQGmBgB1F4s9/aUGAEiNNavB//+6AQAAAOmAGwAAw/D/BfClBgCLBdqlBgCFwA+EmQAAAFVBV0FWQVRTSIPsEDHtSI0ddsH//0G8+gAAAEyNdCQITIs9s6UGAOhB7P//SSnHfyK4AQAAAPAPsS2UpQYAdROLPZClBgC6AQAAAEiJ3ugXGwAAiwV5QQAAiUQkCMdEJAwBAAAASY1H/0g9+QAAAEUPQ/y+AQAAAEyJ90SJ+uh3GgAAiwVJpQYAhcB1k0iDxBBbQVxBXkFfXfD/DUKlBgDDzFVBV0FWQVVBVFNIgeyYAAAATInDSYnNSYnXSYn0SYn+6BQBAACFwHQSSIHEmAAAAFtBXEFdQV5BX13DvgkAAAC/AQAAADHA6LwbAACLO+j1GgAAi3sE6EMBAACFwA+IzAAAADHtupAAAABIjXwkCDH26MIZAAAxwEkPo+0PksBIiQQkSP/Fie9IieYx0ugGGgAASIP9QHXNMe2J774CAAAAMdIxwOhuGwAAie++AwAAADHA6GAbAAAl//f//4nvvgQAAACJwjHA6EsbAAD/xYP9A3XGTYXkdApIiwUYLgAATIkgTYX/dAxMif/oOBsAAIXAdSC/AgAAADH26Kzp//9Jiz5MifboLRsAAOjIGQAAiwjrCei/GQAAMckrCEiJ5okOi3sEugQAAADomRkAAL9/AAAA6J8aAABBV0FWU78CAAAASMfG/////+hd6f//SInDRTH/vzgAAAC+EQAAADHSMclFMcBFMckxwOjIGQAASYnGRYX2eQvoWxkAAEQrOEWJ/kWF9nQNvwIAAABIid7oF+n//0SJ8FtBXkFfw0FWU0iD7BiJ+0yNdCQQQYk+QcdGBAEAAAC+AQAAAEyJ97r/////6I8YAACFwH7qTI10JA+6AQAAAInfTIn26GcYAABIg/gBQQ+2Drj/////D0TBSIPEGFtBXsNVQVdBVkFVQVRTSIHsqAEAAEmJzkmJ14nzif3oIP///4XAdBJIgcSoAQAAW0FcQV1BXkFfXcNNhfZ0OTHJSI0FjcD//0iD+Q5AD5LGSI1RAUw58kAPksdAIPdAgP8BdQZAijQB6wIx9kGINA9IidFJOdZ10EiNNVbA//+/DwAAADHA6IgZAACJ7zH26L8ZAADoNQEAADH/6An///+FwA+IEwEAAEGJxEyNrCSwAAAATI20JCgBAABJiedIjWwkEEyJ9+iYGQAASIuUJCgBAABIiRQkSMdEJAgAAAAARYXkD4SxAAAAQf7MuAEAAABEieFI0+BBD7bMSA+jyg+DlQAAAA9XwEEPEUVgQQ8RRVBBDxFFQEEPEUUwQQ8RRSBBDxFFEEEPEUUAScdFcAAAAABIiYQkqAAAAA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCAPEUQkEL+AAAAAQbgIAAAASI20JKgAAABIjVQkIEiJ6THA6LMXAABIY0QkMEiJRCQIuhAAAAAx/0yJ/ugqFwAAMf/o+f3//0GJxIXAD4kI////id++CQAAAOj8FgAAMf/oFRgAAEFWU1C/tAEAAL4BAAAAuv////8xyTHA6FkXAABIhcB0POh/GAAAg/gCfDKJw4PD/rj+/wAAOcMPQ9j320G+AQAAAESJ9+g7FwAAQo0EM//ARInx/8FBic6D+AJ15UiDxAhbQV7DU0iD7BBIweYgifpICfJIjTUiAAAASI18JAjoxef//4nDhcB1CkiLfCQI6NEWAACJ2EiDxBBbw0FXQVZTSIPsEEiJ+0mJ/0nB7yCJXCQIx0QkDAEAAADo9RcAAEQ5+HUhTI10JAi+AQAAAEyJ97r/////6LkVAADo1BcAAEQ5+HTkid/omBYAAOjzFQAAice+EQAAAOj3FQAAMcBIg8QQW0FeQV/DSItGCEg7BnMJSIl8xhBIi0YISP/ASIlGCMPMgD1ZoAYAAHVIQVZTUMYFTKAGAAFIiT1NoAYATI01TqAGADHbid++AwAAADHA6P4WAAAlAAgAgD0ACAAAQg+VBDNI/8NIg/sDddpIg8QIW0Few1VBVlMxwEyNNRGgBgAx24nFid++AwAAADHA6L8WAAAlAAgAgD0ACAAAdSywAUKAPDMBdSWJ374DAAAAMcDonBYAACX/9///id++BAAAAInCMcDohxYAAInoSP/DSIP7A3WtSIsNrZ8GAEiFyQ+VwoTQdAL/0UiNBVpCAACLWECF23gxid/oxBYAAIXAeA10JInF6McWAAA5xXUZuiAQAABIAxUHKQAAid8x9ltBXl3puhYAAFtBXl3DU0iD7BBIuAEAAAAEAAAASI1cJAhIiQO+AQAAAEiJ3zHS6D8UAACFwA+fwQ+3QwaoGA+VwCDISIPEEFvDVUFXQVZTSIHsiAAAALsBAAAASYnmTI09dbz//4nfTIn26GMWAACFwHQv6HoUAACDOAV1JUyJ/74BAAAAMcDo9hQAAIXAeBmJxYnHid7oxxUAAInv6MAUAAD/w4P7A3W8SIHEiAAAAFtBXkFfXcNTSIHskAAAAIoHhMB0FzHJSI1ZAYhEDBCKRA8BSInZhMB17esCMdu5AQAAAIP+CnwVuQEAAAAByY0MiYnwMdL38YP4CX/wifCZ9/lImEhp0GdmZmZIiddIwe8/SMH6IgH6AdKNFJIp0AQwiEQcEEj/w0hjwUhpyGdmZmZIicpIweo/SMH5IgHRg8AJg/gSd7ayIDHASI0N07n//4hUHBBI/8OKVAgBSP/ASIP4BHXsSLgCAAAABAAAAEiNfCQISIkHvgEAAAC6/////+jrEgAASI10JBC/AgAAAEiJ2uhJEwAASIHEkAAAAFvDQVdBVkFVQVRTTI09eEAAAEmLR3BIhcB0VUUx7UyNJb2dBgAx20mLR2hLhUQlAHQjT400LEyJ9+hBAAAASYtGMEiFwHQOikgI/slID6vLSIsA6+1Ji0dwSIXAdBRJjUVISYH9ABIAAEmJxXK56wIx20iJ2FtBXEFdQV5BX8NTSIPsEEiJ+4t/CEiNVCQMvhtUAAAxwOinFAAAhcB1DUhjdCQMSInf6KYEAABIg8QQW8NVQVdBVkFVQVRTUEiJPCRIjQXCPwAASItAcEiFwA+EFQEAAEyNLQY5AABMjTVPrwYAMdtIiwQkSI0N8pwGAEiFBAsPhMwAAABIjQXhnAYATI08GEGDf0AAD4S2AAAASY1/Db4ACAgAMcDowhIAAIXAeDOJxTHJSYnMugAAAQCJ70yJ9uiIEQAASo0MIEiFwH/lie/oeBIAAEyJ/0yJ5uj9AwAA6whMif/oIP///0GDf0AAdGBNjWcwMcBIicVMiefoHtP//0iJKEGDf0AAdevrBkiLKUiJyEiJ6UhjUAhIjRRSSYt01QBIiTBJiUTVAEGLdNUQjX4BQYl81RCF9nUPSI0U1QAAAABMAepIiUIISIXJdb1IjQW9PgAASItAcEiFwHQUSI1DSEiB+wASAABIicMPgvv+//9Ig8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsmAAAAEyNJXk+AABJi0QkcEiFwA+EAAIAAEiNXCQgRTHtSI0ttJsGAEyNdCQYSYN8LQAAD4TCAQAASYnvTQHvQYtHCIlEJAjHRCQMBAAAAEGKRwyIRCQHQcZHDAC+AQAAAEiNfCQIMdLoXxAAAIXAfgv2RCQOCA+FfwEAAEyJbCQQTIn/6PD9//9Ji0QkaEkjB0mLbCRQSCHFD4Q2AQAATY1nMEgPvMVIjQRASI0NKjcAAIN8wSgAD4QLAQAASI0NGDcAAEyNLMFJg8UYQYB/DAAPhfEAAABJi0UAZg/vwPMPf0Ng8w9/Q1DzD39DQPMPf0Mw8w9/QyDzD39DEPMPfwNIx0NwAAAAAEiLSAhIiUwkGItQEIlUJCCD+v51HYtIGIlMJDCLSByJTCQ4SItAIIlEJERIiUQkSOtSjXL/g/5+dzBmSA9uwWYPfsKLSBiD+hF1LolMJCSLSByJTCQoi0ggiUwkQPMPb0Ao8w9/RCRQ6xpIi0gYSIlMJCSF0nkN66qJTCQ0i0AgiUQkLEGLfwi6gAAAAEyJ9uieDwAASIXAeBVMie/o5ND//0yJ50iJxui20P//6wVBxkcMAUGDfRAAD4UE////SI1F/0ghxQ+Fzv7//0GAfwwBTI0lozwAAEyLbCQQSI0t75kGAHUMgHwkBwB1Begt4f//SYtEJHBIhcB0FEmNRUhJgf0AEgAASYnFD4IU/v//SIHEmAAAAFtBXEFdQV5BX13DSI0NUjwAAEiLQXBIhcB0RzHASI0VmJkGADH2SIM8FgB0G4B8FgwBdRREi0QWCESJBMfHRMcEBAAAAEj/wEyLQXBNhcB0EEyNRkhIgf4AEgAATInGcsXDMcDDVUFXQVZTUEmJ10iJ84n96IPV//9JicZIx8f/////6AT8//9IjQ3VOwAATIn4SIdBcEyJ+kj30jH2SI09F5kGADHAOWw+CHQFSYnQ6wNFMcBMjQw3TCMEPkyJBD7wTAlBcEiDPD4ASQ9EwUyNRkhIgf4AEgAATInGcshMiTiJaAgPV8APEUAMDxFAHA8RQCwPEUA4iguEyXQXMdKITBANikwTAYTJdAlI/8JIg/ofcuvoufz//0yJ90iDxAhbQV5BX13p7NT//0FXQVZTTI1+f0iF9kwPSf5Jwf8Hi0dASTnHfR9IiftMjXcwTIn36BjP//9IicfoHc///4tDQEk5x3zoW0FeQV/DzMzMSI0F7ToAAItIMDkNCDQAAHUBw1CLQDCJBfszAABIjTWFs///Mf/osQ0AAEiJBWqqBwBIjTWVs///Mf/onA0AAEiJBV2qBwBIjT0IAAAAMfZY6WYPAABVQVdBVkFVQVRTSIHs+AAAAEiJ+0yLP0iNfCQwRTH2usAAAAAx9uibDAAAD7dLGEiFyQ+EgwAAAEiLQxBIa8k4SAHBSMdEJAgAAAAASMcEJAAAAACLEIP6AnQhgfpS5XRkdUhIi3AQTAH+SIt4KEiJdCQISAH3SIk8JOsvSItQEEqLNDpIhfZ0IkwB+kiDwhBIg/4XdwlIi3r4SIl89DBIizJIg8IQSIX2deVIg8A4SDnIcqBMi3QkWOsRSMcEJAAAAABIx0QkCAAAAAAxyU05/rgAAAAATIl8JCBJD0LHSIlEJBCwAYlEJBxIjQWFtP//SGNEyARIi0TEMEiD+BgPgqQBAABIuquqqqqqqqqqSPfiSInVSMHtBEiNBVa0//9IYwTISItExDBIi0wkEEyNPAhJg8cMQYtH/IPg/oP4Bg+FVgEAAEiLRCRgSANEJBBBiw9IjQxJZoN8yAYAD4U5AQAATI0kyEiLRCRYSANEJBBFiywkSQHFTInvSI01arL//+jvDQAASI0NRwEAAIXAD4SiAAAATInvSI015LL//+jRDQAASI0NfwEAAIXAD4SEAAAATInvSI01d7L//+izDQAASI0NxQEAAIXAdGpMie9IjTWzsv//6JkNAACFwHRCSYN8JAgAD4WvAAAATInvSI01XLH//+h6DQAASI0NQgIAAIXAdDFMie9IjTVnsf//6GANAABIjQ2CAgAAhcB1e+sVSI0FdDgAAItAMEiNDbABAACFwHSpSIlMJChNi3f0TAN0JCDoOw0AAEhj2EmJ3Un33U2J9E0h7EyJ50iJ3roDAAAA6CwNAABIi0wkKIXAdSlIi0QkCEwh6EmHDkk5xHIZTCMsJE057HMQTInnSIneugEAAADo+gwAAEmDxxhI/80PhY3+//+5AQAAAPZEJBwBuAAAAAAPhSj+//+4AQAAAEiBxPgAAABbQVxBXUFeQV9dw0FXQVZBVUFUU0iJy0mJ1kmJ90mJ/EiNBa03AABIi3BgMf/oPtr//0mJxUyJ50yJ/kyJ8kiJ2egmCwAAicO/AgAAAEyJ7ugb2v//idhbQVxBXUFeQV/DQVdBVkFUU1BIidNJifZJif/ouAEAAEiNBVY3AABIi0hgSItwWEj31kghzr8BAAAA6NrZ//9JicRMif9MifZIidroNQwAAL8CAAAATInm6LzZ//+4/////0iDxAhbQVxBXkFfw0FXQVZTSInzSYn+6FoBAABIjQX4NgAASItIYEiLcFhI99ZIIc6/AQAAAOh82f//SYnHTIn3SIne6PoKAAC/AgAAAEyJ/uhh2f//uP////9bQV5BX8NVQVdBVkFVQVRTUEyJy02JxkmJz0mJ1EmJ9UiJ/UiLRCRASIH/tAEAAHUK6OUAAABIi0QkQEiJBCRIie9Mie5MieJMiflNifBJidkxwOiQCQAASIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzug0AQAATInvTInmTIn6SInpTYnwSYnZ/xW5pQcASIHEWAEAAFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzujaAAAATInvTInmTIn6SInpTYnwSYnZ/xVnpQcASIHEWAEAAFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7DgBAABIjQWNNQAAi0AwhcB0f0iNHYew//9FMfZMjT1dsP//TI1kJAhMjawkoAAAALqQAAAASI18JBAx9uh/BwAASMdEJAgBAAAARIn3TIn+MdLoWQoAAIsrie9MieZMierougcAAInvTInuMdLorgcAAEiNBR81AACLQDCFwHQRSY1GAUiDwwRJg/4CSYnGcp9IgcQ4AQAAW0FcQV1BXkFfXcNBVlNIgeyYAAAASIn7SIX2dA+6UAEAAEiJ3+i+CAAA6whIid/o9AkAAEyNdCQOSInfTIn26PQJAABB9gYIdW4PV8BMjXQkEEEPKUZwQQ8pRmBBDylGUEEPKUZAQQ8pRjBBDylGIEEPKUYQQQ8pBjH/MfboGtf//0iNDXc0AABIi1FgSItJWEj30kgJykghwkmJFkiJ30yJ9uigCQAAD790JA6DzghIid/ooAkAAEiJ2EiBxJgAAABbQV7DzMxVQVZTSIsd5aMHAEg5+3UFW0FeXcNJif7os83//0yJNcyjBwBIicfowM3//0iNBc1kBgBIjQ0vAAAASIcIvQgAAAAx9oP9CEAPlcZIid/o6wAAAITAdAnocgIAAP/NdeJbQV5d6aoDAABBVlNQSIn7v7oAAAAxwOjkBgAASYnG6KzM//9IjQV1owcASIsASIXAdHBIY0gISTnOde+KSCL2wQF0X0iLDUWjBwBIi1AQSItwGEj30kiJz0gh10mJ8EkhyIB4IQB0BUUxyesGTIsLSSH5TQnBTIlIGEgLO0gJykgJ8kgh+kiJE0iJSBAxyTHShlAihkgj9sEBdAfw/w31ogcA6EfM//+LBeqiBwCFwHQISIPECFtBXsNIjTXXogcAv8oAAAC6gQAAALkBAAAAMcBIg8QIW0Fe6SIGAABVQVdBVkFVQVRTSIPsGIl0JAxIiXwkEEiNPVSt///oPwgAAEiJw0Ux5L+6AAAAMcDo7QUAAEiF2w+EPAEAAEmJx0iJ3+gpCAAARTHkSIXAD4QdAQAASIPAE0iJx+ghCAAAicVMY+hMjTVVogcATYs2TYX2dCtBOW4IdfKF7Q+UwE057w+UwQjBD4XXAAAAQYB+IAAPhcwAAADo9Mv//+thhe0PlMBNOe8PlMEIwQ+FsgAAAL8BAAAAvigAAADokAQAAEiFwA+EmgAAAEmJxui/y///SIsN6KEHAEmJDkGJbghIi0wkEEmJThBJx0YYAAAAAEHHRiAAAAAATIk1waEHAEHGRiABi0wkDEGITiFBik4i9sEBdA1Iicfoj8v//0G0AetBsQFBhk4isQFBhk4jQbQB8P8FgKEHAEiJx+hsy///TInv6JjX//+EwHUXMcBBhkYiMcBBhkYjqAF0B/D/DVWhBwBIid/oBQcAAOna/v//SInf6BgHAABBgOQBRIngSIPEGFtBXEFdQV5BX13DVUFXQVZBVUFUU0iD7EgPEAUdrP//DylEJBDoBtX//0SLPQShBwBFhf8PhAcBAABIicNIgcPoAwAATI0l66n//0yNbCQgSI1sJAy/ygAAAEiNNdSgBwC6gAAAAESJ+UyNRCQQMcDoKAQAAEiFwA+EswAAAIsFsaAHAEE5xw+VwEyLNaygBwBNhfYPlMEIwQ+FkgAAAEGKRiOoAXR+6ITU//9IOdh9Y0GLTgjHRCQMAAAAAL4oAAAATInvTIniMcDo7gMAAEyJ774ACAgAMcDo7wMAAIXAeDJBice6BAAAAInHSInu6LkCAABEif/osQMAALoEAAAASInvSI01Eqn//+gNBgAAhcB1ETHAQYZGI6gBdAfw/w0QoAcATYs2TYX2D4Vu////RIs9/Z8HAEWF/w+FFP///0iDxEhbQVxBXUFeQV9dw0iLBeafBwBIhcB0T0FWU1BMjTXWnwcASInDgHsgAXQl6JjJ//9IiwtJiQ5Iicfopsn//0iJ3+hSAgAASYseSIXbddfrD8ZDIABIiwNJid5IhcB1w0iDxAhbQV7DUEiNBYlgBgBIjQ3r+///SIcISIs9aJ8HADH26K/8///oOv7//1jpef///8zMVUFXQVZBVUFUU0iB7BgBAAAPV8APKQQkgz2lKAAAAHgNSI0FdC8AAEiLQGDrAjHASI0tZS8AAEiLTUhIIcFIi11QSPfTSCHLSIlcJBgPhJsAAABMjS2aKAAATI20JJgAAABJiedMD7zjQY18JAFIjQR/QYN8xRAAdQnoyb7//4TAdCJIx8D+////RInhSNPASCFEJBi4AQAAAIdFELgBAAAAh0UASI1D/0ghw3W3SIN8JBgAdDi/gAAAAEG4CAAAAEiNdCQYTInyTIn5McDo8QEAAEiFwHgaTIn36AnB//9Ii1wkGEiF2w+Fd////zHA6wVIi0QkGEg7BW6eBwB0GIs9vicAAEiNXCQYSIneMdLoPwQAAEiLA0iJBU2eBwBIgcQYAQAAW0FcQV1BXkFfXcNVU0iB7IgAAAAPV8APKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCAPKUQkEA8pBCToy8f//0iJwzHtgz1PJwAAAHkjSInmv/////+6AAAIAOjLAwAAiQU1JwAAhcB5B+jMAAAAiyhIid/orsf//+iZ0v//iehIgcSIAAAAW13DAP812hQAAP8l3BQAAA8fQAD/JdoUAABoAAAAAOng/////yXSFAAAaAEAAADp0P////8lyhQAAGgCAAAA6cD/////JcIUAABoAwAAAOmw/////yW6FAAAaAQAAADpoP////8lshQAAGgFAAAA6ZD/////JaoUAABoBgAAAOmA/////yWiFAAAaAcAAADpcP////8lmhQAAGgIAAAA6WD/////JZIUAABoCQAAAOlQ/////yWKFAAAaAoAAADpQP////8lghQAAGgLAAAA6TD/////JXoUAABoDAAAAOkg/////yVyFAAAaA0AAADpEP////8lahQAAGgOAAAA6QD/////JWIUAABoDwAAAOnw/v///yVaFAAAaBAAAADp4P7///8lUhQAAGgRAAAA6dD+////JUoUAABoEgAAAOnA/v///yVCFAAAaBMAAADpsP7///8lOhQAAGgUAAAA6aD+////JTIUAABoFQAAAOmQ/v///yUqFAAAaBYAAADpgP7///8lIhQAAGgXAAAA6XD+////JRoUAABoGAAAAOlg/v///yUSFAAAaBkAAADpUP7///8lChQAAGgaAAAA6UD+////JQIUAABoGwAAAOkw/v///yX6EwAAaBwAAADpIP7///8l8hMAAGgdAAAA6RD+////JeoTAABoHgAAAOkA/v///yXiEwAAaB8AAADp8P3///8l2hMAAGggAAAA6eD9////JdITAABoIQAAAOnQ/f///yXKEwAAaCIAAADpwP3///8lwhMAAGgjAAAA6bD9////JboTAABoJAAAAOmg/f///yWyEwAAaCUAAADpkP3///8lqhMAAGgmAAAA6YD9////JaITAABoJwAAAOlw/f///yWaEwAAaCgAAADpYP3///8lkhMAAGgpAAAA6VD9////JYoTAABoKgAAAOlA/f///yWCEwAAaCsAAADpMP3///8lehMAAGgsAAAA6SD9////JXITAABoLQAAAOkQ/f///yVqEwAAaC4AAADpAP3///8lYhMAAGgvAAAA6fD8////JVoTAABoMAAAAOng/P///yVSEwAAaDEAAADp0Pz///8lShMAAGgyAAAA6cD8////JUITAABoMwAAAOmw/P///yU6EwAAaDQAAADpoPz///8lMhMAAGg1AAAA6ZD8////JSoTAABoNgAAAOmA/P///yUiEwAAaDcAAADpcPz///8lGhMAAGg4AAAA6WD8////JRITAABoOQAAAOlQ/P//HgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAAEAXAAAAAAAACAAAAAAAAACoAAAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAAAYAAAAAAAAAFwAAAAAAAADoFwAAAAAAAAIAAAAAAAAAcAUAAAAAAAADAAAAAAAAAKiLAAAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAAAIEQAAAAAAAAoAAAAAAAAAMgYAAAAAAAD1/v9vAAAAACAMAAAAAAAABAAAAAAAAACgDQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAigAAAAAAAAAAAAAAAAAAAAAAAAAAAADmdgAAAAAAAPZ2AAAAAAAABncAAAAAAAAWdwAAAAAAACZ3AAAAAAAANncAAAAAAABGdwAAAAAAAFZ3AAAAAAAAZncAAAAAAAB2dwAAAAAAAIZ3AAAAAAAAlncAAAAAAACmdwAAAAAAALZ3AAAAAAAAxncAAAAAAADWdwAAAAAAAOZ3AAAAAAAA9ncAAAAAAAAGeAAAAAAAABZ4AAAAAAAAJngAAAAAAAA2eAAAAAAAAEZ4AAAAAAAAVngAAAAAAABmeAAAAAAAAHZ4AAAAAAAAhngAAAAAAACWeAAAAAAAAKZ4AAAAAAAAtngAAAAAAADGeAAAAAAAANZ4AAAAAAAA5ngAAAAAAAD2eAAAAAAAAAZ5AAAAAAAAFnkAAAAAAAAmeQAAAAAAADZ5AAAAAAAARnkAAAAAAABWeQAAAAAAAGZ5AAAAAAAAdnkAAAAAAACGeQAAAAAAAJZ5AAAAAAAApnkAAAAAAAC2eQAAAAAAAMZ5AAAAAAAA1nkAAAAAAADmeQAAAAAAAPZ5AAAAAAAABnoAAAAAAAAWegAAAAAAACZ6AAAAAAAANnoAAAAAAABGegAAAAAAAFZ6AAAAAAAAZnoAAAAAAAB2egAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAIAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAIAwAAAAAAAAgDAAAAAAAAIABAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAAKANAAAAAAAAoA0AAAAAAABoAwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAAAIEQAAAAAAAAgRAAAAAAAAMgYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAQBcAAAAAAABAFwAAAAAAAKgAAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAAOgXAAAAAAAA6BcAAAAAAABwBQAAAAAAAAEAAAAMAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAABgHQAAAAAAAGAdAAAAAAAAbAIAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAAzC8AAAAAAADMHwAAAAAAAANHAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAANB2AAAAAAAA0GYAAAAAAACwAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAGAAAAAwAAAAAAAACAigAAAAAAAIBqAAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABRAAAAAQAAAAMAAAAAAAAAkIsAAAAAAACQawAAAAAAABgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVgAAAAEAAAADAAAAAAAAAKiLAAAAAAAAqGsAAAAAAADoAQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAF8AAAAIAAAAAwAAAAAAAACQjQAAAAAAAJBtAAAAAAAAcAIAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAABuAAAAAQAAAAMAAAAAAAAAkJ0AAAAAAACQbQAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAdAAAAAgAAAADAAAAAAAAAPCdAAAAAAAA5G0AAAAAAACgdgcAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHkAAAABAAAAMAAAAAAAAAAAAAAAAAAAAORtAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACCAAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAnbgAAAAAAAIwAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA"
];
return { linux_x64_default };
}
}
// For win32 in ffi/runtimes/deno/command.ts, deno in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart8() {
  return loadedParts[8] ??= compilePart(4678, `(function (partCells, openFfi, bindLazily) { "use strict";
// ffi/windows/kernel32.ts
var SYMBOLS2 = {
  CloseHandle: { args: ["u64"], returns: "i32" },
  CreateDirectoryW: { args: ["buffer", "buffer"], returns: "i32" },
  CreateEventW: { args: ["buffer", "i32", "i32", "buffer"], returns: "u64" },
  CreateFileW: { args: ["buffer", "u32", "u32", "buffer", "u32", "u32", "u64"], returns: "u64" },
  CreateNamedPipeW: { args: ["buffer", "u32", "u32", "u32", "u32", "u32", "u32", "buffer"], returns: "u64" },
  DeleteFileW: { args: ["buffer"], returns: "i32" },
  GetCommandLineW: { args: [], returns: "u64" },
  GetEnvironmentVariableW: { args: ["buffer", "buffer", "u32"], returns: "u32" },
  GetFinalPathNameByHandleW: { args: ["u64", "buffer", "u32", "u32"], returns: "u32" },
  GetLastError: { args: [], returns: "u32" },
  GetModuleHandleW: { args: ["buffer"], returns: "u64" },
  GetTempPathW: { args: ["u32", "buffer"], returns: "u32" },
  LoadLibraryExW: { args: ["buffer", "u64", "u32"], returns: "u64" },
  MoveFileExW: { args: ["buffer", "buffer", "u32"], returns: "i32" },
  ReadFile: { args: ["u64", "buffer", "u32", "buffer", "buffer"], returns: "i32" },
  SetEvent: { args: ["u64"], returns: "i32" },
  Sleep: { args: ["u32"], returns: "void" },
  WriteFile: { args: ["u64", "buffer", "u32", "buffer", "buffer"], returns: "i32" },
  lstrlenW: { args: ["u64"], returns: "i32" }
};
var opened;
function ffi() {
  opened ??= openFfi();
  return opened;
}
var kernel32 = /* @__PURE__ */ bindLazily(
  SYMBOLS2,
  (name, signature) => ffi().open("kernel32.dll", name, signature)
);
return { ffi, kernel32 };
})`)(partCells, openFfi, bindLazily);
}
// For deno in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart9() {
  return loadedParts[9] ??= compilePart(4715, `(function (partCells, loadPart8, decode, arch, loadPart23, loadPart24, UnsupportedError, bindLazily, OSError, isSupported, createNames, requirePlatform) { "use strict";
var ffi = loadPart8().ffi;
var kernel32 = loadPart8().kernel32;
// ffi/windows/kernel32.ts
var INVALID_HANDLE = 0xffffffffffffffffn;
var getProcAddress;
function addressIn(module2, name) {
  const signature = { args: ["u64", "buffer"], returns: "u64" };
  getProcAddress ??= ffi().open("kernel32.dll", "GetProcAddress", signature);
  return getProcAddress(
    module2,
    Uint8Array.from(\`\${name}\\0\`, (letter) => letter.charCodeAt(0))
  );
}
function wide(text2) {
  const units = new Uint16Array(text2.length + 1);
  for (let index = 0; index < text2.length; index++) units[index] = text2.charCodeAt(index);
  return units;
}
function readWide(fill) {
  const buffer = new Uint16Array(32768);
  const length = fill(buffer, buffer.length);
  return length < buffer.length ? String.fromCharCode(...buffer.subarray(0, length)) : "";
}
function randomName() {
  return Math.random().toString(36).slice(2);
}
// ffi/windows/load.ts
var NAME = "sigwire1.dll";
var GENERIC_READ = 2147483648;
var GENERIC_WRITE = 1073741824;
var FILE_SHARE_READ = 1;
var CREATE_NEW = 1;
var OPEN_EXISTING = 3;
var FILE_FLAG_OPEN_REPARSE_POINT = 2097152;
var MOVEFILE_REPLACE_EXISTING = 1;
var LOAD_LIBRARY_SEARCH_SYSTEM32 = 2048;
function fingerprint(bytes3) {
  return (bytes3.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 2166136261) >>> 0).toString(16);
}
function loadIfIntact(path2, bytes3) {
  const flags = FILE_FLAG_OPEN_REPARSE_POINT;
  const file = kernel32.CreateFileW(wide(path2), GENERIC_READ, FILE_SHARE_READ, null, OPEN_EXISTING, flags, 0n);
  if (file === INVALID_HANDLE) return 0n;
  try {
    const found = new Uint8Array(bytes3.length + 1);
    const count = new Uint32Array(1);
    kernel32.ReadFile(file, found, found.length, count, null);
    if (count[0] !== bytes3.length || bytes3.some((byte, index) => byte !== found[index])) return 0n;
    const final = readWide((buffer, size2) => kernel32.GetFinalPathNameByHandleW(file, buffer, size2, 0));
    return final ? kernel32.LoadLibraryExW(wide(final), 0n, LOAD_LIBRARY_SEARCH_SYSTEM32) : 0n;
  } finally {
    kernel32.CloseHandle(file);
  }
}
function write(path2, bytes3, moveFlags) {
  const draft = wide(\`\${path2}.\${randomName()}\`);
  const file = kernel32.CreateFileW(draft, GENERIC_WRITE, 0, null, CREATE_NEW, 0, 0n);
  if (file === INVALID_HANDLE) return;
  const isWritten = kernel32.WriteFile(file, bytes3, bytes3.length, new Uint32Array(1), null);
  kernel32.CloseHandle(file);
  if (!isWritten || !kernel32.MoveFileExW(draft, wide(path2), moveFlags)) kernel32.DeleteFileW(draft);
}
var PAUSES_MS = [0, 0, 10, 50, 200];
function loadFrom(folder, bytes3) {
  const path2 = \`\${folder}\\\\\${NAME}\`;
  kernel32.CreateDirectoryW(wide(folder), null);
  let module2 = loadIfIntact(path2, bytes3);
  for (let round = 0; module2 === 0n && round < PAUSES_MS.length; round++) {
    kernel32.Sleep(PAUSES_MS[round]);
    write(path2, bytes3, round === 0 ? 0 : MOVEFILE_REPLACE_EXISTING);
    module2 = loadIfIntact(path2, bytes3);
  }
  return module2;
}
function loadDll() {
  const loaded2 = () => kernel32.GetModuleHandleW(wide(NAME));
  if (loaded2() !== 0n) return loaded2();
  const bytes3 = decode(arch === "arm64" ? loadPart23().windows_arm64_default : loadPart24().windows_x64_default);
  const parents = [
    readWide((buffer, size2) => kernel32.GetTempPathW(size2, buffer)),
    readWide((buffer, size2) => kernel32.GetEnvironmentVariableW(wide("LOCALAPPDATA"), buffer, size2))
  ].filter(Boolean);
  for (const parent of parents) {
    if (loadFrom(\`\${parent.replace(/\\\\$/, "")}\\\\sigwire-\${fingerprint(bytes3)}\`, bytes3) !== 0n) return loaded2();
  }
  throw new UnsupportedError(
    \`sigwire could not load its console handler, a DLL that it keeps in \${parents.join(" or ")}. Set TMP to a folder that this user may write to and load DLLs from.\`
  );
}
// ffi/windows/dll.ts
var SYMBOLS7 = {
  barrier: { args: [], returns: "void" },
  set_doorbell: { args: ["u64", "i32"], returns: "void" },
  ring: { args: [], returns: "void" },
  set_wakeup_socket: { args: ["i32"], returns: "i32" },
  add_flag: { args: ["u64", "u32"], returns: "u64" },
  remove_flag: { args: ["u64"], returns: "void" },
  sleep: { args: ["u32", "i32"], returns: "void" },
  pause: { args: [], returns: "void" },
  wake_pausers: { args: [], returns: "void" },
  install: { args: [], returns: "u32" },
  raise: { args: ["u32"], returns: "i32" },
  release: { args: [], returns: "void" },
  discard: { args: ["i32"], returns: "void" },
  replay: { args: ["i32"], returns: "i32" },
  is_closing: { args: [], returns: "i32" },
  go_first: { args: ["i32"], returns: "void" },
  remember_console: { args: [], returns: "void" },
  die: { args: ["i32"], returns: "void" },
  plan_grace: { args: ["i32", "i32", "i32", "i32"], returns: "void" },
  start_grace: { args: ["i32"], returns: "void" },
  grace_left_ms: { args: [], returns: "u32" },
  begin_exit: { args: ["i32"], returns: "void" },
  limit_joining: { args: ["u32"], returns: "void" },
  check_stdout: { args: [], returns: "i32" },
  trip_gate_after: { args: ["i32"], returns: "void" },
  close_gate: { args: ["i32"], returns: "void" },
  lock_gate: { args: [], returns: "i32" },
  open_gate: { args: [], returns: "void" },
  kill: { args: ["u32", "i32"], returns: "u32" },
  generate: { args: ["u32", "u32"], returns: "u32" },
  socket_pair: { args: ["buffer", "i32"], returns: "i32" },
  check_socket: { args: ["i32"], returns: "i32" },
  poll: { args: ["buffer", "u32", "i32"], returns: "i32" },
  receive: { args: ["i32", "buffer", "i32"], returns: "i32" },
  send: { args: ["i32", "buffer", "i32"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" }
};
var module;
function addressOf(name) {
  module ??= loadDll();
  return addressIn(module, \`sigwire_\${name}\`);
}
var dll = /* @__PURE__ */ bindLazily(
  SYMBOLS7,
  (name, signature) => ffi().bind(addressOf(name), signature)
);
// ffi/windows/errors.ts
var ERRORS = {
  EPERM: [1, "Operation not permitted", 5, 10013],
  ENOENT: [2, "No such file or directory", 2, 3],
  ESRCH: [3, "No such process"],
  EINTR: [4, "Interrupted function call", 10004],
  EIO: [5, "Input/output error"],
  EBADF: [9, "Bad file descriptor", 6, 10009, 10038],
  EAGAIN: [11, "Resource temporarily unavailable", 10035],
  ENOMEM: [12, "Not enough space", 8, 14, 10055],
  EINVAL: [22, "Invalid argument", 87, 10022],
  EMFILE: [24, "Too many open files", 4, 10024],
  EPIPE: [32, "Broken pipe", 109, 10053, 10054, 10058]
};
function osError2(code, syscall, subject, description) {
  const [errno2, usual] = ERRORS[code] ?? [0, "Unknown error"];
  const call = subject === void 0 ? syscall : \`\${syscall} \${subject}\`;
  return new OSError(\`\${code}: \${description ?? usual}, \${call}\`, { code, errno: errno2, syscall });
}
// ffi/windows/facts.ts
var SIG2 = {
  SIGHUP: 1,
  SIGINT: 2,
  SIGILL: 4,
  SIGFPE: 8,
  SIGKILL: 9,
  SIGSEGV: 11,
  SIGTERM: 15,
  SIGBREAK: 21,
  SIGABRT: 22
};
var EVENT_BASE = 256;
var DESCRIPTIONS = {
  1: "Hangup",
  2: "Interrupt",
  4: "Illegal instruction",
  8: "Floating-point exception",
  9: "Killed",
  11: "Segmentation fault",
  15: "Terminated",
  21: "Break",
  22: "Aborted"
};
var ABSENT = /^SIG(QUIT|TRAP|IOT|BUS|USR[12]|PIPE|ALRM|STKFLT|CH?LD|CONT|STOP|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|WINCH|IO|POLL|PWR|SYS|EMT|INFO|RTMIN(\\+\\d+)?|RTMAX(-\\d+)?)$/;
var MISSING = {
  masks: ["signal masks", "blocked"],
  sigwait: ["sigwait", "waitFor or pause"],
  sigwaitinfo: ["sigwaitinfo", "waitFor"],
  sigtimedwait: ["sigtimedwait", "waitFor with timeoutMs"],
  signalfd: ["signalfd", "setWakeupFd or stream"],
  timers: ["timers that send signals", "setTimeout, or interruptible with timeoutMs"],
  sigqueue: ["real-time signals", "a pipe or socket"],
  pidfd: ["pidfd", "kill"],
  threads: ["signals for single threads", "raiseSignal, or a message to the worker"],
  siginterrupt: ["system calls that a signal interrupts", "interruptible or sigwire/blocking"]
};
function unsupported(what, instead) {
  return new UnsupportedError(\`Windows has no \${what}. Use \${instead} instead.\`);
}
function missing(feature) {
  return () => {
    throw unsupported(...MISSING[feature]);
  };
}
var facts2 = {
  signals: SIG2,
  // Those of masks, timers and signalfd are Linux's, so that a call gets as far as its UnsupportedError.
  constants: {
    NSIG: 23,
    SIG_BLOCK: 0,
    SIG_UNBLOCK: 1,
    SIG_SETMASK: 2,
    ITIMER_REAL: 0,
    ITIMER_VIRTUAL: 1,
    ITIMER_PROF: 2,
    SFD_CLOEXEC: 524288,
    SFD_NONBLOCK: 2048,
    CTRL_C_EVENT: EVENT_BASE,
    CTRL_BREAK_EVENT: EVENT_BASE + 1
  },
  realtime: 0n,
  supports: {
    signalfd: false,
    realtime: false,
    pidfd: false,
    sigwaitinfo: false,
    interruptBySignal: isSupported,
    masks: false,
    timers: false
  },
  ...createNames(SIG2),
  describe: (signum) => DESCRIPTIONS[signum] ?? "",
  isAbsent: (name) => ABSENT.test(name),
  require(feature) {
    requirePlatform();
    if (feature in MISSING) missing(feature)();
  },
  error: osError2
};
return { facts2, addressOf, ERRORS, osError2, randomName, wide, INVALID_HANDLE, dll, missing, unsupported, SIG2, EVENT_BASE, addressIn };
})`)(partCells, loadPart8, decode, arch, loadPart23, loadPart24, UnsupportedError, bindLazily, OSError, isSupported, createNames, requirePlatform);
}
// For win32 in ffi/runtimes/deno/command.ts.
function loadPart10() {
  return loadedParts[10] ??= compilePart(4957, `(function (partCells, loadPart8) { "use strict";
var kernel32 = loadPart8().kernel32;
var ffi = loadPart8().ffi;
// ffi/windows/kernel32.ts
function commandLine2() {
  const address = kernel32.GetCommandLineW();
  const units = new Uint16Array(ffi().view(address, kernel32.lstrlenW(address) * 2));
  return String.fromCharCode(...units).match(/(?:\\\\"|"(?:\\\\"|[^"])*"|\\S)+/g) ?? [];
}
return { commandLine2 };
})`)(partCells, loadPart8);
}
// For rest, deno in ffi/runtimes/stopping.ts.
function loadPart11() {
  return loadedParts[11] ??= compilePart(4971, `(function (partCells, state, members, loadSet, installed, loadAction, setOf, reconcile, wanted, trampoline, unpark) { "use strict";
// ffi/trampoline/layout.ts
var THREAD = {
  in_call: 0,
  cancelled: 1,
  interrupted: 2,
  pausing: 3,
  restarts: 4,
  cancel_index: 5,
  cancel_value: 6,
  scratch_size: 7,
  awaited: 8,
  scratch: 10,
  id: 12,
  tid: 14,
  next: 16
};
// ffi/posix/threads/kernel-masks.ts
function parkedSignals() {
  return state.parked;
}
// ffi/posix/signals/installing.ts
function recoverInstalled() {
  for (const signum of members(loadSet("handled") | loadSet("blocked"))) {
    installed.formers[signum] ??= loadAction("former", signum);
  }
}
function reconcileAll() {
  const caught = setOf(installed.formers.map((former, signum) => former && signum));
  reconcile(caught | wanted.handled | wanted.masked | wanted.held);
}
// ffi/posix/signals/repair.ts
function withRepair(recover) {
  const { thread, isMainThread } = trampoline();
  const parked = parkedSignals();
  return () => {
    Atomics.store(thread, THREAD.in_call, 0);
    if (isMainThread) recoverInstalled();
    recover();
    if (!isMainThread) return;
    reconcileAll();
    unpark(parkedSignals() & ~parked);
  };
}
return { withRepair, THREAD };
})`)(partCells, state, members, loadSet, installed, loadAction, setOf, reconcile, wanted, trampoline, unpark);
}
// For deno in ffi/runtimes/listeners.ts, deno in ffi/runtimes/windows.ts.
function loadPart12() {
  return loadedParts[12] ??= compilePart(5020, `(function (partCells) { "use strict";
// ffi/runtimes/deno/internals.ts
function denoInternals() {
  return Reflect.get(Deno, Reflect.get(Deno, "internal"));
}
function denoCore() {
  return denoInternals()?.core ?? {};
}
return { denoInternals, denoCore };
})`)(partCells);
}
// For deno in ffi/runtimes/listeners.ts.
function loadPart13() {
  return loadedParts[13] ??= compilePart(5033, `(function (partCells, shared, loadPart12, quietly, othersListenOnProcess, addPlaceholder, removePlaceholder, wrapMethod, watchRemoval, refreshStreamSizes) { "use strict";
var denoInternals = loadPart12().denoInternals;
var denoCore = loadPart12().denoCore;
// ffi/runtimes/deno/process.ts
var READY = "__nodeProcessBootstrapped";
var state3 = shared("deno process", () => ({ waiting: void 0 }));
function hasProcess() {
  const internals = denoInternals();
  const isLazy = Object.getOwnPropertyDescriptor(globalThis, "process")?.get !== void 0;
  return !isLazy || !internals || internals[READY] === true;
}
function watchFirstUse(onUse) {
  const lazy = Object.getOwnPropertyDescriptor(globalThis, "process");
  const get = () => {
    Object.defineProperty(globalThis, "process", lazy);
    const loaded2 = globalThis.process;
    markReady(true);
    onUse();
    return loaded2;
  };
  const markReady = (value) => {
    Reflect.defineProperty(denoInternals() ?? {}, READY, { value, writable: true, configurable: true });
  };
  const set = (value) => {
    markReady(value);
    queueMicrotask(onUse);
  };
  Reflect.defineProperty(globalThis, "process", { ...lazy, get });
  Reflect.defineProperty(denoInternals() ?? {}, READY, { set, configurable: true });
}
function whenProcessExists(action) {
  if (hasProcess()) {
    action();
    return;
  }
  if (!state3.waiting) {
    const waiting4 = [];
    state3.waiting = waiting4;
    watchFirstUse(() => {
      for (const next of waiting4.splice(0)) next();
    });
  }
  state3.waiting.push(action);
}
// ffi/runtimes/deno/listeners.ts
var audiences = shared("deno listeners", () => /* @__PURE__ */ new Map());
function audienceOf(name) {
  const audience = audiences.get(name) ?? {
    seen: /* @__PURE__ */ new Set(),
    hasOlder: void 0,
    pin: void 0,
    placeholder: void 0
  };
  audiences.set(name, audience);
  return audience;
}
function listen(name, listener) {
  quietly(() => Deno.addSignalListener(name, listener));
}
function unlisten(name, listener) {
  quietly(() => Deno.removeSignalListener(name, listener));
}
function countSignalResources() {
  return Object.values(denoCore().resources?.() ?? {}).filter((kind) => kind === "signal").length;
}
function findOlder(name) {
  const audience = audienceOf(name);
  if (audience.hasOlder !== void 0 || audience.seen.size > 0) return;
  const probe = () => {
  };
  if (audience.pin) unlisten(name, audience.pin);
  const before = countSignalResources();
  listen(name, probe);
  audience.hasOlder = countSignalResources() === before;
  if (audience.pin) listen(name, audience.pin);
  unlisten(name, probe);
}
function othersListen(name, isQuiet) {
  if (isQuiet) findOlder(name);
  const { seen, hasOlder } = audienceOf(name);
  return seen.size > 0 || (hasOlder ?? (hasProcess() && othersListenOnProcess(name)));
}
function createPlaceholder2(name, onCall) {
  const audience = audienceOf(name);
  const onEmit2 = () => onCall(false);
  const onSignal = () => onCall(true);
  const add = () => {
    audience.placeholder = onEmit2;
    if (hasProcess()) addPlaceholder(name, onEmit2);
  };
  return {
    add,
    pin() {
      add();
      findOlder(name);
      audience.pin = onSignal;
      listen(name, onSignal);
    },
    remove() {
      if (audience.pin) unlisten(name, onSignal);
      audience.pin = audience.placeholder = void 0;
      if (hasProcess()) removePlaceholder(name, onEmit2);
      return true;
    }
  };
}
function watch({ adding: adding2, removing: removing2 }) {
  wrapMethod(Deno, "addSignalListener", (name, proceed, listener) => {
    if (name !== void 0) adding2(name);
    proceed();
    audienceOf(name).seen.add(listener);
  });
  wrapMethod(
    Deno,
    "removeSignalListener",
    (name, proceed, listener) => removing2(name, () => {
      proceed();
      const audience = audienceOf(name);
      if (!audience.seen.delete(listener) && audience.hasOlder) audience.hasOlder = void 0;
    })
  );
  whenProcessExists(() => {
    watchRemoval(removing2);
    for (const [name, { placeholder }] of audiences) if (placeholder) addPlaceholder(name, placeholder);
  });
}
var denoListeners = {
  addingPins: false,
  lastRemovalResets: false,
  usedUnseen: [],
  permanentHandler: {
    siblings: ["SIGHUP", "SIGINT", "SIGTERM"],
    // Deno listens to SIGUSR1 by itself, half a second after it starts.
    unasked: ["SIGHUP", "SIGINT", "SIGTERM", "SIGUSR1"],
    install: findOlder
  },
  canListen: (name) => name !== "SIGILL" && name !== "SIGFPE" && name !== "SIGSEGV",
  createPlaceholder: createPlaceholder2,
  othersListen,
  watch,
  refreshTerminalSize() {
    if (hasProcess()) refreshStreamSizes();
  }
};
return { denoListeners };
})`)(partCells, shared, loadPart12, quietly, othersListenOnProcess, addPlaceholder, removePlaceholder, wrapMethod, watchRemoval, refreshStreamSizes);
}
// For deno in ffi/runtimes/waking.ts.
function loadPart14() {
  return loadedParts[14] ??= compilePart(5182, `(function (partCells, builtin, createPipe, libc, C, trampoline, errno, osError, WORD, denoWasGiven, lifecycle) { "use strict";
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
// ffi/runtimes/deno/posix/relay.ts
var SIGNATURE = { parameters: [], result: "void" };
var ANOTHER_TURN_MS = 20;
function startThread() {
  const [readFd, writeFd] = createPipe(true);
  libc.fcntl(readFd, C.F_SETFL, 0);
  const relay = trampoline().call.start_relay(readFd);
  if (relay !== 0n) return [relay, writeFd];
  const error = errno();
  libc.close(readFd);
  libc.close(writeFd);
  throw osError(error, "pthread_create");
}
function watchThroughRelay(wake) {
  const { call, words: words2 } = trampoline();
  const [relay, writeFd] = startThread();
  const now = performance.now.bind(performance);
  const startSilentTimer = AbortSignal.timeout.bind(AbortSignal);
  let callback;
  let keepsAlive = false;
  let expectsSignals = true;
  let hasEnded = false;
  let nextTurnAt = 0;
  function ensureAnotherTurn() {
    if (nextTurnAt - now() > ANOTHER_TURN_MS / 2) return;
    nextTurnAt = now() + ANOTHER_TURN_MS;
    startSilentTimer(ANOTHER_TURN_MS);
  }
  function onCall() {
    if (hasEnded) return;
    wake();
    ensureAnotherTurn();
  }
  function open4() {
    if (hasEnded) return;
    if (!callback) {
      callback = new Deno.UnsafeCallback(SIGNATURE, onCall);
      callback.ref();
      callback.unref();
    }
    call.resume_relay(relay, Deno.UnsafePointer.value(callback.pointer));
  }
  function closeIfIdle() {
    const isIdle = () => !keepsAlive && !expectsSignals && !hasEnded;
    if (!callback || !isIdle()) return;
    call.barrier();
    wake();
    if (!isIdle()) return;
    if (call.pause_relay(relay) || Atomics.load(words2, WORD.due)) {
      (globalThis.setImmediate ?? setTimeout)(closeIfIdle);
      return;
    }
    callback.close();
    callback = void 0;
  }
  function review() {
    if (keepsAlive || expectsSignals) open4();
    else if (denoWasGiven(/^test$/)) queueMicrotask(closeIfIdle);
  }
  function keepAlive2(wanted2) {
    keepsAlive = wanted2;
    review();
    if (wanted2 && !hasEnded) callback?.ref();
    else callback?.unref();
  }
  function expectSignals2(wanted2) {
    if (wanted2 === expectsSignals) return;
    expectsSignals = wanted2;
    review();
  }
  function close3() {
    hasEnded = true;
    call.pause_relay(relay);
    callback?.unref();
  }
  open4();
  lifecycle.onTeardown(close3);
  const watcher = { writeFd, keepAlive: keepAlive2, expectSignals: expectSignals2, close: close3 };
  return watcher;
}
// ffi/runtimes/deno/waking.ts
function watchAcrossReloads(wake) {
  const [readFd, writeFd] = createPipe(true);
  try {
    return { ...watchSocket(readFd, wake), writeFd };
  } catch {
    libc.close(readFd);
    libc.close(writeFd);
    return watchThroughRelay(wake);
  }
}
function watchOnDeno(wake) {
  const reloads = denoWasGiven(/^--(watch|hmr|unstable-hmr)\\b/) && !denoWasGiven(/^test$/);
  return reloads ? watchAcrossReloads(wake) : watchThroughRelay(wake);
}
return { watchOnDeno };
})`)(partCells, builtin, createPipe, libc, C, trampoline, errno, osError, WORD, denoWasGiven, lifecycle);
}
// For deno in ffi/runtimes/lifecycle.ts.
function loadPart15() {
  return loadedParts[15] ??= compilePart(5297, `(function (partCells, shared, denoWasGiven, exiting, nodeLifecycle) { "use strict";
// ffi/runtimes/deno/lifecycle.ts
var MAX_REPRIEVES = 8;
function onNaturalEnd(finish) {
  let reprieves = 0;
  addEventListener("beforeunload", (event) => {
    if (finish() && reprieves++ < MAX_REPRIEVES) event.preventDefault();
  });
}
var errors = shared("deno.errors", () => ({
  isWatching: false,
  rescue: void 0,
  listeners: []
}));
function haveLastWord(event, prevents) {
  const read2 = Object.getOwnPropertyDescriptor(event, "defaultPrevented")?.get?.bind(event);
  let answer;
  const get = () => {
    const prevented = read2 ? read2() : Reflect.get(Event.prototype, "defaultPrevented", event);
    if (prevented || event.eventPhase !== Event.NONE) return prevented;
    answer ??= prevents();
    return answer;
  };
  Object.defineProperty(event, "defaultPrevented", { get, configurable: true });
}
function settle(error, ...handlers) {
  if (handlers.some((name) => process.listenerCount(name) > 0)) return false;
  if (errors.rescue?.(error, true)) return true;
  for (const listener of errors.listeners) listener(error);
  return false;
}
function watchErrors() {
  if (errors.isWatching) return;
  errors.isWatching = true;
  addEventListener("error", (event) => {
    haveLastWord(event, () => settle(event.error, "uncaughtException"));
  });
  addEventListener("unhandledrejection", (event) => {
    const { reason } = event;
    haveLastWord(event, () => settle(reason, "uncaughtException", "unhandledRejection"));
  });
}
function onFatalError(listener) {
  watchErrors();
  errors.listeners.push(listener);
}
function rescueErrors2(rescue2) {
  watchErrors();
  errors.rescue = rescue2;
  return () => {
    errors.rescue = void 0;
  };
}
function onTeardown(listener) {
  const tearDown = () => listener(denoWasGiven(/^(test|bench|--(watch|hmr|unstable-hmr)\\b.*)$/));
  addEventListener("unload", tearDown);
  onFatalError(tearDown);
}
var denoLifecycle = {
  ...exiting,
  onNaturalEnd,
  onFatalError,
  rescueErrors: rescueErrors2,
  onTeardown,
  beforeJoiningWorkers: void 0,
  finishOutput: nodeLifecycle.finishOutput,
  stdioResetSymbol: void 0,
  // Deno.stdin does not tell.
  mayBeRaw: () => true,
  setRaw: (raw) => Deno.stdin.setRaw(raw)
};
return { denoLifecycle };
})`)(partCells, shared, denoWasGiven, exiting, nodeLifecycle);
}
// For rest, deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart16() {
  return loadedParts[16] ??= compilePart(5373, `(function (partCells, builtin) { "use strict";
// ffi/runtimes/node/vm.ts
var SLOT = "sigwire.watched";
var script;
function runInVm(body, options) {
  script ??= new (builtin("vm")).Script(\`globalThis[Symbol.for("\${SLOT}")]()\`, { filename: "sigwire:interruptible" });
  const own2 = Object.getOwnPropertyDescriptor(process, "listenerCount");
  const enter = () => {
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
    if (own2) Object.defineProperty(process, "listenerCount", own2);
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
function attempt2(fn) {
  try {
    return { value: fn() };
  } catch (error) {
    return { error };
  }
}
return { runInVm, attempt2 };
})`)(partCells, builtin);
}
// For rest, win32 in ffi/index.ts.
function loadPart17() {
  return loadedParts[17] ??= compilePart(5414, `(function (partCells, loadPart16) { "use strict";
var attempt2 = loadPart16().attempt2;
var runInVm = loadPart16().runInVm;
// ffi/runtimes/node/vm.ts
function runWithTimeout(fn, timeout, recover) {
  if (timeout === void 0) return attempt2(fn);
  let outcome = { timedOut: true };
  const body = () => {
    outcome = attempt2(fn);
  };
  if (runInVm(body, { timeout })) recover();
  return outcome;
}
return { runWithTimeout };
})`)(partCells, loadPart16);
}
// For deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts.
function loadPart18() {
  return loadedParts[18] ??= compilePart(5432, `(function (partCells, loadPart16, os, UnsupportedError) { "use strict";
var attempt2 = loadPart16().attempt2;
var runInVm = loadPart16().runInVm;
// ffi/runtimes/deno/timeout.ts
var MARGIN_MS = 3;
var LONGEST_WAIT_MS = 2e3;
function sleep(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
function awaitWatchdog() {
  sleep(LONGEST_WAIT_MS);
}
function runWithDenoTimeout(fn, timeout, recover) {
  if (timeout === void 0) return attempt2(fn);
  let outcome = { timedOut: true };
  const lastSafeEnd = performance.now() + timeout - MARGIN_MS;
  const body = () => {
    outcome = attempt2(fn);
    if (performance.now() > lastSafeEnd) awaitWatchdog();
  };
  if (runInVm(body, { timeout })) recover();
  return outcome;
}
// ffi/runtimes/deno/held-watchdog.ts
var SPARE_WAITERS = 8;
var TRIAL_MS = 10;
var holdsBack;
function poolSize() {
  return Math.max(32, os === "win32" ? 4 * navigator.hardwareConcurrency : 0);
}
function runHeld(body, gate3, signals2, timeoutMs) {
  const watched = () => {
    body();
    if (!gate3.lock()) awaitWatchdog();
  };
  const rescue2 = setTimeout(() => gate3.open());
  try {
    gate3.close(signals2, timeoutMs);
    for (let waiters = poolSize() + SPARE_WAITERS; waiters > 0; waiters--) gate3.sendWaiter();
    const stopped = runInVm(watched, { timeout: 1 }) !== void 0;
    return { stopped, tripped: !gate3.lock(), signal: gate3.open() };
  } catch (error) {
    gate3.open();
    throw error;
  } finally {
    clearTimeout(rescue2);
  }
}
function refusal() {
  return new UnsupportedError(
    \`On Deno \${Deno.version.deno}, a signal cannot stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.\`
  );
}
function runBehindGate(fn, watch4, gate3) {
  holdsBack ??= !runHeld(() => sleep(TRIAL_MS), gate3, 0n).stopped;
  if (!holdsBack) throw refusal();
  let outcome = { timedOut: true };
  const body = () => {
    if (!watch4.hasCome()) outcome = attempt2(fn);
  };
  const { stopped, tripped, signal: signal2 } = runHeld(body, gate3, watch4.signals, watch4.timeoutMs);
  if (stopped) watch4.recover();
  if (stopped && !tripped) {
    holdsBack = false;
    throw refusal();
  }
  return signal2 ? { signal: signal2 } : outcome;
}
return { sleep, runWithDenoTimeout, runBehindGate };
})`)(partCells, loadPart16, os, UnsupportedError);
}
// For deno in ffi/runtimes/stopping.ts.
function loadPart19() {
  return loadedParts[19] ??= compilePart(5505, `(function (partCells, trampoline, loadPart3, createPipe, lifecycle, storeSet, WORD, decodeInfo, SIGINFO, denoWasGiven, loadPart18, loadPart11) { "use strict";
var pointer = loadPart3().pointer;
var sleep = loadPart18().sleep;
var withRepair = loadPart11().withRepair;
var runWithDenoTimeout = loadPart18().runWithDenoTimeout;
var runBehindGate = loadPart18().runBehindGate;
// ffi/runtimes/deno/posix/stopping.ts
var TEARDOWN_MS = 1e3;
var LEAVING_MS = 25;
function createGate() {
  const { words: words2, call } = trampoline();
  const { close_gate, lock_gate, open_gate, trip_gate_after, barrier } = call;
  const signature = { parameters: [], result: "void", nonblocking: true };
  const waitAtGate = new Deno.UnsafeFnPointer(pointer(call.make_gate(...createPipe(true))), signature);
  lifecycle.onTeardown((processLivesOn) => processLivesOn && trip_gate_after(TEARDOWN_MS));
  return {
    close(signals2, timeoutMs) {
      close_gate(timeoutMs ?? -1);
      storeSet("stops_js", signals2);
    },
    sendWaiter: () => void waitAtGate.call(),
    lock: () => lock_gate() !== 0,
    open() {
      storeSet("stops_js", 0n);
      barrier();
      open_gate();
      return Atomics.exchange(words2, WORD.stop_requested, 0) ? decodeInfo(words2, WORD.stopped_by, SIGINFO) : void 0;
    }
  };
}
var gate;
var isSettling = false;
function letWaitersLeave() {
  if (isSettling || !denoWasGiven(/^test$/)) return;
  isSettling = true;
  queueMicrotask(() => {
    isSettling = false;
    sleep(LEAVING_MS);
  });
}
var denoStopping = {
  run(fn, watch4) {
    const recover = withRepair(watch4.recover);
    if (watch4.signals === 0n) return runWithDenoTimeout(fn, watch4.timeoutMs, recover);
    gate ??= createGate();
    letWaitersLeave();
    return runBehindGate(fn, { ...watch4, recover }, gate);
  }
};
return { denoStopping };
})`)(partCells, trampoline, loadPart3, createPipe, lifecycle, storeSet, WORD, decodeInfo, SIGINFO, denoWasGiven, loadPart18, loadPart11);
}
// For deno in ffi/runtimes/descriptors.ts.
function loadPart20() {
  return loadedParts[20] ??= compilePart(5559, `(function (partCells, linker, builtin, libc, C) { "use strict";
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
return { denoDescriptors };
})`)(partCells, linker, builtin, libc, C);
}
// For rest, deno in ffi/runtimes/spawning.ts.
function loadPart21() {
  return loadedParts[21] ??= compilePart(5595, `(function (partCells, link, abi, cString) { "use strict";
// ffi/posix/processes/calls.ts
var SYMBOLS5 = {
  waitid: { args: ["i32", "i32", "buffer", "i32"], returns: "i32" },
  getpid: { args: [], returns: "i32" },
  getppid: { args: [], returns: "i32" },
  getpgid: { args: ["i32"], returns: "i32" },
  tcsetpgrp: { args: ["i32", "i32"], returns: "i32" },
  setrlimit: { args: ["i32", "buffer"], returns: "i32" },
  set_option: { symbol: "prctl", args: ["i32", "u64"], returns: "i32" },
  get_option: { symbol: "prctl", args: ["i32", "buffer"], returns: "i32" },
  opendir: { args: ["buffer"], returns: "u64" },
  readdir: { args: ["u64"], returns: "u64" },
  closedir: { args: ["u64"], returns: "i32" },
  atoi: { args: ["u64"], returns: "i32" },
  kqueue: { args: [], returns: "i32" },
  kevent: { args: ["i32", "buffer", "i32", "buffer", "i32", "buffer"], returns: "i32" },
  // From processes.c, so the trampoline has to be loaded.
  sigwire2_fork_command: { args: ["buffer", "buffer", "buffer", "u64", "buffer"], returns: "i32" },
  sigwire2_fork_witness: { args: ["i32", "i32", "u64", "u64"], returns: "i32" },
  sigwire2_watch_parent: { args: ["u32", "u32"], returns: "i32" }
};
var calls = /* @__PURE__ */ link(SYMBOLS5);
var BOTH = { P_ALL: 0, P_PID: 1, WNOHANG: 1, WEXITED: 4, RLIMIT_CORE: 4 };
var LINUX = {
  WSTOPPED: 2,
  WCONTINUED: 8,
  WNOWAIT: 16777216,
  __WNOTHREAD: 536870912,
  P_PIDFD: 3,
  PR_SET_PDEATHSIG: 1,
  PR_SET_CHILD_SUBREAPER: 36,
  PR_GET_CHILD_SUBREAPER: 37
};
var DIRENT_NAME_OFFSET = 19;
function waitFor(idType, id, flags) {
  const info = new Int32Array(32);
  if (calls.waitid(idType, id, info, flags | BOTH.WNOHANG) !== 0) return "unknown";
  const { si_pid: si_pid2, si_code: si_code2, si_status: si_status2 } = abi.siginfo;
  const [pid = 0, code = 0, status = 0] = [si_pid2, si_code2, si_status2].map((offset) => info[offset / 4]);
  return pid === 0 ? "none" : { pid, code, status };
}
// ffi/posix/processes/listing.ts
function numbersIn(path2) {
  const folder = calls.opendir(cString(path2));
  if (folder === 0n) return [];
  const numbers2 = [];
  for (let entry = calls.readdir(folder); entry !== 0n; entry = calls.readdir(folder)) {
    numbers2.push(calls.atoi(entry + BigInt(DIRENT_NAME_OFFSET)));
  }
  calls.closedir(folder);
  return numbers2.filter((number2) => number2 > 0);
}
function zombiesWithPidfd() {
  return numbersIn("/proc/self/fd").flatMap((fd) => {
    const change2 = waitFor(LINUX.P_PIDFD, fd, BOTH.WEXITED | LINUX.WNOWAIT);
    return typeof change2 === "object" ? [change2.pid] : [];
  });
}
return { LINUX, calls, zombiesWithPidfd, waitFor, BOTH, numbersIn };
})`)(partCells, link, abi, cString);
}
// For deno in ffi/runtimes/spawning.ts.
function loadPart22() {
  return loadedParts[22] ??= compilePart(5659, `(function (partCells, loadPart21) { "use strict";
var zombiesWithPidfd = loadPart21().zombiesWithPidfd;
// ffi/runtimes/deno/spawning.ts
var denoSpawning = {
  environment: () => void 0,
  awaitedChildren: zombiesWithPidfd,
  setBackgroundTimeout(callback, ms) {
    const timer = setTimeout(callback, ms);
    Deno.unrefTimer(Number(timer));
    return timer;
  }
};
return { denoSpawning };
})`)(partCells, loadPart21);
}
// For ffi/trampoline/builds/windows-arm64.ts in ffi/windows/load.ts.
function loadPart23() {
  return loadedParts[23] ??= evaluatePart();
function evaluatePart() {
// ffi/trampoline/builds/windows-arm64.ts
var windows_arm64_default = [
  "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqAwDuyMzuAAAAAAAAAADwACIgCwIOAAAcAAAADgAAAAAAANQVAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAABAxAABVBAAAaDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPQwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADA3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAACwGgAAABAAAAAcAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA3gsAAAAwAAAADAAAACAAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAADWCAAAAQAAAAAIAAAAsAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP+DANH+TwGpEwAA8HNCAJFo/t+ICAIANQgAANAgAYASCMVD+QABP9YIAADQ4TMAkQipQ/kAAT/W4AAANOgPQLnpAIBSHwEfcigBiBpo/p+IvzsD1f5PQan/gwCRwANf1v5Pv6kfVABxSAEAVCgAgFLJAIBSCCHAGgkEoHIfAQlqgAAAVFMngFITALhyAgAAFBMAAhFyAQCUCAAA0AitQ/kAAT/WCAAA0OEDEyoI/UP5AAE/1v5PwajAA1/W/g8d+PZXAan1AwIq9gMBKvRPAqn0AwMq8wMAKiEEAJQIAADwCIEAkekDNioIzTOLvwIAcSl9H1PqB58anwIAcQoVADnqB58aFgEAuQkRADkKGQA5VgH4NggAAPAI0QeRfwIAcQn934hqEp9aPwEKa2EAAFQf/Z+IvzsD1TIEAJQQBACU9E9CqfZXQan+B0P4wANf1v5Pv6nzAwAqAQQAlH8CAHFgEp9aBAAAlAUEAJT+T8GowANf1v5Xvqn0TwGpFAAA8JTSB5GI/t+IHwEAcawAAFSI/t+I8wMAKh8BAGuhAABU4AMfKvRPQan+V8KowANf1hwEAJQIAADwFQAA8ABxAPkIAADwCOEHkR/9n4gIAADwvzsD1R95APkIAADwoI5A+R9tAPmAAAC0CAAA0AidQ/kAAT/Wv44A+ZP+n4i/OwPVVQAAlCAAgFLn//8X/k+/qdMDAJQIAADwCQAA8CnRB5EIcUD5Kv3fiF8FAHGLAABUKf3fiCl9QJMCAAAU6QMfqinxfdMKAADwSoEAkUlpqbgKAADwSm1A+QgBCYtfAQjrSbGIml8BAPEAAYmaAgQAlPMDACrCAwCU4AMTKv5PwajAA1/W/g8e+PRPAakUAADwlIIAkYjOIIsIEUA5HwUAcUEFAFTzAwAqs///l+AEADcIAADwCNEHkQn934g/BQBxiwAAVAn934gpfUCTAgAAFOkDH6qJDgmLKRVAOT8FAHFBAwBUCP3fiH8KAHFgAABUHwETa6ECAFTKAwCUFAAA8AkAAPCIbkD5KXFA+R8BAPEpAYiaCQAJyz8lA/FrAQBUaAAAtOADEypO//+XCAAA8AjhB5ET/Z+IvzsD1bkDAJSAbgD5BAAAlPRPQan+B0L4wANf1v5Pv6kTAADwaJJA+YgBALUIAADQAgAAkEJwGpEIoUP54AMfquEDH6rjAx+q5AMfKuUDH6oAAT/WYJIA+ZwDAJT+T8GowANf1v5Pv6nzAwAqbgMAlAgAAPAT6QC5nAMAlAgAAPAJAADwKdEHkQB5APko/d+ICAMANAgAAPAIcUD5Kv3fiF8FAHGLAABUKf3fiCl9QJMCAAAU6QMfqinxfdMKAADwSoEAkUlpqbgKAADwSm1A+QgBCYtfAQjrSbGIml8BAPEAAYmalgMAlEAAADUEAACUVQMAlP5PwajAA1/W/k+/qRMAAPBojkD56AQAtQgAAPAKAADwStEHkQlxQPlL/d+IfwUAcYsAAFRK/d+ISn1AkwIAABTqAx+qSvF90wsAAPBrgQCRCHFA+QIAAJBCkCKRammquAsAAPDgAx+qa21A+eEDH6rkAx8qKQEKi+UDH6p/AQnrarGJmn8BAPEpAYqaIwEIywgAANAIoUP5AAE/1mCOAPkIAADQAX2AUggNRPkAAT/W/k/BqMADX9b+T7+p8wMAKhwDAJQIAADwE/kAuUoDAJQIAADwAIEA+ZT//5cdAwCU/k/BqMADX9b/gwHR9E8FqRQAAPCThkD5/iMA+bMBALUIAADQAAAA0AAAAZEIuUP5AAE/1ggAANABAADQIcABkQi9Q/kAAT/W8wMAqoCGAPkIAADQQAGAEgjFQ/kAAT/W4cMAkeIjAJEDBYBSBAOAUmACP9ZgAAA04AMfKg8AABToK0C5HxEAcWAAAFQfBQBxQf//VO8CAJQTAADwaIpA+WgAALUcAwCUYIoA+Wf//5fwAgCUIACAUvRPRan+I0D5/4MBkcADX9b+T7+pwQMANQgAAPAA6UC5QAAANJ7+/5cIAADwCPEHkRMAAPBz0geRCP3fiCgCADQIAADwCIlA+cgBALRo/t+IiAEANQgAAPAIeUD5KAEAtQ4AAJQIAADQCK1D+QABP9YIAADQoRGAUgj9Q/kAAT/WaP7fiEgAADQEAACUIACAUv5PwajAA1/W/k+/qQgAAPAIQQCRCf3fiEkBADQT/d+ICAAA0CABgBIIxUP5AAE/1ggAANDhAxMqCOlD+QABP9b+T8GowANf1v53uqn8bwGp+mcCqfhfA6n2VwSp9E8FqaoCAJQZAADQFAAA8JTyB5E5/0P5FQAA8LXSB5EWAADwGAAA8BoAAPAbAADwe4MAkRwAAPAXAADw9+IHkR0AAPCI/t+IKAIANMiKQPnoAQC0qP7fiKgBADUIe0D5aAEAtciKQPkA6QOR1gIAlOALADXO//+XCAAA0AitQ/kAAT/WoRGAUiADP9ZIg0D5CAIAtADhLpHLAgCUgAoANQgAAPAA6UC5QAAANEH+/5cIAADwE/lAub3//5cIAADQCK1D+QABP9bhAxMqIAM/1qj+34ioCAA0iHNA+an+34g/BQBxiwAAVKn+34gpfUCTAgAAFOkDH6op8X3Tqm9A+WlrqbgIAQmLXwEI60mxiJpfAQDxAAGJmqsCAJSABgA1Gf//l4hzQPmp/t+IPwUAcYsAAFSp/t+IKX1AkwIAABTpAx+qKfF906pvQPlpa6m4CAEJi18BCOtJsYiaXwEA8QgBiZoA0QeRlwIAlAAEADUIe0D5iAAAtABBH5GSAgCUYAMANej+34hoAAA04P7fiAj+/5eo/t+IHwUAcasBAFSo/t+IHwUAcYsAAFSo/t+ICH1AkwIAABToAx+qaA8IiwgZQDloAAA3oP7fiPn9/5d3//+XCAAA0AitQ/kAAT/WIQCAUiADP9YAAIASTQIAlJX//xf/AwLR/k8HqQgAAPAI0QeRCf3fiD8FAHGLAABUCP3fiAh9QJMCAAAU6AMfqgjxfdMJAADwKYEAkShpaLgJAADQKeECkR8BAGsIAADQCCECkQrBiZpJAUA5KQEANOgDH6pKBQCR60MAkWlJKDhJaWg4CAUAkan//zUCAAAU6AMfKurMjFLpAx8qSwGAUsrMrHLsGwCRDXwqmw8kABH/SQBxrv1/0639YpOtAQ4LroELG+ADDSrOwQARjkkpOCkFABGo/v9UaQEANOobAJHrQwCRSgUA0UxpaTgTBQARKQUA8WxJKDjoAxMqYf//VAIAABTzAwgq6gMfqggEgFIJAADQKdEAketDAJH/AwC5LAEKi0oFAJFoSTM4iAVAOV8RAPFzBgARQf//VAgAANBgAYASCMVD+QABP9YIAADQ4UMAkeMDAJEIFUT54gMTKuQDH6oAAT/W/k9HqeADHyr/AwKRwANf1v5Pv6kIAADwEylBuX8GAHFhAABUHykBufgBAJR/BgBx4BefGv5PwajAA1/W/k+/qfMDACrIAQCUswD4N/cBAJRoBgARCAAIiwIAABQIAPCSCQAA8CiZAPnoAQCUxgEAlP5PwajAA1/W/g8f+PD//5e5AQCUCAAA8CkAgFIJKQG5vQEAlP4HQfjAA1/W/k+/qbEBAJQJAADwKClBuR8FAHFhAABUSACAUigpAbkfCQBx8xefGrABAJTgAxMq/k/BqMADX9b+Dx/4owEAlAgAAPAfKQG5yQEAlKcBAJT+B0H4wANf1v4PHvj0TwGpmgEAlBMAAPAUAADwaCpBuR8JAHFgAQBUqAEANICaQPnYAQCUAAEANWgqQbkfBQBx4f7/VH8qAbm1AQCU9P//FwAAgBKmAQCU8f//F48BAJT0T0Gp/gdC+MADX9b+T7+pEwAA8GgCRTlIAgA3CAAA0AgBRPkAAT/WCAAA8B8EADEARQG5oAEAVAgAANAAAACQABAvkQjlQ/khAIBSAAE/1h8AAHHoB58aaAIFOYAAADTgAx8qBQAAFH8CBTkIAADQCLVD+QABP9b+T8GowANf1v5XvqkfGABx9E8BqcgBAFToDIBS8wMAKgglwBpIAQA2CAAA0AgBAJEJAADwFFlzuAgAANAgRUG5CAVE+QABP9agAAC04AMfKvRPQan+V8KowANf1gEAAPAhEAWRCAAA0CAAQLkICUT5AAE/1ggAANAIsUP5AAE/1ggAAPAIsQaRCP3fiB8ACGsBAQBUKACAUgkAAPApwQaRKP2fCOADHyq/OwPV6f//FzwBAJR/CgBxAgMAVOEnnxrgAxQqYQAAlH8GAHH1AwAqaAMAVFUDADUIAADwCLEHkQj934hIBAA0CAAA8AhBCJGJBgBRCP3fiAglyRpoAAA34AMUKuj8/5fgAxQqdgEAlDUAgFIKAAAUKACAUgkAAPApIQWRKP2fCOEnnxrgAxQqvzsD1UUAAJT1AwAqIQEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEgj1Q/kAAT/WvwYAceAXnxq6//8X9QMfKvP//xf+Dx/4CAAA8AixB5EfAABxCf3fiOoHnxo/AQBx6RefGkkBCUrpAQA3HwAAceEDACrpB58aCf2fiAgAAPAIIQWRvzsD1Qj93wjIAAA3CAAA0AAAAJAAYDaRCOVD+QABP9b+B0H4wANf1v4PH/gIAADwCLEHkQj934hoAAA0hv//lwIAABTgAx8q/gdB+MADX9YIAADwCCEFkQj93wgAAQASwANf1v5Pv6nzAwAq4AAAlOADEyrhAx8qBwAAlPMDACrjAACUfwIAceAHnxr+T8GowANf1v5Xvqn0TwGp8wMAKgAcABIpAIBSCAQAUTUhyBoJAADwKREIkSn934g/ARVq4AAAVAgAAPAIQQWRCVlguGkFADUTWSC4KQAAFAkAAPApAQiRKf3fiD8BFWrgAgBU9AMBKgj9/5cIAADwCDEIkQj934gfARVqYAMAVBUAAPC1ogeRqP7fiEgCADU0AgA2CAAA8AixB5EI/d+IyAEANLP+n4jgAxMqvzsD1f0AAJRAAIBSDwAAFAkAAPApIQiRKf3fiCglyBoAAQASCQAAFKgAADXN/v+XYAAANrP+n4i/OwPV4AMTKu4AAJQgAIBS9E9Bqf5XwqjAA1/W/le+qfRPAamWAACUlACAUhUAAPC1QgWRs2p0uL9qNLjzAAA04AMTKuEDHyq3//+XYAAANeADEyrbAACUlBIAkZ9yAfGh/v9UjgAAlPRPQan+V8KowANf1v5Pv6nzAwAqgAAAlAgAAPAIQQWRH9kzuIQAAJT+T8GowANf1v/DANH+VwGpCAAA0PRPAqnzAwAqAAAA0ABAAZEIuUP5AAE/1ggAANABAADQIYABkQi9Q/kAAT/WgAUAtAgAAPAIIQWRCP3fCGgAADbgAx8qJgAAFAgAANB/CgBx4gMAqgihQ/njB58a5TMAkeADH6rhAx+qhACAUgABP9ZgAwC06A9AuRQAAPCUsgaRFQAA0LXCBpHzAwCqiP6fiAgAALC/OwPVv/6fCL87A9UI4UP5AAE/1ggAALDgAxOqAeKEUggNRPkAAT/Wn/6fiAgAALDgAxOqvzsD1QidQ/kAAT/WqP7fCAABABL0T0Kp/ldBqf/DAJHAA1/W/le+qQgCoFI/AABx9E8BqeIDACoABYgaCAAAsAjRQ/n0AwEq4QMfKgABP9ZgAgC0CAAAsOEDHyrzAwCqCA1E+QABP9boCoBSHwAAcfUTiBp0AgA0QAIANAgAALDgAxOq4QMUKgj9Q/kAAT/WAAEANPUDHyoKAAAUCAAAsAi1Q/kAAT/W9QMAKgkAABQIAACwCLVD+QABP9b1AwAqCAAAsOADE6oInUP5AAE/1vRPQangAxUq/lfCqMADX9b+Dx/4CAAAsAilQ/kAAT/WYAAANOADHyoEAAAUCAAAsAi1Q/kAAT/W/gdB+MADX9b+Dx/4CAAAsAAAANAAAAeRCJlD+QABP9b+B0H4wANf1v4PH/gIAACwAAAA0AAAB5EI3UP5AAE/1v4HQfjAA1/W/k+/qQgAALATAADQcwIHkQiZQ/ngAxOqAAE/1ggAALDgAxOqCN1D+QABP9b+T8GowANf1v4PH/gIAACw4gMAKgAAANAAIAeRCPlD+QEAANAhAAeR4wMfKgABP9b+B0H4wANf1v4PH/gIAACwAAAA0AAgB5EIEUT5AAE/1v4HQfjAA1/W/4MA0f4LAPkIAACw4GMAkQjVQ/kAAT/WCAAAsOAjAJEI2UP5AAE/1v4jQakLfYBS6QdA+QoNyZpIoQmbCH0LmwgNyZpIIQubAAUAkf+DAJHAA1/W/k+/qfMDAKrp//+XCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/k/BqMADX9b+Dx/4CAAA0AhhB5HgPwA5CREAkSr934gJ/d+IKQEKSz8FQHEJAADQKUEHkWMCAFQL/d+IXwELawACAFTrAx8qTDEAEg0cABIuIQCRLEksi0oFABGMEUE5jAENSs3934ifAQBxaxWLGl8BDWuh/v9Uf30AcWgBAFQqIQCRSv3fiEoxQJIqCQqLQEUAuQr9X4hKBQARCv0LiKv//zW/OwPVKgCAUkgAANAq/Z+IvzsD1QgNQfmIAQC06T9AOSsFAFFKIcsaCxFAuV8BC2qAAABUCwVA+Wn9n4i/OwPVCAFA+Sj//7UIAADQCQFAuT8FADFAAgBUCQAA0CkBCJEp/d+I6j9AOUoFAFEpJcoaaQEANgABQLnhPwCRIgCAUqQBAJTAAPg26AMASwkAANApgQeRKP2fiL87A9UDAACU/gdB+MADX9b+Dx/4KACAUgkAANApQQeRKP2fiL87A9WB//+XSAAA0AkVQflJAwC0CQAA0ClRB5ErAIBSKv1fiCv9DIjM//81vzsD1UoCADVJAADQABVB+SmBSDk/BQBxQQEAVAgAALABAACwIcAAkQgVRPnjMwCRIgCAUuQDH6oAAT/WBAAAFAgAALAI7UP5AAE/1v4HQfjAA1/W/g8f+Dj//5fZ//+XPv//l/4HQfjAA1/W/g8d+PZXAan0TwKp9AMBKvMDAKou//+XVQAA0FYAANCogkg5HwUAcaEAAFQIAACwwBZB+QidQ/kAAT/WnwIAcdMWAfnoB58aqIIIOQgAANAIUQeRH/2fiL87A9Uk//+X9E9CqfZXQan+B0P4wANf1v4PHvj0TwGp8wMAKhT//5cIAADQFAFAuRMBALkY//+X4AMUKvRPQan+B0L4wANf1v5Xvqn0TwGpCAAAsPQDASoIwUP58wMAqgABP9YIAACw4QMfKgIDgFIIyUP5AAE/1vUDAKoAAQC0/f7/l0gAANC0EgC5CQ1B+alOAKkVDQH5//7/l/RPQangAxWq/lfCqMADX9b+X72p9lcBqfRPAqnzAwCq7v7/l0gAANAIDUH5yAIAtBUAALAWAACwVAAA0JRiCJG1wkP51s5D+fcDFKr0AwiqiAJA+XMAALSfAhPrIQEAVOgCAPmgAj/W4QMfKuIDFKrAAj/W9AJA+dT+/7UCAAAUSP7/td3+/5f0T0Kp9ldBqf5fw6jAA1/W/g8e+PRPAan0AwEq8wMAKsz+/5e0AAA0CAAA0AhBB5EI/d+IaAAANeADEyri/v+XzP7/l/RPQan+B0L4wANf1v5Xvqn0TwGpvv7/lxMAANBzkgeRaP5fiAgFABFo/gmIqf//Nb87A9VUAADQlTJCuQAAgBLQ/v+XiDJCub8CCGuA//9UaP5fiAgFAFFo/gmIqf//Nb87A9Wy/v+X9E9Bqf5XwqjAA1/W/g8f+KX+/5dIAADQCTFCuSkFABEJMQK5yf7/l6f+/5f+B0H4wANf1v53vKn4XwGp9lcCqfRPA6n/gwjRVQAA0LXSCJH0AwEqqP7fCPMDAKpIAQA3CAAAsOEDAJFAQIBSCClE+QABP9YfAABx6BefGqj+nwi/OwPVFQAAsEAAgFIhAIBStSZE+cIAgFLjAx+q5AMfKiUQgFKgAj/WGAAAsPYDAKoYN0T5gAj4t0AAgFIhAIBSwgCAUuMDH6rkAx8qJRCAUqACP9b1AwCqgAf4twgAALAIgQCR4QMAkQABwD0IAoBS4AMWqugPArkIAACwAgKAUuADgD0IMUT5AAE/1uAFADUIAACw4AMWqiEAgFIISUT5AAE/1iAFADUXAACw4QMAkeIzCJH3PkT54AMWquACP9ZABAA1CAAAsOIPQrnhAwCRCDlE+eADFaoAAT/WYAMANeEDAJHiMwiR4AMVquACP9bAAgA1CAAAsOFDCJHiMwiRCC1E+eADFqoAAT/W9wMAqtcH+DfoJ0R56QdAeR8BCWuhAABU6BdCuekHQLkfAQlrQAEAVOADFyoAAz/Wl+iEEgYAABQVAICSCAAAsAgdRPkAAT/W9wMAS+ADFqoAAz/WNwT4NygAgFLgAxcqIQCAUugDALkIAACw4gMfKgjxQ/kAAT/WCAAAsOMDAJHgAxWqCFVE+cEAgFIiAIBShACAUgABP9Z3VgAptAEANBQAALBgAoC5wc+MUpRGRPniAwCRgQCwcoACP9ZgBoC5wc+MUuIDAJGBALBygAI/1vcDHyoDAAAU4AMVqgADP9bgAxcq/4MIkfRPQ6n2V0Kp+F9Bqf53xKjAA1/WCAAAsAgdRPkAAT/WHwAAcfcDAEvs+f9Uvf//F/53vqn0TwGp/0MI0YgAgFJUAADQlNIIkegPALnzAwAqiP7fCEgBADcIAACw4UMAkUBAgFIIKUT5AAE/1h8AAHHoF58aiP6fCL87A9UIAACwYH5Ak+NDAJEIQUT55DMAkeH/n1ICAYJSAAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/0MIkfRPQan+d8KowANf1v4PH/gIAACwCCFE+QABP9agAPg2CAAAsAgdRPkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALDjAx8qAHxAkwhNRPkAAT/WoAD4NggAALAIHUT5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMIUUT5AAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsAB8QJMINUT5AAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/gdB+MADX9YAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAAAAAAAAIG1zCgAAAAAAAAAAbnRkbGwuZGxsAAAAAAAAAGtlcm5lbGJhc2UuZGxsAABDdHJsUm91dGluZQAAAAAATnRRdWVyeUluZm9ybWF0aW9uRmlsZQAAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIAAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAAAAAAAO7IzO4AAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgxAAABAAAAJgAAACYAAABFMQAA3TEAAHUyAABzaWd3aXJlMS5kbGwAMCUAAJwhAACcEwAAXCkAABQVAACAKgAAcBoAAGAQAABUHwAALCEAADAdAAAMEgAAUBsAAMAdAABwIAAA5BQAAJQaAADMGgAAXCYAALwQAADsKQAA1B0AABgqAAD8HgAAABAAAJQlAAB4HwAAeCQAAEwqAACQJAAAACUAABwmAADsJgAAUBEAANBBAAA0GgAA7BoAAMQmAADBMgAA0jIAAOIyAAD1MgAACjMAAB8zAAAtMwAAQDMAAEwzAABcMwAAbTMAAH4zAACUMwAApDMAALczAADEMwAA2jMAAOwzAAD+MwAADDQAAB80AAAsNAAAOjQAAEo0AABaNAAAczQAAIc0AACWNAAAozQAALA0AADFNAAA3zQAAO00AAABNQAAFTUAACM1AAA7NQAAUDUAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1lbWJlcl9jb25zb2xlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9yaW5nAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF9kb29yYmVsbABzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlX3BhdXNlcnMAAAAAqDUAAAAAAAAAAAAAxjsAADA3AACwNgAAAAAAAAAAAADTOwAAODgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALg4AAAAAAAA0jgAAAAAAADgOAAAAAAAAPA4AAAAAAAADDkAAAAAAAAeOQAAAAAAADI5AAAAAAAASDkAAAAAAABYOQAAAAAAAGw5AAAAAAAAfjkAAAAAAACQOQAAAAAAAKA5AAAAAAAArDkAAAAAAAC4OQAAAAAAAMY5AAAAAAAA4DkAAAAAAAD8OQAAAAAAABY6AAAAAAAAJjoAAAAAAAA+OgAAAAAAAFA6AAAAAAAAXDoAAAAAAAB0OgAAAAAAAHw6AAAAAAAAmDoAAAAAAACsOgAAAAAAALg6AAAAAAAAxjoAAAAAAADUOgAAAAAAAOo6AAAAAAAABjsAAAAAAAAAAAAAAAAAABI7AAAAAAAAJDsAAAAAAAAuOwAAAAAAADw7AAAAAAAASjsAAAAAAABUOwAAAAAAAFw7AAAAAAAAajsAAAAAAAB0OwAAAAAAAII7AAAAAAAAkDsAAAAAAACeOwAAAAAAAKg7AAAAAAAAsDsAAAAAAAC4OwAAAAAAAAAAAAAAAAAAuDgAAAAAAADSOAAAAAAAAOA4AAAAAAAA8DgAAAAAAAAMOQAAAAAAAB45AAAAAAAAMjkAAAAAAABIOQAAAAAAAFg5AAAAAAAAbDkAAAAAAAB+OQAAAAAAAJA5AAAAAAAAoDkAAAAAAACsOQAAAAAAALg5AAAAAAAAxjkAAAAAAADgOQAAAAAAAPw5AAAAAAAAFjoAAAAAAAAmOgAAAAAAAD46AAAAAAAAUDoAAAAAAABcOgAAAAAAAHQ6AAAAAAAAfDoAAAAAAACYOgAAAAAAAKw6AAAAAAAAuDoAAAAAAADGOgAAAAAAANQ6AAAAAAAA6joAAAAAAAAGOwAAAAAAAAAAAAAAAAAAEjsAAAAAAAAkOwAAAAAAAC47AAAAAAAAPDsAAAAAAABKOwAAAAAAAFQ7AAAAAAAAXDsAAAAAAABqOwAAAAAAAHQ7AAAAAAAAgjsAAAAAAACQOwAAAAAAAJ47AAAAAAAAqDsAAAAAAACwOwAAAAAAALg7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=="
];
return { windows_arm64_default };
}
}
// For ffi/trampoline/builds/windows-x64.ts in ffi/windows/load.ts.
function loadPart24() {
  return loadedParts[24] ??= evaluatePart();
function evaluatePart() {
// ffi/trampoline/builds/windows-x64.ts
var windows_x64_default = [
  "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGAwBwOZBjAAAAAAAAAADwACIgCwIOAAAWAAAADgAAAAAAAMEUAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAPgwAABVBAAAUDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANwwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABg3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAADHFQAAABAAAAAWAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAxgsAAAAwAAAADAAAABoAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAC2CAAAAQAAAAAIAAAAmAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEiD7CiLBQYwAACFwHUxufb/////FVcnAABIjVQkJEiJwf8VEScAAIXAdBSLRCQkqAK5BwAAAA9FyIcN0S8AAEiDxCjDVkiD7CCD+RV3D746AQDAuAYAIAAPo8hyBYPpgInO6MsEAAD/FdMmAABIicGJ8v8VaCcAAEiDxCBew1ZXVVNIg+woRInPRInDidWJzuivDQAASGPGSI0NgS8AAIXbD5VEwQWF/w+VRMEGiSzBhe0PmUTBBHkeiw0tMQAAMcCD/gG6AAAAABnSCfI50XUGhwUVMQAA6NsNAADoeQ0AAEiDxChbXV9ew1ZIg+wgic7oTg0AADHJg/4BGckJ8egLAAAA6FENAABIg8QgXsNWV0iD7CiLBdEwAACFwH4EMf/rW4nOiwXBMAAAMf85yHRN6JcNAABIiQWjLwAAMcCHBaswAABIiT2kLwAASIk9hS8AAEiLDb4vAABIhcl0Bv8VuyUAAEjHBagvAAAAAAAAhzV2MAAA6BABAABAtwGJ+EiDxChfXsNWSIPsIOizDAAASIsFSC8AAIsNTjAAAIXJfguLDUQwAABIY8nrAjHJSI0Vai4AAEhjDMpIAchIixUULwAASDnCSInBSA9MykiF0kgPRMjoQA0AAInG6HkMAACJ8EiDxCBew1ZXSIPsKEhjwUiNPScuAACAfMcEAQ+FgAAAAInO6AT///+EwHV1iwXXLwAAhcB+CosFzS8AAEiY6wIxwIB8xwUBdViLBbovAACD/gJ0BDnwdUnojQwAAEiLDZEuAABIicpIhcl1B0iLFYouAABIKdBIPckAAAB8I0iFyXQHifHo1/3//4c1fS8AAOhVDAAASIkFWS4AAOgHAAAASIPEKF9ew0iD7DhIgz2JLgAAAHUsSMdEJCgAAAAAx0QkIAAAAABMjQWyAgAAMckx0kUxyf8VaiQAAEiJBVsuAADo7QsAAEiDxDjDVkiD7CCJzuhpCwAAiTUHLgAA6OcLAABIiQUDLgAAiwX5LgAAhcB0UkiLBeItAACLDeguAACFyX4Liw3eLgAASGPJ6wIxyUiNFQQtAABIYwzKSAHISIsVri0AAEg5wkiJwUgPTMpIhdJID0TI6NoLAACFwHUF6AsAAADoDAsAAEiDxCBew0iD7DhIgz24LQAAAA+FggAAAEiLBXMtAACLDXkuAACFyX4Liw1vLgAASGPJ6wIxyUiNFZUsAABIYwzKSAHISIsNPy0AAEg5wUmJwUwPTMlIhclMD0TITCsNLy0AAEjHRCQoAAAAAMdEJCAAAAAATI0FjQMAADHJMdL/FVUjAABIiQU+LQAASInBuugDAAD/FRgkAABIg8Q4w1ZIg+wgic7oSwoAAIk1+SwAAOjJCgAASIkF9SwAAOh7/v//6EUKAABIg8QgXsNWSIPscEiLNeEsAABIhfZ1J0iNDf0bAAD/FR8jAABIjRUVHAAASInB/xUXIwAASInGSIkFtSwAALn1/////xUSIwAAx0QkIBgAAABIjVQkMEyNRCRASInBQbkoAAAA/9aJwTHAhcl1OItMJGCD+QR0BYP5AXUq6K4JAABIgz1yLAAAAHUM6CgKAABIiQVkLAAA6Nr9///opAkAALgBAAAASIPEcF7DSIPsKIXSdV+LDRksAACFyXQF6Gz7//+LBRYtAACFwHQ3SIM9JiwAAAB0LYsF+iwAAIXAdSNIgz3yKwAAAHUZ6C0AAAD/FTUiAABIicG6jQAAAP8VxyIAAIsFzSwAAIXAdAXoCgAAALgBAAAASIPEKMNWSIPsIIsF0yoAAIXAdByLNckqAAC59v////8VHiIAAEiJwYny/xVbIgAASIPEIF7DQVdBVlZXU0iD7CDo0QgAAL/6AAAASIsdwSEAAEyLNVoiAABMjT2TKgAAiwVhLAAAhcB0R0iDPXErAAAAdD2LBUUsAACFwHUzSIM9PSsAAAB1KUiLDVQrAABIAfnoVgkAAIXAD4UBAQAA6GH/////00iJwbqNAAAAQf/WSIsNGysAAEiFyXQ4SIHBuAsAAOgkCQAAhcAPhc8AAACLDeQqAACFyXQF6Df6//+LNeUqAADoGv/////TSInBifJB/9aLBcQrAAC+/////4XAD4SaAAAASIsFpCoAAIsNqisAAIXJfguLDaArAABIY8nrAjHJSWMMz0gByEiLFXcqAABIOcJIicFID0zKSIXSSA9EyOijCAAAhcB1UujU/P//SIsFWSoAAIsNXysAAIXJfguLDVUrAABIY8nrAjHJSWMMz0gByEiLFSwqAABIOcJIicFID0zKSIXSSA9EyEiBwfQBAADoUQgAAIXAdA6Jxonx6L4HAADpsv7//0iLDQ4qAABIhcl0EEiBwdAHAADoJwgAAIXAddaLBfMqAACFwHQLiw3pKgAA6Dj5//+LBdoqAACFwH4piwXQKgAAhcB+CosFxioAAEiY6wIxwEGAfMcGAHULiw2yKgAA6AX5///o7v3////TSInBugEAAABB/9bpef///1ZXSIHsqAAAAIsVhyoAADHAhdJ+C4sVeyoAAEhj0usCMdJMjQWhKAAAQTkM0EyNBeIYAABIjRUKGQAASQ9P0ESKAkWEwHQXMcBBicFGiEQMQESKRAIBSP/ARYTAdesx0kxjwUlpyGdmZmZJiclJwek/SMH5IkQByUSNDAlHjQyJRYnCRSnKQYDCMEGJ0f/CRohUDDZBg8AJQYP4EnfChdJ0GonRjVABRIpEDDWJwESIRARAidBI/8l16usCicLHRCQwAAAAAInWsCAx/0iNDa0YAACNFD6IRBRAikQPAUj/x0iD/wR17Ln0/////xUoHwAAAf5Ix0QkIAAAAABIjVQkQEyNTCQwSInBQYnw/xWnHwAAMcBIgcSoAAAAX17DzMzMVkiD7CCLNaUoAACD/gF1D8cFligAAAAAAADoIAYAAIP+AQ+UwEiDxCBew1ZIg+wgic7olQUAAIX2eA/oFQYAAInxSAHISP/A6wpIuP////////9/SIkFXSgAAOjfBQAA6H0FAABIg8QgXsNIg+wo6Lf////oUwUAAMcFLSgAAAEAAADoWgUAAEiDxCjDVkiD7CDoNQUAAIsFEygAAIP4AXUPxwUEKAAAAgAAALgCAAAAMfaD+AJAD5TG6CMFAACJ8EiDxCBew0iD7Cjo/AQAAMcF1icAAAAAAADoYAUAAOj+BAAASIPEKMNIg+wo6NoEAAC5/////4sFsycAAIP4AnQWhcB0M0iLDasnAADokAUAAInBhcB0B+j/BAAA69ODPYonAAABdcrHBX4nAAAAAAAA6AgFAADrueikBAAASIPEKMPMVkiD7CAx9oA9dicAAAB1P/8VFh4AAIkFbCcAAIP4/3QfSI0NLwAAALoBAAAA/xXBHQAAhcAPlQVIJwAAdRHrB8YFPScAAAD/FUcdAACJxonwSIPEIF7DVldVU0iD7Cgx24P5Bg+H6QAAAInOuGcAAAAPo8gPg9kAAACJ8EiNDcEVAACLPIGLDfwmAAD/FaIdAABIhcAPhbgAAACLDecmAABIjRXgJgAA/xWOHQAA/xXYHAAAiw02JwAAOch1DbABhgUuJwAA6YgAAADouAMAAIP+AnNID5PDD5LCifnoFQEAAInFhcAPlcAI2HVEiwU1JwAAhcB0Z4sFTycAAI1P/w+2yQ+jyHIHifnoefX//4n56HYEAAC9AQAAAOsUD5LCsAGGBWQmAACJ+ejIAAAAicXoaAMAAIP+AnIQg/0BdQu5//////8VyRwAADHbg/0BD5TDidhIg8QoW11fXsMx7evPSIPsKInKhckPlcCLDbUmAACFyQ+UwTDBdSQxwIXSD5XAhwWfJgAAigX9JQAAqAF1DUiNDQsAAAD/FVQcAABIg8Qow0iD7CiLBXkmAACFwHQH6J/+///rAjHASIPEKMOKBcUlAAAPtsCD4AHDVkiD7CCJzuiuAgAAifEx0ugUAAAAicbotAIAADHAhfYPlcBIg8QgXsNWV1VTSIPsKInPQA+2x41I/70BAAAA0+WJ074BAAAAixUkJgAAD6PKcxSJwEiNDWolAACDPIEAdXyJPIHrd4sVASYAAIXqdECJwejn9f//iwX8JQAAheh0VYsFziUAAIXAD5TBhNl0MYsFwyUAAIXAdCuJ+IcFsyUAAIn56BQDAAC+AgAAAOstiwW/JQAAMfYPo8hAD5LG6xyFwHUR6CP8//+EwHQIifiHBX8lAACJ+ejgAgAAifBIg8QoW11fXsNWV1NIg+wg6MUBAAC/AQAAAEiNHcUkAACLNLvHBLsAAAAAhfZ0FInxMdLoEf///4XAdQeJ8eibAgAASP/HSIP/F3XV6J8BAABIg8QgW19ew1ZIg+wgic7odQEAAEhjxkiNDXckAADHBIEAAAAA6HUBAABIg8QgXsNWV0iD7DiJz0iNDUATAAD/FVgaAABIjRVCEwAASInB/xVQGgAAMfZIhcAPhIQAAACKDSckAAD2wQF1eUUxyYP/AkEPlcFIjUwkNEiJTCQox0QkIAQAAAAx9jHJMdJJicD/FdcZAABIhcB0SUiJx4tEJDSHBUkkAAAx9jHAhgVDJAAASIn5/xUyGgAASIn5uhAnAAD/FXwaAACHNSIkAABIifn/FY0ZAACKBRckAAAPtvCD5gGJ8EiDxDhfXsNWV1VTSIPsKInXQYnIg/oBuQAAEACD2f8x7THS/xW+GQAASIXAdERIicZIicEx0v8VIxoAAIXAu1cAAAAPRd2F/3QdhcB0GUiJ8Yn6/xXmGQAAMduFwHUI/xVKGQAAicNIifH/FQ8ZAADrCP8VNxkAAInDidhIg8QoW11fXsNIg+wo/xUAGQAAicExwIXJdQb/FRIZAABIg8Qow8xIg+woSI0NaSMAAP8VwxgAAEiDxCjDSIPsKEiNDVMjAAD/FTUZAABIg8Qow1ZIg+wgSI01PCMAAEiJ8f8VkxgAAEiJ8f8VEhkAAEiDxCBew0iD7ChBichIjQ0eIwAASI0VDyMAAEUxyf8VJhkAAEiDxCjDSIPsKEiNDf4iAAD/FUAZAABIg8Qow1ZXSIPsOEiNdCQwSInx/xWvGAAASI18JChIifn/FakYAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DVkiD7CBIic7opv///0gpxrj///9/SDnGSA9N8DHASIX2SA9PxkiDxCBew8zMzEiD7CiITCQniwV+IgAAixV0IgAAKcKB+gAQAAByQosVZCIAADnQdDgx0kyNBU8iAABBicFBgeH/HwAARTHSR4pMiERBMMlBD5TCRAHS/8BEiw0yIgAARDnIddaD+h93HkiNBRkiAACLFRsiAACB4v8fAACJTJBE8P8FCiIAALgBAAAAhwX3IQAAuAEAAABIixUzogAASIXSdCNED7ZEJCdBjUj/0+CFQhB0CkiLSghFicFEhwlIixJIhdJ16YM99B8AAP90NosF5CEAAIpMJCf+yQ+2yQ+jyHMiiw3YHwAASI1UJCdBuAEAAADoUAUAAIXAeQj32IcFlCEAAOgFAAAASIPEKMNWSIPsML4BAAAAuAEAAACHBWUhAADoT/7//0iDPbChAAAAdEOHNVQhAACF9nU5SIsNnaEAAIA9jqEAAAF1I0jHRCQgAAAAAEiNFT4QAABMjUwkLEG4AQAAAP8VYxcAAOsG/xULFwAASIPEMF7DSIPsKOiA/f//6IX////ojP3//0iDxCjDVldIg+woidZIic/oYf3//4A9LqEAAAF1DUiLDS2hAAD/FScWAABIiT0goQAAhfYPlQUPoQAAMcCHBbsgAADoRP3//0iDxChfXsNWV0iD7CiJzuga/f//iz3QHgAAiTXKHgAA6B/9//+J+EiDxChfXsNWV1NIg+wgidZIic//FRIWAABBuBgAAABIicEx0v8VERYAAEiJw0iFwHQi6ND8//9IiwWVoAAASIkDSIl7CIlzEEiJHYSgAADoyfz//0iJ2EiDxCBbX17DQVdBVlZXU0iD7CBIic7olfz//0iLBVqgAABIhcB0TUiNPU6gAABIix2fFQAATIs1sBUAAEmJ/0iJx0iF9g+VwUg59w+VwkiLB4TRdRpJiQf/00iJwTHSSYn4Qf/WSYs/SIX/ddXrBUiFwHXI6E38//9Ig8QgW19eQV5BX8NWV0iD7CiJ14nO6Bz8//+F/3QKiwWWHwAAhcB1B4nx6Ff8///oGPz//0iDxChfXsNWSIPsIOjx+///8P8Fgh8AAIs1yJ8AALn/////6Cr8//87NbifAAB07vD/DWMfAADo3Pv//0iDxCBew0iD7Cjot/v///8FlZ8AAOgf/P//6L37//9Ig8Qow8zMQVdBVlZXVVNIgexYAgAAiddIic6KBW6fAACoAXUaSI1UJFBmuQIC/xVnFQAAhcAPlMCGBVCfAADHRCQogQAAAMdEJCAAAAAAuQIAAAC6AQAAAEG4BgAAAEUxyf8VKxUAAEmJxkiFwA+IBAEAAMdEJCiBAAAAx0QkIAAAAAC5AgAAALoBAAAAQbgGAAAARTHJ/xX2FAAASInDSIXAD4jWAAAADxAF0wwAAEiNVCRQDykCx0QkPBAAAABMifFBuBAAAAD/FdwUAACFwA+FqAAAAEyJ8boBAAAA/xX2FAAAhcAPhZIAAABIjVQkUEyNRCQ8TInx/xXDFAAAhcB1e0SLRCQ8SI1UJFBIidn/FaQUAACFwHVkSI1UJFBMjUQkPEiJ2f8VlRQAAIXAdU1IjVQkQEyNRCQ8TInx/xVeFAAASYnHRYX/D4jXAAAAD7dEJEJmO0QkUnUKi0QkRDtEJFR0JESJ+f8VQxQAAEG/u9j//+sTSMfD//////8V/hMAAEGJx0H330yJ8f8VHxQAAEWF/3hxTI10JFBBxwYBAAAARIn5Me26AQAAAEUxwP8VcxMAAMdEJCAEAAAASInZugYAAABBuAEAAABNifH/FRwUAABEiT6JXgSF/3Q1SGMOSIsd6BMAAEiNfCRQun5mBIBJifj/00hjTgS6fmYEgEmJ+P/T6wxIidn/FaATAABEif2J6EiBxFgCAABbXV9eQV5BX8P/FVUTAABBicdB99+FwA+PT////+kQ////VkiB7DACAACJzsdEJCwEAAAAigU2nQAAqAF1GkiNVCQwZrkCAv8VLxMAAIXAD5TAhgUYnQAASGPOSI1EJCxIiUQkIEyNTCQwuv//AABBuAgQAAD/FTETAACFwHkI/xXfEgAA99hIgcQwAgAAXsNIg+wo/xXSEgAAhcB5CP8VwBIAAPfYSIPEKMNIg+woSGPJRTHJ/xUJEwAAhcB5CP8VnxIAAPfYSIPEKMNIg+woSGPJRTHJ/xXwEgAAhcB5CP8VfhIAAPfYSIPEKMNIg+woSGPJ/xWaEgAAhcB5CP8VYBIAAPfYSIPEKMPMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMwCAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAABudGRsbC5kbGwAa2VybmVsYmFzZS5kbGwAQ3RybFJvdXRpbmUATnRRdWVyeUluZm9ybWF0aW9uRmlsZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAIG1zCgAAAAAAAHA5kGMAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAxAAABAAAAJgAAACYAAAAtMQAAxTEAAF0yAABzaWd3aXJlMS5kbGwARCEAAHAeAADPEgAA3iQAABsUAACpJQAA4xgAAEQQAADDHAAAJh4AAB4bAACHEQAAvBkAAH0bAACoHQAA7RMAAAUZAAA/GQAASSIAAH4QAABMJQAAihsAAGclAABzHAAAABAAAJwhAADrHAAAuyAAAIglAADTIAAAHSEAABkiAACkIgAA6hAAAMhBAACjGAAAYRkAAIQiAACpMgAAujIAAMoyAADdMgAA8jIAAAczAAAVMwAAKDMAADQzAABEMwAAVTMAAGYzAAB8MwAAjDMAAJ8zAACsMwAAwjMAANQzAADmMwAA9DMAAAc0AAAUNAAAIjQAADI0AABCNAAAWzQAAG80AAB+NAAAizQAAJg0AACtNAAAxzQAANU0AADpNAAA/TQAAAs1AAAjNQAAODUAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1lbWJlcl9jb25zb2xlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9yaW5nAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF9kb29yYmVsbABzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlX3BhdXNlcnMAAAAAkDUAAAAAAAAAAAAArjsAABg3AACYNgAAAAAAAAAAAAC7OwAAIDgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKA4AAAAAAAAujgAAAAAAADIOAAAAAAAANg4AAAAAAAA9DgAAAAAAAAGOQAAAAAAABo5AAAAAAAAMDkAAAAAAABAOQAAAAAAAFQ5AAAAAAAAZjkAAAAAAAB4OQAAAAAAAIg5AAAAAAAAlDkAAAAAAACgOQAAAAAAAK45AAAAAAAAyDkAAAAAAADkOQAAAAAAAP45AAAAAAAADjoAAAAAAAAmOgAAAAAAADg6AAAAAAAARDoAAAAAAABcOgAAAAAAAGQ6AAAAAAAAgDoAAAAAAACUOgAAAAAAAKA6AAAAAAAArjoAAAAAAAC8OgAAAAAAANI6AAAAAAAA7joAAAAAAAAAAAAAAAAAAPo6AAAAAAAADDsAAAAAAAAWOwAAAAAAACQ7AAAAAAAAMjsAAAAAAAA8OwAAAAAAAEQ7AAAAAAAAUjsAAAAAAABcOwAAAAAAAGo7AAAAAAAAeDsAAAAAAACGOwAAAAAAAJA7AAAAAAAAmDsAAAAAAACgOwAAAAAAAAAAAAAAAAAAoDgAAAAAAAC6OAAAAAAAAMg4AAAAAAAA2DgAAAAAAAD0OAAAAAAAAAY5AAAAAAAAGjkAAAAAAAAwOQAAAAAAAEA5AAAAAAAAVDkAAAAAAABmOQAAAAAAAHg5AAAAAAAAiDkAAAAAAACUOQAAAAAAAKA5AAAAAAAArjkAAAAAAADIOQAAAAAAAOQ5AAAAAAAA/jkAAAAAAAAOOgAAAAAAACY6AAAAAAAAODoAAAAAAABEOgAAAAAAAFw6AAAAAAAAZDoAAAAAAACAOgAAAAAAAJQ6AAAAAAAAoDoAAAAAAACuOgAAAAAAALw6AAAAAAAA0joAAAAAAADuOgAAAAAAAAAAAAAAAAAA+joAAAAAAAAMOwAAAAAAABY7AAAAAAAAJDsAAAAAAAAyOwAAAAAAADw7AAAAAAAARDsAAAAAAABSOwAAAAAAAFw7AAAAAAAAajsAAAAAAAB4OwAAAAAAAIY7AAAAAAAAkDsAAAAAAACYOwAAAAAAAKA7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=="
];
return { windows_x64_default };
}
}
// For deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart25() {
  return loadedParts[25] ??= compilePart(5698, `(function (partCells, loadPart8, loadPart9) { "use strict";
var ffi = loadPart8().ffi;
var addressOf = loadPart9().addressOf;
var facts2 = loadPart9().facts2;
// ffi/windows/dll.ts
var WORD2 = {
  due: 0,
  rung: 1,
  head: 2,
  tail: 3,
  wakeup_error: 4,
  pausers: 5,
  stopped_by: 6,
  watching: 7,
  programs: 8,
  grace_signal: 9,
  forced_by: 10,
  guards_stdout: 11,
  handled: 12,
  blocked: 13,
  ignored: 14,
  stopping: 15,
  listened: 16,
  ring: 17
};
var LIMIT2 = { QUEUE_LIMIT: 4096, QUEUE_SHARE: 32, RING_SIZE: 8192 };
var RECORD = { SIGNUM_MASK: 255, RAISED: 256, EMITTED: 512 };
var state10;
function words() {
  state10 ??= new Int32Array(ffi().view(addressOf("state"), (WORD2.ring + LIMIT2.RING_SIZE) * 4));
  return state10;
}
function storeSet2(name, signals2) {
  Atomics.store(words(), WORD2[name], Number(signals2));
}
// ffi/windows/queue.ts
function infoOf(record) {
  const signum = record & RECORD.SIGNUM_MASK;
  const name = facts2.nameOf(signum);
  if (!(record & RECORD.RAISED)) return { signum, name, code: 128, cause: "SI_KERNEL", errno: 0 };
  return { signum, name, code: -6, cause: "SI_TKILL", errno: 0, pid: process.pid };
}
return { words, WORD2, LIMIT2, RECORD, infoOf, storeSet2 };
})`)(partCells, loadPart8, loadPart9);
}
// For win32 in ffi/index.ts.
function loadPart26() {
  return loadedParts[26] ??= compilePart(5745, `(function (partCells, loadPart25, loadPart9, loadPart8, builtin, forRuntime, loadPart27, runtime, shared, has, loadPart17, setOf, loadPart16, lifecycle, members, bit, loadPart28, bindLazily, UnsupportedError) { "use strict";
var words = loadPart25().words;
var WORD2 = loadPart25().WORD2;
var ERRORS = loadPart9().ERRORS;
var osError2 = loadPart9().osError2;
var randomName = loadPart9().randomName;
var kernel32 = loadPart8().kernel32;
var wide = loadPart9().wide;
var INVALID_HANDLE = loadPart9().INVALID_HANDLE;
var dll = loadPart9().dll;
var facts2 = loadPart9().facts2;
var ffi = loadPart8().ffi;
var missing = loadPart9().missing;
var unsupported = loadPart9().unsupported;
var LIMIT2 = loadPart25().LIMIT2;
var RECORD = loadPart25().RECORD;
var infoOf = loadPart25().infoOf;
var storeSet2 = loadPart25().storeSet2;
var runWithTimeout = loadPart17().runWithTimeout;
var SIG2 = loadPart9().SIG2;
var runInVm = loadPart16().runInVm;
var EVENT_BASE = loadPart9().EVENT_BASE;
var addressIn = loadPart9().addressIn;
// ffi/windows/dll.ts
function loadSet2(name) {
  return BigInt(Atomics.load(words(), WORD2[name]));
}
// ffi/windows/errors.ts
function windowsError(error, syscall, subject) {
  const code = Object.keys(ERRORS).find((name) => ERRORS[name]?.includes(error, 2));
  return code ? osError2(code, syscall, subject) : osError2("EIO", syscall, subject, \`Windows error \${error}\`);
}
// ffi/runtimes/node/windows.ts
var PIPE_ACCESS_DUPLEX = 3;
var FILE_FLAG_FIRST_PIPE_INSTANCE = 524288;
var PIPE_REJECT_REMOTE_CLIENTS = 8;
function openDoorbell3(wake) {
  const path2 = \`\\\\\\\\.\\\\pipe\\\\sigwire-\${process.pid}-\${randomName()}\`;
  const { CreateNamedPipeW, GetLastError } = kernel32;
  const mode = PIPE_ACCESS_DUPLEX | FILE_FLAG_FIRST_PIPE_INSTANCE;
  const pipe3 = CreateNamedPipeW(wide(path2), mode, PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, null);
  if (pipe3 === INVALID_HANDLE) throw windowsError(GetLastError(), "CreateNamedPipe");
  dll.set_doorbell(pipe3, 1);
  let isAlive = false;
  const keepAlive2 = (wanted2) => {
    isAlive = wanted2;
    if (wanted2) socket.ref();
    else socket.unref();
  };
  const socket = builtin("net").connect(path2, () => {
    keepAlive2(isAlive);
    wake();
  });
  socket.on("data", wake).unref();
  return {
    keepAlive: keepAlive2,
    close: () => void socket.destroy()
  };
}
var nodeOnWindows = {
  plainEmitter: () => process,
  openDoorbell: openDoorbell3
};
// ffi/runtimes/windows.ts
var windowsRuntime = forRuntime({
  bun: nodeOnWindows,
  deno: runtime === "deno" && loadPart27().denoOnWindows,
  node: nodeOnWindows
});
// ffi/windows/sharing.ts
var state11 = shared("windows.sharing", () => ({
  /**
   * By signal, a listener on \`process\` while sigwire handles it. It hears the program's \`process.emit\`, and shows
   * libraries such as signal-exit, which count listeners, that they are not to end the process.
   */
  placeholders: [],
  /** By signal, how many reasons there are for the placeholder. */
  users: [],
  /** How many signals have been taken from the queue and have not reached the listeners yet. */
  underWay: 0,
  isEmitting: false,
  onEmit: (_signum) => {
  }
}));
function startSharing2(onEmit2) {
  state11.onEmit = onEmit2;
}
function listenersOf2(signum) {
  return process.rawListeners(facts2.nameOf(signum));
}
function isListenedTo(signum) {
  return listenersOf2(signum).some((listener) => listener !== state11.placeholders[signum]);
}
function holdPlaceholder(signum) {
  const { on: on2, off } = windowsRuntime.plainEmitter();
  state11.placeholders[signum] ??= () => {
    if (!state11.isEmitting && has(loadSet2("handled"), signum)) state11.onEmit(signum);
  };
  const placeholder = state11.placeholders[signum];
  if (!listenersOf2(signum).includes(placeholder)) on2.call(process, facts2.nameOf(signum), placeholder);
  state11.users[signum] = (state11.users[signum] ?? 0) + 1;
  return () => {
    state11.users[signum] = state11.users[signum] - 1;
    if (state11.users[signum] === 0) off.call(process, facts2.nameOf(signum), placeholder);
  };
}
function emit2(signum) {
  const name = facts2.nameOf(signum);
  state11.isEmitting = true;
  try {
    process.emit(name, name, signum);
  } finally {
    state11.isEmitting = false;
  }
}
function share3(signum) {
  const isShuttingDown = Atomics.load(words(), WORD2.grace_signal) !== 0;
  if (!isShuttingDown && !isListenedTo(signum)) {
    windowsRuntime.ownListeners?.share(signum);
    return;
  }
  const release = holdPlaceholder(signum);
  const done = () => {
    state11.underWay--;
    release();
  };
  state11.underWay++;
  if (windowsRuntime.ownListeners?.share(signum, done)) return;
  try {
    emit2(signum);
  } finally {
    done();
  }
}
function isSharing() {
  return state11.underWay > 0;
}
function shareLater(signum) {
  let isWanted = true;
  state11.underWay++;
  queueMicrotask(() => {
    state11.underWay--;
    if (isWanted) share3(signum);
  });
  return () => {
    isWanted = false;
  };
}
function giveFormerAction(signum) {
  if (has(loadSet2("ignored"), signum)) return;
  if (windowsRuntime.ownListeners?.replay(signum)) return;
  if (isListenedTo(signum)) queueMicrotask(() => emit2(signum));
  else dll.die(signum);
}
// ffi/windows/waiting.ts
var MAX_SLEEP_MS2 = 864e5;
var waiting2 = {
  sleep(timeoutMs, mustNotSleep) {
    const endsWhenDue = ffi().isMainThread && Atomics.load(words(), WORD2.due) === 0;
    if (!mustNotSleep()) dll.sleep(Math.ceil(Math.min(Math.max(timeoutMs, 0), MAX_SLEEP_MS2)), endsWhenDue ? 1 : 0);
  },
  takeSignal: missing("sigwait"),
  pauseWorker: () => dll.pause(),
  isInterrupted: () => false,
  clearInterruption() {
  },
  isBeingStopped: () => ffi().isMainThread && Atomics.load(words(), WORD2.stopped_by) !== 0
};
// ffi/windows/sockets.ts
var POLL = { IN: 256, OUT: 16 };
var WSAEWOULDBLOCK = 10035;
var SLICE_MS = 20;
var MAX_SEND = 4096;
var state12 = shared("windows.sockets", () => ({
  /** Whether each socket from \`pipe\` is non-blocking. Windows cannot be asked. */
  isNonblocking: /* @__PURE__ */ new Map(),
  warnOnFullBuffer: true
}));
function checked(result, syscall, subject) {
  if (result < 0) throw windowsError(-result, syscall, subject);
  return result;
}
function select3(readFds, writeFds, timeoutMs, mustNotSleep) {
  const fds = [...readFds, ...writeFds];
  if (fds.length === 0) {
    waiting2.sleep(timeoutMs, mustNotSleep);
    return { readable: [], writable: [] };
  }
  for (const fd of fds) checked(dll.check_socket(fd), "select", fd);
  const polled = new Int32Array(fds.flatMap((fd, index) => [fd, 0, index < readFds.length ? POLL.IN : POLL.OUT, 0]));
  const ms = mustNotSleep() ? 0 : Math.ceil(Math.min(Math.max(timeoutMs, 0), SLICE_MS));
  checked(dll.poll(polled, fds.length, ms), "select");
  const isReady = (index) => polled[index * 4 + 2] >>> 16 !== 0;
  return {
    readable: readFds.filter((_, index) => isReady(index)),
    writable: writeFds.filter((_, index) => isReady(readFds.length + index))
  };
}
function transfer(syscall, fd, bytes3, mustNotSleep) {
  checked(dll.check_socket(fd), syscall, fd);
  if (bytes3.byteLength === 0) return 0;
  const isRead = syscall === "read";
  if (!state12.isNonblocking.get(fd)) {
    const { readable, writable } = select3(isRead ? [fd] : [], isRead ? [] : [fd], SLICE_MS, mustNotSleep);
    if (readable.length + writable.length === 0) return void 0;
  }
  const length = Math.min(bytes3.byteLength, isRead ? 2147483647 : MAX_SEND);
  return checked((isRead ? dll.receive : dll.send)(fd, bytes3, length), syscall, fd);
}
function pipe(nonblocking) {
  const ends = new Int32Array(2);
  checked(dll.socket_pair(ends, nonblocking ? 1 : 0), "pipe");
  for (const fd of ends) state12.isNonblocking.set(fd, nonblocking);
  return [ends[0], ends[1]];
}
var io2 = {
  open() {
    throw unsupported("open that a signal can end", "node:fs");
  },
  read: (fd, buffer, mustNotSleep) => transfer("read", fd, buffer, mustNotSleep),
  write: (fd, bytes3, mustNotSleep) => transfer("write", fd, bytes3, mustNotSleep),
  select: select3,
  pipe,
  mkfifo() {
    throw unsupported("FIFOs", "a named pipe from node:net");
  },
  close(fd) {
    checked(dll.check_socket(fd), "close", fd);
    checked(dll.close(fd), "close", fd);
    state12.isNonblocking.delete(fd);
  },
  signalfdNeedsMainThread: false,
  signalfd: missing("signalfd"),
  requireSignalfd: missing("signalfd"),
  readSignalfd: missing("signalfd")
};
function setWakeupSocket(fd, warnOnFullBuffer) {
  if (fd !== -1 && dll.check_socket(fd) < 0) {
    throw osError2("EBADF", "setWakeupFd", fd, "On Windows the wakeup fd is a socket, such as one from pipe()");
  }
  if (state12.isNonblocking.get(fd) === false) {
    throw new RangeError(\`The wakeup fd must be non-blocking, and \${fd} is not. Use pipe({ nonblocking: true }).\`);
  }
  state12.warnOnFullBuffer = warnOnFullBuffer;
  return dll.set_wakeup_socket(fd);
}
function warnAboutWakeupSocket() {
  const error = Atomics.exchange(words(), WORD2.wakeup_error, 0);
  if (error === WSAEWOULDBLOCK && !state12.warnOnFullBuffer) return;
  console.error(\`sigwire: could not write to the wakeup fd: \${windowsError(error, "send").message}\`);
}
// ffi/windows/queue.ts
var state13 = shared("windows.queue", () => ({
  /** The DLL's memory once this thread reads the ring. Until then nothing is ever due. */
  words: new Int32Array(WORD2.ring),
  /** For each signal, the position before which its records are dealt with. */
  settledUntil: [],
  /** Keeps the record that was taken last from going to the runtime's listeners. */
  cancelSharing: () => {
  }
}));
function openQueue2() {
  state13.words = words();
}
function recordAt2(position) {
  return state13.words[WORD2.ring + (position & LIMIT2.RING_SIZE - 1)];
}
function start2() {
  return state13.words[WORD2.tail];
}
function end2() {
  return Atomics.load(state13.words, WORD2.head);
}
function refreshDue2() {
  Atomics.store(state13.words, WORD2.due, 0);
  if (end2() !== start2()) Atomics.store(state13.words, WORD2.due, 1);
}
function take2() {
  const record = recordAt2(start2());
  Atomics.add(state13.words, WORD2.tail, 1);
  refreshDue2();
  state13.cancelSharing = record & RECORD.EMITTED ? () => {
  } : shareLater(record & RECORD.SIGNUM_MASK);
  return infoOf(record);
}
var queue2 = {
  limits: { total: LIMIT2.QUEUE_LIMIT, perSignal: LIMIT2.QUEUE_SHARE },
  isDue: () => Atomics.load(state13.words, WORD2.due) !== 0,
  start: start2,
  end: end2,
  peek: (position) => infoOf(recordAt2(position)),
  take: take2,
  refreshDue: refreshDue2,
  markDue: () => void Atomics.store(state13.words, WORD2.due, 1),
  wake: () => dll.ring(),
  finishRound(ranHandlers) {
    if (ranHandlers && state13.words[WORD2.pausers] !== 0) dll.wake_pausers();
    if (state13.words[WORD2.wakeup_error] !== 0) warnAboutWakeupSocket();
  },
  hasBacklog: () => false,
  inject: (signum) => void dll.raise(signum | RECORD.RAISED | RECORD.EMITTED),
  sendBack(position) {
    const record = recordAt2(position);
    state13.cancelSharing();
    if (!(record & RECORD.EMITTED)) giveFormerAction(record & RECORD.SIGNUM_MASK);
  },
  settle(signum) {
    state13.settledUntil[signum] = end2();
  },
  isSettled: (signum, position) => (position - (state13.settledUntil[signum] ?? position) | 0) < 0
};
// ffi/runtimes/node/windows-stopping.ts
var watchdogIsAdded = false;
function runUntilSignal2(fn, { signals: signals2, timeoutMs, hasCome, recover }) {
  let outcome = { timedOut: true };
  const { barrier, go_first } = dll;
  const disarm = () => {
    storeSet2("stopping", 0n);
    barrier();
    return Atomics.load(words(), WORD2.stopped_by);
  };
  const watched = () => {
    go_first(1);
    watchdogIsAdded = runtime === "node";
    storeSet2("stopping", signals2);
    if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, recover);
    if (disarm()) for (; ; ) ;
  };
  storeSet2("listened", setOf([SIG2.SIGINT, SIG2.SIGBREAK].filter(isListenedTo)));
  if (watchdogIsAdded) go_first(1);
  try {
    if (!runInVm(watched, { breakOnSigint: true })) return outcome;
    const record = disarm();
    recover();
    if (record === 0) dll.raise(SIG2.SIGINT);
    return { signal: infoOf(record || SIG2.SIGINT) };
  } finally {
    disarm();
    Atomics.store(words(), WORD2.stopped_by, 0);
    go_first(0);
  }
}
function watchdogStopping(...stopsOn) {
  return {
    run(fn, watch4) {
      const signals2 = watch4.signals & setOf(stopsOn.map((name) => SIG2[name]));
      if (signals2 === 0n || dll.is_closing()) return runWithTimeout(fn, watch4.timeoutMs, watch4.recover);
      return runUntilSignal2(fn, { ...watch4, signals: signals2 });
    }
  };
}
// ffi/windows/catching.ts
var state14 = shared("windows.catching", () => ({
  /** By signal, what lets go of the placeholder that stands for its handlers. */
  releases: [],
  /** By signal, what \`getsignal\` gives while the runtime has a listener. */
  tokens: [],
  /** Keeps the words of flags from being collected while native code knows their addresses. */
  flags: /* @__PURE__ */ new Map()
}));
function requireCatchable2(signum) {
  if (signum === SIG2.SIGKILL || facts2.namesOf(signum).length === 0)
    throw osError2("EINVAL", "signal", facts2.nameOf(signum));
}
function forgetProgram2() {
  for (const name of ["handled", "blocked", "ignored"]) storeSet2(name, 0n);
  for (const signum of [0, ...Object.values(SIG2)]) {
    dll.discard(signum);
    dll.plan_grace(signum, -1, 0, 0);
  }
  dll.remove_flag(0n);
  dll.set_wakeup_socket(-1);
  words()[WORD2.guards_stdout] = 0;
  words()[WORD2.tail] = words()[WORD2.head];
}
function start3({ onWake: onWake2, onEmit: onEmit2 }) {
  windowsRuntime.ownListeners?.start();
  const error = dll.install();
  if (error !== 0) throw windowsError(error, "SetConsoleCtrlHandler");
  const doorbell = windowsRuntime.openDoorbell(() => {
    Atomics.store(words(), WORD2.rung, 0);
    onWake2();
  });
  const program = Atomics.add(words(), WORD2.programs, 1) + 1;
  if (program > 1) forgetProgram2();
  openQueue2();
  startSharing2(onEmit2);
  lifecycle.onTeardown((processLivesOn) => {
    for (const flag2 of state14.flags.keys()) dll.remove_flag(flag2);
    state14.flags.clear();
    const isInCharge = Atomics.load(words(), WORD2.programs) === program;
    if (isInCharge) dll.set_doorbell(0n, 0);
    doorbell.close();
    if (isInCharge && processLivesOn) forgetProgram2();
  });
  return doorbell;
}
function setHandled2(changed, handled, { isBrief } = {}) {
  const lost = changed & ~handled;
  for (const signum of members(lost)) {
    state14.releases[signum]?.();
    state14.releases[signum] = void 0;
  }
  storeSet2("handled", handled);
  dll.barrier();
  for (const signum of isBrief ? [] : members(changed & handled)) state14.releases[signum] ??= holdPlaceholder(signum);
}
function dispositionOf2(signum) {
  const isOthers = ffi().isMainThread ? isListenedTo(signum) : has(loadSet2("handled"), signum);
  if (has(loadSet2("ignored"), signum)) return 1;
  if (!isOthers) return 0;
  state14.tokens[signum] ??= Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
  return state14.tokens[signum];
}
function watchWord2(signals2, word2) {
  const flag2 = dll.add_flag(ffi().addressOf(word2), Number(signals2));
  if (flag2 === 0n) throw osError2("ENOMEM", "HeapAlloc");
  state14.flags.set(flag2, word2);
  return () => {
    if (state14.flags.delete(flag2)) dll.remove_flag(flag2);
  };
}
var catching2 = {
  isMainThread: () => ffi().isMainThread,
  requireCatchable: requireCatchable2,
  start: start3,
  setHandled: setHandled2,
  isCaught: (signum) => has(loadSet2("handled"), signum),
  dispositionOf: dispositionOf2,
  signalOfToken(token) {
    const signum = state14.tokens.indexOf(token);
    return token === void 0 || signum < 0 ? void 0 : signum;
  },
  setDisposition(signum, disposition) {
    storeSet2("ignored", disposition === 1 ? loadSet2("ignored") | bit(signum) : loadSet2("ignored") & ~bit(signum));
  },
  setInterrupts: missing("siginterrupt"),
  setWakeupFd: setWakeupSocket,
  watchWord: watchWord2
};
var masks2 = {
  blockable: (signals2) => signals2 & ~(bit(SIG2.SIGKILL) | bit(SIG2.SIGSEGV) | bit(SIG2.SIGILL) | bit(SIG2.SIGFPE)),
  setBlocked(masked, held) {
    storeSet2("blocked", masked | held);
    dll.release();
  },
  inherited: () => 0n,
  changeWorkerMask: missing("masks"),
  pending: missing("masks"),
  discard: (signum) => dll.discard(signum)
};
// ffi/windows/ending.ts
var NO_SIGNAL2 = -1;
var stdoutGuard = shared("windows.stdout", () => ({ isInstalled: false, isBroken: false }));
function die2(signum) {
  dll.remember_console();
  dll.die(signum);
  throw new Error("unreachable");
}
function graceTime2() {
  const signum = Atomics.load(words(), WORD2.grace_signal);
  if (signum === 0) return void 0;
  const leftMs = dll.grace_left_ms();
  return { signum: signum === NO_SIGNAL2 ? 0 : signum, leftMs, forcedBy: Atomics.load(words(), WORD2.forced_by) };
}
function checkStdout() {
  const isGuarded = () => words()[WORD2.guards_stdout] !== 0;
  if (stdoutGuard.isBroken || !isGuarded() || !dll.check_stdout()) return;
  stdoutGuard.isBroken = true;
  queueMicrotask(() => isGuarded() && process.stdout.emit("error", osError2("EPIPE", "write")));
}
function checkBefore(owner, key) {
  const original = Reflect.get(owner, key);
  const checked2 = function(...args) {
    checkStdout();
    return original.apply(this, args);
  };
  Reflect.set(owner, key, checked2);
}
function guardStdout2(step) {
  Atomics.add(words(), WORD2.guards_stdout, step);
  if (stdoutGuard.isInstalled) return;
  stdoutGuard.isInstalled = true;
  dll.remember_console();
  for (const key of ["log", "info", "debug"]) checkBefore(console, key);
  checkBefore(process.stdout, "write");
}
var ending2 = {
  shutdownSignals: [SIG2.SIGINT, SIG2.SIGTERM, SIG2.SIGHUP, SIG2.SIGBREAK],
  isDeadly: (signum) => facts2.namesOf(signum).length > 0,
  die: die2,
  beginExit(signum) {
    dll.remember_console();
    dll.begin_exit(signum);
    lifecycle.beforeJoiningWorkers?.((code) => dll.limit_joining(code >>> 0));
    if (signum !== 0) lifecycle.onTeardown((processLivesOn) => processLivesOn && die2(signum));
  },
  prepareGraceTime: () => dll.remember_console(),
  setGraceTime(signum, plan) {
    dll.plan_grace(signum, plan?.ms ?? -1, plan?.canBeForced ? 1 : 0, plan?.exitsByCode ? 1 : 0);
  },
  startGraceTime: (signum) => dll.start_grace(signum),
  graceTime: graceTime2,
  isOnItsWay: isSharing,
  guardStdout: guardStdout2,
  isStdoutBroken: () => stdoutGuard.isBroken,
  stopUntilContinued() {
    throw unsupported("way to suspend a process from its console", "pause");
  }
};
// ffi/windows/sending.ts
var ERROR_INVALID_PARAMETER = 87;
function kill(pid, signum) {
  const isEvent = signum >= EVENT_BASE;
  if (!isEvent && pid <= 0) {
    throw unsupported("signals for a process group", "kill(0, CTRL_C_EVENT) or kill(group, CTRL_BREAK_EVENT)");
  }
  const error = isEvent ? dll.generate(signum - EVENT_BASE, Math.abs(pid)) : dll.kill(pid, signum);
  if (error === ERROR_INVALID_PARAMETER) throw osError2("ESRCH", "kill", pid);
  if (error !== 0) throw windowsError(error, "kill", pid);
}
function raise(signum) {
  if (signum === 0) return;
  if (facts2.namesOf(signum).length === 0) throw osError2("EINVAL", "raise");
  if (signum === SIG2.SIGKILL) dll.die(signum);
  if (!dll.raise(signum | RECORD.RAISED)) giveFormerAction(signum);
}
var sending2 = {
  kill,
  raise,
  sigqueue: missing("sigqueue"),
  currentThread: missing("threads"),
  killThread: missing("threads"),
  openPidfd: missing("pidfd"),
  killPidfd: missing("pidfd")
};
// ffi/windows/index.ts
var noTimers = missing("timers");
var windows = {
  facts: facts2,
  catching: catching2,
  queue: queue2,
  masks: masks2,
  waiting: waiting2,
  io: io2,
  timers: { alarm: noTimers, set: noTimers, get: noTimers },
  sending: sending2,
  ending: ending2,
  stopping: forRuntime({
    bun: watchdogStopping("SIGINT"),
    deno: runtime === "deno" && loadPart28().denoStoppingOnWindows,
    node: watchdogStopping("SIGINT", "SIGBREAK")
  })
};
// ffi/windows/processes/calls.ts
var SYMBOLS8 = {
  OpenProcess: { args: ["u32", "i32", "u32"], returns: "u64" },
  GetExitCodeProcess: { args: ["u64", "buffer"], returns: "i32" },
  GetProcessTimes: { args: ["u64", "buffer", "buffer", "buffer", "buffer"], returns: "i32" },
  RegisterWaitForSingleObject: { args: ["buffer", "u64", "u64", "u64", "u32", "u32"], returns: "i32" },
  UnregisterWaitEx: { args: ["u64", "u64"], returns: "i32" },
  WaitForSingleObject: { args: ["u64", "u32"], returns: "u32" }
};
var calls2 = /* @__PURE__ */ bindLazily(
  SYMBOLS8,
  (name, signature) => ffi().open("kernel32.dll", name, signature)
);
var SYNCHRONIZE_AND_QUERY = 1052672;
// ffi/windows/processes/child.ts
var STATUS_CONTROL_C_EXIT = 3221225786;
function childSignals2() {
  return setOf([SIG2.SIGINT, SIG2.SIGBREAK, SIG2.SIGHUP, SIG2.SIGTERM]);
}
function keepExitCode(pid) {
  const handle = pid ? calls2.OpenProcess(SYNCHRONIZE_AND_QUERY, 0, pid) : 0n;
  return () => {
    if (handle === 0n) return void 0;
    const code = new Uint32Array(1);
    const isKnown = calls2.GetExitCodeProcess(handle, code) !== 0;
    kernel32.CloseHandle(handle);
    return isKnown ? code[0] : void 0;
  };
}
function toStatus(code, signal2) {
  if (signal2 !== null || code === null) return { code: null, signal: signal2 };
  return code >>> 0 === STATUS_CONTROL_C_EXIT ? { code: null, signal: "SIGINT" } : { code: code >>> 0, signal: null };
}
function start4({ words: [program, ...args], cwd, env }) {
  const toError = (error) => {
    const { code } = error;
    return code !== void 0 && /^E[A-Z]+$/.test(code) ? osError2(code, "spawn", program) : error;
  };
  let kill3 = () => {
  };
  const ended = new Promise((resolve, reject) => {
    const child = builtin("child_process").spawn(program, args, { stdio: "inherit", cwd, env });
    const exitCode = keepExitCode(child.pid);
    child.on("error", reject).on("exit", (code, signal2) => resolve(toStatus(exitCode() ?? code, signal2)));
    kill3 = (signal2) => void child.kill(signal2);
  });
  return {
    ended: ended.catch((error) => Promise.reject(toError(error))),
    relay({ signum, cause }) {
      if (cause !== "SI_KERNEL") kill3(signum === SIG2.SIGINT ? "SIGINT" : "SIGTERM");
      return true;
    },
    kill: () => kill3("SIGKILL")
  };
}
// ffi/windows/processes/parent.ts
var THIS_PROCESS = INVALID_HANDLE;
var ERROR_INVALID_PARAMETER2 = 87;
var DUPLEX_FIRST_INSTANCE = 524291;
var PIPE_REJECT_REMOTE_CLIENTS2 = 8;
var INFINITE2 = 4294967295;
var WT_EXECUTEONLYONCE = 8;
function startOf(handle) {
  const [start5, unused] = [new BigUint64Array(1), new BigUint64Array(1)];
  calls2.GetProcessTimes(handle, start5, unused, unused, unused);
  return start5[0];
}
function openParent() {
  const { GetLastError } = kernel32;
  const { ppid } = process;
  const parent = calls2.OpenProcess(SYNCHRONIZE_AND_QUERY, 0, ppid);
  if (parent === 0n) {
    const error = GetLastError();
    if (error === ERROR_INVALID_PARAMETER2) return void 0;
    throw windowsError(error, "OpenProcess", ppid);
  }
  if (startOf(parent) <= startOf(THIS_PROCESS)) return parent;
  kernel32.CloseHandle(parent);
  return void 0;
}
function watchParent2(onGone) {
  const parent = openParent();
  if (parent === void 0) return { check: onGone, close() {
  } };
  const path2 = \`\\\\\\\\.\\\\pipe\\\\sigwire-\${process.pid}-\${randomName()}\`;
  const { CloseHandle, CreateNamedPipeW, GetLastError, GetModuleHandleW } = kernel32;
  const pipe3 = CreateNamedPipeW(wide(path2), DUPLEX_FIRST_INSTANCE, PIPE_REJECT_REMOTE_CLIENTS2, 1, 0, 0, 0, null);
  if (pipe3 === INVALID_HANDLE) {
    const error = GetLastError();
    CloseHandle(parent);
    throw windowsError(error, "CreateNamedPipe");
  }
  const wait2 = new BigUint64Array(1);
  let isOpen = true;
  const check2 = () => {
    if (isOpen && calls2.WaitForSingleObject(parent, 0) === 0) onGone();
  };
  const socket = builtin("net").connect(path2, () => {
    if (!isOpen) return;
    socket.unref();
    const disconnect = addressIn(GetModuleHandleW(wide("kernel32.dll")), "DisconnectNamedPipe");
    calls2.RegisterWaitForSingleObject(wait2, parent, disconnect, pipe3, INFINITE2, WT_EXECUTEONLYONCE);
  });
  const onError = (error) => {
    if (isOpen && wait2[0] === 0n) throw error;
  };
  socket.on("error", onError).on("close", check2).resume();
  return {
    check: check2,
    close() {
      isOpen = false;
      if (wait2[0]) calls2.UnregisterWaitEx(wait2[0], INVALID_HANDLE);
      socket.destroy();
      CloseHandle(pipe3);
      CloseHandle(parent);
    }
  };
}
// ffi/windows/processes/index.ts
var windowsProcesses = {
  childSignals: childSignals2,
  start: start4,
  prepareExit() {
  },
  watchSignals: () => 0n,
  reapOrphans() {
    throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
  },
  watchParent: watchParent2
};
return { catching2, queue2, ending2, masks2, waiting2, io2, windows, sending2, windowsProcesses };
})`)(partCells, loadPart25, loadPart9, loadPart8, builtin, forRuntime, loadPart27, runtime, shared, has, loadPart17, setOf, loadPart16, lifecycle, members, bit, loadPart28, bindLazily, UnsupportedError);
}
// For deno in ffi/runtimes/windows.ts.
function loadPart27() {
  return loadedParts[27] ??= compilePart(6434, `(function (partCells, loadPart9, loadPart8, loadPart12, shared, wrapMethod) { "use strict";
var SIG2 = loadPart9().SIG2;
var kernel32 = loadPart8().kernel32;
var dll = loadPart9().dll;
var denoCore = loadPart12().denoCore;
var facts2 = loadPart9().facts2;
// ffi/runtimes/deno/windows.ts
var REPLAYABLE = { [SIG2.SIGINT]: "SIGINT", [SIG2.SIGBREAK]: "SIGBREAK" };
var INFINITE = 4294967295;
var POLL_MS = 20;
function openDoorbell2(wake) {
  const signature = { name: "WaitForSingleObject", parameters: ["u64", "u32"], result: "u32" };
  const { symbols } = Deno.dlopen("kernel32.dll", { look: signature, wait: { ...signature, nonblocking: true } });
  const event = kernel32.CreateEventW(null, 0, 0, null);
  dll.set_doorbell(event, 0);
  const { refOpPromise, unrefOpPromise } = denoCore();
  if (!refOpPromise || !unrefOpPromise) {
    const timer = setInterval(() => symbols.look(event, 0) === 0 && wake(), POLL_MS);
    Deno.unrefTimer(timer);
    return {
      keepAlive: (wanted2) => (wanted2 ? Deno.refTimer : Deno.unrefTimer)(timer),
      close: () => clearInterval(timer)
    };
  }
  let waiting4;
  let isAlive = false;
  let isClosed = false;
  const keepAlive2 = (wanted2) => {
    isAlive = wanted2;
    (wanted2 ? refOpPromise : unrefOpPromise)(waiting4);
  };
  const wait2 = () => {
    waiting4 = symbols.wait(event, INFINITE);
    keepAlive2(isAlive);
    void waiting4.then(() => {
      if (isClosed) return;
      wait2();
      wake();
    });
  };
  wait2();
  return {
    keepAlive: keepAlive2,
    close() {
      isClosed = true;
      kernel32.SetEvent(event);
    }
  };
}
var closeListeners = shared("windows.deno", () => /* @__PURE__ */ new Map());
function callCloseListeners(signum) {
  const listeners2 = [...closeListeners.get(facts2.nameOf(signum)) ?? []];
  for (const listener of listeners2) queueMicrotask(listener);
  return listeners2.length > 0;
}
function replay(signum) {
  return signum in REPLAYABLE ? dll.replay(signum) !== 0 : callCloseListeners(signum);
}
function share2(signum, done) {
  const name = REPLAYABLE[signum];
  if (!name) {
    callCloseListeners(signum);
    return false;
  }
  const remove = () => Deno.removeSignalListener(name, guard);
  const guard = () => {
    remove();
    if (done) queueMicrotask(done);
  };
  Deno.addSignalListener(name, guard);
  const isReplayed = replay(signum);
  if (!isReplayed || !done) remove();
  return isReplayed;
}
var ownListeners = {
  start() {
    const listener = () => {
    };
    Deno.addSignalListener("SIGBREAK", listener);
    Deno.removeSignalListener("SIGBREAK", listener);
    for (const name of ["SIGHUP", "SIGTERM"]) closeListeners.set(name, /* @__PURE__ */ new Set());
    for (const [key, change2] of [
      ["addSignalListener", "add"],
      ["removeSignalListener", "delete"]
    ]) {
      wrapMethod(Deno, key, (name, proceed, changed) => {
        proceed();
        closeListeners.get(name)?.[change2](changed);
      });
    }
  },
  share: share2,
  replay
};
var denoOnWindows = {
  ownListeners,
  // Deno's \`process.on\` also adds a listener of Deno's own, which would hear each replayed event.
  plainEmitter: () => process.getBuiltinModule("node:events").prototype,
  openDoorbell: openDoorbell2
};
return { denoOnWindows };
})`)(partCells, loadPart9, loadPart8, loadPart12, shared, wrapMethod);
}
// For deno in ffi/windows/index.ts.
function loadPart28() {
  return loadedParts[28] ??= compilePart(6539, `(function (partCells, loadPart9, loadPart3, lifecycle, loadPart25, loadPart18) { "use strict";
var dll = loadPart9().dll;
var pointer = loadPart3().pointer;
var addressOf = loadPart9().addressOf;
var storeSet2 = loadPart25().storeSet2;
var words = loadPart25().words;
var WORD2 = loadPart25().WORD2;
var infoOf = loadPart25().infoOf;
var runWithDenoTimeout = loadPart18().runWithDenoTimeout;
var runBehindGate = loadPart18().runBehindGate;
// ffi/runtimes/deno/windows-stopping.ts
var TEARDOWN_MS2 = 1e3;
function createGate2() {
  const { close_gate, lock_gate, open_gate, trip_gate_after } = dll;
  const signature = { parameters: [], result: "void", nonblocking: true };
  const waitAtGate = new Deno.UnsafeFnPointer(pointer(addressOf("wait_at_gate")), signature);
  lifecycle.onTeardown((processLivesOn) => processLivesOn && trip_gate_after(TEARDOWN_MS2));
  return {
    close(signals2, timeoutMs) {
      close_gate(timeoutMs ?? -1);
      storeSet2("stopping", signals2);
    },
    sendWaiter: () => void waitAtGate.call(),
    lock: () => lock_gate() !== 0,
    open() {
      storeSet2("stopping", 0n);
      open_gate();
      const record = Atomics.exchange(words(), WORD2.stopped_by, 0);
      return record ? infoOf(record) : void 0;
    }
  };
}
var gate2;
var denoStoppingOnWindows = {
  run(fn, watch4) {
    if (watch4.signals === 0n) return runWithDenoTimeout(fn, watch4.timeoutMs, watch4.recover);
    gate2 ??= createGate2();
    return runBehindGate(fn, watch4, gate2);
  }
};
return { denoStoppingOnWindows };
})`)(partCells, loadPart9, loadPart3, lifecycle, loadPart25, loadPart18);
}
Object.defineProperty(on, Symbol.for("sigwire.blocking"), { value: { close: close2, mkfifo: mkfifo, open: open3, pipe: pipe2, read: read, select: select4, sleep: sleep3, write: write2 } });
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
  on,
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
