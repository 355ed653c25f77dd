// @bun
// ffi/base/host.ts
function detectRuntime() {
	if ("Bun" in globalThis) return "bun";
	if (typeof Deno !== "undefined" && typeof Deno.dlopen === "function") return "deno";
	return globalThis.process?.versions?.node ? "node" : "unknown";
}
const runtime = detectRuntime();
const isBun = runtime === "bun";
const isDeno = runtime === "deno";
/** The operating system, as `process.platform` spells it. */
const os = isDeno ? Deno.build.os.replace("windows", "win32") : globalThis.process?.platform ?? "unknown";
/** The processor, as `process.arch` spells it. */
const arch = isDeno ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64") : globalThis.process?.arch ?? "unknown";
const isSupported = runtime !== "unknown" && [
	"linux",
	"darwin",
	"win32"
].includes(os) && ["x64", "arm64"].includes(arch);
/** Loads one of Node's built-in modules synchronously, on any of the three runtimes. */
function builtin(name) {
	return (process.getBuiltinModule ?? Reflect.get(globalThis, Symbol.for("sigwire.require")))(`node:${name}`);
}
/** Compares two versions of the form "1.2.3". A suffix such as "-canary" is ignored. */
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
/** A real `setTimeout` fires at most this early. */
const EARLY_MS = 2;
/** The second timer is this much later than the first, so that it only takes effect if the first is a fake. */
const FALLBACK_MS = 5;
/** Returns the milliseconds on a monotonic clock that fake timers leave alone. */
function now() {
	return isDeno ? new PerformanceMark("").startTime : process.uptime() * 1e3;
}
/** Calls `callback` in a microtask. */
function defer(callback) {
	Promise.resolve().then(callback);
}
/** Throws `error` from a microtask, so that the runtime reports an uncaught exception and not a rejection. */
function throwUncaught(error) {
	queueMicrotask$1(() => {
		throw error;
	});
}
/**
* Calls `callback` after `ms`, unless the returned function is called first. The timer does not keep the process alive.
*
* `setTimeout` may still be a fake, so `Atomics.waitAsync` is a second timer. It cannot be the only one: Node starts it
* at the next turn of the event loop, and older versions of Deno do not wake up for it.
*/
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
/**
* Implements `value instanceof Class`. A program's subclass inherits the method that calls this, and must not match
* every error of sigwire's, so the mark is only used for the class that has the method itself.
*/
function isInstance(value, Class, className) {
	if (Object.hasOwn(Class, Symbol.hasInstance) && Symbol.for(`sigwire.${className}`) in Object(value)) return true;
	return Function.prototype[Symbol.hasInstance].call(Class, value);
}
/** A system call or a libc function failed. */
var OSError = class extends Error {
	/** The class's name. */
	name = "OSError";
	/** The error's symbolic name, such as `"EINVAL"`. */
	code;
	/** The value of `errno`, which is positive. */
	errno;
	/** The call that failed. */
	syscall;
	/** Makes an error from its message and the details of the failed call. */
	constructor(message, details) {
		super(message);
		markError(this, "OSError");
		this.code = details.code;
		this.errno = details.errno;
		this.syscall = details.syscall;
	}
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "OSError");
	}
};
/** This platform, runtime or thread cannot do what was asked. The message says what to do instead. */
var UnsupportedError = class extends Error {
	/** The class's name. */
	name = "UnsupportedError";
	/** Takes the same arguments as `Error`. */
	constructor(message, options) {
		super(message, options);
		markError(this, "UnsupportedError");
	}
	/** Lets `instanceof` accept this error from another copy of the package. */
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
/** On Deno, code that finishes this close to its timeout may not return from node:vm before the watchdog fires. */
const MARGIN_MS = 3;
/** How long to wait for a watchdog that is due. It may never get a thread, or other code may have taken its stop. */
const LONGEST_WAIT_MS = 2e3;
let script;
/** Returns why the runtime stopped `body`, if it did. `body` must not throw. */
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
/** Sleeps in a way that a watchdog can interrupt. */
function sleep$2(ms) {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
/** Waits for a watchdog that is about to fire, so that it stops this sleep and not the code that follows. */
function awaitWatchdog() {
	sleep$2(LONGEST_WAIT_MS);
}
/**
* Runs `body` under `breakOnSigint`, and returns whether anything was stopped. `disarm` has to keep signals from waking
* the watchdog, and return whether one has woken it already.
*
* If the watchdog fires together with a timeout inside `body`, the runtime cancels both stops as one, and `body` goes
* on. Only the end of the call then shows that the watchdog has fired. So the wait for it is in a second call.
*/
function runUntilBreak(body, disarm) {
	let isStopped = false;
	const runAndWait = () => {
		isStopped = runInVm(body, { breakOnSigint: true }) !== void 0;
		if (disarm() && !isStopped) awaitWatchdog();
	};
	return runInVm(runAndWait, { breakOnSigint: true }) !== void 0 || isStopped;
}
/** Calls `recover` if the time ran out. */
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
/** The number of extra waiting jobs. They do no harm, and allow for a pool that has grown a little. */
const SPARE_WAITERS = 8;
/** A watchdog that is not delayed fires well within this time. */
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
/** Runs `fn` until it returns, one of `watch.signals` arrives, or the timeout expires. */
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
/** Indexes of 32-bit words in `struct state`. */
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
/** Indexes of the sets of signals among its 64-bit words. */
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
/** Indexes of its other 64-bit words. */
const LONG = {
	former: 117,
	runtime_action: 312,
	js_stopper: 507
};
/** Indexes of 32-bit words in `struct thread`. */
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
/** Sizes of the structs, in bytes. */
const SIZE = {
	state: 397472,
	thread: 72,
	record: 48,
	action: 24
};
/** The limits of the queue. */
const LIMIT$1 = {
	QUEUE_LIMIT: 4096,
	QUEUE_SHARE: 32,
	RING_SIZE: 8192
};

// ffi/runtimes/deno-mode.ts
/** `commandLine` returns all of the process's arguments, with the executable first. It is only called on Deno. */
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
/**
* Copies with the same number share the objects from `shared` and the trampoline, whose exported symbols and DLL carry
* the number in their names. CONTRIBUTING.md says when it has to change.
*/
const LAYOUT_VERSION = 3;
const KEY = Symbol.for(`sigwire.v${LAYOUT_VERSION}`);
const states = Reflect.get(globalThis, KEY) ?? /* @__PURE__ */ new Map();
Object.defineProperty(globalThis, KEY, { value: states });
/**
* Returns the state of this name that all copies of the package on this thread have in common. The first copy's
* `initial` is used. Another copy may be older or newer than this one, so a released object may only gain fields.
*/
function shared(name, initial) {
	if (!states.has(name)) states.set(name, initial);
	return states.get(name);
}

// ffi/runtimes/lifecycle/node-and-bun.ts
/** Waits for both standard streams. `flush` calls `done` once a stream has written all that it had queued. */
function flushBoth(flush) {
	const finish = (output) => new Promise((resolve) => {
		output.once("error", () => resolve());
		flush(output, () => resolve());
	});
	return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}
const uncaught = shared("uncaught errors", { 
/** The `uncaughtException` listener that sigwire has added for one error, until the runtime has dealt with it. */
claim: void 0 });
/** Whether the program is known to handle every uncaught error on `process`. */
function hasErrorHandler() {
	return process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
}
function dropClaim() {
	if (uncaught.claim) process.off("uncaughtException", uncaught.claim.listener);
	uncaught.claim = void 0;
}
/**
* Returns a listener for `uncaughtExceptionMonitor`. After the monitors, newer versions of Node call auxiliary capture
* callbacks, such as that of a REPL, and nothing tells beforehand whether they will handle the error. The runtime only
* emits `uncaughtException` if they do not, so the monitor adds a listener for that.
*/
function monitorFor(rescue) {
	return (error) => {
		if (uncaught.claim && !Object.is(uncaught.claim.error, error)) dropClaim();
		const takeOver = !hasErrorHandler() && rescue(error, true);
		if (!takeOver) return;
		const listener = () => {
			dropClaim();
			if (!hasErrorHandler()) takeOver();
		};
		try {
			process.prependListener("uncaughtException", listener);
		} catch {
			return;
		}
		uncaught.claim = {
			error,
			listener
		};
		defer(dropClaim);
	};
}
function rescueErrors$1(rescue) {
	const monitor = monitorFor(rescue);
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
function onFatalError$1(rescue) {
	process.on("uncaughtExceptionMonitor", monitorFor(rescue));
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
/**
* Bun queues output in a private sink behind the stream. The public way to wait for it is to end the stream, but exit
* listeners could not write after that, so it is only the fallback.
*/
function flushOnBun(output, done) {
	const key = Object.getOwnPropertySymbols(output).find(({ description }) => description === "kWriteStreamFastPath");
	const sink = key && Reflect.get(output, key);
	if (typeof sink?.flush === "function") Promise.resolve(sink.flush()).then(done, done);
	else output.end(done);
}
/** By default, Bun does not report an unhandled rejection to `uncaughtExceptionMonitor` listeners. */
function rescueRejectionsOnBun(rescue) {
	let isWanted = !process.execArgv.some((word) => word.startsWith("--unhandled-rejections"));
	const listen = () => {
		if (isWanted) process.off("unhandledRejection", listener).prependListener("unhandledRejection", listener);
	};
	const stayFirst = (name, added) => {
		if (name === "unhandledRejection" && added !== listener) defer(listen);
	};
	const listener = (reason) => {
		if (process.listenerCount("unhandledRejection") > 1) return;
		const takeOver = rescue(reason, true);
		if (takeOver) {
			takeOver();
			return;
		}
		process.off("unhandledRejection", listener);
		Promise.reject(reason);
		startTimer(listen, 0);
	};
	listen();
	process.on("newListener", stayFirst);
	return () => {
		isWanted = false;
		process.off("newListener", stayFirst).off("unhandledRejection", listener);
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
/**
* Deno's event loop only continues after `beforeunload` if a listener prevents the default. This limit on how often
* that is done lets a program with a fast signal timer end.
*/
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
	laterRescues: [],
	failureListeners: []
});
/**
* Calls `prevents` after all of the event's listeners, unless one has prevented the default, and uses its result as
* `defaultPrevented`. A listener cannot ask to run last, but Deno reads that property once all of them have run.
*/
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
/** Returns whether a `Rescue` took over the error. */
function settle(error, isRejection) {
	if (hasErrorHandler() || isRejection && process.listenerCount("unhandledRejection") > 0) return false;
	for (const rescue of [errors.rescue, ...errors.laterRescues]) {
		const takeOver = rescue?.(error, true);
		if (!takeOver) continue;
		if (isRejection) process.emit("uncaughtExceptionMonitor", error, "unhandledRejection");
		if (hasErrorHandler()) return false;
		takeOver();
		return true;
	}
	for (const listener of errors.failureListeners) listener();
	return false;
}
function watchErrors() {
	if (errors.isWatching) return;
	errors.isWatching = true;
	addEventListener("error", (event) => {
		decideAfterListeners(event, () => settle(event.error, false));
	});
	addEventListener("unhandledrejection", (event) => {
		const { reason } = event;
		decideAfterListeners(event, () => settle(reason, true));
	});
}
function onFatalError(rescue) {
	watchErrors();
	errors.laterRescues.push(rescue);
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
	watchErrors();
	errors.failureListeners.push(listener);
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
/** The start of an ELF executable holds the path of its dynamic loader. */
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
/** Constants that Linux and macOS agree on. */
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
/** The bits of `st_mode`, which Linux and macOS agree on too. */
const fileStatus = {
	S_IFMT: 61440,
	S_IFDIR: 16384,
	S_IFREG: 32768,
	S_IWGRP: 16,
	S_IWOTH: 2
};
/** The `si_code` values of SIGCHLD, from 1 up. */
const childCauses = [
	"CLD_EXITED",
	"CLD_KILLED",
	"CLD_DUMPED",
	"CLD_TRAPPED",
	"CLD_STOPPED",
	"CLD_CONTINUED"
];
/** The `si_code` values of SIGIO, from 1 up. */
const pollCauses = [
	"POLL_IN",
	"POLL_OUT",
	"POLL_MSG",
	"POLL_ERR",
	"POLL_PRI",
	"POLL_HUP"
];

// ffi/posix/abi/darwin.ts
/** The ABI of macOS on x64 and arm64. The signals, `siginfo_t`, open flags and errnos follow xnu's bsd/sys headers. */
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
		SA_NOCLDSTOP: 8,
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
/** Constants that only macOS has. */
const darwinOnly = {
	_CS_DARWIN_USER_TEMP_DIR: 65537,
	_CS_DARWIN_USER_CACHE_DIR: 65538
};
/** The layout of `struct stat`, in its form with 64-bit inode numbers. */
const darwinStat = {
	size: 144,
	st_mode: 4,
	st_nlink: 6,
	st_uid: 16
};

// ffi/posix/abi/linux.ts
/** The ABI of Linux on x64 and arm64, with glibc or musl. */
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
		SA_NOCLDSTOP: 1,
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
/** Constants that only Linux has. */
const linuxOnly = {
	SFD_CLOEXEC: 524288,
	SFD_NONBLOCK: 2048,
	MFD_CLOEXEC: 1
};
const linuxAt = {
	AT_FDCWD: -100,
	AT_SYMLINK_NOFOLLOW: 256
};
/** The layout of `struct stat`. */
const linuxStat = {
	x64: {
		size: 144,
		st_mode: 24,
		st_nlink: 16,
		st_uid: 28
	},
	arm64: {
		size: 128,
		st_mode: 16,
		st_nlink: 20,
		st_uid: 24
	}
};
/** The first real-time signal that each libc leaves to programs, and the last. */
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
/** The numbers of system calls that libc may not wrap, or whose wrappers do not suit sigwire. */
const syscalls = {
	x64: {
		rt_sigaction: 13,
		rt_sigtimedwait: 128,
		gettid: 186,
		newfstatat: 262,
		memfd_create: 319,
		pidfd_send_signal: 424,
		pidfd_open: 434
	},
	arm64: {
		rt_sigaction: 134,
		rt_sigtimedwait: 137,
		gettid: 178,
		newfstatat: 79,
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
/** Each function is bound at its first use, so a table may declare functions that only some systems have. */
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
/** In older versions, removing one of a signal's listeners takes the signal away from all the others. */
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

// ffi/runtimes/linking/descriptors.ts
/** Whether a call failed because the process or the system has no file descriptor left. */
function isOutOfDescriptors(error) {
	const code = error?.code;
	return code === "EMFILE" || code === "ENFILE";
}

// ffi/runtimes/linking/koffi-errors.ts
function errorOf(call) {
	try {
		call();
		return;
	} catch (error) {
		return error;
	}
}
/**
* Throws an `OSError` if no file descriptor is left. The kernel checks that before it looks at `path`, which only has to
* be one that Node's permission model allows.
*/
function requireDescriptor$1(path) {
	const { closeSync, openSync } = builtin("fs");
	const error = errorOf(() => closeSync(openSync(path, "r")));
	if (!isOutOfDescriptors(error)) return;
	const { code, errno } = error;
	throw new OSError(`${code}: Too many open files, open koffi`, {
		code,
		errno: -errno,
		syscall: "open"
	});
}
function areAddonsDisabled() {
	return errorOf(() => process.dlopen({ exports: {} }, `${process.execPath}/none`))?.code === "ERR_DLOPEN_DISABLED";
}
function errorOfReaching(path) {
	return errorOf(() => builtin("fs").statSync(path.startsWith("file:") ? new URL(path) : path));
}
/** Whether one of the folders that `require` searches has koffi, or is there but may not be entered. */
function mayBeInstalled(start) {
	return (builtin("module").createRequire(start).resolve.paths("koffi") ?? []).some((folder) => !errorOfReaching(folder) && errorOfReaching(`${folder}/koffi`)?.code !== "ENOENT");
}
/** Returns the system's error if the program's own files, from which koffi is searched for, are out of reach. */
function errorOfStarts(starts) {
	const errors = starts.map((start) => errorOfReaching(start.replace(/\/$/, "")));
	return errors.find((error) => error?.code === "EACCES") ?? (errors.every(Boolean) ? errors[0] : void 0);
}
function reason(starts, failures) {
	const isRestricted = "permission" in process;
	if (areAddonsDisabled()) return isRestricted ? "Node's permission model refuses it, since it is a native addon. Run Node with --allow-addons." : "Node refuses it, since it is a native addon. Run Node without --no-addons.";
	const errors = failures.map((error) => String(error?.message).split("\n")[0]).join("; ");
	if (isRestricted) return `Node's permission model must let it be read: name node_modules in --allow-fs-read. It failed with: ${errors}`;
	const lost = errorOfStarts(starts);
	if (lost) return `The program's files are out of reach (${lost.message}). Call sigwire once before a chroot or a change of user.`;
	if (!starts.some(mayBeInstalled)) return "Run `npm install koffi`; a bundle needs it in a node_modules folder beside it.";
	return `It failed with: ${errors}`;
}
/** `starts` are the paths from which koffi was searched for, and `failures` the errors of each way to load it. */
function explainFailure(starts, failures) {
	return new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${reason(starts, failures)}`, { cause: failures.at(-1) });
}

// ffi/runtimes/linking/koffi.ts
/**
* Returns the paths from which to search upwards for koffi: this file's, and the program's in case a bundler has hidden
* where this file is.
*/
function startingPoints() {
	return [`${import.meta.dirname ?? (typeof __filename === "string" ? __filename : import.meta.url)}/`, process.argv[1]].filter((path) => /^(\/|\\\\|\w+:)/.test(path ?? ""));
}
/**
* Loads koffi's addon directly, because koffi's JavaScript takes longer to load than all of sigwire. This relies on the
* layout of koffi's packages, and may find nothing.
*/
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
function requireKoffi(starts, failures) {
	requireDescriptor$1(starts[0] ?? "/");
	let cause;
	for (const start of starts) try {
		return builtin("module").createRequire(start)("koffi");
	} catch (error) {
		cause ??= error;
	}
	throw explainFailure(starts, [...failures, cause]);
}
function load$1() {
	if (process.versions.electron) throw new UnsupportedError("sigwire shares memory with native code, which Electron does not allow. Use process.on there, or use sigwire in a child process that plain Node runs.");
	const starts = startingPoints();
	const failures = [];
	try {
		const addon = builtin("fs") instanceof Object && loadAddon(starts[0] ?? "");
		if (addon) return addon;
	} catch (error) {
		failures.push(error);
	}
	return requireKoffi(starts, failures);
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
/** koffi returns a uint64 as a number when it fits in one. */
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
/** Encodes a string as UTF-8 with a NUL at its end. */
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
/** Apple's arm64 passes variadic arguments on the stack, so this fills the eight registers first. */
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
const SYMBOLS$6 = {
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
const libc = /* @__PURE__ */ link(SYMBOLS$6);
/** Whether the calling thread runs the main script, and not a worker. */
function isMainThread() {
	if (runtime !== "node") return linker().ffi.isMainThread();
	return isLinux ? libc.gettid(SYS.gettid) === process.pid : libc.pthread_main_np() !== 0;
}
const errnoNames = abi.errnos.split(" ");
/** Returns the errno of the last libc call. Call this before any other native function. */
function errno() {
	return linker().errno();
}
function errnoOf(code) {
	return errnoNames.indexOf(code) + 1;
}
/** Whether the last libc call failed because the process or the system had no descriptor left. */
function lackedDescriptor() {
	return /^E[MN]FILE$/.test(errnoNames[errno() - 1] ?? "");
}
function readString(address) {
	const length = address === 0n ? 0 : libc.strlen(address);
	return length === 0 ? "" : new TextDecoder().decode(linker().ffi.view(address, length));
}
/** `subject` says what the call was about, such as a path. The middle of a long one is left out. */
function osError$1(number, syscall, subject) {
	const code = errnoNames[number - 1] ?? "UNKNOWN";
	const whole = subject === void 0 ? syscall : `${syscall} ${subject}`;
	const call = whole.length > 160 ? `${whole.slice(0, 80)}...${whole.slice(-60)}` : whole;
	return new OSError(`${code}: ${readString(libc.strerror(number))}, ${call}`, {
		code,
		errno: number,
		syscall
	});
}
/** Returns the error of the last libc call. */
function lastError(syscall, subject) {
	return osError$1(errno(), syscall, subject);
}
/** Returns the result of a libc call, or throws the error in errno if the result is -1. */
function check(result, syscall, subject) {
	if (result === -1) throw lastError(syscall, subject);
	return result;
}

// ffi/posix/libc/procfs.ts
/** `fill` reads into the buffer and returns the number of bytes, or -1. */
function readText(fill) {
	const bytes = /* @__PURE__ */ new Uint8Array(4096);
	const length = Math.max(0, fill(bytes, BigInt(bytes.length)));
	return new TextDecoder().decode(bytes.subarray(0, length));
}
/** Returns the first 4 kB of a file below /proc/self, or "" if /proc is not available. */
function readOwn(path) {
	const fd = libc.open(cString(`/proc/self/${path}`), C$1.O_RDONLY | C$1.O_CLOEXEC, 0);
	if (fd < 0 && lackedDescriptor()) throw lastError("open", `/proc/self/${path}`);
	if (fd < 0) return "";
	const content = readText((bytes, size) => libc.read(fd, bytes, size));
	libc.close(fd);
	return content;
}
/** Returns what `fd` refers to, such as "pipe:[4711]", or "" if that cannot be found out. */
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
/** Calls `listener` if the program ends while its process goes on, as under `deno run --watch` and `deno test`. */
function whenProcessOutlivesProgram(listener) {
	if (denoMode().outlivesProgram) lifecycle.onTeardown(listener);
}

// ffi/posix/libc/descriptors.ts
function isNonblocking(fd) {
	return (check(libc.fcntl(fd, C$1.F_GETFL, 0), "fcntl", fd) & C$1.O_NONBLOCK) !== 0;
}
function setNonblocking(fd) {
	check(libc.fcntl(fd, C$1.F_SETFL, C$1.O_NONBLOCK), "fcntl", fd);
}
/** `create` stores two file descriptors. On Linux it also applies the flags, which on macOS are set afterwards. */
function createPair(syscall, nonblocking, create) {
	const fds = /* @__PURE__ */ new Int32Array(2);
	check(create(fds, isLinux ? C$1.O_CLOEXEC | (nonblocking ? C$1.O_NONBLOCK : 0) : 0), syscall);
	for (const fd of isLinux ? [] : fds) {
		check(libc.fcntl(fd, C$1.F_SETFD, C$1.FD_CLOEXEC), "fcntl", fd);
		if (nonblocking) setNonblocking(fd);
	}
	return [...fds];
}
/** Creates a pipe whose ends are close-on-exec. */
function createPipe(nonblocking) {
	return createPair("pipe", nonblocking, (fds, flags) => isLinux ? libc.pipe2(fds, flags) : libc.pipe(fds));
}
/** Creates a pair of non-blocking, close-on-exec sockets. */
function createSocketPair() {
	return createPair("socketpair", true, (fds, flags) => libc.socketpair(C$1.AF_UNIX, C$1.SOCK_STREAM | flags, 0, fds));
}
/** Whether the reading end of the pipe that `fd` writes to has been closed. */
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
var darwin_arm64_default = "z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAAwDgAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAASD4AAAAAAAAcAgAAAAAAAEg+AAACAAAAAAAAAAAAAAAIBACALQAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAABkQAAAAAAAAJwBAAAAAAAAZEAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAABCAAAAAAAACAAAAAAAAAAAQgAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAABoAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAABogQAAAAAAABAAAAAAAAAAaIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABgAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAAA4CgAAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAACIygAAAAAAACA3BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAcAAAAAAEAWAAAAAAAAAAABAAAAAABAFgAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQD4AgAAMwAAgBAAAAD4AgEASAMAAAIAAAAYAAAA+AYBAFkAAADwDQEAeAUAAAsAAABQAAAAAAAAAAAAAAAAAAAALAAAACwAAAAtAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiAwBAFoAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTESxVVUxRKFE+38vQSvGMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAQAYBALgAAAApAAAAEAAAAPgGAQAAAAAAHQAAABAAAABwEwEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA9E++qf17Aan9QwCR8wMAqnMIAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr9e0GpdQEAFKjUBRAfIAPViQGAUgggKZsB/Z+IAkEAmQOBAJnAA1/W9E++qf17Aan9QwCR1FcGEB8gA9WI0gCRCf3fiD8BAHGsAABU8wMAqgj934gfAQBrgQAAVAAAgFL9e0GpXQEAFFIIAJRIIwYQHyAD1QD9n8gfgQLZHwEB2R+BANkfAQMZn4IDmSAAgFKTQgOZ8///F/17v6n9AwCRAwAAlP17wajL//8XSCEGEB8gA9UJIQCRKf3fyAj938hqUwYQHyAD1UrRAJFK/d+ISn2qCkvOBRAfIAPVjAGAUkotrJtK/d+ICMEqiz8BCOsqsYiaPwEA8QABiprAA1/W9le9qfRPAan9ewKp/YMAkfMDAKrF//+XYAAANiAAgFInAAAUVFAGEB8gA9WI0gCRCf3fiH8KAHEkEVN64QMAVAj934gIfagKqcoFEB8gA9WKAYBSCCWqmwgRAJEI/d+IyAIANNUbBhAfIAPVtv7fyBAIAJToAxaqlgAAtcgaBhAfIAPVCP3fyAgACMsfJQPxaQCAUuCziRo2AQC1HyUD8esAAFSTggOZAggAlKD+n8hAAIBSAgAAFAAAgFL9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRcxgGEB8gA9VgQgKZ8wcAlGD+n8gISgYQHyAD1QjRAJEI/d+IqAAANKb//5cfAABx4BefGgIAABQAAIBS/XtBqfAAABT0T76p/XsBqf1DAJEzFgYQHyAD1WACApnfBwCUYP6fyP17Qan0T8KowANf1vRPvqn9ewGp/UMAkRMVBhAfIAPVaP7fyGgAALXTBwCUYP6fyP17Qan0T8KowANf1qhFBhAfIAPVCLEAkQj934joAAA0SBMGEB8gA9UI/d/IHwEA8eAHnxrAA1/WAACAUsADX9boEgYQHyAD1QD934hAAAA0wANf1v17v6n9AwCRBgAAlKgBgFIfAABxABGfGv17wajAA1/WaEIGEB8gA9UJsQCRKf3fiAkBADQJEAYQHyAD1Sn938iJAAC0CNEAkQj934hoAAA0AACAUsADX9ZoDgYQHyAD1Qj938gfAQDx4BefGsADX9b9e7+p/QMAkZ4HAJQIAIDS6Q0GEB8gA9Ug/ejIHwEA8eAXnxr9e8GowANf1vRPvqn9ewGp/UMAkfMDAKpQ//+X6AMAqgAAgNLpCgYQHyAD1Sn938hKPQYQHyAD1UrRAJFK/d+ISn2qCiu4BRAfIAPVjAGAUkotrJuruQFwHyAD1Ur934gIAQlLXwEIa6m3ARAfIAPVKcGLmippYDiKAAA0akogOAAEAJH8//8XKQCAUgoNyRpfJQBxjQAAVCkJCQspeR9T+///F0oBgFJJAQA0Cw3JGmwNyhqLrQoba8EAEWtKIDgLBAAR4AMLqikNyhoJ//81CACA0om3AVAfIAPVHxEA8eAAAFQqaWg4CAUAkWpKIDgKBAAR4AMKqvn//xf9e0GpYQAAFPZXvan0TwGp/XsCqf2DAJEoBAYQHyAD1Qn938gJAgC0CP3fyADBIIvV/v+XgAQANQgEBhAfIAPVCf3fiAgRAJEI/d+IKgCAUj8BAHEIAYkaSRWKmiCBCKoaAAAU8wMBqor//5dAAQA0qAEGEB8gA9UI/d/IAOkDkcH+/5cAAgA1IACA0qABwPIOAAAUVTIGEB8gA9Wo0gCRFP3fiLQBADTo/v+XwAAANWACP9bq/v+XANAHkbL+/5cAAQA0AHxg0/17Qqn0T0Gp9lfDqMADX9bgf2Cy+///F6j9BRAfIAPVCf3fyKkAALQI/d/IAEEfkaP+/5dA/v81qNIAkQj934ifAghrIQEAVKjiAJEJ/d+ICQEANAj934gfAQBxKQCAUikViZrM//8XAACAUuT//xefBgBxawEAVKjSAJEI/d+ICH2oCgmoBRAfIAPVigGAUgglqpsIIQCRCP3fiIgAADQUAIBSSACAUgIAABQoAIBSnwYAcYmGnxoAgQmq0f//F/RPwqjAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHVogUQHyAD1aj+34hoAPg3FACAEgsAABTzAwGqAnxAk8EBABAfIAPV4CMAkewGAJT0AwCqQAAANbP+n4gFBwCU4AMUqv17Q6n0T0Kp9ldBqf8DAZHAA1/W9E++qf17Aan9QwCR/4MJ0fMDAKroIwGRABEAkYFCgFKQDACUCACAUvNLALkpAIBS6ZsAefODQLKoAAA04EtAueEjAJECCIBSgwwAlPkDAJTzKwD5AwQAlBgBAJTICACU4gMAquAjAZFBAIBSdwwAlOifQHlI/v819f//FwgEAFEpAIBSKCHImsm2BRAfIAPVKQFA+ekAALQqDUD5XwEI6oD//1QqCUD5QP2fiPn//xfAA1/W9le9qfRPAan9ewKp/YMAkfQDAar1AwCqIACAUgEEgFJmDACU8wMAqoABALTUAwCU6bMFEB8gA9UoAUD5aCYAqXVSAalIAAC0EwUA+WgAAJATsQH51gMAlOADE6r9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCR8wMAqsADAJRoJkCpKAEA+WgAALRpBkD5CQUA+cYDAJTgAxOq/XtBqfRPwqhIDAAU/Xu/qf0DAJGzAwCUaAAAkAmxQfnJAAC0KgFA+QqxAfk/JQCpP30Bqfr//xf9e8GotQMAFAgAQLkIBQBRKQCAUighyJoJ04FSHwEJ6qAAAFQIDEC5HwEAceAXnxrAA1/WAACAUsADX9b2V72p9E8Bqf17Aqn9gwCREwCAuQgDgFIpGAYQHyAD1WgmKJsWoQ6RyP7fyB8JAPFDAwBU9AMBqvUDAKrIQgCRCP3fyGgAEDbgAxOqJgYAlIgGQLnJIgCRKf3fyGoGAFErAIBSaiHKmkgBCKoBAQmqYACAUhEGAJTgAxaq4QMTquIDFarjAxSq/XtCqfRPQan2V8OoHgYAFOADE6oSBgCU4AMTqv17Qqn0T0Gp9lfDqAQMABT/AwPR9lcJqfRPCqn9ewup/cMCkfQDAarzAwCqaBIGEB8gA9UIkQ6RCf3fiAgAQLkKBQBRKSXKmgkBADZ1DkC51QQANB85AHGAAABU9gsAlL8CAGsgBABUaBZA+YmsjNKJbqzyqUzN8skt7fIfAQnrQAMAVOADE6rhAxSq/wUAlMACADdgBkCtYgrAPeCHAK0A5ABv4oMBreCDAq3ggwOtYAJAuVAAAJToA0D5HwUA8agAAFTcCwCUYQJAudcLAJQGAAAUYAJAuUKSNhAfIAPV4UMAkQABP9b9e0up9E9KqfZXSan/AwORwANf1vRPvqn9ewGp/UMAkfMDAKogAIBSAQCAksAFAJT0AwCq4AMTqiEAgFK7//+XYACAUuEDFKr9e0Gp9E/CqLcFABT/AwHR9lcBqfRPAqn9ewOp/cMAkfQDAarzAwCqFQkGEB8gA9WoYgCRFv3fiCMAAJToA0D5HwEU62EDAFSoIgGRCP3fyKlCAZEp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BSaFYomwmhDpEp/d/I6QMA+QnBDpEp/d/ICOEOkQj938jpIwEp4QMAkeADE6oCAIDSmQsAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W4gMAkQEAgNKRCwAUyAMGEB8gA9UJIQCRKf3fiAoxAJFK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEp/d+ICHEGkQj934goAQhLH30AceCXnxrAA1/WAACAUsADX9b0T76p/XsBqf1DAJHzAAYQHyAD1Wj+34joAAA1aCIAkQj934hpMgCRKf3fiB8BCWugAABUaBIAkSkAgFIIgem4aAAANAAAgFIQAAAUaHIAkQD934gfCAAxYQAAVKEBAJQHAAAUwAD4N4F9AXAfIAPVIgCAUmULAJTgAPi3CACAUh8BAHHgF58a/XtBqfRPwqjAA1/WWgsAlAgAQLkf3QBxBBlMeuH+/1R/QgCZ9f//F9T//xeo+wUQHyAD1QkBApEq/d/ICQCAuSsFAFFKJcuaCgEANgoUQPmLrIzSi26s8qtMzfLLLe3yXwEL62EAAFQAAIBSwANf1ggJCYsIgQqRIACAUggB4LjAA1/W9E++qf17Aan9QwCR4wMBqvMDAKoBAIC5KKSM0kgurfLo7szyKG3u8ggwAPkIA4BSafcFEB8gA9UoJCibAAEnkeIDE6oyBQCUfzIA+f17Qan0T8KowANf1igwQPkppIzSSS6t8unuzPIpbe7yHwEJ6wAHAFT6Z7up+F8BqfZXAqn0TwOp/XsEqf0DAZH2AwKq9AMBqvUDAKoWCwCU8wMAqhoAQLngAxSqyf7/l6AAADTgAxSq4QMWqtL+/5cfAAAU4AMUquEDFqpDAgCUYAMANMESAJHgAxSqLAAAlPcDAKqgAwA0GQCAUjcCAJSC//+X+AMAqpkAADTgAxSq4QMWqsD//5f/CgBxQQEAVFkAAJQAAQA0Ifr/EB8gA9XgAxWqMP//l+ADFKoBAIBS4v7/l1gAADQkAwCUegIAuf17RKn0T0Op9ldCqfhfQan6Z8WowANf1kjuBRAfIAPVCAECkQj938ipBgBRCCXJmsj7BzZAAACUgPv/NOADFKqL//+X+QMAqtn//xf4X7yp9lcBqfRPAqn9ewOp/cMAkfMDAar0AwCqFQBAuagGAFEpAIBSNiHImlfrBRAfIAPV6EIBkQj938jfAgjqQAEAVOADFKrhAxOqPQIAlCAAgFL9e0Op9E9CqfZXQan4X8SowANf1ugiAZEI/d/IHwEW6uACAFToggGRCP3fyB8BFurAAABUEwUAlIAAADdoAkC5CAEWKmgCALm/ggBxywEAVOiiAZEI/d/IHwEW6oEAAFTgAxWqGf//l+AAADTgAxSq4QMTqo4CAJTh//8XQACAUuD//xfgAxSqCwAAlAAAgFLc//8X/Xu/qf0DAJEgAIBSAQCA0o4EAJQAGEbT/XvBqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfQDAKoAAEC5E3xAk0wGAJRV4wUQHyAD1ahCApEI/d/IiQJAuSkFAFEIJcmaKAIANqjyAJEI/d+IyAEANYAGQK2CCsA9ogaEPaEChD2g/oM9KACAUqjCA5lDZjYQHyAD1aBiP5FBAIBS4gMUqn8EAJTgAxOq4/7/lwACADeoIgCRCf3fiCkxQJIKBoBSKVWqm4AGQK2CCsA9IjGEPSEthD0gKYQ9qQoTiylhApEqAIBSKQHquAgB6rgoAIBSqP6fiOADE6rU/f+XqIIAkQD934jAAvg3VAAA8H82AHFhAABUiKJNOSgCADfzPwA54T8AkSIAgFJZCgCUYAD4twgAgFIDAAAUUgoAlAgAQLkfgQBx6RefGomiDTmIAAA0qEICmSgAgFKo/p+IyF83EB8gA9UJAUD5CQIAtClBAJEp/d+IaQEANGkGAFEqAIBSSSHJmqriAZFK/d/Iq0ICkWv938hJAQmKPwEr6mEAAFQAAUD5AwUAlP17Q6n0T0Kp9ldBqf8DAZHAA1/WPwAA+QkQQLkoBQARCBAAuegDAKpJAAA0CARA+QEBAPkBBAD5wANf1ggAQPkJAUD5CQAA+QkQQLkpBQBRCRAAueADCKrAA1/WSAAA8Am5QfkJAAD5ALkB+cADX9b0T76p/XsBqf1DAJHzAwCqVAAA8IG6QfkhAwC0KABA+Yi6AflhgkCtYgLAPSKAgDwhgIE8IICCPGgCgLkJA4BS6qEFEB8gA9UAKSmb1v//l2gCQLkIBQBRIACAUgggyJqp0QUQHyAD1SmhAZEoMej4/XtBqfRPwqjAA1/WAACA0gEAnFJiAIBSQwCCUgQAgBIFAIDS+wkAlB8EALFAAQBUgbpB+QiAgFKo+/+06QMAqgGEA/gIBQDR4QMJqoj//7XX//8XAACAUur//xeInQUQHyAD1QkDgFIJICmbKBFAuSgCADQqAUD5SwFA+SsBAPkLBQBRKxEAuUCBwDxBgcE8QoHCPCGIAK0gAIA9SwAA8Gy5QflMAQD5arkB+SkRQLkJAQA1CQQAUSoAgFJJIcmaKssFEB8gA9VKoQGRSRHp+B8BAHHgB58awANf1khfBRAfIAPVAQFA+QA1QPkgAB/W/0MB0fhfAan2VwKp9E8Dqf17BKn9AwGR8wMBqvQDAKofIAPVwGAFWEABALQUXgUQHyAD1YgCQPkAAT/WiC5A+R8BAPFgAoiaky4A+W4AABTBRgEQHyAD1c8AAJRVAADwoL4B+eAMALRhRgFQHyAD1ckAAJRIAADwAMEB+SAMALQhRgEQHyAD1cMAAJRWAADwwMYB+WALALTBRQFwHyAD1b0AAJRIAADwAMkB+aAKALRBRQFQHyAD1bcAAJRIAADwAM0B+eAJALTBRAFwHyAD1bEAAJRXAADw4NIB+SAJALTBRAFQHyAD1asAAJRIAADwANUB+WAIALThRAEQHyAD1aUAAJRIAADwANkB+aAHALTBRAFwHyAD1Z8AAJRIAADwAN0B+eAGALTBRAFwHyAD1ZkAAJRIAADwAOEB+SAGALThRAEwHyAD1ZMAAJRIAADwAOUB+WAFALTBRAEwHyAD1Y0AAJRIAADwAOkB+aAEALSBRAEwHyAD1YcAAJRIAADwAO0B+eADALSBRAFQHyAD1YEAAJRIAADwAPEB+SADALTo0kH54SMAkeADFKoAAT/WgAIANcjGQfkgAIBSAAE/1uEDAKogAIBSPgkAlOgDAKpAAQC0qb5B+eAHQPmCBAAQHyAD1egDAPnhAwiqIAE/1ugDQPlAAQA04AMIqjQJAJQAAIDS/XtEqfRPQ6n2V0Kp+F9Bqf9DAZHAA1/WFU8FEB8gA9WoIgD5tCoA+agCQPnBCgAQHyAD1eADFKoCAIDSAAE/1qAiQPl5//8XyEwFEB8gA9UJIQCRHwAAcSkBiJohAUD5AC1A+SAAH9YfIAPV4E4FWEAIALT/AwHR9E8Cqf17A6n9wwCRHyAD1chLBVjhYwCRAAE/1sAGADXISwUQHyAD1QkBQPkAHUD5QTwBEB8gA9XjQwCR4gCAUiABP9bABAA1yEoFEB8gA9UJAUD5ABlA+eELQPniIwCRIAE/1sADADVTAADwYgJC+UICALToSQUQHyAD1QkBQPkAEUD54wMAkQEAgNIgAT/WYAIANTNJBRAfIAPVaApA+QABP9ZoAkD5YA5A+eEDQPkAAT/WCgAAFIhHBRAfIAPVCQFA+QAVQPniC0D5A8EAkQEAgNIgAT/WYAEANKhFBRAfIAPVCQFA+QAhQPnhD0D5IAE/1v17Q6n0T0Kp/wMBkcADX9ZiAkL52///F0gAAPAf/QH5wANf1iAAgJLlCAAU9E++qf17Aan9QwCR5wgAlPMDAKp0RQUQHyAD1QgAgNKTfujIHwEA8WAAAFTcCACU+///F/17Qan0T8KowANf1ghEBRAfIAPVH/2fyMADX9b2V72p9E8Bqf17Aqn9gwCR9QMBqvQDAKrIQgUQHyAD1Rb938jNCACU8wMAqt8CAOtgAABU3///lxIAABSIAkC5CAUAUSkAgFIoIciaqQZAuSgBCCqoBgC54AMUqiEAgFK+AgCU4AAAN4gCQLkfHQBxgAAAVKQIAJSBAkC5nwgAlN8CE+vgB58a/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkSAAgFIBAICSjgIAlPMDAKq///+X4AMTqv17Qan0T8KowANf1uEDAKooPQUQHyAD1R/9n8hgAIBSggIAFP17v6n9AwCR7P//l/17waj2//8X+F+8qfZXAan0TwKp/XsDqf3DAJH0AwGq9QMAqhMAgLloBgBRKQCAUjYhyJpXoQUQHyAD1eiiAJEI/d+IqAIANOhiAZEI/d/IHwEW6iACAFSIAkC53wII6sEBAFQIARYqiAIAuagKQLkfAQBx4RefGuADFap8AgCUwAAANv17Q6n0T0Kp9ldBqfhfxKjAA1/W4AMVquEDFKoVAACUCAOAUulsBRAfIAPVaCYomwgRQLkfBUBxAwEAVOjCAZEI/d/IHwEW6oEAAFTgAxOq4QMUqioAAJTgAxOq/XtDqfRPQqn2V0Gp+F/EqDYDABT2V72p9E8Bqf17Aqn9gwCR9QMBqvQDAKoTAIC5f34AcewAAFQIA4BSSWkFEB8gA9VoJiibCBFAuWgBADXgAxSqJf7/lwABADfgAxOq4QMVqg8AAJTgAxSqAQCAUkcCAJSgAAA2/XtCqfRPQan2V8OowANf1iwIAJThAxOq/XtCqfRPQan2V8OoJAgAFPRPvqn9ewGp/UMAkQgEAFEpAIBSMyHImigAQLkIARMqKAAAuX4CAJSgAAA0aAMAsAnBQPkpAROqCcEA+f17Qan0T8KowANf1vRPvqn9ewGp/UMAkfMDAar0AwCqxv//l4ACQLnhAxOq5v//l4iTBRAfIAPVKQCAUgkBAZkJ/Z+I/XtBqfRPwqjAA1/W9le9qfRPAan9ewKp/YMAkfMDAar2AwCqYv//l/QDAKoVAIBSaJEFEB8gA9UIoQGRCP3fyBYBFop2AQC0FQEANcgCwNoVEcDaoAYAEeEDE6oO/v+XHwAAcfUHlRrIBgDR9f//F+ADFKpa//+X4AMVqv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJFF//+XEwCA0uiNBRAfIAPVCKEBkQj938ipXAUQHyAD1QoDgFIrAIBSiAEAtAwBwNqMEcDajSWqm60pQLlsIcyavwEAcewDjJqTAROqDAUA0YgBCIrI/v+1O///l+ADE6r9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJHoIwUQHyAD1RP938hzAgC0aP7fyCgCALR0DkD50AcAlJ8CAOuhAQBUaIJAOR8FAHFBAQBU2gEAlAjEiVIUAAiLaCIAkQj93wiIAAA31AEAlB8AFOtr//9U/XtBqfRPwqjAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJH0AwCqNQCAUiAAgFIBBYBSlAcAlPMDAKrgAgC0dA4AubEHAJRgDgD5dYIAOQEDABAfIAPV4CMAkeIDE6rPAQCUAAEANPQDAKrgAxOqiAcAlJYHAJQTAIDSFAAAuQYAABTgB0D5owcAlOgcBRAfIAPVE/2fyOADE6r9e0Op9E9CqfZXQan/AwGRwANf1v+DAdH0TwSp/XsFqf1DAZHzAwCqkQcAlJkHAJToAwAqaAoA+TQAgFJgDkC54QMAkQIIgFJiBwCUgAEAtKAA+LZ3BwCUCABAuR8RAHEhAQBUdIIAGWj+38hIAAC0AAE/1n+CABnx//8XYA5AuYEHAJQAAIDS/XtFqfRPRKn/gwGRwANf1gH8n8gIfgUQHyAD1QkRAJEp/d+IKQEANAhxAJEJ/d+IyQD4NwD934hh/ABwHyAD1SIAgFJcBwAUwANf1v8DAtH6ZwOp+F8EqfZXBan0Twap/XsHqf3DAZHzAwCqH/yfyHoBAJT0AwCqVgGAUpcCgFIY+oBSeSIAkSj/3wiIAgA2YBJAufYHALniIwCR4xMAkWEAgFJcBwCU6CNAuR8AAHEACUN6QAEAVPUDAKpnAQCUvwIAcQgDl5oJABTLPwEI62wAAFRBBwCU6///Fyj/3wgAAQAS/XtHqfRPRqn2V0Wp+F9EqfpnQ6n/AwKRwANf1v/DA9H8bwmp+mcKqfhfC6n2Vwyp9E8Nqf17Dqn9gwORgf7/l+AHAPl3dQUQHyAD1f8CAZnoogGRGP3fyDkAgFIbA4BS1Pk1EB8gA9UYCQC0CAPA2hwRwNqVBwARMyPcmuhCBRAfIAPVuiK7mwDkAG/ggwOt4IMCreCDAa3ggwCt6EIBkQj938gfARPqYAIAVEgTQLloBgA06KIAkQj934gIBgA06GIBkQj938gfARPqgAUAVJ97APHhl58aSANA+QAhAJEIAQCUwAQANkQAAJTg/Ac3IwAAFOgiAZEI/d/In38A8cMAAFQIAROKiAAAtOADFapa+/+XAAMANTgAAJQAAwA06CIBkQj938gfARPqgAEAVOBDAJFM/P+X4EMAkZD7/5f2AwCqFf7/lzYBADTgQwCR4QMUqqD7/5cFAAAUD/7/l+BDAJEhAIBSyPr/l/v9/5fG//8X+QIBmfn+n4gIBwDRGAEYilj3/7VI8DUQHyAD1QkBQPnqogGRSv3fyOvCAZFr/d/IagEqqkkBCYoKAUD5SgEpigoBAPnoB0D5SAEIqupiAZFK/d/ISQEpqgABCYoo/v+XPfv/l/17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W4UMAkeADFarK/P8X/0MC0f17CKn9AwKR6AMAkQ0AAJSIrIzSiG6s8qhMzfLILe3y6BcA+QX+/5fhAwCq4AMAkRUAAJT9e0ip/0MCkcADX9b0T76p/XsBqf1DAJHzAwiqAOQAbwABA60AAQKtAAEBrQABAK0AAQC5jwYAlGAOALmxBgCUYBIAuf17Qan0T8KowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKr/DwC54TMAkav7/5eAAAA0uP3/lwP7/5cLAAAU4AMUqi37/5f1AwCqsv3/l/36/5e1AAA04eU1EB8gA9XgAxSqO/v/l2AAgFLhAxOqZgAAlP17Q6n0T0Kp9ldBqf8DAZHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5H0AwGq9wMAqsP9/5fgBwD54AMXqssAAJT1AwCqiAYAUSkAgFIoIcianwIAcdpcBRAfIAPV+QOImkgjAZEb/d/ISUMBkTz938gI/d/IKf3fyCgBCCooAwgKCdOBUhgBCYpIgwGRCP3fyB8AAPFpAIBS9hOJGtPfNhAfIAPVYAEAtFgBALUIARmKaQJA+T8BAPEEGUD6KBGVmgAdQPnhAxSq5AAAlPYDAKpWAwA1aAJA+b8CCOvgAgBURwYAlB8AF+uAAgBU6AM8qmgDCIoIARmKCAIAtEjjAZEJ/d/IPwEZ6mkAgFIpBZ8aqiIAkUkx6bipQgCRKf3fiIkAADQI/d/IHwEZ6mEAAFTgAxWq7wAAlOhDAJHgAxSqgf//l9YAADW4AAC04EMAkeEHQPmN//+XAwAAFOAHQPmD/f+X4AMWqv17Tqn0T02p9ldMqfhfS6n6Z0qp/G9Jqf/DA5HAA1/W/4MA0f17Aan9QwCRocMfuKETANHiIwCRKQYAlOALQLn9e0Gp/4MAkcADX9b/gwDR/XsBqf1DAJH/fwCp4QMAkQIAgNL6BQCU/XtBqf+DAJHAA1/WBPzfyJ8IAPGjAABU4AMBquEDAqriAwOqgAAf1sADX9b0T76p/XsBqf1DAJHzAwCqgQAANGACQLnfBQCUBAAAFOMFAJRhAkC53gUAlB8AAHHgF58a/XtBqfRPwqjAA1/W/4MA0f17Aan9QwCR4QMAkcAAgFIABgCUCECZUkhzp3LpK0CpICkIm/17Qan/gwCRwANf1v17v6n9AwCR8f//lwhIiFLoAaByAAzImv17wajAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHzAwKq9AMBqvUDAKrgMwCR7QUAlOEPQLlgAIBSsv//l/YDAKrgAxWqAQCA0uIDFKrjAxOq4QUAlPMDAKpgAIBS4QMWqqj//5fgAxOq/XtDqfRPQqn2V0Gp/wMBkcADX9ZIwAQQHyAD1Qn934jJAPg3AP3fiCHGAHAfIAPVIgCAUqoFABTAA1/WHyAD1SjLNlhoAQC09E++qf17Aan9QwCRExlA+a0FAJR/AgDr4BefGv17Qan0T8KowANf1gAAgFLAA1/WKN4EEB8gA9UIAUD5yAAAtAkZQPk/AQDrYAAAVAgBAZH6//8X4AMIqsADX9b2V72p9E8Bqf17Aqn9gwCR8wMCqvQDAar1AwCqhAUAlBYAQLngAxSq4QMTqrn8/5eAAQA0jQUAlOf//5cYAACUsPz/lyjGNhAfIAPVCf3fyIkAALQI/d/IYBIAkQABP9aIxTYQHyAD1Qn938jJAAC0CP3fyOADFarhAxSq4gMTqgABP9ZqBQCUFgAAuf17Qqn0T0Gp9lfDqMADX9YgAQC0CPzfiOgAADQIEACRCP3fiIgAADQIFED5CqRCKQl5KrjAA1/W/Xu/qf0DAJGFBQCUYAAANFYFAJQAAEC5/XvBqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqh8gA9XhwDZYwQAAtOADE6r9e0Kp9E9Bqf/DAJEgAB/WHyAD1R8gA9UAvgKc4AOAPeEDAJHgAIBSAgCA0jsFAJTgAxOq4QCAUuH//5cfAABx4BefGv17Qqn0T0Gp/8MAkcADX9b0T76p/XsBqf1DAJEI/N+IyAAANPMDAKoIEACRKQCAUgiB6biIAAA0/XtBqfRPwqjAA1/WdBpA+TUFAJSfAgDroQAAVOADE6r9e0Gp9E/CqLz//xdgHkD5zP//l2D+Bzd/QgCZ8f//F/RPvqn9ewGp/UMAkQgEAFEpAIBSNCHImujNBBAfIAPVEwFA+TMBALRoggCRCP3fyB8BFOpgAABU4AMTqtf//5doAgGR9///F/17Qan0T8KowANf1vRPvqn9ewGp/UMAkWH8/5fzAwCqaDEFEB8gA9UfQQGZCMsEEB8gA9UUAUD5NAEAtIgyAJEI/d+IiAAANJ/CAJngAxSqwP//l4gCAZH3//8X4AMTqv17Qan0T8KoWfz/F/hfvKn2VwGp9E8Cqf17A6n9wwCR9AMAqiAAgFIBCYBS0wQAlIAGALTzAwCq8QQAlPUDAKrvBACU9wQAlADkAG9gAgCt6AMAKmAKgD11IgOpfyIA+Tf8/5f1AwCqSAAA0BdhUDkXAgA3lsUEEB8gA9WhBQAQHyAD1cBCAJEBBQCUHwAAcfcXnxrXAgA5qCoFEB8gA9UJAIASCQEEmQkBApkJwQGZYBpA+S3//5f2AwCq4AAAtdcAADRIAADQCRFC+WkiAPkTEQL59gMTqnQAADRoAwDQFsUA+eADFaoh/P+X3wIT68AAAFTgAxOqowQAlAcAABQWAIDSBQAAFB8gA9VAwQRY4QMWqtsEAJTgAxaq/XtDqfRPQqn2V0Gp+F/EqMADX9b0T76p/XsBqf1DAJHzAwCqdL8EEB8gA9X9+/+X6AMUqokCQPk0AQGRPwET64H//1RpIkD5CQEA+WgDANAJxUD5PwET60EAAFQfxQD5/Pv/l2AWQPmABACU4AMTqv17Qan0T8KofAQAFPZXvan0TwGp/XsCqf2DAJHzAwCqCBxAuR8BAWuCAQBU9AMBquEDASogAIBSbQQAlPUDAKrgAAC0YBZA+WwEAJR1FgD5dB4AuQIAABR1FkD54AMVqv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJHzAwCqNACAUiAAgFIBAICSXP7/l5wDAJTgAxOqZP7/l2gGAFGBIsiaQACAUlX+/5fgAxOqVQQAlIAAADRZBACU4QMTqlQEAJRgAgIRkQQAlBz2/xf0T76p/XsBqf1DAJH0AwCqtPv/l/MDAKqfAgBxgBKfWhv2/5dAAAA0oP7/l+ADE6r9e0Gp9E/CqLb7/xcw9v8X/Xu/qf0DAJGl9v+X/XvBqMADX9b0T76p/XsBqf1DAJHzAwCqdBkFEB8gA9UfNABxAQEAVIiyAJEI/d+IqAAANOkDAJRgAAA0ifb/l4f+/5eIIgKRCP3fyGkGAFEIJcmaSAEANu4DAJTgAxOqLvb/l8AAADQfDABx4AAAVP17Qan0T8Koef7/F/17Qan0T8KowANf1uADE6qy//+X/Xu/qf0DAJFT9v+XYAAANP17wagDAAAU/XvBqMADX9b/wwDR9E8Bqf17Aqn9gwCRovb/l1PhBBAfIAPVIAEANCELABAfIAPV4CMAkQIAgNJC/v+XYAAANCgAgFJoAgMZdMIAkYj+3whoAQA3aKIAkQj938gA6QORufX/l8AAADQAAIDSAQCA0iIAgFLkAwCU9f//F/17Qqn0T0Gp/8MAkcADX9b9e7+p/QMAkT72/5f9e8GoRv7/F0gAANAJwVA5qQIAN/+DANH9ewGp/UMAkeIDAKopAIBSCcEQOeABABAfIAPVAQCA0uIHAPkCAIDSHwQAlOIHQPn9e0Gp/4MAkaIAALSgAAAQHyAD1QEAgNJAAB/WwANf1v17v6n9AwCRRfb/l0ABADVoDAUQHyAD1QjRAJEI/d+IaAAANP17wagFAwAU/XvBqMADX9Ze//+X/4MA0f17Aan9QwCRIfb/EB8gA9UAfYBSnvb/lwj8YNOgAAA14AMIqv17Qan/gwCRwANf1ugHAPkfBABxYQAAVOAHQPlM//+X7wIAlOAHQPnwAwCU/wMC0fRPBqn9ewep/cMBkfMDAKrgAwCRSvb/l+EDACrgAwCRewMAlIjUBBAfIAPVKQCAUgkBAxngAxOq/XtHqfRPRqn/AwKRwANf1v+DAdH4XwKp9lcDqfRPBKn9ewWp/UMBkfcDA6r2AwKq9AMBqvUDAKr/fwCp+vr/l/MDAKriAwCR4AMUqgEAgNKTAwCU+AMAquAHADXpA0D5GAoAEB8gA9UongQQHyAD1T8BGOvgAABUCdE0iylhCJHgA8A9IAGAPVcBALULAAAUqeIAkSn938iKBgBRKSXKmkkHADapEkD56QMA+XcAALTgA8A94AKAPRYDALTAAsA94AeAPekLQPmqEkD5PwEK64ACAFSJBgBRKgCAUkkhyZqq4gCRSRHp+AjRNIsIYQiR4AfAPQABgD3gAxSq1gAAlAACADT4CwD5HyAD1UCHAFzgDwD9CwAAFBgAgFIOAAAUCM00ixUBAdmIBgBRKQCAUighyJqp4gCRKDHo+PgLAPnhQwCR4AMUqgIAgNJUAwCU+AMAqlUDAJQUAEC54AMTqr36/5dRAwCUFAAAueADGKr9e0Wp9E9EqfZXQ6n4X0Kp/4MBkcADX9YJ0TSLKWEIkSABwD3gA4A91/j/tcf//xf/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZHzAwKq9AMBqvUDAKoXAIBSaJMEEB8gA9UW/d/IVgEAtOADFqrhAxWqjQAAlIAAADTIEkD5rQAAlDcAgFLWAkD5Fv//tTcDADfiAwCR4AMVqgEAgNIkAwCU6ANA+Wn8/xAfIAPVlpAEEB8gA9UfAQnrIQEAVOADFaqJAACUwAAAN8jSNYsBYQiR4AMVqgIAgNIVAwCUyM41iwhBAJEI/d/ICBFA+ZEAAJT9e0Sp9E9DqfZXQqn4X0Gp/0MBkcADX9b2V72p9E8Bqf17Aqn9gwCR8wMBqvQDAKpl+v+X9QMAqogaQPkptv8QHyAD1QkBAPkodzYQHyAD1WkBABAfIAPVCf2fyOADFKrhAxOqHwAAlOADFar9e0Kp9E9BqfZXw6hf+v8X+F+8qfZXAan0TwKp/XsDqf3DAJHzAwKq9AMBqvUDAKrIiQQQHyAD1Rb938i3ZwQQHyAD1fYAALTfAhfrYAAAVMgWQPlgAACU1gJA+Xb//7X9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkfMDAar0AwCq5AIAlIDOAKnIhgQQHyAD1Qn938iJAgD5FP2fyP17Qan0T8KowANf1vZXvan0TwGp/XsCqf2DAJH0AwCqJfr/l/MDAKr1hAQQHyAD1aj+38ioAAC1oGIEEB8gA9UBAIDS4///l7b+38j2AAC01QZA+cgCAJS/AgDrAAEAVNYCQPl2//+1SAAAsAk5RLk1BQARFTkEuQQAABQVAIBSyApA+YgCAPngAxOqFvr/l+ADFar9e0Kp9E9BqfZXw6jAA1/WCOAAkQj938gJDED5KSEBkSn938gKDED5SkEBkUr938hJAQmqKgQAUSsAgFJqIcqaCAEKih8BCergB58awANf1vRPvqn9ewGp/UMAkfMDAKqIfgQQHyAD1RT938j0AAC04AMUquEDE6rm//+XYAAAN5QCQPl0//+1nwIA8eAHnxr9e0Gp9E/CqMADX9bgAxWq4QMUquIDE6oAAR/WKK0EEB8gA9VJAIBSIACAUioAgFIJ/eqIXwUAcYAAAFQI/d+IHwkAceAXnxrAA1/WqKsEEB8gA9UIgf+46AAANB8gA9UgqwQYYV4AcB8gA9UiAIBSbAIAFMADX9b0T76p/XsBqf1DAJHAAPg38wMAqo78/5doBgARCAAIiwIAABQIAPCSiakEEB8gA9Uo/Z/I/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKrg//+X1KcEEB8gA9WI/t+IaAAANFkCAJT9//8XHyAD1eBVBBjhIwCRAgGAUi8CAJTgAxOq3v//l+ilBBAfIAPVKQCAUgn9n4j9e0Kp9E9Bqf/DAJHAA1/W9E++qf17Aan9QwCR8wMBqkgAALAJSUC5qQD4N0oCAJTgAxOqSAIAlAQAABQASQC5SAAAsBNlCrko1wQQHyAD1QhhP5EJAQAQHyAD1Qn9n8jAAAAQHyAD1f17Qan0T8KowANf1isAABT/gwHR+mcBqfhfAqn2VwOp9E8Eqf17Ban9QwGRE6EEEB8gA9U0AIBSaAL0uFWgBBAfIAPVlqAEEB8gA9VXAACwWB+AUqj+34joAQA02f7fyDr8/5c5AwDrTAAAVBMAAJToSkC56FMBKSgHANEf5QPxIjOYGuAjAJEhAIBS6AEAlPH//xcIAIASaALouP17Ran0T0Sp9ldDqfhfQqn6Z0Gp/4MBkcADX9ZonAQQHyAD1SkAgFIf/emIPwUAceEAAFQfIAPVoJsEGOFOAHAfIAPVIgCAUvABABTAA1/W/8MB0fpnAqn4XwOp9lcEqfRPBan9ewap/YMBkfMDBKr3AwOq9QMCqvYDAar0AwCqRwAAlAABADT9e0ap9E9FqfZXRKn4X0Op+mdCqf/DAZHAA1/WYAJAueoBAJRgBkC5UAAAlAAH+Dc4AIBSGQiAUpkBALQIBwDR6CbImggBQJLofwGp4UMAkeADGKoCAIDSxAEAlBgHAJE5BwDR2f7/tRcAgFL/DgBx4AEAVP8DAPngAxeqQQCAUgICAJTgAxeqYQCAUv8BAJQIeB0S6AMA+eADF6qBAIBS+gEAlPcGABHx//8XdgAAtPMBAJQWAAD5lQAAtOADFarsAQCUQAEANWAAgFIBAIDSm/v/l4ACQPnhAxSq4gEAlKUBAJQIAEC5BAAAFKIBAJQIAEC56AMIS+gTALlgBkC54UMAkYIAgFKeAQCU4A+AUs8BAJT0T76p/XsBqf1DAJFgAIBSAQCAkoX7/5fzAwCq2QEAlPQDAKqAAPg2jgEAlAgAQLn0AwhLlAAANGAAgFLhAxOqevv/l+ADFKr9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqigAgFLgIwEphgAAlB8EAHHL//9U4R8AkeADE6oiAIBSXgEAlOgfQDkfBADxAAGfWv17Qql/AAAU/0MB0fZXAqn0TwOp/XsEqf0DAZH1AwOq9gMCqvMDAar0AwCqz///l8AAADT9e0Sp9E9DqfZXQqn/QwGRwANf1ggAgNKJRQAQHyAD1b8CCOtgAQBUCgUAkR81APFCkVX6YwAAVAsAgFICAAAUK2loOMtqKDjoAwqq9f//F+ADFKoBAIBSowEAlDQAgFKeAQCU9QMAqp8CFWtqAwBUn0JAcSIDAFTgAxSqWwEAlJQGABH5//8X9AMAquBTAJGPAQCU6BdAueh/AKl0AQA0iQYAUSoAgFJJIcmaPwEI6sAAAFTpUwMp4GMAkeFzAJGAAQCU/wcA+eEDAJEAAIBSAgKAUjMBAJQAAIBSq///l0D9/zbgAxOqIQGAUiEBAJQAAIBSXgEAlP/DANH0TwGp/XsCqf2DAJHoAwAqAoEBqmEBABAfIAPV4CMAkVL7/5fzAwCqYAAANeAHQPksAQCU4AMTqv17QqklAAAU/8MA0fRPAan9ewKp/YMAkfMDAKoU/GDTKACAUvMjASllAQCUHwAUa2EAAFQVAACU/P//F+ADE6odAQCUAQEAlIECgFL8AACUAACA0v17Qqn0T0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9bgIwCRIQCAUgIAgBLYAAAU9E9Bqf/DAJHAA1/WSAAAsAjhaTmoAgA39E++qf17Aan9QwCREwCA0jR7BBAfIAPVKACAUogCADmABgD5fw4A8QABAFTgAxOqCQAAlAgAAFKJAhOLKAUAOXMGAJH4//8X/XtBqfRPwqjAA1/W/Xu/qf0DAJFhAIBSGQEAlAh0HhIIDQESHxEAceAXnxr9e8GowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCREwCAUlQAALCIQkX5HwEA8WIaQ3qiAABU4AMTqj0AAJRzBgAR+f//FxMAgNIVAIBStnUEEB8gA9V/DgDxgAIAVOADE6rg//+X4AEANMgCE4sIBUA5HwUAcUEBAFTgAxOqYQCAUvQAAJQIeB0S6AMA+eADE6qBAIBS7wAAlAIAABQ1AIBScwYAkez//xeIQkX5HwEA8ekHnxqpAgkKSQAANgABP9ZVpQQQHyAD1agCAZET/d+IUwL4N+ADE6r5AACUwAD4N/QDAKqgAQA08gAAlJ8CAGtBAQBUCASCUqICCIvgAxOqAQCAUv17Q6n0T0Kp9ldBqf8DAZHkAAAU/XtDqfRPQqn2V0Gp/wMBkcADX9b/AwPR9lcJqfRPCqn9ewup/cMCkfMDAKrhQwCR5gAAlIABADR7AACUCABAuR8VAHEgAwBU6DMAkegDAPngAxOq4c+MUoEAqHLYAACUgAMANCAAgFIBAICSYPr/l/QDAKphHgBwHyAD1eADE6oCAIDSawAAlGAA+LdDAACUEAAAFGQAAJQVAEC5PwAAlL8WAHFhAQBU4CUAUB8gA9UhAIBSvwAAlMAA+Df0AwCq4QMTqqwAAJTgAxSqawAAlP17S6n0T0qp9ldJqf8DA5HAA1/W/4MA0f17Aan9QwCRKACA0iwAAJQCAIBSLwAAlOgfQHkfBR1yBBhAeuDXnxr9e0Gp/4MAkcADX9b0T76p/XsBqf1DAJEzAIBSfw4AcaAAAFTgAxOqt///l3MGABH7//8X/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkfMDAar0AwCqSACA0g4AAJQCAIASEQAAlEAAgFLhAxSq4gMTqisAAJT9e0Kp9E9Bqf/DAJHAA1/WYACAUuEDFKoT+v8XiADA8ugHAPngIwCRIQCAUsADX9YwAACwEAJA+QACH9YwAACwEAZA+QACH9YwAACwEApA+QACH9YwAACwEA5A+QACH9YwAACwEBJA+QACH9YwAACwEBZA+QACH9YwAACwEBpA+QACH9YwAACwEB5A+QACH9YwAACwECJA+QACH9YwAACwECZA+QACH9YwAACwECpA+QACH9YwAACwEC5A+QACH9YwAACwEDJA+QACH9YwAACwEDZA+QACH9YwAACwEDpA+QACH9YwAACwED5A+QACH9YwAACwEEJA+QACH9YwAACwEEZA+QACH9YwAACwEEpA+QACH9YwAACwEE5A+QACH9YwAACwEFJA+QACH9YwAACwEFZA+QACH9YwAACwEFpA+QACH9YwAACwEF5A+QACH9YwAACwEGJA+QACH9YwAACwEGZA+QACH9YwAACwEGpA+QACH9YwAACwEG5A+QACH9YwAACwEHJA+QACH9YwAACwEHZA+QACH9YwAACwEHpA+QACH9YwAACwEH5A+QACH9YwAACwEIJA+QACH9YwAACwEIZA+QACH9YwAACwEIpA+QACH9YwAACwEI5A+QACH9YwAACwEJJA+QACH9YwAACQEJZA+QACH9YwAACQEJpA+QACH9YwAACQEJ5A+QACH9YwAACQEKJA+QACH9YwAACQEKZA+QACH9YwAACQEKpA+QACH9YwAACQEK5A+QACH9YwAACQELJA+QACH9ZzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAIG1zCgAAdXZfYXN5bmNfaW5pdAB1dl9hc3luY19zZW5kAHV2X2hhbmRsZV9zaXplAHV2X3JlZgB1dl91bnJlZgBuYXBpX2dldF91dl9ldmVudF9sb29wAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAG5hcGlfY29lcmNlX3RvX2Jvb2wAbmFwaV9hc3luY19pbml0AG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmUAZ3JvdXAtd2l0bmVzcwAvZGV2L251bGwA/////0IAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCALAAAAAAAEICIKAAAAAAAAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADg0AAAAAAQABwSAAAAABAAiCgAAAAAEACgAQcAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAABwBAAAtAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4MAAD+GAAA/iYAAP42AAD+QgAA/lAAAP5cAAD+bAAA/oIAAP6UAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4sAwD+OAMA/koDAP5gAwD+cgMA/ogDAP6UAwD+ogMAX3BvbGwAX3JlYWQAX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfX19lcnJvcgBfd3JpdGUAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2V4ZWN2cABfY2hkaXIAX19OU0dldEVudmlyb24AX2ZjbnRsAF9mb3JrAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9nZXRkdGFibGVzaXplAF9kdXAyAF9nZXRwcGlkAF90Y3NldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfb3BlbgBfaW9jdGwAX3RjZ2V0YXR0cgAAAV9zaWd3aXJlM18ADgARYWRkXwCJAWIAowFjAMQBZ3JhY2VfbGVmdF9tcwD1AWYA+gFpbmplY3QAswJrZWVwX2xpYnV2X2FsaXZlALgCb3Blbl9nYXRlAL0CcADCAm1ha2VfZ2F0ZQD1AmwA+gJyZQCgA3QA6gNzAKcEd2EAvwVoAIYGZACmBgACZmxhZwCZAWNvcHkAngEDALQZAAMAhGUAAAJlZ2luX2V4aXQAugFhcnJpZXIAvwEDAKxcAAMA+DgAAAJsb3NlX2dhdGUA1gFvANsBAwDYagAAAmxsZWN0AOoBcHkA7wEDALh1AAQAiIADAAMAjFsAAAJpbmRfY29weQCOAm9ya18AkwIDAIhnAAACY29tbWFuZACpAndpdG5lc3MArgIDAIhuAAMA9HEAAwD0RwADAPgzAAMA7GkAAANlbmRpbmcA5gJhdXNlX3JlbGF5AOsCbGFuX2dyYWNlAPACAwCQPgADANhCAAMAzFoAAwDEawAAAm9ja19nYXRlAJYDaW1pdF9qb2luaW5nAJsDAwC8aQADANBdAAADbQC7A3N1bWVfcmVsYXkA4ANsZWFzZQDlAwACb3ZlX2ZsYWcA1gNlbWJlcl9zdGRpbwDbAwMAoBoAAwD4dQADAJxCAAMAjEQAAANha2UAiwRyaXBfZ2F0ZV9hZnRlcgCQBGhyZWFkAJUEAwCQPQADAJhqAAMAgFYBX2tpbGwAogQDAPxJAAAEZW5kX2JhY2sAzAR0ANEEaWdhY3Rpb24AtQVjcmF0Y2gAugUDAOQeAAACZG91dF9pc19icm9rZW4A6ARhAO0EAwCQWwAAAnRlAPoEcnRfAIAFBADgoQMAAANncmFjZQCmBWJhY2tncm91bmRfdGhyZWFkAKsFcmVsYXkAsAUDANBaAAMAlBcAAwD4PwADAJxgAAMAjFkAAAJ0Y2hfAM0Fa2UA6gUAAnBhcmVudADgBWxpYnV2AOUFAwCYdAADAKwvAAMA6CIBX3BhdXNlZF93b3JrZXJzAIEGAwCgVQAAAmFuZGxlcgCcBm9va19leGl0AKEGAwCcJAADAORdAAACaWUAuQZyb3BfZmxhZ3MAvgYDAPBZAAMA3BoAAAAAAACICzQgcBRUzAFQLDA0NFAs/AGAAwhsfDhsPDQ0tAHsAUC4AQxQsAEEWFiwAugBIJwDKCAUzAGAARTMBCCcAgwIQBCYATAYFOwBjAFIRIABeHCgAYQBPLQB3AMMRESAAYADLCggQDQgdCg8LJwBKCB4aFRgpAJoZFwEPAQUiAEghAEUYDhUTJAD2AFkZDyYAUBMEDAsQGxkBKgBNMwCVEykAkRcJBAMYCikAtABODRIDAAAAAAAAAAAAgAAAA8JAADg0AAAAAAAABIAAAAPAQAAlAsAAAAAAABHAAAADwEAALQMAAAAAAAAWgAAAA8BAAAgDQAAAAAAAHAAAAAPAQAAXA0AAAAAAACTAAAADwEAAGQPAAAAAAAAxwAAAA8BAABoEQAAAAAAANYAAAAPAQAAHBIAAAAAAAD+AAAADwEAAKwXAAAAAAAAFAEAAA8BAAD4GQAAAAAAADYBAAAPAQAAeBwAAAAAAABjAQAADwEAAJAeAAAAAAAAcgEAAA8BAAAQHwAAAAAAAIQBAAAPAQAA+B8AAAAAAACaAQAADwEAABwhAAAAAAAAsQEAAA8BAABYIQAAAAAAAAMCAAAPAQAADCIAAAAAAAAVAgAADwEAAPQjAAAAAAAAJgIAAA8BAAD8JAAAAAAAAIACAAAPAQAAoCoAAAAAAACeAgAADwEAAAArAAAAAAAArwIAAA8BAACMLAAAAAAAAPoCAAAPAQAA8CwAAAAAAAAIAwAADwEAAEwtAAAAAAAAHQMAAA8BAABQLQAAAAAAADMDAAAPAQAAjC0AAAAAAABLAwAADwEAAJAtAAAAAAAAZgMAAA8BAAAsLgAAAAAAAHsDAAAPAQAA0C4AAAAAAACTAwAADwEAAOQuAAAAAAAAvAMAAA8BAAAcMAAAAAAAANADAAAPAQAAhDIAAAAAAADjAwAADwEAAIgzAAAAAAAA9wMAAA8HAAAIwAAAAAAAAAYEAAAPAQAAvDQAAAAAAAAaBAAADwEAAOw0AAAAAAAALgQAAA8BAAAYNQAAAAAAAEgEAAAPAQAAWDUAAAAAAABdBAAADwEAAMQ1AAAAAAAAcQQAAA8BAAAINwAAAAAAAIgEAAAPAQAA9DgAAAAAAACfBAAADwEAABg6AAAAAAAAtgQAAA8BAAC4OgAAAAAAACYFAAAPAQAA+DoAAAAAAAA0AAAAAQAA/gAAAAAAAAAAOwAAAAEAAP4AAAAAAAAAAEEAAAABAAD+AAAAAAAAAACFAAAAAQAA/gAAAAAAAAAAjQAAAAEAAP4AAAAAAAAAAKcAAAABAAD+AAAAAAAAAACvAAAAAQAA/gAAAAAAAAAAtQAAAAEAAP4AAAAAAAAAALwAAAABAAD+AAAAAAAAAADoAAAAAQAA/gAAAAAAAAAA8QAAAAEAAP4AAAAAAAAAAPgAAAABAAD+AAAAAAAAAAAvAQAAAQAA/gAAAAAAAAAASAEAAAEAAP4AAAAAAAAAAFYBAAABAAD+AAAAAAAAAADHAQAAAQAA/gAAAAAAAAAAzgEAAAEAAP4AAAAAAAAAAN4BAAABAAD+AAAAAAAAAAD2AQAAAQAA/gAAAAAAAAAAPAIAAAEAAP4AAAAAAAAAAEQCAAABAAD+AAAAAAAAAABTAgAAAQAA/gAAAAAAAAAAYwIAAAEAAP4AAAAAAAAAAHQCAAABAAD+AAAAAAAAAADBAgAAAQAA/gAAAAAAAAAA0QIAAAEAAP4AAAAAAAAAAOUCAAABAAD+AAAAAAAAAACnAwAAAQAA/gAAAAAAAAAAtQMAAAEAAP4AAAAAAAAAAMgEAAABAAD+AAAAAAAAAADXBAAAAQAA/gAAAAAAAAAA3gQAAAEAAP4AAAAAAAAAAOQEAAABAAD+AAAAAAAAAADsBAAAAQAA/gAAAAAAAAAA8wQAAAEAAP4AAAAAAAAAAPkEAAABAAD+AAAAAAAAAAAIBQAAAQAA/gAAAAAAAAAAEQUAAAEAAP4AAAAAAAAAAB0FAAABAAD+AAAAAAAAAAA/BQAAAQAA/gAAAAAAAAAASAUAAAEAAP4AAAAAAAAAAE8FAAABAAD+AAAAAAAAAABVBQAAAQAA/gAAAAAAAAAAYAUAAAEAAP4AAAAAAAAAAGsFAAABAAD+AAAAAAAAAAAtAAAALgAAACwAAAAvAAAAMAAAADMAAAAyAAAAMQAAADQAAAA1AAAANgAAADcAAAA4AAAAOgAAADkAAAA8AAAAOwAAAD0AAAA+AAAAPwAAAEIAAABAAAAAQQAAAEMAAABEAAAARgAAAEUAAABIAAAARwAAAEwAAABKAAAASQAAAE0AAABOAAAAUgAAAFEAAABPAAAASwAAAFAAAABYAAAAUwAAAFcAAABVAAAAVAAAAFYAAAAtAAAALgAAACwAAAAvAAAAMAAAADMAAAAyAAAAMQAAADQAAAA1AAAANgAAADcAAAA4AAAAOgAAADkAAAA8AAAAOwAAAD0AAAA+AAAAPwAAAEIAAABAAAAAQQAAAEMAAABEAAAARgAAAEUAAABIAAAARwAAAEwAAABKAAAASQAAAE0AAABOAAAAUgAAAFEAAABPAAAASwAAAFAAAABYAAAAUwAAAFcAAABVAAAAVAAAAFYAAAAgAF9zaWd3aXJlM19zdGF0ZQBfc2lnd2lyZTNfc3RhcnRfYmFja2dyb3VuZF90aHJlYWQAX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlM19hZGRfZmxhZwBfc2lnd2lyZTNfcmVtb3ZlX2ZsYWcAX3NpZ3dpcmUzX2Ryb3BfZmxhZ3MAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTNfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUzX3dha2UAX3NpZ3dpcmUzX2hhbmRsZXIAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9zaWd3aXJlM193YXRjaF9saWJ1dgBfc2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUzX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfc2NoZWRfeWllbGQAX3NpZ3dpcmUzX3Rha2UAX3NpZ3dpcmUzX3BlbmRpbmcAX3NpZ3dpcmUzX3N0YXJ0X3JlbGF5AF9zaWd3aXJlM19yZXN1bWVfcmVsYXkAX3NpZ3dpcmUzX3BhdXNlX3JlbGF5AF9jbG9zZQBfcHRocmVhZF9kZXRhY2gAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9zaWd3aXJlM19yZWxlYXNlAF9zaWd3aXJlM19pbmplY3QAX3NpZ3dpcmUzX3RocmVhZF9raWxsAF9nZXR1aWQAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9wdGhyZWFkX3NpZ21hc2sAX3NpZ2ZpbGxzZXQAX3NpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAX3NpZ3dpcmUzX3RocmVhZABfc2lnd2lyZTNfc2NyYXRjaABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9zZXRzcGVjaWZpYwBfc2lnd2lyZTNfZGllAF9zaWd3aXJlM19wbGFuX2dyYWNlAF9zaWd3aXJlM19zdGFydF9ncmFjZQBfc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBfc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBfc2lnd2lyZTNfYmVnaW5fZXhpdABfc2lnd2lyZTNfbGltaXRfam9pbmluZwBfc2lnd2lyZTNfaG9va19leGl0AF9fX2N4YV9hdGV4aXQAX19leGl0AF9zaWd3aXJlM19zaWdhY3Rpb24AX3NpZ3dpcmUzX2FkZF9jb3B5AF9zaWd3aXJlM19maW5kX2NvcHkAX3NpZ3dpcmUzX2NvcHkAX3NpZ3dpcmUzX2xvY2tfZ2F0ZQBfc2lnd2lyZTNfb3Blbl9nYXRlAF9zaWd3aXJlM190cmlwX2dhdGVfYWZ0ZXIAX3NpZ3dpcmUzX2Nsb3NlX2dhdGUAX3NpZ3dpcmUzX21ha2VfZ2F0ZQBfc2lnd2lyZTNfZm9ya19jb21tYW5kAF9zaWd3aXJlM19mb3JrX3dpdG5lc3MAX3NpZ3dpcmUzX3dhdGNoX3BhcmVudABfc2lnd2lyZTNfY29sbGVjdABfX05TR2V0RW52aXJvbgBfY2hkaXIAX2R1cDIAX2V4ZWN2cABfZmNudGwAX2ZvcmsAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3NpZ3BlbmRpbmcAX3NpZ3dhaXQAX3NpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAF9nZXRwZ3JwAF9pb2N0bABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAAAAAAAAAAA+t4MwAAAAtAAAAABAAAAAAAAABgAAAAA+t4MAgAAArgAAgQAAAIAAgAAAHgAAABYAAAAAAAAABIAARNwIAIADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAAAAAAAAAAAAAkTN7tbiuqEYPHH3uk4Zece3V2/+BLDL1O4pVLOQcicMiKMWgR/jsSjc/26mgy98kzWLLnv9932AgkTcekmhFOADN84/50oY7EnoJzGIxl4Mixhzauh+H/uYeg1vBNUItligRBHQXq803vszBkqWHi4BX4bLWVeSpCowinBLxIHV0ZcoZvhJrQ43Nv76+RGjQe4fR21dQ0V4PGXrtcJxb261/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIkspzg8f7Iyy2A+Mo+Qn2z9GTkB6VQTRNeG4zkMaUuDkdYhrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynUBrf3lOnvWcY8BIa10CbDja1IJoG1nik5FYkywQ/mMCtf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKcYZ5RJ3lZIEgDZ5ob9jBJJRbDKi+qROZ7UGyPZtM6LpfkU0GxuS5cVO9/SVOC56Gh5NDWgh8BMSKqB1Eu6BZ+M";

// ffi/trampoline/builds/darwin-x64.ts
var darwin_x64_default = "z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAASDEAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAcDYAAAAAAAAOAQAAAAAAAHA2AAACAAAAAAAAAAAAAAAIBACALwAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAAB+NwAAAAAAAJwBAAAAAAAAfjcAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAeAEAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAeEEAAAAAAAAQAAAAAAAAAHhBAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAFAAAAAAAAAAUAYAAAAAAABQAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAUAAAAAAAAEwAAAAAAAAAAFAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBQAAAAAAAAMwoAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAkFoAAAAAAAAgNwYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAKAGAAAAAABgEwAAAAAAAABgAAAAAAAAYBMAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAYAAAAAMAADMAAIAQAAAAAGMAAEgDAAACAAAAGAAAAOhmAABZAAAA6G0AAHgFAAALAAAAUAAAAAAAAAAAAAAAAAAAACwAAAAsAAAALQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAHhsAABcAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExE4lVVMUSh3Mep2dyTzjIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAAEhmAACgAAAAKQAAABAAAADoZgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5VNQSIn76JodAABIKcO4////f0g5w0gPTdgxwEiF20gPT8NIg8QIW13DVUiJ5Uhjx0hrwAxIjT3pSgAAhzQ4h1Q4BIdMOAhdw1VIieVBV0FWU1BMiz3DOwAAQYtHNIXAfgVFMfbrR4n7QYtHNEUx9jn4dDroLB0AAEiHBeVUAAAxwEiHBQRVAAAxwEiHBeNUAAAxwEiHBdJUAAAxwIYF8lQAAEWHdzhBh180QbYBRInwSIPECFtBXkFfXcNVSInl6AkAAABIicdd6S////9VSInlSIsNlFQAAEiLBYVUAABIixU2OwAAi1I0MfaF0g9P8khr1gxIjTUpSgAAixQySGPSSAHCSDnRSInQSA9MwUiFyUgPRMJdw1VIieVBV0FWU1CJ++gg////hMB0BWoBWOtxTIs15DoAAEGLTjSD+wJ0BjHAOdl1W0GLTjQxwIXJD07ISGvJDEiNFcdJAACLTBEEhcl0PUyLPQBUAADoMxwAAEyJ+U2F/3UHSIsN5FMAAE2F/w+VwkgpyDHJSD3JAAAAD53AQA+cxkAI1nQQiMGNBElIg8QIW0FeQV9dw0GHXjjo7hsAAEiHBa9TAABqAulq////VUiJ5Yc9ylMAAOjRGwAASIcFmlMAAEiLBTs6AACLQDSFwHQM6M7+//+FwA+UwOsCMcBdw1VIieWHPZpTAADonRsAAEiHBW5TAABdw0iLBW1TAABIhcB0AcNVSInl6H4bAABIhwVXUwAAXcNVSInlSIsF4jkAAItALIXAdA9IiwU8UwAASIXAD5XA6wIxwF3DiwU+UwAAhcB0AcNVSInl6AwAAAAxyYTAag1YD0TBXcNVSInlSIsFnTkAAItILIXJdBNIiw33UgAASIXJdAeLQDSFwHQEMcBdw0iLBdBSAABIhcAPlMDr71VIieXo7xoAAEiJwTHA8EgPsQ3JUgAAD5TAXcNVSInlU1BIifvo9/3//0iJxkiLBYRSAAApxkiLBTM5AACLQDQxyYXAD07BSGvADEiNFSZIAACLBBA58EiNFUgvAABIjQVwLwAASA9PwooUCITSdAqJz4gUO0j/wevvagFfifCZ9/+D+Al+BWv/CuvxagpBWIX/dB2J8Jn3/5lB9/iAwjCJyP/BiBQDifiZQff4icfr3zHASI0VVi8AAEiD+AR0EUCKNBBI/8CJz//BQIg0O+vpichIg8QIW13DVUiJ5UFXQVZTUEiLBeVRAABIhcB0PUiLBdlRAABIY/9IAcfoTvz//4XAD4WCAAAAiwXcUQAAiw3aUQAAMdKFwA+Uwg9FyEjB4SBIjQQKSP/A62NIifPok/7//4TAdCNIiz2YUQAASIHH+gAAAOgE/P//hcB1PEi4AQAAAA0AAADrNEyLPQ04AABFi3c0RYX2dC/onvz//4XAdRf/0+il/P//SI249AEAAOjI+///hcB0G0jB4CBIg8QIW0FeQV9dw0i4AAAAAP/////r6UiLBRpRAABIhcB0F0iLPQ5RAABIgcfQBwAA6Ir7//+FwHXCQYtPNDHAQTnOdbdBi0c4hcB0F0GLRzgxyYXAD5TBSMHgIEgByEj/wOucRYX2fh5Bi0c0McmFwA9PyEhrwQxIjQ1pRgAAi0QICIXAdAhqAlhFMfbrA2oBWEGD/gFBg9YAScHmIEkJxkyJ8OlX////VUiJ5UFXQVZTUEyNPd5FAABBiweFwHgGav9BXuskifNIY9dIjTUmAAAASI194OihGAAAQYnGhcB1A0GHH+j2GAAARInwSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsaAIAAEmJ/kiNnXD9//++GAIAAEiJ3+jwKwAARIkzZsdDBAEAMcBJvf////8BAAAAagJBXkyNfZBqQEFcZoXAdBGLvXD9//9Mif5MieLosysAAOgzDgAATImteP3//0iJx+hHDgAA6O4DAADo2x4AAEiJ30yJ9onC6IIrAAAPt4V2/f//67ZVSInljU//SLgBAAAAAAAAAEjT4EiNDU5IAABIiwlIhcl0EEiFQRh08kiLURCJ/ocy6+hdw1VIieVBV0FWU1BJifZJif9qAV9qIF7oOysAAEiJw0iFwHQ66KcNAABIiw0FSAAASI0V/kcAAEiJC0iJUwhMiXsQTIlzGEiFyXQESIlZCEiJHd9HAABIicfolQ0AAEiJ2EiDxAhbQV5BX13DVUiJ5VNQSIn76FYNAABIiwtIi1MISIkKSIXJdAhIi1MISIlRCEiJx+haDQAASInfSIPECFtd6bYqAABVSInl6CANAAAPV8BIiw17RwAASIXJdBhIixFIiRVsRwAASIMhAEiJSQgPEUEQ69xIicdd6RMNAABVSInligf+yA+2wLmYDgAASA+jwXMJg38MAA+UwOsCMcBdw1VIieVBV0FWQVRTSGMfSGvDGEiLDQE1AABIi5QBqAMAAEiD+gJyVEmJ9kmJ/0yNJAFJgcSoAwAASYtEJBCoBHQHid/oxxUAAEGLdgRJi0QkCI1L/0gPq85ICcZqA1/oiBUAAEyJ54neTIn6TInxW0FcQV5BX13psxUAAInf6I0VAACJ31tBXEFeQV9d6c8pAABVSInlQVdBVlNIgeyYAAAAQYn2SIn7SIsFbDQAAIuQpAMAAIsHjUj/agFeSNPmhdZ0IESLewxFhf8PhKkAAACD+A50DuiSKQAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6EUVAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6CQpAABJiwZIg/gBdxDoECkAAIszicfoASkAAOsSiztIjRXyYwYASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVdBVlNQSIn7agFBXmr/XkSJ9+hIFAAASYnHSInfRIn26OD+//9qA19Mif5Ig8QIW0FeQV9d6SUUAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TIslNzMAAEWLbCQYTI19yDH2TIn66HwoAABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSGvAGEmLjASoAwAASI11yEiJDkmLjASwAwAAiU4ISYuEBLgDAACJRgyJ3zHS6B8oAABIg8QYW0FcQV1BXkFfXcNVSInlSIsFrTIAAItICItQDCnRgfkAEAAAchtIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PA6wIxwF3DVUiJ5UFWU0iLHXAyAACLA4XAdQqLQwiLSww5yHQKagFYh0MEhcB0BDHA60yLexyD//51CujGBQAARTH26zRFMfaF/3gtSI011ygAAGoBWuiOJwAASIXAeRnoficAAESLMEGD/jd0BkGD/gx1BTHAh0MERYX2D5TAW0FeXcNVSInlXel5////VUiJ5UiLBewxAABIi5CAAAAASGMPjXH/QA+29kgPo/JzEEi6ZGV0Y2VqbmlIOVcodQQxwOsK8P+EiKACAACwAV3DVUiJ5VNQSInxSIn7SGM3SLghZXJpd2dpc0iJR2BIa8YYSIsVjTEAAEiNPAJIgcfACQAASIna6I4SAABIg2NgAEiDxAhbXcNIuCFlcml3Z2lzSDlGYA+EygAAAFVIieVBV0FWQVVBVFNIg+wYSYnUSYn2QYn/6JkmAABIicNEiyhMiffo8Pv//4TAdA1MifdMieboBPz//+t7TIn3TInm6FYIAACEwHRsSY10JARMifforQAAAIlFzIXAdGrHRdAAAAAA6CEIAADoav7//4hF14B90AB0C0yJ90yJ5ugf////g33MAnUi6B8BAACEwHQZSI01UP///0SJ/+hi/f//TIn3MfboI/z//4B91wB0Bej/CgAARIkrSIPEGFtBXEFdQV5BX13DSIsFiDAAAEiLgIAAAABBjU//D7bJSA+jyA+Dd////+jBAAAAhMAPhGr///9MiffoZP7//4lF0Olh////VUiJ5UFXQVZBVUFUU1BIifNJif5Eiz9BjU//agFBXEnT5EyLLSowAABJi0VQD7bJSA+jyHMdTIn3SIne6BcIAABqAVhIg8QIW0FcQV1BXkFfXcNJi0VITIXgdD1Ji0VgTIXgdAzoFxIAAITAdQNECSNBg/8gfCZJi0VoTIXgdQxEif/oE/3//4TAdBFMifdIid7oEAkAAOuoagLrpkyJ9+gaAAAAMcDrm1VIieVqAV8x9uhtEAAAg+BAwegGXcNVSInlQVdBVkFVQVRTUEmJ/0SLN0SJ9+hqFgAATIslcS8AAEmLhCSQAAAAQYoP/skPtslID6PIagFBXXNUQYtEJDyFwHVLQQ8QB0EPEE8QQQ8QVyBBDxGUJBAQAABBDxGMJAAQAABBDxGEJPAPAABEiehBh0QkPEmNvCTYDwAASI0NVl8GAGoCXkyJ+ugXEAAASWPeRIn36ED8//+EwHVGQYtEJAgl/x8AAEhrwDBBDxAHQQ8QTxBBDxBXIEEPEZQEwBAAAEEPEYwEsBAAAEEPEYQEoBAAAPBB/4ScmAAAAPBB/0QkCESJ6EGHBCREiffoTvj//0GLfCQgagFBX4X/eEJBg/4NdQmAPaVAAAAAdTNIjXXXiB5qAVro2SMAADHJSIXAeQfoxyMAAIsIg/kgD5QFfUAAAIXJdAlBh0wkJEWHLCT+y4nZSdPnSI0Fin4GAEiLCEiFyXQni0kQhcl0GEmLTCR4TCH5SYuUJJAAAABI99JIhdF1CEiLOOi1EQAASIPECFtBXEFdQV5BX13DVUiJ5UiDJgCLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwhdw1VIieVIiwdIiwhIiQ//TxBdw1VIieVIiwXqPwAASIkHSIk94D8AAF3DVUiJ5UFWU0iJ+0iLNc0/AABIhfZ0WEiLBkiJBb4/AAAPEAMPEEsQDxBTIA8RVigPEU4YDxFGCEhjA0hrwBhIjT35RgAASAHH6GX///+KC/7JagFYSNPgSIsNWC0AAPBICUFoQbYBRInwW0FeXcNFMfZqA1pq/0FYvgDgAAAx/7kCEAAARTHJ6JQiAABIg/j/dNRIizVFPwAAMclIgfkA4AAAD4Ru////SIk0CEiNNAhIg8E46+VVSInlSGPHSGvQGEiNDXZGAACLRAoQhcB0QkgB0UiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizXcPgAASIkySIkV0j4AAIN5EAB1HkD+z0i6/v////////+J+UjTwkiLDYssAADwSCFRaIXAD5XAXcNVSInlSIs9FD8AAF3/JaU+AABVSInlQVdBVlNQSInzSYn+SIs99j4AAEiF/3Qg/xWbPgAASIsF7D4AAEiFwEgPRMNIiR3ePgAA6fkBAABIjTXQIgAAav5f6JIhAABIiQVLPgAASIXAD4TYAQAASI01vyIAAGr+X+hzIQAASIkFND4AAEiFwA+EuQEAAEiNNa4iAABq/l/oVCEAAEiJBR0+AABIhcAPhJoBAABIjTWeIgAAav5f6DUhAABIiQUGPgAASIXAD4R7AQAASI01hiIAAGr+X+gWIQAASIkF7z0AAEiFwA+EXAEAAEiNNXAiAABq/l/o9yAAAEiJBdg9AABIhcAPhD0BAABIjTVoIgAAav5f6NggAABIiQXBPQAASIXAD4QeAQAASI01YyIAAGr+X+i5IAAASIkFqj0AAEiFwA+E/wAAAEiNNVsiAABq/l/omiAAAEiJBZM9AABIhcAPhOAAAABIjTVUIgAAav5f6HsgAABIiQV8PQAASIXAD4TBAAAASI01TyIAAGr+X+hcIAAASIkFZT0AAEiFwA+EogAAAEiNNUQiAABq/l/oPSAAAEiJBU49AABIhcAPhIMAAABIjTU1IgAAav5f6B4gAABIiQU3PQAASIXAdGhIjTUzIgAAav5f6AMgAABIiQUkPQAASIXAdE1IjXXgTIn3/xXSPAAAhcB1PGoBX/8VrTwAAGoBX0iJxuicHwAASYnHSIXAdBhIi33gSI0VcAAAAEyJ/v8VdjwAAIXAdBVMif/oeh8AADHASIPECFtBXkFfXcNMiT3GPAAATIk1zzwAAEiNNRUBAABMifcx0v8VbTwAAEiLPaY8AADpsP3//1VIieWF/0iNBTw8AABIjQ09PAAASA9FyEiLPYI8AABd/yFIiz2IPAAASIX/D4TCAAAAVUiJ5UiD7CBIjXXo/xUlPAAAhcAPhaMAAABIiz1ePAAASI01WSEAAGoHWkiNTfj/FRI8AACFwHVzSIs9PzwAAEiLdfhIjVXg/xUBPAAAhcB1WkiLFS48AABIhdJ0MEiLPRo8AABIjU3wMfb/Fe47AACFwHU3/xX8OwAASIs9/TsAAEiLdfD/Fds7AADrHkiLPeo7AABIi1X4SI0N5zsAADH2/xWvOwAAhcB0F0iLPcw7AABIi3Xo/xWCOwAASIPEIF3DSIsVvTsAAOuSVUiJ5UiDJac7AAAAXcNVSInlU1DoZh4AAEiJwzHA8EgPsR2cOwAAdAfoSx4AAOvsSIPECFtdw1VIieVIxwV9OwAAAAAAAF3DVUiJ5UFXQVZBVFNJifdJif5MiyVjOwAA6BoeAABIicNJOcR0B+ic////6zNBig7+yWoBWEjT4EEJRwRqAV5MiffoowkAAITAdRVBgz4HdA/ouB0AAEGLNonH6KgdAABJOdwPlcBbQVxBXkFfXcNVSInlU1BqAV9q/17oDQkAAEiJw+g/////SInYSIPECFtdw1VIieVIif5IxwXYOgAAAAAAAL8DAAAAXeneCAAAVUiJ5ei3////SInHXenR////VUiJ5UFXQVZBVUFUU1BJif9IYx+NS/9qAUFcSdPkSYn2TIst0ycAAEGLRSiFwHQ9SYtFWEyF4HQ0QYsGQYXEdSxECeBBiQYx9kGDfwgAQA+UxkyJ/+jPCAAAhMB0D0iDxAhbQVxBXUFeQV9dw0yJ/0yJ9ug9AAAASGvDGEiLDcgmAACBfAEQABAAAHITSYtFcEyF4HUKid9MifbohwAAAInfSIPECFtBXEFdQV5BX13pNQsAAFVIieVBV0FWU1BJifdJif5IYx9Ig/sffxJIa8MYSIsNciYAAIN8ARAAdSRMiffoXfn//4TAdRiJ30yJ/ugxAAAATIn3MfboKQgAAITAdAtIg8QIW0FeQV9dw+g5HAAAiceJ3kiDxAhbQV5BX13pIBwAAFVIieVTUI1P/2oBW0jT4wke6OwIAACEwHQHSAkd81YGAEiDxAhbXcNVSInlQVZTSInzSYn+6FT///9Biz5Iid7ou////0iLBYgmAABqAVmJyodQEIcIW0FeXcNVSInlQVdBVkFVQVRTUEiJ80mJ/+gT/v//SYnGSIsFViYAAEyLYGhNIfxFMe1FMf9NheR0J0WF/3UYTQ+8/EH/x0SJ/0iJ3ugt+f//hMBFD0T9SY1EJP9JIcTr1EyJ9+jr/f//RIn4SIPECFtBXEFdQV5BX13DVUiJ5VNQ6Kv9//9Iiw3xJQAASItRaDHbSIs1NCUAAGoBX0iF0nQoSA+8ykmJ+EnT4EhryRiDfDEoALkAAAAASQ9FyEgJy0iNSv9IIcrr00iJx+iC/f//SInYSIPECFtdw1VIieVBVlNMizVcOAAATYX2dD5JiwZIhcB0NkmLXhjo+hoAAEg5w3UoQYB+IAF1IejLBgAASInDSIHDIE4AAEGKRgioAXUK6LQGAABIOdh87ltBXl3DVUiJ5UFWU0iD7BBBif5qAV9qKF7obRoAAEiFwHQ+SInDRIlwDOieGgAASIlDGMZDIAFIjTVGAAAASI196EiJ2uikBgAAhcB0F0GJxkiJ3+g4GgAA6FEaAABEiTAx2+sTSIt96OhlGgAASInYSIcFoTcAAEiJ2EiDxBBbQV5dw1VIieVBV0FWU0iD7EhIifvoNBoAAEiJx+g+GgAAicBIiUMQTI11oGpAQV+LewxMifZMifrowhkAAEiFwHQieQro5hkAAIM4BHUesAGGQwhIiwNIhcB0Av/QMcCGQwjry4t7DOjtGQAAMcBIg8RIW0FeQV9dw1VIieVIhzdIiwVKJAAAi0gEhcl0IYtIHIXJeBqLeBxIjTXXGgAASLoBAAAAAAAAAF3phhkAAF3DVUiJ5UFXQVZBVUFUU0iD7DhIifsxwEiHB+iKBQAASYnGTI1loEyNbdSKQwioAXRGi3sQx0XUCgAAAGoDXkyJ4kyJ6ehsGQAAQYnHhcB1BoN9uAN0IehOBQAAudAHAABFhf90A2oUWUwp8Eg5yH8H6CIZAADrs4pDCA+2wIPgAUiDxDhbQVxBXUFeQV9dw1VIieVBV0FWQVVBVFNIgeyoAAAA6Cz7//9MiyVyIwAAMclBh0wkEEiJRchJi0wkaEyNrTD///9IhckPhHgBAABIiU3ASA+82WoBQV+J2UnT50SNcwFJa8YYSAMFgiIAAEiJRdBMiXW4D1fADylFoA8pRZAPKUWADymFcP///w8phWD///8PKYVQ////DymFQP///w8phTD///9Ji0QkUEyF+HRiSItF0IN4EAAPhPYAAABBi0QkKIXAD4TpAAAASYtEJFhMhfgPhNsAAAAx9oP7H0APk8ZIi0XQSIs4SIPHCOjaAwAAhMAPhLoAAABEifdMie7omfX//4TAD4Vn////6aIAAABJi0QkSIP7H3IRTCH4dAxEiffove///4TAdXdEifdMie7oZvX//4TAdHhJi0QkSEyF+HRETInv6Lzy//9Mie/oUfD//0mJ3kyJ602J5UGJxOhr+f//RYTkTYnsSYndTInzTIt1uHQhTInvSI01Y1IGAOhh8P//6xDoQ/n//0yJ72oBXuh77f//6Ar5///p0P7//2oBWYnIQYdEJBCJyEGHBCRIi03ASI1B/0ghwel//v//SI0FE1IGAEmLTCRoSPfRSYtUJHBICcpIIxBI99JIiwhIIdFIiQhIC03ISYt8JFhICddIIc/odvn//+gd7///SIHEqAAAAFtBXEFdQV5BX13DVUiJ5VNIgeyIAAAAif5IjZ14////SInf6CgAAABIuGRldGNlam5pSIlDKOgM+f//SInfSInG6FEAAABIgcSIAAAAW13DVUiJ5VNQSIn7D1fADxEHDxFHcA8RR2APEUdQDxFHQA8RRzAPEUcgDxFHEIk36GQWAACJQwzopBYAAIlDEEiJ2EiDxAhbXcNVSInlQVdBVlNQSInzSYn+SI115IMmAOiO8P//hcB0DOgM+P//6FXu///rKUyJ9+jS7v//QYnH6PX3///oPu7//0WE/3QPSI01+FAGAEyJ9+jz7v//agNfSIne6G4BAABIg8QIW0FeQV9dw1VIieVBV0FWQVVBVFNIgeyoAAAAifNJif6NS/9qAVhI0+BFMe2D/gFMD0Po6BT4//9IiUXQTIl1uEyJ9+iqAgAASYnHSIsNRyAAAEiLQUhIiUXASItBUEiJRchIi0FITItxUEEJxkUh7kGB5pgOAABIi0FgMclNhf8PlMFEjSRJdCtNhfZ1JkiNDUxwBgBIiwlIhclJD0TPTIXoSQ9Ez0iLeTiJ3ugUAwAAQYnERYXkdWlIjQUhcAYATDs4dF3oSxUAAEg7Rbh0UkiLTchI99FIi0XASCHITCHodD9IiwWvHwAASItAeDHJTIXoD5TBjQRNAQAAAPBBCUcIQYtHEIXAdBBIiwWIHwAASItAeEyF6HUITIn/6BkDAABIjb04////id7oJf7//0WF5HUXTYX2dBJIjb04////SIt10OhS/v//6wlIi33Q6Br3//9EieBIgcSoAAAAW0FcQV1BXkFfXcNVSInlU1BIjUXwiTBIjV30SInGSIna6LQUAACLA0iDxAhbXcNVSInlSIPsEA9XwEiNdfAPKQYx0uhKFAAASIPEEF3DVUiJ5UiLB0iD+AJyC4n3SInWSInKXf/gXcNVSInlU1BIifuF9nQJizvoBBQAAOsO6AkUAACLM4nH6PoTAACFwA+UwEiDxAhbXcNVSInlU0iD7BhqBl9IjV3oSIne6DAUAABIaQMAypo7SANDCEiDxBhbXcNVSInl6M3///+5QEIPAEiZSPf5XcNVSInlQVdBVkFVQVRTUEiJ00mJ9kmJ/0yNZdRMiefo8hMAAEGLNCRqA0FcRInn6AH///9JicVMif8x9kyJ8kiJ2ejJEwAAicNEiedMie7o4f7//4nYSIPECFtBXEFdQV5BX13DVUiJ5YsFrSwAAIXAeB2LPaMsAABIjTWJFAAASLoBAAAAAAAAAF3pOBMAAF3DSIsFE24GAEiFwHQcVUiJ5VNQSItYMOgzEwAASDnDD5TASIPECFtdwzHAw1VIieVIjQVsMAAASIsASIXAdAxIOXgwdAZIg8BA6+xdw1VIieVBV0FWQVRTSInTSYn2QYn/6MsSAABEiyBMifdIid7opPT//4TAdDPo0hIAAEiJx+in////SInH6E0AAADodfT//0iLBYptBgBIhcB0DUiLBX5tBgBIjXsE/9BIiwV5bQYASIXAdBJIiwVtbQYARIn/TIn2SIna/9DoYxIAAESJIFtBXEFeQV9dw0iF/3QfiweFwHQZi0cEhcB0ElVIieWLRxSLTxhIi1coiQyCXcNVSInl6IMSAACFwHQJ6CASAACLAOsCMcBdw1VIieVBVlNIg+wQSIn7SIsFBW0GAEiFwHQNSInfSIPEEFtBXl3/4A8QBbwcAABIjXXgDykGagdBXkSJ9zHS6M8RAABIid9EifbomP///4XAD5TASIPEEFtBXl3DVUiJ5UFWU4sHhcB0DUiJ+2oBWIdHBIXAdAVbQV5dw0yLczDoshEAAEk5xnUMSInfW0FeXeks////SIt7OOhi////hMB11DHAh0ME681VSInlQVZTjU//agFBXknT5kiNHckuAABIixtIhdt0F0iLQyBMhfB0CEiJ3+iC////SIPDQOvhW0FeXcNVSInlQVZT6Hzz//9IicNIiwW/GwAAMcmHSBRMjTWDLgAATYs2TYX2dBxBi0YMhcB0DjHAQYdGDEyJ9+g3////SYPGQOvcSInfW0FeXelZ8///VUiJ5UFXQVZBVUFUU1BBif5qAV9qSF7ooRAAAEiFwA+ErQAAAEiJw+jSEAAASYnH6MoQAABIicfo1BAAAInAD1fADxEDDxFDEA8RQyBMiXswSIlDOEiDY0AA6Nfy//9JicdEii36LQAARYTtdTdIjT3mLQAASI01ogAAAOjGEAAAhcAPlAXZLQAASIsF8hoAAGr/WYnKh1BAicqHUCBBD5TFh0gcSIt7MOgu/f//SYnESIXAdSRFhO10HEiLBZEtAABIiUNASIkdhi0AAEmJ3OsIRTHk6zVFMeRFhfZ0B0yJJeVqBgBMif/oa/L//0k53HQKSInf6MgPAADrD0iLPVctAABMieboNRAAAEyJ4EiDxAhbQVxBXUFeQV9dw1VIieVBVlNIiftMjTUkLQAA6ALy//9MifFJixZMjXJASDnadfFIi1NASIkRSDkdemoGAHUISIMlcGoGAABIicfo9vH//0iLeyjoVw8AAEiJ31tBXl3pSw8AAFVIieVBV0FWU1BIifs5dxxzKEGJ9on2agFf6CYPAABIhcB0HEmJx0iLeyjoGw8AAEyJeyhEiXMc6wlMi3so6wNFMf9MifhIg8QIW0FeQV9dw1VIieVTUIn7agFfav9e6Hj6///oeQwAAInf6JD6//+NS/9qAV5I0+ZqAl/oW/r//4nf6MkOAACFwHQO6MwOAACJx4ne6L0OAACD64CJ3+gxDwAAVUiJ5V3pat3//1VIieVBVlNBif7oAfH//0iJwzH/QYP+ARn/RAn36Gfd//+EwHQF6DP7//9Iid9bQV5d6fzw//9VSInlXem73f//VUiJ5egm3///D7bAXcNVSInlU1CJ+4P/DXUhSIsF+hgAAItALIXAdBPodw0AAITAdAro2d7//+jh+v//SIsF2RgAAEiLgIgAAACNS/8PtslID6PIcyDohQ0AAInf6LXd//+FwHQQg/gDdBJIg8QIW13pp/r//0iDxAhbXcOJ3+je/v//VUiJ5eg33v//hMB0Bl3pAgAAAF3DVUiJ5UFWU0iD7BDoA9///4TAdCJIjTUfAQAASI196DHS6Pr5//+FwHQMSI0FmjEAALEBhkgwTI01jjEAAGoBW0GKRjCoAXUhSYt+KEiBx/oAAADoC9z//4XAdA0x/zH2idroRA0AAOvXSIPEEFtBXl3DVUiJ5ejk3f//XekD+v//VUiJ5VNQgD3WKgAAAHU2SIn4xgXKKgAAAUiNPSwAAAAx9jHSSInD6KYNAABIhdt0FEiJ2EiNPREAAAAx9kiDxAhbXf/gSIPECFtdw1VIieXo5d3//4XAdRZIiwWiFwAAi0A0hcB0Bl3pbAoAAF3Dicfo0v3//1VIieVTUEiNNfz+//+/6AMAAOjf3v//SInDSMHrIIXAdQmJ2EiDxAhbXcOD+AF1B4nf6Jv9///oJwoAAInf6BMNAABVSInlQVZTSIPsYEiJ+0yNdZBMiffo293//4nGTIn36AkMAABIjQVmMAAAsQGGSDBIidhIg8RgW0FeXcNVSInlQVdBVkFVQVRTSIPsOEiJTahJidVBifRJif4PV8BIjV2wDykD6JPu//9JicdEiecx9kiJ2ugoDAAAicOFwA+FAQEAAEiLfahIjR0fAQAASWPESDldsHQbSInBSMHhBEiNFYwpAAAPKEWwDxEEEUyJ9us1TIn2SYtOOEGNVCT/D7bSSA+j0XMKSItOIEiJTbDrFkiJwUjB4QRIjRVSKQAADxAEEQ8pRbBIhf90Bw8oRbAPEQdNhe10VkEPEEUADylFwEiLTcBIO04gdEdBjUwk/2r+WkjTwvBIIVY4SMHgBEiNDQspAAAPKEXADxEECESJ5+jGAgAAhMB0OkiJXcBIuP////9CAAAASIlFyOsmMdvrMkiNDfgsAABIifJIhxTBQY1MJP9qAVhI0+DwSAlGOEiJXcBIjXXARInnMdLoHwsAAInD6B4LAABEizBMif/oi+3//+gOCwAARIkwidhIg8Q4W0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTSIPsGEiJ00mJ9kGJ/0yLJXssAABFMe1NheR0JkyJ50SJ/ujlAQAAhMB0EUSJ/0yJ9kiJ2kH/VCQgQbUBTYskJOvVQfbFAXVfTI1lyESJ/zH2TIni6I4KAABIjQWT////TWPvSTkEJHUnRIn/6NEBAACEwHUbTInoSMHgBEiNNfQnAABIAcZEif8x0uhXCgAASI0FACwAAEqLBOhEif9MifZIidr/UCBIg8QYW0FcQV1BXkFfXcNVSInlQVdBVlNQSInzSYn+6Hfs//9JicdJi0YwSI0N/Pf//0iJCEiNBQRlBgBIjQ0gAAAASIcITIn3SIne6GQAAABMif9Ig8QIW0FeQV9d6Vvs//9VSInlQVdBVkFVQVRTUEiJ00mJ9kGJ/0yLJWcrAABMjS0gIwAATYXkdBlNOex0DkSJ/0yJ9kiJ2kH/VCQoTYskJOviSIPECFtBXEFdQV5BX13DVUiJ5UFWU0iJ80mJ/uidCQAASYlGCEmJXhBIiwUSKwAASYkGTIc1CCsAAFtBXl3DVUiJ5UFXQVZBVFNJif7oo+v//0iJw0iLBeYqAABIhcB1DkiNPZoiAAAx9uig////TIs9zCoAAE2F/3QTTYtnCOg6CQAASTnEdBhNiz/r6ESLNaUqAABB/8ZEiTWbKgAA6wpJi0cQSYkGRTH2SInf6GXr//9EifBbQVxBXkFfXcNVSInlSItHOEiLTxhIi0lISItXGEiLUlBICcqNTv9IvgEAAAAAAAAASNPmSCHGSIXWD5XAXcNVSInlQVZTQYn+SIsdPCoAAEiF23QUSInfRIn26Kn///+EwHUFSIsb6+dIhdsPlcBbQV5dw1VIieW5AQAAALoCAAAAicjwD7EVECwAAHQOiwUILAAAMcmD+AIPlMGJyF3DVUiJ5THAhwXwKwAAhcB0HYs96isAAEiNNXQJAABIugEAAAAAAAAAXekjCAAAXcOF/3gdVUiJ5VNQifvoNPT//4nZSAHISP/ASIPECFtd6wpIuP////////9/SIcFoysAAMNVSInlU1CJ++iR////iwWXKwAAhcB0B+jkBwAA6++LPWYhAABIjXXwagha6IgHAACJ3+iW////agFYhwVaKwAASIPECFtdw1VIieVTUInzgz00IQAAAHgO6LUHAACJ3+iuBwAA6wyJPR4hAACJHSwrAABIiwUREgAASI0NFQAAAEiHiNgPAABIjQURAAAASIPECFtdw1VIieVd6YYAAABVSInlQVdBVkFUU0iD7BDw/wX1KgAAQbz6AAAASI1d2GoBQV6LBdEqAACFwHRETIs9zioAAOg58///SSnHfwXoQgAAAIsFoSAAAIlF2MdF3AEAAABJjUf/SD35AAAARQ9D/EiJ30yJ9kSJ+uijBgAA67Lw/w2SKgAASIPEEFtBXEFeQV9dw1VIieW4AQAAADHJ8A+xDWIqAAB1HYs9XioAAEiNNegHAABIugEAAAAAAAAAXemXBgAAXcNVSInlQVdBVkFVQVRTSIPsKEyJw0mJzUmJ10mJ9EmJ/ugOAQAAhcB0D0iDxChbQVxBXUFeQV9dw0yJddCLO+h2BgAASIldyIt7BOgoAQAAhcAPiNQAAABqAVtqQEFeSYPuAXIqjUP/D7bAMclJD6PFD5LBSIlNuEiDZcAAid9IjXW4MdLoAAYAAEj/w+vQagJBXmoEW0Ux7UGD/QN0MkSJ70SJ9jHSMcDobAYAAESJ72oDXjHA6F8GAACD4PtEie+J3onCMcDoTgYAAEH/xevITYXkdAjoOQYAAEyJIE2F/3QMTIn/6CMGAACFwHUfagNfMfboCvH//0iLddBIiz7oAwYAAOiGBQAAiwjrCeh9BQAAMckrCEiNdbiJDkiLRciLeARqBFroagUAAGp/X+jIBQAAVUiJ5UFWU2oDX2r/Xui98P//SInD6NIFAABBicaFwHkL6DYFAABFMfZEKzBFhfZ0C2oDX0iJ3uiT8P//RInwW0FeXcNVSInlQVdBVkFUU0iD7BBBif5MjX3UQYk/QcdHBAEAAABqAUFcav9bTIn/TInmidrorQQAAIXAfu9MjX3fagFaRIn3TIn+6J0EAABIg/gBQQ+2Bw9E2InYSIPEEFtBXEFeQV9dw1VIieVBV0FWQVRTSIPsIEmJzkmJ1InzQYn/6Dj///+FwHQNSIPEIFtBXEFeQV9dwzHASI0N1gYAAEk5xnQpSIP4DkAPk8ZIjVABTDnyQA+Tx0AI93UGQIo0COsCMfZBiDQESInQ69JEif8x9ujqBAAAagFBXujbBAAAQYnHRTn+fWlBgf4AAAEAc2BEiffoSgQAAEH/xuvlQYnGTI19zEyJ/+ioBAAAQYsHSIlF0EiDZdgARYX2dCVBjU7/agFaSNPihcJ0F0iNdcREiTZIjX3IiRfocQQAAEiDZdgASI110GoQWjH/6M4DAAAx/+ip/v//hcB5omoJXonf6KEDAAAx/+gYBAAAVUiJ5VNQSMHmIIn6SAnySI01IQAAAEiNffDozO///4nDhcB1CUiLffDoogMAAInYSIPECFtdw1VIieVBV0FWQVVBVFNQSIn7SYn9ScHtIEyNddBBiR5Bx0YEAQAAAGoBQV9q/0Fc6O8DAABEOeh1EEyJ90yJ/kSJ4uj4AgAA6+aJ3+hPAwAA6BQDAABqFF6Jx+gEAwAAMcBIg8QIW0FcQV1BXkFfXcNVSInlSItGCEg7BnMJSIl8xhBIi0YISP/ASIlGCF3DgD2pJgAAAHU6VUiJ5UFWU8YFmSYAAAFIiT2aJgAAMdtMjTWZJgAASIP7A3QSid/oEAAAADQBQogEM0j/w+voW0FeXcNVSInlagNeMcDoHgMAACUEAACAg/gED5TAXcNVSInlQVdBVkFVQVRTUDHbSIM9QSYAAAB0EIP7A3MLid/oygAAAP/D6+ZFMe1MjSUtJgAAagNbagRBXkUx/0mD/wN0PkSJ/+iZ////hMB0J7ABQ4A8JwF1IUSJ/4neMcDorAIAAIPg+0SJ/0SJ9onCMcDomgIAAESJ6En/x0GJxeu8SIsF0CUAAEiFwA+VwUGEzXQC/9BIiwWMDAAAi1hAhdt4PYnf6JwCAACFwHgPdDBBicboiAIAAEE5xnUjuiAQAABIAxVfDAAAid8x9kiDxAhbQVxBXUFeQV9d6VoCAABIg8QIW0FcQV1BXkFfXcNVSInlQVdBVlNIgeyIAAAAiftIjbVg////6EsCAACFwHQg6HABAACDOAV0X0iNVeS+f2YEQInfMcDoJQIAAIXAdHJqAV9q/17ovez//0mJxkiNNYcCAACJ3zHS6D0BAABIhcB4DWoDX0yJ9uia7P//60LoIAEAAESLOGoDX0yJ9uiF7P//QYP/BXUpSI09bwMAAGoBXjHA6MEBAACFwHgUQYnGiceJ3uiTAQAARIn36A0BAABIgcSIAAAAW0FeQV9dw1VIieVTUEi4AQAAAAQAAABIjV3wSIkDagFeSInfMdLoewAAAIXAD5/BD7dDBqgYD5XAIMhIg8QIW13DVUiJ5VNQagFbg/sDdAuJ3+ju/v///8Pr8EiDxAhbXcNVSInlQVZTSIPsEEiJ80mJ/ki4AgAAAAQAAABIjX3oSIkHagFeav9a6BcAAABqAl9MifZIidroRQAAAEiDxBBbQV5dw/8ligkAAP8ljAkAAP8ljgkAAP8lkAkAAP8lkgkAAP8llAkAAP8llgkAAP8lmAkAAP8lmgkAAP8lnAkAAP8lngkAAP8loAkAAP8logkAAP8lpAkAAP8lpgkAAP8lqAkAAP8lqgkAAP8lrAkAAP8lrgkAAP8luAkAAP8lugkAAP8lvAkAAP8lvgkAAP8lwAkAAP8lwgkAAP8lxAkAAP8lxgkAAP8lyAkAAP8lygkAAP8lzAkAAP8lzgkAAP8l0AkAAP8l0gkAAP8l1AkAAP8l1gkAAP8l2AkAAP8l2gkAAP8l3AkAAP8l3gkAAP8l4AkAAP8l6gkAAP8l7AkAAP8l7gkAAP8l8AkAAP8l8gkAAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAB1dl9hc3luY19pbml0AHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAdXZfcmVmAHV2X3VucmVmAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAG5hcGlfY2xvc2VfaGFuZGxlX3Njb3BlAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAbmFwaV9jb2VyY2VfdG9fYm9vbABuYXBpX2FzeW5jX2luaXQAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAG5hcGlfY2xvc2VfY2FsbGJhY2tfc2NvcGUAc2lnd2lyZQBncm91cC13aXRuZXNzAC9kZXYvbnVsbAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgA8AAAAAABCAEAAAAAAAEIARAAAAAAAQgBIAAAAAABCA0FoAAAAAEAATAAAAAAAQgBQAAAAAABCAFQAAAAAAEIAWAAAAAAAQgBcAAAAAABCAGAAAAAAAEIAZAAAAAAAQgBoAAAAAABCAGwAAAAAAEIAcAAAAAAAQgB0AAAAAABCAHgAAAAAAEIAfAAAAAAAQgCAAAAAAABCAIQAAAAAAEIAiAAAAAAAQgCMAAAAAABCAJAAAAAAAEIAlAAAAAAAQgCYAAAAAABCAJwAAAAAAEIDoYAAAAAAQACgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCALAAAAAAAEIDCIwAAAAAAAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOhgAAAAABAA2g8AAAAAEADCIwAAAAAQAKiRBgAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAABoAAAAHAEAAC0AAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAwAAAAAAAAAAAAAAAYAAAAABACAABAAAAAAAAAAAAAAAEAAAAYAAAAABACAABQAAAAAAAAAAAAAAEAIAD+AAAA/gwAAP4YAAD+KgAA/joAAP5GAAD+VAAA/mAAAP5wAAD+hgAA/pgAAP6mAAD+sgAA/sAAAP7aAAD+9gAA/hYBAP4kAQD+VAEA/m4BAP5+AQD+oAEA/r4BAP7eAQD+9gEA/hYCAP5AAgD+aAIA/nYCAP6SAgD+ogIA/rACAP7OAgD+3AIA/ugCAP76AgD+EgMA/jADAP48AwD+TgMA/mQDAP52AwD+jAMA/pgDAP6mAwBfcG9sbABfcmVhZABfX19iemVybwBfY2FsbG9jAF9mcmVlAF9yYWlzZQBfa2lsbABfZ2V0cGlkAF9zaWdhY3Rpb24AX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9kbHN5bQBfc2NoZWRfeWllbGQAX3B0aHJlYWRfc2VsZgBfcHRocmVhZF9kZXRhY2gAX2Nsb3NlAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfZ2V0dWlkAF9wdGhyZWFkX3NpZ21hc2sAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9zaWdmaWxsc2V0AF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9zZXRzcGVjaWZpYwBfcHRocmVhZF9rZXlfY3JlYXRlAF9fZXhpdABfX19jeGFfYXRleGl0AF9leGVjdnAAX2NoZGlyAF9fTlNHZXRFbnZpcm9uAF9mY250bABfZm9yawBfc2lnd2FpdABfc2lncGVuZGluZwBfZ2V0ZHRhYmxlc2l6ZQBfZHVwMgBfZ2V0cHBpZABfdGNzZXRhdHRyAF9nZXRwZ3JwAF90Y2dldHBncnAAX29wZW4AX2lvY3RsAF90Y2dldGF0dHIAAAAAAAAAAAFfc2lnd2lyZTNfAA4AEWFkZF8AiQFiAKMBYwDEAWdyYWNlX2xlZnRfbXMA9QFmAPoBaW5qZWN0ALMCa2VlcF9saWJ1dl9hbGl2ZQC4Am9wZW5fZ2F0ZQC9AnAAwgJtYWtlX2dhdGUA9QJsAPoCcmUAoAN0AOoDcwCnBHdhAL8FaACGBmQApgYAAmZsYWcAmQFjb3B5AJ4BAwCsFgADAO9YAAACZWdpbl9leGl0ALoBYXJyaWVyAL8BAwCwUQADALsyAAACbG9zZV9nYXRlANYBbwDbAQMAvl0AAAJsbGVjdADqAXB5AO8BAwChZwAEAIigAQADAKJQAAACaW5kX2NvcHkAjgJvcmtfAJMCAwDFWgAAAmNvbW1hbmQAqQJ3aXRuZXNzAK4CAwCXYAADAPNjAAMAvz8AAwDHLgADANxcAAADZW5kaW5nAOYCYXVzZV9yZWxheQDrAmxhbl9ncmFjZQDwAgMAxTYAAwCoOgADAOFPAAMAhV4AAAJvY2tfZ2F0ZQCWA2ltaXRfam9pbmluZwCbAwMAsFwAAwC3UgAAA20AuwNzdW1lX3JlbGF5AOADbGVhc2UA5QMAAm92ZV9mbGFnANYDZW1iZXJfc3RkaW8A2wMDAJcXAAMAwGcAAwDwOQADALY7AAADYWtlAIsEcmlwX2dhdGVfYWZ0ZXIAkARocmVhZACVBAMAzzUAAwCLXQADAMVLAV9raWxsAKIEAwC2QQAABGVuZF9iYWNrAMwEdADRBGlnYWN0aW9uALUFY3JhdGNoALoFAwC1GwAAAmRvdXRfaXNfYnJva2VuAOgEYQDtBAMArFAAAAJ0ZQD6BHJ0XwCABQQA6MEBAAADZ3JhY2UApgViYWNrZ3JvdW5kX3RocmVhZACrBXJlbGF5ALAFAwDrTwADAJEUAAMA/DcAAwC7VAADAL1OAAACdGNoXwDNBWtlAOoFAAJwYXJlbnQA4AVsaWJ1dgDlBQMA+mUAAwDbKQADAMceAV9wYXVzZWRfd29ya2VycwCBBgMA80oAAAJhbmRsZXIAnAZvb2tfZXhpdAChBgMA2h8AAwDGUgAAAmllALkGcm9wX2ZsYWdzAL4GAwCOTwADANIXAAAAAAAAqAotH3MSSq0BNBgfJSA4HL4B3wJQlgE1azs5I5EB9gE/nAE6fQpCR5sCqQEWkAMlEhe2AYEBEuwEItwBDikRbiMdErUBcigzdmFWf3U4jgGJBEVHa+MCJB8aMCoVZC0rIY0BJRpcTTxSngJaUVMKNwoOdhVyD0wqQzzxAsMBVFIwgAE2NSwvM0dOCoYBNLMCRGWHAjdwH0Qb8AHCATsgAAIAAAAPCAAA6GAAAAAAAAASAAAADwEAABEKAAAAAAAASQAAAA8BAAAsCwAAAAAAAFwAAAAPAQAAlwsAAAAAAAByAAAADwEAANILAAAAAAAAlQAAAA8BAAC1DQAAAAAAAMkAAAAPAQAARw8AAAAAAADYAAAADwEAANoPAAAAAAAAAAEAAA8BAADbFAAAAAAAABYBAAAPAQAARxcAAAAAAAA4AQAADwEAADsZAAAAAAAAZQEAAA8BAADPGgAAAAAAAHQBAAAPAQAARRsAAAAAAACGAQAADwEAAPwbAAAAAAAAnAEAAA8BAADwHAAAAAAAALMBAAAPAQAAKB0AAAAAAAAFAgAADwEAALYdAAAAAAAAFwIAAA8BAAC/HwAAAAAAACgCAAAPAQAAtiAAAAAAAACCAgAADwEAAHMlAAAAAAAAoAIAAA8BAADFJQAAAAAAALECAAAPAQAAPScAAAAAAAD8AgAADwEAAI4nAAAAAAAACgMAAA8BAADhJwAAAAAAAB8DAAAPAQAA6ycAAAAAAAA1AwAADwEAACIoAAAAAAAATQMAAA8BAAAsKAAAAAAAAGgDAAAPAQAAsCgAAAAAAAB9AwAADwEAADcpAAAAAAAAlQMAAA8BAABGKQAAAAAAAL4DAAAPAQAAOyoAAAAAAADSAwAADwEAAG8sAAAAAAAA5QMAAA8BAABFLQAAAAAAAPkDAAAPBgAACFAAAAAAAAAIBAAADwEAADAuAAAAAAAAHAQAAA8BAABcLgAAAAAAADAEAAAPAQAAiy4AAAAAAABKBAAADwEAAL4uAAAAAAAAXwQAAA8BAAAFLwAAAAAAAHMEAAAPAQAAFzAAAAAAAACKBAAADwEAAPMxAAAAAAAAoQQAAA8BAAD6MgAAAAAAALgEAAAPAQAAoTMAAAAAAAAoBQAADwEAAMAzAAAAAAAANAAAAAEAAP4AAAAAAAAAAD0AAAABAAD+AAAAAAAAAABDAAAAAQAA/gAAAAAAAAAAhwAAAAEAAP4AAAAAAAAAAI8AAAABAAD+AAAAAAAAAACpAAAAAQAA/gAAAAAAAAAAsQAAAAEAAP4AAAAAAAAAALcAAAABAAD+AAAAAAAAAAC+AAAAAQAA/gAAAAAAAAAA6gAAAAEAAP4AAAAAAAAAAPMAAAABAAD+AAAAAAAAAAD6AAAAAQAA/gAAAAAAAAAAMQEAAAEAAP4AAAAAAAAAAEoBAAABAAD+AAAAAAAAAABYAQAAAQAA/gAAAAAAAAAAyQEAAAEAAP4AAAAAAAAAANABAAABAAD+AAAAAAAAAADgAQAAAQAA/gAAAAAAAAAA+AEAAAEAAP4AAAAAAAAAAD4CAAABAAD+AAAAAAAAAABGAgAAAQAA/gAAAAAAAAAAVQIAAAEAAP4AAAAAAAAAAGUCAAABAAD+AAAAAAAAAAB2AgAAAQAA/gAAAAAAAAAAwwIAAAEAAP4AAAAAAAAAANMCAAABAAD+AAAAAAAAAADnAgAAAQAA/gAAAAAAAAAAqQMAAAEAAP4AAAAAAAAAALcDAAABAAD+AAAAAAAAAADKBAAAAQAA/gAAAAAAAAAA2QQAAAEAAP4AAAAAAAAAAOAEAAABAAD+AAAAAAAAAADmBAAAAQAA/gAAAAAAAAAA7gQAAAEAAP4AAAAAAAAAAPUEAAABAAD+AAAAAAAAAAD7BAAAAQAA/gAAAAAAAAAACgUAAAEAAP4AAAAAAAAAABMFAAABAAD+AAAAAAAAAAAfBQAAAQAA/gAAAAAAAAAAQQUAAAEAAP4AAAAAAAAAAEoFAAABAAD+AAAAAAAAAABRBQAAAQAA/gAAAAAAAAAAVwUAAAEAAP4AAAAAAAAAAGIFAAABAAD+AAAAAAAAAABtBQAAAQAA/gAAAAAAAAAALQAAAC4AAAAsAAAALwAAADAAAAAzAAAAMgAAADEAAAA0AAAANQAAADYAAAA3AAAAOAAAADoAAAA5AAAAPAAAADsAAAA9AAAAPgAAAAAAAIA/AAAAQgAAAEAAAABBAAAAQwAAAEQAAABGAAAARQAAAEgAAABHAAAATAAAAEoAAABJAAAATQAAAE4AAABSAAAAUQAAAE8AAABLAAAAUAAAAFgAAAAAAACAUwAAAFcAAABVAAAAVAAAAFYAAAAtAAAALgAAACwAAAAvAAAAMAAAADMAAAAyAAAAMQAAADQAAAA1AAAANgAAADcAAAA4AAAAOgAAADkAAAA8AAAAOwAAAD0AAAA+AAAAPwAAAEIAAABAAAAAQQAAAEMAAABEAAAARgAAAEUAAABIAAAARwAAAEwAAABKAAAASQAAAE0AAABOAAAAUgAAAFEAAABPAAAASwAAAFAAAABYAAAAUwAAAFcAAABVAAAAVAAAAFYAAAAgAF9zaWd3aXJlM19zdGF0ZQBfc2lnd2lyZTNfc3RhcnRfYmFja2dyb3VuZF90aHJlYWQAX19fYnplcm8AX3BvbGwAX3JlYWQAX3NpZ3dpcmUzX2FkZF9mbGFnAF9zaWd3aXJlM19yZW1vdmVfZmxhZwBfc2lnd2lyZTNfZHJvcF9mbGFncwBfY2FsbG9jAF9mcmVlAF9zaWd3aXJlM19zZW5kX2JhY2sAX2dldHBpZABfa2lsbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTNfd2FrZQBfc2lnd2lyZTNfaGFuZGxlcgBfX19lcnJvcgBfd3JpdGUAX21tYXAAX3NpZ3dpcmUzX3dhdGNoX2xpYnV2AF9zaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAF9kbHN5bQBfc2lnd2lyZTNfYmFycmllcgBfcHRocmVhZF9zZWxmAF9zY2hlZF95aWVsZABfc2lnd2lyZTNfdGFrZQBfc2lnd2lyZTNfcGVuZGluZwBfc2lnd2lyZTNfc3RhcnRfcmVsYXkAX3NpZ3dpcmUzX3Jlc3VtZV9yZWxheQBfc2lnd2lyZTNfcGF1c2VfcmVsYXkAX2Nsb3NlAF9wdGhyZWFkX2RldGFjaABfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX3NpZ3dpcmUzX3JlbGVhc2UAX3NpZ3dpcmUzX2luamVjdABfc2lnd2lyZTNfdGhyZWFkX2tpbGwAX2dldHVpZABfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3B0aHJlYWRfc2lnbWFzawBfc2lnZmlsbHNldABfc2lnd2lyZTNfd2FrZV9wYXVzZWRfd29ya2VycwBfc2lnd2lyZTNfdGhyZWFkAF9zaWd3aXJlM19zY3JhdGNoAF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9rZXlfY3JlYXRlAF9wdGhyZWFkX3NldHNwZWNpZmljAF9zaWd3aXJlM19kaWUAX3NpZ3dpcmUzX3BsYW5fZ3JhY2UAX3NpZ3dpcmUzX3N0YXJ0X2dyYWNlAF9zaWd3aXJlM19ncmFjZV9sZWZ0X21zAF9zaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAF9zaWd3aXJlM19iZWdpbl9leGl0AF9zaWd3aXJlM19saW1pdF9qb2luaW5nAF9zaWd3aXJlM19ob29rX2V4aXQAX19fY3hhX2F0ZXhpdABfX2V4aXQAX3NpZ3dpcmUzX3NpZ2FjdGlvbgBfc2lnd2lyZTNfYWRkX2NvcHkAX3NpZ3dpcmUzX2ZpbmRfY29weQBfc2lnd2lyZTNfY29weQBfc2lnd2lyZTNfbG9ja19nYXRlAF9zaWd3aXJlM19vcGVuX2dhdGUAX3NpZ3dpcmUzX3RyaXBfZ2F0ZV9hZnRlcgBfc2lnd2lyZTNfY2xvc2VfZ2F0ZQBfc2lnd2lyZTNfbWFrZV9nYXRlAF9zaWd3aXJlM19mb3JrX2NvbW1hbmQAX3NpZ3dpcmUzX2Zvcmtfd2l0bmVzcwBfc2lnd2lyZTNfd2F0Y2hfcGFyZW50AF9zaWd3aXJlM19jb2xsZWN0AF9fTlNHZXRFbnZpcm9uAF9jaGRpcgBfZHVwMgBfZXhlY3ZwAF9mY250bABfZm9yawBfZ2V0ZHRhYmxlc2l6ZQBfZ2V0cHBpZABfc2lncGVuZGluZwBfc2lnd2FpdABfc2lnd2lyZTNfcmVtZW1iZXJfc3RkaW8AX2dldHBncnAAX2lvY3RsAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAA==";

// ffi/trampoline/builds/linux-arm64.ts
var linux_arm64_default = "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAKB9AAAAAAAAAAAAAEAAOAAIAEAAEwASAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB8IQAAAAAAAHwhAAAAAAAAAAABAAAAAAABAAAABQAAAHwhAAAAAAAAfCEBAAAAAAB8IQEAAAAAAFRXAAAAAAAAVFcAAAAAAAAAAAEAAAAAAAEAAAAGAAAA0HgAAAAAAADQeAIAAAAAANB4AgAAAAAAoAMAAAAAAAAwBwAAAAAAAAAAAQAAAAAAAQAAAAYAAABwfAAAAAAAAHB8AwAAAAAAcHwDAAAAAABUAAAAAAAAAMh2BwAAAAAAAAABAAAAAAACAAAABgAAANh4AAAAAAAA2HgCAAAAAADYeAIAAAAAADABAAAAAAAAMAEAAAAAAAAIAAAAAAAAAFLldGQEAAAA0HgAAAAAAADQeAIAAAAAANB4AgAAAAAAoAMAAAAAAAAwBwAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAxAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACZAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC+AAAAEAAAAAAAAAAAAAAAAAAAAAAAAADuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAqAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACOAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACvAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADgAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADpAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAArAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5AgAAEAAAAAAAAAAAAAAAAAAAAAAAAABEAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACAAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACTAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABjAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACDAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABNBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABTBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACABAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADVBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADfBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD7BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAxBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABBBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABUBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABkBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACcBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC3BQAAEAAAAAAAAAAAAAAAAAAAAAAAAADQBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD+BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAGBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAALBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAArBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAgAAEgAIANhNAQAAAAAAPAAAAAAAAAD0AgAAEgAIABROAQAAAAAABAAAAAAAAACqAwAAEgAIAOxUAQAAAAAAmAAAAAAAAAAbBQAAEgAIAKhmAQAAAAAAiAAAAAAAAAA0BgAAEgAIAHh0AQAAAAAAgAAAAAAAAADLAgAAEgAIANRNAQAAAAAABAAAAAAAAADjAwAAEgAIAIRWAQAAAAAAQAAAAAAAAAAjBAAAEgAIAIxYAQAAAAAAbAEAAAAAAACOBAAAEgAIAGBcAQAAAAAARAAAAAAAAAB1AAAAEgAIALwpAQAAAAAANAAAAAAAAABaAQAAEgAIAPw7AQAAAAAAmAAAAAAAAABoAQAAEgAIAJQ8AQAAAAAAhAAAAAAAAADuAQAAEgAIAGRAAQAAAAAAKAIAAAAAAAC9AwAAEgAIAChWAQAAAAAAPAAAAAAAAAC9BAAAEgAIADRdAQAAAAAAaAAAAAAAAADdAAAAEgAIALQuAQAAAAAAwAEAAAAAAAC4AgAAEgAIAHhNAQAAAAAAXAAAAAAAAAALAwAAEgAIABhOAQAAAAAAGAAAAAAAAAAlAwAAEgAIALhOAQAAAAAAIAAAAAAAAABQAwAAEgAIAHRPAQAAAAAAYAAAAAAAAAAQBAAAEgAIADBXAQAAAAAAZAAAAAAAAAAWAgAAEgAIAKhDAQAAAAAAuAEAAAAAAACcAwAAEQAPAHh8AwAAAAAAQAAAAAAAAADYBQAAEgAIAChuAQAAAAAAgAAAAAAAAAAQAAAAEgAIAMwnAQAAAAAAZAAAAAAAAADPAAAAEgAIAPQtAQAAAAAABAAAAAAAAABwAgAAEgAIADhLAQAAAAAALAEAAAAAAACnAgAAEgAIAMxMAQAAAAAAZAAAAAAAAAA5AwAAEgAIAGBPAQAAAAAAFAAAAAAAAAABAAAAEQAQANiGAwAAAAAAoBAGAAAAAAC1AQAAEgAIACg/AQAAAAAAPAAAAAAAAAD/AQAAEgAIAJhCAQAAAAAARAAAAAAAAABwAwAAEgAIALBQAQAAAAAA/AEAAAAAAAAQAQAAEgAIAFw3AQAAAAAAIAAAAAAAAADLAQAAEgAIAGQ/AQAAAAAAAAEAAAAAAABaBAAAEgAIALxaAQAAAAAApAEAAAAAAACsBAAAEgAIAARdAQAAAAAAJAAAAAAAAAATBgAAEgAIANxyAQAAAAAALAAAAAAAAABbAAAAEgAIAIApAQAAAAAAPAAAAAAAAABJAQAAEgAIAOA5AQAAAAAAFAAAAAAAAACKAwAAEgAIAOhTAQAAAAAAZAAAAAAAAAD7AAAAEgAIAAw1AQAAAAAAUAIAAAAAAAABBQAAEgAIAGxlAQAAAAAA/AAAAAAAAABTAgAAEgAIANRKAQAAAAAAZAAAAAAAAABCAAAAEgAIABQpAQAAAAAAbAAAAAAAAAClAAAAEgAIAOgrAQAAAAAAQAAAAAAAAAB5AQAAEgAIAKA9AQAAAAAA/AAAAAAAAADQAwAAEgAIAGRWAQAAAAAAIAAAAAAAAAD8AwAAEgAIAMRWAQAAAAAAbAAAAAAAAAAMAAAAPQAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgFAgEEAAACcAAgQAEQAAMAIAAAAgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUEEAAAJIoEEAAAAEAAAARAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM9AAAAQgAAAEYAAABMAAAAUgAAAFUAAABaAAAAXgAAAGMAAABmAAAAaAAAAGkAAADAK8jhfLAxrazj7LgYaCuZlZI8gXysIF8AHilbYLzG/fH69XKSQAVv1t64ivawjH9yZF0Zev33vgPRzw0ONGYOQhHu7M70/GJOUjMiOlrAiG+8raF0lhRIrMivion2l9HU9tDT+IO6imh77hw4ABhiHWPzKhLkzOH+2wgFzuytA1MYuYGm18BOanv6iE7R0/MWUQuu18sqBjgGOXgYythAlcSbNOjdbdxFascHhzPKWPJanTSKgzby+kaI4sIYo6mnS3ykbgAAAG4AAABmAAAAHgAAACIAAAAFAAAAYQAAAAAAAAAAAAAABgAAAFcAAABNAAAAZAAAAAAAAAAPAAAARwAAAAAAAAAKAAAAKAAAAAQAAAAzAAAAagAAAAAAAAAmAAAAAAAAAAAAAAAMAAAAAAAAADkAAAAAAAAAAAAAABEAAAAqAAAAAAAAAFIAAABKAAAAAAAAAAAAAAASAAAAAAAAAEEAAAAAAAAAAAAAAGkAAAAQAAAAPQAAAAAAAAAAAAAAZwAAAGIAAABFAAAAbAAAAC4AAAAAAAAAAAAAAAAAAAADAAAANQAAAAAAAABRAAAAAAAAAAAAAAAAAAAAFwAAACcAAABbAAAAWAAAADEAAABEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAwAAAAYwAAAFwAAAAAAAAAIwAAAEkAAABOAAAAAAAAADwAAABgAAAAOwAAAAAAAAAfAAAAAAAAACkAAABZAAAAAAAAAFQAAABMAAAAGgAAADIAAAAAAAAAAAAAADYAAAAAAAAAVgAAAE8AAABtAAAAXQAAAF8AAABVAAAADgAAAAAAAAAAAAAAIQAAAAAAAAA4AAAAawAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAbAAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAgAAAAHQAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAAAAAAHAAAAAsAAAAAAAAAGQAAAAAAAAA6AAAACQAAAC8AAAAAAAAAAQAAAAAAAAAlAAAAPgAAABMAAAAAAAAANAAAAEAAAAAAAAAAAAAAAAAAAAA3AAAALAAAAAAAAAAWAAAAAAAAAAAAAAAAAAAARgAAAEMAAABQAAAAPwAAAEIAAAAAAAAAJAAAAAAAAAAAAAAAUwAAAAAAAAAUAAAAAAAAAFoAAAAYAAAASwAAACsAAAAAAAAAXgAAAAAAAAAAAAAAZQAAAGgAAABIAAAAAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAc2lnd2lyZTNfZHJvcF9mbGFncwByYWlzZQBzaWdhY3Rpb24AZ2V0cGlkAGtpbGwAc2lnd2lyZTNfc2VuZF9iYWNrAHdyaXRlAF9fZXJybm9fbG9jYXRpb24Ac2lnd2lyZTNfd2FrZQBzaWd3aXJlM19oYW5kbGVyAHN5c2NhbGwAbW1hcABzaWd3aXJlM193YXRjaF9saWJ1dgBzaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAGRsc3ltAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlM19iYXJyaWVyAHNpZ3dpcmUzX3Rha2UAc2lnd2lyZTNfcGVuZGluZwBzaWd3aXJlM19zdGFydF9yZWxheQBzY2hlZF9nZXRhZmZpbml0eQBwdGhyZWFkX2RldGFjaABjbG9zZQBzaWd3aXJlM19yZXN1bWVfcmVsYXkAc2lnd2lyZTNfcGF1c2VfcmVsYXkAc25wcmludGYAb3BlbgBzaWd3aXJlM19yZWxlYXNlAHNpZ3dpcmUzX2luamVjdABnZXR1aWQAc2lnd2lyZTNfdGhyZWFkX2tpbGwAY2xvY2tfZ2V0dGltZQBzaWdmaWxsc2V0AHB0aHJlYWRfY3JlYXRlAHNpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAc2lnd2lyZTNfdGhyZWFkAHB0aHJlYWRfa2V5X2NyZWF0ZQBwdGhyZWFkX3NldHNwZWNpZmljAHNpZ3dpcmUzX3NjcmF0Y2gAc2lnd2lyZTNfZGllAF9leGl0AHNpZ3dpcmUzX3BsYW5fZ3JhY2UAc2lnd2lyZTNfc3RhcnRfZ3JhY2UAc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAHNpZ3dpcmUzX2JlZ2luX2V4aXQAc2lnd2lyZTNfbGltaXRfam9pbmluZwBzaWd3aXJlM19ob29rX2V4aXQAX19jeGFfYXRleGl0AHNpZ3dpcmUzX3NpZ2FjdGlvbgBtZW1jcHkAc2lnd2lyZTNfYWRkX2NvcHkAc2lnd2lyZTNfY29weQBzaWd3aXJlM19maW5kX2NvcHkAc2lnd2lyZTNfbG9ja19nYXRlAHNpZ3dpcmUzX29wZW5fZ2F0ZQBzaWd3aXJlM190cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZTNfY2xvc2VfZ2F0ZQBzaWd3aXJlM19tYWtlX2dhdGUAc2lnd2lyZTNfZm9ya19jb21tYW5kAHByY3RsAGZjbnRsAGVudmlyb24AY2hkaXIAZXhlY3ZwAHNpZ3dpcmUzX2Zvcmtfd2l0bmVzcwBkdXAyAHNpZ3BlbmRpbmcAZ2V0ZHRhYmxlc2l6ZQBzaWd3aXJlM193YXRjaF9wYXJlbnQAZ2V0cHBpZABzaWd3aXJlM19jb2xsZWN0AHNpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAHRjZ2V0cGdycABnZXRwZ3JwAHRjc2V0YXR0cgB0Y2dldGF0dHIAaW9jdGwAc2lnd2lyZTNfZW11bGF0ZV9zaWduYWxmZABzaWd3aXJlM193cmFwX2ltcG9ydHMAZGxfaXRlcmF0ZV9waGRyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABleGVjdmUAc2V0aXRpbWVyAHBvc2l4X3NwYXduYXR0cl9pbml0AHBvc2l4X3NwYXduYXR0cl9nZXRmbGFncwBwb3NpeF9zcGF3bmF0dHJfc2V0c2lnbWFzawBwb3NpeF9zcGF3bmF0dHJfc2V0ZmxhZ3MAb3BlbmRpcgBzaWd3aXJlM19tYXNrX290aGVyX3RocmVhZHMAcmV3aW5kZGlyAHJlYWRkaXIAYXRvaQBzdHJuY21wAHNpZ3dpcmUzX2F3YWl0X2hhbmRsZXJzAHNpZ25hbGZkAHNpZ3dpcmUzX3JlYWRfcmVhbHRpbWVfaW5fYmFja2dyb3VuZAAAAADQeAIAAAAAAAMEAAAAAAAA9G0BAAAAAAAIegIAAAAAAAMEAAAAAAAA2IYDAAAAAAAQegIAAAAAAAMEAAAAAAAAyHwDAAAAAAAYegIAAAAAAAMEAAAAAAAAcHwDAAAAAAAgegIAAAAAAAMEAAAAAAAAwHwDAAAAAAAoegIAAAAAAAMEAAAAAAAAkJcJAAAAAAAwegIAAAAAAAMEAAAAAAAAtC4BAAAAAAA4egIAAAAAAAMEAAAAAAAAuLcJAAAAAABAegIAAAAAAAMEAAAAAAAAsLcJAAAAAABIegIAAAAAAAMEAAAAAAAAmLcJAAAAAABQegIAAAAAAAMEAAAAAAAAMIADAAAAAABYegIAAAAAAAMEAAAAAAAAgJcJAAAAAABgegIAAAAAAAMEAAAAAAAAAEkBAAAAAABoegIAAAAAAAMEAAAAAAAAqLcJAAAAAABwegIAAAAAAAMEAAAAAAAAeHwDAAAAAACQfAMAAAAAAAMEAAAAAAAA2IYDAAAAAACYfAMAAAAAAAMEAAAAAAAAtC4BAAAAAACgfAMAAAAAAAMEAAAAAAAA+EcBAAAAAACofAMAAAAAAAMEAAAAAAAAuLcJAAAAAAB4egIAAAAAAAEEAAAhAAAAAAAAAAAAAACYegIAAAAAAAIEAAABAAAAAAAAAAAAAACgegIAAAAAAAIEAAACAAAAAAAAAAAAAACoegIAAAAAAAIEAAADAAAAAAAAAAAAAACwegIAAAAAAAIEAAAEAAAAAAAAAAAAAAC4egIAAAAAAAIEAAAFAAAAAAAAAAAAAADAegIAAAAAAAIEAAAGAAAAAAAAAAAAAADIegIAAAAAAAIEAAAHAAAAAAAAAAAAAADQegIAAAAAAAIEAAAIAAAAAAAAAAAAAADYegIAAAAAAAIEAAAJAAAAAAAAAAAAAADgegIAAAAAAAIEAAAKAAAAAAAAAAAAAADoegIAAAAAAAIEAAALAAAAAAAAAAAAAADwegIAAAAAAAIEAAAMAAAAAAAAAAAAAAD4egIAAAAAAAIEAAANAAAAAAAAAAAAAAAAewIAAAAAAAIEAAAOAAAAAAAAAAAAAAAIewIAAAAAAAIEAAAPAAAAAAAAAAAAAAAQewIAAAAAAAIEAAAQAAAAAAAAAAAAAAAYewIAAAAAAAIEAAARAAAAAAAAAAAAAAAgewIAAAAAAAIEAAASAAAAAAAAAAAAAAAoewIAAAAAAAIEAAATAAAAAAAAAAAAAAAwewIAAAAAAAIEAAAUAAAAAAAAAAAAAAA4ewIAAAAAAAIEAAAVAAAAAAAAAAAAAABAewIAAAAAAAIEAAAWAAAAAAAAAAAAAABIewIAAAAAAAIEAAAXAAAAAAAAAAAAAABQewIAAAAAAAIEAAAYAAAAAAAAAAAAAABYewIAAAAAAAIEAAAZAAAAAAAAAAAAAABgewIAAAAAAAIEAAAaAAAAAAAAAAAAAABoewIAAAAAAAIEAAAbAAAAAAAAAAAAAABwewIAAAAAAAIEAAAcAAAAAAAAAAAAAAB4ewIAAAAAAAIEAAAdAAAAAAAAAAAAAACAewIAAAAAAAIEAAAeAAAAAAAAAAAAAACIewIAAAAAAAIEAAAfAAAAAAAAAAAAAACQewIAAAAAAAIEAAAgAAAAAAAAAAAAAACYewIAAAAAAAIEAAAiAAAAAAAAAAAAAACgewIAAAAAAAIEAAAjAAAAAAAAAAAAAACoewIAAAAAAAIEAAAkAAAAAAAAAAAAAACwewIAAAAAAAIEAAAlAAAAAAAAAAAAAAC4ewIAAAAAAAIEAAAmAAAAAAAAAAAAAADAewIAAAAAAAIEAAAnAAAAAAAAAAAAAADIewIAAAAAAAIEAAAoAAAAAAAAAAAAAADQewIAAAAAAAIEAAApAAAAAAAAAAAAAADYewIAAAAAAAIEAAAqAAAAAAAAAAAAAADgewIAAAAAAAIEAAArAAAAAAAAAAAAAADoewIAAAAAAAIEAAAsAAAAAAAAAAAAAADwewIAAAAAAAIEAAAtAAAAAAAAAAAAAAD4ewIAAAAAAAIEAAAuAAAAAAAAAAAAAAAAfAIAAAAAAAIEAAAvAAAAAAAAAAAAAAAIfAIAAAAAAAIEAAAwAAAAAAAAAAAAAAAQfAIAAAAAAAIEAAAxAAAAAAAAAAAAAAAYfAIAAAAAAAIEAAAyAAAAAAAAAAAAAAAgfAIAAAAAAAIEAAAzAAAAAAAAAAAAAAAofAIAAAAAAAIEAAA0AAAAAAAAAAAAAAAwfAIAAAAAAAIEAAA1AAAAAAAAAAAAAAA4fAIAAAAAAAIEAAA2AAAAAAAAAAAAAABAfAIAAAAAAAIEAAA3AAAAAAAAAAAAAABIfAIAAAAAAAIEAAA4AAAAAAAAAAAAAABQfAIAAAAAAAIEAAA5AAAAAAAAAAAAAABYfAIAAAAAAAIEAAA6AAAAAAAAAAAAAABgfAIAAAAAAAIEAAA7AAAAAAAAAAAAAABofAIAAAAAAAIEAAA8AAAAAAAAAAAAAABpb3UtAHNpZ3dpcmUAcG9zaXhfc3Bhd24AL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0AAHBvc2l4X3NwYXducABuYXBpX2NvZXJjZV90b19ib29sACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAGV4ZWN2cAB1dl9yZWYAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAP17vqnzCwD5/QMAkfMDAKpSCQCUCACwEmkCAMvzC0D5PwEI6yixiJoJ/X+TAAEpCv17wqjAA1/WiAGAUh8gA9Vp2BIQCCQomwkBAZEKEQGRCCEBkSH9n4hC/Z+IA/2fiMADX9b9e76p9E8BqbQAALD9AwCRlAZF+YjSAJEJ/d+IPwEAcawAAFQI/d+I8wMAKh8BAGuhAABU4AMfKvRPQan9e8KowANf1iwJAJQfIAPV6NQSEAmhAJEA/Z/IIACAUj/9n8gJQQCRP/2fyAkhAJEIwQCRP/2fyB/9nwiI4gCRH/2fiIjSAJET/Z+I7P//F/17v6n9AwCRAwAAlP17wajA//8XqAAAsB8gA9UJ0hIQCAVF+SohAJGMAYBSSv3fyCv938gI0QCRCP3fiAh9qAoIJaybCAEBkQj934howSiLXwEI60mxiJpfAQDxAAGJmsADX9b9e7yp9wsA+f0DAJH2VwKp9E8DqfMDACq+//+XYAAANiAAgFInAAAUtAAAsH8KAHGUBkX5iNIAkQn934gkEVN64QMAVAj934iJAYBSHyAD1VfNEhAIfagKCF2pmwgRAZEI/d+IyAIANDUBALC1QjORtv7fyOQIAJToAxaqVgAAtej+38gIAAjLaQCAUh8lA/Hgs4kadgEAtR8lA/ErAQBUiOIAkRP9n4jXCACU6AMAqkAAgFKo/p/IAgAAFOADHyr0T0Op9wtA+fZXQqn9e8SowANf1v17vqnzCwD5MwEAsHNiM5FokgCRAgEAlKgAALAIBUX5YP6fyAjRAJEI/d+IqAAANKb//5cfAABx4BefGgIAABTgAx8q8wtA+f17wqjAA1/W/Xu+qfMLAPkzAQCwc4IzkWiCAJHuAACUYP6fyPMLQPn9e8KowANf1v17vqnzCwD5MwEAsHOiM5Fo/t/I/QMAkWgAALWnCACUYP6fyPMLQPn9e8KowANf1qgAALAIBUX5CLEAkQj934joAAA0KAEAsAihM5EI/d/IHwEA8eAHnxrAA1/W4AMfKsADX9YoAQCwCPEzkQD934hAAAA0wANf1v17v6n9AwCRBgAAlKgBgFIfAAByABGfGv17wajAA1/WqAAAsAgFRfkJsQCRKf3fiAkBADQpAQCwKaEzkSn938iJAAC0CNEAkQj934hoAAA04AMfKsADX9YoAQCwCGEzkQj938gfAQDx4BefGsADX9b9e7+p/QMAkXIIAJQoAQCwCMEzkQn9X8ipAAC1AP0JyKn//zUgAIBSAwAAFOADHypfPwPV/XvBqMADX9b9e76p8wsA+f0DAJHzAwCqTP//l6oAALAfIAPVa7sSEEoFRfls/d/IiQGAUugDAKrgAx+qStEAkQgBDEtK/d+ISn2qCkktqZuK//+QSpUCkSkBAZEp/d+IPwEIax8gA9Xp1fcwKcGKmippYDiKAAA0akogOAAEAJH8//8XKQCAUgoNyRpfJQBxjQAAVCkJCQspeR9T+///F0oBgFJJAQA0Cw3JGmwNyhqLrQobDAQAESkNyhprwQARa0ogOOADDCoJ//816AMfqmn///ApjT2RHxEA8eAAAFQqaWg4CwQAEQgFAJFqSiA44AMLKvn//xfzC0D5/XvCqMADX9b9e72p9QsA+SgBALAIgTOR9E8Cqf0DAJEJ/d/ICQIAtAj938gAwSCLxv7/l4AEADUoAQCwCPEzkSoAgFIJ/d+ICBEAkQj934g/AQBxShWKmggBiRpAgQiqGgAAFPMDAaqG//+XQAEANigBALAIoTORCP3fyADpA5Gy/v+XAAIANSAAgNKgAcDyDgAAFLUAALC1BkX5qNIAkRT934i0AQA05P7/l8AAADVgAj/W5v7/lwDQB5Gj/v+XAAEANAB8YNP0T0Kp9QtA+f17w6jAA1/W4H9gsvv//xcoAQCwCGEzkQn938ipAAC0CP3fyABBH5GU/v+XQP7/NajSAJEI/d+InwIIa0EBAFSo4gCRCf3fiCkBADQI/d+IKQCAUh8BAHEpFYmaIIEIqub//xfgAx8q4///F58GAHFrAQBUqNIAkYkBgFIfIAPVKqoSEAj934gIfagKCCmpmwghAZEI/d+IiAAANPQDHypIAIBSAgAAFCgAgFKfBgBxiYafGgCBCarQ//8X/QMAkQD9n4jDBwAU/Xu9qfULAPm1AACw/QMAkfRPAqm1DkX5qP7fiGgA+DcUAIASCwAAFAJ8QJPzAwEqAQAAkCHAIJGgYwCRuwcAlPQDACpAAAA1s/6fiNQHAJTgAxQq9E9CqfULQPn9e8OowANf1v17vKn8XwGp/QMAkfZXAqn0TwOp/4MJ0fUjAZHzAwCq4QMfKqASAJGCQoBSMRMAlPNLALm3AACw6AMfKvcSRfk2AIBS9psAeagAADTgS0C54SMAkQIIgFIqEwCUQwQAlPMDAKqrEgCUkA4AlOgCQLmgQgCR6FsKKRYPAJT0AwCq4AMTqkUEAJQgAQCU1AkAlOIDACrgIwGRgQoAkR0TAJTon0B5SP3/Ne3//xcoAIBSCQQAUQghyZofIAPVabkSECkBQPnpAAC0Kg1A+V8BCOqA//9UKglA+UD9n4j5//8XwANf1v17van1CwD59QMAqiAAgFL0TwKp9AMBqgEEgFL9AwCRBxMAlPMDAKqAAQC0FgQAlB8gA9WJthIQdVIBqSgBQPloJgCpSAAAtBMFAPkoAQDQEw0A+RgEAJTgAxOq9E9CqfULQPn9e8OowANf1v17vqnzCwD5/QMAkfMDAKoCBACUaCZAqSgBAPloAAC0aQZA+QkFAPkIBACU4AMTqvMLQPn9e8Ko6hIAFP17v6n9AwCR9QMAlCgBANAJDUD5yQAAtCoBQPk/fQGpCg0A+T8lAKn6//8X/XvBqPcDABQIAEC5H20AcWEBAFQICEC5HxkAMWECAFQfIAPVaOYSEAjBGJEI/d/IHwUA8eCXnxrAA1/WCAUAUSkAgFIoIciaCZuAUgkAqHIfAQnqoAAAVAgIQLkfAQBx4NefGsADX9bgAx8qwANf1v17van0TwKpEwCAuQgDgFL2VwGpqQAAsP0DAJEpBUX5aCYomxWhDpGo/t/IHwkA8UMDAFSoQgCR9AMAqvYDAaoI/d/IaAD4NuADEyrABgCUaAYAUSkAgFLKFkD5qyIAkSghyJpAAIBSaf3fyEgBCKoBAQmqpQYAlOADFarhAxMq4gMUquMDFqr0T0Kp9ldBqf17w6i/BgAU4AMTKqwGAJTgAxMq9E9CqfZXQan9e8OomhIAFP8DBdH9exKpqAAAsP2DBJH8TxOp8wMAqggFRfkIkQ6RCP3fiAkAQLkpBQBRCCXJmogAADZoCkC5HwECcYAEAFSJrIzSaBZA+YlurPKpTM3yyS3t8h8BCeugAwBUIQAAEuADE6qmBgCUIAMANwHkAG9gCkCtYwrAPWACQLmoAwLR4iMAkeEDH6oACQCtAwUBrQEFAq0BBQOtdxIAlOgHQPkfBQDxqAAAVHcSAJRhAkC5eRIAlAYAABSiAACwYAJAuaEDAtFCFEX5AAE/1vxPU6n9e1Kp/wMFkcADX9b9e76p9E8BqfMDAKrgAx8qAQCAkv0DAJFYBgCU9AMAquADE6ohAIBSv///l+EDFKr0T0GpQACAUv17wqhPBgAU/0MD0f17CqniIwCR/YMCkfZXC6m1AACw9E8MqfQDAarhAx+qtQZF+fMDACqoYgCRFv3fiEkSAJToB0D5HwEU62EDAFSoIgGRqUIBkQj938gp/d/IKAEIqmkGAFEIJcmaaAIAN6hiAJEI/d+I3wIIa+EBAFQIA4BS4SMAkeADEypoViib4gMfqgmhDpEq/d/ICcEOkQjhDpEp/d/I6qcAqQj938jokwC5LBIAlPRPTKn2V0up/XtKqf9DA5HAA1/WHyAD1WjPEhAJIQCRCjEAkSn934hK/d+IKQEKSz8FQHFDAQBUCMkgiwlhApEIcQaRKf3fiAj934goAQhLH30AceCXnxrAA1/W4AMfKsADX9b9e76p8wsA+bMAALD9AwCRcwZF+Wj+34joAAA1aCIAkWkyAJEI/d+IKf3fiB8BCWvgAABUaBIAkSkAgFIK/V+ICf0LiMv//zVqAAA04AMfKhAAABRocgCRAP3fiB8IADFhAABU1wEAlAcAABTAAPg3HyAD1aGM9zAiAIBS/xEAlOAA+LfoAx8qHwEAceAXnxrzC0D5/XvCqMADX9b7EQCUCABAuR+lAXEEGUx64f7/VGkSAJE//Z+I9P//F9H//xcfIAPV6MYSEAkBApEq/d/ICQCAuSsFAFFKJcuaCgEANousjNIKFED5i26s8qtMzfLLLe3yXwEL62EAAFTgAx8qwANf1ggJCYsIgQqRCf1fiCkFABEJ/QqIqv//NSAAgFLAA1/W/Xu+qfMLAPnjAwGqAQCAuakAALAIA4BS8wMAqikFRfkoJCib4gMTqimkjNL9AwCRSS6t8unuzPIpbe7yCTAA+QABJ5HSBQCUfzIA+fMLQPn9e8KowANf1imkjNIoMED5SS6t8unuzPIpbe7yHwEJ60AHAFT/wwPR/XsKqf2DApH6Zwup+F8MqfZXDan2AwKq9QMAKvRPDqn0AwGqshEAlPMDAKoaAEC54AMUqrr+/5egAAA24AMUquEDFqrQ/v+XHwAAFOADFKrhAxaqdgIAlGADADbBogCR4AMUqk8AAJT3AwAqwAMANPkDHypqAgCUe///l/gDACqZAAA24AMUquEDFqq///+X/woAcUEBAFR8AACUAAEANqEAALDgAxUqIRhF+Sr//5fgAxSq4QMfKuD+/5dYAAA2ZwMAlHoCALn0T06p9ldNqfhfTKn6Z0up/XtKqf/DA5HAA1/WuAAAsKkGAFEqAIBSGAdF+VkhyZoIgwGRCP3fyB8BGeqgAwBU7QUAlGADADYfIAPViD5EEAgBQPnoAgC1HyAD1cg9RBAI/d/IaAIAtVYAAJQgAgA2v38/qbmDHvjgAxUqNP//l4ABADehYwDR4iMAkaNDANEgEYBSBAGAUmcRAJQfBADxiwAAVOAjAJFOAACU8///FwgDApEI/d/IHwEZ6mD3/1RAAACUIPcHNuADFKpk//+X+QMAKrb//xf9e7yp9wsA+SkAgFL9AwCR9lcCqbYAAJD1AwGq9E8DqfMDAKrWBkX5FABAuYgGAFHKQgGRNyHImkj938j/AgjqQAEAVOADE6rhAxWqTQIAlCAAgFL0T0Op9wtA+fZXQqn9e8SowANf1sgiAZEI/d/IHwEX6uACAFTIggGRCP3fyB8BF+rAAABUpQUAlIAAADeoAkD5CAEXqqgCAPmfggBxywEAVMiiAZEI/d/IHwEX6oEAAFTgAxQq7/7/l+AAADbgAxOq4QMVqp4CAJTh//8XQACAUuD//xfgAxOqCwAAlOADHyrc//8X/Xu/qeADHyrhAx+q/QMAkf0EAJQAgGDT/XvBqMADX9b9e72p9E8CqfQDAKoAAEC59QsA+f0DAJETfECTJgcAlB8gA9XVqRIQqEICkQj938iJAkC5KQUAUQglyZooAgA2qPIAkQn934jJAQA1gYJArSkAgFKCAsA9owAAkKBiP5FBAIBS4gMUqqAGhD2hAoQ9ov6DPQn9n4hjFEX5/AQAlOADEyq6/v+XwAIAN6giAJEJBoBSCP3fiIGCQK2CAsA9CDFAkghVqZupChOLADGEPQEthD0CKYQ9KGECkQn9X4gpBQARCf0KiKr//zWoIgCRCf1fiCkFABEJ/QqIqv//NSgAgFLgAxMqqP6fiJ39/5eoggCRAP3fiOAC+Dd/NgBxNAEAsGEAAFSIgkA5SAIAN6FzAJEiAIBSs3MAOcYQAJRgAPi36AMfKgMAABTGEACUCABAuR+BAHHpF58aiYIAOagAADSpkgCRKgCAUij9n4iq/p+IHyAD1SgmRBAJAUD5CQIAtClBAJEp/d+IaQEANGkGAFEqAIBSq+IBkUkhyZpq/d/Iq0ICkWv938hJAQmKPwEr6mEAAFQAAUD5uwUAlPRPQqn1C0D5/XvDqMADX9YJEEC5PwAA+SgFABEIEAC56AMAqkkAADQIBED5AQEA+QEEAPnAA1/W6AMAqgAAQPkJEUC5CgBA+SkFAFEKAQD5CREAucADX9YoAQCwCRVA+QkAAPkAFQD5wANf1v17vqn0TwGpNAEAsPMDAKqBFkD5/QMAkcEDALQoAED5HyAD1eljEhAKA4BSKAEA+WGCQK1iAsA9IoCAPCCAgjwhgIE8aAKAuQglKpsAIQCR1f//l2gCQLmqAACQKQCAUkoFRfkIBQBRKCHImkmhAZEq/V/ISgEIqir9C8ir//81IACAUvRPQan9e8KowANf1uADH6oBAJxSYgCAUkMEgFIEAIAS5QMfqmwQAJQfBACxQAEAVIEWQPkIgIBSCPv/tOkDAKoBhAP4CAUA0eEDCaqI//+10v//F+ADHyrq//8XCAOAUh8gA9XJXRIQCSQomygZQLkoAgA0KoFA+AsFAFErgQG4KwEAsEwBQPksgQD4QIHCPEGBwTxCgcA8IYAArSIAgD1sFUD5KYFBuEwBAPlqFQD5iQEANQkEAFEqAIBSSSHJmh8gA9VKkBIQ6QMpqkqhAZFL/V/IawEJikv9DMis//81HwEAceAHnxrAA1/WKAEAsAhBGZEANUD5AQFA+SAAH9b/QwHRKAEAsPRPBKnzAwGqCF1D+f17Aan9QwCR9xMA+fZXA6loAQC0NAEAsJSiGZHgAwiqiQJA+SABP9aILkD5ky4A+R8BAPFgAoiabwAAFPQDAKofIAPVYVz3EM8AAJQ1AQCwoCYD+eAMALRh///QIaA9kckAAJQoAQCwACkD+SAMALRh///QIdg9kcMAAJQ2AQCwwC4D+WALALRh///wIRgAkb0AAJQoAQCwADED+aAKALRh///QIRQ/kbcAAJQoAQCwADUD+eAJALRh///QIXw+kbEAAJQ3AQCw4DoD+SAJALRh///QITg/kasAAJQoAQCwAD0D+WAIALRh///QIaA/kaUAAJQoAQCwAEED+aAHALRh///wIdgAkZ8AAJQoAQCwAEUD+eAGALRh///wIfgDkZkAAJQoAQCwAEkD+SAGALRh///QITw9kZMAAJQoAQCwAE0D+WAFALRh///wITQAkY0AAJQoAQCwAFED+aAEALRh///wITACkYcAAJQoAQCwAFUD+eADALRh///QIRQ+kYEAAJQoAQCwAFkD+SADALToOkP5oWMAkeADFKoAAT/WgAIANcguQ/kgAIBSAAE/1uEDAKogAIBSng8AlOgDAKpAAQC0qSZD+aAPQPkCAACQQvAdkeEDCKroBwD5IAE/1ugHQPlAAQA04AMIqpUPAJTgAx+q9E9EqfcTQPn2V0Op/XtBqf9DAZHAA1/WNQEAsLXiGZEBAACQIWAikagiAPmoAkD54AMUquIDH6q0KgD5AAE/1qgiQPl3//8XKAEAsAiBGZEfAABxCSEAkQAtQPkpAYiaIQFA+SAAH9YoAQCwAGVD+UAIALT/AwHRKAEAsP17Aqn9gwCRCEFD+aFjAJHzGwD5AAE/1sAGADUoAQCwCEEakWH//9AhVDyRCQFA+QAdQPmjIwDR4gCAUiABP9bABAA1KAEAsAhhGpGhg1/4CQFA+QAZQPniQwCRIAE/1sADADUzAQCwYmpD+UICALQoAQCwCKEakeMjAJEJAUD5ABFA+eEDH6ogAT/WYAIANTMBALBzwhqRaApA+QABP9ZoAkD5YA5A+eEHQPkAAT/WCgAAFCgBALAIgRqRooNf+AkBQPkAFUD5A8EAkeEDH6ogAT/WYAEANCgBALAIIRqRoQ9A+QkBQPkAIUD5IAE/1v17QqnzG0D5/wMBkcADX9ZiakP52///FygBALAfZQP5wANf1uADH6pSDwAU/Xu+qfRPAan9AwCRUg8AlPMDAKo0BADQlOIdkYj+X8iIAAC0Xz8D1U8PAJT8//8Xk34IyEj//zX0T0Gp/XvCqMADX9YoBADQCOEdkR/9n8jAA1/W/Xu9qfZXAakoBADQCOEdkfRPAqn9AwCR9QMBqhb938j0AwCqNw8AlPMDAKrfAgDrYAAAVN7//5cSAAAUiAJAuSkAgFLgAxSqIQCAUggFAFEoIciaqRZA+QgBCaqoFgD5KgMAlOAAADeIAkC5H4UAcYAAAFQHDwCUgQJAuQkPAJTfAhPr9E9CqfZXQangB58a/XvDqMADX9b9e76p4AMfKgEAgJLzCwD5/QMAke0CAJTzAwCqvv//l+ADE6rzC0D5/XvCqMADX9bhAwCqQACAUigEANAI4R2RH/2fyOECABT9e7+p/QMAkez//5f9e8Go9v//F/17vKn3CwD5KgCAUv0DAJH2VwKptgAAkPUDAKr0TwOp9AMBqtYGRfkTAIC5yKIAkWkGAFEI/d+IVyHJmqgCADTIYgGRCP3fyB8BF+ogAgBUiAJA+R8BF+rBAQBUqQpAuQgBF6rgAxWqiAIA+T8ZADHhF58a6AIAlMAAADb0T0Op9wtA+fZXQqn9e8SowANf1uADFarhAxSqEQAAlKIAAJQfBUBxAwEAVMjCAZEI/d/IHwEX6oEAAFTgAxMq4QMUqi4AAJTgAxMq9E9DqfZXQqn3C0D5/XvEqO0DABT9e72p9E8CqRMAgLn0AwCq9QsA+fUDAar9AwCRf34AcewAAFSJAACUaAIANWkJAJRoBgBRCCTImugBADfgAxSqHv7/l6AAADb0T0Kp9QtA+f17w6jtCQAU4AMTKuEDFaoPAACU4AMUquEDHyqzAgCUoAAANvRPQqn1C0D5/XvDqMADX9aPDgCU4QMTKvRPQqn1C0D5/XvDqI4OABT9e76pKACAUgkEAFHzCwD5EyHJmigAQPn9AwCRCAETqigAAPkAAwCUoAAANigEANAJwUP5KQETqgnBA/nzC0D5/XvCqMADX9b9e76p9E8Bqf0DAJHzAwGq9AMAqsL//5eAAkC54QMTqub//5eoAACQKQCAUggFRfkKQQCRSf2fiAn9n4j0T0Gp/XvCqMADX9b9e7yp9wsA+f0DAJH2VwKp9gMAqvRPA6nzAwGqYP//l6gAAJD0AwCqCAVF+RehAZHo/t/IAAEWilYJAJTo/t/I9QMfKhYBFop2AQC0FQEANcgCwNrhAxOqFRHA2qAGABED/v+XHwAAcvUHlRrIBgDR9f//F5oJAJTgAxSqVP//l+ADFSr0T0Op9ldCqfcLQPn9e8SowANf1v17vqn0TwGp/QMAkT7//5fzAwCq/ggAlKgAAJCpAACQ9AMAqggFRfkKA4BSKwCAUgihAZEI/d/IKSlF+YgBALQMAcDajBHA2o0lqptsIcyarSlAub8BAHENBQDR7AOMmqgBCIqUARSqyP7/teADE6ox//+X4AMUqvRPQan9e8KowANf1ggDgFKpAACQKSlF+WgmKJsIEUC5wANf1v17vqn0TwGpHyAD1WjSQhAT/d/I/QMAkXMCALRo/t/IKAIAtHQOQPkqDgCUnwIA66EBAFRogkA5HwUAcUEBAFRMAgCUCMSJUhQACItoIgCRCP3fCIgAADdGAgCUHwAU62v//1T0T0Gp/XvCqMADX9b/gwLR9E8JqfQDACogAIBSAQWAUv17CKn9AwKR5Q0AlPMDAKogBgC0dA4AuQ0OAJQA5ABvYA4A+eIDAJHgAx8qARCAUvQDAJHgAwCt4AMBreADAq3gAwOtCg4AlGAAADQoAIBSDgAAFOkDH6roAx8qPwEC8QABAFSAamn8KSEAkQBYIA4AODAuCgAmHggBCgv4//8XHwUAceiXnxoBAACQIXA6keADAJHiAxOqaIIAOSkCAJQAAQA09AMAKuADE6rADQCU1w0AlPMDH6oUAAC5BgAAFOADQPnuDQCUHyAD1UjIQhAT/Z/I4AMTqvRPSan9e0ip/4MCkcADX9b/wwHR9E8GqfMDAKpAFoBS/XsEqf0DAZH1KwD5xg0AlDQAgFJgCgD5YA5AueEDAJECCIBSmA0AlKABALSgAPi2uQ0AlAgAQLkfEQBxQQEAVHUiAJG0/p8IaP7fyEgAALQAAT/Wv/6fCPD//xdgDkC5zQ0AlPRPRqngAx+q/XtEqfUrQPn/wwGRwANf1h8gA9VoPRIQAfyfyAkRAJEp/d+IKQEANAhxAJEJ/d+IyQD4NwD934gfIAPVYf/2MCIAgFKVDQAUwANf1v9DAtH9ewSp/QMBkfkrAPn4Xwap9lcHqfRPCKnzAwCqH/yfyNMBAJT0AwCqdf//8LV2AJH4AwCReSIAkSj/3wjoBAA2YwpA+eADAJEBCIBS4gMVqqYNAJQBAIFS4AMAkQEBoHKmDQCUIAL4N+EDAJECCIBS9wMAKlUNAJT2AwCq4AMXKpYNAJTIDgDRHwUA8esAAFQIAxaLCdFfOD+lAHGgAABU1gYA0fj//xeWAoBSBQAAFAjxXzgfTQFxAAEAVBb6gFKrAQCUCAAUyx8BFutsAABUdg0AlNj//xco/98I9E9IqfZXR6n5K0D5AAEAEvhfRqn9e0Sp/0MCkcADX9b/wwPR/XsJqf1DApH8bwqp+mcLqfhfDKn2Vw2p9E8OqUX+/5cfIAPVdzISEOhCAJHzogGRH/2fiOhCAZFp/t/ICP3fyOAHAPkgASiKNwgAlJQAAPB5/t/IOgCAUpQWRfkbA4BSOQkAtCgDwNocEcDaiAAA8JUHABEIKUX5WCPcmrMiu5sA5ABv6EIBkeCDAK3ggwGt4IMCreCDA60I/d/IHwEY6mACAFRoEkC5iAYANOiiAJEI/d+IKAYANOhiAZEI/d/IHwEY6qAFAFRoAkD5n3sA8eGXnxoAIQCRMgEAlOAEADZRAACU4PwHNyQAABToIgGRn38A8Qj938jDAABUCAEYiogAALTgAxUq3vr/lwADADdFAACUIAMANugiAZEI/d/IHwEY6oABAFTgQwCR+vv/l+BDAJEX+/+X9gMAKtP9/5c2AQA24EMAkeEDFKoq+/+XBQAAFM39/5fgQwCRIQCAUlH6/5e4/f+Xxv//F+hCAJEa/Z+I+v6fiCgHANEZARmKOff/tTsIAJRUDACUiQAA8OiiAZHqwgGRKS1F+YwAAPArAUD5CP3fyEr938hIASiqKgFA+YwRRfkLAQuKSAEriigBAPnpYgGRKv3fyIwBQLnpAyuqjAD4N+uCAZFr/d/IAgAAFOsDH6pKAQuq6wdA+UkBCaoIAQuqIAEIitn9/5e0+v+X9E9OqfZXTan4X0yp+mdLqfxvSqn9e0mp/8MDkcADX9bhQwCR4AMVKnX8/xf/QwLR6AMAkf17CKn9AwKRDQAAlIisjNKIbqzyqEzN8sgt7fLoFwD5tv3/l+EDAKrgAwCRFwAAlP17SKn/QwKRwANf1v17vqkA5ABv8wsA+fMDCKr9AwCRAAEArQABAa0AAQKtAAEDrQABALmoAIASaAoAuaEMAJRgEgC51wwAlGAWALnzC0D5/XvCqMADX9b9e72p/QMAkfULAPn0TwKp8wMBqvQDAKq/DwD5/wsAlKFjAJHgAxSqSfv/l4AAADRm/f+Xd/r/lwsAABTgAxSqpPr/l/UDACpg/f+Xcfr/l7UAADaBAADw4AMUqiEURfm1+v+XQACAUuEDE6pzAACU9E9CqfULQPn9e8OowANf1v+DA9H9ewip/QMCkfxvCan6Zwqp+F8LqfZXDKn2AwCq9E8NqfQDASpy/f+X8wMAquADFqr8AACUmAAA8IkAAPCIBgBRGAdF+SkRRfkrAIBSaCHImgubgFKfAgBxCiMBkQxDAZELAKhyTf3fyI7938hK/d/IjP3fyCkBQLn1AwCquwEuivkDiJqKAQoqSAELiokA+DcJgwGRKf3fyAIAABTpAx+qKQEbigqDAZGcAADwvwIA8SkBCKpI/d/IagCAUpwnRfk6ARmK9xOKGnUBALRaAQC1iQNA+QgBGYrhAxQqPwEA8QQZQPooEZWaAB1A+QkBAJT3AwAqlwMANYgDQPm/AgjrIAMAVFQMAJQfABbrwAIAVGgDGYqIAgC0COMBkakiAJEI/d/IHwEZ6mgAgFIIBZ8aKv1fiEoBCCoq/QuIq///NahCAJEI/d+IqAAANAjjAZEI/d/IHwEZ6mEAAFTgAxWqPgEAlOgDAJHgAxQqcf//l9cAADW6AAC04AMAkeEDE6p///+XAwAAFOADE6ok/f+X4AMXKvRPTan2V0yp+F9LqfpnSqn8b0mp/XtIqf+DA5HAA1/W/4ME0egDACrhQwD54gMCkeMDAJHgEIBS4QMIKgQBgFL9exCp/QMEkfyLAPkRDACU/XtQqeADQPn8i0D5/4MEkcADX9b/AwPR81sA+fMDACrgIwCR4QMfKgITgFL9ewqp/YMCkdcLAJThIwCR4AMTKuIDH6rrCwCU/XtKqfNbQPn/AwORwANf1gT838ifCADxowAAVOADASrhAwKq4gMDqoAAH9bAA1/W/8MC0QDkAG8BCECtAwjAPfRPCqn0AwCqQBaAUv17CKn9AwKR9UsA+fUDASrhCwCt4wMBreADAq3gAwOt4wsAlPMDAKo1AQA20AsAlIMCQLnhAwAq5AMAkQAegFLiAxOq2gsAlAYAABSCAkC54wMAkUARgFLhAxOq1AsAlPRPSqkfAADx/XtIqeAXnxr1S0D5/8MCkcADX9b/gwDR4QMAkSAAgFL9ewGp/UMAkfMLAJToK0CpCUCZUv17QalJc6dyACkJm/+DAJHAA1/W/Xu/qf0DAJHx//+XCEiIUugBoHIADMia/XvBqMADX9b/wwLR9lcJqfUDAKrgAwCR/XsIqf0DApH0Twqp8wMCqvQDAareCwCU4QNA+UAAgFKP//+X9gMAquADFarhAx+q4gMUquMDE6rZCwCU8wMAKkAAgFLhAxaqhf//l+ADEyr0T0qp9ldJqf17SKn/wwKRwANf1h8gA9UoqBEQCf3fiMkA+DcA/d+IHyAD1QG+9jAiAIBSigsAFMADX9YoBADwCM1D+WgBALT9e76p8wsA+RMZQPn9AwCRlQsAlH8CAOvzC0D54BefGv17wqjAA1/W4AMfKsADX9YoBADwCIEekQgBQPnIAAC0CRlA+T8BAOtgAABUCAEBkfr//xfgAwiqwANf1v17van2VwGp/QMAkfUDACr0TwKp8wMCqvQDAaprCwCUFgBAueADFKrhAxOqN/z/l4ABADZ1CwCU5///lxgAAJQu/P+XKAQA8AihHpEJ/d/IiQAAtAj938hgogCRAAE/1igEAPAIwR6RCf3fyMkAALQI/d/I4AMVKuEDFKriAxOqAAE/1lELAJQWAAC59E9CqfZXQan9e8OowANf1iABALQI/N+I6AAANAgQAJEI/d+IiAAANAmoQikIFED5CnkpuMADX9b9e76p9E8Bqf0DAJHzAwEq9AMAqjALAJThAwAqYBCAUuIDFKrjAxMqOwsAlGAAALQ1CwCUAABAufRPQan9e8KowANf1v8DA9EoBADw81sA+fMDAKoB3UP5/XsKqf2DApHBAAC0/XtKqeADE6rzW0D5/wMDkSAAH9YA5ABvKASAUgkAgBKjgwDRwBCAUiEEgFLiAx+qBAGAUuADAK3oAwC5SC6NUuhurnLgAwGt4AMCreADA63pCwC56A8A+RYLAJSpA174CAAAkAjBNJE/AQjrIAIAVCoEAPBKAR+RooMA0Un9n8iKAIBSwBCAUqmDXvgKAKJyIQSAUuMDH6oEAYBSKQEKqqgnPqkIAICSqIMf+AELAJTwCgCU4QMAKuQDAJEAHoBS4gMTqiMEgFL6CgCU/XtKqR8AAPHzW0D54BefGv8DA5HAA1/W/Xu9qfULAPn9AwCR9E8CqQj834gIAQA08wMAqhQQAJEoAIBSif5fiIj+CojK//81qQAANPRPQqn1C0D5/XvDqMADX9Z1GkD57QoAlL8CAOvBAABU4AMTqvRPQqn1C0D5/XvDqIv//xdgHkD5pP//lyD+Bzef/p+I7///F/17vqkoAIBSCQQAUfRPAakUIcmaKAQA8AiBHpH9AwCREwFA+TMBALRoggCRCP3fyB8BFOpgAABU4AMTqtL//5doAgGR9///F/RPQan9e8KowANf1v17vqn0TwGp/QMAka77/5eIAADw8wMAqggFRfkIUQCRH/2fiCgEAPAIgR6RFAFA+TQBALSIMgCRCf3fiIkAADTgAxSqH/2fiLr//5eIAgGR9///F+ADE6r0T0Gp/XvCqKX7/xf9e7yp9E8DqfQDACogAIBSAQmAUvcLAPn9AwCR9lcCqX4KAJTABgC08wMAqqcKAJT1AwCqQBaAUpgKAJQA5ABvdQIDqX8iAPlgAgCtYAqAPYT7/5coBADw9QMAqhdBXjl3AgA3HyAD1ZZfQxABAACQIZAxkcASAJHACgCUiAAA8B8AAHEJAIASCAVF+fcXnxrXAgA5CgEBkQuBAJEIcQCRSf2fiGn9n4gJ/Z+IYBpA+fn+/5f2AwCq4AAAtdcAADQoBADw9gMTqgnRQ/kT0QP5aSIA+XQAADQoBADwFs0D+eADFapr+/+X3wIT68AAAFTgAxOqTQoAlAcAABT2Ax+qBQAAFCgEAPDhAxaqAJVHuZ4KAJTgAxaq9E9DqfZXQqn3C0D5/XvEqMADX9b9e76p9E8Bqf0DAJHzAwCqNAQA8JSCHpFH+/+XiQJA+egDFKo/ARPrNAEBkYH//1QpBADwayJA+SrNQ/kLAQD5XwET60EAAFQ/zQP5Rvv/l2AWQPkqCgCU4AMTqvRPQan9e8KoJgoAFP17vakIHEC59E8CqfMDAKr1CwD5/QMAkR8BAWuCAQBU9AMBKuEDASogAIBSFgoAlPUDAKrgAAC0YBZA+RYKAJR1FgD5dB4AuQIAABR1FkD59E9CqeADFar1C0D5/XvDqMADX9YoCEC54wMCquIDAarhAwAqHwUAMUEBAFRIDED5SS6NUulurnIfAQnroQAAVOADASrhAwKq4gMDqqT+/xcgBADwAAAfkR3+/xf9e76p8wsA+fMDACrgAx8qAQCAkv0DAJH0/f+XDAQAlOADEyoC/v+XaAYAUSkAgFIgAIBSISHImuz9/5fgAxMq7gkAlIAAADT0CQCU4QMTKvYJAJRgAgIRQAoAlPj0/xf9e76p9E8Bqf0DAJH0AwAq7Pr/l58CAHHzAwCqgBKfWvr0/5dAAAA2Wv7/l+ADE6r0T0Gp/XvCqO76/xcW9f8X/Xu/qf0DAJGL9f+XAAAAEv17wajAA1/W/Xu+qfRPAamUAADw8wMAKpQGRfkfNABx/QMAkQEBAFSIsgCRCP3fiKgAADRcBACUYAAANm71/5dA/v+XiCICkWkGAFEI/d/ICCXJmkgBADZiBACU4AMTKhL1/5fAAAA0HwwAceAAAFT0T0Gp/XvCqDL+/xf0T0Gp/XvCqMADX9bgAxMqsf//l/17v6n9AwCROfX/l2AAADb9e8GoAwAAFP17wajAA1/W/8MA0f17Aan9QwCR9E8CqYf1/5cfIAPV024REEABADYBAACwIYABkeAjAJHiAx+q+/3/l4AAADRowgCRKQCAUgn9nwh0wgCRiP7fCGgBADdoogCRCP3fyADpA5GS9P+XwAAANOADH6rhAx+qIgCAUn4JAJT1//8X9E9Cqf17Qan/wwCRwANf1v17v6n9AwCRI/X/l/17waj+/f8XKAQA8AlhXzmpAgA3/4MA0eIDAKopAIBSAAAAkABQP5HhAx+q4gcA+eIDH6r9ewGp/UMAkQlhHznNCQCU/XtBqeIHQPn/gwCRogAAtAAAAJAAUD+R4QMfqkAAH9bAA1/W/Xu/qf0DAJEp9f+XQAEANR8gA9WItxEQCNEAkQj934hoAAA0/XvBqHIDABT9e8GowANf1lz//5f/gwDR4f//8CFgO5EAfYBS/XsBqf1DAJGG9f+XCPxg06AAADX9e0Gp4AMIKv+DAJHAA1/WHwQAcegHAPlhAABU4AdA+Ur//5dcAwCU4AdA+Z0JAJT/AwLR8zsA+fMDAKrgAwCR/XsGqf2DAZEy9f+X4QMAKuADAJHuAwCUiAAA0CkAgFLgAxOqCAlF+QjBAJEJ/Z8I/XtGqfM7QPn/AwKRwANf1v8DBtH2Vxap9gMCqvUDAKr0Txep9AMBKuADAJHhAx8qAhOAUv17E6n8ZxSp/cMEkfhfFan3AwOqDgkAlCv6/5fzAwCq4gMAkeADFCrhAx+qIAkAlPgDACrACgA16ANA+RgAAJAYswqRHyAD1Tk2QxAfARjrIAYAVAgTgFLhAwCRgGYomzsBAJSXAAC04QMAkeADF6o3AQCUNgYAtOBjApHhAxaqMwEAlOhPQPmpEkD5HwEJ64AFAFSIBgBRKQCAUvZjApEoIciaqeIAkegDKKoq/V/ISgEIiir9C8ir//81CBOAUuFjApECE4BSgGYom1QJAJTgAxQqBwEAlAAFADYA5ABvCACAkv+PAPn4owmpiACAUggAonLfwgj4/y8BucACAa3AAgKtwAIDrcAGgD3oIwG5GgAAFKjiAJGJBgBRCP3fyAglyZooBQA2qBJA+egDAPnX+f+10P//F/gDHyoUAAAUSAQAkAjhOZGJBgBRCM00iyoAgFILQQCRSCHJmqniAJF1/Z/IKv1fyEoBCKoq/QvIq///NfhPAPnhYwKR4AMUKuIDH6rKCACU+AMAKtgIAJQUAEC54AMTqtf5/5fUCACU6AMAquADGCoUAQC59E9XqfZXVqn4X1Wp/GdUqf17U6n/AwaRwANf1ggTgFLgAwCRgWYom6P//xf/gwPR/XsKqf2DApH4XwupVwQAkPcCOpH2Vwyp9QMAKvRPDanzAwKq9AMBqvb+38jWAQC0iApAuR8ZADEhAQBU2AZA+cQIAJQfAwDroQAAVIECQLngAxaqoAAAlGAAADfWAkD5lv7/tff+38j4Ax8q9wEAtDYBALT/AhbrgQAAVOgSQPm4AACUOACAUvcCQPk3//+1BgAAFOADF6rhAxUqjgAAlOD+Bzf5//8X2AMAN+IjAJHgAxUq4QMfqoYIAJToB0D5CQAAkCmxCpEfAQnrYQEAVOADFSqQAACUAAEANwgTgFIfIAPVaSJDEKEmKJvgAxUq4gMfqncIAJRIBACQCOE5keADFSoIzTWL4QMUquIDE6oIQQCRCP3fyAgRQPkAAT/W9E9NqfZXTKn4X0up/XtKqf+DA5HAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqZvn/l4kAANCIGkD5igAA0CkxRflKIUX59QMAquADFKrhAxOqCQEA+QgAAJAIMRGRSP2fyB8AAJT0T0Kp4AMVqvULQPn9e8OoYPn/F/17vKn3CwD5SAQAkAgBOpH2VwKplwAA0PUDACr0TwOp8wMCqvQDAaoW/d/I9zpF+f0DAJH2AAC03wIX62AAAFTIFkD5YAAAlNYCQPl2//+19E9DqfcLQPn2V0Kp/XvEqMADX9b9e76p9E8Bqf0DAJHzAwGq9AMAqk8IAJSAzgCpSAQAkAgBOpEJ/d/IiQIA+RT9n8j0T0Gp/XvCqMADX9b9e72p9lcBqf0DAJH0TwKp9AMAqib5/5dVBACQtQI6kfMDAKqo/t/IqAAAtYAAANDhAx+qADhF+eP//5e2/t/I9gAAtNUGQPkzCACUvwIA6wABAFTWAkD5dv//tUgEAJAJeU65NQUAERV5DrkEAAAUyApA+fUDHyqIAgD54AMTqhf5/5fgAxUq9E9CqfZXQan9e8OowANf1gngAJEoAIBSLAQAUSn938gKDED5CCHMmkohAZEoAQiKSv3fyAsMQPlrQQGRa/3fyGoBCqofAQrq4AefGsADX9b9e76p9E8BqUgEAJAIATqRE/3fyPQDACr9AwCR8wAAtOADE6rhAxQq5v//l2AAADdzAkD5c///tX8CAPH0T0Gp4AefGv17wqjAA1/W4AMVKuEDFKriAxOqAAEf1gITgFIzCAAUHyAD1ShTRBBJAIBSCv1fiF8FAHGhAABUCf0KiIr//zUgAIBSwANf1l8/A9UI/d+IHwkAceAXnxrAA1/WHyAD1UhRRBAJ/V+IH/0KiMr//zVJAAA0fgAAFMADX9b9e76p8wsA+f0DAJHAAPg38wMAKg/8/5doBgARCAAIiwIAABQIAPCSSQQAsCmBApEo/Z/I8wtA+f17wqjAA1/W/8MA0f17Aan9QwCR9E8CqfMDACrj//+XVAQAsJRiApGI/t+IaAAANMkHAJT9//8XCAEA0OEjAJECAYBSALlMuYsHAJTgAxMq3v//lygAgFIfIAPVyUtEECj9n4j0T0Kp/XtBqf/DAJHAA1/W/Xu+qQgBANDzCwD58wMBKgm5TLn9AwCRqQD4N70HAJTgAxMquwcAlAQAABQAuQy5SAQAsBOVALmIAADQCQAAkClRHpEIBUX5AAAAkABgHpEIYT+RCf2fyPMLQPn9e8KowANf1i4AABT9e7up9E8EqVMEALBzYgKR+QsA+f0DAJH4XwKp9lcDqWj+X4gIBQARaP4JiKn//zUfIAPVNEZEEFUEALC1ggKRFgEA0DcAgFJYH4BSiP7fiOgBADS5/t/Iufv/lzkDAOtMAABUFAAAlCkHANHIuky5oGMAkT/lA/EhAIBSIjOYGqhfAylJBwCU8f//F2j+X4gIBQBRaP4JiKn//zX0T0Sp+QtA+fZXQ6n4X0Kp/XvFqMADX9YfIAPVCEJEEAn9X4g/BQBxgQAAVB/9CYiJ//81AwAAFF8/A9XAA1/WSAQAsB8gA9UhNvYwAJVAuSIAgFJKBwAU/8MB0f17Aqn9gwCR+mcDqfhfBKn3AwOq9lcFqfUDAqr2AwGq9E8GqfMDBKr0AwCqTwAAlAABADT0T0ap9ldFqfhfRKn6Z0Op/XtCqf/DAZHAA1/WIACAUiEBgFKGBwCUYAJAuVQHAJRgBkC5WwAAlKAH+Df5AwCROACAUhoIgFIaAgC0CAcA0eIDAJHAEIBS6CbImuEDGCrjAx+qBAGAUj//AKkIAUCSP4MB+OgDAPklBwCUGAcAkVoHANFa/v+19wMfKv8OAHHAAQBU4AMXKkEAgFLiAx8qawcAlOADFyphAIBSaAcAlAJ4FBLgAxcqgQCAUmQHAJT3BgAR8v//F5YAALSIAADQCD1F+RYBAPmVAAC04AMVql8HAJRAAQA1QACAUuEDH6rr+v+XgAJA+eEDFKpcBwCU/wYAlAgAQLkEAAAU/AYAlAgAQLnoAwhLYAZAueEDAJGCAIBS6AMAufEGAJTgD4BSNwcAlP17vqlAAIBSAQCAkvRPAan9AwCR1fr/l/MDAKqAG4BSIQKAUuIDH6rjAx+q5AMfquUDH6rpBgCU9AMAqpQA+DbiBgCUCABAufQDCEuUAAA0QACAUuEDE6rE+v+X4AMUKvRPQan9e8KowANf1v/DANH9ewGp/UMAkSgAgFLzEwD58wMAKqAjAymgYwCRqQAAlB8EAHGr//9UoRMA0eADEyoiAIBSpQYAlKjDXzj9e0GpHwQA8fMTQPkAAZ9a/8MAkcADX9b/gwfR/Xsaqf2DBpH82wD59lccqfUDA6r2AwKq9E8dqfMDASr0AwAqxf//l+AAADT0T12p/NtA+fZXXKn9e1qp/4MHkcADX9boAx+qHyAD1akw9lC/AgjrYAEAVAoFAJEfNQDxQpFV+mMAAFTrAx8qAgAAFCtpaDjLaig46AMKqvX//xcfIAPV4S72UOABgFLtBgCU4AMUKuEDHyr6BgCUgDaAUiEAgFICAIAS4wMfqpkGAJQgBgC1tQMC0TYAgFLgAx8quf//l+AE+Df0AwAq4EMAkfAGAJTpC0D56X8AqZQDADSIBgBRyCLImj8BCOoAAwBUAOQAb6EDAtHigwKR40MCkSARgFIEAYBSv4IH+KgDGPiggoY8oIKFPKCChDyggoM8oIKCPKCCgTyggoA84AMFreADBq3gAwet4AMIrf9/Cal0BgCU6LOAuegHAPnhAwCR4AMfKgICgFJmBgCU2P//F+ADEyohAYBSXgYAlOADHyqoBgCUNACAUsoGAJT1AwAqnwIVa4r5/1SIfhBTSPn/NeADFCp7BgCUlAYAEfn//xf9e76p6AMAKv0DAJHzCwD5AoEBqgEAAJAhkDKRoGMAkZ36/5fzAwAqYAAANaAPQPloBgCU4AMTKvMLQPn9e8KowANf1v/DANH0TwKpFPxg0/MDAKooAIBS/XsBqf1DAJHzIwEpqwYAlB8AFGuBAABU4CMAkRUAAJT7//8X4AMTKlgGAJQrBgCUIQKAUi0GAJT0T0Kp4AMfqv17Qan/wwCRwANf1ikgQKkfAQnrggAAVCgMCIsACQD5KARA+QgFAJEoBAD5wANf1iEAgFICAIASBAYAFEgEALAIoUI56AIAN/17van1CwD5HyAD1fUaRBD0TwKp8wMfqjQAgFL9AwCRtAIAOaAGAPl/DgDxAAEAVOADEyoKAACUqAITi4kCIApzBgCRCQUAOfj//xf0T0Kp9QtA+f17w6jAA1/W/Xu/qWEAgFL9AwCRWgYAlAhQFRIIMQESHwEgceAXnxr9e8GowANf1v17van0TwKp8wMfKlQEALD2VwGp/QMAkYhaQPnoAAC0fw4AcaIAAFTgAxMqOgAAlHMGABH5//8X8wMfqvUDHyofIAPVFhVEEH8OAPFgAgBU4AMTKuH//5fAAQA2yAITiwgFQDkfBQBxIQEAVOADEyphAIBSNgYAlAJ4FBLgAxMqgQCAUjIGAJQCAAAUNQCAUnMGAJHt//8XiFpA+R8BAPHpB58aqQIJCkkAADYAAT/WHyAD1RVDERCoAgGRE/3fiDMC+DfgAxMqPQYAlMAA+Df0AwAqgAEAND0GAJSfAgBrIQEAVAgEglLgAxMq4QMfKqICCIv0T0Kp9ldBqf17w6g3BgAU9E9CqfZXQan9e8OowANf1v8DA9HhQwCR/XsJqf1DApH1UwD59E8LqfMDACovBgCUoAIANLEFAJQIAEC5HxUAcYEBAFQfIAPVQBD2ECEAgFLSBQCU4AT4N+EDEyr0AwAqBgYAlOADFCrEBQCUIQAAFKJzAJHgAxMqYYOKUh8GAJSAAwA0iACAUuAjAJEhAIBS4gMfKvMjASl4BQCUHwQAcYsCAFToH0B5SAIgNuADHyoBAICSefn/l/QDAKph//+QIQQ9keADEyriAx+qhwUAlGAA+Lc7AACUBgAAFIcFAJQVAEC5NwAAlL8WAHHA+v9U9E9LqfVTQPn9e0mp/wMDkcADX9b/gwDRKACA0uAjAJEhAIBSiADA8uIDHyr9ewGpKwAAlOgfQHn9e0GpHwUdcgQYQHrg158a/4MAkcADX9b9e76p8wsA+TMAgFL9AwCRfw4AcaAAAFTgAxMqrf//l3MGABH7//8X8wtA+f17wqjAA1/W/8MA0UgAgNL0TwKp8wMBqvQDAKqIAMDy4CMAkSEAgFICAIAS/XsBqQwAAJRAAIBS4QMUquIDE6pPBQCU9E9Cqf17Qan/wwCRwANf1kAAgFLhAxSqNPn/F/1DAJHoBwD5KQUAFP17u6n5CwD5/QMAkfhfAqmXAACwHyAD1RgARBD2VwOp9QMfqvRPBKnzAx+qNgCAUvcGRfn5wgGRKP/fyMgCALSo/kPTHyUJ8WICAFQUAxWL6KIBkYkCQPkI/d/IHwEJ6mABAFTgAxSqEgAAlIjCAJEIAUD5yAAAtAkJQLkpBQBRySLJmjMBE6r6//8XtSIBker//xfgAxOq9E9EqfZXQ6n5C0D5+F9Cqf17xajAA1/W/Xu+qfMLAPn9AwCR8wMAqgAIQLmicwCRYYOKUpUFAJSAAAA1oR+AueADE6o7AQCU8wtA+f17wqjAA1/W/Xu6qfxvAamIAACwmwAAsPpnAqkZA4BSHyAD1Zr4QxD4XwOp+AMfqvZXBKn9AwCR9E8FqfMDAKpUBACwlAIMkQgFRfl7K0X5HMEBkYj/38gIBwC0CP9D0x8lCfGiBgBUVQMYi6gCQPkfARPq4AUAVKhCQLmoBQA0AQCBUqA2AJEBAaByFAUAlCAC+Df2AwAq6AMfquADFirhAxSqIgCgUvcDCKrABACUHwAA8QgAF4ss//9U4AMWKv8EAJTgAxWq4QMXqgYBAJQDAAAU4AMVqr3//5f2Ax+qqEJAuUgCADSgwgCROfT/lxYAAPn2AwCq+v//F8kKgLnoAxaq1gJA+SltOZsqAUD5KxFAuSgBAPkKAQD5agUAESoRALlLAAA1KAUA+Zb+/7UYIwGRyP//F/RPRan2V0Sp+F9DqfpnQqn8b0Gp/XvGqMADX9b/AwTR/XsKqYgAALD9gwKR/G8LqTwAgFIbA4BS+mcMqZoAALD4Xw2p92MAkfZXDqn1Ax+qHyAD1VbtQxD0Tw+pCAVF+VorRfkUwQGR9AcA+Yj+38ioDQC0qP5D0x8lCfFCDQBU0wIVi2gCQPmoDAC0aQpAuXgyQDmIAIBSoCMA0SEAgFLiAx8qqSM/KX8yADl2BACUHwQAcWsAAFSo4194CAsYN+ADE6r4FwC5c///l4oAALD0AxOqSgVF+YkGQ/hIoQGRSkEBkQj938hK/d/ICAEJihgBCop4CAC0CAPA2ggRwNoZabubKINCuGgHADRoMkA5KAcANwDkAG8og0H4/4IH+AkRQLnggoA8PwkAMeCCgTzggoI84IKDPOCChDzggoU84IKGPAAFQP3pIwC54A8A/QEBAFQJKUMp6TMAueo7ALkIEUD56EcAuegnAPkVAAAUCwAmHioFAFEMGUC5X/kBcWSZUXqBAQBUDR1Auey3BCmJ/v83X/kBcWCZUXohAQBUCRFA+QCBwjzpQwC54AOFPAQAABQIEUD57DcAuegvALlgCkC54WMAkQIQgFJKBACU4AD4tyBjAJGw8/+X4QMAquADFKqj8/+Xx///F3wyADnF//8XCAcA0RgBGIr49/+1aDJAOfQHQPkfBQBx6BdAuWEAAFRIAAA3pfj/l7UiAZGT//8X9E9PqfZXTqn4X02p+mdMqfxvS6n9e0qp/wMEkcADX9aKAACw6QMfqugDH6pKBUX5HyAD1SvdQxCMAIBSSsEBkU3938gNAgC0Lf1D078lCfGiAQBUbWlp+C0BALRtAQmLrjFAOd8FAHGhAABUDgwIi60JQLkIBQCRzTEAKSkhAZHw//8X4AMIqsADX9b9e72p9lcBqf0DAJH1AwKq9E8CqfMDAar2AwAqBPX/l/QDAKoAAICS/v7/l4sAALDoAx+q6QMfqmsFRfnqAzWqbMEBkZX9n8gfIAPVDNhDEC39Q9O/JQnxQgIAVI0BCYuuCUC53wEWa64BQPnvA4qa7gEOiq4BAPlvwQGR8P1fyBACDqrw/RHIkf//NY5pafgpIQGR3wEA8agBiJrt//8XAOQAb+kDH6oKNQCRFQEA+RYJALkAwYA8AMGBPADBgjwAgYM8aGppOOgAADQ/fQDxogAAVCsFAJFIaSk46QMLqvn//xci//+X4AMUqvRPQqn2V0Gp/XvDqNn0/xf9e76pCBCAUvRPAanzAwCqNAzImv0DAJFoQkC5nwII66oAAFRgwgCRMfP/lzjz/5f6//8X9E9Bqf17wqjAA1/WiQAAsAgBALApBUX5Cr1MuSnBAJEr/d+IXwELa0EAAFTAA1/W/Xu+qfMLAPkfIAPVIcL1MCn934jgAx+q/QMAkQm9DLnBAwCUHyAD1XNgTBBB///wIQg9kWACAPngAx+qugMAlOkDAKoIAACQCMEckWkGAPnzC0D54AMIquEDH6r9e8KoKQQAFP9DBdEIAED59E8UqfMDAKrgowCR4QMfKgIYgFL9ew+p/cMDkfSjAJH8bxCp+mcRqfhfEqn2VxOp6BMA+W0DAJRpMkB5CgeAUmgKQPn/fwGpKSGqm0qqnFKKjqxyHwEJ62IDAFQLAUC5fwkAcYABAFR/AQprAQEAVAsJQPntE0D5DBVA+WsBDYvrCwD5awEMi+sPAPkI4QCR8f//FwsJQPnsE0D5awEMi2shAJFsgV/4LP//tJ9dAPFoAABUbQFA+Y16LPhrQQCR+f//F+grQPnpE0D59wMfqhUDgFIfAQnriAAAsAgFRfk2MZea6QMXqgjBAJHoAwD5PwkA8WANAFQfIAPVaMj1EOkHAPkIDQmL6qMAkQglQGlJeWn4SHlo+DgJ1ZoIARaLFDEAkZgLALSIwl+4CAUQUR8FAHGoCgBU6C9A+YkCQLkIARaLMyG1m2gOQHnoCQA16CtA+XkCQLlB///wIdg+kRoBFotAAxmL0AMAlOADADRAAxmLYf//kCE4AZHLAwCUoAMANEADGYtB///wIfw/kcYDAJRgAwA0QAMZi2H//5AhVAGRwQMAlCADADRoBkD5yAYAtUADGYsfIAPVQbH1MLoDAJQAAwA0QAMZi0H///AhCD2RtQMAlIAFADUbAACQe1MvkRIAABQbAACQe/MnkQ8AABQbAACQe+MpkQwAABQbAACQezMrkQkAABToA0D5GwAAkHtjLJEI/d+IiAAANeP//xcbAACQezMukYhCX/jpE0D5EwEJi6ADAJT8wiDLGXxAk2IAgFJ6AhyK4QMZquADGqqdAwCUgAEANegnQal7/p/ICAEciikBHIpfAwjrQiNJ+qIAAFTgAxqq4QMZqiIAgFKRAwCUGAcA0ZRiAJHY9P+16QdA+SkFAJGV//8X9E9UqSAAgFL2V1Op+F9SqfpnUan8b1Cp/XtPqf9DBZHAA1/W/Xu8qfcLAPmIAACw/QMAkfZXAqn1AwGq9gMAqvRPA6ngAx8q8wMDqggFRfn0AwKqCIEBkQH938jL9v+X9wMAquADFqrhAxWq4gMUquMDE6oVAwCU8wMAKkAAgFLhAxeqwfb/l+ADEyr0T0Op9ldCqfcLQPn9e8SowANf1v17van2VwGp/QMAkfUDAKr0TwKp8wMCqvQDAapiAACU9gMAquADFarhAxSq4gMTqloDAJRAAIBS4QMWqqv2/5f0T0KpAACAEvZXQan9e8OowANf1v17van1CwD5/QMAkfRPAqnzAwGq9AMAqk4AAJT1AwCq4AMUquEDE6oPAwCUQACAUuEDFaqY9v+X9E9CqQAAgBL1C0D5/XvDqMADX9b9e7up+QsA+R/QBvH5AwGq+F8CqfcDAKr4AwKq9lcDqfUDBKr2AwOq9E8EqfMDBqr0AwWq/QMAkUEAAFQ7AACU4AMXquIDGKrjAxaq5AMVquUDFKrmAxOq9E9EqeEDGar2V0Op+QtA+fhfQqn9e8WokgIAFP9DBtH8Xxap9wMAqugDAJHgAwOq/XsVqYEAAJTIBACw4wMAkeADF6oIgUH5hAAAlPRPWKn2V1ep/F9Wqf17Van/QwaRwANf1v9DBtH8Xxap9wMAqugDAJHgAwOq/XsVqW8AAJTIBACw4wMAkeADF6oIhUH5cgAAlPRPWKn2V1ep/F9Wqf17Van/QwaRwANf1v17v6n9AwCRBwAAlIgAALAgAIBSawAAlCEBKIr9e8GoSfb/F/8DBtH9exOpiAAAsP3DBJH8ZxSpef//kDnDBZH4XxWpOACAUvZXFqn2YwKR9E8XqfMDH6ofIAPV1Kb1EAgFRfkXwQCR6P7fiB8BAHFiGkP6ogIAVMAiAJHhAx8qAhKAUiACAJTgAxMq4QMUquIDH6r4TwD52wIAlDV7c7jhYwKR4gMAkeADFSouAgCU4QMAkeADFSriAx+qKgIAlHMGAJHp//8X9E9XqfZXVqn4X1Wp/GdUqf17U6n/AwaRwANf1v+DAtHzSwD58wMIqv17CKn9AwKRwAAAtOEDAKrgAxOqAiqAUnMCAJQDAAAU4AMTqsACAJShcwCR4AMTqsECAJSoO0B5qAIYNwDkAG/gAx8q4QMfquADAK3gAwGt4AMCreADA63/9f+XiAAAsOEDAJEbAACUCAEpqggBAIrgAxOq6AMA+bMCAJSoO0B54AMTqgEBHTKzAgCU/XtIqfNLQPn/gwKRwANf1v1DBZH2Vxep9QMCqvYDAar0Txip8wMFqvQDBKrP//8X4QMWquIDFarkAxSq5QMTqgABH9YIBUX5CYEBkQhhAZEp/d/ICP3fyMADX9b9e76p8wsA+dMEALD9AwCRaI5B+agAALUfIAPVgJb1EJcCAJRgjgH58wtA+f17wqjAA1/W/Xu9qfULAPnVBACw/QMAkfRPAqmzkkH5fwIA66EAAFT0T0Kp9QtA+f17w6jAA1/W9AMAqs/y/5e0kgH52fL/lzEBAJQUAYBSCf2fyDQBADSfIgBx4AMTquEHnxpHAACUgAAANqQAAJSUBgBRNP//NfRPQqn1C0D5/XvDqPcAABT9e76p9E8BqfMDAKpAFoBS/QMAkcUBAJT0AwCqevL/l+ADFKoPAQCUHyAD1fQhTBCABAC0CIgAkQj93wgoBAA2yAQAsAokQakIkUH5DYRAOesDKqoKASqKLAEIim0AADbtAx+qAwAAFG0CQPmtAQqKrAEMqgsBC6oMDAD5aQEJqmwCQPmKAQqqSQEJimkCAPkJiACRCAgA+QiMAJE//Z8ICf1fCB/9CgjK//81qQAANoj+X4gIBQBRiP4JiKn//zVi8v+XiP7fiIgAADT0T0Gp/XvCqMADX9b0T0GpHyAD1UEcTBBADIBSIhCAUiMAgFL9e8KojQEAFP17uqn8bwGp/QMAkfpnAqn4XwOp9lcEqfRPBan0AwEq8wMAqoz//5fZBACwII9B+UAJALSaAgASKgIAlEAWgFJ8AQCU9AMAqvsDHyofIAPVHBlMECCPQfkmAgCUAAgAtABMAJEnAgCU9wMAKvV+QJPgAxWqvQAAlPf+/zSfAhXroP7/VPgDAKqgAAC0CINAOSj+Bzf2AxiqBgAAFCAAgFIBBYBSQwEAlGD9/7T2AwCqUvL/lxgBALXJBACQ1woAuSiVQfnTfgGp30YAecgCAPk2lQH5KgCAUsiKAJHahgA5yoIAOQn93wiJAAA2T/L/lzsAgFLY//8X144AkQr9nwjq/p8IiP9fiAgFABGI/wmIqf//NUXy/5fgAxWqEfb/lzsAgFKA+Qc3yIoAkR/9nwjo/l8I//4JCMn//zU7AIBSqPgHNoj/X4gIBQBRiP8JiKn//zXn//8X+wMfKmADABL0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/4MC0R8gA9VogPUQ/XsEqQABwD37KwD5/QMBkfpnBqn4Xwep9lcIqfRPCangA4A9YvX/lx8gA9XzDUwQ2AQAkBijDJFU///QlKY8kRmgD5FV///QtUI8kXb+34hWBwA05AMAkUAMgFLhAxOqAhCAUuMDFioQAQCUAP//tGj+34jfAghrof7/VPoDGKpaA0D5Wv7/tFuPAJFo/98IiP8HNkb1/5cfABnrygMAVFYLQLngYwCRAQWAUuIDFKq/HwC54wMWKhwBAJQBAIFS4GMAkQEBoHIcAQCUoAH4N6FzAJGCAIBS9wMAKssAAJTgAxcqDQEAlKBzAJHhAxWqggCAUqUBAJRA/P81BgAAFMB+QJPhAx8qo/X/lx8MAHGB+/9UaP9fCH//CQjJ//81CPsHNmj+X4gIBQBRaP4JiKn//zXT//8X9E9JqfsrQPn2V0ip+F9HqfpnRqn9e0Sp/4MCkcADX9b9e76p9E8BqdQEAJCUogyR/QMAkZMCQPnTAQC0aIJAOR8FAHEAAQBUvPH/l2gCQPmIAgD5xfH/l+ADE6qpAACU9f//F3+CADn0AxOq8v//F/RPQan9e8KowANf1v17v6kTAACU4QMfKv0DAJEJ/Z/IyAQAkACRQfkq//+XiP//l/17wajf//8X6AMAqsAEAJAAoAyRAABA+YAAALQJCIC5PwEI64H//1TAA1/WiAAAkOn///ApoTqRCDVF+cADX9b/gwXR/XsRqf1DBJH8ZxKp+F8TqfZXFKn0TxWpEwEAkJQAAJBowky5lAZF+b9/P6mIAPg3iIIBkQj938gCAAAU6AMfqokiAZGKQgGRlQAAkCn938hK/d/ItSpF+RYDgFI3AIBSKAEIihgBKor4QwD5eAIAtAgDwNoZEcDaIAcAEQhUtpsIEUC5aAAANUfu/5cAAQA26CLZmulDQPkoASiKiUIAkehDAPk3/Z+Il/6fiAgHANEYARiK7v//F+hDQPmoAQC04QMCkeIDAJGjQwDRIBGAUgQBgFJuAACUoAD4t+ADAJFW7/+X+ENA+eH//xfoQ0D51AQAkImaQfkfAQnrwAAAVGDCTLnhAwKR4gMfKhwBAJToQ0D5iJoB+fRPVan2V1Sp+F9TqfxnUqn9e1Gp/4MFkcADX9b/gwLRAOQAb/17CKn9AwKR9E8JqeADAK3gAwGt4AMCreADA60/8f+XFAEAkPMDAKqIwky56AD4NuEDAJEAAIASAgGgUgEBAJSAwgy5QAH4N/QDHyrgAxOqPvH/l6X0/5fgAxQq9E9Jqf17SKn/gwKRwANf1jUAAJQUAEC59v//FwAAAAAAAAAA8Hu/qZAAAJARSkX5EEIqkSACH9YfIAPVHyAD1R8gA9WQAACQEU5F+RBiKpEgAh/WkAAAkBFSRfkQgiqRIAIf1pAAAJARVkX5EKIqkSACH9aQAACQEVpF+RDCKpEgAh/WkAAAkBFeRfkQ4iqRIAIf1pAAAJARYkX5EAIrkSACH9aQAACQEWZF+RAiK5EgAh/WkAAAkBFqRfkQQiuRIAIf1pAAAJARbkX5EGIrkSACH9aQAACQEXJF+RCCK5EgAh/WkAAAkBF2RfkQoiuRIAIf1pAAAJARekX5EMIrkSACH9aQAACQEX5F+RDiK5EgAh/WkAAAkBGCRfkQAiyRIAIf1pAAAJARhkX5ECIskSACH9aQAACQEYpF+RBCLJEgAh/WkAAAkBGORfkQYiyRIAIf1pAAAJARkkX5EIIskSACH9aQAACQEZZF+RCiLJEgAh/WkAAAkBGaRfkQwiyRIAIf1pAAAJARnkX5EOIskSACH9aQAACQEaJF+RACLZEgAh/WkAAAkBGmRfkQIi2RIAIf1pAAAJARqkX5EEItkSACH9aQAACQEa5F+RBiLZEgAh/WkAAAkBGyRfkQgi2RIAIf1pAAAJARtkX5EKItkSACH9aQAACQEbpF+RDCLZEgAh/WkAAAkBG+RfkQ4i2RIAIf1pAAAJARwkX5EAIukSACH9aQAACQEcZF+RAiLpEgAh/WkAAAkBHKRfkQQi6RIAIf1pAAAJARzkX5EGIukSACH9aQAACQEdJF+RCCLpEgAh/WkAAAkBHWRfkQoi6RIAIf1pAAAJAR2kX5EMIukSACH9aQAACQEd5F+RDiLpEgAh/WkAAAkBHiRfkQAi+RIAIf1pAAAJAR5kX5ECIvkSACH9aQAACQEepF+RBCL5EgAh/WkAAAkBHuRfkQYi+RIAIf1pAAAJAR8kX5EIIvkSACH9aQAACQEfZF+RCiL5EgAh/WkAAAkBH6RfkQwi+RIAIf1pAAAJAR/kX5EOIvkSACH9aQAACQEQJG+RACMJEgAh/WkAAAkBEGRvkQIjCRIAIf1pAAAJARCkb5EEIwkSACH9aQAACQEQ5G+RBiMJEgAh/WkAAAkBESRvkQgjCRIAIf1pAAAJARFkb5EKIwkSACH9aQAACQERpG+RDCMJEgAh/WkAAAkBEeRvkQ4jCRIAIf1pAAAJARIkb5EAIxkSACH9aQAACQESZG+RAiMZEgAh/WkAAAkBEqRvkQQjGRIAIf1pAAAJARLkb5EGIxkSACH9aQAACQETJG+RCCMZEgAh/WkAAAkBE2RvkQojGRIAIf1gAAAAAAAAAAHgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAAKgXAAAAAAAACAAAAAAAAADgAQAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAABMAAAAAAAAAFwAAAAAAAACIGQAAAAAAAAIAAAAAAAAAiAUAAAAAAAADAAAAAAAAAIB6AgAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAABMEQAAAAAAAAoAAAAAAAAAWQYAAAAAAAD1/v9vAAAAAFAMAAAAAAAABAAAAAAAAADUDQAAAAAAABkAAAAAAAAA0HgCAAAAAAAbAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAAAdQEAAAAAAAB1AQAAAAAAAHUBAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD///////////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmluaXRfYXJyYXkALmR5bmFtaWMALmdvdAAuZ290LnBsdAAucmVscm9fcGFkZGluZwAuZGF0YQAuYnNzAC5jb21tZW50AC5zaHN0cnRhYgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAUAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAUAwAAAAAAABQDAAAAAAAAIQBAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAANQNAAAAAAAA1A0AAAAAAAB4AwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAABMEQAAAAAAAEwRAAAAAAAAWQYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAqBcAAAAAAACoFwAAAAAAAOABAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAAIgZAAAAAAAAiBkAAAAAAACIBQAAAAAAAAEAAAANAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAAAQHwAAAAAAABAfAAAAAAAAbAIAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAAfCEBAAAAAAB8IQAAAAAAAHxTAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAAB1AQAAAAAAAHUAAAAAAADQAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAOAAAAAwAAAAAAAADQeAIAAAAAANB4AAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABUAAAABgAAAAMAAAAAAAAA2HgCAAAAAADYeAAAAAAAADABAAAAAAAABAAAAAAAAAAIAAAAAAAAABAAAAAAAAAAXQAAAAEAAAADAAAAAAAAAAh6AgAAAAAACHoAAAAAAAB4AAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAGIAAAABAAAAAwAAAAAAAACAegIAAAAAAIB6AAAAAAAA8AEAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABrAAAACAAAAAMAAAAAAAAAcHwCAAAAAABwfAAAAAAAAJADAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAegAAAAEAAAADAAAAAAAAAHB8AwAAAAAAcHwAAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAIAAAAAIAAAAAwAAAAAAAADIfAMAAAAAAMR8AAAAAAAAcHYHAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAACFAAAAAQAAADAAAAAAAAAAAAAAAAAAAADEfAAAAAAAAEMAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAjgAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAB30AAAAAAACYAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAA==";

// ffi/trampoline/builds/linux-x64.ts
var linux_x64_default = "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAMBuAAAAAAAAAAAAAEAAOAAIAEAAEwASAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABcIAAAAAAAAFwgAAAAAAAAABAAAAAAAAABAAAABQAAAFwgAAAAAAAAXDAAAAAAAABcMAAAAAAAAPRJAAAAAAAA9EkAAAAAAAAAEAAAAAAAAAEAAAAGAAAAUGoAAAAAAABQigAAAAAAAFCKAAAAAAAAQAMAAAAAAACwBQAAAAAAAAAQAAAAAAAAAQAAAAYAAACQbQAAAAAAAJCdAAAAAAAAkJ0AAAAAAABUAAAAAAAAAPh2BwAAAAAAABAAAAAAAAACAAAABgAAAFhqAAAAAAAAWIoAAAAAAABYigAAAAAAADABAAAAAAAAMAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAUGoAAAAAAABQigAAAAAAAFCKAAAAAAAAQAMAAAAAAACwBQAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAxAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACJAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACZAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAC+AAAAEAAAAAAAAAAAAAAAAAAAAAAAAADuAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAQAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACOAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACvAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADgAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADpAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAArAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5AgAAEAAAAAAAAAAAAAAAAAAAAAAAAABEAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACAAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACTAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADFAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABjAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACDAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAABFBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABNBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABTBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACABAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADVBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADfBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD7BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAxBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABBBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABUBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABkBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACcBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC3BQAAEAAAAAAAAAAAAAAAAAAAAAAAAADQBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD0BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD+BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAGBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAALBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAArBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADfAgAAEgAIACJVAAAAAAAAMgAAAAAAAAD0AgAAEgAIAFRVAAAAAAAABQAAAAAAAACqAwAAEgAIAPdaAAAAAAAAeAAAAAAAAAAbBQAAEgAIABRqAAAAAAAAVgAAAAAAAAA0BgAAEgAIAAZ2AAAAAAAAgAAAAAAAAADLAgAAEgAIAB1VAAAAAAAABQAAAAAAAADjAwAAEgAIABFcAAAAAAAAKQAAAAAAAAAjBAAAEgAIAGhdAAAAAAAATwEAAAAAAACOBAAAEgAIAFZhAAAAAAAANwAAAAAAAAB1AAAAEgAIAKM2AAAAAAAANgAAAAAAAABaAQAAEgAIAKpFAAAAAAAAfAAAAAAAAABoAQAAEgAIACZGAAAAAAAAZgAAAAAAAADuAQAAEgAIAIhJAAAAAAAALQIAAAAAAAC9AwAAEgAIAMxbAAAAAAAAIwAAAAAAAAC9BAAAEgAIABRiAAAAAAAARAAAAAAAAADdAAAAEgAIAH86AAAAAAAA1gEAAAAAAAC4AgAAEgAIANBUAAAAAAAATQAAAAAAAAALAwAAEgAIAFlVAAAAAAAACwAAAAAAAAAlAwAAEgAIAMtVAAAAAAAADwAAAAAAAABQAwAAEgAIAE9WAAAAAAAAPQAAAAAAAAAQBAAAEgAIAIBcAAAAAAAARAAAAAAAAAAWAgAAEgAIAKpMAAAAAAAAYAEAAAAAAACcAwAAEQAPAJidAAAAAAAAQAAAAAAAAADYBQAAEgAIAIhwAAAAAAAAbgAAAAAAAAAQAAAAEgAIAPQ0AAAAAAAASgAAAAAAAADPAAAAEgAIAAE6AAAAAAAABQAAAAAAAABwAgAAEgAIAO1SAAAAAAAADAEAAAAAAACnAgAAEgAIAFNUAAAAAAAAQwAAAAAAAAA5AwAAEgAIAENWAAAAAAAADAAAAAAAAAABAAAAEQAQAAioAAAAAAAAoBAGAAAAAAC1AQAAEgAIAHxIAAAAAAAAKwAAAAAAAAD/AQAAEgAIALhLAAAAAAAAPAAAAAAAAABwAwAAEgAIACRXAAAAAAAAGQIAAAAAAAAWAQAAEgAIAFNCAAAAAAAAHQAAAAAAAADLAQAAEgAIAKdIAAAAAAAA3wAAAAAAAABaBAAAEgAIAG5fAAAAAAAA6AEAAAAAAACsBAAAEgAIAPhhAAAAAAAAGgAAAAAAAAATBgAAEgAIAKB0AAAAAAAAKAAAAAAAAABbAAAAEgAIAHI2AAAAAAAAMQAAAAAAAABJAQAAEgAIACJEAAAAAAAADwAAAAAAAACKAwAAEgAIADtaAAAAAAAASgAAAAAAAAD7AAAAEgAIAPU/AAAAAAAAXgIAAAAAAAABBQAAEgAIABppAAAAAAAAvQAAAAAAAABTAgAAEgAIAJtSAAAAAAAAUgAAAAAAAABCAAAAEgAIABE2AAAAAAAAYQAAAAAAAAClAAAAEgAIAIU4AAAAAAAAMQAAAAAAAAB5AQAAEgAIAOJGAAAAAAAALgEAAAAAAADQAwAAEgAIAO9bAAAAAAAAIgAAAAAAAAD8AwAAEgAIADpcAAAAAAAARgAAAAAAAAAMAAAAPQAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgFAgEEAAACcAAgQAEQAAMAIAAAAgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUEEAAAJIoEEAAAAEAAAARAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM9AAAAQgAAAEYAAABMAAAAUgAAAFUAAABaAAAAXgAAAGMAAABmAAAAaAAAAGkAAADAK8jhfLAxrazj7LgYaCuZlZI8gXysIF8AHilbYLzG/fH69XKSQAVv1t64ivawjH9yZF0Zev33vgPRzw0ONGYOQhHu7M70/GJOUjMiOlrAiG+8raF0lhRIrMivion2l9HU9tDT+IO6imh77hw4ABhiHWPzKhLkzOH+2wgFzuytA1MYuYGm18BOanv6iE7R0/MWUQuu18sqBjgGOXgYythAlcSbNOjdbdxFascHhzPKWPJanTSKgzby+kaI4sIYo6mnS3ykbgAAAG4AAABmAAAAHgAAACIAAAAFAAAAYQAAAAAAAAAAAAAABgAAAFcAAABNAAAAZAAAAAAAAAAPAAAARwAAAAAAAAAKAAAAKAAAAAQAAAAzAAAAagAAAAAAAAAmAAAAAAAAAAAAAAAMAAAAAAAAADkAAAAAAAAAAAAAABEAAAAqAAAAAAAAAFIAAABKAAAAAAAAAAAAAAASAAAAAAAAAEEAAAAAAAAAAAAAAGkAAAAQAAAAPQAAAAAAAAAAAAAAZwAAAGIAAABFAAAAbAAAAC4AAAAAAAAAAAAAAAAAAAADAAAANQAAAAAAAABRAAAAAAAAAAAAAAAAAAAAFwAAACcAAABbAAAAWAAAADEAAABEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAwAAAAYwAAAFwAAAAAAAAAIwAAAEkAAABOAAAAAAAAADwAAABgAAAAOwAAAAAAAAAfAAAAAAAAACkAAABZAAAAAAAAAFQAAABMAAAAGgAAADIAAAAAAAAAAAAAADYAAAAAAAAAVgAAAE8AAABtAAAAXQAAAF8AAABVAAAADgAAAAAAAAAAAAAAIQAAAAAAAAA4AAAAawAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFQAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAbAAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAgAAAAHQAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAAAAAAHAAAAAsAAAAAAAAAGQAAAAAAAAA6AAAACQAAAC8AAAAAAAAAAQAAAAAAAAAlAAAAPgAAABMAAAAAAAAANAAAAEAAAAAAAAAAAAAAAAAAAAA3AAAALAAAAAAAAAAWAAAAAAAAAAAAAAAAAAAARgAAAEMAAABQAAAAPwAAAEIAAAAAAAAAJAAAAAAAAAAAAAAAUwAAAAAAAAAUAAAAAAAAAFoAAAAYAAAASwAAACsAAAAAAAAAXgAAAAAAAAAAAAAAZQAAAGgAAABIAAAAAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAc2lnd2lyZTNfZHJvcF9mbGFncwByYWlzZQBzaWdhY3Rpb24AZ2V0cGlkAGtpbGwAc2lnd2lyZTNfc2VuZF9iYWNrAHdyaXRlAF9fZXJybm9fbG9jYXRpb24Ac2lnd2lyZTNfd2FrZQBzaWd3aXJlM19oYW5kbGVyAHN5c2NhbGwAbW1hcABzaWd3aXJlM193YXRjaF9saWJ1dgBkbHN5bQBzaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlM19iYXJyaWVyAHNpZ3dpcmUzX3Rha2UAc2lnd2lyZTNfcGVuZGluZwBzaWd3aXJlM19zdGFydF9yZWxheQBzY2hlZF9nZXRhZmZpbml0eQBwdGhyZWFkX2RldGFjaABjbG9zZQBzaWd3aXJlM19yZXN1bWVfcmVsYXkAc2lnd2lyZTNfcGF1c2VfcmVsYXkAc25wcmludGYAb3BlbgBzaWd3aXJlM19yZWxlYXNlAHNpZ3dpcmUzX2luamVjdABnZXR1aWQAc2lnd2lyZTNfdGhyZWFkX2tpbGwAY2xvY2tfZ2V0dGltZQBzaWdmaWxsc2V0AHB0aHJlYWRfY3JlYXRlAHNpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAc2lnd2lyZTNfdGhyZWFkAHB0aHJlYWRfa2V5X2NyZWF0ZQBwdGhyZWFkX3NldHNwZWNpZmljAHNpZ3dpcmUzX3NjcmF0Y2gAc2lnd2lyZTNfZGllAF9leGl0AHNpZ3dpcmUzX3BsYW5fZ3JhY2UAc2lnd2lyZTNfc3RhcnRfZ3JhY2UAc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAHNpZ3dpcmUzX2JlZ2luX2V4aXQAc2lnd2lyZTNfbGltaXRfam9pbmluZwBzaWd3aXJlM19ob29rX2V4aXQAX19jeGFfYXRleGl0AHNpZ3dpcmUzX3NpZ2FjdGlvbgBtZW1jcHkAc2lnd2lyZTNfYWRkX2NvcHkAc2lnd2lyZTNfY29weQBzaWd3aXJlM19maW5kX2NvcHkAc2lnd2lyZTNfbG9ja19nYXRlAHNpZ3dpcmUzX29wZW5fZ2F0ZQBzaWd3aXJlM190cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZTNfY2xvc2VfZ2F0ZQBzaWd3aXJlM19tYWtlX2dhdGUAc2lnd2lyZTNfZm9ya19jb21tYW5kAHByY3RsAGZjbnRsAGVudmlyb24AY2hkaXIAZXhlY3ZwAHNpZ3dpcmUzX2Zvcmtfd2l0bmVzcwBkdXAyAHNpZ3BlbmRpbmcAZ2V0ZHRhYmxlc2l6ZQBzaWd3aXJlM193YXRjaF9wYXJlbnQAZ2V0cHBpZABzaWd3aXJlM19jb2xsZWN0AHNpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAHRjZ2V0cGdycABnZXRwZ3JwAHRjc2V0YXR0cgB0Y2dldGF0dHIAaW9jdGwAc2lnd2lyZTNfZW11bGF0ZV9zaWduYWxmZABzaWd3aXJlM193cmFwX2ltcG9ydHMAZGxfaXRlcmF0ZV9waGRyAHN0cmNtcABnZXRwYWdlc2l6ZQBtcHJvdGVjdABleGVjdmUAc2V0aXRpbWVyAHBvc2l4X3NwYXduYXR0cl9pbml0AHBvc2l4X3NwYXduYXR0cl9nZXRmbGFncwBwb3NpeF9zcGF3bmF0dHJfc2V0c2lnbWFzawBwb3NpeF9zcGF3bmF0dHJfc2V0ZmxhZ3MAb3BlbmRpcgBzaWd3aXJlM19tYXNrX290aGVyX3RocmVhZHMAcmV3aW5kZGlyAHJlYWRkaXIAYXRvaQBzdHJuY21wAHNpZ3dpcmUzX2F3YWl0X2hhbmRsZXJzAHNpZ25hbGZkAHNpZ3dpcmUzX3JlYWRfcmVhbHRpbWVfaW5fYmFja2dyb3VuZAAAAABQigAAAAAAAAgAAAAAAAAAZHAAAAAAAACIiwAAAAAAAAgAAAAAAAAACKgAAAAAAACQiwAAAAAAAAgAAAAAAAAAYKEAAAAAAACwnQAAAAAAAAgAAAAAAAAACKgAAAAAAAC4nQAAAAAAAAgAAAAAAAAAfzoAAAAAAADAnQAAAAAAAAgAAAAAAAAAHVAAAAAAAADInQAAAAAAAAgAAAAAAAAA4NgGAAAAAACYiwAAAAAAAAYAAAAhAAAAAAAAAAAAAAC4iwAAAAAAAAcAAAABAAAAAAAAAAAAAADAiwAAAAAAAAcAAAACAAAAAAAAAAAAAADIiwAAAAAAAAcAAAADAAAAAAAAAAAAAADQiwAAAAAAAAcAAAAEAAAAAAAAAAAAAADYiwAAAAAAAAcAAAAFAAAAAAAAAAAAAADgiwAAAAAAAAcAAAAGAAAAAAAAAAAAAADoiwAAAAAAAAcAAAAHAAAAAAAAAAAAAADwiwAAAAAAAAcAAAAIAAAAAAAAAAAAAAD4iwAAAAAAAAcAAAAJAAAAAAAAAAAAAAAAjAAAAAAAAAcAAAAKAAAAAAAAAAAAAAAIjAAAAAAAAAcAAAALAAAAAAAAAAAAAAAQjAAAAAAAAAcAAAAMAAAAAAAAAAAAAAAYjAAAAAAAAAcAAAANAAAAAAAAAAAAAAAgjAAAAAAAAAcAAAAOAAAAAAAAAAAAAAAojAAAAAAAAAcAAAAPAAAAAAAAAAAAAAAwjAAAAAAAAAcAAAAQAAAAAAAAAAAAAAA4jAAAAAAAAAcAAAARAAAAAAAAAAAAAABAjAAAAAAAAAcAAAASAAAAAAAAAAAAAABIjAAAAAAAAAcAAAATAAAAAAAAAAAAAABQjAAAAAAAAAcAAAAUAAAAAAAAAAAAAABYjAAAAAAAAAcAAAAVAAAAAAAAAAAAAABgjAAAAAAAAAcAAAAWAAAAAAAAAAAAAABojAAAAAAAAAcAAAAXAAAAAAAAAAAAAABwjAAAAAAAAAcAAAAYAAAAAAAAAAAAAAB4jAAAAAAAAAcAAAAZAAAAAAAAAAAAAACAjAAAAAAAAAcAAAAaAAAAAAAAAAAAAACIjAAAAAAAAAcAAAAbAAAAAAAAAAAAAACQjAAAAAAAAAcAAAAcAAAAAAAAAAAAAACYjAAAAAAAAAcAAAAdAAAAAAAAAAAAAACgjAAAAAAAAAcAAAAeAAAAAAAAAAAAAACojAAAAAAAAAcAAAAfAAAAAAAAAAAAAACwjAAAAAAAAAcAAAAgAAAAAAAAAAAAAAC4jAAAAAAAAAcAAAAiAAAAAAAAAAAAAADAjAAAAAAAAAcAAAAjAAAAAAAAAAAAAADIjAAAAAAAAAcAAAAkAAAAAAAAAAAAAADQjAAAAAAAAAcAAAAlAAAAAAAAAAAAAADYjAAAAAAAAAcAAAAmAAAAAAAAAAAAAADgjAAAAAAAAAcAAAAnAAAAAAAAAAAAAADojAAAAAAAAAcAAAAoAAAAAAAAAAAAAADwjAAAAAAAAAcAAAApAAAAAAAAAAAAAAD4jAAAAAAAAAcAAAAqAAAAAAAAAAAAAAAAjQAAAAAAAAcAAAArAAAAAAAAAAAAAAAIjQAAAAAAAAcAAAAsAAAAAAAAAAAAAAAQjQAAAAAAAAcAAAAtAAAAAAAAAAAAAAAYjQAAAAAAAAcAAAAuAAAAAAAAAAAAAAAgjQAAAAAAAAcAAAAvAAAAAAAAAAAAAAAojQAAAAAAAAcAAAAwAAAAAAAAAAAAAAAwjQAAAAAAAAcAAAAxAAAAAAAAAAAAAAA4jQAAAAAAAAcAAAAyAAAAAAAAAAAAAABAjQAAAAAAAAcAAAAzAAAAAAAAAAAAAABIjQAAAAAAAAcAAAA0AAAAAAAAAAAAAABQjQAAAAAAAAcAAAA1AAAAAAAAAAAAAABYjQAAAAAAAAcAAAA2AAAAAAAAAAAAAABgjQAAAAAAAAcAAAA3AAAAAAAAAAAAAABojQAAAAAAAAcAAAA4AAAAAAAAAAAAAABwjQAAAAAAAAcAAAA5AAAAAAAAAAAAAAB4jQAAAAAAAAcAAAA6AAAAAAAAAAAAAACAjQAAAAAAAAcAAAA7AAAAAAAAAAAAAACIjQAAAAAAAAcAAAA8AAAAAAAAAAAAAABpb3UtAHNpZ3dpcmUAcG9zaXhfc3Bhd24AL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0AAHBvc2l4X3NwYXducABuYXBpX2NvZXJjZV90b19ib29sACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAGV4ZWN2cAB1dl9yZWYAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAFNIifvo5h4AAEgpw7j///9/SDnDSA9N2DHASIXbSA9Pw1vDSGPHSGvADEiNPWNtAACHNDiHVDgEh0w4CMNBV0FWU0yNPWN3AABBi0c0hcB+BUUx9utHiftBi0c0RTH2Ofh0OuiHHgAASIcFNXAAADHASIcFVHAAADHASIcFM3AAADHASIcFInAAADHAhgVCcAAARYd3OEGHXzRBtgFEifBbQV5BX8NQ6AkAAABIicdY6Uv///9Iiw3wbwAASIsF4W8AAEiNFeJ2AACLUjQx9oXSD0/ySGvWDEiNNbVsAACLFDJIY9JIAcJIOdFIidBID0zBSIXJSA9EwsNBV0FWU4n76Df///+EwHQFagFY63FMjTWWdgAAQYtONIP7AnQGMcA52XVbQYtONDHAhckPTshIa8kMSI0VWWwAAItMEQSFyXQ9TIs9Ym8AAOigHQAATIn5TYX/dQdIiw1GbwAATYX/D5XCSCnIMclIPckAAAAPncBAD5zGQAjWdAuIwY0ESVtBXkFfw0GHXjjoYB0AAEiHBRZvAABqAulv////UIc9NG8AAOhGHQAASIcFBG8AAEiNBfV1AACLQDSFwHQM6OP+//+FwA+UwOsCMcBZw1CHPQdvAADoFR0AAEiHBdtuAABYw0iLBdpuAABIhcB0AcNQ6PkcAABIhwXHbgAASIPECMNIjQWjdQAAi0AshcB0DkiLBa1uAABIhcAPlcDDMcDDiwWxbgAAhcB0AcNQ6A8AAAAxyYTAag1YD0TBSIPECMNIjQVkdQAAi0gshcl0E0iLDW5uAABIhcl0B4tANIXAdAMxwMNIiwVIbgAASIXAD5TAw1DodhwAAEiJwTHA8EgPsQ1FbgAAD5TAWcNTSIn76CD+//9IicZIiwUFbgAAKcZIjQUEdQAAi0A0McmFwA9OwUhrwAxIjRXXagAAiwQQOfBIjRUY7P//SI0FWez//0gPT8KKFAiE0nQKic+IFDtI/8Hr72oBX4nwmff/g/gJfgVr/wrr8WoKQViF/3QdifCZ9/+ZQff4gMIwicj/wYgUA4n4mUH3+InH698xwEiNFcLq//9Ig/gEdBFAijQQSP/Aic//wUCINDvr6YnIW8NBV0FWU0iLBXBtAABIhcB0PUiLBWRtAABIY/9IAcfonfz//4XAD4WCAAAAiwVnbQAAiw1lbQAAMdKFwA+Uwg9FyEjB4SBIjQQKSP/A62NIifPoq/7//4TAdCNIiz0jbQAASIHH+gAAAOhT/P//hcB1PEi4AQAAAA0AAADrNEyNPehzAABFi3c0RYX2dCro1Pz//4XAdRf/0+jY/P//SI249AEAAOgX/P//hcB0FkjB4CBbQV5BX8NIuAAAAAD/////6+5IiwWqbAAASIXAdBdIiz2ebAAASIHH0AcAAOje+///hcB1x0GLTzQxwEE5znW8QYtHOIXAdBdBi0c4McmFwA+UwUjB4CBIAchI/8DroUWF9n4eQYtHNDHJhcAPT8hIa8EMSI0NKWkAAItECAiFwHQIagJYRTH26wNqAVhBg/4BQYPWAEnB5iBJCcZMifDpXP///8zMzFVBVlNIg+wQTI01jWgAAEGLBoXAeAVq/13rJInzSGPXSI01IwAAAEiNfCQI6DgaAACJxYXAdQNBhx7ojBoAAInoSIPEEFtBXl3DVUFXQVZBVUFUU0iB7FgCAABJif5IjVwkQDHtuhgCAABIid8x9ug4QQAARIkzZsdDBAEATI10JFBMjT1jaAAAakBBXGaF7XQPi3wkQEiJ5kyJ4ugbQQAA6FoOAABJicXoQj8AAOjsMAAAQYsHiUQkSMdEJEwBAAAATIn36A8zAABIjWgCTInv6EIOAADovQMAAOjfIAAASInfSInuicLo30AAAA+3bCRG65mNT/9qAVhI0+BIjQ1IawAASIsJSIXJdBBIhUEYdPJIi1EQif6HMuvow0FXQVZTSYn2SYn/agFfaiBe6KlAAABIicNIhcB0OujADQAASIsNBWsAAEiNFf5qAABIiQtIiVMITIl7EEyJcxhIhcl0BEiJWQhIiR3fagAASInH6KMNAABIidhbQV5BX8NTSIn76HkNAABIiwtIi1MISIkKSIXJdAhIi1MISIlRCEiJx+hyDQAASInfW+k9QAAAUOhLDQAAD1fASIsNjWoAAEiFyXQYSIsRSIkVfmoAAEiDIQBIiUkIDxFBEOvcSInHWOkzDQAAzMzMiweD+Bt1HIN/CPp1LkiNBRhxAABIi4AwBgAASIP4Ag+TwMP+yA+2wLnYBABASA+jwXMIg38IAA+fwMMxwMNBV0FWQVRTUEhjH0hrwxhIjQ3YcAAASIuUAagDAABIg/oCclpJifZJif9MjSQBSYHEqAMAAEmLRCQQhcB5B4nf6OQWAABJi7YoAQAASYtEJAiNS/9ID6vOSAnGagJf6I8WAABMieeJ3kyJ+kyJ8UiDxAhbQVxBXkFf6eAWAACJ3+ikFgAAid9Ig8QIW0FcQV5BX+k/PwAAQVZTSIHsGAEAAEiJ+0iNBUNwAACLgKQDAACKD/7JagFaSNPihcJ0DYF7CIAAAAAPhJQAAABIuGRldGNlam5pSDlDKA+EgAAAAEAPtvZIid/ohhYAAITAdXAPEAMPEEsQDxBTIA8pVCQgDylMJBAPKQQkD1fADylEJDAPKUQkQA8pRCRQDylEJGAPKUQkcIs7TI20JIAAAAAx9kyJ8uitPgAASYsGSIP4AXcQ6K8+AACLM4nH6LY+AADrDos7SI0VS4AGAEiJ5v/QSIHEGAEAAFtBXsNBVlNQSIn7av9eMf/odhUAAEmJxmoBXkiJ3+gN////agJfTIn2SIPECFtBXulWFQAAVUFXQVZBVFNIgeygAAAASYn2iftMjSU3bwAAQYtsJBhMjXwkCDH2TIn66Bs+AABNOTd1XEmLRCRISYtMJFBICcGNQ/8PtsBID6PBckNBi0QkGDnFdTpIY8NIa8AYSYuMBKgDAABIjXQkCEiJDkmLjASwAwAASIlOCEmLhAS4AwAAiYaIAAAAid8x0ui6PQAASIHEoAAAAFtBXEFeQV9dw8zMSI0FqW4AAItICItQDCnRgfkAEAAAchpIY8+LlIiYAAAAi4SInAEAACnCg/ogD5PAwzHAw1VTUEiNHXJuAACLA4XAdQqLQwiLSww5yHQKagFYh0MEhcB0BDHA60aLexyD//51CegnBgAAMe3rMDHthf94KkiNNU/k//9qAVroVj0AAEiFwHkW6Fw9AACLKIP9aXQFg/0MdQUxwIdDBIXtD5TASIPECFtdw+mG////SI0F+20AAEiLkIAAAABIYw+Ncf9AD7b2SA+j8nMQSLpkZXRjZWpuaUg5Vyh1AzHAw/D/hIigAgAAsAHDU0iJ8UiJ+0hjN0i4IWVyaXdnaXNIiUdgSGvGGEiNFaNtAABIjTwCSIHHwAkAAEiJ2ugAFAAASINjYABbw0i4IWVyaXdnaXNIOUZgD4TOAAAAVUFXQVZBVUFUU0iB7LgAAABJidRJifZBif/ojjwAAEiJw0SLKEyJ9+gc/P//hMB0DUyJ90yJ5uhL/P//63xMifdMiebopwgAAITAdG1JjbQkKAEAAEyJ9+hlAQAAiUQkFIXAdGox7eh4CAAA6Ij+//+IRCQIQITtdAtMifdMieboKv///4N8JBQCdSLo0AEAAITAdBlIjTVQ////RIn/6H/9//9Mifcx9uhw/P//gHwkCAB0Beg/CwAARIkrSIHEuAAAAFtBXEFdQV5BX13DQY1P/2oBXUjT5UiNFZVsAABIi0JgD7bJSA+jyA+DpQAAAOhXFAAASI0VeGwAAITAD4SRAAAASI0FQZ0GAEiDOAAPhYAAAABIjQUonQYASIsASIXAdXHoNwEAAEiNFURsAACEwHRhD1fASI1EJCAPKQBIjUQkGEiJbCQISIkoRIn/6HD9//+EwEiNbCQ4dSy/gAAAAEiNdCQYSInqSI1MJCBqCEFYMcDoQjsAAEiFwH4KSInv6OwAAADrw0iNFeRrAABIi2wkCEiLgoAAAABIhegPhL/+///otgAAAITAD4Sy/v//TIn36Lj9//+Jxeml/v//QVdBVkFVQVRTSInzSYn+RIs/QY1P/2oBQVxJ0+RMjS2PawAASYtFUA+2yUgPo8hzGEyJ90iJ3uijBwAAagFYW0FcQV1BXkFfw0mLRUhMheB0PUmLRWBMheB0DOgrEwAAhMB1A0wJI0GD/yB8JkmLRWhMheB1DESJ/+iF/P//hMB0EUyJ90iJ3uiVCAAA661qAuurTIn36BcAAAAxwOugUDH/MfboDhEAAEjB6CCD4AFZw1VBV0FWQVRTSIPsEEmJ/osvie/oRRgAAEyNPeJqAABJi4eQAAAAQYoO/skPtslID6PIagFBXHNOQYtHPIXAdUZBDxAGQQ8QThBBDxBWIEEPEZcQEAAAQQ8RjwAQAABBDxGH8A8AAESJ4EGHRzxJjb/YDwAASI0NPnsGAGoCXkyJ8ujrEAAASGPdie/owfv//4TAdURBi0cIJf8fAABIa8AwQQ8QBkEPEE4QQQ8QViBBDxGUB8AQAABBDxGMB7AQAABBDxGEB6AQAADwQf+En5gAAADwQf9HCESJ4EGHB4nv6Pz3//9Bi38gagFBXoX/eECD/Q11CYA9RGMAAAB1MkiNdCQPiB5qAVroGzkAADHJSIXAeQfoHzkAAIsIg/kgD5QFG2MAAIXJdAdBh08kRYcn/suJ2UnT5kiNBXqaBgBIiwhIhcl0JYtJEIXJdBZJi094TCHxSYuXkAAAAEj30kiF0XUISIs46JwTAABIg8QQW0FcQV5BX13DSIMmAItPEI1BAYlHEEiJ+IXJdARIi0cISIkwSIl3CMNIiwdIiwhIiQ//TxDDSIsFnGIAAEiJB0iJPZJiAADDQVZTUEiJ+0iLNYNiAABIhfZ0W0iLBkiJBXRiAAAPEAMPEEsQDxBTIA8RVigPEU4YDxFGCEhjA0hrwBhIjT1fYgAASAHH6Hf///+KC/7JagFYSNPgSI0N7mgAAPBICUFoQbYBRInwSIPECFtBXsNFMfZqA1pqIllq/0FYvgDgAAAx/0UxyegXOAAASIP4/3TTSIs1+mEAADHJSIH5AOAAAA+Ebf///0iJNAhIjTQISIPBOOvlSGPHSGvQGEiNDd9hAACLRAoQhcB0QkgB0UiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizWVYQAASIkySIkVi2EAAIN5EAB1F0D+z2r+Won5SNPCSI0NK2gAAPBIIVFohcAPlcDDSIs9+WcAAP8li2cAAEFXQVZTSIPsEEiJ80mJ/kiLPd1nAABIhf90IP8VgmcAAEiLBdNnAABIhcBID0TDSIkdxWcAAOntAQAASI01md///zH/6DI3AABIiQUzZwAASIXAD4TNAQAASI01893//zH/6BQ3AABIiQUdZwAASIXAD4SvAQAASI01493//zH/6PY2AABIiQUHZwAASIXAD4SRAQAASI01Vd7//zH/6Ng2AABIiQXxZgAASIXAD4RzAQAASI019t3//zH/6Lo2AABIiQXbZgAASIXAD4RVAQAASI01st3//zH/6Jw2AABIiQXFZgAASIXAD4Q3AQAASI01w93//zH/6H42AABIiQWvZgAASIXAD4QZAQAASI01v93//zH/6GA2AABIiQWZZgAASIXAD4T7AAAASI01793//zH/6EI2AABIiQWDZgAASIXAD4TdAAAASI01md7//zH/6CQ2AABIiQVtZgAASIXAD4S/AAAASI01zNz//zH/6AY2AABIiQVXZgAASIXAD4ShAAAASI01bN3//zH/6Og1AABIiQVBZgAASIXAD4SDAAAASI01zd3//zH/6Mo1AABIiQUrZgAASIXAdGlIjTWs3P//Mf/osDUAAEiJBRlmAABIhcB0T0iNdCQITIn3/xXGZQAAhcB1PWoBX/8VoWUAAGoBX0iJxujeNAAASYnHSIXAdBlIi3wkCEiNFWoAAABMif7/FWllAACFwHQUTIn/6MU0AAAxwEiDxBBbQV5BX8NMiT26ZQAATIk1w2UAAEiNNRMBAABMifcx0v8VYWUAAEiLPZplAADpvf3//4X/SI0FNGUAAEiNDTVlAABID0XISIs9emUAAP8hSIs9gWUAAEiF/w+ExQAAAEiD7ChIjXQkGP8VIWUAAIXAD4WqAAAASIs9WmUAAEiNNVDb//9qB1pIjUwkCP8VDWUAAIXAdXhIiz06ZQAASIt0JAhIjVQkIP8V+mQAAIXAdV1IixUnZQAASIXSdDJIiz0TZQAASI1MJBAx9v8V5mQAAIXAdTn/FfRkAABIiz31ZAAASIt0JBD/FdJkAADrH0iLPeFkAABIi1QkCEiNDd1kAAAx9v8VpWQAAIXAdBdIiz3CZAAASIt0JBj/FXdkAABIg8Qow0iLFbNkAADrj0iDJaFkAAAAw1PoIjQAAEiJwzHA8EgPsR08dQYAdAfoHTQAAOvsW8NIxwUmdQYAAAAAAMNBV0FWQVRTUEmJ90mJ/kyLJRB1BgDo4zMAAEiJw0k5xHQH6K7////rNkGKDv7JagFYSNPgSQmHKAEAAGoBXkyJ9+jDCgAAhMB1FUGDPiF0D+g4MwAAQYs2icfoPjMAAEk53A+VwEiDxAhbQVxBXkFfw1Nq/14x/+gNCgAASInD6FH///9Iidhbw0iJ/kjHBY50BgAAAAAAagJf6eoJAABQ6Mz///9IicdY6dv////MzMxBV0FWQVVBVFNJif9IYx+NS/9qAUFcSdPkSYn2TI0tsWMAAEGLRSiFwHQ4SYtFWEyF4HQvSYsGTIXgdSdMCeBJiQYx9kGDfwj6QA+UxkyJ/+gDCgAAhMB0CltBXEFdQV5BX8NMif9MifboOAAAAEhrwxhIjQ2zXAAAgXwBEAAQAAByE0mLRXBMheB1ConfTIn26I4AAACJ31tBXEFdQV5BX+mFDQAAQVdBVlNJifdJif5IYx9Ig/sffyNIa8MYSI0NZ1wAAIN8ARAAdT/oux8AAI1L/w+2yUgPo8hyLkyJ9+im+f//hMB0CltBXkFf6WwhAACJ30yJ/ugnAAAATIn3MfboUQkAAITAdAZbQV5BX8PoxjEAAInHid5bQV5BX+nIMQAAU41P/2oBW0jT40gJHuh2CgAAhMB0B0gJHTtzBgBbw0FWU1BIifNJif7oVP///0GLPkiJ3ujH////SI0FcGIAAGoBWYnKh1AQhwhIg8QIW0Few1VBV0FWQVRTSYn2SYn/6Df+//9IicNMjSVBYgAASYt8JGhMIf/ojx8AAE2LZCRoTSH8Me1FMf9NheR0J0WF/3UYTQ+8/EH/x0SJ/0yJ9uh2+f//hMBED0T9SY1EJP9JIcTr1OiBIAAASInf6PL9//9EifhbQVxBXkFfXcNBVlNQ6MX9//9IicPoiR4AAEmJxkiNBcdhAABIi0BoSI0VFFsAAGoBXjH/SIXAdCNID7zISYnwSdPgSGvJGIN8ESgATA9Ex00JxkiNSP9IIcjr2EiJ3+iL/f//TInwSIPECFtBXsNBVlNQTIs1IXIGAE2F9nQ+SYsGSIXAdDZJi14Y6NMwAABIOcN1KEGAfiABdSHoaQgAAEiJw0iBwyBOAABBikYIqAF1CuhSCAAASDnYfO5Ig8QIW0Few1VBVlNIgeyAAAAAif1qAV9qKF7o1i8AAEiFwA+E5wAAAEiJw4loDOhyMAAASIlDGA9XwEiJ4g8pQnAPKUJgDylCUA8pQkAPKUIwDylCIA8pQhAPKQJFMfa+gAAAADH/6FowAACxAYXAdXRIuFVVVVVVVVVVSLkzMzMzMzMzM0i6Dw8PDw8PDw9IvgEBAQEBAQEBMf9Ig/8QdD1MiwT8TYnBSdHpSSHBTSnITYnBSSHJScHoAkkhyE0ByE2JwUnB6QRNAcFJIdFMD6/OScHpOEUBzkj/x+u9QYP+Ag+TwYhLIEiNNUYAAABIiedIidroiAcAAIXAdBWJxUiJ3+j9LgAA6FgvAACJKDHb6xNIizwk6LkvAABIidhIhwW3cAYASInYSIHEgAAAAFtBXl3DQVdBVlNIg+xASIn7v7oAAAAxwOgoLwAASIlDEEmJ5mpAQV+LewxMifZMifroby4AAEiFwHQieQro8y4AAIM4BHUesAGGQwhIiwNIhcB0Av/QMcCGQwjry4t7DOhQLwAAMcBIg8RAW0FeQV/DSIc3SI0Fgl8AAItIBIXJdBmLSByFyXgSi3gcSI01g9X//2oBWumKLgAAw1VBV0FWQVVBVFNIg+xYSIn7McBIhwfoiQYAAEiJRCQITI1kJBBqQF2KQwioAQ+ElAAAAEiLSxBMiedIie5IjRUS1v//McDo3i4AAEyJ574ACAgAMcDo3y4AAGoUQV2FwHhMQYnHicdMieZJie5IierolC0AAEiJxUSJ/+iZLgAASIPF/UiF7X4MgHwsECl0Dkj/zevvahRBXUyJ9esQQb3QBwAAgHwsElNMifV0GejxBQAASCtEJAhMOeh/CugnLgAA6WH///+KQwgPtsCD4AFIg8RYW0FcQV1BXkFfXcPMzFVBV0FWQVVBVFNIgeyoAAAA6Fb6//9IiUQkCEyNPV5eAAAxwEGHRxBJi0doSYt/UEj310ghx+igGwAASYtPaEiNXCQgSIXJD4RwAQAASIlMJBBMD7zhagFdRInhSNPlRY1sJAFNa/UYTAM1mUEAAEyJdCQYD1fADymEJJAAAAAPKYQkgAAAAA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIEmLR1BIheh0WkGDfhAAD4TzAAAAQYtHKIXAD4TnAAAASYtHWEiF6A+E2gAAADH2QYP8H0APk8ZJiz5Ig8cI6BwEAACEwA+EvAAAAESJ70iJ3ujw9P//hMAPhXH////ppAAAAEmLR0hBg/wfchFIIeh0DESJ7+ix7v//hMB1e0SJ70iJ3ui99P//hMB0ekmLR0hIheh0SUiJ3+g88v//SInf6DPv//9Nie5NieVNifxJid+Jw+iR+P//hNtMiftNiedNiexNifVMi3QkGHQhSInfSI01u20GAOg47///6xDoZvj//0iJ32oBXuiV7P//6Df4///p1v7//2oBWYnIQYdHEInIQYcHSItMJBBIjUH/SCHB6Yf+///oSRsAAOiVKQAASI0VWm0GAEmLT2hI99FJi0dwSAnISCMCSPfQSIsKSCHBSIkKSYt/WEiNFWJSAACDOgB4BkmLV2DrAjHSSAnXSAtMJAhICcdIIc/obvj//+jp7f//SIHEqAAAAFtBXEFdQV5BX13DzMzMU0iB7IAAAACJ/kiJ40iJ3+gnAAAASLhkZXRjZWpuaUiJQyjoFPj//0iJ30iJxuhNAAAASIHEgAAAAFvDU0iJ+w9XwA8RBw8RR3APEUdgDxFHUA8RR0APEUcwDxFHIA8RRxCJN8dHCPr////o6CoAAIlDEOjAKwAAiUMUSInYW8NVQVdBVlNQSInzSYn+SYnnSYMnAOiTKAAATIn3TIn+6Pnv//+FwHQM6BL3///oIu3//+soTIn36JLt//+Jxej89v//6Azt//9AhO10D0iNNTRsBgBMifforu3//2oCX0iJ3uhtAQAASIPECFtBXkFfXcNVQVdBVkFVQVRTSIHsmAAAAInzSYn/jUv/agFBXknT5kUx7YP+AU0PQvXoG/f//0iJRCQITIl8JBBMif/oFgMAAEmJx0iNFRNbAABIi0JITItiUEn31EkhxEiLSkhIi0JQCcgl2AQAQEiNDcdQAACDOQB4BEyLamBNIeVJCcVNIfVIi0JgMclNhf8PlMGNLEl0Kk2F7XUlSI0NeIsGAEiLCUiFyUkPRM9MhfBJD0TPSIt5OIne6GUDAACJxYXtdVxIjQVPiwYATDs4dFDoBSoAAEg7RCQQdERNIfR0P0iNBXpaAABIi0B4MclMhfAPlMGNBE0BAAAA8EEJRwhBi0cQhcB0EEiNBVNaAABIi0B4TIXwdQhMif/oSQQAAEiNfCQYid7oIv7//4XtdRZNhe10EUiNfCQYSIt0JAjoTv7//+sKSIt8JAjoFvb//4noSIHEmAAAAFtBXEFdQV5BX13DzMxTSIHsAAEAAIn4SI2UJIAAAABIiTJqDl9IieNqCEFYicZIidkxwOgZKQAASIsDSIHEAAEAAFvDQVZTSIHsmAAAAIn7SYnmupgAAABMifcx9ug/KAAAid9MifYx0uiTKAAASIHEmAAAAFtBXsNIiwdIg/gCcgqJ90iJ1kiJyv/gw1VBVlNIgeyAAAAAifVIifsPEAcPEE8QDxBXIA8pVCQgDylMJBAPKQQkD1fADylEJDAPKUQkQA8pRCRQDylEJGAPKUQkcL+6AAAAMcDocygAAEmJxoXtdB3oJygAAIsLSYngvykBAACJxkyJ8jHA6FEoAADrFIsTSInhv4EAAABMifYxwOg7KAAASIXAD5TASIHEgAAAAFtBXl3DU0iD7BBqAV9IieNIid7oxigAAEhpAwDKmjtIA0MISIPEEFvDUOjW////uUBCDwBImUj3+VnDVUFXQVZBVFNIgeyAAAAASInTSYn2SYn/SYnkTInn6JAoAABJizQkagJdie/ofv7//0mJxEyJ/zH2TInySInZ6H8oAACJw4nvTInm6F/+//+J2EiBxIAAAABbQVxBXkFfXcOLBctNAACFwHgViz3BTQAASI01S87//2oBWulSJwAAw8xIiwXZiAYASIXAdBJTSItYMOiKJwAASDnDD5TAW8MxwMNIjQXAiAYASIsASIXAdAxIOXgwdAZIg8BA6+zDVUFXQVZTUEiJ00mJ9on96A8nAABEizhMifdIid7oRPP//4TAdDboOCcAAEiJx+ix////SInH6FEAAADoGvP//0iLBWyIBgBIhcB0EEiLBWCIBgBIjbsoAQAA/9BIiwVYiAYASIXAdBFIiwVMiAYAie9MifZIidr/0OilJgAARIk4SIPECFtBXkFfXcNIhf90GosHhcB0FItHBIXAdA2LRxSLTxhIi1coiQyCw1VBVlOJ9UmJ/ug5JgAAMdu/6gAAAInGTInyiekxwOhkJgAASIXAdAfoSiYAAIsYidhbQV5dw0FWU0iB7KgAAABIiftIiwXNhwYASIXAdA9Iid9IgcSoAAAAW0Fe/+APV8APKUQkIA8pRCQwDymEJJAAAAAPKYQkgAAAAA8pRCRwDylEJGAPKUQkUA8pRCRAx0QkICEAAACDTCQo/0jHRCQ4cml3c2oNX2ohXkmJ5moIQVgx0kyJ8THA6MklAABJiwZIjQ0FAwAASDnIdEpIhwVThwYASIkMJEiLRCQISINMJBj/SIN8JBAAdQxIjQ0MAwAASIlMJBBIDQQAABRIieJIiUIIag1faiFeaghBWDHJMcDocCUAAOgrJQAAaiFZTI1EJCC/KQEAAInGSInaMcDoUiUAAEiFwA+UwEiBxKgAAABbQV7DQVZTUIsHhcB0DUiJ+2oBWIdHBIXAdAhIg8QIW0Few0yLczDoSSUAAEk5xnUPSInfSIPECFtBXule/v//SIt7OOir/v//hMB1zjHAh0ME68dBVlNQjU//agFBXknT5kiNHVSGBgBIixtIhdt0F0iLQyBMhfB0CEiJ3+iC////SIPDQOvhSIPECFtBXsNBVlNQ6FDx//9IicNIjQVaVQAAMcmHSBRMjTUOhgYATYs2TYX2dBxBi0YMhcB0DjHAQYdGDEyJ9+g3////SYPGQOvcSInfSIPECFtBXukf8f//VUFXQVZBVFOJ/WoBX2pIXujOIwAASIXAD4SqAAAASInD6G0kAABJica/ugAAADHA6C4kAAAPV8APEQMPEUMQDxFDIEyJczBIiUM4SINjQADosvD//0mJxkSKJaCFBgBFhOR1N0iNPZCFBgBIjTWaAAAA6MwkAACFwA+UBX+FBgBIjQWUVAAAav9ZicqHUECJyodQIEEPlMSHSBxIi3sw6HD8//9JicdIhcB1JEWE5HQcSIsFI4UGAEiJQ0BIiR0YhQYASYnf6whFMf/rM0Ux/4XtdAdMiT34hAYATIn36Dzw//9JOd90CkiJ3+gDIwAA6w6LPQOFBgBMif7oUyQAAEyJ+FtBXEFeQV9dw0FWU1BIiftMjTXBhAYA6Ojv//9MifFJixZMjXJASDnadfFIi1NASIkRSDkdl4QGAHUISIMljYQGAABIicfo0e///0iLeyjonCIAAEiJ30iDxAhbQV7pjSIAAFVBVlNIifs5dxxzJon1ifZqAV/oZSIAAEiFwHQbSYnGSIt7KOhkIgAATIlzKIlrHOsJTItzKOsDRTH2TInwW0FeXcNIidFIifKJ/oN6CP91F0iBehhyaXdzdQ2J90iJ1kiJyuli+///SI09LoQGAOmx+f//SMfADwAAAA8FU4n7av9eMf/oL/n//+iQDQAAid/oWvn//41L/2oBXkjT5moBX+gS+f//id/o7yEAAIXAdA7oBiIAAInHid7oDSIAAIPrgInf6DMjAADpXdv//1VTUIn96Mju//9IicMx/4P9ARn/Ce/oXNv//4TAdAXoefr//0iJ30iDxAhbXem47v//6anb//9Q6P/c//8PtsBZw1OJ+4P/DXUhSI0FlVIAAItALIXAdBPotA4AAITAdArot9z//+gy+v//SI0FdFIAAEiLgIgAAACNS/8PtslID6PIcxvowQ4AAInf6KPb//+FwHQLg/gDdAhb6f35//9bw4nf6AX///9Q6Cjc//+EwHQDWOsCWMNBVlNQ6Ozc//+EwHQhSI01/gAAAEiJ5zHS6GX5//+FwHQMSI0F/UoAALEBhkgwTI018UoAAGoBW0GKRjCoAXUhSYt+KEiBx/oAAADoMtr//4XAdA0x/zH2idrohyAAAOvXSIPECFtBXsNQ6OHb//9Y6XD5//9TgD2xggYAAHUxSIn4xgWlggYAAUiNPSIAAAAx9jHSSInD6OohAABIhdt0D0iJ2EiNPQcAAAAx9lv/4FvDUOjr2///hcB1FkiNBWtRAACLQDSFwHQGWOnICwAAWMOJx+gd/v//U0iNNR////+/6AMAAOjX3P//SInDSMHrIIXAdQSJ2FvDg/gBdQeJ3+jw/f//6I0LAACJ3+hkIQAAQVZTSIPsaEiJ+0mJ5kyJ9+jn2///icZMiffoeA0AAEiNBe5JAACxAYZIMEiJ2EiDxGhbQV7DzMxVQVdBVkFVQVRTSIHsOAEAAEmJzUmJ1EGJ9kmJ/0iNrCSgAAAAupgAAABIie8x9uhIHwAA6Jfs//9IicNEifcx9kiJ6uiTHwAAicWFwA+FfAEAAEiNBb8BAABJY+5IOYQkoAAAAHQlSGnFmAAAAEiNPXeBBgBIAcdIjbQkoAAAALqYAAAA6MIgAADrIUmLRzhBjU7/D7bJSA+jyA+DWgEAAEmLRyBIiYQkoAAAAE2F7XQVSI20JKAAAAC6mAAAAEyJ7+iFIAAATYXkD4TBAAAATI1sJAi6mAAAAEyJ70yJ5uhnIAAASYtFAEk7RyAPhKIAAABBjU7/av5YSNPA8EkhRzhIacWYAAAASI093IAGAEgBx0iNdCQIupgAAADoKiAAAESJ9+hLAwAAhMAPhIwAAAAPV8APEUQkeA8RRCRoDxFEJFgPEUQkSA8RRCQ4DxFEJChIg6QkiAAAAAAPEUQkGEiDpCSUAAAAAIOkJJwAAAAASI0FoAAAAEiJRCQISINMJBD/x4QkkAAAAAQAABDrLTHt6zpIjQUApwYATIn5SIcM6EGNTv9qAVhI0+DwSQlHOEiNBWAAAABIiUQkCEiNdCQIRIn3MdLoDx4AAInF6EgeAABEizBIid/oCev//+g4HgAARIkwiehIgcQ4AQAAW0FcQV1BXkFfXcNIacWYAAAASI01438GAEgBxkiNvCSgAAAA6Wf+//9VQVdBVkFVQVRTSIHsmAAAAEiJ00mJ9on9TIs9U6YGAE2F/3QpQYN+CPp1HU2LZwjoDh4AAEk5xHUPQYs2TIn/6O0BAACEwHUFTYs/69JMiyUepgYARTHtTYXkdDBNhf90G005/HUQie9MifZIidpB/1QkIEG1AU2LJCTr20yJ54nu6KsBAACEwHXc6+pB9sUBdVlJieeJ7zH2TIn66CEdAABIjQVX////TGPlSTkHdSWJ7+ikAQAAhMB1GklpxJgAAABIjTUJfwYASAHGie8x0ujtHAAASI0FpqUGAEqLBOCJ70yJ9kiJ2v9QIEiBxJgAAABbQVxBXUFeQV9dw0FXQVZTSInzSYn+6Knp//9JicdJi0YwSI0Npvb//0iJCEiNBXV+BgBIjQ0bAAAASIcITIn3SIne6E8AAABMif9bQV5BX+mH6f//VUFXQVZBVFNIidNJifaJ/UyLPRSlBgBMjSX1QgAATYX/dBZNOed0DInvTIn2SInaQf9XKE2LP+vlW0FcQV5BX13DQVZTUEiJ80mJ/uiqHAAASYlGCEmJXhBIiwXLpAYASYkGTIc1waQGAEiDxAhbQV7DVUFXQVZBVFNJif7o7ej//0iJw0iLBZ+kBgBIhcB1DkiNPXtCAAAx9uij////TIs9haQGAE2F/3QTTYtnCOhHHAAASTnEdBVNiz/r6IstX6QGAP/FiS1XpAYA6wlJi0cQSYkGMe1Iid/oqOj//4noW0FcQV5BX13DSItHOEiLTxhIi0lISItXGEiLUlBICcqNTv9qAV5I0+ZIIcZIhdYPlcDDVVNQif1Iix0LpAYASIXbdBNIid+J7ui7////hMB1BUiLG+voSIXbD5XASIPECFtdw8zMagFZagJaicjwD7EV7KUGAHQOiwXkpQYAMcmD+AIPlMGJyMMxwIcF0aUGAIXAdBWLPculBgBIjTUZwv//agFa6SAbAADDhf94E1OJ++gu8///idlIAchI/8Bb6wpIuP////////9/SIcFl6UGAMNTSIPsEIn76Kn///+LBYylBgCFwHQH6DsbAADr74s9e0EAAEiNdCQIagha6EYaAACJ3+ig////agFYhwVOpQYASIPEEFvDU4nzgz1OQQAAAHgO6C8bAACJ3+goGwAA6wyJPThBAACJHSalBgBIjQVbSwAASI0NEAAAAEiHiNgPAABIjQUEAAAAW8Pre1VBV0FWU1Dw/wUEpQYAvfoAAABIieNqAUFeiwXipAYAhcB0RUyLPd+kBgDoVfL//0kpx38F6EEAAACLBdJAAACJBCTHRCQEAQAAAEmNR/9IPfkAAABED0P9SInfTIn2RIn66JMZAADrsfD/DaKkBgBIg8QIW0FeQV9dw2oBWDHJ8A+xDXqkBgB1FYs9dqQGAEiNNcTA//9qAVrpyxkAAMPMzFVBV0FWQVVBVFNIg+w4TInDSYnNSYnXSYn0SYn+6C0BAACFwHQPSIPEOFtBXEFdQV5BX13DagFfagleMcDo1hoAAIs76A8aAABIiVwkCIt7BOhSAQAAhcAPiOkAAABqAV1qQFtIg+sBcj0PV8APKUQkEA8pRCQgjUX/D7bAMclJD6PFD5LBSIlMJBBqDV+J7kiNVCQQMclqCEFYMcDoRhkAAEj/xeu9agJbagRdRTHtQYP9A3QzRInvid4x0jHA6GQaAABEie9qA14xwOhXGgAAJf/3//9Eie+J7onCMcDoRBoAAEH/xevHTYXkdApIiwU7LQAATIkgTYX/dAxMif/oMxoAAIXAdR5qAl8x9uiR7///SYs+TIn26CoaAADotRgAAIsI6wnorBgAADHJKwhIjXQkEIkOSItEJAiLeARqBFrogRgAAGp/X+iZGQAAQVdBVlNqAl9q/17oRe///0iJw0Ux/2o4X2oRXjHSMclFMcBFMckxwOhsGAAASYnGRYX2eQvoTxgAAEQrOEWJ/kWF9nQLagJfSIne6AXv//9EifBbQV5BX8NVQVdBVlNIg+wYif1MjXQkEEGJPkHHRgQBAAAAagFBX2r/W0yJ90yJ/ona6IAXAACFwH7vTI10JA9qAVqJ70yJ9uhaFwAASIP4AUEPtgYPRNiJ2EiDxBhbQV5BX13DVUFXQVZBVUFUU0iB7KgBAABJic5JideJ84n96Cn///+FwHQSSIHEqAEAAFtBXEFdQV5BX13DMcBIjQ1VwP//STnGdClIg/gOQA+TxkiNUAFMOfJAD5PHQAj3dQZAijQI6wIx9kGINAdIidDr0kiNNSDA//9qD18xwOiUGAAAie8x9ujLGAAAagFev7QBAAC6/////zHJMcDoRRcAAEiFwA+FFwEAAEyNtCSwAAAATI28JCgBAABJieRqEEFdMf/o3v7//4XAD4jgAAAAicVMif/ojBgAAEiLlCQoAQAASIkUJEiDZCQIAIXtD4SqAAAAQP7NagFYielI0+BAD7bNSA+jyg+DkQAAAA9XwEEPEUZgQQ8RRlBBDxFGQEEPEUYwQQ8RRiBJg2ZwAEEPEUYQQQ8RBkiJhCSoAAAADymEJJAAAAAPKYQkgAAAAA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIA8RRCQQv4AAAABIjbQkqAAAAEiNVCQgSI1MJBBqCEFYMcDoUhYAAEhjRCQwSIlEJAgx/0yJ5kyJ6ugbFgAA6RH///9qCV6J3+j8FQAAMf/oJRcAAGoBXeitFwAAQYnHRDn9D43V/v//gf3//wAAD4fJ/v//ie/obhYAAP/F6+BTSIPsEEjB5iCJ+kgJ8kiNNSIAAABIjXwkCOjo7f//icOFwHUKSIt8JAjoKxYAAInYSIPEEFvDVUFXQVZBVFNIg+wQSIn7SYn8ScHsIEyNdCQIQYkeQcdGBAEAAABqAUFfav9d6DEXAABEOeB1D0yJ90yJ/onq6O8UAADr54nf6OYVAADoMRUAAGoRXonH6DcVAAAxwEiDxBBbQVxBXkFfXcNIi0YISDsGcwlIiXzGEEiLRghI/8BIiUYIw8zMgD3FnwYAAHU6QVZTUMYFuJ8GAAFIiT25nwYAMdtMjTW4nwYASIP7A3QSid/oEwAAADQBQogEM0j/w+voSIPECFtBXsNQagNeMcDoLRYAACUACACAPQAIAAAPlMBZw1VBV0FWQVRTMdtIgz1knwYAAHQQg/sDcwuJ3+i8AAAA/8Pr5kUx5EyNPVCfBgBqA1tqBF1FMfZJg/4DdD9Eiffoof///4TAdCiwAUOAPD4BdSJEifeJ3jHA6MAVAAAl//f//0SJ94nuicIxwOitFQAARIngSf/GQYnE67tIiwXzngYASIXAD5XBQYTMdAL/0EiNBf9EAACLWECF23g1id/o6RUAAIXAeA10KInF6OwVAAA5xXUduiAQAABIAxVUKAAAid8x9ltBXEFeQV9d6dsVAABbQVxBXkFfXcNVQVZTSIHskAAAAIn7SI10JBDoyxUAAIXAdFHo0hMAAIM4BXUwSI09frz//2oBXjHA6FwUAACFwA+ImwAAAInFiceJ3ugpFQAAie/oIhQAAOmEAAAASI1UJAy+G1QAAInfMcDoihUAAIXAdG1IjXwkBIkfx0cEBAAAAGoBXjHS6O4SAACFwH5R9kQkChB0Smr/XjH/6CXq//9JicZIjTUwuv//id8x0ug2EwAASIXAeA1qAl9MifboAur//+sb6C8TAACLKGoCX0yJ9uju6f//g/0FD4RM////SIHEkAAAAFtBXl3DU0iD7BBIuAEAAAAEAAAASI1cJAhIiQNqAV5Iid8x0uhpEgAAhcAPn8EPt0MGqBgPlcAgyEiDxBBbw1NqAVuD+wN0C4nf6NH+////w+vwW8NBVlNQSInzSYn+SLgCAAAABAAAAEiJ50iJB2oBXmr/WugYEgAAagJfTIn2SIna6HoSAABIg8QIW0Few8zMQVdBVkFVQVRTMdtMjT0unQYATI0lL0MAAEUx7UmLRCRwSIXAdD1Jgf1IEgAAczRPjTQvSYtEJGhJhQZ0IEyJ9+grAAAASYPGME2LNk2F9nQMQYpGCP7ISA+rw+vsSYPFSOu5SInYW0FcQV1BXkFfw1NIg+wQSIn7i38ISI1UJAy+G1QAADHA6PQTAACFwHUNSGN0JAxIid/oegQAAEiDxBBbw1VBV0FWQVVBVFNQTI0Fi5wGAEyNDYxCAABMjS3dOwAATI01xq4GADHbSIk8JEmLQXBIhcAPhOcAAABIgftIEgAAD4PaAAAATY08GEmFPw+ExAAAAEGDf0AAD4S5AAAASY1/Db4ACAgAMcDoDhIAAIXAeDOJxTHJSYnMugAAAQCJ70yJ9ujEEAAASo0MIEiFwH/lie/oxBEAAEyJ/0yJ5ujQAwAA6whMif/oH////02NZzAx7UGDf0AAdBBMiefoetj//0iJKEiJxevpSIs8JEyNBcebBgBMjQ3IQQAASIXtdDZIiehIY00ISGvJGEiLbQBJi1QNAEiJEEmJRA0AQYtUDRCNcgFBiXQNEIXSdc5MAelIiUEI68VIg8NI6Qz///9Ig8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsmAAAAEiNXCQgRTH2TI0tTZsGAEyNfCQYSI0FSUEAAEiLQHBIhcAPhO8BAABJgf5IEgAAD4PiAQAAT40kLkmDPCQAD4TKAQAAQYtEJAiJRCQIx0QkDAQAAABBikQkDIhEJAdBxkQkDABIjXwkCGoBXjHS6KkPAACFwH4L9kQkDggPhYwBAABMiXQkEEyJ5+j9/f//SI0NzkAAAEiLQWhJIwQkTItxUEkhxk2NbCQwTYX2D4Q7AQAASQ+8xkhrwBhIjQ36OQAASI0sCEiDxRiDfRAAD4QOAQAAQYB8JAwAD4UCAQAASItFAGYP78DzD39DYPMPf0NQ8w9/Q0DzD39DMPMPf0Mg8w9/QxDzD38DSINjcABIi1AISIlUJBiLSBCJTCQgg/n+dR2LSBiJTCQwi0gciUwkOEiLQCCJRCRESIlEJEjrZ2ZID27CjVH/g/p/QA+Sx2YPfsaD/hFBD5XAQSD4i3gYQYD4AXUNiXwkNItAIIlEJCzrNIl8JCSLeByJfCQohcl4r4P6fw+SwYP+EQ+UwiDKgPoBdRKLSCCJTCRA8w9vQCjzD39EJFBBi3wkCLqAAAAATIn+6NIOAABIhcB4GEiJ7+g11v//TInvSInG6ArW///p8/7//0HGRCQMAeno/v//SY1G/0khxum8/v//QYB8JAwBTIt0JBBMjS1cmQYAdQyAfCQHAHUF6A3n//9Jg8ZI6f39//9IgcSYAAAAW0FcQV1BXkFfXcMxyUiNFTI/AABIjTUjmQYAMcBMi0JwTYXAdDFIgflIEgAAcyhIgzwxAHQbgHwxDAF1FESLRDEIRIkEx8dExwQEAAAASP/ASIPBSOvGw1VBV0FWU1BJiddIifOJ/ejG2v//SYnGav9f6Cr8//9IjQ3IPgAATIn4SIdBcEyJ+kj30jHASI01qpgGADH/SIH/SBIAAHMuOWw3CHQFSYnQ6wNFMcBMIwQ3TIkEN/BMCUFwSIM8NwBMjQQ+SQ9EwEiDx0jryUyJOIloCA9XwA8RQAwPEUAcDxFALA8RQDgxyYoUC4TSdA9Ig/kfcwmIVAgNSP/B6+rozvz//0yJ90iDxAhbQV5BX13pNdr//0FXQVZTSInwSIn7uYAAAABImUj3+UmJxkyNfzCLQ0BJOcZ9EkyJ/+id1P//SInH6KLU///r5ltBXkFfw8xIjQXtPQAAi0gwOQ24MwAAdQHDUItAMIkFqzMAAEiNNcWz//8x/+gxDQAASIkFCqoHAEiNNdWz//8x/+gcDQAASIkF/akHAEiNPQgAAAAx9ljp5g4AAFVBV0FWQVVBVFNIgez4AAAASIn7SIsHSIkEJEiNfCQwSMdEJBAAAAAAusAAAAAx9ugBDAAASItDEA+3SxhIa8k4SAHBSMdEJBgAAAAASDnIc1qLEIP6AnQngfpS5XRkdRlIi3gQSAM8JEiLUChIiXwkGEgB+kiJVCQQSIPAOOvNSItQEEiLNCRIAfJIg8IISIty+EiF9nTiSIP+F3cISIs6SIl89DBIg8IQ6+Mx0kiLBCRIOUQkWLkAAAAASA9CyEiJTCQISIP6Ag+EuQEAAEiNNeC0//9IYwTWSItMxDBIiVQkIEhjRNYESItExDAx0moYXkj39kmJxkiLRCQITI08AUmDxwxJg+4BD4JrAQAAQYtH/IPg/oP4Bg+FUgEAAEyLZCRgTANkJAhBiwdIa8AYZkKDfCAGAA+FNAEAAEkBxEiLRCRYSANEJAhFiywkSQHFTInvSI010LL//+iVDQAASI0NNQEAAIXAD4SiAAAATInvSI01SrP//+h3DQAASI0NawEAAIXAD4SEAAAATInvSI013bL//+hZDQAASI0NjgEAAIXAdGpMie9IjTUZs///6D8NAACFwHRCSYN8JAgAD4WrAAAATInvSI01wrH//+ggDQAASI0N6AEAAIXAdDFMie9IjTXNsf//6AYNAABIjQ0oAgAAhcB1d+sVSI0FmjsAAItAMEiNDVYBAACFwHSpSIlMJChJi1/0SAMcJOjiDAAASGPoSYntSffdSYncTSHsTInnSInuagNa6NUMAABIi0wkKIXAdShIi0QkGEwh6EiHC0k5xHIYTCNsJBBNOexzDkyJ50iJ7moBWuikDAAASYPHGOmL/v//SItUJCBI/8LpPf7//2oBWEiBxPgAAABbQVxBXUFeQV9dw0FXQVZBVUFUU0iJy0mJ1kmJ90mJ/EiNBeU6AABIi3BgMf/o3uD//0mJxUyJ50yJ/kyJ8kiJ2ejeCgAAicNqAl9Mie7oveD//4nYW0FcQV1BXkFfw0FXQVZBVFNQSInTSYn2SYn/6HIBAABJicRMif9MifZIidroDgwAAGoCX0yJ5uh/4P//av9YSIPECFtBXEFeQV/DQVdBVlNIifNJif7oNwEAAEmJx0yJ90iJ3uj2CgAAagJfTIn+6Efg//9q/1hbQV5BX8NVQVdBVkFVQVRTUEyJy02JxkmJz0mJ1EmJ9UiJ/UiLRCRASIH/tAEAAHUK6AkBAABIi0QkQEiJBCRIie9Mie5MieJMiflNifBJidkxwOgwCQAASIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzuhIAQAATInvTInmTIn6SInpTYnwSYnZ/xXZpQcASIHEWAEAAFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7FgBAABMictNicZJiddJifRJif1IjWwkCEiJ70iJzujuAAAATInvTInmTIn6SInpTYnwSYnZ/xWHpQcASIHEWAEAAFtBXEFdQV5BX13DUOgeAAAASI0FGDkAAEiLSGBIi3BYSPfWSCHOagFfWOkF3///VUFXQVZBVUFUU0iB7DgBAABIjR0xsf//RTH2TI09B7H//0yNZCQITI2sJKAAAABIjQXLOAAAi0AwhcB0UUmD/gNzS7qQAAAASI18JBAx9uhFBwAASMdEJAgBAAAARIn3TIn+MdLoLwoAAIsrie9MieZMierogAcAAInvTInuMdLodAcAAEn/xkiDwwTroUiBxDgBAABbQVxBXUFeQV9dw0FWU0iB7JgAAABIiftIhfZ0D7pQAQAASInf6KoIAADrCEiJ3+jgCQAATI10JA5Iid9Mifbo4AkAAEH2Bgh1bg9XwEyNdCQQQQ8pRnBBDylGYEEPKUZQQQ8pRkBBDylGMEEPKUYgQQ8pRhBBDykGMf8x9uju3f//SI0N4zcAAEiLUWBIi0lYSPfSSAnKSCHCSYkWSInfTIn26IwJAAAPv3QkDoPOCEiJ3+iMCQAASInYSIHEmAAAAFtBXsPMzEiDPfSjBwAAdAHDUEiNPUmv///odAkAAEiJBd2jBwBIg8QIw1VBVlNIix3VowcASDn7dQVbQV5dw0mJ/uhP0///TIk1vKMHAEiJx+hY0///SI0FFWgGAEiNDTQAAABIhwhqCFiJxYPtAXIeMfaD+AhAD5XGSInf6N4AAACEwHQJ6DoCAACJ6OvdW0FeXeljAwAAQVZTUEiJ+7+6AAAAMcDoRwYAAEmJxuhH0v//TIn36K8DAABIhcB0Z4pIIvbBAXRfSIsNO6MHAEiLUBBIi3AYSPfSSInPSCHXSYnwSSHIgHghAHQFRTHJ6wZMiwtJIflNCcFMiUgYSAs7SAnKSAnySCH6SIkTSIlIEDHJMdKGUCKGSCP2wQF0B/D/DeuiBwDo7dH//4sF4KIHAIXAdAhIg8QIW0Few0iNNc2iBwBqAVm/ygAAALqBAAAAMcBIg8QIW0Fe6ZIFAABVQVdBVkFVQVRTSIPsGInzSYn+6I7+//9Iiz2DogcASIX/D4QmAQAATIl0JBCJXCQM6AwIAAAx7b+6AAAAMcDoTgUAAEmJx0iLPVSiBwDo/wcAAEiFwA+E9AAAAEiDwBNIicfo+gcAAEGJxExj8EyJ9+iUAgAARYXkdMxNOfd0x0iJw0iFwHQLgHsgAEmJ3XW26xNqAV9qKF7odAQAAEiFwHSkSYnF6IvR//9Ihdt1KkiLDQOiBwBJiU0ARYllCEiLTCQQSYlNEEmDZRgAZkGDZSIATIkt4KEHAEHGRSABi0wkDEGITSFBik0i9sEBdBBIicfoVtH//0C1AelH////sQFBhk0isQFBhk0jQLUB8P8FnKEHAEiJx+gw0f//TIn36Bve//+EwA+FGf///zHAQYZFIjHAQYZFI6gBD4QF////8P8NaaEHAOn5/v//Me1AgOUBiehIg8QYW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIPsSA8QBdis//9IjUQkEA8pAOgG3P//SYnGSYHG6AMAAEyNbCQgagRBX0SLJRGhBwBFheQPhOIAAAC/ygAAAEiNNfygBwC6gAAAAESJ4UyNRCQQMcDoyAMAAEiFwHTLiwXdoAcAQTnEdcBIjR3ZoAcASIsbSIXbdLGKQyOoAXTx6Jjb//9MOfB9eUSLYwiDZCQMAEyJ72ooXkiNFTuq//9EieExwOj4AwAATInvvgAICAAxwOj5AwAAhcB4M4nFicdMjWQkDEyJ5kyJ+uixAgAAie/ougMAAEyJ50iNNeCp//9MifroGAYAAIXAdYPrE0lj/DH26KHc//+D+AMPhW7///8xwIZDI6gBD4Rh////8P8NK6AHAOlV////SIPESFtBXEFdQV5BX13DQVZTUEyNNRSgBwBJix5Ihdt0LIB7IAF0Heh9z///SIsLSYkOSInH6IfP//9Iid/oUwIAAOvVxkMgAEmJ3uvMSIPECFtBXsNQSI0FKGQGAEiNDUf8//9IhwhIiz2vnwcAMfbo/vz//+he/v//WOuRSI0FqZ8HAEiLAEiFwHQJSGNICEg5+XXvw8zMzFVBV0FWQVVBVFNIgewYAQAAD1fADykEJIM93SgAAAB4DUiNBfwyAABIi0Bg6wIxwEiNLe0yAABIi01ISCHBSItdUEj300ghy0iNRCQYSIkYTI20JJgAAABMjT0dLAAAagFBXEiF23RATA+860GNfQFIa8cYQYN8BxAAdQno88P//4TAdBpq/lhEielI08BIIUQkGESJ4IdFEESJ4IdFAEiNQ/9IIcPru0iDfCQYAHQvv4AAAABIjXQkGEyJ8kiJ4WoIQVgxwOihAQAASIXAeBNMiffoS8f//0iLXCQY64QxwOsFSItEJBhIOwWtngcAdBiLPQUoAABIjVwkGEiJ3jHS6FYEAABIiwNIiQWMngcASIHEGAEAAFtBXEFdQV5BX13DVVNIgeyIAAAAD1fADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDylEJBAPKQQk6LbN//9IicMx7YM9licAAAB5IWr/X0iJ5roAAAgA6OQDAACJBX4nAACFwHkH6NUAAACLKEiJ3+iXzf//6EXZ//+J6EiBxIgAAABbXcMAAAAAAAAAAAAA/zUSFQAA/yUUFQAADx9AAP8lEhUAAGgAAAAA6eD/////JQoVAABoAQAAAOnQ/////yUCFQAAaAIAAADpwP////8l+hQAAGgDAAAA6bD/////JfIUAABoBAAAAOmg/////yXqFAAAaAUAAADpkP////8l4hQAAGgGAAAA6YD/////JdoUAABoBwAAAOlw/////yXSFAAAaAgAAADpYP////8lyhQAAGgJAAAA6VD/////JcIUAABoCgAAAOlA/////yW6FAAAaAsAAADpMP////8lshQAAGgMAAAA6SD/////JaoUAABoDQAAAOkQ/////yWiFAAAaA4AAADpAP////8lmhQAAGgPAAAA6fD+////JZIUAABoEAAAAOng/v///yWKFAAAaBEAAADp0P7///8lghQAAGgSAAAA6cD+////JXoUAABoEwAAAOmw/v///yVyFAAAaBQAAADpoP7///8lahQAAGgVAAAA6ZD+////JWIUAABoFgAAAOmA/v///yVaFAAAaBcAAADpcP7///8lUhQAAGgYAAAA6WD+////JUoUAABoGQAAAOlQ/v///yVCFAAAaBoAAADpQP7///8lOhQAAGgbAAAA6TD+////JTIUAABoHAAAAOkg/v///yUqFAAAaB0AAADpEP7///8lIhQAAGgeAAAA6QD+////JRoUAABoHwAAAOnw/f///yUSFAAAaCAAAADp4P3///8lChQAAGghAAAA6dD9////JQIUAABoIgAAAOnA/f///yX6EwAAaCMAAADpsP3///8l8hMAAGgkAAAA6aD9////JeoTAABoJQAAAOmQ/f///yXiEwAAaCYAAADpgP3///8l2hMAAGgnAAAA6XD9////JdITAABoKAAAAOlg/f///yXKEwAAaCkAAADpUP3///8lwhMAAGgqAAAA6UD9////JboTAABoKwAAAOkw/f///yWyEwAAaCwAAADpIP3///8lqhMAAGgtAAAA6RD9////JaITAABoLgAAAOkA/f///yWaEwAAaC8AAADp8Pz///8lkhMAAGgwAAAA6eD8////JYoTAABoMQAAAOnQ/P///yWCEwAAaDIAAADpwPz///8lehMAAGgzAAAA6bD8////JXITAABoNAAAAOmg/P///yVqEwAAaDUAAADpkPz///8lYhMAAGg2AAAA6YD8////JVoTAABoNwAAAOlw/P///yVSEwAAaDgAAADpYPz///8lShMAAGg5AAAA6VD8////JUITAABoOgAAAOlA/P//AAAAAAAAAAAeAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAqBcAAAAAAAAIAAAAAAAAAMAAAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAABwAAAAAAAAAXAAAAAAAAAGgYAAAAAAAAAgAAAAAAAACIBQAAAAAAAAMAAAAAAAAAoIsAAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAAEwRAAAAAAAACgAAAAAAAABZBgAAAAAAAPX+/28AAAAAUAwAAAAAAAAEAAAAAAAAANQNAAAAAAAAGQAAAAAAAABQigAAAAAAABsAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAWIoAAAAAAAAAAAAAAAAAAAAAAAAAAAAApnYAAAAAAAC2dgAAAAAAAMZ2AAAAAAAA1nYAAAAAAADmdgAAAAAAAPZ2AAAAAAAABncAAAAAAAAWdwAAAAAAACZ3AAAAAAAANncAAAAAAABGdwAAAAAAAFZ3AAAAAAAAZncAAAAAAAB2dwAAAAAAAIZ3AAAAAAAAlncAAAAAAACmdwAAAAAAALZ3AAAAAAAAxncAAAAAAADWdwAAAAAAAOZ3AAAAAAAA9ncAAAAAAAAGeAAAAAAAABZ4AAAAAAAAJngAAAAAAAA2eAAAAAAAAEZ4AAAAAAAAVngAAAAAAABmeAAAAAAAAHZ4AAAAAAAAhngAAAAAAACWeAAAAAAAAKZ4AAAAAAAAtngAAAAAAADGeAAAAAAAANZ4AAAAAAAA5ngAAAAAAAD2eAAAAAAAAAZ5AAAAAAAAFnkAAAAAAAAmeQAAAAAAADZ5AAAAAAAARnkAAAAAAABWeQAAAAAAAGZ5AAAAAAAAdnkAAAAAAACGeQAAAAAAAJZ5AAAAAAAApnkAAAAAAAC2eQAAAAAAAMZ5AAAAAAAA1nkAAAAAAADmeQAAAAAAAPZ5AAAAAAAABnoAAAAAAAAWegAAAAAAACZ6AAAAAAAANnoAAAAAAABGegAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuaW5pdF9hcnJheQAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAABQCgAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAABQDAAAAAAAAFAMAAAAAAAAhAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAA1A0AAAAAAADUDQAAAAAAAHgDAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAAEwRAAAAAAAATBEAAAAAAABZBgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAACoFwAAAAAAAKgXAAAAAAAAwAAAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAAaBgAAAAAAABoGAAAAAAAAIgFAAAAAAAAAQAAAA0AAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAAPAdAAAAAAAA8B0AAAAAAABsAgAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAABcMAAAAAAAAFwgAAAAAAAAKkYAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAAkHYAAAAAAACQZgAAAAAAAMADAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAA4AAAADAAAAAAAAAFCKAAAAAAAAUGoAAAAAAAAIAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAFQAAAAGAAAAAwAAAAAAAABYigAAAAAAAFhqAAAAAAAAMAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABdAAAAAQAAAAMAAAAAAAAAiIsAAAAAAACIawAAAAAAABgAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAYgAAAAEAAAADAAAAAAAAAKCLAAAAAAAAoGsAAAAAAADwAQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAGsAAAAIAAAAAwAAAAAAAACQjQAAAAAAAJBtAAAAAAAAcAIAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAB6AAAAAQAAAAMAAAAAAAAAkJ0AAAAAAACQbQAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAgAAAAAgAAAADAAAAAAAAAPCdAAAAAAAA5G0AAAAAAACYdgcAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAIUAAAABAAAAMAAAAAAAAAAAAAAAAAAAAORtAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACOAAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAnbgAAAAAAAJgAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA";

// ffi/posix/native/library-files.ts
/**
* Returns the library's handle, or 0. The handle is never closed, because the kernel may have the handler's address for
* as long as the process lives.
*/
function tryOpenLibrary(path) {
	return libc.dlopen(cString(path), C$1.RTLD_NOW | C$1.RTLD_GLOBAL);
}
/** dlopen needs a file descriptor, but sets no errno when it gets none. This finds out by asking for one. */
function requireDescriptor() {
	const fd = libc.open(cString("/"), C$1.O_RDONLY | C$1.O_CLOEXEC, 0);
	if (fd >= 0) return void libc.close(fd);
	const error = lastError("dlopen");
	if (isOutOfDescriptors(error)) throw error;
}
/**
* Repeats a failed dlopen to get its error message. Looking up a symbol frees that message, so the functions that read
* it are bound first.
*/
function openOrExplain(path) {
	requireDescriptor();
	const { dlerror } = libc;
	libc.strlen;
	const handle = tryOpenLibrary(path);
	if (handle === 0n) throw new Error(readString(dlerror()));
	return handle;
}
/** Returns the library's handle, or throws an error that says why it did not load. */
function openLibrary(path) {
	return tryOpenLibrary(path) || openOrExplain(path);
}
/** `path` names the file in an error. */
function writeAll(fd, path, bytes) {
	for (let done = 0; done < bytes.length;) done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
}
function beforeNul(bytes) {
	return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}
/** Returns one of the folders that macOS gives each user, without a slash at its end. */
function darwinUserFolder(name) {
	const path = /* @__PURE__ */ new Uint8Array(1024);
	return libc.confstr(darwinOnly[name], path, 1024n) > 0 ? beforeNul(path).replace(/\/$/, "") : void 0;
}
/**
* Writes `bytes` to a file in a new folder below `parent`, which only this user can enter, and calls `use` with the
* file's path. The file and the folder are removed afterwards.
*/
function withTemporaryFile(parent, bytes, use) {
	const template = cString(`${parent}/sigwire-XXXXXX`);
	if (libc.mkdtemp(template) === 0n) throw lastError("mkdtemp", parent);
	const path = `${beforeNul(template)}/trampoline`;
	try {
		const fd = check(libc.open(cString(path), C$1.O_WRONLY | C$1.O_CREAT | C$1.O_EXCL | C$1.O_CLOEXEC, 320), "open", path);
		try {
			writeAll(fd, path, bytes);
		} finally {
			libc.close(fd);
		}
		return use(path);
	} finally {
		libc.remove(cString(path));
		libc.remove(template);
	}
}

// ffi/posix/native/kept-file.ts
const SYMBOLS$5 = {
	geteuid: {
		args: [],
		returns: "u32"
	},
	rename: {
		args: ["buffer", "buffer"],
		returns: "i32"
	},
	newfstatat: {
		args: [
			"i32",
			"i32",
			"buffer",
			"buffer",
			"i32"
		],
		returns: "i32",
		symbol: "syscall"
	},
	lstat: {
		args: ["buffer", "buffer"],
		returns: "i32"
	},
	lstat$INODE64: {
		args: ["buffer", "buffer"],
		returns: "i32"
	}
};
/** Whether `path` itself is of this type and belongs to this user, and neither its group nor others may write to it. */
function isPrivate(calls, path, type) {
	const { size, st_mode, st_nlink, st_uid } = isLinux ? linuxStat[arch === "x64" ? "x64" : "arm64"] : darwinStat;
	const status = new Uint8Array(size);
	const result = isLinux ? calls.newfstatat(SYS.newfstatat, linuxAt.AT_FDCWD, cString(path), status, linuxAt.AT_SYMLINK_NOFOLLOW) : (arch === "x64" ? calls.lstat$INODE64 : calls.lstat)(cString(path), status);
	const fields = new DataView(status.buffer);
	const { S_IFMT, S_IFDIR, S_IWGRP, S_IWOTH } = fileStatus;
	return result === 0 && (fields.getUint16(st_mode, true) & (S_IFMT | S_IWGRP | S_IWOTH)) === type && fields.getUint32(st_uid, true) === calls.geteuid() && (type === S_IFDIR || fields.getUint16(st_nlink, true) === 1);
}
function holds(path, bytes) {
	const fd = libc.open(cString(path), C$1.O_RDONLY | C$1.O_CLOEXEC, 0);
	if (fd < 0) return false;
	const found = new Uint8Array(bytes.length + 1);
	const count = libc.read(fd, found, BigInt(found.length));
	libc.close(fd);
	return count === bytes.length && bytes.every((byte, index) => byte === found[index]);
}
/** Returns a hash that gives each build a file of its own. It is not used to verify the file. */
function fingerprint$1(bytes) {
	return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5) >>> 0).toString(16);
}
/**
* Returns the library's handle, or 0 if no file can be kept safely or the file does not load. Each `number` has a file
* of its own, because the loader opens a file only once.
*/
function loadKeptFile(bytes, number) {
	const calls = link(SYMBOLS$5);
	const folder = isLinux ? `/run/user/${calls.geteuid()}` : darwinUserFolder("_CS_DARWIN_USER_CACHE_DIR");
	if (folder === void 0 || !isPrivate(calls, folder, fileStatus.S_IFDIR)) return 0n;
	const path = `${folder}/sigwire-${fingerprint$1(bytes)}-${number}`;
	const handle = isPrivate(calls, path, fileStatus.S_IFREG) && holds(path, bytes) ? tryOpenLibrary(path) : 0n;
	if (handle !== 0n) return handle;
	try {
		return withTemporaryFile(folder, bytes, (draft) => calls.rename(cString(draft), cString(path))) === 0 ? tryOpenLibrary(path) : 0n;
	} catch {
		return 0n;
	}
}

// ffi/posix/native/load.ts
function loadTemporaryFile(parent, bytes) {
	return withTemporaryFile(parent, bytes, (path) => {
		try {
			return openLibrary(path);
		} catch (error) {
			throw libc.access(cString(path), 0) === 0 && libc.access(cString(path), C$1.X_OK) !== 0 ? new Error(`${parent} is mounted noexec`, { cause: error }) : error;
		}
	});
}
/** Returns sticky or private folders, in which no other user can rename sigwire's folder. $TMPDIR may be neither. */
function safeFolders() {
	if (isLinux) return [
		"/tmp",
		"/dev/shm",
		"/var/tmp"
	];
	const own = darwinUserFolder("_CS_DARWIN_USER_TEMP_DIR");
	return own === void 0 ? ["/tmp"] : [own, "/tmp"];
}
function remedy(firstFailure) {
	const folders = `one of ${safeFolders().join(", ")} writable and without noexec`;
	if (!isLinux) return `It needs ${folders}.`;
	if (firstFailure.syscall === "memfd_create") return `Allow the memfd_create system call (a seccomp profile may refuse it), or mount ${folders}.`;
	return `${libc.access(cString("/proc/self/fd"), 0) === 0 ? "Let the security policy allow running code from a memfd" : "Mount /proc"}, or mount ${folders}.`;
}
/** Returns the library's handle. `failures` has the errors of earlier attempts to load it. */
function loadFromFile(bytes, number, failures) {
	const kept = loadKeptFile(bytes, number);
	if (kept !== 0n) return kept;
	for (const folder of safeFolders()) try {
		return loadTemporaryFile(folder, bytes);
	} catch (error) {
		if (isOutOfDescriptors(error)) throw error;
		failures.push(error);
	}
	const reasons = failures.map(({ message }) => message).join("; ");
	throw new UnsupportedError(`sigwire could not load its signal handler: ${reasons}. ${remedy(failures[0])}`, { cause: failures[0] });
}
/**
* Returns an unusual spelling of /proc/self/fd/N. The loader identifies libraries by their paths, so with the usual
* spelling it would confuse the trampoline with any other library that is loaded from the same descriptor number. That
* includes versions of sigwire with another layout.
*/
function pathOfCopy(number, fd) {
	return `/proc/self/${"./".repeat(LAYOUT_VERSION)}fd/.//${"/".repeat(number)}${fd}`;
}
function loadFromMemory(bytes, number) {
	try {
		const fd = check(libc.memfd_create(SYS.memfd_create, cString("sigwire"), linuxOnly.MFD_CLOEXEC), "memfd_create");
		const path = pathOfCopy(number, fd);
		try {
			writeAll(fd, path, bytes);
			return openLibrary(path);
		} finally {
			libc.close(fd);
		}
	} catch (error) {
		if (isOutOfDescriptors(error)) throw error;
		return loadFromFile(bytes, number, [error]);
	}
}
/** Loads a copy of the trampoline and returns its handle. Each copy in the process needs a `number` of its own. */
function loadCopy(number) {
	if (isLinux) return loadFromMemory(decodeBase64(arch === "x64" ? linux_x64_default : linux_arm64_default), number);
	return loadFromFile(decodeBase64(arch === "x64" ? darwin_x64_default : darwin_arm64_default), number, []);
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
/**
* Call this once the first copy of the trampoline is loaded. If other programs may run beside this one, it makes the
* linker use this thread's copy, and returns a `sigaction` that keeps them from replacing each other's handlers.
*/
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
	drop_flags: {
		args: [],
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
/** Returns an address that came from calloc, or throws ENOMEM if it is null. */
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
/** Discards any of `signals` that are pending in the trampoline. */
function dropHeld(signals) {
	const record = new Uint8Array(SIZE.record);
	while (trampoline().call.take(signals, record) !== 0);
}
function indexOf(table, signum) {
	return LONG[table] + signum * SIZE.action / 8;
}
/** Stores a signal's action in one of the trampoline's tables. `js_stopper` has only one entry, at index 0. */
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
/** Starts the background thread (ffi/trampoline/posix/background.c), unless it is already running. */
function startBackgroundThread() {
	if (hasBackgroundThread) return;
	const fds = createPipe(true);
	const error = trampoline().call.start_background_thread(...fds);
	if (error !== 0) for (const fd of fds) libc.close(fd);
	if (error > 0) throw osError$1(error, "pthread_create");
	hasBackgroundThread = true;
}

// ffi/base/names.ts
/** Makes the look-ups from a signal's number to its names. Real-time signals are named after SIGRTMIN. */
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
	ignoredSignals: ["SIGPIPE", "SIGXFSZ"],
	keptSignal: {
		name: "SIGPWR",
		use: "Bun's collector suspends threads with it"
	},
	liftsMasks: true
};
const denoTraits = { ignoredSignals: ["SIGPIPE"] };
const nodeTraits = {
	ignoredSignals: ["SIGPIPE", "SIGXFSZ"],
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
/** The numbers of signals that every POSIX system has. */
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
/** If sigwire or the runtime reserves the signal, returns a sentence that says what for. */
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
	if (cause.startsWith("CLD_")) info.status = readField(words, at, fields.si_status) & (cause === "CLD_EXITED" ? 255 : -1);
	if (cause.startsWith("POLL_")) info.band = readField(words, at, fields.si_band);
	if (/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(cause)) info.value = readField(words, at, fields.si_value);
	return info;
}
const { SI_QUEUE, SI_KERNEL } = abi.causes;
/** Decodes the record at `words[at]`. For the common causes, the object is created in its final shape in one step. */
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
/** Deno sets this property of its internals once `process` is ready, however it was loaded. */
const READY = "__nodeProcessBootstrapped";
const state$17 = shared("deno process", { waiting: void 0 });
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
/** Calls `action` now if there is a `process`, and otherwise as soon as there is one. */
function whenProcessExists(action) {
	if (hasProcess()) {
		action();
		return;
	}
	if (!state$17.waiting) {
		const waiting = [];
		state$17.waiting = waiting;
		watchFirstUse(() => {
			for (const next of waiting.splice(0)) next();
		});
	}
	state$17.waiting.push(action);
}

// ffi/runtimes/listeners/emitter.ts
const state$16 = shared("emitter", {
	ownChanges: 0,
	placeholders: /* @__PURE__ */ new WeakSet()
});
/** Runs one of sigwire's own changes to the listeners, without reporting it through `ListenerEvents`. */
function quietly(change) {
	state$16.ownChanges++;
	try {
		return change();
	} finally {
		state$16.ownChanges--;
	}
}
/** Whether a call or an event with this name comes from the program and concerns a signal. */
function isReported(name) {
	return state$16.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
}
function emitter() {
	return process;
}
/**
* Returns EventEmitter's own methods. Deno before 2.7 overrides them with ones that listen to the real signal, in
* whatever form its name is given.
*/
function plainMethods() {
	let holder = process;
	while (!Object.hasOwn(holder, "setMaxListeners")) holder = Object.getPrototypeOf(holder);
	return holder;
}
/** This avoids `process.listeners`, which tsx replaces in order to hide its own listeners. */
function listenersOf$2(name) {
	return Object.getPrototypeOf(process).listeners.call(process, name);
}
function othersListenOnProcess(name) {
	return listenersOf$2(name).some((listener) => !state$16.placeholders.has(listener));
}
function addPlaceholder(name, listener) {
	state$16.placeholders.add(listener);
	if (!listenersOf$2(name).includes(listener)) quietly(() => plainMethods().on.call(process, Object(name), listener));
}
function removePlaceholder$1(name, listener) {
	const copies = listenersOf$2(name).filter((other) => other === listener);
	for (const copy of copies) quietly(() => emitter().off(name, copy));
	return copies.length > 0;
}
/**
* Calls `adding` before Node's own `newListener` hook installs the runtime's handler. Returns a function that adds
* sigwire's hook again if it has been removed.
*/
function watchAdding(adding) {
	const hook = (name, listener) => {
		if (!isReported(name)) return;
		adding(name);
		if (!state$16.placeholders.has(listener)) return;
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
/** Calls `removing` before Node's own `removeListener` hook, which sets the default action if no listener is left. */
function watchRemoval(removing) {
	emitter().prependListener("removeListener", (name) => {
		if (isReported(name)) removing(name, () => {});
	});
}
/** Wraps a method whose first argument is a signal's name in `around`, for a runtime that emits no event for it. */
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
/**
* Finds out whether the signal has listeners from before sigwire started, by adding and removing a listener. Deno only
* creates a resource for a signal's first listener. If resources cannot be counted, such listeners are assumed to
* exist. The result is cached, because each probe that finds none leaks a little memory in Deno.
*/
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
/** Whether the program listens to the signal. The answer is only certain after `probeDenoListeners`. */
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
/** Brings `process.stdout.columns` up to date, ahead of the runtime's own SIGWINCH listener. */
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
/**
* Whether the handler at each address needs SA_RESETHAND. This is decided when the handler is first seen, because
* `siginterrupt` can change its flags later.
*/
const oneShotHandlers = shared("one-shot handlers", /* @__PURE__ */ new Map());
/**
* macOS does not report SA_RESETHAND. Node's start-up handler raises its signal again, and would loop forever if it
* were restored without that flag. This recognizes the handler by its full mask and its lack of other flags.
*/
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
/** Returns a `sigset_t`. On macOS, the buffer is larger than that type. */
function toSigset(signals) {
	const sigset = new BigUint64Array(Math.ceil(abi.sigsetSize / 8));
	sigset[0] = signals;
	return sigset;
}
/** Changes the calling thread's mask and returns the one it had. */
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
const state$15 = shared("kernel masks", {
	onMain: 0n,
	elsewhere: 0n,
	/** The signals that are blocked on all threads for a moment, while other code changes their actions. */
	brieflyBlocked: 0n,
	/** The signals in `brieflyBlocked` that the main thread had not blocked before. */
	brieflyBlockedOnMain: 0n,
	/** Whether real-time signals are blocked on the main thread too, and the background thread reads them. */
	readsInBackground: false
});
function maskElsewhere(signals) {
	state$15.elsewhere = signals;
	if (isLinux) trampoline().call.mask_other_threads(signals | state$15.brieflyBlocked);
}
function startReadingInBackground() {
	try {
		startBackgroundThread();
	} catch {
		return false;
	}
	return trampoline().call.read_realtime_in_background() === 0;
}
/**
* If two threads each caught a real-time signal, they could not tell which came first. So all threads but one have to
* block these signals. New threads need that mask too, and child processes must not inherit it. realtime.c and
* imports.c in ffi/trampoline/posix/linux/ are the two ways to ensure that.
*/
function keepInOrder(signals) {
	if (traits.clearsChildMasks) state$15.readsInBackground ||= startReadingInBackground();
	else trampoline().call.wrap_imports();
	storeSet$1("ordered", loadSet$1("ordered") | signals);
	if (state$15.readsInBackground) {
		state$15.onMain |= signals;
		changeThreadMask(C$1.SIG_BLOCK, signals);
	}
	maskElsewhere(state$15.elsewhere | signals);
}
/** Changes the masks before and after `changeActions`, in such an order that no signal gets the wrong action. */
function withKernelMasks({ changed, caught, masked }, changeActions) {
	const { call } = trampoline();
	const ordered = caught & REALTIME;
	if (ordered & changed) keepInOrder(ordered);
	const onMain = state$15.readsInBackground ? masked | ordered : masked;
	const before = state$15.onMain;
	storeSet$1("masked", loadSet$1("masked") & masked);
	changeActions();
	state$15.onMain = onMain;
	storeSet$1("masked", masked);
	if (onMain & ~before) changeThreadMask(C$1.SIG_BLOCK, onMain & ~before);
	call.release();
	if (before & ~onMain) changeThreadMask(C$1.SIG_UNBLOCK, before & ~onMain);
	storeSet$1("ordered", ordered);
	maskElsewhere(masked | ordered);
}
/** Puts the real-time signals that have arrived in the queue now, without waiting for the background thread. */
function catchUpOnRealtime() {
	if (state$15.readsInBackground && loadSet$1("ordered") !== 0n) trampoline().call.release();
}
function maskedOnMain() {
	return state$15.onMain;
}
function brieflyBlockedSignals() {
	return state$15.brieflyBlocked;
}
/**
* Blocks signals on all threads while other code changes their actions, so that none is delivered to an action that is
* only installed for an instant. Returns the function that unblocks them.
*/
function blockEverywhere(signals) {
	const added = signals & ~state$15.brieflyBlocked;
	state$15.brieflyBlocked |= added;
	const maskBefore = changeThreadMask(C$1.SIG_BLOCK, added);
	state$15.brieflyBlockedOnMain |= added & ~maskBefore;
	maskElsewhere(state$15.elsewhere);
	return () => unblockEverywhere(added);
}
function unblockEverywhere(signals) {
	const closed = signals & state$15.brieflyBlockedOnMain;
	state$15.brieflyBlocked &= ~signals;
	changeThreadMask(C$1.SIG_UNBLOCK, closed & ~state$15.onMain);
	state$15.brieflyBlockedOnMain &= ~signals;
	maskElsewhere(state$15.elsewhere);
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
const state$14 = shared("queue", {
	/** The shared memory, once this thread is the reader. Until then these are zeros, so no signal is ever waiting. */
	words: /* @__PURE__ */ new Int32Array(32),
	/** For each signal, the position before which its records must not be passed to another action. */
	settledUntil: []
});
/** Makes the calling thread the reader of the ring buffer in `words`. */
function openQueue(words) {
	state$14.words = words;
}
/** Positions wrap around, so they are compared by their difference. */
function isBefore(position, other) {
	return (position - other | 0) < 0;
}
function createQueue({ WORD, LIMIT, stopWord, wordsPerRecord }, system) {
	const { due, head, tail, ring } = WORD;
	const lastSlot = LIMIT.RING_SIZE - 1;
	const recordAt = (position) => ring + (position & lastSlot) * wordsPerRecord;
	const start = () => state$14.words[tail];
	const end = () => Atomics.load(state$14.words, head);
	function refreshDue() {
		Atomics.store(state$14.words, due, 0);
		if (end() !== start()) Atomics.store(state$14.words, due, 1);
	}
	function take() {
		const { words } = state$14;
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
		isDue: () => Atomics.load(state$14.words, due) !== 0,
		isBeingStopped: () => Atomics.load(state$14.words, stopWord) !== 0,
		start,
		end,
		peek: (position) => system.decode(state$14.words, recordAt(position)),
		take,
		refreshDue,
		markDue: () => void Atomics.store(state$14.words, due, 1),
		wake: system.wake,
		finishRound: (ranHandlers) => system.finishRound(state$14.words, ranHandlers),
		hasBacklog: () => system.hasBacklog(state$14.words),
		inject: system.inject,
		sendBack: (position) => system.sendBack(state$14.words, recordAt(position)),
		settle(signum) {
			state$14.settledUntil[signum] = end();
		},
		isSettled: (signum, position) => isBefore(position, state$14.settledUntil[signum] ?? position)
	};
}

// ffi/posix/signals/wakeup-fd.ts
const state$13 = shared("wakeup fd", { warnOnFullBuffer: true });
function setWakeupFd$1(fd, warnOnFullBuffer) {
	if (fd !== -1 && !isNonblocking(fd)) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	const { words, call } = trampoline();
	state$13.warnOnFullBuffer = warnOnFullBuffer;
	const previous = Atomics.exchange(words, WORD$1.wakeup_fd, fd);
	call.barrier();
	return previous;
}
/** Reports the write that failed in the trampoline. */
function warnAboutWakeupFd() {
	const errno = Atomics.exchange(trampoline().words, WORD$1.wakeup_errno, 0);
	if (errno === errnoOf("EAGAIN") && !state$13.warnOnFullBuffer) return;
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

// ffi/posix/ending/reload.ts
const state$12 = shared("reload", { hasBegun: false });
/** Whether the watcher calls the listeners of this signal before a reload. */
function announcesReloads(signum) {
	return signum === SIG$1.SIGTERM && denoMode().reloads && !denoMode().isTest;
}
function noteReload() {
	state$12.hasBegun = true;
}
/** Whether an ending by this signal has to end only the program, since the watcher is about to reload it. */
function endsOnlyProgram(signum) {
	return state$12.hasBegun && signum === SIG$1.SIGTERM;
}

// ffi/posix/sharing/table.ts
const table$1 = shared("sharing", {
	bySignal: [],
	onEmit: (_signum) => {}
});
/** Sets the function that is called when the program emits a handled signal on `process`. */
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
/** How often the trampoline has called the runtime's handler for this signal. */
function forwardedCount(signum) {
	return Atomics.load(trampoline().words, WORD$1.forwarded + signum);
}
/** Whether the runtime's listeners have yet to receive a signal that sigwire has caught. */
function isOnItsWay(signum) {
	const { heard, isEmitting } = sharingOf(signum);
	return isEmitting || heard !== forwardedCount(signum);
}
/** Keeps the placeholder until the listeners have received the signal that is on its way, and then calls `finish`. */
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
	const isReload = looksReal && announcesReloads(signum) && !isOnItsWay(signum);
	if (isReload) noteReload();
	if (looksReal && !isReload && (sharing.state !== "alone" || forwardedCount(signum) !== 0)) sharing.heard = forwardedCount(signum);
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
/**
* Returns whether the placeholder was a listener. If the runtime counted it, the runtime may set the default action.
*/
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
/** For each signal, the action that the runtime installs, once that has been seen. */
const runtimeActions = shared("runtime actions", []);
/** Whether the action has a handler function that is not the trampoline. */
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
/** Call this with the action that a signal has while the runtime is known to listen to it. */
function noteRuntimeAction(signum, action) {
	if (isForeign(action)) runtimeActions[signum] ??= action;
}
/** Gives the signal to the runtime's handler, if that is known. */
function restoreRuntimeAction(signum) {
	const action = runtimeActions[signum];
	if (action) setAction(signum, action);
}
/**
* Runs `change`, in which the runtime may set the actions of `affected`. Then notes the runtime's handler and restores
* the actions. No thread takes one of the signals meanwhile. Returns whether the runtime changed any handler.
*/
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
/** Makes the runtime set up its handler for the signal, and keep that working for as long as the placeholder stays. */
function keepRuntimeHandler(signum) {
	const sharing = sharingOf(signum);
	if (!sharing.keepsRuntimeHandler) sharing.heard = forwardedCount(signum);
	sharing.keepsRuntimeHandler = true;
	placeholderOf(signum).installHandler();
}
/**
* Does what `keepRuntimeHandler` does, and leaves the signal's action as it is. Returns whether the handler was absent,
* which shows that nobody was listening.
*/
function installRuntimeHandler(signum) {
	return keepingActions(bit(signum), () => keepRuntimeHandler(signum));
}

// ffi/posix/sharing/child-exits.ts
/** How long Bun's thread may take to install its handler. */
const PATIENCE_MS = 1e3;
let lacksPidfds;
/** Returns undefined if there is no descriptor left to find out. */
function refusesPidfds() {
	const fd = libc.pidfd_open(SYS.pidfd_open, isDeno ? Deno.pid : process.pid, isDeno ? C$1.O_NONBLOCK : 0);
	if (fd < 0) return lackedDescriptor() ? void 0 : true;
	libc.close(fd);
	return false;
}
/** Whether Bun or Deno needs this signal to notice that a child has ended. On macOS, Bun uses kqueue for that. */
function reportsChildExits(signum) {
	if (signum !== SIG$1.SIGCHLD || !(isDeno || isBun && isLinux)) return false;
	lacksPidfds ??= !isLinux || refusesPidfds();
	return lacksPidfds === true;
}
/** Returns `action`, or the runtime's in place of a default action that would hide the ends of children from it. */
function keepingChildExits(signum, action) {
	return action.handler === DEFAULT_ACTION.handler && reportsChildExits(signum) && runtimeActionOf(signum) || action;
}
/** Bun's handler for the ends of children has SA_NOCLDSTOP, and its handler for listeners does not. */
function hasBunsHandler() {
	const action = getAction(SIG$1.SIGCHLD);
	return isForeign(action) && (action.flags & C$1.SA_NOCLDSTOP) !== 0;
}
/** Makes Bun start the thread that waits for children, and notes that thread's handler as the runtime's. */
function startWaiterOnBun() {
	if (runtimeActionOf(SIG$1.SIGCHLD)) return;
	try {
		if (!hasBunsHandler()) Bun.spawnSync([process.execPath, "--version"], { env: { BUN_BE_BUN: "1" } });
	} catch {
		return;
	}
	for (const end = now() + PATIENCE_MS; !hasBunsHandler() && now() < end;) libc.poll(null, 0n, 1);
	noteRuntimeAction(SIG$1.SIGCHLD, getAction(SIG$1.SIGCHLD));
}

// ffi/posix/sharing/counting.ts
function othersListen(signum) {
	return runtimeCanListen(signum) && namesOf(signum).some(othersListenOnProcess);
}
/** Once the runtime has no listener, its handler would swallow the signal, so the default action takes its place. */
function actionWithoutListeners(signum, action) {
	return keepingChildExits(signum, isRuntimeHandler(signum, action) ? DEFAULT_ACTION : action);
}
/** Other code can hide a listener, but it cannot hide the runtime's handler, which has these flags. */
function looksLikeRuntimeHandler(action) {
	return isForeign(action) && (action.flags & (C$1.SA_RESTART | C$1.SA_SIGINFO)) === C$1.SA_RESTART;
}
/** `gaveUp` says that the runtime changed the action in response, which it does when it has no listener left. */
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
/** `isReliable` says whether the runtime's response to the removal of the placeholder shows if others listen. */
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
function prepareForListenerOnBun(signum) {
	prepareForListener(signum);
	if (signum !== SIG$1.SIGCHLD || !runtimeActionOf(signum) || !reportsChildExits(signum)) return;
	installRuntimeHandler(signum);
	defer(() => sharingOf(signum).state === "free" && removeAndObserve(signum));
}
function reviewLeaving(signum) {
	if (!othersListen(signum)) finishLeaving$1(signum);
}
const nodeStrategy = {
	prepareToReplace() {},
	needsSignal: (signum) => signum === SIG$1.SIGCHLD || othersListen(signum),
	isListenedTo: othersListen,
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
/** Bun changes a signal's action for any listener that comes or goes, even for the placeholder. */
const bunStrategy = {
	prepareToReplace(signum) {
		if (reportsChildExits(signum)) startWaiterOnBun();
	},
	needsSignal: (signum) => reportsChildExits(signum) || othersListen(signum),
	isListenedTo: othersListen,
	looksLikeRuntimeHandler,
	installHandler: installRuntimeHandler,
	addPlaceholders: (signums) => whileBlockedEverywhere(setOf(signums), () => signums.forEach(installRuntimeHandler)),
	actionWithoutListeners,
	leave: (signum) => leave(signum, false),
	prepareForListener: prepareForListenerOnBun,
	removeListeners: (affected, remove) => void keepingActions(affected, remove),
	reviewLeaving
};

// ffi/posix/sharing/permanent.ts
const state$11 = shared("permanent handlers", {
	/** The signals whose handler Deno has installed. */
	installed: 0n,
	/** Two descriptors that are kept for Deno until it installs its first handler. */
	reserved: void 0
});
/**
* Deno opens a pair of sockets for its first handler, and panics if it cannot. Call this before anything has changed,
* so that a lack of descriptors is an error of that call and cannot be one later.
*/
function reserveDescriptorsForDeno() {
	state$11.reserved ??= createPipe(false);
}
function releaseDescriptors() {
	for (const fd of state$11.reserved?.splice(0) ?? []) libc.close(fd);
}
/** Deno installs its handler for these signals together with its first handler for any signal. */
function companions() {
	return setOf([
		SIG$1.SIGHUP,
		SIG$1.SIGINT,
		SIG$1.SIGTERM
	]);
}
/** Makes Deno install its handler now, while that can be undone, and not later in place of the trampoline. */
function installOnce(signum) {
	if (has(state$11.installed, signum)) return;
	const affected = (bit(signum) | companions()) & ~state$11.installed;
	releaseDescriptors();
	keepingActions(affected, () => probeDenoListeners(nameOf$1(signum)));
	state$11.installed |= affected;
	for (const member of members(affected)) noteRuntimeAction(member, getAction(member));
}
function installHandler(signum) {
	installOnce(signum);
	return installRuntimeHandler(signum);
}
/** Returns whether the program listens. To find out, this may add and remove a listener of its own. */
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
		if (has(companions() | bit(SIG$1.SIGUSR1), signum) || isForeign(action) || reportsChildExits(signum)) installOnce(signum);
	},
	needsSignal: (signum) => reportsChildExits(signum) || findListeners(signum),
	isListenedTo: (signum) => reportsChildExits(signum) || othersListenOnDeno(nameOf$1(signum)),
	looksLikeRuntimeHandler: () => false,
	installHandler,
	addPlaceholders(signums) {
		for (const signum of signums) if (announcesReloads(signum)) installHandler(signum);
		else placeholderOf(signum).add();
	},
	actionWithoutListeners: keepingChildExits,
	leave(signum) {
		const hasListeners = findListeners(signum);
		if (isOnItsWay(signum)) leaveLater(signum, () => finishLeaving(signum));
		else keepingActions(bit(signum), () => removePlaceholder(signum));
		return hasListeners;
	},
	prepareForListener(signum) {
		releaseDescriptors();
		restoreRuntimeAction(signum);
	},
	removeListeners: (_affected, remove) => remove(),
	reviewLeaving(signum) {
		if (!(reportsChildExits(signum) || findListeners(signum)) && isRuntimeHandler(signum, getAction(signum))) setAction(signum, DEFAULT_ACTION);
	}
};
/** Deno believes that its handlers are installed, and the next program that it runs in this process relies on that. */
function handBackToDeno() {
	releaseDescriptors();
	for (let signum = 1; signum < C$1.NSIG; signum++) restoreRuntimeAction(signum);
}

// ffi/posix/sharing/index.ts
const strategy = isBun ? bunStrategy : isDeno ? denoStrategy : nodeStrategy;
/** Has the trampoline call `action` for each signal too. Without an action, it stops doing so. */
function forwardTo(signum, action) {
	if (action) storeAction("runtime_action", signum, action);
	storeMember("forwarding", signum, action !== void 0);
}
function share$2(signum) {
	sharingOf(signum).state = "shared";
	forwardTo(signum, runtimeActionOf(signum));
}
/** Call this before replacing a signal's action. It returns that action. */
function prepareChange(signum) {
	const action = getAction(signum);
	if (runtimeCanListen(signum)) strategy.prepareToReplace(signum, action);
	return signum === SIG$1.SIGCHLD ? getAction(signum) : action;
}
/** Call this before the trampoline is installed in place of `former`. */
function startSharing$1(signum, former) {
	const sharing = sharingOf(signum);
	if (sharing.state === "shared") return;
	sharing.state = "alone";
	if (!runtimeCanListen(signum)) return;
	if (isRuntimeHandler(signum, former) && strategy.isListenedTo(signum)) {
		keepRuntimeHandler(signum);
		share$2(signum);
		return;
	}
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
/** Makes `process.emit` reach the handlers of the signals in `handled` from now on. */
function watchEmits(handled) {
	const unwatched = members(handled & ~FAULTS & ~setOf([signals.SIGTRAP, signals.SIGSYS])).filter((signum) => !sharingOf(signum).placeholder && runtimeCanListen(signum));
	if (unwatched.length > 0) strategy.addPlaceholders(unwatched);
}
/** Sets the action of a signal that does not have the trampoline. */
function setPlainAction(signum, action) {
	const isNeeded = strategy.needsSignal(signum);
	if (isNeeded) noteRuntimeAction(signum, getAction(signum));
	setAction(signum, isNeeded ? keepingChildExits(signum, action) : strategy.actionWithoutListeners(signum, action));
}
/**
* Gives the signal to the runtime's handler, which stays because the program listens. Each signal reaches that handler,
* directly or by being forwarded, so no thread has to block it.
*/
function releaseToListeners(signum, action, stopCatching) {
	setAction(signum, action);
	stopCatching();
	trampoline().call.barrier();
	forwardTo(signum, void 0);
	queue$2.settle(signum);
	if (isOnItsWay(signum)) strategy.leave(signum);
	else removePlaceholder(signum);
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
	const action = strategy.actionWithoutListeners(signum, former);
	if (!sharingOf(signum).keepsRuntimeHandler) {
		removePlaceholder(signum);
		setAction(signum, action);
	} else if (action.handler === DEFAULT_ACTION.handler && !isOnItsWay(signum)) {
		setAction(signum, action);
		removePlaceholder(signum);
		setAction(signum, action);
	} else whileBlockedEverywhere(bit(signum), () => {
		strategy.leave(signum);
		setAction(signum, action);
	});
	if (!has(loadSet$1("forwarding"), signum)) return;
	trampoline().call.barrier();
	forwardTo(signum, void 0);
	queue$2.settle(signum);
}
/**
* Replaces the trampoline by `former`. If the program still has listeners, the runtime's handler gets the signal
* instead, unless `isFinal` says that the program has asked for `former` in spite of them. `stopCatching` has to
* keep the trampoline from recording the signal.
*/
function stopSharing(signum, former, isFinal, stopCatching) {
	const isShared = sharingOf(signum).state === "shared";
	const runtimeAction = runtimeActionOf(signum);
	if (isShared && runtimeAction && !isFinal && strategy.isListenedTo(signum)) {
		releaseToListeners(signum, runtimeAction, stopCatching);
		return;
	}
	if (isShared) releaseShared(signum, former, isFinal);
	else releaseUnshared(signum, former);
	stopCatching();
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
/**
* Follows the program's changes to the runtime's listeners from now on. `onEmit` is called when the program emits a
* handled signal. `retake` has to install the trampoline again if other code has replaced it.
*/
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
	/** For each signal, the token that was returned last, so that the same handler gives the same token. */
	lastTokens: [],
	/**
	* The last SIG_DFL action seen for each signal, at index 2 * signum, and the last SIG_IGN action at the next index.
	*/
	plainActions: []
});
/** Records a SIG_DFL or SIG_IGN action, so that its flags and mask can be restored along with it. */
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
	/** The signals that make slow system calls fail with EINTR. */
	interrupting: 0n,
	/** The signals that were ever given to a kernel signalfd, which only sees signals that are pending in the kernel. */
	polled: 0n,
	/** The signals for which the program has set a disposition. */
	chosen: 0n
});
const installed = shared("installed", {
	/** For each signal that has the trampoline, the previous action, which is restored when the trampoline is removed. */
	formers: [],
	/** The signals set to SIG_IGN while they had the trampoline. That takes precedence over the runtime's listeners. */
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
	const next = current.handler === trampoline().handler ? former : current;
	stopSharing(signum, next, has(installed.ignored, signum), () => publish(signum, false, false));
}
/** Makes the actions and masks of `signals` match `wanted`. */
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
/** Call this after the signalfds' sets have changed for `changed`. `polled` is the set given to a kernel signalfd. */
function noteSignalfd(changed, polled) {
	wanted.polled |= polled;
	reconcile(changed & (wanted.masked | wanted.held));
}
/** Installs the trampoline again for a handled or blocked signal, if other code has replaced it. */
function retake(signum) {
	if (getAction(signum).handler !== trampoline().handler) reconcile(bit(signum));
}
function isIgnoredByRuntime(signum) {
	return traits.ignoredSignals.includes(nameOf$1(signum)) && !has(wanted.chosen, signum);
}
function setDisposition$1(signum, disposition) {
	wanted.chosen |= bit(signum);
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
/** `interruptible` can stop JavaScript in the middle of an update, so this rebuilds `formers` from the native state. */
function recoverInstalled() {
	for (const signum of members(loadSet$1("handled") | loadSet$1("blocked"))) installed.formers[signum] ??= loadAction("former", signum);
}
/** Finishes any update of the actions and masks that `interruptible` has stopped halfway. */
function reconcileAll() {
	reconcile(setOf(installed.formers.map((former, signum) => former && signum)) | wanted.handled | wanted.masked | wanted.held);
}

// ffi/posix/stopping/repair.ts
/** Returns the function to call after the code was stopped. It calls `recover` and finishes any interrupted change. */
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
/** The time allowed for the program's `unload` listeners, which the watchdog must not stop. */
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
/** Gives the waiting jobs time to leave the gate, because the sanitizers of `deno test` would report them as leaks. */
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
/** Keeps the words from being collected while native code knows their addresses. */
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
/** Call this when the program ends, because the words are freed along with its heap. */
function dropFlags() {
	if (watchedWords.size > 0) trampoline().call.drop_flags();
}

// ffi/posix/waking/bun.ts
/**
* Wakes Bun through a socket pair. A pipe would be a little quicker, but JavaScript on Bun can only watch a socket.
* Bun's net.Socket is slower, and datagram sockets, `send` and other buffer types are no quicker.
*/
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
	const [readFd, writeFd] = createPipe(false);
	setNonblocking(writeFd);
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
	/**
	* After running a callback, Deno checks for another call and only then asks to be woken for one. A call that is
	* posted between those steps waits for the next turn of the event loop, which may never come. This timer causes that
	* turn.
	*/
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
	/** Opens the callback when it is needed. It is only closed under `deno test`, whose sanitizers report an open one. */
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
/** Watches `fd` with `node:net`. `onread` skips the stream machinery and allocates nothing. */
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
/**
* A reload ends the program without another turn of its event loop, so a relay thread that was waiting for one would
* sleep forever. A socket has no such problem, but loading node:net takes about 30 ms.
*/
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
/** The value of `waker_fd` when the waker is libuv's async handle. It matches LIBUV_WAKER in state.h. */
const LIBUV_WAKER = -2;
/** Wakes Node through the async handle in libuv.c, because loading node:net would add half to the start-up time. */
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
/** Whether any run of a program in this process has opened a waker and not closed it. */
function hasWaker() {
	return trampoline().words[WORD$1.waker_fd] !== -1;
}
/** Stops further wake-ups. A write to a descriptor whose other end the runtime has closed would raise SIGPIPE. */
function silenceWaker() {
	Atomics.store(trampoline().words, WORD$1.is_waking, 1);
}

// ffi/posix/signals/timers.ts
/** The signal of each timer, indexed by its ITIMER_ constant. */
const TIMER_SIGNALS = [
	"SIGALRM",
	"SIGVTALRM",
	"SIGPROF"
];
const state$8 = shared("timers", { used: false });
/**
* A timer's signal can still be in the queue, or in delivery on another thread, when the program turns the timer off
* and removes its handler. The default action would end the process, so the trampoline is told to discard the signal.
*/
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
/** Turns every timer off, if the program has set one. */
function turnOffTimers() {
	for (const which of state$8.used ? TIMER_SIGNALS.keys() : []) {
		libc.setitimer(which, /* @__PURE__ */ new BigUint64Array(4), null);
		noteTimer(which, true);
	}
}
/** A timer would outlive a reload in watch mode, and its next signal would end the watcher. */
function guardAgainstReloads() {
	if (state$8.used) return;
	const { call, words, isMainThread } = trampoline();
	state$8.used = true;
	if (isMainThread) whenProcessOutlivesProgram(turnOffTimers);
	if (!isLinux || !isBun || !process.execArgv.includes("--watch")) return;
	words[WORD$1.stop_timers_on_exec] = 1;
	call.wrap_imports();
}
/** Rounds up, so that a positive time never becomes zero, which would turn the timer off. */
function toTimeval(time) {
	const whole = Math.floor(time);
	const micros = Math.max(Math.ceil(Math.round((time - whole) * 1e9) / 1e3), time > 0 && whole === 0 ? 1 : 0);
	return micros === 1e6 ? [BigInt(whole + 1), 0n] : [BigInt(whole), BigInt(micros)];
}
/** A `struct itimerval` has the interval first. On macOS, only the low half of a tv_usec counts. */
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
/** Undoes the changes that a program which has ended made to the trampoline's state and to the actions and masks. */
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
	call.drop_flags();
	words.copyWithin(WORD$1.taken, WORD$1.arrived, WORD$1.arrived + C$1.NSIG);
	words[WORD$1.tail] = words[WORD$1.head];
	words[WORD$1.wakeup_fd] = -1;
	words[WORD$1.grace_signal] = words[WORD$1.guards_stdout] = 0;
}
/** Leaves the process as the next program expects to find it. */
function makeWayForNextProgram() {
	turnOffTimers();
	forgetProgram$1();
	if (isLinux) trampoline().call.mask_other_threads(0n);
	handBackToDeno();
	closeWaker();
}
function startProgram({ onWake, onEmit }) {
	const { words } = trampoline();
	if (isDeno) reserveDescriptorsForDeno();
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
	isIgnoredByRuntime,
	signalOfToken,
	setDisposition: setDisposition$1,
	setInterrupts,
	setWakeupFd: setWakeupFd$1,
	watchWord: watchWord$1
};

// ffi/posix/catching/masks.ts
let everBlockable;
/** Whether SIGPROF has a foreign handler, such as that of V8's profiler, which takes its samples with the signal. */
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
/** The value of the word `grace_signal` during a shutdown that no signal began. */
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
/**
* Stops this process with SIGTSTP, SIGTTIN or SIGTTOU, and returns when it is continued. The kernel does not stop PID
* 1, or an orphaned process group, which no shell could resume.
*/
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
/** Only the runtime knows the mode that it replaced, so this has it restore that mode for a moment, and reads it. */
function modeBeforeRaw(fd, raw) {
	if (fd !== 0 || !lifecycle.mayBeRaw()) return void 0;
	lifecycle.setRaw(false);
	const mode = modeOf(fd);
	if (isCooked(mode)) lifecycle.setRaw(true);
	libc.tcsetattr(fd, C$1.TCSANOW, raw);
	return mode;
}
/** Saves the terminal's mode, unless another program has made it raw or this process is in the background. */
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
/** The signals whose default action does not end the process. */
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
/** Records the modes that the standard file descriptors must get back when the process terminates. */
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
	if (endsOnlyProgram(signum)) Deno.exit(128 + signum);
	try {
		rememberStdio();
	} finally {
		trampoline().call.die(signum);
	}
	throw new Error("unreachable");
}
function beginExit(cause) {
	const signum = endsOnlyProgram(cause) ? 0 : cause;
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
/** What macOS lacks, and what to use in its place. */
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
/** Calls `waitid` without blocking. Returns "none" if nothing has changed, and "unknown" if there is no such child. */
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
/**
* Returns the entries of a folder whose names are positive numbers. The list is empty if the folder is not available,
* and undefined if there is no descriptor left to read it.
*/
function numbersIn(path) {
	const folder = calls.opendir(cString(path));
	if (folder === 0n) return lackedDescriptor() ? void 0 : [];
	const numbers = [];
	for (let entry = calls.readdir(folder); entry !== 0n; entry = calls.readdir(folder)) numbers.push(calls.atoi(entry + BigInt(DIRENT_NAME_OFFSET)));
	calls.closedir(folder);
	return numbers.filter((number) => number > 0);
}

// ffi/posix/processes/job-control.ts
function withTerminal(use) {
	const fd = libc.open(cString("/dev/tty"), C$1.O_RDONLY | C$1.O_NONBLOCK | C$1.O_CLOEXEC, 0);
	if (fd < 0) {
		const standard = lackedDescriptor() ? [
			0,
			1,
			2
		].find((other) => libc.tcgetpgrp(other) !== -1) : void 0;
		return standard === void 0 ? void 0 : use(standard);
	}
	const result = use(fd);
	libc.close(fd);
	return result;
}
/** Returns the foreground process group of the controlling terminal, or undefined if there is no terminal. */
function foregroundGroup() {
	return withTerminal(libc.tcgetpgrp);
}
/** Makes `to` the terminal's foreground process group, if that is currently `from`. */
function passTerminal(from, to) {
	if (from === to) return;
	withTerminal((fd) => {
		const ttou = setOf([signals.SIGTTOU]);
		const mask = changeThreadMask(C$1.SIG_BLOCK, ttou);
		if (libc.tcgetpgrp(fd) === from) calls.tcsetpgrp(fd, to);
		changeThreadMask(C$1.SIG_UNBLOCK, ~mask & ttou);
	});
}
/** Whether one of the signals is still in the queue, and so arrived after the one that is being handled. */
function isQueued(wanted) {
	if (wanted === 0n) return false;
	for (let position = queue$2.start(); isBefore(position, queue$2.end()); position++) if (has(wanted, queue$2.peek(position).signum)) return true;
	return false;
}

// ffi/posix/processes/launch.ts
/** Returns a null-terminated array of pointers, followed by the strings that they point to. */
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
/** Returns undefined if the child is to get libc's environment. Bun does not write changes of `process.env` to that. */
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
		proceed: () => void check(libc.write(gate, /* @__PURE__ */ new Uint8Array(1), 1n), "write"),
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
/**
* Runs the callbacks of signal-exit with the signal's name. That package does nothing for a signal that has other
* listeners, and would later report the exit as a normal one. All of its copies share these two emitters, which call
* each callback at most once.
*/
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

// ffi/posix/processes/outbox.ts
const RETRY_MS = 5;
/** Sends signals to a child. While the kernel's queue is full, signals that carry a value are retried in order. */
function createOutbox(pid) {
	const waiting = [];
	let cancelRetry;
	/** The child may refuse signals after it has changed its user. Nobody is there to catch an error, so it is printed. */
	function report(syscall, signum) {
		const { message } = lastError(syscall, pid);
		exiting.printError(`sigwire: could not send ${nameOf$1(signum)} to the child: ${message}`);
	}
	function hasToWait([signum, value]) {
		if (libc.sigqueue(pid, signum, BigInt(value >>> 0)) === 0) return false;
		if (errno() === errnoOf("EAGAIN")) return true;
		report("sigqueue", signum);
		return false;
	}
	function flush() {
		const refused = waiting.findIndex(hasToWait);
		waiting.splice(0, refused < 0 ? waiting.length : refused);
		cancelRetry = refused < 0 ? void 0 : startTimer(flush, RETRY_MS);
	}
	return {
		send(signum, value) {
			if (value !== void 0) {
				if (waiting.push([signum, value]) === 1) flush();
			} else if (libc.kill(pid, signum) !== 0 && errno() !== errnoOf("ESRCH")) report("kill", signum);
		},
		close: () => cancelRetry?.()
	};
}

// ffi/posix/processes/own.ts
function killAndReap(pid) {
	if (waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) !== "none" || libc.kill(pid, SIG$1.SIGKILL) !== 0) return;
	while (waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) === "none") calls.waitid(BOTH.P_PID, pid, /* @__PURE__ */ new Int32Array(32), BOTH.WEXITED | waitFlag("WNOWAIT"));
}
/**
* Returns the ids of these processes, which must not be reaped as orphans. They are killed when the program ends, even
* if a watcher keeps this process alive.
*/
function ownChildren() {
	const fresh = /* @__PURE__ */ new Set();
	const pids = shared("ownChildren", fresh);
	if (pids === fresh) whenProcessOutlivesProgram(() => pids.forEach(killAndReap));
	return pids;
}

// ffi/posix/processes/witness.ts
/** How often to check whether a witness that does not answer has been stopped or killed. */
const ANSWER_TIMEOUT_MS = 20;
/** Returns where the process's arguments are in memory, so that the witness can overwrite them with its own name. */
function commandLineRange() {
	const stat = isLinux ? readOwn("stat") : "";
	const [start = 0n, end = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
	return [start, end - start];
}
/** Returns the signals that make the kernel discard a pending `signum`. */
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
	/** For each signal, who last sent it to the group, and where the queue ended when the witness reported that. */
	const lastSeen = /* @__PURE__ */ new Map();
	function ask(signum) {
		const answer = /* @__PURE__ */ new BigUint64Array(2);
		if (!isAlive || libc.write(socket, new Uint8Array([signum]), 1n) !== 1) return void 0;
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
/** The signals that are left out concern only this process: faults, resource limits, profilers and broken pipes. */
const RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
/** How long to wait, after the child has ended, for a signal that was sent to the group to reach this process too. */
const LATE_SIGNAL_MS = 100;
function named(names) {
	const wanted = names.split(" ").filter((name) => `SIG${name}` !== traits.keptSignal?.name);
	return setOf(wanted.map((name) => signals[`SIG${name}`]));
}
/** Returns the real-time signals, except those that libc reserves. */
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
	let started;
	try {
		started = startWitness(pid);
		proceed();
	} catch (error) {
		started?.dismiss();
		killAndReap(pid);
		finish();
		throw error;
	}
	const witness = started;
	ownChildren().add(pid);
	const outbox = createOutbox(pid);
	let isOver = false;
	/** The signal that has stopped the child, as long as this process has not stopped in response. */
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
	/** Stops this process if the child has stopped. */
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
			code: status & 255,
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
		kill: () => void (isOver || outbox.send(SIG$1.SIGKILL, void 0))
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
/** This asks libuv, because Node's own lists leave out a child after `unref()`. */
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
/** Bun and Deno hold a pidfd for each child that they wait for. Any other kind of descriptor makes waitid fail. */
function zombiesWithPidfd() {
	return numbersIn("/proc/self/fd")?.flatMap((fd) => {
		const change = waitFor$1(LINUX.P_PIDFD, fd, BOTH.WEXITED | LINUX.WNOWAIT);
		return typeof change === "object" ? [change.pid] : [];
	});
}
/**
* On Linux, returns the ids of at least those zombies of the main thread that the runtime has yet to wait for. Returns
* undefined if that cannot be found out now.
*/
function awaitedChildren() {
	return isBun || isDeno ? zombiesWithPidfd() : childrenOfLibuv();
}

// ffi/posix/processes/orphans.ts
const LEFT_FOR_MS = 100;
/** Returns the id of a dead child of this thread, without reaping it. */
function peek(idType, id) {
	const change = waitFor$1(idType, id, BOTH.WEXITED | LINUX.WNOWAIT | LINUX.__WNOTHREAD);
	return typeof change === "object" ? change.pid : void 0;
}
function listZombies() {
	const first = peek(BOTH.P_ALL, 0);
	if (first === void 0) return /* @__PURE__ */ new Set();
	return /* @__PURE__ */ new Set([first, ...(numbersIn("/proc") ?? []).filter((pid) => peek(BOTH.P_PID, pid) !== void 0)]);
}
function reap(zombies) {
	const ofRuntime = awaitedChildren();
	if (!ofRuntime) return;
	const awaited = /* @__PURE__ */ new Set([...ofRuntime, ...ownChildren()]);
	for (const pid of zombies) if (!awaited.has(pid)) waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED | LINUX.__WNOTHREAD);
}
/** Makes this process adopt orphaned descendants, until the returned function is called. */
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
/**
* Whether node:fs keeps a table of the system's file descriptors. Before 2.8, Deno's descriptors were not the system's.
* The node:fs of Bun and Node accepts any number.
*/
function hasOwnTable() {
	return isDeno && isAtLeast(Deno.version.deno, "2.8.0");
}
/**
* Returns a descriptor for the same file that node:fs accepts too, and closes `fd` if that is another number. This has
* Deno open /dev/null, if the program already has that permission, and then replaces the open file with dup2.
*/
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
	if (libc.dup2(fd, known) < 0 || libc.fcntl(known, C$1.F_SETFD, libc.fcntl(fd, C$1.F_GETFD, 0)) < 0) {
		builtin("fs").closeSync(known);
		return fd;
	}
	libc.close(fd);
	return known;
}
/** Closes `fd` through node:fs if Deno keeps a record of it, and returns whether it did. */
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
/** A signal that the process has sent to itself is in the queue when this returns. */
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
/** A value that is valid neither as a file descriptor nor as the nanoseconds of a timespec. */
const INVALID = 0x7fffffff;
/** The most bytes that Linux transfers in one call. */
const MAX_TRANSFER = 0x7ffff000;
/** A longer sleep is split into several calls. */
const MAX_SLEEP_MS$1 = 864e5;
let scratchAddress = 0n;
let scratchWords = /* @__PURE__ */ new Int32Array(0);
/**
* Returns the buffer for a call's argument. It is native memory, because the signal handler writes to it and a worker
* can be terminated during the call.
*/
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
/** A signal cancels `call` by setting `words[index]` to `value`. Returns the result, or the errno negated. */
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
/** Returns the file descriptor, or undefined if a signal interrupted the call. `path` ends in NUL and is not empty. */
function tryOpen(path, flags, mode, mustNotSleep, subject) {
	const words = scratch(path.length);
	new Uint8Array(words.buffer).set(path);
	const { open } = libc;
	const result = cancellable(words, 0, 0, true, mustNotSleep, () => open(words, flags, mode));
	if (result >= 0) return result;
	if (result === -EINTR || words[0] === 0) return void 0;
	throw osError$1(-result, "open", subject);
}
/**
* Returns the number of bytes transferred, or undefined if a signal interrupted the call. If `ifEmpty` is given, it is
* returned in place of throwing EAGAIN.
*/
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
/** Waits for the events that `wanted` lists for each file descriptor. Returns those that happened, if any. */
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
/**
* Makes the trampoline wake this thread when one of `signals` becomes pending in the trampoline. The set is never
* cleared, because a later blocking call that is woken for nothing just sleeps again.
*/
function awaitHeld(signals) {
	const { thread } = trampoline();
	awaited ??= new BigUint64Array(thread.buffer, 0, SIZE.thread / 8);
	Atomics.store(awaited, THREAD.awaited / 2, signals);
}
/** On Linux, accepts one of `signals` from the kernel and stores it in `siginfo`. Returns whether there was one. */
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
/** The pipes, by their names in /proc. A signal that is in the sets of several pipes goes to the last of them. */
const pipes = shared("emulated signalfds", /* @__PURE__ */ new Map());
function isEmulatedSignalfd(target) {
	return pipes.has(target);
}
function point(writeFd, signals) {
	trampoline().call.emulate_signalfd(writeFd, cString(`/proc/self/fd/${writeFd}`), signals);
}
/** Releases the pipes that the program has closed, and assigns their signals to any remaining pipes that want them. */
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
	if (!(flags & linuxOnly.SFD_CLOEXEC)) check(libc.fcntl(readFd, C$1.F_SETFD, 0), "fcntl", readFd);
	pipes.set(targetOfFd(readFd), {
		writeFd,
		signals: 0n
	});
	return readFd;
}
/** Emulates signalfd(2). */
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
/** Returns those of `fds` that select(2) reports as readable now. All of them must be open. */
function readableNow(fds) {
	const count = fds.reduce((highest, fd) => Math.max(highest, fd)) + 1;
	const bits = new Int32Array(2 * Math.ceil(count / 64));
	for (const fd of fds) bits[fd >> 5] = bits[fd >> 5] | 1 << fd;
	if ((isLinux ? libc.select : libc.select$DARWIN_EXTSN)(count, bits, null, null, /* @__PURE__ */ new BigInt64Array(2)) <= 0) return [];
	return fds.filter((fd) => bits[fd >> 5] & 1 << fd);
}
/** Works like `tryPoll`, and like it may return early with no events. */
function tryPollWithNamedPipes(wanted, timeoutMs, mustNotSleep) {
	const readFds = [...wanted].filter(([, events]) => events & C$1.POLLIN).map(([fd]) => fd);
	if (readFds.length === 0) return tryPoll(wanted, timeoutMs, mustNotSleep);
	const happened = tryPoll(wanted, Math.min(timeoutMs, LOOK_EVERY_MS), mustNotSleep);
	for (const fd of readableNow(readFds)) happened.set(fd, (happened.get(fd) ?? 0) | C$1.POLLIN);
	return happened;
}

// ffi/posix/waiting/signalfd.ts
/** The number of records that fill a pipe. */
const RECORDS_PER_READ = 512;
const RECORD_WORDS = signalfdSiginfo.size / 4;
/** A kernel signalfd only sees signals that stay pending in the kernel, so it is emulated where none do. */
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
/** macOS has no sigtimedwait. This unblocks the signals, so that the trampoline catches them and keeps them pending. */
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
/** For each code, the C runtime's errno, the description, and the Win32 and Winsock errors that map to it. */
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
/** `error` comes from GetLastError or WSAGetLastError. */
function windowsError(error, syscall, subject) {
	const code = Object.keys(ERRORS).find((name) => ERRORS[name]?.includes(error, 2));
	return code ? osError(code, syscall, subject) : osError("EIO", syscall, subject, `Windows error ${error}`);
}

// ffi/windows/facts.ts
/** The C runtime's signal numbers, which Python uses too. SIGHUP and SIGKILL have the numbers that Node gives them. */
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
/** The offset added to CTRL_C_EVENT (0) and CTRL_BREAK_EVENT (1), which `kill` would take for signal 0 and SIGHUP. */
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
/** What Windows lacks, and what to use in its place. */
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
/** Throws the error for a feature that Windows lacks. */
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
/** The access rights to wait for a process and to ask about it. */
const SYNCHRONIZE_AND_QUERY = 1052672;
let opened;
let getProcAddress;
function ffi() {
	opened ??= openFfi();
	return opened;
}
/** Returns the address of a symbol that a loaded DLL exports. */
function addressIn(module, name) {
	getProcAddress ??= ffi().open("kernel32.dll", "GetProcAddress", {
		args: ["u64", "buffer"],
		returns: "u64"
	});
	return getProcAddress(module, new TextEncoder().encode(`${name}\0`));
}
const kernel32 = /* @__PURE__ */ bindLazily(SYMBOLS$1, (name, signature) => ffi().open("kernel32.dll", name, signature));
/** Encodes a string as NUL-terminated UTF-16, for the functions whose names end in W. */
function wide(text) {
	const units = new Uint16Array(text.length + 1);
	for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
	return units;
}
/** Returns the string that `fill` writes, or "" if it fails. `fill` returns the length. */
function readWide(fill) {
	const buffer = /* @__PURE__ */ new Uint16Array(32768);
	const length = fill(buffer, buffer.length);
	return length < buffer.length ? String.fromCharCode(...buffer.subarray(0, length)) : "";
}
/**
* Returns a name that is unlikely to be in use. It need not be secret, since files and pipes are created exclusively.
*/
function randomName() {
	return Math.random().toString(36).slice(2);
}
/** Returns the process's arguments, including the runtime's flags that Deno does not show. Quotes are not removed. */
function commandLine() {
	const address = kernel32.GetCommandLineW();
	const units = new Uint16Array(ffi().view(address, kernel32.lstrlenW(address) * 2));
	return String.fromCharCode(...units).match(/(?:\\"|"(?:\\"|[^"])*"|\S)+/g) ?? [];
}
/** Whether the process goes on after the program has ended, as under `deno run --watch` and `deno test`. */
function processOutlivesProgram() {
	return readDenoMode(commandLine).outlivesProgram;
}

// ffi/trampoline/builds/windows-arm64.ts
var windows_arm64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqAwAvUq+qAAAAAAAAAADwACIgCwIOAAAeAAAADgAAAAAAAHgTAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAABAxAABSBAAAZDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPQwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACg3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAADQHAAAABAAAAAeAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA1gsAAAAwAAAADAAAACIAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAKWCAAAAQAAAAAIAAAAuAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP+DANH+TwGpEwAA8HMiAJFo/t+ICAIANQgAANAgAYASCMFD+QABP9YIAADQ4TMAkQilQ/kAAT/W4AAANOgPQLnpAIBSHwEfcigBiBpo/p+IvzsD1f5PQan/gwCRwANf1v5Pv6kfVABxSAEAVCgAgFLJAIBSCCHAGgkEoHIfAQlqgAAAVFMngFITALhyAgAAFBMAAhHGAACUCAAA0AipQ/kAAT/WCAAA0OEDEyoI+UP5AAE/1v5PwajAA1/W/g8d+PZXAan1AwIq9gMBKvRPAqn0AwMq8wMAKrQEAJToAzYqCQAA8ClBAJEIfR9T4AMTKuEDFiriAxUq4wMUKijJMzhJAQCUVgH4NggAAPAIkQmRfwIAcQn934hqEp9aPwEKa2EAAFQf/Z+IvzsD1cgEAJSmBACU9E9CqfZXQan+B0P4wANf1v5Pv6nzAwAqlwQAlH8CAHFgEp9aQAEAlEAAADYEAACUmQQAlP5PwajAA1/W/k+/qRMAAPBoGkD5iAEAtQgAANACAACQQrAPkQidQ/ngAx+q4QMfquMDH6rkAx8q5QMfqgABP9ZgGgD5qAQAlP5PwajAA1/W/k+/qXsEAJRNAQCU8wMAKoAEAJTgAxMq/k/BqMADX9b+T7+pCAAA8AhBAJEIyWA4HwUAcSEBAFTzAwAqXQEAlMAAADQfDABxYQAAVOADEyqW//+X2f//l/5PwajAA1/W/k+/qfMDACpiBACU4AMTKoUBAJRAAAA2BAAAlGUEAJT+T8GowANf1v5Pv6neAQCUoAIANggAANACAACQQoARkQidQ/ngAx+q4QMfquMDH6rkAx8q5QMfqgABP9ZAAQC0CAAA0AF9gFLzAwCqCAlE+QABP9YIAADQ4AMTqgiZQ/kAAT/W/k/BqMADX9b+T7+p8wMAKj8EAJTgAxMqhwEAlK7//5dDBACU/k/BqMADX9b/gwHR9E8FqRQAAPCTFkD5/iMA+bMBALUIAADQAAAA0AAAAZEItUP5AAE/1ggAANABAADQIcABkQi5Q/kAAT/W8wMAqoAWAPkIAADQQAGAEgjBQ/kAAT/W4cMAkeIjAJEDBYBSBAOAUmACP9ZgAAA04AMfKgsAABToK0C5HxEAcWAAAFQfBQBxQf//VBUEAJRpAQCUhf//lxoEAJQgAIBS9E9Fqf4jQPn/gwGRwANf1v4PH/ghAQA1dQEAlEAAADQ2//+XCAAA8AiRCZEI/d+ISAAANAQAAJQgAIBS/gdB+MADX9b+T7+pCAAA8AghAJEJ/d+ISQEANBP934gIAADQIAGAEgjBQ/kAAT/WCAAA0OEDEyoI5UP5AAE/1v5PwajAA1/W/g8d+PZXAan0TwKp7AMAlBUAANAWAADQEwAAkHMCCZG1qkP51vpD+QB3gVLhAxOqyAEAlBT8YNMfBABxwAAAVAABADUfAADxgKKfWvkDAJT2//8X4AMUKgf//5fz//8X2P//l6ACP9bhAxQqwAI/1u7//xf/AwLR4EMAkf5PB6ljAQCUCAAA0PMDACpgAYASCMFD+QABP9YIAADQ4UMAkeMzAJEIEUT54gMTKuQDH6oAAT/W/k9HqeADHyr/AwKRwANf1v5Pv6kIAADwEzlAuX8GAHFhAABUHzkAueEDAJR/BgBx4BefGv5PwajAA1/W/k+/qfMDACqxAwCUswD4N+ADAJRoBgARCAAIiwIAABQIAPCSCQAA8CghAPnRAwCUrwMAlP5PwajAA1/W/g8f+PD//5eiAwCUCAAA8CkAgFIJOQC5pgMAlP4HQfjAA1/W/k+/qZoDAJQJAADwKDlAuR8FAHFhAABUSACAUig5ALkfCQBx8xefGpkDAJTgAxMq/k/BqMADX9b+Dx/4jAMAlAgAAPAfOQC5sgMAlJADAJT+B0H4wANf1v4PHvj0TwGpgwMAlBMAAPAUAADwaDpAuR8JAHFgAQBUqAEANIAiQPkPAACUAAEANWg6QLkfBQBx4f7/VH86ALmeAwCU9P//FwAAgBKPAwCU8f//F3gDAJT0T0Gp/gdC+MADX9b+T7+p8wMAqpsDAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr+T8GowANf1ogBgFIJAADwKUEBkQgkKJsB/Z+ICREAkQghAJG/OwPVIv2fiL87A9UD/Z+IvzsD1cADX9b+Dx749E8BqRQAAPCUkgmRiP7fiB8BAHGsAABUiP7fiPMDACofAQBroQAAVOADHyr0T0Gp/gdC+MADX9Z2AwCUCAAA8AjBBZEA/Z/ICaEAkSAAgFK/OwPVP/2fyAlBAJG/OwPVP/2fyAkhAJG/OwPVP/2fyAjBAJG/OwPVH/2fCIgSAJG/OwPVH/2fiL87A9WT/p+IvzsD1eb//xf+T7+pCAAA8AjBBZEKAADwSpEJkQkhAJGLAYBSKf3fyAj938hK/d+IDAAA8IxBAZFKfaoKSjGrm0r934gIwSqLPwEI6yqxiJo/AQDxEwGKmkoDAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr+T8GowANf1v5Xvqn0TwGp8wMAKrn//5dgAAA2IACAUiIAABQIAADwCJEJkX8KAHEJ/d+IYAAAVD8BE2tBAwBUCP3fiIkBgFIKAADwSkEBkQh9qAoIKambCBEAkQj934goAgA0FAAA8JTiBZGV/t/IJwMAlNUAALQIABXLHyUD8WgAgFLgs4gaCAAAFAgAAPAIwQWRCP3fyAgACMsfJQPxqgAAVOADHyr0T0Gp/lfCqMADX9YIAADwCKEJkRP9n4i/OwPVEgMAlOgDAKpAAIBSiP6fyL87A9X0//8X/k+/qRMAAPBzAgaRaJIAkQD9n4i/OwPVBgMAlGD+n8gIAADwCJEJkb87A9UJ/d+IyQIANAkAAPApwQWRiwGAUiohAJEMAADwjEEBkUr938gp/d/ICP3fiAh9qAoIMaubCP3fiCjBKItfAQjrSbGIml8BAPETAYma7gIAlH8CAOvgx58aAgAAFOADHyr+T8GowANf1v5Pv6kTAADwcyIGkWiCAJEA/Z+IvzsD1eECAJRg/p/IvzsD1f5PwajAA1/W/k+/qRMAAPBzQgaRaP7fyIgAALXXAgCUYP6fyL87A9X+T8GowANf1ggAAPAIsQmRCP3fiOgAADQIAADwCEEGkQj938gfAQDx4AefGsADX9bgAx8qwANf1ggAAPAIkQaRAP3fiEAAADTAA1/WCAAA8AixCZEI/d+IKAEANAgAAPAIQQaRCP3fyKgAALQIAADwCJEJkQj934hoAAA04AMfKsADX9YIAADwCAEGkQj938gfAQDxqAGAUgABnxrAA1/W/g8f+KsCAJQIAADwCGEGkQn9X8jJAAC1AP0JyKn//zW/OwPVIACAUgMAABTgAx8qXz8D1f4HQfjAA1/WCAAA8AjBBZELAADwa5EJkQkhAJGNAYBSKf3fyAr938hs/d+IDgAA8M5BAZGMfawKjDmtm4z934gI/d/Ia/3fiGt9qwpKwSyLazmtmz8BCusssYqaPwEA8UkBjBpq/d+IKQEISwgAANAI4QKRXwEJawoAANBKIQKRS8GImmoBQDkKAQA06AMfqmsFAJEKSCg4amloOAgFAJGq//81AgAAFOgDHyoqAIBSPykAccsAAFRKCQoLSnkfUysJyhp/JQBxjP//VOvMjFJMAYBSy8ysci0NyhpQfSubSiUAEV9JAHGufSubz/1/0879YtPOAQ8LD/5ik821DBsO/n/T6gEOC63BABENSCg4CAUAESj+/1TrAx+qCQSAUgoAANBK0QCRTAELiwlIKDhrBQCRiQVAOX8RAPEIBQARQf//VOADCCrAA1/W/g8b+PpnAakIAADwCCEGkfhfAqn2VwOp9E8EqQn938hJAgC0CP3fyBPBIItBAgCUaAIAyx8FAPGKBgBUCAAA8AiRBpEqAIBSCREAkSn934gI/d+IHwEAcUoVipooAYgaQIEIqi0AABQIAADwCLEJkfMDAaoI/d+IFQAA8LWSCZFoAQA0CAAA8AhBBpEJ/d/I6QAAtKn+34ipAAA1CQAA8CkBBpEp/d/ISQoAtLT+34gUBAA0FwAA8PfCBZGZAYBS+CIAkRYAAPDWQgGRCP/fyOn+38iq/t+ISn2qCkpZuZtK/d+IKcEqix8BCesKsYmaHwEA8ToBipoOAgCUSAMAyx8FAPGrAQBUCQCwEh8BCesIMYmaAH1g0/RPRKn2V0Op+F9CqfpnQan+B0X4wANf1uB/YLL5//8XYAI/1gj/38jp/t/Iqv7fiEp9qgpKWbmbSv3fiCnBKosfAQnrCrGJmh8BAPEzAYqa8gEAlGkCAMsIALASKdEHkT8BCOsoMYiaPwEA8Yz8/1QIAADwCAEGkQn938hJAQC0E/3fyOUBAJRpAgDLCACwEilBH5E/AQjrKDGImj8BAPHs+v9UqP7fiJ8CCGuBAgBUCAAA8AihCZEJ/d+ISQIANAj934gpAIBSHwEAcSkViZoggQiqy///FxP938jPAQCUaAIAywjpA5EfBQDxKvj/VCAAgNKgAcDywv//F+gDH6q///8XnwYAcQsBAFSo/t+IiQGAUgh9qAoIWambCCEAkQj934iIAAA09AMfKkgAgFICAAAUKACAUp8GAHGJhp8aAIEJqq///xf+T7+pEwAA8GjCRjlIAgA3CAAA0Aj9Q/kAAT/WCAAA8B8EADEAtQG5oAEAVAgAANAAAACQAEA4kQjhQ/khAIBSAAE/1h8AAHHoB58aaMIGOYAAADTgAx8qBQAAFH/CBjkIAADQCLFD+QABP9b+T8GowANf1v5XvqkfGABx9E8BqcgBAFToDIBS8wMAKgglwBpIAQA2CAAA0AgBAJEJAADwFFlzuAgAANAgtUG5CAFE+QABP9agAAC04AMfKvRPQan+V8KowANf1gEAAPAh0AaRCAAA0CAAQLkIBUT5AAE/1ggAANAIrUP5AAE/1ggAAPAIcQiRCP3fiB8ACGsBAQBUKACAUgkAAPApgQiRKP2fCOADHyq/OwPV6f//FzwBAJR/CgBxAgMAVOEnnxrgAxQqYQAAlH8GAHH1AwAqaAMAVFUDADUIAADwCHEJkQj934hIBAA0CAAA8AgBCpGJBgBRCP3fiAglyRpoAAA34AMUKlX8/5fgAxQqawEAlDUAgFIKAAAUKACAUgkAAPAp4QaRKP2fCOEnnxrgAxQqvzsD1UUAAJT1AwAqIQEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEgjxQ/kAAT/WvwYAceAXnxq6//8X9QMfKvP//xf+Dx/4CAAA8AhxCZEfAABxCf3fiOoHnxo/AQBx6RefGkkBCUrpAQA3HwAAceEDACrpB58aCf2fiAgAAPAI4QaRvzsD1Qj93wjIAAA3CAAA0AAAAJAAkD+RCOFD+QABP9b+B0H4wANf1v4PH/gIAADwCHEJkQj934hoAAA0hv//lwIAABTgAx8q/gdB+MADX9YIAADQCOEGkQj93wgAAQASwANf1v5Pv6nzAwAq4AAAlOADEyrhAx8qBwAAlPMDACrjAACUfwIAceAHnxr+T8GowANf1v5Xvqn0TwGp8wMAKgAcABIpAIBSCAQAUTUhyBoJAADQKdEJkSn934g/ARVq4AAAVAgAANAIAQeRCVlguGkFADUTWSC4KQAAFAkAANApwQmRKf3fiD8BFWrgAgBU9AMBKkr8/5cIAADQCPEJkQj934gfARVqYAMAVBUAANC1YgmRqP7fiEgCADU0AgA2CAAA0AhxCZEI/d+IyAEANLP+n4jgAxMqvzsD1fIAAJRAAIBSDwAAFAkAANAp4QmRKf3fiCglyBoAAQASCQAAFKgAADXk/P+XYAAANrP+n4i/OwPV4AMTKuMAAJQgAIBS9E9Bqf5XwqjAA1/W/le+qfRPAamWAACUlACAUhUAANC1AgeRs2p0uL9qNLjzAAA04AMTKuEDHyq3//+XYAAANeADEyrQAACUlBIAkZ9yAfGh/v9UjgAAlPRPQan+V8KowANf1v5Pv6nzAwAqgAAAlAgAANAIAQeRH9kzuIQAAJT+T8GowANf1v/DANH+VwGpCAAAsPRPAqnzAwAqAAAAsABAAZEItUP5AAE/1ggAALABAACwIYABkQi5Q/kAAT/WgAUAtAgAANAI4QaRCP3fCGgAADbgAx8qJgAAFAgAALB/CgBx4gMAqgidQ/njB58a5TMAkeADH6rhAx+qhACAUgABP9ZgAwC06A9AuRQAANCUcgiRFQAA0LWCCJHzAwCqiP6fiAgAALC/OwPVv/6fCL87A9UI3UP5AAE/1ggAALDgAxOqAeKEUggJRPkAAT/Wn/6fiAgAALDgAxOqvzsD1QiZQ/kAAT/WqP7fCAABABL0T0Kp/ldBqf/DAJHAA1/W/le+qQgCoFI/AABx9E8BqeIDACoABYgaCAAAsAjNQ/n0AwEq4QMfKgABP9ZgAgC0CAAAsOEDHyrzAwCqCAlE+QABP9boCoBSHwAAcfUTiBp0AgA0QAIANAgAALDgAxOq4QMUKgj5Q/kAAT/WAAEANPUDHyoKAAAUCAAAsAixQ/kAAT/W9QMAKgkAABQIAACwCLFD+QABP9b1AwAqCAAAsOADE6oImUP5AAE/1vRPQangAxUq/lfCqMADX9b+Dx/4CAAAsAihQ/kAAT/WYAAANOADHyoEAAAUCAAAsAixQ/kAAT/W/gdB+MADX9b+Dx/4CAAAsAAAANAAwAiRCJVD+QABP9b+B0H4wANf1v4PH/gIAACwAAAA0ADACJEI2UP5AAE/1v4HQfjAA1/W/k+/qQgAALATAADQc8IIkQiVQ/ngAxOqAAE/1ggAALDgAxOqCNlD+QABP9b+T8GowANf1v4PH/gIAACw4gMAKgAAANAA4AiRCPVD+QEAANAhwAiR4wMfKgABP9b+B0H4wANf1v4PH/gIAACwAAAA0ADgCJEIDUT5AAE/1v4HQfjAA1/W/4MA0f4LAPkIAACw4GMAkQjRQ/kAAT/WCAAAsOAjAJEI1UP5AAE/1v4jQakLfYBS6QdA+QoNyZpIoQmbCH0LmwgNyZpIIQubAAUAkf+DAJHAA1/W/g8f+AgAANAIIQmR4D8AOQkRAJEq/d+ICf3fiCkBCks/BUBxCQAA0CkBCZFjAgBUC/3fiF8BC2sAAgBU6wMfKkwxABINHAASLiEAkSxJLItKBQARjBFBOYwBDUrN/d+InwEAcWsVixpfAQ1rof7/VH99AHFoAQBUKiEAkUr934hKMUCSKgkKi0BFALkK/V+ISgUAEQr9C4ir//81vzsD1SoAgFJIAADQKv2fiL87A9UIRUH5iAEAtOk/QDkrBQBRSiHLGgsRQLlfAQtqgAAAVAsFQPlp/Z+IvzsD1QgBQPko//+1CAAA0AkBQLk/BQAxQAIAVAkAANApwQmRKf3fiOo/QDlKBQBRKSXKGmkBADYAAUC54T8AkSIAgFKkAQCUwAD4NugDAEsJAADQKUEJkSj9n4i/OwPVAwAAlP4HQfjAA1/W/g8f+CgAgFIJAADQKQEJkSj9n4i/OwPVjP//l0gAANAJTUH5SQMAtAkAANApEQmRKwCAUir9X4gr/QyIzP//Nb87A9VKAgA1SQAA0ABNQfkpQUo5PwUAcUEBAFQIAACwAQAAsCHAAJEIEUT54zMAkSIAgFLkAx+qAAE/1gQAABQIAACwCOlD+QABP9b+B0H4wANf1v4PH/hD//+X2f//l0n//5f+B0H4wANf1v4PHfj2VwGp9E8CqfQDASrzAwCqOf//l1UAANBWAADQqEJKOR8FAHGhAABUCAAAsMBOQfkImUP5AAE/1p8CAHHTTgH56AefGqhCCjkIAADQCBEJkR/9n4i/OwPVL///l/RPQqn2V0Gp/gdD+MADX9b+Dx749E8BqfMDACof//+XCAAA0BQBQLkTAQC5I///l+ADFCr0T0Gp/gdC+MADX9b+V76p9E8BqQgAALD0AwEqCL1D+fMDAKoAAT/WCAAAsOEDHyoCA4BSCMVD+QABP9b1AwCqAAEAtAj//5dIAADQtBIAuQlFQfmpTgCpFUUB+Qr//5f0T0Gp4AMVqv5XwqjAA1/W/l+9qfZXAan0TwKp8wMAqvn+/5dIAADQCEVB+cgCALQVAACwFgAAsFQAANCUIgqRtb5D+dbKQ/n3AxSq9AMIqogCQPlzAAC0nwIT6yEBAFToAgD5oAI/1uEDHyriAxSqwAI/1vQCQPnU/v+1AgAAFEj+/7Xo/v+X9E9CqfZXQan+X8OowANf1v4PHvj0TwGp9AMBKvMDACrX/v+XtAAANAgAANAIAQmRCP3fiGgAADXgAxMq7f7/l9f+/5f0T0Gp/gdC+MADX9b+V76p9E8Bqcn+/5cTAADQc1IJkWj+X4gIBQARaP4JiKn//zW/OwPVVAAA0JWiQrkAAIAS2/7/l4iiQrm/AghrgP//VGj+X4gIBQBRaP4JiKn//zW/OwPVvf7/l/RPQan+V8KowANf1v4PH/iw/v+XSAAA0AmhQrkpBQARCaECudT+/5ey/v+X/gdB+MADX9b+d7yp+F8BqfZXAqn0TwOp/4MI0VUAANC1kgqR9AMBKqj+3wjzAwCqSAEANwgAALDhAwCRQECAUgglRPkAAT/WHwAAcegXnxqo/p8IvzsD1RUAALBAAIBSIQCAUrUiRPnCAIBS4wMfquQDHyolEIBSoAI/1hgAALD2AwCqGDNE+YAI+LdAAIBSIQCAUsIAgFLjAx+q5AMfKiUQgFKgAj/W9QMAqoAH+LcIAACwCIEAkeEDAJEAAcA9CAKAUuADFqroDwK5CAAAsAICgFLgA4A9CC1E+QABP9bgBQA1CAAAsOADFqohAIBSCEVE+QABP9YgBQA1FwAAsOEDAJHiMwiR9zpE+eADFqrgAj/WQAQANQgAALDiD0K54QMAkQg1RPngAxWqAAE/1mADADXhAwCR4jMIkeADFargAj/WwAIANQgAALDhQwiR4jMIkQgpRPngAxaqAAE/1vcDAKrXB/g36CdEeekHQHkfAQlroQAAVOgXQrnpB0C5HwEJa0ABAFTgAxcqAAM/1pfohBIGAAAUFQCAkggAALAIGUT5AAE/1vcDAEvgAxaqAAM/1jcE+DcoAIBS4AMXKiEAgFLoAwC5CAAAsOIDHyoI7UP5AAE/1ggAALDjAwCR4AMVqghRRPnBAIBSIgCAUoQAgFIAAT/Wd1YAKbQBADQUAACwYAKAucHPjFKUQkT54gMAkYEAsHKAAj/WYAaAucHPjFLiAwCRgQCwcoACP9b3Ax8qAwAAFOADFaoAAz/W4AMXKv+DCJH0T0Op9ldCqfhfQan+d8SowANf1ggAALAIGUT5AAE/1h8AAHH3AwBL7Pn/VL3//xf+d76p9E8Bqf9DCNGIAIBSVAAA0JSSCpHoDwC58wMAKoj+3whIAQA3CAAAsOFDAJFAQIBSCCVE+QABP9YfAABx6BefGoj+nwi/OwPVCAAAsGB+QJPjQwCRCD1E+eQzAJHh/59SAgGCUgABP9agAPg2CAAAsAgZRPkAAT/W4AMAS/9DCJH0T0Gp/nfCqMADX9b+Dx/4CAAAsAgdRPkAAT/WoAD4NggAALAIGUT5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMISUT5AAE/1qAA+DYIAACwCBlE+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsOMDHyoAfECTCE1E+QABP9agAPg2CAAAsAgZRPkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALAAfECTCDFE+QABP9agAPg2CAAAsAgZRPkAAT/W4AMAS/4HQfjAA1/WAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAVAAAAAQAAAAIAAAACAAAADwAAAA8AAAAAAAAAAgAAAH8AAAEAAAAAAAAAAAAAAAAgbXMKAAAAAAAAAABudGRsbC5kbGwAAAAAAAAAa2VybmVsYmFzZS5kbGwAAEN0cmxSb3V0aW5lAAAAAABOdFF1ZXJ5SW5mb3JtYXRpb25GaWxlAABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAAAAAAAAL1KvqgAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAODEAAAEAAAAmAAAAJgAAAEUxAADdMQAAdTIAAHNpZ3dpcmUzLmRsbABQJwAA6CMAABgSAAB8KwAAyBIAAKAsAAAYFQAAYBAAAKAhAAB4IwAAfB8AALgRAACcHQAADCAAALwiAACkEgAAPBUAAHQVAAB8KAAAvBAAAAwsAAAgIAAAOCwAAEghAAAAEAAAtCcAAMQhAABsLAAAsCYAACAnAAA8KAAADCkAAEQRAABAQgAA3BQAAJQVAACYJgAA5CgAAMEyAADSMgAA4jIAAPUyAAAKMwAAHzMAAC0zAABAMwAATDMAAFwzAABtMwAAfjMAAJQzAACkMwAAtzMAAMQzAADaMwAA7DMAAP4zAAAMNAAAHzQAACw0AAA6NAAASjQAAFo0AABzNAAAhzQAAJY0AACjNAAAtTQAAM80AADdNAAA8TQAAAU1AAATNQAAKzUAAEA1AABNNQAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NoZWNrX3NvY2tldABzaWd3aXJlX2NoZWNrX3N0ZG91dABzaWd3aXJlX2Nsb3NlAHNpZ3dpcmVfY2xvc2VfZ2F0ZQBzaWd3aXJlX2RpZQBzaWd3aXJlX2Rpc2NhcmQAc2lnd2lyZV9nZW5lcmF0ZQBzaWd3aXJlX2dvX2ZpcnN0AHNpZ3dpcmVfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlX2luc3RhbGwAc2lnd2lyZV9pc19jbG9zaW5nAHNpZ3dpcmVfa2lsbABzaWd3aXJlX2xpbWl0X2pvaW5pbmcAc2lnd2lyZV9sb2NrX2dhdGUAc2lnd2lyZV9vcGVuX2dhdGUAc2lnd2lyZV9wYXVzZQBzaWd3aXJlX3BsYW5fZ3JhY2UAc2lnd2lyZV9wb2xsAHNpZ3dpcmVfcmFpc2UAc2lnd2lyZV9yZWNlaXZlAHNpZ3dpcmVfcmVsZWFzZQBzaWd3aXJlX3JlbWVtYmVyX2NvbnNvbGUAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NlbmQAc2lnd2lyZV9zZXRfd2FrZXIAc2lnd2lyZV9zZXRfd2FrZXVwX3NvY2tldABzaWd3aXJlX3NsZWVwAHNpZ3dpcmVfc29ja2V0X3BhaXIAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwAAAKA1AAAAAAAAAAAAAL47AAAoNwAAqDYAAAAAAAAAAAAAyzsAADA4AAAAAAAAAAAAAAAAAAAAAAAAAAAAALA4AAAAAAAAyjgAAAAAAADYOAAAAAAAAOg4AAAAAAAABDkAAAAAAAAWOQAAAAAAACo5AAAAAAAAQDkAAAAAAABQOQAAAAAAAGQ5AAAAAAAAdjkAAAAAAACIOQAAAAAAAJg5AAAAAAAApDkAAAAAAACwOQAAAAAAAL45AAAAAAAA2DkAAAAAAAD0OQAAAAAAAA46AAAAAAAAHjoAAAAAAAA2OgAAAAAAAEg6AAAAAAAAVDoAAAAAAABsOgAAAAAAAHQ6AAAAAAAAkDoAAAAAAACkOgAAAAAAALA6AAAAAAAAvjoAAAAAAADMOgAAAAAAAOI6AAAAAAAA/joAAAAAAAAAAAAAAAAAAAo7AAAAAAAAHDsAAAAAAAAmOwAAAAAAADQ7AAAAAAAAQjsAAAAAAABMOwAAAAAAAFQ7AAAAAAAAYjsAAAAAAABsOwAAAAAAAHo7AAAAAAAAiDsAAAAAAACWOwAAAAAAAKA7AAAAAAAAqDsAAAAAAACwOwAAAAAAAAAAAAAAAAAAsDgAAAAAAADKOAAAAAAAANg4AAAAAAAA6DgAAAAAAAAEOQAAAAAAABY5AAAAAAAAKjkAAAAAAABAOQAAAAAAAFA5AAAAAAAAZDkAAAAAAAB2OQAAAAAAAIg5AAAAAAAAmDkAAAAAAACkOQAAAAAAALA5AAAAAAAAvjkAAAAAAADYOQAAAAAAAPQ5AAAAAAAADjoAAAAAAAAeOgAAAAAAADY6AAAAAAAASDoAAAAAAABUOgAAAAAAAGw6AAAAAAAAdDoAAAAAAACQOgAAAAAAAKQ6AAAAAAAAsDoAAAAAAAC+OgAAAAAAAMw6AAAAAAAA4joAAAAAAAD+OgAAAAAAAAAAAAAAAAAACjsAAAAAAAAcOwAAAAAAACY7AAAAAAAANDsAAAAAAABCOwAAAAAAAEw7AAAAAAAAVDsAAAAAAABiOwAAAAAAAGw7AAAAAAAAejsAAAAAAACIOwAAAAAAAJY7AAAAAAAAoDsAAAAAAACoOwAAAAAAALA7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

// ffi/trampoline/builds/windows-x64.ts
var windows_x64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGAwA/9keiAAAAAAAAAADwACIgCwIOAAAYAAAADgAAAAAAAOcSAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAA0AAAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAPgwAABSBAAATDUAADwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAANwwAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABA3AACIAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAACTFwAAABAAAAAYAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAvgsAAAAwAAAADAAAABwAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAK2CAAAAQAAAAAIAAAAoAAAAAAAAAAAAAAAAAABAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEiD7CiLBQYwAACFwHUxufb/////FU8nAABIjVQkJEiJwf8VCScAAIXAdBSLRCQkqAK5BwAAAA9FyIcN0S8AAEiDxCjDVkiD7CCD+RV3D746AQDAuAYAIAAPo8hyBYPpgInO6LECAAD/FcsmAABIicGJ8v8VYCcAAEiDxCBew1ZXVVNIg+woRInPRInDidWJzuinDwAAhe1IY85IjQV/LwAAD5kEAYnqQYnYQYn56MUEAACF7Xkeiw2wMQAAMcCD/gG6AAAAABnSCfI50XUGhwWYMQAA6NYPAADodA8AAEiDxChbXV9ew1ZIg+wgic7oSQ8AADHJg/4BGckJ8eiSBAAAhMB0BegLAAAA6EMPAABIg8QgXsNIg+w4SIM9Hy8AAAB1LEjHRCQoAAAAAMdEJCAAAAAATI0FDgIAADHJMdJFMcn/FdglAABIiQXxLgAA6FsPAABIg8Q4w1ZIg+wg6NkOAADolAQAAInG6OMOAACJ8EiDxCBew1ZIg+wgic5IY8FIjQ2YLgAAgDwIAXUcifHo0gQAAIXAdBGD+AN1B4nx6J/+///oa////0iDxCBew1ZIg+wgic7ogA4AAInx6EMFAACEwHQF6AsAAADogQ4AAEiDxCBew1ZIg+ww6DMGAACEwHRESMdEJCgAAAAAx0QkIAAAAABMjQW9AQAAMckx0kUxyf8VFiUAAEiFwHQaSInGSInBuugDAAD/FdglAABIifH/Fe8kAABIg8QwXsNWSIPsIInO6AEOAACJ8eg5BQAA6M7+///oBg4AAEiDxCBew1ZIg+xwSIs12i0AAEiF9nUnSI0Nxh0AAP8V4CQAAEiNFd4dAABIicH/FdgkAABIicZIiQWuLQAAufX/////FdMkAADHRCQgGAAAAEiNVCQwTI1EJEBIicFBuSgAAAD/1onBMcCFyXUni0wkYIP5BHQFg/kBdRnobw0AAOjEBAAA6D7+///odg0AALgBAAAASIPEcF7DSIPsKIXSdR/o3gQAAIXAdAeJwehF/f//iwVnLwAAhcB0BegKAAAAuAEAAABIg8Qow1ZIg+wgiwXtLAAAhcB0HIs14ywAALn2/////xUwJAAASInBifL/FW0kAABIg8QgXsNBV0FWVldTSIPsIOjjDAAASI01d/7//7v/////TIs1zCMAAEyLPWUkAAC5uAsAAEiJ8ujkBQAASInHSMHvIIP4AXQThcB1GEiFwA9I+4n56O8MAADr1In56J78///ry+hr////Qf/WSInBifpB/9fruVZXSIHsmAAAAEiNdCQwSInx6GMEAACJx7n0/////xWLIwAASMdEJCAAAAAATI1MJCxIicFIifJBifj/FQ4kAAAxwEiBxJgAAABfXsPMzFZIg+wgizU1LAAAg/4BdQ/HBSYsAAAAAAAA6IgMAACD/gEPlMBIg8QgXsNWSIPsIInO6P0LAACF9ngP6H0MAACJ8UgByEj/wOsKSLj/////////f0iJBe0rAADoRwwAAOjlCwAASIPEIF7DSIPsKOi3////6LsLAADHBb0rAAABAAAA6MILAABIg8Qow1ZIg+wg6J0LAACLBaMrAACD+AF1D8cFlCsAAAIAAAC4AgAAADH2g/gCQA+UxuiLCwAAifBIg8QgXsNIg+wo6GQLAADHBWYrAAAAAAAA6MgLAADoZgsAAEiDxCjDSIPsKOhCCwAAuf////+LBUMrAACD+AJ0FoXAdDNIiw07KwAA6DIAAACJwYXAdAfoZwsAAOvTgz0aKwAAAXXKxwUOKwAAAAAAAOhwCwAA67noDAsAAEiDxCjDzFZIg+wgSInO6GwLAABIKca4////f0g5xkgPTfAxwEiF9kgPT8ZIg8QgXsNIY8FIjQRASI0N2yoAAIcUgUSHRIEERIdMgQjDVldIg+woiwXNLAAAhcB+BDH/60yJzosFvSwAADH/Och0PugLCwAASIcFtysAADHASIcF1isAADHASIcFtSsAADHASIcFpCsAADHAhgXEKwAAhz2GLAAAhzV8LAAAQLcBifhIg8QoX17DVldIg+woSIsFdysAAEiLDWgrAACLFVYsAAAx9oXSD07WSI0UUkyNBTgqAABBixSQSGPSSAHKSDnQSInXSA9M+EiFwEgPRProfQoAAEgpx7j///9/SDnHSA9N+EiF/0gPT/eJ8EiDxChfXsNWV1NIg+wgic7oHv///78BAAAAhMB1fosF6CsAAIP+AnQGMf858HVtiwXXKwAAMf+FwA9Ox0iNBEBIjQ25KQAAi0SBBIXAdE1Iix3KKgAA6AoKAABIhdt0E0gp2DHJSD3JAAAAD53BjTxJ6ylIiw2eKgAASCnISD3JAAAAfBeHNYUrAADo1QkAAEiHBYkqAAC/AgAAAIn4SIPEIFtfXsNWSIPsIIcNmyoAAOivCQAASIcFayoAAIsNSSsAADHAhcl0TEiLDVAqAABIixVBKgAARIsFLisAAEWFwEEPT8BIjQRATI0FECkAAEGLBIBImEgB0Eg5wUiJxkgPTPFIhclID0Tw6FYJAABIOcYPnsBIg8QgXsNIg+wohw0rKgAA6DsJAABIhwX/KQAASIPEKMNIg+woSIsF9ykAAEiFwHUM6BoJAABIhwXmKQAASIPEKMOLBbcqAACFwHQOSIsF0CkAAEiFwA+VwMMxwMOLBdQpAACFwHQBw4sNkSoAADHAhcl080iLDagpAABIhcl054sNcSoAAIXJdd1IiwWCKQAAMclIhcC4DQAAAA9FwcNIg+wo6KgIAABIicExwPBID7ENdSkAAA+UwEiDxCjDSIsFRikAAEiLFTcpAABEiw0kKgAARTHARYXJRQ9OyE+NDElMjRUDKAAAR4sMik1jyUkB0Uw5yEyJykgPTNBIhcBIiwX9KAAARA9FykEpwYsF5CkAAIXAQQ9OwEiNBEBBiwSCRDnISI0VzBcAAEiNBfQXAABID0/CihCE0nQWRTHARYnCQogUEUKKVAABSf/AhNJ17UG6AQAAAEGD+Qp8GkG6AQAAAEUB0keNFJJEicgx0kH38oP4CX/sRInImUH3+kiYSGnQZ2ZmZkmJ00nB6z9IwfoiRAHaAdKNFJIp0AQwRInCQf/AiAQRSWPCTGnQZ2ZmZkyJ0kjB6j9JwfoiQQHSg8AJg/gSd7CwIDHSTI0NjhcAAEWJwkH/wEKIBBFCikQKAUj/wkiD+gR16ESJwMNBV0FWVldTSIPsIEiLBRooAABIhcB0L0iLBQ4oAABIY/FIAcboOAcAAEgpxkiF9g+OqwAAALj///9/SDnGSA9CxukiAQAASInWiwXBKAAAhcB0JkiLBdonAABIhcB0GosFoygAAIXAdRBIiwW0JwAASIXAD4RfAQAAiz2JKAAAhf90f0iLBZInAABIiw2DJwAAixVxKAAARTH2hdJBD07WSI0UUkiNHVEmAACLFJNIY9JIAcpIOdBJiddMD0z4SIXATA9E+uiXBgAASSnHfj+4////f0k5x0kPQsfpiAAAAIsFZicAAIsNXCcAADHShckPlMIPRcFIweAgSAHQSP/A62pIuAAAAAD/////617/1kiLBQUnAABIiw32JgAAixXkJwAAhdJED0/yS40UdosUk0hj0kgBykg50EiJ1kgPTPBIhcBID0Ty6BQGAABIKcZIgcb0AQAAuP///39IOcZID0LGSIX2fhBIweAgSIPEIFtfXkFeQV/DSIsFpSYAAEiFwHQnSIs1mSYAAOjRBQAASCnGSIHG0AcAALj///9/SDnGSA9CxkiF9n+9iwVXJwAAOcd1UYsFUScAAIXAdE6LBUcnAAAxyYXAD5TBSMHgIEgByEj/wOuUSIs1VSYAAOh9BQAASCnGSIHG+gAAAEiF9g+PPv7//0i4AQAAAA0AAADpZv///zHA6Vv///+F/34ZiwXxJgAAMcmFwA9PyEiNBEmLRIMIhcB0CbgCAAAAMf/rBbgBAAAAg/8Bg9cASMHnIEgJx0iJ+Okf////zMzMVkiD7CAx9oA9/iUAAAB1P/8VFhwAAIkF9CUAAIP4/3QfSI0NLwAAALoBAAAA/xXBGwAAhcAPlQXQJQAAdRHrB8YFxSUAAAD/FUcbAACJxonwSIPEIF7DVldVU0iD7Cgx24P5Bg+H6QAAAInOuGcAAAAPo8gPg9kAAACJ8EiNDckTAACLPIGLDYQlAAD/FaIbAABIhcAPhbgAAACLDW8lAABIjRVoJQAA/xWOGwAA/xXYGgAAiw2+JQAAOch1DbABhgW2JQAA6YgAAADouAMAAIP+AnNID5PDD5LCifnoFQEAAInFhcAPlcAI2HVEiwW9JQAAhcB0Z4sF1yUAAI1P/w+2yQ+jyHIHifnogfP//4n56EoEAAC9AQAAAOsUD5LCsAGGBewkAACJ+ejIAAAAicXoaAMAAIP+AnIQg/0BdQu5//////8VyRoAADHbg/0BD5TDidhIg8QoW11fXsMx7evPSIPsKInKhckPlcCLDT0lAACFyQ+UwTDBdSQxwIXSD5XAhwUnJQAAigWFJAAAqAF1DUiNDQsAAAD/FVQaAABIg8Qow0iD7CiLBQElAACFwHQH6J/+///rAjHASIPEKMOKBU0kAAAPtsCD4AHDVkiD7CCJzuiuAgAAifEx0ugUAAAAicbotAIAADHAhfYPlcBIg8QgXsNWV1VTSIPsKInPQA+2x41I/70BAAAA0+WJ074BAAAAixWsJAAAD6PKcxSJwEiNDfIjAACDPIEAdXyJPIHrd4sViSQAAIXqdECJweh98///iwWEJAAAheh0VYsFViQAAIXAD5TBhNl0MYsFSyQAAIXAdCuJ+IcFOyQAAIn56OgCAAC+AgAAAOstiwVHJAAAMfYPo8hAD5LG6xyFwHUR6Lv1//+EwHQIifiHBQckAACJ+ei0AgAAifBIg8QoW11fXsNWV1NIg+wg6MUBAAC/AQAAAEiNHU0jAACLNLvHBLsAAAAAhfZ0FInxMdLoEf///4XAdQeJ8ehvAgAASP/HSIP/F3XV6J8BAABIg8QgW19ew1ZIg+wgic7odQEAAEhjxkiNDf8iAADHBIEAAAAA6HUBAABIg8QgXsNWV0iD7DiJz0iNDUgRAAD/FVgYAABIjRVKEQAASInB/xVQGAAAMfZIhcAPhIQAAACKDa8iAAD2wQF1eUUxyYP/AkEPlcFIjUwkNEiJTCQox0QkIAQAAAAx9jHJMdJJicD/FdcXAABIhcB0SUiJx4tEJDSHBdEiAAAx9jHAhgXLIgAASIn5/xUyGAAASIn5uhAnAAD/FXwYAACHNaoiAABIifn/FY0XAACKBZ8iAAAPtvCD5gGJ8EiDxDhfXsNWV1VTSIPsKInXQYnIg/oBuQAAEACD2f8x7THS/xW+FwAASIXAdERIicZIicEx0v8VIxgAAIXAu1cAAAAPRd2F/3QdhcB0GUiJ8Yn6/xXmFwAAMduFwHUI/xVKFwAAicNIifH/FQ8XAADrCP8VNxcAAInDidhIg8QoW11fXsNIg+wo/xUAFwAAicExwIXJdQb/FRIXAABIg8Qow8xIg+woSI0N8SEAAP8VwxYAAEiDxCjDSIPsKEiNDdshAAD/FTUXAABIg8Qow1ZIg+wgSI01xCEAAEiJ8f8VkxYAAEiJ8f8VEhcAAEiDxCBew0iD7ChBichIjQ2mIQAASI0VlyEAAEUxyf8VJhcAAEiDxCjDSIPsKEiNDYYhAAD/FUAXAABIg8Qow1ZXSIPsOEiNdCQwSInx/xWvFgAASI18JChIifn/FakWAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DzMxIg+woiEwkJ4sFMiEAAIsVKCEAACnCgfoAEAAAckKLFRghAAA50HQ4MdJMjQUDIQAAQYnBQYHh/x8AAEUx0keKTIhEQTDJQQ+UwkQB0v/ARIsN5iAAAEQ5yHXWg/ofdx5IjQXNIAAAixXPIAAAgeL/HwAAiUyQRPD/Bb4gAAC4AQAAAIcFqyAAALgBAAAASIsV56AAAEiF0nQjRA+2RCQnQY1I/9PghUIQdApIi0oIRYnBRIcJSIsSSIXSdemDPSgeAAD/dDaLBZggAACKTCQn/skPtskPo8hzIosNDB4AAEiNVCQnQbgBAAAA6FAFAACFwHkI99iHBUggAADoBQAAAEiDxCjDVkiD7DC+AQAAALgBAAAAhwUZIAAA6Hv+//9Igz1koAAAAHRDhzUIIAAAhfZ1OUiLDVGgAACAPUKgAAABdSNIx0QkIAAAAABIjRVyDgAATI1MJCxBuAEAAAD/FY8VAADrBv8VNxUAAEiDxDBew0iD7CjorP3//+iF////6Lj9//9Ig8Qow1ZXSIPsKInWSInP6I39//+APeKfAAABdQ1Iiw3hnwAA/xVTFAAASIk91J8AAIX2D5UFw58AADHAhwVvHwAA6HD9//9Ig8QoX17DVldIg+woic7oRv3//4s9BB0AAIk1/hwAAOhL/f//ifhIg8QoX17DVldTSIPsIInWSInP/xU+FAAAQbgYAAAASInBMdL/FT0UAABIicNIhcB0Iuj8/P//SIsFSZ8AAEiJA0iJewiJcxBIiR04nwAA6PX8//9IidhIg8QgW19ew0FXQVZWV1NIg+wgSInO6MH8//9IiwUOnwAASIXAdE1IjT0CnwAASIsdyxMAAEyLNdwTAABJif9IicdIhfYPlcFIOfcPlcJIiweE0XUaSYkH/9NIicEx0kmJ+EH/1kmLP0iF/3XV6wVIhcB1yOh5/P//SIPEIFtfXkFeQV/DVldIg+woideJzuhI/P//hf90CosFSh4AAIXAdQeJ8eiD/P//6ET8//9Ig8QoX17DVkiD7CDoHfz///D/BTYeAACLNXyeAAC5/////+hW/P//OzVsngAAdO7w/w0XHgAA6Aj8//9Ig8QgXsNIg+wo6OP7////BUmeAADoS/z//+jp+///SIPEKMPMzEFXQVZWV1VTSIHsWAIAAInXSInOigUingAAqAF1GkiNVCRQZrkCAv8VkxMAAIXAD5TAhgUEngAAx0QkKIEAAADHRCQgAAAAALkCAAAAugEAAABBuAYAAABFMcn/FVcTAABJicZIhcAPiAQBAADHRCQogQAAAMdEJCAAAAAAuQIAAAC6AQAAAEG4BgAAAEUxyf8VIhMAAEiJw0iFwA+I1gAAAA8QBQcLAABIjVQkUA8pAsdEJDwQAAAATInxQbgQAAAA/xUIEwAAhcAPhagAAABMifG6AQAAAP8VIhMAAIXAD4WSAAAASI1UJFBMjUQkPEyJ8f8V7xIAAIXAdXtEi0QkPEiNVCRQSInZ/xXQEgAAhcB1ZEiNVCRQTI1EJDxIidn/FcESAACFwHVNSI1UJEBMjUQkPEyJ8f8VihIAAEmJx0WF/w+I1wAAAA+3RCRCZjtEJFJ1CotEJEQ7RCRUdCREifn/FW8SAABBv7vY///rE0jHw///////FSoSAABBicdB999MifH/FUsSAABFhf94cUyNdCRQQccGAQAAAESJ+THtugEAAABFMcD/FZ8RAADHRCQgBAAAAEiJ2boGAAAAQbgBAAAATYnx/xVIEgAARIk+iV4Ehf90NUhjDkiLHRQSAABIjXwkULp+ZgSASYn4/9NIY04Eun5mBIBJifj/0+sMSInZ/xXMEQAARIn9iehIgcRYAgAAW11fXkFeQV/D/xWBEQAAQYnHQfffhcAPj0/////pEP///1ZIgewwAgAAic7HRCQsBAAAAIoF6psAAKgBdRpIjVQkMGa5AgL/FVsRAACFwA+UwIYFzJsAAEhjzkiNRCQsSIlEJCBMjUwkMLr//wAAQbgIEAAA/xVdEQAAhcB5CP8VCxEAAPfYSIHEMAIAAF7DSIPsKP8V/hAAAIXAeQj/FewQAAD32EiDxCjDSIPsKEhjyUUxyf8VNREAAIXAeQj/FcsQAAD32EiDxCjDSIPsKEhjyUUxyf8VHBEAAIXAeQj/FaoQAAD32EiDxCjDSIPsKEhjyf8VxhAAAIXAeQj/FYwQAAD32EiDxCjDzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzAIAAAAVAAAAAQAAAAIAAAACAAAADwAAAA8AAAAAAAAAAgAAAH8AAAEAAAAAAAAAAG50ZGxsLmRsbABrZXJuZWxiYXNlLmRsbABDdHJsUm91dGluZQBOdFF1ZXJ5SW5mb3JtYXRpb25GaWxlAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAAAAAAAP/ZHogAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIDEAAAEAAAAmAAAAJgAAAC0xAADFMQAAXTIAAHNpZ3dpcmUzLmRsbAAQIwAAaCAAALARAACqJgAAUhIAAHUnAABzFAAARBAAALseAAAeIAAAFh0AAFkRAAC0GwAAdR0AAKAfAAAvEgAAlRQAAM8UAAAVJAAAfhAAABgnAACCHQAAMycAAGseAAAAEAAAaCMAAOMeAABUJwAAnyIAAOkiAADlIwAAcCQAAOcQAABIQgAAMxQAAPEUAACHIgAAUCQAAKkyAAC6MgAAyjIAAN0yAADyMgAABzMAABUzAAAoMwAANDMAAEQzAABVMwAAZjMAAHwzAACMMwAAnzMAAKwzAADCMwAA1DMAAOYzAAD0MwAABzQAABQ0AAAiNAAAMjQAAEI0AABbNAAAbzQAAH40AACLNAAAnTQAALc0AADFNAAA2TQAAO00AAD7NAAAEzUAACg1AAA1NQAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NoZWNrX3NvY2tldABzaWd3aXJlX2NoZWNrX3N0ZG91dABzaWd3aXJlX2Nsb3NlAHNpZ3dpcmVfY2xvc2VfZ2F0ZQBzaWd3aXJlX2RpZQBzaWd3aXJlX2Rpc2NhcmQAc2lnd2lyZV9nZW5lcmF0ZQBzaWd3aXJlX2dvX2ZpcnN0AHNpZ3dpcmVfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlX2luc3RhbGwAc2lnd2lyZV9pc19jbG9zaW5nAHNpZ3dpcmVfa2lsbABzaWd3aXJlX2xpbWl0X2pvaW5pbmcAc2lnd2lyZV9sb2NrX2dhdGUAc2lnd2lyZV9vcGVuX2dhdGUAc2lnd2lyZV9wYXVzZQBzaWd3aXJlX3BsYW5fZ3JhY2UAc2lnd2lyZV9wb2xsAHNpZ3dpcmVfcmFpc2UAc2lnd2lyZV9yZWNlaXZlAHNpZ3dpcmVfcmVsZWFzZQBzaWd3aXJlX3JlbWVtYmVyX2NvbnNvbGUAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NlbmQAc2lnd2lyZV9zZXRfd2FrZXIAc2lnd2lyZV9zZXRfd2FrZXVwX3NvY2tldABzaWd3aXJlX3NsZWVwAHNpZ3dpcmVfc29ja2V0X3BhaXIAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwAAAIg1AAAAAAAAAAAAAKY7AAAQNwAAkDYAAAAAAAAAAAAAszsAABg4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAJg4AAAAAAAAsjgAAAAAAADAOAAAAAAAANA4AAAAAAAA7DgAAAAAAAD+OAAAAAAAABI5AAAAAAAAKDkAAAAAAAA4OQAAAAAAAEw5AAAAAAAAXjkAAAAAAABwOQAAAAAAAIA5AAAAAAAAjDkAAAAAAACYOQAAAAAAAKY5AAAAAAAAwDkAAAAAAADcOQAAAAAAAPY5AAAAAAAABjoAAAAAAAAeOgAAAAAAADA6AAAAAAAAPDoAAAAAAABUOgAAAAAAAFw6AAAAAAAAeDoAAAAAAACMOgAAAAAAAJg6AAAAAAAApjoAAAAAAAC0OgAAAAAAAMo6AAAAAAAA5joAAAAAAAAAAAAAAAAAAPI6AAAAAAAABDsAAAAAAAAOOwAAAAAAABw7AAAAAAAAKjsAAAAAAAA0OwAAAAAAADw7AAAAAAAASjsAAAAAAABUOwAAAAAAAGI7AAAAAAAAcDsAAAAAAAB+OwAAAAAAAIg7AAAAAAAAkDsAAAAAAACYOwAAAAAAAAAAAAAAAAAAmDgAAAAAAACyOAAAAAAAAMA4AAAAAAAA0DgAAAAAAADsOAAAAAAAAP44AAAAAAAAEjkAAAAAAAAoOQAAAAAAADg5AAAAAAAATDkAAAAAAABeOQAAAAAAAHA5AAAAAAAAgDkAAAAAAACMOQAAAAAAAJg5AAAAAAAApjkAAAAAAADAOQAAAAAAANw5AAAAAAAA9jkAAAAAAAAGOgAAAAAAAB46AAAAAAAAMDoAAAAAAAA8OgAAAAAAAFQ6AAAAAAAAXDoAAAAAAAB4OgAAAAAAAIw6AAAAAAAAmDoAAAAAAACmOgAAAAAAALQ6AAAAAAAAyjoAAAAAAADmOgAAAAAAAAAAAAAAAAAA8joAAAAAAAAEOwAAAAAAAA47AAAAAAAAHDsAAAAAAAAqOwAAAAAAADQ7AAAAAAAAPDsAAAAAAABKOwAAAAAAAFQ7AAAAAAAAYjsAAAAAAABwOwAAAAAAAH47AAAAAAAAiDsAAAAAAACQOwAAAAAAAJg7AAAAAAAAAAAAAAAAAAAAAEFjcXVpcmVTUldMb2NrRXhjbHVzaXZlAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVUaHJlYWQAAAAAR2VuZXJhdGVDb25zb2xlQ3RybEV2ZW50AAAAAEdldENvbnNvbGVNb2RlAAAAAEdldEN1cnJlbnRQcm9jZXNzAAAAR2V0Q3VycmVudFRocmVhZElkAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlbGVhc2VTUldMb2NrRXhjbHVzaXZlAAAAUmVzdW1lVGhyZWFkAAAAAFNldENvbnNvbGVDdHJsSGFuZGxlcgAAAFNldENvbnNvbGVNb2RlAAAAAFNldEV2ZW50AAAAAFNldEhhbmRsZUluZm9ybWF0aW9uAAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZVByb2Nlc3MAAAAAVGxzQWxsb2MAAAAAVGxzR2V0VmFsdWUAAABUbHNTZXRWYWx1ZQAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

// ffi/windows/load.ts
/** The name includes the layout's version. All copies of the package use the first DLL of this name in the process. */
const NAME = `sigwire${LAYOUT_VERSION}.dll`;
const GENERIC_READ = 0x80000000;
const GENERIC_WRITE = 0x40000000;
const FILE_SHARE_READ = 1;
const CREATE_NEW = 1;
const OPEN_EXISTING = 3;
const FILE_FLAG_OPEN_REPARSE_POINT = 2097152;
const MOVEFILE_REPLACE_EXISTING = 1;
const LOAD_LIBRARY_SEARCH_SYSTEM32 = 2048;
/** Returns a hash that gives each build a folder of its own. It is not used to verify the file. */
function fingerprint(bytes) {
	return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5) >>> 0).toString(16);
}
/** Returns the module, or 0 if the file is missing, holds anything but `bytes`, or does not load. */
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
/** Writes under another name first, so that no process ever sees half a file. */
function write$1(path, bytes, moveFlags) {
	const draft = wide(`${path}.${randomName()}`);
	const file = kernel32.CreateFileW(draft, GENERIC_WRITE, 0, null, CREATE_NEW, 0, 0n);
	if (file === INVALID_HANDLE) return;
	const isWritten = kernel32.WriteFile(file, bytes, bytes.length, /* @__PURE__ */ new Uint32Array(1), null);
	kernel32.CloseHandle(file);
	if (!isWritten || !kernel32.MoveFileExW(draft, wide(path), moveFlags)) kernel32.DeleteFileW(draft);
}
/**
* The pauses before each attempt. A virus scanner, or a process that moves its file into place, can lock it briefly.
*/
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
/** Returns the DLL's module handle. */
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
/** Indexes of the 32-bit words of `struct state`. */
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
/** The parts of a record. */
const RECORD = {
	SIGNUM_MASK: 255,
	RAISED: 256,
	EMITTED: 512
};
let module;
let state$7;
/** Returns the address of one of the DLL's exports. */
function addressOf(name) {
	module ??= loadDll();
	return addressIn(module, `sigwire_${name}`);
}
const dll = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) => ffi().bind(addressOf(name), signature));
/** Returns a view of `struct state`. */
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
/** Only these can be replayed. Deno's handler returns at once from other events, and Windows then ends the process. */
const REPLAYABLE = {
	[SIG.SIGINT]: "SIGINT",
	[SIG.SIGBREAK]: "SIGBREAK"
};
/** The listeners for SIGHUP and SIGTERM that were added since sigwire started. Deno does not show its own list. */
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
	/**
	* For each signal, the listener that is on `process` while sigwire handles the signal. It receives the program's
	* `process.emit`, and keeps libraries that count listeners, such as signal-exit, from ending the process.
	*/
	placeholders: [],
	/** For each signal, the reference count of its placeholder. */
	users: [],
	/** How many signals have been taken from the queue and have not reached the listeners yet. */
	underWay: 0,
	isEmitting: false,
	onEmit: (_signum) => {}
});
function startSharing(onEmit) {
	state$6.onEmit = onEmit;
}
/** This avoids `process.listeners`, which tsx replaces in order to hide its own listeners. */
function listenersOf(signum) {
	return process.rawListeners(facts$1.nameOf(signum));
}
/** Whether the program listens to the signal on `process`. */
function isListenedTo(signum) {
	return listenersOf(signum).some((listener) => listener !== state$6.placeholders[signum]);
}
/** Keeps the placeholder until the returned function is called. */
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
/** Whether a signal that sigwire's handlers have received has yet to reach the runtime's listeners. */
function isSharing() {
	return state$6.underWay > 0;
}
/**
* Passes a signal that sigwire has handled to the runtime's listeners too, once the running code has returned. The
* returned function cancels that.
*/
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
/** Does what the signal would have done without sigwire's handlers. */
function giveFormerAction(signum) {
	if (has(loadSet("ignored"), signum)) return;
	if (ownListeners?.replay(signum)) return;
	if (isListenedTo(signum)) queueMicrotask(() => emit(signum));
	else dll.die(signum);
}

// ffi/windows/waiting.ts
/** A longer sleep is split into several calls. */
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
/** Only a socket can wake WSAPoll, so a wait checks for signals at this interval. */
const SLICE_MS = 20;
/** A blocking `send` only returns once everything is sent. This many bytes fit when the socket is reported writable. */
const MAX_SEND = 4096;
const state$5 = shared("windows.sockets", {
	/** Whether each socket from `pipe` is non-blocking. Windows has no call that reports this. */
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
const state$4 = shared("windows.queue", { 
/** Keeps the record that was taken last from going to the runtime's listeners. */
cancelSharing: () => {} });
/** Decodes a record. Windows reports no sender, so this uses Linux's codes for terminal signals and raised signals. */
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
/** The time allowed for the program's `unload` listeners, which the watchdog must not stop. */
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
/** Node adds the watchdog's handler for the first `breakOnSigint` call and keeps it. Bun adds it for each call. */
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
/** The waker is a named pipe with room for one client, which is this event loop. */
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
/** How often to poll the waker if Deno has no way to wait for it without keeping the process alive. */
const POLL_MS = 20;
/** The waker is an event that a thread of Deno's pool waits for. A named pipe would need `--allow-all`. */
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
/** Gives the DLL a way to wake the event loop. After each wake-up, `wake` is called from the event loop. */
const openWaker = isDeno ? openOnDeno : openOnNodeOrBun;

// ffi/windows/catching.ts
const state$3 = shared("windows.catching", {
	/** For each handled signal, the function that releases its placeholder listener. */
	releases: [],
	/** For each signal, the token that `getsignal` returns while the runtime has a listener. */
	tokens: [],
	/** Keeps the words of flags from being collected while native code knows their addresses. */
	flags: /* @__PURE__ */ new Map()
});
function requireCatchable(signum) {
	if (signum === SIG.SIGKILL || facts$1.namesOf(signum).length === 0) throw osError("EINVAL", "signal", facts$1.nameOf(signum));
}
/** Undoes a program's settings in the DLL. Under a watcher or a test runner, one process runs several programs. */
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
/** Windows has no signal masks, but the DLL can keep a signal pending for `blocked`. */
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
/**
* Windows sends no signal for a broken pipe. The `console` of Bun and Deno drops the error, and a stream only reports
* it once the program yields to the event loop. So this wraps the methods that write to stdout. The wrappers are never
* removed, because other code may have wrapped them in turn.
*/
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
/**
* Returns a handle for the parent, or undefined if it has exited. Windows goes on reporting the id of a dead parent,
* which a newer process may have reused.
*/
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
/** Returns a function that asks Windows for the exit code, and may be called once. Bun truncates the code to 8 bits. */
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
/** The error that Windows reports for a process id that does not exist. */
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
/** The terminal hung up. By convention, this signal also asks a program to reload. */
const SIGHUP = numbers.SIGHUP;
/** Interrupt from the keyboard (Ctrl-C). */
const SIGINT = numbers.SIGINT;
/** Quit from the keyboard (Ctrl-\), with a core dump. */
const SIGQUIT = numbers.SIGQUIT;
/** Illegal instruction. */
const SIGILL = numbers.SIGILL;
/** Breakpoint or trace trap. */
const SIGTRAP = numbers.SIGTRAP;
/** Sent by `abort()`. */
const SIGABRT = numbers.SIGABRT;
/** Another name for SIGABRT. */
const SIGIOT = numbers.SIGIOT;
/** Bad memory access. */
const SIGBUS = numbers.SIGBUS;
/** Arithmetic fault. */
const SIGFPE = numbers.SIGFPE;
/** Terminates the process. It cannot be caught, blocked or ignored. */
const SIGKILL = numbers.SIGKILL;
/** Free for the program's own use. */
const SIGUSR1 = numbers.SIGUSR1;
/** Invalid memory reference. */
const SIGSEGV = numbers.SIGSEGV;
/** Free for the program's own use. */
const SIGUSR2 = numbers.SIGUSR2;
/** Write to a pipe or socket that has no reader. */
const SIGPIPE = numbers.SIGPIPE;
/** The timer of `alarm` or ITIMER_REAL expired. */
const SIGALRM = numbers.SIGALRM;
/** A request to terminate. */
const SIGTERM = numbers.SIGTERM;
/** A child stopped, continued or ended. */
const SIGCHLD = numbers.SIGCHLD;
/** Continues a stopped process. */
const SIGCONT = numbers.SIGCONT;
/** Stops the process. It cannot be caught, blocked or ignored. */
const SIGSTOP = numbers.SIGSTOP;
/** Stop from the keyboard (Ctrl-Z). */
const SIGTSTP = numbers.SIGTSTP;
/** A background process tried to read from the terminal. */
const SIGTTIN = numbers.SIGTTIN;
/** A background process tried to write to the terminal. */
const SIGTTOU = numbers.SIGTTOU;
/** Urgent data on a socket. */
const SIGURG = numbers.SIGURG;
/** The CPU time limit was exceeded. */
const SIGXCPU = numbers.SIGXCPU;
/** The file size limit was exceeded. */
const SIGXFSZ = numbers.SIGXFSZ;
/** The ITIMER_VIRTUAL timer expired. */
const SIGVTALRM = numbers.SIGVTALRM;
/** The ITIMER_PROF timer expired. */
const SIGPROF = numbers.SIGPROF;
/** The terminal was resized. */
const SIGWINCH = numbers.SIGWINCH;
/** A file descriptor is ready for I/O. */
const SIGIO = numbers.SIGIO;
/** Bad system call. */
const SIGSYS = numbers.SIGSYS;
/** Coprocessor stack fault, which is unused. Linux only. */
const SIGSTKFLT = numbers.SIGSTKFLT;
/** Power failure. Linux only. Bun reserves this signal for its garbage collector. */
const SIGPWR = numbers.SIGPWR;
/** Another name for SIGCHLD. Linux only. */
const SIGCLD = numbers.SIGCLD;
/** Another name for SIGIO. Linux only. */
const SIGPOLL = numbers.SIGPOLL;
/** Emulator trap. macOS only. sigwire reserves this signal for waking threads. */
const SIGEMT = numbers.SIGEMT;
/** Status request from the keyboard (Ctrl-T). macOS only. */
const SIGINFO = numbers.SIGINFO;
/** Ctrl-Break. Windows only. */
const SIGBREAK = numbers.SIGBREAK;
/** The value that makes `kill` generate Ctrl-C in a console. Windows only. */
const CTRL_C_EVENT = C.CTRL_C_EVENT;
/** The value that makes `kill` generate Ctrl-Break in a console. Windows only. */
const CTRL_BREAK_EVENT = C.CTRL_BREAK_EVENT;
/** The first real-time signal: 34 on glibc and 35 on musl. Linux only. */
const SIGRTMIN = numbers.SIGRTMIN;
/** The last real-time signal. Linux only. */
const SIGRTMAX = numbers.SIGRTMAX;
/** One more than the highest signal number. */
const NSIG = C.NSIG;
/** The disposition that takes a signal's default action. */
const SIG_DFL = 0;
/** The disposition that ignores a signal. */
const SIG_IGN = 1;
/** The `how` argument that adds signals to the mask. */
const SIG_BLOCK = C.SIG_BLOCK;
/** The `how` argument that removes signals from the mask. */
const SIG_UNBLOCK = C.SIG_UNBLOCK;
/** The `how` argument that replaces the mask. */
const SIG_SETMASK = C.SIG_SETMASK;
/** The timer that counts real time and sends SIGALRM. */
const ITIMER_REAL = C.ITIMER_REAL;
/** The timer that counts the process's CPU time in user mode and sends SIGVTALRM. */
const ITIMER_VIRTUAL = C.ITIMER_VIRTUAL;
/** The timer that counts all of the process's CPU time and sends SIGPROF. */
const ITIMER_PROF = C.ITIMER_PROF;
/** The `signalfd` flag that keeps children from inheriting the file descriptor. */
const SFD_CLOEXEC = C.SFD_CLOEXEC;
/** The `signalfd` flag that makes the file descriptor non-blocking. */
const SFD_NONBLOCK = C.SFD_NONBLOCK;
/** A frozen object that maps every signal name of this platform, aliases included, to its number. */
const Signals = Object.freeze(Object.assign(Object.create(null), numbers));
/** The features that this platform and runtime support. An unsupported call throws `UnsupportedError`. */
const supports = Object.freeze(facts.supports);

// src/core/subscribers.ts
const table = shared("subscribers", {
	handlers: [],
	others: [],
	lists: [],
	handled: 0n
});
function listSubscribers(signum) {
	const handler = table.handlers[signum];
	return [...handler ? [handler] : [], ...table.others[signum] ?? []];
}
/** Returns a signal's subscribers in the order in which they are called. Later changes do not affect the list. */
function subscribersOf(signum) {
	table.lists[signum] ??= listSubscribers(signum);
	return table.lists[signum];
}
function change(signals, edit, handling) {
	for (const signum of members(signals)) {
		table.lists[signum] = void 0;
		table.others[signum] ??= /* @__PURE__ */ new Set();
		const others = table.others[signum];
		edit(others);
		const isHandled = others.size > 0 || table.handlers[signum] !== void 0;
		table.handled = isHandled ? table.handled | bit(signum) : table.handled & ~bit(signum);
	}
	catching.setHandled(signals, table.handled, handling);
}
function addSubscriber(signals, call, handling) {
	const subscriber = {
		call,
		since: queue.end(),
		closed: false
	};
	change(signals, (others) => others.add(subscriber), handling);
	return subscriber;
}
/** Removes the subscriber. Once this returns, no further record is added to the queue for it. */
function removeSubscriber(signals, subscriber) {
	subscriber.closed = true;
	change(signals, (others) => others.delete(subscriber), { isBrief: true });
}
/** Returns the function that `signal()` has set. */
function handlerOf(signum) {
	return table.handlers[signum]?.call;
}
/** Sets or removes the one handler that `signal()` keeps for a signal. */
function setHandler(signum, call) {
	const old = table.handlers[signum];
	if (!call) {
		table.handlers[signum] = void 0;
		if (old) removeSubscriber(bit(signum), old);
		else change(bit(signum), () => {});
		return;
	}
	const handler = old ?? {
		call,
		since: queue.end(),
		closed: false
	};
	handler.call = call;
	table.handlers[signum] = handler;
	change(bit(signum), () => {}, { interrupts: true });
}
/**
* Brings the back end in line with the table. Call this after `interruptible` has stopped code, because the stop may
* have come halfway through a change of subscribers.
*/
function refreshHandled() {
	change(table.handled, () => {});
}

// src/core/dispatch.ts
/** The limit on nested safe points. At this depth, further signals wait until the running handler returns. */
const MAX_DEPTH = 32;
/** The most times that one call empties the queue for a real-time backlog, so that it returns even in a flood. */
const MAX_ROUNDS = 64;
const state$2 = shared("dispatch", {
	/** The records that have left the queue and have several subscribers, with those that have yet to be called. */
	pendingCalls: [],
	/** The errors that handlers threw during a call that could not throw them. The next safe points throw them. */
	deferredErrors: [],
	/** The number of nested rounds of handlers that are running. */
	depth: 0,
	/** For each depth, the signal whose handler is running at that depth. */
	running: [0],
	/** The number of signals that have been passed to handlers. */
	delivered: 0
});
function runPendingCalls() {
	for (let record = state$2.pendingCalls[0]; record; record = state$2.pendingCalls[0]) {
		const { info, takers } = record;
		for (const taker of takers) {
			takers.delete(taker);
			if (takers.size > 0 || state$2.pendingCalls.length > 1) queue.markDue();
			else queue.refreshDue();
			state$2.running[state$2.depth] = info.signum;
			const { call, closed } = taker;
			if (!closed) call(info.signum, info);
		}
		if (state$2.pendingCalls[0] === record) state$2.pendingCalls.shift();
	}
}
/** Dispatches a record that has several subscribers, no subscriber, or one that subscribed after it arrived. */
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
	state$2.pendingCalls.push({
		info,
		takers: new Set(takers)
	});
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
/**
* Runs the handlers for the records before position `end`. Later records wait, so that a flood of signals cannot keep
* the caller from its own work.
*/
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
/**
* Runs the handlers of the signals that are waiting. If a handler throws, this call throws that error.
*
* Call it in a long synchronous loop. It costs one memory read when no signal is waiting.
*
* @example
* ```ts
* import { checkSignals, installDefaultHandlers } from "sigwire";
* installDefaultHandlers();
* for (let step = 0; step < 1e6; step++) checkSignals(); // Ctrl-C throws KeyboardInterrupt here
* ```
*/
function checkSignals() {
	if (!queue.isDue()) return;
	const end = queue.end();
	if (!queue.isBeingStopped()) runRound(end);
}
/** Returns whether a safe point would run anything now. */
function isDue() {
	return queue.isDue() && state$2.depth < MAX_DEPTH;
}
/** Runs a safe point that also handles the real-time signals that did not fit in the queue. */
function checkBacklog() {
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const isLast = !queue.hasBacklog();
		checkSignals();
		if (isLast) return;
	}
}
/**
* Runs the safe point of a call whose result must not be lost, such as bytes that it has read. If a handler throws,
* this still returns `result`, and the next safe point throws the error.
*/
function checkAfter(result) {
	try {
		checkSignals();
	} catch (error) {
		state$2.deferredErrors.push(error);
	}
	return result;
}
/** Runs the safe point of the event loop. */
function onWake() {
	try {
		runRound(queue.end());
	} catch (error) {
		throwUncaught(error);
	}
}
/** Runs a safe point when the event loop has run out of work. Returns whether any handler ran. */
function onNaturalEnd$1() {
	const { delivered } = state$2;
	checkBacklog();
	return state$2.delivered !== delivered;
}
/** Treats `process.emit` of a signal's name as that signal, unless one of that signal's handlers emitted it. */
function onEmit(signum) {
	if (state$2.running.slice(1, state$2.depth + 1).includes(signum)) return;
	queue.inject(signum);
	checkSignals();
}
/** Returns the number of signals that have been passed to handlers. */
function deliveredCount() {
	return state$2.delivered;
}
function isInHandler() {
	return state$2.depth > 0;
}
/**
* Returns a function to call after `interruptible` has stopped code. It restores the nesting depth, because the stop
* may have come in the middle of a handler.
*/
function saveDepth() {
	const { depth } = state$2;
	return () => {
		state$2.depth = depth;
	};
}
/** Returns the records of `signals` from position `start` on, oldest first. They stay in the queue. */
function recordsSince(start, signals) {
	const infos = [];
	for (let position = start, end = queue.end(); isBefore(position, end); position++) {
		const info = queue.peek(position);
		if (has(signals, info.signum)) infos.push(info);
	}
	return infos;
}
/** Returns the signals that have arrived for `subscriber` and have not been passed to it yet, oldest first. */
function dueFor$1(subscriber, signals) {
	return [...state$2.pendingCalls.filter(({ takers }) => takers.has(subscriber)).map(({ info }) => info), ...recordsSince(queue.start(), signals)];
}

// src/core/arguments.ts
const INT_MAX = 0x7fffffff;
const INT_MIN = -0x80000000;
/** The kernel counts time in signed 64-bit nanoseconds. */
const MAX_SECONDS = 9223372036;
/** Linux's default ceiling on the number of open files. The limit is there to stop an endless iterable. */
const MAX_LIST_LENGTH = 1048576;
/** Leaves out the middle of a text that is too long for an error message. */
function shorten(text) {
	return text.length > 160 ? `${text.slice(0, 80)}...${text.slice(-60)}` : text;
}
/** Returns a short description of a value, for an error message. */
function describe(value) {
	if (typeof value === "string") return JSON.stringify(shorten(value));
	if (typeof value === "bigint") return value === BigInt.asIntN(256, value) ? `${value}n` : "a very large bigint";
	if (typeof value === "function") return "a function";
	if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
	return shorten(String(value));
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
/** Checks a file descriptor. A negative number passes, so that libc refuses it as it does a closed descriptor. */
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
/** Returns whether the value is an iterable other than a string. */
function isList(value) {
	return typeof value === "object" && value !== null && Symbol.iterator in value;
}
/** Checks each item of an iterable as it is produced, and returns the results. `what` names the items. */
function list(items, what, check) {
	const results = [];
	for (const item of items) {
		if (results.length === MAX_LIST_LENGTH) throw new RangeError(`A list can have at most ${MAX_LIST_LENGTH} ${what}.`);
		results.push(check(item));
	}
	return results;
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
/** Checks a signal argument and returns its number. If `lowest` is 0, the null signal is accepted too. */
function toSignum(signal, lowest = 1) {
	requirePlatform();
	if (typeof signal === "number") return integer(signal, "The signal", lowest, NSIG - 1);
	const signum = typeof signal === "string" ? lookUp(signal) : void 0;
	if (signum !== void 0) return signum;
	if (typeof signal !== "string" || /^\s*[-+]?[\d.]+\s*$/.test(signal)) throw new TypeError(`A signal is a number or a name such as "SIGINT", not ${describe(signal)}.`);
	const meant = `SIG${signal.trim().toUpperCase().replace(/^SIG/, "")}`;
	const hint = lookUp(meant) === void 0 ? "" : ` Did you mean ${describe(meant)}?`;
	throw new RangeError(`There is no signal named ${describe(signal)} on this platform.${hint}`);
}
function toSet(signals, isLeftOut) {
	requirePlatform();
	const signums = list(isList(signals) ? signals : [signals], "signals", (signal) => typeof signal === "string" && isLeftOut?.(signal) ? void 0 : toSignum(signal));
	return setOf(signums);
}
/**
* Works like `toSet`, but leaves out the names that only other systems have. src/toolkit/ uses it, so that one program
* can run on every system without checking the platform.
*/
function toPortableSet(signals) {
	return toSet(signals, facts.isAbsent);
}
/**
* Returns a signal's canonical name. For a number that libc reserves, it returns a name such as `"SIG32"`.
*
* @example
* ```ts
* import { signalName } from "sigwire";
* signalName("SIGIOT"); // "SIGABRT"
* ```
*/
function signalName(signal) {
	return nameOf(toSignum(signal));
}
/**
* Parses a signal as people type it in a command-line flag or a config file, and returns its number. Throws a
* `RangeError` if the text is not a signal.
*
* @example
* ```ts
* import { parseSignal } from "sigwire";
* ["term", "SigTerm", " 15 ", "-15"].map(parseSignal); // [15, 15, 15, 15]
* ```
*/
function parseSignal(text) {
	string(text, "The text");
	const word = /^-?([a-z\d+-]+)$/i.exec(text.trim())?.[1]?.toUpperCase() ?? "";
	const signum = /^\d+$/.test(word) ? Number(word) : lookUp(word.startsWith("SIG") ? word : `SIG${word}`);
	if (signum === void 0 || signum < 1 || signum >= NSIG) throw new RangeError(`${describe(text)} is not a signal. Use a name such as TERM, or a number from 1 to ${NSIG - 1}.`);
	return signum;
}
/** Returns the system's description of a signal, such as `"Terminated"`, or null if it has none. */
function strsignal(signal) {
	const signum = toSignum(signal);
	return isValid(signum) ? messages.describe(signum) : null;
}
/** Returns every signal of this platform, except the numbers that libc reserves. */
function validSignals() {
	requirePlatform();
	return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/core/ending.ts
function requireDeadly(signum) {
	if (!ending.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}
/** Does all that a normal exit does, and then dies by the signal. */
function exitBy(signum) {
	try {
		ending.beginExit(signum);
	} finally {
		exiting.exitNormally(128 + signum, nameOf(signum));
		ending.die(signum);
	}
	throw new Error("unreachable");
}
/** Exits with `code`. It returns only if the program has replaced `process.exit`. */
function exitWith(code) {
	ending.beginExit(0);
	exiting.exitNormally(code);
}
/** Returns those of `signals` that have been caught and not yet passed to handlers, oldest first. */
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
/** Returns a function that calls `action` the first time and does nothing after that. */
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
/** Returns whether this thread has been set up to run handlers. */
function isOwner() {
	return ownership.waker !== void 0;
}
/**
* Sets this thread up to run handlers, or throws if it is not the main thread. Every call that sets a handler or a mask
* calls this before it changes anything. `what` names that call in the error message.
*/
function becomeOwner(what) {
	if (isOwner()) return;
	if (!catching.isMainThread()) throw new UnsupportedError(`${what} only works on the main thread. Handle the signal there, and pass it on with a message or with flag().shared. Under vitest, use --pool=forks.`);
	ownership.waker = catching.start({
		onWake,
		onEmit
	});
	lifecycle.onNaturalEnd(onNaturalEnd$1);
}
/** Keeps the process alive until the returned function is called. Calling that function again does nothing. */
function keepAlive() {
	if (ownership.keepAlives++ === 0) ownership.waker?.keepAlive(true);
	return once(() => {
		if (--ownership.keepAlives === 0) ownership.waker?.keepAlive(false);
	});
}

// src/core/errors.ts
/** The `OSError` that is thrown for a bad timer id or a negative time. */
var ItimerError = class extends OSError {
	/** The class's name. */
	name = "ItimerError";
	/** Takes the same arguments as `OSError`. */
	constructor(message, details) {
		super(message, details);
		markError(this, "ItimerError");
	}
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "ItimerError");
	}
};
/** The error that reports that a signal interrupted some work. */
var SignalError = class extends Error {
	/** The class's name. */
	name = "SignalError";
	/** The signal's number. */
	signum;
	/** The details of the signal, including its sender. */
	info;
	/** Creates the error from the `SignalInfo` that a handler receives. */
	constructor(info) {
		super(`Interrupted by ${info.name}`);
		markError(this, "SignalError");
		this.signum = info.signum;
		this.info = info;
	}
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "SignalError");
	}
};
const interrupts = shared("interrupts", {
	watched: false,
	errors: /* @__PURE__ */ new WeakSet()
});
function printAndDie({ name, message, stack = "" }) {
	console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
	exitBy(SIGINT);
}
/** Makes the process print `interrupt` and die by SIGINT if it becomes an uncaught error. */
function dieIfUncaught(interrupt) {
	interrupts.errors.add(interrupt);
	if (interrupts.watched || !isOwner()) return;
	interrupts.watched = true;
	lifecycle.onFatalError((error) => interrupts.errors.has(error) ? () => printAndDie(error) : void 0);
}
/** The `SignalError` for SIGINT. If nothing catches it, it is printed and the process dies by SIGINT. */
var KeyboardInterrupt = class extends SignalError {
	/** The class's name. */
	name = "KeyboardInterrupt";
	/** Creates the error from the `SignalInfo` that a SIGINT handler receives. */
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
	/** Lets `instanceof` accept this error from another copy of the package. */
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
/**
* Ends this process in the way that another process ended: with the same exit code, or by the same signal. Exit
* listeners run in both cases.
*
* @example
* ```ts
* import { exitAs, supervise } from "sigwire";
* const result = await supervise("true");
* console.log("the child has ended");
* exitAs(result);
* ```
*/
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
/**
* Throws any error that subscribing to `signals` would throw, so that the caller can fail before it has changed
* anything. `what` names the public call in the error message.
*/
function prepareSubscription(signals, what) {
	for (const signum of members(signals)) catching.requireCatchable(signum);
	becomeOwner(what);
}
/**
* Subscribes `handler` to `signals`, and returns a function that unsubscribes it. Signals that are still waiting at
* that time are passed to `takeDue`. Without `takeDue`, they get their previous action if no subscriber remains. With
* `isBrief`, the caller promises to unsubscribe before the next turn of the event loop.
*/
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
/** Node before 20.4 has no Symbol.dispose; this is the symbol that compilers use there. */
const DISPOSE = Symbol.dispose ?? Symbol.for("Symbol.dispose");
function createGroup() {
	const closers = /* @__PURE__ */ new Set();
	return {
		closers,
		listener() {
			for (const close of closers) close();
		}
	};
}
const groups = /* @__PURE__ */ new WeakMap();
/**
* Calls `close` when `abort` aborts, until the returned function is called. A listener for each subscription would take
* quadratic time, because an `EventTarget` searches all its listeners whenever one is added or removed.
*/
function closeOnAbort(abort, close) {
	const group = groups.get(abort) ?? createGroup();
	groups.set(abort, group);
	abort.addEventListener("abort", group.listener);
	group.closers.add(close);
	return () => {
		group.closers.delete(close);
		if (group.closers.size === 0) abort.removeEventListener("abort", group.listener);
	};
}
/**
* Creates a subscription that calls `end` once, however often it is closed. `abort` also closes it, and must not have
* aborted yet.
*/
function subscription(end, abort) {
	const close = once(() => {
		ignoreAbort?.();
		end();
	});
	const ignoreAbort = abort && closeOnAbort(abort, close);
	return {
		close,
		[DISPOSE]: close
	};
}

// src/processes/watching.ts
/** Opens a `Watch`, and calls its `check` whenever one of its signals arrives. `what` names the public call. */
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
/**
* Calls `handler` once, when the parent process has terminated for any reason. The subscription does not keep the
* process alive.
*
* Call this early. It watches the parent at the time of the call, so if the original parent has already terminated, it
* watches the process that adopted this one.
*
* @example
* ```ts
* import { onParentDeath, raiseSignal } from "sigwire";
* onParentDeath(() => raiseSignal("SIGTERM"));
* ```
*/
function onParentDeath(handler) {
	callable(handler, "The handler");
	const result = keepWatch("onParentDeath()", () => processes.watchParent(() => {
		result.close();
		handler();
	}));
	return result;
}

// src/processes/reap-orphans.ts
/**
* Adopts orphaned descendants and reaps them when they terminate, as PID 1 has to, so that no zombies remain. Children
* that the runtime started are left for the runtime, which still gets their exit statuses. The subscription does not
* keep the process alive. Linux only.
*
* @example
* ```ts
* import process from "node:process";
* import { reapOrphans } from "sigwire";
* if (process.pid === 1) reapOrphans();
* ```
*/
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
		word(value, `env.${shorten(name)}`);
	}
	return Object.fromEntries(entries);
}
function toCommand(command, args, { cwd, env }) {
	if (word(command, "The command") === "") throw new TypeError("The command must not be empty.");
	if (!Array.isArray(args)) throw new TypeError(`The arguments must be an array, not ${describe(args)}.`);
	return {
		words: [command, ...list(args, "arguments", (arg) => word(arg, "An argument"))],
		cwd: cwd === void 0 ? void 0 : word(cwd, "cwd"),
		env: env === void 0 ? void 0 : toEnvironment(env)
	};
}
/**
* Runs a command as a child that shares this process's stdio, and resolves to its exit code or signal. Rejects with an
* `OSError` if the command cannot be run.
*
* The child receives each signal exactly once, whether the signal came from the terminal, was sent to the process
* group, or was sent to this process alone. This process stops when the child stops. If this process terminates first,
* even by SIGKILL, the child is killed.
*
* @example
* ```ts
* import { exitAs, supervise } from "sigwire";
* exitAs(await supervise("echo", ["hello"], { graceMs: 5000 }));
* ```
*/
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
	/** For each signal, the number of holds that `blocked()` calls, waits and full streams have on it. */
	holds: [],
	/** The signals that have at least one hold. */
	held: 0n
});
/** Returns `signals` without those that cannot be blocked or that the runtime needs. */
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
/** Keeps `signals` pending until the returned function is called. Holds may nest and overlap. */
function hold(signals) {
	const count = (step) => {
		for (const signum of members(signals)) state$1.holds[signum] = Math.max(0, (state$1.holds[signum] ?? 0) + step);
		applyHolds();
	};
	count(1);
	return once(() => count(-1));
}
/** Returns a function to call after `interruptible` has stopped code. It releases the holds added since this call. */
function saveHolds() {
	const saved = [...state$1.holds];
	return () => {
		state$1.holds = state$1.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
		applyHolds();
	};
}
/** Discards a pending signal, as setting SIG_IGN does. */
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
/**
* Returns a signal's current disposition: a handler set by {@link signal}, `SIG_DFL`, `SIG_IGN`, or a token for a
* handler that other code installed. Subscriptions and masks do not affect the result. In a worker, a handler that the
* main thread set is also returned as a token.
*/
function getsignal(signal) {
	const signum = toSignum(signal);
	const handler = handlerOf(signum);
	return handler && catching.isCaught(signum) ? handler : catching.dispositionOf(signum);
}
/**
* Sets a signal's disposition, and returns the previous one. `handler` is a function, `SIG_DFL`, `SIG_IGN`, or a value
* that this function returned earlier for the same signal. The disposition stays until it is set again.
*
* Setting a function also makes the signal interrupt slow system calls. This call is a safe point, except inside a
* handler.
*
* @example
* ```ts
* import { signal, SIGHUP } from "sigwire";
* const previous = signal(SIGHUP, (_, info) => console.log(`reload, asked by pid ${info.pid}`));
* signal(SIGHUP, previous);
* ```
*/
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
/** Sets whether a signal makes slow system calls fail with EINTR (true) or lets them restart (false). */
function siginterrupt(signal, interrupt) {
	facts.require("siginterrupt");
	const signum = toSignum(signal);
	boolean(interrupt, "interrupt");
	catching.requireCatchable(signum);
	becomeOwner("siginterrupt()");
	catching.setInterrupts(signum, interrupt);
}
/** A handler that throws {@link KeyboardInterrupt}. */
function defaultIntHandler(_signum, info) {
	throw new KeyboardInterrupt(info);
}
/**
* Does what Python does at start-up. It ignores SIGPIPE, and it sets {@link defaultIntHandler} for SIGINT, so that
* Ctrl-C throws `KeyboardInterrupt`. If SIGINT is ignored, it stays ignored.
*/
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
/**
* Changes the signal mask of the whole process, and returns the old mask. A blocked signal stays pending and keeps the
* details of its sender, whichever thread the kernel picks for it.
*
* This call is a safe point. If it unblocks a pending signal, that signal's handler runs, or its default action is
* taken, before the call returns.
*
* @example
* ```ts
* import { SIG_BLOCK, SIG_SETMASK, sigprocmask } from "sigwire";
* const old = sigprocmask(SIG_BLOCK, ["SIGINT", "SIGTERM"]);
* await new Promise((resolve) => setTimeout(resolve, 10)); // neither can end the process here
* sigprocmask(SIG_SETMASK, old);
* ```
*/
function sigprocmask(how, signals) {
	checkHow(how, "sigprocmask");
	const set = blockable(toSet(signals));
	becomeOwner("sigprocmask()");
	return changeProcessMask(how, set);
}
/**
* Changes the calling thread's signal mask, and returns the old mask. On the main thread, it does the same as
* {@link sigprocmask} and is a safe point. In a worker, it changes only that thread's mask.
*/
function pthreadSigmask(how, signals) {
	checkHow(how, "pthread_sigmask");
	if (catching.isMainThread()) return sigprocmask(how, signals);
	return new Set(members(masks.changeWorkerMask(how, blockable(toSet(signals)))));
}
/** Returns the signals that are blocked and have arrived. */
function sigpending() {
	facts.require("masks");
	return new Set(members(masks.pending()));
}

// src/signal/send.ts
/**
* Sends a signal to a process. Signal 0 only checks that the process exists. A `pid` of 0 or below names a process
* group, as in kill(2).
*/
function kill(pid, signal) {
	integer(pid, "The pid", INT_MIN + 1);
	const isConsoleEvent = typeof signal === "number" && (signal === CTRL_C_EVENT || signal === CTRL_BREAK_EVENT);
	sending.kill(pid, isConsoleEvent ? signal : toSignum(signal, 0));
}
/**
* Sends a signal with a signed 32-bit payload, which arrives as `info.value`. Throws `OSError` EAGAIN
* when the receiver's queue is full. Linux only.
*
* @example
* ```ts
* import { sigqueue, waitFor } from "sigwire";
* const arrival = waitFor("SIGRTMIN+1");
* sigqueue(process.pid, "SIGRTMIN+1", 42);
* (await arrival).value; // 42
* ```
*/
function sigqueue(pid, signal, value) {
	facts.require("sigqueue");
	integer(pid, "The pid");
	const signum = toSignum(signal, 0);
	sending.sigqueue(pid, signum, integer(value, "The value"));
}
/** Returns the calling thread's id, for {@link pthreadKill}. It can be posted to other threads. */
function pthreadSelf() {
	facts.require("threads");
	return sending.currentThread();
}
/**
* Sends a signal to one thread of this process. If the signal has a handler, the handler runs on the main thread, and a
* worker that is the target has its current or next blocking call interrupted.
*
* Throws `OSError` ESRCH if the id did not come from {@link pthreadSelf}, or if its thread has exited. This call is a
* safe point.
*/
function pthreadKill(thread, signal) {
	facts.require("threads");
	if (typeof thread !== "bigint") throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe(thread)}.`);
	if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${describe(thread)} is not a thread id.`);
	sending.killThread(thread, toSignum(signal, 0));
	checkSignals();
}
/**
* Sends a signal to the calling thread. This call is a safe point, so on the main thread the signal's handler runs
* before the call returns, unless the signal is blocked.
*/
function raiseSignal(signal) {
	sending.raise(toSignum(signal, 0));
	checkSignals();
}
/** Returns a file descriptor that refers to a process, and that is safe against reuse of the pid. Linux only. */
function pidfdOpen(pid) {
	facts.require("pidfd");
	return sending.openPidfd(integer(pid, "The pid"));
}
/**
* Sends a signal to the process that a file descriptor from {@link pidfdOpen} refers to. Throws `OSError` ESRCH if that
* process is gone. `siginfo` must be null. Linux only.
*/
function pidfdSendSignal(pidfd, signal, siginfo = null, flags = 0) {
	facts.require("pidfd");
	descriptor(pidfd);
	const signum = toSignum(signal, 0);
	if (siginfo !== null) throw new TypeError(`siginfo must be null, not ${describe(siginfo)}.`);
	integer(flags, "The flags", 0);
	sending.killPidfd(pidfd, signum, flags);
}

// src/signal/sleeping.ts
/**
* The conditions under which a call must not block. They include a stop by `interruptible` that is on its way, because
* code cannot be stopped inside a system call.
*/
const MUST_NOT_SLEEP = {
	sleep: () => isDue() || waiting.isInterrupted("sleep") || queue.isBeingStopped(),
	io: () => isDue() || waiting.isInterrupted("io") || queue.isBeingStopped()
};
/**
* Repeats `attempt` until it returns a result. Throws if a handler throws, or with EINTR if a signal interrupts the
* call in a worker.
*/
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
/** Returns a function that gives the milliseconds left. Without `seconds`, that function always returns infinity. */
function deadline(seconds) {
	if (seconds === void 0) return () => Number.POSITIVE_INFINITY;
	const end = now() + seconds * 1e3;
	return () => end - now();
}

// src/signal/signalfd.ts
/**
* Returns a file descriptor from which blocked `signals` can be read as Linux's 128-byte records. An `fd` of -1 creates
* a descriptor, and passing an existing signalfd replaces its set of signals. Linux only.
*
* @example
* ```ts
* import { raiseSignal, readSignalfd, SFD_CLOEXEC, SIG_BLOCK, signalfd, sigprocmask } from "sigwire";
* sigprocmask(SIG_BLOCK, "SIGHUP");
* const fd = signalfd(-1, "SIGHUP", SFD_CLOEXEC);
* raiseSignal("SIGHUP");
* readSignalfd(fd); // [{ name: "SIGHUP", ... }]
* ```
*/
function signalfd(fd, signals, flags = 0) {
	facts.require("signalfd");
	descriptor(fd);
	const set = blockable(toSet(signals));
	integer(flags, "The flags");
	if (flags & ~(SFD_CLOEXEC | SFD_NONBLOCK)) throw messages.error("EINVAL", "signalfd", `flags=${flags}`);
	if (io.signalfdNeedsMainThread || catching.isMainThread()) becomeOwner("signalfd()");
	return io.signalfd(fd, set, flags);
}
/**
* Reads up to 512 pending signals from a {@link signalfd}. If none is pending, it waits for one, or returns an empty
* array if the descriptor is non-blocking. This call is a safe point.
*/
function readSignalfd(fd) {
	facts.require("signalfd");
	io.requireSignalfd(descriptor(fd));
	return untilDone("read", "io", (mustNotSleep) => io.readSignalfd(fd, mustNotSleep));
}

// src/signal/timers.ts
/** Turns an `OSError` from an interval timer call into an `ItimerError`, as Python does. */
function withItimerError(call) {
	try {
		return call();
	} catch (error) {
		throw error instanceof OSError ? new ItimerError(error.message, error) : error;
	}
}
/**
* Schedules SIGALRM after a whole number of seconds; 0 cancels the alarm. Returns the seconds that were left of the
* previous alarm. The alarm uses the same timer as `ITIMER_REAL`.
*/
function alarm(seconds) {
	facts.require("timers");
	return timers.alarm(integer(seconds, "The number of seconds", 0, INT_MAX));
}
/**
* Arms a timer to fire after `seconds`, and then every `interval` seconds. If `interval` is 0, the timer fires once,
* and if `seconds` is 0, the timer is disarmed. Returns the previous delay and interval.
*
* @example
* ```ts
* import { ITIMER_REAL, setitimer, waitFor } from "sigwire";
* const tick = waitFor("SIGALRM");
* setitimer(ITIMER_REAL, 0.01);
* await tick;
* ```
*/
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
/** Returns the seconds until a timer fires, and its interval. Both are 0 if it is disarmed. */
function getitimer(which) {
	facts.require("timers");
	integer(which, "The timer");
	return withItimerError(() => timers.get(which));
}

// src/signal/waits.ts
/**
* Sleeps until a handler has run. This call is a safe point, so it returns at once if it runs the handler of a signal
* that was already waiting. In a worker, a signal from {@link pthreadKill} also ends the sleep.
*/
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
/**
* Sleeps until one of `signals` is pending, accepts it so that its handler does not run, and returns its number. Block
* the signals first, because otherwise a signal that arrives before the call gets its usual action.
*
* This call is a safe point, so the handlers of other signals run while it waits.
*/
function sigwait(signals) {
	facts.require("sigwait");
	return wait(signals, "sigwait").signum;
}
/**
* Works like {@link sigwait}, but returns the signal's details, including its sender. Linux only.
*
* @example
* ```ts
* import { raiseSignal, SIG_BLOCK, sigprocmask, sigwaitinfo } from "sigwire";
* sigprocmask(SIG_BLOCK, "SIGUSR2");
* raiseSignal("SIGUSR2");
* sigwaitinfo("SIGUSR2").pid; // this process's
* ```
*/
function sigwaitinfo(signals) {
	facts.require("sigwaitinfo");
	return wait(signals, "sigwaitinfo");
}
/**
* Works like {@link sigwaitinfo}, but returns null once `seconds` have passed. With 0 seconds, it checks for a pending
* signal without waiting. Linux only.
*/
function sigtimedwait(signals, seconds$3) {
	facts.require("sigtimedwait");
	return wait(signals, "sigtimedwait", seconds(seconds$3, "The timeout"));
}

// src/signal/wakeup-fd.ts
/**
* Makes sigwire's native handler write the number of each handled signal to `fd`, as one byte. The file descriptor must
* be non-blocking, and -1 turns this off. Returns the previous file descriptor.
*/
function setWakeupFd(fd, options = {}) {
	descriptor(fd);
	const { warnOnFullBuffer = true } = optionsObject(options);
	boolean(warnOnFullBuffer, "warnOnFullBuffer");
	becomeOwner("setWakeupFd()");
	return catching.setWakeupFd(fd, warnOnFullBuffer);
}

// src/toolkit/abort-on.ts
/**
* Returns a subscription whose `AbortSignal` aborts when one of `signals` arrives. The subscription goes on catching
* further signals, and does nothing for them, until it is closed.
*
* @example
* ```ts
* import { setTimeout } from "node:timers/promises";
* import { abortOn } from "sigwire";
* const stop = abortOn();
* await setTimeout(10, null, { signal: stop.signal });
* stop.close();
* ```
*/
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
/**
* Runs `fn`, and keeps `signals` pending until it returns or its promise settles. Child processes do not inherit this
* blocking.
*
* Calls may nest and overlap, and a pending signal is delivered when the last call that blocks it ends. This call is a
* safe point, so if a handler throws at that time, the call throws that error or its promise rejects with it.
*
* @example
* ```ts
* import { blocked } from "sigwire";
* await blocked(["SIGINT", "SIGTERM"], async () => {
*   // write a file and rename it
* });
* ```
*/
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

// src/toolkit/shutdown/tally.ts
const ROOT = 1;
/** Every grace time is less than this. */
const FIRST_LEAF = 0x80000000;
function emptyTally() {
	return {
		times: /* @__PURE__ */ new Map(),
		withoutForce: 0,
		withExitCode: 0
	};
}
/** Adds (1) or removes (-1) a cleanup. */
function count(tally, { graceMs, force, exitCode }, step) {
	if (!force) tally.withoutForce += step;
	if (exitCode !== void 0) tally.withExitCode += step;
	for (let node = FIRST_LEAF + graceMs; node >= ROOT; node >>>= 1) {
		const before = tally.times.get(node) ?? 0;
		if (before + step === 0) tally.times.delete(node);
		else tally.times.set(node, before + step);
		if (before !== 0 && before + step !== 0) return;
	}
}
/** The longest grace time is used, and forcing is off if any cleanup turns it off. An empty group has no plan. */
function planOf({ times, withoutForce, withExitCode }) {
	if (times.size === 0) return void 0;
	let node = ROOT;
	while (node < FIRST_LEAF) node = times.has(2 * node + 1) ? 2 * node + 1 : 2 * node;
	return {
		ms: node - FIRST_LEAF,
		canBeForced: withoutForce === 0,
		exitsByCode: withExitCode > 0
	};
}

// src/toolkit/shutdown/registrations.ts
/** The signal number that stands for a shutdown which no signal began. */
const NO_SIGNAL = 0;
/** The registered cleanups, oldest first. */
const registrations = shared("shutdown.registrations", /* @__PURE__ */ new Set());
/** For each signal, the combined options of its cleanups. */
const tallies = shared("shutdown.tallies", []);
function tallyOf(signum) {
	tallies[signum] ??= emptyTally();
	return tallies[signum];
}
function register(registration) {
	registrations.add(registration);
	for (const signum of members(registration.signals)) count(tallyOf(signum), registration, 1);
}
function unregister(registration) {
	registrations.delete(registration);
	for (const signum of members(registration.signals)) count(tallyOf(signum), registration, -1);
}
function registeredFor(signum) {
	return [...registrations].filter(({ signals, always }) => signum === NO_SIGNAL ? always : has(signals, signum));
}
/** Returns the highest exit code in the group, or undefined if no cleanup has one. */
function exitCodeOf(group) {
	const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
	return codes.length > 0 ? codes.reduce((highest, code) => Math.max(highest, code)) : void 0;
}
function planForSignal(signum) {
	return planOf(tallyOf(signum));
}
function planForGroup(group) {
	const tally = emptyTally();
	for (const registration of group) count(tally, registration, 1);
	return planOf(tally);
}

// src/toolkit/shutdown/run.ts
const shutdown = shared("shutdown", {
	/** The signal that asked for the shutdown, if one did. */
	info: void 0,
	/** How the process is to end. It is undefined if the event loop ran out of work, since the runtime then exits. */
	fate: void 0,
	/** The cleanups that have yet to run. The last one in the list runs next. */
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
/**
* Returns whether the process is already set to end. This is true from the moment that a shutdown signal is caught,
* which can be long before its handlers run.
*/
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
/**
* Ends the process from JavaScript when the grace time is over, so that exit listeners run. If JavaScript is stuck,
* native code ends the process instead.
*/
function watchClock() {
	shutdown.cancelTimer?.();
	const grace = ending.graceTime();
	if (grace?.leftMs === 0) exit();
	else if (grace) shutdown.cancelTimer = startTimer(watchClock, grace.leftMs);
}
/** Waits until the program's own listeners have received the signal, since quick cleanups can finish before that. */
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
	if (signum === NO_SIGNAL && !shutdown.isRunning) ending.setGraceTime(NO_SIGNAL, planForGroup(shutdown.waiting));
	ending.startGraceTime(signum);
	if (shutdown.fate) exiting.ignoreOutputErrors();
	shutdown.cancelTimer?.();
	shutdown.cancelTimer = startTimer(watchClock, ending.graceTime()?.leftMs ?? 0);
	if (!shutdown.isRunning) runCleanups();
}
/** Handles the signals of every `onShutdown` subscription. */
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
/** Runs the cleanups with `always`, and dies by the signal. A shutdown that is in progress continues instead. */
function shutDownBy(signum) {
	if (isDoomed()) return;
	shutdown.fate = {
		signum,
		exitCode: void 0
	};
	if (hasWorkWithoutSignal()) begin(NO_SIGNAL);
	else exit();
}
/** Prints an uncaught error, and begins a shutdown unless one is in progress. */
function shutDownAfter(error) {
	exiting.ignoreOutputErrors();
	exiting.printError(error);
	if (isDoomed()) return;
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
}
/** Takes over an uncaught error that would otherwise keep cleanups from running. */
function rescue(error, isFatal) {
	return isDoomed() || isFatal && hasWorkWithoutSignal() ? () => shutDownAfter(error) : void 0;
}
function onNaturalEnd() {
	if (isDoomed() || dueFor(NO_SIGNAL).length === 0) return false;
	begin(NO_SIGNAL);
	return true;
}
/** Calls cleanups until one returns a promise, and returns those that are left. */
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
/**
* Runs what cleanups it can when other code calls `process.exit`, and reports how many never started. Such a call can
* come during a shutdown, or from a listener that receives the signal before sigwire does.
*/
function onExit() {
	if (shutdown.isExiting) return;
	const caught = shutdown.isRunning ? void 0 : ending.graceTime()?.signum;
	const [info] = caught ? undelivered(setOf([caught])) : [];
	const { length } = (info ? runSynchronously(dueFor(info.signum), info) : shutdown.waiting).filter((registration) => registrations.has(registration));
	if (length > 0) exiting.printError(`sigwire: the program exited before ${length} of its cleanups had run`);
}
/** Updates the grace times and the runtime hooks. Call this after adding or removing a registration for `signals`. */
function applyRegistrations(signals) {
	if (shutdown.info) return;
	for (const signum of members(signals)) ending.setGraceTime(signum, planForSignal(signum));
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
/** The number of SIGPIPE on every POSIX system. Windows has no SIGPIPE, and exits with 141 for this number. */
const BROKEN_PIPE = 13;
/**
* Terminates the process quietly by SIGPIPE when it writes to a stdout that has no reader, as in `program | head`. Exit
* listeners run first, unless JavaScript does not yield. If a shutdown is already in progress, that shutdown continues
* instead. A write to any other broken pipe or socket remains an ordinary error.
*
* @example
* ```ts
* import { exitOnBrokenPipe } from "sigwire";
* exitOnBrokenPipe();
* ```
*/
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
/**
* Returns a flag that is raised when one of `signals` arrives. Native code raises it without waiting for a safe point,
* so even a loop that never yields can see it.
*
* @example
* ```ts
* import { flag } from "sigwire";
* const stop = flag("SIGINT");
* let steps = 0;
* while (!stop.raised && steps < 1e6) steps++;
* stop.close();
* ```
*/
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
/** Returns a function that repairs sigwire's state after code was stopped, possibly in the middle of an update. */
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
/** Runs `fn` until it ends, one of `signals` arrives or the timeout expires. There is a safe point before `fn`. */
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
/**
* Runs the synchronous function `fn`, and stops it on a signal or a timeout even if it never reaches a safe point, as
* in an endless loop or a runaway regex. The call then throws a `SignalError` or an error named `TimeoutError`.
*
* The `finally` blocks of the stopped code do not run, and calls to `interruptible` cannot be nested. On Deno,
* asynchronous file calls make no progress while `fn` runs, unless `signals` is empty.
*
* @example
* ```ts
* import { interruptible } from "sigwire";
* interruptible(() => /^(a+)+$/.test("aaaa"), { signals: [], timeoutMs: 1000 });
* ```
*/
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
/**
* Calls `handler` each time that one of `signals` arrives, until the returned subscription is closed. Any other
* handlers of those signals still run.
*
* @example
* ```ts
* import { on } from "sigwire";
* const reloads = on("SIGHUP", (_, info) => console.log(`reload, asked by pid ${info.pid}`));
* reloads.close();
* ```
*/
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
function isMeantToBeIgnored(signum) {
	return getsignal(signum) === SIG_IGN && !catching.isIgnoredByRuntime?.(signum);
}
/**
* Registers `cleanup` to run when a signal asks the process to terminate. sigwire awaits the cleanups one by one,
* newest first, runs the exit listeners, and then terminates the process by that signal. If a cleanup throws, the error
* is printed and the remaining cleanups still run.
*
* When the grace time runs out or a second Ctrl-C arrives, the process ends even if JavaScript is stuck. A signal that
* the program or its parent has set to be ignored, as `nohup` does with SIGHUP, stays ignored.
*
* @example
* ```ts
* import { mkdtemp, rm } from "node:fs/promises";
* import { tmpdir } from "node:os";
* import { onShutdown } from "sigwire";
* const folder = await mkdtemp(`${tmpdir()}/job-`);
* onShutdown(() => rm(folder, { recursive: true }), { always: true, graceMs: 5000 });
* ```
*/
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
	const signals = setOf(members(wanted).filter((signum) => !isMeantToBeIgnored(signum)));
	const registration = {
		cleanup,
		signals,
		...settings
	};
	register(registration);
	applyRegistrations(signals);
	const unsubscribe = subscribe(signals, "onShutdown()", onShutdownSignal);
	return subscription(() => {
		unregister(registration);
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
/**
* Returns whether `fg` or `bg` has sent SIGCONT since the last Ctrl-Z. A parent such as npm stops at once, so the shell
* can continue the job while a hook is still running. If the process stopped after that, it would stay stopped.
*/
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
/**
* Handles Ctrl-Z by awaiting `suspend`, stopping the process, and calling `resume` after `fg` or `bg`. With several
* subscriptions, the process stops only once, and the newest subscription suspends first and resumes last.
*
* In raw mode, the terminal sends the byte 0x1a instead of a signal. Call `kill(0, "SIGTSTP")` when you read that byte.
*
* @example
* ```ts
* import { onSuspend } from "sigwire";
* onSuspend({
*   suspend: () => process.stdin.setRawMode(false),
*   resume: () => process.stdin.setRawMode(true),
* });
* ```
*/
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
/** A buffer of the signals that have not been read yet. It has the same limits as the trampoline's queue. */
var Unread = class {
	#newest = [];
	/** The older signals, in reverse order so that taking the oldest is cheap. */
	#oldest = [];
	#counts = [];
	#holds = /* @__PURE__ */ new Map();
	get #size() {
		return this.#newest.length + this.#oldest.length;
	}
	/**
	* Adds a signal. If the buffer is full, a repeat of a standard signal is merged. A real-time signal is still added,
	* and with `mayHold` it is then blocked, so that further ones stay pending.
	*/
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
/**
* Returns an async iterator of the `signals` that arrive from this call on. The process stays alive while the iterator
* is awaited. Leaving a `for await` loop closes the stream and drops the signals that have not been read.
*
* @example
* ```ts
* import { kill, stream } from "sigwire";
* const signals = stream(["SIGHUP", "SIGTERM"]);
* kill(process.pid, "SIGTERM");
* for await (const { name } of signals) if (name === "SIGTERM") break;
* ```
*/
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
/**
* Returns a promise of the first of `signals` to arrive after this call, and keeps the process alive until the promise
* settles. A bad argument rejects the promise instead of throwing.
*
* @example
* ```ts
* import { kill, waitFor } from "sigwire";
* const arrival = waitFor("SIGUSR2", { timeoutMs: 5000 });
* kill(process.pid, "SIGUSR2");
* console.log((await arrival).pid);
* ```
*/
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
/**
* Sleeps for `seconds`. This call is a safe point: handlers run as their signals arrive, and the sleep continues unless
* a handler throws.
*
* @example
* ```ts
* import { sleep } from "sigwire/blocking";
* sleep(0.01);
* ```
*/
function sleep(seconds$2) {
	const left = deadline(seconds(seconds$2, "The time"));
	untilDone("sleep", "sleep", (mustNotSleep) => {
		waiting.sleep(left(), mustNotSleep);
		return left() <= 0 || void 0;
	});
	checkSignals();
}
/**
* Opens a file, with flags as in `fs.constants`, and returns a file descriptor that children do not inherit. This call
* is a safe point, so a handler that throws can end an open that blocks, such as that of a FIFO.
*/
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
/** Reads into `buffer` and returns the number of bytes read, which is 0 at end of file. This call is a safe point. */
function read(fd, buffer) {
	return transfer("read", fd, buffer);
}
/**
* Writes `bytes` and returns the number of bytes written, which may be fewer than requested, as in write(2). This call
* is a safe point.
*/
function write(fd, bytes) {
	return transfer("write", fd, bytes);
}
function descriptors(fds) {
	if (!isList(fds)) throw new TypeError(`select takes lists of file descriptors, not ${describe(fds)}.`);
	const list$1 = list(fds, "file descriptors", descriptor);
	const negative = list$1.find((fd) => fd < 0);
	if (negative !== void 0) throw messages.error("EBADF", "select", negative);
	return list$1;
}
/**
* Waits until a file descriptor is ready or `seconds` have passed. Without `seconds`, it waits indefinitely. Unlike in
* select(2), file descriptor numbers have no upper limit. This call is a safe point.
*
* @example
* ```ts
* import { pipe, select } from "sigwire/blocking";
* const [readFd, writeFd] = pipe();
* select([readFd], [writeFd], 1); // { readable: [], writable: [writeFd] }
* ```
*/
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
/** Creates a pipe that children do not inherit, and returns its two file descriptors. */
function pipe(options = {}) {
	facts.require("descriptors");
	const { nonblocking = false } = optionsObject(options);
	return io.pipe(boolean(nonblocking, "nonblocking"));
}
/** Makes a named pipe. */
function mkfifo(path$2, mode = 438) {
	facts.require("descriptors");
	path(path$2);
	io.mkfifo(path$2, integer(mode, "The mode", 0, MAX_MODE));
}
/** Closes a file descriptor. */
function close(fd) {
	facts.require("descriptors");
	io.close(descriptor(fd));
}

export { CTRL_BREAK_EVENT, CTRL_C_EVENT, ITIMER_PROF, ITIMER_REAL, ITIMER_VIRTUAL, ItimerError, KeyboardInterrupt, NSIG, OSError, SFD_CLOEXEC, SFD_NONBLOCK, SIGABRT, SIGALRM, SIGBREAK, SIGBUS, SIGCHLD, SIGCLD, SIGCONT, SIGEMT, SIGFPE, SIGHUP, SIGILL, SIGINFO, SIGINT, SIGIO, SIGIOT, SIGKILL, SIGPIPE, SIGPOLL, SIGPROF, SIGPWR, SIGQUIT, SIGRTMAX, SIGRTMIN, SIGSEGV, SIGSTKFLT, SIGSTOP, SIGSYS, SIGTERM, SIGTRAP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGUSR1, SIGUSR2, SIGVTALRM, SIGWINCH, SIGXCPU, SIGXFSZ, SIG_BLOCK, SIG_DFL, SIG_IGN, SIG_SETMASK, SIG_UNBLOCK, SignalError, Signals, UnsupportedError, abortOn, alarm, blocked, checkSignals, close, defaultIntHandler, dieBy, exitAs, exitOnBrokenPipe, flag, getitimer, getsignal, installDefaultHandlers, interruptible, kill, mkfifo, on, onParentDeath, onShutdown, onSuspend, open, parseSignal, pause, pidfdOpen, pidfdSendSignal, pipe, pthreadKill, pthreadSelf, pthreadSigmask, raiseSignal, read, readSignalfd, reapOrphans, select, setWakeupFd, setitimer, siginterrupt, signal, signalName, signalfd, sigpending, sigprocmask, sigqueue, sigtimedwait, sigwait, sigwaitinfo, sleep, stream, strsignal, supervise, supports, validSignals, waitFor, write };