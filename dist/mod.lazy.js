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
    const start5 = new Uint8Array(4096);
    const fd = fs.openSync(process.execPath, "r");
    fs.readSync(fd, start5, 0, start5.length, 0);
    fs.closeSync(fd);
    return Reflect.apply(String.fromCharCode, void 0, start5).includes("/ld-musl-");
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
  if (isSupported) return os === "darwin" ? loadPart3().darwin : linux;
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
  if (!isSupported) throw loadPart2().unsupportedPlatform();
}
// ffi/base/bind-lazily.ts
function bindLazily(table3, bind2) {
  const get = (_, name, linked) => {
    const declaration = table3[name];
    const args = declaration.replace("... ", "").split(" ");
    const returns = args.splice(-2)[1];
    const symbol = declaration.includes(":") ? args.shift().slice(0, -1) : name;
    const value = bind2(symbol, { args, returns }, declaration.includes("..."));
    Object.defineProperty(linked, name, { value });
    return value;
  };
  return Object.create(new Proxy({}, { get }));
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
function requireVersion(name, version, oldest) {
  if (!isAtLeast(version, oldest)) throw loadPart2().tooOld(name, version, oldest);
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
function load() {
  const starts = startingPoints();
  try {
    const isMainContext = builtin("fs") instanceof Object;
    const addon = isMainContext && !process.versions.electron && loadAddon(starts[0] ?? "");
    if (addon) return addon;
  } catch {
  }
  return loadPart2().requireKoffi(starts);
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
var openFfi = forRuntime({ bun: openBunFfi, deno: runtime === "deno" && loadPart6().openDenoFfi, node: openNodeFfi });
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
function link(table3, prefix = "") {
  return bindLazily(table3, (symbol, signature, isVariadic) => {
    const { ffi: ffi2, lookup } = linker();
    const address = lookup(prefix + symbol);
    if (address === 0n) throw new UnsupportedError(`This system's libc has no ${prefix}${symbol}.`);
    if (!isVariadic || arch !== "arm64") return ffi2.bind(address, signature);
    return os === "darwin" ? loadPart8().bindVariadicOnAppleArm(address, signature) : ffi2.bind(address, signature);
  });
}
// ffi/posix/libc/index.ts
var SYMBOLS = {
  sigaction: "i32 buffer buffer -> i32",
  sigprocmask: "i32 buffer buffer -> i32",
  pthread_sigmask: "i32 buffer buffer -> i32",
  sigpending: "buffer -> i32",
  signalfd: "i32 buffer i32 -> i32",
  strsignal: "i32 -> u64",
  alarm: "u32 -> u32",
  setitimer: "i32 buffer buffer -> i32",
  getitimer: "i32 buffer -> i32",
  kill: "i32 i32 -> i32",
  raise: "i32 -> i32",
  sigqueue: "i32 i32 u64 -> i32",
  pthread_self: "-> u64",
  open: "buffer i32 ... u32 -> i32",
  fcntl: "i32 i32 ... i32 -> i32",
  dup2: "i32 i32 -> i32",
  close: "i32 -> i32",
  read: "i32 buffer u64 -> i32",
  write: "i32 buffer u64 -> i32",
  readv: "i32 buffer i32 -> i32",
  writev: "i32 buffer i32 -> i32",
  poll: "buffer u64 i32 -> i32",
  ppoll: "buffer u64 buffer buffer -> i32",
  select: "i32 buffer buffer buffer buffer -> i32",
  // macOS's version that takes descriptors of any number.
  select$DARWIN_EXTSN: "i32 buffer buffer buffer buffer -> i32",
  pipe: "buffer -> i32",
  pipe2: "buffer i32 -> i32",
  socketpair: "i32 i32 i32 buffer -> i32",
  mkfifo: "buffer u32 -> i32",
  mkdtemp: "buffer -> u64",
  access: "buffer i32 -> i32",
  remove: "buffer -> i32",
  readlink: "buffer buffer u64 -> i32",
  tcgetattr: "i32 buffer -> i32",
  tcsetattr: "i32 i32 buffer -> i32",
  tcgetpgrp: "i32 -> i32",
  getpgrp: "-> i32",
  dlopen: "buffer i32 -> u64",
  dlerror: "-> u64",
  confstr: "i32 buffer u64 -> i32",
  _NSGetArgv: "-> u64",
  calloc: "u64 u64 -> u64",
  strerror: "i32 -> u64",
  strlen: "u64 -> i32",
  // Linux system calls; the first argument is the call's number.
  rt_sigaction: "syscall: i32 i32 buffer buffer u64 -> i32",
  rt_sigtimedwait: "syscall: i32 buffer buffer buffer u64 -> i32",
  memfd_create: "syscall: i32 buffer u32 -> i32",
  pidfd_open: "syscall: i32 i32 u32 -> i32",
  pidfd_send_signal: "syscall: i32 i32 i32 buffer u32 -> i32"
};
var libc = link(SYMBOLS);
function errno() {
  return linker().errno();
}
function check(result, syscall, subject) {
  if (result === -1) throw loadPart2().osError(errno(), syscall, subject);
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
var { siginfo } = abi;
var SIGINFO = {
  errno: siginfo.si_errno >> 2,
  code: siginfo.si_code >> 2,
  pid: siginfo.si_pid >> 2,
  uid: siginfo.si_uid >> 2,
  status: siginfo.si_status >> 2,
  band: siginfo.si_band >> 2,
  value: siginfo.si_value >> 2
};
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
  return code === SI_KERNEL ? info : loadPart2().decodeRare(info, words2, at, fields2);
}
// ffi/trampoline/decode.ts
function decode(build) {
  let text2 = "";
  for (const part of build) text2 += typeof part === "number" ? "A".repeat(part) : part;
  const { fromBase64 } = Uint8Array;
  if (fromBase64) return fromBase64(text2);
  return runtime === "deno" ? Uint8Array.from(atob(text2), (letter) => letter.charCodeAt(0)) : Buffer.from(text2, "base64");
}
// ffi/trampoline/write-and-open.ts
function open2(path2) {
  return libc.dlopen(cString(path2), C.RTLD_NOW | C.RTLD_GLOBAL);
}
function writeAndOpen(fd, path2, bytes3) {
  try {
    for (let done = 0; done < bytes3.length; ) {
      done += check(libc.write(fd, bytes3.subarray(done), BigInt(bytes3.length - done)), "write", path2);
    }
    return open2(path2) || loadPart2().openOrExplain(path2);
  } finally {
    libc.close(fd);
  }
}
// ffi/trampoline/load.ts
var LAYOUT_VERSION = 2;
function ownBuild() {
  if (arch === "x64") return isLinux ? loadPart13().linux_x64_default : loadPart11().darwin_x64_default;
  return isLinux ? loadPart12().linux_arm64_default : loadPart10().darwin_arm64_default;
}
function loadFromMemory(bytes3, number2) {
  try {
    const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
    return writeAndOpen(fd, `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number2)}${fd}`, bytes3);
  } catch (error) {
    return loadPart2().loadWithoutMemfd(bytes3, error);
  }
}
function loadCopy(number2) {
  const bytes3 = decode(ownBuild());
  return os === "darwin" ? loadPart4().loadFromFolder(bytes3, []) : loadFromMemory(bytes3, number2);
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
  begin_quick_start: "u64 u64 i32 -> i32",
  finish_quick_start: "u64 u64 i32 -> void",
  release: "-> void",
  send_back: "buffer -> void",
  ring: "-> void",
  watch_libuv: "u64 u64 -> u64",
  keep_libuv_alive: "i32 -> void",
  start_relay: "i32 -> u64",
  resume_relay: "u64 u64 -> void",
  pause_relay: "u64 -> i32",
  make_gate: "i32 i32 -> u64",
  close_gate: "i32 -> void",
  lock_gate: "-> i32",
  open_gate: "-> void",
  trip_gate_after: "i32 -> void",
  barrier: "-> void",
  add_flag: "u64 u64 -> u64",
  remove_flag: "u64 -> void",
  take: "u64 buffer -> i32",
  pending: "-> u64",
  emulate_signalfd: "i32 buffer u64 -> void",
  thread: "i32 -> u64",
  scratch: "u64 u32 -> u64",
  thread_kill: "u64 i32 -> i32",
  wake_paused_workers: "-> void",
  mask_other_threads: "u64 -> void",
  read_realtime_in_background: "-> i32",
  inject: "i32 -> void",
  remember_stdio: "u64 -> void",
  hook_exit: "u64 -> void",
  plan_grace: "i32 i32 i32 i32 -> void",
  start_grace: "i32 -> void",
  grace_left_ms: "-> i32",
  stdout_is_broken: "-> i32",
  begin_exit: "i32 -> void",
  limit_joining: "i32 -> void",
  await_handlers: "-> void",
  die: "i32 -> void",
  start_background_thread: "i32 i32 -> i32",
  wrap_imports: "-> void"
};
function load2() {
  const { ffi: ffi2, lookup } = linker();
  if (lookup(`${PREFIX}state`) === 0n) loadCopy(0);
  const sigaction = runtime === "deno" ? loadPart19().joinParallelPrograms(PREFIX) : void 0;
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
  if (address === 0n) throw loadPart2().osError(loadPart2().errnoOf("ENOMEM"), "calloc");
  return address;
}
function loadSet(name) {
  return Atomics.load(trampoline().longs, SET[name]);
}
function storeMember(name, signum, isMember) {
  if (isMember) Atomics.or(trampoline().longs, SET[name], bit(signum));
  else Atomics.and(trampoline().longs, SET[name], ~bit(signum));
}
function indexOf(table3, signum) {
  return LONG[table3] + signum * SIZE.action / 8;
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
  if (error > 0) throw loadPart2().osError(error, "pthread_create");
  started = true;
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
    remove: () => loadPart2().removePlaceholder(name, listener)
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
    if (othersListenOnProcess("SIGWINCH")) loadPart2().refreshStreamSizes();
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
var listeners = forRuntime({ bun: bunListeners, deno: runtime === "deno" && loadPart24().denoListeners, node: nodeListeners });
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
function completeAction(signum, action) {
  return traits.hasOneShotHandler && (signum === SIGINT || signum === SIGTERM) ? withOneShotFlag(action) : action;
}
function getAction(signum) {
  if (signum === SIGKILL || signum === SIGSTOP) return DEFAULT_ACTION;
  check((trampoline().sigaction ?? libc.sigaction)(signum, null, bytes), "sigaction", signum);
  return completeAction(signum, {
    handler: fields.getBigUint64(0, true),
    mask: isLinux ? fields.getBigUint64(sa_mask, true) : BigInt(fields.getUint32(sa_mask, true)),
    flags: fields.getUint32(sa_flags, true)
  });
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
  const open5 = (opened2) => {
    socket = opened2;
    keepAlive2(alive);
  };
  void Bun.connect({ fd, socket: { open: open5, data: wake } }).then(() => keepAlive2(alive));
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
var exiting = { exitNormally: (...args) => loadPart2().exitNormally(...args), printError: (...args) => loadPart2().printError(...args), ignoreOutputErrors: (...args) => loadPart2().ignoreOutputErrors(...args) };
// ffi/runtimes/node/lifecycle.ts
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
  beforeJoiningWorkers: (...args) => loadPart2().beforeJoiningWorkers(...args),
  finishOutput: () => loadPart2().flushBoth((output, done) => output.writableLength > 0 ? output.write("", done) : done()),
  // node::ResetStdio(), which Node's own handler for SIGINT and SIGTERM calls.
  stdioResetSymbol: "_ZN4node10ResetStdioEv",
  mayBeRaw: () => process.stdin.isRaw,
  setRaw: (raw) => void process.stdin.setRawMode(raw)
};
// ffi/runtimes/bun/lifecycle.ts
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
  finishOutput: () => loadPart2().flushBoth((...args) => loadPart2().flush(...args)),
  stdioResetSymbol: void 0
};
// ffi/runtimes/lifecycle.ts
var lifecycle = forRuntime({ bun: bunLifecycle, deno: runtime === "deno" && loadPart25().denoLifecycle, node: nodeLifecycle });
// ffi/runtimes/waking.ts
var watch2 = forRuntime({
  bun: watchOnBun,
  deno: runtime === "deno" && loadPart28().watchOnDeno,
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
  return watcher;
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
  if (words2[WORD.wakeup_errno] !== 0) loadPart2().warnAboutWakeupFd();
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
    if (state6.words[2 * SET.ordered + 1] || state6.words[2 * SET.ordered]) loadPart2().catchUpOnRealtime();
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
// ffi/posix/sharing/index.ts
var table = shared("sharing", () => ({ bySignal: [], hooks: void 0 }));
function watchRuntime(hooks, isUntouched2) {
  table.hooks = hooks;
  listeners.watch({
    adding: (name) => isUntouched2(name) || loadPart2().adding(name),
    removing: (name, remove) => isUntouched2(name) ? remove() : loadPart2().removing(name, remove)
  });
}
// ffi/posix/signals/dispositions.ts
var state8 = shared("dispositions", () => ({
  tokens: /* @__PURE__ */ new WeakMap(),
  /** By signal, so that the same handler gives the same token. */
  lastTokens: [],
  /** The last default and ignoring action seen, at twice the signal's number and one after. */
  plainActions: []
}));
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
// ffi/posix/signals/quick-start.ts
var ORDINARY = setOf([SIG.SIGHUP, SIG.SIGINT, SIG.SIGQUIT, SIG.SIGTERM, SIG.SIGUSR1, SIG.SIGUSR2]);
var quickStart = shared("quick start", () => ({
  isOver: false,
  handled: 0n,
  interrupting: 0n,
  observed: 0n,
  placeholders: []
}));
function handleQuickly(wanted2, interrupts2) {
  const { call, sigaction } = trampoline();
  if (quickStart.isOver || sigaction || wanted2 & ~ORDINARY) return false;
  if (interrupts2 && wanted2 & quickStart.handled) return false;
  const { addingPins, permanentHandler } = listeners;
  const added = members(wanted2 & ~quickStart.handled);
  let parked = 0n;
  for (const signum of added) {
    if (listeners.othersListen(nameOf(signum), false)) return false;
    if (addingPins) parked |= bit(signum);
    if (!permanentHandler?.unasked.includes(nameOf(signum))) continue;
    for (const name of [nameOf(signum), ...permanentHandler.siblings]) parked |= bit(signals[name]);
  }
  parked &= ~quickStart.observed;
  if (!call.begin_quick_start(wanted2, parked, permanentHandler ? 0 : 1)) return false;
  quickStart.handled |= wanted2;
  if (interrupts2) quickStart.interrupting |= wanted2;
  quickStart.observed |= parked;
  try {
    for (const signum of added) {
      if (has(parked, signum)) permanentHandler?.install(nameOf(signum));
      const placeholder = listeners.createPlaceholder(nameOf(signum), (real) => loadPart2().onPlaceholderCall(signum, real));
      quickStart.placeholders[signum] = placeholder;
      placeholder.add();
    }
  } finally {
    call.finish_quick_start(wanted2, parked, interrupts2 ? 0 : 1);
  }
  return true;
}
function isUntouched(name) {
  const signum = name && signals[name];
  return !quickStart.isOver && !!signum && !has(quickStart.handled | quickStart.observed, signum);
}
// ffi/posix/ending/terminal.ts
function modeOf(fd) {
  const mode = new Int32Array(32);
  return libc.tcgetattr(fd, mode) === 0 ? mode : void 0;
}
function isCooked(mode) {
  return ((mode?.[abi.termios.c_lflag / 4] ?? 0) & C.ICANON) !== 0;
}
function rememberTerminal() {
  const { words: words2 } = trampoline();
  for (let fd = 0; fd <= 2 && words2[WORD.terminal_fd] === -1; fd++) {
    const now = modeOf(fd);
    if (now === void 0) continue;
    const owner = libc.tcgetpgrp(fd);
    if (owner !== -1 && owner !== libc.getpgrp()) return;
    const mode = isCooked(now) ? now : loadPart2().modeBeforeRaw(fd, now);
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
  die: (...args) => loadPart2().die(...args),
  beginExit: (...args) => loadPart2().beginExit(...args),
  prepareGraceTime,
  setGraceTime,
  startGraceTime: (signum) => trampoline().call.start_grace(signum),
  graceTime,
  isOnItsWay: (...args) => loadPart2().isOnItsWay(...args),
  guardStdout: (...args) => loadPart2().guardStdout(...args),
  isStdoutBroken: () => trampoline().call.stdout_is_broken() !== 0,
  stopUntilContinued: (...args) => loadPart2().stopUntilContinued(...args)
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
  describe: (signum) => loadPart2().readString(libc.strsignal(signum)),
  isAbsent: (name) => name === "SIGBREAK",
  require(feature) {
    requirePlatform();
    const alternative = isLinux ? void 0 : loadPart2().MACOS_ALTERNATIVES[feature];
    if (alternative) throw new UnsupportedError(`macOS has no ${feature}. Use ${alternative} instead.`);
  },
  error: (code, syscall, subject) => loadPart2().osError(loadPart2().errnoOf(code), syscall, subject)
};
// ffi/posix/signals/program.ts
function startProgram({ onWake: onWake2, onEmit: onEmit2 }) {
  const { call, words: words2 } = trampoline();
  if (hasDoorbell()) loadPart2().forgetProgram();
  const doorbell = openDoorbell(onWake2);
  openQueue();
  words2[WORD.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
  watchRuntime({ onEmit: onEmit2, retake: (...args) => loadPart2().retake(...args), catchUp: (...args) => loadPart2().endQuickStart(...args) }, isUntouched);
  let hasEnded = false;
  lifecycle.onTeardown((processLivesOn) => {
    if (hasEnded) return;
    hasEnded = processLivesOn;
    call.remove_flag(0n);
    silenceDoorbell();
    if (processLivesOn) loadPart2().makeWayForNextProgram();
  });
  return doorbell;
}
// ffi/posix/signals/catching.ts
function requireCatchable(signum) {
  refuseReserved(signum);
  if (signum === SIG.SIGKILL || signum === SIG.SIGSTOP || namesOf(signum).length === 0) {
    throw loadPart2().osError(loadPart2().errnoOf("EINVAL"), "sigaction", nameOf(signum));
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
    const onlyAdds = (changed & ~handled) === 0n && !handling?.isBrief;
    if (!onlyAdds || !handleQuickly(changed, handling?.interrupts === true)) loadPart2().setHandled(changed, handled, handling);
  },
  isCaught: (signum) => getAction(signum).handler === trampoline().handler,
  dispositionOf,
  signalOfToken: (...args) => loadPart2().signalOfToken(...args),
  setDisposition: (...args) => loadPart2().setDisposition(...args),
  setInterrupts: (...args) => loadPart2().setInterrupts(...args),
  setWakeupFd: (...args) => loadPart2().setWakeupFd(...args),
  watchWord: (...args) => loadPart2().watchWord(...args)
};
// ffi/index.ts
var facts3 = os === "win32" ? loadPart17().facts2 : facts;
var catching3 = os === "win32" ? loadPart40().catching2 : catching;
var queue3 = os === "win32" ? loadPart40().queue2 : queue;
var ending3 = os === "win32" ? loadPart40().ending2 : ending;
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
function deliveredCount() {
  return state15.delivered;
}
// src/core/arguments.ts
var INT_MAX = 2147483647;
var INT_MIN = -2147483648;
function number(value, what, lowest, highest) {
  requirePlatform();
  if (typeof value !== "number") throw loadPart2().wrongKind(what, "a number", value);
  if (!(value >= lowest && value <= highest)) {
    throw new RangeError(`${what} must be from ${lowest} to ${highest}, not ${value}.`);
  }
  return value;
}
function integer(value, what, lowest = INT_MIN, highest = INT_MAX) {
  if (Number.isFinite(value) && !Number.isInteger(value)) throw loadPart2().wrongKind(what, "an integer", value);
  return number(value, what, lowest, highest) + 0;
}
function milliseconds(value, what) {
  return Math.ceil(number(value, what, 0, INT_MAX));
}
function boolean(value, what) {
  if (typeof value !== "boolean") throw loadPart2().wrongKind(what, "true or false", value);
  return value;
}
function callable(value, what) {
  requirePlatform();
  if (typeof value !== "function") throw loadPart2().wrongKind(what, "a function", value);
}
function optionsObject(value) {
  requirePlatform();
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw loadPart2().wrongKind("The options", "an object", value);
  return value;
}
function abortSignal(value) {
  if (value === void 0 || value instanceof AbortSignal) return value;
  throw loadPart2().wrongKind("The signal option", "an AbortSignal", value);
}
function isList(value) {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
// src/core/names.ts
var nameOf2 = facts3.nameOf;
function toSignum(signal2, lowest = 1) {
  requirePlatform();
  if (typeof signal2 === "number") return integer(signal2, "The signal", lowest, NSIG - 1);
  return typeof signal2 === "string" && Signals[signal2] || loadPart2().toUnlistedSignum(signal2);
}
function toPortableSet(signals2) {
  requirePlatform();
  let set = 0n;
  for (const signal2 of isList(signals2) ? signals2 : [signals2]) {
    if (typeof signal2 !== "string" || !facts3.isAbsent(signal2)) set |= bit(toSignum(signal2));
  }
  return set;
}
// src/core/ending.ts
function requireDeadly(signum) {
  if (!ending3.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf2(signum)}.`);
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
  state16.doorbell = catching3.start({ onWake, onEmit: (...args) => loadPart2().onEmit(...args) });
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
var KeyboardInterrupt = class KeyboardInterrupt extends SignalError {
  static {
    matchEveryCopy(KeyboardInterrupt, "KeyboardInterrupt");
  }
  /** The class's name. */
  name = "KeyboardInterrupt";
  /** Makes the error for a SIGINT, as a handler gets it. */
  constructor(info = { signum: SIGINT2, name: nameOf2(SIGINT2), code: 0, cause: "SI_USER", errno: 0 }) {
    super(info);
    loadPart2().dieIfUncaught(this);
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
    loadPart2().removeSubscriber(signals2, subscriber);
    if (!takeDue) return;
    for (const signum of members(signals2)) queue3.settle(signum);
    takeDue(loadPart2().dueFor(subscriber, signals2));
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
function onNaturalEnd2() {
  if (isDoomed() || dueFor2(NO_SIGNAL3).length === 0) return false;
  loadPart2().begin(NO_SIGNAL3);
  return true;
}
function onExit() {
  if (shutdown.isExiting) return;
  const caught = shutdown.isRunning ? void 0 : ending3.graceTime()?.signum;
  const [info] = caught ? loadPart2().undelivered(setOf([caught])) : [];
  const skipped = info ? loadPart2().runSynchronously(dueFor2(info.signum), info) : shutdown.waiting;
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
    shutdown.stopRescuing ??= lifecycle.rescueErrors((...args) => loadPart2().rescue(...args));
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
  const unsubscribe = subscribe(signals2, "onShutdown()", (...args) => loadPart2().onShutdownSignal(...args));
  return subscription(() => {
    registrations().delete(registration);
    unsubscribe();
    applyRegistrations(signals2);
  });
}
// Stand-ins for the exports whose code is in a part.
function abortOn() { return loadPart34().abortOn(...arguments); }
function alarm(_0) { return loadPart5().alarm(...arguments); }
function blocked(_0, _1) { return loadPart5().blocked(...arguments); }
function close2(_0) { return loadPart5().close2(...arguments); }
function dieBy(_0) { return loadPart5().dieBy(...arguments); }
function exitAs(_0) { return loadPart5().exitAs(...arguments); }
function exitOnBrokenPipe() { return loadPart34().exitOnBrokenPipe(...arguments); }
function flag(_0) { return loadPart34().flag(...arguments); }
function getitimer(_0) { return loadPart5().getitimer(...arguments); }
function installDefaultHandlers() { return loadPart34().installDefaultHandlers(...arguments); }
function interruptible(_0) { return loadPart5().interruptible(...arguments); }
function kill2(_0, _1) { return loadPart34().kill2(...arguments); }
function mkfifo(_0) { return loadPart5().mkfifo(...arguments); }
function onParentDeath(_0) { return loadPart5().onParentDeath(...arguments); }
function onSuspend(_0) { return loadPart34().onSuspend(...arguments); }
function open4(_0, _1) { return loadPart5().open4(...arguments); }
function parseSignal(_0) { return loadPart34().parseSignal(...arguments); }
function pause() { return loadPart5().pause(...arguments); }
function pidfdOpen(_0) { return loadPart34().pidfdOpen(...arguments); }
function pidfdSendSignal(_0, _1) { return loadPart34().pidfdSendSignal(...arguments); }
function pipe2() { return loadPart5().pipe2(...arguments); }
function pthreadKill(_0, _1) { return loadPart34().pthreadKill(...arguments); }
function pthreadSelf() { return loadPart34().pthreadSelf(...arguments); }
function pthreadSigmask(_0, _1) { return loadPart5().pthreadSigmask(...arguments); }
function raiseSignal(_0) { return loadPart34().raiseSignal(...arguments); }
function read(_0, _1) { return loadPart5().read(...arguments); }
function readSignalfd2(_0) { return loadPart5().readSignalfd2(...arguments); }
function reapOrphans2() { return loadPart5().reapOrphans2(...arguments); }
function select4(_0, _1, _2) { return loadPart5().select4(...arguments); }
function setWakeupFd2(_0) { return loadPart5().setWakeupFd2(...arguments); }
function setitimer(_0, _1) { return loadPart5().setitimer(...arguments); }
function siginterrupt(_0, _1) { return loadPart34().siginterrupt(...arguments); }
function signal(_0, _1) { return loadPart34().signal(...arguments); }
function signalName(_0) { return loadPart34().signalName(...arguments); }
function signalfd2(_0, _1) { return loadPart5().signalfd2(...arguments); }
function sigpending() { return loadPart5().sigpending(...arguments); }
function sigprocmask(_0, _1) { return loadPart5().sigprocmask(...arguments); }
function sigqueue(_0, _1, _2) { return loadPart34().sigqueue(...arguments); }
function sigtimedwait(_0, _1) { return loadPart5().sigtimedwait(...arguments); }
function sigwait(_0) { return loadPart5().sigwait(...arguments); }
function sigwaitinfo(_0) { return loadPart5().sigwaitinfo(...arguments); }
function sleep3(_0) { return loadPart5().sleep3(...arguments); }
function stream(_0) { return loadPart34().stream(...arguments); }
function strsignal(_0) { return loadPart34().strsignal(...arguments); }
function supervise(_0) { return loadPart5().supervise(...arguments); }
function validSignals() { return loadPart34().validSignals(...arguments); }
function waitFor2(_0) { return loadPart34().waitFor2(...arguments); }
function write2(_0, _1) { return loadPart5().write2(...arguments); }
function compilePart(line, lines) {
  const source = "\n".repeat(line - 1) + lines.join("\n") + "\n//# source" + "URL=sigwire/dist/mod.lazy.js";
  try {
    return globalThis.eval(source);
  } catch {
    // Under --disallow-code-generation-from-strings.
    return builtin("vm").runInThisContext(source);
  }
}
// For deno in ffi/runtimes/traits.ts.
function loadPart0() {
  return loadedParts[0] ??= compilePart(1817, ['(function (partCells) { "use strict";',
'// ffi/runtimes/deno/traits.ts',
'var denoTraits={liftsMasks:false,usesMusl:()=>Deno.build.env==="musl",reloadsByExec:()=>false};',
'return { denoTraits };',
'})'])(partCells);
}
// For rest, rare.
function loadPart1() {
  return loadedParts[1] ??= compilePart(1825, ['(function (partCells, getAction, loadPart9, C, bit, libc, DEFAULT_ACTION, IGNORE_ACTION, shared, trampoline, abi, WORD, queue3, isBefore, has) { "use strict";',
'var changeThreadMask = loadPart9().changeThreadMask;',
'var setAction = loadPart9().setAction;',
'// ffi/posix/abi/common.ts',
'var childCauses=["CLD_EXITED","CLD_KILLED","CLD_DUMPED","CLD_TRAPPED","CLD_STOPPED","CLD_CONTINUED"];',
'// ffi/posix/ending/stop.ts',
'function stopBy(t,a){const c=getAction(t);const e=changeThreadMask(C.SIG_BLOCK,bit(t));libc.raise(t);setAction(t,a()?DEFAULT_ACTION:IGNORE_ACTION);changeThreadMask(C.SIG_UNBLOCK,bit(t));setAction(t,c);changeThreadMask(C.SIG_BLOCK,e&bit(t))}',
'// ffi/posix/signals/timers.ts',
'var TIMER_SIGNALS=["SIGALRM","SIGVTALRM","SIGPROF"];',
'var state9=shared("timers",()=>({used:false}));',
'function noteTimer(o,r){const{words:t,call:s}=trampoline();const i=1<<abi.signals[TIMER_SIGNALS[o]]-1;if(!r){Atomics.and(t,WORD.stopped_timers,~i);return}Atomics.or(t,WORD.stopped_timers,i);s.barrier()}',
'function turnOffTimers(){for(const e of state9.used?TIMER_SIGNALS.keys():[]){libc.setitimer(e,new BigUint64Array(4),null);noteTimer(e,true)}}',
'// src/core/dispatch.ts',
'function recordsSince(i,s){const n=[];for(let e=i,u=queue3.end();isBefore(e,u);e++){const o=queue3.peek(e);if(has(s,o.signum))n.push(o)}return n}',
'return { childCauses, stopBy, turnOffTimers, recordsSince, state9, noteTimer };',
'})'])(partCells, getAction, loadPart9, C, bit, libc, DEFAULT_ACTION, IGNORE_ACTION, shared, trampoline, abi, WORD, queue3, isBefore, has);
}
// For rare.
function loadPart2() {
  return loadedParts[2] ??= compilePart(1844, ['(function (partCells, UnsupportedError, runtime, os, arch, builtin, abi, libc, linker, OSError, check, C, SIG, loadPart1, isLinux, open2, loadPart4, link, loadCopy, loadPart9, loadSet, trampoline, listenersOf, quietly, emitter, loadPart26, createPipe, loadPart27, state4, WORD, shared, members, loadAction, listeners, table, has, setOf, signals, getAction, bit, nameOf, DEFAULT_ACTION, state8, quickStart, completeAction, toAction, lifecycle, modeOf, isCooked, rememberStdio, hookExit, startBackgroundThread, prepareGraceTime, IGNORE_ACTION, loadPart21, SET, allocated, change, state15, queue3, checkSignals, loadPart43, ending3, nameOf2, isOwner, SIGINT2, shutdown, keepAlive, registrations, NO_SIGNAL3, dueFor2, planOf, exitCodeOf, registeredFor, subscribe, isDoomed, KeyboardInterrupt) { "use strict";',
'var childCauses = loadPart1().childCauses;',
'var loadFromFolder = loadPart4().loadFromFolder;',
'var state = loadPart9().state;',
'var errors = loadPart26().errors;',
'var watchThroughRelay = loadPart27().watchThroughRelay;',
'var noteRuntimeAction = loadPart9().noteRuntimeAction;',
'var state7 = loadPart9().state7;',
'var setAction = loadPart9().setAction;',
'var sharingOf = loadPart9().sharingOf;',
'var forwardedCount = loadPart9().forwardedCount;',
'var FAULTS = loadPart9().FAULTS;',
'var runtimeCanListen = loadPart9().runtimeCanListen;',
'var placeholderOf = loadPart9().placeholderOf;',
'var whileParked = loadPart9().whileParked;',
'var pin = loadPart9().pin;',
'var isUsedUnseen = loadPart9().isUsedUnseen;',
'var othersListen2 = loadPart9().othersListen2;',
'var unlessStale = loadPart9().unlessStale;',
'var observe = loadPart9().observe;',
'var removePlaceholder2 = loadPart9().removePlaceholder2;',
'var share = loadPart9().share;',
'var runtimeActionOf = loadPart9().runtimeActionOf;',
'var wanted = loadPart9().wanted;',
'var rememberPlain = loadPart9().rememberPlain;',
'var setFormer = loadPart9().setFormer;',
'var reconcile = loadPart9().reconcile;',
'var installed = loadPart9().installed;',
'var prepareChange = loadPart9().prepareChange;',
'var stopBy = loadPart1().stopBy;',
'var changeThreadMask = loadPart9().changeThreadMask;',
'var dropHeld = loadPart21().dropHeld;',
'var storeSet = loadPart9().storeSet;',
'var turnOffTimers = loadPart1().turnOffTimers;',
'var recordsSince = loadPart1().recordsSince;',
'var lookUp = loadPart43().lookUp;',
'var exit = loadPart43().exit;',
'var hasWorkWithoutSignal = loadPart43().hasWorkWithoutSignal;',
'// ffi/posix/abi/common.ts',
'var pollCauses=["POLL_IN","POLL_OUT","POLL_MSG","POLL_ERR","POLL_PRI","POLL_HUP"];',
'// ffi/base/errors.ts',
'function unsupportedPlatform(){return new UnsupportedError(`sigwire needs Bun, Deno or Node on Linux, macOS or Windows (x64 or arm64), and this is ${runtime} on ${os} ${arch}. Use process.on or Deno.addSignalListener here.`)}',
'// ffi/base/version.ts',
'function tooOld(r,e,o){const s=`Run \\`${r.toLowerCase()} upgrade\\`, or use process.on.`;return new UnsupportedError(`sigwire needs ${r} ${o} or later, and this is ${r} ${e}. ${s}`)}',
'// ffi/runtimes/node/koffi.ts',
'function areAddonsDisabled(){try{process.dlopen({exports:{}},`${process.execPath}/none`)}catch(e){return e.code==="ERR_DLOPEN_DISABLED"}return false}',
'function remedy(){const e="permission"in process;if(areAddonsDisabled()){return e?"Node\'s permission model refuses it, since it is a native addon. Run Node with --allow-addons.":"Node refuses it, since it is a native addon. Run Node without --no-addons."}const s="Run `npm install koffi`; a bundle needs it in a node_modules folder beside it.";return e?`Node\'s permission model must let it be read: name node_modules in --allow-fs-read. ${s}`:s}',
'function requireKoffi(r){if(process.versions.electron){throw new UnsupportedError("sigwire shares memory with native code, which Electron does not allow. Use process.on there, or use sigwire in a child process that plain Node runs.")}let e;for(const o of r){try{return builtin("module").createRequire(o)("koffi")}catch(i){e??=i}}throw new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${remedy()}`,{cause:e})}',
'// ffi/posix/libc/index.ts',
'var errnoNames=abi.errnos.split(" ");',
'function errnoOf(n){return errnoNames.indexOf(n)+1}',
'function readString(e){const n=e===0n?0:libc.strlen(e);return n===0?"":new TextDecoder().decode(linker().ffi.view(e,n))}',
'function osError(r,o,n){const e=errnoNames[r-1]??"UNKNOWN";const t=n===void 0?o:`${o} ${n}`;return new OSError(`${e}: ${readString(libc.strerror(r))}, ${t}`,{code:e,errno:r,syscall:o})}',
'// ffi/posix/libc/descriptors.ts',
'function isNonblocking(c){return(check(libc.fcntl(c,C.F_GETFL,0),"fcntl",c)&C.O_NONBLOCK)!==0}',
'// ffi/posix/signals/info.ts',
'var causes=new Map(Object.entries(abi.causes).map(([a,e])=>[e,a]));',
'function decodeRare(s,t,u,c){const{signum:a,code:e}=s;const E=a===SIG.SIGCHLD?childCauses:isLinux||a===SIG.SIGIO?pollCauses:[];const S=e===0?"SI_USER":causes.get(e)??E[e-1]??"UNKNOWN";s.cause=S;if(/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(S)){const I=t[u+c.pid];const i=t[u+c.uid]>>>0;if(I!==0)s.pid=I;if(I!==0||i!==0)s.uid=i}if(S.startsWith("CLD_"))s.status=t[u+c.status];if(S.startsWith("POLL_"))s.band=t[u+c.band];if(/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(S))s.value=t[u+c.value];return s}',
'// ffi/trampoline/write-and-open.ts',
'function openOrExplain(r){const{dlerror:o}=libc;void libc.strlen;const n=open2(r);if(n===0n)throw new Error(readString(o()));return n}',
'// ffi/trampoline/load-from-folder.ts',
'function loadWithoutMemfd(o,d){return loadFromFolder(o,[d])}',
'// ffi/runtimes/deno/posix/parallel.ts',
'var SYMBOLS3={find_copy:"buffer -> i32",add_copy:"u64 u64 -> void",sigaction:"u64 i32 buffer buffer -> i32"};',
'function switchToOwnCopy(o){const{lookup:s,prefer:p}=linker();const{find_copy:r,add_copy:y,sigaction:d}=link(SYMBOLS3,o);const c=new BigUint64Array(1);const n=r(c);const t=n===0?c[0]:loadCopy(n);p(t);const i=s(`${o}copy`);if(n!==0)y(i,t);return(e,a,l)=>d(i,e,a,l)}',
'// ffi/posix/threads/kernel-masks.ts',
'function catchUpOnRealtime(){if(state.readsInBackground&&loadSet("ordered")!==0n)trampoline().call.release()}',
'// ffi/runtimes/node/emitter.ts',
'function removePlaceholder(o,r){const t=listenersOf(o).filter(e=>e===r);for(const e of t)quietly(()=>emitter().off(o,e));return t.length>0}',
'function refreshStreamSizes(){for(const e of[process.stdout,process.stderr])Reflect.get(e,"_refreshSize")?.call(e)}',
'// ffi/runtimes/node/waking.ts',
'function watchSocket(t,r){const n=()=>{r();return true};const o={fd:t,readable:true,writable:false,onread:{buffer:new Uint8Array(64),callback:n}};const e=new(builtin("net")).Socket(o);e.resume().unref();return{keepAlive:c=>void(c?e.ref():e.unref()),close:()=>void e.destroy()}}',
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
'// ffi/runtimes/deno/waking.ts',
'function watchAcrossReloads(c){const[t,e]=createPipe(true);try{return{...watchSocket(t,c),writeFd:e}}catch{libc.close(t);libc.close(e);return watchThroughRelay(c)}}',
'// ffi/posix/signals/doorbell.ts',
'function closeDoorbell(){const e=state4.watcher;Atomics.store(trampoline().words,WORD.bell_fd,-1);if(e.writeFd>=0)libc.close(e.writeFd);e.close()}',
'// ffi/posix/signals/wakeup-fd.ts',
'var state5=shared("wakeup fd",()=>({warnOnFullBuffer:true}));',
'function setWakeupFd(n,e){if(n!==-1&&!isNonblocking(n)){throw new RangeError(`The wakeup fd must be non-blocking, and ${n} is not. Use pipe({ nonblocking: true }).`)}const{words:o,call:r}=trampoline();state5.warnOnFullBuffer=e;const t=Atomics.exchange(o,WORD.wakeup_fd,n);r.barrier();return t}',
'function warnAboutWakeupFd(){const r=Atomics.exchange(trampoline().words,WORD.wakeup_errno,0);if(r===errnoOf("EAGAIN")&&!state5.warnOnFullBuffer)return;console.error(`sigwire: could not write to the wakeup fd: ${osError(r,"write").message}`)}',
'// ffi/posix/sharing/runtime-handler.ts',
'function adoptRuntimeActions(n){for(const t of members(n))noteRuntimeAction(t,loadAction("runtime_action",t));if(listeners.permanentHandler)state7.installed|=n}',
'function handBackToRuntime(){state7.actions.forEach((t,n)=>{setAction(n,t)})}',
'// ffi/posix/sharing/index.ts',
'function isOnItsWay(n){const{heard:t,isEmitting:r}=sharingOf(n);return r||t!==forwardedCount(n)}',
'function onPlaceholderCall(a,t){table.hooks?.catchUp();const e=sharingOf(a);if(t&&(e.state!=="alone"||forwardedCount(a)!==0))e.heard=forwardedCount(a);else if(has(loadSet("handled"),a))emit(a);if(e.state==="leaving")queueMicrotask(()=>isOnItsWay(a)||finishLeaving(a))}',
'function emit(t){const i=sharingOf(t);const{isEmitting:n}=i;i.isEmitting=true;try{table.hooks?.onEmit(t)}finally{i.isEmitting=n}}',
'function adoptSharing(n,i){const a=listeners.addingPins&&i!==void 0;Object.assign(sharingOf(n),{state:"alone",placeholder:i,isPinned:a});if(a)sharingOf(n).heard=forwardedCount(n)}',
'function hearEmits(s){const i=members(s&~FAULTS&~setOf([signals.SIGTRAP,signals.SIGSYS]));const e=i.filter(n=>!sharingOf(n).placeholder&&runtimeCanListen(n));if(!listeners.addingPins)for(const n of e)placeholderOf(n).add();else if(e.length>0)whileParked(setOf(e),()=>e.forEach(pin))}',
'function setPlainAction(e,t){const n=isUsedUnseen(e)||othersListen2(e);if(n)noteRuntimeAction(e,getAction(e));setAction(e,n?t:unlessStale(e,t))}',
'function finishLeaving(e){if(sharingOf(e).state!=="leaving")return;whileParked(bit(e),()=>{const t=observe(bit(e),()=>removePlaceholder2(e));if(t)setAction(e,unlessStale(e,getAction(e)));else if(getAction(e).handler===0n&&othersListen2(e))adding(nameOf(e))})}',
'function adding(i){table.hooks?.catchUp();const n=signals[i];if(n===void 0||!runtimeCanListen(n))return;const{state:t}=sharingOf(n);if(t==="alone"||t==="shared"){if(t==="alone")pin(n);share(n);table.hooks?.retake(n);return}const e=runtimeActionOf(n);if(e&&(listeners.permanentHandler||t==="leaving"))setAction(n,e)}',
'function removing(s,o){table.hooks?.catchUp();const i=setOf(table.bySignal.map(({placeholder:e},r)=>e?r:void 0));const n=s===void 0?i:i&setOf([signals[s]]);const t=()=>{o();for(const e of members(n))placeholderOf(e).add()};if(listeners.addingPins&&n!==0n)observe(n,t);else t();for(const e of members(n)){if(sharingOf(e).state!=="leaving"||othersListen2(e))continue;if(!listeners.permanentHandler)finishLeaving(e);else if(getAction(e).handler===runtimeActionOf(e)?.handler)setAction(e,DEFAULT_ACTION)}}',
'// ffi/posix/signals/dispositions.ts',
'function signalOfToken(n){return state8.tokens.get(n)?.signum}',
'// ffi/posix/signals/installing.ts',
'function endQuickStart(){if(quickStart.isOver)return;quickStart.isOver=true;wanted.handled=quickStart.handled;wanted.interrupting=quickStart.interrupting;adoptRuntimeActions(quickStart.observed);for(const t of members(quickStart.handled)){const r=completeAction(t,loadAction("former",t));rememberPlain(t,r);setFormer(t,r);adoptSharing(t,quickStart.placeholders[t])}}',
'function setHandled(t,i,{interrupts:e,isBrief:n}={}){endQuickStart();wanted.handled=i;if(e)wanted.interrupting|=t;reconcile(t);if(!n)hearEmits(t&i)}',
'function retake(e){if(getAction(e).handler!==trampoline().handler)reconcile(bit(e))}',
'function setDisposition(e,t){endQuickStart();if(!installed.formers[e]){rememberPlain(e,prepareChange(e));setPlainAction(e,toAction(e,t));return}retake(e);if(t!==1)installed.ignored&=~bit(e);else if(installed.formers[e].handler!==1n)installed.ignored|=bit(e);setFormer(e,toAction(e,t));wanted.interrupting&=~bit(e)}',
'function setInterrupts(t,n){endQuickStart();if(installed.formers[t]){wanted.interrupting=n?wanted.interrupting|bit(t):wanted.interrupting&~bit(t);reconcile(bit(t));return}const e=getAction(t);setAction(t,{...e,flags:n?e.flags&~C.SA_RESTART:e.flags|C.SA_RESTART})}',
'// ffi/posix/ending/terminal.ts',
'function modeBeforeRaw(e,c){if(e!==0||!lifecycle.mayBeRaw())return void 0;lifecycle.setRaw(false);const t=modeOf(e);if(isCooked(t))lifecycle.setRaw(true);libc.tcsetattr(e,C.TCSANOW,c);return t}',
'// ffi/posix/ending/index.ts',
'function die(e){try{rememberStdio()}finally{trampoline().call.die(e)}throw new Error("unreachable")}',
'function beginExit(e){hookExit();trampoline().call.begin_exit(e);lifecycle.beforeJoiningWorkers?.(i=>{startBackgroundThread();trampoline().call.limit_joining(i)});if(e===0)return;lifecycle.onTeardown(i=>i&&die(e));rememberStdio()}',
'function guardStdout(o){if(o===1)prepareGraceTime();Atomics.add(trampoline().words,WORD.die_on_broken_stdout,o)}',
'function stopUntilContinued(n){stopBy(SIG.SIGTSTP,()=>{if(isLinux)trampoline().call.await_handlers();return!n()})}',
'// ffi/posix/facts.ts',
'var MACOS_ALTERNATIVES={sigwaitinfo:"sigwait or waitFor",sigtimedwait:"waitFor with timeoutMs",signalfd:"setWakeupFd or stream",sigqueue:"kill",pidfd:"kill"};',
'// ffi/posix/signals/program.ts',
'function forgetProgram(){endQuickStart();const{call:t,words:e,handler:a}=trampoline();for(const o of members(loadSet("handled")|loadSet("blocked"))){if(getAction(o).handler!==a)continue;setAction(o,IGNORE_ACTION);setAction(o,loadAction("former",o))}changeThreadMask(C.SIG_UNBLOCK,loadSet("masked")|loadSet("ordered"));dropHeld(loadSet("held"));for(const o of Object.keys(SET))storeSet(o,0n);t.remove_flag(0n);e.copyWithin(WORD.taken,WORD.arrived,WORD.arrived+C.NSIG);e[WORD.tail]=e[WORD.head];e[WORD.wakeup_fd]=-1;e[WORD.grace_signal]=e[WORD.die_on_broken_stdout]=0}',
'function makeWayForNextProgram(){turnOffTimers();forgetProgram();if(isLinux)trampoline().call.mask_other_threads(0n);handBackToRuntime();closeDoorbell()}',
'// ffi/posix/signals/catching.ts',
'var watchedWords=shared("flags",()=>new Set);',
'function watchWord(e,a){const{call:d}=trampoline();const t=allocated(d.add_flag(linker().ffi.addressOf(a),e));watchedWords.add(a);return()=>{d.remove_flag(t);watchedWords.delete(a)}}',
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
'function exitBy(e){try{ending3.beginExit(e)}finally{lifecycle.exitNormally(128+e,nameOf2(e));ending3.die(e)}throw new Error("unreachable")}',
'function undelivered(e){return recordsSince(queue3.start(),e)}',
'// src/core/errors.ts',
'var interrupts=shared("interrupts",()=>({watched:false,errors:new WeakSet}));',
'function dieIfUncaught(e){interrupts.errors.add(e);if(interrupts.watched||!isOwner())return;interrupts.watched=true;lifecycle.onFatalError(r=>{if(!interrupts.errors.has(r))return;const{name:t,message:n,stack:s=""}=r;console.error([`${t}: ${n}`,...s.split("\\n").slice(1)].join("\\n"));exitBy(SIGINT2)})}',
'// src/toolkit/shutdown/run.ts',
'function watchClock(){clearTimeout(shutdown.timer);const e=ending3.graceTime();if(e?.leftMs===0)exit();else if(e)shutdown.timer=setTimeout(watchClock,e.leftMs)}',
'async function letListenersHear(t){for(let e=0;e<500&&ending3.isOnItsWay?.(t);e++){await new Promise(i=>setTimeout(i,1))}}',
'async function runCleanups(){shutdown.isRunning=true;const t=keepAlive();do{for(let n=shutdown.waiting.pop();n;n=shutdown.waiting.pop()){if(!registrations().has(n))continue;const{cleanup:i}=n;shutdown.called.add(n);try{await i(shutdown.info)}catch(e){shutdown.hasFailed=true;lifecycle.printError(e)}}if(shutdown.info)await letListenersHear(shutdown.info.signum);if(shutdown.fate)await lifecycle.finishOutput()}while(shutdown.waiting.length>0);if(shutdown.fate||ending3.graceTime()?.leftMs===0)exit();shutdown.isRunning=false;clearTimeout(shutdown.timer);ending3.setGraceTime(shutdown.info?.signum??NO_SIGNAL3,void 0);t()}',
'function begin(n){const t=new Set([...shutdown.waiting,...dueFor2(n)]);shutdown.waiting=[...registrations()].filter(e=>t.has(e));if(n===NO_SIGNAL3&&!shutdown.isRunning)ending3.setGraceTime(NO_SIGNAL3,planOf(shutdown.waiting));ending3.startGraceTime(n);if(shutdown.fate)lifecycle.ignoreOutputErrors();clearTimeout(shutdown.timer);shutdown.timer=setTimeout(watchClock,ending3.graceTime()?.leftMs);if(!shutdown.isRunning)void runCleanups()}',
'function onShutdownSignal(n,o){if(shutdown.info)return;shutdown.info=o;shutdown.fate={signum:n,exitCode:exitCodeOf(registeredFor(n))};const t=[...registrations()].reduce((e,i)=>e|i.signals,0n);subscribe(t,"onShutdown()",watchClock);begin(n)}',
'function rescue(e,t){if(!isDoomed()&&!(t&&hasWorkWithoutSignal()))return false;lifecycle.ignoreOutputErrors();lifecycle.printError(e);if(isDoomed())return true;shutdown.hasFailed=true;const i=e instanceof KeyboardInterrupt;shutdown.fate=i?{signum:e.signum,exitCode:void 0}:{signum:NO_SIGNAL3,exitCode:1};begin(NO_SIGNAL3);return true}',
'function runSynchronously(n,o){for(let r=n.pop();r;r=n.pop()){const{cleanup:t}=r;try{if(registrations().has(r)&&t(o)instanceof Promise)break}catch(c){lifecycle.printError(c)}}return n}',
'return { unsupportedPlatform, tooOld, requireKoffi, osError, decodeRare, openOrExplain, loadWithoutMemfd, errnoOf, removePlaceholder, refreshStreamSizes, exitNormally, printError, ignoreOutputErrors, beforeJoiningWorkers, flushBoth, flush, warnAboutWakeupFd, catchUpOnRealtime, adding, removing, onPlaceholderCall, modeBeforeRaw, die, beginExit, isOnItsWay, guardStdout, stopUntilContinued, readString, MACOS_ALTERNATIVES, forgetProgram, retake, endQuickStart, makeWayForNextProgram, setHandled, signalOfToken, setDisposition, setInterrupts, setWakeupFd, watchWord, wrongKind, toUnlistedSignum, onEmit, dieIfUncaught, removeSubscriber, dueFor, begin, undelivered, runSynchronously, rescue, onShutdownSignal, exitBy, describe3, switchToOwnCopy, haveLastWord, settle, watchAcrossReloads };',
'})'])(partCells, UnsupportedError, runtime, os, arch, builtin, abi, libc, linker, OSError, check, C, SIG, loadPart1, isLinux, open2, loadPart4, link, loadCopy, loadPart9, loadSet, trampoline, listenersOf, quietly, emitter, loadPart26, createPipe, loadPart27, state4, WORD, shared, members, loadAction, listeners, table, has, setOf, signals, getAction, bit, nameOf, DEFAULT_ACTION, state8, quickStart, completeAction, toAction, lifecycle, modeOf, isCooked, rememberStdio, hookExit, startBackgroundThread, prepareGraceTime, IGNORE_ACTION, loadPart21, SET, allocated, change, state15, queue3, checkSignals, loadPart43, ending3, nameOf2, isOwner, SIGINT2, shutdown, keepAlive, registrations, NO_SIGNAL3, dueFor2, planOf, exitCodeOf, registeredFor, subscribe, isDoomed, KeyboardInterrupt);
}
// For darwin in ffi/posix/abi/index.ts.
function loadPart3() {
  return loadedParts[3] ??= compilePart(2004, ['(function (partCells) { "use strict";',
'// ffi/posix/abi/darwin.ts',
'var darwin={signals:{SIGHUP:1,SIGINT:2,SIGQUIT:3,SIGILL:4,SIGTRAP:5,SIGABRT:6,SIGEMT:7,SIGFPE:8,SIGKILL:9,SIGBUS:10,SIGSEGV:11,SIGSYS:12,SIGPIPE:13,SIGALRM:14,SIGTERM:15,SIGURG:16,SIGSTOP:17,SIGTSTP:18,SIGCONT:19,SIGCHLD:20,SIGTTIN:21,SIGTTOU:22,SIGIO:23,SIGXCPU:24,SIGXFSZ:25,SIGVTALRM:26,SIGPROF:27,SIGWINCH:28,SIGINFO:29,SIGUSR1:30,SIGUSR2:31,SIGIOT:6},constants:{NSIG:32,SIG_BLOCK:1,SIG_UNBLOCK:2,SIG_SETMASK:3,SA_ONSTACK:1,SA_RESTART:2,SA_RESETHAND:4,SA_SIGINFO:64,SA_NOCLDWAIT:32,O_NONBLOCK:4,O_CLOEXEC:16777216,O_CREAT:512,O_EXCL:2048,RTLD_GLOBAL:8,RTLD_DEFAULT:-2,ICANON:256},causes:{SI_USER:65537,SI_QUEUE:65538,SI_TIMER:65539,SI_ASYNCIO:65540,SI_MESGQ:65541},errnos:"EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EDEADLK ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM ERANGE EAGAIN EINPROGRESS EALREADY ENOTSOCK EDESTADDRREQ EMSGSIZE EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT ENOTSUP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN ETOOMANYREFS ETIMEDOUT ECONNREFUSED ELOOP ENAMETOOLONG EHOSTDOWN EHOSTUNREACH ENOTEMPTY EPROCLIM EUSERS EDQUOT ESTALE EREMOTE EBADRPC ERPCMISMATCH EPROGUNAVAIL EPROGMISMATCH EPROCUNAVAIL ENOLCK ENOSYS EFTYPE EAUTH ENEEDAUTH EPWROFF EDEVERR EOVERFLOW EBADEXEC EBADARCH ESHLIBVERS EBADMACHO ECANCELED EIDRM ENOMSG EILSEQ ENOATTR EBADMSG EMULTIHOP ENODATA ENOLINK ENOSR ENOSTR EPROTO ETIME EOPNOTSUPP ENOPOLICY ENOTRECOVERABLE EOWNERDEAD EQFULL",sigsetSize:4,sigaction:{size:16,sa_mask:8,sa_flags:12},siginfo:{si_errno:4,si_code:8,si_pid:12,si_uid:16,si_status:20,si_value:32,si_band:40},termios:{c_lflag:24}};',
'return { darwin };',
'})'])(partCells);
}
// For rare, darwin in ffi/trampoline/load.ts.
function loadPart4() {
  return loadedParts[4] ??= compilePart(2012, ['(function (partCells, cString, libc, loadPart2, errno, C, writeAndOpen, check, isLinux, UnsupportedError) { "use strict";',
'// ffi/posix/abi/darwin.ts',
'var darwinOnly={_CS_DARWIN_USER_TEMP_DIR:65537};',
'// ffi/trampoline/load-from-folder.ts',
'function beforeNul(e){return new TextDecoder().decode(e.subarray(0,e.indexOf(0)))}',
'function loadFromFile(r,t){const o=cString(`${r}/sigwire-XXXXXX`);if(libc.mkdtemp(o)===0n)throw loadPart2().osError(errno(),"mkdtemp",r);const e=`${beforeNul(o)}/trampoline`;try{const c=C.O_WRONLY|C.O_CREAT|C.O_EXCL|C.O_CLOEXEC;return writeAndOpen(check(libc.open(cString(e),c,320),"open",e),e,t)}catch(c){const i=libc.access(cString(e),0)===0&&libc.access(cString(e),C.X_OK)!==0;throw i?new Error(`${r} is mounted noexec`,{cause:c}):c}finally{libc.remove(cString(e));libc.remove(o)}}',
'function safeFolders(){if(isLinux)return["/tmp","/dev/shm","/var/tmp"];const n=new Uint8Array(1024);return libc.confstr(darwinOnly._CS_DARWIN_USER_TEMP_DIR,n,1024n)>0?[beforeNul(n),"/tmp"]:["/tmp"]}',
'function remedy2(o){const e=`one of ${safeFolders().join(", ")} writable and without noexec`;if(!isLinux)return`It needs ${e}.`;if(o.syscall==="memfd_create"){return`Allow the memfd_create system call (a seccomp profile may refuse it), or mount ${e}.`}const r=libc.access(cString("/proc/self/fd"),0)===0;return`${r?"Let the security policy allow running code from a memfd":"Mount /proc"}, or mount ${e}.`}',
'function loadFromFolder(e,o){for(const r of safeFolders()){try{return loadFromFile(r,e)}catch(d){o.push(d)}}const n=o.map(({message:r})=>r).join("; ");throw new UnsupportedError(`sigwire could not load its signal handler: ${n}. ${remedy2(o[0])}`,{cause:o[0]})}',
'return { loadFromFolder };',
'})'])(partCells, cString, libc, loadPart2, errno, C, writeAndOpen, check, isLinux, UnsupportedError);
}
// For rest.
function loadPart5() {
  return loadedParts[5] ??= compilePart(2026, ['(function (partCells, C, libc, loadPart14, cString, loadPart2, loadPart9, SIG, trampoline, getAction, WORD, loadPart30, loadPart20, bit, loadPart29, decodeInfo, SIGINFO, forRuntime, loadPart32, runtime, loadPart1, lifecycle, isLinux, traits, check, allocated, linker, errno, SIZE, SYS, shared, startBackgroundThread, createPipe, setNonblocking, linuxOnly, loadSet, loadPart22, loadPart35, setOf, signals, queue, has, link, loadPart36, createSocketPair, REALTIME, members, catching, nameOf, UnsupportedError, os, loadPart40, change, table2, queue3, state15, MAX_DEPTH, number, requirePlatform, isList, toSignum, requireDeadly, optionsObject, boolean, ending3, catching3, becomeOwner, integer, INT_MIN, prepareSubscription, subscribe, subscription, callable, milliseconds, keepAlive, facts3, SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK, checkSignals, checkBacklog, SFD_CLOEXEC, SFD_NONBLOCK, OSError, ItimerError, INT_MAX, deliveredCount, toPortableSet, isOwner, SIGINT2) { "use strict";',
'var readText = loadPart14().readText;',
'var wanted = loadPart9().wanted;',
'var reconcile = loadPart9().reconcile;',
'var storeSet = loadPart9().storeSet;',
'var runWithTimeout = loadPart30().runWithTimeout;',
'var withRepair = loadPart20().withRepair;',
'var park = loadPart9().park;',
'var storeAction = loadPart9().storeAction;',
'var setAction = loadPart9().setAction;',
'var runInVm = loadPart29().runInVm;',
'var state9 = loadPart1().state9;',
'var turnOffTimers = loadPart1().turnOffTimers;',
'var noteTimer = loadPart1().noteTimer;',
'var THREAD = loadPart20().THREAD;',
'var toSigset = loadPart9().toSigset;',
'var runtimeDescriptors = loadPart22().runtimeDescriptors;',
'var changeThreadMask = loadPart9().changeThreadMask;',
'var LINUX = loadPart35().LINUX;',
'var calls = loadPart35().calls;',
'var zombiesWithPidfd = loadPart35().zombiesWithPidfd;',
'var waitFor = loadPart35().waitFor;',
'var BOTH = loadPart35().BOTH;',
'var readOwn = loadPart14().readOwn;',
'var stopBy = loadPart1().stopBy;',
'var childCauses = loadPart1().childCauses;',
'var numbersIn = loadPart35().numbersIn;',
'var string = loadPart22().string;',
'var masks3 = loadPart22().masks3;',
'var state17 = loadPart22().state17;',
'var applyHolds = loadPart22().applyHolds;',
'var descriptor = loadPart22().descriptor;',
'var hold = loadPart22().hold;',
'var checkAfter = loadPart22().checkAfter;',
'var recordsSince = loadPart1().recordsSince;',
'var errorFor = loadPart22().errorFor;',
'var timeoutError = loadPart22().timeoutError;',
'// ffi/posix/abi/linux.ts',
'var signalfdSiginfo={size:128,ssi_errno:4,ssi_code:8,ssi_pid:12,ssi_uid:16,ssi_band:28,ssi_status:40,ssi_int:44};',
'// ffi/posix/libc/descriptors.ts',
'function hasLostReader(l){const n=new Int32Array([l,C.POLLOUT]);return libc.poll(n,1n,0)>0&&(n[1]>>16&C.POLLERR)!==0}',
'// ffi/posix/signals/info.ts',
'var SIGNALFD={errno:signalfdSiginfo.ssi_errno>>2,code:signalfdSiginfo.ssi_code>>2,pid:signalfdSiginfo.ssi_pid>>2,uid:signalfdSiginfo.ssi_uid>>2,status:signalfdSiginfo.ssi_status>>2,band:signalfdSiginfo.ssi_band>>2,value:signalfdSiginfo.ssi_int>>2};',
'// ffi/posix/libc/procfs.ts',
'function targetOfFd(r){return readText((e,t)=>libc.readlink(cString(`/proc/self/fd/${r}`),e,t))}',
'// ffi/posix/signals/installing.ts',
'function noteSignalfd(e,d){loadPart2().endQuickStart();wanted.polled|=d;reconcile(e&(wanted.masked|wanted.held))}',
'// ffi/runtimes/node/stopping.ts',
'function runUntilSignal(c,{signals:a,timeoutMs:p,hasCome:u,recover:s}){const{SIGINT:t}=SIG;const{words:n,call:l}=trampoline();let r={timedOut:true};let o=getAction(t);const e=()=>{storeSet("stops_js",0n);l.barrier();return Atomics.load(n,WORD.stop_requested)!==0};const d=()=>{storeSet("stops_js",a);if(!u())r=runWithTimeout(c,p,withRepair(s));if(e())for(;;);};let i=park(bit(t));const I=()=>{storeAction("js_stopper",0,getAction(t));setAction(t,o);i();const g=withRepair(s);const m=runInVm(d,{breakOnSigint:true});e();if(m)g();o=getAction(t);i=park(bit(t))};try{runInVm(I,{breakOnSigint:true});return e()?{signal:decodeInfo(n,WORD.stopped_by,SIGINFO)}:r}finally{e();Atomics.store(n,WORD.stop_requested,0);setAction(t,o);i()}}',
'var nodeStopping={run:(n,i)=>i.signals===0n?runWithTimeout(n,i.timeoutMs,withRepair(i.recover)):runUntilSignal(n,i)};',
'// ffi/runtimes/stopping.ts',
'var runtimeStopping=forRuntime({bun:nodeStopping,deno:runtime==="deno"&&loadPart32().denoStopping,node:nodeStopping});',
'// ffi/posix/signals/timers.ts',
'function guardAgainstReloads(){if(state9.used)return;const{call:e,words:r,isMainThread:s}=trampoline();state9.used=true;if(s)lifecycle.onTeardown(t=>t&&turnOffTimers());if(!isLinux||!traits.reloadsByExec())return;r[WORD.stop_timers_on_exec]=1;e.wrap_imports()}',
'function toTimeval(t){const n=Math.floor(t);const o=Math.max(Math.ceil(Math.round((t-n)*1e9)/1e3),t>0&&n===0?1:0);return o===1e6?[BigInt(n+1),0n]:[BigInt(n),BigInt(o)]}',
'function fromItimerval(t){const r=m=>Number(t[m])+Number(BigInt.asIntN(32,t[m+1]))/1e6;return[r(2),r(0)]}',
'var timers={alarm(t){guardAgainstReloads();const e=libc.alarm(t);noteTimer(C.ITIMER_REAL,t===0);return e},set(t,e,i){guardAgainstReloads();const r=new BigInt64Array(4);const n=new BigInt64Array([...toTimeval(i),...toTimeval(e)]);check(libc.setitimer(t,n,r),"setitimer",t);noteTimer(t,e===0);return fromItimerval(r)},get(t){const e=new BigInt64Array(4);check(libc.getitimer(t,e),"getitimer",t);return fromItimerval(e)}};',
'// ffi/posix/waiting/abortable-calls.ts',
'var EINTR=loadPart2().errnoOf("EINTR");',
'var EAGAIN=loadPart2().errnoOf("EAGAIN");',
'var INVALID=2147483647;',
'var MAX_TRANSFER=2147479552;',
'var MAX_SLEEP_MS=864e5;',
'var scratchAddress=0n;',
'var scratchWords=new Int32Array(0);',
'function scratch(c){const{call:t,threadAddress:d}=trampoline();const r=c+4095&~4095;const s=allocated(t.scratch(d,r));if(s!==scratchAddress||scratchWords.byteLength<r){scratchAddress=s;scratchWords=new Int32Array(linker().ffi.view(s,r))}return scratchWords}',
'function cancellable(o,t,e,l,r,s){const{thread:c}=trampoline();c[THREAD.cancel_index]=t;c[THREAD.cancel_value]=e;c[THREAD.restarts]=l?1:0;Atomics.store(c,THREAD.cancelled,0);Atomics.store(c,THREAD.in_call,1);if(r())o[t]=e;const n=s();const a=n===-1?-errno():n;Atomics.store(c,THREAD.in_call,0);return a}',
'function tryOpen(e,t,o,c,s){const r=scratch(e.length);new Uint8Array(r.buffer).set(e);const{open:l}=libc;const n=cancellable(r,0,0,true,c,()=>l(r,t,o));if(n>=0)return n;if(n===-EINTR||r[0]===0)return void 0;throw loadPart2().osError(-n,"open",s)}',
'function tryTransfer(e,i,o,c,a){const n=Math.min(o.byteLength,MAX_TRANSFER);const t=scratch(16);new BigUint64Array(t.buffer).set([n===0?0n:linker().ffi.addressOf(o),BigInt(n)]);const s=e==="read"?libc.readv:libc.writev;const r=cancellable(t,2,0,true,c,()=>s(i,t,1));if(r===-EINTR||r===0&&t[2]!==n)return void 0;if(r===-EAGAIN&&a!==void 0)return a;if(r<0)throw loadPart2().osError(-r,e,i);return r}',
'function sleepable(a){return Math.min(Math.max(a,0),MAX_SLEEP_MS)}',
'function writeTimespec(e,c){const n=Math.ceil(sleepable(c)*1e6);e[0]=Math.floor(n/1e9);e[1]=0;e[2]=n%1e9;e[3]=0}',
'var pollTimeout=new Int32Array(new ArrayBuffer(16));',
'function tryPoll(o,r,a){const l=scratch((o.size+1)*8);l.set([-1,C.POLLIN,...[...o].flat()]);const c=BigInt(o.size+1);writeTimespec(pollTimeout,r);const p=Math.ceil(sleepable(r));const e=cancellable(l,0,INVALID,false,a,()=>isLinux?libc.ppoll(l,c,pollTimeout,null):libc.poll(l,c,p));if(e<0&&e!==-EINTR)throw loadPart2().osError(-e,"poll");const i=new Map;for(let t=2;e>0&&t<=o.size*2;t+=2){const n=l[t];const s=l[t+1]>>>16;if(s&C.POLLNVAL)throw loadPart2().osError(loadPart2().errnoOf("EBADF"),"select",n);if(s!==0)i.set(n,s)}return i}',
'var sigset=new BigUint64Array(new ArrayBuffer(8));',
'var awaited;',
'function awaitHeld(a){const{thread:t}=trampoline();awaited??=new BigUint64Array(t.buffer,0,SIZE.thread/8);Atomics.store(awaited,THREAD.awaited/2,a)}',
'function trySigtimedwait(e,r,s,a){const t=scratch(16);writeTimespec(t,s);sigset[0]=e;const i=cancellable(t,2,INVALID,false,a,()=>libc.rt_sigtimedwait(SYS.rt_sigtimedwait,sigset,r,t,8n));if(i>0)return true;if(i===-EINTR||i===-EAGAIN||t[2]===INVALID)return false;throw loadPart2().osError(-i,"sigtimedwait")}',
'// ffi/posix/waiting/emulated-signalfd.ts',
'var pipes=shared("emulated signalfds",()=>new Map);',
'function isEmulatedSignalfd(i){return pipes.has(i)}',
'function point(l,n){trampoline().call.emulate_signalfd(l,cString(`/proc/self/fd/${l}`),n)}',
'function sweepEmulatedSignalfds(){for(const[s,{writeFd:e}]of pipes){if(!hasLostReader(e))continue;point(e,0n);libc.close(e);pipes.delete(s)}for(const{writeFd:s,signals:e}of pipes.values())point(s,e)}',
'function createSignalfdPipe(e){startBackgroundThread();const[n,i]=createPipe(false);setNonblocking(i);if(e&linuxOnly.SFD_NONBLOCK)setNonblocking(n);if(!(e&linuxOnly.SFD_CLOEXEC))libc.fcntl(n,C.F_SETFD,0);pipes.set(targetOfFd(n),{writeFd:i,signals:0n});return n}',
'function emulateSignalfd(e,n,r){if(e!==-1)check(libc.fcntl(e,C.F_GETFD,0),"signalfd",e);const a=e===-1?createSignalfdPipe(r):e;const t=targetOfFd(a);const i=pipes.get(t);if(!i)throw loadPart2().osError(loadPart2().errnoOf("EINVAL"),"signalfd",e);pipes.delete(t);pipes.set(t,{...i,signals:n});sweepEmulatedSignalfds();return a}',
'// ffi/posix/waiting/named-pipes.ts',
'var LOOK_EVERY_MS=50;',
'function readableNow(n){const c=n.reduce((t,r)=>Math.max(t,r))+1;const e=new Int32Array(2*Math.ceil(c/64));for(const t of n)e[t>>5]=e[t>>5]|1<<t;const l=isLinux?libc.select:libc.select$DARWIN_EXTSN;if(l(c,e,null,null,new BigInt64Array(2))<=0)return[];return n.filter(t=>e[t>>5]&1<<t)}',
'function tryPollWithNamedPipes(t,l,n){const o=[...t].filter(([,r])=>r&C.POLLIN).map(([r])=>r);if(o.length===0)return tryPoll(t,l,n);const e=tryPoll(t,Math.min(l,LOOK_EVERY_MS),n);for(const r of readableNow(o))e.set(r,(e.get(r)??0)|C.POLLIN);return e}',
'// ffi/posix/waiting/signalfd.ts',
'var RECORDS_PER_READ=512;',
'var RECORD_WORDS2=signalfdSiginfo.size/4;',
'var isEmulated=traits.liftsMasks;',
'var records;',
'function signalfd(e,t,n){const r=loadSet("in_signalfd");const i=isEmulated?emulateSignalfd(e,t,n):check(libc.signalfd(e,toSigset(t),n),"signalfd",e);if(!trampoline().isMainThread)return i;noteSignalfd(r|t,isEmulated?0n:t);return e===-1?runtimeDescriptors.adopt(i):i}',
'function requireSignalfd(a){const r=targetOfFd(a);if(r===""||r==="anon_inode:[signalfd]"||isEmulatedSignalfd(r))return;if(isEmulated&&r.startsWith("pipe:")&&!trampoline().isMainThread)return;throw loadPart2().osError(loadPart2().errnoOf("EINVAL"),"read",`${a}, which is not a signalfd`)}',
'function readSignalfd(o,d){records??=new Int32Array(RECORDS_PER_READ*RECORD_WORDS2);const e=tryTransfer("read",o,records,d,0);if(e===void 0)return void 0;const n=[];for(let r=0;r<e/4;r+=RECORD_WORDS2)n.push(decodeInfo(records,r,SIGNALFD));return n}',
'// ffi/posix/waiting/io.ts',
'function open3(r,t,i,e){const o=JSON.stringify(r);if(r==="")throw loadPart2().osError(loadPart2().errnoOf("ENOENT"),"open",o);const n=tryOpen(cString(r),t|C.O_CLOEXEC,i,e,o);return n===void 0?void 0:runtimeDescriptors.adopt(n)}',
'function select2(L,n,o,a){const t=new Map(L.map(e=>[e,C.POLLIN]));for(const e of n)t.set(e,(t.get(e)??0)|C.POLLOUT);const l=(isLinux?tryPoll:tryPollWithNamedPipes)(t,o,a);const P=(e,O)=>e.filter(r=>(l.get(r)??0)&(O|C.POLLHUP|C.POLLERR));return{readable:P(L,C.POLLIN),writable:P(n,C.POLLOUT)}}',
'var io={open:open3,read:(e,r,i)=>tryTransfer("read",e,r,i),write:(e,r,i)=>tryTransfer("write",e,r,i),select:select2,pipe(e){const[r,i]=createPipe(e);return[runtimeDescriptors.adopt(r),runtimeDescriptors.adopt(i)]},mkfifo:(e,r)=>void check(libc.mkfifo(cString(e),r),"mkfifo",JSON.stringify(e)),close(e){if(!runtimeDescriptors.close(e))check(libc.close(e),"close",e);sweepEmulatedSignalfds()},signalfdNeedsMainThread:isEmulated,signalfd,requireSignalfd,readSignalfd};',
'// ffi/posix/waiting/waits.ts',
'var siginfo2=new Int32Array(new ArrayBuffer(128));',
'function sleep2(e,l){tryPoll(new Map,e,l)}',
'function isInterrupted(e){return(Atomics.load(trampoline().thread,THREAD.interrupted)&(e==="sleep"?1:2))!==0}',
'function clearInterruption(){Atomics.store(trampoline().thread,THREAD.interrupted,0)}',
'function pauseWorker(){const{thread:s,words:r}=trampoline();const e=()=>Atomics.load(s,THREAD.pausing)===0||isInterrupted("sleep");Atomics.store(s,THREAD.pausing,1);Atomics.store(r,WORD.paused_workers,1);while(!e())sleep2(Number.POSITIVE_INFINITY,e);Atomics.store(s,THREAD.pausing,0);clearInterruption()}',
'function sleepUntilHeld(e,a,l){const n=changeThreadMask(C.SIG_UNBLOCK,e&loadSet("blocked"));sleep2(a,l);changeThreadMask(C.SIG_SETMASK,n)}',
'function takeSignal(e,n,r){const t=()=>(loadSet("held")&e)!==0n;const o=()=>t()&&trampoline().call.take(e,siginfo2)!==0;const i=()=>t()||n>0&&r();const d=()=>{if(isLinux)return trySigtimedwait(e,siginfo2,n,i);sleepUntilHeld(e,n,i);return false};awaitHeld(e);for(;;){if(o()||d())return decodeInfo(siginfo2,0,SIGINFO);if(n>0||!t())return void 0}}',
'var waiting={sleep:sleep2,takeSignal,pauseWorker,isInterrupted,clearInterruption,isBeingStopped:()=>trampoline().isMainThread&&Atomics.load(trampoline().words,WORD.stop_requested)!==0};',
'// ffi/posix/processes/calls.ts',
'var DARWIN={WSTOPPED:8,WCONTINUED:16,WNOWAIT:32,EVFILT_PROC:-5,EV_ADD:1,NOTE_EXIT:2147483648};',
'function waitFlag(i){return(isLinux?LINUX:DARWIN)[i]}',
'// ffi/posix/processes/job-control.ts',
'function withTerminal(n){const t=libc.open(cString("/dev/tty"),C.O_RDONLY|C.O_NONBLOCK|C.O_CLOEXEC,0);if(t<0)return void 0;const i=n(t);libc.close(t);return i}',
'function foregroundGroup(){return withTerminal(libc.tcgetpgrp)}',
'function passTerminal(a,s){if(a===s)return;withTerminal(t=>{const e=setOf([signals.SIGTTOU]);const n=changeThreadMask(C.SIG_BLOCK,e);if(libc.tcgetpgrp(t)===a)calls.tcsetpgrp(t,s);changeThreadMask(C.SIG_UNBLOCK,~n&e)})}',
'function isQueued(u){if(u===0n)return false;for(let e=queue.start();(e-queue.end()|0)<0;e++){if(has(u,queue.peek(e).signum))return true}return false}',
'// ffi/runtimes/bun/spawning.ts',
'var bunSpawning={environment:()=>Object.fromEntries(Object.entries(process.env).filter(([,e])=>e!==void 0)),awaitedChildren:zombiesWithPidfd,setBackgroundTimeout:(e,i)=>setTimeout(e,i).unref()};',
'// ffi/runtimes/node/spawning.ts',
'var SYMBOLS6={uv_default_loop:"-> u64",uv_walk:"u64 u64 buffer -> void",uv_handle_get_type:"u64 -> i32",uv_is_active:"u64 -> i32",uv_process_get_pid:"u64 -> i32"};',
'var UV_PROCESS=10;',
'var uv;',
'function awaitedChildren(){uv??=link(SYMBOLS6);const{uv_default_loop:n,uv_walk:r,uv_handle_get_type:_,uv_is_active:l,uv_process_get_pid:o}=uv;for(let t=64;;){const i=new BigUint64Array(2+t);i[0]=BigInt(t);r(n(),linker().lookup("sigwire2_collect"),i);const u=Number(i[1]);if(u<=t){return[...i.subarray(2,2+u)].filter(e=>_(e)===UV_PROCESS&&l(e)!==0).map(e=>o(e))}t=u}}',
'var nodeSpawning={environment:()=>void 0,awaitedChildren,setBackgroundTimeout:(e,n)=>setTimeout(e,n).unref()};',
'// ffi/runtimes/spawning.ts',
'var spawning=forRuntime({bun:bunSpawning,deno:runtime==="deno"&&loadPart36().denoSpawning,node:nodeSpawning});',
'// ffi/posix/processes/launch.ts',
'function stringArray(i){const n=i.map(cString);let t=8*(n.length+1);const f=new ArrayBuffer(n.reduce((e,s)=>e+s.length,t));const r=new Uint8Array(f);const c=new BigUint64Array(f,0,n.length);const o=linker().ffi.addressOf(r);n.forEach((e,s)=>{c[s]=o+BigInt(t);r.set(e,t);t+=e.length});return r}',
'function launch({words:i,cwd:t,env:c=spawning.environment()},l){const d=stringArray(i);const f=c?stringArray(Object.entries(c).map(([o,r])=>`${o}=${r}`)):null;const g=t===void 0?null:cString(t);const[n,a]=createSocketPair();const e=calls.sigwire2_fork_command(d,f,g,setOf(l),new Int32Array([n,a]));const s=()=>{libc.close(n);libc.close(a)};if(e<0){s();throw loadPart2().osError(-e,"fork")}return{pid:e,proceed:()=>void libc.write(n,new Uint8Array(1),1n),finish(){const o=new Int32Array(1);libc.read(n,o,4n);s();const[r=0]=o;if(r===0)return void 0;return r<0?loadPart2().osError(-r,"chdir",t):loadPart2().osError(r,"execvp",i[0])}}}',
'// ffi/posix/processes/outbox.ts',
'var RETRY_MS=5;',
'function createOutbox(n){const t=[];let o;function r(){const e=t.findIndex(([i,l])=>libc.sigqueue(n,i,BigInt(l>>>0))!==0&&errno()===loadPart2().errnoOf("EAGAIN"));t.splice(0,e<0?t.length:e);o=e<0?void 0:setTimeout(r,RETRY_MS)}return{send(e,i){if(i===void 0)libc.kill(n,e);else if(t.push([e,i])===1)r()},close:()=>clearTimeout(o)}}',
'// ffi/posix/processes/own.ts',
'function killAndReap(I){if(waitFor(BOTH.P_PID,I,BOTH.WEXITED)!=="none"||libc.kill(I,SIG.SIGKILL)!==0)return;while(waitFor(BOTH.P_PID,I,BOTH.WEXITED)==="none"){calls.waitid(BOTH.P_PID,I,new Int32Array(32),BOTH.WEXITED|waitFlag("WNOWAIT"))}}',
'function ownChildren(){return shared("ownChildren",()=>{const n=new Set;lifecycle.onTeardown(e=>{if(e)n.forEach(killAndReap)});return n})}',
'// ffi/posix/processes/witness.ts',
'var PATIENCE_MS=20;',
'function commandLineRange(){const n=isLinux?readOwn("stat"):"";const[t=0n,s=0n]=n.slice(n.lastIndexOf(")")).split(" ").slice(46,48).map(BigInt);return[t,s-t]}',
'function cancelling(n){const s=setOf([signals.SIGTSTP,signals.SIGTTIN,signals.SIGTTOU]);if(n===SIG.SIGCONT)return s;return has(s,n)?bit(SIG.SIGCONT):0n}',
'function startWitness(f){const w=commandLineRange();const[t,a]=createSocketPair();const n=calls.sigwire2_fork_witness(a,f,...w);const d=()=>{libc.close(t);libc.close(a)};if(n<0){d();throw loadPart2().osError(-n,"fork")}ownChildren().add(n);let o=true;const l=new Map;function c(e){const r=new BigUint64Array(2);if(o)libc.write(t,new Uint8Array([e]),1n);while(o){libc.poll(new Int32Array([t,C.POLLIN]),1n,PATIENCE_MS);if(libc.read(t,r,16n)>0)return{pending:r[0],sender:Number(r[1])};if(typeof waitFor(BOTH.P_PID,n,waitFlag("WSTOPPED"))==="object")libc.kill(n,SIG.SIGCONT);o=waitFor(BOTH.P_PID,n,BOTH.WEXITED)==="none"}return void 0}function u({signum:e,cause:r,pid:I=0}){if(r!=="SI_USER"&&r!=="SI_KERNEL")return false;const i=c(e);if(!i)return r==="SI_KERNEL"&&e!==SIG.SIGHUP;if(has(REALTIME,e))return has(i.pending,e);if(isQueued(i.pending&cancelling(e)))return true;if(has(i.pending,e))l.set(e,{sender:i.sender,end:queue.end()});const s=l.get(e);return s!==void 0&&(queue.start()-s.end|0)<=0&&(!isLinux||s.sender===I)}function E(){if(o)killAndReap(n);ownChildren().delete(n);d()}return{saw:u,unasked:()=>c(0)?.pending??0n,dismiss:E}}',
'// ffi/posix/processes/child.ts',
'var ENDING="HUP INT QUIT TERM";',
'var FROM_TERMINAL="HUP INT QUIT TSTP CONT WINCH INFO";',
'var RELAYED="HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";',
'var STRAGGLER_MS=100;',
'function named(n){const a=n.split(" ").filter(t=>`SIG${t}`!==traits.keptSignal?.name);return setOf(a.map(t=>signals[`SIG${t}`]))}',
'function realtime2(){return signals.SIGRTMIN===void 0?0n:REALTIME&~(bit(signals.SIGRTMIN)-1n)}',
'function childSignals(){const n=foregroundGroup()===void 0?named("TTIN TTOU"):0n;return named(`${RELAYED} CHLD`)|n|realtime2()}',
'function ignoredSignals(){const i=members(named(`${RELAYED} TTIN TTOU`)|realtime2());return i.filter(n=>catching.dispositionOf(n)===1)}',
'function start(E){const c=ignoredSignals();const G=named(ENDING)&~setOf(c);const O=named(FROM_TERMINAL);const m=named("CHLD TSTP CONT");const{pid:s,proceed:D,finish:S}=launch(E,c);let o;try{o=startWitness(s)}catch(e){killAndReap(s);S();throw e}ownChildren().add(s);D();const f=createOutbox(s);let a=false;let i;let l=false;let d=false;let u;const P=new Promise((e,n)=>{u=t=>t instanceof Error?n(t):e(t)});function T(e){a=true;const n=(o.unasked()&~named("TTIN TTOU"))!==0n;o.dismiss();f.close();ownChildren().delete(s);passTerminal(s,libc.getpgrp());const t=S()??e;if(n)setTimeout(()=>u(t),STRAGGLER_MS);else u(t)}function I(){return waitFor(BOTH.P_PID,s,BOTH.WEXITED|waitFlag("WCONTINUED")|waitFlag("WNOWAIT"))==="none"}function L(){if(i!==void 0&&!I())i=void 0;if(i===void 0)return;const e=foregroundGroup()===calls.getpgid(s);if(i===SIG.SIGSTOP&&!l&&!e)return;if(isQueued(named("TSTP CONT"))||(o.unasked()&named("TSTP TTIN TTOU"))!==0n)return;const n=i===SIG.SIGSTOP?SIG.SIGTSTP:i;i=void 0;d=e;stopBy(n,I)}function C(){const e=waitFor(BOTH.P_PID,s,BOTH.WEXITED|waitFlag("WSTOPPED"));if(e==="none")return;if(e==="unknown"){T(loadPart2().osError(loadPart2().errnoOf("ECHILD"),"waitid",s));return}const{code:n,status:t}=e;const r=childCauses[n-1];if(r==="CLD_EXITED")T({code:t,signal:null});else if(r==="CLD_STOPPED")i=t;else if(r==="CLD_KILLED"||r==="CLD_DUMPED")T({code:null,signal:nameOf(t)})}function h(e){const{signum:n,cause:t}=e;const r=has(O,n);if(!r&&!/^SI_(USER|QUEUE|TKILL)$/.test(t))return;if(!isLinux&&n===signals.SIGALRM&&e.pid===void 0)return;const w=(isLinux||r)&&o.saw(e);const[g,p]=[libc.getpgrp(),calls.getpgid(s)];if(n===SIG.SIGTSTP)l=true;if(n===SIG.SIGCONT){if(d)passTerminal(g,p);l=d=false}if(!w||p!==g)f.send(n,e.value)}return{ended:P,relay(e){if(a)return false;if(e.signum===SIG.SIGCHLD)C();else h(e);if(!a&&has(m,e.signum))L();return has(G,e.signum)},kill:()=>void(a||libc.kill(s,SIG.SIGKILL))}}',
'// ffi/posix/processes/orphans.ts',
'var LEFT_FOR_MS=100;',
'function peek(o,t){const e=waitFor(o,t,BOTH.WEXITED|LINUX.WNOWAIT|LINUX.__WNOTHREAD);return typeof e==="object"?e.pid:void 0}',
'function listZombies(){const e=peek(BOTH.P_ALL,0);if(e===void 0)return new Set;return new Set([e,...numbersIn("/proc").filter(n=>peek(BOTH.P_PID,n)!==void 0)])}',
'function reap(i){const a=new Set([...spawning.awaitedChildren(),...ownChildren()]);for(const n of i)if(!a.has(n))waitFor(BOTH.P_PID,n,BOTH.WEXITED|LINUX.__WNOTHREAD)}',
'function adopt2(){if(calls.getpid()===1)return()=>{};const r=shared("subreaper",()=>({users:0,before:new Int32Array(1)}));if(r.users===0){calls.get_option(LINUX.PR_GET_CHILD_SUBREAPER,r.before);if(calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER,1n)!==0){throw new UnsupportedError("reapOrphans() cannot make this process a subreaper, as under qemu-user. Run it as PID 1 instead.",{cause:loadPart2().osError(errno(),"prctl")})}}r.users++;return()=>{if(--r.users===0)calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER,BigInt(r.before[0]??0))}}',
'function reapOrphans(){if(!isLinux)throw new UnsupportedError("reapOrphans() needs Linux. On macOS, launchd reaps every orphan.");const r=adopt2();let e;function n(){if(e!==void 0)return;const o=listZombies();if(o.size===0)return;e=spawning.setBackgroundTimeout(()=>{e=void 0;if(peek(BOTH.P_ALL,0)!==void 0)reap(o);n()},LEFT_FOR_MS)}return{check:n,close(){clearTimeout(e);r()}}}',
'// ffi/posix/processes/parent.ts',
'function openKqueue(n){const e=check(calls.kqueue(),"kqueue");const r=new Uint32Array([n,0,DARWIN.EVFILT_PROC&65535|DARWIN.EV_ADD<<16,DARWIN.NOTE_EXIT,0,0,0,0]);if(calls.kevent(e,r,1,null,0,null)===0)return e;const o=errno();libc.close(e);throw loadPart2().osError(o,"kevent",n)}',
'function signalAtEnd(r){const e=isLinux?libc.pidfd_open(SYS.pidfd_open,r,0):openKqueue(r);if(e<0){check(calls.set_option(LINUX.PR_SET_PDEATHSIG,BigInt(SIG.SIGCHLD)),"prctl");return}const i=calls.sigwire2_watch_parent(e,r);if(i===0)return;libc.close(e);throw loadPart2().osError(i,"pthread_create")}',
'function watchParent(n){const c=shared("parent",()=>({pid:0}));const t=calls.getppid();const e=()=>calls.getppid()!==t;try{if(t!==0&&c.pid!==t)signalAtEnd(t);c.pid=t}catch(i){if(!e())throw i}return{check:()=>void(e()&&n()),close(){}}}',
'// ffi/posix/processes/index.ts',
'var posixProcesses={childSignals,start,prepareExit:()=>void calls.setrlimit(BOTH.RLIMIT_CORE,new BigUint64Array(2)),watchSignals:()=>bit(SIG.SIGCHLD),reapOrphans,watchParent};',
'// ffi/index.ts',
'var waiting3=os==="win32"?loadPart40().waiting2:waiting;',
'var io3=os==="win32"?loadPart40().io2:io;',
'var timers2=os==="win32"?loadPart40().windows.timers:timers;',
'var stopping=os==="win32"?loadPart40().windows.stopping:runtimeStopping;',
'var processes=os==="win32"?loadPart40().windowsProcesses:posixProcesses;',
'// src/core/subscribers.ts',
'function refreshHandled(){change(table2.handled,e=>e)}',
'// src/core/dispatch.ts',
'function isDue(){return queue3.isDue()&&state15.depth<MAX_DEPTH}',
'function saveDepth(){const{depth:t}=state15;return()=>{state15.depth=t}}',
'// src/core/arguments.ts',
'var MAX_SECONDS=9223372036;',
'function seconds(n,S,e=0){return number(n,S,Math.max(e,-MAX_SECONDS),MAX_SECONDS)}',
'function bytes2(r){if(!ArrayBuffer.isView(r))throw loadPart2().wrongKind("The buffer","a Uint8Array or another view of an ArrayBuffer",r);return r}',
'function path(r){const t=string(r,"The path");if(t.includes("\\0"))throw loadPart2().wrongKind("The path","free of NUL characters",t);return t}',
'// src/core/names.ts',
'function toSet(t){requirePlatform();let o=0n;for(const e of isList(t)?t:[t])o|=bit(toSignum(e));return o}',
'// src/core/ending.ts',
'function dieBy(t,n={}){const e=toSignum(t);requireDeadly(e);const{exitListeners:r=false}=typeof n==="number"?{}:optionsObject(n);if(!boolean(r,"exitListeners"))return ending3.die(e);if(!catching3.isMainThread()){throw new UnsupportedError("A worker cannot run the process\'s exit listeners. Call dieBy() on the main thread.")}return loadPart2().exitBy(e)}',
'// src/processes/exit-as.ts',
'function exitWithCode(e){becomeOwner("exitAs()");return process.exit(e)}',
'function exitAs(e){if(typeof e!=="object"||e===null){throw new TypeError(`The result must be an object with a code or a signal, not ${loadPart2().describe3(e)}.`)}const{code:o,signal:t=null}=e;if(t===null)return exitWithCode(integer(o,"The exit code",INT_MIN,4294967295));const n=typeof t==="string"?/^SIG(3[234])$/.exec(t):null;if(n)return exitWithCode(128+Number(n[1]));const i=toSignum(t);requireDeadly(i);becomeOwner("exitAs()");processes.prepareExit();return loadPart2().exitBy(i)}',
'// src/processes/watching.ts',
'function keepWatch(s,t){requirePlatform();const c=processes.watchSignals();prepareSubscription(c,s);const e=t();let r=true;const i=subscribe(c,s,e.check);queueMicrotask(()=>r&&e.check());return subscription(()=>{r=false;i();e.close()})}',
'// src/processes/on-parent-death.ts',
'function onParentDeath(e){callable(e,"The handler");const t=keepWatch("onParentDeath()",()=>processes.watchParent(()=>{t.close();e()}));return t}',
'// src/processes/reap-orphans.ts',
'function reapOrphans2(){return keepWatch("reapOrphans()",processes.reapOrphans)}',
'// src/processes/supervise.ts',
'function word(t,e){const r=string(t,e);if(r.includes("\\0"))throw new TypeError(`${e} must be free of NUL characters, not ${loadPart2().describe3(r)}.`);return r}',
'function toEnvironment(e){if(typeof e!=="object"||e===null||Symbol.iterator in e){throw new TypeError(`env must be a plain object, not ${loadPart2().describe3(e)}.`)}const r=Object.entries(e).filter(([,t])=>t!==void 0);for(const[t,o]of r){if(!/^[^\\0][^=\\0]*$/.test(t))throw new TypeError(`${loadPart2().describe3(t)} cannot be the name of a variable.`);word(o,`env.${t}`)}return Object.fromEntries(r)}',
'function toCommand(o,r,{cwd:e,env:n}){if(word(o,"The command")==="")throw new TypeError("The command must not be empty.");if(!Array.isArray(r))throw new TypeError(`The arguments must be an array, not ${loadPart2().describe3(r)}.`);return{words:[o,...Array.from(r,t=>word(t,"An argument"))],cwd:e===void 0?void 0:word(e,"cwd"),env:n===void 0?void 0:toEnvironment(n)}}',
'async function supervise(r,l=[],s={}){const t=toCommand(r,l,optionsObject(s));const c=s.graceMs===void 0?void 0:milliseconds(s.graceMs,"graceMs");becomeOwner("supervise()");let e;let i;const a=subscribe(processes.childSignals(),"supervise()",(d,o)=>{if(e.relay(o)&&c!==void 0)i??=setTimeout(e.kill,c)},()=>{});const n=keepAlive();try{e=processes.start(t);return await e.ended}finally{clearTimeout(i);n();a()}}',
'// src/core/blocked.ts',
'function blockable2(b){return masks3.blockable(b)}',
'function maskedSignals(){return state17.masked}',
'function heldSignals(){return state17.held}',
'function setMasked(e){state17.masked=e;masks3.setBlocked(state17.masked,state17.held)}',
'function saveHolds(){const s=[...state17.holds];return()=>{state17.holds=state17.holds.map((t,a)=>Math.min(t,s[a]??0));applyHolds()}}',
'// src/signal/masks.ts',
'function checkHow(r,e){facts3.require("masks");integer(r,"how");if(r!==SIG_BLOCK&&r!==SIG_UNBLOCK&&r!==SIG_SETMASK)throw facts3.error("EINVAL",e,`how=${r}`)}',
'function changeProcessMask(a,s){checkSignals();const e=maskedSignals()|masks3.inherited();setMasked(e);const c=heldSignals();if(a===SIG_BLOCK)setMasked(e|s);else if(a===SIG_UNBLOCK)setMasked(e&~s);else setMasked(s&(e|~c));checkBacklog();return new Set(members(e|c))}',
'function sigprocmask(c,s){checkHow(c,"sigprocmask");const e=blockable2(toSet(s));becomeOwner("sigprocmask()");return changeProcessMask(c,e)}',
'function pthreadSigmask(e,a){checkHow(e,"pthread_sigmask");if(catching3.isMainThread())return sigprocmask(e,a);return new Set(members(masks3.changeWorkerMask(e,blockable2(toSet(a)))))}',
'function sigpending(){facts3.require("masks");return new Set(members(masks3.pending()))}',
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
'var state18=shared("stopping",()=>({isWatching:false}));',
'function prepareRecovery(){performance.now();const e=saveDepth();const r=saveHolds();return()=>{e();if(!isOwner())return;r();refreshHandled()}}',
'function watch3(o,r,s){if(r===0n)return stopping.run(o,{signals:r,timeoutMs:s,hasCome:()=>false,recover:prepareRecovery()});let n;const c=e=>{n??=e};const i=queue3.end();const u=subscribe(r,"interruptible() with signals",(e,a)=>c(a),e=>c(e[0]),true);let t;try{const e=()=>recordsSince(i,r).length>0;t=stopping.run(o,{signals:r,timeoutMs:s,hasCome:e,recover:prepareRecovery()})}finally{u()}return n&&!("signal"in t)?{signal:n}:t}',
'function runStoppable(t,e,n){if(state18.isWatching){throw new UnsupportedError("interruptible() cannot be nested. Give the outer call all the signals and the timeout.")}checkSignals();state18.isWatching=true;try{return watch3(t,e,n)}finally{state18.isWatching=false}}',
'// src/toolkit/interruptible.ts',
'function interruptible(t,r={}){callable(t,"The code");const{signals:n=SIGINT2,timeoutMs:e}=optionsObject(r);const s=toPortableSet(n);const i=e===void 0?void 0:Math.max(1,milliseconds(e,"timeoutMs"));const o=runStoppable(t,s,i);if("value"in o)return o.value;if("error"in o)throw o.error;checkSignals();throw"signal"in o?errorFor(o.signal):timeoutError(i)}',
'// src/signal/blocking.ts',
'var MAX_MODE=4095;',
'function sleep3(n){const e=deadline(seconds(n,"The time"));untilDone("sleep","sleep",i=>{waiting3.sleep(e(),i);return e()<=0||void 0});checkSignals()}',
'function open4(e,n,r=438){facts3.require("descriptors");path(e);integer(n,"The flags",0);integer(r,"The mode",0,MAX_MODE);return checkAfter(untilDone("open","io",i=>io3.open(e,n,r,i)))}',
'function transfer2(r,e,t){facts3.require("descriptors");descriptor(e);bytes2(t);return checkAfter(untilDone(r,"io",i=>io3[r](e,t,i)))}',
'function read(r,e){return transfer2("read",r,e)}',
'function write2(r,t){return transfer2("write",r,t)}',
'function descriptors(t){if(!isList(t)){throw new TypeError(`select takes lists of file descriptors, not ${loadPart2().describe3(t)}.`)}const r=[...t].map(descriptor);const e=r.find(i=>i<0);if(e!==void 0)throw facts3.error("EBADF","select",e);return r}',
'function select4(s,i,e){facts3.require("descriptors");const n=descriptors(s);const c=descriptors(i);if(e!==void 0)seconds(e,"The timeout");const r=deadline(e);const o=untilDone("select","sleep",l=>{const t=io3.select(n,c,r(),l);return t.readable.length+t.writable.length>0||r()<=0?t:void 0});checkSignals();return o}',
'function pipe2(n={}){facts3.require("descriptors");const{nonblocking:o=false}=optionsObject(n);return io3.pipe(boolean(o,"nonblocking"))}',
'function mkfifo(e,i=438){facts3.require("descriptors");path(e);io3.mkfifo(e,integer(i,"The mode",0,MAX_MODE))}',
'function close2(c){facts3.require("descriptors");io3.close(descriptor(c))}',
'return { alarm, blocked, close2, dieBy, exitAs, getitimer, interruptible, mkfifo, onParentDeath, open4, pause, pipe2, pthreadSigmask, read, readSignalfd2, reapOrphans2, select4, setWakeupFd2, setitimer, signalfd2, sigpending, sigprocmask, sigtimedwait, sigwait, sigwaitinfo, sleep3, supervise, write2 };',
'})'])(partCells, C, libc, loadPart14, cString, loadPart2, loadPart9, SIG, trampoline, getAction, WORD, loadPart30, loadPart20, bit, loadPart29, decodeInfo, SIGINFO, forRuntime, loadPart32, runtime, loadPart1, lifecycle, isLinux, traits, check, allocated, linker, errno, SIZE, SYS, shared, startBackgroundThread, createPipe, setNonblocking, linuxOnly, loadSet, loadPart22, loadPart35, setOf, signals, queue, has, link, loadPart36, createSocketPair, REALTIME, members, catching, nameOf, UnsupportedError, os, loadPart40, change, table2, queue3, state15, MAX_DEPTH, number, requirePlatform, isList, toSignum, requireDeadly, optionsObject, boolean, ending3, catching3, becomeOwner, integer, INT_MIN, prepareSubscription, subscribe, subscription, callable, milliseconds, keepAlive, facts3, SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK, checkSignals, checkBacklog, SFD_CLOEXEC, SFD_NONBLOCK, OSError, ItimerError, INT_MAX, deliveredCount, toPortableSet, isOwner, SIGINT2);
}
// For deno in ffi/runtimes/linking.ts.
function loadPart6() {
  return loadedParts[6] ??= compilePart(2284, ['(function (partCells, loadPart7, UnsupportedError, requireVersion) { "use strict";',
'var pointer = loadPart7().pointer;',
'// ffi/runtimes/deno/linking.ts',
'function describe2({args:e,returns:r}){return{parameters:e,result:r}}',
'function view(e,n){return Deno.UnsafePointerView.getArrayBuffer(pointer(e),n)}',
'function bind(e,i){const n=new Deno.UnsafeFnPointer(pointer(e),describe2(i));return n.call.bind(n)}',
'function open(n,o,s){try{const e=Deno.dlopen(n,{address:{name:o,type:"pointer"}});const r=Deno.UnsafePointer.value(e.symbols.address);e.close();return bind(r,s)}catch(e){if(Deno.permissions.querySync({name:"ffi"}).state==="granted")throw e;throw new UnsupportedError("sigwire calls libc, which Deno only allows with --allow-ffi (and no list of paths).",{cause:e})}}',
'function openDenoFfi(){requireVersion("Deno",Deno.version.deno,"2.1.0");return{isMainThread:!("DedicatedWorkerGlobalScope"in globalThis),open,bind,view,addressOf:e=>Deno.UnsafePointer.value(Deno.UnsafePointer.of(e))}}',
'return { openDenoFfi };',
'})'])(partCells, loadPart7, UnsupportedError, requireVersion);
}
// For deno in ffi/runtimes/linking.ts, deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts.
function loadPart7() {
  return loadedParts[7] ??= compilePart(2297, ['(function (partCells) { "use strict";',
'// ffi/runtimes/deno/linking.ts',
'function pointer(e){return Deno.UnsafePointer.create(e)}',
'return { pointer };',
'})'])(partCells);
}
// For darwin in ffi/posix/libc/link.ts.
function loadPart8() {
  return loadedParts[8] ??= compilePart(2305, ['(function (partCells, linker) { "use strict";',
'// ffi/posix/libc/link.ts',
'function bindVariadicOnAppleArm(r,{args:c,returns:e}){const i=c.slice(0,-1);const n=new Array(8-i.length).fill("i32");const t=linker().ffi.bind(r,{args:[...i,...n,"u64"],returns:e});return(...l)=>t(...l.slice(0,-1),...n.map(()=>0),BigInt(l.at(-1)))}',
'return { bindVariadicOnAppleArm };',
'})'])(partCells, linker);
}
// For light, rest, rare, deno in ffi/runtimes/stopping.ts.
function loadPart9() {
  return loadedParts[9] ??= compilePart(2313, ['(function (partCells, setOf, SIG, trampoline, SET, indexOf, abi, isLinux, check, libc, loadPart2, shared, startBackgroundThread, traits, loadSet, C, REALTIME, SYS, bytes, fields, sa_mask, sa_flags, listeners, nameOf, members, getAction, bit, signals, DEFAULT_ACTION, table, WORD, storeMember, namesOf, queue, has, state8, toAction, EVERY_SIGNAL) { "use strict";',
'// ffi/posix/numbers.ts',
'var FAULTS=setOf([SIG.SIGSEGV,SIG.SIGBUS,SIG.SIGILL,SIG.SIGFPE]);',
'// ffi/trampoline/index.ts',
'function storeSet(o,t){Atomics.store(trampoline().longs,SET[o],t)}',
'function storeAction(t,i,{handler:s,mask:c,flags:e}){const{longs:n}=trampoline();const o=indexOf(t,i);n[o+1]=c;n[o+2]=BigInt(e);Atomics.store(n,o,s)}',
'// ffi/posix/libc/sigset.ts',
'function toSigset(t){const i=new BigUint64Array(Math.ceil(abi.sigsetSize/8));i[0]=t;return i}',
'function changeThreadMask(s,e){const r=toSigset(0n);if(isLinux)check(libc.sigprocmask(s,toSigset(e),r),"sigprocmask");else{const t=libc.pthread_sigmask(s,toSigset(e),r);if(t!==0)throw loadPart2().osError(t,"pthread_sigmask")}return r[0]}',
'// ffi/posix/threads/kernel-masks.ts',
'var state=shared("kernel masks",()=>({onMain:0n,elsewhere:0n,parked:0n,closedByParking:0n,readsInBackground:false}));',
'function maskElsewhere(e){state.elsewhere=e;if(isLinux)trampoline().call.mask_other_threads(e|state.parked)}',
'function startReadingInBackground(){try{startBackgroundThread()}catch{return false}return trampoline().call.read_realtime_in_background()===0}',
'function keepInOrder(e){if(traits.clearsChildMasks)state.readsInBackground||=startReadingInBackground();else trampoline().call.wrap_imports();storeSet("ordered",loadSet("ordered")|e);if(state.readsInBackground){state.onMain|=e;changeThreadMask(C.SIG_BLOCK,e)}maskElsewhere(state.elsewhere|e)}',
'function withKernelMasks({changed:r,caught:o,masked:e},s){const{call:c}=trampoline();const t=o&REALTIME;if(t&r)keepInOrder(t);const a=state.readsInBackground?e|t:e;const n=state.onMain;storeSet("masked",loadSet("masked")&e);s();state.onMain=a;storeSet("masked",e);if(a&~n)changeThreadMask(C.SIG_BLOCK,a&~n);c.release();if(n&~a)changeThreadMask(C.SIG_UNBLOCK,n&~a);storeSet("ordered",t);maskElsewhere(e|t)}',
'function park(a){const e=a&~state.parked;state.parked|=e;state.closedByParking|=e&~changeThreadMask(C.SIG_BLOCK,e);maskElsewhere(state.elsewhere);return()=>unpark(e)}',
'function unpark(e){const a=e&state.closedByParking;state.parked&=~e;changeThreadMask(C.SIG_UNBLOCK,a&~state.onMain);state.closedByParking&=~e;maskElsewhere(state.elsewhere)}',
'function whileParked(r,n){const t=park(r);try{return n()}finally{t()}}',
'// ffi/posix/signals/actions.ts',
'function setAction(i,{handler:t,mask:n,flags:c}){const{sigaction:e}=trampoline();if(isLinux&&!e&&t<=1n&&c===0){const s=new BigUint64Array([t,0n,0n,n]);check(libc.rt_sigaction(SYS.rt_sigaction,i,s,null,8n),"sigaction",i);return}bytes.fill(0);fields.setBigUint64(0,t,true);fields.setBigUint64(sa_mask,n,true);fields.setUint32(sa_flags,c,true);check((e??libc.sigaction)(i,bytes,null),"sigaction",i)}',
'// ffi/posix/sharing/runtime-handler.ts',
'var state7=shared("runtime handler",()=>({actions:[],installed:0n}));',
'function isForeign(n){return n.handler>1n&&n.handler!==trampoline().handler}',
'function runtimeCanListen(e){return e<32&&e!==SIG.SIGKILL&&e!==SIG.SIGSTOP&&listeners.canListen(nameOf(e))}',
'function runtimeActionOf(t){return state7.actions[t]}',
'function noteRuntimeAction(n,i){if(isForeign(i))state7.actions[n]??=i}',
'function observe(n,i){return whileParked(n,()=>{const c=members(n).map(e=>[e,getAction(e)]);i();let t=false;for(const[e,o]of c){const r=getAction(e);if(r.handler===o.handler)continue;t=true;noteRuntimeAction(e,r);setAction(e,o)}return t})}',
'function installPermanentHandler(t){const n=listeners.permanentHandler;if(!n||state7.installed&bit(t))return;const s=(bit(t)|setOf(n.siblings.map(e=>signals[e])))&~state7.installed;observe(s,()=>n.install(nameOf(t)));state7.installed|=s;for(const e of members(s))noteRuntimeAction(e,getAction(e))}',
'function prepareChange(n){const e=getAction(n);if(!runtimeCanListen(n))return e;const t=listeners.permanentHandler;if(t&&(isForeign(e)||t.unasked.includes(nameOf(n))))installPermanentHandler(n);return e}',
'function unlessStale(n,e){return!listeners.permanentHandler&&e.handler===state7.actions[n]?.handler?DEFAULT_ACTION:e}',
'// ffi/posix/sharing/index.ts',
'function sharingOf(e){table.bySignal[e]??={state:"free",placeholder:void 0,isPinned:false,heard:0,isEmitting:false};return table.bySignal[e]}',
'function forwardedCount(o){return Atomics.load(trampoline().words,WORD.forwarded+o)}',
'function forwardTo(o,r){if(r)storeAction("runtime_action",o,r);storeMember("forwarding",o,r!==void 0)}',
'function isUsedUnseen(e){return listeners.usedUnseen.includes(nameOf(e))}',
'function othersListen2(e){if(!runtimeCanListen(e)||listeners.permanentHandler&&!runtimeActionOf(e))return false;const n=!sharingOf(e).isPinned||!loadPart2().isOnItsWay(e);const t=listeners.permanentHandler?[nameOf(e)]:namesOf(e);return t.some(r=>listeners.othersListen(r,n))}',
'function placeholderOf(e){const l=sharingOf(e);l.placeholder??=listeners.createPlaceholder(nameOf(e),a=>loadPart2().onPlaceholderCall(e,a));return l.placeholder}',
'function pin(e){const n=sharingOf(e);if(!n.isPinned)n.heard=forwardedCount(e);n.isPinned=true;installPermanentHandler(e);return observe(bit(e),placeholderOf(e).pin)}',
'function removePlaceholder2(n){const e=sharingOf(n);const{placeholder:r}=e;Object.assign(e,{state:"free",placeholder:void 0,isPinned:false});return r?.remove()??false}',
'function share(r){sharingOf(r).state="shared";forwardTo(r,runtimeActionOf(r))}',
'function startSharing(e,n){const t=sharingOf(e);if(t.state==="shared")return;t.state="alone";if(!runtimeCanListen(e))return;const a=isUsedUnseen(e)||othersListen2(e);const s=!listeners.permanentHandler&&isForeign(n)&&(n.flags&(C.SA_RESTART|C.SA_SIGINFO))===C.SA_RESTART;const i=(a||s)&&!pin(e);if(i)noteRuntimeAction(e,n);if(i||a)share(e);else if((e===SIG.SIGCHLD||e===SIG.SIGWINCH)&&isForeign(n)){if(n.handler!==runtimeActionOf(e)?.handler)forwardTo(e,n)}}',
'function leave(e){const a=sharingOf(e);const t=othersListen2(e);if(loadPart2().isOnItsWay(e)&&(t||listeners.permanentHandler)){a.state="leaving";return t}let s=false;const r=observe(bit(e),()=>{s=removePlaceholder2(e)});return listeners.lastRemovalResets&&s?!r:t}',
'function stopSharing(e,t,o){const{state:d,isPinned:a}=sharingOf(e);if(d==="shared"){whileParked(bit(e),()=>{forwardTo(e,void 0);trampoline().call.barrier();const r=leave(e);setAction(e,r?o?t:runtimeActionOf(e)??t:unlessStale(e,t));if(r)queue.settle(e)});return}const l=()=>{if(a)leave(e);else removePlaceholder2(e);setAction(e,unlessStale(e,t))};if(a)whileParked(bit(e),l);else l();if(!has(loadSet("forwarding"),e))return;trampoline().call.barrier();forwardTo(e,void 0);queue.settle(e)}',
'// ffi/posix/signals/dispositions.ts',
'function rememberPlain(n,e){if(e.handler<=1n)state8.plainActions[2*n+Number(e.handler)]=e}',
'// ffi/posix/signals/installing.ts',
'var wanted=shared("wanted",()=>({handled:0n,masked:0n,held:0n,interrupting:0n,polled:0n}));',
'var installed=shared("installed",()=>({formers:[],ignored:0n}));',
'function setFormer(r,e){installed.formers[r]=e;storeAction("former",r,e)}',
'function publish(e,o,r){if(o)storeMember("handled",e,true);storeMember("blocked",e,r);if(!o)storeMember("handled",e,false);Atomics.add(trampoline().words,WORD.epoch,1)}',
'function install(t,l,o){const{handler:r}=trampoline();const n=installed.formers[t]!==void 0;const e=n?getAction(t):prepareChange(t);if(e.handler!==r||!n){rememberPlain(t,e);const S=e.handler===r?toAction(t,0):e;setFormer(t,S);installed.ignored&=~bit(t);startSharing(t,S)}const A=o||!has(wanted.interrupting,t);storeMember("restart",t,A);publish(t,l,o);let a=C.SA_SIGINFO|(A?C.SA_RESTART:0);if(has(FAULTS,t))a|=C.SA_ONSTACK;if(t===SIG.SIGCHLD&&!l&&installed.formers[t]?.handler===1n)a|=C.SA_NOCLDWAIT;setAction(t,{handler:r,mask:EVERY_SIGNAL,flags:a})}',
'function uninstall(e){const r=installed.formers[e];if(!r)return;installed.formers[e]=void 0;wanted.interrupting&=~bit(e);const t=getAction(e);stopSharing(e,t.handler===trampoline().handler?r:t,has(installed.ignored,e));publish(e,false,false)}',
'function reconcile(l){const{handled:n,masked:a,held:d,polled:o}=wanted;const s=a|d;const t=(a|d&o)&~loadSet("in_signalfd");withKernelMasks({changed:l,caught:n|s,masked:t},()=>{for(const e of members(l)){if(has(n|s,e))install(e,has(n,e),has(s,e));else uninstall(e)}})}',
'return { changeThreadMask, setAction, state, noteRuntimeAction, state7, sharingOf, forwardedCount, FAULTS, runtimeCanListen, placeholderOf, whileParked, pin, isUsedUnseen, othersListen2, unlessStale, observe, removePlaceholder2, share, runtimeActionOf, wanted, rememberPlain, setFormer, reconcile, installed, prepareChange, storeSet, park, storeAction, toSigset, unpark };',
'})'])(partCells, setOf, SIG, trampoline, SET, indexOf, abi, isLinux, check, libc, loadPart2, shared, startBackgroundThread, traits, loadSet, C, REALTIME, SYS, bytes, fields, sa_mask, sa_flags, listeners, nameOf, members, getAction, bit, signals, DEFAULT_ACTION, table, WORD, storeMember, namesOf, queue, has, state8, toAction, EVERY_SIGNAL);
}
// For ffi/trampoline/builds/darwin-arm64.ts in ffi/trampoline/load.ts.
function loadPart10() {
  return loadedParts[10] ??= {
// ffi/trampoline/builds/darwin-arm64.ts
darwin_arm64_default:["z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAA+DoAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAgEAAAAAAAAAQAgAAAAAAAIBAAAACAAAAAAAAAAAAAAAIBACALAAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACQQgAAAAAAAJwBAAAAAAAAkEIAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAADBEAAAAAAAACAAAAAAAAAAwRAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAABgAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAABggQAAAAAAACAAAAAAAAAAYIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABgAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAACDDAAAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAADYzAAAAAAAAOA2BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAcAAAAAAFAWAAAAAAAAAAABAAAAAABQFgAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQDwAgAAMwAAgBAAAADwAgEAcAMAAAIAAAAYAAAA+AYBAFkAAADoDQEAmAUAAAsAAABQAAAAAAAAAAAAAAAAAAAALQAAAC0AAAAsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAwBAFgAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTES4VVUxRKFWCE7Z90xiMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAYAYBAJgAAAApAAAAEAAAAPgGAQAAAAAAHQAAABAAAACAEwEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/wMB0fZXAan0TwKp/XsDqf3DAJE10wUQHyAD1aj+34hoAPg3FACAEgsAABTzAwGqAnxAk8EBABAfIAPV4CMAkW0HAJT0AwCqQAAANbP+n4iLBwCU4AMUqv17Q6n0T0Kp9ldBqf8DAZHAA1/W9E++qf17Aan9QwCR/4MJ0fMDAKroIwGRABEAkYFCgFKhDgCUCACAUvNLALkpAIBS6ZsAefODQLKoAAA04EtAueEjAJECCIBSlA4AlAMEAJTzKwD5DQQAlCQBAJQWCgCU4gMAquAjAZFBAIBSiA4AlOifQHlI/v819f//Fx8gA9XozgVYaAEAtAkEAFEqAIBSSSHJmgoJQPlfAQnqYAAAVAoFQPlA/Z+ICAFA+Uj//7XAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEDgFJ3DgCU9QMAqgABALTeAwCUaAAAkAkpQPmpUgCpswoA+RUpAPnkAwCU4AMVqv17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqs0DAJQfIAPViMkFWOgDALQTAIDSNckFEB8gA9XpAxWq9QMIqggBQPl0AAC0vwIU6+EAAFQoAQD5swIA+SgBQPnzAxWq6P7/tQUAABSI/v+1xQMAlJMAALUIAAAUwgMAlPMDFap0AkD54AMTqksOAJTzAxSqlP//tf17Qqn0T0Gp9lfDqMADX9b9e0Kp9E9BqfZXw6i0AwAUCABAuQgFAFEpAIBSKCHImgnTgVIfAQnqoAAAVAgMQLkfAQBx4BefGsADX9YAAIBSwANf1vZXvan0TwGp/XsCqf2DAJETAIC5CAOAUqlXBhAfIAPVaCYomxahDpHI/t/IHwkA8UMDAFT0AwGq9QMAqshCAJEI/d/IaAAQNuADE6qeBgCUiAZAuckiAJEp/d/IagYAUSsAgFJqIcqaSAEIqgEBCapgAIBSiQYAlOADFqrhAxOq4gMVquMDFKr9e0Kp9E9BqfZXw6iWBgAU4AMTqooGAJTgAxOq/XtCqfRPQan2V8OoCg4AFP8DA9H2Vwmp9E8Kqf17C6n9wwKR9AMBqvMDAKroUQYQHyAD1QiRDpEJ/d+ICABAuQoFAFEpJcqaCQEANnUOQLkVBQA0HzkAcYAAAFT8DQCUvwIAa2AEAFRoFkD5iayM0olurPKpTM3yyS3t8h8BCeuAAwBU4AMTquEDFKp3BgCUAAMAN2AGQK1iCsA94IcArQDkAG/igwGt4IMCreCDA61gAkC54gMAkQEAgNLnDQCU6ANA+R8FAPGoAABU4A0AlGECQLnbDQCUBgAAFGACQLmC0TYQHyAD1eFDAJEAAT/W/XtLqfRPSqn2V0mp/wMDkcADX9b0T76p/XsBqf1DAJHzAwCqIACAUgEAgJI2BgCU9AMAquADE6ohAIBSuf//l2AAgFLhAxSq/XtBqfRPwqgtBgAU/wMB0fZXAan0TwKp/XsDqf3DAJH0AwGq8wMAqlVIBhAfIAPVqGIAkRb934jiAwCRAQCA0rgNAJToA0D5HwEU62EDAFSoIgGRCP3fyKlCAZEp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BSaFYomwmhDpEp/d/I6QMA+QnBDpEp/d/ICOEOkQj938jpIwEp4QMAkeADE6oCAIDSmw0AlP17Q6n0T0Kp9ldBqf8DAZHAA1/WKEMGEB8gA9UJIQCRKf3fiAoxAJFK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEp/d+ICHEGkQj934goAQhLH30AceCXnxrAA1/WAACAUsADX9aoQAYQHyAD1Qn934ipAAA0CREAkSoAgFIpgeq4SQAANMADX9YIcQCRAP3fiB8IADFBAABUmwEAFOG7ARAfIAPVIgCAUnMNABTu//8X9E++qf17Aan9QwCR4wMBqgEAgLmoPQYQHyAD1QkBApEp/d/IKgQAUSklypoJAwA28wMAqgkUQPmKrIzSim6s8qpMzfLKLe3yPwEK6wACAFQppIzSSS6t8unuzPIpbe7yaTIA+QkJAYspgQqRKgCAUikB6rgJA4BSKCApmwABJ5HiAxOqyQUAlH8yAPn9e0Gp9E/CqMADX9YoMED5KaSM0kkurfLp7szyKW3u8h8BCevgBwBU+F+8qfZXAan0TwKp/XsDqf3DAJH1AwKq9AMBqvYDAKo/DQCU8wMAqhgAQLngAxSq6f7/l6AAADTgAxSq4QMVqvL+/5coAAAU4AMUquEDFapiAgCUgAQANKESAJHgAxSqJwAAlPcDAKpYAgCUpf//l/8KAHEgAgBUdwMANcg0BhAfIAPVCAECkQj938jJBgBRCCXJmogCADYgAIBSAQCA0oAFAJQAAjA24AMUquEDFaqn//+XDAAAFCAAgFIBAIDSeAUAlAABMDbh+P8QHyAD1eADFqpH//+X4AMUqgEAgFL3/v+XeAIAuf17Q6n0T0Kp9ldBqfhfxKjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJHzAwGq9AMAqhUAQLmoBgBRKQCAUjchyJp2LwYQHyAD1chCAZEI/d/I/wII6kABAFTgAxSq4QMTqmwCAJQgAIBS/XtDqfRPQqn2V0Gp+F/EqMADX9bIIgGRCP3fyB8BF+qAAgBUyIIBkQj938gfARfqwAAAVLMFAJSAAAA3aAJAuQgBFypoAgC5v4IAcUsDAFTIogGRCP3fyB8BF+rgAABU4AMUquEDE6qXAgCU5P//F0AAgFLj//8XyCIAkQj934jJMgCRKf3fiAgBCUsfBUBxIwEAVMgKFYsJYQKRKf3fiAhxBpEI/d+IKAEISx+BAHGC/f9U4AMUqgMAAJQAAIBS0P//F/8DAdH2VwGp9E8Cqf17A6n9wwCR8wMAqhQAQLngAxSqSQcAlPUmBhAfIAPVqCIAkQn934iqMgCRSv3fiCkBCkuUfkCTPwVAcSMBAFSpChSLKmECkUr934gpcQaRKf3fiEkBCUs/fQBx6AEAVAn934gpMUCSCgaAUilVqptgBkCtYgrAPSIxhD0hLYQ9ICmEPakKFIspYQKRKgCAUikB6rgIAeq4KACAUqj+n4jgAxSq9P3/l6iCAJEA/d+IAAP4N582AHGBAABUaAAAkAhhQTloAgA39D8AOeE/AJEiAIBShwwAlIAA+LdoAACQH2EBOQsAABSFDACUCABAuR+BAHHpF58aagAAkElhATmIAAA0qEICmSgAgFKo/p+IaAJAuQgFAFEpAIBSNCHImqhCApEI/d/InwII6iACAFSo8gCRCP3fiMgBADVgBkCtYgrAPaIGhD2hAoQ9oP6DPSgAgFKowgOZI6I2EB8gA9WgYj+RQQCAUuIDE6raBACUaKE3EB8gA9UJAUD5qQEAtClBAJEp/d+ICQEANKniAZEp/d/IqkICkUr938gpASqKPwEU6mEAAFQAAUD5mwUAlP17Q6n0T0Kp9ldBqf8DAZHAA1/WPwAA+QkQQLkoBQARCBAAuegDAKpJAAA0CARA+QEBAPkBBAD5wANf1ggAQPkJAUD5CQAA+QkQQLkpBQBRCRAAueADCKrAA1/WSAAA8AkxQPkJAAD5ADEA+cADX9b0T76p/XsBqf1DAJHzAwCqVAAA8IgyQPloAAC0CQFA+RIAABQAAIDSAQCcUmIAgFJDAIJSBACAEgUAgNIrDACUHwQAsYAEAFSKMkD5CICAUukDCqrqAwCqCYQD+AgFAPGB//9UCOAA0YkyAPlhgkCtYgLAPQKBgDwBgYE8AIGCPGkCgLkKA4BSq+EFEB8gA9UqLSqbHwEA+UwRQLmLBQARSxEAuesDCqpMAAA0SwVA+WgBAPlIBQD5KAUAUSkAgFIoIciaiRAGEB8gA9UpoQGRKDHo+P17Qan0T8KowANf1ujeBRAfIAPVCQOAUgkgKZsoEUC5KAIANCoBQPlLAUD5KwEA+QsFAFErEQC5QIHAPEGBwTxCgcI8IYgArSAAgD1LAADwbDFA+UwBAPlqMQD5KRFAuQkBADUJBABRKgCAUkkhyZqKDAYQHyAD1UqhAZFJEen4HwEAceAHnxrAA1/WHyAD1YF3BVgfIAPVgHoFWCAAH9b/gwHR+mcBqfhfAqn2VwOp9E8Eqf17Ban9QwGR8wMBqvQDAKpVAADwoG5A+UABALQfIAPVKHYFWAABP9ZIAADwCXFA+T8BAPFgAomaE3EA+XwAABRhhQEwHyAD1SAAgJLICwCUVgAA8MA2APmADgC04YQBcB8gA9UgAICSwQsAlEgAAPAAOQD5oA0AtIGEATAfIAPVIACAkroLAJRXAADw4D4A+cAMALQhhAEQHyAD1SAAgJKzCwCUSAAA8ABBAPngCwC0YYMBcB8gA9UgAICSrAsAlEgAAPAARQD5AAsAtOGCARAfIAPVIACAkqULAJRZAADwIEsA+SAKALShggFwHyAD1SAAgJKeCwCUWAAA8ABPAPlACQC0oYIBMB8gA9UgAICSlwsAlEgAAPAAUQD5YAgAtIGCARAfIAPVIACAkpALAJRIAADwAFUA+YAHALRhggEQHyAD1SAAgJKJCwCUSAAA8ABZAPmgBgC0QYIBUB8gA9UgAICSggsAlEgAAPAAXQD5wAUAtAGCAVAfIAPVIACAknsLAJRIAADwAGEA+eAEALShgQFQHyAD1SAAgJJ0CwCUSAAA8ABlAPkABAC0gYEBcB8gA9UgAICSbQsAlEgAAPAAaQD5IAMAtChLQPnhIwCR4AMUqgABP9aAAgA16D5A+SAAgFIAAT/W4QMAqiAAgFJECwCU6AMAqkABALTJNkD54AdA+cIEABAfIAPV6AMA+eEDCKogAT/W6ANA+WABADTgAwiqOgsAlAAAgNL9e0Wp9E9EqfZXQ6n4X0Kp+mdBqf+DAZHAA1/WqG4A+UgAAPAUdQD5CE9A+YEKABAfIAPV4AMUqgIAgNIAAT/WoG5A+Wv//xdIYwUQHyAD1UljBRAfIAPVHwAAcSgBiJoBAUD5HyAD1QBlBVggAB/W/wMB0fRPAqn9ewOp/cMAkVMAAPBgdkD54AYAtB8gA9UIYgVY4WMAkQABP9ZABgA1HyAD1ehhBVhgdkD5AXkBMB8gA9XjQwCR4gCAUgABP9aABAA1HyAD1QhhBVhgdkD54QtA+eIjAJEAAT/WoAMANVQAAPCCekD5IgIAtB8gA9VIYAVYYHZA+eMDAJEBAIDSAAE/1mACADUfIAPVKGAFWAABP9YfIAPVSF8FWGB2QPnhA0D5AAE/1goAABQfIAPVCF4FWGB2QPniC0D5I18FEB8gA9UBAIDSAAE/1kABADQfIAPVKFwFWGB2QPnhD0D5AAE/1v17Q6n0T0Kp/wMBkcADX9aCekD53f//F0gAAPAfdQD5wANf1vRPvqn9ewGp/UMAkfEKAJQIAIDSdFwFEB8gA9WAfujIHwEA8eAAAFTzAwCq5goAlAgAgNKTfujIHwEA8YH//1T9e0Gp9E/CqMADX9aoWgUQHyAD1R/9n8jAA1/W9le9qfRPAan9ewKp/YMAkfUDAar0AwCqaFkFEB8gA9UW/d/I1AoAlPMDAKrfAgDrYAAAVNz//5cSAAAUiAJAuQgFAFEpAIBSKCHImqkGQLkoAQgqqAYAueADFKohAIBSNwMAlOAAADeIAkC5Hx0AcYAAAFSrCgCUgQJAuaYKAJTfAhPr4AefGv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJEgAIBSAQCAkgcDAJTzAwCqvP//l+ADE6r9e0Gp9E/CqMADX9bhAwCqyFMFEB8gA9Uf/Z/IYACAUvsCABT0T76p/XsBqf1DAJEgAIBSAQCAkvUCAJTzAwCqqv//lyhSBRAfIAPVH/2fyGAAgFLhAxOq/XtBqfRPwqjrAgAU+F+8qfZXAan0TwKp/XsDqf3DAJH0AwGq9QMAqhMAgLloBgBRKQCAUjYhyJqX3wUQHyAD1eiiAJEI/d+IqAIANOhiAZEI/d/IHwEW6iACAFSIAkC53wII6sEBAFQIARYqiAIAuagKQLkfAQBx4RefGuADFarqAgCUwAAANv17Q6n0T0Kp9ldBqfhfxKjAA1/WqAKAuZirBRAfIAPVH30AcawAAFQJA4BSCGEpmwgRQLloAAA14AMVqiT+/5cIA4BSaGIomwgRQLkfBUBxwwEAVOjCAZEI/d/IHwEW6kEBAFSIAkC5CAEWKogCALkbAwCUoAAANGgDALAJyUH5KQEWqgnJAfngAxOq/XtDqfRPQqn2V0Gp+F/EqKkDABT2V72p9E8Bqf17Aqn9gwCR8wMBqvQDAKoIAEC5H30AcewAAFQJA4BSCqYFEB8gA9UJKSmbKRFAuYkAADXgAxSq+/3/l4gCQLkIBQBRNACAUpUiyJpoAkC5CAEVKmgCALn3AgCUoAAANGgDALAJyUH5KQEVqgnJAflI1AUQHyAD1RQBAZkU/Z+I/XtCqfRPQan2V8OowANf1vZXvan0TwGp/XsCqf2DAJH0AwGq9QMAqmv//5fzAwCqSNIFEB8gA9UIoQGRCP3fyBYBFerAAQBUFQCAUhUBADXIAsDaFRHA2qAGABHhAxSqCf7/lx8AAHH1B5UayAYA0RYBFurB/v9UAgAAFBUAgFLgAxOqYP//l+ADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRS///l2jOBRAfIAPVCKEBkQj938hIAgC0EwCA0umcBRAfIAPVCgOAUisAgFIMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yakwETqgwFANGIAQjqwf7/VAIAABQTAIDSP///l+ADE6r9e0Gp9E/CqMADX9b6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZHzAwGqNwAAqncEALT0AwKqODoFEB8gA9VoyQUQHyAD1RkhAZGaj/8QHyAD1egCwNoWEcDawAYAERVTIIsBAIDS4gMVqrwJAJRgAwA1qAJA+Sn/38gpJdaaiQAANh8BGutAAQBUFAAAFB8JAPHjAABUFgCAUjQCADQfARrr4AEAVKgyQDmIAQg36AYA0RcBF+rh/P9UNgCAUiAAgFLhAxOqDAIAlGgCIIpJAADwKIEB+QIAABQWAIBS4AMWqv17RKn0T0Op9ldCqfhfQan6Z8WowANf1v+DAdH6ZwGp+F8CqfZXA6n0TwSp/XsFqf1DAZHzAwKq9AMAqnfCBRAfIAPVuDIFEB8gA9WBBAC09QMBqhkDgFKoAsDaGhHA2lYHABHiAwCR4AMWqgEAgNKCCQCU6ANA+QFTNospAED5HwEJ6wABAFSJJtqaCQEAN+ADFqoCAIDSeAkAlOgDQPkDAAAUCACA0v8DAPnJXrmbKgEnkesLQLksISeRi/2fyOsPQLkpQSeRK/2fyEj9n8ioBgDRFQEV6gH8/1QfIAPVHyAD1aAwA5zgA4A9cwAANEgIgFLoDwC5CACAEugLALnoIgGRCP3fyJQCKOpgBABUFQOAUjYAgFKIAsDaCBHA2gAFABEJXLWbKqEOkQtTIItsCUC5LcEOkaz9n8hsDUC5KeEOkSz9n8hpAUD5Sf2fyOniAZEp/d/IyCLImioBKIopAQiqfwIAcUkBiZrpggfZ6SIBkSgx6PjoYgCRCAH2uOEDAJECAIDSPAkAlIgGANEUARTqIfz/VB8gA9XhNwVYQACAUpwBAJT9e0Wp9E9EqfZXQ6n4X0Kp+mdBqf+DAZHAA1/W/8MA0fRPAan9ewKp/YMAkfQDAKogAIBSAQOAUhcJAJTzAwCqIAIAtHQOALmBAgAQHyAD1eAjAJHiAxOqxQEAlAABADT0AwCq4AMTqg4JAJQfCQCUEwCA0hQAALkDAAAU4AdA+SkJAJTgAxOq/XtCqfRPQan/wwCRwANf1v+DAdH0TwSp/XsFqf1DAZHzAwCqGwkAlCMJAJToAwAqaAoA+WAOQLnhAwCRAgiAUu0IAJQgAgC0NACAUqAA+LYECQCUCABAuR8RAHGhAQBUdIIAGWj+38hIAAC0AAE/1n+CABlgDkC54QMAkQIIgFLdCACUQP7/tWAOQLkHCQCUAACA0v17Ran0T0Sp/4MBkcADX9YB/J/IiK0FEB8gA9UJEQCRKf3fiCkBADQIcQCRCf3fiMkA+DcA/d+IYSkBEB8gA9UiAIBS3wgAFMADX9b/AwLR+mcDqfhfBKn2VwWp9E8Gqf17B6n9wwGR8wMAqh/8n8hlAQCUdiIAkcj+3whIAwA29AMAqlcBgFKYAoBSGfqAUmASQLn3BwC54iMAkeMTAJFhAIBS4ggAlOgjQLkfAABxAAlDeoABAFT1AwCqUgEAlL8CAHEoA5iaCQAUyz8BCOusAABUxwgAlGgiAJEI/d8IiP0HN8j+3wgAAQAS/XtHqfRPRqn2V0Wp+F9EqfpnQ6n/AwKRwANf1v/DA9H8bwmp+mcKqfhfC6n2Vwyp9E8Nqf17Dqn9gwOR/v3/l+AHAPm2pAUQHyAD1d8CAZnIogGR6AMA+Rj938iYCQC0OgCAUhsDgFLcQgGRtCg2EB8gA9UIA8DaExHA2nUGABFXI9Oa6HEFEB8gA9W5IrubAOQAb+CDA63ggwKt4IMBreCDAK2I/9/IHwEX6qACAFQoE0C5aAYANMiiAJEI/d+ICAYANMhiAZEI/d/IHwEX6oAFAFR/egDx4ZefGigDQPkAIQCR/QAAlMAEADbhQwCR4AMVqnz8/5fA/Ac3IQAAFMgiAZEI/d/If34A8cMAAFQIAReKiAAAtOADFarW+v+XwAIANeFDAJHgAxWqbvz/l4ACADTIIgGRCP3fyB8BF+oAAQBU4EMAkaT7/5eQ/f+X4EMAkeEDFKru+v+XBQAAFIv9/5fgQwCRIQCAUkX6/5d0/f+Xx///F9oCAZna/p+ICAcA0RgBGOph9/9UaB82EB8gA9UJAUD56gNA+Ur938jLwgGRa/3fyGoBKqpJAQmKCgFA+UoBKYoKAQD56AdA+UgBCKrKYgGRSv3fyEkBKaoAAQmKpP3/l7v6/5f9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1v9DAtH9ewip/QMCkQDkAG/gAwOt4AMCreADAa3gAwCt4AMAuScIAJTgDwC5SQgAlOATALmIrIzSiG6s8qhMzfLILe3y6BcA+Xz9/5fhAwCq4AMAkQQAAJT9e0ip/0MCkcADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAar0AwCq/w8AueEzAJEP+/+X9QMAqkD9/5eN+v+XtQAANUEXNhAfIAPV4AMUqpv6/5dgAIBS4QMTqm0AAJT9e0Op9E9CqfZXQan/AwGRwANf1v/DA9H8bwmp+mcKqfhfC6n2Vwyp9E8Nqf17Dqn9gwOR9AMBqvcDAKpR/f+X4AcA+eADF6rVAACU9gMAqogGAFEpAIBSKCHImp8CAHE6jgUQHyAD1fkDiJpIIwGRG/3fyElDAZE8/d/ICP3fyCn938goAQgqKAMICgnTgVIYAQmKSIMBkQj938gfAADxaQCAUvUTiRozETcQHyAD1WABALRYAQC1CAEZimkCQPk/AQDxBBlA+igRlpoAHUD54QMUqvIAAJT1AwCqVQMANWgCQPnfAgjr4AIAVNwHAJQfABfrgAIAVOgDPKpoAwiKCAEZiggCALRI4wGRCf3fyD8BGeppAIBSKQWfGsoiAJFJMem4yUIAkSn934iJAAA0CP3fyB8BGephAABU4AMWqgIBAJQA5ABv4IMDreCDAq3ggwGt4IMArfQTALmrBwCU4B8Auc0HAJTgIwC51QAANbgAALTgQwCR4QdA+Yz//5cDAAAU4AdA+Qr9/5fgAxWq/XtOqfRPTan2V0yp+F9LqfpnSqn8b0mp/8MDkcADX9b/gwDR/XsBqf1DAJGhwx+4oRMA0eIjAJG3BwCU4AtAuf17Qan/gwCRwANf1v+DANH9ewGp/UMAkf9/AKnhAwCRAgCA0ogHAJT9e0Gp/4MAkcADX9YE/N/InwgA8aMAAFTgAwGq4QMCquIDA6qAAB/WwANf1vRPvqn9ewGp/UMAkfMDAKqBAAA0YAJAuW0HAJQEAAAUcQcAlGECQLlsBwCUHwAAceAXnxr9e0Gp9E/CqMADX9b/gwDR/XsBqf1DAJHhAwCRwACAUo4HAJQIfYBS6StAqWubhtLL9rryS9Db8mtj6PJKfUubS/1Sk2r9SosgKQib/XtBqf+DAJHAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHzAwKq9AMBqvUDAKrgEwCRfQcAlOgHQLnoDwC54TMAkeIjAJFgAIBSbgcAlPYLQLngAxWqAQCA0uIDFKrjAxOqbgcAlPMDAKr2DwC54TMAkeIjAJFgAIBSYgcAlOADE6r9e0Op9E9CqfZXQan/AwGRwANf1ujfBBAfIAPVCf3fiMkA+DcA/d+IwfMAEB8gA9UiAIBSMgcAFMADX9YfIAPVSPs2WGgBALT0T76p/XsBqf1DAJETGUD5OAcAlH8CAOvgF58a/XtBqfRPwqjAA1/WAACAUsADX9boAwCqHyAD1cD0BFjAAAC0CRhA+T8BCOtgAABUACBA+YD//7XAA1/W9le9qfRPAan9ewKp/YMAkfMDAqr0AwGq9QMAqhMHAJQWAEC54AMUquEDE6o+/P+XYAMANBkHAJQfIAPV6PEEWOgBALQJGUD5PwEA64AAAFQIIUD5iP//tQkAABQJ/d+I6QAANAkRAJEp/d+IiQAANAkVQPkIqUIpKnkouCb8/5eI9DYQHyAD1Qn938iJAAC0CP3fyGASAJEAAT/W6PM2EB8gA9UJ/d/IyQAAtAj938jgAxWq4QMUquIDE6oAAT/W6gYAlBYAALn9e0Kp9E9BqfZXw6jAA1/W/Xu/qf0DAJEMBwCUYAAANOAGAJQAAEC5/XvBqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqh8gA9WB8DZYwQAAtOADE6r9e0Kp9E9Bqf/DAJEgAB/WHyAD1R8gA9Vg3QKc4AOAPeEDAJHgAIBSAgCA0sIGAJTgAxOq4QCAUu8GAJTAAAA0wwYAlAgAQLkfAQBx4BefGgIAABQgAIBS/XtCqfRPQan/wwCRwANf1vRPvqn9ewGp/UMAkQj834jIAAA08wMAqggQAJEpAIBSCIHpuIgAADT9e0Gp9E/CqMADX9Z0GkD5twYAlJ8CAOtBAQBUaP7fiAj//zRoEgCRCP3fiKj+/zRoFkD5aqZCKQl5Krjx//8XYB5A+cL//5fA/Qc3f0IAmez//xf0T76p/XsBqf1DAJEfIAPVU+MEWJMBALQIBABRKQCAUjQhyJpoggCRCP3fyB8BFOpgAABU4AMTqtP//5dzIkD5M///tf17Qan0T8KowANf1vRPvqn9ewGp/UMAkdj7/5fzAwCq6F8FEB8gA9UfQQGZHyAD1TTgBFg0AQC0iDIAkQj934iIAAA0n8IAmeADFKq9//+XlCJA+TT//7XgAxOq/XtBqfRPwqjR+/8X9le9qfRPAan9ewKp/YMAkfQDAKogAIBSAQmAUlMGAJTgBgC08wMAqnEGAJT1AwCqbwYAlHcGAJQA5ABvYAIAregDACpgCoA9dSIDqX8iAPmw+/+X9QMAqlYAANDIYkw56AEAN4DbBBAfIAPVQQYAEB8gA9WCBgCUHwAAcegXnxrIYgw5iVkFEB8gA9UKAIASKgEEmSoBApkqwQGZSQAA0CqFQfkKAQC0axpA+fYDCqrMGkD5nwEL6+AAAFTWIkD5lv//tSgDADRqIgD5M4UB+fYDE6p0AAA0aAMA0BbNAfngAxWql/v/l98CE+vAAABU4AMTqiAGAJQHAAAUFgCA0gUAABQfIAPVYNYEWOEDFqpYBgCU4AMWqv17Qqn0T0Gp9lfDqMADX9YWAIDSdP3/Nez//xf0T76p/XsBqf1DAJHzAwCqVNQEEB8gA9Vx+/+X6AMUqokCQPk0AQGRPwET64H//1RpIkD5CQEA+WgDANAJzUH5PwET60EAAFQfzQH5cPv/l2AWQPn7BQCU4AMTqv17Qan0T8Ko9wUAFPZXvan0TwGp/XsCqf2DAJHzAwCqCBxAuR8BAWuCAQBU9AMBquEDASogAIBS6AUAlPUDAKrgAAC0YBZA+ecFAJR1FgD5dB4AuQIAABR1FkD54AMVqv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJHzAwCqNACAUiAAgFIBAICSSf7/lwwFAJTgAxOqUf7/l2gGAFGBIsiaQACAUkL+/5fgAxOq0AUAlIAAADTUBQCU4QMTqs8FAJRgAgIRDAYAlEjMBBAfIAPViQGAUgggKZsB/Z+IAkEAmQOBAJnAA1/W9E++qf17Aan9QwCR8wMAqiH7/5f0AwCqfwIAcWASn1oFAACU4AMUqv17Qan0T8KoJfv/F/RPvqn9ewGp/UMAkdRHBRAfIAPViNIAkQn934g/AQBxrAAAVPMDAKoI/d+IHwEAa6EAAFQAAIBS/XtBqfRPwqjAA1/WQP7/l2jgBBAfIAPVAP2fyIjhBBAfIAPVn4IDmR/9n8gI4AQQHyAD1QnfBBAfIAPVH/2fyD/9n8iI4AQQHyAD1R/9nwiTQgOZY/7/lyAAgFLp//8X9E++qf17Aan9QwCRSN0EEB8gA9UI/d/IKd0EEB8gA9Up/d/ISkIFEB8gA9VK0QCRSv3fiEp9qgorwwQQHyAD1YwBgFJKLaybSv3fiCnBKosfAQnrCrGJmh8BAPEzAYqaE/7/l2gCAMsJ/X+TAAEpCv17Qan0T8KowANf1og/BRAfIAPVCLEAkQj934joAAA06NgEEB8gA9UI/d/IHwEA8eAHnxrAA1/WAACAUsADX9b2V72p9E8Bqf17Aqn9gwCR8wMAqlQ9BRAfIAPVHzQAcaEBAFSIsgCRCP3fiEgBADTNBACUAAEANDXWBBAfIAPVqP7fyGgAALXt/f+XoP6fyCD+/5eIIgKRCP3fyGkGAFEIJcmaCAQANtAEAJTgAxOqkv//l4ADADeI0gCRCf3fiCl9qQpKuwQQHyAD1YsBgFIpKaubKREAkSn934hJAgA0CP3fiH8KAHFgAABUHwETa6EBAFTS/f+XddIEEB8gA9Vo0gQQHyAD1an+38g/AQDxCAGVmgj938gIAAjLHyUD8aoAAFT9e0Kp9E9BqfZXw6jAA1/WqP7fyAgBALWTggOZv/3/l6D+n8j9e0Kp9E9BqfZXw6jv/f8X4AMTqjv//5f0T76p/XsBqf1DAJFIzwQQHyAD1QD9n4ix/f+XCM8EEB8gA9UA/Z/IqDMFEB8gA9UI0QCRCf3fiAkDADRJzQQQHyAD1Sn938gqzQQQHyAD1Ur938gI/d+ICH2oCouzBBAfIAPVjAGAUggtrJsI/d+ISMEoiz8BCOsqsYiaPwEA8RMBipqW/f+XaAIAywn9f5MfASlqgAAAVP17Qan0T8KowANf1v17Qan0T8KoAQAAFP/DANH0TwGp/XsCqf2DAJGH/f+XCACA0rPKBBAfIAPVYP7oyJTKBBAfIAPVHwEA8WECAFTBHQAQHyAD1eAjAJECAIDSjf3/l6ABADQoAIBSiP6fCAoAABR1/f+XaP7fyAgACMsf5QPx7AAAVAAAgNIBAIDSIgCAUsEEAJSI/t8IyP4HNv17Qqn0T0Gp/8MAkcADX9b9e7+p/QMAkcjFBBAfIAPVAP2fiGH9/5eIxQQQHyAD1QD9n8j9e8Gokf3/F0gAANAJoVk5qQIAN/+DANH9ewGp/UMAkeIDAKopAIBSCaEZOeABABAfIAPVAQCA0uIHAPkCAIDS9QQAlOIHQPn9e0Gp/4MAkaIAALSgAAAQHyAD1QEAgNJAAB/WwANf1v17v6n9AwCR6MAEEB8gA9UJ/d+ICQMANaglBRAfIAPVCbEAkSn934iJAQA0Cb8EEB8gA9Up/d/ICQEAtAnRAJEp/d+IqQAANSm/BBAfIAPVKf3fyEkBALQI0QCRCP3fiGgAADT9e8GowAMAFP17wajAA1/WAP3fiKj+/5egAYBSpv7/l/pnu6n4XwGp9lcCqfRPA6n9ewSp/QMBkQi9BBAfIAPVCf3fyMkBALQT/d/IF/3/l2gCAMsIoQ+RCf1/kwABKWoADABU/XtEqfRPQ6n2V0Kp+F9BqfpnxajAA1/WdB8FEB8gA9WIsgCRCP3fiIgBADTIuAQQHyAD1Qn938gJAQC0idIAkSn934ipAAA16bgEEB8gA9Up/d/IKQgAtIjSAJET/d+IkwcANFa3BBAfIAPVyf7fyDe3BBAfIAPV6v7fyAj934gIfagKlZ0EEB8gA9WYAYBSCFW4mwj934hIwSiLPwEI6yqxiJo/AQDxGQGKmub8/5coAwDLCf1/kwABKWoh+v9UVv//l8j+38jp/t/IitIAkUr934hKfaoKSlW4m0r934gpwSqLHwEJ6wqxiZofAQDxNgGKmtT8/5fIAgDLCNEHkQn9f5MAASlqwff/VMiyBBAfIAPVCf3fyAkBALQW/d/Iyfz/l8gCAMsIQR+RCf1/kwABKWph9v9UiNIAkQj934h/AghrwAIAVAAAgFKt//8XAACAEqv//xcT/d/Iuvz/l2gCAMsI6QORCf1/kwABKWqB9P9UoAGAUjb+/5cIrwQQHyAD1Qn934iJAgA1CK8EEB8gA9UA/d+IFAAAlIjiAJEJ/d+IqQEANX8GAHGrAQBUiNIAkQj934gIfagKiQGAUghVqZsIIQCRCP3fiKgAADXgAxOqH/7/lwD934gd/v+XIACAUgEAAJT0T76p/XsBqf1DAJHzAwCqKgMAlOADE6o2BACU9E++qf17Aan9QwCR8wMAqsipBBAfIAPVCP3fyKmpBBAfIAPVKv3fyMsOBRAfIAPVa9EAkWz934iMfawKrY8EEB8gA9WOAYBSjDWum4z934hKwSyLHwEK6wyxipop/d/IHwEA8UgBjBpq/d+ISn2qCko1rpuLkwAQHyAD1Ur934iskQAwHyAD1QEBCUtfAQFrgMGLmncDAJSIpwQQHyAD1SkAgFIJ/Z8I4AMTqv17Qan0T8KowANf1v+DAdH4XwKp9lcDqfRPBKn9ewWp/UMBkfcDA6r2AwKq9AMBqvUDAKr/fwCpHvn/l/MDAKriAwCR4AMUqgEAgNK+AwCU+AMAqqAHADXpA0D5mAkAEB8gA9UIpAQQHyAD1T8BGOugAABU4APAPQDZtDxXAQC1CwAAFKniAJEp/d/IigYAUSklyppJBwA2qRJA+ekDAPl3AAC04APAPeACgD3WAgC0wALAPeAHgD3pC0D5qhJA+T8BCutAAgBUiQYAUSoAgFJJIcmaquIAkUkR6fjgB8A9ANm0POADFKrWAACUQAIANPgLAPkfIAPV4IwAXOAPAP0NAAAUGACAUhAAABTIvwQQHyAD1QjNNIsV/Z/IiAYAUSkAgFIoIciaqeIAkSgx6Pj4CwD54UMAkeADFKoCAIDSgQMAlPgDAKqFAwCUFABAueADE6rj+P+XgQMAlBQAALngAxiq/XtFqfRPRKn2V0Op+F9Cqf+DAZHAA1/WANn0POADgD0X+f+1yf//F/9DAdH4XwGp9lcCqfRPA6n9ewSp/QMBkfMDAqr0AwGq9QMAqmi6BBAfIAPVFv3fyNYDALQIAIBSqQYAUSoAgFJXIcmayeIAkSn938jKDkD5SiEBkUr938jLDkD5a0EBkWv938hqAQqqKQEXij8BCuqBAABU1gJA+Xb+/7UKAAAUyBJA+eADFarhAxSq4gMTqgABP9bWAkD5KACAUlb9/7UdAAAUiAMAN+IDAJHgAxWqAQCA0kEDAJToA0D5Kfr/EB8gA9UfAQnrQQEAVOADFap5AACU4AAANwiUBBAfIAPVAdE1i+ADFaoCAIDSMwMAlEi0BBAfIAPVCM01iwj938gIEUD54AMVquEDFKriAxOqAAE/1v17RKn0T0Op9ldCqfhfQan/QwGRwANf1vZXvan0TwGp/XsCqf2DAJHzAwGq9AMAqnj4/5f1AwCqiBpA+YmI/xAfIAPVCQEA+Sh5NhAfIAPV6QEAEB8gA9UJ/Z/IJAMAlIDOAKnIrwQQHyAD1Qn938iJAgD5FP2fyOADFar9e0Kp9E9BqfZXw6hu+P8X+F+8qfZXAan0TwKp/XsDqf3DAJHorQQQHyAD1Rb938j2AQC08wMCqvQDAar1AwCql1gEEB8gA9XfAhfrwAAAVMgWQPngAxWq4QMUquIDE6oAAT/W1gJA+Rb//7X9e0Op9E9CqfZXQan4X8SowANf1vZXvan0TwGp/XsCqf2DAJH0AwCqQPj/l/MDAKo1qgQQHyAD1aj+38gIAQC18QIAlAhVBBAfIAPVAP0Aqan+38gJAQD5qP6fyLb+38j2AAC01QZA+ecCAJS/AgDrAAEAVNYCQPl2//+1SAAAsAmRSrk1BQARFZEKuQQAABQVAIBSyApA+YgCAPngAxOqLvj/l+ADFar9e0Kp9E9BqfZXw6jAA1/W6KUEEB8gA9UI/d/IiAIAtAkEAFEqAIBSSSHJmgrhAJFK/d/ICw1A+WshAZFr/d/IDA1A+YxBAZGM/d/IiwELqkoBCYpKAQvq4AefGmoAALUIAUD5SP7/tcADX9YAAIBSwANf1kizBBAfIAPVSQCAUiAAgFIqAIBSCf3qiF8FAHGAAABUCP3fiB8JAHHgF58awANf1sixBBAfIAPVCIH/uOgAADQfIAPVQLEEGEFgABAfIAPVIgCAUpYCABTAA1/W9E++qf17Aan9QwCRwAD4N/MDAKog+/+XaAYAEQgACIsCAAAUCADwkmmvBBAfIAPVKP2fyP17Qan0T8KowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMAqrStBBAfIAPViIL/uOgAADQfIAPVIK0EGCFcABAfIAPVIgCAUnUCAJT1rAQQHyAD1aj+34hoAAA0fAIAlP3//xcfIAPVgEgEGOEjAJECAYBSUgIAlLMA+Df5+v+XaAYAEQgACIsCAAAUCADwkomqBBAfIAPVKP2fyCgAgFKI/p+I/XtDqfRPQqn2V0Gp/wMBkcADX9b0T76p/XsBqf1DAJHzAwGqSAAAsAlJQLmpAPg3ZwIAlOADE6plAgCUBAAAFABJALlIAACwE60MuYjZBBAfIAPVCGE/kQkBABAfIAPVCf2fyEACABAfIAPV/XtBqfRPwqjAA1/W6KUEEB8gA9UpAIBSH/3piD8FAHHhAABUHyAD1SClBBghVAAQHyAD1SIAgFI1AgAUwANf1v/DAdH8bwGp+mcCqfhfA6n2VwSp9E8Fqf17Bqn9gwGR1KMEEB8gA9U1AIBSiAL1uNaiBBAfIAPVyP7fiMgDADSXogQQHyAD1VgAALBZAACwWh+AUvNQABAfIAPV+/7fyKz6/5d7AwDrLAEAVCgAgFLf/uiIHwUAcaEAAFQAr0y54QMTqiIAgFIRAgCUKEtAuehXASloBwDRH+UD8WIzmhrgIwCRIQCAUu4BAJTI/t+IaP3/NQgAgBKIAui4/XtGqfRPRan2V0Sp+F9DqfpnQqn8b0Gp/8MBkcADX9b/gwHR+F8CqfZXA6n0TwSp/XsFqf1DAZHzAwSq9wMDqvUDAqr2AwGq9AMAqkIAAJTgAAA0/XtFqfRPRKn2V0Op+F9Cqf+DAZHAA1/WYAJAuf0BAJRgBkC5TAAAlIAG+DcYAIDS6CbYmggBQJLofwGpGAcAkeFDAJHgAxiqAgCA0tkBAJQfAwHx4f7/VBcAgFL/AwD54AMXqkEAgFIaAgCU4AMXqmEAgFIXAgCUCHgdEugDAPngAxeqgQCAUhICAJT3BgAR/w4AcUH+/1R2AAC0CgIAlBYAAPmVAAC04AMVqgMCAJRAAQA1YACAUgEAgNIk+v+XgAJA+eEDFKr5AQCUvwEAlAgAQLkEAAAUvAEAlAgAQLnoAwhL6BMAuWAGQLnhQwCRggCAUrIBAJTgD4BS5gEAlPRPvqn9ewGp/UMAkWAAgFIBAICSDvr/l/MDAKrwAQCU9AMAqoAA+DaoAQCUCABAufQDCEuUAAA0YACAUuEDE6oD+v+X4AMUqv17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwCqKACAUuAjASngIwCRIQCAUgIAgBJ1AQCUHwQAcWv//1ThHwCR4AMTqiIAgFJyAQCU6B9AOR8EAPEAAZ9a/XtCqfRPQan/wwCRwANf1v9DAdH2VwKp9E8Dqf17BKn9AwGR9QMDqvYDAqrzAwGq9AMAqsr//5fAAAA0/XtEqfRPQ6n2V0Kp/0MBkcADX9b1AQC0CACA0glHAHAfIAPVCwCAUgoFAJEfNQDxiAAAVF8BFetCAABUK2loOMtqKDjoAwqqvwIK68H+/1TgAxSqAQCAUrIBAJQhAACUAACAUsT//5cgA/g39AMAqjUAgFLgUwCRpwEAlOgXQLnofwCpVAEANIkGAFGpIsmaPwEI6sAAAFTpUwMp4GMAkeFzAJGZAQCU/wcA+eEDAJEAAIBSAgKAUkkBAJQAAIBSrf//l/QDAKpg/f824AMTqiEBgFI5AQCUAACAUnYBAJT0T76p/XsBqf1DAJGQAQCUCAgAcWsBAFTJ/59SHwEJawgxiRoUBQARMwCAUuADE6pIAQCUcwYAEZQGAHGB//9U/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkegDACoCgQGqoQEAEB8gA9XgIwCRx/n/l/MDAKpgAAA14AdA+TEBAJTgAxOq/XtCqfRPQan/wwCRwANf1v/DANH0TwGp/XsCqf2DAJHzAwCqFPxg0ygAgFLzIwEpaAEAlB8AFGvBAABU4CMAkSEAgFICAIAS8AAAlPn//xfgAxOqHQEAlAEBAJSBAoBS/AAAlAAAgNL9e0Kp9E9Bqf/DAJHAA1/WKSBAqR8BCeuCAABUKAwIiwAJAPkoBED5CAUAkSgEAPnAA1/WSAAAsAkBczlpAwA39le9qfRPAan9ewKp/YMAkRMAgNIpAIBSCQEzOUgAALAAZQb5lACAUhQAsHI1fAQQHyAD1eADE6phAIBSKQEAlAgAFAofEQBx6AefGqhqMzhzBgCRfw4A8eH+/1T9e0Kp9E9BqfZXw6jAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJETAIDSFACAUpUAgFIVALByFnkEEB8gA9XgAxOqYQCAUhABAJQIABUKHxEAccEBAFTIanM4HwUAcUEBAFTgAxOqYQCAUgcBAJQIeB0S6AMA+eADE6qBAIBSAgEAlAIAABQ0AIBScwYAkX8OAPFh/f9UHyAD1ah1BFgfAQDx6QefGokCCQpJAAA2AAE/1jWmBBAfIAPVqAIBkRP934hTAvg34AMTqgoBAJTAAPg39AMAqqABADQDAQCUnwIAa0EBAFQIBIJSogIIi+ADE6oBAIBS/XtDqfRPQqn2V0Gp/wMBkfUAABT9e0Op9E9CqfZXQan/AwGRwANf1v+DANH9ewGp/UMAkSgAgNKIAMDy6AcA+eAjAJEhAIBSAgCAUnEAAJToH0B5HwUdcgQYQHrg158a/XtBqf+DAJHAA1/W/8MC0fZXCKn0Twmp/XsKqf2DApEzAIBSVCkAMB8gA9XhAwCR4AMTquAAAJTAAQA0ewAAlAgAQLkfFQBxQQEAVOADFKohAIBS1QAAlCAB+Df1AwCq4QMTqr8AAJTgAxWqgQAAlHMGABF/DgBxof3/VP17Sqn0T0mp9ldIqf/DApHAA1/W/8MC0fRPCan9ewqp/YMCkQgAQDlIAQA0CgCA0gkEAJHrQwCRUwUAkWhpKjgoaWo46gMTqoj//zUCAAAUEwCA0igAgFI/KABxywAAVAgJCAsIeR9TKQjIGj8lAHGM//9U6cyMUsnMrHJKAYBS60MAkSwMyBqNfSmbrv1/0639YtOtAQ4LrLEKG4zBABFsaTM4cwYAkQx9KZuN/X/TjP1ikw4lABGIAQ0L30kAcSj+/1QKAIDSCASAUulDAJFLIABwHyAD1VQFAJFsAQqLKgEKi0hpMziIBUA56gMUqp8SAPEh//9USACA0ogAwPLoBwD54CMAkSEAgFICAIASCQAAlOFDAJFiAhSLQACAUiAAAJT9e0qp9E9Jqf/DApHAA1/WMAAAkBACQPkAAh/WMAAAkBAGQPkAAh/WMAAAkBAKQPkAAh/WMAAAkBAOQPkAAh/WMAAAkBASQPkAAh/WMAAAkBAWQPkAAh/WMAAAkBAaQPkAAh/WMAAAkBAeQPkAAh/WMAAAkBAiQPkAAh/WMAAAkBAmQPkAAh/WMAAAkBAqQPkAAh/WMAAAkBAuQPkAAh/WMAAAkBAyQPkAAh/WMAAAkBA2QPkAAh/WMAAAkBA6QPkAAh/WMAAAkBA+QPkAAh/WMAAAkBBCQPkAAh/WMAAAkBBGQPkAAh/WMAAAkBBKQPkAAh/WMAAAkBBOQPkAAh/WMAAAkBBSQPkAAh/WMAAAkBBWQPkAAh/WMAAAkBBaQPkAAh/WMAAAkBBeQPkAAh/WMAAAkBBiQPkAAh/WMAAAkBBmQPkAAh/WMAAAkBBqQPkAAh/WMAAAkBBuQPkAAh/WMAAAkBByQPkAAh/WMAAAkBB2QPkAAh/WMAAAkBB6QPkAAh/WMAAAkBB+QPkAAh/WMAAAkBCCQPkAAh/WMAAAkBCGQPkAAh/WMAAAkBCKQPkAAh/WMAAAkBCOQPkAAh/WMAAAkBCSQPkAAh/WMAAAkBCWQPkAAh/WMAAAkBCaQPkAAh/WMAAAkBCeQPkAAh/WMAAAkBCiQPkAAh/WMAAAkBCmQPkAAh/WMAAAkBCqQPkAAh/WMAAAkBCuQPkAAh/WAHV2X2FzeW5jX2luaXQAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQB1dl9yZWYAdXZfdW5yZWYAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQBuYXBpX2NvZXJjZV90b19ib29sAG5hcGlfYXN5bmNfaW5pdABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBzaWd3aXJlAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIABncm91cC13aXRuZXNzAC9kZXYvbnVsbAAgbXMKAAAAAAD/////Qg",20417,"QgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCAwAsAAAAAIAAAAAAAQAAAAJAkAAAAAAAA/////0I",21337,"/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADw0gAAAAAQAMALAAAAABAAkCQAAAAAEACwAwcAAAAAAAAAAAAAAAAA/////w",21749,"gAAAAaAAAABgBAAAsAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4MAAD+GAAA/iYAAP42AAD+QgAA/lAAAP5cAAD+bAAA/oIAAP6QAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4aAwD+OAMA/koDAP5gAwD+cgMA/ogDAP6UAwBfcG9sbABfcmVhZABfYnplcm8AX2NhbGxvYwBfZnJlZQBfcmFpc2UAX2tpbGwAX2dldHBpZABfc2lnYWN0aW9uAF93cml0ZQBfX19lcnJvcgBfbW1hcABfZGxzeW0AX3NjaGVkX3lpZWxkAF9wdGhyZWFkX3NlbGYAX3B0aHJlYWRfZGV0YWNoAF9jbG9zZQBfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX2dldHVpZABfcHRocmVhZF9zaWdtYXNrAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfc2lnZmlsbHNldABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfX2V4aXQAX19fY3hhX2F0ZXhpdABfZXhlY3ZwAF9jaGRpcgBfX05TR2V0RW52aXJvbgBfZmNudGwAX2ZvcmsAX3NpZ3dhaXQAX3NpZ3BlbmRpbmcAX2R1cDIAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3Rjc2V0YXR0cgBfZ2V0cGdycABfdGNnZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAAAAAAAFfc2lnd2lyZTJfAA4AEWFkZF8AigFkaWUApAFjAKkBYgDaAWdyYWNlX2xlZnRfbXMAkwJpbmplY3QAmAJoAJ0Ca2VlcF9saWJ1dl9hbGl2ZQC9Am9wZW5fZ2F0ZQDCAm1ha2VfZ2F0ZQDHAnIAzAJwAKcDbADaA2YAgAR0ANUEd2EAkgVzANEFAAJmbGFnAJoBY29weQCfAQMAqA0AAwDUaAADALxSAAACbwC7AWxvc2VfZ2F0ZQDVAQACcHkAygFsbGVjdADQAQQAiIADAAMA8HkAAwDcbQAAAmFycmllcgDtAWVnaW5fAPIBAwCULQAAAnF1aWNrX3N0YXJ0AIkCZXhpdACOAgMAlDMAAwDUWAADAIRVAAMAlEAAAAJhbmRsZXIAswJvb2tfZXhpdAC4AgMAwBcAAwDEWwADAJgoAAMA8GwAAwCIbwAAAmluZwDYAmUA3QIDAKQWAAADbGVhc2UA+AJzdW1lX3JlbGF5AP0CbQCCAwMAtDwAAwC8OgAAAmVtYmVyX3N0ZGlvAJ0Db3ZlX2ZsYWcAogMDAJR6AAMAhA4AAANsYW5fZ3JhY2UAywNlbmRpbmcA0ANhdXNlX3JlbGF5ANUDAwCYUwADAJQyAAMA+DoAAAJpbWl0X2pvaW5pbmcA9gNvY2tfZ2F0ZQD7AwMAmFsAAwDAbAAAAmluAI4Eb3JrXwC1BAACZF9jb3B5AKsEaXNoX3F1aWNrX3N0YXJ0ALAEAwC4agADAIA1AAACY29tbWFuZADLBHdpdG5lc3MA0AQDAPxxAAMA5HUAAANha2UA9gRyaXBfZ2F0ZV9hZnRlcgD7BGhyZWFkAIAFAwCIMQADAJxtAAMAvE4BX2tpbGwAjQUDAOBBAAACa2VfcGF1c2VkX3dvcmtlcnMArwV0Y2hfALQFAwDgTQAAAnBhcmVudADHBWxpYnV2AMwFAwC8eAADAJAjAAAEY3JhdGNoAPYFaWdhY3Rpb24A+wV0AIAGZW5kX2JhY2sA5AYDANhRAAMAqGMAAAJkb3V0X2lzX2Jyb2tlbgCXBmEAnAYDAIBWAAACcnRfAKkGdGUA3gYAA2JhY2tncm91bmRfdGhyZWFkAM8GZ3JhY2UA1AZyZWxheQDZBgMAiAsAAwC4UwADAKw4AAQA8KUDAAMAjBMAAAAAAAAAAIgLbHw4XKwBNLQB9AFAwAFQSASYAZgCmALQAyggFOABgAEUiAUojAIMTBCYATAYQJwCmAGMAYAB7AGsA3yUATy8AeADZGicAywoIEBMiAEoPCjYASCMAXxQXLQCaGRcIDSYAXw0oAKwAZQBLGCEAawEHLgBgAOsAnRwpAFkMCxArAFkNNwBtAJUYIwCTExoJHiMAkSEAQAAAgAAAA8BAACIBQAAAAAAADcAAAAPAQAAqAYAAAAAAABKAAAADwEAAAQHAAAAAAAAbgAAAA8BAACMCQAAAAAAAKIAAAAPCQAA8NIAAAAAAACyAAAADwEAACQLAAAAAAAAwQAAAA8BAADACwAAAAAAAOkAAAAPAQAAkBEAAAAAAAD/AAAADwEAABgUAAAAAAAAIQEAAA8BAACUFgAAAAAAAE4BAAAPAQAAiBgAAAAAAABdAQAADwEAABQZAAAAAAAAbwEAAA8BAACUGQAAAAAAAIsBAAAPAQAAgBoAAAAAAACoAQAADwEAACwcAAAAAAAAvgEAAA8BAAA8HQAAAAAAANUBAAAPAQAAeB0AAAAAAAAnAgAADwEAADQeAAAAAAAAOQIAAA8BAAAUIAAAAAAAAEoCAAAPAQAA4CAAAAAAAACkAgAADwEAAOAmAAAAAAAAwgIAAA8BAAA8JwAAAAAAANMCAAAPAQAA2CgAAAAAAAAeAwAADwEAADwpAAAAAAAALAMAAA8BAACYKQAAAAAAAEEDAAAPAQAAuCkAAAAAAABXAwAADwEAAIQqAAAAAAAAbwMAAA8BAAAAKwAAAAAAAIoDAAAPAQAAVCwAAAAAAACfAwAADwEAAJgtAAAAAAAAtwMAAA8BAADELQAAAAAAAOADAAAPAQAAqDEAAAAAAAD0AwAADwEAAFQ0AAAAAAAABwQAAA8BAAA4NQAAAAAAABsEAAAPBwAACMAAAAAAAAAqBAAADwEAAEA2AAAAAAAAPgQAAA8BAABwNgAAAAAAAFIEAAAPAQAAnDYAAAAAAABsBAAADwEAANw2AAAAAAAAgQQAAA8BAACINwAAAAAAAJUEAAAPAQAA/DgAAAAAAACsBAAADwEAAOQ6AAAAAAAAwwQAAA8BAAA8PAAAAAAAANoEAAAPAQAA8DwAAAAAAABKBQAADwEAABQ9AAAAAAAAJAAAAAEAAP4AAAAAAAAAACsAAAABAAD+AAAAAAAAAAAxAAAAAQAA/gAAAAAAAAAAYAAAAAEAAP4AAAAAAAAAAGgAAAABAAD+AAAAAAAAAACCAAAAAQAA/gAAAAAAAAAAigAAAAEAAP4AAAAAAAAAAJAAAAABAAD+AAAAAAAAAACXAAAAAQAA/gAAAAAAAAAA0wAAAAEAAP4AAAAAAAAAANwAAAABAAD+AAAAAAAAAADjAAAAAQAA/gAAAAAAAAAAGgEAAAEAAP4AAAAAAAAAADMBAAABAAD+AAAAAAAAAABBAQAAAQAA/gAAAAAAAAAA6wEAAAEAAP4AAAAAAAAAAPIBAAABAAD+AAAAAAAAAAACAgAAAQAA/gAAAAAAAAAAGgIAAAEAAP4AAAAAAAAAAGACAAABAAD+AAAAAAAAAABoAgAAAQAA/gAAAAAAAAAAdwIAAAEAAP4AAAAAAAAAAIcCAAABAAD+AAAAAAAAAACYAgAAAQAA/gAAAAAAAAAA5QIAAAEAAP4AAAAAAAAAAPUCAAABAAD+AAAAAAAAAAAJAwAAAQAA/gAAAAAAAAAAywMAAAEAAP4AAAAAAAAAANkDAAABAAD+AAAAAAAAAADsBAAAAQAA/gAAAAAAAAAA+wQAAAEAAP4AAAAAAAAAAAIFAAABAAD+AAAAAAAAAAAIBQAAAQAA/gAAAAAAAAAAEAUAAAEAAP4AAAAAAAAAABcFAAABAAD+AAAAAAAAAAAdBQAAAQAA/gAAAAAAAAAALAUAAAEAAP4AAAAAAAAAADUFAAABAAD+AAAAAAAAAABBBQAAAQAA/gAAAAAAAAAAYwUAAAEAAP4AAAAAAAAAAGwFAAABAAD+AAAAAAAAAAByBQAAAQAA/gAAAAAAAAAAfQUAAAEAAP4AAAAAAAAAAIgFAAABAAD+AAAAAAAAAAAuAAAALwAAAC0AAAAwAAAAMQAAADQAAAAzAAAAMgAAADUAAAA3AAAANgAAADgAAAA5AAAAOwAAADoAAAA9AAAAPAAAAD4AAAA/AAAAQAAAAEMAAABBAAAAQgAAAEQAAABFAAAARwAAAEYAAABJAAAASAAAAE0AAABLAAAASgAAAE4AAABPAAAAUwAAAFIAAABMAAAAUAAAAFEAAABYAAAAVAAAAFcAAABVAAAAVgAAAC4AAAAvAAAALQAAADAAAAAxAAAANAAAADMAAAAyAAAANQAAADcAAAA2AAAAOAAAADkAAAA7AAAAOgAAAD0AAAA8AAAAPgAAAD8AAABAAAAAQwAAAEEAAABCAAAARAAAAEUAAABHAAAARgAAAEkAAABIAAAATQAAAEsAAABKAAAATgAAAE8AAABTAAAAUgAAAEwAAABQAAAAUQAAAFgAAABUAAAAVwAAAFUAAABWAAAAIABfc2lnd2lyZTJfc3RhcnRfYmFja2dyb3VuZF90aHJlYWQAX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlMl9hZGRfZmxhZwBfc2lnd2lyZTJfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTJfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUyX3N0YXRlAF9zaWd3aXJlMl9yaW5nAF9zaWd3aXJlMl9oYW5kbGVyAF9fX2Vycm9yAF93cml0ZQBfbW1hcABfc2lnd2lyZTJfd2F0Y2hfbGlidXYAX3NpZ3dpcmUyX2tlZXBfbGlidXZfYWxpdmUAX2Rsc3ltAF9zaWd3aXJlMl9iYXJyaWVyAF9wdGhyZWFkX3NlbGYAX3NjaGVkX3lpZWxkAF9zaWd3aXJlMl90YWtlAF9zaWd3aXJlMl9wZW5kaW5nAF9zaWd3aXJlMl9iZWdpbl9xdWlja19zdGFydABfc2lnd2lyZTJfZmluaXNoX3F1aWNrX3N0YXJ0AF9zaWd3aXJlMl9zdGFydF9yZWxheQBfc2lnd2lyZTJfcmVzdW1lX3JlbGF5AF9zaWd3aXJlMl9wYXVzZV9yZWxheQBfY2xvc2UAX3B0aHJlYWRfZGV0YWNoAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfc2lnd2lyZTJfcmVsZWFzZQBfc2lnd2lyZTJfaW5qZWN0AF9zaWd3aXJlMl90aHJlYWRfa2lsbABfZ2V0dWlkAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfcHRocmVhZF9zaWdtYXNrAF9zaWdmaWxsc2V0AF9zaWd3aXJlMl93YWtlX3BhdXNlZF93b3JrZXJzAF9zaWd3aXJlMl90aHJlYWQAX3NpZ3dpcmUyX3NjcmF0Y2gAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3NpZ3dpcmUyX2RpZQBfc2lnd2lyZTJfcGxhbl9ncmFjZQBfc2lnd2lyZTJfc3RhcnRfZ3JhY2UAX3NpZ3dpcmUyX2dyYWNlX2xlZnRfbXMAX3NpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4AX3NpZ3dpcmUyX2JlZ2luX2V4aXQAX3NpZ3dpcmUyX2xpbWl0X2pvaW5pbmcAX3NpZ3dpcmUyX2hvb2tfZXhpdABfX19jeGFfYXRleGl0AF9fZXhpdABfc2lnd2lyZTJfc2lnYWN0aW9uAF9zaWd3aXJlMl9hZGRfY29weQBfc2lnd2lyZTJfZmluZF9jb3B5AF9zaWd3aXJlMl9jb3B5AF9zaWd3aXJlMl9sb2NrX2dhdGUAX3NpZ3dpcmUyX29wZW5fZ2F0ZQBfc2lnd2lyZTJfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlMl9jbG9zZV9nYXRlAF9zaWd3aXJlMl9tYWtlX2dhdGUAX3NpZ3dpcmUyX2ZvcmtfY29tbWFuZABfc2lnd2lyZTJfZm9ya193aXRuZXNzAF9zaWd3aXJlMl93YXRjaF9wYXJlbnQAX3NpZ3dpcmUyX2NvbGxlY3QAX19OU0dldEVudmlyb24AX2NoZGlyAF9kdXAyAF9leGVjdnAAX2ZjbnRsAF9mb3JrAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zaWd3aXJlMl9yZW1lbWJlcl9zdGRpbwBfZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAAAAPreDMAAAALQAAAAAQAAAAAAAAAYAAAAAPreDAIAAAK4AAIEAAACAAIAAAB4AAAAWAAAAAAAAAASAAETgCACAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAABsaWJzaWd3aXJlLmR5bGliAAAAAAAAAAAAAAAAAAAAAGV9Yrhh6wIMpDNhAMK6ZHgHWrq5EXS5Zwws2Qg2BYclKMG7K8qcm+oJzl4k12eJvZEU6R8XNkCK86/Hm43CVvfdiktdzNX5XHQ51Vy4VmwUfO+r7DBARgjZ/AYefHi1QyA+1uzW+WEmTxlKRKJPqkwVRNv8dvR+oPTCIJzOYgIB8ZJaBwu4waHihCVus7WXdidDzUxLjDiUkNcadParWaytf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKcIk//QbOUkdEMtAOWDqOo9GeCSRPmwgaNsbppkB61VT61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp54j9cgHm3/ru/rS6RxG8SZG0BgHeU0pWvJ3T65klb2jrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynnAaKx/O1T9z9B8uIf8nm31bNQnCEHwFG4Yqj7+XO9Rsgij8OwHS5e3DjWSRVx0EaFa81u6d643IQ0u5e6r18gg=="]
};
}
// For ffi/trampoline/builds/darwin-x64.ts in ffi/trampoline/load.ts.
function loadPart11() {
  return loadedParts[11] ??= {
// ffi/trampoline/builds/darwin-x64.ts
darwin_x64_default:["z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAYTQAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAjDkAAAAAAAAIAQAAAAAAAIw5AAACAAAAAAAAAAAAAAAIBACALwAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACUOgAAAAAAAJwBAAAAAAAAlDoAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAeAEAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAeEEAAAAAAAAgAAAAAAAAAHhBAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAFAAAAAAAAAAUAYAAAAAAABQAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAUAAAAAAAAEwAAAAAAAAAAFAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBQAAAAAAAAgwwAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAA4FwAAAAAAADgNgYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAKAGAAAAAACIEwAAAAAAAABgAAAAAAAAiBMAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAYAAA8AIAADMAAIAQAAAA8GIAAHADAAACAAAAGAAAAPBmAABZAAAA8G0AAJgFAAALAAAAUAAAAAAAAAAAAAAAAAAAAC0AAAAtAAAALAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIBsAABbAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEElVVMUSh7LO8CqJJRDIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAAGBmAACQAAAAKQAAABAAAADwZgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5UFXQVZTUEyNPcdKAABBiwdBvv////+FwHkkifNIY9dIjTUmAAAASI194OjuGgAAQYnGhcB1A0GHH+hiGwAARInwSIPECFtBXkFfXcNVSInlQVdBVlNIgexoAgAASYn+SI2dgP3//74YAgAASInf6PkzAABEiTNmx0MEAQAxwEm//////wEAAABMjXWgZoXAdBOLvYD9//+6QAAAAEyJ9ujCMwAA6I0OAABMib2I/f//SInH6KcOAADoEAQAAOipIwAAvgIAAABIid+JwuiPMwAAD7eFhv3//+uySIsFQ0oAAEiFwHQmVUiJ5Y1P/7oBAAAASNPiSIVQEHQISItICIn+hzFIiwBIhcB16l3DVUiJ5UFXQVZTUEmJ9kmJ/78BAAAAvhgAAADoRjMAAEiJw0iFwHQm6P0NAABIiw3kSQAASIkLTIl7CEyJcxBIiR3SSQAASInH6AUOAABIidhIg8QIW0FeQV9dw1VIieVBV0FWU1BJif7ovA0AAEiLDaNJAABIhcl0dUyNPZdJAAAx20yJ+kmJz02F9kAPlcZMOfFAD5XHSIsJQIT+dRNIiQpJiR9IiwpMiftIhcl11usUSIXJdcxIicfolA0AAEiF23UN6x5IicfohQ0AAEyJ+0yLM0iJ3+iQMgAATInzTYX2de1Ig8QIW0FeQV9dw0iJx0iDxAhbQV5BX13pUg0AAFVIieWKB/7ID7bAuZgOAABID6PBcwmDfwwAD5TA6wIxwF3DVUiJ5UFXQVZBVFNIYx9IjQRbSIsN2zkAAEiLlMGoAwAASIP6AnJWSYn2SYn/TI0kwUmBxKgDAABJi0QkEKgEdAeJ3+j1FwAAQYt2BEmLRCQIjUv/SA+rzkgJxr8DAAAA6LQXAABMieeJ3kyJ+kyJ8VtBXEFeQV9d6d8XAACJ3+i5FwAAid9bQVxBXkFfXem7MQAAVUiJ5UFXQVZTSIHsmAAAAEGJ9kiJ+0iLBUQ5AACLkKQDAACLB41I/74BAAAASNPmhdZ0IESLewxFhf8PhKkAAACD+A50Duh8MQAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6G8XAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6A4xAABJiwZIg/gBdxDo+jAAAIszicfo6zAAAOsSiztIjRXQagYASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVZTSIn7vwEAAABIx8b/////6HMWAABJicZIid++AQAAAOjd/v//vwMAAABMifZbQV5d6VIWAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TIslEDgAAEWLbCQYTI19yDH2TIn66GkwAABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSI0EQEmLjMSoAwAASI11yEiJDkmLjMSwAwAAiU4ISYuExLgDAACJRgyJ3zHS6AwwAABIg8QYW0FcQV1BXkFfXcNVSInlSIsFhjcAAItICItQDCnRgfkAEAAAchtIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PA6wIxwF3DVUiJ5UiLBUw3AACLCIXJdAy5AQAAAIdIBIXJdAJdw4t4HIP//nUGXenFBQAASI01ZzAAALoBAAAAXemKLwAAVUiJ5V3pt////1VIieVTUEiJ8UiJ+0hjN0iLBfg2AABIi5CAAAAAjX7/QA+2/0gPo/pzRUi6ZGV0Y2VqbmlIOVModDVIuiFlcml3Z2lzSIlTYPD/hLCgAgAASI0UdkiNPNBIgcfACQAASIna6A8VAABIx0NgAAAAAEiDxAhbXcNIuCFlcml3Z2lzSDlGYA+E8wAAAFVIieVBV0FWQVVBVFNQSYnXSYn2QYn86OAuAABIicNEiyhMiffoQ/z//4TAdBBMifdMif7oV/z//+mkAAAATIn3TIn+6NsIAACEwA+EkQAAAESJbdRJjXcETIn36JMAAABBicXoqggAAOi//v//QYP9AnRBRYXtRItt1HVlSIsFADYAAEiLgIAAAABB/sxBD7bMSA+jyHNKvwEAAAAx9ugFFAAAqEB0OkyJ90yJ/ujD/v//6y2/AQAAADH26OgTAACoQESLbdR0GUiNNRz///9Eiefof/3//0yJ9zH26EH8//9EiStIg8QIW0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTUEiJ80mJ/kSLP0GNT/9BvQEAAABJ0+VMiyVlNQAASYtEJFAPtslID6PIcx9MifdIid7o4QgAALgBAAAASIPECFtBXEFdQV5BX13DSYtEJEhMheh0M0mLRCRgTIXodAzowxQAAITAdQNECStBg/8gfEhJi0QkaEyF6HQUTIn3SIne6GoJAADrr7gCAAAA661Bi0QkCEGLTCQMKcg9ABAAAHIXQ4uEvJgAAABDi4y8nAEAACnIg/ggc8JMiffoBwAAADHA6XT///9VSInlQVdBVkFUU0iD7BBIiftEizdEiffoMRoAAEyLPZc0AABBi0cIQYtPDCnITWPmPQAQAAByF0OLhKeYAAAAQ4uMp5wBAAApyIP4H3dEQYtHCCX/HwAASI0EQMHgBA8QAw8QSxAPEFMgQQ8RlAfAEAAAQQ8RjAewEAAAQQ8RhAegEAAA8EP/hKeYAAAA8EH/Rwi4AQAAAEGHB0SJ9+jO+P//QYt/IIX/eE9Bg/4NdQmAPQtDAAAAdUBIjXXfRIgmugEAAADoYiwAAEiFwHgJxgXsQgAAAOsh6FUsAACLAIP4IA+UBdlCAACFwHQMQYdHJLgBAAAAQYcHigv+yUG+AQAAAEnT5kmLh5AAAAAPtslID6PIc09Bi0c8hcB1Rw8QAw8QSxAPEFMgQQ8RlxAQAABBDxGPABAAAEEPEYfwDwAAuAEAAABBh0c8SY2/2A8AAEiNDbJlBgC+AgAAAEiJ2ui9EQAASI0FnoUGAEiLCEiFyXQli0kQhcl0FkmLT3hJi5eQAAAASPfSSCHKTIXydQhIizjoQhQAAEiDxBBbQVxBXkFfXcNVSInlSMcGAAAAAItPEI1BAYlHEEiJ+IXJdARIi0cISIkwSIl3CF3DVUiJ5UiLB0iLCEiJD/9PEF3DVUiJ5UiLBd9BAABIiQdIiT3VQQAAXcNVSInlU1BIiftIiwXDQQAASIXAdAVIiwjrVr4A4AAAMf+6AwAAALkCEAAAQbj/////RTHJ6AgrAABIg/j/D4SVAAAASIs1iUEAADHSSInHSInxSIn+SIkPSIPCyEiDxzhIgfoAIP//deZIKdBIg8DISIkNXEEAAA8QAw8QSxAPEFMgDxFQKA8RSBgPEUAISGMLSI0USUiNNbdNAABIjRTWSMcAAAAAAIt6EI13AYlyEEiJ1oX/dARIi3IISIkGSIlCCP/JuAEAAABI0+BIiw3wMQAA8EgJQWhIg8QIW13DVUiJ5Uhjx0iNDEBIjRViTQAAi0TKEIXAdENIjQzKSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNadAAABIiTJIiRWdQAAAg3kQAHUbQP7PSMfC/v///4n5SNPCSIsNcTEAAPBIIVFohcAPlcBdw1VIieVIiz3iQAAAXf8lc0AAAFVIieVBV0FWU1BIifNJif5Iiz3EQAAASIX/dCD/FWlAAABIiwW6QAAASIXASA9Ew0iJHaxAAADpNQIAAEiNNVUqAABIx8f+////6IgpAABIiQUVQAAASIXAD4QQAgAASI01QCoAAEjHx/7////oZSkAAEiJBfo/AABIhcAPhO0BAABIjTUrKgAASMfH/v///+hCKQAASIkF3z8AAEiFwA+EygEAAEiNNRcqAABIx8f+////6B8pAABIiQXEPwAASIXAD4SnAQAASI01+ykAAEjHx/7////o/CgAAEiJBak/AABIhcAPhIQBAABIjTXhKQAASMfH/v///+jZKAAASIkFjj8AAEiFwA+EYQEAAEiNNdUpAABIx8f+////6LYoAABIiQVzPwAASIXAD4Q+AQAASI01zCkAAEjHx/7////okygAAEiJBVg/AABIhcAPhBsBAABIjTXAKQAASMfH/v///+hwKAAASIkFPT8AAEiFwA+E+AAAAEiNNbUpAABIx8f+////6E0oAABIiQUiPwAASIXAD4TVAAAASI01rCkAAEjHx/7////oKigAAEiJBQc/AABIhcAPhLIAAABIjTWdKQAASMfH/v///+gHKAAASIkF7D4AAEiFwA+EjwAAAEiNNYopAABIx8f+////6OQnAABIiQXRPgAASIXAdHBIjTWEKQAASMfH/v///+jFJwAASIkFuj4AAEiFwHRRSI114EyJ9/8VaD4AAIXAdUC/AQAAAP8VQT4AAL8BAAAASInG6FonAABJicdIhcB0GEiLfeBIjRVwAAAATIn+/xUIPgAAhcB0FUyJ/+g4JwAAMcBIg8QIW0FeQV9dw0yJPVg+AABMiTVhPgAASI01FwEAAEyJ9zHS/xX/PQAASIs9OD4AAOl0/f//VUiJ5YX/SI0Fzj0AAEiNDc89AABID0XISIs9FD4AAF3/IUiLPRo+AABIhf8PhMQAAABVSInlSIPsIEiNdej/Fbc9AACFwA+FpQAAAEiLPfA9AABIjTWiKAAASI1N+LoHAAAA/xWiPQAAhcB1c0iLPc89AABIi3X4SI1V4P8VkT0AAIXAdVpIixW+PQAASIXSdDBIiz2qPQAASI1N8DH2/xV+PQAAhcB1N/8VjD0AAEiLPY09AABIi3Xw/xVrPQAA6x5Iiz16PQAASItV+EiNDXc9AAAx9v8VPz0AAIXAdBdIiz1cPQAASIt16P8VEj0AAEiDxCBdw0iLFU09AADrklVIieVIxwU0PQAAAAAAAF3DVUiJ5VNQ6B8mAABIicMxwPBID7EdKT0AAHQH6AQmAADr7EiDxAhbXcNVSInlSMcFCj0AAAAAAABdw1VIieVBV0FWQVRTSYn3SYn+TIsl8DwAAOjTJQAASInDSTnEdAfonP///+s3QYoO/sm4AQAAAEjT4EEJRwRMife+AQAAAOiYCwAAhMB1FUGDPgd0D+htJQAAQYs2icfoXSUAAEk53A+VwFtBXEFeQV9dw1VIieVTUL8BAAAASMfG/////+j8CgAASInD6DX///9IidhIg8QIW13DVUiJ5UiJ/kjHBVs8AAAAAAAAvwMAAABd6c0KAABVSInlU1C/AQAAAEjHxv/////otgoAAEiJw+jv/v//SMcFJjwAAAAAAAC/AwAAAEiJ3kiDxAhbXemQCgAAVUiJ5UFXQVZBVUFUU1BJif9IYx+NS/9BvAEAAABJ0+RJifZMiy1BLAAAQYtFKIXAdD1Ji0VYTIXgdDRBiwZBhcR1LEQJ4EGJBjH2QYN/CABAD5TGTIn/6JEKAACEwHQPSIPECFtBXEFdQV5BX13DSWMHSIP4H38SSI0EQEiLDTgrAACDfMEQAHUITIn/6Bb5//9IjQRbSIsNHisAAIF8wRAAEAAAchxJi0VwTIXgdRNFCSboVwsAAITAdAdMCSXwXQYAid9Ig8QIW0FcQV1BXkFfXekTDQAAVUiJ5UFWU0iJ80mJ/khjD0iD+R9/EkiNBElIixXCKgAAg3zCEAB1C0yJ9+ig+P//QYsO/slBvgEAAABJ0+ZECTPo8QoAAITAdAdMCTWKXQYASIsFOysAALkBAAAAh0gQuQEAAACHCFtBXl3DVUiJ5UFXQVZBVUFUU1BJifZJif/oIP7//0iJw0iLBQQrAABMi2BoTSH8dC9FMe1FMf9Fhf91GE0PvPxB/8dEif9Mifbo+vj//4TARQ9E/UmNRCT/SSHEddnrA0Ux/0iJ3+j8/f//RIn4SIPECFtBXEFdQV5BX13DVUiJ5VNQ6Lb9//9Iiw2dKgAASItRaDHbSIXSdDFIizXbKQAASA+8yr8BAAAASNPnSI0MSYN8zigAuQAAAABID0XPSAnLSI1K/0ghynXWSInH6JT9//9IidhIg8QIW13DVUiJ5UFXQVZBVUFUU0iD7BiJVdRJif9IiXXISQn3dG5MjTXYOQAASQ+83417AUGJ/UHB5QRNAfVFMeQx9kyJ6uh2IgAAhcB1aUmLRQBIiw37KQAASItJSEgPo9lzC0g7BRIpAAB0HutJSIP4AnIWg33UAHQ9SDsF+ygAAHQ0QfZFDAJ1LUmNR/9JIcd1mUG8AQAAAL8BAAAASItdyEiJ3ujPBwAASPfQSCHYSIkFTTsAAESJ4EiDxBhbQVxBXUFeQV9dw1VIieVBV0FWQVVBVFNIg+woiVW8SIl9sEiF9g+EkAAAAEmJ90yNJRA5AABIix1ZKQAATQ+890WNbgFEie8x9kiNVcDoryEAAEiLRcBEie7B5gRKOwQmdB1Ii02wTA+j8XIdTAHmRInvMdLoiCEAAEiLRcDrCkjHRcAAAAAAMcBKjQxtAAAAAEwB6YtVyEiHlMvICQAAi1XMSIeUy9AJAABIh4TLwAkAAEmNR/9JIcd1gQ8QBfsoAAAPKUXARIttvEWF7XQHx0XMQgAAAMdFyP////9Miz2xKAAATYtnSEn31EwjZbB0f0iNHU04AABMjXXASQ+8zI15AUiNBH+J+sHiBIt0GghJh7THsAMAAIt0GgxJh7THuAMAAEiLFBpJh5THqAMAALgBAAAASNPgSYtXeEiJ1kgPs85ID6vKRYXtSA9E1kmHV3jwSQlHSPBB/0cYTIn2MdLomyAAAEmNRCT/SSHEdYxIizXOOQAAvwIAAADoOQYAAEiDxChbQVxBXUFeQV9dw1VIieVBVlNIg+wQQYn+vwEAAAC+GAAAAOg2IAAASIXAdDFIicNEiXAMSI01PAAAAEiNfehIicLowgYAAIXAdBdBicZIid/oDiAAAOgtIAAARIkwMdvrCUiLfejoOyAAAEiJ2EiDxBBbQV5dw1VIieVBVlNIg+xASIn76BYgAABIicfoICAAAInASIlDEIt7DEiNdbC6QAAAAOipHwAASIXAdDxMjXWwSIXAeQrozB8AAIM4BHUxsAGGQwhIiwNIhcB0Av/QMcCGQwiLewy6QAAAAEyJ9uhtHwAASIXAdciLewzouh8AADHASIPEQFtBXl3DVUiJ5UiHN0iLBQUnAACLSASFyXQci0gchcl4FYt4HEiNNTEgAAC6AQAAAF3pVB8AAF3DVUiJ5UFXQVZBVUFUU0iD7DhIifsxwEiHB+h0BQAASYnGikMIqAF0V0yNfaBMjWXUi3sQx0XUCgAAAL4DAAAATIn6TInh6D4fAABBicWFwHUGg324A3Qo6DYFAAC50AcAAEWF7XQFuRQAAABMKfBIOch/DOjyHgAAikMIqAF1sYpDCA+2wIPgAUiDxDhbQVxBXUFeQV9dw1VIieVBV0FWQVVBVFNIgeyYAAAA6EL5//9Iix0pJgAAMcmHSxBIiUXQSItLaEiFyQ+EegEAAEiJTchMD7zhQb4BAAAARInhSdPmRY1sJAFOjTxtAAAAAE0B70HB5wNMAz00JQAATIl9wA9XwA8pRbAPKUWgDylFkA8pRYAPKYVw////DymFYP///w8phVD///8PKYVA////SItDUEyF8HRdQYN/EAAPhPMAAACLQyiFwA+E6AAAAEiLQ1hMhfAPhNsAAAAx9kGD/B9AD5PGSYs/SIPHCOjxAwAAhMAPhL0AAABEie9IjbVA////6HTz//+EwA+FcP///+mhAAAASItDSEGD/B9yEUwh8HQMRInv6KPt//+EwHV3RInvSI21QP///+g98///hMB0c0iLQ0hMhfB0O02J702J5UmJ3EiNnUD///9Iid/oQfD//+iG9///SInfTInjTYnsTYn9TIt9wEiNNTBXBgDoze3//+sW6GP3//9Ijb1A////vgEAAADoYuv//+gk9///6dn+//+4AQAAAIdDELgBAAAAhwNIi03ISI1B/0ghwQ+Fhv7//0iNBdpWBgBIi0toSPfRSItTcEgJykgjEEj30kiLCEgh0UiJCEgLTdBIi3tYSAnXSCHP6J33///oBu3//0iBxJgAAABbQVxBXUFeQV9dw1VIieVTSIHsiAAAAA9XwEiNnXD///8PKQMPKUNwDylDYA8pQ1APKUNADylDMA8pQyAPKUMQiTvodRwAAIlDDOi1HAAAiUMQSLhkZXRjZWpuaUiJQyjoA/f//0iJ30iJxugKAAAASIHEiAAAAFtdw1VIieVBV0FWU1BIifNJif5IjXXkxwYAAAAA6C3u//9BicfoRPb//+hZ7P//RYX/dQ9IjTX0VQYATIn36I7s//+/AwAAAEiJ3ui0AQAASIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsqAAAAEGJ9kiJ+0GNTv+4AQAAAEjT4EUx7YP+AUwPQ+joYfb//0iJRdBIiV24SInf6A4DAABJicRIiw01IwAASItBSEiJRcBIi0FQSIlFyEiLQUhIi1lQCcNEIeuB45gOAABIi0FgMclNheQPlMFEjTxJdCxIhdt1J0iNDUR1BgBIiwlIhclJD0TMTIXoSQ9EzEiLeThEifboewMAAEGJx0WF/3VrSI0FGHUGAEw7IHRf6E4bAABIO0W4dFRIi03ISPfRSItFwEghyEwh6HRBSIsFniIAAEiLQHgxyUyF6A+UwY0ETQEAAADwQQlEJAhBi0QkEIXAdBBIiwV1IgAASItAeEyF6HUITInn6IUDAAAPV8APKYUw////DylFoA8pRZAPKUWADymFcP///w8phWD///8PKYVQ////DymFQP///0SJtTD////ojBoAAImFPP///+jJGgAAiYVA////RYX/dRdIhdt0EkiNvTD///9Ii3XQ6B/+///rCUiLfdDoK/X//0SJ+EiBxKgAAABbQVxBXUFeQV9dw1VIieVTUEiNRfCJMEiNXfRIicZIidrodBoAAIsDSIPECFtdw1VIieVIg+wQD1fASI118A8pBjHS6AoaAABIg8QQXcNVSInlSIsHSIP4AnILifdIidZIicpd/+Bdw1VIieVTUEiJ+4X2dAmLO+jEGQAA6w7oyRkAAIszicfouhkAAIXAD5TASIPECFtdw1VIieVTSIPsGEiNXei/BgAAAEiJ3ujuGQAASGkL6AMAAEi42zS214LeG0NI92sISInQSMHoP0jB+hJIAdBIAchIg8QYW13DVUiJ5UFXQVZBVUFUU0iD7BhIidNJifZJif9MjWXMTInn6KcZAABBiwQkTI1l0EGJBCRMjW3UvwMAAABMieZMierodRkAAEWLbQBMif8x9kyJ8kiJ2ehtGQAAicNFiSwkSI110EiNVdS/AwAAAOhJGQAAidhIg8QYW0FcQV1BXkFfXcNVSInliwUqLwAAhcB4GIs9IC8AAEiNNa0ZAAC6AQAAAF3p0BgAAF3DSIsFpXIGAEiFwHQcVUiJ5VNQSItYMOjRGAAASDnDD5TASIPECFtdwzHAw0iLBeIxAABIhcB0F1VIieVIOXgwdAtIi0BASIXAdfExwF3DMcDDVUiJ5UFXQVZBVFNIidNJifZBif/oahgAAESLIEyJ90iJ3uiE8v//hMB0VehrGAAASIsNjDEAAEiFyXQmSDlBMHQGSItJQOvviwGFwHQUi0EEhcB0DYtBFItRGEiLSSiJFIHoM/L//0iLBfVxBgBIhcB0DUiLBelxBgBIjXsE/9BIiwXkcQYASIXAdBJIiwXYcQYARIn/TIn2SIna/9Do4BcAAESJIFtBXEFeQV9dw1VIieXoHxgAAIXAdAnowhcAAIsA6wIxwF3DVUiJ5VNIg+wYSIn7SIsFl3EGAEiFwHQLSInfSIPEGFtd/+APEAVQHwAASI114A8pBr8HAAAAMdLocRcAAInfvgcAAADoxRcAAIXAdA3oaBcAAIM4AA+UwOsCsAFIg8QYW13DiweFwHQaVUiJ5UFWU0iJ+7gBAAAAh0cEhcB0BVtBXl3DTItzMOhFFwAASTnGdRyLA4XAdOeLQwSFwHTgi0MUi0sYSItTKIkMguvRSIt7OOhJ////hMB1xDHAh0ME671VSInlQVZTSIsdKjAAAEiF23QoQP7PQb4BAAAAiflJ0+ZIi0MgTIXwdAhIid/ob////0iLW0BIhdt15ltBXl3DVUiJ5UFWU+hG8f//SIsNLR4AADHSh1EUSInDTIs11i8AAE2F9nQcQYtGDIXAdA4xwEGHRgxMiffoJP///02LdkDr30iJ31tBXl3pLPH//1VIieVBV0FWQVRTQYn+vwEAAAC+SAAAAOgiFgAASIXAD4TAAAAASInD6FMWAABJicfoSxYAAEiJx+hVFgAAicAPV8APEQMPEUMQDxFDIEyJezBIiUM4SMdDQAAAAADooPD//0mJx4oFTS8AAITAdT5IjT06LwAASI01rgAAAOhGFgAAhcAPlMAPlAUqLwAASIsNWx0AALr/////h1FAuv////+HUSC6/////4dRHEiLDfQuAABIhcl0GEiLUzBJicxJOVQkMHQmTYtkJEBNheR174TAdBVIiUtASIkdyC4AAEmJ3OsIRTHk6zVFMeRFhfZ0B0yJJUdvBgBMif/oKvD//0k53HQKSInf6DYVAADrD0iLPZkuAABMiebooxUAAEyJ4FtBXEFeQV9dw1VIieVBVlNIiftMjTVsLgAA6MHv//9MifFJixZMjXJASDnadfFIi1NASIkRSDkd4m4GAHULSMcF1W4GAAAAAABIicfouO///0iLeyjoyBQAAEiJ31tBXl3pvBQAAFVIieVBV0FWU1BIifs5dxxzKkGJ9on2vwEAAADolRQAAEiFwHQcSYnHSIt7KOiKFAAATIl7KESJcxzrCUyLeyjrA0Ux/0yJ+EiDxAhbQV5BX13DVUiJ5VNQifu/AQAAAEjHxv/////oIfr//+izEQAAid/oOfr//41L/74BAAAASNPmvwIAAADoAPr//4nf6C4UAACFwHQO6DEUAACJx4ne6CIUAACD64CJ3+iWFAAAVUiJ5Uhjx0iNBEBIjT12LQAAhzSHh1SHBIdMhwhdw1VIieVBVlOJ++id7v//SYnGMf+D+wEZ/wnf6AwAAABMifdbQV5d6anu//9VSInlQVdBVlNQTIs9XRsAAEGLRzSFwH4FRTH2602J+0GLRzRFMfY5+HRA6PD5//9IhwUnMAAAMcBBh0c4McBIhwVIMAAAMcBIhwUfMAAAMcBIhwX+LwAARIY1NzAAAEGHXzTogvr//0G2AUSJ8EiDxAhbQV5BX13DVUiJ5UFWU0iLBc8vAABIiw3QLwAASIsV2RoAAItSNDHbhdIPTtNIjRRSSI01lCwAAIsUlkhj0kgBykg50EmJ1kwPTPBIhcBMD0Ty6Ff5//9JKcZNhfZJD0/eidhbQV5dw1VIieVIiwWJGgAAi0AshcB0EUiLDVsvAAAxwEiFyQ+VwOsCMcBdw1VIieVBVlOJ+4P/DXU0SIsFWBoAAItALIXAdCbo0xAAAITAdB1IiwUhLwAASIXAdQzo6fj//0iHBRAvAADop/n//0yLNSQaAABJi4aIAAAAjUv/D7bJSA+jyHNq6NAQAACJ3+iX/v//hMB1WkGLRjQxyYXAD0/ISI0ESUiNDbsrAACLRIEEhcB0PEGLRjSD+wJ0BDnYdS/og/j//0iNDbIuAABIixWrLgAASIXSSI0VqS4AAEgPRdFIiwpIKchIPckAAAB9BVtBXl3DSIsFgy4AAEiFwHUZQYdeOOg/+P//SIcFbi4AAFtBXl3p+fj//4nf6GH9//9VSInlQVZThz1hLgAA6Bb4//9IhwVdLgAASIsFVhkAAItINIXJdE9Iiw0wLgAASIsVMS4AAItANDHbhcAPTsNIjQRASI01/CoAAIsEhkiYSAHQSDnBSYnGTA9M8UiFyUwPRPDowPf//0kpxk2F9kkPT96F23QFW0FeXcNbQV5d6QAAAABVSInlSIPsEOiX9///SInBMcDwSA+xDfctAAB1RUiNNVwDAABIjX34MdLovPf//4XAdC+wAYYF3y0AAOsl6GL3//9Iiw3JLQAASCnISD35AAAAfxgx/zH2ugEAAADozBAAAIoFsi0AAKgBdNFIg8QQXcNVSInlhz1+LQAA6CP3//9IhwV6LQAAXeng9///VUiJ5VNQgD1vLQAAAHU2SIn4xgVjLQAAAUiNPSwAAAAx9jHSSInD6BwRAABIhdt0FEiJ2EiNPREAAAAx9kiDxAhbXf/gSIPECFtdw1VIieWLBQYtAACFwHU8SIsFAxgAAItILIXJdB9Iiw3VLAAASIXJdBOLSDSFyXUMSIsN4iwAAEiFyXQai0A0hcB0Bl3pjA0AAF3Diz3ALAAA6K77//+/DQAAAOik+///VUiJ5UFXQVZBVUFUU1BIiwW0LAAASIXAdDtIix2oLAAA6EX2//9IKcNIgcPoAwAARTH2SIXbTA9P80WF9g+EvQEAAESJ8EiDxAhbQVxBXUFeQV9dw0yLPV0XAABBi0cshcB0JEiLBS4sAABIhcB0GEGLRzSFwHUQSIsFOiwAAEiFwA+ERQEAAEGLXzSF2w+ELgEAAEiLBQYsAABIiw0HLAAAQYtXNEUx7YXSQQ9O1UiNFFJMjSXPKAAAQYsUlEhj0kgBykg50EmJ1kwPTPBIhcBMD0Ty6JH1//9JKcZNhfZND071RYX2D4VW////6NX9//9IiwWoKwAASIsNqSsAAEGLVzSF0kEPTtVIjRRSQYsUlEhj0kgBykg50EmJ1kwPTPBIhcBMD0Ty6D31//9JKcZJgcb0AQAATYX2TQ9P7kWJ7kWF7Q+F+P7//0iLBWcrAABIhcB0KUyLLVsrAADoCPX//0kpxUmBxdAHAABFMfZNhe1ND0/1RYX2D4XD/v//QYtHNEUx9jnDD4W0/v//QYtHOIXAD4WFAAAAhdsPjoYAAABBi0c0McmFwA9PyEiNBElBi0SECIXAdW6J3+ji+f//Qb7/////6Xb+//9Iix3FKgAA6JL0//9IKcNIgcP6AAAARTH2SIXbTA9P80WF9g+FTf7//78NAAAA6KT5//+LBasqAACFwHULiz2xKgAA6B4AAACLPZYqAADohPn//0GLfzjoe/n//78BAAAA6AAAAABVSInlU1CJ++g1CwAAid/oUA4AAFVIieVTUEiLDU0qAABIixVOKgAATIsFVxUAAEGLcDQxwIX2D07wSI00dkyNDREnAABBizSxSGP2SAHWSDnxSInySA9M0UiFyUiLDRMqAAAPRfIpzkGLSDSFyQ9PwUiJ+0iNBEBBiwSBOfBIjQVaDwAASI09gg8AAEgPT/joMAwAALABhgURKgAASInYSIPECFtdw1VIieVBV0FWQVVBVFNIg+w4SIlNqEmJ1UGJ9EmJ/g9XwEiNXbAPKQPoxOf//0mJx0SJ5zH2SIna6A4NAACJw4XAD4UHAQAASIt9qEiNHSUBAABJY8RIOV2wdBtIicFIweEESI0VpikAAA8oRbAPEQQRTIn26zVMifZJi044QY1UJP8PttJID6PRcwpIi04gSIlNsOsWSInBSMHhBEiNFWwpAAAPEAQRDylFsEiF/3QHDyhFsA8RB02F7XRaQQ8QRQAPKUXASItNwEg7TiB0S0GNTCT/SMfC/v///0jTwvBIIVY4SMHgBEiNDSEpAAAPKEXADxEECESJ5+jJAgAAhMB0PEiJXcBIuP////9CAAAASIlFyOsoMdvrNEiNDQ4tAABIifJIhxTBQY1MJP+4AQAAAEjT4PBICUY4SIldwEiNdcBEiecx0uj/CwAAicPoBAwAAESLMEyJ/+i85v//6PQLAABEiTCJ2EiDxDhbQVxBXUFeQV9dw1VIieVBV0FWQVVBVFNIg+wYSInTSYn2QYn/TIsljywAAE2F5HRbQY1P/0G9AQAAAEnT5THASYtMJDhMIelJi1QkGEiLUkhJi3QkGEiLdlBICdZIhfF1C02LJCRNheR11esbRIn/TIn2SInaQf9UJCBNiyQksAFNheR1uutjqAF1X0yNZchEif8x9kyJ4uhCCwAASI0FZ////01j70k5BCR1J0SJ/+imAQAAhMB1G0yJ6EjB4ARIjTXcJwAASAHGRIn/MdLoCwsAAEiNBegrAABKiwToRIn/TIn2SIna/1AgSIPEGFtBXEFdQV5BX13DVUiJ5UFXQVZTUEiJ80mJ/uh25f//SYnHSYtGMEiNDRTz//9IiQhIjQWsZAYASI0NMwAAAEiHCOjNCgAASYlGCEmJXhBIiwV2KwAASYkGTIc1bCsAAEyJ/0iDxAhbQV5BX13pTeX//1VIieVBV0FWQVVBVFNQTIslRSsAAE2F5HQsSInTSYn2QYn/TI0toCAAAE057HQORIn/TIn2SInaQf9UJChNiyQkTYXkdeRIg8QIW0FcQV1BXkFfXcNVSInlQVdBVkFUU0mJ/ui85P//SInDSIsF6CoAAEiFwHUz6CYKAABIiQVPIAAASI0FQCAAAEjHBUUgAAAAAAAASIsNvioAAEiJDScgAABIhwWwKgAATIs9qSoAAE2F/3QTTYtnCOjjCQAASTnEdBhNiz/r6ESLNYIqAABB/8ZEiTV4KgAA6wpJi0cQSYkGRTH2SInf6F/k//9EifBbQVxBXkFfXcNIixVZKgAASIXSdD1VSInlQP7PvgEAAACJ+UjT5kiLQjhIIfBIi0oYSItJSEiLehhIi39QSAnPSIX4D5XAdQhIixJIhdJ11l3DMcDDVUiJ5bkBAAAAugIAAAC4AQAAAPAPsRUJLAAAdA6LBQEsAAAxyYP4Ag+UwYnIXcNVSInlMcCHBekrAACFwHQYiz3jKwAASI01xAkAALoBAAAAXennCAAAXcOF/3gdVUiJ5VNQifvoFO///4nZSAHISP/ASIPECFtd6wpIuP////////9/SIcFoSsAAMNVSInlU1CJ+zHAhwWIKwAAhcB0Hos9gisAAEiNNWMJAAC6AQAAAOiHCAAA6wXomAgAAIsFcCsAAIXAdfGLPfYeAABIjXXwuggAAADoMggAAIXbeA/ome7//4nZSAHISP/A6wpIuP////////9/SIcFLCsAALgBAAAAhwUZKwAASIPECFtdw1VIieVTUInzgz2jHgAAAHgO6EAIAACJ3+g5CAAA6wyJPY0eAACJHesqAABIiwWIDwAASI0NFQAAAEiHiNgPAABIjQU2AAAASIPECFtdw1VIieUxybgBAAAA8A+xDbEqAAB1GIs9rSoAAEiNNY4IAAC6AQAAAF3psQcAAF3D8P8FnioAAIsFiCoAAIXAD4ScAAAAVUiJ5UFXQVZBVUFUU1BFMeRIjR1UCAAAQb36AAAATI110EyLPV8qAADorO3//0kpx38juAEAAADwRA+xJT8qAAB1E4s9OyoAALoBAAAASIne6EQHAACLBcQdAACJRdDHRdQBAAAASY1H/0g9+QAAAEUPQ/2+AQAAAEyJ90SJ+ujgBgAAiwX2KQAAhcB1lEiDxAhbQVxBXUFeQV9d8P8N7SkAAMNVSInlQVdBVkFVQVRTSIPsGEyJw0mJzUmJ10mJ9EmJ/ugDAQAAhcB0D0iDxBhbQVxBXUFeQV9dw4s76OEGAABIiV3Qi3sE6CkBAACFwA+IywAAADHbMcBJD6PdD5LASIlFwEjHRcgAAAAASP/Did9IjXXAMdLodgYAAEiD+0B11UUx7USJ774CAAAAMdIxwOjsBgAARInvvgMAAAAxwOjdBgAAg+D7RInvvgQAAACJwjHA6MkGAABB/8VBg/0DdcNNheR0COiwBgAATIkgTYX/dAxMif/omgYAAIXAdSC/AwAAADH26L/r//9Jiz5MifboeQYAAOgCBgAAiwjrCej5BQAAMckrCEiNdcCJDkiLRdCLeAS6BAAAAOjYBQAAv38AAADoOgYAAFVIieVBVlO/AwAAAEjHxv/////oaev//0iJw+g+BgAAQYnGhcB5C+ioBQAARTH2RCswRYX2dA2/AwAAAEiJ3ug96///RInwW0FeXcNVSInlQVZTSIPsEIn7TI115EGJPkHHRgQBAAAAvgEAAABMife6/////+geBQAAhcB+6kyNde+6AQAAAInfTIn26A0FAABIg/gBQQ+2Drj/////D0TBSIPEEFtBXl3DVUiJ5UFXQVZBVUFUU0iD7ChJic9JidSJ80GJ/ug1////hcB0D0iDxChbQVxBXUFeQV9dw02F/3Q5MclIjQUzBwAASIP5DkAPksZIjVEBTDn6QA+Sx0Ag90CA/wF1BkCKNAHrAjH2QYg0DEiJ0Uk513XQRIn3MfboSgUAAOiSAAAAMf/oGv///4XAeHRBicRMjXXUTI19sEyNbcxMiffoHQUAAItF1EiJRbBIx0W4AAAAAEWF5HQsQY1MJP+6AQAAAEjT4oXCdBtEiWXMiVXQSI190EyJ7ujfBAAASMdFuAAAAAC6EAAAADH/TIn+6DIEAAAx/+ip/v//QYnEhcB5m4nfvgkAAADoBgQAADH/6H0EAABVSInlQVZT6K0EAACD+AJ8MonDg8P+uP7/AAA5ww9D2PfbQb4BAAAARIn36AsEAABCjQQz/8BEifH/wUGJzoP4AnXlW0FeXcNVSInlU1BIweYgifpICfJIjTUhAAAASI198Ogx6v//icOFwHUJSIt98Oi/AwAAidhIg8QIW13DVUiJ5UFXQVZTUEiJ+0mJ/0nB7yCJXeDHReQBAAAA6B0EAABEOfh1IEyNdeC+AQAAAEyJ97r/////6B4DAADo/QMAAEQ5+HTkid/obQMAAOgyAwAAice+FAAAAOggAwAAMcBIg8QIW0FeQV9dw1VIieVIi0YISDsGcwlIiXzGEEiLRghI/8BIiUYIXcOAPf0lAAAAdUZVSInlQVZTxgXtJQAAAUiJPe4lAABMjTXvJQAAMduJ374DAAAAMcDoWwMAACUEAACAg/gEQg+VBDNI/8NIg/sDddxbQV5dw1VIieVBV0FWU1AxwEyNNbElAAAx20GJx4nfvgMAAAAxwOgaAwAAJQQAAICD+AR1KrABQoA8MwF1JInfvgMAAAAxwOj5AgAAg+D7id++BAAAAInCMcDo5gIAAESJ+Ej/w0iD+wN1r0iLDU8lAABIhckPlcKE0HQC/9FIiwXECQAAi1hAhdt4OYnf6OgCAACFwHgPdCxBicbo1AIAAEE5xnUfuiAQAABIAxWXCQAAid8x9kiDxAhbQV5BX13pqgIAAEiDxAhbQV5BX13DVUiJ5VNQSLgBAAAABAAAAEiNXfBIiQO+AQAAAEiJ3zHS6I8BAACFwA+fwQ+3QwaoGA+VwCDISIPECFtdw1VIieVBV0FWQVRTSIHsgAAAALsBAAAATI21YP///0yNPegDAACJ30yJ9uhLAgAAhcB0Meh8AQAAgzgFdSdMif++AQAAADHA6CgCAACFwHgbQYnEiceJ3uj0AQAARInn6HQBAAD/w4P7A3W6SIHEgAAAAFtBXEFeQV9dw1VIieVTSIHsiAAAAIoHhMB0GjHJSI1ZAYiEDXD///+KRA8BSInZhMB16usCMdu5AQAAAIP+CnwVuQEAAAAByY0MiYnwMdL38YP4CX/wifCZ9/lImEhp0GdmZmZIiddIwe8/SMH6IgH6AdKNFJIp0AQwiIQdcP///0j/w0hjwUhpyGdmZmZIicpIweo/SMH5IgHRg8AJg/gSd7OyIDHASI0N9wIAAIiUHXD///9I/8OKVAgBSP/ASIP4BHXpSLgCAAAABAAAAEiNffBIiQe+AQAAALr/////6CEAAABIjbVw////vwIAAABIidroQwAAAEiBxIgAAABbXcMAAAD/JW4GAAD/JXAGAAD/JXIGAAD/JXQGAAD/JXYGAAD/JXgGAAD/JXoGAAD/JXwGAAD/JX4GAAD/JYAGAAD/JYIGAAD/JYQGAAD/JYYGAAD/JYgGAAD/JYoGAAD/JZQGAAD/JZYGAAD/JZgGAAD/JZoGAAD/JaQGAAD/JaYGAAD/JagGAAD/JaoGAAD/JawGAAD/Ja4GAAD/JbAGAAD/JbIGAAD/JbQGAAD/JbYGAAD/JbgGAAD/JboGAAD/JbwGAAD/Jb4GAAD/JcAGAAD/JcIGAAD/JcQGAAD/JcYGAAD/JcgGAAD/JcoGAAD/JcwGAAD/JdYGAAD/JdgGAAD/JdoGAAD/JdwGAAAAdXZfYXN5bmNfaW5pdAB1dl9hc3luY19zZW5kAHV2X2hhbmRsZV9zaXplAHV2X3JlZgB1dl91bnJlZgBuYXBpX2dldF91dl9ldmVudF9sb29wAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAG5hcGlfY29lcmNlX3RvX2Jvb2wAbmFwaV9hc3luY19pbml0AG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAGdyb3VwLXdpdG5lc3MAL2Rldi9udWxsACBtcwo",1310,"BCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgLgKAAAAABAADwAAAAAAEIAQAAAAAAAQgBEAAAAAABCAEgAAAAAAEIDgXAAAAAAQABMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgPhiAAAAABAAKAAAAAAAEIApAAAAAAAQgCoAAAAAABCAKwAAAAAAEIC4CgAAAAAgAAAAAABAAAAARSEAAAAAAAD/////Qg",4920,"D/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPhiAAAAABAAuAoAAAAAEABFIQAAAAAQALiTBgAAAAAAAAAAAAAAAAD/////",5365,"CAAAABoAAAAGAEAACwAAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAwAAAAAAAAAAAAAAAYAAAAABACAABAAAAAAAAAAAAAAAEAAAAYAAAAABACAABQAAAAAAAAAAAAAAEAIAD+AAAA/gwAAP4YAAD+KgAA/joAAP5GAAD+VAAA/mAAAP5wAAD+hgAA/pQAAP6mAAD+sgAA/sAAAP7aAAD+9gAA/hYBAP4kAQD+VAEA/m4BAP5+AQD+oAEA/r4BAP7eAQD+9gEA/hYCAP5AAgD+aAIA/nYCAP6SAgD+ogIA/rACAP7OAgD+3AIA/ugCAP76AgD+EgMA/h4DAP48AwD+TgMA/mQDAP52AwD+jAMA/pgDAF9wb2xsAF9yZWFkAF9fX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfd3JpdGUAX19fZXJyb3IAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2V4ZWN2cABfY2hkaXIAX19OU0dldEVudmlyb24AX2ZjbnRsAF9mb3JrAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9kdXAyAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF90Y3NldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAAAAAV9zaWd3aXJlMl8ADgARYWRkXwCKAWRpZQCkAWMAqQFiANoBZ3JhY2VfbGVmdF9tcwCTAmluamVjdACYAmgAnQJrZWVwX2xpYnV2X2FsaXZlAL0Cb3Blbl9nYXRlAMICbWFrZV9nYXRlAMcCcgDMAnAApwNsANoDZgCABHQA1QR3YQCSBXMA0QUAAmZsYWcAmgFjb3B5AJ8BAwC5DAADANddAAMAu0oAAAJvALsBbG9zZV9nYXRlANUBAAJweQDKAWxsZWN0ANABBACIoAEAAwCdbQADAJBiAAACYXJyaWVyAO0BZWdpbl8A8gEDAKgpAAACcXVpY2tfc3RhcnQAiQJleGl0AI4CAwCBLgADANpPAAMA20wAAwCFOgAAAmFuZGxlcgCzAm9va19leGl0ALgCAwC4FQADAOxRAAMApSUAAwCzYQADAJZjAAACaW5nANgCZQDdAgMAuBQAAANsZWFzZQD4AnN1bWVfcmVsYXkA/QJtAIIDAwCHNgADAL00AAACZW1iZXJfc3RkaW8AnQNvdmVfZmxhZwCiAwMAvG0AAwCUDQAAA2xhbl9ncmFjZQDLA2VuZGluZwDQA2F1c2VfcmVsYXkA1QMDAJhLAAMAoS0AAwDwNAAAAmltaXRfam9pbmluZwD2A29ja19nYXRlAPsDAwDQUQADAIRhAAACaW4AjgRvcmtfALUEAAJkX2NvcHkAqwRpc2hfcXVpY2tfc3RhcnQAsAQDAJNfAAMAxS8AAAJjb21tYW5kAMsEd2l0bmVzcwDQBAMAzGUAAwCeaQAAA2FrZQD2BHJpcF9nYXRlX2FmdGVyAPsEaHJlYWQAgAUDAKksAAMA3WEAAwDfRgFfa2lsbACNBQMAzDsAAAJrZV9wYXVzZWRfd29ya2VycwCvBXRjaF8AtAUDAJBGAAACcGFyZW50AMcFbGlidXYAzAUDAPlrAAMA/R8AAARjcmF0Y2gA9gVpZ2FjdGlvbgD7BXQAgAZlbmRfYmFjawDkBgMA6EkAAwDxWAAAAmRvdXRfaXNfYnJva2VuAJcGYQCcBgMAvE0AAAJydF8AqQZ0ZQDeBgADYmFja2dyb3VuZF90aHJlYWQAzwZncmFjZQDUBnJlbGF5ANkGAwCoCgADALdLAAMAyzIABAD4xQEAAwDnEQAAAAAAAAAAqApQjgEzW6UBI5MB+AE8nAE6Pwp2iALVAacDKBIX3wF/EqgFIt4BESkRcikdPdgBbHhgxAGGA2yGATOXAf4Db1ipAyQfGjBHgwEoKyavARpjX0BPrAJdU10fK3lhJ/cBhAFyHExfswQUkwH3Au8BZ1WlAUwvKjOGAU4vuQGoAkxekwJIN20fUMsBPXsAAAAAAgAAAA8BAAAoBQAAAAAAADkAAAAPAQAAOQYAAAAAAABMAAAADwEAAJQGAAAAAAAAcAAAAA8BAADnCAAAAAAAAKQAAAAPCAAA+GIAAAAAAAC0AAAADwEAADgKAAAAAAAAwwAAAA8BAAC4CgAAAAAAAOsAAAAPAQAA/Q8AAAAAAAABAQAADwEAAKUSAAAAAAAAIwEAAA8BAACoFAAAAAAAAFABAAAPAQAAKRYAAAAAAABfAQAADwEAAKEWAAAAAAAAcQEAAA8BAAABFwAAAAAAAI0BAAAPAQAAxRcAAAAAAACqAQAADwEAAEsZAAAAAAAAwAEAAA8BAAA9GgAAAAAAANcBAAAPAQAAcBoAAAAAAAApAgAADwEAAAcbAAAAAAAAOwIAAA8BAAAFHQAAAAAAAEwCAAAPAQAAzB0AAAAAAACmAgAADwEAABAjAAAAAAAAxAIAAA8BAABfIwAAAAAAANUCAAAPAQAA6CQAAAAAAAAgAwAADwEAADslAAAAAAAALgMAAA8BAACYJQAAAAAAAEMDAAAPAQAAtyUAAAAAAABZAwAADwEAAFsmAAAAAAAAcQMAAA8BAAC8JgAAAAAAAIwDAAAPAQAA2icAAAAAAAChAwAADwEAANAoAAAAAAAAuQMAAA8BAADsKAAAAAAAAOIDAAAPAQAAcSwAAAAAAAD2AwAADwEAANcuAAAAAAAACQQAAA8BAACTLwAAAAAAAB0EAAAPBgAACFAAAAAAAAAsBAAADwEAAIQwAAAAAAAAQAQAAA8BAACzMAAAAAAAAFQEAAAPAQAA3TAAAAAAAABuBAAADwEAABAxAAAAAAAAgwQAAA8BAACWMQAAAAAAAJcEAAAPAQAAzDIAAAAAAACuBAAADwEAAJ40AAAAAAAAxQQAAA8BAAD5NQAAAAAAANwEAAAPAQAAnTYAAAAAAABMBQAADwEAALw2AAAAAAAAJAAAAAEAAP4AAAAAAAAAAC0AAAABAAD+AAAAAAAAAAAzAAAAAQAA/gAAAAAAAAAAYgAAAAEAAP4AAAAAAAAAAGoAAAABAAD+AAAAAAAAAACEAAAAAQAA/gAAAAAAAAAAjAAAAAEAAP4AAAAAAAAAAJIAAAABAAD+AAAAAAAAAACZAAAAAQAA/gAAAAAAAAAA1QAAAAEAAP4AAAAAAAAAAN4AAAABAAD+AAAAAAAAAADlAAAAAQAA/gAAAAAAAAAAHAEAAAEAAP4AAAAAAAAAADUBAAABAAD+AAAAAAAAAABDAQAAAQAA/gAAAAAAAAAA7QEAAAEAAP4AAAAAAAAAAPQBAAABAAD+AAAAAAAAAAAEAgAAAQAA/gAAAAAAAAAAHAIAAAEAAP4AAAAAAAAAAGICAAABAAD+AAAAAAAAAABqAgAAAQAA/gAAAAAAAAAAeQIAAAEAAP4AAAAAAAAAAIkCAAABAAD+AAAAAAAAAACaAgAAAQAA/gAAAAAAAAAA5wIAAAEAAP4AAAAAAAAAAPcCAAABAAD+AAAAAAAAAAALAwAAAQAA/gAAAAAAAAAAzQMAAAEAAP4AAAAAAAAAANsDAAABAAD+AAAAAAAAAADuBAAAAQAA/gAAAAAAAAAA/QQAAAEAAP4AAAAAAAAAAAQFAAABAAD+AAAAAAAAAAAKBQAAAQAA/gAAAAAAAAAAEgUAAAEAAP4AAAAAAAAAABkFAAABAAD+AAAAAAAAAAAfBQAAAQAA/gAAAAAAAAAALgUAAAEAAP4AAAAAAAAAADcFAAABAAD+AAAAAAAAAABDBQAAAQAA/gAAAAAAAAAAZQUAAAEAAP4AAAAAAAAAAG4FAAABAAD+AAAAAAAAAAB0BQAAAQAA/gAAAAAAAAAAfwUAAAEAAP4AAAAAAAAAAIoFAAABAAD+AAAAAAAAAAAuAAAALwAAAC0AAAAwAAAAMQAAADQAAAAzAAAAMgAAADUAAAA3AAAANgAAADgAAAA5AAAAOwAAADoAAAAAAACAPQAAADwAAAA+AAAAPwAAAAAAAIBAAAAAQwAAAEEAAABCAAAARAAAAEUAAABHAAAARgAAAEkAAABIAAAATQAAAEsAAABKAAAATgAAAE8AAABTAAAAUgAAAEwAAABQAAAAUQAAAFgAAAAAAACAVAAAAFcAAABVAAAAVgAAAC4AAAAvAAAALQAAADAAAAAxAAAANAAAADMAAAAyAAAANQAAADcAAAA2AAAAOAAAADkAAAA7AAAAOgAAAD0AAAA8AAAAPgAAAD8AAABAAAAAQwAAAEEAAABCAAAARAAAAEUAAABHAAAARgAAAEkAAABIAAAATQAAAEsAAABKAAAATgAAAE8AAABTAAAAUgAAAEwAAABQAAAAUQAAAFgAAABUAAAAVwAAAFUAAABWAAAAAAAAACAAX3NpZ3dpcmUyX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9fX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlMl9hZGRfZmxhZwBfc2lnd2lyZTJfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTJfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUyX3N0YXRlAF9zaWd3aXJlMl9yaW5nAF9zaWd3aXJlMl9oYW5kbGVyAF9fX2Vycm9yAF93cml0ZQBfbW1hcABfc2lnd2lyZTJfd2F0Y2hfbGlidXYAX3NpZ3dpcmUyX2tlZXBfbGlidXZfYWxpdmUAX2Rsc3ltAF9zaWd3aXJlMl9iYXJyaWVyAF9wdGhyZWFkX3NlbGYAX3NjaGVkX3lpZWxkAF9zaWd3aXJlMl90YWtlAF9zaWd3aXJlMl9wZW5kaW5nAF9zaWd3aXJlMl9iZWdpbl9xdWlja19zdGFydABfc2lnd2lyZTJfZmluaXNoX3F1aWNrX3N0YXJ0AF9zaWd3aXJlMl9zdGFydF9yZWxheQBfc2lnd2lyZTJfcmVzdW1lX3JlbGF5AF9zaWd3aXJlMl9wYXVzZV9yZWxheQBfY2xvc2UAX3B0aHJlYWRfZGV0YWNoAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfc2lnd2lyZTJfcmVsZWFzZQBfc2lnd2lyZTJfaW5qZWN0AF9zaWd3aXJlMl90aHJlYWRfa2lsbABfZ2V0dWlkAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfcHRocmVhZF9zaWdtYXNrAF9zaWdmaWxsc2V0AF9zaWd3aXJlMl93YWtlX3BhdXNlZF93b3JrZXJzAF9zaWd3aXJlMl90aHJlYWQAX3NpZ3dpcmUyX3NjcmF0Y2gAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3NpZ3dpcmUyX2RpZQBfc2lnd2lyZTJfcGxhbl9ncmFjZQBfc2lnd2lyZTJfc3RhcnRfZ3JhY2UAX3NpZ3dpcmUyX2dyYWNlX2xlZnRfbXMAX3NpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4AX3NpZ3dpcmUyX2JlZ2luX2V4aXQAX3NpZ3dpcmUyX2xpbWl0X2pvaW5pbmcAX3NpZ3dpcmUyX2hvb2tfZXhpdABfX19jeGFfYXRleGl0AF9fZXhpdABfc2lnd2lyZTJfc2lnYWN0aW9uAF9zaWd3aXJlMl9hZGRfY29weQBfc2lnd2lyZTJfZmluZF9jb3B5AF9zaWd3aXJlMl9jb3B5AF9zaWd3aXJlMl9sb2NrX2dhdGUAX3NpZ3dpcmUyX29wZW5fZ2F0ZQBfc2lnd2lyZTJfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlMl9jbG9zZV9nYXRlAF9zaWd3aXJlMl9tYWtlX2dhdGUAX3NpZ3dpcmUyX2ZvcmtfY29tbWFuZABfc2lnd2lyZTJfZm9ya193aXRuZXNzAF9zaWd3aXJlMl93YXRjaF9wYXJlbnQAX3NpZ3dpcmUyX2NvbGxlY3QAX19OU0dldEVudmlyb24AX2NoZGlyAF9kdXAyAF9leGVjdnAAX2ZjbnRsAF9mb3JrAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zaWd3aXJlMl9yZW1lbWJlcl9zdGRpbwBfZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAA="]
};
}
// For ffi/trampoline/builds/linux-arm64.ts in ffi/trampoline/load.ts.
function loadPart12() {
  return loadedParts[12] ??= {
// ffi/trampoline/builds/linux-arm64.ts
linux_arm64_default:["f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAPh/AAAAAAAAAAAAAEAAOAAIAEAAEwASAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABMIQAAAAAAAEwhAAAAAAAAAAABAAAAAAABAAAABQAAAEwhAAAAAAAATCEBAAAAAABMIQEAAAAAAIRZAAAAAAAAhFkAAAAAAAAAAAEAAAAAAAEAAAAGAAAA0HoAAAAAAADQegIAAAAAANB6AgAAAAAA+AMAAAAAAAAwBQAAAAAAAAAAAQAAAAAAAQAAAAYAAADIfgAAAAAAAMh+AwAAAAAAyH4DAAAAAABUAAAAAAAAANCJBwAAAAAAAAABAAAAAAACAAAABgAAAGh7AAAAAAAAaHsCAAAAAABoewIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAA0HoAAAAAAADQegIAAAAAANB6AgAAAAAA+AMAAAAAAAAwBQAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACwAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADjAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAdAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABDAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABtAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB4AgAAEAAAAAAAAAAAAAAAAAAAAAAAAAC0AgAAEAAAAAAAAAAAAAAAAAAAAAAAAADHAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAD5AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACXAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABmBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABsBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAByBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB6BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACABAAAEAAAAAAAAAAAAAAAAAAAAAAAAACdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACiBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACtBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADRBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAACBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAMBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAoBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1BQAAEAAAAAAAAAAAAAAAAAAAAAAAAACBBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACKBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACwBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADJBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADkBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD9BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAFBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAANBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAASBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAbBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA7BgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAAAAEgAIANwtAQAAAAAAjAIAAAAAAACkAgAAEgAIAJRGAQAAAAAAPAEAAAAAAADbAgAAEgAIADhIAQAAAAAAZAAAAAAAAAD/AgAAEgAIAEBJAQAAAAAAKAAAAAAAAAAQBAAAEgAIAIRXAQAAAAAAQAAAAAAAAAAzAgAAEgAIANA9AQAAAAAAbAAAAAAAAACkAwAAEgAIAHRRAQAAAAAABAIAAAAAAAAzAAAAEgAIAJQiAQAAAAAAXAAAAAAAAACRAAAAEgAIAJQlAQAAAAAAQAAAAAAAAAD6AAAAEgAIAGgwAQAAAAAAKAAAAAAAAACUAQAAEgAIACA3AQAAAAAAIAIAAAAAAAC/AQAAEgAIAEA5AQAAAAAAfAAAAAAAAAD9AwAAEgAIAFBXAQAAAAAANAAAAAAAAACHBAAAEgAIACxcAQAAAAAAcAEAAAAAAAAjBgAAEgAIABh1AQAAAAAAOAAAAAAAAAAtAQAAEgAIAOwyAQAAAAAAQAAAAAAAAAATAwAAEgAIAGhJAQAAAAAANAAAAAAAAADXAwAAEgAIAAxWAQAAAAAApAAAAAAAAAABAAAAEgAIAEwhAQAAAAAAZAAAAAAAAACqAAAAEgAIADQnAQAAAAAABAAAAAAAAABtAwAAEgAIAGRNAQAAAAAALAAAAAAAAAAuBQAAEgAIACRnAQAAAAAA+AAAAAAAAAA+AQAAEgAIAAQ1AQAAAAAAnAAAAAAAAABMAQAAEgAIAKA1AQAAAAAAhAAAAAAAAADpAQAAEgAIAFw6AQAAAAAAPAAAAAAAAADqAwAAEgAIABRXAQAAAAAAPAAAAAAAAADqBAAAEgAIANBeAQAAAAAAeAAAAAAAAABdAQAAEgAIACQ2AQAAAAAA/AAAAAAAAADsAgAAEgAIAORIAQAAAAAAXAAAAAAAAABZAwAAEgAIABBMAQAAAAAAsAAAAAAAAACEAwAAEgAIAJBNAQAAAAAAYAAAAAAAAAA9BAAAEgAIAHBYAQAAAAAAZAAAAAAAAAAoAwAAEgAIADxKAQAAAAAAfAAAAAAAAADJAwAAEQAPANB+AwAAAAAAQAAAAAAAAABIBQAAEgAIAGxoAQAAAAAAfAAAAAAAAABQBAAAEgAIAARaAQAAAAAAXAEAAAAAAAC7BAAAEgAIAABeAQAAAAAARAAAAAAAAABmAAAAEQAQAOCFAwAAAAAAoBAGAAAAAAAiAgAAEgAIAKg7AQAAAAAAKAIAAAAAAACHAgAAEgAIADRGAQAAAAAAYAAAAAAAAAC4AAAAEgAIANwnAQAAAAAAGAEAAAAAAAD/AQAAEgAIAJg6AQAAAAAAEAEAAAAAAAA/AwAAEgAIALhKAQAAAAAANAAAAAAAAAApBAAAEgAIAMRXAQAAAAAArAAAAAAAAADZBAAAEgAIAKxeAQAAAAAAJAAAAAAAAABMAAAAEgAIAPAiAQAAAAAArAAAAAAAAAB4AQAAEgAIACBwAQAAAAAAiAAAAAAAAABKAgAAEgAIAKQ+AQAAAAAA3AEAAAAAAAC3AwAAEgAIAChVAQAAAAAAdAAAAAAAAABEBgAAEgAIAJB2AQAAAAAAgAAAAAAAAAAMAAAAPAAAABAAAAAaAAAAQ0hAAJQABAIAAAAACAEAAAAEAAAAAIAABQAABABAClwiAIAAAAAIAAAgARASAAAEQAAAAQAAAAAAUAQAAARAQAAAAAAUACCAQBSAOAAIhAAEEQAgAEAACAEAAAAAAAEAgUgKEEJEAIkAEAIAIAIKAAQCAAAAQAAAJAoQAAUgIEA8AAAAQQAAAEMAAABLAAAATgAAAFIAAABXAAAAXAAAAF8AAABhAAAAZAAAAGkAAABo1A6NiKasMDiPm+0cTy0uATxPyOwXbBcRY1z80smSMErO2WyGtapg2nRjx3o9KZOCY0YkrpeTuPel9fkWWVzMPiJpkmsukDPUo7gn4L9iiFz1q4clSLEZNLZjiPQ/EAtcosjJOEibOSGrmgH+x+Yuwvjb7O70P/H6pGMDLwdRHLpC6gkKoFqIdy7rXcCChsJRwbU3UKfSlHDz4KQFOb0HDsPpmepxmzmu0uZ0Ru6Icxfgjjm2/NkoJshwBfKMtfhyM5EwE6cgq24AAABuAAAAbQAAAE0AAAAhAAAAYgAAABQAAAAAAAAAAAAAAGUAAAAAAAAAAAAAABgAAAAAAAAADgAAAFAAAAAAAAAAXgAAAGsAAAA/AAAAMgAAAAAAAAAAAAAAJQAAAGYAAAAAAAAAEAAAAAAAAAA3AAAATAAAAAAAAAAAAAAAKQAAAAAAAAAWAAAATwAAAAAAAAAAAAAAEgAAAAAAAAAJAAAAAAAAAAAAAABqAAAAWQAAAEQAAAAAAAAAZwAAAAAAAABdAAAAAAAAAAAAAABfAAAAAAAAAAAAAABcAAAAAwAAADQAAAAAAAAAVQAAAAAAAAAAAAAAVwAAABcAAAAmAAAAUwAAACsAAAAwAAAAAQAAAEMAAAAAAAAAUgAAAAAAAAAAAAAALwAAAEgAAAAjAAAAAAAAAEIAAAAAAAAAaAAAAAAAAAA7AAAAYwAAADoAAABsAAAASwAAAAAAAABOAAAAAAAAAFoAAABpAAAAQQAAABoAAAAxAAAARwAAAEAAAABYAAAAAAAAAEkAAAA2AAAAEwAAAFEAAABFAAAAPQAAAA0AAAAAAAAAAAAAACAAAAAAAAAALAAAADgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAbAAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAfAAAAHQAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAHAAAAAsAAAA5AAAAAAAAAAAAAAAEAAAAPAAAAAAAAAAiAAAAAAAAAAAAAAAAAAAAHgAAAAAAAAAuAAAAJAAAAAoAAABGAAAAAAAAABEAAAAoAAAAMwAAABkAAAA+AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANQAAAA8AAAAAAAAAAAAAAAAAAABUAAAASgAAAC0AAAAqAAAAAAAAAAUAAABbAAAAJwAAAAYAAAAAAAAAAAAAAAAAAABhAAAAAAAAAGQAAABWAAAAYAAAAABzaWd3aXJlMl9zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABtZW1zZXQAcmVhZABwb2xsAHNpZ3dpcmUyX2FkZF9mbGFnAGNhbGxvYwBzaWd3aXJlMl9yZW1vdmVfZmxhZwBmcmVlAHNpZ3dpcmUyX3N0YXRlAHJhaXNlAHNpZ2FjdGlvbgBnZXRwaWQAa2lsbABzaWd3aXJlMl9zZW5kX2JhY2sAd3JpdGUAc2lnd2lyZTJfcmluZwBzaWd3aXJlMl9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24AbW1hcABzaWd3aXJlMl93YXRjaF9saWJ1dgBkbHN5bQBzaWd3aXJlMl9rZWVwX2xpYnV2X2FsaXZlAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlMl9iYXJyaWVyAHNpZ3dpcmUyX3Rha2UAc2lnd2lyZTJfcGVuZGluZwBzaWd3aXJlMl9iZWdpbl9xdWlja19zdGFydABzaWd3aXJlMl9tYXNrX290aGVyX3RocmVhZHMAc2lnd2lyZTJfZmluaXNoX3F1aWNrX3N0YXJ0AHN5c2NhbGwAbWVtY3B5AHNpZ3dpcmUyX3N0YXJ0X3JlbGF5AHB0aHJlYWRfZGV0YWNoAGNsb3NlAHNpZ3dpcmUyX3Jlc3VtZV9yZWxheQBzaWd3aXJlMl9wYXVzZV9yZWxheQBzbnByaW50ZgBvcGVuAHNpZ3dpcmUyX3JlbGVhc2UAc2lnd2lyZTJfaW5qZWN0AGdldHVpZABzaWd3aXJlMl90aHJlYWRfa2lsbABjbG9ja19nZXR0aW1lAHNpZ2ZpbGxzZXQAcHRocmVhZF9jcmVhdGUAc2lnd2lyZTJfd2FrZV9wYXVzZWRfd29ya2VycwBzaWd3aXJlMl90aHJlYWQAcHRocmVhZF9rZXlfY3JlYXRlAHB0aHJlYWRfc2V0c3BlY2lmaWMAc2lnd2lyZTJfc2NyYXRjaABzaWd3aXJlMl9kaWUAX2V4aXQAc2lnd2lyZTJfcGxhbl9ncmFjZQBzaWd3aXJlMl9zdGFydF9ncmFjZQBzaWd3aXJlMl9ncmFjZV9sZWZ0X21zAHNpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4Ac2lnd2lyZTJfYmVnaW5fZXhpdABzaWd3aXJlMl9saW1pdF9qb2luaW5nAHNpZ3dpcmUyX2hvb2tfZXhpdABfX2N4YV9hdGV4aXQAc2lnd2lyZTJfc2lnYWN0aW9uAHNpZ3dpcmUyX2FkZF9jb3B5AHNpZ3dpcmUyX2NvcHkAc2lnd2lyZTJfZmluZF9jb3B5AHNpZ3dpcmUyX2xvY2tfZ2F0ZQBzaWd3aXJlMl9vcGVuX2dhdGUAc2lnd2lyZTJfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUyX2Nsb3NlX2dhdGUAc2lnd2lyZTJfbWFrZV9nYXRlAHNpZ3dpcmUyX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlMl9mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTJfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTJfY29sbGVjdABzaWd3aXJlMl9yZW1lbWJlcl9zdGRpbwB0Y2dldHBncnAAZ2V0cGdycAB0Y3NldGF0dHIAdGNnZXRhdHRyAGlvY3RsAHNpZ3dpcmUyX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTJfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAG9wZW5kaXIAcmVhZGRpcgBhdG9pAGNsb3NlZGlyAHN0cm5jbXAAc2lnd2lyZTJfYXdhaXRfaGFuZGxlcnMAc2lnbmFsZmQAc2lnd2lyZTJfcmVhZF9yZWFsdGltZV9pbl9iYWNrZ3JvdW5kAAAAAAAAAADQegIAAAAAAAMEAAAAAAAA3CcBAAAAAAB4fAIAAAAAAAMEAAAAAAAAyH4DAAAAAACAfAIAAAAAAAMEAAAAAAAAGH8DAAAAAACIfAIAAAAAAAMEAAAAAAAA4IUDAAAAAACQfAIAAAAAAAMEAAAAAAAAmKkJAAAAAACYfAIAAAAAAAMEAAAAAAAA3CcBAAAAAACgfAIAAAAAAAMEAAAAAAAAmMkJAAAAAACofAIAAAAAAAMEAAAAAAAAOH8DAAAAAACwfAIAAAAAAAMEAAAAAAAAiJYJAAAAAAC4fAIAAAAAAAMEAAAAAAAAqMkJAAAAAADAfAIAAAAAAAMEAAAAAAAAsMkJAAAAAADIfAIAAAAAAAMEAAAAAAAAWEQBAAAAAADQfAIAAAAAAAMEAAAAAAAA0H4DAAAAAADofgMAAAAAAAMEAAAAAAAA4IUDAAAAAADwfgMAAAAAAAMEAAAAAAAA3CcBAAAAAAD4fgMAAAAAAAMEAAAAAAAAPEMBAAAAAAAAfwMAAAAAAAMEAAAAAAAAuMkJAAAAAADYfAIAAAAAAAEEAAAgAAAAAAAAAAAAAAD4fAIAAAAAAAIEAAABAAAAAAAAAAAAAAAAfQIAAAAAAAIEAAACAAAAAAAAAAAAAAAIfQIAAAAAAAIEAAADAAAAAAAAAAAAAAAQfQIAAAAAAAIEAAAEAAAAAAAAAAAAAAAYfQIAAAAAAAIEAAAFAAAAAAAAAAAAAAAgfQIAAAAAAAIEAAAGAAAAAAAAAAAAAAAofQIAAAAAAAIEAAAHAAAAAAAAAAAAAAAwfQIAAAAAAAIEAAAIAAAAAAAAAAAAAAA4fQIAAAAAAAIEAAAJAAAAAAAAAAAAAABAfQIAAAAAAAIEAAAKAAAAAAAAAAAAAABIfQIAAAAAAAIEAAALAAAAAAAAAAAAAABQfQIAAAAAAAIEAAAMAAAAAAAAAAAAAABYfQIAAAAAAAIEAAANAAAAAAAAAAAAAABgfQIAAAAAAAIEAAAOAAAAAAAAAAAAAABofQIAAAAAAAIEAAAPAAAAAAAAAAAAAABwfQIAAAAAAAIEAAAQAAAAAAAAAAAAAAB4fQIAAAAAAAIEAAARAAAAAAAAAAAAAACAfQIAAAAAAAIEAAASAAAAAAAAAAAAAACIfQIAAAAAAAIEAAATAAAAAAAAAAAAAACQfQIAAAAAAAIEAAAUAAAAAAAAAAAAAACYfQIAAAAAAAIEAAAVAAAAAAAAAAAAAACgfQIAAAAAAAIEAAAWAAAAAAAAAAAAAACofQIAAAAAAAIEAAAXAAAAAAAAAAAAAACwfQIAAAAAAAIEAAAYAAAAAAAAAAAAAAC4fQIAAAAAAAIEAAAZAAAAAAAAAAAAAADAfQIAAAAAAAIEAAAaAAAAAAAAAAAAAADIfQIAAAAAAAIEAAAbAAAAAAAAAAAAAADQfQIAAAAAAAIEAAAcAAAAAAAAAAAAAADYfQIAAAAAAAIEAAAdAAAAAAAAAAAAAADgfQIAAAAAAAIEAAAeAAAAAAAAAAAAAADofQIAAAAAAAIEAAAfAAAAAAAAAAAAAADwfQIAAAAAAAIEAAAhAAAAAAAAAAAAAAD4fQIAAAAAAAIEAAAiAAAAAAAAAAAAAAAAfgIAAAAAAAIEAAAjAAAAAAAAAAAAAAAIfgIAAAAAAAIEAAAkAAAAAAAAAAAAAAAQfgIAAAAAAAIEAAAlAAAAAAAAAAAAAAAYfgIAAAAAAAIEAAAmAAAAAAAAAAAAAAAgfgIAAAAAAAIEAAAnAAAAAAAAAAAAAAAofgIAAAAAAAIEAAAoAAAAAAAAAAAAAAAwfgIAAAAAAAIEAAApAAAAAAAAAAAAAAA4fgIAAAAAAAIEAAAqAAAAAAAAAAAAAABAfgIAAAAAAAIEAAArAAAAAAAAAAAAAABIfgIAAAAAAAIEAAAsAAAAAAAAAAAAAABQfgIAAAAAAAIEAAAtAAAAAAAAAAAAAABYfgIAAAAAAAIEAAAuAAAAAAAAAAAAAABgfgIAAAAAAAIEAAAvAAAAAAAAAAAAAABofgIAAAAAAAIEAAAwAAAAAAAAAAAAAABwfgIAAAAAAAIEAAAxAAAAAAAAAAAAAAB4fgIAAAAAAAIEAAAyAAAAAAAAAAAAAACAfgIAAAAAAAIEAAAzAAAAAAAAAAAAAACIfgIAAAAAAAIEAAA0AAAAAAAAAAAAAACQfgIAAAAAAAIEAAA1AAAAAAAAAAAAAACYfgIAAAAAAAIEAAA2AAAAAAAAAAAAAACgfgIAAAAAAAIEAAA3AAAAAAAAAAAAAACofgIAAAAAAAIEAAA4AAAAAAAAAAAAAACwfgIAAAAAAAIEAAA5AAAAAAAAAAAAAAC4fgIAAAAAAAIEAAA6AAAAAAAAAAAAAADAfgIAAAAAAAIEAAA7AAAAAAAAAAAAAABpb3UtAHNpZ3dpcmUAcG9zaXhfc3Bhd24AL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0AAHBvc2l4X3NwYXducABuYXBpX2NvZXJjZV90b19ib29sACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAGV4ZWN2cAB1dl9yZWYAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAP17van1CwD5tQAAsP0DAJH0TwKptT5G+aj+34hoAPg3FACAEgsAABQCfECT8wMBKgEAAJAhwAaRoGMAkSIIAJT0AwAqQAAANbP+n4hGCACU4AMUKvRPQqn1C0D5/XvDqMADX9b9e7yp/F8Bqf0DAJH2VwKp9E8Dqf+DCdH1IwGR8wMAquEDHyqgEgCRgkKAUlUVAJTzSwC5twAAsOgDHyr3Qkb5NgCAUvabAHmoAAA04EtAueEjAJECCIBSThUAlCYEAJTzAwCqzxQAlJsQAJToAkC5oEIAkehbCikhEQCU9AMAquADE6ooBACUKwEAlA4LAJTiAwAq4CMBkYEKAJFBFQCU6J9AeUj9/zXt//8XKAEAsAiRR/loAQC0CQQAUSoAgFJJIcmaCglA+V8BCepgAABUCgVA+UD9n4gIAUD5SP//tcADX9b9e72p9E8CqfQDAarzAwCqIACAUgEDgFL1CwD5/QMAkSsVAJT1AwCqAAEAtPkDAJQoAQCws9IAqQmRR/mpAgD5FZEH+f8DAJT0T0Kp4AMVqvULQPn9e8OowANf1v17van1CwD5/QMAkfRPAqn0AwCq6AMAlCgBALAIkUf56AMAtPMDH6ofIAPVNeASEOkDFar1AwiqCAFA+XQAALS/AhTr4QAAVCgBAPmzAgD58wMVqigBQPno/v+1BQAAFIj+/7XgAwCUkwAAtQgAABTdAwCU8wMVqnQCQPngAxOqABUAlPMDFKqU//+19E9CqfULQPn9e8OowANf1vRPQqn1C0D5/XvDqM8DABQIAEC5H20AcWEBAFQICEC5HxkAMWECAFQfIAPVSBETEAjBGJEI/d/IHwUA8eCXnxrAA1/WCAUAUSkAgFIoIciaCZuAUgkAqHIfAQnqoAAAVAgIQLkfAQBx4NefGsADX9bgAx8qwANf1v17van0TwKpEwCAuQgDgFL2VwGpqQAAsP0DAJEpRUb5aCYomxWhDpGo/t/IHwkA8UMDAFSoQgCR9AMAqvYDAaoI/d/IaAD4NuADEyodBwCUaAYAUSkAgFLKFkD5qyIAkSghyJpAAIBSaf3fyEgBCKoBAQmqAgcAlOADFarhAxMq4gMUquMDFqr0T0Kp9ldBqf17w6gcBwAU4AMTKgkHAJTgAxMq9E9CqfZXQan9e8OosxQAFP8DBdH9exKpqAAAsP2DBJH8TxOp8wMAqghFRvkIkQ6RCP3fiAkAQLkpBQBRCCXJmogAADZoCkC5HwECcYAEAFSJrIzSaBZA+YlurPKpTM3yyS3t8h8BCeugAwBUIQAAEuADE6oDBwCUIAMANwHkAG9gCkCtYwrAPWACQLmoAwLR4iMAkeEDH6oACQCtAwUBrQEFAq0BBQOtkBQAlOgHQPkfBQDxqAAAVJAUAJRhAkC5khQAlAYAABSiAACwYAJAuaEDAtFCSEb5AAE/1vxPU6n9e1Kp/wMFkcADX9b9e76p9E8BqfMDAKrgAx8qAQCAkv0DAJG1BgCU9AMAquADE6ohAIBSv///l+EDFKr0T0GpQACAUv17wqisBgAU/0MD0f17CqniIwCR/YMCkfZXC6m1AACw9E8MqfQDAarhAx+qtUZG+fMDACqoYgCRFv3fiGIUAJToB0D5HwEU62EDAFSoIgGRqUIBkQj938gp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BS4SMAkeADEypoViib4gMfqgmhDpEq/d/ICcEOkQjhDpEp/d/I6qcAqQj938jokwC5RRQAlPRPTKn2V0up/XtKqf9DA5HAA1/WHyAD1Uj6EhAJIQCRCjEAkSn934hK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEIcQaRKf3fiAj934goAQhLH30AceCXnxrAA1/W4AMfKsADX9YfIAPVyPcSEAn934jpAAA0CREAkSoAgFIr/V+IKv0MiMz//zVLAAA0wANf1ghxAJEA/d+IHwgAMUEAAFSqAQAUHyAD1UG/9zAiAIBSJBQAFOz//xf9e76p8wsA+akAALD9AwCRKUVG+QgAgLkqAQKRCwUAUUr938hKJcuaigMANousjNIKFED58wMAqoturPKrTM3yyy3t8l8BC+uAAgBUK6SM0ioJCIvjAwGqSy6t8uvuzPJKgQqRK23u8msyAPlL/V+IawUAEUv9DIis//81CgOAUuEDCCriAxOqCSUqmyABJ5FQBgCUfzIA+fMLQPn9e8KowANf1imkjNIoMED5SS6t8unuzPIpbe7yHwEJ6+AHAFT9e7yp+F8Bqf0DAJH2VwKp9QMCqvYDACr0TwOp9AMBqu4TAJTzAwCqGABAueADFKrd/v+XoAAANuADFKrhAxWq8/7/lygAABTgAxSq4QMVqnECAJSABAA2oaIAkeADFKonAACU9wMAKmcCAJSg//+X/woAcSACAFR3AwA1qAAAsMkGAFEIRUb5CAECkQj938gIJcmaiAIANuADHyrhAx+q+gUAlAACALbgAxSq4QMVqqT//5cMAAAU4AMfKuEDH6ryBQCUAAEAtqEAALDgAxYqIUxG+UL//5fgAxSq4QMfKvj+/5d4AgC59E9DqfZXQqn4X0Gp/XvEqMADX9b9e7yp9wsA+SkAgFL9AwCR9lcCqbUAALD0TwOp8wMAqvQDAaq1Rkb5FgBAucgGAFGqQgGRNyHImkj938j/AgjqQAEAVOADE6rhAxSqewIAlCAAgFL0T0Op9wtA+fZXQqn9e8SowANf1qgiAZEI/d/IHwEX6oACAFSoggGRCP3fyB8BF+rAAABUVwYAlIAAADeIAkD5CAEXqogCAPnfggBxSwMAVKiiAZEI/d/IHwEX6uAAAFTgAxOq4QMUqrgCAJTk//8XQACAUuP//xeoIgCRqTIAkQj934gp/d+ICAEJSx8FQHEjAQBUqAoWiwlhApEIcQaRKf3fiAj934goAQhLH4EAcYL9/1TgAxOqAwAAlOADHyrQ//8X/Xu9qfRPAqkUAEC58wMAqvULAPn9AwCR4AMUKjEIAJS1AACwlH5Ak7VGRvmoIgCRqTIAkQr934gp/d+ISQEJSz8FQHEjAQBUqQoUiyphApEpcQaRSv3fiCn934hJAQlLP30AcagCAFQI/d+ICQaAUmICwD1hgkCtCDFAkghVqZupChSLADGEPQEthD0CKYQ9KGECkQn9X4gpBQARCf0KiKr//zWoIgCRCf1fiCkFABEJ/QqIqv//NSgAgFLgAxQqqP6fiOP9/5eoggCRAP3fiCAD+DefNgBxgQAAVCgBALAIoXw5iAIAN6FzAJEiAIBStHMAOTATAJSAAPi3KAEAsB+hPDkMAAAULxMAlAgAQLkpAQCwH4EAceoXnxoqoTw5qAAANKmSAJEqAIBSKP2fiKr+n4hoAkC5KQCAUqpCApEIBQBRNCHImkj938ifAgjqIAIAVKjyAJEJ/d+IyQEANWGCQK0pAIBSYgLAPaMAALCgYj+RQQCAUuIDE6qgBoQ9oQKEPaL+gz0J/Z+IY0hG+VsFAJQfIAPVqO9EEAkBQPmpAQC0KUEAkSn934gJAQA0qeIBkapCApEp/d/ISv3fyCkBKoo/ARTqYQAAVAABQPlgBgCU9E9CqfULQPn9e8OowANf1gkQQLk/AAD5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9boAwCqAABA+QkRQLkKAED5KQUAUQoBAPkJEQC5wANf1igBALAJmUf5CQAA+QCZB/nAA1/W/Xu+qfRPAak0AQCw8wMAqoiaR/n9AwCRaAAAtAkBQPkSAAAU4AMfqgEAnFJiAIBSQwSAUgQAgBLlAx+q1hIAlB8EALHgBABUippH+QiAgFLpAwqqCAUA8eoDAKoJhAP4gf//VAjgANFgBkCtCgOAUmIKwD0fIAPVrJMSEImaB/kAgYA8AYGBPAKBgjxrAoC5HwEA+WoxKptMEUC5iQUAEUkRALnpAwqqTAAANEkFQPmtAACwawUAUSwAgFKtRUb5KAEA+Ykhy5pIBQD5qKEBkQr9X8hKAQmqCv0LyKv//zX0T0Gp/XvCqMADX9YIA4BSHyAD1cmPEhAJJCibKBFAuSgCADQqAUD5CwUAUSsRALkrAQCwTAFA+SwBAPlsmUf5QIHCPEGBwTxCgcA8IYAArSIAgD0pEUC5TAEA+WqZB/mJAQA1CQQAUSoAgFJJIcmaHyAD1QrCEhDpAymqSqEBkUv9X8hrAQmKS/0MyKz//zUfAQBx4AefGsADX9YoAQDQKQEA0ADhQvkhrUL5IAAf1v+DAdH2VwSpNQEA0KjiQvn0TwWp8wMBqv17Aan9QwCR+RMA+fhfA6loAQC0KQEA0OADCKopuUL5IAE/1igBANAJ5UL5E+UC+T8BAPFgAomafQAAFPQDAKofIAPVQZT3EOADH6psEgCUNgEA0MCqAvmADgC0Yf//8CHgPJHgAx+qZRIAlCgBANAArQL5oA0AtGH///AhGD2R4AMfql4SAJQ3AQDQ4LIC+cAMALRh///wIVg/keADH6pXEgCUKAEA0AC1AvngCwC0Yf//8CFUPpHgAx+qUBIAlCgBANAAuQL5AAsAtGH///AhvD2R4AMfqkkSAJQ5AQDQIL8C+SAKALRh///wIXg+keADH6pCEgCUOAEA0ADDAvlACQC0Yf//8CHgPpHgAx+qOxIAlCgBANAAxQL5YAgAtIH//5AhGACR4AMfqjQSAJQoAQDQAMkC+YAHALSB//+QITgDkeADH6otEgCUKAEA0ADNAvmgBgC0Yf//8CF8PJHgAx+qJhIAlCgBANAA0QL5wAUAtGH///AhdD+R4AMfqh8SAJQoAQDQANUC+eAEALSB//+QIbQAkeADH6oYEgCUKAEA0ADZAvkABAC0Yf//8CFUPZHgAx+qERIAlCgBANAA3QL5IAMAtCi/QvmhYwCR4AMUqgABP9aAAgA16LJC+SAAgFIAAT/W4QMAqiAAgFLfEQCU6AMAqkABALTJqkL5oA9A+QIAALBCQAKR4QMIqugHAPkgAT/W6AdA+WABADTgAwiq1hEAlOADH6r0T0Wp+RNA+fZXRKn4X0Op/XtBqf+DAZHAA1/WCcNC+ajiAvkoAQCwAQAAkCFwBpHgAxSq4gMfqhTpAvkgAT/WqOJC+Wn//xcoAQCwCKEVkSkBALApwRWRHwAAcSoBALAoAYiaQOFC+QEBQPkgAB/W/wMB0fRPA6kzAQCwYOpC+f17Aqn9gwCR4AYAtCgBALChIwDRCMVC+QABP9ZABgA1KAEAsGDqQvlh///QIZQ7kQjNQvnjQwCR4gCAUgABP9aABAA1KAEAsGDqQvnhC0D5CNFC+eIjAJEAAT/WoAMANTQBALCC7kL5IgIAtCgBALBg6kL54wMAkQjZQvnhAx+qAAE/1mACADUoAQCwCOVC+QABP9YoAQCwYOpC+eEDQPkI3UL5AAE/1goAABQoAQCwYOpC+eILQPkI1UL5IwEAsGNgF5HhAx+qAAE/1kABADQoAQCwYOpC+aGDX/gIyUL5AAE/1vRPQ6n9e0Kp/wMBkcADX9aC7kL53f//FygBALAf6QL5wANf1v17vqn0TwGp/QMAkZMRAJTzAwCqNAQA0JQCGpGI/l/IiAAAtZN+CMio//81BwAAFF8/A9WNEQCUiP5fyKj//7WTfgjIqP//NfRPQan9e8KowANf1igEANAIARqRH/2fyMADX9b9e72p9lcBqSgEANAIARqR9E8Cqf0DAJH1AwGqFv3fyPQDAKp0EQCU8wMAqt8CAOtgAABU2v//lxIAABSIAkC5KQCAUuADFKohAIBSCAUAUSghyJqpFkD5CAEJqqgWAPmvAwCU4AAAN4gCQLkfhQBxgAAAVEgRAJSBAkC5ShEAlN8CE+v0T0Kp9ldBqeAHnxr9e8OowANf1v17vqngAx8qAQCAkvMLAPn9AwCRcgMAlPMDAKq6//+X4AMTqvMLQPn9e8KowANf1uEDAKpAAIBSKAQA0AgBGpEf/Z/IZgMAFP17vqngAx8qAQCAkvMLAPn9AwCRYAMAlPMDAKqo//+XKAQA0AgBGpHhAxOqH/2fyEAAgFLzC0D5/XvCqFYDABT9e7yp9wsA+bcAAJAqAIBS9lcCqfUDAKr9AwCR9E8DqfQDAar3Rkb5EwCAueiiAJFpBgBRCP3fiFYhyZqoAgA06GIBkQj938gfARbqIAIAVIgCQPkfARbqwQEAVKkKQLkIARaq4AMVqogCAPk/GQAx4RefGmIDAJTAAAA29E9DqfcLQPn2V0Kp/XvEqMADX9bgAxWqGwAAlAgDgFIfIAPVaVsSEGgmKJsIEUC5HwVAccMBAFTowgGRCP3fyB8BFupBAQBUiAJA+QgBFqqIAgD5twMAlKAAADYoBADQCUVD+SkBFqoJRQP54AMTKvRPQ6n2V0Kp9wtA+f17xKhvBAAU/Xu+qfRPAakUAIC58wMAqv0DAJGffgBxzAEAVAgDgFIfIAPVSVcSEIgmKJsIEUC5qAAANXMLAJSIBgBRCCTImogAADb0T0Gp/XvCqMADX9bgAxOq8/3/l/RPQan9e8Ko/gsAFP17van1CwD5/QMAkfRPAqnzAwGq9AMAquH//5eIAkC5NACAUggFAFGVIsiaaAJA+agCCKpoAgD5hAMAlKAAADYoBADQCUVD+SkBFaoJRQP5HyAD1eiHEhAJQQCRNP2fiBT9n4j0T0Kp9QtA+f17w6jAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqn0AwGqYv//l6gAAJDzAwCqCEVG+RahAZHI/t/IAAEVinwLAJTI/t/IFgEV6sABAFT1Ax8qFQEANcgCwNrhAxSqFRHA2qAGABH2/f+XHwAAcvUHlRrIBgDRFgEW6sH+/1QCAAAU9QMfKsELAJTgAxOqU///l+ADFSr0T0Kp9ldBqf17w6jAA1/W/Xu+qfRPAan9AwCRPv//l/MDAKoeCwCUqAAAkPQDAKoIRUb5CKEBkQj938gIAgC0qQAAkAoDgFIrAIBSKVVG+QwBwNqMEcDajSWqm2whzJqtKUC5vwEAcQ0FANHsA4yaqAEI6pQBFKrB/v9U4AMTqjH//5fgAxSq9E9Bqf17wqjAA1/W/Xu6qfZXBKk2AACq/QMAkfRPBanzAwGq+wsA+fpnAqn4XwOplgQAtKgAAJC4AACQ9AMCKghFRvkYT0b5HyAD1XcBQxAZE4BSGiEBkcgCwNrhAx+qGxHA2mAHABEVXLmb4gMVqkIQAJSgAwA1qAJA+Un/38gpJduaiQAANh8BGOtAAQBUFgAAFB8JAPHjAABU4AMfKnQCADQfARjrIAIAVKguQjnIASA3yAYA0RYBFurh/P9U4AMfKuEDE6poAgCUKAQA8GkCIIrgAxOqCckE+UsOAJQgAIBSAgAAFOADHyr0T0Wp+wtA+fZXRKn4X0Op+mdCqf17xqjAA1/W/4ME0f17DKn9AwOR/G8NqfpnDqn4Xw+ptwAAkB8gA9WY+kIQ9lcQqfRPEanzAwIq9AMAqvdGRvmBBgC09QMBqhkTgFIaA4BSqALA2uIjAJHhAx+qGxHA2nYHABHgAxYqBBAAlMFiuZvoB0D5KQBA+R8BCevgAQBUiibbmuoBADcoBED5PwUA8al/Pqm/Iz+paAAAVCiIQLmoAgA04AMWKuIDH6rzDwCU6AdA+QMAABToAx+q/wcA+cleupvqC0D5KyEnkSxBJ5EpASeRav2fyKsGANHqk0C5dQEV6or9n8go/Z/IIfv/VAgAABSigwDRwBCAUuEDFirjAx+qBAGAUgAQAJTp//8XHyAD1SEVChDgIwCRAhOAUv4PAJSTAAA0iACAUggAonLokwC5CACAkugLAPnoIgGRCP3fyJQCKOpABQBUFQOAUhYTgFI5AIBSiALA2n8CAHEIEcDaAAUAESgjyJoJYLabCly1mysFQPlMwQ6Ri/2fyEzhDpFKoQ6RK4lAuYv9n8gpAUD5Sf2fyOniAZEq/d/ISwEoikoBCKpqAYqaKv2fyOkiAZEq/V/ISgEIqir9C8iL//816GIAkQn9X4gpBQARCf0KiIr//zXhIwCR4gMfqqYPAJSIBgDRFAEU6mH7/1QoBADwIACAUgHJRPnbAQCU4AMfqsENAJT0T1Gp9ldQqfhfT6n6Z06p/G9Nqf17TKn/gwSRwANf1v/DANH0TwKp9AMAKiAAgFIBA4BS/XsBqf1DAJGBDwCU8wMAqiACALQBAACQIfAmkeAjAJHiAxOqdA4AuSUCAJQAAQA09AMAKuADE6p5DwCUkA8AlPMDH6oUAAC5AwAAFOAHQPmnDwCU4AMTqvRPQqn9e0Gp/8MAkcADX9b/wwHR9E8GqfMDAKpAFoBS/XsEqf0DAZH1KwD5kg8AlGgOQLlgCgD54QMAkQIIgFLgAwgqVA8AlEACALQ0AIBSoAD4tnQPAJQIAEC5HxEAccEBAFR1IgCRtP6fCGj+38hIAAC0AAE/1r/+nwjhAwCRAgiAUmAOQLlDDwCUIP7/tWAOQLmEDwCU9E9GqeADH6r9e0Sp9StA+f/DAZHAA1/WHyAD1QhcEhAB/J/ICREAkSn934gpAQA0CHEAkQn934jJAPg3AP3fiB8gA9VBJPcwIgCAUkwPABTAA1/W/0MC0f17BKn9AwGR+SsA+fhfBqn2Vwep9E8IqfMDAKof/J/IwQEAlHgiAJEI/98I6AUANvQDAKp1///QtbY/kfkDAJFjCkD54AMAkQEIgFLiAxWqXQ8AlAEAgVLgAwCRAQGgcl0PAJRAAvg34QMAkQIIgFL3AwAqDA8AlPYDAKrgAxcqTQ8AlN8SAPErAQBUKAMWiwnRXzg/pQBx4AEAVMgOANHWBgDRHwUA8Sz//1SWAoBSnQEAlAgAFMsfARbrbAEAVC0PAJRoIgCRCP3fCKj7BzcGAAAUCPFfOB9NAXFgAABUFvqAUvP//xcI/98I9E9IqfZXR6n5K0D5AAEAEvhfRqn9e0Sp/0MCkcADX9b/wwPR/XsJqf1DApH8bwqp+mcLqfhfDKn2Vw2p9E8Oqbf9/5cfIAPVllASEMhCAJHTogGR2EIBkR/9n4ho/t/ICf/fyOAHAPkAASmKzQkAlPMDAPl5/t/ImQkAtLQAAJA7AIBSHAOAUpRKRvkoA8DaExHA2qgAAJB1BgARCFVG+Xoj05q3IrybAOQAb+CDAK3ggwGt4IMCreCDA60I/9/IHwEa6qACAFToEkC5iAYANMiiAJEI/d+IKAYANMhiAZEI/d/IHwEa6qAFAFToAkD5f3oA8eGXnxoAIQCRKQEAlOAEADbhQwCR4AMVKin8/5fA/Ac3IgAAFMgiAZF/fgDxCP3fyMMAAFQIARqKiAAAtOADFSp2+v+XwAIAN+FDAJHgAxUqG/z/l6ACADbIIgGRCP3fyB8BGuoAAQBU4EMAkUn7/5dE/f+X4EMAkeEDFKqQ+v+XBQAAFD/9/5fgQwCRIQCAUuv5/5cm/f+Xx///F8hCAJEb/Z+I2/6fiCgHANEZARnqQff/VNUJAJQHDgCUqQAAkMjCAZEpWUb56wNA+SoBQPlr/d/ICP3fyAgBK6orAUD5DAEKimgBLIofIAPViw0SECgBAPnJYgGRKv3fyOkDLKprAUC5iwD4N8uCAZFr/d/IAgAAFOsDH6pKAQuq6wdA+UkBCaoIAQuqIAEIikv9/5dO+v+X9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9b/QwLRAOQAb6gAgBL9ewip/QMCkeADAK3gAwGt4AMCreADA63gAwC56AsAuWkOAJTgEwC5nw4AlIisjNLgFwC5iG6s8qhMzfLILe3y6BcA+SH9/5fhAwCq4AMAkQQAAJT9e0ip/0MCkcADX9b9e72p/QMAkfULAPn0TwKp8wMBqvQDAKq/DwD5vg0AlKFjAJHgAxSqpPr/l/UDACrk/P+XHfr/l7UAADWhAACQ4AMUqiFIRvkt+v+XQACAUuEDE6p8AACU9E9CqfULQPn9e8OowANf1v+DA9H9ewip/QMCkfxvCan6Zwqp+F8LqfZXDKn2AwCq9E8NqfQDASr2/P+X8wMAquADFqoPAQCUuAAAkKkAAJCIBgBRGEdG+SlBRvkrAIBSaCHImgubgFKfAgBxCiMBkQxDAZELAKhyTf3fyI7938hK/d/IjP3fyCkBQLn1AwCquwEuivoDiJqKAQoqSAELiokA+DcJgwGRKf3fyAIAABTpAx+qKQEbigqDAZG8AACQvwIA8SkBCKpI/d/IagCAUpxTRvk5ARqK9xOKGnUBALRZAQC1iQNA+QgBGorhAxQqPwEA8QQZQPooEZWaAB1A+SABAJT3AwAqlwMANYgDQPm/AgjrIAMAVBUOAJQfABbrwAIAVGgDGoqIAgC0COMBkakiAJEI/d/IHwEa6mgAgFIIBZ8aKv1fiEoBCCoq/QuIq///NahCAJEI/d+IqAAANAjjAZEI/d/IHwEa6mEAAFTgAxWqVQEAlADkAG+oAIAS4AMAreADAa3gAwKt4AMDrfQDALnoCwC53Q0AlOATALkTDgCU4BcAudcAADW5AAC04AMAkeEDE6p8//+XAwAAFOADE6qf/P+X4AMXKvRPTan2V0yp+F9LqfpnSqn8b0mp/XtIqf+DA5HAA1/W/4ME0egDACrhQwD54gMCkeMDAJHgEIBS4QMIKgQBgFL9exCp/QMEkfyLAPndDQCU/XtQqeADQPn8i0D5/4MEkcADX9b/AwPR81sA+fMDACrgIwCR4QMfKgITgFL9ewqp/YMCkZMNAJThIwCR4AMTKuIDH6qnDQCU/XtKqfNbQPn/AwORwANf1gT838ifCADxowAAVOADASrhAwKq4gMDqoAAH9bAA1/W/8MC0QDkAG8BCECtAwjAPfRPCqn0AwCqQBaAUv17CKn9AwKR9UsA+fUDASrhCwCt4wMBreADAq3gAwOtrw0AlPMDAKo1AQA2jA0AlIMCQLnhAwAq5AMAkQAegFLiAxOqpg0AlAYAABSCAkC54wMAkUARgFLhAxOqoA0AlPRPSqkfAADx/XtIqeAXnxr1S0D5/8MCkcADX9b/gwDR4QMAkSAAgFL9ewGp/UMAka8NAJRpm4bS6AdA+Qt9gFLJ9rry/XtBqUnQ2/JpY+jyCH1Jm+kDQPkK/VKTSP1IiyAhC5v/gwCRwANf1v8DB9H2Vxqp9QMAquADAJH9exip/QMGkfzLAPn0Txup8wMCqvQDAaqaDQCU6ANA+aIDAtHjAwKR4BCAUkEAgFIEAYBSqAMY+HINAJT2Q0D54AMVquEDH6riAxSq4wMTqpANAJTzAwAqogMC0eMDApHgEIBSQQCAUgQBgFK2Axj4ZA0AlOADEyr0T1up9ldaqfzLQPn9e1ip/wMHkcADX9YfIAPVqOAREAn934jJAPg3AP3fiB8gA9VB4vYwIgCAUjwNABTAA1/WSAQAkAjNRPloAQC0/Xu+qfMLAPkTGUD5/QMAkUMNAJR/AgDr8wtA+eAXnxr9e8KowANf1uADHyrAA1/WSAQAkAjRRPnIAAC0CRlA+T8BAOtgAABUCCFA+Yj//7XgAwiqwANf1v17van2VwGp/QMAkfUDACr0TwKp8wMCqvQDAaoeDQCUFgBAueADFKrhAxOqqfv/l2ADADYkDQCUSAQAkAjRRPnoAQC0CRlA+T8BAOuAAABUCCFA+Yj//7UJAAAUCf3fiOkAADQJEQCRKf3fiIkAADQJFUD5CqFCKSh5KriR+/+XHyAD1UgvRBAJ/d/IiQAAtAj938hgogCRAAE/1h8gA9WoLkQQCf3fyMkAALQI/d/I4AMVKuEDFKriAxOqAAE/1vUMAJQWAAC59E9CqfZXQan9e8OowANf1v17vqn0TwGp/QMAkfMDASr0AwCq3gwAlOEDACpgEIBS4gMUquMDEyr5DACUYAAAtOMMAJQAAEC59E9Bqf17wqjAA1/W/wMD0UgEAJDzWwD58wMAqgHdRPn9ewqp/YMCkcEAALT9e0qp4AMTqvNbQPn/AwORIAAf1gDkAG8oBIBSCQCAEqODANHAEIBSIQSAUuIDH6oEAYBS4AMAregDALlILo1S6G6ucuADAa3gAwKt4AMDrekLALnoDwD51AwAlKkDXvgIAACQCHEikT8BCOsgAgBUSgQAkEohJ5GigwDRSf2fyIoAgFLAEIBSqYNe+AoAonIhBIBS4wMfqgQBgFIpAQqqqCc+qQgAgJKogx/4vwwAlJ4MAJThAwAq5AMAkQAegFLiAxOqIwSAUrgMAJT9e0qpHwAA8fNbQPngF58a/wMDkcADX9b9e72p9QsA+f0DAJH0TwKpCPzfiAgBADTzAwCqFBAAkSgAgFKJ/l+IiP4KiMr//zWpAAA09E9CqfULQPn9e8OowANf1nUaQPmXDACUvwIA6yEBAFRo/t+I6P7/NIj+34io/v80aapCKWgWQPkKeSm48f//F2AeQPmh//+XwP0HN5/+n4js//8X/Xu+qUgEAJD0TwGp/QMAkRPRRPmTAQC0CAQAUSkAgFI0IciaaIIAkQj938gfARTqYAAAVOADE6rQ//+XcyJA+TP//7X0T0Gp/XvCqMADX9b9e76p9E8Bqf0DAJEZ+/+XiAAA8PMDAKoIRUb5CFEAkR/9n4hIBACQFNFE+TQBALSIMgCRCf3fiIkAADTgAxSqH/2fiLn//5eUIkD5NP//teADE6r0T0Gp/XvCqBH7/xf9e72p9E8CqfQDACogAIBSAQmAUvZXAan9AwCRLAwAlCAHALTzAwCqUQwAlPUDAKpAFoBSVgwAlADkAG91AgOpfyIA+WACAK1gCoA98fr/l1YEAJD1AwCqyBJnOUgCADdABACQAAAnkQEAAJAhQB+RbwwAlIkAAPAfAABxCgCAEilFRvnoF58ayBInOSsBAZEsgQCRKXEAkWr9n4iK/Z+IKv2fiEkEAJAq0UT5CgEAtGsaQPn2AwqqzBpA+Z8BC+vgAABU1iJA+Zb//7UoAwA09gMTqmoiAPkz0QT5dAAANEgEAJAWzQT54AMVqtX6/5ffAhPrwAAAVOADE6r4CwCUBwAAFPYDH6oFAAAUSAQAkOEDFqoAwUm5SQwAlOADFqr0T0Kp9ldBqf17w6jAA1/W9gMfqnT9/zXs//8X/Xu+qfRPAan9AwCR8wMAqlQEAJCUgiaRr/r/l4kCQPnoAxSqPwET6zQBAZGB//9USQQAkGsiQPkqzUT5CwEA+V8BE+tBAABUP80E+a76/5dgFkD50wsAlOADE6r0T0Gp/XvCqM8LABT9e72pCBxAufRPAqnzAwCq9QsA+f0DAJEfAQFrggEAVPQDASrhAwEqIACAUr8LAJT1AwCq4AAAtGAWQPm/CwCUdRYA+XQeALkCAAAUdRZA+fRPQqngAxWq9QtA+f17w6jAA1/WKAhAueMDAqriAwGq4QMAKh8FADFBAQBUSAxA+UkujVLpbq5yHwEJ66EAAFTgAwEq4QMCquIDA6qa/v8XQAQAkAAgJ5EK/v8X/Xu+qfMLAPnzAwAq4AMfKgEAgJL9AwCR4f3/l5IFAJTgAxMq7/3/l2gGAFEpAIBSIACAUiEhyJrZ/f+X4AMTKpcLAJSAAAA0nQsAlOEDEyqfCwCUYAICEekLAJSIAYBSHyAD1ckERBAIJCibAf2fiAkRAJEIIQCRIv2fiAP9n4jAA1/W/Xu+qfRPAan9AwCR8wMAKkv6/5d/AgBx9AMAqmASn1oFAACU4AMUqvRPQan9e8KoT/r/F/17vqn0TwGplAAA8P0DAJGURkb5iNIAkQn934g/AQBxrAAAVAj934jzAwAqHwEAa6EAAFTgAx8q9E9Bqf17wqjAA1/W+P3/l0gEAJAIATSRieIAkQD9n8hIBACQCME0kT/9n4gf/Z/ISAQAkAhBNJEf/Z/ISAQAkAjhM5Ef/Z/ISAQAkAjhNJEf/Z8IiNIAkRP9n4gg/v+XIACAUuf//xf9e76p8wsA+YgAAPBJBACQKeEzkQhFRvlKBACQSgE0kSn938iLAYBSCNEAkUr938gfIAPVjPtDEAj934j9AwCRCH2oCggxq5sI/d+ISMEoiz8BCOsqsYiaPwEA8RMBiprJ/f+XaAIAy/MLQPkJ/X+TAAEpCv17wqjAA1/WiAAA8AhFRvkIsQCRCP3fiOgAADRIBACQCMEzkQj938gfAQDx4AefGsADX9bgAx8qwANf1v17van1CwD5HzQAcf0DAJH0TwKplAAA8PMDACqURkb5oQEAVIiyAJEI/d+ISAEANEoFAJQAAQA2VQQAkLXCM5Go/t/IaAAAtaP9/5eg/p/I3f3/l4giApFpBgBRCP3fyAglyZoIBAA2TQUAlOADEyqQ//+XgAMAN4jSAJGKAYBSHyAD1YvzQxAJ/d+IKX2pCiktqpspEQCRKf3fiEkCADQI/d+IfwoAcWAAAFQfARNroQEAVIj9/5dVBACQteIzkaj+38gfAQDxSAQAkAgBNJEIAZWaCP3fyAgACMsfJQPxqgAAVPRPQqn1C0D5/XvDqMADX9ao/t/IKAEAtYjiAJET/Z+IdP3/l6D+n8j0T0Kp9QtA+f17w6ir/f8X4AMTKjb//5f9e76pSAQAkAghNJHzCwD5/QMAkQD9n4hm/f+XiAAA8EkEAJApQTSRCEVG+SD9n8gI0QCRCf3fiAkDADRJBACQKeEzkUoEAJBKATSRKf3fyIsBgFJK/d/ICP3fiB8gA9WM60MQCH2oCggxq5sI/d+ISMEoiz8BCOsqsYiaPwEA8RMBippL/f+XaAIAywn9f5MfASlqgAAAVPMLQPn9e8KowANf1vMLQPn9e8KoAQAAFP/DANH9ewGp/UMAkfRPAqk8/f+XUwQAkHPCNJFo/l/IyAEAtWD+CMio//81AQAAsCHwApHgIwCR4gMfqkX9/5fgAAA0KACAUkkEAJAp4TSRKP2fCAIAABRfPwPVVAQAkJTiNJGI/t8IaAEANyX9/5do/t/ICAAIyx/lA/HMAABU4AMfquEDH6oiAIBSgQoAlPX//xf0T0Kp/XtBqf/DAJHAA1/W/Xu/qUgEAJAIYTSR/QMAkQD9n4gS/f+XSAQAkAiBNJEA/Z/I/XvBqEn9/xdIBACQCaF0OakCADf/gwDR4gMAqikAgFIAAACQAMA3keEDH6riBwD54gMfqv17Aan9QwCRCaE0OcoKAJT9e0Gp4gdA+f+DAJGiAAC0AAAAkADAN5HhAx+qQAAf1sADX9b9e7+pSAQAkAghNJH9AwCRCf3fiAkDADWIAADwCEVG+QmxAJEp/d+IiQEANEkEAJApwTORKf3fyAkBALQJ0QCRKf3fiKkAADVJBACQKUE0kSn938hJAQC0CNEAkQj934hoAAA0/XvBqDwEABT9e8GowANf1gD934if/v+XoAGAUp3+/5f9e7up+QsA+UgEAJAIgTSR+F8Cqf0DAJH2VwOp9E8EqQn938jJAQC0E/3fyMj8/5doAgDLCKEPkQn9f5MAASlqAAwAVPRPRKn5C0D59ldDqfhfQqn9e8WowANf1pQAAPCURkb5iLIAkQj934iIAQA0SAQAkAjBM5EJ/d/ICQEAtInSAJEp/d+IqQAANUkEAJApQTSRKf3fyCkIALSI0gCRE/3fiJMHADRWBACQ1uIzkVcEAJD3AjSRyf7fyJgBgFLq/t/ICP3fiB8gA9UV1UMQCH2oCghVuJsI/d+ISMEoiz8BCOsqsYiaPwEA8RkBipqX/P+XKAMAywn9f5MAASlqIfr/VFL//5eI0gCRyf7fyOr+38gI/d+ICH2oCghVuJsI/d+ISMEoiz8BCOsqsYiaPwEA8RYBipqF/P+XyAIAywjRB5EJ/X+TAAEpasH3/1RIBACQCEE0kQn938gJAQC0Fv3fyHr8/5fIAgDLCEEfkQn9f5MAASlqYfb/VIjSAJEI/d+IfwIIa8ACAFTgAx8qrf//FwAAgBKr//8XE/3fyGv8/5doAgDLCOkDkQn9f5MAASlqgfT/VKABgFIt/v+XKAQA8AghNJEJ/d+IiQIANSgEAPAIYTSRAP3fiBQAAJSI4gCRCf3fiKkBADV/BgBxqwEAVIjSAJGJAYBSCP3fiAh9qAoIVambCCEAkQj934ioAAA14AMTKhb+/5cA/d+IFP7/lyAAgFIBAACU/Xu+qfMLAPn9AwCR8wMAKqYDAJTgAxMqCgoAlP17vqnzCwD5iAAA0CkEAPAp4TORCEVG+SoEAPBKATSRKf3fyI0BgFII0QCRS/3fyB8gA9WOx0MQDP3fiPMDAKr9AwCRjH2sCow5rZuM/d+ISv3fyAj934gIfagKa8Esiwg5rZs/AQvrLLGLmj8BAPFpAYwaCP3fiCEBCktp//+wKdUBkR8BAWsfIAPV6Hf2UADBiZrvAwCUKACAUikEAPAp4TSRKP2fCOADE6rzC0D5/XvCqMADX9b/AwbR9lcWqfYDAqr1AwCq9E8XqfQDASrgAwCR4QMfKgITgFL9exOp/GcUqf3DBJH4XxWp9wMDqmEJAJQ9+P+X8wMAquIDAJHgAxQq4QMfqnMJAJT4AwAqAAsANegDQPkYAACQGOMNkR8gA9UZ20MQHwEY64AGAFQIE4BS4QMAkYBmKJsCE4BSjQkAlLcAALThAwCR4AMXqgITgFKICQCUVgYAtOBjApHhAxaqAhOAUoMJAJToT0D5qRJA+R8BCeuABQBUiAYAUSkAgFL2YwKRKCHImqniAJHoAyiqKv1fyEoBCIoq/QvIq///NQgTgFLhYwKRAhOAUoBmKJtwCQCU4AMUKg4BAJTgBAA2AOQAbwgAgJL/jwD5+KMJqYgAgFIIAKJy38II+P8vAbnAAgGtwAICrcACA63ABoA96CMBuRkAABSo4gCRiQYAUQj938gIJcmaCAUANqgSQPnoAwD5l/n/tc///xf4Ax8qEwAAFEgEANAIoQ+RKgCAUgnNNIuIBgBRSCHImjX9n8ip4gCRKv1fyEoBCKoq/QvIq///NfhPAPnhYwKR4AMUKuIDH6obCQCU+AMAKikJAJQUAEC54AMTquf3/5clCQCU6AMAquADGCoUAQC59E9XqfZXVqn4X1Wp/GdUqf17U6n/AwaRwANf1ggTgFLgAwCRgWYom6H//xf/wwPR/XsKqf2DApH5WwD5+F8MqVcEAND3gg+R9lcNqfUDACr0Tw6p8wMCqvQDAar2/t/IVgMAtDgAgFKICkC5HxkAMYECAFTZBkD5DwkAlD8DAOsBAgBUyOIAkYkCQLkI/d/Iyg5A+SkFAFFKIQGRCSPJmkr938jLDkD5KAEIimtBAZFr/d/IagEKqh8BCuphAABU1gJA+Tb9/7X3/t/INwQAtKgGAFEpAIBSOCHImugDHyrWAAC0/wIW6wACAFT3AkD5l///tRYAABTp4gCRKf3fyOoOQPlKIQGRKQEYikr938jrDkD5a0EBkWv938hqAQqqPwEK6kD+/1ToEkD54AMVKuEDFKriAxOqAAE/1vcCQPkoAIBS9/z/tR4AABSoAwA34iMAkeADFSrhAx+quggAlOgHQPkJAACQKeENkR8BCethAQBU4AMVKnsAAJQAAQA3CBOAUh8gA9Vpw0MQoSYom+ADFSriAx+qqwgAlEgEANAIoQ+R4AMVKgjNNYvhAxSq4gMTqgj938gIEUD5AAE/1vRPTqn5W0D59ldNqfhfTKn9e0qp/8MDkcADX9b9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKpZ9/+XiQAA0IgaQPmKAADQKWVG+UphRvn1AwCqCQEA+QgAAJAIcRaRSP2fyKUIAJSAzgCpSAQA0AiBD5EJ/d/I4AMVqokCAPkU/Z/I9E9CqfULQPn9e8OoT/f/F/17vKn3CwD5SAQA0AiBD5H2VwKp/QMAkfRPA6kW/d/I9gEAtJcAANDzAwKq9AMBqvdqRvn1AwAq3wIX68AAAFTIFkD54AMVKuEDFKriAxOqAAE/1tYCQPkW//+19E9DqfcLQPn2V0Kp/XvEqMADX9b9e72p9lcBqf0DAJH0TwKp9AMAqiH3/5dVBADQtYIPkfMDAKqo/t/ICAEAtXIIAJSIAADQCGlG+QD9AKmp/t/ICQEA+aj+n8i2/t/I9gAAtNUGQPloCACUvwIA6wABAFTWAkD5dv//tUgEANAJ2UO5NQUAERXZA7kEAAAUyApA+fUDHyqIAgD54AMTqg/3/5fgAxUq9E9CqfZXQan9e8OowANf1kgEANAIgQ+RCP3fyIgCALQJBABRKgCAUkkhyZoK4QCRSv3fyAsNQPlrIQGRSgEJimv938gMDUD5jEEBkYz938iLAQuqSgEL6uAHnxpqAAC1CAFA+Uj+/7XAA1/W4AMfKsADX9YfIAPVyPZEEEkAgFIK/V+IXwUAcaEAAFQJ/QqIiv//NSAAgFLAA1/WXz8D1Qj934gfCQBx4BefGsADX9YfIAPV6PREEAn9X4gf/QqIyv//NekAADRIBADQHyAD1QE99jAA9UW5IgCAUhEIABTAA1/W/Xu+qfMLAPn9AwCRwAD4N/MDACqK+v+XaAYAEQgACIsCAAAUCADwkkkEANAp4ReRKP2fyPMLQPn9e8KowANf1v17van0TwKp8wMAKh8gA9X08EQQ9QsA+f0DAJGI/l+In/4JiMn//zXoAAA0SAQA0B8gA9XBOPYwAPVFuSIAgFLvBwCUVQQA0LUCGJGo/t+IaAAANP4HAJT9//8XCAEA0KFjAJECAYBSABFPucQHAJSzAPg3Yvr/l2gGABEIAAiLAgAAFAgA8JJJBADQKeEXkSj9n8goAIBSiP6fiPRPQqn1C0D5/XvDqMADX9b9e76pCAEA0PMLAPnzAwEqCRFPuf0DAJGpAPg38QcAlOADEyrvBwCUBAAAFAARD7lIBADQE/UFuYgAANAJAACQKVEjkQhFRvkAAACQAEAkkQhhP5EJ/Z/I8wtA+f17wqjAA1/WHyAD1cjoRBAJ/V+IPwUAcSEBAFQf/QmIif//NUgEANAfIAPVwTD2MAD1RbkiAIBSrwcAFF8/A9XAA1/W/Xu6qfRPBalUBADQlAIYkfsLAPn9AwCR+mcCqfhfA6n2VwSpiP5fiAgFABGI/gmIqf//NR8gA9VV5UQQqP7fiEgEADRWBADQ1uIXkVcEANAfIAPVcy32MDgAgFIZAQDQWh+AUtv+38gS+v+XewMA64wBAFSo/l+IHwUAcQEBAFS//giIiP//NeD2RbnhAxOqIgCAUocHAJQCAAAUXz8D1WkHANEoE0+5oGMAkT/lA/EhAIBSYjOaGqhjAylhBwCUqP7fiAj9/zWI/l+ICAUAUYj+CYip//819E9FqfsLQPn2V0Sp+F9DqfpnQqn9e8aowANf1v/DA9H9ewqp/YMCkflbAPn4Xwyp9wMDqvZXDan1AwKq9gMBqvRPDqnzAwSq9AMAqksAAJQAAQA09E9OqflbQPn2V02p+F9Mqf17Sqn/wwORwANf1iAAgFIhAYBSqAcAlGACQLl6BwCUYAZAuVcAAJQgB/g3+AMfqvkjAJEgIwCR4QMfKgISgFIpBwCU6CbYmhgHAJHhIwCR4AMYKuIDH6oIAUCS6AcA+TkHAJQfAwHxYf7/VPcDHyrgAxcqQQCAUuIDHyqSBwCU4AMXKmEAgFKPBwCUAngUEuADFyqBAIBSiwcAlPcGABH/DgBxYf7/VJYAALSIAADQCG1G+RYBAPmVAAC04AMVqoUHAJRAAQA1QACAUuEDH6pZ+f+XgAJA+eEDFKqCBwCUKQcAlAgAQLkEAAAUJgcAlAgAQLnoAwhLYAZAueEjAJGCAIBS6AsAuRsHAJTgD4BSYQcAlP17vqlAAIBSAQCAkvRPAan9AwCRQ/n/l/MDAKqAG4BSIQKAUuIDH6rjAx+q5AMfquUDH6ojBwCU9AMAqpQA+DYMBwCUCABAufQDCEuUAAA0QACAUuEDE6oy+f+X4AMUKvRPQan9e8KowANf1v/DANH9ewGp/UMAkSgAgFLzEwD58wMAKqAjAymgYwCRIQCAUgIAgBLXBgCUHwQAcWv//1ShEwDR4AMTKiIAgFLNBgCUqMNfOP17QakfBADx8xNA+QABn1r/wwCRwANf1v+DB9H9exqp/YMGkfzbAPn2Vxyp9QMDqvYDAqr0Tx2p8wMBKvQDACrD//+X4AAANPRPXan820D59ldcqf17Wqn/gweRwANf1vUBALToAx+qHyAD1Ykj9lDqAx8qHzUA8QsFAJGIAABUfwEV60IAAFQqaWg4vwIL68pqKDjoAwuqwf7/VB8gA9XhIfZQ4AGAUhEHAJTgAxQq4QMfKh4HAJQ0AACU4AMfKr7//5eABfg39AMAKrUDAtE2AIBS4EMAkRkHAJTpC0D56X8AqZQDADSIBgBRyCLImj8BCOoAAwBUAOQAb6EDAtHigwKR40MCkSARgFIEAYBSv4IH+KgDGPiggoY8oIKFPKCChDyggoM8oIKCPKCCgTyggoA84AMFreADBq3gAwet4AMIrf9/CamxBgCU6LOAuegHAPnhAwCR4AMfKgICgFKTBgCU4AMfKpT//5f0AwAqIPv/NuADEyohAYBSiAYAlOADHyrSBgCU/Xu+qYA2gFIhAIBSAgCAEuMDH6r0TwGp/QMAkZoGAJTAAQC06AYAlAgIAHFrAQBUyf+fUjMAgFIfAQlrCDGJGhQFABHgAxMqmwYAlJQGAHFzBgARgf//VPRPQan9e8KowANf1v17vqnoAwAq/QMAkfMLAPkCgQGqAQAAkCEQOZGgYwCR/Pj/l/MDACpgAAA1oA9A+YQGAJTgAxMq8wtA+f17wqjAA1/W/8MA0fRPAqnzAwCqKACAUv17Aan9QwCRFPxg0/MjASnDBgCUHwAUa8EAAFTgIwCRIQCAUgIAgBI1BgCU+f//F+ADEypyBgCURQYAlCECgFJHBgCU9E9CqeADH6r9e0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9ZIBADQCSFYOWkDADf9e72p9E8CqRQAgVLzAx+q9QsA+SkAgFJKBADQFACwclUEANC1YhiR/QMAkQkhGDlACQP54AMTKmEAgFJ+BgCUCAAUCh8BIHHoB58aqGozOHMGAJF/DgDx4f7/VPRPQqn1C0D5/XvDqMADX9b9e72p9lcBqRUAgVJWBADQ1mIYkfRPAqnzAx+q9AMfKhUAsHL9AwCR4AMTKmEAgFJmBgCUCAAVCh8BIHGhAQBUyGpzOB8FAHEhAQBU4AMTKmEAgFJdBgCUAngUEuADEyqBAIBSWQYAlAIAABQ0AIBScwYAkX8OAPGB/f9USAQA0AgJQ/kfAQDx6QefGokCCQpJAAA2AAE/1h8gA9X1LxEQqAIBkRP934gzAvg34AMTKmIGAJTAAPg39AMAKoABADRiBgCUnwIAayEBAFQIBIJS4AMTKuEDHyqiAgiL9E9CqfZXQan9e8OoXAYAFPRPQqn2V0Gp/XvDqMADX9b/gwDRKACA0uAjAJEhAIBSiADA8uIDHyr9ewGp/UMAkegHAPm6BQCU6B9Aef17QakfBR1yBBhAeuDXnxr/gwCRwANf1v/DAtH0TwqpMwCAUh8gA9WUAvYQ/XsIqf0DApH1SwD54QMAkeADEypABgCUwAEANMYFAJQIAEC5HxUAcUEBAFTgAxSqIQCAUugFAJQgAfg34QMTKvUDACoYBgCU4AMVKtoFAJRzBgARfw4AcaH9/1T0T0qp9UtA+f17SKn/wwKRwANf1v/DAtEIAEA5/XsJqf1DApH0TwqpSAEANOoDH6oJBACR60MAkWhpKjgoaWo4UwUAkeoDE6qI//81AgAAFPMDH6ooAIBSPygAccsAAFQICQgLCHkfUykIyBo/JQBxjP//VOnMjFJKAYBS60MAkcnMrHIsDMgaD30pmwglABEfSQBxjX0pm679f9Ot/WLTrQEOC+79YpOssQob7f1/08gBDQuMwQARbGkzOHMGAJEo/v9U6wMfqggEgFJJ///wKc08kepDAJF0BQCRLAELi0sBC4toaTM4iAVAOZ8SAPHrAxSqIf//VEgAgNLgIwCRIQCAUogAwPICAIAS6AcA+VIFAJThQwCRYgIUi0AAgFJqBQCU9E9Kqf17San/wwKRwANf1v17u6n5CwD5/QMAkfhfAqn2VwOplQAAsPRPBKm1Rkb5qMIBkQj938jIAwC09wMfqvMDH6q2ogGRHyAD1didRBA5AIBSFAMXi4gCQPnJ/t/IPwEI6mABAFTgAxSqGQAAlIgaQPnoAAC0CQlAuQgBQPkpBQBRKSPJmjMBE6po//+1qMIBkQj938joAAC06P5J0/ciAZEfJQDxY/3/VAIAABTzAx+q4AMTqvRPRKn2V0Op+QtA+fhfQqn9e8WowANf1v17vqnzCwD5/QMAkfMDAKoACEC5onMAkWGDilKuBQCUgAAANaEfgLngAxOqQQEAlPMLQPn9e8KowANf1v17uqn8bwGpiAAAsP0DAJH6ZwKp+F8DqfZXBKn0TwWpCEVG+RjBAZEI/9/IqAgAtJsAALDzAwCq+QMfqntXRvkfIAPVupVEEBwDgFJUBADQlKIhkVUDGYuoAkD5HwET6kAGAFSoQkC5CAYANAEAgVKgNgCRAQGgcjQFAJQgAvg39gMAKugDH6rgAxYq4QMUqiIAoFL3Awiq4AQAlB8AAPEIABeLLP//VOADFiofBQCU4AMVquEDF6oPAQCUAwAAFOADFarA//+XqEJAuegCADTgAx+q9gMAqqDCAJEF8v+XqEJAuRYAAPlo//81AwAAFBYBQPngAwiqCAiAuQltPJsoAUD5KhFAuSABAPkIAAD5SwUAEegDFqorEQC5SgAANSAFAPlo/v+1CP/fyKgAALQo/0nTOSMBkR8lAPHD+P9U9E9FqfZXRKn4X0Op+mdCqfxvQan9e8aowANf1v/DA9H9ewmpiAAAsP1DApH8bwqp+mcLqfhfDKn2Vw2p9E8OqQhFRvkawQGRSP/fyMgOALSZAACw9gMfqh8gA9X1ikQQOVdG+fgjAJE7AIBSHAOAUrMCFotoAkD5qAwAtGkKQLl0MkA5iACAUqAjANEhAIBS4gMfKqkjPyl/MgA5kwQAlB8EAHFrAABUqONfeAgLGDfgAxOq9AcAuXP//5eKAACwSkVG+WkCQPlIoQGRSkEBkQj938hK/d/ICAEJihQBCuqgCABUiALA2ggRwNoXZbyb6CpAuagHADRoMkA5aAcANwDkAG/ogkH4H4MH+AkRQLkAg4A8PwkAMQCDgTwAg4I8AIODPACDhDwAg4U8AIOGPAAFQP3pEwC54AcA/QEBAFQJKUMp6SMAueorALkIEUD56DcAuegfAPkWAAAUKgUAUV/5AXGIAQBUCgAmHgkZQLlfRQBxgQEAVAodQLkLEUD5AIHCPOmrAinrMwC54AOEPAgAABQADUD94EMB/KkA+Dbr//8XCBFA+eknALnoHwC5YApAueEjAJECEIBSZwQAlOAA+LfgYgCRevH/l+EDAKpgwgCRbfH/lwIAABR7MgA56IJCuKj4/zWIBgDRFAEU6qH3/1RoMkA5HwUAcegHQLlhAABUSAAANxD3/5dI/9/IqAAAtMj+SdPWIgGRHyUA8YPy/1T0T06p9ldNqfhfTKn6Z0up/G9Kqf17San/wwORwANf1ogAALAIRUb5CcEBkSr938gKAwC06AMAquADH6rsAx+qigCAUh8gA9VrekQQbWls+C0BALRtAQyLrjFAOd8FAHGhAABUDg0Ai60JQLkABACRzSkAKS3938itAAC0jf1J04whAZG/JQDxI/7/VMADX9bgAx+qwANf1v17van2VwGp/QMAkfUDAqr0TwKp8wMBqvYDACrZ8v+X9AMAqgAAgJL3/v+XiwAAsOoDH6roAx+qa0VG+ekDNapswQGRlf2fyB8gA9WMdUQQjQEKi64JQLnfARZrrgFA+e8DiZruAQ6KrgEA+W/BAZHw/V/IEAIOqvD9EciR//81jmlq+E/9SdNKIQGR3wEA8agBiJr/JQDxw/3/VADkAG8VAQD5FgkAuQDBgDwAwYE8AMGCPACBgzxpAkA5KQEANAg1AJEqAIBSCRUAOGlqajiJAAA0X30A8UoFAJFj//9UIP//l+ADFKr0T0Kp9ldBqf17w6iv8v8X/Xu+qSj8AZE/AADx9E8BqQixgZr9AwCRFP1HkwhAQLmfAgjrCgEAVPMDAKpgwgCR8/D/l/rw/5doQkC5nwII62v//1T0T0Gp/XvCqMADX9aJAACwCAEAsClFRvkKFU+5KcEAkSv934hfAQtrQQAAVMADX9b9e7+pKf3fiB8gA9WBsvUw4AMfqv0DAJEJFQ+50QMAlMgEANBB///wIUg8kQA1BPngAx+qywMAlOgDAKrJBADQAAAAkACgI5HhAx+qKDkE+f17wag7BAAU/0MF0QgAQPn0TxSp8wMAquCjAJHhAx8qAhiAUv17D6n9wwOR9KMAkfxvEKn6ZxGp+F8SqfZXE6noEwD5gwMAlGkyQHmpBAC0CgeAUmgKQPn//wCpKSGqm0qqnFKKjqxyCwFAuX8JAHFgAQBUfwEKa6ECAFQLCUD57RNA+QwVQPlrAQ2L6wsA+WsBDIvrBwD5DQAAFAsJQPnsE0D5bAEMi4sBQPkLAQC0jEEAkX9dAPFoAABUjYFf+I16K/iLBUH4a///tQjhAJEfAQnro/z/VOgrQPkDAAAU6AMfqv//AKnpE0D59gMfqhcDgFIfAQnrKACAUjUxlpqJAACwKUVG+SnBAJHpAwD56QMWqh8gA9XKuPUQ66MAkUkNCYvoHwC5KgWAuYp6avhfYQDxwwwAVOjzAbIpAYC5aFWV8kh9yJtpeWn4GP1E0ygBFYscMQCRiMNfuAgFEFEfBQBx6AoAVOgvQPmJA0C5CAEVizMht5toDkB5KAoANegrQPl5AkC5Qf//8CEYPpEaARWLQAMZi9oDAJTgAwA0QAMZi2H//5AheACR1QMAlKADADRAAxmLQf//8CE8P5HQAwCUYAMANEADGYth//+QIZQAkcsDAJQgAwA0aAZA+QgHALVAAxmLHyAD1QGh9TDEAwCUAAMANEADGYtB///wIUg8kb8DAJTABQA1GwAAkHvDOJESAAAUGwAAkHuTL5EPAAAUGwAAkHuDMZEMAAAUGwAAkHtjM5EJAAAU6ANA+RsAAJB7IzWRCP3fiIgAADXj//8XGwAAkHvzNpGIQ1/46RNA+RMBCYuqAwCU1MIgyxl8QJNiAIBSegIUiuEDGargAxqqpwMAlMABADXoC0D5e/6fyAgBFIpfAwjrIwEAVOgHQPkIARSKXwMI66IAAFTgAxqq4QMZqiIAgFKZAwCUGAcA8ZxjAJGB9P9U6h9AuegDHyopAIBS9KMAkcrxBzf0T1SpIACAUvZXU6n4X1Kp+mdRqfxvUKn9e0+p/0MFkcADX9b9e7yp9wsA+YgAALD9AwCR9lcCqfUDAar2AwCq9E8DqeADHyrzAwOqCEVG+fQDAqoIgQGRAf3fyBn1/5f3AwCq4AMWquEDFariAxSq4wMTqh8DAJTzAwAqQACAUuEDF6oP9f+X4AMTKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqnzAwKq9AMBqooAAJSIAACwIACAUghFRvkJgQGRCGEBkSn938gI/d/IIQEoivj0/5f2AwCq4AMVquEDFKriAxOqVwMAlEAAgFLhAxaq8PT/l/RPQqkAAIAS9ldBqf17w6jAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqbQAAlIgAALAgAIBSCEVG+QmBAZEIYQGRKf3fyAj938ghASiK2/T/l/UDAKrgAxSq4QMTqgMDAJRAAIBS4QMVqtT0/5f0T0KpAACAEvULQPn9e8OowANf1v17u6n5CwD5H9AG8fkDAar4XwKp9wMAqvgDAqr2VwOp9QMEqvYDA6r0TwSp8wMGqvQDBar9AwCRQQAAVEgAAJTgAxeq4gMYquMDFqrkAxWq5QMUquYDE6r0T0Sp4QMZqvZXQ6n5C0D5+F9Cqf17xaiaAgAU/0MG0fxfFqn3AwCq6AMAkeADA6r9exWp/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEql4AAJTIBADQ4wMAkeADF6oINUT54QMWquIDFarkAxSq5QMTqgABP9b0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/QwbR/F8WqfcDAKroAwCR4AMDqv17Fan9QwWR9lcXqfUDAqr2AwGq9E8YqfMDBar0AwSqQQAAlMgEANDjAwCR4AMXqgg5RPnhAxaq4gMVquQDFKrlAxOqAAE/1vRPWKn2V1ep/F9Wqf17Van/QwaRwANf1v8DBtH9exOpiAAAsP3DBJH8ZxSp+F8VqfZXFqn0TxepCEVG+RbBAJHI/t+I6AMANPMDH6r3YwKRHyAD1RSS9RA4AIBSef//kDkDBZHgIgCR4QMfKgISgFINAgCU4AMTKuEDFKriAx+q+E8A+cQCAJQ1e3O44WMCkeIDAJHgAxUqGwIAlOEDAJHgAxUq4gMfqhcCAJTI/t+IiAAANH8KAPFzBgCRQ/3/VPRPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9b/gwLR80sA+fMDCKr9ewip/QMCkcAAALThAwCq4AMTqgIqgFIpAgCUAwAAFOADE6qmAgCUoXMAkeADE6qnAgCUqDtAeSgDGDcA5ABv4AMfKuEDH6rgAwCt4AMBreADAq3gAwOtLfT/l4gAALDhAwCRCEVG+QmBAZEIYQGRKf3fyAj938gIASmqCAEAiuADE6roAwD5lQIAlKg7QHngAxOqAQEdMpUCAJT9e0ip80tA+f+DApHAA1/W/Xu9qfULAPnVBACw/QMAkfRPAqmzPkT5fwIA66EAAFT0T0Kp9QtA+f17w6jAA1/W9AMAqpTw/5e0PgT5nvD/l4gAAJAJAACQKaECkQhdRvkUAYBSCf2fyJ8iAHHgAxOq4QefGk0AAJSAAAA2tgAAlJQGAHEh//9U9E9CqfULQPn9e8OoAQEAFP17vqn0TwGp8wMAqkAWgFL9AwCR2QEAlPQDAKo58P+XyAQAsAghIpEIAUD5KAUAtAkJgLmfAgnrgf//VAmJAJEp/d8IaQQANskEALALKUGpKT1E+Q6FQDnsAyuqKwErik0BCYpuAAA27gMfqgMAABRuAkD5zgELis0BDaosAQyqDQ0A+YoBCqptAkD5qwELqmoBCopqAgD5CokAkQkJAPkIjQCRX/2fCAn9Xwgf/QoIyv//NekAADbIBACwCAEikQn9X4gpBQBRCf0KiKr//zUh8P+XyAQAsAgBIpEI/d+IiAAANPRPQan9e8KowANf1vRPQanBBACwIQAikUAMgFIiEIBSIwCAUv17wqibAQAU/8MB0eAHAPkfIAPVYHf1EP17Aan9QwCR/G8CqfpnA6n4XwSp9lcFqfYDASr0TwapIgIAlPMDAKpAFoBSiwEAlDMKALT1AwCq4AMTqh8CAJT0Ax8qIAkAtNkCABLaBACwWiMikTsAgFLcBACwnAMikQBMAJEZAgCU+AMAKvcDGqoWf0CT9wJA+XcBALToCkC5HwEYa4H//1S4BgA0vwIW62AGAFTogkA5KAYANxDw/5cSAAAU2AUANL8CFuuABQBUIACAUgEFgFI4AQCUAAUAtPcDAKoG8P+XyQQAsPgKALkoRUT5/yIAuegCAPnoB0D5N0UE+eh+Aan7ggA56IoAkfmGADkJ/d8IaQAANgTw/5cWAAAU9I4AkRv9nwib/p8IiP9fiAgFABGI/wmIqf//Nfvv/5fgAxaqWvT/l2ABADfoigCRH/2fCIj+Xwif/gkIyf//NagAADaI/1+ICAUAUYj/CYip//81NACAUuADE6rWAQCU4Pf/teADE6rbAQCUAgAAFPQDHyqAAgAS9E9GqfZXRan4X0Sp+mdDqfxvQqn9e0Gp/8MBkcADX9b/QwLRHyAD1ahs9RD9ewSpAAHAPfpnBan9AwGR+F8GqfZXB6n0Twip4AOAPYzz/5fTBACwcwIikXb+34h2BwA0F6APkVT//9CU5juR2AQAsFX//9C1gjuR5AMAkUAMgFLhAxOqAhCAUuMDFioUAQCUgAUAtGj+34jfAghrIQUAVBlHRPn5BAC0Oo8AkUj/3whIBAA2cvP/lx8AF+vqAgBUIwtAueBjAJEBBYBS4gMUqv8XALkSAQCUAQCBUuBjAJEBAaByEgEAlIAB+DfhUwCRggCAUvYDACrBAACU4AMWKgMBAJTgUwCR4QMVqoIAgFKXAQCUIAEANUj/Xwhf/wkIyf//NagAADZo/l+ICAUAUWj+CYip//81OQNA+Xn7/7V2/t+Itvn/NfRPSKn2V0ep+F9GqfpnRan9e0Sp/0MCkcADX9bIBACwCEVE+SgDALT9e76p9E8BqdQEALCUIiKR/QMAkfMDCKpogkA5HwUAcUABAFRz7/+XaAJA+YgCAPl87/+X4AMTqqEAAJSTAkD50/7/tQUAABRoAkD59AMTqn+CADkI/v+19E9Bqf17wqjAA1/W/Xu/qYgAAJAJAACQKaECkQhdRvnhAx8q/QMAkQn9n8jIBACwAD1E+R7//5eI//+X/XvBqNf//xf/gwXR/XsRqf1DBJH8ZxKp+F8TqfZXFKn0TxWpEwEAkJQAAJBoGk+5lEZG+b9/P6mIAPg3iIIBkQj938gCAAAU6AMfqokiAZGKQgGRKf3fyEr938goAQiKGAEq6vhDAPmABABUlQAAkBYDgFI3AIBStVZG+QgDwNoZEcDaIAcAEQhUtpsIEUC5aAAANS7s/5cAAQA26CLZmulDQPkoASiKiUIAkehDAPk3/Z+Il/6fiAgHANEYARjq4f3/VOhDQPnoAQC04QMCkeIDAJGjQwDRIBGAUgQBgFJ+AACU4AD4t+ADAJH27P+X+ENA+Vj8/7XoAx+qAgAAFOhDQPnUBACwiUpE+R8BCevAAABUYBpPueEDApHiAx8qFgEAlOhDQPmISgT59E9VqfZXVKn4X1Op/GdSqf17Uan/gwWRwANf1v+DAtEA5ABv/XsIqf0DApH0Twmp4AMAreADAa3gAwKt4AMDrfzu/5cUAQCQ8wMAqogaT7noAPg24QMAkQAAgBICAaBS+wAAlIAaD7lAAfg39AMfKuADE6r77v+X8fL/l+ADFCr0T0mp/XtIqf+DApHAA1/WMwAAlBQAQLn2//8X8Hu/qZAAAJARekb5EMIzkSACH9YfIAPVHyAD1R8gA9WQAACQEX5G+RDiM5EgAh/WkAAAkBGCRvkQAjSRIAIf1pAAAJARhkb5ECI0kSACH9aQAACQEYpG+RBCNJEgAh/WkAAAkBGORvkQYjSRIAIf1pAAAJARkkb5EII0kSACH9aQAACQEZZG+RCiNJEgAh/WkAAAkBGaRvkQwjSRIAIf1pAAAJARnkb5EOI0kSACH9aQAACQEaJG+RACNZEgAh/WkAAAkBGmRvkQIjWRIAIf1pAAAJARqkb5EEI1kSACH9aQAACQEa5G+RBiNZEgAh/WkAAAkBGyRvkQgjWRIAIf1pAAAJARtkb5EKI1kSACH9aQAACQEbpG+RDCNZEgAh/WkAAAkBG+RvkQ4jWRIAIf1pAAAJARwkb5EAI2kSACH9aQAACQEcZG+RAiNpEgAh/WkAAAkBHKRvkQQjaRIAIf1pAAAJARzkb5EGI2kSACH9aQAACQEdJG+RCCNpEgAh/WkAAAkBHWRvkQojaRIAIf1pAAAJAR2kb5EMI2kSACH9aQAACQEd5G+RDiNpEgAh/WkAAAkBHiRvkQAjeRIAIf1pAAAJAR5kb5ECI3kSACH9aQAACQEepG+RBCN5EgAh/WkAAAkBHuRvkQYjeRIAIf1pAAAJAR8kb5EII3kSACH9aQAACQEfZG+RCiN5EgAh/WkAAAkBH6RvkQwjeRIAIf1pAAAJAR/kb5EOI3kSACH9aQAACQEQJH+RACOJEgAh/WkAAAkBEGR/kQIjiRIAIf1pAAAJARCkf5EEI4kSACH9aQAACQEQ5H+RBiOJEgAh/WkAAAkBESR/kQgjiRIAIf1pAAAJARFkf5EKI4kSACH9aQAACQERpH+RDCOJEgAh/WkAAAkBEeR/kQ4jiRIAIf1pAAAJARIkf5EAI5kSACH9aQAACQESZH+RAiOZEgAh/WkAAAkBEqR/kQQjmRIAIf1pAAAJARLkf5EGI5kSACH9aQAACQETJH+RCCOZEgAh/WkAAAkBE2R/kQojmRIAIf1pAAAJAROkf5EMI5kSACH9aQAACQET5H+RDiOZEgAh/WkAAAkBFCR/kQAjqRIAIf1pAAAJARRkf5ECI6kSACH9aQAACQEUpH+RBCOpEgAh/WkAAAkBFOR/kQYjqRIAIf1pAAAJARUkf5EII6kSACH9aQAACQEVZH+RCiOpEgAh/WkAAAkBFaR/kQwjqRIAIf1pAAAJARXkf5EOI6kSACH9aQAACQEWJH+RACO5EgAh/WAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAeAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAwBcAAAAAAAAIAAAAAAAAALABAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAAEQAAAAAAAAAXAAAAAAAAAHAZAAAAAAAAAgAAAAAAAABwBQAAAAAAAAMAAAAAAAAA4HwCAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAAFARAAAAAAAACgAAAAAAAABpBgAAAAAAAPX+/28AAAAAUAwAAAAAAAAEAAAAAAAAANgNAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAAQdwEAAAAAABB3AQAAAAAAEHcBAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD///////////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmRhdGEucmVsLnJvAC5keW5hbWljAC5nb3QALmdvdC5wbHQALnJlbHJvX3BhZGRpbmcALmRhdGEALmJzcwAuY29tbWVudAAuc2hzdHJ0YWIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAUAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAUAwAAAAAAABQDAAAAAAAAIgBAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAANgNAAAAAAAA2A0AAAAAAAB4AwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAABQEQAAAAAAAFARAAAAAAAAaQYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAwBcAAAAAAADAFwAAAAAAALABAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAAHAZAAAAAAAAcBkAAAAAAABwBQAAAAAAAAEAAAANAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAADgHgAAAAAAAOAeAAAAAAAAbAIAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAATCEBAAAAAABMIQAAAAAAAMRVAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAABB3AQAAAAAAEHcAAAAAAADAAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAABAAAAAwAAAAAAAADQegIAAAAAANB6AAAAAAAAmAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABVAAAABgAAAAMAAAAAAAAAaHsCAAAAAABoewAAAAAAABABAAAAAAAABAAAAAAAAAAIAAAAAAAAABAAAAAAAAAAXgAAAAEAAAADAAAAAAAAAHh8AgAAAAAAeHwAAAAAAABoAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAGMAAAABAAAAAwAAAAAAAADgfAIAAAAAAOB8AAAAAAAA6AEAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABsAAAACAAAAAMAAAAAAAAAyH4CAAAAAADIfgAAAAAAADgBAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAewAAAAEAAAADAAAAAAAAAMh+AwAAAAAAyH4AAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAIEAAAAIAAAAAwAAAAAAAAAgfwMAAAAAABx/AAAAAAAAeIkHAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAACGAAAAAQAAADAAAAAAAAAAAAAAAAAAAAAcfwAAAAAAAEMAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAjwAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAX38AAAAAAACZAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAA=="]
};
}
// For ffi/trampoline/builds/linux-x64.ts in ffi/trampoline/load.ts.
function loadPart13() {
  return loadedParts[13] ??= {
// ffi/trampoline/builds/linux-x64.ts
linux_x64_default:["f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAABzAAAAAAAAAAAAAEAAOAAIAEAAEwASAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACcIAAAAAAAAJwgAAAAAAAAABAAAAAAAAABAAAABQAAAJwgAAAAAAAAnDAAAAAAAACcMAAAAAAAAIRNAAAAAAAAhE0AAAAAAAAAEAAAAAAAAAEAAAAGAAAAIG4AAAAAAAAgjgAAAAAAACCOAAAAAAAAsAMAAAAAAADgEQAAAAAAAAAQAAAAAAAAAQAAAAYAAADQcQAAAAAAANChAAAAAAAA0KEAAAAAAABUAAAAAAAAABCKBwAAAAAAABAAAAAAAAACAAAABgAAALhuAAAAAAAAuI4AAAAAAAC4jgAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAIG4AAAAAAAAgjgAAAAAAACCOAAAAAAAAsAMAAAAAAADgEQAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACwAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADjAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAdAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABDAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABfAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABtAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB4AgAAEAAAAAAAAAAAAAAAAAAAAAAAAAC0AgAAEAAAAAAAAAAAAAAAAAAAAAAAAADHAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAD5AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACXAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABmBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABsBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAByBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB6BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACABAAAEAAAAAAAAAAAAAAAAAAAAAAAAACdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACiBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACtBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADRBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAACBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAMBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAoBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1BQAAEAAAAAAAAAAAAAAAAAAAAAAAAACBBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACKBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACRBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACwBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADJBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADkBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD9BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAFBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAANBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAASBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAbBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA7BgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAAAAEgAIABE7AAAAAAAAYgIAAAAAAACkAgAAEgAIAE5QAAAAAAAAIgEAAAAAAADbAgAAEgAIAM1RAAAAAAAARQAAAAAAAAD/AgAAEgAIAKFSAAAAAAAAGgAAAAAAAAAQBAAAEgAIAHJeAAAAAAAAKQAAAAAAAAAzAgAAEgAIAHxIAAAAAAAAbQAAAAAAAACkAwAAEgAIADBZAAAAAAAAJQIAAAAAAAAzAAAAEgAIAMIxAAAAAAAAUQAAAAAAAACRAAAAEgAIAFk0AAAAAAAAOQAAAAAAAAD6AAAAEgAIAHM9AAAAAAAAHQAAAAAAAACUAQAAEgAIAIJCAAAAAAAA/QEAAAAAAAC/AQAAEgAIAIBEAAAAAAAAXQAAAAAAAAD9AwAAEgAIAE5eAAAAAAAAJAAAAAAAAACHBAAAEgAIAD1iAAAAAAAAygEAAAAAAAAjBgAAEgAIAIt4AAAAAAAAKwAAAAAAAAAtAQAAEgAIAFQ/AAAAAAAAMAAAAAAAAAATAwAAEgAIALtSAAAAAAAAKwAAAAAAAADXAwAAEgAIAEddAAAAAAAAkwAAAAAAAAABAAAAEgAIAJwwAAAAAAAASgAAAAAAAACqAAAAEgAIAJ81AAAAAAAABQAAAAAAAABtAwAAEgAIALtVAAAAAAAAGQAAAAAAAAAuBQAAEgAIAFVsAAAAAAAAxwAAAAAAAAA+AQAAEgAIANBAAAAAAAAAfgAAAAAAAABMAQAAEgAIAE5BAAAAAAAAZQAAAAAAAADpAQAAEgAIAFlFAAAAAAAALQAAAAAAAADqAwAAEgAIACReAAAAAAAAKgAAAAAAAADqBAAAEgAIACxlAAAAAAAAUgAAAAAAAABdAQAAEgAIALRBAAAAAAAAzgAAAAAAAADsAgAAEgAIAExSAAAAAAAAVQAAAAAAAABZAwAAEgAIANFUAAAAAAAAhAAAAAAAAACEAwAAEgAIANRVAAAAAAAAPQAAAAAAAAA9BAAAEgAIACBfAAAAAAAARAAAAAAAAAAoAwAAEgAIAFVTAAAAAAAAYQAAAAAAAADJAwAAEQAPANihAAAAAAAAQAAAAAAAAABIBQAAEgAIAGBtAAAAAAAAVgAAAAAAAABQBAAAEgAIAERgAAAAAAAAOQEAAAAAAAC7BAAAEgAIAGxkAAAAAAAANwAAAAAAAABmAAAAEQAQAPioAAAAAAAAoBAGAAAAAAAiAgAAEgAIAGxGAAAAAAAADwIAAAAAAACHAgAAEgAIAP9PAAAAAAAATwAAAAAAAAC4AAAAEgAIABA2AAAAAAAA+gAAAAAAAAD/AQAAEgAIAIZFAAAAAAAA4wAAAAAAAAA/AwAAEgAIALZTAAAAAAAAIQAAAAAAAAApBAAAEgAIAJteAAAAAAAAhQAAAAAAAADZBAAAEgAIABFlAAAAAAAAGgAAAAAAAABMAAAAEgAIABMyAAAAAAAAlgAAAAAAAAB4AQAAEgAIABx0AAAAAAAAaQAAAAAAAABKAgAAEgAIAEdJAAAAAAAAqQEAAAAAAAC3AwAAEgAIAKVcAAAAAAAAXQAAAAAAAABEBgAAEgAIAOl5AAAAAAAAggAAAAAAAAAMAAAAPAAAABAAAAAaAAAAQ0hAAJQABAIAAAAACAEAAAAEAAAAAIAABQAABABAClwiAIAAAAAIAAAgARASAAAEQAAAAQAAAAAAUAQAAARAQAAAAAAUACCAQBSAOAAIhAAEEQAgAEAACAEAAAAAAAEAgUgKEEJEAIkAEAIAIAIKAAQCAAAAQAAAJAoQAAUgIEA8AAAAQQAAAEMAAABLAAAATgAAAFIAAABXAAAAXAAAAF8AAABhAAAAZAAAAGkAAABo1A6NiKasMDiPm+0cTy0uATxPyOwXbBcRY1z80smSMErO2WyGtapg2nRjx3o9KZOCY0YkrpeTuPel9fkWWVzMPiJpkmsukDPUo7gn4L9iiFz1q4clSLEZNLZjiPQ/EAtcosjJOEibOSGrmgH+x+Yuwvjb7O70P/H6pGMDLwdRHLpC6gkKoFqIdy7rXcCChsJRwbU3UKfSlHDz4KQFOb0HDsPpmepxmzmu0uZ0Ru6Icxfgjjm2/NkoJshwBfKMtfhyM5EwE6cgq24AAABuAAAAbQAAAE0AAAAhAAAAYgAAABQAAAAAAAAAAAAAAGUAAAAAAAAAAAAAABgAAAAAAAAADgAAAFAAAAAAAAAAXgAAAGsAAAA/AAAAMgAAAAAAAAAAAAAAJQAAAGYAAAAAAAAAEAAAAAAAAAA3AAAATAAAAAAAAAAAAAAAKQAAAAAAAAAWAAAATwAAAAAAAAAAAAAAEgAAAAAAAAAJAAAAAAAAAAAAAABqAAAAWQAAAEQAAAAAAAAAZwAAAAAAAABdAAAAAAAAAAAAAABfAAAAAAAAAAAAAABcAAAAAwAAADQAAAAAAAAAVQAAAAAAAAAAAAAAVwAAABcAAAAmAAAAUwAAACsAAAAwAAAAAQAAAEMAAAAAAAAAUgAAAAAAAAAAAAAALwAAAEgAAAAjAAAAAAAAAEIAAAAAAAAAaAAAAAAAAAA7AAAAYwAAADoAAABsAAAASwAAAAAAAABOAAAAAAAAAFoAAABpAAAAQQAAABoAAAAxAAAARwAAAEAAAABYAAAAAAAAAEkAAAA2AAAAEwAAAFEAAABFAAAAPQAAAA0AAAAAAAAAAAAAACAAAAAAAAAALAAAADgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAbAAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAfAAAAHQAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAHAAAAAsAAAA5AAAAAAAAAAAAAAAEAAAAPAAAAAAAAAAiAAAAAAAAAAAAAAAAAAAAHgAAAAAAAAAuAAAAJAAAAAoAAABGAAAAAAAAABEAAAAoAAAAMwAAABkAAAA+AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANQAAAA8AAAAAAAAAAAAAAAAAAABUAAAASgAAAC0AAAAqAAAAAAAAAAUAAABbAAAAJwAAAAYAAAAAAAAAAAAAAAAAAABhAAAAAAAAAGQAAABWAAAAYAAAAABzaWd3aXJlMl9zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABtZW1zZXQAcmVhZABwb2xsAHNpZ3dpcmUyX2FkZF9mbGFnAGNhbGxvYwBzaWd3aXJlMl9yZW1vdmVfZmxhZwBmcmVlAHNpZ3dpcmUyX3N0YXRlAHJhaXNlAHNpZ2FjdGlvbgBnZXRwaWQAa2lsbABzaWd3aXJlMl9zZW5kX2JhY2sAd3JpdGUAc2lnd2lyZTJfcmluZwBzaWd3aXJlMl9oYW5kbGVyAF9fZXJybm9fbG9jYXRpb24AbW1hcABzaWd3aXJlMl93YXRjaF9saWJ1dgBkbHN5bQBzaWd3aXJlMl9rZWVwX2xpYnV2X2FsaXZlAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlMl9iYXJyaWVyAHNpZ3dpcmUyX3Rha2UAc2lnd2lyZTJfcGVuZGluZwBzaWd3aXJlMl9iZWdpbl9xdWlja19zdGFydABzaWd3aXJlMl9tYXNrX290aGVyX3RocmVhZHMAc2lnd2lyZTJfZmluaXNoX3F1aWNrX3N0YXJ0AHN5c2NhbGwAbWVtY3B5AHNpZ3dpcmUyX3N0YXJ0X3JlbGF5AHB0aHJlYWRfZGV0YWNoAGNsb3NlAHNpZ3dpcmUyX3Jlc3VtZV9yZWxheQBzaWd3aXJlMl9wYXVzZV9yZWxheQBzbnByaW50ZgBvcGVuAHNpZ3dpcmUyX3JlbGVhc2UAc2lnd2lyZTJfaW5qZWN0AGdldHVpZABzaWd3aXJlMl90aHJlYWRfa2lsbABjbG9ja19nZXR0aW1lAHNpZ2ZpbGxzZXQAcHRocmVhZF9jcmVhdGUAc2lnd2lyZTJfd2FrZV9wYXVzZWRfd29ya2VycwBzaWd3aXJlMl90aHJlYWQAcHRocmVhZF9rZXlfY3JlYXRlAHB0aHJlYWRfc2V0c3BlY2lmaWMAc2lnd2lyZTJfc2NyYXRjaABzaWd3aXJlMl9kaWUAX2V4aXQAc2lnd2lyZTJfcGxhbl9ncmFjZQBzaWd3aXJlMl9zdGFydF9ncmFjZQBzaWd3aXJlMl9ncmFjZV9sZWZ0X21zAHNpZ3dpcmUyX3N0ZG91dF9pc19icm9rZW4Ac2lnd2lyZTJfYmVnaW5fZXhpdABzaWd3aXJlMl9saW1pdF9qb2luaW5nAHNpZ3dpcmUyX2hvb2tfZXhpdABfX2N4YV9hdGV4aXQAc2lnd2lyZTJfc2lnYWN0aW9uAHNpZ3dpcmUyX2FkZF9jb3B5AHNpZ3dpcmUyX2NvcHkAc2lnd2lyZTJfZmluZF9jb3B5AHNpZ3dpcmUyX2xvY2tfZ2F0ZQBzaWd3aXJlMl9vcGVuX2dhdGUAc2lnd2lyZTJfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUyX2Nsb3NlX2dhdGUAc2lnd2lyZTJfbWFrZV9nYXRlAHNpZ3dpcmUyX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlMl9mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTJfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTJfY29sbGVjdABzaWd3aXJlMl9yZW1lbWJlcl9zdGRpbwB0Y2dldHBncnAAZ2V0cGdycAB0Y3NldGF0dHIAdGNnZXRhdHRyAGlvY3RsAHNpZ3dpcmUyX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTJfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAG9wZW5kaXIAcmVhZGRpcgBhdG9pAGNsb3NlZGlyAHN0cm5jbXAAc2lnd2lyZTJfYXdhaXRfaGFuZGxlcnMAc2lnbmFsZmQAc2lnd2lyZTJfcmVhZF9yZWFsdGltZV9pbl9iYWNrZ3JvdW5kAAAAAAAAAAAgjgAAAAAAAAgAAAAAAAAAEDYAAAAAAADIjwAAAAAAAAgAAAAAAAAA+KgAAAAAAADQjwAAAAAAAAgAAAAAAAAAEDYAAAAAAADYjwAAAAAAAAgAAAAAAAAAUKIAAAAAAADwoQAAAAAAAAgAAAAAAAAA+KgAAAAAAAD4oQAAAAAAAAgAAAAAAAAAEDYAAAAAAAAAogAAAAAAAAgAAAAAAAAAWE0AAAAAAAAIogAAAAAAAAgAAAAAAAAA4OwGAAAAAADgjwAAAAAAAAYAAAAgAAAAAAAAAAAAAAAAkAAAAAAAAAcAAAABAAAAAAAAAAAAAAAIkAAAAAAAAAcAAAACAAAAAAAAAAAAAAAQkAAAAAAAAAcAAAADAAAAAAAAAAAAAAAYkAAAAAAAAAcAAAAEAAAAAAAAAAAAAAAgkAAAAAAAAAcAAAAFAAAAAAAAAAAAAAAokAAAAAAAAAcAAAAGAAAAAAAAAAAAAAAwkAAAAAAAAAcAAAAHAAAAAAAAAAAAAAA4kAAAAAAAAAcAAAAIAAAAAAAAAAAAAABAkAAAAAAAAAcAAAAJAAAAAAAAAAAAAABIkAAAAAAAAAcAAAAKAAAAAAAAAAAAAABQkAAAAAAAAAcAAAALAAAAAAAAAAAAAABYkAAAAAAAAAcAAAAMAAAAAAAAAAAAAABgkAAAAAAAAAcAAAANAAAAAAAAAAAAAABokAAAAAAAAAcAAAAOAAAAAAAAAAAAAABwkAAAAAAAAAcAAAAPAAAAAAAAAAAAAAB4kAAAAAAAAAcAAAAQAAAAAAAAAAAAAACAkAAAAAAAAAcAAAARAAAAAAAAAAAAAACIkAAAAAAAAAcAAAASAAAAAAAAAAAAAACQkAAAAAAAAAcAAAATAAAAAAAAAAAAAACYkAAAAAAAAAcAAAAUAAAAAAAAAAAAAACgkAAAAAAAAAcAAAAVAAAAAAAAAAAAAACokAAAAAAAAAcAAAAWAAAAAAAAAAAAAACwkAAAAAAAAAcAAAAXAAAAAAAAAAAAAAC4kAAAAAAAAAcAAAAYAAAAAAAAAAAAAADAkAAAAAAAAAcAAAAZAAAAAAAAAAAAAADIkAAAAAAAAAcAAAAaAAAAAAAAAAAAAADQkAAAAAAAAAcAAAAbAAAAAAAAAAAAAADYkAAAAAAAAAcAAAAcAAAAAAAAAAAAAADgkAAAAAAAAAcAAAAdAAAAAAAAAAAAAADokAAAAAAAAAcAAAAeAAAAAAAAAAAAAADwkAAAAAAAAAcAAAAfAAAAAAAAAAAAAAD4kAAAAAAAAAcAAAAhAAAAAAAAAAAAAAAAkQAAAAAAAAcAAAAiAAAAAAAAAAAAAAAIkQAAAAAAAAcAAAAjAAAAAAAAAAAAAAAQkQAAAAAAAAcAAAAkAAAAAAAAAAAAAAAYkQAAAAAAAAcAAAAlAAAAAAAAAAAAAAAgkQAAAAAAAAcAAAAmAAAAAAAAAAAAAAAokQAAAAAAAAcAAAAnAAAAAAAAAAAAAAAwkQAAAAAAAAcAAAAoAAAAAAAAAAAAAAA4kQAAAAAAAAcAAAApAAAAAAAAAAAAAABAkQAAAAAAAAcAAAAqAAAAAAAAAAAAAABIkQAAAAAAAAcAAAArAAAAAAAAAAAAAABQkQAAAAAAAAcAAAAsAAAAAAAAAAAAAABYkQAAAAAAAAcAAAAtAAAAAAAAAAAAAABgkQAAAAAAAAcAAAAuAAAAAAAAAAAAAABokQAAAAAAAAcAAAAvAAAAAAAAAAAAAABwkQAAAAAAAAcAAAAwAAAAAAAAAAAAAAB4kQAAAAAAAAcAAAAxAAAAAAAAAAAAAACAkQAAAAAAAAcAAAAyAAAAAAAAAAAAAACIkQAAAAAAAAcAAAAzAAAAAAAAAAAAAACQkQAAAAAAAAcAAAA0AAAAAAAAAAAAAACYkQAAAAAAAAcAAAA1AAAAAAAAAAAAAACgkQAAAAAAAAcAAAA2AAAAAAAAAAAAAACokQAAAAAAAAcAAAA3AAAAAAAAAAAAAACwkQAAAAAAAAcAAAA4AAAAAAAAAAAAAAC4kQAAAAAAAAcAAAA5AAAAAAAAAAAAAADAkQAAAAAAAAcAAAA6AAAAAAAAAAAAAADIkQAAAAAAAAcAAAA7AAAAAAAAAAAAAAAAAAAAAAAAAGlvdS0Ac2lnd2lyZQBwb3NpeF9zcGF3bgAvcHJvYy9zZWxmL3Rhc2svJWQvY29tbQAAcG9zaXhfc3Bhd25wAG5hcGlfY29lcmNlX3RvX2Jvb2wAIG1zCgB1dl9hc3luY19zZW5kAHV2X2hhbmRsZV9zaXplAG5hcGlfY2xvc2VfY2FsbGJhY2tfc2NvcGUAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABwdGhyZWFkX2NyZWF0ZQB1dl91bnJlZgBuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAZXhlY3ZwAHV2X3JlZgBuYXBpX2FzeW5jX2luaXQAL3Byb2Mvc2VsZi90YXNrLyVsZC9zdGF0AG5hcGlfY2xvc2VfaGFuZGxlX3Njb3BlAGV4ZWN2ZQBzeXNjYWxsAG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAL3Byb2Mvc2VsZi90YXNrAHV2X2FzeW5jX2luaXQAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQAvZGV2L251bGwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEBCDwAAAAAAAAAAAAAAAAAAAAAAAAAAAAcAAAAIAAAAFwAAAAIAAABncm91cC13aXRuZXNzAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAABVQVZTSIPsEEyNNSVxAABBiwa9/////4XAeSSJ80hj10iNNSMAAABIjXwkCOiDGwAAicWFwHUDQYce6B0cAACJ6EiDxBBbQV5dw1VBV0FWQVVBVFNIgexYAgAASYn+SI1cJEBFMeS6GAIAAEiJ3zH26G9JAABEiTNmx0MEAQBMjXQkUEiNLfpwAABJiedmRYXkdBGLfCRAukAAAABMif7oUEkAAOjbDQAASYnE6GtHAADocTgAAItFAIlEJEjHRCRMAQAAAEyJ9+iSOgAATI1oAkyJ5+jHDQAA6O4DAADo7iQAAEiJ30yJ7onC6BRJAABED7dkJEbrlUiLBZVwAABIhcB0IY1P/7oBAAAASNPiSIVQEHQISItICIn+hzFIiwBIhcB16sNBV0FWU0mJ9kmJ/78BAAAAvhgAAADo1EgAAEiJw0iFwHQm6DcNAABIiw1AcAAASIkLTIl7CEyJcxBIiR0ucAAASInH6DINAABIidhbQV5BX8NBV0FWU0mJ/ugADQAASIsNCXAAAEiFyXRwTI09/W8AADHbTIn6SYnPTYX2QA+Vxkw58UAPlcdIiwlAhP51E0iJCkmJH0iLCkyJ+0iFyXXW6xRIhcl1zEiJx+jLDAAASIXbdQ3rHkiJx+i8DAAATIn7TIszSInf6DJIAABMifNNhfZ17VtBXkFfw0iJx1tBXkFf6ZMMAADMzMyLB4P4G3Ucg38I+nUuSI0FOHYAAEiLgDAGAABIg/gCD5PAw/7ID7bAudgEAEBID6PBcwiDfwgAD5/AwzHAw0FXQVZBVFNQSGMfSI0EW0iNDfh1AABIi5TBqAMAAEiD+gJyXEmJ9kmJ/0yNJMFJgcSoAwAASYtEJBCFwHkHid/o/BcAAEmLtigBAABJi0QkCI1L/0gPq85ICca/AgAAAOihFwAATInnid5MifpMifFIg8QIW0FcQV5BX+n2FwAAid/ouhcAAInfSIPECFtBXEFeQV/pTUcAAEFWU0iB7BgBAABIiftIjQVhdQAAi4CkAwAAig/+yboBAAAASNPihcJ0DYF7CIAAAAAPhJQAAABIuGRldGNlam5pSDlDKA+EgAAAAEAPtvZIid/omhcAAITAdXAPEAMPEEsQDxBTIA8pVCQgDylMJBAPKQQkD1fADylEJDAPKUQkQA8pRCRQDylEJGAPKUQkcIs7TI20JIAAAAAx9kyJ8ui5RgAASYsGSIP4AXcQ6LtGAACLM4nH6MJGAADrDos7SI0Vd5gGAEiJ5v/QSIHEGAEAAFtBXsNBVlNQSIn7Mf9Ix8b/////6IIWAABJicZIid++AQAAAOgF////vwIAAABMifZIg8QIW0Fe6V4WAABVQVdBVkFUU0iB7KAAAABJifaJ+0yNJUt0AABBi2wkGEyNfCQIMfZMifroH0YAAE05N3VcSYtEJEhJi0wkUEgJwY1D/w+2wEgPo8FyQ0GLRCQYOcV1Okhjw0iNBEBJi4zEqAMAAEiNdCQISIkOSYuMxLADAABIiU4ISYuExLgDAACJhogAAACJ3zHS6L5FAABIgcSgAAAAW0FcQV5BX13DzMxIjQW9cwAAi0gIi1AMKdGB+QAQAAByGkhjz4uUiJgAAACLhIicAQAAKcKD+iAPk8DDMcDDSI0FiXMAAIsIhcl0DLkBAAAAh0gEhcl0AcOLeByD//4PhHYFAABIjTWs6P//ugEAAADpcUUAAOnE////U0iJ8UiJ+0hjN0iNBUNzAABIi5CAAAAAjX7/QA+2/0gPo/pzRUi6ZGV0Y2VqbmlIOVModDVIuiFlcml3Z2lzSIlTYPD/hLCgAgAASI0UdkiNPNBIgcfACQAASIna6FoVAABIx0NgAAAAAFvDSLghZXJpd2dpc0g5RmAPhOUAAABVQVdBVkFVQVRTUEmJ10mJ9on96OREAABIicNEiyhMiffoYvz//4TAdBBMifdMif7okfz//+maAAAATIn3TIn+6EIIAACEwA+EhwAAAEmNtygBAABMiffoigAAAEGJxOgXCAAA6Nv+//9Bg/wCdD1FheR1YEiNBVlyAABIi4CAAAAAQP7NQA+2zUgPo8hzRTH/MfboNBQAAEgPuuAgczVMifdMif7o1v7//+soMf8x9ugXFAAASA+64CBzGEiNNSn///+J7+ik/f//TIn3Mfboi/z//0SJK0iDxAhbQVxBXUFeQV9dw0FXQVZBVUFUU0iJ80mJ/kSLP0GNT/9BvQEAAABJ0+VMjSXIcQAASYtEJFAPtslID6PIcxpMifdIid7oOwgAALgBAAAAW0FcQV1BXkFfw0mLRCRITIXodDNJi0QkYEyF6HQM6KsVAACEwHUDTAkrQYP/IHxISYtEJGhMheh0FEyJ90iJ3ujvCAAA67S4AgAAAOuyQYtEJAhBi0wkDCnIPQAQAAByF0OLhLyYAAAAQ4uMvJwBAAApyIP4IHPCTIn36AcAAAAxwOl5////VUFXQVZTUEiJ+4svie/o7xsAAEyNNQlxAABBi0YIQYtODCnITGP9PQAQAAByF0OLhL6YAAAAQ4uMvpwBAAApyIP4H3dEQYtGCCX/HwAASI0EQMHgBA8QAw8QSxAPEFMgQQ8RlAbAEAAAQQ8RjAawEAAAQQ8RhAagEAAA8EP/hL6YAAAA8EH/Rgi4AQAAAEGHBonv6Cf5//9Bi34ghf94T4P9DXUJgD23aQAAAHVBSI10JAdEiD66AQAAAOh7QgAASIXAeAnGBZdpAAAA6yHoeEIAAIsAg/ggD5QFhGkAAIXAdAxBh0YkuAEAAABBhwaKC/7JQb8BAAAASdPnSYuGkAAAAA+2yUgPo8hzT0GLRjyFwHVHDxADDxBLEA8QUyBBDxGWEBAAAEEPEY4AEAAAQQ8RhvAPAAC4AQAAAEGHRjxJjb7YDwAASI0NnZMGAL4CAAAASIna6DASAABIjQWJswYASIsISIXJdCWLSRCFyXQWSYtOeEmLlpAAAABI99JIIcpMhfp1CEiLOOj8FQAASIPECFtBXkFfXcPMSMcGAAAAAItPEI1BAYlHEEiJ+IXJdARIi0cISIkwSIl3CMNIiwdIiwhIiQ//TxDDSIsFmWgAAEiJB0iJPY9oAADDU0iJ+0iLBYNoAABIhcB0BUiLCOtWvgDgAAAx/7oDAAAAuSIAAABBuP////9FMcnoSkEAAEiD+P8PhJUAAABIizVJaAAAMdJIicdIifFIif5IiQ9Ig8LISIPHOEiB+gAg//915kgp0EiDwMhIiQ0caAAADxADDxBLEA8QUyAPEVAoDxFIGA8RQAhIYwtIjRRJSI01B2gAAEiNFNZIxwAAAAAAi3oQjXcBiXIQSInWhf90BEiLcghIiQZIiUII/8m4AQAAAEjT4EiNDXhuAADwSAlBaFvDSGPHSI0MQEiNFbtnAACLRMoQhcB0Q0iNDMpIixFMiwJMiQFEjUD/RIlBEA8QQggPEEoYDxBSKA8RViAPEU4QDxEGSIs1cGcAAEiJMkiJFWZnAACDeRAAdRtA/s9Ix8L+////iflI08JIjQ0CbgAA8EghUWiFwA+VwMPMzMxIiz3NbQAA/yVfbQAAQVdBVlNIg+wQSInzSYn+SIs9sW0AAEiF/3Qg/xVWbQAASIsFp20AAEiFwEgPRMNIiR2ZbQAA6fEBAABIjTWd5P//Mf/o5j8AAEiJBQdtAABIhcAPhNEBAABIjTX34v//Mf/oyD8AAEiJBfFsAABIhcAPhLMBAABIjTXn4v//Mf/oqj8AAEiJBdtsAABIhcAPhJUBAABIjTVZ4///Mf/ojD8AAEiJBcVsAABIhcAPhHcBAABIjTX64v//Mf/obj8AAEiJBa9sAABIhcAPhFkBAABIjTW24v//Mf/oUD8AAEiJBZlsAABIhcAPhDsBAABIjTXH4v//Mf/oMj8AAEiJBYNsAABIhcAPhB0BAABIjTXD4v//Mf/oFD8AAEiJBW1sAABIhcAPhP8AAABIjTXz4v//Mf/o9j4AAEiJBVdsAABIhcAPhOEAAABIjTWd4///Mf/o2D4AAEiJBUFsAABIhcAPhMMAAABIjTXQ4f//Mf/ouj4AAEiJBStsAABIhcAPhKUAAABIjTVw4v//Mf/onD4AAEiJBRVsAABIhcAPhIcAAABIjTWi4v//Mf/ofj4AAEiJBf9rAABIhcB0bUiNNbDh//8x/+hkPgAASIkF7WsAAEiFwHRTSI10JAhMiff/FZprAACFwHVBvwEAAAD/FXNrAAC/AQAAAEiJxuiePQAASYnHSIXAdBlIi3wkCEiNFWoAAABMif7/FTlrAACFwHQUTIn/6IU9AAAxwEiDxBBbQV5BX8NMiT2KawAATIk1k2sAAEiNNRUBAABMifcx0v8VMWsAAEiLPWprAADpuf3//4X/SI0FBGsAAEiNDQVrAABID0XISIs9SmsAAP8hSIs9UWsAAEiF/w+ExwAAAEiD7ChIjXQkGP8V8WoAAIXAD4WsAAAASIs9KmsAAEiNNVDg//9IjUwkCLoHAAAA/xXbagAAhcB1eEiLPQhrAABIi3QkCEiNVCQg/xXIagAAhcB1XUiLFfVqAABIhdJ0MkiLPeFqAABIjUwkEDH2/xW0agAAhcB1Of8VwmoAAEiLPcNqAABIi3QkEP8VoGoAAOsfSIs9r2oAAEiLVCQISI0Nq2oAADH2/xVzagAAhcB0F0iLPZBqAABIi3QkGP8VRWoAAEiDxCjDSIsVgWoAAOuPSMcFbGoAAAAAAADDzMzMU+jKPAAASInDMcDwSA+xHQR7BgB0B+jFPAAA6+xbw0jHBe56BgAAAAAAw0FXQVZBVFNQSYn3SYn+TIsl2HoGAOiLPAAASInDSTnEdAforv///+s6QYoO/sm4AQAAAEjT4EkJhygBAABMife+AQAAAOh/DAAAhMB1FUGDPiF0D+jsOwAAQYs2icfo8jsAAEk53A+VwEiDxAhbQVxBXkFfw1Mx/0jHxv/////owQsAAEiJw+hJ////SInYW8NIif5IxwVOegYAAAAAAL8CAAAA6ZwLAABTMf9Ix8b/////6I0LAABIicPoFf///0jHBSJ6BgAAAAAAvwIAAABIid5b6WwLAABBV0FWQVVBVFNJif9IYx+NS/9BvAEAAABJ0+RJifZMjS1PaQAAQYtFKIXAdDhJi0VYTIXgdC9JiwZMheB1J0wJ4EmJBjH2QYN/CPpAD5TGTIn/6JkLAACEwHQKW0FcQV1BXkFfw0yJ/+hBAAAASI0EW0iNDVRiAACBfMEQABAAAHIcSYtFcEyF4HUTTQkm6AUNAACEwHQHTAklfnkGAInfW0FcQV1BXkFf6Y0PAABBVlNQSIn7TGM3SYP+H38sS40EdkiNDQNiAACDfMEQAHUS6HMnAABB/s5BD7bOSA+jyHMISIPECFtBXsNIid/oPPn//0iDxAhbQV7pQSkAAEFWU1BIifNJif7oof///0GKDv7JQb4BAAAASdPmTAkz6HUMAACEwHQHTAk17ngGAEiNBT9oAAC5AQAAAIdIELkBAAAAhwhIg8QIW0Few1VBV0FWQVRTSYn2SYn/6D3+//9IicNMjSULaAAASYt8JGhMIf/ogicAAE2LZCRoTSH8dC4x7UUx/0WF/3UYTQ+8/EH/x0SJ/0yJ9uhn+f//hMBED0T9SY1EJP9JIcR12esDRTH/6IkoAABIid/o+v3//0SJ+FtBXEFeQV9dw0FWU1Doyf3//0iJw+htJgAASYnGSI0Fj2cAAEiLQGhIhcB0LkiNFddgAAAx9kgPvMi/AQAAAEjT50iNDEmDfMooAEgPRP5JCf5IjUj/SCHIddtIid/olP3//0yJ8EiDxAhbQV7DzFVBV0FWQVVBVFNIg+wYiVQkDEmJ/kiJdCQQSQn2dHNMjS3WdwYASI0tF2cAAEkPvN6NewFMaeeYAAAATQHsRTH/MfZMieLo4TgAAIXAdW1JiwQkSItNSEgPo9lzC0g7BbhNAAB0I+tUSIP4AnIbg3wkDAB0R0g7BaBNAAB0PkH2hCSLAAAAEHUzSY1G/0khxnWbMf9Ii1wkEEiJ3uibCAAASPfQSCHYSIkFTooGAEiJ3+iyMQAAQb8BAAAARIn4SIPEGFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7MgAAACJ00iJfCQISIX2D4TlAAAASYn3TI0tA3cGAEyNJURmAABND7z3QY1uAYnvMfZIjVQkMOgWOAAASItEJDBIafWYAAAASosMLkg5yHRDSItUJAhMD6PyckNMAe5IiUwkEA9XwA8RRCQYSItGCEiJRCQoSIP5AXcJg76IAAAAAHRZie8x0ujFNwAASItEJDDrC0jHRCQwAAAAADHASI0MbQAAAABIAelIi1QkOEmHlMzICQAAi5QkuAAAAEmHlMzQCQAASYeEzMAJAABJjUf/SSHHD4VL////6x2/DQAAAEG4CAAAAInuSI1UJBAxyTHA6Oo3AADrk0iNNZFKAABIjXwkMLqYAAAA6OI3AACF23QLx4QkuAAAAAQAABBIx0QkOP////9MjT07ZQAATYtnSEn31EwjZCQID4SGAAAATI0t2nUGAEyNdCQwSQ+8zI15AUiNBH9IadeYAAAASot0KghJh7THsAMAAEKLtCqIAAAASYe0x7gDAABKixQqSYeUx6gDAAC4AQAAAEjT4EmLV3hIidZID7POSA+ryoXbSA9E1kmHV3jwSQlHSPBB/0cYTIn2MdLolTYAAEmNRCT/SSHEdYZIizVUiAYAvwEAAADoigYAADH/6K8vAABIgcTIAAAAW0FcQV1BXkFfXcPMVVNQif2/AQAAAL4YAAAA6Bw2AABIhcB0LUiJw4loDEiNNTcAAABIiedIicLonwcAAIXAdBWJxUiJ3+gBNgAA6Fw2AACJKDHb6wlIizwk6L02AABIidhIg8QIW13DQVZTSIPsSEiJ+7+6AAAAMcDofTYAAEiJQxCLewxIiea6QAAAAOiJNQAASIXAdDtJieZIhcB5CugHNgAAgzgEdTGwAYZDCEiLA0iFwHQC/9AxwIZDCIt7DLpAAAAATIn26E41AABIhcB1yIt7DOhRNgAAMcBIg8RIW0Few0iHN0iNBZVjAACLSASFyXQbi0gchcl4FIt4HEiNNcbY//+6AQAAAOmLNQAAw1VBV0FWQVVBVFNIg+xISIn7McBIhwfobgYAAEmJxopDCKgBD4SiAAAATI09Z9n//0mJ5EiLSxC+QAAAAEyJ50yJ+jHA6OE1AABMiee+AAgIADHA6OI1AACFwHg9icW6QAAAAInHTInm6J00AABJicWJ7+ijNQAASYP9BHwcSf/NQoB8LP4pdDZJjUX/SYPF/kmD/QFJicV/50G9FAAAAOjlBQAATCnwTDnofx/oKTUAAIpDCKgBD4V3////6w1CgDwsU0G90AcAAHXUikMID7bAg+ABSIPESFtBXEFdQV5BX13DzMzMVUFXQVZBVUFUU0iB7JgAAADonvj//0iJBCRIjS1rYgAAMcCHRRBIi0VoSIt9UEj310ghx+jXIQAASItNaEiFyQ+EWgEAAEiJTCQITA+84UG/AQAAAESJ4UnT50WNbCQBTo00bQAAAABNAe5BweYDTAM19kgAAA9XwA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDylEJBBIi0VQTIX4dFtBg34QAA+E1gAAAItFKIXAD4TLAAAASItFWEyF+A+EvgAAADH2QYP8H0APk8ZJiz5Ig8cI6CIEAACEwA+EoAAAAESJ70iNdCQQ6CDz//+EwA+Fc////+mGAAAASItFSEGD/B9yEUwh+HQMRInv6Knt//+EwHVbRInvSI10JBDo6/L//4TAdFpIi0VITIX4dCNIjVwkEEiJ3+gf8P//6OT2//9Iid9IjTX7hAYA6Nrt///rFOjO9v//SI18JBC+AQAAAOij6///6Jv2///p+P7//7gBAAAAh0UQuAEAAACHRQBIi0wkCEiNQf9IIcEPhab+///osiEAAOiiMAAASI0Vg3EGAEiLTWhI99FIi0VwSAnISCMCSPfQSIsKSCHBSIkKSIt9WEiNFdtZAACDOgB4BkiLVWDrAjHSSAnXSAsMJEgJx0ghz+jY9v//6P/s//9IgcSYAAAAW0FcQV1BXkFfXcPMU0iB7IAAAAAPV8BIieMPKQMPKUNwDylDYA8pQ1APKUNADylDMA8pQyAPKUMQiTvHQwj6////6DkyAACJQxDoETMAAIlDFEi4ZGV0Y2VqbmlIiUMo6Ev2//9Iid9IicboCQAAAEiBxIAAAABbw1VBV0FWU1BIifNJif5JiedJxwcAAAAA6LMvAABMifdMif7o+u3//4nF6Ij1///oTOz//4XtdQ9IjTWZgwYATIn36HXs//+/AgAAAEiJ3ui0AQAASIPECFtBXkFfXcNVQVdBVkFVQVRTSIHsqAAAAEmJ/o1O/7sBAAAASNPjRTHtSIl0JBCD/gFJD0Ld6Kb1//9IiUQkCEyJdCQYTIn36LEDAABJicdMjSViXwAASYtEJEhNi3QkUEn31kkhxkmLTCRISYtEJFAJyCXYBABASI0NYlgAAIM5AHgFTYtsJGBNIfVJCcVJId1Ji0QkYDHJTYX/D5TBjSxJdC1Nhe11KEiNDdGiBgBIiwlIhclJD0TPSIXYSQ9Ez0iLeThIi3QkEOj4AwAAicWF7XVQSI0FpaIGAEw7OHRE6CsxAABIO0QkGHQ4SSHedDNJi0QkeDHJSIXYD5TBjQRNAQAAAPBBCUcIQYtHEIXAdApJi0QkeEiF2HUITIn/6PwEAAAPV8APKUQkIA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwSItEJBCJRCQgx0QkKPr////oRTAAAIlEJDDoHDEAAIlEJDSF7XUWTYXtdBFIjXwkIEiLdCQI6Bn+///rCkiLfCQI6GD0//+J6EiBxKgAAABbQVxBXUFeQV9dw1NIgewAAQAAifhIjZQkgAAAAEiJMkiJ478OAAAAQbgIAAAAicZIidkxwOhRMAAASIsDSIHEAAEAAFvDQVZTSIHsmAAAAIn7SYnmupgAAABMifcx9ug3LwAAid9MifYx0uiLLwAASIHEmAAAAFtBXsNIiwdIg/gCcgqJ90iJ1kiJyv/gw1VBVlNIgeyAAAAAifVIifsPEAcPEE8QDxBXIA8pVCQgDylMJBAPKQQkD1fADylEJDAPKUQkQA8pRCRQDylEJGAPKUQkcL+6AAAAMcDoqy8AAEmJxoXtdB3oHy8AAIsLSYngvykBAACJxkyJ8jHA6IkvAADrFIsTSInhv4EAAABMifYxwOhzLwAASIXAD5TASIHEgAAAAFtBXl3DU0iD7BBIieO/AQAAAEiJ3ui8LwAASGkL6AMAAEi42zS214LeG0NI92sISInQSMHoP0jB+hJIAdBIAchIg8QQW8NBV0FWQVVBVFNIgeyAAQAASInTSYn2SYn/TI2kJAABAABMiefody8AAEmLBCRMjaQkgAAAAEmJBCRJieW/DgAAAEG4CAAAAL4CAAAATIniTInpMcDoxy4AAE2LbQBMif8x9kyJ8kiJ2ehDLwAAicNNiSwkSI2UJIAAAABIieG/DgAAAEG4CAAAAL4CAAAAMcDoiy4AAInYSIHEgAEAAFtBXEFdQV5BX8OLBdJUAACFwHgXiz3IVAAASI01MtH//7oBAAAA6fctAADDzMxIiwWdnwYASIXAdBJTSItYMOgeLgAASDnDD5TAW8MxwMNIiwWEnwYASIXAdAxIOXgwdAhIi0BA6+8xwMNVQVdBVlNQSInTSYn2if3otC0AAESLOEyJ90iJ3ugx8f//hMB0WOjNLQAASIsNPp8GAEiFyXQmSDlBMHQGSItJQOvviwGFwHQUi0EEhcB0DYtBFItRGEiLSSiJFIHo5fD//0iLBQ+fBgBIhcB0EEiLBQOfBgBIjbsoAQAA/9BIiwX7ngYASIXAdBFIiwXvngYAie9MifZIidr/0OgoLQAARIk4SIPECFtBXkFfXcNVQVZTifVJif7o3CwAADHbv+oAAACJxkyJ8onpMcDoRy0AAEiFwHQH6O0sAACLGInYW0FeXcNBVlNIgeyoAAAASIn7SIsFkJ4GAEiFwHQPSInfSIHEqAAAAFtBXv/gD1fADylEJCAPKUQkMA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQMdEJCAhAAAAx0QkKP////9Ix0QkOHJpd3NJiea/DQAAAEG4CAAAAL4hAAAAMdJMifExwOijLAAASYsGSI0NOwMAAEg5yHRTSIcFDZ4GAEiJDCRIi0QkCEjHRCQY/////0iDfCQQAHUMSI0NPwMAAEiJTCQQSA0EAAAUSIniSIlCCL8NAAAAQbgIAAAAviEAAAAxyTHA6EEsAADovCsAAEyNRCQgvykBAACJxkiJ2rkhAAAAMcDoISwAAEiFwA+UwEiBxKgAAABbQV7DiweFwHQaQVZTUEiJ+7gBAAAAh0cEhcB0CEiDxAhbQV7DTItzMOjGKwAASTnGdRyLA4XAdOSLQwSFwHTdi0MUi0sYSItTKIkMguvOSIt7OOiI/v//hMB1wTHAh0ME67pBVlNQSIsd/pwGAEiF23QoQP7PQb4BAAAAiflJ0+ZIi0MgTIXwdAhIid/ocv///0iLW0BIhdt15kiDxAhbQV7DQVZTUOgY7///SI0N6VgAADHSh1EUSInDTIs1qpwGAE2F9nQcQYtGDIXAdA4xwEGHRgxMiffoJ////02LdkDr30iJ30iDxAhbQV7p7u7//1VBV0FWU1CJ/b8BAAAAvkgAAADoSioAAEiFwA+EuwAAAEiJw+jZKgAASYnGv7oAAAAxwOjqKgAAD1fADxEDDxFDEA8RQyBMiXMwSIlDOEjHQ0AAAAAA6Hfu//9JicaKBTqcBgCEwHU+SI09K5wGAEiNNawAAADoRysAAIXAD5TAD5QFF5wGAEiNDRxYAAC6/////4dRQLr/////h1Eguv////+HURxIiw3NmwYASIXJdBZIi1MwSYnPSTlXMHQlTYt/QE2F/3XxhMB0FUiJS0BIiR2jmwYASYnf6whFMf/rM0Ux/4XtdAdMiT2DmwYATIn36Pft//9JOd90CkiJ3+huKQAA6w6LPY6bBgBMif7ovioAAEyJ+EiDxAhbQV5BX13DQVZTUEiJ+0yNNUqbBgDone3//0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR0gmwYAdQtIxwUTmwYAAAAAAEiJx+iH7f//SIt7KOgCKQAASInfSIPECFtBXunzKAAAVUFWU0iJ+zl3HHMoifWJ9r8BAAAA6MkoAABIhcB0G0mJxkiLeyjoyCgAAEyJcyiJaxzrCUyLcyjrA0Ux9kyJ8FtBXl3DSInRSInyif6Degj/dRdIgXoYcml3c3UNifdIidZIicrpIfv//0iNPbKaBgDpHfn//0jHwA8AAAAPBVOJ+zH/SMfG/////+iT+P//6BwTAACJ3+jC+P//jUv/vgEAAABI0+a/AQAAAOhy+P//id/oSygAAIXAdA7oYigAAInHid7oaSgAAIPrgInf6I8pAABIY8dIjQRASI09YZoGAIc0h4dUhwSHTIcIw0FWU1CJ++ha7P//SYnGMf+D+wEZ/wnf6A8AAABMifdIg8QIW0Fe6Vbs//9BV0FWU0yNPQZWAABBi0c0hcB+BUUx9utNiftBi0c0RTH2Ofh0QOj++P//SIcFGJ0GADHAQYdHODHASIcFOZ0GADHASIcFEJ0GADHASIcF75wGAESGNSidBgBBh1806K/5//9BtgFEifBbQV5BX8NBVlNQSIsFyJwGAEiLDcmcBgBIjRWKVQAAi1I0MduF0g9O00iNFFJIjTWNmQYAixSWSGPSSAHKSDnQSYnWTA9M8EiFwEwPRPLobfj//0kpxk2F9kkPT96J2EiDxAhbQV7DSI0FO1UAAItALIXAdBBIiw1VnAYAMcBIhckPlcDDMcDDQVZTUIn7g/8NdTRIjQUPVQAAi0AshcB0JuhCEgAAhMB0HUiLBSCcBgBIhcB1DOgF+P//SIcFD5wGAOji+P//TI0121QAAEmLhogAAACNS/8PtslID6PIc2roPhIAAInf6Kr+//+EwHVaQYtGNDHJhcAPT8hIjQRJSI0NupgGAItEgQSFwHQ8QYtGNIP7AnQEOdh1L+if9///SI0NsZsGAEiLFaqbBgBIhdJIjRWomwYASA9F0UiLCkgpyEg9yQAAAH0ISIPECFtBXsNIiwV/mwYASIXAdRxBh1446Fj3//9IhwVqmwYASIPECFtBXuku+P//id/oe/3//0FWU1CHPV2bBgDoL/f//0iHBVmbBgBIjQUKVAAAi0g0hcl0T0iLDSybBgBIixUtmwYAi0A0MduFwA9Ow0iNBEBIjTX4lwYAiwSGSJhIAdBIOcFJicZMD0zxSIXJTA9E8OjZ9v//SSnGTYX2SQ9P3oXbdAhIg8QIW0Few0iDxAhbQV7rAFDotPb//0iJwTHA8EgPsQ33mgYAdURIjTUzAwAASInnMdLo1Pb//4XAdC+wAYYF4JoGAOsl6ID2//9Iiw3KmgYASCnISD35AAAAfxgx/zH2ugEAAADo8SQAAIoFs5oGAKgBdNFYw1CHPYaaBgDoSPb//0iHBYKaBgBY6ST3//9TgD18mgYAAHUxSIn4xgVwmgYAAUiNPSIAAAAx9jHSSInD6EUmAABIhdt0D0iJ2EiNPQcAAAAx9lv/4FvDUIsFIJoGAIXAdTxIjQXVUgAAi0gshcl0H0iLDe+ZBgBIhcl0E4tINIXJdQxIiw38mQYASIXJdBqLQDSFwHQGWOkoDwAAWMOLPdqZBgDo6fv//78NAAAA6N/7//9BV0FWQVVBVFNIiwXTmQYASIXAdDZIix3HmQYA6IH1//9IKcNIgcPoAwAARTH2SIXbTA9P80WF9g+EuAEAAESJ8FtBXEFdQV5BX8NMjT05UgAAQYtHLIXAdCRIiwVSmQYASIXAdBhBi0c0hcB1EEiLBV6ZBgBIhcAPhEUBAABBi180hdsPhC4BAABIiwUqmQYASIsNK5kGAEGLVzRFMe2F0kEPTtVIjRRSTI0l85UGAEGLFJRIY9JIAcpIOdBJidZMD0zwSIXATA9E8ujS9P//SSnGTYX2TQ9O9UWF9g+FW////+gA/v//SIsFzJgGAEiLDc2YBgBBi1c0hdJBD07VSI0UUkGLFJRIY9JIAcpIOdBJidZMD0zwSIXATA9E8uh+9P//SSnGSYHG9AEAAE2F9k0PT+5Fie5Fhe0Phf3+//9IiwWLmAYASIXAdClMiy1/mAYA6En0//9JKcVJgcXQBwAARTH2TYXtTQ9P9UWF9g+FyP7//0GLRzRFMfY5ww+Fuf7//0GLRziFwA+FhQAAAIXbD46GAAAAQYtHNDHJhcAPT8hIjQRJQYtEhAiFwHVuid/oJ/r//0G+/////+l7/v//SIsd6ZcGAOjT8///SCnDSIHD+gAAAEUx9kiF20wPT/NFhfYPhVL+//+/DQAAAOjp+f//iwXPlwYAhcB1C4s91ZcGAOgeAAAAiz26lwYA6Mn5//9Bi3846MD5//+/AQAAAOgAAAAAU4n76OAMAACJ3+iLIwAAU0iLBXuXBgBIiw18lwYASI0VPVAAAItyNEUxwIX2QQ9O8EiNNHZMjQ0+lAYAQYs0sUhj9kgBzkg58EiJ8UgPTMhIhcBIiwVAlwYAD0XxKcaLQjSFwEQPT8BIiftLjQRAQYsEgTnwSI0FZMb//0iNPYzG//9ID0/46L8NAACwAYYFPpcGAEiJ2FvDzFVBV0FWQVVBVFNIgew4AQAASYnNSYnUQYn2SYn/SI2sJKAAAAC6mAAAAEiJ7zH26BwhAADot+X//0iJw0SJ9zH2SInq6GchAACJxYXAD4WIAQAASI0FywEAAElj7kg5hCSgAAAAdCVIacWYAAAASI09y5YGAEgBx0iNtCSgAAAAupgAAADoxiEAAOshSYtHOEGNTv8PtslID6PID4NmAQAASYtHIEiJhCSgAAAATYXtdBVIjbQkoAAAALqYAAAATInv6IkhAABNheQPhMsAAABMjWwkCLqYAAAATInvTInm6GshAABJi0UASTtHIA+ErAAAAEGNTv9Ix8D+////SNPA8EkhRzhIacWYAAAASI09LJYGAEgBx0iNdCQIupgAAADoKiEAAESJ9+h8AwAAhMAPhJQAAAAPV8APEUQkeA8RRCRoDxFEJFgPEUQkSA8RRCQ4DxFEJCgPEUQkGDHASImEJIgAAABIiYQklAAAAMeEJJwAAAAAAAAASI0FpQAAAEiJRCQISMdEJBD/////x4QkkAAAAAQAABDrLzHt6zxIjQVKvAYATIn5SIcM6EGNTv+4AQAAAEjT4PBJCUc4SI0FYAAAAEiJRCQISI10JAhEifcx0ujXHwAAicXoECAAAESLMEiJ3+gh5P//6AAgAABEiTCJ6EiBxDgBAABbQVxBXUFeQV9dw0hpxZgAAABIjTUrlQYASAHGSI28JKAAAADpW/7//1VBV0FWQVVBVFNIgeyYAAAASInTSYn2QYn/TIslmrsGAE2F5HRLQYN+CPp1Pk2LbCQI6MQfAABJOcV1L0GKDkmLRCQ4SYtUJBhIi1JISYt0JBj+yb8BAAAASNPnSItOUEgJ0Ughx0iFz3UJTYskJOuwRTHkTIstQLsGAE2F7XRgQY1P/70BAAAASNPlMcBNheR0EE055XQqTYttAE2F7XXt6zlJi004SCHpSYtVGEiLUkhJi3UYSIt2UEgJ1kiF8XTWRIn/TIn2SInaQf9VIE2LbQCwAU2F7XW062KoAXVeSYnkRIn/MfZMieLomx4AAEiNBQn///9NY+9JOQQkdSdEif/ofQEAAITAdRtJacWYAAAASI01AZQGAEgBxkSJ/zHS6GQeAABIjQWdugYASosE6ESJ/0yJ9kiJ2v9QIEiBxJgAAABbQVxBXUFeQV9dw0FXQVZTSInzSYn+6Gvi//9JicdJi0YwSI0NefH//0iJCEiNBQuQBgBIjQ0uAAAASIcI6HQeAABJiUYISYleEEiLBSW6BgBJiQZMhzUbugYATIn/W0FeQV/pOuL//1VBV0FWQVRTTIs9/7kGAE2F/3QoSInTSYn2if1MjSWzRAAATTnndAyJ70yJ9kiJ2kH/VyhNiz9Nhf9151tBXEFeQV9dw1VBV0FWQVRTSYn+6Mnh//9IicNIiwWvuQYASIXAdSno5R0AAEiNDWZEAABIiUEISMdBEAAAAABIiwWLuQYASIkBSIcNgbkGAEyLPXq5BgBNhf90E02LZwjorB0AAEk5xHQVTYs/6+iLLVS5BgD/xYktTLkGAOsJSYtHEEmJBjHtSInf6G3h//+J6FtBXEFeQV9dw0iLFS+5BgBIhdJ0OED+z74BAAAAiflI0+ZIi0I4SCHwSItKGEiLSUhIi3oYSIt/UEgJz0iF+A+VwHUISIsSSIXSddbDMcDDzMzMuQEAAAC6AgAAALgBAAAA8A+xFe26BgB0DosF5boGADHJg/gCD5TBicjDMcCHBdK6BgCFwHQXiz3MugYASI012r///7oBAAAA6Z8cAADDhf94E1OJ++iR7f//idlIAchI/8Bb6wpIuP////////9/SIcFlroGAMNTSIPsEIn7McCHBX66BgCFwHQeiz14ugYASI01hr///7oBAAAA6EscAADrBeiUHAAAiwVmugYAhcB18Ys9PEMAAEiNdCQIuggAAADopRsAAIXbeA/oG+3//4nZSAHISP/A6wpIuP////////9/SIcFIboGALgBAAAAhwUOugYASIPEEFvDU4nzgz3uQgAAAHgO6G8cAACJ3+hoHAAA6wyJPdhCAACJHea5BgBIjQWrSQAASI0NEAAAAEiHiNgPAABIjQUrAAAAW8MxybgBAAAA8A+xDbW5BgB1F4s9sbkGAEiNNb++//+6AQAAAOmEGwAAw/D/BaS5BgCLBY65BgCFwA+EmQAAAFVBV0FWQVRTSIPsEDHtSI0dir7//0G8+gAAAEyNdCQITIs9Z7kGAOhB7P//SSnHfyK4AQAAAPAPsS1IuQYAdROLPUS5BgC6AQAAAEiJ3ugbGwAAiwUdQgAAiUQkCMdEJAwBAAAASY1H/0g9+QAAAEUPQ/y+AQAAAEyJ90SJ+uh7GgAAiwX9uAYAhcB1k0iDxBBbQVxBXkFfXfD/Dfa4BgDDzFVBV0FWQVVBVFNIgeyYAAAATInDSYnNSYnXSYn0SYn+6BQBAACFwHQSSIHEmAAAAFtBXEFdQV5BX13DvgkAAAC/AQAAADHA6MAbAACLO+gJGwAAi3sE6EMBAACFwA+IzAAAADHtupAAAABIjXwkCDH26MYZAAAxwEkPo+0PksBIiQQkSP/Fie9IieYx0ugKGgAASIP9QHXNMe2J774CAAAAMdIxwOhyGwAAie++AwAAADHA6GQbAAAl//f//4nvvgQAAACJwjHA6E8bAAD/xYP9A3XGTYXkdApIiwW8LgAATIkgTYX/dAxMif/oPBsAAIXAdSC/AgAAADH26Kzp//9Jiz5MifboMRsAAOjMGQAAiwjrCejDGQAAMckrCEiJ5okOi3sEugQAAADonRkAAL9/AAAA6LMaAABBV0FWU78CAAAASMfG/////+hd6f//SInDRTH/vzgAAAC+EQAAADHSMclFMcBFMckxwOi8GQAASYnGRYX2eQvoXxkAAEQrOEWJ/kWF9nQNvwIAAABIid7oF+n//0SJ8FtBXkFfw0FWU0iD7BiJ+0yNdCQQQYk+QcdGBAEAAAC+AQAAAEyJ97r/////6JMYAACFwH7qTI10JA+6AQAAAInfTIn26GsYAABIg/gBQQ+2Drj/////D0TBSIPEGFtBXsNVQVdBVkFVQVRTSIHsqAEAAEmJzkmJ14nzif3oIP///4XAdBJIgcSoAQAAW0FcQV1BXkFfXcNNhfZ0OTHJSI0F373//0iD+Q5AD5LGSI1RAUw58kAPksdAIPdAgP8BdQZAijQB6wIx9kGINA9IidFJOdZ10EiNNai9//+/DwAAADHA6IwZAACJ7zH26MMZAADoNQEAADH/6An///+FwA+IEwEAAEGJxEyNrCSwAAAATI20JCgBAABJiedIjWwkEEyJ9+icGQAASIuUJCgBAABIiRQkSMdEJAgAAAAARYXkD4SxAAAAQf7MuAEAAABEieFI0+BBD7bMSA+jyg+DlQAAAA9XwEEPEUVgQQ8RRVBBDxFFQEEPEUUwQQ8RRSBBDxFFEEEPEUUAScdFcAAAAABIiYQkqAAAAA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCAPEUQkEL+AAAAAQbgIAAAASI20JKgAAABIjVQkIEiJ6THA6KcXAABIY0QkMEiJRCQIuhAAAAAx/0yJ/uguFwAAMf/o+f3//0GJxIXAD4kI////id++CQAAAOgAFwAAMf/oKRgAAEFWU1C/tAEAAL4BAAAAuv////8xyTHA6E0XAABIhcB0POiDGAAAg/gCfDKJw4PD/rj+/wAAOcMPQ9j320G+AQAAAESJ9+hPFwAAQo0EM//ARInx/8FBic6D+AJ15UiDxAhbQV7DU0iD7BBIweYgifpICfJIjTUiAAAASI18JAjoxef//4nDhcB1CkiLfCQI6PUWAACJ2EiDxBBbw0FXQVZTSIPsEEiJ+0mJ/0nB7yCJXCQIx0QkDAEAAADo+RcAAEQ5+HUhTI10JAi+AQAAAEyJ97r/////6L0VAADo2BcAAEQ5+HTkid/orBYAAOj3FQAAice+EQAAAOj7FQAAMcBIg8QQW0FeQV/DSItGCEg7BnMJSIl8xhBIi0YISP/ASIlGCMPMgD0NtAYAAHVIQVZTUMYFALQGAAFIiT0BtAYATI01ArQGADHbid++AwAAADHA6AIXAAAlAAgAgD0ACAAAQg+VBDNI/8NIg/sDddpIg8QIW0Few1VBVlMxwEyNNcWzBgAx24nFid++AwAAADHA6MMWAAAlAAgAgD0ACAAAdSywAUKAPDMBdSWJ374DAAAAMcDooBYAACX/9///id++BAAAAInCMcDoixYAAInoSP/DSIP7A3WtSIsNYbMGAEiFyQ+VwoTQdAL/0UiNBf5CAACLWECF23gxid/oyBYAAIXAeA10JInF6MsWAAA5xXUZuiAQAABIAxWjKQAAid8x9ltBXl3pvhYAAFtBXl3DU0iD7BBIuAEAAAAEAAAASI1cJAhIiQO+AQAAAEiJ3zHS6EMUAACFwA+fwQ+3QwaoGA+VwCDISIPEEFvDVUFXQVZTSIHsiAAAALsBAAAASYnmTI09ibn//4nfTIn26GcWAACFwHQv6H4UAACDOAV1JUyJ/74BAAAAMcDoChUAAIXAeBmJxYnHid7oyxUAAInv6NQUAAD/w4P7A3W8SIHEiAAAAFtBXkFfXcNTSIHskAAAAIoHhMB0FzHJSI1ZAYhEDBCKRA8BSInZhMB17esCMdu5AQAAAIP+CnwVuQEAAAAByY0MiYnwMdL38YP4CX/wifCZ9/lImEhp0GdmZmZIiddIwe8/SMH6IgH6AdKNFJIp0AQwiEQcEEj/w0hjwUhpyGdmZmZIicpIweo/SMH5IgHRg8AJg/gSd7ayIDHASI0N57b//4hUHBBI/8OKVAgBSP/ASIP4BHXsSLgCAAAABAAAAEiNfCQISIkHvgEAAAC6/////+jvEgAASI10JBC/AgAAAEiJ2uhNEwAASIHEkAAAAFvDQVdBVkFVQVRTTI09HEEAAEmLR3BIhcB0VUUx7UyNJXGxBgAx20mLR2hLhUQlAHQjT400LEyJ9+hBAAAASYtGMEiFwHQOikgI/slID6vLSIsA6+1Ji0dwSIXAdBRJjUVISYH9ABIAAEmJxXK56wIx20iJ2FtBXEFdQV5BX8NTSIPsEEiJ+4t/CEiNVCQMvhtUAAAxwOirFAAAhcB1DUhjdCQMSInf6KYEAABIg8QQW8NVQVdBVkFVQVRTUEiJPCRIjQVmQAAASItAcEiFwA+EFQEAAEyNLao5AABMjTUDwwYAMdtIiwQkSI0NprAGAEiFBAsPhMwAAABIjQWVsAYATI08GEGDf0AAD4S2AAAASY1/Db4ACAgAMcDo1hIAAIXAeDOJxTHJSYnMugAAAQCJ70yJ9uiMEQAASo0MIEiFwH/lie/ojBIAAEyJ/0yJ5uj9AwAA6whMif/oIP///0GDf0AAdGBNjWcwMcBIicVMiefoUtD//0iJKEGDf0AAdevrBkiLKUiJyEiJ6UhjUAhIjRRSSYt01QBIiTBJiUTVAEGLdNUQjX4BQYl81RCF9nUPSI0U1QAAAABMAepIiUIISIXJdb1IjQVhPwAASItAcEiFwHQUSI1DSEiB+wASAABIicMPgvv+//9Ig8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsmAAAAEyNJR0/AABJi0QkcEiFwA+EAAIAAEiNXCQgRTHtSI0taK8GAEyNdCQYSYN8LQAAD4TCAQAASYnvTQHvQYtHCIlEJAjHRCQMBAAAAEGKRwyIRCQHQcZHDAC+AQAAAEiNfCQIMdLoYxAAAIXAfgv2RCQOCA+FfwEAAEyJbCQQTIn/6PD9//9Ji0QkaEkjB0mLbCRQSCHFD4Q2AQAATY1nMEgPvMVIjQRASI0NzjcAAIN8wSgAD4QLAQAASI0NvDcAAEyNLMFJg8UYQYB/DAAPhfEAAABJi0UAZg/vwPMPf0Ng8w9/Q1DzD39DQPMPf0Mw8w9/QyDzD39DEPMPfwNIx0NwAAAAAEiLSAhIiUwkGItQEIlUJCCD+v51HYtIGIlMJDCLSByJTCQ4SItAIIlEJERIiUQkSOtSjXL/g/5+dzBmSA9uwWYPfsKLSBiD+hF1LolMJCSLSByJTCQoi0ggiUwkQPMPb0Ao8w9/RCRQ6xpIi0gYSIlMJCSF0nkN66qJTCQ0i0AgiUQkLEGLfwi6gAAAAEyJ9uiiDwAASIXAeBVMie/oGM7//0yJ50iJxujqzf//6wVBxkcMAUGDfRAAD4UE////SI1F/0ghxQ+Fzv7//0GAfwwBTI0lRz0AAEyLbCQQSI0to60GAHUMgHwkBwB1Begt4f//SYtEJHBIhcB0FEmNRUhJgf0AEgAASYnFD4IU/v//SIHEmAAAAFtBXEFdQV5BX13DSI0N9jwAAEiLQXBIhcB0RzHASI0VTK0GADH2SIM8FgB0G4B8FgwBdRREi0QWCESJBMfHRMcEBAAAAEj/wEyLQXBNhcB0EEyNRkhIgf4AEgAATInGcsXDMcDDVUFXQVZTUEmJ10iJ84n96LfS//9JicZIx8f/////6AT8//9IjQ15PAAATIn4SIdBcEyJ+kj30jH2SI09y6wGADHAOWw+CHQFSYnQ6wNFMcBMjQw3TCMEPkyJBD7wTAlBcEiDPD4ASQ9EwUyNRkhIgf4AEgAATInGcshMiTiJaAgPV8APEUAMDxFAHA8RQCwPEUA4iguEyXQXMdKITBANikwTAYTJdAlI/8JIg/ofcuvoufz//0yJ90iDxAhbQV5BX13pINL//0FXQVZTTI1+f0iF9kwPSf5Jwf8Hi0dASTnHfR9IiftMjXcwTIn36EzM//9IicfoUcz//4tDQEk5x3zoW0FeQV/DzMzMSI0FkTsAAItIMDkNrDQAAHUBw1CLQDCJBZ80AABIjTWZsP//Mf/otQ0AAEiJBR6+BwBIjTWpsP//Mf/ooA0AAEiJBRG+BwBIjT0IAAAAMfZY6WoPAABVQVdBVkFVQVRTSIHs+AAAAEiJ+0yLP0iNfCQwRTH2usAAAAAx9uifDAAAD7dLGEiFyQ+EgwAAAEiLQxBIa8k4SAHBSMdEJAgAAAAASMcEJAAAAACLEIP6AnQhgfpS5XRkdUhIi3AQTAH+SIt4KEiJdCQISAH3SIk8JOsvSItQEEqLNDpIhfZ0IkwB+kiDwhBIg/4XdwlIi3r4SIl89DBIizJIg8IQSIX2deVIg8A4SDnIcqBMi3QkWOsRSMcEJAAAAABIx0QkCAAAAAAxyU05/rgAAAAATIl8JCBJD0LHSIlEJBCwAYlEJBxIjQWpsf//SGNEyARIi0TEMEiD+BgPgqQBAABIuquqqqqqqqqqSPfiSInVSMHtBEiNBXqx//9IYwTISItExDBIi0wkEEyNPAhJg8cMQYtH/IPg/oP4Bg+FVgEAAEiLRCRgSANEJBBBiw9IjQxJZoN8yAYAD4U5AQAATI0kyEiLRCRYSANEJBBFiywkSQHFTInvSI01fq///+jzDQAASI0NRwEAAIXAD4SiAAAATInvSI01+K///+jVDQAASI0NfwEAAIXAD4SEAAAATInvSI01i6///+i3DQAASI0NxQEAAIXAdGpMie9IjTXHr///6J0NAACFwHRCSYN8JAgAD4WvAAAATInvSI01cK7//+h+DQAASI0NQgIAAIXAdDFMie9IjTV7rv//6GQNAABIjQ2CAgAAhcB1e+sVSI0FGDkAAItAMEiNDbABAACFwHSpSIlMJChNi3f0TAN0JCDoPw0AAEhj2EmJ3Un33U2J9E0h7EyJ50iJ3roDAAAA6DANAABIi0wkKIXAdSlIi0QkCEwh6EmHDkk5xHIZTCMsJE057HMQTInnSIneugEAAADo/gwAAEmDxxhI/80PhY3+//+5AQAAAPZEJBwBuAAAAAAPhSj+//+4AQAAAEiBxPgAAABbQVxBXUFeQV9dw0FXQVZBVUFUU0iJy0mJ1kmJ90mJ/EiNBVE4AABIi3BgMf/oPtr//0mJxUyJ50yJ/kyJ8kiJ2eg6CwAAicO/AgAAAEyJ7ugb2v//idhbQVxBXUFeQV/DQVdBVkFUU1BIidNJifZJif/ouAEAAEiNBfo3AABIi0hgSItwWEj31kghzr8BAAAA6NrZ//9JicRMif9MifZIidroOQwAAL8CAAAATInm6LzZ//+4/////0iDxAhbQVxBXkFfw0FXQVZTSInzSYn+6FoBAABIjQWcNwAASItIYEiLcFhI99ZIIc6/AQAAAOh82f//SYnHTIn3SIne6P4KAAC/AgAAAEyJ/uhh2f//uP////9bQV5BX8NVQVdBVkFVQVRTUEyJy02JxkmJz0mJ1EmJ9UiJ/UiLRCRASIH/tAEAAHUK6OUAAABIi0QkQEiJBCRIie9Mie5MieJMiflNifBJidkxwOiECQAASIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzug0AQAATInvTInmTIn6SInpTYnwSYnZ/xVtuQcASIHEWAEAAFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzujaAAAATInvTInmTIn6SInpTYnwSYnZ/xUbuQcASIHEWAEAAFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7DgBAABIjQUxNgAAi0AwhcB0f0iNHbut//9FMfZMjT2Rrf//TI1kJAhMjawkoAAAALqQAAAASI18JBAx9uiDBwAASMdEJAgBAAAARIn3TIn+MdLoXQoAAIsrie9MieZMierovgcAAInvTInuMdLosgcAAEiNBcM1AACLQDCFwHQRSY1GAUiDwwRJg/4CSYnGcp9IgcQ4AQAAW0FcQV1BXkFfXcNBVlNIgeyYAAAASIn7SIX2dA+6UAEAAEiJ3+gCCAAA6whIid/o+AkAAEyNdCQOSInfTIn26PgJAABB9gYIdW4PV8BMjXQkEEEPKUZwQQ8pRmBBDylGUEEPKUZAQQ8pRjBBDylGIEEPKUYQQQ8pBjH/MfboGtf//0iNDRs1AABIi1FgSItJWEj30kgJykghwkmJFkiJ30yJ9uikCQAAD790JA6DzghIid/opAkAAEiJ2EiBxJgAAABbQV7DzMxVQVZTSIsdmbcHAEg5+3UFW0FeXcNJif7o58r//0yJNYC3BwBIicfo9Mr//0iNBYF4BgBIjQ0vAAAASIcIvQgAAAAx9oP9CEAPlcZIid/o6wAAAITAdAnocgIAAP/NdeJbQV5d6aoDAABBVlNQSIn7v7oAAAAxwOjYBgAASYnG6ODJ//9IjQUptwcASIsASIXAdHBIY0gISTnOde+KSCL2wQF0X0iLDfm2BwBIi1AQSItwGEj30kiJz0gh10mJ8EkhyIB4IQB0BUUxyesGTIsLSSH5TQnBTIlIGEgLO0gJykgJ8kgh+kiJE0iJSBAxyTHShlAihkgj9sEBdAfw/w2ptgcA6HvJ//+LBZ62BwCFwHQISIPECFtBXsNIjTWLtgcAv8oAAAC6gQAAALkBAAAAMcBIg8QIW0Fe6RYGAABVQVdBVkFVQVRTSIPsGIl0JAxIiXwkEEiNPWiq///oQwgAAEiJw0Ux5L+6AAAAMcDo4QUAAEiF2w+EPAEAAEmJx0iJ3+gtCAAARTHkSIXAD4QdAQAASIPAE0iJx+glCAAAicVMY+hMjTUJtgcATYs2TYX2dCtBOW4IdfKF7Q+UwE057w+UwQjBD4XXAAAAQYB+IAAPhcwAAADoKMn//+thhe0PlMBNOe8PlMEIwQ+FsgAAAL8BAAAAvigAAADolAQAAEiFwA+EmgAAAEmJxujzyP//SIsNnLUHAEmJDkGJbghIi0wkEEmJThBJx0YYAAAAAEHHRiAAAAAATIk1dbUHAEHGRiABi0wkDEGITiFBik4i9sEBdA1Iicfow8j//0G0AetBsQFBhk4isQFBhk4jQbQB8P8FNLUHAEiJx+igyP//TInv6JjX//+EwHUXMcBBhkYiMcBBhkYjqAF0B/D/DQm1BwBIid/oCQcAAOna/v//SInf6BwHAABBgOQBRIngSIPEGFtBXEFdQV5BX13DVUFXQVZBVUFUU0iD7EgPEAUxqf//DylEJBDoBtX//0SLPbi0BwBFhf8PhAcBAABIicNIgcPoAwAATI0l/6b//0yNbCQgSI1sJAy/ygAAAEiNNYi0BwC6gAAAAESJ+UyNRCQQMcDoHAQAAEiFwA+EswAAAIsFZbQHAEE5xw+VwEyLNWC0BwBNhfYPlMEIwQ+FkgAAAEGKRiOoAXR+6ITU//9IOdh9Y0GLTgjHRCQMAAAAAL4oAAAATInvTIniMcDoAgQAAEyJ774ACAgAMcDoAwQAAIXAeDJBice6BAAAAInHSInu6L0CAABEif/oxQMAALoEAAAASInvSI01Jqb//+gRBgAAhcB1ETHAQYZGI6gBdAfw/w3EswcATYs2TYX2D4Vu////RIs9sbMHAEWF/w+FFP///0iDxEhbQVxBXUFeQV9dw0iLBZqzBwBIhcB0T0FWU1BMjTWKswcASInDgHsgAXQl6MzG//9IiwtJiQ5Iicfo2sb//0iJ3+hWAgAASYseSIXbddfrD8ZDIABIiwNJid5IhcB1w0iDxAhbQV7DUEiNBT10BgBIjQ3r+///SIcISIs9HLMHADH26K/8///oOv7//1jpef///8zMVUFXQVZBVUFUU0iB7BgBAAAPV8APKQQkgz1JKQAAAHgNSI0FGDAAAEiLQGDrAjHASI0tCTAAAEiLTUhIIcFIi11QSPfTSCHLSIlcJBgPhJsAAABMjS0+KQAATI20JJgAAABJiedMD7zjQY18JAFIjQR/QYN8xRAAdQno/bv//4TAdCJIx8D+////RInhSNPASCFEJBi4AQAAAIdFELgBAAAAh0UASI1D/0ghw3W3SIN8JBgAdDi/gAAAAEG4CAAAAEiNdCQYTInyTIn5McDo5QEAAEiFwHgaTIn36D2+//9Ii1wkGEiF2w+Fd////zHA6wVIi0QkGEg7BSKyBwB0GIs9YigAAEiNXCQYSIneMdLoQwQAAEiLA0iJBQGyBwBIgcQYAQAAW0FcQV1BXkFfXcNVU0iB7IgAAAAPV8APKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCAPKUQkEA8pBCTo/8T//0iJwzHtgz3zJwAAAHkjSInmv/////+6AAAIAOjPAwAAiQXZJwAAhcB5B+jQAAAAiyhIid/o4sT//+iZ0v//iehIgcSIAAAAW13DAAAAAAD/NXoVAAD/JXwVAAAPH0AA/yV6FQAAaAAAAADp4P////8lchUAAGgBAAAA6dD/////JWoVAABoAgAAAOnA/////yViFQAAaAMAAADpsP////8lWhUAAGgEAAAA6aD/////JVIVAABoBQAAAOmQ/////yVKFQAAaAYAAADpgP////8lQhUAAGgHAAAA6XD/////JToVAABoCAAAAOlg/////yUyFQAAaAkAAADpUP////8lKhUAAGgKAAAA6UD/////JSIVAABoCwAAAOkw/////yUaFQAAaAwAAADpIP////8lEhUAAGgNAAAA6RD/////JQoVAABoDgAAAOkA/////yUCFQAAaA8AAADp8P7///8l+hQAAGgQAAAA6eD+////JfIUAABoEQAAAOnQ/v///yXqFAAAaBIAAADpwP7///8l4hQAAGgTAAAA6bD+////JdoUAABoFAAAAOmg/v///yXSFAAAaBUAAADpkP7///8lyhQAAGgWAAAA6YD+////JcIUAABoFwAAAOlw/v///yW6FAAAaBgAAADpYP7///8lshQAAGgZAAAA6VD+////JaoUAABoGgAAAOlA/v///yWiFAAAaBsAAADpMP7///8lmhQAAGgcAAAA6SD+////JZIUAABoHQAAAOkQ/v///yWKFAAAaB4AAADpAP7///8lghQAAGgfAAAA6fD9////JXoUAABoIAAAAOng/f///yVyFAAAaCEAAADp0P3///8lahQAAGgiAAAA6cD9////JWIUAABoIwAAAOmw/f///yVaFAAAaCQAAADpoP3///8lUhQAAGglAAAA6ZD9////JUoUAABoJgAAAOmA/f///yVCFAAAaCcAAADpcP3///8lOhQAAGgoAAAA6WD9////JTIUAABoKQAAAOlQ/f///yUqFAAAaCoAAADpQP3///8lIhQAAGgrAAAA6TD9////JRoUAABoLAAAAOkg/f///yUSFAAAaC0AAADpEP3///8lChQAAGguAAAA6QD9////JQIUAABoLwAAAOnw/P///yX6EwAAaDAAAADp4Pz///8l8hMAAGgxAAAA6dD8////JeoTAABoMgAAAOnA/P///yXiEwAAaDMAAADpsPz///8l2hMAAGg0AAAA6aD8////JdITAABoNQAAAOmQ/P///yXKEwAAaDYAAADpgPz///8lwhMAAGg3AAAA6XD8////JboTAABoOAAAAOlg/P///yWyEwAAaDkAAADpUPz//wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAAMAXAAAAAAAACAAAAAAAAADYAAAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAAAgAAAAAAAAAFwAAAAAAAACYGAAAAAAAAAIAAAAAAAAAcAUAAAAAAAADAAAAAAAAAOiPAAAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAABQEQAAAAAAAAoAAAAAAAAAaQYAAAAAAAD1/v9vAAAAAFAMAAAAAAAABAAAAAAAAADYDQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALiOAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIZ6AAAAAAAAlnoAAAAAAACmegAAAAAAALZ6AAAAAAAAxnoAAAAAAADWegAAAAAAAOZ6AAAAAAAA9noAAAAAAAAGewAAAAAAABZ7AAAAAAAAJnsAAAAAAAA2ewAAAAAAAEZ7AAAAAAAAVnsAAAAAAABmewAAAAAAAHZ7AAAAAAAAhnsAAAAAAACWewAAAAAAAKZ7AAAAAAAAtnsAAAAAAADGewAAAAAAANZ7AAAAAAAA5nsAAAAAAAD2ewAAAAAAAAZ8AAAAAAAAFnwAAAAAAAAmfAAAAAAAADZ8AAAAAAAARnwAAAAAAABWfAAAAAAAAGZ8AAAAAAAAdnwAAAAAAACGfAAAAAAAAJZ8AAAAAAAApnwAAAAAAAC2fAAAAAAAAMZ8AAAAAAAA1nwAAAAAAADmfAAAAAAAAPZ8AAAAAAAABn0AAAAAAAAWfQAAAAAAACZ9AAAAAAAANn0AAAAAAABGfQAAAAAAAFZ9AAAAAAAAZn0AAAAAAAB2fQAAAAAAAIZ9AAAAAAAAln0AAAAAAACmfQAAAAAAALZ9AAAAAAAAxn0AAAAAAADWfQAAAAAAAOZ9AAAAAAAA9n0AAAAAAAAGfgAAAAAAABZ+AAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA////////////////AExpbmtlcjogRGViaWFuIExMRCAxOS4xLjcARGViaWFuIGNsYW5nIHZlcnNpb24gMTkuMS43ICgzfmRlYjEydTEpAAAuZHluc3ltAC5nbnUuaGFzaAAuaGFzaAAuZHluc3RyAC5yZWxhLmR5bgAucmVsYS5wbHQALnJvZGF0YQAudGV4dAAucGx0AC5kYXRhLnJlbC5ybwAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAACwAAAAIAAAAAAAAAAAIAAAAAAAAAAgAAAAAAAFAKAAAAAAAABAAAAAEAAAAIAAAAAAAAABgAAAAAAAAACQAAAPb//28CAAAAAAAAAFAMAAAAAAAAUAwAAAAAAACIAQAAAAAAAAEAAAAAAAAACAAAAAAAAAAAAAAAAAAAABMAAAAFAAAAAgAAAAAAAADYDQAAAAAAANgNAAAAAAAAeAMAAAAAAAABAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAZAAAAAwAAAAIAAAAAAAAAUBEAAAAAAABQEQAAAAAAAGkGAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAIQAAAAQAAAACAAAAAAAAAMAXAAAAAAAAwBcAAAAAAADYAAAAAAAAAAEAAAAAAAAACAAAAAAAAAAYAAAAAAAAACsAAAAEAAAAQgAAAAAAAACYGAAAAAAAAJgYAAAAAAAAcAUAAAAAAAABAAAADQAAAAgAAAAAAAAAGAAAAAAAAAA1AAAAAQAAADIAAAAAAAAAEB4AAAAAAAAQHgAAAAAAAIwCAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAPQAAAAEAAAAGAAAAAAAAAJwwAAAAAAAAnCAAAAAAAADPSQAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAEMAAAABAAAABgAAAAAAAABwegAAAAAAAHBqAAAAAAAAsAMAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABIAAAAAQAAAAMAAAAAAAAAII4AAAAAAAAgbgAAAAAAAJgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVQAAAAYAAAADAAAAAAAAALiOAAAAAAAAuG4AAAAAAAAQAQAAAAAAAAQAAAAAAAAACAAAAAAAAAAQAAAAAAAAAF4AAAABAAAAAwAAAAAAAADIjwAAAAAAAMhvAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABjAAAAAQAAAAMAAAAAAAAA6I8AAAAAAADobwAAAAAAAOgBAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAbAAAAAgAAAADAAAAAAAAANCRAAAAAAAA0HEAAAAAAAAwDgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAHsAAAABAAAAAwAAAAAAAADQoQAAAAAAANBxAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAACBAAAACAAAAAMAAAAAAAAAMKIAAAAAAAAkcgAAAAAAALCJBwAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAhgAAAAEAAAAwAAAAAAAAAAAAAAAAAAAAJHIAAAAAAABDAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAI8AAAADAAAAAAAAAAAAAAAAAAAAAAAAAGdyAAAAAAAAmQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAA="]
};
}
// For rest, rare, deno in ffi/trampoline/index.ts, deno in ffi/runtimes/lifecycle.ts, deno in ffi/runtimes/waking.ts, deno in ffi/runtimes/stopping.ts.
function loadPart14() {
  return loadedParts[14] ??= compilePart(2399, ['(function (partCells, libc, cString, C) { "use strict";',
'// ffi/posix/libc/procfs.ts',
'var text=new Uint8Array(4096);',
'function readText(t){return Reflect.apply(String.fromCharCode,void 0,text.subarray(0,Math.max(0,t(text,4096n))))}',
'function readOwn(c){const n=libc.open(cString(`/proc/self/${c}`),C.O_RDONLY|C.O_CLOEXEC,0);if(n<0)return"";const e=readText((r,t)=>libc.read(n,r,t));libc.close(n);return e}',
'return { readText, readOwn };',
'})'])(partCells, libc, cString, C);
}
// For rare, deno in ffi/trampoline/index.ts, deno in ffi/runtimes/lifecycle.ts, deno in ffi/runtimes/waking.ts, deno in ffi/runtimes/stopping.ts.
function loadPart15() {
  return loadedParts[15] ??= compilePart(2409, ['(function (partCells, isLinux, loadPart14, linker, libc, loadPart2, os, loadPart18) { "use strict";',
'var readOwn = loadPart14().readOwn;',
'// ffi/posix/libc/command-line.ts',
'function commandLine(){if(isLinux)return readOwn("cmdline").split("\\0").slice(0,-1);const i=n=>new BigUint64Array(linker().ffi.view(n,8))[0];const r=[];for(let n=i(libc._NSGetArgv());i(n)!==0n;n+=8n)r.push(loadPart2().readString(i(n)));return r}',
'// ffi/runtimes/deno/command.ts',
'var own;',
'function denoWasGiven(o){if(!own){const n=os==="win32"?loadPart18().commandLine2():commandLine();own=n.slice(1,n.length-Deno.args.length)}return own.some(n=>o.test(n))}',
'return { denoWasGiven };',
'})'])(partCells, isLinux, loadPart14, linker, libc, loadPart2, os, loadPart18);
}
// For win32 in ffi/runtimes/deno/command.ts, deno in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart16() {
  return loadedParts[16] ??= compilePart(2421, ['(function (partCells, openFfi, bindLazily) { "use strict";',
'// ffi/windows/kernel32.ts',
'var SYMBOLS2={CloseHandle:"u64 -> i32",CreateDirectoryW:"buffer buffer -> i32",CreateEventW:"buffer i32 i32 buffer -> u64",CreateFileW:"buffer u32 u32 buffer u32 u32 u64 -> u64",CreateNamedPipeW:"buffer u32 u32 u32 u32 u32 u32 buffer -> u64",DeleteFileW:"buffer -> i32",GetCommandLineW:"-> u64",GetEnvironmentVariableW:"buffer buffer u32 -> u32",GetFinalPathNameByHandleW:"u64 buffer u32 u32 -> u32",GetLastError:"-> u32",GetModuleHandleW:"buffer -> u64",GetTempPathW:"u32 buffer -> u32",LoadLibraryExW:"buffer u64 u32 -> u64",MoveFileExW:"buffer buffer u32 -> i32",ReadFile:"u64 buffer u32 buffer buffer -> i32",SetEvent:"u64 -> i32",Sleep:"u32 -> void",WriteFile:"u64 buffer u32 buffer buffer -> i32",lstrlenW:"u64 -> i32"};',
'var opened;',
'function ffi(){opened??=openFfi();return opened}',
'var kernel32=bindLazily(SYMBOLS2,(e,l)=>ffi().open("kernel32.dll",e,l));',
'return { ffi, kernel32 };',
'})'])(partCells, openFfi, bindLazily);
}
// For deno in ffi/runtimes/windows.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart17() {
  return loadedParts[17] ??= compilePart(2432, ['(function (partCells, loadPart16, decode, arch, loadPart37, loadPart38, UnsupportedError, bindLazily, OSError, isSupported, createNames, requirePlatform) { "use strict";',
'var ffi = loadPart16().ffi;',
'var kernel32 = loadPart16().kernel32;',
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
'function loadDll(){const r=()=>kernel32.GetModuleHandleW(wide(NAME));if(r()!==0n)return r();const t=decode(arch==="arm64"?loadPart37().windows_arm64_default:loadPart38().windows_x64_default);const n=[readWide((e,o)=>kernel32.GetTempPathW(o,e)),readWide((e,o)=>kernel32.GetEnvironmentVariableW(wide("LOCALAPPDATA"),e,o))].filter(Boolean);for(const e of n){if(loadFrom(`${e.replace(/\\\\$/,"")}\\\\sigwire-${fingerprint(t)}`,t)!==0n)return r()}throw new UnsupportedError(`sigwire could not load its console handler, a DLL that it keeps in ${n.join(" or ")}. Set TMP to a folder that this user may write to and load DLLs from.`)}',
'// ffi/windows/dll.ts',
'var SYMBOLS7={barrier:"-> void",set_doorbell:"u64 i32 -> void",ring:"-> void",set_wakeup_socket:"i32 -> i32",add_flag:"u64 u32 -> u64",remove_flag:"u64 -> void",sleep:"u32 i32 -> void",pause:"-> void",wake_pausers:"-> void",install:"-> u32",raise:"u32 -> i32",release:"-> void",discard:"i32 -> void",replay:"i32 -> i32",is_closing:"-> i32",go_first:"i32 -> void",remember_console:"-> void",die:"i32 -> void",plan_grace:"i32 i32 i32 i32 -> void",start_grace:"i32 -> void",grace_left_ms:"-> u32",begin_exit:"i32 -> void",limit_joining:"u32 -> void",check_stdout:"-> i32",trip_gate_after:"i32 -> void",close_gate:"i32 -> void",lock_gate:"-> i32",open_gate:"-> void",kill:"u32 i32 -> u32",generate:"u32 u32 -> u32",socket_pair:"buffer i32 -> i32",check_socket:"i32 -> i32",poll:"buffer u32 i32 -> i32",receive:"i32 buffer i32 -> i32",send:"i32 buffer i32 -> i32",close:"i32 -> i32"};',
'var module;',
'function addressOf(d){module??=loadDll();return addressIn(module,`sigwire_${d}`)}',
'var dll=bindLazily(SYMBOLS7,(d,i)=>ffi().bind(addressOf(d),i));',
'// ffi/windows/errors.ts',
'var ERRORS={EPERM:[1,"Operation not permitted",5,10013],ENOENT:[2,"No such file or directory",2,3],ESRCH:[3,"No such process"],EINTR:[4,"Interrupted function call",10004],EIO:[5,"Input/output error"],EBADF:[9,"Bad file descriptor",6,10009,10038],EAGAIN:[11,"Resource temporarily unavailable",10035],ENOMEM:[12,"Not enough space",8,14,10055],EINVAL:[22,"Invalid argument",87,10022],EMFILE:[24,"Too many open files",4,10024],EPIPE:[32,"Broken pipe",109,10053,10054,10058]};',
'function osError2(r,n,o,$){const[t,u]=ERRORS[r]??[0,"Unknown error"];const E=o===void 0?n:`${n} ${o}`;return new OSError(`${r}: ${$??u}, ${E}`,{code:r,errno:t,syscall:n})}',
'// ffi/windows/facts.ts',
'var SIG2={SIGHUP:1,SIGINT:2,SIGILL:4,SIGFPE:8,SIGKILL:9,SIGSEGV:11,SIGTERM:15,SIGBREAK:21,SIGABRT:22};',
'var EVENT_BASE=256;',
'var DESCRIPTIONS={1:"Hangup",2:"Interrupt",4:"Illegal instruction",8:"Floating-point exception",9:"Killed",11:"Segmentation fault",15:"Terminated",21:"Break",22:"Aborted"};',
'var ABSENT=/^SIG(QUIT|TRAP|IOT|BUS|USR[12]|PIPE|ALRM|STKFLT|CH?LD|CONT|STOP|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|WINCH|IO|POLL|PWR|SYS|EMT|INFO|RTMIN(\\+\\d+)?|RTMAX(-\\d+)?)$/;',
'var MISSING={masks:["signal masks","blocked"],sigwait:["sigwait","waitFor or pause"],sigwaitinfo:["sigwaitinfo","waitFor"],sigtimedwait:["sigtimedwait","waitFor with timeoutMs"],signalfd:["signalfd","setWakeupFd or stream"],timers:["timers that send signals","setTimeout, or interruptible with timeoutMs"],sigqueue:["real-time signals","a pipe or socket"],pidfd:["pidfd","kill"],threads:["signals for single threads","raiseSignal, or a message to the worker"],siginterrupt:["system calls that a signal interrupts","interruptible or sigwire/blocking"]};',
'function unsupported(n,r){return new UnsupportedError(`Windows has no ${n}. Use ${r} instead.`)}',
'function missing(n){return()=>{throw unsupported(...MISSING[n])}}',
'var facts2={signals:SIG2,constants:{NSIG:23,SIG_BLOCK:0,SIG_UNBLOCK:1,SIG_SETMASK:2,ITIMER_REAL:0,ITIMER_VIRTUAL:1,ITIMER_PROF:2,SFD_CLOEXEC:524288,SFD_NONBLOCK:2048,CTRL_C_EVENT:EVENT_BASE,CTRL_BREAK_EVENT:EVENT_BASE+1},realtime:0n,supports:{signalfd:false,realtime:false,pidfd:false,sigwaitinfo:false,interruptBySignal:isSupported,masks:false,timers:false},...createNames(SIG2),describe:s=>DESCRIPTIONS[s]??"",isAbsent:s=>ABSENT.test(s),require(s){requirePlatform();if(s in MISSING)missing(s)()},error:osError2};',
'return { facts2, addressOf, ERRORS, osError2, randomName, wide, INVALID_HANDLE, dll, missing, unsupported, SIG2, EVENT_BASE, addressIn };',
'})'])(partCells, loadPart16, decode, arch, loadPart37, loadPart38, UnsupportedError, bindLazily, OSError, isSupported, createNames, requirePlatform);
}
// For win32 in ffi/runtimes/deno/command.ts.
function loadPart18() {
  return loadedParts[18] ??= compilePart(2480, ['(function (partCells, loadPart16) { "use strict";',
'var kernel32 = loadPart16().kernel32;',
'var ffi = loadPart16().ffi;',
'// ffi/windows/kernel32.ts',
'function commandLine2(){const n=kernel32.GetCommandLineW();const e=new Uint16Array(ffi().view(n,kernel32.lstrlenW(n)*2));return String.fromCharCode(...e).match(/(?:\\\\"|"(?:\\\\"|[^"])*"|\\S)+/g)??[]}',
'return { commandLine2 };',
'})'])(partCells, loadPart16);
}
// For deno in ffi/trampoline/index.ts.
function loadPart19() {
  return loadedParts[19] ??= compilePart(2490, ['(function (partCells, linker, loadPart15, loadPart2) { "use strict";',
'var denoWasGiven = loadPart15().denoWasGiven;',
'// ffi/runtimes/deno/posix/parallel.ts',
'function joinParallelPrograms(a){return linker().ffi.isMainThread&&denoWasGiven(/^--parallel$/)?loadPart2().switchToOwnCopy(a):void 0}',
'return { joinParallelPrograms };',
'})'])(partCells, linker, loadPart15, loadPart2);
}
// For rest, deno in ffi/runtimes/stopping.ts.
function loadPart20() {
  return loadedParts[20] ??= compilePart(2499, ['(function (partCells, loadPart9, members, loadSet, loadAction, setOf, trampoline, loadPart2) { "use strict";',
'var state = loadPart9().state;',
'var installed = loadPart9().installed;',
'var reconcile = loadPart9().reconcile;',
'var wanted = loadPart9().wanted;',
'var unpark = loadPart9().unpark;',
'// ffi/trampoline/layout.ts',
'var THREAD={in_call:0,cancelled:1,interrupted:2,pausing:3,restarts:4,cancel_index:5,cancel_value:6,scratch_size:7,awaited:8,scratch:10,id:12,tid:14,next:16};',
'// ffi/posix/threads/kernel-masks.ts',
'function parkedSignals(){return state.parked}',
'// ffi/posix/signals/installing.ts',
'function recoverInstalled(){for(const e of members(loadSet("handled")|loadSet("blocked"))){installed.formers[e]??=loadAction("former",e)}}',
'function reconcileAll(){const e=setOf(installed.formers.map((n,a)=>n&&a));reconcile(e|wanted.handled|wanted.masked|wanted.held)}',
'// ffi/posix/signals/repair.ts',
'function withRepair(a){const{thread:e,isMainThread:r}=trampoline();if(r)loadPart2().endQuickStart();const i=parkedSignals();return()=>{Atomics.store(e,THREAD.in_call,0);if(r)recoverInstalled();a();if(!r)return;reconcileAll();unpark(parkedSignals()&~i)}}',
'return { withRepair, THREAD };',
'})'])(partCells, loadPart9, members, loadSet, loadAction, setOf, trampoline, loadPart2);
}
// For light, rest, rare.
function loadPart21() {
  return loadedParts[21] ??= compilePart(2519, ['(function (partCells, SIZE, trampoline) { "use strict";',
'// ffi/trampoline/index.ts',
'function dropHeld(r){const e=new Uint8Array(SIZE.record);while(trampoline().call.take(r,e)!==0);}',
'return { dropHeld };',
'})'])(partCells, SIZE, trampoline);
}
// For light, rest.
function loadPart22() {
  return loadedParts[22] ??= compilePart(2527, ['(function (partCells, loadPart9, check, libc, loadPart2, forRuntime, loadPart33, runtime, getAction, SIG, trampoline, loadAction, setOf, C, namesOf, reservationOf, has, bit, loadSet, IGNORE_ACTION, loadPart21, os, loadPart40, checkSignals, state15, integer, requirePlatform, SIGINT2, KeyboardInterrupt, SignalError, shared, members, once) { "use strict";',
'var toSigset = loadPart9().toSigset;',
'var state = loadPart9().state;',
'var wanted = loadPart9().wanted;',
'var reconcile = loadPart9().reconcile;',
'var FAULTS = loadPart9().FAULTS;',
'var changeThreadMask = loadPart9().changeThreadMask;',
'var setAction = loadPart9().setAction;',
'var dropHeld = loadPart21().dropHeld;',
'// ffi/posix/libc/sigset.ts',
'function pendingInKernel(){const n=toSigset(0n);check(libc.sigpending(n),"sigpending");return n[0]}',
'// ffi/posix/threads/kernel-masks.ts',
'function maskedOnMain(){return state.onMain}',
'// ffi/posix/signals/installing.ts',
'function setBlocked(e,n){loadPart2().endQuickStart();const d=wanted.masked^e|wanted.held^n;wanted.masked=e;wanted.held=n;if(d!==0n)reconcile(d)}',
'// ffi/runtimes/descriptors.ts',
'var anyNumber={adopt:a=>a,close:()=>false};',
'var runtimeDescriptors=forRuntime({bun:anyNumber,deno:runtime==="deno"&&loadPart33().denoDescriptors,node:anyNumber});',
'// ffi/posix/signals/masks.ts',
'var everBlockable;',
'function isProfiling(){const{handler:n}=getAction(SIG.SIGPROF);return(n===trampoline().handler?loadAction("former",SIG.SIGPROF).handler:n)>1n}',
'function blockable(S){everBlockable??=setOf([...new Array(C.NSIG).keys()].filter(l=>namesOf(l).length>0&&!reservationOf(l)))&~(FAULTS|setOf([SIG.SIGKILL,SIG.SIGSTOP]));const e=S&everBlockable;return has(e,SIG.SIGPROF)&&isProfiling()?e&~bit(SIG.SIGPROF):e}',
'function changeWorkerMask(a,r){const e=loadSet("ordered")&~loadSet("masked");return blockable(changeThreadMask(a,a===C.SIG_SETMASK?r|e:r&~e)&~e)}',
'function pending(){const e=pendingInKernel()|trampoline().call.pending();return e&~(loadSet("ordered")&~loadSet("blocked"))}',
'function discard(t){const c=getAction(t);setAction(t,IGNORE_ACTION);setAction(t,c);dropHeld(bit(t))}',
'var masks={blockable,setBlocked,inherited:()=>blockable(changeThreadMask(C.SIG_BLOCK,0n)&~maskedOnMain()&~loadSet("ordered")),changeWorkerMask,pending,discard};',
'// ffi/index.ts',
'var masks3=os==="win32"?loadPart40().masks2:masks;',
'// src/core/dispatch.ts',
'function checkAfter(r){try{checkSignals()}catch(e){state15.deferredErrors.push(e)}return r}',
'// src/core/arguments.ts',
'function descriptor(e){return integer(e,"The file descriptor")}',
'function string(r,t){requirePlatform();if(typeof r!=="string")throw loadPart2().wrongKind(t,"a string",r);return r}',
'// src/core/errors.ts',
'function errorFor(r){return r.signum===SIGINT2?new KeyboardInterrupt(r):new SignalError(r)}',
'function timeoutError(r){return new DOMException(`Timed out after ${r} ms`,"TimeoutError")}',
'// src/core/blocked.ts',
'var state17=shared("blocked",()=>({masked:0n,holds:[],held:0n}));',
'function applyHolds(){state17.held=setOf(state17.holds.map((s,t)=>s>0?t:void 0));masks3.setBlocked(state17.masked,state17.held)}',
'function hold(s){const o=n=>{for(const t of members(s))state17.holds[t]=Math.max(0,(state17.holds[t]??0)+n);applyHolds()};o(1);return once(()=>o(-1))}',
'return { runtimeDescriptors, string, masks3, state17, applyHolds, descriptor, hold, checkAfter, errorFor, timeoutError };',
'})'])(partCells, loadPart9, check, libc, loadPart2, forRuntime, loadPart33, runtime, getAction, SIG, trampoline, loadAction, setOf, C, namesOf, reservationOf, has, bit, loadSet, IGNORE_ACTION, loadPart21, os, loadPart40, checkSignals, state15, integer, requirePlatform, SIGINT2, KeyboardInterrupt, SignalError, shared, members, once);
}
// For deno in ffi/runtimes/listeners.ts, deno in ffi/runtimes/windows.ts.
function loadPart23() {
  return loadedParts[23] ??= compilePart(2572, ['(function (partCells) { "use strict";',
'// ffi/runtimes/deno/internals.ts',
'function denoInternals(){return Reflect.get(Deno,Reflect.get(Deno,"internal"))}',
'function denoCore(){return denoInternals()?.core??{}}',
'return { denoInternals, denoCore };',
'})'])(partCells);
}
// For deno in ffi/runtimes/listeners.ts.
function loadPart24() {
  return loadedParts[24] ??= compilePart(2581, ['(function (partCells, shared, loadPart23, quietly, othersListenOnProcess, addPlaceholder, loadPart2, wrapMethod, watchRemoval) { "use strict";',
'var denoInternals = loadPart23().denoInternals;',
'var denoCore = loadPart23().denoCore;',
'// ffi/runtimes/deno/process.ts',
'var READY="__nodeProcessBootstrapped";',
'var state3=shared("deno process",()=>({waiting:void 0}));',
'function hasProcess(){const e=denoInternals();const s=Object.getOwnPropertyDescriptor(globalThis,"process")?.get!==void 0;return!s||!e||e[READY]===true}',
'function watchFirstUse(t){const r=Object.getOwnPropertyDescriptor(globalThis,"process");const s=()=>{Object.defineProperty(globalThis,"process",r);const e=globalThis.process;o(true);t();return e};const o=e=>{Reflect.defineProperty(denoInternals()??{},READY,{value:e,writable:true,configurable:true})};const c=e=>{o(e);queueMicrotask(t)};Reflect.defineProperty(globalThis,"process",{...r,get:s});Reflect.defineProperty(denoInternals()??{},READY,{set:c,configurable:true})}',
'function whenProcessExists(t){if(hasProcess()){t();return}if(!state3.waiting){const s=[];state3.waiting=s;watchFirstUse(()=>{for(const i of s.splice(0))i()})}state3.waiting.push(t)}',
'// ffi/runtimes/deno/listeners.ts',
'var audiences=shared("deno listeners",()=>new Map);',
'function audienceOf(e){const n=audiences.get(e)??{seen:new Set,hasOlder:void 0,pin:void 0,placeholder:void 0};audiences.set(e,n);return n}',
'function listen(n,e){quietly(()=>Deno.addSignalListener(n,e))}',
'function unlisten(e,n){quietly(()=>Deno.removeSignalListener(e,n))}',
'function countSignalResources(){return Object.values(denoCore().resources?.()??{}).filter(e=>e==="signal").length}',
'function findOlder(i){const n=audienceOf(i);if(n.hasOlder!==void 0||n.seen.size>0)return;const e=()=>{};if(n.pin)unlisten(i,n.pin);const s=countSignalResources();listen(i,e);n.hasOlder=countSignalResources()===s;if(n.pin)listen(i,n.pin);unlisten(i,e)}',
'function othersListen(s,e){if(e)findOlder(s);const{seen:n,hasOlder:r}=audienceOf(s);return n.size>0||(r??(hasProcess()&&othersListenOnProcess(s)))}',
'function createPlaceholder2(e,c){const r=audienceOf(e);const o=()=>c(false);const i=()=>c(true);const d=()=>{r.placeholder=o;if(hasProcess())addPlaceholder(e,o)};return{add:d,pin(){d();findOlder(e);r.pin=i;listen(e,i)},remove(){if(r.pin)unlisten(e,i);r.pin=r.placeholder=void 0;if(hasProcess())loadPart2().removePlaceholder(e,o);return true}}}',
'function watch({adding:o,removing:n}){wrapMethod(Deno,"addSignalListener",(e,d,a)=>{if(e!==void 0)o(e);d();audienceOf(e).seen.add(a)});wrapMethod(Deno,"removeSignalListener",(e,d,a)=>n(e,()=>{d();const i=audienceOf(e);if(!i.seen.delete(a)&&i.hasOlder)i.hasOlder=void 0}));whenProcessExists(()=>{watchRemoval(n);for(const[e,{placeholder:d}]of audiences)if(d)addPlaceholder(e,d)})}',
'var denoListeners={addingPins:false,lastRemovalResets:false,usedUnseen:[],permanentHandler:{siblings:["SIGHUP","SIGINT","SIGTERM"],unasked:["SIGHUP","SIGINT","SIGTERM","SIGUSR1"],install:findOlder},canListen:e=>e!=="SIGILL"&&e!=="SIGFPE"&&e!=="SIGSEGV",createPlaceholder:createPlaceholder2,othersListen,watch,refreshTerminalSize(){if(hasProcess())loadPart2().refreshStreamSizes()}};',
'return { denoListeners };',
'})'])(partCells, shared, loadPart23, quietly, othersListenOnProcess, addPlaceholder, loadPart2, wrapMethod, watchRemoval);
}
// For deno in ffi/runtimes/lifecycle.ts.
function loadPart25() {
  return loadedParts[25] ??= compilePart(2606, ['(function (partCells, loadPart26, loadPart2, loadPart15, exiting, nodeLifecycle) { "use strict";',
'var errors = loadPart26().errors;',
'var denoWasGiven = loadPart15().denoWasGiven;',
'// ffi/runtimes/deno/lifecycle.ts',
'var MAX_REPRIEVES=8;',
'function onNaturalEnd(e){let n=0;addEventListener("beforeunload",t=>{if(e()&&n++<MAX_REPRIEVES)t.preventDefault()})}',
'function watchErrors(){if(errors.isWatching)return;errors.isWatching=true;addEventListener("error",r=>{loadPart2().haveLastWord(r,()=>loadPart2().settle(r.error,"uncaughtException"))});addEventListener("unhandledrejection",r=>{const{reason:t}=r;loadPart2().haveLastWord(r,()=>loadPart2().settle(t,"uncaughtException","unhandledRejection"))})}',
'function onFatalError(r){watchErrors();errors.listeners.push(r)}',
'function rescueErrors2(r){watchErrors();errors.rescue=r;return()=>{errors.rescue=void 0}}',
'function onTeardown(e){const n=()=>e(denoWasGiven(/^(test|bench|--(watch|hmr|unstable-hmr)\\b.*)$/));addEventListener("unload",n);onFatalError(n)}',
'var denoLifecycle={...exiting,onNaturalEnd,onFatalError,rescueErrors:rescueErrors2,onTeardown,beforeJoiningWorkers:void 0,finishOutput:nodeLifecycle.finishOutput,stdioResetSymbol:void 0,mayBeRaw:()=>true,setRaw:e=>Deno.stdin.setRaw(e)};',
'return { denoLifecycle };',
'})'])(partCells, loadPart26, loadPart2, loadPart15, exiting, nodeLifecycle);
}
// For rare, deno in ffi/runtimes/lifecycle.ts.
function loadPart26() {
  return loadedParts[26] ??= compilePart(2622, ['(function (partCells, shared) { "use strict";',
'// ffi/runtimes/deno/lifecycle.ts',
'var errors=shared("deno.errors",()=>({isWatching:false,rescue:void 0,listeners:[]}));',
'return { errors };',
'})'])(partCells, shared);
}
// For rare, deno in ffi/runtimes/waking.ts.
function loadPart27() {
  return loadedParts[27] ??= compilePart(2630, ['(function (partCells, createPipe, libc, C, trampoline, errno, loadPart2, WORD, loadPart15, lifecycle) { "use strict";',
'var denoWasGiven = loadPart15().denoWasGiven;',
'// ffi/runtimes/deno/posix/relay.ts',
'var SIGNATURE={parameters:[],result:"void"};',
'var ANOTHER_TURN_MS=20;',
'function startThread(){const[r,e]=createPipe(true);libc.fcntl(r,C.F_SETFL,0);const t=trampoline().call.start_relay(r);if(t!==0n)return[t,e];const a=errno();libc.close(r);libc.close(e);throw loadPart2().osError(a,"pthread_create")}',
'function watchThroughRelay(s){const{call:r,words:p}=trampoline();const[o,A]=startThread();const a=performance.now.bind(performance);const m=AbortSignal.timeout.bind(AbortSignal);let e;let l=false;let i=true;let t=false;let u=0;function S(){if(u-a()>ANOTHER_TURN_MS/2)return;u=a()+ANOTHER_TURN_MS;m(ANOTHER_TURN_MS)}function R(){if(t)return;s();S()}function c(){if(t)return;if(!e){e=new Deno.UnsafeCallback(SIGNATURE,R);e.ref();e.unref()}r.resume_relay(o,Deno.UnsafePointer.value(e.pointer))}function f(){const n=()=>!l&&!i&&!t;if(!e||!n())return;r.barrier();s();if(!n())return;if(r.pause_relay(o)||Atomics.load(p,WORD.due)){(globalThis.setImmediate??setTimeout)(f);return}e.close();e=void 0}function T(){if(l||i)c();else if(denoWasGiven(/^test$/))queueMicrotask(f)}function _(n){l=n;T();if(n&&!t)e?.ref();else e?.unref()}function b(n){if(n===i)return;i=n;T()}function d(){t=true;r.pause_relay(o);e?.unref()}c();lifecycle.onTeardown(d);const h={writeFd:A,keepAlive:_,expectSignals:b,close:d};return h}',
'return { watchThroughRelay };',
'})'])(partCells, createPipe, libc, C, trampoline, errno, loadPart2, WORD, loadPart15, lifecycle);
}
// For deno in ffi/runtimes/waking.ts.
function loadPart28() {
  return loadedParts[28] ??= compilePart(2642, ['(function (partCells, loadPart15, loadPart2, loadPart27) { "use strict";',
'var denoWasGiven = loadPart15().denoWasGiven;',
'var watchThroughRelay = loadPart27().watchThroughRelay;',
'// ffi/runtimes/deno/waking.ts',
'function watchOnDeno(a){const n=denoWasGiven(/^--(watch|hmr|unstable-hmr)\\b/)&&!denoWasGiven(/^test$/);return n?loadPart2().watchAcrossReloads(a):watchThroughRelay(a)}',
'return { watchOnDeno };',
'})'])(partCells, loadPart15, loadPart2, loadPart27);
}
// For rest, deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart29() {
  return loadedParts[29] ??= compilePart(2652, ['(function (partCells, builtin) { "use strict";',
'// ffi/runtimes/node/vm.ts',
'var SLOT="sigwire.watched";',
'var script;',
'function runInVm(n,i){script??=new(builtin("vm")).Script(`globalThis[Symbol.for("${SLOT}")]()`,{filename:"sigwire:interruptible"});const e=Object.getOwnPropertyDescriptor(process,"listenerCount");const t=()=>{Reflect.deleteProperty(globalThis,Symbol.for(SLOT));if(e)Object.defineProperty(process,"listenerCount",e);else Reflect.deleteProperty(process,"listenerCount")};Object.defineProperty(process,"listenerCount",{value:()=>0,configurable:true});Reflect.set(globalThis,Symbol.for(SLOT),()=>{t();n()});try{script.runInThisContext(i);return void 0}catch(r){const{code:o}=r;if(o==="ERR_SCRIPT_EXECUTION_TIMEOUT")return"timeout";if(o==="ERR_SCRIPT_EXECUTION_INTERRUPTED")return"signal";throw r}finally{t()}}',
'function attempt2(r){try{return{value:r()}}catch(t){return{error:t}}}',
'return { runInVm, attempt2 };',
'})'])(partCells, builtin);
}
// For rest, win32 in ffi/index.ts.
function loadPart30() {
  return loadedParts[30] ??= compilePart(2663, ['(function (partCells, loadPart29) { "use strict";',
'var attempt2 = loadPart29().attempt2;',
'var runInVm = loadPart29().runInVm;',
'// ffi/runtimes/node/vm.ts',
'function runWithTimeout(t,e,n){if(e===void 0)return attempt2(t);let u={timedOut:true};const r=()=>{u=attempt2(t)};if(runInVm(r,{timeout:e}))n();return u}',
'return { runWithTimeout };',
'})'])(partCells, loadPart29);
}
// For deno in ffi/runtimes/stopping.ts, deno in ffi/windows/index.ts.
function loadPart31() {
  return loadedParts[31] ??= compilePart(2673, ['(function (partCells, loadPart29, os, UnsupportedError) { "use strict";',
'var attempt2 = loadPart29().attempt2;',
'var runInVm = loadPart29().runInVm;',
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
'})'])(partCells, loadPart29, os, UnsupportedError);
}
// For deno in ffi/runtimes/stopping.ts.
function loadPart32() {
  return loadedParts[32] ??= compilePart(2695, ['(function (partCells, trampoline, loadPart7, createPipe, lifecycle, loadPart9, WORD, decodeInfo, SIGINFO, loadPart15, loadPart31, loadPart20) { "use strict";',
'var pointer = loadPart7().pointer;',
'var storeSet = loadPart9().storeSet;',
'var denoWasGiven = loadPart15().denoWasGiven;',
'var sleep = loadPart31().sleep;',
'var withRepair = loadPart20().withRepair;',
'var runWithDenoTimeout = loadPart31().runWithDenoTimeout;',
'var runBehindGate = loadPart31().runBehindGate;',
'// ffi/runtimes/deno/posix/stopping.ts',
'var TEARDOWN_MS=1e3;',
'var LEAVING_MS=25;',
'function createGate(){const{words:t,call:o}=trampoline();const{close_gate:n,lock_gate:r,open_gate:s,trip_gate_after:a,barrier:c}=o;const i={parameters:[],result:"void",nonblocking:true};const l=new Deno.UnsafeFnPointer(pointer(o.make_gate(...createPipe(true))),i);lifecycle.onTeardown(e=>e&&a(TEARDOWN_MS));return{close(e,p){n(p??-1);storeSet("stops_js",e)},sendWaiter:()=>void l.call(),lock:()=>r()!==0,open(){storeSet("stops_js",0n);c();s();return Atomics.exchange(t,WORD.stop_requested,0)?decodeInfo(t,WORD.stopped_by,SIGINFO):void 0}}}',
'var gate;',
'var isSettling=false;',
'function letWaitersLeave(){if(isSettling||!denoWasGiven(/^test$/))return;isSettling=true;queueMicrotask(()=>{isSettling=false;sleep(LEAVING_MS)})}',
'var denoStopping={run(r,e){const t=withRepair(e.recover);if(e.signals===0n)return runWithDenoTimeout(r,e.timeoutMs,t);gate??=createGate();letWaitersLeave();return runBehindGate(r,{...e,recover:t},gate)}};',
'return { denoStopping };',
'})'])(partCells, trampoline, loadPart7, createPipe, lifecycle, loadPart9, WORD, decodeInfo, SIGINFO, loadPart15, loadPart31, loadPart20);
}
// For deno in ffi/runtimes/descriptors.ts.
function loadPart33() {
  return loadedParts[33] ??= compilePart(2716, ['(function (partCells, isAtLeast, linker, builtin, libc, C) { "use strict";',
'// ffi/runtimes/deno/descriptors.ts',
'var PLACEHOLDER="/dev/null";',
'function hasOwnTable(){return isAtLeast(Deno.version.deno,"2.8.0")}',
'function adopt(n){if(!hasOwnTable()||!linker().ffi.isMainThread)return n;if(Deno.permissions.querySync({name:"read",path:PLACEHOLDER}).state!=="granted")return n;let e;try{e=builtin("fs").openSync(PLACEHOLDER,"r")}catch{return n}libc.dup2(n,e);libc.fcntl(e,C.F_SETFD,libc.fcntl(n,C.F_GETFD,0));libc.close(n);return e}',
'function close(e){if(!hasOwnTable()||e<=2)return false;try{builtin("fs").closeSync(e);return true}catch{return false}}',
'var denoDescriptors={adopt,close};',
'return { denoDescriptors };',
'})'])(partCells, isAtLeast, linker, builtin, libc, C);
}
// For light.
function loadPart34() {
  return loadedParts[34] ??= compilePart(2728, ['(function (partCells, trampoline, libc, refuseReserved, namesOf, loadPart2, check, loadPart22, SYS, os, loadPart40, table2, bit, change, queue3, state15, facts3, nameOf2, toSignum, loadPart43, NSIG, requirePlatform, catching3, has, SIG_DFL, SIG_IGN, subscribersOf, becomeOwner, checkSignals, getsignal, boolean, SIGPIPE, SIGINT2, defaultIntHandler, integer, INT_MIN, CTRL_C_EVENT, CTRL_BREAK_EVENT, SIGTERM2, subscribe, toPortableSet, subscription, isDoomed, shutdown, NO_SIGNAL3, prepareSubscription, ending3, shared, keepAlive, optionsObject, callable, abortSignal, milliseconds) { "use strict";',
'var runtimeDescriptors = loadPart22().runtimeDescriptors;',
'var string = loadPart22().string;',
'var lookUp = loadPart43().lookUp;',
'var state17 = loadPart22().state17;',
'var masks3 = loadPart22().masks3;',
'var checkAfter = loadPart22().checkAfter;',
'var descriptor = loadPart22().descriptor;',
'var errorFor = loadPart22().errorFor;',
'var hasWorkWithoutSignal = loadPart43().hasWorkWithoutSignal;',
'var exit = loadPart43().exit;',
'var hold = loadPart22().hold;',
'var timeoutError = loadPart22().timeoutError;',
'// ffi/posix/sending.ts',
'function currentThread(){trampoline();return libc.pthread_self()}',
'function sendToThread(o,r,a){refuseReserved(r);const l=r===0||namesOf(r).length>0;const e=l?trampoline().call.thread_kill(o,r):loadPart2().errnoOf("EINVAL");if(e!==0)throw loadPart2().osError(e,a)}',
'function checkSent(c,e,t){check(c,e,t);loadPart2().catchUpOnRealtime()}',
'var sending={kill:(e,i)=>checkSent(libc.kill(e,i),"kill",e),raise:e=>sendToThread(currentThread(),e,"raise"),sigqueue:(e,i,d)=>checkSent(libc.sigqueue(e,i,BigInt(d>>>0)),"sigqueue",e),currentThread,killThread:(e,i)=>sendToThread(e,i,"pthread_kill"),openPidfd:e=>runtimeDescriptors.adopt(check(libc.pidfd_open(SYS.pidfd_open,e,0),"pidfd_open",e)),killPidfd(e,i,d){checkSent(libc.pidfd_send_signal(SYS.pidfd_send_signal,e,i,null,d),"pidfd_send_signal",e)}};',
'// ffi/index.ts',
'var sending3=os==="win32"?loadPart40().sending2:sending;',
'// src/core/subscribers.ts',
'function setHandler(e,a){const r=table2.handlers[e];if(!a){table2.handlers[e]=void 0;if(r)loadPart2().removeSubscriber(bit(e),r);else change(bit(e),t=>t);return}const d=r??{call:a,since:queue3.end(),closed:false};d.call=a;table2.handlers[e]=d;change(bit(e),t=>r?t:[d,...t],{interrupts:true})}',
'// src/core/dispatch.ts',
'function isInHandler(){return state15.depth>0}',
'// src/core/names.ts',
'function isValid(n){return facts3.namesOf(n).length>0}',
'function signalName(n){return nameOf2(toSignum(n))}',
'function parseSignal(o){string(o,"The text");const r=/^-?([a-z\\d+-]+)$/i.exec(o.trim())?.[1]?.toUpperCase()??"";const e=/^\\d+$/.test(r)?Number(r):lookUp(r.startsWith("SIG")?r:`SIG${r}`);if(e===void 0||e<1||e>=NSIG){throw new RangeError(`${loadPart2().describe3(o)} is not a signal. Use a name such as TERM, or a number from 1 to ${NSIG-1}.`)}return e}',
'function strsignal(i){const n=toSignum(i);return isValid(n)?facts3.describe(n):null}',
'function validSignals(){requirePlatform();return new Set([...new Array(NSIG).keys()].filter(isValid))}',
'// src/core/subscriptions.ts',
'var REALTIME2=facts3.realtime;',
'var QUEUE_LIMITS=queue3.limits;',
'function watchWord3(c,t){return catching3.watchWord(c,t)}',
'// src/core/blocked.ts',
'function discardPending(a){if(has(state17.masked|state17.held,a))masks3.discard(a)}',
'// src/signal/handlers.ts',
'function checkDisposition(r,n){if(typeof n==="function"||n===SIG_DFL||n===SIG_IGN)return;const e=catching3.signalOfToken(n);if(e===r)return;throw new TypeError(e?`This handler belongs to ${nameOf2(e)} and cannot be given to ${nameOf2(r)}.`:`A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${loadPart2().describe3(n)}.`)}',
'function setDisposition2(e,t){if(typeof t==="function"){setHandler(e,t);return}catching3.setDisposition(e,t);setHandler(e,void 0);if(t===SIG_IGN&&subscribersOf(e).length===0)discardPending(e)}',
'function signal(e,n){const i=toSignum(e);checkDisposition(i,n);catching3.requireCatchable(i,"signal");becomeOwner("signal()");if(!isInHandler())checkSignals();const s=getsignal(i);setDisposition2(i,n);return isInHandler()?s:checkAfter(s)}',
'function siginterrupt(i,t){facts3.require("siginterrupt");const e=toSignum(i);boolean(t,"interrupt");catching3.requireCatchable(e,"signal");becomeOwner("siginterrupt()");catching3.setInterrupts(e,t)}',
'function installDefaultHandlers(){becomeOwner("installDefaultHandlers()");if(!facts3.isAbsent("SIGPIPE"))signal(SIGPIPE,SIG_IGN);if(getsignal(SIGINT2)!==SIG_IGN)signal(SIGINT2,defaultIntHandler)}',
'// src/signal/send.ts',
'function kill2(n,e){integer(n,"The pid",INT_MIN+1);const o=typeof e==="number"&&(e===CTRL_C_EVENT||e===CTRL_BREAK_EVENT);sending3.kill(n,o?e:toSignum(e,0))}',
'function sigqueue(e,u,i){facts3.require("sigqueue");integer(e,"The pid");const n=toSignum(u,0);sending3.sigqueue(e,n,integer(i,"The value"))}',
'function pthreadSelf(){facts3.require("threads");return sending3.currentThread()}',
'function pthreadKill(i,n){facts3.require("threads");if(typeof i!=="bigint")throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${loadPart2().describe3(i)}.`);if(i!==BigInt.asUintN(64,i))throw new RangeError(`${i} is not a thread id.`);sending3.killThread(i,toSignum(n,0));checkSignals()}',
'function raiseSignal(i){sending3.raise(toSignum(i,0));checkSignals()}',
'function pidfdOpen(e){facts3.require("pidfd");return sending3.openPidfd(integer(e,"The pid"))}',
'function pidfdSendSignal(n,r,e=null,i=0){facts3.require("pidfd");descriptor(n);const l=toSignum(r,0);if(e!==null)throw new TypeError(`siginfo must be null, not ${loadPart2().describe3(e)}.`);integer(i,"The flags",0);sending3.killPidfd(n,l,i)}',
'// src/toolkit/abort-on.ts',
'function abortOn(o=[SIGINT2,SIGTERM2]){const r=new AbortController;const n=subscribe(toPortableSet(o),"abortOn()",(b,t)=>{if(!r.signal.aborted)r.abort(errorFor(t))});return{...subscription(n),signal:r.signal}}',
'// src/toolkit/shutdown/run.ts',
'function shutDownBy(i){if(isDoomed())return;shutdown.fate={signum:i,exitCode:void 0};if(hasWorkWithoutSignal())loadPart2().begin(NO_SIGNAL3);else exit()}',
'// src/toolkit/exit-on-broken-pipe.ts',
'var BROKEN_PIPE=13;',
'function exitOnBrokenPipe(){const o=toPortableSet("SIGPIPE");prepareSubscription(o,"exitOnBrokenPipe()");ending3.guardStdout(1);const n=()=>{if(ending3.isStdoutBroken())shutDownBy(BROKEN_PIPE)};const r=subscribe(o,"exitOnBrokenPipe()",n,n);const t=e=>{if(e.code==="EPIPE")shutDownBy(BROKEN_PIPE);else if(process.stdout.listenerCount("error")===1)throw e};process.stdout.on("error",t);return subscription(()=>{process.stdout.off("error",t);r();ending3.guardStdout(-1)})}',
'// src/toolkit/flag.ts',
'function flag(s){const r=toPortableSet(s);prepareSubscription(r,"flag()");const t=new Int32Array(new SharedArrayBuffer(4));const o=()=>void Atomics.notify(t,0);const e=watchWord3(r,t);const n=subscribe(r,"flag()",o,o);return{...subscription(()=>{n();e()}),get raised(){return Atomics.load(t,0)!==0},clear:()=>void Atomics.store(t,0,0),shared:t}}',
'// src/toolkit/on-suspend.ts',
'var JOB_CONTROL=["SIGTSTP","SIGCONT"];',
'var suspension=shared("suspension",()=>({hooks:new Set,busy:false,again:false,continued:false}));',
'async function runAll(o){for(const r of o){try{await r?.()}catch(c){console.error(c)}}}',
'function isContinued(){const n=loadPart2().undelivered(toPortableSet(JOB_CONTROL)).at(-1);return n?n.name==="SIGCONT":suspension.continued}',
'async function suspendOnce(){const s=[...suspension.hooks];await runAll(s.map(({suspend:n})=>n).reverse());suspension.again=false;ending3.stopUntilContinued(isContinued);await runAll(s.map(({resume:n})=>n))}',
'async function onJobControl({name:s}){suspension.continued=s==="SIGCONT";suspension.again=!suspension.continued;if(suspension.busy)return;suspension.busy=true;const n=keepAlive();while(suspension.again)await suspendOnce();suspension.busy=false;n()}',
'function onSuspend(s){const{suspend:n,resume:e}=optionsObject(s);if(n!==void 0)callable(n,"suspend");if(e!==void 0)callable(e,"resume");const o={suspend:n?.bind(s),resume:e?.bind(s)};const u=subscribe(toPortableSet(JOB_CONTROL),"onSuspend()",(d,i)=>void onJobControl(i));suspension.hooks.add(o);return subscription(()=>{suspension.hooks.delete(o);u()})}',
'// src/toolkit/stream.ts',
'var Unread=class{#newest=[];#oldest=[];#counts=[];#holds=new Map;get#size(){return this.#newest.length+this.#oldest.length}add(info,mayHold){const{signum}=info;const count=this.#counts[signum]??0;if(this.#size>=QUEUE_LIMITS.total&&count>=QUEUE_LIMITS.perSignal){if(!has(REALTIME2,signum))return;if(mayHold&&!this.#holds.has(signum))this.#holds.set(signum,hold(bit(signum)))}this.#counts[signum]=count+1;this.#newest.push(info)}take(){if(this.#oldest.length===0)[this.#oldest,this.#newest]=[this.#newest.reverse(),this.#oldest];const info=this.#oldest.pop();if(info)this.#counts[info.signum]=this.#counts[info.signum]-1;if(this.#holds.size>0&&this.#size<QUEUE_LIMITS.total/2)this.releaseHolds();return info}releaseHolds(){for(const release of this.#holds.values())release();this.#holds.clear()}};',
'function stream(u,c={}){const d=toPortableSet(u);const n=abortSignal(optionsObject(c).signal);let t=new Unread;const s=[];let o;let a=true;const i=e=>{const r=s.shift();if(r)r({done:false,value:e});else t.add(e,a);if(s.length===0)o?.()};const f=subscribe(n?.aborted?0n:d,"stream()",(e,r)=>i(r),e=>e.forEach(i));const l=subscription(()=>{a=false;f();t.releaseHolds();o?.();for(const e of s.splice(0))e({done:true,value:void 0})},n);if(n?.aborted)l.close();return{...l,next(){const e=t.take();if(e)return Promise.resolve({done:false,value:e});if(!a)return Promise.resolve({done:true,value:e});if(s.length===0)o=keepAlive();return new Promise(r=>s.push(r))},return(){l.close();t=new Unread;return Promise.resolve({done:true,value:void 0})},[Symbol.asyncIterator](){return this}}}',
'// src/toolkit/wait-for.ts',
'function waitFor2(r,n={}){return new Promise((c,l)=>{const a=toPortableSet(r);const{timeoutMs:i,signal:e}=optionsObject(n);const o=i===void 0?void 0:milliseconds(i,"timeoutMs");abortSignal(e)?.throwIfAborted();let t;const u=subscribe(a,"waitFor()",(f,v)=>{t=v;s()});const b=keepAlive();const{close:s}=subscription(()=>{clearTimeout(m);b();u();if(t)c(t);else l(e?.aborted?e.reason:timeoutError(o))},e);const d=()=>{try{checkSignals()}finally{s()}};const m=o===void 0?void 0:setTimeout(d,o)})}',
'return { abortOn, exitOnBrokenPipe, flag, installDefaultHandlers, kill2, onSuspend, parseSignal, pidfdOpen, pidfdSendSignal, pthreadKill, pthreadSelf, raiseSignal, siginterrupt, signal, signalName, sigqueue, stream, strsignal, validSignals, waitFor2 };',
'})'])(partCells, trampoline, libc, refuseReserved, namesOf, loadPart2, check, loadPart22, SYS, os, loadPart40, table2, bit, change, queue3, state15, facts3, nameOf2, toSignum, loadPart43, NSIG, requirePlatform, catching3, has, SIG_DFL, SIG_IGN, subscribersOf, becomeOwner, checkSignals, getsignal, boolean, SIGPIPE, SIGINT2, defaultIntHandler, integer, INT_MIN, CTRL_C_EVENT, CTRL_BREAK_EVENT, SIGTERM2, subscribe, toPortableSet, subscription, isDoomed, shutdown, NO_SIGNAL3, prepareSubscription, ending3, shared, keepAlive, optionsObject, callable, abortSignal, milliseconds);
}
// For rest, deno in ffi/runtimes/spawning.ts.
function loadPart35() {
  return loadedParts[35] ??= compilePart(2805, ['(function (partCells, link, abi, cString) { "use strict";',
'// ffi/posix/processes/calls.ts',
'var SYMBOLS5={waitid:"i32 i32 buffer i32 -> i32",getpid:"-> i32",getppid:"-> i32",getpgid:"i32 -> i32",tcsetpgrp:"i32 i32 -> i32",setrlimit:"i32 buffer -> i32",set_option:"prctl: i32 u64 -> i32",get_option:"prctl: i32 buffer -> i32",opendir:"buffer -> u64",readdir:"u64 -> u64",closedir:"u64 -> i32",atoi:"u64 -> i32",kqueue:"-> i32",kevent:"i32 buffer i32 buffer i32 buffer -> i32",sigwire2_fork_command:"buffer buffer buffer u64 buffer -> i32",sigwire2_fork_witness:"i32 i32 u64 u64 -> i32",sigwire2_watch_parent:"u32 u32 -> i32"};',
'var calls=link(SYMBOLS5);',
'var BOTH={P_ALL:0,P_PID:1,WNOHANG:1,WEXITED:4,RLIMIT_CORE:4};',
'var LINUX={WSTOPPED:2,WCONTINUED:8,WNOWAIT:16777216,__WNOTHREAD:536870912,P_PIDFD:3,PR_SET_PDEATHSIG:1,PR_SET_CHILD_SUBREAPER:36,PR_GET_CHILD_SUBREAPER:37};',
'var DIRENT_NAME_OFFSET=19;',
'function waitFor(t,s,o){const n=new Int32Array(32);if(calls.waitid(t,s,n,o|BOTH.WNOHANG)!==0)return"unknown";const{si_pid:a,si_code:c,si_status:r}=abi.siginfo;const[i=0,e=0,u=0]=[a,c,r].map(d=>n[d/4]);return i===0?"none":{pid:i,code:e,status:u}}',
'// ffi/posix/processes/listing.ts',
'function numbersIn(e){const n=calls.opendir(cString(e));if(n===0n)return[];const l=[];for(let r=calls.readdir(n);r!==0n;r=calls.readdir(n)){l.push(calls.atoi(r+BigInt(DIRENT_NAME_OFFSET)))}calls.closedir(n);return l.filter(r=>r>0)}',
'function zombiesWithPidfd(){return numbersIn("/proc/self/fd").flatMap(e=>{const t=waitFor(LINUX.P_PIDFD,e,BOTH.WEXITED|LINUX.WNOWAIT);return typeof t==="object"?[t.pid]:[]})}',
'return { LINUX, calls, zombiesWithPidfd, waitFor, BOTH, numbersIn };',
'})'])(partCells, link, abi, cString);
}
// For deno in ffi/runtimes/spawning.ts.
function loadPart36() {
  return loadedParts[36] ??= compilePart(2821, ['(function (partCells, loadPart35) { "use strict";',
'var zombiesWithPidfd = loadPart35().zombiesWithPidfd;',
'// ffi/runtimes/deno/spawning.ts',
'var denoSpawning={environment:()=>void 0,awaitedChildren:zombiesWithPidfd,setBackgroundTimeout(i,n){const e=setTimeout(i,n);Deno.unrefTimer(Number(e));return e}};',
'return { denoSpawning };',
'})'])(partCells, loadPart35);
}
// For ffi/trampoline/builds/windows-arm64.ts in ffi/windows/load.ts.
function loadPart37() {
  return loadedParts[37] ??= {
// ffi/trampoline/builds/windows-arm64.ts
windows_arm64_default:["TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqAwDuyMzuAAAAAAAAAADwACIgCwIOAAAcAAAADgAAAAAAANQVAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAABAxAABVBAAAaDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPQwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADA3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAACwGgAAABAAAAAcAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA3gsAAAAwAAAADAAAACAAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAADWCAAAAQAAAAAIAAAAsAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP+DANH+TwGpEwAA8HNCAJFo/t+ICAIANQgAANAgAYASCMVD+QABP9YIAADQ4TMAkQipQ/kAAT/W4AAANOgPQLnpAIBSHwEfcigBiBpo/p+IvzsD1f5PQan/gwCRwANf1v5Pv6kfVABxSAEAVCgAgFLJAIBSCCHAGgkEoHIfAQlqgAAAVFMngFITALhyAgAAFBMAAhFyAQCUCAAA0AitQ/kAAT/WCAAA0OEDEyoI/UP5AAE/1v5PwajAA1/W/g8d+PZXAan1AwIq9gMBKvRPAqn0AwMq8wMAKiEEAJQIAADwCIEAkekDNioIzTOLvwIAcSl9H1PqB58anwIAcQoVADnqB58aFgEAuQkRADkKGQA5VgH4NggAAPAI0QeRfwIAcQn934hqEp9aPwEKa2EAAFQf/Z+IvzsD1TIEAJQQBACU9E9CqfZXQan+B0P4wANf1v5Pv6nzAwAqAQQAlH8CAHFgEp9aBAAAlAUEAJT+T8GowANf1v5Xvqn0TwGpFAAA8JTSB5GI/t+IHwEAcawAAFSI/t+I8wMAKh8BAGuhAABU4AMfKvRPQan+V8KowANf1hwEAJQIAADwFQAA8ABxAPkIAADwCOEHkR/9n4gIAADwvzsD1R95APkIAADwoI5A+R9tAPmAAAC0CAAA0AidQ/kAAT/Wv44A+ZP+n4i/OwPVVQAAlCAAgFLn//8X/k+/qdMDAJQIAADwCQAA8CnRB5EIcUD5Kv3fiF8FAHGLAABUKf3fiCl9QJMCAAAU6QMfqinxfdMKAADwSoEAkUlpqbgKAADwSm1A+QgBCYtfAQjrSbGIml8BAPEAAYmaAgQAlPMDACrCAwCU4AMTKv5PwajAA1/W/g8e+PRPAakUAADwlIIAkYjOIIsIEUA5HwUAcUEFAFTzAwAqs///l+AEADcIAADwCNEHkQn934g/BQBxiwAAVAn934gpfUCTAgAAFOkDH6qJDgmLKRVAOT8FAHFBAwBUCP3fiH8KAHFgAABUHwETa6ECAFTKAwCUFAAA8AkAAPCIbkD5KXFA+R8BAPEpAYiaCQAJyz8lA/FrAQBUaAAAtOADEypO//+XCAAA8AjhB5ET/Z+IvzsD1bkDAJSAbgD5BAAAlPRPQan+B0L4wANf1v5Pv6kTAADwaJJA+YgBALUIAADQAgAAkEJwGpEIoUP54AMfquEDH6rjAx+q5AMfKuUDH6oAAT/WYJIA+ZwDAJT+T8GowANf1v5Pv6nzAwAqbgMAlAgAAPAT6QC5nAMAlAgAAPAJAADwKdEHkQB5APko/d+ICAMANAgAAPAIcUD5Kv3fiF8FAHGLAABUKf3fiCl9QJMCAAAU6QMfqinxfdMKAADwSoEAkUlpqbgKAADwSm1A+QgBCYtfAQjrSbGIml8BAPEAAYmalgMAlEAAADUEAACUVQMAlP5PwajAA1/W/k+/qRMAAPBojkD56AQAtQgAAPAKAADwStEHkQlxQPlL/d+IfwUAcYsAAFRK/d+ISn1AkwIAABTqAx+qSvF90wsAAPBrgQCRCHFA+QIAAJBCkCKRammquAsAAPDgAx+qa21A+eEDH6rkAx8qKQEKi+UDH6p/AQnrarGJmn8BAPEpAYqaIwEIywgAANAIoUP5AAE/1mCOAPkIAADQAX2AUggNRPkAAT/W/k/BqMADX9b+T7+p8wMAKhwDAJQIAADwE/kAuUoDAJQIAADwAIEA+ZT//5cdAwCU/k/BqMADX9b/gwHR9E8FqRQAAPCThkD5/iMA+bMBALUIAADQAAAA0AAAAZEIuUP5AAE/1ggAANABAADQIcABkQi9Q/kAAT/W8wMAqoCGAPkIAADQQAGAEgjFQ/kAAT/W4cMAkeIjAJEDBYBSBAOAUmACP9ZgAAA04AMfKg8AABToK0C5HxEAcWAAAFQfBQBxQf//VO8CAJQTAADwaIpA+WgAALUcAwCUYIoA+Wf//5fwAgCUIACAUvRPRan+I0D5/4MBkcADX9b+T7+pwQMANQgAAPAA6UC5QAAANJ7+/5cIAADwCPEHkRMAAPBz0geRCP3fiCgCADQIAADwCIlA+cgBALRo/t+IiAEANQgAAPAIeUD5KAEAtQ4AAJQIAADQCK1D+QABP9YIAADQoRGAUgj9Q/kAAT/WaP7fiEgAADQEAACUIACAUv5PwajAA1/W/k+/qQgAAPAIQQCRCf3fiEkBADQT/d+ICAAA0CABgBIIxUP5AAE/1ggAANDhAxMqCOlD+QABP9b+T8GowANf1v53uqn8bwGp+mcCqfhfA6n2VwSp9E8FqaoCAJQZAADQFAAA8JTyB5E5/0P5FQAA8LXSB5EWAADwGAAA8BoAAPAbAADwe4MAkRwAAPAXAADw9+IHkR0AAPCI/t+IKAIANMiKQPnoAQC0qP7fiKgBADUIe0D5aAEAtciKQPkA6QOR1gIAlOALADXO//+XCAAA0AitQ/kAAT/WoRGAUiADP9ZIg0D5CAIAtADhLpHLAgCUgAoANQgAAPAA6UC5QAAANEH+/5cIAADwE/lAub3//5cIAADQCK1D+QABP9bhAxMqIAM/1qj+34ioCAA0iHNA+an+34g/BQBxiwAAVKn+34gpfUCTAgAAFOkDH6op8X3Tqm9A+WlrqbgIAQmLXwEI60mxiJpfAQDxAAGJmqsCAJSABgA1Gf//l4hzQPmp/t+IPwUAcYsAAFSp/t+IKX1AkwIAABTpAx+qKfF906pvQPlpa6m4CAEJi18BCOtJsYiaXwEA8QgBiZoA0QeRlwIAlAAEADUIe0D5iAAAtABBH5GSAgCUYAMANej+34hoAAA04P7fiAj+/5eo/t+IHwUAcasBAFSo/t+IHwUAcYsAAFSo/t+ICH1AkwIAABToAx+qaA8IiwgZQDloAAA3oP7fiPn9/5d3//+XCAAA0AitQ/kAAT/WIQCAUiADP9YAAIASTQIAlJX//xf/AwLR/k8HqQgAAPAI0QeRCf3fiD8FAHGLAABUCP3fiAh9QJMCAAAU6AMfqgjxfdMJAADwKYEAkShpaLgJAADQKeECkR8BAGsIAADQCCECkQrBiZpJAUA5KQEANOgDH6pKBQCR60MAkWlJKDhJaWg4CAUAkan//zUCAAAU6AMfKurMjFLpAx8qSwGAUsrMrHLsGwCRDXwqmw8kABH/SQBxrv1/0639YpOtAQ4LroELG+ADDSrOwQARjkkpOCkFABGo/v9UaQEANOobAJHrQwCRSgUA0UxpaTgTBQARKQUA8WxJKDjoAxMqYf//VAIAABTzAwgq6gMfqggEgFIJAADQKdEAketDAJH/AwC5LAEKi0oFAJFoSTM4iAVAOV8RAPFzBgARQf//VAgAANBgAYASCMVD+QABP9YIAADQ4UMAkeMDAJEIFUT54gMTKuQDH6oAAT/W/k9HqeADHyr/AwKRwANf1v5Pv6kIAADwEylBuX8GAHFhAABUHykBufgBAJR/BgBx4BefGv5PwajAA1/W/k+/qfMDACrIAQCUswD4N/cBAJRoBgARCAAIiwIAABQIAPCSCQAA8CiZAPnoAQCUxgEAlP5PwajAA1/W/g8f+PD//5e5AQCUCAAA8CkAgFIJKQG5vQEAlP4HQfjAA1/W/k+/qbEBAJQJAADwKClBuR8FAHFhAABUSACAUigpAbkfCQBx8xefGrABAJTgAxMq/k/BqMADX9b+Dx/4owEAlAgAAPAfKQG5yQEAlKcBAJT+B0H4wANf1v4PHvj0TwGpmgEAlBMAAPAUAADwaCpBuR8JAHFgAQBUqAEANICaQPnYAQCUAAEANWgqQbkfBQBx4f7/VH8qAbm1AQCU9P//FwAAgBKmAQCU8f//F48BAJT0T0Gp/gdC+MADX9b+T7+pEwAA8GgCRTlIAgA3CAAA0AgBRPkAAT/WCAAA8B8EADEARQG5oAEAVAgAANAAAACQABAvkQjlQ/khAIBSAAE/1h8AAHHoB58aaAIFOYAAADTgAx8qBQAAFH8CBTkIAADQCLVD+QABP9b+T8GowANf1v5XvqkfGABx9E8BqcgBAFToDIBS8wMAKgglwBpIAQA2CAAA0AgBAJEJAADwFFlzuAgAANAgRUG5CAVE+QABP9agAAC04AMfKvRPQan+V8KowANf1gEAAPAhEAWRCAAA0CAAQLkICUT5AAE/1ggAANAIsUP5AAE/1ggAAPAIsQaRCP3fiB8ACGsBAQBUKACAUgkAAPApwQaRKP2fCOADHyq/OwPV6f//FzwBAJR/CgBxAgMAVOEnnxrgAxQqYQAAlH8GAHH1AwAqaAMAVFUDADUIAADwCLEHkQj934hIBAA0CAAA8AhBCJGJBgBRCP3fiAglyRpoAAA34AMUKuj8/5fgAxQqdgEAlDUAgFIKAAAUKACAUgkAAPApIQWRKP2fCOEnnxrgAxQqvzsD1UUAAJT1AwAqIQEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEgj1Q/kAAT/WvwYAceAXnxq6//8X9QMfKvP//xf+Dx/4CAAA8AixB5EfAABxCf3fiOoHnxo/AQBx6RefGkkBCUrpAQA3HwAAceEDACrpB58aCf2fiAgAAPAIIQWRvzsD1Qj93wjIAAA3CAAA0AAAAJAAYDaRCOVD+QABP9b+B0H4wANf1v4PH/gIAADwCLEHkQj934hoAAA0hv//lwIAABTgAx8q/gdB+MADX9YIAADwCCEFkQj93wgAAQASwANf1v5Pv6nzAwAq4AAAlOADEyrhAx8qBwAAlPMDACrjAACUfwIAceAHnxr+T8GowANf1v5Xvqn0TwGp8wMAKgAcABIpAIBSCAQAUTUhyBoJAADwKREIkSn934g/ARVq4AAAVAgAAPAIQQWRCVlguGkFADUTWSC4KQAAFAkAAPApAQiRKf3fiD8BFWrgAgBU9AMBKgj9/5cIAADwCDEIkQj934gfARVqYAMAVBUAAPC1ogeRqP7fiEgCADU0AgA2CAAA8AixB5EI/d+IyAEANLP+n4jgAxMqvzsD1f0AAJRAAIBSDwAAFAkAAPApIQiRKf3fiCglyBoAAQASCQAAFKgAADXN/v+XYAAANrP+n4i/OwPV4AMTKu4AAJQgAIBS9E9Bqf5XwqjAA1/W/le+qfRPAamWAACUlACAUhUAAPC1QgWRs2p0uL9qNLjzAAA04AMTKuEDHyq3//+XYAAANeADEyrbAACUlBIAkZ9yAfGh/v9UjgAAlPRPQan+V8KowANf1v5Pv6nzAwAqgAAAlAgAAPAIQQWRH9kzuIQAAJT+T8GowANf1v/DANH+VwGpCAAA0PRPAqnzAwAqAAAA0ABAAZEIuUP5AAE/1ggAANABAADQIYABkQi9Q/kAAT/WgAUAtAgAAPAIIQWRCP3fCGgAADbgAx8qJgAAFAgAANB/CgBx4gMAqgihQ/njB58a5TMAkeADH6rhAx+qhACAUgABP9ZgAwC06A9AuRQAAPCUsgaRFQAA0LXCBpHzAwCqiP6fiAgAALC/OwPVv/6fCL87A9UI4UP5AAE/1ggAALDgAxOqAeKEUggNRPkAAT/Wn/6fiAgAALDgAxOqvzsD1QidQ/kAAT/WqP7fCAABABL0T0Kp/ldBqf/DAJHAA1/W/le+qQgCoFI/AABx9E8BqeIDACoABYgaCAAAsAjRQ/n0AwEq4QMfKgABP9ZgAgC0CAAAsOEDHyrzAwCqCA1E+QABP9boCoBSHwAAcfUTiBp0AgA0QAIANAgAALDgAxOq4QMUKgj9Q/kAAT/WAAEANPUDHyoKAAAUCAAAsAi1Q/kAAT/W9QMAKgkAABQIAACwCLVD+QABP9b1AwAqCAAAsOADE6oInUP5AAE/1vRPQangAxUq/lfCqMADX9b+Dx/4CAAAsAilQ/kAAT/WYAAANOADHyoEAAAUCAAAsAi1Q/kAAT/W/gdB+MADX9b+Dx/4CAAAsAAAANAAAAeRCJlD+QABP9b+B0H4wANf1v4PH/gIAACwAAAA0AAAB5EI3UP5AAE/1v4HQfjAA1/W/k+/qQgAALATAADQcwIHkQiZQ/ngAxOqAAE/1ggAALDgAxOqCN1D+QABP9b+T8GowANf1v4PH/gIAACw4gMAKgAAANAAIAeRCPlD+QEAANAhAAeR4wMfKgABP9b+B0H4wANf1v4PH/gIAACwAAAA0AAgB5EIEUT5AAE/1v4HQfjAA1/W/4MA0f4LAPkIAACw4GMAkQjVQ/kAAT/WCAAAsOAjAJEI2UP5AAE/1v4jQakLfYBS6QdA+QoNyZpIoQmbCH0LmwgNyZpIIQubAAUAkf+DAJHAA1/W/k+/qfMDAKrp//+XCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/k/BqMADX9b+Dx/4CAAA0AhhB5HgPwA5CREAkSr934gJ/d+IKQEKSz8FQHEJAADQKUEHkWMCAFQL/d+IXwELawACAFTrAx8qTDEAEg0cABIuIQCRLEksi0oFABGMEUE5jAENSs3934ifAQBxaxWLGl8BDWuh/v9Uf30AcWgBAFQqIQCRSv3fiEoxQJIqCQqLQEUAuQr9X4hKBQARCv0LiKv//zW/OwPVKgCAUkgAANAq/Z+IvzsD1QgNQfmIAQC06T9AOSsFAFFKIcsaCxFAuV8BC2qAAABUCwVA+Wn9n4i/OwPVCAFA+Sj//7UIAADQCQFAuT8FADFAAgBUCQAA0CkBCJEp/d+I6j9AOUoFAFEpJcoaaQEANgABQLnhPwCRIgCAUqQBAJTAAPg26AMASwkAANApgQeRKP2fiL87A9UDAACU/gdB+MADX9b+Dx/4KACAUgkAANApQQeRKP2fiL87A9WB//+XSAAA0AkVQflJAwC0CQAA0ClRB5ErAIBSKv1fiCv9DIjM//81vzsD1UoCADVJAADQABVB+SmBSDk/BQBxQQEAVAgAALABAACwIcAAkQgVRPnjMwCRIgCAUuQDH6oAAT/WBAAAFAgAALAI7UP5AAE/1v4HQfjAA1/W/g8f+Dj//5fZ//+XPv//l/4HQfjAA1/W/g8d+PZXAan0TwKp9AMBKvMDAKou//+XVQAA0FYAANCogkg5HwUAcaEAAFQIAACwwBZB+QidQ/kAAT/WnwIAcdMWAfnoB58aqIIIOQgAANAIUQeRH/2fiL87A9Uk//+X9E9CqfZXQan+B0P4wANf1v4PHvj0TwGp8wMAKhT//5cIAADQFAFAuRMBALkY//+X4AMUKvRPQan+B0L4wANf1v5Xvqn0TwGpCAAAsPQDASoIwUP58wMAqgABP9YIAACw4QMfKgIDgFIIyUP5AAE/1vUDAKoAAQC0/f7/l0gAANC0EgC5CQ1B+alOAKkVDQH5//7/l/RPQangAxWq/lfCqMADX9b+X72p9lcBqfRPAqnzAwCq7v7/l0gAANAIDUH5yAIAtBUAALAWAACwVAAA0JRiCJG1wkP51s5D+fcDFKr0AwiqiAJA+XMAALSfAhPrIQEAVOgCAPmgAj/W4QMfKuIDFKrAAj/W9AJA+dT+/7UCAAAUSP7/td3+/5f0T0Kp9ldBqf5fw6jAA1/W/g8e+PRPAan0AwEq8wMAKsz+/5e0AAA0CAAA0AhBB5EI/d+IaAAANeADEyri/v+XzP7/l/RPQan+B0L4wANf1v5Xvqn0TwGpvv7/lxMAANBzkgeRaP5fiAgFABFo/gmIqf//Nb87A9VUAADQlTJCuQAAgBLQ/v+XiDJCub8CCGuA//9UaP5fiAgFAFFo/gmIqf//Nb87A9Wy/v+X9E9Bqf5XwqjAA1/W/g8f+KX+/5dIAADQCTFCuSkFABEJMQK5yf7/l6f+/5f+B0H4wANf1v53vKn4XwGp9lcCqfRPA6n/gwjRVQAA0LXSCJH0AwEqqP7fCPMDAKpIAQA3CAAAsOEDAJFAQIBSCClE+QABP9YfAABx6BefGqj+nwi/OwPVFQAAsEAAgFIhAIBStSZE+cIAgFLjAx+q5AMfKiUQgFKgAj/WGAAAsPYDAKoYN0T5gAj4t0AAgFIhAIBSwgCAUuMDH6rkAx8qJRCAUqACP9b1AwCqgAf4twgAALAIgQCR4QMAkQABwD0IAoBS4AMWqugPArkIAACwAgKAUuADgD0IMUT5AAE/1uAFADUIAACw4AMWqiEAgFIISUT5AAE/1iAFADUXAACw4QMAkeIzCJH3PkT54AMWquACP9ZABAA1CAAAsOIPQrnhAwCRCDlE+eADFaoAAT/WYAMANeEDAJHiMwiR4AMVquACP9bAAgA1CAAAsOFDCJHiMwiRCC1E+eADFqoAAT/W9wMAqtcH+DfoJ0R56QdAeR8BCWuhAABU6BdCuekHQLkfAQlrQAEAVOADFyoAAz/Wl+iEEgYAABQVAICSCAAAsAgdRPkAAT/W9wMAS+ADFqoAAz/WNwT4NygAgFLgAxcqIQCAUugDALkIAACw4gMfKgjxQ/kAAT/WCAAAsOMDAJHgAxWqCFVE+cEAgFIiAIBShACAUgABP9Z3VgAptAEANBQAALBgAoC5wc+MUpRGRPniAwCRgQCwcoACP9ZgBoC5wc+MUuIDAJGBALBygAI/1vcDHyoDAAAU4AMVqgADP9bgAxcq/4MIkfRPQ6n2V0Kp+F9Bqf53xKjAA1/WCAAAsAgdRPkAAT/WHwAAcfcDAEvs+f9Uvf//F/53vqn0TwGp/0MI0YgAgFJUAADQlNIIkegPALnzAwAqiP7fCEgBADcIAACw4UMAkUBAgFIIKUT5AAE/1h8AAHHoF58aiP6fCL87A9UIAACwYH5Ak+NDAJEIQUT55DMAkeH/n1ICAYJSAAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/0MIkfRPQan+d8KowANf1v4PH/gIAACwCCFE+QABP9agAPg2CAAAsAgdRPkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALDjAx8qAHxAkwhNRPkAAT/WoAD4NggAALAIHUT5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMIUUT5AAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsAB8QJMINUT5AAE/1qAA+DYIAACwCB1E+QABP9bgAwBL/gdB+MADX9YAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAAAAAAAAIG1zCgAAAAAAAAAAbnRkbGwuZGxsAAAAAAAAAGtlcm5lbGJhc2UuZGxsAABDdHJsUm91dGluZQAAAAAATnRRdWVyeUluZm9ybWF0aW9uRmlsZQAAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIAAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAAAAAAAO7IzO4AAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgxAAABAAAAJgAAACYAAABFMQAA3TEAAHUyAABzaWd3aXJlMS5kbGwAMCUAAJwhAACcEwAAXCkAABQVAACAKgAAcBoAAGAQAABUHwAALCEAADAdAAAMEgAAUBsAAMAdAABwIAAA5BQAAJQaAADMGgAAXCYAALwQAADsKQAA1B0AABgqAAD8HgAAABAAAJQlAAB4HwAAeCQAAEwqAACQJAAAACUAABwmAADsJgAAUBEAANBBAAA0GgAA7BoAAMQmAADBMgAA0jIAAOIyAAD1MgAACjMAAB8zAAAtMwAAQDMAAEwzAABcMwAAbTMAAH4zAACUMwAApDMAALczAADEMwAA2jMAAOwzAAD+MwAADDQAAB80AAAsNAAAOjQAAEo0AABaNAAAczQAAIc0AACWNAAAozQAALA0AADFNAAA3zQAAO00AAABNQAAFTUAACM1AAA7NQAAUDUAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1lbWJlcl9jb25zb2xlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9yaW5nAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF9kb29yYmVsbABzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlX3BhdXNlcnMAAAAAqDUAAAAAAAAAAAAAxjsAADA3AACwNgAAAAAAAAAAAADTOwAAODgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALg4AAAAAAAA0jgAAAAAAADgOAAAAAAAAPA4AAAAAAAADDkAAAAAAAAeOQAAAAAAADI5AAAAAAAASDkAAAAAAABYOQAAAAAAAGw5AAAAAAAAfjkAAAAAAACQOQAAAAAAAKA5AAAAAAAArDkAAAAAAAC4OQAAAAAAAMY5AAAAAAAA4DkAAAAAAAD8OQAAAAAAABY6AAAAAAAAJjoAAAAAAAA+OgAAAAAAAFA6AAAAAAAAXDoAAAAAAAB0OgAAAAAAAHw6AAAAAAAAmDoAAAAAAACsOgAAAAAAALg6AAAAAAAAxjoAAAAAAADUOgAAAAAAAOo6AAAAAAAABjsAAAAAAAAAAAAAAAAAABI7AAAAAAAAJDsAAAAAAAAuOwAAAAAAADw7AAAAAAAASjsAAAAAAABUOwAAAAAAAFw7AAAAAAAAajsAAAAAAAB0OwAAAAAAAII7AAAAAAAAkDsAAAAAAACeOwAAAAAAAKg7AAAAAAAAsDsAAAAAAAC4OwAAAAAAAAAAAAAAAAAAuDgAAAAAAADSOAAAAAAAAOA4AAAAAAAA8DgAAAAAAAAMOQAAAAAAAB45AAAAAAAAMjkAAAAAAABIOQAAAAAAAFg5AAAAAAAAbDkAAAAAAAB+OQAAAAAAAJA5AAAAAAAAoDkAAAAAAACsOQAAAAAAALg5AAAAAAAAxjkAAAAAAADgOQAAAAAAAPw5AAAAAAAAFjoAAAAAAAAmOgAAAAAAAD46AAAAAAAAUDoAAAAAAABcOgAAAAAAAHQ6AAAAAAAAfDoAAAAAAACYOgAAAAAAAKw6AAAAAAAAuDoAAAAAAADGOgAAAAAAANQ6AAAAAAAA6joAAAAAAAAGOwAAAAAAAAAAAAAAAAAAEjsAAAAAAAAkOwAAAAAAAC47AAAAAAAAPDsAAAAAAABKOwAAAAAAAFQ7AAAAAAAAXDsAAAAAAABqOwAAAAAAAHQ7AAAAAAAAgjsAAAAAAACQOwAAAAAAAJ47AAAAAAAAqDsAAAAAAACwOwAAAAAAALg7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=="]
};
}
// For ffi/trampoline/builds/windows-x64.ts in ffi/windows/load.ts.
function loadPart38() {
  return loadedParts[38] ??= {
// ffi/trampoline/builds/windows-x64.ts
windows_x64_default:["TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGAwBwOZBjAAAAAAAAAADwACIgCwIOAAAWAAAADgAAAAAAAMEUAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAPgwAABVBAAAUDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANwwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABg3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAADHFQAAABAAAAAWAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAxgsAAAAwAAAADAAAABoAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAC2CAAAAQAAAAAIAAAAmAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEiD7CiLBQYwAACFwHUxufb/////FVcnAABIjVQkJEiJwf8VEScAAIXAdBSLRCQkqAK5BwAAAA9FyIcN0S8AAEiDxCjDVkiD7CCD+RV3D746AQDAuAYAIAAPo8hyBYPpgInO6MsEAAD/FdMmAABIicGJ8v8VaCcAAEiDxCBew1ZXVVNIg+woRInPRInDidWJzuivDQAASGPGSI0NgS8AAIXbD5VEwQWF/w+VRMEGiSzBhe0PmUTBBHkeiw0tMQAAMcCD/gG6AAAAABnSCfI50XUGhwUVMQAA6NsNAADoeQ0AAEiDxChbXV9ew1ZIg+wgic7oTg0AADHJg/4BGckJ8egLAAAA6FENAABIg8QgXsNWV0iD7CiLBdEwAACFwH4EMf/rW4nOiwXBMAAAMf85yHRN6JcNAABIiQWjLwAAMcCHBaswAABIiT2kLwAASIk9hS8AAEiLDb4vAABIhcl0Bv8VuyUAAEjHBagvAAAAAAAAhzV2MAAA6BABAABAtwGJ+EiDxChfXsNWSIPsIOizDAAASIsFSC8AAIsNTjAAAIXJfguLDUQwAABIY8nrAjHJSI0Vai4AAEhjDMpIAchIixUULwAASDnCSInBSA9MykiF0kgPRMjoQA0AAInG6HkMAACJ8EiDxCBew1ZXSIPsKEhjwUiNPScuAACAfMcEAQ+FgAAAAInO6AT///+EwHV1iwXXLwAAhcB+CosFzS8AAEiY6wIxwIB8xwUBdViLBbovAACD/gJ0BDnwdUnojQwAAEiLDZEuAABIicpIhcl1B0iLFYouAABIKdBIPckAAAB8I0iFyXQHifHo1/3//4c1fS8AAOhVDAAASIkFWS4AAOgHAAAASIPEKF9ew0iD7DhIgz2JLgAAAHUsSMdEJCgAAAAAx0QkIAAAAABMjQWyAgAAMckx0kUxyf8VaiQAAEiJBVsuAADo7QsAAEiDxDjDVkiD7CCJzuhpCwAAiTUHLgAA6OcLAABIiQUDLgAAiwX5LgAAhcB0UkiLBeItAACLDeguAACFyX4Liw3eLgAASGPJ6wIxyUiNFQQtAABIYwzKSAHISIsVri0AAEg5wkiJwUgPTMpIhdJID0TI6NoLAACFwHUF6AsAAADoDAsAAEiDxCBew0iD7DhIgz24LQAAAA+FggAAAEiLBXMtAACLDXkuAACFyX4Liw1vLgAASGPJ6wIxyUiNFZUsAABIYwzKSAHISIsNPy0AAEg5wUmJwUwPTMlIhclMD0TITCsNLy0AAEjHRCQoAAAAAMdEJCAAAAAATI0FjQMAADHJMdL/FVUjAABIiQU+LQAASInBuugDAAD/FRgkAABIg8Q4w1ZIg+wgic7oSwoAAIk1+SwAAOjJCgAASIkF9SwAAOh7/v//6EUKAABIg8QgXsNWSIPscEiLNeEsAABIhfZ1J0iNDf0bAAD/FR8jAABIjRUVHAAASInB/xUXIwAASInGSIkFtSwAALn1/////xUSIwAAx0QkIBgAAABIjVQkMEyNRCRASInBQbkoAAAA/9aJwTHAhcl1OItMJGCD+QR0BYP5AXUq6K4JAABIgz1yLAAAAHUM6CgKAABIiQVkLAAA6Nr9///opAkAALgBAAAASIPEcF7DSIPsKIXSdV+LDRksAACFyXQF6Gz7//+LBRYtAACFwHQ3SIM9JiwAAAB0LYsF+iwAAIXAdSNIgz3yKwAAAHUZ6C0AAAD/FTUiAABIicG6jQAAAP8VxyIAAIsFzSwAAIXAdAXoCgAAALgBAAAASIPEKMNWSIPsIIsF0yoAAIXAdByLNckqAAC59v////8VHiIAAEiJwYny/xVbIgAASIPEIF7DQVdBVlZXU0iD7CDo0QgAAL/6AAAASIsdwSEAAEyLNVoiAABMjT2TKgAAiwVhLAAAhcB0R0iDPXErAAAAdD2LBUUsAACFwHUzSIM9PSsAAAB1KUiLDVQrAABIAfnoVgkAAIXAD4UBAQAA6GH/////00iJwbqNAAAAQf/WSIsNGysAAEiFyXQ4SIHBuAsAAOgkCQAAhcAPhc8AAACLDeQqAACFyXQF6Df6//+LNeUqAADoGv/////TSInBifJB/9aLBcQrAAC+/////4XAD4SaAAAASIsFpCoAAIsNqisAAIXJfguLDaArAABIY8nrAjHJSWMMz0gByEiLFXcqAABIOcJIicFID0zKSIXSSA9EyOijCAAAhcB1UujU/P//SIsFWSoAAIsNXysAAIXJfguLDVUrAABIY8nrAjHJSWMMz0gByEiLFSwqAABIOcJIicFID0zKSIXSSA9EyEiBwfQBAADoUQgAAIXAdA6Jxonx6L4HAADpsv7//0iLDQ4qAABIhcl0EEiBwdAHAADoJwgAAIXAddaLBfMqAACFwHQLiw3pKgAA6Dj5//+LBdoqAACFwH4piwXQKgAAhcB+CosFxioAAEiY6wIxwEGAfMcGAHULiw2yKgAA6AX5///o7v3////TSInBugEAAABB/9bpef///1ZXSIHsqAAAAIsVhyoAADHAhdJ+C4sVeyoAAEhj0usCMdJMjQWhKAAAQTkM0EyNBeIYAABIjRUKGQAASQ9P0ESKAkWEwHQXMcBBicFGiEQMQESKRAIBSP/ARYTAdesx0kxjwUlpyGdmZmZJiclJwek/SMH5IkQByUSNDAlHjQyJRYnCRSnKQYDCMEGJ0f/CRohUDDZBg8AJQYP4EnfChdJ0GonRjVABRIpEDDWJwESIRARAidBI/8l16usCicLHRCQwAAAAAInWsCAx/0iNDa0YAACNFD6IRBRAikQPAUj/x0iD/wR17Ln0/////xUoHwAAAf5Ix0QkIAAAAABIjVQkQEyNTCQwSInBQYnw/xWnHwAAMcBIgcSoAAAAX17DzMzMVkiD7CCLNaUoAACD/gF1D8cFligAAAAAAADoIAYAAIP+AQ+UwEiDxCBew1ZIg+wgic7olQUAAIX2eA/oFQYAAInxSAHISP/A6wpIuP////////9/SIkFXSgAAOjfBQAA6H0FAABIg8QgXsNIg+wo6Lf////oUwUAAMcFLSgAAAEAAADoWgUAAEiDxCjDVkiD7CDoNQUAAIsFEygAAIP4AXUPxwUEKAAAAgAAALgCAAAAMfaD+AJAD5TG6CMFAACJ8EiDxCBew0iD7Cjo/AQAAMcF1icAAAAAAADoYAUAAOj+BAAASIPEKMNIg+wo6NoEAAC5/////4sFsycAAIP4AnQWhcB0M0iLDasnAADokAUAAInBhcB0B+j/BAAA69ODPYonAAABdcrHBX4nAAAAAAAA6AgFAADrueikBAAASIPEKMPMVkiD7CAx9oA9dicAAAB1P/8VFh4AAIkFbCcAAIP4/3QfSI0NLwAAALoBAAAA/xXBHQAAhcAPlQVIJwAAdRHrB8YFPScAAAD/FUcdAACJxonwSIPEIF7DVldVU0iD7Cgx24P5Bg+H6QAAAInOuGcAAAAPo8gPg9kAAACJ8EiNDcEVAACLPIGLDfwmAAD/FaIdAABIhcAPhbgAAACLDecmAABIjRXgJgAA/xWOHQAA/xXYHAAAiw02JwAAOch1DbABhgUuJwAA6YgAAADouAMAAIP+AnNID5PDD5LCifnoFQEAAInFhcAPlcAI2HVEiwU1JwAAhcB0Z4sFTycAAI1P/w+2yQ+jyHIHifnoefX//4n56HYEAAC9AQAAAOsUD5LCsAGGBWQmAACJ+ejIAAAAicXoaAMAAIP+AnIQg/0BdQu5//////8VyRwAADHbg/0BD5TDidhIg8QoW11fXsMx7evPSIPsKInKhckPlcCLDbUmAACFyQ+UwTDBdSQxwIXSD5XAhwWfJgAAigX9JQAAqAF1DUiNDQsAAAD/FVQcAABIg8Qow0iD7CiLBXkmAACFwHQH6J/+///rAjHASIPEKMOKBcUlAAAPtsCD4AHDVkiD7CCJzuiuAgAAifEx0ugUAAAAicbotAIAADHAhfYPlcBIg8QgXsNWV1VTSIPsKInPQA+2x41I/70BAAAA0+WJ074BAAAAixUkJgAAD6PKcxSJwEiNDWolAACDPIEAdXyJPIHrd4sVASYAAIXqdECJwejn9f//iwX8JQAAheh0VYsFziUAAIXAD5TBhNl0MYsFwyUAAIXAdCuJ+IcFsyUAAIn56BQDAAC+AgAAAOstiwW/JQAAMfYPo8hAD5LG6xyFwHUR6CP8//+EwHQIifiHBX8lAACJ+ejgAgAAifBIg8QoW11fXsNWV1NIg+wg6MUBAAC/AQAAAEiNHcUkAACLNLvHBLsAAAAAhfZ0FInxMdLoEf///4XAdQeJ8eibAgAASP/HSIP/F3XV6J8BAABIg8QgW19ew1ZIg+wgic7odQEAAEhjxkiNDXckAADHBIEAAAAA6HUBAABIg8QgXsNWV0iD7DiJz0iNDUATAAD/FVgaAABIjRVCEwAASInB/xVQGgAAMfZIhcAPhIQAAACKDSckAAD2wQF1eUUxyYP/AkEPlcFIjUwkNEiJTCQox0QkIAQAAAAx9jHJMdJJicD/FdcZAABIhcB0SUiJx4tEJDSHBUkkAAAx9jHAhgVDJAAASIn5/xUyGgAASIn5uhAnAAD/FXwaAACHNSIkAABIifn/FY0ZAACKBRckAAAPtvCD5gGJ8EiDxDhfXsNWV1VTSIPsKInXQYnIg/oBuQAAEACD2f8x7THS/xW+GQAASIXAdERIicZIicEx0v8VIxoAAIXAu1cAAAAPRd2F/3QdhcB0GUiJ8Yn6/xXmGQAAMduFwHUI/xVKGQAAicNIifH/FQ8ZAADrCP8VNxkAAInDidhIg8QoW11fXsNIg+wo/xUAGQAAicExwIXJdQb/FRIZAABIg8Qow8xIg+woSI0NaSMAAP8VwxgAAEiDxCjDSIPsKEiNDVMjAAD/FTUZAABIg8Qow1ZIg+wgSI01PCMAAEiJ8f8VkxgAAEiJ8f8VEhkAAEiDxCBew0iD7ChBichIjQ0eIwAASI0VDyMAAEUxyf8VJhkAAEiDxCjDSIPsKEiNDf4iAAD/FUAZAABIg8Qow1ZXSIPsOEiNdCQwSInx/xWvGAAASI18JChIifn/FakYAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DVkiD7CBIic7opv///0gpxrj///9/SDnGSA9N8DHASIX2SA9PxkiDxCBew8zMzEiD7CiITCQniwV+IgAAixV0IgAAKcKB+gAQAAByQosVZCIAADnQdDgx0kyNBU8iAABBicFBgeH/HwAARTHSR4pMiERBMMlBD5TCRAHS/8BEiw0yIgAARDnIddaD+h93HkiNBRkiAACLFRsiAACB4v8fAACJTJBE8P8FCiIAALgBAAAAhwX3IQAAuAEAAABIixUzogAASIXSdCNED7ZEJCdBjUj/0+CFQhB0CkiLSghFicFEhwlIixJIhdJ16YM99B8AAP90NosF5CEAAIpMJCf+yQ+2yQ+jyHMiiw3YHwAASI1UJCdBuAEAAADoUAUAAIXAeQj32IcFlCEAAOgFAAAASIPEKMNWSIPsML4BAAAAuAEAAACHBWUhAADoT/7//0iDPbChAAAAdEOHNVQhAACF9nU5SIsNnaEAAIA9jqEAAAF1I0jHRCQgAAAAAEiNFT4QAABMjUwkLEG4AQAAAP8VYxcAAOsG/xULFwAASIPEMF7DSIPsKOiA/f//6IX////ojP3//0iDxCjDVldIg+woidZIic/oYf3//4A9LqEAAAF1DUiLDS2hAAD/FScWAABIiT0goQAAhfYPlQUPoQAAMcCHBbsgAADoRP3//0iDxChfXsNWV0iD7CiJzuga/f//iz3QHgAAiTXKHgAA6B/9//+J+EiDxChfXsNWV1NIg+wgidZIic//FRIWAABBuBgAAABIicEx0v8VERYAAEiJw0iFwHQi6ND8//9IiwWVoAAASIkDSIl7CIlzEEiJHYSgAADoyfz//0iJ2EiDxCBbX17DQVdBVlZXU0iD7CBIic7olfz//0iLBVqgAABIhcB0TUiNPU6gAABIix2fFQAATIs1sBUAAEmJ/0iJx0iF9g+VwUg59w+VwkiLB4TRdRpJiQf/00iJwTHSSYn4Qf/WSYs/SIX/ddXrBUiFwHXI6E38//9Ig8QgW19eQV5BX8NWV0iD7CiJ14nO6Bz8//+F/3QKiwWWHwAAhcB1B4nx6Ff8///oGPz//0iDxChfXsNWSIPsIOjx+///8P8Fgh8AAIs1yJ8AALn/////6Cr8//87NbifAAB07vD/DWMfAADo3Pv//0iDxCBew0iD7Cjot/v///8FlZ8AAOgf/P//6L37//9Ig8Qow8zMQVdBVlZXVVNIgexYAgAAiddIic6KBW6fAACoAXUaSI1UJFBmuQIC/xVnFQAAhcAPlMCGBVCfAADHRCQogQAAAMdEJCAAAAAAuQIAAAC6AQAAAEG4BgAAAEUxyf8VKxUAAEmJxkiFwA+IBAEAAMdEJCiBAAAAx0QkIAAAAAC5AgAAALoBAAAAQbgGAAAARTHJ/xX2FAAASInDSIXAD4jWAAAADxAF0wwAAEiNVCRQDykCx0QkPBAAAABMifFBuBAAAAD/FdwUAACFwA+FqAAAAEyJ8boBAAAA/xX2FAAAhcAPhZIAAABIjVQkUEyNRCQ8TInx/xXDFAAAhcB1e0SLRCQ8SI1UJFBIidn/FaQUAACFwHVkSI1UJFBMjUQkPEiJ2f8VlRQAAIXAdU1IjVQkQEyNRCQ8TInx/xVeFAAASYnHRYX/D4jXAAAAD7dEJEJmO0QkUnUKi0QkRDtEJFR0JESJ+f8VQxQAAEG/u9j//+sTSMfD//////8V/hMAAEGJx0H330yJ8f8VHxQAAEWF/3hxTI10JFBBxwYBAAAARIn5Me26AQAAAEUxwP8VcxMAAMdEJCAEAAAASInZugYAAABBuAEAAABNifH/FRwUAABEiT6JXgSF/3Q1SGMOSIsd6BMAAEiNfCRQun5mBIBJifj/00hjTgS6fmYEgEmJ+P/T6wxIidn/FaATAABEif2J6EiBxFgCAABbXV9eQV5BX8P/FVUTAABBicdB99+FwA+PT////+kQ////VkiB7DACAACJzsdEJCwEAAAAigU2nQAAqAF1GkiNVCQwZrkCAv8VLxMAAIXAD5TAhgUYnQAASGPOSI1EJCxIiUQkIEyNTCQwuv//AABBuAgQAAD/FTETAACFwHkI/xXfEgAA99hIgcQwAgAAXsNIg+wo/xXSEgAAhcB5CP8VwBIAAPfYSIPEKMNIg+woSGPJRTHJ/xUJEwAAhcB5CP8VnxIAAPfYSIPEKMNIg+woSGPJRTHJ/xXwEgAAhcB5CP8VfhIAAPfYSIPEKMNIg+woSGPJ/xWaEgAAhcB5CP8VYBIAAPfYSIPEKMPMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMwCAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAABudGRsbC5kbGwAa2VybmVsYmFzZS5kbGwAQ3RybFJvdXRpbmUATnRRdWVyeUluZm9ybWF0aW9uRmlsZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAIG1zCgAAAAAAAHA5kGMAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAxAAABAAAAJgAAACYAAAAtMQAAxTEAAF0yAABzaWd3aXJlMS5kbGwARCEAAHAeAADPEgAA3iQAABsUAACpJQAA4xgAAEQQAADDHAAAJh4AAB4bAACHEQAAvBkAAH0bAACoHQAA7RMAAAUZAAA/GQAASSIAAH4QAABMJQAAihsAAGclAABzHAAAABAAAJwhAADrHAAAuyAAAIglAADTIAAAHSEAABkiAACkIgAA6hAAAMhBAACjGAAAYRkAAIQiAACpMgAAujIAAMoyAADdMgAA8jIAAAczAAAVMwAAKDMAADQzAABEMwAAVTMAAGYzAAB8MwAAjDMAAJ8zAACsMwAAwjMAANQzAADmMwAA9DMAAAc0AAAUNAAAIjQAADI0AABCNAAAWzQAAG80AAB+NAAAizQAAJg0AACtNAAAxzQAANU0AADpNAAA/TQAAAs1AAAjNQAAODUAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1lbWJlcl9jb25zb2xlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9yaW5nAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF9kb29yYmVsbABzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlX3BhdXNlcnMAAAAAkDUAAAAAAAAAAAAArjsAABg3AACYNgAAAAAAAAAAAAC7OwAAIDgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKA4AAAAAAAAujgAAAAAAADIOAAAAAAAANg4AAAAAAAA9DgAAAAAAAAGOQAAAAAAABo5AAAAAAAAMDkAAAAAAABAOQAAAAAAAFQ5AAAAAAAAZjkAAAAAAAB4OQAAAAAAAIg5AAAAAAAAlDkAAAAAAACgOQAAAAAAAK45AAAAAAAAyDkAAAAAAADkOQAAAAAAAP45AAAAAAAADjoAAAAAAAAmOgAAAAAAADg6AAAAAAAARDoAAAAAAABcOgAAAAAAAGQ6AAAAAAAAgDoAAAAAAACUOgAAAAAAAKA6AAAAAAAArjoAAAAAAAC8OgAAAAAAANI6AAAAAAAA7joAAAAAAAAAAAAAAAAAAPo6AAAAAAAADDsAAAAAAAAWOwAAAAAAACQ7AAAAAAAAMjsAAAAAAAA8OwAAAAAAAEQ7AAAAAAAAUjsAAAAAAABcOwAAAAAAAGo7AAAAAAAAeDsAAAAAAACGOwAAAAAAAJA7AAAAAAAAmDsAAAAAAACgOwAAAAAAAAAAAAAAAAAAoDgAAAAAAAC6OAAAAAAAAMg4AAAAAAAA2DgAAAAAAAD0OAAAAAAAAAY5AAAAAAAAGjkAAAAAAAAwOQAAAAAAAEA5AAAAAAAAVDkAAAAAAABmOQAAAAAAAHg5AAAAAAAAiDkAAAAAAACUOQAAAAAAAKA5AAAAAAAArjkAAAAAAADIOQAAAAAAAOQ5AAAAAAAA/jkAAAAAAAAOOgAAAAAAACY6AAAAAAAAODoAAAAAAABEOgAAAAAAAFw6AAAAAAAAZDoAAAAAAACAOgAAAAAAAJQ6AAAAAAAAoDoAAAAAAACuOgAAAAAAALw6AAAAAAAA0joAAAAAAADuOgAAAAAAAAAAAAAAAAAA+joAAAAAAAAMOwAAAAAAABY7AAAAAAAAJDsAAAAAAAAyOwAAAAAAADw7AAAAAAAARDsAAAAAAABSOwAAAAAAAFw7AAAAAAAAajsAAAAAAAB4OwAAAAAAAIY7AAAAAAAAkDsAAAAAAACYOwAAAAAAAKA7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=="]
};
}
// For deno in ffi/windows/index.ts, win32 in ffi/index.ts.
function loadPart39() {
  return loadedParts[39] ??= compilePart(2844, ['(function (partCells, loadPart16, loadPart17) { "use strict";',
'var ffi = loadPart16().ffi;',
'var addressOf = loadPart17().addressOf;',
'var facts2 = loadPart17().facts2;',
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
'})'])(partCells, loadPart16, loadPart17);
}
// For win32 in ffi/index.ts.
function loadPart40() {
  return loadedParts[40] ??= compilePart(2862, ['(function (partCells, loadPart39, loadPart17, loadPart16, builtin, forRuntime, loadPart41, runtime, shared, has, loadPart30, setOf, loadPart29, lifecycle, members, bit, loadPart42, bindLazily, UnsupportedError) { "use strict";',
'var words = loadPart39().words;',
'var WORD2 = loadPart39().WORD2;',
'var ERRORS = loadPart17().ERRORS;',
'var osError2 = loadPart17().osError2;',
'var randomName = loadPart17().randomName;',
'var kernel32 = loadPart16().kernel32;',
'var wide = loadPart17().wide;',
'var INVALID_HANDLE = loadPart17().INVALID_HANDLE;',
'var dll = loadPart17().dll;',
'var facts2 = loadPart17().facts2;',
'var ffi = loadPart16().ffi;',
'var missing = loadPart17().missing;',
'var unsupported = loadPart17().unsupported;',
'var LIMIT2 = loadPart39().LIMIT2;',
'var RECORD = loadPart39().RECORD;',
'var infoOf = loadPart39().infoOf;',
'var storeSet2 = loadPart39().storeSet2;',
'var runWithTimeout = loadPart30().runWithTimeout;',
'var SIG2 = loadPart17().SIG2;',
'var runInVm = loadPart29().runInVm;',
'var EVENT_BASE = loadPart17().EVENT_BASE;',
'var addressIn = loadPart17().addressIn;',
'// ffi/windows/dll.ts',
'function loadSet2(o){return BigInt(Atomics.load(words(),WORD2[o]))}',
'// ffi/windows/errors.ts',
'function windowsError(r,o,n){const E=Object.keys(ERRORS).find(R=>ERRORS[R]?.includes(r,2));return E?osError2(E,o,n):osError2("EIO",o,n,`Windows error ${r}`)}',
'// ffi/runtimes/node/windows.ts',
'var PIPE_ACCESS_DUPLEX=3;',
'var FILE_FLAG_FIRST_PIPE_INSTANCE=524288;',
'var PIPE_REJECT_REMOTE_CLIENTS=8;',
'function openDoorbell3(o){const r=`\\\\\\\\.\\\\pipe\\\\sigwire-${process.pid}-${randomName()}`;const{CreateNamedPipeW:l,GetLastError:E}=kernel32;const c=PIPE_ACCESS_DUPLEX|FILE_FLAG_FIRST_PIPE_INSTANCE;const t=l(wide(r),c,PIPE_REJECT_REMOTE_CLIENTS,1,4096,4096,0,null);if(t===INVALID_HANDLE)throw windowsError(E(),"CreateNamedPipe");dll.set_doorbell(t,1);let n=false;const i=s=>{n=s;if(s)e.ref();else e.unref()};const e=builtin("net").connect(r,()=>{i(n);o()});e.on("data",o).unref();return{keepAlive:i,close:()=>void e.destroy()}}',
'var nodeOnWindows={plainEmitter:()=>process,openDoorbell:openDoorbell3};',
'// ffi/runtimes/windows.ts',
'var windowsRuntime=forRuntime({bun:nodeOnWindows,deno:runtime==="deno"&&loadPart41().denoOnWindows,node:nodeOnWindows});',
'// ffi/windows/sharing.ts',
'var state11=shared("windows.sharing",()=>({placeholders:[],users:[],underWay:0,isEmitting:false,onEmit:s=>{}}));',
'function startSharing2(t){state11.onEmit=t}',
'function listenersOf2(e){return process.rawListeners(facts2.nameOf(e))}',
'function isListenedTo(e){return listenersOf2(e).some(s=>s!==state11.placeholders[e])}',
'function holdPlaceholder(e){const{on:s,off:a}=windowsRuntime.plainEmitter();state11.placeholders[e]??=()=>{if(!state11.isEmitting&&has(loadSet2("handled"),e))state11.onEmit(e)};const t=state11.placeholders[e];if(!listenersOf2(e).includes(t))s.call(process,facts2.nameOf(e),t);state11.users[e]=(state11.users[e]??0)+1;return()=>{state11.users[e]=state11.users[e]-1;if(state11.users[e]===0)a.call(process,facts2.nameOf(e),t)}}',
'function emit2(t){const e=facts2.nameOf(t);state11.isEmitting=true;try{process.emit(e,e,t)}finally{state11.isEmitting=false}}',
'function share3(e){const n=Atomics.load(words(),WORD2.grace_signal)!==0;if(!n&&!isListenedTo(e)){windowsRuntime.ownListeners?.share(e);return}const s=holdPlaceholder(e);const t=()=>{state11.underWay--;s()};state11.underWay++;if(windowsRuntime.ownListeners?.share(e,t))return;try{emit2(e)}finally{t()}}',
'function isSharing(){return state11.underWay>0}',
'function shareLater(t){let e=true;state11.underWay++;queueMicrotask(()=>{state11.underWay--;if(e)share3(t)});return()=>{e=false}}',
'function giveFormerAction(e){if(has(loadSet2("ignored"),e))return;if(windowsRuntime.ownListeners?.replay(e))return;if(isListenedTo(e))queueMicrotask(()=>emit2(e));else dll.die(e)}',
'// ffi/windows/waiting.ts',
'var MAX_SLEEP_MS2=864e5;',
'var waiting2={sleep(e,i){const a=ffi().isMainThread&&Atomics.load(words(),WORD2.due)===0;if(!i())dll.sleep(Math.ceil(Math.min(Math.max(e,0),MAX_SLEEP_MS2)),a?1:0)},takeSignal:missing("sigwait"),pauseWorker:()=>dll.pause(),isInterrupted:()=>false,clearInterruption(){},isBeingStopped:()=>ffi().isMainThread&&Atomics.load(words(),WORD2.stopped_by)!==0};',
'// ffi/windows/sockets.ts',
'var POLL={IN:256,OUT:16};',
'var WSAEWOULDBLOCK=10035;',
'var SLICE_MS=20;',
'var MAX_SEND=4096;',
'var state12=shared("windows.sockets",()=>({isNonblocking:new Map,warnOnFullBuffer:true}));',
'function checked(n,o,r){if(n<0)throw windowsError(-n,o,r);return n}',
'function select3(t,n,a,h){const c=[...t,...n];if(c.length===0){waiting2.sleep(a,h);return{readable:[],writable:[]}}for(const e of c)checked(dll.check_socket(e),"select",e);const f=new Int32Array(c.flatMap((e,l)=>[e,0,l<t.length?POLL.IN:POLL.OUT,0]));const o=h()?0:Math.ceil(Math.min(Math.max(a,0),SLICE_MS));checked(dll.poll(f,c.length,o),"select");const i=e=>f[e*4+2]>>>16!==0;return{readable:t.filter((e,l)=>i(l)),writable:n.filter((e,l)=>i(t.length+l))}}',
'function transfer(n,e,c,r){checked(dll.check_socket(e),n,e);if(c.byteLength===0)return 0;const t=n==="read";if(!state12.isNonblocking.get(e)){const{readable:h,writable:l}=select3(t?[e]:[],t?[]:[e],SLICE_MS,r);if(h.length+l.length===0)return void 0}const i=Math.min(c.byteLength,t?2147483647:MAX_SEND);return checked((t?dll.receive:dll.send)(e,c,i),n,e)}',
'function pipe(t){const e=new Int32Array(2);checked(dll.socket_pair(e,t?1:0),"pipe");for(const n of e)state12.isNonblocking.set(n,t);return[e[0],e[1]]}',
'var io2={open(){throw unsupported("open that a signal can end","node:fs")},read:(e,s,n)=>transfer("read",e,s,n),write:(e,s,n)=>transfer("write",e,s,n),select:select3,pipe,mkfifo(){throw unsupported("FIFOs","a named pipe from node:net")},close(e){checked(dll.check_socket(e),"close",e);checked(dll.close(e),"close",e);state12.isNonblocking.delete(e)},signalfdNeedsMainThread:false,signalfd:missing("signalfd"),requireSignalfd:missing("signalfd"),readSignalfd:missing("signalfd")};',
'function setWakeupSocket(e,n){if(e!==-1&&dll.check_socket(e)<0){throw osError2("EBADF","setWakeupFd",e,"On Windows the wakeup fd is a socket, such as one from pipe()")}if(state12.isNonblocking.get(e)===false){throw new RangeError(`The wakeup fd must be non-blocking, and ${e} is not. Use pipe({ nonblocking: true }).`)}state12.warnOnFullBuffer=n;return dll.set_wakeup_socket(e)}',
'function warnAboutWakeupSocket(){const r=Atomics.exchange(words(),WORD2.wakeup_error,0);if(r===WSAEWOULDBLOCK&&!state12.warnOnFullBuffer)return;console.error(`sigwire: could not write to the wakeup fd: ${windowsError(r,"send").message}`)}',
'// ffi/windows/queue.ts',
'var state13=shared("windows.queue",()=>({words:new Int32Array(WORD2.ring),settledUntil:[],cancelSharing:()=>{}}));',
'function openQueue2(){state13.words=words()}',
'function recordAt2(r){return state13.words[WORD2.ring+(r&LIMIT2.RING_SIZE-1)]}',
'function start2(){return state13.words[WORD2.tail]}',
'function end2(){return Atomics.load(state13.words,WORD2.head)}',
'function refreshDue2(){Atomics.store(state13.words,WORD2.due,0);if(end2()!==start2())Atomics.store(state13.words,WORD2.due,1)}',
'function take2(){const t=recordAt2(start2());Atomics.add(state13.words,WORD2.tail,1);refreshDue2();state13.cancelSharing=t&RECORD.EMITTED?()=>{}:shareLater(t&RECORD.SIGNUM_MASK);return infoOf(t)}',
'var queue2={limits:{total:LIMIT2.QUEUE_LIMIT,perSignal:LIMIT2.QUEUE_SHARE},isDue:()=>Atomics.load(state13.words,WORD2.due)!==0,start:start2,end:end2,peek:e=>infoOf(recordAt2(e)),take:take2,refreshDue:refreshDue2,markDue:()=>void Atomics.store(state13.words,WORD2.due,1),wake:()=>dll.ring(),finishRound(e){if(e&&state13.words[WORD2.pausers]!==0)dll.wake_pausers();if(state13.words[WORD2.wakeup_error]!==0)warnAboutWakeupSocket()},hasBacklog:()=>false,inject:e=>void dll.raise(e|RECORD.RAISED|RECORD.EMITTED),sendBack(e){const t=recordAt2(e);state13.cancelSharing();if(!(t&RECORD.EMITTED))giveFormerAction(t&RECORD.SIGNUM_MASK)},settle(e){state13.settledUntil[e]=end2()},isSettled:(e,t)=>(t-(state13.settledUntil[e]??t)|0)<0};',
'// ffi/runtimes/node/windows-stopping.ts',
'var watchdogIsAdded=false;',
'function runUntilSignal2(r,{signals:s,timeoutMs:d,hasCome:l,recover:i}){let n={timedOut:true};const{barrier:I,go_first:t}=dll;const e=()=>{storeSet2("stopping",0n);I();return Atomics.load(words(),WORD2.stopped_by)};const f=()=>{t(1);watchdogIsAdded=runtime==="node";storeSet2("stopping",s);if(!l())n=runWithTimeout(r,d,i);if(e())for(;;);};storeSet2("listened",setOf([SIG2.SIGINT,SIG2.SIGBREAK].filter(isListenedTo)));if(watchdogIsAdded)t(1);try{if(!runInVm(f,{breakOnSigint:true}))return n;const o=e();i();if(o===0)dll.raise(SIG2.SIGINT);return{signal:infoOf(o||SIG2.SIGINT)}}finally{e();Atomics.store(words(),WORD2.stopped_by,0);t(0)}}',
'function watchdogStopping(...s){return{run(i,n){const r=n.signals&setOf(s.map(t=>SIG2[t]));if(r===0n||dll.is_closing())return runWithTimeout(i,n.timeoutMs,n.recover);return runUntilSignal2(i,{...n,signals:r})}}}',
'// ffi/windows/catching.ts',
'var state14=shared("windows.catching",()=>({releases:[],tokens:[],flags:new Map}));',
'function requireCatchable2(a){if(a===SIG2.SIGKILL||facts2.namesOf(a).length===0)throw osError2("EINVAL","signal",facts2.nameOf(a))}',
'function forgetProgram2(){for(const o of["handled","blocked","ignored"])storeSet2(o,0n);for(const o of[0,...Object.values(SIG2)]){dll.discard(o);dll.plan_grace(o,-1,0,0)}dll.remove_flag(0n);dll.set_wakeup_socket(-1);words()[WORD2.guards_stdout]=0;words()[WORD2.tail]=words()[WORD2.head]}',
'function start3({onWake:t,onEmit:n}){windowsRuntime.ownListeners?.start();const o=dll.install();if(o!==0)throw windowsError(o,"SetConsoleCtrlHandler");const r=windowsRuntime.openDoorbell(()=>{Atomics.store(words(),WORD2.rung,0);t()});const e=Atomics.add(words(),WORD2.programs,1)+1;if(e>1)forgetProgram2();openQueue2();startSharing2(n);lifecycle.onTeardown(l=>{for(const a of state14.flags.keys())dll.remove_flag(a);state14.flags.clear();const s=Atomics.load(words(),WORD2.programs)===e;if(s)dll.set_doorbell(0n,0);r.close();if(s&&l)forgetProgram2()});return r}',
'function setHandled2(t,s,{isBrief:o}={}){const r=t&~s;for(const e of members(r)){state14.releases[e]?.();state14.releases[e]=void 0}storeSet2("handled",s);dll.barrier();for(const e of o?[]:members(t&s))state14.releases[e]??=holdPlaceholder(e)}',
'function dispositionOf2(e){const t=ffi().isMainThread?isListenedTo(e):has(loadSet2("handled"),e);if(has(loadSet2("ignored"),e))return 1;if(!t)return 0;state14.tokens[e]??=Object.freeze({[Symbol.toStringTag]:"ForeignHandler"});return state14.tokens[e]}',
'function watchWord2(a,l){const e=dll.add_flag(ffi().addressOf(l),Number(a));if(e===0n)throw osError2("ENOMEM","HeapAlloc");state14.flags.set(e,l);return()=>{if(state14.flags.delete(e))dll.remove_flag(e)}}',
'var catching2={isMainThread:()=>ffi().isMainThread,requireCatchable:requireCatchable2,start:start3,setHandled:setHandled2,isCaught:t=>has(loadSet2("handled"),t),dispositionOf:dispositionOf2,signalOfToken(t){const e=state14.tokens.indexOf(t);return t===void 0||e<0?void 0:e},setDisposition(t,e){storeSet2("ignored",e===1?loadSet2("ignored")|bit(t):loadSet2("ignored")&~bit(t))},setInterrupts:missing("siginterrupt"),setWakeupFd:setWakeupSocket,watchWord:watchWord2};',
'var masks2={blockable:s=>s&~(bit(SIG2.SIGKILL)|bit(SIG2.SIGSEGV)|bit(SIG2.SIGILL)|bit(SIG2.SIGFPE)),setBlocked(s,e){storeSet2("blocked",s|e);dll.release()},inherited:()=>0n,changeWorkerMask:missing("masks"),pending:missing("masks"),discard:s=>dll.discard(s)};',
'// ffi/windows/ending.ts',
'var NO_SIGNAL2=-1;',
'var stdoutGuard=shared("windows.stdout",()=>({isInstalled:false,isBroken:false}));',
'function die2(e){dll.remember_console();dll.die(e);throw new Error("unreachable")}',
'function graceTime2(){const o=Atomics.load(words(),WORD2.grace_signal);if(o===0)return void 0;const r=dll.grace_left_ms();return{signum:o===NO_SIGNAL2?0:o,leftMs:r,forcedBy:Atomics.load(words(),WORD2.forced_by)}}',
'function checkStdout(){const r=()=>words()[WORD2.guards_stdout]!==0;if(stdoutGuard.isBroken||!r()||!dll.check_stdout())return;stdoutGuard.isBroken=true;queueMicrotask(()=>r()&&process.stdout.emit("error",osError2("EPIPE","write")))}',
'function checkBefore(c,t){const e=Reflect.get(c,t);const n=function(...o){checkStdout();return e.apply(this,o)};Reflect.set(c,t,n)}',
'function guardStdout2(o){Atomics.add(words(),WORD2.guards_stdout,o);if(stdoutGuard.isInstalled)return;stdoutGuard.isInstalled=true;dll.remember_console();for(const e of["log","info","debug"])checkBefore(console,e);checkBefore(process.stdout,"write")}',
'var ending2={shutdownSignals:[SIG2.SIGINT,SIG2.SIGTERM,SIG2.SIGHUP,SIG2.SIGBREAK],isDeadly:e=>facts2.namesOf(e).length>0,die:die2,beginExit(e){dll.remember_console();dll.begin_exit(e);lifecycle.beforeJoiningWorkers?.(i=>dll.limit_joining(i>>>0));if(e!==0)lifecycle.onTeardown(i=>i&&die2(e))},prepareGraceTime:()=>dll.remember_console(),setGraceTime(e,i){dll.plan_grace(e,i?.ms??-1,i?.canBeForced?1:0,i?.exitsByCode?1:0)},startGraceTime:e=>dll.start_grace(e),graceTime:graceTime2,isOnItsWay:isSharing,guardStdout:guardStdout2,isStdoutBroken:()=>stdoutGuard.isBroken,stopUntilContinued(){throw unsupported("way to suspend a process from its console","pause")}};',
'// ffi/windows/sending.ts',
'var ERROR_INVALID_PARAMETER=87;',
'function kill(r,E){const o=E>=EVENT_BASE;if(!o&&r<=0){throw unsupported("signals for a process group","kill(0, CTRL_C_EVENT) or kill(group, CTRL_BREAK_EVENT)")}const l=o?dll.generate(E-EVENT_BASE,Math.abs(r)):dll.kill(r,E);if(l===ERROR_INVALID_PARAMETER)throw osError2("ESRCH","kill",r);if(l!==0)throw windowsError(l,"kill",r)}',
'function raise(r){if(r===0)return;if(facts2.namesOf(r).length===0)throw osError2("EINVAL","raise");if(r===SIG2.SIGKILL)dll.die(r);if(!dll.raise(r|RECORD.RAISED))giveFormerAction(r)}',
'var sending2={kill,raise,sigqueue:missing("sigqueue"),currentThread:missing("threads"),killThread:missing("threads"),openPidfd:missing("pidfd"),killPidfd:missing("pidfd")};',
'// ffi/windows/index.ts',
'var noTimers=missing("timers");',
'var windows={facts:facts2,catching:catching2,queue:queue2,masks:masks2,waiting:waiting2,io:io2,timers:{alarm:noTimers,set:noTimers,get:noTimers},sending:sending2,ending:ending2,stopping:forRuntime({bun:watchdogStopping("SIGINT"),deno:runtime==="deno"&&loadPart42().denoStoppingOnWindows,node:watchdogStopping("SIGINT","SIGBREAK")})};',
'// ffi/windows/processes/calls.ts',
'var SYMBOLS8={OpenProcess:"u32 i32 u32 -> u64",GetExitCodeProcess:"u64 buffer -> i32",GetProcessTimes:"u64 buffer buffer buffer buffer -> i32",RegisterWaitForSingleObject:"buffer u64 u64 u64 u32 u32 -> i32",UnregisterWaitEx:"u64 u64 -> i32",WaitForSingleObject:"u64 u32 -> u32"};',
'var calls2=bindLazily(SYMBOLS8,(l,a)=>ffi().open("kernel32.dll",l,a));',
'var SYNCHRONIZE_AND_QUERY=1052672;',
'// ffi/windows/processes/child.ts',
'var STATUS_CONTROL_C_EXIT=3221225786;',
'function childSignals2(){return setOf([SIG2.SIGINT,SIG2.SIGBREAK,SIG2.SIGHUP,SIG2.SIGTERM])}',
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
'return { catching2, queue2, ending2, waiting2, io2, windows, windowsProcesses, masks2, sending2 };',
'})'])(partCells, loadPart39, loadPart17, loadPart16, builtin, forRuntime, loadPart41, runtime, shared, has, loadPart30, setOf, loadPart29, lifecycle, members, bit, loadPart42, bindLazily, UnsupportedError);
}
// For deno in ffi/runtimes/windows.ts.
function loadPart41() {
  return loadedParts[41] ??= compilePart(2991, ['(function (partCells, loadPart17, loadPart16, loadPart23, shared, wrapMethod) { "use strict";',
'var SIG2 = loadPart17().SIG2;',
'var kernel32 = loadPart16().kernel32;',
'var dll = loadPart17().dll;',
'var denoCore = loadPart23().denoCore;',
'var facts2 = loadPart17().facts2;',
'// ffi/runtimes/deno/windows.ts',
'var REPLAYABLE={[SIG2.SIGINT]:"SIGINT",[SIG2.SIGBREAK]:"SIGBREAK"};',
'var INFINITE=4294967295;',
'var POLL_MS=20;',
'function openDoorbell2(t){const o={name:"WaitForSingleObject",parameters:["u64","u32"],result:"u32"};const{symbols:r}=Deno.dlopen("kernel32.dll",{look:o,wait:{...o,nonblocking:true}});const n=kernel32.CreateEventW(null,0,0,null);dll.set_doorbell(n,0);const{refOpPromise:i,unrefOpPromise:s}=denoCore();if(!i||!s){const e=setInterval(()=>r.look(n,0)===0&&t(),POLL_MS);Deno.unrefTimer(e);return{keepAlive:v=>(v?Deno.refTimer:Deno.unrefTimer)(e),close:()=>clearInterval(e)}}let l;let u=false;let a=false;const c=e=>{u=e;(e?i:s)(l)};const f=()=>{l=r.wait(n,INFINITE);c(u);void l.then(()=>{if(a)return;f();t()})};f();return{keepAlive:c,close(){a=true;kernel32.SetEvent(n)}}}',
'var closeListeners=shared("windows.deno",()=>new Map);',
'function callCloseListeners(s){const e=[...closeListeners.get(facts2.nameOf(s))??[]];for(const t of e)queueMicrotask(t);return e.length>0}',
'function replay(l){return l in REPLAYABLE?dll.replay(l)!==0:callCloseListeners(l)}',
'function share2(e,r){const n=REPLAYABLE[e];if(!n){callCloseListeners(e);return false}const a=()=>Deno.removeSignalListener(n,s);const s=()=>{a();if(r)queueMicrotask(r)};Deno.addSignalListener(n,s);const t=replay(e);if(!t||!r)a();return t}',
'var ownListeners={start(){const n=()=>{};Deno.addSignalListener("SIGBREAK",n);Deno.removeSignalListener("SIGBREAK",n);for(const e of["SIGHUP","SIGTERM"])closeListeners.set(e,new Set);for(const[e,s]of[["addSignalListener","add"],["removeSignalListener","delete"]]){wrapMethod(Deno,e,(r,t,o)=>{t();closeListeners.get(r)?.[s](o)})}},share:share2,replay};',
'var denoOnWindows={ownListeners,plainEmitter:()=>process.getBuiltinModule("node:events").prototype,openDoorbell:openDoorbell2};',
'return { denoOnWindows };',
'})'])(partCells, loadPart17, loadPart16, loadPart23, shared, wrapMethod);
}
// For deno in ffi/windows/index.ts.
function loadPart42() {
  return loadedParts[42] ??= compilePart(3013, ['(function (partCells, loadPart17, loadPart7, lifecycle, loadPart39, loadPart31) { "use strict";',
'var dll = loadPart17().dll;',
'var pointer = loadPart7().pointer;',
'var addressOf = loadPart17().addressOf;',
'var storeSet2 = loadPart39().storeSet2;',
'var words = loadPart39().words;',
'var WORD2 = loadPart39().WORD2;',
'var infoOf = loadPart39().infoOf;',
'var runWithDenoTimeout = loadPart31().runWithDenoTimeout;',
'var runBehindGate = loadPart31().runBehindGate;',
'// ffi/runtimes/deno/windows-stopping.ts',
'var TEARDOWN_MS2=1e3;',
'function createGate2(){const{close_gate:t,lock_gate:o,open_gate:n,trip_gate_after:r}=dll;const a={parameters:[],result:"void",nonblocking:true};const s=new Deno.UnsafeFnPointer(pointer(addressOf("wait_at_gate")),a);lifecycle.onTeardown(e=>e&&r(TEARDOWN_MS2));return{close(e,c){t(c??-1);storeSet2("stopping",e)},sendWaiter:()=>void s.call(),lock:()=>o()!==0,open(){storeSet2("stopping",0n);n();const e=Atomics.exchange(words(),WORD2.stopped_by,0);return e?infoOf(e):void 0}}}',
'var gate2;',
'var denoStoppingOnWindows={run(n,e){if(e.signals===0n)return runWithDenoTimeout(n,e.timeoutMs,e.recover);gate2??=createGate2();return runBehindGate(n,e,gate2)}};',
'return { denoStoppingOnWindows };',
'})'])(partCells, loadPart17, loadPart7, lifecycle, loadPart39, loadPart31);
}
// For light, rare.
function loadPart43() {
  return loadedParts[43] ??= compilePart(3033, ['(function (partCells, Signals, SIGRTMIN, SIGRTMAX, ending3, lifecycle, shutdown, NO_SIGNAL3, loadPart2, dueFor2) { "use strict";',
'// src/core/names.ts',
'function lookUp(i){if(i in Signals)return Signals[i];const I=/^(?:SIGRTMIN(\\+\\d+)|SIGRTMAX(-\\d+))$/.exec(i);if(!I||SIGRTMIN===void 0||SIGRTMAX===void 0)return void 0;const S=I[1]?SIGRTMIN+Number(I[1]):SIGRTMAX+Number(I[2]);return S>=SIGRTMIN&&S<=SIGRTMAX?S:void 0}',
'// src/core/ending.ts',
'function exitWith(i){ending3.beginExit(0);lifecycle.exitNormally(i)}',
'// src/toolkit/shutdown/run.ts',
'function exit(){if(shutdown.isExiting)return;shutdown.isExiting=true;const i=ending3.graceTime();const{signum:e,exitCode:t}=shutdown.fate??{signum:NO_SIGNAL3,exitCode:1};if(i?.forcedBy)loadPart2().exitBy(i.forcedBy);if(t===void 0)loadPart2().exitBy(e);exitWith(shutdown.hasFailed||i?.leftMs===0?1:t)}',
'function hasWorkWithoutSignal(){return shutdown.isRunning||dueFor2(NO_SIGNAL3).length>0}',
'return { lookUp, exit, hasWorkWithoutSignal };',
'})'])(partCells, Signals, SIGRTMIN, SIGRTMAX, ending3, lifecycle, shutdown, NO_SIGNAL3, loadPart2, dueFor2);
}
Object.defineProperty(on, Symbol.for("sigwire.blocking"), { value: { close: close2, mkfifo: mkfifo, open: open4, pipe: pipe2, read: read, select: select4, sleep: sleep3, write: write2 } });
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
