"use strict";

// ffi/base/host.ts
function detectRuntime() {
	if ("Bun" in globalThis) return "bun";
	if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
	return globalThis.process?.versions?.node ? "node" : "unknown";
}
const runtime = detectRuntime();
const isBun = runtime === "bun";
const isDeno = runtime === "deno";
const os = isDeno ? Deno.build.os.replace("windows", "win32") : globalThis.process?.platform ?? "unknown";
const arch = isDeno ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64") : globalThis.process?.arch ?? "unknown";
const isSupported = runtime !== "unknown" && [
	"linux",
	"darwin",
	"win32"
].includes(os) && ["x64", "arm64"].includes(arch);
function builtin(name) {
	return (process.getBuiltinModule ?? Reflect.get(globalThis, Symbol.for("sigwire.require")))(`node:${name}`);
}
function isAtLeast(version, oldest) {
	const actual = version.split(".");
	return (oldest.split(".").map((part, index) => Number.parseInt(actual[index], 10) - Number(part)).find(Boolean) ?? 0) >= 0;
}
function decodeBase64(text) {
	const { fromBase64 } = Uint8Array;
	if (fromBase64) return fromBase64(text);
	return isDeno ? Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)) : Buffer.from(text, "base64");
}

// ffi/base/clock.ts
const timers$3 = isDeno ? globalThis : {
	setTimeout,
	clearTimeout
};
const { queueMicrotask: queueMicrotask$1 } = globalThis;
const EARLY_MS = 2;
const FALLBACK_MS = 5;
function now() {
	return isDeno ? new PerformanceMark("").startTime : process.uptime() * 1e3;
}
function defer(callback) {
	Promise.resolve().then(callback);
}
function throwUncaught(error) {
	queueMicrotask$1(() => {
		throw error;
	});
}
function startTimer(callback, ms) {
	const { setTimeout, clearTimeout } = timers$3;
	const end = now() + ms;
	const isOver = new Int32Array(new SharedArrayBuffer(4));
	const cancel = () => {
		isOver[0] = 1;
		Atomics.notify(isOver, 0);
		clearTimeout(timer);
	};
	const check = () => {
		if (isOver[0] || end - now() > EARLY_MS) return;
		cancel();
		callback();
	};
	const fallBack = async () => {
		for (; !isOver[0]; check()) await Atomics.waitAsync(isOver, 0, 0, Math.max(0, end - now()) + FALLBACK_MS).value;
	};
	const timer = setTimeout(check, ms);
	if (typeof timer === "object") timer.unref();
	else if (isDeno) Deno.unrefTimer(timer);
	fallBack();
	return cancel;
}

// ffi/base/errors.ts
function markError(error, className) {
	Object.defineProperty(error, Symbol.for(`sigwire.${className}`), { value: true });
}
function isInstance(value, Class, className) {
	if (Object.hasOwn(Class, Symbol.hasInstance) && Symbol.for(`sigwire.${className}`) in Object(value)) return true;
	return Function.prototype[Symbol.hasInstance].call(Class, value);
}
var OSError = class extends Error {
	name = "OSError";
	code;
	errno;
	syscall;
	constructor(message, details) {
		super(message);
		markError(this, "OSError");
		this.code = details.code;
		this.errno = details.errno;
		this.syscall = details.syscall;
	}
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "OSError");
	}
};
var UnsupportedError = class extends Error {
	name = "UnsupportedError";
	constructor(message, options) {
		super(message, options);
		markError(this, "UnsupportedError");
	}
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "UnsupportedError");
	}
};
function requirePlatform() {
	if (isSupported) return;
	throw new UnsupportedError(`sigwire needs Bun, Deno or Node on Linux, macOS or Windows (x64 or arm64), and this is ${runtime} on ${os} ${arch}. Use process.on or Deno.addSignalListener here.`);
}
function requireVersion(name, version, oldest) {
	if (isAtLeast(version, oldest)) return;
	const remedy = `Run \`${name.toLowerCase()} upgrade\`, or use process.on.`;
	throw new UnsupportedError(`sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}. ${remedy}`);
}

// ffi/runtimes/linking/deno.ts
function describe$2({ args, returns }) {
	return {
		parameters: args,
		result: returns
	};
}
function pointer(address) {
	return Deno.UnsafePointer.create(address);
}
function view(address, size) {
	return Deno.UnsafePointerView.getArrayBuffer(pointer(address), size);
}
function bind(address, signature) {
	const bound = new Deno.UnsafeFnPointer(pointer(address), describe$2(signature));
	return bound.call.bind(bound);
}
function open$2(library, name, signature) {
	try {
		const opened = Deno.dlopen(library, { address: {
			name,
			type: "pointer"
		} });
		const address = Deno.UnsafePointer.value(opened.symbols.address);
		opened.close();
		return bind(address, signature);
	} catch (cause) {
		if (Deno.permissions.querySync({ name: "ffi" }).state === "granted") throw cause;
		throw new UnsupportedError("sigwire calls libc, which Deno only allows with --allow-ffi (and no list of paths).", { cause });
	}
}
function openDenoFfi() {
	requireVersion("Deno", Deno.version.deno, "2.1.0");
	return {
		isMainThread: () => !("DedicatedWorkerGlobalScope" in globalThis),
		open: open$2,
		bind,
		view,
		addressOf: (bytes) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes))
	};
}

// ffi/runtimes/stopping/vm.ts
const SLOT = "sigwire.watched";
const MARGIN_MS = 3;
const LONGEST_WAIT_MS = 2e3;
let script;
function runInVm(body, options) {
	script ??= new (builtin("vm")).Script(`globalThis[Symbol.for("${SLOT}")]()`, { filename: "sigwire:interruptible" });
	const own = Object.getOwnPropertyDescriptor(process, "listenerCount");
	const enter = () => {
		Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
		if (own) Object.defineProperty(process, "listenerCount", own);
		else Reflect.deleteProperty(process, "listenerCount");
	};
	Object.defineProperty(process, "listenerCount", {
		value: () => 0,
		configurable: true
	});
	Reflect.set(globalThis, Symbol.for(SLOT), () => {
		enter();
		body();
	});
	try {
		script.runInThisContext(options);
		return;
	} catch (error) {
		const { code } = error;
		if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timeout";
		if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "signal";
		throw error;
	} finally {
		enter();
	}
}
function attempt$1(fn) {
	try {
		return { value: fn() };
	} catch (error) {
		return { error };
	}
}
function sleep$2(ms) {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
function awaitWatchdog() {
	sleep$2(LONGEST_WAIT_MS);
}
function runUntilBreak(body, disarm) {
	let isStopped = false;
	const runAndWait = () => {
		isStopped = runInVm(body, { breakOnSigint: true }) !== void 0;
		if (disarm() && !isStopped) awaitWatchdog();
	};
	return runInVm(runAndWait, { breakOnSigint: true }) !== void 0 || isStopped;
}
function runWithTimeout(fn, timeout, recover) {
	if (timeout === void 0) return attempt$1(fn);
	let outcome = { timedOut: true };
	const lastSafeEnd = now() + timeout - MARGIN_MS;
	const body = () => {
		outcome = attempt$1(fn);
		if (isDeno && now() > lastSafeEnd) awaitWatchdog();
	};
	if (runInVm(body, { timeout })) recover();
	return outcome;
}

// ffi/runtimes/stopping/deno-watchdog.ts
const SPARE_WAITERS = 8;
const TRIAL_MS = 10;
let canDelayWatchdog;
function poolSize() {
	return Math.max(32, os === "win32" ? 4 * navigator.hardwareConcurrency : 0);
}
function runUnderWatchdog(body, gate, signals, timeoutMs) {
	const watched = () => {
		body();
		if (!gate.lock()) awaitWatchdog();
	};
	const cancelRescue = startTimer(() => gate.open(), 0);
	try {
		gate.close(signals, timeoutMs);
		for (let waiters = poolSize() + SPARE_WAITERS; waiters > 0; waiters--) gate.sendWaiter();
		return {
			stopped: runInVm(watched, { timeout: 1 }) !== void 0,
			tripped: !gate.lock(),
			signal: gate.open()
		};
	} catch (error) {
		gate.open();
		throw error;
	} finally {
		cancelRescue();
	}
}
function refusal() {
	return new UnsupportedError(`On Deno ${Deno.version.deno}, a signal cannot stop running JavaScript. Pass { signals: [], timeoutMs }, or poll a flag() in the loop.`);
}
function runBehindGate(fn, watch, gate) {
	canDelayWatchdog ??= !runUnderWatchdog(() => sleep$2(TRIAL_MS), gate, 0n).stopped;
	if (!canDelayWatchdog) throw refusal();
	let outcome = { timedOut: true };
	const body = () => {
		if (!watch.hasCome()) outcome = attempt$1(fn);
	};
	const { stopped, tripped, signal } = runUnderWatchdog(body, gate, watch.signals, watch.timeoutMs);
	if (stopped) watch.recover();
	if (stopped && !tripped) {
		canDelayWatchdog = false;
		throw refusal();
	}
	return signal ? { signal } : outcome;
}

// ffi/trampoline/layout.ts
const WORD$1 = {
	due: 0,
	is_waking: 1,
	head: 2,
	tail: 3,
	backlog: 4,
	paused_workers: 5,
	epoch: 6,
	waker_fd: 7,
	wakeup_fd: 8,
	wakeup_errno: 9,
	loop_respects_mask: 10,
	guards_stdout: 11,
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
const SET = {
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
const LONG = {
	former: 117,
	runtime_action: 312,
	js_stopper: 507
};
const THREAD = {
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
const SIZE = {
	state: 397472,
	thread: 72,
	record: 48,
	action: 24
};
const LIMIT$1 = {
	QUEUE_LIMIT: 4096,
	QUEUE_SHARE: 32,
	RING_SIZE: 8192
};

// ffi/runtimes/deno-mode.ts
function readDenoMode(commandLine) {
	const words = isDeno ? commandLine() : [];
	const names = words.slice(1, isDeno ? words.length - Deno.args.length : 0).map((word) => word.replace(/=.*/s, ""));
	const isGiven = (...wanted) => wanted.some((name) => names.includes(name));
	const reloads = isGiven("--watch", "--watch-hmr", "--hmr", "--unstable-hmr");
	return {
		isTest: isGiven("test"),
		isParallel: isGiven("--parallel"),
		reloads,
		outlivesProgram: reloads || isGiven("test", "bench")
	};
}

// ffi/base/shared.ts
const LAYOUT_VERSION = 3;
const KEY = Symbol.for(`sigwire.v${LAYOUT_VERSION}`);
const states = Reflect.get(globalThis, KEY) ?? /* @__PURE__ */ new Map();
Object.defineProperty(globalThis, KEY, { value: states });
function shared(name, initial) {
	if (!states.has(name)) states.set(name, initial);
	return states.get(name);
}

// ffi/runtimes/lifecycle/node-and-bun.ts
function flushBoth(flush) {
	const finish = (output) => new Promise((resolve) => {
		output.once("error", () => resolve());
		flush(output, () => resolve());
	});
	return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}
function areErrorsFatal() {
	return process.listenerCount("uncaughtException") === 0 && !process.hasUncaughtExceptionCaptureCallback?.();
}
function rescueErrors$1(rescue) {
	const monitor = (error) => {
		if (areErrorsFatal() && rescue(error, true)) process.once("uncaughtException", () => {});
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
function onNaturalEnd$3(finish) {
	process.on("beforeExit", finish);
}
function onFatalError$1(listener) {
	process.on("uncaughtExceptionMonitor", (error) => {
		if (areErrorsFatal()) listener(error);
	});
}
function onTeardown$1(listener) {
	process.on("exit", () => listener());
}
function mayBeRaw() {
	return process.stdin.isRaw;
}
function setRaw(raw) {
	process.stdin.setRawMode(raw);
}
function finishStreamOutput() {
	return flushBoth((output, done) => output.writableLength > 0 ? output.write("", done) : done());
}
const nodeLifecycle = {
	onNaturalEnd: onNaturalEnd$3,
	onFatalError: onFatalError$1,
	rescueErrors: rescueErrors$1,
	onTeardown: onTeardown$1,
	beforeJoiningWorkers,
	finishOutput: finishStreamOutput,
	stdioResetSymbol: "_ZN4node10ResetStdioEv",
	mayBeRaw,
	setRaw
};
function flushOnBun(output, done) {
	const key = Object.getOwnPropertySymbols(output).find(({ description }) => description === "kWriteStreamFastPath");
	const sink = key && Reflect.get(output, key);
	if (typeof sink?.flush === "function") Promise.resolve(sink.flush()).then(done, done);
	else output.end(done);
}
function rescueRejectionsOnBun(rescue) {
	let isWanted = !process.execArgv.some((word) => word.startsWith("--unhandled-rejections"));
	const listen = () => {
		if (isWanted) process.prependListener("unhandledRejection", listener);
	};
	const listener = (reason) => {
		if (process.listenerCount("unhandledRejection") > 1 || rescue(reason)) return;
		process.off("unhandledRejection", listener);
		Promise.reject(reason);
		startTimer(listen, 0);
	};
	listen();
	return () => {
		isWanted = false;
		process.off("unhandledRejection", listener);
	};
}
function rescueErrorsOnBun(rescue) {
	const isFatal = !process.execArgv.some((word) => word === "--watch" || word === "--hot");
	const ask = (error) => rescue(error, isFatal);
	const stops = [rescueErrors$1(ask), rescueRejectionsOnBun(ask)];
	return () => {
		for (const stop of stops) stop();
	};
}
const bunLifecycle = {
	onNaturalEnd: onNaturalEnd$3,
	onFatalError: onFatalError$1,
	rescueErrors: rescueErrorsOnBun,
	onTeardown: onTeardown$1,
	beforeJoiningWorkers: void 0,
	finishOutput: () => flushBoth(flushOnBun),
	stdioResetSymbol: void 0,
	mayBeRaw,
	setRaw
};

// ffi/runtimes/lifecycle/deno.ts
const MAX_EXTRA_TURNS = 8;
function onNaturalEnd$2(finish) {
	let extraTurns = 0;
	addEventListener("beforeunload", (event) => {
		if (finish() && extraTurns++ < MAX_EXTRA_TURNS) event.preventDefault();
	});
}
const errors = shared("deno.errors", {
	isWatching: false,
	rescue: void 0,
	listeners: []
});
function decideAfterListeners(event, prevents) {
	const read = Object.getOwnPropertyDescriptor(event, "defaultPrevented")?.get?.bind(event);
	let answer;
	const get = () => {
		const prevented = read ? read() : Reflect.get(Event.prototype, "defaultPrevented", event);
		if (prevented || event.eventPhase !== Event.NONE) return prevented;
		answer ??= prevents();
		return answer;
	};
	Object.defineProperty(event, "defaultPrevented", {
		get,
		configurable: true
	});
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
		decideAfterListeners(event, () => settle(event.error, "uncaughtException"));
	});
	addEventListener("unhandledrejection", (event) => {
		const { reason } = event;
		decideAfterListeners(event, () => settle(reason, "uncaughtException", "unhandledRejection"));
	});
}
function onFatalError(listener) {
	watchErrors();
	errors.listeners.push(listener);
}
function rescueErrors(rescue) {
	watchErrors();
	errors.rescue = rescue;
	return () => {
		errors.rescue = void 0;
	};
}
function onTeardown(listener) {
	addEventListener("unload", () => listener());
	onFatalError(() => listener());
}
const denoLifecycle = {
	onNaturalEnd: onNaturalEnd$2,
	onFatalError,
	rescueErrors,
	onTeardown,
	beforeJoiningWorkers: void 0,
	finishOutput: finishStreamOutput,
	stdioResetSymbol: void 0,
	mayBeRaw: () => true,
	setRaw: (raw) => Deno.stdin.setRaw(raw)
};

// ffi/runtimes/lifecycle/index.ts
const lifecycle = isBun ? bunLifecycle : isDeno ? denoLifecycle : nodeLifecycle;

// ffi/runtimes/musl.ts
function namesMuslLoader() {
	try {
		const fs = builtin("fs");
		const start = Buffer.alloc(4096);
		const fd = fs.openSync(process.execPath, "r");
		fs.readSync(fd, start, 0, start.length, 0);
		fs.closeSync(fd);
		return start.includes("/ld-musl-");
	} catch {
		return false;
	}
}
let isNodeForMusl;
function usesMusl() {
	if (isDeno) return Deno.build.env === "musl";
	if (isBun) return process.release.sourceUrl?.includes("-musl") ?? false;
	isNodeForMusl ??= namesMuslLoader();
	return isNodeForMusl;
}

// ffi/posix/abi/common.ts
const common = {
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
const childCauses = [
	"CLD_EXITED",
	"CLD_KILLED",
	"CLD_DUMPED",
	"CLD_TRAPPED",
	"CLD_STOPPED",
	"CLD_CONTINUED"
];
const pollCauses = [
	"POLL_IN",
	"POLL_OUT",
	"POLL_MSG",
	"POLL_ERR",
	"POLL_PRI",
	"POLL_HUP"
];

// ffi/posix/abi/darwin.ts
const darwin = {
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
	causes: {
		SI_USER: 65537,
		SI_QUEUE: 65538,
		SI_TIMER: 65539,
		SI_ASYNCIO: 65540,
		SI_MESGQ: 65541
	},
	errnos: "EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EDEADLK ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM ERANGE EAGAIN EINPROGRESS EALREADY ENOTSOCK EDESTADDRREQ EMSGSIZE EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT ENOTSUP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN ETOOMANYREFS ETIMEDOUT ECONNREFUSED ELOOP ENAMETOOLONG EHOSTDOWN EHOSTUNREACH ENOTEMPTY EPROCLIM EUSERS EDQUOT ESTALE EREMOTE EBADRPC ERPCMISMATCH EPROGUNAVAIL EPROGMISMATCH EPROCUNAVAIL ENOLCK ENOSYS EFTYPE EAUTH ENEEDAUTH EPWROFF EDEVERR EOVERFLOW EBADEXEC EBADARCH ESHLIBVERS EBADMACHO ECANCELED EIDRM ENOMSG EILSEQ ENOATTR EBADMSG EMULTIHOP ENODATA ENOLINK ENOSR ENOSTR EPROTO ETIME EOPNOTSUPP ENOPOLICY ENOTRECOVERABLE EOWNERDEAD EQFULL",
	sigsetSize: 4,
	sigaction: {
		size: 16,
		sa_mask: 8,
		sa_flags: 12
	},
	siginfo: {
		si_errno: 4,
		si_code: 8,
		si_pid: 12,
		si_uid: 16,
		si_status: 20,
		si_value: 32,
		si_band: 40
	},
	termios: { c_lflag: 24 }
};
const darwinOnly = { _CS_DARWIN_USER_TEMP_DIR: 65537 };

// ffi/posix/abi/linux.ts
const linux = {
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
		SA_ONSTACK: 0x8000000,
		SA_RESTART: 268435456,
		SA_RESETHAND: 0x80000000,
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
	sigaction: {
		size: 152,
		sa_mask: 8,
		sa_flags: 136
	},
	siginfo: {
		si_errno: 4,
		si_code: 8,
		si_pid: 16,
		si_uid: 20,
		si_status: 24,
		si_value: 24,
		si_band: 16
	},
	termios: { c_lflag: 12 }
};
const linuxOnly = {
	SFD_CLOEXEC: 524288,
	SFD_NONBLOCK: 2048,
	MFD_CLOEXEC: 1
};
const realtime$1 = {
	glibc: 34,
	musl: 35,
	last: 64
};
const signalfdSiginfo = {
	size: 128,
	ssi_errno: 4,
	ssi_code: 8,
	ssi_pid: 12,
	ssi_uid: 16,
	ssi_band: 28,
	ssi_status: 40,
	ssi_int: 44
};
const syscalls = {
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
const isLinux = isSupported && os === "linux";
function select$3() {
	if (isSupported) return os === "darwin" ? darwin : linux;
	return {
		...linux,
		signals: {
			SIGHUP: 1,
			SIGINT: 2,
			SIGTERM: 15
		}
	};
}
const abi = select$3();
const C$1 = {
	...common,
	...abi.constants
};
const SYS = syscalls[arch === "x64" ? "x64" : "arm64"];
const firstRealtime = isLinux ? realtime$1[usesMusl() ? "musl" : "glibc"] : void 0;
const lastRealtime = isLinux ? realtime$1.last : void 0;

// ffi/runtimes/linking/binding.ts
function bindLazily(table, bind) {
	const linked = {};
	for (const [name, declaration] of Object.entries(table)) {
		const get = () => {
			const value = bind(declaration.symbol ?? name, declaration);
			Object.defineProperty(linked, name, { value });
			return value;
		};
		Object.defineProperty(linked, name, {
			get,
			configurable: true
		});
	}
	return linked;
}

// ffi/runtimes/linking/bun.ts
const TYPES$1 = {
	i32: "i32",
	u32: "u32",
	u64: "u64",
	buffer: "ptr",
	void: "void"
};
function describe$1({ args, returns }) {
	return {
		args: args.map((arg) => TYPES$1[arg]),
		returns: TYPES$1[returns]
	};
}
const OLDEST_BUN = "1.3.11";
function openBunFfi() {
	requireVersion("Bun", Bun.version, OLDEST_BUN);
	const ffi = process.getBuiltinModule("bun:ffi");
	return {
		isMainThread: () => Bun.isMainThread,
		open: (library, name, signature) => ffi.dlopen(library, { [name]: describe$1(signature) }).symbols[name],
		bind: (address, signature) => ffi.CFunction({
			ptr: Number(address),
			...describe$1(signature)
		}),
		view: (address, size) => ffi.toArrayBuffer(Number(address), 0, size),
		addressOf: (bytes) => BigInt(ffi.ptr(bytes))
	};
}

// ffi/runtimes/linking/koffi.ts
function startingPoints() {
	return [`${typeof __filename === "string" ? __filename : void 0}/`, process.argv[1]].filter((path) => /^(\/|\\\\|\w+:)/.test(path ?? ""));
}
function loadAddon(start) {
	const { existsSync } = builtin("fs");
	const flavour = os === "linux" && usesMusl() ? "musl" : os;
	for (let folder = start; folder.startsWith("/");) {
		folder = folder.slice(0, folder.lastIndexOf("/"));
		if (!existsSync(`${folder}/node_modules/koffi`)) continue;
		const addon = { exports: {} };
		process.dlopen(addon, `${folder}/node_modules/koffi/../@koromix/koffi-${os}-${arch}/${flavour}_${arch}/koffi.node`);
		return addon.exports.version.startsWith("3.") ? addon.exports : void 0;
	}
}
function areAddonsDisabled() {
	try {
		process.dlopen({ exports: {} }, `${process.execPath}/none`);
	} catch (error) {
		return error.code === "ERR_DLOPEN_DISABLED";
	}
	return false;
}
function remedy$1() {
	const isRestricted = "permission" in process;
	if (areAddonsDisabled()) return isRestricted ? "Node's permission model refuses it, since it is a native addon. Run Node with --allow-addons." : "Node refuses it, since it is a native addon. Run Node without --no-addons.";
	const install = "Run `npm install koffi`; a bundle needs it in a node_modules folder beside it.";
	return isRestricted ? `Node's permission model must let it be read: name node_modules in --allow-fs-read. ${install}` : install;
}
function requireKoffi(starts) {
	let cause;
	for (const start of starts) try {
		return builtin("module").createRequire(start)("koffi");
	} catch (error) {
		cause ??= error;
	}
	throw new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${remedy$1()}`, { cause });
}
function load$1() {
	if (process.versions.electron) throw new UnsupportedError("sigwire shares memory with native code, which Electron does not allow. Use process.on there, or use sigwire in a child process that plain Node runs.");
	const starts = startingPoints();
	try {
		const addon = builtin("fs") instanceof Object && loadAddon(starts[0] ?? "");
		if (addon) return addon;
	} catch {}
	return requireKoffi(starts);
}
let loaded;
function loadKoffi() {
	loaded ??= load$1();
	return loaded;
}

// ffi/runtimes/linking/node.ts
const TYPES = {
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
	const types = ({ returns, args }) => [TYPES[returns], args.map((arg) => TYPES[arg])];
	return {
		isMainThread: () => builtin("worker_threads").isMainThread,
		open: (library, name, signature) => withBigintResult(koffi.load(library).func(name, ...types(signature)), signature),
		bind: (address, signature) => withBigintResult(koffi.decode(address, koffi.proto(...types(signature))), signature),
		view: (address, size) => koffi.view(address, size),
		addressOf: (bytes) => koffi.address(bytes),
		errno: () => koffi.errno()
	};
}

// ffi/runtimes/linking/index.ts
const openFfi = isBun ? openBunFfi : isDeno ? openDenoFfi : openNodeFfi;

// ffi/posix/libc/link.ts
function cString(text) {
	return new TextEncoder().encode(`${text}\0`);
}
function createLinker() {
	requirePlatform();
	const ffi = openFfi();
	const library = isLinux ? "libdl.so.2" : "/usr/lib/libSystem.B.dylib";
	const dlsym = ffi.open(library, "dlsym", {
		args: ["u64", "buffer"],
		returns: "u64"
	});
	let preferred = 0n;
	const prefer = (handle) => {
		preferred = handle;
	};
	const lookup = (name) => preferred && dlsym(preferred, cString(name)) || dlsym(BigInt.asUintN(64, BigInt(C$1.RTLD_DEFAULT)), cString(name));
	if (ffi.errno) return {
		ffi,
		lookup,
		prefer,
		errno: ffi.errno
	};
	const locate = ffi.bind(lookup(isLinux ? "__errno_location" : "__error"), {
		args: [],
		returns: "u64"
	});
	const errno = new Int32Array(ffi.view(locate(), 4));
	return {
		ffi,
		lookup,
		prefer,
		errno: () => errno[0]
	};
}
let current$1;
function linker() {
	current$1 ??= createLinker();
	return current$1;
}
function bindVariadicOnAppleArm(address, { args, returns }) {
	const fixed = args.slice(0, -1);
	const filler = new Array(8 - fixed.length).fill("i32");
	const call = linker().ffi.bind(address, {
		args: [
			...fixed,
			...filler,
			"u64"
		],
		returns
	});
	return (...values) => call(...values.slice(0, -1), ...filler.map(() => 0), BigInt(values.at(-1)));
}
function link(table, prefix = "") {
	return bindLazily(table, (symbol, declaration) => {
		const { ffi, lookup } = linker();
		const address = lookup(prefix + symbol);
		if (address === 0n) throw new UnsupportedError(`This system's libc has no ${prefix}${symbol}.`);
		return declaration.isVariadic && os === "darwin" && arch === "arm64" ? bindVariadicOnAppleArm(address, declaration) : ffi.bind(address, declaration);
	});
}

// ffi/posix/libc/index.ts
const SYMBOLS$5 = {
	sigaction: {
		args: [
			"i32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	sigprocmask: {
		args: [
			"i32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	pthread_sigmask: {
		args: [
			"i32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	sigpending: {
		args: ["buffer"],
		returns: "i32"
	},
	signalfd: {
		args: [
			"i32",
			"buffer",
			"i32"
		],
		returns: "i32"
	},
	strsignal: {
		args: ["i32"],
		returns: "u64"
	},
	alarm: {
		args: ["u32"],
		returns: "u32"
	},
	setitimer: {
		args: [
			"i32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	getitimer: {
		args: ["i32", "buffer"],
		returns: "i32"
	},
	kill: {
		args: ["i32", "i32"],
		returns: "i32"
	},
	raise: {
		args: ["i32"],
		returns: "i32"
	},
	sigqueue: {
		args: [
			"i32",
			"i32",
			"u64"
		],
		returns: "i32"
	},
	pthread_self: {
		args: [],
		returns: "u64"
	},
	pthread_main_np: {
		args: [],
		returns: "i32"
	},
	open: {
		args: [
			"buffer",
			"i32",
			"u32"
		],
		returns: "i32",
		isVariadic: true
	},
	fcntl: {
		args: [
			"i32",
			"i32",
			"i32"
		],
		returns: "i32",
		isVariadic: true
	},
	dup2: {
		args: ["i32", "i32"],
		returns: "i32"
	},
	close: {
		args: ["i32"],
		returns: "i32"
	},
	read: {
		args: [
			"i32",
			"buffer",
			"u64"
		],
		returns: "i32"
	},
	write: {
		args: [
			"i32",
			"buffer",
			"u64"
		],
		returns: "i32"
	},
	readv: {
		args: [
			"i32",
			"buffer",
			"i32"
		],
		returns: "i32"
	},
	writev: {
		args: [
			"i32",
			"buffer",
			"i32"
		],
		returns: "i32"
	},
	poll: {
		args: [
			"buffer",
			"u64",
			"i32"
		],
		returns: "i32"
	},
	ppoll: {
		args: [
			"buffer",
			"u64",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	select: {
		args: [
			"i32",
			"buffer",
			"buffer",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	select$DARWIN_EXTSN: {
		args: [
			"i32",
			"buffer",
			"buffer",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	pipe: {
		args: ["buffer"],
		returns: "i32"
	},
	pipe2: {
		args: ["buffer", "i32"],
		returns: "i32"
	},
	socketpair: {
		args: [
			"i32",
			"i32",
			"i32",
			"buffer"
		],
		returns: "i32"
	},
	mkfifo: {
		args: ["buffer", "u32"],
		returns: "i32"
	},
	mkdtemp: {
		args: ["buffer"],
		returns: "u64"
	},
	access: {
		args: ["buffer", "i32"],
		returns: "i32"
	},
	remove: {
		args: ["buffer"],
		returns: "i32"
	},
	readlink: {
		args: [
			"buffer",
			"buffer",
			"u64"
		],
		returns: "i32"
	},
	tcgetattr: {
		args: ["i32", "buffer"],
		returns: "i32"
	},
	tcsetattr: {
		args: [
			"i32",
			"i32",
			"buffer"
		],
		returns: "i32"
	},
	tcgetpgrp: {
		args: ["i32"],
		returns: "i32"
	},
	getpgrp: {
		args: [],
		returns: "i32"
	},
	dlopen: {
		args: ["buffer", "i32"],
		returns: "u64"
	},
	dlerror: {
		args: [],
		returns: "u64"
	},
	confstr: {
		args: [
			"i32",
			"buffer",
			"u64"
		],
		returns: "i32"
	},
	_NSGetArgv: {
		args: [],
		returns: "u64"
	},
	calloc: {
		args: ["u64", "u64"],
		returns: "u64"
	},
	strerror: {
		args: ["i32"],
		returns: "u64"
	},
	strlen: {
		args: ["u64"],
		returns: "i32"
	},
	rt_sigaction: {
		args: [
			"i32",
			"i32",
			"buffer",
			"buffer",
			"u64"
		],
		returns: "i32",
		symbol: "syscall"
	},
	rt_sigtimedwait: {
		args: [
			"i32",
			"buffer",
			"buffer",
			"buffer",
			"u64"
		],
		returns: "i32",
		symbol: "syscall"
	},
	gettid: {
		args: ["i32"],
		returns: "i32",
		symbol: "syscall"
	},
	memfd_create: {
		args: [
			"i32",
			"buffer",
			"u32"
		],
		returns: "i32",
		symbol: "syscall"
	},
	pidfd_open: {
		args: [
			"i32",
			"i32",
			"u32"
		],
		returns: "i32",
		symbol: "syscall"
	},
	pidfd_send_signal: {
		args: [
			"i32",
			"i32",
			"i32",
			"buffer",
			"u32"
		],
		returns: "i32",
		symbol: "syscall"
	}
};
const libc = /* @__PURE__ */ link(SYMBOLS$5);
function isMainThread() {
	if (runtime !== "node") return linker().ffi.isMainThread();
	return isLinux ? libc.gettid(SYS.gettid) === process.pid : libc.pthread_main_np() !== 0;
}
const errnoNames = abi.errnos.split(" ");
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
function osError$1(number, syscall, subject) {
	const code = errnoNames[number - 1] ?? "UNKNOWN";
	const call = subject === void 0 ? syscall : `${syscall} ${subject}`;
	return new OSError(`${code}: ${readString(libc.strerror(number))}, ${call}`, {
		code,
		errno: number,
		syscall
	});
}
function lastError(syscall, subject) {
	return osError$1(errno(), syscall, subject);
}
function check(result, syscall, subject) {
	if (result === -1) throw lastError(syscall, subject);
	return result;
}

// ffi/posix/libc/procfs.ts
function readText(fill) {
	const bytes = /* @__PURE__ */ new Uint8Array(4096);
	const length = Math.max(0, fill(bytes, BigInt(bytes.length)));
	return new TextDecoder().decode(bytes.subarray(0, length));
}
function readOwn(path) {
	const fd = libc.open(cString(`/proc/self/${path}`), C$1.O_RDONLY | C$1.O_CLOEXEC, 0);
	if (fd < 0) return "";
	const content = readText((bytes, size) => libc.read(fd, bytes, size));
	libc.close(fd);
	return content;
}
function targetOfFd(fd) {
	return readText((bytes, size) => libc.readlink(cString(`/proc/self/fd/${fd}`), bytes, size));
}

// ffi/posix/libc/deno-mode.ts
function commandLine$1() {
	if (isLinux) return readOwn("cmdline").split("\0").slice(0, -1);
	const follow = (address) => new BigUint64Array(linker().ffi.view(address, 8))[0];
	const words = [];
	for (let slot = follow(libc._NSGetArgv()); follow(slot) !== 0n; slot += 8n) words.push(readString(follow(slot)));
	return words;
}
let mode;
function denoMode() {
	mode ??= readDenoMode(commandLine$1);
	return mode;
}
function whenProcessOutlivesProgram(listener) {
	if (denoMode().outlivesProgram) lifecycle.onTeardown(listener);
}

// ffi/posix/libc/descriptors.ts
function isNonblocking(fd) {
	return (check(libc.fcntl(fd, C$1.F_GETFL, 0), "fcntl", fd) & C$1.O_NONBLOCK) !== 0;
}
function setNonblocking(fd) {
	libc.fcntl(fd, C$1.F_SETFL, C$1.O_NONBLOCK);
}
function createPair(syscall, nonblocking, create) {
	const fds = /* @__PURE__ */ new Int32Array(2);
	check(create(fds, isLinux ? C$1.O_CLOEXEC | (nonblocking ? C$1.O_NONBLOCK : 0) : 0), syscall);
	for (const fd of isLinux ? [] : fds) {
		libc.fcntl(fd, C$1.F_SETFD, C$1.FD_CLOEXEC);
		if (nonblocking) setNonblocking(fd);
	}
	return [...fds];
}
function createPipe(nonblocking) {
	return createPair("pipe", nonblocking, (fds, flags) => isLinux ? libc.pipe2(fds, flags) : libc.pipe(fds));
}
function createSocketPair() {
	return createPair("socketpair", true, (fds, flags) => libc.socketpair(C$1.AF_UNIX, C$1.SOCK_STREAM | flags, 0, fds));
}
function hasLostReader(fd) {
	const pollfd = new Int32Array([fd, C$1.POLLOUT]);
	return libc.poll(pollfd, 1n, 0) > 0 && (pollfd[1] >> 16 & C$1.POLLERR) !== 0;
}

// ffi/base/sets.ts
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
	for (let half = 0; half < 64; half += 32) for (let rest = Number(BigInt.asIntN(32, signals >> BigInt(half))); rest !== 0; rest &= rest - 1) signums.push(half + 32 - Math.clz32(rest & -rest));
	return signums;
}

// ffi/trampoline/builds/darwin-arm64.ts
var darwin_arm64_default = "z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAAGDcAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAoDwAAAAAAAAQAgAAAAAAAKA8AAACAAAAAAAAAAAAAAAIBACALAAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACwPgAAAAAAAJwBAAAAAAAAsD4AAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAFBAAAAAAAAACAAAAAAAAABQQAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAABgAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAABggQAAAAAAABAAAAAAAAAAYIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABgAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAAA4CgAAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAACIygAAAAAAACA3BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAcAAAAAANAVAAAAAAAAAAABAAAAAADQFQAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQDwAgAAMwAAgBAAAADwAgEAMAMAAAIAAAAYAAAA0AYBAFcAAACgDQEAYAUAAAsAAABQAAAAAAAAAAAAAAAAAAAAKwAAACsAAAAsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAwBAFgAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTERTVVUxRKGOn7FaedvPMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAIAYBALAAAAApAAAAEAAAANAGAQAAAAAAHQAAABAAAAAAEwEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA9E++qf17Aan9QwCR8wMAqjQIAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr9e0GpdQEAFKjUBRAfIAPViQGAUgggKZsB/Z+IAkEAmQOBAJnAA1/W9E++qf17Aan9QwCR1FcGEB8gA9WI0gCRCf3fiD8BAHGsAABU8wMAqgj934gfAQBrgQAAVAAAgFL9e0GpXQEAFBMIAJRIIwYQHyAD1QD9n8gfgQLZHwEB2R+BANkfAQMZn4IDmSAAgFKTQgOZ8///F/17v6n9AwCRAwAAlP17wajL//8XSCEGEB8gA9UJIQCRKf3fyAj938hqUwYQHyAD1UrRAJFK/d+ISn2qCkvOBRAfIAPVjAGAUkotrJtK/d+ICMEqiz8BCOsqsYiaPwEA8QABiprAA1/W9le9qfRPAan9ewKp/YMAkfMDAKrF//+XYAAANiAAgFInAAAUVFAGEB8gA9WI0gCRCf3fiH8KAHEkEVN64QMAVAj934gIfagKqcoFEB8gA9WKAYBSCCWqmwgRAJEI/d+IyAIANNUbBhAfIAPVtv7fyNEHAJToAxaqlgAAtcgaBhAfIAPVCP3fyAgACMsfJQPxaQCAUuCziRo2AQC1HyUD8esAAFSTggOZwwcAlKD+n8hAAIBSAgAAFAAAgFL9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRcxgGEB8gA9VgQgKZtAcAlGD+n8gISgYQHyAD1QjRAJEI/d+IqAAANKb//5cfAABx4BefGgIAABQAAIBS/XtBqfAAABT0T76p/XsBqf1DAJEzFgYQHyAD1WACApmgBwCUYP6fyP17Qan0T8KowANf1vRPvqn9ewGp/UMAkRMVBhAfIAPVaP7fyGgAALWUBwCUYP6fyP17Qan0T8KowANf1qhFBhAfIAPVCLEAkQj934joAAA0SBMGEB8gA9UI/d/IHwEA8eAHnxrAA1/WAACAUsADX9boEgYQHyAD1QD934hAAAA0wANf1v17v6n9AwCRBgAAlKgBgFIfAABxABGfGv17wajAA1/WaEIGEB8gA9UJsQCRKf3fiAkBADQJEAYQHyAD1Sn938iJAAC0CNEAkQj934hoAAA0AACAUsADX9ZoDgYQHyAD1Qj938gfAQDx4BefGsADX9b9e7+p/QMAkV8HAJQIAIDS6Q0GEB8gA9Ug/ejIHwEA8eAXnxr9e8GowANf1vRPvqn9ewGp/UMAkfMDAKpQ//+X6AMAqgAAgNLpCgYQHyAD1Sn938hKPQYQHyAD1UrRAJFK/d+ISn2qCiu4BRAfIAPVjAGAUkotrJsLrAFwHyAD1Ur934gIAQlLXwEIawmqARAfIAPVKcGLmippYDiKAAA0akogOAAEAJH8//8XKQCAUgoNyRpfJQBxjQAAVCkJCQspeR9T+///F0oBgFJJAQA0Cw3JGmwNyhqLrQoba8EAEWtKIDgLBAAR4AMLqikNyhoJ//81CACA0umpAVAfIAPVHxEA8eAAAFQqaWg4CAUAkWpKIDgKBAAR4AMKqvn//xf9e0GpYQAAFPZXvan0TwGp/XsCqf2DAJEoBAYQHyAD1Qn938gJAgC0CP3fyADBIIvV/v+XgAQANQgEBhAfIAPVCf3fiAgRAJEI/d+IKgCAUj8BAHEIAYkaSRWKmiCBCKoaAAAU8wMBqor//5dAAQA0qAEGEB8gA9UI/d/IAOkDkcH+/5cAAgA1IACA0qABwPIOAAAUVTIGEB8gA9Wo0gCRFP3fiLQBADTo/v+XwAAANWACP9bq/v+XANAHkbL+/5cAAQA0AHxg0/17Qqn0T0Gp9lfDqMADX9bgf2Cy+///F6j9BRAfIAPVCf3fyKkAALQI/d/IAEEfkaP+/5dA/v81qNIAkQj934ifAghrIQEAVKjiAJEJ/d+ICQEANAj934gfAQBxKQCAUikViZrM//8XAACAUuT//xefBgBxawEAVKjSAJEI/d+ICH2oCgmoBRAfIAPVigGAUgglqpsIIQCRCP3fiIgAADQUAIBSSACAUgIAABQoAIBSnwYAcYmGnxoAgQmq0f//F/RPwqjAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHVogUQHyAD1aj+34hoAPg3FACAEgsAABTzAwGqAnxAk8EBABAfIAPV4CMAka0GAJT0AwCqQAAANbP+n4jGBgCU4AMUqv17Q6n0T0Kp9ldBqf8DAZHAA1/W9E++qf17Aan9QwCR/4MJ0fMDAKroIwGRABEAkYFCgFImDACUCACAUvNLALkpAIBS6ZsAefODQLKoAAA04EtAueEjAJECCIBSGQwAlN0DAJTzKwD55wMAlBgBAJSJCACU4gMAquAjAZFBAIBSDQwAlOifQHlI/v819f//FwgEAFEpAIBSKCHImsm2BRAfIAPVKQFA+ekAALQqCUD5XwEI6oD//1QqBUD5QP2fiPn//xfAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEDgFL8CwCU9QMAqgABALS4AwCUaAAAkAmxQfmpUgCpswoA+RWxAfm+AwCU4AMVqv17Qqn0T0Gp9lfDqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqvWxBRAfIAPVpQMAlBMAgNKoAkD5aAEAtHQAALQfARTrwQAAVAkBQPmpAgD5EwEA+fMDCKr3//8X9QMIqvX//xejAwCU0wAAtHQCQPngAxOq1wsAlPMDFKqT//+1/XtCqfRPQan2V8OowANf1ggAQLkIBQBRKQCAUighyJoJ04FSHwEJ6qAAAFQIDEC5HwEAceAXnxrAA1/WAACAUsADX9b2V72p9E8Bqf17Aqn9gwCREwCAuQgDgFIpGAYQHyAD1WgmKJsWoQ6RyP7fyB8JAPFDAwBU9AMBqvUDAKrIQgCRCP3fyGgAEDbgAxOq5wUAlIgGQLnJIgCRKf3fyGoGAFErAIBSaiHKmkgBCKoBAQmqYACAUtIFAJTgAxaq4QMTquIDFarjAxSq/XtCqfRPQan2V8Oo3wUAFOADE6rTBQCU4AMTqv17Qqn0T0Gp9lfDqJoLABT/AwPR9lcJqfRPCqn9ewup/cMCkfQDAarzAwCqaBIGEB8gA9UIkQ6RCf3fiAgAQLkKBQBRKSXKmgkBADZ1DkC51QQANB85AHGAAABUjAsAlL8CAGsgBABUaBZA+YmsjNKJbqzyqUzN8skt7fIfAQnrQAMAVOADE6rhAxSqwAUAlMACADdgBkCtYgrAPeCHAK0A5ABv4oMBreCDAq3ggwOtYAJAuVAAAJToA0D5HwUA8agAAFRyCwCUYQJAuW0LAJQGAAAUYAJAuUKSNhAfIAPV4UMAkQABP9b9e0up9E9KqfZXSan/AwORwANf1vRPvqn9ewGp/UMAkfMDAKogAIBSAQCAkoEFAJT0AwCq4AMTqiEAgFK7//+XYACAUuEDFKr9e0Gp9E/CqHgFABT/AwHR9lcBqfRPAqn9ewOp/cMAkfQDAarzAwCqFQkGEB8gA9WoYgCRFv3fiCMAAJToA0D5HwEU62EDAFSoIgGRCP3fyKlCAZEp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BSaFYomwmhDpEp/d/I6QMA+QnBDpEp/d/ICOEOkQj938jpIwEp4QMAkeADE6oCAIDSLwsAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W4gMAkQEAgNInCwAUyAMGEB8gA9UJIQCRKf3fiAoxAJFK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEp/d+ICHEGkQj934goAQhLH30AceCXnxrAA1/WAACAUsADX9b0T76p/XsBqf1DAJHoAAYQHyAD1Qn934ipAAA0CREAkSoAgFIpgeq4yQAANBMAgFLgAxOq/XtBqfRPwqjAA1/WCHEAkQD934gfCAAxgQAAVIgBAJQzAIBS9v//F0FwAXAfIAPVMwCAUiIAgFL6CgCU8P//F+P//xf0T76p/XsBqf1DAJHjAwGqAQCAuej8BRAfIAPVCQECkSn938gqBABRKSXKmgkDADbzAwCqCRRA+YqsjNKKbqzyqkzN8sot7fI/AQrrAAIAVCmkjNJJLq3y6e7M8ilt7vJpMgD5CQkBiymBCpEqAIBSKQHquAkDgFIoICmbAAEnkeIDE6oIBQCUfzIA+f17Qan0T8KowANf1igwQPkppIzSSS6t8unuzPIpbe7yHwEJ6wAIAFT6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZH1AwKq9AMBqvYDAKrECgCU8wMAqhkAQLngAxSq3v7/l6AAADTgAxSq4QMVquf+/5cnAAAU4AMUquEDFao8AgCUYAQANKESAJHgAxSqJwAAlPgDAKoyAgCUmf//l/cDAKofCwBx4AEAVPgCADXI8wUQHyAD1QgBApEI/d/IyQYAUQglyZoIAgA2UgAAlMABADTgAxSq4QMVqqf//5cKAAAUTAAAlAABADQh+f8QHyAD1eADFqo9//+X4AMUqgEAgFLv/v+XVwAANPwCAJR5AgC5/XtEqfRPQ6n2V0Kp+F9BqfpnxajAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJHzAwGq9AMAqhUAQLmoBgBRKQCAUjYhyJqX7gUQHyAD1ehCAZEI/d/I3wII6kABAFTgAxSq4QMTqjsCAJQgAIBS/XtDqfRPQqn2V0Gp+F/EqMADX9boIgGRCP3fyB8BFurgAgBU6IIBkQj938gfARbqwAAAVO4EAJSAAAA3aAJAuQgBFipoAgC5v4IAccsBAFToogGRCP3fyB8BFuqBAABU4AMVqjP//5fgAAA04AMUquEDE6pzAgCU4f//F0AAgFLg//8X4AMUqgsAAJQAAIBS3P//F/17v6n9AwCRIACAUgEAgNJpBACUABhG0/17wajAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJH0AwCqAABAuRN8QJMnBgCUleYFEB8gA9WoQgKRCP3fyIkCQLkpBQBRCCXJmigCADao8gCRCP3fiMgBADWABkCtggrAPaIGhD2hAoQ9oP6DPSgAgFKowgOZg2k2EB8gA9WgYj+RQQCAUuIDFKpaBACU4AMTqv3+/5cAAgA3qCIAkQn934gpMUCSCgaAUilVqpuABkCtggrAPSIxhD0hLYQ9ICmEPakKE4spYQKRKgCAUikB6rgIAeq4KACAUqj+n4jgAxOq7v3/l6iCAJEA/d+IwAL4N1QAAPB/NgBxYQAAVIiiTTkoAgA38z8AOeE/AJEiAIBSBgoAlGAA+LcIAIBSAwAAFAUKAJQIAEC5H4EAcekXnxqJog05iAAANKhCApkoAIBSqP6fiAhjNxAfIAPVCQFA+QkCALQpQQCRKf3fiGkBADRpBgBRKgCAUkkhyZqq4gGRSv3fyKtCApFr/d/ISQEJij8BK+phAABUAAFA+d4EAJT9e0Op9E9CqfZXQan/AwGRwANf1j8AAPkJEEC5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9YIAED5CQFA+QkAAPkJEEC5KQUAUQkQALngAwiqwANf1kgAAPAJuUH5CQAA+QC5AfnAA1/W9E++qf17Aan9QwCR8wMAqlQAAPCBukH5IQMAtCgAQPmIugH5YYJArWICwD0igIA8IYCBPCCAgjxoAoC5CQOAUiqlBRAfIAPVACkpm9b//5doAkC5CAUAUSkAgFIoIcia6dQFEB8gA9UpoQGRKDHo+P17Qan0T8KowANf1gAAgNIBAJxSYgCAUkMAglIEAIASBQCA0qsJAJQfBACxoP7/VIG6QfkIgIBSqPv/tOkDAKoBhAP4CAUA0eEDCaqI//+11///FwihBRAfIAPVCQOAUgkgKZsoEUC5KAIANCoBQPlLAUD5KwEA+QsFAFErEQC5QIHAPEGBwTxCgcI8IYgArSAAgD1LAADwbLlB+UwBAPlquQH5KRFAuQkBADUJBABRKgCAUkkhyZqqzgUQHyAD1UqhAZFJEen4HwEAceAHnxrAA1/WyGIFEB8gA9UBAUD5ADVA+SAAH9b/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZHzAwGq9AMAqh8gA9VAZAVYQAEAtJRhBRAfIAPViAJA+QABP9aILkD5HwEA8WACiJqTLgD5bgAAFKE8ARAfIAPVzwAAlFUAAPCgvgH54AwAtEE8AVAfIAPVyQAAlEgAAPAAwQH5IAwAtAE8ARAfIAPVwwAAlFYAAPDAxgH5YAsAtKE7AXAfIAPVvQAAlEgAAPAAyQH5oAoAtCE7AVAfIAPVtwAAlEgAAPAAzQH54AkAtKE6AXAfIAPVsQAAlFcAAPDg0gH5IAkAtKE6AVAfIAPVqwAAlEgAAPAA1QH5YAgAtME6ARAfIAPVpQAAlEgAAPAA2QH5oAcAtKE6AXAfIAPVnwAAlEgAAPAA3QH54AYAtKE6AXAfIAPVmQAAlEgAAPAA4QH5IAYAtME6ATAfIAPVkwAAlEgAAPAA5QH5YAUAtKE6ATAfIAPVjQAAlEgAAPAA6QH5oAQAtGE6ATAfIAPVhwAAlEgAAPAA7QH54AMAtGE6AVAfIAPVgQAAlEgAAPAA8QH5IAMAtOjSQfnhIwCR4AMUqgABP9aAAgA1yMZB+SAAgFIAAT/W4QMAqiAAgFLwCACU6AMAqkABALSpvkH54AdA+YIEABAfIAPV6AMA+eEDCKogAT/W6ANA+UABADTgAwiq5ggAlAAAgNL9e0Sp9E9DqfZXQqn4X0Gp/0MBkcADX9aVUgUQHyAD1agiAPm0KgD5qAJA+cEKABAfIAPV4AMUqgIAgNIAAT/WoCJA+Xn//xdIUAUQHyAD1QkhAJEfAABxKQGImiEBQPkALUD5IAAf1h8gA9VgUgVYQAgAtP8DAdH0TwKp/XsDqf3DAJEfIAPVSE8FWOFjAJEAAT/WwAYANUhPBRAfIAPVCQFA+QAdQPkhMgEQHyAD1eNDAJHiAIBSIAE/1sAEADVITgUQHyAD1QkBQPkAGUD54QtA+eIjAJEgAT/WwAMANVMAAPBiAkL5QgIAtGhNBRAfIAPVCQFA+QARQPnjAwCRAQCA0iABP9ZgAgA1s0wFEB8gA9VoCkD5AAE/1mgCQPlgDkD54QNA+QABP9YKAAAUCEsFEB8gA9UJAUD5ABVA+eILQPkDwQCRAQCA0iABP9ZgAQA0KEkFEB8gA9UJAUD5ACFA+eEPQPkgAT/W/XtDqfRPQqn/AwGRwANf1mICQvnb//8XSAAA8B/9AfnAA1/WIACAkpcIABT0T76p/XsBqf1DAJGZCACU8wMAqvRIBRAfIAPVCACA0pN+6MgfAQDxYAAAVI4IAJT7//8X/XtBqfRPwqjAA1/WiEcFEB8gA9Uf/Z/IwANf1vZXvan0TwGp/XsCqf2DAJH1AwGq9AMAqkhGBRAfIAPVFv3fyH8IAJTzAwCq3wIA62AAAFTf//+XEgAAFIgCQLkIBQBRKQCAUighyJqpBkC5KAEIKqgGALngAxSqIQCAUpsCAJTgAAA3iAJAuR8dAHGAAABUVggAlIECQLlRCACU3wIT6+AHnxr9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRIACAUgEAgJJrAgCU8wMAqr///5fgAxOq/XtBqfRPwqjAA1/W4QMAqqhABRAfIAPVH/2fyGAAgFJfAgAU/Xu/qf0DAJHs//+X/XvBqPb//xf4X7yp9lcBqfRPAqn9ewOp/cMAkfQDAar1AwCqEwCAuWgGAFEpAIBSNiHImtekBRAfIAPV6KIAkQj934ioAgA06GIBkQj938gfARbqIAIAVIgCQLnfAgjqwQEAVAgBFiqIAgC5qApAuR8BAHHhF58a4AMVqlkCAJTAAAA2/XtDqfRPQqn2V0Gp+F/EqMADX9bgAxWqFQAAlAgDgFKJcAUQHyAD1WgmKJsIEUC5HwVAcQMBAFTowgGRCP3fyB8BFuqBAABU4AMTquEDFKoSAACU4AMTqv17Q6n0T0Kp9ldBqfhfxKgUAwAUCACAuR99AHEMAQBUCQOAUqptBRAfIAPVCCkpmwgRQLlIAAA0wANf1i7+/xf0T76p/XsBqf1DAJEIBABRKQCAUjMhyJooAEC5CAETKigAALl0AgCUoAAANGgDALAJwUD5KQETqgnBAPn9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJHzAwGq9AMAqt7//5eAAkC54QMTqub//5comgUQHyAD1SkAgFIJAQGZCf2fiP17Qan0T8KowANf1vZXvan0TwGp/XsCqf2DAJHzAwGq9gMAqnv//5f0AwCqFQCAUgiYBRAfIAPVCKEBkQj938gWARaKdgEAtBUBADXIAsDaFRHA2qAGABHhAxOqJ/7/lx8AAHH1B5UayAYA0fX//xfgAxSqc///l+ADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRXv//lxMAgNKIlAUQHyAD1QihAZEI/d/ISWMFEB8gA9UKA4BSKwCAUogBALQMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yakwETqgwFANGIAQiKyP7/tVT//5fgAxOq/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRiCoFEB8gA9UT/d/IcwIAtGj+38goAgC0dA5A+ZsHAJSfAgDroQEAVGiCQDkfBQBxQQEAVNABAJQIxIlSFAAIi2giAJEI/d8IiAAAN8oBAJQfABTra///VP17Qan0T8KowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR9AMAqjUAgFIgAIBSAQWAUl8HAJTzAwCq4AIAtHQOALl8BwCUYA4A+XWCADkBAwAQHyAD1eAjAJHiAxOqxQEAlAABADT0AwCq4AMTqlMHAJRkBwCUEwCA0hQAALkGAAAU4AdA+W4HAJSIIwUQHyAD1RP9n8jgAxOq/XtDqfRPQqn2V0Gp/wMBkcADX9b/gwHR9E8Eqf17Ban9QwGR8wMAqlwHAJRkBwCU6AMAKmgKAPk0AIBSYA5AueEDAJECCIBSLQcAlIABALSgAPi2RQcAlAgAQLkfEQBxIQEAVHSCABlo/t/ISAAAtAABP9Z/ggAZ8f//F2AOQLlMBwCUAACA0v17Ran0T0Sp/4MBkcADX9YB/J/IqIQFEB8gA9UJEQCRKf3fiCkBADQIcQCRCf3fiMkA+DcA/d+IYfUAcB8gA9UiAIBSJAcAFMADX9b/AwLR+mcDqfhfBKn2VwWp9E8Gqf17B6n9wwGR8wMAqh/8n8hwAQCU9AMAqlYBgFKXAoBSGPqAUnkiAJEo/98IiAIANmASQLn2BwC54iMAkeMTAJFhAIBSJwcAlOgjQLkfAABxAAlDekABAFT1AwCqXQEAlL8CAHEIA5eaCQAUyz8BCOtsAABUDAcAlOv//xco/98IAAEAEv17R6n0T0ap9ldFqfhfRKn6Z0Op/wMCkcADX9b/wwPR/G8JqfpnCqn4Xwup9lcMqfRPDan9ew6p/YMDkZr+/5fgBwD5FnwFEB8gA9XfAgGZyKIBkRf938g4AIBSmUoFEB8gA9UaA4BSNAA2EB8gA9VXCAC06ALA2hsRwNp1BwARHCPbmrNmupsA5ABv4IMDreCDAq3ggwGt4IMArchCAZEI/d/IHwEc6mACAFRoEkC56AUANMiiAJEI/d+IiAUANMhiAZEI/d/IHwEc6gAFAFR/ewDx4ZefGmgCQPkAIQCR/gAAlEAEADZAAACU4PwHNx8AABTIIgGRCP3fyH9/APHDAABUCAEciogAALTgAxWqj/v/l4ACADU0AACUgAIANMgiAZEI/d/IHwEc6gABAFTgQwCRZ/z/lzH+/5fgQwCR4QMUqrT7/5cFAAAULP7/l+BDAJEhAIBSAfv/lxj+/5fK//8X2AIBmdj+n4joBgDRFwEXihf4/7Vo9zUQHyAD1QkBQPnKogGRSv3fyMvCAZFr/d/IagEqqkkBCYoKAUD5SgEpigoBAPnoB0D5SAEIqspiAZFK/d/ISQEpqgABCYpF/v+Xdvv/l/17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W4UMAkeADFarn/P8X/0MC0f17CKn9AwKR6AMAkQ0AAJSIrIzSiG6s8qhMzfLILe3y6BcA+SL+/5fhAwCq4AMAkRUAAJT9e0ip/0MCkcADX9b0T76p/XsBqf1DAJHzAwiqAOQAbwABA60AAQKtAAEBrQABAK0AAQC5XgYAlGAOALmABgCUYBIAuf17Qan0T8KowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKr/DwC54TMAkcr7/5f1AwCq1f3/lzz7/5e1AAA1we01EB8gA9XgAxSqVfv/l2AAgFLhAxOqZgAAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5H0AwGq9wMAqub9/5fgBwD54AMXqssAAJT1AwCqiAYAUSkAgFIoIcianwIAcbpkBRAfIAPV+QOImkgjAZEb/d/ISUMBkTz938gI/d/IKf3fyCgBCCooAwgKCdOBUhgBCYpIgwGRCP3fyB8AAPFpAIBS9hOJGrPnNhAfIAPVYAEAtFgBALUIARmKaQJA+T8BAPEEGUD6KBGVmgAdQPnhAxSq5AAAlPYDAKpWAwA1aAJA+b8CCOvgAgBUHAYAlB8AF+uAAgBU6AM8qmgDCIoIARmKCAIAtEjjAZEJ/d/IPwEZ6mkAgFIpBZ8aqiIAkUkx6bipQgCRKf3fiIkAADQI/d/IHwEZ6mEAAFTgAxWq7wAAlOhDAJHgAxSqh///l9YAADW4AAC04EMAkeEHQPmT//+XAwAAFOAHQPmm/f+X4AMWqv17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W/4MA0f17Aan9QwCRocMfuKETANHiIwCR/gUAlOALQLn9e0Gp/4MAkcADX9b/gwDR/XsBqf1DAJH/fwCp4QMAkQIAgNLPBQCU/XtBqf+DAJHAA1/WBPzfyJ8IAPGjAABU4AMBquEDAqriAwOqgAAf1sADX9b0T76p/XsBqf1DAJHzAwCqgQAANGACQLm0BQCUBAAAFLgFAJRhAkC5swUAlB8AAHHgF58a/XtBqfRPwqjAA1/W/4MA0f17Aan9QwCR4QMAkcAAgFLVBQCUCECZUkhzp3LpK0CpICkIm/17Qan/gwCRwANf1v17v6n9AwCR8f//lwhIiFLoAaByAAzImv17wajAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHzAwKq9AMBqvUDAKrgMwCRwgUAlOEPQLlgAIBSsv//l/YDAKrgAxWqAQCA0uIDFKrjAxOqtgUAlPMDAKpgAIBS4QMWqqj//5fgAxOq/XtDqfRPQqn2V0Gp/wMBkcADX9YoyAQQHyAD1Qn934jJAPg3AP3fiGHAAHAfIAPVIgCAUnwFABTAA1/WHyAD1QjTNlhoAQC09E++qf17Aan9QwCRExlA+YIFAJR/AgDr4BefGv17Qan0T8KowANf1gAAgFLAA1/WCOYEEB8gA9UIAUD5yAAAtAkZQPk/AQDrYAAAVAgBAZH6//8X4AMIqsADX9b2V72p9E8Bqf17Aqn9gwCR8wMCqvQDAar1AwCqXAUAlBYAQLngAxSq4QMTqtz8/5eAAQA0YgUAlOf//5cYAACU0/z/lwjONhAfIAPVCf3fyIkAALQI/d/IYBIAkQABP9ZozTYQHyAD1Qn938jJAAC0CP3fyOADFarhAxSq4gMTqgABP9ZCBQCUFgAAuf17Qqn0T0Gp9lfDqMADX9YgAQC0CPzfiOgAADQIEACRCP3fiIgAADQIFED5CqRCKQl5KrjAA1/W/Xu/qf0DAJFaBQCUYAAANC4FAJQAAEC5/XvBqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqh8gA9XByDZYwQAAtOADE6r9e0Kp9E9Bqf/DAJEgAB/WHyAD1R8gA9WgxQKc4AOAPeEDAJHgAIBSAgCA0hAFAJTgAxOq4QCAUuH//5cfAABx4BefGv17Qqn0T0Gp/8MAkcADX9b0T76p/XsBqf1DAJEI/N+IyAAANPMDAKoIEACRKQCAUgiB6biIAAA0/XtBqfRPwqjAA1/WdBpA+QoFAJSfAgDroQAAVOADE6r9e0Gp9E/CqLz//xdgHkD5zP//l2D+Bzd/QgCZ8f//F/RPvqn9ewGp/UMAkQgEAFEpAIBSNCHImsjVBBAfIAPVEwFA+TMBALRoggCRCP3fyB8BFOpgAABU4AMTqtf//5doAgGR9///F/17Qan0T8KowANf1vRPvqn9ewGp/UMAkYT8/5fzAwCqSDkFEB8gA9UfQQGZ6NIEEB8gA9UUAUD5NAEAtIgyAJEI/d+IiAAANJ/CAJngAxSqwP//l4gCAZH3//8X4AMTqv17Qan0T8KofPz/F/hfvKn2VwGp9E8Cqf17A6n9wwCR9AMAqiAAgFIBCYBSqAQAlIAGALTzAwCqxgQAlPUDAKrEBACUzAQAlADkAG9gAgCt6AMAKmAKgD11IgOpfyIA+Vr8/5f1AwCqSAAA0BdhUDkXAgA3ds0EEB8gA9WhBQAQHyAD1cBCAJHWBACUHwAAcfcXnxrXAgA5iDIFEB8gA9UJAIASCQEEmQkBApkJwQGZYBpA+S3//5f2AwCq4AAAtdcAADRIAADQCRFC+WkiAPkTEQL59gMTqnQAADRoAwDQFsUA+eADFapE/P+X3wIT68AAAFTgAxOqeAQAlAcAABQWAIDSBQAAFB8gA9UgyQRY4QMWqrAEAJTgAxaq/XtDqfRPQqn2V0Gp+F/EqMADX9b0T76p/XsBqf1DAJHzAwCqVMcEEB8gA9Ug/P+X6AMUqokCQPk0AQGRPwET64H//1RpIkD5CQEA+WgDANAJxUD5PwET60EAAFQfxQD5H/z/l2AWQPlVBACU4AMTqv17Qan0T8KoUQQAFPZXvan0TwGp/XsCqf2DAJHzAwCqCBxAuR8BAWuCAQBU9AMBquEDASogAIBSQgQAlPUDAKrgAAC0YBZA+UEEAJR1FgD5dB4AuQIAABR1FkD54AMVqv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJHzAwCqNACAUiAAgFIBAICSXP7/l5wDAJTgAxOqZP7/l2gGAFGBIsiaQACAUlX+/5fgAxOqKgQAlIAAADQuBACU4QMTqikEAJRgAgIRZgQAlFv2/xf0T76p/XsBqf1DAJH0AwCq1/v/l/MDAKqfAgBxgBKfWlr2/5dAAAA0oP7/l+ADE6r9e0Gp9E/CqNn7/xdv9v8X/Xu/qf0DAJHk9v+X/XvBqMADX9b0T76p/XsBqf1DAJHzAwCqVCEFEB8gA9UfNABxAQEAVIiyAJEI/d+IqAAANKwDAJRgAAA0yPb/l4f+/5eIIgKRCP3fyGkGAFEIJcmaSAEANrEDAJTgAxOqbfb/l8AAADQfDABx4AAAVP17Qan0T8Koef7/F/17Qan0T8KowANf1uADE6qy//+X/Xu/qf0DAJGS9v+XYAAANP17wagDAAAU/XvBqMADX9b/wwDR9E8Bqf17Aqn9gwCR4fb/lzPpBBAfIAPVIAEANCELABAfIAPV4CMAkQIAgNJC/v+XYAAANCgAgFJoAgMZdMIAkYj+3whoAQA3aKIAkQj938gA6QOR+PX/l8AAADQAAIDSAQCA0iIAgFK5AwCU9f//F/17Qqn0T0Gp/8MAkcADX9b9e7+p/QMAkX32/5f9e8GoRv7/F0gAANAJwVA5qQIAN/+DANH9ewGp/UMAkeIDAKopAIBSCcEQOeABABAfIAPVAQCA0uIHAPkCAIDS9AMAlOIHQPn9e0Gp/4MAkaIAALSgAAAQHyAD1QEAgNJAAB/WwANf1v17v6n9AwCRhPb/l0ABADVIFAUQHyAD1QjRAJEI/d+IaAAANP17wagFAwAU/XvBqMADX9Ze//+X/4MA0f17Aan9QwCRIfb/EB8gA9UAfYBS3fb/lwj8YNOgAAA14AMIqv17Qan/gwCRwANf1ugHAPkfBABxYQAAVOAHQPlM//+X7wIAlOAHQPnFAwCU/wMC0fRPBqn9ewep/cMBkfMDAKrgAwCRifb/l+EDACrgAwCRUwMAlGjcBBAfIAPVKQCAUgkBAxngAxOq/XtHqfRPRqn/AwKRwANf1v+DAdH4XwKp9lcDqfRPBKn9ewWp/UMBkfcDA6r2AwKq9AMBqvUDAKr/fwCpHfv/l/MDAKriAwCR4AMUqgEAgNJoAwCU+AMAquAHADXpA0D5GAoAEB8gA9UIpgQQHyAD1T8BGOvgAABUCdE0iylhCJHgA8A9IAGAPVcBALULAAAUqeIAkSn938iKBgBRKSXKmkkHADapEkD56QMA+XcAALTgA8A94AKAPRYDALTAAsA94AeAPekLQPmqEkD5PwEK64ACAFSJBgBRKgCAUkkhyZqq4gCRSRHp+AjRNIsIYQiR4AfAPQABgD3gAxSq1gAAlAACADT4CwD5HyAD1aCBAFzgDwD9CwAAFBgAgFIOAAAUCM00ixUBAdmIBgBRKQCAUighyJqp4gCRKDHo+PgLAPnhQwCR4AMUqgIAgNIpAwCU+AMAqi0DAJQUAEC54AMTquD6/5cpAwCUFAAAueADGKr9e0Wp9E9EqfZXQ6n4X0Kp/4MBkcADX9YJ0TSLKWEIkSABwD3gA4A91/j/tcf//xf/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZHzAwKq9AMBqvUDAKoXAIBSSJsEEB8gA9UW/d/IVgEAtOADFqrhAxWqjQAAlIAAADTIEkD5rQAAlDcAgFLWAkD5Fv//tTcDADfiAwCR4AMVqgEAgNL5AgCU6ANA+Wn8/xAfIAPVdpgEEB8gA9UfAQnrIQEAVOADFaqJAACUwAAAN8jSNYsBYQiR4AMVqgIAgNLqAgCUyM41iwhBAJEI/d/ICBFA+ZEAAJT9e0Sp9E9DqfZXQqn4X0Gp/0MBkcADX9b2V72p9E8Bqf17Aqn9gwCR8wMBqvQDAKqI+v+X9QMAqogaQPkptv8QHyAD1QkBAPkIfzYQHyAD1WkBABAfIAPVCf2fyOADFKrhAxOqHwAAlOADFar9e0Kp9E9BqfZXw6iC+v8X+F+8qfZXAan0TwKp/XsDqf3DAJHzAwKq9AMBqvUDAKqokQQQHyAD1Rb938iXbwQQHyAD1fYAALTfAhfrYAAAVMgWQPlgAACU1gJA+Xb//7X9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkfMDAar0AwCquQIAlIDOAKmojgQQHyAD1Qn938iJAgD5FP2fyP17Qan0T8KowANf1vZXvan0TwGp/XsCqf2DAJH0AwCqSPr/l/MDAKrVjAQQHyAD1aj+38ioAAC1gGoEEB8gA9UBAIDS4///l7b+38j2AAC01QZA+Z0CAJS/AgDrAAEAVNYCQPl2//+1SAAAsAk5RLk1BQARFTkEuQQAABQVAIBSyApA+YgCAPngAxOqOfr/l+ADFar9e0Kp9E9BqfZXw6jAA1/WCOAAkQj938gJDED5KSEBkSn938gKDED5SkEBkUr938hJAQmqKgQAUSsAgFJqIcqaCAEKih8BCergB58awANf1vRPvqn9ewGp/UMAkfMDAKpohgQQHyAD1RT938j0AAC04AMUquEDE6rm//+XYAAAN5QCQPl0//+1nwIA8eAHnxr9e0Gp9E/CqMADX9bgAxWq4QMUquIDE6oAAR/WCLUEEB8gA9VJAIBSIACAUioAgFIJ/eqIXwUAcYAAAFQI/d+IHwkAceAXnxrAA1/WiLMEEB8gA9UIgf+46AAANB8gA9UAswQYoVgAcB8gA9UiAIBSPgIAFMADX9b0T76p/XsBqf1DAJHAAPg38wMAqo78/5doBgARCAAIiwIAABQIAPCSabEEEB8gA9Uo/Z/I/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKrg//+XtK8EEB8gA9WI/t+IaAAANC4CAJT9//8XHyAD1cBdBBjhIwCRAgGAUgQCAJTgAxOq3v//l8itBBAfIAPVKQCAUgn9n4j9e0Kp9E9Bqf/DAJHAA1/W9E++qf17Aan9QwCR8wMBqkgAALAJSUC5qQD4Nx8CAJTgAxOqHQIAlAQAABQASQC5SAAAsBNlCrkI3wQQHyAD1QhhP5EJAQAQHyAD1Qn9n8jAAAAQHyAD1f17Qan0T8KowANf1isAABT/gwHR+mcBqfhfAqn2VwOp9E8Eqf17Ban9QwGR86gEEB8gA9U0AIBSaAL0uDWoBBAfIAPVdqgEEB8gA9VXAACwWB+AUqj+34joAQA02f7fyDr8/5c5AwDrTAAAVBMAAJToSkC56FMBKSgHANEf5QPxIjOYGuAjAJEhAIBSvQEAlPH//xcIAIASaALouP17Ran0T0Sp9ldDqfhfQqn6Z0Gp/4MBkcADX9ZIpAQQHyAD1SkAgFIf/emIPwUAceEAAFQfIAPVgKMEGCFJAHAfIAPVIgCAUsIBABTAA1/W/8MB0fpnAqn4XwOp9lcEqfRPBan9ewap/YMBkfMDBKr3AwOq9QMCqvYDAar0AwCqRwAAlAABADT9e0ap9E9FqfZXRKn4X0Op+mdCqf/DAZHAA1/WYAJAub8BAJRgBkC5UAAAlAAH+Dc4AIBSGQiAUpkBALQIBwDR6CbImggBQJLofwGp4UMAkeADGKoCAIDSmQEAlBgHAJE5BwDR2f7/tRcAgFL/DgBx4AEAVP8DAPngAxeqQQCAUtcBAJTgAxeqYQCAUtQBAJQIeB0S6AMA+eADF6qBAIBSzwEAlPcGABHx//8XdgAAtMgBAJQWAAD5lQAAtOADFarBAQCUQAEANWAAgFIBAIDSm/v/l4ACQPnhAxSqtwEAlH0BAJQIAEC5BAAAFHoBAJQIAEC56AMIS+gTALlgBkC54UMAkYIAgFJwAQCU4A+AUqQBAJT0T76p/XsBqf1DAJFgAIBSAQCAkoX7/5fzAwCqrgEAlPQDAKqAAPg2ZgEAlAgAQLn0AwhLlAAANGAAgFLhAxOqevv/l+ADFKr9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqigAgFLgIwEphgAAlB8EAHHL//9U4R8AkeADE6oiAIBSMwEAlOgfQDkfBADxAAGfWv17Qql/AAAU/0MB0fZXAqn0TwOp/XsEqf0DAZH1AwOq9gMCqvMDAar0AwCqz///l8AAADT9e0Sp9E9DqfZXQqn/QwGRwANf1ggAgNLJPwAQHyAD1b8CCOtgAQBUCgUAkR81APFCkVX6YwAAVAsAgFICAAAUK2loOMtqKDjoAwqq9f//F+ADFKoBAIBSeAEAlDQAgFJzAQCU9QMAqp8CFWtqAwBUn0JAcSIDAFTgAxSqMAEAlJQGABH5//8X9AMAquBTAJFkAQCU6BdAueh/AKl0AQA0iQYAUSoAgFJJIcmaPwEI6sAAAFTpUwMp4GMAkeFzAJFVAQCU/wcA+eEDAJEAAIBSAgKAUgUBAJQAAIBSq///l0D9/zbgAxOqIQGAUvYAAJQAAIBSMwEAlP/DANH0TwGp/XsCqf2DAJHoAwAqAoEBqmEBABAfIAPV4CMAkVL7/5fzAwCqYAAANeAHQPkBAQCU4AMTqv17QqklAAAU/8MA0fRPAan9ewKp/YMAkfMDAKoU/GDTKACAUvMjASk6AQCUHwAUa2EAAFQVAACU/P//F+ADE6ryAACU1gAAlIECgFLRAACUAACA0v17Qqn0T0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9bgIwCRIQCAUgIAgBKtAAAU9E9Bqf/DAJHAA1/WSAAAsAjhaTmoAgA39E++qf17Aan9QwCREwCA0hSDBBAfIAPVKACAUogCADmABgD5fw4A8QABAFTgAxOqCQAAlAgAAFKJAhOLKAUAOXMGAJH4//8X/XtBqfRPwqjAA1/W/Xu/qf0DAJFhAIBS7gAAlAh0HhIIDQESHxEAceAXnxr9e8GowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCREwCA0hQAgFLVfgQQHyAD1X8OAPGAAgBU4AMTqur//5fgAQA0qAITiwgFQDkfBQBxQQEAVOADE6phAIBS0wAAlAh4HRLoAwD54AMTqoEAgFLOAACUAgAAFDQAgFJzBgCR7P//Fx8gA9UIfARYHwEA8ekHnxqJAgkKSQAANgABP9ZVrgQQHyAD1agCAZET/d+IUwL4N+ADE6rXAACUwAD4N/QDAKqgAQA00AAAlJ8CAGtBAQBUCASCUqICCIvgAxOqAQCAUv17Q6n0T0Kp9ldBqf8DAZHCAAAU/XtDqfRPQqn2V0Gp/wMBkcADX9b/gwDR/XsBqf1DAJEoAIDSPgAAlAIAgFJBAACU6B9AeR8FHXIEGEB64NefGv17Qan/gwCRwANf1v/DAtH2Vwip9E8Jqf17Cqn9gwKRMwCAUnQjAFAfIAPVfw4AcYACAFThAwCR4AMTqq4AAJTAAQA0SQAAlAgAQLkfFQBxQQEAVOADFKohAIBSowAAlAAB+Df1AwCq4QMTqpAAAJTgAxWqTwAAlHMGABHs//8X/XtKqfRPSan2V0ip/8MCkcADX9b/wwDR9E8Bqf17Aqn9gwCR8wMBqvQDAKpIAIDSCwAAlAIAgBIOAACUQACAUuEDFKriAxOqJQAAlP17Qqn0T0Gp/8MAkcADX9aIAMDy6AcA+eAjAJEhAIBSwANf1jAAALAQAkD5AAIf1jAAALAQBkD5AAIf1jAAALAQCkD5AAIf1jAAALAQDkD5AAIf1jAAALAQEkD5AAIf1jAAALAQFkD5AAIf1jAAALAQGkD5AAIf1jAAALAQHkD5AAIf1jAAALAQIkD5AAIf1jAAALAQJkD5AAIf1jAAALAQKkD5AAIf1jAAALAQLkD5AAIf1jAAALAQMkD5AAIf1jAAALAQNkD5AAIf1jAAALAQOkD5AAIf1jAAALAQPkD5AAIf1jAAALAQQkD5AAIf1jAAALAQRkD5AAIf1jAAALAQSkD5AAIf1jAAALAQTkD5AAIf1jAAALAQUkD5AAIf1jAAALAQVkD5AAIf1jAAALAQWkD5AAIf1jAAALAQXkD5AAIf1jAAALAQYkD5AAIf1jAAALAQZkD5AAIf1jAAALAQakD5AAIf1jAAALAQbkD5AAIf1jAAALAQckD5AAIf1jAAALAQdkD5AAIf1jAAALAQekD5AAIf1jAAALAQfkD5AAIf1jAAALAQgkD5AAIf1jAAALAQhkD5AAIf1jAAALAQikD5AAIf1jAAALAQjkD5AAIf1jAAALAQkkD5AAIf1jAAALAQlkD5AAIf1jAAALAQmkD5AAIf1jAAALAQnkD5AAIf1jAAALAQokD5AAIf1jAAALAQpkD5AAIf1jAAALAQqkD5AAIf1jAAALAQrkD5AAIf1nNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAB1dl9hc3luY19pbml0AHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAdXZfcmVmAHV2X3VucmVmAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAG5hcGlfY2xvc2VfaGFuZGxlX3Njb3BlAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAbmFwaV9jb2VyY2VfdG9fYm9vbABuYXBpX2FzeW5jX2luaXQAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAG5hcGlfY2xvc2VfY2FsbGJhY2tfc2NvcGUAc2lnd2lyZQBncm91cC13aXRuZXNzAC9kZXYvbnVsbAAAAAAA/////0IAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCAjCcAAAAAAAD/////QgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADg0AAAAAAQAMgRAAAAABAAjCcAAAAAEACgAQcAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAABgBAAAsAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4MAAD+GAAA/iYAAP42AAD+QgAA/lAAAP5cAAD+bAAA/oIAAP6QAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4sAwD+OAMA/koDAP5gAwD+cgMA/ogDAP6UAwBfcG9sbABfcmVhZABfYnplcm8AX2NhbGxvYwBfZnJlZQBfcmFpc2UAX2tpbGwAX2dldHBpZABfc2lnYWN0aW9uAF93cml0ZQBfX19lcnJvcgBfbW1hcABfZGxzeW0AX3NjaGVkX3lpZWxkAF9wdGhyZWFkX3NlbGYAX3B0aHJlYWRfZGV0YWNoAF9jbG9zZQBfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX2dldHVpZABfcHRocmVhZF9zaWdtYXNrAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfc2lnZmlsbHNldABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfX2V4aXQAX19fY3hhX2F0ZXhpdABfZXhlY3ZwAF9jaGRpcgBfX05TR2V0RW52aXJvbgBfZmNudGwAX2ZvcmsAX3NpZ3dhaXQAX3NpZ3BlbmRpbmcAX2dldGR0YWJsZXNpemUAX2R1cDIAX2dldHBwaWQAX3Rjc2V0YXR0cgBfZ2V0cGdycABfdGNnZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAAAAAAAFfc2lnd2lyZTNfAA4AEWFkZF8AiwFiAKUBYwDGAWdyYWNlX2xlZnRfbXMA9wFmAPwBaW5qZWN0ALUCa2VlcF9saWJ1dl9hbGl2ZQC6Am9wZW5fZ2F0ZQC/AnAAxAJtYWtlX2dhdGUA9wJsAPwCcmUAogN0AOwDcwCpBHdhAMEFaACIBmRpZQCoBgACZmxhZwCbAWNvcHkAoAEDALQZAAMAiGMAAAJlZ2luX2V4aXQAvAFhcnJpZXIAwQEDALBaAAMAiDgAAAJsb3NlX2dhdGUA2AFvAN0BAwDcaAAAAmxsZWN0AOwBcHkA8QEDALxzAAQAiIADAAMAkFkAAAJpbmRfY29weQCQAm9ya18AlQIDAIxlAAACY29tbWFuZACrAndpdG5lc3MAsAIDAIxsAAMA+G8AAwCQRgADAIgzAAMA8GcAAANlbmRpbmcA6AJhdXNlX3JlbGF5AO0CbGFuX2dyYWNlAPICAwC8PAADAIRBAAMA0FgAAwDIaQAAAm9ja19nYXRlAJgDaW1pdF9qb2luaW5nAJ0DAwDAZwADANRbAAADbQC9A3N1bWVfcmVsYXkA4gNsZWFzZQDnAwACb3ZlX2ZsYWcA2ANlbWJlcl9zdGRpbwDdAwMAkBoAAwD8cwADAMhAAAMAuEIAAANha2UAjQRyaXBfZ2F0ZV9hZnRlcgCSBGhyZWFkAJcEAwC8OwADAJxoAAMAhFQBX2tpbGwApAQDAIBIAAAEZW5kX2JhY2sAzgR0ANMEaWdhY3Rpb24AtwVjcmF0Y2gAvAUDAOQeAAACZG91dF9pc19icm9rZW4A6gRhAO8EAwCUWQAAAnRlAPwEcnRfAIIFBADgoQMAAANncmFjZQCoBWJhY2tncm91bmRfdGhyZWFkAK0FcmVsYXkAsgUDANRYAAMAlBcAAwCkPgADAKBeAAMAkFcAAAJ0Y2hfAM8Fa2UA7AUAAnBhcmVudADiBWxpYnV2AOcFAwCccgADALwuAAMArCIBX3BhdXNlZF93b3JrZXJzAIMGAwCkUwAAAmFuZGxlcgCeBm9va19leGl0AKMGAwDIIwADAOhbAAMA9FcAAAAAiAs0IHAUVMwBUCwwNDRQLPwBgAMIbHw4XIABNLQB7AFAuAEMUHQEmAGcAugBIJwDKCAUxAGAARTMBCCcAgwIQBCYATAYFOgBLEhEgAF4cKABhAE8tAHMAwxERGiAAywoIEA0IHQoPCycASggeGhUYKQCaGRcBDwEFIgBIIQBFGA4VEyQA9gBZGQ8mAFATBAwLEBsZASoATTMAlRMpAJEXCQQDGAogAI4iAFIAAAAAAACAAAADwkAAODQAAAAAAAAEgAAAA8BAACUCwAAAAAAAEcAAAAPAQAAtAwAAAAAAABaAAAADwEAABANAAAAAAAAfgAAAA8BAABkDwAAAAAAALIAAAAPAQAALBEAAAAAAADBAAAADwEAAMgRAAAAAAAA6QAAAA8BAAA8FwAAAAAAAP8AAAAPAQAAiBkAAAAAAAAhAQAADwEAAAgcAAAAAAAATgEAAA8BAAC8HQAAAAAAAF0BAAAPAQAAPB4AAAAAAABvAQAADwEAACQfAAAAAAAAhQEAAA8BAABIIAAAAAAAAJwBAAAPAQAAhCAAAAAAAADuAQAADwEAADghAAAAAAAAAAIAAA8BAAAQIwAAAAAAABECAAAPAQAAACQAAAAAAABrAgAADwEAAKQpAAAAAAAAiQIAAA8BAAAEKgAAAAAAAJoCAAAPAQAAkCsAAAAAAADlAgAADwEAAPQrAAAAAAAA8wIAAA8BAABQLAAAAAAAAAgDAAAPAQAAVCwAAAAAAAAeAwAADwEAAJAsAAAAAAAANgMAAA8BAACULAAAAAAAAFEDAAAPAQAAMC0AAAAAAABmAwAADwEAANQtAAAAAAAAfgMAAA8BAADoLQAAAAAAAKcDAAAPAQAAIC8AAAAAAAC7AwAADwEAAIgxAAAAAAAAzgMAAA8BAACMMgAAAAAAAOIDAAAPBwAACMAAAAAAAADxAwAADwEAAMAzAAAAAAAABQQAAA8BAADwMwAAAAAAABkEAAAPAQAAHDQAAAAAAAAzBAAADwEAAFw0AAAAAAAASAQAAA8BAADINAAAAAAAAFwEAAAPAQAADDYAAAAAAABzBAAADwEAAPg3AAAAAAAAigQAAA8BAAAcOQAAAAAAAKEEAAAPAQAAvDkAAAAAAAARBQAADwEAAPw5AAAAAAAANAAAAAEAAP4AAAAAAAAAADsAAAABAAD+AAAAAAAAAABBAAAAAQAA/gAAAAAAAAAAcAAAAAEAAP4AAAAAAAAAAHgAAAABAAD+AAAAAAAAAACSAAAAAQAA/gAAAAAAAAAAmgAAAAEAAP4AAAAAAAAAAKAAAAABAAD+AAAAAAAAAACnAAAAAQAA/gAAAAAAAAAA0wAAAAEAAP4AAAAAAAAAANwAAAABAAD+AAAAAAAAAADjAAAAAQAA/gAAAAAAAAAAGgEAAAEAAP4AAAAAAAAAADMBAAABAAD+AAAAAAAAAABBAQAAAQAA/gAAAAAAAAAAsgEAAAEAAP4AAAAAAAAAALkBAAABAAD+AAAAAAAAAADJAQAAAQAA/gAAAAAAAAAA4QEAAAEAAP4AAAAAAAAAACcCAAABAAD+AAAAAAAAAAAvAgAAAQAA/gAAAAAAAAAAPgIAAAEAAP4AAAAAAAAAAE4CAAABAAD+AAAAAAAAAABfAgAAAQAA/gAAAAAAAAAArAIAAAEAAP4AAAAAAAAAALwCAAABAAD+AAAAAAAAAADQAgAAAQAA/gAAAAAAAAAAkgMAAAEAAP4AAAAAAAAAAKADAAABAAD+AAAAAAAAAACzBAAAAQAA/gAAAAAAAAAAwgQAAAEAAP4AAAAAAAAAAMkEAAABAAD+AAAAAAAAAADPBAAAAQAA/gAAAAAAAAAA1wQAAAEAAP4AAAAAAAAAAN4EAAABAAD+AAAAAAAAAADkBAAAAQAA/gAAAAAAAAAA8wQAAAEAAP4AAAAAAAAAAPwEAAABAAD+AAAAAAAAAAAIBQAAAQAA/gAAAAAAAAAAKgUAAAEAAP4AAAAAAAAAADMFAAABAAD+AAAAAAAAAAA5BQAAAQAA/gAAAAAAAAAARAUAAAEAAP4AAAAAAAAAAE8FAAABAAD+AAAAAAAAAAAsAAAALQAAACsAAAAuAAAALwAAADIAAAAxAAAAMAAAADMAAAA1AAAANAAAADYAAAA3AAAAOQAAADgAAAA7AAAAOgAAADwAAAA9AAAAPgAAAEEAAAA/AAAAQAAAAEIAAABDAAAARQAAAEQAAABHAAAARgAAAEsAAABJAAAASAAAAEwAAABNAAAAUQAAAFAAAABOAAAASgAAAE8AAABWAAAAUgAAAFUAAABTAAAAVAAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADUAAAA0AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAA+AAAAQQAAAD8AAABAAAAAQgAAAEMAAABFAAAARAAAAEcAAABGAAAASwAAAEkAAABIAAAATAAAAE0AAABRAAAAUAAAAE4AAABKAAAATwAAAFYAAABSAAAAVQAAAFMAAABUAAAAIABfc2lnd2lyZTNfc3RhdGUAX3NpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9iemVybwBfcG9sbABfcmVhZABfc2lnd2lyZTNfYWRkX2ZsYWcAX3NpZ3dpcmUzX3JlbW92ZV9mbGFnAF9jYWxsb2MAX2ZyZWUAX3NpZ3dpcmUzX3NlbmRfYmFjawBfZ2V0cGlkAF9raWxsAF9yYWlzZQBfc2lnYWN0aW9uAF9zaWd3aXJlM193YWtlAF9zaWd3aXJlM19oYW5kbGVyAF9fX2Vycm9yAF93cml0ZQBfbW1hcABfc2lnd2lyZTNfd2F0Y2hfbGlidXYAX3NpZ3dpcmUzX2tlZXBfbGlidXZfYWxpdmUAX2Rsc3ltAF9zaWd3aXJlM19iYXJyaWVyAF9wdGhyZWFkX3NlbGYAX3NjaGVkX3lpZWxkAF9zaWd3aXJlM190YWtlAF9zaWd3aXJlM19wZW5kaW5nAF9zaWd3aXJlM19zdGFydF9yZWxheQBfc2lnd2lyZTNfcmVzdW1lX3JlbGF5AF9zaWd3aXJlM19wYXVzZV9yZWxheQBfY2xvc2UAX3B0aHJlYWRfZGV0YWNoAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfc2lnd2lyZTNfcmVsZWFzZQBfc2lnd2lyZTNfaW5qZWN0AF9zaWd3aXJlM190aHJlYWRfa2lsbABfZ2V0dWlkAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfcHRocmVhZF9zaWdtYXNrAF9zaWdmaWxsc2V0AF9zaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAF9zaWd3aXJlM190aHJlYWQAX3NpZ3dpcmUzX3NjcmF0Y2gAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3NpZ3dpcmUzX2RpZQBfc2lnd2lyZTNfcGxhbl9ncmFjZQBfc2lnd2lyZTNfc3RhcnRfZ3JhY2UAX3NpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAX3NpZ3dpcmUzX3N0ZG91dF9pc19icm9rZW4AX3NpZ3dpcmUzX2JlZ2luX2V4aXQAX3NpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAX3NpZ3dpcmUzX2hvb2tfZXhpdABfX19jeGFfYXRleGl0AF9fZXhpdABfc2lnd2lyZTNfc2lnYWN0aW9uAF9zaWd3aXJlM19hZGRfY29weQBfc2lnd2lyZTNfZmluZF9jb3B5AF9zaWd3aXJlM19jb3B5AF9zaWd3aXJlM19sb2NrX2dhdGUAX3NpZ3dpcmUzX29wZW5fZ2F0ZQBfc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlM19jbG9zZV9nYXRlAF9zaWd3aXJlM19tYWtlX2dhdGUAX3NpZ3dpcmUzX2ZvcmtfY29tbWFuZABfc2lnd2lyZTNfZm9ya193aXRuZXNzAF9zaWd3aXJlM193YXRjaF9wYXJlbnQAX3NpZ3dpcmUzX2NvbGxlY3QAX19OU0dldEVudmlyb24AX2NoZGlyAF9kdXAyAF9leGVjdnAAX2ZjbnRsAF9mb3JrAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zaWd3aXJlM19yZW1lbWJlcl9zdGRpbwBfZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAAAAAD63gzAAAAC0AAAAAEAAAAAAAAAGAAAAAD63gwCAAACuAACBAAAAgACAAAAeAAAAFgAAAAAAAAAEgABEwAgAgAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAAAAAAAAAAABLLvBIJK8kjvIzsQp2UTnGSQiq75vZlFYxmwbTEo1dSytZJ4pQDHGsZbSfERalnlpdS7caqLVQ423ujzS3qCqP6tbB7LwlEyDeU/rrCsQYJs4NXpWjgWc5BZw1ydHNWPUIbcGz3Wy/bRqBCTi99pMNedmg+VL8lI6AQLhMc91c2VVpqM0lWaZDZL6FU5/HEO/HalHgh33jubZrdRzHWmE6rX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynxk8mGLFNJVqExqMSTyY1gsOnhGss1gbDg52f1+3Qv46tf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKfg7k18AillNV0Rw4tQiFv++ZSwmaS++CvdaxTRT99P6K1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp7PqBIkCGA+QmqDjqMbsizvZe3i0LgXp8ROBVHFe+Ttz/+zYbo2h8bR/v36ijEGIF4ZVi72yibx8DOhKsB2LHFw=";

// ffi/trampoline/builds/darwin-x64.ts
var darwin_x64_default = "z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAzy8AAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAA+DQAAAAAAAAIAQAAAAAAAPg0AAACAAAAAAAAAAAAAAAIBACALgAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAAAANgAAAAAAAJwBAAAAAAAAADYAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAcAEAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAcEEAAAAAAAAQAAAAAAAAAHBBAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAFAAAAAAAAAAUAYAAAAAAABQAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAUAAAAAAAAEwAAAAAAAAAAFAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBQAAAAAAAAMwoAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAkFoAAAAAAAAgNwYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAKAGAAAAAAD4EgAAAAAAAABgAAAAAAAA+BIAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAYAAA8AIAADMAAIAQAAAA8GIAADADAAACAAAAGAAAAMBmAABXAAAAmG0AAGAFAAALAAAAUAAAAAAAAAAAAAAAAAAAACsAAAArAAAALAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADBsAABaAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExE6VVVMUShEb6ik0dsXzIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAACBmAACgAAAAKQAAABAAAADAZgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5VNQSIn76JwcAABIKcO4////f0g5w0gPTdgxwEiF20gPT8NIg8QIW13DVUiJ5Uhjx0hrwAxIjT3pSgAAhzQ4h1Q4BIdMOAhdw1VIieVBV0FWU1BMiz3DOwAAQYtHNIXAfgVFMfbrR4n7QYtHNEUx9jn4dDroLhwAAEiHBeVUAAAxwEiHBQRVAAAxwEiHBeNUAAAxwEiHBdJUAAAxwIYF8lQAAEWHdzhBh180QbYBRInwSIPECFtBXkFfXcNVSInl6AkAAABIicdd6S////9VSInlSIsNlFQAAEiLBYVUAABIixU2OwAAi1I0MfaF0g9P8khr1gxIjTUpSgAAixQySGPSSAHCSDnRSInQSA9MwUiFyUgPRMJdw1VIieVBV0FWU1CJ++gg////hMB0BWoBWOtxTIs15DoAAEGLTjSD+wJ0BjHAOdl1W0GLTjQxwIXJD07ISGvJDEiNFcdJAACLTBEEhcl0PUyLPQBUAADoNRsAAEyJ+U2F/3UHSIsN5FMAAE2F/w+VwkgpyDHJSD3JAAAAD53AQA+cxkAI1nQQiMGNBElIg8QIW0FeQV9dw0GHXjjo8BoAAEiHBa9TAABqAulq////VUiJ5Yc9ylMAAOjTGgAASIcFmlMAAEiLBTs6AACLQDSFwHQM6M7+//+FwA+UwOsCMcBdw1VIieWHPZpTAADonxoAAEiHBW5TAABdw0iLBW1TAABIhcB0AcNVSInl6IAaAABIhwVXUwAAXcNVSInlSIsF4jkAAItALIXAdA9IiwU8UwAASIXAD5XA6wIxwF3DiwU+UwAAhcB0AcNVSInl6AwAAAAxyYTAag1YD0TBXcNVSInlSIsFnTkAAItILIXJdBNIiw33UgAASIXJdAeLQDSFwHQEMcBdw0iLBdBSAABIhcAPlMDr71VIieXo8RkAAEiJwTHA8EgPsQ3JUgAAD5TAXcNVSInlU1BIifvo9/3//0iJxkiLBYRSAAApxkiLBTM5AACLQDQxyYXAD07BSGvADEiNFSZIAACLBBA58EiNFcotAABIjQXyLQAASA9PwooUCITSdAqJz4gUO0j/wevvagFfifCZ9/+D+Al+BWv/CuvxagpBWIX/dB2J8Jn3/5lB9/iAwjCJyP/BiBQDifiZQff4icfr3zHASI0V2C0AAEiD+AR0EUCKNBBI/8CJz//BQIg0O+vpichIg8QIW13DVUiJ5UFXQVZTUEiLBeVRAABIhcB0PUiLBdlRAABIY/9IAcfoTvz//4XAD4WCAAAAiwXcUQAAiw3aUQAAMdKFwA+Uwg9FyEjB4SBIjQQKSP/A62NIifPok/7//4TAdCNIiz2YUQAASIHH+gAAAOgE/P//hcB1PEi4AQAAAA0AAADrNEyLPQ04AABFi3c0RYX2dC/onvz//4XAdRf/0+il/P//SI249AEAAOjI+///hcB0G0jB4CBIg8QIW0FeQV9dw0i4AAAAAP/////r6UiLBRpRAABIhcB0F0iLPQ5RAABIgcfQBwAA6Ir7//+FwHXCQYtPNDHAQTnOdbdBi0c4hcB0F0GLRzgxyYXAD5TBSMHgIEgByEj/wOucRYX2fh5Bi0c0McmFwA9PyEhrwQxIjQ1pRgAAi0QICIXAdAhqAlhFMfbrA2oBWEGD/gFBg9YAScHmIEkJxkyJ8OlX////VUiJ5UFXQVZTUEyNPd5FAABBiweFwHgGav9BXuskifNIY9dIjTUmAAAASI194OijFwAAQYnGhcB1A0GHH+j4FwAARInwSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsaAIAAEmJ/kiNnXD9//++GAIAAEiJ3+h4KgAARIkzZsdDBAEAMcBJvf////8BAAAAagJBXkyNfZBqQEFcZoXAdBGLvXD9//9Mif5MieLoOyoAAOi5DQAATImteP3//0iJx+jNDQAA6NYDAADo3R0AAEiJ30yJ9onC6AoqAAAPt4V2/f//67ZVSInljU//SLgBAAAAAAAAAEjT4EiNDU5IAABIiwlIhcl0EEiFQRB08kiLUQiJ/ocy6+hdw1VIieVBV0FWU1BIifNJif9qAV9qGF7owykAAEmJxkiFwHQm6C0NAABIiw0FSAAASYkOTYl+CEmJXhBMiTXzRwAASInH6C8NAABMifBIg8QIW0FeQV9dw1VIieVBV0FWU1BJif5MjT3JRwAAMdvo4wwAAEmLD0iFyXQlTYX2D5XCTDnxQA+VxkCE8nUOSIsRSYkXSIkZSInL69hJic/r00iJx+jRDAAASIXbdBBMizNIid/oLSkAAEyJ8+vrSIPECFtBXkFfXcNVSInligf+yA+2wLmYDgAASA+jwXMJg38MAA+UwOsCMcBdw1VIieVBV0FWQVRTSGMfSGvDGEiLDRk1AABIi5QBqAMAAEiD+gJyVEmJ9kmJ/0yNJAFJgcSoAwAASYtEJBCoBHQHid/o4RQAAEGLdgRJi0QkCI1L/0gPq85ICcZqA1/oohQAAEyJ54neTIn6TInxW0FcQV5BX13pzRQAAInf6KcUAACJ31tBXEFeQV9d6W8oAABVSInlQVdBVlNIgeyYAAAAQYn2SIn7SIsFhDQAAIuQpAMAAIsHjUj/agFeSNPmhdZ0IESLewxFhf8PhKkAAACD+A50DugyKAAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6F8UAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6MQnAABJiwZIg/gBdxDosCcAAIszicfooScAAOsSiztIjRUKZAYASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVdBVlNQSIn7agFBXmr/XkSJ9+hiEwAASYnHSInfRIn26OD+//9qA19Mif5Ig8QIW0FeQV9d6T8TAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TIslTzMAAEWLbCQYTI19yDH2TIn66BwnAABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSGvAGEmLjASoAwAASI11yEiJDkmLjASwAwAAiU4ISYuEBLgDAACJRgyJ3zHS6L8mAABIg8QYW0FcQV1BXkFfXcNVSInlSIsFxTIAAItICItQDCnRgfkAEAAAchtIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PA6wIxwF3DVUiJ5UiLBYsyAACLCIXJdApqAVmHSASFyXQEMcDrIIt4HIP//nUH6HEFAADrD0iNNYgnAABqAVroPyYAALABXcNVSInlXem1////VUiJ5VNQSInxSIn7SGM3SIsFNTIAAEiLkIAAAACNfv9AD7b/SA+j+nNCSLpkZXRjZWpuaUg5Uyh0Mki6IWVyaXdnaXNIiVNg8P+EsKACAABIa9YYSI08EEiBx8AJAABIidro+hEAAEiDY2AASIPECFtdw0i4IWVyaXdnaXNIOUZgD4T+AAAAVUiJ5UFXQVZBVUFUU1BJiddJifZBifzolCUAAEiJw0SLKEyJ9+hF/P//hMB0EEyJ90yJ/uhZ/P//6a8AAABMifdMif7oRggAAITAD4ScAAAARIlt1EmNdwRMiffongAAAEGJxegVCAAA6MD+//+JwkGD/QJ0P0WF7XVlSIsFQjEAAEiLgIAAAABB/sxBD7bMSA+jyHNKQYnU6AoBAABEieKEwHQ7TIn3TIn+6Mn+//9EieLrK0GJ1+jrAAAARIn6hMB0HEiNNSH///9Eiefohf3//0yJ9zH26Eb8//9EifqE0kSLbdR0BehtCgAARIkrSIPECFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU1BIifNJif5Eiz9BjU//agFBXEnT5EyLLZwwAABJi0VQD7bJSA+jyHMdTIn3SIne6A8IAABqAVhIg8QIW0FcQV1BXkFfXcNJi0VITIXgdD1Ji0VgTIXgdAzoixEAAITAdQNECSNBg/8gfCZJi0VoTIXgdQxEif/obf3//4TAdBFMifdIid7ouggAAOuoagLrpkyJ9+gaAAAAMcDrm1VIieVqAV8x9ujhDwAAg+BAwegGXcNVSInlQVdBVkFVQVRTUEmJ/0SLN0SJ9+jeFQAATIsl4y8AAEmLhCSQAAAAQYoP/skPtslID6PIagFBXXNUQYtEJDyFwHVLQQ8QB0EPEE8QQQ8QVyBBDxGUJBAQAABBDxGMJAAQAABBDxGEJPAPAABEiehBh0QkPEmNvCTYDwAASI0NyF8GAGoCXkyJ+uiLDwAASWPeRIn36Jr8//+EwHVGQYtEJAgl/x8AAEhrwDBBDxAHQQ8QTxBBDxBXIEEPEZQEwBAAAEEPEYwEsBAAAEEPEYQEoBAAAPBB/4ScmAAAAPBB/0QkCESJ6EGHBCREiffowPj//0GLfCQgagFBX4X/eEJBg/4NdQmAPRdBAAAAdTNIjXXXiB5qAVrozSIAADHJSIXAeQfoxyIAAIsIg/kgD5QF70AAAIXJdAlBh0wkJEWHLCT+y4nZSdPnSI0F/H4GAEiLCEiFyXQni0kQhcl0GEmLTCR4TCH5SYuUJJAAAABI99JIhdF1CEiLOOgpEQAASIPECFtBXEFdQV5BX13DVUiJ5UiDJgCLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwhdw1VIieVIiwdIiwhIiQ//TxBdw1VIieVIiwVcQAAASIkHSIk9UkAAAF3DVUiJ5VNQSIn7SIs1QEAAAEiF9nRUSIsGSIkFMUAAAA8QAw8QSxAPEFMgDxFWKA8RThgPEUYISGMDSGvAGEiNPWxHAABIAcfoZv///4oL/slqAVhI0+BIiw3LLQAA8EgJQWhIg8QIW13DagNaav9BWL4A4AAAMf+5AhAAAEUxyeiWIQAASIP4/3TYSIs1vz8AADHJSIH5AOAAAA+Edf///0iJNAhIjTQISIPBOOvlVUiJ5Uhjx0hr0BhIjQ3wRgAAi0QKEIXAdEJIAdFIixFMiwJMiQFEjUD/RIlBEA8QQggPEEoYDxBSKA8RViAPEU4QDxEGSIs1Vj8AAEiJMkiJFUw/AACDeRAAdR5A/s9Iuv7/////////iflI08JIiw0FLQAA8EghUWiFwA+VwF3DVUiJ5UiLPY4/AABd/yUfPwAAVUiJ5UFXQVZTUEiJ80mJ/kiLPXA/AABIhf90IP8VFT8AAEiLBWY/AABIhcBID0TDSIkdWD8AAOn5AQAASI01zCEAAGr+X+iUIAAASIkFxT4AAEiFwA+E2AEAAEiNNbshAABq/l/odSAAAEiJBa4+AABIhcAPhLkBAABIjTWqIQAAav5f6FYgAABIiQWXPgAASIXAD4SaAQAASI01miEAAGr+X+g3IAAASIkFgD4AAEiFwA+EewEAAEiNNYIhAABq/l/oGCAAAEiJBWk+AABIhcAPhFwBAABIjTVsIQAAav5f6PkfAABIiQVSPgAASIXAD4Q9AQAASI01ZCEAAGr+X+jaHwAASIkFOz4AAEiFwA+EHgEAAEiNNV8hAABq/l/oux8AAEiJBSQ+AABIhcAPhP8AAABIjTVXIQAAav5f6JwfAABIiQUNPgAASIXAD4TgAAAASI01UCEAAGr+X+h9HwAASIkF9j0AAEiFwA+EwQAAAEiNNUshAABq/l/oXh8AAEiJBd89AABIhcAPhKIAAABIjTVAIQAAav5f6D8fAABIiQXIPQAASIXAD4SDAAAASI01MSEAAGr+X+ggHwAASIkFsT0AAEiFwHRoSI01LyEAAGr+X+gFHwAASIkFnj0AAEiFwHRNSI114EyJ9/8VTD0AAIXAdTxqAV//FSc9AABqAV9Iicbonh4AAEmJx0iFwHQYSIt94EiNFXAAAABMif7/FfA8AACFwHQVTIn/6HweAAAxwEiDxAhbQV5BX13DTIk9QD0AAEyJNUk9AABIjTUVAQAATIn3MdL/Fec8AABIiz0gPQAA6bD9//9VSInlhf9IjQW2PAAASI0NtzwAAEgPRchIiz38PAAAXf8hSIs9Aj0AAEiF/w+EwgAAAFVIieVIg+wgSI116P8VnzwAAIXAD4WjAAAASIs92DwAAEiNNVUgAABqB1pIjU34/xWMPAAAhcB1c0iLPbk8AABIi3X4SI1V4P8VezwAAIXAdVpIixWoPAAASIXSdDBIiz2UPAAASI1N8DH2/xVoPAAAhcB1N/8VdjwAAEiLPXc8AABIi3Xw/xVVPAAA6x5Iiz1kPAAASItV+EiNDWE8AAAx9v8VKTwAAIXAdBdIiz1GPAAASIt16P8V/DsAAEiDxCBdw0iLFTc8AADrklVIieVIgyUhPAAAAF3DVUiJ5VNQ6GgdAABIicMxwPBID7EdFjwAAHQH6E0dAADr7EiDxAhbXcNVSInlSMcF9zsAAAAAAABdw1VIieVBV0FWQVRTSYn3SYn+TIsl3TsAAOgcHQAASInDSTnEdAfonP///+szQYoO/slqAVhI0+BBCUcEagFeTIn36B8JAACEwHUVQYM+B3QP6LocAABBizaJx+iqHAAASTncD5XAW0FcQV5BX13DVUiJ5VNQagFfav9e6IkIAABIicPoP////0iJ2EiDxAhbXcNVSInlSIn+SMcFUjsAAAAAAAC/AwAAAF3pWggAAFVIieXot////0iJx13p0f///1VIieVBV0FWQVVBVFNQSYn/SGMfjUv/agFBXEnT5EmJ9kyLLU0oAABBi0UohcB0PUmLRVhMheB0NEGLBkGFxHUsRAngQYkGMfZBg38IAEAPlMZMif/oSwgAAITAdA9Ig8QIW0FcQV1BXkFfXcNMif/oPQAAAEhrwxhIiw1FJwAAgXwBEAAQAAByE0mLRXBMheB1ConfTIn26DwAAACJ30iDxAhbQVxBXUFeQV9d6bQKAABVSInlSGMHSIP4H38USGvAGEiLDfsmAACDfAEQAHQCXcNd6XT5//9VSInlU1CNT/9qAVtI0+MJHui2CAAAhMB0B0gJHbtXBgBIg8QIW13DVUiJ5UFWU0iJ80mJ/uif////QYs+SIne6Lv///9IiwVQJwAAagFZicqHUBCHCFtBXl3DVUiJ5UFXQVZBVUFUU1BIifNJif/oYf7//0mJxkiLBR4nAABMi2BoTSH8RTHtRTH/TYXkdCdFhf91GE0PvPxB/8dEif9Iid7oe/n//4TARQ9E/UmNRCT/SSHE69RMiffoOf7//0SJ+EiDxAhbQVxBXUFeQV9dw1VIieVTUOj5/f//SIsNuSYAAEiLUWgx20iLNfwlAABqAV9IhdJ0KEgPvMpJifhJ0+BIa8kYg3wxKAC5AAAAAEkPRchICctIjUr/SCHK69NIicfo0P3//0iJ2EiDxAhbXcNVSInlQVZTTIs1JDkAAE2F9nQ+SYsGSIXAdDZJi14Y6EoaAABIOcN1KEGAfiABdSHolQYAAEiJw0iBwyBOAABBikYIqAF1Cuh+BgAASDnYfO5bQV5dw1VIieVBVlNIg+wQQYn+agFfaihe6L0ZAABIhcB0PkiJw0SJcAzo7hkAAEiJQxjGQyABSI01RgAAAEiNfehIidrobgYAAIXAdBdBicZIid/oiBkAAOinGQAARIkwMdvrE0iLfejotRkAAEiJ2EiHBWk4AABIidhIg8QQW0FeXcNVSInlQVdBVlNIg+xISIn76IQZAABIicfojhkAAInASIlDEEyNdaBqQEFfi3sMTIn2TIn66BIZAABIhcB0InkK6DwZAACDOAR1HrABhkMISIsDSIXAdAL/0DHAhkMI68uLewzoPRkAADHASIPESFtBXkFfXcNVSInlSIc3SIsFEiUAAItIBIXJdCGLSByFyXgai3gcSI01IRoAAEi6AQAAAAAAAABd6dAYAABdw1VIieVBV0FWQVVBVFNIg+w4SIn7McBIhwfoVAUAAEmJxkyNZaBMjW3UikMIqAF0Rot7EMdF1AoAAABqA15MieJMienovBgAAEGJx4XAdQaDfbgDdCHoGAUAALnQBwAARYX/dANqFFlMKfBIOch/B+hyGAAA67OKQwgPtsCD4AFIg8Q4W0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTSIHsmAAAAOh6+///TIs1OiQAADHJQYdOEEiJRdBJi05oSIXJD4RmAQAASIlNyEwPvOlqAUFcRInpSdPkQY1dAUxr+xhMAz1SIwAATIl9wA9XwA8pRbAPKUWgDylFkA8pRYAPKYVw////DymFYP///w8phVD///8PKYVA////SYtGUEyF4HRdQYN/EAAPhO4AAABBi0YohcAPhOIAAABJi0ZYTIXgD4TVAAAAMfZBg/0fQA+TxkmLP0iDxwjovAMAAITAD4S3AAAAid9IjbVA////6Pz1//+EwA+FcP///+mcAAAASYtGSEGD/R9yEEwh4HQLid/og/D//4TAdXSJ30iNtUD////ox/X//4TAdHBJi0ZITIXgdDtJid9MietNifVMjbVA////TIn36Bbz///o0fn//0yJ902J7kmJ3UyJ+0yLfcBIjTVIUwYA6LDw///rFOiu+f//SI29QP///2oBXuhE7v//6HH5///p3f7//2oBWYnIQYdGEInIQYcGSItNyEiNQf9IIcHpkf7//0iNBfZSBgBJi05oSPfRSYtWcEgJykgjEEj30kiLCEgh0UiJCEgLTdBJi35YSAnXSCHP6OL5///o6+///0iBxJgAAABbQVxBXUFeQV9dw1VIieVTSIHsiAAAAIn+SI2deP///0iJ3+goAAAASLhkZXRjZWpuaUiJQyjoePn//0iJ30iJxuhRAAAASIHEiAAAAFtdw1VIieVTUEiJ+w9XwA8RBw8RR3APEUdgDxFHUA8RR0APEUcwDxFHIA8RRxCJN+jSFQAAiUMM6BIWAACJQxBIidhIg8QIW13DVUiJ5UFXQVZTUEiJ80mJ/kiNdeSDJgDoAvH//0GJx+h5+P//6CTv//9Fhf91D0iNNfZRBgBMiffoW+///2oDX0iJ3uhuAQAASIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsqAAAAInzSYn+jUv/agFYSNPgRTHtg/4BTA9D6OiY+P//SIlF0EyJdbhMiffoqgIAAEmJx0iLDUUhAABIi0FISIlFwEiLQVBIiUXISItBSEyLcVBBCcZFIe5BgeaYDgAASItBYDHJTYX/D5TBRI0kSXQrTYX2dSZIjQ1KcQYASIsJSIXJSQ9Ez0yF6EkPRM9Ii3k4id7oFAMAAEGJxEWF5HVpSI0FH3EGAEw7OHRd6NEUAABIO0W4dFJIi03ISPfRSItFwEghyEwh6HQ/SIsFrSAAAEiLQHgxyUyF6A+UwY0ETQEAAADwQQlHCEGLRxCFwHQQSIsFhiAAAEiLQHhMheh1CEyJ/+gZAwAASI29OP///4ne6D3+//9FheR1F02F9nQSSI29OP///0iLddDoav7//+sJSIt90Oie9///RIngSIHEqAAAAFtBXEFdQV5BX13DVUiJ5VNQSI1F8IkwSI1d9EiJxkiJ2ug6FAAAiwNIg8QIW13DVUiJ5UiD7BAPV8BIjXXwDykGMdLo0BMAAEiDxBBdw1VIieVIiwdIg/gCcguJ90iJ1kiJyl3/4F3DVUiJ5VNQSIn7hfZ0CYs76IoTAADrDuiPEwAAizOJx+iAEwAAhcAPlMBIg8QIW13DVUiJ5VNIg+wYagZfSI1d6EiJ3ui2EwAASGkDAMqaO0gDQwhIg8QYW13DVUiJ5ejN////uUBCDwBImUj3+V3DVUiJ5UFXQVZBVUFUU1BIidNJifZJif9MjWXUTInn6HgTAABBizQkagNBXESJ5+gB////SYnFTIn/MfZMifJIidnoTxMAAInDRInnTInu6OH+//+J2EiDxAhbQVxBXUFeQV9dw1VIieWLBastAACFwHgdiz2hLQAASI01CRQAAEi6AQAAAAAAAABd6bgSAABdw0iLBRFvBgBIhcB0HFVIieVTUEiLWDDouRIAAEg5ww+UwEiDxAhbXcMxwMNVSInlSI0FajEAAEiLAEiFwHQMSDl4MHQGSIPAQOvsXcNVSInlQVdBVkFUU0iJ00mJ9kGJ/+hXEgAARIsgTIn3SIne6Cj1//+EwHQz6FgSAABIicfop////0iJx+hNAAAA6Pn0//9IiwWIbgYASIXAdA1IiwV8bgYASI17BP/QSIsFd24GAEiFwHQSSIsFa24GAESJ/0yJ9kiJ2v/Q6O8RAABEiSBbQVxBXkFfXcNIhf90H4sHhcB0GYtHBIXAdBJVSInli0cUi08YSItXKIkMgl3DVUiJ5egJEgAAhcB0CeisEQAAiwDrAjHAXcNVSInlQVZTSIPsEEiJ+0iLBQNuBgBIhcB0DUiJ30iDxBBbQV5d/+APEAWyHQAASI114A8pBmoHQV5Eifcx0uhVEQAASInfRIn26Jj///+FwA+UwEiDxBBbQV5dw1VIieVBVlOLB4XAdA1IiftqAViHRwSFwHQFW0FeXcNMi3Mw6DgRAABJOcZ1DEiJ31tBXl3pLP///0iLezjoYv///4TAddQxwIdDBOvNVUiJ5UFWU41P/2oBQV5J0+ZIjR3HLwAASIsbSIXbdBdIi0MgTIXwdAhIid/ogv///0iDw0Dr4VtBXl3DVUiJ5UFWU+gA9P//SInDSIsFvRwAADHJh0gUTI01gS8AAE2LNk2F9nQcQYtGDIXAdA4xwEGHRgxMiffoN////0mDxkDr3EiJ31tBXl3p3fP//1VIieVBV0FWQVVBVFNQQYn+agFfakhe6CcQAABIhcAPhK0AAABIicPoWBAAAEmJx+hQEAAASInH6FoQAACJwA9XwA8RAw8RQxAPEUMgTIl7MEiJQzhIg2NAAOhb8///SYnHRIot+C4AAEWE7XU3SI095C4AAEiNNaIAAADoTBAAAIXAD5QF1y4AAEiLBfAbAABq/1mJyodQQInKh1AgQQ+UxYdIHEiLezDoLv3//0mJxEiFwHUkRYTtdBxIiwWPLgAASIlDQEiJHYQuAABJidzrCEUx5Os1RTHkRYX2dAdMiSXjawYATIn/6O/y//9JOdx0CkiJ3+hODwAA6w9Iiz1VLgAATInm6LsPAABMieBIg8QIW0FcQV1BXkFfXcNVSInlQVZTSIn7TI01Ii4AAOiG8v//TInxSYsWTI1yQEg52nXxSItTQEiJEUg5HXhrBgB1CEiDJW5rBgAASInH6Hry//9Ii3so6N0OAABIid9bQV5d6dEOAABVSInlQVdBVlNQSIn7OXcccyhBifaJ9moBX+isDgAASIXAdBxJicdIi3so6KEOAABMiXsoRIlzHOsJTIt7KOsDRTH/TIn4SIPECFtBXkFfXcNVSInlU1CJ+2oBX2r/Xuh4+v//6HkMAACJ3+iQ+v//jUv/agFeSNPmagJf6Fv6//+J3+hPDgAAhcB0DuhSDgAAiceJ3uhDDgAAg+uAid/otw4AAFVIieVd6Wje//9VSInlQVZTQYn+6IXx//9IicMx/0GD/gEZ/0QJ9+hl3v//hMB0Begz+///SInfW0FeXemA8f//VUiJ5V3pud7//1VIieXoJOD//w+2wF3DVUiJ5VNQifuD/w11IUiLBfgZAACLQCyFwHQT6JkMAACEwHQK6Nff///o4fr//0iLBdcZAABIi4CIAAAAjUv/D7bJSA+jyHMg6KcMAACJ3+iz3v//hcB0EIP4A3QSSIPECFtd6af6//9Ig8QIW13Did/o3v7//1VIieXoNd///4TAdAZd6QIAAABdw1VIieVBVlNIg+wQ6AHg//+EwHQiSI01HwEAAEiNfegx0uj6+f//hcB0DEiNBZgyAACxAYZIMEyNNYwyAABqAVtBikYwqAF1IUmLfihIgcf6AAAA6And//+FwHQNMf8x9ona6MoMAADr10iDxBBbQV5dw1VIieXo4t7//13pA/r//1VIieVTUIA91CsAAAB1NkiJ+MYFyCsAAAFIjT0sAAAAMfYx0kiJw+gsDQAASIXbdBRIidhIjT0RAAAAMfZIg8QIW13/4EiDxAhbXcNVSInl6OPe//+FwHUWSIsFoBgAAItANIXAdAZd6WwKAABdw4nH6NL9//9VSInlU1BIjTX8/v//v+gDAADo3d///0iJw0jB6yCFwHUJidhIg8QIW13Dg/gBdQeJ3+ib/f//6CcKAACJ3+iZDAAAVUiJ5UFWU0iD7GBIiftMjXWQTIn36Nne//+JxkyJ9+iOCwAASI0FZDEAALEBhkgwSInYSIPEYFtBXl3DVUiJ5UFXQVZBVUFUU0iD7DhIiU2oSYnVQYn0SYn+D1fASI1dsA8pA+gX7///SYnHRInnMfZIidrorgsAAInDhcAPhQEBAABIi32oSI0dHwEAAEljxEg5XbB0G0iJwUjB4QRIjRWKKgAADyhFsA8RBBFMifbrNUyJ9kmLTjhBjVQk/w+20kgPo9FzCkiLTiBIiU2w6xZIicFIweEESI0VUCoAAA8QBBEPKUWwSIX/dAcPKEWwDxEHTYXtdFZBDxBFAA8pRcBIi03ASDtOIHRHQY1MJP9q/lpI08LwSCFWOEjB4ARIjQ0JKgAADyhFwA8RBAhEiefoxgIAAITAdDpIiV3ASLj/////QgAAAEiJRcjrJjHb6zJIjQ32LQAASInySIcUwUGNTCT/agFYSNPg8EgJRjhIiV3ASI11wESJ5zHS6KUKAACJw+iqCgAARIswTIn/6A/u///omgoAAESJMInYSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iD7BhIidNJifZBif9MiyV5LQAARTHtTYXkdCZMiedEif7o5QEAAITAdBFEif9MifZIidpB/1QkIEG1AU2LJCTr1UH2xQF1X0yNZchEif8x9kyJ4ugUCgAASI0Fk////01j70k5BCR1J0SJ/+jRAQAAhMB1G0yJ6EjB4ARIjTXyKAAASAHGRIn/MdLo3QkAAEiNBf4sAABKiwToRIn/TIn2SIna/1AgSIPEGFtBXEFdQV5BX13DVUiJ5UFXQVZTUEiJ80mJ/uj77P//SYnHSYtGMEiNDfz3//9IiQhIjQUCZgYASI0NIAAAAEiHCEyJ90iJ3uhkAAAATIn/SIPECFtBXkFfXenf7P//VUiJ5UFXQVZBVUFUU1BIidNJifZBif9MiyVlLAAATI0tHiQAAE2F5HQZTTnsdA5Eif9MifZIidpB/1QkKE2LJCTr4kiDxAhbQVxBXUFeQV9dw1VIieVBVlNIifNJif7oIwkAAEmJRghJiV4QSIsFECwAAEmJBkyHNQYsAABbQV5dw1VIieVBV0FWQVRTSYn+6Cfs//9IicNIiwXkKwAASIXAdQ5IjT2YIwAAMfbooP///0yLPcorAABNhf90E02LZwjowAgAAEk5xHQYTYs/6+hEizWjKwAAQf/GRIk1mSsAAOsKSYtHEEmJBkUx9kiJ3+jp6///RInwW0FcQV5BX13DVUiJ5UiLRzhIi08YSItJSEiLVxhIi1JQSAnKjU7/SL4BAAAAAAAAAEjT5kghxkiF1g+VwF3DVUiJ5UFWU0GJ/kiLHTorAABIhdt0FEiJ30SJ9uip////hMB1BUiLG+vnSIXbD5XAW0FeXcNVSInluQEAAAC6AgAAAInI8A+xFQ4tAAB0DosFBi0AADHJg/gCD5TBichdw1VIieUxwIcF7iwAAIXAdB2LPegsAABIjTX0CAAASLoBAAAAAAAAAF3powcAAF3Dhf94HVVIieVTUIn76DT0//+J2UgByEj/wEiDxAhbXesKSLj/////////f0iHBaEsAADDVUiJ5VNQifvokf///4sFlSwAAIXAdAfoagcAAOvviz1kIgAASI118GoIWugOBwAAid/olv///2oBWIcFWCwAAEiDxAhbXcNVSInlU1CJ84M9MiIAAAB4Dug7BwAAid/oNAcAAOsMiT0cIgAAiR0qLAAASIsFDxMAAEiNDRUAAABIh4jYDwAASI0FEQAAAEiDxAhbXcNVSInlXemGAAAAVUiJ5UFXQVZBVFNIg+wQ8P8F8ysAAEG8+gAAAEiNXdhqAUFeiwXPKwAAhcB0REyLPcwrAADoOfP//0kpx38F6EIAAACLBZ8hAACJRdjHRdwBAAAASY1H/0g9+QAAAEUPQ/xIid9MifZEifroKQYAAOuy8P8NkCsAAEiDxBBbQVxBXkFfXcNVSInluAEAAAAxyfAPsQ1gKwAAdR2LPVwrAABIjTVoBwAASLoBAAAAAAAAAF3pFwYAAF3DVUiJ5UFXQVZBVUFUU0iD7ChMicNJic1JiddJifRJif7oDgEAAIXAdA9Ig8QoW0FcQV1BXkFfXcNMiXXQizvo/AUAAEiJXciLewToKAEAAIXAD4jUAAAAagFbakBBXkmD7gFyKo1D/w+2wDHJSQ+jxQ+SwUiJTbhIg2XAAInfSI11uDHS6IYFAABI/8Pr0GoCQV5qBFtFMe1Bg/0DdDJEie9EifYx0jHA6PIFAABEie9qA14xwOjlBQAAg+D7RInvid6JwjHA6NQFAABB/8XryE2F5HQI6L8FAABMiSBNhf90DEyJ/+ipBQAAhcB1H2oDXzH26Arx//9Ii3XQSIs+6IkFAADoEgUAAIsI6wnoCQUAADHJKwhIjXW4iQ5Ii0XIi3gEagRa6OoEAABqf1/oTgUAAFVIieVBVlNqA19q/17ovfD//0iJw+hYBQAAQYnGhcB5C+jCBAAARTH2RCswRYX2dAtqA19Iid7ok/D//0SJ8FtBXl3DVUiJ5UFXQVZBVFNIg+wQQYn+TI191EGJP0HHRwQBAAAAagFBXGr/W0yJ/0yJ5ona6DMEAACFwH7vTI1932oBWkSJ90yJ/ugjBAAASIP4AUEPtgcPRNiJ2EiDxBBbQVxBXkFfXcNVSInlQVdBVkFUU0iD7CBJic5JidSJ80GJ/+g4////hcB0DUiDxCBbQVxBXkFfXcMxwEiNDVYGAABJOcZ0KUiD+A5AD5PGSI1QAUw58kAPk8dACPd1BkCKNAjrAjH2QYg0BEiJ0OvSRIn/MfbocAQAAGoBQV7oYQQAAEGJx0U5/n1pQYH+AAABAHNgRIn36NADAABB/8br5UGJxkyNfcxMif/oLgQAAEGLB0iJRdBIg2XYAEWF9nQlQY1O/2oBWkjT4oXCdBdIjXXERIk2SI19yIkX6PcDAABIg2XYAEiNddBqEFox/+hOAwAAMf/oqf7//4XAeaJqCV6J3+gnAwAAMf/ongMAAFVIieVTUEjB5iCJ+kgJ8kiNNSEAAABIjX3w6Mzv//+Jw4XAdQlIi33w6CgDAACJ2EiDxAhbXcNVSInlQVdBVkFVQVRTUEiJ+0mJ/UnB7SBMjXXQQYkeQcdGBAEAAABqAUFfav9BXOh1AwAARDnodRBMifdMif5EieLofgIAAOvmid/o1QIAAOiaAgAAahReicfoigIAADHASIPECFtBXEFdQV5BX13DVUiJ5UiLRghIOwZzCUiJfMYQSItGCEj/wEiJRghdw4A9pycAAAB1OlVIieVBVlPGBZcnAAABSIk9mCcAADHbTI01lycAAEiD+wN0Eonf6BAAAAA0AUKIBDNI/8Pr6FtBXl3DVUiJ5WoDXjHA6KQCAAAlBAAAgIP4BA+UwF3DVUiJ5UFXQVZBVUFUU1BFMe1MjSVHJwAAagNbagRBXkUx/0mD/wN0PkSJ/+i1////hMB0J7ABQ4A8JwF1IUSJ/4neMcDoTgIAAIPg+0SJ/0SJ9onCMcDoPAIAAESJ6En/x0GJxeu8SIsF6iYAAEiFwA+VwUGEzXQC/9BIiwWmDQAAi1hAhdt4PYnf6D4CAACFwHgPdDBBicboKgIAAEE5xnUjuiAQAABIAxV5DQAAid8x9kiDxAhbQVxBXUFeQV9d6fwBAABIg8QIW0FcQV1BXkFfXcNVSInlU1BIuAEAAAAEAAAASI1d8EiJA2oBXkiJ3zHS6N8AAACFwA+fwQ+3QwaoGA+VwCDISIPECFtdw1VIieVBV0FWQVVBVFNIgeyIAAAAagFbTI21UP///0yNPT0DAABBidxBg/wDdENEiedMifbokQEAAIXAdC/owgAAAIM4BXUlTIn/id4xwOhxAQAAhcB4GkGJxYnHRInm6EIBAABEie/ovAAAAEH/xOu3SIHEiAAAAFtBXEFdQV5BX13DVUiJ5UFWU0iD7BBIifNJif5IuAIAAAAEAAAASI196EiJB2oBXmr/WugYAAAAagJfTIn2SIna6EAAAABIg8QQW0FeXcMA/yUCCwAA/yUECwAA/yUGCwAA/yUICwAA/yUKCwAA/yUMCwAA/yUOCwAA/yUQCwAA/yUSCwAA/yUUCwAA/yUWCwAA/yUYCwAA/yUaCwAA/yUcCwAA/yUeCwAA/yUgCwAA/yUiCwAA/yUkCwAA/yUmCwAA/yUwCwAA/yUyCwAA/yU0CwAA/yU2CwAA/yU4CwAA/yU6CwAA/yU8CwAA/yU+CwAA/yVACwAA/yVCCwAA/yVECwAA/yVGCwAA/yVICwAA/yVKCwAA/yVMCwAA/yVOCwAA/yVQCwAA/yVSCwAA/yVUCwAA/yVWCwAA/yVYCwAA/yViCwAA/yVkCwAA/yVmCwAA/yVoCwAAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgACBtcwoAAHV2X2FzeW5jX2luaXQAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQB1dl9yZWYAdXZfdW5yZWYAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQBuYXBpX2NvZXJjZV90b19ib29sAG5hcGlfYXN5bmNfaW5pdABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBzaWd3aXJlAGdyb3VwLXdpdG5lc3MAL2Rldi9udWxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgA8AAAAAABCAEAAAAAAAEIARAAAAAAAQgBIAAAAAABCA0FoAAAAAEAATAAAAAAAQgBQAAAAAABCAFQAAAAAAEIAWAAAAAAAQgBcAAAAAABCAGAAAAAAAEIAZAAAAAAAQgBoAAAAAABCAGwAAAAAAEIAcAAAAAAAQgB0AAAAAABCAHgAAAAAAEIAfAAAAAAAQgCAAAAAAABCAIQAAAAAAEIAiAAAAAAAQgCMAAAAAABCAJAAAAAAAEIAlAAAAAAAQgCYAAAAAABCAJwAAAAAAEIDoYAAAAAAQACgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCAxCIAAAAAAAD/////QgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOhgAAAAABAAcA8AAAAAEADEIgAAAAAQAKiRBgAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAABoAAAAGAEAACwAAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAwAAAAAAAAAAAAAAAYAAAAABACAABAAAAAAAAAAAAAAAEAAAAYAAAAABACAABQAAAAAAAAAAAAAAEAIAD+AAAA/gwAAP4YAAD+KgAA/joAAP5GAAD+VAAA/mAAAP5wAAD+hgAA/pQAAP6mAAD+sgAA/sAAAP7aAAD+9gAA/hYBAP4kAQD+VAEA/m4BAP5+AQD+oAEA/r4BAP7eAQD+9gEA/hYCAP5AAgD+aAIA/nYCAP6SAgD+ogIA/rACAP7OAgD+3AIA/ugCAP76AgD+EgMA/jADAP48AwD+TgMA/mQDAP52AwD+jAMA/pgDAF9wb2xsAF9yZWFkAF9fX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfd3JpdGUAX19fZXJyb3IAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2V4ZWN2cABfY2hkaXIAX19OU0dldEVudmlyb24AX2ZjbnRsAF9mb3JrAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9nZXRkdGFibGVzaXplAF9kdXAyAF9nZXRwcGlkAF90Y3NldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfb3BlbgBfdGNnZXRhdHRyAAAAAV9zaWd3aXJlM18ADgARYWRkXwCLAWIApQFjAMYBZ3JhY2VfbGVmdF9tcwD3AWYA/AFpbmplY3QAtQJrZWVwX2xpYnV2X2FsaXZlALoCb3Blbl9nYXRlAL8CcADEAm1ha2VfZ2F0ZQD3AmwA/AJyZQCiA3QA7ANzAKkEd2EAwQVoAIgGZGllAKgGAAJmbGFnAJsBY29weQCgAQMArBYAAwDxVgAAAmVnaW5fZXhpdAC8AWFycmllcgDBAQMAsk8AAwDBMQAAAmxvc2VfZ2F0ZQDYAW8A3QEDAMBbAAACbGxlY3QA7AFweQDxAQMAo2UABACIoAEAAwCkTgAAAmluZF9jb3B5AJACb3JrXwCVAgMAx1gAAAJjb21tYW5kAKsCd2l0bmVzcwCwAgMAmV4AAwD1YQADANk9AAMAzS0AAwDeWgAAA2VuZGluZwDoAmF1c2VfcmVsYXkA7QJsYW5fZ3JhY2UA8gIDAP00AAMA4DgAAwDjTQADAIdcAAACb2NrX2dhdGUAmANpbWl0X2pvaW5pbmcAnQMDALJaAAMAuVAAAANtAL0Dc3VtZV9yZWxheQDiA2xlYXNlAOcDAAJvdmVfZmxhZwDYA2VtYmVyX3N0ZGlvAN0DAwCDFwADAMJlAAMAqDgAAwDuOQAAA2FrZQCNBHJpcF9nYXRlX2FmdGVyAJIEaHJlYWQAlwQDAIc0AAMAjVsAAwDHSQFfa2lsbACkBAMAuD8AAARlbmRfYmFjawDOBHQA0wRpZ2FjdGlvbgC3BWNyYXRjaAC8BQMAnRsAAAJkb3V0X2lzX2Jyb2tlbgDqBGEA7wQDAK5OAAACdGUA/ARydF8AggUEAOjBAQAAA2dyYWNlAKgFYmFja2dyb3VuZF90aHJlYWQArQVyZWxheQCyBQMA7U0AAwCRFAADALQ2AAMAvVIAAwC/TAAAAnRjaF8AzwVrZQDsBQACcGFyZW50AOIFbGlidXYA5wUDAPxjAAMA4SgAAwDzHQFfcGF1c2VkX3dvcmtlcnMAgwYDAPVIAAACYW5kbGVyAJ4Gb29rX2V4aXQAowYDAPAeAAMAyFAAAwCQTQAAAACoCi0fcxJKrQE0GB8lIDgcvgHfAlCWATVXcCORAfYBP5wBOkEKc5MCqQEWkAMlEheuAYEBEuwEItwBDikRbiMdErIBJygzdmFWf3U4jgHrA0VHU+MCJB8aMCoVZC0rIY0BJRpcTTxSngJaUVMKNwoOdhVyD0wqQzzxAsMBVFIwgAE2NSwvM0dOCoYBNLMCRGWHAjdwH0Qb1AE7gwEAAAAAAgAAAA8IAADoYAAAAAAAABIAAAAPAQAAEQoAAAAAAABJAAAADwEAACwLAAAAAAAAXAAAAA8BAACDCwAAAAAAAIAAAAAPAQAAnQ0AAAAAAAC0AAAADwEAAPMOAAAAAAAAwwAAAA8BAABwDwAAAAAAAOsAAAAPAQAAYRQAAAAAAAABAQAADwEAAM0WAAAAAAAAIwEAAA8BAADBGAAAAAAAAFABAAAPAQAABxoAAAAAAABfAQAADwEAAH0aAAAAAAAAcQEAAA8BAAA0GwAAAAAAAIcBAAAPAQAAKBwAAAAAAACeAQAADwEAAGAcAAAAAAAA8AEAAA8BAADuHAAAAAAAAAICAAAPAQAA2R4AAAAAAAATAgAADwEAALgfAAAAAAAAbQIAAA8BAAB1JAAAAAAAAIsCAAAPAQAAxyQAAAAAAACcAgAADwEAAD8mAAAAAAAA5wIAAA8BAACQJgAAAAAAAPUCAAAPAQAA4yYAAAAAAAAKAwAADwEAAO0mAAAAAAAAIAMAAA8BAAAkJwAAAAAAADgDAAAPAQAALicAAAAAAABTAwAADwEAALInAAAAAAAAaAMAAA8BAAA5KAAAAAAAAIADAAAPAQAASCgAAAAAAACpAwAADwEAAD0pAAAAAAAAvQMAAA8BAABxKwAAAAAAANADAAAPAQAARywAAAAAAADkAwAADwYAAAhQAAAAAAAA8wMAAA8BAAAyLQAAAAAAAAcEAAAPAQAAXi0AAAAAAAAbBAAADwEAAI0tAAAAAAAANQQAAA8BAADALQAAAAAAAEoEAAAPAQAABy4AAAAAAABeBAAADwEAABkvAAAAAAAAdQQAAA8BAAD1MAAAAAAAAIwEAAAPAQAA/DEAAAAAAACjBAAADwEAAKMyAAAAAAAAEwUAAA8BAADCMgAAAAAAADQAAAABAAD+AAAAAAAAAAA9AAAAAQAA/gAAAAAAAAAAQwAAAAEAAP4AAAAAAAAAAHIAAAABAAD+AAAAAAAAAAB6AAAAAQAA/gAAAAAAAAAAlAAAAAEAAP4AAAAAAAAAAJwAAAABAAD+AAAAAAAAAACiAAAAAQAA/gAAAAAAAAAAqQAAAAEAAP4AAAAAAAAAANUAAAABAAD+AAAAAAAAAADeAAAAAQAA/gAAAAAAAAAA5QAAAAEAAP4AAAAAAAAAABwBAAABAAD+AAAAAAAAAAA1AQAAAQAA/gAAAAAAAAAAQwEAAAEAAP4AAAAAAAAAALQBAAABAAD+AAAAAAAAAAC7AQAAAQAA/gAAAAAAAAAAywEAAAEAAP4AAAAAAAAAAOMBAAABAAD+AAAAAAAAAAApAgAAAQAA/gAAAAAAAAAAMQIAAAEAAP4AAAAAAAAAAEACAAABAAD+AAAAAAAAAABQAgAAAQAA/gAAAAAAAAAAYQIAAAEAAP4AAAAAAAAAAK4CAAABAAD+AAAAAAAAAAC+AgAAAQAA/gAAAAAAAAAA0gIAAAEAAP4AAAAAAAAAAJQDAAABAAD+AAAAAAAAAACiAwAAAQAA/gAAAAAAAAAAtQQAAAEAAP4AAAAAAAAAAMQEAAABAAD+AAAAAAAAAADLBAAAAQAA/gAAAAAAAAAA0QQAAAEAAP4AAAAAAAAAANkEAAABAAD+AAAAAAAAAADgBAAAAQAA/gAAAAAAAAAA5gQAAAEAAP4AAAAAAAAAAPUEAAABAAD+AAAAAAAAAAD+BAAAAQAA/gAAAAAAAAAACgUAAAEAAP4AAAAAAAAAACwFAAABAAD+AAAAAAAAAAA1BQAAAQAA/gAAAAAAAAAAOwUAAAEAAP4AAAAAAAAAAEYFAAABAAD+AAAAAAAAAABRBQAAAQAA/gAAAAAAAAAALAAAAC0AAAArAAAALgAAAC8AAAAyAAAAMQAAADAAAAAzAAAANQAAADQAAAA2AAAANwAAADkAAAA4AAAAOwAAADoAAAA8AAAAPQAAAAAAAIA+AAAAQQAAAD8AAABAAAAAQgAAAEMAAABFAAAARAAAAEcAAABGAAAASwAAAEkAAABIAAAATAAAAE0AAABRAAAAUAAAAE4AAABKAAAATwAAAFYAAAAAAACAUgAAAFUAAABTAAAAVAAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADUAAAA0AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAA+AAAAQQAAAD8AAABAAAAAQgAAAEMAAABFAAAARAAAAEcAAABGAAAASwAAAEkAAABIAAAATAAAAE0AAABRAAAAUAAAAE4AAABKAAAATwAAAFYAAABSAAAAVQAAAFMAAABUAAAAIABfc2lnd2lyZTNfc3RhdGUAX3NpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9fX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlM19hZGRfZmxhZwBfc2lnd2lyZTNfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTNfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUzX3dha2UAX3NpZ3dpcmUzX2hhbmRsZXIAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9zaWd3aXJlM193YXRjaF9saWJ1dgBfc2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUzX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfc2NoZWRfeWllbGQAX3NpZ3dpcmUzX3Rha2UAX3NpZ3dpcmUzX3BlbmRpbmcAX3NpZ3dpcmUzX3N0YXJ0X3JlbGF5AF9zaWd3aXJlM19yZXN1bWVfcmVsYXkAX3NpZ3dpcmUzX3BhdXNlX3JlbGF5AF9jbG9zZQBfcHRocmVhZF9kZXRhY2gAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9zaWd3aXJlM19yZWxlYXNlAF9zaWd3aXJlM19pbmplY3QAX3NpZ3dpcmUzX3RocmVhZF9raWxsAF9nZXR1aWQAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9wdGhyZWFkX3NpZ21hc2sAX3NpZ2ZpbGxzZXQAX3NpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAX3NpZ3dpcmUzX3RocmVhZABfc2lnd2lyZTNfc2NyYXRjaABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9zZXRzcGVjaWZpYwBfc2lnd2lyZTNfZGllAF9zaWd3aXJlM19wbGFuX2dyYWNlAF9zaWd3aXJlM19zdGFydF9ncmFjZQBfc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBfc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBfc2lnd2lyZTNfYmVnaW5fZXhpdABfc2lnd2lyZTNfbGltaXRfam9pbmluZwBfc2lnd2lyZTNfaG9va19leGl0AF9fX2N4YV9hdGV4aXQAX19leGl0AF9zaWd3aXJlM19zaWdhY3Rpb24AX3NpZ3dpcmUzX2FkZF9jb3B5AF9zaWd3aXJlM19maW5kX2NvcHkAX3NpZ3dpcmUzX2NvcHkAX3NpZ3dpcmUzX2xvY2tfZ2F0ZQBfc2lnd2lyZTNfb3Blbl9nYXRlAF9zaWd3aXJlM190cmlwX2dhdGVfYWZ0ZXIAX3NpZ3dpcmUzX2Nsb3NlX2dhdGUAX3NpZ3dpcmUzX21ha2VfZ2F0ZQBfc2lnd2lyZTNfZm9ya19jb21tYW5kAF9zaWd3aXJlM19mb3JrX3dpdG5lc3MAX3NpZ3dpcmUzX3dhdGNoX3BhcmVudABfc2lnd2lyZTNfY29sbGVjdABfX05TR2V0RW52aXJvbgBfY2hkaXIAX2R1cDIAX2V4ZWN2cABfZmNudGwAX2ZvcmsAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3NpZ3BlbmRpbmcAX3NpZ3dhaXQAX3NpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAF9nZXRwZ3JwAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAAAAAAA=";

// ffi/trampoline/builds/linux-arm64.ts
var linux_arm64_default = "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAGh6AAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAUIQAAAAAAABQhAAAAAAAAAAABAAAAAAABAAAABQAAABQhAAAAAAAAFCEBAAAAAAAUIQEAAAAAALxUAAAAAAAAvFQAAAAAAAAAAAEAAAAAAAEAAAAGAAAA0HUAAAAAAADQdQIAAAAAANB1AgAAAAAAcAMAAAAAAAAwCgAAAAAAAAAAAQAAAAAAAQAAAAYAAABAeQAAAAAAAEB5AwAAAAAAQHkDAAAAAABUAAAAAAAAAMB2BwAAAAAAAAABAAAAAAACAAAABgAAANB1AAAAAAAA0HUCAAAAAADQdQIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAA0HUAAAAAAADQdQIAAAAAANB1AgAAAAAAcAMAAAAAAAAwCgAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAxAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAOAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAByAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACEAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACTAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADMAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADVAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACxAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABvAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAArBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABsBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACQBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADBBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADLBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADTBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA0BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABABQAAEAAAAAAAAAAAAAAAAAAAAAAAAABJBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABQBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABvBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACjBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADYBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADgBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADoBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADLAgAAEgAIAPxLAQAAAAAAPAAAAAAAAADgAgAAEgAIADhMAQAAAAAABAAAAAAAAACWAwAAEgAIABBTAQAAAAAAmAAAAAAAAAAHBQAAEgAIAPRjAQAAAAAAiAAAAAAAAAAfBgAAEgAIAHhxAQAAAAAAgAAAAAAAAAC3AgAAEgAIAPhLAQAAAAAABAAAAAAAAADPAwAAEgAIAKhUAQAAAAAAQAAAAAAAAAAPBAAAEgAIALBWAQAAAAAAbAEAAAAAAAB6BAAAEgAIAIRaAQAAAAAARAAAAAAAAAA+AQAAEgAIAGA6AQAAAAAAmAAAAAAAAABMAQAAEgAIAPg6AQAAAAAAhAAAAAAAAADaAQAAEgAIALA+AQAAAAAAGAIAAAAAAACpAwAAEgAIAExUAQAAAAAAPAAAAAAAAACpBAAAEgAIAFhbAQAAAAAAWAAAAAAAAAC4AAAAEgAIAPQtAQAAAAAAHAEAAAAAAACkAgAAEgAIAJxLAQAAAAAAXAAAAAAAAAD3AgAAEgAIADxMAQAAAAAAGAAAAAAAAAARAwAAEgAIANxMAQAAAAAAIAAAAAAAAAA8AwAAEgAIAJhNAQAAAAAAYAAAAAAAAAD8AwAAEgAIAFRVAQAAAAAAZAAAAAAAAAACAgAAEgAIAMxBAQAAAAAAuAEAAAAAAACIAwAAEQAOAEh5AwAAAAAAQAAAAAAAAAC8BQAAEgAIAEBrAQAAAAAAgAAAAAAAAAAQAAAAEgAIAGQnAQAAAAAAZAAAAAAAAACqAAAAEgAIAEwtAQAAAAAABAAAAAAAAABcAgAAEgAIAFxJAQAAAAAALAEAAAAAAACTAgAAEgAIAPBKAQAAAAAAZAAAAAAAAAAlAwAAEgAIAIRNAQAAAAAAFAAAAAAAAAABAAAAEQAPAKiDAwAAAAAAoBAGAAAAAAChAQAAEgAIAHQ9AQAAAAAAPAAAAAAAAADrAQAAEgAIANRAAQAAAAAARAAAAAAAAABcAwAAEgAIANROAQAAAAAA/AEAAAAAAAD0AAAAEgAIAOw1AQAAAAAAIAAAAAAAAAC3AQAAEgAIALA9AQAAAAAAAAEAAAAAAABGBAAAEgAIAOBYAQAAAAAApAEAAAAAAACYBAAAEgAIAChbAQAAAAAAJAAAAAAAAAD+BQAAEgAIANxvAQAAAAAALAAAAAAAAABbAAAAEgAIAAgpAQAAAAAAgAAAAAAAAAAtAQAAEgAIAHA4AQAAAAAAFAAAAAAAAAB2AwAAEgAIAAxSAQAAAAAAZAAAAAAAAADfAAAAEgAIAJwzAQAAAAAAUAIAAAAAAADtBAAAEgAIALhiAQAAAAAA/AAAAAAAAAA/AgAAEgAIAPhIAQAAAAAAZAAAAAAAAABCAAAAEgAIAKwoAQAAAAAAXAAAAAAAAACRAAAAEgAIAIArAQAAAAAAQAAAAAAAAABdAQAAEgAIAOw7AQAAAAAA/AAAAAAAAAC8AwAAEgAIAIhUAQAAAAAAIAAAAAAAAADoAwAAEgAIAOhUAQAAAAAAbAAAAAAAAAAMAAAAPQAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcAAgQAEQAAMAIAAAAgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUEEAAAJIoEEAAAAEAAAARAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM9AAAAQgAAAEYAAABLAAAAUQAAAFQAAABZAAAAXQAAAGIAAABlAAAAZwAAAGgAAADAK8jhfLAxrazj7LgYaCuZlZI8gXysIF8AHilbYLzG/fH69XLW3riK9rCMf3JkXRl6/fe+A9HPDQ40Zg5CEe7szvT8Yk5SMyI6WsCIb7ytoXSWFEisyK+KifaX0dT20NP4g7qKaHvuHDgAGGIdY/MqEuTM4f7bCAXO7K0DUxi5gabXwE5qe/qITtHT8xZRC67XyyoGOAY5eBjK2ECVxJs06N1t3EVqxweHM8pY8lqdNIqDNvL6RojiwhijqadLfKRtAAAAbQAAAAEAAABoAAAAPwAAAAAAAAAVAAAADQAAAAAAAAAAAAAAZgAAAGUAAAAAAAAAMAAAAAAAAAAAAAAAUQAAAEwAAAAnAAAAYgAAAB8AAAA9AAAAXQAAAFsAAAA1AAAAJgAAAFAAAABYAAAAQwAAAE0AAAAjAAAAagAAAEQAAAAAAAAAOAAAAEYAAAAzAAAAAAAAAAAAAAAAAAAAAAAAAGMAAAAAAAAAVwAAAAAAAAAlAAAAFgAAAAAAAABOAAAAXwAAAAAAAAA0AAAAAAAAAF4AAAAbAAAAJAAAAA8AAAAAAAAAYAAAAAAAAAAAAAAAQAAAAAAAAABrAAAAAAAAABkAAAAAAAAAEAAAAEkAAABCAAAAOgAAAAAAAABWAAAAAAAAAA4AAAAEAAAAAAAAAGQAAAAsAAAAAAAAAAYAAABVAAAAKwAAAAAAAAAAAAAAOQAAAEoAAAAAAAAAFAAAAAAAAAA8AAAAZwAAAAAAAAAAAAAAAAAAACAAAAAAAAAAbAAAAFkAAAAAAAAASwAAAGEAAAAAAAAACgAAACoAAAAuAAAAIgAAAAAAAAARAAAARQAAAFwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAaAAAAAAAAAAAAAAAAAAAAAAAAACEAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAvAAAAEwAAACkAAAAeAAAAAAAAAAkAAAAAAAAAKAAAAAAAAAAAAAAAAAAAADsAAAAAAAAAAAAAAAAAAAAAAAAAQQAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAEgAAAAAAAAAAAAAABwAAAAAAAAA3AAAASAAAABwAAAALAAAAAAAAAAAAAAAAAAAAMgAAAAAAAAAAAAAATwAAAAAAAABHAAAAPgAAAFMAAAAAAAAAAAAAAAAAAABUAAAAGAAAADEAAAAdAAAAAAAAADYAAAAAAAAAUgAAAAAAAAAMAAAAaQAAAFoAAAAAAAAAAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUzX3NlbmRfYmFjawB3cml0ZQBzaWd3aXJlM193YWtlAHNpZ3dpcmUzX2hhbmRsZXIAX19lcnJub19sb2NhdGlvbgBtbWFwAHNpZ3dpcmUzX3dhdGNoX2xpYnV2AHNpZ3dpcmUzX2tlZXBfbGlidXZfYWxpdmUAZGxzeW0AcHRocmVhZF9zZWxmAHNjaGVkX3lpZWxkAHNpZ3dpcmUzX2JhcnJpZXIAc2lnd2lyZTNfdGFrZQBzaWd3aXJlM19wZW5kaW5nAHNpZ3dpcmUzX3N0YXJ0X3JlbGF5AHNjaGVkX2dldGFmZmluaXR5AHB0aHJlYWRfZGV0YWNoAHN5c2NhbGwAY2xvc2UAc2lnd2lyZTNfcmVzdW1lX3JlbGF5AHNpZ3dpcmUzX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTNfcmVsZWFzZQBzaWd3aXJlM19pbmplY3QAZ2V0dWlkAHNpZ3dpcmUzX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUzX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlM19zY3JhdGNoAHNpZ3dpcmUzX2RpZQBfZXhpdABzaWd3aXJlM19wbGFuX2dyYWNlAHNpZ3dpcmUzX3N0YXJ0X2dyYWNlAHNpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlM19iZWdpbl9leGl0AHNpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTNfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlM19zaWdhY3Rpb24AbWVtY3B5AHNpZ3dpcmUzX2FkZF9jb3B5AHNpZ3dpcmUzX2NvcHkAc2lnd2lyZTNfZmluZF9jb3B5AHNpZ3dpcmUzX2xvY2tfZ2F0ZQBzaWd3aXJlM19vcGVuX2dhdGUAc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUzX2Nsb3NlX2dhdGUAc2lnd2lyZTNfbWFrZV9nYXRlAHNpZ3dpcmUzX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlM19mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfY29sbGVjdABzaWd3aXJlM19yZW1lbWJlcl9zdGRpbwB0Y2dldHBncnAAZ2V0cGdycAB0Y3NldGF0dHIAdGNnZXRhdHRyAGlvY3RsAHNpZ3dpcmUzX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTNfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAHNpZ3dpcmUzX21hc2tfb3RoZXJfdGhyZWFkcwBvcGVuZGlyAHJlYWRkaXIAYXRvaQBjbG9zZWRpcgBzdHJuY21wAHNpZ3dpcmUzX2F3YWl0X2hhbmRsZXJzAHNpZ25hbGZkAHNpZ3dpcmUzX3JlYWRfcmVhbHRpbWVfaW5fYmFja2dyb3VuZAAAAAAA4HYCAAAAAAADBAAAAAAAAKiDAwAAAAAA6HYCAAAAAAADBAAAAAAAAJh5AwAAAAAA8HYCAAAAAAADBAAAAAAAAEB5AwAAAAAA+HYCAAAAAAADBAAAAAAAAJB5AwAAAAAAAHcCAAAAAAADBAAAAAAAAGCUCQAAAAAACHcCAAAAAAADBAAAAAAAAPQtAQAAAAAAEHcCAAAAAAADBAAAAAAAAGi0CQAAAAAAGHcCAAAAAAADBAAAAAAAAAB9AwAAAAAAIHcCAAAAAAADBAAAAAAAAFCUCQAAAAAAKHcCAAAAAAADBAAAAAAAACRHAQAAAAAAMHcCAAAAAAADBAAAAAAAAHi0CQAAAAAAOHcCAAAAAAADBAAAAAAAAIC0CQAAAAAAQHcCAAAAAAADBAAAAAAAAEh5AwAAAAAAYHkDAAAAAAADBAAAAAAAAKiDAwAAAAAAaHkDAAAAAAADBAAAAAAAAPQtAQAAAAAAcHkDAAAAAAADBAAAAAAAABxGAQAAAAAAeHkDAAAAAAADBAAAAAAAAIi0CQAAAAAASHcCAAAAAAABBAAAIQAAAAAAAAAAAAAAaHcCAAAAAAACBAAAAQAAAAAAAAAAAAAAcHcCAAAAAAACBAAAAgAAAAAAAAAAAAAAeHcCAAAAAAACBAAAAwAAAAAAAAAAAAAAgHcCAAAAAAACBAAABAAAAAAAAAAAAAAAiHcCAAAAAAACBAAABQAAAAAAAAAAAAAAkHcCAAAAAAACBAAABgAAAAAAAAAAAAAAmHcCAAAAAAACBAAABwAAAAAAAAAAAAAAoHcCAAAAAAACBAAACAAAAAAAAAAAAAAAqHcCAAAAAAACBAAACQAAAAAAAAAAAAAAsHcCAAAAAAACBAAACgAAAAAAAAAAAAAAuHcCAAAAAAACBAAACwAAAAAAAAAAAAAAwHcCAAAAAAACBAAADAAAAAAAAAAAAAAAyHcCAAAAAAACBAAADQAAAAAAAAAAAAAA0HcCAAAAAAACBAAADgAAAAAAAAAAAAAA2HcCAAAAAAACBAAADwAAAAAAAAAAAAAA4HcCAAAAAAACBAAAEAAAAAAAAAAAAAAA6HcCAAAAAAACBAAAEQAAAAAAAAAAAAAA8HcCAAAAAAACBAAAEgAAAAAAAAAAAAAA+HcCAAAAAAACBAAAEwAAAAAAAAAAAAAAAHgCAAAAAAACBAAAFAAAAAAAAAAAAAAACHgCAAAAAAACBAAAFQAAAAAAAAAAAAAAEHgCAAAAAAACBAAAFgAAAAAAAAAAAAAAGHgCAAAAAAACBAAAFwAAAAAAAAAAAAAAIHgCAAAAAAACBAAAGAAAAAAAAAAAAAAAKHgCAAAAAAACBAAAGQAAAAAAAAAAAAAAMHgCAAAAAAACBAAAGgAAAAAAAAAAAAAAOHgCAAAAAAACBAAAGwAAAAAAAAAAAAAAQHgCAAAAAAACBAAAHAAAAAAAAAAAAAAASHgCAAAAAAACBAAAHQAAAAAAAAAAAAAAUHgCAAAAAAACBAAAHgAAAAAAAAAAAAAAWHgCAAAAAAACBAAAHwAAAAAAAAAAAAAAYHgCAAAAAAACBAAAIAAAAAAAAAAAAAAAaHgCAAAAAAACBAAAIgAAAAAAAAAAAAAAcHgCAAAAAAACBAAAIwAAAAAAAAAAAAAAeHgCAAAAAAACBAAAJAAAAAAAAAAAAAAAgHgCAAAAAAACBAAAJQAAAAAAAAAAAAAAiHgCAAAAAAACBAAAJgAAAAAAAAAAAAAAkHgCAAAAAAACBAAAJwAAAAAAAAAAAAAAmHgCAAAAAAACBAAAKAAAAAAAAAAAAAAAoHgCAAAAAAACBAAAKQAAAAAAAAAAAAAAqHgCAAAAAAACBAAAKgAAAAAAAAAAAAAAsHgCAAAAAAACBAAAKwAAAAAAAAAAAAAAuHgCAAAAAAACBAAALAAAAAAAAAAAAAAAwHgCAAAAAAACBAAALQAAAAAAAAAAAAAAyHgCAAAAAAACBAAALgAAAAAAAAAAAAAA0HgCAAAAAAACBAAALwAAAAAAAAAAAAAA2HgCAAAAAAACBAAAMAAAAAAAAAAAAAAA4HgCAAAAAAACBAAAMQAAAAAAAAAAAAAA6HgCAAAAAAACBAAAMgAAAAAAAAAAAAAA8HgCAAAAAAACBAAAMwAAAAAAAAAAAAAA+HgCAAAAAAACBAAANAAAAAAAAAAAAAAAAHkCAAAAAAACBAAANQAAAAAAAAAAAAAACHkCAAAAAAACBAAANgAAAAAAAAAAAAAAEHkCAAAAAAACBAAANwAAAAAAAAAAAAAAGHkCAAAAAAACBAAAOAAAAAAAAAAAAAAAIHkCAAAAAAACBAAAOQAAAAAAAAAAAAAAKHkCAAAAAAACBAAAOgAAAAAAAAAAAAAAMHkCAAAAAAACBAAAOwAAAAAAAAAAAAAAOHkCAAAAAAACBAAAPAAAAAAAAAAAAAAAaW91LQBzaWd3aXJlAHBvc2l4X3NwYXduAC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbAAgbXMKAHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBuYXBpX2dldF91dl9ldmVudF9sb29wAHB0aHJlYWRfY3JlYXRlAHV2X3VucmVmAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAG5hcGlfYXN5bmNfaW5pdAAvcHJvYy9zZWxmL3Rhc2svJWxkL3N0YXQAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAZXhlY3ZlAHN5c2NhbGwAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAC9kZXYvbnVsbABncm91cC13aXRuZXNzAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAAD9e76p8wsA+f0DAJHzAwCq9QgAlAgAsBJpAgDL8wtA+T8BCOsosYiaCf1/kwABKQr9e8KowANf1ogBgFIfIAPVKcISEAgkKJsJAQGRChEBkQghAZEh/Z+IQv2fiAP9n4jAA1/W/Xu+qfRPAam0AACw/QMAkZRyQ/mI0gCRCf3fiD8BAHGsAABUCP3fiPMDACofAQBroQAAVOADHyr0T0Gp/XvCqMADX9bPCACUHyAD1ai+EhAJoQCRAP2fyCAAgFI//Z/ICUEAkT/9n8gJIQCRCMEAkT/9n8gf/Z8IiOIAkR/9n4iI0gCRE/2fiOz//xf9e7+p/QMAkQMAAJT9e8GowP//F6gAALAfIAPVybsSEAhxQ/kqIQCRjAGAUkr938gr/d/ICNEAkQj934gIfagKCCWsmwgBAZEI/d+IaMEoi18BCOtJsYiaXwEA8QABiZrAA1/W/Xu8qfcLAPn9AwCR9lcCqfRPA6nzAwAqvv//l2AAADYgAIBSJwAAFLQAALB/CgBxlHJD+YjSAJEJ/d+IJBFTeuEDAFQI/d+IiQGAUh8gA9UXtxIQCH2oCghdqZsIEQGRCP3fiMgCADQ1AQCwtYImkbb+38iHCACU6AMWqlYAALXo/t/ICAAIy2kAgFIfJQPx4LOJGnYBALUfJQPxKwEAVIjiAJET/Z+IeggAlOgDAKpAAIBSqP6fyAIAABTgAx8q9E9DqfcLQPn2V0Kp/XvEqMADX9b9e76p8wsA+TMBALBzoiaRaJIAkQIBAJSoAACwCHFD+WD+n8gI0QCRCP3fiKgAADSm//+XHwAAceAXnxoCAAAU4AMfKvMLQPn9e8KowANf1v17vqnzCwD5MwEAsHPCJpFoggCR7gAAlGD+n8jzC0D5/XvCqMADX9b9e76p8wsA+TMBALBz4iaRaP7fyP0DAJFoAAC1SggAlGD+n8jzC0D5/XvCqMADX9aoAACwCHFD+QixAJEI/d+I6AAANCgBALAI4SaRCP3fyB8BAPHgB58awANf1uADHyrAA1/WKAEAsAgxJ5EA/d+IQAAANMADX9b9e7+p/QMAkQYAAJSoAYBSHwAAcgARnxr9e8GowANf1qgAALAIcUP5CbEAkSn934gJAQA0KQEAsCnhJpEp/d/IiQAAtAjRAJEI/d+IaAAANOADHyrAA1/WKAEAsAihJpEI/d/IHwEA8eAXnxrAA1/W/Xu/qf0DAJEVCACUKAEAsAgBJ5EJ/V/IqQAAtQD9Ccip//81IACAUgMAABTgAx8qXz8D1f17wajAA1/W/Xu+qfMLAPn9AwCR8wMAqkz//5eqAACwHyAD1SulEhBKcUP5bP3fyIkBgFLoAwCq4AMfqkrRAJEIAQxLSv3fiEp9qgpJLambiv//kEr1AJEpAQGRKf3fiD8BCGsfIAPV6dX3MCnBipoqaWA4igAANGpKIDgABACR/P//FykAgFIKDckaXyUAcY0AAFQpCQkLKXkfU/v//xdKAYBSSQEANAsNyRpsDcoai60KGwwEABEpDcoaa8EAEWtKIDjgAwwqCf//NegDH6pp///wKe07kR8RAPHgAABUKmloOAsEABEIBQCRakogOOADCyr5//8X8wtA+f17wqjAA1/W/Xu9qfULAPkoAQCwCMEmkfRPAqn9AwCRCf3fyAkCALQI/d/IAMEgi8b+/5eABAA1KAEAsAgxJ5EqAIBSCf3fiAgRAJEI/d+IPwEAcUoVipoIAYkaQIEIqhoAABTzAwGqhv//l0ABADYoAQCwCOEmkQj938gA6QORsv7/lwACADUgAIDSoAHA8g4AABS1AACwtXJD+ajSAJEU/d+ItAEANOT+/5fAAAA1YAI/1ub+/5cA0AeRo/7/lwABADQAfGDT9E9CqfULQPn9e8OowANf1uB/YLL7//8XKAEAsAihJpEJ/d/IqQAAtAj938gAQR+RlP7/l0D+/zWo0gCRCP3fiJ8CCGtBAQBUqOIAkQn934gpAQA0CP3fiCkAgFIfAQBxKRWJmiCBCKrm//8X4AMfKuP//xefBgBxawEAVKjSAJGJAYBSHyAD1eqTEhAI/d+ICH2oCggpqZsIIQGRCP3fiIgAADT0Ax8qSACAUgIAABQoAIBSnwYAcYmGnxoAgQmq0P//F/0DAJEA/Z+IZgcAFP17van1CwD5tQAAsP0DAJH0TwKptXpD+aj+34hoAPg3FACAEgsAABQCfECT8wMBKgEAAJAhIB+RoGMAkV4HAJT0AwAqQAAANbP+n4h3BwCU4AMUKvRPQqn1C0D5/XvDqMADX9b9e7yp/F8Bqf0DAJH2VwKp9E8Dqf+DCdH1IwGR8wMAquEDHyqgEgCRgkKAUosSAJTzSwC5twAAsOgDHyr3fkP5NgCAUvabAHmoAAA04EtAueEjAJECCIBShBIAlAEEAJTzAwCqBRIAlP0NAJToAkC5oEIAkehbCimDDgCU9AMAquADE6oDBACUIAEAlHcJAJTiAwAq4CMBkYEKAJF3EgCU6J9AeUj9/zXt//8XKACAUgkEAFEIIcmaHyAD1SmjEhApAUD56QAAtCoJQPlfAQjqgP//VCoFQPlA/Z+I+f//F8ADX9b9e72p9E8CqfQDAarzAwCqIACAUgEDgFL1CwD5/QMAkWESAJT1AwCqAAEAtNQDAJQoAQCws9IAqQl1RvmpAgD5FXUG+doDAJT0T0Kp4AMVqvULQPn9e8OowANf1v17van1CwD5/QMAkR8gA9WVnhIQ9E8CqfQDAKrBAwCU8wMfqqgCQPloAQC0dAAAtB8BFOvBAABUCQFA+akCAPkTAQD58wMIqvf//xf1Awiq9f//F78DAJTTAAC0dAJA+eADE6o9EgCU8wMUqpP//7X0T0Kp9QtA+f17w6jAA1/WCABAuR9tAHFhAQBUCAhAuR8ZADFhAgBUHyAD1SjQEhAIwRiRCP3fyB8FAPHgl58awANf1ggFAFEpAIBSKCHImgmbgFIJAKhyHwEJ6qAAAFQICEC5HwEAceDXnxrAA1/W4AMfKsADX9b9e72p9E8CqRMAgLkIA4BS9lcBqakAALD9AwCRKXFD+WgmKJsVoQ6RqP7fyB8JAPFDAwBUqEIAkfQDAKr2AwGqCP3fyGgA+DbgAxMqYwYAlGgGAFEpAIBSyhZA+asiAJEoIciaQACAUmn938hIAQiqAQEJqkgGAJTgAxWq4QMTKuIDFKrjAxaq9E9CqfZXQan9e8OoYgYAFOADEypPBgCU4AMTKvRPQqn2V0Gp/XvDqPQRABT/AwXR/XsSqagAALD9gwSR/E8TqfMDAKoIcUP5CJEOkQj934gJAEC5KQUAUQglyZqIAAA2aApAuR8BAnGABABUiayM0mgWQPmJbqzyqUzN8skt7fIfAQnroAMAVCEAABLgAxOqSQYAlCADADcB5ABvYApArWMKwD1gAkC5qAMC0eIjAJHhAx+qAAkArQMFAa0BBQKtAQUDrdERAJToB0D5HwUA8agAAFTREQCUYQJAudMRAJQGAAAUogAAsGACQLmhAwLRQoBD+QABP9b8T1Op/XtSqf8DBZHAA1/W/Xu+qfRPAanzAwCq4AMfKgEAgJL9AwCR+wUAlPQDAKrgAxOqIQCAUr///5fhAxSq9E9BqUAAgFL9e8Ko8gUAFP9DA9H9ewqp4iMAkf2DApH2VwuptQAAsPRPDKn0AwGq4QMfqrVyQ/nzAwAqqGIAkRb934ijEQCU6AdA+R8BFOthAwBUqCIBkalCAZEI/d/IKf3fyCgBCKppBgBRCCXJmmgCADeoYgCRCP3fiN8CCGvhAQBUCAOAUuEjAJHgAxMqaFYom+IDH6oJoQ6RKv3fyAnBDpEI4Q6RKf3fyOqnAKkI/d/I6JMAuYYRAJT0T0yp9ldLqf17Sqn/QwORwANf1h8gA9UouRIQCSEAkQoxAJEp/d+ISv3fiCkBCks/BUBxQwEAVAjJIIsJYQKRCHEGkSn934gI/d+IKAEISx99AHHgl58awANf1uADHyrAA1/W/Xu+qfMLAPmoAACw/QMAkQhxQ/kJ/d+I6QAANAkRAJEqAIBSK/1fiCr9DIjM//81ywAANPMDHyrgAxMq8wtA+f17wqjAA1/WCHEAkQD934gfCAAxgQAAVJgBAJQzAIBS9v//Fx8gA9UBjfcwIgCAUjMAgFJbEQCU8P//F+H//xf9e76p8wsA+akAALD9AwCRKXFD+QgAgLkqAQKRCwUAUUr938hKJcuaigMANousjNIKFED58wMAqoturPKrTM3yyy3t8l8BC+uAAgBUK6SM0ioJCIvjAwGqSy6t8uvuzPJKgQqRK23u8msyAPlL/V+IawUAEUv9DIis//81CgOAUuEDCCriAxOqCSUqmyABJ5GLBQCUfzIA+fMLQPn9e8KowANf1imkjNIoMED5SS6t8unuzPIpbe7yHwEJ6wAIAFT9e7up+QsA+f0DAJH4XwKp9lcDqfUDAqr2AwAq9E8EqfQDAaojEQCU8wMAqhkAQLngAxSq0f7/l6AAADbgAxSq4QMVquf+/5cnAAAU4AMUquEDFapLAgCUYAQANqGiAJHgAxSqJwAAlPgDACpBAgCUlP//lx8LAHH3AwAq4AEAVPgCADWoAACwyQYAUQhxQ/kIAQKRCP3fyAglyZoIAgA2UgAAlMABADbgAxSq4QMVqqT//5cKAAAUTAAAlAABADahAACw4AMWKiGEQ/k5//+X4AMUquEDHyrv/v+XVwAANiMDAJR5AgC59E9EqfZXQ6n5C0D5+F9Cqf17xajAA1/W/Xu8qfcLAPkpAIBS/QMAkfZXAqm2AACw9QMBqvRPA6nzAwCq1nJD+RQAQLmIBgBRykIBkTchyJpI/d/I/wII6kABAFTgAxOq4QMVqkoCAJQgAIBS9E9DqfcLQPn2V0Kp/XvEqMADX9bIIgGRCP3fyB8BF+rgAgBUyIIBkQj938gfARfqwAAAVIcFAJSAAAA3qAJA+QgBF6qoAgD5n4IAccsBAFTIogGRCP3fyB8BF+qBAABU4AMUKi7//5fgAAA24AMTquEDFaqQAgCU4f//F0AAgFLg//8X4AMTqgsAAJTgAx8q3P//F/17v6ngAx8q4QMfqv0DAJHfBACUAIBg0/17wajAA1/W/Xu9qfRPAqn0AwCqAABAufULAPn9AwCRE3xAkwgHAJQfIAPVdZsSEKhCApEI/d/IiQJAuSkFAFEIJcmaKAIANqjyAJEJ/d+IyQEANYGCQK0pAIBSggLAPaMAAJCgYj+RQQCAUuIDFKqgBoQ9oQKEPaL+gz0J/Z+IY4BD+d4EAJTgAxMq+f7/l8ACADeoIgCRCQaAUgj934iBgkCtggLAPQgxQJIIVambqQoTiwAxhD0BLYQ9AimEPShhApEJ/V+IKQUAEQn9Coiq//81qCIAkQn9X4gpBQARCf0KiKr//zUoAIBS4AMTKqj+n4jc/f+XqIIAkQD934jgAvg3fzYAcTQBAJBhAABUiMJzOUgCADehcwCRIgCAUrNzADlfEACUYAD4t+gDHyoDAAAUXxAAlAgAQLkfgQBx6RefGonCMzmoAAA0qZIAkSoAgFIo/Z+Iqv6fiB8gA9XIF0QQCQFA+QkCALQpQQCRKf3fiGkBADRpBgBRKgCAUqviAZFJIcmaav3fyKtCApFr/d/ISQEJij8BK+phAABUAAFA+Z0FAJT0T0Kp9QtA+f17w6jAA1/WCRBAuT8AAPkoBQARCBAAuegDAKpJAAA0CARA+QEBAPkBBAD5wANf1ugDAKoAAED5CRFAuQoAQPkpBQBRCgEA+QkRALnAA1/WKAEAkAl9RvkJAAD5AH0G+cADX9b9e76p9E8BqTQBAJDzAwCqgX5G+f0DAJGhAwC0KABA+R8gA9WJVRIQCgOAUigBAPlhgkCtYgLAPSKAgDwggII8IYCBPGgCgLkIJSqbACEAkdX//5doAkC5qgAAkCkAgFJKcUP5CAUAUSghyJpJoQGRKv1fyEoBCKoq/QvIq///NfRPQan9e8KowANf1uADH6oBAJxSYgCAUkMEgFIEAIAS5QMfqgIQAJQfBACxoP7/VIF+RvkIgIBSKPv/tOkDAKoBhAP4CAUA0eEDCaqI//+10///FwgDgFIfIAPVyU8SEAkkKJsoGUC5KAIANCqBQPgLBQBRK4EBuCsBAJBMAUD5LIEA+ECBwjxBgcE8QoHAPCGAAK0iAIA9bH1G+SmBQbhMAQD5an0G+YkBADUJBABRKgCAUkkhyZofIAPVSoISEOkDKapKoQGRS/1fyGsBCYpL/QzIrP//NR8BAHHgB58awANf1igBALAIgQyRADVA+QEBQPkgAB/W/0MB0SgBALD0TwSp8wMBqgjFQfn9ewGp/UMAkfcTAPn2VwOpaAEAtDQBALCU4gyR4AMIqokCQPkgAT/WiC5A+ZMuAPkfAQDxYAKImm8AABT0AwCqHyAD1aFk9xDPAACUNQEAsKCOAfngDAC0Yf//0CEAPJHJAACUKAEAsACRAfkgDAC0Yf//0CE4PJHDAACUNgEAsMCWAflgCwC0Yf//0CF4PpG9AACUKAEAsACZAfmgCgC0Yf//0CF0PZG3AACUKAEAsACdAfngCQC0Yf//0CHcPJGxAACUNwEAsOCiAfkgCQC0Yf//0CGYPZGrAACUKAEAsAClAflgCAC0Yf//0CEAPpGlAACUKAEAsACpAfmgBwC0Yf//0CE4P5GfAACUKAEAsACtAfngBgC0Yf//8CFYApGZAACUKAEAsACxAfkgBgC0Yf//0CGcO5GTAACUKAEAsAC1AflgBQC0Yf//0CGUPpGNAACUKAEAsAC5AfmgBAC0Yf//8CGQAJGHAACUKAEAsAC9AfngAwC0Yf//0CF0PJGBAACUKAEAsADBAfkgAwC06KJB+aFjAJHgAxSqAAE/1oACADXIlkH5IACAUgABP9bhAwCqIACAUjoPAJToAwCqQAEAtKmOQfmgD0D5AgAAkEIwGJHhAwiq6AcA+SABP9boB0D5QAEANOADCKoxDwCU4AMfqvRPRKn3E0D59ldDqf17Qan/QwGRwANf1jUBALC1Ig2RAQAAkCGgHJGoIgD5qAJA+eADFKriAx+qtCoA+QABP9aoIkD5d///FygBALAIwQyRHwAAcQkhAJEALUD5KQGImiEBQPkgAB/WKAEAsADNQflACAC0/wMB0SgBALD9ewKp/YMAkQipQfmhYwCR8xsA+QABP9bABgA1KAEAsAiBDZFh///QIbQ6kQkBQPkAHUD5oyMA0eIAgFIgAT/WwAQANSgBALAIoQ2RoYNf+AkBQPkAGUD54kMAkSABP9bAAwA1MwEAsGLSQflCAgC0KAEAsAjhDZHjIwCRCQFA+QARQPnhAx+qIAE/1mACADUzAQCwcwIOkWgKQPkAAT/WaAJA+WAOQPnhB0D5AAE/1goAABQoAQCwCMENkaKDX/gJAUD5ABVA+QPBAJHhAx+qIAE/1mABADQoAQCwCGENkaEPQPkJAUD5ACFA+SABP9b9e0Kp8xtA+f8DAZHAA1/WYtJB+dv//xcoAQCwH80B+cADX9bgAx+q6g4AFP17vqn0TwGp/QMAkeoOAJTzAwCqNAQA0JQiEZGI/l/IiAAAtF8/A9XnDgCU/P//F5N+CMhI//819E9Bqf17wqjAA1/WKAQA0AghEZEf/Z/IwANf1v17van2VwGpKAQA0AghEZH0TwKp/QMAkfUDAaoW/d/I9AMAqs8OAJTzAwCq3wIA62AAAFTe//+XEgAAFIgCQLkpAIBS4AMUqiEAgFIIBQBRKCHImqkWQPkIAQmqqBYA+Q8DAJTgAAA3iAJAuR+FAHGAAABUow4AlIECQLmlDgCU3wIT6/RPQqn2V0Gp4AefGv17w6jAA1/W/Xu+qeADHyoBAICS8wsA+f0DAJHSAgCU8wMAqr7//5fgAxOq8wtA+f17wqjAA1/W4QMAqkAAgFIoBADQCCERkR/9n8jGAgAU/Xu/qf0DAJHs//+X/XvBqPb//xf9e7yp9wsA+SoAgFL9AwCR9lcCqbYAAJD1AwCq9E8DqfQDAarWckP5EwCAuciiAJFpBgBRCP3fiFchyZqoAgA0yGIBkQj938gfARfqIAIAVIgCQPkfARfqwQEAVKkKQLkIAReq4AMVqogCAPk/GQAx4RefGs0CAJTAAAA29E9DqfcLQPn2V0Kp/XvEqMADX9bgAxWqFQAAlAgDgFKpAACQKY1D+WgmKJsIEUC5HwVAcQMBAFTIwgGRCP3fyB8BF+qBAABU4AMTKuEDFKogAACU4AMTKvRPQ6n2V0Kp9wtA+f17xKjPAwAU/Xu+qfRPAakUAIC58wMAqv0DAJGffgBxzAEAVAgDgFKpAACQKY1D+YgmKJsIEUC5qAAANRMJAJSIBgBRCCTImogAADb0T0Gp/XvCqMADX9bgAxOqGf7/l/RPQan9e8KolgkAFP17vqkoAIBSCQQAUfMLAPkTIcmaKABA+f0DAJEIAROqKAAA+fACAJSgAAA2KAQA0AkpQvkpAROqCSkC+fMLQPn9e8KowANf1v17vqn0TwGp/QMAkfMDAar0AwCq0P//l4ACQLnhAxOq5v//l6gAAJApAIBSCHFD+QpBAJFJ/Z+ICf2fiPRPQan9e8KowANf1v17vKn3CwD5/QMAkfZXAqn2AwCq9E8DqfMDAapr//+XqAAAkPQDAKoIcUP5F6EBkej+38gAARaKEAkAlOj+38j1Ax8qFgEWinYBALQVAQA1yALA2uEDE6oVEcDaoAYAEQ7+/5cfAABy9QeVGsgGANH1//8XVAkAlOADFKpf//+X4AMVKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu+qfRPAan9AwCRSf//l/MDAKq4CACUqAAAkKkAAJD0AwCqCHFD+QoDgFIrAIBSCKEBkQj938gpjUP5iAEAtAwBwNqMEcDajSWqm2whzJqtKUC5vwEAcQ0FANHsA4yaqAEIipQBFKrI/v+14AMTqjz//5fgAxSq9E9Bqf17wqjAA1/W/Xu+qfRPAakfIAPViMZCEBP938j9AwCRcwIAtGj+38goAgC0dA5A+dMNAJSfAgDroQEAVGiCQDkfBQBxQQEAVEICAJQIxIlSFAAIi2giAJEI/d8IiAAANzwCAJQfABTra///VPRPQan9e8KowANf1v+DAtH0Twmp9AMAKiAAgFIBBYBS/XsIqf0DApGSDQCU8wMAqiAGALR0DgC5tg0AlADkAG9gDgD54gMAkeADHyoBEIBS9AMAkeADAK3gAwGt4AMCreADA62zDQCUYAAANCgAgFIOAAAU6QMfqugDHyo/AQLxAAEAVIBqafwpIQCRAFggDgA4MC4KACYeCAEKC/j//xcfBQBx6JefGgEAAJAhoDOR4AMAkeIDE6poggA5HwIAlAABADT0AwAq4AMTqm0NAJSEDQCU8wMfqhQAALkGAAAU4ANA+ZcNAJQfIAPVaLxCEBP9n8jgAxOq9E9Jqf17SKn/gwKRwANf1v/DAdH0Twap8wMAqkAWgFL9ewSp/QMBkfUrAPmLDQCUNACAUmAKAPlgDkC54QMAkQIIgFJFDQCUoAEAtKAA+LZmDQCUCABAuR8RAHFBAQBUdSIAkbT+nwho/t/ISAAAtAABP9a//p8I8P//F2AOQLl6DQCU9E9GqeADH6r9e0Sp9StA+f/DAZHAA1/WHyAD1YgxEhAB/J/ICREAkSn934gpAQA0CHEAkQn934jJAPg3AP3fiB8gA9XBCfcwIgCAUkINABTAA1/W/0MC0f17BKn9AwGR+SsA+fhfBqn2Vwep9E8IqfMDAKof/J/IyQEAlPQDAKp1///QtdY+kfgDAJF5IgCRKP/fCOgEADZjCkD54AMAkQEIgFLiAxWqUw0AlAEAgVLgAwCRAQGgclMNAJQgAvg34QMAkQIIgFL3AwAqAg0AlPYDAKrgAxcqQw0AlMgOANEfBQDx6wAAVAgDFosJ0V84P6UAcaAAAFTWBgDR+P//F5YCgFIFAAAUCPFfOB9NAXEAAQBUFvqAUqEBAJQIABTLHwEW62wAAFQfDQCU2P//Fyj/3wj0T0ip9ldHqfkrQPkAAQAS+F9Gqf17RKn/QwKRwANf1v/DA9H9ewmp/UMCkfxvCqn6Zwup+F8MqfZXDan0Tw6pVv7/l7YAAJDWckP5yEIAkdOiAZEf/Z+IyEIBkWn+38gI/d/I4AcA+SABKIr3BwCUtwAAkLQAAJA5AIBS945D+Xj+38iUgkP5GgOAUngIALQIA8DaGxHA2nUHABEzI9uavF66mwDkAG/IQgGR4IMAreCDAa3ggwKt4IMDrQj938gfARPqYAIAVIgTQLkIBgA0yKIAkQj934ioBQA0yGIBkQj938gfARPqIAUAVIgDQPl/ewDx4ZefGgAhAJEoAQCUYAQANk0AAJTg/Ac3IAAAFMgiAZF/fwDxCP3fyMMAAFQIAROKiAAAtOADFSox+/+XgAIAN0EAAJSgAgA2yCIBkQj938gfARPqAAEAVOBDAJEO/P+X5/3/l+BDAJHhAxSqWPv/lwUAABTi/f+X4EMAkSEAgFKo+v+Xzf3/l8r//xfIQgCRGf2fiNn+n4gIBwDRGAEYivj3/7X/BwCUBQwAlIkAAPDIogGRysIBkSmRQ/mMAADwKwFA+Qj938hK/d/ISAEoqioBQPmMfUP5CwELikgBK4ooAQD5yWIBkSr938iMAUC56QMrqowA+DfLggGRa/3fyAIAABTrAx+qSgELqusHQPlJAQmqCAELqiABCIru/f+XC/v/l/RPTqn2V02p+F9MqfpnS6n8b0qp/XtJqf/DA5HAA1/W4UMAkeADFSqK/P8X/0MC0egDAJH9ewip/QMCkQ0AAJSIrIzSiG6s8qhMzfLILe3y6BcA+cv9/5fhAwCq4AMAkRcAAJT9e0ip/0MCkcADX9b9e76pAOQAb/MLAPnzAwiq/QMAkQABAK0AAQGtAAECrQABA60AAQC5qACAEmgKALlSDACUYBIAuYgMAJRgFgC58wtA+f17wqjAA1/W/Xu9qf0DAJH1CwD59E8CqfMDAar0AwCqvw8A+bALAJShYwCR4AMUqmH7/5f1AwAqe/3/l876/5e1AAA1gQAA8OADFKohgEP56fr/l0AAgFLhAxOqcwAAlPRPQqn1C0D5/XvDqMADX9b/gwPR/XsIqf0DApH8bwmp+mcKqfhfC6n2Vwyp9gMAqvRPDan0AwEqjf3/l/MDAKrgAxaq/AAAlJgAAPCJAADwiAYAURhzQ/kpfUP5KwCAUmghyJoLm4BSnwIAcQojAZEMQwGRCwCock3938iO/d/ISv3fyIz938gpAUC59QMAqrsBLor5A4iaigEKKkgBC4qJAPg3CYMBkSn938gCAAAU6QMfqikBG4oKgwGRnAAA8L8CAPEpAQiqSP3fyGoAgFKci0P5OgEZivcTihp1AQC0WgEAtYkDQPkIARmK4QMUKj8BAPEEGUD6KBGVmgAdQPkJAQCU9wMAKpcDADWIA0D5vwII6yADAFQHDACUHwAW68ACAFRoAxmKiAIAtAjjAZGpIgCRCP3fyB8BGepoAIBSCAWfGir9X4hKAQgqKv0LiKv//zWoQgCRCP3fiKgAADQI4wGRCP3fyB8BGephAABU4AMVqj4BAJToAwCR4AMUKnf//5fXAAA1ugAAtOADAJHhAxOqhf//lwMAABTgAxOqP/3/l+ADFyr0T02p9ldMqfhfS6n6Z0qp/G9Jqf17SKn/gwORwANf1v+DBNHoAwAq4UMA+eIDApHjAwCR4BCAUuEDCCoEAYBS/XsQqf0DBJH8iwD54AsAlP17UKngA0D5/ItA+f+DBJHAA1/W/wMD0fNbAPnzAwAq4CMAkeEDHyoCE4BS/XsKqf2DApGOCwCU4SMAkeADEyriAx+qogsAlP17SqnzW0D5/wMDkcADX9YE/N/InwgA8aMAAFTgAwEq4QMCquIDA6qAAB/WwANf1v/DAtEA5ABvAQhArQMIwD30Twqp9AMAqkAWgFL9ewip/QMCkfVLAPn1AwEq4QsAreMDAa3gAwKt4AMDrbILAJTzAwCqNQEANocLAJSDAkC54QMAKuQDAJEAHoBS4gMTqqkLAJQGAAAUggJAueMDAJFAEYBS4QMTqqMLAJT0T0qpHwAA8f17SKngF58a9UtA+f/DApHAA1/W/4MA0eEDAJEgAIBS/XsBqf1DAJGqCwCU6CtAqQlAmVL9e0GpSXOncgApCZv/gwCRwANf1v17v6n9AwCR8f//lwhIiFLoAaByAAzImv17wajAA1/W/8MC0fZXCan1AwCq4AMAkf17CKn9AwKR9E8KqfMDAqr0AwGqlQsAlOEDQPlAAIBSj///l/YDAKrgAxWq4QMfquIDFKrjAxOqkAsAlPMDACpAAIBS4QMWqoX//5fgAxMq9E9KqfZXSan9e0ip/8MCkcADX9YfIAPViJ0REAn934jJAPg3AP3fiB8gA9WhyfYwIgCAUkELABTAA1/WKAQA8Ag1QvloAQC0/Xu+qfMLAPkTGUD5/QMAkUgLAJR/AgDr8wtA+eAXnxr9e8KowANf1uADHyrAA1/WKAQA8AjBEZEIAUD5yAAAtAkZQPk/AQDrYAAAVAgBAZH6//8X4AMIqsADX9b9e72p9lcBqf0DAJH1AwAq9E8CqfMDAqr0AwGqIgsAlBYAQLngAxSq4QMTqlL8/5eAAQA2KAsAlOf//5cYAACUSfz/lygEAPAI4RGRCf3fyIkAALQI/d/IYKIAkQABP9YoBADwCAESkQn938jJAAC0CP3fyOADFSrhAxSq4gMTqgABP9YICwCUFgAAufRPQqn2V0Gp/XvDqMADX9YgAQC0CPzfiOgAADQIEACRCP3fiIgAADQJqEIpCBRA+Qp5KbjAA1/W/Xu+qfRPAan9AwCR8wMBKvQDAKrnCgCU4QMAKmAQgFLiAxSq4wMTKgoLAJRgAAC07AoAlAAAQLn0T0Gp/XvCqMADX9b/AwPRKAQA8PNbAPnzAwCqAUVC+f17Cqn9gwKRwQAAtP17SqngAxOq81tA+f8DA5EgAB/WAOQAbygEgFIJAIASo4MA0cAQgFIhBIBS4gMfqgQBgFLgAwCt6AMAuUgujVLobq5y4AMBreADAq3gAwOt6QsAuegPAPnlCgCUqQNe+AgAAJAIUS2RPwEI6yACAFQqBADwSkESkaKDANFJ/Z/IigCAUsAQgFKpg174CgCiciEEgFLjAx+qBAGAUikBCqqoJz6pCACAkqiDH/jQCgCUpwoAlOEDACrkAwCRAB6AUuIDE6ojBIBSyQoAlP17SqkfAADx81tA+eAXnxr/AwORwANf1v17van1CwD5/QMAkfRPAqkI/N+ICAEANPMDAKoUEACRKACAUon+X4iI/gqIyv//NakAADT0T0Kp9QtA+f17w6jAA1/WdRpA+aAKAJS/AgDrwQAAVOADE6r0T0Kp9QtA+f17w6iL//8XYB5A+aT//5cg/gc3n/6fiO///xf9e76pKACAUgkEAFH0TwGpFCHJmigEAPAIwRGR/QMAkRMBQPkzAQC0aIIAkQj938gfARTqYAAAVOADE6rS//+XaAIBkff//xf0T0Gp/XvCqMADX9b9e76p9E8Bqf0DAJHJ+/+XiAAA8PMDAKoIcUP5CFEAkR/9n4goBADwCMERkRQBQPk0AQC0iDIAkQn934iJAAA04AMUqh/9n4i6//+XiAIBkff//xfgAxOq9E9Bqf17wqjA+/8X/Xu8qfRPA6n0AwAqIACAUgEJgFL3CwD5/QMAkfZXAqk1CgCUwAYAtPMDAKpaCgCU9QMAqkAWgFJnCgCUAOQAb3UCA6l/IgD5YAIArWAKgD2f+/+XKAQA8PUDAKoXgVE5dwIANx8gA9X2VEMQAQAAkCEgKpHAEgCRdwoAlIgAAPAfAABxCQCAEghxQ/n3F58a1wIAOQoBAZELgQCRCHEAkUn9n4hp/Z+ICf2fiGAaQPn5/v+X9gMAquAAALXXAAA0KAQA8PYDE6oJOUL5EzkC+WkiAPl0AAA0KAQA8BY1AvngAxWqhvv/l98CE+vAAABU4AMTqgQKAJQHAAAU9gMfqgUAABQoBADw4QMWqgBlRLlVCgCU4AMWqvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu+qfRPAan9AwCR8wMAqjQEAPCUwhGRYvv/l4kCQPnoAxSqPwET6zQBAZGB//9UKQQA8GsiQPkqNUL5CwEA+V8BE+tBAABUPzUC+WH7/5dgFkD54QkAlOADE6r0T0Gp/XvCqN0JABT9e72pCBxAufRPAqnzAwCq9QsA+f0DAJEfAQFrggEAVPQDASrhAwEqIACAUs0JAJT1AwCq4AAAtGAWQPnNCQCUdRYA+XQeALkCAAAUdRZA+fRPQqngAxWq9QtA+f17w6jAA1/WKAhAueMDAqriAwGq4QMAKh8FADFBAQBUSAxA+UkujVLpbq5yHwEJ66EAAFTgAwEq4QMCquIDA6qk/v8XIAQA8ABAEpEd/v8X/Xu+qfMLAPnzAwAq4AMfKgEAgJL9AwCR9P3/lwgEAJTgAxMqAv7/l2gGAFEpAIBSIACAUiEhyJrs/f+X4AMTKqUJAJSAAAA0qwkAlOEDEyqtCQCUYAICEfcJAJRV9f8X/Xu+qfRPAan9AwCR9AMAKgf7/5efAgBx8wMAqoASn1pX9f+XQAAANlr+/5fgAxOq9E9Bqf17wqgJ+/8Xc/X/F/17v6n9AwCR6PX/lwAAABL9e8GowANf1v17vqn0TwGplAAA8PMDACqUckP5HzQAcf0DAJEBAQBUiLIAkQj934ioAAA0DgQAlGAAADbL9f+XQP7/l4giApFpBgBRCP3fyAglyZpIAQA2FAQAlOADEypv9f+XwAAANB8MAHHgAABU9E9Bqf17wqgy/v8X9E9Bqf17wqjAA1/W4AMTKrH//5f9e7+p/QMAkZb1/5dgAAA2/XvBqAMAABT9e8GowANf1v/DANH9ewGp/UMAkfRPAqnk9f+XHyAD1TNkERBAAQA2AQAAkCEQOpHgIwCR4gMfqvv9/5eAAAA0aMIAkSkAgFIJ/Z8IdMIAkYj+3whoAQA3aKIAkQj938gA6QOR7/T/l8AAADTgAx+q4QMfqiIAgFI1CQCU9f//F/RPQqn9e0Gp/8MAkcADX9b9e7+p/QMAkYD1/5f9e8Go/v3/FygEAPAJoVI5qQIAN/+DANHiAwCqKQCAUgAAAJAA4DeR4QMfquIHAPniAx+q/XsBqf1DAJEJoRI5hAkAlP17QaniB0D5/4MAkaIAALQAAACQAOA3keEDH6pAAB/WwANf1v17v6n9AwCRhvX/l0ABADUfIAPV6KwREAjRAJEI/d+IaAAANP17wahuAwAU/XvBqMADX9Zc//+X/4MA0QEAAJAh8DORAH2AUv17Aan9QwCR4/X/lwj8YNOgAAA1/XtBqeADCCr/gwCRwANf1h8EAHHoBwD5YQAAVOAHQPlK//+XWAMAlOAHQPlUCQCU/wMC0fM7APnzAwCq4AMAkf17Bqn9gwGRj/X/l+EDACrgAwCRtQMAlIgAAPApAIBS4AMTqgh1Q/kIwQCRCf2fCP17RqnzO0D5/wMCkcADX9b/AwbR9lcWqfYDAqr1AwCq9E8XqfQDASrgAwCR4QMfKgITgFL9exOp/GcUqf3DBJH4XxWp9wMDqsUIAJRG+v+X8wMAquIDAJHgAxQq4QMfqtcIAJT4AwAqwAoANegDQPkYAACwGEMDkR8gA9WZK0MQHwEY6yAGAFQIE4BS4QMAkYBmKJs7AQCUlwAAtOEDAJHgAxeqNwEAlDYGALTgYwKR4QMWqjMBAJToT0D5qRJA+R8BCeuABQBUiAYAUSkAgFL2YwKRKCHImqniAJHoAyiqKv1fyEoBCIoq/QvIq///NQgTgFLhYwKRAhOAUoBmKJsLCQCU4AMUKgcBAJQABQA2AOQAbwgAgJL/jwD5+KMJqYgAgFIIAKJy38II+P8vAbnAAgGtwAICrcACA63ABoA96CMBuRoAABSo4gCRiQYAUQj938gIJcmaKAUANqgSQPnoAwD51/n/tdD//xf4Ax8qFAAAFEgEAJAIIS2RiQYAUQjNNIsqAIBSC0EAkUghyZqp4gCRdf2fyCr9X8hKAQiqKv0LyKv//zX4TwD54WMCkeADFCriAx+qgQgAlPgDACqPCACUFABAueADE6ry+f+XiwgAlOgDAKrgAxgqFAEAufRPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9YIE4BS4AMAkYFmKJuj//8X/4MD0f17Cqn9gwKR+F8LqVcEAJD3Qi2R9lcMqfUDACr0Tw2p8wMCqvQDAar2/t/I1gEAtIgKQLkfGQAxIQEAVNgGQPl3CACUHwMA66EAAFSBAkC54AMWqqAAAJRgAAA31gJA+Zb+/7X3/t/I+AMfKvcBALQ2AQC0/wIW64EAAFToEkD5uAAAlDgAgFL3AkD5N///tQYAABTgAxeq4QMVKo4AAJTg/gc3+f//F9gDADfiIwCR4AMVKuEDH6o9CACU6AdA+QkAAJApQQORHwEJ62EBAFTgAxUqkAAAlAABADcIE4BSHyAD1ckXQxChJiib4AMVKuIDH6ouCACUSAQAkAghLZHgAxUqCM01i+EDFKriAxOqCEEAkQj938gIEUD5AAE/1vRPTan2V0yp+F9Lqf17Sqn/gwORwANf1v17van1CwD5/QMAkfRPAqnzAwGq9AMAqoH5/5eJAADQiBpA+YoAANAplUP5Sp1D+fUDAKrgAxSq4QMTqgkBAPkIAACQCMEJkUj9n8gfAACU9E9CqeADFar1C0D5/XvDqHv5/xf9e7yp9wsA+UgEAJAIQS2R9lcCqZcAAND1AwAq9E8DqfMDAqr0AwGqFv3fyPeiQ/n9AwCR9gAAtN8CF+tgAABUyBZA+WAAAJTWAkD5dv//tfRPQ6n3C0D59ldCqf17xKjAA1/W/Xu+qfRPAan9AwCR8wMBqvQDAKoCCACUgM4AqUgEAJAIQS2RCf3fyIkCAPkU/Z/I9E9Bqf17wqjAA1/W/Xu9qfZXAan9AwCR9E8CqfQDAKpB+f+XVQQAkLVCLZHzAwCqqP7fyKgAALWAAADQ4QMfqgCgQ/nj//+Xtv7fyPYAALTVBkD55gcAlL8CAOsAAQBU1gJA+Xb//7VIBACQCUlLuTUFABEVSQu5BAAAFMgKQPn1Ax8qiAIA+eADE6oy+f+X4AMVKvRPQqn2V0Gp/XvDqMADX9YJ4ACRKACAUiwEAFEp/d/ICgxA+QghzJpKIQGRKAEIikr938gLDED5a0EBkWv938hqAQqqHwEK6uAHnxrAA1/W/Xu+qfRPAalIBACQCEEtkRP938j0AwAq/QMAkfMAALTgAxOq4QMUKub//5dgAAA3cwJA+XP//7V/AgDx9E9BqeAHnxr9e8KowANf1uADFSrhAxSq4gMTqgABH9YCE4BS6gcAFB8gA9WISEQQSQCAUgr9X4hfBQBxoQAAVAn9CoiK//81IACAUsADX9ZfPwPVCP3fiB8JAHHgF58awANf1h8gA9WoRkQQCf1fiB/9CojK//81SQAANH4AABTAA1/W/Xu+qfMLAPn9AwCRwAD4N/MDACoP/P+XaAYAEQgACIsCAAAUCADwkkkEAJApwTWRKP2fyPMLQPn9e8KowANf1v/DANH9ewGp/UMAkfRPAqnzAwAq4///l1QEAJCUojWRiP7fiGgAADR8BwCU/f//FwgBANDhIwCRAgGAUgCJSblCBwCU4AMTKt7//5coAIBSHyAD1SlBRBAo/Z+I9E9Cqf17Qan/wwCRwANf1v17vqkIAQDQ8wsA+fMDASoJiUm5/QMAkakA+Dd0BwCU4AMTKnIHAJQEAAAUAIkJuUgEAJATZQ25iAAA0AkAAJAp4RaRCHFD+QAAAJAA8BaRCGE/kQn9n8jzC0D5/XvCqMADX9YuAAAU/Xu7qfRPBKlTBACQc6I1kfkLAPn9AwCR+F8CqfZXA6lo/l+ICAUAEWj+CYip//81HyAD1ZQ7RBBVBACQtcI1kRYBANA3AIBSWB+AUoj+34joAQA0uf7fyLn7/5c5AwDrTAAAVBQAAJQpBwDRyIpJuaBjAJE/5QPxIQCAUiIzmBqoXwMpAAcAlPH//xdo/l+ICAUAUWj+CYip//819E9EqfkLQPn2V0Op+F9Cqf17xajAA1/WHyAD1Wg3RBAJ/V+IPwUAcYEAAFQf/QmIif//NQMAABRfPwPVwANf1kgEAJAfIAPVwUH2MABlTbkiAIBSAQcAFP/DAdH9ewKp/YMAkfpnA6n4XwSp9wMDqvZXBan1AwKq9gMBqvRPBqnzAwSq9AMAqk8AAJQAAQA09E9GqfZXRan4X0Sp+mdDqf17Qqn/wwGRwANf1iAAgFIhAYBSPQcAlGACQLkLBwCUYAZAuVsAAJSgB/g3+QMAkTgAgFIaCIBSGgIAtAgHANHiAwCRwBCAUugmyJrhAxgq4wMfqgQBgFI//wCpCAFAkj+DAfjoAwD59AYAlBgHAJFaBwDRWv7/tfcDHyr/DgBxwAEAVOADFypBAIBS4gMfKiIHAJTgAxcqYQCAUh8HAJQCeBQS4AMXKoEAgFIbBwCU9wYAEfL//xeWAAC0iAAA0AilQ/kWAQD5lQAAtOADFaoWBwCUQAEANUAAgFLhAx+q6/r/l4ACQPnhAxSqEwcAlLYGAJQIAEC5BAAAFLMGAJQIAEC56AMIS2AGQLnhAwCRggCAUugDALmoBgCU4A+AUu4GAJT9e76pQACAUgEAgJL0TwGp/QMAkdX6/5fzAwCqgBuAUiECgFLiAx+q4wMfquQDH6rlAx+quAYAlPQDAKqUAPg2mQYAlAgAQLn0AwhLlAAANEAAgFLhAxOqxPr/l+ADFCr0T0Gp/XvCqMADX9b/wwDR/XsBqf1DAJEoAIBS8xMA+fMDACqgIwMpoGMAkakAAJQfBABxq///VKETANHgAxMqIgCAUlwGAJSow184/XtBqR8EAPHzE0D5AAGfWv/DAJHAA1/W/4MH0f17Gqn9gwaR/NsA+fZXHKn1AwOq9gMCqvRPHanzAwEq9AMAKsX//5fgAAA09E9dqfzbQPn2V1yp/Xtaqf+DB5HAA1/W6AMfqh8gA9VJPPZQvwII62ABAFQKBQCRHzUA8UKRVfpjAABU6wMfKgIAABQraWg4y2ooOOgDCqr1//8XHyAD1YE69lDgAYBSpAYAlOADFCrhAx8qsQYAlIA2gFIhAIBSAgCAEuMDH6poBgCUIAYAtbUDAtE2AIBS4AMfKrn//5fgBPg39AMAKuBDAJGnBgCU6QtA+el/AKmUAwA0iAYAUcgiyJo/AQjqAAMAVADkAG+hAwLR4oMCkeNDApEgEYBSBAGAUr+CB/ioAxj4oIKGPKCChTyggoQ8oIKDPKCCgjyggoE8oIKAPOADBa3gAwat4AMHreADCK3/fwmpQwYAlOizgLnoBwD54QMAkeADHyoCAoBSHQYAlNj//xfgAxMqIQGAUhUGAJTgAx8qXwYAlDQAgFKBBgCU9QMAKp8CFWuK+f9UiH4QU0j5/zXgAxQqMgYAlJQGABH5//8X/Xu+qegDACr9AwCR8wsA+QKBAaoBAACQISArkaBjAJGd+v+X8wMAKmAAADWgD0D5GwYAlOADEyrzC0D5/XvCqMADX9b/wwDR9E8CqRT8YNPzAwCqKACAUv17Aan9QwCR8yMBKWIGAJQfABRrgQAAVOAjAJEVAACU+///F+ADEyoPBgCU4gUAlCECgFLkBQCU9E9CqeADH6r9e0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9YhAIBSAgCAErsFABRIBACQCOF1OWgCADf9e72pmAAAlDQAgFL9AwCRtAIAOaAGAPl/DgDxAAEAVOADEyoKAACUqAITi4kCIApzBgCRCQUAOfj//xf0T0Kp9QtA+f17w6jAA1/W/Xu/qWEAgFL9AwCRFQYAlAhQFRIIMQESHwEgceAXnxr9e8GowANf1v17val7AACU9AMfKv0DAJF/DgDxYAIAVOADEyrv//+XwAEANqgCE4sIBUA5HwUAcSEBAFTgAxMqYQCAUv8FAJQCeBQS4AMTKoEAgFL7BQCUAgAAFDQAgFJzBgCR7f//F0gEAJAIwUb5HwEA8ekHnxqJAgkKSQAANgABP9YfIAPVlToREKgCAZET/d+IMwL4N+ADEyoFBgCUwAD4N/QDACqAAQA0BQYAlJ8CAGshAQBUCASCUuADEyrhAx8q9E9CqaICCIv1C0D5/XvDqP8FABT0T0Kp9QtA+f17w6jAA1/W/4MA0SgAgNLgIwCRIQCAUogAwPLiAx8q/XsBqUMAAJToH0B5/XtBqR8FHXIEGEB64NefGv+DAJHAA1/W/8MC0fRPCqkzAIBSHyAD1XQd9hD9ewip/QMCkfVLAPl/DgBxgAIAVOEDAJHgAxMq4wUAlMABADRlBQCUCABAuR8VAHFBAQBU4AMUqiEAgFKHBQCUAAH4N+EDEyr1AwAquwUAlOADFSp5BQCUcwYAEez//xf0T0qp9UtA+f17SKn/wwKRwANf1v/DANFIAIDS9E8CqfMDAar0AwCqiADA8uAjAJEhAIBSAgCAEv17AakPAACUQACAUuEDFKriAxOqPwUAlPRPQqn9e0Gp/8MAkcADX9b1CwD5HyAD1VX9QxD0TwKp8wMfqsADX9b9QwCR6AcA+RYFABT9e7up+QsA+f0DAJH4XwKplwAA0B8gA9U4/EMQ9lcDqfUDH6r0TwSp8wMfqjYAgFL3ckP5+cIBkSj/38jIAgC0qP5D0x8lCfFiAgBUFAMVi+iiAZGJAkD5CP3fyB8BCepgAQBU4AMUqhIAAJSIwgCRCAFA+cgAALQJCUC5KQUAUckiyZozAROq+v//F7UiAZHq//8X4AMTqvRPRKn2V0Op+QtA+fhfQqn9e8WowANf1v17vqnzCwD5/QMAkfMDAKoACEC5onMAkWGDilKCBQCUgAAANaEfgLngAxOqOwEAlPMLQPn9e8KowANf1v17uqn8bwGpiAAA0JsAAND6ZwKpGQOAUh8gA9W69EMQ+F8DqfgDH6r2VwSp/QMAkfRPBanzAwCqVAQAsJRCP5EIcUP5e49D+RzBAZGI/9/ICAcAtAj/Q9MfJQnxogYAVFUDGIuoAkD5HwET6uAFAFSoQkC5qAUANAEAgVKgNgCRAQGgcgEFAJQgAvg39gMAKugDH6rgAxYq4QMUqiIAoFL3AwiqrQQAlB8AAPEIABeLLP//VOADFirsBACU4AMVquEDF6oGAQCUAwAAFOADFaq9//+X9gMfqqhCQLlIAgA0oMIAkY30/5cWAAD59gMAqvr//xfJCoC56AMWqtYCQPkpbTmbKgFA+SsRQLkoAQD5CgEA+WoFABEqEQC5SwAANSgFAPmW/v+1GCMBkcj//xf0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/wME0f17CqmIAACw/YMCkfxvC6k8AIBSGwOAUvpnDKmaAACw+F8NqfdjAJH2Vw6p9QMfqh8gA9V26UMQ9E8PqQhxQ/laj0P5FMEBkfQHAPmI/t/IqA0AtKj+Q9MfJQnxQg0AVNMCFYtoAkD5qAwAtGkKQLl4MkA5iACAUqAjANEhAIBS4gMfKqkjPyl/MgA5YwQAlB8EAHFrAABUqONfeAgLGDfgAxOq+BcAuXP//5eKAACw9AMTqkpxQ/mJBkP4SKEBkUpBAZEI/d/ISv3fyAgBCYoYAQqKeAgAtAgDwNoIEcDaGWm7myiDQrhoBwA0aDJAOSgHADcA5ABvKINB+P+CB/gJEUC54IKAPD8JADHggoE84IKCPOCCgzzggoQ84IKFPOCChjwABUD96SMAueAPAP0BAQBUCSlDKekzALnqOwC5CBFA+ehHALnoJwD5FQAAFAsAJh4qBQBRDBlAuV/5AXFkmVF6gQEAVA0dQLnstwQpif7/N1/5AXFgmVF6IQEAVAkRQPkAgcI86UMAueADhTwEAAAUCBFA+ew3ALnoLwC5YApAueFjAJECEIBSNwQAlOAA+LcgYwCRBPT/l+EDAKrgAxSq9/P/l8f//xd8MgA5xf//FwgHANEYARiK+Pf/tWgyQDn0B0D5HwUAcegXQLlhAABUSAAAN9v4/5e1IgGRk///F/RPT6n2V06p+F9NqfpnTKn8b0up/XtKqf8DBJHAA1/WigAAsOkDH6roAx+qSnFD+R8gA9VL2UMQjACAUkrBAZFN/d/IDQIAtC39Q9O/JQnxogEAVG1pafgtAQC0bQEJi64xQDnfBQBxoQAAVA4MCIutCUC5CAUAkc0xACkpIQGR8P//F+ADCKrAA1/W/Xu9qfZXAan9AwCR9QMCqvRPAqnzAwGq9gMAKlX1/5f0AwCqAACAkv7+/5eLAACw6AMfqukDH6prcUP56gM1qmzBAZGV/Z/IHyAD1SzUQxAt/UPTvyUJ8UICAFSNAQmLrglAud8BFmuuAUD57wOKmu4BDoquAQD5b8EBkfD9X8gQAg6q8P0RyJH//zWOaWn4KSEBkd8BAPGoAYia7f//FwDkAG/pAx+qCjUAkRUBAPkWCQC5AMGAPADBgTwAwYI8AIGDPGhqaTjoAAA0P30A8aIAAFQrBQCRSGkpOOkDC6r5//8XIv//l+ADFKr0T0Kp9ldBqf17w6gq9f8X/Xu+qQgQgFL0TwGp8wMAqjQMyJr9AwCRaEJAuZ8CCOuqAABUYMIAkYXz/5eM8/+X+v//F/RPQan9e8KowANf1okAALAIAQCwKXFD+QqNSbkpwQCRK/3fiF8BC2tBAABUwANf1v17vqnzCwD5HyAD1YHU9TAp/d+I4AMfqv0DAJEJjQm5qgMAlB8gA9WTXEwQQf//8CFoO5FgAgD54AMfqqMDAJTpAwCqCAAAkAjxEZFpBgD58wtA+eADCKrhAx+q/XvCqBYEABT/QwXRCABA+fRPFKnzAwCq4KMAkeEDHyoCGIBS/XsPqf3DA5H0owCR/G8QqfpnEan4XxKp9lcTqegTAPlaAwCUaTJAeQoHgFJoCkD5/38BqSkhqptKqpxSio6sch8BCetiAwBUCwFAuX8JAHGAAQBUfwEKawEBAFQLCUD57RNA+QwVQPlrAQ2L6wsA+WsBDIvrDwD5COEAkfH//xcLCUD57BNA+WsBDItrIQCRbIFf+Cz//7SfXQDxaAAAVG0BQPmNeiz4a0EAkfn//xfoK0D56RNA+fcDH6oVA4BSHwEJ64gAALAIcUP5NjGXmukDF6oIwQCR6AMA+T8JAPFgDQBUHyAD1cja9RDpBwD5CA0Ji+qjAJEIJUBpSXlp+Eh5aPg4CdWaCAEWixQxAJGYCwC0iMJfuAgFEFEfBQBxqAoAVOgvQPmJAkC5CAEWizMhtZtoDkB56AkANegrQPl5AkC5Qf//8CE4PZEaARaLQAMZi70DAJTgAwA0QAMZi0H///AhmD+RuAMAlKADADRAAxmLQf//8CFcPpGzAwCUYAMANEADGYtB///wIbQ/ka4DAJQgAwA0aAZA+cgGALVAAxmLHyAD1aHD9TCnAwCUAAMANEADGYtB///wIWg7kaIDAJSABQA1GwAAkHuDJJESAAAUGwAAkHsjHZEPAAAUGwAAkHsTH5EMAAAUGwAAkHtjIJEJAAAU6ANA+RsAAJB7kyGRCP3fiIgAADXj//8XGwAAkHtjI5GIQl/46RNA+RMBCYuNAwCU/MIgyxl8QJNiAIBSegIciuEDGargAxqqigMAlIABADXoJ0Gpe/6fyAgBHIopARyKXwMI60IjSfqiAABU4AMaquEDGaoiAIBSfgMAlBgHANGUYgCR2PT/tekHQPkpBQCRlf//F/RPVKkgAIBS9ldTqfhfUqn6Z1Gp/G9Qqf17T6n/QwWRwANf1v17vKn3CwD5iAAAsP0DAJH2VwKp9QMBqvYDAKr0TwOp4AMfKvMDA6oIcUP59AMCqgiBAZEB/d/IAff/l/cDAKrgAxaq4QMVquIDFKrjAxOqAgMAlPMDACpAAIBS4QMXqvf2/5fgAxMq9E9DqfZXQqn3C0D5/XvEqMADX9b9e72p9lcBqf0DAJH1AwCq9E8CqfMDAqr0AwGqYgAAlPYDAKrgAxWq4QMUquIDE6pHAwCUQACAUuEDFqrh9v+X9E9CqQAAgBL2V0Gp/XvDqMADX9b9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKpOAACU9QMAquADFKrhAxOq/AIAlEAAgFLhAxWqzvb/l/RPQqkAAIAS9QtA+f17w6jAA1/W/Xu7qfkLAPkf0Abx+QMBqvhfAqn3AwCq+AMCqvZXA6n1AwSq9gMDqvRPBKnzAwaq9AMFqv0DAJFBAABUOwAAlOADF6riAxiq4wMWquQDFarlAxSq5gMTqvRPRKnhAxmq9ldDqfkLQPn4X0Kp/XvFqJcCABT/QwbR/F8WqfcDAKroAwCR4AMDqv17FamBAACUyAQAkOMDAJHgAxeqCOlH+YQAAJT0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/QwbR/F8WqfcDAKroAwCR4AMDqv17FalvAACUyAQAkOMDAJHgAxeqCO1H+XIAAJT0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b9e7+p/QMAkQcAAJSIAACwIACAUmsAAJQhASiK/XvBqH/2/xf/AwbR/XsTqYgAALD9wwSR/GcUqXn//5A5IwSR+F8VqTgAgFL2Vxap9mMCkfRPF6nzAx+qHyAD1TS59RAIcUP5F8EAkej+34gfAQBxYhpD+qICAFTAIgCR4QMfKgISgFINAgCU4AMTKuEDFKriAx+q+E8A+cgCAJQ1e3O44WMCkeIDAJHgAxUqGwIAlOEDAJHgAxUq4gMfqhcCAJRzBgCR6f//F/RPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9b/gwLR80sA+fMDCKr9ewip/QMCkcAAALThAwCq4AMTqgIqgFJgAgCUAwAAFOADE6qtAgCUoXMAkeADE6quAgCUqDtAeagCGDcA5ABv4AMfKuEDH6rgAwCt4AMBreADAq3gAwOtNfb/l4gAALDhAwCRGwAAlAgBKaoIAQCK4AMTqugDAPmgAgCUqDtAeeADE6oBAR0yoAIAlP17SKnzS0D5/4MCkcADX9b9QwWR9lcXqfUDAqr2AwGq9E8YqfMDBar0AwSqz///F+EDFqriAxWq5AMUquUDE6oAAR/WCHFD+QmBAZEIYQGRKf3fyAj938jAA1/W/Xu9qfULAPnVBACQ/QMAkfRPAqmz9kf5fwIA66EAAFT0T0Kp9QtA+f17w6jAA1/W9AMAqi3z/5e09gf5N/P/lysBAJQUAYBSCf2fyDQBADSfIgBx4AMTquEHnxpHAACUgAAANqcAAJSUBgBRNP//NfRPQqn1C0D5/XvDqPEAABT9e76p9E8BqfMDAKpAFoBS/QMAkdcBAJT0AwCq2PL/l+ADFKoJAQCUHyAD1bQfTBCABAC0CIgAkQj93wgoBAA2yAQAkAokQakI9Uf5DYRAOesDKqoKASqKLAEIim0AADbtAx+qAwAAFG0CQPmtAQqKrAEMqgsBC6oMDAD5aQEJqmwCQPmKAQqqSQEJimkCAPkJiACRCAgA+QiMAJE//Z8ICf1fCB/9CgjK//81qQAANoj+X4gIBQBRiP4JiKn//zXA8v+XiP7fiIgAADT0T0Gp/XvCqMADX9b0T0GpHyAD1QEaTBBADIBSIhCAUiMAgFL9e8KonwEAFP17uqn0TwWp8wMAqh8gA9WAnfUQ/G8Bqf0DAJH6ZwKpOgAAEvhfA6n2VwSpIwIAlPQDAKpAFoBSkAEAlPUDAKr7Ax8qHyAD1RwXTBB0CAC04AMUqh0CAJRACAC0AEwAkR4CAJT4AwAqFn9Ak+ADFqq4AACU2P7/NL8CFuuA/v9U+QMAqqAAALQog0A5CP4HN/cDGaoGAAAUIACAUgEFgFI+AQCUQP3/tPcDAKqx8v+XKgCAUhkBALXJBACQ+AoAuSj5R/nzfgGp/0YAeegCAPk3+Qf56oIAOeiKAJH6hgA5Cf3fCIkAADau8v+XOwCAUtf//xf4jgCRCv2fCAr/nwiI/1+ICAUAEYj/CYip//81pPL/l+ADFqpV9v+XOwCAUmD5BzfoigCRH/2fCAj/Xwgf/wkIyf//NTsAgFKI+Ac2iP9fiDsAgFIIBQBRiP8JiIn//zW+//8X+wMfKgMAABTgAxSq4QEAlGADABL0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/0MC0R8gA9UIlPUQ/XsEqQABwD36ZwWp/QMBkfhfBqn2Vwep9E8IqeADgD2j9f+XHyAD1XMLTBDXBACQ98I/kVT///CUBjuRGKAPkVX///C1ojqRdv7fiHYGADTkAwCRQAyAUuEDE6oCEIBS4wMWKiABAJQA//+0aP7fiN8CCGuh/v9U+QMXqjkDQPlZ/v+0Oo8AkUj/3wiI/wc2h/X/lx8AGOvqAgBUIwtAueBjAJEBBYBS4gMUqv8XALkVAQCUAQCBUuBjAJEBAaByFQEAlIAB+DfhUwCRggCAUvYDACrEAACU4AMWKgYBAJTgUwCR4QMVqoIAgFKeAQCUYPz/NUj/Xwhf/wkIyf//Nej7BzZo/l+ICAUAUWj+CYip//812v//F/RPSKn2V0ep+F9GqfpnRan9e0Sp/0MCkcADX9b9e76p9E8BqdQEAJCUwj+R/QMAkZMCQPnTAQC0aIJAOR8FAHEAAQBUIPL/l2gCQPmIAgD5KfL/l+ADE6qpAACU9f//F3+CADn0AxOq8v//F/RPQan9e8KowANf1v17v6kTAACU4QMfKv0DAJEJ/Z/IyAQAkAD1R/kw//+Xkf//l/17wajf//8X6AMAqqAEAPAAwD+RAABA+YAAALQJCIC5PwEI64H//1TAA1/WiAAAkOn///ApAS+RCJlD+cADX9b/gwXR/XsRqf1DBJH8ZxKp+F8TqfZXFKn0TxWpEwEAkJQAAJBokkm5lHJD+b9/P6mIAPg3iIIBkQj938gCAAAU6AMfqokiAZGKQgGRlQAAkCn938hK/d/ItY5D+RYDgFI3AIBSKAEIihgBKor4QwD5eAIAtAgDwNoZEcDaIAcAEQhUtpsIEUC5aAAANe3u/5cAAQA26CLZmulDQPkoASiKiUIAkehDAPk3/Z+Il/6fiAgHANEYARiK7v//F+hDQPmoAQC04QMCkeIDAJGjQwDRIBGAUgQBgFKGAACUoAD4t+ADAJG97/+X+ENA+eH//xfoQ0D5tAQA8In+R/kfAQnrwAAAVGCSSbnhAwKR4gMfKhwBAJToQ0D5iP4H+fRPVan2V1Sp+F9TqfxnUqn9e1Gp/4MFkcADX9b/gwLRAOQAb/17CKn9AwKR9E8JqeADAK3gAwGt4AMCreADA62j8f+XFAEAkPMDAKqIkkm56AD4NuEDAJEAAIASAgGgUgEBAJSAkgm5QAH4N/QDHyrgAxOqovH/l+70/5fgAxQq9E9Jqf17SKn/gwKRwANf1jUAAJQUAEC59v//FwAAAAAAAAAA8Hu/qZAAAJARskP5EIIdkSACH9YfIAPVHyAD1R8gA9WQAACQEbZD+RCiHZEgAh/WkAAAkBG6Q/kQwh2RIAIf1pAAAJARvkP5EOIdkSACH9aQAACQEcJD+RACHpEgAh/WkAAAkBHGQ/kQIh6RIAIf1pAAAJARykP5EEIekSACH9aQAACQEc5D+RBiHpEgAh/WkAAAkBHSQ/kQgh6RIAIf1pAAAJAR1kP5EKIekSACH9aQAACQEdpD+RDCHpEgAh/WkAAAkBHeQ/kQ4h6RIAIf1pAAAJAR4kP5EAIfkSACH9aQAACQEeZD+RAiH5EgAh/WkAAAkBHqQ/kQQh+RIAIf1pAAAJAR7kP5EGIfkSACH9aQAACQEfJD+RCCH5EgAh/WkAAAkBH2Q/kQoh+RIAIf1pAAAJAR+kP5EMIfkSACH9aQAACQEf5D+RDiH5EgAh/WkAAAkBECRPkQAiCRIAIf1pAAAJARBkT5ECIgkSACH9aQAACQEQpE+RBCIJEgAh/WkAAAkBEORPkQYiCRIAIf1pAAAJAREkT5EIIgkSACH9aQAACQERZE+RCiIJEgAh/WkAAAkBEaRPkQwiCRIAIf1pAAAJARHkT5EOIgkSACH9aQAACQESJE+RACIZEgAh/WkAAAkBEmRPkQIiGRIAIf1pAAAJARKkT5EEIhkSACH9aQAACQES5E+RBiIZEgAh/WkAAAkBEyRPkQgiGRIAIf1pAAAJARNkT5EKIhkSACH9aQAACQETpE+RDCIZEgAh/WkAAAkBE+RPkQ4iGRIAIf1pAAAJARQkT5EAIikSACH9aQAACQEUZE+RAiIpEgAh/WkAAAkBFKRPkQQiKRIAIf1pAAAJARTkT5EGIikSACH9aQAACQEVJE+RCCIpEgAh/WkAAAkBFWRPkQoiKRIAIf1pAAAJARWkT5EMIikSACH9aQAACQEV5E+RDiIpEgAh/WkAAAkBFiRPkQAiORIAIf1pAAAJARZkT5ECIjkSACH9aQAACQEWpE+RBCI5EgAh/WkAAAkBFuRPkQYiORIAIf1pAAAJARckT5EIIjkSACH9aQAACQEXZE+RCiI5EgAh/WkAAAkBF6RPkQwiORIAIf1pAAAJARfkT5EOIjkSACH9aQAACQEYJE+RACJJEgAh/WkAAAkBGGRPkQIiSRIAIf1pAAAJARikT5EEIkkSACH9aQAACQEY5E+RBiJJEgAh/WkAAAkBGSRPkQgiSRIAIf1pAAAJARlkT5EKIkkSACH9aQAACQEZpE+RDCJJEgAh/WkAAAkBGeRPkQ4iSRIAIf1h4AAAAAAAAACgAAAAAAAAD7//9vAAAAAAkAAAAAAAAABwAAAAAAAABwFwAAAAAAAAgAAAAAAAAAsAEAAAAAAAAJAAAAAAAAABgAAAAAAAAA+f//bwAAAAARAAAAAAAAABcAAAAAAAAAIBkAAAAAAAACAAAAAAAAAIgFAAAAAAAAAwAAAAAAAABQdwIAAAAAABQAAAAAAAAABwAAAAAAAAAGAAAAAAAAAAACAAAAAAAACwAAAAAAAAAYAAAAAAAAAAUAAAAAAAAAKBEAAAAAAAAKAAAAAAAAAEQGAAAAAAAA9f7/bwAAAAA4DAAAAAAAAAQAAAAAAAAAuA0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAAAcgEAAAAAAAByAQAAAAAAAHIBAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD///////////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmR5bmFtaWMALmdvdAAuZ290LnBsdAAucmVscm9fcGFkZGluZwAuZGF0YQAuYnNzAC5jb21tZW50AC5zaHN0cnRhYgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAACwAAAAIAAAAAAAAAAAIAAAAAAAAAAgAAAAAAADgKAAAAAAAABAAAAAEAAAAIAAAAAAAAABgAAAAAAAAACQAAAPb//28CAAAAAAAAADgMAAAAAAAAOAwAAAAAAACAAQAAAAAAAAEAAAAAAAAACAAAAAAAAAAAAAAAAAAAABMAAAAFAAAAAgAAAAAAAAC4DQAAAAAAALgNAAAAAAAAcAMAAAAAAAABAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAZAAAAAwAAAAIAAAAAAAAAKBEAAAAAAAAoEQAAAAAAAEQGAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAIQAAAAQAAAACAAAAAAAAAHAXAAAAAAAAcBcAAAAAAACwAQAAAAAAAAEAAAAAAAAACAAAAAAAAAAYAAAAAAAAACsAAAAEAAAAQgAAAAAAAAAgGQAAAAAAACAZAAAAAAAAiAUAAAAAAAABAAAADAAAAAgAAAAAAAAAGAAAAAAAAAA1AAAAAQAAADIAAAAAAAAAqB4AAAAAAACoHgAAAAAAAGwCAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAPQAAAAEAAAAGAAAAAAAAABQhAQAAAAAAFCEAAAAAAADkUAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAEMAAAABAAAABgAAAAAAAAAAcgEAAAAAAAByAAAAAAAA0AMAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABIAAAABgAAAAMAAAAAAAAA0HUCAAAAAADQdQAAAAAAABABAAAAAAAABAAAAAAAAAAIAAAAAAAAABAAAAAAAAAAUQAAAAEAAAADAAAAAAAAAOB2AgAAAAAA4HYAAAAAAABwAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAFYAAAABAAAAAwAAAAAAAABQdwIAAAAAAFB3AAAAAAAA8AEAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABfAAAACAAAAAMAAAAAAAAAQHkCAAAAAABAeQAAAAAAAMAGAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAbgAAAAEAAAADAAAAAAAAAEB5AwAAAAAAQHkAAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAHQAAAAIAAAAAwAAAAAAAACYeQMAAAAAAJR5AAAAAAAAaHYHAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAB5AAAAAQAAADAAAAAAAAAAAAAAAAAAAACUeQAAAAAAAEMAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAggAAAAMAAAAAAAAAAAAAAAAAAAAAAAAA13kAAAAAAACMAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAA==";

// ffi/trampoline/builds/linux-x64.ts
var linux_x64_default = "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAKBrAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMIAAAAAAAAAwgAAAAAAAAABAAAAAAAAABAAAABQAAAAwgAAAAAAAADDAAAAAAAAAMMAAAAAAAAFRHAAAAAAAAVEcAAAAAAAAAEAAAAAAAAAEAAAAGAAAAYGcAAAAAAABghwAAAAAAAGCHAAAAAAAAGAMAAAAAAACgCAAAAAAAAAAQAAAAAAAAAQAAAAYAAAB4agAAAAAAAHiaAAAAAAAAeJoAAAAAAABUAAAAAAAAAOh2BwAAAAAAABAAAAAAAAACAAAABgAAAGBnAAAAAAAAYIcAAAAAAABghwAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAYGcAAAAAAABghwAAAAAAAGCHAAAAAAAAGAMAAAAAAACgCAAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAxAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAUAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAhAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAByAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACEAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACTAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADMAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADVAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACxAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABvAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAArBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABsBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACQBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADBBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADLBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADTBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA0BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABABQAAEAAAAAAAAAAAAAAAAAAAAAAAAABJBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABQBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABvBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACjBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADYBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADgBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADoBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADLAgAAEgAIAA5TAAAAAAAAMgAAAAAAAADgAgAAEgAIAEBTAAAAAAAABQAAAAAAAACWAwAAEgAIAONYAAAAAAAAeAAAAAAAAAAHBQAAEgAIAFxnAAAAAAAAVgAAAAAAAAAfBgAAEgAIABZzAAAAAAAAgAAAAAAAAAC3AgAAEgAIAAlTAAAAAAAABQAAAAAAAADPAwAAEgAIAP1ZAAAAAAAAKQAAAAAAAAAPBAAAEgAIAFRbAAAAAAAATwEAAAAAAAB6BAAAEgAIAEJfAAAAAAAANwAAAAAAAAA+AQAAEgAIAOlDAAAAAAAAfAAAAAAAAABMAQAAEgAIAGVEAAAAAAAAZgAAAAAAAADaAQAAEgAIAMhHAAAAAAAA8gEAAAAAAACpAwAAEgAIALhZAAAAAAAAIwAAAAAAAACpBAAAEgAIAABgAAAAAAAARAAAAAAAAAC4AAAAEgAIANA5AAAAAAAABgEAAAAAAACkAgAAEgAIALxSAAAAAAAATQAAAAAAAAD3AgAAEgAIAEVTAAAAAAAACwAAAAAAAAARAwAAEgAIALdTAAAAAAAADwAAAAAAAAA8AwAAEgAIADtUAAAAAAAAPQAAAAAAAAD8AwAAEgAIAGxaAAAAAAAARAAAAAAAAAACAgAAEgAIAJVKAAAAAAAAYAEAAAAAAACIAwAAEQAOAICaAAAAAAAAQAAAAAAAAAC8BQAAEgAIAKxtAAAAAAAAbgAAAAAAAAAQAAAAEgAIAKQ0AAAAAAAASgAAAAAAAACqAAAAEgAIAGI5AAAAAAAABQAAAAAAAABcAgAAEgAIANlQAAAAAAAADAEAAAAAAACTAgAAEgAIAD9SAAAAAAAAQwAAAAAAAAAlAwAAEgAIAC9UAAAAAAAADAAAAAAAAAABAAAAEQAPAOikAAAAAAAAoBAGAAAAAAChAQAAEgAIALxGAAAAAAAAKwAAAAAAAADrAQAAEgAIALxJAAAAAAAAPAAAAAAAAABcAwAAEgAIABBVAAAAAAAAGQIAAAAAAAD6AAAAEgAIAMNAAAAAAAAAHQAAAAAAAAC3AQAAEgAIAOdGAAAAAAAA3wAAAAAAAABGBAAAEgAIAFpdAAAAAAAA6AEAAAAAAACYBAAAEgAIAORfAAAAAAAAGgAAAAAAAAD+BQAAEgAIALNxAAAAAAAAKAAAAAAAAABbAAAAEgAIAA42AAAAAAAAZgAAAAAAAAAtAQAAEgAIAJJCAAAAAAAADwAAAAAAAAB2AwAAEgAIACdYAAAAAAAASgAAAAAAAADfAAAAEgAIAGU+AAAAAAAAXgIAAAAAAADtBAAAEgAIAGJmAAAAAAAAvQAAAAAAAAA/AgAAEgAIAIdQAAAAAAAAUgAAAAAAAABCAAAAEgAIAME1AAAAAAAATQAAAAAAAACRAAAAEgAIAB04AAAAAAAAMQAAAAAAAABdAQAAEgAIACJFAAAAAAAALgEAAAAAAAC8AwAAEgAIANtZAAAAAAAAIgAAAAAAAADoAwAAEgAIACZaAAAAAAAARgAAAAAAAAAMAAAAPQAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcAAgQAEQAAMAIAAAAgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUEEAAAJIoEEAAAAEAAAARAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM9AAAAQgAAAEYAAABLAAAAUQAAAFQAAABZAAAAXQAAAGIAAABlAAAAZwAAAGgAAADAK8jhfLAxrazj7LgYaCuZlZI8gXysIF8AHilbYLzG/fH69XLW3riK9rCMf3JkXRl6/fe+A9HPDQ40Zg5CEe7szvT8Yk5SMyI6WsCIb7ytoXSWFEisyK+KifaX0dT20NP4g7qKaHvuHDgAGGIdY/MqEuTM4f7bCAXO7K0DUxi5gabXwE5qe/qITtHT8xZRC67XyyoGOAY5eBjK2ECVxJs06N1t3EVqxweHM8pY8lqdNIqDNvL6RojiwhijqadLfKRtAAAAbQAAAAEAAABoAAAAPwAAAAAAAAAVAAAADQAAAAAAAAAAAAAAZgAAAGUAAAAAAAAAMAAAAAAAAAAAAAAAUQAAAEwAAAAnAAAAYgAAAB8AAAA9AAAAXQAAAFsAAAA1AAAAJgAAAFAAAABYAAAAQwAAAE0AAAAjAAAAagAAAEQAAAAAAAAAOAAAAEYAAAAzAAAAAAAAAAAAAAAAAAAAAAAAAGMAAAAAAAAAVwAAAAAAAAAlAAAAFgAAAAAAAABOAAAAXwAAAAAAAAA0AAAAAAAAAF4AAAAbAAAAJAAAAA8AAAAAAAAAYAAAAAAAAAAAAAAAQAAAAAAAAABrAAAAAAAAABkAAAAAAAAAEAAAAEkAAABCAAAAOgAAAAAAAABWAAAAAAAAAA4AAAAEAAAAAAAAAGQAAAAsAAAAAAAAAAYAAABVAAAAKwAAAAAAAAAAAAAAOQAAAEoAAAAAAAAAFAAAAAAAAAA8AAAAZwAAAAAAAAAAAAAAAAAAACAAAAAAAAAAbAAAAFkAAAAAAAAASwAAAGEAAAAAAAAACgAAACoAAAAuAAAAIgAAAAAAAAARAAAARQAAAFwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAaAAAAAAAAAAAAAAAAAAAAAAAAACEAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAvAAAAEwAAACkAAAAeAAAAAAAAAAkAAAAAAAAAKAAAAAAAAAAAAAAAAAAAADsAAAAAAAAAAAAAAAAAAAAAAAAAQQAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAEgAAAAAAAAAAAAAABwAAAAAAAAA3AAAASAAAABwAAAALAAAAAAAAAAAAAAAAAAAAMgAAAAAAAAAAAAAATwAAAAAAAABHAAAAPgAAAFMAAAAAAAAAAAAAAAAAAABUAAAAGAAAADEAAAAdAAAAAAAAADYAAAAAAAAAUgAAAAAAAAAMAAAAaQAAAFoAAAAAAAAAAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUzX3NlbmRfYmFjawB3cml0ZQBzaWd3aXJlM193YWtlAHNpZ3dpcmUzX2hhbmRsZXIAX19lcnJub19sb2NhdGlvbgBtbWFwAHNpZ3dpcmUzX3dhdGNoX2xpYnV2AGRsc3ltAHNpZ3dpcmUzX2tlZXBfbGlidXZfYWxpdmUAcHRocmVhZF9zZWxmAHNjaGVkX3lpZWxkAHNpZ3dpcmUzX2JhcnJpZXIAc2lnd2lyZTNfdGFrZQBzaWd3aXJlM19wZW5kaW5nAHNpZ3dpcmUzX3N0YXJ0X3JlbGF5AHNjaGVkX2dldGFmZmluaXR5AHB0aHJlYWRfZGV0YWNoAHN5c2NhbGwAY2xvc2UAc2lnd2lyZTNfcmVzdW1lX3JlbGF5AHNpZ3dpcmUzX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTNfcmVsZWFzZQBzaWd3aXJlM19pbmplY3QAZ2V0dWlkAHNpZ3dpcmUzX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUzX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlM19zY3JhdGNoAHNpZ3dpcmUzX2RpZQBfZXhpdABzaWd3aXJlM19wbGFuX2dyYWNlAHNpZ3dpcmUzX3N0YXJ0X2dyYWNlAHNpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlM19iZWdpbl9leGl0AHNpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTNfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlM19zaWdhY3Rpb24AbWVtY3B5AHNpZ3dpcmUzX2FkZF9jb3B5AHNpZ3dpcmUzX2NvcHkAc2lnd2lyZTNfZmluZF9jb3B5AHNpZ3dpcmUzX2xvY2tfZ2F0ZQBzaWd3aXJlM19vcGVuX2dhdGUAc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUzX2Nsb3NlX2dhdGUAc2lnd2lyZTNfbWFrZV9nYXRlAHNpZ3dpcmUzX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlM19mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfY29sbGVjdABzaWd3aXJlM19yZW1lbWJlcl9zdGRpbwB0Y2dldHBncnAAZ2V0cGdycAB0Y3NldGF0dHIAdGNnZXRhdHRyAGlvY3RsAHNpZ3dpcmUzX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTNfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAHNpZ3dpcmUzX21hc2tfb3RoZXJfdGhyZWFkcwBvcGVuZGlyAHJlYWRkaXIAYXRvaQBjbG9zZWRpcgBzdHJuY21wAHNpZ3dpcmUzX2F3YWl0X2hhbmRsZXJzAHNpZ25hbGZkAHNpZ3dpcmUzX3JlYWRfcmVhbHRpbWVfaW5fYmFja2dyb3VuZAAAAAAAcIgAAAAAAAAIAAAAAAAAAOikAAAAAAAAeIgAAAAAAAAIAAAAAAAAAECeAAAAAAAAmJoAAAAAAAAIAAAAAAAAAOikAAAAAAAAoJoAAAAAAAAIAAAAAAAAANA5AAAAAAAAqJoAAAAAAAAIAAAAAAAAAAlOAAAAAAAAsJoAAAAAAAAIAAAAAAAAAMDVBgAAAAAAgIgAAAAAAAAGAAAAIQAAAAAAAAAAAAAAoIgAAAAAAAAHAAAAAQAAAAAAAAAAAAAAqIgAAAAAAAAHAAAAAgAAAAAAAAAAAAAAsIgAAAAAAAAHAAAAAwAAAAAAAAAAAAAAuIgAAAAAAAAHAAAABAAAAAAAAAAAAAAAwIgAAAAAAAAHAAAABQAAAAAAAAAAAAAAyIgAAAAAAAAHAAAABgAAAAAAAAAAAAAA0IgAAAAAAAAHAAAABwAAAAAAAAAAAAAA2IgAAAAAAAAHAAAACAAAAAAAAAAAAAAA4IgAAAAAAAAHAAAACQAAAAAAAAAAAAAA6IgAAAAAAAAHAAAACgAAAAAAAAAAAAAA8IgAAAAAAAAHAAAACwAAAAAAAAAAAAAA+IgAAAAAAAAHAAAADAAAAAAAAAAAAAAAAIkAAAAAAAAHAAAADQAAAAAAAAAAAAAACIkAAAAAAAAHAAAADgAAAAAAAAAAAAAAEIkAAAAAAAAHAAAADwAAAAAAAAAAAAAAGIkAAAAAAAAHAAAAEAAAAAAAAAAAAAAAIIkAAAAAAAAHAAAAEQAAAAAAAAAAAAAAKIkAAAAAAAAHAAAAEgAAAAAAAAAAAAAAMIkAAAAAAAAHAAAAEwAAAAAAAAAAAAAAOIkAAAAAAAAHAAAAFAAAAAAAAAAAAAAAQIkAAAAAAAAHAAAAFQAAAAAAAAAAAAAASIkAAAAAAAAHAAAAFgAAAAAAAAAAAAAAUIkAAAAAAAAHAAAAFwAAAAAAAAAAAAAAWIkAAAAAAAAHAAAAGAAAAAAAAAAAAAAAYIkAAAAAAAAHAAAAGQAAAAAAAAAAAAAAaIkAAAAAAAAHAAAAGgAAAAAAAAAAAAAAcIkAAAAAAAAHAAAAGwAAAAAAAAAAAAAAeIkAAAAAAAAHAAAAHAAAAAAAAAAAAAAAgIkAAAAAAAAHAAAAHQAAAAAAAAAAAAAAiIkAAAAAAAAHAAAAHgAAAAAAAAAAAAAAkIkAAAAAAAAHAAAAHwAAAAAAAAAAAAAAmIkAAAAAAAAHAAAAIAAAAAAAAAAAAAAAoIkAAAAAAAAHAAAAIgAAAAAAAAAAAAAAqIkAAAAAAAAHAAAAIwAAAAAAAAAAAAAAsIkAAAAAAAAHAAAAJAAAAAAAAAAAAAAAuIkAAAAAAAAHAAAAJQAAAAAAAAAAAAAAwIkAAAAAAAAHAAAAJgAAAAAAAAAAAAAAyIkAAAAAAAAHAAAAJwAAAAAAAAAAAAAA0IkAAAAAAAAHAAAAKAAAAAAAAAAAAAAA2IkAAAAAAAAHAAAAKQAAAAAAAAAAAAAA4IkAAAAAAAAHAAAAKgAAAAAAAAAAAAAA6IkAAAAAAAAHAAAAKwAAAAAAAAAAAAAA8IkAAAAAAAAHAAAALAAAAAAAAAAAAAAA+IkAAAAAAAAHAAAALQAAAAAAAAAAAAAAAIoAAAAAAAAHAAAALgAAAAAAAAAAAAAACIoAAAAAAAAHAAAALwAAAAAAAAAAAAAAEIoAAAAAAAAHAAAAMAAAAAAAAAAAAAAAGIoAAAAAAAAHAAAAMQAAAAAAAAAAAAAAIIoAAAAAAAAHAAAAMgAAAAAAAAAAAAAAKIoAAAAAAAAHAAAAMwAAAAAAAAAAAAAAMIoAAAAAAAAHAAAANAAAAAAAAAAAAAAAOIoAAAAAAAAHAAAANQAAAAAAAAAAAAAAQIoAAAAAAAAHAAAANgAAAAAAAAAAAAAASIoAAAAAAAAHAAAANwAAAAAAAAAAAAAAUIoAAAAAAAAHAAAAOAAAAAAAAAAAAAAAWIoAAAAAAAAHAAAAOQAAAAAAAAAAAAAAYIoAAAAAAAAHAAAAOgAAAAAAAAAAAAAAaIoAAAAAAAAHAAAAOwAAAAAAAAAAAAAAcIoAAAAAAAAHAAAAPAAAAAAAAAAAAAAAaW91LQBzaWd3aXJlAHBvc2l4X3NwYXduAC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbAAgbXMKAHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBuYXBpX2dldF91dl9ldmVudF9sb29wAHB0aHJlYWRfY3JlYXRlAHV2X3VucmVmAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAG5hcGlfYXN5bmNfaW5pdAAvcHJvYy9zZWxmL3Rhc2svJWxkL3N0YXQAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAZXhlY3ZlAHN5c2NhbGwAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAC9kZXYvbnVsbABncm91cC13aXRuZXNzAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAABTSIn76CIdAABIKcO4////f0g5w0gPTdgxwEiF20gPT8Nbw0hjx0hrwAxIjT2TagAAhzQ4h1Q4BIdMOAjDQVdBVlNMjT2TdAAAQYtHNIXAfgVFMfbrR4n7QYtHNEUx9jn4dDrowxwAAEiHBWVtAAAxwEiHBYRtAAAxwEiHBWNtAAAxwEiHBVJtAAAxwIYFcm0AAEWHdzhBh180QbYBRInwW0FeQV/DUOgJAAAASInHWOlL////SIsNIG0AAEiLBRFtAABIjRUSdAAAi1I0MfaF0g9P8khr1gxIjTXlaQAAixQySGPSSAHCSDnRSInQSA9MwUiFyUgPRMLDQVdBVlOJ++g3////hMB0BWoBWOtxTI01xnMAAEGLTjSD+wJ0BjHAOdl1W0GLTjQxwIXJD07ISGvJDEiNFYlpAACLTBEEhcl0PUyLPZJsAADo3BsAAEyJ+U2F/3UHSIsNdmwAAE2F/w+VwkgpyDHJSD3JAAAAD53AQA+cxkAI1nQLiMGNBElbQV5BX8NBh1446JwbAABIhwVGbAAAagLpb////1CHPWRsAADoghsAAEiHBTRsAABIjQUlcwAAi0A0hcB0DOjj/v//hcAPlMDrAjHAWcNQhz03bAAA6FEbAABIhwULbAAAWMNIiwUKbAAASIXAdAHDUOg1GwAASIcF92sAAEiDxAjDSI0F03IAAItALIXAdA5IiwXdawAASIXAD5XAwzHAw4sF4WsAAIXAdAHDUOgPAAAAMcmEwGoNWA9EwUiDxAjDSI0FlHIAAItILIXJdBNIiw2eawAASIXJdAeLQDSFwHQDMcDDSIsFeGsAAEiFwA+UwMNQ6LIaAABIicExwPBID7ENdWsAAA+UwFnDU0iJ++gg/v//SInGSIsFNWsAACnGSI0FNHIAAItANDHJhcAPTsFIa8AMSI0VB2gAAIsEEDnwSI0VGOz//0iNBVns//9ID0/CihQIhNJ0ConPiBQ7SP/B6+9qAV+J8Jn3/4P4CX4Fa/8K6/FqCkFYhf90HYnwmff/mUH3+IDCMInI/8GIFAOJ+JlB9/iJx+vfMcBIjRXC6v//SIP4BHQRQIo0EEj/wInP/8FAiDQ76+mJyFvDQVdBVlNIiwWgagAASIXAdD1IiwWUagAASGP/SAHH6J38//+FwA+FggAAAIsFl2oAAIsNlWoAADHShcAPlMIPRchIweEgSI0ECkj/wOtjSInz6Kv+//+EwHQjSIs9U2oAAEiBx/oAAADoU/z//4XAdTxIuAEAAAANAAAA6zRMjT0YcQAARYt3NEWF9nQq6NT8//+FwHUX/9Po2Pz//0iNuPQBAADoF/z//4XAdBZIweAgW0FeQV/DSLgAAAAA/////+vuSIsF2mkAAEiFwHQXSIs9zmkAAEiBx9AHAADo3vv//4XAdcdBi080McBBOc51vEGLRziFwHQXQYtHODHJhcAPlMFIweAgSAHISP/A66FFhfZ+HkGLRzQxyYXAD0/ISGvBDEiNDVlmAACLRAgIhcB0CGoCWEUx9usDagFYQYP+AUGD1gBJweYgSQnGTInw6Vz////MzMxVQVZTSIPsEEyNNcVlAABBiwaFwHgFav9d6ySJ80hj10iNNSMAAABIjXwkCOh0GAAAicWFwHUDQYce6MgYAACJ6EiDxBBbQV5dw1VBV0FWQVVBVFNIgexYAgAASYn+SI1cJEAx7boYAgAASInfMfbomD4AAESJM2bHQwQBAEyNdCRQTI09m2UAAGpAQVxmhe10D4t8JEBIieZMieLoez4AAOgaDQAASYnF6KI8AADohC4AAEGLB4lEJEjHRCRMAQAAAEyJ9+inMAAASI1oAkyJ7+gCDQAA6KUDAADoGx8AAEiJ30iJ7onC6D8+AAAPt2wkRuuZjU//agFYSNPgSI0NeGgAAEiLCUiFyXQQSIVBEHTySItRCIn+hzLr6MNBV0FWU0iJ80mJ/2oBX2oYXugJPgAASYnGSIXAdCbogAwAAEiLDTVoAABJiQ5NiX4ISYleEEyJNSNoAABIicfodwwAAEyJ8FtBXkFfw0FXQVZTSYn+TI09A2gAADHb6EAMAABJiw9Ihcl0JU2F9g+Vwkw58UAPlcZAhPJ1DkiLEUmJF0iJGUiJy+vYSYnP69NIicfoIwwAAEiF23QQTIszSInf6Ic9AABMifPr61tBXkFfw4sHg/gbdRyDfwj6dS5IjQVgbgAASIuAMAYAAEiD+AIPk8DD/sgPtsC52AQAQEgPo8FzCIN/CAAPn8DDMcDDQVdBVkFUU1BIYx9Ia8MYSI0NIG4AAEiLlAGoAwAASIP6AnJaSYn2SYn/TI0kAUmBxKgDAABJi0QkEIXAeQeJ3+g4FQAASYu2KAEAAEmLRCQIjUv/SA+rzkgJxmoCX+jjFAAATInnid5MifpMifFIg8QIW0FcQV5BX+k0FQAAid/o+BQAAInfSIPECFtBXEFeQV/ptzwAAEFWU0iB7BgBAABIiftIjQWLbQAAi4CkAwAAig/+yWoBWkjT4oXCdA2BewiAAAAAD4SUAAAASLhkZXRjZWpuaUg5QygPhIAAAABAD7b2SInf6NoUAACEwHVwDxADDxBLEA8QUyAPKVQkIA8pTCQQDykEJA9XwA8pRCQwDylEJEAPKUQkUA8pRCRgDylEJHCLO0yNtCSAAAAAMfZMifLoJTwAAEmLBkiD+AF3EOgnPAAAizOJx+guPAAA6w6LO0iNFZN9BgBIieb/0EiBxBgBAABbQV7DQVZTUEiJ+2r/XjH/6MoTAABJicZqAV5Iid/oDf///2oCX0yJ9kiDxAhbQV7pqhMAAFVBV0FWQVRTSIHsoAAAAEmJ9on7TI0lf2wAAEGLbCQYTI18JAgx9kyJ+uiTOwAATTk3dVxJi0QkSEmLTCRQSAnBjUP/D7bASA+jwXJDQYtEJBg5xXU6SGPDSGvAGEmLjASoAwAASI10JAhIiQ5Ji4wEsAMAAEiJTghJi4QEuAMAAImGiAAAAInfMdLoMjsAAEiBxKAAAABbQVxBXkFfXcPMzEiNBfFrAACLSAiLUAwp0YH5ABAAAHIaSGPPi5SImAAAAIuEiJwBAAApwoP6IA+TwMMxwMNQSI0FvGsAAIsIhcl0CmoBWYdIBIXJdAQxwOsgi3gcg//+dQfoCwUAAOsPSI01e+T//2oBWujiOgAAsAFZw+m9////U0iJ8UiJ+0hjN0iNBXBrAABIi5CAAAAAjX7/QA+2/0gPo/pzQki6ZGV0Y2VqbmlIOVModDJIuiFlcml3Z2lzSIlTYPD/hLCgAgAASGvWGEiNPBBIgcfACQAASIna6JsSAABIg2NgAFvDSLghZXJpd2dpc0g5RmAPhPEAAABVQVdBVkFVQVRTUEmJ10mJ9on96FQ6AABIicNEiyBMiffoavz//4TAdBBMifdMif7omfz//+mmAAAATIn3TIn+6MoHAACEwA+EkwAAAEmNtygBAABMiffolgAAAEGJxeifBwAA6Nf+//+JwkGD/QJ0PEWF7XVhSI0Fh2oAAEiLgIAAAABA/s1AD7bNSA+jyHNGidXo+QAAAInqhMB0OUyJ90yJ/uja/v//ierrKkGJ1+jcAAAARIn6hMB0G0iNNSn///+J7+ig/f//TIn3Mfbokfz//0SJ+oTSdAXoCAoAAESJI0iDxAhbQVxBXUFeQV9dw0FXQVZBVUFUU0iJ80mJ/kSLP0GNT/9qAUFcSdPkTI0t7mkAAEmLRVAPtslID6PIcxhMifdIid7okgcAAGoBWFtBXEFdQV5BX8NJi0VITIXgdD1Ji0VgTIXgdAzolhIAAITAdQNMCSNBg/8gfCZJi0VoTIXgdQxEif/onP3//4TAdBFMifdIid7oUwgAAOutagLrq0yJ9+gXAAAAMcDroFAx/zH26HkQAABIweggg+ABWcNVQVdBVkFUU0iD7BBJif6LL4nv6LAXAABMjT1BaQAASYuHkAAAAEGKDv7JD7bJSA+jyGoBQVxzTkGLRzyFwHVGQQ8QBkEPEE4QQQ8QViBBDxGXEBAAAEEPEY8AEAAAQQ8Rh/APAABEieBBh0c8SY2/2A8AAEiNDZ15BgBqAl5MifLoVhAAAEhj3Ynv6Nj8//+EwHVEQYtHCCX/HwAASGvAMEEPEAZBDxBOEEEPEFYgQQ8RlAfAEAAAQQ8RjAewEAAAQQ8RhAegEAAA8EH/hJ+YAAAA8EH/RwhEieBBhweJ7+gr+f//QYt/IGoBQV6F/3hAg/0NdQmAPaNhAAAAdTJIjXQkD4geagFa6Ko3AAAxyUiFwHkH6K43AACLCIP5IA+UBXphAACFyXQHQYdPJEWHJ/7LidlJ0+ZIjQXZmAYASIsISIXJdCWLSRCFyXQWSYtPeEwh8UmLl5AAAABI99JIhdF1CEiLOOgHEwAASIPEEFtBXEFeQV9dw8zMzEiDJgCLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwjDSIsHSIsISIkP/08Qw0iLBfhgAABIiQdIiT3uYAAAw1NIiftIizXiYAAASIX2dE9IiwZIiQXTYAAADxADDxBLEA8QUyAPEVYoDxFOGA8RRghIYwNIa8AYSI09vmAAAEgBx+h6////igv+yWoBWEjT4EiNDU1nAADwSAlBaFvDagNaaiJZav9BWL4A4AAAMf9FMcnopTYAAEiD+P9030iLNWhgAAAxyUiB+QDgAAB0gEiJNAhIjTQISIPBOOvpSGPHSGvQGEiNDVFgAACLRAoQhcB0QkgB0UiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizUHYAAASIkySIkV/V8AAIN5EAB1F0D+z2r+Won5SNPCSI0NnWYAAPBIIVFohcAPlcDDzMxIiz1pZgAA/yX7ZQAAQVdBVlNIg+wQSInzSYn+SIs9TWYAAEiF/3Qg/xXyZQAASIsFQ2YAAEiFwEgPRMNIiR01ZgAA6e0BAABIjTXZ4P//Mf/owjUAAEiJBaNlAABIhcAPhM0BAABIjTUz3///Mf/opDUAAEiJBY1lAABIhcAPhK8BAABIjTUj3///Mf/ohjUAAEiJBXdlAABIhcAPhJEBAABIjTWV3///Mf/oaDUAAEiJBWFlAABIhcAPhHMBAABIjTU23///Mf/oSjUAAEiJBUtlAABIhcAPhFUBAABIjTXy3v//Mf/oLDUAAEiJBTVlAABIhcAPhDcBAABIjTUD3///Mf/oDjUAAEiJBR9lAABIhcAPhBkBAABIjTX/3v//Mf/o8DQAAEiJBQllAABIhcAPhPsAAABIjTUv3///Mf/o0jQAAEiJBfNkAABIhcAPhN0AAABIjTXZ3///Mf/otDQAAEiJBd1kAABIhcAPhL8AAABIjTUM3v//Mf/oljQAAEiJBcdkAABIhcAPhKEAAABIjTWs3v//Mf/oeDQAAEiJBbFkAABIhcAPhIMAAABIjTUN3///Mf/oWjQAAEiJBZtkAABIhcB0aUiNNezd//8x/+hANAAASIkFiWQAAEiFwHRPSI10JAhMiff/FTZkAACFwHU9agFf/xURZAAAagFfSInG6H4zAABJicdIhcB0GUiLfCQISI0VagAAAEyJ/v8V2WMAAIXAdBRMif/oZTMAADHASIPEEFtBXkFfw0yJPSpkAABMiTUzZAAASI01EwEAAEyJ9zHS/xXRYwAASIs9CmQAAOm9/f//hf9IjQWkYwAASI0NpWMAAEgPRchIiz3qYwAA/yFIiz3xYwAASIX/D4TFAAAASIPsKEiNdCQY/xWRYwAAhcAPhaoAAABIiz3KYwAASI01kNz//2oHWkiNTCQI/xV9YwAAhcB1eEiLPapjAABIi3QkCEiNVCQg/xVqYwAAhcB1XUiLFZdjAABIhdJ0MkiLPYNjAABIjUwkEDH2/xVWYwAAhcB1Of8VZGMAAEiLPWVjAABIi3QkEP8VQmMAAOsfSIs9UWMAAEiLVCQISI0NTWMAADH2/xUVYwAAhcB0F0iLPTJjAABIi3QkGP8V52IAAEiDxCjDSIsVI2MAAOuPSIMlEWMAAADDU+iyMgAASInDMcDwSA+xHaxzBgB0B+itMgAA6+xbw0jHBZZzBgAAAAAAw0FXQVZBVFNQSYn3SYn+TIslgHMGAOhzMgAASInDSTnEdAforv///+s2QYoO/slqAVhI0+BJCYcoAQAAagFeTIn36D8KAACEwHUVQYM+IXQP6NgxAABBizaJx+jeMQAASTncD5XASIPECFtBXEFeQV/DU2r/XjH/6IkJAABIicPoUf///0iJ2FvDSIn+SMcF/nIGAAAAAABqAl/pZgkAAFDozP///0iJx1jp2////8zMzEFXQVZBVUFUU0mJ/0hjH41L/2oBQVxJ0+RJifZMjS0hYgAAQYtFKIXAdDhJi0VYTIXgdC9JiwZMheB1J0wJ4EmJBjH2QYN/CPpAD5TGTIn/6H8JAACEwHQKW0FcQV1BXkFfw0yJ/+g4AAAASGvDGEiNDSZbAACBfAEQABAAAHITSYtFcEyF4HUKid9MifboYAAAAInfW0FcQV1BXkFf6QQNAABBVlNQSIn7TGM3SYP+H38sSWvGGEiNDd5aAACDfAEQAHUS6JoeAABB/s5BD7bOSA+jyHMISIPECFtBXsNIid/ouPn//0iDxAhbQV7pRCAAAFONT/9qAVtI0+NICR7oIwoAAITAdAdICR3ccQYAW8NBVlNQSInzSYn+6IL///9Biz5Iid7ox////0iNBRFhAABqAVmJyodQEIcISIPECFtBXsNVQVdBVkFUU0mJ9kmJ/+ho/v//SInDTI0l4mAAAEmLfCRoTCH/6JgeAABNi2QkaE0h/DHtRTH/TYXkdCdFhf91GE0PvPxB/8dEif9Mifbopfn//4TARA9E/UmNRCT/SSHE69Toih8AAEiJ3+gj/v//RIn4W0FcQV5BX13DQVZTUOj2/f//SInD6JIdAABJicZIjQVoYAAASItAaEiNFbVZAABqAV4x/0iFwHQjSA+8yEmJ8EnT4EhryRiDfBEoAEwPRMdNCcZIjUj/SCHI69hIid/ovP3//0yJ8EiDxAhbQV7DzEFWU1BMizXBcAYATYX2dD5JiwZIhcB0NkmLXhjoky8AAEg5w3UoQYB+IAF1IegVCAAASInDSIHDIE4AAEGKRgioAXUK6P4HAABIOdh87kiDxAhbQV7DVUFWU0iB7IAAAACJ/WoBX2ooXuimLgAASIXAD4TnAAAASInDiWgM6DIvAABIiUMYD1fASIniDylCcA8pQmAPKUJQDylCQA8pQjAPKUIgDylCEA8pAkUx9r6AAAAAMf/oGi8AALEBhcB1dEi4VVVVVVVVVVVIuTMzMzMzMzMzSLoPDw8PDw8PD0i+AQEBAQEBAQEx/0iD/xB0PUyLBPxNicFJ0elJIcFNKchNicFJIclJwegCSSHITQHITYnBScHpBE0BwUkh0UwPr85Jwek4RQHOSP/H671Bg/4CD5PBiEsgSI01RgAAAEiJ50iJ2ug0BwAAhcB0FYnFSInf6M0tAADoKC4AAIkoMdvrE0iLPCToeS4AAEiJ2EiHBVdvBgBIidhIgcSAAAAAW0FeXcNBV0FWU0iD7EBIifu/ugAAADHA6FguAABIiUMQSYnmakBBX4t7DEyJ9kyJ+ug/LQAASIXAdCJ5CujDLQAAgzgEdR6wAYZDCEiLA0iFwHQC/9AxwIZDCOvLi3sM6CAuAAAxwEiDxEBbQV5BX8NIhzdIjQUiXgAAi0gEhcl0GYtIHIXJeBKLeBxIjTXz1v//agFa6VotAADDVUFXQVZBVUFUU0iD7FhIifsxwEiHB+g1BgAASIlEJAhMjWQkEGpAXYpDCKgBD4SUAAAASItLEEyJ50iJ7kiNFYLX//8xwOiuLQAATInnvgAICAAxwOivLQAAahRBXYXAeExBiceJx0yJ5kmJ7kiJ6uhkLAAASInFRIn/6GktAABIg8X9SIXtfgyAfCwQKXQOSP/N6+9qFEFdTIn16xBBvdAHAACAfCwSU0yJ9XQZ6J0FAABIK0QkCEw56H8K6OcsAADpYf///4pDCA+2wIPgAUiDxFhbQVxBXUFeQV9dw8zMVUFXQVZBVUFUU0iB7JgAAADohvr//0iJBCRIjR3/XAAAMcCHQxBIi0NoSIt7UEj310ghx+iqGgAASItLaEyNdCQQSIXJD4Q4AQAASIlMJAhMD7zhagFBX0SJ4UnT50WNbCQBSWvtGEgDLUJAAAAPV8APKYQkgAAAAA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIA8pRCQQSItDUEyF+HRWg30QAA+EwwAAAItDKIXAD4S4AAAASItDWEyF+A+EqwAAADH2QYP8H0APk8ZIi30ASIPHCOjSAwAAhMAPhIwAAABEie9MifboKPX//4TAD4V1////63dIi0NIQYP8H3IRTCH4dAxEie/oFvD//4TAdVBEie9Mifbo+PT//4TAdE1Ii0NITIX4dB5MiffoivL//+jk+P//TIn3SI01k2wGAOhV8P//6xDozvj//0yJ92oBXugl7v//6J/4///pCP///2oBWYnIh0MQiciHA0iLTCQISI1B/0ghwem//v//6IsaAADonygAAEiNFTRsBgBIi0toSPfRSItDcEgJyEgjAkj30EiLCkghwUiJCkiLe1hIjRVEUQAAgzoAeAZIi1Ng6wIx0kgJ10gLDCRICcdIIc/o2fj//+h87///SIHEmAAAAFtBXEFdQV5BX13DzMxTSIHsgAAAAIn+SInjSInf6CcAAABIuGRldGNlam5pSIlDKOiA+P//SInfSInG6E0AAABIgcSAAAAAW8NTSIn7D1fADxEHDxFHcA8RR2APEUdQDxFHQA8RRzAPEUcgDxFHEIk3x0cI+v///+j0KQAAiUMQ6MwqAACJQxRIidhbw1VBV0FWU1BIifNJif5JiedJgycA6J8nAABMifdMif7odvD//4nF6ID3///ouO7//4XtdQ9IjTUpawYATIn36Oju//9qAl9Iid7obgEAAEiDxAhbQV5BX13DVUFXQVZBVUFUU0iB7JgAAACJ80mJ/41L/2oBQV5J0+ZFMe2D/gFND0L16KD3//9IiUQkCEyJfCQQTIn/6BcDAABJicdIjRUIWgAASItCSEyLYlBJ99RJIcRIi0pISItCUAnIJdgEAEBIjQ3ETwAAgzkAeARMi2pgTSHlSQnFTSH1SItCYDHJTYX/D5TBjSxJdCpNhe11JUiNDW2KBgBIiwlIhclJD0TPTIXwSQ9Ez0iLeTiJ3uhmAwAAicWF7XVcSI0FRIoGAEw7OHRQ6BopAABIO0QkEHRETSH0dD9IjQVvWQAASItAeDHJTIXwD5TBjQRNAQAAAPBBCUcIQYtHEIXAdBBIjQVIWQAASItAeEyF8HUITIn/6EoEAABIjXwkGIne6Dv+//+F7XUWTYXtdBFIjXwkGEiLdCQI6Gf+///rCkiLfCQI6Jv2//+J6EiBxJgAAABbQVxBXUFeQV9dw8zMzFNIgewAAQAAifhIjZQkgAAAAEiJMmoOX0iJ42oIQViJxkiJ2THA6J0oAABIiwNIgcQAAQAAW8NBVlNIgeyYAAAAiftJiea6mAAAAEyJ9zH26GMnAACJ30yJ9jHS6LcnAABIgcSYAAAAW0Few0iLB0iD+AJyCon3SInWSInK/+DDVUFWU0iB7IAAAACJ9UiJ+w8QBw8QTxAPEFcgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwv7oAAAAxwOj3JwAASYnGhe10HehLJwAAiwtJieC/KQEAAInGTInyMcDo1ScAAOsUixNIieG/gQAAAEyJ9jHA6L8nAABIhcAPlMBIgcSAAAAAW0FeXcNTSIPsEGoBX0iJ40iJ3ujqJwAASGkDAMqaO0gDQwhIg8QQW8NQ6Nb///+5QEIPAEiZSPf5WcNVQVdBVkFUU0iB7IAAAABIidNJifZJif9JieRMiefotCcAAEmLNCRqAl2J7+h+/v//SYnETIn/MfZMifJIidnooycAAInDie9MieboX/7//4nYSIHEgAAAAFtBXEFeQV9dw4sFx0wAAIXAeBWLPb1MAABIjTUP0P//agFa6XYmAADDzEiLBc2HBgBIhcB0ElNIi1gw6J4mAABIOcMPlMBbwzHAw0iNBbSHBgBIiwBIhcB0DEg5eDB0BkiDwEDr7MNVQVdBVlNQSInTSYn2if3oMyYAAESLOEyJ90iJ3ujI8///hMB0NuhMJgAASInH6LH///9IicfoUQAAAOie8///SIsFYIcGAEiFwHQQSIsFVIcGAEiNuygBAAD/0EiLBUyHBgBIhcB0EUiLBUCHBgCJ70yJ9kiJ2v/Q6MklAABEiThIg8QIW0FeQV9dw0iF/3QaiweFwHQUi0cEhcB0DYtHFItPGEiLVyiJDILDVUFWU4n1SYn+6F0lAAAx27/qAAAAicZMifKJ6THA6OglAABIhcB0B+huJQAAixiJ2FtBXl3DQVZTSIHsqAAAAEiJ+0iLBcGGBgBIhcB0D0iJ30iBxKgAAABbQV7/4A9XwA8pRCQgDylEJDAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEDHRCQgIQAAAINMJCj/SMdEJDhyaXdzag1faiFeSYnmaghBWDHSTInxMcDoTSUAAEmLBkiNDQUDAABIOch0SkiHBUeGBgBIiQwkSItEJAhIg0wkGP9Ig3wkEAB1DEiNDQwDAABIiUwkEEgNBAAAFEiJ4kiJQghqDV9qIV5qCEFYMckxwOj0JAAA6E8kAABqIVlMjUQkIL8pAQAAicZIidoxwOjWJAAASIXAD5TASIHEqAAAAFtBXsNBVlNQiweFwHQNSIn7agFYh0cEhcB0CEiDxAhbQV7DTItzMOhdJAAASTnGdQ9Iid9Ig8QIW0Fe6V7+//9Ii3s46Kv+//+EwHXOMcCHQwTrx0FWU1CNT/9qAUFeSdPmSI0dSIUGAEiLG0iF23QXSItDIEyF8HQISInf6IL///9Ig8NA6+FIg8QIW0Few0FWU1Do1PH//0iJw0iNBU5UAAAxyYdIFEyNNQKFBgBNizZNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36Df///9Jg8ZA69xIid9Ig8QIW0Fe6aPx//9VQVdBVkFUU4n9agFfakhe6PIiAABIhcAPhKoAAABIicPogSMAAEmJxr+6AAAAMcDosiMAAA9XwA8RAw8RQxAPEUMgTIlzMEiJQzhIg2NAAOg28f//SYnGRIollIQGAEWE5HU3SI09hIQGAEiNNZoAAADo8CMAAIXAD5QFc4QGAEiNBYhTAABq/1mJyodQQInKh1AgQQ+UxIdIHEiLezDocPz//0mJx0iFwHUkRYTkdBxIiwUXhAYASIlDQEiJHQyEBgBJid/rCEUx/+szRTH/he10B0yJPeyDBgBMiffowPD//0k533QKSInf6CciAADrDos994MGAEyJ/uh3IwAATIn4W0FcQV5BX13DQVZTUEiJ+0yNNbWDBgDobPD//0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR2LgwYAdQhIgyWBgwYAAEiJx+hV8P//SIt7KOjAIQAASInfSIPECFtBXumxIQAAVUFWU0iJ+zl3HHMmifWJ9moBX+iJIQAASIXAdBtJicZIi3so6IghAABMiXMoiWsc6wlMi3Mo6wNFMfZMifBbQV5dw0iJ0UiJ8on+g3oI/3UXSIF6GHJpd3N1DYn3SInWSInK6WL7//9IjT0igwYA6bH5//9Ix8APAAAADwVTiftq/14x/+gv+f//6JANAACJ3+ha+f//jUv/agFeSNPmagFf6BL5//+J3+gTIQAAhcB0DugqIQAAiceJ3ugxIQAAg+uAid/oVyIAAOkh3f//VVNQif3oTO///0iJwzH/g/0BGf8J7+gg3f//hMB0Beh5+v//SInfSIPECFtd6Tzv///pbd3//1Dow97//w+2wFnDU4n7g/8NdSFIjQWJUQAAi0AshcB0E+izDQAAhMB0Cuh73v//6DL6//9IjQVoUQAASIuAiAAAAI1L/w+2yUgPo8hzG+jADQAAid/oZ93//4XAdAuD+AN0CFvp/fn//1vDid/oBf///1Do7N3//4TAdANY6wJYw0FWU1DosN7//4TAdCFIjTX+AAAASInnMdLoZfn//4XAdAxIjQXxSQAAsQGGSDBMjTXlSQAAagFbQYpGMKgBdSFJi34oSIHH+gAAAOj22///hcB0DTH/MfaJ2uirHwAA69dIg8QIW0Few1Dopd3//1jpcPn//1OAPaWBBgAAdTFIifjGBZmBBgABSI09IgAAADH2MdJIicPoDiEAAEiF23QPSInYSI09BwAAADH2W//gW8NQ6K/d//+FwHUWSI0FX1AAAItANIXAdAZY6cgLAABYw4nH6B3+//9TSI01H////7/oAwAA6Jve//9IicNIwesghcB1BInYW8OD+AF1B4nf6PD9///ojQsAAInf6IggAABBVlNIg+xoSIn7SYnmTIn36Kvd//+JxkyJ9+jUDAAASI0F4kgAALEBhkgwSInYSIPEaFtBXsPMzFVBV0FWQVVBVFNIgew4AQAASYnNSYnUQYn2SYn/SI2sJKAAAAC6mAAAAEiJ7zH26GweAADoG+3//0iJw0SJ9zH2SInq6LceAACJxYXAD4V8AQAASI0FvwEAAElj7kg5hCSgAAAAdCVIacWYAAAASI09a4AGAEgBx0iNtCSgAAAAupgAAADo5h8AAOshSYtHOEGNTv8PtslID6PID4NaAQAASYtHIEiJhCSgAAAATYXtdBVIjbQkoAAAALqYAAAATInv6KkfAABNheQPhMEAAABMjWwkCLqYAAAATInvTInm6IsfAABJi0UASTtHIA+EogAAAEGNTv9q/lhI08DwSSFHOEhpxZgAAABIjT3QfwYASAHHSI10JAi6mAAAAOhOHwAARIn36EsDAACEwA+EjAAAAA9XwA8RRCR4DxFEJGgPEUQkWA8RRCRIDxFEJDgPEUQkKEiDpCSIAAAAAA8RRCQYSIOkJJQAAAAAg6QknAAAAABIjQWgAAAASIlEJAhIg0wkEP/HhCSQAAAABAAAEOstMe3rOkiNBfSlBgBMiflIhwzoQY1O/2oBWEjT4PBJCUc4SI0FYAAAAEiJRCQISI10JAhEifcx0ugzHQAAicXobB0AAESLMEiJ3+iN6///6FwdAABEiTCJ6EiBxDgBAABbQVxBXUFeQV9dw0hpxZgAAABIjTXXfgYASAHGSI28JKAAAADpZ/7//1VBV0FWQVVBVFNIgeyYAAAASInTSYn2if1Miz1HpQYATYX/dClBg34I+nUdTYtnCOgiHQAASTnEdQ9BizZMif/o7QEAAITAdQVNiz/r0kyLJRKlBgBFMe1NheR0ME2F/3QbTTn8dRCJ70yJ9kiJ2kH/VCQgQbUBTYskJOvbTInnie7oqwEAAITAddzr6kH2xQF1WUmJ54nvMfZMifroRRwAAEiNBVf///9MY+VJOQd1JYnv6KQBAACEwHUaSWnEmAAAAEiNNf19BgBIAcaJ7zHS6BEcAABIjQWapAYASosE4InvTIn2SIna/1AgSIHEmAAAAFtBXEFdQV5BX13DQVdBVlNIifNJif7oLer//0mJx0mLRjBIjQ2m9v//SIkISI0FaX0GAEiNDRsAAABIhwhMifdIid7oTwAAAEyJ/1tBXkFf6Qvq//9VQVdBVkFUU0iJ00mJ9on9TIs9CKQGAEyNJfFBAABNhf90Fk0553QMie9MifZIidpB/1coTYs/6+VbQVxBXkFfXcNBVlNQSInzSYn+6L4bAABJiUYISYleEEiLBb+jBgBJiQZMhzW1owYASIPECFtBXsNVQVdBVkFUU0mJ/uhx6f//SInDSIsFk6MGAEiFwHUOSI09d0EAADH26KP///9Miz15owYATYX/dBNNi2cI6FsbAABJOcR0FU2LP+voiy1TowYA/8WJLUujBgDrCUmLRxBJiQYx7UiJ3+gs6f//iehbQVxBXkFfXcNIi0c4SItPGEiLSUhIi1cYSItSUEgJyo1O/2oBXkjT5kghxkiF1g+VwMNVU1CJ/UiLHf+iBgBIhdt0E0iJ34nu6Lv///+EwHUFSIsb6+hIhdsPlcBIg8QIW13DzMxqAVlqAlqJyPAPsRXgpAYAdA6LBdikBgAxyYP4Ag+UwYnIwzHAhwXFpAYAhcB0FYs9v6QGAEiNNd3D//9qAVrpRBoAAMOF/3gTU4n76C7z//+J2UgByEj/wFvrCki4/////////39IhwWLpAYAw1NIg+wQifvoqf///4sFgKQGAIXAdAfoTxoAAOvviz13QAAASI10JAhqCFroahkAAInf6KD///9qAViHBUKkBgBIg8QQW8NTifODPUpAAAAAeA7oUxoAAInf6EwaAADrDIk9NEAAAIkdGqQGAEiNBU9KAABIjQ0QAAAASIeI2A8AAEiNBQQAAABbw+t7VUFXQVZTUPD/BfijBgC9+gAAAEiJ42oBQV6LBdajBgCFwHRFTIs906MGAOhV8v//SSnHfwXoQQAAAIsFzj8AAIkEJMdEJAQBAAAASY1H/0g9+QAAAEQPQ/1Iid9MifZEifrotxgAAOux8P8NlqMGAEiDxAhbQV5BX13DagFYMcnwD7ENbqMGAHUViz1qowYASI01iML//2oBWunvGAAAw8zMVUFXQVZBVUFUU0iD7DhMicNJic1JiddJifRJif7oLQEAAIXAdA9Ig8Q4W0FcQV1BXkFfXcNqAV9qCV4xwOj6GQAAizvoMxkAAEiJXCQIi3sE6FIBAACFwA+I6QAAAGoBXWpAW0iD6wFyPQ9XwA8pRCQQDylEJCCNRf8PtsAxyUkPo8UPksFIiUwkEGoNX4nuSI1UJBAxyWoIQVgxwOjKGAAASP/F671qAltqBF1FMe1Bg/0DdDNEie+J3jHSMcDoiBkAAESJ72oDXjHA6HsZAAAl//f//0SJ74nuicIxwOhoGQAAQf/F68dNheR0CkiLBTcsAABMiSBNhf90DEyJ/+hXGQAAhcB1HmoCXzH26JHv//9Jiz5MifboThkAAOjZFwAAiwjrCejQFwAAMckrCEiNdCQQiQ5Ii0QkCIt4BGoEWuilFwAAan9f6L0YAABBV0FWU2oCX2r/XuhF7///SInDRTH/ajhfahFeMdIxyUUxwEUxyTHA6PAXAABJicZFhfZ5C+hzFwAARCs4RYn+RYX2dAtqAl9Iid7oBe///0SJ8FtBXkFfw1VBV0FWU0iD7BiJ/UyNdCQQQYk+QcdGBAEAAABqAUFfav9bTIn3TIn+idropBYAAIXAfu9MjXQkD2oBWonvTIn26H4WAABIg/gBQQ+2Bg9E2InYSIPEGFtBXkFfXcNVQVdBVkFVQVRTSIHsqAEAAEmJzkmJ14nzif3oKf///4XAdBJIgcSoAQAAW0FcQV1BXkFfXcMxwEiNDRnC//9JOcZ0KUiD+A5AD5PGSI1QAUw58kAPk8dACPd1BkCKNAjrAjH2QYg0B0iJ0OvSSI015MH//2oPXzHA6LgXAACJ7zH26O8XAABqAV6/tAEAALr/////MckxwOjJFgAASIXAD4UXAQAATI20JLAAAABMjbwkKAEAAEmJ5GoQQV0x/+je/v//hcAPiOAAAACJxUyJ/+iwFwAASIuUJCgBAABIiRQkSINkJAgAhe0PhKoAAABA/s1qAViJ6UjT4EAPts1ID6PKD4ORAAAAD1fAQQ8RRmBBDxFGUEEPEUZAQQ8RRjBBDxFGIEmDZnAAQQ8RRhBBDxEGSImEJKgAAAAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDxFEJBC/gAAAAEiNtCSoAAAASI1UJCBIjUwkEGoIQVgxwOjWFQAASGNEJDBIiUQkCDH/TInmTInq6D8VAADpEf///2oJXonf6CAVAAAx/+hJFgAAagFd6NEWAABBicdEOf0PjdX+//+B/f//AAAPh8n+//+J7+iSFQAA/8Xr4FNIg+wQSMHmIIn6SAnySI01IgAAAEiNfCQI6Ojt//+Jw4XAdQpIi3wkCOg/FQAAidhIg8QQW8NVQVdBVkFUU0iD7BBIiftJifxJwewgTI10JAhBiR5Bx0YEAQAAAGoBQV9q/13oVRYAAEQ54HUPTIn3TIn+ieroExQAAOvnid/oChUAAOhVFAAAahFeicfoWxQAADHASIPEEFtBXEFeQV9dw0iLRghIOwZzCUiJfMYQSItGCEj/wEiJRgjDzMyAPbmeBgAAdTpBVlNQxgWsngYAAUiJPa2eBgAx20yNNayeBgBIg/sDdBKJ3+gTAAAANAFCiAQzSP/D6+hIg8QIW0Few1BqA14xwOhRFQAAJQAIAIA9AAgAAA+UwFnDVUFXQVZBVFNFMeRMjT1gngYAagNbagRdRTH2SYP+A3Q/RIn36L3///+EwHQosAFDgDw+AXUiRIn3id4xwOgAFQAAJf/3//9EifeJ7onCMcDo7RQAAESJ4En/xkGJxOu7SIsFA54GAEiFwA+VwUGEzHQC/9BIjQUPRAAAi1hAhdt4NYnf6CkVAACFwHgNdCiJxegsFQAAOcV1HbogEAAASAMVbCcAAInfMfZbQVxBXkFfXekbFQAAW0FcQV5BX13DU0iD7BBIuAEAAAAEAAAASI1cJAhIiQNqAV5Iid8x0uiOEgAAhcAPn8EPt0MGqBgPlcAgyEiDxBBbw1VBV0FWQVRTSIHsgAAAAGoBW0mJ5kyNPTS+//+J3YP9A3RAie9MifbouxQAAIXAdC7owhIAAIM4BXUkTIn/id4xwOhREwAAhcB4GEGJxInHie7oIRQAAESJ5+gZEwAA/8Xru0iBxIAAAABbQVxBXkFfXcNBVlNQSInzSYn+SLgCAAAABAAAAEiJ50iJB2oBXmr/WujgEQAAagJfTIn2SIna6EISAABIg8QIW0Few8zMQVdBVkFVQVRTMdtMjT3GnAYATI0lx0IAAEUx7UmLRCRwSIXAdD1Jgf1IEgAAczRPjTQvSYtEJGhJhQZ0IEyJ9+grAAAASYPGME2LNk2F9nQMQYpGCP7ISA+rw+vsSYPFSOu5SInYW0FcQV1BXkFfw1NIg+wQSIn7i38ISI1UJAy+G1QAADHA6LwTAACFwHUNSGN0JAxIid/oegQAAEiDxBBbw1VBV0FWQVVBVFNQTI0FI5wGAEyNDSRCAABMjS11OwAATI01Xq4GADHbSIk8JEmLQXBIhcAPhOcAAABIgftIEgAAD4PaAAAATY08GEmFPw+ExAAAAEGDf0AAD4S5AAAASY1/Db4ACAgAMcDo1hEAAIXAeDOJxTHJSYnMugAAAQCJ70yJ9uiMEAAASo0MIEiFwH/lie/ojBEAAEyJ/0yJ5ujQAwAA6whMif/oH////02NZzAx7UGDf0AAdBBMiefottn//0iJKEiJxevpSIs8JEyNBV+bBgBMjQ1gQQAASIXtdDZIiehIY00ISGvJGEiLbQBJi1QNAEiJEEmJRA0AQYtUDRCNcgFBiXQNEIXSdc5MAelIiUEI68VIg8NI6Qz///9Ig8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsmAAAAEiNXCQgRTH2TI0t5ZoGAEyNfCQYSI0F4UAAAEiLQHBIhcAPhO8BAABJgf5IEgAAD4PiAQAAT40kLkmDPCQAD4TKAQAAQYtEJAiJRCQIx0QkDAQAAABBikQkDIhEJAdBxkQkDABIjXwkCGoBXjHS6HEPAACFwH4L9kQkDggPhYwBAABMiXQkEEyJ5+j9/f//SI0NZkAAAEiLQWhJIwQkTItxUEkhxk2NbCQwTYX2D4Q7AQAASQ+8xkhrwBhIjQ2SOQAASI0sCEiDxRiDfRAAD4QOAQAAQYB8JAwAD4UCAQAASItFAGYP78DzD39DYPMPf0NQ8w9/Q0DzD39DMPMPf0Mg8w9/QxDzD38DSINjcABIi1AISIlUJBiLSBCJTCQgg/n+dR2LSBiJTCQwi0gciUwkOEiLQCCJRCRESIlEJEjrZ2ZID27CjVH/g/p/QA+Sx2YPfsaD/hFBD5XAQSD4i3gYQYD4AXUNiXwkNItAIIlEJCzrNIl8JCSLeByJfCQohcl4r4P6fw+SwYP+EQ+UwiDKgPoBdRKLSCCJTCRA8w9vQCjzD39EJFBBi3wkCLqAAAAATIn+6JoOAABIhcB4GEiJ7+hx1///TInvSInG6EbX///p8/7//0HGRCQMAeno/v//SY1G/0khxum8/v//QYB8JAwBTIt0JBBMjS30mAYAdQyAfCQHAHUF6LHn//9Jg8ZI6f39//9IgcSYAAAAW0FcQV1BXkFfXcMxyUiNFco+AABIjTW7mAYAMcBMi0JwTYXAdDFIgflIEgAAcyhIgzwxAHQbgHwxDAF1FESLRDEIRIkEx8dExwQEAAAASP/ASIPBSOvGw1VBV0FWU1BJiddIifOJ/eju2///SYnGav9f6Cr8//9IjQ1gPgAATIn4SIdBcEyJ+kj30jHASI01QpgGADH/SIH/SBIAAHMuOWw3CHQFSYnQ6wNFMcBMIwQ3TIkEN/BMCUFwSIM8NwBMjQQ+SQ9EwEiDx0jryUyJOIloCA9XwA8RQAwPEUAcDxFALA8RQDgxyYoUC4TSdA9Ig/kfcwmIVAgNSP/B6+rozvz//0yJ90iDxAhbQV5BX13pXdv//0FXQVZTSInwSIn7uYAAAABImUj3+UmJxkyNfzCLQ0BJOcZ9EkyJ/+jZ1f//SInH6N7V///r5ltBXkFfw8xIjQWFPQAAi0gwOQ1YMwAAdQHDUItAMIkFSzMAAEiNNS22//8x/+jpDAAASIkFoqkHAEiNNT22//8x/+jUDAAASIkFlakHAEiNPQgAAAAx9ljprg4AAFVBV0FWQVVBVFNIgez4AAAASIn7SIsHSIkEJEiNfCQwSMdEJBAAAAAAusAAAAAx9ujJCwAASItDEA+3SxhIa8k4SAHBSMdEJBgAAAAASDnIc1qLEIP6AnQngfpS5XRkdRlIi3gQSAM8JEiLUChIiXwkGEgB+kiJVCQQSIPAOOvNSItQEEiLNCRIAfJIg8IISIty+EiF9nTiSIP+F3cISIs6SIl89DBIg8IQ6+Mx0kiLBCRIOUQkWLkAAAAASA9CyEiJTCQISIP6Ag+EuQEAAEiNNUi3//9IYwTWSItMxDBIiVQkIEhjRNYESItExDAx0moYXkj39kmJxkiLRCQITI08AUmDxwxJg+4BD4JrAQAAQYtH/IPg/oP4Bg+FUgEAAEyLZCRgTANkJAhBiwdIa8AYZkKDfCAGAA+FNAEAAEkBxEiLRCRYSANEJAhFiywkSQHFTInvSI01OLX//+hdDQAASI0NNQEAAIXAD4SiAAAATInvSI01srX//+g/DQAASI0NawEAAIXAD4SEAAAATInvSI01RbX//+ghDQAASI0NjgEAAIXAdGpMie9IjTWBtf//6AcNAACFwHRCSYN8JAgAD4WrAAAATInvSI01KrT//+joDAAASI0N6AEAAIXAdDFMie9IjTU1tP//6M4MAABIjQ0oAgAAhcB1d+sVSI0FMjsAAItAMEiNDVYBAACFwHSpSIlMJChJi1/0SAMcJOiqDAAASGPoSYntSffdSYncTSHsTInnSInuagNa6J0MAABIi0wkKIXAdShIi0QkGEwh6EiHC0k5xHIYTCNsJBBNOexzDkyJ50iJ7moBWuhsDAAASYPHGOmL/v//SItUJCBI/8LpPf7//2oBWEiBxPgAAABbQVxBXUFeQV9dw0FXQVZBVUFUU0iJy0mJ1kmJ90mJ/EiNBX06AABIi3BgMf/oguH//0mJxUyJ50yJ/kyJ8kiJ2eimCgAAicNqAl9Mie7oYeH//4nYW0FcQV1BXkFfw0FXQVZBVFNQSInTSYn2SYn/6HIBAABJicRMif9MifZIidro1gsAAGoCX0yJ5ugj4f//av9YSIPECFtBXEFeQV/DQVdBVlNIifNJif7oNwEAAEmJx0yJ90iJ3ui+CgAAagJfTIn+6Ovg//9q/1hbQV5BX8NVQVdBVkFVQVRTUEyJy02JxkmJz0mJ1EmJ9UiJ/UiLRCRASIH/tAEAAHUK6AkBAABIi0QkQEiJBCRIie9Mie5MieJMiflNifBJidkxwOhYCQAASIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzuhIAQAATInvTInmTIn6SInpTYnwSYnZ/xVxpQcASIHEWAEAAFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzujuAAAATInvTInmTIn6SInpTYnwSYnZ/xUfpQcASIHEWAEAAFtBXEFdQV5BX13DUOgeAAAASI0FsDgAAEiLSGBIi3BYSPfWSCHOagFfWOmp3///VUFXQVZBVUFUU0iB7DgBAABIjR2Zs///RTH2TI09b7P//0yNZCQITI2sJKAAAABIjQVjOAAAi0AwhcB0UUmD/gNzS7qQAAAASI18JBAx9ugNBwAASMdEJAgBAAAARIn3TIn+MdLo9wkAAIsrie9MieZMieroSAcAAInvTInuMdLoPAcAAEn/xkiDwwTroUiBxDgBAABbQVxBXUFeQV9dw0FWU0iB7JgAAABIiftIhfZ0D7pQAQAASInf6HIIAADrCEiJ3+ioCQAATI10JA5Iid9MifboqAkAAEH2Bgh1bg9XwEyNdCQQQQ8pRnBBDylGYEEPKUZQQQ8pRkBBDylGMEEPKUYgQQ8pRhBBDykGMf8x9uiS3v//SI0NezcAAEiLUWBIi0lYSPfSSAnKSCHCSYkWSInfTIn26FQJAAAPv3QkDoPOCEiJ3+hUCQAASInYSIHEmAAAAFtBXsPMzFVBVlNIix2JowcASDn7dQVbQV5dw0mJ/uib1P//TIk1cKMHAEiJx+ik1P//SI0F0WcGAEiNDTQAAABIhwhqCFiJxYPtAXIeMfaD+AhAD5XGSInf6N4AAACEwHQJ6EMCAACJ6OvdW0FeXelSAwAAQVZTUEiJ+7+6AAAAMcDokwYAAEmJxuiT0///TIn36J4DAABIhcB0Z4pIIvbBAXRfSIsN76IHAEiLUBBIi3AYSPfSSInPSCHXSYnwSSHIgHghAHQFRTHJ6wZMiwtJIflNCcFMiUgYSAs7SAnKSAnySCH6SIkTSIlIEDHJMdKGUCKGSCP2wQF0B/D/DZ+iBwDoOdP//4sFlKIHAIXAdAhIg8QIW0Few0iNNYGiBwBqAVm/ygAAALqBAAAAMcBIg8QIW0Fe6d4FAABVQVdBVkFVQVRTSIPsGIl0JAxIiXwkEEiNPXCw///o+wcAAEmJx8dEJAgAAAAAv7oAAAAxwOikBQAASYnETYX/D4QHAQAATIn/6OAHAABIhcAPhPoAAABIg8ATSInH6NsHAACJxUhj2EiJ3+iJAgAAhe10yUk53HTESYnFSIXAdAxBgH0gAE2J7nWy6xNqAV9qKF7oZgQAAEiFwHSgSYnG6N3S//9Nhe11KUiLDb2hBwBJiQ5BiW4ISItMJBBJiU4QSYNmGABmQYNmIgBMiTWboQcAQcZGIAGLTCQMQYhOIUGKTiL2wQF0E0iJx+ip0v//sAGJRCQI6UH///+xAUGGTiKxAUGGTiOxAYlMJAjw/wVRoQcASInH6H3S//9Iid/o5N7//4TAD4UQ////McBBhkYiMcBBhkYjqAEPhPz+///w/w0eoQcA6fD+//8xwOsMTIn/6PUGAACLRCQIJAFIg8QYW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIPsSA8QBVuv//9IjUQkEA8pAOjF3P//SYnGSYHG6AMAAEyNbCQgSI1cJAxqBEFfRIslt6AHAEWF5A+EwwAAAL/KAAAASI01oqAHALqAAAAARInhTI1EJBAxwOgGBAAASIXAdMuLBYOgBwBBOcR1wEiNLX+gBwBIi20ASIXtdLCKRSOoAXTw6FHc//9MOfB9XYtNCINkJAwATInvaiheSI0Vuaz//zHA6NkDAABMie++AAgIADHA6NoDAACFwHguQYnEicdIid5MifrolgIAAESJ5+ieAwAASInfSI01ZKz//0yJ+uj8BQAAhcB1iTHAhkUjqAF0gPD/DfCfBwDpdP///0iDxEhbQVxBXUFeQV9dw0FWU1BMjTXZnwcASYseSIXbdCyAeyABdB3o2tD//0iLC0mJDkiJx+jk0P//SInf6FACAADr1cZDIABJid7rzEiDxAhbQV7DUEiNBfVjBgBIjQ1Y/P//SIcISIs9dJ8HADH26A/9///oeP7//1jrkUiNBW6fBwBIiwBIhcB0CUhjSAhIOfl178NVQVdBVkFVQVRTSIHsGAEAAA9XwA8pBCSDPbUoAAAAeA1IjQXMMgAASItAYOsCMcBIjS29MgAASItNSEghwUiLXVBI99NIIctIjUQkGEiJGEyNtCSYAAAATI097SsAAGoBQVxIhdt0QEwPvOtBjX0BSGvHGEGDfAcQAHUJ6HvG//+EwHQaav5YRInpSNPASCFEJBhEieCHRRBEieCHRQBIjUP/SCHD67tIg3wkGAB0L7+AAAAASI10JBhMifJIieFqCEFYMcDoAQIAAEiFwHgTTIn36LzI//9Ii1wkGOuEMcDrBUiLRCQYSDsFdZ4HAHQYiz3dJwAASI1cJBhIid4x0uhWBAAASIsDSIkFVJ4HAEiBxBgBAABbQVxBXUFeQV9dw1VTSIHsiAAAAA9XwA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIA8pRCQQDykEJOgWz///SInDMe2DPW4nAAAAeSFq/19Iiea6AAAIAOjkAwAAiQVWJwAAhcB5B+jVAAAAiyhIid/o987//+gh2v//iehIgcSIAAAAW13DAAAAAAAAAAAAAP816hQAAP8l7BQAAA8fQAD/JeoUAABoAAAAAOng/////yXiFAAAaAEAAADp0P////8l2hQAAGgCAAAA6cD/////JdIUAABoAwAAAOmw/////yXKFAAAaAQAAADpoP////8lwhQAAGgFAAAA6ZD/////JboUAABoBgAAAOmA/////yWyFAAAaAcAAADpcP////8lqhQAAGgIAAAA6WD/////JaIUAABoCQAAAOlQ/////yWaFAAAaAoAAADpQP////8lkhQAAGgLAAAA6TD/////JYoUAABoDAAAAOkg/////yWCFAAAaA0AAADpEP////8lehQAAGgOAAAA6QD/////JXIUAABoDwAAAOnw/v///yVqFAAAaBAAAADp4P7///8lYhQAAGgRAAAA6dD+////JVoUAABoEgAAAOnA/v///yVSFAAAaBMAAADpsP7///8lShQAAGgUAAAA6aD+////JUIUAABoFQAAAOmQ/v///yU6FAAAaBYAAADpgP7///8lMhQAAGgXAAAA6XD+////JSoUAABoGAAAAOlg/v///yUiFAAAaBkAAADpUP7///8lGhQAAGgaAAAA6UD+////JRIUAABoGwAAAOkw/v///yUKFAAAaBwAAADpIP7///8lAhQAAGgdAAAA6RD+////JfoTAABoHgAAAOkA/v///yXyEwAAaB8AAADp8P3///8l6hMAAGggAAAA6eD9////JeITAABoIQAAAOnQ/f///yXaEwAAaCIAAADpwP3///8l0hMAAGgjAAAA6bD9////JcoTAABoJAAAAOmg/f///yXCEwAAaCUAAADpkP3///8luhMAAGgmAAAA6YD9////JbITAABoJwAAAOlw/f///yWqEwAAaCgAAADpYP3///8lohMAAGgpAAAA6VD9////JZoTAABoKgAAAOlA/f///yWSEwAAaCsAAADpMP3///8lihMAAGgsAAAA6SD9////JYITAABoLQAAAOkQ/f///yV6EwAAaC4AAADpAP3///8lchMAAGgvAAAA6fD8////JWoTAABoMAAAAOng/P///yViEwAAaDEAAADp0Pz///8lWhMAAGgyAAAA6cD8////JVITAABoMwAAAOmw/P///yVKEwAAaDQAAADpoPz///8lQhMAAGg1AAAA6ZD8////JToTAABoNgAAAOmA/P///yUyEwAAaDcAAADpcPz///8lKhMAAGg4AAAA6WD8////JSITAABoOQAAAOlQ/P///yUaEwAAaDoAAADpQPz//x4AAAAAAAAACgAAAAAAAAD7//9vAAAAAAkAAAAAAAAABwAAAAAAAABwFwAAAAAAAAgAAAAAAAAAqAAAAAAAAAAJAAAAAAAAABgAAAAAAAAA+f//bwAAAAAGAAAAAAAAABcAAAAAAAAAGBgAAAAAAAACAAAAAAAAAIgFAAAAAAAAAwAAAAAAAACIiAAAAAAAABQAAAAAAAAABwAAAAAAAAAGAAAAAAAAAAACAAAAAAAACwAAAAAAAAAYAAAAAAAAAAUAAAAAAAAAKBEAAAAAAAAKAAAAAAAAAEQGAAAAAAAA9f7/bwAAAAA4DAAAAAAAAAQAAAAAAAAAuA0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAYIcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAtnMAAAAAAADGcwAAAAAAANZzAAAAAAAA5nMAAAAAAAD2cwAAAAAAAAZ0AAAAAAAAFnQAAAAAAAAmdAAAAAAAADZ0AAAAAAAARnQAAAAAAABWdAAAAAAAAGZ0AAAAAAAAdnQAAAAAAACGdAAAAAAAAJZ0AAAAAAAApnQAAAAAAAC2dAAAAAAAAMZ0AAAAAAAA1nQAAAAAAADmdAAAAAAAAPZ0AAAAAAAABnUAAAAAAAAWdQAAAAAAACZ1AAAAAAAANnUAAAAAAABGdQAAAAAAAFZ1AAAAAAAAZnUAAAAAAAB2dQAAAAAAAIZ1AAAAAAAAlnUAAAAAAACmdQAAAAAAALZ1AAAAAAAAxnUAAAAAAADWdQAAAAAAAOZ1AAAAAAAA9nUAAAAAAAAGdgAAAAAAABZ2AAAAAAAAJnYAAAAAAAA2dgAAAAAAAEZ2AAAAAAAAVnYAAAAAAABmdgAAAAAAAHZ2AAAAAAAAhnYAAAAAAACWdgAAAAAAAKZ2AAAAAAAAtnYAAAAAAADGdgAAAAAAANZ2AAAAAAAA5nYAAAAAAAD2dgAAAAAAAAZ3AAAAAAAAFncAAAAAAAAmdwAAAAAAADZ3AAAAAAAARncAAAAAAABWdwAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAOAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAOAwAAAAAAAA4DAAAAAAAAIABAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAALgNAAAAAAAAuA0AAAAAAABwAwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAAAoEQAAAAAAACgRAAAAAAAARAYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAcBcAAAAAAABwFwAAAAAAAKgAAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAABgYAAAAAAAAGBgAAAAAAACIBQAAAAAAAAEAAAAMAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAACgHQAAAAAAAKAdAAAAAAAAbAIAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAADDAAAAAAAAAMIAAAAAAAAIpDAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAKBzAAAAAAAAoGMAAAAAAADAAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAGAAAAAwAAAAAAAABghwAAAAAAAGBnAAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABRAAAAAQAAAAMAAAAAAAAAcIgAAAAAAABwaAAAAAAAABgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVgAAAAEAAAADAAAAAAAAAIiIAAAAAAAAiGgAAAAAAADwAQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAF8AAAAIAAAAAwAAAAAAAAB4igAAAAAAAHhqAAAAAAAAiAUAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAABuAAAAAQAAAAMAAAAAAAAAeJoAAAAAAAB4agAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAdAAAAAgAAAADAAAAAAAAANCaAAAAAAAAzGoAAAAAAACQdgcAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHkAAAABAAAAMAAAAAAAAAAAAAAAAAAAAMxqAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACCAAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAPawAAAAAAAIwAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA";

// ffi/posix/native/load.ts
function openLibrary(path) {
	return libc.dlopen(cString(path), C$1.RTLD_NOW | C$1.RTLD_GLOBAL);
}
function openOrExplain(path) {
	const { dlerror } = libc;
	libc.strlen;
	const handle = openLibrary(path);
	if (handle === 0n) throw new Error(readString(dlerror()));
	return handle;
}
function writeAndOpen(fd, path, bytes) {
	try {
		for (let done = 0; done < bytes.length;) done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
		return openLibrary(path) || openOrExplain(path);
	} finally {
		libc.close(fd);
	}
}
function beforeNul(bytes) {
	return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}
function loadFromFile(parent, bytes) {
	const template = cString(`${parent}/sigwire-XXXXXX`);
	if (libc.mkdtemp(template) === 0n) throw lastError("mkdtemp", parent);
	const path = `${beforeNul(template)}/trampoline`;
	try {
		const flags = C$1.O_WRONLY | C$1.O_CREAT | C$1.O_EXCL | C$1.O_CLOEXEC;
		return writeAndOpen(check(libc.open(cString(path), flags, 320), "open", path), path, bytes);
	} catch (error) {
		throw libc.access(cString(path), 0) === 0 && libc.access(cString(path), C$1.X_OK) !== 0 ? new Error(`${parent} is mounted noexec`, { cause: error }) : error;
	} finally {
		libc.remove(cString(path));
		libc.remove(template);
	}
}
function safeFolders() {
	if (isLinux) return [
		"/tmp",
		"/dev/shm",
		"/var/tmp"
	];
	const path = /* @__PURE__ */ new Uint8Array(1024);
	return libc.confstr(darwinOnly._CS_DARWIN_USER_TEMP_DIR, path, 1024n) > 0 ? [beforeNul(path), "/tmp"] : ["/tmp"];
}
function remedy(firstFailure) {
	const folders = `one of ${safeFolders().join(", ")} writable and without noexec`;
	if (!isLinux) return `It needs ${folders}.`;
	if (firstFailure.syscall === "memfd_create") return `Allow the memfd_create system call (a seccomp profile may refuse it), or mount ${folders}.`;
	return `${libc.access(cString("/proc/self/fd"), 0) === 0 ? "Let the security policy allow running code from a memfd" : "Mount /proc"}, or mount ${folders}.`;
}
function loadFromFolder(bytes, failures) {
	for (const folder of safeFolders()) try {
		return loadFromFile(folder, bytes);
	} catch (error) {
		failures.push(error);
	}
	const reasons = failures.map(({ message }) => message).join("; ");
	throw new UnsupportedError(`sigwire could not load its signal handler: ${reasons}. ${remedy(failures[0])}`, { cause: failures[0] });
}
function pathOfCopy(number, fd) {
	return `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number)}${fd}`;
}
function loadFromMemory(bytes, number) {
	try {
		const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
		return writeAndOpen(fd, pathOfCopy(number, fd), bytes);
	} catch (error) {
		return loadFromFolder(bytes, [error]);
	}
}
function loadCopy(number) {
	if (isLinux) return loadFromMemory(decodeBase64(arch === "x64" ? linux_x64_default : linux_arm64_default), number);
	return loadFromFolder(decodeBase64(arch === "x64" ? darwin_x64_default : darwin_arm64_default), []);
}

// ffi/posix/native/parallel.ts
const SYMBOLS$4 = {
	find_copy: {
		args: ["buffer"],
		returns: "i32"
	},
	add_copy: {
		args: ["u64", "u64"],
		returns: "void"
	},
	sigaction: {
		args: [
			"u64",
			"i32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	}
};
function joinParallelPrograms(prefix) {
	if (!isMainThread() || !denoMode().isParallel) return void 0;
	const { lookup, prefer } = linker();
	const { find_copy, add_copy, sigaction } = link(SYMBOLS$4, prefix);
	const found = /* @__PURE__ */ new BigUint64Array(1);
	const number = find_copy(found);
	const handle = number === 0 ? found[0] : loadCopy(number);
	prefer(handle);
	const copy = lookup(`${prefix}copy`);
	if (number !== 0) add_copy(copy, handle);
	return (signum, action, former) => sigaction(copy, signum, action, former);
}

// ffi/posix/native/index.ts
const PREFIX = `sigwire${LAYOUT_VERSION}_`;
const SYMBOLS$3 = {
	release: {
		args: [],
		returns: "void"
	},
	send_back: {
		args: ["buffer"],
		returns: "void"
	},
	wake: {
		args: [],
		returns: "void"
	},
	watch_libuv: {
		args: ["u64", "u64"],
		returns: "u64"
	},
	keep_libuv_alive: {
		args: ["i32"],
		returns: "void"
	},
	start_relay: {
		args: ["i32"],
		returns: "u64"
	},
	resume_relay: {
		args: ["u64", "u64"],
		returns: "void"
	},
	pause_relay: {
		args: ["u64"],
		returns: "i32"
	},
	make_gate: {
		args: ["i32", "i32"],
		returns: "u64"
	},
	close_gate: {
		args: ["i32"],
		returns: "void"
	},
	lock_gate: {
		args: [],
		returns: "i32"
	},
	open_gate: {
		args: [],
		returns: "void"
	},
	trip_gate_after: {
		args: ["i32"],
		returns: "void"
	},
	barrier: {
		args: [],
		returns: "void"
	},
	add_flag: {
		args: ["u64", "u64"],
		returns: "u64"
	},
	remove_flag: {
		args: ["u64"],
		returns: "void"
	},
	take: {
		args: ["u64", "buffer"],
		returns: "i32"
	},
	pending: {
		args: [],
		returns: "u64"
	},
	emulate_signalfd: {
		args: [
			"i32",
			"buffer",
			"u64"
		],
		returns: "void"
	},
	thread: {
		args: ["i32"],
		returns: "u64"
	},
	scratch: {
		args: ["u64", "u32"],
		returns: "u64"
	},
	thread_kill: {
		args: ["u64", "i32"],
		returns: "i32"
	},
	wake_paused_workers: {
		args: [],
		returns: "void"
	},
	mask_other_threads: {
		args: ["u64"],
		returns: "void"
	},
	read_realtime_in_background: {
		args: [],
		returns: "i32"
	},
	inject: {
		args: ["i32"],
		returns: "void"
	},
	remember_stdio: {
		args: ["u64"],
		returns: "void"
	},
	hook_exit: {
		args: ["u64"],
		returns: "void"
	},
	plan_grace: {
		args: [
			"i32",
			"i32",
			"i32",
			"i32"
		],
		returns: "void"
	},
	start_grace: {
		args: ["i32"],
		returns: "void"
	},
	grace_left_ms: {
		args: [],
		returns: "i32"
	},
	stdout_is_broken: {
		args: [],
		returns: "i32"
	},
	begin_exit: {
		args: ["i32"],
		returns: "void"
	},
	limit_joining: {
		args: ["i32"],
		returns: "void"
	},
	await_handlers: {
		args: [],
		returns: "void"
	},
	die: {
		args: ["i32"],
		returns: "void"
	},
	start_background_thread: {
		args: ["i32", "i32"],
		returns: "i32"
	},
	wrap_imports: {
		args: [],
		returns: "void"
	},
	fork_command: {
		args: [
			"buffer",
			"buffer",
			"buffer",
			"u64",
			"buffer"
		],
		returns: "i32"
	},
	fork_witness: {
		args: [
			"i32",
			"i32",
			"u64",
			"u64"
		],
		returns: "i32"
	},
	watch_parent: {
		args: ["u32", "u32"],
		returns: "i32"
	}
};
function load() {
	const { ffi, lookup } = linker();
	if (lookup(`${PREFIX}state`) === 0n) loadCopy(0);
	const sigaction = joinParallelPrograms(PREFIX);
	const state = ffi.view(lookup(`${PREFIX}state`), SIZE.state);
	const call = link(SYMBOLS$3, PREFIX);
	const threadAddress = allocated(call.thread(isMainThread() ? 1 : 0));
	return {
		call,
		sigaction,
		handler: lookup(`${PREFIX}handler`),
		isMainThread: isMainThread(),
		words: new Int32Array(state),
		longs: new BigUint64Array(state),
		threadAddress,
		thread: new Int32Array(ffi.view(threadAddress, SIZE.thread))
	};
}
let current;
function trampoline() {
	current ??= load();
	return current;
}
function allocated(address) {
	if (address === 0n) throw osError$1(errnoOf("ENOMEM"), "calloc");
	return address;
}
function loadSet$1(name) {
	return Atomics.load(trampoline().longs, SET[name]);
}
function storeSet$1(name, signals) {
	Atomics.store(trampoline().longs, SET[name], signals);
}
function storeMember(name, signum, isMember) {
	if (isMember) Atomics.or(trampoline().longs, SET[name], bit(signum));
	else Atomics.and(trampoline().longs, SET[name], ~bit(signum));
}
function dropHeld(signals) {
	const record = new Uint8Array(SIZE.record);
	while (trampoline().call.take(signals, record) !== 0);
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
	return {
		handler,
		mask,
		flags: Number(flags)
	};
}
let hasBackgroundThread = false;
function startBackgroundThread() {
	if (hasBackgroundThread) return;
	const fds = createPipe(true);
	const error = trampoline().call.start_background_thread(...fds);
	if (error !== 0) for (const fd of fds) libc.close(fd);
	if (error > 0) throw osError$1(error, "pthread_create");
	hasBackgroundThread = true;
}

// ffi/base/names.ts
function createNames(signals) {
	const known = [];
	const find = (signum) => {
		const { SIGRTMIN = 0, SIGRTMAX = 0 } = signals;
		if (signum > SIGRTMIN && signum < SIGRTMAX) return [`SIGRTMIN+${signum - SIGRTMIN}`];
		return Object.keys(signals).filter((name) => signals[name] === signum);
	};
	const namesOf = (signum) => {
		known[signum] ??= find(signum);
		return known[signum];
	};
	return {
		namesOf,
		nameOf: (signum) => namesOf(signum)[0] ?? `SIG${signum}`
	};
}

// ffi/posix/abi/runtime-traits.ts
const bunTraits = {
	keptSignal: {
		name: "SIGPWR",
		use: "Bun's collector suspends threads with it"
	},
	liftsMasks: true
};
const denoTraits = {};
const nodeTraits = {
	clearsChildMasks: true,
	hasOneShotHandler: true
};
const traits = isBun ? bunTraits : isDeno ? denoTraits : nodeTraits;

// ffi/posix/abi/signals.ts
const signals = isLinux ? {
	...abi.signals,
	SIGRTMIN: firstRealtime,
	SIGRTMAX: lastRealtime
} : abi.signals;
const SIG$1 = signals;
const names = createNames(signals);
const namesOf = names.namesOf;
const nameOf$1 = names.nameOf;
const EVERY_SIGNAL = (1n << 64n) - 1n;
const REALTIME = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
const FAULTS = setOf([
	SIG$1.SIGSEGV,
	SIG$1.SIGBUS,
	SIG$1.SIGILL,
	SIG$1.SIGFPE
]);
function reservationOf(signum) {
	if (signum === signals.SIGEMT) return "sigwire wakes threads with it on macOS";
	const kept = traits.keptSignal;
	return kept && signum === signals[kept.name] ? kept.use : void 0;
}
function refuseReserved(signum) {
	const use = reservationOf(signum);
	if (use) throw new UnsupportedError(`${nameOf$1(signum)} is not available: ${use}. Use another signal, such as SIGUSR2.`);
}

// ffi/posix/signals/info.ts
const SIGINFO$1 = abi.siginfo;
const SIGNALFD = {
	si_errno: signalfdSiginfo.ssi_errno,
	si_code: signalfdSiginfo.ssi_code,
	si_pid: signalfdSiginfo.ssi_pid,
	si_uid: signalfdSiginfo.ssi_uid,
	si_status: signalfdSiginfo.ssi_status,
	si_value: signalfdSiginfo.ssi_int,
	si_band: signalfdSiginfo.ssi_band
};
function readField(words, at, offset) {
	return words[at + (offset >> 2)];
}
const causes = new Map(Object.entries(abi.causes).map(([name, code]) => [code, name]));
function decodeOtherCause(info, words, at, fields) {
	const { signum, code } = info;
	const specific = signum === SIG$1.SIGCHLD ? childCauses : isLinux || signum === SIG$1.SIGIO ? pollCauses : [];
	const cause = code === 0 ? "SI_USER" : causes.get(code) ?? specific[code - 1] ?? "UNKNOWN";
	info.cause = cause;
	if (/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(cause)) {
		const pid = readField(words, at, fields.si_pid);
		const uid = readField(words, at, fields.si_uid) >>> 0;
		if (pid !== 0) info.pid = pid;
		if (pid !== 0 || uid !== 0) info.uid = uid;
	}
	if (cause.startsWith("CLD_")) info.status = readField(words, at, fields.si_status);
	if (cause.startsWith("POLL_")) info.band = readField(words, at, fields.si_band);
	if (/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(cause)) info.value = readField(words, at, fields.si_value);
	return info;
}
const { SI_QUEUE, SI_KERNEL } = abi.causes;
function decodeInfo(words, at, fields) {
	const signum = words[at];
	const name = nameOf$1(signum);
	const code = readField(words, at, fields.si_code);
	const errno = readField(words, at, fields.si_errno);
	const pid = readField(words, at, fields.si_pid);
	const uid = readField(words, at, fields.si_uid) >>> 0;
	if (code === 0 && pid !== 0) return {
		signum,
		name,
		code,
		cause: "SI_USER",
		errno,
		pid,
		uid
	};
	if (code === SI_QUEUE && pid !== 0) return {
		signum,
		name,
		code,
		cause: "SI_QUEUE",
		errno,
		pid,
		uid,
		value: readField(words, at, fields.si_value)
	};
	const info = {
		signum,
		name,
		code,
		cause: "SI_KERNEL",
		errno
	};
	return code === SI_KERNEL ? info : decodeOtherCause(info, words, at, fields);
}

// ffi/runtimes/deno-internals.ts
function denoInternals() {
	return Reflect.get(Deno, Reflect.get(Deno, "internal"));
}
function denoCore() {
	return denoInternals()?.core ?? {};
}

// ffi/runtimes/listeners/deno-process.ts
const READY = "__nodeProcessBootstrapped";
const state$16 = shared("deno process", { waiting: void 0 });
function hasProcess() {
	const internals = denoInternals();
	return !(Object.getOwnPropertyDescriptor(globalThis, "process")?.get !== void 0) || !internals || internals[READY] === true;
}
function watchFirstUse(onUse) {
	const lazy = Object.getOwnPropertyDescriptor(globalThis, "process");
	const get = () => {
		Object.defineProperty(globalThis, "process", lazy);
		const loaded = globalThis.process;
		markReady(true);
		onUse();
		return loaded;
	};
	const markReady = (value) => {
		Reflect.defineProperty(denoInternals() ?? {}, READY, {
			value,
			writable: true,
			configurable: true
		});
	};
	const set = (value) => {
		markReady(value);
		defer(onUse);
	};
	Reflect.defineProperty(globalThis, "process", {
		...lazy,
		get
	});
	Reflect.defineProperty(denoInternals() ?? {}, READY, {
		set,
		configurable: true
	});
}
function whenProcessExists(action) {
	if (hasProcess()) {
		action();
		return;
	}
	if (!state$16.waiting) {
		const waiting = [];
		state$16.waiting = waiting;
		watchFirstUse(() => {
			for (const next of waiting.splice(0)) next();
		});
	}
	state$16.waiting.push(action);
}

// ffi/runtimes/listeners/emitter.ts
const state$15 = shared("emitter", {
	ownChanges: 0,
	placeholders: /* @__PURE__ */ new WeakSet()
});
function quietly(change) {
	state$15.ownChanges++;
	try {
		return change();
	} finally {
		state$15.ownChanges--;
	}
}
function isReported(name) {
	return state$15.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
}
function emitter() {
	return process;
}
function plainMethods() {
	let holder = process;
	while (!Object.hasOwn(holder, "setMaxListeners")) holder = Object.getPrototypeOf(holder);
	return holder;
}
function listenersOf$2(name) {
	return Object.getPrototypeOf(process).listeners.call(process, name);
}
function othersListenOnProcess(name) {
	return listenersOf$2(name).some((listener) => !state$15.placeholders.has(listener));
}
function addPlaceholder(name, listener) {
	state$15.placeholders.add(listener);
	if (!listenersOf$2(name).includes(listener)) quietly(() => plainMethods().on.call(process, Object(name), listener));
}
function removePlaceholder$1(name, listener) {
	const copies = listenersOf$2(name).filter((other) => other === listener);
	for (const copy of copies) quietly(() => emitter().off(name, copy));
	return copies.length > 0;
}
function watchAdding(adding) {
	const hook = (name, listener) => {
		if (!isReported(name)) return;
		adding(name);
		if (!state$15.placeholders.has(listener)) return;
		defer(() => {
			if (listenersOf$2(name).filter((other) => other === listener).length > 1) quietly(() => emitter().off(name, listener));
		});
	};
	const watch = () => {
		if (!listenersOf$2("newListener").includes(hook)) emitter().prependListener("newListener", hook);
	};
	watch();
	return watch;
}
function watchRemoval(removing) {
	emitter().prependListener("removeListener", (name) => {
		if (isReported(name)) removing(name, () => {});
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
	Object.defineProperty(owner, key, {
		value,
		writable: true,
		configurable: true
	});
}

// ffi/runtimes/listeners/deno.ts
const listenersByName = shared("deno listeners", /* @__PURE__ */ new Map());
function listenersOf$1(name) {
	const known = listenersByName.get(name) ?? {
		seen: /* @__PURE__ */ new Set(),
		hasOlder: void 0,
		ownListener: void 0,
		placeholder: void 0
	};
	listenersByName.set(name, known);
	return known;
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
function probeDenoListeners(name) {
	const known = listenersOf$1(name);
	if (known.hasOlder !== void 0 || known.seen.size > 0) return;
	const probe = () => {};
	if (known.ownListener) unlisten(name, known.ownListener);
	const before = countSignalResources();
	listen(name, probe);
	known.hasOlder = countSignalResources() === before;
	if (known.ownListener) listen(name, known.ownListener);
	unlisten(name, probe);
}
function othersListenOnDeno(name) {
	const { seen, hasOlder } = listenersOf$1(name);
	return seen.size > 0 || (hasOlder ?? (hasProcess() && othersListenOnProcess(name)));
}
function createPlaceholder$1(name, onCall) {
	const known = listenersOf$1(name);
	const onEmit = () => onCall(false);
	const onSignal = () => onCall(true);
	const add = () => {
		known.placeholder = onEmit;
		if (hasProcess()) addPlaceholder(name, onEmit);
	};
	return {
		add,
		installHandler() {
			add();
			probeDenoListeners(name);
			known.ownListener = onSignal;
			listen(name, onSignal);
		},
		remove() {
			if (known.ownListener) unlisten(name, onSignal);
			known.ownListener = known.placeholder = void 0;
			if (hasProcess()) removePlaceholder$1(name, onEmit);
			return true;
		}
	};
}
function watch$2({ adding, removing }) {
	wrapMethod(Deno, "addSignalListener", (name, proceed, listener) => {
		if (name !== void 0) adding(name);
		proceed();
		listenersOf$1(name).seen.add(listener);
	});
	wrapMethod(Deno, "removeSignalListener", (name, proceed, listener) => removing(name, () => {
		proceed();
		const known = listenersOf$1(name);
		if (!known.seen.delete(listener) && known.hasOlder) known.hasOlder = void 0;
	}));
	whenProcessExists(() => {
		watchRemoval(removing);
		for (const [name, { placeholder }] of listenersByName) if (placeholder) addPlaceholder(name, placeholder);
	});
}
const denoListeners$1 = {
	canListen: (name) => name !== "SIGILL" && name !== "SIGFPE" && name !== "SIGSEGV",
	createPlaceholder: createPlaceholder$1,
	watch: watch$2
};

// ffi/runtimes/listeners/node-and-bun.ts
function createPlaceholder(name, onCall) {
	const listener = (_name, signum) => onCall(typeof signum === "number");
	const add = () => addPlaceholder(name, listener);
	return {
		add,
		installHandler() {
			add();
			const passing = () => {};
			quietly(() => process.on(name, passing).off(name, passing));
		},
		remove: () => removePlaceholder$1(name, listener)
	};
}
const nodeListeners = {
	canListen: () => true,
	createPlaceholder,
	watch({ adding, removing }) {
		watchAdding(adding);
		watchRemoval(removing);
	}
};
const bunListeners = {
	canListen: () => true,
	createPlaceholder,
	watch({ adding, removing }) {
		const watchAgain = watchAdding(adding);
		for (const key of [
			"off",
			"removeListener",
			"removeAllListeners"
		]) wrapMethod(process, key, (name, proceed) => {
			removing(name, proceed);
			watchAgain();
		});
	}
};

// ffi/runtimes/listeners/index.ts
const listeners = isBun ? bunListeners : isDeno ? denoListeners$1 : nodeListeners;
function refreshTerminalSize() {
	if (!(isDeno ? hasProcess() : othersListenOnProcess("SIGWINCH"))) return;
	for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, "_refreshSize")?.call(stream);
}

// ffi/posix/signals/actions.ts
const DEFAULT_ACTION = {
	handler: 0n,
	mask: 0n,
	flags: 0
};
const IGNORE_ACTION = {
	handler: 1n,
	mask: 0n,
	flags: 0
};
const { size, sa_mask, sa_flags } = abi.sigaction;
const bytes$1 = new Uint8Array(size);
const fields = new DataView(bytes$1.buffer);
const { SIGINT: SIGINT$1, SIGTERM: SIGTERM$1, SIGKILL: SIGKILL$1, SIGSTOP: SIGSTOP$1 } = abi.signals;
const oneShotHandlers = shared("one-shot handlers", /* @__PURE__ */ new Map());
function withOneShotFlag(action) {
	const { handler, mask, flags } = action;
	if (!oneShotHandlers.has(handler)) {
		const hasOtherFlags = (flags & (C$1.SA_RESTART | C$1.SA_SIGINFO | C$1.SA_ONSTACK)) !== 0;
		oneShotHandlers.set(handler, handler > 1n && !hasOtherFlags && (mask & 255n) === 255n);
	}
	return oneShotHandlers.get(handler) ? {
		handler,
		mask,
		flags: (flags | C$1.SA_RESETHAND) >>> 0
	} : action;
}
function getAction(signum) {
	if (signum === SIGKILL$1 || signum === SIGSTOP$1) return DEFAULT_ACTION;
	check((trampoline().sigaction ?? libc.sigaction)(signum, null, bytes$1), "sigaction", signum);
	const action = {
		handler: fields.getBigUint64(0, true),
		mask: isLinux ? fields.getBigUint64(sa_mask, true) : BigInt(fields.getUint32(sa_mask, true)),
		flags: fields.getUint32(sa_flags, true)
	};
	return traits.hasOneShotHandler && (signum === SIGINT$1 || signum === SIGTERM$1) ? withOneShotFlag(action) : action;
}
function setAction(signum, { handler, mask, flags }) {
	const { sigaction } = trampoline();
	if (isLinux && !sigaction && handler <= 1n && flags === 0) {
		const kernelAction = new BigUint64Array([
			handler,
			0n,
			0n,
			mask
		]);
		check(libc.rt_sigaction(SYS.rt_sigaction, signum, kernelAction, null, 8n), "sigaction", signum);
		return;
	}
	bytes$1.fill(0);
	fields.setBigUint64(0, handler, true);
	fields.setBigUint64(sa_mask, mask, true);
	fields.setUint32(sa_flags, flags, true);
	check((sigaction ?? libc.sigaction)(signum, bytes$1, null), "sigaction", signum);
}

// ffi/posix/libc/sigset.ts
function toSigset(signals) {
	const sigset = new BigUint64Array(Math.ceil(abi.sigsetSize / 8));
	sigset[0] = signals;
	return sigset;
}
function changeThreadMask(how, signals) {
	const before = toSigset(0n);
	if (isLinux) check(libc.sigprocmask(how, toSigset(signals), before), "sigprocmask");
	else {
		const error = libc.pthread_sigmask(how, toSigset(signals), before);
		if (error !== 0) throw osError$1(error, "pthread_sigmask");
	}
	return before[0];
}
function pendingInKernel() {
	const pending = toSigset(0n);
	check(libc.sigpending(pending), "sigpending");
	return pending[0];
}

// ffi/posix/signals/kernel-masks.ts
const state$14 = shared("kernel masks", {
	onMain: 0n,
	elsewhere: 0n,
	brieflyBlocked: 0n,
	brieflyBlockedOnMain: 0n,
	readsInBackground: false
});
function maskElsewhere(signals) {
	state$14.elsewhere = signals;
	if (isLinux) trampoline().call.mask_other_threads(signals | state$14.brieflyBlocked);
}
function startReadingInBackground() {
	try {
		startBackgroundThread();
	} catch {
		return false;
	}
	return trampoline().call.read_realtime_in_background() === 0;
}
function keepInOrder(signals) {
	if (traits.clearsChildMasks) state$14.readsInBackground ||= startReadingInBackground();
	else trampoline().call.wrap_imports();
	storeSet$1("ordered", loadSet$1("ordered") | signals);
	if (state$14.readsInBackground) {
		state$14.onMain |= signals;
		changeThreadMask(C$1.SIG_BLOCK, signals);
	}
	maskElsewhere(state$14.elsewhere | signals);
}
function withKernelMasks({ changed, caught, masked }, changeActions) {
	const { call } = trampoline();
	const ordered = caught & REALTIME;
	if (ordered & changed) keepInOrder(ordered);
	const onMain = state$14.readsInBackground ? masked | ordered : masked;
	const before = state$14.onMain;
	storeSet$1("masked", loadSet$1("masked") & masked);
	changeActions();
	state$14.onMain = onMain;
	storeSet$1("masked", masked);
	if (onMain & ~before) changeThreadMask(C$1.SIG_BLOCK, onMain & ~before);
	call.release();
	if (before & ~onMain) changeThreadMask(C$1.SIG_UNBLOCK, before & ~onMain);
	storeSet$1("ordered", ordered);
	maskElsewhere(masked | ordered);
}
function catchUpOnRealtime() {
	if (state$14.readsInBackground && loadSet$1("ordered") !== 0n) trampoline().call.release();
}
function maskedOnMain() {
	return state$14.onMain;
}
function brieflyBlockedSignals() {
	return state$14.brieflyBlocked;
}
function blockEverywhere(signals) {
	const added = signals & ~state$14.brieflyBlocked;
	state$14.brieflyBlocked |= added;
	const maskBefore = changeThreadMask(C$1.SIG_BLOCK, added);
	state$14.brieflyBlockedOnMain |= added & ~maskBefore;
	maskElsewhere(state$14.elsewhere);
	return () => unblockEverywhere(added);
}
function unblockEverywhere(signals) {
	const closed = signals & state$14.brieflyBlockedOnMain;
	state$14.brieflyBlocked &= ~signals;
	changeThreadMask(C$1.SIG_UNBLOCK, closed & ~state$14.onMain);
	state$14.brieflyBlockedOnMain &= ~signals;
	maskElsewhere(state$14.elsewhere);
}
function whileBlockedEverywhere(signals, change) {
	const unblock = blockEverywhere(signals);
	try {
		return change();
	} finally {
		unblock();
	}
}

// ffi/base/ring.ts
const state$13 = shared("queue", {
	words: /* @__PURE__ */ new Int32Array(32),
	settledUntil: []
});
function openQueue(words) {
	state$13.words = words;
}
function isBefore(position, other) {
	return (position - other | 0) < 0;
}
function createQueue({ WORD, LIMIT, stopWord, wordsPerRecord }, system) {
	const { due, head, tail, ring } = WORD;
	const lastSlot = LIMIT.RING_SIZE - 1;
	const recordAt = (position) => ring + (position & lastSlot) * wordsPerRecord;
	const start = () => state$13.words[tail];
	const end = () => Atomics.load(state$13.words, head);
	function refreshDue() {
		Atomics.store(state$13.words, due, 0);
		if (end() !== start()) Atomics.store(state$13.words, due, 1);
	}
	function take() {
		const { words } = state$13;
		const position = start();
		const at = recordAt(position);
		const info = system.decode(words, at);
		system.onTake(words, at);
		Atomics.store(words, tail, position + 1);
		refreshDue();
		return info;
	}
	return {
		limits: {
			total: LIMIT.QUEUE_LIMIT,
			perSignal: LIMIT.QUEUE_SHARE
		},
		isDue: () => Atomics.load(state$13.words, due) !== 0,
		isBeingStopped: () => Atomics.load(state$13.words, stopWord) !== 0,
		start,
		end,
		peek: (position) => system.decode(state$13.words, recordAt(position)),
		take,
		refreshDue,
		markDue: () => void Atomics.store(state$13.words, due, 1),
		wake: system.wake,
		finishRound: (ranHandlers) => system.finishRound(state$13.words, ranHandlers),
		hasBacklog: () => system.hasBacklog(state$13.words),
		inject: system.inject,
		sendBack: (position) => system.sendBack(state$13.words, recordAt(position)),
		settle(signum) {
			state$13.settledUntil[signum] = end();
		},
		isSettled: (signum, position) => isBefore(position, state$13.settledUntil[signum] ?? position)
	};
}

// ffi/posix/signals/wakeup-fd.ts
const state$12 = shared("wakeup fd", { warnOnFullBuffer: true });
function setWakeupFd$1(fd, warnOnFullBuffer) {
	if (fd !== -1 && !isNonblocking(fd)) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	const { words, call } = trampoline();
	state$12.warnOnFullBuffer = warnOnFullBuffer;
	const previous = Atomics.exchange(words, WORD$1.wakeup_fd, fd);
	call.barrier();
	return previous;
}
function warnAboutWakeupFd() {
	const errno = Atomics.exchange(trampoline().words, WORD$1.wakeup_errno, 0);
	if (errno === errnoOf("EAGAIN") && !state$12.warnOnFullBuffer) return;
	console.error(`sigwire: could not write to the wakeup fd: ${osError$1(errno, "write").message}`);
}

// ffi/posix/signals/queue.ts
const wordsPerRecord = SIZE.record / 4;
const system$1 = {
	decode: (words, at) => decodeInfo(words, at, SIGINFO$1),
	onTake(words, at) {
		const counter = WORD$1.taken + words[at];
		words[counter] = words[counter] + 1;
	},
	sendBack: (words, at) => trampoline().call.send_back(words.slice(at, at + wordsPerRecord)),
	finishRound(words, ranHandlers) {
		if (ranHandlers && words[WORD$1.paused_workers] !== 0) trampoline().call.wake_paused_workers();
		if (words[WORD$1.wakeup_errno] !== 0) warnAboutWakeupFd();
		if (words[WORD$1.backlog] !== 0) trampoline().call.release();
	},
	hasBacklog(words) {
		catchUpOnRealtime();
		return words[WORD$1.backlog] !== 0;
	},
	wake() {
		const { call, words } = trampoline();
		Atomics.store(words, WORD$1.due, 1);
		call.wake();
	},
	inject: (signum) => trampoline().call.inject(signum)
};
const layout$1 = {
	WORD: WORD$1,
	LIMIT: LIMIT$1,
	stopWord: WORD$1.stop_requested,
	wordsPerRecord
};
const queue$2 = /* @__PURE__ */ createQueue(layout$1, system$1);

// ffi/posix/sharing/table.ts
const table$1 = shared("sharing", {
	bySignal: [],
	onEmit: (_signum) => {}
});
function setEmitHandler(onEmit) {
	table$1.onEmit = onEmit;
}
function sharingOf(signum) {
	table$1.bySignal[signum] ??= {
		state: "free",
		placeholder: void 0,
		keepsRuntimeHandler: false,
		heard: 0,
		isEmitting: false,
		finishLeaving: void 0
	};
	return table$1.bySignal[signum];
}
function signalsWithPlaceholder() {
	return setOf(table$1.bySignal.map(({ placeholder }, signum) => placeholder ? signum : void 0));
}
function forwardedCount(signum) {
	return Atomics.load(trampoline().words, WORD$1.forwarded + signum);
}
function isOnItsWay(signum) {
	const { heard, isEmitting } = sharingOf(signum);
	return isEmitting || heard !== forwardedCount(signum);
}
function leaveLater(signum, finish) {
	Object.assign(sharingOf(signum), {
		state: "leaving",
		finishLeaving: finish
	});
}
function emit$1(signum) {
	const sharing = sharingOf(signum);
	const { isEmitting } = sharing;
	sharing.isEmitting = true;
	try {
		table$1.onEmit(signum);
	} finally {
		sharing.isEmitting = isEmitting;
	}
}
function onPlaceholderCall(signum, looksReal) {
	const sharing = sharingOf(signum);
	if (looksReal && (sharing.state !== "alone" || forwardedCount(signum) !== 0)) sharing.heard = forwardedCount(signum);
	else if (has(loadSet$1("handled"), signum)) emit$1(signum);
	if (sharing.state !== "leaving") return;
	defer(() => {
		if (sharing.state === "leaving" && !isOnItsWay(signum)) sharing.finishLeaving?.();
	});
}
function placeholderOf(signum) {
	const sharing = sharingOf(signum);
	sharing.placeholder ??= listeners.createPlaceholder(nameOf$1(signum), (real) => onPlaceholderCall(signum, real));
	return sharing.placeholder;
}
function removePlaceholder(signum) {
	const sharing = sharingOf(signum);
	const { placeholder } = sharing;
	Object.assign(sharing, {
		state: "free",
		placeholder: void 0,
		keepsRuntimeHandler: false
	});
	return placeholder?.remove() ?? false;
}

// ffi/posix/sharing/runtime-handler.ts
const runtimeActions = shared("runtime actions", []);
function isForeign(action) {
	return action.handler > 1n && action.handler !== trampoline().handler;
}
function runtimeCanListen(signum) {
	return signum < 32 && signum !== SIG$1.SIGKILL && signum !== SIG$1.SIGSTOP && listeners.canListen(nameOf$1(signum));
}
function runtimeActionOf(signum) {
	return runtimeActions[signum];
}
function isRuntimeHandler(signum, action) {
	return action.handler === runtimeActions[signum]?.handler;
}
function noteRuntimeAction(signum, action) {
	if (isForeign(action)) runtimeActions[signum] ??= action;
}
function restoreRuntimeAction(signum) {
	const action = runtimeActions[signum];
	if (action) setAction(signum, action);
}
function keepingActions(affected, change) {
	return whileBlockedEverywhere(affected, () => {
		const before = members(affected).map((signum) => [signum, getAction(signum)]);
		change();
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
function installRuntimeHandler(signum) {
	const sharing = sharingOf(signum);
	if (!sharing.keepsRuntimeHandler) sharing.heard = forwardedCount(signum);
	sharing.keepsRuntimeHandler = true;
	return keepingActions(bit(signum), placeholderOf(signum).installHandler);
}

// ffi/posix/sharing/counting.ts
function othersListen(signum) {
	return runtimeCanListen(signum) && namesOf(signum).some(othersListenOnProcess);
}
function actionWithoutListeners(signum, action) {
	return isRuntimeHandler(signum, action) ? DEFAULT_ACTION : action;
}
function looksLikeRuntimeHandler(action) {
	return isForeign(action) && (action.flags & (C$1.SA_RESTART | C$1.SA_SIGINFO)) === C$1.SA_RESTART;
}
function removeAndObserve(signum) {
	let wasThere = false;
	const gaveUp = keepingActions(bit(signum), () => {
		wasThere = removePlaceholder(signum);
	});
	return {
		wasThere,
		gaveUp
	};
}
function finishLeaving$1(signum) {
	whileBlockedEverywhere(bit(signum), () => {
		const { gaveUp } = removeAndObserve(signum);
		if (gaveUp) setAction(signum, actionWithoutListeners(signum, getAction(signum)));
	});
}
function leave(signum, isReliable) {
	const hasListeners = othersListen(signum);
	if (hasListeners && isOnItsWay(signum)) {
		leaveLater(signum, () => finishLeaving$1(signum));
		return true;
	}
	const { wasThere, gaveUp } = removeAndObserve(signum);
	return isReliable && wasThere ? !gaveUp : hasListeners;
}
function prepareForListener(signum) {
	if (sharingOf(signum).state === "leaving") restoreRuntimeAction(signum);
}
function reviewLeaving(signum) {
	if (!othersListen(signum)) finishLeaving$1(signum);
}
const nodeStrategy = {
	prepareToReplace() {},
	needsSignal: (signum) => signum === SIG$1.SIGCHLD || othersListen(signum),
	looksLikeRuntimeHandler,
	installHandler: installRuntimeHandler,
	addPlaceholders(signums) {
		for (const signum of signums) placeholderOf(signum).add();
	},
	actionWithoutListeners,
	leave: (signum) => leave(signum, true),
	prepareForListener,
	removeListeners: (_affected, remove) => remove(),
	reviewLeaving
};
const bunStrategy = {
	prepareToReplace() {},
	needsSignal: othersListen,
	looksLikeRuntimeHandler,
	installHandler: installRuntimeHandler,
	addPlaceholders: (signums) => whileBlockedEverywhere(setOf(signums), () => signums.forEach(installRuntimeHandler)),
	actionWithoutListeners,
	leave: (signum) => leave(signum, false),
	prepareForListener,
	removeListeners: (affected, remove) => void keepingActions(affected, remove),
	reviewLeaving
};

// ffi/posix/sharing/permanent.ts
const state$11 = shared("permanent handlers", { installed: 0n });
function companions() {
	return setOf([
		SIG$1.SIGHUP,
		SIG$1.SIGINT,
		SIG$1.SIGTERM
	]);
}
function installOnce(signum) {
	if (has(state$11.installed, signum)) return;
	const affected = (bit(signum) | companions()) & ~state$11.installed;
	keepingActions(affected, () => probeDenoListeners(nameOf$1(signum)));
	state$11.installed |= affected;
	for (const member of members(affected)) noteRuntimeAction(member, getAction(member));
}
function findListeners(signum) {
	if (!runtimeCanListen(signum) || !runtimeActionOf(signum)) return false;
	if (!sharingOf(signum).keepsRuntimeHandler || !isOnItsWay(signum)) probeDenoListeners(nameOf$1(signum));
	return othersListenOnDeno(nameOf$1(signum));
}
function finishLeaving(signum) {
	whileBlockedEverywhere(bit(signum), () => {
		keepingActions(bit(signum), () => removePlaceholder(signum));
		if (getAction(signum).handler !== DEFAULT_ACTION.handler) return;
		if (findListeners(signum)) restoreRuntimeAction(signum);
	});
}
const denoStrategy = {
	prepareToReplace(signum, action) {
		if (has(companions() | bit(SIG$1.SIGUSR1), signum) || isForeign(action)) installOnce(signum);
	},
	needsSignal: findListeners,
	looksLikeRuntimeHandler: () => false,
	installHandler(signum) {
		installOnce(signum);
		return installRuntimeHandler(signum);
	},
	addPlaceholders(signums) {
		for (const signum of signums) placeholderOf(signum).add();
	},
	actionWithoutListeners: (_signum, action) => action,
	leave(signum) {
		const hasListeners = findListeners(signum);
		if (isOnItsWay(signum)) leaveLater(signum, () => finishLeaving(signum));
		else keepingActions(bit(signum), () => removePlaceholder(signum));
		return hasListeners;
	},
	prepareForListener: restoreRuntimeAction,
	removeListeners: (_affected, remove) => remove(),
	reviewLeaving(signum) {
		if (!findListeners(signum) && isRuntimeHandler(signum, getAction(signum))) setAction(signum, DEFAULT_ACTION);
	}
};
function handBackToDeno() {
	for (let signum = 1; signum < C$1.NSIG; signum++) restoreRuntimeAction(signum);
}

// ffi/posix/sharing/index.ts
const strategy = isBun ? bunStrategy : isDeno ? denoStrategy : nodeStrategy;
function forwardTo(signum, action) {
	if (action) storeAction("runtime_action", signum, action);
	storeMember("forwarding", signum, action !== void 0);
}
function share$2(signum) {
	sharingOf(signum).state = "shared";
	forwardTo(signum, runtimeActionOf(signum));
}
function prepareChange(signum) {
	const action = getAction(signum);
	if (runtimeCanListen(signum)) strategy.prepareToReplace(signum, action);
	return action;
}
function startSharing$1(signum, former) {
	const sharing = sharingOf(signum);
	if (sharing.state === "shared") return;
	sharing.state = "alone";
	if (!runtimeCanListen(signum)) return;
	const isNeeded = strategy.needsSignal(signum);
	if (isNeeded || strategy.looksLikeRuntimeHandler(former)) {
		const wasAbsent = strategy.installHandler(signum);
		if (!wasAbsent) noteRuntimeAction(signum, former);
		if (isNeeded || !wasAbsent) {
			share$2(signum);
			return;
		}
	}
	if ((signum === SIG$1.SIGCHLD || signum === SIG$1.SIGWINCH) && isForeign(former) && !isRuntimeHandler(signum, former)) forwardTo(signum, former);
}
function watchEmits(handled) {
	const unwatched = members(handled & ~FAULTS & ~setOf([signals.SIGTRAP, signals.SIGSYS])).filter((signum) => !sharingOf(signum).placeholder && runtimeCanListen(signum));
	if (unwatched.length > 0) strategy.addPlaceholders(unwatched);
}
function setPlainAction(signum, action) {
	const isNeeded = strategy.needsSignal(signum);
	if (isNeeded) noteRuntimeAction(signum, getAction(signum));
	setAction(signum, isNeeded ? action : strategy.actionWithoutListeners(signum, action));
}
function releaseShared(signum, former, isFinal) {
	whileBlockedEverywhere(bit(signum), () => {
		forwardTo(signum, void 0);
		trampoline().call.barrier();
		if (!strategy.leave(signum)) {
			setAction(signum, strategy.actionWithoutListeners(signum, former));
			return;
		}
		setAction(signum, isFinal ? former : runtimeActionOf(signum) ?? former);
		queue$2.settle(signum);
	});
}
function releaseUnshared(signum, former) {
	const restoreFormer = () => setAction(signum, strategy.actionWithoutListeners(signum, former));
	if (sharingOf(signum).keepsRuntimeHandler) whileBlockedEverywhere(bit(signum), () => {
		strategy.leave(signum);
		restoreFormer();
	});
	else {
		removePlaceholder(signum);
		restoreFormer();
	}
	if (!has(loadSet$1("forwarding"), signum)) return;
	trampoline().call.barrier();
	forwardTo(signum, void 0);
	queue$2.settle(signum);
}
function stopSharing(signum, former, isFinal) {
	if (sharingOf(signum).state === "shared") releaseShared(signum, former, isFinal);
	else releaseUnshared(signum, former);
}
function onAdding(name, retake) {
	const signum = signals[name];
	if (signum === void 0 || !runtimeCanListen(signum)) return;
	const { state } = sharingOf(signum);
	if (state === "free" || state === "leaving") {
		strategy.prepareForListener(signum);
		return;
	}
	if (state === "alone") strategy.installHandler(signum);
	share$2(signum);
	retake(signum);
}
function onRemoving(name, remove) {
	const affected = signalsWithPlaceholder() & (name === void 0 ? EVERY_SIGNAL : setOf([signals[name]]));
	if (affected === 0n) {
		remove();
		return;
	}
	strategy.removeListeners(affected, () => {
		remove();
		for (const signum of members(affected)) placeholderOf(signum).add();
	});
	for (const signum of members(affected)) if (sharingOf(signum).state === "leaving") strategy.reviewLeaving(signum);
}
function followListeners(onEmit, retake) {
	setEmitHandler(onEmit);
	listeners.watch({
		adding: (name) => onAdding(name, retake),
		removing: onRemoving
	});
}

// ffi/posix/catching/dispositions.ts
const state$10 = shared("dispositions", {
	tokens: /* @__PURE__ */ new WeakMap(),
	lastTokens: [],
	plainActions: []
});
function rememberPlain(signum, action) {
	if (action.handler <= 1n) state$10.plainActions[2 * signum + Number(action.handler)] = action;
}
function toDisposition(signum, action) {
	if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
	const last = state$10.lastTokens[signum];
	const known = last && toAction(signum, last);
	if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) return last;
	const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
	state$10.tokens.set(token, {
		signum,
		action
	});
	state$10.lastTokens[signum] = token;
	return token;
}
function toAction(signum, disposition) {
	if (typeof disposition === "object") return state$10.tokens.get(disposition)?.action;
	return state$10.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
}
function signalOfToken(token) {
	return state$10.tokens.get(token)?.signum;
}

// ffi/posix/catching/installing.ts
const wanted = shared("wanted", {
	handled: 0n,
	masked: 0n,
	held: 0n,
	interrupting: 0n,
	polled: 0n
});
const installed = shared("installed", {
	formers: [],
	ignored: 0n
});
function setFormer(signum, action) {
	installed.formers[signum] = action;
	storeAction("former", signum, action);
}
function publish(signum, isHandled, isBlocked) {
	if (isHandled) storeMember("handled", signum, true);
	storeMember("blocked", signum, isBlocked);
	if (!isHandled) storeMember("handled", signum, false);
	Atomics.add(trampoline().words, WORD$1.epoch, 1);
}
function install(signum, isHandled, isBlocked) {
	const { handler } = trampoline();
	const isInstalled = installed.formers[signum] !== void 0;
	const current = isInstalled ? getAction(signum) : prepareChange(signum);
	if (current.handler !== handler || !isInstalled) {
		rememberPlain(signum, current);
		const former = current.handler === handler ? toAction(signum, 0) : current;
		setFormer(signum, former);
		installed.ignored &= ~bit(signum);
		startSharing$1(signum, former);
	}
	const restarts = isBlocked || !has(wanted.interrupting, signum);
	storeMember("restart", signum, restarts);
	publish(signum, isHandled, isBlocked);
	let flags = C$1.SA_SIGINFO | (restarts ? C$1.SA_RESTART : 0);
	if (has(FAULTS, signum)) flags |= C$1.SA_ONSTACK;
	if (signum === SIG$1.SIGCHLD && !isHandled && installed.formers[signum]?.handler === 1n) flags |= C$1.SA_NOCLDWAIT;
	setAction(signum, {
		handler,
		mask: EVERY_SIGNAL,
		flags
	});
}
function uninstall(signum) {
	const former = installed.formers[signum];
	if (!former) return;
	installed.formers[signum] = void 0;
	wanted.interrupting &= ~bit(signum);
	const current = getAction(signum);
	stopSharing(signum, current.handler === trampoline().handler ? former : current, has(installed.ignored, signum));
	publish(signum, false, false);
}
function reconcile(signals) {
	const { handled, masked, held, polled } = wanted;
	const blocked = masked | held;
	const inKernel = (masked | held & polled) & ~loadSet$1("in_signalfd");
	withKernelMasks({
		changed: signals,
		caught: handled | blocked,
		masked: inKernel
	}, () => {
		for (const signum of members(signals)) if (has(handled | blocked, signum)) install(signum, has(handled, signum), has(blocked, signum));
		else uninstall(signum);
	});
}
function setHandled$1(changed, handled, { interrupts, isBrief } = {}) {
	wanted.handled = handled;
	if (interrupts) wanted.interrupting |= changed;
	reconcile(changed);
	if (!isBrief) watchEmits(changed & handled);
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
function retake(signum) {
	if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
}
function setDisposition$1(signum, disposition) {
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
function setInterrupts(signum, interrupts) {
	if (installed.formers[signum]) {
		wanted.interrupting = interrupts ? wanted.interrupting | bit(signum) : wanted.interrupting & ~bit(signum);
		reconcile(bit(signum));
		return;
	}
	const action = getAction(signum);
	setAction(signum, {
		...action,
		flags: interrupts ? action.flags & ~C$1.SA_RESTART : action.flags | C$1.SA_RESTART
	});
}
function recoverInstalled() {
	for (const signum of members(loadSet$1("handled") | loadSet$1("blocked"))) installed.formers[signum] ??= loadAction("former", signum);
}
function reconcileAll() {
	reconcile(setOf(installed.formers.map((former, signum) => former && signum)) | wanted.handled | wanted.masked | wanted.held);
}

// ffi/posix/stopping/repair.ts
function withRepair(recover) {
	const { thread, isMainThread } = trampoline();
	const blockedBefore = brieflyBlockedSignals();
	return () => {
		Atomics.store(thread, THREAD.in_call, 0);
		if (isMainThread) recoverInstalled();
		recover();
		if (!isMainThread) return;
		reconcileAll();
		unblockEverywhere(brieflyBlockedSignals() & ~blockedBefore);
	};
}

// ffi/posix/stopping/deno.ts
const TEARDOWN_MS$1 = 1e3;
const LEAVING_MS = 25;
function createGate$1() {
	const { words, call } = trampoline();
	const { close_gate, lock_gate, open_gate, trip_gate_after, barrier } = call;
	const signature = {
		parameters: [],
		result: "void",
		nonblocking: true
	};
	const waitAtGate = new Deno.UnsafeFnPointer(pointer(call.make_gate(...createPipe(true))), signature);
	whenProcessOutlivesProgram(() => trip_gate_after(TEARDOWN_MS$1));
	return {
		close(signals, timeoutMs) {
			close_gate(timeoutMs ?? -1);
			storeSet$1("stops_js", signals);
		},
		sendWaiter: () => void waitAtGate.call(),
		lock: () => lock_gate() !== 0,
		open() {
			storeSet$1("stops_js", 0n);
			barrier();
			open_gate();
			return Atomics.exchange(words, WORD$1.stop_requested, 0) ? decodeInfo(words, WORD$1.stopped_by, SIGINFO$1) : void 0;
		}
	};
}
let gate$1;
let isSettling = false;
function letWaitersLeave() {
	if (isSettling || !denoMode().isTest) return;
	isSettling = true;
	defer(() => {
		isSettling = false;
		sleep$2(LEAVING_MS);
	});
}
const denoStopping$1 = { run(fn, watch) {
	const recover = withRepair(watch.recover);
	if (watch.signals === 0n) return runWithTimeout(fn, watch.timeoutMs, recover);
	gate$1 ??= createGate$1();
	letWaitersLeave();
	return runBehindGate(fn, {
		...watch,
		recover
	}, gate$1);
} };

// ffi/posix/stopping/node-and-bun.ts
function runUntilSignal$1(fn, { signals, timeoutMs, hasCome, recover }) {
	const { SIGINT } = SIG$1;
	const { words, call } = trampoline();
	let outcome = { timedOut: true };
	let action = getAction(SIGINT);
	const disarm = () => {
		storeSet$1("stops_js", 0n);
		call.barrier();
		return Atomics.load(words, WORD$1.stop_requested) !== 0;
	};
	const watched = () => {
		storeSet$1("stops_js", signals);
		if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, withRepair(recover));
	};
	let unblock = blockEverywhere(bit(SIGINT));
	const enclosing = () => {
		storeAction("js_stopper", 0, getAction(SIGINT));
		setAction(SIGINT, action);
		unblock();
		const repair = withRepair(recover);
		const stopped = runUntilBreak(watched, disarm);
		disarm();
		if (stopped) repair();
		action = getAction(SIGINT);
		unblock = blockEverywhere(bit(SIGINT));
	};
	try {
		runInVm(enclosing, { breakOnSigint: true });
		return disarm() ? { signal: decodeInfo(words, WORD$1.stopped_by, SIGINFO$1) } : outcome;
	} finally {
		disarm();
		Atomics.store(words, WORD$1.stop_requested, 0);
		setAction(SIGINT, action);
		unblock();
	}
}
const vmStopping$1 = { run: (fn, watch) => watch.signals === 0n ? runWithTimeout(fn, watch.timeoutMs, withRepair(watch.recover)) : runUntilSignal$1(fn, watch) };

// ffi/posix/signals/flags.ts
const watchedWords = shared("flags", /* @__PURE__ */ new Set());
function watchWord$1(signals, word) {
	const { call } = trampoline();
	const address = allocated(call.add_flag(linker().ffi.addressOf(word), signals));
	watchedWords.add(word);
	return () => {
		call.remove_flag(address);
		watchedWords.delete(word);
	};
}
function dropFlags() {
	if (watchedWords.size > 0) trampoline().call.remove_flag(0n);
}

// ffi/posix/waking/bun.ts
function watchOnBun(wake) {
	const [fd, writeFd] = createSocketPair();
	let socket;
	let alive = false;
	const keepAlive = (wanted) => {
		alive = wanted;
		if (wanted) socket?.ref();
		else socket?.unref();
	};
	const open = (opened) => {
		socket = opened;
		keepAlive(alive);
	};
	Bun.connect({
		fd,
		socket: {
			open,
			data: wake
		}
	}).then(() => keepAlive(alive));
	return {
		writeFd,
		keepAlive,
		close: () => socket?.terminate()
	};
}

// ffi/posix/waking/deno.ts
const SIGNATURE = {
	parameters: [],
	result: "void"
};
const ANOTHER_TURN_MS = 20;
function startThread() {
	const [readFd, writeFd] = createPipe(true);
	libc.fcntl(readFd, C$1.F_SETFL, 0);
	const relay = trampoline().call.start_relay(readFd);
	if (relay !== 0n) return [relay, writeFd];
	const error = errno();
	libc.close(readFd);
	libc.close(writeFd);
	throw osError$1(error, "pthread_create");
}
function watchThroughRelay(wake) {
	const { call, words } = trampoline();
	const [relay, writeFd] = startThread();
	const startSilentTimer = AbortSignal.timeout.bind(AbortSignal);
	let callback;
	let keepsAlive = false;
	let expectsSignals = true;
	let hasEnded = false;
	let nextTurnAt = 0;
	function ensureAnotherTurn() {
		const time = now();
		if (nextTurnAt - time > ANOTHER_TURN_MS / 2) return;
		nextTurnAt = time + ANOTHER_TURN_MS;
		startSilentTimer(ANOTHER_TURN_MS);
	}
	function onCall() {
		if (hasEnded) return;
		wake();
		ensureAnotherTurn();
	}
	function open() {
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
		if (call.pause_relay(relay) || Atomics.load(words, WORD$1.due)) {
			(globalThis.setImmediate ?? setTimeout)(closeIfIdle);
			return;
		}
		callback.close();
		callback = void 0;
	}
	function review() {
		if (keepsAlive || expectsSignals) open();
		else if (denoMode().isTest) defer(closeIfIdle);
	}
	function keepAlive(wanted) {
		keepsAlive = wanted;
		review();
		if (wanted && !hasEnded) callback?.ref();
		else callback?.unref();
	}
	function expectSignals(wanted) {
		if (wanted === expectsSignals) return;
		expectsSignals = wanted;
		review();
	}
	function close() {
		hasEnded = true;
		call.pause_relay(relay);
		callback?.unref();
	}
	open();
	lifecycle.onTeardown(close);
	return {
		writeFd,
		keepAlive,
		expectSignals,
		close
	};
}
function watchSocket(fd, wake) {
	const callback = () => {
		wake();
		return true;
	};
	const options = {
		fd,
		readable: true,
		writable: false,
		onread: {
			buffer: /* @__PURE__ */ new Uint8Array(64),
			callback
		}
	};
	const socket = new (builtin("net")).Socket(options);
	socket.resume().unref();
	return {
		keepAlive: (wanted) => void (wanted ? socket.ref() : socket.unref()),
		close: () => void socket.destroy()
	};
}
function watchAcrossReloads(wake) {
	const [readFd, writeFd] = createPipe(true);
	try {
		return {
			...watchSocket(readFd, wake),
			writeFd
		};
	} catch {
		libc.close(readFd);
		libc.close(writeFd);
		return watchThroughRelay(wake);
	}
}
function watchOnDeno(wake) {
	const { reloads, isTest } = denoMode();
	return reloads && !isTest ? watchAcrossReloads(wake) : watchThroughRelay(wake);
}

// ffi/posix/waking/node.ts
const LIBUV_WAKER = -2;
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
	} catch {}
	const keepAlive = (wanted) => call.keep_libuv_alive(wanted ? 1 : 0);
	return {
		writeFd: LIBUV_WAKER,
		keepAlive,
		close: () => keepAlive(false)
	};
}

// ffi/posix/waking/index.ts
const watch$1 = isBun ? watchOnBun : isDeno ? watchOnDeno : watchOnNode;
const state$9 = shared("waker", { watcher: void 0 });
function expectSignals(wanted) {
	state$9.watcher?.expectSignals?.(wanted);
}
function openWaker$1(onWake) {
	const { words } = trampoline();
	const watcher = watch$1(() => {
		Atomics.store(words, WORD$1.is_waking, 0);
		onWake();
	});
	Atomics.store(words, WORD$1.waker_fd, watcher.writeFd);
	Atomics.store(words, WORD$1.is_waking, 0);
	state$9.watcher = watcher;
	watcher.expectSignals?.(false);
	return watcher;
}
function closeWaker() {
	const watcher = state$9.watcher;
	Atomics.store(trampoline().words, WORD$1.waker_fd, -1);
	if (watcher.writeFd >= 0) libc.close(watcher.writeFd);
	watcher.close();
}
function hasWaker() {
	return trampoline().words[WORD$1.waker_fd] !== -1;
}
function silenceWaker() {
	Atomics.store(trampoline().words, WORD$1.is_waking, 1);
}

// ffi/posix/signals/timers.ts
const TIMER_SIGNALS = [
	"SIGALRM",
	"SIGVTALRM",
	"SIGPROF"
];
const state$8 = shared("timers", { used: false });
function noteTimer(which, isOff) {
	const { words, call } = trampoline();
	const bit = 1 << abi.signals[TIMER_SIGNALS[which]] - 1;
	if (!isOff) {
		Atomics.and(words, WORD$1.stopped_timers, ~bit);
		return;
	}
	Atomics.or(words, WORD$1.stopped_timers, bit);
	call.barrier();
}
function turnOffTimers() {
	for (const which of state$8.used ? TIMER_SIGNALS.keys() : []) {
		libc.setitimer(which, /* @__PURE__ */ new BigUint64Array(4), null);
		noteTimer(which, true);
	}
}
function guardAgainstReloads() {
	if (state$8.used) return;
	const { call, words, isMainThread } = trampoline();
	state$8.used = true;
	if (isMainThread) whenProcessOutlivesProgram(turnOffTimers);
	if (!isLinux || !isBun || !process.execArgv.includes("--watch")) return;
	words[WORD$1.stop_timers_on_exec] = 1;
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
const timers$2 = {
	alarm(seconds) {
		guardAgainstReloads();
		const left = libc.alarm(seconds);
		noteTimer(C$1.ITIMER_REAL, seconds === 0);
		return left;
	},
	set(which, delay, interval) {
		guardAgainstReloads();
		const previous = /* @__PURE__ */ new BigInt64Array(4);
		const next = new BigInt64Array([...toTimeval(interval), ...toTimeval(delay)]);
		check(libc.setitimer(which, next, previous), "setitimer", which);
		noteTimer(which, delay === 0);
		return fromItimerval(previous);
	},
	get(which) {
		const current = /* @__PURE__ */ new BigInt64Array(4);
		check(libc.getitimer(which, current), "getitimer", which);
		return fromItimerval(current);
	}
};

// ffi/posix/catching/program.ts
function forgetProgram$1() {
	const { call, words, handler } = trampoline();
	for (const signum of members(loadSet$1("handled") | loadSet$1("blocked"))) {
		if (getAction(signum).handler !== handler) continue;
		setAction(signum, IGNORE_ACTION);
		setAction(signum, loadAction("former", signum));
	}
	changeThreadMask(C$1.SIG_UNBLOCK, loadSet$1("masked") | loadSet$1("ordered"));
	dropHeld(loadSet$1("held"));
	for (const name of Object.keys(SET)) storeSet$1(name, 0n);
	call.remove_flag(0n);
	words.copyWithin(WORD$1.taken, WORD$1.arrived, WORD$1.arrived + C$1.NSIG);
	words[WORD$1.tail] = words[WORD$1.head];
	words[WORD$1.wakeup_fd] = -1;
	words[WORD$1.grace_signal] = words[WORD$1.guards_stdout] = 0;
}
function makeWayForNextProgram() {
	turnOffTimers();
	forgetProgram$1();
	if (isLinux) trampoline().call.mask_other_threads(0n);
	handBackToDeno();
	closeWaker();
}
function startProgram({ onWake, onEmit }) {
	const { words } = trampoline();
	if (hasWaker()) forgetProgram$1();
	const waker = openWaker$1(onWake);
	openQueue(words);
	words[WORD$1.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
	followListeners(onEmit, retake);
	let hasEnded = false;
	lifecycle.onTeardown(() => {
		if (hasEnded) return;
		const { outlivesProgram } = denoMode();
		hasEnded = outlivesProgram;
		dropFlags();
		silenceWaker();
		if (outlivesProgram) makeWayForNextProgram();
	});
	return waker;
}

// ffi/posix/catching/index.ts
function requireCatchable$1(signum) {
	refuseReserved(signum);
	if (signum === SIG$1.SIGKILL || signum === SIG$1.SIGSTOP || namesOf(signum).length === 0) throw osError$1(errnoOf("EINVAL"), "sigaction", nameOf$1(signum));
}
function dispositionOf$1(signum) {
	const { handler, isMainThread } = trampoline();
	const action = getAction(signum);
	const isOurs = action.handler === handler && (isMainThread || !has(loadSet$1("handled"), signum));
	return toDisposition(signum, isOurs ? loadAction("former", signum) : action);
}
const catching$2 = {
	isMainThread: () => trampoline().isMainThread,
	requireCatchable: requireCatchable$1,
	start: startProgram,
	setHandled(changed, handled, handling) {
		expectSignals(handled !== 0n);
		setHandled$1(changed, handled, handling);
	},
	isCaught: (signum) => getAction(signum).handler === trampoline().handler,
	dispositionOf: dispositionOf$1,
	signalOfToken,
	setDisposition: setDisposition$1,
	setInterrupts,
	setWakeupFd: setWakeupFd$1,
	watchWord: watchWord$1
};

// ffi/posix/catching/masks.ts
let everBlockable;
function isProfiling() {
	const { handler } = getAction(SIG$1.SIGPROF);
	return (handler === trampoline().handler ? loadAction("former", SIG$1.SIGPROF).handler : handler) > 1n;
}
function blockable$1(signals) {
	everBlockable ??= setOf([...new Array(C$1.NSIG).keys()].filter((signum) => namesOf(signum).length > 0 && !reservationOf(signum))) & ~(FAULTS | setOf([SIG$1.SIGKILL, SIG$1.SIGSTOP]));
	const allowed = signals & everBlockable;
	return has(allowed, SIG$1.SIGPROF) && isProfiling() ? allowed & ~bit(SIG$1.SIGPROF) : allowed;
}
function changeWorkerMask(how, signals) {
	const ours = loadSet$1("ordered") & ~loadSet$1("masked");
	return blockable$1(changeThreadMask(how, how === C$1.SIG_SETMASK ? signals | ours : signals & ~ours) & ~ours);
}
function pending() {
	return (pendingInKernel() | trampoline().call.pending()) & ~(loadSet$1("ordered") & ~loadSet$1("blocked"));
}
function discard(signum) {
	const action = getAction(signum);
	setAction(signum, IGNORE_ACTION);
	setAction(signum, action);
	dropHeld(bit(signum));
}
const masks$2 = {
	blockable: blockable$1,
	setBlocked,
	inherited: () => blockable$1(changeThreadMask(C$1.SIG_BLOCK, 0n) & ~maskedOnMain() & ~loadSet$1("ordered")),
	changeWorkerMask,
	pending,
	discard
};

// ffi/base/grace-time.ts
const NO_SIGNAL$1 = -1;
function readGraceTime(words, WORD, askLeftMs) {
	const signum = Atomics.load(words, WORD.grace_signal);
	if (signum === 0) return void 0;
	const leftMs = askLeftMs();
	return {
		signum: signum === NO_SIGNAL$1 ? 0 : signum,
		leftMs,
		forcedBy: Atomics.load(words, WORD.forced_by)
	};
}

// ffi/posix/ending/stop.ts
function stopBy(signum, isStillWanted) {
	const action = getAction(signum);
	const mask = changeThreadMask(C$1.SIG_BLOCK, bit(signum));
	libc.raise(signum);
	setAction(signum, isStillWanted() ? DEFAULT_ACTION : IGNORE_ACTION);
	changeThreadMask(C$1.SIG_UNBLOCK, bit(signum));
	setAction(signum, action);
	changeThreadMask(C$1.SIG_BLOCK, mask & bit(signum));
}

// ffi/posix/ending/terminal.ts
function modeOf(fd) {
	const mode = /* @__PURE__ */ new Int32Array(32);
	return libc.tcgetattr(fd, mode) === 0 ? mode : void 0;
}
function isCooked(mode) {
	return ((mode?.[abi.termios.c_lflag / 4] ?? 0) & C$1.ICANON) !== 0;
}
function modeBeforeRaw(fd, raw) {
	if (fd !== 0 || !lifecycle.mayBeRaw()) return void 0;
	lifecycle.setRaw(false);
	const mode = modeOf(fd);
	if (isCooked(mode)) lifecycle.setRaw(true);
	libc.tcsetattr(fd, C$1.TCSANOW, raw);
	return mode;
}
function rememberTerminal() {
	const { words } = trampoline();
	for (let fd = 0; fd <= 2 && words[WORD$1.terminal_fd] === -1; fd++) {
		const now = modeOf(fd);
		if (now === void 0) continue;
		const owner = libc.tcgetpgrp(fd);
		if (owner !== -1 && owner !== libc.getpgrp()) return;
		const mode = isCooked(now) ? now : modeBeforeRaw(fd, now);
		if (!isCooked(mode)) return;
		words.set(mode, WORD$1.terminal_mode);
		Atomics.store(words, WORD$1.terminal_fd, fd);
	}
}

// ffi/posix/ending/index.ts
const SURVIVED = [
	"CHLD",
	"CONT",
	"STOP",
	"TSTP",
	"TTIN",
	"TTOU",
	"URG",
	"WINCH",
	"INFO"
];
function isDeadly(signum) {
	const [name] = namesOf(signum);
	if (name === "SIGIO") return isLinux;
	return name !== void 0 && !SURVIVED.includes(name.slice(3));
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
function die$1(signum) {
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
	whenProcessOutlivesProgram(() => die$1(signum));
	rememberStdio();
}
function prepareGraceTime() {
	startBackgroundThread();
	hookExit();
	rememberStdio();
}
function setGraceTime(signum, plan) {
	const { words, call } = trampoline();
	if (plan) call.plan_grace(signum, plan.ms, Number(plan.canBeForced), Number(plan.exitsByCode));
	if (signum !== 0) storeMember("starts_grace", signum, plan !== void 0);
	if (plan) return;
	call.barrier();
	Atomics.compareExchange(words, WORD$1.grace_signal, signum || NO_SIGNAL$1, 0);
}
function guardStdout$1(step) {
	if (step === 1) prepareGraceTime();
	Atomics.add(trampoline().words, WORD$1.guards_stdout, step);
}
function stopUntilContinued(isCalledOff) {
	stopBy(SIG$1.SIGTSTP, () => {
		if (isLinux) trampoline().call.await_handlers();
		return !isCalledOff();
	});
}
const ending$2 = {
	shutdownSignals: [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	],
	isDeadly,
	die: die$1,
	beginExit,
	prepareGraceTime,
	setGraceTime,
	startGraceTime: (signum) => trampoline().call.start_grace(signum),
	graceTime: () => readGraceTime(trampoline().words, WORD$1, () => trampoline().call.grace_left_ms()),
	isOnItsWay,
	guardStdout: guardStdout$1,
	isStdoutBroken: () => trampoline().call.stdout_is_broken() !== 0,
	stopUntilContinued
};

// ffi/posix/facts.ts
const MACOS_ALTERNATIVES = {
	sigwaitinfo: "sigwait or waitFor",
	sigtimedwait: "waitFor with timeoutMs",
	signalfd: "setWakeupFd or stream",
	sigqueue: "kill",
	pidfd: "kill"
};
const facts$2 = {
	signals,
	constants: {
		...C$1,
		...linuxOnly
	},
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
	nameOf: nameOf$1,
	isAbsent: (name) => name === "SIGBREAK",
	require(feature) {
		requirePlatform();
		const alternative = isLinux ? void 0 : MACOS_ALTERNATIVES[feature];
		if (alternative) throw new UnsupportedError(`macOS has no ${feature}. Use ${alternative} instead.`);
	}
};
const messages$2 = {
	describe: (signum) => readString(libc.strsignal(signum)),
	error: (code, syscall, subject) => osError$1(errnoOf(code), syscall, subject)
};

// ffi/posix/processes/calls.ts
const SYMBOLS$2 = {
	waitid: {
		args: [
			"i32",
			"i32",
			"buffer",
			"i32"
		],
		returns: "i32"
	},
	getpid: {
		args: [],
		returns: "i32"
	},
	getppid: {
		args: [],
		returns: "i32"
	},
	getpgid: {
		args: ["i32"],
		returns: "i32"
	},
	tcsetpgrp: {
		args: ["i32", "i32"],
		returns: "i32"
	},
	setrlimit: {
		args: ["i32", "buffer"],
		returns: "i32"
	},
	set_option: {
		args: ["i32", "u64"],
		returns: "i32",
		symbol: "prctl"
	},
	get_option: {
		args: ["i32", "buffer"],
		returns: "i32",
		symbol: "prctl"
	},
	opendir: {
		args: ["buffer"],
		returns: "u64"
	},
	readdir: {
		args: ["u64"],
		returns: "u64"
	},
	closedir: {
		args: ["u64"],
		returns: "i32"
	},
	atoi: {
		args: ["u64"],
		returns: "i32"
	},
	kqueue: {
		args: [],
		returns: "i32"
	},
	kevent: {
		args: [
			"i32",
			"buffer",
			"i32",
			"buffer",
			"i32",
			"buffer"
		],
		returns: "i32"
	}
};
const calls = /* @__PURE__ */ link(SYMBOLS$2);
const BOTH = {
	P_ALL: 0,
	P_PID: 1,
	WNOHANG: 1,
	WEXITED: 4,
	RLIMIT_CORE: 4
};
const LINUX = {
	WSTOPPED: 2,
	WCONTINUED: 8,
	WNOWAIT: 16777216,
	__WNOTHREAD: 536870912,
	P_PIDFD: 3,
	PR_SET_PDEATHSIG: 1,
	PR_SET_CHILD_SUBREAPER: 36,
	PR_GET_CHILD_SUBREAPER: 37
};
const DIRENT_NAME_OFFSET = 19;
const DARWIN = {
	WSTOPPED: 8,
	WCONTINUED: 16,
	WNOWAIT: 32,
	EVFILT_PROC: -5,
	EV_ADD: 1,
	NOTE_EXIT: 0x80000000
};
function waitFlag(name) {
	return (isLinux ? LINUX : DARWIN)[name];
}
function waitFor$1(idType, id, flags) {
	const info = /* @__PURE__ */ new Int32Array(32);
	if (calls.waitid(idType, id, info, flags | BOTH.WNOHANG) !== 0) return "unknown";
	const { si_pid, si_code, si_status } = abi.siginfo;
	const [pid = 0, code = 0, status = 0] = [
		si_pid,
		si_code,
		si_status
	].map((offset) => info[offset / 4]);
	return pid === 0 ? "none" : {
		pid,
		code,
		status
	};
}
function numbersIn(path) {
	const folder = calls.opendir(cString(path));
	if (folder === 0n) return [];
	const numbers = [];
	for (let entry = calls.readdir(folder); entry !== 0n; entry = calls.readdir(folder)) numbers.push(calls.atoi(entry + BigInt(DIRENT_NAME_OFFSET)));
	calls.closedir(folder);
	return numbers.filter((number) => number > 0);
}

// ffi/posix/processes/job-control.ts
function withTerminal(use) {
	const fd = libc.open(cString("/dev/tty"), C$1.O_RDONLY | C$1.O_NONBLOCK | C$1.O_CLOEXEC, 0);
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
		const mask = changeThreadMask(C$1.SIG_BLOCK, ttou);
		if (libc.tcgetpgrp(fd) === from) calls.tcsetpgrp(fd, to);
		changeThreadMask(C$1.SIG_UNBLOCK, ~mask & ttou);
	});
}
function isQueued(wanted) {
	if (wanted === 0n) return false;
	for (let position = queue$2.start(); isBefore(position, queue$2.end()); position++) if (has(wanted, queue$2.peek(position).signum)) return true;
	return false;
}

// ffi/posix/processes/launch.ts
function stringArray(texts) {
	const strings = texts.map(cString);
	let offset = 8 * (strings.length + 1);
	const buffer = new ArrayBuffer(strings.reduce((size, string) => size + string.length, offset));
	const bytes = new Uint8Array(buffer);
	const pointers = new BigUint64Array(buffer, 0, strings.length);
	const address = linker().ffi.addressOf(bytes);
	strings.forEach((string, index) => {
		pointers[index] = address + BigInt(offset);
		bytes.set(string, offset);
		offset += string.length;
	});
	return bytes;
}
function defaultEnvironment() {
	if (!isBun) return void 0;
	return Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== void 0));
}
function launch({ words, cwd, env = defaultEnvironment() }, ignored) {
	const argv = stringArray(words);
	const envp = env ? stringArray(Object.entries(env).map(([name, value]) => `${name}=${value}`)) : null;
	const folder = cwd === void 0 ? null : cString(cwd);
	const [gate, farEnd] = createSocketPair();
	const pid = trampoline().call.fork_command(argv, envp, folder, setOf(ignored), new Int32Array([gate, farEnd]));
	const close = () => {
		libc.close(gate);
		libc.close(farEnd);
	};
	if (pid < 0) {
		close();
		throw osError$1(-pid, "fork");
	}
	return {
		pid,
		proceed: () => void libc.write(gate, /* @__PURE__ */ new Uint8Array(1), 1n),
		finish() {
			const answer = /* @__PURE__ */ new Int32Array(1);
			libc.read(gate, answer, 4n);
			close();
			const [error = 0] = answer;
			if (error === 0) return void 0;
			return error < 0 ? osError$1(-error, "chdir", cwd) : osError$1(error, "execvp", words[0]);
		}
	};
}

// ffi/posix/processes/outbox.ts
const RETRY_MS = 5;
function createOutbox(pid) {
	const waiting = [];
	let cancelRetry;
	function flush() {
		const refused = waiting.findIndex(([signum, value]) => libc.sigqueue(pid, signum, BigInt(value >>> 0)) !== 0 && errno() === errnoOf("EAGAIN"));
		waiting.splice(0, refused < 0 ? waiting.length : refused);
		cancelRetry = refused < 0 ? void 0 : startTimer(flush, RETRY_MS);
	}
	return {
		send(signum, value) {
			if (value === void 0) libc.kill(pid, signum);
			else if (waiting.push([signum, value]) === 1) flush();
		},
		close: () => cancelRetry?.()
	};
}

// ffi/posix/processes/own.ts
function killAndReap(pid) {
	if (waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) !== "none" || libc.kill(pid, SIG$1.SIGKILL) !== 0) return;
	while (waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) === "none") calls.waitid(BOTH.P_PID, pid, /* @__PURE__ */ new Int32Array(32), BOTH.WEXITED | waitFlag("WNOWAIT"));
}
function ownChildren() {
	const fresh = /* @__PURE__ */ new Set();
	const pids = shared("ownChildren", fresh);
	if (pids === fresh) whenProcessOutlivesProgram(() => pids.forEach(killAndReap));
	return pids;
}

// ffi/posix/processes/witness.ts
const ANSWER_TIMEOUT_MS = 20;
function commandLineRange() {
	const stat = isLinux ? readOwn("stat") : "";
	const [start = 0n, end = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
	return [start, end - start];
}
function cancelling(signum) {
	const stops = setOf([
		signals.SIGTSTP,
		signals.SIGTTIN,
		signals.SIGTTOU
	]);
	if (signum === SIG$1.SIGCONT) return stops;
	return has(stops, signum) ? bit(SIG$1.SIGCONT) : 0n;
}
function startWitness(child) {
	const range = commandLineRange();
	const [socket, farEnd] = createSocketPair();
	const pid = trampoline().call.fork_witness(farEnd, child, ...range);
	const close = () => {
		libc.close(socket);
		libc.close(farEnd);
	};
	if (pid < 0) {
		close();
		throw osError$1(-pid, "fork");
	}
	ownChildren().add(pid);
	let isAlive = true;
	const lastSeen = /* @__PURE__ */ new Map();
	function ask(signum) {
		const answer = /* @__PURE__ */ new BigUint64Array(2);
		if (isAlive) libc.write(socket, new Uint8Array([signum]), 1n);
		while (isAlive) {
			libc.poll(new Int32Array([socket, C$1.POLLIN]), 1n, ANSWER_TIMEOUT_MS);
			if (libc.read(socket, answer, 16n) > 0) return {
				pending: answer[0],
				sender: Number(answer[1])
			};
			if (typeof waitFor$1(BOTH.P_PID, pid, waitFlag("WSTOPPED")) === "object") libc.kill(pid, SIG$1.SIGCONT);
			isAlive = waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) === "none";
		}
	}
	function saw({ signum, cause, pid: sender = 0 }) {
		if (cause !== "SI_USER" && cause !== "SI_KERNEL") return false;
		const answer = ask(signum);
		if (!answer) return cause === "SI_KERNEL" && signum !== SIG$1.SIGHUP;
		if (has(REALTIME, signum)) return has(answer.pending, signum);
		if (isQueued(answer.pending & cancelling(signum))) return true;
		if (has(answer.pending, signum)) lastSeen.set(signum, {
			sender: answer.sender,
			end: queue$2.end()
		});
		const seen = lastSeen.get(signum);
		return seen !== void 0 && !isBefore(seen.end, queue$2.start()) && (!isLinux || seen.sender === sender);
	}
	function dismiss() {
		if (isAlive) killAndReap(pid);
		ownChildren().delete(pid);
		close();
	}
	return {
		saw,
		unasked: () => ask(0)?.pending ?? 0n,
		dismiss
	};
}

// ffi/posix/processes/child.ts
const ENDING = "HUP INT QUIT TERM";
const FROM_TERMINAL = "HUP INT QUIT TSTP CONT WINCH INFO";
const RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
const LATE_SIGNAL_MS = 100;
function named(names) {
	const wanted = names.split(" ").filter((name) => `SIG${name}` !== traits.keptSignal?.name);
	return setOf(wanted.map((name) => signals[`SIG${name}`]));
}
function realtime() {
	return signals.SIGRTMIN === void 0 ? 0n : REALTIME & ~(bit(signals.SIGRTMIN) - 1n);
}
function childSignals$1() {
	const background = foregroundGroup() === void 0 ? named("TTIN TTOU") : 0n;
	return named(`${RELAYED} CHLD`) | background | realtime();
}
function ignoredSignals() {
	return members(named(`${RELAYED} TTIN TTOU`) | realtime()).filter((signum) => catching$2.dispositionOf(signum) === 1);
}
function start$2(command) {
	const ignored = ignoredSignals();
	const ending = named(ENDING) & ~setOf(ignored);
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
	let settle;
	function onEnd(outcome) {
		isOver = true;
		const expectsSignal = (witness.unasked() & ~named("TTIN TTOU")) !== 0n;
		witness.dismiss();
		outbox.close();
		ownChildren().delete(pid);
		passTerminal(pid, libc.getpgrp());
		const result = finish() ?? outcome;
		if (expectsSignal) startTimer(() => settle(result), LATE_SIGNAL_MS);
		else settle(result);
	}
	function isStillStopped() {
		return waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WCONTINUED") | waitFlag("WNOWAIT")) === "none";
	}
	function followStop() {
		if (stoppedBy !== void 0 && !isStillStopped()) stoppedBy = void 0;
		if (stoppedBy === void 0) return;
		const hasTerminal = foregroundGroup() === calls.getpgid(pid);
		if (stoppedBy === SIG$1.SIGSTOP && !wasAskedToStop && !hasTerminal) return;
		if (isQueued(named("TSTP CONT")) || (witness.unasked() & named("TSTP TTIN TTOU")) !== 0n) return;
		const signum = stoppedBy === SIG$1.SIGSTOP ? SIG$1.SIGTSTP : stoppedBy;
		stoppedBy = void 0;
		stoppedWithTerminal = hasTerminal;
		stopBy(signum, isStillStopped);
	}
	function checkChild() {
		const change = waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED | waitFlag("WSTOPPED"));
		if (change === "none") return;
		if (change === "unknown") {
			onEnd(osError$1(errnoOf("ECHILD"), "waitid", pid));
			return;
		}
		const { code, status } = change;
		const cause = childCauses[code - 1];
		if (cause === "CLD_EXITED") onEnd({
			code: status,
			signal: null
		});
		else if (cause === "CLD_STOPPED") stoppedBy = status;
		else if (cause === "CLD_KILLED" || cause === "CLD_DUMPED") onEnd({
			code: null,
			signal: nameOf$1(status)
		});
	}
	function pass(info) {
		const { signum, cause } = info;
		const isTerminals = has(fromTerminal, signum);
		if (!isTerminals && !/^SI_(USER|QUEUE|TKILL)$/.test(cause)) return;
		if (!isLinux && signum === signals.SIGALRM && info.pid === void 0) return;
		const groupHasIt = (isLinux || isTerminals) && witness.saw(info);
		const [ourGroup, itsGroup] = [libc.getpgrp(), calls.getpgid(pid)];
		if (signum === SIG$1.SIGTSTP) wasAskedToStop = true;
		if (signum === SIG$1.SIGCONT) {
			if (stoppedWithTerminal) passTerminal(ourGroup, itsGroup);
			wasAskedToStop = stoppedWithTerminal = false;
		}
		if (!groupHasIt || itsGroup !== ourGroup) outbox.send(signum, info.value);
	}
	return {
		ended: new Promise((resolve, reject) => {
			settle = (outcome) => outcome instanceof Error ? reject(outcome) : resolve(outcome);
		}),
		relay(info) {
			if (isOver) return false;
			if (info.signum === SIG$1.SIGCHLD) checkChild();
			else pass(info);
			if (!isOver && has(jobControl, info.signum)) followStop();
			return has(ending, info.signum);
		},
		kill: () => void (isOver || libc.kill(pid, SIG$1.SIGKILL))
	};
}

// ffi/posix/processes/runtime-children.ts
const LIBUV = {
	uv_default_loop: {
		args: [],
		returns: "u64"
	},
	uv_walk: {
		args: [
			"u64",
			"u64",
			"buffer"
		],
		returns: "void"
	},
	uv_handle_get_type: {
		args: ["u64"],
		returns: "i32"
	},
	uv_is_active: {
		args: ["u64"],
		returns: "i32"
	},
	uv_process_get_pid: {
		args: ["u64"],
		returns: "i32"
	}
};
const UV_PROCESS = 10;
const uv = /* @__PURE__ */ link(LIBUV);
function childrenOfLibuv() {
	for (let capacity = 64;;) {
		const list = new BigUint64Array(2 + capacity);
		list[0] = BigInt(capacity);
		uv.uv_walk(uv.uv_default_loop(), linker().lookup(`${PREFIX}collect`), list);
		const count = Number(list[1]);
		if (count <= capacity) return [...list.subarray(2, 2 + count)].filter((handle) => uv.uv_handle_get_type(handle) === UV_PROCESS && uv.uv_is_active(handle) !== 0).map((handle) => uv.uv_process_get_pid(handle));
		capacity = count;
	}
}
function zombiesWithPidfd() {
	return numbersIn("/proc/self/fd").flatMap((fd) => {
		const change = waitFor$1(LINUX.P_PIDFD, fd, BOTH.WEXITED | LINUX.WNOWAIT);
		return typeof change === "object" ? [change.pid] : [];
	});
}
function awaitedChildren() {
	return isBun || isDeno ? zombiesWithPidfd() : childrenOfLibuv();
}

// ffi/posix/processes/orphans.ts
const LEFT_FOR_MS = 100;
function peek(idType, id) {
	const change = waitFor$1(idType, id, BOTH.WEXITED | LINUX.WNOWAIT | LINUX.__WNOTHREAD);
	return typeof change === "object" ? change.pid : void 0;
}
function listZombies() {
	const first = peek(BOTH.P_ALL, 0);
	if (first === void 0) return /* @__PURE__ */ new Set();
	return /* @__PURE__ */ new Set([first, ...numbersIn("/proc").filter((pid) => peek(BOTH.P_PID, pid) !== void 0)]);
}
function reap(zombies) {
	const awaited = /* @__PURE__ */ new Set([...awaitedChildren(), ...ownChildren()]);
	for (const pid of zombies) if (!awaited.has(pid)) waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED | LINUX.__WNOTHREAD);
}
function adopt() {
	if (calls.getpid() === 1) return () => {};
	const subreaper = shared("subreaper", {
		users: 0,
		before: /* @__PURE__ */ new Int32Array(1)
	});
	if (subreaper.users === 0) {
		calls.get_option(LINUX.PR_GET_CHILD_SUBREAPER, subreaper.before);
		if (calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER, 1n) !== 0) throw new UnsupportedError("reapOrphans() cannot make this process a subreaper, as under qemu-user. Run it as PID 1 instead.", { cause: lastError("prctl") });
	}
	subreaper.users++;
	return () => {
		if (--subreaper.users === 0) calls.set_option(LINUX.PR_SET_CHILD_SUBREAPER, BigInt(subreaper.before[0] ?? 0));
	};
}
function reapOrphans$1() {
	if (!isLinux) throw new UnsupportedError("reapOrphans() needs Linux. On macOS, launchd reaps every orphan.");
	const stopAdopting = adopt();
	let cancelTimer;
	function look() {
		if (cancelTimer) return;
		const zombies = listZombies();
		if (zombies.size === 0) return;
		cancelTimer = startTimer(() => {
			cancelTimer = void 0;
			if (peek(BOTH.P_ALL, 0) !== void 0) reap(zombies);
			look();
		}, LEFT_FOR_MS);
	}
	return {
		check: look,
		close() {
			cancelTimer?.();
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
	throw osError$1(error, "kevent", pid);
}
function signalAtEnd(parent) {
	const fd = isLinux ? libc.pidfd_open(SYS.pidfd_open, parent, 0) : openKqueue(parent);
	if (fd < 0) {
		check(calls.set_option(LINUX.PR_SET_PDEATHSIG, BigInt(SIG$1.SIGCHLD)), "prctl");
		return;
	}
	const error = trampoline().call.watch_parent(fd, parent);
	if (error === 0) return;
	libc.close(fd);
	throw osError$1(error, "pthread_create");
}
function watchParent$1(onGone) {
	const watched = shared("parent", { pid: 0 });
	const parent = calls.getppid();
	const isGone = () => calls.getppid() !== parent;
	try {
		if (parent !== 0 && watched.pid !== parent) signalAtEnd(parent);
		watched.pid = parent;
	} catch (error) {
		if (!isGone()) throw error;
	}
	return {
		check: () => void (isGone() && onGone()),
		close() {}
	};
}

// ffi/posix/processes/index.ts
const processes$2 = {
	childSignals: childSignals$1,
	start: start$2,
	prepareExit: () => void calls.setrlimit(BOTH.RLIMIT_CORE, /* @__PURE__ */ new BigUint64Array(2)),
	watchSignals: () => bit(SIG$1.SIGCHLD),
	reapOrphans: reapOrphans$1,
	watchParent: watchParent$1
};

// ffi/posix/libc/node-fs.ts
const PLACEHOLDER = "/dev/null";
function hasOwnTable() {
	return isDeno && isAtLeast(Deno.version.deno, "2.8.0");
}
function adoptDescriptor(fd) {
	if (!hasOwnTable() || !isMainThread()) return fd;
	if (Deno.permissions.querySync({
		name: "read",
		path: PLACEHOLDER
	}).state !== "granted") return fd;
	let known;
	try {
		known = builtin("fs").openSync(PLACEHOLDER, "r");
	} catch {
		return fd;
	}
	libc.dup2(fd, known);
	libc.fcntl(known, C$1.F_SETFD, libc.fcntl(fd, C$1.F_GETFD, 0));
	libc.close(fd);
	return known;
}
function closeIfAdopted(fd) {
	if (!hasOwnTable() || fd <= 2) return false;
	try {
		builtin("fs").closeSync(fd);
		return true;
	} catch {
		return false;
	}
}

// ffi/posix/sending.ts
function currentThread() {
	trampoline();
	return libc.pthread_self();
}
function sendToThread(thread, signum, syscall) {
	refuseReserved(signum);
	const error = signum === 0 || namesOf(signum).length > 0 ? trampoline().call.thread_kill(thread, signum) : errnoOf("EINVAL");
	if (error !== 0) throw osError$1(error, syscall);
}
function checkSent(result, syscall, target) {
	check(result, syscall, target);
	catchUpOnRealtime();
}
const sending$2 = {
	kill: (pid, signum) => checkSent(libc.kill(pid, signum), "kill", pid),
	raise: (signum) => sendToThread(currentThread(), signum, "raise"),
	sigqueue: (pid, signum, value) => checkSent(libc.sigqueue(pid, signum, BigInt(value >>> 0)), "sigqueue", pid),
	currentThread,
	killThread: (thread, signum) => sendToThread(thread, signum, "pthread_kill"),
	openPidfd: (pid) => adoptDescriptor(check(libc.pidfd_open(SYS.pidfd_open, pid, 0), "pidfd_open", pid)),
	killPidfd(pidfd, signum, flags) {
		checkSent(libc.pidfd_send_signal(SYS.pidfd_send_signal, pidfd, signum, null, flags), "pidfd_send_signal", pidfd);
	}
};

// ffi/posix/waiting/abortable-calls.ts
const EINTR = errnoOf("EINTR");
const EAGAIN = errnoOf("EAGAIN");
const INVALID = 0x7fffffff;
const MAX_TRANSFER = 0x7ffff000;
const MAX_SLEEP_MS$1 = 864e5;
let scratchAddress = 0n;
let scratchWords = /* @__PURE__ */ new Int32Array(0);
function scratch(size) {
	const { call, threadAddress } = trampoline();
	const rounded = size + 4095 & -4096;
	const address = allocated(call.scratch(threadAddress, rounded));
	if (address !== scratchAddress || scratchWords.byteLength < rounded) {
		scratchAddress = address;
		scratchWords = new Int32Array(linker().ffi.view(address, rounded));
	}
	return scratchWords;
}
function cancellable(words, index, value, restarts, mustNotSleep, call) {
	const { thread } = trampoline();
	thread[THREAD.cancel_index] = index;
	thread[THREAD.cancel_value] = value;
	thread[THREAD.restarts] = restarts ? 1 : 0;
	Atomics.store(thread, THREAD.cancelled, 0);
	Atomics.store(thread, THREAD.in_call, 1);
	if (mustNotSleep()) words[index] = value;
	const result = call();
	const outcome = result === -1 ? -errno() : result;
	Atomics.store(thread, THREAD.in_call, 0);
	return outcome;
}
function tryOpen(path, flags, mode, mustNotSleep, subject) {
	const words = scratch(path.length);
	new Uint8Array(words.buffer).set(path);
	const { open } = libc;
	const result = cancellable(words, 0, 0, true, mustNotSleep, () => open(words, flags, mode));
	if (result >= 0) return result;
	if (result === -EINTR || words[0] === 0) return void 0;
	throw osError$1(-result, "open", subject);
}
function tryTransfer(syscall, fd, bytes, mustNotSleep, ifEmpty) {
	const length = Math.min(bytes.byteLength, MAX_TRANSFER);
	const words = scratch(16);
	new BigUint64Array(words.buffer).set([length === 0 ? 0n : linker().ffi.addressOf(bytes), BigInt(length)]);
	const transfer = syscall === "read" ? libc.readv : libc.writev;
	const result = cancellable(words, 2, 0, true, mustNotSleep, () => transfer(fd, words, 1));
	if (result === -EINTR || result === 0 && words[2] !== length) return void 0;
	if (result === -EAGAIN && ifEmpty !== void 0) return ifEmpty;
	if (result < 0) throw osError$1(-result, syscall, fd);
	return result;
}
function sleepable(ms) {
	return Math.min(Math.max(ms, 0), MAX_SLEEP_MS$1);
}
function writeTimespec(words, ms) {
	const nanoseconds = Math.ceil(sleepable(ms) * 1e6);
	words[0] = Math.floor(nanoseconds / 1e9);
	words[1] = 0;
	words[2] = nanoseconds % 1e9;
	words[3] = 0;
}
const pollTimeout = new Int32Array(/* @__PURE__ */ new ArrayBuffer(16));
function tryPoll(wanted, timeoutMs, mustNotSleep) {
	const words = scratch((wanted.size + 1) * 8);
	words.set([
		-1,
		C$1.POLLIN,
		...[...wanted].flat()
	]);
	const count = BigInt(wanted.size + 1);
	writeTimespec(pollTimeout, timeoutMs);
	const wholeMs = Math.ceil(sleepable(timeoutMs));
	const result = cancellable(words, 0, INVALID, false, mustNotSleep, () => isLinux ? libc.ppoll(words, count, pollTimeout, null) : libc.poll(words, count, wholeMs));
	if (result < 0 && result !== -EINTR) throw osError$1(-result, "poll");
	const happened = /* @__PURE__ */ new Map();
	for (let index = 2; result > 0 && index <= wanted.size * 2; index += 2) {
		const fd = words[index];
		const events = words[index + 1] >>> 16;
		if (events & C$1.POLLNVAL) throw osError$1(errnoOf("EBADF"), "select", fd);
		if (events !== 0) happened.set(fd, events);
	}
	return happened;
}
const sigset = new BigUint64Array(/* @__PURE__ */ new ArrayBuffer(8));
let awaited;
function awaitHeld(signals) {
	const { thread } = trampoline();
	awaited ??= new BigUint64Array(thread.buffer, 0, SIZE.thread / 8);
	Atomics.store(awaited, THREAD.awaited / 2, signals);
}
function trySigtimedwait(signals, siginfo, timeoutMs, mustNotSleep) {
	const words = scratch(16);
	writeTimespec(words, timeoutMs);
	sigset[0] = signals;
	const result = cancellable(words, 2, INVALID, false, mustNotSleep, () => libc.rt_sigtimedwait(SYS.rt_sigtimedwait, sigset, siginfo, words, 8n));
	if (result > 0) return true;
	if (result === -EINTR || result === -EAGAIN || words[2] === INVALID) return false;
	throw osError$1(-result, "sigtimedwait");
}

// ffi/posix/waiting/emulated-signalfd.ts
const pipes = shared("emulated signalfds", /* @__PURE__ */ new Map());
function isEmulatedSignalfd(target) {
	return pipes.has(target);
}
function point(writeFd, signals) {
	trampoline().call.emulate_signalfd(writeFd, cString(`/proc/self/fd/${writeFd}`), signals);
}
function sweepEmulatedSignalfds() {
	for (const [target, { writeFd }] of pipes) {
		if (!hasLostReader(writeFd)) continue;
		point(writeFd, 0n);
		libc.close(writeFd);
		pipes.delete(target);
	}
	for (const { writeFd, signals } of pipes.values()) point(writeFd, signals);
}
function createSignalfdPipe(flags) {
	startBackgroundThread();
	const [readFd, writeFd] = createPipe(false);
	setNonblocking(writeFd);
	if (flags & linuxOnly.SFD_NONBLOCK) setNonblocking(readFd);
	if (!(flags & linuxOnly.SFD_CLOEXEC)) libc.fcntl(readFd, C$1.F_SETFD, 0);
	pipes.set(targetOfFd(readFd), {
		writeFd,
		signals: 0n
	});
	return readFd;
}
function emulateSignalfd(fd, signals, flags) {
	if (fd !== -1) check(libc.fcntl(fd, C$1.F_GETFD, 0), "signalfd", fd);
	const readFd = fd === -1 ? createSignalfdPipe(flags) : fd;
	const target = targetOfFd(readFd);
	const pipe = pipes.get(target);
	if (!pipe) throw osError$1(errnoOf("EINVAL"), "signalfd", fd);
	pipes.delete(target);
	pipes.set(target, {
		...pipe,
		signals
	});
	sweepEmulatedSignalfds();
	return readFd;
}

// ffi/posix/waiting/named-pipes.ts
const LOOK_EVERY_MS = 50;
function readableNow(fds) {
	const count = fds.reduce((highest, fd) => Math.max(highest, fd)) + 1;
	const bits = new Int32Array(2 * Math.ceil(count / 64));
	for (const fd of fds) bits[fd >> 5] = bits[fd >> 5] | 1 << fd;
	if ((isLinux ? libc.select : libc.select$DARWIN_EXTSN)(count, bits, null, null, /* @__PURE__ */ new BigInt64Array(2)) <= 0) return [];
	return fds.filter((fd) => bits[fd >> 5] & 1 << fd);
}
function tryPollWithNamedPipes(wanted, timeoutMs, mustNotSleep) {
	const readFds = [...wanted].filter(([, events]) => events & C$1.POLLIN).map(([fd]) => fd);
	if (readFds.length === 0) return tryPoll(wanted, timeoutMs, mustNotSleep);
	const happened = tryPoll(wanted, Math.min(timeoutMs, LOOK_EVERY_MS), mustNotSleep);
	for (const fd of readableNow(readFds)) happened.set(fd, (happened.get(fd) ?? 0) | C$1.POLLIN);
	return happened;
}

// ffi/posix/waiting/signalfd.ts
const RECORDS_PER_READ = 512;
const RECORD_WORDS = signalfdSiginfo.size / 4;
const isEmulated = traits.liftsMasks === true;
let records;
function signalfd$1(fd, signals, flags) {
	const before = loadSet$1("in_signalfd");
	const result = isEmulated ? emulateSignalfd(fd, signals, flags) : check(libc.signalfd(fd, toSigset(signals), flags), "signalfd", fd);
	if (!trampoline().isMainThread) return result;
	noteSignalfd(before | signals, isEmulated ? 0n : signals);
	return fd === -1 ? adoptDescriptor(result) : result;
}
function requireSignalfd(fd) {
	const target = targetOfFd(fd);
	if (target === "" || target === "anon_inode:[signalfd]" || isEmulatedSignalfd(target)) return;
	if (isEmulated && target.startsWith("pipe:") && !trampoline().isMainThread) return;
	throw osError$1(errnoOf("EINVAL"), "read", `${fd}, which is not a signalfd`);
}
function readSignalfd$1(fd, mustNotSleep) {
	records ??= new Int32Array(RECORDS_PER_READ * RECORD_WORDS);
	const size = tryTransfer("read", fd, records, mustNotSleep, 0);
	if (size === void 0) return void 0;
	const infos = [];
	for (let at = 0; at < size / 4; at += RECORD_WORDS) infos.push(decodeInfo(records, at, SIGNALFD));
	return infos;
}

// ffi/posix/waiting/io.ts
function open$1(path, flags, mode, mustNotSleep) {
	const subject = JSON.stringify(path);
	if (path === "") throw osError$1(errnoOf("ENOENT"), "open", subject);
	const fd = tryOpen(cString(path), flags | C$1.O_CLOEXEC, mode, mustNotSleep, subject);
	return fd === void 0 ? void 0 : adoptDescriptor(fd);
}
function select$2(readFds, writeFds, timeoutMs, mustNotSleep) {
	const wanted = new Map(readFds.map((fd) => [fd, C$1.POLLIN]));
	for (const fd of writeFds) wanted.set(fd, (wanted.get(fd) ?? 0) | C$1.POLLOUT);
	const happened = (isLinux ? tryPoll : tryPollWithNamedPipes)(wanted, timeoutMs, mustNotSleep);
	const ready = (fds, event) => fds.filter((fd) => (happened.get(fd) ?? 0) & (event | C$1.POLLHUP | C$1.POLLERR));
	return {
		readable: ready(readFds, C$1.POLLIN),
		writable: ready(writeFds, C$1.POLLOUT)
	};
}
const io$2 = {
	open: open$1,
	read: (fd, buffer, mustNotSleep) => tryTransfer("read", fd, buffer, mustNotSleep),
	write: (fd, bytes, mustNotSleep) => tryTransfer("write", fd, bytes, mustNotSleep),
	select: select$2,
	pipe(nonblocking) {
		const [readFd, writeFd] = createPipe(nonblocking);
		return [adoptDescriptor(readFd), adoptDescriptor(writeFd)];
	},
	mkfifo: (path, mode) => void check(libc.mkfifo(cString(path), mode), "mkfifo", JSON.stringify(path)),
	close(fd) {
		if (!closeIfAdopted(fd)) check(libc.close(fd), "close", fd);
		sweepEmulatedSignalfds();
	},
	signalfdNeedsMainThread: isEmulated,
	signalfd: signalfd$1,
	requireSignalfd,
	readSignalfd: readSignalfd$1
};

// ffi/posix/waiting/waits.ts
const siginfo = new Int32Array(/* @__PURE__ */ new ArrayBuffer(128));
function sleep$1(timeoutMs, mustNotSleep) {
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
	Atomics.store(words, WORD$1.paused_workers, 1);
	while (!isOver()) sleep$1(Number.POSITIVE_INFINITY, isOver);
	Atomics.store(thread, THREAD.pausing, 0);
	clearInterruption();
}
function sleepUntilHeld(signals, timeoutMs, mustNotSleep) {
	const before = changeThreadMask(C$1.SIG_UNBLOCK, signals & loadSet$1("blocked"));
	sleep$1(timeoutMs, mustNotSleep);
	changeThreadMask(C$1.SIG_SETMASK, before);
}
function takeSignal(signals, timeoutMs, mustNotSleep) {
	const isHeld = () => (loadSet$1("held") & signals) !== 0n;
	const takeHeld = () => isHeld() && trampoline().call.take(signals, siginfo) !== 0;
	const mustWake = () => isHeld() || timeoutMs > 0 && mustNotSleep();
	const takeFromKernel = () => {
		if (isLinux) return trySigtimedwait(signals, siginfo, timeoutMs, mustWake);
		sleepUntilHeld(signals, timeoutMs, mustWake);
		return false;
	};
	awaitHeld(signals);
	for (;;) {
		if (takeHeld() || takeFromKernel()) return decodeInfo(siginfo, 0, SIGINFO$1);
		if (timeoutMs > 0 || !isHeld()) return void 0;
	}
}
const waiting$2 = {
	sleep: sleep$1,
	takeSignal,
	pauseWorker,
	isInterrupted,
	clearInterruption
};

// ffi/posix/index.ts
const stopping$2 = isDeno ? denoStopping$1 : vmStopping$1;

// ffi/windows/errors.ts
const ERRORS = {
	EPERM: [
		1,
		"Operation not permitted",
		5,
		10013
	],
	ENOENT: [
		2,
		"No such file or directory",
		2,
		3
	],
	ESRCH: [3, "No such process"],
	EINTR: [
		4,
		"Interrupted function call",
		10004
	],
	EIO: [5, "Input/output error"],
	EBADF: [
		9,
		"Bad file descriptor",
		6,
		10009,
		10038
	],
	EAGAIN: [
		11,
		"Resource temporarily unavailable",
		10035
	],
	ENOMEM: [
		12,
		"Not enough space",
		8,
		14,
		10055
	],
	EINVAL: [
		22,
		"Invalid argument",
		87,
		10022
	],
	EMFILE: [
		24,
		"Too many open files",
		4,
		10024
	],
	EPIPE: [
		32,
		"Broken pipe",
		109,
		10053,
		10054,
		10058
	]
};
function osError(code, syscall, subject, description) {
	const [errno, usual] = ERRORS[code] ?? [0, "Unknown error"];
	const call = subject === void 0 ? syscall : `${syscall} ${subject}`;
	return new OSError(`${code}: ${description ?? usual}, ${call}`, {
		code,
		errno,
		syscall
	});
}
function windowsError(error, syscall, subject) {
	const code = Object.keys(ERRORS).find((name) => ERRORS[name]?.includes(error, 2));
	return code ? osError(code, syscall, subject) : osError("EIO", syscall, subject, `Windows error ${error}`);
}

// ffi/windows/facts.ts
const SIG = {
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
const EVENT_BASE = 256;
const DESCRIPTIONS = {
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
const ABSENT = /^SIG(QUIT|TRAP|IOT|BUS|USR[12]|PIPE|ALRM|STKFLT|CH?LD|CONT|STOP|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|WINCH|IO|POLL|PWR|SYS|EMT|INFO|RTMIN(\+\d+)?|RTMAX(-\d+)?)$/;
const MISSING = {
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
	return new UnsupportedError(`Windows has no ${what}. Use ${instead} instead.`);
}
function refuse(feature) {
	throw unsupported(...MISSING[feature]);
}
const facts$1 = {
	signals: SIG,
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
		CTRL_BREAK_EVENT: 257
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
	...createNames(SIG),
	isAbsent: (name) => ABSENT.test(name),
	require(feature) {
		requirePlatform();
		if (feature in MISSING) refuse(feature);
	}
};
const messages$1 = {
	describe: (signum) => DESCRIPTIONS[signum] ?? "",
	error: osError
};

// ffi/windows/kernel32.ts
const SYMBOLS$1 = {
	CloseHandle: {
		args: ["u64"],
		returns: "i32"
	},
	CreateDirectoryW: {
		args: ["buffer", "buffer"],
		returns: "i32"
	},
	CreateEventW: {
		args: [
			"buffer",
			"i32",
			"i32",
			"buffer"
		],
		returns: "u64"
	},
	CreateFileW: {
		args: [
			"buffer",
			"u32",
			"u32",
			"buffer",
			"u32",
			"u32",
			"u64"
		],
		returns: "u64"
	},
	CreateNamedPipeW: {
		args: [
			"buffer",
			"u32",
			"u32",
			"u32",
			"u32",
			"u32",
			"u32",
			"buffer"
		],
		returns: "u64"
	},
	DeleteFileW: {
		args: ["buffer"],
		returns: "i32"
	},
	GetCommandLineW: {
		args: [],
		returns: "u64"
	},
	GetEnvironmentVariableW: {
		args: [
			"buffer",
			"buffer",
			"u32"
		],
		returns: "u32"
	},
	GetFinalPathNameByHandleW: {
		args: [
			"u64",
			"buffer",
			"u32",
			"u32"
		],
		returns: "u32"
	},
	GetLastError: {
		args: [],
		returns: "u32"
	},
	GetModuleHandleW: {
		args: ["buffer"],
		returns: "u64"
	},
	GetTempPathW: {
		args: ["u32", "buffer"],
		returns: "u32"
	},
	GetExitCodeProcess: {
		args: ["u64", "buffer"],
		returns: "i32"
	},
	GetProcessTimes: {
		args: [
			"u64",
			"buffer",
			"buffer",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	LoadLibraryExW: {
		args: [
			"buffer",
			"u64",
			"u32"
		],
		returns: "u64"
	},
	MoveFileExW: {
		args: [
			"buffer",
			"buffer",
			"u32"
		],
		returns: "i32"
	},
	OpenProcess: {
		args: [
			"u32",
			"i32",
			"u32"
		],
		returns: "u64"
	},
	RegisterWaitForSingleObject: {
		args: [
			"buffer",
			"u64",
			"u64",
			"u64",
			"u32",
			"u32"
		],
		returns: "i32"
	},
	ReadFile: {
		args: [
			"u64",
			"buffer",
			"u32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	SetEvent: {
		args: ["u64"],
		returns: "i32"
	},
	Sleep: {
		args: ["u32"],
		returns: "void"
	},
	UnregisterWaitEx: {
		args: ["u64", "u64"],
		returns: "i32"
	},
	WaitForSingleObject: {
		args: ["u64", "u32"],
		returns: "u32"
	},
	WriteFile: {
		args: [
			"u64",
			"buffer",
			"u32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	lstrlenW: {
		args: ["u64"],
		returns: "i32"
	}
};
const INVALID_HANDLE = 18446744073709551615n;
const SYNCHRONIZE_AND_QUERY = 1052672;
let opened;
let getProcAddress;
function ffi() {
	opened ??= openFfi();
	return opened;
}
function addressIn(module, name) {
	getProcAddress ??= ffi().open("kernel32.dll", "GetProcAddress", {
		args: ["u64", "buffer"],
		returns: "u64"
	});
	return getProcAddress(module, new TextEncoder().encode(`${name}\0`));
}
const kernel32 = /* @__PURE__ */ bindLazily(SYMBOLS$1, (name, signature) => ffi().open("kernel32.dll", name, signature));
function wide(text) {
	const units = new Uint16Array(text.length + 1);
	for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
	return units;
}
function readWide(fill) {
	const buffer = /* @__PURE__ */ new Uint16Array(32768);
	const length = fill(buffer, buffer.length);
	return length < buffer.length ? String.fromCharCode(...buffer.subarray(0, length)) : "";
}
function randomName() {
	return Math.random().toString(36).slice(2);
}
function commandLine() {
	const address = kernel32.GetCommandLineW();
	const units = new Uint16Array(ffi().view(address, kernel32.lstrlenW(address) * 2));
	return String.fromCharCode(...units).match(/(?:\\"|"(?:\\"|[^"])*"|\S)+/g) ?? [];
}
function processOutlivesProgram() {
	return readDenoMode(commandLine).outlivesProgram;
}

// ffi/trampoline/builds/windows-arm64.ts
var windows_arm64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqAwAvUq+qAAAAAAAAAADwACIgCwIOAAAeAAAADgAAAAAAAHgTAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAABAxAABSBAAAZDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPQwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACg3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAADQHAAAABAAAAAeAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA1gsAAAAwAAAADAAAACIAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAKWCAAAAQAAAAAIAAAAuAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP+DANH+TwGpEwAA8HMiAJFo/t+ICAIANQgAANAgAYASCMFD+QABP9YIAADQ4TMAkQilQ/kAAT/W4AAANOgPQLnpAIBSHwEfcigBiBpo/p+IvzsD1f5PQan/gwCRwANf1v5Pv6kfVABxSAEAVCgAgFLJAIBSCCHAGgkEoHIfAQlqgAAAVFMngFITALhyAgAAFBMAAhHGAACUCAAA0AipQ/kAAT/WCAAA0OEDEyoI+UP5AAE/1v5PwajAA1/W/g8d+PZXAan1AwIq9gMBKvRPAqn0AwMq8wMAKrQEAJToAzYqCQAA8ClBAJEIfR9T4AMTKuEDFiriAxUq4wMUKijJMzhJAQCUVgH4NggAAPAIkQmRfwIAcQn934hqEp9aPwEKa2EAAFQf/Z+IvzsD1cgEAJSmBACU9E9CqfZXQan+B0P4wANf1v5Pv6nzAwAqlwQAlH8CAHFgEp9aQAEAlEAAADYEAACUmQQAlP5PwajAA1/W/k+/qRMAAPBoGkD5iAEAtQgAANACAACQQrAPkQidQ/ngAx+q4QMfquMDH6rkAx8q5QMfqgABP9ZgGgD5qAQAlP5PwajAA1/W/k+/qXsEAJRNAQCU8wMAKoAEAJTgAxMq/k/BqMADX9b+T7+pCAAA8AhBAJEIyWA4HwUAcSEBAFTzAwAqXQEAlMAAADQfDABxYQAAVOADEyqW//+X2f//l/5PwajAA1/W/k+/qfMDACpiBACU4AMTKoUBAJRAAAA2BAAAlGUEAJT+T8GowANf1v5Pv6neAQCUoAIANggAANACAACQQoARkQidQ/ngAx+q4QMfquMDH6rkAx8q5QMfqgABP9ZAAQC0CAAA0AF9gFLzAwCqCAlE+QABP9YIAADQ4AMTqgiZQ/kAAT/W/k/BqMADX9b+T7+p8wMAKj8EAJTgAxMqhwEAlK7//5dDBACU/k/BqMADX9b/gwHR9E8FqRQAAPCTFkD5/iMA+bMBALUIAADQAAAA0AAAAZEItUP5AAE/1ggAANABAADQIcABkQi5Q/kAAT/W8wMAqoAWAPkIAADQQAGAEgjBQ/kAAT/W4cMAkeIjAJEDBYBSBAOAUmACP9ZgAAA04AMfKgsAABToK0C5HxEAcWAAAFQfBQBxQf//VBUEAJRpAQCUhf//lxoEAJQgAIBS9E9Fqf4jQPn/gwGRwANf1v4PH/ghAQA1dQEAlEAAADQ2//+XCAAA8AiRCZEI/d+ISAAANAQAAJQgAIBS/gdB+MADX9b+T7+pCAAA8AghAJEJ/d+ISQEANBP934gIAADQIAGAEgjBQ/kAAT/WCAAA0OEDEyoI5UP5AAE/1v5PwajAA1/W/g8d+PZXAan0TwKp7AMAlBUAANAWAADQEwAAkHMCCZG1qkP51vpD+QB3gVLhAxOqyAEAlBT8YNMfBABxwAAAVAABADUfAADxgKKfWvkDAJT2//8X4AMUKgf//5fz//8X2P//l6ACP9bhAxQqwAI/1u7//xf/AwLR4EMAkf5PB6ljAQCUCAAA0PMDACpgAYASCMFD+QABP9YIAADQ4UMAkeMzAJEIEUT54gMTKuQDH6oAAT/W/k9HqeADHyr/AwKRwANf1v5Pv6kIAADwEzlAuX8GAHFhAABUHzkAueEDAJR/BgBx4BefGv5PwajAA1/W/k+/qfMDACqxAwCUswD4N+ADAJRoBgARCAAIiwIAABQIAPCSCQAA8CghAPnRAwCUrwMAlP5PwajAA1/W/g8f+PD//5eiAwCUCAAA8CkAgFIJOQC5pgMAlP4HQfjAA1/W/k+/qZoDAJQJAADwKDlAuR8FAHFhAABUSACAUig5ALkfCQBx8xefGpkDAJTgAxMq/k/BqMADX9b+Dx/4jAMAlAgAAPAfOQC5sgMAlJADAJT+B0H4wANf1v4PHvj0TwGpgwMAlBMAAPAUAADwaDpAuR8JAHFgAQBUqAEANIAiQPkPAACUAAEANWg6QLkfBQBx4f7/VH86ALmeAwCU9P//FwAAgBKPAwCU8f//F3gDAJT0T0Gp/gdC+MADX9b+T7+p8wMAqpsDAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr+T8GowANf1ogBgFIJAADwKUEBkQgkKJsB/Z+ICREAkQghAJG/OwPVIv2fiL87A9UD/Z+IvzsD1cADX9b+Dx749E8BqRQAAPCUkgmRiP7fiB8BAHGsAABUiP7fiPMDACofAQBroQAAVOADHyr0T0Gp/gdC+MADX9Z2AwCUCAAA8AjBBZEA/Z/ICaEAkSAAgFK/OwPVP/2fyAlBAJG/OwPVP/2fyAkhAJG/OwPVP/2fyAjBAJG/OwPVH/2fCIgSAJG/OwPVH/2fiL87A9WT/p+IvzsD1eb//xf+T7+pCAAA8AjBBZEKAADwSpEJkQkhAJGLAYBSKf3fyAj938hK/d+IDAAA8IxBAZFKfaoKSjGrm0r934gIwSqLPwEI6yqxiJo/AQDxEwGKmkoDAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr+T8GowANf1v5Xvqn0TwGp8wMAKrn//5dgAAA2IACAUiIAABQIAADwCJEJkX8KAHEJ/d+IYAAAVD8BE2tBAwBUCP3fiIkBgFIKAADwSkEBkQh9qAoIKambCBEAkQj934goAgA0FAAA8JTiBZGV/t/IJwMAlNUAALQIABXLHyUD8WgAgFLgs4gaCAAAFAgAAPAIwQWRCP3fyAgACMsfJQPxqgAAVOADHyr0T0Gp/lfCqMADX9YIAADwCKEJkRP9n4i/OwPVEgMAlOgDAKpAAIBSiP6fyL87A9X0//8X/k+/qRMAAPBzAgaRaJIAkQD9n4i/OwPVBgMAlGD+n8gIAADwCJEJkb87A9UJ/d+IyQIANAkAAPApwQWRiwGAUiohAJEMAADwjEEBkUr938gp/d/ICP3fiAh9qAoIMaubCP3fiCjBKItfAQjrSbGIml8BAPETAYma7gIAlH8CAOvgx58aAgAAFOADHyr+T8GowANf1v5Pv6kTAADwcyIGkWiCAJEA/Z+IvzsD1eECAJRg/p/IvzsD1f5PwajAA1/W/k+/qRMAAPBzQgaRaP7fyIgAALXXAgCUYP6fyL87A9X+T8GowANf1ggAAPAIsQmRCP3fiOgAADQIAADwCEEGkQj938gfAQDx4AefGsADX9bgAx8qwANf1ggAAPAIkQaRAP3fiEAAADTAA1/WCAAA8AixCZEI/d+IKAEANAgAAPAIQQaRCP3fyKgAALQIAADwCJEJkQj934hoAAA04AMfKsADX9YIAADwCAEGkQj938gfAQDxqAGAUgABnxrAA1/W/g8f+KsCAJQIAADwCGEGkQn9X8jJAAC1AP0JyKn//zW/OwPVIACAUgMAABTgAx8qXz8D1f4HQfjAA1/WCAAA8AjBBZELAADwa5EJkQkhAJGNAYBSKf3fyAr938hs/d+IDgAA8M5BAZGMfawKjDmtm4z934gI/d/Ia/3fiGt9qwpKwSyLazmtmz8BCusssYqaPwEA8UkBjBpq/d+IKQEISwgAANAI4QKRXwEJawoAANBKIQKRS8GImmoBQDkKAQA06AMfqmsFAJEKSCg4amloOAgFAJGq//81AgAAFOgDHyoqAIBSPykAccsAAFRKCQoLSnkfUysJyhp/JQBxjP//VOvMjFJMAYBSy8ysci0NyhpQfSubSiUAEV9JAHGufSubz/1/0879YtPOAQ8LD/5ik821DBsO/n/T6gEOC63BABENSCg4CAUAESj+/1TrAx+qCQSAUgoAANBK0QCRTAELiwlIKDhrBQCRiQVAOX8RAPEIBQARQf//VOADCCrAA1/W/g8b+PpnAakIAADwCCEGkfhfAqn2VwOp9E8EqQn938hJAgC0CP3fyBPBIItBAgCUaAIAyx8FAPGKBgBUCAAA8AiRBpEqAIBSCREAkSn934gI/d+IHwEAcUoVipooAYgaQIEIqi0AABQIAADwCLEJkfMDAaoI/d+IFQAA8LWSCZFoAQA0CAAA8AhBBpEJ/d/I6QAAtKn+34ipAAA1CQAA8CkBBpEp/d/ISQoAtLT+34gUBAA0FwAA8PfCBZGZAYBS+CIAkRYAAPDWQgGRCP/fyOn+38iq/t+ISn2qCkpZuZtK/d+IKcEqix8BCesKsYmaHwEA8ToBipoOAgCUSAMAyx8FAPGrAQBUCQCwEh8BCesIMYmaAH1g0/RPRKn2V0Op+F9CqfpnQan+B0X4wANf1uB/YLL5//8XYAI/1gj/38jp/t/Iqv7fiEp9qgpKWbmbSv3fiCnBKosfAQnrCrGJmh8BAPEzAYqa8gEAlGkCAMsIALASKdEHkT8BCOsoMYiaPwEA8Yz8/1QIAADwCAEGkQn938hJAQC0E/3fyOUBAJRpAgDLCACwEilBH5E/AQjrKDGImj8BAPHs+v9UqP7fiJ8CCGuBAgBUCAAA8AihCZEJ/d+ISQIANAj934gpAIBSHwEAcSkViZoggQiqy///FxP938jPAQCUaAIAywjpA5EfBQDxKvj/VCAAgNKgAcDywv//F+gDH6q///8XnwYAcQsBAFSo/t+IiQGAUgh9qAoIWambCCEAkQj934iIAAA09AMfKkgAgFICAAAUKACAUp8GAHGJhp8aAIEJqq///xf+T7+pEwAA8GjCRjlIAgA3CAAA0Aj9Q/kAAT/WCAAA8B8EADEAtQG5oAEAVAgAANAAAACQAEA4kQjhQ/khAIBSAAE/1h8AAHHoB58aaMIGOYAAADTgAx8qBQAAFH/CBjkIAADQCLFD+QABP9b+T8GowANf1v5XvqkfGABx9E8BqcgBAFToDIBS8wMAKgglwBpIAQA2CAAA0AgBAJEJAADwFFlzuAgAANAgtUG5CAFE+QABP9agAAC04AMfKvRPQan+V8KowANf1gEAAPAh0AaRCAAA0CAAQLkIBUT5AAE/1ggAANAIrUP5AAE/1ggAAPAIcQiRCP3fiB8ACGsBAQBUKACAUgkAAPApgQiRKP2fCOADHyq/OwPV6f//FzwBAJR/CgBxAgMAVOEnnxrgAxQqYQAAlH8GAHH1AwAqaAMAVFUDADUIAADwCHEJkQj934hIBAA0CAAA8AgBCpGJBgBRCP3fiAglyRpoAAA34AMUKlX8/5fgAxQqawEAlDUAgFIKAAAUKACAUgkAAPAp4QaRKP2fCOEnnxrgAxQqvzsD1UUAAJT1AwAqIQEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEgjxQ/kAAT/WvwYAceAXnxq6//8X9QMfKvP//xf+Dx/4CAAA8AhxCZEfAABxCf3fiOoHnxo/AQBx6RefGkkBCUrpAQA3HwAAceEDACrpB58aCf2fiAgAAPAI4QaRvzsD1Qj93wjIAAA3CAAA0AAAAJAAkD+RCOFD+QABP9b+B0H4wANf1v4PH/gIAADwCHEJkQj934hoAAA0hv//lwIAABTgAx8q/gdB+MADX9YIAADQCOEGkQj93wgAAQASwANf1v5Pv6nzAwAq4AAAlOADEyrhAx8qBwAAlPMDACrjAACUfwIAceAHnxr+T8GowANf1v5Xvqn0TwGp8wMAKgAcABIpAIBSCAQAUTUhyBoJAADQKdEJkSn934g/ARVq4AAAVAgAANAIAQeRCVlguGkFADUTWSC4KQAAFAkAANApwQmRKf3fiD8BFWrgAgBU9AMBKkr8/5cIAADQCPEJkQj934gfARVqYAMAVBUAANC1YgmRqP7fiEgCADU0AgA2CAAA0AhxCZEI/d+IyAEANLP+n4jgAxMqvzsD1fIAAJRAAIBSDwAAFAkAANAp4QmRKf3fiCglyBoAAQASCQAAFKgAADXk/P+XYAAANrP+n4i/OwPV4AMTKuMAAJQgAIBS9E9Bqf5XwqjAA1/W/le+qfRPAamWAACUlACAUhUAANC1AgeRs2p0uL9qNLjzAAA04AMTKuEDHyq3//+XYAAANeADEyrQAACUlBIAkZ9yAfGh/v9UjgAAlPRPQan+V8KowANf1v5Pv6nzAwAqgAAAlAgAANAIAQeRH9kzuIQAAJT+T8GowANf1v/DANH+VwGpCAAAsPRPAqnzAwAqAAAAsABAAZEItUP5AAE/1ggAALABAACwIYABkQi5Q/kAAT/WgAUAtAgAANAI4QaRCP3fCGgAADbgAx8qJgAAFAgAALB/CgBx4gMAqgidQ/njB58a5TMAkeADH6rhAx+qhACAUgABP9ZgAwC06A9AuRQAANCUcgiRFQAA0LWCCJHzAwCqiP6fiAgAALC/OwPVv/6fCL87A9UI3UP5AAE/1ggAALDgAxOqAeKEUggJRPkAAT/Wn/6fiAgAALDgAxOqvzsD1QiZQ/kAAT/WqP7fCAABABL0T0Kp/ldBqf/DAJHAA1/W/le+qQgCoFI/AABx9E8BqeIDACoABYgaCAAAsAjNQ/n0AwEq4QMfKgABP9ZgAgC0CAAAsOEDHyrzAwCqCAlE+QABP9boCoBSHwAAcfUTiBp0AgA0QAIANAgAALDgAxOq4QMUKgj5Q/kAAT/WAAEANPUDHyoKAAAUCAAAsAixQ/kAAT/W9QMAKgkAABQIAACwCLFD+QABP9b1AwAqCAAAsOADE6oImUP5AAE/1vRPQangAxUq/lfCqMADX9b+Dx/4CAAAsAihQ/kAAT/WYAAANOADHyoEAAAUCAAAsAixQ/kAAT/W/gdB+MADX9b+Dx/4CAAAsAAAANAAwAiRCJVD+QABP9b+B0H4wANf1v4PH/gIAACwAAAA0ADACJEI2UP5AAE/1v4HQfjAA1/W/k+/qQgAALATAADQc8IIkQiVQ/ngAxOqAAE/1ggAALDgAxOqCNlD+QABP9b+T8GowANf1v4PH/gIAACw4gMAKgAAANAA4AiRCPVD+QEAANAhwAiR4wMfKgABP9b+B0H4wANf1v4PH/gIAACwAAAA0ADgCJEIDUT5AAE/1v4HQfjAA1/W/4MA0f4LAPkIAACw4GMAkQjRQ/kAAT/WCAAAsOAjAJEI1UP5AAE/1v4jQakLfYBS6QdA+QoNyZpIoQmbCH0LmwgNyZpIIQubAAUAkf+DAJHAA1/W/g8f+AgAANAIIQmR4D8AOQkRAJEq/d+ICf3fiCkBCks/BUBxCQAA0CkBCZFjAgBUC/3fiF8BC2sAAgBU6wMfKkwxABINHAASLiEAkSxJLItKBQARjBFBOYwBDUrN/d+InwEAcWsVixpfAQ1rof7/VH99AHFoAQBUKiEAkUr934hKMUCSKgkKi0BFALkK/V+ISgUAEQr9C4ir//81vzsD1SoAgFJIAADQKv2fiL87A9UIRUH5iAEAtOk/QDkrBQBRSiHLGgsRQLlfAQtqgAAAVAsFQPlp/Z+IvzsD1QgBQPko//+1CAAA0AkBQLk/BQAxQAIAVAkAANApwQmRKf3fiOo/QDlKBQBRKSXKGmkBADYAAUC54T8AkSIAgFKkAQCUwAD4NugDAEsJAADQKUEJkSj9n4i/OwPVAwAAlP4HQfjAA1/W/g8f+CgAgFIJAADQKQEJkSj9n4i/OwPVjP//l0gAANAJTUH5SQMAtAkAANApEQmRKwCAUir9X4gr/QyIzP//Nb87A9VKAgA1SQAA0ABNQfkpQUo5PwUAcUEBAFQIAACwAQAAsCHAAJEIEUT54zMAkSIAgFLkAx+qAAE/1gQAABQIAACwCOlD+QABP9b+B0H4wANf1v4PH/hD//+X2f//l0n//5f+B0H4wANf1v4PHfj2VwGp9E8CqfQDASrzAwCqOf//l1UAANBWAADQqEJKOR8FAHGhAABUCAAAsMBOQfkImUP5AAE/1p8CAHHTTgH56AefGqhCCjkIAADQCBEJkR/9n4i/OwPVL///l/RPQqn2V0Gp/gdD+MADX9b+Dx749E8BqfMDACof//+XCAAA0BQBQLkTAQC5I///l+ADFCr0T0Gp/gdC+MADX9b+V76p9E8BqQgAALD0AwEqCL1D+fMDAKoAAT/WCAAAsOEDHyoCA4BSCMVD+QABP9b1AwCqAAEAtAj//5dIAADQtBIAuQlFQfmpTgCpFUUB+Qr//5f0T0Gp4AMVqv5XwqjAA1/W/l+9qfZXAan0TwKp8wMAqvn+/5dIAADQCEVB+cgCALQVAACwFgAAsFQAANCUIgqRtb5D+dbKQ/n3AxSq9AMIqogCQPlzAAC0nwIT6yEBAFToAgD5oAI/1uEDHyriAxSqwAI/1vQCQPnU/v+1AgAAFEj+/7Xo/v+X9E9CqfZXQan+X8OowANf1v4PHvj0TwGp9AMBKvMDACrX/v+XtAAANAgAANAIAQmRCP3fiGgAADXgAxMq7f7/l9f+/5f0T0Gp/gdC+MADX9b+V76p9E8Bqcn+/5cTAADQc1IJkWj+X4gIBQARaP4JiKn//zW/OwPVVAAA0JWiQrkAAIAS2/7/l4iiQrm/AghrgP//VGj+X4gIBQBRaP4JiKn//zW/OwPVvf7/l/RPQan+V8KowANf1v4PH/iw/v+XSAAA0AmhQrkpBQARCaECudT+/5ey/v+X/gdB+MADX9b+d7yp+F8BqfZXAqn0TwOp/4MI0VUAANC1kgqR9AMBKqj+3wjzAwCqSAEANwgAALDhAwCRQECAUgglRPkAAT/WHwAAcegXnxqo/p8IvzsD1RUAALBAAIBSIQCAUrUiRPnCAIBS4wMfquQDHyolEIBSoAI/1hgAALD2AwCqGDNE+YAI+LdAAIBSIQCAUsIAgFLjAx+q5AMfKiUQgFKgAj/W9QMAqoAH+LcIAACwCIEAkeEDAJEAAcA9CAKAUuADFqroDwK5CAAAsAICgFLgA4A9CC1E+QABP9bgBQA1CAAAsOADFqohAIBSCEVE+QABP9YgBQA1FwAAsOEDAJHiMwiR9zpE+eADFqrgAj/WQAQANQgAALDiD0K54QMAkQg1RPngAxWqAAE/1mADADXhAwCR4jMIkeADFargAj/WwAIANQgAALDhQwiR4jMIkQgpRPngAxaqAAE/1vcDAKrXB/g36CdEeekHQHkfAQlroQAAVOgXQrnpB0C5HwEJa0ABAFTgAxcqAAM/1pfohBIGAAAUFQCAkggAALAIGUT5AAE/1vcDAEvgAxaqAAM/1jcE+DcoAIBS4AMXKiEAgFLoAwC5CAAAsOIDHyoI7UP5AAE/1ggAALDjAwCR4AMVqghRRPnBAIBSIgCAUoQAgFIAAT/Wd1YAKbQBADQUAACwYAKAucHPjFKUQkT54gMAkYEAsHKAAj/WYAaAucHPjFLiAwCRgQCwcoACP9b3Ax8qAwAAFOADFaoAAz/W4AMXKv+DCJH0T0Op9ldCqfhfQan+d8SowANf1ggAALAIGUT5AAE/1h8AAHH3AwBL7Pn/VL3//xf+d76p9E8Bqf9DCNGIAIBSVAAA0JSSCpHoDwC58wMAKoj+3whIAQA3CAAAsOFDAJFAQIBSCCVE+QABP9YfAABx6BefGoj+nwi/OwPVCAAAsGB+QJPjQwCRCD1E+eQzAJHh/59SAgGCUgABP9agAPg2CAAAsAgZRPkAAT/W4AMAS/9DCJH0T0Gp/nfCqMADX9b+Dx/4CAAAsAgdRPkAAT/WoAD4NggAALAIGUT5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMISUT5AAE/1qAA+DYIAACwCBlE+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsOMDHyoAfECTCE1E+QABP9agAPg2CAAAsAgZRPkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALAAfECTCDFE+QABP9agAPg2CAAAsAgZRPkAAT/W4AMAS/4HQfjAA1/WAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAVAAAAAQAAAAIAAAACAAAADwAAAA8AAAAAAAAAAgAAAH8AAAEAAAAAAAAAAAAAAAAgbXMKAAAAAAAAAABudGRsbC5kbGwAAAAAAAAAa2VybmVsYmFzZS5kbGwAAEN0cmxSb3V0aW5lAAAAAABOdFF1ZXJ5SW5mb3JtYXRpb25GaWxlAABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAAAAAAAAL1KvqgAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAODEAAAEAAAAmAAAAJgAAAEUxAADdMQAAdTIAAHNpZ3dpcmUzLmRsbABQJwAA6CMAABgSAAB8KwAAyBIAAKAsAAAYFQAAYBAAAKAhAAB4IwAAfB8AALgRAACcHQAADCAAALwiAACkEgAAPBUAAHQVAAB8KAAAvBAAAAwsAAAgIAAAOCwAAEghAAAAEAAAtCcAAMQhAABsLAAAsCYAACAnAAA8KAAADCkAAEQRAABAQgAA3BQAAJQVAACYJgAA5CgAAMEyAADSMgAA4jIAAPUyAAAKMwAAHzMAAC0zAABAMwAATDMAAFwzAABtMwAAfjMAAJQzAACkMwAAtzMAAMQzAADaMwAA7DMAAP4zAAAMNAAAHzQAACw0AAA6NAAASjQAAFo0AABzNAAAhzQAAJY0AACjNAAAtTQAAM80AADdNAAA8TQAAAU1AAATNQAAKzUAAEA1AABNNQAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NoZWNrX3NvY2tldABzaWd3aXJlX2NoZWNrX3N0ZG91dABzaWd3aXJlX2Nsb3NlAHNpZ3dpcmVfY2xvc2VfZ2F0ZQBzaWd3aXJlX2RpZQBzaWd3aXJlX2Rpc2NhcmQAc2lnd2lyZV9nZW5lcmF0ZQBzaWd3aXJlX2dvX2ZpcnN0AHNpZ3dpcmVfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlX2luc3RhbGwAc2lnd2lyZV9pc19jbG9zaW5nAHNpZ3dpcmVfa2lsbABzaWd3aXJlX2xpbWl0X2pvaW5pbmcAc2lnd2lyZV9sb2NrX2dhdGUAc2lnd2lyZV9vcGVuX2dhdGUAc2lnd2lyZV9wYXVzZQBzaWd3aXJlX3BsYW5fZ3JhY2UAc2lnd2lyZV9wb2xsAHNpZ3dpcmVfcmFpc2UAc2lnd2lyZV9yZWNlaXZlAHNpZ3dpcmVfcmVsZWFzZQBzaWd3aXJlX3JlbWVtYmVyX2NvbnNvbGUAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NlbmQAc2lnd2lyZV9zZXRfd2FrZXIAc2lnd2lyZV9zZXRfd2FrZXVwX3NvY2tldABzaWd3aXJlX3NsZWVwAHNpZ3dpcmVfc29ja2V0X3BhaXIAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwAAAKA1AAAAAAAAAAAAAL47AAAoNwAAqDYAAAAAAAAAAAAAyzsAADA4AAAAAAAAAAAAAAAAAAAAAAAAAAAAALA4AAAAAAAAyjgAAAAAAADYOAAAAAAAAOg4AAAAAAAABDkAAAAAAAAWOQAAAAAAACo5AAAAAAAAQDkAAAAAAABQOQAAAAAAAGQ5AAAAAAAAdjkAAAAAAACIOQAAAAAAAJg5AAAAAAAApDkAAAAAAACwOQAAAAAAAL45AAAAAAAA2DkAAAAAAAD0OQAAAAAAAA46AAAAAAAAHjoAAAAAAAA2OgAAAAAAAEg6AAAAAAAAVDoAAAAAAABsOgAAAAAAAHQ6AAAAAAAAkDoAAAAAAACkOgAAAAAAALA6AAAAAAAAvjoAAAAAAADMOgAAAAAAAOI6AAAAAAAA/joAAAAAAAAAAAAAAAAAAAo7AAAAAAAAHDsAAAAAAAAmOwAAAAAAADQ7AAAAAAAAQjsAAAAAAABMOwAAAAAAAFQ7AAAAAAAAYjsAAAAAAABsOwAAAAAAAHo7AAAAAAAAiDsAAAAAAACWOwAAAAAAAKA7AAAAAAAAqDsAAAAAAACwOwAAAAAAAAAAAAAAAAAAsDgAAAAAAADKOAAAAAAAANg4AAAAAAAA6DgAAAAAAAAEOQAAAAAAABY5AAAAAAAAKjkAAAAAAABAOQAAAAAAAFA5AAAAAAAAZDkAAAAAAAB2OQAAAAAAAIg5AAAAAAAAmDkAAAAAAACkOQAAAAAAALA5AAAAAAAAvjkAAAAAAADYOQAAAAAAAPQ5AAAAAAAADjoAAAAAAAAeOgAAAAAAADY6AAAAAAAASDoAAAAAAABUOgAAAAAAAGw6AAAAAAAAdDoAAAAAAACQOgAAAAAAAKQ6AAAAAAAAsDoAAAAAAAC+OgAAAAAAAMw6AAAAAAAA4joAAAAAAAD+OgAAAAAAAAAAAAAAAAAACjsAAAAAAAAcOwAAAAAAACY7AAAAAAAANDsAAAAAAABCOwAAAAAAAEw7AAAAAAAAVDsAAAAAAABiOwAAAAAAAGw7AAAAAAAAejsAAAAAAACIOwAAAAAAAJY7AAAAAAAAoDsAAAAAAACoOwAAAAAAALA7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

// ffi/trampoline/builds/windows-x64.ts
var windows_x64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGAwA/9keiAAAAAAAAAADwACIgCwIOAAAYAAAADgAAAAAAAOcSAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAPgwAABSBAAATDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANwwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABA3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAACTFwAAABAAAAAYAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAvgsAAAAwAAAADAAAABwAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAK2CAAAAQAAAAAIAAAAoAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEiD7CiLBQYwAACFwHUxufb/////FU8nAABIjVQkJEiJwf8VCScAAIXAdBSLRCQkqAK5BwAAAA9FyIcN0S8AAEiDxCjDVkiD7CCD+RV3D746AQDAuAYAIAAPo8hyBYPpgInO6LECAAD/FcsmAABIicGJ8v8VYCcAAEiDxCBew1ZXVVNIg+woRInPRInDidWJzuinDwAAhe1IY85IjQV/LwAAD5kEAYnqQYnYQYn56MUEAACF7Xkeiw2wMQAAMcCD/gG6AAAAABnSCfI50XUGhwWYMQAA6NYPAADodA8AAEiDxChbXV9ew1ZIg+wgic7oSQ8AADHJg/4BGckJ8eiSBAAAhMB0BegLAAAA6EMPAABIg8QgXsNIg+w4SIM9Hy8AAAB1LEjHRCQoAAAAAMdEJCAAAAAATI0FDgIAADHJMdJFMcn/FdglAABIiQXxLgAA6FsPAABIg8Q4w1ZIg+wg6NkOAADolAQAAInG6OMOAACJ8EiDxCBew1ZIg+wgic5IY8FIjQ2YLgAAgDwIAXUcifHo0gQAAIXAdBGD+AN1B4nx6J/+///oa////0iDxCBew1ZIg+wgic7ogA4AAInx6EMFAACEwHQF6AsAAADogQ4AAEiDxCBew1ZIg+ww6DMGAACEwHRESMdEJCgAAAAAx0QkIAAAAABMjQW9AQAAMckx0kUxyf8VFiUAAEiFwHQaSInGSInBuugDAAD/FdglAABIifH/Fe8kAABIg8QwXsNWSIPsIInO6AEOAACJ8eg5BQAA6M7+///oBg4AAEiDxCBew1ZIg+xwSIs12i0AAEiF9nUnSI0Nxh0AAP8V4CQAAEiNFd4dAABIicH/FdgkAABIicZIiQWuLQAAufX/////FdMkAADHRCQgGAAAAEiNVCQwTI1EJEBIicFBuSgAAAD/1onBMcCFyXUni0wkYIP5BHQFg/kBdRnobw0AAOjEBAAA6D7+///odg0AALgBAAAASIPEcF7DSIPsKIXSdR/o3gQAAIXAdAeJwehF/f//iwVnLwAAhcB0BegKAAAAuAEAAABIg8Qow1ZIg+wgiwXtLAAAhcB0HIs14ywAALn2/////xUwJAAASInBifL/FW0kAABIg8QgXsNBV0FWVldTSIPsIOjjDAAASI01d/7//7v/////TIs1zCMAAEyLPWUkAAC5uAsAAEiJ8ujkBQAASInHSMHvIIP4AXQThcB1GEiFwA9I+4n56O8MAADr1In56J78///ry+hr////Qf/WSInBifpB/9fruVZXSIHsmAAAAEiNdCQwSInx6GMEAACJx7n0/////xWLIwAASMdEJCAAAAAATI1MJCxIicFIifJBifj/FQ4kAAAxwEiBxJgAAABfXsPMzFZIg+wgizU1LAAAg/4BdQ/HBSYsAAAAAAAA6IgMAACD/gEPlMBIg8QgXsNWSIPsIInO6P0LAACF9ngP6H0MAACJ8UgByEj/wOsKSLj/////////f0iJBe0rAADoRwwAAOjlCwAASIPEIF7DSIPsKOi3////6LsLAADHBb0rAAABAAAA6MILAABIg8Qow1ZIg+wg6J0LAACLBaMrAACD+AF1D8cFlCsAAAIAAAC4AgAAADH2g/gCQA+UxuiLCwAAifBIg8QgXsNIg+wo6GQLAADHBWYrAAAAAAAA6MgLAADoZgsAAEiDxCjDSIPsKOhCCwAAuf////+LBUMrAACD+AJ0FoXAdDNIiw07KwAA6DIAAACJwYXAdAfoZwsAAOvTgz0aKwAAAXXKxwUOKwAAAAAAAOhwCwAA67noDAsAAEiDxCjDzFZIg+wgSInO6GwLAABIKca4////f0g5xkgPTfAxwEiF9kgPT8ZIg8QgXsNIY8FIjQRASI0N2yoAAIcUgUSHRIEERIdMgQjDVldIg+woiwXNLAAAhcB+BDH/60yJzosFvSwAADH/Och0PugLCwAASIcFtysAADHASIcF1isAADHASIcFtSsAADHASIcFpCsAADHAhgXEKwAAhz2GLAAAhzV8LAAAQLcBifhIg8QoX17DVldIg+woSIsFdysAAEiLDWgrAACLFVYsAAAx9oXSD07WSI0UUkyNBTgqAABBixSQSGPSSAHKSDnQSInXSA9M+EiFwEgPRProfQoAAEgpx7j///9/SDnHSA9N+EiF/0gPT/eJ8EiDxChfXsNWV1NIg+wgic7oHv///78BAAAAhMB1fosF6CsAAIP+AnQGMf858HVtiwXXKwAAMf+FwA9Ox0iNBEBIjQ25KQAAi0SBBIXAdE1Iix3KKgAA6AoKAABIhdt0E0gp2DHJSD3JAAAAD53BjTxJ6ylIiw2eKgAASCnISD3JAAAAfBeHNYUrAADo1QkAAEiHBYkqAAC/AgAAAIn4SIPEIFtfXsNWSIPsIIcNmyoAAOivCQAASIcFayoAAIsNSSsAADHAhcl0TEiLDVAqAABIixVBKgAARIsFLisAAEWFwEEPT8BIjQRATI0FECkAAEGLBIBImEgB0Eg5wUiJxkgPTPFIhclID0Tw6FYJAABIOcYPnsBIg8QgXsNIg+wohw0rKgAA6DsJAABIhwX/KQAASIPEKMNIg+woSIsF9ykAAEiFwHUM6BoJAABIhwXmKQAASIPEKMOLBbcqAACFwHQOSIsF0CkAAEiFwA+VwMMxwMOLBdQpAACFwHQBw4sNkSoAADHAhcl080iLDagpAABIhcl054sNcSoAAIXJdd1IiwWCKQAAMclIhcC4DQAAAA9FwcNIg+wo6KgIAABIicExwPBID7ENdSkAAA+UwEiDxCjDSIsFRikAAEiLFTcpAABEiw0kKgAARTHARYXJRQ9OyE+NDElMjRUDKAAAR4sMik1jyUkB0Uw5yEyJykgPTNBIhcBIiwX9KAAARA9FykEpwYsF5CkAAIXAQQ9OwEiNBEBBiwSCRDnISI0VzBcAAEiNBfQXAABID0/CihCE0nQWRTHARYnCQogUEUKKVAABSf/AhNJ17UG6AQAAAEGD+Qp8GkG6AQAAAEUB0keNFJJEicgx0kH38oP4CX/sRInImUH3+kiYSGnQZ2ZmZkmJ00nB6z9IwfoiRAHaAdKNFJIp0AQwRInCQf/AiAQRSWPCTGnQZ2ZmZkyJ0kjB6j9JwfoiQQHSg8AJg/gSd7CwIDHSTI0NjhcAAEWJwkH/wEKIBBFCikQKAUj/wkiD+gR16ESJwMNBV0FWVldTSIPsIEiLBRooAABIhcB0L0iLBQ4oAABIY/FIAcboOAcAAEgpxkiF9g+OqwAAALj///9/SDnGSA9CxukiAQAASInWiwXBKAAAhcB0JkiLBdonAABIhcB0GosFoygAAIXAdRBIiwW0JwAASIXAD4RfAQAAiz2JKAAAhf90f0iLBZInAABIiw2DJwAAixVxKAAARTH2hdJBD07WSI0UUkiNHVEmAACLFJNIY9JIAcpIOdBJiddMD0z4SIXATA9E+uiXBgAASSnHfj+4////f0k5x0kPQsfpiAAAAIsFZicAAIsNXCcAADHShckPlMIPRcFIweAgSAHQSP/A62pIuAAAAAD/////617/1kiLBQUnAABIiw32JgAAixXkJwAAhdJED0/yS40UdosUk0hj0kgBykg50EiJ1kgPTPBIhcBID0Ty6BQGAABIKcZIgcb0AQAAuP///39IOcZID0LGSIX2fhBIweAgSIPEIFtfXkFeQV/DSIsFpSYAAEiFwHQnSIs1mSYAAOjRBQAASCnGSIHG0AcAALj///9/SDnGSA9CxkiF9n+9iwVXJwAAOcd1UYsFUScAAIXAdE6LBUcnAAAxyYXAD5TBSMHgIEgByEj/wOuUSIs1VSYAAOh9BQAASCnGSIHG+gAAAEiF9g+PPv7//0i4AQAAAA0AAADpZv///zHA6Vv///+F/34ZiwXxJgAAMcmFwA9PyEiNBEmLRIMIhcB0CbgCAAAAMf/rBbgBAAAAg/8Bg9cASMHnIEgJx0iJ+Okf////zMzMVkiD7CAx9oA9/iUAAAB1P/8VFhwAAIkF9CUAAIP4/3QfSI0NLwAAALoBAAAA/xXBGwAAhcAPlQXQJQAAdRHrB8YFxSUAAAD/FUcbAACJxonwSIPEIF7DVldVU0iD7Cgx24P5Bg+H6QAAAInOuGcAAAAPo8gPg9kAAACJ8EiNDckTAACLPIGLDYQlAAD/FaIbAABIhcAPhbgAAACLDW8lAABIjRVoJQAA/xWOGwAA/xXYGgAAiw2+JQAAOch1DbABhgW2JQAA6YgAAADouAMAAIP+AnNID5PDD5LCifnoFQEAAInFhcAPlcAI2HVEiwW9JQAAhcB0Z4sF1yUAAI1P/w+2yQ+jyHIHifnogfP//4n56EoEAAC9AQAAAOsUD5LCsAGGBewkAACJ+ejIAAAAicXoaAMAAIP+AnIQg/0BdQu5//////8VyRoAADHbg/0BD5TDidhIg8QoW11fXsMx7evPSIPsKInKhckPlcCLDT0lAACFyQ+UwTDBdSQxwIXSD5XAhwUnJQAAigWFJAAAqAF1DUiNDQsAAAD/FVQaAABIg8Qow0iD7CiLBQElAACFwHQH6J/+///rAjHASIPEKMOKBU0kAAAPtsCD4AHDVkiD7CCJzuiuAgAAifEx0ugUAAAAicbotAIAADHAhfYPlcBIg8QgXsNWV1VTSIPsKInPQA+2x41I/70BAAAA0+WJ074BAAAAixWsJAAAD6PKcxSJwEiNDfIjAACDPIEAdXyJPIHrd4sViSQAAIXqdECJweh98///iwWEJAAAheh0VYsFViQAAIXAD5TBhNl0MYsFSyQAAIXAdCuJ+IcFOyQAAIn56OgCAAC+AgAAAOstiwVHJAAAMfYPo8hAD5LG6xyFwHUR6Lv1//+EwHQIifiHBQckAACJ+ei0AgAAifBIg8QoW11fXsNWV1NIg+wg6MUBAAC/AQAAAEiNHU0jAACLNLvHBLsAAAAAhfZ0FInxMdLoEf///4XAdQeJ8ehvAgAASP/HSIP/F3XV6J8BAABIg8QgW19ew1ZIg+wgic7odQEAAEhjxkiNDf8iAADHBIEAAAAA6HUBAABIg8QgXsNWV0iD7DiJz0iNDUgRAAD/FVgYAABIjRVKEQAASInB/xVQGAAAMfZIhcAPhIQAAACKDa8iAAD2wQF1eUUxyYP/AkEPlcFIjUwkNEiJTCQox0QkIAQAAAAx9jHJMdJJicD/FdcXAABIhcB0SUiJx4tEJDSHBdEiAAAx9jHAhgXLIgAASIn5/xUyGAAASIn5uhAnAAD/FXwYAACHNaoiAABIifn/FY0XAACKBZ8iAAAPtvCD5gGJ8EiDxDhfXsNWV1VTSIPsKInXQYnIg/oBuQAAEACD2f8x7THS/xW+FwAASIXAdERIicZIicEx0v8VIxgAAIXAu1cAAAAPRd2F/3QdhcB0GUiJ8Yn6/xXmFwAAMduFwHUI/xVKFwAAicNIifH/FQ8XAADrCP8VNxcAAInDidhIg8QoW11fXsNIg+wo/xUAFwAAicExwIXJdQb/FRIXAABIg8Qow8xIg+woSI0N8SEAAP8VwxYAAEiDxCjDSIPsKEiNDdshAAD/FTUXAABIg8Qow1ZIg+wgSI01xCEAAEiJ8f8VkxYAAEiJ8f8VEhcAAEiDxCBew0iD7ChBichIjQ2mIQAASI0VlyEAAEUxyf8VJhcAAEiDxCjDSIPsKEiNDYYhAAD/FUAXAABIg8Qow1ZXSIPsOEiNdCQwSInx/xWvFgAASI18JChIifn/FakWAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DzMxIg+woiEwkJ4sFMiEAAIsVKCEAACnCgfoAEAAAckKLFRghAAA50HQ4MdJMjQUDIQAAQYnBQYHh/x8AAEUx0keKTIhEQTDJQQ+UwkQB0v/ARIsN5iAAAEQ5yHXWg/ofdx5IjQXNIAAAixXPIAAAgeL/HwAAiUyQRPD/Bb4gAAC4AQAAAIcFqyAAALgBAAAASIsV56AAAEiF0nQjRA+2RCQnQY1I/9PghUIQdApIi0oIRYnBRIcJSIsSSIXSdemDPSgeAAD/dDaLBZggAACKTCQn/skPtskPo8hzIosNDB4AAEiNVCQnQbgBAAAA6FAFAACFwHkI99iHBUggAADoBQAAAEiDxCjDVkiD7DC+AQAAALgBAAAAhwUZIAAA6Hv+//9Igz1koAAAAHRDhzUIIAAAhfZ1OUiLDVGgAACAPUKgAAABdSNIx0QkIAAAAABIjRVyDgAATI1MJCxBuAEAAAD/FY8VAADrBv8VNxUAAEiDxDBew0iD7CjorP3//+iF////6Lj9//9Ig8Qow1ZXSIPsKInWSInP6I39//+APeKfAAABdQ1Iiw3hnwAA/xVTFAAASIk91J8AAIX2D5UFw58AADHAhwVvHwAA6HD9//9Ig8QoX17DVldIg+woic7oRv3//4s9BB0AAIk1/hwAAOhL/f//ifhIg8QoX17DVldTSIPsIInWSInP/xU+FAAAQbgYAAAASInBMdL/FT0UAABIicNIhcB0Iuj8/P//SIsFSZ8AAEiJA0iJewiJcxBIiR04nwAA6PX8//9IidhIg8QgW19ew0FXQVZWV1NIg+wgSInO6MH8//9IiwUOnwAASIXAdE1IjT0CnwAASIsdyxMAAEyLNdwTAABJif9IicdIhfYPlcFIOfcPlcJIiweE0XUaSYkH/9NIicEx0kmJ+EH/1kmLP0iF/3XV6wVIhcB1yOh5/P//SIPEIFtfXkFeQV/DVldIg+woideJzuhI/P//hf90CosFSh4AAIXAdQeJ8eiD/P//6ET8//9Ig8QoX17DVkiD7CDoHfz///D/BTYeAACLNXyeAAC5/////+hW/P//OzVsngAAdO7w/w0XHgAA6Aj8//9Ig8QgXsNIg+wo6OP7////BUmeAADoS/z//+jp+///SIPEKMPMzEFXQVZWV1VTSIHsWAIAAInXSInOigUingAAqAF1GkiNVCRQZrkCAv8VkxMAAIXAD5TAhgUEngAAx0QkKIEAAADHRCQgAAAAALkCAAAAugEAAABBuAYAAABFMcn/FVcTAABJicZIhcAPiAQBAADHRCQogQAAAMdEJCAAAAAAuQIAAAC6AQAAAEG4BgAAAEUxyf8VIhMAAEiJw0iFwA+I1gAAAA8QBQcLAABIjVQkUA8pAsdEJDwQAAAATInxQbgQAAAA/xUIEwAAhcAPhagAAABMifG6AQAAAP8VIhMAAIXAD4WSAAAASI1UJFBMjUQkPEyJ8f8V7xIAAIXAdXtEi0QkPEiNVCRQSInZ/xXQEgAAhcB1ZEiNVCRQTI1EJDxIidn/FcESAACFwHVNSI1UJEBMjUQkPEyJ8f8VihIAAEmJx0WF/w+I1wAAAA+3RCRCZjtEJFJ1CotEJEQ7RCRUdCREifn/FW8SAABBv7vY///rE0jHw///////FSoSAABBicdB999MifH/FUsSAABFhf94cUyNdCRQQccGAQAAAESJ+THtugEAAABFMcD/FZ8RAADHRCQgBAAAAEiJ2boGAAAAQbgBAAAATYnx/xVIEgAARIk+iV4Ehf90NUhjDkiLHRQSAABIjXwkULp+ZgSASYn4/9NIY04Eun5mBIBJifj/0+sMSInZ/xXMEQAARIn9iehIgcRYAgAAW11fXkFeQV/D/xWBEQAAQYnHQfffhcAPj0/////pEP///1ZIgewwAgAAic7HRCQsBAAAAIoF6psAAKgBdRpIjVQkMGa5AgL/FVsRAACFwA+UwIYFzJsAAEhjzkiNRCQsSIlEJCBMjUwkMLr//wAAQbgIEAAA/xVdEQAAhcB5CP8VCxEAAPfYSIHEMAIAAF7DSIPsKP8V/hAAAIXAeQj/FewQAAD32EiDxCjDSIPsKEhjyUUxyf8VNREAAIXAeQj/FcsQAAD32EiDxCjDSIPsKEhjyUUxyf8VHBEAAIXAeQj/FaoQAAD32EiDxCjDSIPsKEhjyf8VxhAAAIXAeQj/FYwQAAD32EiDxCjDzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzAIAAAAVAAAAAQAAAAIAAAACAAAADwAAAA8AAAAAAAAAAgAAAH8AAAEAAAAAAAAAAG50ZGxsLmRsbABrZXJuZWxiYXNlLmRsbABDdHJsUm91dGluZQBOdFF1ZXJ5SW5mb3JtYXRpb25GaWxlAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAAAAAAAP/ZHogAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIDEAAAEAAAAmAAAAJgAAAC0xAADFMQAAXTIAAHNpZ3dpcmUzLmRsbAAQIwAAaCAAALARAACqJgAAUhIAAHUnAABzFAAARBAAALseAAAeIAAAFh0AAFkRAAC0GwAAdR0AAKAfAAAvEgAAlRQAAM8UAAAVJAAAfhAAABgnAACCHQAAMycAAGseAAAAEAAAaCMAAOMeAABUJwAAnyIAAOkiAADlIwAAcCQAAOcQAABIQgAAMxQAAPEUAACHIgAAUCQAAKkyAAC6MgAAyjIAAN0yAADyMgAABzMAABUzAAAoMwAANDMAAEQzAABVMwAAZjMAAHwzAACMMwAAnzMAAKwzAADCMwAA1DMAAOYzAAD0MwAABzQAABQ0AAAiNAAAMjQAAEI0AABbNAAAbzQAAH40AACLNAAAnTQAALc0AADFNAAA2TQAAO00AAD7NAAAEzUAACg1AAA1NQAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NoZWNrX3NvY2tldABzaWd3aXJlX2NoZWNrX3N0ZG91dABzaWd3aXJlX2Nsb3NlAHNpZ3dpcmVfY2xvc2VfZ2F0ZQBzaWd3aXJlX2RpZQBzaWd3aXJlX2Rpc2NhcmQAc2lnd2lyZV9nZW5lcmF0ZQBzaWd3aXJlX2dvX2ZpcnN0AHNpZ3dpcmVfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlX2luc3RhbGwAc2lnd2lyZV9pc19jbG9zaW5nAHNpZ3dpcmVfa2lsbABzaWd3aXJlX2xpbWl0X2pvaW5pbmcAc2lnd2lyZV9sb2NrX2dhdGUAc2lnd2lyZV9vcGVuX2dhdGUAc2lnd2lyZV9wYXVzZQBzaWd3aXJlX3BsYW5fZ3JhY2UAc2lnd2lyZV9wb2xsAHNpZ3dpcmVfcmFpc2UAc2lnd2lyZV9yZWNlaXZlAHNpZ3dpcmVfcmVsZWFzZQBzaWd3aXJlX3JlbWVtYmVyX2NvbnNvbGUAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NlbmQAc2lnd2lyZV9zZXRfd2FrZXIAc2lnd2lyZV9zZXRfd2FrZXVwX3NvY2tldABzaWd3aXJlX3NsZWVwAHNpZ3dpcmVfc29ja2V0X3BhaXIAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwAAAIg1AAAAAAAAAAAAAKY7AAAQNwAAkDYAAAAAAAAAAAAAszsAABg4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAJg4AAAAAAAAsjgAAAAAAADAOAAAAAAAANA4AAAAAAAA7DgAAAAAAAD+OAAAAAAAABI5AAAAAAAAKDkAAAAAAAA4OQAAAAAAAEw5AAAAAAAAXjkAAAAAAABwOQAAAAAAAIA5AAAAAAAAjDkAAAAAAACYOQAAAAAAAKY5AAAAAAAAwDkAAAAAAADcOQAAAAAAAPY5AAAAAAAABjoAAAAAAAAeOgAAAAAAADA6AAAAAAAAPDoAAAAAAABUOgAAAAAAAFw6AAAAAAAAeDoAAAAAAACMOgAAAAAAAJg6AAAAAAAApjoAAAAAAAC0OgAAAAAAAMo6AAAAAAAA5joAAAAAAAAAAAAAAAAAAPI6AAAAAAAABDsAAAAAAAAOOwAAAAAAABw7AAAAAAAAKjsAAAAAAAA0OwAAAAAAADw7AAAAAAAASjsAAAAAAABUOwAAAAAAAGI7AAAAAAAAcDsAAAAAAAB+OwAAAAAAAIg7AAAAAAAAkDsAAAAAAACYOwAAAAAAAAAAAAAAAAAAmDgAAAAAAACyOAAAAAAAAMA4AAAAAAAA0DgAAAAAAADsOAAAAAAAAP44AAAAAAAAEjkAAAAAAAAoOQAAAAAAADg5AAAAAAAATDkAAAAAAABeOQAAAAAAAHA5AAAAAAAAgDkAAAAAAACMOQAAAAAAAJg5AAAAAAAApjkAAAAAAADAOQAAAAAAANw5AAAAAAAA9jkAAAAAAAAGOgAAAAAAAB46AAAAAAAAMDoAAAAAAAA8OgAAAAAAAFQ6AAAAAAAAXDoAAAAAAAB4OgAAAAAAAIw6AAAAAAAAmDoAAAAAAACmOgAAAAAAALQ6AAAAAAAAyjoAAAAAAADmOgAAAAAAAAAAAAAAAAAA8joAAAAAAAAEOwAAAAAAAA47AAAAAAAAHDsAAAAAAAAqOwAAAAAAADQ7AAAAAAAAPDsAAAAAAABKOwAAAAAAAFQ7AAAAAAAAYjsAAAAAAABwOwAAAAAAAH47AAAAAAAAiDsAAAAAAACQOwAAAAAAAJg7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

// ffi/windows/load.ts
const NAME = `sigwire${LAYOUT_VERSION}.dll`;
const GENERIC_READ = 0x80000000;
const GENERIC_WRITE = 0x40000000;
const FILE_SHARE_READ = 1;
const CREATE_NEW = 1;
const OPEN_EXISTING = 3;
const FILE_FLAG_OPEN_REPARSE_POINT = 2097152;
const MOVEFILE_REPLACE_EXISTING = 1;
const LOAD_LIBRARY_SEARCH_SYSTEM32 = 2048;
function fingerprint(bytes) {
	return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5) >>> 0).toString(16);
}
function loadIfIntact(path, bytes) {
	const flags = FILE_FLAG_OPEN_REPARSE_POINT;
	const file = kernel32.CreateFileW(wide(path), GENERIC_READ, FILE_SHARE_READ, null, OPEN_EXISTING, flags, 0n);
	if (file === INVALID_HANDLE) return 0n;
	try {
		const found = new Uint8Array(bytes.length + 1);
		const count = /* @__PURE__ */ new Uint32Array(1);
		kernel32.ReadFile(file, found, found.length, count, null);
		if (count[0] !== bytes.length || bytes.some((byte, index) => byte !== found[index])) return 0n;
		const final = readWide((buffer, size) => kernel32.GetFinalPathNameByHandleW(file, buffer, size, 0));
		return final ? kernel32.LoadLibraryExW(wide(final), 0n, LOAD_LIBRARY_SEARCH_SYSTEM32) : 0n;
	} finally {
		kernel32.CloseHandle(file);
	}
}
function write$1(path, bytes, moveFlags) {
	const draft = wide(`${path}.${randomName()}`);
	const file = kernel32.CreateFileW(draft, GENERIC_WRITE, 0, null, CREATE_NEW, 0, 0n);
	if (file === INVALID_HANDLE) return;
	const isWritten = kernel32.WriteFile(file, bytes, bytes.length, /* @__PURE__ */ new Uint32Array(1), null);
	kernel32.CloseHandle(file);
	if (!isWritten || !kernel32.MoveFileExW(draft, wide(path), moveFlags)) kernel32.DeleteFileW(draft);
}
const PAUSES_MS = [
	0,
	0,
	10,
	50,
	200
];
function loadFrom(folder, bytes) {
	const path = `${folder}\\${NAME}`;
	kernel32.CreateDirectoryW(wide(folder), null);
	let module = loadIfIntact(path, bytes);
	for (let round = 0; module === 0n && round < PAUSES_MS.length; round++) {
		kernel32.Sleep(PAUSES_MS[round]);
		write$1(path, bytes, round === 0 ? 0 : MOVEFILE_REPLACE_EXISTING);
		module = loadIfIntact(path, bytes);
	}
	return module;
}
function loadDll() {
	const loaded = () => kernel32.GetModuleHandleW(wide(NAME));
	if (loaded() !== 0n) return loaded();
	const bytes = decodeBase64(arch === "arm64" ? windows_arm64_default : windows_x64_default);
	const parents = [readWide((buffer, size) => kernel32.GetTempPathW(size, buffer)), readWide((buffer, size) => kernel32.GetEnvironmentVariableW(wide("LOCALAPPDATA"), buffer, size))].filter(Boolean);
	for (const parent of parents) if (loadFrom(`${parent.replace(/\\$/, "")}\\sigwire-${fingerprint(bytes)}`, bytes) !== 0n) return loaded();
	throw new UnsupportedError(`sigwire could not load its console handler, a DLL that it keeps in ${parents.join(" or ")}. Set TMP to a folder that this user may write to and load DLLs from.`);
}

// ffi/windows/dll.ts
const SYMBOLS = {
	barrier: {
		args: [],
		returns: "void"
	},
	set_waker: {
		args: ["u64", "i32"],
		returns: "void"
	},
	wake: {
		args: [],
		returns: "void"
	},
	set_wakeup_socket: {
		args: ["i32"],
		returns: "i32"
	},
	add_flag: {
		args: ["u64", "u32"],
		returns: "u64"
	},
	remove_flag: {
		args: ["u64"],
		returns: "void"
	},
	sleep: {
		args: ["u32", "i32"],
		returns: "void"
	},
	pause: {
		args: [],
		returns: "void"
	},
	wake_pausers: {
		args: [],
		returns: "void"
	},
	install: {
		args: [],
		returns: "u32"
	},
	raise: {
		args: ["u32"],
		returns: "i32"
	},
	release: {
		args: [],
		returns: "void"
	},
	discard: {
		args: ["i32"],
		returns: "void"
	},
	replay: {
		args: ["i32"],
		returns: "i32"
	},
	is_closing: {
		args: [],
		returns: "i32"
	},
	go_first: {
		args: ["i32"],
		returns: "void"
	},
	remember_console: {
		args: [],
		returns: "void"
	},
	die: {
		args: ["i32"],
		returns: "void"
	},
	plan_grace: {
		args: [
			"i32",
			"i32",
			"i32",
			"i32"
		],
		returns: "void"
	},
	start_grace: {
		args: ["i32"],
		returns: "void"
	},
	grace_left_ms: {
		args: [],
		returns: "u32"
	},
	begin_exit: {
		args: ["i32"],
		returns: "void"
	},
	limit_joining: {
		args: ["u32"],
		returns: "void"
	},
	check_stdout: {
		args: [],
		returns: "i32"
	},
	trip_gate_after: {
		args: ["i32"],
		returns: "void"
	},
	close_gate: {
		args: ["i32"],
		returns: "void"
	},
	lock_gate: {
		args: [],
		returns: "i32"
	},
	open_gate: {
		args: [],
		returns: "void"
	},
	kill: {
		args: ["u32", "i32"],
		returns: "u32"
	},
	generate: {
		args: ["u32", "u32"],
		returns: "u32"
	},
	socket_pair: {
		args: ["buffer", "i32"],
		returns: "i32"
	},
	check_socket: {
		args: ["i32"],
		returns: "i32"
	},
	poll: {
		args: [
			"buffer",
			"u32",
			"i32"
		],
		returns: "i32"
	},
	receive: {
		args: [
			"i32",
			"buffer",
			"i32"
		],
		returns: "i32"
	},
	send: {
		args: [
			"i32",
			"buffer",
			"i32"
		],
		returns: "i32"
	},
	close: {
		args: ["i32"],
		returns: "i32"
	}
};
const WORD = {
	due: 0,
	is_waking: 1,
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
const LIMIT = {
	QUEUE_LIMIT: 4096,
	QUEUE_SHARE: 32,
	RING_SIZE: 8192
};
const RECORD = {
	SIGNUM_MASK: 255,
	RAISED: 256,
	EMITTED: 512
};
let module$1;
let state$7;
function addressOf(name) {
	module$1 ??= loadDll();
	return addressIn(module$1, `sigwire_${name}`);
}
const dll = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) => ffi().bind(addressOf(name), signature));
function words() {
	state$7 ??= new Int32Array(ffi().view(addressOf("state"), (WORD.ring + LIMIT.RING_SIZE) * 4));
	return state$7;
}
function loadSet(name) {
	return BigInt(Atomics.load(words(), WORD[name]));
}
function storeSet(name, signals) {
	Atomics.store(words(), WORD[name], Number(signals));
}

// ffi/windows/deno-listeners.ts
const REPLAYABLE = {
	[SIG.SIGINT]: "SIGINT",
	[SIG.SIGBREAK]: "SIGBREAK"
};
const closeListeners = shared("windows.deno", /* @__PURE__ */ new Map());
function callCloseListeners(signum) {
	const listeners = [...closeListeners.get(facts$1.nameOf(signum)) ?? []];
	for (const listener of listeners) queueMicrotask(listener);
	return listeners.length > 0;
}
function replay(signum) {
	return signum in REPLAYABLE ? dll.replay(signum) !== 0 : callCloseListeners(signum);
}
function share$1(signum, done) {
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
const denoListeners = {
	start() {
		const listener = () => {};
		Deno.addSignalListener("SIGBREAK", listener);
		Deno.removeSignalListener("SIGBREAK", listener);
		for (const name of ["SIGHUP", "SIGTERM"]) closeListeners.set(name, /* @__PURE__ */ new Set());
		for (const [key, change] of [["addSignalListener", "add"], ["removeSignalListener", "delete"]]) wrapMethod(Deno, key, (name, proceed, changed) => {
			proceed();
			closeListeners.get(name)?.[change](changed);
		});
	},
	share: share$1,
	replay
};
const ownListeners = isDeno ? denoListeners : void 0;

// ffi/windows/sharing.ts
const state$6 = shared("windows.sharing", {
	placeholders: [],
	users: [],
	underWay: 0,
	isEmitting: false,
	onEmit: (_signum) => {}
});
function startSharing(onEmit) {
	state$6.onEmit = onEmit;
}
function listenersOf(signum) {
	return process.rawListeners(facts$1.nameOf(signum));
}
function isListenedTo(signum) {
	return listenersOf(signum).some((listener) => listener !== state$6.placeholders[signum]);
}
function holdPlaceholder(signum) {
	const { on, off } = isDeno ? process.getBuiltinModule("node:events").prototype : process;
	state$6.placeholders[signum] ??= () => {
		if (!state$6.isEmitting && has(loadSet("handled"), signum)) state$6.onEmit(signum);
	};
	const placeholder = state$6.placeholders[signum];
	if (!listenersOf(signum).includes(placeholder)) on.call(process, facts$1.nameOf(signum), placeholder);
	state$6.users[signum] = (state$6.users[signum] ?? 0) + 1;
	return () => {
		state$6.users[signum] = state$6.users[signum] - 1;
		if (state$6.users[signum] === 0) off.call(process, facts$1.nameOf(signum), placeholder);
	};
}
function emit(signum) {
	const name = facts$1.nameOf(signum);
	state$6.isEmitting = true;
	try {
		process.emit(name, name, signum);
	} finally {
		state$6.isEmitting = false;
	}
}
function share(signum) {
	if (!(Atomics.load(words(), WORD.grace_signal) !== 0) && !isListenedTo(signum)) {
		ownListeners?.share(signum);
		return;
	}
	const release = holdPlaceholder(signum);
	const done = () => {
		state$6.underWay--;
		release();
	};
	state$6.underWay++;
	if (ownListeners?.share(signum, done)) return;
	try {
		emit(signum);
	} finally {
		done();
	}
}
function isSharing() {
	return state$6.underWay > 0;
}
function shareLater(signum) {
	let isWanted = true;
	state$6.underWay++;
	queueMicrotask(() => {
		state$6.underWay--;
		if (isWanted) share(signum);
	});
	return () => {
		isWanted = false;
	};
}
function giveFormerAction(signum) {
	if (has(loadSet("ignored"), signum)) return;
	if (ownListeners?.replay(signum)) return;
	if (isListenedTo(signum)) queueMicrotask(() => emit(signum));
	else dll.die(signum);
}

// ffi/windows/waiting.ts
const MAX_SLEEP_MS = 864e5;
const waiting$1 = {
	sleep(timeoutMs, mustNotSleep) {
		const endsWhenDue = ffi().isMainThread() && Atomics.load(words(), WORD.due) === 0;
		if (!mustNotSleep()) dll.sleep(Math.ceil(Math.min(Math.max(timeoutMs, 0), MAX_SLEEP_MS)), endsWhenDue ? 1 : 0);
	},
	takeSignal: () => refuse("sigwait"),
	pauseWorker: () => dll.pause(),
	isInterrupted: () => false,
	clearInterruption() {}
};

// ffi/windows/sockets.ts
const POLL = {
	IN: 256,
	OUT: 16
};
const WSAEWOULDBLOCK = 10035;
const SLICE_MS = 20;
const MAX_SEND = 4096;
const state$5 = shared("windows.sockets", {
	isNonblocking: /* @__PURE__ */ new Map(),
	warnOnFullBuffer: true
});
function checked(result, syscall, subject) {
	if (result < 0) throw windowsError(-result, syscall, subject);
	return result;
}
function select$1(readFds, writeFds, timeoutMs, mustNotSleep) {
	const fds = [...readFds, ...writeFds];
	if (fds.length === 0) {
		waiting$1.sleep(timeoutMs, mustNotSleep);
		return {
			readable: [],
			writable: []
		};
	}
	for (const fd of fds) checked(dll.check_socket(fd), "select", fd);
	const polled = new Int32Array(fds.flatMap((fd, index) => [
		fd,
		0,
		index < readFds.length ? POLL.IN : POLL.OUT,
		0
	]));
	const ms = mustNotSleep() ? 0 : Math.ceil(Math.min(Math.max(timeoutMs, 0), SLICE_MS));
	checked(dll.poll(polled, fds.length, ms), "select");
	const isReady = (index) => polled[index * 4 + 2] >>> 16 !== 0;
	return {
		readable: readFds.filter((_, index) => isReady(index)),
		writable: writeFds.filter((_, index) => isReady(readFds.length + index))
	};
}
function transfer$1(syscall, fd, bytes, mustNotSleep) {
	checked(dll.check_socket(fd), syscall, fd);
	if (bytes.byteLength === 0) return 0;
	const isRead = syscall === "read";
	if (!state$5.isNonblocking.get(fd)) {
		const { readable, writable } = select$1(isRead ? [fd] : [], isRead ? [] : [fd], SLICE_MS, mustNotSleep);
		if (readable.length + writable.length === 0) return void 0;
	}
	const length = Math.min(bytes.byteLength, isRead ? 0x7fffffff : MAX_SEND);
	return checked((isRead ? dll.receive : dll.send)(fd, bytes, length), syscall, fd);
}
function pipe$1(nonblocking) {
	const ends = /* @__PURE__ */ new Int32Array(2);
	checked(dll.socket_pair(ends, nonblocking ? 1 : 0), "pipe");
	for (const fd of ends) state$5.isNonblocking.set(fd, nonblocking);
	return [ends[0], ends[1]];
}
const io$1 = {
	open() {
		throw unsupported("open that a signal can end", "node:fs");
	},
	read: (fd, buffer, mustNotSleep) => transfer$1("read", fd, buffer, mustNotSleep),
	write: (fd, bytes, mustNotSleep) => transfer$1("write", fd, bytes, mustNotSleep),
	select: select$1,
	pipe: pipe$1,
	mkfifo() {
		throw unsupported("FIFOs", "a named pipe from node:net");
	},
	close(fd) {
		checked(dll.check_socket(fd), "close", fd);
		checked(dll.close(fd), "close", fd);
		state$5.isNonblocking.delete(fd);
	},
	signalfdNeedsMainThread: false,
	signalfd: () => refuse("signalfd"),
	requireSignalfd: () => refuse("signalfd"),
	readSignalfd: () => refuse("signalfd")
};
function setWakeupSocket(fd, warnOnFullBuffer) {
	if (fd !== -1 && dll.check_socket(fd) < 0) throw osError("EBADF", "setWakeupFd", fd, "On Windows the wakeup fd is a socket, such as one from pipe()");
	if (state$5.isNonblocking.get(fd) === false) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	state$5.warnOnFullBuffer = warnOnFullBuffer;
	return dll.set_wakeup_socket(fd);
}
function warnAboutWakeupSocket() {
	const error = Atomics.exchange(words(), WORD.wakeup_error, 0);
	if (error === WSAEWOULDBLOCK && !state$5.warnOnFullBuffer) return;
	console.error(`sigwire: could not write to the wakeup fd: ${windowsError(error, "send").message}`);
}

// ffi/windows/queue.ts
const state$4 = shared("windows.queue", { cancelSharing: () => {} });
function infoOf(record) {
	const signum = record & RECORD.SIGNUM_MASK;
	const name = facts$1.nameOf(signum);
	if (!(record & RECORD.RAISED)) return {
		signum,
		name,
		code: 128,
		cause: "SI_KERNEL",
		errno: 0
	};
	return {
		signum,
		name,
		code: -6,
		cause: "SI_TKILL",
		errno: 0,
		pid: process.pid
	};
}
const system = {
	decode: (words, at) => infoOf(words[at]),
	onTake(words, at) {
		const record = words[at];
		state$4.cancelSharing = record & RECORD.EMITTED ? () => {} : shareLater(record & RECORD.SIGNUM_MASK);
	},
	sendBack(words, at) {
		const record = words[at];
		state$4.cancelSharing();
		if (!(record & RECORD.EMITTED)) giveFormerAction(record & RECORD.SIGNUM_MASK);
	},
	finishRound(words, ranHandlers) {
		if (ranHandlers && words[WORD.pausers] !== 0) dll.wake_pausers();
		if (words[WORD.wakeup_error] !== 0) warnAboutWakeupSocket();
	},
	hasBacklog: () => false,
	wake: () => dll.wake(),
	inject: (signum) => void dll.raise(signum | RECORD.RAISED | RECORD.EMITTED)
};
const layout = {
	WORD,
	LIMIT,
	stopWord: WORD.stopped_by,
	wordsPerRecord: 1
};
const queue$1 = /* @__PURE__ */ createQueue(layout, system);

// ffi/windows/stopping-deno.ts
const TEARDOWN_MS = 1e3;
function createGate() {
	const { close_gate, lock_gate, open_gate, trip_gate_after } = dll;
	const waitAtGate = new Deno.UnsafeFnPointer(pointer(addressOf("wait_at_gate")), {
		parameters: [],
		result: "void",
		nonblocking: true
	});
	if (processOutlivesProgram()) lifecycle.onTeardown(() => trip_gate_after(TEARDOWN_MS));
	return {
		close(signals, timeoutMs) {
			close_gate(timeoutMs ?? -1);
			storeSet("stopping", signals);
		},
		sendWaiter: () => void waitAtGate.call(),
		lock: () => lock_gate() !== 0,
		open() {
			storeSet("stopping", 0n);
			open_gate();
			const record = Atomics.exchange(words(), WORD.stopped_by, 0);
			return record ? infoOf(record) : void 0;
		}
	};
}
let gate;
const denoStopping = { run(fn, watch) {
	if (watch.signals === 0n) return runWithTimeout(fn, watch.timeoutMs, watch.recover);
	gate ??= createGate();
	return runBehindGate(fn, watch, gate);
} };

// ffi/windows/stopping-node-and-bun.ts
let watchdogIsAdded = false;
function runUntilSignal(fn, { signals, timeoutMs, hasCome, recover }) {
	let outcome = { timedOut: true };
	const { barrier, go_first } = dll;
	const disarm = () => {
		storeSet("stopping", 0n);
		barrier();
		return Atomics.load(words(), WORD.stopped_by);
	};
	const watched = () => {
		go_first(1);
		watchdogIsAdded = !isBun;
		storeSet("stopping", signals);
		if (!hasCome()) outcome = runWithTimeout(fn, timeoutMs, recover);
	};
	storeSet("listened", setOf([SIG.SIGINT, SIG.SIGBREAK].filter(isListenedTo)));
	if (watchdogIsAdded) go_first(1);
	try {
		const isStopped = runUntilBreak(watched, () => disarm() !== 0);
		const record = disarm();
		if (!isStopped && record === 0) return outcome;
		recover();
		if (record === 0) dll.raise(SIG.SIGINT);
		return { signal: infoOf(record || SIG.SIGINT) };
	} finally {
		disarm();
		Atomics.store(words(), WORD.stopped_by, 0);
		go_first(0);
	}
}
const vmStopping = { run(fn, watch) {
	const signals = watch.signals & setOf(isBun ? [SIG.SIGINT] : [SIG.SIGINT, SIG.SIGBREAK]);
	if (signals === 0n || dll.is_closing()) return runWithTimeout(fn, watch.timeoutMs, watch.recover);
	return runUntilSignal(fn, {
		...watch,
		signals
	});
} };

// ffi/windows/waking.ts
const PIPE_REJECT_REMOTE_CLIENTS$1 = 8;
function openOnNodeOrBun(wake) {
	const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
	const { CreateNamedPipeW, GetLastError } = kernel32;
	const pipe = CreateNamedPipeW(wide(path), 524291, PIPE_REJECT_REMOTE_CLIENTS$1, 1, 4096, 4096, 0, null);
	if (pipe === INVALID_HANDLE) throw windowsError(GetLastError(), "CreateNamedPipe");
	dll.set_waker(pipe, 1);
	let isAlive = false;
	const keepAlive = (wanted) => {
		isAlive = wanted;
		if (wanted) socket.ref();
		else socket.unref();
	};
	const socket = builtin("net").connect(path, () => {
		keepAlive(isAlive);
		wake();
	});
	socket.on("data", wake).unref();
	return {
		keepAlive,
		close: () => void socket.destroy()
	};
}
const INFINITE$1 = 0xffffffff;
const POLL_MS = 20;
function openOnDeno(wake) {
	const signature = {
		name: "WaitForSingleObject",
		parameters: ["u64", "u32"],
		result: "u32"
	};
	const { symbols } = Deno.dlopen("kernel32.dll", {
		look: signature,
		wait: {
			...signature,
			nonblocking: true
		}
	});
	const event = kernel32.CreateEventW(null, 0, 0, null);
	dll.set_waker(event, 0);
	const { refOpPromise, unrefOpPromise } = denoCore();
	if (!refOpPromise || !unrefOpPromise) {
		const timer = setInterval(() => symbols.look(event, 0) === 0 && wake(), POLL_MS);
		Deno.unrefTimer(timer);
		return {
			keepAlive: (wanted) => (wanted ? Deno.refTimer : Deno.unrefTimer)(timer),
			close: () => clearInterval(timer)
		};
	}
	let waiting;
	let isAlive = false;
	let isClosed = false;
	const keepAlive = (wanted) => {
		isAlive = wanted;
		(wanted ? refOpPromise : unrefOpPromise)(waiting);
	};
	const wait = () => {
		waiting = symbols.wait(event, INFINITE$1);
		keepAlive(isAlive);
		waiting.then(() => {
			if (isClosed) return;
			wait();
			wake();
		});
	};
	wait();
	return {
		keepAlive,
		close() {
			isClosed = true;
			kernel32.SetEvent(event);
		}
	};
}
const openWaker = isDeno ? openOnDeno : openOnNodeOrBun;

// ffi/windows/catching.ts
const state$3 = shared("windows.catching", {
	releases: [],
	tokens: [],
	flags: /* @__PURE__ */ new Map()
});
function requireCatchable(signum) {
	if (signum === SIG.SIGKILL || facts$1.namesOf(signum).length === 0) throw osError("EINVAL", "signal", facts$1.nameOf(signum));
}
function forgetProgram() {
	for (const name of [
		"handled",
		"blocked",
		"ignored"
	]) storeSet(name, 0n);
	for (const signum of [0, ...Object.values(SIG)]) {
		dll.discard(signum);
		dll.plan_grace(signum, -1, 0, 0);
	}
	dll.remove_flag(0n);
	dll.set_wakeup_socket(-1);
	words()[WORD.guards_stdout] = 0;
	words()[WORD.tail] = words()[WORD.head];
}
function start$1({ onWake, onEmit }) {
	ownListeners?.start();
	const error = dll.install();
	if (error !== 0) throw windowsError(error, "SetConsoleCtrlHandler");
	const waker = openWaker(() => {
		Atomics.store(words(), WORD.is_waking, 0);
		onWake();
	});
	const program = Atomics.add(words(), WORD.programs, 1) + 1;
	if (program > 1) forgetProgram();
	openQueue(words());
	startSharing(onEmit);
	lifecycle.onTeardown(() => {
		for (const flag of state$3.flags.keys()) dll.remove_flag(flag);
		state$3.flags.clear();
		const isLatest = Atomics.load(words(), WORD.programs) === program;
		if (isLatest) dll.set_waker(0n, 0);
		waker.close();
		if (isLatest && processOutlivesProgram()) forgetProgram();
	});
	return waker;
}
function setHandled(changed, handled, { isBrief } = {}) {
	const lost = changed & ~handled;
	for (const signum of members(lost)) {
		state$3.releases[signum]?.();
		state$3.releases[signum] = void 0;
	}
	storeSet("handled", handled);
	dll.barrier();
	for (const signum of isBrief ? [] : members(changed & handled)) state$3.releases[signum] ??= holdPlaceholder(signum);
}
function dispositionOf(signum) {
	const isOthers = ffi().isMainThread() ? isListenedTo(signum) : has(loadSet("handled"), signum);
	if (has(loadSet("ignored"), signum)) return 1;
	if (!isOthers) return 0;
	state$3.tokens[signum] ??= Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
	return state$3.tokens[signum];
}
function watchWord(signals, word) {
	const flag = dll.add_flag(ffi().addressOf(word), Number(signals));
	if (flag === 0n) throw osError("ENOMEM", "HeapAlloc");
	state$3.flags.set(flag, word);
	return () => {
		if (state$3.flags.delete(flag)) dll.remove_flag(flag);
	};
}
const catching$1 = {
	isMainThread: () => ffi().isMainThread(),
	requireCatchable,
	start: start$1,
	setHandled,
	isCaught: (signum) => has(loadSet("handled"), signum),
	dispositionOf,
	signalOfToken(token) {
		const signum = state$3.tokens.indexOf(token);
		return token === void 0 || signum < 0 ? void 0 : signum;
	},
	setDisposition(signum, disposition) {
		storeSet("ignored", disposition === 1 ? loadSet("ignored") | bit(signum) : loadSet("ignored") & ~bit(signum));
	},
	setInterrupts: () => refuse("siginterrupt"),
	setWakeupFd: setWakeupSocket,
	watchWord
};
const masks$1 = {
	blockable: (signals) => signals & ~(bit(SIG.SIGKILL) | bit(SIG.SIGSEGV) | bit(SIG.SIGILL) | bit(SIG.SIGFPE)),
	setBlocked(masked, held) {
		storeSet("blocked", masked | held);
		dll.release();
	},
	inherited: () => 0n,
	changeWorkerMask: () => refuse("masks"),
	pending: () => refuse("masks"),
	discard: (signum) => dll.discard(signum)
};

// ffi/windows/ending.ts
const stdoutGuard = shared("windows.stdout", {
	isInstalled: false,
	isBroken: false
});
function die(signum) {
	dll.remember_console();
	dll.die(signum);
	throw new Error("unreachable");
}
function checkStdout() {
	const isGuarded = () => words()[WORD.guards_stdout] !== 0;
	if (stdoutGuard.isBroken || !isGuarded() || !dll.check_stdout()) return;
	stdoutGuard.isBroken = true;
	queueMicrotask(() => isGuarded() && process.stdout.emit("error", osError("EPIPE", "write")));
}
function checkBefore(owner, key) {
	const original = Reflect.get(owner, key);
	const checked = function(...args) {
		checkStdout();
		return original.apply(this, args);
	};
	Reflect.set(owner, key, checked);
}
function guardStdout(step) {
	Atomics.add(words(), WORD.guards_stdout, step);
	if (stdoutGuard.isInstalled) return;
	stdoutGuard.isInstalled = true;
	dll.remember_console();
	for (const key of [
		"log",
		"info",
		"debug"
	]) checkBefore(console, key);
	checkBefore(process.stdout, "write");
}
const ending$1 = {
	shutdownSignals: [
		"SIGINT",
		"SIGTERM",
		"SIGHUP",
		"SIGBREAK"
	],
	isDeadly: (signum) => facts$1.namesOf(signum).length > 0,
	die,
	beginExit(signum) {
		dll.remember_console();
		dll.begin_exit(signum);
		lifecycle.beforeJoiningWorkers?.((code) => dll.limit_joining(code >>> 0));
		if (signum !== 0 && processOutlivesProgram()) lifecycle.onTeardown(() => die(signum));
	},
	prepareGraceTime: () => dll.remember_console(),
	setGraceTime(signum, plan) {
		dll.plan_grace(signum, plan?.ms ?? -1, plan?.canBeForced ? 1 : 0, plan?.exitsByCode ? 1 : 0);
	},
	startGraceTime: (signum) => dll.start_grace(signum),
	graceTime: () => readGraceTime(words(), WORD, () => dll.grace_left_ms()),
	isOnItsWay: isSharing,
	guardStdout,
	isStdoutBroken: () => stdoutGuard.isBroken,
	stopUntilContinued() {
		throw unsupported("way to suspend a process from its console", "pause");
	}
};

// ffi/windows/parent.ts
const THIS_PROCESS = INVALID_HANDLE;
const ERROR_INVALID_PARAMETER$1 = 87;
const DUPLEX_FIRST_INSTANCE = 524291;
const PIPE_REJECT_REMOTE_CLIENTS = 8;
const INFINITE = 0xffffffff;
const WT_EXECUTEONLYONCE = 8;
function startOf(handle) {
	const [start, unused] = [/* @__PURE__ */ new BigUint64Array(1), /* @__PURE__ */ new BigUint64Array(1)];
	kernel32.GetProcessTimes(handle, start, unused, unused, unused);
	return start[0];
}
function openParent() {
	const { GetLastError } = kernel32;
	const { ppid } = process;
	const parent = kernel32.OpenProcess(SYNCHRONIZE_AND_QUERY, 0, ppid);
	if (parent === 0n) {
		const error = GetLastError();
		if (error === ERROR_INVALID_PARAMETER$1) return void 0;
		throw windowsError(error, "OpenProcess", ppid);
	}
	if (startOf(parent) <= startOf(THIS_PROCESS)) return parent;
	kernel32.CloseHandle(parent);
}
function watchParent(onGone) {
	const parent = openParent();
	if (parent === void 0) return {
		check: onGone,
		close() {}
	};
	const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
	const { CloseHandle, CreateNamedPipeW, GetLastError, GetModuleHandleW } = kernel32;
	const pipe = CreateNamedPipeW(wide(path), DUPLEX_FIRST_INSTANCE, PIPE_REJECT_REMOTE_CLIENTS, 1, 0, 0, 0, null);
	if (pipe === INVALID_HANDLE) {
		const error = GetLastError();
		CloseHandle(parent);
		throw windowsError(error, "CreateNamedPipe");
	}
	const wait = /* @__PURE__ */ new BigUint64Array(1);
	let isOpen = true;
	const check = () => {
		if (isOpen && kernel32.WaitForSingleObject(parent, 0) === 0) onGone();
	};
	const socket = builtin("net").connect(path, () => {
		if (!isOpen) return;
		socket.unref();
		const disconnect = addressIn(GetModuleHandleW(wide("kernel32.dll")), "DisconnectNamedPipe");
		kernel32.RegisterWaitForSingleObject(wait, parent, disconnect, pipe, INFINITE, WT_EXECUTEONLYONCE);
	});
	const onError = (error) => {
		if (isOpen && wait[0] === 0n) throw error;
	};
	socket.on("error", onError).on("close", check).resume();
	return {
		check,
		close() {
			isOpen = false;
			if (wait[0]) kernel32.UnregisterWaitEx(wait[0], INVALID_HANDLE);
			socket.destroy();
			CloseHandle(pipe);
			CloseHandle(parent);
		}
	};
}

// ffi/windows/processes.ts
const STATUS_CONTROL_C_EXIT = 0xc000013a;
function childSignals() {
	return setOf([
		SIG.SIGINT,
		SIG.SIGBREAK,
		SIG.SIGHUP,
		SIG.SIGTERM
	]);
}
function keepExitCode(pid) {
	const handle = pid ? kernel32.OpenProcess(SYNCHRONIZE_AND_QUERY, 0, pid) : 0n;
	return () => {
		if (handle === 0n) return void 0;
		const code = /* @__PURE__ */ new Uint32Array(1);
		const isKnown = kernel32.GetExitCodeProcess(handle, code) !== 0;
		kernel32.CloseHandle(handle);
		return isKnown ? code[0] : void 0;
	};
}
function toStatus(code, signal) {
	if (signal !== null || code === null) return {
		code: null,
		signal
	};
	return code >>> 0 === STATUS_CONTROL_C_EXIT ? {
		code: null,
		signal: "SIGINT"
	} : {
		code: code >>> 0,
		signal: null
	};
}
function start({ words: [program, ...args], cwd, env }) {
	const toError = (error) => {
		const { code } = error;
		return code !== void 0 && /^E[A-Z]+$/.test(code) ? osError(code, "spawn", program) : error;
	};
	let kill = () => {};
	return {
		ended: new Promise((resolve, reject) => {
			const child = builtin("child_process").spawn(program, args, {
				stdio: "inherit",
				cwd,
				env
			});
			const exitCode = keepExitCode(child.pid);
			child.on("error", reject).on("exit", (code, signal) => resolve(toStatus(exitCode() ?? code, signal)));
			kill = (signal) => void child.kill(signal);
		}).catch((error) => Promise.reject(toError(error))),
		relay({ signum, cause }) {
			if (cause !== "SI_KERNEL") kill(signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
			return true;
		},
		kill: () => kill("SIGKILL")
	};
}
const processes$1 = {
	childSignals,
	start,
	prepareExit() {},
	watchSignals: () => 0n,
	reapOrphans() {
		throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
	},
	watchParent
};

// ffi/windows/sending.ts
const ERROR_INVALID_PARAMETER = 87;
function kill$1(pid, signum) {
	const isEvent = signum >= EVENT_BASE;
	if (!isEvent && pid <= 0) throw unsupported("signals for a process group", "kill(0, CTRL_C_EVENT) or kill(group, CTRL_BREAK_EVENT)");
	const error = isEvent ? dll.generate(signum - EVENT_BASE, Math.abs(pid)) : dll.kill(pid, signum);
	if (error === ERROR_INVALID_PARAMETER) throw osError("ESRCH", "kill", pid);
	if (error !== 0) throw windowsError(error, "kill", pid);
}
function raise(signum) {
	if (signum === 0) return;
	if (facts$1.namesOf(signum).length === 0) throw osError("EINVAL", "raise");
	if (signum === SIG.SIGKILL) dll.die(signum);
	if (!dll.raise(signum | RECORD.RAISED)) giveFormerAction(signum);
}
const sending$1 = {
	kill: kill$1,
	raise,
	sigqueue: () => refuse("sigqueue"),
	currentThread: () => refuse("threads"),
	killThread: () => refuse("threads"),
	openPidfd: () => refuse("pidfd"),
	killPidfd: () => refuse("pidfd")
};

// ffi/windows/index.ts
const stopping$1 = isDeno ? denoStopping : vmStopping;
const timers$1 = {
	alarm: () => refuse("timers"),
	set: () => refuse("timers"),
	get: () => refuse("timers")
};

// ffi/runtimes/lifecycle/exiting.ts
function printError(error) {
	try {
		console.error(error);
	} catch {}
}
function attempt(action) {
	try {
		action();
	} catch (error) {
		printError(error);
	}
}
function tellSignalExit(signal) {
	const version4 = Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
	const version3 = Reflect.get(process, "__signal_exit_emitter__");
	attempt(() => version4?.emit("exit", null, signal));
	for (const event of ["exit", "afterexit"]) attempt(() => {
		if (!version3 || version3.emitted[event]) return;
		version3.emitted[event] = true;
		version3.emit(event, null, signal);
	});
}
function exitNormally(code, signal) {
	if (signal) tellSignalExit(signal);
	try {
		process.exit(code);
	} catch (error) {
		printError(error);
		attempt(() => process.exit(code));
	}
}
function ignore() {}
function ignoreOutputErrors() {
	attempt(() => {
		for (const output of [process.stdout, process.stderr]) output.off("error", ignore).on("error", ignore);
	});
}
const exiting = {
	exitNormally,
	printError,
	ignoreOutputErrors
};

// ffi/index.ts
const isWindows = os === "win32";
const facts = isWindows ? facts$1 : facts$2;
const messages = isWindows ? messages$1 : messages$2;
const catching = isWindows ? catching$1 : catching$2;
const queue = isWindows ? queue$1 : queue$2;
const masks = isWindows ? masks$1 : masks$2;
const waiting = isWindows ? waiting$1 : waiting$2;
const io = isWindows ? io$1 : io$2;
const timers = isWindows ? timers$1 : timers$2;
const sending = isWindows ? sending$1 : sending$2;
const ending = isWindows ? ending$1 : ending$2;
const stopping = isWindows ? stopping$1 : stopping$2;
const processes = isWindows ? processes$1 : processes$2;

// src/core/constants.ts
const { signals: numbers, constants: C } = facts;
const SIGHUP = numbers.SIGHUP;
const SIGINT = numbers.SIGINT;
const SIGQUIT = numbers.SIGQUIT;
const SIGILL = numbers.SIGILL;
const SIGTRAP = numbers.SIGTRAP;
const SIGABRT = numbers.SIGABRT;
const SIGIOT = numbers.SIGIOT;
const SIGBUS = numbers.SIGBUS;
const SIGFPE = numbers.SIGFPE;
const SIGKILL = numbers.SIGKILL;
const SIGUSR1 = numbers.SIGUSR1;
const SIGSEGV = numbers.SIGSEGV;
const SIGUSR2 = numbers.SIGUSR2;
const SIGPIPE = numbers.SIGPIPE;
const SIGALRM = numbers.SIGALRM;
const SIGTERM = numbers.SIGTERM;
const SIGCHLD = numbers.SIGCHLD;
const SIGCONT = numbers.SIGCONT;
const SIGSTOP = numbers.SIGSTOP;
const SIGTSTP = numbers.SIGTSTP;
const SIGTTIN = numbers.SIGTTIN;
const SIGTTOU = numbers.SIGTTOU;
const SIGURG = numbers.SIGURG;
const SIGXCPU = numbers.SIGXCPU;
const SIGXFSZ = numbers.SIGXFSZ;
const SIGVTALRM = numbers.SIGVTALRM;
const SIGPROF = numbers.SIGPROF;
const SIGWINCH = numbers.SIGWINCH;
const SIGIO = numbers.SIGIO;
const SIGSYS = numbers.SIGSYS;
const SIGSTKFLT = numbers.SIGSTKFLT;
const SIGPWR = numbers.SIGPWR;
const SIGCLD = numbers.SIGCLD;
const SIGPOLL = numbers.SIGPOLL;
const SIGEMT = numbers.SIGEMT;
const SIGINFO = numbers.SIGINFO;
const SIGBREAK = numbers.SIGBREAK;
const CTRL_C_EVENT = C.CTRL_C_EVENT;
const CTRL_BREAK_EVENT = C.CTRL_BREAK_EVENT;
const SIGRTMIN = numbers.SIGRTMIN;
const SIGRTMAX = numbers.SIGRTMAX;
const NSIG = C.NSIG;
const SIG_DFL = 0;
const SIG_IGN = 1;
const SIG_BLOCK = C.SIG_BLOCK;
const SIG_UNBLOCK = C.SIG_UNBLOCK;
const SIG_SETMASK = C.SIG_SETMASK;
const ITIMER_REAL = C.ITIMER_REAL;
const ITIMER_VIRTUAL = C.ITIMER_VIRTUAL;
const ITIMER_PROF = C.ITIMER_PROF;
const SFD_CLOEXEC = C.SFD_CLOEXEC;
const SFD_NONBLOCK = C.SFD_NONBLOCK;
const Signals = Object.freeze(Object.assign(Object.create(null), numbers));
const supports = Object.freeze(facts.supports);

// src/core/subscribers.ts
const table = shared("subscribers", {
	lists: [],
	handlers: [],
	handled: 0n
});
const NOBODY = [];
function subscribersOf(signum) {
	return table.lists[signum] ?? NOBODY;
}
function change(signals, edit, handling) {
	for (const signum of members(signals)) {
		const list = edit(subscribersOf(signum));
		table.lists[signum] = list;
		table.handled = list.length > 0 ? table.handled | bit(signum) : table.handled & ~bit(signum);
	}
	catching.setHandled(signals, table.handled, handling);
}
function addSubscriber(signals, call, handling) {
	const subscriber = {
		call,
		since: queue.end(),
		closed: false
	};
	change(signals, (list) => [...list, subscriber], handling);
	return subscriber;
}
function removeSubscriber(signals, subscriber) {
	subscriber.closed = true;
	change(signals, (list) => list.filter((other) => other !== subscriber), { isBrief: true });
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
	const handler = old ?? {
		call,
		since: queue.end(),
		closed: false
	};
	handler.call = call;
	table.handlers[signum] = handler;
	change(bit(signum), (list) => old ? list : [handler, ...list], { interrupts: true });
}
function refreshHandled() {
	change(table.handled, (list) => list);
}

// src/core/dispatch.ts
const MAX_DEPTH = 32;
const MAX_ROUNDS = 64;
const state$2 = shared("dispatch", {
	pendingCalls: [],
	deferredErrors: [],
	depth: 0,
	running: [0],
	delivered: 0
});
function runPendingCalls() {
	for (let next = state$2.pendingCalls.shift(); next; next = state$2.pendingCalls.shift()) {
		const [{ call, closed }, info] = next;
		if (state$2.pendingCalls.length > 0) queue.markDue();
		else queue.refreshDue();
		state$2.running[state$2.depth] = info.signum;
		if (!closed) call(info.signum, info);
	}
}
function distribute(subscribers, info, position) {
	let takers = subscribers.filter(({ since }) => !isBefore(position, since));
	if (takers.length === 0) {
		if (queue.isSettled(info.signum, position)) return;
		takers = subscribers;
	}
	if (takers.length === 0) {
		queue.sendBack(position);
		return;
	}
	state$2.delivered++;
	if (info.signum === SIGWINCH) takers = [{
		call: refreshTerminalSize,
		since: position,
		closed: false
	}, ...takers];
	for (const taker of takers) state$2.pendingCalls.push([taker, info]);
	runPendingCalls();
}
function runRecord(position) {
	const info = queue.take();
	const subscribers = subscribersOf(info.signum);
	const only = subscribers.length === 1 && info.signum !== SIGWINCH ? subscribers[0] : void 0;
	if (only === void 0 || isBefore(position, only.since)) {
		distribute(subscribers, info, position);
		return;
	}
	state$2.delivered++;
	state$2.running[state$2.depth] = info.signum;
	const { call } = only;
	call(info.signum, info);
}
function runRound(end) {
	if (state$2.depth >= MAX_DEPTH) return;
	const { delivered } = state$2;
	state$2.depth++;
	try {
		if (state$2.deferredErrors.length > 0) throw state$2.deferredErrors.shift();
		if (state$2.pendingCalls.length > 0) runPendingCalls();
		if (end === queue.start()) queue.refreshDue();
		for (let position = queue.start(); isBefore(position, end); position = queue.start()) runRecord(position);
	} catch (error) {
		queue.wake();
		throw error;
	} finally {
		state$2.depth--;
		queue.finishRound(state$2.delivered !== delivered);
	}
}
function checkSignals() {
	if (!queue.isDue()) return;
	const end = queue.end();
	if (!queue.isBeingStopped()) runRound(end);
}
function isDue() {
	return queue.isDue() && state$2.depth < MAX_DEPTH;
}
function checkBacklog() {
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const isLast = !queue.hasBacklog();
		checkSignals();
		if (isLast) return;
	}
}
function checkAfter(result) {
	try {
		checkSignals();
	} catch (error) {
		state$2.deferredErrors.push(error);
	}
	return result;
}
function onWake() {
	try {
		runRound(queue.end());
	} catch (error) {
		throwUncaught(error);
	}
}
function onNaturalEnd$1() {
	const { delivered } = state$2;
	checkBacklog();
	return state$2.delivered !== delivered;
}
function onEmit(signum) {
	if (state$2.running.slice(1, state$2.depth + 1).includes(signum)) return;
	queue.inject(signum);
	checkSignals();
}
function deliveredCount() {
	return state$2.delivered;
}
function isInHandler() {
	return state$2.depth > 0;
}
function saveDepth() {
	const { depth } = state$2;
	return () => {
		state$2.depth = depth;
	};
}
function recordsSince(start, signals) {
	const infos = [];
	for (let position = start, end = queue.end(); isBefore(position, end); position++) {
		const info = queue.peek(position);
		if (has(signals, info.signum)) infos.push(info);
	}
	return infos;
}
function dueFor$1(subscriber, signals) {
	return [...state$2.pendingCalls.filter(([taker]) => taker === subscriber).map(([, info]) => info), ...recordsSince(queue.start(), signals)];
}

// src/core/arguments.ts
const INT_MAX = 0x7fffffff;
const INT_MIN = -0x80000000;
const MAX_SECONDS = 9223372036;
function describe(value) {
	if (typeof value === "string") return JSON.stringify(value);
	if (typeof value === "bigint") return `${value}n`;
	if (typeof value === "function") return "a function";
	if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
	return String(value);
}
function wrongKind(what, kind, value) {
	return /* @__PURE__ */ new TypeError(`${what} must be ${kind}, not ${describe(value)}.`);
}
function number(value, what, lowest, highest) {
	requirePlatform();
	if (typeof value !== "number") throw wrongKind(what, "a number", value);
	if (!(value >= lowest && value <= highest)) throw new RangeError(`${what} must be from ${lowest} to ${highest}, not ${value}.`);
	return value;
}
function integer(value, what, lowest = INT_MIN, highest = INT_MAX) {
	if (Number.isFinite(value) && !Number.isInteger(value)) throw wrongKind(what, "an integer", value);
	return number(value, what, lowest, highest) + 0;
}
function seconds(value, what, lowest = 0) {
	return number(value, what, Math.max(lowest, -9223372036), MAX_SECONDS);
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
	if (typeof value !== "object" || value === null || Array.isArray(value)) throw wrongKind("The options", "an object", value);
	return value;
}
function abortSignal(value) {
	if (value === void 0 || value instanceof AbortSignal) return value;
	throw wrongKind("The signal option", "an AbortSignal", value);
}
function bytes(value) {
	if (!ArrayBuffer.isView(value)) throw wrongKind("The buffer", "a Uint8Array or another view of an ArrayBuffer", value);
	return value;
}
function string(value, what) {
	requirePlatform();
	if (typeof value !== "string") throw wrongKind(what, "a string", value);
	return value;
}
function path(value) {
	const text = string(value, "The path");
	if (text.includes("\0")) throw wrongKind("The path", "free of NUL characters", text);
	return text;
}
function isList(value) {
	return typeof value === "object" && value !== null && Symbol.iterator in value;
}

// src/core/names.ts
const nameOf = facts.nameOf;
function isValid(signum) {
	return facts.namesOf(signum).length > 0;
}
function lookUp(name) {
	if (name in Signals) return Signals[name];
	const match = /^(?:SIGRTMIN(\+\d+)|SIGRTMAX(-\d+))$/.exec(name);
	if (!match || SIGRTMIN === void 0 || SIGRTMAX === void 0) return void 0;
	const signum = match[1] ? SIGRTMIN + Number(match[1]) : SIGRTMAX + Number(match[2]);
	return signum >= SIGRTMIN && signum <= SIGRTMAX ? signum : void 0;
}
function toSignum(signal, lowest = 1) {
	requirePlatform();
	if (typeof signal === "number") return integer(signal, "The signal", lowest, NSIG - 1);
	const signum = typeof signal === "string" ? lookUp(signal) : void 0;
	if (signum !== void 0) return signum;
	if (typeof signal !== "string" || /^\s*[-+]?[\d.]+\s*$/.test(signal)) throw new TypeError(`A signal is a number or a name such as "SIGINT", not ${describe(signal)}.`);
	const meant = `SIG${signal.trim().toUpperCase().replace(/^SIG/, "")}`;
	const hint = lookUp(meant) === void 0 ? "" : ` Did you mean "${meant}"?`;
	throw new RangeError(`There is no signal named ${describe(signal)} on this platform.${hint}`);
}
function toSet(signals, isLeftOut) {
	requirePlatform();
	let set = 0n;
	for (const signal of isList(signals) ? signals : [signals]) if (typeof signal !== "string" || !isLeftOut?.(signal)) set |= bit(toSignum(signal));
	return set;
}
function toPortableSet(signals) {
	return toSet(signals, facts.isAbsent);
}
function signalName(signal) {
	return nameOf(toSignum(signal));
}
function parseSignal(text) {
	string(text, "The text");
	const word = /^-?([a-z\d+-]+)$/i.exec(text.trim())?.[1]?.toUpperCase() ?? "";
	const signum = /^\d+$/.test(word) ? Number(word) : lookUp(word.startsWith("SIG") ? word : `SIG${word}`);
	if (signum === void 0 || signum < 1 || signum >= NSIG) throw new RangeError(`${describe(text)} is not a signal. Use a name such as TERM, or a number from 1 to ${NSIG - 1}.`);
	return signum;
}
function strsignal(signal) {
	const signum = toSignum(signal);
	return isValid(signum) ? messages.describe(signum) : null;
}
function validSignals() {
	requirePlatform();
	return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/core/ending.ts
function requireDeadly(signum) {
	if (!ending.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}
function exitBy(signum) {
	try {
		ending.beginExit(signum);
	} finally {
		exiting.exitNormally(128 + signum, nameOf(signum));
		ending.die(signum);
	}
	throw new Error("unreachable");
}
function exitWith(code) {
	ending.beginExit(0);
	exiting.exitNormally(code);
}
function undelivered(signals) {
	return recordsSince(queue.start(), signals);
}
function dieBy(signal, options = {}) {
	const signum = toSignum(signal);
	requireDeadly(signum);
	const { exitListeners = false } = typeof options === "number" ? {} : optionsObject(options);
	if (!boolean(exitListeners, "exitListeners")) return ending.die(signum);
	if (!catching.isMainThread()) throw new UnsupportedError("A worker cannot run the process's exit listeners. Call dieBy() on the main thread.");
	return exitBy(signum);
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
const ownership = shared("owner", {
	waker: void 0,
	keepAlives: 0
});
function isOwner() {
	return ownership.waker !== void 0;
}
function becomeOwner(what) {
	if (isOwner()) return;
	if (!catching.isMainThread()) throw new UnsupportedError(`${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`);
	ownership.waker = catching.start({
		onWake,
		onEmit
	});
	lifecycle.onNaturalEnd(onNaturalEnd$1);
}
function keepAlive() {
	if (ownership.keepAlives++ === 0) ownership.waker?.keepAlive(true);
	return once(() => {
		if (--ownership.keepAlives === 0) ownership.waker?.keepAlive(false);
	});
}

// src/core/errors.ts
var ItimerError = class extends OSError {
	name = "ItimerError";
	constructor(message, details) {
		super(message, details);
		markError(this, "ItimerError");
	}
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "ItimerError");
	}
};
var SignalError = class extends Error {
	name = "SignalError";
	signum;
	info;
	constructor(info) {
		super(`Interrupted by ${info.name}`);
		markError(this, "SignalError");
		this.signum = info.signum;
		this.info = info;
	}
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "SignalError");
	}
};
const interrupts = shared("interrupts", {
	watched: false,
	errors: /* @__PURE__ */ new WeakSet()
});
function dieIfUncaught(interrupt) {
	interrupts.errors.add(interrupt);
	if (interrupts.watched || !isOwner()) return;
	interrupts.watched = true;
	lifecycle.onFatalError((error) => {
		if (!interrupts.errors.has(error)) return;
		const { name, message, stack = "" } = error;
		console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
		exitBy(SIGINT);
	});
}
var KeyboardInterrupt = class extends SignalError {
	name = "KeyboardInterrupt";
	constructor(info = {
		signum: SIGINT,
		name: nameOf(SIGINT),
		code: 0,
		cause: "SI_USER",
		errno: 0
	}) {
		super(info);
		markError(this, "KeyboardInterrupt");
		dieIfUncaught(this);
	}
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "KeyboardInterrupt");
	}
};
function errorFor(info) {
	return info.signum === SIGINT ? new KeyboardInterrupt(info) : new SignalError(info);
}
function timeoutError(ms) {
	return new DOMException(`Timed out after ${ms} ms`, "TimeoutError");
}

// src/processes/exit-as.ts
function exitWithCode(code) {
	becomeOwner("exitAs()");
	return process.exit(code);
}
function exitAs(result) {
	if (typeof result !== "object" || result === null) throw new TypeError(`The result must be an object with a code or a signal, not ${describe(result)}.`);
	const { code, signal = null } = result;
	if (signal === null) return exitWithCode(integer(code, "The exit code", INT_MIN, 0xffffffff));
	const unnamed = typeof signal === "string" ? /^SIG(3[234])$/.exec(signal) : null;
	if (unnamed) return exitWithCode(128 + Number(unnamed[1]));
	const signum = toSignum(signal);
	requireDeadly(signum);
	becomeOwner("exitAs()");
	processes.prepareExit();
	return exitBy(signum);
}

// src/core/subscriptions.ts
function prepareSubscription(signals, what) {
	for (const signum of members(signals)) catching.requireCatchable(signum);
	becomeOwner(what);
}
function subscribe(signals, what, handler, takeDue, isBrief = false) {
	prepareSubscription(signals, what);
	const subscriber = addSubscriber(signals, handler, { isBrief });
	return () => {
		if (subscriber.closed) return;
		removeSubscriber(signals, subscriber);
		if (!takeDue) return;
		for (const signum of members(signals)) queue.settle(signum);
		takeDue(dueFor$1(subscriber, signals));
	};
}

// src/toolkit/subscription.ts
const DISPOSE = Symbol.dispose ?? Symbol.for("Symbol.dispose");
function subscription(end, abort) {
	const close = once(() => {
		abort?.removeEventListener("abort", close);
		end();
	});
	abort?.addEventListener("abort", close);
	return {
		close,
		[DISPOSE]: close
	};
}

// src/processes/watching.ts
function keepWatch(what, open) {
	requirePlatform();
	const signals = processes.watchSignals();
	prepareSubscription(signals, what);
	const watch = open();
	let isOpen = true;
	const unsubscribe = subscribe(signals, what, watch.check);
	defer(() => isOpen && watch.check());
	return subscription(() => {
		isOpen = false;
		unsubscribe();
		watch.close();
	});
}

// src/processes/on-parent-death.ts
function onParentDeath(handler) {
	callable(handler, "The handler");
	const result = keepWatch("onParentDeath()", () => processes.watchParent(() => {
		result.close();
		handler();
	}));
	return result;
}

// src/processes/reap-orphans.ts
function reapOrphans() {
	return keepWatch("reapOrphans()", processes.reapOrphans);
}

// src/processes/supervise.ts
function word(value, what) {
	const text = string(value, what);
	if (text.includes("\0")) throw new TypeError(`${what} must be free of NUL characters, not ${describe(text)}.`);
	return text;
}
function toEnvironment(env) {
	if (typeof env !== "object" || env === null || Symbol.iterator in env) throw new TypeError(`env must be a plain object, not ${describe(env)}.`);
	const entries = Object.entries(env).filter(([, value]) => value !== void 0);
	for (const [name, value] of entries) {
		if (!/^[^\0][^=\0]*$/.test(name)) throw new TypeError(`${describe(name)} cannot be the name of a variable.`);
		word(value, `env.${name}`);
	}
	return Object.fromEntries(entries);
}
function toCommand(command, args, { cwd, env }) {
	if (word(command, "The command") === "") throw new TypeError("The command must not be empty.");
	if (!Array.isArray(args)) throw new TypeError(`The arguments must be an array, not ${describe(args)}.`);
	return {
		words: [command, ...Array.from(args, (arg) => word(arg, "An argument"))],
		cwd: cwd === void 0 ? void 0 : word(cwd, "cwd"),
		env: env === void 0 ? void 0 : toEnvironment(env)
	};
}
async function supervise(command, args = [], options = {}) {
	const checked = toCommand(command, args, optionsObject(options));
	const graceMs = options.graceMs === void 0 ? void 0 : milliseconds(options.graceMs, "graceMs");
	becomeOwner("supervise()");
	let child;
	let cancelKill;
	const unsubscribe = subscribe(processes.childSignals(), "supervise()", (_, info) => {
		if (child.relay(info) && graceMs !== void 0) cancelKill ??= startTimer(child.kill, graceMs);
	}, () => {});
	const release = keepAlive();
	try {
		child = processes.start(checked);
		return await child.ended;
	} finally {
		cancelKill?.();
		release();
		unsubscribe();
	}
}

// src/core/blocked.ts
const state$1 = shared("blocked", {
	masked: 0n,
	holds: [],
	held: 0n
});
function blockable(signals) {
	return masks.blockable(signals);
}
function maskedSignals() {
	return state$1.masked;
}
function heldSignals() {
	return state$1.held;
}
function setMasked(signals) {
	state$1.masked = signals;
	masks.setBlocked(state$1.masked, state$1.held);
}
function applyHolds() {
	state$1.held = setOf(state$1.holds.map((count, signum) => count > 0 ? signum : void 0));
	masks.setBlocked(state$1.masked, state$1.held);
}
function hold(signals) {
	const count = (step) => {
		for (const signum of members(signals)) state$1.holds[signum] = Math.max(0, (state$1.holds[signum] ?? 0) + step);
		applyHolds();
	};
	count(1);
	return once(() => count(-1));
}
function saveHolds() {
	const saved = [...state$1.holds];
	return () => {
		state$1.holds = state$1.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
		applyHolds();
	};
}
function discardPending(signum) {
	if (has(state$1.masked | state$1.held, signum)) masks.discard(signum);
}

// src/signal/handlers.ts
function checkDisposition(signum, disposition) {
	if (typeof disposition === "function" || disposition === SIG_DFL || disposition === SIG_IGN) return;
	const owner = catching.signalOfToken(disposition);
	if (owner === signum) return;
	throw new TypeError(owner ? `This handler belongs to ${nameOf(owner)} and cannot be given to ${nameOf(signum)}.` : `A handler is a function, SIG_DFL, SIG_IGN or a value that signal() returned, not ${describe(disposition)}.`);
}
function setDisposition(signum, disposition) {
	if (typeof disposition === "function") {
		setHandler(signum, disposition);
		return;
	}
	catching.setDisposition(signum, disposition);
	setHandler(signum, void 0);
	if (disposition === SIG_IGN && subscribersOf(signum).length === 0) discardPending(signum);
}
function getsignal(signal) {
	const signum = toSignum(signal);
	const handler = handlerOf(signum);
	return handler && catching.isCaught(signum) ? handler : catching.dispositionOf(signum);
}
function signal(signal, handler) {
	const signum = toSignum(signal);
	checkDisposition(signum, handler);
	catching.requireCatchable(signum);
	becomeOwner("signal()");
	if (!isInHandler()) checkSignals();
	const previous = getsignal(signum);
	setDisposition(signum, handler);
	return isInHandler() ? previous : checkAfter(previous);
}
function siginterrupt(signal, interrupt) {
	facts.require("siginterrupt");
	const signum = toSignum(signal);
	boolean(interrupt, "interrupt");
	catching.requireCatchable(signum);
	becomeOwner("siginterrupt()");
	catching.setInterrupts(signum, interrupt);
}
function defaultIntHandler(_signum, info) {
	throw new KeyboardInterrupt(info);
}
function installDefaultHandlers() {
	becomeOwner("installDefaultHandlers()");
	if (!facts.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
	if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}

// src/signal/masks.ts
function checkHow(how, syscall) {
	facts.require("masks");
	integer(how, "how");
	if (how !== SIG_BLOCK && how !== SIG_UNBLOCK && how !== SIG_SETMASK) throw messages.error("EINVAL", syscall, `how=${how}`);
}
function changeProcessMask(how, signals) {
	checkSignals();
	const before = maskedSignals() | masks.inherited();
	setMasked(before);
	const held = heldSignals();
	if (how === SIG_BLOCK) setMasked(before | signals);
	else if (how === SIG_UNBLOCK) setMasked(before & ~signals);
	else setMasked(signals & (before | ~held));
	checkBacklog();
	return new Set(members(before | held));
}
function sigprocmask(how, signals) {
	checkHow(how, "sigprocmask");
	const set = blockable(toSet(signals));
	becomeOwner("sigprocmask()");
	return changeProcessMask(how, set);
}
function pthreadSigmask(how, signals) {
	checkHow(how, "pthread_sigmask");
	if (catching.isMainThread()) return sigprocmask(how, signals);
	return new Set(members(masks.changeWorkerMask(how, blockable(toSet(signals)))));
}
function sigpending() {
	facts.require("masks");
	return new Set(members(masks.pending()));
}

// src/signal/send.ts
function kill(pid, signal) {
	integer(pid, "The pid", INT_MIN + 1);
	const isConsoleEvent = typeof signal === "number" && (signal === CTRL_C_EVENT || signal === CTRL_BREAK_EVENT);
	sending.kill(pid, isConsoleEvent ? signal : toSignum(signal, 0));
}
function sigqueue(pid, signal, value) {
	facts.require("sigqueue");
	integer(pid, "The pid");
	const signum = toSignum(signal, 0);
	sending.sigqueue(pid, signum, integer(value, "The value"));
}
function pthreadSelf() {
	facts.require("threads");
	return sending.currentThread();
}
function pthreadKill(thread, signal) {
	facts.require("threads");
	if (typeof thread !== "bigint") throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe(thread)}.`);
	if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${thread} is not a thread id.`);
	sending.killThread(thread, toSignum(signal, 0));
	checkSignals();
}
function raiseSignal(signal) {
	sending.raise(toSignum(signal, 0));
	checkSignals();
}
function pidfdOpen(pid) {
	facts.require("pidfd");
	return sending.openPidfd(integer(pid, "The pid"));
}
function pidfdSendSignal(pidfd, signal, siginfo = null, flags = 0) {
	facts.require("pidfd");
	descriptor(pidfd);
	const signum = toSignum(signal, 0);
	if (siginfo !== null) throw new TypeError(`siginfo must be null, not ${describe(siginfo)}.`);
	integer(flags, "The flags", 0);
	sending.killPidfd(pidfd, signum, flags);
}

// src/signal/sleeping.ts
const MUST_NOT_SLEEP = {
	sleep: () => isDue() || waiting.isInterrupted("sleep") || queue.isBeingStopped(),
	io: () => isDue() || waiting.isInterrupted("io") || queue.isBeingStopped()
};
function untilDone(syscall, kind, attempt) {
	for (;;) {
		checkSignals();
		if (waiting.isInterrupted(kind)) {
			waiting.clearInterruption();
			throw messages.error("EINTR", syscall);
		}
		const result = attempt(MUST_NOT_SLEEP[kind]);
		if (result === void 0) continue;
		if (kind === "io" && !waiting.isInterrupted("io")) waiting.clearInterruption();
		return result;
	}
}
function deadline(seconds) {
	if (seconds === void 0) return () => Number.POSITIVE_INFINITY;
	const end = now() + seconds * 1e3;
	return () => end - now();
}

// src/signal/signalfd.ts
function signalfd(fd, signals, flags = 0) {
	facts.require("signalfd");
	descriptor(fd);
	const set = blockable(toSet(signals));
	integer(flags, "The flags");
	if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw messages.error("EINVAL", "signalfd", `flags=${flags}`);
	if (io.signalfdNeedsMainThread || catching.isMainThread()) becomeOwner("signalfd()");
	return io.signalfd(fd, set, flags);
}
function readSignalfd(fd) {
	facts.require("signalfd");
	io.requireSignalfd(descriptor(fd));
	return untilDone("read", "io", (mustNotSleep) => io.readSignalfd(fd, mustNotSleep));
}

// src/signal/timers.ts
function withItimerError(call) {
	try {
		return call();
	} catch (error) {
		throw error instanceof OSError ? new ItimerError(error.message, error) : error;
	}
}
function alarm(seconds) {
	facts.require("timers");
	return timers.alarm(integer(seconds, "The number of seconds", 0, INT_MAX));
}
function setitimer(which, seconds$4, interval = 0) {
	facts.require("timers");
	integer(which, "The timer");
	seconds(seconds$4, "The delay", Number.NEGATIVE_INFINITY);
	seconds(interval, "The interval", Number.NEGATIVE_INFINITY);
	const least = Math.min(seconds$4, interval);
	return withItimerError(() => {
		if (least < 0) throw messages.error("EINVAL", "setitimer", `with a negative time (${least})`);
		return timers.set(which, seconds$4, interval);
	});
}
function getitimer(which) {
	facts.require("timers");
	integer(which, "The timer");
	return withItimerError(() => timers.get(which));
}

// src/signal/waits.ts
function pause() {
	if (!catching.isMainThread()) {
		waiting.pauseWorker();
		return;
	}
	const before = deliveredCount();
	for (checkSignals(); deliveredCount() === before; checkSignals()) waiting.sleep(Number.POSITIVE_INFINITY, isDue);
}
function take(signals, syscall, seconds) {
	const left = deadline(seconds);
	return untilDone(syscall, "sleep", (mustNotSleep) => {
		const timeoutMs = left();
		return waiting.takeSignal(signals, timeoutMs, mustNotSleep) ?? (timeoutMs <= 0 ? null : void 0);
	});
}
function wait(signals, syscall, seconds) {
	const set = blockable(toSet(signals));
	const isMainThread = catching.isMainThread();
	if (isMainThread) becomeOwner(`${syscall}()`);
	const unmasked = set & ~maskedSignals();
	const release = isMainThread && unmasked !== 0n ? hold(unmasked) : void 0;
	let info;
	try {
		info = take(set, syscall, seconds);
	} finally {
		release?.();
	}
	if (info !== null) return checkAfter(info);
	checkSignals();
	return null;
}
function sigwait(signals) {
	facts.require("sigwait");
	return wait(signals, "sigwait").signum;
}
function sigwaitinfo(signals) {
	facts.require("sigwaitinfo");
	return wait(signals, "sigwaitinfo");
}
function sigtimedwait(signals, seconds$3) {
	facts.require("sigtimedwait");
	return wait(signals, "sigtimedwait", seconds(seconds$3, "The timeout"));
}

// src/signal/wakeup-fd.ts
function setWakeupFd(fd, options = {}) {
	descriptor(fd);
	const { warnOnFullBuffer = true } = optionsObject(options);
	boolean(warnOnFullBuffer, "warnOnFullBuffer");
	becomeOwner("setWakeupFd()");
	return catching.setWakeupFd(fd, warnOnFullBuffer);
}

// src/toolkit/abort-on.ts
function abortOn(signals = [SIGINT, SIGTERM]) {
	const controller = new AbortController();
	const unsubscribe = subscribe(toPortableSet(signals), "abortOn()", (_, info) => {
		if (!controller.signal.aborted) controller.abort(errorFor(info));
	});
	return {
		...subscription(unsubscribe),
		signal: controller.signal
	};
}

// src/toolkit/blocked.ts
function isThenable(value) {
	return typeof value?.then === "function";
}
function blocked(signals, fn) {
	const set = blockable(toPortableSet(signals));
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

// src/toolkit/shutdown/registrations.ts
const NO_SIGNAL = 0;
const registrations = shared("shutdown.registrations", /* @__PURE__ */ new Set());
function registeredFor(signum) {
	return [...registrations].filter(({ signals, always }) => signum === NO_SIGNAL ? always : has(signals, signum));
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
const shutdown = shared("shutdown", {
	info: void 0,
	fate: void 0,
	waiting: [],
	called: /* @__PURE__ */ new WeakSet(),
	isRunning: false,
	hasFailed: false,
	isExiting: false,
	cancelTimer: void 0,
	watchesEnd: false,
	stopRescuing: void 0
});
function dueFor(signum) {
	return registeredFor(signum).filter((registration) => !shutdown.called.has(registration));
}
function isDoomed() {
	return shutdown.fate !== void 0 || Boolean(ending.graceTime()?.signum);
}
function exit() {
	if (shutdown.isExiting) return;
	shutdown.isExiting = true;
	const grace = ending.graceTime();
	const { signum, exitCode } = shutdown.fate ?? {
		signum: NO_SIGNAL,
		exitCode: 1
	};
	if (grace?.forcedBy) exitBy(grace.forcedBy);
	if (exitCode === void 0) exitBy(signum);
	exitWith(shutdown.hasFailed || grace?.leftMs === 0 ? 1 : exitCode);
}
function watchClock() {
	shutdown.cancelTimer?.();
	const grace = ending.graceTime();
	if (grace?.leftMs === 0) exit();
	else if (grace) shutdown.cancelTimer = startTimer(watchClock, grace.leftMs);
}
async function letListenersHear(signum) {
	for (let tries = 0; tries < 500 && ending.isOnItsWay?.(signum); tries++) await new Promise((resolve) => startTimer(resolve, 1));
}
async function runCleanups() {
	shutdown.isRunning = true;
	const release = keepAlive();
	do {
		for (let next = shutdown.waiting.pop(); next; next = shutdown.waiting.pop()) {
			if (!registrations.has(next)) continue;
			const { cleanup } = next;
			shutdown.called.add(next);
			try {
				await cleanup(shutdown.info);
			} catch (error) {
				shutdown.hasFailed = true;
				exiting.printError(error);
			}
		}
		if (shutdown.info) await letListenersHear(shutdown.info.signum);
		if (shutdown.fate) await lifecycle.finishOutput();
	} while (shutdown.waiting.length > 0);
	if (shutdown.fate || ending.graceTime()?.leftMs === 0) exit();
	shutdown.isRunning = false;
	shutdown.cancelTimer?.();
	ending.setGraceTime(shutdown.info?.signum ?? NO_SIGNAL, void 0);
	release();
}
function begin(signum) {
	const due = /* @__PURE__ */ new Set([...shutdown.waiting, ...dueFor(signum)]);
	shutdown.waiting = [...registrations].filter((registration) => due.has(registration));
	if (signum === NO_SIGNAL && !shutdown.isRunning) ending.setGraceTime(NO_SIGNAL, planOf(shutdown.waiting));
	ending.startGraceTime(signum);
	if (shutdown.fate) exiting.ignoreOutputErrors();
	shutdown.cancelTimer?.();
	shutdown.cancelTimer = startTimer(watchClock, ending.graceTime()?.leftMs ?? 0);
	if (!shutdown.isRunning) runCleanups();
}
function onShutdownSignal(signum, info) {
	if (shutdown.info) return;
	shutdown.info = info;
	shutdown.fate = {
		signum,
		exitCode: exitCodeOf(registeredFor(signum))
	};
	const signals = [...registrations].reduce((all, registration) => all | registration.signals, 0n);
	subscribe(signals, "onShutdown()", watchClock);
	begin(signum);
}
function hasWorkWithoutSignal() {
	return shutdown.isRunning || dueFor(NO_SIGNAL).length > 0;
}
function shutDownBy(signum) {
	if (isDoomed()) return;
	shutdown.fate = {
		signum,
		exitCode: void 0
	};
	if (hasWorkWithoutSignal()) begin(NO_SIGNAL);
	else exit();
}
function rescue(error, isFatal) {
	if (!isDoomed() && !(isFatal && hasWorkWithoutSignal())) return false;
	exiting.ignoreOutputErrors();
	exiting.printError(error);
	if (isDoomed()) return true;
	shutdown.hasFailed = true;
	const isInterrupt = error instanceof KeyboardInterrupt;
	shutdown.fate = isInterrupt ? {
		signum: error.signum,
		exitCode: void 0
	} : {
		signum: NO_SIGNAL,
		exitCode: 1
	};
	begin(NO_SIGNAL);
	return true;
}
function onNaturalEnd() {
	if (isDoomed() || dueFor(NO_SIGNAL).length === 0) return false;
	begin(NO_SIGNAL);
	return true;
}
function runSynchronously(due, info) {
	for (let next = due.pop(); next; next = due.pop()) {
		const { cleanup } = next;
		try {
			if (registrations.has(next) && cleanup(info) instanceof Promise) break;
		} catch (error) {
			exiting.printError(error);
		}
	}
	return due;
}
function onExit() {
	if (shutdown.isExiting) return;
	const caught = shutdown.isRunning ? void 0 : ending.graceTime()?.signum;
	const [info] = caught ? undelivered(setOf([caught])) : [];
	const { length } = (info ? runSynchronously(dueFor(info.signum), info) : shutdown.waiting).filter((registration) => registrations.has(registration));
	if (length > 0) exiting.printError(`sigwire: the program exited before ${length} of its cleanups had run`);
}
function applyRegistrations(signals) {
	if (shutdown.info) return;
	for (const signum of members(signals)) ending.setGraceTime(signum, planOf(registeredFor(signum)));
	if (!shutdown.watchesEnd) {
		shutdown.watchesEnd = true;
		lifecycle.onNaturalEnd(onNaturalEnd);
		lifecycle.onTeardown(onExit);
	}
	if (registrations.size > 0 || shutdown.isRunning) shutdown.stopRescuing ??= lifecycle.rescueErrors(rescue);
	else {
		shutdown.stopRescuing?.();
		shutdown.stopRescuing = void 0;
	}
}

// src/toolkit/exit-on-broken-pipe.ts
const BROKEN_PIPE = 13;
function exitOnBrokenPipe() {
	const signals = toPortableSet("SIGPIPE");
	prepareSubscription(signals, "exitOnBrokenPipe()");
	ending.guardStdout(1);
	const onSignal = () => {
		if (ending.isStdoutBroken()) shutDownBy(BROKEN_PIPE);
	};
	const unsubscribe = subscribe(signals, "exitOnBrokenPipe()", onSignal, onSignal);
	const onError = (error) => {
		if (error.code === "EPIPE") shutDownBy(BROKEN_PIPE);
		else if (process.stdout.listenerCount("error") === 1) throw error;
	};
	process.stdout.on("error", onError);
	return subscription(() => {
		process.stdout.off("error", onError);
		unsubscribe();
		ending.guardStdout(-1);
	});
}

// src/toolkit/flag.ts
function flag(signals) {
	const set = toPortableSet(signals);
	prepareSubscription(set, "flag()");
	const shared = new Int32Array(new SharedArrayBuffer(4));
	const notify = () => void Atomics.notify(shared, 0);
	const unwatch = catching.watchWord(set, shared);
	const unsubscribe = subscribe(set, "flag()", notify, notify);
	return {
		...subscription(() => {
			unsubscribe();
			unwatch();
		}),
		get raised() {
			return Atomics.load(shared, 0) !== 0;
		},
		clear: () => void Atomics.store(shared, 0, 0),
		shared
	};
}

// src/core/stopping.ts
const state = shared("stopping", { isWatching: false });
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
function watch(fn, signals, timeoutMs) {
	if (signals === 0n) return stopping.run(fn, {
		signals,
		timeoutMs,
		hasCome: () => false,
		recover: prepareRecovery()
	});
	let missed;
	const note = (info) => {
		missed ??= info;
	};
	const start = queue.end();
	const unsubscribe = subscribe(signals, "interruptible() with signals", (_, info) => note(info), (due) => note(due[0]), true);
	let outcome;
	try {
		const hasCome = () => recordsSince(start, signals).length > 0;
		outcome = stopping.run(fn, {
			signals,
			timeoutMs,
			hasCome,
			recover: prepareRecovery()
		});
	} finally {
		unsubscribe();
	}
	return missed && !("signal" in outcome) ? { signal: missed } : outcome;
}
function runStoppable(fn, signals, timeoutMs) {
	if (state.isWatching) throw new UnsupportedError("interruptible() cannot be nested. Give the outer call all the signals and the timeout.");
	checkSignals();
	state.isWatching = true;
	try {
		return watch(fn, signals, timeoutMs);
	} finally {
		state.isWatching = false;
	}
}

// src/toolkit/interruptible.ts
function interruptible(fn, options = {}) {
	callable(fn, "The code");
	const { signals = SIGINT, timeoutMs } = optionsObject(options);
	const set = toPortableSet(signals);
	const timeout = timeoutMs === void 0 ? void 0 : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
	const outcome = runStoppable(fn, set, timeout);
	if ("value" in outcome) return outcome.value;
	if ("error" in outcome) throw outcome.error;
	checkSignals();
	throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout);
}

// src/toolkit/on.ts
function on(signals, handler, options = {}) {
	const set = toPortableSet(signals);
	callable(handler, "The handler");
	const { once = false, persistent = false, signal } = optionsObject(options);
	boolean(once, "once");
	boolean(persistent, "persistent");
	if (abortSignal(signal)?.aborted) return subscription(() => {});
	const closeAndCall = (signum, info) => {
		result.close();
		handler(signum, info);
	};
	const unsubscribe = subscribe(set, "on()", once ? closeAndCall : handler);
	const release = persistent ? keepAlive() : void 0;
	const result = subscription(() => {
		release?.();
		unsubscribe();
	}, signal);
	return result;
}

// src/toolkit/on-shutdown.ts
function onShutdown(cleanup, options = {}) {
	callable(cleanup, "The cleanup");
	const { signals: given = ending.shutdownSignals, graceMs = 1e4 } = optionsObject(options);
	const { force = true, exitCode, always = false } = options;
	const wanted = toPortableSet(given);
	const settings = {
		graceMs: milliseconds(graceMs, "graceMs"),
		force: boolean(force, "force"),
		exitCode: exitCode === void 0 ? void 0 : integer(exitCode, "exitCode", 0, 255),
		always: boolean(always, "always")
	};
	prepareSubscription(wanted, "onShutdown()");
	members(wanted).forEach(requireDeadly);
	ending.prepareGraceTime();
	const signals = setOf(members(wanted).filter((signum) => getsignal(signum) !== SIG_IGN));
	const registration = {
		cleanup,
		signals,
		...settings
	};
	registrations.add(registration);
	applyRegistrations(signals);
	const unsubscribe = subscribe(signals, "onShutdown()", onShutdownSignal);
	return subscription(() => {
		registrations.delete(registration);
		unsubscribe();
		applyRegistrations(signals);
	});
}

// src/toolkit/on-suspend.ts
const JOB_CONTROL = ["SIGTSTP", "SIGCONT"];
const suspension = shared("suspension", {
	hooks: /* @__PURE__ */ new Set(),
	busy: false,
	again: false,
	continued: false
});
async function runAll(hooks) {
	for (const hook of hooks) try {
		await hook?.();
	} catch (error) {
		console.error(error);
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
	ending.stopUntilContinued(isContinued);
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
	const own = {
		suspend: suspend?.bind(hooks),
		resume: resume?.bind(hooks)
	};
	const unsubscribe = subscribe(toPortableSet(JOB_CONTROL), "onSuspend()", (_, info) => void onJobControl(info));
	suspension.hooks.add(own);
	return subscription(() => {
		suspension.hooks.delete(own);
		unsubscribe();
	});
}

// src/toolkit/stream.ts
var Unread = class {
	#newest = [];
	#oldest = [];
	#counts = [];
	#holds = /* @__PURE__ */ new Map();
	get #size() {
		return this.#newest.length + this.#oldest.length;
	}
	add(info, mayHold) {
		const { signum } = info;
		const count = this.#counts[signum] ?? 0;
		if (this.#size >= queue.limits.total && count >= queue.limits.perSignal) {
			if (!has(facts.realtime, signum)) return;
			if (mayHold && !this.#holds.has(signum)) this.#holds.set(signum, hold(bit(signum)));
		}
		this.#counts[signum] = count + 1;
		this.#newest.push(info);
	}
	take() {
		if (this.#oldest.length === 0) [this.#oldest, this.#newest] = [this.#newest.reverse(), this.#oldest];
		const info = this.#oldest.pop();
		if (info) this.#counts[info.signum] = this.#counts[info.signum] - 1;
		if (this.#holds.size > 0 && this.#size < queue.limits.total / 2) this.releaseHolds();
		return info;
	}
	releaseHolds() {
		for (const release of this.#holds.values()) release();
		this.#holds.clear();
	}
};
function stream(signals, options = {}) {
	const set = toPortableSet(signals);
	const signal = abortSignal(optionsObject(options).signal);
	let unread = new Unread();
	const readers = [];
	let release;
	let isOpen = true;
	const receive = (info) => {
		const reader = readers.shift();
		if (reader) reader({
			done: false,
			value: info
		});
		else unread.add(info, isOpen);
		if (readers.length === 0) release?.();
	};
	const unsubscribe = subscribe(signal?.aborted ? 0n : set, "stream()", (_, info) => receive(info), (due) => due.forEach(receive));
	const closer = subscription(() => {
		isOpen = false;
		unsubscribe();
		unread.releaseHolds();
		release?.();
		for (const reader of readers.splice(0)) reader({
			done: true,
			value: void 0
		});
	}, signal);
	if (signal?.aborted) closer.close();
	return {
		...closer,
		next() {
			const value = unread.take();
			if (value) return Promise.resolve({
				done: false,
				value
			});
			if (!isOpen) return Promise.resolve({
				done: true,
				value
			});
			if (readers.length === 0) release = keepAlive();
			return new Promise((resolve) => readers.push(resolve));
		},
		return() {
			closer.close();
			unread = new Unread();
			return Promise.resolve({
				done: true,
				value: void 0
			});
		},
		[Symbol.asyncIterator]() {
			return this;
		}
	};
}

// src/toolkit/wait-for.ts
function waitFor(signals, options = {}) {
	return new Promise((resolve, reject) => {
		const set = toPortableSet(signals);
		const { timeoutMs, signal } = optionsObject(options);
		const delay = timeoutMs === void 0 ? void 0 : milliseconds(timeoutMs, "timeoutMs");
		abortSignal(signal)?.throwIfAborted();
		let received;
		const unsubscribe = subscribe(set, "waitFor()", (_, info) => {
			received = info;
			close();
		});
		const release = keepAlive();
		const { close } = subscription(() => {
			cancelTimer?.();
			release();
			unsubscribe();
			if (received) resolve(received);
			else reject(signal?.aborted ? signal.reason : timeoutError(delay));
		}, signal);
		const expire = () => {
			try {
				checkSignals();
			} finally {
				close();
			}
		};
		const cancelTimer = delay === void 0 ? void 0 : startTimer(expire, delay);
	});
}

// src/signal/blocking.ts
const MAX_MODE = 4095;
function sleep(seconds$2) {
	const left = deadline(seconds(seconds$2, "The time"));
	untilDone("sleep", "sleep", (mustNotSleep) => {
		waiting.sleep(left(), mustNotSleep);
		return left() <= 0 || void 0;
	});
	checkSignals();
}
function open(path$1, flags, mode = 438) {
	facts.require("descriptors");
	path(path$1);
	integer(flags, "The flags", 0);
	integer(mode, "The mode", 0, MAX_MODE);
	return checkAfter(untilDone("open", "io", (mustNotSleep) => io.open(path$1, flags, mode, mustNotSleep)));
}
function transfer(syscall, fd, buffer) {
	facts.require("descriptors");
	descriptor(fd);
	bytes(buffer);
	return checkAfter(untilDone(syscall, "io", (mustNotSleep) => io[syscall](fd, buffer, mustNotSleep)));
}
function read(fd, buffer) {
	return transfer("read", fd, buffer);
}
function write(fd, bytes) {
	return transfer("write", fd, bytes);
}
function descriptors(fds) {
	if (!isList(fds)) throw new TypeError(`select takes lists of file descriptors, not ${describe(fds)}.`);
	const list = [...fds].map(descriptor);
	const negative = list.find((fd) => fd < 0);
	if (negative !== void 0) throw messages.error("EBADF", "select", negative);
	return list;
}
function select(readFds, writeFds, seconds$1) {
	facts.require("descriptors");
	const reads = descriptors(readFds);
	const writes = descriptors(writeFds);
	if (seconds$1 !== void 0) seconds(seconds$1, "The timeout");
	const left = deadline(seconds$1);
	const ready = untilDone("select", "sleep", (mustNotSleep) => {
		const found = io.select(reads, writes, left(), mustNotSleep);
		return found.readable.length + found.writable.length > 0 || left() <= 0 ? found : void 0;
	});
	checkSignals();
	return ready;
}
function pipe(options = {}) {
	facts.require("descriptors");
	const { nonblocking = false } = optionsObject(options);
	return io.pipe(boolean(nonblocking, "nonblocking"));
}
function mkfifo(path$2, mode = 438) {
	facts.require("descriptors");
	path(path$2);
	io.mkfifo(path$2, integer(mode, "The mode", 0, MAX_MODE));
}
function close(fd) {
	facts.require("descriptors");
	io.close(descriptor(fd));
}

Object.defineProperty(exports, "CTRL_BREAK_EVENT", {
  enumerable: true,
  get: function () {
    return CTRL_BREAK_EVENT;
  }
});
Object.defineProperty(exports, "CTRL_C_EVENT", {
  enumerable: true,
  get: function () {
    return CTRL_C_EVENT;
  }
});
Object.defineProperty(exports, "ITIMER_PROF", {
  enumerable: true,
  get: function () {
    return ITIMER_PROF;
  }
});
Object.defineProperty(exports, "ITIMER_REAL", {
  enumerable: true,
  get: function () {
    return ITIMER_REAL;
  }
});
Object.defineProperty(exports, "ITIMER_VIRTUAL", {
  enumerable: true,
  get: function () {
    return ITIMER_VIRTUAL;
  }
});
Object.defineProperty(exports, "ItimerError", {
  enumerable: true,
  get: function () {
    return ItimerError;
  }
});
Object.defineProperty(exports, "KeyboardInterrupt", {
  enumerable: true,
  get: function () {
    return KeyboardInterrupt;
  }
});
Object.defineProperty(exports, "NSIG", {
  enumerable: true,
  get: function () {
    return NSIG;
  }
});
Object.defineProperty(exports, "OSError", {
  enumerable: true,
  get: function () {
    return OSError;
  }
});
Object.defineProperty(exports, "SFD_CLOEXEC", {
  enumerable: true,
  get: function () {
    return SFD_CLOEXEC;
  }
});
Object.defineProperty(exports, "SFD_NONBLOCK", {
  enumerable: true,
  get: function () {
    return SFD_NONBLOCK;
  }
});
Object.defineProperty(exports, "SIGABRT", {
  enumerable: true,
  get: function () {
    return SIGABRT;
  }
});
Object.defineProperty(exports, "SIGALRM", {
  enumerable: true,
  get: function () {
    return SIGALRM;
  }
});
Object.defineProperty(exports, "SIGBREAK", {
  enumerable: true,
  get: function () {
    return SIGBREAK;
  }
});
Object.defineProperty(exports, "SIGBUS", {
  enumerable: true,
  get: function () {
    return SIGBUS;
  }
});
Object.defineProperty(exports, "SIGCHLD", {
  enumerable: true,
  get: function () {
    return SIGCHLD;
  }
});
Object.defineProperty(exports, "SIGCLD", {
  enumerable: true,
  get: function () {
    return SIGCLD;
  }
});
Object.defineProperty(exports, "SIGCONT", {
  enumerable: true,
  get: function () {
    return SIGCONT;
  }
});
Object.defineProperty(exports, "SIGEMT", {
  enumerable: true,
  get: function () {
    return SIGEMT;
  }
});
Object.defineProperty(exports, "SIGFPE", {
  enumerable: true,
  get: function () {
    return SIGFPE;
  }
});
Object.defineProperty(exports, "SIGHUP", {
  enumerable: true,
  get: function () {
    return SIGHUP;
  }
});
Object.defineProperty(exports, "SIGILL", {
  enumerable: true,
  get: function () {
    return SIGILL;
  }
});
Object.defineProperty(exports, "SIGINFO", {
  enumerable: true,
  get: function () {
    return SIGINFO;
  }
});
Object.defineProperty(exports, "SIGINT", {
  enumerable: true,
  get: function () {
    return SIGINT;
  }
});
Object.defineProperty(exports, "SIGIO", {
  enumerable: true,
  get: function () {
    return SIGIO;
  }
});
Object.defineProperty(exports, "SIGIOT", {
  enumerable: true,
  get: function () {
    return SIGIOT;
  }
});
Object.defineProperty(exports, "SIGKILL", {
  enumerable: true,
  get: function () {
    return SIGKILL;
  }
});
Object.defineProperty(exports, "SIGPIPE", {
  enumerable: true,
  get: function () {
    return SIGPIPE;
  }
});
Object.defineProperty(exports, "SIGPOLL", {
  enumerable: true,
  get: function () {
    return SIGPOLL;
  }
});
Object.defineProperty(exports, "SIGPROF", {
  enumerable: true,
  get: function () {
    return SIGPROF;
  }
});
Object.defineProperty(exports, "SIGPWR", {
  enumerable: true,
  get: function () {
    return SIGPWR;
  }
});
Object.defineProperty(exports, "SIGQUIT", {
  enumerable: true,
  get: function () {
    return SIGQUIT;
  }
});
Object.defineProperty(exports, "SIGRTMAX", {
  enumerable: true,
  get: function () {
    return SIGRTMAX;
  }
});
Object.defineProperty(exports, "SIGRTMIN", {
  enumerable: true,
  get: function () {
    return SIGRTMIN;
  }
});
Object.defineProperty(exports, "SIGSEGV", {
  enumerable: true,
  get: function () {
    return SIGSEGV;
  }
});
Object.defineProperty(exports, "SIGSTKFLT", {
  enumerable: true,
  get: function () {
    return SIGSTKFLT;
  }
});
Object.defineProperty(exports, "SIGSTOP", {
  enumerable: true,
  get: function () {
    return SIGSTOP;
  }
});
Object.defineProperty(exports, "SIGSYS", {
  enumerable: true,
  get: function () {
    return SIGSYS;
  }
});
Object.defineProperty(exports, "SIGTERM", {
  enumerable: true,
  get: function () {
    return SIGTERM;
  }
});
Object.defineProperty(exports, "SIGTRAP", {
  enumerable: true,
  get: function () {
    return SIGTRAP;
  }
});
Object.defineProperty(exports, "SIGTSTP", {
  enumerable: true,
  get: function () {
    return SIGTSTP;
  }
});
Object.defineProperty(exports, "SIGTTIN", {
  enumerable: true,
  get: function () {
    return SIGTTIN;
  }
});
Object.defineProperty(exports, "SIGTTOU", {
  enumerable: true,
  get: function () {
    return SIGTTOU;
  }
});
Object.defineProperty(exports, "SIGURG", {
  enumerable: true,
  get: function () {
    return SIGURG;
  }
});
Object.defineProperty(exports, "SIGUSR1", {
  enumerable: true,
  get: function () {
    return SIGUSR1;
  }
});
Object.defineProperty(exports, "SIGUSR2", {
  enumerable: true,
  get: function () {
    return SIGUSR2;
  }
});
Object.defineProperty(exports, "SIGVTALRM", {
  enumerable: true,
  get: function () {
    return SIGVTALRM;
  }
});
Object.defineProperty(exports, "SIGWINCH", {
  enumerable: true,
  get: function () {
    return SIGWINCH;
  }
});
Object.defineProperty(exports, "SIGXCPU", {
  enumerable: true,
  get: function () {
    return SIGXCPU;
  }
});
Object.defineProperty(exports, "SIGXFSZ", {
  enumerable: true,
  get: function () {
    return SIGXFSZ;
  }
});
Object.defineProperty(exports, "SIG_BLOCK", {
  enumerable: true,
  get: function () {
    return SIG_BLOCK;
  }
});
Object.defineProperty(exports, "SIG_DFL", {
  enumerable: true,
  get: function () {
    return SIG_DFL;
  }
});
Object.defineProperty(exports, "SIG_IGN", {
  enumerable: true,
  get: function () {
    return SIG_IGN;
  }
});
Object.defineProperty(exports, "SIG_SETMASK", {
  enumerable: true,
  get: function () {
    return SIG_SETMASK;
  }
});
Object.defineProperty(exports, "SIG_UNBLOCK", {
  enumerable: true,
  get: function () {
    return SIG_UNBLOCK;
  }
});
Object.defineProperty(exports, "SignalError", {
  enumerable: true,
  get: function () {
    return SignalError;
  }
});
Object.defineProperty(exports, "Signals", {
  enumerable: true,
  get: function () {
    return Signals;
  }
});
Object.defineProperty(exports, "UnsupportedError", {
  enumerable: true,
  get: function () {
    return UnsupportedError;
  }
});
Object.defineProperty(exports, "abortOn", {
  enumerable: true,
  get: function () {
    return abortOn;
  }
});
Object.defineProperty(exports, "alarm", {
  enumerable: true,
  get: function () {
    return alarm;
  }
});
Object.defineProperty(exports, "blocked", {
  enumerable: true,
  get: function () {
    return blocked;
  }
});
Object.defineProperty(exports, "checkSignals", {
  enumerable: true,
  get: function () {
    return checkSignals;
  }
});
Object.defineProperty(exports, "close", {
  enumerable: true,
  get: function () {
    return close;
  }
});
Object.defineProperty(exports, "defaultIntHandler", {
  enumerable: true,
  get: function () {
    return defaultIntHandler;
  }
});
Object.defineProperty(exports, "dieBy", {
  enumerable: true,
  get: function () {
    return dieBy;
  }
});
Object.defineProperty(exports, "exitAs", {
  enumerable: true,
  get: function () {
    return exitAs;
  }
});
Object.defineProperty(exports, "exitOnBrokenPipe", {
  enumerable: true,
  get: function () {
    return exitOnBrokenPipe;
  }
});
Object.defineProperty(exports, "flag", {
  enumerable: true,
  get: function () {
    return flag;
  }
});
Object.defineProperty(exports, "getitimer", {
  enumerable: true,
  get: function () {
    return getitimer;
  }
});
Object.defineProperty(exports, "getsignal", {
  enumerable: true,
  get: function () {
    return getsignal;
  }
});
Object.defineProperty(exports, "installDefaultHandlers", {
  enumerable: true,
  get: function () {
    return installDefaultHandlers;
  }
});
Object.defineProperty(exports, "interruptible", {
  enumerable: true,
  get: function () {
    return interruptible;
  }
});
Object.defineProperty(exports, "kill", {
  enumerable: true,
  get: function () {
    return kill;
  }
});
Object.defineProperty(exports, "mkfifo", {
  enumerable: true,
  get: function () {
    return mkfifo;
  }
});
Object.defineProperty(exports, "on", {
  enumerable: true,
  get: function () {
    return on;
  }
});
Object.defineProperty(exports, "onParentDeath", {
  enumerable: true,
  get: function () {
    return onParentDeath;
  }
});
Object.defineProperty(exports, "onShutdown", {
  enumerable: true,
  get: function () {
    return onShutdown;
  }
});
Object.defineProperty(exports, "onSuspend", {
  enumerable: true,
  get: function () {
    return onSuspend;
  }
});
Object.defineProperty(exports, "open", {
  enumerable: true,
  get: function () {
    return open;
  }
});
Object.defineProperty(exports, "parseSignal", {
  enumerable: true,
  get: function () {
    return parseSignal;
  }
});
Object.defineProperty(exports, "pause", {
  enumerable: true,
  get: function () {
    return pause;
  }
});
Object.defineProperty(exports, "pidfdOpen", {
  enumerable: true,
  get: function () {
    return pidfdOpen;
  }
});
Object.defineProperty(exports, "pidfdSendSignal", {
  enumerable: true,
  get: function () {
    return pidfdSendSignal;
  }
});
Object.defineProperty(exports, "pipe", {
  enumerable: true,
  get: function () {
    return pipe;
  }
});
Object.defineProperty(exports, "pthreadKill", {
  enumerable: true,
  get: function () {
    return pthreadKill;
  }
});
Object.defineProperty(exports, "pthreadSelf", {
  enumerable: true,
  get: function () {
    return pthreadSelf;
  }
});
Object.defineProperty(exports, "pthreadSigmask", {
  enumerable: true,
  get: function () {
    return pthreadSigmask;
  }
});
Object.defineProperty(exports, "raiseSignal", {
  enumerable: true,
  get: function () {
    return raiseSignal;
  }
});
Object.defineProperty(exports, "read", {
  enumerable: true,
  get: function () {
    return read;
  }
});
Object.defineProperty(exports, "readSignalfd", {
  enumerable: true,
  get: function () {
    return readSignalfd;
  }
});
Object.defineProperty(exports, "reapOrphans", {
  enumerable: true,
  get: function () {
    return reapOrphans;
  }
});
Object.defineProperty(exports, "select", {
  enumerable: true,
  get: function () {
    return select;
  }
});
Object.defineProperty(exports, "setWakeupFd", {
  enumerable: true,
  get: function () {
    return setWakeupFd;
  }
});
Object.defineProperty(exports, "setitimer", {
  enumerable: true,
  get: function () {
    return setitimer;
  }
});
Object.defineProperty(exports, "siginterrupt", {
  enumerable: true,
  get: function () {
    return siginterrupt;
  }
});
Object.defineProperty(exports, "signal", {
  enumerable: true,
  get: function () {
    return signal;
  }
});
Object.defineProperty(exports, "signalName", {
  enumerable: true,
  get: function () {
    return signalName;
  }
});
Object.defineProperty(exports, "signalfd", {
  enumerable: true,
  get: function () {
    return signalfd;
  }
});
Object.defineProperty(exports, "sigpending", {
  enumerable: true,
  get: function () {
    return sigpending;
  }
});
Object.defineProperty(exports, "sigprocmask", {
  enumerable: true,
  get: function () {
    return sigprocmask;
  }
});
Object.defineProperty(exports, "sigqueue", {
  enumerable: true,
  get: function () {
    return sigqueue;
  }
});
Object.defineProperty(exports, "sigtimedwait", {
  enumerable: true,
  get: function () {
    return sigtimedwait;
  }
});
Object.defineProperty(exports, "sigwait", {
  enumerable: true,
  get: function () {
    return sigwait;
  }
});
Object.defineProperty(exports, "sigwaitinfo", {
  enumerable: true,
  get: function () {
    return sigwaitinfo;
  }
});
Object.defineProperty(exports, "sleep", {
  enumerable: true,
  get: function () {
    return sleep;
  }
});
Object.defineProperty(exports, "stream", {
  enumerable: true,
  get: function () {
    return stream;
  }
});
Object.defineProperty(exports, "strsignal", {
  enumerable: true,
  get: function () {
    return strsignal;
  }
});
Object.defineProperty(exports, "supervise", {
  enumerable: true,
  get: function () {
    return supervise;
  }
});
Object.defineProperty(exports, "supports", {
  enumerable: true,
  get: function () {
    return supports;
  }
});
Object.defineProperty(exports, "validSignals", {
  enumerable: true,
  get: function () {
    return validSignals;
  }
});
Object.defineProperty(exports, "waitFor", {
  enumerable: true,
  get: function () {
    return waitFor;
  }
});
Object.defineProperty(exports, "write", {
  enumerable: true,
  get: function () {
    return write;
  }
});