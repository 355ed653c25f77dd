// @bun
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
/* @__NO_SIDE_EFFECTS__ */
function shared(name, initial) {
	if (!states.has(name)) states.set(name, initial);
	return states.get(name);
}

// ffi/base/ring.ts
/** The index of the flag "a safe point has work to do". It is the same on every back end. */
const DUE = 0;
const state$24 = /* @__PURE__ */ shared("queue", {
	/** The shared memory, once this thread is the reader. Until then these are zeros, so no signal is ever waiting. */
	words: /* @__PURE__ */ new Int32Array(32),
	/** For each signal, the position before which its records must not be passed to another action. */
	settledUntil: []
});
/** Makes the calling thread the reader of the ring buffer in `words`. */
function openQueue(words) {
	state$24.words = words;
}
/** This can be asked before a back end has been chosen. */
function isDue$1() {
	return Atomics.load(state$24.words, DUE) !== 0;
}
/** Positions wrap around, so they are compared by their difference. */
function isBefore(position, other) {
	return (position - other | 0) < 0;
}
function createQueue({ WORD, LIMIT, stopWord, wordsPerRecord }, system) {
	const { due, head, tail, ring } = WORD;
	const lastSlot = LIMIT.RING_SIZE - 1;
	const recordAt = (position) => ring + (position & lastSlot) * wordsPerRecord;
	const start = () => state$24.words[tail];
	const end = () => Atomics.load(state$24.words, head);
	function refreshDue() {
		Atomics.store(state$24.words, due, 0);
		if (end() !== start()) Atomics.store(state$24.words, due, 1);
	}
	function take() {
		const { words } = state$24;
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
		isDue: isDue$1,
		isBeingStopped: () => Atomics.load(state$24.words, stopWord) !== 0,
		start,
		end,
		peek: (position) => system.decode(state$24.words, recordAt(position)),
		take,
		refreshDue,
		markDue: () => void Atomics.store(state$24.words, due, 1),
		wake: system.wake,
		finishRound: (ranHandlers) => system.finishRound(state$24.words, ranHandlers),
		hasBacklog: () => system.hasBacklog(state$24.words),
		inject: system.inject,
		sendBack: (position) => system.sendBack(state$24.words, recordAt(position)),
		settle(signum) {
			state$24.settledUntil[signum] = end();
		},
		isSettled: (signum, position) => isBefore(position, state$24.settledUntil[signum] ?? position)
	};
}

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
/** Whether sigwire has native code for this system and processor. */
const isSupported = runtime !== "unknown" && [
	"linux",
	"darwin",
	"win32"
].includes(os) && ["x64", "arm64"].includes(arch);
/** Node before 20.16 has no getBuiltinModule. There, ffi/runtimes/node-prelude.ts has left a `require`. */
function findLoader() {
	return process.getBuiltinModule ?? Reflect.get(globalThis, Symbol.for("sigwire.require"));
}
function hasBuiltins() {
	return findLoader() !== void 0;
}
/** Loads one of Node's built-in modules synchronously, on any of the three runtimes. */
function builtin(name) {
	return findLoader()(`node:${name}`);
}
/** Returns whether the calling thread runs the main script, and not a worker. */
function isMainThread$1() {
	if (isDeno) return !("DedicatedWorkerGlobalScope" in globalThis);
	return (isBun ? Reflect.get(globalThis, "Bun") : builtin("worker_threads")).isMainThread;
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
/** Returns a hash that gives each build of the trampoline a name of its own. It is not used to verify a file. */
function fingerprint(bytes) {
	return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5) >>> 0).toString(16);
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
/** Leaves out the middle of a text that is too long for an error message. */
function shorten(text) {
	return text.length > 160 ? `${text.slice(0, 80)}...${text.slice(-60)}` : text;
}
/** Names a failed call for an `OSError`. `subject` says what the call was about, such as a path. */
function describeCall(syscall, subject) {
	return shorten(subject === void 0 ? syscall : `${syscall} ${subject}`);
}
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
/** Throws where JavaScript has no signals at all, as in a browser. */
function requirePlatform() {
	if (runtime === "unknown") throw new UnsupportedError("sigwire needs Bun, Deno or Node, and this is none of them.");
}

// ffi/base/warn.ts
/** Writes a line to stderr, and never throws. A worker stays silent, since each one would repeat the main thread. */
function warn(text) {
	try {
		if (isMainThread$1()) console.error(`sigwire: ${text}`);
	} catch {}
}

// ffi/base/versions.ts
/** Releases that are too old to hand their calls over keep their state under these keys. */
const OLD_KEYS = ["sigwire.v1", "sigwire.v2"];
const own = /* @__PURE__ */ shared("calls", {});
function join() {
	const key = Symbol.for("sigwire.versions");
	const value = Reflect.get(globalThis, key) ?? {
		tables: /* @__PURE__ */ new Set(),
		owner: void 0,
		servers: {}
	};
	Object.defineProperty(globalThis, key, { value });
	value.tables.add(own);
	return value;
}
const versions = /* @__PURE__ */ join();
/** Warns once if an old release is loaded, now or later. Such a release stores its state in a Map when it loads. */
function watchForOldReleases() {
	let hasWarned = false;
	const report = () => {
		if (hasWarned) return;
		hasWarned = true;
		warn("this process has also loaded an old version of sigwire, which cannot share signals with this one, so handlers and cleanups may be lost. Upgrade the package that brings it; `npm ls sigwire` shows which one that is.");
	};
	for (const key of OLD_KEYS.map((name) => Symbol.for(name))) {
		if (key in globalThis) {
			report();
			continue;
		}
		const states = /* @__PURE__ */ new Map();
		states.set = (name, state) => {
			report();
			return Map.prototype.set.call(states, name, state);
		};
		Object.defineProperty(globalThis, key, { value: states });
	}
}
/** The copy with the most functions is the newest, or the one that no bundler has trimmed. The first one wins a tie. */
function chooseOwner() {
	if (versions.owner) return versions.owner;
	const size = (table) => Object.keys(table).length;
	versions.owner = [...versions.tables].reduce((best, table) => size(table) > size(best) ? table : best);
	watchForOldReleases();
	return versions.owner;
}
/** Returns the owner's functions if an owner has been chosen and has another layout. */
function callsOfOtherVersion() {
	return versions.owner === own ? void 0 : versions.owner;
}
/** If the owner lacks a function, the first copy that is asked for it serves all, so there is still one shutdown. */
function serverOf(name) {
	versions.servers[name] ??= name in chooseOwner() ? chooseOwner() : own;
	return versions.servers[name];
}
/**
* Offers public functions to other versions. The result has a property for each, which is the function of the version
* that has to take the call, or undefined if that is this one. Mark the call as pure, so that a bundler can drop it.
*/
function offer(calls) {
	const others = {};
	for (const [name, call] of Object.entries(calls)) {
		own[name] ??= call;
		Object.defineProperty(others, name, { get: () => serverOf(name) === own ? void 0 : serverOf(name)[name] });
	}
	return others;
}

// ffi/base/clock.ts
const { queueMicrotask } = globalThis;
const timers$5 = isDeno ? globalThis : {
	setTimeout: globalThis.setTimeout,
	clearTimeout: globalThis.clearTimeout
};
const uptime = isDeno ? void 0 : globalThis.process?.uptime;
/** A real `setTimeout` fires at most this early. */
const EARLY_MS = 2;
/** The second timer is this much later than the first, so that it only takes effect if the first is a fake. */
const FALLBACK_MS = 5;
/** Returns the milliseconds on a clock that fake timers leave alone. Bun has none, so this is only for Node and Deno. */
function now$2() {
	return uptime ? uptime() * 1e3 : new PerformanceMark("").startTime;
}
/** Throws `error` from a microtask, so that the runtime reports an uncaught exception and not a rejection. */
function throwUncaught(error) {
	queueMicrotask(() => {
		throw error;
	});
}
/** Works like `queueMicrotask`. */
function defer(callback) {
	Promise.resolve().then(callback).catch(throwUncaught);
}
/** Waits for `ms`, or until `isOver` is notified. No library fakes this timer. */
async function wait$1(isOver, ms) {
	await Atomics.waitAsync(isOver, 0, 0, Math.max(1, ms)).value;
}
/**
* Calls `ring` after `ms`, and returns a function that clears the timeout. On Node and Deno, `wait` cannot be the only
* timer: Node starts it at the next turn of the event loop, and older versions of Deno do not wake up for it. So it
* only backs up a `setTimeout`, which may be a fake.
*/
function setBackedTimeout(ring, ms, isOver) {
	const { setTimeout, clearTimeout } = timers$5;
	const end = now$2() + ms;
	const check = () => {
		if (end - now$2() <= EARLY_MS) ring();
	};
	const backUp = async () => {
		for (; !isOver[0]; check()) await wait$1(isOver, end - now$2() + FALLBACK_MS);
	};
	const timer = setTimeout(check, ms);
	if (typeof timer === "object") timer.unref();
	else if (isDeno) Deno.unrefTimer(timer);
	backUp().catch(throwUncaught);
	return () => clearTimeout(timer);
}
/** Calls `callback` after `ms`, unless the returned function is called first. It does not keep the process alive. */
function startTimer(callback, ms) {
	const isOver = new Int32Array(new SharedArrayBuffer(4));
	const cancel = () => {
		isOver[0] = 1;
		Atomics.notify(isOver, 0);
		clear?.();
	};
	const ring = () => {
		if (isOver[0]) return;
		cancel();
		callback();
	};
	const clear = isBun ? void 0 : setBackedTimeout(ring, ms, isOver);
	if (isBun) wait$1(isOver, ms).then(ring).catch(throwUncaught);
	return cancel;
}
/** Resolves after `ms`. It does not keep the process alive. */
function delay(ms) {
	return new Promise((resolve) => startTimer(resolve, ms));
}
/** Sleeps without running the event loop, in a way that the watchdog of node:vm can interrupt. */
function blockThread(ms) {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

// ffi/runtimes/stopping/vm.ts
const SLOT = "sigwire.watched";
/** On Deno, code that finishes this close to its timeout may not return from node:vm before the watchdog fires. */
const MARGIN_MS$1 = 3;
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
function attempt$2(fn) {
	try {
		return { value: fn() };
	} catch (error) {
		return { error };
	}
}
/** Waits for a watchdog that is about to fire, so that it stops this sleep and not the code that follows. */
function awaitWatchdog() {
	blockThread(LONGEST_WAIT_MS);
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
	if (timeout === void 0) return attempt$2(fn);
	let outcome = { timedOut: true };
	const lastSafeEnd = now$2() + timeout - MARGIN_MS$1;
	const body = () => {
		outcome = attempt$2(fn);
		if (isDeno && now$2() > lastSafeEnd) awaitWatchdog();
	};
	if (runInVm(body, { timeout })) recover();
	return outcome;
}

// ffi/portable/lacking.ts
const state$23 = /* @__PURE__ */ shared("portable.lacking", { cause: void 0 });
const SUBJECTS = {
	masks: "A signal mask",
	timers: "A timer that sends signals",
	pidfd: "A pidfd",
	threads: "Signalling a single thread",
	descriptors: "sigwire/blocking",
	interruptBySignal: "Stopping code by a signal"
};
/** Records the error that explains why native code is not in use. */
function setCause(cause) {
	state$23.cause = cause;
}
/** Throws the error for something that needs native code. `what` begins the sentence. */
function refuse$1(what) {
	const { cause } = state$23;
	throw new UnsupportedError(`${what} needs sigwire's native code. ${cause?.message}`, { cause });
}
function refuseFeature(feature) {
	return refuse$1(SUBJECTS[feature] ?? `${feature}()`);
}
/** Returns a part of the back end that refuses every use. */
function lacking(what) {
	return new Proxy({}, { get: () => refuse$1(what) });
}

// ffi/base/listener-tokens.ts
const tokens = /* @__PURE__ */ shared("listener tokens", []);
function tokenOf(signum) {
	tokens[signum] ??= Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
	return tokens[signum];
}
function signalOfToken$1(token) {
	const signum = tokens.indexOf(token);
	return token === void 0 || signum < 0 ? void 0 : signum;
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
const state$22 = /* @__PURE__ */ shared("deno process", { waiting: void 0 });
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
	if (!state$22.waiting) {
		const waiting = [];
		state$22.waiting = waiting;
		watchFirstUse(() => {
			for (const next of waiting.splice(0)) next();
		});
	}
	state$22.waiting.push(action);
}

// ffi/runtimes/lifecycle/node-and-bun.ts
const POLL_MS$1 = 10;
/** Waits for both standard streams. `flush` calls `done` once a stream has written all that it had queued. */
function flushBoth(flush) {
	const finish = (output) => new Promise((resolve) => {
		output.once("error", () => resolve());
		flush(output, () => resolve());
	});
	return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}
const uncaught = /* @__PURE__ */ shared("uncaught errors", { 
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
function flushStream(output, done) {
	if (output.writableLength > 0) output.write("", done);
	const poll = () => output.writableLength > 0 ? startTimer(poll, POLL_MS$1) : done();
	poll();
}
function finishStreamOutput() {
	return flushBoth(flushStream);
}
const nodeLifecycle = {
	onNaturalEnd: onNaturalEnd$3,
	onFatalError: onFatalError$1,
	rescueErrors: rescueErrors$1,
	onTeardown: onTeardown$1,
	beforeJoiningWorkers,
	mayReloadAtOnce: () => false,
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
	mayReloadAtOnce: () => process.execArgv.includes("--watch"),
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
	whenProcessExists(() => process.on("beforeExit", finish));
}
const errors = /* @__PURE__ */ shared("deno.errors", {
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
	mayReloadAtOnce: () => false,
	finishOutput: finishStreamOutput,
	stdioResetSymbol: void 0,
	mayBeRaw: () => true,
	setRaw: (raw) => Deno.stdin.setRaw(raw)
};

// ffi/runtimes/lifecycle/index.ts
const lifecycle = isBun ? bunLifecycle : isDeno ? denoLifecycle : nodeLifecycle;

// ffi/base/signal-numbers.ts
const linuxSignals = {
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
};
/** The first real-time signal that each libc leaves to programs on Linux, and the last. */
const realtime$1 = {
	glibc: 34,
	musl: 35,
	last: 64
};
const darwinSignals = {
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
};
/** The C runtime's signal numbers, which Python uses too. SIGHUP and SIGKILL have the numbers that Node gives them. */
const windowsSignals = {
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
/** The exit code of a Windows process that a console event has terminated. */
const STATUS_CONTROL_C_EXIT = 0xc000013a;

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

// ffi/runtimes/signal-names.ts
function listSignals() {
	if (runtime === "unknown") return {
		SIGHUP: 1,
		SIGINT: 2,
		SIGTERM: 15
	};
	if (os === "win32") return windowsSignals;
	if (!isSupported) return { ...builtin("os").constants.signals };
	if (os === "darwin") return darwinSignals;
	return {
		...linuxSignals,
		SIGRTMIN: usesMusl() ? realtime$1.musl : realtime$1.glibc,
		SIGRTMAX: realtime$1.last
	};
}
/** Every signal's name with its number. A canonical name comes before its aliases. */
const signals = listSignals();
const known = [];
function findNames(signum) {
	const { SIGRTMIN = 0, SIGRTMAX = 0 } = signals;
	if (signum > SIGRTMIN && signum < SIGRTMAX) return [`SIGRTMIN+${signum - SIGRTMIN}`];
	return Object.keys(signals).filter((name) => signals[name] === signum);
}
/** Returns a signal's names, the canonical one first. Real-time signals are named after SIGRTMIN. */
function namesOf(signum) {
	known[signum] ??= findNames(signum);
	return known[signum];
}
function nameOf$1(signum) {
	return namesOf(signum)[0] ?? `SIG${signum}`;
}
/** Returns whether the signal's default action terminates the process. */
function isDeadly(signum) {
	const [name] = namesOf(signum);
	if (name === "SIGIO") return os === "linux" || os === "android";
	return name !== void 0 && !/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(name);
}
/** The signals that ask a program to end. */
const shutdownSignals = os === "win32" ? [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	"SIGBREAK"
] : [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
/** The signals that the runtime sets to be ignored when it starts. */
const ignoredByRuntime = runtime === "deno" ? ["SIGPIPE"] : ["SIGPIPE", "SIGXFSZ"];
/** A signal that the runtime needs for itself, and what it needs it for. */
const keptSignal = runtime === "bun" ? {
	name: "SIGPWR",
	use: "Bun's collector suspends threads with it"
} : void 0;

// ffi/portable/keep-alive.ts
/** Keeps the event loop running until the returned function is called. A timer would not do, since it may be a fake. */
function holdEventLoop() {
	const { port1, port2 } = isDeno ? new MessageChannel() : new (builtin("worker_threads")).MessageChannel();
	Reflect.set(port1, "onmessage", () => {});
	return () => {
		port1.close();
		port2.close();
	};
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

// ffi/runtimes/listeners/emitter.ts
const state$21 = /* @__PURE__ */ shared("emitter", {
	ownChanges: 0,
	placeholders: /* @__PURE__ */ new WeakSet()
});
/** Runs one of sigwire's own changes to the listeners, without reporting it through `ListenerEvents`. */
function quietly(change) {
	state$21.ownChanges++;
	try {
		return change();
	} finally {
		state$21.ownChanges--;
	}
}
/** Whether a call or an event with this name comes from the program and concerns a signal. */
function isReported(name) {
	return state$21.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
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
	return listenersOf$2(name).some((listener) => !state$21.placeholders.has(listener));
}
function addPlaceholder(name, listener, goesFirst = false) {
	state$21.placeholders.add(listener);
	const add = plainMethods()[goesFirst ? "prependListener" : "on"];
	if (!listenersOf$2(name).includes(listener)) quietly(() => add.call(process, Object(name), listener));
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
		if (!state$21.placeholders.has(listener)) return;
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
const listenersByName = /* @__PURE__ */ shared("deno listeners", /* @__PURE__ */ new Map());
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
function listen$1(name, listener) {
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
	listen$1(name, probe);
	known.hasOlder = countSignalResources() === before;
	if (known.ownListener) listen$1(name, known.ownListener);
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
			listen$1(name, onSignal);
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
function createPlaceholder(name, onCall, goesFirst = false) {
	const listener = (_name, signum) => onCall(typeof signum === "number");
	const add = () => addPlaceholder(name, listener, goesFirst);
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

// ffi/portable/listening.ts
const state$20 = /* @__PURE__ */ shared("portable.listening", {
	handled: 0n,
	/** The signals that are ignored unless they are handled, or undefined until that is first asked. */
	ignored: void 0,
	/** The signals whose disposition the program has set. */
	chosen: 0n,
	placeholders: [],
	/** Whether sigwire itself is emitting a signal on `process`, for the other listeners. */
	isEmitting: false,
	onSignal: (_signum, _isReal) => {}
});
/** Finds the signals that a parent such as nohup has set to be ignored. Node and Deno undo that by themselves. */
function ignoredByParent() {
	if (!isBun || os !== "linux") return 0n;
	try {
		const status = builtin("fs").readFileSync("/proc/self/status", "latin1");
		return BigInt(`0x${/^SigIgn:\s*(\w+)/m.exec(status)?.[1]}`);
	} catch {
		return 0n;
	}
}
function ignoredSignals$1() {
	state$20.ignored ??= setOf(ignoredByRuntime.map((name) => signals[name])) | ignoredByParent();
	return state$20.ignored;
}
function isHandled(signum) {
	return has(state$20.handled, signum);
}
function isIgnoredByRuntime$1(signum) {
	return ignoredByRuntime.includes(nameOf$1(signum)) && !has(state$20.chosen, signum);
}
/** Returns whether the program or another package has a listener for the signal. */
function othersListen$1(signum) {
	return (isDeno ? othersListenOnDeno : othersListenOnProcess)(nameOf$1(signum));
}
/** Returns what the signal does while sigwire has no handler for it. */
function dispositionOf$2(signum) {
	const isIgnored = has(ignoredSignals$1(), signum);
	if (isIgnored && has(state$20.chosen, signum)) return 1;
	if (othersListen$1(signum)) return tokenOf(signum);
	return isIgnored ? 1 : 0;
}
function install$1(placeholder) {
	try {
		placeholder?.installHandler();
	} catch (error) {
		if (os !== "win32") throw error;
	}
}
function listen(signum) {
	ignoredSignals$1();
	const onCall = (looksReal) => {
		if (!isHandled(signum) || state$20.isEmitting) return;
		state$20.onSignal(signum, looksReal);
		showAsHandled(signum);
	};
	state$20.placeholders[signum] ??= listeners.createPlaceholder(nameOf$1(signum), onCall, true);
	install$1(state$20.placeholders[signum]);
}
function stopListening(signum) {
	state$20.placeholders[signum]?.remove();
	state$20.placeholders[signum] = void 0;
}
function update(signum) {
	if (isHandled(signum)) listen(signum);
	else if (!has(ignoredSignals$1(), signum)) stopListening(signum);
}
/**
* Keeps a listener in place while the running code calls the other listeners, even if the signal's last subscription
* has just closed. signal-exit would otherwise find that nobody has handled the signal, and end the process.
*/
function showAsHandled(signum) {
	if (state$20.placeholders[signum] || !othersListen$1(signum)) return;
	listen(signum);
	defer(() => update(signum));
}
function setHandled$2(changed, handled) {
	const toggled = changed & (handled ^ state$20.handled);
	state$20.handled = handled;
	members(toggled).forEach(update);
}
function setIgnored(signum, isIgnored) {
	listen(signum);
	state$20.ignored = isIgnored ? ignoredSignals$1() | bit(signum) : ignoredSignals$1() & ~bit(signum);
	state$20.chosen |= bit(signum);
	update(signum);
}
/** Calls the other listeners of `process` as the runtime would, once the running code has returned. */
function emitLater(signum) {
	const name = nameOf$1(signum);
	const wasHandled = isHandled(signum);
	defer(() => {
		if (!othersListen$1(signum)) return;
		if (wasHandled) showAsHandled(signum);
		state$20.isEmitting = true;
		try {
			process.emit(name, name, signum);
		} finally {
			state$20.isEmitting = false;
		}
	});
}
/** Removes all of the signal's listeners from `process`, whoever has added them. */
function removeAllListeners(signum) {
	stopListening(signum);
	quietly(() => process.removeAllListeners(nameOf$1(signum)));
}
/** Passes each handled signal to `onSignal` from now on. `isReal` is false if the program has emitted the signal. */
function startListening(onSignal) {
	state$20.onSignal = onSignal;
	listeners.watch({
		adding() {},
		removing(name, remove) {
			remove();
			defer(() => {
				state$20.placeholders.forEach((placeholder, signum) => {
					if (name === void 0 || signals[name] === signum) install$1(placeholder);
				});
			});
		}
	});
}

// ffi/portable/messages.ts
const DESCRIPTIONS$1 = {
	SIGHUP: "Hangup",
	SIGINT: "Interrupt",
	SIGQUIT: "Quit",
	SIGILL: "Illegal instruction",
	SIGTRAP: "Trace/breakpoint trap",
	SIGABRT: "Aborted",
	SIGBUS: "Bus error",
	SIGFPE: "Floating point exception",
	SIGKILL: "Killed",
	SIGUSR1: "User defined signal 1",
	SIGSEGV: "Segmentation fault",
	SIGUSR2: "User defined signal 2",
	SIGPIPE: "Broken pipe",
	SIGALRM: "Alarm clock",
	SIGTERM: "Terminated",
	SIGSTKFLT: "Stack fault",
	SIGCHLD: "Child exited",
	SIGCONT: "Continued",
	SIGSTOP: "Stopped (signal)",
	SIGTSTP: "Stopped",
	SIGTTIN: "Stopped (tty input)",
	SIGTTOU: "Stopped (tty output)",
	SIGURG: "Urgent I/O condition",
	SIGXCPU: "CPU time limit exceeded",
	SIGXFSZ: "File size limit exceeded",
	SIGVTALRM: "Virtual timer expired",
	SIGPROF: "Profiling timer expired",
	SIGWINCH: "Window changed",
	SIGIO: "I/O possible",
	SIGPWR: "Power failure",
	SIGSYS: "Bad system call",
	SIGEMT: "EMT trap",
	SIGINFO: "Information request",
	SIGBREAK: "Break"
};
function describe$3(signum) {
	const name = nameOf$1(signum);
	const realtime = /^SIGRT/.test(name) ? `Real-time signal ${signum - signals.SIGRTMIN}` : void 0;
	return DESCRIPTIONS$1[name] ?? realtime ?? name;
}
/** `subject` says what the call was about, such as a path. */
function osError$2(code, syscall, subject) {
	const errno = Reflect.get(builtin("os").constants.errno, code) ?? 0;
	const description = ([...builtin("util").getSystemErrorMap().values()].find(([name]) => name === code)?.[1] ?? "unknown error").replace(/^./, (letter) => letter.toUpperCase());
	return new OSError(`${code}: ${description}, ${describeCall(syscall, subject)}`, {
		code,
		errno,
		syscall
	});
}
/** Turns the error of one of the runtime's calls into an `OSError`, if the system caused it. */
function fromRuntimeError(error, syscall, subject) {
	const { code } = error;
	return typeof code === "string" && /^E[A-Z\d]+$/.test(code) ? osError$2(code, syscall, subject) : error;
}
const messages$3 = {
	describe: describe$3,
	error: osError$2
};

// ffi/runtimes/permissions.ts
function isGranted(descriptor) {
	return !isDeno || Deno.permissions.querySync(descriptor).state === "granted";
}
/** Returns whether the program may start any program and signal any process. */
function isRunAllowed() {
	return isGranted({ name: "run" });
}
function isRefusedByDeno(error) {
	return isDeno && error instanceof Deno.errors.NotCapable;
}
/** Returns an environment variable, or undefined if it is not set or the program may not read it. */
function readVariable$1(variable) {
	if (!isDeno) return process.env[variable];
	return isGranted({
		name: "env",
		variable
	}) ? Deno.env.get(variable) : void 0;
}

// ffi/portable/kill.ts
function sendSignal(pid, signum) {
	try {
		process.kill(pid, signum);
	} catch (cause) {
		if (!isRefusedByDeno(cause)) throw fromRuntimeError(cause, "kill", pid);
		throw new UnsupportedError("Deno only lets sigwire send a signal with --allow-run or --allow-ffi.", { cause });
	}
}
/** Returns whether this process may signal itself without a prompt. */
function maySignalSelf() {
	return !isDeno || isAtLeast(Deno.version.deno, "2.9.0") || isRunAllowed();
}

// ffi/portable/death.ts
/** How long the signal may take. Deno acts on it in another thread. */
const DEATH_MS = 1e3;
/** No failure of a step may keep the process alive. */
function attempt$1(step) {
	try {
		step();
	} catch {}
}
/** Undoes the modes that the runtime has set, since death by a signal skips the runtime's own restoring of them. */
function restoreStdio() {
	attempt$1(() => lifecycle.mayBeRaw() && lifecycle.setRaw(false));
	if (isBun || isDeno) return;
	for (const name of [
		"stdin",
		"stdout",
		"stderr"
	]) attempt$1(() => Reflect.get(process[name], "_handle")?.setBlocking?.(true));
}
/** Deno has no public way to find the listeners of `Deno.addSignalListener`. Each signal has a resource for them. */
function closeDenoListeners() {
	const core = denoCore();
	for (const [id, kind] of Object.entries(core.resources?.() ?? {})) if (kind === "signal") core.close?.(Number(id));
}
function sendFatalSignal(signum) {
	attempt$1(() => listeners.canListen(nameOf$1(signum)) && nameOf$1(signum) !== "SIGKILL" && listen(signum));
	attempt$1(() => removeAllListeners(signum));
	if (isDeno) attempt$1(closeDenoListeners);
	sendSignal(process.pid, signum);
	blockThread(DEATH_MS);
}
function exitCodeFor(signum) {
	return os === "win32" && !isBun && /^SIG(INT|BREAK|HUP)$/.test(nameOf$1(signum)) ? STATUS_CONTROL_C_EXIT | 0 : 128 + signum;
}
/** `exit` ends the process with a code and runs no more of the program. It is used if the signal cannot end it. */
function die$2(signum, exit = exitAtOnce) {
	if (!isMainThread$1()) refuse$1("Ending the process from a worker");
	callsOfOtherVersion()?.dieBy?.(signum);
	restoreStdio();
	if (os !== "win32" && process.pid !== 1 && maySignalSelf()) attempt$1(() => sendFatalSignal(signum));
	exit(exitCodeFor(signum));
	throw new Error("unreachable");
}
function exitAtOnce(code) {
	process.removeAllListeners("exit");
	if (isDeno) Deno.exit(code);
	(Reflect.get(process, "reallyExit") ?? process.exit).call(process, code);
}
/** Makes the last step of the next `process.exit` death by the signal. */
function dieAtExit(signum) {
	if (isDeno) {
		lifecycle.onTeardown(() => die$2(signum, Deno.exit));
		return;
	}
	const reallyExit = Reflect.get(process, "reallyExit");
	Reflect.set(process, "reallyExit", () => die$2(signum, (code) => reallyExit.call(process, code)));
}

// ffi/portable/former-action.ts
function wouldKill(signum) {
	if (dispositionOf$2(signum) !== 0 || !isDeadly(signum)) return false;
	if (isDeno) attempt$1(() => probeDenoListeners(nameOf$1(signum)));
	return dispositionOf$2(signum) === 0;
}
/** Does what the signal does while sigwire has no handler for it. */
function takeFormerAction(signum) {
	if (dispositionOf$2(signum) === 1) return;
	if ((os === "win32" || isDeno) && wouldKill(signum)) die$2(signum);
	if (os === "win32") emitLater(signum);
	else sendSignal(process.pid, signum);
}

// ffi/portable/grace.ts
/** A wrapper such as npm forwards the Ctrl-C that the terminal has already sent. A repeat this soon is such a copy. */
const ECHO_WINDOW_MS = 200;
/** Within this time, the event loop passes on the signals that arrived while JavaScript was busy. */
const TURN_MS = 10;
const state$19 = /* @__PURE__ */ shared("portable.grace", {
	plans: [],
	running: void 0,
	cancelTimer: () => {}
});
function setTimeLeft(running, ms) {
	running.endsAt = now$2() + ms;
	state$19.cancelTimer();
	state$19.cancelTimer = startTimer(() => {
		running.isOver = true;
	}, ms);
}
/** It takes two timers, because a process that loses the CPU can find one due before the event loop has turned. */
function afterPendingSignals(callback) {
	startTimer(() => startTimer(callback, TURN_MS), TURN_MS);
}
function start$4(signum, isFromRuntime) {
	if (state$19.running && (state$19.running.signum !== 0 || signum === 0)) return false;
	const running = {
		signum,
		isFromRuntime,
		beganAt: now$2(),
		endsAt: 0,
		isOver: false,
		mayBeEcho: true,
		forcedBy: 0
	};
	state$19.running = running;
	setTimeLeft(running, state$19.plans[signum]?.ms ?? 0);
	const closeWindow = () => {
		running.mayBeEcho = false;
	};
	startTimer(() => afterPendingSignals(closeWindow), ECHO_WINDOW_MS);
	return true;
}
function startGraceTime(signum) {
	start$4(signum, false);
}
function setGraceTime$1(signum, plan) {
	state$19.plans[signum] = plan;
	if (plan || state$19.running?.signum !== signum) return;
	state$19.cancelTimer();
	state$19.running = void 0;
}
function graceTime() {
	if (!state$19.running) return void 0;
	const { signum, endsAt, isOver, forcedBy } = state$19.running;
	return {
		signum,
		forcedBy,
		leftMs: isOver || forcedBy ? 0 : Math.max(0, Math.ceil(endsAt - now$2()))
	};
}
/** Call this for each handled signal. The first with a plan starts the grace time, and a second may cut it short. */
function noteSignal(signum, isFromRuntime) {
	if (!state$19.plans[signum] || start$4(signum, isFromRuntime)) return;
	const running = state$19.running;
	if ((signum === running.signum || signum === signals.SIGINT) && !running.mayBeEcho && state$19.plans[running.signum]?.canBeForced) running.forcedBy ||= signum;
}
/**
* If the runtime's `signum` began a shutdown that is to end in death by it, this waits until `ms` after its arrival.
* The wait does not count against the grace time.
*/
async function waitSinceArrival(signum, ms) {
	const { running } = state$19;
	if (running?.signum !== signum || !running.isFromRuntime || state$19.plans[signum]?.exitsByCode) return;
	const waitMs = running.beganAt + ms - now$2();
	const leftMs = graceTime()?.leftMs;
	if (waitMs <= 0 || !leftMs) return;
	setTimeLeft(running, 0x7fffffff);
	await delay(waitMs);
	setTimeLeft(running, Math.max(leftMs, TURN_MS));
}
/** Returns the line that says why the shutdown was cut short, if it was. */
function describeCut() {
	const { running, plans } = state$19;
	if (!running || graceTime()?.leftMs !== 0) return void 0;
	return running.forcedBy ? `sigwire: a second signal forced the end after ${Math.round(now$2() - running.beganAt)} ms` : `sigwire: the shutdown did not finish in its grace time of ${plans[running.signum]?.ms} ms`;
}

// ffi/portable/queue.ts
const WORD$2 = {
	due: 0,
	head: 1,
	tail: 2,
	stop: 3,
	ring: 4
};
const LIMIT$2 = {
	QUEUE_LIMIT: 4096,
	QUEUE_SHARE: 32,
	RING_SIZE: 8192
};
const SIGNUM_MASK = 255;
/** The program has raised or emitted the signal, or has sent it to itself with `kill`. */
const RAISED = 256;
const KILLED = 512;
/** The signal does not get its former action if its last subscriber goes away. */
const SETTLED = 1024;
const ORIGINS = {
	runtime: 0,
	raise: RAISED,
	emit: 1280,
	kill: KILLED
};
const state$18 = /* @__PURE__ */ shared("portable.queue", {
	words: /* @__PURE__ */ new Int32Array(0),
	flags: /* @__PURE__ */ new Map(),
	isWaking: false,
	onWake: () => {}
});
function startQueue(onWake) {
	state$18.words = new Int32Array(WORD$2.ring + LIMIT$2.RING_SIZE);
	state$18.onWake = onWake;
	openQueue(state$18.words);
}
function wake() {
	state$18.words[WORD$2.due] = 1;
	if (state$18.isWaking) return;
	state$18.isWaking = true;
	defer(() => {
		state$18.isWaking = false;
		state$18.onWake();
	});
}
function slotOf(position) {
	return WORD$2.ring + (position & LIMIT$2.RING_SIZE - 1);
}
function isFullFor(signum) {
	const start = queue$3.start();
	const length = queue$3.end() - start | 0;
	if (length < LIMIT$2.QUEUE_LIMIT) return false;
	let count = 0;
	for (let index = 0; index < length; index++) if ((state$18.words[slotOf(start + index)] & SIGNUM_MASK) === signum) count++;
	return count >= LIMIT$2.QUEUE_SHARE;
}
/** Does what the native signal handler would do for a handled signal. */
function record(signum, origin) {
	for (const [word, signals] of state$18.flags) if (has(signals, signum)) Atomics.store(word, 0, signum);
	noteSignal(signum, origin === "runtime");
	if (isFullFor(signum)) return;
	const position = queue$3.end();
	state$18.words[slotOf(position)] = signum | ORIGINS[origin] | (othersListen$1(signum) ? SETTLED : 0);
	state$18.words[WORD$2.head] = position + 1;
	wake();
}
function watchWord$2(signals, word) {
	state$18.flags.set(word, signals);
	return () => void state$18.flags.delete(word);
}
/** A listener learns nothing but the signal's name. Where the cause is known anyway, it gets Linux's code. */
function decode(words, at) {
	const record = words[at];
	const signum = record & SIGNUM_MASK;
	const name = nameOf$1(signum);
	if (record & RAISED) return {
		signum,
		name,
		code: -6,
		cause: "SI_TKILL",
		errno: 0,
		pid: process.pid
	};
	if (record & KILLED) return {
		signum,
		name,
		code: 0,
		cause: "SI_USER",
		errno: 0,
		pid: process.pid
	};
	if (os === "win32") return {
		signum,
		name,
		code: 128,
		cause: "SI_KERNEL",
		errno: 0
	};
	return {
		signum,
		name,
		code: 0,
		cause: "UNKNOWN",
		errno: 0
	};
}
const system$2 = {
	decode,
	onTake() {},
	sendBack(words, at) {
		const record = words[at];
		if (!(record & SETTLED)) takeFormerAction(record & SIGNUM_MASK);
	},
	finishRound() {},
	hasBacklog: () => false,
	wake,
	inject: (signum) => record(signum, "emit")
};
const layout$2 = {
	WORD: WORD$2,
	LIMIT: LIMIT$2,
	stopWord: WORD$2.stop,
	wordsPerRecord: 1
};
const queue$3 = /* @__PURE__ */ createQueue(layout$2, system$2);

// ffi/portable/sending.ts
/** How long the process stays alive for a signal that it has sent to itself. The listener may be gone by then. */
const ARRIVAL_MS = 1e3;
/** For each signal that the process has sent to itself, the function that ends the wait for it. */
const awaited$1 = /* @__PURE__ */ shared("portable.sending", /* @__PURE__ */ new Map());
function refuseRealtime(signum) {
	if (signum >= (signals.SIGRTMIN ?? Number.POSITIVE_INFINITY)) refuse$1("A real-time signal");
}
/** Call this when the runtime has reported a signal. */
function noteArrival(signum) {
	awaited$1.get(signum)?.();
}
/** Keeps the process alive until the signal has arrived. A listener does not, so the program could end before that. */
function awaitArrival(signum) {
	if (awaited$1.has(signum)) return;
	const release = holdEventLoop();
	const cancel = startTimer(() => noteArrival(signum), ARRIVAL_MS);
	awaited$1.set(signum, () => {
		awaited$1.delete(signum);
		cancel();
		release();
	});
}
/**
* Sends a handled signal to this process. It is recorded directly, so that it is in the queue when this returns, as it
* is with native code. That is not done if Deno has other listeners, since an emit would not reach all of those.
*/
function sendToSelf(signum, origin) {
	if (isDeno && os !== "win32" && othersListen$1(signum) && maySignalSelf()) {
		sendSignal(process.pid, signum);
		awaitArrival(signum);
		return;
	}
	emitLater(signum);
	record(signum, origin);
}
function kill$2(pid, signum) {
	refuseRealtime(signum);
	if (os === "win32") {
		if (pid <= 0 || signum > 255) refuse$1("A console event, or a signal for a process group,");
		sendSignal(pid, signum && signals.SIGKILL);
		return;
	}
	const isOurs = signum !== 0 && isHandled(signum);
	if (isOurs && pid === process.pid) sendToSelf(signum, "kill");
	else sendSignal(pid, signum);
	if (isOurs && pid === 0) awaitArrival(signum);
}
function raise$1(signum) {
	if (signum === 0) return;
	if (namesOf(signum).length === 0) throw osError$2("EINVAL", "raise");
	refuseRealtime(signum);
	if (!isMainThread$1()) refuse$1("Raising a signal in a worker");
	if (!isHandled(signum)) takeFormerAction(signum);
	else sendToSelf(signum, "raise");
}
const sending$4 = {
	kill: kill$2,
	raise: raise$1,
	sigqueue: () => refuseFeature("sigqueue"),
	currentThread: () => refuseFeature("threads"),
	killThread: () => refuseFeature("threads"),
	openPidfd: () => refuseFeature("pidfd"),
	killPidfd: () => refuseFeature("pidfd")
};

// ffi/portable/catching.ts
function requireCatchable$2(signum) {
	const name = nameOf$1(signum);
	if (name === "SIGKILL" || name === "SIGSTOP" || namesOf(signum).length === 0) throw osError$2("EINVAL", os === "win32" ? "signal" : "sigaction", name);
	refuseRealtime(signum);
	if (name === keptSignal?.name) throw new UnsupportedError(`${name} is not available: ${keptSignal.use}. Use another signal.`);
	if (os === "win32") return;
	if (/^SIG(SEGV|BUS|ILL|FPE|TRAP|SYS)$/.test(name) || isBun && name === "SIGSTKFLT") refuse$1(`Handling ${name}`);
}
function start$3({ onWake, onEmit }) {
	startQueue(onWake);
	startListening((signum, isReal) => {
		if (!isReal) {
			onEmit(signum);
			return;
		}
		record(signum, "runtime");
		noteArrival(signum);
		if (lifecycle.mayReloadAtOnce()) onWake();
	});
	let release;
	return { keepAlive(wanted) {
		release?.();
		release = wanted ? holdEventLoop() : void 0;
	} };
}
function setDisposition$2(signum, disposition) {
	if (disposition === 1 && /^SIG(CHLD|TTIN|TTOU)$/.test(nameOf$1(signum))) refuse$1(`Ignoring ${nameOf$1(signum)}`);
	setIgnored(signum, disposition === 1);
}
const catching$3 = {
	isMainThread: isMainThread$1,
	requireCatchable: requireCatchable$2,
	start: start$3,
	setHandled: setHandled$2,
	isCaught: isHandled,
	dispositionOf: (signum) => isMainThread$1() ? dispositionOf$2(signum) : refuse$1("Reading a disposition in a worker"),
	isIgnoredByRuntime: isIgnoredByRuntime$1,
	signalOfToken: signalOfToken$1,
	setDisposition: setDisposition$2,
	setInterrupts: () => refuse$1("siginterrupt()"),
	setWakeupFd: () => refuse$1("A wakeup fd"),
	watchWord: watchWord$2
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
function ignore$1() {}
function ignoreOutputErrors() {
	attempt(() => {
		for (const output of [process.stdout, process.stderr]) output.off("error", ignore$1).on("error", ignore$1);
	});
}
const exiting = {
	exitNormally,
	printError,
	ignoreOutputErrors
};

// ffi/portable/broken-stdout.ts
const METHODS = [
	"log",
	"info",
	"debug"
];
const state$17 = /* @__PURE__ */ shared("portable.stdout", {
	users: 0,
	isDiverted: false
});
/** Makes the next line of the console go through `process.stdout`. */
function divertNextLine() {
	if (state$17.isDiverted) return;
	state$17.isDiverted = true;
	let isWanted = true;
	const restores = METHODS.map((key) => {
		const original = console[key];
		const diverted = (...args) => {
			const isFirst = isWanted;
			state$17.isDiverted = isWanted = false;
			for (const restore of restores) restore();
			if (isFirst && state$17.users > 0) process.stdout.write(`${builtin("util").format(...args)}\n`);
			else original.apply(console, args);
		};
		console[key] = diverted;
		return () => {
			if (console[key] === diverted) console[key] = original;
		};
	});
}
function guardStdout$2(step) {
	state$17.users += step;
}
/** Is called after each SIGPIPE. The answer comes later, as an error of `process.stdout`. */
function isStdoutBroken() {
	if ((isBun || isDeno) && state$17.users > 0) divertNextLine();
	return false;
}

// ffi/portable/last-waits.ts
/** `deno run --watch` drops a program 500 ms after it has announced a reload. */
const RELOAD_MS = 600;
/** A file call can block forever, as a read from a terminal does. */
const FILE_CALLS_MS = 1e3;
/** The wait for file calls leaves this much of the grace time, so that it does not make the shutdown count as late. */
const MARGIN_MS = 50;
/**
* Since Deno 2.7.7, the watcher calls the SIGTERM listeners before a reload. It is part of this process, which must
* then not die by SIGTERM. Only native code can tell that call from a signal, so this waits to see if a reload follows.
*/
async function awaitReload() {
	if (isAtLeast(Deno.version.deno, "2.7.7") && maySignalSelf()) await waitSinceArrival(signals.SIGTERM, RELOAD_MS);
}
/** Node's exit waits for the file calls in its thread pool, and loggers such as pino rely on that. */
async function awaitFileCalls() {
	const end = now$2() + Math.min(FILE_CALLS_MS, (graceTime()?.leftMs ?? 0) - MARGIN_MS);
	while (now$2() < end && process.getActiveResourcesInfo().some((kind) => kind.startsWith("FSReq"))) await delay(1);
}
async function beforeDeath() {
	if (isDeno) await awaitReload();
	else if (runtime === "node") await awaitFileCalls();
}

// ffi/portable/ending.ts
function beginExit$1(signum) {
	const notice = describeCut();
	if (notice) {
		exiting.ignoreOutputErrors();
		attempt$1(() => process.stderr.write(`${notice}\n`));
	}
	if (signum !== 0) dieAtExit(signum);
}
function stopUntilContinued$1(isCalledOff) {
	if (isCalledOff() || !maySignalSelf()) return;
	const { SIGTSTP, SIGSTOP } = signals;
	if (isDeno || othersListen$1(SIGTSTP)) {
		sendSignal(process.pid, SIGSTOP);
		return;
	}
	stopListening(SIGTSTP);
	sendSignal(process.pid, SIGTSTP);
	if (isHandled(SIGTSTP)) listen(SIGTSTP);
}
const ending$3 = {
	shutdownSignals,
	isDeadly,
	die: die$2,
	beginExit: beginExit$1,
	prepareGraceTime() {},
	setGraceTime: setGraceTime$1,
	startGraceTime,
	graceTime,
	beforeDeath,
	guardStdout: guardStdout$2,
	isStdoutBroken,
	stopUntilContinued: stopUntilContinued$1
};

// ffi/portable/spawn.ts
function ignore() {}
/** Deno fails to report a child that a real-time signal has killed, but its error has the signal's number. */
function statusFromError(error) {
	const signum = /^Invalid signal: (\d+)/.exec(error.message)?.[1];
	if (signum === void 0) throw error;
	return {
		code: null,
		signal: nameOf$1(Number(signum))
	};
}
function spawnOnDeno({ words: [program, ...args], cwd, env }, onOutput) {
	const stdio = onOutput ? "piped" : "inherit";
	const child = new Deno.Command(program, {
		args,
		...cwd !== void 0 && { cwd },
		...env && {
			env,
			clearEnv: true
		},
		stdin: stdio,
		stdout: stdio,
		stderr: onOutput ? "null" : "inherit"
	}).spawn();
	const writer = onOutput && child.stdin.getWriter();
	if (onOutput) {
		const write = (bytes) => onOutput(new TextDecoder().decode(bytes));
		child.stdout.pipeTo(new WritableStream({ write })).catch(ignore);
	}
	return {
		pid: child.pid,
		ended: child.status.then(({ code, signal }) => ({
			code: signal ? null : code,
			signal
		}), statusFromError).finally(() => writer?.close().catch(ignore)),
		kill(name) {
			try {
				child.kill(name);
			} catch {}
		},
		write: (text) => void writer?.write(new TextEncoder().encode(text)).catch(ignore)
	};
}
function spawnOnNode({ words: [program, ...args], cwd, env }, onOutput) {
	const child = builtin("child_process").spawn(program, args, {
		cwd,
		env,
		stdio: onOutput ? [
			"pipe",
			"pipe",
			"ignore"
		] : "inherit"
	});
	if (onOutput) child.stdout?.setEncoding("latin1").on("data", onOutput);
	child.stdin?.on("error", ignore);
	return {
		pid: child.pid,
		ended: new Promise((resolve, reject) => {
			child.on("error", (error) => child.pid === void 0 && reject(error));
			child.on("exit", (code, signal) => resolve({
				code,
				signal
			}));
		}),
		kill: (name) => void child.kill(name),
		write: (text) => void child.stdin?.write(text)
	};
}
/** The runtimes report a working directory that cannot be entered in the same way as a missing program. */
function isCausedByCwd(error, cwd) {
	if (isDeno) return /\bcwd\b/.test(error.message);
	return !builtin("fs").existsSync(`${cwd}/.`);
}
function explain(cause, { words, cwd }) {
	if (isRefusedByDeno(cause)) return new UnsupportedError("Deno only lets sigwire start a child with --allow-run or --allow-ffi.", { cause });
	if (cause.code === "ERR_ACCESS_DENIED") return new UnsupportedError("Node only lets sigwire start a child with --allow-child-process.", { cause });
	if (cwd !== void 0 && isCausedByCwd(cause, cwd)) return fromRuntimeError(cause, "chdir", cwd);
	return fromRuntimeError(cause, os === "win32" ? "spawn" : "execvp", words[0]);
}
/** Starts a child that shares this process's stdio. With `onOutput`, its stdin and stdout are pipes instead. */
function spawn(command, onOutput) {
	const fail = (error) => Promise.reject(explain(error, command));
	try {
		const child = (isDeno ? spawnOnDeno : spawnOnNode)(command, onOutput);
		return {
			...child,
			ended: child.ended.catch(fail)
		};
	} catch (error) {
		return {
			pid: void 0,
			ended: fail(error),
			kill: ignore,
			write: ignore
		};
	}
}

// ffi/portable/witness.ts
/**
* The arguments are the child's pid and the signals. The shell prints the name of each signal, and answers each line
* with a dot. It runs the traps of all signals that have arrived before it prints that dot.
*/
const SCRIPT = `child=$1; shift
for name; do trap "echo $name; caught=yes" "$name"; done
while :; do
  caught=
  if read -r _; then echo .; elif [ -z "$caught" ]; then break; fi
done
kill -KILL "$child"`;
/** Returns undefined on Windows, and if Deno would prompt. A witness that has no shell to run in sees no signal. */
function startWitness$1(childPid, names) {
	if (os === "win32" || !isRunAllowed()) return void 0;
	const seen = /* @__PURE__ */ new Set();
	const questions = [];
	/** For each signal, the number of calls to `saw` that have no answer yet. */
	const unanswered = /* @__PURE__ */ new Map();
	let unread = "";
	let isGone = false;
	const onOutput = (text) => {
		const lines = (unread + text).split("\n");
		unread = lines.pop();
		for (const line of lines) if (line === ".") questions.shift()?.();
		else seen.add(`SIG${line}`);
	};
	const shortNames = names.map((name) => name.slice(3));
	const words = [
		"/bin/sh",
		"-c",
		SCRIPT,
		"group-witness",
		String(childPid),
		...shortNames
	];
	const shell = spawn({
		words,
		cwd: "/",
		env: {}
	}, onOutput);
	const onEnd = (signal) => {
		if (signal && names.includes(signal)) seen.add(signal);
		isGone = true;
		for (const answer of questions.splice(0)) answer();
	};
	const ended = shell.ended.then(({ signal }) => onEnd(signal), () => onEnd());
	const ask = (look) => new Promise((resolve) => {
		if (isGone) return resolve(look());
		questions.push(() => resolve(look()));
		shell.kill("SIGCONT");
		shell.write("\n");
	});
	const saw = (name) => {
		const count = (step) => {
			unanswered.set(name, (unanswered.get(name) ?? 0) + step);
			return unanswered.get(name);
		};
		count(1);
		return ask(() => count(-1) === 0 ? seen.delete(name) : seen.has(name));
	};
	return {
		saw,
		async dismiss() {
			const hasUnasked = await ask(() => seen.size > 0);
			if (!isGone) shell.kill("SIGKILL");
			await ended;
			return hasUnasked;
		}
	};
}

// ffi/portable/processes.ts
const ENDING$1 = [
	"SIGHUP",
	"SIGINT",
	"SIGQUIT",
	"SIGTERM",
	"SIGBREAK"
];
/** The signals of job control keep their default actions, so Ctrl-Z and `fg` stop and continue the whole group. */
const OTHERS = [
	"SIGUSR1",
	"SIGUSR2",
	"SIGWINCH",
	"SIGALRM",
	"SIGINFO"
];
/** How long to wait, after the child has ended, for a signal that was sent to the group to reach this process too. */
const LATE_SIGNAL_MS$1 = 100;
function childSignals$1() {
	const candidates = members(setOf([...ENDING$1, ...OTHERS].map((name) => signals[name])));
	return setOf(candidates.filter((signum) => dispositionOf$2(signum) !== 1));
}
/** A child that has made a process group of its own no longer receives the signals to this one. */
function leadsGroup(pid) {
	try {
		return process.kill(-pid, 0);
	} catch {
		return false;
	}
}
function start$2(command) {
	const child = spawn(command);
	const { pid } = child;
	const witness = pid === void 0 ? void 0 : startWitness$1(pid, members(childSignals$1()).map(nameOf$1));
	let isOver = pid === void 0;
	let killedBy;
	function send(name) {
		if (isOver) return;
		if (os === "win32") killedBy ??= name;
		child.kill(os === "win32" ? "SIGKILL" : name);
	}
	async function pass({ name, pid: sender }) {
		if (sender === process.pid) return send(name);
		if (os === "win32") return;
		if (!await witness?.saw(name) || leadsGroup(pid)) send(name);
	}
	async function finish(status) {
		isOver = true;
		const isInterrupted = os === "win32" && ((status.code ?? 0) | 0) === (STATUS_CONTROL_C_EXIT | 0);
		if (isInterrupted || await witness?.dismiss()) await delay(LATE_SIGNAL_MS$1);
		const signal = killedBy ?? (isInterrupted ? "SIGINT" : void 0);
		return signal ? {
			code: null,
			signal
		} : status;
	}
	async function fail(error) {
		isOver = true;
		await witness?.dismiss();
		throw error;
	}
	return {
		ended: child.ended.then(finish, fail),
		relay(info) {
			pass(info);
			return !isOver && ENDING$1.includes(info.name);
		},
		kill: () => send("SIGKILL")
	};
}
const processes$3 = {
	childSignals: childSignals$1,
	start: start$2,
	prepareExit() {},
	watchSignals: () => 0n,
	reapOrphans: () => refuse$1("reapOrphans()"),
	watchParent: () => refuse$1("onParentDeath()")
};

// ffi/portable/index.ts
const timers$4 = /* @__PURE__ */ lacking("A timer that sends signals");
const waiting$3 = /* @__PURE__ */ lacking("A sleep that a signal interrupts");
const io$4 = /* @__PURE__ */ lacking("sigwire/blocking");
function refuseBlocking() {
	return refuse$1("Blocking a signal");
}
const masks$3 = {
	blockable: refuseBlocking,
	setBlocked(masked, held) {
		if ((masked | held) !== 0n) refuseBlocking();
	},
	inherited: refuseBlocking,
	changeWorkerMask: refuseBlocking,
	pending: refuseBlocking,
	discard: refuseBlocking
};
/** A timeout needs no native code. `refuseFeature` has already turned away a call that has signals. */
const stopping$3 = { run: (fn, { timeoutMs, recover }) => runWithTimeout(fn, timeoutMs, recover) };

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
function open$3(library, name, signature) {
	const opened = Deno.dlopen(library, { address: {
		name,
		type: "pointer"
	} });
	const address = Deno.UnsafePointer.value(opened.symbols.address);
	opened.close();
	return bind(address, signature);
}
function openDenoFfi() {
	return {
		open: open$3,
		bind,
		view,
		addressOf: (bytes) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes))
	};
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
	canDelayWatchdog ??= !runUnderWatchdog(() => blockThread(TRIAL_MS), gate, 0n).stopped;
	if (!canDelayWatchdog) throw refusal();
	let outcome = { timedOut: true };
	const body = () => {
		if (!watch.hasCome()) outcome = attempt$2(fn);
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
	signals: darwinSignals,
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
		ICANON: 256,
		CLOCK_MONOTONIC: 6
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
	signals: linuxSignals,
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
		ICANON: 2,
		CLOCK_MONOTONIC: 1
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
const abi = os === "darwin" ? darwin : linux;
const C$1 = {
	...common,
	...abi.constants
};
const SYS = syscalls[arch === "x64" ? "x64" : "arm64"];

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
function openBunFfi() {
	const ffi = process.getBuiltinModule("bun:ffi");
	return {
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
* Throws an `OSError` if no file descriptor is left. The kernel checks that before it looks at `path`, which only has
* to be one that Node's permission model allows.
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
/** Whether one of the folders that `require` searches has the package, or is there but may not be entered. */
function mayBeInstalled(name, start) {
	return (builtin("module").createRequire(start).resolve.paths(name) ?? []).some((folder) => !errorOfReaching(folder) && errorOfReaching(`${folder}/${name}`)?.code !== "ENOENT");
}
/** Whether koffi is there without `name`, the optional dependency of koffi's that holds its addon for this platform. */
function lacksAddonPackage(name, starts) {
	for (const start of starts) try {
		return !mayBeInstalled(name, builtin("module").createRequire(start).resolve("koffi"));
	} catch {}
	return false;
}
/** Whether the user's own flags explain why native code did not load on Node. */
function isRefusedByFlags() {
	return runtime === "node" && ("permission" in process || areAddonsDisabled());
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
	if (!starts.some((start) => mayBeInstalled("koffi", start))) return "Run `npm install koffi`. A bundle needs it in a node_modules folder beside it, and a Next.js build needs node_modules/koffi and node_modules/@koromix in outputFileTracingIncludes.";
	return `It failed with: ${errors}`;
}
/** `starts` are the paths from which koffi was searched for, and `failures` the errors of each way to load it. */
function explainFailure(starts, failures) {
	const cause = failures.at(-1);
	const addonPackage = `@koromix/koffi-${os}-${arch}`;
	if (!isRefusedByFlags() && lacksAddonPackage(addonPackage, starts)) return new UnsupportedError(`On Node, sigwire needs the package ${addonPackage}, which is not installed. It is an optional dependency of koffi, so install without --omit=optional, and on the platform that runs the program.`, { cause });
	return new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${reason(starts, failures)}`, { cause });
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
	for (const name of ["koffi", "./koffi/index.cjs"]) for (const start of starts) try {
		return builtin("module").createRequire(start)(name);
	} catch (error) {
		cause ??= error;
	}
	throw explainFailure(starts, [...failures, cause]);
}
function load$1() {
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
/** A copy of sigwire in a bundle may have no koffi of its own, and still has to reach the loaded native code. */
const state$16 = /* @__PURE__ */ shared("koffi", { loaded: void 0 });
function loadKoffi() {
	state$16.loaded ??= load$1();
	return state$16.loaded;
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
/** Whether libc can be called. That may be so although the trampoline has failed to load. */
function isLinked() {
	return current$1 !== void 0;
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
	clock_gettime: {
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
	if (runtime !== "node") return isMainThread$1();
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
/** `subject` says what the call was about, such as a path. */
function osError$1(number, syscall, subject) {
	const code = errnoNames[number - 1] ?? "UNKNOWN";
	const call = describeCall(syscall, subject);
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
function denoMode$1() {
	mode ??= readDenoMode(commandLine$1);
	return mode;
}
/** Calls `listener` if the program ends while its process goes on, as under `deno run --watch` and `deno test`. */
function whenProcessOutlivesProgram(listener) {
	if (denoMode$1().outlivesProgram) lifecycle.onTeardown(listener);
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

// ffi/trampoline/builds/darwin-arm64.ts
var darwin_arm64_default = "z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAAADkAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAiD4AAAAAAAAcAgAAAAAAAIg+AAACAAAAAAAAAAAAAAAIBACALQAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACkQAAAAAAAAJwBAAAAAAAApEAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAEBCAAAAAAAACAAAAAAAAABAQgAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAABoAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAABogQAAAAAAABAAAAAAAAAAaIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABgAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAAAwCgAAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAACAygAAAAAAACA3BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAcAAAAAAAAWAAAAAAAAAAABAAAAAAAAFgAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQD4AgAAMwAAgBAAAAD4AgEAMAMAAAIAAAAYAAAA4AYBAFgAAADIDQEAaAUAAAsAAABQAAAAAAAAAAAAAAAAAAAAKwAAACsAAAAtAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAYAwBAFoAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTETNVVUxRKGiEqUOn8eQMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAKAYBALgAAAApAAAAEAAAAOAGAQAAAAAAHQAAABAAAAAwEwEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAASdYFEB8gA9UoAUD5CCQAqQEIAalIAAC0AAUA+WgAAJAAKQD5wANf1gkEQPnpAAC0CABA+SgBAPloAAC0CQRA+QkFAPkfBAD5wANf1vRPvqn9ewGp/UMAkXMAAJBgKkD5YAAAtPH//5f9//8X/XtBqfRPwqjAA1/WCAQAUSkAgFIoIciaKdIFEB8gA9UpAUD56QAAtCoNQPlfAQjqgP//VCoJQPlA/Z+I+f//F8ADX9b0T76p/XsBqf1DAJHzAwCqVwgAlAgAsBJpAgDLPwEI6yixiJoJ/X+TAAEpCv17Qal1AQAUaM8FEB8gA9WJAYBSCCApmwH9n4gCQQCZA4EAmcADX9b0T76p/XsBqf1DAJEUUgYQHyAD1YjSAJEJ/d+IPwEAcawAAFTzAwCqCP3fiB8BAGuBAABUAACAUv17QaldAQAUNggAlIgdBhAfIAPVAP2fyB+BAtkfAQHZH4EA2R8BAxmfggOZIACAUpNCA5nz//8X/Xu/qf0DAJEDAACU/XvBqMv//xeIGwYQHyAD1QkhAJEp/d/ICP3fyKpNBhAfIAPVStEAkUr934hKfaoKC8kFEB8gA9WMAYBSSi2sm0r934gIwSqLPwEI6yqxiJo/AQDxAAGKmsADX9b2V72p9E8Bqf17Aqn9gwCR8wMAqsX//5dgAAA2IACAUicAABSUSgYQHyAD1YjSAJEJ/d+IfwoAcSQRU3rhAwBUCP3fiAh9qAppxQUQHyAD1YoBgFIIJaqbCBEAkQj934jIAgA0FRYGEB8gA9W2/t/I9AcAlOgDFqqWAAC1CBUGEB8gA9UI/d/ICAAIyx8lA/FpAIBS4LOJGjYBALUfJQPx6wAAVJOCA5nmBwCUoP6fyEAAgFICAAAUAACAUv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJGzEgYQHyAD1WBCApnXBwCUYP6fyEhEBhAfIAPVCNEAkQj934ioAAA0pv//lx8AAHHgF58aAgAAFAAAgFL9e0Gp8AAAFPRPvqn9ewGp/UMAkXMQBhAfIAPVYAICmcMHAJRg/p/I/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRUw8GEB8gA9Vo/t/IaAAAtbcHAJRg/p/I/XtBqfRPwqjAA1/W6D8GEB8gA9UIsQCRCP3fiOgAADSIDQYQHyAD1Qj938gfAQDx4AefGsADX9YAAIBSwANf1igNBhAfIAPVAP3fiEAAADTAA1/W/Xu/qf0DAJEGAACUqAGAUh8AAHEAEZ8a/XvBqMADX9aoPAYQHyAD1QmxAJEp/d+ICQEANEkKBhAfIAPVKf3fyIkAALQI0QCRCP3fiGgAADQAAIBSwANf1qgIBhAfIAPVCP3fyB8BAPHgF58awANf1v17v6n9AwCRggcAlAgAgNIpCAYQHyAD1SD96MgfAQDx4BefGv17wajAA1/W9E++qf17Aan9QwCR8wMAqlD//5foAwCqAACA0ikFBhAfIAPVKf3fyIo3BhAfIAPVStEAkUr934hKfaoK67IFEB8gA9WMAYBSSi2smyu2AXAfIAPVSv3fiAgBCUtfAQhrKbQBEB8gA9UpwYuaKmlgOIoAADRqSiA4AAQAkfz//xcpAIBSCg3JGl8lAHGNAABUKQkJCyl5H1P7//8XSgGAUkkBADQLDckabA3KGoutChtrwQARa0ogOAsEABHgAwuqKQ3KGgn//zUIAIDSCbQBUB8gA9UfEQDx4AAAVCppaDgIBQCRakogOAoEABHgAwqq+f//F/17QalhAAAU9le9qfRPAan9ewKp/YMAkWj+BRAfIAPVCf3fyAkCALQI/d/IAMEgi9X+/5eABAA1SP4FEB8gA9UJ/d+ICBEAkQj934gqAIBSPwEAcQgBiRpJFYqaIIEIqhoAABTzAwGqiv//l0ABADTo+wUQHyAD1Qj938gA6QORwf7/lwACADUgAIDSoAHA8g4AABSVLAYQHyAD1ajSAJEU/d+ItAEANOj+/5fAAAA1YAI/1ur+/5cA0AeRsv7/lwABADQAfGDT/XtCqfRPQan2V8OowANf1uB/YLL7//8X6PcFEB8gA9UJ/d/IqQAAtAj938gAQR+Ro/7/l0D+/zWo0gCRCP3fiJ8CCGshAQBUqOIAkQn934gJAQA0CP3fiB8BAHEpAIBSKRWJmsz//xcAAIBS5P//F58GAHFrAQBUqNIAkQj934gIfagKyaIFEB8gA9WKAYBSCCWqmwghAJEI/d+IiAAANBQAgFJIAIBSAgAAFCgAgFKfBgBxiYafGgCBCarR//8X9E/CqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkVWdBRAfIAPVqP7fiGgA+DcUAIASCwAAFPMDAaoCfECTwQEAEB8gA9XgIwCR0AYAlPQDAKpAAAA1s/6fiOkGAJTgAxSq/XtDqfRPQqn2V0Gp/wMBkcADX9b0T76p/XsBqf1DAJH/gwnR8wMAqugjAZEAEQCRgUKAUnQMAJQIAIBS80sAuSkAgFLpmwB584NAsqgAADTgS0C54SMAkQIIgFJnDACU3QMAlPMrAPnnAwCU/AAAlKwIAJTiAwCq4CMBkUEAgFJbDACU6J9AeUj+/zX1//8X9le9qfRPAan9ewKp/YMAkfMDAar0AwCqIACAUgEEgFJYDACU9QMAqiABALTGAwCU9gMAquADFarhAxSq4gMTqgf+/5fgAxaqywMAlOADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCR8wMAqrUDAJT0AwCqkwAAtOADE6oB/v+XAgAAFAj+/5fgAxSquQMAlOADE6r9e0Gp9E/CqDsMABQIAEC5CAUAUSkAgFIoIciaCdOBUh8BCeqgAABUCAxAuR8BAHHgF58awANf1gAAgFLAA1/W9le9qfRPAan9ewKp/YMAkRMAgLkIA4BS6RUGEB8gA9VoJiibFqEOkcj+38gfCQDxQwMAVPQDAar1AwCqyEIAkQj938hoABA24AMTqiYGAJSIBkC5ySIAkSn938hqBgBRKwCAUmohyppIAQiqAQEJqmAAgFIRBgCU4AMWquEDE6riAxWq4wMUqv17Qqn0T0Gp9lfDqB4GABTgAxOqEgYAlOADE6r9e0Kp9E9BqfZXw6gEDAAU/wMD0fZXCan0Twqp/XsLqf3DApH0AwGq8wMAqigQBhAfIAPVCJEOkQn934gIAEC5CgUAUSklypoJAQA2dQ5AudUEADQfOQBxgAAAVPYLAJS/AgBrIAQAVGgWQPmJrIzSiW6s8qlMzfLJLe3yHwEJ60ADAFTgAxOq4QMUqv8FAJTAAgA3YAZArWIKwD3ghwCtAOQAb+KDAa3ggwKt4IMDrWACQLlQAACU6ANA+R8FAPGoAABU3AsAlGECQLnXCwCUBgAAFGACQLkCkDYQHyAD1eFDAJEAAT/W/XtLqfRPSqn2V0mp/wMDkcADX9b0T76p/XsBqf1DAJHzAwCqIACAUgEAgJLABQCU9AMAquADE6ohAIBSu///l2AAgFLhAxSq/XtBqfRPwqi3BQAU/wMB0fZXAan0TwKp/XsDqf3DAJH0AwGq8wMAqtUGBhAfIAPVqGIAkRb934gjAACU6ANA+R8BFOthAwBUqCIBkQj938ipQgGRKf3fyCgBCKppBgBRCCXJmmgCADeoYgCRCP3fiN8CCGvhAQBUCAOAUmhWKJsJoQ6RKf3fyOkDAPkJwQ6RKf3fyAjhDpEI/d/I6SMBKeEDAJHgAxOqAgCA0pkLAJT9e0Op9E9CqfZXQan/AwGRwANf1uIDAJEBAIDSkQsAFIgBBhAfIAPVCSEAkSn934gKMQCRSv3fiCkBCks/BUBxQwEAVAjJIIsJYQKRKf3fiAhxBpEI/d+IKAEISx99AHHgl58awANf1gAAgFLAA1/W9E++qf17Aan9QwCRs/4FEB8gA9Vo/t+I6AAANWgiAJEI/d+IaTIAkSn934gfAQlroAAAVGgSAJEpAIBSCIHpuGgAADQAAIBSEAAAFGhyAJEA/d+IHwgAMWEAAFShAQCUBwAAFMAA+DeBfQFwHyAD1SIAgFJlCwCU4AD4twgAgFIfAQBx4BefGv17Qan0T8KowANf1loLAJQIAEC5H90AcQQZTHrh/v9Uf0IAmfX//xfU//8XaPkFEB8gA9UJAQKRKv3fyAkAgLkrBQBRSiXLmgoBADYKFED5i6yM0oturPKrTM3yyy3t8l8BC+thAABUAACAUsADX9YICQmLCIEKkSAAgFIIAeC4wANf1vRPvqn9ewGp/UMAkeMDAarzAwCqAQCAuSikjNJILq3y6O7M8iht7vIIMAD5CAOAUin1BRAfIAPVKCQomwABJ5HiAxOqMgUAlH8yAPn9e0Gp9E/CqMADX9YoMED5KaSM0kkurfLp7szyKW3u8h8BCesABwBU+me7qfhfAan2VwKp9E8Dqf17BKn9AwGR9gMCqvQDAar1AwCqFgsAlPMDAKoaAEC54AMUqsn+/5egAAA04AMUquEDFqrS/v+XHwAAFOADFKrhAxaqQwIAlGADADTBEgCR4AMUqiwAAJT3AwCqoAMANBkAgFI3AgCUgv//l/gDAKqZAAA04AMUquEDFqrA//+X/woAcUEBAFRZAACUAAEANCH6/xAfIAPV4AMVqjD//5fgAxSqAQCAUuL+/5dYAAA0JAMAlHoCALn9e0Sp9E9DqfZXQqn4X0Gp+mfFqMADX9YI7AUQHyAD1QgBApEI/d/IqQYAUQglyZrI+wc2QAAAlID7/zTgAxSqi///l/kDAKrZ//8X+F+8qfZXAan0TwKp/XsDqf3DAJHzAwGq9AMAqhUAQLmoBgBRKQCAUjYhyJoX6QUQHyAD1ehCAZEI/d/I3wII6kABAFTgAxSq4QMTqj0CAJQgAIBS/XtDqfRPQqn2V0Gp+F/EqMADX9boIgGRCP3fyB8BFurgAgBU6IIBkQj938gfARbqwAAAVBMFAJSAAAA3aAJAuQgBFipoAgC5v4IAccsBAFToogGRCP3fyB8BFuqBAABU4AMVqhn//5fgAAA04AMUquEDE6qOAgCU4f//F0AAgFLg//8X4AMUqgsAAJQAAIBS3P//F/17v6n9AwCRIACAUgEAgNKOBACUABhG0/17wajAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJH0AwCqAABAuRN8QJNMBgCUFeEFEB8gA9WoQgKRCP3fyIkCQLkpBQBRCCXJmigCADao8gCRCP3fiMgBADWABkCtggrAPaIGhD2hAoQ9oP6DPSgAgFKowgOZA2Q2EB8gA9WgYj+RQQCAUuIDFKp/BACU4AMTquP+/5cAAgA3qCIAkQn934gpMUCSCgaAUilVqpuABkCtggrAPSIxhD0hLYQ9ICmEPakKE4spYQKRKgCAUikB6rgIAeq4KACAUqj+n4jgAxOqJfz/l6iCAJEA/d+IwAL4N1QAAPB/NgBxYQAAVIiSTTkoAgA38z8AOeE/AJEiAIBSWQoAlGAA+LcIAIBSAwAAFFIKAJQIAEC5H4EAcekXnxqJkg05iAAANKhCApkoAIBSqP6fiIhdNxAfIAPVCQFA+QkCALQpQQCRKf3fiGkBADRpBgBRKgCAUkkhyZqq4gGRSv3fyKtCApFr/d/ISQEJij8BK+phAABUAAFA+QMFAJT9e0Op9E9CqfZXQan/AwGRwANf1j8AAPkJEEC5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9YIAED5CQFA+QkAAPkJEEC5KQUAUQkQALngAwiqwANf1kgAAPAJtUH5CQAA+QC1AfnAA1/W9E++qf17Aan9QwCR8wMAqlQAAPCBtkH5IQMAtCgAQPmItgH5YYJArWICwD0igIA8IYCBPCCAgjxoAoC5CQOAUqqfBRAfIAPVACkpm9b//5doAkC5CAUAUSAAgFIIIMiaac8FEB8gA9UpoQGRKDHo+P17Qan0T8KowANf1gAAgNIBAJxSYgCAUkMAglIEAIASBQCA0vsJAJQfBACxQAEAVIG2QfkIgIBSqPv/tOkDAKoBhAP4CAUA0eEDCaqI//+11///FwAAgFLq//8XSJsFEB8gA9UJA4BSCSApmygRQLkoAgA0KgFA+UsBQPkrAQD5CwUAUSsRALlAgcA8QYHBPEKBwjwhiACtIACAPUsAAPBstUH5TAEA+Wq1AfkpEUC5CQEANQkEAFEqAIBSSSHJmurIBRAfIAPVSqEBkUkR6fgfAQBx4AefGsADX9YIXQUQHyAD1QEBQPkANUD5IAAf1v9DAdH4XwGp9lcCqfRPA6n9ewSp/QMBkfMDAar0AwCqHyAD1YBeBVhAAQC01FsFEB8gA9WIAkD5AAE/1oguQPkfAQDxYAKImpMuAPluAAAUwUYBEB8gA9XPAACUVQAA8KC6AfngDAC0YUYBUB8gA9XJAACUSAAA8AC9AfkgDAC0IUYBEB8gA9XDAACUVgAA8MDCAflgCwC0wUUBcB8gA9W9AACUSAAA8ADFAfmgCgC0QUUBUB8gA9W3AACUSAAA8ADJAfngCQC0wUQBcB8gA9WxAACUVwAA8ODOAfkgCQC0wUQBUB8gA9WrAACUSAAA8ADRAflgCAC04UQBEB8gA9WlAACUSAAA8ADVAfmgBwC0wUQBcB8gA9WfAACUSAAA8ADZAfngBgC0wUQBcB8gA9WZAACUSAAA8ADdAfkgBgC04UQBMB8gA9WTAACUSAAA8ADhAflgBQC0wUQBMB8gA9WNAACUSAAA8ADlAfmgBAC0gUQBMB8gA9WHAACUSAAA8ADpAfngAwC0gUQBUB8gA9WBAACUSAAA8ADtAfkgAwC06M5B+eEjAJHgAxSqAAE/1oACADXIwkH5IACAUgABP9bhAwCqIACAUj4JAJToAwCqQAEAtKm6QfngB0D5ggQAEB8gA9XoAwD54QMIqiABP9boA0D5QAEANOADCKo0CQCUAACA0v17RKn0T0Op9ldCqfhfQan/QwGRwANf1tVMBRAfIAPVqCIA+bQqAPmoAkD5wQoAEB8gA9XgAxSqAgCA0gABP9agIkD5ef//F4hKBRAfIAPVCSEAkR8AAHEpAYiaIQFA+QAtQPkgAB/WHyAD1aBMBVhACAC0/wMB0fRPAqn9ewOp/cMAkR8gA9WISQVY4WMAkQABP9bABgA1iEkFEB8gA9UJAUD5AB1A+UE8ARAfIAPV40MAkeIAgFIgAT/WwAQANYhIBRAfIAPVCQFA+QAZQPnhC0D54iMAkSABP9bAAwA1UwAA8GL+QflCAgC0qEcFEB8gA9UJAUD5ABFA+eMDAJEBAIDSIAE/1mACADXzRgUQHyAD1WgKQPkAAT/WaAJA+WAOQPnhA0D5AAE/1goAABRIRQUQHyAD1QkBQPkAFUD54gtA+QPBAJEBAIDSIAE/1mABADRoQwUQHyAD1QkBQPkAIUD54Q9A+SABP9b9e0Op9E9Cqf8DAZHAA1/WYv5B+dv//xdIAADwH/kB+cADX9YgAICS5QgAFPRPvqn9ewGp/UMAkecIAJTzAwCqNEMFEB8gA9UIAIDSk37oyB8BAPFgAABU3AgAlPv//xf9e0Gp9E/CqMADX9bIQQUQHyAD1R/9n8jAA1/W9le9qfRPAan9ewKp/YMAkfUDAar0AwCqiEAFEB8gA9UW/d/IzQgAlPMDAKrfAgDrYAAAVN///5cSAAAUiAJAuQgFAFEpAIBSKCHImqkGQLkoAQgqqAYAueADFKohAIBSvgIAlOAAADeIAkC5Hx0AcYAAAFSkCACUgQJAuZ8IAJTfAhPr4AefGv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJEgAIBSAQCAko4CAJTzAwCqv///l+ADE6r9e0Gp9E/CqMADX9bhAwCq6DoFEB8gA9Uf/Z/IYACAUoICABT9e7+p/QMAkez//5f9e8Go9v//F/hfvKn2VwGp9E8Cqf17A6n9wwCR9AMBqvUDAKoTAIC5aAYAUSkAgFI2IciaF58FEB8gA9XoogCRCP3fiKgCADToYgGRCP3fyB8BFuogAgBUiAJAud8CCOrBAQBUCAEWKogCALmoCkC5HwEAceEXnxrgAxWqfAIAlMAAADb9e0Op9E9CqfZXQan4X8SowANf1uADFarhAxSqFQAAlAgDgFKpagUQHyAD1WgmKJsIEUC5HwVAcQMBAFTowgGRCP3fyB8BFuqBAABU4AMTquEDFKoqAACU4AMTqv17Q6n0T0Kp9ldBqfhfxKg2AwAU9le9qfRPAan9ewKp/YMAkfUDAar0AwCqEwCAuX9+AHHsAABUCAOAUglnBRAfIAPVaCYomwgRQLloAQA14AMUqiX+/5cAAQA34AMTquEDFaoPAACU4AMUqgEAgFJHAgCUoAAANv17Qqn0T0Gp9lfDqMADX9YsCACU4QMTqv17Qqn0T0Gp9lfDqCQIABT0T76p/XsBqf1DAJEIBABRKQCAUjMhyJooAEC5CAETKigAALl+AgCUoAAANGgDALAJvUD5KQETqgm9APn9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJHzAwGq9AMAqsb//5eAAkC54QMTqub//5dIkQUQHyAD1SkAgFIJAQGZCf2fiP17Qan0T8KowANf1vZXvan0TwGp/XsCqf2DAJHzAwGq9gMAqmL//5f0AwCqFQCAUiiPBRAfIAPVCKEBkQj938gWARaKdgEAtBUBADXIAsDaFRHA2qAGABHhAxOqDv7/lx8AAHH1B5UayAYA0fX//xfgAxSqWv//l+ADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRRf//lxMAgNKoiwUQHyAD1QihAZEI/d/IaVoFEB8gA9UKA4BSKwCAUogBALQMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yakwETqgwFANGIAQiKyP7/tTv//5fgAxOq/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRqCEFEB8gA9UT/d/IcwIAtGj+38goAgC0dA5A+dAHAJSfAgDroQEAVGiCQDkfBQBxQQEAVNoBAJQIxIlSFAAIi2giAJEI/d8IiAAAN9QBAJQfABTra///VP17Qan0T8KowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR9AMAqjUAgFIgAIBSAQWAUpQHAJTzAwCq4AIAtHQOALmxBwCUYA4A+XWCADkBAwAQHyAD1eAjAJHiAxOqzwEAlAABADT0AwCq4AMTqogHAJSWBwCUEwCA0hQAALkGAAAU4AdA+aMHAJSoGgUQHyAD1RP9n8jgAxOq/XtDqfRPQqn2V0Gp/wMBkcADX9b/gwHR9E8Eqf17Ban9QwGR8wMAqpEHAJSZBwCU6AMAKmgKAPk0AIBSYA5AueEDAJECCIBSYgcAlIABALSgAPi2dwcAlAgAQLkfEQBxIQEAVHSCABlo/t/ISAAAtAABP9Z/ggAZ8f//F2AOQLmBBwCUAACA0v17Ran0T0Sp/4MBkcADX9YB/J/IyHsFEB8gA9UJEQCRKf3fiCkBADQIcQCRCf3fiMkA+DcA/d+IYfwAcB8gA9UiAIBSXAcAFMADX9b/AwLR+mcDqfhfBKn2VwWp9E8Gqf17B6n9wwGR8wMAqh/8n8h6AQCU9AMAqlYBgFKXAoBSGPqAUnkiAJEo/98IiAIANmASQLn2BwC54iMAkeMTAJFhAIBSXAcAlOgjQLkfAABxAAlDekABAFT1AwCqZwEAlL8CAHEIA5eaCQAUyz8BCOtsAABUQQcAlOv//xco/98IAAEAEv17R6n0T0ap9ldFqfhfRKn6Z0Op/wMCkcADX9b/wwPR/G8JqfpnCqn4Xwup9lcMqfRPDan9ew6p/YMDkYH+/5fgBwD5N3MFEB8gA9X/AgGZ6KIBkRj938g5AIBSGwOAUpT3NRAfIAPVGAkAtAgDwNocEcDalQcAETMj3JqoQAUQHyAD1boiu5sA5ABv4IMDreCDAq3ggwGt4IMArehCAZEI/d/IHwET6mACAFRIE0C5aAYANOiiAJEI/d+ICAYANOhiAZEI/d/IHwET6oAFAFSfewDx4ZefGkgDQPkAIQCRCAEAlMAEADZEAACU4PwHNyMAABToIgGRCP3fyJ9/APHDAABUCAETiogAALTgAxWqWvv/lwADADU4AACUAAMANOgiAZEI/d/IHwET6oABAFTgQwCRTPz/l+BDAJGQ+/+X9gMAqhX+/5c2AQA04EMAkeEDFKqg+/+XBQAAFA/+/5fgQwCRIQCAUsj6/5f7/f+Xxv//F/kCAZn5/p+ICAcA0RgBGIpY9/+1CO41EB8gA9UJAUD56qIBkUr938jrwgGRa/3fyGoBKqpJAQmKCgFA+UoBKYoKAQD56AdA+UgBCKrqYgGRSv3fyEkBKaoAAQmKKP7/lz37/5f9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1uFDAJHgAxWqyvz/F/9DAtH9ewip/QMCkegDAJENAACUiKyM0ohurPKoTM3yyC3t8ugXAPkF/v+X4QMAquADAJEVAACU/XtIqf9DApHAA1/W9E++qf17Aan9QwCR8wMIqgDkAG8AAQOtAAECrQABAa0AAQCtAAEAuY8GAJRgDgC5sQYAlGASALn9e0Gp9E/CqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAar0AwCq/w8AueEzAJGr+/+XgAAANLj9/5cD+/+XCwAAFOADFKot+/+X9QMAqrL9/5f9+v+XtQAANKHjNRAfIAPV4AMUqjv7/5dgAIBS4QMTqmYAAJT9e0Op9E9CqfZXQan/AwGRwANf1v/DA9H8bwmp+mcKqfhfC6n2Vwyp9E8Nqf17Dqn9gwOR9AMBqvcDAKrD/f+X4AcA+eADF6rLAACU9QMAqogGAFEpAIBSKCHImp8CAHGaWgUQHyAD1fkDiJpIIwGRG/3fyElDAZE8/d/ICP3fyCn938goAQgqKAMICgnTgVIYAQmKSIMBkQj938gfAADxaQCAUvYTiRqT3TYQHyAD1WABALRYAQC1CAEZimkCQPk/AQDxBBlA+igRlZoAHUD54QMUquQAAJT2AwCqVgMANWgCQPm/Agjr4AIAVEcGAJQfABfrgAIAVOgDPKpoAwiKCAEZiggCALRI4wGRCf3fyD8BGeppAIBSKQWfGqoiAJFJMem4qUIAkSn934iJAAA0CP3fyB8BGephAABU4AMVqu8AAJToQwCR4AMUqoH//5fWAAA1uAAAtOBDAJHhB0D5jf//lwMAABTgB0D5g/3/l+ADFqr9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1v+DANH9ewGp/UMAkaHDH7ihEwDR4iMAkSkGAJTgC0C5/XtBqf+DAJHAA1/W/4MA0f17Aan9QwCR/38AqeEDAJECAIDS+gUAlP17Qan/gwCRwANf1gT838ifCADxowAAVOADAarhAwKq4gMDqoAAH9bAA1/W9E++qf17Aan9QwCR8wMAqoEAADRgAkC53wUAlAQAABTjBQCUYQJAud4FAJQfAABx4BefGv17Qan0T8KowANf1v+DANH9ewGp/UMAkeEDAJHAAIBSAAYAlAhAmVJIc6dy6StAqSApCJv9e0Gp/4MAkcADX9b9e7+p/QMAkfH//5cISIhS6AGgcgAMyJr9e8GowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMCqvQDAar1AwCq4DMAke0FAJThD0C5YACAUrL//5f2AwCq4AMVqgEAgNLiAxSq4wMTquEFAJTzAwCqYACAUuEDFqqo//+X4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/WSL4EEB8gA9UJ/d+IyQD4NwD934ghxgBwHyAD1SIAgFKqBQAUwANf1h8gA9XoyDZYaAEAtPRPvqn9ewGp/UMAkRMZQPmtBQCUfwIA6+AXnxr9e0Gp9E/CqMADX9YAAIBSwANf1ujbBBAfIAPVCAFA+cgAALQJGUD5PwEA62AAAFQIAQGR+v//F+ADCKrAA1/W9le9qfRPAan9ewKp/YMAkfMDAqr0AwGq9QMAqoQFAJQWAEC54AMUquEDE6q5/P+XgAEANI0FAJTn//+XGAAAlLD8/5fowzYQHyAD1Qn938iJAAC0CP3fyGASAJEAAT/WSMM2EB8gA9UJ/d/IyQAAtAj938jgAxWq4QMUquIDE6oAAT/WagUAlBYAALn9e0Kp9E9BqfZXw6jAA1/WIAEAtAj834joAAA0CBAAkQj934iIAAA0CBRA+QqkQikJeSq4wANf1v17v6n9AwCRhQUAlGAAADRWBQCUAABAuf17wajAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKofIAPVob42WMEAALTgAxOq/XtCqfRPQan/wwCRIAAf1h8gA9UfIAPVALwCnOADgD3hAwCR4ACAUgIAgNI7BQCU4AMTquEAgFLh//+XHwAAceAXnxr9e0Kp9E9Bqf/DAJHAA1/W9E++qf17Aan9QwCRCPzfiMgAADTzAwCqCBAAkSkAgFIIgem4iAAANP17Qan0T8KowANf1nQaQPk1BQCUnwIA66EAAFTgAxOq/XtBqfRPwqi8//8XYB5A+cz//5dg/gc3f0IAmfH//xf0T76p/XsBqf1DAJEIBABRKQCAUjQhyJqoywQQHyAD1RMBQPkzAQC0aIIAkQj938gfARTqYAAAVOADE6rX//+XaAIBkff//xf9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJFh/P+X8wMAqigvBRAfIAPVH0EBmcjIBBAfIAPVFAFA+TQBALSIMgCRCP3fiIgAADSfwgCZ4AMUqsD//5eIAgGR9///F+ADE6r9e0Gp9E/CqFn8/xf4X7yp9lcBqfRPAqn9ewOp/cMAkfQDAKogAIBSAQmAUtMEAJSABgC08wMAqvEEAJT1AwCq7wQAlPcEAJQA5ABvYAIAregDACpgCoA9dSIDqX8iAPk3/P+X9QMAqkgAANAXQVA5FwIAN1bDBBAfIAPVoQUAEB8gA9XAQgCRAQUAlB8AAHH3F58a1wIAOWgoBRAfIAPVCQCAEgkBBJkJAQKZCcEBmWAaQPkt//+X9gMAquAAALXXAAA0SAAA0AkNQvlpIgD5Ew0C+fYDE6p0AAA0aAMA0BbBAPngAxWqIfz/l98CE+vAAABU4AMTqqMEAJQHAAAUFgCA0gUAABQfIAPVAL8EWOEDFqrbBACU4AMWqv17Q6n0T0Kp9ldBqfhfxKjAA1/W9E++qf17Aan9QwCR8wMAqjS9BBAfIAPV/fv/l+gDFKqJAkD5NAEBkT8BE+uB//9UaSJA+QkBAPloAwDQCcFA+T8BE+tBAABUH8EA+fz7/5dgFkD5gAQAlOADE6r9e0Gp9E/CqHwEABT2V72p9E8Bqf17Aqn9gwCR8wMAqggcQLkfAQFrggEAVPQDAarhAwEqIACAUm0EAJT1AwCq4AAAtGAWQPlsBACUdRYA+XQeALkCAAAUdRZA+eADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCR8wMAqjQAgFIgAIBSAQCAklz+/5ecAwCU4AMTqmT+/5doBgBRgSLImkAAgFJV/v+X4AMTqlUEAJSAAAA0WQQAlOEDE6pUBACUYAICEZEEAJQ49v8X9E++qf17Aan9QwCR9AMAqrT7/5fzAwCqnwIAcYASn1o39v+XQAAANKD+/5fgAxOq/XtBqfRPwqi2+/8XTPb/F/17v6n9AwCRwfb/l/17wajAA1/W9E++qf17Aan9QwCR8wMAqjQXBRAfIAPVHzQAcQEBAFSIsgCRCP3fiKgAADTpAwCUYAAANKX2/5eH/v+XiCICkQj938hpBgBRCCXJmkgBADbuAwCU4AMTqkr2/5fAAAA0HwwAceAAAFT9e0Gp9E/CqHn+/xf9e0Gp9E/CqMADX9bgAxOqsv//l/17v6n9AwCRb/b/l2AAADT9e8GoAwAAFP17wajAA1/W/8MA0fRPAan9ewKp/YMAkb72/5cT3wQQHyAD1SABADQhCwAQHyAD1eAjAJECAIDSQv7/l2AAADQoAIBSaAIDGXTCAJGI/t8IaAEAN2iiAJEI/d/IAOkDkdX1/5fAAAA0AACA0gEAgNIiAIBS5AMAlPX//xf9e0Kp9E9Bqf/DAJHAA1/W/Xu/qf0DAJFa9v+X/XvBqEb+/xdIAADQCaFQOakCADf/gwDR/XsBqf1DAJHiAwCqKQCAUgmhEDngAQAQHyAD1QEAgNLiBwD5AgCA0h8EAJTiB0D5/XtBqf+DAJGiAAC0oAAAEB8gA9UBAIDSQAAf1sADX9b9e7+p/QMAkWH2/5dAAQA1KAoFEB8gA9UI0QCRCP3fiGgAADT9e8GoBQMAFP17wajAA1/WXv//l/+DANH9ewGp/UMAkSH2/xAfIAPVAH2AUrr2/5cI/GDToAAANeADCKr9e0Gp/4MAkcADX9boBwD5HwQAcWEAAFTgB0D5TP//l+8CAJTgB0D58AMAlP8DAtH0Twap/XsHqf3DAZHzAwCq4AMAkWb2/5fhAwAq4AMAkXsDAJRI0gQQHyAD1SkAgFIJAQMZ4AMTqv17R6n0T0ap/wMCkcADX9b/gwHR+F8CqfZXA6n0TwSp/XsFqf1DAZH3AwOq9gMCqvQDAar1AwCq/38Aqfr6/5fzAwCq4gMAkeADFKoBAIDSkwMAlPgDAKrgBwA16QNA+RgKABAfIAPV6JsEEB8gA9U/ARjr4AAAVAnRNIspYQiR4APAPSABgD1XAQC1CwAAFKniAJEp/d/IigYAUSklyppJBwA2qRJA+ekDAPl3AAC04APAPeACgD0WAwC0wALAPeAHgD3pC0D5qhJA+T8BCuuAAgBUiQYAUSoAgFJJIcmaquIAkUkR6fgI0TSLCGEIkeAHwD0AAYA94AMUqtYAAJQAAgA0+AsA+R8gA9VAhwBc4A8A/QsAABQYAIBSDgAAFAjNNIsVAQHZiAYAUSkAgFIoIciaqeIAkSgx6Pj4CwD54UMAkeADFKoCAIDSVAMAlPgDAKpVAwCUFABAueADE6q9+v+XUQMAlBQAALngAxiq/XtFqfRPRKn2V0Op+F9Cqf+DAZHAA1/WCdE0iylhCJEgAcA94AOAPdf4/7XH//8X/0MB0fhfAan2VwKp9E8Dqf17BKn9AwGR8wMCqvQDAar1AwCqFwCAUiiRBBAfIAPVFv3fyFYBALTgAxaq4QMVqo0AAJSAAAA0yBJA+a0AAJQ3AIBS1gJA+Rb//7U3AwA34gMAkeADFaoBAIDSJAMAlOgDQPlp/P8QHyAD1VaOBBAfIAPVHwEJ6yEBAFTgAxWqiQAAlMAAADfI0jWLAWEIkeADFaoCAIDSFQMAlMjONYsIQQCRCP3fyAgRQPmRAACU/XtEqfRPQ6n2V0Kp+F9Bqf9DAZHAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqZfr/l/UDAKqIGkD5Kbb/EB8gA9UJAQD56HQ2EB8gA9VpAQAQHyAD1Qn9n8jgAxSq4QMTqh8AAJTgAxWq/XtCqfRPQan2V8OoX/r/F/hfvKn2VwGp9E8Cqf17A6n9wwCR8wMCqvQDAar1AwCqiIcEEB8gA9UW/d/It2UEEB8gA9X2AAC03wIX62AAAFTIFkD5YAAAlNYCQPl2//+1/XtDqfRPQqn2V0Gp+F/EqMADX9b0T76p/XsBqf1DAJHzAwGq9AMAquQCAJSAzgCpiIQEEB8gA9UJ/d/IiQIA+RT9n8j9e0Gp9E/CqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqiX6/5fzAwCqtYIEEB8gA9Wo/t/IqAAAtaBgBBAfIAPVAQCA0uP//5e2/t/I9gAAtNUGQPnIAgCUvwIA6wABAFTWAkD5dv//tUgAALAJMUS5NQUAERUxBLkEAAAUFQCAUsgKQPmIAgD54AMTqhb6/5fgAxWq/XtCqfRPQan2V8OowANf1gjgAJEI/d/ICQxA+SkhAZEp/d/ICgxA+UpBAZFK/d/ISQEJqioEAFErAIBSaiHKmggBCoofAQnq4AefGsADX9b0T76p/XsBqf1DAJHzAwCqSHwEEB8gA9UU/d/I9AAAtOADFKrhAxOq5v//l2AAADeUAkD5dP//tZ8CAPHgB58a/XtBqfRPwqjAA1/W4AMVquEDFKriAxOqAAEf1uiqBBAfIAPVSQCAUiAAgFIqAIBSCf3qiF8FAHGAAABUCP3fiB8JAHHgF58awANf1mipBBAfIAPVCIH/uOgAADQfIAPV4KgEGGFeAHAfIAPVIgCAUmwCABTAA1/W9E++qf17Aan9QwCRwAD4N/MDAKqO/P+XaAYAEQgACIsCAAAUCADwkkmnBBAfIAPVKP2fyP17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwCq4P//l5SlBBAfIAPViP7fiGgAADRZAgCU/f//Fx8gA9XgUwQY4SMAkQIBgFIvAgCU4AMTqt7//5eoowQQHyAD1SkAgFIJ/Z+I/XtCqfRPQan/wwCRwANf1vRPvqn9ewGp/UMAkfMDAapIAACwCUlAuakA+DdKAgCU4AMTqkgCAJQEAAAUAEkAuUgAALATXQq56NQEEB8gA9UIYT+RCQEAEB8gA9UJ/Z/IwAAAEB8gA9X9e0Gp9E/CqMADX9YrAAAU/4MB0fpnAan4XwKp9lcDqfRPBKn9ewWp/UMBkdOeBBAfIAPVNACAUmgC9LgVngQQHyAD1VaeBBAfIAPVVwAAsFgfgFKo/t+I6AEANNn+38g6/P+XOQMA60wAAFQTAACU6EpAuehTASkoBwDRH+UD8SIzmBrgIwCRIQCAUugBAJTx//8XCACAEmgC6Lj9e0Wp9E9EqfZXQ6n4X0Kp+mdBqf+DAZHAA1/WKJoEEB8gA9UpAIBSH/3piD8FAHHhAABUHyAD1WCZBBjhTgBwHyAD1SIAgFLwAQAUwANf1v/DAdH6ZwKp+F8DqfZXBKn0TwWp/XsGqf2DAZHzAwSq9wMDqvUDAqr2AwGq9AMAqkcAAJQAAQA0/XtGqfRPRan2V0Sp+F9DqfpnQqn/wwGRwANf1mACQLnqAQCUYAZAuVAAAJQAB/g3OACAUhkIgFKZAQC0CAcA0egmyJoIAUCS6H8BqeFDAJHgAxiqAgCA0sQBAJQYBwCROQcA0dn+/7UXAIBS/w4AceABAFT/AwD54AMXqkEAgFICAgCU4AMXqmEAgFL/AQCUCHgdEugDAPngAxeqgQCAUvoBAJT3BgAR8f//F3YAALTzAQCUFgAA+ZUAALTgAxWq7AEAlEABADVgAIBSAQCA0pv7/5eAAkD54QMUquIBAJSlAQCUCABAuQQAABSiAQCUCABAuegDCEvoEwC5YAZAueFDAJGCAIBSngEAlOAPgFLPAQCU9E++qf17Aan9QwCRYACAUgEAgJKF+/+X8wMAqtkBAJT0AwCqgAD4No4BAJQIAEC59AMIS5QAADRgAIBS4QMTqnr7/5fgAxSq/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKooAIBS4CMBKYYAAJQfBABxy///VOEfAJHgAxOqIgCAUl4BAJToH0A5HwQA8QABn1r9e0KpfwAAFP9DAdH2VwKp9E8Dqf17BKn9AwGR9QMDqvYDAqrzAwGq9AMAqs///5fAAAA0/XtEqfRPQ6n2V0Kp/0MBkcADX9YIAIDSiUUAEB8gA9W/AgjrYAEAVAoFAJEfNQDxQpFV+mMAAFQLAIBSAgAAFCtpaDjLaig46AMKqvX//xfgAxSqAQCAUqMBAJQ0AIBSngEAlPUDAKqfAhVragMAVJ9CQHEiAwBU4AMUqlsBAJSUBgAR+f//F/QDAKrgUwCRjwEAlOgXQLnofwCpdAEANIkGAFEqAIBSSSHJmj8BCOrAAABU6VMDKeBjAJHhcwCRgAEAlP8HAPnhAwCRAACAUgICgFIzAQCUAACAUqv//5dA/f824AMTqiEBgFIhAQCUAACAUl4BAJT/wwDR9E8Bqf17Aqn9gwCR6AMAKgKBAaphAQAQHyAD1eAjAJFS+/+X8wMAqmAAADXgB0D5LAEAlOADE6r9e0KpJQAAFP/DANH0TwGp/XsCqf2DAJHzAwCqFPxg0ygAgFLzIwEpZQEAlB8AFGthAABUFQAAlPz//xfgAxOqHQEAlAEBAJSBAoBS/AAAlAAAgNL9e0Kp9E9Bqf/DAJHAA1/WKSBAqR8BCeuCAABUKAwIiwAJAPkoBED5CAUAkSgEAPnAA1/W4CMAkSEAgFICAIAS2AAAFPRPQan/wwCRwANf1kgAALAIwWk5qAIAN/RPvqn9ewGp/UMAkRMAgNL0eAQQHyAD1SgAgFKIAgA5gAYA+X8OAPEAAQBU4AMTqgkAAJQIAABSiQITiygFADlzBgCR+P//F/17Qan0T8KowANf1v17v6n9AwCRYQCAUhkBAJQIdB4SCA0BEh8RAHHgF58a/XvBqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkRMAgFJUAACwiD5F+R8BAPFiGkN6ogAAVOADE6o9AACUcwYAEfn//xcTAIDSFQCAUnZzBBAfIAPVfw4A8YACAFTgAxOq4P//l+ABADTIAhOLCAVAOR8FAHFBAQBU4AMTqmEAgFL0AACUCHgdEugDAPngAxOqgQCAUu8AAJQCAAAUNQCAUnMGAJHs//8XiD5F+R8BAPHpB58aqQIJCkkAADYAAT/WFaMEEB8gA9WoAgGRE/3fiFMC+DfgAxOq+QAAlMAA+Df0AwCqoAEANPIAAJSfAgBrQQEAVAgEglKiAgiL4AMTqgEAgFL9e0Op9E9CqfZXQan/AwGR5AAAFP17Q6n0T0Kp9ldBqf8DAZHAA1/W/wMD0fZXCan0Twqp/XsLqf3DApHzAwCq4UMAkeYAAJSAAQA0ewAAlAgAQLkfFQBxIAMAVOgzAJHoAwD54AMTquHPjFKBAKhy2AAAlIADADQgAIBSAQCAkmD6/5f0AwCqYR4AcB8gA9XgAxOqAgCA0msAAJRgAPi3QwAAlBAAABRkAACUFQBAuT8AAJS/FgBxYQEAVOAlAFAfIAPVIQCAUr8AAJTAAPg39AMAquEDE6qsAACU4AMUqmsAAJT9e0up9E9KqfZXSan/AwORwANf1v+DANH9ewGp/UMAkSgAgNIsAACUAgCAUi8AAJToH0B5HwUdcgQYQHrg158a/XtBqf+DAJHAA1/W9E++qf17Aan9QwCRMwCAUn8OAHGgAABU4AMTqrf//5dzBgAR+///F/17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwGq9AMAqkgAgNIOAACUAgCAEhEAAJRAAIBS4QMUquIDE6orAACU/XtCqfRPQan/wwCRwANf1mAAgFLhAxSqE/r/F4gAwPLoBwD54CMAkSEAgFLAA1/WMAAAsBACQPkAAh/WMAAAsBAGQPkAAh/WMAAAsBAKQPkAAh/WMAAAsBAOQPkAAh/WMAAAsBASQPkAAh/WMAAAsBAWQPkAAh/WMAAAsBAaQPkAAh/WMAAAsBAeQPkAAh/WMAAAsBAiQPkAAh/WMAAAsBAmQPkAAh/WMAAAsBAqQPkAAh/WMAAAsBAuQPkAAh/WMAAAsBAyQPkAAh/WMAAAsBA2QPkAAh/WMAAAsBA6QPkAAh/WMAAAsBA+QPkAAh/WMAAAsBBCQPkAAh/WMAAAsBBGQPkAAh/WMAAAsBBKQPkAAh/WMAAAsBBOQPkAAh/WMAAAsBBSQPkAAh/WMAAAsBBWQPkAAh/WMAAAsBBaQPkAAh/WMAAAsBBeQPkAAh/WMAAAsBBiQPkAAh/WMAAAsBBmQPkAAh/WMAAAsBBqQPkAAh/WMAAAsBBuQPkAAh/WMAAAsBByQPkAAh/WMAAAsBB2QPkAAh/WMAAAsBB6QPkAAh/WMAAAsBB+QPkAAh/WMAAAkBCCQPkAAh/WMAAAkBCGQPkAAh/WMAAAkBCKQPkAAh/WMAAAkBCOQPkAAh/WMAAAkBCSQPkAAh/WMAAAkBCWQPkAAh/WMAAAkBCaQPkAAh/WMAAAkBCeQPkAAh/WMAAAkBCiQPkAAh/WMAAAkBCmQPkAAh/WMAAAkBCqQPkAAh/WMAAAkBCuQPkAAh/WMAAAkBCyQPkAAh/Wc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgACBtcwoAAHV2X2FzeW5jX2luaXQAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQB1dl9yZWYAdXZfdW5yZWYAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQBuYXBpX2NvZXJjZV90b19ib29sAG5hcGlfYXN5bmNfaW5pdABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBzaWd3aXJlAGdyb3VwLXdpdG5lc3MAL2Rldi9udWxsAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCALAAAAAAAEIDIKAAAAAAAAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADY0AAAAAAQAFwSAAAAABAAyCgAAAAAEACYAQcAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAABwBAAAtAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4MAAD+GAAA/iYAAP42AAD+QgAA/lAAAP5cAAD+bAAA/oIAAP6UAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4sAwD+OAMA/koDAP5gAwD+cgMA/ogDAP6UAwD+ogMAX3BvbGwAX3JlYWQAX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfX19lcnJvcgBfd3JpdGUAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2V4ZWN2cABfY2hkaXIAX19OU0dldEVudmlyb24AX2ZjbnRsAF9mb3JrAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9nZXRkdGFibGVzaXplAF9kdXAyAF9nZXRwcGlkAF90Y3NldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfb3BlbgBfaW9jdGwAX3RjZ2V0YXR0cgAAAV9zaWd3aXJlM18ADgARYWRkXwCLAWIApQFjAMYBZ3JhY2VfbGVmdF9tcwD3AWYA/AFpbmplY3QAtQJrZWVwX2xpYnV2X2FsaXZlALoCb3Blbl9nYXRlAL8CcADEAm1ha2VfZ2F0ZQD3AmwA/AJyZQCiA3QA7ANzAKkEd2EAwQVoAIgGZGllAKgGAAJmbGFnAJsBY29weQCgAQMArBoAAwDEZQAAAmVnaW5fZXhpdAC8AWFycmllcgDBAQMA7FwAAwC4OQAAAmxvc2VfZ2F0ZQDYAW8A3QEDAJhrAAACbGxlY3QA7AFweQDxAQMA+HUABACIgAMAAwDMWwAAAmluZF9jb3B5AJACb3JrXwCVAgMAyGcAAAJjb21tYW5kAKsCd2l0bmVzcwCwAgMAyG4AAwC0cgADALRIAAMAuDQAAwCsagAAA2VuZGluZwDoAmF1c2VfcmVsYXkA7QJsYW5fZ3JhY2UA8gIDANA+AAMAmEMAAwCMWwADAIRsAAACb2NrX2dhdGUAmANpbWl0X2pvaW5pbmcAnQMDAPxpAAMAkF4AAANtAL0Dc3VtZV9yZWxheQDiA2xlYXNlAOcDAAJvdmVfZmxhZwDYA2VtYmVyX3N0ZGlvAN0DAwCMGwADALh2AAMA3EIAAwDMRAAAA2FrZQCNBHJpcF9nYXRlX2FmdGVyAJIEaHJlYWQAlwQDANA9AAMA2GoAAwDAVgFfa2lsbACkBAMAvEoAAARlbmRfYmFjawDOBHQA0wRpZ2FjdGlvbgC3BWNyYXRjaAC8BQMApB8AAAJkb3V0X2lzX2Jyb2tlbgDqBGEA7wQDANBbAAACdGUA/ARydF8AggUEANihAwAAA2dyYWNlAKgFYmFja2dyb3VuZF90aHJlYWQArQVyZWxheQCyBQMAkFsAAwDEGAADALhAAAMA3GAAAwDMWQAAAnRjaF8AzwVrZQDsBQACcGFyZW50AOIFbGlidXYA5wUDANh0AAMA7C8AAwCoIwFfcGF1c2VkX3dvcmtlcnMAgwYDAOBVAAACYW5kbGVyAJ4Gb29rX2V4aXQAowYDANwkAAMApF4AAwCwWgAAAACICygkLDg0IHAUVMwBUCwwNDRQLPwBgAMIbHxgRDS0AewBQLgBDFCwAQRYWLAC6AEgnAMoIBTMAYABFMwEIJwCDAhAEJgBMBgU7AGMAUhEgAF4cKABhAE8tAHcAwxERIABgAMsKCBANCB0KDwsnAEoIHhoVGCkAmhkXAQ8BBSIASCEARRgOFRMkAPYAWRkPJgBQEwQMCxAbGQEqAE0zAJUTKQCRFwkEAxgKKQC0AE4NEgMAAAAAAAAAgAAAA8JAADY0AAAAAAAABIAAAAPAQAARAwAAAAAAABHAAAADwEAACwNAAAAAAAAWgAAAA8BAACMDQAAAAAAAH4AAAAPAQAApA8AAAAAAACyAAAADwEAAKgRAAAAAAAAwQAAAA8BAABcEgAAAAAAAOkAAAAPAQAA7BcAAAAAAAD/AAAADwEAADgaAAAAAAAAIQEAAA8BAAC4HAAAAAAAAE4BAAAPAQAA0B4AAAAAAABdAQAADwEAAFAfAAAAAAAAbwEAAA8BAAA4IAAAAAAAAIUBAAAPAQAAXCEAAAAAAACcAQAADwEAAJghAAAAAAAA7gEAAA8BAABMIgAAAAAAAAACAAAPAQAANCQAAAAAAAARAgAADwEAADwlAAAAAAAAawIAAA8BAADgKgAAAAAAAIkCAAAPAQAAQCsAAAAAAACaAgAADwEAAMwsAAAAAAAA5QIAAA8BAAAwLQAAAAAAAPMCAAAPAQAAjC0AAAAAAAAIAwAADwEAAJAtAAAAAAAAHgMAAA8BAADMLQAAAAAAADYDAAAPAQAA0C0AAAAAAABRAwAADwEAAGwuAAAAAAAAZgMAAA8BAAAQLwAAAAAAAH4DAAAPAQAAJC8AAAAAAACnAwAADwEAAFwwAAAAAAAAuwMAAA8BAADEMgAAAAAAAM4DAAAPAQAAyDMAAAAAAADiAwAADwcAAAjAAAAAAAAA8QMAAA8BAAD8NAAAAAAAAAUEAAAPAQAALDUAAAAAAAAZBAAADwEAAFg1AAAAAAAAMwQAAA8BAACYNQAAAAAAAEgEAAAPAQAABDYAAAAAAABcBAAADwEAAEg3AAAAAAAAcwQAAA8BAAA0OQAAAAAAAIoEAAAPAQAAWDoAAAAAAAChBAAADwEAAPg6AAAAAAAAEQUAAA8BAAA4OwAAAAAAADQAAAABAAD+AAAAAAAAAAA7AAAAAQAA/gAAAAAAAAAAQQAAAAEAAP4AAAAAAAAAAHAAAAABAAD+AAAAAAAAAAB4AAAAAQAA/gAAAAAAAAAAkgAAAAEAAP4AAAAAAAAAAJoAAAABAAD+AAAAAAAAAACgAAAAAQAA/gAAAAAAAAAApwAAAAEAAP4AAAAAAAAAANMAAAABAAD+AAAAAAAAAADcAAAAAQAA/gAAAAAAAAAA4wAAAAEAAP4AAAAAAAAAABoBAAABAAD+AAAAAAAAAAAzAQAAAQAA/gAAAAAAAAAAQQEAAAEAAP4AAAAAAAAAALIBAAABAAD+AAAAAAAAAAC5AQAAAQAA/gAAAAAAAAAAyQEAAAEAAP4AAAAAAAAAAOEBAAABAAD+AAAAAAAAAAAnAgAAAQAA/gAAAAAAAAAALwIAAAEAAP4AAAAAAAAAAD4CAAABAAD+AAAAAAAAAABOAgAAAQAA/gAAAAAAAAAAXwIAAAEAAP4AAAAAAAAAAKwCAAABAAD+AAAAAAAAAAC8AgAAAQAA/gAAAAAAAAAA0AIAAAEAAP4AAAAAAAAAAJIDAAABAAD+AAAAAAAAAACgAwAAAQAA/gAAAAAAAAAAswQAAAEAAP4AAAAAAAAAAMIEAAABAAD+AAAAAAAAAADJBAAAAQAA/gAAAAAAAAAAzwQAAAEAAP4AAAAAAAAAANcEAAABAAD+AAAAAAAAAADeBAAAAQAA/gAAAAAAAAAA5AQAAAEAAP4AAAAAAAAAAPMEAAABAAD+AAAAAAAAAAD8BAAAAQAA/gAAAAAAAAAACAUAAAEAAP4AAAAAAAAAACoFAAABAAD+AAAAAAAAAAAzBQAAAQAA/gAAAAAAAAAAOgUAAAEAAP4AAAAAAAAAAEAFAAABAAD+AAAAAAAAAABLBQAAAQAA/gAAAAAAAAAAVgUAAAEAAP4AAAAAAAAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADQAAAA1AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAA+AAAAQQAAAD8AAABAAAAAQgAAAEMAAABFAAAARAAAAEcAAABGAAAASwAAAEkAAABIAAAATAAAAE0AAABRAAAAUAAAAE4AAABKAAAATwAAAFcAAABSAAAAVgAAAFQAAABTAAAAVQAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADQAAAA1AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAA+AAAAQQAAAD8AAABAAAAAQgAAAEMAAABFAAAARAAAAEcAAABGAAAASwAAAEkAAABIAAAATAAAAE0AAABRAAAAUAAAAE4AAABKAAAATwAAAFcAAABSAAAAVgAAAFQAAABTAAAAVQAAACAAX3NpZ3dpcmUzX3N0YXRlAF9zaWd3aXJlM19zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABfYnplcm8AX3BvbGwAX3JlYWQAX3NpZ3dpcmUzX2FkZF9mbGFnAF9zaWd3aXJlM19yZW1vdmVfZmxhZwBfY2FsbG9jAF9mcmVlAF9zaWd3aXJlM19zZW5kX2JhY2sAX2dldHBpZABfa2lsbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTNfd2FrZQBfc2lnd2lyZTNfaGFuZGxlcgBfX19lcnJvcgBfd3JpdGUAX21tYXAAX3NpZ3dpcmUzX3dhdGNoX2xpYnV2AF9zaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAF9kbHN5bQBfc2lnd2lyZTNfYmFycmllcgBfcHRocmVhZF9zZWxmAF9zY2hlZF95aWVsZABfc2lnd2lyZTNfdGFrZQBfc2lnd2lyZTNfcGVuZGluZwBfc2lnd2lyZTNfc3RhcnRfcmVsYXkAX3NpZ3dpcmUzX3Jlc3VtZV9yZWxheQBfc2lnd2lyZTNfcGF1c2VfcmVsYXkAX2Nsb3NlAF9wdGhyZWFkX2RldGFjaABfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX3NpZ3dpcmUzX3JlbGVhc2UAX3NpZ3dpcmUzX2luamVjdABfc2lnd2lyZTNfdGhyZWFkX2tpbGwAX2dldHVpZABfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3B0aHJlYWRfc2lnbWFzawBfc2lnZmlsbHNldABfc2lnd2lyZTNfd2FrZV9wYXVzZWRfd29ya2VycwBfc2lnd2lyZTNfdGhyZWFkAF9zaWd3aXJlM19zY3JhdGNoAF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9rZXlfY3JlYXRlAF9wdGhyZWFkX3NldHNwZWNpZmljAF9zaWd3aXJlM19kaWUAX3NpZ3dpcmUzX3BsYW5fZ3JhY2UAX3NpZ3dpcmUzX3N0YXJ0X2dyYWNlAF9zaWd3aXJlM19ncmFjZV9sZWZ0X21zAF9zaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAF9zaWd3aXJlM19iZWdpbl9leGl0AF9zaWd3aXJlM19saW1pdF9qb2luaW5nAF9zaWd3aXJlM19ob29rX2V4aXQAX19fY3hhX2F0ZXhpdABfX2V4aXQAX3NpZ3dpcmUzX3NpZ2FjdGlvbgBfc2lnd2lyZTNfYWRkX2NvcHkAX3NpZ3dpcmUzX2ZpbmRfY29weQBfc2lnd2lyZTNfY29weQBfc2lnd2lyZTNfbG9ja19nYXRlAF9zaWd3aXJlM19vcGVuX2dhdGUAX3NpZ3dpcmUzX3RyaXBfZ2F0ZV9hZnRlcgBfc2lnd2lyZTNfY2xvc2VfZ2F0ZQBfc2lnd2lyZTNfbWFrZV9nYXRlAF9zaWd3aXJlM19mb3JrX2NvbW1hbmQAX3NpZ3dpcmUzX2Zvcmtfd2l0bmVzcwBfc2lnd2lyZTNfd2F0Y2hfcGFyZW50AF9zaWd3aXJlM19jb2xsZWN0AF9fTlNHZXRFbnZpcm9uAF9jaGRpcgBfZHVwMgBfZXhlY3ZwAF9mY250bABfZm9yawBfZ2V0ZHRhYmxlc2l6ZQBfZ2V0cHBpZABfc2lncGVuZGluZwBfc2lnd2FpdABfc2lnd2lyZTNfcmVtZW1iZXJfc3RkaW8AX2dldHBncnAAX2lvY3RsAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAAAAAAAAAAD63gzAAAAC0AAAAAEAAAAAAAAAGAAAAAD63gwCAAACuAACBAAAAgACAAAAeAAAAFgAAAAAAAAAEgABEzAgAgAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAAAAAAAAAAABHu7GD2ITQGEjfjtFs88rraOnW1MMuEcXFJJmhnNdxqLlxi2Jd7oMDqp4fNO6UBGubDYpo3XSF8BBlDO80qI6i5jlmNPM6rp3ZcdPpRBGYhxFkbQw5FcusLKDYB5JSU7Laeg/2X8SS8gCJ2v1x0boTb6mbfBXcvKH5vRtQURtf+bD3xvWTY1AIFi11UX5Sa+6LM8rrfy8pIZHWrwA8FxlHrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynPOe1MQoTUPD+l0wvsfnuPQewLDsG4ALa27xlnTtqFu+tf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKfURqTubchPcUsg6kbUDJyL9HOSRFO2EbrhQLhxu5VSBK1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIkspzMaQxn2IINUjhc92FSOifZgtI5vBZIMgQ+7B1VsH/12ykTeQQVTh8Ms1cVeS0mO0+vXUu7QzLoJ38ObOWkW4mc=";

// ffi/trampoline/builds/darwin-x64.ts
var darwin_x64_default = "z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAZDEAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAjDYAAAAAAAAOAQAAAAAAAIw2AAACAAAAAAAAAAAAAAAIBACALwAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACaNwAAAAAAAJwBAAAAAAAAmjcAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAQAAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABAAAAAAAAAeAEAAAAAAAAAQAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAeEEAAAAAAAAQAAAAAAAAAHhBAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAFAAAAAAAAAAUAYAAAAAAABQAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAUAAAAAAAAEwAAAAAAAAAAFAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBQAAAAAAAAMwoAAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAkFoAAAAAAAAgNwYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAKAGAAAAAAAwEwAAAAAAAABgAAAAAAAAMBMAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAYAAAAAMAADMAAIAQAAAAAGMAADADAAACAAAAGAAAANhmAABYAAAAyG0AAGgFAAALAAAAUAAAAAAAAAAAAAAAAAAAACsAAAArAAAALQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFhsAABcAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEWlVVMUShwIICxS46VDIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAADBmAACoAAAAKQAAABAAAADYZgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAASIsFIUsAAEiNDRpLAABIiQdIiU8ISIl3EEiJVxhIhcB0CVVIieVIiXgIXUiJPfZKAADDSItPCEiFyXQdVUiJ5UiLB0iJAUiFwHQISItPCEiJSAhIg2cIAF3DVUiJ5UiLPcNKAABIhf90B+jE////6+1dw1VIieWNT/9IuAEAAAAAAAAASNPgSI0NmkoAAEiLCUiFyXQQSIVBGHTySItREIn+hzLr6F3DVUiJ5VNQSIn76A4dAABIKcO4////f0g5w0gPTdgxwEiF20gPT8NIg8QIW13DVUiJ5Uhjx0hrwAxIjT1RSgAAhzQ4h1Q4BIdMOAhdw1VIieVBV0FWU1BMiz0bOwAAQYtHNIXAfgVFMfbrR4n7QYtHNEUx9jn4dDrooBwAAEiHBT1UAAAxwEiHBVxUAAAxwEiHBTtUAAAxwEiHBSpUAAAxwIYFSlQAAEWHdzhBh180QbYBRInwSIPECFtBXkFfXcNVSInl6AkAAABIicdd6S////9VSInlSIsN7FMAAEiLBd1TAABIixWOOgAAi1I0MfaF0g9P8khr1gxIjTWRSQAAixQySGPSSAHCSDnRSInQSA9MwUiFyUgPRMJdw1VIieVBV0FWU1CJ++gg////hMB0BWoBWOtxTIs1PDoAAEGLTjSD+wJ0BjHAOdl1W0GLTjQxwIXJD07ISGvJDEiNFS9JAACLTBEEhcl0PUyLPVhTAADopxsAAEyJ+U2F/3UHSIsNPFMAAE2F/w+VwkgpyDHJSD3JAAAAD53AQA+cxkAI1nQQiMGNBElIg8QIW0FeQV9dw0GHXjjoYhsAAEiHBQdTAABqAulq////VUiJ5Yc9IlMAAOhFGwAASIcF8lIAAEiLBZM5AACLQDSFwHQM6M7+//+FwA+UwOsCMcBdw1VIieWHPfJSAADoERsAAEiHBcZSAABdw0iLBcVSAABIhcB0AcNVSInl6PIaAABIhwWvUgAAXcNVSInlSIsFOjkAAItALIXAdA9IiwWUUgAASIXAD5XA6wIxwF3DiwWWUgAAhcB0AcNVSInl6AwAAAAxyYTAag1YD0TBXcNVSInlSIsF9TgAAItILIXJdBNIiw1PUgAASIXJdAeLQDSFwHQEMcBdw0iLBShSAABIhcAPlMDr71VIieXoYxoAAEiJwTHA8EgPsQ0hUgAAD5TAXcNVSInlU1BIifvo9/3//0iJxkiLBdxRAAApxkiLBYs4AACLQDQxyYXAD07BSGvADEiNFY5HAACLBBA58EiNFbwuAABIjQXkLgAASA9PwooUCITSdAqJz4gUO0j/wevvagFfifCZ9/+D+Al+BWv/CuvxagpBWIX/dB2J8Jn3/5lB9/iAwjCJyP/BiBQDifiZQff4icfr3zHASI0Vyi4AAEiD+AR0EUCKNBBI/8CJz//BQIg0O+vpichIg8QIW13DVUiJ5UFXQVZTUEiLBT1RAABIhcB0PUiLBTFRAABIY/9IAcfoTvz//4XAD4WCAAAAiwU0UQAAiw0yUQAAMdKFwA+Uwg9FyEjB4SBIjQQKSP/A62NIifPok/7//4TAdCNIiz3wUAAASIHH+gAAAOgE/P//hcB1PEi4AQAAAA0AAADrNEyLPWU3AABFi3c0RYX2dC/onvz//4XAdRf/0+il/P//SI249AEAAOjI+///hcB0G0jB4CBIg8QIW0FeQV9dw0i4AAAAAP/////r6UiLBXJQAABIhcB0F0iLPWZQAABIgcfQBwAA6Ir7//+FwHXCQYtPNDHAQTnOdbdBi0c4hcB0F0GLRzgxyYXAD5TBSMHgIEgByEj/wOucRYX2fh5Bi0c0McmFwA9PyEhrwQxIjQ3RRQAAi0QICIXAdAhqAlhFMfbrA2oBWEGD/gFBg9YAScHmIEkJxkyJ8OlX////VUiJ5UFXQVZTUEyNPTZFAABBiweFwHgGav9BXuskifNIY9dIjTUmAAAASI194OgVGAAAQYnGhcB1A0GHH+hqGAAARInwSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsaAIAAEmJ/kiNnXD9//++GAIAAEiJ3+hkKwAARIkzZsdDBAEAMcBJvf////8BAAAAagJBXkyNfZBqQEFcZoXAdBGLvXD9//9Mif5MieLoJysAAOinDQAATImteP3//0iJx+i7DQAA6GIDAADoTx4AAEiJ30yJ9onC6PYqAAAPt4V2/f//67ZVSInlQVdBVkFUU0iJ80mJ/2oBX2ogXujjKgAASYnGSIXAdB7oTw0AAEmJxEyJ90yJ/kiJ2uhP+f//TInn6FkNAABMifBbQVxBXkFfXcNVSInlQVZTSIn76BsNAABJicZIhdt0CkiJ3+hP+f//6wXob/n//0yJ9+gfDQAASInfW0FeXel9KgAAVUiJ5YoH/sgPtsC5mA4AAEgPo8FzCYN/DAAPlMDrAjHAXcNVSInlQVdBVkFUU0hjH0hrwxhIiw3lNAAASIuUAagDAABIg/oCclRJifZJif9MjSQBSYHEqAMAAEmLRCQQqAR0B4nf6McVAABBi3YESYtEJAiNS/9ID6vOSAnGagNf6IgVAABMieeJ3kyJ+kyJ8VtBXEFeQV9d6bMVAACJ3+iNFQAAid9bQVxBXkFfXenPKQAAVUiJ5UFXQVZTSIHsmAAAAEGJ9kiJ+0iLBVA0AACLkKQDAACLB41I/2oBXkjT5oXWdCBEi3sMRYX/D4SpAAAAg/gOdA7okikAAEE5xw+ElgAAAEi4ZGV0Y2VqbmlIOUMoD4SCAAAAQQ+29kiJ3+hFFQAAhMB1cg8QAw8QSxAPEFMgDylVgA8pjXD///8PKYVg////D1fADylFkA8pRaAPKUWwDylFwA8pRdCLO0yNtVD///8x9kyJ8ugkKQAASYsGSIP4AXcQ6BApAACLM4nH6AEpAADrEos7SI0V1mMGAEiNtWD/////0EiBxJgAAABbQV5BX13DVUiJ5UFXQVZTUEiJ+2oBQV5q/15EiffoSBQAAEmJx0iJ30SJ9ujg/v//agNfTIn+SIPECFtBXkFfXeklFAAAVUiJ5UFXQVZBVUFUU0iD7BhJifaJ+0yLJRszAABFi2wkGEyNfcgx9kyJ+uh8KAAATTk3dVhJi0QkSEmLTCRQSAnBjUP/D7bASA+jwXI/QYtEJBhBOcV1NUhjw0hrwBhJi4wEqAMAAEiNdchIiQ5Ji4wEsAMAAIlOCEmLhAS4AwAAiUYMid8x0ugfKAAASIPEGFtBXEFdQV5BX13DVUiJ5UiLBZEyAACLSAiLUAwp0YH5ABAAAHIbSGPPi5SImAAAAIuEiJwBAAApwoP6IA+TwOsCMcBdw1VIieVBVlNIix1UMgAAiwOFwHUKi0MIi0sMOch0CmoBWIdDBIXAdAQxwOtMi3scg//+dQroxgUAAEUx9us0RTH2hf94LUiNNdcoAABqAVrojicAAEiFwHkZ6H4nAABEizBBg/43dAZBg/4MdQUxwIdDBEWF9g+UwFtBXl3DVUiJ5V3pef///1VIieVIiwXQMQAASIuQgAAAAEhjD41x/0APtvZID6PycxBIumRldGNlam5pSDlXKHUEMcDrCvD/hIigAgAAsAFdw1VIieVTUEiJ8UiJ+0hjN0i4IWVyaXdnaXNIiUdgSGvGGEiLFXExAABIjTwCSIHHwAkAAEiJ2uiOEgAASINjYABIg8QIW13DSLghZXJpd2dpc0g5RmAPhMoAAABVSInlQVdBVkFVQVRTSIPsGEmJ1EmJ9kGJ/+iZJgAASInDRIsoTIn36PD7//+EwHQNTIn3TInm6AT8///re0yJ90yJ5uhWCAAAhMB0bEmNdCQETIn36K0AAACJRcyFwHRqx0XQAAAAAOghCAAA6Gr+//+IRdeAfdAAdAtMifdMieboH////4N9zAJ1IugfAQAAhMB0GUiNNVD///9Eif/oYv3//0yJ9zH26CP8//+AfdcAdAXo/woAAESJK0iDxBhbQVxBXUFeQV9dw0iLBWwwAABIi4CAAAAAQY1P/w+2yUgPo8gPg3f////owQAAAITAD4Rq////TIn36GT+//+JRdDpYf///1VIieVBV0FWQVVBVFNQSInzSYn+RIs/QY1P/2oBQVxJ0+RMiy0OMAAASYtFUA+2yUgPo8hzHUyJ90iJ3ugXCAAAagFYSIPECFtBXEFdQV5BX13DSYtFSEyF4HQ9SYtFYEyF4HQM6BcSAACEwHUDRAkjQYP/IHwmSYtFaEyF4HUMRIn/6BP9//+EwHQRTIn3SIne6BAJAADrqGoC66ZMiffoGgAAADHA65tVSInlagFfMfbobRAAAIPgQMHoBl3DVUiJ5UFXQVZBVUFUU1BJif9EizdEiffoahYAAEyLJVUvAABJi4QkkAAAAEGKD/7JD7bJSA+jyGoBQV1zVEGLRCQ8hcB1S0EPEAdBDxBPEEEPEFcgQQ8RlCQQEAAAQQ8RjCQAEAAAQQ8RhCTwDwAARInoQYdEJDxJjbwk2A8AAEiNDTpfBgBqAl5MifroFxAAAElj3kSJ9+hA/P//hMB1RkGLRCQIJf8fAABIa8AwQQ8QB0EPEE8QQQ8QVyBBDxGUBMAQAABBDxGMBLAQAABBDxGEBKAQAADwQf+EnJgAAADwQf9EJAhEiehBhwQkRIn36Nby//9Bi3wkIGoBQV+F/3hCQYP+DXUJgD2NQAAAAHUzSI1114geagFa6NkjAAAxyUiFwHkH6McjAACLCIP5IA+UBWVAAACFyXQJQYdMJCRFhywk/suJ2UnT50iNBW5+BgBIiwhIhcl0J4tJEIXJdBhJi0wkeEwh+UmLlCSQAAAASPfSSIXRdQhIizjotREAAEiDxAhbQVxBXUFeQV9dw1VIieVIgyYAi08QjUEBiUcQSIn4hcl0BEiLRwhIiTBIiXcIXcNVSInlSIsHSIsISIkP/08QXcNVSInlSIsFzj8AAEiJB0iJPcQ/AABdw1VIieVBVlNIiftIizWxPwAASIX2dFhIiwZIiQWiPwAADxADDxBLEA8QUyAPEVYoDxFOGA8RRghIYwNIa8AYSI093UYAAEgBx+hl////igv+yWoBWEjT4EiLDTwtAADwSAlBaEG2AUSJ8FtBXl3DRTH2agNaav9BWL4A4AAAMf+5AhAAAEUxyeiUIgAASIP4/3TUSIs1KT8AADHJSIH5AOAAAA+Ebv///0iJNAhIjTQISIPBOOvlVUiJ5Uhjx0hr0BhIjQ1aRgAAi0QKEIXAdEJIAdFIixFMiwJMiQFEjUD/RIlBEA8QQggPEEoYDxBSKA8RViAPEU4QDxEGSIs1wD4AAEiJMkiJFbY+AACDeRAAdR5A/s9Iuv7/////////iflI08JIiw1vLAAA8EghUWiFwA+VwF3DVUiJ5UiLPfg+AABd/yWJPgAAVUiJ5UFXQVZTUEiJ80mJ/kiLPdo+AABIhf90IP8Vfz4AAEiLBdA+AABIhcBID0TDSIkdwj4AAOn5AQAASI010CIAAGr+X+iSIQAASIkFLz4AAEiFwA+E2AEAAEiNNb8iAABq/l/ocyEAAEiJBRg+AABIhcAPhLkBAABIjTWuIgAAav5f6FQhAABIiQUBPgAASIXAD4SaAQAASI01niIAAGr+X+g1IQAASIkF6j0AAEiFwA+EewEAAEiNNYYiAABq/l/oFiEAAEiJBdM9AABIhcAPhFwBAABIjTVwIgAAav5f6PcgAABIiQW8PQAASIXAD4Q9AQAASI01aCIAAGr+X+jYIAAASIkFpT0AAEiFwA+EHgEAAEiNNWMiAABq/l/ouSAAAEiJBY49AABIhcAPhP8AAABIjTVbIgAAav5f6JogAABIiQV3PQAASIXAD4TgAAAASI01VCIAAGr+X+h7IAAASIkFYD0AAEiFwA+EwQAAAEiNNU8iAABq/l/oXCAAAEiJBUk9AABIhcAPhKIAAABIjTVEIgAAav5f6D0gAABIiQUyPQAASIXAD4SDAAAASI01NSIAAGr+X+geIAAASIkFGz0AAEiFwHRoSI01MyIAAGr+X+gDIAAASIkFCD0AAEiFwHRNSI114EyJ9/8VtjwAAIXAdTxqAV//FZE8AABqAV9IicbonB8AAEmJx0iFwHQYSIt94EiNFXAAAABMif7/FVo8AACFwHQVTIn/6HofAAAxwEiDxAhbQV5BX13DTIk9qjwAAEyJNbM8AABIjTUVAQAATIn3MdL/FVE8AABIiz2KPAAA6bD9//9VSInlhf9IjQUgPAAASI0NITwAAEgPRchIiz1mPAAAXf8hSIs9bDwAAEiF/w+EwgAAAFVIieVIg+wgSI116P8VCTwAAIXAD4WjAAAASIs9QjwAAEiNNVkhAABqB1pIjU34/xX2OwAAhcB1c0iLPSM8AABIi3X4SI1V4P8V5TsAAIXAdVpIixUSPAAASIXSdDBIiz3+OwAASI1N8DH2/xXSOwAAhcB1N/8V4DsAAEiLPeE7AABIi3Xw/xW/OwAA6x5Iiz3OOwAASItV+EiNDcs7AAAx9v8VkzsAAIXAdBdIiz2wOwAASIt16P8VZjsAAEiDxCBdw0iLFaE7AADrklVIieVIgyWLOwAAAF3DVUiJ5VNQ6GYeAABIicMxwPBID7EdgDsAAHQH6EseAADr7EiDxAhbXcNVSInlSMcFYTsAAAAAAABdw1VIieVBV0FWQVRTSYn3SYn+TIslRzsAAOgaHgAASInDSTnEdAfonP///+szQYoO/slqAVhI0+BBCUcEagFeTIn36KMJAACEwHUVQYM+B3QP6LgdAABBizaJx+ioHQAASTncD5XAW0FcQV5BX13DVUiJ5VNQagFfav9e6A0JAABIicPoP////0iJ2EiDxAhbXcNVSInlSIn+SMcFvDoAAAAAAAC/AwAAAF3p3ggAAFVIieXot////0iJx13p0f///1VIieVBV0FWQVVBVFNQSYn/SGMfjUv/agFBXEnT5EmJ9kyLLbcnAABBi0UohcB0PUmLRVhMheB0NEGLBkGFxHUsRAngQYkGMfZBg38IAEAPlMZMif/ozwgAAITAdA9Ig8QIW0FcQV1BXkFfXcNMif9MifboPQAAAEhrwxhIiw2sJgAAgXwBEAAQAAByE0mLRXBMheB1ConfTIn26IcAAACJ30iDxAhbQVxBXUFeQV9d6TULAABVSInlQVdBVlNQSYn3SYn+SGMfSIP7H38SSGvDGEiLDVYmAACDfAEQAHUkTIn36F35//+EwHUYid9Mif7oMQAAAEyJ9zH26CkIAACEwHQLSIPECFtBXkFfXcPoORwAAInHid5Ig8QIW0FeQV9d6SAcAABVSInlU1CNT/9qAVtI0+MJHujsCAAAhMB0B0gJHddWBgBIg8QIW13DVUiJ5UFWU0iJ80mJ/uhU////QYs+SIne6Lv///9IiwVsJgAAagFZicqHUBCHCFtBXl3DVUiJ5UFXQVZBVUFUU1BIifNJif/oE/7//0mJxkiLBTomAABMi2BoTSH8RTHtRTH/TYXkdCdFhf91GE0PvPxB/8dEif9Iid7oLfn//4TARQ9E/UmNRCT/SSHE69RMiffo6/3//0SJ+EiDxAhbQVxBXUFeQV9dw1VIieVTUOir/f//SIsN1SUAAEiLUWgx20iLNRglAABqAV9IhdJ0KEgPvMpJifhJ0+BIa8kYg3wxKAC5AAAAAEkPRchICctIjUr/SCHK69NIicfogv3//0iJ2EiDxAhbXcNVSInlQVZTTIs1QDgAAE2F9nQ+SYsGSIXAdDZJi14Y6PoaAABIOcN1KEGAfiABdSHoywYAAEiJw0iBwyBOAABBikYIqAF1Cui0BgAASDnYfO5bQV5dw1VIieVBVlNIg+wQQYn+agFfaihe6G0aAABIhcB0PkiJw0SJcAzonhoAAEiJQxjGQyABSI01RgAAAEiNfehIidropAYAAIXAdBdBicZIid/oOBoAAOhRGgAARIkwMdvrE0iLfejoZRoAAEiJ2EiHBYU3AABIidhIg8QQW0FeXcNVSInlQVdBVlNIg+xISIn76DQaAABIicfoPhoAAInASIlDEEyNdaBqQEFfi3sMTIn2TIn66MIZAABIhcB0InkK6OYZAACDOAR1HrABhkMISIsDSIXAdAL/0DHAhkMI68uLewzo7RkAADHASIPESFtBXkFfXcNVSInlSIc3SIsFLiQAAItIBIXJdCGLSByFyXgai3gcSI011xoAAEi6AQAAAAAAAABd6YYZAABdw1VIieVBV0FWQVVBVFNIg+w4SIn7McBIhwfoigUAAEmJxkyNZaBMjW3UikMIqAF0Rot7EMdF1AoAAABqA15MieJMienobBkAAEGJx4XAdQaDfbgDdCHoTgUAALnQBwAARYX/dANqFFlMKfBIOch/B+giGQAA67OKQwgPtsCD4AFIg8Q4W0FcQV1BXkFfXcNVSInlQVdBVkFVQVRTSIHsqAAAAOgs+///TIslViMAADHJQYdMJBBIiUXISYtMJGhMja0w////SIXJD4R4AQAASIlNwEgPvNlqAUFfidlJ0+dEjXMBSWvGGEgDBWYiAABIiUXQTIl1uA9XwA8pRaAPKUWQDylFgA8phXD///8PKYVg////DymFUP///w8phUD///8PKYUw////SYtEJFBMhfh0YkiLRdCDeBAAD4T2AAAAQYtEJCiFwA+E6QAAAEmLRCRYTIX4D4TbAAAAMfaD+x9AD5PGSItF0EiLOEiDxwjo2gMAAITAD4S6AAAARIn3TInu6Jn1//+EwA+FZ////+miAAAASYtEJEiD+x9yEUwh+HQMRIn36L3v//+EwHV3RIn3TInu6Gb1//+EwHR4SYtEJEhMhfh0REyJ7+i88v//TInv6FHw//9Jid5MietNieVBicToa/n//0WE5E2J7EmJ3UyJ80yLdbh0IUyJ70iNNUdSBgDoYfD//+sQ6EP5//9Mie9qAV7oe+3//+gK+f//6dD+//9qAVmJyEGHRCQQichBhwQkSItNwEiNQf9IIcHpf/7//0iNBfdRBgBJi0wkaEj30UmLVCRwSAnKSCMQSPfSSIsISCHRSIkISAtNyEmLfCRYSAnXSCHP6Hb5///oHe///0iBxKgAAABbQVxBXUFeQV9dw1VIieVTSIHsiAAAAIn+SI2deP///0iJ3+goAAAASLhkZXRjZWpuaUiJQyjoDPn//0iJ30iJxuhRAAAASIHEiAAAAFtdw1VIieVTUEiJ+w9XwA8RBw8RR3APEUdgDxFHUA8RR0APEUcwDxFHIA8RRxCJN+hkFgAAiUMM6KQWAACJQxBIidhIg8QIW13DVUiJ5UFXQVZTUEiJ80mJ/kiNdeSDJgDojvD//4XAdAzoDPj//+hV7v//6ylMiffo0u7//0GJx+j19///6D7u//9FhP90D0iNNdxQBgBMiffo8+7//2oDX0iJ3uhuAQAASIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsqAAAAInzSYn+jUv/agFYSNPgRTHtg/4BTA9D6OgU+P//SIlF0EyJdbhMiffoqgIAAEmJx0iLDSsgAABIi0FISIlFwEiLQVBIiUXISItBSEyLcVBBCcZFIe5BgeaYDgAASItBYDHJTYX/D5TBRI0kSXQrTYX2dSZIjQ0wcAYASIsJSIXJSQ9Ez0yF6EkPRM9Ii3k4id7oFAMAAEGJxEWF5HVpSI0FBXAGAEw7OHRd6EsVAABIO0W4dFJIi03ISPfRSItFwEghyEwh6HQ/SIsFkx8AAEiLQHgxyUyF6A+UwY0ETQEAAADwQQlHCEGLRxCFwHQQSIsFbB8AAEiLQHhMheh1CEyJ/+gZAwAASI29OP///4ne6CX+//9FheR1F02F9nQSSI29OP///0iLddDoUv7//+sJSIt90Oga9///RIngSIHEqAAAAFtBXEFdQV5BX13DVUiJ5VNQSI1F8IkwSI1d9EiJxkiJ2ui0FAAAiwNIg8QIW13DVUiJ5UiD7BAPV8BIjXXwDykGMdLoShQAAEiDxBBdw1VIieVIiwdIg/gCcguJ90iJ1kiJyl3/4F3DVUiJ5VNQSIn7hfZ0CYs76AQUAADrDugJFAAAizOJx+j6EwAAhcAPlMBIg8QIW13DVUiJ5VNIg+wYagZfSI1d6EiJ3ugwFAAASGkDAMqaO0gDQwhIg8QYW13DVUiJ5ejN////uUBCDwBImUj3+V3DVUiJ5UFXQVZBVUFUU1BIidNJifZJif9MjWXUTInn6PITAABBizQkagNBXESJ5+gB////SYnFTIn/MfZMifJIidnoyRMAAInDRInnTInu6OH+//+J2EiDxAhbQVxBXUFeQV9dw1VIieWLBZEsAACFwHgdiz2HLAAASI01iRQAAEi6AQAAAAAAAABd6TgTAABdw0iLBfdtBgBIhcB0HFVIieVTUEiLWDDoMxMAAEg5ww+UwEiDxAhbXcMxwMNVSInlSI0FUDAAAEiLAEiFwHQMSDl4MHQGSIPAQOvsXcNVSInlQVdBVkFUU0iJ00mJ9kGJ/+jLEgAARIsgTIn3SIne6KT0//+EwHQz6NISAABIicfop////0iJx+hNAAAA6HX0//9IiwVubQYASIXAdA1IiwVibQYASI17BP/QSIsFXW0GAEiFwHQSSIsFUW0GAESJ/0yJ9kiJ2v/Q6GMSAABEiSBbQVxBXkFfXcNIhf90H4sHhcB0GYtHBIXAdBJVSInli0cUi08YSItXKIkMgl3DVUiJ5eiDEgAAhcB0CeggEgAAiwDrAjHAXcNVSInlQVZTSIPsEEiJ+0iLBelsBgBIhcB0DUiJ30iDxBBbQV5d/+APEAWgHAAASI114A8pBmoHQV5Eifcx0ujPEQAASInfRIn26Jj///+FwA+UwEiDxBBbQV5dw1VIieVBVlOLB4XAdA1IiftqAViHRwSFwHQFW0FeXcNMi3Mw6LIRAABJOcZ1DEiJ31tBXl3pLP///0iLezjoYv///4TAddQxwIdDBOvNVUiJ5UFWU41P/2oBQV5J0+ZIjR2tLgAASIsbSIXbdBdIi0MgTIXwdAhIid/ogv///0iDw0Dr4VtBXl3DVUiJ5UFWU+h88///SInDSIsFoxsAADHJh0gUTI01Zy4AAE2LNk2F9nQcQYtGDIXAdA4xwEGHRgxMiffoN////0mDxkDr3EiJ31tBXl3pWfP//1VIieVBV0FWQVVBVFNQQYn+agFfakhe6KEQAABIhcAPhK0AAABIicPo0hAAAEmJx+jKEAAASInH6NQQAACJwA9XwA8RAw8RQxAPEUMgTIl7MEiJQzhIg2NAAOjX8v//SYnHRIot3i0AAEWE7XU3SI09yi0AAEiNNaIAAADoxhAAAIXAD5QFvS0AAEiLBdYaAABq/1mJyodQQInKh1AgQQ+UxYdIHEiLezDoLv3//0mJxEiFwHUkRYTtdBxIiwV1LQAASIlDQEiJHWotAABJidzrCEUx5Os1RTHkRYX2dAdMiSXJagYATIn/6Gvy//9JOdx0CkiJ3+jIDwAA6w9Iiz07LQAATInm6DUQAABMieBIg8QIW0FcQV1BXkFfXcNVSInlQVZTSIn7TI01CC0AAOgC8v//TInxSYsWTI1yQEg52nXxSItTQEiJEUg5HV5qBgB1CEiDJVRqBgAASInH6Pbx//9Ii3so6FcPAABIid9bQV5d6UsPAABVSInlQVdBVlNQSIn7OXcccyhBifaJ9moBX+gmDwAASIXAdBxJicdIi3so6BsPAABMiXsoRIlzHOsJTIt7KOsDRTH/TIn4SIPECFtBXkFfXcNVSInlU1CJ+2oBX2r/Xuh4+v//6HkMAACJ3+iQ+v//jUv/agFeSNPmagJf6Fv6//+J3+jJDgAAhcB0DujMDgAAiceJ3ui9DgAAg+uAid/oMQ8AAFVIieVd6fbd//9VSInlQVZTQYn+6AHx//9IicMx/0GD/gEZ/0QJ9+jz3f//hMB0Begz+///SInfW0FeXen88P//VUiJ5V3pR97//1VIieXost///w+2wF3DVUiJ5VNQifuD/w11IUiLBd4YAACLQCyFwHQT6HcNAACEwHQK6GXf///o4fr//0iLBb0YAABIi4CIAAAAjUv/D7bJSA+jyHMg6IUNAACJ3+hB3v//hcB0EIP4A3QSSIPECFtd6af6//9Ig8QIW13Did/o3v7//1VIieXow97//4TAdAZd6QIAAABdw1VIieVBVlNIg+wQ6I/f//+EwHQiSI01HwEAAEiNfegx0uj6+f//hcB0DEiNBX4xAACxAYZIMEyNNXIxAABqAVtBikYwqAF1IUmLfihIgcf6AAAA6Jfc//+FwHQNMf8x9ona6EQNAADr10iDxBBbQV5dw1VIieXocN7//13pA/r//1VIieVTUIA9uioAAAB1NkiJ+MYFrioAAAFIjT0sAAAAMfYx0kiJw+imDQAASIXbdBRIidhIjT0RAAAAMfZIg8QIW13/4EiDxAhbXcNVSInl6HHe//+FwHUWSIsFhhcAAItANIXAdAZd6WwKAABdw4nH6NL9//9VSInlU1BIjTX8/v//v+gDAADoa9///0iJw0jB6yCFwHUJidhIg8QIW13Dg/gBdQeJ3+ib/f//6CcKAACJ3+gTDQAAVUiJ5UFWU0iD7GBIiftMjXWQTIn36Gfe//+JxkyJ9+gJDAAASI0FSjAAALEBhkgwSInYSIPEYFtBXl3DVUiJ5UFXQVZBVUFUU0iD7DhIiU2oSYnVQYn0SYn+D1fASI1dsA8pA+iT7v//SYnHRInnMfZIidroKAwAAInDhcAPhQEBAABIi32oSI0dHwEAAEljxEg5XbB0G0iJwUjB4QRIjRVwKQAADyhFsA8RBBFMifbrNUyJ9kmLTjhBjVQk/w+20kgPo9FzCkiLTiBIiU2w6xZIicFIweEESI0VNikAAA8QBBEPKUWwSIX/dAcPKEWwDxEHTYXtdFZBDxBFAA8pRcBIi03ASDtOIHRHQY1MJP9q/lpI08LwSCFWOEjB4ARIjQ3vKAAADyhFwA8RBAhEiefoxgIAAITAdDpIiV3ASLj/////QgAAAEiJRcjrJjHb6zJIjQ3cLAAASInySIcUwUGNTCT/agFYSNPg8EgJRjhIiV3ASI11wESJ5zHS6B8LAACJw+geCwAARIswTIn/6Ivt///oDgsAAESJMInYSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iD7BhIidNJifZBif9MiyVfLAAARTHtTYXkdCZMiedEif7o5QEAAITAdBFEif9MifZIidpB/1QkIEG1AU2LJCTr1UH2xQF1X0yNZchEif8x9kyJ4uiOCgAASI0Fk////01j70k5BCR1J0SJ/+jRAQAAhMB1G0yJ6EjB4ARIjTXYJwAASAHGRIn/MdLoVwoAAEiNBeQrAABKiwToRIn/TIn2SIna/1AgSIPEGFtBXEFdQV5BX13DVUiJ5UFXQVZTUEiJ80mJ/uh37P//SYnHSYtGMEiNDfz3//9IiQhIjQXoZAYASI0NIAAAAEiHCEyJ90iJ3uhkAAAATIn/SIPECFtBXkFfXelb7P//VUiJ5UFXQVZBVUFUU1BIidNJifZBif9MiyVLKwAATI0tBCMAAE2F5HQZTTnsdA5Eif9MifZIidpB/1QkKE2LJCTr4kiDxAhbQVxBXUFeQV9dw1VIieVBVlNIifNJif7onQkAAEmJRghJiV4QSIsF9ioAAEmJBkyHNewqAABbQV5dw1VIieVBV0FWQVRTSYn+6KPr//9IicNIiwXKKgAASIXAdQ5IjT1+IgAAMfbooP///0yLPbAqAABNhf90E02LZwjoOgkAAEk5xHQYTYs/6+hEizWJKgAAQf/GRIk1fyoAAOsKSYtHEEmJBkUx9kiJ3+hl6///RInwW0FcQV5BX13DVUiJ5UiLRzhIi08YSItJSEiLVxhIi1JQSAnKjU7/SL4BAAAAAAAAAEjT5kghxkiF1g+VwF3DVUiJ5UFWU0GJ/kiLHSAqAABIhdt0FEiJ30SJ9uip////hMB1BUiLG+vnSIXbD5XAW0FeXcNVSInluQEAAAC6AgAAAInI8A+xFfQrAAB0DosF7CsAADHJg/gCD5TBichdw1VIieUxwIcF1CsAAIXAdB2LPc4rAABIjTV0CQAASLoBAAAAAAAAAF3pIwgAAF3Dhf94HVVIieVTUIn76DT0//+J2UgByEj/wEiDxAhbXesKSLj/////////f0iHBYcrAADDVUiJ5VNQifvokf///4sFeysAAIXAdAfo5AcAAOvviz1KIQAASI118GoIWuiIBwAAid/olv///2oBWIcFPisAAEiDxAhbXcNVSInlU1CJ84M9GCEAAAB4Dui1BwAAid/orgcAAOsMiT0CIQAAiR0QKwAASIsF9REAAEiNDRUAAABIh4jYDwAASI0FEQAAAEiDxAhbXcNVSInlXemGAAAAVUiJ5UFXQVZBVFNIg+wQ8P8F2SoAAEG8+gAAAEiNXdhqAUFeiwW1KgAAhcB0REyLPbIqAADoOfP//0kpx38F6EIAAACLBYUgAACJRdjHRdwBAAAASY1H/0g9+QAAAEUPQ/xIid9MifZEifroowYAAOuy8P8NdioAAEiDxBBbQVxBXkFfXcNVSInluAEAAAAxyfAPsQ1GKgAAdR2LPUIqAABIjTXoBwAASLoBAAAAAAAAAF3plwYAAF3DVUiJ5UFXQVZBVUFUU0iD7ChMicNJic1JiddJifRJif7oDgEAAIXAdA9Ig8QoW0FcQV1BXkFfXcNMiXXQizvodgYAAEiJXciLewToKAEAAIXAD4jUAAAAagFbakBBXkmD7gFyKo1D/w+2wDHJSQ+jxQ+SwUiJTbhIg2XAAInfSI11uDHS6AAGAABI/8Pr0GoCQV5qBFtFMe1Bg/0DdDJEie9EifYx0jHA6GwGAABEie9qA14xwOhfBgAAg+D7RInvid6JwjHA6E4GAABB/8XryE2F5HQI6DkGAABMiSBNhf90DEyJ/+gjBgAAhcB1H2oDXzH26Arx//9Ii3XQSIs+6AMGAADohgUAAIsI6wnofQUAADHJKwhIjXW4iQ5Ii0XIi3gEagRa6GoFAABqf1/oyAUAAFVIieVBVlNqA19q/17ovfD//0iJw+jSBQAAQYnGhcB5C+g2BQAARTH2RCswRYX2dAtqA19Iid7ok/D//0SJ8FtBXl3DVUiJ5UFXQVZBVFNIg+wQQYn+TI191EGJP0HHRwQBAAAAagFBXGr/W0yJ/0yJ5ona6K0EAACFwH7vTI1932oBWkSJ90yJ/uidBAAASIP4AUEPtgcPRNiJ2EiDxBBbQVxBXkFfXcNVSInlQVdBVkFUU0iD7CBJic5JidSJ80GJ/+g4////hcB0DUiDxCBbQVxBXkFfXcMxwEiNDdYGAABJOcZ0KUiD+A5AD5PGSI1QAUw58kAPk8dACPd1BkCKNAjrAjH2QYg0BEiJ0OvSRIn/Mfbo6gQAAGoBQV7o2wQAAEGJx0U5/n1pQYH+AAABAHNgRIn36EoEAABB/8br5UGJxkyNfcxMif/oqAQAAEGLB0iJRdBIg2XYAEWF9nQlQY1O/2oBWkjT4oXCdBdIjXXERIk2SI19yIkX6HEEAABIg2XYAEiNddBqEFox/+jOAwAAMf/oqf7//4XAeaJqCV6J3+ihAwAAMf/oGAQAAFVIieVTUEjB5iCJ+kgJ8kiNNSEAAABIjX3w6Mzv//+Jw4XAdQlIi33w6KIDAACJ2EiDxAhbXcNVSInlQVdBVkFVQVRTUEiJ+0mJ/UnB7SBMjXXQQYkeQcdGBAEAAABqAUFfav9BXOjvAwAARDnodRBMifdMif5EieLo+AIAAOvmid/oTwMAAOgUAwAAahReicfoBAMAADHASIPECFtBXEFdQV5BX13DVUiJ5UiLRghIOwZzCUiJfMYQSItGCEj/wEiJRghdw4A9jSYAAAB1OlVIieVBVlPGBX0mAAABSIk9fiYAADHbTI01fSYAAEiD+wN0Eonf6BAAAAA0AUKIBDNI/8Pr6FtBXl3DVUiJ5WoDXjHA6B4DAAAlBAAAgIP4BA+UwF3DVUiJ5UFXQVZBVUFUU1Ax20iDPSUmAAAAdBCD+wNzC4nf6MoAAAD/w+vmRTHtTI0lESYAAGoDW2oEQV5FMf9Jg/8DdD5Eif/omf///4TAdCewAUOAPCcBdSFEif+J3jHA6KwCAACD4PtEif9EifaJwjHA6JoCAABEiehJ/8dBicXrvEiLBbQlAABIhcAPlcFBhM10Av/QSIsFcAwAAItYQIXbeD2J3+icAgAAhcB4D3QwQYnG6IgCAABBOcZ1I7ogEAAASAMVQwwAAInfMfZIg8QIW0FcQV1BXkFfXelaAgAASIPECFtBXEFdQV5BX13DVUiJ5UFXQVZTSIHsiAAAAIn7SI21YP///+hLAgAAhcB0IOhwAQAAgzgFdF9IjVXkvn9mBECJ3zHA6CUCAACFwHRyagFfav9e6L3s//9JicZIjTWHAgAAid8x0ug9AQAASIXAeA1qA19Mifbomuz//+tC6CABAABEizhqA19Mifbohez//0GD/wV1KUiNPW8DAABqAV4xwOjBAQAAhcB4FEGJxonHid7okwEAAESJ9+gNAQAASIHEiAAAAFtBXkFfXcNVSInlU1BIuAEAAAAEAAAASI1d8EiJA2oBXkiJ3zHS6HsAAACFwA+fwQ+3QwaoGA+VwCDISIPECFtdw1VIieVTUGoBW4P7A3QLid/o7v7////D6/BIg8QIW13DVUiJ5UFWU0iD7BBIifNJif5IuAIAAAAEAAAASI196EiJB2oBXmr/WugXAAAAagJfTIn2SIna6EUAAABIg8QQW0FeXcP/JW4JAAD/JXAJAAD/JXIJAAD/JXQJAAD/JXYJAAD/JXgJAAD/JXoJAAD/JXwJAAD/JX4JAAD/JYAJAAD/JYIJAAD/JYQJAAD/JYYJAAD/JYgJAAD/JYoJAAD/JYwJAAD/JY4JAAD/JZAJAAD/JZIJAAD/JZwJAAD/JZ4JAAD/JaAJAAD/JaIJAAD/JaQJAAD/JaYJAAD/JagJAAD/JaoJAAD/JawJAAD/Ja4JAAD/JbAJAAD/JbIJAAD/JbQJAAD/JbYJAAD/JbgJAAD/JboJAAD/JbwJAAD/Jb4JAAD/JcAJAAD/JcIJAAD/JcQJAAD/Jc4JAAD/JdAJAAD/JdIJAAD/JdQJAAD/JdYJAABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAIG1zCgAAdXZfYXN5bmNfaW5pdAB1dl9hc3luY19zZW5kAHV2X2hhbmRsZV9zaXplAHV2X3JlZgB1dl91bnJlZgBuYXBpX2dldF91dl9ldmVudF9sb29wAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAG5hcGlfY29lcmNlX3RvX2Jvb2wAbmFwaV9hc3luY19pbml0AG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmUAZ3JvdXAtd2l0bmVzcwAvZGV2L251bGwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABCAAQAAAAAAEIACAAAAAAAQgAMAAAAAABCABAAAAAAAEIAFAAAAAAAQgAYAAAAAABCABwAAAAAAEIAIAAAAAAAQgAkAAAAAABCACgAAAAAAEIALAAAAAAAQgAwAAAAAABCADQAAAAAAEIAOAAAAAAAQgA8AAAAAABCAEAAAAAAAEIARAAAAAAAQgBIAAAAAABCA0FoAAAAAEAATAAAAAAAQgBQAAAAAABCAFQAAAAAAEIAWAAAAAAAQgBcAAAAAABCAGAAAAAAAEIAZAAAAAAAQgBoAAAAAABCAGwAAAAAAEIAcAAAAAAAQgB0AAAAAABCAHgAAAAAAEIAfAAAAAAAQgCAAAAAAABCAIQAAAAAAEIAiAAAAAAAQgCMAAAAAABCAJAAAAAAAEIAlAAAAAAAQgCYAAAAAABCAJwAAAAAAEIDoYAAAAAAQACgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCALAAAAAAAEIDeIwAAAAAAAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOhgAAAAABAA9g8AAAAAEADeIwAAAAAQAKiRBgAAAAAAAAAAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAABoAAAAHAEAAC0AAAABAAAAAAAAAAAAAAAEAAAAAAAAABgAAAAwAAAAAAAAAAAAAAAYAAAAABACAABAAAAAAAAAAAAAAAEAAAAYAAAAABACAABQAAAAAAAAAAAAAAEAIAD+AAAA/gwAAP4YAAD+KgAA/joAAP5GAAD+VAAA/mAAAP5wAAD+hgAA/pgAAP6mAAD+sgAA/sAAAP7aAAD+9gAA/hYBAP4kAQD+VAEA/m4BAP5+AQD+oAEA/r4BAP7eAQD+9gEA/hYCAP5AAgD+aAIA/nYCAP6SAgD+ogIA/rACAP7OAgD+3AIA/ugCAP76AgD+EgMA/jADAP48AwD+TgMA/mQDAP52AwD+jAMA/pgDAP6mAwBfcG9sbABfcmVhZABfX19iemVybwBfY2FsbG9jAF9mcmVlAF9yYWlzZQBfa2lsbABfZ2V0cGlkAF9zaWdhY3Rpb24AX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9kbHN5bQBfc2NoZWRfeWllbGQAX3B0aHJlYWRfc2VsZgBfcHRocmVhZF9kZXRhY2gAX2Nsb3NlAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfZ2V0dWlkAF9wdGhyZWFkX3NpZ21hc2sAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9zaWdmaWxsc2V0AF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9zZXRzcGVjaWZpYwBfcHRocmVhZF9rZXlfY3JlYXRlAF9fZXhpdABfX19jeGFfYXRleGl0AF9leGVjdnAAX2NoZGlyAF9fTlNHZXRFbnZpcm9uAF9mY250bABfZm9yawBfc2lnd2FpdABfc2lncGVuZGluZwBfZ2V0ZHRhYmxlc2l6ZQBfZHVwMgBfZ2V0cHBpZABfdGNzZXRhdHRyAF9nZXRwZ3JwAF90Y2dldHBncnAAX29wZW4AX2lvY3RsAF90Y2dldGF0dHIAAAAAAAAAAAFfc2lnd2lyZTNfAA4AEWFkZF8AiwFiAKUBYwDGAWdyYWNlX2xlZnRfbXMA9wFmAPwBaW5qZWN0ALUCa2VlcF9saWJ1dl9hbGl2ZQC6Am9wZW5fZ2F0ZQC/AnAAxAJtYWtlX2dhdGUA9wJsAPwCcmUAogN0AOwDcwCpBHdhAMEFaACIBmRpZQCoBgACZmxhZwCbAWNvcHkAoAEDAJ8XAAMAi1kAAAJlZ2luX2V4aXQAvAFhcnJpZXIAwQEDAMxRAAMA1zIAAAJsb3NlX2dhdGUA2AFvAN0BAwDaXQAAAmxsZWN0AOwBcHkA8QEDAL1nAAQAiKABAAMAvlAAAAJpbmRfY29weQCQAm9ya18AlQIDAOFaAAACY29tbWFuZACrAndpdG5lc3MAsAIDALNgAAMAj2QAAwDbPwADAOMuAAMA+FwAAANlbmRpbmcA6AJhdXNlX3JlbGF5AO0CbGFuX2dyYWNlAPICAwDhNgADAMQ6AAMA/U8AAwChXgAAAm9ja19nYXRlAJgDaW1pdF9qb2luaW5nAJ0DAwDMXAADANNSAAADbQC9A3N1bWVfcmVsYXkA4gNsZWFzZQDnAwACb3ZlX2ZsYWcA2ANlbWJlcl9zdGRpbwDdAwMA7RcAAwDcZwADAIw6AAMA0jsAAANha2UAjQRyaXBfZ2F0ZV9hZnRlcgCSBGhyZWFkAJcEAwDrNQADAKddAAMA4UsBX2tpbGwApAQDANJBAAAEZW5kX2JhY2sAzgR0ANMEaWdhY3Rpb24AtwVjcmF0Y2gAvAUDANEbAAACZG91dF9pc19icm9rZW4A6gRhAO8EAwDIUAAAAnRlAPwEcnRfAIIFBADowQEAAANncmFjZQCoBWJhY2tncm91bmRfdGhyZWFkAK0FcmVsYXkAsgUDAIdQAAMAuRUAAwCYOAADANdUAAMA2U4AAAJ0Y2hfAM8Fa2UA7AUAAnBhcmVudADiBWxpYnV2AOcFAwCWZgADAPcpAAMA4x4BX3BhdXNlZF93b3JrZXJzAIMGAwCPSwAAAmFuZGxlcgCeBm9va19leGl0AKMGAwD2HwADAOJSAAMAqk8AAAAAqAozJxk1LR9zEkqtATQYHyUgOBy+Ad8CUJYBTjojkQH2AT+cATp9CkJHmwKpARaQAyUSF7YBgQES7AQi3AEOKRFuIx0StQFyKDN2YVZ/dTiOAYkERUdr4wIkHxowKhVkLSshjQElGlxNPFKeAlpRUwo3Cg52FXIPTCpDPPECwwFUUjCAATY1LC8zR04KhgE0swJEZYcCN3AfRBvwAcIBOyAAAAAAAAAAAgAAAA8IAADoYAAAAAAAABIAAAAPAQAAuQoAAAAAAABJAAAADwEAAJ8LAAAAAAAAXAAAAA8BAADtCwAAAAAAAIAAAAAPAQAA0Q0AAAAAAAC0AAAADwEAAGMPAAAAAAAAwwAAAA8BAAD2DwAAAAAAAOsAAAAPAQAA9xQAAAAAAAABAQAADwEAAGMXAAAAAAAAIwEAAA8BAABXGQAAAAAAAFABAAAPAQAA6xoAAAAAAABfAQAADwEAAGEbAAAAAAAAcQEAAA8BAAAYHAAAAAAAAIcBAAAPAQAADB0AAAAAAACeAQAADwEAAEQdAAAAAAAA8AEAAA8BAADSHQAAAAAAAAICAAAPAQAA2x8AAAAAAAATAgAADwEAANIgAAAAAAAAbQIAAA8BAACPJQAAAAAAAIsCAAAPAQAA4SUAAAAAAACcAgAADwEAAFknAAAAAAAA5wIAAA8BAACqJwAAAAAAAPUCAAAPAQAA/ScAAAAAAAAKAwAADwEAAAcoAAAAAAAAIAMAAA8BAAA+KAAAAAAAADgDAAAPAQAASCgAAAAAAABTAwAADwEAAMwoAAAAAAAAaAMAAA8BAABTKQAAAAAAAIADAAAPAQAAYikAAAAAAACpAwAADwEAAFcqAAAAAAAAvQMAAA8BAACLLAAAAAAAANADAAAPAQAAYS0AAAAAAADkAwAADwYAAAhQAAAAAAAA8wMAAA8BAABMLgAAAAAAAAcEAAAPAQAAeC4AAAAAAAAbBAAADwEAAKcuAAAAAAAANQQAAA8BAADaLgAAAAAAAEoEAAAPAQAAIS8AAAAAAABeBAAADwEAADMwAAAAAAAAdQQAAA8BAAAPMgAAAAAAAIwEAAAPAQAAFjMAAAAAAACjBAAADwEAAL0zAAAAAAAAEwUAAA8BAADcMwAAAAAAADQAAAABAAD+AAAAAAAAAAA9AAAAAQAA/gAAAAAAAAAAQwAAAAEAAP4AAAAAAAAAAHIAAAABAAD+AAAAAAAAAAB6AAAAAQAA/gAAAAAAAAAAlAAAAAEAAP4AAAAAAAAAAJwAAAABAAD+AAAAAAAAAACiAAAAAQAA/gAAAAAAAAAAqQAAAAEAAP4AAAAAAAAAANUAAAABAAD+AAAAAAAAAADeAAAAAQAA/gAAAAAAAAAA5QAAAAEAAP4AAAAAAAAAABwBAAABAAD+AAAAAAAAAAA1AQAAAQAA/gAAAAAAAAAAQwEAAAEAAP4AAAAAAAAAALQBAAABAAD+AAAAAAAAAAC7AQAAAQAA/gAAAAAAAAAAywEAAAEAAP4AAAAAAAAAAOMBAAABAAD+AAAAAAAAAAApAgAAAQAA/gAAAAAAAAAAMQIAAAEAAP4AAAAAAAAAAEACAAABAAD+AAAAAAAAAABQAgAAAQAA/gAAAAAAAAAAYQIAAAEAAP4AAAAAAAAAAK4CAAABAAD+AAAAAAAAAAC+AgAAAQAA/gAAAAAAAAAA0gIAAAEAAP4AAAAAAAAAAJQDAAABAAD+AAAAAAAAAACiAwAAAQAA/gAAAAAAAAAAtQQAAAEAAP4AAAAAAAAAAMQEAAABAAD+AAAAAAAAAADLBAAAAQAA/gAAAAAAAAAA0QQAAAEAAP4AAAAAAAAAANkEAAABAAD+AAAAAAAAAADgBAAAAQAA/gAAAAAAAAAA5gQAAAEAAP4AAAAAAAAAAPUEAAABAAD+AAAAAAAAAAD+BAAAAQAA/gAAAAAAAAAACgUAAAEAAP4AAAAAAAAAACwFAAABAAD+AAAAAAAAAAA1BQAAAQAA/gAAAAAAAAAAPAUAAAEAAP4AAAAAAAAAAEIFAAABAAD+AAAAAAAAAABNBQAAAQAA/gAAAAAAAAAAWAUAAAEAAP4AAAAAAAAAACwAAAAtAAAAKwAAAC4AAAAvAAAAMgAAADEAAAAwAAAAMwAAADQAAAA1AAAANgAAADcAAAA5AAAAOAAAADsAAAA6AAAAPAAAAD0AAAAAAACAPgAAAEEAAAA/AAAAQAAAAEIAAABDAAAARQAAAEQAAABHAAAARgAAAEsAAABJAAAASAAAAEwAAABNAAAAUQAAAFAAAABOAAAASgAAAE8AAABXAAAAAAAAgFIAAABWAAAAVAAAAFMAAABVAAAALAAAAC0AAAArAAAALgAAAC8AAAAyAAAAMQAAADAAAAAzAAAANAAAADUAAAA2AAAANwAAADkAAAA4AAAAOwAAADoAAAA8AAAAPQAAAD4AAABBAAAAPwAAAEAAAABCAAAAQwAAAEUAAABEAAAARwAAAEYAAABLAAAASQAAAEgAAABMAAAATQAAAFEAAABQAAAATgAAAEoAAABPAAAAVwAAAFIAAABWAAAAVAAAAFMAAABVAAAAIABfc2lnd2lyZTNfc3RhdGUAX3NpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9fX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlM19hZGRfZmxhZwBfc2lnd2lyZTNfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTNfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUzX3dha2UAX3NpZ3dpcmUzX2hhbmRsZXIAX19fZXJyb3IAX3dyaXRlAF9tbWFwAF9zaWd3aXJlM193YXRjaF9saWJ1dgBfc2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUzX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfc2NoZWRfeWllbGQAX3NpZ3dpcmUzX3Rha2UAX3NpZ3dpcmUzX3BlbmRpbmcAX3NpZ3dpcmUzX3N0YXJ0X3JlbGF5AF9zaWd3aXJlM19yZXN1bWVfcmVsYXkAX3NpZ3dpcmUzX3BhdXNlX3JlbGF5AF9jbG9zZQBfcHRocmVhZF9kZXRhY2gAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9zaWd3aXJlM19yZWxlYXNlAF9zaWd3aXJlM19pbmplY3QAX3NpZ3dpcmUzX3RocmVhZF9raWxsAF9nZXR1aWQAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9wdGhyZWFkX3NpZ21hc2sAX3NpZ2ZpbGxzZXQAX3NpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAX3NpZ3dpcmUzX3RocmVhZABfc2lnd2lyZTNfc2NyYXRjaABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9zZXRzcGVjaWZpYwBfc2lnd2lyZTNfZGllAF9zaWd3aXJlM19wbGFuX2dyYWNlAF9zaWd3aXJlM19zdGFydF9ncmFjZQBfc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBfc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBfc2lnd2lyZTNfYmVnaW5fZXhpdABfc2lnd2lyZTNfbGltaXRfam9pbmluZwBfc2lnd2lyZTNfaG9va19leGl0AF9fX2N4YV9hdGV4aXQAX19leGl0AF9zaWd3aXJlM19zaWdhY3Rpb24AX3NpZ3dpcmUzX2FkZF9jb3B5AF9zaWd3aXJlM19maW5kX2NvcHkAX3NpZ3dpcmUzX2NvcHkAX3NpZ3dpcmUzX2xvY2tfZ2F0ZQBfc2lnd2lyZTNfb3Blbl9nYXRlAF9zaWd3aXJlM190cmlwX2dhdGVfYWZ0ZXIAX3NpZ3dpcmUzX2Nsb3NlX2dhdGUAX3NpZ3dpcmUzX21ha2VfZ2F0ZQBfc2lnd2lyZTNfZm9ya19jb21tYW5kAF9zaWd3aXJlM19mb3JrX3dpdG5lc3MAX3NpZ3dpcmUzX3dhdGNoX3BhcmVudABfc2lnd2lyZTNfY29sbGVjdABfX05TR2V0RW52aXJvbgBfY2hkaXIAX2R1cDIAX2V4ZWN2cABfZmNudGwAX2ZvcmsAX2dldGR0YWJsZXNpemUAX2dldHBwaWQAX3NpZ3BlbmRpbmcAX3NpZ3dhaXQAX3NpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAF9nZXRwZ3JwAF9pb2N0bABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgAAAAAAAA==";

// ffi/trampoline/builds/linux-arm64.ts
var linux_arm64_default = "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAIB9AAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAsIQAAAAAAACwhAAAAAAAAAAABAAAAAAABAAAABQAAACwhAAAAAAAALCEBAAAAAAAsIQEAAAAAALRXAAAAAAAAtFcAAAAAAAAAAAEAAAAAAAEAAAAGAAAA4HgAAAAAAADgeAIAAAAAAOB4AgAAAAAAeAMAAAAAAAAgBwAAAAAAAAAAAQAAAAAAAQAAAAYAAABYfAAAAAAAAFh8AwAAAAAAWHwDAAAAAABUAAAAAAAAAMB2BwAAAAAAAAABAAAAAAACAAAABgAAAOB4AAAAAAAA4HgCAAAAAADgeAIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAA4HgAAAAAAADgeAIAAAAAAOB4AgAAAAAAeAMAAAAAAAAgBwAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAxAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACqAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAWAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB6AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADMAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADVAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACxAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABvAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAArBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABsBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACQBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADBBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADLBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADTBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA0BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABABQAAEAAAAAAAAAAAAAAAAAAAAAAAAABJBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABQBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABvBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACjBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADYBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADgBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADqBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADyBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD3BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADLAgAAEgAIAAROAQAAAAAAPAAAAAAAAADgAgAAEgAIAEBOAQAAAAAABAAAAAAAAACWAwAAEgAIABhVAQAAAAAAmAAAAAAAAAAHBQAAEgAIANRmAQAAAAAAiAAAAAAAAAAgBgAAEgAIAIh0AQAAAAAAgAAAAAAAAAC3AgAAEgAIAABOAQAAAAAABAAAAAAAAADPAwAAEgAIALBWAQAAAAAAQAAAAAAAAAAPBAAAEgAIALhYAQAAAAAAbAEAAAAAAAB6BAAAEgAIAIxcAQAAAAAARAAAAAAAAABGAQAAEgAIACg8AQAAAAAAmAAAAAAAAABUAQAAEgAIAMA8AQAAAAAAhAAAAAAAAADaAQAAEgAIAJBAAQAAAAAAKAIAAAAAAACpAwAAEgAIAFRWAQAAAAAAPAAAAAAAAACpBAAAEgAIAGBdAQAAAAAAaAAAAAAAAADJAAAAEgAIAKQuAQAAAAAA/AEAAAAAAACkAgAAEgAIAKRNAQAAAAAAXAAAAAAAAAD3AgAAEgAIAEROAQAAAAAAGAAAAAAAAAARAwAAEgAIAOROAQAAAAAAIAAAAAAAAAA8AwAAEgAIAKBPAQAAAAAAYAAAAAAAAAD8AwAAEgAIAFxXAQAAAAAAZAAAAAAAAAACAgAAEgAIANRDAQAAAAAAuAEAAAAAAACIAwAAEQAOAGB8AwAAAAAAQAAAAAAAAAC8BQAAEgAIACBuAQAAAAAAnAAAAAAAAAAQAAAAEgAIACwoAQAAAAAAZAAAAAAAAAC7AAAAEgAIAOQtAQAAAAAABAAAAAAAAABcAgAAEgAIAGRLAQAAAAAALAEAAAAAAACTAgAAEgAIAPhMAQAAAAAAZAAAAAAAAAAlAwAAEgAIAIxPAQAAAAAAFAAAAAAAAAABAAAAEQAPALiGAwAAAAAAoBAGAAAAAAChAQAAEgAIAFQ/AQAAAAAAPAAAAAAAAADrAQAAEgAIAMRCAQAAAAAARAAAAAAAAABcAwAAEgAIANxQAQAAAAAA/AEAAAAAAAD8AAAAEgAIAIg3AQAAAAAAIAAAAAAAAAC3AQAAEgAIAJA/AQAAAAAAAAEAAAAAAABGBAAAEgAIAOhaAQAAAAAApAEAAAAAAACYBAAAEgAIADBdAQAAAAAAJAAAAAAAAAD/BQAAEgAIAOxyAQAAAAAALAAAAAAAAABbAAAAEgAIAJwpAQAAAAAARAAAAAAAAAA1AQAAEgAIAAw6AQAAAAAAFAAAAAAAAAB2AwAAEgAIABRUAQAAAAAAZAAAAAAAAADnAAAAEgAIADg1AQAAAAAAUAIAAAAAAADtBAAAEgAIAJhlAQAAAAAA/AAAAAAAAAA/AgAAEgAIAABLAQAAAAAAZAAAAAAAAABCAAAAEgAIADwpAQAAAAAAYAAAAAAAAACRAAAAEgAIANgrAQAAAAAAQAAAAAAAAABlAQAAEgAIAMw9AQAAAAAA/AAAAAAAAAC8AwAAEgAIAJBWAQAAAAAAIAAAAAAAAADoAwAAEgAIAPBWAQAAAAAAbAAAAAAAAAAMAAAAPQAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcAAgQAEQAAMAIAAAAgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUEEAAAJIoEEAAAAEAAAARAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM9AAAAQgAAAEYAAABLAAAAUQAAAFQAAABZAAAAXQAAAGIAAABlAAAAZwAAAGgAAADAK8jhfLAxrazj7LgYaCuZlZI8gXysIF8AHilbYLzG/fH69XLW3riK9rCMf3JkXRl6/fe+A9HPDQ40Zg5CEe7szvT8Yk5SMyI6WsCIb7ytoXSWFEisyK+KifaX0dT20NP4g7qKaHvuHDgAGGIdY/MqEuTM4f7bCAXO7K0DUxi5gabXwE5qe/qITtHT8xZRC67XyyoGOAY5eBjK2ECVxJs06N1t3EVqxweHM8pY8lqdNIqDNvL6RojiwhijqadLfKRtAAAAbQAAAAEAAABoAAAAPwAAAAAAAAAVAAAADgAAAAAAAAAAAAAAZgAAAGUAAAAAAAAAMAAAADgAAAAAAAAAUQAAAEwAAAAnAAAAYgAAAB8AAAA9AAAAXQAAAFsAAAA1AAAAJgAAAFAAAABYAAAAQwAAAE0AAAAjAAAAagAAAEQAAAAAAAAAOQAAAEYAAAAzAAAAAAAAAAAAAAAAAAAAAAAAAGMAAAAAAAAAVwAAAAAAAAAlAAAAFgAAAAAAAABOAAAAXwAAAAAAAAA0AAAAAAAAAF4AAAAbAAAAJAAAABAAAAAAAAAAYAAAAAAAAAAAAAAAQAAAAAAAAABrAAAAAAAAABkAAAAAAAAAEQAAAEkAAABCAAAAKAAAAAAAAABWAAAAAAAAAA8AAAAEAAAAAAAAAGQAAAAsAAAAAAAAAAYAAABVAAAAKwAAAAAAAAAAAAAAOgAAAEoAAAAAAAAAFAAAAAAAAAA8AAAAZwAAAAAAAAAAAAAAAAAAACAAAAAAAAAAbAAAAFkAAAAAAAAASwAAAGEAAAAAAAAACgAAACoAAAAuAAAAIgAAAAAAAAASAAAARQAAAFwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAaAAAAAAAAAAAAAAAAAAAAAAAAACEAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAvAAAAEwAAACkAAAAeAAAAAAAAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAAAADsAAAAAAAAAAAAAAAAAAAAAAAAAQQAAAAMAAAAAAAAAAAAAAAAAAAAAAAAADAAAAAAAAAAAAAAABwAAAAAAAAA3AAAASAAAABwAAAALAAAAAAAAAAAAAAAAAAAAMgAAAAAAAAAAAAAATwAAAAAAAABHAAAAPgAAAFMAAAAAAAAAAAAAAAAAAABUAAAAGAAAADEAAAAdAAAAAAAAADYAAAAAAAAAUgAAAAAAAAANAAAAaQAAAFoAAAAAAAAAAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUzX3NlbmRfYmFjawB3cml0ZQBfX2Vycm5vX2xvY2F0aW9uAHNpZ3dpcmUzX3dha2UAc2lnd2lyZTNfaGFuZGxlcgBzeXNjYWxsAG1tYXAAc2lnd2lyZTNfd2F0Y2hfbGlidXYAc2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBkbHN5bQBwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTNfYmFycmllcgBzaWd3aXJlM190YWtlAHNpZ3dpcmUzX3BlbmRpbmcAc2lnd2lyZTNfc3RhcnRfcmVsYXkAc2NoZWRfZ2V0YWZmaW5pdHkAcHRocmVhZF9kZXRhY2gAY2xvc2UAc2lnd2lyZTNfcmVzdW1lX3JlbGF5AHNpZ3dpcmUzX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTNfcmVsZWFzZQBzaWd3aXJlM19pbmplY3QAZ2V0dWlkAHNpZ3dpcmUzX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUzX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlM19zY3JhdGNoAHNpZ3dpcmUzX2RpZQBfZXhpdABzaWd3aXJlM19wbGFuX2dyYWNlAHNpZ3dpcmUzX3N0YXJ0X2dyYWNlAHNpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlM19iZWdpbl9leGl0AHNpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTNfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlM19zaWdhY3Rpb24AbWVtY3B5AHNpZ3dpcmUzX2FkZF9jb3B5AHNpZ3dpcmUzX2NvcHkAc2lnd2lyZTNfZmluZF9jb3B5AHNpZ3dpcmUzX2xvY2tfZ2F0ZQBzaWd3aXJlM19vcGVuX2dhdGUAc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUzX2Nsb3NlX2dhdGUAc2lnd2lyZTNfbWFrZV9nYXRlAHNpZ3dpcmUzX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlM19mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfY29sbGVjdABzaWd3aXJlM19yZW1lbWJlcl9zdGRpbwB0Y2dldHBncnAAZ2V0cGdycAB0Y3NldGF0dHIAdGNnZXRhdHRyAGlvY3RsAHNpZ3dpcmUzX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTNfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAHNpZ3dpcmUzX21hc2tfb3RoZXJfdGhyZWFkcwBvcGVuZGlyAHJld2luZGRpcgByZWFkZGlyAGF0b2kAc3RybmNtcABzaWd3aXJlM19hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlM19yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAA8HkCAAAAAAADBAAAAAAAALiGAwAAAAAA+HkCAAAAAAADBAAAAAAAALh8AwAAAAAAAHoCAAAAAAADBAAAAAAAAFh8AwAAAAAACHoCAAAAAAADBAAAAAAAAKh8AwAAAAAAEHoCAAAAAAADBAAAAAAAAHCXCQAAAAAAGHoCAAAAAAADBAAAAAAAAKQuAQAAAAAAIHoCAAAAAAADBAAAAAAAAJi3CQAAAAAAKHoCAAAAAAADBAAAAAAAAJC3CQAAAAAAMHoCAAAAAAADBAAAAAAAAHi3CQAAAAAAOHoCAAAAAAADBAAAAAAAABCAAwAAAAAAQHoCAAAAAAADBAAAAAAAAGCXCQAAAAAASHoCAAAAAAADBAAAAAAAACxJAQAAAAAAUHoCAAAAAAADBAAAAAAAAIi3CQAAAAAAWHoCAAAAAAADBAAAAAAAAGB8AwAAAAAAeHwDAAAAAAADBAAAAAAAALiGAwAAAAAAgHwDAAAAAAADBAAAAAAAAKQuAQAAAAAAiHwDAAAAAAADBAAAAAAAACRIAQAAAAAAkHwDAAAAAAADBAAAAAAAAJi3CQAAAAAAYHoCAAAAAAABBAAAIQAAAAAAAAAAAAAAgHoCAAAAAAACBAAAAQAAAAAAAAAAAAAAiHoCAAAAAAACBAAAAgAAAAAAAAAAAAAAkHoCAAAAAAACBAAAAwAAAAAAAAAAAAAAmHoCAAAAAAACBAAABAAAAAAAAAAAAAAAoHoCAAAAAAACBAAABQAAAAAAAAAAAAAAqHoCAAAAAAACBAAABgAAAAAAAAAAAAAAsHoCAAAAAAACBAAABwAAAAAAAAAAAAAAuHoCAAAAAAACBAAACAAAAAAAAAAAAAAAwHoCAAAAAAACBAAACQAAAAAAAAAAAAAAyHoCAAAAAAACBAAACgAAAAAAAAAAAAAA0HoCAAAAAAACBAAACwAAAAAAAAAAAAAA2HoCAAAAAAACBAAADAAAAAAAAAAAAAAA4HoCAAAAAAACBAAADQAAAAAAAAAAAAAA6HoCAAAAAAACBAAADgAAAAAAAAAAAAAA8HoCAAAAAAACBAAADwAAAAAAAAAAAAAA+HoCAAAAAAACBAAAEAAAAAAAAAAAAAAAAHsCAAAAAAACBAAAEQAAAAAAAAAAAAAACHsCAAAAAAACBAAAEgAAAAAAAAAAAAAAEHsCAAAAAAACBAAAEwAAAAAAAAAAAAAAGHsCAAAAAAACBAAAFAAAAAAAAAAAAAAAIHsCAAAAAAACBAAAFQAAAAAAAAAAAAAAKHsCAAAAAAACBAAAFgAAAAAAAAAAAAAAMHsCAAAAAAACBAAAFwAAAAAAAAAAAAAAOHsCAAAAAAACBAAAGAAAAAAAAAAAAAAAQHsCAAAAAAACBAAAGQAAAAAAAAAAAAAASHsCAAAAAAACBAAAGgAAAAAAAAAAAAAAUHsCAAAAAAACBAAAGwAAAAAAAAAAAAAAWHsCAAAAAAACBAAAHAAAAAAAAAAAAAAAYHsCAAAAAAACBAAAHQAAAAAAAAAAAAAAaHsCAAAAAAACBAAAHgAAAAAAAAAAAAAAcHsCAAAAAAACBAAAHwAAAAAAAAAAAAAAeHsCAAAAAAACBAAAIAAAAAAAAAAAAAAAgHsCAAAAAAACBAAAIgAAAAAAAAAAAAAAiHsCAAAAAAACBAAAIwAAAAAAAAAAAAAAkHsCAAAAAAACBAAAJAAAAAAAAAAAAAAAmHsCAAAAAAACBAAAJQAAAAAAAAAAAAAAoHsCAAAAAAACBAAAJgAAAAAAAAAAAAAAqHsCAAAAAAACBAAAJwAAAAAAAAAAAAAAsHsCAAAAAAACBAAAKAAAAAAAAAAAAAAAuHsCAAAAAAACBAAAKQAAAAAAAAAAAAAAwHsCAAAAAAACBAAAKgAAAAAAAAAAAAAAyHsCAAAAAAACBAAAKwAAAAAAAAAAAAAA0HsCAAAAAAACBAAALAAAAAAAAAAAAAAA2HsCAAAAAAACBAAALQAAAAAAAAAAAAAA4HsCAAAAAAACBAAALgAAAAAAAAAAAAAA6HsCAAAAAAACBAAALwAAAAAAAAAAAAAA8HsCAAAAAAACBAAAMAAAAAAAAAAAAAAA+HsCAAAAAAACBAAAMQAAAAAAAAAAAAAAAHwCAAAAAAACBAAAMgAAAAAAAAAAAAAACHwCAAAAAAACBAAAMwAAAAAAAAAAAAAAEHwCAAAAAAACBAAANAAAAAAAAAAAAAAAGHwCAAAAAAACBAAANQAAAAAAAAAAAAAAIHwCAAAAAAACBAAANgAAAAAAAAAAAAAAKHwCAAAAAAACBAAANwAAAAAAAAAAAAAAMHwCAAAAAAACBAAAOAAAAAAAAAAAAAAAOHwCAAAAAAACBAAAOQAAAAAAAAAAAAAAQHwCAAAAAAACBAAAOgAAAAAAAAAAAAAASHwCAAAAAAACBAAAOwAAAAAAAAAAAAAAUHwCAAAAAAACBAAAPAAAAAAAAAAAAAAAaW91LQBzaWd3aXJlAHBvc2l4X3NwYXduAC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbAAgbXMKAHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBuYXBpX2dldF91dl9ldmVudF9sb29wAHB0aHJlYWRfY3JlYXRlAHV2X3VucmVmAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAG5hcGlfYXN5bmNfaW5pdAAvcHJvYy9zZWxmL3Rhc2svJWxkL3N0YXQAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAZXhlY3ZlAHN5c2NhbGwAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAC9kZXYvbnVsbABncm91cC13aXRuZXNzAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAAAfIAPVCdwSEAEIAakoAUD5CCQAqUgAALQABQD5KAEAsABZBvnAA1/WCQRA+ekAALQIAED5KAEA+WgAALQJBED5CQUA+R8EAPnAA1/W/Xu+qfMLAPkzAQCw/QMAkWBaRvlgAAC08f//l/3//xfzC0D5/XvCqMADX9YoAIBSCQQAUQghyZofIAPV6dcSECkBQPnpAAC0Kg1A+V8BCOqA//9UKglA+UD9n4j5//8XwANf1v17vqnzCwD5/QMAkfMDAKpFCQCUCACwEmkCAMvzC0D5PwEI6yixiJoJ/X+TAAEpCv17wqjAA1/WiAGAUh8gA9Xp1BIQCCQomwkBAZEKEQGRCCEBkSH9n4hC/Z+IA/2fiMADX9b9e76p9E8BqbQAALD9AwCRlPpE+YjSAJEJ/d+IPwEAcawAAFQI/d+I8wMAKh8BAGuhAABU4AMfKvRPQan9e8KowANf1h8JAJQfIAPVaNESEAmhAJEA/Z/IIACAUj/9n8gJQQCRP/2fyAkhAJEIwQCRP/2fyB/9nwiI4gCRH/2fiIjSAJET/Z+I7P//F/17v6n9AwCRAwAAlP17wajA//8XqAAAsB8gA9WJzhIQCPlE+SohAJGMAYBSSv3fyCv938gI0QCRCP3fiAh9qAoIJaybCAEBkQj934howSiLXwEI60mxiJpfAQDxAAGJmsADX9b9e7yp9wsA+f0DAJH2VwKp9E8DqfMDACq+//+XYAAANiAAgFInAAAUtAAAsH8KAHGU+kT5iNIAkQn934gkEVN64QMAVAj934iJAYBSHyAD1dfJEhAIfagKCF2pmwgRAZEI/d+IyAIANDUBALC1AjORtv7fyNcIAJToAxaqVgAAtej+38gIAAjLaQCAUh8lA/Hgs4kadgEAtR8lA/ErAQBUiOIAkRP9n4jKCACU6AMAqkAAgFKo/p/IAgAAFOADHyr0T0Op9wtA+fZXQqn9e8SowANf1v17vqnzCwD5MwEAsHMiM5FokgCRAgEAlKgAALAI+UT5YP6fyAjRAJEI/d+IqAAANKb//5cfAABx4BefGgIAABTgAx8q8wtA+f17wqjAA1/W/Xu+qfMLAPkzAQCwc0IzkWiCAJHuAACUYP6fyPMLQPn9e8KowANf1v17vqnzCwD5MwEAsHNiM5Fo/t/I/QMAkWgAALWaCACUYP6fyPMLQPn9e8KowANf1qgAALAI+UT5CLEAkQj934joAAA0KAEAsAhhM5EI/d/IHwEA8eAHnxrAA1/W4AMfKsADX9YoAQCwCLEzkQD934hAAAA0wANf1v17v6n9AwCRBgAAlKgBgFIfAAByABGfGv17wajAA1/WqAAAsAj5RPkJsQCRKf3fiAkBADQpAQCwKWEzkSn938iJAAC0CNEAkQj934hoAAA04AMfKsADX9YoAQCwCCEzkQj938gfAQDx4BefGsADX9b9e7+p/QMAkWUIAJQoAQCwCIEzkQn9X8ipAAC1AP0JyKn//zUgAIBSAwAAFOADHypfPwPV/XvBqMADX9b9e76p8wsA+f0DAJHzAwCqTP//l6oAALAfIAPV67cSEEr5RPls/d/IiQGAUugDAKrgAx+qStEAkQgBDEtK/d+ISn2qCkktqZuK//+QSlUBkSkBAZEp/d+IPwEIax8gA9Vp0PcwKcGKmippYDiKAAA0akogOAAEAJH8//8XKQCAUgoNyRpfJQBxjQAAVCkJCQspeR9T+///F0oBgFJJAQA0Cw3JGmwNyhqLrQobDAQAESkNyhprwQARa0ogOOADDCoJ//816AMfqmn///ApTTyRHxEA8eAAAFQqaWg4CwQAEQgFAJFqSiA44AMLKvn//xfzC0D5/XvCqMADX9b9e72p9QsA+SgBALAIQTOR9E8Cqf0DAJEJ/d/ICQIAtAj938gAwSCLxv7/l4AEADUoAQCwCLEzkSoAgFIJ/d+ICBEAkQj934g/AQBxShWKmggBiRpAgQiqGgAAFPMDAaqG//+XQAEANigBALAIYTORCP3fyADpA5Gy/v+XAAIANSAAgNKgAcDyDgAAFLUAALC1+kT5qNIAkRT934i0AQA05P7/l8AAADVgAj/W5v7/lwDQB5Gj/v+XAAEANAB8YNP0T0Kp9QtA+f17w6jAA1/W4H9gsvv//xcoAQCwCCEzkQn938ipAAC0CP3fyABBH5GU/v+XQP7/NajSAJEI/d+InwIIa0EBAFSo4gCRCf3fiCkBADQI/d+IKQCAUh8BAHEpFYmaIIEIqub//xfgAx8q4///F58GAHFrAQBUqNIAkYkBgFIfIAPVqqYSEAj934gIfagKCCmpmwghAZEI/d+IiAAANPQDHypIAIBSAgAAFCgAgFKfBgBxiYafGgCBCarQ//8X/QMAkQD9n4i2BwAU/Xu9qfULAPm1AACw/QMAkfRPAqm1AkX5qP7fiGgA+DcUAIASCwAAFAJ8QJPzAwEqAQAAkCFAIpGgYwCRrgcAlPQDACpAAAA1s/6fiMcHAJTgAxQq9E9CqfULQPn9e8OowANf1v17vKn8XwGp/QMAkfZXAqn0TwOp/4MJ0fUjAZHzAwCq4QMfKqASAJGCQoBSHRMAlPNLALm3AACw6AMfKvcGRfk2AIBS9psAeagAADTgS0C54SMAkQIIgFIWEwCUNgQAlPMDAKqXEgCUgw4AlOgCQLmgQgCR6FsKKQkPAJT0AwCq4AMTqjgEAJQEAQCUxwkAlOIDACrgIwGRgQoAkQkTAJTon0B5SP3/Ne3//xf9e72p9E8CqfMDAar0AwCqIACAUgEEgFL2VwGp/QMAkQETAJT1AwCqIAEAtBcEAJT2AwCq4AMVquEDFKriAxOq7P3/l+ADFqocBACU4AMVqvRPQqn2V0Gp/XvDqMADX9b9e76p9E8Bqf0DAJHzAwCqBgQAlPQDAKqTAAC04AMTqub9/5cCAAAU7f3/l+ADFKoKBACU4AMTqvRPQan9e8Ko5RIAFAgAQLkfbQBxYQEAVAgIQLkfGQAxYQIAVB8gA9Xo5RIQCMEYkQj938gfBQDx4JefGsADX9YIBQBRKQCAUighyJoJm4BSCQCoch8BCeqgAABUCAhAuR8BAHHg158awANf1uADHyrAA1/W/Xu9qfRPAqkTAIC5CAOAUvZXAampAACw/QMAkSn5RPloJiibFaEOkaj+38gfCQDxQwMAVKhCAJH0AwCq9gMBqgj938hoAPg24AMTKs8GAJRoBgBRKQCAUsoWQPmrIgCRKCHImkAAgFJp/d/ISAEIqgEBCaq0BgCU4AMVquEDEyriAxSq4wMWqvRPQqn2V0Gp/XvDqM4GABTgAxMquwYAlOADEyr0T0Kp9ldBqf17w6iiEgAU/wMF0f17EqmoAACw/YMEkfxPE6nzAwCqCPlE+QiRDpEI/d+ICQBAuSkFAFEIJcmaiAAANmgKQLkfAQJxgAQAVImsjNJoFkD5iW6s8qlMzfLJLe3yHwEJ66ADAFQhAAAS4AMTqrUGAJQgAwA3AeQAb2AKQK1jCsA9YAJAuagDAtHiIwCR4QMfqgAJAK0DBQGtAQUCrQEFA61/EgCU6AdA+R8FAPGoAABUfxIAlGECQLmBEgCUBgAAFKIAALBgAkC5oQMC0UIIRfkAAT/W/E9Tqf17Uqn/AwWRwANf1v17vqn0TwGp8wMAquADHyoBAICS/QMAkWcGAJT0AwCq4AMTqiEAgFK///+X4QMUqvRPQalAAIBS/XvCqF4GABT/QwPR/XsKqeIjAJH9gwKR9lcLqbUAALD0Twyp9AMBquEDH6q1+kT58wMAKqhiAJEW/d+IURIAlOgHQPkfARTrYQMAVKgiAZGpQgGRCP3fyCn938goAQiqaQYAUQglyZpoAgA3qGIAkQj934jfAghr4QEAVAgDgFLhIwCR4AMTKmhWKJviAx+qCaEOkSr938gJwQ6RCOEOkSn938jqpwCpCP3fyOiTALk0EgCU9E9MqfZXS6n9e0qp/0MDkcADX9YfIAPV6M4SEAkhAJEKMQCRKf3fiEr934gpAQpLPwVAcUMBAFQIySCLCWECkQhxBpEp/d+ICP3fiCgBCEsffQBx4JefGsADX9bgAx8qwANf1v17vqnzCwD5swAAsP0DAJFz+kT5aP7fiOgAADVoIgCRaTIAkQj934gp/d+IHwEJa+AAAFRoEgCRKQCAUgr9X4gJ/QuIy///NWoAADTgAx8qEAAAFGhyAJEA/d+IHwgAMWEAAFTmAQCUBwAAFMAA+DcfIAPVoYr3MCIAgFIHEgCU4AD4t+gDHyofAQBx4BefGvMLQPn9e8KowANf1gMSAJQIAEC5H6UBcQQZTHrh/v9UaRIAkT/9n4j0//8X0f//Fx8gA9VoxhIQCQECkSr938gJAIC5KwUAUUoly5oKAQA2i6yM0goUQPmLbqzyq0zN8sst7fJfAQvrYQAAVOADHyrAA1/WCAkJiwiBCpEJ/V+IKQUAEQn9Coiq//81IACAUsADX9b9e76p8wsA+eMDAaoBAIC5qQAAsAgDgFLzAwCqKflE+SgkKJviAxOqKaSM0v0DAJFJLq3y6e7M8ilt7vIJMAD5AAEnkeEFAJR/MgD58wtA+f17wqjAA1/WKaSM0igwQPlJLq3y6e7M8ilt7vIfAQnrgAcAVP8DBNH9ewqp/YMCkfxvC6n6Zwyp+F8NqfZXDqn2AwKq9QMAKvRPD6n0AwGquREAlPMDAKoaAEC54AMUqrn+/5egAAA24AMUquEDFqrP/v+XHwAAFOADFKrhAxaqhAIAlGADADbBogCR4AMUql0AAJT3AwAq4AMANPkDHyp4AgCUev//l/gDACqZAAA24AMUquEDFqq+//+X/woAcUEBAFSKAACUAAEANqEAALDgAxUqIQxF+Sn//5fgAxSq4QMfKt/+/5dYAAA2dQMAlHoCALn0T0+p9ldOqfhfTan6Z0yp/G9Lqf17Sqn/AwSRwANf1rgAALCpBgBRKgCAUhj7RPlZIcmaCIMBkQj938gfARnqQAUAVPoFAJQABQA2HyAD1cg9RBAIAUD5iAQAtR8gA9UIPUQQCP3fyAgEALVjAACUwAMANqh+QJP7Ax8qv38/qbmDHvgcCwiL4AMVKi///5fAAgA3oWMA0eIjAJGjQwDRIBGAUgQBgFJqEQCUHwQA8asAAFTgIwCRWAAAlPsDHyry//8XiGMCkYlzBpF7BwARCP3fiCn934gIAQlLHyEAcWQrUHoh/f9UCAMCkQj938gfARnqoPX/VEAAAJRg9Qc24AMUqlX//5f5AwAqqP//F/17vKn3CwD5KQCAUv0DAJH2VwKptgAAkPUDAar0TwOp8wMAqtb6RPkUAEC5iAYAUcpCAZE3IciaSP3fyP8CCOpAAQBU4AMTquEDFapNAgCUIACAUvRPQ6n3C0D59ldCqf17xKjAA1/WyCIBkQj938gfARfq4AIAVMiCAZEI/d/IHwEX6sAAAFSlBQCUgAAAN6gCQPkIAReqqAIA+Z+CAHHLAQBUyKIBkQj938gfARfqgQAAVOADFCrg/v+X4AAANuADE6rhAxWqngIAlOH//xdAAIBS4P//F+ADE6oLAACU4AMfKtz//xf9e7+p4AMfKuEDH6r9AwCR/QQAlACAYNP9e8GowANf1v17van0TwKp9AMAqgAAQLn1CwD5/QMAkRN8QJMmBwCUHyAD1XWnEhCoQgKRCP3fyIkCQLkpBQBRCCXJmigCADao8gCRCf3fiMkBADWBgkCtKQCAUoICwD2jAACQoGI/kUEAgFLiAxSqoAaEPaEChD2i/oM9Cf2fiGMIRfn8BACU4AMTKqv+/5fAAgA3qCIAkQkGgFII/d+IgYJArYICwD0IMUCSCFWpm6kKE4sAMYQ9AS2EPQIphD0oYQKRCf1fiCkFABEJ/QqIqv//NagiAJEJ/V+IKQUAEQn9Coiq//81KACAUuADEyqo/p+IxPv/l6iCAJEA/d+I4AL4N382AHE0AQCwYQAAVIgSQDlIAgA3oXMAkSIAgFKzcwA5vxAAlGAA+LfoAx8qAwAAFL8QAJQIAEC5H4EAcekXnxqJEgA5qAAANKmSAJEqAIBSKP2fiKr+n4gfIAPVyCNEEAkBQPkJAgC0KUEAkSn934hpAQA0aQYAUSoAgFKr4gGRSSHJmmr938irQgKRa/3fyEkBCYo/ASvqYQAAVAABQPm7BQCU9E9CqfULQPn9e8OowANf1gkQQLk/AAD5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9boAwCqAABA+QkRQLkKAED5KQUAUQoBAPkJEQC5wANf1igBALAJBUD5CQAA+QAFAPnAA1/W/Xu+qfRPAak0AQCw8wMAqoEGQPn9AwCRwQMAtCgAQPkfIAPViWESEAoDgFIoAQD5YYJArWICwD0igIA8IICCPCGAgTxoAoC5CCUqmwAhAJHV//+XaAJAuaoAAJApAIBSSvlE+QgFAFEoIciaSaEBkSr9X8hKAQiqKv0LyKv//zUgAIBS9E9Bqf17wqjAA1/W4AMfqgEAnFJiAIBSQwSAUgQAgBLlAx+qZRAAlB8EALFAAQBUgQZA+QiAgFII+/+06QMAqgGEA/gIBQDR4QMJqoj//7XS//8X4AMfKur//xcIA4BSHyAD1WlbEhAJJCibKBlAuSgCADQqgUD4CwUAUSuBAbgrAQCwTAFA+SyBAPhAgcI8QYHBPEKBwDwhgACtIgCAPWwFQPkpgUG4TAEA+WoFAPmJAQA1CQQAUSoAgFJJIcmaHyAD1eqNEhDpAymqSqEBkUv9X8hrAQmKS/0MyKz//zUfAQBx4AefGsADX9YoAQCwCMEYkQA1QPkBAUD5IAAf1v9DAdEoAQCw9E8EqfMDAaoITUP5/XsBqf1DAJH3EwD59lcDqWgBALQ0AQCwlCIZkeADCKqJAkD5IAE/1oguQPmTLgD5HwEA8WACiJpvAAAU9AMAqh8gA9WBWPcQzwAAlDUBALCgFgP54AwAtGH//9AhYDyRyQAAlCgBALAAGQP5IAwAtGH//9AhmDyRwwAAlDYBALDAHgP5YAsAtGH//9Ah2D6RvQAAlCgBALAAIQP5oAoAtGH//9Ah1D2RtwAAlCgBALAAJQP54AkAtGH//9AhPD2RsQAAlDcBALDgKgP5IAkAtGH//9Ah+D2RqwAAlCgBALAALQP5YAgAtGH//9AhYD6RpQAAlCgBALAAMQP5oAcAtGH//9AhmD+RnwAAlCgBALAANQP54AYAtGH///AhuAKRmQAAlCgBALAAOQP5IAYAtGH//9Ah/DuRkwAAlCgBALAAPQP5YAUAtGH//9Ah9D6RjQAAlCgBALAAQQP5oAQAtGH///Ah8ACRhwAAlCgBALAARQP54AMAtGH//9Ah1DyRgQAAlCgBALAASQP5IAMAtOgqQ/mhYwCR4AMUqgABP9aAAgA1yB5D+SAAgFIAAT/W4QMAqiAAgFKXDwCU6AMAqkABALSpFkP5oA9A+QIAAJBCoB6R4QMIqugHAPkgAT/W6AdA+UABADTgAwiqjg8AlOADH6r0T0Sp9xNA+fZXQ6n9e0Gp/0MBkcADX9Y1AQCwtWIZkQEAAJAhECORqCIA+agCQPngAxSq4gMfqrQqAPkAAT/WqCJA+Xf//xcoAQCwCAEZkR8AAHEJIQCRAC1A+SkBiJohAUD5IAAf1igBALAAVUP5QAgAtP8DAdEoAQCw/XsCqf2DAJEIMUP5oWMAkfMbAPkAAT/WwAYANSgBALAIwRmRYf//0CEUO5EJAUD5AB1A+aMjANHiAIBSIAE/1sAEADUoAQCwCOEZkaGDX/gJAUD5ABlA+eJDAJEgAT/WwAMANTMBALBiWkP5QgIAtCgBALAIIRqR4yMAkQkBQPkAEUD54QMfqiABP9ZgAgA1MwEAsHNCGpFoCkD5AAE/1mgCQPlgDkD54QdA+QABP9YKAAAUKAEAsAgBGpGig1/4CQFA+QAVQPkDwQCR4QMfqiABP9ZgAQA0KAEAsAihGZGhD0D5CQFA+QAhQPkgAT/W/XtCqfMbQPn/AwGRwANf1mJaQ/nb//8XKAEAsB9VA/nAA1/W4AMfqksPABT9e76p9E8Bqf0DAJFLDwCU8wMAqjQEANCUYh2RiP5fyIgAALRfPwPVSA8AlPz//xeTfgjISP//NfRPQan9e8KowANf1igEANAIYR2RH/2fyMADX9b9e72p9lcBqSgEANAIYR2R9E8Cqf0DAJH1AwGqFv3fyPQDAKowDwCU8wMAqt8CAOtgAABU3v//lxIAABSIAkC5KQCAUuADFKohAIBSCAUAUSghyJqpFkD5CAEJqqgWAPkqAwCU4AAAN4gCQLkfhQBxgAAAVAAPAJSBAkC5Ag8AlN8CE+v0T0Kp9ldBqeAHnxr9e8OowANf1v17vqngAx8qAQCAkvMLAPn9AwCR7QIAlPMDAKq+//+X4AMTqvMLQPn9e8KowANf1uEDAKpAAIBSKAQA0AhhHZEf/Z/I4QIAFP17v6n9AwCR7P//l/17waj2//8X/Xu8qfcLAPkqAIBS/QMAkfZXAqm2AACQ9QMAqvRPA6n0AwGq1vpE+RMAgLnIogCRaQYAUQj934hXIcmaqAIANMhiAZEI/d/IHwEX6iACAFSIAkD5HwEX6sEBAFSpCkC5CAEXquADFaqIAgD5PxkAMeEXnxroAgCUwAAANvRPQ6n3C0D59ldCqf17xKjAA1/W4AMVquEDFKoRAACUogAAlB8FQHEDAQBUyMIBkQj938gfARfqgQAAVOADEyrhAxSqLgAAlOADEyr0T0Op9ldCqfcLQPn9e8So7QMAFP17van0TwKpEwCAufQDAKr1CwD59QMBqv0DAJF/fgBx7AAAVIkAAJRoAgA1aQkAlGgGAFEIJMia6AEAN+ADFKoe/v+XoAAANvRPQqn1C0D5/XvDqO0JABTgAxMq4QMVqg8AAJTgAxSq4QMfKrMCAJSgAAA29E9CqfULQPn9e8OowANf1ogOAJThAxMq9E9CqfULQPn9e8Oohw4AFP17vqkoAIBSCQQAUfMLAPkTIcmaKABA+f0DAJEIAROqKAAA+QADAJSgAAA2KAQA0AmxQ/kpAROqCbED+fMLQPn9e8KowANf1v17vqn0TwGp/QMAkfMDAar0AwCqwv//l4ACQLnhAxOq5v//l6gAAJApAIBSCPlE+QpBAJFJ/Z+ICf2fiPRPQan9e8KowANf1v17vKn3CwD5/QMAkfZXAqn2AwCq9E8DqfMDAapg//+XqAAAkPQDAKoI+UT5F6EBkej+38gAARaKVgkAlOj+38j1Ax8qFgEWinYBALQVAQA1yALA2uEDE6oVEcDaoAYAEQP+/5cfAABy9QeVGsgGANH1//8XmgkAlOADFKpU//+X4AMVKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu+qfRPAan9AwCRPv//l/MDAKr+CACUqAAAkKkAAJD0AwCqCPlE+QoDgFIrAIBSCKEBkQj938gpHUX5iAEAtAwBwNqMEcDajSWqm2whzJqtKUC5vwEAcQ0FANHsA4yaqAEIipQBFKrI/v+14AMTqjH//5fgAxSq9E9Bqf17wqjAA1/WCAOAUqkAAJApHUX5aCYomwgRQLnAA1/W/Xu+qfRPAakfIAPVCNBCEBP938j9AwCRcwIAtGj+38goAgC0dA5A+SMOAJSfAgDroQEAVGiCQDkfBQBxQQEAVEwCAJQIxIlSFAAIi2giAJEI/d8IiAAAN0YCAJQfABTra///VPRPQan9e8KowANf1v+DAtH0Twmp9AMAKiAAgFIBBYBS/XsIqf0DApHeDQCU8wMAqiAGALR0DgC5Bg4AlADkAG9gDgD54gMAkeADHyoBEIBS9AMAkeADAK3gAwGt4AMCreADA60DDgCUYAAANCgAgFIOAAAU6QMfqugDHyo/AQLxAAEAVIBqafwpIQCRAFggDgA4MC4KACYeCAEKC/j//xcfBQBx6JefGgEAAJAhIDuR4AMAkeIDE6poggA5KQIAlAABADT0AwAq4AMTqrkNAJTQDQCU8wMfqhQAALkGAAAU4ANA+ecNAJQfIAPV6MVCEBP9n8jgAxOq9E9Jqf17SKn/gwKRwANf1v/DAdH0Twap8wMAqkAWgFL9ewSp/QMBkfUrAPm/DQCUNACAUmAKAPlgDkC54QMAkQIIgFKRDQCUoAEAtKAA+LayDQCUCABAuR8RAHFBAQBUdSIAkbT+nwho/t/ISAAAtAABP9a//p8I8P//F2AOQLnGDQCU9E9GqeADH6r9e0Sp9StA+f/DAZHAA1/WHyAD1Qg7EhAB/J/ICREAkSn934gpAQA0CHEAkQn934jJAPg3AP3fiB8gA9WB+/YwIgCAUo4NABTAA1/W/0MC0f17BKn9AwGR+SsA+fhfBqn2Vwep9E8IqfMDAKof/J/I0wEAlPQDAKp1///QtTY/kfgDAJF5IgCRKP/fCOgEADZjCkD54AMAkQEIgFLiAxWqnw0AlAEAgVLgAwCRAQGgcp8NAJQgAvg34QMAkQIIgFL3AwAqTg0AlPYDAKrgAxcqjw0AlMgOANEfBQDx6wAAVAgDFosJ0V84P6UAcaAAAFTWBgDR+P//F5YCgFIFAAAUCPFfOB9NAXEAAQBUFvqAUqsBAJQIABTLHwEW62wAAFRvDQCU2P//Fyj/3wj0T0ip9ldHqfkrQPkAAQAS+F9Gqf17RKn/QwKRwANf1v/DA9H9ewmp/UMCkfxvCqn6Zwup+F8MqfZXDan0Tw6pRf7/lx8gA9UXMBIQ6EIAkfOiAZEf/Z+I6EIBkWn+38gI/d/I4AcA+SABKIo3CACUlAAA8Hn+38g6AIBSlApF+RsDgFI5CQC0KAPA2hwRwNqIAADwlQcAEQgdRflYI9yasyK7mwDkAG/oQgGR4IMAreCDAa3ggwKt4IMDrQj938gfARjqYAIAVGgSQLmIBgA06KIAkQj934goBgA06GIBkQj938gfARjqoAUAVGgCQPmfewDx4ZefGgAhAJEyAQCU4AQANlEAAJTg/Ac3JAAAFOgiAZGffwDxCP3fyMMAAFQIARiKiAAAtOADFSrP+v+XAAMAN0UAAJQgAwA26CIBkQj938gfARjqgAEAVOBDAJH6+/+X4EMAkQj7/5f2AwAq0/3/lzYBADbgQwCR4QMUqhv7/5cFAAAUzf3/l+BDAJEhAIBSQvr/l7j9/5fG//8X6EIAkRr9n4j6/p+IKAcA0RkBGYo59/+1OwgAlE0MAJSJAADw6KIBkerCAZEpIUX5jAAA8CsBQPkI/d/ISv3fyEgBKKoqAUD5jAVF+QsBC4pIASuKKAEA+eliAZEq/d/IjAFAuekDK6qMAPg364IBkWv938gCAAAU6wMfqkoBC6rrB0D5SQEJqggBC6ogAQiK2f3/l6X6/5f0T06p9ldNqfhfTKn6Z0up/G9Kqf17San/wwORwANf1uFDAJHgAxUqdfz/F/9DAtHoAwCR/XsIqf0DApENAACUiKyM0ohurPKoTM3yyC3t8ugXAPm2/f+X4QMAquADAJEXAACU/XtIqf9DApHAA1/W/Xu+qQDkAG/zCwD58wMIqv0DAJEAAQCtAAEBrQABAq0AAQOtAAEAuagAgBJoCgC5mgwAlGASALnQDACUYBYAufMLQPn9e8KowANf1v17van9AwCR9QsA+fRPAqnzAwGq9AMAqr8PAPn4CwCUoWMAkeADFKpJ+/+XgAAANGb9/5do+v+XCwAAFOADFKqV+v+X9QMAKmD9/5di+v+XtQAANoEAAPDgAxSqIQhF+ab6/5dAAIBS4QMTqnMAAJT0T0Kp9QtA+f17w6jAA1/W/4MD0f17CKn9AwKR/G8JqfpnCqn4Xwup9lcMqfYDAKr0Tw2p9AMBKnL9/5fzAwCq4AMWqvwAAJSYAADwiQAA8IgGAFEY+0T5KQVF+SsAgFJoIciaC5uAUp8CAHEKIwGRDEMBkQsAqHJN/d/Ijv3fyEr938iM/d/IKQFAufUDAKq7AS6K+QOImooBCipIAQuKiQD4NwmDAZEp/d/IAgAAFOkDH6opARuKCoMBkZwAAPC/AgDxKQEIqkj938hqAIBSnBtF+ToBGYr3E4oadQEAtFoBALWJA0D5CAEZiuEDFCo/AQDxBBlA+igRlZoAHUD5CQEAlPcDACqXAwA1iANA+b8CCOsgAwBUTQwAlB8AFuvAAgBUaAMZiogCALQI4wGRqSIAkQj938gfARnqaACAUggFnxoq/V+ISgEIKir9C4ir//81qEIAkQj934ioAAA0COMBkQj938gfARnqYQAAVOADFao+AQCU6AMAkeADFCpx//+X1wAANboAALTgAwCR4QMTqn///5cDAAAU4AMTqiT9/5fgAxcq9E9NqfZXTKn4X0up+mdKqfxvSan9e0ip/4MDkcADX9b/gwTR6AMAKuFDAPniAwKR4wMAkeAQgFLhAwgqBAGAUv17EKn9AwSR/IsA+QoMAJT9e1Cp4ANA+fyLQPn/gwSRwANf1v8DA9HzWwD58wMAKuAjAJHhAx8qAhOAUv17Cqn9gwKR0AsAlOEjAJHgAxMq4gMfquQLAJT9e0qp81tA+f8DA5HAA1/WBPzfyJ8IAPGjAABU4AMBKuEDAqriAwOqgAAf1sADX9b/wwLRAOQAbwEIQK0DCMA99E8KqfQDAKpAFoBS/XsIqf0DApH1SwD59QMBKuELAK3jAwGt4AMCreADA63cCwCU8wMAqjUBADbJCwCUgwJAueEDACrkAwCRAB6AUuIDE6rTCwCUBgAAFIICQLnjAwCRQBGAUuEDE6rNCwCU9E9KqR8AAPH9e0ip4BefGvVLQPn/wwKRwANf1v+DANHhAwCRIACAUv17Aan9QwCR7AsAlOgrQKkJQJlS/XtBqUlzp3IAKQmb/4MAkcADX9b9e7+p/QMAkfH//5cISIhS6AGgcgAMyJr9e8GowANf1v/DAtH2Vwmp9QMAquADAJH9ewip/QMCkfRPCqnzAwKq9AMBqtcLAJThA0D5QACAUo///5f2AwCq4AMVquEDH6riAxSq4wMTqtILAJTzAwAqQACAUuEDFqqF//+X4AMTKvRPSqn2V0mp/XtIqf/DApHAA1/WHyAD1QimERAJ/d+IyQD4NwD934gfIAPVIbr2MCIAgFKDCwAUwANf1igEAPAIvUP5aAEAtP17vqnzCwD5ExlA+f0DAJGOCwCUfwIA6/MLQPngF58a/XvCqMADX9bgAx8qwANf1igEAPAIAR6RCAFA+cgAALQJGUD5PwEA62AAAFQIAQGR+v//F+ADCKrAA1/W/Xu9qfZXAan9AwCR9QMAKvRPAqnzAwKq9AMBqmQLAJQWAEC54AMUquEDE6o3/P+XgAEANm4LAJTn//+XGAAAlC78/5coBADwCCEekQn938iJAAC0CP3fyGCiAJEAAT/WKAQA8AhBHpEJ/d/IyQAAtAj938jgAxUq4QMUquIDE6oAAT/WSgsAlBYAALn0T0Kp9ldBqf17w6jAA1/WIAEAtAj834joAAA0CBAAkQj934iIAAA0CahCKQgUQPkKeSm4wANf1v17vqn0TwGp/QMAkfMDASr0AwCqKQsAlOEDACpgEIBS4gMUquMDEyo0CwCUYAAAtC4LAJQAAEC59E9Bqf17wqjAA1/W/wMD0SgEAPDzWwD58wMAqgHNQ/n9ewqp/YMCkcEAALT9e0qp4AMTqvNbQPn/AwORIAAf1gDkAG8oBIBSCQCAEqODANHAEIBSIQSAUuIDH6oEAYBS4AMAregDALlILo1S6G6ucuADAa3gAwKt4AMDrekLALnoDwD5DwsAlKkDXvgIAACQCHE1kT8BCOsgAgBUKgQA8EqBHpGigwDRSf2fyIoAgFLAEIBSqYNe+AoAonIhBIBS4wMfqgQBgFIpAQqqqCc+qQgAgJKogx/4+goAlOkKAJThAwAq5AMAkQAegFLiAxOqIwSAUvMKAJT9e0qpHwAA8fNbQPngF58a/wMDkcADX9b9e72p9QsA+f0DAJH0TwKpCPzfiAgBADTzAwCqFBAAkSgAgFKJ/l+IiP4KiMr//zWpAAA09E9CqfULQPn9e8OowANf1nUaQPnmCgCUvwIA68EAAFTgAxOq9E9CqfULQPn9e8Ooi///F2AeQPmk//+XIP4HN5/+n4jv//8X/Xu+qSgAgFIJBABR9E8BqRQhyZooBADwCAEekf0DAJETAUD5MwEAtGiCAJEI/d/IHwEU6mAAAFTgAxOq0v//l2gCAZH3//8X9E9Bqf17wqjAA1/W/Xu+qfRPAan9AwCRrvv/l4gAAPDzAwCqCPlE+QhRAJEf/Z+IKAQA8AgBHpEUAUD5NAEAtIgyAJEJ/d+IiQAANOADFKof/Z+Iuv//l4gCAZH3//8X4AMTqvRPQan9e8Kopfv/F/17vKn0TwOp9AMAKiAAgFIBCYBS9wsA+f0DAJH2VwKpdwoAlMAGALTzAwCqoAoAlPUDAKpAFoBSkQoAlADkAG91AgOpfyIA+WACAK1gCoA9hPv/lygEAPD1AwCqF8FdOXcCADcfIAPVNl1DEAEAAJAhQDKRwBIAkbkKAJSIAADwHwAAcQkAgBII+UT59xefGtcCADkKAQGRC4EAkQhxAJFJ/Z+Iaf2fiAn9n4hgGkD5+f7/l/YDAKrgAAC11wAANCgEAPD2AxOqCcFD+RPBA/lpIgD5dAAANCgEAPAWvQP54AMVqmv7/5ffAhPrwAAAVOADE6pGCgCUBwAAFPYDH6oFAAAUKAQA8OEDFqoAdUe5lwoAlOADFqr0T0Op9ldCqfcLQPn9e8SowANf1v17vqn0TwGp/QMAkfMDAKo0BADwlAIekUf7/5eJAkD56AMUqj8BE+s0AQGRgf//VCkEAPBrIkD5Kr1D+QsBAPlfARPrQQAAVD+9A/lG+/+XYBZA+SMKAJTgAxOq9E9Bqf17wqgfCgAU/Xu9qQgcQLn0TwKp8wMAqvULAPn9AwCRHwEBa4IBAFT0AwEq4QMBKiAAgFIPCgCU9QMAquAAALRgFkD5DwoAlHUWAPl0HgC5AgAAFHUWQPn0T0Kp4AMVqvULQPn9e8OowANf1igIQLnjAwKq4gMBquEDACofBQAxQQEAVEgMQPlJLo1S6W6uch8BCeuhAABU4AMBKuEDAqriAwOqpP7/FyAEAPAAgB6RHf7/F/17vqnzCwD58wMAKuADHyoBAICS/QMAkfT9/5cMBACU4AMTKgL+/5doBgBRKQCAUiAAgFIhIcia7P3/l+ADEyrnCQCUgAAANO0JAJThAxMq7wkAlGACAhE5CgCUBfX/F/17vqn0TwGp/QMAkfQDACrs+v+XnwIAcfMDAKqAEp9aB/X/l0AAADZa/v+X4AMTqvRPQan9e8Ko7vr/FyP1/xf9e7+p/QMAkZj1/5cAAAAS/XvBqMADX9b9e76p9E8BqZQAAPDzAwAqlPpE+R80AHH9AwCRAQEAVIiyAJEI/d+IqAAANFwEAJRgAAA2e/X/l0D+/5eIIgKRaQYAUQj938gIJcmaSAEANmIEAJTgAxMqH/X/l8AAADQfDABx4AAAVPRPQan9e8KoMv7/F/RPQan9e8KowANf1uADEyqx//+X/Xu/qf0DAJFG9f+XYAAANv17wagDAAAU/XvBqMADX9b/wwDR/XsBqf1DAJH0TwKplPX/lx8gA9XzbBEQQAEANgEAALAhMAKR4CMAkeIDH6r7/f+XgAAANGjCAJEpAIBSCf2fCHTCAJGI/t8IaAEAN2iiAJEI/d/IAOkDkZ/0/5fAAAA04AMfquEDH6oiAIBSdwkAlPX//xf0T0Kp/XtBqf/DAJHAA1/W/Xu/qf0DAJEw9f+X/XvBqP79/xcoBADwCeFeOakCADf/gwDR4gMAqikAgFIAAACwAAAAkeEDH6riBwD54gMfqv17Aan9QwCRCeEeOcYJAJT9e0Gp4gdA+f+DAJGiAAC0AAAAsAAAAJHhAx+qQAAf1sADX9b9e7+p/QMAkTb1/5dAAQA1HyAD1Si1ERAI0QCRCP3fiGgAADT9e8GocgMAFP17wajAA1/WXP//l/+DANHh///wIRA8kQB9gFL9ewGp/UMAkZP1/5cI/GDToAAANf17QangAwgq/4MAkcADX9YfBABx6AcA+WEAAFTgB0D5Sv//l1wDAJTgB0D5lgkAlP8DAtHzOwD58wMAquADAJH9ewap/YMBkT/1/5fhAwAq4AMAke4DAJSIAADQKQCAUuADE6oI/UT5CMEAkQn9nwj9e0ap8ztA+f8DApHAA1/W/wMG0fZXFqn2AwKq9QMAqvRPF6n0AwEq4AMAkeEDHyoCE4BS/XsTqfxnFKn9wwSR+F8VqfcDA6oHCQCUK/r/l/MDAKriAwCR4AMUKuEDH6oZCQCU+AMAKsAKADXoA0D5GAAAkBhjC5EfIAPV2TNDEB8BGOsgBgBUCBOAUuEDAJGAZiibOwEAlJcAALThAwCR4AMXqjcBAJQ2BgC04GMCkeEDFqozAQCU6E9A+akSQPkfAQnrgAUAVIgGAFEpAIBS9mMCkSghyJqp4gCR6AMoqir9X8hKAQiKKv0LyKv//zUIE4BS4WMCkQITgFKAZiibTQkAlOADFCoHAQCUAAUANgDkAG8IAICS/48A+fijCamIAIBSCACict/CCPj/LwG5wAIBrcACAq3AAgOtwAaAPegjAbkaAAAUqOIAkYkGAFEI/d/ICCXJmigFADaoEkD56AMA+df5/7XQ//8X+AMfKhQAABRIBACQCGE5kYkGAFEIzTSLKgCAUgtBAJFIIcmaqeIAkXX9n8gq/V/ISgEIqir9C8ir//81+E8A+eFjApHgAxQq4gMfqsMIAJT4AwAq0QgAlBQAQLngAxOq1/n/l80IAJToAwCq4AMYKhQBALn0T1ep9ldWqfhfVan8Z1Sp/XtTqf8DBpHAA1/WCBOAUuADAJGBZiibo///F/+DA9H9ewqp/YMCkfhfC6lXBACQ94I5kfZXDKn1AwAq9E8NqfMDAqr0AwGq9v7fyNYBALSICkC5HxkAMSEBAFTYBkD5vQgAlB8DAOuhAABUgQJAueADFqqgAACUYAAAN9YCQPmW/v+19/7fyPgDHyr3AQC0NgEAtP8CFuuBAABU6BJA+bgAAJQ4AIBS9wJA+Tf//7UGAAAU4AMXquEDFSqOAACU4P4HN/n//xfYAwA34iMAkeADFSrhAx+qfwgAlOgHQPkJAACQKWELkR8BCethAQBU4AMVKpAAAJQAAQA3CBOAUh8gA9UJIEMQoSYom+ADFSriAx+qcAgAlEgEAJAIYTmR4AMVKgjNNYvhAxSq4gMTqghBAJEI/d/ICBFA+QABP9b0T02p9ldMqfhfS6n9e0qp/4MDkcADX9b9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKpm+f+XiQAA0IgaQPmKAADQKSVF+UoVRfn1AwCq4AMUquEDE6oJAQD5CAAAkAjhEZFI/Z/IHwAAlPRPQqngAxWq9QtA+f17w6hg+f8X/Xu8qfcLAPlIBACQCIE5kfZXAqmXAADQ9QMAKvRPA6nzAwKq9AMBqhb938j3LkX5/QMAkfYAALTfAhfrYAAAVMgWQPlgAACU1gJA+Xb//7X0T0Op9wtA+fZXQqn9e8SowANf1v17vqn0TwGp/QMAkfMDAar0AwCqSAgAlIDOAKlIBACQCIE5kQn938iJAgD5FP2fyPRPQan9e8KowANf1v17van2VwGp/QMAkfRPAqn0AwCqJvn/l1UEAJC1gjmR8wMAqqj+38ioAAC1gAAA0OEDH6oALEX54///l7b+38j2AAC01QZA+SwIAJS/AgDrAAEAVNYCQPl2//+1SAQAkAlZTrk1BQARFVkOuQQAABTICkD59QMfKogCAPngAxOqF/n/l+ADFSr0T0Kp9ldBqf17w6jAA1/WCeAAkSgAgFIsBABRKf3fyAoMQPkIIcyaSiEBkSgBCIpK/d/ICwxA+WtBAZFr/d/IagEKqh8BCurgB58awANf1v17vqn0TwGpSAQAkAiBOZET/d/I9AMAKv0DAJHzAAC04AMTquEDFCrm//+XYAAAN3MCQPlz//+1fwIA8fRPQangB58a/XvCqMADX9bgAxUq4QMUquIDE6oAAR/WAhOAUiwIABQfIAPVyFBEEEkAgFIK/V+IXwUAcaEAAFQJ/QqIiv//NSAAgFLAA1/WXz8D1Qj934gfCQBx4BefGsADX9YfIAPV6E5EEAn9X4gf/QqIyv//NUkAADR+AAAUwANf1v17vqnzCwD5/QMAkcAA+DfzAwAqD/z/l2gGABEIAAiLAgAAFAgA8JJJBACwKQECkSj9n8jzC0D5/XvCqMADX9b/wwDR/XsBqf1DAJH0TwKp8wMAKuP//5dUBACwlOIBkYj+34hoAAA0wgcAlP3//xcIAQDQ4SMAkQIBgFIAoUy5hAcAlOADEyre//+XKACAUh8gA9VpSUQQKP2fiPRPQqn9e0Gp/8MAkcADX9b9e76pCAEA0PMLAPnzAwEqCaFMuf0DAJGpAPg3tgcAlOADEyq0BwCUBAAAFAChDLlIBACwE3UAuYgAANAJAACQKQEfkQj5RPkAAACQABAfkQhhP5EJ/Z/I8wtA+f17wqjAA1/WLgAAFP17u6n0TwSpUwQAsHPiAZH5CwD5/QMAkfhfAqn2VwOpaP5fiAgFABFo/gmIqf//NR8gA9XUQ0QQVQQAsLUCApEWAQDQNwCAUlgfgFKI/t+I6AEANLn+38i5+/+XOQMA60wAAFQUAACUKQcA0ciiTLmgYwCRP+UD8SEAgFIiM5gaqF8DKUIHAJTx//8XaP5fiAgFAFFo/gmIqf//NfRPRKn5C0D59ldDqfhfQqn9e8WowANf1h8gA9WoP0QQCf1fiD8FAHGBAABUH/0JiIn//zUDAAAUXz8D1cADX9ZIBACwHyAD1UEy9jAAdUC5IgCAUkMHABT/wwHR/XsCqf2DAJH6ZwOp+F8EqfcDA6r2VwWp9QMCqvYDAar0Twap8wMEqvQDAKpPAACUAAEANPRPRqn2V0Wp+F9EqfpnQ6n9e0Kp/8MBkcADX9YgAIBSIQGAUn8HAJRgAkC5TQcAlGAGQLlbAACUoAf4N/kDAJE4AIBSGgiAUhoCALQIBwDR4gMAkcAQgFLoJsia4QMYKuMDH6oEAYBSP/8AqQgBQJI/gwH46AMA+R4HAJQYBwCRWgcA0Vr+/7X3Ax8q/w4AccABAFTgAxcqQQCAUuIDHypkBwCU4AMXKmEAgFJhBwCUAngUEuADFyqBAIBSXQcAlPcGABHy//8XlgAAtIgAANAIMUX5FgEA+ZUAALTgAxWqWAcAlEABADVAAIBS4QMfquv6/5eAAkD54QMUqlUHAJT4BgCUCABAuQQAABT1BgCUCABAuegDCEtgBkC54QMAkYIAgFLoAwC56gYAlOAPgFIwBwCU/Xu+qUAAgFIBAICS9E8Bqf0DAJHV+v+X8wMAqoAbgFIhAoBS4gMfquMDH6rkAx+q5QMfquIGAJT0AwCqlAD4NtsGAJQIAEC59AMIS5QAADRAAIBS4QMTqsT6/5fgAxQq9E9Bqf17wqjAA1/W/8MA0f17Aan9QwCRKACAUvMTAPnzAwAqoCMDKaBjAJGpAACUHwQAcav//1ShEwDR4AMTKiIAgFKeBgCUqMNfOP17QakfBADx8xNA+QABn1r/wwCRwANf1v+DB9H9exqp/YMGkfzbAPn2Vxyp9QMDqvYDAqr0Tx2p8wMBKvQDACrF//+X4AAANPRPXan820D59ldcqf17Wqn/gweRwANf1ugDH6ofIAPVySz2UL8CCOtgAQBUCgUAkR81APFCkVX6YwAAVOsDHyoCAAAUK2loOMtqKDjoAwqq9f//Fx8gA9UBK/ZQ4AGAUuYGAJTgAxQq4QMfKvMGAJSANoBSIQCAUgIAgBLjAx+qkgYAlCAGALW1AwLRNgCAUuADHyq5//+X4AT4N/QDACrgQwCR6QYAlOkLQPnpfwCplAMANIgGAFHIIsiaPwEI6gADAFQA5ABvoQMC0eKDApHjQwKRIBGAUgQBgFK/ggf4qAMY+KCChjyggoU8oIKEPKCCgzyggoI8oIKBPKCCgDzgAwWt4AMGreADB63gAwit/38JqW0GAJTos4C56AcA+eEDAJHgAx8qAgKAUl8GAJTY//8X4AMTKiEBgFJXBgCU4AMfKqEGAJQ0AIBSwwYAlPUDACqfAhVrivn/VIh+EFNI+f814AMUKnQGAJSUBgAR+f//F/17vqnoAwAq/QMAkfMLAPkCgQGqAQAAkCFAM5GgYwCRnfr/l/MDACpgAAA1oA9A+WEGAJTgAxMq8wtA+f17wqjAA1/W/8MA0fRPAqkU/GDT8wMAqigAgFL9ewGp/UMAkfMjASmkBgCUHwAUa4EAAFTgIwCRFQAAlPv//xfgAxMqUQYAlCQGAJQhAoBSJgYAlPRPQqngAx+q/XtBqf/DAJHAA1/WKSBAqR8BCeuCAABUKAwIiwAJAPkoBED5CAUAkSgEAPnAA1/WIQCAUgIAgBL9BQAUSAQAsAghQjnoAgA3/Xu9qfULAPkfIAPVlRhEEPRPAqnzAx+qNACAUv0DAJG0AgA5oAYA+X8OAPEAAQBU4AMTKgoAAJSoAhOLiQIgCnMGAJEJBQA5+P//F/RPQqn1C0D5/XvDqMADX9b9e7+pYQCAUv0DAJFTBgCUCFAVEggxARIfASBx4BefGv17wajAA1/W/Xu9qfRPAqnzAx8qVAQAsPZXAan9AwCRiEpA+egAALR/DgBxogAAVOADEyo6AACUcwYAEfn//xfzAx+q9QMfKh8gA9W2EkQQfw4A8WACAFTgAxMq4f//l8ABADbIAhOLCAVAOR8FAHEhAQBU4AMTKmEAgFIvBgCUAngUEuADEyqBAIBSKwYAlAIAABQ1AIBScwYAke3//xeISkD5HwEA8ekHnxqpAgkKSQAANgABP9YfIAPVtUAREKgCAZET/d+IMwL4N+ADEyo2BgCUwAD4N/QDACqAAQA0NgYAlJ8CAGshAQBUCASCUuADEyrhAx8qogIIi/RPQqn2V0Gp/XvDqDAGABT0T0Kp9ldBqf17w6jAA1/W/wMD0eFDAJH9ewmp/UMCkfVTAPn0Twup8wMAKigGAJSgAgA0qgUAlAgAQLkfFQBxgQEAVB8gA9VgDPYQIQCAUssFAJTgBPg34QMTKvQDACr/BQCU4AMUKr0FAJQhAAAUonMAkeADEyphg4pSGAYAlIADADSIAIBS4CMAkSEAgFLiAx8q8yMBKXEFAJQfBABxiwIAVOgfQHlIAiA24AMfKgEAgJJ5+f+X9AMAqmH//5AhxDuR4AMTKuIDH6qABQCUYAD4tzsAAJQGAAAUgAUAlBUAQLk3AACUvxYAccD6/1T0T0up9VNA+f17San/AwORwANf1v+DANEoAIDS4CMAkSEAgFKIAMDy4gMfKv17AakrAACU6B9Aef17QakfBR1yBBhAeuDXnxr/gwCRwANf1v17vqnzCwD5MwCAUv0DAJF/DgBxoAAAVOADEyqt//+XcwYAEfv//xfzC0D5/XvCqMADX9b/wwDRSACA0vRPAqnzAwGq9AMAqogAwPLgIwCRIQCAUgIAgBL9ewGpDAAAlEAAgFLhAxSq4gMTqkgFAJT0T0Kp/XtBqf/DAJHAA1/WQACAUuEDFKo0+f8X/UMAkegHAPkiBQAU/Xu7qfkLAPn9AwCR+F8CqZcAALAfIAPVuP1DEPZXA6n1Ax+q9E8EqfMDH6o2AIBS9/pE+fnCAZEo/9/IyAIAtKj+Q9MfJQnxYgIAVBQDFYvoogGRiQJA+Qj938gfAQnqYAEAVOADFKoSAACUiMIAkQgBQPnIAAC0CQlAuSkFAFHJIsmaMwETqvr//xe1IgGR6v//F+ADE6r0T0Sp9ldDqfkLQPn4X0Kp/XvFqMADX9b9e76p8wsA+f0DAJHzAwCqAAhAuaJzAJFhg4pSjgUAlIAAADWhH4C54AMTqjsBAJTzC0D5/XvCqMADX9b9e7qp/G8BqYgAALCbAACw+mcCqRkDgFIfIAPVOvZDEPhfA6n4Ax+q9lcEqf0DAJH0TwWp8wMAqlQEALCUgguRCPlE+XsfRfkcwQGRiP/fyAgHALQI/0PTHyUJ8aIGAFRVAxiLqAJA+R8BE+rgBQBUqEJAuagFADQBAIFSoDYAkQEBoHINBQCUIAL4N/YDACroAx+q4AMWKuEDFKoiAKBS9wMIqrkEAJQfAADxCAAXiyz//1TgAxYq+AQAlOADFarhAxeqBgEAlAMAABTgAxWqvf//l/YDH6qoQkC5SAIANKDCAJE59P+XFgAA+fYDAKr6//8XyQqAuegDFqrWAkD5KW05myoBQPkrEUC5KAEA+QoBAPlqBQARKhEAuUsAADUoBQD5lv7/tRgjAZHI//8X9E9FqfZXRKn4X0Op+mdCqfxvQan9e8aowANf1v8DBNH9ewqpiAAAsP2DApH8bwupPACAUhsDgFL6ZwypmgAAsPhfDan3YwCR9lcOqfUDH6ofIAPV9upDEPRPD6kI+UT5Wh9F+RTBAZH0BwD5iP7fyKgNALSo/kPTHyUJ8UINAFTTAhWLaAJA+agMALRpCkC5eDJAOYgAgFKgIwDRIQCAUuIDHyqpIz8pfzIAOW8EAJQfBABxawAAVKjjX3gICxg34AMTqvgXALlz//+XigAAsPQDE6pK+UT5iQZD+EihAZFKQQGRCP3fyEr938gIAQmKGAEKingIALQIA8DaCBHA2hlpu5sog0K4aAcANGgyQDkoBwA3AOQAbyiDQfj/ggf4CRFAueCCgDw/CQAx4IKBPOCCgjzggoM84IKEPOCChTzggoY8AAVA/ekjALngDwD9AQEAVAkpQynpMwC56jsAuQgRQPnoRwC56CcA+RUAABQLACYeKgUAUQwZQLlf+QFxZJlReoEBAFQNHUC57LcEKYn+/zdf+QFxYJlReiEBAFQJEUD5AIHCPOlDALngA4U8BAAAFAgRQPnsNwC56C8AuWAKQLnhYwCRAhCAUkMEAJTgAPi3IGMAkbDz/5fhAwCq4AMUqqPz/5fH//8XfDIAOcX//xcIBwDRGAEYivj3/7VoMkA59AdA+R8FAHHoF0C5YQAAVEgAADel+P+XtSIBkZP//xf0T0+p9ldOqfhfTan6Z0yp/G9Lqf17Sqn/AwSRwANf1ooAALDpAx+q6AMfqkr5RPkfIAPVy9pDEIwAgFJKwQGRTf3fyA0CALQt/UPTvyUJ8aIBAFRtaWn4LQEAtG0BCYuuMUA53wUAcaEAAFQODAiLrQlAuQgFAJHNMQApKSEBkfD//xfgAwiqwANf1v17van2VwGp/QMAkfUDAqr0TwKp8wMBqvYDACoE9f+X9AMAqgAAgJL+/v+XiwAAsOgDH6rpAx+qa/lE+eoDNapswQGRlf2fyB8gA9Ws1UMQLf1D078lCfFCAgBUjQEJi64JQLnfARZrrgFA+e8DipruAQ6KrgEA+W/BAZHw/V/IEAIOqvD9EciR//81jmlp+CkhAZHfAQDxqAGImu3//xcA5ABv6QMfqgo1AJEVAQD5FgkAuQDBgDwAwYE8AMGCPACBgzxoamk46AAAND99APGiAABUKwUAkUhpKTjpAwuq+f//FyL//5fgAxSq9E9CqfZXQan9e8Oo2fT/F/17vqkIEIBS9E8BqfMDAKo0DMia/QMAkWhCQLmfAgjrqgAAVGDCAJEx8/+XOPP/l/r//xf0T0Gp/XvCqMADX9aJAACwCAEAsCn5RPkKpUy5KcEAkSv934hfAQtrQQAAVMADX9b9e76p8wsA+R8gA9VBvvUwKf3fiOADH6r9AwCRCaUMuboDAJQfIAPVE15MEEH///AhyDuRYAIA+eADH6qzAwCU6QMAqggAAJAIcR2RaQYA+fMLQPngAwiq4QMfqv17wqgiBAAU/0MF0QgAQPn0TxSp8wMAquCjAJHhAx8qAhiAUv17D6n9wwOR9KMAkfxvEKn6ZxGp+F8SqfZXE6noEwD5ZgMAlGkyQHkKB4BSaApA+f9/AakpIaqbSqqcUoqOrHIfAQnrYgMAVAsBQLl/CQBxgAEAVH8BCmsBAQBUCwlA+e0TQPkMFUD5awENi+sLAPlrAQyL6w8A+QjhAJHx//8XCwlA+ewTQPlrAQyLayEAkWyBX/gs//+0n10A8WgAAFRtAUD5jXos+GtBAJH5//8X6CtA+ekTQPn3Ax+qFQOAUh8BCeuIAACwCPlE+TYxl5rpAxeqCMEAkegDAPk/CQDxYA0AVB8gA9WIxPUQ6QcA+QgNCYvqowCRCCVAaUl5afhIeWj4OAnVmggBFosUMQCRmAsAtIjCX7gIBRBRHwUAcagKAFToL0D5iQJAuQgBFoszIbWbaA5AeegJADXoK0D5eQJAuUH///AhmD2RGgEWi0ADGYvJAwCU4AMANEADGYtB///wIfg/kcQDAJSgAwA0QAMZi0H///AhvD6RvwMAlGADADRAAxmLYf//kCEUAJG6AwCUIAMANGgGQPnIBgC1QAMZix8gA9VhrfUwswMAlAADADRAAxmLQf//8CHIO5GuAwCUgAUANRsAAJB7AzCREgAAFBsAAJB7oyiRDwAAFBsAAJB7kyqRDAAAFBsAAJB74yuRCQAAFOgDQPkbAACQexMtkQj934iIAAA14///FxsAAJB74y6RiEJf+OkTQPkTAQmLmQMAlPzCIMsZfECTYgCAUnoCHIrhAxmq4AMaqpYDAJSAAQA16CdBqXv+n8gIARyKKQEcil8DCOtCI0n6ogAAVOADGqrhAxmqIgCAUooDAJQYBwDRlGIAkdj0/7XpB0D5KQUAkZX//xf0T1SpIACAUvZXU6n4X1Kp+mdRqfxvUKn9e0+p/0MFkcADX9b9e7yp9wsA+YgAALD9AwCR9lcCqfUDAar2AwCq9E8DqeADHyrzAwOqCPlE+fQDAqoIgQGRAf3fyMv2/5f3AwCq4AMWquEDFariAxSq4wMTqg4DAJTzAwAqQACAUuEDF6rB9v+X4AMTKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqnzAwKq9AMBqmIAAJT2AwCq4AMVquEDFKriAxOqUwMAlEAAgFLhAxaqq/b/l/RPQqkAAIAS9ldBqf17w6jAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqTgAAlPUDAKrgAxSq4QMTqggDAJRAAIBS4QMVqpj2/5f0T0KpAACAEvULQPn9e8OowANf1v17u6n5CwD5H9AG8fkDAar4XwKp9wMAqvgDAqr2VwOp9QMEqvYDA6r0TwSp8wMGqvQDBar9AwCRQQAAVDsAAJTgAxeq4gMYquMDFqrkAxWq5QMUquYDE6r0T0Sp4QMZqvZXQ6n5C0D5+F9Cqf17xaiLAgAU/0MG0fxfFqn3AwCq6AMAkeADA6r9exWpgQAAlMgEALDjAwCR4AMXqghxQfmEAACU9E9YqfZXV6n8X1ap/XtVqf9DBpHAA1/W/0MG0fxfFqn3AwCq6AMAkeADA6r9exWpbwAAlMgEALDjAwCR4AMXqgh1QflyAACU9E9YqfZXV6n8X1ap/XtVqf9DBpHAA1/W/Xu/qf0DAJEHAACUiAAAsCAAgFJrAACUIQEoiv17wahJ9v8X/wMG0f17E6mIAACw/cMEkfxnFKl5//+QOYMEkfhfFak4AIBS9lcWqfZjApH0Txep8wMfqh8gA9X0ovUQCPlE+RfBAJHo/t+IHwEAcWIaQ/qiAgBUwCIAkeEDHyoCEoBSGQIAlOADEyrhAxSq4gMfqvhPAPnUAgCUNXtzuOFjApHiAwCR4AMVKicCAJThAwCR4AMVKuIDH6ojAgCUcwYAken//xf0T1ep9ldWqfhfVan8Z1Sp/XtTqf8DBpHAA1/W/4MC0fNLAPnzAwiq/XsIqf0DApHAAAC04QMAquADE6oCKoBSbAIAlAMAABTgAxOquQIAlKFzAJHgAxOqugIAlKg7QHmoAhg3AOQAb+ADHyrhAx+q4AMAreADAa3gAwKt4AMDrf/1/5eIAACw4QMAkRsAAJQIASmqCAEAiuADE6roAwD5rAIAlKg7QHngAxOqAQEdMqwCAJT9e0ip80tA+f+DApHAA1/W/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEqs///xfhAxaq4gMVquQDFKrlAxOqAAEf1gj5RPkJgQGRCGEBkSn938gI/d/IwANf1v17van0TwKp0wQAsPQDAKpofkH59QsA+f0DAJGoAAC1HyAD1WCS9RCOAgCUYH4B+dUEALCzgkH5fwIU66EAAFT0T0Kp9QtA+f17w6jAA1/W1fL/l7SCAfnf8v+XMAEAlBQBgFIJ/Z/INAEANJ8iAHHgAxOq4QefGkcAAJSAAAA2owAAlJQGAFE0//819E9CqfULQPn9e8Oo9gAAFP17vqn0TwGp8wMAqkAWgFL9AwCRxAEAlPQDAKqA8v+X4AMUqg4BAJQfIAPVVCBMEIAEALQIiACRCP3fCCgEADbIBACwCiRBqQiBQfkNhEA56wMqqgoBKoosAQiKbQAANu0DH6oDAAAUbQJA+a0BCoqsAQyqCwELqgwMAPlpAQmqbAJA+YoBCqpJAQmKaQIA+QmIAJEICAD5CIwAkT/9nwgJ/V8IH/0KCMr//zWpAAA2iP5fiAgFAFGI/gmIqf//NWjy/5eI/t+IiAAANPRPQan9e8KowANf1vRPQakfIAPVoRpMEEAMgFIiEIBSIwCAUv17wqiMAQAU/Xu6qfpnAqnZBACw/QMAkSh/Qfn8bwGp+F8DqfZXBKn0TwWpiAkAtPMDAKrgAwiqOgAAEioCAJRAFoBSfAEAlPQDAKr7Ax8qHyAD1ZwXTBAgf0H5JgIAlAAIALQATACRJwIAlPcDACr1fkCT4AMVqr0AAJT3/v80nwIV66D+/1T4AwCqoAAAtAiDQDko/gc39gMYqgYAABQgAIBSAQWAUkMBAJRg/f+09gMAqlny/5cYAQC1yQQAkNcKALkohUH5034Bqd9GAHnIAgD5NoUB+SoAgFLIigCR2oYAOcqCADkJ/d8IiQAANlby/5c7AIBS2P//F9eOAJEK/Z8I6v6fCIj/X4gIBQARiP8JiKn//zVM8v+X4AMVqhj2/5c7AIBSgPkHN8iKAJEf/Z8I6P5fCP/+CQjJ//81OwCAUqj4BzaI/1+ICAUAUYj/CYip//815///F/sDHypgAwAS9E9FqfZXRKn4X0Op+mdCqfxvQan9e8aowANf1v+DAtEfIAPVaH31EP17BKkAAcA9+ysA+f0DAZH6Zwap+F8HqfZXCKn0Twmp4AOAPWn1/5cfIAPVcwxMENgEAJAYIwyRVP//0JRmO5EZoA+RVf//0LUCO5F2/t+IVgcANOQDAJFADIBS4QMTqgIQgFLjAxYqEAEAlAD//7Ro/t+I3wIIa6H+/1T6AxiqWgNA+Vr+/7RbjwCRaP/fCIj/BzZN9f+XHwAZ68oDAFRWC0C54GMAkQEFgFLiAxSqvx8AueMDFiocAQCUAQCBUuBjAJEBAaByHAEAlKAB+DehcwCRggCAUvcDACrLAACU4AMXKg0BAJSgcwCR4QMVqoIAgFKlAQCUQPz/NQYAABTAfkCT4QMfKqr1/5cfDABxgfv/VGj/Xwh//wkIyf//NQj7BzZo/l+ICAUAUWj+CYip//810///F/RPSan7K0D59ldIqfhfR6n6Z0ap/XtEqf+DApHAA1/W/Xu+qfRPAanUBACQlCIMkf0DAJGTAkD50wEAtGiCQDkfBQBxAAEAVMPx/5doAkD5iAIA+czx/5fgAxOqqQAAlPX//xd/ggA59AMTqvL//xf0T0Gp/XvCqMADX9b9e7+pEwAAlOEDHyr9AwCRCf2fyMgEAJAAgUH5K///l4j//5f9e8Go3///F+gDAKrABACQACAMkQAAQPmAAAC0CQiAuT8BCOuB//9UwANf1ogAAJDp///wKfE6kQgpRfnAA1/W/4MF0f17Ean9QwSR/GcSqfhfE6n2VxSp9E8VqRMBAJCUAACQaKpMuZT6RPm/fz+piAD4N4iCAZEI/d/IAgAAFOgDH6qJIgGRikIBkZUAAJAp/d/ISv3fyLUeRfkWA4BSNwCAUigBCIoYASqK+EMA+XgCALQIA8DaGRHA2iAHABEIVLabCBFAuWgAADU/7v+XAAEANugi2ZrpQ0D5KAEoiolCAJHoQwD5N/2fiJf+n4gIBwDRGAEYiu7//xfoQ0D5qAEAtOEDApHiAwCRo0MA0SARgFIEAYBSbgAAlKAA+LfgAwCRXe//l/hDQPnh//8X6ENA+dQEAJCJikH5HwEJ68AAAFRgqky54QMCkeIDHyocAQCU6ENA+YiKAfn0T1Wp9ldUqfhfU6n8Z1Kp/XtRqf+DBZHAA1/W/4MC0QDkAG/9ewip/QMCkfRPCangAwCt4AMBreADAq3gAwOtRvH/lxQBAJDzAwCqiKpMuegA+DbhAwCRAACAEgIBoFIBAQCUgKoMuUAB+Df0Ax8q4AMTqkXx/5es9P+X4AMUKvRPSan9e0ip/4MCkcADX9Y1AACUFABAufb//xcAAAAAAAAAAPB7v6mQAACQET5F+RDiKZEgAh/WHyAD1R8gA9UfIAPVkAAAkBFCRfkQAiqRIAIf1pAAAJARRkX5ECIqkSACH9aQAACQEUpF+RBCKpEgAh/WkAAAkBFORfkQYiqRIAIf1pAAAJARUkX5EIIqkSACH9aQAACQEVZF+RCiKpEgAh/WkAAAkBFaRfkQwiqRIAIf1pAAAJARXkX5EOIqkSACH9aQAACQEWJF+RACK5EgAh/WkAAAkBFmRfkQIiuRIAIf1pAAAJARakX5EEIrkSACH9aQAACQEW5F+RBiK5EgAh/WkAAAkBFyRfkQgiuRIAIf1pAAAJARdkX5EKIrkSACH9aQAACQEXpF+RDCK5EgAh/WkAAAkBF+RfkQ4iuRIAIf1pAAAJARgkX5EAIskSACH9aQAACQEYZF+RAiLJEgAh/WkAAAkBGKRfkQQiyRIAIf1pAAAJARjkX5EGIskSACH9aQAACQEZJF+RCCLJEgAh/WkAAAkBGWRfkQoiyRIAIf1pAAAJARmkX5EMIskSACH9aQAACQEZ5F+RDiLJEgAh/WkAAAkBGiRfkQAi2RIAIf1pAAAJARpkX5ECItkSACH9aQAACQEapF+RBCLZEgAh/WkAAAkBGuRfkQYi2RIAIf1pAAAJARskX5EIItkSACH9aQAACQEbZF+RCiLZEgAh/WkAAAkBG6RfkQwi2RIAIf1pAAAJARvkX5EOItkSACH9aQAACQEcJF+RACLpEgAh/WkAAAkBHGRfkQIi6RIAIf1pAAAJARykX5EEIukSACH9aQAACQEc5F+RBiLpEgAh/WkAAAkBHSRfkQgi6RIAIf1pAAAJAR1kX5EKIukSACH9aQAACQEdpF+RDCLpEgAh/WkAAAkBHeRfkQ4i6RIAIf1pAAAJAR4kX5EAIvkSACH9aQAACQEeZF+RAiL5EgAh/WkAAAkBHqRfkQQi+RIAIf1pAAAJAR7kX5EGIvkSACH9aQAACQEfJF+RCCL5EgAh/WkAAAkBH2RfkQoi+RIAIf1pAAAJAR+kX5EMIvkSACH9aQAACQEf5F+RDiL5EgAh/WkAAAkBECRvkQAjCRIAIf1pAAAJARBkb5ECIwkSACH9aQAACQEQpG+RBCMJEgAh/WkAAAkBEORvkQYjCRIAIf1pAAAJAREkb5EIIwkSACH9aQAACQERZG+RCiMJEgAh/WkAAAkBEaRvkQwjCRIAIf1pAAAJARHkb5EOIwkSACH9aQAACQESJG+RACMZEgAh/WkAAAkBEmRvkQIjGRIAIf1pAAAJARKkb5EEIxkSACH9YeAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAcBcAAAAAAAAIAAAAAAAAAMgBAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAAEgAAAAAAAAAXAAAAAAAAADgZAAAAAAAAAgAAAAAAAACIBQAAAAAAAAMAAAAAAAAAaHoCAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAACgRAAAAAAAACgAAAAAAAABFBgAAAAAAAPX+/28AAAAAOAwAAAAAAAAEAAAAAAAAALgNAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAAQdQEAAAAAABB1AQAAAAAAEHUBAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD///////////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmR5bmFtaWMALmdvdAAuZ290LnBsdAAucmVscm9fcGFkZGluZwAuZGF0YQAuYnNzAC5jb21tZW50AC5zaHN0cnRhYgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAACwAAAAIAAAAAAAAAAAIAAAAAAAAAAgAAAAAAADgKAAAAAAAABAAAAAEAAAAIAAAAAAAAABgAAAAAAAAACQAAAPb//28CAAAAAAAAADgMAAAAAAAAOAwAAAAAAACAAQAAAAAAAAEAAAAAAAAACAAAAAAAAAAAAAAAAAAAABMAAAAFAAAAAgAAAAAAAAC4DQAAAAAAALgNAAAAAAAAcAMAAAAAAAABAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAZAAAAAwAAAAIAAAAAAAAAKBEAAAAAAAAoEQAAAAAAAEUGAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAIQAAAAQAAAACAAAAAAAAAHAXAAAAAAAAcBcAAAAAAADIAQAAAAAAAAEAAAAAAAAACAAAAAAAAAAYAAAAAAAAACsAAAAEAAAAQgAAAAAAAAA4GQAAAAAAADgZAAAAAAAAiAUAAAAAAAABAAAADAAAAAgAAAAAAAAAGAAAAAAAAAA1AAAAAQAAADIAAAAAAAAAwB4AAAAAAADAHgAAAAAAAGwCAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAPQAAAAEAAAAGAAAAAAAAACwhAQAAAAAALCEAAAAAAADcUwAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAEMAAAABAAAABgAAAAAAAAAQdQEAAAAAABB1AAAAAAAA0AMAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABIAAAABgAAAAMAAAAAAAAA4HgCAAAAAADgeAAAAAAAABABAAAAAAAABAAAAAAAAAAIAAAAAAAAABAAAAAAAAAAUQAAAAEAAAADAAAAAAAAAPB5AgAAAAAA8HkAAAAAAAB4AAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAFYAAAABAAAAAwAAAAAAAABoegIAAAAAAGh6AAAAAAAA8AEAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABfAAAACAAAAAMAAAAAAAAAWHwCAAAAAABYfAAAAAAAAKgDAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAbgAAAAEAAAADAAAAAAAAAFh8AwAAAAAAWHwAAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAHQAAAAIAAAAAwAAAAAAAACwfAMAAAAAAKx8AAAAAAAAaHYHAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAB5AAAAAQAAADAAAAAAAAAAAAAAAAAAAACsfAAAAAAAAEMAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAggAAAAMAAAAAAAAAAAAAAAAAAAAAAAAA73wAAAAAAACMAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAA==";

// ffi/trampoline/builds/linux-x64.ts
var linux_x64_default = "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAIBuAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMIAAAAAAAAAwgAAAAAAAAABAAAAAAAAABAAAABQAAAAwgAAAAAAAADDAAAAAAAAAMMAAAAAAAADRKAAAAAAAANEoAAAAAAAAAEAAAAAAAAAEAAAAGAAAAQGoAAAAAAABAigAAAAAAAECKAAAAAAAAGAMAAAAAAADABQAAAAAAAAAQAAAAAAAAAQAAAAYAAABYbQAAAAAAAFidAAAAAAAAWJ0AAAAAAABUAAAAAAAAAAB3BwAAAAAAABAAAAAAAAACAAAABgAAAEBqAAAAAAAAQIoAAAAAAABAigAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAQGoAAAAAAABAigAAAAAAAECKAAAAAAAAGAMAAAAAAADABQAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAxAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AAAAEAAAAAAAAAAAAAAAAAAAAAAAAABUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7AAAAEAAAAAAAAAAAAAAAAAAAAAAAAACFAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACqAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADiAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD8AAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAApAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB6AQAAEAAAAAAAAAAAAAAAAAAAAAAAAACMAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADMAQAAEAAAAAAAAAAAAAAAAAAAAAAAAADVAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD7AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAwAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABsAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/AgAAEAAAAAAAAAAAAAAAAAAAAAAAAACxAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABPAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABvAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAArBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA5BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA/BAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABhBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABsBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACQBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADBBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADLBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADTBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADnBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAtBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA0BQAAEAAAAAAAAAAAAAAAAAAAAAAAAABABQAAEAAAAAAAAAAAAAAAAAAAAAAAAABJBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABQBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABvBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACjBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADYBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADgBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADqBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADyBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD3BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAXBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADLAgAAEgAIACpVAAAAAAAAMgAAAAAAAADgAgAAEgAIAFxVAAAAAAAABQAAAAAAAACWAwAAEgAIAP9aAAAAAAAAeAAAAAAAAAAHBQAAEgAIABxqAAAAAAAAVgAAAAAAAAAgBgAAEgAIAP51AAAAAAAAgAAAAAAAAAC3AgAAEgAIACVVAAAAAAAABQAAAAAAAADPAwAAEgAIABlcAAAAAAAAKQAAAAAAAAAPBAAAEgAIAHBdAAAAAAAATwEAAAAAAAB6BAAAEgAIAF5hAAAAAAAANwAAAAAAAABGAQAAEgAIALJFAAAAAAAAfAAAAAAAAABUAQAAEgAIAC5GAAAAAAAAZgAAAAAAAADaAQAAEgAIAJBJAAAAAAAALQIAAAAAAACpAwAAEgAIANRbAAAAAAAAIwAAAAAAAACpBAAAEgAIABxiAAAAAAAARAAAAAAAAADJAAAAEgAIAFM6AAAAAAAACAIAAAAAAACkAgAAEgAIANhUAAAAAAAATQAAAAAAAAD3AgAAEgAIAGFVAAAAAAAACwAAAAAAAAARAwAAEgAIANNVAAAAAAAADwAAAAAAAAA8AwAAEgAIAFdWAAAAAAAAPQAAAAAAAAD8AwAAEgAIAIhcAAAAAAAARAAAAAAAAAACAgAAEgAIALJMAAAAAAAAYAEAAAAAAACIAwAAEQAOAGCdAAAAAAAAQAAAAAAAAAC8BQAAEgAIAGxwAAAAAAAAiwAAAAAAAAAQAAAAEgAIADQ1AAAAAAAASgAAAAAAAAC7AAAAEgAIANU5AAAAAAAABQAAAAAAAABcAgAAEgAIAPVSAAAAAAAADAEAAAAAAACTAgAAEgAIAFtUAAAAAAAAQwAAAAAAAAAlAwAAEgAIAEtWAAAAAAAADAAAAAAAAAABAAAAEQAPANinAAAAAAAAoBAGAAAAAAChAQAAEgAIAIRIAAAAAAAAKwAAAAAAAADrAQAAEgAIAMBLAAAAAAAAPAAAAAAAAABcAwAAEgAIACxXAAAAAAAAGQIAAAAAAAACAQAAEgAIAFtCAAAAAAAAHQAAAAAAAAC3AQAAEgAIAK9IAAAAAAAA3wAAAAAAAABGBAAAEgAIAHZfAAAAAAAA6AEAAAAAAACYBAAAEgAIAABiAAAAAAAAGgAAAAAAAAD/BQAAEgAIAJp0AAAAAAAAKAAAAAAAAABbAAAAEgAIAHY2AAAAAAAAOgAAAAAAAAA1AQAAEgAIACpEAAAAAAAADwAAAAAAAAB2AwAAEgAIAENaAAAAAAAASgAAAAAAAADnAAAAEgAIAP0/AAAAAAAAXgIAAAAAAADtBAAAEgAIACJpAAAAAAAAvQAAAAAAAAA/AgAAEgAIAKNSAAAAAAAAUgAAAAAAAABCAAAAEgAIACg2AAAAAAAATgAAAAAAAACRAAAAEgAIAFk4AAAAAAAAMQAAAAAAAABlAQAAEgAIAOpGAAAAAAAALgEAAAAAAAC8AwAAEgAIAPdbAAAAAAAAIgAAAAAAAADoAwAAEgAIAEJcAAAAAAAARgAAAAAAAAAMAAAAPQAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcAAgQAEQAAMAIAAAAgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUEEAAAJIoEEAAAAEAAAARAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM9AAAAQgAAAEYAAABLAAAAUQAAAFQAAABZAAAAXQAAAGIAAABlAAAAZwAAAGgAAADAK8jhfLAxrazj7LgYaCuZlZI8gXysIF8AHilbYLzG/fH69XLW3riK9rCMf3JkXRl6/fe+A9HPDQ40Zg5CEe7szvT8Yk5SMyI6WsCIb7ytoXSWFEisyK+KifaX0dT20NP4g7qKaHvuHDgAGGIdY/MqEuTM4f7bCAXO7K0DUxi5gabXwE5qe/qITtHT8xZRC67XyyoGOAY5eBjK2ECVxJs06N1t3EVqxweHM8pY8lqdNIqDNvL6RojiwhijqadLfKRtAAAAbQAAAAEAAABoAAAAPwAAAAAAAAAVAAAADgAAAAAAAAAAAAAAZgAAAGUAAAAAAAAAMAAAADgAAAAAAAAAUQAAAEwAAAAnAAAAYgAAAB8AAAA9AAAAXQAAAFsAAAA1AAAAJgAAAFAAAABYAAAAQwAAAE0AAAAjAAAAagAAAEQAAAAAAAAAOQAAAEYAAAAzAAAAAAAAAAAAAAAAAAAAAAAAAGMAAAAAAAAAVwAAAAAAAAAlAAAAFgAAAAAAAABOAAAAXwAAAAAAAAA0AAAAAAAAAF4AAAAbAAAAJAAAABAAAAAAAAAAYAAAAAAAAAAAAAAAQAAAAAAAAABrAAAAAAAAABkAAAAAAAAAEQAAAEkAAABCAAAAKAAAAAAAAABWAAAAAAAAAA8AAAAEAAAAAAAAAGQAAAAsAAAAAAAAAAYAAABVAAAAKwAAAAAAAAAAAAAAOgAAAEoAAAAAAAAAFAAAAAAAAAA8AAAAZwAAAAAAAAAAAAAAAAAAACAAAAAAAAAAbAAAAFkAAAAAAAAASwAAAGEAAAAAAAAACgAAACoAAAAuAAAAIgAAAAAAAAASAAAARQAAAFwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAaAAAAAAAAAAAAAAAAAAAAAAAAACEAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAvAAAAEwAAACkAAAAeAAAAAAAAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAAAADsAAAAAAAAAAAAAAAAAAAAAAAAAQQAAAAMAAAAAAAAAAAAAAAAAAAAAAAAADAAAAAAAAAAAAAAABwAAAAAAAAA3AAAASAAAABwAAAALAAAAAAAAAAAAAAAAAAAAMgAAAAAAAAAAAAAATwAAAAAAAABHAAAAPgAAAFMAAAAAAAAAAAAAAAAAAABUAAAAGAAAADEAAAAdAAAAAAAAADYAAAAAAAAAUgAAAAAAAAANAAAAaQAAAFoAAAAAAAAAAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUzX3NlbmRfYmFjawB3cml0ZQBfX2Vycm5vX2xvY2F0aW9uAHNpZ3dpcmUzX3dha2UAc2lnd2lyZTNfaGFuZGxlcgBzeXNjYWxsAG1tYXAAc2lnd2lyZTNfd2F0Y2hfbGlidXYAZGxzeW0Ac2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTNfYmFycmllcgBzaWd3aXJlM190YWtlAHNpZ3dpcmUzX3BlbmRpbmcAc2lnd2lyZTNfc3RhcnRfcmVsYXkAc2NoZWRfZ2V0YWZmaW5pdHkAcHRocmVhZF9kZXRhY2gAY2xvc2UAc2lnd2lyZTNfcmVzdW1lX3JlbGF5AHNpZ3dpcmUzX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTNfcmVsZWFzZQBzaWd3aXJlM19pbmplY3QAZ2V0dWlkAHNpZ3dpcmUzX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUzX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlM19zY3JhdGNoAHNpZ3dpcmUzX2RpZQBfZXhpdABzaWd3aXJlM19wbGFuX2dyYWNlAHNpZ3dpcmUzX3N0YXJ0X2dyYWNlAHNpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlM19iZWdpbl9leGl0AHNpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTNfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlM19zaWdhY3Rpb24AbWVtY3B5AHNpZ3dpcmUzX2FkZF9jb3B5AHNpZ3dpcmUzX2NvcHkAc2lnd2lyZTNfZmluZF9jb3B5AHNpZ3dpcmUzX2xvY2tfZ2F0ZQBzaWd3aXJlM19vcGVuX2dhdGUAc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUzX2Nsb3NlX2dhdGUAc2lnd2lyZTNfbWFrZV9nYXRlAHNpZ3dpcmUzX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlM19mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfY29sbGVjdABzaWd3aXJlM19yZW1lbWJlcl9zdGRpbwB0Y2dldHBncnAAZ2V0cGdycAB0Y3NldGF0dHIAdGNnZXRhdHRyAGlvY3RsAHNpZ3dpcmUzX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTNfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAHNpZ3dpcmUzX21hc2tfb3RoZXJfdGhyZWFkcwBvcGVuZGlyAHJld2luZGRpcgByZWFkZGlyAGF0b2kAc3RybmNtcABzaWd3aXJlM19hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlM19yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAUIsAAAAAAAAIAAAAAAAAANinAAAAAAAAWIsAAAAAAAAIAAAAAAAAADChAAAAAAAAeJ0AAAAAAAAIAAAAAAAAANinAAAAAAAAgJ0AAAAAAAAIAAAAAAAAAFM6AAAAAAAAiJ0AAAAAAAAIAAAAAAAAACVQAAAAAAAAkJ0AAAAAAAAIAAAAAAAAALDYBgAAAAAAYIsAAAAAAAAGAAAAIQAAAAAAAAAAAAAAgIsAAAAAAAAHAAAAAQAAAAAAAAAAAAAAiIsAAAAAAAAHAAAAAgAAAAAAAAAAAAAAkIsAAAAAAAAHAAAAAwAAAAAAAAAAAAAAmIsAAAAAAAAHAAAABAAAAAAAAAAAAAAAoIsAAAAAAAAHAAAABQAAAAAAAAAAAAAAqIsAAAAAAAAHAAAABgAAAAAAAAAAAAAAsIsAAAAAAAAHAAAABwAAAAAAAAAAAAAAuIsAAAAAAAAHAAAACAAAAAAAAAAAAAAAwIsAAAAAAAAHAAAACQAAAAAAAAAAAAAAyIsAAAAAAAAHAAAACgAAAAAAAAAAAAAA0IsAAAAAAAAHAAAACwAAAAAAAAAAAAAA2IsAAAAAAAAHAAAADAAAAAAAAAAAAAAA4IsAAAAAAAAHAAAADQAAAAAAAAAAAAAA6IsAAAAAAAAHAAAADgAAAAAAAAAAAAAA8IsAAAAAAAAHAAAADwAAAAAAAAAAAAAA+IsAAAAAAAAHAAAAEAAAAAAAAAAAAAAAAIwAAAAAAAAHAAAAEQAAAAAAAAAAAAAACIwAAAAAAAAHAAAAEgAAAAAAAAAAAAAAEIwAAAAAAAAHAAAAEwAAAAAAAAAAAAAAGIwAAAAAAAAHAAAAFAAAAAAAAAAAAAAAIIwAAAAAAAAHAAAAFQAAAAAAAAAAAAAAKIwAAAAAAAAHAAAAFgAAAAAAAAAAAAAAMIwAAAAAAAAHAAAAFwAAAAAAAAAAAAAAOIwAAAAAAAAHAAAAGAAAAAAAAAAAAAAAQIwAAAAAAAAHAAAAGQAAAAAAAAAAAAAASIwAAAAAAAAHAAAAGgAAAAAAAAAAAAAAUIwAAAAAAAAHAAAAGwAAAAAAAAAAAAAAWIwAAAAAAAAHAAAAHAAAAAAAAAAAAAAAYIwAAAAAAAAHAAAAHQAAAAAAAAAAAAAAaIwAAAAAAAAHAAAAHgAAAAAAAAAAAAAAcIwAAAAAAAAHAAAAHwAAAAAAAAAAAAAAeIwAAAAAAAAHAAAAIAAAAAAAAAAAAAAAgIwAAAAAAAAHAAAAIgAAAAAAAAAAAAAAiIwAAAAAAAAHAAAAIwAAAAAAAAAAAAAAkIwAAAAAAAAHAAAAJAAAAAAAAAAAAAAAmIwAAAAAAAAHAAAAJQAAAAAAAAAAAAAAoIwAAAAAAAAHAAAAJgAAAAAAAAAAAAAAqIwAAAAAAAAHAAAAJwAAAAAAAAAAAAAAsIwAAAAAAAAHAAAAKAAAAAAAAAAAAAAAuIwAAAAAAAAHAAAAKQAAAAAAAAAAAAAAwIwAAAAAAAAHAAAAKgAAAAAAAAAAAAAAyIwAAAAAAAAHAAAAKwAAAAAAAAAAAAAA0IwAAAAAAAAHAAAALAAAAAAAAAAAAAAA2IwAAAAAAAAHAAAALQAAAAAAAAAAAAAA4IwAAAAAAAAHAAAALgAAAAAAAAAAAAAA6IwAAAAAAAAHAAAALwAAAAAAAAAAAAAA8IwAAAAAAAAHAAAAMAAAAAAAAAAAAAAA+IwAAAAAAAAHAAAAMQAAAAAAAAAAAAAAAI0AAAAAAAAHAAAAMgAAAAAAAAAAAAAACI0AAAAAAAAHAAAAMwAAAAAAAAAAAAAAEI0AAAAAAAAHAAAANAAAAAAAAAAAAAAAGI0AAAAAAAAHAAAANQAAAAAAAAAAAAAAII0AAAAAAAAHAAAANgAAAAAAAAAAAAAAKI0AAAAAAAAHAAAANwAAAAAAAAAAAAAAMI0AAAAAAAAHAAAAOAAAAAAAAAAAAAAAOI0AAAAAAAAHAAAAOQAAAAAAAAAAAAAAQI0AAAAAAAAHAAAAOgAAAAAAAAAAAAAASI0AAAAAAAAHAAAAOwAAAAAAAAAAAAAAUI0AAAAAAAAHAAAAPAAAAAAAAAAAAAAAaW91LQBzaWd3aXJlAHBvc2l4X3NwYXduAC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbAAgbXMKAHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBuYXBpX2dldF91dl9ldmVudF9sb29wAHB0aHJlYWRfY3JlYXRlAHV2X3VucmVmAG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAG5hcGlfYXN5bmNfaW5pdAAvcHJvYy9zZWxmL3Rhc2svJWxkL3N0YXQAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAZXhlY3ZlAHN5c2NhbGwAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABuYXBpX2NyZWF0ZV9zdHJpbmdfbGF0aW4xAC9kZXYvbnVsbABncm91cC13aXRuZXNzAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAABIiwWdbQAASI0Nlm0AAEiJB0iJTwhIiXcQSIlXGEiFwHQESIl4CEiJPXdtAADDSItPCEiFyXQYSIsHSIkBSIXAdAhIi08ISIlICEiDZwgAw1BIiz1MbQAASIX/dAfozP///+vtWMONT/9qAVhI0+BIjQ0ubQAASIsJSIXJdBBIhUEYdPJIi1EQif6HMuvow8xTSIn76K4eAABIKcO4////f0g5w0gPTdgxwEiF20gPT8Nbw0hjx0hrwAxIjT3zbAAAhzQ4h1Q4BIdMOAjDQVdBVlNMjT3zdgAAQYtHNIXAfgVFMfbrR4n7QYtHNEUx9jn4dDroTx4AAEiHBcVvAAAxwEiHBeRvAAAxwEiHBcNvAAAxwEiHBbJvAAAxwIYF0m8AAEWHdzhBh180QbYBRInwW0FeQV/DUOgJAAAASInHWOlL////SIsNgG8AAEiLBXFvAABIjRVydgAAi1I0MfaF0g9P8khr1gxIjTVFbAAAixQySGPSSAHCSDnRSInQSA9MwUiFyUgPRMLDQVdBVlOJ++g3////hMB0BWoBWOtxTI01JnYAAEGLTjSD+wJ0BjHAOdl1W0GLTjQxwIXJD07ISGvJDEiNFelrAACLTBEEhcl0PUyLPfJuAADoaB0AAEyJ+U2F/3UHSIsN1m4AAE2F/w+VwkgpyDHJSD3JAAAAD53AQA+cxkAI1nQLiMGNBElbQV5BX8NBh1446CgdAABIhwWmbgAAagLpb////1CHPcRuAADoDh0AAEiHBZRuAABIjQWFdQAAi0A0hcB0DOjj/v//hcAPlMDrAjHAWcNQhz2XbgAA6N0cAABIhwVrbgAAWMNIiwVqbgAASIXAdAHDUOjBHAAASIcFV24AAEiDxAjDSI0FM3UAAItALIXAdA5IiwU9bgAASIXAD5XAwzHAw4sFQW4AAIXAdAHDUOgPAAAAMcmEwGoNWA9EwUiDxAjDSI0F9HQAAItILIXJdBNIiw3+bQAASIXJdAeLQDSFwHQDMcDDSIsF2G0AAEiFwA+UwMNQ6D4cAABIicExwPBID7EN1W0AAA+UwFnDU0iJ++gg/v//SInGSIsFlW0AACnGSI0FlHQAAItANDHJhcAPTsFIa8AMSI0VZ2oAAIsEEDnwSI0ViOv//0iNBcnr//9ID0/CihQIhNJ0ConPiBQ7SP/B6+9qAV+J8Jn3/4P4CX4Fa/8K6/FqCkFYhf90HYnwmff/mUH3+IDCMInI/8GIFAOJ+JlB9/iJx+vfMcBIjRUy6v//SIP4BHQRQIo0EEj/wInP/8FAiDQ76+mJyFvDQVdBVlNIiwUAbQAASIXAdD1IiwX0bAAASGP/SAHH6J38//+FwA+FggAAAIsF92wAAIsN9WwAADHShcAPlMIPRchIweEgSI0ECkj/wOtjSInz6Kv+//+EwHQjSIs9s2wAAEiBx/oAAADoU/z//4XAdTxIuAEAAAANAAAA6zRMjT14cwAARYt3NEWF9nQq6NT8//+FwHUX/9Po2Pz//0iNuPQBAADoF/z//4XAdBZIweAgW0FeQV/DSLgAAAAA/////+vuSIsFOmwAAEiFwHQXSIs9LmwAAEiBx9AHAADo3vv//4XAdcdBi080McBBOc51vEGLRziFwHQXQYtHODHJhcAPlMFIweAgSAHISP/A66FFhfZ+HkGLRzQxyYXAD0/ISGvBDEiNDbloAACLRAgIhcB0CGoCWEUx9usDagFYQYP+AUGD1gBJweYgSQnGTInw6Vz////MzMxVQVZTSIPsEEyNNRVoAABBiwaFwHgFav9d6ySJ80hj10iNNSMAAABIjXwkCOgAGgAAicWFwHUDQYce6FQaAACJ6EiDxBBbQV5dw1VBV0FWQVVBVFNIgexYAgAASYn+SI1cJEAx7boYAgAASInfMfbo6EAAAESJM2bHQwQBAEyNdCRQTI0962cAAGpAQVxmhe10D4t8JEBIieZMieLoy0AAAOgiDgAASYnF6Po+AADotDAAAEGLB4lEJEjHRCRMAQAAAEyJ9+jXMgAASI1oAkyJ7+gKDgAA6FEDAADopyAAAEiJ30iJ7onC6I9AAAAPt2wkRuuZQVdBVkFUU1BIifNJif9qAV9qIF7of0AAAEmJxkiFwHQe6K4NAABJicRMifdMif5Iidrorfn//0yJ5+itDQAATInwSIPECFtBXEFeQV/DQVZTUEiJ++h6DQAASYnGSIXbdApIid/oqPn//+sF6MP5//9Miffocw0AAEiJ30iDxAhbQV7pIEAAAIsHg/gbdRyDfwj6dS5IjQUUcQAASIuAMAYAAEiD+AIPk8DD/sgPtsC52AQAQEgPo8FzCIN/CAAPn8DDMcDDQVdBVkFUU1BIYx9Ia8MYSI0N1HAAAEiLlAGoAwAASIP6AnJaSYn2SYn/TI0kAUmBxKgDAABJi0QkEIXAeQeJ3+gYFwAASYu2KAEAAEmLRCQIjUv/SA+rzkgJxmoCX+jDFgAATInnid5MifpMifFIg8QIW0FcQV5BX+kUFwAAid/o2BYAAInfSIPECFtBXEFeQV/pWz8AAEFWU0iB7BgBAABIiftIjQU/cAAAi4CkAwAAig/+yWoBWkjT4oXCdA2BewiAAAAAD4SUAAAASLhkZXRjZWpuaUg5QygPhIAAAABAD7b2SInf6LoWAACEwHVwDxADDxBLEA8QUyAPKVQkIA8pTCQQDykEJA9XwA8pRCQwDylEJEAPKUQkUA8pRCRgDylEJHCLO0yNtCSAAAAAMfZMifLoyT4AAEmLBkiD+AF3EOjLPgAAizOJx+jSPgAA6w6LO0iNFUeABgBIieb/0EiBxBgBAABbQV7DQVZTUEiJ+2r/XjH/6KoVAABJicZqAV5Iid/oDf///2oCX0yJ9kiDxAhbQV7pihUAAFVBV0FWQVRTSIHsoAAAAEmJ9on7TI0lM28AAEGLbCQYTI18JAgx9kyJ+ug3PgAATTk3dVxJi0QkSEmLTCRQSAnBjUP/D7bASA+jwXJDQYtEJBg5xXU6SGPDSGvAGEmLjASoAwAASI10JAhIiQ5Ji4wEsAMAAEiJTghJi4QEuAMAAImGiAAAAInfMdLo1j0AAEiBxKAAAABbQVxBXkFfXcPMzEiNBaVuAACLSAiLUAwp0YH5ABAAAHIaSGPPi5SImAAAAIuEiJwBAAApwoP6IA+TwMMxwMNVU1BIjR1ubgAAiwOFwHUKi0MIi0sMOch0CmoBWIdDBIXAdAQxwOtGi3scg//+dQnoWwYAADHt6zAx7YX/eCpIjTUr5P//agFa6HI9AABIhcB5Fuh4PQAAiyiD/Wl0BYP9DHUFMcCHQwSF7Q+UwEiDxAhbXcPphv///0iNBfdtAABIi5CAAAAASGMPjXH/QA+29kgPo/JzEEi6ZGV0Y2VqbmlIOVcodQMxwMPw/4SIoAIAALABw1NIifFIiftIYzdIuCFlcml3Z2lzSIlHYEhrxhhIjRWfbQAASI08AkiBx8AJAABIidroNBQAAEiDY2AAW8NIuCFlcml3Z2lzSDlGYA+EzwAAAFVBV0FWQVVBVFNIgey4AAAASYnUSYn2QYn/6Ko8AABIicOLKEyJ9+gd/P//hMB0DUyJ90yJ5uhM/P//639MifdMiebo3AgAAITAdHCJbCQESY20JCgBAABMiffolAEAAIkEJIXAdGkx7eiqCAAA6Ib+//9BicVAhO10C0yJ90yJ5ugp////gzwkAotsJAR1Iuj+AQAAhMB0GUiNNUz///9Eif/oe/3//0yJ9zH26Gz8//9FhO10BehxCwAAiStIgcS4AAAAW0FcQV1BXkFfXcNBjU//agFdSNPlTI0tkGwAAEmLRWAPtslID6PID4PWAAAA6IoUAACEwA+EyQAAAEiNBUOdBgBIgzgAD4W4AAAASI0FKp0GAEiLAEiFwA+FpQAAAOhrAQAAhMAPhJgAAAAPV8BIjUQkIA8pAEiNRCQYSIlsJAhIiShJY8dIiUQkEEUx7USJ/+hq/f//hMB1Xb+AAAAASI10JBhIjWwkOEiJ6kiNTCQgaghBWDHA6Fg7AABIhcB/LEiNDeRrAABIi1QkEIuEkZgAAACLjJGcAQAAKciD+AhyFUH/xUGD/RB1o+sKSInv6OwAAADrlEyNLa5rAABIi2wkCEmLhYAAAABIhegPhI/+///otgAAAITAD4SC/v//TIn36Ib9//+Jxel1/v//QVdBVkFVQVRTSInzSYn+RIs/QY1P/2oBQVxJ0+RMjS1ZawAASYtFUA+2yUgPo8hzGEyJ90iJ3uilBwAAagFYW0FcQV1BXkFfw0mLRUhMheB0PUmLRWBMheB0DOgtEwAAhMB1A0wJI0GD/yB8JkmLRWhMheB1DESJ/+hT/P//hMB0EUyJ90iJ3uiXCAAA661qAuurTIn36BcAAAAxwOugUDH/MfboEBEAAEjB6CCD4AFZw1VBV0FWQVRTSIPsEEmJ/osvie/oRxgAAEyNPaxqAABJi4eQAAAAQYoO/skPtslID6PIagFBXHNOQYtHPIXAdUZBDxAGQQ8QThBBDxBWIEEPEZcQEAAAQQ8RjwAQAABBDxGH8A8AAESJ4EGHRzxJjb/YDwAASI0NCHsGAGoCXkyJ8ujtEAAASGPdie/oj/v//4TAdURBi0cIJf8fAABIa8AwQQ8QBkEPEE4QQQ8QViBBDxGUB8AQAABBDxGMB7AQAABBDxGEB6AQAADwQf+En5gAAADwQf9HCESJ4EGHB4nv6IDy//9Bi38gagFBXoX/eECD/Q11CYA9BmMAAAB1MkiNdCQPiB5qAVroBTkAADHJSIXAeQfoCTkAAIsIg/kgD5QF3WIAAIXJdAdBh08kRYcn/suJ2UnT5kiNBUSaBgBIiwhIhcl0JYtJEIXJdBZJi094TCHxSYuXkAAAAEj30kiF0XUISIs46J4TAABIg8QQW0FcQV5BX13DzMxIgyYAi08QjUEBiUcQSIn4hcl0BEiLRwhIiTBIiXcIw0iLB0iLCEiJD/9PEMNIiwVkYgAASIkHSIk9WmIAAMNBVlNQSIn7SIs1S2IAAEiF9nRbSIsGSIkFPGIAAA8QAw8QSxAPEFMgDxFWKA8RThgPEUYISGMDSGvAGEiNPSdiAABIAcfod////4oL/slqAVhI0+BIjQ22aAAA8EgJQWhBtgFEifBIg8QIW0Few0Ux9moDWmoiWWr/QVi+AOAAADH/RTHJ6P83AABIg/j/dNNIizXCYQAAMclIgfkA4AAAD4Rt////SIk0CEiNNAhIg8E46+VIY8dIa9AYSI0Np2EAAItEChCFwHRCSAHRSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNV1hAABIiTJIiRVTYQAAg3kQAHUXQP7Pav5aiflI08JIjQ3zZwAA8EghUWiFwA+VwMNIiz3BZwAA/yVTZwAAQVdBVlNIg+wQSInzSYn+SIs9pWcAAEiF/3Qg/xVKZwAASIsFm2cAAEiFwEgPRMNIiR2NZwAA6e0BAABIjTVB3///Mf/oGjcAAEiJBftmAABIhcAPhM0BAABIjTWb3f//Mf/o/DYAAEiJBeVmAABIhcAPhK8BAABIjTWL3f//Mf/o3jYAAEiJBc9mAABIhcAPhJEBAABIjTX93f//Mf/owDYAAEiJBblmAABIhcAPhHMBAABIjTWe3f//Mf/oojYAAEiJBaNmAABIhcAPhFUBAABIjTVa3f//Mf/ohDYAAEiJBY1mAABIhcAPhDcBAABIjTVr3f//Mf/oZjYAAEiJBXdmAABIhcAPhBkBAABIjTVn3f//Mf/oSDYAAEiJBWFmAABIhcAPhPsAAABIjTWX3f//Mf/oKjYAAEiJBUtmAABIhcAPhN0AAABIjTVB3v//Mf/oDDYAAEiJBTVmAABIhcAPhL8AAABIjTV03P//Mf/o7jUAAEiJBR9mAABIhcAPhKEAAABIjTUU3f//Mf/o0DUAAEiJBQlmAABIhcAPhIMAAABIjTV13f//Mf/osjUAAEiJBfNlAABIhcB0aUiNNVTc//8x/+iYNQAASIkF4WUAAEiFwHRPSI10JAhMiff/FY5lAACFwHU9agFf/xVpZQAAagFfSInG6MY0AABJicdIhcB0GUiLfCQISI0VagAAAEyJ/v8VMWUAAIXAdBRMif/orTQAADHASIPEEFtBXkFfw0yJPYJlAABMiTWLZQAASI01EwEAAEyJ9zHS/xUpZQAASIs9YmUAAOm9/f//hf9IjQX8ZAAASI0N/WQAAEgPRchIiz1CZQAA/yFIiz1JZQAASIX/D4TFAAAASIPsKEiNdCQY/xXpZAAAhcAPhaoAAABIiz0iZQAASI01+Nr//2oHWkiNTCQI/xXVZAAAhcB1eEiLPQJlAABIi3QkCEiNVCQg/xXCZAAAhcB1XUiLFe9kAABIhdJ0MkiLPdtkAABIjUwkEDH2/xWuZAAAhcB1Of8VvGQAAEiLPb1kAABIi3QkEP8VmmQAAOsfSIs9qWQAAEiLVCQISI0NpWQAADH2/xVtZAAAhcB0F0iLPYpkAABIi3QkGP8VP2QAAEiDxCjDSIsVe2QAAOuPSIMlaWQAAADDU+gKNAAASInDMcDwSA+xHQR1BgB0B+gFNAAA6+xbw0jHBe50BgAAAAAAw0FXQVZBVFNQSYn3SYn+TIsl2HQGAOjLMwAASInDSTnEdAforv///+s2QYoO/slqAVhI0+BJCYcoAQAAagFeTIn36MMKAACEwHUVQYM+IXQP6CAzAABBizaJx+gmMwAASTncD5XASIPECFtBXEFeQV/DU2r/XjH/6A0KAABIicPoUf///0iJ2FvDSIn+SMcFVnQGAAAAAABqAl/p6gkAAFDozP///0iJx1jp2////8zMzEFXQVZBVUFUU0mJ/0hjH41L/2oBQVxJ0+RJifZMjS15YwAAQYtFKIXAdDhJi0VYTIXgdC9JiwZMheB1J0wJ4EmJBjH2QYN/CPpAD5TGTIn/6AMKAACEwHQKW0FcQV1BXkFfw0yJ/0yJ9ug4AAAASGvDGEiNDXtcAACBfAEQABAAAHITSYtFcEyF4HUKid9MifbojgAAAInfW0FcQV1BXkFf6YUNAABBV0FWU0mJ90mJ/khjH0iD+x9/I0hrwxhIjQ0vXAAAg3wBEAB1P+i7HwAAjUv/D7bJSA+jyHIuTIn36Kb5//+EwHQKW0FeQV/pbCEAAInfTIn+6CcAAABMifcx9uhRCQAAhMB0BltBXkFfw+iuMQAAiceJ3ltBXkFf6bAxAABTjU//agFbSNPjSAke6HYKAACEwHQHSAkdA3MGAFvDQVZTUEiJ80mJ/uhU////QYs+SIne6Mf///9IjQU4YgAAagFZicqHUBCHCEiDxAhbQV7DVUFXQVZBVFNJifZJif/oN/7//0iJw0yNJQliAABJi3wkaEwh/+iPHwAATYtkJGhNIfwx7UUx/02F5HQnRYX/dRhND7z8Qf/HRIn/TIn26Hb5//+EwEQPRP1JjUQk/0khxOvU6IEgAABIid/o8v3//0SJ+FtBXEFeQV9dw0FWU1Doxf3//0iJw+iJHgAASYnGSI0Fj2EAAEiLQGhIjRXcWgAAagFeMf9IhcB0I0gPvMhJifBJ0+BIa8kYg3wRKABMD0THTQnGSI1I/0ghyOvYSInf6Iv9//9MifBIg8QIW0Few0FWU1BMizXpcQYATYX2dD5JiwZIhcB0NkmLXhjouzAAAEg5w3UoQYB+IAF1IehpCAAASInDSIHDIE4AAEGKRgioAXUK6FIIAABIOdh87kiDxAhbQV7DVUFWU0iB7IAAAACJ/WoBX2ooXui+LwAASIXAD4TnAAAASInDiWgM6FowAABIiUMYD1fASIniDylCcA8pQmAPKUJQDylCQA8pQjAPKUIgDylCEA8pAkUx9r6AAAAAMf/oQjAAALEBhcB1dEi4VVVVVVVVVVVIuTMzMzMzMzMzSLoPDw8PDw8PD0i+AQEBAQEBAQEx/0iD/xB0PUyLBPxNicFJ0elJIcFNKchNicFJIclJwegCSSHITQHITYnBScHpBE0BwUkh0UwPr85Jwek4RQHOSP/H671Bg/4CD5PBiEsgSI01RgAAAEiJ50iJ2uiIBwAAhcB0FYnFSInf6OUuAADoQC8AAIkoMdvrE0iLPCTooS8AAEiJ2EiHBX9wBgBIidhIgcSAAAAAW0FeXcNBV0FWU0iD7EBIifu/ugAAADHA6BAvAABIiUMQSYnmakBBX4t7DEyJ9kyJ+uhXLgAASIXAdCJ5CujbLgAAgzgEdR6wAYZDCEiLA0iFwHQC/9AxwIZDCOvLi3sM6DgvAAAxwEiDxEBbQV5BX8NIhzdIjQVKXwAAi0gEhcl0GYtIHIXJeBKLeBxIjTUr1f//agFa6XIuAADDVUFXQVZBVUFUU0iD7FhIifsxwEiHB+iJBgAASIlEJAhMjWQkEGpAXYpDCKgBD4SUAAAASItLEEyJ50iJ7kiNFbrV//8xwOjGLgAATInnvgAICAAxwOjHLgAAahRBXYXAeExBiceJx0yJ5kmJ7kiJ6uh8LQAASInFRIn/6IEuAABIg8X9SIXtfgyAfCwQKXQOSP/N6+9qFEFdTIn16xBBvdAHAACAfCwSU0yJ9XQZ6PEFAABIK0QkCEw56H8K6A8uAADpYf///4pDCA+2wIPgAUiDxFhbQVxBXUFeQV9dw8zMVUFXQVZBVUFUU0iB7KgAAADoVvr//0iJRCQITI09Jl4AADHAQYdHEEmLR2hJi39QSPfXSCHH6KAbAABJi09oSI1cJCBIhckPhHABAABIiUwkEEwPvOFqAV1EieFI0+VFjWwkAU1r9RhMAzVZQQAATIl0JBgPV8APKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgSYtHUEiF6HRaQYN+EAAPhPMAAABBi0cohcAPhOcAAABJi0dYSIXoD4TaAAAAMfZBg/wfQA+TxkmLPkiDxwjoHAQAAITAD4S8AAAARInvSIne6PD0//+EwA+Fcf///+mkAAAASYtHSEGD/B9yEUgh6HQMRInv6H3u//+EwHV7RInvSIne6L30//+EwHR6SYtHSEiF6HRJSInf6Dry//9Iid/o/+7//02J7k2J5U2J/EmJ34nD6JH4//+E20yJ+02J502J7E2J9UyLdCQYdCFIid9IjTWDbQYA6ATv///rEOhm+P//SInfagFe6GHs///oN/j//+nW/v//agFZichBh0cQichBhwdIi0wkEEiNQf9IIcHph/7//+hJGwAA6IUpAABIjRUibQYASYtPaEj30UmLR3BICchIIwJI99BIiwpIIcFIiQpJi39YSI0VIlIAAIM6AHgGSYtXYOsCMdJICddIC0wkCEgJx0ghz+hu+P//6LXt//9IgcSoAAAAW0FcQV1BXkFfXcPMzMxTSIHsgAAAAIn+SInjSInf6CcAAABIuGRldGNlam5pSIlDKOgU+P//SInfSInG6E0AAABIgcSAAAAAW8NTSIn7D1fADxEHDxFHcA8RR2APEUdQDxFHQA8RRzAPEUcgDxFHEIk3x0cI+v///+jQKgAAiUMQ6KgrAACJQxRIidhbw1VBV0FWU1BIifNJif5JiedJgycA6IMoAABMifdMif7o9+///4XAdAzoEvf//+ju7P//6yhMiffoXu3//4nF6Pz2///o2Oz//0CE7XQPSI01/GsGAEyJ9+h67f//agJfSIne6G0BAABIg8QIW0FeQV9dw1VBV0FWQVVBVFNIgeyYAAAAifNJif+NS/9qAUFeSdPmRTHtg/4BTQ9C9egb9///SIlEJAhMiXwkEEyJ/+gWAwAASYnHSI0V21oAAEiLQkhMi2JQSffUSSHESItKSEiLQlAJyCXYBABASI0Nh1AAAIM5AHgETItqYE0h5UkJxU0h9UiLQmAxyU2F/w+UwY0sSXQqTYXtdSVIjQ1AiwYASIsJSIXJSQ9Ez0yF8EkPRM9Ii3k4id7oZQMAAInFhe11XEiNBReLBgBMOzh0UOjtKQAASDtEJBB0RE0h9HQ/SI0FQloAAEiLQHgxyUyF8A+UwY0ETQEAAADwQQlHCEGLRxCFwHQQSI0FG1oAAEiLQHhMhfB1CEyJ/+hJBAAASI18JBiJ3ugi/v//he11Fk2F7XQRSI18JBhIi3QkCOhO/v//6wpIi3wkCOgW9v//iehIgcSYAAAAW0FcQV1BXkFfXcPMzFNIgewAAQAAifhIjZQkgAAAAEiJMmoOX0iJ42oIQViJxkiJ2THA6AEpAABIiwNIgcQAAQAAW8NBVlNIgeyYAAAAiftJiea6mAAAAEyJ9zH26CcoAACJ30yJ9jHS6HsoAABIgcSYAAAAW0Few0iLB0iD+AJyCon3SInWSInK/+DDVUFWU0iB7IAAAACJ9UiJ+w8QBw8QTxAPEFcgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwv7oAAAAxwOhbKAAASYnGhe10HegPKAAAiwtJieC/KQEAAInGTInyMcDoOSgAAOsUixNIieG/gQAAAEyJ9jHA6CMoAABIhcAPlMBIgcSAAAAAW0FeXcNTSIPsEGoBX0iJ40iJ3uiuKAAASGkDAMqaO0gDQwhIg8QQW8NQ6Nb///+5QEIPAEiZSPf5WcNVQVdBVkFUU0iB7IAAAABIidNJifZJif9JieRMiefoeCgAAEmLNCRqAl2J7+h+/v//SYnETIn/MfZMifJIidnoZygAAInDie9MieboX/7//4nYSIHEgAAAAFtBXEFeQV9dw4sFi00AAIXAeBWLPYFNAABIjTXzzf//agFa6TonAADDzEiLBaGIBgBIhcB0ElNIi1gw6HInAABIOcMPlMBbwzHAw0iNBYiIBgBIiwBIhcB0DEg5eDB0BkiDwEDr7MNVQVdBVlNQSInTSYn2if3o9yYAAESLOEyJ90iJ3uhE8///hMB0NuggJwAASInH6LH///9IicfoUQAAAOga8///SIsFNIgGAEiFwHQQSIsFKIgGAEiNuygBAAD/0EiLBSCIBgBIhcB0EUiLBRSIBgCJ70yJ9kiJ2v/Q6I0mAABEiThIg8QIW0FeQV9dw0iF/3QaiweFwHQUi0cEhcB0DYtHFItPGEiLVyiJDILDVUFWU4n1SYn+6CEmAAAx27/qAAAAicZMifKJ6THA6EwmAABIhcB0B+gyJgAAixiJ2FtBXl3DQVZTSIHsqAAAAEiJ+0iLBZWHBgBIhcB0D0iJ30iBxKgAAABbQV7/4A9XwA8pRCQgDylEJDAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEDHRCQgIQAAAINMJCj/SMdEJDhyaXdzag1faiFeSYnmaghBWDHSTInxMcDosSUAAEmLBkiNDQUDAABIOch0SkiHBRuHBgBIiQwkSItEJAhIg0wkGP9Ig3wkEAB1DEiNDQwDAABIiUwkEEgNBAAAFEiJ4kiJQghqDV9qIV5qCEFYMckxwOhYJQAA6BMlAABqIVlMjUQkIL8pAQAAicZIidoxwOg6JQAASIXAD5TASIHEqAAAAFtBXsNBVlNQiweFwHQNSIn7agFYh0cEhcB0CEiDxAhbQV7DTItzMOgxJQAASTnGdQ9Iid9Ig8QIW0Fe6V7+//9Ii3s46Kv+//+EwHXOMcCHQwTrx0FWU1CNT/9qAUFeSdPmSI0dHIYGAEiLG0iF23QXSItDIEyF8HQISInf6IL///9Ig8NA6+FIg8QIW0Few0FWU1DoUPH//0iJw0iNBSJVAAAxyYdIFEyNNdaFBgBNizZNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36Df///9Jg8ZA69xIid9Ig8QIW0Fe6R/x//9VQVdBVkFUU4n9agFfakhe6LYjAABIhcAPhKoAAABIicPoVSQAAEmJxr+6AAAAMcDoFiQAAA9XwA8RAw8RQxAPEUMgTIlzMEiJQzhIg2NAAOiy8P//SYnGRIolaIUGAEWE5HU3SI09WIUGAEiNNZoAAADotCQAAIXAD5QFR4UGAEiNBVxUAABq/1mJyodQQInKh1AgQQ+UxIdIHEiLezDocPz//0mJx0iFwHUkRYTkdBxIiwXrhAYASIlDQEiJHeCEBgBJid/rCEUx/+szRTH/he10B0yJPcCEBgBMiffoPPD//0k533QKSInf6OsiAADrDos9y4QGAEyJ/ug7JAAATIn4W0FcQV5BX13DQVZTUEiJ+0yNNYmEBgDo6O///0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR1fhAYAdQhIgyVVhAYAAEiJx+jR7///SIt7KOiEIgAASInfSIPECFtBXul1IgAAVUFWU0iJ+zl3HHMmifWJ9moBX+hNIgAASIXAdBtJicZIi3so6EwiAABMiXMoiWsc6wlMi3Mo6wNFMfZMifBbQV5dw0iJ0UiJ8on+g3oI/3UXSIF6GHJpd3N1DYn3SInWSInK6WL7//9IjT32gwYA6bH5//9Ix8APAAAADwVTiftq/14x/+gv+f//6JANAACJ3+ha+f//jUv/agFeSNPmagFf6BL5//+J3+jXIQAAhcB0DujuIQAAiceJ3uj1IQAAg+uAid/oGyMAAOmV2///VVNQif3oyO7//0iJwzH/g/0BGf8J7+iU2///hMB0Beh5+v//SInfSIPECFtd6bju///p4dv//1DoN93//w+2wFnDU4n7g/8NdSFIjQVdUgAAi0AshcB0E+i0DgAAhMB0Cujv3P//6DL6//9IjQU8UgAASIuAiAAAAI1L/w+2yUgPo8hzG+jBDgAAid/o29v//4XAdAuD+AN0CFvp/fn//1vDid/oBf///1DoYNz//4TAdANY6wJYw0FWU1DoJN3//4TAdCFIjTX+AAAASInnMdLoZfn//4XAdAxIjQXFSgAAsQGGSDBMjTW5SgAAagFbQYpGMKgBdSFJi34oSIHH+gAAAOhq2v//hcB0DTH/MfaJ2uhvIAAA69dIg8QIW0Few1DoGdz//1jpcPn//1OAPXmCBgAAdTFIifjGBW2CBgABSI09IgAAADH2MdJIicPo0iEAAEiF23QPSInYSI09BwAAADH2W//gW8NQ6CPc//+FwHUWSI0FM1EAAItANIXAdAZY6cgLAABYw4nH6B3+//9TSI01H////7/oAwAA6A/d//9IicNIwesghcB1BInYW8OD+AF1B4nf6PD9///ojQsAAInf6EwhAABBVlNIg+xoSIn7SYnmTIn36B/c//+JxkyJ9+h4DQAASI0FtkkAALEBhkgwSInYSIPEaFtBXsPMzFVBV0FWQVVBVFNIgew4AQAASYnNSYnUQYn2SYn/SI2sJKAAAAC6mAAAAEiJ7zH26DAfAADol+z//0iJw0SJ9zH2SInq6HsfAACJxYXAD4V8AQAASI0FvwEAAElj7kg5hCSgAAAAdCVIacWYAAAASI09P4EGAEgBx0iNtCSgAAAAupgAAADoqiAAAOshSYtHOEGNTv8PtslID6PID4NaAQAASYtHIEiJhCSgAAAATYXtdBVIjbQkoAAAALqYAAAATInv6G0gAABNheQPhMEAAABMjWwkCLqYAAAATInvTInm6E8gAABJi0UASTtHIA+EogAAAEGNTv9q/lhI08DwSSFHOEhpxZgAAABIjT2kgAYASAHHSI10JAi6mAAAAOgSIAAARIn36EsDAACEwA+EjAAAAA9XwA8RRCR4DxFEJGgPEUQkWA8RRCRIDxFEJDgPEUQkKEiDpCSIAAAAAA8RRCQYSIOkJJQAAAAAg6QknAAAAABIjQWgAAAASIlEJAhIg0wkEP/HhCSQAAAABAAAEOstMe3rOkiNBcimBgBMiflIhwzoQY1O/2oBWEjT4PBJCUc4SI0FYAAAAEiJRCQISI10JAhEifcx0uj3HQAAicXoMB4AAESLMEiJ3+gJ6///6CAeAABEiTCJ6EiBxDgBAABbQVxBXUFeQV9dw0hpxZgAAABIjTWrfwYASAHGSI28JKAAAADpZ/7//1VBV0FWQVVBVFNIgeyYAAAASInTSYn2if1Miz0bpgYATYX/dClBg34I+nUdTYtnCOj2HQAASTnEdQ9BizZMif/o7QEAAITAdQVNiz/r0kyLJealBgBFMe1NheR0ME2F/3QbTTn8dRCJ70yJ9kiJ2kH/VCQgQbUBTYskJOvbTInnie7oqwEAAITAddzr6kH2xQF1WUmJ54nvMfZMifroCR0AAEiNBVf///9MY+VJOQd1JYnv6KQBAACEwHUaSWnEmAAAAEiNNdF+BgBIAcaJ7zHS6NUcAABIjQVupQYASosE4InvTIn2SIna/1AgSIHEmAAAAFtBXEFdQV5BX13DQVdBVlNIifNJif7oqen//0mJx0mLRjBIjQ2m9v//SIkISI0FPX4GAEiNDRsAAABIhwhMifdIid7oTwAAAEyJ/1tBXkFf6Yfp//9VQVdBVkFUU0iJ00mJ9on9TIs93KQGAEyNJbVCAABNhf90Fk0553QMie9MifZIidpB/1coTYs/6+VbQVxBXkFfXcNBVlNQSInzSYn+6JIcAABJiUYISYleEEiLBZOkBgBJiQZMhzWJpAYASIPECFtBXsNVQVdBVkFUU0mJ/ujt6P//SInDSIsFZ6QGAEiFwHUOSI09O0IAADH26KP///9Miz1NpAYATYX/dBNNi2cI6C8cAABJOcR0FU2LP+voiy0npAYA/8WJLR+kBgDrCUmLRxBJiQYx7UiJ3+io6P//iehbQVxBXkFfXcNIi0c4SItPGEiLSUhIi1cYSItSUEgJyo1O/2oBXkjT5kghxkiF1g+VwMNVU1CJ/UiLHdOjBgBIhdt0E0iJ34nu6Lv///+EwHUFSIsb6+hIhdsPlcBIg8QIW13DzMxqAVlqAlqJyPAPsRW0pQYAdA6LBaylBgAxyYP4Ag+UwYnIwzHAhwWZpQYAhcB0FYs9k6UGAEiNNcHB//9qAVrpCBsAAMOF/3gTU4n76C7z//+J2UgByEj/wFvrCki4/////////39IhwVfpQYAw1NIg+wQifvoqf///4sFVKUGAIXAdAfoIxsAAOvviz07QQAASI10JAhqCFroLhoAAInf6KD///9qAViHBRalBgBIg8QQW8NTifODPQ5BAAAAeA7oFxsAAInf6BAbAADrDIk9+EAAAIkd7qQGAEiNBSNLAABIjQ0QAAAASIeI2A8AAEiNBQQAAABbw+t7VUFXQVZTUPD/BcykBgC9+gAAAEiJ42oBQV6LBaqkBgCFwHRFTIs9p6QGAOhV8v//SSnHfwXoQQAAAIsFkkAAAIkEJMdEJAQBAAAASY1H/0g9+QAAAEQPQ/1Iid9MifZEifroexkAAOux8P8NaqQGAEiDxAhbQV5BX13DagFYMcnwD7ENQqQGAHUViz0+pAYASI01bMD//2oBWumzGQAAw8zMVUFXQVZBVUFUU0iD7DhMicNJic1JiddJifRJif7oLQEAAIXAdA9Ig8Q4W0FcQV1BXkFfXcNqAV9qCV4xwOi+GgAAizvo9xkAAEiJXCQIi3sE6FIBAACFwA+I6QAAAGoBXWpAW0iD6wFyPQ9XwA8pRCQQDylEJCCNRf8PtsAxyUkPo8UPksFIiUwkEGoNX4nuSI1UJBAxyWoIQVgxwOguGQAASP/F671qAltqBF1FMe1Bg/0DdDNEie+J3jHSMcDoTBoAAESJ72oDXjHA6D8aAAAl//f//0SJ74nuicIxwOgsGgAAQf/F68dNheR0CkiLBfssAABMiSBNhf90DEyJ/+gbGgAAhcB1HmoCXzH26JHv//9Jiz5MifboEhoAAOidGAAAiwjrCeiUGAAAMckrCEiNdCQQiQ5Ii0QkCIt4BGoEWuhpGAAAan9f6IEZAABBV0FWU2oCX2r/XuhF7///SInDRTH/ajhfahFeMdIxyUUxwEUxyTHA6FQYAABJicZFhfZ5C+g3GAAARCs4RYn+RYX2dAtqAl9Iid7oBe///0SJ8FtBXkFfw1VBV0FWU0iD7BiJ/UyNdCQQQYk+QcdGBAEAAABqAUFfav9bTIn3TIn+idroaBcAAIXAfu9MjXQkD2oBWonvTIn26EIXAABIg/gBQQ+2Bg9E2InYSIPEGFtBXkFfXcNVQVdBVkFVQVRTSIHsqAEAAEmJzkmJ14nzif3oKf///4XAdBJIgcSoAQAAW0FcQV1BXkFfXcMxwEiNDf2///9JOcZ0KUiD+A5AD5PGSI1QAUw58kAPk8dACPd1BkCKNAjrAjH2QYg0B0iJ0OvSSI01yL///2oPXzHA6HwYAACJ7zH26LMYAABqAV6/tAEAALr/////MckxwOgtFwAASIXAD4UXAQAATI20JLAAAABMjbwkKAEAAEmJ5GoQQV0x/+je/v//hcAPiOAAAACJxUyJ/+h0GAAASIuUJCgBAABIiRQkSINkJAgAhe0PhKoAAABA/s1qAViJ6UjT4EAPts1ID6PKD4ORAAAAD1fAQQ8RRmBBDxFGUEEPEUZAQQ8RRjBBDxFGIEmDZnAAQQ8RRhBBDxEGSImEJKgAAAAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDxFEJBC/gAAAAEiNtCSoAAAASI1UJCBIjUwkEGoIQVgxwOg6FgAASGNEJDBIiUQkCDH/TInmTInq6AMWAADpEf///2oJXonf6OQVAAAx/+gNFwAAagFd6JUXAABBicdEOf0PjdX+//+B/f//AAAPh8n+//+J7+hWFgAA/8Xr4FNIg+wQSMHmIIn6SAnySI01IgAAAEiNfCQI6Ojt//+Jw4XAdQpIi3wkCOgTFgAAidhIg8QQW8NVQVdBVkFUU0iD7BBIiftJifxJwewgTI10JAhBiR5Bx0YEAQAAAGoBQV9q/13oGRcAAEQ54HUPTIn3TIn+iero1xQAAOvnid/ozhUAAOgZFQAAahFeicfoHxUAADHASIPEEFtBXEFeQV9dw0iLRghIOwZzCUiJfMYQSItGCEj/wEiJRgjDzMyAPY2fBgAAdTpBVlNQxgWAnwYAAUiJPYGfBgAx20yNNYCfBgBIg/sDdBKJ3+gTAAAANAFCiAQzSP/D6+hIg8QIW0Few1BqA14xwOgVFgAAJQAIAIA9AAgAAA+UwFnDVUFXQVZBVFMx20iDPSyfBgAAdBCD+wNzC4nf6LwAAAD/w+vmRTHkTI09GJ8GAGoDW2oEXUUx9kmD/gN0P0SJ9+ih////hMB0KLABQ4A8PgF1IkSJ94neMcDoqBUAACX/9///RIn3ie6JwjHA6JUVAABEieBJ/8ZBicTru0iLBbueBgBIhcAPlcFBhMx0Av/QSI0Fx0QAAItYQIXbeDWJ3+jRFQAAhcB4DXQoicXo1BUAADnFdR26IBAAAEgDFRQoAACJ3zH2W0FcQV5BX13pwxUAAFtBXEFeQV9dw1VBVlNIgeyQAAAAiftIjXQkEOizFQAAhcB0Uei6EwAAgzgFdTBIjT0mvP//agFeMcDoRBQAAIXAD4ibAAAAicWJx4ne6BEVAACJ7+gKFAAA6YQAAABIjVQkDL4bVAAAid8xwOhyFQAAhcB0bUiNfCQEiR/HRwQEAAAAagFeMdLo1hIAAIXAflH2RCQKEHRKav9eMf/oJer//0mJxkiNNdi5//+J3zHS6B4TAABIhcB4DWoCX0yJ9ugC6v//6xvoFxMAAIsoagJfTIn26O7p//+D/QUPhEz///9IgcSQAAAAW0FeXcNTSIPsEEi4AQAAAAQAAABIjVwkCEiJA2oBXkiJ3zHS6FESAACFwA+fwQ+3QwaoGA+VwCDISIPEEFvDU2oBW4P7A3QLid/o0f7////D6/Bbw0FWU1BIifNJif5IuAIAAAAEAAAASInnSIkHagFeav9a6AASAABqAl9MifZIidroYhIAAEiDxAhbQV7DzMxBV0FWQVVBVFMx20yNPfacBgBMjSX3QgAARTHtSYtEJHBIhcB0PUmB/UgSAABzNE+NNC9Ji0QkaEmFBnQgTIn36CsAAABJg8YwTYs2TYX2dAxBikYI/shID6vD6+xJg8VI67lIidhbQVxBXUFeQV/DU0iD7BBIifuLfwhIjVQkDL4bVAAAMcDo3BMAAIXAdQ1IY3QkDEiJ3+h6BAAASIPEEFvDVUFXQVZBVUFUU1BMjQVTnAYATI0NVEIAAEyNLaU7AABMjTWOrgYAMdtIiTwkSYtBcEiFwA+E5wAAAEiB+0gSAAAPg9oAAABNjTwYSYU/D4TEAAAAQYN/QAAPhLkAAABJjX8NvgAICAAxwOj2EQAAhcB4M4nFMclJicy6AAABAInvTIn26KwQAABKjQwgSIXAf+WJ7+isEQAATIn/TInm6NADAADrCEyJ/+gf////TY1nMDHtQYN/QAB0EEyJ5+h62P//SIkoSInF6+lIizwkTI0Fj5sGAEyNDZBBAABIhe10NkiJ6EhjTQhIa8kYSIttAEmLVA0ASIkQSYlEDQBBi1QNEI1yAUGJdA0QhdJ1zkwB6UiJQQjrxUiDw0jpDP///0iDxAhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgeyYAAAASI1cJCBFMfZMjS0VmwYATI18JBhIjQURQQAASItAcEiFwA+E7wEAAEmB/kgSAAAPg+IBAABPjSQuSYM8JAAPhMoBAABBi0QkCIlEJAjHRCQMBAAAAEGKRCQMiEQkB0HGRCQMAEiNfCQIagFeMdLokQ8AAIXAfgv2RCQOCA+FjAEAAEyJdCQQTInn6P39//9IjQ2WQAAASItBaEkjBCRMi3FQSSHGTY1sJDBNhfYPhDsBAABJD7zGSGvAGEiNDcI5AABIjSwISIPFGIN9EAAPhA4BAABBgHwkDAAPhQIBAABIi0UAZg/vwPMPf0Ng8w9/Q1DzD39DQPMPf0Mw8w9/QyDzD39DEPMPfwNIg2NwAEiLUAhIiVQkGItIEIlMJCCD+f51HYtIGIlMJDCLSByJTCQ4SItAIIlEJERIiUQkSOtnZkgPbsKNUf+D+n9AD5LHZg9+xoP+EUEPlcBBIPiLeBhBgPgBdQ2JfCQ0i0AgiUQkLOs0iXwkJIt4HIl8JCiFyXivg/p/D5LBg/4RD5TCIMqA+gF1EotIIIlMJEDzD29AKPMPf0QkUEGLfCQIuoAAAABMif7oug4AAEiFwHgYSInv6DXW//9Mie9IicboCtb//+nz/v//QcZEJAwB6ej+//9JjUb/SSHG6bz+//9BgHwkDAFMi3QkEEyNLSSZBgB1DIB8JAcAdQXoDef//0mDxkjp/f3//0iBxJgAAABbQVxBXUFeQV9dwzHJSI0V+j4AAEiNNeuYBgAxwEyLQnBNhcB0MUiB+UgSAABzKEiDPDEAdBuAfDEMAXUURItEMQhEiQTHx0THBAQAAABI/8BIg8FI68bDVUFXQVZTUEmJ10iJ84n96Mba//9JicZq/1/oKvz//0iNDZA+AABMifhIh0FwTIn6SPfSMcBIjTVymAYAMf9Igf9IEgAAcy45bDcIdAVJidDrA0UxwEwjBDdMiQQ38EwJQXBIgzw3AEyNBD5JD0TASIPHSOvJTIk4iWgID1fADxFADA8RQBwPEUAsDxFAODHJihQLhNJ0D0iD+R9zCYhUCA1I/8Hr6ujO/P//TIn3SIPECFtBXkFfXek12v//QVdBVlNIifBIifu5gAAAAEiZSPf5SYnGTI1/MItDQEk5xn0STIn/6J3U//9IicfootT//+vmW0FeQV/DzEiNBbU9AACLSDA5DXgzAAB1AcNQi0AwiQVrMwAASI01bbP//zH/6BkNAABIiQXSqQcASI01fbP//zH/6AQNAABIiQXFqQcASI09CAAAADH2WOnODgAAVUFXQVZBVUFUU0iB7PgAAABIiftIiwdIiQQkSI18JDBIx0QkEAAAAAC6wAAAADH26OkLAABIi0MQD7dLGEhryThIAcFIx0QkGAAAAABIOchzWosQg/oCdCeB+lLldGR1GUiLeBBIAzwkSItQKEiJfCQYSAH6SIlUJBBIg8A4681Ii1AQSIs0JEgB8kiDwghIi3L4SIX2dOJIg/4XdwhIizpIiXz0MEiDwhDr4zHSSIsEJEg5RCRYuQAAAABID0LISIlMJAhIg/oCD4S5AQAASI01iLT//0hjBNZIi0zEMEiJVCQgSGNE1gRIi0TEMDHSahheSPf2SYnGSItEJAhMjTwBSYPHDEmD7gEPgmsBAABBi0f8g+D+g/gGD4VSAQAATItkJGBMA2QkCEGLB0hrwBhmQoN8IAYAD4U0AQAASQHESItEJFhIA0QkCEWLLCRJAcVMie9IjTV4sv//6H0NAABIjQ01AQAAhcAPhKIAAABMie9IjTXysv//6F8NAABIjQ1rAQAAhcAPhIQAAABMie9IjTWFsv//6EENAABIjQ2OAQAAhcB0akyJ70iNNcGy///oJw0AAIXAdEJJg3wkCAAPhasAAABMie9IjTVqsf//6AgNAABIjQ3oAQAAhcB0MUyJ70iNNXWx///o7gwAAEiNDSgCAACFwHV36xVIjQViOwAAi0AwSI0NVgEAAIXAdKlIiUwkKEmLX/RIAxwk6MoMAABIY+hJie1J991JidxNIexMiedIie5qA1rovQwAAEiLTCQohcB1KEiLRCQYTCHoSIcLSTnEchhMI2wkEE057HMOTInnSInuagFa6IwMAABJg8cY6Yv+//9Ii1QkIEj/wuk9/v//agFYSIHE+AAAAFtBXEFdQV5BX13DQVdBVkFVQVRTSInLSYnWSYn3SYn8SI0FrToAAEiLcGAx/+je4P//SYnFTInnTIn+TInySInZ6MYKAACJw2oCX0yJ7ui94P//idhbQVxBXUFeQV/DQVdBVkFUU1BIidNJifZJif/ocgEAAEmJxEyJ/0yJ9kiJ2uj2CwAAagJfTInm6H/g//9q/1hIg8QIW0FcQV5BX8NBV0FWU0iJ80mJ/ug3AQAASYnHTIn3SIne6N4KAABqAl9Mif7oR+D//2r/WFtBXkFfw1VBV0FWQVVBVFNQTInLTYnGSYnPSYnUSYn1SIn9SItEJEBIgf+0AQAAdQroCQEAAEiLRCRASIkEJEiJ70yJ7kyJ4kyJ+U2J8EmJ2THA6BgJAABIg8QIW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsWAEAAEyJy02JxkmJ10mJ9EmJ/UiNbCQISInvSInO6EgBAABMie9MieZMifpIielNifBJidn/FaGlBwBIgcRYAQAAW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIHsWAEAAEyJy02JxkmJ10mJ9EmJ/UiNbCQISInvSInO6O4AAABMie9MieZMifpIielNifBJidn/FU+lBwBIgcRYAQAAW0FcQV1BXkFfXcNQ6B4AAABIjQXgOAAASItIYEiLcFhI99ZIIc5qAV9Y6QXf//9VQVdBVkFVQVRTSIHsOAEAAEiNHdmw//9FMfZMjT2vsP//TI1kJAhMjawkoAAAAEiNBZM4AACLQDCFwHRRSYP+A3NLupAAAABIjXwkEDH26C0HAABIx0QkCAEAAABEifdMif4x0ugXCgAAiyuJ70yJ5kyJ6uhoBwAAie9Mie4x0uhcBwAASf/GSIPDBOuhSIHEOAEAAFtBXEFdQV5BX13DQVZTSIHsmAAAAEiJ+0iF9nQPulABAABIid/okggAAOsISInf6MgJAABMjXQkDkiJ30yJ9ujICQAAQfYGCHVuD1fATI10JBBBDylGcEEPKUZgQQ8pRlBBDylGQEEPKUYwQQ8pRiBBDylGEEEPKQYx/zH26O7d//9IjQ2rNwAASItRYEiLSVhI99JICcpIIcJJiRZIid9MifbodAkAAA+/dCQOg84ISInf6HQJAABIidhIgcSYAAAAW0Few8zMVUFWU0mJ/kiDPbWjBwAAdRNIjT3srv//6FcJAABIiQWgowcASIsdoaMHAEw583UFW0FeXcPoVtP//0yJNYujBwBIicfoX9P//0iNBeRnBgBIjQ00AAAASIcIaghYicWD7QFyHjH2g/gIQA+VxkiJ3+jeAAAAhMB0CegzAgAAiejr3VtBXl3pXAMAAEFWU1BIifu/ugAAADHA6DYGAABJicboTtL//0yJ9+ioAwAASIXAdGeKSCL2wQF0X0iLDQqjBwBIi1AQSItwGEj30kiJz0gh10mJ8EkhyIB4IQB0BUUxyesGTIsLSSH5TQnBTIlIGEgLO0gJykgJ8kgh+kiJE0iJSBAxyTHShlAihkgj9sEBdAfw/w26ogcA6PTR//+LBa+iBwCFwHQISIPECFtBXsNIjTWcogcAagFZv8oAAAC6gQAAADHASIPECFtBXumBBQAAVUFXQVZBVUFUU0iD7BhIifhIiz1ZogcASIX/D4QmAQAASIlEJBCJdCQM6AIIAAAx7b+6AAAAMcDoRAUAAEmJx0iLPSqiBwDo9QcAAEiFwA+E9AAAAEiDwBNIicfo8AcAAEGJxExj8EyJ9+iUAgAARYXkdMxNOfd0x0iJw0iFwHQLgHsgAEmJ3XW26xNqAV9qKF7oagQAAEiFwHSkSYnF6JnR//9Ihdt1KkiLDdmhBwBJiU0ARYllCEiLTCQQSYlNEEmDZRgAZkGDZSIATIkttqEHAEHGRSABi0wkDEGITSFBik0i9sEBdBBIicfoZNH//0C1AelH////sQFBhk0isQFBhk0jQLUB8P8FcqEHAEiJx+g+0f//TIn36Cne//+EwA+FGf///zHAQYZFIjHAQYZFI6gBD4QF////8P8NP6EHAOn5/v//Me1AgOUBiehIg8QYW0FcQV1BXkFfXcNVQVdBVkFVQVRTSIPsSA8QBY6s//9IjUQkEA8pAOgU3P//SYnGSYHG6AMAAEyNbCQgagRBX0SLJeegBwBFheQPhOIAAAC/ygAAAEiNNdKgBwC6gAAAAESJ4UyNRCQQMcDovgMAAEiFwHTLiwWzoAcAQTnEdcBIjR2voAcASIsbSIXbdLGKQyOoAXTx6Kbb//9MOfB9eUSLYwiDZCQMAEyJ72ooXkiNFfGp//9EieExwOjuAwAATInvvgAICAAxwOjvAwAAhcB4M4nFicdMjWQkDEyJ5kyJ+uinAgAAie/osAMAAEyJ50iNNZap//9MifroDgYAAIXAdYPrE0lj/DH26K/c//+D+AMPhW7///8xwIZDI6gBD4Rh////8P8NAaAHAOlV////SIPESFtBXEFdQV5BX13DQVZTUEyNNeqfBwBJix5Ihdt0LIB7IAF0HeiLz///SIsLSYkOSInH6JXP//9Iid/oSQIAAOvVxkMgAEmJ3uvMSIPECFtBXsNQSI0F/mMGAEiNDU78//9IhwhIiz2FnwcAMfboBf3//+he/v//WOuRSI0Ff58HAEiLAEiFwHQJSGNICEg5+XXvw8xVQVdBVkFVQVRTSIHsGAEAAA9XwA8pBCSDPa0oAAAAeA1IjQXUMgAASItAYOsCMcBIjS3FMgAASItNSEghwUiLXVBI99NIIctIjUQkGEiJGEyNtCSYAAAATI099SsAAGoBQVxIhdt0QEwPvOtBjX0BSGvHGEGDfAcQAHUJ6M/D//+EwHQaav5YRInpSNPASCFEJBhEieCHRRBEieCHRQBIjUP/SCHD67tIg3wkGAB0L7+AAAAASI10JBhMifJIieFqCEFYMcDomQEAAEiFwHgTTIn36FnH//9Ii1wkGOuEMcDrBUiLRCQYSDsFhZ4HAHQYiz3VJwAASI1cJBhIid4x0uhOBAAASIsDSIkFZJ4HAEiBxBgBAABbQVxBXUFeQV9dw1VTSIHsiAAAAA9XwA8pRCRwDylEJGAPKUQkUA8pRCRADylEJDAPKUQkIA8pRCQQDykEJOjGzf//SInDMe2DPWYnAAAAeSFq/19Iiea6AAAIAOjcAwAAiQVOJwAAhcB5B+jNAAAAiyhIid/op83//+hV2f//iehIgcSIAAAAW13DAAD/NeoUAAD/JewUAAAPH0AA/yXqFAAAaAAAAADp4P////8l4hQAAGgBAAAA6dD/////JdoUAABoAgAAAOnA/////yXSFAAAaAMAAADpsP////8lyhQAAGgEAAAA6aD/////JcIUAABoBQAAAOmQ/////yW6FAAAaAYAAADpgP////8lshQAAGgHAAAA6XD/////JaoUAABoCAAAAOlg/////yWiFAAAaAkAAADpUP////8lmhQAAGgKAAAA6UD/////JZIUAABoCwAAAOkw/////yWKFAAAaAwAAADpIP////8lghQAAGgNAAAA6RD/////JXoUAABoDgAAAOkA/////yVyFAAAaA8AAADp8P7///8lahQAAGgQAAAA6eD+////JWIUAABoEQAAAOnQ/v///yVaFAAAaBIAAADpwP7///8lUhQAAGgTAAAA6bD+////JUoUAABoFAAAAOmg/v///yVCFAAAaBUAAADpkP7///8lOhQAAGgWAAAA6YD+////JTIUAABoFwAAAOlw/v///yUqFAAAaBgAAADpYP7///8lIhQAAGgZAAAA6VD+////JRoUAABoGgAAAOlA/v///yUSFAAAaBsAAADpMP7///8lChQAAGgcAAAA6SD+////JQIUAABoHQAAAOkQ/v///yX6EwAAaB4AAADpAP7///8l8hMAAGgfAAAA6fD9////JeoTAABoIAAAAOng/f///yXiEwAAaCEAAADp0P3///8l2hMAAGgiAAAA6cD9////JdITAABoIwAAAOmw/f///yXKEwAAaCQAAADpoP3///8lwhMAAGglAAAA6ZD9////JboTAABoJgAAAOmA/f///yWyEwAAaCcAAADpcP3///8lqhMAAGgoAAAA6WD9////JaITAABoKQAAAOlQ/f///yWaEwAAaCoAAADpQP3///8lkhMAAGgrAAAA6TD9////JYoTAABoLAAAAOkg/f///yWCEwAAaC0AAADpEP3///8lehMAAGguAAAA6QD9////JXITAABoLwAAAOnw/P///yVqEwAAaDAAAADp4Pz///8lYhMAAGgxAAAA6dD8////JVoTAABoMgAAAOnA/P///yVSEwAAaDMAAADpsPz///8lShMAAGg0AAAA6aD8////JUITAABoNQAAAOmQ/P///yU6EwAAaDYAAADpgPz///8lMhMAAGg3AAAA6XD8////JSoTAABoOAAAAOlg/P///yUiEwAAaDkAAADpUPz///8lGhMAAGg6AAAA6UD8//8eAAAAAAAAAAoAAAAAAAAA+///bwAAAAAJAAAAAAAAAAcAAAAAAAAAcBcAAAAAAAAIAAAAAAAAAKgAAAAAAAAACQAAAAAAAAAYAAAAAAAAAPn//28AAAAABgAAAAAAAAAXAAAAAAAAABgYAAAAAAAAAgAAAAAAAACIBQAAAAAAAAMAAAAAAAAAaIsAAAAAAAAUAAAAAAAAAAcAAAAAAAAABgAAAAAAAAAAAgAAAAAAAAsAAAAAAAAAGAAAAAAAAAAFAAAAAAAAACgRAAAAAAAACgAAAAAAAABFBgAAAAAAAPX+/28AAAAAOAwAAAAAAAAEAAAAAAAAALgNAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAECKAAAAAAAAAAAAAAAAAAAAAAAAAAAAAJZ2AAAAAAAApnYAAAAAAAC2dgAAAAAAAMZ2AAAAAAAA1nYAAAAAAADmdgAAAAAAAPZ2AAAAAAAABncAAAAAAAAWdwAAAAAAACZ3AAAAAAAANncAAAAAAABGdwAAAAAAAFZ3AAAAAAAAZncAAAAAAAB2dwAAAAAAAIZ3AAAAAAAAlncAAAAAAACmdwAAAAAAALZ3AAAAAAAAxncAAAAAAADWdwAAAAAAAOZ3AAAAAAAA9ncAAAAAAAAGeAAAAAAAABZ4AAAAAAAAJngAAAAAAAA2eAAAAAAAAEZ4AAAAAAAAVngAAAAAAABmeAAAAAAAAHZ4AAAAAAAAhngAAAAAAACWeAAAAAAAAKZ4AAAAAAAAtngAAAAAAADGeAAAAAAAANZ4AAAAAAAA5ngAAAAAAAD2eAAAAAAAAAZ5AAAAAAAAFnkAAAAAAAAmeQAAAAAAADZ5AAAAAAAARnkAAAAAAABWeQAAAAAAAGZ5AAAAAAAAdnkAAAAAAACGeQAAAAAAAJZ5AAAAAAAApnkAAAAAAAC2eQAAAAAAAMZ5AAAAAAAA1nkAAAAAAADmeQAAAAAAAPZ5AAAAAAAABnoAAAAAAAAWegAAAAAAACZ6AAAAAAAANnoAAAAAAAD/////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD///////////////8ATGlua2VyOiBEZWJpYW4gTExEIDE5LjEuNwBEZWJpYW4gY2xhbmcgdmVyc2lvbiAxOS4xLjcgKDN+ZGViMTJ1MSkAAC5keW5zeW0ALmdudS5oYXNoAC5oYXNoAC5keW5zdHIALnJlbGEuZHluAC5yZWxhLnBsdAAucm9kYXRhAC50ZXh0AC5wbHQALmR5bmFtaWMALmdvdAAuZ290LnBsdAAucmVscm9fcGFkZGluZwAuZGF0YQAuYnNzAC5jb21tZW50AC5zaHN0cnRhYgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAACwAAAAIAAAAAAAAAAAIAAAAAAAAAAgAAAAAAADgKAAAAAAAABAAAAAEAAAAIAAAAAAAAABgAAAAAAAAACQAAAPb//28CAAAAAAAAADgMAAAAAAAAOAwAAAAAAACAAQAAAAAAAAEAAAAAAAAACAAAAAAAAAAAAAAAAAAAABMAAAAFAAAAAgAAAAAAAAC4DQAAAAAAALgNAAAAAAAAcAMAAAAAAAABAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAZAAAAAwAAAAIAAAAAAAAAKBEAAAAAAAAoEQAAAAAAAEUGAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAIQAAAAQAAAACAAAAAAAAAHAXAAAAAAAAcBcAAAAAAACoAAAAAAAAAAEAAAAAAAAACAAAAAAAAAAYAAAAAAAAACsAAAAEAAAAQgAAAAAAAAAYGAAAAAAAABgYAAAAAAAAiAUAAAAAAAABAAAADAAAAAgAAAAAAAAAGAAAAAAAAAA1AAAAAQAAADIAAAAAAAAAoB0AAAAAAACgHQAAAAAAAGwCAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAPQAAAAEAAAAGAAAAAAAAAAwwAAAAAAAADCAAAAAAAAByRgAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAEMAAAABAAAABgAAAAAAAACAdgAAAAAAAIBmAAAAAAAAwAMAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAABIAAAABgAAAAMAAAAAAAAAQIoAAAAAAABAagAAAAAAABABAAAAAAAABAAAAAAAAAAIAAAAAAAAABAAAAAAAAAAUQAAAAEAAAADAAAAAAAAAFCLAAAAAAAAUGsAAAAAAAAYAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAFYAAAABAAAAAwAAAAAAAABoiwAAAAAAAGhrAAAAAAAA8AEAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABfAAAACAAAAAMAAAAAAAAAWI0AAAAAAABYbQAAAAAAAKgCAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAbgAAAAEAAAADAAAAAAAAAFidAAAAAAAAWG0AAAAAAABUAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAHQAAAAIAAAAAwAAAAAAAACwnQAAAAAAAKxtAAAAAAAAqHYHAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAB5AAAAAQAAADAAAAAAAAAAAAAAAAAAAACsbQAAAAAAAEMAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAggAAAAMAAAAAAAAAAAAAAAAAAAAAAAAA720AAAAAAACMAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAA==";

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
/**
* Returns the library's handle, or 0 if no file can be kept safely or the file does not load. Each `number` has a file
* of its own, because the loader opens a file only once.
*/
function loadKeptFile(bytes, number) {
	const calls = link(SYMBOLS$5);
	const folder = isLinux ? `/run/user/${calls.geteuid()}` : darwinUserFolder("_CS_DARWIN_USER_CACHE_DIR");
	if (folder === void 0 || !isPrivate(calls, folder, fileStatus.S_IFDIR)) return 0n;
	const path = `${folder}/sigwire-${fingerprint(bytes)}-${number}`;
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
	if (!isMainThread() || !denoMode$1().isParallel) return void 0;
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

// ffi/posix/abi/signals.ts
/** The numbers of signals that every POSIX system has. */
const SIG$1 = signals;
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
	return keptSignal && signum === signals[keptSignal.name] ? keptSignal.use : void 0;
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

// ffi/posix/abi/runtime-traits.ts
const bunTraits = { liftsMasks: true };
const denoTraits = {};
const nodeTraits = {
	clearsChildMasks: true,
	hasOneShotHandler: true
};
const traits = isBun ? bunTraits : isDeno ? denoTraits : nodeTraits;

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
const { SIGINT: SIGINT$1, SIGTERM: SIGTERM$2, SIGKILL: SIGKILL$1, SIGSTOP: SIGSTOP$1 } = abi.signals;
/**
* Whether the handler at each address needs SA_RESETHAND. This is decided when the handler is first seen, because
* `siginterrupt` can change its flags later.
*/
const oneShotHandlers = /* @__PURE__ */ shared("one-shot handlers", /* @__PURE__ */ new Map());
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
	return traits.hasOneShotHandler && (signum === SIGINT$1 || signum === SIGTERM$2) ? withOneShotFlag(action) : action;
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
const state$15 = /* @__PURE__ */ shared("kernel masks", {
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

// ffi/posix/signals/wakeup-fd.ts
const state$14 = /* @__PURE__ */ shared("wakeup fd", { warnOnFullBuffer: true });
function setWakeupFd$1(fd, warnOnFullBuffer) {
	if (fd !== -1 && !isNonblocking(fd)) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	const { words, call } = trampoline();
	state$14.warnOnFullBuffer = warnOnFullBuffer;
	const previous = Atomics.exchange(words, WORD$1.wakeup_fd, fd);
	call.barrier();
	return previous;
}
/** Reports the write that failed in the trampoline. */
function warnAboutWakeupFd() {
	const errno = Atomics.exchange(trampoline().words, WORD$1.wakeup_errno, 0);
	if (errno === errnoOf("EAGAIN") && !state$14.warnOnFullBuffer) return;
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

// ffi/runtimes/deno-reload.ts
/** SIGTERM has this number on every system. */
const SIGTERM$1 = 15;
const state$13 = /* @__PURE__ */ shared("reload", { hasBegun: false });
/** Whether the watcher calls the listeners of this signal before a reload. */
function announcesReloads(signum, mode) {
	return signum === SIGTERM$1 && mode().reloads && !mode().isTest;
}
function noteReload() {
	state$13.hasBegun = true;
}
/** Whether an ending by this signal has to end only the program, since the watcher is about to reload it. */
function endsOnlyProgram(signum) {
	return state$13.hasBegun && signum === SIGTERM$1;
}
/**
* Call this before an exit. Under the watcher, an exit only stops the running JavaScript, and Deno can miss that stop
* inside a microtask. This timer then exits again, with the same code.
*/
function backUpExit(mode) {
	if (mode.reloads && !mode.isTest) startTimer(() => Deno.exit(), 0);
}
/** Call this before dying by a signal. It ends the program instead, if that is all that the signal has to end. */
function exitIfReloading(signum, mode) {
	if (!endsOnlyProgram(signum)) return;
	backUpExit(mode());
	Deno.exit(128 + signum);
}

// ffi/posix/sharing/table.ts
const table$1 = /* @__PURE__ */ shared("sharing", {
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
	if (looksReal && sharing.state !== "leaving" && announcesReloads(signum, denoMode$1) && !isOnItsWay(signum)) {
		noteReload();
		trampoline().call.inject(signum);
		return;
	}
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
const runtimeActions = /* @__PURE__ */ shared("runtime actions", []);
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
	for (let waited = 0; waited < PATIENCE_MS && !hasBunsHandler(); waited++) libc.poll(null, 0n, 1);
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
const state$12 = /* @__PURE__ */ shared("permanent handlers", {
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
	state$12.reserved ??= createPipe(false);
}
function releaseDescriptors() {
	for (const fd of state$12.reserved?.splice(0) ?? []) libc.close(fd);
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
	if (has(state$12.installed, signum)) return;
	const affected = (bit(signum) | companions()) & ~state$12.installed;
	releaseDescriptors();
	keepingActions(affected, () => probeDenoListeners(nameOf$1(signum)));
	state$12.installed |= affected;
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
		for (const signum of signums) if (announcesReloads(signum, denoMode$1)) installHandler(signum);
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
const state$11 = /* @__PURE__ */ shared("dispositions", {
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
	if (action.handler <= 1n) state$11.plainActions[2 * signum + Number(action.handler)] = action;
}
function toDisposition(signum, action) {
	if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
	const last = state$11.lastTokens[signum];
	const known = last && toAction(signum, last);
	if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) return last;
	const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
	state$11.tokens.set(token, {
		signum,
		action
	});
	state$11.lastTokens[signum] = token;
	return token;
}
function toAction(signum, disposition) {
	if (typeof disposition === "object") return state$11.tokens.get(disposition)?.action;
	return state$11.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
}
function signalOfToken(token) {
	return state$11.tokens.get(token)?.signum;
}

// ffi/posix/catching/installing.ts
const wanted = /* @__PURE__ */ shared("wanted", {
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
const installed = /* @__PURE__ */ shared("installed", {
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
	return ignoredByRuntime.includes(nameOf$1(signum)) && !has(wanted.chosen, signum);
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
	if (isSettling || !denoMode$1().isTest) return;
	isSettling = true;
	defer(() => {
		isSettling = false;
		blockThread(LEAVING_MS);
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
/**
* Node's watchdog for a timeout has an event loop of its own, which takes up to six descriptors, and Node aborts if it
* cannot open them. This throws an `OSError` in that case.
*/
function requireDescriptorsForTimeout() {
	const opened = [];
	try {
		while (opened.length < 6) opened.push(...createPipe(false));
	} finally {
		for (const fd of opened) libc.close(fd);
	}
}
const vmStopping$1 = { run(fn, watch) {
	const { signals, timeoutMs, recover } = watch;
	if (timeoutMs !== void 0 && !isBun) requireDescriptorsForTimeout();
	return signals === 0n ? runWithTimeout(fn, timeoutMs, withRepair(recover)) : runUntilSignal$1(fn, watch);
} };

// ffi/posix/signals/flags.ts
/** Keeps the words from being collected while native code knows their addresses. */
const watchedWords = /* @__PURE__ */ shared("flags", /* @__PURE__ */ new Set());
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
	if (watchedWords.size > 0) trampoline().call.remove_flag(0n);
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
		const time = now$2();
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
		else if (denoMode$1().isTest) defer(closeIfIdle);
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
	const { reloads, isTest } = denoMode$1();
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
const state$10 = /* @__PURE__ */ shared("waker", { watcher: void 0 });
function expectSignals(wanted) {
	state$10.watcher?.expectSignals?.(wanted);
}
function openWaker$1(onWake) {
	const { words } = trampoline();
	const watcher = watch$1(() => {
		Atomics.store(words, WORD$1.is_waking, 0);
		onWake();
	});
	Atomics.store(words, WORD$1.waker_fd, watcher.writeFd);
	Atomics.store(words, WORD$1.is_waking, 0);
	state$10.watcher = watcher;
	watcher.expectSignals?.(false);
	return watcher;
}
function closeWaker() {
	const watcher = state$10.watcher;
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
const state$9 = /* @__PURE__ */ shared("timers", { used: false });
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
	for (const which of state$9.used ? TIMER_SIGNALS.keys() : []) {
		libc.setitimer(which, /* @__PURE__ */ new BigUint64Array(4), null);
		noteTimer(which, true);
	}
}
/** A timer would outlive a reload in watch mode, and its next signal would end the watcher. */
function guardAgainstReloads() {
	if (state$9.used) return;
	const { call, words, isMainThread } = trampoline();
	state$9.used = true;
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
const timers$3 = {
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
	call.remove_flag(0n);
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
	const { words, call } = trampoline();
	if (isLinux) call.mask_other_threads(0n);
	if (isDeno) reserveDescriptorsForDeno();
	if (hasWaker()) forgetProgram$1();
	const waker = openWaker$1(onWake);
	openQueue(words);
	words[WORD$1.loop_respects_mask] = isLinux && !traits.liftsMasks ? 1 : 0;
	followListeners(onEmit, retake);
	let hasEnded = false;
	lifecycle.onTeardown(() => {
		if (hasEnded) return;
		const { outlivesProgram } = denoMode$1();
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
const GRACE_WITHOUT_SIGNAL = -1;
function readGraceTime(words, WORD, askLeftMs) {
	const signum = Atomics.load(words, WORD.grace_signal);
	if (signum === 0) return void 0;
	const leftMs = askLeftMs();
	return {
		signum: signum === GRACE_WITHOUT_SIGNAL ? 0 : signum,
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
	exitIfReloading(signum, denoMode$1);
	try {
		rememberStdio();
	} finally {
		trampoline().call.die(signum);
	}
	throw new Error("unreachable");
}
function beginExit(cause) {
	const signum = endsOnlyProgram(cause) ? 0 : cause;
	backUpExit(denoMode$1());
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
function prepareGraceTime$1() {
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
	Atomics.compareExchange(words, WORD$1.grace_signal, signum || GRACE_WITHOUT_SIGNAL, 0);
}
function guardStdout$1(step) {
	if (step === 1) prepareGraceTime$1();
	Atomics.add(trampoline().words, WORD$1.guards_stdout, step);
}
function stopUntilContinued(isCalledOff) {
	stopBy(SIG$1.SIGTSTP, () => {
		if (isLinux) trampoline().call.await_handlers();
		return !isCalledOff();
	});
}
const ending$2 = {
	shutdownSignals,
	isDeadly,
	die: die$1,
	beginExit,
	prepareGraceTime: prepareGraceTime$1,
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
		native: isSupported,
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
		const alternative = os === "darwin" ? MACOS_ALTERNATIVES[feature] : void 0;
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
function launch$1({ words, cwd, env = defaultEnvironment() }, ignored) {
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

// ffi/posix/processes/outbox.ts
const RETRY_MS = 5;
/** Sends signals to a child. While the kernel's queue is full, signals that carry a value are retried in order. */
function createOutbox(pid) {
	const waiting = [];
	let cancelRetry;
	/** A child that has changed its user may refuse signals. No caller could catch an error, so it is printed. */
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
	const pids = /* @__PURE__ */ shared("ownChildren", fresh);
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
	const wanted = names.split(" ").filter((name) => `SIG${name}` !== keptSignal?.name);
	return setOf(wanted.map((name) => signals[`SIG${name}`]));
}
/** Returns the real-time signals, except those that libc reserves. */
function realtime() {
	return signals.SIGRTMIN === void 0 ? 0n : REALTIME & ~(bit(signals.SIGRTMIN) - 1n);
}
function childSignals() {
	const background = foregroundGroup() === void 0 ? named("TTIN TTOU") : 0n;
	return named(`${RELAYED} CHLD`) | background | realtime();
}
function ignoredSignals() {
	return members(named(`${RELAYED} TTIN TTOU`) | realtime()).filter((signum) => catching$2.dispositionOf(signum) === 1);
}
function start$1(command) {
	const ignored = ignoredSignals();
	const ending = named(ENDING) & ~setOf(ignored);
	const fromTerminal = named(FROM_TERMINAL);
	const jobControl = named("CHLD TSTP CONT");
	const { pid, proceed, finish } = launch$1(command, ignored);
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
	const subreaper = /* @__PURE__ */ shared("subreaper", {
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
	const watched = /* @__PURE__ */ shared("parent", { pid: 0 });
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
	childSignals,
	start: start$1,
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
	if (!isGranted({
		name: "read",
		path: PLACEHOLDER
	})) return fd;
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
const sending$3 = {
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
const pipes = /* @__PURE__ */ shared("emulated signalfds", /* @__PURE__ */ new Map());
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
function open$2(path, flags, mode, mustNotSleep) {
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
const io$3 = {
	open: open$2,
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
const timespec = /* @__PURE__ */ new BigInt64Array(2);
function now$1() {
	check(libc.clock_gettime(C$1.CLOCK_MONOTONIC, timespec), "clock_gettime");
	return Number(timespec[0]) * 1e3 + Number(timespec[1]) / 1e6;
}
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
	now: now$1,
	sleep: sleep$1,
	takeSignal,
	pauseWorker,
	isInterrupted,
	clearInterruption
};

// ffi/posix/index.ts
const stopping$2 = isDeno ? denoStopping$1 : vmStopping$1;

// ffi/libc-only.ts
/** The features that have such calls. The portable back end refuses their other calls. */
const LIBC_FEATURES = [
	"sigqueue",
	"pidfd",
	"timers",
	"descriptors"
];
function sending$2() {
	const { sigqueue, openPidfd, killPidfd } = sending$3;
	const kill = (pid, signum) => {
		((pid === 0 || pid === process.pid) && signum !== 0 && isHandled(signum) ? sending$4 : sending$3).kill(pid, signum);
	};
	return {
		kill,
		sigqueue,
		openPidfd,
		killPidfd
	};
}
function timers$2() {
	return { get: timers$3.get };
}
function io$2() {
	const { pipe, mkfifo, close } = io$3;
	return {
		pipe,
		mkfifo,
		close
	};
}

// ffi/runtimes/requirements.ts
function requireVersion(name, version, oldest) {
	if (isAtLeast(version, oldest)) return;
	const remedy = `Run \`${name.toLowerCase()} upgrade\`, or use process.on.`;
	throw new UnsupportedError(`sigwire needs ${name} ${oldest} or later, and this is ${name} ${version}. ${remedy}`);
}
/** Throws if no back end can work on this runtime. */
function requireRuntime() {
	requirePlatform();
	if (isBun) requireVersion("Bun", process.versions.bun, "1.3.11");
	else if (isDeno) requireVersion("Deno", Deno.version.deno, "2.1.0");
	else if (!hasBuiltins()) throw new UnsupportedError("This build of sigwire needs Node 20.16 or later. Upgrade Node, or install it from npm.");
}
/** If the platform or the user's own flags rule native code out, returns the sentences that say so. */
function findObstacle() {
	if (!isSupported) return `There is native code for Linux, macOS and Windows on x64 and arm64, and this is ${os} ${arch}.`;
	if (!isGranted({ name: "ffi" })) return "Deno only allows native code with --allow-ffi (and no list of paths).";
	if (!isDeno && process.versions.electron) return "Native code has to share memory, which Electron does not allow. Use a child process that plain Node runs.";
}

// ffi/windows/errors.ts
/** For each code, the C runtime's errno, the description, and the Win32 and Winsock errors that map to it. */
const ERRORS = {
	EPERM: [
		1,
		"Operation not permitted",
		5,
		740,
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
	E2BIG: [
		7,
		"Argument list too long",
		206
	],
	ENOEXEC: [
		8,
		"Exec format error",
		193,
		216
	],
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
	const call = describeCall(syscall, subject);
	return new OSError(`${code}: ${description ?? usual}, ${call}`, {
		code,
		errno,
		syscall
	});
}
/** Throws unless `error`, the result of one of the DLL's functions, is 0. */
function requireSuccess(error, syscall, subject) {
	if (error !== 0) throw windowsError(error, syscall, subject);
}
/** `error` comes from GetLastError or WSAGetLastError. */
function windowsError(error, syscall, subject) {
	const code = Object.keys(ERRORS).find((name) => ERRORS[name]?.includes(error, 2));
	return code ? osError(code, syscall, subject) : osError("EIO", syscall, subject, `Windows error ${error}`);
}

// ffi/windows/facts.ts
const SIG = windowsSignals;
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
		native: isSupported,
		signalfd: false,
		realtime: false,
		pidfd: false,
		sigwaitinfo: false,
		interruptBySignal: isSupported,
		masks: false,
		timers: false
	},
	namesOf,
	nameOf: nameOf$1,
	isAbsent: (name) => ABSENT.test(name),
	require(feature) {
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
	GetFileAttributesW: {
		args: ["buffer"],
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
	GetFullPathNameW: {
		args: [
			"buffer",
			"u32",
			"buffer",
			"buffer"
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
	GetSystemDirectoryW: {
		args: ["buffer", "u32"],
		returns: "u32"
	},
	GetTempPathW: {
		args: ["u32", "buffer"],
		returns: "u32"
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
	QueryPerformanceCounter: {
		args: ["buffer"],
		returns: "i32"
	},
	QueryPerformanceFrequency: {
		args: ["buffer"],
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
let opened;
let getProcAddress;
function open$1() {
	if (isBun && arch === "arm64" && !isAtLeast(process.versions.bun, "1.4.0")) throw new UnsupportedError(`On Windows arm64, sigwire needs Bun 1.4.0 or later, because Bun ${process.versions.bun} has no FFI there. Run \`bun upgrade\`, or use process.on.`);
	return openFfi();
}
function ffi() {
	opened ??= open$1();
	return opened;
}
/** Returns the address of a symbol that a loaded DLL exports. */
function addressIn(module, name) {
	getProcAddress ??= ffi().open("kernel32.dll", "GetProcAddress", {
		args: ["u64", "buffer"],
		returns: "u64"
	});
	const address = getProcAddress(module, new TextEncoder().encode(`${name}\0`));
	if (address !== 0n) return address;
	throw new UnsupportedError(`sigwire needs the function ${name}, which this process lacks. Use process.on.`);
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
/** Returns a variable of the process's environment, or "" if it is not set. Deno needs no permission for this. */
function readVariable(name) {
	return readWide((buffer, size) => kernel32.GetEnvironmentVariableW(wide(name), buffer, size));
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
function denoMode() {
	return readDenoMode(commandLine);
}
/** Whether the process goes on after the program has ended, as under `deno run --watch` and `deno test`. */
function processOutlivesProgram() {
	return denoMode().outlivesProgram;
}

// ffi/trampoline/builds/windows-arm64.ts
var windows_arm64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqBADIlU9MAAAAAAAAAADwACIgCwIOAAAoAAAAGAAAAAAAAPgYAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAAAAEAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAADBBAABiBQAAlEYAADwAAAAAAAAAAAAAAADwAABQAgAAAAAAAAAAAAAAAAAAAAAAABRBAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALhIAADoAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAADsJwAAABAAAAAoAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAnBAAAABAAAAAEgAAACwAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAE2DAAAAYAAAAAIAAAA+AAAAAAAAAAAAAAAAAABAAADALnBkYXRhAABQAgAAAPAAAAAEAAAAQAAAAAAAAAAAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPNTvqn1ewGpKAAAsBQJQPnUAQC0FQAA8DMAALBzggCRtd5E+YgSQLkhAYBS4gMTqgMSgFJoEgC5gAZA+aACP9aUAkD5FP//tfV7QanzU8KowANf1vNTu6n1WwGp92MCqflrA6n7ewSp/4MC0QgAAPDzAwWq+QMEKgidRPn1AwOq9gMCqvcDAar4AwCqAAE/1ggAAPDhAx8qAgOAUgipRPkAAT/WoAMAtD8DAHEIgIFSCYCDUigBiBr0AwCq4QMfqggQALkIAADw4AMfqghpRPkAAT/WgAYA+UACALRkBwCUiBJAuSIAALBCgACRIQGAUgMSgFIIARMySBAAuQgAAPCABkD5CN1E+QABP9aAAQA0+QMfKg4AABQZAYBSagAAFAgAAPAIkUT5AAE/1vkDACpPBwCU2QAANer//xcIAADwCJFE+QABP9b5AwAqKAAAsAkJQPmJAgD5FAkA+UwHAJT5CgA1AOQAbwgNgFL5wwCRmgZA+SFDAZEgAYAS/0sA+eCDAa3oMwC5CCCAUuCDAq3ggwOt6G8AuYwAAJQbAADwe5NE+WADADYhYwGRQAGAEoYAAJTgAgA2+cMAkWABgBIhgwGRgQAAlEACADYJAADw4gMfquMDH6opbUT56GMAkeADGKrhAxeqJACAUoWAgFLmAxaq5wMVqvkjAKk2AIBSIAE/1mAAADT5Ax8qBAAAFGADP9b5AwAq9gMfKhUAAPDgQ0D5tWZE+UAAALSgAj/W4EdA+UAAALSgAj/W4EtA+UAAALSgAj/WlgMANAgAAPDhD0D54AMaqghhRPkAAT/WQAEANAgAAPDgE0D5CMlE+QABP9YfBAAxgAAAVOgPQPloBgD5CwAAFGADP9boD0D5CQAA8PkDACop7UT5IQCAUuADCKogAT/W4A9A+aACP9bgE0D5oAI/1nkBADTgAxSqCwAAlOADGSr/gwKR+3tEqflrQ6n3Y0Kp9VtBqfNTxajAA1/WdAIA+ff//xfzDx/4/gcA+fMDAKrdBgCUKAAAsAhBAJHpAwiqCAFA+R8BE+uh//9UaAJA+SgBAPloBkD5CAIAtGgSQLkiAACwQoAAkSEBgFIDEoBSSBAAuQgAAPBgBkD5CN1E+QABP9agAAA0CAAA8GAGQPkIZUT5AAE/1ssGAJQIAADwCJ1E+QABP9YIAADw4QMfKuIDE6oIrUT5AAE/1v4HQPnzB0H4wANf1v4PH/gIAADwAARA+SEAgFII6UT5AAE/1mAAADTgAx8qBAAAFAgAAPAIkUT5AAE/1v4HQfjAA1/W81O+qfV7AakIAADw8wMBqvUDACoIhUT5AAE/1ggAAPD0AwCq4AMVKgilRPkAAT/WCAQAkR8JAPFiAABUMwCAUhIAABQIAADw4QMAquADFKoIdUT54gMUquMDE6rkAx8qJQCAUkYAgFIzAIBSAAE/1sAAADUIAADwCJFE+QABP9YfGABx8xefGuADEyr1e0Gp81PCqMADX9b+Dx/4CAAA8CABgBIIpUT5AAE/1ggAAPDhMwCRCH1E+QABP9boD0C5HwAAcQARn1r+B0H4wANf1igAALAIAQCRPwAAcQD9n4joB58aKQAAsCnBApG/OwPVKP2fCL87A9XAA1/W81O+qf4LAPkzAACwcwIAkWj+34gfBQAx4AIAVCgAALAIwQKRFAAA8Aj93wiUpkT5SAEANyABgBKAAj/WCAAA8OFzAJEIfUT5AAE/1kABADToH0C5CAEIN3P+34ggAYASgAI/1ggAAPDhAxMqCNFE+QABP9b+C0D581PCqMADX9bzDx/4/gcA+R9UAHFIAQBUKACAUskAgFIIIcAaCQSgch8BCWqAAABUUyeAUhMAuHICAAAUEwACEdL//5cIAADwCIVE+QABP9YIAADw4QMTKgjtRPkAAT/W/gdA+fMHQfjAA1/W8w8f+P4HAPkvBgCUDQAAlGAAADbzAx8qBQAAFAgAAPAIkUT5AAE/1vMDACouBgCU4AMTKv4HQPnzB0H4wANf1vMPH/j+BwD5MwAAsGhuQPloAAC0IACAUg4AABQIAADwAgAAkEKwJJEIcUT54AMfquEDH6rjAx+q5AMfKuUDH6oAAT/WHwAA8WBuAPngB58a/gdA+fMHQfjAA1/W81O9qfVbAan+EwD59AMDKvUDAir2AwEq8wMAKgMGAJToAzYqKQAAsCnhApEIfR9T4AMTKuEDFiriAxUq4wMUKijJMzj6AQCUVgH4NigAALAIUQyRfwIAcQn934hqEp9aPwEKa2EAAFQf/Z+IvzsD1RkGAJT1BQCU/hNA+fVbQanzU8OowANf1vMPH/j+BwD58wMAKuUFAJR/AgBxYBKfWvABAJRAAAA2CwYAlOcFAJT+B0D58wdB+MADX9bzDx/4/gcA+dkFAJQNAgCU8wMAKt4FAJTgAxMq/gdA+fMHQfjAA1/W8w8f+P4HAPkoAACwCOECkQjJYDgfBQBxIQEAVPMDACodAgCUwAAANB8MAHFhAABU4AMTKnr//5fuBQCU/gdA+fMHQfjAA1/W8w8f+P4HAPnzAwAqvAUAlOADEypDAgCUQAAANgUAAJS/BQCU/gdA+fMHQfjAA1/W8w8f+P4HAPmgAgCUoAIANggAAPACAACQQoAmkQhxRPngAx+q4QMfquMDH6rkAx8q5QMfqgABP9ZAAQC0CAAA8AF9gFLzAwCqCAFF+QABP9YIAADw4AMTqghlRPkAAT/W/gdA+fMHQfjAA1/W8w8f+P4HAPnzAwAqlQUAlOADEypDAgCUcf//l/MDACq7BQCUlwUAlGACABL+B0D58wdB+MADX9bzU76p/gsA+f8DAdE0AACwk2pA+dMBALUIAADwAAAA8ACAAZEIlUT5AAE/1ggAAPABAADwIUACkQiZRPkAAT/W8wMAqoBqAPngAgC0CAAA8EABgBIIpUT5AAE/1uHDAJHiIwCRAwWAUgQDgFJgAj/WYAAANOADHyoLAAAU6CtAuR8RAHFgAABUHwUAcUH//1RmBQCUIgIAlI8FAJRrBQCUIACAUv8DAZH+C0D581PCqMADX9b+Dx/4IQEANTACAJRAAAA0D///lygAALAIUQyRCP3fiEgAADTq/v+XIACAUv4HQfjAA1/W81O9qfVbAan+EwD5TQUAlBUAAPAWAADwEwAAkHOCHpG1hkT51u5E+QB3gVLhAxOqkwIAlBT8YNMfBABxwAAAVAABADUfAADxgKKfWlwFAJT2//8X4AMUKvD+/5fz//8Xzv7/l6ACP9bhAxQqwAI/1u7//xfzDx/4/gcA+f/DAdHgQwCRLQIAlAgAAPDzAwAqYAGAEgilRPkAAT/WCAAA8OFDAJHjMwCRCAlF+eIDEyrkAx+qAAE/1uADHyr/wwGR/gdA+fMHQfjAA1/W81O+qfV7Aan/gwDRPwAA+QgAAPDiAwAqCLFE+QAAglL0AwGqAAKgcuEDHyoAAT/WIAQAtBUAAPDhYwCR4iMAkbWiRPnjIwCR5CMAkfMDAKqgAj/W4AEANAgAAPAIhUT5AAE/1uFDAJHiIwCR4yMAkeQjAJGgAj/WwAAANOkjQakfAQnryQIAVPUDHyoFAAAUCAAA8AiRRPkAAT/W9QMAKggAAPDgAxOqCGVE+QABP9YNAAAUEwAA8HOSRPlgAj/WH1wBcWEAAFT1Ax8qBgAAFGACP9b1AwAqAwAAFPUDHyqTAgD54AMVKv+DAJH1e0Gp81PCqMADX9b+Dx/4CQAA8OgDAqrjAwGqKcFE+eEDAKoCAACQQgAtkeADCKoEAIASBQGAUiABP9ZgAAA04AMfKgQAABQIAADwCJFE+QABP9b+B0H4wANf1v4PH/igAAC0CAAA8AjVRPkAAT/WAgAAFIEFAJT+B0H4wANf1vMPH/j+BwD58wMAquEAALQIAADw4AMBqgEAgJII/UT5AAE/1qAAADQIAADw4AMTqghlRPkAAT/W/gdA+fMHQfjAA1/W81O+qf4LAPkIAADw9AMBquEDHyoIAUX58wMAqgABP9YfAABx6BefGh8IBHGIAgC5YQAAVOADHyoFAAAU4AAANAgAAPAIkUT5AAE/1v4LQPnzU8KowANf1ggAAPCBEgCR4AMTqgiNRPkAAT/WQP7/NfT//xcpAACwKYEDkQEIAakoAUD5CCQAqUgAALQABQD5KAAAsABxAPnAA1/WCQRA+ekAALQIAED5KAEA+WgAALQJBED5CQUA+R8EAPnAA1/WKAAAsAlxQPlpAQC0KwVA+QsBALQqAUD5agEA+WoAALQrBUD5SwUA+T8FAPkJcUD56f7/tcADX9YoAACwCHFA+YgBALQJBABRKgCAUkkhyZoKDUD5XwEJ6oAAAFQKCUD5QP2fiL87A9UIAUD5KP//tcADX9bzDx/4/gcA+SgAALAT6UC5fwYAcWEAAFQf6QC5iAQAlH8GAHHgF58a/gdA+fMHQfjAA1/W8w8f+P4HAPnzAwAqVAQAlLMA+DeFBACUaAYAEQgACIsCAAAUCADwkikAALAoeQD5dgQAlFIEAJT+B0D58wdB+MADX9b+Dx/47v//l0QEAJQoAACwKQCAUgnpALlIBACU/gdB+MADX9bzDx/4/gcA+TsEAJQpAACwKOlAuR8FAHFhAABUSACAUijpALkfCQBx8xefGjoEAJTgAxMq/gdA+fMHQfjAA1/W/g8f+CwEAJQoAACwH+kAuVQEAJQwBACU/gdB+MADX9bzU76p/gsA+SMEAJQzAACwNAAAsGjqQLkfCQBxYAEAVKgBADSAekD5DwAAlAABADVo6kC5HwUAceH+/1R/6gC5QAQAlPT//xcAAIASMQQAlPH//xcYBACU/gtA+fNTwqjAA1/W8w8f+P4HAPnzAwCqPAQAlAgAsBJpAgDLPwEI6yixiJoJ/X+TAAEpCv4HQPnzB0H4wANf1ogBgFIpAACwKQEEkQgkKJsB/Z+ICREAkQghAJG/OwPVIv2fiL87A9UD/Z+IvzsD1cADX9bzU76p/gsA+TQAALCUUgyRiP7fiB8BAHGsAABUiP7fiPMDACofAQBroQAAVOADHyr+C0D581PCqMADX9YWBACUKAAAsAiBCJEA/Z/ICaEAkSAAgFK/OwPVP/2fyAlBAJG/OwPVP/2fyAkhAJG/OwPVP/2fyAjBAJG/OwPVH/2fCIgSAJG/OwPVH/2fiL87A9WT/p+IvzsD1eb//xfzDx/4/gcA+SgAALAIgQiRKgAAsEpRDJEJIQCRiwGAUin938gI/d/ISv3fiCwAALCMAQSRSn2qCkoxq5tK/d+ICMEqiz8BCOsqsYiaPwEA8RMBiprpAwCUCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/gdA+fMHQfjAA1/W81O+qfV7AanzAwAqt///l2AAADYgAIBSIgAAFCgAALAIUQyRfwoAcQn934hgAABUPwETa0EDAFQI/d+IiQGAUioAALBKAQSRCH2oCggpqZsIEQCRCP3fiCgCADQ0AACQlKIIkZX+38jFAwCU1QAAtAgAFcsfJQPxaACAUuCziBoIAAAUKAAAkAiBCJEI/d/ICAAIyx8lA/GqAABU4AMfKvV7QanzU8KowANf1igAAJAIYQyRE/2fiL87A9WwAwCU6AMAqkAAgFKI/p/IvzsD1fT//xfzDx/4/gcA+TMAAJBzwgiRaJIAkQD9n4i/OwPVowMAlGD+n8goAACQCFEMkb87A9UJ/d+IyQIANCkAAJApgQiRiwGAUiohAJEsAACQjAEEkUr938gp/d/ICP3fiAh9qAoIMaubCP3fiCjBKItfAQjrSbGIml8BAPETAYmaiwMAlH8CAOvgx58aAgAAFOADHyr+B0D58wdB+MADX9bzDx/4/gcA+TMAAJBz4giRaIIAkQD9n4i/OwPVfAMAlGD+n8i/OwPV/gdA+fMHQfjAA1/W8w8f+P4HAPkzAACQcwIJkWj+38iIAAC1cAMAlGD+n8i/OwPV/gdA+fMHQfjAA1/WKAAAkAhxDJEI/d+I6AAANCgAAJAIAQmRCP3fyB8BAPHgB58awANf1uADHyrAA1/WKAAAkAhRCZEA/d+IQAAANMADX9YoAACQCHEMkQj934goAQA0KAAAkAgBCZEI/d/IqAAAtCgAAJAIUQyRCP3fiGgAADTgAx8qwANf1igAAJAIwQiRCP3fyB8BAPGoAYBSAAGfGsADX9b+Dx/4QwMAlCgAAJAIIQmRCf1fyMkAALUA/QnIqf//Nb87A9UgAIBSAwAAFOADHypfPwPV/gdB+MADX9YoAACQCIEIkSsAAJBrUQyRCSEAkY0BgFIp/d/ICv3fyGz934guAACQzgEEkYx9rAqMOa2bjP3fiAj938hr/d+Ia32rCkrBLItrOa2bPwEK6yyxipo/AQDxSQGMGmr934gpAQhLCAAA0AhhA5FfAQlrCgAA0EqhApFLwYiaagFAOQoBADToAx+qawUAkQpIKDhqaWg4CAUAkar//zUCAAAU6AMfKioAgFI/KQBxywAAVEoJCgtKeR9TKwnKGn8lAHGM//9U68yMUkwBgFLLzKxyLQ3KGlB9K5tKJQARX0kAca59K5vP/X/Tzv1i084BDwsP/mKTzbUMGw7+f9PqAQ4LrcEAEQ1IKDgIBQARKP7/VOsDH6oJBIBSCgAA0ErRAJFMAQuLCUgoOGsFAJGJBUA5fxEA8QgFABFB//9U4AMIKsADX9bzU7up9VsBqfdjAqn5awOp/iMA+SgAAJAI4QiRCf3fyEkCALQI/d/IE8Egi9kCAJRoAgDLHwUA8YoGAFQoAACQCFEJkSoAgFIJEQCRKf3fiAj934gfAQBxShWKmigBiBpAgQiqLQAAFCgAAJAIcQyR8wMBqgj934g1AACQtVIMkWgBADQoAACQCAEJkQn938jpAAC0qf7fiKkAADUpAACQKcEIkSn938hJCgC0tP7fiBQEADQ3AACQ94IIkZkBgFL4IgCRNgAAkNYCBJEI/9/I6f7fyKr+34hKfaoKSlm5m0r934gpwSqLHwEJ6wqxiZofAQDxOgGKmqYCAJRIAwDLHwUA8asBAFQJALASHwEJ6wgxiZoAfWDT/iNA+flrQ6n3Y0Kp9VtBqfNTxajAA1/W4H9gsvn//xdgAj/WCP/fyOn+38iq/t+ISn2qCkpZuZtK/d+IKcEqix8BCesKsYmaHwEA8TMBipqKAgCUaQIAywgAsBIp0QeRPwEI6ygxiJo/AQDxjPz/VCgAAJAIwQiRCf3fyEkBALQT/d/IfQIAlGkCAMsIALASKUEfkT8BCOsoMYiaPwEA8ez6/1So/t+InwIIa4ECAFQoAACQCGEMkQn934hJAgA0CP3fiCkAgFIfAQBxKRWJmiCBCKrL//8XE/3fyGcCAJRoAgDLCOkDkR8FAPEq+P9UIACA0qABwPLC//8X6AMfqr///xefBgBxCwEAVKj+34iJAYBSCH2oCghZqZsIIQCRCP3fiIgAADT0Ax8qSACAUgIAABQoAIBSnwYAcYmGnxoAgQmqr///F/MPH/j+BwD5MwAAkGiCSTlIAgA3CAAA0AjxRPkAAT/WKAAAkB8EADEAZQK5oAEAVAgAANAAAACQABAakQjNRPkhAIBSAAE/1h8AAHHoB58aaIIJOYAAADTgAx8qBQAAFH+CCTkIAADQCJFE+QABP9b+B0D58wdB+MADX9bzU76p9XsBqR8YAHHIAQBU6AyAUvMDACoIJcAaSAEANggAANAIAQCRKQAAkBRZc7gIAADQIGVCuQj1RPkAAT/WoAAAtOADHyr1e0Gp81PCqMADX9YhAACQIZAJkQgAANAgAEC5CPlE+QABP9YIAADQCIlE+QABP9YoAACQCDELkQj934gfAAhrAQEAVCgAgFIpAACQKUELkSj9nwjgAx8qvzsD1en//xfQAQCUfwoAcQIDAFThJ58a4AMUKmoAAJR/BgBx9QMAKqgDAFSVAwA1KAAAkAgxDJEI/d+IiAQANCgAAJAIwQyRiQYAUQj934gIJckaaAAAN+ADFCpx+/+X4AMUKgICAJQ1AIBSDAAAFCgAgFIpAACQKaEJkSj9nwj1J58avzsD1RX6/5fgAxQq4QMVKkwAAJT1AwAqswEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEgjhRPkAAT/WvwYAceAXnxq4//8X9QMfKvP//xfzDx/4/gcA+TMAAJBzMgyRHwAAcWj+34jpB58aHwEAcegXnxooAQhKSAIANx8AAHHhAwAq6AefGmj+n4goAACQCKEJkb87A9UI/d8IKAEANwgAANAAAACQANAhkQjNRPkAAT/WYAAANX/+n4i/OwPV/gdA+fMHQfjAA1/W/g8f+CgAAJAIMQyRCP3fiGgAADR///+XAgAAFOADHyr+B0H4wANf1igAAJAIoQmRCP3fCAABABLAA1/W8w8f+P4HAPnzAwAqbAEAlOADEyrhAx8qCAAAlPMDACpvAQCUfwIAceAHnxr+B0D58wdB+MADX9bzU76p9XsBqfMDACoAHAASKQCAUggEAFE1IcgaKQAAkCmRDJEp/d+IPwEVauAAAFQoAACQCMEJkQlZYLhpBQA1E1kguCkAABQpAACQKYEMkSn934g/ARVq4AIAVPQDASp4+/+XKAAAkAixDJEI/d+IHwEVamADAFQ1AACQtSIMkaj+34hIAgA1NAIANigAAJAIMQyRCP3fiMgBADSz/p+I4AMTKr87A9WAAQCUQACAUg8AABQpAACQKaEMkSn934goJcgaAAEAEgkAABSoAAA1yfz/l2AAADaz/p+IvzsD1eADEypxAQCUIACAUvV7QanzU8KowANf1vNTvqn1ewGpIQEAlJQAgFI1AACQtcIJkbNqdLi/ajS48wAANOADEyrhAx8qt///l2AAADXgAxMqXgEAlJQSAJGfcgHxof7/VBkBAJT1e0Gp81PCqMADX9bzDx/4/gcA+fMDACoKAQCUKAAAkAjBCZEf2TO4DgEAlP4HQPnzB0H4wANf1vNTvqn1ewGp/0MA0QgAANDzAwAqAAAA0ADAAZEIlUT5AAE/1ggAANABAADQIQACkQiZRPkAAT/WwAUAtCgAAJAIoQmRCP3fCGgAADbgAx8qKAAAFAgAANB/CgBx4gMAqghxRPnjB58a5TMAkeADH6rhAx+qhACAUgABP9agAwC06A9AuTUAAJC1MguRNAAAkJRCC5HzAwCqqP6fiAgAANC/OwPVn/6fCL87A9UIyUT5AAE/1h8EADHAAABUCAAA0OADE6oB4oRSCAFF+QABP9a//p+ICAAA0OADE6q/OwPVCGVE+QABP9aI/t8IAAEAEv9DAJH1e0Gp81PCqMADX9bzU76p/gsA+QgCoFI/AABx4gMAKgAFiBoIAADQ9AMBKgixRPnhAx8qAAE/1mABALQIAADQ4QMfKvMDAKoIAUX5AAE/1h8EADFAAgBUAAEANfQKgFITAAAUCAAA0AiRRPkAAT/W9AMAKhIAABS0AQA0CAAA0OADE6rhAxQqCO1E+QABP9ZgAAA09AMfKgUAABQIAADQCJFE+QABP9b0AwAqCAAA0OADE6oIZUT5AAE/1uADFCr+C0D581PCqMADX9bzU7qp9VsBqfdjAqn5awOp+3MEqf17Ban/AwHR8wMBKsEOADTgAwC5FQAA0BYCgFK1nkT5FwAA0PcCAZG0AIBS2H5+06ACP9YIAADQ4QMfKuIDGKoIqUT5AAE/1mAMALQIAADQ4QMWKv0DAKoIgUT5AAE/1vkDACqgAAA0PwMWa4kCAFT6Ax8qBQAAFAgAANAIkUT5AAE/1voDACoVAADQtZ5E+aACP9YIAADQ4QMfKuIDHaoIrUT5AAE/1ihDABE/AxZr9gMIKsj7/1RJAAAU9QMZKvoKgFL4Ax2qCAAA0BsDQLkAAADQAIABkQiVRPkAAT/WCAAA0OEDF6oImUT5AAE/1oACALQIAADQ/AMAqgCCgFIIsUT54QMfKuIDGyoAAT/WgAEAtOJDAJHhAx8qAwaAUuQDH6r7AwCqgAM/1oABADQIAADQ4AMbqghlRPkAAT/WCANAuR8BE2uaApoatQYA8RgTAJGh+/9UzP//F+gPQPniIwCR4AMbqgMBgFLkAx+qAYEAkQgAANAIvUT5AAE/1oD9/zToB0D54hMAkeADG6qDAIBS5AMfqgEhEJEIAADQCL1E+QABP9YIAADQ/AMAKuADG6oIZUT5AAE/1jz8/zToB0C56Pv/NB8BE2sB/P9UqP//FxoBgFIOAAAU4ANAuZoBADUIAADQ4QMTKgh5RPkAAT/WYAAANPoDHyoFAAAUCAAA0AiRRPkAAT/W+gMAKuADGir/AwGR/XtFqftzRKn5a0Op92NCqfVbQanzU8aowANf1v4PH/gIAADQIAAAkACAC5EIXUT5AAE/1v4HQfjAA1/W/g8f+AgAANAgAACQAIALkQjFRPkAAT/W/gdB+MADX9bzDx/4/gcA+QgAANAzAACQc4ILkQhdRPngAxOqAAE/1ggAANDgAxOqCMVE+QABP9b+B0D58wdB+MADX9b+Dx/4CAAA0OIDACogAACQAKALkQjlRPkhAACQIYALkeMDHyoAAT/W/gdB+MADX9b+Dx/4CAAA0CAAAJAAoAuRCAVF+QABP9b+B0H4wANf1v4PH/j/QwDRCAAA0OBjAJEItUT5AAE/1ggAANDgIwCRCLlE+QABP9boD0D56QdA+Qt9gFIKDcmaSKEJmwh9C5sIDcmaSCELmwAFAJH/QwCR/gdB+MADX9b+Dx/4KAAAkAjhC5HgPwA5CREAkSr934gJ/d+IKQEKSz8FQHEpAACQKcELkWMCAFQL/d+IXwELawACAFTrAx8qTDEAEg0cABIuIQCRLEksi0oFABGMEUE5jAENSs3934ifAQBxaxWLGl8BDWuh/v9Uf30AcWgBAFQqIQCRSv3fiEoxQJIqCQqLQEUAuQr9X4hKBQARCv0LiKv//zW/OwPVKACAUij9n4i/OwPV4D9AORj7/5cIAADwCQVAuT8FADFAAgBUCQAA8CmBDJEp/d+I6j9AOUoFAFEpJcoaaQEANgAFQLnhPwCRIgCAUsMBAJTAAPg26AMASwkAAPApAQyRKP2fiL87A9UDAACU/gdB+MADX9bzDx/4/gcA+f9DANEoAIBSCQAA8CnBC5Eo/Z+IvzsD1ZX//5dIAADwCaFB+SkBALQTAADwc9ILkSoAgFJp/l+Iav4LiMv//zW/OwPVqQAANP9DAJH+B0D58wdB+MADX9ZJAADwAKFB+SnhTDk/BQBxYQEAVAgAALABAACwIcAAkQgJRfnjMwCRIgCAUuQDH6oAAT/W4P3/NQUAABQIAACwCNVE+QABP9ZA/f81f/6fiL87A9Xn//8X/g8f+EP//5fQ//+XSf//l/4HQfjAA1/W81O9qfVbAan+EwD59AMBKvMDAKo5//+XVQAA8FYAAPCo4kw5HwUAcaEAAFQIAACwwKJB+QhlRPkAAT/WnwIAcdOiAfnoB58aqOIMOQgAAPAI0QuRH/2fiL87A9Uv//+X/hNA+fVbQanzU8OowANf1vNTvqn+CwD58wMAKh///5cIAADwFAVAuRMFALkj//+X4AMUKv4LQPnzU8KowANf1vNTvqn1ewGpCAAAsPQDASrzAwCqCJ1E+QABP9YIAACw4QMfKgIEgFIIqUT5AAE/1vUDAKrgAAC0CP//l+IDFCrgAxWq4QMTqnD6/5cL//+X4AMVqvV7QanzU8KowANf1vMPH/j+BwD58wMAqvv+/5ezAQC04AMTqm76/5f//v+XCAAAsAidRPkAAT/WCAAAsOEDHyriAxOqCK1E+QABP9YDAAAUbPr/l/T+/5f+B0D58wdB+MADX9bzU76p/gsA+fQDASrzAwAq5P7/l7QAADQIAADwCMELkQj934hoAAA14AMTKvz+/5fk/v+X/gtA+fNTwqjAA1/W81O+qfV7AanW/v+XEwAA8HMSDJFo/l+ICAUAEWj+CYip//81vzsD1VQAAPCVSkO5AACAEur+/5eISkO5vwIIa4D//1Ro/l+ICAUAUWj+CYip//81vzsD1cr+/5f1e0Gp81PCqMADX9b+Dx/4vf7/l0gAAPAJSUO5KQUAEQlJA7nj/v+Xv/7/l/4HQfjAA1/W81O8qfVbAan3YwKp/XsDqf+DCNFUAADwlDINkfYDASqI/t8I8wMAqmgBADcIAACw4QMAkUBAgFIIHUX5AAE/1qAAADQfAABxzQAAVPgDAEuIAAAUKACAUoj+nwi/OwPVFAAAsEAAgFIhAIBSlBpF+cIAgFLjAx+q5AMfKiUQgFKAAj/W9QMAqsAI+LdAAIBSIQCAUsIAgFLjAx+q5AMfKiUQgFKAAj/W9AMAqsAH+LcIAACwCIEAkeEDAJEAAcA9CAKAUuADFaroDwK5CAAAsAICgFLgA4A9CCVF+QABP9YgBgA1CAAAsOADFaohAIBSCD1F+QABP9ZgBQA1FwAAsOEDAJHiMwiR9zJF+eADFargAj/WgAQANQgAALDiD0K54QMAkQgtRfngAxSqAAE/1qADADXhAwCR4jMIkeADFKrgAj/WAAMANQgAALDhQwiR4jMIkQghRfngAxWqAAE/1vcDAKqXC/g36CdEeekHQHkfAQlroQAAVOgXQrnpB0C5HwEJa4ABAFQIAACw4AMXKggpRfkAAT/Wl+iEEgYAABQUAICSCAAAsAgRRfkAAT/W9wMAS/gDFyp3A/g3KACAUvgDFyohAIBS6AMAuQgAALDgAxiqCNlE+eIDHyoAAT/WoAEANAgAALDjAwCR4AMUqghJRfnBAIBSIgCAUoQAgFIAAT/WQAQANAgAALAIEUX5AwAAFAgAALAIkUT5AAE/1vgDAEu1APi3CAAAsOADFaoIKUX5AAE/1pgA+Df4Ax8qd1IAKQsAABS3APg3CAAAsOADFyoIKUX5AAE/1rQA+LcIAACw4AMUqggpRfkAAT/W4AMYKv+DCJH9e0Op92NCqfVbQanzU8SowANf1vYBADQWAACwwc+MUuIDAJHWOkX54AMYqoEAsHLAAj/W4Pr/NcHPjFLiAwCR4AMUqoEAsHLAAj/WIPr/NfgDHyr1+v+22v//FwgAALAIEUX5AAE/1h8AAHH3AwBLbPb/VJ///xfzU76p/XsBqf9DCNGIAIBSVAAA8JQyDZHoDwC58wMAKoj+3whIAQA3CAAAsOFDAJFAQIBSCB1F+QABP9aAAAA0HwAAcSwCAFQEAAAUKACAUoj+nwi/OwPVCAAAsGB+QJPjQwCRCDVF+eQzAJHh/59SAgGCUgABP9agAPg2CAAAsAgRRfkAAT/W4AMAS/9DCJH9e0Gp81PCqMADX9b+Dx/4CAAAsAgVRfkAAT/WoAD4NggAALAIEUX5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMIQUX5AAE/1qAA+DYIAACwCBFF+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsOMDHyoAfECTCEVF+QABP9agAPg2CAAAsAgRRfkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALAAfECTCClF+QABP9agAPg2CAAAsAgRRfkAAT/W4AMAS/4HQfjAA1/WAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAAAAAAAAIG1zCgAAAAAAAAAATnRRdWVyeUluZm9ybWF0aW9uUHJvY2VzcwAAAAAAAABudGRsbC5kbGwAAAAAAAAAa2VybmVsYmFzZS5kbGwAAEN0cmxSb3V0aW5lAAAAAABOdFF1ZXJ5SW5mb3JtYXRpb25GaWxlAABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAAAAAAAAyJVPTAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAWEEAAAEAAAAvAAAALwAAAGVBAAAhQgAA3UIAAHNpZ3dpcmUzLmRsbAAUMgAArC4AAHAXAACMNgAARBgAALw3AABUHQAAYBQAAEQVAAA4KgAAqBsAAOwSAAAkLAAA+CcAAAAXAAAIJgAAnCgAAGQrAACQEwAADBgAAHgdAAC4HQAA+BkAAAwzAABEFgAAKDcAALAoAABUNwAA4CkAAHQyAABkKgAAmBQAAIg3AAB0MQAA5DEAAMwyAACcMwAAVBAAAKgVAADMFgAA8GIAABAdAABkGwAA2B0AAFwxAAB0MwAA8BoAADtDAABMQwAAXEMAAG9DAACEQwAAmUMAAKdDAAC6QwAAz0MAANtDAADrQwAA/0MAABREAAAlRAAANkQAAExEAABcRAAAb0QAAHxEAACPRAAApUQAALdEAADJRAAA3UQAAOtEAAD+RAAAC0UAABlFAAApRQAAOUUAAE1FAABcRQAAdkUAAINFAACVRQAAr0UAAL1FAADRRQAA5UUAAPlFAAANRgAAG0YAADNGAABIRgAAXUYAAGpGAAB/RgAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlACYAJwAoACkAKgArACwALQAuAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NoZWNrX3NvY2tldABzaWd3aXJlX2NoZWNrX3N0ZG91dABzaWd3aXJlX2Nsb3NlAHNpZ3dpcmVfY2xvc2VfZ2F0ZQBzaWd3aXJlX2NvbnNvbGVfbW9kZQBzaWd3aXJlX2RpZQBzaWd3aXJlX2Rpc2NhcmQAc2lnd2lyZV9leGl0X3N0YXR1cwBzaWd3aXJlX2ZvcmdldF9jaGlsZABzaWd3aXJlX2dlbmVyYXRlAHNpZ3dpcmVfZ29fZmlyc3QAc2lnd2lyZV9ncmFjZV9sZWZ0X21zAHNpZ3dpcmVfaW5zdGFsbABzaWd3aXJlX2lzX2Nsb3NpbmcAc2lnd2lyZV9raWxsAHNpZ3dpcmVfa2lsbF9jaGlsZABzaWd3aXJlX2xpbWl0X2pvaW5pbmcAc2lnd2lyZV9sb2NrX2dhdGUAc2lnd2lyZV9vcGVuX2dhdGUAc2lnd2lyZV9vcGVuX3BhcmVudABzaWd3aXJlX3BhdXNlAHNpZ3dpcmVfcGxhbl9ncmFjZQBzaWd3aXJlX3BvbGwAc2lnd2lyZV9yYWlzZQBzaWd3aXJlX3JlY2VpdmUAc2lnd2lyZV9yZWxlYXNlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9zYXZlX2NvbnNvbGVfbW9kZQBzaWd3aXJlX3NlbmQAc2lnd2lyZV9zZXRfd2FrZXIAc2lnd2lyZV9zZXRfd2FrZXVwX3NvY2tldABzaWd3aXJlX3NsZWVwAHNpZ3dpcmVfc29ja2V0X3BhaXIAc2lnd2lyZV9zdGFydF9jaGlsZABzaWd3aXJlX3N0YXJ0X2Nsb2NrAHNpZ3dpcmVfc3RhcnRfZ3JhY2UAc2lnd2lyZV9zdGF0ZQBzaWd3aXJlX3RyaXBfZ2F0ZV9hZnRlcgBzaWd3aXJlX3Vud2F0Y2hfZXhpdABzaWd3aXJlX3dhaXRfYXRfZ2F0ZQBzaWd3aXJlX3dha2UAc2lnd2lyZV93YWtlX3BhdXNlcnMAc2lnd2lyZV93YXRjaF9leGl0AAAA0EYAAAAAAAAAAAAAuE4AALhIAAA4SAAAAAAAAAAAAADFTgAAIEoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAoEoAAAAAAAC6SgAAAAAAANZKAAAAAAAA5EoAAAAAAAD4SgAAAAAAAApLAAAAAAAAGksAAAAAAAAsSwAAAAAAAEhLAAAAAAAAWksAAAAAAABySwAAAAAAAIZLAAAAAAAAnEsAAAAAAACySwAAAAAAAMJLAAAAAAAA1ksAAAAAAADoSwAAAAAAAPpLAAAAAAAADEwAAAAAAAAcTAAAAAAAAChMAAAAAAAANEwAAAAAAABCTAAAAAAAAFxMAAAAAAAAeEwAAAAAAACMTAAAAAAAAKpMAAAAAAAAxEwAAAAAAADUTAAAAAAAAOxMAAAAAAAA/kwAAAAAAAAKTQAAAAAAACJNAAAAAAAAPE0AAAAAAABETQAAAAAAAGBNAAAAAAAAdk0AAAAAAACKTQAAAAAAAJZNAAAAAAAApE0AAAAAAACyTQAAAAAAAMZNAAAAAAAA3E0AAAAAAAD4TQAAAAAAAAAAAAAAAAAABE4AAAAAAAAWTgAAAAAAACBOAAAAAAAALk4AAAAAAAA8TgAAAAAAAEZOAAAAAAAATk4AAAAAAABcTgAAAAAAAGZOAAAAAAAAdE4AAAAAAACCTgAAAAAAAJBOAAAAAAAAmk4AAAAAAACiTgAAAAAAAKpOAAAAAAAAAAAAAAAAAACgSgAAAAAAALpKAAAAAAAA1koAAAAAAADkSgAAAAAAAPhKAAAAAAAACksAAAAAAAAaSwAAAAAAACxLAAAAAAAASEsAAAAAAABaSwAAAAAAAHJLAAAAAAAAhksAAAAAAACcSwAAAAAAALJLAAAAAAAAwksAAAAAAADWSwAAAAAAAOhLAAAAAAAA+ksAAAAAAAAMTAAAAAAAABxMAAAAAAAAKEwAAAAAAAA0TAAAAAAAAEJMAAAAAAAAXEwAAAAAAAB4TAAAAAAAAIxMAAAAAAAAqkwAAAAAAADETAAAAAAAANRMAAAAAAAA7EwAAAAAAAD+TAAAAAAAAApNAAAAAAAAIk0AAAAAAAA8TQAAAAAAAERNAAAAAAAAYE0AAAAAAAB2TQAAAAAAAIpNAAAAAAAAlk0AAAAAAACkTQAAAAAAALJNAAAAAAAAxk0AAAAAAADcTQAAAAAAAPhNAAAAAAAAAAAAAAAAAAAETgAAAAAAABZOAAAAAAAAIE4AAAAAAAAuTgAAAAAAADxOAAAAAAAARk4AAAAAAABOTgAAAAAAAFxOAAAAAAAAZk4AAAAAAAB0TgAAAAAAAIJOAAAAAAAAkE4AAAAAAACaTgAAAAAAAKJOAAAAAAAAqk4AAAAAAAAAAAAAAAAAAAAAQWNxdWlyZVNSV0xvY2tFeGNsdXNpdmUAAABBc3NpZ25Qcm9jZXNzVG9Kb2JPYmplY3QAAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVKb2JPYmplY3RXAAAAAENyZWF0ZVByb2Nlc3NXAAAAAENyZWF0ZVRocmVhZAAAAABEdXBsaWNhdGVIYW5kbGUAAABHZW5lcmF0ZUNvbnNvbGVDdHJsRXZlbnQAAAAAR2V0Q29uc29sZU1vZGUAAAAAR2V0Q29uc29sZVByb2Nlc3NMaXN0AAAAR2V0Q3VycmVudFByb2Nlc3MAAABHZXRDdXJyZW50VGhyZWFkSWQAAAAAR2V0RXhpdENvZGVQcm9jZXNzAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFByb2Nlc3NUaW1lcwAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlYWRQcm9jZXNzTWVtb3J5AAAAUmVnaXN0ZXJXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAUmVsZWFzZVNSV0xvY2tFeGNsdXNpdmUAAABSZXN1bWVUaHJlYWQAAAAAU2V0Q29uc29sZUN0cmxIYW5kbGVyAAAAU2V0Q29uc29sZU1vZGUAAAAAU2V0RXZlbnQAAAAAU2V0SGFuZGxlSW5mb3JtYXRpb24AAAAAU2V0SW5mb3JtYXRpb25Kb2JPYmplY3QAAABTbGVlcAAAAFNsZWVwQ29uZGl0aW9uVmFyaWFibGVTUlcAAABUZXJtaW5hdGVKb2JPYmplY3QAAAAAVGVybWluYXRlUHJvY2VzcwAAAABUbHNBbGxvYwAAAABUbHNHZXRWYWx1ZQAAAFRsc1NldFZhbHVlAAAAVW5yZWdpc3RlcldhaXRFeAAAAABXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAV2FrZUFsbENvbmRpdGlvblZhcmlhYmxlAAAAAFdyaXRlRmlsZQAAAFdTQUdldExhc3RFcnJvcgAAAFdTQVBvbGwAAABXU0FTb2NrZXRXAAAAAFdTQVN0YXJ0dXAAAAAAYWNjZXB0AAAAAGJpbmQAAAAAY2xvc2Vzb2NrZXQAAABjb25uZWN0AAAAZ2V0c29ja25hbWUAAABnZXRzb2Nrb3B0AAAAAGlvY3Rsc29ja2V0AAAAbGlzdGVuAAAAAHJlY3YAAAAAc2VuZAAAAABzZXRzb2Nrb3B0AABrZXJuZWwzMi5kbGwAd3MyXzMyLmRsbACmAEAQnQAAAArXCObm5irkKQAgENLB1AHk4+PjGQAgENLB1AHk4+PjEAAgENLB1AHk4+PjFwAgENLB1AHk4+PjDQAgENLB1AHk4+PjCgAgENLB1AHk4+PjEgAgENLB1AHk4+PjDAAgENLB1AHk4+PjGwAgENLB1AHk4+PjDgAgENLB1AHk4+PjHQAAENLE5ibk4+PjFgAgEAfSwdQB5OPjEQAgENLB1AHk4+PjHQBACBMAAADSwiTkDQAgENLB1AHk4+PjEQAgENLB1AHk4+PjEAAgENLB1AHk4+PjDQAgENLB1AHk4+PjJwBACAwAAADSwiTkHwAgENLB1AHk4+PjNQBACCgAAADWQiTkJwAgENLB1AHk4+PjDQAgENLB1AHk4+PjDAAgENLB1AHk4+PjmABAEEYAAADSyObm5irk4x8AIBDSwdQB5OPj410AQAgSAAAA1kIk5B8AIBDSwdQB5OPj4w4AIBDSwdQB5OPj4wsAIBDSwdQB5OPj45IAIBAESubm5uYs5A8AIBDSwdQB5OPj4y4AQBAUAAAAAdLB1AHk4+MWACAQ0sHUAeTj4+O8AEAQnQAAAMAiRubmKOTjJwAgEMAhQiTk4+PjAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD//////////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAABVACMBVBAAANBOAADsEgAA4E4AAJATAAA5AKAAyBMAAJkAIwFgFAAAOQCgAMQUAACBACIBRBUAAOxOAACoFQAA+E4AAOgVAAAETwAARBYAAIkApAHMFgAAEE8AAAAXAAAcTwAAKBcAAChPAABwFwAANE8AAKAXAABATwAADBgAAExPAABEGAAAtQAiA/gYAAA1AKAALBkAAFhPAACgGQAAZE8AAPgZAAD5ACMC8BoAAFEAoABAGwAAJQCgAGQbAABwTwAAqBsAAHxPAADcHAAAiE8AABAdAACUTwAAVB0AACUAoAB4HQAAoE8AALgdAAAhAKAA2B0AAGUAIgE8HgAArE8AAKQeAAC4TwAAQB8AAMRPAAC8HwAA0E8AAJAgAADcTwAALCEAAOhPAABgIQAA9E8AACgiAAA9AKAAqCMAAABQAAAIJgAAEFAAAIQmAAAcUAAA+CcAAChQAAB0KAAAKQCgALAoAAA0UAAA6CgAAPkAIwHgKQAAWQAjATgqAABAUAAAZCoAAAEBowFkKwAAwQAiASQsAABMUAAAbC4AACEAoACMLgAAIQCgAKwuAABYUAAA6C4AADEAoAAYLwAAIQCgADgvAABZACABkC8AABUBoACkMAAAZFAAAFwxAAAZAKAAdDEAAHEApAHkMQAAMQAiARQyAABhACMBdDIAAHRQAADMMgAAQQAiAQwzAABpACMBdDMAACkAoACcMwAAgFAAAIw2AACQUAAAKDcAAC0AoABUNwAANQCgAIg3AAA1AKAAvDcAADEAoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";

// ffi/trampoline/builds/windows-x64.ts
var windows_x64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGBAC4vEgNAAAAAAAAAADwACIgCwIOAAAiAAAAGAAAAAAAAGsXAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAAAAEAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAABRBAABiBQAAeEYAADwAAAAAAAAAAAAAAADwAAB4AwAAAAAAAAAAAAAAAAAAAAAAAPhAAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKBIAADoAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAAAxIAAAABAAAAAiAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAqBEAAABAAAAAEgAAACYAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAADWDAAAAYAAAAAIAAAA4AAAAAAAAAAAAAAAAAABAAADALnBkYXRhAAB4AwAAAPAAAAAEAAAAOgAAAAAAAAAAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFZXU0iD7CBIiz36TwAASIX/dDNIjTX2TwAASIsdfzkAAItHEIkF9k8AAEiLTwi6CQAAAEmJ8EG5kAAAAP/TSIs/SIX/ddtIg8QgW19ew0FXQVZBVUFUVldVU0iB7NgAAABNicxNicdIiddJic7/Fa04AABBuBgAAABIicEx0v8VtDgAAEiFwHRtSInGMcCDvCRAAQAAAA+UwMHgDA0ADAAAiUYQMckx0v8VCjgAAEiJRghIhcB0SegIGAAAuAAgAAALRhCJBVZPAABMjQU/TwAASItOCLoJAAAAQbmQAAAA/xW6OAAAMduFwHUl/xUWOAAAicPrG7sIAAAA6aUBAAD/FQI4AACJw+i3FwAAhdt0q0iLBfBOAABIiQZIiTXmTgAA6LQXAACF2w+FbgEAAEyLbggPV8BIjZQkwAAAAA8pQrAPKULgDykCDylC8A8pQtAPKULASMdCEAAAAADHQrBoAAAAx0LsAAEAALn2////6PMBAACEwHR1SI2UJMgAAAC59f///+jdAQAAhMB0X0iNlCTQAAAAufT////oxwEAAITAdElIjUQkWEiJRCRISI1EJHBIiUQkQEyJZCQ4TIl8JDDHRCQoBAQAAMdEJCABAAAAMdtMifFIifpFMcBFMcn/Fdk2AABAtQGFwHUKMe3/FRI3AACJw0iLjCTAAAAASIXJdAb/FaU2AABIi4wkyAAAAEiFyXQG/xWSNgAASIuMJNAAAABIhcl0Bv8VfzYAAEiLvCRIAQAAQITtdFtIi1QkWEyJ6f8VXDYAAIXAdBtIi0wkYP8VHTcAAIP4/3QLSItEJFhIiUcI6yP/FZc2AACJw0iLTCRYugEAAAD/FT03AABIi0wkWP8VIjYAAEiLTCRg/xUXNgAAhdt0HkiJ8egdAAAAidhIgcTYAAAAW11fXkFcQV1BXkFfw0iJNzHb6+NWSIPsIEiJzuj1FQAASI0NMk0AAEiJyEiLCUg58XX1SIsOSIkISIN+CAB0M4tGEIkFKU0AAEyNBRJNAABIi04IugkAAABBuZAAAAD/FY02AACFwHQKSItOCP8VjzUAAOi1FQAA/xX0NQAASInBMdJJifD/FQY2AACQSIPEIF7DSIPsKEiLSQi6AQAAAP8VZDYAAInBMcCFyXUG/xWmNQAAkEiDxCjDVldTSIPsQEiJ1onL/xV2NQAASInHidn/Fas1AACzAUiNSAFIg/kCcjrHRCQwAgAAAMdEJCgBAAAAx0QkIAAAAABIiflIicJJifhJifH/FRU1AACFwHUM/xVDNQAAg/gGD5TDidhIg8RAW19ew8zMzFZIg+wwufb/////FUg1AABIjXQkLEiJwUiJ8v8V5zQAADHJg/gBGckLDonISIPEMF7Dhw3wSwAAhdIPlcCGBYVMAADDVkiD7DCLBdlLAACD+P90TIoFbkwAAKgBdSa59v////8V7zQAAEiNVCQsSInB/xWRNAAAhcB0JYtEJCyD4AJ1HIs1nksAALn2/////xXDNAAASInBifL/FRA1AACQSIPEMF7DzFZIg+wgg/kVdw++OgEAwLgGACAAD6PIcgWD6YCJzuh5/////xVHNAAASInBifL/FQw1AACQSIPEIF7DVkiD7CDo/xMAADH26BkAAACEwHUI/xUyNAAAicbo/hMAAInwSIPEIF7DSIPsOLABSIM93UsAAAB1MkjHRCQoAAAAAMdEJCAAAAAATI0FjwIAADHJMdJFMcn/Fa4zAABIiQWvSwAASIXAD5XASIPEOMNWV1VTSIPsKESJz0SJw4nVic7ogRMAAIXtSGPOSI0FYUsAAA+ZBAGJ6kGJ2EGJ+ejDBgAAhe15HosNkk0AADHAg/4BugAAAAAZ0gnyOdF1BocFek0AAOi0EwAA6E8TAACQSIPEKFtdX17DVkiD7CCJzugiEwAAMcmD/gEZyQnx6I8GAACEwHQF6IITAADoHRMAAJBIg8QgXsNWSIPsIOj1EgAA6NQGAACJxugAEwAAifBIg8QgXsNWSIPsIInOSGPBSI0NvEoAAIA8CAF1HInx6BIHAACFwHQRg/gDdQeJ8ehv/v//6CUTAACQSIPEIF7DVkiD7CCJzuibEgAAifHoggcAAITAdAXoDAAAAOidEgAAkEiDxCBew1ZIg+ww6HEIAACEwHRESMdEJCgAAAAAx0QkIAAAAABMjQWiAQAAMckx0kUxyf8VUDIAAEiFwHQaSInGSInBuugDAAD/FVozAABIifH/FRkyAACQSIPEMF7DVlNIg+woic7oGRIAAInx6HUHAADoLv7//4nD6H0SAADoGBIAAA+2w0iDxChbXsNWSIPscEiLNe9JAABIhfZ1LEiNDWUpAAD/FSUyAABIjRV9KQAASInB/xUdMgAASInGSIkFw0kAAEiFwHRZufX/////FRsyAADHRCQgGAAAAEiNVCQwTI1EJEBIicFBuSgAAAD/1onBMcCFyXUri0wkYIP5BHQFg/kBdR3odxEAAOjwBgAA6OQRAADofxEAALgBAAAA6wIxwEiDxHBew0iD7CiF0nUf6AYHAACFwHQHicHo/fz//4sFc0sAAIXAdAXoivz//7gBAAAASIPEKMNBV0FWVldTSIPsIOgYEQAASI01kv7//7v/////TIs1MTEAAEyLPfoxAAC5uAsAAEiJ8ug9CAAASInHSMHvIIP4AXQThcB1GEiFwA9I+4n56CcRAADr1In56If8///ry+gc/P//Qf/WSInBifpB/9fruVZXSIHsmAAAAEiNdCQwSInx6LwGAACJx7n0/////xUAMQAASMdEJCAAAAAATI1MJCxIicFIifJBifj/FasxAAAxwEiBxJgAAABfXsPMzMxWV1NIg+xASInXQYnISMcCAAAAADHbuQAQEAAx0v8VyTAAAEiFwHRwSInGSI1cJDhIiVwkIEiNVCQwSInBSYnYSYnZ/xWDMAAAhcB0OP8VQTAAAEiJXCQgSI1UJChIicFJidhJidn/FWAwAACFwHQVSItEJDAx20g7RCQodw9IiTcx2+sm/xUhMAAAicNIifH/Fb4vAADrE/8VDjAAAIP4V3QI/xUDMAAAicOJ2EiDxEBbX17DSIPsOEyJwEmJ0UiJysdEJCgIAAAAx0QkIP////9MjQUdAAAASInB/xUqMAAAicExwIXJdQb/FbwvAACQSIPEOMNIg+woSIXJdAj/FS8wAADrBeiOEQAAkEiDxCjDVkiD7CBIic5IhdJ0FEiJ0UjHwv//////FVUwAACFwHQJSInx/xUYLwAAkEiDxCBew1ZXU0iD7CBIiddIicsx9jHS/xUyMAAAMcmFwA+UwYkPPQIBAAB0IoXAdAr/FTgvAACJxusUSIPHBEiJ2UiJ+v8VHC8AAIXAdOKJ8EiDxCBbX17DzMxIiwXdRgAATI0N1kYAAEiJAUyJSQhIiVEQTIlBGEiFwHQESIlICEiJDbdGAADDSItRCEiF0nQbSIsBSIkCSIXAdAhIi1EISIlQCEjHQQgAAAAAw0iLBYpGAABIhcB0JkiLUAhIhdJ08kiLCEiJCkiFyXQISItQCEiJUQhIx0AIAAAAAOvOw0iLFVdGAABIhdJ0JonIjUj/QbgBAAAASdPgTIVCGHQKSItKEEGJwUSHCUiLEkiF0nXow8zMzFZIg+wgizUlRgAAg/4BdQ/HBRZGAAAAAAAA6GwOAACD/gEPlMBIg8QgXsNWSIPsIInO6N0NAACF9ngP6GIOAACJ8UgByEj/wOsKSLj/////////f0iJBd1FAADoKw4AAOjGDQAAkEiDxCBew0iD7Cjotv///+iaDQAAxwWsRQAAAQAAAOiiDQAAkEiDxCjDVkiD7CDoew0AAIsFkUUAAIP4AXUPxwWCRQAAAgAAALgCAAAAMfaD+AJAD5TG6GoNAACJ8EiDxCBew0iD7CjoQg0AAMcFVEUAAAAAAADoqg0AAOhFDQAAkEiDxCjDSIPsKOgfDQAAuf////+LBTBFAACD+AJ0FoXAdDNIiw0oRQAA6DMAAACJwYXAdAfoRw0AAOvTgz0HRQAAAXXKxwX7RAAAAAAAAOhRDQAA67no6gwAAJBIg8Qow8xWSIPsIEiJzuhNDQAASCnGuP///39IOcZID03wMcBIhfZID0/GSIPEIF7DSGPBSI0EQEiNDb9EAACHFIFEh0SBBESHTIEIw1ZXSIPsKIsFsUYAAIXAfgQx/+tMic6LBaFGAAAx/znIdD7o7AwAAEiHBZtFAAAxwEiHBbpFAAAxwEiHBZlFAAAxwEiHBYhFAAAxwIYFqEUAAIc9akYAAIc1YEYAAEC3AYn4SIPEKF9ew1ZXSIPsKEiLBVtFAABIiw1MRQAAixU6RgAAMfaF0g9O1kiNFFJMjQUcRAAAQYsUkEhj0kgBykg50EiJ10gPTPhIhcBID0T66F4MAABIKce4////f0g5x0gPTfhIhf9ID0/3ifBIg8QoX17DVldTSIPsIInO6B7///+/AQAAAITAdX6LBcxFAACD/gJ0BjH/OfB1bYsFu0UAADH/hcAPTsdIjQRASI0NnUMAAItEgQSFwHRNSIsdrkQAAOjrCwAASIXbdBNIKdgxyUg9yQAAAA+dwY08SespSIsNgkQAAEgpyEg9yQAAAHwXhzVpRQAA6LYLAABIhwVtRAAAvwIAAACJ+EiDxCBbX17DVkiD7CCHDX9EAADokAsAAEiHBU9EAACLDS1FAAAxwIXJdExIiw00RAAASIsVJUQAAESLBRJFAABFhcBBD0/ASI0EQEyNBfRCAABBiwSASJhIAdBIOcFIicZID0zxSIXJSA9E8Og3CwAASDnGD57ASIPEIF7DSIPsKIcND0QAAOgcCwAASIcF40MAAEiDxCjDSIPsKEiLBdtDAABIhcB1DOj7CgAASIcFykMAAEiDxCjDiwWbRAAAhcB0DkiLBbRDAABIhcAPlcDDMcDDiwW4QwAAhcB0AcOLDXVEAAAxwIXJdPNIiw2MQwAASIXJdOeLDVVEAACFyXXdSIsFZkMAADHJSIXAuA0AAAAPRcHDSIPsKOiJCgAASInBMcDwSA+xDVlDAAAPlMBIg8Qow0iLBSpDAABIixUbQwAARIsNCEQAAEUxwEWFyUUPTshPjQxJTI0V50EAAEeLDIpNY8lJAdFMOchMicpID0zQSIXASIsF4UIAAEQPRcpBKcGLBchDAACFwEEPTsBIjQRAQYsEgkQ5yEiNFTohAABIjQViIQAASA9PwooQhNJ0FkUxwEWJwkKIFBFCilQAAUn/wITSde1BugEAAABBg/kKfBpBugEAAABFAdJHjRSSRInIMdJB9/KD+Al/7ESJyJlB9/pImEhp0GdmZmZJidNJwes/SMH6IkQB2gHSjRSSKdAEMESJwkH/wIgEEUljwkxp0GdmZmZMidJIweo/ScH6IkEB0oPACYP4EnewsCAx0kyNDfwgAABFicJB/8BCiAQRQopECgFI/8JIg/oEdehEicDDQVdBVlZXU0iD7CBIiwX+QQAASIXAdC9IiwXyQQAASGPxSAHG6BkJAABIKcZIhfYPjqsAAAC4////f0g5xkgPQsbpIgEAAEiJ1osFpUIAAIXAdCZIiwW+QQAASIXAdBqLBYdCAACFwHUQSIsFmEEAAEiFwA+EXwEAAIs9bUIAAIX/dH9IiwV2QQAASIsNZ0EAAIsVVUIAAEUx9oXSQQ9O1kiNFFJIjR01QAAAixSTSGPSSAHKSDnQSYnXTA9M+EiFwEwPRProeAgAAEkpx34/uP///39JOcdJD0LH6YgAAACLBUpBAACLDUBBAAAx0oXJD5TCD0XBSMHgIEgB0Ej/wOtqSLgAAAAA/////+te/9ZIiwXpQAAASIsN2kAAAIsVyEEAAIXSRA9P8kuNFHaLFJNIY9JIAcpIOdBIidZID0zwSIXASA9E8uj1BwAASCnGSIHG9AEAALj///9/SDnGSA9CxkiF9n4QSMHgIEiDxCBbX15BXkFfw0iLBYlAAABIhcB0J0iLNX1AAADosgcAAEgpxkiBxtAHAAC4////f0g5xkgPQsZIhfZ/vYsFO0EAADnHdVGLBTVBAACFwHROiwUrQQAAMcmFwA+UwUjB4CBIAchI/8DrlEiLNTlAAADoXgcAAEgpxkiBxvoAAABIhfYPjz7+//9IuAEAAAANAAAA6Wb///8xwOlb////hf9+GYsF1UAAADHJhcAPT8hIjQRJi0SDCIXAdAm4AgAAADH/6wW4AQAAAIP/AYPXAEjB5yBICcdIifjpH////8zMzFZIg+wgMfaAPeI/AAAAdT//FVInAACJBdg/AACD+P90H0iNDS8AAAC6AQAAAP8V7SYAAIXAD5UFtD8AAHUR6wfGBak/AAAA/xVbJgAAicaJ8EiDxCBew1ZXVVNIg+woMduD+QYPh/AAAACJzrhnAAAAD6PID4PgAAAAifBIjQ0dHQAAizyBiw1oPwAA/xXeJgAASIXAD4W/AAAAiw1TPwAASI0VTD8AAP8VyiYAAP8V5CUAAIsNoj8AADnIdQ2wAYYFmj8AAOmPAAAA6JQFAACD/gJzSA+Tww+Swon56CgBAACJxYXAD5XACNh1S4sFoT8AAIXAdG6LBbs/AACNT/8PtskPo8hyB4n56BHx//+J+egqBgAAvQEAAADrGw+Sw7ABhgXQPgAA6HPs//+J+Yna6NQAAACJxeg+BQAAg/4CchCD/QF1C7n//////xX2JQAAMduD/QEPlMOJ2EiDxChbXV9ewzHt689Ig+woicqFyQ+VwIsNGj8AAIXJD5TBMMF1MDHAhdIPlcCHBQQ/AACKBWI+AACoAXUZSI0NFwAAAP8VeSUAAIXAdQgxwIcF4T4AAEiDxCjDSIPsKIsF0j4AAIXAdAfojP7//+sCMcBIg8Qow4oFHj4AAA+2wIPgAcNWSIPsIInO6HcEAACJ8THS6BQAAACJxuh+BAAAMcCF9g+VwEiDxCBew1ZXVVNIg+woic9AD7bHjUj/vQEAAADT5YnTvgEAAACLFX0+AAAPo8pzFInASI0Nwz0AAIM8gQB1fIk8get3ixVaPgAAhep0QInB6Crx//+LBVU+AACF6HRViwUnPgAAhcAPlMGE2XQxiwUcPgAAhcB0K4n4hwUMPgAAifnotQQAAL4CAAAA6y2LBRg+AAAx9g+jyEAPksbrHIXAdRHopPX//4TAdAiJ+IcF2D0AAIn56IEEAACJ8EiDxChbXV9ew1ZXU0iD7CDojgMAAL8BAAAASI0dHj0AAIs0u8cEuwAAAACF9nQUifEx0ugR////hcB1B4nx6DwEAABI/8dIg/8XddXoaQMAAJBIg8QgW19ew1ZIg+wgic7oPQMAAEhjxkiNDc88AADHBIEAAAAA6D4DAACQSIPEIF7DVldIg+w4ic9IjQ2hGgAA/xVXIwAASI0VoxoAAEiJwf8VTyMAADH2SIXAD4SJAAAAig1+PAAA9sEBdX5FMcmD/wJBD5XBSI1MJDRIiUwkKMdEJCAEAAAAMfYxyTHSSYnA/xW+IgAASIXAdE5IiceLRCQ0hwWgPAAAMfYxwIYFmjwAAEiJ+f8VSSMAAIP4/3QOSIn5uhAnAAD/FaYjAACHNXQ8AABIifn/FV8iAACKBWk8AAAPtvCD5gGJ8EiDxDhfXsPMzFZXU0iD7CCJ10GJyIP6AbkAABAAg9n/MdL/FcEiAABIhcB0REiJxkiJwTHS/xVOIwAAg/j/dB67VwAAAIXAdB0x24X/dBdIifGJ+v8VByMAAIXAdQj/FUUiAACJw0iJ8f8V4iEAAOsI/xUyIgAAicOJ2EiDxCBbX17DQVdBVkFVQVRWV1VTSIPseInWhdIPhJ0BAACJTCQwuxAAAABMizUUIgAAid9IwecCQf/WSInBMdJJifj/FRUiAABIhcAPhF4BAABIicdIicGJ2v8VriEAAIXASIlEJDh0CDnYdjcx7esI/xW3IQAAicVMizXGIQAAQf/WSInBMdJJifj/FdUhAABIi0wkOI1BEDnZicN3k+kTAQAAQYnHvVcAAABFMe1GiySvSI0NthgAAP8VdiEAAEiJwUiNFYwYAAD/FW4hAABIhcB0REmJxrkQBAAAMdJFieD/FYYhAABIhcB0LEmJxEjHRCQgAAAAAEiJwTHSTI1EJEhBuTAAAABB/9aFwHQiTInh/xW9IAAAQjk0r7gFAAAAD0ToSf/FTTnvdYLpR////0iLVCRQSIPCIEjHRCQgAAAAAEG5CAAAAEyJ4UyNRCRA/xUuIQAAhcB0tEiLVCRAuAgEAABIAcJIx0QkIAAAAABBuQQAAABMieFMjUQkNP8VACEAAEGJxkyJ4f8VRCAAAEWF9nSCi0QkNIXAD4R2////OfAPhXr////pvf7//70IAAAA6x6F7YtMJDB1Fony/xU3IAAAMe2FwHUI/xVbIAAAicWJ6EiDxHhbXV9eQVxBXUFeQV/DzMxIg+woSI0N+TkAAP8Vyx8AAJBIg8Qow0iD7ChIjQ3iOQAA/xWEIAAAkEiDxCjDVkiD7CBIjTXKOQAASInx/xWZHwAASInx/xVgIAAAkEiDxCBew0iD7ChBichIjQ2rOQAASI0VnDkAAEUxyf8VeyAAAJBIg8Qow0iD7ChIjQ2KOQAA/xWkIAAAkEiDxCjDVldIg+w4SI10JDBIifH/FeofAABIjXwkKEiJ+f8V5B8AAEiLBkiLD0iZSPf5TGnA6AMAAEhpwugDAABImUj3+UwBwEj/wEiDxDhfXsPMSIPsKIhMJCeLBTY5AACLFSw5AAApwoH6ABAAAHJCixUcOQAAOdB0ODHSTI0FBzkAAEGJwUGB4f8fAABFMdJHikyIREEwyUEPlMJEAdL/wESLDeo4AABEOch11oP6H3ceSI0F0TgAAIsV0zgAAIHi/x8AAIlMkETw/wXCOAAAuAEAAACHBa84AAAPtkwkJ+hH8P//gz3KNQAA/3Q2iwXGOAAAikwkJ/7JD7bJD6PIcyKLDa41AABIjVQkJ0G4AQAAAOiMBQAAhcB5CPfYhwV2OAAA6AYAAACQSIPEKMNWSIPsML4BAAAAuAEAAACHBUY4AADopP7//0iDPYm4AAAAdE+HNTU4AACF9nVFSIsNdrgAAIA9Z7gAAAF1I0jHRCQgAAAAAEiNFSkWAABMjUwkLEG4AQAAAP8VHB8AAOsG/xWsHgAAhcB1CDHAhwXsNwAASIPEMF7DSIPsKOjF/f//6Hn////o0v3//5BIg8Qow1ZXSIPsKInWSInP6KX9//+APfq3AAABdQ1Iiw35twAA/xV7HQAASIk97LcAAIX2D5UF27cAADHAhwWPNwAA6In9//+QSIPEKF9ew1ZXSIPsKInO6F39//+LPZc0AACJNZE0AADoY/3//4n4SIPEKF9ew1ZXU0iD7CCJ10iJzv8VjR0AAEG4IAAAAEiJwTHS/xWUHQAASInDSIXAdBjoE/3//0GJ+EiJ2UiJ8ug17v//6Bf9//9IidhIg8QgW19ew1ZIg+wgSInO6Oj8//9IhfZ0I0iJ8eg57v//6O38////FSwdAABIicEx0kmJ8P8VPh0AAOsK6D7u///ozfz//5BIg8QgXsNWV0iD7CiJ14nO6KD8//+F/3QKiwWqNgAAhcB1B4nx6N78///onfz//5BIg8QoX17DVkiD7CDodPz///D/BZU2AACLNdO2AAC5/////+iw/P//OzXDtgAAdO7w/w12NgAA6GD8//+QSIPEIF7DSIPsKOg5/P///wWftgAA6KX8///oQPz//5BIg8Qow8zMzEFXQVZBVFZXVVNIgexQAgAAidVIic6KBXS2AACoAXUgSI1UJFBmuQIC/xVNHQAAhcB0DX4TQYnHQfff6e8BAACwAYYFSLYAAMdEJCiBAAAAx0QkIAAAAAC5AgAAALoBAAAAQbgGAAAARTHJ/xUDHQAASInDSIXAD4gEAQAAx0QkKIEAAADHRCQgAAAAALkCAAAAugEAAABBuAYAAABFMcn/Fc4cAABIicdIhcAPiNYAAAAPEAXDEgAASI1UJFAPKQLHRCQ8EAAAAEiJ2UG4EAAAAP8VtBwAAIXAD4WoAAAASInZugEAAAD/Fc4cAACFwA+FkgAAAEiNVCRQTI1EJDxIidn/FZscAACFwHV7RItEJDxIjVQkUEiJ+f8VfBwAAIXAdWRIjVQkUEyNRCQ8SIn5/xVtHAAAhcB1TUiNVCRATI1EJDxIidn/FTYcAABJicZFhfYPiCwBAAAPt0QkQmY7RCRSdQqLRCREO0QkVHQkRInx/xUbHAAAQb672P//6xNIx8f//////xXWGwAAQYnGQffeRYn3RYX2eFlFifTHRCRQAQAAAEyJ4boBAAAARTHA/xU8GwAAhcB0LcdEJCAEAAAATI1MJFBIifm6BgAAAEG4AQAAAP8V9xsAAIXAdGP/FX0bAADrBv8VdRoAAEGJx0H330iF23gJSInZ/xWRGwAARYX/eAtEiTaJfgRFMf/rHEWF9ngJRInx/xVzGwAASIX/eAlIifn/FWUbAABEifhIgcRQAgAAW11fXkFcQV5BX8NFMf+F7XSqTI1EJFBMieG6fmYEgP8VVhsAAIXAD4V7////TI1EJFBIifm6fmYEgP8VOxsAAIXAD4Vg////6W//////FdgaAABBicZB996FwA+P+v7//+m7/v//VkiB7DACAACJzsdEJCwEAAAAigXZswAAqAF1F0iNVCQwZrkCAv8VshoAAIXAdAR/N+sIsAGGBbazAABIY85IjUQkLEiJRCQgTI1MJDC6//8AAEG4CBAAAP8VrxoAAIXAeQj/FV0aAAD32EiBxDACAABew0iD7Cj/FVAaAACFwHkI/xU+GgAA99hIg8Qow0iD7ChIY8lFMcn/FYcaAACFwHkI/xUdGgAA99hIg8Qow0iD7ChIY8lFMcn/FW4aAACFwHkI/xX8GQAA99hIg8Qow0iD7ChIY8n/FRgaAACFwHkI/xXeGQAA99hIg8Qow8zMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMwCAAAAFQAAAAEAAAACAAAAAgAAAA8AAAAPAAAAAAAAAAIAAAB/AAABAAAAAAAAAABOdFF1ZXJ5SW5mb3JtYXRpb25Qcm9jZXNzAG50ZGxsLmRsbABrZXJuZWxiYXNlLmRsbABDdHJsUm91dGluZQBOdFF1ZXJ5SW5mb3JtYXRpb25GaWxlAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAAAAAAAAAC4vEgNAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA8QQAAAQAAAC8AAAAvAAAASUEAAAVCAADBQgAAc2lnd2lyZTMuZGxsAIErAADyKAAAHRYAAEMvAADNFgAAEzAAABwbAADYEwAAgBQAAHslAACfGQAAwhIAAOImAADJIwAAxRUAAGAiAAA0JAAAaCYAAEETAACeFgAAPxsAAHkbAABcGAAARiwAACwVAAC2LwAAQSQAANEvAAAqJQAAzysAAKQlAAAKFAAA8i8AAA8rAABaKwAAFSwAAKQsAABOEAAAuxQAAJYVAADYYgAA2xoAAG4ZAACcGwAA9ioAAIIsAAARGQAAH0MAADBDAABAQwAAU0MAAGhDAAB9QwAAi0MAAJ5DAACzQwAAv0MAAM9DAADjQwAA+EMAAAlEAAAaRAAAMEQAAEBEAABTRAAAYEQAAHNEAACJRAAAm0QAAK1EAADBRAAAz0QAAOJEAADvRAAA/UQAAA1FAAAdRQAAMUUAAEBFAABaRQAAZ0UAAHlFAACTRQAAoUUAALVFAADJRQAA3UUAAPFFAAD/RQAAF0YAACxGAABBRgAATkYAAGNGAAAAAAEAAgADAAQABQAGAAcACAAJAAoACwAMAA0ADgAPABAAEQASABMAFAAVABYAFwAYABkAGgAbABwAHQAeAB8AIAAhACIAIwAkACUAJgAnACgAKQAqACsALAAtAC4Ac2lnd2lyZV9hZGRfZmxhZwBzaWd3aXJlX2JhcnJpZXIAc2lnd2lyZV9iZWdpbl9leGl0AHNpZ3dpcmVfY2hlY2tfc29ja2V0AHNpZ3dpcmVfY2hlY2tfc3Rkb3V0AHNpZ3dpcmVfY2xvc2UAc2lnd2lyZV9jbG9zZV9nYXRlAHNpZ3dpcmVfY29uc29sZV9tb2RlAHNpZ3dpcmVfZGllAHNpZ3dpcmVfZGlzY2FyZABzaWd3aXJlX2V4aXRfc3RhdHVzAHNpZ3dpcmVfZm9yZ2V0X2NoaWxkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9raWxsX2NoaWxkAHNpZ3dpcmVfbGltaXRfam9pbmluZwBzaWd3aXJlX2xvY2tfZ2F0ZQBzaWd3aXJlX29wZW5fZ2F0ZQBzaWd3aXJlX29wZW5fcGFyZW50AHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NhdmVfY29uc29sZV9tb2RlAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF93YWtlcgBzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2NoaWxkAHNpZ3dpcmVfc3RhcnRfY2xvY2sAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfdW53YXRjaF9leGl0AHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwBzaWd3aXJlX3dhdGNoX2V4aXQAAAC4RgAAAAAAAAAAAACgTgAAoEgAACBIAAAAAAAAAAAAAK1OAAAISgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiEoAAAAAAACiSgAAAAAAAL5KAAAAAAAAzEoAAAAAAADgSgAAAAAAAPJKAAAAAAAAAksAAAAAAAAUSwAAAAAAADBLAAAAAAAAQksAAAAAAABaSwAAAAAAAG5LAAAAAAAAhEsAAAAAAACaSwAAAAAAAKpLAAAAAAAAvksAAAAAAADQSwAAAAAAAOJLAAAAAAAA9EsAAAAAAAAETAAAAAAAABBMAAAAAAAAHEwAAAAAAAAqTAAAAAAAAERMAAAAAAAAYEwAAAAAAAB0TAAAAAAAAJJMAAAAAAAArEwAAAAAAAC8TAAAAAAAANRMAAAAAAAA5kwAAAAAAADyTAAAAAAAAApNAAAAAAAAJE0AAAAAAAAsTQAAAAAAAEhNAAAAAAAAXk0AAAAAAAByTQAAAAAAAH5NAAAAAAAAjE0AAAAAAACaTQAAAAAAAK5NAAAAAAAAxE0AAAAAAADgTQAAAAAAAAAAAAAAAAAA7E0AAAAAAAD+TQAAAAAAAAhOAAAAAAAAFk4AAAAAAAAkTgAAAAAAAC5OAAAAAAAANk4AAAAAAABETgAAAAAAAE5OAAAAAAAAXE4AAAAAAABqTgAAAAAAAHhOAAAAAAAAgk4AAAAAAACKTgAAAAAAAJJOAAAAAAAAAAAAAAAAAACISgAAAAAAAKJKAAAAAAAAvkoAAAAAAADMSgAAAAAAAOBKAAAAAAAA8koAAAAAAAACSwAAAAAAABRLAAAAAAAAMEsAAAAAAABCSwAAAAAAAFpLAAAAAAAAbksAAAAAAACESwAAAAAAAJpLAAAAAAAAqksAAAAAAAC+SwAAAAAAANBLAAAAAAAA4ksAAAAAAAD0SwAAAAAAAARMAAAAAAAAEEwAAAAAAAAcTAAAAAAAACpMAAAAAAAAREwAAAAAAABgTAAAAAAAAHRMAAAAAAAAkkwAAAAAAACsTAAAAAAAALxMAAAAAAAA1EwAAAAAAADmTAAAAAAAAPJMAAAAAAAACk0AAAAAAAAkTQAAAAAAACxNAAAAAAAASE0AAAAAAABeTQAAAAAAAHJNAAAAAAAAfk0AAAAAAACMTQAAAAAAAJpNAAAAAAAArk0AAAAAAADETQAAAAAAAOBNAAAAAAAAAAAAAAAAAADsTQAAAAAAAP5NAAAAAAAACE4AAAAAAAAWTgAAAAAAACROAAAAAAAALk4AAAAAAAA2TgAAAAAAAEROAAAAAAAATk4AAAAAAABcTgAAAAAAAGpOAAAAAAAAeE4AAAAAAACCTgAAAAAAAIpOAAAAAAAAkk4AAAAAAAAAAAAAAAAAAAAAQWNxdWlyZVNSV0xvY2tFeGNsdXNpdmUAAABBc3NpZ25Qcm9jZXNzVG9Kb2JPYmplY3QAAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVKb2JPYmplY3RXAAAAAENyZWF0ZVByb2Nlc3NXAAAAAENyZWF0ZVRocmVhZAAAAABEdXBsaWNhdGVIYW5kbGUAAABHZW5lcmF0ZUNvbnNvbGVDdHJsRXZlbnQAAAAAR2V0Q29uc29sZU1vZGUAAAAAR2V0Q29uc29sZVByb2Nlc3NMaXN0AAAAR2V0Q3VycmVudFByb2Nlc3MAAABHZXRDdXJyZW50VGhyZWFkSWQAAAAAR2V0RXhpdENvZGVQcm9jZXNzAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFByb2Nlc3NUaW1lcwAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlYWRQcm9jZXNzTWVtb3J5AAAAUmVnaXN0ZXJXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAUmVsZWFzZVNSV0xvY2tFeGNsdXNpdmUAAABSZXN1bWVUaHJlYWQAAAAAU2V0Q29uc29sZUN0cmxIYW5kbGVyAAAAU2V0Q29uc29sZU1vZGUAAAAAU2V0RXZlbnQAAAAAU2V0SGFuZGxlSW5mb3JtYXRpb24AAAAAU2V0SW5mb3JtYXRpb25Kb2JPYmplY3QAAABTbGVlcAAAAFNsZWVwQ29uZGl0aW9uVmFyaWFibGVTUlcAAABUZXJtaW5hdGVKb2JPYmplY3QAAAAAVGVybWluYXRlUHJvY2VzcwAAAABUbHNBbGxvYwAAAABUbHNHZXRWYWx1ZQAAAFRsc1NldFZhbHVlAAAAVW5yZWdpc3RlcldhaXRFeAAAAABXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAV2FrZUFsbENvbmRpdGlvblZhcmlhYmxlAAAAAFdyaXRlRmlsZQAAAFdTQUdldExhc3RFcnJvcgAAAFdTQVBvbGwAAABXU0FTb2NrZXRXAAAAAFdTQVN0YXJ0dXAAAAAAYWNjZXB0AAAAAGJpbmQAAAAAY2xvc2Vzb2NrZXQAAABjb25uZWN0AAAAZ2V0c29ja25hbWUAAABnZXRzb2Nrb3B0AAAAAGlvY3Rsc29ja2V0AAAAbGlzdGVuAAAAAHJlY3YAAAAAc2VuZAAAAABzZXRzb2Nrb3B0AABrZXJuZWwzMi5kbGwAd3MyXzMyLmRsbAABBwQABzIDMAJwAWABEwoAEwEbAAwwC1AKcAlgCMAG0ATgAvABBQIABTIBYAEEAQAEQgAAAQcEAAdyAzACcAFgAQUCAAVSAWABBQIABVIBYAEFAgAFMgFgAQUCAAUyAWABBAEABGIAAAEIBQAIQgQwA1ACcAFgAAABBQIABTIBYAEFAgAFMgFgAQUCAAUyAWABBQIABTIBYAEFAgAFUgFgAQYDAAZCAjABYAAAAQUCAAXSAWABBAEABEIAAAELBgALMgcwBnAFYATgAvABCQQACQETAAJwAWABBwQAB3IDMAJwAWABBAEABGIAAAEEAQAEQgAAAQUCAAUyAWABBwQABzIDMAJwAWABBQIABTIBYAEFAgAFMgFgAQQBAARCAAABBQIABTIBYAEEAQAEQgAAAQQBAARCAAABBQIABTIBYAEGAwAGQgJwAWAAAAEGAwAGQgJwAWAAAAEHBAAHMgMwAnABYAEFAgAFMgFgAQQBAARCAAABBAEABEIAAAEEAQAEQgAAAQsGAAsyBzAGcAVgBOAC8AEFAgAFMgFgAQgFAAhCBDADUAJwAWAAAAEEAQAEQgAAAQQBAARCAAABBQIABTIBYAEIBQAIQgQwA1ACcAFgAAABBwQABzIDMAJwAWABBQIABTIBYAEGAwAGYgJwAWAAAAEHBAAHMgMwAnABYAEQCQAQ4gwwC1AKcAlgCMAG0ATgAvAAAAEEAQAEQgAAAQQBAARCAAABBQIABTIBYAEEAQAEQgAAAQQBAARCAAABBgMABmICcAFgAAABBAEABEIAAAEFAgAFUgFgAQQBAARCAAABBgMABkICcAFgAAABBgMABkICcAFgAAABBwQABzIDMAJwAWABBQIABTIBYAEGAwAGQgJwAWAAAAEFAgAFMgFgAQQBAARCAAABEQkAEQFKAAowCVAIcAdgBsAE4ALwAAABCAMACAFGAAFgAAABBAEABEIAAAEEAQAEQgAAAQQBAARCAAABBAEABEIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD//////////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAABOEAAAuE4AAE4QAADCEgAAxE4AAMISAABBEwAA3E4AAEETAABoEwAA5E4AAGgTAADVEwAA7E4AANgTAAAKFAAA+E4AABwUAAB/FAAAAE8AAIAUAAC7FAAACE8AALsUAADlFAAAEE8AAOUUAAAsFQAAGE8AACwVAACWFQAAIE8AAJYVAADFFQAAME8AAMUVAADjFQAAOE8AAOMVAAAdFgAAQE8AAB0WAABFFgAASE8AAEUWAACeFgAAUE8AAJ4WAADNFgAAWE8AAM0WAABrFwAAZE8AAGsXAACcFwAAbE8AAJwXAAANGAAAdE8AAA0YAABZGAAAhE8AAFwYAAARGQAAkE8AABEZAABSGQAAnE8AAFIZAABuGQAApE8AAG4ZAACfGQAArE8AAJ8ZAADyGQAAtE8AALAaAADbGgAAwE8AANsaAAAcGwAAyE8AABwbAAA/GwAA0E8AAD8bAAB5GwAA2E8AAHkbAACcGwAA4E8AAJwbAAD3GwAA6E8AAPgbAAAjHAAA8E8AAD8cAACoHAAA+E8AAKgcAAATHQAABFAAABMdAACyHQAAEFAAALIdAAAnHgAAHFAAACceAABCHgAAJFAAAEIeAABjHgAALFAAAMAeAADfHgAANFAAABAgAABdIgAAPFAAAGAiAAC3IgAATFAAALciAADJIwAAVFAAAMkjAAAYJAAAZFAAABgkAAA0JAAAbFAAAEEkAABqJAAAdFAAAGokAAAqJQAAfFAAAColAAB7JQAAjFAAAHslAACkJQAAmFAAAKQlAABmJgAAoFAAAGgmAADiJgAArFAAAOImAADCKAAAuFAAAMQoAADbKAAA0FAAANsoAADyKAAA2FAAAPIoAAAXKQAA4FAAABcpAAA7KQAA6FAAADspAABSKQAA8FAAAFIpAACfKQAA+FAAAKApAAB9KgAABFEAAH0qAAD2KgAADFEAAPYqAAAPKwAAFFEAAA8rAABaKwAAHFEAAForAACBKwAAKFEAAIErAADPKwAANFEAAM8rAAAVLAAAQFEAABUsAABGLAAASFEAAEYsAACCLAAAVFEAAIIsAAChLAAAXFEAAKQsAABDLwAAZFEAAEMvAAC2LwAAfFEAALYvAADRLwAAiFEAANEvAADyLwAAkFEAAPIvAAATMAAAmFEAABMwAAAxMAAAoFEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";

// ffi/windows/load.ts
/** The name includes the layout's version. All copies of the package use the first DLL of this name in the process. */
const NAME = `sigwire${LAYOUT_VERSION}.dll`;
const GENERIC_READ = 0x80000000;
const GENERIC_WRITE = 0x40000000;
const FILE_SHARE_READ = 1;
const CREATE_NEW = 1;
const OPEN_EXISTING$1 = 3;
const FILE_FLAG_OPEN_REPARSE_POINT = 2097152;
const MOVEFILE_REPLACE_EXISTING = 1;
const LOAD_LIBRARY_SEARCH_SYSTEM32 = 2048;
/** Returns the module, or 0 if the file is missing, holds anything but `bytes`, or does not load. */
function loadIfIntact(path, bytes) {
	const flags = FILE_FLAG_OPEN_REPARSE_POINT;
	const file = kernel32.CreateFileW(wide(path), GENERIC_READ, FILE_SHARE_READ, null, OPEN_EXISTING$1, flags, 0n);
	if (file === INVALID_HANDLE) return 0n;
	try {
		const found = new Uint8Array(bytes.length + 1);
		const count = /* @__PURE__ */ new Uint32Array(1);
		if (!kernel32.ReadFile(file, found, found.length, count, null)) return 0n;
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
	const parents = [readWide((buffer, size) => kernel32.GetTempPathW(size, buffer)), readVariable("LOCALAPPDATA")].filter(Boolean);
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
	console_mode: {
		args: [],
		returns: "i32"
	},
	save_console_mode: {
		args: ["i32", "i32"],
		returns: "void"
	},
	start_clock: {
		args: [],
		returns: "u32"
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
		returns: "i32"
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
	open_parent: {
		args: ["u32", "buffer"],
		returns: "u32"
	},
	watch_exit: {
		args: [
			"u64",
			"u64",
			"buffer"
		],
		returns: "u32"
	},
	unwatch_exit: {
		args: ["u64", "u64"],
		returns: "void"
	},
	exit_status: {
		args: ["u64", "buffer"],
		returns: "u32"
	},
	start_child: {
		args: [
			"buffer",
			"buffer",
			"buffer",
			"buffer",
			"i32",
			"buffer"
		],
		returns: "u32"
	},
	kill_child: {
		args: ["u64"],
		returns: "u32"
	},
	forget_child: {
		args: ["u64"],
		returns: "void"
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
let state$8;
/** Returns the address of one of the DLL's exports. */
function addressOf(name) {
	module ??= loadDll();
	return addressIn(module, `sigwire_${name}`);
}
const dll = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) => ffi().bind(addressOf(name), signature));
/** Returns a view of `struct state`. */
function words() {
	state$8 ??= new Int32Array(ffi().view(addressOf("state"), (WORD.ring + LIMIT.RING_SIZE) * 4));
	return state$8;
}
function loadSet(name) {
	return BigInt(Atomics.load(words(), WORD[name]));
}
function storeSet(name, signals) {
	Atomics.store(words(), WORD[name], Number(signals));
}

// ffi/windows/console.ts
const ENABLE_LINE_INPUT = 2;
/** Processed input, line input and echo. libuv sets this mode when a program leaves raw mode. */
const COOKED = 7;
const state$7 = /* @__PURE__ */ shared("windows.console", {
	/** The mode that the console has apart from this program, or -1 if stdin is not a console. */
	mode: void 0,
	/** Whether this process ends in place of a supervised child, which may have left the console in raw mode. */
	answersForChild: false
});
function isRaw(mode) {
	return mode >= 0 && (mode & ENABLE_LINE_INPUT) === 0;
}
/** Saves the mode that the console has apart from this program. Only the first call has an effect. */
function rememberConsole() {
	if (state$7.mode !== void 0 || !isMainThread$1()) return;
	const mode = dll.console_mode();
	state$7.mode = isRaw(mode) && process.stdin.isRaw ? COOKED : mode;
	dll.save_console_mode(state$7.mode, 0);
}
function answerForChild() {
	state$7.answersForChild = true;
}
/** Call this just before the process terminates. It keeps a mode that another process has set in the meantime. */
function settleConsole() {
	rememberConsole();
	const mode = dll.console_mode();
	if (mode < 0 || state$7.mode === void 0) return;
	const isForeign = isRaw(mode) ? !(isDeno || state$7.answersForChild || process.stdin.isRaw) : isRaw(state$7.mode);
	dll.save_console_mode(isForeign ? mode : state$7.mode, 1);
}

// ffi/windows/death.ts
/**
* Bun changes the console's code pages before any JavaScript runs. Only Bun knows the earlier ones, and it puts them
* back in its own exit. So this takes that exit, whose last step the DLL turns into death by the signal.
*/
function leaveThroughBun(signum) {
	const reallyExit = Reflect.get(process, "reallyExit");
	if (typeof reallyExit !== "function" || !String(reallyExit).includes("[native code]")) return;
	dll.begin_exit(signum);
	if (!dll.limit_joining(0)) return;
	process.removeAllListeners("exit");
	reallyExit.call(process, 128 + signum);
}
function die(signum) {
	exitIfReloading(signum, denoMode);
	try {
		settleConsole();
		if (isBun && isMainThread$1()) leaveThroughBun(signum);
	} finally {
		dll.die(signum);
	}
	throw new Error("unreachable");
}

// ffi/windows/deno-listeners.ts
/** Only these can be replayed. Deno's handler returns at once from other events, and Windows then ends the process. */
const REPLAYABLE = {
	[SIG.SIGINT]: "SIGINT",
	[SIG.SIGBREAK]: "SIGBREAK"
};
/** The listeners for SIGHUP and SIGTERM that were added since sigwire started. Deno does not show its own list. */
const closeListeners = /* @__PURE__ */ shared("windows.deno", /* @__PURE__ */ new Map());
function callCloseListeners(signum) {
	const listeners = [...closeListeners.get(facts$1.nameOf(signum)) ?? []];
	for (const listener of listeners) defer(listener);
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
		if (done) defer(done);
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

// ffi/windows/reload.ts
/**
* Calls `onReload` for each reload that this signal announces, until the returned function is called. No console event
* reaches the listener while sigwire handles the signal, because the DLL's handler comes before Deno's.
*/
function watchReloads(signum, onReload) {
	if (!announcesReloads(signum, denoMode)) return void 0;
	const listener = () => {
		noteReload();
		onReload();
	};
	try {
		quietly(() => Deno.addSignalListener("SIGTERM", listener));
	} catch {
		return;
	}
	return () => quietly(() => Deno.removeSignalListener("SIGTERM", listener));
}

// ffi/windows/sharing.ts
const state$6 = /* @__PURE__ */ shared("windows.sharing", {
	/**
	* For each signal, the listener that is on `process` while sigwire handles the signal. It receives the program's
	* `process.emit`, and keeps libraries that count listeners, such as signal-exit, from ending the process.
	*/
	placeholders: [],
	/** For each signal, the reference count of its placeholder. */
	users: [],
	/** For a signal that announces reloads, the function that keeps them from reaching its placeholder. */
	stopReloads: [],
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
	const users = state$6.users[signum] ?? 0;
	if (users === 0) state$6.stopReloads[signum] = watchReloads(signum, placeholder);
	state$6.users[signum] = users + 1;
	return () => {
		state$6.users[signum] = state$6.users[signum] - 1;
		if (state$6.users[signum] > 0) return;
		off.call(process, facts$1.nameOf(signum), placeholder);
		state$6.stopReloads[signum]?.();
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
	defer(() => {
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
	if (isListenedTo(signum)) defer(() => emit(signum));
	else die(signum);
}

// ffi/windows/waiting.ts
/** A longer sleep is split into several calls. */
const MAX_SLEEP_MS = 864e5;
/** Microsoft documents that neither call can fail. */
function now() {
	const [ticks, perSecond] = [/* @__PURE__ */ new BigInt64Array(1), /* @__PURE__ */ new BigInt64Array(1)];
	kernel32.QueryPerformanceCounter(ticks);
	kernel32.QueryPerformanceFrequency(perSecond);
	return Number(ticks[0]) * 1e3 / Number(perSecond[0]);
}
const waiting$1 = {
	now,
	sleep(timeoutMs, mustNotSleep) {
		const endsWhenDue = isMainThread$1() && Atomics.load(words(), WORD.due) === 0;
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
const state$5 = /* @__PURE__ */ shared("windows.sockets", {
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
const state$4 = /* @__PURE__ */ shared("windows.queue", { 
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
const PIPE_REJECT_REMOTE_CLIENTS = 8;
const GENERIC_READ_AND_WRITE = 0xc0000000;
const OPEN_EXISTING = 3;
const FILE_FLAG_OVERLAPPED = 0x40000000;
/** What exits.ts needs in order to share this program's waker. */
const waking = /* @__PURE__ */ shared("windows.waking", {
	/** The waker, if it is an event. */
	event: 0n,
	/** These are called after each wake-up. */
	listeners: /* @__PURE__ */ new Set()
});
/** Opens the pipe through a file descriptor. Node's permission model takes `net.connect` for a use of the network. */
function connectOnNode(path) {
	const { CreateFileW, GetLastError, GetModuleHandleW } = kernel32;
	const address = addressIn(GetModuleHandleW(null), "uv_open_osfhandle");
	const toDescriptor = ffi().bind(address, {
		args: ["u64"],
		returns: "i32"
	});
	const handle = CreateFileW(wide(path), GENERIC_READ_AND_WRITE, 0, null, OPEN_EXISTING, FILE_FLAG_OVERLAPPED, 0n);
	if (handle === INVALID_HANDLE) throw windowsError(GetLastError(), "CreateFile");
	const fd = toDescriptor(handle);
	if (fd >= 0) return new (builtin("net")).Socket({
		fd,
		readable: true,
		writable: false
	});
	kernel32.CloseHandle(handle);
	throw osError("EMFILE", "uv_open_osfhandle");
}
/** The waker is a named pipe with room for one client, which is this event loop. */
function openOnNodeOrBun(wake) {
	const path = `\\\\.\\pipe\\sigwire-${process.pid}-${randomName()}`;
	const { CreateNamedPipeW, GetLastError } = kernel32;
	const pipe = CreateNamedPipeW(wide(path), 524291, PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, null);
	if (pipe === INVALID_HANDLE) throw windowsError(GetLastError(), "CreateNamedPipe");
	let socket;
	try {
		socket = isBun ? builtin("net").connect(path) : connectOnNode(path);
	} catch (error) {
		kernel32.CloseHandle(pipe);
		throw error;
	}
	dll.set_waker(pipe, 1);
	let isAlive = false;
	const keepAlive = (wanted) => {
		isAlive = wanted;
		if (wanted) socket.ref();
		else socket.unref();
	};
	socket.on("connect", () => {
		keepAlive(isAlive);
		wake();
	});
	socket.on("data", wake).unref();
	return {
		keepAlive,
		close: () => void socket.destroy()
	};
}
const INFINITE = 0xffffffff;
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
	const { CreateEventW, GetLastError } = kernel32;
	const event = CreateEventW(null, 0, 0, null);
	if (event === 0n) throw windowsError(GetLastError(), "CreateEvent");
	waking.event = event;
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
		waiting = symbols.wait(event, INFINITE);
		keepAlive(isAlive);
		waiting.then((result) => {
			if (isClosed) return;
			if (result !== 0) throw osError("EIO", "WaitForSingleObject");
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
function openWaker(wake) {
	return (isDeno ? openOnDeno : openOnNodeOrBun)(() => {
		wake();
		for (const listener of waking.listeners) defer(listener);
	});
}

// ffi/windows/catching.ts
const state$3 = /* @__PURE__ */ shared("windows.catching", {
	/** For each handled signal, the function that releases its placeholder listener. */
	releases: [],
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
function start({ onWake, onEmit }) {
	ownListeners?.start();
	requireSuccess(dll.install(), "SetConsoleCtrlHandler");
	rememberConsole();
	const isLatest = () => Atomics.load(words(), WORD.programs) === program;
	const waker = openWaker(() => {
		if (!isLatest()) return;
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
		if (isLatest()) dll.set_waker(0n, 0);
		waker.close();
		if (isLatest() && processOutlivesProgram()) forgetProgram();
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
	const isOthers = isMainThread$1() ? isListenedTo(signum) : has(loadSet("handled"), signum);
	if (has(loadSet("ignored"), signum)) return 1;
	return isOthers ? tokenOf(signum) : 0;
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
	isMainThread: isMainThread$1,
	requireCatchable,
	start,
	setHandled,
	isCaught: (signum) => has(loadSet("handled"), signum),
	dispositionOf,
	signalOfToken: signalOfToken$1,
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
const stdoutGuard = /* @__PURE__ */ shared("windows.stdout", {
	isInstalled: false,
	isBroken: false
});
function prepareGraceTime() {
	requireSuccess(dll.start_clock(), "CreateThread");
	rememberConsole();
}
function checkStdout() {
	const isGuarded = () => words()[WORD.guards_stdout] !== 0;
	if (stdoutGuard.isBroken || !isGuarded() || !dll.check_stdout()) return;
	stdoutGuard.isBroken = true;
	defer(() => isGuarded() && process.stdout.emit("error", osError("EPIPE", "write")));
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
	if (step === 1) prepareGraceTime();
	Atomics.add(words(), WORD.guards_stdout, step);
	if (stdoutGuard.isInstalled) return;
	stdoutGuard.isInstalled = true;
	for (const key of [
		"log",
		"info",
		"debug"
	]) checkBefore(console, key);
	checkBefore(process.stdout, "write");
}
const ending$1 = {
	shutdownSignals,
	isDeadly,
	die,
	beginExit(cause) {
		const signum = endsOnlyProgram(cause) ? 0 : cause;
		backUpExit(denoMode());
		settleConsole();
		dll.begin_exit(signum);
		lifecycle.beforeJoiningWorkers?.((code) => dll.limit_joining(code >>> 0));
		if (signum !== 0 && processOutlivesProgram()) lifecycle.onTeardown(() => die(signum));
	},
	prepareGraceTime,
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

// ffi/windows/command-line.ts
/** The most characters that cmd.exe accepts in a line. */
const CMD_LIMIT = 8191;
/** Puts `word` in quotes, and writes each quote in it as `innerQuote`. Backslashes are only special before a quote. */
function quote(word, innerQuote) {
	return `"${word.replace(/\\+(?="|$)/g, "$&$&").replaceAll("\"", innerQuote)}"`;
}
/** Returns the line that the C runtime splits into `words`. */
function programLine(words) {
	return words.map((word) => /^[^\s"]+$/.test(word) ? word : quote(word, "\\\"")).join(" ");
}
/**
* Inside quotes, cmd.exe only gives a meaning to `"` and `%`. It knows no escape for a quote, but a doubled one leaves
* the rest of the word inside quotes, and the C runtime reads it as one. Each `%` is followed by an empty substring of
* the built-in variable `cd`, so that it cannot begin the name of a variable.
*/
function batchWord(word) {
	if (/^[\w+./:@\\-]*[\w+./:@-]$/.test(word)) return word;
	return quote(word, "\"\"").replaceAll("%", "%%cd:~,%");
}
/** Returns the line that makes cmd.exe run a batch file, and take no part of `args` for a command or a variable. */
function batchLine(file, args) {
	if (/[%^]/.test(file)) throw osError("EINVAL", "spawn", file, "The path of a batch file cannot contain % or ^");
	if (args.some((arg) => /[\r\n]/.test(arg))) throw osError("EINVAL", "spawn", file, "An argument of a batch file cannot contain a line break");
	const line = `cmd.exe /d /e:on /v:off /s /c "${[`"${file}"`, ...args.map(batchWord)].join(" ")}"`;
	if (line.length <= CMD_LIMIT) return line;
	throw osError("E2BIG", "spawn", file, `The command line of a batch file cannot exceed ${CMD_LIMIT} characters`);
}

// ffi/windows/environment.ts
/** Many programs fail without these variables, so a child always inherits them, as the children of Node do. */
const ESSENTIAL = "HOMEDRIVE HOMEPATH LOGONSERVER PATH SYSTEMDRIVE SYSTEMROOT TEMP USERDOMAIN USERNAME USERPROFILE WINDIR";
function environmentOf(env) {
	if (!env && isDeno) return {
		block: null,
		read: readVariable
	};
	const given = env ?? process.env;
	const variables = /* @__PURE__ */ new Map();
	const add = (name, value) => {
		if (value !== void 0 && !variables.has(name.toUpperCase())) variables.set(name.toUpperCase(), [name, value]);
	};
	for (const name of Object.keys(given).sort()) add(name, given[name]);
	for (const name of ESSENTIAL.split(" ")) add(name, readVariable(name) || void 0);
	const entries = [...variables.keys()].sort().map((key) => variables.get(key)?.join("="));
	return {
		block: wide(`${entries.join("\0")}\0`),
		read: (name) => variables.get(name)?.[1] ?? ""
	};
}

// ffi/windows/exits.ts
/** Returns undefined while the process is running. */
function exitCodeOf$1(handle) {
	const status = /* @__PURE__ */ new Uint32Array(2);
	requireSuccess(dll.exit_status(handle, status), "GetExitCodeProcess");
	return status[0] ? status[1] : void 0;
}
/** Calls `onExit` once. The handle is closed when the process has terminated, the watch is closed or this throws. */
function watchExit(handle, onExit) {
	const wait = /* @__PURE__ */ new BigUint64Array(1);
	const error = dll.watch_exit(handle, waking.event, wait);
	if (error !== 0) {
		dll.unwatch_exit(handle, 0n);
		throw windowsError(error, "RegisterWaitForSingleObject");
	}
	const close = () => {
		if (waking.listeners.delete(check)) dll.unwatch_exit(handle, wait[0]);
	};
	const check = () => {
		const code = waking.listeners.has(check) ? exitCodeOf$1(handle) : void 0;
		if (code === void 0) return;
		close();
		onExit(code);
	};
	waking.listeners.add(check);
	return {
		check,
		close
	};
}

// ffi/windows/lookup.ts
const INVALID_FILE_ATTRIBUTES = 0xffffffff;
const FILE_ATTRIBUTE_DIRECTORY = 16;
/** Returns undefined if there is nothing at the path. */
function isFolder(path) {
	const attributes = kernel32.GetFileAttributesW(wide(path));
	return attributes === INVALID_FILE_ATTRIBUTES ? void 0 : (attributes & FILE_ATTRIBUTE_DIRECTORY) !== 0;
}
/** Windows ignores dots and spaces at the end of a name. */
function isBatchFile(path) {
	return /\.(bat|cmd)[. ]*$/i.test(path);
}
function resolve(folder, path) {
	const joined = /^([a-z]:|[\\/])/i.test(path) ? path : `${folder}\\${path}`;
	return readWide((buffer, size) => kernel32.GetFullPathNameW(wide(joined), size, buffer, null));
}
/** Returns the extensions to try, in order. The other types in PATHEXT, such as .js, are opened rather than run. */
function extensionsFor(program, pathext) {
	const listed = (pathext || ".com;.exe;.bat;.cmd").toLowerCase().split(";");
	const extensions = /* @__PURE__ */ new Set([
		...listed.filter((type) => /^\.(com|exe|bat|cmd)$/.test(type)),
		".com",
		".exe"
	]);
	return /\.[^\\/]+$/.test(program) ? ["", ...extensions] : [...extensions];
}
/**
* Returns the full path of the program. `cwd` is the child's working directory. It is searched last, so that a file in
* it cannot take the place of an installed program.
*/
function findProgram(program, cwd, read) {
	const entries = /[\\/:]/.test(program) ? [] : read("PATH").match(/(?:"[^"]*"|[^;])+/g) ?? [];
	const extensions = extensionsFor(program, read("PATHEXT"));
	for (const entry of [...entries, "."]) {
		const folder = resolve(cwd, entry.replaceAll("\"", ""));
		for (const extension of folder ? extensions : []) {
			const path = resolve(folder, program + extension);
			if (isFolder(path) === false) return path;
		}
	}
	throw osError("ENOENT", "spawn", program);
}

// ffi/windows/child.ts
/** Returns the path of the system's own cmd.exe. ComSpec could name a shell with other rules for quoting. */
function findCmd() {
	const folder = readWide((buffer, size) => kernel32.GetSystemDirectoryW(buffer, size));
	if (!folder) throw osError("EIO", "GetSystemDirectory");
	return `${folder}\\cmd.exe`;
}
/** Returns the DLL's record of the child, and a handle for its process. */
function launch({ words, cwd, env }) {
	const [program, ...args] = words;
	if (cwd && !isFolder(cwd)) throw osError("ENOENT", "chdir", cwd);
	const { block, read } = environmentOf(env);
	const file = findProgram(program, cwd || ".", read);
	const isBatch = isBatchFile(file);
	const path = wide(isBatch ? findCmd() : file);
	const line = wide(isBatch ? batchLine(file, args) : programLine(words));
	const result = /* @__PURE__ */ new BigUint64Array(2);
	const error = dll.start_child(path, line, block, cwd ? wide(cwd) : null, isBatch ? 1 : 0, result);
	requireSuccess(error, "spawn", program);
	return [result[0], result[1]];
}
function startChild(command) {
	const [child, handle] = launch(command);
	let isOver = false;
	let killedBy;
	const kill = (signal) => {
		if (isOver || killedBy || exitCodeOf$1(handle) !== void 0) return;
		requireSuccess(dll.kill_child(child), "TerminateJobObject");
		killedBy = signal;
	};
	const forget = () => {
		isOver = true;
		dll.forget_child(child);
	};
	const ended = new Promise((resolve) => {
		try {
			watchExit(handle, (code) => {
				forget();
				const signal = killedBy ?? (code === STATUS_CONTROL_C_EXIT ? "SIGINT" : null);
				resolve({
					code: signal ? null : code,
					signal
				});
			});
		} catch (error) {
			dll.kill_child(child);
			forget();
			throw error;
		}
	});
	if (processOutlivesProgram()) lifecycle.onTeardown(() => kill("SIGKILL"));
	return {
		ended,
		relay({ signum, cause }) {
			if (cause === "SI_KERNEL") return signum === SIG.SIGINT || signum === SIG.SIGBREAK;
			kill(signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
			return true;
		},
		kill: () => kill("SIGKILL")
	};
}

// ffi/windows/parent.ts
function watchParent(onGone) {
	const parent = /* @__PURE__ */ new BigUint64Array(1);
	requireSuccess(dll.open_parent(process.ppid, parent), "OpenProcess", process.ppid);
	return parent[0] ? watchExit(parent[0], () => onGone()) : {
		check: onGone,
		close() {}
	};
}

// ffi/windows/processes.ts
const processes$1 = {
	childSignals: () => setOf([
		SIG.SIGINT,
		SIG.SIGBREAK,
		SIG.SIGHUP,
		SIG.SIGTERM
	]),
	start: startChild,
	prepareExit: answerForChild,
	watchSignals: () => 0n,
	reapOrphans() {
		throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
	},
	watchParent
};

// ffi/windows/sending.ts
/** The error that Windows reports for a process or a process group that does not exist. */
const ERROR_INVALID_PARAMETER = 87;
const NO_GROUP = "No such process group on this console (Windows cannot send a console event to a single process, so close its stdin or send it a message)";
function kill$1(pid, signum) {
	const isEvent = signum >= EVENT_BASE;
	if (!isEvent && pid <= 0) throw unsupported("signals for a process group", "kill with the pid of each process");
	const error = isEvent ? dll.generate(signum - EVENT_BASE, Math.abs(pid)) : dll.kill(pid, signum);
	if (error === ERROR_INVALID_PARAMETER) throw osError("ESRCH", "kill", pid, isEvent ? NO_GROUP : void 0);
	requireSuccess(error, "kill", pid);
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

// ffi/choice.ts
const isWindows = os === "win32";
const facts = isWindows ? facts$1 : facts$2;
const choice = /* @__PURE__ */ shared("back end", {
	isNative: void 0,
	hasLibc: false
});
function lackBecause(sentences, isAccident) {
	return {
		cause: new UnsupportedError(sentences),
		isAccident
	};
}
function readSetting() {
	const setting = readVariable$1("SIGWIRE_BACKEND") ?? "";
	if (setting === "native" || setting === "portable" || setting === "") return setting;
	throw new RangeError(`SIGWIRE_BACKEND must be "native" or "portable", not ${JSON.stringify(shorten(setting))}.`);
}
/** Returns undefined if native code has loaded. */
function loadNativeCode() {
	const obstacle = findObstacle();
	if (obstacle) return lackBecause(obstacle, false);
	if (others.supportsFeature) return lackBecause("Another version of sigwire handles this process's signals, and lacks a function that this one was asked for. Use one version, or load the newest one first and do not bundle it.", true);
	try {
		if (isWindows) words();
		else trampoline();
		return;
	} catch (error) {
		if (isOutOfDescriptors(error)) throw error;
		choice.hasLibc = isLinked();
		return {
			cause: error,
			isAccident: !isRefusedByFlags()
		};
	}
}
function choose() {
	requireRuntime();
	const setting = readSetting();
	const lack = setting === "portable" ? lackBecause("SIGWIRE_BACKEND=portable has turned it off. Unset that variable.", false) : loadNativeCode();
	if (!lack) return true;
	if (setting === "native") throw lack.cause;
	setCause(lack.cause);
	if (lack.isAccident) warn(`native code is not in use, so signals have no sender and wait while JavaScript is busy. ${lack.cause.message} (SIGWIRE_BACKEND=portable turns this warning off.)`);
	return false;
}
/** If this throws, nothing has been decided, and the next call tries again. */
function isNative() {
	choice.isNative ??= choose();
	return choice.isNative;
}
/**
* Returns an object that stands for one part of the back end. Its first use makes the chosen part its prototype, so
* that later uses cost no more than those of the part itself.
*/
function either(native, fallback, { common, withLibc } = {}) {
	const part = { ...common };
	const chosen = () => {
		if (isNative()) return native;
		return choice.hasLibc && withLibc ? Object.setPrototypeOf(withLibc(), fallback) : fallback;
	};
	const get = (_, key) => Object.setPrototypeOf(part, chosen())[key];
	return Object.setPrototypeOf(part, new Proxy({}, { get }));
}
/** Throws an `UnsupportedError` that names an alternative or a remedy, unless this process has the feature. */
function requireFeature(feature) {
	facts.require(feature);
	if (!isNative() && !(choice.hasLibc && LIBC_FEATURES.includes(feature))) refuseFeature(feature);
}
/** For each feature, a public function that has to be there if another version takes this one's calls. */
const NEEDED_CALLS = {
	native: "on",
	signalfd: "signalfd",
	realtime: "sigqueue",
	pidfd: "pidfdOpen",
	sigwaitinfo: "sigwaitinfo",
	interruptBySignal: "interruptible",
	masks: "sigprocmask",
	timers: "setitimer"
};
function supportsFeature(feature) {
	if (!facts.supports[feature]) return false;
	if (others.supportsFeature) return NEEDED_CALLS[feature] in (callsOfOtherVersion() ?? {}) && others.supportsFeature(feature);
	try {
		return isNative() || choice.hasLibc && feature === "pidfd";
	} catch (error) {
		return isOutOfDescriptors(error);
	}
}
const others = /* @__PURE__ */ offer({ supportsFeature });

// ffi/index.ts
const messages = /* @__PURE__ */ either(isWindows ? messages$1 : messages$2, messages$3);
const catching = /* @__PURE__ */ either(isWindows ? catching$1 : catching$2, catching$3);
const queue = /* @__PURE__ */ either(isWindows ? queue$1 : queue$2, queue$3, { common: { isDue: isDue$1 } });
const masks = /* @__PURE__ */ either(isWindows ? masks$1 : masks$2, masks$3);
const waiting = /* @__PURE__ */ either(isWindows ? waiting$1 : waiting$2, waiting$3);
const io = /* @__PURE__ */ either(isWindows ? io$1 : io$3, io$4, { withLibc: io$2 });
const timers = /* @__PURE__ */ either(isWindows ? timers$1 : timers$3, timers$4, { withLibc: timers$2 });
const sending = /* @__PURE__ */ either(isWindows ? sending$1 : sending$3, sending$4, { withLibc: sending$2 });
const ending = /* @__PURE__ */ either(isWindows ? ending$1 : ending$2, ending$3);
const stopping = /* @__PURE__ */ either(isWindows ? stopping$1 : stopping$2, stopping$3);
const processes = /* @__PURE__ */ either(isWindows ? processes$1 : processes$2, processes$3);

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

// src/core/subscribers.ts
const table = /* @__PURE__ */ shared("subscribers", {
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
const state$2 = /* @__PURE__ */ shared("dispatch", {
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
	callsOfOtherVersion()?.checkSignals?.();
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
function isThenable(value) {
	return typeof value?.then === "function";
}

// src/core/names.ts
const otherVersion$24 = /* @__PURE__ */ offer({ strsignal });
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
	if (otherVersion$24.strsignal) return otherVersion$24.strsignal(signal);
	const signum = toSignum(signal);
	return isValid(signum) ? messages.describe(signum) : null;
}
/** Returns every signal of this platform, except the numbers that libc reserves. */
function validSignals() {
	requirePlatform();
	return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/core/ending.ts
const otherVersion$23 = /* @__PURE__ */ offer({ dieBy });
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
	if (otherVersion$23.dieBy) return otherVersion$23.dieBy(signal, options);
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
const ownership = /* @__PURE__ */ shared("owner", {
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
	offer({
		checkSignals,
		dieBy
	});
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
const interrupts = /* @__PURE__ */ shared("interrupts", { watched: false });
function printAndDie({ name, message, stack = "" }) {
	console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
	exitBy(SIGINT);
}
/** Makes the process print any `KeyboardInterrupt` that becomes an uncaught error, and die by SIGINT. */
function watchForInterrupts() {
	if (otherVersion$22.KeyboardInterrupt) return void new otherVersion$22.KeyboardInterrupt();
	if (interrupts.watched || !isOwner()) return;
	interrupts.watched = true;
	lifecycle.onFatalError((error) => error instanceof KeyboardInterrupt ? () => printAndDie(error) : void 0);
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
		watchForInterrupts();
	}
	/** Lets `instanceof` accept this error from another copy of the package. */
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "KeyboardInterrupt");
	}
};
const otherVersion$22 = /* @__PURE__ */ offer({ KeyboardInterrupt });
function errorFor(info) {
	return info.signum === SIGINT ? new KeyboardInterrupt(info) : new SignalError(info);
}
function timeoutError(ms) {
	return new DOMException(`Timed out after ${ms} ms`, "TimeoutError");
}

// src/core/supports.ts
function createSupports() {
	const result = {};
	for (const feature of Object.keys(facts.supports)) Object.defineProperty(result, feature, {
		get: () => supportsFeature(feature),
		enumerable: true
	});
	Object.defineProperty(result, Symbol.for("nodejs.util.inspect.custom"), { value: () => ({ ...result }) });
	return Object.freeze(result);
}
/**
* The features that work in this process. A call that needs a missing one throws `UnsupportedError`. Reading a property
* loads sigwire's native code, since only that shows whether it can be loaded.
*/
const supports = /* @__PURE__ */ createSupports();

// src/processes/exit-as.ts
const otherVersion$21 = /* @__PURE__ */ offer({ exitAs });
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
	if (otherVersion$21.exitAs) return otherVersion$21.exitAs(result);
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
const otherVersion$20 = /* @__PURE__ */ offer({ onParentDeath });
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
	if (otherVersion$20.onParentDeath) return otherVersion$20.onParentDeath(handler);
	callable(handler, "The handler");
	const result = keepWatch("onParentDeath()", () => processes.watchParent(() => {
		result.close();
		handler();
	}));
	return result;
}

// src/processes/reap-orphans.ts
const otherVersion$19 = /* @__PURE__ */ offer({ reapOrphans });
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
	if (otherVersion$19.reapOrphans) return otherVersion$19.reapOrphans();
	return keepWatch("reapOrphans()", processes.reapOrphans);
}

// src/processes/supervise.ts
const otherVersion$18 = /* @__PURE__ */ offer({ supervise });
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
	if (otherVersion$18.supervise) return otherVersion$18.supervise(command, args, options);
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
const state$1 = /* @__PURE__ */ shared("blocked", {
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
const otherVersion$17 = /* @__PURE__ */ offer({
	getsignal,
	signal,
	siginterrupt
});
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
	if (otherVersion$17.getsignal) return otherVersion$17.getsignal(signal);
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
	if (otherVersion$17.signal) return otherVersion$17.signal(signal, handler);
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
	if (otherVersion$17.siginterrupt) return void otherVersion$17.siginterrupt(signal, interrupt);
	requireFeature("siginterrupt");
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
	if (!otherVersion$17.signal) becomeOwner("installDefaultHandlers()");
	if (!facts.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
	if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}

// src/signal/masks.ts
const otherVersion$16 = /* @__PURE__ */ offer({
	sigprocmask,
	pthreadSigmask,
	sigpending
});
function checkHow(how, syscall) {
	requireFeature("masks");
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
	if (otherVersion$16.sigprocmask) return otherVersion$16.sigprocmask(how, signals);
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
	if (otherVersion$16.pthreadSigmask) return otherVersion$16.pthreadSigmask(how, signals);
	checkHow(how, "pthread_sigmask");
	if (catching.isMainThread()) return sigprocmask(how, signals);
	return new Set(members(masks.changeWorkerMask(how, blockable(toSet(signals)))));
}
/** Returns the signals that are blocked and have arrived. */
function sigpending() {
	if (otherVersion$16.sigpending) return otherVersion$16.sigpending();
	requireFeature("masks");
	return new Set(members(masks.pending()));
}

// src/signal/send.ts
const otherVersion$15 = /* @__PURE__ */ offer({
	kill,
	sigqueue,
	pthreadSelf,
	pthreadKill,
	raiseSignal,
	pidfdOpen,
	pidfdSendSignal
});
/**
* Sends a signal to a process. Signal 0 only checks that the process exists. A `pid` of 0 or below names a process
* group, as in kill(2).
*/
function kill(pid, signal) {
	if (otherVersion$15.kill) return void otherVersion$15.kill(pid, signal);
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
	if (otherVersion$15.sigqueue) return void otherVersion$15.sigqueue(pid, signal, value);
	requireFeature("sigqueue");
	integer(pid, "The pid");
	const signum = toSignum(signal, 0);
	sending.sigqueue(pid, signum, integer(value, "The value"));
}
/** Returns the calling thread's id, for {@link pthreadKill}. It can be posted to other threads. */
function pthreadSelf() {
	if (otherVersion$15.pthreadSelf) return otherVersion$15.pthreadSelf();
	requireFeature("threads");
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
	if (otherVersion$15.pthreadKill) return void otherVersion$15.pthreadKill(thread, signal);
	requireFeature("threads");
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
	if (otherVersion$15.raiseSignal) return void otherVersion$15.raiseSignal(signal);
	sending.raise(toSignum(signal, 0));
	checkSignals();
}
/** Returns a file descriptor that refers to a process, and that is safe against reuse of the pid. Linux only. */
function pidfdOpen(pid) {
	if (otherVersion$15.pidfdOpen) return otherVersion$15.pidfdOpen(pid);
	requireFeature("pidfd");
	return sending.openPidfd(integer(pid, "The pid"));
}
/**
* Sends a signal to the process that a file descriptor from {@link pidfdOpen} refers to. Throws `OSError` ESRCH if that
* process is gone. `siginfo` must be null. Linux only.
*/
function pidfdSendSignal(pidfd, signal, siginfo = null, flags = 0) {
	if (otherVersion$15.pidfdSendSignal) return void otherVersion$15.pidfdSendSignal(pidfd, signal, siginfo, flags);
	requireFeature("pidfd");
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
	const end = waiting.now() + seconds * 1e3;
	return () => end - waiting.now();
}

// src/signal/signalfd.ts
const otherVersion$14 = /* @__PURE__ */ offer({
	signalfd,
	readSignalfd
});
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
	if (otherVersion$14.signalfd) return otherVersion$14.signalfd(fd, signals, flags);
	requireFeature("signalfd");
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
	if (otherVersion$14.readSignalfd) return otherVersion$14.readSignalfd(fd);
	requireFeature("signalfd");
	io.requireSignalfd(descriptor(fd));
	return untilDone("read", "io", (mustNotSleep) => io.readSignalfd(fd, mustNotSleep));
}

// src/signal/timers.ts
const otherVersion$13 = /* @__PURE__ */ offer({
	alarm,
	setitimer,
	getitimer
});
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
	if (otherVersion$13.alarm) return otherVersion$13.alarm(seconds);
	requireFeature("timers");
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
	if (otherVersion$13.setitimer) return otherVersion$13.setitimer(which, seconds$4, interval);
	requireFeature("timers");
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
	if (otherVersion$13.getitimer) return otherVersion$13.getitimer(which);
	requireFeature("timers");
	integer(which, "The timer");
	return withItimerError(() => timers.get(which));
}

// src/signal/waits.ts
const otherVersion$12 = /* @__PURE__ */ offer({
	pause,
	sigwait,
	sigwaitinfo,
	sigtimedwait
});
/**
* Sleeps until a handler has run. This call is a safe point, so it returns at once if it runs the handler of a signal
* that was already waiting. In a worker, a signal from {@link pthreadKill} also ends the sleep.
*/
function pause() {
	if (otherVersion$12.pause) return void otherVersion$12.pause();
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
	if (otherVersion$12.sigwait) return otherVersion$12.sigwait(signals);
	requireFeature("sigwait");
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
	if (otherVersion$12.sigwaitinfo) return otherVersion$12.sigwaitinfo(signals);
	requireFeature("sigwaitinfo");
	return wait(signals, "sigwaitinfo");
}
/**
* Works like {@link sigwaitinfo}, but returns null once `seconds` have passed. With 0 seconds, it checks for a pending
* signal without waiting. Linux only.
*/
function sigtimedwait(signals, seconds$3) {
	if (otherVersion$12.sigtimedwait) return otherVersion$12.sigtimedwait(signals, seconds$3);
	requireFeature("sigtimedwait");
	return wait(signals, "sigtimedwait", seconds(seconds$3, "The timeout"));
}

// src/signal/wakeup-fd.ts
const otherVersion$11 = /* @__PURE__ */ offer({ setWakeupFd });
/**
* Makes sigwire's native handler write the number of each handled signal to `fd`, as one byte. The file descriptor must
* be non-blocking, and -1 turns this off. Returns the previous file descriptor.
*/
function setWakeupFd(fd, options = {}) {
	if (otherVersion$11.setWakeupFd) return otherVersion$11.setWakeupFd(fd, options);
	descriptor(fd);
	const { warnOnFullBuffer = true } = optionsObject(options);
	boolean(warnOnFullBuffer, "warnOnFullBuffer");
	becomeOwner("setWakeupFd()");
	return catching.setWakeupFd(fd, warnOnFullBuffer);
}

// src/toolkit/abort-on.ts
const otherVersion$10 = /* @__PURE__ */ offer({ abortOn });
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
	if (otherVersion$10.abortOn) return otherVersion$10.abortOn(signals);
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
const otherVersion$9 = /* @__PURE__ */ offer({ blocked });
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
	if (otherVersion$9.blocked) return otherVersion$9.blocked(signals, fn);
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
const registrations = /* @__PURE__ */ shared("shutdown.registrations", /* @__PURE__ */ new Set());
/** For each signal, the combined options of its cleanups. */
const tallies = /* @__PURE__ */ shared("shutdown.tallies", []);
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
const shutdown = /* @__PURE__ */ shared("shutdown", {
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
	for (let tries = 0; tries < 500 && ending.isOnItsWay?.(signum); tries++) await delay(1);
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
				const result = cleanup(shutdown.info);
				if (isThenable(result) || !lifecycle.mayReloadAtOnce()) await result;
			} catch (error) {
				shutdown.hasFailed = true;
				exiting.printError(error);
			}
		}
		if (shutdown.info) await letListenersHear(shutdown.info.signum);
		if (shutdown.fate && ending.beforeDeath) await ending.beforeDeath();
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
const otherVersion$8 = /* @__PURE__ */ offer({ exitOnBrokenPipe });
/** The number of SIGPIPE on every POSIX system. Windows has no SIGPIPE, and exits with 141 for this number. */
const BROKEN_PIPE = 13;
/** If stdout is a socket, the runtime may write to it in a way that raises no signal, and only emit an error. */
function onStdoutError(error) {
	if (error.code === "EPIPE") shutDownBy(BROKEN_PIPE);
	else if (process.stdout.listenerCount("error") === 1) throw error;
}
/** All subscriptions share one listener, so that it can tell whether the program has another. */
const stdoutErrors = /* @__PURE__ */ shared("stdout errors", {
	listener: onStdoutError,
	subscriptions: 0
});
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
	if (otherVersion$8.exitOnBrokenPipe) return otherVersion$8.exitOnBrokenPipe();
	const signals = toPortableSet("SIGPIPE");
	prepareSubscription(signals, "exitOnBrokenPipe()");
	ending.guardStdout(1);
	const onSignal = () => {
		if (ending.isStdoutBroken()) shutDownBy(BROKEN_PIPE);
	};
	const unsubscribe = subscribe(signals, "exitOnBrokenPipe()", onSignal, onSignal);
	const { listener } = stdoutErrors;
	if (!process.stdout.listeners("error").includes(listener)) process.stdout.on("error", listener);
	stdoutErrors.subscriptions++;
	return subscription(() => {
		if (--stdoutErrors.subscriptions === 0) process.stdout.off("error", listener);
		unsubscribe();
		ending.guardStdout(-1);
	});
}

// src/toolkit/flag.ts
const otherVersion$7 = /* @__PURE__ */ offer({ flag });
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
	if (otherVersion$7.flag) return otherVersion$7.flag(signals);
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
const state = /* @__PURE__ */ shared("stopping", { isWatching: false });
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
const otherVersion$6 = /* @__PURE__ */ offer({ interruptible });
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
	if (otherVersion$6.interruptible) return otherVersion$6.interruptible(fn, options);
	callable(fn, "The code");
	const { signals = SIGINT, timeoutMs } = optionsObject(options);
	const set = toPortableSet(signals);
	const timeout = timeoutMs === void 0 ? void 0 : Math.max(1, milliseconds(timeoutMs, "timeoutMs"));
	if (set !== 0n) requireFeature("interruptBySignal");
	const outcome = runStoppable(fn, set, timeout);
	if ("value" in outcome) return outcome.value;
	if ("error" in outcome) throw outcome.error;
	checkSignals();
	throw "signal" in outcome ? errorFor(outcome.signal) : timeoutError(timeout);
}

// src/toolkit/on.ts
const otherVersion$5 = /* @__PURE__ */ offer({ on });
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
	if (otherVersion$5.on) return otherVersion$5.on(signals, handler, options);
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
const otherVersion$4 = /* @__PURE__ */ offer({ onShutdown });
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
	if (otherVersion$4.onShutdown) return otherVersion$4.onShutdown(cleanup, options);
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
const otherVersion$3 = /* @__PURE__ */ offer({ onSuspend });
const JOB_CONTROL = ["SIGTSTP", "SIGCONT"];
const suspension = /* @__PURE__ */ shared("suspension", {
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
	if (otherVersion$3.onSuspend) return otherVersion$3.onSuspend(hooks);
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
const otherVersion$2 = /* @__PURE__ */ offer({ stream });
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
	if (otherVersion$2.stream) return otherVersion$2.stream(signals, options);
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
const otherVersion$1 = /* @__PURE__ */ offer({ waitFor });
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
	if (otherVersion$1.waitFor) return otherVersion$1.waitFor(signals, options);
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
const otherVersion = /* @__PURE__ */ offer({
	sleep,
	open,
	read,
	write,
	select,
	pipe,
	mkfifo,
	close
});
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
	if (otherVersion.sleep) return void otherVersion.sleep(seconds$2);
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
	if (otherVersion.open) return otherVersion.open(path$1, flags, mode);
	requireFeature("descriptors");
	path(path$1);
	integer(flags, "The flags", 0);
	integer(mode, "The mode", 0, MAX_MODE);
	return checkAfter(untilDone("open", "io", (mustNotSleep) => io.open(path$1, flags, mode, mustNotSleep)));
}
function transfer(syscall, fd, buffer) {
	requireFeature("descriptors");
	descriptor(fd);
	bytes(buffer);
	return checkAfter(untilDone(syscall, "io", (mustNotSleep) => io[syscall](fd, buffer, mustNotSleep)));
}
/** Reads into `buffer` and returns the number of bytes read, which is 0 at end of file. This call is a safe point. */
function read(fd, buffer) {
	if (otherVersion.read) return otherVersion.read(fd, buffer);
	return transfer("read", fd, buffer);
}
/**
* Writes `bytes` and returns the number of bytes written, which may be fewer than requested, as in write(2). This call
* is a safe point.
*/
function write(fd, bytes) {
	if (otherVersion.write) return otherVersion.write(fd, bytes);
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
	if (otherVersion.select) return otherVersion.select(readFds, writeFds, seconds$1);
	requireFeature("descriptors");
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
	if (otherVersion.pipe) return otherVersion.pipe(options);
	requireFeature("descriptors");
	const { nonblocking = false } = optionsObject(options);
	return io.pipe(boolean(nonblocking, "nonblocking"));
}
/** Makes a named pipe. */
function mkfifo(path$2, mode = 438) {
	if (otherVersion.mkfifo) return void otherVersion.mkfifo(path$2, mode);
	requireFeature("descriptors");
	path(path$2);
	io.mkfifo(path$2, integer(mode, "The mode", 0, MAX_MODE));
}
/** Closes a file descriptor. */
function close(fd) {
	if (otherVersion.close) return void otherVersion.close(fd);
	requireFeature("descriptors");
	io.close(descriptor(fd));
}

export { CTRL_BREAK_EVENT, CTRL_C_EVENT, ITIMER_PROF, ITIMER_REAL, ITIMER_VIRTUAL, ItimerError, KeyboardInterrupt, NSIG, OSError, SFD_CLOEXEC, SFD_NONBLOCK, SIGABRT, SIGALRM, SIGBREAK, SIGBUS, SIGCHLD, SIGCLD, SIGCONT, SIGEMT, SIGFPE, SIGHUP, SIGILL, SIGINFO, SIGINT, SIGIO, SIGIOT, SIGKILL, SIGPIPE, SIGPOLL, SIGPROF, SIGPWR, SIGQUIT, SIGRTMAX, SIGRTMIN, SIGSEGV, SIGSTKFLT, SIGSTOP, SIGSYS, SIGTERM, SIGTRAP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGUSR1, SIGUSR2, SIGVTALRM, SIGWINCH, SIGXCPU, SIGXFSZ, SIG_BLOCK, SIG_DFL, SIG_IGN, SIG_SETMASK, SIG_UNBLOCK, SignalError, Signals, UnsupportedError, abortOn, alarm, blocked, checkSignals, close, defaultIntHandler, dieBy, exitAs, exitOnBrokenPipe, flag, getitimer, getsignal, installDefaultHandlers, interruptible, kill, mkfifo, on, onParentDeath, onShutdown, onSuspend, open, parseSignal, pause, pidfdOpen, pidfdSendSignal, pipe, pthreadKill, pthreadSelf, pthreadSigmask, raiseSignal, read, readSignalfd, reapOrphans, select, setWakeupFd, setitimer, siginterrupt, signal, signalName, signalfd, sigpending, sigprocmask, sigqueue, sigtimedwait, sigwait, sigwaitinfo, sleep, stream, strsignal, supervise, supports, validSignals, waitFor, write };