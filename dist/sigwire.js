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
const state$25 = /* @__PURE__ */ shared("queue", {
	/** The shared memory, once this thread is the reader. Until then these are zeros, so no signal is ever waiting. */
	words: /* @__PURE__ */ new Int32Array(32),
	/** For each signal, the position before which its records must not be passed to another action. */
	settledUntil: []
});
/** Makes the calling thread the reader of the ring buffer in `words`. */
function openQueue(words) {
	state$25.words = words;
}
/** This can be asked before a back end has been chosen. */
function isDue$1() {
	return Atomics.load(state$25.words, DUE) !== 0;
}
/** Positions wrap around, so they are compared by their difference. */
function isBefore(position, other) {
	return (position - other | 0) < 0;
}
function createQueue({ WORD, LIMIT, stopWord, wordsPerRecord }, system) {
	const { due, head, tail, ring } = WORD;
	const lastSlot = LIMIT.RING_SIZE - 1;
	const recordAt = (position) => ring + (position & lastSlot) * wordsPerRecord;
	const start = () => state$25.words[tail];
	const end = () => Atomics.load(state$25.words, head);
	function refreshDue() {
		Atomics.store(state$25.words, due, 0);
		if (end() !== start()) Atomics.store(state$25.words, due, 1);
	}
	function take() {
		const { words } = state$25;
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
		isBeingStopped: () => Atomics.load(state$25.words, stopWord) !== 0,
		start,
		end,
		peek: (position) => system.decode(state$25.words, recordAt(position)),
		take,
		refreshDue,
		markDue: () => void Atomics.store(state$25.words, due, 1),
		wake: system.wake,
		finishRound: (ranHandlers) => system.finishRound(state$25.words, ranHandlers),
		hasBacklog: () => system.hasBacklog(state$25.words),
		inject: system.inject,
		sendBack: (position) => system.sendBack(state$25.words, recordAt(position)),
		settle(signum) {
			state$25.settledUntil[signum] = end();
		},
		isSettled: (signum, position) => isBefore(position, state$25.settledUntil[signum] ?? position)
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
/** Returns false where JavaScript has no process at all, as in a browser. */
function isRuntime() {
	return runtime !== "unknown";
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
const own$1 = /* @__PURE__ */ shared("calls", {});
function join() {
	const key = Symbol.for("sigwire.versions");
	const value = Reflect.get(globalThis, key) ?? {
		tables: /* @__PURE__ */ new Set(),
		owner: void 0,
		servers: {}
	};
	Object.defineProperty(globalThis, key, { value });
	value.tables.add(own$1);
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
	return versions.owner === own$1 ? void 0 : versions.owner;
}
/** If the owner lacks a function, the first copy that is asked for it serves all, so there is still one shutdown. */
function serverOf(name) {
	versions.servers[name] ??= name in chooseOwner() ? chooseOwner() : own$1;
	return versions.servers[name];
}
/**
* Offers public functions to other versions. The result has a property for each, which is the function of the version
* that has to take the call, or undefined if that is this one. Mark the call as pure, so that a bundler can drop it.
*/
function offer(calls) {
	const others = {};
	for (const [name, call] of Object.entries(calls)) {
		own$1[name] ??= call;
		Object.defineProperty(others, name, { get: () => serverOf(name) === own$1 ? void 0 : serverOf(name)[name] });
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
const state$24 = /* @__PURE__ */ shared("portable.lacking", { cause: void 0 });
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
	state$24.cause = cause;
}
/** Throws the error for something that needs native code. `what` begins the sentence. */
function refuse$1(what) {
	const { cause } = state$24;
	throw new UnsupportedError(`${what} needs sigwire's native code. ${cause?.message}`, { cause });
}
function refuseFeature(feature) {
	return refuse$1(SUBJECTS[feature] ?? `${feature}()`);
}
/** Returns a part of the back end that refuses every use. */
function lacking(what) {
	return new Proxy({}, { get: () => refuse$1(what) });
}

// ffi/base/keep-alive.ts
/** Keeps the event loop running until the returned function is called. A timer would not do, since it may be a fake. */
function holdEventLoop() {
	const { port1, port2 } = isDeno ? new MessageChannel() : new (builtin("worker_threads")).MessageChannel();
	Reflect.set(port1, "onmessage", () => {});
	return () => {
		port1.close();
		port2.close();
	};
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
const state$23 = /* @__PURE__ */ shared("deno process", { waiting: void 0 });
function hasProcess() {
	if (!isDeno) return true;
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
	if (!state$23.waiting) {
		const waiting = [];
		state$23.waiting = waiting;
		watchFirstUse(() => {
			for (const next of waiting.splice(0)) next();
		});
	}
	state$23.waiting.push(action);
}

// ffi/runtimes/listeners/emitter.ts
const state$22 = /* @__PURE__ */ shared("emitter", {
	ownChanges: 0,
	ownListeners: /* @__PURE__ */ new WeakSet(),
	/** Whether `wrapMethod` has been used. */
	hasWrappers: false,
	onSilentChange: (_name, _isAdding) => {}
});
/** Runs one of sigwire's own changes to the listeners, without reporting it through `ListenerEvents`. */
function quietly(change) {
	state$22.ownChanges++;
	try {
		return change();
	} finally {
		state$22.ownChanges--;
	}
}
/** Whether a call or an event with this name comes from the program and concerns a signal. */
function isReported(name) {
	return state$22.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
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
/** Marks a listener on `process` as one of sigwire's own. */
function markAsOwn(listener) {
	state$22.ownListeners.add(listener);
}
function isOwnListener(listener) {
	return state$22.ownListeners.has(listener);
}
function countPlaceholders(name) {
	return listenersOf$2(name).filter(isOwnListener).length;
}
function countOthersOnProcess(name) {
	return listenersOf$2(name).length - countPlaceholders(name);
}
function othersListenOnProcess(name) {
	return countOthersOnProcess(name) > 0;
}
function addPlaceholder(name, listener, goesFirst = false) {
	markAsOwn(listener);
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
		if (!isOwnListener(listener)) return;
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
		noteSilentChange(args[0], key.startsWith("add"));
		return result;
	}
	state$22.hasWrappers = true;
	Object.defineProperty(owner, key, {
		value,
		writable: true,
		configurable: true
	});
}
/** Reports a change to the listeners for which the runtime emits no event. */
function noteSilentChange(name, isAdding) {
	state$22.onSilentChange(name, isAdding);
}
/** Sets the function that hears of such changes. Returns whether the methods that make them have been wrapped. */
function watchSilentChanges(listener) {
	state$22.onSilentChange = listener;
	return state$22.hasWrappers;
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
	markAsOwn(finish);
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
	markAsOwn(finish);
	whenProcessExists(() => process.on("beforeExit", finish));
}
/** `deno test` reports an uncaught error itself, and goes on. In any other command, `Deno.test` takes no argument. */
function doesTestRunnerWantErrors() {
	return isDeno && Deno.test.length > 0;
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
/** The signals before whose default action the exit hooks run. */
const exitSignals = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	os === "win32" ? "SIGBREAK" : "SIGQUIT"
];
/** The kernel drops a signal that PID 1 does not handle. Deno's own handler ends the process for all but SIGQUIT. */
function isDroppedAsInit(signum) {
	return runtime === "deno" ? Deno.pid === 1 && nameOf$1(signum) === "SIGQUIT" : process.pid === 1;
}
/** The signals that the runtime sets to be ignored when it starts. */
const ignoredByRuntime = runtime === "deno" ? ["SIGPIPE"] : ["SIGPIPE", "SIGXFSZ"];
/** A signal that the runtime needs for itself, and what it needs it for. */
const keptSignal = runtime === "bun" ? {
	name: "SIGPWR",
	use: "Bun's collector suspends threads with it"
} : void 0;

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
/** Deno only creates a resource for a signal's first listener. If resources cannot be counted, this returns false. */
function addsFirstListener(name, listener) {
	const before = countSignalResources();
	listen$1(name, listener);
	return countSignalResources() !== before;
}
/** Finds out whether the signal has any listener, by adding and removing one. */
function hasDenoListener(name) {
	const probe = () => {};
	const isFirst = addsFirstListener(name, probe);
	unlisten(name, probe);
	return !isFirst;
}
/**
* Finds out whether the signal has listeners from before sigwire started, by adding and removing a listener. If
* resources cannot be counted, such listeners are assumed to exist. The result is cached, because each probe that finds
* none leaks a little memory in Deno.
*/
function probeDenoListeners(name) {
	const known = listenersOf$1(name);
	if (known.hasOlder !== void 0 || known.seen.size > 0) return;
	const probe = () => {};
	if (known.ownListener) unlisten(name, known.ownListener);
	known.hasOlder = !addsFirstListener(name, probe);
	if (known.ownListener) listen$1(name, known.ownListener);
	unlisten(name, probe);
}
/** Whether the program listens to the signal. The answer is only certain after `probeDenoListeners`. */
function othersListenOnDeno(name) {
	const { seen, hasOlder } = listenersOf$1(name);
	return seen.size > 0 || (hasOlder ?? (hasProcess() && othersListenOnProcess(name)));
}
/** Returns how many listeners the program has added since sigwire started, on `process` or not. */
function countSeenOnDeno(name) {
	return listenersOf$1(name).seen.size;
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
function watch$3({ adding, removing }) {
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
	watch: watch$3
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
/** Bun removes a listener from `once` without any sign. So the placeholder goes first, and says that this may follow. */
function createPlaceholderOnBun(name, onCall) {
	const listener = (looksReal) => {
		onCall(looksReal);
		noteSilentChange(name, false);
	};
	return createPlaceholder(name, listener, true);
}
const bunListeners = {
	canListen: () => true,
	createPlaceholder: createPlaceholderOnBun,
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
const state$21 = /* @__PURE__ */ shared("portable.listening", {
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
	state$21.ignored ??= setOf(ignoredByRuntime.map((name) => signals[name])) | ignoredByParent();
	return state$21.ignored;
}
function isHandled(signum) {
	return has(state$21.handled, signum);
}
function isIgnoredByRuntime$1(signum) {
	return ignoredByRuntime.includes(nameOf$1(signum)) && !has(state$21.chosen, signum);
}
/** Returns whether the program or another package has a listener for the signal. */
function othersListen$1(signum) {
	return (isDeno ? othersListenOnDeno : othersListenOnProcess)(nameOf$1(signum));
}
/** Unlike `othersListen`, this is certain on Deno too, for a signal that sigwire already listens to. */
function hasListeners$1(signum) {
	if (isDeno && os !== "win32" && state$21.placeholders[signum]) probeDenoListeners(nameOf$1(signum));
	return othersListen$1(signum);
}
/** Returns what the signal does while sigwire has no handler for it. */
function dispositionOf$2(signum) {
	const isIgnored = has(ignoredSignals$1(), signum);
	if (isIgnored && has(state$21.chosen, signum)) return 1;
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
		if (!isHandled(signum) || state$21.isEmitting) return;
		state$21.onSignal(signum, looksReal);
		showAsHandled(signum);
	};
	state$21.placeholders[signum] ??= listeners.createPlaceholder(nameOf$1(signum), onCall, true);
	install$1(state$21.placeholders[signum]);
}
function stopListening(signum) {
	state$21.placeholders[signum]?.remove();
	state$21.placeholders[signum] = void 0;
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
	if (state$21.placeholders[signum] || !othersListen$1(signum)) return;
	listen(signum);
	defer(() => update(signum));
}
function setHandled$2(changed, handled) {
	const toggled = changed & (handled ^ state$21.handled);
	state$21.handled = handled;
	members(toggled).forEach(update);
}
function setIgnored(signum, isIgnored) {
	listen(signum);
	state$21.ignored = isIgnored ? ignoredSignals$1() | bit(signum) : ignoredSignals$1() & ~bit(signum);
	state$21.chosen |= bit(signum);
	update(signum);
}
/** Calls the other listeners of `process` as the runtime would, once the running code has returned. */
function emitLater(signum) {
	const name = nameOf$1(signum);
	const wasHandled = isHandled(signum);
	defer(() => {
		if (!othersListen$1(signum)) return;
		if (wasHandled) showAsHandled(signum);
		state$21.isEmitting = true;
		try {
			process.emit(name, name, signum);
		} finally {
			state$21.isEmitting = false;
		}
	});
}
/** Removes all of the signal's listeners from `process`, whoever has added them. */
function removeAllListeners(signum) {
	stopListening(signum);
	quietly(() => process.removeAllListeners(nameOf$1(signum)));
}
/** Puts the placeholder ahead of a listener that has been prepended since. */
function moveToFront(name) {
	const placeholder = state$21.placeholders[signals[name] ?? 0];
	if (!placeholder) return;
	const standIn = () => {};
	quietly(() => process.on(name, standIn));
	if (placeholder.remove()) placeholder.add();
	quietly(() => process.off(name, standIn));
}
/** Passes each handled signal to `onSignal` from now on. `isReal` is false if the program has emitted the signal. */
function startListening(onSignal) {
	state$21.onSignal = onSignal;
	listeners.watch({
		adding(name) {
			if (!isDeno) defer(() => moveToFront(name));
		},
		removing(name, remove) {
			remove();
			defer(() => {
				state$21.placeholders.forEach((placeholder, signum) => {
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
/** Returns the fields that name this process as a signal's sender. Deno only tells the user's id with a permission. */
function selfAsSender() {
	const uid = isGranted({
		name: "sys",
		kind: "uid"
	}) ? process.getuid?.() : void 0;
	return typeof uid === "number" ? {
		pid: process.pid,
		uid
	} : { pid: process.pid };
}

// ffi/portable/kill.ts
/** How long the program stays alive, at most, for the runtime to report a signal. */
const REPORT_MS = 1e3;
const own = /* @__PURE__ */ shared("portable.own signals", {
	isWatching: false,
	/** For each signal that is under way, the function that stops waiting for it. */
	underWay: /* @__PURE__ */ new Map()
});
/** The program must not run out of work before the signal is reported, which on Deno takes another thread. */
function awaitReport(signum) {
	takeOwnSignal(signum);
	let release = isHandled(signum) ? holdEventLoop() : void 0;
	const stopWaiting = () => {
		release?.();
		release = void 0;
	};
	own.underWay.set(signum, stopWaiting);
	if (release) startTimer(stopWaiting, REPORT_MS);
}
/** A listener learns no sender. So from now on, `process.kill` notes the signals that the process sends to itself. */
function watchOwnSignals() {
	if (own.isWatching) return;
	own.isWatching = true;
	const { kill } = process;
	process.kill = function(pid, signal = "SIGTERM") {
		const result = kill.call(this, pid, signal);
		if (pid === process.pid) awaitReport(typeof signal === "number" ? signal : signals[signal] ?? 0);
		return result;
	};
}
/** Call this when the runtime reports a signal. It returns whether the process has sent that signal to itself. */
function takeOwnSignal(signum) {
	own.underWay.get(signum)?.();
	return own.underWay.delete(signum);
}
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
const terminal = /* @__PURE__ */ shared("portable.terminal", { reset: /* @__PURE__ */ new Uint8Array(0) });
function setTerminalReset(text) {
	terminal.reset = text;
}
function writeTerminalReset() {
	const { reset } = terminal;
	if (reset.length === 0) return;
	terminal.reset = /* @__PURE__ */ new Uint8Array(0);
	attempt$1(() => [process.stdout, process.stderr].find(({ isTTY }) => isTTY)?.write(reset));
}
/** Undoes the modes that the runtime has set, since death by a signal skips the runtime's own restoring of them. */
function restoreStdio() {
	writeTerminalReset();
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
/** A plan with this time has no limit. */
const ENDLESS_MS = 0x7fffffff;
const state$20 = /* @__PURE__ */ shared("portable.grace", {
	plans: [],
	running: void 0,
	cancelTimer: () => {}
});
function setTimeLeft(running, ms) {
	running.endsAt = ms >= ENDLESS_MS ? Number.POSITIVE_INFINITY : now$2() + ms;
	state$20.cancelTimer();
	if (ms >= ENDLESS_MS) return;
	state$20.cancelTimer = startTimer(() => {
		running.isOver = true;
	}, ms);
}
/** It takes two timers, because a process that loses the CPU can find one due before the event loop has turned. */
function afterPendingSignals(callback) {
	startTimer(() => startTimer(callback, TURN_MS), TURN_MS);
}
function noteFirstSignal(running, signum, isOwn) {
	running.first = {
		signum,
		isOwn
	};
	const closeWindow = () => {
		running.mayBeEcho = false;
	};
	startTimer(() => afterPendingSignals(closeWindow), ECHO_WINDOW_MS);
}
function mayStart(signum) {
	const { running, plans } = state$20;
	if (!running) return true;
	if (signum === 0 || signum === running.signum) return false;
	const purpose = plans[running.signum]?.purpose;
	if (plans[signum]?.purpose === "hooks" && purpose !== "hooks") return true;
	return running.signum === 0 && purpose !== "request";
}
function applyPlan(running) {
	const ms = state$20.plans[running.signum]?.ms ?? 0;
	setTimeLeft(running, ms === ENDLESS_MS ? ms : Math.max(0, running.beganAt + ms - now$2()));
}
function start$4(signum, isFromRuntime, elapsedMs) {
	const times = {
		beganAt: now$2() - elapsedMs,
		endsAt: 0,
		isOver: false
	};
	state$20.running = {
		signum,
		isFromRuntime,
		...times,
		first: void 0,
		mayBeEcho: true,
		forcedBy: 0
	};
	applyPlan(state$20.running);
	watchOwnSignals();
	return state$20.running;
}
function startGraceTime(signum, elapsedMs) {
	if (!mayStart(signum)) return;
	const running = start$4(signum, false, elapsedMs);
	if (signum !== 0) noteFirstSignal(running, signum, false);
}
function setGraceTime$1(signum, plan) {
	const hasNewTime = plan?.ms !== state$20.plans[signum]?.ms;
	state$20.plans[signum] = plan;
	if (state$20.running?.signum !== signum) return;
	if (!plan) {
		state$20.cancelTimer();
		state$20.running = void 0;
	} else if (hasNewTime) applyPlan(state$20.running);
}
function graceTime$1() {
	if (!state$20.running) return void 0;
	const { signum, endsAt, isOver, forcedBy } = state$20.running;
	const leftMs = Math.min(Math.max(0, Math.ceil(endsAt - now$2())), ENDLESS_MS);
	return {
		signum,
		forcedBy,
		leftMs: isOver || forcedBy ? 0 : leftMs
	};
}
/** Call this for each handled signal. The first with a plan starts the grace time, and a second may cut it short. */
function noteSignal(signum, isFromRuntime) {
	const isOwn = !isFromRuntime || takeOwnSignal(signum);
	if (!state$20.plans[signum]) return;
	const running = mayStart(signum) ? start$4(signum, isFromRuntime, 0) : state$20.running;
	const { first } = running;
	if (!first) {
		noteFirstSignal(running, signum, isOwn);
		return;
	}
	const isRepeat = signum === first.signum;
	if (isRepeat && isOwn && !first.isOwn) return;
	if ((isRepeat || signum === signals.SIGINT) && !running.mayBeEcho && state$20.plans[running.signum]?.canBeForced) running.forcedBy ||= signum;
}
/**
* If the runtime's `signum` began a shutdown that is to end in death by it, this waits until `ms` after its arrival.
* The wait does not count against the grace time.
*/
async function waitSinceArrival(signum, ms) {
	const { running } = state$20;
	if (running?.signum !== signum || !running.isFromRuntime || state$20.plans[signum]?.lateSignal !== signum) return;
	const waitMs = running.beganAt + ms - now$2();
	const leftMs = graceTime$1()?.leftMs;
	if (waitMs <= 0 || !leftMs) return;
	setTimeLeft(running, ENDLESS_MS);
	await delay(waitMs);
	setTimeLeft(running, Math.max(leftMs, TURN_MS));
}
/** Returns the lines that say why and where the shutdown was cut short, if it was. */
function describeCut() {
	const { running, plans } = state$20;
	if (!running || graceTime$1()?.leftMs !== 0) return void 0;
	const plan = plans[running.signum];
	return `sigwire: ${running.forcedBy ? `a second signal forced the end after ${Math.round(now$2() - running.beganAt)}` : `the shutdown did not finish in its grace time of ${plan?.ms}`} ms\n${plan?.account}`;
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
const state$19 = /* @__PURE__ */ shared("portable.queue", {
	words: /* @__PURE__ */ new Int32Array(0),
	flags: /* @__PURE__ */ new Map(),
	isWaking: false,
	onWake: () => {}
});
function startQueue(onWake) {
	state$19.words = new Int32Array(WORD$2.ring + LIMIT$2.RING_SIZE);
	state$19.onWake = onWake;
	openQueue(state$19.words);
}
function wake() {
	state$19.words[WORD$2.due] = 1;
	if (state$19.isWaking) return;
	state$19.isWaking = true;
	defer(() => {
		state$19.isWaking = false;
		state$19.onWake();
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
	for (let index = 0; index < length; index++) if ((state$19.words[slotOf(start + index)] & SIGNUM_MASK) === signum) count++;
	return count >= LIMIT$2.QUEUE_SHARE;
}
/** Does what the native signal handler would do for a handled signal. */
function record$1(signum, origin) {
	for (const [word, signals] of state$19.flags) if (has(signals, signum)) Atomics.store(word, 0, signum);
	noteSignal(signum, origin === "runtime");
	if (isFullFor(signum)) return;
	const position = queue$3.end();
	state$19.words[slotOf(position)] = signum | ORIGINS[origin] | (othersListen$1(signum) ? SETTLED : 0);
	state$19.words[WORD$2.head] = position + 1;
	wake();
}
function watchWord$2(signals, word) {
	state$19.flags.set(word, signals);
	return () => void state$19.flags.delete(word);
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
	inject: (signum) => record$1(signum, "emit")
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
	record$1(signum, origin);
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
		record$1(signum, "runtime");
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
	hasListeners: hasListeners$1,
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
/** All copies of signal-exit share these two emitters, which call each callback at most once. */
function signalExitEmitters() {
	return [Reflect.get(globalThis, Symbol.for("signal-exit emitter")), Reflect.get(process, "__signal_exit_emitter__")];
}
/** Returns how many listeners the copies of signal-exit have added for each signal that ends a program. */
function countSignalExitListeners() {
	const [version4, version3] = signalExitEmitters();
	return (version4?.count ?? 0) + (version3?.count ?? 0);
}
function tellSignalExit(signal) {
	const [version4, version3] = signalExitEmitters();
	let isSpared = false;
	attempt(() => {
		isSpared = version4?.emit("exit", null, signal) === true;
	});
	for (const event of ["exit", "afterexit"]) attempt(() => {
		if (!version3 || version3.emitted[event]) return;
		version3.emitted[event] = true;
		version3.emit(event, null, signal);
	});
	return isSpared;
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
	tellSignalExit,
	printError,
	ignoreOutputErrors
};

// ffi/portable/broken-stdout.ts
const METHODS = [
	"log",
	"info",
	"debug"
];
const state$18 = /* @__PURE__ */ shared("portable.stdout", {
	users: 0,
	isDiverted: false
});
/** Makes the next line of the console go through `process.stdout`. */
function divertNextLine() {
	if (state$18.isDiverted) return;
	state$18.isDiverted = true;
	let isWanted = true;
	const restores = METHODS.map((key) => {
		const original = console[key];
		const diverted = (...args) => {
			const isFirst = isWanted;
			state$18.isDiverted = isWanted = false;
			for (const restore of restores) restore();
			if (isFirst && state$18.users > 0) process.stdout.write(`${builtin("util").format(...args)}\n`);
			else original.apply(console, args);
		};
		console[key] = diverted;
		return () => {
			if (console[key] === diverted) console[key] = original;
		};
	});
}
function guardStdout$2(step) {
	state$18.users += step;
}
/** Is called after each SIGPIPE. The answer comes later, as an error of `process.stdout`. */
function isStdoutBroken() {
	if ((isBun || isDeno) && state$18.users > 0) divertNextLine();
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
	if (mayBeReloading()) await waitSinceArrival(signals.SIGTERM, RELOAD_MS);
}
function mayBeReloading() {
	return isDeno && graceTime$1()?.signum === signals.SIGTERM && isAtLeast(Deno.version.deno, "2.7.7") && maySignalSelf();
}
/** Node's exit waits for the file calls in its thread pool, and loggers such as pino rely on that. */
async function awaitFileCalls() {
	const end = now$2() + Math.min(FILE_CALLS_MS, (graceTime$1()?.leftMs ?? 0) - MARGIN_MS);
	while (now$2() < end && process.getActiveResourcesInfo().some((kind) => kind.startsWith("FSReq"))) await delay(1);
}
async function beforeDeath() {
	if (isDeno) await awaitReload();
	else if (runtime === "node") await awaitFileCalls();
}

// ffi/portable/ending.ts
/** Unlike `console.error` on Bun, this does not wait for room in a full pipe. A failure is no error of the program's. */
function report(text) {
	const ignore = () => {};
	attempt$1(() => {
		const { stderr } = process;
		if (stderr.destroyed || stderr.writableNeedDrain) return;
		stderr.once("error", ignore).write(text, (error) => error || stderr.off("error", ignore));
	});
}
function beginExit$1(signum) {
	writeTerminalReset();
	const notice = describeCut();
	if (notice) {
		exiting.ignoreOutputErrors();
		report(notice);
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
/** A signal is only seen once the event loop turns, so JavaScript is never found busy. */
const reporting$3 = {
	setSignals() {},
	noteIdle: () => report("sigwire: JavaScript is idle\n")
};
const ending$3 = {
	watchOwnSignals,
	shutdownSignals,
	isDeadly,
	die: die$2,
	beginExit: beginExit$1,
	prepareGraceTime() {},
	setGraceTime: setGraceTime$1,
	startGraceTime,
	setTerminalReset,
	graceTime: graceTime$1,
	beforeDeath,
	mayBeReloading,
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
const waiting$4 = /* @__PURE__ */ lacking("A sleep that a signal interrupts");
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
	arrived: 40,
	taken: 105,
	forwarded: 170,
	stopped_timers: 235,
	stopped_by: 1022,
	terminal_mode: 1034,
	ring: 1066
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
	prints_stack: 18,
	stops_js: 19
};
/** Indexes of its other 64-bit words. */
const LONG = {
	former: 118,
	runtime_action: 313,
	js_stopper: 508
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
	state: 397480,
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
const state$17 = /* @__PURE__ */ shared("koffi", { loaded: void 0 });
function loadKoffi() {
	state$17.loaded ??= load$1();
	return state$17.loaded;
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

// ffi/runtimes/linking/saved-errors.ts
/** How many arguments call.c passes on. */
const ARGUMENT_COUNT = 9;
/** This is `struct call`: the function's address, and then its error number. */
const record = /* @__PURE__ */ new BigUint64Array(/* @__PURE__ */ new ArrayBuffer(16));
/** Binds the function at `address`. `caller` is the address of the function in call.c. */
function bindSavingError(ffi, caller, address, signature) {
	const padding = new Array(ARGUMENT_COUNT - signature.args.length).fill(0);
	const args = [
		"buffer",
		...signature.args,
		...padding.map(() => "u32")
	];
	const call = ffi.bind(caller, {
		args,
		returns: signature.returns
	});
	return (...values) => {
		record[0] = address;
		return call(record, ...values, ...padding);
	};
}
/** Returns the error number of the last call to a function that `bindSavingError` has bound. */
function savedError() {
	return Number(record[1]);
}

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
		currentErrno: ffi.errno
	};
	const locate = ffi.bind(lookup(isLinux ? "__errno_location" : "__error"), {
		args: [],
		returns: "u64"
	});
	const errnoView = new Int32Array(ffi.view(locate(), 4));
	return {
		ffi,
		lookup,
		prefer,
		currentErrno: () => errnoView[0]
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
/** The address of the trampoline's function that saves errno, or 0 until the trampoline is loaded. */
let caller = 0n;
/** Makes all later calls of linked functions go through the trampoline's function at this address. */
function callThrough(address) {
	caller = address;
}
/**
* Returns the errno of the last call to a linked function. Without the trampoline, the engine may have replaced the
* value since that call.
*/
function errno() {
	return caller === 0n ? linker().currentErrno() : savedError();
}
function bindWithErrno(address, signature) {
	const { ffi } = linker();
	if (caller !== 0n) return bindSavingError(ffi, caller, address, signature);
	const direct = ffi.bind(address, signature);
	let saving;
	return (...args) => {
		if (caller === 0n) return direct(...args);
		saving ??= bindWithErrno(address, signature);
		return saving(...args);
	};
}
/** Apple's arm64 passes variadic arguments on the stack, so this fills the eight registers first. */
function bindVariadicOnAppleArm(address, { args, returns }) {
	const fixed = args.slice(0, -1);
	const filler = new Array(8 - fixed.length).fill("i32");
	const call = bindWithErrno(address, {
		args: [
			...fixed,
			...filler,
			"u64"
		],
		returns
	});
	return (...values) => call(...values.slice(0, -1), ...filler.map(() => 0), BigInt(values.at(-1)));
}
/** Binds functions of libc, or with a `prefix` for their names, functions of the trampoline. */
function link(table, prefix = "") {
	return bindLazily(table, (symbol, declaration) => {
		const address = linker().lookup(prefix + symbol);
		if (address === 0n) throw new UnsupportedError(`This system's libc has no ${prefix}${symbol}.`);
		return declaration.isVariadic && os === "darwin" && arch === "arm64" ? bindVariadicOnAppleArm(address, declaration) : bindWithErrno(address, declaration);
	});
}

// ffi/posix/libc/index.ts
const SYMBOLS$7 = {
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
const libc = /* @__PURE__ */ link(SYMBOLS$7);
/** Whether the calling thread runs the main script, and not a worker. */
function isMainThread() {
	if (runtime !== "node") return isMainThread$1();
	return isLinux ? libc.gettid(SYS.gettid) === process.pid : libc.pthread_main_np() !== 0;
}
const errnoNames = abi.errnos.split(" ");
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
var darwin_arm64_default = "z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAAJEUAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAArEoAAAAAAAA0AgAAAAAAAKxKAAACAAAAAAAAAAAAAAAIBACALwAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAADgTAAAAAAAAAwEAAAAAAAA4EwAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAPBQAAAAAAAACAAAAAAAAADwUAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAAB4AQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAAB4gQAAAAAAABAAAAAAAAAAeIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABwAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAABAPwEAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAACQ/wEAAAAAADg3BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAgAAAAAAHAXAAAAAAAAAAABAAAAAABwFwAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQAYAwAAMwAAgBAAAAAYAwEAiAMAAAIAAAAYAAAAeAcBAF4AAADQDgEA0AUAAAsAAABQAAAAAAAAAAAAAAAAAAAALwAAAC8AAAAvAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAWA0BAF4AAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTET4VVUxRKFCP+PVaFRNMgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAoAYBANgAAAApAAAAEAAAAHgHAQAAAAAAHQAAABAAAACgFAEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/8MA0fRPAan9ewKp/YMAkegDB6rzAwCqpydBqQoAQPnpAwD54AMBquEDAqriAwOq4wMEquQDBarlAwaq5gMIqkABP9b0AwCqNxEAlAgAgLloBgD54AMUqv17Qqn0T0Gp/8MAkcADX9YJ0wUQHyAD1SgBQPkIJACpAQgBqUgAALQABQD5aAAAkAApAPnAA1/WCQRA+ekAALQIAED5KAEA+WgAALQJBED5CQUA+R8EAPnAA1/W9E++qf17Aan9QwCRcwAAkGAqQPlgAAC08f//l/3//xf9e0Gp9E/CqMADX9YIBABRKQCAUighyJrpzgUQHyAD1SkBQPnpAAC0Kg1A+V8BCOqA//9UKglA+UD9n4j5//8XwANf1vRPvqn9ewGp/UMAkfMDAKrsCACUCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/XtBqfRPwqjAA1/WCACA0unLBRAfIAPVilKAUgkkKpsfUQDxwAAAVCpoaLgrAQiLav2fiAgRAJH6//8XCACA0ilRAJEf+QnxyAAAVEpoaDiKAAA0KmkoOAgFAJH6//8XP2koOMADX9b0T76p/XsBqf1DAJHzAwCqDQAAlIj1DxAfIAPVCNEAkQj934gfARNroQAAVEjDDzAfIAPVKQCAUgn9nwj9e0Gp1wEAFPZXvan0TwGp/XsCqf2DAJH0AwGq8wMAqlXzDxAfIAPVywEAlIgEADR/BgAxAAQAVMcBAJQfARNroAMAVCjFBRAfIAPViVKAUmoiKZtKIQCRSv3fiF8JAHEhAQBUqtIAkUr934hKfaoKSSGpmykhAJEp/d+IPwkAceEBAFSp0gCRKv3fiF8FADEhAQBUKf3fiCl9qQqKUoBSKCGqmwghAJEI/d+IHwUAcWEAAFQAAIBSEwAAFI0IAJQIwDTL6boPEB8gA9UogQDZKP2fyD8BA9k/gQHZPwEB2T+RAxk/gQMZfwYAMegDkxoowQOZPwEEGb+CA5kgAIBSs0IDmf17QqmYAQAU/Xu/qf0DAJEDAACU/XvBqIX//xdI6w8QHyAD1QjRAJEI/d+Iyb0FEB8gA9UIfagKilKAUgglqpsI/d+ICQCwEh8BCWthAABUCAD4kgYAABQIfUCTCbYPEB8gA9Up/d/IKAEIiwm2DxAfIAPVKf3fyD8BCOsqsYiaPwEA8QABiprAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH1AwGq8wMAqgEAgFKW//+X9AMAqqABADcItQ8QHyAD1Qn934gpAQA0CP3fiB8BE2ukCkB6gQEAVH8KAHEEEVN6oAEAVCwAABT2sQ8QHyAD1dNCA5nVggMZPQgAlMD+n8gmAAAUyLIPEB8gA9UI/d8IKAQANpXjDxAfIAPVTQEAlAh9qAoJtgUQHyAD1YpSgFIIJaqbCBEAkQj934jIAgA0dq8PEB8gA9XX/t/IKAgAlOgDF6qXAAC1aK4PEB8gA9UI/d/ICAAIyx8lA/FpAIBS9LOJGjcBALUfJQPx6wAAVLOCA5kaCACUwP6fyFQAgFICAAAUFACAUuADFKr9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkdOrDxAfIAPVYMICmQkIAJRg/p/IKACAUmgSAhlo3Q8QHyAD1QjRAJEI/d+IqAAANIf//5cfAABx4BefGgIAABQAAIBS/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRM6kPEB8gA9VgggKZ8gcAlGD+n8j9e0GpCwEAFPRPvqn9ewGp/UMAkTOoDxAfIAPVaP7fyGgAALXnBwCUYP6fyP17QakAAQAUKNkPEB8gA9UIsQCRCP3fiOgAADSIpg8QHyAD1Qj938gfAQDx4AefGsADX9YAAIBSwANf1mimDxAfIAPVAP3fiEAAADTAA1/W/Xu/qf0DAJEGAACUqAGAUh8AAHEAEZ8a/XvBqMADX9bo1Q8QHyAD1QmxAJEp/d+ICQEANEmjDxAfIAPVKf3fyIkAALQI0QCRCP3fiGgAADQAAIBSwANf1qihDxAfIAPVCP3fyB8BAPHgF58awANf1v17v6n9AwCRswcAlAgAgNIpoQ8QHyAD1SD96MgfAQDx4BefGv17wajAA1/W9le9qfRPAan9ewKp/YMAkfMDAKos//+XVtEPEB8gA9UVpAUQHyAD1aAAADThBwIQHyAD1RR9gFISAAAUJ///l8icDxAfIAPVCP3fyMnSAJEp/d+IKX2pCopSgFIpVaqbigkCMB8gA9Up/d+IqwcCUB8gA9UUAAhLPwEUa2HBiprgAxOqEAAAlOEDFKoUAACU4QkCEB8gA9ULAACUyNIAkQj934gIfagKiVKAUghVqZsBUQCRBAAAlAAAE0v9e0KpmAAAFCgAQDmIAAA0IQQAkQgUADj8//8XwANf1vRPvqn9ewGp/UMAkfMDAao/KABxiwAAVEgBgFJhCsga+P//l0gBgFJpDsgaKM0IGwjBABEIFAA4/XtBqfRPwqjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJEolg8QHyAD1Qn938gpAgC0CP3fyADBIItn/v+XwAIANQgAgNIplg8QHyAD1Sr934gpEQCRKf3fiCsAgFJfAQBxKQGKGmoVi5pAgQmqDAAAFPMDAap///+X4AEANIiTDxAfIAPVCP3fyADpA5FS/v+X4AUANAgAgNIAfGDT4QMIKv17Q6n0T0Kp9ldBqfhfxKjAA1/W1cMPEB8gA9Wo0gCRF/3fiMmRDzAfIAPVKf3fCPaVBRAfIAPVaQIANwj934gIfagKiVKAUghZqZsIIQCRCP3fiB8JAHFhAQBUSI4PEB8gA9UI/d/IAKEPkTL+/5f0AwCq1wAANQgAgNLgf2Cy3///FxQAsBKX//80of7/l2ABADRUAQA0CACA0h8AFGsJsJQaIH1g09X//xcIAIDSIACA0qABwPLR//8XYAI/1rQAADSY/v+XANAHkRr+/5cg+f81SIsPEB8gA9UJ/d/IqQAAtAj938gAQR+REv7/lyD4/zUZAACU/wIIa6ECAFSo4gCRCf3fiMkAADUTAACUCH2oColSgFIIWambCDEAkQn934gNAACUCH2oCopSgFIIWaqbCEEAkQr934goAIBSPwEAcUkBiRoKFYian///FwAAgFKo//8XqNIAkQj934jAA1/W9E/CqMADX9b0T0Gp9lfDqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkVWIBRAfIAPVqP7fiGgA+DcUAIASCwAAFPMDAaoCfECTwQEAEB8gA9XgIwCR1wYAlPQDAKpAAAA1s/6fiPAGAJTgAxSq/XtDqfRPQqn2V0Gp/wMBkcADX9b0T76p/XsBqf1DAJH/gwnR8wMAqugjAZEAEQCRgUKAUtgOAJQIAIBS80sAuSkAgFLpmwB584NAsqgAADTgS0C54SMAkQIIgFLLDgCU5AMAlPMrAPnuAwCU/QAAlNMLAJTKCACU4gMAquAjAZFBAIBSvg4AlOifQHko/v819P//F/ZXvan0TwGp/XsCqf2DAJHzAwGq9AMAqiAAgFIBBIBSuw4AlPUDAKogAQC0zAMAlPYDAKrgAxWq4QMUquIDE6p4/f+X4AMWqtEDAJTgAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkfMDAKq7AwCU9AMAqpMAALTgAxOqcv3/lwIAABR5/f+X4AMUqr8DAJTgAxOq/XtBqfRPwqieDgAUCABAuQgFAFEpAIBSKCHImgnTgVIfAQnqoAAAVAgMQLkfAQBx4BefGsADX9YAAIBSwANf1vZXvan0TwGp/XsCqf2DAJETAIC5CAOAUsmpDxAfIAPVaCYomxbBDpHI/t/IHwkA8UMDAFT0AwGq9QMAqshCAJEI/d/IaAAQNuADE6osBgCUiAZAuckiAJEp/d/IagYAUSsAgFJqIcqaSAEIqgEBCapgAIBSFwYAlOADFqrhAxOq4gMVquMDFKr9e0Kp9E9BqfZXw6gkBgAU4AMTqhgGAJTgAxOq/XtCqfRPQan2V8OoZw4AFP8DA9H2Vwmp9E8Kqf17C6n9wwKR9AMBqvMDAKoIpA8QHyAD1QixDpEJ/d+ICABAuQoFAFEpJcqaCQEANnUOQLnVBAA0HzkAcYAAAFRZDgCUvwIAayAEAFRoFkD5iayM0olurPKpTM3yyS3t8h8BCetAAwBU4AMTquEDFKoFBgCUwAIAN2AGQK1iCsA94IcArQDkAG/igwGt4IMCreCDA61gAkC5UAAAlOgDQPkfBQDxqAAAVD8OAJRhAkC5Og4AlAYAABRgAkC5IiRAEB8gA9XhQwCRAAE/1v17S6n0T0qp9ldJqf8DA5HAA1/W9E++qf17Aan9QwCR8wMAqiAAgFIBAICSxgUAlPQDAKrgAxOqIQCAUrv//5dgAIBS4QMUqv17Qan0T8KovQUAFP8DAdH2VwGp9E8Cqf17A6n9wwCR9AMBqvMDAKq1mg8QHyAD1ahiAJEW/d+IIwAAlOgDQPkfARTrYQMAVKgiAZEI/d/IqUIBkSn938goAQiqaQYAUQglyZpoAgA3qGIAkQj934jfAghr4QEAVAgDgFJoViibCcEOkSn938jpAwD5CeEOkSn938gIAQ+RCP3fyOkjASnhAwCR4AMTqgIAgNL8DQCU/XtDqfRPQqn2V0Gp/wMBkcADX9biAwCRAQCA0vQNABRolQ8QHyAD1QkhAJEp/d+ICjEAkUr934gpAQpLPwVAcUMBAFQIySCLCYECkSn934gIkQaRCP3fiCgBCEsffQBx4JefGsADX9YAAIBSwANf1vRPvqn9ewGp/UMAkZOSDxAfIAPVaP7fiOgAADVoIgCRCP3fiGkyAJEp/d+IHwEJa6AAAFRoEgCRKQCAUgiB6bhoAAA0AACAUhAAABRocgCRAP3fiB8IADFhAABUpAEAlAcAABTAAPg3IcwBMB8gA9UiAIBSxQ0AlOAA+LcIAIBSHwEAceAXnxr9e0Gp9E/CqMADX9afDQCUCABAuR/dAHEEGUx64f7/VH9CAJn1//8X1P//F0iNDxAfIAPVCQECkSr938gJAIC5KwUAUUoly5oKAQA2ChRA+YusjNKLbqzyq0zN8sst7fJfAQvrYQAAVAAAgFLAA1/WCAkJiwihCpEgAIBSCAHguMADX9b0T76p/XsBqf1DAJHjAwGq8wMAqgEAgLkopIzSSC6t8ujuzPIobe7yCDAA+QgDgFIJiQ8QHyAD1SgkKJsAISeR4gMTqjgFAJR/MgD5/XtBqfRPwqjAA1/WKDBA+SmkjNJJLq3y6e7M8ilt7vIfAQnrAAcAVPpnu6n4XwGp9lcCqfRPA6n9ewSp/QMBkfYDAqr0AwGq9QMAqlsNAJTzAwCqGgBAueADFKrJ/v+XoAAANOADFKrhAxaq0v7/lx8AABTgAxSq4QMWqkkCAJRgAwA0wRIAkeADFKosAACU9wMAqqADADQZAIBSPQIAlIL//5f4AwCqmQAANOADFKrhAxaqwP//l/8KAHFBAQBUWQAAlAABADQh+v8QHyAD1eADFaow//+X4AMUqgEAgFLi/v+XWAAANCoDAJR6AgC5/XtEqfRPQ6n2V0Kp+F9BqfpnxajAA1/W6H8PEB8gA9UIAQKRCP3fyKkGAFEIJcmayPsHNkAAAJSA+/804AMUqov//5f5AwCq2f//F/hfvKn2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKoVAEC5qAYAUSkAgFI2Icia93wPEB8gA9XoQgGRCP3fyN8CCOpAAQBU4AMUquEDE6pDAgCUIACAUv17Q6n0T0Kp9ldBqfhfxKjAA1/W6CIBkQj938gfARbq4AIAVOiCAZEI/d/IHwEW6sAAAFQZBQCUgAAAN2gCQLkIARYqaAIAub+CAHHLAQBU6KIBkQj938gfARbqgQAAVOADFaoZ//+X4AAANOADFKrhAxOqlAIAlOH//xdAAIBS4P//F+ADFKoLAACUAACAUtz//xf9e7+p/QMAkSAAgFIBAIDSlAQAlAAYRtP9e8GowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR9AMAqhUAQLmzfkCTZAYAlOADFarWCQCUtXQPEB8gA9WoYgKRCP3fyIkCQLkpBQBRCCXJmigCADao8gCRCP3fiMgBADWABkCtggrAPajiP5EBiQCtAAGAPSgAgFKowgOZ4/c/EB8gA9Wggj+RQQCAUuIDFKqDBACU4AMTquH+/5cgAgA3qCIAkQn934gpMUCSCgaAUilVqpsKFYJSKQEKi4AGQK2CCsA9IYkArSABgD2pChOLKYECkSoAgFIpAeq4CAHquCgAgFKo/p+I4AMTqpP7/5eoggCRAP3fiMAC+De0AACwfzYAcWEAAFSIsl85KAIAN/M/ADnhPwCRIgCAUrYMAJRgAPi3CACAUgMAABSUDACUCABAuR+BAHHpF58aibIfOYgAADSoQgKZKACAUqj+n4hI8UAQHyAD1QkBQPkJAgC0KUEAkSn934hpAQA0aQYAUSoAgFJJIcmaquIBkUr938irYgKRa/3fyEkBCYo/ASvqYQAAVAABQPkGBQCU/XtDqfRPQqn2V0Gp/wMBkcADX9Y/AAD5CRBAuSgFABEIEAC56AMAqkkAADQIBED5AQEA+QEEAPnAA1/WCABA+QkBQPkJAAD5CRBAuSkFAFEJEAC54AMIqsADX9aoAACwCflD+QkAAPkA+QP5wANf1vRPvqn9ewGp/UMAkfMDAKq0AACwgfpD+SEDALQoAED5iPoD+WGCQK1iAsA9IoCAPCGAgTwggII8aAKAuQkDgFIqMw8QHyAD1QApKZvW//+XaAJAuQgFAFEgAIBSCCDImuliDxAfIAPVKaEBkSgx6Pj9e0Gp9E/CqMADX9YAAIDSAQCcUmIAgFJDAIJSBACAEgUAgNJYDACUHwQAsUABAFSB+kP5CICAUqj7/7TpAwCqAYQD+AgFANHhAwmqiP//tdf//xcAAIBS6v//F8guDxAfIAPVCQOAUgkgKZsoEUC5KAIANCoBQPlLAUD5KwEA+QsFAFErEQC5QIHAPEGBwTxCgcI8IYgArSAAgD2rAACwbPlD+UwBAPlq+QP5KRFAuQkBADUJBABRKgCAUkkhyZpqXA8QHyAD1UqhAZFJEen4HwEAceAHnxrAA1/WyGsKEB8gA9UBAUD5ADVA+SAAH9b/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZHzAwGq9AMAqh8gA9VAbQpYQAEAtJRqChAfIAPViAJA+QABP9aILkD5HwEA8WACiJqTLgD5bgAAFOGUAVAfIAPV0gAAlLUAALCg/gP54AwAtKGUARAfIAPVzAAAlKgAALAAAQT5IAwAtEGUAVAfIAPVxgAAlLYAALDABgT5YAsAtAGUATAfIAPVwAAAlKgAALAACQT5oAoAtIGTARAfIAPVugAAlKgAALAADQT54AkAtAGTATAfIAPVtAAAlLcAALDgEgT5IAkAtAGTARAfIAPVrgAAlKgAALAAFQT5YAgAtAGTAVAfIAPVqAAAlKgAALAAGQT5oAcAtAGTATAfIAPVogAAlKgAALAAHQT54AYAtAGTATAfIAPVnAAAlKgAALAAIQT5IAYAtAGTAXAfIAPVlgAAlKgAALAAJQT5YAUAtOGSAXAfIAPVkAAAlKgAALAAKQT5oAQAtKGSAXAfIAPVigAAlKgAALAALQT54AMAtMGSARAfIAPVhAAAlKgAALAAMQT5IAMAtOgSRPnhIwCR4AMUqgABP9aAAgA1yAZE+SAAgFIAAT/W4QMAqiAAgFKeCwCU6AMAqkABALSp/kP54AdA+cIEABAfIAPV6AMA+eEDCKogAT/W6ANA+UABADTgAwiqlAsAlAAAgNL9e0Sp9E9DqfZXQqn4X0Gp/0MBkcADX9aVWwoQHyAD1agiAPm0KgD54AMUqsgKAJSoAkD5oCpA+cEKABAfIAPVAgCA0gABP9agIkD5d///FwhZChAfIAPVCSEAkR8AAHEpAYiaIQFA+QAtQPkgAB/W/wMB0fRPAqn9ewOp/cMAkWEIAJQfIAPVgFoKWGAHALQfIAPV6FcKWOFjAJEAAT/WwAYANehXChAfIAPVCQFA+QAdQPkBigFQHyAD1eNDAJHiAIBSIAE/1sAEADXoVgoQHyAD1QkBQPkAGUD54QtA+eIjAJEgAT/WwAMANbMAALBiQkT5QgIAtAhWChAfIAPVCQFA+QARQPnjAwCRAQCA0iABP9ZgAgA1U1UKEB8gA9VoCkD5AAE/1mgCQPlgDkD54QNA+QABP9YKAAAUqFMKEB8gA9UJAUD5ABVA+eILQPkDwQCRAQCA0iABP9ZgAQA0yFEKEB8gA9UJAUD5ACFA+eEPQPkgAT/W/XtDqfRPQqn/AwGRwANf1mJCRPnb//8XqAAAsB89BPl8CgAUIACAkj8LABT0T76p/XsBqf1DAJFBCwCU8wMAqpRRChAfIAPVCACA0pN+6MgfAQDxYAAAVDYLAJT7//8X/XtBqfRPwqjAA1/WKFAKEB8gA9Uf/Z/IwANf1vZXvan0TwGp/XsCqf2DAJH1AwGq9AMAquhOChAfIAPVFv3fyCcLAJTzAwCq3wIA62AAAFTf//+XEgAAFIgCQLkIBQBRKQCAUighyJqpBkC5KAEIKqgGALngAxSqIQCAUr4CAJTgAAA3iAJAuR8dAHGAAABUAQsAlIECQLn8CgCU3wIT6+AHnxr9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRIACAUgEAgJKOAgCU8wMAqr///5fgAxOq/XtBqfRPwqjAA1/W4QMAqkhJChAfIAPVH/2fyGAAgFKCAgAU/Xu/qf0DAJHs//+X/XvBqPb//xf4X7yp9lcBqfRPAqn9ewOp/cMAkfQDAar1AwCqEwCAuWgGAFEpAIBSNiHImjcyDxAfIAPV6KIAkQj934ioAgA06GIBkQj938gfARbqIAIAVIgCQLnfAgjqwQEAVAgBFiqIAgC5qApAuR8BAHHhF58a4AMVqnwCAJTAAAA2/XtDqfRPQqn2V0Gp+F/EqMADX9bgAxWq4QMUqhUAAJQIA4BSyf0OEB8gA9VoJiibCBFAuR8FQHEDAQBU6MIBkQj938gfARbqgQAAVOADE6rhAxSqKgAAlOADE6r9e0Op9E9CqfZXQan4X8SoNgMAFPZXvan0TwGp/XsCqf2DAJH1AwGq9AMAqhMAgLl/fgBx7AAAVAgDgFIp+g4QHyAD1WgmKJsIEUC5aAEANeADFKoi/v+XAAEAN+ADE6rhAxWqDwAAlOADFKoBAIBSRwIAlKAAADb9e0Kp9E9BqfZXw6jAA1/WiQoAlOEDE6r9e0Kp9E9BqfZXw6iBCgAU9E++qf17Aan9QwCRCAQAUSkAgFIzIciaKABAuQgBEyooAAC5fgIAlKAAADToAwDwCVFD+SkBE6oJUQP5/XtBqfRPwqjAA1/W9E++qf17Aan9QwCR8wMBqvQDAKrG//+XgAJAueEDE6rm//+XaCQPEB8gA9UpAIBSCQEBmQn9n4j9e0Gp9E/CqMADX9b2V72p9E8Bqf17Aqn9gwCR8wMBqvYDAKpi//+X9AMAqhUAgFJIIg8QHyAD1QihAZEI/d/IFgEWinYBALQVAQA1yALA2hURwNqgBgAR4QMTqgv+/5cfAABx9QeVGsgGANH1//8X4AMUqlr//5fgAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkUX//5cTAIDSyB4PEB8gA9UIoQGRCP3fyIntDhAfIAPVCgOAUisAgFKIAQC0DAHA2owRwNqNJaqbrSlAuWwhzJq/AQBx7AOMmpMBE6oMBQDRiAEIisj+/7U7//+X4AMTqv17Qan0T8KowANf1vRPvqn9ewGp/UMAkQgwChAfIAPVE/3fyHMCALRo/t/IKAIAtHQOQPkqCgCUnwIA66EBAFRogkA5HwUAcUEBAFTaAQCUCMSJUhQACItoIgCRCP3fCIgAADfUAQCUHwAU62v//1T9e0Gp9E/CqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfQDAKo1AIBSIACAUgEFgFLxCQCU8wMAquACALR0DgC5CwoAlGAOAPl1ggA5AQMAEB8gA9XgIwCR4gMTqs8BAJQAAQA09AMAquADE6rlCQCU1QkAlBMAgNIUAAC5BgAAFOAHQPn9CQCUCCkKEB8gA9UT/Z/I4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/W/4MB0fRPBKn9ewWp/UMBkfMDAKrrCQCU8wkAlOgDACpoCgD5NACAUmAOQLnhAwCRAgiAUr8JAJSAAQC0oAD4trYJAJQIAEC5HxEAcSEBAFR0ggAZaP7fyEgAALQAAT/Wf4IAGfH//xdgDkC52wkAlAAAgNL9e0Wp9E9Eqf+DAZHAA1/WAfyfyOgODxAfIAPVCREAkSn934gpAQA0CHEAkQn934jJAPg3AP3fiEFKATAfIAPVIgCAUrYJABTAA1/W/wMC0fpnA6n4XwSp9lcFqfRPBqn9ewep/cMBkfMDAKof/J/IegEAlPQDAKpWAYBSlwKAUhj6gFJ5IgCRKP/fCIgCADZgEkC59gcAueIjAJHjEwCRYQCAUrYJAJToI0C5HwAAcQAJQ3pAAQBU9QMAqmcBAJS/AgBxCAOXmgkAFMs/AQjrbAAAVJsJAJTr//8XKP/fCAABABL9e0ep9E9GqfZXRan4X0Sp+mdDqf8DApHAA1/W/8MD0fxvCan6Zwqp+F8LqfZXDKn0Tw2p/XsOqf2DA5GB/v+X4AcA+VcGDxAfIAPV/wIBmeiiAZEY/d/IOQCAUhsDgFL0ij8QHyAD1RgJALQIA8DaHBHA2pUHABEzI9yayNMOEB8gA9W6IrubAOQAb+CDA63ggwKt4IMBreCDAK3oQgGRCP3fyB8BE+pgAgBUSBNAuWgGADToogCRCP3fiAgGADToYgGRCP3fyB8BE+qABQBUn3sA8eGXnxpIA0D5ACEAkQgBAJTABAA2RAAAlOD8BzcjAAAU6CIBkQj938iffwDxwwAAVAgBE4qIAAC04AMVqlT7/5cAAwA1OAAAlAADADToIgGRCP3fyB8BE+qAAQBU4EMAkUb8/5fgQwCRivv/l/YDAKoV/v+XNgEANOBDAJHhAxSqmvv/lwUAABQP/v+X4EMAkSEAgFLC+v+X+/3/l8b//xf5AgGZ+f6fiAgHANEYARiKWPf/tWiBPxAfIAPVCQFA+eqiAZFK/d/I68IBkWv938hqASqqSQEJigoBQPlKASmKCgEA+egHQPlIAQiq6mIBkUr938hJASmqAAEJiij+/5c3+/+X/XtOqfRPTan2V0yp+F9LqfpnSqn8b0mp/8MDkcADX9bhQwCR4AMVqsf8/xf/QwLR/XsIqf0DApHoAwCRDQAAlIisjNKIbqzyqEzN8sgt7fLoFwD5Bf7/l+EDAKrgAwCRFQAAlP17SKn/QwKRwANf1vRPvqn9ewGp/UMAkfMDCKoA5ABvAAEDrQABAq0AAQGtAAEArQABALnsCACUYA4AuQsJAJRgEgC5/XtBqfRPwqjAA1/W/wMB0fZXAan0TwKp/XsDqf3DAJHzAwGq9AMAqv8PALnhMwCRpfv/l4AAADS4/f+X/fr/lwsAABTgAxSqJ/v/l/UDAKqy/f+X9/r/l7UAADQBdz8QHyAD1eADFKo1+/+XYACAUuEDE6pmAACU/XtDqfRPQqn2V0Gp/wMBkcADX9b/wwPR/G8JqfpnCqn4Xwup9lcMqfRPDan9ew6p/YMDkfQDAar3AwCqw/3/l+AHAPngAxeqywAAlPUDAKqIBgBRKQCAUighyJqfAgBxuu0OEB8gA9X5A4iaSCMBkRv938hJQwGRPP3fyAj938gp/d/IKAEIKigDCAoJ04FSGAEJikiDAZEI/d/IHwAA8WkAgFL2E4ka83BAEB8gA9VgAQC0WAEAtQgBGYppAkD5PwEA8QQZQPooEZWaAB1A+eEDFKrkAACU9gMAqlYDADVoAkD5vwII6+ACAFShCACUHwAX64ACAFToAzyqaAMIiggBGYoIAgC0SOMBkQn938g/ARnqaQCAUikFnxqqIgCRSTHpuKlCAJEp/d+IiQAANAj938gfARnqYQAAVOADFarvAACU6EMAkeADFKqB//+X1gAANbgAALTgQwCR4QdA+Y3//5cDAAAU4AdA+YP9/5fgAxaq/XtOqfRPTan2V0yp+F9LqfpnSqn8b0mp/8MDkcADX9b/gwDR/XsBqf1DAJGhwx+4oRMA0eIjAJGDCACU4AtAuf17Qan/gwCRwANf1v+DANH9ewGp/UMAkf9/AKnhAwCRAgCA0lcIAJT9e0Gp/4MAkcADX9YE/N/InwgA8aMAAFTgAwGq4QMCquIDA6qAAB/WwANf1vRPvqn9ewGp/UMAkfMDAKqBAAA0YAJAuTwIAJQEAAAUQAgAlGECQLk7CACUHwAAceAXnxr9e0Gp9E/CqMADX9b/gwDR/XsBqf1DAJHhAwCRwACAUloIAJQIQJlSSHOncukrQKkgKQib/XtBqf+DAJHAA1/W/Xu/qf0DAJHx//+XCEiIUugBoHIADMia/XvBqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAqr0AwGq9QMAquAzAJFHCACU4Q9AuWAAgFKy//+X9gMAquADFaoBAIDS4gMUquMDE6o7CACU8wMAqmAAgFLhAxaqqP//l+ADE6r9e0Op9E9CqfZXQan/AwGRwANf1mioBBAfIAPVCf3fiMkA+DcA/d+IARQBMB8gA9UiAIBSBAgAFMADX9YfIAPVSFxAWGgBALT0T76p/XsBqf1DAJETGUD5BwgAlH8CAOvgF58a/XtBqfRPwqjAA1/WAACAUsADX9ZI6gkQHyAD1QgBQPnIAAC0CRlA+T8BAOtgAABUCAEBkfr//xfgAwiqwANf1vZXvan0TwGp/XsCqf2DAJHzAwKq9AMBqvUDAKrDBwCUFgBAueADFKrhAxOqufz/l4ABADTnBwCU5///lxgAAJSw/P+XSFdAEB8gA9UJ/d/IiQAAtAj938hgEgCRAAE/1qhWQBAfIAPVCf3fyMkAALQI/d/I4AMVquEDFKriAxOqAAE/1qkHAJQWAAC5/XtCqfRPQan2V8OowANf1iABALQI/N+I6AAANAgQAJEI/d+IiAAANAgUQPkKpEIpCXkquMADX9b9e7+p/QMAkd8HAJRgAAA0lQcAlAAAQLn9e8GowANf1v/DANH0TwGp/XsCqf2DAJHzAwCqHyAD1QFSQFjBAAC04AMTqv17Qqn0T0Gp/8MAkSAAH9YfIAPVHyAD1aCmApzgA4A94QMAkeAAgFICAIDSmAcAlOADE6rhAIBS4f//lx8AAHHgF58a/XtCqfRPQan/wwCRwANf1vRPvqn9ewGp/UMAkQj834jIAAA08wMAqggQAJEpAIBSCIHpuIgAADT9e0Gp9E/CqMADX9Z0GkD5jwcAlJ8CAOuhAABU4AMTqv17Qan0T8KovP//F2AeQPnM//+XYP4HN39CAJnx//8X9E++qf17Aan9QwCRCAQAUSkAgFI0IciaCNoJEB8gA9UTAUD5MwEAtGiCAJEI/d/IHwEU6mAAAFTgAxOq1///l2gCAZH3//8X/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRYfz/l/MDAKpIwg4QHyAD1R9BAZko1wkQHyAD1RQBQPk0AQC0iDIAkQj934iIAAA0n8IAmeADFKrA//+XiAIBkff//xfgAxOq/XtBqfRPwqhZ/P8X+F+8qfZXAan0TwKp/XsDqf3DAJH0AwCqIACAUgEJgFIwBwCUgAYAtPMDAKpLBwCU9QMAqkkHAJRRBwCUAOQAb2ACAK3oAwAqYAqAPXUiA6l/IgD5N/z/l/UDAKqoAACQF2FiORcCADe20QkQHyAD1aEFABAfIAPVwEIAkVsHAJQfAABx9xefGtcCADmIuw4QHyAD1QkAgBIJAQSZCQECmQnBAZlgGkD5Lf//l/YDAKrgAAC11wAANKgAAJAJUUT5aSIA+RNRBPn2AxOqdAAANAgEALAWVQP54AMVqiH8/5ffAhPrwAAAVOADE6oABwCUBwAAFBYAgNIFAAAUHyAD1WDNCVjhAxaqNQcAlOADFqr9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkfMDAKqUywkQHyAD1f37/5foAxSqiQJA+TQBAZE/ARPrgf//VGkiQPkJAQD5CAQAsAlVQ/k/ARPrQQAAVB9VA/n8+/+XYBZA+d0GAJTgAxOq/XtBqfRPwqjZBgAU9le9qfRPAan9ewKp/YMAkfMDAKoIHEC5HwEBa4IBAFT0AwGq4QMBKiAAgFLKBgCU9QMAquAAALRgFkD5yQYAlHUWAPl0HgC5AgAAFHUWQPngAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkfMDAKo0AIBSIACAUgEAgJJc/v+XrwQAlOADE6pk/v+XaAYAUYEiyJpAAIBSVf7/l+ADE6qyBgCUgAAANLYGAJThAxOqsQYAlGACAhHrBgCU9le9qfRPAan9ewKp/YMAkfMDAqr0AwGq9QMAqrL7/5f2AwCq4AMVquEDFKriAxOqmPX/l+ADFqr9e0Kp9E9BqfZXw6i0+/8X9le9qfRPAan9ewKp/YMAkfMDAar0AwCqofv/l/UDAKqfAgBxgBKfWuEDE6qe9f+X4AMVqqb7/5f9e0KpvAAAFOv1/xf9e7+p/QMAkX72/5f9e8GowANf1vZXvan0TwGp/XsCqf2DAJH0AwCqEwBAudWnDhAfIAPVfzYAcQEBAFSosgCRCP3fiKgAADQtBQCUYAAANGH2/5dz/v+XqCICkQj938hpBgBRCCXJmqgBADY1BQCUlA5AuXEGAJSfAgBr4RefGuADE6rq9f+XoAAANB8MAHHgAABU/XtCqZQAABT9e0Kp9E9BqfZXw6jAA1/W4AMTqpr//5f9e7+p/QMAkSX2/5dgAAA0/XvBqAMAABT9e8GowANf1v/DANH0TwGp/XsCqf2DAJF19v+Xs24OEB8gA9UgAQA0YQwAEB8gA9XgIwCRAgCA0ir+/5dgAAA0KACAUmiCAxl04gCRiP7fCGgBADdowgCRCP3fyADpA5Eo9f+XwAAANAAAgNIBAIDSIgCAUikGAJT1//8X/XtCqfRPQan/wwCRwANf1v17v6n9AwCRE/b/l/17wagu/v8XiAAA8AnBYjmpAgA3/4MA0f17Aan9QwCR4gMAqikAgFIJwSI54AEAEB8gA9UBAIDS4gcA+QIAgNJhBgCU4gdA+f17Qan/gwCRogAAtKAAABAfIAPVAQCA0kAAH9bAA1/W/Xu/qf0DAJEY9v+XQAEANUiaDhAfIAPVCNEAkQj934hoAAA0/XvBqAAEABT9e8GowANf1kb//5f/gwDR/XsBqf1DAJEh9v8QHyAD1QB9gFJ69v+XoAAANQD8YNP9e0Gp/4MAkcADX9bgBwD5AQEANghkDhAfIAPVCOEAkQj93whoAAA2QB+AUh8DAJToB0D5HwUAcYEAAFToB0D5AP1g0yv//5fhAwCU6AdA+QD9YNMoBgCU9le9qfRPAan9ewKp/YMAkf+DC9HzAwCq8Pr/l/QDAKrgAwCREPb/l/UDAKrgAxSq9vr/l+EDFSrgAwCRrgQAlOhfDhAfIAPVKQCAUgmBAxngAxOq/4MLkf17Qqn0T0Gp9lfDqMADX9b0T0Gp9lfDqMz9/xf/gwHR+F8CqfZXA6n0TwSp/XsFqf1DAZH3AwOq9gMCqvQDAar1AwCq/38Aqc76/5fzAwCq4gMAkeADFKoBAIDSxAUAlPgDAKrgBwA16QNA+RgKABAfIAPVyKQJEB8gA9U/ARjr4AAAVAnRNIspYQiR4APAPSABgD1XAQC1CwAAFKniAJEp/d/IigYAUSklyppJBwA2qRJA+ekDAPl3AAC04APAPeACgD0WAwC0wALAPeAHgD3pC0D5qhJA+T8BCuuAAgBUiQYAUSoAgFJJIcmaquIAkUkR6fgI0TSLCGEIkeAHwD0AAYA94AMUqtYAAJQAAgA0+AsA+R8gA9Vg4QBc4A8A/QsAABQYAIBSDgAAFAjNNIsVAQHZiAYAUSkAgFIoIciaqeIAkSgx6Pj4CwD54UMAkeADFKoCAIDShQUAlPgDAKpoBQCUFABAueADE6qR+v+XZAUAlBQAALngAxiq/XtFqfRPRKn2V0Op+F9Cqf+DAZHAA1/WCdE0iylhCJEgAcA94AOAPdf4/7XH//8X/0MB0fhfAan2VwKp9E8Dqf17BKn9AwGR8wMCqvQDAar1AwCqFwCAUgiaCRAfIAPVFv3fyFYBALTgAxaq4QMVqo0AAJSAAAA0yBJA+a0AAJQ3AIBS1gJA+Rb//7U3AwA34gMAkeADFaoBAIDSVQUAlOgDQPlp/P8QHyAD1TaXCRAfIAPVHwEJ6yEBAFTgAxWqiQAAlMAAADfI0jWLAWEIkeADFaoCAIDSRgUAlMjONYsIQQCRCP3fyAgRQPmRAACU/XtEqfRPQ6n2V0Kp+F9Bqf9DAZHAA1/W9le9qfRPAan9ewKp/YMAkfMDAar0AwCqOfr/l/UDAKqIGkD5qbD/EB8gA9UJAQD5yAJAEB8gA9VpAQAQHyAD1Qn9n8jgAxSq4QMTqh8AAJTgAxWq/XtCqfRPQan2V8OoM/r/F/hfvKn2VwGp9E8Cqf17A6n9wwCR8wMCqvQDAar1AwCqaJAJEB8gA9UW/d/IV0oEEB8gA9X2AAC03wIX62AAAFTIFkD5YAAAlNYCQPl2//+1/XtDqfRPQqn2V0Gp+F/EqMADX9b0T76p/XsBqf1DAJHzAwGq9AMAqhIFAJSAzgCpaI0JEB8gA9UJ/d/IiQIA+RT9n8j9e0Gp9E/CqMADX9b2V72p9E8Bqf17Aqn9gwCR9AMAqvn5/5fzAwCqlYsJEB8gA9Wo/t/IqAAAtUBFBBAfIAPVAQCA0uP//5e2/t/I9gAAtNUGQPn2BACUvwIA6wABAFTWAkD5dv//tYgAAPAJuUi5NQUAERW5CLkEAAAUFQCAUsgKQPmIAgD54AMTqur5/5fgAxWq/XtCqfRPQan2V8OowANf1gjgAJEI/d/ICQxA+SkhAZEp/d/ICgxA+UpBAZFK/d/ISQEJqioEAFErAIBSaiHKmggBCoofAQnq4AefGsADX9b0T76p/XsBqf1DAJHzAwCqKIUJEB8gA9UU/d/I9AAAtOADFKrhAxOq5v//l2AAADeUAkD5dP//tZ8CAPHgB58a/XtBqfRPwqjAA1/W4AMVquEDFKriAxOqAAEf1sizCRAfIAPVSQCAUiAAgFIqAIBSCf3qiF8FAHGAAABUCP3fiB8JAHHgF58awANf1kiyCRAfIAPVCIH/uOgAADQfIAPVwLEJGMGmADAfIAPVIgCAUpoEABTAA1/W9E++qf17Aan9QwCRwAD4N/MDAKpi/P+XaAYAEQgACIsCAAAUCADwkimwCRAfIAPVKP2fyP17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwCq4P//l3SuCRAfIAPViP7fiGgAADSHBACU/f//Fx8gA9WAOAQY4SMAkQIBgFJgBACU4AMTqt7//5eIrAkQHyAD1SkAgFIJ/Z+I/XtCqfRPQan/wwCRwANf1vRPvqn9ewGp/UMAkfMDAapIAACwCUlAuakA+Dd4BACU4AMTqnYEAJQEAAAUAEkAuYgAAPAT5Q65iGIOEB8gA9UIgT+RCQEAEB8gA9UJ/Z/IwAAAEB8gA9X9e0Gp9E/CqMADX9YrAAAU/4MB0fpnAan4XwKp9lcDqfRPBKn9ewWp/UMBkbOnCRAfIAPVNACAUmgC9Lj1pgkQHyAD1TanCRAfIAPVVwAAsFgfgFKo/t+I6AEANNn+38gO/P+XOQMA60wAAFQTAACU6EpAuehTASkoBwDRH+UD8SIzmBrgIwCRIQCAUhkEAJTx//8XCACAEmgC6Lj9e0Wp9E9EqfZXQ6n4X0Kp+mdBqf+DAZHAA1/WCKMJEB8gA9UpAIBSH/3piD8FAHHhAABUHyAD1UCiCRhBlwAwHyAD1SIAgFIeBAAUwANf1v/DAdH6ZwKp+F8DqfZXBKn0TwWp/XsGqf2DAZHzAwSq9wMDqvUDAqr2AwGq9AMAqkcAAJQAAQA0/XtGqfRPRan2V0Sp+F9DqfpnQqn/wwGRwANf1mACQLkYBACUYAZAuVAAAJQAB/g3OACAUhkIgFKZAQC0CAcA0egmyJoIAUCS6H8BqeFDAJHgAxiqAgCA0vUDAJQYBwCROQcA0dn+/7UXAIBS/w4AceABAFT/AwD54AMXqkEAgFIwBACU4AMXqmEAgFItBACUCHgdEugDAPngAxeqgQCAUigEAJT3BgAR8f//F3YAALQhBACUFgAA+ZUAALTgAxWqGgQAlEABADVgAIBSAQCA0m/7/5eAAkD54QMUqhAEAJS4AwCUCABAuQQAABS1AwCUCABAuegDCEvoEwC5YAZAueFDAJGCAIBSzAMAlOAPgFL9AwCU9E++qf17Aan9QwCRYACAUgEAgJJZ+/+X8wMAqgcEAJT0AwCqgAD4NqEDAJQIAEC59AMIS5QAADRgAIBS4QMTqk77/5fgAxSq/XtBqfRPwqjAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKooAIBS4CMBKYYAAJQfBABxy///VOEfAJHgAxOqIgCAUo8DAJToH0A5HwQA8QABn1r9e0KpfwAAFP9DAdH2VwKp9E8Dqf17BKn9AwGR9QMDqvYDAqrzAwGq9AMAqs///5fAAAA0/XtEqfRPQ6n2V0Kp/0MBkcADX9YIAIDSyY0AUB8gA9W/AgjrYAEAVAoFAJEfNQDxQpFV+mMAAFQLAIBSAgAAFCtpaDjLaig46AMKqvX//xfgAxSqAQCAUtEDAJQ0AIBSzAMAlPUDAKqfAhVragMAVJ9CQHEiAwBU4AMUqokDAJSUBgAR+f//F/QDAKrgUwCRvQMAlOgXQLnofwCpdAEANIkGAFEqAIBSSSHJmj8BCOrAAABU6VMDKeBjAJHhcwCRrgMAlP8HAPnhAwCRAACAUgICgFJhAwCUAACAUqv//5dA/f824AMTqiEBgFJSAwCUAACAUowDAJT/wwDR9E8Bqf17Aqn9gwCR6AMAKgKBAaphAQAQHyAD1eAjAJEm+/+X8wMAqmAAADXgB0D5WgMAlOADE6r9e0KpJQAAFP/DANH0TwGp/XsCqf2DAJHzAwCqFPxg0ygAgFLzIwEpkwMAlB8AFGthAABUFQAAlPz//xfgAxOqSwMAlDIDAJSBAoBSLQMAlAAAgNL9e0Kp9E9Bqf/DAJHAA1/WKSBAqR8BCeuCAABUKAwIiwAJAPkoBED5CAUAkSgEAPnAA1/W4CMAkSEAgFICAIASCQMAFPRPQan/wwCRwANf1siCCRAfIAPVKQCAUgn9nwjAA1/WCDoOEB8gA9UIQQKRCP3fyAkEAFEIJcmaKAEANkiBCRAfIAPVH/2fCGiBDRAfIAPVKQCAUgn9nwgB+/8XwANf1v/DANH0TwGp/XsCqf2DAJEzgA0wHyAD1Wj+3wgIAgA3qH8NEB8gA9UJ/d8IiQEANh/9nwgpAIBSCREAGUEBABAfIAPVrQAAlGAAADR//p8IAwAAFOAHQPkEAwCU/XtCqakAABT0T76p/XsBqf1DAJHzAwCqYHwJEB8gA9XBeQAQHyAD1UIfgFIxAACUSHwNMB8gA9Uf/Z8I2fr/l+ADE6r9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqiECABAfIAPVjAAAlGAAADT9e0KpjAAAFKT6/5cTwDOLVHkLEB8gA9WI/t8IKP8HN2DqA5Gt8f+XwP7/NHsAAJT6//8X9E++qf17Aan9QwCR8wMAqsB3CxAfIAPVwXgAUB8gA9UCAIBSCQAAlOh2CxAfIAPVKQCAUgn9nwjgAxOq/XtBqfRPwqjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH2AwKq9AMBqvMDAKooAIBSCPyfiOAHABAfIAPV4QMTqvsBAJT1AwCq9wMWKnf6/5f2AwCqvwIAcUgfgFIXEZeaaP7fiB8NAHEgAQBUaBIAkQj93wjIAAA3wAIXi3vx/5dgAAA0SQAAlPb//xcoAIBSf/7oiGj+34gfCQBxYQAAVEIAAJT8//8XFgCAUmgAgFJ//uiIHw0AcYEAAFRoFkA5HwEAcfYHnxpoEgCRCP3fCAgBNgrpbQAwHyAD1RcBAHIgEZSaJwAAlLcBADWoAgBSaAEAN2gWAJGpbQBQHyAD1d8CAHEAEYma/XtDqfRPQqn2V0Gp+F/EqBoAABT9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkSgQAJEI/d8IiAEAN/MDAapIAIBSKQCAUij86Yg/BQBxwQAAVGAWAJEBAIhSyAEAlGgAgFJo/p+I/XtBqfRPwqjAA1/W9E++qf17Aan9QwCR8wMAqq4CAJThAwCq4AMTqv17Qan0T8KoGwEAFAAAgNIBAIDSIgCAUjMCABTgIwCRAgCA0iL6/xf0T0Gp/8MAkcADX9bIAADwCEF8OagCADf0T76p/XsBqf1DAJETAIDSdOcNEB8gA9UoAIBSiAIAOYAGAPl/DgDxAAEAVOADE6oJAACUCAAAUokCE4soBQA5cwYAkfj//xf9e0Gp9E/CqMADX9b9e7+p/QMAkRYBAJQIdB4SCA0BEh8RAHHgF58a/XvBqMADX9ZI5A0QHyAD1R/9n4g/BEBxSAEAVOkDASpqYw0QHyAD1akAALQLFEA4SxUAOCkFANGp//+1Af2fiMADX9b/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZGo4Q0QHyAD1ROB/7izBQA0NACAUiAAgFKbAACUIAEAN1QAgFJAAIBSlwAAlKAAADcAAIBSlAAAlBQAgFIgBAA04AMUqukAAJT1AwCqCAAeMugDAPngAxSq4gAAlMn5/5cX6AORdl4NEB8gA9VTAgC0xPn/lx8AF+vqAQBU4AMUquEDFqriAxOq7wEAlB8EAPHKAABUAACA0gEAgNIiAIBSzgEAlPL//xfWAgCLcwIAy+///xf1AwD54AMUqskAAJQTAIBS1AAA8IiOR/kfAQDxYhpDeqIAAFTgAxOqNgAAlHMGABH5//8XEwCA0hUAgFIW2g0QHyAD1X8OAPFAAgBU4AMTqqH//5egAQA0yAITiwgFQDkfBQBxAQEAVOADE6qyAACUCHgdEugDAPngAxOqrAAAlAIAABQ1AIBScwYAke7//xeIjkf5HwEA8ekHnxqpAgkKSQAANgABP9bzDQ4QHyAD1XQCAZGA/t+IRgAAlGABADSA/t+ICAWCUmICCIsBAIBS/XtEqfRPQ6n2V0Kp+F9Bqf9DAZEFAgAU/XtEqfRPQ6n2V0Kp+F9Bqf9DAZHAA1/W/wMD0fZXCan0Twqp/XsLqf3DApHzAwCq4UMAkQACAJSAAQA0fQEAlAgAQLkfFQBxIAMAVOgzAJHoAwD54AMTquHPjFKBAKhy8gEAlIADADQgAIBSAQCAkiP5/5f0AwCqoUQAMB8gA9XgAxOqAgCA0ogBAJRgAPi3agAAlBAAABRmAQCUFQBAuWYAAJS/FgBxYQEAVCBRABAfIAPVIQCAUtkBAJTAAPg39AMAquEDE6rJAQCU4AMUqogBAJT9e0up9E9KqfZXSan/AwORwANf1sAB+Df/gwLR9E8Iqf17Can9QwKR8wMAquEDAJHMAQCUAAEANAAAgFL9e0mp9E9Iqf+DApHAA1/WAACAUsADX9bgAxOqyAEAlOAA+DfzAwCqoP7/NMEBAJR/AgBr4BefGvL//xcgAIBS8P//F/+DANH9ewGp/UMAkSgAgNKIAMDy6AcA+eAjAJEhAIBSAgCAUjEBAJToH0B5HwUdcgQYQHrg158a/XtBqf+DAJHAA1/W9E++qf17Aan9QwCRMwCAUn8OAHGgAABU4AMTqpn//5dzBgAR+///F/17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwGq9AMAqkgAgNKIAMDy6AcA+dMBALTgIwCRIQCAUgIAgBIPAQCUQACAUuEDFKriAxOqJgEAlB8EAPGLAABUlAIAi3MCAMuT/v+1/XtCqfRPQan/wwCRwANf1mAAgFLhAxSqr/j/F4EAgFJaAQAUYQCAUlgBABT9e7+p/QMAkeFDAFAfIAPV8QAAlMgAAPAAlQf5wAcAtAFEAHAfIAPV6wAAlMgAAPAAmQf5AAcAtMFEAFAfIAPV5QAAlMgAAPAAnQf5QAYAtGFGAHAfIAPV3wAAlMgAAPAAoQf5gAUAtOFGABAfIAPV2QAAlMgAAPAApQf5wAQAtIFHABAfIAPV0wAAlMgAAPAAqQf5AAQAtOFHAHAfIAPVzQAAlMgAAPAArQf5QAMAtGFIABAfIAPVxwAAlMgAAPAAsQf5gAIAtOEyAFAfIAPVwQAAlMgAAPAAtQf5wAEAtOEyADAfIAPVuwAAlMgAAPAAuQf5AAEAtCFHAHAfIAPVtQAAlMgAAPAAvQf5HwAA8eAHnxr9e8GowANf1vRPvqn9ewGp/UMAkcgAAPAAwQf5tP//l8AAADQTuQ0QHyAD1WgGRvgAAT/WYP6fyP17Qan0T8KowANf1vRPvqn9ewGp/UMAkai6DRAfIAPVH/2fyBO3DRAfIAPVaP7fiGgAADS+AACU/f//F/17Qan0T8KowANf1vRPvqn9ewGp/UMAkZS1DRAfIAPVKACAUogC6LiIogGRE/3fyPMAALTiAwGq4QMAqh8gA9XItA1Y4AMTqgABP9Z/AgDx4AefGggAgBKIAui4/XtBqfRPwqjAA1/W/G+6qfpnAan4XwKp9lcDqfRPBKn9ewWp/UMBkf8DFdFItQ0QHyAD1RX938gfAAA5lQkAtPQDAar4AwCqaLMNEB8gA9UJAUD5AA1A+aGDAdEgAT/WYAgANR8gA9XosA1Y4AMVqgEEgFLiD4BSAAE/1vYDAKoXAIBSmbANEB8gA9X4FwD59gUAtB8gA9Worw1Y4AMWqgABP9b/AgBrSgUAVCgDQPngAxaq4QMVquIDF6oAAT/W+gMAqigPQPkAAT/W+wMAqhP8YNMoB0D54AMaqgABP9bhwxCRAiCAUikAAJT8AwCqKAtA+eADGqoAAT/W4cMAkQKAgFIiAACUaAcAEWkGABHoJwGp/AMAqeADGKrhAxSqojcAUB8gA9W+AACUIAH4N59CIOvpAABU6AMAKhgDCIuUAgjL9wYAEXb6/7X4F0D5HwMAOUirDRAfIAPVCQFA+QAJQPmhA1r4IAE/1v8DFZH9e0Wp9E9EqfZXQ6n4X0Kp+mdBqfxvxqjAA1/W/8MA0fRPAan9ewKp/YMAkf8HAPlzNAAQHyAD1aABALTjAwKq9AMBquEDAKpoqA0QHyAD1QkBQKnkIwCR4gMUqiABP9boB0D5HwEA8XMClJrgAxOq/XtCqfRPQan/wwCRwANf1iAAgJIlAAAUMAAAkBACQPkAAh/WMAAAkBAGQPkAAh/WMAAAkBAKQPkAAh/WMAAAkBAOQPkAAh/WMAAAkBASQPkAAh/WMAAAkBAWQPkAAh/WMAAAkBAaQPkAAh/WMAAAkBAeQPkAAh/WMAAAkBAiQPkAAh/WMAAAkBAmQPkAAh/WMAAAkBAqQPkAAh/WMAAAkBAuQPkAAh/WMAAAkBAyQPkAAh/WMAAAkBA2QPkAAh/WMAAAkBA6QPkAAh/WMAAAkBA+QPkAAh/WMAAAkBBCQPkAAh/WMAAAkBBGQPkAAh/WMAAAkBBKQPkAAh/WMAAAkBBOQPkAAh/WMAAAkBBSQPkAAh/WMAAAkBBWQPkAAh/WMAAAkBBaQPkAAh/WMAAAkBBeQPkAAh/WMAAAkBBiQPkAAh/WMAAAkBBmQPkAAh/WMAAAkBBqQPkAAh/WMAAAkBBuQPkAAh/WMAAAkBByQPkAAh/WMAAAkBB2QPkAAh/WMAAAkBB6QPkAAh/WMAAAkBB+QPkAAh/WMAAAkBCCQPkAAh/WMAAAkBCGQPkAAh/WMAAAkBCKQPkAAh/WMAAAkBCOQPkAAh/WMAAAkBCSQPkAAh/WMAAAkBCWQPkAAh/WMAAAkBCaQPkAAh/WMAAAkBCeQPkAAh/WMAAAkBCiQPkAAh/WMAAAkBCmQPkAAh/WMAAAkBCqQPkAAh/WMAAAkBCuQPkAAh/WMAAAkBCyQPkAAh/WMAAAkBC2QPkAAh/WMAAAkBC6QPkAAh/Wc2lnd2lyZTogSmF2YVNjcmlwdCBkaWQgbm90IHJlc3BvbmQgdG8gdGhlIHNpZ25hbCB3aXRoaW4gAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAB1dl9hc3luY19pbml0AHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAdXZfcmVmAHV2X3VucmVmAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAG5hcGlfY2xvc2VfaGFuZGxlX3Njb3BlAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAbmFwaV9jb2VyY2VfdG9fYm9vbABuYXBpX2FzeW5jX2luaXQAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAG5hcGlfY2xvc2VfY2FsbGJhY2tfc2NvcGUAc2lnd2lyZQBncm91cC13aXRuZXNzAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgYnVzeQoAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBpZGxlCgBzaWd3aXJlOiBpdCBpcyBpbiBuYXRpdmUgY29kZSBvciBhIGJsb2NraW5nIGNhbGwsIHdoaWNoIGdpdmVzIG5vIHN0YWNrCgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIHN0dWNrCgAvZGV2L251bGwAX1pOMnY4N0lzb2xhdGUxMEdldEN1cnJlbnRFdgBfWk4ydjg3SXNvbGF0ZTE2UmVxdWVzdEludGVycnVwdEVQRnZQUzBfUHZFUzJfAF9aTjJ2ODEwU3RhY2tUcmFjZTE3Q3VycmVudFN0YWNrVHJhY2VFUE5TXzdJc29sYXRlRWlOUzBfMTdTdGFja1RyYWNlT3B0aW9uc0UAX1pOSzJ2ODEwU3RhY2tUcmFjZTEzR2V0RnJhbWVDb3VudEV2AF9aTksydjgxMFN0YWNrVHJhY2U4R2V0RnJhbWVFUE5TXzdJc29sYXRlRWoAX1pOSzJ2ODEwU3RhY2tGcmFtZTE1R2V0RnVuY3Rpb25OYW1lRXYAX1pOSzJ2ODEwU3RhY2tGcmFtZTEzR2V0U2NyaXB0TmFtZUV2AF9aTksydjgxMFN0YWNrRnJhbWUxMUdldExvY2F0aW9uRXYAbmFwaV9nZXRfdmFsdWVfc3RyaW5nX3V0ZjgAICAgIGF0ICVzICglczolZDolZCkKADxhbm9ueW1vdXM+AAAAAAD/////QgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCALAAAAAAAEIAtAAAAAAAQgC4AAAAAABCAhCsAAAAAAAD/////QgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD4BQIAAAAQAAAVAAAAABAAhCsAAAAAEADANggAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAACQBAAAvAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4SAAD+HgAA/ioAAP44AAD+SAAA/lQAAP5iAAD+bgAA/n4AAP6UAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/p4CAP6sAgD+ygIA/tgCAP7kAgD+9gIA/g4DAP4sAwD+OAMA/koDAP5aAwD+cAMA/nwDAP6KAwD+oAMA/rIDAP7IAwBfX19lcnJvcgBfcG9sbABfcmVhZABfYnplcm8AX2NhbGxvYwBfZnJlZQBfcmFpc2UAX2tpbGwAX2dldHBpZABfc2lnYWN0aW9uAF93cml0ZQBfbW1hcABfZGxzeW0AX3NjaGVkX3lpZWxkAF9wdGhyZWFkX3NlbGYAX3B0aHJlYWRfZGV0YWNoAF9jbG9zZQBfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX2dldHVpZABfcHRocmVhZF9zaWdtYXNrAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfc2lnZmlsbHNldABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfX2V4aXQAX19fY3hhX2F0ZXhpdABfZXhlY3ZwAF9jaGRpcgBfX05TR2V0RW52aXJvbgBfZmNudGwAX2ZvcmsAX3NpZ3dhaXQAX3NpZ3BlbmRpbmcAX2dldGR0YWJsZXNpemUAX2R1cDIAX2dldHBwaWQAX3N0cmxlbgBfdGNzZXRhdHRyAF9vcGVuAF9pb2N0bABfdGNnZXRhdHRyAF9nZXRwZ3JwAF90Y2dldHBncnAAX3NucHJpbnRmAAAAAAAAAAABX3NpZ3dpcmUzXwAOABJhZGRfAJcBYgCxAWMA0gFncmFjZV9sZWZ0X21zAKoCZgCvAmtlZXBfbGlidXZfYWxpdmUA6AJpbmplY3QA7QJoAPICbm90ZV9pZGxlAJIDbWFrZV9nYXRlAJcDcACcA29wZW5fZ2F0ZQDPA3JlANQDd2EAnwR0AOYEcwCjBWwA2QZkaWUA/wYAAmZsYWcApwFjb3B5AKwBAwDQHwADALBsAAACZWdpbl9leGl0AMgBYXJyaWVyAM0BAwCIYwADAPQ+AAADbG9zZV9nYXRlAOgBbwDtAWEAhwIDAIRyAAACcHkA/AFsbGVjdACCAgQAiIADAAMA5HwAAAJsbACfAm5fcHJpbnRfc3RhY2tzAKQCAwCICwAEANCNAQADANBhAAACaW5kX2NvcHkAwwJvcmtfAMgCAwC0bgAAAmNvbW1hbmQA3gJ3aXRuZXNzAOMCAwC0dQADAKB5AAMA8DkAAwDwTQAAAm9va19leGl0AIgDYW5kbGVyAI0DAwDAZAADAIAqAAMApH0AAwDwcgAAA2F1c2VfcmVsYXkAwANsYW5fZ3JhY2UAxQNlbmRpbmcAygMDANRIAAMAyGAAAwCMRAADAJhxAAADbGVhc2UA7wNtAPQDc3VtZV9yZWxheQCaBAMAiEoAAAJvdmVfZmxhZwCPBGVtYmVyX3N0ZGlvAJQEAwCwIAAEAIiEAQADAJhIAAACdGNoXwCtBGtlAMoEAAJwYXJlbnQAwARsaWJ1dgDFBAMAxHsAAwCcNQADAMwoAV9wYXVzZWRfd29ya2VycwDhBAMAnFsAAANocmVhZACHBWFrZQCZBXJpcF9nYXRlX2FmdGVyAJ4FAwD8WwFfa2lsbACUBQMA+E8AAwCMQwADAMRxAAAEZQDBBWlnYWN0aW9uAOsFY3JhdGNoAPAFdAD1BQACbmRfYmFjawDgBXRfdGVybWluYWxfcmVzZXQA5QUDAMgkAAQAjIUBAAMAyGcAAwCIXwAAAmRvdXRfaXNfYnJva2VuAIwGYQCRBgMA1GEAAAJydF8AngZ0ZQDTBgADYmFja2dyb3VuZF90aHJlYWQAxAZyZWxheQDJBmdyYWNlAM4GAwDkHQADAPRFAAMAkGEABAD4iwgAAAJpbWl0X2pvaW5pbmcA9QZvY2tfZ2F0ZQD6BgMArGQAAwDocAADAOxfAAAAAACIC2goJCw4OFxEhAIUcKQCXCgsNDRQLMQBGETsAwwIDGyAAWBENLQB7AFAuAEMULABBFhYsALoASCoAyggFMwBgAEU1AQgoAIMCEAQmAEwGBTsAYwBSESAAXhwoAGEATy0AdwDDEREgAGAAywoIEA0IHQoPCycASggeGhUYKQCaGRcSEAEFKABIIQBFGA4fGgMkAPYAWRkPJgBQEwQMCxAbGQEqAE0zAJUTKQCRFwkEAwUQGRIWEikAlAoEAwMYCQ8zAPQAWxENGwMCAicAjw8XIADZAAAAAACAAAADwEAAIgFAAAAAAAAGgAAAA8JAAD4BQIAAAAAACoAAAAPAQAA5A4AAAAAAABfAAAADwEAANAPAAAAAAAAcgAAAA8BAAAwEAAAAAAAAJYAAAAPAQAASBIAAAAAAADKAAAADwEAAEwUAAAAAAAA2QAAAA8BAAAAFQAAAAAAAPgAAAAPAQAAnBoAAAAAAAAOAQAADwEAAPAcAAAAAAAAMAEAAA8BAACkPgAAAAAAAEQBAAAPAQAAdB8AAAAAAABxAQAADwEAAIwhAAAAAAAAgAEAAA8BAAAMIgAAAAAAAJIBAAAPAQAA9CIAAAAAAACoAQAADwEAABgkAAAAAAAAvwEAAA8BAABUJAAAAAAAABECAAAPAQAACCUAAAAAAAAjAgAADwEAAPAmAAAAAAAANAIAAA8BAAD4JwAAAAAAAI4CAAAPAQAAnC0AAAAAAACsAgAADwEAAPwtAAAAAAAAvQIAAA8BAACILwAAAAAAAAgDAAAPAQAA7C8AAAAAAAAWAwAADwEAAEgwAAAAAAAAKwMAAA8BAACQMAAAAAAAAEEDAAAPAQAA0DAAAAAAAABZAwAADwEAANQwAAAAAAAAdAMAAA8BAACIMQAAAAAAAIkDAAAPAQAALDIAAAAAAAChAwAADwEAAEAyAAAAAAAAygMAAA8BAADIMwAAAAAAAN4DAAAPAQAAMDYAAAAAAADxAwAADwEAADQ3AAAAAAAABQQAAA8HAAAIwAAAAAAAABQEAAAPAQAAaDgAAAAAAAAoBAAADwEAAJg4AAAAAAAAPAQAAA8BAADEOAAAAAAAAFYEAAAPAQAABDkAAAAAAABrBAAADwEAAHA5AAAAAAAAfwQAAA8BAAC0OgAAAAAAAJYEAAAPAQAAoDwAAAAAAACtBAAADwEAAMQ9AAAAAAAAxAQAAA8BAABkPgAAAAAAADwFAAAPAQAACEIAAAAAAABVBQAADwEAAIxCAAAAAAAAqQUAAA8BAADQRgAAAAAAABEAAAABAAD+AAAAAAAAAABMAAAAAQAA/gAAAAAAAAAAUwAAAAEAAP4AAAAAAAAAAFkAAAABAAD+AAAAAAAAAACIAAAAAQAA/gAAAAAAAAAAkAAAAAEAAP4AAAAAAAAAAKoAAAABAAD+AAAAAAAAAACyAAAAAQAA/gAAAAAAAAAAuAAAAAEAAP4AAAAAAAAAAL8AAAABAAD+AAAAAAAAAADrAAAAAQAA/gAAAAAAAAAA8gAAAAEAAP4AAAAAAAAAACkBAAABAAD+AAAAAAAAAABWAQAAAQAA/gAAAAAAAAAAZAEAAAEAAP4AAAAAAAAAANUBAAABAAD+AAAAAAAAAADcAQAAAQAA/gAAAAAAAAAA7AEAAAEAAP4AAAAAAAAAAAQCAAABAAD+AAAAAAAAAABKAgAAAQAA/gAAAAAAAAAAUgIAAAEAAP4AAAAAAAAAAGECAAABAAD+AAAAAAAAAABxAgAAAQAA/gAAAAAAAAAAggIAAAEAAP4AAAAAAAAAAM8CAAABAAD+AAAAAAAAAADfAgAAAQAA/gAAAAAAAAAA8wIAAAEAAP4AAAAAAAAAALUDAAABAAD+AAAAAAAAAADDAwAAAQAA/gAAAAAAAAAA1gQAAAEAAP4AAAAAAAAAAOUEAAABAAD+AAAAAAAAAADsBAAAAQAA/gAAAAAAAAAA8gQAAAEAAP4AAAAAAAAAAPoEAAABAAD+AAAAAAAAAAABBQAAAQAA/gAAAAAAAAAABwUAAAEAAP4AAAAAAAAAABYFAAABAAD+AAAAAAAAAAAfBQAAAQAA/gAAAAAAAAAAKwUAAAEAAP4AAAAAAAAAADQFAAABAAD+AAAAAAAAAAByBQAAAQAA/gAAAAAAAAAAewUAAAEAAP4AAAAAAAAAAIIFAAABAAD+AAAAAAAAAACIBQAAAQAA/gAAAAAAAAAAkwUAAAEAAP4AAAAAAAAAAJ4FAAABAAD+AAAAAAAAAADEBQAAAQAA/gAAAAAAAAAALwAAADEAAAAyAAAAMAAAADMAAAA0AAAANwAAADYAAAA1AAAAOAAAADkAAAA6AAAAOwAAAD0AAAA8AAAAPwAAAD4AAABAAAAAQQAAAEIAAABFAAAAQwAAAEQAAABGAAAARwAAAEkAAABIAAAASwAAAEoAAABPAAAATQAAAEwAAABQAAAAUQAAAFUAAABUAAAAUgAAAE4AAABTAAAAVgAAAFwAAABZAAAAWAAAAFoAAABXAAAAWwAAAF0AAAAvAAAAMQAAADIAAAAwAAAAMwAAADQAAAA3AAAANgAAADUAAAA4AAAAOQAAADoAAAA7AAAAPQAAADwAAAA/AAAAPgAAAEAAAABBAAAAQgAAAEUAAABDAAAARAAAAEYAAABHAAAASQAAAEgAAABLAAAASgAAAE8AAABNAAAATAAAAFAAAABRAAAAVQAAAFQAAABSAAAATgAAAFMAAABWAAAAXAAAAFkAAABYAAAAWgAAAFcAAABbAAAAXQAAACAAX3NpZ3dpcmUzX2NhbGwAX19fZXJyb3IAX3NpZ3dpcmUzX3N0YXRlAF9zaWd3aXJlM19zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABfYnplcm8AX3BvbGwAX3JlYWQAX3NpZ3dpcmUzX2FkZF9mbGFnAF9zaWd3aXJlM19yZW1vdmVfZmxhZwBfY2FsbG9jAF9mcmVlAF9zaWd3aXJlM19zZW5kX2JhY2sAX2dldHBpZABfa2lsbABfcmFpc2UAX3NpZ2FjdGlvbgBfc2lnd2lyZTNfd2FrZQBfc2lnd2lyZTNfaGFuZGxlcgBfd3JpdGUAX21tYXAAX3NpZ3dpcmUzX3dhdGNoX2xpYnV2AF9zaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAF9kbHN5bQBfc2lnd2lyZTNfbm90ZV9pZGxlAF9zaWd3aXJlM19iYXJyaWVyAF9wdGhyZWFkX3NlbGYAX3NjaGVkX3lpZWxkAF9zaWd3aXJlM190YWtlAF9zaWd3aXJlM19wZW5kaW5nAF9zaWd3aXJlM19zdGFydF9yZWxheQBfc2lnd2lyZTNfcmVzdW1lX3JlbGF5AF9zaWd3aXJlM19wYXVzZV9yZWxheQBfY2xvc2UAX3B0aHJlYWRfZGV0YWNoAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfc2lnd2lyZTNfcmVsZWFzZQBfc2lnd2lyZTNfaW5qZWN0AF9zaWd3aXJlM190aHJlYWRfa2lsbABfZ2V0dWlkAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfcHRocmVhZF9zaWdtYXNrAF9zaWdmaWxsc2V0AF9zaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAF9zaWd3aXJlM190aHJlYWQAX3NpZ3dpcmUzX3NjcmF0Y2gAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX2tleV9jcmVhdGUAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3NpZ3dpcmUzX2RpZQBfc2lnd2lyZTNfcGxhbl9ncmFjZQBfc2lnd2lyZTNfc3RhcnRfZ3JhY2UAX3NpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAX3NpZ3dpcmUzX3N0ZG91dF9pc19icm9rZW4AX3NpZ3dpcmUzX2JlZ2luX2V4aXQAX3NpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAX3NpZ3dpcmUzX2hvb2tfZXhpdABfX19jeGFfYXRleGl0AF9fZXhpdABfc2lnd2lyZTNfc2lnYWN0aW9uAF9zaWd3aXJlM19hZGRfY29weQBfc2lnd2lyZTNfZmluZF9jb3B5AF9zaWd3aXJlM19jb3B5AF9zaWd3aXJlM19sb2NrX2dhdGUAX3NpZ3dpcmUzX29wZW5fZ2F0ZQBfc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlM19jbG9zZV9nYXRlAF9zaWd3aXJlM19tYWtlX2dhdGUAX3NpZ3dpcmUzX2ZvcmtfY29tbWFuZABfc2lnd2lyZTNfZm9ya193aXRuZXNzAF9zaWd3aXJlM193YXRjaF9wYXJlbnQAX3NpZ3dpcmUzX2NvbGxlY3QAX19OU0dldEVudmlyb24AX2NoZGlyAF9kdXAyAF9leGVjdnAAX2ZjbnRsAF9mb3JrAF9nZXRkdGFibGVzaXplAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zdHJsZW4AX3NpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAF9zaWd3aXJlM19zZXRfdGVybWluYWxfcmVzZXQAX2dldHBncnAAX2lvY3RsAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAF9zaWd3aXJlM19jYW5fcHJpbnRfc3RhY2tzAF9zbnByaW50ZgAAAPreDMAAAALQAAAAAQAAAAAAAAAYAAAAAPreDAIAAAK4AAIEAAACAAIAAAB4AAAAWAAAAAAAAAASAAEUoCACAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAABsaWJzaWd3aXJlLmR5bGliAAAAAAAAAAAAAAAAAAAAAMYqJ8QcpdZtvatFk+4g5AxixemKsDGfsnLlqqWrFeySdOXgteQsoGtKLZDmtvjQUJJHf1bIGWt/CYLXWJVPWV1dvn7Dvin6tqqyovVrhFMRkq28EKO5Jzi0m6663IVQTdS79dYFCKbI5xShiHD4JAf5anG1az7hjgZ0OwXD3mYL31VCliByDj3e1QDiDnLw3sLvPt1Z+i2FLgCkiR/1+i+5c1zn/hD7UhHANQlIV4iDrbIfuCI/axvclweFt+z36K1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKeaI8XklzymTi1adN+SWltptItb8ffC0YCu9J1wqAvyGq1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp9gZ6zNnElvbg0W8EtMVjMn+tbtrK6gtFTbQ8rcScByxrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynT6/mGLISzjwoTR5LsEpOJ9aAkOXSgcFVoOaJAebGiEtyPyvQunJb29fr7AD/+S1uA3umfQMzrp+LbIqmRcXYJg==";

// ffi/trampoline/builds/darwin-x64.ts
var darwin_x64_default = "z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAUAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAXDwAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAhEEAAAAAAAAaAQAAAAAAAIRBAAACAAAAAAAAAAAAAAAIBACAMAAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAACeQgAAAAAAAAwEAAAAAAAAnkIAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAUAAAAAAAAAAQAAAAAAAAAFAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABQAAAAAAAAgAEAAAAAAAAAUAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAgFEAAAAAAAAQAAAAAAAAAIBRAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAGAAAAAAAAAAgAcAAAAAAABgAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAYAAAAAAAAEwAAAAAAAAAAGAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBgAAAAAAAATD8BAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAoJ8BAAAAAABANwYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAOAHAAAAAACQFAAAAAAAAABwAAAAAAAAkBQAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAcAAAGAMAADMAAIAQAAAAGHMAAIgDAAACAAAAGAAAAGB3AABeAAAAwH4AANAFAAALAAAAUAAAAAAAAAAAAAAAAAAAAC8AAAAvAAAALwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEB9AABfAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEKVVVMUSh8dMVNLNOjTIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAAKB2AADAAAAAKQAAABAAAABgdwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5UFWU0iD7CBMichIiftMi00QDxBFGEiLfShIiXwkEA8RBCRIifdIidZIicpMicFJicD/E0mJxugdPAAASGMASIlDCEyJ8EiDxCBbQV5dw0iLBc9aAABIjQ3IWgAASIkHSIlPCEiJdxBIiVcYSIXAdAlVSInlSIl4CF1IiT2kWgAAw0iLTwhIhcl0HVVIieVIiwdIiQFIhcB0CEiLTwhIiUgISINnCABdw1VIieVIiz1xWgAASIX/dAfoxP///+vtXcNVSInljU//SLgBAAAAAAAAAEjT4EiNDUhaAABIiwlIhcl0EEiFQRh08kiLURCJ/ocy6+hdw1VIieVTUEiJ++hgHwAASCnDuP///39IOcNID03YMcBIhdtID0/DSIPECFtdw1VIieVIY8dIaciUAgAASI0F/FkAAEgByDHJSIP5BXQLizyOhzyISP/B6+8xyUiB+X4CAAB3E0CKNApAhPZ0CkCIdAgUSP/B6+TGRAgUAF3DVUiJ5VNQifvoHQAAAEiNBVWfAQCLQDQ52HUIsAGGBReZAQBIg8QIW13DVUiJ5UFXQVZTUEGJ9on7TI09KZ8BAEGLRzSFwHRxg/v/dAhBi0c0Odh1BzHA6cYAAABIY8NIacCUAgAASI0NVFkAAItECAiD+AJ1G0GLRzQx0oXAD0/QSGnClAIAAItECAiD+AJ1KEGLVzQxwIP6/w+FggAAAEGLVzSF0g9O0Ehp0pQCAACLTAoIg/kBdGnoMx4AAEljzkgpyEiJwUiHDTuYAQBIhwUsmAEAMcAxyUiHDVGYAQAxyUiHDTCYAQAxyUiHDR+YAQAxyYYNQJgBADHJhg03mAEAg/v/idkPRMiHDS2YAQAxyYYNKZgBAEGHRzhBh180sAFIg8QIW0FeQV9dw1VIieXoCQAAAEiJx13pRP7//1VIieVIjQUfngEAi0A0McmFwA9PyEhpwZQCAABIjQ1fWAAAiwQIPf///391DEi5/////////z/rDEiYSIsNgJcBAEgBwUiLFYaXAQBIOcpIichID0zCSIXSSA9EwV3DVUiJ5UFXQVZTUEGJ9on7Mfbodv7//0GJx4TAdSyLBXyXAQCFwHQiiwVylwEAOdgPlcFBgPYBQQjOdTaKBWKXAQCoAXU7McDrHYcdUJcBAESGNU2XAQDo+BwAAEiHBQmXAQBBD7bHSIPECFtBXkFfXcM52A+VwIP7Ag+VwYTBdcVMjTVEnQEAQYtONDHAhckPTshIacmUAgAASI0Vg1cAAItMEQSFyXS+TIs9xJYBAOifHAAATIn5TYX/dQdIiw2olgEATYX/D5XCSCnIMclIPckAAAAPncBAD5zGQAjWdAqIwY0ESel8////QYdeOOhgHAAASIcFeZYBAGoCWOlk////VUiJ5Yc9m5YBAOhCHAAASIcFY5YBALABhgV8lgEASI0FpJwBAItANIXAdAzoXP7//4XAD5TA6wIxwF3DVUiJ5Yc9Y5YBAOgGHAAASIcFL5YBAF3DSIsFLpYBAEiFwHQBw1VIieXo5xsAAEiHBRiWAQBdw1VIieVIjQVLnAEAi0AshcB0D0iLBf2VAQBIhcAPlcDrAjHAXcOLBQeWAQCFwHQBw1VIieXoDAAAADHJhMBqDVgPRMFdw1VIieVIjQUGnAEAi0gshcl0E0iLDbiVAQBIhcl0B4tANIXAdAQxwF3DSIsFkZUBAEiFwA+UwOvvVUiJ5ehYGwAASInBMcDwSA+xDYqVAQAPlMBdw1VIieVBVlNIifvocv3//4XAdA9IjTU5OAAAQb7oAwAA60nobP3//0mJxkiLBSSVAQBBKcZIjQWCmwEAi0A0McmFwA9PyEhpwZQCAABIjQ3CVQAAiwQIRDnwSI0FLTgAAEiNNVU4AABID0/wSInf6FAAAABIicdEifboXgAAAEiNNXI4AABIicfoNgAAAEiNDSmbAQCLSTQx0oXJD0/RSGnKlAIAAEiNFWlVAABIjTQRSIPGFEiJx+gHAAAAKdhbQV5dw1VIieVIifiKDoTJdApI/8aICEj/wOvwXcNVSInlQVZTifNqCkFeg/4KfBGJ2DHSQff2icbo4P///0iJx4nYmUH3/oDCMIgXSP/HSIn4W0FeXcNVSInlQVdBVkFUU0iLBU6UAQBIhcB0OUiLBUKUAQBIY/9IAcfomfr//4XAdUqLBVGUAQCLDU+UAQAx0oXAD0XID5TCSMHhIEiNHApI/8PrLUmJ9ug//v//hMB0L0iLPQWUAQBIgcf6AAAA6FP6//+FwA+EigAAAInDSMHjIDHSSInYW0FcQV5BX13DTI09FpoBAEWLZzSKBd2TAQC7////f6gBdTdBi0c0McmFwA9PyEhpwZQCAABIjQ1CVAAAi0QICIP4AnUVSIs9cpMBAEiBx+gDAADo6Pn//4nDRYXkdC/ohvv//4XAD5XBhdsPlcIgyoD6AXUoOdgPTNjpeP///0i7AQAAAA0AAADpbf///0i7AAAAAP/////pXv///0H/1oXbdBnoU/v//0iNuPQBAADoi/n//4XAD4U4////SIsFEpMBAEiFwHQbSIs9BpMBAEiBx9AHAADoZPn//4XAD4UR////QYtHNDHbQTnED4UE////QYtHOIXAdAZJjUc46yBBi0c0McmFwA9PyEhpwZQCAABIjQ1kUwAASAHISIPADIsAQYtPNDHShckPT9FIacqUAgAASI0VQlMAAItMERAx0oXAD0XID5TCSMHhIEiNHApI/8OyAemh/v//VUiJ5UFXQVZTUEyNPbFSAABBiweFwHgGav9BXuskifNIY9dIjTUmAAAASI194Og0GAAAQYnGhcB1A0GHH+iJGAAARInwSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsaAIAAEmJ/kiNnXD9//++GAIAAEiJ3+jdMwAARIkzZsdDBAEAMcBJvf////8BAAAAagJBXkyNfZBqQEFcZoXAdBGLvXD9//9Mif5MieLooDMAAOjGDQAATImteP3//0iJx+jaDQAA6GcDAADoTCkAAOi0HgAASInfTIn2icLoajMAAA+3hXb9///rsVVIieVBV0FWQVRTSInzSYn/agFfaiBe6FczAABJicZIhcB0HuhpDQAASYnETIn3TIn+SIna6Bf3//9Miefocw0AAEyJ8FtBXEFeQV9dw1VIieVBVlNIifvoNQ0AAEmJxkiF23QKSInf6Bf3///rBeg39///TIn36DkNAABIid9bQV5d6fEyAABVSInligf+yA+2wLmYDgAASA+jwXMJg38MAA+UwOsCMcBdw1VIieVBV0FWQVRTSGMfSGvDGEiNDRuXAQBIi5QBsAMAAEiD+gJyVEmJ9kmJ/0yNJAFJgcSwAwAASYtEJBCoBHQHid/o4RUAAEGLdgRJi0QkCI1L/0gPq85ICcZqA1/oohUAAEyJ54neTIn6TInxW0FcQV5BX13pzRUAAInf6KcVAACJ31tBXEFeQV9d6UMyAABVSInlQVdBVlNIgeyYAAAAQYn2SIn7SI0FhpYBAIuQrAMAAIsHjUj/agFeSNPmhdZ0IESLewxFhf8PhKkAAACD+A50DugGMgAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6F8VAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6JgxAABJiwZIg/gBdxDohDEAAIszicfodTEAAOsSiztIjRV8pgcASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVdBVlNQSIn7agFBXmr/XkSJ9+hiFAAASYnHSInfRIn26OD+//9qA19Mif5Ig8QIW0FeQV9d6T8UAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TI0lUZUBAEWLbCQYTI19yDH2TIn66PAwAABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSGvAGEmLjASwAwAASI11yEiJDkmLjAS4AwAAiU4ISYuEBMADAACJRgyJ3zHS6JMwAABIg8QYW0FcQV1BXkFfXcNVSInlSI0Fx5QBAItICItQDCnRgfkAEAAAchtIY8+LlIigAAAAi4SIpAEAACnCg/ogD5PA6wIxwF3DVUiJ5UFWU0iNHYqUAQCLA4XAdQqLQwiLSww5yHQKagFYh0MEhcB0BDHA60yLexyD//51CujLBQAARTH26zRFMfaF/3gtSI01izEAAGoBWuj8LwAASIXAeRnoti8AAESLMEGD/jd0BkGD/gx1BTHAh0MERYX2D5TAW0FeXcNVSInlXel5////VUiJ5UiNBQaUAQBIi5CAAAAASGMPjXH/QA+29kgPo/JzEEi6ZGV0Y2VqbmlIOVcodQQxwOsK8P+EiKgCAACwAV3DVUiJ5VNQSInxSIn7SGM3SLghZXJpd2dpc0iJR2BIa8YYSI0Vp5MBAEiNPAJIgcfICQAASIna6KgSAABIg2NgAEiDxAhbXcNIuCFlcml3Z2lzSDlGYA+EygAAAFVIieVBV0FWQVVBVFNIg+wYSYnUSYn2QYn/6NEuAABIicNEiyhMiffo8Pv//4TAdA1MifdMieboBPz//+t7TIn3TInm6HAIAACEwHRsSY10JARMifforQAAAIlFzIXAdGrHRdAAAAAA6DsIAADoav7//4hF14B90AB0C0yJ90yJ5ugf////g33MAnUi6B8BAACEwHQZSI01UP///0SJ/+hi/f//TIn3MfboI/z//4B91wB0BegZCwAARIkrSIPEGFtBXEFdQV5BX13DSI0FopIBAEiLgIAAAABBjU//D7bJSA+jyA+Dd////+jBAAAAhMAPhGr///9MiffoZP7//4lF0Olh////VUiJ5UFXQVZBVUFUU1BIifNJif5Eiz9BjU//agFBXEnT5EyNLUSSAQBJi0VQD7bJSA+jyHMdTIn3SIne6DEIAABqAVhIg8QIW0FcQV1BXkFfXcNJi0VITIXgdD1Ji0VgTIXgdAzoMRIAAITAdQNECSNBg/8gfCZJi0VoTIXgdQxEif/oE/3//4TAdBFMifdIid7oKgkAAOuoagLrpkyJ9+gaAAAAMcDrm1VIieVqAV8x9uiHEAAAg+BAwegGXcNVSInlQVdBVkFVQVRTUEmJ/0SLN+jAFgAARIn36KgiAABMjSWGkQEASYuEJJgAAABBig/+yQ+2yUgPo8hqAUFdc1RBi0QkPIXAdUtBDxAHQQ8QTxBBDxBXIEEPEZQkGBAAAEEPEYwkCBAAAEEPEYQk+A8AAESJ6EGHRCQ8SY28JOAPAABIjQ3boQcAagJeTIn66CwQAABJY95EiffoO/z//4TAdUZBi0QkCCX/HwAASGvAMEEPEAdBDxBPEEEPEFcgQQ8RlATIEAAAQQ8RjAS4EAAAQQ8RhASoEAAA8EH/hJygAAAA8EH/RCQIRInoQYcEJESJ9+iZ8P//QYt8JCBqAUFfhf94QkGD/g11CYA9hvIAAAB1M0iNddeIHmoBWuhCLAAAMclIhcB5B+j6KwAAiwiD+SAPlAVe8gAAhcl0CUGHTCQkRYcsJP7LidlJ0+dIjQUPwQcASIsISIXJdCeLSRCFyXQYSYtMJHhMIflJi5QkmAAAAEj30kiF0XUISIs46MoRAABIg8QIW0FcQV1BXkFfXcNVSInlSIMmAItPEI1BAYlHEEiJ+IXJdARIi0cISIkwSIl3CF3DVUiJ5UiLB0iLCEiJD/9PEF3DVUiJ5UiLBcfxAABIiQdIiT298QAAXcNVSInlQVZTSIn7SIs1qvEAAEiF9nRYSIsGSIkFm/EAAA8QAw8QSxAPEFMgDxFWKA8RThgPEUYISGMDSGvAGEiNPW6JAQBIAcfoZf///4oL/slqAVhI0+BIjQ1tjwEA8EgJQWhBtgFEifBbQV5dw0Ux9moDWmr/QVi+AOAAADH/uQIQAABFMcno/SoAAEiD+P901EiLNSLxAAAxyUiB+QDgAAAPhG7///9IiTQISI00CEiDwTjr5VVIieVIY8dIa9AYSI0N64gBAItEChCFwHRCSAHRSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNbnwAABIiTJIiRWv8AAAg3kQAHUeQP7PSLr+/////////4n5SNPCSI0NoI4BAPBIIVFohcAPlcBdw1VIieVIiz3x8AAAXf8lgvAAAFVIieVBV0FWU1BIifNJif5Iiz3T8AAASIX/dCD/FXjwAABIiwXJ8AAASIXASA9Ew0iJHbvwAADp+QEAAEiNNX8rAABq/l/o+ykAAEiJBSjwAABIhcAPhNgBAABIjTVuKwAAav5f6NwpAABIiQUR8AAASIXAD4S5AQAASI01XSsAAGr+X+i9KQAASIkF+u8AAEiFwA+EmgEAAEiNNU0rAABq/l/onikAAEiJBePvAABIhcAPhHsBAABIjTU1KwAAav5f6H8pAABIiQXM7wAASIXAD4RcAQAASI01HysAAGr+X+hgKQAASIkFte8AAEiFwA+EPQEAAEiNNRcrAABq/l/oQSkAAEiJBZ7vAABIhcAPhB4BAABIjTUSKwAAav5f6CIpAABIiQWH7wAASIXAD4T/AAAASI01CisAAGr+X+gDKQAASIkFcO8AAEiFwA+E4AAAAEiNNQMrAABq/l/o5CgAAEiJBVnvAABIhcAPhMEAAABIjTX+KgAAav5f6MUoAABIiQVC7wAASIXAD4SiAAAASI018yoAAGr+X+imKAAASIkFK+8AAEiFwA+EgwAAAEiNNeQqAABq/l/ohygAAEiJBRTvAABIhcB0aEiNNeIqAABq/l/obCgAAEiJBQHvAABIhcB0TUiNdeBMiff/Fa/uAACFwHU8agFf/xWK7gAAagFfSInG6AsoAABJicdIhcB0GEiLfeBIjRV8AAAATIn+/xVT7gAAhcB0FUyJ/+jpJwAAMcBIg8QIW0FeQV9dw0yJPaPuAABMiTWs7gAATIn36HIlAABIiz2d7gAASI01FwEAADHS/xU+7gAASIs9d+4AAOmk/f//VUiJ5YX/SI0FDe4AAEiNDQ7uAABID0XISIs9U+4AAF3/IVVIieVIg+wg6OgcAABIiz1M7gAASIX/D4S1AAAASI116P8V8e0AAIXAD4WjAAAASIs9Ku4AAEiNNfcpAABqB1pIjU34/xXe7QAAhcB1c0iLPQvuAABIi3X4SI1V4P8Vze0AAIXAdVpIixX67QAASIXSdDBIiz3m7QAASI1N8DH2/xW67QAAhcB1N/8VyO0AAEiLPcntAABIi3Xw/xWn7QAA6x5Iiz227QAASItV+EiNDbPtAAAx9v8Ve+0AAIXAdBdIiz2Y7QAASIt16P8VTu0AAEiDxCBdw0iLFYntAADrklVIieVIgyVz7QAAAF3pXiQAAFVIieVTUOi6JgAASInDMcDwSA+xHWTtAAB0B+ifJgAA6+xIg8QIW13DVUiJ5UjHBUXtAAAAAAAAXcNVSInlQVdBVkFUU0mJ90mJ/kyLJSvtAADobiYAAEiJw0k5xHQH6Jz////rM0GKDv7JagFYSNPgQQlHBGoBXkyJ9+ijCQAAhMB1FUGDPgd0D+gSJgAAQYs2icfoAiYAAEk53A+VwFtBXEFeQV9dw1VIieVTUGoBX2r/XugNCQAASInD6D////9IidhIg8QIW13DVUiJ5UiJ/kjHBaDsAAAAAAAAvwMAAABd6d4IAABVSInl6Lf///9Iicdd6dH///9VSInlQVdBVkFVQVRTUEmJ/0hjH41L/2oBQVxJ0+RJifZMjS3TiQEAQYtFKIXAdD1Ji0VYTIXgdDRBiwZBhcR1LEQJ4EGJBjH2QYN/CABAD5TGTIn/6M8IAACEwHQPSIPECFtBXEFdQV5BX13DTIn/TIn26D0AAABIa8MYSIsNCDQAAIF8ARAAEAAAchNJi0VwTIXgdQqJ30yJ9uiHAAAAid9Ig8QIW0FcQV1BXkFfXek1CwAAVUiJ5UFXQVZTUEmJ90mJ/khjH0iD+x9/EkhrwxhIiw2yMwAAg3wBEAB1JEyJ9+hI+f//hMB1GInfTIn+6DEAAABMifcx9ugpCAAAhMB0C0iDxAhbQV5BX13D6JMkAACJx4neSIPECFtBXkFfXel6JAAAVUiJ5VNQjU//agFbSNPjCR7o7AgAAITAdAdICR1bmQcASIPECFtdw1VIieVBVlNIifNJif7oVP///0GLPkiJ3ui7////SI0FiIgBAGoBWYnKh1AQhwhbQV5dw1VIieVBV0FWQVVBVFNQSInzSYn/6BP+//9JicZIjQVWiAEATItgaE0h/EUx7UUx/02F5HQnRYX/dRhND7z8Qf/HRIn/SIne6Bj5//+EwEUPRP1JjUQk/0khxOvUTIn36Ov9//9EifhIg8QIW0FcQV1BXkFfXcNVSInlU1Doq/3//0iNDfGHAQBIi1FoMdtIizV0MgAAagFfSIXSdChID7zKSYn4SdPgSGvJGIN8MSgAuQAAAABJD0XISAnLSI1K/0ghyuvTSInH6IL9//9IidhIg8QIW13DVUiJ5UFWU0yLNSTqAABNhfZ0PkmLBkiFwHQ2SYteGOhOIwAASDnDdShBgH4gAXUh6MsGAABIicNIgcMgTgAAQYpGCKgBdQrotAYAAEg52HzuW0FeXcNVSInlQVZTSIPsEEGJ/moBX2ooXujHIgAASIXAdD5IicNEiXAM6PIiAABIiUMYxkMgAUiNNUYAAABIjX3oSIna6KQGAACFwHQXQYnGSInf6JIiAADobyIAAESJMDHb6xNIi33o6LkiAABIidhIhwVp6QAASInYSIPEEFtBXl3DVUiJ5UFXQVZTSIPsSEiJ++iIIgAASInH6JIiAACJwEiJQxBMjXWgakBBX4t7DEyJ9kyJ+ugcIgAASIXAdCJ5CugEIgAAgzgEdR6wAYZDCEiLA0iFwHQC/9AxwIZDCOvLi3sM6EEiAAAxwEiDxEhbQV5BX13DVUiJ5UiHN0iNBUqGAQCLSASFyXQhi0gchcl4Got4HEiNNXEjAABIugEAAAAAAAAAXenaIQAAXcNVSInlQVdBVkFVQVRTSIPsOEiJ+zHASIcH6IoFAABJicZMjWWgTI1t1IpDCKgBdEaLexDHRdQKAAAAagNeTIniTInp6MAhAABBiceFwHUGg324A3Qh6E4FAAC50AcAAEWF/3QDahRZTCnwSDnIfwfodiEAAOuzikMID7bAg+ABSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iB7KgAAADoLPv//0yNJXKFAQAxyUGHTCQQSIlFyEmLTCRoTI2tMP///0iFyQ+EeAEAAEiJTcBID7zZagFBX4nZSdPnRI1zAUlrxhhIAwXCLwAASIlF0EyJdbgPV8APKUWgDylFkA8pRYAPKYVw////DymFYP///w8phVD///8PKYVA////DymFMP///0mLRCRQTIX4dGJIi0XQg3gQAA+E9gAAAEGLRCQohcAPhOkAAABJi0QkWEyF+A+E2wAAADH2g/sfQA+TxkiLRdBIizhIg8cI6NoDAACEwA+EugAAAESJ90yJ7uiE9f//hMAPhWf////pogAAAEmLRCRIg/sfchFMIfh0DESJ9+ij7///hMB1d0SJ90yJ7uhR9f//hMB0eEmLRCRITIX4dERMie/oovL//0yJ7+g38P//SYneTInrTYnlQYnE6Gv5//9FhORNiexJid1MifNMi3W4dCFMie9IjTXTlAcA6Efw///rEOhD+f//TInvagFe6GHt///oCvn//+nQ/v//agFZichBh0QkEInIQYcEJEiLTcBIjUH/SCHB6X/+//9IjQV7lAcASYtMJGhI99FJi1QkcEgJykgjEEj30kiLCEgh0UiJCEgLTchJi3wkWEgJ10ghz+h2+f//6APv//9IgcSoAAAAW0FcQV1BXkFfXcNVSInlU0iB7IgAAACJ/kiNnXj///9Iid/oKAAAAEi4ZGV0Y2VqbmlIiUMo6Az5//9Iid9IicboUQAAAEiBxIgAAABbXcNVSInlU1BIifsPV8APEQcPEUdwDxFHYA8RR1APEUdADxFHMA8RRyAPEUcQiTfovh4AAIlDDOj4HgAAiUMQSInYSIPECFtdw1VIieVBV0FWU1BIifNJif5IjXXkgyYA6HTw//+FwHQM6Az4///oO+7//+spTIn36Lju//9Bicfo9ff//+gk7v//RYT/dA9IjTVokwcATIn36Nnu//9qA19Iid7obgEAAEiDxAhbQV5BX13DVUiJ5UFXQVZBVUFUU0iB7KgAAACJ80mJ/o1L/2oBWEjT4EUx7YP+AUwPQ+joFPj//0iJRdBMiXW4TIn36KoCAABJicdIjQ1HggEASItBSEiJRcBIi0FQSIlFyEiLQUhMi3FQQQnGRSHuQYHmmA4AAEiLQWAxyU2F/w+UwUSNJEl0K02F9nUmSI0NvLIHAEiLCUiFyUkPRM9MhehJD0TPSIt5OIne6BQDAABBicRFheR1aUiNBZGyBwBMOzh0XeifHQAASDtFuHRSSItNyEj30UiLRcBIIchMIeh0P0iNBa+BAQBIi0B4MclMhegPlMGNBE0BAAAA8EEJRwhBi0cQhcB0EEiNBYiBAQBIi0B4TIXodQhMif/oGQMAAEiNvTj///+J3ugl/v//RYXkdRdNhfZ0EkiNvTj///9Ii3XQ6FL+///rCUiLfdDoGvf//0SJ4EiBxKgAAABbQVxBXUFeQV9dw1VIieVTUEiNRfCJMEiNXfRIicZIidroCB0AAIsDSIPECFtdw1VIieVIg+wQD1fASI118A8pBjHS6KQcAABIg8QQXcNVSInlSIsHSIP4AnILifdIidZIicpd/+Bdw1VIieVTUEiJ+4X2dAmLO+heHAAA6w7oYxwAAIszicfoVBwAAIXAD5TASIPECFtdw1VIieVTSIPsGGoGX0iNXehIid7ohBwAAEhpAwDKmjtIA0MISIPEGFtdw1VIieXozf///7lAQg8ASJlI9/ldw1VIieVBV0FWQVVBVFNQSInTSYn2SYn/TI1l1EyJ5+hGHAAAQYs0JGoDQVxEiefoAf///0mJxUyJ/zH2TInySInZ6B0cAACJw0SJ50yJ7ujh/v//idhIg8QIW0FcQV1BXkFfXcNVSInliwXtOQAAhcB4HYs94zkAAEiNNSMdAABIugEAAAAAAAAAXemMGwAAXcNIiwWDsAcASIXAdBxVSInlU1BIi1gw6IcbAABIOcMPlMBIg8QIW13DMcDDVUiJ5UiNBTTiAABIiwBIhcB0DEg5eDB0BkiDwEDr7F3DVUiJ5UFXQVZBVFNIidNJifZBif/o6RoAAESLIEyJ90iJ3uik9P//hMB0M+gmGwAASInH6Kf///9IicfoTQAAAOh19P//SIsF+q8HAEiFwHQNSIsF7q8HAEiNewT/0EiLBemvBwBIhcB0EkiLBd2vBwBEif9MifZIidr/0OiBGgAARIkgW0FcQV5BX13DSIX/dB+LB4XAdBmLRwSFwHQSVUiJ5YtHFItPGEiLVyiJDIJdw1VIieXo1xoAAIXAdAnoPhoAAIsA6wIxwF3DVUiJ5UFWU0iD7BBIiftIiwV1rwcASIXAdA1Iid9Ig8QQW0FeXf/gDxAFBCoAAEiNdeAPKQZqB0FeRIn3MdLoKRoAAEiJ30SJ9uiY////hcAPlMBIg8QQW0FeXcNVSInlQVZTiweFwHQNSIn7agFYh0cEhcB0BVtBXl3DTItzMOgGGgAASTnGdQxIid9bQV5d6Sz///9Ii3s46GL///+EwHXUMcCHQwTrzVVIieVBVlONT/9qAUFeSdPmSI0dkeAAAEiLG0iF23QXSItDIEyF8HQISInf6IL///9Ig8NA6+FbQV5dw1VIieVBVlPofPP//0iJw0iNBb99AQAxyYdIFEyNNUvgAABNizZNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36Df///9Jg8ZA69xIid9bQV5d6Vnz//9VSInlQVdBVkFVQVRTUEGJ/moBX2pIXuj7GAAASIXAD4StAAAASInD6CYZAABJicfoHhkAAEiJx+goGQAAicAPV8APEQMPEUMQDxFDIEyJezBIiUM4SINjQADo1/L//0mJx0SKLcLfAABFhO11N0iNPa7fAABIjTWiAAAA6BoZAACFwA+UBaHfAABIjQXyfAEAav9ZicqHUECJyodQIEEPlMWHSBxIi3sw6C79//9JicRIhcB1JEWE7XQcSIsFWd8AAEiJQ0BIiR1O3wAASYnc6whFMeTrNUUx5EWF9nQHTIklVa0HAEyJ/+hr8v//STncdApIid/oIhgAAOsPSIs9H98AAEyJ5uiJGAAATIngSIPECFtBXEFdQV5BX13DVUiJ5UFWU0iJ+0yNNezeAADoAvL//0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR3qrAcAdQhIgyXgrAcAAEiJx+j28f//SIt7KOixFwAASInfW0FeXemlFwAAVUiJ5UFXQVZTUEiJ+zl3HHMoQYn2ifZqAV/ogBcAAEiFwHQcSYnHSIt7KOh1FwAATIl7KESJcxzrCUyLeyjrA0Ux/0yJ+EiDxAhbQV5BX13DVUiJ5VNQiftqAV9q/17oePr//+gaEAAAid/okPr//41L/2oBXkjT5moCX+hb+v//id/oIxcAAIXAdA7oJhcAAInHid7oFxcAAIPrgInf6IUXAABVSInlQVdBVkFUU0iJ00mJ9kGJ/+gB8f//SYnERIn/TIn2SIna6ITb//9MiedbQVxBXkFfXekD8f//VUiJ5UFXQVZTUInzQYn+6Mzw//9Jiccx/0GD/gEZ/0QJ94ne6Jvb//9Mif/o0vD//0iDxAhbQV5BX13p7vr//1VIieVd6afc//9VSInl6ITe//8PtsBdw1VIieVBVlNJif6LH4P7DXUhSI0FvXoBAItALIXAdBPo3REAAITAdAroM97//+ik+v//SI0FnHoBAEiLgIgAAACNS/8PtslID6PIczDo6xEAAEWLdgzoJxYAADH2QTnGQA+Uxonf6KDc//+FwHQOg/gDdA5bQV5d6Vr6//9bQV5dw4nf6JP+//9VSInl6Hvd//+EwHQGXekCAAAAXcNVSInlQVZTSIPsEOhP3v//hMB0IkiNNUQBAABIjX3oMdLor/n//4XAdAxIjQWfcwEAsQGGSDhMjTWTcwEAagFbQYpGOKgBdSFJi34wSIHH+gAAAOj62f//hcB0DTH/MfaJ2uhTFQAA69dIg8QQW0FeXcNVSInl6DDd//9d6bj5//9VSInlU1CAPVPcAAAAdTZIifjGBUfcAAABSI09LAAAADH2MdJIicPorxUAAEiF23QUSInYSI09EQAAADH2SIPECFtd/+BIg8QIW13DVUiJ5egx3f//hcB1FkiNBVd5AQCLQDSFwHQGXenCDQAAXcOJx+iH/f//VUiJ5VNQSI01/P7//7/oAwAA6ILe//9IicOF23UNSMHrIInYSIPECFtdw/bCAXQYSI0FonIBAIpAOKgBdAq/+gAAAOjeCgAAg/sBdQtIwesgid/oL/3//+hcDQAASMHrIInf6PcUAABVSInlQVdBVkFUU0iB7OACAABIifvocu7//0mJxkyNvQD9//9Mif/o8Nz//0GJxEyJ9+h47v//RInmTIn/6B4QAABIjQUocgEAsQGGSDhIidhIgcTgAgAAW0FcQV5BX13DVUiJ5UFXQVZBVUFUU0iD7DhIiU2oSYnVQYn0SYn+D1fASI1dsA8pA+j+7f//SYnHRInnMfZIidro7RMAAInDhcAPhQEBAABIi32oSI0dHwEAAEljxEg5XbB0G0iJwUjB4QRIjRXH2gAADyhFsA8RBBFMifbrNUyJ9kmLTjhBjVQk/w+20kgPo9FzCkiLTiBIiU2w6xZIicFIweEESI0VjdoAAA8QBBEPKUWwSIX/dAcPKEWwDxEHTYXtdFZBDxBFAA8pRcBIi03ASDtOIHRHQY1MJP9q/lpI08LwSCFWOEjB4ARIjQ1G2gAADyhFwA8RBAhEiefoxgIAAITAdDpIiV3ASLj/////QgAAAEiJRcjrJjHb6zJIjQ0z3gAASInySIcUwUGNTCT/agFYSNPg8EgJRjhIiV3ASI11wESJ5zHS6OQSAACJw+inEgAARIswTIn/6Pbs///olxIAAESJMInYSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iD7BhIidNJifZBif9MiyW23QAARTHtTYXkdCZMiedEif7o5QEAAITAdBFEif9MifZIidpB/1QkIEG1AU2LJCTr1UH2xQF1X0yNZchEif8x9kyJ4uhTEgAASI0Fk////01j70k5BCR1J0SJ/+jRAQAAhMB1G0yJ6EjB4ARIjTUv2QAASAHGRIn/MdLoHBIAAEiNBTvdAABKiwToRIn/TIn2SIna/1AgSIPEGFtBXEFdQV5BX13DVUiJ5UFXQVZTUEiJ80mJ/uji6///SYnHSYtGMEiNDWf3//9IiQhIjQXfpgcASI0NIAAAAEiHCEyJ90iJ3uhkAAAATIn/SIPECFtBXkFfXenG6///VUiJ5UFXQVZBVUFUU1BIidNJifZBif9MiyWi3AAATI0tyy8AAE2F5HQZTTnsdA5Eif9MifZIidpB/1QkKE2LJCTr4kiDxAhbQVxBXUFeQV9dw1VIieVBVlNIifNJif7oXBEAAEmJRghJiV4QSIsFTdwAAEmJBkyHNUPcAABbQV5dw1VIieVBV0FWQVRTSYn+6A7r//9IicNIiwUh3AAASIXAdQ5IjT1FLwAAMfbooP///0yLPQfcAABNhf90E02LZwjo+RAAAEk5xHQYTYs/6+hEizXg2wAAQf/GRIk11tsAAOsKSYtHEEmJBkUx9kiJ3+jQ6v//RInwW0FcQV5BX13DVUiJ5UiLRzhIi08YSItJSEiLVxhIi1JQSAnKjU7/SL4BAAAAAAAAAEjT5kghxkiF1g+VwF3DVUiJ5UFWU0GJ/kiLHXfbAABIhdt0FEiJ30SJ9uip////hMB1BUiLG+vnSIXbD5XAW0FeXcNVSInluQEAAAC6AgAAAInI8A+xFUvdAAB0DosFQ90AADHJg/gCD5TBichdw1VIieUxwIcFK90AAIXAdB2LPSXdAABIjTV5EQAASLoBAAAAAAAAAF3p4g8AAF3Dhf94HVVIieVTUIn76J/z//+J2UgByEj/wEiDxAhbXesKSLj/////////f0iHBd7cAADDVUiJ5VNQifvokf///4sF0twAAIXAdAfoow8AAOvviz0RLgAASI118GoIWuhNDwAAid/olv///2oBWIcFldwAAEiDxAhbXcNVSInlU1CJ84M93y0AAAB4Duh0DwAAid/obQ8AAOsMiT3JLQAAiR1n3AAASI0FfHMBAEiNDRUAAABIh4jgDwAASI0FEQAAAEiDxAhbXcNVSInlXemGAAAAVUiJ5UFXQVZBVFNIg+wQ8P8FMNwAAEG8+gAAAEiNXdhqAUFeiwUM3AAAhcB0REyLPQncAADopPL//0kpx38F6EIAAACLBUwtAACJRdjHRdwBAAAASY1H/0g9+QAAAEUPQ/xIid9MifZEifroaA4AAOuy8P8NzdsAAEiDxBBbQVxBXkFfXcNVSInluAEAAAAxyfAPsQ2d2wAAdR2LPZnbAABIjTXtDwAASLoBAAAAAAAAAF3pVg4AAF3DVUiJ5UFXQVZBVUFUU0iD7ChMicNJic1JiddJifRJif7oDgEAAIXAdA9Ig8QoW0FcQV1BXkFfXcNMiXXQizvoNQ4AAEiJXciLewToKAEAAIXAD4jUAAAAagFbakBBXkmD7gFyKo1D/w+2wDHJSQ+jxQ+SwUiJTbhIg2XAAInfSI11uDHS6MUNAABI/8Pr0GoCQV5qBFtFMe1Bg/0DdDJEie9EifYx0jHA6CsOAABEie9qA14xwOgeDgAAg+D7RInvid6JwjHA6A0OAABB/8XryE2F5HQI6PgNAABMiSBNhf90DEyJ/+jiDQAAhcB1H2oDXzH26HXw//9Ii3XQSIs+6MINAADoDw0AAIsI6wnoBg0AADHJKwhIjXW4iQ5Ii0XIi3gEagRa6CkNAABqf1/ohw0AAFVIieVBVlNqA19q/17oKPD//0iJw+iRDQAAQYnGhcB5C+i/DAAARTH2RCswRYX2dAtqA19Iid7o/u///0SJ8FtBXl3DVUiJ5UFXQVZBVFNIg+wQQYn+TI191EGJP0HHRwQBAAAAagFBXGr/W0yJ/0yJ5ona6HIMAACFwH7vTI1932oBWkSJ90yJ/uhiDAAASIP4AUEPtgcPRNiJ2EiDxBBbQVxBXkFfXcNVSInlQVdBVkFUU0iD7CBJic5JidSJ80GJ/+g4////hcB0DUiDxCBbQVxBXkFfXcMxwEiNDdsOAABJOcZ0KUiD+A5AD5PGSI1QAUw58kAPk8dACPd1BkCKNAjrAjH2QYg0BEiJ0OvSRIn/MfboqQwAAGoBQV7omgwAAEGJx0U5/n1pQYH+AAABAHNgRIn36AkMAABB/8br5UGJxkyNfcxMif/oZwwAAEGLB0iJRdBIg2XYAEWF9nQlQY1O/2oBWkjT4oXCdBdIjXXERIk2SI19yIkX6DAMAABIg2XYAEiNddBqEFox/+iNCwAAMf/oqf7//4XAeaJqCV6J3+hmCwAAMf/o1wsAAFVIieVTUEjB5iCJ+kgJ8kiNNSEAAABIjX3w6Dfv//+Jw4XAdQlIi33w6GELAACJ2EiDxAhbXcNVSInlQVdBVkFVQVRTUEiJ+0mJ/UnB7SBMjXXQQYkeQcdGBAEAAABqAUFfav9BXOiuCwAARDnodRBMifdMif5EieLovQoAAOvmid/oDgsAAOjZCgAAahReicfoyQoAADHASIPECFtBXEFdQV5BX13DVUiJ5UiLRghIOwZzCUiJfMYQSItGCEj/wEiJRghdw1VIieWwAYYF39cAAF3DVUiJ5UiNBdpuAQBIi4CQAAAAQP7PQA+2z0gPo8hzFjHAhgW21wAAsAGGBbIXAQBd6bHu//9dw4oFpRcBAKgBdVCKBZoXAQCoAXRGVUiJ5UiD7BAxwIYFhhcBALABhgV/FwEASI01KAAAAEiNffgx0ugN7v//hcB0CjHAhgVhFwEA6wlIi3346C8KAABIg8QQXcNVSInlU1BIiftIjT031wAASI01ngwAALr6AAAA6K4AAAAxwIYFJxcBAOgm7v//SInYSIPECFtdw1VIieVBVlNIg+wQiftIjTVTAAAASI196DHS6Jnt//+FwHQJSIPEEFtBXl3D6HLt//9IY8tIjRwBSIHD+gAAAGoBQV6KBdAWAQCoAXXWSInf6ODN//+FwHTKMf8x9kSJ8ug4CQAA69xVSInlU1BIiftIjT2kFgEASI01gQwAADHS6BIAAACwAYYFjBYBAEiJ2EiDxAhbXcNVSInlQVdBVkFVQVRTUEGJ1UiJddBIiftqAUFcRInghwdIjT3nAAAASIne6N0GAABBicdFie7o0ez//0WE/0G9+gAAAE0PRO5JAcWLA4P4A3QhikMEqAF1GkyJ7+g9zf//hcB0DjH/MfZEieLolQgAAOvYagFBXDHJRIng8A+xC4sDg/gCdQ4x/zH2RIni6HMIAADr62oDWEUx5PBED7EjdQiAewUAQQ+VxIpDBEWJ5kGA9gFBIMZIjQVFCwAAQfbGAUiLfdBID0X46HYAAABB9tdFCPdB9scBdA9Ig8QIW0FcQV1BXkFfXcNIg8MFSI09KwsAAEWE5EgPRftIg8QIW0FcQV1BXkFfXek2AAAAikYEqAF1LlVIieVTUEiJ82oBWGoCWfAPsQ51E0iNewW+AEAAAOgQBgAAagNYhwNIg8QIW13DVUiJ5VNQSIn76JcIAABIid9IicZIg8QIW13ppwMAAIA9IVUBAAB1OlVIieVBVlPGBRFVAQABSIk9ElUBADHbTI01EVUBAEiD+wN0Eonf6BAAAAA0AUKIBDNI/8Pr6FtBXl3DVUiJ5WoDXjHA6AoIAAAlBAAAgIP4BA+UwF3DVUiJ5THAhwXRVAEAgf4AEAAAdyOJ8DHJSI0VylQBAEg5yHQNRIoED0SIBBFI/8Hr7oc1plQBAF3DVUiJ5UFXQVZBVUFUU1Ax20Ux/0SHPYpUAQBFhf8PhLUAAABqAUFeRIn36DUCAACEwHUiagJBXkSJ9+glAgAAhMB1EkUx9jH/6BcCAACEwA+EgwAAAEWJ/2oDXkSJ9zHA6F8HAACJRdSJwoPKBGoEXkSJ9zHA6EoHAADoker//0mJxUmBxfoAAABMjSUgVAEATYX/dDPodur//0w56H0pRIn3TInmTIn66JMGAABIhcB/DjH/MfZqAVroTAYAAOvQSQHESSnH68hqBF5EifeLVdQxwOjsBgAASIM9uFMBAAB0EIP7A3MLid/otAAAAP/D6+ZFMe1MjSWkUwEAagNbagRBXkUx/0mD/wN0PkSJ/+iY/v//hMB0J7ABQ4A8JwF1IUSJ/4neMcDolwYAAIPg+0SJ/0SJ9onCMcDohQYAAESJ6En/x0GJxeu8SIsFR1MBAEiFwA+VwUGEzXQC/9BIjR0jagEAi3tA6PcAAACEwHQii3tASIHDKBAAADH2SInaSIPECFtBXEFdQV5BX13pYQYAAEiDxAhbQVxBXUFeQV9dw1VIieVBV0FWU0iB7IgAAACJ+0iNtWD////oRgYAAIXAdCDoOwUAAIM4BXRfSI1V5L5/ZgRAid8xwOggBgAAhcB0cmoBX2r/Xuhq6P//SYnGSI01zgYAAInfMdLoPgUAAEiFwHgNagNfTIn26Efo///rQujrBAAARIs4agNfTIn26DLo//9Bg/8FdSlIjT1WCAAAagFeMcDovAUAAIXAeBRBicaJx4ne6JQFAABEiffoDgUAAEiBxIgAAABbQV5BX13Dhf94KlVIieVTSIHsiAAAAIn7SI21cP///+iEBQAAhcB0DzHASIHEiAAAAFtdwzHAw4nf6HYFAACFwHgQdOSJw+hjBQAAOcMPlMDr2LAB69RVSInlU1BIuAEAAAAEAAAASI1d8EiJA2oBXkiJ3zHS6DIEAACFwA+fwQ+3QwaoGA+VwCDISIPECFtdw1VIieVTUGoBW4P7A3QLid/onv7////D6/BIg8QIW13DVUiJ5UFXQVZBVUFUU1BIifNJif5IuAIAAAAEAAAATI190EmJB2r/QV1qAkFcSIXbdClMif9qAV5EierouwMAAESJ50yJ9kiJ2ujjAwAASIXAfghJAcZIKcPr0kiDxAhbQVxBXUFeQV9dw1VIieVTUEiNNQ4HAABq/l/ovgMAAEiJBRthAQAx20iFwA+EJQEAAEiNNQoHAABq/l/onQMAAEiJBQJhAQBIhcAPhAYBAABIjTUaBwAAav5f6H4DAABIiQXrYAEASIXAD4TnAAAASI01SAcAAGr+X+hfAwAASIkF1GABAEiFwA+EyAAAAEiNNU4HAABq/l/oQAMAAEiJBb1gAQBIhcAPhKkAAABIjTVbBwAAav5f6CEDAABIiQWmYAEASIXAD4SKAAAASI01YwcAAGr+X+gCAwAASIkFj2ABAEiFwHRvSI01bQcAAGr+X+jnAgAASIkFfGABAEiFwHRUSI01vAQAAGr+X+jMAgAASIkFaWABAEiFwHQ5SI01uAQAAGr+X+ixAgAASIkFVmABAEiFwHQeSI01PwcAAGr+X+iWAgAASIkFQ2ABADHbSIXAD5XDidhIg8QIW13DVUiJ5UiJPS9gAQDom/7//4XAdA3/FchfAQBIhwUhYAEAXcNVSInlMcBIhwUSYAEAiwUUYAEAhcB0B+hFAgAA6+9dw1VIieVTUPD/BfpfAQBIix3rXwEASIXbdA9IifJIif5Iid//FX9fAQBIhdsPlcDw/w3SXwEASIPECFtdw1VIieVBV0FWQVVBVFNIgexIBQAASIsFqF8BAEiJfcjGBwBIiUXASIXAD4QgAQAASYn2SIs9gl8BAEiNdaj/FWBfAQCFwA+FBAEAAGogXmp/WkiLfcD/FRhfAQBIicNFMeRMi33ISIlFuEiF2w+ExAAAAEiJ3/8VAF8BAEE5xA+NtgAAAEiJ30iLdcBEiWXURIni/xXrXgEASYnFSInH/xX3XgEASInDTIl9sEmJx0nB7yBMie//FdBeAQC6AAEAAEiJx0iNtaD+///okgAAAEmJxEyJ7/8VuF4BALoABAAASInHSI21oPr//+hyAAAARI1LAUH/x0SJPCRMi32wTIn/TIn2SI0VsAUAAEyJ4UmJwDHA6LMBAACFwHgeicBJKcZ2F0kBx0SLZdRB/8RIi1246TP///9Mi33IQcYHAEiLPXZeAQBIi3Wo/xVcXgEASIHESAUAAFtBXEFdQV5BX13DVUiJ5UFWU0iD7BBIg2XoAEiF/3QxSInRSInzSIn+SIs9NV4BAEyNdehIidpNifD/FR1eAQBJgz4ASI0FMAUAAEgPRcPrB0iNBSMFAABIg8QQW0FeXcP/JXYOAAD/JXgOAAD/JXoOAAD/JXwOAAD/JX4OAAD/JYAOAAD/JYIOAAD/JYQOAAD/JYYOAAD/JYgOAAD/JYoOAAD/JYwOAAD/JY4OAAD/JZAOAAD/JZIOAAD/JZQOAAD/JZYOAAD/JZgOAAD/JZoOAAD/JaQOAAD/JaYOAAD/JagOAAD/JaoOAAD/JawOAAD/Ja4OAAD/JbAOAAD/JbIOAAD/JbQOAAD/JbYOAAD/JbgOAAD/JboOAAD/JbwOAAD/Jb4OAAD/JcAOAAD/JcIOAAD/JcQOAAD/JcYOAAD/JcgOAAD/JcoOAAD/JcwOAAD/Jc4OAAD/JdAOAAD/JdIOAAD/JdQOAAD/JdYOAAD/JdgOAAD/JdoOAABzaWd3aXJlOiBKYXZhU2NyaXB0IGRpZCBub3QgcmVzcG9uZCB0byB0aGUgc2lnbmFsIHdpdGhpbiAAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgACBtcwoAAHV2X2FzeW5jX2luaXQAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQB1dl9yZWYAdXZfdW5yZWYAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQBuYXBpX2NvZXJjZV90b19ib29sAG5hcGlfYXN5bmNfaW5pdABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBzaWd3aXJlAGdyb3VwLXdpdG5lc3MAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBidXN5CgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGlkbGUKAHNpZ3dpcmU6IGl0IGlzIGluIG5hdGl2ZSBjb2RlIG9yIGEgYmxvY2tpbmcgY2FsbCwgd2hpY2ggZ2l2ZXMgbm8gc3RhY2sKAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgc3R1Y2sKAC9kZXYvbnVsbABfWk4ydjg3SXNvbGF0ZTEwR2V0Q3VycmVudEV2AF9aTjJ2ODdJc29sYXRlMTZSZXF1ZXN0SW50ZXJydXB0RVBGdlBTMF9QdkVTMl8AX1pOMnY4MTBTdGFja1RyYWNlMTdDdXJyZW50U3RhY2tUcmFjZUVQTlNfN0lzb2xhdGVFaU5TMF8xN1N0YWNrVHJhY2VPcHRpb25zRQBfWk5LMnY4MTBTdGFja1RyYWNlMTNHZXRGcmFtZUNvdW50RXYAX1pOSzJ2ODEwU3RhY2tUcmFjZThHZXRGcmFtZUVQTlNfN0lzb2xhdGVFagBfWk5LMnY4MTBTdGFja0ZyYW1lMTVHZXRGdW5jdGlvbk5hbWVFdgBfWk5LMnY4MTBTdGFja0ZyYW1lMTNHZXRTY3JpcHROYW1lRXYAX1pOSzJ2ODEwU3RhY2tGcmFtZTExR2V0TG9jYXRpb25FdgBuYXBpX2dldF92YWx1ZV9zdHJpbmdfdXRmOAAgICAgYXQgJXMgKCVzOiVkOiVkKQoAPGFub255bW91cz4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgPCfAQAAABAAEwAAAAAAEIAUAAAAAAAQgBUAAAAAABCAFgAAAAAAEIAXAAAAAAAQgBgAAAAAABCAGQAAAAAAEIAaAAAAAAAQgBsAAAAAABCAHAAAAAAAEIAdAAAAAAAQgB4AAAAAABCAHwAAAAAAEIAgAAAAAAAQgCEAAAAAABCAIgAAAAAAEIAjAAAAAAAQgCQAAAAAABCAJQAAAAAAEIAmAAAAAAAQgCcAAAAAABCAKAAAAAAAEIApAAAAAAAQgCoAAAAAABCAKwAAAAAAEIAsAAAAAAAQgC0AAAAAABCALgAAAAAAEICCJgAAAAAAAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIpgEAAAAQAIASAAAAABAAgiYAAAAAEADY1gcAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAACQBAAAvAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAAAQAgAAUAAAAAAAAAAAAAABAAAAGAAAAAAQAgAAYAAAAAAAAAAAAAABACAA/gAAAP4SAAD+HgAA/ioAAP48AAD+TAAA/lgAAP5mAAD+cgAA/oIAAP6YAAD+pgAA/rIAAP7AAAD+2gAA/vYAAP4WAQD+JAEA/lQBAP5uAQD+fgEA/qABAP6+AQD+3gEA/vYBAP4WAgD+QAIA/mgCAP52AgD+kgIA/qICAP6wAgD+zgIA/twCAP7oAgD++gIA/hIDAP4wAwD+PAMA/k4DAP5eAwD+dAMA/oADAP6OAwD+pAMA/rYDAP7MAwBfX19lcnJvcgBfcG9sbABfcmVhZABfX19iemVybwBfY2FsbG9jAF9mcmVlAF9yYWlzZQBfa2lsbABfZ2V0cGlkAF9zaWdhY3Rpb24AX3dyaXRlAF9tbWFwAF9kbHN5bQBfc2NoZWRfeWllbGQAX3B0aHJlYWRfc2VsZgBfcHRocmVhZF9kZXRhY2gAX2Nsb3NlAF9wdGhyZWFkX21hY2hfdGhyZWFkX25wAF90aHJlYWRfaW5mbwBfZ2V0dWlkAF9wdGhyZWFkX3NpZ21hc2sAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9zaWdmaWxsc2V0AF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9zZXRzcGVjaWZpYwBfcHRocmVhZF9rZXlfY3JlYXRlAF9fZXhpdABfX19jeGFfYXRleGl0AF9leGVjdnAAX2NoZGlyAF9fTlNHZXRFbnZpcm9uAF9mY250bABfZm9yawBfc2lnd2FpdABfc2lncGVuZGluZwBfZ2V0ZHRhYmxlc2l6ZQBfZHVwMgBfZ2V0cHBpZABfc3RybGVuAF90Y3NldGF0dHIAX29wZW4AX2lvY3RsAF90Y2dldGF0dHIAX2dldHBncnAAX3RjZ2V0cGdycABfc25wcmludGYAAAAAAAABX3NpZ3dpcmUzXwAOABJhZGRfAJcBYgCxAWMA0gFncmFjZV9sZWZ0X21zAKkCZgCuAmtlZXBfbGlidXZfYWxpdmUA5wJpbmplY3QA7AJoAPECbm90ZV9pZGxlAJEDbWFrZV9nYXRlAJYDcACbA29wZW5fZ2F0ZQDOA3JlANMDd2EAnQR0AOQEcwChBWwA1gZkaWUA/AYAAmZsYWcApwFjb3B5AKwBAwCpHAADAMRfAAACZWdpbl9leGl0AMgBYXJyaWVyAM0BAwC7VwADAPs3AAADbG9zZV9nYXRlAOgBbwDtAWEAhwIDAJNkAAACcHkA/AFsbGVjdACCAgQAiMABAAMA9m0AAAJsbACfAm5fcHJpbnRfc3RhY2tzAKQCAwCoCgADAPl7AAMAm1YAAAJpbmRfY29weQDCAm9ya18AxwIDAJphAAACY29tbWFuZADdAndpdG5lc3MA4gIDAOxmAAMAyGoAAwD+MwADAP9EAAACb29rX2V4aXQAhwNhbmRsZXIAjAMDANFYAAMAgCUAAwCVbgADANpkAAADYXVzZV9yZWxheQC/A2xhbl9ncmFjZQDEA2VuZGluZwDJAwMA6D8AAwChVQADAIU8AAMAsWMAAANsZWFzZQDuA20A8wNzdW1lX3JlbGF5AJgEAwD2QAAAAm92ZV9mbGFnAI4EZW1iZXJfc3RkaW8AkwQDAPccAAMA6HMAAwCwPwAAAnRjaF8AqwRrZQDIBAACcGFyZW50AL4EbGlidXYAwwQDAM9sAAMAhi8AAwDtIwFfcGF1c2VkX3dvcmtlcnMA3wQDALNQAAADaHJlYWQAhQVha2UAlwVyaXBfZ2F0ZV9hZnRlcgCcBQMAhVEBX2tpbGwAkgUDAPZGAAMAjzsAAwDgYwAABGUAvwVpZ2FjdGlvbgDoBWNyYXRjaADtBXQA8gUAAm5kX2JhY2sA3gV0X3Rlcm1pbmFsX3Jlc2V0AOMFAwDbIAADAMd0AAMAkFsAAwD9UwAAAmRvdXRfaXNfYnJva2VuAIkGYQCOBgMApVYAAAJydF8AmwZ0ZQDQBgADYmFja2dyb3VuZF90aHJlYWQAwQZyZWxheQDGBmdyYWNlAMsGAwC+GgADALw9AAMA21UABACIzAYAAAJpbWl0X2pvaW5pbmcA8gZvY2tfZ2F0ZQD3BgMAwlgAAwCFYwADAM5UAAAAAAAAAACoClIzJxk1LVAqgwISX4ICPBgfJSA4HMMBGTneA1CbAU46I5EB9gE/nAE6fQpCR5sCqQEWlQMlEhe2AYEBEvgEIuEBEikRbiMdErUBcigzdmFWf3U4jgGJBEVHa+MCJB8aMCoVZC0rIY0BJRpcTTxSngJaUVM6QAoOiAEVcg9MKmhh8QLDAVRSMIABNjUsLzNHTgqGATSzAkRlhwI3cB8ON1s4ZzCPAjYfRBs5ogPCAVA7IGrVAiMgPOECAAAAAAACAAAADwEAACgFAAAAAAAAGgAAAA8IAAAIpgEAAAAAACoAAAAPAQAAPg0AAAAAAABhAAAADwEAACkOAAAAAAAAdAAAAA8BAAB3DgAAAAAAAJgAAAAPAQAAWxAAAAAAAADMAAAADwEAAO0RAAAAAAAA2wAAAA8BAACAEgAAAAAAAPoAAAAPAQAAhhcAAAAAAAAQAQAADwEAAP4ZAAAAAAAAMgEAAA8BAAAVNwAAAAAAAEYBAAAPAQAA+xsAAAAAAABzAQAADwEAAI8dAAAAAAAAggEAAA8BAAAFHgAAAAAAAJQBAAAPAQAAvB4AAAAAAACqAQAADwEAALAfAAAAAAAAwQEAAA8BAADoHwAAAAAAABMCAAAPAQAAdiAAAAAAAAAlAgAADwEAAH8iAAAAAAAANgIAAA8BAAB2IwAAAAAAAJACAAAPAQAAMygAAAAAAACuAgAADwEAAIUoAAAAAAAAvwIAAA8BAAD9KQAAAAAAAAoDAAAPAQAATioAAAAAAAAYAwAADwEAAKEqAAAAAAAALQMAAA8BAADbKgAAAAAAAEMDAAAPAQAAGysAAAAAAABbAwAADwEAACUrAAAAAAAAdgMAAA8BAAC7KwAAAAAAAIsDAAAPAQAAQiwAAAAAAACjAwAADwEAAFEsAAAAAAAAzAMAAA8BAACQLQAAAAAAAOADAAAPAQAAxC8AAAAAAADzAwAADwEAAJowAAAAAAAABwQAAA8GAAAIYAAAAAAAABYEAAAPAQAAhTEAAAAAAAAqBAAADwEAALExAAAAAAAAPgQAAA8BAADgMQAAAAAAAFgEAAAPAQAAEzIAAAAAAABtBAAADwEAAFoyAAAAAAAAgQQAAA8BAABsMwAAAAAAAJgEAAAPAQAASDUAAAAAAACvBAAADwEAAE82AAAAAAAAxgQAAA8BAAD2NgAAAAAAAD4FAAAPAQAA6DkAAAAAAABXBQAADwEAAEc6AAAAAAAAqwUAAA8BAAD5PQAAAAAAABEAAAABAAD+AAAAAAAAAABMAAAAAQAA/gAAAAAAAAAAVQAAAAEAAP4AAAAAAAAAAFsAAAABAAD+AAAAAAAAAACKAAAAAQAA/gAAAAAAAAAAkgAAAAEAAP4AAAAAAAAAAKwAAAABAAD+AAAAAAAAAAC0AAAAAQAA/gAAAAAAAAAAugAAAAEAAP4AAAAAAAAAAMEAAAABAAD+AAAAAAAAAADtAAAAAQAA/gAAAAAAAAAA9AAAAAEAAP4AAAAAAAAAACsBAAABAAD+AAAAAAAAAABYAQAAAQAA/gAAAAAAAAAAZgEAAAEAAP4AAAAAAAAAANcBAAABAAD+AAAAAAAAAADeAQAAAQAA/gAAAAAAAAAA7gEAAAEAAP4AAAAAAAAAAAYCAAABAAD+AAAAAAAAAABMAgAAAQAA/gAAAAAAAAAAVAIAAAEAAP4AAAAAAAAAAGMCAAABAAD+AAAAAAAAAABzAgAAAQAA/gAAAAAAAAAAhAIAAAEAAP4AAAAAAAAAANECAAABAAD+AAAAAAAAAADhAgAAAQAA/gAAAAAAAAAA9QIAAAEAAP4AAAAAAAAAALcDAAABAAD+AAAAAAAAAADFAwAAAQAA/gAAAAAAAAAA2AQAAAEAAP4AAAAAAAAAAOcEAAABAAD+AAAAAAAAAADuBAAAAQAA/gAAAAAAAAAA9AQAAAEAAP4AAAAAAAAAAPwEAAABAAD+AAAAAAAAAAADBQAAAQAA/gAAAAAAAAAACQUAAAEAAP4AAAAAAAAAABgFAAABAAD+AAAAAAAAAAAhBQAAAQAA/gAAAAAAAAAALQUAAAEAAP4AAAAAAAAAADYFAAABAAD+AAAAAAAAAAB0BQAAAQAA/gAAAAAAAAAAfQUAAAEAAP4AAAAAAAAAAIQFAAABAAD+AAAAAAAAAACKBQAAAQAA/gAAAAAAAAAAlQUAAAEAAP4AAAAAAAAAAKAFAAABAAD+AAAAAAAAAADGBQAAAQAA/gAAAAAAAAAALwAAADEAAAAyAAAAMAAAADMAAAA0AAAANwAAADYAAAA1AAAAOAAAADkAAAA6AAAAOwAAAD0AAAA8AAAAPwAAAD4AAABAAAAAQQAAAAAAAIBCAAAARQAAAEMAAABEAAAARgAAAEcAAABJAAAASAAAAEsAAABKAAAATwAAAE0AAABMAAAAUAAAAFEAAABVAAAAVAAAAFIAAABOAAAAUwAAAFYAAABcAAAAWQAAAFgAAABaAAAAVwAAAFsAAABdAAAALwAAADEAAAAyAAAAMAAAADMAAAA0AAAANwAAADYAAAA1AAAAOAAAADkAAAA6AAAAOwAAAD0AAAA8AAAAPwAAAD4AAABAAAAAQQAAAEIAAABFAAAAQwAAAEQAAABGAAAARwAAAEkAAABIAAAASwAAAEoAAABPAAAATQAAAEwAAABQAAAAUQAAAFUAAABUAAAAUgAAAE4AAABTAAAAVgAAAFwAAABZAAAAWAAAAFoAAABXAAAAWwAAAF0AAAAAAAAAIABfc2lnd2lyZTNfY2FsbABfX19lcnJvcgBfc2lnd2lyZTNfc3RhdGUAX3NpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAF9fX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlM19hZGRfZmxhZwBfc2lnd2lyZTNfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTNfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUzX3dha2UAX3NpZ3dpcmUzX2hhbmRsZXIAX3dyaXRlAF9tbWFwAF9zaWd3aXJlM193YXRjaF9saWJ1dgBfc2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUzX25vdGVfaWRsZQBfc2lnd2lyZTNfYmFycmllcgBfcHRocmVhZF9zZWxmAF9zY2hlZF95aWVsZABfc2lnd2lyZTNfdGFrZQBfc2lnd2lyZTNfcGVuZGluZwBfc2lnd2lyZTNfc3RhcnRfcmVsYXkAX3NpZ3dpcmUzX3Jlc3VtZV9yZWxheQBfc2lnd2lyZTNfcGF1c2VfcmVsYXkAX2Nsb3NlAF9wdGhyZWFkX2RldGFjaABfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX3NpZ3dpcmUzX3JlbGVhc2UAX3NpZ3dpcmUzX2luamVjdABfc2lnd2lyZTNfdGhyZWFkX2tpbGwAX2dldHVpZABfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3B0aHJlYWRfc2lnbWFzawBfc2lnZmlsbHNldABfc2lnd2lyZTNfd2FrZV9wYXVzZWRfd29ya2VycwBfc2lnd2lyZTNfdGhyZWFkAF9zaWd3aXJlM19zY3JhdGNoAF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9rZXlfY3JlYXRlAF9wdGhyZWFkX3NldHNwZWNpZmljAF9zaWd3aXJlM19kaWUAX3NpZ3dpcmUzX3BsYW5fZ3JhY2UAX3NpZ3dpcmUzX3N0YXJ0X2dyYWNlAF9zaWd3aXJlM19ncmFjZV9sZWZ0X21zAF9zaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAF9zaWd3aXJlM19iZWdpbl9leGl0AF9zaWd3aXJlM19saW1pdF9qb2luaW5nAF9zaWd3aXJlM19ob29rX2V4aXQAX19fY3hhX2F0ZXhpdABfX2V4aXQAX3NpZ3dpcmUzX3NpZ2FjdGlvbgBfc2lnd2lyZTNfYWRkX2NvcHkAX3NpZ3dpcmUzX2ZpbmRfY29weQBfc2lnd2lyZTNfY29weQBfc2lnd2lyZTNfbG9ja19nYXRlAF9zaWd3aXJlM19vcGVuX2dhdGUAX3NpZ3dpcmUzX3RyaXBfZ2F0ZV9hZnRlcgBfc2lnd2lyZTNfY2xvc2VfZ2F0ZQBfc2lnd2lyZTNfbWFrZV9nYXRlAF9zaWd3aXJlM19mb3JrX2NvbW1hbmQAX3NpZ3dpcmUzX2Zvcmtfd2l0bmVzcwBfc2lnd2lyZTNfd2F0Y2hfcGFyZW50AF9zaWd3aXJlM19jb2xsZWN0AF9fTlNHZXRFbnZpcm9uAF9jaGRpcgBfZHVwMgBfZXhlY3ZwAF9mY250bABfZm9yawBfZ2V0ZHRhYmxlc2l6ZQBfZ2V0cHBpZABfc2lncGVuZGluZwBfc2lnd2FpdABfc3RybGVuAF9zaWd3aXJlM19yZW1lbWJlcl9zdGRpbwBfc2lnd2lyZTNfc2V0X3Rlcm1pbmFsX3Jlc2V0AF9nZXRwZ3JwAF9pb2N0bABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgBfc2lnd2lyZTNfY2FuX3ByaW50X3N0YWNrcwBfc25wcmludGYA";

// ffi/trampoline/builds/linux-arm64.ts
var linux_arm64_default = "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAAMiNAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADEJAAAAAAAAMQkAAAAAAAAAAABAAAAAAABAAAABQAAAMQkAAAAAAAAxCQBAAAAAADEJAEAAAAAAFxkAAAAAAAAXGQAAAAAAAAAAAEAAAAAAAEAAAAGAAAAIIkAAAAAAAAgiQIAAAAAACCJAgAAAAAAgAMAAAAAAADgBgAAAAAAAAAAAQAAAAAAAQAAAAYAAACgjAAAAAAAAKCMAwAAAAAAoIwDAAAAAABUAAAAAAAAAPirCAAAAAAAAAABAAAAAAACAAAABgAAACCJAAAAAAAAIIkCAAAAAAAgiQIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAIIkAAAAAAAAgiQIAAAAAACCJAgAAAAAAgAMAAAAAAADgBgAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABXAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABzAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACrAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADDAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA3AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC8AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AgAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACNAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADSAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACQAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABGBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABMBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABSBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABgBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB9BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACCBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACNBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADKBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAFBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAZBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAApBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7BQAAEAAAAAAAAAAAAAAAAAAAAAAAAACLBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACSBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACnBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4BQAAEAAAAAAAAAAAAAAAAAAAAAAAAADNBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADmBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAABBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA2BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA+BgAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABQBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABVBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAD1AAAAEgAIAJQ7AQAAAAAAWAIAAAAAAAAKAQAAEgAIAOw9AQAAAAAAIAAAAAAAAABgAgAAEgAIAGhRAQAAAAAAZAAAAAAAAADFAgAAEgAIAAxUAQAAAAAAXAAAAAAAAADsAgAAEgAIALBUAQAAAAAASAAAAAAAAAABAwAAEgAIAPhUAQAAAAAABAAAAAAAAAC3AwAAEgAIADRcAQAAAAAAmAAAAAAAAAAJBAAAEgAIAAxeAQAAAAAAbAAAAAAAAAAdBAAAEgAIAHheAQAAAAAAZAAAAAAAAAAkAQAAEgAIAHxkAQAAAAAAFAAAAAAAAABGAwAAEgAIAGRWAQAAAAAAFAAAAAAAAADKAwAAEgAIAHBdAQAAAAAAPAAAAAAAAABnBAAAEgAIAARiAQAAAAAApAEAAAAAAABLBQAAEgAIAMR1AQAAAAAA/AAAAAAAAABhAAAAEgAIAIwvAQAAAAAAYAAAAAAAAABnAQAAEgAIAJBCAQAAAAAAmAAAAAAAAAAyAwAAEgAIALxVAQAAAAAAIAAAAAAAAADdAwAAEgAIAKxdAQAAAAAAIAAAAAAAAABdBgAAEgAIABiDAQAAAAAALAAAAAAAAAB+BgAAEgAIALSEAQAAAAAAgAAAAAAAAAB9AgAAEgAIAMxRAQAAAAAALAEAAAAAAADwAwAAEgAIAMxdAQAAAAAAQAAAAAAAAADJAAAAEgAIADQ0AQAAAAAABAAAAAAAAADCAQAAEgAIALxFAQAAAAAAPAAAAAAAAAD7AQAAEgAIAPhGAQAAAAAAKAIAAAAAAAAMAgAAEgAIACxJAQAAAAAARAAAAAAAAADYAgAAEgAIAGhUAQAAAAAASAAAAAAAAACwAAAAEgAIACgyAQAAAAAAQAAAAAAAAABWAQAAEgAIAHRAAQAAAAAAFAAAAAAAAAC0AgAAEgAIAGBTAQAAAAAAZAAAAAAAAACGAQAAEgAIADREAQAAAAAA/AAAAAAAAADYAQAAEgAIAPhFAQAAAAAAAAEAAAAAAAAYAwAAEgAIAPxUAQAAAAAAGAAAAAAAAAB9AwAAEgAIAPhXAQAAAAAA/AEAAAAAAABlBQAAEgAIAAB3AQAAAAAAiAAAAAAAAAAgAAAAEQAPAKA7BAAAAAAAqBAGAAAAAABdAwAAEgAIAHhWAQAAAAAAYAAAAAAAAADRBAAAEgAIABRoAQAAAAAAaAAAAAAAAACpAwAAEQAOAKiMAwAAAAAAQAAAAAAAAAAaBgAAEgAIAEx+AQAAAAAAnAAAAAAAAAABAAAAEgAIAMQkAQAAAAAAaAAAAAAAAADXAAAAEgAIAPQ0AQAAAAAA/AEAAAAAAAAwBAAAEgAIANRfAQAAAAAAbAEAAAAAAAC5BAAAEgAIAExkAQAAAAAAJAAAAAAAAADpBAAAEgAIAKRoAQAAAAAAPAAAAAAAAAAxBQAAEgAIAARtAQAAAAAAIAEAAAAAAAB6AAAAEgAIAOwvAQAAAAAARAAAAAAAAAB1AQAAEgAIAChDAQAAAAAAhAAAAAAAAACXAwAAEgAIADBbAQAAAAAAZAAAAAAAAAAvAAAAEgAIAHguAQAAAAAAZAAAAAAAAAAjAgAAEgAIADxKAQAAAAAAuAEAAAAAAACbBAAAEgAIAKhjAQAAAAAARAAAAAAAAAANAAAAPgAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcAAgQAEQAAcAIAAACgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUUEBAAJIoEEAAAAEAAAAZAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM+AAAARwAAAEkAAABMAAAAUgAAAFQAAABZAAAAXAAAAGEAAABkAAAAZgAAAGwAAABvAAAA6N1t3KbXwE6GM8pYQhHu7MAryOF8sDGtrOPsuKZLfKRvvK2hBBmRth1j8yp6/fe+TtHT80VqxwfyWp001t64ik5SMyLCGKOp1ssqBpWSPIFoe+4cAR4pW/iDuor+2wgFcmRdGc7srQN9rCBfioM28hjK2EA5ABhi+kaI4mp7+ojO9PxiUhi5gRloK5kS5MzhOlrAiAPRzw2syK+KifaX0YyMr4oONGYOYLzG/RZRC64amsOrl6ZSXzgGOXj2sIx/lcSbNNT20NN0lhRI8fr1cnIAAAByAAAAWgAAAAcAAAA6AAAAAAAAAAEAAAAAAAAAXgAAAAAAAAAhAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB0AAAAAAAAALgAAAEYAAAAAAAAAYwAAAGgAAAA1AAAATgAAAF0AAAAAAAAAAAAAAG8AAABlAAAAEAAAAAAAAAAsAAAAEQAAAAMAAABcAAAAAAAAAD8AAAAAAAAACwAAAFcAAAAbAAAAAAAAAAAAAAAvAAAAQgAAAAAAAAAAAAAAUwAAAAAAAAAAAAAAAAAAACgAAABuAAAAHAAAADIAAABbAAAAbQAAABgAAABHAAAAOAAAAGAAAABnAAAATQAAAHEAAAAAAAAAIwAAAAAAAAApAAAAZAAAAAAAAABUAAAAAAAAAAAAAAAnAAAAbAAAABIAAABWAAAAaQAAAFkAAABwAAAASQAAAA0AAAAAAAAAAAAAAAAAAAAxAAAAQwAAACAAAABIAAAAMwAAACYAAAA+AAAAUAAAAD0AAABBAAAAIgAAAFUAAAArAAAAHgAAAEsAAABrAAAAZgAAAAYAAAAAAAAAJQAAADQAAAAaAAAAAAAAAAUAAABiAAAATwAAACoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAABUAAAAAAAAAFAAAAAAAAAAKAAAAAAAAAAAAAAAAAAAAHwAAAA8AAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAAAAAADgAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAJAAAAAAAAAA2AAAADAAAAEQAAAAAAAAAAAAAADkAAAAWAAAASgAAAAAAAAAAAAAAAAAAADAAAABFAAAAUQAAADwAAAAZAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOwAAAFgAAABMAAAAUgAAAAAAAAAJAAAAXwAAAAAAAABhAAAAAAAAADcAAAAXAAAAAAAAAGoAAAAAAAAAAHNpZ3dpcmUzX2NhbGwAX19lcnJub19sb2NhdGlvbgBzaWd3aXJlM19zdGF0ZQBzaWd3aXJlM19zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABtZW1zZXQAcmVhZABwb2xsAHNpZ3dpcmUzX2FkZF9mbGFnAGNhbGxvYwBzaWd3aXJlM19yZW1vdmVfZmxhZwBmcmVlAHJhaXNlAHNpZ2FjdGlvbgBnZXRwaWQAa2lsbABzaWd3aXJlM19zZW5kX2JhY2sAd3JpdGUAc2lnd2lyZTNfd2FrZQBzaWd3aXJlM19oYW5kbGVyAHN5c2NhbGwAbW1hcABzaWd3aXJlM193YXRjaF9saWJ1dgBzaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAHNpZ3dpcmUzX25vdGVfaWRsZQBkbHN5bQBwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTNfYmFycmllcgBzaWd3aXJlM190YWtlAHNpZ3dpcmUzX3BlbmRpbmcAc2lnd2lyZTNfc3RhcnRfcmVsYXkAc2NoZWRfZ2V0YWZmaW5pdHkAcHRocmVhZF9kZXRhY2gAY2xvc2UAc2lnd2lyZTNfcmVzdW1lX3JlbGF5AHNpZ3dpcmUzX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTNfcmVsZWFzZQBzaWd3aXJlM19pbmplY3QAZ2V0dWlkAHNpZ3dpcmUzX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUzX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlM19zY3JhdGNoAHNpZ3dpcmUzX2RpZQBfZXhpdABzaWd3aXJlM19wbGFuX2dyYWNlAHNpZ3dpcmUzX3N0YXJ0X2dyYWNlAHNpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlM19iZWdpbl9leGl0AHNpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTNfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlM19zaWdhY3Rpb24AbWVtY3B5AHNpZ3dpcmUzX2FkZF9jb3B5AHNpZ3dpcmUzX2NvcHkAc2lnd2lyZTNfZmluZF9jb3B5AHNpZ3dpcmUzX2xvY2tfZ2F0ZQBzaWd3aXJlM19vcGVuX2dhdGUAc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUzX2Nsb3NlX2dhdGUAc2lnd2lyZTNfbWFrZV9nYXRlAHNpZ3dpcmUzX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlM19mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfY29sbGVjdABzdHJsZW4Ac2lnd2lyZTNfcmVtZW1iZXJfc3RkaW8Ac2lnd2lyZTNfc2V0X3Rlcm1pbmFsX3Jlc2V0AHRjc2V0YXR0cgB0Y2dldGF0dHIAaW9jdGwAdGNnZXRwZ3JwAGdldHBncnAAc2lnd2lyZTNfY2FuX3ByaW50X3N0YWNrcwBzaWd3aXJlM19lbXVsYXRlX3NpZ25hbGZkAHNpZ3dpcmUzX3dyYXBfaW1wb3J0cwBkbF9pdGVyYXRlX3BoZHIAc3RyY21wAGdldHBhZ2VzaXplAG1wcm90ZWN0AGV4ZWN2ZQBzZXRpdGltZXIAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlM19tYXNrX290aGVyX3RocmVhZHMAb3BlbmRpcgByZXdpbmRkaXIAcmVhZGRpcgBhdG9pAHN0cm5jbXAAc2lnd2lyZTNfYXdhaXRfaGFuZGxlcnMAc2lnbmFsZmQAc2lnd2lyZTNfcmVhZF9yZWFsdGltZV9pbl9iYWNrZ3JvdW5kAAAwigIAAAAAAAMEAAAAAAAAoDsEAAAAAAA4igIAAAAAAAMEAAAAAAAAmDQEAAAAAABAigIAAAAAAAMEAAAAAAAAoIwDAAAAAABIigIAAAAAAAMEAAAAAAAA8IwDAAAAAABQigIAAAAAAAMEAAAAAAAAYEwKAAAAAABYigIAAAAAAAMEAAAAAAAA9DQBAAAAAABgigIAAAAAAAMEAAAAAAAAiGwKAAAAAABoigIAAAAAAAMEAAAAAAAAgGwKAAAAAABwigIAAAAAAAMEAAAAAAAAaGwKAAAAAAB4igIAAAAAAAMEAAAAAAAA+DQEAAAAAACAigIAAAAAAAMEAAAAAAAAUEwKAAAAAACIigIAAAAAAAMEAAAAAAAAlE8BAAAAAACQigIAAAAAAAMEAAAAAAAAeGwKAAAAAACYigIAAAAAAAMEAAAAAAAAqIwDAAAAAADAjAMAAAAAAAMEAAAAAAAAoDsEAAAAAADIjAMAAAAAAAMEAAAAAAAA9DQBAAAAAADQjAMAAAAAAAMEAAAAAAAAjE4BAAAAAADYjAMAAAAAAAMEAAAAAAAAiGwKAAAAAACgigIAAAAAAAEEAAAhAAAAAAAAAAAAAADAigIAAAAAAAIEAAABAAAAAAAAAAAAAADIigIAAAAAAAIEAAACAAAAAAAAAAAAAADQigIAAAAAAAIEAAADAAAAAAAAAAAAAADYigIAAAAAAAIEAAAEAAAAAAAAAAAAAADgigIAAAAAAAIEAAAFAAAAAAAAAAAAAADoigIAAAAAAAIEAAAGAAAAAAAAAAAAAADwigIAAAAAAAIEAAAHAAAAAAAAAAAAAAD4igIAAAAAAAIEAAAIAAAAAAAAAAAAAAAAiwIAAAAAAAIEAAAJAAAAAAAAAAAAAAAIiwIAAAAAAAIEAAAKAAAAAAAAAAAAAAAQiwIAAAAAAAIEAAALAAAAAAAAAAAAAAAYiwIAAAAAAAIEAAAMAAAAAAAAAAAAAAAgiwIAAAAAAAIEAAANAAAAAAAAAAAAAAAoiwIAAAAAAAIEAAAOAAAAAAAAAAAAAAAwiwIAAAAAAAIEAAAPAAAAAAAAAAAAAAA4iwIAAAAAAAIEAAAQAAAAAAAAAAAAAABAiwIAAAAAAAIEAAARAAAAAAAAAAAAAABIiwIAAAAAAAIEAAASAAAAAAAAAAAAAABQiwIAAAAAAAIEAAATAAAAAAAAAAAAAABYiwIAAAAAAAIEAAAUAAAAAAAAAAAAAABgiwIAAAAAAAIEAAAVAAAAAAAAAAAAAABoiwIAAAAAAAIEAAAWAAAAAAAAAAAAAABwiwIAAAAAAAIEAAAXAAAAAAAAAAAAAAB4iwIAAAAAAAIEAAAYAAAAAAAAAAAAAACAiwIAAAAAAAIEAAAZAAAAAAAAAAAAAACIiwIAAAAAAAIEAAAaAAAAAAAAAAAAAACQiwIAAAAAAAIEAAAbAAAAAAAAAAAAAACYiwIAAAAAAAIEAAAcAAAAAAAAAAAAAACgiwIAAAAAAAIEAAAdAAAAAAAAAAAAAACoiwIAAAAAAAIEAAAeAAAAAAAAAAAAAACwiwIAAAAAAAIEAAAfAAAAAAAAAAAAAAC4iwIAAAAAAAIEAAAgAAAAAAAAAAAAAADAiwIAAAAAAAIEAAAiAAAAAAAAAAAAAADIiwIAAAAAAAIEAAAjAAAAAAAAAAAAAADQiwIAAAAAAAIEAAAkAAAAAAAAAAAAAADYiwIAAAAAAAIEAAAlAAAAAAAAAAAAAADgiwIAAAAAAAIEAAAmAAAAAAAAAAAAAADoiwIAAAAAAAIEAAAnAAAAAAAAAAAAAADwiwIAAAAAAAIEAAAoAAAAAAAAAAAAAAD4iwIAAAAAAAIEAAApAAAAAAAAAAAAAAAAjAIAAAAAAAIEAAAqAAAAAAAAAAAAAAAIjAIAAAAAAAIEAAArAAAAAAAAAAAAAAAQjAIAAAAAAAIEAAAsAAAAAAAAAAAAAAAYjAIAAAAAAAIEAAAtAAAAAAAAAAAAAAAgjAIAAAAAAAIEAAAuAAAAAAAAAAAAAAAojAIAAAAAAAIEAAAvAAAAAAAAAAAAAAAwjAIAAAAAAAIEAAAwAAAAAAAAAAAAAAA4jAIAAAAAAAIEAAAxAAAAAAAAAAAAAABAjAIAAAAAAAIEAAAyAAAAAAAAAAAAAABIjAIAAAAAAAIEAAAzAAAAAAAAAAAAAABQjAIAAAAAAAIEAAA0AAAAAAAAAAAAAABYjAIAAAAAAAIEAAA1AAAAAAAAAAAAAABgjAIAAAAAAAIEAAA2AAAAAAAAAAAAAABojAIAAAAAAAIEAAA3AAAAAAAAAAAAAABwjAIAAAAAAAIEAAA4AAAAAAAAAAAAAAB4jAIAAAAAAAIEAAA5AAAAAAAAAAAAAACAjAIAAAAAAAIEAAA6AAAAAAAAAAAAAACIjAIAAAAAAAIEAAA7AAAAAAAAAAAAAACQjAIAAAAAAAIEAAA8AAAAAAAAAAAAAACYjAIAAAAAAAIEAAA9AAAAAAAAAAAAAABpb3UtAF9aTksydjgxMFN0YWNrVHJhY2U4R2V0RnJhbWVFUE5TXzdJc29sYXRlRWoAc2lnd2lyZQAgICAgYXQgJXMgKCVzOiVkOiVkKQoAcG9zaXhfc3Bhd24Ac2lnd2lyZTogSmF2YVNjcmlwdCBpcyBpZGxlCgBfWk4ydjg3SXNvbGF0ZTEwR2V0Q3VycmVudEV2AG5hcGlfZ2V0X3ZhbHVlX3N0cmluZ191dGY4AC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbABfWk5LMnY4MTBTdGFja0ZyYW1lMTNHZXRTY3JpcHROYW1lRXYAc2lnd2lyZTogSmF2YVNjcmlwdCBkaWQgbm90IHJlc3BvbmQgdG8gdGhlIHNpZ25hbCB3aXRoaW4gACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAX1pOSzJ2ODEwU3RhY2tGcmFtZTE1R2V0RnVuY3Rpb25OYW1lRXYAPGFub255bW91cz4AcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAX1pOSzJ2ODEwU3RhY2tUcmFjZTEzR2V0RnJhbWVDb3VudEV2AG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAHNpZ3dpcmU6IGl0IGlzIGluIG5hdGl2ZSBjb2RlIG9yIGEgYmxvY2tpbmcgY2FsbCwgd2hpY2ggZ2l2ZXMgbm8gc3RhY2sKAF9aTjJ2ODEwU3RhY2tUcmFjZTE3Q3VycmVudFN0YWNrVHJhY2VFUE5TXzdJc29sYXRlRWlOUzBfMTdTdGFja1RyYWNlT3B0aW9uc0UAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGJ1c3kKAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgc3R1Y2sKAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAX1pOSzJ2ODEwU3RhY2tGcmFtZTExR2V0TG9jYXRpb25FdgAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABfWk4ydjg3SXNvbGF0ZTE2UmVxdWVzdEludGVycnVwdEVQRnZQUzBfUHZFUzJfAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAP/DANH9ewGp/UMAkegDB6qnJ0KpCgBA+fRPAqnzAwCq4AMBquEDAqriAwOq4wMEquQDBarlAwaq5gMIqukDAPlAAT/W9AMAqhUYAJQIAIC54AMUqv17QaloBgD59E9Cqf/DAJHAA1/WHyAD1Uk+ExABCAGpKAFA+QgkAKlIAAC0AAUA+SgBANAAfQb5wANf1gkEQPnpAAC0CABA+SgBAPloAAC0CQRA+QkFAPkfBAD5wANf1v17vqnzCwD5MwEA0P0DAJFgfkb5YAAAtPH//5f9//8X8wtA+f17wqjAA1/WKACAUgkEAFEIIcmaHyAD1Sk6ExApAUD56QAAtCoNQPlfAQjqgP//VCoJQPlA/Z+I+f//F8ADX9b9e76p8wsA+f0DAJHzAwCq3wkAlAgAsBJpAgDL8wtA+T8BCOsosYiaCf1/kwABKQr9e8KowANf1ohSgFIfIAPVKTcTEAkkKJvoAx+qH1EA8cAAAFQqaGi4KwEIiwgRAJFq/Z+I+v//F+gDH6opUQCRH/kJ8cgAAFRKaGg4igAANCppKDgIBQCR+v//Fz9pKDjAA1/W/Xu+qfMLAPn9AQCUqAAA0AgZRfkI0QCRCP3fiB8BE2uhAABUKACAUokBALApRRORKP2fCPMLQPn9e8KowANf1v17van2VwGptgAA0P0DAJH0TwKp9AMBKvMDACrWGkX51dIAkaj+34ioBAA0fwYAMSAEAFTI0gCRCP3fiB8BE2ugAwBUiVKAUh8gA9UoMBMQaiIpm0ohAJFK/d+IXwkAcSEBAFTK0gCRSv3fiEp9qgpJIambKSEAkSn934g/CQBx4QEAVMnSAJEq/d+IXwUAMSEBAFQp/d+IilKAUil9qQooIaqbCCEAkQj934gfBQBxYQAAVOADHyocAAAUfwkAlB8gA9UoaRgQCcA0ywohAJF/BgAxIACAUkn9n8gKwQCRCf2fyAlhAJFf/Z/ICkEAkT/9n8gJ5QCRX/2fyArxAJE//Z8ICeEAkQgBAZE//Z8I6QOTGkn9n4gf/Z8IyOIAkR/9n4iz/p+I9E9CqfZXQan9e8OowANf1v17v6n9AwCRAwAAlP17wah5//8XqAAA0IlSgFIfIAPVyicTEAgZRfkI0QCRCP3fiAh9qAoIKambCQCwEgj934gfAQlrYQAAVAgA+JIGAAAUHyAD1eliGBAIfUCTKf3fyCgBCIuJAQCwKaESkSn938g/AQjrKrGImj8BAPEAAYqawANf1v17van0TwKp9AMBKuEDHyr2VwGpewEAlPUDACrAAQA3iAEAsAhRE5EJ/d+ISQEANAj934gfARNrYQIAVFQCADaIAQCwCGETkQj93wgoAgA3MwAAFJYBALDWghKRiQIAEsjSAJHK4gCRE/2fiEn9nwgjCQCU6AMAqqACABLI/p/IKAAAFH8KAHEEEVN6gQQAVLQAANCJUoBSHyAD1cofExCUGkX5iNIAkQj934gIfagKCCmpmwgRAJEI/d+ICAMANJUBALC1ohKRtv7fyAwJAJToAxaqlgAAtYgBALAIgRKRCP3fyAgACMtpAIBSHyUD8eCziRp2AQC1HyUD8SsBAFSI4gCRE/2fiP0IAJToAwCqQACAUqj+n8gCAAAU4AMfKvRPQqn2V0Gp/XvDqMADX9b9e76p8wsA+ZMBALBzwhKRaLIAkSwBAJSoAADQaYYAkSoAgFIIGUX5YP6fyCr9nwgI0QCRCP3fiKgAADSE//+XHwAAceAXnxoCAAAU4AMfKvMLQPn9e8KowANf1v17vqnzCwD5kwEAsHPiEpFoogCRFQEAlGD+n8jzC0D5/XvCqMADX9b9e76p8wsA+ZMBALBzAhORaP7fyP0DAJFoAAC1ywgAlGD+n8jzC0D5/XvCqMADX9aoAADQCBlF+QixAJEI/d+I6AAANIgBALAIARORCP3fyB8BAPHgB58awANf1uADHyrAA1/WiAEAsAhxE5EA/d+IQAAANMADX9b9e7+p/QMAkQYAAJSoAYBSHwAAcgARnxr9e8GowANf1qgAANAIGUX5CbEAkSn934gJAQA0iQEAsCkBE5Ep/d/IiQAAtAjRAJEI/d+IaAAANOADHyrAA1/WiAEAsAjBEpEI/d/IHwEA8eAXnxrAA1/W/Xu/qf0DAJGWCACUiAEAsAghE5EJ/V/IqQAAtQD9Ccip//81IACAUgMAABTgAx8qXz8D1f17wajAA1/W/Xu9qfZXAan9AwCR9E8CqfMDAKok//+XtgAA0B8gA9X1DBMQ1hpF+aAAADQfIAPVAaz3cBR9gFISAAAUH///lx8gA9WISBgQydIAkQj938gp/d+IilKAUil9qQoUAAhLiP//kAhtDpEpVaqbKf3fiD8BFGuJ//+QKWEMkSHBiJrgAxOqEgAAlOEDFCoWAACUgf//kCHEBJENAACUyNIAkYlSgFII/d+ICH2oCghVqZsBUQCRBgAAlAAAE0v0T0Kp9ldBqf17w6jAA1/WKABAOYgAADQhBACRCBQAOPz//xfAA1/W/Xu+qfMLAPnzAwEqPygAcf0DAJGLAABUSAGAUmEKyBr4//+XSAGAUmkOyBoozQgb8wtA+QjBABEIFAA4/XvCqMADX9b9e7yp9wsA+YgBALAI4RKR9lcCqf0DAJH0TwOpCf3fyAkCALQI/d/IAMEgi1H+/5egAgA1iAEAsAhxE5EqAIBSCf3fiAgRAJEI/d+IPwEAcUoVipoIAYkaQIEIqgsAABTzAwGqev//l+ABADaIAQCwCAETkQj938gA6QORPf7/l8AFADQAfGDT6AMfqvRPQ6nhAwgq9ldCqfcLQPn9e8SowANf1rUAANCJAQCwKUUTkbUaRfkfIAPV9v4SEKjSAJEX/d+IKf3fCGkCADcI/d+IiVKAUgh9qAoIWambCCEAkQj934gfCQBxYQEAVB8gA9XoORgQCP3fyAChD5Ed/v+X9AMAKtcAADXoAx+q4H9gst///xcUALASl///NJj+/5dAAQA0NAEANB8AFGsIsJQaAH1g09X//xcgAIDS6AMfqqABwPLS//8XYAI/1rQAADSQ/v+XANAHkQb+/5dA+f81iAEAsAjBEpEJ/d/IqQAAtAj938gAQR+R/v3/l0D4/zWo0gCRCP3fiP8CCGsBAwBUqOIAkQn934jpAAA1qNIAkYlSgFII/d+ICH2oCghZqZsIMQCRqdIAkQr934go/d+IiVKAUl8BAHEIfagKCFmpmwhBAJEJ/d+IKACAUgsViJopAYoaYIEJqqn//xfgAx8qpf//F/0DAJEA/Z+IwAcAFP0DAJHzAwAqD/7/F/17van1CwD5tQAA0P0DAJH0TwKptSJF+aj+34hoAPg3FACAEgsAABQCfECT8wMBKgEAAJAhcDuRoGMAkbUHAJT0AwAqQAAANbP+n4jOBwCU4AMUKvRPQqn1C0D5/XvDqMADX9b9e7yp/F8Bqf0DAJH2VwKp9E8Dqf+DCdH1IwGR8wMAquEDHyqgEgCRgkKAUpoVAJTzSwC5twAA0OgDHyr3JkX5NgCAUvabAHmoAAA04EtAueEjAJECCIBSkxUAlD0EAJTzAwCqDxUAlPsQAJToAkC5oEIAkehbCimBEQCU9AMAquADE6o/BACUBQEAlFoNAJTpCQCU4gMAKuAjAZGBCgCRhRUAlOifQHko/f817P//F/17van0TwKp8wMBqvQDAKogAIBSAQSAUvZXAan9AwCRfRUAlPUDAKogAQC0HQQAlPYDAKrgAxWq4QMUquIDE6pY/f+X4AMWqiIEAJTgAxWq9E9CqfZXQan9e8OowANf1v17vqn0TwGp/QMAkfMDAKoMBACU9AMAqpMAALTgAxOqUv3/lwIAABRZ/f+X4AMUqhAEAJTgAxOq9E9Bqf17wqhhFQAUCABAuR9tAHFhAQBUCAhAuR8ZADFhAgBUHyAD1ahaGBAI4RiRCP3fyB8FAPHgl58awANf1ggFAFEpAIBSKCHImgmbgFIJAKhyHwEJ6qAAAFQICEC5HwEAceDXnxrAA1/W4AMfKsADX9b9e72p9E8CqRMAgLkIA4BS9lcBqakAALD9AwCRKRlF+WgmKJsVwQ6RqP7fyB8JAPFDAwBUqEIAkfQDAKr2AwGqCP3fyGgA+DbgAxMq1QYAlGgGAFEpAIBSyhZA+asiAJEoIciaQACAUmn938hIAQiqAQEJqroGAJTgAxWq4QMTKuIDFKrjAxaq9E9CqfZXQan9e8Oo1AYAFOADEyrBBgCU4AMTKvRPQqn2V0Gp/XvDqB4VABT/AwXR/XsSqagAALD9gwSR/E8TqfMDAKoIGUX5CLEOkQj934gJAEC5KQUAUQglyZqIAAA2aApAuR8BAnGABABUiayM0mgWQPmJbqzyqUzN8skt7fIfAQnroAMAVCEAABLgAxOquwYAlCADADcB5ABvYApArWMKwD1gAkC5qAMC0eIjAJHhAx+qAAkArQMFAa0BBQKtAQUDrfsUAJToB0D5HwUA8agAAFT7FACUYQJAuf0UAJQGAAAUogAAsGACQLmhAwLRQihF+QABP9b8T1Op/XtSqf8DBZHAA1/W/Xu+qfRPAanzAwCq4AMfKgEAgJL9AwCRbQYAlPQDAKrgAxOqIQCAUr///5fhAxSq9E9BqUAAgFL9e8KoZAYAFP9DA9H9ewqp4iMAkf2DApH2VwuptQAAsPRPDKn0AwGq4QMfqrUaRfnzAwAqqGIAkRb934jNFACU6AdA+R8BFOthAwBUqCIBkalCAZEI/d/IKf3fyCgBCKppBgBRCCXJmmgCADeoYgCRCP3fiN8CCGvhAQBUCAOAUuEjAJHgAxMqaFYom+IDH6oJwQ6RKv3fyAnhDpEIAQ+RKf3fyOqnAKkI/d/I6JMAubAUAJT0T0yp9ldLqf17Sqn/QwORwANf1h8gA9WoQxgQCSEAkQoxAJEp/d+ISv3fiCkBCks/BUBxQwEAVAjJIIsJgQKRCJEGkSn934gI/d+IKAEISx99AHHgl58awANf1uADHyrAA1/W/Xu+qfMLAPmzAACw/QMAkXMaRflo/t+I6AAANWgiAJFpMgCRCP3fiCn934gfAQlr4AAAVGgSAJEpAIBSCv1fiAn9C4jL//81agAANOADHyoQAAAUaHIAkQD934gfCAAxYQAAVOkBAJQHAAAUwAD4Nx8gA9UhZvcQIgCAUoMUAJTgAPi36AMfKh8BAHHgF58a8wtA+f17wqjAA1/WUxQAlAgAQLkfpQFxBBlMeuH+/1RpEgCRP/2fiPT//xfR//8XHyAD1Sg7GBAJAQKRKv3fyAkAgLkrBQBRSiXLmgoBADaLrIzSChRA+YturPKrTM3yyy3t8l8BC+thAABU4AMfKsADX9YICQmLCKEKkQn9X4gpBQARCf0KiKr//zUgAIBSwANf1v17vqnzCwD54wMBqgEAgLmpAACwCAOAUvMDAKopGUX5KCQom+IDE6oppIzS/QMAkUkurfLp7szyKW3u8gkwAPkAISeR5wUAlH8yAPnzC0D5/XvCqMADX9YppIzSKDBA+UkurfLp7szyKW3u8h8BCeuABwBU/wME0f17Cqn9gwKR/G8LqfpnDKn4Xw2p9lcOqfYDAqr1AwAq9E8PqfQDAaoJFACU8wMAqhoAQLngAxSquf7/l6AAADbgAxSq4QMWqs/+/5cfAAAU4AMUquEDFqqKAgCUYAMANsGiAJHgAxSqXQAAlPcDACrgAwA0+QMfKn4CAJR6//+X+AMAKpkAADbgAxSq4QMWqr7//5f/CgBxQQEAVIoAAJQAAQA2oQAAsOADFSohLEX5Kf//l+ADFKrhAx8q3/7/l1gAADZ7AwCUegIAufRPT6n2V06p+F9NqfpnTKn8b0up/XtKqf8DBJHAA1/WuAAAsKkGAFEqAIBSGBtF+VkhyZoIgwGRCP3fyB8BGepABQBUAAYAlAAFADYfIAPVyLJJEAgBQPmIBAC1HyAD1QiySRAI/d/ICAQAtWMAAJTAAwA2qH5Ak/sDHyq/fz+puYMe+BwLCIvgAxUqL///l8ACADehYwDR4iMAkaNDANEgEYBSBAGAUuITAJQfBADxqwAAVOAjAJFYAACU+wMfKvL//xeIgwKRiZMGkXsHABEI/d+IKf3fiAgBCUsfIQBxZCtQeiH9/1QIAwKRCP3fyB8BGeqg9f9UQAAAlGD1BzbgAxSqVf//l/kDACqo//8X/Xu8qfcLAPkpAIBS/QMAkfZXAqm2AACw9QMBqvRPA6nzAwCq1hpF+RQAQLmIBgBRykIBkTchyJpI/d/I/wII6kABAFTgAxOq4QMVqlMCAJQgAIBS9E9DqfcLQPn2V0Kp/XvEqMADX9bIIgGRCP3fyB8BF+rgAgBUyIIBkQj938gfARfqwAAAVKsFAJSAAAA3qAJA+QgBF6qoAgD5n4IAccsBAFTIogGRCP3fyB8BF+qBAABU4AMUKuD+/5fgAAA24AMTquEDFaqkAgCU4f//F0AAgFLg//8X4AMTqgsAAJTgAx8q3P//F/17v6ngAx8q4QMfqv0DAJEDBQCUAIBg0/17wajAA1/W/Xu9qfULAPkVAEC5/QMAkfRPAqn0AwCqs35Ak0AHAJTgAxUqHQsAlB8gA9X1GxgQqGICkQj938iJAkC5KQUAUQglyZooAgA2qPIAkQn934jJAQA1gYJAraniP5GCAsA9KgCAUqMAALCggj+RQQCAUuIDFKohgQCtIgGAPQr9n4hjKEX5AAUAlOADEyqp/v+X4AIAN6giAJEJBoBSCP3fiIGCQK2CAsA9CDFAkghVqZsJFYJSCAEJi6kKE4sBgQCtAgGAPSiBApEJ/V+IKQUAEQn9Coiq//81qCIAkQn9X4gpBQARCf0KiKr//zUoAIBS4AMTKqj+n4gt+/+XqIIAkQD934jgAvg3fzYAcZQBAJBhAABUiKJTOUgCADehcwCRIgCAUrNzADk4EwCUYAD4t+gDHyoDAAAUDBMAlAgAQLkfgQBx6RefGomiEzmoAAA0qZIAkSoAgFIo/Z+Iqv6fiB8gA9VomEkQCQFA+QkCALQpQQCRKf3fiGkBADRpBgBRKgCAUqviAZFJIcmaav3fyKtiApFr/d/ISQEJij8BK+phAABUAAFA+b4FAJT0T0Kp9QtA+f17w6jAA1/WCRBAuT8AAPkoBQARCBAAuegDAKpJAAA0CARA+QEBAPkBBAD5wANf1ugDAKoAAED5CRFAuQoAQPkpBQBRCgEA+QkRALnAA1/WiAEAkAl5QvkJAAD5AHkC+cADX9b9e76p9E8BqZQBAJDzAwCqgXpC+f0DAJHBAwC0KABA+R8gA9Xp1RcQCgOAUigBAPlhgkCtYgLAPSKAgDwggII8IYCBPGgCgLkIJSqbACEAkdX//5doAkC5qgAAsCkAgFJKGUX5CAUAUSghyJpJoQGRKv1fyEoBCKoq/QvIq///NSAAgFL0T0Gp/XvCqMADX9bgAx+qAQCcUmIAgFJDBIBSBACAEuUDH6raEgCUHwQAsUABAFSBekL5CICAUgj7/7TpAwCqAYQD+AgFANHhAwmqiP//tdL//xfgAx8q6v//FwgDgFIfIAPVyc8XEAkkKJsoGUC5KAIANCqBQPgLBQBRK4EBuIsBAJBMAUD5LIEA+ECBwjxBgcE8QoHAPCGAAK0iAIA9bHlC+SmBQbhMAQD5ankC+YkBADUJBABRKgCAUkkhyZofIAPVSgIYEOkDKapKoQGRS/1fyGsBCYpL/QzIrP//NR8BAHHgB58awANf1ogBAJAIYSyRADVA+QEBQPkgAB/W/0MB0YgBAJD0TwSp8wMBqgjBRfn9ewGp/UMAkfcTAPn2VwOpaAEAtJQBAJCUwiyR4AMIqokCQPkgAT/WiC5A+ZMuAPkfAQDxYAKImm8AABT0AwCqHyAD1eFA9zDSAACUlQEAkKCKBfngDAC0Yf//8CHYBJHMAACUiAEAkACNBfkgDAC0Yf//8CEQBZHGAACUlgEAkMCSBflgCwC0Yf//8CGwCJHAAACUiAEAkACVBfmgCgC0Yf//8CEYB5G6AACUiAEAkACZBfngCQC0Yf//8CG0BZG0AACUlwEAkOCeBfkgCQC0Yf//8CHQB5GuAACUiAEAkAChBflgCAC0Yf//8CE4CJGoAACUiAEAkAClBfmgBwC0Yf//8CHEC5GiAACUiAEAkACpBfngBgC0Yf//8CEYEZGcAACUiAEAkACtBfkgBgC0Yf//8CH4ApGWAACUiAEAkACxBflgBQC0Yf//8CEgC5GQAACUiAEAkAC1BfmgBAC0Yf//8CEcDZGKAACUiAEAkAC5BfngAwC0Yf//8CFMBZGEAACUiAEAkAC9BfkgAwC06J5F+aFjAJHgAxSqAAE/1oACADXIkkX5IACAUgABP9bhAwCqIACAUhASAJToAwCqQAEAtKmKRfmgD0D5AgAAkEIwOJHhAwiq6AcA+SABP9boB0D5QAEANOADCKoHEgCU4AMfqvRPRKn3E0D59ldDqf17Qan/QwGRwANf1pUBAJC1Ai2R4AMUqqgiAPm0KgD5FwwAlKgCQPmgKkD5AQAAkCGwPJHiAx+qAAE/1qgiQPl1//8XiAEAkAihLJEfAABxCSEAkQAtQPkpAYiaIQFA+SAAH9b/AwHR/XsCqf2DAJHzGwD5mAkAlIgBAJAAyUX5YAcAtIgBAJChYwCRCKVF+QABP9bABgA1iAEAkAhhLZFh///wIWQAkQkBQPkAHUD5oyMA0eIAgFIgAT/WwAQANYgBAJAIgS2RoYNf+AkBQPkAGUD54kMAkSABP9bAAwA1kwEAkGLORflCAgC0iAEAkAjBLZHjIwCRCQFA+QARQPnhAx+qIAE/1mACADWTAQCQc+ItkWgKQPkAAT/WaAJA+WAOQPnhB0D5AAE/1goAABSIAQCQCKEtkaKDX/gJAUD5ABVA+QPBAJHhAx+qIAE/1mABADSIAQCQCEEtkaEPQPkJAUD5ACFA+SABP9b9e0Kp8xtA+f8DAZHAA1/WYs5F+dv//xeIAQCQH8kF+csLABTgAx+qvREAFP17vqn0TwGp/QMAkb0RAJTzAwCqlAQAsJQiMZGI/l/IiAAAtF8/A9W6EQCU/P//F5N+CMhI//819E9Bqf17wqjAA1/WiAQAsAghMZEf/Z/IwANf1v17van2VwGpiAQAsAghMZH0TwKp/QMAkfUDAaoW/d/I9AMAqqIRAJTzAwCq3wIA62AAAFTe//+XEgAAFIgCQLkpAIBS4AMUqiEAgFIIBQBRKCHImqkWQPkIAQmqqBYA+SoDAJTgAAA3iAJAuR+FAHGAAABUdhEAlIECQLl4EQCU3wIT6/RPQqn2V0Gp4AefGv17w6jAA1/W/Xu+qeADHyoBAICS8wsA+f0DAJHtAgCU8wMAqr7//5fgAxOq8wtA+f17wqjAA1/W4QMAqkAAgFKIBACQCCExkR/9n8jhAgAU/Xu/qf0DAJHs//+X/XvBqPb//xf9e7yp9wsA+SoAgFL9AwCR9lcCqbYAAJD1AwCq9E8DqfQDAarWGkX5EwCAuciiAJFpBgBRCP3fiFchyZqoAgA0yGIBkQj938gfARfqIAIAVIgCQPkfARfqwQEAVKkKQLkIAReq4AMVqogCAPk/GQAx4RefGugCAJTAAAA29E9DqfcLQPn2V0Kp/XvEqMADX9bgAxWq4QMUqhEAAJSiAACUHwVAcQMBAFTIwgGRCP3fyB8BF+qBAABU4AMTKuEDFKouAACU4AMTKvRPQ6n2V0Kp9wtA+f17xKjtAwAU/Xu9qfRPAqkTAIC59AMAqvULAPn1AwGq/QMAkX9+AHHsAABUiQAAlGgCADXaCwCUaAYAUQgkyJroAQA34AMUqhv+/5egAAA29E9CqfULQPn9e8OoXgwAFOADEyrhAxWqDwAAlOADFKrhAx8qswIAlKAAADb0T0Kp9QtA+f17w6jAA1/W/hAAlOEDEyr0T0Kp9QtA+f17w6j9EAAU/Xu+qSgAgFIJBABR8wsA+RMhyZooAED5/QMAkQgBE6ooAAD5AAMAlKAAADaIBACQCSlG+SkBE6oJKQb58wtA+f17wqjAA1/W/Xu+qfRPAan9AwCR8wMBqvQDAKrC//+XgAJAueEDE6rm//+XqAAAkCkAgFIIGUX5CkEAkUn9n4gJ/Z+I9E9Bqf17wqjAA1/W/Xu8qfcLAPn9AwCR9lcCqfYDAKr0TwOp8wMBqmD//5eoAACQ9AMAqggZRfkXoQGR6P7fyAABForHCwCU6P7fyPUDHyoWARaKdgEAtBUBADXIAsDa4QMTqhURwNqgBgARAP7/lx8AAHL1B5UayAYA0fX//xcLDACU4AMUqlT//5fgAxUq9E9DqfZXQqn3C0D5/XvEqMADX9b9e76p9E8Bqf0DAJE+//+X8wMAqm8LAJSoAACQqQAAkPQDAKoIGUX5CgOAUisAgFIIoQGRCP3fyCk9RfmIAQC0DAHA2owRwNqNJaqbbCHMmq0pQLm/AQBxDQUA0ewDjJqoAQiKlAEUqsj+/7XgAxOqMf//l+ADFKr0T0Gp/XvCqMADX9YIA4BSqQAAkCk9RfloJiibCBFAucADX9b9e76p9E8BqR8gA9VIREgQE/3fyP0DAJFzAgC0aP7fyCgCALR0DkD5lRAAlJ8CAOuhAQBUaIJAOR8FAHFBAQBUTAIAlAjEiVIUAAiLaCIAkQj93wiIAAA3RgIAlB8AFOtr//9U9E9Bqf17wqjAA1/W/4MC0fRPCan0AwAqIACAUgEFgFL9ewip/QMCkVQQAJTzAwCqIAYAtHQOALl4EACUAOQAb2AOAPniAwCR4AMfKgEQgFL0AwCR4AMAreADAa3gAwKt4AMDrXUQAJRgAAA0KACAUg4AABTpAx+q6AMfKj8BAvEAAQBUgGpp/CkhAJEAWCAOADgwLgoAJh4IAQoL+P//Fx8FAHHol58aAQAAkCHAFJHgAwCR4gMTqmiCADkpAgCUAAEANPQDACrgAxOqLxAAlBoQAJTzAx+qFAAAuQYAABTgA0D5WRAAlB8gA9UoOkgQE/2fyOADE6r0T0mp/XtIqf+DApHAA1/W/8MB0fRPBqnzAwCqQBaAUv17BKn9AwGR9SsA+TEQAJQ0AIBSYAoA+WAOQLnhAwCRAgiAUgcQAJSgAQC0oAD4tvwPAJQIAEC5HxEAcUEBAFR1IgCRtP6fCGj+38hIAAC0AAE/1r/+nwjw//8XYA5AuTgQAJT0T0ap4AMfqv17RKn1K0D5/8MBkcADX9YfIAPVCK8XEAH8n8gJEQCRKf3fiCkBADQIcQCRCf3fiMkA+DcA/d+IHyAD1UHW9hAiAIBSBBAAFMADX9b/QwLR/XsEqf0DAZH5KwD5+F8GqfZXB6n0Twip8wMAqh/8n8jTAQCU9AMAqnX//9C1YguR+AMAkXkiAJEo/98I6AQANmMKQPngAwCRAQiAUuIDFaoREACUAQCBUuADAJEBAaByERAAlCAC+DfhAwCRAgiAUvcDACrEDwCU9gMAquADFyoBEACUyA4A0R8FAPHrAABUCAMWiwnRXzg/pQBxoAAAVNYGANH4//8XlgKAUgUAABQI8V84H00BcQABAFQW+oBSqwEAlAgAFMsfARbrbAAAVOEPAJTY//8XKP/fCPRPSKn2V0ep+StA+QABABL4X0ap/XtEqf9DApHAA1/W/8MD0f17Can9QwKR/G8KqfpnC6n4Xwyp9lcNqfRPDqlF/v+XHyAD1RekFxDoQgCR86IBkR/9n4joQgGRaf7fyAj938jgBwD5IAEoiqgKAJS0AACQef7fyDoAgFKUKkX5GwOAUjkJALQoA8DaHBHA2qgAAJCVBwARCD1F+Vgj3JqzIrubAOQAb+hCAZHggwCt4IMBreCDAq3ggwOtCP3fyB8BGOpgAgBUaBJAuYgGADToogCRCP3fiCgGADToYgGRCP3fyB8BGOqgBQBUaAJA+Z97APHhl58aACEAkTIBAJTgBAA2UQAAlOD8BzckAAAU6CIBkZ9/APEI/d/IwwAAVAgBGIqIAAC04AMVKsn6/5cAAwA3RQAAlCADADboIgGRCP3fyB8BGOqAAQBU4EMAkfT7/5fgQwCRAvv/l/YDACrT/f+XNgEANuBDAJHhAxSqFfv/lwUAABTN/f+X4EMAkSEAgFI8+v+XuP3/l8b//xfoQgCRGv2fiPr+n4goBwDRGQEZijn3/7WsCgCUvg4AlKkAAJDoogGR6sIBkSlBRfmsAACQKwFA+Qj938hK/d/ISAEoqioBQPmMJUX5CwELikgBK4ooAQD56WIBkSr938iMAUC56QMrqowA+DfrggGRa/3fyAIAABTrAx+qSgELqusHQPlJAQmqCAELqiABCIrZ/f+Xn/r/l/RPTqn2V02p+F9MqfpnS6n8b0qp/XtJqf/DA5HAA1/W4UMAkeADFSpy/P8X/0MC0egDAJH9ewip/QMCkQ0AAJSIrIzSiG6s8qhMzfLILe3y6BcA+bb9/5fhAwCq4AMAkRcAAJT9e0ip/0MCkcADX9b9e76pAOQAb/MLAPnzAwiq/QMAkQABAK0AAQGtAAECrQABA60AAQC5qACAEmgKALkQDwCUYBIAuUIPAJRgFgC58wtA+f17wqjAA1/W/Xu9qf0DAJH1CwD59E8CqfMDAar0AwCqvw8A+WkOAJShYwCR4AMUqkP7/5eAAAA0Zv3/l2L6/5cLAAAU4AMUqo/6/5f1AwAqYP3/l1z6/5e1AAA2oQAAkOADFKohKEX5oPr/l0AAgFLhAxOqcwAAlPRPQqn1C0D5/XvDqMADX9b/gwPR/XsIqf0DApH8bwmp+mcKqfhfC6n2Vwyp9gMAqvRPDan0AwEqcv3/l/MDAKrgAxaq/AAAlLgAAJCpAACQiAYAURgbRfkpJUX5KwCAUmghyJoLm4BSnwIAcQojAZEMQwGRCwCock3938iO/d/ISv3fyIz938gpAUC59QMAqrsBLor5A4iaigEKKkgBC4qJAPg3CYMBkSn938gCAAAU6QMfqikBG4oKgwGRvAAAkL8CAPEpAQiqSP3fyGoAgFKcO0X5OgEZivcTihp1AQC0WgEAtYkDQPkIARmK4QMUKj8BAPEEGUD6KBGVmgAdQPkJAQCU9wMAKpcDADWIA0D5vwII6yADAFS/DgCUHwAW68ACAFRoAxmKiAIAtAjjAZGpIgCRCP3fyB8BGepoAIBSCAWfGir9X4hKAQgqKv0LiKv//zWoQgCRCP3fiKgAADQI4wGRCP3fyB8BGephAABU4AMVqj4BAJToAwCR4AMUKnH//5fXAAA1ugAAtOADAJHhAxOqf///lwMAABTgAxOqJP3/l+ADFyr0T02p9ldMqfhfS6n6Z0qp/G9Jqf17SKn/gwORwANf1v+DBNHoAwAq4UMA+eIDApHjAwCR4BCAUuEDCCoEAYBS/XsQqf0DBJH8iwD5fA4AlP17UKngA0D5/ItA+f+DBJHAA1/W/wMD0fNbAPnzAwAq4CMAkeEDHyoCE4BS/XsKqf2DApFGDgCU4SMAkeADEyriAx+qWg4AlP17SqnzW0D5/wMDkcADX9YE/N/InwgA8aMAAFTgAwEq4QMCquIDA6qAAB/WwANf1v/DAtEA5ABvAQhArQMIwD30Twqp9AMAqkAWgFL9ewip/QMCkfVLAPn1AwEq4QsAreMDAa3gAwKt4AMDrU4OAJTzAwCqNQEANj8OAJSDAkC54QMAKuQDAJEAHoBS4gMTqkUOAJQGAAAUggJAueMDAJFAEYBS4QMTqj8OAJT0T0qpHwAA8f17SKngF58a9UtA+f/DApHAA1/W/4MA0eEDAJEgAIBS/XsBqf1DAJFeDgCU6CtAqQlAmVL9e0GpSXOncgApCZv/gwCRwANf1v17v6n9AwCR8f//lwhIiFLoAaByAAzImv17wajAA1/W/8MC0fZXCan1AwCq4AMAkf17CKn9AwKR9E8KqfMDAqr0AwGqSQ4AlOEDQPlAAIBSj///l/YDAKrgAxWq4QMfquIDFKrjAxOqRA4AlPMDACpAAIBS4QMWqoX//5fgAxMq9E9KqfZXSan9e0ip/8MCkcADX9YfIAPVCPUREAn934jJAPg3AP3fiB8gA9XhlPYQIgCAUvkNABTAA1/WiAQA0Ag1RvloAQC0/Xu+qfMLAPkTGUD5/QMAkQAOAJR/AgDr8wtA+eAXnxr9e8KowANf1uADHyrAA1/WiAQA0AjBMZEIAUD5yAAAtAkZQPk/AQDrYAAAVAgBAZH6//8X4AMIqsADX9b9e72p9lcBqf0DAJH1AwAq9E8CqfMDAqr0AwGqrg0AlBYAQLngAxSq4QMTqjf8/5eAAQA24A0AlOf//5cYAACULvz/l4gEANAI4TGRCf3fyIkAALQI/d/IYKIAkQABP9aIBADQCAEykQn938jJAAC0CP3fyOADFSrhAxSq4gMTqgABP9aUDQCUFgAAufRPQqn2V0Gp/XvDqMADX9YgAQC0CPzfiOgAADQIEACRCP3fiIgAADQJqEIpCBRA+Qp5KbjAA1/W/Xu+qfRPAan9AwCR8wMBKvQDAKqfDQCU4QMAKmAQgFLiAxSq4wMTKqYNAJRgAAC0eA0AlAAAQLn0T0Gp/XvCqMADX9b/AwPRiAQA0PNbAPnzAwCqAUVG+f17Cqn9gwKRwQAAtP17SqngAxOq81tA+f8DA5EgAB/WAOQAbygEgFIJAIASo4MA0cAQgFIhBIBS4gMfqgQBgFLgAwCt6AMAuUgujVLobq5y4AMBreADAq3gAwOt6QsAuegPAPmBDQCUqQNe+AgAAJAIEQ+RPwEI6yACAFSKBACwSkEykaKDANFJ/Z/IigCAUsAQgFKpg174CgCiciEEgFLjAx+qBAGAUikBCqqoJz6pCACAkqiDH/hsDQCUXw0AlOEDACrkAwCRAB6AUuIDE6ojBIBSZQ0AlP17SqkfAADx81tA+eAXnxr/AwORwANf1v17van1CwD5/QMAkfRPAqkI/N+ICAEANPMDAKoUEACRKACAUon+X4iI/gqIyv//NakAADT0T0Kp9QtA+f17w6jAA1/WdRpA+VgNAJS/AgDrwQAAVOADE6r0T0Kp9QtA+f17w6iL//8XYB5A+aT//5cg/gc3n/6fiO///xf9e76pKACAUgkEAFH0TwGpFCHJmogEALAIwTGR/QMAkRMBQPkzAQC0aIIAkQj938gfARTqYAAAVOADE6rS//+XaAIBkff//xf0T0Gp/XvCqMADX9b9e76p9E8Bqf0DAJGu+/+XiAAA8PMDAKoIGUX5CFEAkR/9n4iIBACwCMExkRQBQPk0AQC0iDIAkQn934iJAAA04AMUqh/9n4i6//+XiAIBkff//xfgAxOq9E9Bqf17wqil+/8X/Xu8qfRPA6n0AwAqIACAUgEJgFL3CwD5/QMAkfZXAqntDACUwAYAtPMDAKoSDQCU9QMAqkAWgFIDDQCUAOQAb3UCA6l/IgD5YAIArWAKgD2E+/+XiAQAsPUDAKoXgXE5dwIANx8gA9V20UgQAQAAkCHgC5HAEgCRKw0AlIgAAPAfAABxCQCAEggZRfn3F58a1wIAOQoBAZELgQCRCHEAkUn9n4hp/Z+ICf2fiGAaQPn5/v+X9gMAquAAALXXAAA0iAQAsPYDE6oJOUb5EzkG+WkiAPl0AAA0iAQAsBY1BvngAxWqa/v/l98CE+vAAABU4AMTqrwMAJQHAAAU9gMfqgUAABSIBACw4QMWqgBlTLkJDQCU4AMWqvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu+qfRPAan9AwCR8wMAqpQEALCUwjGRR/v/l4kCQPnoAxSqPwET6zQBAZGB//9UiQQAsGsiQPkqNUb5CwEA+V8BE+tBAABUPzUG+Ub7/5dgFkD5mQwAlOADE6r0T0Gp/XvCqJUMABT9e72pCBxAufRPAqnzAwCq9QsA+f0DAJEfAQFrggEAVPQDASrhAwEqIACAUoUMAJT1AwCq4AAAtGAWQPmFDACUdRYA+XQeALkCAAAUdRZA+fRPQqngAxWq9QtA+f17w6jAA1/WKAhAueMDAqriAwGq4QMAKh8FADFBAQBUSAxA+UkujVLpbq5yHwEJ66EAAFTgAwEq4QMCquIDA6qk/v8XgAQAsABAMpEd/v8X/Xu+qfMLAPnzAwAq4AMfKgEAgJL9AwCR9P3/ly4FAJTgAxMqAv7/l2gGAFEpAIBSIACAUiEhyJrs/f+X4AMTKl0MAJSAAAA0YwwAlOEDEyplDACUYAICEasMAJT9e72p9lcBqf0DAJH1AwAq9E8CqfMDAqr0AwGq6vr/l/YDAKrgAxUq4QMUquIDE6pf9P+X4AMWqvRPQqn2V0Gp/XvDqOz6/xf9e72p9QsA+f0DAJH0TwKp8wMBKvQDACrZ+v+XnwIAcfUDAKrhAxMqgBKfWmX0/5fgAxWq3vr/l/RPQqn1C0D5/XvDqEL+/xe89P8X/Xu/qf0DAJFT9f+XAAAAEv17wajAA1/W/Xu9qfULAPmVAADw/QMAkfRPAqn0AwCqtRpF+RMAQLl/NgBxAQEAVKiyAJEI/d+IqAAANLAFAJRgAAA2NPX/lyr+/5eoIgKRaQYAUQj938gIJcma6AEANrgFAJSUEkC5GwwAlJ8CAGvgAxMq4RefGrr0/5fgAAA0HwwAcSABAFT0T0Kp9QtA+f17w6gX/v8X9E9CqfULQPn9e8OowANf1uADEyqV//+X/Xu/qf0DAJH29P+XYAAANv17wagDAAAU/XvBqMADX9b/wwDR/XsBqf1DAJH0TwKpR/X/lx8gA9Uz9RYQQAEANgEAAJAhMB6R4CMAkeIDH6rf/f+XgAAANGjiAJEpAIBSCf2fCHTiAJGI/t8IaAEAN2jCAJEI/d/IAOkDkenz/5fAAAA04AMfquEDH6oiAIBS0QsAlPX//xf0T0Kp/XtBqf/DAJHAA1/W/Xu/qf0DAJHj9P+X/XvBqOL9/xeIBACwCaFyOakCADf/gwDR4gMAqikAgFIAAACQAGAbkeEDH6riBwD54gMfqv17Aan9QwCRCaEyORwMAJT9e0Gp4gdA+f+DAJGiAAC0AAAAkABgG5HhAx+qQAAf1sADX9b9e7+p/QMAken0/5dAAQA1HyAD1aglFxAI0QCRCP3fiGgAADT9e8GoeAQAFP17wajAA1/WQP//l/+DANEBAACQIXAXkQB9gFL9ewGp/UMAkVH1/5egAAA1/XtBqQD8YNP/gwCRwANf1uAHAPkBAQA2HyAD1WjqFhAI4QCRCP3fCGgAADZAH4BSigMAlOgHQPkfBQBxgQAAVOgHQPkA/WDTJf//l1kEAJToB0D5AP1g0+ILAJT9e72p/FcBqf0DAJH0TwKp/4ML0fMDAKoi+v+X9AMAquADAJHl9P+X9QMAKuADFKoo+v+X4QMVKuADAJEuBQCUiAAA8CkAgFLgAxOqCB1F+QjhAJEJ/Z8I/4MLkfRPQqn8V0Gp/XvDqMADX9b/AwbR9lcWqfYDAqr1AwCq9E8XqfQDASrgAwCR4QMfKgITgFL9exOp/GcUqf3DBJH4XxWp9wMDqlALAJT++f+X8wMAquIDAJHgAxQq4QMfqmILAJT4AwAqwAoANegDQPkYAACQGNMnkR8gA9V5okgQHwEY6yAGAFQIE4BS4QMAkYBmKJs7AQCUlwAAtOEDAJHgAxeqNwEAlDYGALTgYwKR4QMWqjMBAJToT0D5qRJA+R8BCeuABQBUiAYAUSkAgFL2YwKRKCHImqniAJHoAyiqKv1fyEoBCIoq/QvIq///NQgTgFLhYwKRAhOAUoBmKJuSCwCU4AMUKgcBAJQABQA2AOQAbwgAgJL/jwD5+KMJqYgAgFIIAKJy38II+P8vAbnAAgGtwAICrcACA63ABoA96CMBuRoAABSo4gCRiQYAUQj938gIJcmaKAUANqgSQPnoAwD51/n/tdD//xf4Ax8qFAAAFKgEAJAIIQ2RiQYAUQjNNIsqAIBSC0EAkUghyZqp4gCRdf2fyCr9X8hKAQiqKv0LyKv//zX4TwD54WMCkeADFCriAx+qDAsAlPgDACruCgCUFABAueADE6qq+f+X6goAlOgDAKrgAxgqFAEAufRPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9YIE4BS4AMAkYFmKJuj//8X/4MD0f17Cqn9gwKR+F8LqbcEAJD3Qg2R9lcMqfUDACr0Tw2p8wMCqvQDAar2/t/I1gEAtIgKQLkfGQAxIQEAVNgGQPkCCwCUHwMA66EAAFSBAkC54AMWqqAAAJRgAAA31gJA+Zb+/7X3/t/I+AMfKvcBALQ2AQC0/wIW64EAAFToEkD5uAAAlDgAgFL3AkD5N///tQYAABTgAxeq4QMVKo4AAJTg/gc3+f//F9gDADfiIwCR4AMVKuEDH6rICgCU6AdA+QkAAJAp0SeRHwEJ62EBAFTgAxUqkAAAlAABADcIE4BSHyAD1amOSBChJiib4AMVKuIDH6q5CgCUqAQAkAghDZHgAxUqCM01i+EDFKriAxOqCEEAkQj938gIEUD5AAE/1vRPTan2V0yp+F9Lqf17Sqn/gwORwANf1v17van1CwD5/QMAkfRPAqnzAwGq9AMAqjn5/5eJAADwiBpA+YoAAPApRUX5SjVF+fUDAKrgAxSq4QMTqgkBAPkIAACQCFEukUj9n8gfAACU9E9CqeADFar1C0D5/XvDqDP5/xf9e7yp9wsA+agEAJAIQQ2R9lcCqZcAAPD1AwAq9E8DqfMDAqr0AwGqFv3fyPdORfn9AwCR9gAAtN8CF+tgAABUyBZA+WAAAJTWAkD5dv//tfRPQ6n3C0D59ldCqf17xKjAA1/W/Xu+qfRPAan9AwCR8wMBqvQDAKqNCgCUgM4AqagEAJAIQQ2RCf3fyIkCAPkU/Z/I9E9Bqf17wqjAA1/W/Xu9qfZXAan9AwCR9E8CqfQDAKr5+P+XtQQAkLVCDZHzAwCqqP7fyKgAALWAAADw4QMfqgBMRfnj//+Xtv7fyPYAALTVBkD5cQoAlL8CAOsAAQBU1gJA+Xb//7WoBACQCUlDuTUFABEVSQO5BAAAFMgKQPn1Ax8qiAIA+eADE6rq+P+X4AMVKvRPQqn2V0Gp/XvDqMADX9YJ4ACRKACAUiwEAFEp/d/ICgxA+QghzJpKIQGRKAEIikr938gLDED5a0EBkWv938hqAQqqHwEK6uAHnxrAA1/W/Xu+qfRPAamoBACQCEENkRP938j0AwAq/QMAkfMAALTgAxOq4QMUKub//5dgAAA3cwJA+XP//7V/AgDx9E9BqeAHnxr9e8KowANf1uADFSrhAxSq4gMTqgABH9YCE4BScQoAFB8gA9Vov0kQSQCAUgr9X4hfBQBxoQAAVAn9CoiK//81IACAUsADX9ZfPwPVCP3fiB8JAHHgF58awANf1h8gA9WIvUkQCf1fiB/9CojK//81SQAANH4AABTAA1/W/Xu+qfMLAPn9AwCRwAD4N/MDACri+/+XaAYAEQgACIsCAAAUCADwkqkEAJApwRWRKP2fyPMLQPn9e8KowANf1v/DANH9ewGp/UMAkfRPAqnzAwAq4///l7QEAJCUohWRiP7fiGgAADQHCgCU/f//FwgBAPDhIwCRAgGAUgDpTLnNCQCU4AMTKt7//5coAIBSHyAD1Qm4SRAo/Z+I9E9Cqf17Qan/wwCRwANf1v17vqkIAQDw8wsA+fMDASoJ6Uy5/QMAkakA+Df7CQCU4AMTKvkJAJQEAAAUAOkMuagEAJATZQW5iAAA8AkAAJApcTuRCBlF+QAAAJAAgDuRCIE/kQn9n8jzC0D5/XvCqMADX9YuAAAU/Xu7qfRPBKmzBACQc6IVkfkLAPn9AwCR+F8CqfZXA6lo/l+ICAUAEWj+CYip//81HyAD1XSySRC1BACQtcIVkRYBAPA3AIBSWB+AUoj+34joAQA0uf7fyIz7/5c5AwDrTAAAVBQAAJQpBwDRyOpMuaBjAJE/5QPxIQCAUiIzmBqoXwMpiwkAlPH//xdo/l+ICAUAUWj+CYip//819E9EqfkLQPn2V0Op+F9Cqf17xajAA1/WHyAD1UiuSRAJ/V+IPwUAcYEAAFQf/QmIif//NQMAABRfPwPVwANf1qgEAJAfIAPVYQf2EABlRbkiAIBSjAkAFP/DAdH9ewKp/YMAkfpnA6n4XwSp9wMDqvZXBan1AwKq9gMBqvRPBqnzAwSq9AMAqk8AAJQAAQA09E9GqfZXRan4X0Sp+mdDqf17Qqn/wwGRwANf1iAAgFIhAYBSxAkAlGACQLmSCQCUYAZAuVsAAJSgB/g3+QMAkTgAgFIaCIBSGgIAtAgHANHiAwCRwBCAUugmyJrhAxgq4wMfqgQBgFI//wCpCAFAkj+DAfjoAwD5YwkAlBgHAJFaBwDRWv7/tfcDHyr/DgBxwAEAVOADFypBAIBS4gMfKqkJAJTgAxcqYQCAUqYJAJQCeBQS4AMXKoEAgFKiCQCU9wYAEfL//xeWAAC0iAAA0AhRRfkWAQD5lQAAtOADFaqdCQCUQAEANUAAgFLhAx+qvvr/l4ACQPnhAxSqmgkAlBUJAJQIAEC5BAAAFBIJAJQIAEC56AMIS2AGQLnhAwCRggCAUugDALkzCQCU4A+AUnUJAJT9e76pQACAUgEAgJL0TwGp/QMAkaj6/5fzAwCqgBuAUiECgFLiAx+q4wMfquQDH6rlAx+qJwkAlPQDAKqUAPg2+AgAlAgAQLn0AwhLlAAANEAAgFLhAxOql/r/l+ADFCr0T0Gp/XvCqMADX9b/wwDR/XsBqf1DAJEoAIBS8xMA+fMDACqgIwMpoGMAkakAAJQfBABxq///VKETANHgAxMqIgCAUucIAJSow184/XtBqR8EAPHzE0D5AAGfWv/DAJHAA1/W/4MH0f17Gqn9gwaR/NsA+fZXHKn1AwOq9gMCqvRPHanzAwEq9AMAKsX//5fgAAA09E9dqfzbQPn2V1yp/Xtaqf+DB5HAA1/W6AMfqh8gA9WpEPZQvwII62ABAFQKBQCRHzUA8UKRVfpjAABU6wMfKgIAABQraWg4y2ooOOgDCqr1//8XHyAD1eEO9lDgAYBSKwkAlOADFCrhAx8qOAkAlIA2gFIhAIBSAgCAEuMDH6rXCACUIAYAtbUDAtE2AIBS4AMfKrn//5fgBPg39AMAKuBDAJEuCQCU6QtA+el/AKmUAwA0iAYAUcgiyJo/AQjqAAMAVADkAG+hAwLR4oMCkeNDApEgEYBSBAGAUr+CB/ioAxj4oIKGPKCChTyggoQ8oIKDPKCCgjyggoE8oIKAPOADBa3gAwat4AMHreADCK3/fwmpsggAlOizgLnoBwD54QMAkeADHyoCAoBSqAgAlNj//xfgAxMqIQGAUqAIAJTgAx8q5ggAlDQAgFIICQCU9QMAKp8CFWuK+f9UiH4QU0j5/zXgAxQquQgAlJQGABH5//8X/Xu+qegDACr9AwCR8wsA+QKBAaoBAACQIbAPkaBjAJFw+v+X8wMAKmAAADWgD0D5pggAlOADEyrzC0D5/XvCqMADX9b/wwDR9E8CqRT8YNPzAwCqKACAUv17Aan9QwCR8yMBKekIAJQfABRrgQAAVOAjAJEVAACU+///F+ADEyqWCACUbQgAlCECgFJvCACU9E9CqeADH6r9e0Gp/8MAkcADX9YpIECpHwEJ64IAAFQoDAiLAAkA+SgEQPkIBQCRKAQA+cADX9YhAIBSAgCAEkYIABQoAIBSiQQA8CnxFZEo/Z8IwANf1ogAANAJBABRCBlF+QhBApEI/d/ICCXJmigBADaIBADwCPEVkckEAPApMRaRH/2fCCgAgFIo/Z8ITfr/F8ADX9b9e76p8wsA+dMEAPBzQhaRaP7fCP0DAJFoAgA3yAQA8AgxFpEJ/d8I6QEANh/9nwgIEQCRKQCAUgEAAJAhABWRoGMAkeIDH6oJ/Z8IG/r/l2AAADR//p8IAwAAFKAPQPlQCACU8wtA+f17wqjAA1/W/Xu+qfMLAPnzAwCqHyAD1UCBSRAfIAPVQfD1EEIfgFL9AwCRNQAAlMgEAPAIQRaRH/2fCCL6/5fgAxOq8wtA+f17wqjAA1/W/8MA0fRPAqnzAwAqAQAAkCHAF5HgIwCR4gMfqv17Aan9QwCR9/n/l6AAADT0T0Kp/XtBqf/DAJHAA1/W6fn/lxPAM4u0BADwlAIWkYj+3wjo/gc3YOoDkf/v/5eA/v80hwAAlPr//xf9e76p8wsA+fMDAKqgBADwABAWkWH//5Ah9A2R4gMfKv0DAJEJAACUKACAUqkEAPApARaRKP2fCOADE6rzC0D5/XvCqMADX9b9e7yp9E8DqfMDAKooAIBS9wsA+fQDAarhAxOq9lcCqf0DAJH2AwIqCPyfiAAAAJAAAB6RDAIAlPUDACr3AxYqvPn/l78CAHJIH4BS9gMAqhcRl5po/t+IHw0AcSABAFRoEgCRCP3fCMgAADfAAheLze//l2AAADRVAACU9v//F2j+X4gfBQBxgQAAVH/+CIiI//81BAAAFF8/A9UCAAAUSwAAlGj+34gfCQBxoP//VAMAABR//giI6AAANGj+X4gfDQBxgP//VPYDHypfPwPVBAAAFGgWQDkfAQBx9gefGmgSAJEI/d8ICAE2ChcBAHJo//+QCA0BkQARlJoqAACUtwEANagCAFJoAQA3aBYAkd8CAHFp//+QKc0IkfRPQ6n2V0Kp9wtA+QARiZr9e8SoHQAAFPRPQ6n3C0D59ldCqf17xKjAA1/W/Xu+qfMLAPkoEACR/QMAkQj93wjoAQA38wMBqkgAgFJp/l+IPwUAcSEBAFRo/gmIif//NWAWAJEBAIhS1AEAlGgAgFJo/p+IAgAAFF8/A9XzC0D5/XvCqMADX9b9e76p8wsA+f0DAJHzAwCq9QcAlOEDAKrgAxOq8wtA+f17wqggAQAU4AMfquEDH6oiAIBSYAcAFOgEAJAIYVY56AIAN/17van1CwD59QQAkLViFpH0TwKp8wMfqjQAgFL9AwCRtAIAOaAGAPl/DgDxAAEAVOADEyoKAACUqAITi4kCIApzBgCRCQUAOfj//xf0T0Kp9QtA+f17w6jAA1/W/Xu/qWEAgFL9AwCRsgcAlAhQFRIIMQESHwEgceAXnxr9e8GowANf1j8EQHHoBACQCHEWkR/9n4hIAQBU6QMBKh8gA9XKZk0QqQAAtAsUQDgpBQDRSxUAOKn//7UB/Z+IwANf1v17vKnoBACQCHEWkfcLAPn2VwKp/QMAkfRPA6kU/V+IH/0JiMn//zXUBQA0IACAUjMAgFKiAACUIAEAN0AAgFJTAIBSngAAlKAAADfgAx8qmwAAlPMDHypABAA24AMTKmEAgFL0AxQqggcAlPUDACoCABUy5gAAlAT5/5cfIAPV1mFNEBfoA5FUAgC0//j/lx8AF+vqAQBU4AMTKuEDFqriAxSqHwcAlB8EAPHKAABU4AMfquEDH6oiAIBS/QYAlPL//xfWAgCLlAIAy+///xfgAxMqgQCAUuIDFSplBwCU8wMfKvQEAJCI0kL56AAAtH8OAHGiAABU4AMTKjMAAJRzBgAR+f//F/MDH6r1Ax8q9gQAkNZiFpF/DgDxIAIAVOADEyqe//+XgAEANsgCE4sIBUA5HwUAceEAAFTgAxMqYQCAUksHAJQCeBQSsAAAlAIAABQ1AIBScwYAke///xeI0kL5HwEA8ekHnxqpAgkKSQAANgABP9YfIAPVM4oWEHQCAZGA/t+ITQAAlEABADYIBYJSgP7fiPcLQPliAgiL9E9DqfZXQqnhAx8q/XvEqFAHABT0T0Op9wtA+fZXQqn9e8SowANf1v8DA9HhQwCR/XsJqf1DApH1UwD59E8LqfMDACpHBwCUoAIANKUGAJQIAEC5HxUAcYEBAFQfIAPVAMz1ECEAgFLuBgCU4AT4N+EDEyr0AwAqIgcAlOADFCrgBgCUIQAAFKJzAJHgAxMqYYOKUjcHAJSAAwA0iACAUuAjAJEhAIBS4gMfKvMjASmYBgCUHwQAcYsCAFToH0B5SAIgNuADHyoBAICSKvj/l/QDAKph//+QIcACkeADEyriAx+qpwYAlGAA+LdjAACUBgAAFHsGAJQVAEC5XwAAlL8WAHHA+v9U9E9LqfVTQPn9e0mp/wMDkcADX9bAAfg3/4MC0eEDAJH9ewip/QMCkfNLAPnzAwAqCgcAlAABADTgAx8q/XtIqfNLQPn/gwKRwANf1uADHyrAA1/W4AMTKggHAJTgAPg38wMAKqD+/zQIBwCUfwIAa+AXnxry//8XIACAUvD//xf/gwDRKACA0uAjAJEhAIBSiADA8uIDHyr9ewGp/UMAkegHAPlZBgCU6B9Aef17QakfBR1yBBhAeuDXnxr/gwCRwANf1v17vqnzCwD5MwCAUv0DAJF/DgBxoAAAVOADEyqQ//+XcwYAEfv//xfzC0D5/XvCqMADX9b/wwDRSACA0vRPAqnzAwGq9AMAqogAwPL9ewGp/UMAkegHAPnTAQC04CMAkSEAgFICAIASNwYAlEAAgFLhAxSq4gMTqk8GAJQfBADxiwAAVJQCAItzAgDLk/7/tfRPQqn9e0Gp/8MAkcADX9bgAxMqgQCAUpcGABRAAIBS4QMUqr33/xf9e7+pHyAD1aGa9RDgAx+q/QMAkUYGAJToBACQANkC+cAHALRh//+QIVwQkfAAAJToBACQAN0C+QAHALRh//+QIewJkeoAAJToBACQAOEC+UAGALRh//+QITwHkeQAAJToBACQAOUC+YAFALRB///wIbQ/kd4AAJToBACQAOkC+cAEALRh//+QIRAGkdgAAJToBACQAO0C+QAEALRh//+QIUgDkdIAAJToBACQAPEC+UADALRh//+QIVgPkcwAAJToBACQAPUC+YACALRh//+QITgIkcYAAJToBACQAPkC+cABALRh//+QIcQLkcAAAJToBACQAP0C+QABALRh//+QIfQBkboAAJToBACQHwAA8QABA/ngB58a/XvBqMADX9b9e76p6AQAkPMLAPn9AwCRAAUD+bP//5fAAAA08wQAkHPCFpFoBkb4AAE/1mD+n8jzC0D5/XvCqMADX9b9e76p8wsA+egEAJAIQRiRHyAD1bO5TRD9AwCRH/2fyGj+34hoAAA08gUAlP3//xfzC0D5/XvCqMADX9b9e76p9E8BqeIDAarhAwCqHyAD1dS3TRD9AwCRiP5fiAgFABGI/gmIqf//NegEAJAIQRiRE/3fyLMAALToBACQ4AMTqgjdQvkAAT/WiP5fiAgFAFGI/gmIqf//NX8CAPH0T0Gp4AefGv17wqjAA1/W/Xu6qfxvAan9AwCR+mcCqfhfA6n2VwSp9E8Fqf+DFNHoBACQCEEYkRX938gfAAA5lQkAtOgEAJAIwReR+AMAqgkBQPkADUD58wMBqqFDANEgAT/WYAgANegEAJDgAxWqAQSAUgjhQvniD4BSAAE/1vYDAKr3Ax8q+QQAkDlDF5H4BwD59gUAtOgEAJDgAxaqCOVC+QABP9b/AgBrSgUAVCgDQPngAxaq4QMVquIDFyoAAT/WKA9A+foDAKoAAT/WKAdA+fsDAKoU/GDT4AMaqgABP9bhQxCRAiCAUikAAJQoC0D5/AMAquADGqoAAT/W4UMAkQKAgFIiAACU5AMAqmUHABGGBgAR4AMYquEDE6pC///wQoQAkeMDHKqaBQCUIAH4N39CIOvpAABU6AMAKvcGABEYAwiLcwIIy3b6/7X4B0D5HwMAOcgEAPAI4ReRCQFA+QAJQPmhA1/4IAE/1v+DFJH0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/8MA0fRPAqlT///wc64Gkf17Aan9QwCR/wcA+aABALTIBADwCAEYkfQDAarhAwCqCQFAqeMDAqrkIwCR4gMUqiABP9boB0D5HwEA8XMClJrgAxOq9E9Cqf17Qan/wwCRwANf1uADH6pPBQAU/Xu7qfkLAPn9AwCR+F8CqZcAALAfIAPVWKhNEPZXA6n1Ax+q9E8EqfMDH6o2AIBS9xpF+fnCAZEo/9/IyAIAtKj+Q9MfJQnxYgIAVBQDFYvoogGRiQJA+Qj938gfAQnqYAEAVOADFKoSAACUiMIAkQgBQPnIAAC0CQlAuSkFAFHJIsmaMwETqvr//xe1IgGR6v//F+ADE6r0T0Sp9ldDqfkLQPn4X0Kp/XvFqMADX9b9e76p8wsA+f0DAJHzAwCqAAhAuaJzAJFhg4pSiwUAlIAAADWhH4C54AMTqjsBAJTzC0D5/XvCqMADX9b9e7qp/G8BqYgAALCbAACw+mcCqRkDgFIfIAPV2qBNEPhfA6n4Ax+q9lcEqf0DAJH0TwWp8wMAqvQEAJCUgiGRCBlF+Xs/RfkcwQGRiP/fyAgHALQI/0PTHyUJ8aIGAFRVAxiLqAJA+R8BE+rgBQBUqEJAuagFADQBAIFSoDYAkQEBoHIOBQCUIAL4N/YDACroAx+q4AMWKuEDFKoiAKBS9wMIqr4EAJQfAADxCAAXiyz//1TgAxYq+QQAlOADFarhAxeqBgEAlAMAABTgAxWqvf//l/YDH6qoQkC5SAIANKDCAJHF8f+XFgAA+fYDAKr6//8XyQqAuegDFqrWAkD5KW05myoBQPkrEUC5KAEA+QoBAPlqBQARKhEAuUsAADUoBQD5lv7/tRgjAZHI//8X9E9FqfZXRKn4X0Op+mdCqfxvQan9e8aowANf1v8DBNH9ewqpiAAAsP2DApH8bwupPACAUhsDgFL6ZwypmgAAsPhfDan3YwCR9lcOqfUDH6ofIAPVlpVNEPRPD6kIGUX5Wj9F+RTBAZH0BwD5iP7fyKgNALSo/kPTHyUJ8UINAFTTAhWLaAJA+agMALRpCkC5eDJAOYgAgFKgIwDRIQCAUuIDHyqpIz8pfzIAOXQEAJQfBABxawAAVKjjX3gICxg34AMTqvgXALlz//+XigAAsPQDE6pKGUX5iQZD+EihAZFKQQGRCP3fyEr938gIAQmKGAEKingIALQIA8DaCBHA2hlpu5sog0K4aAcANGgyQDkoBwA3AOQAbyiDQfj/ggf4CRFAueCCgDw/CQAx4IKBPOCCgjzggoM84IKEPOCChTzggoY8AAVA/ekjALngDwD9AQEAVAkpQynpMwC56jsAuQgRQPnoRwC56CcA+RUAABQLACYeKgUAUQwZQLlf+QFxZJlReoEBAFQNHUC57LcEKYn+/zdf+QFxYJlReiEBAFQJEUD5AIHCPOlDALngA4U8BAAAFAgRQPnsNwC56C8AuWAKQLnhYwCRAhCAUkgEAJTgAPi3IGMAkTzx/5fhAwCq4AMUqi/x/5fH//8XfDIAOcX//xcIBwDRGAEYivj3/7VoMkA59AdA+R8FAHHoF0C5YQAAVEgAADc09v+XtSIBkZP//xf0T0+p9ldOqfhfTan6Z0yp/G9Lqf17Sqn/AwSRwANf1ooAALDpAx+q6AMfqkoZRfkfIAPVa4VNEIwAgFJKwQGRTf3fyA0CALQt/UPTvyUJ8aIBAFRtaWn4LQEAtG0BCYuuMUA53wUAcaEAAFQODAiLrQlAuQgFAJHNMQApKSEBkfD//xfgAwiqwANf1v17van2VwGp/QMAkfUDAqr0TwKp8wMBqvYDACqT8v+X9AMAqgAAgJL+/v+XiwAAsOgDH6rpAx+qaxlF+eoDNapswQGRlf2fyB8gA9VMgE0QLf1D078lCfFCAgBUjQEJi64JQLnfARZrrgFA+e8DipruAQ6KrgEA+W/BAZHw/V/IEAIOqvD9EciR//81jmlp+CkhAZHfAQDxqAGImu3//xcA5ABv6QMfqgo1AJEVAQD5FgkAuQDBgDwAwYE8AMGCPACBgzxoamk46AAAND99APGiAABUKwUAkUhpKTjpAwuq+f//FyL//5fgAxSq9E9CqfZXQan9e8OoaPL/F/17vqkIEIBS9E8BqfMDAKo0DMia/QMAkWhCQLmfAgjrqgAAVGDCAJG98P+XxPD/l/r//xf0T0Gp/XvCqMADX9aJAACwCAEAsCkZRfkK7Uy5KcEAkSv934hfAQtrQQAAVMADX9b9e76p8wsA+R8gA9UhSPVwKf3fiOADH6r9AwCRCe0MubsDAJQfIAPVswhWEEH///AhxAKRYAIA+eADH6q0AwCU6QMAqggAAJAIIR6RaQYA+fMLQPngAwiq4QMfqv17wqgnBAAU/0MF0QgAQPn0TxSp8wMAquCjAJHhAx8qAhiAUv17D6n9wwOR9KMAkfxvEKn6ZxGp+F8SqfZXE6noEwD5awMAlGkyQHkKB4BSaApA+f9/AakpIaqbSqqcUoqOrHIfAQnrYgMAVAsBQLl/CQBxgAEAVH8BCmsBAQBUCwlA+e0TQPkMFUD5awENi+sLAPlrAQyL6w8A+QjhAJHx//8XCwlA+ewTQPlrAQyLayEAkWyBX/gs//+0n10A8WgAAFRtAUD5jXos+GtBAJH5//8X6CtA+ekTQPn3Ax+qFQOAUh8BCeuIAACwCBlF+TYxl5rpAxeqCMEAkegDAPk/CQDxYA0AVB8gA9XoX/UQ6QcA+QgNCYvqowCRCCVAaUl5afhIeWj4OAnVmggBFosUMQCRmAsAtIjCX7gIBRBRHwUAcagKAFToL0D5iQJAuQgBFoszIbWbaA5AeegJADXoK0D5eQJAuUH///Ah3AaRGgEWi0ADGYvOAwCU4AMANEADGYtB///wISQMkckDAJSgAwA0QAMZi0H///AhlAiRxAMAlGADADRAAxmLQf//8CFADJG/AwCUIAMANGgGQPnIBgC1QAMZix8gA9VBN/VwuAMAlAADADRAAxmLQf//8CHEApGzAwCUgAUANRsAAJB7szCREgAAFBsAAJB7UymRDwAAFBsAAJB7QyuRDAAAFBsAAJB7kyyRCQAAFOgDQPkbAACQe8MtkQj934iIAAA14///FxsAAJB7ky+RiEJf+OkTQPkTAQmLngMAlPzCIMsZfECTYgCAUnoCHIrhAxmq4AMaqpsDAJSAAQA16CdBqXv+n8gIARyKKQEcil8DCOtCI0n6ogAAVOADGqrhAxmqIgCAUo8DAJQYBwDRlGIAkdj0/7XpB0D5KQUAkZX//xf0T1SpIACAUvZXU6n4X1Kp+mdRqfxvUKn9e0+p/0MFkcADX9b9e7yp9wsA+YgAALD9AwCR9lcCqfUDAar2AwCq9E8DqeADHyrzAwOqCBlF+fQDAqoIgQGRAf3fyFr0/5f3AwCq4AMWquEDFariAxSq4wMTqg8DAJTzAwAqQACAUuEDF6pQ9P+X4AMTKvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu9qfZXAan9AwCR9QMAqvRPAqnzAwKq9AMBqmIAAJT2AwCq4AMVquEDFKriAxOqWAMAlEAAgFLhAxaqOvT/l/RPQqkAAIAS9ldBqf17w6jAA1/W/Xu9qfULAPn9AwCR9E8CqfMDAar0AwCqTgAAlPUDAKrgAxSq4QMTqgkDAJRAAIBS4QMVqif0/5f0T0KpAACAEvULQPn9e8OowANf1v17u6n5CwD5H9AG8fkDAar4XwKp9wMAqvgDAqr2VwOp9QMEqvYDA6r0TwSp8wMGqvQDBar9AwCRQQAAVDsAAJTgAxeq4gMYquMDFqrkAxWq5QMUquYDE6r0T0Sp4QMZqvZXQ6n5C0D5+F9Cqf17xaiMAgAU/0MG0fxfFqn3AwCq6AMAkeADA6r9exWpgQAAlGgFAJDjAwCR4AMXqggxRPmEAACU9E9YqfZXV6n8X1ap/XtVqf9DBpHAA1/W/0MG0fxfFqn3AwCq6AMAkeADA6r9exWpbwAAlGgFAJDjAwCR4AMXqgg1RPlyAACU9E9YqfZXV6n8X1ap/XtVqf9DBpHAA1/W/Xu/qf0DAJEHAACUiAAAsCAAgFJrAACUIQEoiv17wajY8/8X/wMG0f17E6mIAACw/cMEkfxnFKlZ///wOeMSkfhfFak4AIBS9lcWqfZjApH0Txep8wMfqh8gA9VUPvUQCBlF+RfBAJHo/t+IHwEAcWIaQ/qiAgBUwCIAkeEDHyoCEoBSHgIAlOADEyrhAxSq4gMfqvhPAPnZAgCUNXtzuOFjApHiAwCR4AMVKiwCAJThAwCR4AMVKuIDH6ooAgCUcwYAken//xf0T1ep9ldWqfhfVan8Z1Sp/XtTqf8DBpHAA1/W/4MC0fNLAPnzAwiq/XsIqf0DApHAAAC04QMAquADE6oCKoBSbQIAlAMAABTgAxOqvgIAlKFzAJHgAxOqvwIAlKg7QHmoAhg3AOQAb+ADHyrhAx+q4AMAreADAa3gAwKt4AMDrY7z/5eIAACw4QMAkRsAAJQIASmqCAEAiuADE6roAwD5sQIAlKg7QHngAxOqAQEdMrECAJT9e0ip80tA+f+DApHAA1/W/UMFkfZXF6n1AwKq9gMBqvRPGKnzAwWq9AMEqs///xfhAxaq4gMVquQDFKrlAxOqAAEf1ggZRfkJgQGRCGEBkSn938gI/d/IwANf1v17van0TwKpcwUAkPQDAKpoPkT59QsA+f0DAJGoAAC1HyAD1UAs9TCTAgCUYD4E+XUFAJCzQkT5fwIU66EAAFT0T0Kp9QtA+f17w6jAA1/WZPD/l7RCBPlu8P+XMAEAlBQBgFIJ/Z/INAEANJ8iAHHgAxOq4QefGkcAAJSAAAA2owAAlJQGAFE0//819E9CqfULQPn9e8Oo9gAAFP17vqn0TwGp8wMAqkAWgFL9AwCRxQEAlPQDAKoP8P+X4AMUqg4BAJQfIAPV9MpVEIAEALQIiACRCP3fCCgEADZoBQCQCiRBqQhBRPkNhEA56wMqqgoBKoosAQiKbQAANu0DH6oDAAAUbQJA+a0BCoqsAQyqCwELqgwMAPlpAQmqbAJA+YoBCqpJAQmKaQIA+QmIAJEICAD5CIwAkT/9nwgJ/V8IH/0KCMr//zWpAAA2iP5fiAgFAFGI/gmIqf//Nffv/5eI/t+IiAAANPRPQan9e8KowANf1vRPQakfIAPVQcVVEEAMgFIiEIBSIwCAUv17wqiNAQAU/Xu6qfpnAql5BQCQ/QMAkSg/RPn8bwGp+F8DqfZXBKn0TwWpiAkAtPMDAKrgAwiqOgAAEi8CAJRAFoBSfQEAlPQDAKr7Ax8qHyAD1TzCVRAgP0T5KwIAlAAIALQATACRLAIAlPcDACr1fkCT4AMVqr0AAJT3/v80nwIV66D+/1T4AwCqoAAAtAiDQDko/gc39gMYqgYAABQgAIBSAQWAUkgBAJRg/f+09gMAqujv/5cYAQC1SQUA8NcKALkoRUT5034Bqd9GAHnIAgD5NkUE+SoAgFLIigCR2oYAOcqCADkJ/d8IiQAANuXv/5c7AIBS2P//F9eOAJEK/Z8I6v6fCIj/X4gIBQARiP8JiKn//zXb7/+X4AMVqqfz/5c7AIBSgPkHN8iKAJEf/Z8I6P5fCP/+CQjJ//81OwCAUqj4BzaI/1+ICAUAUYj/CYip//815///F/sDHypgAwAS9E9FqfZXRKn4X0Op+mdCqfxvQan9e8aowANf1v+DAtEfIAPVyBj1EP17BKkAAcA9+ysA+f0DAZH6Zwap+F8HqfZXCKn0Twmp4AOAPfjy/5cfIAPVE7dVEFgFAPAYIyKRVP//0JRiApEZoA+RVf//sLWiP5F2/t+IVgcANOQDAJFADIBS4QMTqgIQgFLjAxYqEQEAlAD//7Ro/t+I3wIIa6H+/1T6AxiqWgNA+Vr+/7RbjwCRaP/fCIj/Bzbc8v+XHwAZ68oDAFRWC0C54GMAkQEFgFLiAxSqvx8AueMDFiodAQCUAQCBUuBjAJEBAaByHQEAlKAB+DehcwCRggCAUvcDACrQAACU4AMXKg4BAJSgcwCR4QMVqoIAgFKqAQCUQPz/NQYAABTAfkCT4QMfKjnz/5cfDABxgfv/VGj/Xwh//wkIyf//NQj7BzZo/l+ICAUAUWj+CYip//810///F/RPSan7K0D59ldIqfhfR6n6Z0ap/XtEqf+DApHAA1/W/Xu+qfRPAalUBQDwlCIikf0DAJGTAkD50wEAtGiCQDkfBQBxAAEAVFLv/5doAkD5iAIA+Vvv/5fgAxOqrgAAlPX//xd/ggA59AMTqvL//xf0T0Gp/XvCqMADX9b9e7+pEwAAlOEDHyr9AwCRCf2fyEgFAPAAQUT5K///l4j//5f9e8Go3///F+gDAKpABQDwACAikQAAQPmAAAC0CQiAuT8BCOuB//9UwANf1ogAAJDp///wKaE7kQhJRfnAA1/W/4MF0f17Ean9QwSR/GcSqfhfE6n2VxSp9E8VqRMBAJCUAACQaPJMuZQaRfm/fz+piAD4N4iCAZEI/d/IAgAAFOgDH6qJIgGRikIBkZUAAJAp/d/ISv3fyLU+RfkWA4BSNwCAUigBCIoYASqK+EMA+XgCALQIA8DaGRHA2iAHABEIVLabCBFAuWgAADXI6/+XAAEANugi2ZrpQ0D5KAEoiolCAJHoQwD5N/2fiJf+n4gIBwDRGAEYiu7//xfoQ0D5qAEAtOEDApHiAwCRo0MA0SARgFIEAYBSbwAAlKAA+LfgAwCR5uz/l/hDQPnh//8X6ENA+VQFAPCJSkT5HwEJ68AAAFRg8ky54QMCkeIDHyohAQCU6ENA+YhKBPn0T1Wp9ldUqfhfU6n8Z1Kp/XtRqf+DBZHAA1/W/4MC0QDkAG/9ewip/QMCkfRPCangAwCt4AMBreADAq3gAwOt1e7/lxQBAJDzAwCqiPJMuegA+DbhAwCRAACAEgIBoFIGAQCUgPIMuUAB+Df0Ax8q4AMTqtTu/5c78v+X4AMUKvRPSan9e0ip/4MCkcADX9YOAACUFABAufb//xcAAAAAAAAAAAAAAADwe7+pkAAAkBFeRfkQ4iqRIAIf1h8gA9UfIAPVHyAD1ZAAAJARYkX5EAIrkSACH9aQAACQEWZF+RAiK5EgAh/WkAAAkBFqRfkQQiuRIAIf1pAAAJARbkX5EGIrkSACH9aQAACQEXJF+RCCK5EgAh/WkAAAkBF2RfkQoiuRIAIf1pAAAJARekX5EMIrkSACH9aQAACQEX5F+RDiK5EgAh/WkAAAkBGCRfkQAiyRIAIf1pAAAJARhkX5ECIskSACH9aQAACQEYpF+RBCLJEgAh/WkAAAkBGORfkQYiyRIAIf1pAAAJARkkX5EIIskSACH9aQAACQEZZF+RCiLJEgAh/WkAAAkBGaRfkQwiyRIAIf1pAAAJARnkX5EOIskSACH9aQAACQEaJF+RACLZEgAh/WkAAAkBGmRfkQIi2RIAIf1pAAAJARqkX5EEItkSACH9aQAACQEa5F+RBiLZEgAh/WkAAAkBGyRfkQgi2RIAIf1pAAAJARtkX5EKItkSACH9aQAACQEbpF+RDCLZEgAh/WkAAAkBG+RfkQ4i2RIAIf1pAAAJARwkX5EAIukSACH9aQAACQEcZF+RAiLpEgAh/WkAAAkBHKRfkQQi6RIAIf1pAAAJARzkX5EGIukSACH9aQAACQEdJF+RCCLpEgAh/WkAAAkBHWRfkQoi6RIAIf1pAAAJAR2kX5EMIukSACH9aQAACQEd5F+RDiLpEgAh/WkAAAkBHiRfkQAi+RIAIf1pAAAJAR5kX5ECIvkSACH9aQAACQEepF+RBCL5EgAh/WkAAAkBHuRfkQYi+RIAIf1pAAAJAR8kX5EIIvkSACH9aQAACQEfZF+RCiL5EgAh/WkAAAkBH6RfkQwi+RIAIf1pAAAJAR/kX5EOIvkSACH9aQAACQEQJG+RACMJEgAh/WkAAAkBEGRvkQIjCRIAIf1pAAAJARCkb5EEIwkSACH9aQAACQEQ5G+RBiMJEgAh/WkAAAkBESRvkQgjCRIAIf1pAAAJARFkb5EKIwkSACH9aQAACQERpG+RDCMJEgAh/WkAAAkBEeRvkQ4jCRIAIf1pAAAJARIkb5EAIxkSACH9aQAACQESZG+RAiMZEgAh/WkAAAkBEqRvkQQjGRIAIf1pAAAJARLkb5EGIxkSACH9aQAACQETJG+RCCMZEgAh/WkAAAkBE2RvkQojGRIAIf1pAAAJAROkb5EMIxkSACH9aQAACQET5G+RDiMZEgAh/WkAAAkBFCRvkQAjKRIAIf1pAAAJARRkb5ECIykSACH9aQAACQEUpG+RBCMpEgAh/WkAAAkBFORvkQYjKRIAIf1h4AAAAAAAAACgAAAAAAAAD7//9vAAAAAAkAAAAAAAAABwAAAAAAAACAGAAAAAAAAAgAAAAAAAAAyAEAAAAAAAAJAAAAAAAAABgAAAAAAAAA+f//bwAAAAASAAAAAAAAABcAAAAAAAAASBoAAAAAAAACAAAAAAAAAKAFAAAAAAAAAwAAAAAAAACoigIAAAAAABQAAAAAAAAABwAAAAAAAAAGAAAAAAAAAAACAAAAAAAACwAAAAAAAAAYAAAAAAAAAAUAAAAAAAAA3BEAAAAAAAAKAAAAAAAAAKMGAAAAAAAA9f7/bwAAAACwDAAAAAAAAAQAAAAAAAAARA4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAAQIUBAAAAAABAhQEAAAAAAECFAQAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA////////////////AExpbmtlcjogRGViaWFuIExMRCAxOS4xLjcARGViaWFuIGNsYW5nIHZlcnNpb24gMTkuMS43ICgzfmRlYjEydTEpAAAuZHluc3ltAC5nbnUuaGFzaAAuaGFzaAAuZHluc3RyAC5yZWxhLmR5bgAucmVsYS5wbHQALnJvZGF0YQAudGV4dAAucGx0AC5keW5hbWljAC5nb3QALmdvdC5wbHQALnJlbHJvX3BhZGRpbmcALmRhdGEALmJzcwAuY29tbWVudAAuc2hzdHJ0YWIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAACwCgAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAACwDAAAAAAAALAMAAAAAAAAlAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAARA4AAAAAAABEDgAAAAAAAJgDAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAANwRAAAAAAAA3BEAAAAAAACjBgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAACAGAAAAAAAAIAYAAAAAAAAyAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAASBoAAAAAAABIGgAAAAAAAKAFAAAAAAAAAQAAAAwAAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAAOgfAAAAAAAA6B8AAAAAAADcBAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAADEJAEAAAAAAMQkAAAAAAAAcGAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAAQIUBAAAAAABAhQAAAAAAAOADAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAAYAAAADAAAAAAAAACCJAgAAAAAAIIkAAAAAAAAQAQAAAAAAAAQAAAAAAAAACAAAAAAAAAAQAAAAAAAAAFEAAAABAAAAAwAAAAAAAAAwigIAAAAAADCKAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABWAAAAAQAAAAMAAAAAAAAAqIoCAAAAAACoigAAAAAAAPgBAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAXwAAAAgAAAADAAAAAAAAAKCMAgAAAAAAoIwAAAAAAABgAwAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAG4AAAABAAAAAwAAAAAAAACgjAMAAAAAAKCMAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAB0AAAACAAAAAMAAAAAAAAA+IwDAAAAAAD0jAAAAAAAAKCrCAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAeQAAAAEAAAAwAAAAAAAAAAAAAAAAAAAA9IwAAAAAAABDAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAIIAAAADAAAAAAAAAAAAAAAAAAAAAAAAADeNAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAA=";

// ffi/trampoline/builds/linux-x64.ts
var linux_x64_default = "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAALB8AAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACMIwAAAAAAAIwjAAAAAAAAABAAAAAAAAABAAAABQAAAIwjAAAAAAAAjDMAAAAAAACMMwAAAAAAAORUAAAAAAAA5FQAAAAAAAAAEAAAAAAAAAEAAAAGAAAAcHgAAAAAAABwmAAAAAAAAHCYAAAAAAAAGAMAAAAAAACQBwAAAAAAAAAQAAAAAAAAAQAAAAYAAACIewAAAAAAAIirAAAAAAAAiKsAAAAAAABUAAAAAAAAACCsCAAAAAAAABAAAAAAAAACAAAABgAAAHB4AAAAAAAAcJgAAAAAAABwmAAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAcHgAAAAAAABwmAAAAAAAAHCYAAAAAAAAGAMAAAAAAACQBwAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABXAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABzAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACrAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADDAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC8AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AgAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACNAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADSAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACQAwAAEAAAAAAAAAAAAAAAAAAAAAAAAABGBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABMBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABSBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABaBAAAEAAAAAAAAAAAAAAAAAAAAAAAAABgBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAB9BAAAEAAAAAAAAAAAAAAAAAAAAAAAAACCBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACNBAAAEAAAAAAAAAAAAAAAAAAAAAAAAACxBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADKBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAFBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAPBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAZBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAfBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAApBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAB7BQAAEAAAAAAAAAAAAAAAAAAAAAAAAACLBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACSBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACeBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACnBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACuBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC4BQAAEAAAAAAAAAAAAAAAAAAAAAAAAADNBQAAEAAAAAAAAAAAAAAAAAAAAAAAAADmBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAABBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA2BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA+BgAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABQBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABVBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB1BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAD1AAAAEgAIAAlGAAAAAAAAagIAAAAAAAAQAQAAEgAIAHNIAAAAAAAAHQAAAAAAAABgAgAAEgAIAMdYAAAAAAAAUgAAAAAAAADFAgAAEgAIAPxaAAAAAAAATQAAAAAAAADsAgAAEgAIAH9bAAAAAAAAMQAAAAAAAAABAwAAEgAIALBbAAAAAAAABQAAAAAAAAC3AwAAEgAIALNhAAAAAAAAeAAAAAAAAAAJBAAAEgAIAPZiAAAAAAAARgAAAAAAAAAdBAAAEgAIADxjAAAAAAAARAAAAAAAAAAqAQAAEgAIANBoAAAAAAAACQAAAAAAAABGAwAAEgAIALxcAAAAAAAADAAAAAAAAADKAwAAEgAIAIhiAAAAAAAAIwAAAAAAAABnBAAAEgAIACpmAAAAAAAA6AEAAAAAAABLBQAAEgAIADp3AAAAAAAAvQAAAAAAAABhAAAAEgAIADA8AAAAAAAATgAAAAAAAABnAQAAEgAIANZLAAAAAAAAfAAAAAAAAAAyAwAAEgAIAERcAAAAAAAADwAAAAAAAADdAwAAEgAIAKtiAAAAAAAAIgAAAAAAAABdBgAAEgAIALKCAAAAAAAAKAAAAAAAAAB+BgAAEgAIABaEAAAAAAAAgAAAAAAAAAB9AgAAEgAIABlZAAAAAAAADAEAAAAAAADwAwAAEgAIAM1iAAAAAAAAKQAAAAAAAADJAAAAEgAIAN0/AAAAAAAABQAAAAAAAADCAQAAEgAIAKhOAAAAAAAAKwAAAAAAAAD7AQAAEgAIALRPAAAAAAAALQIAAAAAAAAMAgAAEgAIAORRAAAAAAAAPAAAAAAAAADYAgAAEgAIAElbAAAAAAAANgAAAAAAAACwAAAAEgAIAGE+AAAAAAAAMQAAAAAAAABWAQAAEgAIAE5KAAAAAAAADwAAAAAAAAC0AgAAEgAIAH9aAAAAAAAAQwAAAAAAAACGAQAAEgAIAA5NAAAAAAAALgEAAAAAAADYAQAAEgAIANNOAAAAAAAA3wAAAAAAAAAYAwAAEgAIALVbAAAAAAAACwAAAAAAAAB9AwAAEgAIAOBdAAAAAAAAGQIAAAAAAABlBQAAEgAIADR4AAAAAAAAVgAAAAAAAAAgAAAAEQAPAJhaAQAAAAAAqBAGAAAAAABdAwAAEgAIAMhcAAAAAAAAPQAAAAAAAADRBAAAEgAIAFRrAAAAAAAARAAAAAAAAACpAwAAEQAOAJCrAAAAAAAAQAAAAAAAAAAaBgAAEgAIAIR+AAAAAAAAiwAAAAAAAAABAAAAEgAIAIwzAAAAAAAAUAAAAAAAAADXAAAAEgAIAFtAAAAAAAAACAIAAAAAAAAwBAAAEgAIACRkAAAAAAAATwEAAAAAAAC5BAAAEgAIALRoAAAAAAAAGgAAAAAAAADpBAAAEgAIALJrAAAAAAAANAAAAAAAAAAxBQAAEgAIAGxvAAAAAAAAUgEAAAAAAAB6AAAAEgAIAH48AAAAAAAAOgAAAAAAAAB1AQAAEgAIAFJMAAAAAAAAZgAAAAAAAACXAwAAEgAIAPdgAAAAAAAASgAAAAAAAAAvAAAAEgAIADQ7AAAAAAAASgAAAAAAAAAjAgAAEgAIANZSAAAAAAAAYAEAAAAAAACbBAAAEgAIABJoAAAAAAAANwAAAAAAAAANAAAAPgAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcAAgQAEQAAcAIAAACgAAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAIAQUUEBAAJIoEEAAAAEAAAAZAAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAEM+AAAARwAAAEkAAABMAAAAUgAAAFQAAABZAAAAXAAAAGEAAABkAAAAZgAAAGwAAABvAAAA6N1t3KbXwE6GM8pYQhHu7MAryOF8sDGtrOPsuKZLfKRvvK2hBBmRth1j8yp6/fe+TtHT80VqxwfyWp001t64ik5SMyLCGKOp1ssqBpWSPIFoe+4cAR4pW/iDuor+2wgFcmRdGc7srQN9rCBfioM28hjK2EA5ABhi+kaI4mp7+ojO9PxiUhi5gRloK5kS5MzhOlrAiAPRzw2syK+KifaX0YyMr4oONGYOYLzG/RZRC64amsOrl6ZSXzgGOXj2sIx/lcSbNNT20NN0lhRI8fr1cnIAAAByAAAAWgAAAAcAAAA6AAAAAAAAAAEAAAAAAAAAXgAAAAAAAAAhAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB0AAAAAAAAALgAAAEYAAAAAAAAAYwAAAGgAAAA1AAAATgAAAF0AAAAAAAAAAAAAAG8AAABlAAAAEAAAAAAAAAAsAAAAEQAAAAMAAABcAAAAAAAAAD8AAAAAAAAACwAAAFcAAAAbAAAAAAAAAAAAAAAvAAAAQgAAAAAAAAAAAAAAUwAAAAAAAAAAAAAAAAAAACgAAABuAAAAHAAAADIAAABbAAAAbQAAABgAAABHAAAAOAAAAGAAAABnAAAATQAAAHEAAAAAAAAAIwAAAAAAAAApAAAAZAAAAAAAAABUAAAAAAAAAAAAAAAnAAAAbAAAABIAAABWAAAAaQAAAFkAAABwAAAASQAAAA0AAAAAAAAAAAAAAAAAAAAxAAAAQwAAACAAAABIAAAAMwAAACYAAAA+AAAAUAAAAD0AAABBAAAAIgAAAFUAAAArAAAAHgAAAEsAAABrAAAAZgAAAAYAAAAAAAAAJQAAADQAAAAaAAAAAAAAAAUAAABiAAAATwAAACoAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAABUAAAAAAAAAFAAAAAAAAAAKAAAAAAAAAAAAAAAAAAAAHwAAAA8AAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALQAAAAAAAAAAAAAADgAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAJAAAAAAAAAA2AAAADAAAAEQAAAAAAAAAAAAAADkAAAAWAAAASgAAAAAAAAAAAAAAAAAAADAAAABFAAAAUQAAADwAAAAZAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOwAAAFgAAABMAAAAUgAAAAAAAAAJAAAAXwAAAAAAAABhAAAAAAAAADcAAAAXAAAAAAAAAGoAAAAAAAAAAHNpZ3dpcmUzX2NhbGwAX19lcnJub19sb2NhdGlvbgBzaWd3aXJlM19zdGF0ZQBzaWd3aXJlM19zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABtZW1zZXQAcmVhZABwb2xsAHNpZ3dpcmUzX2FkZF9mbGFnAGNhbGxvYwBzaWd3aXJlM19yZW1vdmVfZmxhZwBmcmVlAHJhaXNlAHNpZ2FjdGlvbgBnZXRwaWQAa2lsbABzaWd3aXJlM19zZW5kX2JhY2sAd3JpdGUAc2lnd2lyZTNfd2FrZQBzaWd3aXJlM19oYW5kbGVyAHN5c2NhbGwAbW1hcABzaWd3aXJlM193YXRjaF9saWJ1dgBkbHN5bQBzaWd3aXJlM19rZWVwX2xpYnV2X2FsaXZlAHNpZ3dpcmUzX25vdGVfaWRsZQBwdGhyZWFkX3NlbGYAc2NoZWRfeWllbGQAc2lnd2lyZTNfYmFycmllcgBzaWd3aXJlM190YWtlAHNpZ3dpcmUzX3BlbmRpbmcAc2lnd2lyZTNfc3RhcnRfcmVsYXkAc2NoZWRfZ2V0YWZmaW5pdHkAcHRocmVhZF9kZXRhY2gAY2xvc2UAc2lnd2lyZTNfcmVzdW1lX3JlbGF5AHNpZ3dpcmUzX3BhdXNlX3JlbGF5AHNucHJpbnRmAG9wZW4Ac2lnd2lyZTNfcmVsZWFzZQBzaWd3aXJlM19pbmplY3QAZ2V0dWlkAHNpZ3dpcmUzX3RocmVhZF9raWxsAGNsb2NrX2dldHRpbWUAc2lnZmlsbHNldABwdGhyZWFkX2NyZWF0ZQBzaWd3aXJlM193YWtlX3BhdXNlZF93b3JrZXJzAHNpZ3dpcmUzX3RocmVhZABwdGhyZWFkX2tleV9jcmVhdGUAcHRocmVhZF9zZXRzcGVjaWZpYwBzaWd3aXJlM19zY3JhdGNoAHNpZ3dpcmUzX2RpZQBfZXhpdABzaWd3aXJlM19wbGFuX2dyYWNlAHNpZ3dpcmUzX3N0YXJ0X2dyYWNlAHNpZ3dpcmUzX2dyYWNlX2xlZnRfbXMAc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBzaWd3aXJlM19iZWdpbl9leGl0AHNpZ3dpcmUzX2xpbWl0X2pvaW5pbmcAc2lnd2lyZTNfaG9va19leGl0AF9fY3hhX2F0ZXhpdABzaWd3aXJlM19zaWdhY3Rpb24AbWVtY3B5AHNpZ3dpcmUzX2FkZF9jb3B5AHNpZ3dpcmUzX2NvcHkAc2lnd2lyZTNfZmluZF9jb3B5AHNpZ3dpcmUzX2xvY2tfZ2F0ZQBzaWd3aXJlM19vcGVuX2dhdGUAc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmUzX2Nsb3NlX2dhdGUAc2lnd2lyZTNfbWFrZV9nYXRlAHNpZ3dpcmUzX2ZvcmtfY29tbWFuZABwcmN0bABmY250bABlbnZpcm9uAGNoZGlyAGV4ZWN2cABzaWd3aXJlM19mb3JrX3dpdG5lc3MAZHVwMgBzaWdwZW5kaW5nAGdldGR0YWJsZXNpemUAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfY29sbGVjdABzdHJsZW4Ac2lnd2lyZTNfcmVtZW1iZXJfc3RkaW8Ac2lnd2lyZTNfc2V0X3Rlcm1pbmFsX3Jlc2V0AHRjc2V0YXR0cgB0Y2dldGF0dHIAaW9jdGwAdGNnZXRwZ3JwAGdldHBncnAAc2lnd2lyZTNfY2FuX3ByaW50X3N0YWNrcwBzaWd3aXJlM19lbXVsYXRlX3NpZ25hbGZkAHNpZ3dpcmUzX3dyYXBfaW1wb3J0cwBkbF9pdGVyYXRlX3BoZHIAc3RyY21wAGdldHBhZ2VzaXplAG1wcm90ZWN0AGV4ZWN2ZQBzZXRpdGltZXIAcG9zaXhfc3Bhd25hdHRyX2luaXQAcG9zaXhfc3Bhd25hdHRyX2dldGZsYWdzAHBvc2l4X3NwYXduYXR0cl9zZXRzaWdtYXNrAHBvc2l4X3NwYXduYXR0cl9zZXRmbGFncwBzaWd3aXJlM19tYXNrX290aGVyX3RocmVhZHMAb3BlbmRpcgByZXdpbmRkaXIAcmVhZGRpcgBhdG9pAHN0cm5jbXAAc2lnd2lyZTNfYXdhaXRfaGFuZGxlcnMAc2lnbmFsZmQAc2lnd2lyZTNfcmVhZF9yZWFsdGltZV9pbl9iYWNrZ3JvdW5kAACAmQAAAAAAAAgAAAAAAAAA8FMBAAAAAACoqwAAAAAAAAgAAAAAAAAAmFoBAAAAAACwqwAAAAAAAAgAAAAAAAAAW0AAAAAAAAC4qwAAAAAAAAgAAAAAAAAASVYAAAAAAADAqwAAAAAAAAgAAAAAAAAAgIsHAAAAAACImQAAAAAAAAYAAAAhAAAAAAAAAAAAAAComQAAAAAAAAcAAAABAAAAAAAAAAAAAACwmQAAAAAAAAcAAAACAAAAAAAAAAAAAAC4mQAAAAAAAAcAAAADAAAAAAAAAAAAAADAmQAAAAAAAAcAAAAEAAAAAAAAAAAAAADImQAAAAAAAAcAAAAFAAAAAAAAAAAAAADQmQAAAAAAAAcAAAAGAAAAAAAAAAAAAADYmQAAAAAAAAcAAAAHAAAAAAAAAAAAAADgmQAAAAAAAAcAAAAIAAAAAAAAAAAAAADomQAAAAAAAAcAAAAJAAAAAAAAAAAAAADwmQAAAAAAAAcAAAAKAAAAAAAAAAAAAAD4mQAAAAAAAAcAAAALAAAAAAAAAAAAAAAAmgAAAAAAAAcAAAAMAAAAAAAAAAAAAAAImgAAAAAAAAcAAAANAAAAAAAAAAAAAAAQmgAAAAAAAAcAAAAOAAAAAAAAAAAAAAAYmgAAAAAAAAcAAAAPAAAAAAAAAAAAAAAgmgAAAAAAAAcAAAAQAAAAAAAAAAAAAAAomgAAAAAAAAcAAAARAAAAAAAAAAAAAAAwmgAAAAAAAAcAAAASAAAAAAAAAAAAAAA4mgAAAAAAAAcAAAATAAAAAAAAAAAAAABAmgAAAAAAAAcAAAAUAAAAAAAAAAAAAABImgAAAAAAAAcAAAAVAAAAAAAAAAAAAABQmgAAAAAAAAcAAAAWAAAAAAAAAAAAAABYmgAAAAAAAAcAAAAXAAAAAAAAAAAAAABgmgAAAAAAAAcAAAAYAAAAAAAAAAAAAABomgAAAAAAAAcAAAAZAAAAAAAAAAAAAABwmgAAAAAAAAcAAAAaAAAAAAAAAAAAAAB4mgAAAAAAAAcAAAAbAAAAAAAAAAAAAACAmgAAAAAAAAcAAAAcAAAAAAAAAAAAAACImgAAAAAAAAcAAAAdAAAAAAAAAAAAAACQmgAAAAAAAAcAAAAeAAAAAAAAAAAAAACYmgAAAAAAAAcAAAAfAAAAAAAAAAAAAACgmgAAAAAAAAcAAAAgAAAAAAAAAAAAAAComgAAAAAAAAcAAAAiAAAAAAAAAAAAAACwmgAAAAAAAAcAAAAjAAAAAAAAAAAAAAC4mgAAAAAAAAcAAAAkAAAAAAAAAAAAAADAmgAAAAAAAAcAAAAlAAAAAAAAAAAAAADImgAAAAAAAAcAAAAmAAAAAAAAAAAAAADQmgAAAAAAAAcAAAAnAAAAAAAAAAAAAADYmgAAAAAAAAcAAAAoAAAAAAAAAAAAAADgmgAAAAAAAAcAAAApAAAAAAAAAAAAAADomgAAAAAAAAcAAAAqAAAAAAAAAAAAAADwmgAAAAAAAAcAAAArAAAAAAAAAAAAAAD4mgAAAAAAAAcAAAAsAAAAAAAAAAAAAAAAmwAAAAAAAAcAAAAtAAAAAAAAAAAAAAAImwAAAAAAAAcAAAAuAAAAAAAAAAAAAAAQmwAAAAAAAAcAAAAvAAAAAAAAAAAAAAAYmwAAAAAAAAcAAAAwAAAAAAAAAAAAAAAgmwAAAAAAAAcAAAAxAAAAAAAAAAAAAAAomwAAAAAAAAcAAAAyAAAAAAAAAAAAAAAwmwAAAAAAAAcAAAAzAAAAAAAAAAAAAAA4mwAAAAAAAAcAAAA0AAAAAAAAAAAAAABAmwAAAAAAAAcAAAA1AAAAAAAAAAAAAABImwAAAAAAAAcAAAA2AAAAAAAAAAAAAABQmwAAAAAAAAcAAAA3AAAAAAAAAAAAAABYmwAAAAAAAAcAAAA4AAAAAAAAAAAAAABgmwAAAAAAAAcAAAA5AAAAAAAAAAAAAABomwAAAAAAAAcAAAA6AAAAAAAAAAAAAABwmwAAAAAAAAcAAAA7AAAAAAAAAAAAAAB4mwAAAAAAAAcAAAA8AAAAAAAAAAAAAACAmwAAAAAAAAcAAAA9AAAAAAAAAAAAAABpb3UtAF9aTksydjgxMFN0YWNrVHJhY2U4R2V0RnJhbWVFUE5TXzdJc29sYXRlRWoAc2lnd2lyZQAgICAgYXQgJXMgKCVzOiVkOiVkKQoAcG9zaXhfc3Bhd24Ac2lnd2lyZTogSmF2YVNjcmlwdCBpcyBpZGxlCgBfWk4ydjg3SXNvbGF0ZTEwR2V0Q3VycmVudEV2AG5hcGlfZ2V0X3ZhbHVlX3N0cmluZ191dGY4AC9wcm9jL3NlbGYvdGFzay8lZC9jb21tAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbABfWk5LMnY4MTBTdGFja0ZyYW1lMTNHZXRTY3JpcHROYW1lRXYAc2lnd2lyZTogSmF2YVNjcmlwdCBkaWQgbm90IHJlc3BvbmQgdG8gdGhlIHNpZ25hbCB3aXRoaW4gACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAX1pOSzJ2ODEwU3RhY2tGcmFtZTE1R2V0RnVuY3Rpb25OYW1lRXYAPGFub255bW91cz4AcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAX1pOSzJ2ODEwU3RhY2tUcmFjZTEzR2V0RnJhbWVDb3VudEV2AG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAHNpZ3dpcmU6IGl0IGlzIGluIG5hdGl2ZSBjb2RlIG9yIGEgYmxvY2tpbmcgY2FsbCwgd2hpY2ggZ2l2ZXMgbm8gc3RhY2sKAF9aTjJ2ODEwU3RhY2tUcmFjZTE3Q3VycmVudFN0YWNrVHJhY2VFUE5TXzdJc29sYXRlRWlOUzBfMTdTdGFja1RyYWNlT3B0aW9uc0UAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGJ1c3kKAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgc3R1Y2sKAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAX1pOSzJ2ODEwU3RhY2tGcmFtZTExR2V0TG9jYXRpb25FdgAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABfWk4ydjg3SXNvbGF0ZTE2UmVxdWVzdEludGVycnVwdEVQRnZQUzBfUHZFUzJfAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAGdyb3VwLXdpdG5lc3MAAAAAAAAAAABAQg8AAAAAAAcAAAAIAAAAFwAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA4AAAAaAAAAGwAAAEFWU0iD7BhMichIiftMi0wkMA8QRCQ4SIt8JEhIiXwkEA8RBCRIifdIidZIicpMicFJicD/E0mJxujmUAAASGMASIlDCEyJ8EiDxBhbQV7DSIsF/XcAAEiNDfZ3AABIiQdIiU8ISIl3EEiJVxhIhcB0BEiJeAhIiT3XdwAAw0iLTwhIhcl0GEiLB0iJAUiFwHQISItPCEiJSAhIg2cIAMNQSIs9rHcAAEiF/3QH6Mz////r7VjDjU//agFYSNPgSI0NjncAAEiLCUiFyXQQSIVBGHTySItREIn+hzLr6MPMU0iJ++gCIQAASCnDuP///39IOcNID03YMcBIhdtID0/DW8NIY8dIaciUAgAASI0FUHcAAEgByDHJSIP5BXQLizyOhzyISP/B6+8xyUiB+X4CAAB3E0CKNApAhPZ0CkCIdAgUSP/B6+TGRAgUAMNTifvoGAAAAEiNBa8lAQCLQDQ52HUIsAGGBckeAQBbw1VBVlOJ9Yn7TI01jyUBAEGLRjSFwHRxg/v/dAhBi0Y0Odh1BzHA6cYAAABIY8NIacCUAgAASI0NunYAAItECAiD+AJ1G0GLRjQx0oXAD0/QSGnClAIAAItECAiD+AJ1KEGLVjQxwIP6/w+FggAAAEGLVjSF0g9O0Ehp0pQCAACLTAoIg/kBdGno8B8AAEhjzUgpyEiJwUiHDfkdAQBIhwXqHQEAMcAxyUiHDQ8eAQAxyUiHDe4dAQAxyUiHDd0dAQAxyYYN/h0BADHJhg31HQEAg/v/idkPRMiHDesdAQAxyYYN5x0BAEGHRjhBh140sAFbQV5dw1DoCQAAAEiJx1jpbf7//0iNBZIkAQCLQDQxyYXAD0/ISGnBlAIAAEiNDdJ1AACLBAg9////f3UMSLn/////////P+sMSJhIiw1LHQEASAHBSIsVUR0BAEg5ykiJyEgPTMJIhdJID0TBw1VBV0FWU1CJ9Yn7Mfboj/7//0GJxoTAdSyLBUwdAQCFwHQiiwVCHQEAOdgPlcFAgPUBQAjNdTaKBTIdAQCoAXU7McDrHYcdIB0BAECGLR0dAQDoxx4AAEiHBdkcAQBBD7bGSIPECFtBXkFfXcM52A+VwIP7Ag+VwYTBdcVMjTW8IwEAQYtONDHAhckPTshIacmUAgAASI0V+3QAAItMEQSFyXS+TIs9lBwBAOhuHgAATIn5TYX/dQdIiw14HAEATYX/D5XCSCnIMclIPckAAAAPncBAD5zGQAjWdAqIwY0ESel8////QYdeOOgvHgAASIcFSRwBAGoCWOlk////UIc9bhwBAOgUHgAASIcFNhwBALABhgVPHAEASI0FHyMBAItANIXAdAzoa/7//4XAD5TA6wIxwFnDUIc9ORwBAOjbHQAASIcFBRwBAFjDSIsFBBwBAEiFwHQBw1Dovx0AAEiHBfEbAQBIg8QIw0iNBc0iAQCLQCyFwHQOSIsF1xsBAEiFwA+VwMMxwMOLBeMbAQCFwHQBw1DoDwAAADHJhMBqDVgPRMFIg8QIw0iNBY4iAQCLSCyFyXQTSIsNmBsBAEiFyXQHi0A0hcB0AzHAw0iLBXIbAQBIhcAPlMDDUOg8HQAASInBMcDwSA+xDW8bAQAPlMBZw0FWU1BIifvolv3//4XAdA9IjTVa5///Qb7oAwAA60nojf3//0mJxkiLBQwbAQBBKcZIjQUSIgEAi0A0McmFwA9PyEhpwZQCAABIjQ1ScwAAiwQIRDnwSI0FNen//0iNNbHp//9ID0/wSInf6FMAAABIicdEifboXAAAAEiNNSnn//9IicfoOQAAAEiNDbkhAQCLSTQx0oXJD0/RSGnKlAIAAEiNFflyAABIjTQRSIPGFEiJx+gKAAAAKdhIg8QIW0Few0iJ+IoOhMl0Ckj/xogISP/A6/DDVVNQifNqCl2D/gp8EInYMdL39YnG6Ob///9IiceJ2Jn3/YDCMIgXSP/HSIn4SIPECFtdw1VBV0FWU1BIiwVBGgEASIXAdDlIiwU1GgEASGP/SAHH6O76//+FwHVKiwVEGgEAiw1CGgEAMdKFwA9FyA+UwkjB4SBIjRwKSP/D6y1JifboVv7//4TAdDFIiz34GQEASIHH+gAAAOio+v//hcAPhIsAAACJw0jB4yAx0kiJ2EiDxAhbQV5BX13DTI09ryABAEGLbzSKBc4ZAQC7////f6gBdTdBi0c0McmFwA9PyEhpwZQCAABIjQ3bcQAAi0QICIP4AnUVSIs9YxkBAEiBx+gDAADoO/r//4nDhe10L+i0+///hcAPlcGF2w+VwiDKgPoBdSg52A9M2Ol3////SLsBAAAADQAAAOls////SLsAAAAA/////+ld////Qf/Whdt0Geh++///SI249AEAAOjf+f//hcAPhTf///9IiwUEGQEASIXAdBtIiz34GAEASIHH0AcAAOi4+f//hcAPhRD///9Bi0c0Mds5xQ+FBP///0GLRziFwHQGSY1HOOsgQYtHNDHJhcAPT8hIacGUAgAASI0N/3AAAEgByEiDwAyLAEGLTzQx0oXJD0/RSGnKlAIAAEiNFd1wAACLTBEQMdKFwA9FyA+UwkjB4SBIjRwKSP/DsgHpof7//8xVQVZTSIPsEEyNNUVwAABBiwaFwHgFav9d6ySJ80hj10iNNSMAAABIjXwkCOgkGgAAicWFwHUDQYce6HgaAACJ6EiDxBBbQV5dw1VBV0FWQVVBVFNIgexYAgAASYn+SI1cJEAx7boYAgAASInfMfboGEkAAESJM2bHQwQBAEyNdCRQTI09G3AAAGpAQVxmhe10D4t8JEBIieZMieLo+0gAAOhGDgAASYnF6BJHAADozDgAAEGLB4lEJEjHRCRMAQAAAEyJ9+jvOgAASI1oAkyJ7+guDgAA6FkDAADo9iwAAOgTIQAASInfSInuicLoukgAAA+3bCRG65TMzMxBV0FWQVRTUEiJ80mJ/2oBX2ogXuinSAAASYnGSIXAdB7oyg0AAEmJxEyJ90yJ/kiJ2uh19///TInn6MkNAABMifBIg8QIW0FcQV5BX8NBVlNQSIn76JYNAABJicZIhdt0CkiJ3+hw9///6wXoi/f//0yJ9+iPDQAASInfSIPECFtBXulISAAAiweD+Bt1HIN/CPp1LkiNBcwdAQBIi4A4BgAASIP4Ag+TwMP+yA+2wLnYBABASA+jwXMIg38IAA+fwMMxwMNBV0FWQVRTUEhjH0hrwxhIjQ2MHQEASIuUAbADAABIg/oCclpJifZJif9MjSQBSYHEsAMAAEmLRCQQhcB5B4nf6DQXAABJi7YoAQAASYtEJAiNS/9ID6vOSAnGagJf6N8WAABMieeJ3kyJ+kyJ8UiDxAhbQVxBXkFf6TAXAACJ3+j0FgAAid9Ig8QIW0FcQV5BX+mDRwAAQVZTSIHsGAEAAEiJ+0iNBfccAQCLgKwDAACKD/7JagFaSNPihcJ0DYF7CIAAAAAPhJQAAABIuGRldGNlam5pSDlDKA+EgAAAAEAPtvZIid/o1hYAAITAdXAPEAMPEEsQDxBTIA8pVCQgDylMJBAPKQQkD1fADylEJDAPKUQkQA8pRCRQDylEJGAPKUQkcIs7TI20JIAAAAAx9kyJ8ujxRgAASYsGSIP4AXcQ6PNGAACLM4nH6PpGAADrDos7SI0VDy0HAEiJ5v/QSIHEGAEAAFtBXsNBVlNQSIn7av9eMf/oxhUAAEmJxmoBXkiJ3+gN////agJfTIn2SIPECFtBXummFQAAVUFXQVZBVFNIgeygAAAASYn2iftMjSXrGwEAQYtsJBhMjXwkCDH2TIn66F9GAABNOTd1XEmLRCRISYtMJFBICcGNQ/8PtsBID6PBckNBi0QkGDnFdTpIY8NIa8AYSYuMBLADAABIjXQkCEiJDkmLjAS4AwAASIlOCEmLhATAAwAAiYaIAAAAid8x0uj+RQAASIHEoAAAAFtBXEFeQV9dw8zMSI0FXRsBAItICItQDCnRgfkAEAAAchpIY8+LlIigAAAAi4SIpAEAACnCg/ogD5PAwzHAw1VTUEiNHSYbAQCLA4XAdQqLQwiLSww5yHQKagFYh0MEhcB0BDHA60aLexyD//51CehfBgAAMe3rMDHthf94KkiNNcrf//9qAVromkUAAEiFwHkW6PBEAACLKIP9aXQFg/0MdQUxwIdDBIXtD5TASIPECFtdw+mG////SI0FrxoBAEiLkIAAAABIYw+Ncf9AD7b2SA+j8nMQSLpkZXRjZWpuaUg5Vyh1AzHAw/D/hIioAgAAsAHDU0iJ8UiJ+0hjN0i4IWVyaXdnaXNIiUdgSGvGGEiNFVcaAQBIjTwCSIHHyAkAAEiJ2uhQFAAASINjYABbw0i4IWVyaXdnaXNIOUZgD4TPAAAAVUFXQVZBVUFUU0iB7LgAAABJidRJifZBif/oIkQAAEiJw4soTIn36B38//+EwHQNTIn3TInm6Ez8///rf0yJ90yJ5uj4CAAAhMB0cIlsJARJjbQkKAEAAEyJ9+iUAQAAiQQkhcB0aTHt6MYIAADohv7//0GJxUCE7XQLTIn3TInm6Cn///+DPCQCi2wkBHUi6P4BAACEwHQZSI01TP///0SJ/+h7/f//TIn3MfbobPz//0WE7XQF6I0LAACJK0iBxLgAAABbQVxBXUFeQV9dw0GNT/9qAV1I0+VMjS1IGQEASYtFYA+2yUgPo8gPg9YAAADophQAAITAD4TJAAAASI0FC0oHAEiDOAAPhbgAAABIjQXySQcASIsASIXAD4WlAAAA6GsBAACEwA+EmAAAAA9XwEiNRCQgDykASI1EJBhIiWwkCEiJKEljx0iJRCQQRTHtRIn/6Gr9//+EwHVdv4AAAABIjXQkGEiNbCQ4SInqSI1MJCBqCEFYMcDocEMAAEiFwH8sSI0NnBgBAEiLVCQQi4SRoAAAAIuMkaQBAAApyIP4CHIVQf/FQYP9EHWj6wpIie/o7AAAAOuUTI0tZhgBAEiLbCQISYuFgAAAAEiF6A+Ej/7//+i2AAAAhMAPhIL+//9Miffohv3//4nF6XX+//9BV0FWQVVBVFNIifNJif5Eiz9BjU//agFBXEnT5EyNLREYAQBJi0VQD7bJSA+jyHMYTIn3SIne6MEHAABqAVhbQVxBXUFeQV/DSYtFSEyF4HQ9SYtFYEyF4HQM6EkTAACEwHUDTAkjQYP/IHwmSYtFaEyF4HUMRIn/6FP8//+EwHQRTIn3SIne6LMIAADrrWoC66tMiffoFwAAADHA66BQMf8x9ugsEQAASMHoIIPgAVnDVUFXQVZBVFNIg+wQSYn+iy/olRgAAInv6KclAABMjT1fFwEASYuHmAAAAEGKDv7JD7bJSA+jyGoBQVxzTkGLRzyFwHVGQQ8QBkEPEE4QQQ8QViBBDxGXGBAAAEEPEY8IEAAAQQ8Rh/gPAABEieBBh0c8SY2/4A8AAEiNDcsnBwBqAl5MifLoBBEAAEhj3Ynv6Ir7//+EwHVEQYtHCCX/HwAASGvAMEEPEAZBDxBOEEEPEFYgQQ8RlAfIEAAAQQ8RjAe4EAAAQQ8RhAeoEAAA8EH/hJ+gAAAA8EH/RwhEieBBhweJ7+hD8P//QYt/IGoBQV6F/3hAg/0NdQmAPcEPAQAAdTJIjXQkD4geagFa6ChBAAAxyUiFwHkH6HxAAACLCIP5IA+UBZgPAQCFyXQHQYdPJEWHJ/7LidlJ0+ZIjQUHRwcASIsISIXJdCWLSRCFyXQWSYtPeEwh8UmLl5gAAABI99JIhdF1CEiLOOi1EwAASIPEEFtBXEFeQV9dw8xIgyYAi08QjUEBiUcQSIn4hcl0BEiLRwhIiTBIiXcIw0iLB0iLCEiJD/9PEMNIiwUYDwEASIkHSIk9Dg8BAMNBVlNQSIn7SIs1/w4BAEiF9nRbSIsGSIkF8A4BAA8QAw8QSxAPEFMgDxFWKA8RThgPEUYISGMDSGvAGEiNPdsOAQBIAcfod////4oL/slqAVhI0+BIjQ1qFQEA8EgJQWhBtgFEifBIg8QIW0Few0Ux9moDWmoiWWr/QVi+AOAAADH/RTHJ6BNAAABIg/j/dNNIizV2DgEAMclIgfkA4AAAD4Rt////SIk0CEiNNAhIg8E46+VIY8dIa9AYSI0NWw4BAItEChCFwHRCSAHRSIsRTIsCTIkBRI1A/0SJQRAPEEIIDxBKGA8QUigPEVYgDxFOEA8RBkiLNREOAQBIiTJIiRUHDgEAg3kQAHUXQP7Pav5aiflI08JIjQ2nFAEA8EghUWiFwA+VwMNIiz11FAEA/yUHFAEAQVdBVlNIg+wQSInzSYn+SIs9WRQBAEiF/3Qg/xX+EwEASIsFTxQBAEiFwEgPRMNIiR1BFAEA6e0BAABIjTWG3P//Mf/oLj8AAEiJBa8TAQBIhcAPhM0BAABIjTWV2f//Mf/oED8AAEiJBZkTAQBIhcAPhK8BAABIjTWF2f//Mf/o8j4AAEiJBYMTAQBIhcAPhJEBAABIjTVP2v//Mf/o1D4AAEiJBW0TAQBIhcAPhHMBAABIjTXL2f//Mf/otj4AAEiJBVcTAQBIhcAPhFUBAABIjTVU2f//Mf/omD4AAEiJBUETAQBIhcAPhDcBAABIjTW92f//Mf/oej4AAEiJBSsTAQBIhcAPhBkBAABIjTW52f//Mf/oXD4AAEiJBRUTAQBIhcAPhPsAAABIjTV+2v//Mf/oPj4AAEiJBf8SAQBIhcAPhN0AAABIjTW12///Mf/oID4AAEiJBekSAQBIhcAPhL8AAABIjTUP2P//Mf/oAj4AAEiJBdMSAQBIhcAPhKEAAABIjTX72f//Mf/o5D0AAEiJBb0SAQBIhcAPhIMAAABIjTVc2v//Mf/oxj0AAEiJBacSAQBIhcB0aUiNNU7Y//8x/+isPQAASIkFlRIBAEiFwHRPSI10JAhMiff/FUISAQCFwHU9agFf/xUdEgEAagFfSInG6Oo8AABJicdIhcB0GUiLfCQISI0VdgAAAEyJ/v8V5REBAIXAdBRMif/o0TwAADHASIPEEFtBXkFfw0yJPTYSAQBMiTU/EgEATIn36G0oAABIiz0wEgEASI01FQEAADHS/xXREQEASIs9ChIBAOmx/f//hf9IjQWkEQEASI0NpREBAEgPRchIiz3qEQEA/yFIg+wo6DcgAABIiz3oEQEASIX/D4S9AAAASI10JBj/FYwRAQCFwA+FqgAAAEiLPcURAQBIjTUX1v//agdaSI1MJAj/FXgRAQCFwHV4SIs9pREBAEiLdCQISI1UJCD/FWURAQCFwHVdSIsVkhEBAEiF0nQySIs9fhEBAEiNTCQQMfb/FVERAQCFwHU5/xVfEQEASIs9YBEBAEiLdCQQ/xU9EQEA6x9Iiz1MEQEASItUJAhIjQ1IEQEAMfb/FRARAQCFwHQXSIs9LREBAEiLdCQY/xXiEAEASIPEKMNIixUeEQEA649IgyUMEQEAAOldJwAAzMzMU+gGPAAASInDMcDwSA+xHaghBwB0B+gBPAAA6+xbw0jHBZIhBwAAAAAAw0FXQVZBVFNQSYn3SYn+TIslfCEHAOjHOwAASInDSTnEdAforv///+s2QYoO/slqAVhI0+BJCYcoAQAAagFeTIn36MMKAACEwHUVQYM+IXQP6Cw7AABBizaJx+gyOwAASTncD5XASIPECFtBXEFeQV/DU2r/XjH/6A0KAABIicPoUf///0iJ2FvDSIn+SMcF+iAHAAAAAABqAl/p6gkAAFDozP///0iJx1jp2////8zMzEFXQVZBVUFUU0mJ/0hjH41L/2oBQVxJ0+RJifZMjS0VEAEAQYtFKIXAdDhJi0VYTIXgdC9JiwZMheB1J0wJ4EmJBjH2QYN/CPpAD5TGTIn/6AMKAACEwHQKW0FcQV1BXkFfw0yJ/0yJ9ug4AAAASGvDGEiNDRcJAQCBfAEQABAAAHITSYtFcEyF4HUKid9MifbojgAAAInfW0FcQV1BXkFf6YUNAABBV0FWU0mJ90mJ/khjH0iD+x9/I0hrwxhIjQ3LCAEAg3wBEAB1P+ivJwAAjUv/D7bJSA+jyHIuTIn36I75//+EwHQKW0FeQV/pYCkAAInfTIn+6CcAAABMifcx9uhRCQAAhMB0BltBXkFfw+i6OQAAiceJ3ltBXkFf6bw5AABTjU//agFbSNPjSAke6HYKAACEwHQHSAkdpx8HAFvDQVZTUEiJ80mJ/uhU////QYs+SIne6Mf///9IjQXUDgEAagFZicqHUBCHCEiDxAhbQV7DVUFXQVZBVFNJifZJif/oN/7//0iJw0yNJaUOAQBJi3wkaEwh/+iDJwAATYtkJGhNIfwx7UUx/02F5HQnRYX/dRhND7z8Qf/HRIn/TIn26F75//+EwEQPRP1JjUQk/0khxOvU6HUoAABIid/o8v3//0SJ+FtBXEFeQV9dw0FWU1Doxf3//0iJw+h9JgAASYnGSI0FKw4BAEiLQGhIjRV4BwEAagFeMf9IhcB0I0gPvMhJifBJ0+BIa8kYg3wRKABMD0THTQnGSI1I/0ghyOvYSInf6Iv9//9MifBIg8QIW0Few0FWU1BMizWNHgcATYX2dD5JiwZIhcB0NkmLXhjotzgAAEg5w3UoQYB+IAF1IehpCAAASInDSIHDIE4AAEGKRgioAXUK6FIIAABIOdh87kiDxAhbQV7DVUFWU0iB7IAAAACJ/WoBX2ooXujKNwAASIXAD4TnAAAASInDiWgM6FY4AABIiUMYD1fASIniDylCcA8pQmAPKUJQDylCQA8pQjAPKUIgDylCEA8pAkUx9r6AAAAAMf/oPjgAALEBhcB1dEi4VVVVVVVVVVVIuTMzMzMzMzMzSLoPDw8PDw8PD0i+AQEBAQEBAQEx/0iD/xB0PUyLBPxNicFJ0elJIcFNKchNicFJIclJwegCSSHITQHITYnBScHpBE0BwUkh0UwPr85Jwek4RQHOSP/H671Bg/4CD5PBiEsgSI01RgAAAEiJ50iJ2uiIBwAAhcB0FYnFSInf6PE2AADonDYAAIkoMdvrE0iLPCTonTcAAEiJ2EiHBSMdBwBIidhIgcSAAAAAW0FeXcNBV0FWU0iD7EBIifu/ugAAADHA6Aw3AABIiUMQSYnmakBBX4t7DEyJ9kyJ+uhjNgAASIXAdCJ5Cug3NgAAgzgEdR6wAYZDCEiLA0iFwHQC/9AxwIZDCOvLi3sM6DQ3AAAxwEiDxEBbQV5BX8NIhzdIjQXmCwEAi0gEhcl0GYtIHIXJeBKLeBxIjTWu0P//agFa6X42AADDVUFXQVZBVUFUU0iD7FhIifsxwEiHB+iJBgAASIlEJAhMjWQkEGpAXYpDCKgBD4SUAAAASItLEEyJ50iJ7kiNFYnS//8xwOjCNgAATInnvgAICAAxwOjDNgAAahRBXYXAeExBiceJx0yJ5kmJ7kiJ6uiINQAASInFRIn/6H02AABIg8X9SIXtfgyAfCwQKXQOSP/N6+9qFEFdTIn16xBBvdAHAACAfCwSU0yJ9XQZ6PEFAABIK0QkCEw56H8K6As2AADpYf///4pDCA+2wIPgAUiDxFhbQVxBXUFeQV9dw8zMVUFXQVZBVUFUU0iB7KgAAADoVvr//0iJRCQITI09wgoBADHAQYdHEEmLR2hJi39QSPfXSCHH6JQjAABJi09oSI1cJCBIhckPhHABAABIiUwkEEwPvOFqAV1EieFI0+VFjWwkAU1r9RhMAzVdSQAATIl0JBgPV8APKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgSYtHUEiF6HRaQYN+EAAPhPMAAABBi0cohcAPhOcAAABJi0dYSIXoD4TaAAAAMfZBg/wfQA+TxkmLPkiDxwjoHAQAAITAD4S8AAAARInvSIne6Nj0//+EwA+Fcf///+mkAAAASYtHSEGD/B9yEUgh6HQMRInv6GHu//+EwHV7RInvSIne6KX0//+EwHR6SYtHSEiF6HRJSInf6B7y//9Iid/o4+7//02J7k2J5U2J/EmJ34nD6JH4//+E20yJ+02J502J7E2J9UyLdCQYdCFIid9IjTUvGgcA6Oju///rEOhm+P//SInfagFe6EXs///oN/j//+nW/v//agFZichBh0cQichBhwdIi0wkEEiNQf9IIcHph/7//+g9IwAA6HkxAABIjRXGGQcASYtPaEj30UmLR3BICchIIwJI99BIiwpIIcFIiQpJi39YSI0VLloAAIM6AHgGSYtXYOsCMdJICddIC0wkCEgJx0ghz+hu+P//6Jnt//9IgcSoAAAAW0FcQV1BXkFfXcPMzMxTSIHsgAAAAIn+SInjSInf6CcAAABIuGRldGNlam5pSIlDKOgU+P//SInfSInG6E0AAABIgcSAAAAAW8NTSIn7D1fADxEHDxFHcA8RR2APEUdQDxFHQA8RRzAPEUcgDxFHEIk3x0cI+v///+jcMgAAiUMQ6KQzAACJQxRIidhbw1VBV0FWU1BIifNJif5JiedJgycA6HcwAABMifdMif7o2+///4XAdAzoEvf//+jS7P//6yhMiffoQu3//4nF6Pz2///ovOz//0CE7XQPSI01qBgHAEyJ9+he7f//agJfSIne6G0BAABIg8QIW0FeQV9dw1VBV0FWQVVBVFNIgeyYAAAAifNJif+NS/9qAUFeSdPmRTHtg/4BTQ9C9egb9///SIlEJAhMiXwkEEyJ/+gWAwAASYnHSI0VdwcBAEiLQkhMi2JQSffUSSHESItKSEiLQlAJyCXYBABASI0Nk1gAAIM5AHgETItqYE0h5UkJxU0h9UiLQmAxyU2F/w+UwY0sSXQqTYXtdSVIjQ3sNwcASIsJSIXJSQ9Ez0yF8EkPRM9Ii3k4id7oZQMAAInFhe11XEiNBcM3BwBMOzh0UOjpMQAASDtEJBB0RE0h9HQ/SI0F3gYBAEiLQHgxyUyF8A+UwY0ETQEAAADwQQlHCEGLRxCFwHQQSI0FtwYBAEiLQHhMhfB1CEyJ/+hJBAAASI18JBiJ3ugi/v//he11Fk2F7XQRSI18JBhIi3QkCOhO/v//6wpIi3wkCOgW9v//iehIgcSYAAAAW0FcQV1BXkFfXcPMzFNIgewAAQAAifhIjZQkgAAAAEiJMmoOX0iJ42oIQViJxkiJ2THA6P0wAABIiwNIgcQAAQAAW8NBVlNIgeyYAAAAiftJiea6mAAAAEyJ9zH26DMwAACJ30yJ9jHS6IcwAABIgcSYAAAAW0Few0iLB0iD+AJyCon3SInWSInK/+DDVUFWU0iB7IAAAACJ9UiJ+w8QBw8QTxAPEFcgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwv7oAAAAxwOhXMAAASYnGhe10HegbMAAAiwtJieC/KQEAAInGTInyMcDoNTAAAOsUixNIieG/gQAAAEyJ9jHA6B8wAABIhcAPlMBIgcSAAAAAW0FeXcNTSIPsEGoBX0iJ40iJ3uiqMAAASGkDAMqaO0gDQwhIg8QQW8NQ6Nb///+5QEIPAEiZSPf5WcNVQVdBVkFUU0iB7IAAAABIidNJifZJif9JieRMiefodDAAAEmLNCRqAl2J7+h+/v//SYnETIn/MfZMifJIidnoYzAAAInDie9MieboX/7//4nYSIHEgAAAAFtBXEFeQV9dw4sFl1UAAIXAeBWLPY1VAABIjTV2yf//agFa6UYvAADDzEiLBU01BwBIhcB0ElNIi1gw6G4vAABIOcMPlMBbwzHAw0iNBTQ1BwBIiwBIhcB0DEg5eDB0BkiDwEDr7MNVQVdBVlNQSInTSYn2if3oUy4AAESLOEyJ90iJ3uhE8///hMB0NugcLwAASInH6LH///9IicfoUQAAAOga8///SIsF4DQHAEiFwHQQSIsF1DQHAEiNuygBAAD/0EiLBcw0BwBIhcB0EUiLBcA0BwCJ70yJ9kiJ2v/Q6OktAABEiThIg8QIW0FeQV9dw0iF/3QaiweFwHQUi0cEhcB0DYtHFItPGEiLVyiJDILDVUFWU4n1SYn+6C0uAAAx27/qAAAAicZMifKJ6THA6EguAABIhcB0B+iOLQAAixiJ2FtBXl3DQVZTSIHsqAAAAEiJ+0iLBUE0BwBIhcB0D0iJ30iBxKgAAABbQV7/4A9XwA8pRCQgDylEJDAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEDHRCQgIQAAAINMJCj/SMdEJDhyaXdzag1faiFeSYnmaghBWDHSTInxMcDorS0AAEmLBkiNDQUDAABIOch0SkiHBcczBwBIiQwkSItEJAhIg0wkGP9Ig3wkEAB1DEiNDQwDAABIiUwkEEgNBAAAFEiJ4kiJQghqDV9qIV5qCEFYMckxwOhULQAA6B8tAABqIVlMjUQkIL8pAQAAicZIidoxwOg2LQAASIXAD5TASIHEqAAAAFtBXsNBVlNQiweFwHQNSIn7agFYh0cEhcB0CEiDxAhbQV7DTItzMOgtLQAASTnGdQ9Iid9Ig8QIW0Fe6V7+//9Ii3s46Kv+//+EwHXOMcCHQwTrx0FWU1CNT/9qAUFeSdPmSI0dyDIHAEiLG0iF23QXSItDIEyF8HQISInf6IL///9Ig8NA6+FIg8QIW0Few0FWU1DoUPH//0iJw0iNBb4BAQAxyYdIFEyNNYIyBwBNizZNhfZ0HEGLRgyFwHQOMcBBh0YMTIn36Df///9Jg8ZA69xIid9Ig8QIW0Fe6R/x//9VQVdBVkFUU4n9agFfakhe6MIrAABIhcAPhKoAAABIicPoUSwAAEmJxr+6AAAAMcDoEiwAAA9XwA8RAw8RQxAPEUMgTIlzMEiJQzhIg2NAAOiy8P//SYnGRIolFDIHAEWE5HU3SI09BDIHAEiNNZoAAADosCwAAIXAD5QF8zEHAEiNBfgAAQBq/1mJyodQQInKh1AgQQ+UxIdIHEiLezDocPz//0mJx0iFwHUkRYTkdBxIiwWXMQcASIlDQEiJHYwxBwBJid/rCEUx/+szRTH/he10B0yJPWwxBwBMiffoPPD//0k533QKSInf6PcqAADrDos9dzEHAEyJ/ug3LAAATIn4W0FcQV5BX13DQVZTUEiJ+0yNNTUxBwDo6O///0yJ8UmLFkyNckBIOdp18UiLU0BIiRFIOR0LMQcAdQhIgyUBMQcAAEiJx+jR7///SIt7KOiQKgAASInfSIPECFtBXumBKgAAVUFWU0iJ+zl3HHMmifWJ9moBX+hZKgAASIXAdBtJicZIi3so6FgqAABMiXMoiWsc6wlMi3Mo6wNFMfZMifBbQV5dw0iJ0UiJ8on+g3oI/3UXSIF6GHJpd3N1DYn3SInWSInK6WL7//9IjT2iMAcA6bH5//9Ix8APAAAADwVTiftq/14x/+gv+f//6NgQAACJ3+ha+f//jUv/agFeSNPmagFf6BL5//+J3+jjKQAAhcB0Duj6KQAAiceJ3ugBKgAAg+uAid/oFysAAFVBV0FWU1BIidNJifaJ/ejD7v//SYnHie9MifZIidroItn//0yJ/0iDxAhbQV5BX13pue7//1VBVlOJ84n96JTu//9JicYx/4P9ARn/Ce+J3ug72f//TIn36JHu//9bQV5d6Tv6///pO9r//1DoCdz//w+2wFnDVUFWU0mJ/osfg/sNdSFIjQXD/gAAi0AshcB0E+jQEgAAhMB0Cui72///6Pz5//9IjQWi/gAASIuAiAAAAI1L/w+2yUgPo8hzL+jdEgAAQYtuEOgZKQAAMfY5xUAPlMaJ3+gz2v//hcB0DoP4A3QOW0FeXemz+f//W0FeXcOJ3+i4/v//UOgN2///hMB0A1jrAljDQVZTUOjZ2///hMB0IUiNNSMBAABIiecx0ugY+f//hcB0DEiNBQz3AACxAYZIOEyNNQD3AABqAVtBikY4qAF1IUmLfjBIgcf6AAAA6MnX//+FwHQNMf8x9ona6C4oAADr10iDxAhbQV7DUOjO2v//WOkj+f//U4A92C4HAAB1MUiJ+MYFzC4HAAFIjT0iAAAAMfYx0kiJw+iBKQAASIXbdA9IidhIjT0HAAAAMfZb/+Bbw1Do2Nr//4XAdRZIjQWC/QAAi0A0hcB0Bljpww4AAFjDicfo0P3//1NIjTUf////v+gDAADoG9z//0iJw4XbdQhIwesgidhbw/bCAXQYSI0FL/YAAIpAOKgBdAq/+gAAAOggDAAAg/sBdQtIwesgid/ogv3//+hnDgAASMHrIInf6NYoAABVQVdBVlNIgezoAgAASIn76IHs//9JicZJiedMif/oodr//4nFTIn36IHs//+J7kyJ/+hAEQAASI0FwPUAALEBhkg4SInYSIHE6AIAAFtBXkFfXcPMzFVBV0FWQVVBVFNIgew4AQAASYnNSYnUQYn2SYn/SI2sJKAAAAC6mAAAAEiJ7zH26KwmAADoB+z//0iJw0SJ9zH2SInq6PcmAACJxYXAD4V8AQAASI0FvwEAAElj7kg5hCSgAAAAdCVIacWYAAAASI09Wy0HAEgBx0iNtCSgAAAAupgAAADoFigAAOshSYtHOEGNTv8PtslID6PID4NaAQAASYtHIEiJhCSgAAAATYXtdBVIjbQkoAAAALqYAAAATInv6NknAABNheQPhMEAAABMjWwkCLqYAAAATInvTInm6LsnAABJi0UASTtHIA+EogAAAEGNTv9q/lhI08DwSSFHOEhpxZgAAABIjT3ALAcASAHHSI10JAi6mAAAAOh+JwAARIn36EsDAACEwA+EjAAAAA9XwA8RRCR4DxFEJGgPEUQkWA8RRCRIDxFEJDgPEUQkKEiDpCSIAAAAAA8RRCQYSIOkJJQAAAAAg6QknAAAAABIjQWgAAAASIlEJAhIg0wkEP/HhCSQAAAABAAAEOstMe3rOkiNBeRSBwBMiflIhwzoQY1O/2oBWEjT4PBJCUc4SI0FYAAAAEiJRCQISI10JAhEifcx0uhzJQAAicXo/CQAAESLMEiJ3+h56v//6OwkAABEiTCJ6EiBxDgBAABbQVxBXUFeQV9dw0hpxZgAAABIjTXHKwcASAHGSI28JKAAAADpZ/7//1VBV0FWQVVBVFNIgeyYAAAASInTSYn2if1Miz03UgcATYX/dClBg34I+nUdTYtnCOhiJQAASTnEdQ9BizZMif/o7QEAAITAdQVNiz/r0kyLJQJSBwBFMe1NheR0ME2F/3QbTTn8dRCJ70yJ9kiJ2kH/VCQgQbUBTYskJOvbTInnie7oqwEAAITAddzr6kH2xQF1WUmJ54nvMfZMifrohSQAAEiNBVf///9MY+VJOQd1JYnv6KQBAACEwHUaSWnEmAAAAEiNNe0qBwBIAcaJ7zHS6FEkAABIjQWKUQcASosE4InvTIn2SIna/1AgSIHEmAAAAFtBXEFdQV5BX13DQVdBVlNIifNJif7oGen//0mJx0mLRjBIjQ0W9v//SIkISI0FWSoHAEiNDRsAAABIhwhMifdIid7oTwAAAEyJ/1tBXkFf6ffo//9VQVdBVkFUU0iJ00mJ9on9TIs9+FAHAEyNJTFKAABNhf90Fk0553QMie9MifZIidpB/1coTYs/6+VbQVxBXkFfXcNBVlNQSInzSYn+6P4jAABJiUYISYleEEiLBa9QBwBJiQZMhzWlUAcASIPECFtBXsNVQVdBVkFUU0mJ/uhd6P//SInDSIsFg1AHAEiFwHUOSI09t0kAADH26KP///9Miz1pUAcATYX/dBNNi2cI6JsjAABJOcR0FU2LP+voiy1DUAcA/8WJLTtQBwDrCUmLRxBJiQYx7UiJ3+gY6P//iehbQVxBXkFfXcNIi0c4SItPGEiLSUhIi1cYSItSUEgJyo1O/2oBXkjT5kghxkiF1g+VwMNVU1CJ/UiLHe9PBwBIhdt0E0iJ34nu6Lv///+EwHUFSIsb6+hIhdsPlcBIg8QIW13DzMxqAVlqAlqJyPAPsRXQUQcAdA6LBchRBwAxyYP4Ag+UwYnIwzHAhwW1UQcAhcB0FYs9r1EHAEiNNbS8//9qAVrphCIAAMOF/3gTU4n76J7y//+J2UgByEj/wFvrCki4/////////39IhwV7UQcAw1NIg+wQifvoqf///4sFcFEHAIXAdAfojyIAAOvviz23SAAASI10JAhqCFroqiEAAInf6KD///9qAViHBTJRBwBIg8QQW8NTifODPYpIAAAAeA7ogyIAAInf6HwiAADrDIk9dEgAAIkdClEHAEiNBS/3AABIjQ0QAAAASIeI4A8AAEiNBQQAAABbw+t7VUFXQVZTUPD/BehQBwC9+gAAAEiJ42oBQV6LBcZQBwCFwHRFTIs9w1AHAOjF8f//SSnHfwXoQQAAAIsFDkgAAIkEJMdEJAQBAAAASY1H/0g9+QAAAEQPQ/1Iid9MifZEifro9yAAAOux8P8NhlAHAEiDxAhbQV5BX13DagFYMcnwD7ENXlAHAHUViz1aUAcASI01X7v//2oBWukvIQAAw8zMVUFXQVZBVUFUU0iD7DhMicNJic1JiddJifRJif7oLQEAAIXAdA9Ig8Q4W0FcQV1BXkFfXcNqAV9qCV4xwOgqIgAAizvoYyEAAEiJXCQIi3sE6FIBAACFwA+I6QAAAGoBXWpAW0iD6wFyPQ9XwA8pRCQQDylEJCCNRf8PtsAxyUkPo8UPksFIiUwkEGoNX4nuSI1UJBAxyWoIQVgxwOiaIAAASP/F671qAltqBF1FMe1Bg/0DdDNEie+J3jHSMcDouCEAAESJ72oDXjHA6KshAAAl//f//0SJ74nuicIxwOiYIQAAQf/F68dNheR0CkiLBW80AABMiSBNhf90DEyJ/+iHIQAAhcB1HmoCXzH26AHv//9Jiz5MifbofiEAAOhpHwAAiwjrCehgHwAAMckrCEiNdCQQiQ5Ii0QkCIt4BGoEWujlHwAAan9f6O0gAABBV0FWU2oCX2r/Xui17v//SInDRTH/ajhfahFeMdIxyUUxwEUxyTHA6MAfAABJicZFhfZ5C+gDHwAARCs4RYn+RYX2dAtqAl9Iid7ode7//0SJ8FtBXkFfw1VBV0FWU0iD7BiJ/UyNdCQQQYk+QcdGBAEAAABqAUFfav9bTIn3TIn+idro5B4AAIXAfu9MjXQkD2oBWonvTIn26L4eAABIg/gBQQ+2Bg9E2InYSIPEGFtBXkFfXcNVQVdBVkFVQVRTSIHsqAEAAEmJzkmJ14nzif3oKf///4XAdBJIgcSoAQAAW0FcQV1BXkFfXcMxwEiNDcm8//9JOcZ0KUiD+A5AD5PGSI1QAUw58kAPk8dACPd1BkCKNAjrAjH2QYg0B0iJ0OvSSI01lLz//2oPXzHA6OgfAACJ7zH26B8gAABqAV6/tAEAALr/////MckxwOiZHgAASIXAD4UXAQAATI20JLAAAABMjbwkKAEAAEmJ5GoQQV0x/+je/v//hcAPiOAAAACJxUyJ/+jgHwAASIuUJCgBAABIiRQkSINkJAgAhe0PhKoAAABA/s1qAViJ6UjT4EAPts1ID6PKD4ORAAAAD1fAQQ8RRmBBDxFGUEEPEUZAQQ8RRjBBDxFGIEmDZnAAQQ8RRhBBDxEGSImEJKgAAAAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDxFEJBC/gAAAAEiNtCSoAAAASI1UJCBIjUwkEGoIQVgxwOimHQAASGNEJDBIiUQkCDH/TInmTInq6H8dAADpEf///2oJXonf6GAdAAAx/+h5HgAAagFd6AEfAABBicdEOf0PjdX+//+B/f//AAAPh8n+//+J7+jCHQAA/8Xr4FNIg+wQSMHmIIn6SAnySI01IgAAAEiNfCQI6Fjt//+Jw4XAdQpIi3wkCOh/HQAAidhIg8QQW8NVQVdBVkFUU0iD7BBIiftJifxJwewgTI10JAhBiR5Bx0YEAQAAAGoBQV9q/13ohR4AAEQ54HUPTIn3TIn+ieroUxwAAOvnid/oOh0AAOiVHAAAahFeicfomxwAADHASIPEEFtBXEFeQV9dw0iLRghIOwZzCUiJfMYQSItGCEj/wEiJRgjDzMywAYYFqEsHAMNIjQW48QAASIuAkAAAAED+z0APts9ID6PIcxUxwIYFhEsHALABhgWAiwcA6eLs///DigV1iwcAqAF1R4oFaosHAKgBdD1QMcCGBV2LBwCwAYYFVosHAEiNNSYAAABIiecx0uhJ7P//hcB0CjHAhgU5iwcA6wlIizwk6GkcAABIg8QIw1NIiftIjT0VSwcASI01urj//7r6AAAA6JIAAAAxwIYFBYsHAOhm7P//SInYW8NVU1CJ+0iNNU4AAABIiecx0ujp6///hcB0B0iDxAhbXcPox+v//0hjy0iNHAFIgcP6AAAAagFdigW/igcAqAF12UiJ3+iZyv//hcB0zTH/MfaJ6uj+GgAA691TSIn7SI09mYoHAEiNNU+4//8x0ugNAAAAsAGGBYGKBwBIidhbw1VBV0FWQVVBVFNQQYnUSYn2SIn7agFBX0SJ+IcHSI094gAAAEiJ3ujFBgAAicVFieXoN+v//0CE7UG8+gAAAE0PROVJAcSLA4P4A3QhikMEqAF1GkyJ5+gGyv//hcB0DjH/MfZEifroahoAAOvYagFBXzHJRIn48A+xC4sDg/gCdQ4x/zH2RIn66EgaAADr62oDWEUx//BED7E7dQiAewUAQQ+Vx4pDBEWJ/EGA9AFBIMRIjQVItP//QfbEAUwPRfBMiffoaQAAAED21UQI5UD2xQF0D0iDxAhbQVxBXUFeQV9dw0iDwwVIjT0Ctv//RYT/SA9F+0iDxAhbQVxBXUFeQV9d6yyKRgSoAXUkU0iJ82oBWGoCWfAPsQ51E0iNewW+AEAAAOj4BQAAagNYhwNbw1NIifvoyxsAAEiJ30iJxlvpsAMAAMzMzIA9NckHAAB1OkFWU1DGBSjJBwABSIk9KckHADHbTI01KMkHAEiD+wN0Eonf6BMAAAA0AUKIBDNI/8Pr6EiDxAhbQV7DUGoDXjHA6P0aAAAlAAgAgD0ACAAAD5TAWcMxwIcF6sgHAIH+ABAAAHcjifAxyUiNFePIBwBIOch0DUSKBA9EiAQRSP/B6+6HNb/IBwDDVUFXQVZBVUFUU1Ax20Ux9kSHNafIBwBFhfYPhLUAAABqAV2J7+haAgAAhMB1H2oCXYnv6EwCAACEwHURMe0x/+g/AgAAhMAPhIgAAABFifZqA16J7zHA6F4aAACJRCQEicKBygAIAABqBF6J7zHA6EYaAADoGOn//0mJxEmBxPoAAABMjS1AyAcAagFBX02F9nQy6Pno//9MOeB9KInvTInuTIny6MAYAABIhcB/DjH/MfZEifroPxgAAOvRSQHFSSnG68lqBF6J74tUJAQxwOjlGQAASIM91ccHAAB0EIP7A3MLid/otAAAAP/D6+ZFMeRMjT3BxwcAagNbagRdRTH2SYP+A3Q/RIn36KL+//+EwHQosAFDgDw+AXUiRIn3id4xwOiRGQAAJf/3//9EifeJ7onCMcDofhkAAESJ4En/xkGJxOu7SIsFZMcHAEiFwA+VwUGEzHQC/9BIjR1Q7QAAi3tA6BoBAACEwHQii3tASIHDKBAAADH2SInaSIPECFtBXEFdQV5BX13pqhkAAEiDxAhbQVxBXUFeQV9dw1VBVlNIgeyQAAAAiftIjXQkEOiUGQAAhcB0UegLFwAAgzgFdTBIjT13tf//agFeMcDoNRgAAIXAD4ibAAAAicWJx4ne6AIZAACJ7+j7FwAA6YQAAABIjVQkDL4bVAAAid8xwOhTGQAAhcB0bUiNfCQEiR/HRwQEAAAAagFeMdLo1xYAAIXAflH2RCQKEHRKav9eMf/oGub//0mJxkiNNVCx//+J3zHS6B8XAABIhcB4DWoCX0yJ9uj35f//6xvoaBYAAIsoagJfTIn26OPl//+D/QUPhEz///9IgcSQAAAAW0FeXcOF/3ghU0iB7IAAAACJ+0iJ5uiwGAAAhcB0DjHASIHEgAAAAFvDMcDDid/otxgAAIXAeBB05YnD6LoYAAA5ww+UwOvZsAHr1VNIg+wQSLgBAAAABAAAAEiNXCQISIkDagFeSInfMdLoCxYAAIXAD5/BD7dDBqgYD5XAIMhIg8QQW8NTagFbg/sDdAuJ3+iK/v///8Pr8FvDVUFXQVZBVUFUU1BIifNJif5IuAIAAAAEAAAASYnnSYkHagFBXGr/XWoCQV1Ihdt0KEyJ/0yJ5onq6KEVAABEie9MifZIidroAxYAAEiFwH4ISQHGSCnD69NIg8QIW0FcQV1BXkFfXcPMzMxTSI01tK///zHbMf/oAxYAAEiJBSzVBwBIhcAPhC0BAABIjTVLs///Mdsx/+jjFQAASIkFFNUHAEiFwA+EDQEAAEiNNY+x//8x2zH/6MMVAABIiQX81AcASIXAD4TtAAAASI01w7D//zHbMf/ooxUAAEiJBeTUBwBIhcAPhM0AAABIjTXBrv//Mdsx/+iDFQAASIkFzNQHAEiFwA+ErQAAAEiNNTiw//8x2zH/6GMVAABIiQW01AcASIXAD4SNAAAASI01Zq///zHbMf/oQxUAAEiJBZzUBwBIhcB0cUiNNU6y//8x2zH/6CcVAABIiQWI1AcASIXAdFVIjTVqsP//Mdsx/+gLFQAASIkFdNQHAEiFwHQ5SI01MbH//zHbMf/o7xQAAEiJBWDUBwBIhcB0HUiNNaGu//8x/+jVFAAASIkFTtQHADHbSIXAD5XDidhbw1BIiT1C1AcA6KH+//+FwHQN/xXb0wcASIcFNNQHAFjDUDHASIcFKNQHAIsFKtQHAIXAdAfoqRQAAOvvWMNT8P8FFdQHAEiLHQbUBwBIhdt0D0iJ8kiJ/kiJ3/8VmtMHAEiF2w+VwPD/De3TBwBbw1VBV0FWQVVBVFNIgew4BQAASIsFy9MHAMYHAEiJRCQISIXAD4QoAQAASYn2SIn7SIs9pdMHAEiNdCQo/xWC0wcAhcAPhQgBAABqIF5qf1pIi3wkCP8VOdMHAEmJx0Ux5EiJXCQQSIlEJBhNhf8PhMQAAABMif//FR/TBwBBOcQPjbcAAABMif9Ii3QkCESJ5USJ4v8VCtMHAEmJx0iJx/8VFtMHAEmJxEiJXCQgSInDSMHrIEyJ//8V7tIHALoAAQAASInHSI10JDDolAAAAEmJxUyJ//8V2NIHALoABAAASInHSI20JDABAADocwAAAEWNTCQB/8OJHCRIi1wkIEiJ30yJ9kiNFbCs//9MielJicAxwOiaEwAAhcB4H4nASSnGdhhIAcNBiexB/8RMi3wkGOkz////SItcJBDGAwBIiz2V0gcASIt0JCj/FXrSBwBIgcQ4BQAAW0FcQV1BXkFfXcNBVlNQSIMkJABIhf90MEiJ0UiJ80iJ/kiLPVrSBwBJieZIidpNifD/FUPSBwBJgz4ASI0Fq63//0gPRcPrB0iNBZ6t//9Ig8QIW0Few8zMzEFXQVZBVUFUUzHbTI09LtIHAEyNJZ/nAABFMe1Ji0QkcEiFwHQ9SYH9SBIAAHM0T400L0mLRCRoSYUGdCBMiffoKwAAAEmDxjBNizZNhfZ0DEGKRgj+yEgPq8Pr7EmDxUjruUiJ2FtBXEFdQV5BX8NTSIPsEEiJ+4t/CEiNVCQMvhtUAAAxwOjUEwAAhcB1DUhjdCQMSInf6HoEAABIg8QQW8NVQVdBVkFVQVRTUEyNBYvRBwBMjQ385gAATI0tTeAAAEyNNcbjBwAx20iJPCRJi0FwSIXAD4TnAAAASIH7SBIAAA+D2gAAAE2NPBhJhT8PhMQAAABBg39AAA+EuQAAAEmNfw2+AAgIADHA6P4RAACFwHgzicUxyUmJzLoAAAEAie9MifboxBAAAEqNDCBIhcB/5Ynv6LQRAABMif9Miebo0AMAAOsITIn/6B////9NjWcwMe1Bg39AAHQQTInn6G7Q//9IiShIicXr6UiLPCRMjQXH0AcATI0NOOYAAEiF7XQ2SInoSGNNCEhryRhIi20ASYtUDQBIiRBJiUQNAEGLVA0QjXIBQYl0DRCF0nXOTAHpSIlBCOvFSIPDSOkM////SIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7JgAAABIjVwkIEUx9kyNLU3QBwBMjXwkGEiNBbnlAABIi0BwSIXAD4TvAQAASYH+SBIAAA+D4gEAAE+NJC5JgzwkAA+EygEAAEGLRCQIiUQkCMdEJAwEAAAAQYpEJAyIRCQHQcZEJAwASI18JAhqAV4x0uipDwAAhcB+C/ZEJA4ID4WMAQAATIl0JBBMiefo/f3//0iNDT7lAABIi0FoSSMEJEyLcVBJIcZNjWwkME2F9g+EOwEAAEkPvMZIa8AYSI0Nat4AAEiNLAhIg8UYg30QAA+EDgEAAEGAfCQMAA+FAgEAAEiLRQBmD+/A8w9/Q2DzD39DUPMPf0NA8w9/QzDzD39DIPMPf0MQ8w9/A0iDY3AASItQCEiJVCQYi0gQiUwkIIP5/nUdi0gYiUwkMItIHIlMJDhIi0AgiUQkREiJRCRI62dmSA9uwo1R/4P6f0APksdmD37Gg/4RQQ+VwEEg+It4GEGA+AF1DYl8JDSLQCCJRCQs6zSJfCQki3gciXwkKIXJeK+D+n8PksGD/hEPlMIgyoD6AXUSi0ggiUwkQPMPb0Ao8w9/RCRQQYt8JAi6gAAAAEyJ/ujSDgAASIXAeBhIie/oKc7//0yJ70iJxuj+zf//6fP+//9BxkQkDAHp6P7//0mNRv9JIcbpvP7//0GAfCQMAUyLdCQQTI0tXM4HAHUMgHwkBwB1BegZ3///SYPGSOn9/f//SIHEmAAAAFtBXEFdQV5BX13DMclIjRWi4wAASI01I84HADHATItCcE2FwHQxSIH5SBIAAHMoSIM8MQB0G4B8MQwBdRREi0QxCESJBMfHRMcEBAAAAEj/wEiDwUjrxsNVQVdBVlNQSYnXSInzif3o0tL//0mJxmr/X+gq/P//SI0NOOMAAEyJ+EiHQXBMifpI99IxwEiNNarNBwAx/0iB/0gSAABzLjlsNwh0BUmJ0OsDRTHATCMEN0yJBDfwTAlBcEiDPDcATI0EPkkPRMBIg8dI68lMiTiJaAgPV8APEUAMDxFAHA8RQCwPEUA4McmKFAuE0nQPSIP5H3MJiFQIDUj/wevq6M78//9MifdIg8QIW0FeQV9d6UHS//9BV0FWU0iJ8EiJ+7mAAAAASJlI9/lJicZMjX8wi0NASTnGfRJMif/okcz//0iJx+iWzP//6+ZbQV5BX8PMSI0FXeIAAItIMDkNkDMAAHUBw1CLQDCJBYMzAABIjTWnpv//Mf/oIQ0AAEiJBQrfCABIjTUMp///Mf/oDA0AAEiJBf3eCABIjT0IAAAAMfZY6eYOAABVQVdBVkFVQVRTSIHs+AAAAEiJ+0iLB0iJBCRIjXwkMEjHRCQQAAAAALrAAAAAMfboAQwAAEiLQxAPt0sYSGvJOEgBwUjHRCQYAAAAAEg5yHNaixCD+gJ0J4H6UuV0ZHUZSIt4EEgDPCRIi1AoSIl8JBhIAfpIiVQkEEiDwDjrzUiLUBBIizQkSAHySIPCCEiLcvhIhfZ04kiD/hd3CEiLOkiJfPQwSIPCEOvjMdJIiwQkSDlEJFi5AAAAAEgPQshIiUwkCEiD+gIPhLkBAABIjTXwqf//SGME1kiLTMQwSIlUJCBIY0TWBEiLRMQwMdJqGF5I9/ZJicZIi0QkCEyNPAFJg8cMSYPuAQ+CawEAAEGLR/yD4P6D+AYPhVIBAABMi2QkYEwDZCQIQYsHSGvAGGZCg3wgBgAPhTQBAABJAcRIi0QkWEgDRCQIRYssJEkBxUyJ70iNNZmm///olQ0AAEiNDTUBAACFwA+EogAAAEyJ70iNNc2n///odw0AAEiNDWsBAACFwA+EhAAAAEyJ70iNNcum///oWQ0AAEiNDY4BAACFwHRqTInvSI01nKf//+g/DQAAhcB0QkmDfCQIAA+FqwAAAEyJ70iNNaSk///oIA0AAEiNDegBAACFwHQxTInvSI01BKX//+gGDQAASI0NKAIAAIXAdXfrFUiNBQrgAACLQDBIjQ1WAQAAhcB0qUiJTCQoSYtf9EgDHCTo4gwAAEhj6EmJ7Un33UmJ3E0h7EyJ50iJ7moDWujVDAAASItMJCiFwHUoSItEJBhMIehIhwtJOcRyGEwjbCQQTTnscw5MiedIie5qAVropAwAAEmDxxjpi/7//0iLVCQgSP/C6T3+//9qAVhIgcT4AAAAW0FcQV1BXkFfXcNBV0FWQVVBVFNIictJidZJifdJifxIjQVV3wAASItwYDH/6OrY//9JicVMiedMif5MifJIidnozgoAAInDagJfTInu6MnY//+J2FtBXEFdQV5BX8NBV0FWQVRTUEiJ00mJ9kmJ/+hyAQAASYnETIn/TIn2SIna6A4MAABqAl9Mieboi9j//2r/WEiDxAhbQVxBXkFfw0FXQVZTSInzSYn+6DcBAABJicdMifdIid7o5goAAGoCX0yJ/uhT2P//av9YW0FeQV/DVUFXQVZBVUFUU1BMictNicZJic9JidRJifVIif1Ii0QkQEiB/7QBAAB1CugJAQAASItEJEBIiQQkSInvTInuTIniTIn5TYnwSYnZMcDoIAkAAEiDxAhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgexYAQAATInLTYnGSYnXSYn0SYn9SI1sJAhIie9Iic7oSAEAAEyJ70yJ5kyJ+kiJ6U2J8EmJ2f8V2doIAEiBxFgBAABbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgexYAQAATInLTYnGSYnXSYn0SYn9SI1sJAhIie9Iic7o7gAAAEyJ70yJ5kyJ+kiJ6U2J8EmJ2f8Vh9oIAEiBxFgBAABbQVxBXUFeQV9dw1DoHgAAAEiNBYjdAABIi0hgSItwWEj31kghzmoBX1jpEdf//1VBV0FWQVVBVFNIgew4AQAASI0dQab//0Ux9kyNPRem//9MjWQkCEyNrCSgAAAASI0FO90AAItAMIXAdFFJg/4Dc0u6kAAAAEiNfCQQMfboRQcAAEjHRCQIAQAAAESJ90yJ/jHS6C8KAACLK4nvTInmTInq6IAHAACJ70yJ7jHS6HQHAABJ/8ZIg8ME66FIgcQ4AQAAW0FcQV1BXkFfXcNBVlNIgeyYAAAASIn7SIX2dA+6UAEAAEiJ3+iaCAAA6whIid/o4AkAAEyNdCQOSInfTIn26OAJAABB9gYIdW4PV8BMjXQkEEEPKUZwQQ8pRmBBDylGUEEPKUZAQQ8pRjBBDylGIEEPKUYQQQ8pBjH/Mfbo+tX//0iNDVPcAABIi1FgSItJWEj30kgJykghwkmJFkiJ30yJ9uiMCQAAD790JA6DzghIid/ojAkAAEiJ2EiBxJgAAABbQV7DzMxVQVZTSYn+SIM97dgIAAB1E0iNPSWk///obwkAAEiJBdjYCABIix3Z2AgATDnzdQVbQV5dw+hiy///TIk1w9gIAEiJx+hry///SI0FnAwHAEiNDTQAAABIhwhqCFiJxYPtAXIeMfaD+AhAD5XGSInf6N4AAACEwHQJ6DMCAACJ6OvdW0FeXelcAwAAQVZTUEiJ+7+6AAAAMcDoPgYAAEmJxuhayv//TIn36KgDAABIhcB0Z4pIIvbBAXRfSIsNQtgIAEiLUBBIi3AYSPfSSInPSCHXSYnwSSHIgHghAHQFRTHJ6wZMiwtJIflNCcFMiUgYSAs7SAnKSAnySCH6SIkTSIlIEDHJMdKGUCKGSCP2wQF0B/D/DfLXCADoAMr//4sF59cIAIXAdAhIg8QIW0Few0iNNdTXCABqAVm/ygAAALqBAAAAMcBIg8QIW0Fe6YkFAABVQVdBVkFVQVRTSIPsGEiJ+EiLPZHXCABIhf8PhCYBAABIiUQkEIl0JAzoGggAADHtv7oAAAAxwOhMBQAASYnHSIs9YtcIAOgNCAAASIXAD4T0AAAASIPAE0iJx+gICAAAQYnETGPwTIn36JQCAABFheR0zE0593THSInDSIXAdAuAeyAASYnddbbrE2oBX2ooXuiCBAAASIXAdKRJicXopcn//0iF23UqSIsNEdcIAEmJTQBFiWUISItMJBBJiU0QSYNlGABmQYNlIgBMiS3u1ggAQcZFIAGLTCQMQYhNIUGKTSL2wQF0EEiJx+hwyf//QLUB6Uf///+xAUGGTSKxAUGGTSNAtQHw/wWq1ggASInH6ErJ//9MiffoNdb//4TAD4UZ////McBBhkUiMcBBhkUjqAEPhAX////w/w131ggA6fn+//8x7UCA5QGJ6EiDxBhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIg+xIDxAF9qH//0iNRCQQDykA6CDU//9JicZJgcboAwAATI1sJCBqBEFfRIslH9YIAEWF5A+E4gAAAL/KAAAASI01CtYIALqAAAAARInhTI1EJBAxwOjGAwAASIXAdMuLBevVCABBOcR1wEiNHefVCABIixtIhdt0sYpDI6gBdPHostP//0w58H15RItjCINkJAwATInvaiheSI0VgJ3//0SJ4THA6PYDAABMie++AAgIADHA6PcDAACFwHgzicWJx0yNZCQMTInmTIn66L8CAACJ7+i4AwAATInnSI01jpz//0yJ+ugmBgAAhcB1g+sTSWP8Mfbou9T//4P4Aw+Fbv///zHAhkMjqAEPhGH////w/w051QgA6VX///9Ig8RIW0FcQV1BXkFfXcNBVlNQTI01ItUIAEmLHkiF23QsgHsgAXQd6JfH//9IiwtJiQ5Iicfoocf//0iJ3+hhAgAA69XGQyAASYne68xIg8QIW0Few1BIjQW2CAcASI0NTvz//0iHCEiLPb3UCAAx9ugF/f//6F7+//9Y65FIjQW31AgASIsASIXAdAlIY0gISDn5de/DzFVBV0FWQVVBVFNIgewYAQAAD1fADykEJIM9xSgAAAB4DUiNBXzXAABIi0Bg6wIxwEiNLW3XAABIi01ISCHBSItdUEj300ghy0iNRCQYSIkYTI20JJgAAABMjT2d0AAAagFBXEiF23RATA+860GNfQFIa8cYQYN8BxAAdQnov7v//4TAdBpq/lhEielI08BIIUQkGESJ4IdFEESJ4IdFAEiNQ/9IIcPru0iDfCQYAHQvv4AAAABIjXQkGEyJ8kiJ4WoIQVgxwOihAQAASIXAeBNMiffoSb///0iLXCQY64QxwOsFSItEJBhIOwW90wgAdBiLPe0nAABIjVwkGEiJ3jHS6GYEAABIiwNIiQWc0wgASIHEGAEAAFtBXEFdQV5BX13DVVNIgeyIAAAAD1fADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDylEJBAPKQQk6NLF//9IicMx7YM9ficAAAB5IWr/X0iJ5roAAAgA6PQDAACJBWYnAACFwHkH6DUAAACLKEiJ3+izxf//6GHR//+J6EiBxIgAAABbXcMAAAAAAAAAAAAA/zXyFAAA/yX0FAAADx9AAP8l8hQAAGgAAAAA6eD/////JeoUAABoAQAAAOnQ/////yXiFAAAaAIAAADpwP////8l2hQAAGgDAAAA6bD/////JdIUAABoBAAAAOmg/////yXKFAAAaAUAAADpkP////8lwhQAAGgGAAAA6YD/////JboUAABoBwAAAOlw/////yWyFAAAaAgAAADpYP////8lqhQAAGgJAAAA6VD/////JaIUAABoCgAAAOlA/////yWaFAAAaAsAAADpMP////8lkhQAAGgMAAAA6SD/////JYoUAABoDQAAAOkQ/////yWCFAAAaA4AAADpAP////8lehQAAGgPAAAA6fD+////JXIUAABoEAAAAOng/v///yVqFAAAaBEAAADp0P7///8lYhQAAGgSAAAA6cD+////JVoUAABoEwAAAOmw/v///yVSFAAAaBQAAADpoP7///8lShQAAGgVAAAA6ZD+////JUIUAABoFgAAAOmA/v///yU6FAAAaBcAAADpcP7///8lMhQAAGgYAAAA6WD+////JSoUAABoGQAAAOlQ/v///yUiFAAAaBoAAADpQP7///8lGhQAAGgbAAAA6TD+////JRIUAABoHAAAAOkg/v///yUKFAAAaB0AAADpEP7///8lAhQAAGgeAAAA6QD+////JfoTAABoHwAAAOnw/f///yXyEwAAaCAAAADp4P3///8l6hMAAGghAAAA6dD9////JeITAABoIgAAAOnA/f///yXaEwAAaCMAAADpsP3///8l0hMAAGgkAAAA6aD9////JcoTAABoJQAAAOmQ/f///yXCEwAAaCYAAADpgP3///8luhMAAGgnAAAA6XD9////JbITAABoKAAAAOlg/f///yWqEwAAaCkAAADpUP3///8lohMAAGgqAAAA6UD9////JZoTAABoKwAAAOkw/f///yWSEwAAaCwAAADpIP3///8lihMAAGgtAAAA6RD9////JYITAABoLgAAAOkA/f///yV6EwAAaC8AAADp8Pz///8lchMAAGgwAAAA6eD8////JWoTAABoMQAAAOnQ/P///yViEwAAaDIAAADpwPz///8lWhMAAGgzAAAA6bD8////JVITAABoNAAAAOmg/P///yVKEwAAaDUAAADpkPz///8lQhMAAGg2AAAA6YD8////JToTAABoNwAAAOlw/P///yUyEwAAaDgAAADpYPz///8lKhMAAGg5AAAA6VD8////JSITAABoOgAAAOlA/P///yUaEwAAaDsAAADpMPz//x4AAAAAAAAACgAAAAAAAAD7//9vAAAAAAkAAAAAAAAABwAAAAAAAACAGAAAAAAAAAgAAAAAAAAAkAAAAAAAAAAJAAAAAAAAABgAAAAAAAAA+f//bwAAAAAFAAAAAAAAABcAAAAAAAAAEBkAAAAAAAACAAAAAAAAAKAFAAAAAAAAAwAAAAAAAACQmQAAAAAAABQAAAAAAAAABwAAAAAAAAAGAAAAAAAAAAACAAAAAAAACwAAAAAAAAAYAAAAAAAAAAUAAAAAAAAA3BEAAAAAAAAKAAAAAAAAAKMGAAAAAAAA9f7/bwAAAACwDAAAAAAAAAQAAAAAAAAARA4AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAHCYAAAAAAAAAAAAAAAAAAAAAAAAAAAAALaEAAAAAAAAxoQAAAAAAADWhAAAAAAAAOaEAAAAAAAA9oQAAAAAAAAGhQAAAAAAABaFAAAAAAAAJoUAAAAAAAA2hQAAAAAAAEaFAAAAAAAAVoUAAAAAAABmhQAAAAAAAHaFAAAAAAAAhoUAAAAAAACWhQAAAAAAAKaFAAAAAAAAtoUAAAAAAADGhQAAAAAAANaFAAAAAAAA5oUAAAAAAAD2hQAAAAAAAAaGAAAAAAAAFoYAAAAAAAAmhgAAAAAAADaGAAAAAAAARoYAAAAAAABWhgAAAAAAAGaGAAAAAAAAdoYAAAAAAACGhgAAAAAAAJaGAAAAAAAApoYAAAAAAAC2hgAAAAAAAMaGAAAAAAAA1oYAAAAAAADmhgAAAAAAAPaGAAAAAAAABocAAAAAAAAWhwAAAAAAACaHAAAAAAAANocAAAAAAABGhwAAAAAAAFaHAAAAAAAAZocAAAAAAAB2hwAAAAAAAIaHAAAAAAAAlocAAAAAAACmhwAAAAAAALaHAAAAAAAAxocAAAAAAADWhwAAAAAAAOaHAAAAAAAA9ocAAAAAAAAGiAAAAAAAABaIAAAAAAAAJogAAAAAAAA2iAAAAAAAAEaIAAAAAAAAVogAAAAAAABmiAAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAsAoAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAsAwAAAAAAACwDAAAAAAAAJQBAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAAEQOAAAAAAAARA4AAAAAAACYAwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAADcEQAAAAAAANwRAAAAAAAAowYAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAAgBgAAAAAAACAGAAAAAAAAJAAAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAABAZAAAAAAAAEBkAAAAAAACgBQAAAAAAAAEAAAAMAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAACwHgAAAAAAALAeAAAAAAAA3AQAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAAjDMAAAAAAACMIwAAAAAAAApRAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAKCEAAAAAAAAoHQAAAAAAADQAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAGAAAAAwAAAAAAAABwmAAAAAAAAHB4AAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABRAAAAAQAAAAMAAAAAAAAAgJkAAAAAAACAeQAAAAAAABAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVgAAAAEAAAADAAAAAAAAAJCZAAAAAAAAkHkAAAAAAAD4AQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAF8AAAAIAAAAAwAAAAAAAACImwAAAAAAAIh7AAAAAAAAeAQAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAABuAAAAAQAAAAMAAAAAAAAAiKsAAAAAAACIewAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAdAAAAAgAAAADAAAAAAAAAOCrAAAAAAAA3HsAAAAAAADIqwgAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHkAAAABAAAAMAAAAAAAAAAAAAAAAAAAANx7AAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACCAAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAffAAAAAAAAIwAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA";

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
const SYMBOLS$6 = {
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
	const calls = link(SYMBOLS$6);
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
const SYMBOLS$5 = {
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
	const { find_copy, add_copy, sigaction } = link(SYMBOLS$5, prefix);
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
const SYMBOLS$4 = {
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
			"buffer",
			"buffer"
		],
		returns: "void"
	},
	set_terminal_reset: {
		args: ["buffer", "u32"],
		returns: "void"
	},
	can_print_stacks: {
		args: [],
		returns: "i32"
	},
	note_idle: {
		args: [],
		returns: "void"
	},
	start_grace: {
		args: ["i32", "i32"],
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
	callThrough(lookup(`${PREFIX}call`));
	const sigaction = joinParallelPrograms(PREFIX);
	const state = ffi.view(lookup(`${PREFIX}state`), SIZE.state);
	const call = link(SYMBOLS$4, PREFIX);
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
const state$16 = /* @__PURE__ */ shared("kernel masks", {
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
	state$16.elsewhere = signals;
	if (isLinux) trampoline().call.mask_other_threads(signals | state$16.brieflyBlocked);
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
	if (traits.clearsChildMasks) state$16.readsInBackground ||= startReadingInBackground();
	else trampoline().call.wrap_imports();
	storeSet$1("ordered", loadSet$1("ordered") | signals);
	if (state$16.readsInBackground) {
		state$16.onMain |= signals;
		changeThreadMask(C$1.SIG_BLOCK, signals);
	}
	maskElsewhere(state$16.elsewhere | signals);
}
/** Changes the masks before and after `changeActions`, in such an order that no signal gets the wrong action. */
function withKernelMasks({ changed, caught, masked }, changeActions) {
	const { call } = trampoline();
	const ordered = caught & REALTIME;
	if (ordered & changed) keepInOrder(ordered);
	const onMain = state$16.readsInBackground ? masked | ordered : masked;
	const before = state$16.onMain;
	storeSet$1("masked", loadSet$1("masked") & masked);
	changeActions();
	state$16.onMain = onMain;
	storeSet$1("masked", masked);
	if (onMain & ~before) changeThreadMask(C$1.SIG_BLOCK, onMain & ~before);
	call.release();
	if (before & ~onMain) changeThreadMask(C$1.SIG_UNBLOCK, before & ~onMain);
	storeSet$1("ordered", ordered);
	maskElsewhere(masked | ordered);
}
/** Puts the real-time signals that have arrived in the queue now, without waiting for the background thread. */
function catchUpOnRealtime() {
	if (state$16.readsInBackground && loadSet$1("ordered") !== 0n) trampoline().call.release();
}
function maskedOnMain() {
	return state$16.onMain;
}
function brieflyBlockedSignals() {
	return state$16.brieflyBlocked;
}
/**
* Blocks signals on all threads while other code changes their actions, so that none is delivered to an action that is
* only installed for an instant. Returns the function that unblocks them.
*/
function blockEverywhere(signals) {
	const added = signals & ~state$16.brieflyBlocked;
	state$16.brieflyBlocked |= added;
	const maskBefore = changeThreadMask(C$1.SIG_BLOCK, added);
	state$16.brieflyBlockedOnMain |= added & ~maskBefore;
	maskElsewhere(state$16.elsewhere);
	return () => unblockEverywhere(added);
}
function unblockEverywhere(signals) {
	const closed = signals & state$16.brieflyBlockedOnMain;
	state$16.brieflyBlocked &= ~signals;
	changeThreadMask(C$1.SIG_UNBLOCK, closed & ~state$16.onMain);
	state$16.brieflyBlockedOnMain &= ~signals;
	maskElsewhere(state$16.elsewhere);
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
const state$15 = /* @__PURE__ */ shared("wakeup fd", { warnOnFullBuffer: true });
function setWakeupFd$1(fd, warnOnFullBuffer) {
	if (fd !== -1 && !isNonblocking(fd)) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	const { words, call } = trampoline();
	state$15.warnOnFullBuffer = warnOnFullBuffer;
	const previous = Atomics.exchange(words, WORD$1.wakeup_fd, fd);
	call.barrier();
	return previous;
}
/** Reports the write that failed in the trampoline. */
function warnAboutWakeupFd() {
	const errno = Atomics.exchange(trampoline().words, WORD$1.wakeup_errno, 0);
	if (errno === errnoOf("EAGAIN") && !state$15.warnOnFullBuffer) return;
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
const state$14 = /* @__PURE__ */ shared("reload", { hasBegun: false });
/** Whether the watcher calls the listeners of this signal before a reload. */
function announcesReloads(signum, mode) {
	return signum === SIGTERM$1 && mode().reloads && !mode().isTest;
}
function noteReload() {
	state$14.hasBegun = true;
}
/** Whether an ending by this signal has to end only the program, since the watcher is about to reload it. */
function endsOnlyProgram(signum) {
	return state$14.hasBegun && signum === SIGTERM$1;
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
const state$13 = /* @__PURE__ */ shared("permanent handlers", {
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
	state$13.reserved ??= createPipe(false);
}
function releaseDescriptors() {
	for (const fd of state$13.reserved?.splice(0) ?? []) libc.close(fd);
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
	if (has(state$13.installed, signum)) return;
	const affected = (bit(signum) | companions()) & ~state$13.installed;
	releaseDescriptors();
	keepingActions(affected, () => probeDenoListeners(nameOf$1(signum)));
	state$13.installed |= affected;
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
function hasListeners(signum) {
	return strategy.needsSignal(signum);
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
const state$12 = /* @__PURE__ */ shared("dispositions", {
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
	if (action.handler <= 1n) state$12.plainActions[2 * signum + Number(action.handler)] = action;
}
function toDisposition(signum, action) {
	if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
	const last = state$12.lastTokens[signum];
	const known = last && toAction(signum, last);
	if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) return last;
	const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
	state$12.tokens.set(token, {
		signum,
		action
	});
	state$12.lastTokens[signum] = token;
	return token;
}
function toAction(signum, disposition) {
	if (typeof disposition === "object") return state$12.tokens.get(disposition)?.action;
	return state$12.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
}
function signalOfToken(token) {
	return state$12.tokens.get(token)?.signum;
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
const watch$2 = isBun ? watchOnBun : isDeno ? watchOnDeno : watchOnNode;
const state$11 = /* @__PURE__ */ shared("waker", { watcher: void 0 });
function expectSignals(wanted) {
	state$11.watcher?.expectSignals?.(wanted);
}
function openWaker$1(onWake) {
	const { words } = trampoline();
	const watcher = watch$2(() => {
		Atomics.store(words, WORD$1.is_waking, 0);
		onWake();
	});
	Atomics.store(words, WORD$1.waker_fd, watcher.writeFd);
	Atomics.store(words, WORD$1.is_waking, 0);
	state$11.watcher = watcher;
	watcher.expectSignals?.(false);
	return watcher;
}
function closeWaker() {
	const watcher = state$11.watcher;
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
const state$10 = /* @__PURE__ */ shared("timers", { used: false });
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
	for (const which of state$10.used ? TIMER_SIGNALS.keys() : []) {
		libc.setitimer(which, /* @__PURE__ */ new BigUint64Array(4), null);
		noteTimer(which, true);
	}
}
/** A timer would outlive a reload in watch mode, and its next signal would end the watcher. */
function guardAgainstReloads() {
	if (state$10.used) return;
	const { call, words, isMainThread } = trampoline();
	state$10.used = true;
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
	call.set_terminal_reset(null, 0);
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
	hasListeners,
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
/** The values of `enum purpose`. */
const PURPOSES = {
	cleanups: 0,
	request: 1,
	hooks: 2
};
/** Returns the `terms` and `account` arguments of `set_plan`. */
function packPlan(plan) {
	return [Int32Array.of(plan.ms, Number(plan.canBeForced), PURPOSES[plan.purpose], plan.lateSignal, plan.lateCode), new TextEncoder().encode(`${plan.account}\0`)];
}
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
	if (plan) call.plan_grace(signum, ...packPlan(plan));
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
	startGraceTime: (signum, elapsedMs) => trampoline().call.start_grace(signum, elapsedMs),
	setTerminalReset: (text) => trampoline().call.set_terminal_reset(text, text.length),
	graceTime: () => readGraceTime(trampoline().words, WORD$1, () => trampoline().call.grace_left_ms()),
	isOnItsWay,
	guardStdout: guardStdout$1,
	isStdoutBroken: () => trampoline().call.stdout_is_broken() !== 0,
	stopUntilContinued
};

// ffi/posix/ending/stacks.ts
/** Deno exports nothing of V8, and Bun's imitation of V8 never interrupts the running code. */
function canPrintStacks() {
	return runtime === "node" && trampoline().call.can_print_stacks() !== 0;
}
const reporting$2 = {
	setSignals: (signals) => storeSet$1("prints_stack", signals),
	noteIdle: () => trampoline().call.note_idle()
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
		timers: isSupported,
		stacks: isSupported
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
const SYMBOLS$3 = {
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
const calls = /* @__PURE__ */ link(SYMBOLS$3);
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
function select$3(readFds, writeFds, timeoutMs, mustNotSleep) {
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
	select: select$3,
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
const waiting$3 = {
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
		timers: false,
		stacks: false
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
const SYMBOLS$2 = {
	CloseHandle: {
		args: ["u64"],
		returns: "i32"
	},
	CreateDirectoryW: {
		args: ["buffer", "buffer"],
		returns: "i32"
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
const kernel32 = /* @__PURE__ */ bindLazily(SYMBOLS$2, (name, signature) => ffi().open("kernel32.dll", name, signature));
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
var windows_arm64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqBACH/RTMAAAAAAAAAADwACIgCwIOAAAwAAAAGAAAAAAAAIgZAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAAUAEAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAANRBAAC6BQAAkEcAADwAAAAAAAAAAAAAAABAAQCYAgAAAAAAAAAAAAAAAAAAAAAAALhBAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALhJAADoAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAAAILgAAABAAAAAwAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAnBEAAABAAAAAEgAAADQAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAAMXQAAAAYAAAAAIAAABGAAAAAAAAAAAAAAAAAABAAADALnBkYXRhAACYAgAAAEABAAAEAAAASAAAAAAAAAAAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPNTvqn+CwD5/0MA0egDB6rnJ0OpCgBA+fMDAKrgAwGq4QMCquIDA6rjAwSq5AMFquUDBqrmAwiq6QMA+UABP9YIAADw9AMAqggRRfkAAT/W6AMAKuADFKroAwgqaAYA+f9DAJH+C0D581PCqMADX9bzU76p9XsBqSgAALAUCUD51AEAtBUAAPAzAACwc4IAkbVeRfmIEkC5IQGAUuIDE6oDEoBSaBIAuYAGQPmgAj/WlAJA+RT//7X1e0Gp81PCqMADX9bzU7up9VsBqfdjAqn5awOp+3sEqf+DAtEIAADw8wMFqvkDBCoIHUX59QMDqvYDAqr3AwGq+AMAqgABP9YIAADw4QMfKgIDgFIIKUX5AAE/1qADALQ/AwBxCICBUgmAg1IoAYga9AMAquEDH6oIEAC5CAAA8OADH6oI6UT5AAE/1oAGAPlAAgC0CwgAlIgSQLkiAACwQoAAkSEBgFIDEoBSCAETMkgQALkIAADwgAZA+QhdRfkAAT/WgAEANPkDHyoOAAAUGQGAUmoAABQIAADwCBFF+QABP9b5AwAq9gcAlNkAADXq//8XCAAA8AgRRfkAAT/W+QMAKigAALAJCUD5iQIA+RQJAPnzBwCU+QoANQDkAG8IDYBS+cMAkZoGQPkhQwGRIAGAEv9LAPnggwGt6DMAuQgggFLggwKt4IMDrehvALmMAACUGwAA8HsTRflgAwA2IWMBkUABgBKGAACU4AIANvnDAJFgAYASIYMBkYEAAJRAAgA2CQAA8OIDH6rjAx+qKe1E+ehjAJHgAxiq4QMXqiQAgFKFgIBS5gMWqucDFar5IwCpNgCAUiABP9ZgAAA0+QMfKgQAABRgAz/W+QMAKvYDHyoVAADw4ENA+bXmRPlAAAC0oAI/1uBHQPlAAAC0oAI/1uBLQPlAAAC0oAI/1pYDADQIAADw4Q9A+eADGqoI4UT5AAE/1kABADQIAADw4BNA+QhJRfkAAT/WHwQAMYAAAFToD0D5aAYA+QsAABRgAz/W6A9A+QkAAPD5AwAqKW1F+SEAgFLgAwiqIAE/1uAPQPmgAj/W4BNA+aACP9Z5AQA04AMUqgsAAJTgAxkq/4MCkft7RKn5a0Op92NCqfVbQanzU8WowANf1nQCAPn3//8X8w8f+P4HAPnzAwCqhAcAlCgAALAIQQCR6QMIqggBQPkfARProf//VGgCQPkoAQD5aAZA+QgCALRoEkC5IgAAsEKAAJEhAYBSAxKAUkgQALkIAADwYAZA+QhdRfkAAT/WoAAANAgAAPBgBkD5COVE+QABP9ZyBwCUCAAA8AgdRfkAAT/WCAAA8OEDHyriAxOqCC1F+QABP9b+B0D58wdB+MADX9b+Dx/4CAAA8AAEQPkhAIBSCGlF+QABP9ZgAAA04AMfKgQAABQIAADwCBFF+QABP9b+B0H4wANf1vNTvqn1ewGpCAAA8PMDAar1AwAqCAVF+QABP9YIAADw9AMAquADFSoIJUX5AAE/1ggEAJEfCQDxYgAAVDMAgFISAAAUCAAA8OEDAKrgAxSqCPVE+eIDFKrjAxOq5AMfKiUAgFJGAIBSMwCAUgABP9bAAAA1CAAA8AgRRfkAAT/WHxgAcfMXnxrgAxMq9XtBqfNTwqjAA1/W/g8f+AgAAPAgAYASCCVF+QABP9YIAADw4TMAkQj9RPkAAT/W6A9AuR8AAHEAEZ9a/gdB+MADX9YoAACwCAEAkT8AAHEA/Z+I6AefGikAALApwQKRvzsD1Sj9nwi/OwPVwANf1vNTvqn+CwD5MwAAsHMCAJFo/t+IHwUAMeACAFQoAACwCMECkRQAAPAI/d8IlCZF+UgBADcgAYASgAI/1ggAAPDhcwCRCP1E+QABP9ZAAQA06B9AuQgBCDdz/t+IIAGAEoACP9YIAADw4QMTKghRRfkAAT/W/gtA+fNTwqjAA1/W/g8f+B9UAHFIAQBUKACAUskAgFIIIcAaCQSgch8BCWqAAABUQCeAUgAAuHICAAAUAAACEQMAAJT+B0H4wANf1vMPH/j+BwD58wMAKoAIAJTM//+XCAAA8AgFRfkAAT/WCAAA8OEDEyoIbUX5AAE/1v4HQPnzB0H4wANf1vMPH/j+BwD50AYAlA0AAJRgAAA28wMfKgUAABQIAADwCBFF+QABP9bzAwAqzwYAlOADEyr+B0D58wdB+MADX9bzDx/4/gcA+TMAALBockD5aAAAtCAAgFIOAAAUCAAA8AIAAJBCoCeRCPFE+eADH6rhAx+q4wMfquQDHyrlAx+qAAE/1h8AAPFgcgD54AefGv4HQPnzB0H4wANf1vNTvqn1ewGp9AMCqvUDAarzAwAqpgYAlL8CAPEpAACwKQEDkegHnxooyTM41QAAtOADEyrhAxWq4gMUqv8BAJQKAAAUSAAAsAgRAZF/AgBxCf3fiGoSn1o/AQprYQAAVB/9n4i/OwPVvAYAlJgGAJT1e0Gp81PCqMADX9bzU76p/gsA+fMDASr0AwAqiAYAlJ8CAHHhAxMqgBKfWgQCAJSuBgCUigYAlP4LQPnzU8KowANf1vMPH/j+BwD5fAYAlF4CAJTzAwAqgQYAlOADEyr+B0D58wdB+MADX9bzU76p/gsA+fQDACooAACwCAEDkZMeQJIIaXM4HwUAccECAFSBIghT4AMTKnICAJRAAgA0HwwAceEBAFSIHgASH1UAcUgBAFQpAIBSKCHIGskAgFIJBKByHwEJaoAAAFRAJ4BSAAC4cgIAABRgAgIRd///l4IGAJT+C0D581PCqMADX9bzDx/4/gcA+fMDACpQBgCU4AMTKqkCAJRAAAA2BgAAlO0HAJRSBgCU/gdA+fMHQfjAA1/W8w8f+P4HAPn4AgCUIAEANjMAALBzwgOR4AMTqgIDAJTiAwAqYAGAEuEDE6qHBwCU/gdA+fMHQfjAA1/W8w8f+P4HAPnzAwAqNAYAlOADEyqnAgCUb///l/MDACpaBgCUNgYAlGACABL+B0D58wdB+MADX9bzU76p/gsA+f8DAdE0AACwk25A+dMBALUIAADwAAAA8ACAAZEIFUX5AAE/1ggAAPABAADwIUACkQgZRfkAAT/W8wMAqoBuAPngAgC0CAAA8EABgBIIJUX5AAE/1uHDAJHiIwCRAwWAUgQDgFJgAj/WYAAANOADHyoLAAAU6CtAuR8RAHFgAABUHwUAcUH//1QFBgCUhgIAlC4GAJQKBgCUIACAUv8DAZH+C0D581PCqMADX9bzDx/4/gcA+UECADVTJ4BSEwC4cpECAJQIBABRHwkAcaMAAFTAAAA0H1QAcUAAAFQTAAIR4AMTKg3//5dIAACwCBEBkQj934hIAAA02P7/lyAAgFL+B0D58wdB+MADX9bzU72p9VsBqfd7AqnhBQCU1wCAUhMAAJBzgiGRFAAA8JTiBZE2AIBSFwSgcgB3gVLhAxOqAgMAlPUDAKqhAAA2YAGAEuEDFKqiA4BSHQcAlKD+YNO/BgBxwAAAVBUCADW/AgDxAKCfWukFAJTw//8XH1QAccgAAFTIIsAaHwEXakgngFIIALhyQQAAVAgAAhHgAwgq3v7/l+X//xfc/v+X4///F/NTvqn1ewGp/4MA0T8AAPkIAADw4gMAKggxRfkAAIJS9AMBqgACoHLhAx8qAAE/1iAEALQVAADw4WMAkeIjAJG1IkX54yMAkeQjAJHzAwCqoAI/1uABADQIAADwCAVF+QABP9bhQwCR4iMAkeMjAJHkIwCRoAI/1sAAADTpI0GpHwEJ68kCAFT1Ax8qBQAAFAgAAPAIEUX5AAE/1vUDACoIAADw4AMTqgjlRPkAAT/WDQAAFBMAAPBzEkX5YAI/1h9cAXFhAABU9QMfKgYAABRgAj/W9QMAKgMAABT1Ax8qkwIA+eADFSr/gwCR9XtBqfNTwqjAA1/W/g8f+AkAAPDoAwKq4wMBqilBRfnhAwCqAgAAkEJQL5HgAwiqBACAEgUBgFIgAT/WYAAANOADHyoEAAAUCAAA8AgRRfkAAT/W/gdB+MADX9b+Dx/4oAAAtAgAAPAIVUX5AAE/1gIAABQfBgCU/gdB+MADX9bzDx/4/gcA+fMDAKrhAAC0CAAA8OADAaoBAICSCH1F+QABP9agAAA0CAAA8OADE6oI5UT5AAE/1v4HQPnzB0H4wANf1vNTvqn+CwD5CAAA8PQDAarhAx8qCIFF+fMDAKoAAT/WHwAAcegXnxofCARxiAIAuWEAAFTgAx8qBQAAFOAAADQIAADwCBFF+QABP9b+C0D581PCqMADX9YIAADwgRIAkeADE6oIDUX5AAE/1kD+/zX0//8XKQAAsClBD5EBCAGpKAFA+QgkAKlIAAC0AAUA+SgAALAA6QH5wANf1gkEQPnpAAC0CABA+SgBAPloAAC0CQRA+QkFAPkfBAD5wANf1igAALAJ6UH5aQEAtCsFQPkLAQC0KgFA+WoBAPlqAAC0KwVA+UsFAPk/BQD5CelB+en+/7XAA1/WKAAAsAjpQfmIAQC0CQQAUSoAgFJJIcmaCg1A+V8BCeqAAABUCglA+UD9n4i/OwPVCAFA+Sj//7XAA1/W8w8f+P4HAPkoAACwE9lDuX8GAHFhAABUH9kDuSYFAJR/BgBx4BefGv4HQPnzB0H4wANf1vMPH/j+BwD58wMAKvIEAJSzAPg3IwUAlGgGABEIAAiLAgAAFAgA8JIpAACwKPEB+RQFAJTwBACU/gdA+fMHQfjAA1/W/g8f+O7//5fiBACUKAAAsCkAgFIJ2QO55gQAlP4HQfjAA1/W8w8f+P4HAPnZBACUKQAAsCjZQ7kfBQBxYQAAVEgAgFIo2QO5HwkAcfMXnxrYBACU4AMTKv4HQPnzB0H4wANf1v4PH/jKBACUKAAAsB/ZA7nyBACUzgQAlP4HQfjAA1/W81O+qf4LAPnBBACUMwAAsDQAALBo2kO5HwkAcWABAFSoAQA0gPJB+Q8AAJQAAQA1aNpDuR8FAHHh/v9Uf9oDud4EAJT0//8XAACAEs8EAJTx//8XtgQAlP4LQPnzU8KowANf1vMPH/j+BwD58wMAqtoEAJQIALASaQIAyz8BCOsosYiaCf1/kwABKQr+B0D58wdB+MADX9aIUoBSKQAAsCnBD5EIJCib6QMfqipoabgLAQmLKREAkT9RAPFq/Z+IvzsD1UH//1RKAEA5igEANOkDH6oLUQCRTAQAkT/1CfEtBQCRamkpOMgAAFSKaWk46QMNqkr//zUCAAAU7QMfqggBDYsfUQA5wANf1vMPH/j+BwD58wMAKg4AAJRIAACwCBEBkQj934gfARNrwQAAVCgAgFJJAACQKeU9kSj9nwi/OwPV/gdA+fMHQfjAA1/W81O+qfV7AalVAACwtRIBkfQDASqo/t+I8wMAKkgEADR/BgAxwAMAVKj+34gfARNrYAMAVIlSgFIoAACwCMEPkWoiKZtKIQCRSv3fiF8JAHEBAQBUqv7fiEp9qgpJIambKSEAkSn934g/CQBxwQEAVKn+34g/BQAxIQEAVKn+34iKUoBSKX2pCighqpsIIQCRCP3fiB8FAHFhAABU4AMfKicAABR5BACUKAAA8AgBPZEJwDTLCiEAkX8GADEgAIBSSf2fyArBAJG/OwPVCf2fyAlhAJG/OwPVX/2fyApBAJG/OwPVP/2fyAnlAJG/OwPVX/2fyArxAJG/OwPVP/2fCAnhAJG/OwPVP/2fCOkDkxq/OwPVSf2fiAgBAZG/OwPVH/2fCKgSAJG/OwPVH/2fiL87A9Wz/p+IvzsD1fV7QanzU8KowANf1vMPH/j+BwD5SAAAkAgRAZGJUoBSCP3fiCoAAJBKwQ+RCH2oCggpqZsJALASCP3fiB8BCWthAABUCAD4kgYAABQpAADwKQE9kQh9QJMp/d/IKAEIiykAAPApQT2RKf3fyD8BCOsqsYiaPwEA8RMBipo0BACUCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/gdA+fMHQfjAA1/W81O9qfVbAan+EwD59AMBKuEDHyrzAwAqgv//l/UDACrAAQA3KAAA8AjxPZEJ/d+ISQEANAj934gfARNrwQIAVLQCADYoAADwCAE+kQj93wioAgA3LwAAFDYAAPDWIj2RiQIAEsjSAJET/Z+IyOIAkb87A9UJ/Z8IvzsD1QsEAJToAwCqoAIAEsj+n8i/OwPVIQAAFH8KAHFgAABUHwETa4EDAFRIAACQCBEBkYlSgFII/d+IKgAAkErBD5EIfagKCCmpmwgRAJEI/d+IKAIANDQAAPCUQj2Rlf7fyPMDAJTVAAC0CAAVyx8lA/FoAIBS4LOIGggAABQoAADwCCE9kQj938gIAAjLHyUD8coAAFTgAx8q/hNA+fVbQanzU8OowANf1kgAAJAIIQGRE/2fiL87A9XdAwCU6AMAqkAAgFKI/p/I0v//F/MPH/j+BwD5MwAA8HNiPZFosgCRAP2fiL87A9XRAwCUaIYAkWD+n8gpAIBSvzsD1Qn9nwhIAACQCBEBkb87A9UI/d+IqAAANHb//5cfAABx4BefGgIAABTgAx8q/gdA+fMHQfjAA1/W8w8f+P4HAPkzAADwc4I9kWiiAJEA/Z+IvzsD1bcDAJRg/p/IvzsD1f4HQPnzB0H4wANf1vMPH/j+BwD5MwAA8HOiPZFo/t/IiAAAtasDAJRg/p/IvzsD1f4HQPnzB0H4wANf1kgAAJAIMQGRCP3fiOgAADQoAADwCKE9kQj938gfAQDx4AefGsADX9bgAx8qwANf1igAAPAIET6RAP3fiEAAADTAA1/WSAAAkAgxAZEI/d+IKAEANCgAAPAIoT2RCP3fyKgAALRIAACQCBEBkQj934hoAAA04AMfKsADX9YoAADwCGE9kQj938gfAQDxqAGAUgABnxrAA1/W/g8f+H4DAJQoAADwCME9kQn9X8jJAAC1AP0JyKn//zW/OwPVIACAUgMAABTgAx8qXz8D1f4HQfjAA1/W81O+qfV7AanzAwCqHf//l1UAAJC1EgGRNAAAkJTCD5GgAAA0CQAA0ClhA5EBfYBSIgAAFKj+34gKALASCX2oCohSgFIpUaibKf3fiD8BCmsqAADwSgE9kWEAAFQJAPiSBAAAFCl9QJNL/d/IaQEJi0tBAJFr/d/ISv3fyKz+34iMfawKfwEJ64hRqJtssYmafwEA8SkBjBohAQpLCQAA0ClhBJEI/d+IHwEBawgAANAIoQKRCcGJmigBQDngAxOqyAAANCkFAJHgAxOqCBQAOCgVQDjI//81GwAAlOoDH6oIBIBSCQAA0CnRAJErAQqLCBQAOEoFAJFoBUA5XxEA8WH//1So/t+ICX2oCohSgFIoUaibCFFAOegAADSKUoBSKVGqmylVAJEIFAA4KBVAOMj//zUAABNL9XtBqfNTwqjAA1/W8w8f+P4HAPnzAwEqPygAccsAAFSomZlSiJm5cmh+qJsB/WPT9///l+jMjFLIzKxyaH4omwn9f9MI/WLTCAEJC0kBgFIIzQkbCMEAEQgUADj+B0D58wdB+MADX9bzU72p9VsBqf4TAPkoAADwCIE9kQn938hpAQC0CP3fyBPBIIv/AgCUaAIAyx8FAPGLBwBUCQCwEh8BCesIMYmagwAAFEgAAJAIMQGR8wMBqgj934hUAACQlBIBkWgBADQoAADwCKE9kQn938jpAAC0if7fiKkAADUpAADwKWE9kSn938jpDAC0KAAA8AjlPZGV/t+ICP3fCEgDADeI/t+IiVKAUioAAJBKwQ+RCH2oCggpqZsIIQCRCP3fiB8JAHEBAgBUKAAA8AgBPZEW/d/I1AIAlMkCAMsIALASKaEPkT8BCOsosYiaCf1/kxYBKQrVAAA14QMfquB/YLJWAAAUFgCwEpX//zR2/v+XIAIANBYCADQfABZrCLCWGkwAABQoAADwCBE+kSoAgFIJEQCR4QMfqin934gI/d+IHwEAcUoVipooAYgaQIEIqkIAABRgAj/WNgQANIj+34iJUoBSKgAAkErBD5EIfagKCCmpmwkAsBII/d+IHwEJa2EAAFQIAPiSBgAAFCkAAPApAT2RCH1Akyn938goAQiLKQAA8ClBPZEp/d/IPwEI6yqxiJo/AQDxEwGKmpoCAJRpAgDLCACwEinRB5E/AQjrKDGImj8BAPHMAwBUKAAA8AhhPZEJ/d/ISQEAtBP938iNAgCUaQIAywgAsBIpQR+RPwEI6ygxiJo/AQDxLAIAVIj+34i/AghroQEAVBQAAJQOAAAUE/3fyH8CAJRoAgDLCOkDkR8FAPEK8P9UIACA0uEDH6qgAcDyBAAAFOgDH6oAfWDT4QMfquEDASr+E0D59VtBqfNTw6jAA1/WSgAAkEohAZFJAACQKREBkUv934goAACQCMEPkcsAADUq/d+Ii1KAUkp9qgpKIaubSjEAkUr934gp/d+Ii1KAUiEAgFIpfakKXwEAcSghq5spAIBSKRWJmghBAJEI/d+ICAGKGiCBCKrAA1/W8w8f+P4HAPkzAADwaEJ+OUgCADcIAADQCHFF+QABP9YoAADwHwQAMQCVD7mgAQBUCAAA0AAAAJAA0CWRCE1F+SEAgFIAAT/WHwAAcegHnxpoQj45gAAANOADHyoFAAAUf0I+OQgAANAIEUX5AAE/1v4HQPnzB0H4wANf1vNTvqn1ewGpHxgAccgBAFToDIBS8wMAKgglwBpIAQA2CAAA0AgBAJEpAADwFFlzuAgAANAglU+5CHVF+QABP9agAAC04AMfKvV7QanzU8KowANf1iEAAPAhUD6RCAAA0CAAQLkIeUX5AAE/1ggAANAICUX5AAE/1igAAPAI8T+RCP3fiB8ACGsBAQBUKACAUkkAAJApAQCRKP2fCOADHyq/OwPV6f//F9cBAJR/CgBxAgMAVOEnnxrgAxQqagAAlH8GAHH1AwAqqAMAVJUDADVIAACQCPEAkQj934iIBAA0SAAAkAiBAZGJBgBRCP3fiAglyRpoAAA34AMUKtH6/5fgAxQqCQIAlDUAgFIMAAAUKACAUikAAPApYT6RKP2fCPUnnxq/OwPVdfn/l+ADFCrhAxUqTAAAlPUDACq6AQCUfwoAceMAAFS/BgBxoQAAVAgAANAAAIASCGFF+QABP9a/BgBx4BefGrj//xf1Ax8q8///F/MPH/j+BwD5UwAAkHPyAJEfAABxaP7fiOkHnxofAQBx6BefGigBCEpIAgA3HwAAceEDACroB58aaP6fiCgAAPAIYT6RvzsD1Qj93wgoAQA3CAAA0AAAAJAAkC2RCE1F+QABP9ZgAAA1f/6fiL87A9X+B0D58wdB+MADX9b+Dx/4SAAAkAjxAJEI/d+IaAAANH///5cCAAAU4AMfKv4HQfjAA1/WKAAA8AhhPpEI/d8IAAEAEsADX9bzDx/4/gcA+fMDACpzAQCU4AMTKuEDHyoIAACU8wMAKnYBAJR/AgBx4AefGv4HQPnzB0H4wANf1vNTvqn1ewGpCRwAEioAgFLzAwAqKAUAUVUhyBpKAACQSlEBkUr934hfARVq4AAAVCgAAPAIgT6RCllpuEoGADUTWSm4MAAAFEkAAJApQQGRKf3fiD8BFWrAAwBU4AMTKvQDASrb+v+XSAAAkAiRAZEI/d+IHwEVakAAAFQUAwCUSAAAkAhxAZEI/d+IHwEVamADAFRVAACQteIAkaj+34hIAgA1NAIANkgAAJAI8QCRCP3fiMgBADSz/p+I4AMTKr87A9WAAQCUQACAUg8AABRJAACQKWEBkSn934goJcgaAAEAEgkAABSoAAA1K/z/l2AAADaz/p+IvzsD1eADEypxAQCUIACAUvV7QanzU8KowANf1vNTvqn1ewGpIQEAlJQAgFI1AADwtYI+kbNqdLi/ajS48wAANOADEyrhAx8qsP//l2AAADXgAxMqXgEAlJQSAJGfcgHxof7/VBkBAJT1e0Gp81PCqMADX9bzDx/4/gcA+fMDACoKAQCUKAAA8AiBPpEf2TO4DgEAlP4HQPnzB0H4wANf1vNTvqn1ewGp/0MA0QgAANDzAwAqAAAA0ADAAZEIFUX5AAE/1ggAANABAADQIQACkQgZRfkAAT/WwAUAtCgAAPAIYT6RCP3fCGgAADbgAx8qKAAAFAgAANB/CgBx4gMAqgjxRPnjB58a5TMAkeADH6rhAx+qhACAUgABP9agAwC06A9AuTUAAPC18j+RVAAAkJQCAJHzAwCqqP6fiAgAANC/OwPVn/6fCL87A9UISUX5AAE/1h8EADHAAABUCAAA0OADE6oB4oRSCIFF+QABP9a//p+ICAAA0OADE6q/OwPVCOVE+QABP9aI/t8IAAEAEv9DAJH1e0Gp81PCqMADX9bzU76p/gsA+QgCoFI/AABx4gMAKgAFiBoIAADQ9AMBKggxRfnhAx8qAAE/1mABALQIAADQ4QMfKvMDAKoIgUX5AAE/1h8EADFAAgBUAAEANfQKgFITAAAUCAAA0AgRRfkAAT/W9AMAKhIAABS0AQA0CAAA0OADE6rhAxQqCG1F+QABP9ZgAAA09AMfKgUAABQIAADQCBFF+QABP9b0AwAqCAAA0OADE6oI5UT5AAE/1uADFCr+C0D581PCqMADX9bzU7qp9VsBqfdjAqn5awOp+3MEqf17Ban/AwHR8wMBKsEOADTgAwC5FQAA0BYCgFK1HkX5FwAA0PcCAZG0AIBS2H5+06ACP9YIAADQ4QMfKuIDGKoIKUX5AAE/1mAMALQIAADQ4QMWKv0DAKoIAUX5AAE/1vkDACqgAAA0PwMWa4kCAFT6Ax8qBQAAFAgAANAIEUX5AAE/1voDACoVAADQtR5F+aACP9YIAADQ4QMfKuIDHaoILUX5AAE/1ihDABE/AxZr9gMIKsj7/1RJAAAU9QMZKvoKgFL4Ax2qCAAAsBsDQLkAAACwAIABkQgVRfkAAT/WCAAAsOEDF6oIGUX5AAE/1oACALQIAACw/AMAqgCCgFIIMUX54QMfKuIDGyoAAT/WgAEAtOJDAJHhAx8qAwaAUuQDH6r7AwCqgAM/1oABADQIAACw4AMbqgjlRPkAAT/WCANAuR8BE2uaApoatQYA8RgTAJGh+/9UzP//F+gPQPniIwCR4AMbqgMBgFLkAx+qAYEAkQgAALAIPUX5AAE/1oD9/zToB0D54hMAkeADG6qDAIBS5AMfqgEhEJEIAACwCD1F+QABP9YIAACw/AMAKuADG6oI5UT5AAE/1jz8/zToB0C56Pv/NB8BE2sB/P9UqP//FxoBgFIOAAAU4ANAuZoBADUIAACw4QMTKgj5RPkAAT/WYAAANPoDHyoFAAAUCAAAsAgRRfkAAT/W+gMAKuADGir/AwGR/XtFqftzRKn5a0Op92NCqfVbQanzU8aowANf1v4PH/gIAACwIAAA8ABAAJEI3UT5AAE/1v4HQfjAA1/W/g8f+AgAALAgAADwAEAAkQhFRfkAAT/W/gdB+MADX9bzDx/4/gcA+QgAALAzAADwc0IAkQjdRPngAxOqAAE/1ggAALDgAxOqCEVF+QABP9b+B0D58wdB+MADX9b+Dx/4CAAAsOIDACogAADwAGAAkQhlRfkhAADwIUAAkeMDHyoAAT/W/gdB+MADX9b+Dx/4CAAAsCAAAPAAYACRCIVF+QABP9b+B0H4wANf1v4PH/j/QwDRCAAAsOBjAJEINUX5AAE/1ggAALDgIwCRCDlF+QABP9boD0D56QdA+Qt9gFIKDcmaSKEJmwh9C5sIDcmaSCELmwAFAJH/QwCR/gdB+MADX9b+Dx/4KAAA8AihAJHgPwA5CREAkSr934gJ/d+IKQEKSz8FQHEpAADwKYEAkWMCAFQL/d+IXwELawACAFTrAx8qTDEAEg0cABIuIQCRLEksi0oFABGMIUE5jAENSs3934ifAQBxaxWLGl8BDWuh/v9Uf30AcWgBAFQqIQCRSv3fiEoxQJIqCQqLQEkAuQr9X4hKBQARCv0LiKv//zW/OwPVKACAUij9n4i/OwPV4D9AOXr6/5cIAADwCQVAuT8FADFAAgBUKQAA8ClBAZEp/d+I6j9AOUoFAFEpJcoaaQEANgAFQLnhPwCRIgCAUocCAJTAAPg26AMASykAAPApwQCRKP2fiL87A9UDAACU/gdB+MADX9bzDx/4/gcA+f9DANEoAIBSKQAA8CmBAJEo/Z+IvzsD1ZX//5doAADwCTlA+SkBALQzAADwc5IAkSoAgFJp/l+Iav4LiMv//zW/OwPVqQAANP9DAJH+B0D58wdB+MADX9ZpAADwADlA+SmhQTk/BQBxYQEAVAgAALABAACwIcAAkQiJRfnjMwCRIgCAUuQDH6oAAT/W4P3/NQUAABQIAACwCFVF+QABP9ZA/f81f/6fiL87A9Xn//8X/g8f+EP//5fQ//+XSf//l/4HQfjAA1/W81O9qfVbAan+EwD59AMBKvMDAKo5//+XdQAA8HYAAPCookE5HwUAcaEAAFQIAACwwDpA+QjlRPkAAT/WnwIAcdM6APnoB58aqKIBOSgAAPAIkQCRH/2fiL87A9Uv//+X/hNA+fVbQanzU8OowANf1vNTvqn+CwD58wMAKh///5cIAADwFAVAuRMFALkj//+X4AMUKv4LQPnzU8KowANf1vNTvqn1ewGpCAAAsPQDASrzAwCqCB1F+QABP9YIAACw4QMfKgIEgFIIKUX5AAE/1vUDAKrgAAC0CP//l+IDFCrgAxWq4QMTqtL5/5cL//+X4AMVqvV7QanzU8KowANf1vMPH/j+BwD58wMAqvv+/5ezAQC04AMTqtD5/5f//v+XCAAAsAgdRfkAAT/WCAAAsOEDHyriAxOqCC1F+QABP9YDAAAUzvn/l/T+/5f+B0D58wdB+MADX9bzU76p/gsA+fQDASrzAwAq5P7/l7QAADQoAADwCIEAkQj934hoAAA14AMTKvz+/5fk/v+X/gtA+fNTwqjAA1/W81O+qfV7AanW/v+XMwAA8HPSAJFo/l+ICAUAEWj+CYip//81vzsD1XQAAPCVekC5AACAEur+/5eIekC5vwIIa4D//1Ro/l+ICAUAUWj+CYip//81vzsD1cr+/5f1e0Gp81PCqMADX9b+Dx/4vf7/l2gAAPAJeUC5KQUAEQl5ALnj/v+Xv/7/l/4HQfjAA1/W81O+qfV7AaloAADwCLECkWkAAPApUQKRHywAMfMDAir0AwGqKAGImioAgFIJ/V8ICv0LCMv//zW/OwPVCQQAN2gAAPAIYQKRHywAMWkAAPApAQKRNQGImggAALAIJUX5AAE/1qBSAKkIAACwAgAAkELAHZGzEgC54AMfqgjxRPnhAx+q4wMVquQDHyrlAx+qAAE/1kABALQIAACwAX2AUvMDAKoIgUX5AAE/1ggAALDgAxOqCOVE+QABP9b1e0Gp81PCqMADX9bzDx/4/gcA+f9DANHzAwCqAhBAuQgAALAABECpCIlF+eMzAJHkAx+qAAE/1mhSAJHgAx8qH/2fCL87A9X/QwCR/gdA+fMHQfjAA1/WaAAA8AjBApE/BEBxH/2fiL87A9VoAQBUAQEANOkDASpqAADwSgEDkQsUQDgpBQDxSxUAOKH//1QB/Z+IvzsD1cADX9bzU72p9VsBqf4TAPloAADwCMECkRP9X4gf/QmIyf//Nb87A9XTAgA0FQAAsEABgBJUAYAStSZF+aACP9YWAACw4aMAkdb+RPnAAj/W4AAANWABgBJ0AYASoAI/1uGzAJHAAj/WwAAANGEAAPAhAAOR4AMUKuIDEyqM//+X/hNA+fVbQanzU8OowANf1igAgFKJAACQKQEDkSj9nwi/OwPVwANf1vMPH/j+BwD5kwAAkHMGA5EpAIBSaP5fCGn+CgjK//81vzsD1cgCADeIAACQCAEDkQIAAJBCsCSRH/2fCAgAALC/OwPV4AMfquEDH6oI8UT54wMfquQDHyrlAx+qAAE/1qAAALQIAACwCOVE+QABP9YDAAAUf/6fCL87A9X+B0D58wdB+MADX9bzU76p9XsBqUT+/5eUAACQlAIDkYj+3whoAQA3FQAAsPMDAKq1YkX5YOoDkV75/5egAAA0IACAUqACP9aI/t8ISP8HNoj+3wgJAACwKWEFkQoAALBKYQaRYAGAEh8BAHKIAACQCAUDkR/9nwhBEYmaggOAUr87A9VB//+X4AMfKvV7QanzU8KowANf1vNTvKn1WwGp92MCqf17A6n/gwjRlAAAkJQSA5H2AwEqiP7fCPMDAKpoAQA3CAAAsOEDAJFAQIBSCJ1F+QABP9agAAA0HwAAcc0AAFT4AwBLiAAAFCgAgFKI/p8IvzsD1RQAALBAAIBSIQCAUpSaRfnCAIBS4wMfquQDHyolEIBSgAI/1vUDAKrACPi3QACAUiEAgFLCAIBS4wMfquQDHyolEIBSgAI/1vQDAKrAB/i3CAAAsAiBAJHhAwCRAAHAPQgCgFLgAxWq6A8CuQgAALACAoBS4AOAPQilRfkAAT/WIAYANQgAALDgAxWqIQCAUgi9RfkAAT/WYAUANRcAALDhAwCR4jMIkfeyRfngAxWq4AI/1oAEADUIAACw4g9CueEDAJEIrUX54AMUqgABP9agAwA14QMAkeIzCJHgAxSq4AI/1gADADUIAACw4UMIkeIzCJEIoUX54AMVqgABP9b3AwCqlwv4N+gnRHnpB0B5HwEJa6EAAFToF0K56QdAuR8BCWuAAQBUCAAAsOADFyoIqUX5AAE/1pfohBIGAAAUFACAkggAALAIkUX5AAE/1vcDAEv4AxcqdwP4NygAgFL4AxcqIQCAUugDALkIAACw4AMYqghZRfniAx8qAAE/1qABADQIAACw4wMAkeADFKoIyUX5wQCAUiIAgFKEAIBSAAE/1kAEADQIAACwCJFF+QMAABQIAACwCBFF+QABP9b4AwBLtQD4twgAALDgAxWqCKlF+QABP9aYAPg3+AMfKndSACkLAAAUtwD4NwgAALDgAxcqCKlF+QABP9a0APi3CAAAsOADFKoIqUX5AAE/1uADGCr/gwiR/XtDqfdjQqn1W0Gp81PEqMADX9b2AQA0FgAAsMHPjFLiAwCR1rpF+eADGKqBALBywAI/1uD6/zXBz4xS4gMAkeADFKqBALBywAI/1iD6/zX4Ax8q9fr/ttr//xcIAACwCJFF+QABP9YfAABx9wMAS2z2/1Sf//8X81O+qf17Aan/QwjRiACAUpQAAJCUEgOR6A8AufMDACqI/t8ISAEANwgAALDhQwCRQECAUgidRfkAAT/WgAAANB8AAHEsAgBUBAAAFCgAgFKI/p8IvzsD1QgAALBgfkCT40MAkQi1RfnkMwCR4f+fUgIBglIAAT/WoAD4NggAALAIkUX5AAE/1uADAEv/QwiR/XtBqfNTwqjAA1/W/g8f+AgAALAIlUX5AAE/1qAA+DYIAACwCJFF+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsOMDHyoAfECTCMFF+QABP9agAPg2CAAAsAiRRfkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALDjAx8qAHxAkwjFRfkAAT/WoAD4NggAALAIkUX5AAE/1uADAEv+B0H4wANf1v4PH/gIAACwAHxAkwipRfkAAT/WoAD4NggAALAIkUX5AAE/1uADAEv+B0H4wANf1gAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAVAAAAAQAAAAIAAAACAAAADwAAAA8AAAAAAAAAAgAAAH8AAAEAAAAAAAAAAAAAAAAgbXMKAAAAAAAAAABOdFF1ZXJ5SW5mb3JtYXRpb25Qcm9jZXNzAAAAAAAAAG50ZGxsLmRsbAAAAAAAAABrZXJuZWxiYXNlLmRsbAAAQ3RybFJvdXRpbmUAAAAAAE50UXVlcnlJbmZvcm1hdGlvbkZpbGUAAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAAHNpZ3dpcmU6IEphdmFTY3JpcHQgZGlkIG5vdCByZXNwb25kIHRvIHRoZSBzaWduYWwgd2l0aGluIAAAAAAAAABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAAAAAAAAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBidXN5CgAAAABzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIHN0dWNrCgAAAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgaWRsZQoAAAAAAAAAAIf9FMwAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPxBAAABAAAAMgAAADIAAAAJQgAA0UIAAJlDAABzaWd3aXJlMy5kbGwAIDUAALgxAAAsGAAAABAAAKg8AADUGAAA2D0AAOgdAADQFAAAtBUAAEQtAAA8HAAAXBMAADAvAADoKgAAgBcAAPgoAACMKwAAcC4AAAAUAACcGAAADB4AAIw4AABMHgAAjBoAABg2AADMFgAARD0AAKArAABwPQAA7CwAAIA1AABwLQAACBUAAKQ9AAC8NwAAgDQAAPA0AADYNQAAuDkAAMQQAAAwFgAASBcAACCgAACkHQAA+BsAAGweAABoNAAAgDYAAIQbAAD9QwAADkQAAB5EAAAxRAAAPkQAAFNEAABoRAAAdkQAAIlEAACeRAAAqkQAALpEAADORAAA40QAAPREAAAFRQAAG0UAACtFAAA+RQAAS0UAAF5FAAB0RQAAhkUAAJhFAACqRQAAvkUAAMxFAADfRQAA7EUAAPpFAAAKRgAAGkYAAC5GAAA9RgAAV0YAAGRGAAB/RgAAkUYAAKtGAAC5RgAAzUYAAOFGAAD1RgAACUcAABdHAAAvRwAAREcAAFlHAABmRwAAe0cAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQAmACcAKAApACoAKwAsAC0ALgAvADAAMQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jYWxsAHNpZ3dpcmVfY2hlY2tfc29ja2V0AHNpZ3dpcmVfY2hlY2tfc3Rkb3V0AHNpZ3dpcmVfY2xvc2UAc2lnd2lyZV9jbG9zZV9nYXRlAHNpZ3dpcmVfY29uc29sZV9tb2RlAHNpZ3dpcmVfZGllAHNpZ3dpcmVfZGlzY2FyZABzaWd3aXJlX2V4aXRfc3RhdHVzAHNpZ3dpcmVfZm9yZ2V0X2NoaWxkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9raWxsX2NoaWxkAHNpZ3dpcmVfbGltaXRfam9pbmluZwBzaWd3aXJlX2xvY2tfZ2F0ZQBzaWd3aXJlX25vdGVfaWRsZQBzaWd3aXJlX29wZW5fZ2F0ZQBzaWd3aXJlX29wZW5fcGFyZW50AHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NhdmVfY29uc29sZV9tb2RlAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF90ZXJtaW5hbF9yZXNldABzaWd3aXJlX3NldF93YWtlcgBzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2NoaWxkAHNpZ3dpcmVfc3RhcnRfY2xvY2sAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfdW53YXRjaF9leGl0AHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwBzaWd3aXJlX3dhdGNoX2V4aXQAAADQRwAAAAAAAAAAAAC4TwAAuEkAADhJAAAAAAAAAAAAAMVPAAAgSwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAoEsAAAAAAAC6SwAAAAAAANZLAAAAAAAA5EsAAAAAAAD4SwAAAAAAAApMAAAAAAAAGkwAAAAAAAAsTAAAAAAAAEhMAAAAAAAAWkwAAAAAAAByTAAAAAAAAIZMAAAAAAAAnEwAAAAAAACyTAAAAAAAAMJMAAAAAAAA1kwAAAAAAADoTAAAAAAAAPpMAAAAAAAADE0AAAAAAAAcTQAAAAAAAChNAAAAAAAANE0AAAAAAABCTQAAAAAAAFxNAAAAAAAAeE0AAAAAAACMTQAAAAAAAKpNAAAAAAAAxE0AAAAAAADUTQAAAAAAAOxNAAAAAAAA/k0AAAAAAAAKTgAAAAAAACJOAAAAAAAAPE4AAAAAAABETgAAAAAAAGBOAAAAAAAAdk4AAAAAAACKTgAAAAAAAJZOAAAAAAAApE4AAAAAAACyTgAAAAAAAMZOAAAAAAAA3E4AAAAAAAD4TgAAAAAAAAAAAAAAAAAABE8AAAAAAAAWTwAAAAAAACBPAAAAAAAALk8AAAAAAAA8TwAAAAAAAEZPAAAAAAAATk8AAAAAAABcTwAAAAAAAGZPAAAAAAAAdE8AAAAAAACCTwAAAAAAAJBPAAAAAAAAmk8AAAAAAACiTwAAAAAAAKpPAAAAAAAAAAAAAAAAAACgSwAAAAAAALpLAAAAAAAA1ksAAAAAAADkSwAAAAAAAPhLAAAAAAAACkwAAAAAAAAaTAAAAAAAACxMAAAAAAAASEwAAAAAAABaTAAAAAAAAHJMAAAAAAAAhkwAAAAAAACcTAAAAAAAALJMAAAAAAAAwkwAAAAAAADWTAAAAAAAAOhMAAAAAAAA+kwAAAAAAAAMTQAAAAAAABxNAAAAAAAAKE0AAAAAAAA0TQAAAAAAAEJNAAAAAAAAXE0AAAAAAAB4TQAAAAAAAIxNAAAAAAAAqk0AAAAAAADETQAAAAAAANRNAAAAAAAA7E0AAAAAAAD+TQAAAAAAAApOAAAAAAAAIk4AAAAAAAA8TgAAAAAAAEROAAAAAAAAYE4AAAAAAAB2TgAAAAAAAIpOAAAAAAAAlk4AAAAAAACkTgAAAAAAALJOAAAAAAAAxk4AAAAAAADcTgAAAAAAAPhOAAAAAAAAAAAAAAAAAAAETwAAAAAAABZPAAAAAAAAIE8AAAAAAAAuTwAAAAAAADxPAAAAAAAARk8AAAAAAABOTwAAAAAAAFxPAAAAAAAAZk8AAAAAAAB0TwAAAAAAAIJPAAAAAAAAkE8AAAAAAACaTwAAAAAAAKJPAAAAAAAAqk8AAAAAAAAAAAAAAAAAAAAAQWNxdWlyZVNSV0xvY2tFeGNsdXNpdmUAAABBc3NpZ25Qcm9jZXNzVG9Kb2JPYmplY3QAAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVKb2JPYmplY3RXAAAAAENyZWF0ZVByb2Nlc3NXAAAAAENyZWF0ZVRocmVhZAAAAABEdXBsaWNhdGVIYW5kbGUAAABHZW5lcmF0ZUNvbnNvbGVDdHJsRXZlbnQAAAAAR2V0Q29uc29sZU1vZGUAAAAAR2V0Q29uc29sZVByb2Nlc3NMaXN0AAAAR2V0Q3VycmVudFByb2Nlc3MAAABHZXRDdXJyZW50VGhyZWFkSWQAAAAAR2V0RXhpdENvZGVQcm9jZXNzAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFByb2Nlc3NUaW1lcwAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlYWRQcm9jZXNzTWVtb3J5AAAAUmVnaXN0ZXJXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAUmVsZWFzZVNSV0xvY2tFeGNsdXNpdmUAAABSZXN1bWVUaHJlYWQAAAAAU2V0Q29uc29sZUN0cmxIYW5kbGVyAAAAU2V0Q29uc29sZU1vZGUAAAAAU2V0RXZlbnQAAAAAU2V0SGFuZGxlSW5mb3JtYXRpb24AAAAAU2V0SW5mb3JtYXRpb25Kb2JPYmplY3QAAABTbGVlcAAAAFNsZWVwQ29uZGl0aW9uVmFyaWFibGVTUlcAAABUZXJtaW5hdGVKb2JPYmplY3QAAAAAVGVybWluYXRlUHJvY2VzcwAAAABUbHNBbGxvYwAAAABUbHNHZXRWYWx1ZQAAAFRsc1NldFZhbHVlAAAAVW5yZWdpc3RlcldhaXRFeAAAAABXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAV2FrZUFsbENvbmRpdGlvblZhcmlhYmxlAAAAAFdyaXRlRmlsZQAAAFdTQUdldExhc3RFcnJvcgAAAFdTQVBvbGwAAABXU0FTb2NrZXRXAAAAAFdTQVN0YXJ0dXAAAAAAYWNjZXB0AAAAAGJpbmQAAAAAY2xvc2Vzb2NrZXQAAABjb25uZWN0AAAAZ2V0c29ja25hbWUAAABnZXRzb2Nrb3B0AAAAAGlvY3Rsc29ja2V0AAAAbGlzdGVuAAAAAHJlY3YAAAAAc2VuZAAAAABzZXRzb2Nrb3B0AABrZXJuZWwzMi5kbGwAd3MyXzMyLmRsbACmAEAQnQAAAArXCObm5irkKQAgENLB1AHk4+PjDwAgENLB1AHk4+PjEAAgENLB1AHk4+PjFwAgENLB1AHk4+PjCgAgENLB1AHk4+PjDQAgENLB1AHk4+PjDwAgENLB1AHk4+PjDgAgENLB1AHk4+PjGAAgENLB1AHk4+PjKQAAENaE5ibk4+PjEQAgENLB1AHk4+PjHQBACBMAAADSwiTkDQAgENLB1AHk4+PjEQAgENLB1AHk4+PjEAAgENLB1AHk4+PjDQAgENLB1AHk4+PjEQAgENLB1AHk4+PjJgAgENLB1AHk4+PjUgBAEEUAAADSxOYm5OPj4xoAIBDSwdQB5OPj4w0AIBDSwdQB5OPj4wwAIBDSwdQB5OPj4xcAIBDSwdQB5OPj4x8AIBDSwdQB5OPj410AQAgSAAAA1kIk5B8AIBDSwdQB5OPj4w4AIBDSwdQB5OPj4wsAIBDSwdQB5OPj45IAIBAESubm5uYs5A8AIBDSwdQB5OPj4y4AQBAUAAAAAdLB1AHk4+MWACAQ0sHUAeTj4+MTACAQAdLB1AHk4+MiACAQ0sHUAeTj4+O8AEAQnQAAAMAiRubmKOTjJwAgEMAhQiTk4+PjAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP//////////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAHEAogFwEAAAVQAjAcQQAADQTwAAXBMAAOBPAAAAFAAAOQCgADgUAACZACMB0BQAADkAoAA0FQAAgQAiAbQVAABBAKAA9BUAAOxPAAAwFgAA+E8AAHAWAAAEUAAAzBYAAH0AIwFIFwAAOQAiAYAXAAAQUAAAqBcAAIUAIgEsGAAAHFAAAGAYAAAoUAAAnBgAADRQAADUGAAAtQAiA4gZAABAUAAA6BkAAExQAACMGgAA+QAjAoQbAABRAKAA1BsAACUAoAD4GwAAWFAAADwcAABkUAAAcB0AAHBQAACkHQAAfFAAAOgdAAAlAKAADB4AAIhQAABMHgAAIQCgAGweAABlACIB0B4AAJRQAAB4HwAAoFAAALwfAABJASMBBCEAAKxQAACcIQAAuFAAAOQiAADIUAAATCMAANRQAACAIwAA4FAAAEgkAAA9AKAAhCQAAEUBIwHIJQAA7FAAACQmAABpAqQB+CgAAPhQAAB0KQAABFEAAOgqAAAQUQAAZCsAACkAoACgKwAAHFEAANgrAAAVASMB7CwAAFkAIwFELQAAKFEAAHAtAAABAaMBcC4AAMEAIgEwLwAANFEAAHgxAAAhAKAAmDEAACEAoAC4MQAAQFEAAPQxAAAxAKAAJDIAACEAoABEMgAAWQAgAZwyAAAVAaAAsDMAAExRAABoNAAAGQCgAIA0AABxAKQB8DQAADEAIgEgNQAAYQAjAYA1AABcUQAA2DUAAEEAIgEYNgAAaQAjAYA2AAApAKAAqDYAAMkAIwFwNwAAaFEAAAA4AACNAKQBpDgAAHRRAAAsOQAAjQAjAbg5AACAUQAAqDwAAJBRAABEPQAALQCgAHA9AAA1AKAApD0AADUAoADYPQAAMQCgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==";

// ffi/trampoline/builds/windows-x64.ts
var windows_x64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGBADgA/2jAAAAAAAAAADwACIgCwIOAAAmAAAAGgAAAAAAAOkXAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAAUAEAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAKRBAAC6BQAAYEcAADwAAAAAAAAAAAAAAABAAQDkAwAAAAAAAAAAAAAAAAAAAAAAAIhBAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIhJAADoAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAAARJQAAABAAAAAmAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA5BIAAABAAAAAFAAAACoAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAALXQAAAAYAAAAAIAAAA+AAAAAAAAAAAAAAAAAABAAADALnBkYXRhAADkAwAAAEABAAAEAAAAQAAAAAAAAAAAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFZXSIPsSEyJyEiJzkyLjCSAAAAADxCEJIgAAAAPEIwkmAAAAEiLjCSoAAAASIlMJEAPEUwkMA8RRCQgSInRTInCSYnA/xZIicf/FaE5AACJwEiJRghIifhIg8RIX17DzFZXU0iD7CBIiz2aTwAASIX/dDNIjTWWTwAASIsdBzoAAItHEIkFlk8AAEiLTwi6CQAAAEmJ8EG5kAAAAP/TSIs/SIX/ddtIg8QgW19ew0FXQVZBVUFUVldVU0iB7NgAAABNicxNicdIiddJic7/FTU5AABBuBgAAABIicEx0v8VPDkAAEiFwHRtSInGMcCDvCRAAQAAAA+UwMHgDA0ADAAAiUYQMckx0v8VkjgAAEiJRghIhcB0Seg0GgAAuAAgAAALRhCJBfZOAABMjQXfTgAASItOCLoJAAAAQbmQAAAA/xVCOQAAMduFwHUl/xWeOAAAicPrG7sIAAAA6aUBAAD/FYo4AACJw+jjGQAAhdt0q0iLBZBOAABIiQZIiTWGTgAA6OAZAACF2w+FbgEAAEyLbggPV8BIjZQkwAAAAA8pQrAPKULgDykCDylC8A8pQtAPKULASMdCEAAAAADHQrBoAAAAx0LsAAEAALn2////6PMBAACEwHR1SI2UJMgAAAC59f///+jdAQAAhMB0X0iNlCTQAAAAufT////oxwEAAITAdElIjUQkWEiJRCRISI1EJHBIiUQkQEyJZCQ4TIl8JDDHRCQoBAQAAMdEJCABAAAAMdtMifFIifpFMcBFMcn/FWE3AABAtQGFwHUKMe3/FZo3AACJw0iLjCTAAAAASIXJdAb/FS03AABIi4wkyAAAAEiFyXQG/xUaNwAASIuMJNAAAABIhcl0Bv8VBzcAAEiLvCRIAQAAQITtdFtIi1QkWEyJ6f8V5DYAAIXAdBtIi0wkYP8VpTcAAIP4/3QLSItEJFhIiUcI6yP/FR83AACJw0iLTCRYugEAAAD/FcU3AABIi0wkWP8VqjYAAEiLTCRg/xWfNgAAhdt0HkiJ8egdAAAAidhIgcTYAAAAW11fXkFcQV1BXkFfw0iJNzHb6+NWSIPsIEiJzughGAAASI0N0kwAAEiJyEiLCUg58XX1SIsOSIkISIN+CAB0M4tGEIkFyUwAAEyNBbJMAABIi04IugkAAABBuZAAAAD/FRU3AACFwHQKSItOCP8VFzYAAOjhFwAA/xV8NgAASInBMdJJifD/FY42AACQSIPEIF7DSIPsKEiLSQi6AQAAAP8V7DYAAInBMcCFyXUG/xUuNgAAkEiDxCjDVldTSIPsQEiJ1onL/xX+NQAASInHidn/FTM2AACzAUiNSAFIg/kCcjrHRCQwAgAAAMdEJCgBAAAAx0QkIAAAAABIiflIicJJifhJifH/FZ01AACFwHUM/xXLNQAAg/gGD5TDidhIg8RAW19ew8zMzFZIg+wwufb/////FdA1AABIjXQkLEiJwUiJ8v8VbzUAADHJg/gBGckLDonISIPEMF7Dhw2QSwAAhdIPlcCGBSVMAADDVkiD7DCLBXlLAACD+P90TIoFDkwAAKgBdSa59v////8VdzUAAEiNVCQsSInB/xUZNQAAhcB0JYtEJCyD4AJ1HIs1PksAALn2/////xVLNQAASInBifL/FZg1AACQSIPEMF7DzEiD7CiD+RV3D7g6AQDAugYAIAAPo8pyBYPpgInIicHoBgAAAJBIg8Qow1ZIg+wgic7oGxsAAOhh/////xW3NAAASInBifL/FXw1AACQSIPEIF7DVkiD7CDoExYAADH26BkAAACEwHUI/xWiNAAAicboEhYAAInwSIPEIF7DSIPsOLABSIM9ZUsAAAB1MkjHRCQoAAAAAMdEJCAAAAAATI0FrgIAADHJMdJFMcn/FR40AABIiQU3SwAASIXAD5XASIPEOMNWV1NIg+wgTInHSInTic7omBUAAEhjxkiNDe5KAABIhdsPlQQIdA+J8UiJ2kmJ+Oi3BgAA6x6LDUyKAAAxwIP+AboAAAAAGdIJ8jnRdQaHBTSKAADoyhUAAOhlFQAAkEiDxCBbX17DVldIg+woidaJz+g2FQAAMcmD/wEZyQn5ifLovgYAAOiYFQAA6DMVAACQSIPEKF9ew1ZIg+wg6AoVAADowgcAAInG6BUVAACJ8EiDxCBew1ZXSIPsKInPQA+290iNBUNKAACAPAYBdUCJ+sHqCIPiAYnx6AkIAACFwHQtg/gDdSNAgP8VdxNAD7bHuToBAMC6BgAgAA+jwnIFg+6AifHoXP7//+gUFQAAkEiDxChfXsNWSIPsIInO6IkUAACJ8eipCAAAhMB0BegRAAAA6FUZAADohhQAAJBIg8QgXsNWSIPsIOhZCQAAhMB0H0iNNeNJAABIifHoZQkAALn0////SInyQYnA6BsYAACQSIPEIF7DVlNIg+woic7oJxQAAInx6IIIAADoKP7//4nD6IsUAADoJhQAAA+2w0iDxChbXsNWSIPscEiLNXFJAABIhfZ1LEiNDecoAAD/FY8yAABIjRX/KAAASInB/xWHMgAASInGSIkFRUkAAEiFwHRZufX/////FYUyAADHRCQgGAAAAEiNVCQwTI1EJEBIicFBuSgAAAD/1onBMcCFyXUri0wkYIP5BHQFg/kBdR3ohRMAAOj9BwAA6PITAADojRMAALgBAAAA6wIxwEiDxHBew1ZIg+wghdJ1Nr46AQDA6A0IAACNSP+D+QJyDoXAdBGD+BV0BYPogInGifHo8fz//4sFDYgAAIXAdAXoVPz//7gBAAAASIPEIF7DQVZWV1VTSIPsMOgOEwAASI01n/7//0iNfCQkSI0d9ygAAL0GACAAQb7/////SIn5urgLAABJifDoiAkAAIB8JCwBdRO59P///0iJ2kG4HQAAAOimFgAAi0QkJItMJCiD+AF0EYXAdSOFyUEPSM7o/RIAAOu4g/kVdwq4OgEAwA+jzXIFg+mAiciJwehH/P//65vMzMxWV1NIg+xASInXQYnISMcCAAAAADHbuQAQEAAx0v8VRTEAAEiFwHRwSInGSI1cJDhIiVwkIEiNVCQwSInBSYnYSYnZ/xX/MAAAhcB0OP8VvTAAAEiJXCQgSI1UJChIicFJidhJidn/FdwwAACFwHQVSItEJDAx20g7RCQodw9IiTcx2+sm/xWdMAAAicNIifH/FTowAADrE/8VijAAAIP4V3QI/xV/MAAAicOJ2EiDxEBbX17DSIPsOEyJwEmJ0UiJysdEJCgIAAAAx0QkIP////9MjQUdAAAASInB/xWmMAAAicExwIXJdQb/FTgwAACQSIPEOMNIg+woSIXJdAj/FaswAADrBeiuEwAAkEiDxCjDVkiD7CBIic5IhdJ0FEiJ0UjHwv//////FdEwAACFwHQJSInx/xWULwAAkEiDxCBew1ZXU0iD7CBIiddIicsx9jHS/xWuMAAAMcmFwA+UwYkPPQIBAAB0IoXAdAr/FbQvAACJxusUSIPHBEiJ2UiJ+v8VmC8AAIXAdOKJ8EiDxCBbX17DzMxIiwVZSQAATI0NUkkAAEiJAUyJSQhIiVEQTIlBGEiFwHQESIlICEiJDTNJAADDSItRCEiF0nQbSIsBSIkCSIXAdAhIi1EISIlQCEjHQQgAAAAAw0iLBQZJAABIhcB0JkiLUAhIhdJ08kiLCEiJCkiFyXQISItQCEiJUQhIx0AIAAAAAOvOw0iLFdNIAABIhdJ0JonIjUj/QbgBAAAASdPgTIVCGHQKSItKEEGJwUSHCUiLEkiF0nXow8zMzFZIg+wgizWhSAAAg/4BdQ/HBZJIAAAAAAAA6IwQAACD/gEPlMBIg8QgXsNWSIPsIInO6P0PAACF9ngP6IIQAACJ8UgByEj/wOsKSLj/////////f0iJBVlIAADoSxAAAOjmDwAAkEiDxCBew0iD7Cjotv///+i6DwAAxwUoSAAAAQAAAOjCDwAAkEiDxCjDVkiD7CDomw8AAIsFDUgAAIP4AXUPxwX+RwAAAgAAALgCAAAAMfaD+AJAD5TG6IoPAACJ8EiDxCBew0iD7CjoYg8AAMcF0EcAAAAAAADoyg8AAOhlDwAAkEiDxCjDSIPsKOg/DwAAuf////+LBaxHAACD+AJ0FoXAdDNIiw2kRwAA6DMAAACJwYXAdAfoZw8AAOvTgz2DRwAAAXXKxwV3RwAAAAAAAOhxDwAA67noCg8AAJBIg8Qow8xWSIPsIEiJzuhtDwAASCnGuP///39IOcZID03wMcBIhfZID0/GSIPEIF7DSGPBSGnIlAIAAEiNBUBHAABIAcgxyUSLDIpEhwyISP/BSIP5BXXvQYoQhNJ0I0UxyUKIVAgUSY1JAUmB+X0CAAB3EEOKVAgBSYnJhNJ14usCMcnGRAgUAMNWSIPsIInO6BgAAACLBTKDAAA58HUIsAGGBWOCAABIg8QgXsNWV0iD7CiJ14nOiwUQgwAAhcB0eYP+/3QKiwUBgwAAOfB1BzHA6dAAAABIY8ZIacCUAgAASI0NmUYAAItECAiD+AJ1HYsF1oIAADHShcAPT9BIacKUAgAAi0QICIP4AnUsixW5ggAAMcCD+v8PhYgAAACLFaiCAACF0g9O0Ehp0pQCAACLTAoIg/kBdG3oQA4AAEhjz0gpyEiJwUiHDYqBAABIhwV7gQAAMcAxyUiHDaCBAAAxyUiHDX+BAAAxyUiHDW6BAAAxyYYNj4EAADHJhg2GgQAAg/7/ifEPRMiHDXyBAAAxyYYNeIEAAIcFMoIAAIc1KIIAALABSIPEKF9ew1ZIg+wgiwUUggAAMcmFwA9PyEhpwZQCAABIjQ2zRQAAiwQIPf///391DEi4/////////z/rDUhjyEiLBeOAAABIAchIiw3pgAAASDnBSInGSA9M8UiFyUgPRPDocQ0AAEgpxrj///9/SDnGSA9N8DHASIX2SA9PxkiDxCBew1ZXU0iD7CCJ04nOMdLob/7//4nHhMB1KosFw4AAAIXAdCCLBbmAAAA58A+VwYDzAQjLdTSKBauAAACoAXU5Mf/rHIc1mYAAAIYdl4AAAOgADQAASIcFU4AAAEAPtv+J+EiDxCBbX17DOfAPlcCD/gIPlcGEwXXHiwUkgQAAMf+FwA9Ox0hpwJQCAABIjQ3DRAAAi0QIBIXAdMRIix0UgAAA6K0MAABIhdt0E0gp2DHJSD3JAAAAD53BjTxJ66BIiw3ofwAASCnISD3JAAAAfI6HNc+AAADoeAwAAEiHBdN/AAC/AgAAAOly////SIPsKIcN838AAOhYDAAASIcFu38AALABhgXUfwAAiwWRgAAAhcB0DOhp/v//hcAPlMDrAjHASIPEKMNIg+wohw28fwAA6B0MAABIhwWIfwAASIPEKMNIg+woSIsFgH8AAEiFwHUM6PwLAABIhwVvfwAASIPEKMOLBUCAAACFwHQOSIsFWX8AAEiFwA+VwMMxwMOLBWV/AACFwHQBw4sNGoAAADHAhcl080iLDTF/AABIhcl054sN+n8AAIXJdd1IiwULfwAAMclIhcC4DQAAAA9FwcNIg+wo6IoLAABIicExwPBID7EN/n4AAA+UwEiDxCjDVkiD7CBIic7olv3//4XAdBFIjQUzIAAAuugDAADpjQAAAIsNmn8AADHAhckPTshIadGUAgAASI0NOUMAAIsUCoH6////f3UMSLr/////////P+sNTGPCSIsVaH4AAEwBwkyLBW5+AABJOdBJidFND0zITYXATIsFSn4AAEEPRdFEKcJEiwU4fwAARYXAQQ9PwEhpwJQCAACLBAg50EiNDXgfAABIjQXaHwAASA9PwUSKAEiJ8UWEwHQXSP/ASInxRIgBSP/BRIoASP/ARYTAde/oZAAAALIgMclMjQX8HwAAiBBI/8BCilQBAUj/wUiD+QR17YsNyH4AADHShckPT9FIadKUAgAATI0FZ0IAAEKKTAIUhMl0GkkB0EmDwBUx0ogMEEGKDBBI/8KEyXXySAHQKfBIg8QgXsNWSIPsIInWSInIg/oKfBeJ8brNzMzMSA+v0UjB6iNIicHo2v///0hjzkhpyWdmZmZIicpIweo/SMHpIgHRAcmNDIkpzkCAxjBAiDBI/8BIg8QgXsNBV0FWVldTSIPsIEiJzkiLBUN9AABIhcB0OEiLBTd9AABIY/pIAcfougkAAEgpx0iF/w+O2AAAALj///9/SDnHSA9Cx8cGAAAAAIlGBOnqAAAATInHiwXhfQAAhcB0JkiLBfp8AABIhcB0GosFw30AAIXAdRBIiwXUfAAASIXAD4S1AQAAix2pfQAAigXgfAAAQb7///9/qAF1UIsFk30AADHJhcAPT8hIacGUAgAASI0NMkEAAItECAiD+AJ1LEyLPXJ8AADoGwkAAEkpx0mBx+gDAAC4////f0k5x0wPTfhFMfZNhf9ND0/3hdt0QOgh+///hcB0V0WF9nRSRDnwRA9M8McGAAAAAESJdgTrLIsFanwAAIsNYHwAADHShckPlMIPRcH/wokWiUYE6w1IuAAAAAD/////SIkGxkYIAEiJ8EiDxCBbX15BXkFfw//XRYX2D4SDAAAAiwXUfAAAMcmFwA9PyEhpwZQCAABIjQ1zQAAAiwQIPf///391DEi4/////////z/rDUhjyEiLBaN7AABIAchIiw2pewAASDnBSInHSA9M+UiFyUgPRPjoMQgAAEgpx0iBx/QBAAC5////f0g5z0gPTM8xwEiFyUgPT8FIhf8Pj2f+//9IiwVsewAASIXAdDRIiz1gewAA6PEHAABIKcdIgcfQBwAAuf///39IOc9ID0zPMcBIhclID0/BSIX/D48n/v//iw0RfAAAMcA5yw+FF/7//0iJ8egzAAAA6Qb///9Iiz0fewAA6KAHAABIKcdIgcf6AAAASIX/D4/f/f//SLgBAAAADQAAAOnR/v//SInIiw3HewAAhcl0CUiNDbx7AADrIosNsHsAADHShckPT9FIacqUAgAASI0VTz8AAEgB0UiDwQyLCYsVjHsAAEUxwIXSRA9Pwklp0JQCAABMjQUpPwAAQotUAhBFMcCFyUEPlMAPRdFB/8BEiQCJUATGQAgBw8zMVkiD7CAx9oA9mnoAAAB1P/8VwiUAAIkFkHoAAIP4/3QfSI0NLwAAALoBAAAA/xVdJQAAhcAPlQVsegAAdRHrB8YFYXoAAAD/FcskAACJxonwSIPEIF7DVldVU0iD7Cgx24P5Bg+H8AAAAInOuGcAAAAPo8gPg+AAAACJ8EiNDaUaAACLPIGLDSB6AAD/FU4lAABIhcAPhb8AAACLDQt6AABIjRUEegAA/xU6JQAA/xVUJAAAiw1aegAAOch1DbABhgVSegAA6Y8AAADoqAUAAIP+AnNID5PDD5LCifnoKAEAAInFhcAPlcAI2HVLiwVZegAAhcB0bosFc3oAAI1P/w+2yQ+jyHIHifno+e7//4n56D4GAAC9AQAAAOsbD5LDsAGGBYh5AADoW+r//4n5idro1AAAAInF6FIFAACD/gJyEIP9AXULuf//////FWYkAAAx24P9AQ+Uw4nYSIPEKFtdX17DMe3rz0iD7CiJyoXJD5XAiw3SeQAAhckPlMEwwXUwMcCF0g+VwIcFvHkAAIoFGnkAAKgBdRlIjQ0XAAAA/xXpIwAAhcB1CDHAhwWZeQAASIPEKMNIg+woiwWKeQAAhcB0B+iM/v//6wIxwEiDxCjDigXWeAAAD7bAg+ABw1ZIg+wgic7oiwQAAInxMdLoFAAAAInG6JIEAAAxwIX2D5XASIPEIF7DVldVU0iD7CiJz0APtseNSP+9AQAAANPlidO+AQAAAIsVNXkAAA+jynMbicBIjQ17eAAAgzyBAA+FjgAAAIk8gemGAAAAiwULeQAAheh0T4n56CLv//+LBQ55AACF6HQF6GIJAACLBfd4AACF6HRViwXJeAAAhcAPlMGE2XQxiwW+eAAAhcB0K4n4hwWueAAAifnoswQAAL4CAAAA6y2LBbp4AAAx9g+jyEAPksbrHIXAdRHogvP//4TAdAiJ+IcFengAAIn56H8EAACJ8EiDxChbXV9ew1ZXU0iD7CDojAMAAL8BAAAASI0dwHcAAIs0u8cEuwAAAACF9nQUifEx0uj7/v//hcB1B4nx6DoEAABI/8dIg/8XddXoZwMAAJBIg8QgW19ew1ZIg+wgic7oOwMAAEhjxkiNDXF3AADHBIEAAAAA6DwDAACQSIPEIF7DVldIg+w4ic9IjQ0TGAAA/xWxIQAASI0VFRgAAEiJwf8VqSEAADH2SIXAD4SJAAAAig0gdwAA9sEBdX5FMcmD/wJBD5XBSI1MJDRIiUwkKMdEJCAEAAAAMfYxyTHSSYnA/xUYIQAASIXAdE5IiceLRCQ0hwVCdwAAMfYxwIYFPHcAAEiJ+f8VoyEAAIP4/3QOSIn5uhAnAAD/FQAiAACHNRZ3AABIifn/FbkgAACKBQt3AAAPtvCD5gGJ8EiDxDhfXsNWV1NIg+wgiddBiciD+gG5AAAQAIPZ/zHS/xUdIQAASIXAdERIicZIicEx0v8VqiEAAIP4/3Qeu1cAAACFwHQdMduF/3QXSInxifr/FWMhAACFwHUI/xWhIAAAicNIifH/FT4gAADrCP8VjiAAAInDidhIg8QgW19ew0FXQVZBVUFUVldVU0iD7HiJ1oXSD4SdAQAAiUwkMLsQAAAATIs1cCAAAInfSMHnAkH/1kiJwTHSSYn4/xVxIAAASIXAD4ReAQAASInHSInBidr/FQogAACFwEiJRCQ4dAg52HY3Me3rCP8VEyAAAInFTIs1IiAAAEH/1kiJwTHSSYn4/xUxIAAASItMJDiNQRA52YnDd5PpEwEAAEGJx71XAAAARTHtRoskr0iNDSoWAAD/FdIfAABIicFIjRUAFgAA/xXKHwAASIXAdERJica5EAQAADHSRYng/xXiHwAASIXAdCxJicRIx0QkIAAAAABIicEx0kyNRCRIQbkwAAAAQf/WhcB0IkyJ4f8VGR8AAEI5NK+4BQAAAA9E6En/xU0573WC6Uf///9Ii1QkUEiDwiBIx0QkIAAAAABBuQgAAABMieFMjUQkQP8Vih8AAIXAdLRIi1QkQLgIBAAASAHCSMdEJCAAAAAAQbkEAAAATInhTI1EJDT/FVwfAABBicZMieH/FaAeAABFhfZ0gotEJDSFwA+Edv///znwD4V6////6b3+//+9CAAAAOsehe2LTCQwdRaJ8v8Vkx4AADHthcB1CP8Vtx4AAInFiehIg8R4W11fXkFcQV1BXkFfw8zMSIPsKEiNDZ10AAD/FSceAACQSIPEKMNIg+woSI0NhnQAAP8V4B4AAJBIg8Qow1ZIg+wgSI01bnQAAEiJ8f8V9R0AAEiJ8f8VvB4AAJBIg8QgXsNIg+woQYnISI0NT3QAAEiNFUB0AABFMcn/FdceAACQSIPEKMNIg+woSI0NLnQAAP8VAB8AAJBIg8Qow1ZXSIPsOEiNdCQwSInx/xVGHgAASI18JChIifn/FUAeAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DzEiD7CiITCQniwXacwAAixXQcwAAKcKB+gAQAAByQosVwHMAADnQdDgx0kyNBatzAABBicFBgeH/HwAARTHSR4pMiEhBMMlBD5TCRAHS/8BEiw2OcwAARDnIddaD+h93HkiNBXVzAACLFXdzAACB4v8fAACJTJBI8P8FZnMAALgBAAAAhwVTcwAAD7ZMJCfoJ+7//4M9PjMAAP90NosFanMAAIpMJCf+yQ+2yQ+jyHMiiw0iMwAASI1UJCdBuAEAAADo4AcAAIXAeQj32IcFGnMAAOgGAAAAkEiDxCjDVkiD7DC+AQAAALgBAAAAhwXqcgAA6KT+//9Igz0t8wAAAHRPhzXZcgAAhfZ1RUiLDRrzAACAPQvzAAABdSNIx0QkIAAAAABIjRUvFAAATI1MJCxBuAEAAAD/FXgdAADrBv8VCB0AAIXAdQgxwIcFkHIAAEiDxDBew0iD7Cjoxf3//+h5////6NL9//+QSIPEKMNWV0iD7CiJ1kiJz+il/f//gD2e8gAAAXUNSIsNnfIAAP8V1xsAAEiJPZDyAACF9g+VBX/yAAAxwIcFM3IAAOiJ/f//kEiDxChfXsNWV0iD7CiJzuhd/f//iz0LMgAAiTUFMgAA6GP9//+J+EiDxChfXsNWV1NIg+wgiddIic7/FekbAABBuCAAAABIicEx0v8V8BsAAEiJw0iFwHQY6BP9//9BifhIidlIifLoFez//+gX/f//SInYSIPEIFtfXsNWSIPsIEiJzujo/P//SIX2dCNIifHoGez//+jt/P///xWIGwAASInBMdJJifD/FZobAADrCuge7P//6M38//+QSIPEIF7DVldIg+woideJzuig/P//hf90CosFTnEAAIXAdQeJ8eje/P//6J38//+QSIPEKF9ew1ZIg+wg6HT8///w/wU5cQAAizV38QAAuf/////osPz//zs1Z/EAAHTu8P8NGnEAAOhg/P//kEiDxCBew0iD7CjoOfz///8FQ/EAAOil/P//6ED8//+QSIPEKMPMzMxWV1NIg+wwRInHSInTg/n1SI0FKfEAAEiNNTrxAABIifJID0TQQbABRIZCFEH2wAF1W4P59UgPRPD/FakaAABIiQZIiV4IiX4QSMdEJCgAAAAAx0QkIAAAAABMjQU1AAAAMckx0kmJ8f8VEhoAAEiFwHQaSInGSInBuugDAAD/FRwbAABIifH/FdsZAACQSIPEMFtfXsNWSIPsMEiJzkSLQRBIiwlIi1YISMdEJCAAAAAATI1MJCz/FfMaAAAxwIZGFDHASIPEMF7DMcCHBZ7wAACB+gAQAAB3JoXSdByJ0EUxwEyNDZbwAABGihQBR4gUCEn/wEw5wHXwhxVw8AAAw1ZXSIPsKDH2hzVh8AAAhfZ0Vb/1////ufX/////FcUZAABIjVQkIEiJwf8VZxkAAIXAdSK/9P///7n0/////xWjGQAASI1UJCRIicH/FUUZAACFwHQRSI0VIvAAAIn5QYnw6Jj+//+QSIPEKF9ew7ABhgUIAAEAw0iD7DiwAYYF/P8AAKgBdUUxwIYF7/8AAEjHRCQoAAAAAMdEJCAAAAAATI0FKgAAADHJMdJFMcn/FcoYAABIhcB0C0iJwf8VpBgAAOsIMcCGBbP/AABIg8Q4w1ZXSIPsKOjQ+v//SInGigWZ/wAAqAF1K0iBxvoAAABIiz1nGQAASInx6DPr//+FwHQRuQEAAAD/14oFbv8AAKgBdOOKBWT/AABIjQ0XEAAASI0V0A8AAKgBSA9F0THAhgVJ/wAAufT///9BuBwAAADouP3//zHASIPEKF9ew8zMzEFXQVZBVFZXVVNIgexQAgAAidVIic6KBRT/AACoAXUgSI1UJFBmuQIC/xVVGQAAhcB0DX4TQYnHQfff6e8BAACwAYYF6P4AAMdEJCiBAAAAx0QkIAAAAAC5AgAAALoBAAAAQbgGAAAARTHJ/xULGQAASInDSIXAD4gEAQAAx0QkKIEAAADHRCQgAAAAALkCAAAAugEAAABBuAYAAABFMcn/FdYYAABIicdIhcAPiNYAAAAPEAXjDQAASI1UJFAPKQLHRCQ8EAAAAEiJ2UG4EAAAAP8VvBgAAIXAD4WoAAAASInZugEAAAD/FdYYAACFwA+FkgAAAEiNVCRQTI1EJDxIidn/FaMYAACFwHV7RItEJDxIjVQkUEiJ+f8VhBgAAIXAdWRIjVQkUEyNRCQ8SIn5/xV1GAAAhcB1TUiNVCRATI1EJDxIidn/FT4YAABJicZFhfYPiCwBAAAPt0QkQmY7RCRSdQqLRCREO0QkVHQkRInx/xUjGAAAQb672P//6xNIx8f//////xXeFwAAQYnGQffeRYn3RYX2eFlFifTHRCRQAQAAAEyJ4boBAAAARTHA/xVEFwAAhcB0LcdEJCAEAAAATI1MJFBIifm6BgAAAEG4AQAAAP8V/xcAAIXAdGP/FYUXAADrBv8VfRYAAEGJx0H330iF23gJSInZ/xWZFwAARYX/eAtEiTaJfgRFMf/rHEWF9ngJRInx/xV7FwAASIX/eAlIifn/FW0XAABEifhIgcRQAgAAW11fXkFcQV5BX8NFMf+F7XSqTI1EJFBMieG6fmYEgP8VXhcAAIXAD4V7////TI1EJFBIifm6fmYEgP8VQxcAAIXAD4Vg////6W//////FeAWAABBicZB996FwA+P+v7//+m7/v//VkiB7DACAACJzsdEJCwEAAAAigV5/AAAqAF1F0iNVCQwZrkCAv8VuhYAAIXAdAR/N+sIsAGGBVb8AABIY85IjUQkLEiJRCQgTI1MJDC6//8AAEG4CBAAAP8VtxYAAIXAeQj/FWUWAAD32EiBxDACAABew0iD7Cj/FVgWAACFwHkI/xVGFgAA99hIg8Qow0iD7ChIY8lFMcn/FY8WAACFwHkI/xUlFgAA99hIg8Qow0iD7ChIY8lFMcn/FXYWAACFwHkI/xUEFgAA99hIg8Qow0iD7ChIY8n/FSAWAACFwHkI/xXmFQAA99hIg8Qow8zMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMAgAAABUAAAABAAAAAgAAAAIAAAAPAAAADwAAAAAAAAACAAAAfwAAAQAAAAAAAAAATnRRdWVyeUluZm9ybWF0aW9uUHJvY2VzcwBudGRsbC5kbGwAa2VybmVsYmFzZS5kbGwAQ3RybFJvdXRpbmUATnRRdWVyeUluZm9ybWF0aW9uRmlsZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IEphdmFTY3JpcHQgZGlkIG5vdCByZXNwb25kIHRvIHRoZSBzaWduYWwgd2l0aGluIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgYnVzeQoAIG1zCgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIHN0dWNrCgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGlkbGUKAAAAAAAA4AP9owAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAzEEAAAEAAAAyAAAAMgAAANlBAAChQgAAaUMAAHNpZ3dpcmUzLmRsbAANLgAAfisAALsWAAAAEAAAIzQAAEsXAADzNAAAiBsAADgUAADgFAAACSgAAAsaAAAiEwAAbikAAEEmAAA8FgAA2CQAAKwmAAD0KAAAoRMAABwXAACrGwAAoDAAAOUbAADIGAAA0i4AAKQVAACWNAAAuSYAALE0AAC4JwAAWy4AADIoAABqFAAA0jQAAPovAACbLQAA5i0AAKEuAACEMQAArhAAADMVAAALFgAACKAAAEcbAADaGQAACBwAAIItAAAOLwAAfRkAAM1DAADeQwAA7kMAAAFEAAAORAAAI0QAADhEAABGRAAAWUQAAG5EAAB6RAAAikQAAJ5EAACzRAAAxEQAANVEAADrRAAA+0QAAA5FAAAbRQAALkUAAERFAABWRQAAaEUAAHpFAACORQAAnEUAAK9FAAC8RQAAykUAANpFAADqRQAA/kUAAA1GAAAnRgAANEYAAE9GAABhRgAAe0YAAIlGAACdRgAAsUYAAMVGAADZRgAA50YAAP9GAAAURwAAKUcAADZHAABLRwAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlACYAJwAoACkAKgArACwALQAuAC8AMAAxAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NhbGwAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9jb25zb2xlX21vZGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZXhpdF9zdGF0dXMAc2lnd2lyZV9mb3JnZXRfY2hpbGQAc2lnd2lyZV9nZW5lcmF0ZQBzaWd3aXJlX2dvX2ZpcnN0AHNpZ3dpcmVfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlX2luc3RhbGwAc2lnd2lyZV9pc19jbG9zaW5nAHNpZ3dpcmVfa2lsbABzaWd3aXJlX2tpbGxfY2hpbGQAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfbm90ZV9pZGxlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfb3Blbl9wYXJlbnQAc2lnd2lyZV9wYXVzZQBzaWd3aXJlX3BsYW5fZ3JhY2UAc2lnd2lyZV9wb2xsAHNpZ3dpcmVfcmFpc2UAc2lnd2lyZV9yZWNlaXZlAHNpZ3dpcmVfcmVsZWFzZQBzaWd3aXJlX3JlbW92ZV9mbGFnAHNpZ3dpcmVfcmVwbGF5AHNpZ3dpcmVfc2F2ZV9jb25zb2xlX21vZGUAc2lnd2lyZV9zZW5kAHNpZ3dpcmVfc2V0X3Rlcm1pbmFsX3Jlc2V0AHNpZ3dpcmVfc2V0X3dha2VyAHNpZ3dpcmVfc2V0X3dha2V1cF9zb2NrZXQAc2lnd2lyZV9zbGVlcABzaWd3aXJlX3NvY2tldF9wYWlyAHNpZ3dpcmVfc3RhcnRfY2hpbGQAc2lnd2lyZV9zdGFydF9jbG9jawBzaWd3aXJlX3N0YXJ0X2dyYWNlAHNpZ3dpcmVfc3RhdGUAc2lnd2lyZV90cmlwX2dhdGVfYWZ0ZXIAc2lnd2lyZV91bndhdGNoX2V4aXQAc2lnd2lyZV93YWl0X2F0X2dhdGUAc2lnd2lyZV93YWtlAHNpZ3dpcmVfd2FrZV9wYXVzZXJzAHNpZ3dpcmVfd2F0Y2hfZXhpdAAAAKBHAAAAAAAAAAAAAIhPAACISQAACEkAAAAAAAAAAAAAlU8AAPBKAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABwSwAAAAAAAIpLAAAAAAAApksAAAAAAAC0SwAAAAAAAMhLAAAAAAAA2ksAAAAAAADqSwAAAAAAAPxLAAAAAAAAGEwAAAAAAAAqTAAAAAAAAEJMAAAAAAAAVkwAAAAAAABsTAAAAAAAAIJMAAAAAAAAkkwAAAAAAACmTAAAAAAAALhMAAAAAAAAykwAAAAAAADcTAAAAAAAAOxMAAAAAAAA+EwAAAAAAAAETQAAAAAAABJNAAAAAAAALE0AAAAAAABITQAAAAAAAFxNAAAAAAAAek0AAAAAAACUTQAAAAAAAKRNAAAAAAAAvE0AAAAAAADOTQAAAAAAANpNAAAAAAAA8k0AAAAAAAAMTgAAAAAAABROAAAAAAAAME4AAAAAAABGTgAAAAAAAFpOAAAAAAAAZk4AAAAAAAB0TgAAAAAAAIJOAAAAAAAAlk4AAAAAAACsTgAAAAAAAMhOAAAAAAAAAAAAAAAAAADUTgAAAAAAAOZOAAAAAAAA8E4AAAAAAAD+TgAAAAAAAAxPAAAAAAAAFk8AAAAAAAAeTwAAAAAAACxPAAAAAAAANk8AAAAAAABETwAAAAAAAFJPAAAAAAAAYE8AAAAAAABqTwAAAAAAAHJPAAAAAAAAek8AAAAAAAAAAAAAAAAAAHBLAAAAAAAAiksAAAAAAACmSwAAAAAAALRLAAAAAAAAyEsAAAAAAADaSwAAAAAAAOpLAAAAAAAA/EsAAAAAAAAYTAAAAAAAACpMAAAAAAAAQkwAAAAAAABWTAAAAAAAAGxMAAAAAAAAgkwAAAAAAACSTAAAAAAAAKZMAAAAAAAAuEwAAAAAAADKTAAAAAAAANxMAAAAAAAA7EwAAAAAAAD4TAAAAAAAAARNAAAAAAAAEk0AAAAAAAAsTQAAAAAAAEhNAAAAAAAAXE0AAAAAAAB6TQAAAAAAAJRNAAAAAAAApE0AAAAAAAC8TQAAAAAAAM5NAAAAAAAA2k0AAAAAAADyTQAAAAAAAAxOAAAAAAAAFE4AAAAAAAAwTgAAAAAAAEZOAAAAAAAAWk4AAAAAAABmTgAAAAAAAHROAAAAAAAAgk4AAAAAAACWTgAAAAAAAKxOAAAAAAAAyE4AAAAAAAAAAAAAAAAAANROAAAAAAAA5k4AAAAAAADwTgAAAAAAAP5OAAAAAAAADE8AAAAAAAAWTwAAAAAAAB5PAAAAAAAALE8AAAAAAAA2TwAAAAAAAERPAAAAAAAAUk8AAAAAAABgTwAAAAAAAGpPAAAAAAAAck8AAAAAAAB6TwAAAAAAAAAAAAAAAAAAAABBY3F1aXJlU1JXTG9ja0V4Y2x1c2l2ZQAAAEFzc2lnblByb2Nlc3NUb0pvYk9iamVjdAAAAABDbG9zZUhhbmRsZQAAAENyZWF0ZUpvYk9iamVjdFcAAAAAQ3JlYXRlUHJvY2Vzc1cAAAAAQ3JlYXRlVGhyZWFkAAAAAER1cGxpY2F0ZUhhbmRsZQAAAEdlbmVyYXRlQ29uc29sZUN0cmxFdmVudAAAAABHZXRDb25zb2xlTW9kZQAAAABHZXRDb25zb2xlUHJvY2Vzc0xpc3QAAABHZXRDdXJyZW50UHJvY2VzcwAAAEdldEN1cnJlbnRUaHJlYWRJZAAAAABHZXRFeGl0Q29kZVByb2Nlc3MAAAAAR2V0TGFzdEVycm9yAAAAAEdldE1vZHVsZUhhbmRsZUEAAAAAR2V0UHJvY0FkZHJlc3MAAAAAR2V0UHJvY2Vzc0hlYXAAAAAAR2V0UHJvY2Vzc1RpbWVzAAAAR2V0U3RkSGFuZGxlAAAAAEhlYXBBbGxvYwAAAEhlYXBGcmVlAAAAAE9wZW5Qcm9jZXNzAAAAUXVlcnlQZXJmb3JtYW5jZUNvdW50ZXIAAABRdWVyeVBlcmZvcm1hbmNlRnJlcXVlbmN5AAAAUmVhZFByb2Nlc3NNZW1vcnkAAABSZWdpc3RlcldhaXRGb3JTaW5nbGVPYmplY3QAAABSZWxlYXNlU1JXTG9ja0V4Y2x1c2l2ZQAAAFJlc3VtZVRocmVhZAAAAABTZXRDb25zb2xlQ3RybEhhbmRsZXIAAABTZXRDb25zb2xlTW9kZQAAAABTZXRFdmVudAAAAABTZXRIYW5kbGVJbmZvcm1hdGlvbgAAAABTZXRJbmZvcm1hdGlvbkpvYk9iamVjdAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZUpvYk9iamVjdAAAAABUZXJtaW5hdGVQcm9jZXNzAAAAAFRsc0FsbG9jAAAAAFRsc0dldFZhbHVlAAAAVGxzU2V0VmFsdWUAAABVbnJlZ2lzdGVyV2FpdEV4AAAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAEGAwAGggJwAWAAAAEHBAAHMgMwAnABYAETCgATARsADDALUApwCWAIwAbQBOAC8AEFAgAFMgFgAQQBAARCAAABBwQAB3IDMAJwAWABBQIABVIBYAEFAgAFUgFgAQQBAARCAAABBQIABTIBYAEFAgAFMgFgAQQBAARiAAABBwQABzIDMAJwAWABBgMABkICcAFgAAABBQIABTIBYAEGAwAGQgJwAWAAAAEFAgAFMgFgAQUCAAUyAWABBgMABkICMAFgAAABBQIABdIBYAEFAgAFMgFgAQoGAApSBjAFUARwA2AC4AEHBAAHcgMwAnABYAEEAQAEYgAAAQQBAARCAAABBQIABTIBYAEHBAAHMgMwAnABYAEFAgAFMgFgAQUCAAUyAWABBAEABEIAAAEFAgAFMgFgAQQBAARCAAABBAEABEIAAAEFAgAFMgFgAQUCAAUyAWABBgMABkICcAFgAAABBQIABTIBYAEHBAAHMgMwAnABYAEEAQAEQgAAAQQBAARCAAABBAEABEIAAAEEAQAEQgAAAQUCAAUyAWABBQIABTIBYAELBgALMgcwBnAFYATgAvABBQIABTIBYAEIBQAIQgQwA1ACcAFgAAABBAEABEIAAAEEAQAEQgAAAQUCAAUyAWABCAUACEIEMANQAnABYAAAAQcEAAcyAzACcAFgAQUCAAUyAWABBgMABmICcAFgAAABBwQABzIDMAJwAWABEAkAEOIMMAtQCnAJYAjABtAE4ALwAAABBAEABEIAAAEEAQAEQgAAAQUCAAUyAWABBAEABEIAAAEEAQAEQgAAAQYDAAZiAnABYAAAAQQBAARCAAABBQIABVIBYAEEAQAEQgAAAQYDAAZCAnABYAAAAQYDAAZCAnABYAAAAQcEAAcyAzACcAFgAQUCAAUyAWABBgMABkICcAFgAAABBQIABTIBYAEEAQAEQgAAAQcEAAdSAzACcAFgAQUCAAVSAWABBgMABkICcAFgAAABBAEABGIAAAEGAwAGQgJwAWAAAAERCQARAUoACjAJUAhwB2AGwATgAvAAAAEIAwAIAUYAAWAAAAEEAQAEQgAAAQQBAARCAAABBAEABEIAAAEEAQAEQgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD//////////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAABfEAAAoE8AAGAQAACuEAAArE8AAK4QAAAiEwAAuE8AACITAAChEwAA0E8AAKETAADIEwAA2E8AAMgTAAA1FAAA4E8AADgUAABqFAAA7E8AAHwUAADfFAAA9E8AAOAUAAAKFQAA/E8AAAoVAAAzFQAABFAAADMVAABdFQAADFAAAF0VAACkFQAAFFAAAKQVAAALFgAAHFAAAAsWAAA8FgAAKFAAADwWAABaFgAANFAAAFoWAAC7FgAAPFAAALsWAADoFgAASFAAAOgWAAAcFwAAUFAAABwXAABLFwAAWFAAAEsXAADpFwAAZFAAAOkXAAAzGAAAbFAAADMYAADFGAAAdFAAAMgYAAB9GQAAhFAAAH0ZAAC+GQAAkFAAAL4ZAADaGQAAmFAAANoZAAALGgAAoFAAAAsaAABeGgAAqFAAABwbAABHGwAAtFAAAEcbAACIGwAAvFAAAIgbAACrGwAAxFAAAKsbAADlGwAAzFAAAOUbAAAIHAAA1FAAAAgcAABjHAAA3FAAAGQcAACPHAAA5FAAAOgcAAAMHQAA7FAAAAwdAAANHgAA9FAAAA0eAACLHgAAAFEAAIseAAB3HwAACFEAAHcfAACyHwAAFFEAALIfAADNHwAAHFEAAM0fAADuHwAAJFEAAEsgAABqIAAALFEAAGogAACkIQAANFEAAKQhAAD4IQAAPFEAAPghAABgJAAARFEAANgkAAAvJQAAVFEAAC8lAABBJgAAXFEAAEEmAACQJgAAbFEAAJAmAACsJgAAdFEAALkmAADiJgAAfFEAAOImAAC4JwAAhFEAALgnAAAJKAAAlFEAAAkoAAAyKAAAoFEAADIoAAD0KAAAqFEAAPQoAABuKQAAtFEAAG4pAABOKwAAwFEAAFArAABnKwAA2FEAAGcrAAB+KwAA4FEAAH4rAACjKwAA6FEAAKMrAADHKwAA8FEAAMcrAADeKwAA+FEAAN4rAAArLAAAAFIAACwsAAAJLQAADFIAAAktAACCLQAAFFIAAIItAACbLQAAHFIAAJstAADmLQAAJFIAAOYtAAANLgAAMFIAAA0uAABbLgAAPFIAAFsuAAChLgAASFIAAKEuAADSLgAAUFIAANIuAAAOLwAAXFIAAA4vAAAtLwAAZFIAADAvAADGLwAAbFIAAMYvAAD6LwAAeFIAADEwAACgMAAAgFIAAKkwAAADMQAAjFIAAAMxAACBMQAAlFIAAIQxAAAjNAAAoFIAACM0AACWNAAAuFIAAJY0AACxNAAAxFIAALE0AADSNAAAzFIAANI0AADzNAAA1FIAAPM0AAARNQAA3FIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";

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
const SYMBOLS$1 = {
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
	set_terminal_reset: {
		args: ["buffer", "u32"],
		returns: "void"
	},
	note_idle: {
		args: [],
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
			"buffer",
			"buffer"
		],
		returns: "void"
	},
	start_grace: {
		args: ["i32", "i32"],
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
	prints_stack: 17,
	ring: 18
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
let state$9;
/** Returns the address of one of the DLL's exports. */
function addressOf(name) {
	module ??= loadDll();
	return addressIn(module, `sigwire_${name}`);
}
const dll = /* @__PURE__ */ bindLazily(SYMBOLS$1, (name, signature) => ffi().bind(addressOf(name), signature));
/** Returns a view of `struct state`. */
function words() {
	state$9 ??= new Int32Array(ffi().view(addressOf("state"), (WORD.ring + LIMIT.RING_SIZE) * 4));
	return state$9;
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
const state$8 = /* @__PURE__ */ shared("windows.console", {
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
	if (state$8.mode !== void 0 || !isMainThread$1()) return;
	const mode = dll.console_mode();
	state$8.mode = isRaw(mode) && process.stdin.isRaw ? COOKED : mode;
	dll.save_console_mode(state$8.mode, 0);
}
function answerForChild() {
	state$8.answersForChild = true;
}
/** Call this just before the process terminates. It keeps a mode that another process has set in the meantime. */
function settleConsole() {
	rememberConsole();
	const mode = dll.console_mode();
	if (mode < 0 || state$8.mode === void 0) return;
	const isForeign = isRaw(mode) ? !(isDeno || state$8.answersForChild || process.stdin.isRaw) : isRaw(state$8.mode);
	dll.save_console_mode(isForeign ? mode : state$8.mode, 1);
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
	const remove = () => quietly(() => Deno.removeSignalListener(name, guard));
	const guard = () => {
		remove();
		if (done) defer(done);
	};
	quietly(() => Deno.addSignalListener(name, guard));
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
	exist: (signum) => signum in REPLAYABLE ? hasDenoListener(facts$1.nameOf(signum)) : Boolean(closeListeners.get(facts$1.nameOf(signum))?.size),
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
const state$7 = /* @__PURE__ */ shared("windows.sharing", {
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
	state$7.onEmit = onEmit;
}
/** This avoids `process.listeners`, which tsx replaces in order to hide its own listeners. */
function listenersOf(signum) {
	return process.rawListeners(facts$1.nameOf(signum));
}
/** Whether the program listens to the signal on `process`. */
function isListenedTo(signum) {
	return listenersOf(signum).some((listener) => listener !== state$7.placeholders[signum]);
}
/** Keeps the placeholder until the returned function is called. */
function holdPlaceholder(signum) {
	const { on, off } = isDeno ? process.getBuiltinModule("node:events").prototype : process;
	state$7.placeholders[signum] ??= () => {
		if (!state$7.isEmitting && has(loadSet("handled"), signum)) state$7.onEmit(signum);
	};
	const placeholder = state$7.placeholders[signum];
	markAsOwn(placeholder);
	if (!listenersOf(signum).includes(placeholder)) quietly(() => on.call(process, facts$1.nameOf(signum), placeholder));
	const users = state$7.users[signum] ?? 0;
	if (users === 0) state$7.stopReloads[signum] = watchReloads(signum, placeholder);
	state$7.users[signum] = users + 1;
	return () => {
		state$7.users[signum] = state$7.users[signum] - 1;
		if (state$7.users[signum] > 0) return;
		quietly(() => off.call(process, facts$1.nameOf(signum), placeholder));
		state$7.stopReloads[signum]?.();
	};
}
function emit(signum) {
	const name = facts$1.nameOf(signum);
	state$7.isEmitting = true;
	try {
		process.emit(name, name, signum);
	} finally {
		state$7.isEmitting = false;
	}
}
function share(signum) {
	if (!(Atomics.load(words(), WORD.grace_signal) !== 0) && !isListenedTo(signum)) {
		ownListeners?.share(signum);
		return;
	}
	const release = holdPlaceholder(signum);
	const done = () => {
		state$7.underWay--;
		release();
	};
	state$7.underWay++;
	if (ownListeners?.share(signum, done)) return;
	try {
		emit(signum);
	} finally {
		done();
	}
}
/** Whether a signal that sigwire's handlers have received has yet to reach the runtime's listeners. */
function isSharing() {
	return state$7.underWay > 0;
}
/**
* Passes a signal that sigwire has handled to the runtime's listeners too, once the running code has returned. The
* returned function cancels that.
*/
function shareLater(signum) {
	let isWanted = true;
	state$7.underWay++;
	defer(() => {
		state$7.underWay--;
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
const waiting$2 = {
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
const state$6 = /* @__PURE__ */ shared("windows.sockets", {
	/** Whether each socket from `pipe` is non-blocking. Windows has no call that reports this. */
	isNonblocking: /* @__PURE__ */ new Map(),
	warnOnFullBuffer: true
});
function checked(result, syscall, subject) {
	if (result < 0) throw windowsError(-result, syscall, subject);
	return result;
}
function select$2(readFds, writeFds, timeoutMs, mustNotSleep) {
	const fds = [...readFds, ...writeFds];
	if (fds.length === 0) {
		waiting$2.sleep(timeoutMs, mustNotSleep);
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
	if (!state$6.isNonblocking.get(fd)) {
		const { readable, writable } = select$2(isRead ? [fd] : [], isRead ? [] : [fd], SLICE_MS, mustNotSleep);
		if (readable.length + writable.length === 0) return void 0;
	}
	const length = Math.min(bytes.byteLength, isRead ? 0x7fffffff : MAX_SEND);
	return checked((isRead ? dll.receive : dll.send)(fd, bytes, length), syscall, fd);
}
function pipe$1(nonblocking) {
	const ends = /* @__PURE__ */ new Int32Array(2);
	checked(dll.socket_pair(ends, nonblocking ? 1 : 0), "pipe");
	for (const fd of ends) state$6.isNonblocking.set(fd, nonblocking);
	return [ends[0], ends[1]];
}
const io$1 = {
	open() {
		throw unsupported("open that a signal can end", "node:fs");
	},
	read: (fd, buffer, mustNotSleep) => transfer$1("read", fd, buffer, mustNotSleep),
	write: (fd, bytes, mustNotSleep) => transfer$1("write", fd, bytes, mustNotSleep),
	select: select$2,
	pipe: pipe$1,
	mkfifo() {
		throw unsupported("FIFOs", "a named pipe from node:net");
	},
	close(fd) {
		checked(dll.check_socket(fd), "close", fd);
		checked(dll.close(fd), "close", fd);
		state$6.isNonblocking.delete(fd);
	},
	signalfdNeedsMainThread: false,
	signalfd: () => refuse("signalfd"),
	requireSignalfd: () => refuse("signalfd"),
	readSignalfd: () => refuse("signalfd")
};
function setWakeupSocket(fd, warnOnFullBuffer) {
	if (fd !== -1 && dll.check_socket(fd) < 0) throw osError("EBADF", "setWakeupFd", fd, "On Windows the wakeup fd is a socket, such as one from pipe()");
	if (state$6.isNonblocking.get(fd) === false) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	state$6.warnOnFullBuffer = warnOnFullBuffer;
	return dll.set_wakeup_socket(fd);
}
function warnAboutWakeupSocket() {
	const error = Atomics.exchange(words(), WORD.wakeup_error, 0);
	if (error === WSAEWOULDBLOCK && !state$6.warnOnFullBuffer) return;
	console.error(`sigwire: could not write to the wakeup fd: ${windowsError(error, "send").message}`);
}

// ffi/windows/queue.ts
const state$5 = /* @__PURE__ */ shared("windows.queue", { 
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
		state$5.cancelSharing = record & RECORD.EMITTED ? () => {} : shareLater(record & RECORD.SIGNUM_MASK);
	},
	sendBack(words, at) {
		const record = words[at];
		state$5.cancelSharing();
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

// ffi/windows/fallible-calls.ts
const SYMBOLS = {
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
	}
};
const fallible = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) => {
	const address = addressIn(kernel32.GetModuleHandleW(wide("kernel32.dll")), name);
	return bindSavingError(ffi(), addressOf("call"), address, signature);
});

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
	const address = addressIn(kernel32.GetModuleHandleW(null), "uv_open_osfhandle");
	const toDescriptor = ffi().bind(address, {
		args: ["u64"],
		returns: "i32"
	});
	const { CreateFileW } = fallible;
	const handle = CreateFileW(wide(path), GENERIC_READ_AND_WRITE, 0, null, OPEN_EXISTING, FILE_FLAG_OVERLAPPED, 0n);
	if (handle === INVALID_HANDLE) throw windowsError(savedError(), "CreateFile");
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
	const pipe = fallible.CreateNamedPipeW(wide(path), 524291, PIPE_REJECT_REMOTE_CLIENTS, 1, 4096, 4096, 0, null);
	if (pipe === INVALID_HANDLE) throw windowsError(savedError(), "CreateNamedPipe");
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
	const event = fallible.CreateEventW(null, 0, 0, null);
	if (event === 0n) throw windowsError(savedError(), "CreateEvent");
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
const state$4 = /* @__PURE__ */ shared("windows.catching", {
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
		"ignored",
		"prints_stack"
	]) storeSet(name, 0n);
	for (const signum of [0, ...Object.values(SIG)]) {
		dll.discard(signum);
		dll.plan_grace(signum, null, null);
	}
	dll.remove_flag(0n);
	dll.set_terminal_reset(null, 0);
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
		for (const flag of state$4.flags.keys()) dll.remove_flag(flag);
		state$4.flags.clear();
		if (isLatest()) dll.set_waker(0n, 0);
		waker.close();
		if (isLatest() && processOutlivesProgram()) forgetProgram();
	});
	return waker;
}
function setHandled(changed, handled, { isBrief } = {}) {
	const lost = changed & ~handled;
	for (const signum of members(lost)) {
		state$4.releases[signum]?.();
		state$4.releases[signum] = void 0;
	}
	storeSet("handled", handled);
	dll.barrier();
	for (const signum of isBrief ? [] : members(changed & handled)) state$4.releases[signum] ??= holdPlaceholder(signum);
}
function dispositionOf(signum) {
	const isOthers = isMainThread$1() ? isListenedTo(signum) : has(loadSet("handled"), signum);
	if (has(loadSet("ignored"), signum)) return 1;
	return isOthers ? tokenOf(signum) : 0;
}
function watchWord(signals, word) {
	const flag = dll.add_flag(ffi().addressOf(word), Number(signals));
	if (flag === 0n) throw osError("ENOMEM", "HeapAlloc");
	state$4.flags.set(flag, word);
	return () => {
		if (state$4.flags.delete(flag)) dll.remove_flag(flag);
	};
}
const catching$1 = {
	isMainThread: isMainThread$1,
	requireCatchable,
	start,
	setHandled,
	isCaught: (signum) => has(loadSet("handled"), signum),
	dispositionOf,
	hasListeners: (signum) => isListenedTo(signum) || (ownListeners?.exist(signum) ?? false),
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
const reporting$1 = {
	setSignals: (signals) => storeSet("prints_stack", signals),
	noteIdle: () => dll.note_idle()
};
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
		if (plan) dll.plan_grace(signum, ...packPlan(plan));
		else dll.plan_grace(signum, null, null);
	},
	startGraceTime: (signum, elapsedMs) => dll.start_grace(signum, elapsedMs),
	setTerminalReset: (text) => dll.set_terminal_reset(text, text.length),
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
	timers: "setitimer",
	stacks: "printStackOn"
};
function supportsFeature(feature) {
	if (!facts.supports[feature]) return false;
	if (others.supportsFeature) return NEEDED_CALLS[feature] in (callsOfOtherVersion() ?? {}) && others.supportsFeature(feature);
	try {
		if (feature === "stacks") return isNative() && canPrintStacks();
		return isNative() || choice.hasLibc && feature === "pidfd";
	} catch (error) {
		return isOutOfDescriptors(error);
	}
}
const others = /* @__PURE__ */ offer({ supportsFeature });

// ffi/base/async-scope.ts
function createAsyncScope() {
	return new (builtin("async_hooks")).AsyncLocalStorage();
}

// ffi/runtimes/lifecycle/exit-code.ts
/** Returns the code that the process would exit with now. */
function currentExitCode() {
	return Number((isDeno ? Deno.exitCode : process.exitCode) ?? 0);
}
function setExitCode(code) {
	if (isDeno) Deno.exitCode = code;
	if (hasProcess()) process.exitCode = code;
}

// ffi/runtimes/lifecycle/intercept-exit.ts
/**
* Replaces `process.exit` by a function that returns if `isPutOff` does, and otherwise exits as before. `isPutOff` is
* called once the code has been set. The returned function undoes this, unless other code has wrapped it in turn.
*/
function interceptExit(isWanted, isPutOff) {
	let isActive = true;
	let restore = () => {};
	whenProcessExists(() => {
		if (!isActive) return;
		const original = process.exit;
		function exit(...args) {
			if (isActive && isWanted()) {
				if (args[0] !== void 0) process.exitCode = args[0] ?? 0;
				if (isPutOff()) return void 0;
			}
			return original.apply(this, args);
		}
		Reflect.set(process, "exit", exit);
		restore = () => process.exit === exit && Reflect.set(process, "exit", original);
	});
	return () => {
		isActive = false;
		restore();
	};
}

// ffi/runtimes/lifecycle/last-moments.ts
/**
* Calls `listener` with the exit code when an exit begins, ahead of the exit listeners on `process`. On Deno, it may do
* so twice.
*/
function beforeExitListeners(listener) {
	if (isDeno) addEventListener("unload", () => listener(Deno.exitCode, true));
	whenProcessExists(() => process.prependListener("exit", (code) => listener(Number(code ?? 0), false)));
}
/** `resume` is called for the last event that can keep the program going, and returns whether it has started work. */
function onOutOfWork(resume) {
	markAsOwn(resume);
	whenProcessExists(() => process.prependListener("beforeExit", resume));
	if (isDeno) addEventListener("beforeunload", (event) => decideAfterListeners(event, () => !hasProcess() && resume()));
}
/**
* Calls `run` when the program has run out of work for good, if `isWanted` returns true then. `isBusy` says that
* sigwire has other work to do first.
*
* A `beforeExit` listener can start more work, and nothing says whether one did. So this keeps the event loop alive for
* a moment, and waits until it is out of work again. If such listeners remain, it repeats that until the loop does not
* outlive the moment. Work that is briefer goes unnoticed, so `run` is told whether the end is certain.
*/
function onLastTurn(isWanted, isBusy, run) {
	let rounds = 0;
	let isQuiet = false;
	let cancelTimer = () => {};
	onOutOfWork(() => {
		cancelTimer();
		if (!isWanted()) return false;
		const isCertain = !hasProcess() || countOthersOnProcess("beforeExit") === 0;
		if (rounds > 0 && (isCertain || isQuiet) && !isBusy()) {
			rounds = 0;
			run(isCertain);
			return true;
		}
		rounds++;
		const release = holdEventLoop();
		startTimer(() => {
			release();
			isQuiet = true;
			cancelTimer = startTimer(() => isQuiet = false, 3 + rounds / 8);
		}, 0);
		return true;
	});
}

// ffi/runtimes/listeners/others.ts
/** Returns whether all of the signal's listeners are those of the signal-exit package. It must have some. */
function onlySignalExitListens(name) {
	const count = hasProcess() ? countOthersOnProcess(name) : 0;
	return count > 0 && count <= countSignalExitListeners() && (!isDeno || countSeenOnDeno(name) <= count);
}
/**
* Calls `onChange` when the program is adding a listener, which may not be there yet, and after it may have removed one.
* `name` is undefined if that may concern every signal.
*/
function watchOtherListeners(onChange) {
	const hasWrappers = watchSilentChanges(onChange);
	if (isBun && !hasWrappers) listeners.watch({
		adding() {},
		removing: (_name, remove) => remove()
	});
	whenProcessExists(() => {
		process.on("newListener", (name) => isReported(name) && onChange(name, true));
		process.on("removeListener", (name) => isReported(name) && onChange(name, false));
	});
}
/**
* Leaves the placeholder out of `process.listenerCount` and `process.listeners` whenever `isHidden` returns true. The
* listeners of tsx and of other packages only end the process if they count no listener but their own.
*/
function hidePlaceholders(isHidden) {
	whenProcessExists(() => {
		const emitter = process;
		let isRemoving = false;
		if (!isBun && !isDeno) {
			emitter.prependListener("removeListener", () => {
				isRemoving = true;
			});
			emitter.on("removeListener", () => {
				isRemoving = false;
			});
		}
		const hides = (name) => !isRemoving && isReported(name) && isHidden(name);
		const { listenerCount, listeners: list } = emitter;
		emitter.listenerCount = function(name, listener) {
			const count = listenerCount.call(this, name, listener);
			return listener === void 0 && hides(name) ? Math.max(0, count - countPlaceholders(name)) : count;
		};
		emitter.listeners = function(name) {
			const all = list.call(this, name);
			return hides(name) ? all.filter((listener) => !isOwnListener(listener)) : all;
		};
	});
}

// ffi/index.ts
const messages = /* @__PURE__ */ either(isWindows ? messages$1 : messages$2, messages$3);
const catching = /* @__PURE__ */ either(isWindows ? catching$1 : catching$2, catching$3);
const queue = /* @__PURE__ */ either(isWindows ? queue$1 : queue$2, queue$3, { common: { isDue: isDue$1 } });
const masks = /* @__PURE__ */ either(isWindows ? masks$1 : masks$2, masks$3);
const waiting$1 = /* @__PURE__ */ either(isWindows ? waiting$2 : waiting$3, waiting$4);
const io = /* @__PURE__ */ either(isWindows ? io$1 : io$3, io$4, { withLibc: io$2 });
const timers = /* @__PURE__ */ either(isWindows ? timers$1 : timers$3, timers$4, { withLibc: timers$2 });
const sending = /* @__PURE__ */ either(isWindows ? sending$1 : sending$3, sending$4, { withLibc: sending$2 });
const ending = /* @__PURE__ */ either(isWindows ? ending$1 : ending$2, ending$3);
const reporting = /* @__PURE__ */ either(isWindows ? reporting$1 : reporting$2, reporting$3);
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
	handled: 0n,
	observer: void 0,
	isObserved: []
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
		const isHandled = others.size > 0 || table.handlers[signum] !== void 0 || table.isObserved[signum];
		table.handled = isHandled ? table.handled | bit(signum) : table.handled & ~bit(signum);
	}
	catching.setHandled(signals, table.handled, handling);
	table.observer?.onChange(signals);
}
function setObserver(observer) {
	table.observer = observer;
}
/** Returns the observer if it observes the signal. */
function observerOf(signum) {
	return table.isObserved[signum] ? table.observer : void 0;
}
/** Makes the signals in `changed` observed if they are also in `observed`, and otherwise not. */
function setObserved(changed, observed) {
	for (const signum of members(changed)) table.isObserved[signum] = has(observed, signum);
	change(changed, () => {});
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
const state$3 = /* @__PURE__ */ shared("dispatch", {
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
	for (let record = state$3.pendingCalls[0]; record; record = state$3.pendingCalls[0]) {
		const { info, takers } = record;
		for (const taker of takers) {
			takers.delete(taker);
			if (takers.size > 0 || state$3.pendingCalls.length > 1) queue.markDue();
			else queue.refreshDue();
			state$3.running[state$3.depth] = info.signum;
			const { call, closed } = taker;
			if (!closed) call(info.signum, info);
		}
		if (state$3.pendingCalls[0] === record) state$3.pendingCalls.shift();
	}
}
/** Dispatches a record that has an observer, several subscribers, none, or one that subscribed after it arrived. */
function distribute(subscribers, info, position) {
	let takers = subscribers.filter(({ since }) => !isBefore(position, since));
	const isSettled = takers.length === 0 && queue.isSettled(info.signum, position);
	if (takers.length === 0 && !isSettled) takers = subscribers;
	const observer = observerOf(info.signum);
	state$3.running[state$3.depth] = info.signum;
	if (observer?.onSignal(info, isSettled || takers.length > 0)) state$3.delivered++;
	if (takers.length === 0) {
		if (!isSettled && !observer) queue.sendBack(position);
		return;
	}
	state$3.delivered++;
	if (info.signum === SIGWINCH) takers = [{
		call: refreshTerminalSize,
		since: position,
		closed: false
	}, ...takers];
	state$3.pendingCalls.push({
		info,
		takers: new Set(takers)
	});
	runPendingCalls();
}
function runRecord(position) {
	const info = queue.take();
	const subscribers = subscribersOf(info.signum);
	const only = subscribers.length === 1 && info.signum !== SIGWINCH ? subscribers[0] : void 0;
	if (only === void 0 || isBefore(position, only.since) || observerOf(info.signum)) {
		distribute(subscribers, info, position);
		return;
	}
	state$3.delivered++;
	state$3.running[state$3.depth] = info.signum;
	const { call } = only;
	call(info.signum, info);
}
/**
* Runs the handlers for the records before position `end`. Later records wait, so that a flood of signals cannot keep
* the caller from its own work.
*/
function runRound(end) {
	if (state$3.depth >= MAX_DEPTH) return;
	const { delivered } = state$3;
	state$3.depth++;
	try {
		if (state$3.deferredErrors.length > 0) throw state$3.deferredErrors.shift();
		if (state$3.pendingCalls.length > 0) runPendingCalls();
		if (end === queue.start()) queue.refreshDue();
		for (let position = queue.start(); isBefore(position, end); position = queue.start()) runRecord(position);
	} catch (error) {
		queue.wake();
		throw error;
	} finally {
		state$3.depth--;
		queue.finishRound(state$3.delivered !== delivered);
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
	return queue.isDue() && state$3.depth < MAX_DEPTH;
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
		state$3.deferredErrors.push(error);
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
	const { delivered } = state$3;
	checkBacklog();
	return state$3.delivered !== delivered;
}
/** Treats `process.emit` of a signal's name as that signal, unless one of that signal's handlers emitted it. */
function onEmit(signum) {
	if (state$3.running.slice(1, state$3.depth + 1).includes(signum) || observerOf(signum)?.ignoresEmit(signum)) return;
	queue.inject(signum);
	checkSignals();
}
/** Returns the number of signals that have been passed to handlers. */
function deliveredCount() {
	return state$3.delivered;
}
function isInHandler() {
	return state$3.depth > 0;
}
/**
* Returns a function to call after `interruptible` has stopped code. It restores the nesting depth, because the stop
* may have come in the middle of a handler.
*/
function saveDepth() {
	const { depth } = state$3;
	return () => {
		state$3.depth = depth;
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
function dueFor(subscriber, signals) {
	return [...state$3.pendingCalls.filter(({ takers }) => takers.has(subscriber)).map(({ info }) => info), ...recordsSince(queue.start(), signals)];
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
/** Checks a time limit in milliseconds. `Infinity` becomes `INT_MAX`, which stands for no limit. */
function timeLimit(value, what) {
	return value === Number.POSITIVE_INFINITY ? INT_MAX : milliseconds(value, what);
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
const otherVersion$27 = /* @__PURE__ */ offer({ strsignal });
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
	if (otherVersion$27.strsignal) return otherVersion$27.strsignal(signal);
	const signum = toSignum(signal);
	return isValid(signum) ? messages.describe(signum) : null;
}
/** Returns every signal of this platform, except the numbers that libc reserves. */
function validSignals() {
	requirePlatform();
	return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/core/ending.ts
const otherVersion$26 = /* @__PURE__ */ offer({ dieBy });
function requireDeadly(signum) {
	if (!ending.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}
const exits = /* @__PURE__ */ shared("exits", { listener: void 0 });
/** Sets the function that is called just before sigwire itself calls `process.exit`. */
function beforeOwnExit(listener) {
	exits.listener = listener;
}
function announceExit(status) {
	exits.listener?.(status);
}
/** Does all that a normal exit does, and then dies by the signal. */
function exitBy(signum) {
	try {
		ending.beginExit(signum);
		announceExit({
			code: null,
			signal: nameOf(signum)
		});
	} finally {
		exiting.exitNormally(128 + signum, nameOf(signum));
		ending.die(signum);
	}
	throw new Error("unreachable");
}
/** Exits with `code`. It returns only if the program has replaced `process.exit`. */
function exitWith(code) {
	ending.beginExit(0);
	announceExit({
		code,
		signal: null
	});
	exiting.exitNormally(code);
}
/** Returns those of `signals` that have been caught and not yet passed to handlers, oldest first. */
function undelivered(signals) {
	return recordsSince(queue.start(), signals);
}
function dieBy(signal, options = {}) {
	if (otherVersion$26.dieBy) return otherVersion$26.dieBy(signal, options);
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
	if (otherVersion$25.KeyboardInterrupt) return void new otherVersion$25.KeyboardInterrupt();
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
const otherVersion$25 = /* @__PURE__ */ offer({ KeyboardInterrupt });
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
const otherVersion$24 = /* @__PURE__ */ offer({ exitAs });
function exitWithCode(code) {
	becomeOwner("exitAs()");
	announceExit({
		code,
		signal: null
	});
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
	if (otherVersion$24.exitAs) return otherVersion$24.exitAs(result);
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
		takeDue(dueFor(subscriber, signals));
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
const otherVersion$23 = /* @__PURE__ */ offer({ onParentDeath });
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
	if (otherVersion$23.onParentDeath) return otherVersion$23.onParentDeath(handler);
	callable(handler, "The handler");
	const result = keepWatch("onParentDeath()", () => processes.watchParent(() => {
		result.close();
		handler();
	}));
	return result;
}

// src/processes/reap-orphans.ts
const otherVersion$22 = /* @__PURE__ */ offer({ reapOrphans });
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
	if (otherVersion$22.reapOrphans) return otherVersion$22.reapOrphans();
	return keepWatch("reapOrphans()", processes.reapOrphans);
}

// src/processes/supervise.ts
const otherVersion$21 = /* @__PURE__ */ offer({ supervise });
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
	if (otherVersion$21.supervise) return otherVersion$21.supervise(command, args, options);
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
const state$2 = /* @__PURE__ */ shared("blocked", {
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
	return state$2.masked;
}
function heldSignals() {
	return state$2.held;
}
function setMasked(signals) {
	state$2.masked = signals;
	masks.setBlocked(state$2.masked, state$2.held);
}
function applyHolds() {
	state$2.held = setOf(state$2.holds.map((count, signum) => count > 0 ? signum : void 0));
	masks.setBlocked(state$2.masked, state$2.held);
}
/** Keeps `signals` pending until the returned function is called. Holds may nest and overlap. */
function hold(signals) {
	const count = (step) => {
		for (const signum of members(signals)) state$2.holds[signum] = Math.max(0, (state$2.holds[signum] ?? 0) + step);
		applyHolds();
	};
	count(1);
	return once(() => count(-1));
}
/** Returns a function to call after `interruptible` has stopped code. It releases the holds added since this call. */
function saveHolds() {
	const saved = [...state$2.holds];
	return () => {
		state$2.holds = state$2.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
		applyHolds();
	};
}
/** Discards a pending signal, as setting SIG_IGN does. */
function discardPending(signum) {
	if (has(state$2.masked | state$2.held, signum)) masks.discard(signum);
}

// src/signal/handlers.ts
const otherVersion$20 = /* @__PURE__ */ offer({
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
	if (otherVersion$20.getsignal) return otherVersion$20.getsignal(signal);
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
	if (otherVersion$20.signal) return otherVersion$20.signal(signal, handler);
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
	if (otherVersion$20.siginterrupt) return void otherVersion$20.siginterrupt(signal, interrupt);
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
	if (!otherVersion$20.signal) becomeOwner("installDefaultHandlers()");
	if (!facts.isAbsent("SIGPIPE")) signal(SIGPIPE, SIG_IGN);
	if (getsignal(SIGINT) !== SIG_IGN) signal(SIGINT, defaultIntHandler);
}

// src/signal/masks.ts
const otherVersion$19 = /* @__PURE__ */ offer({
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
	if (otherVersion$19.sigprocmask) return otherVersion$19.sigprocmask(how, signals);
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
	if (otherVersion$19.pthreadSigmask) return otherVersion$19.pthreadSigmask(how, signals);
	checkHow(how, "pthread_sigmask");
	if (catching.isMainThread()) return sigprocmask(how, signals);
	return new Set(members(masks.changeWorkerMask(how, blockable(toSet(signals)))));
}
/** Returns the signals that are blocked and have arrived. */
function sigpending() {
	if (otherVersion$19.sigpending) return otherVersion$19.sigpending();
	requireFeature("masks");
	return new Set(members(masks.pending()));
}

// src/signal/send.ts
const otherVersion$18 = /* @__PURE__ */ offer({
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
	if (otherVersion$18.kill) return void otherVersion$18.kill(pid, signal);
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
	if (otherVersion$18.sigqueue) return void otherVersion$18.sigqueue(pid, signal, value);
	requireFeature("sigqueue");
	integer(pid, "The pid");
	const signum = toSignum(signal, 0);
	sending.sigqueue(pid, signum, integer(value, "The value"));
}
/** Returns the calling thread's id, for {@link pthreadKill}. It can be posted to other threads. */
function pthreadSelf() {
	if (otherVersion$18.pthreadSelf) return otherVersion$18.pthreadSelf();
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
	if (otherVersion$18.pthreadKill) return void otherVersion$18.pthreadKill(thread, signal);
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
	if (otherVersion$18.raiseSignal) return void otherVersion$18.raiseSignal(signal);
	sending.raise(toSignum(signal, 0));
	checkSignals();
}
/** Returns a file descriptor that refers to a process, and that is safe against reuse of the pid. Linux only. */
function pidfdOpen(pid) {
	if (otherVersion$18.pidfdOpen) return otherVersion$18.pidfdOpen(pid);
	requireFeature("pidfd");
	return sending.openPidfd(integer(pid, "The pid"));
}
/**
* Sends a signal to the process that a file descriptor from {@link pidfdOpen} refers to. Throws `OSError` ESRCH if that
* process is gone. `siginfo` must be null. Linux only.
*/
function pidfdSendSignal(pidfd, signal, siginfo = null, flags = 0) {
	if (otherVersion$18.pidfdSendSignal) return void otherVersion$18.pidfdSendSignal(pidfd, signal, siginfo, flags);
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
	sleep: () => isDue() || waiting$1.isInterrupted("sleep") || queue.isBeingStopped(),
	io: () => isDue() || waiting$1.isInterrupted("io") || queue.isBeingStopped()
};
/**
* Repeats `attempt` until it returns a result. Throws if a handler throws, or with EINTR if a signal interrupts the
* call in a worker.
*/
function untilDone(syscall, kind, attempt) {
	for (;;) {
		checkSignals();
		if (waiting$1.isInterrupted(kind)) {
			waiting$1.clearInterruption();
			throw messages.error("EINTR", syscall);
		}
		const result = attempt(MUST_NOT_SLEEP[kind]);
		if (result === void 0) continue;
		if (kind === "io" && !waiting$1.isInterrupted("io")) waiting$1.clearInterruption();
		return result;
	}
}
/** Returns a function that gives the milliseconds left. Without `seconds`, that function always returns infinity. */
function deadline(seconds) {
	if (seconds === void 0) return () => Number.POSITIVE_INFINITY;
	const end = waiting$1.now() + seconds * 1e3;
	return () => end - waiting$1.now();
}

// src/signal/signalfd.ts
const otherVersion$17 = /* @__PURE__ */ offer({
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
	if (otherVersion$17.signalfd) return otherVersion$17.signalfd(fd, signals, flags);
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
	if (otherVersion$17.readSignalfd) return otherVersion$17.readSignalfd(fd);
	requireFeature("signalfd");
	io.requireSignalfd(descriptor(fd));
	return untilDone("read", "io", (mustNotSleep) => io.readSignalfd(fd, mustNotSleep));
}

// src/signal/timers.ts
const otherVersion$16 = /* @__PURE__ */ offer({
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
	if (otherVersion$16.alarm) return otherVersion$16.alarm(seconds);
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
	if (otherVersion$16.setitimer) return otherVersion$16.setitimer(which, seconds$4, interval);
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
	if (otherVersion$16.getitimer) return otherVersion$16.getitimer(which);
	requireFeature("timers");
	integer(which, "The timer");
	return withItimerError(() => timers.get(which));
}

// src/signal/waits.ts
const otherVersion$15 = /* @__PURE__ */ offer({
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
	if (otherVersion$15.pause) return void otherVersion$15.pause();
	if (!catching.isMainThread()) {
		waiting$1.pauseWorker();
		return;
	}
	const before = deliveredCount();
	for (checkSignals(); deliveredCount() === before; checkSignals()) waiting$1.sleep(Number.POSITIVE_INFINITY, isDue);
}
function take(signals, syscall, seconds) {
	const left = deadline(seconds);
	return untilDone(syscall, "sleep", (mustNotSleep) => {
		const timeoutMs = left();
		return waiting$1.takeSignal(signals, timeoutMs, mustNotSleep) ?? (timeoutMs <= 0 ? null : void 0);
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
	if (otherVersion$15.sigwait) return otherVersion$15.sigwait(signals);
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
	if (otherVersion$15.sigwaitinfo) return otherVersion$15.sigwaitinfo(signals);
	requireFeature("sigwaitinfo");
	return wait(signals, "sigwaitinfo");
}
/**
* Works like {@link sigwaitinfo}, but returns null once `seconds` have passed. With 0 seconds, it checks for a pending
* signal without waiting. Linux only.
*/
function sigtimedwait(signals, seconds$3) {
	if (otherVersion$15.sigtimedwait) return otherVersion$15.sigtimedwait(signals, seconds$3);
	requireFeature("sigtimedwait");
	return wait(signals, "sigtimedwait", seconds(seconds$3, "The timeout"));
}

// src/signal/wakeup-fd.ts
const otherVersion$14 = /* @__PURE__ */ offer({ setWakeupFd });
/**
* Makes sigwire's native handler write the number of each handled signal to `fd`, as one byte. The file descriptor must
* be non-blocking, and -1 turns this off. Returns the previous file descriptor.
*/
function setWakeupFd(fd, options = {}) {
	if (otherVersion$14.setWakeupFd) return otherVersion$14.setWakeupFd(fd, options);
	descriptor(fd);
	const { warnOnFullBuffer = true } = optionsObject(options);
	boolean(warnOnFullBuffer, "warnOnFullBuffer");
	becomeOwner("setWakeupFd()");
	return catching.setWakeupFd(fd, warnOnFullBuffer);
}

// src/toolkit/abort-on.ts
const otherVersion$13 = /* @__PURE__ */ offer({ abortOn });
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
	if (otherVersion$13.abortOn) return otherVersion$13.abortOn(signals);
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
const otherVersion$12 = /* @__PURE__ */ offer({ blocked });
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
	if (otherVersion$12.blocked) return otherVersion$12.blocked(signals, fn);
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
		size: 0,
		times: /* @__PURE__ */ new Map(),
		withoutForce: 0,
		withExitCode: 0
	};
}
/** Adds (1) or removes (-1) a cleanup. */
function count$2(tally, { graceMs, force, exitCode }, step) {
	tally.size += step;
	if (!force) tally.withoutForce += step;
	if (exitCode !== void 0) tally.withExitCode += step;
	for (let node = FIRST_LEAF + graceMs; node >= ROOT; node >>>= 1) {
		const before = tally.times.get(node) ?? 0;
		if (before + step === 0) tally.times.delete(node);
		else tally.times.set(node, before + step);
		if (before !== 0 && before + step !== 0) return;
	}
}
/** The longest grace time is used, and forcing is off if any cleanup turns it off. An empty group has no result. */
function combine({ size, times, withoutForce, withExitCode }) {
	if (size === 0) return void 0;
	let node = ROOT;
	while (node < FIRST_LEAF) node = times.has(2 * node + 1) ? 2 * node + 1 : 2 * node;
	return {
		size,
		graceMs: node - FIRST_LEAF,
		force: withoutForce === 0,
		hasExitCode: withExitCode > 0
	};
}

// src/toolkit/shutdown/registrations.ts
/** The registered cleanups, oldest first. */
const cleanups = /* @__PURE__ */ shared("shutdown.cleanups", /* @__PURE__ */ new Set());
/** The hooks that have not been called or closed, oldest first. */
const hooks = /* @__PURE__ */ shared("shutdown.hooks", /* @__PURE__ */ new Set());
/** For each signal, the combined options of its cleanups. Those of the hooks have index 0. */
const tallies = /* @__PURE__ */ shared("shutdown.tallies", []);
function tallyOf(signum) {
	tallies[signum] ??= emptyTally();
	return tallies[signum];
}
function addCleanup(cleanup) {
	cleanups.add(cleanup);
	for (const signum of members(cleanup.signals)) count$2(tallyOf(signum), cleanup, 1);
}
function removeCleanup(cleanup) {
	cleanups.delete(cleanup);
	for (const signum of members(cleanup.signals)) count$2(tallyOf(signum), cleanup, -1);
}
function addHook(hook) {
	hooks.add(hook);
	count$2(tallyOf(0), hook, 1);
}
/** Returns false if the hook was not there any more. */
function removeHook(hook) {
	const wasThere = hooks.delete(hook);
	if (wasThere) count$2(tallyOf(0), hook, -1);
	return wasThere;
}
/** Returns the highest exit code in the group, or undefined if no cleanup has one. */
function exitCodeOf(group) {
	const codes = group.flatMap(({ exitCode }) => exitCode ?? []);
	return codes.length > 0 ? codes.reduce((highest, code) => Math.max(highest, code)) : void 0;
}
function optionsForSignal(signum) {
	return combine(tallyOf(signum));
}
function optionsForHooks() {
	return combine(tallyOf(0));
}
function optionsForGroup(group) {
	const tally = emptyTally();
	for (const cleanup of group) count$2(tally, cleanup, 1);
	return combine(tally);
}

// src/toolkit/shutdown/state.ts
/** The signal number that stands for a shutdown which no signal began. */
const NO_SIGNAL = 0;
function noProgress() {
	return {
		fate: void 0,
		info: void 0,
		error: void 0,
		reason: void 0,
		selections: [],
		queue: [],
		waiting: /* @__PURE__ */ new Set(),
		running: void 0,
		run: void 0,
		includesHooks: false,
		hasReachedHooks: false,
		hasFailed: false,
		result: {
			failed: [],
			timedOut: []
		},
		clock: void 0,
		softEnd: void 0,
		cancelTimer: void 0
	};
}
const state$1 = /* @__PURE__ */ shared("shutdown", {
	.../* @__PURE__ */ noProgress(),
	called: /* @__PURE__ */ new WeakSet(),
	heldSignals: 0n,
	hookSignals: 0n,
	isExiting: false,
	hasExited: false,
	scope: void 0,
	afterReset: void 0
});
function forgetProgress() {
	Object.assign(state$1, noProgress());
}
/** A worker has exit hooks, but no back end. */
function graceTime() {
	return isOwner() ? ending.graceTime() : void 0;
}
/**
* Returns whether it is decided how the process ends. This is true from the moment that a shutdown signal is caught,
* which can be long before its handlers run.
*/
function hasFate() {
	return state$1.fate !== void 0 || Boolean(graceTime()?.signum);
}
/** Returns whether the process is set to end, which it also is during the hooks of a natural end. */
function isDoomed() {
	return hasFate() || state$1.hasReachedHooks;
}
/** Returns the signal that would have killed the process but for the hooks, if its dispatch is yet to come. */
function undeliveredForHooks() {
	const signum = graceTime()?.signum ?? NO_SIGNAL;
	return signum !== state$1.clock?.signum && has(state$1.hookSignals, signum) ? signum : NO_SIGNAL;
}
/** Returns whether the shutdown only exists for the sake of the exit hooks. */
function isForHooks() {
	return state$1.clock?.plan.purpose === "hooks";
}
/** Returns the signal to die by, or else the code to exit with. A hook that is late changes neither. */
function endOf(isLate) {
	const failsByLateness = isLate && !isForHooks() && state$1.running?.step.kind !== "exit hook";
	if (!state$1.fate) return {
		signum: NO_SIGNAL,
		code: failsByLateness ? 1 : currentExitCode()
	};
	return {
		signum: state$1.fate.signum,
		code: state$1.fate.code(state$1.hasFailed || failsByLateness)
	};
}
function toStatus({ signum, code }) {
	return signum === NO_SIGNAL ? {
		code,
		signal: null
	} : {
		code: null,
		signal: nameOf(signum)
	};
}
/** Returns whether the running step has itself started the code that is calling. */
function isCalledByStep() {
	return state$1.running !== void 0 && state$1.scope?.getStore() === state$1.running.step;
}

// src/toolkit/shutdown/steps.ts
const DEFAULT_GRACE_MS = 1e4;
/** Records the code that called `entry`. One frame keeps that cheap for a server that registers a step per request. */
function captureCaller(entry) {
	const holder = {};
	const { stackTraceLimit } = Error;
	Reflect.set(Error, "stackTraceLimit", 1);
	Error.captureStackTrace(holder, entry);
	Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
	return holder;
}
/** `entry` is the public function to which the program has passed `fn` and `options`. */
function createStep(kind, fn, { name, timeoutMs = INT_MAX, graceMs = DEFAULT_GRACE_MS }, entry) {
	return {
		kind,
		identity: (name === void 0 ? "" : string(name, "name")) || typeof fn.name === "string" && fn.name || captureCaller(entry),
		timeoutMs: timeLimit(timeoutMs, "timeoutMs"),
		graceMs: timeLimit(graceMs, "graceMs")
	};
}
/** Returns the step's name, or else the place where it was registered. */
function labelOf({ identity }) {
	if (typeof identity === "string") return identity;
	const [, inBrackets, bare] = /^\s+at (?:.*? \((.*)\)|(.*))$/m.exec(String(identity.stack)) ?? [];
	return inBrackets ?? bare ?? "an unknown place";
}
function describeStep(step) {
	const label = shorten(labelOf(step));
	return `the ${step.kind} ${typeof step.identity === "string" ? JSON.stringify(label) : `from ${label}`}`;
}
/** Returns the line that says how far a shutdown has come. `waiting` counts the steps of this kind that are left. */
function accountOf(kind, running, waiting) {
	const notRun = kind === "cleanup" ? "never ran" : "had not started";
	if (running) {
		const rest = waiting > 0 ? `${waiting} more ${notRun}` : "no other was left";
		return `sigwire: ${describeStep(running)} was running, and ${rest}\n`;
	}
	return waiting > 0 ? `sigwire: no ${kind} was running, and ${waiting} ${notRun}\n` : `sigwire: every ${kind} had run\n`;
}

// src/toolkit/shutdown/plans.ts
const NO_STEPS = {
	size: 0,
	graceMs: DEFAULT_GRACE_MS,
	force: true,
	hasExitCode: false
};
function createPlan(purpose, options, signum = NO_SIGNAL) {
	const { size, graceMs, force, hasExitCode } = options ?? NO_STEPS;
	const account = accountOf(purpose === "hooks" ? "exit hook" : "cleanup", void 0, size);
	return {
		ms: graceMs,
		canBeForced: force,
		purpose,
		lateSignal: hasExitCode ? NO_SIGNAL : signum,
		lateCode: 1,
		account
	};
}
function planForHooks(signum) {
	return createPlan("hooks", optionsForHooks(), signum);
}
/** The grace time of a signal's cleanups also holds for the hooks, so that no library can lengthen it. */
function planForSignal(signum) {
	const options = optionsForSignal(signum);
	if (options) return createPlan("cleanups", options, signum);
	return has(state$1.hookSignals, signum) ? planForHooks(signum) : void 0;
}
/** Call this when the cleanups or hooks for `signals` have changed. */
function updatePlans(signals) {
	for (const signum of members(signals & ~state$1.heldSignals)) if (signum !== state$1.clock?.signum) ending.setGraceTime(signum, planForSignal(signum));
}
/** Call this when a step has begun or ended, and when the fate has changed. */
function publishProgress() {
	const { clock, running, waiting } = state$1;
	if (!clock) return;
	const isAtHooks = waiting.size === 0 && (state$1.hasReachedHooks || clock.plan.purpose === "hooks");
	const kind = running?.step.kind ?? (isAtHooks ? "exit hook" : "cleanup");
	const account = accountOf(kind, running?.step, kind === "cleanup" ? waiting.size : hooks.size);
	const { signum, code } = endOf(true);
	ending.setGraceTime(clock.signum, {
		...clock.plan,
		lateSignal: signum,
		lateCode: code,
		account
	});
}

// src/toolkit/shutdown/perform.ts
function callCleanup(cleanup, signal) {
	const { call } = cleanup;
	const selection = state$1.selections.find(({ info, includes }) => info && includes(cleanup));
	state$1.called.add(cleanup);
	return call(selection?.info ?? state$1.info, {
		signal,
		error: state$1.error,
		reason: state$1.reason
	});
}
function callHook({ call }, status) {
	return call({
		...status,
		error: state$1.error
	});
}
/** Calls the hooks that are left, newest first, without awaiting any. */
function callHooksNow(status) {
	while (hooks.size > 0) for (const hook of [...hooks].reverse()) try {
		const result = removeHook(hook) && callHook(hook, status);
		if (isThenable(result)) result.then(void 0, exiting.printError);
	} catch (error) {
		exiting.printError(error);
	}
}
/** A step that gives up because its `AbortSignal` has aborted has been reported already. */
function printFailure(error, signal) {
	if (!(signal?.aborted && (error === signal.reason || error?.cause === signal.reason))) exiting.printError(error);
}
/** Returns a promise if the step does. That promise never rejects, and resolves when the step's time is up. */
function perform(step) {
	state$1.scope ??= createAsyncScope();
	const limitMs = Math.min(step.timeoutMs, Math.max(0, Math.ceil((state$1.softEnd ?? Number.POSITIVE_INFINITY) - now$2())));
	const controller = step.kind === "cleanup" ? new AbortController() : void 0;
	const running = {
		step,
		controller
	};
	const beganAt = now$2();
	const finish = (outcome) => {
		if (state$1.running !== running) return;
		state$1.running = void 0;
		if (outcome === "timedOut") {
			exiting.printError(`sigwire: ${describeStep(step)} did not finish in its time of ${limitMs} ms`);
			controller?.abort(timeoutError(limitMs));
		}
		if (outcome) state$1.result[outcome].push(labelOf(step));
		if (step.kind === "cleanup" && outcome) state$1.hasFailed = true;
		if (step.kind === "cleanup" && outcome !== "timedOut") step.dropReset();
		publishProgress();
	};
	const succeed = () => finish(now$2() - beganAt > limitMs + 1 ? "timedOut" : void 0);
	const fail = (error) => {
		printFailure(error, controller?.signal);
		finish("failed");
	};
	state$1.running = running;
	publishProgress();
	try {
		const result = state$1.scope.run(step, () => step.kind === "cleanup" ? callCleanup(step, controller.signal) : callHook(step, toStatus(endOf(false))));
		if (!isThenable(result)) return void succeed();
		return new Promise((resolve) => {
			const expire = () => resolve(finish("timedOut"));
			const cancel = limitMs < INT_MAX ? startTimer(expire, Math.max(0, beganAt + limitMs - now$2())) : void 0;
			Promise.resolve(result).then(succeed, fail).finally(cancel).finally(resolve);
		});
	} catch (error) {
		fail(error);
		return;
	}
}

// src/toolkit/shutdown/run.ts
/** Without the exit hooks, the process would not wait for its output at all, so it gives theirs only this long. */
const HOOK_OUTPUT_MS = 250;
/** Adds the cleanups of `selection` to the shutdown. */
function select$1(selection) {
	state$1.selections.push(selection);
	const isDue = (cleanup) => !state$1.called.has(cleanup) && selection.includes(cleanup);
	state$1.waiting = new Set([...cleanups].filter((cleanup) => state$1.waiting.has(cleanup) || isDue(cleanup)));
	state$1.queue = [...state$1.waiting];
}
/** Makes a new cleanup the next step, if a shutdown that would have run it is in progress. */
function admit(cleanup) {
	if (!state$1.selections.some(({ includes }) => includes(cleanup))) return;
	state$1.waiting.add(cleanup);
	state$1.queue.push(cleanup);
	publishProgress();
}
function abortRunningStep() {
	state$1.running?.controller?.abort(new DOMException("The shutdown was cut short", "TimeoutError"));
}
/** Gives up on the cleanups, including one that is running, because something else is ending the process. */
function abandonCleanups() {
	Object.assign(state$1, {
		selections: [],
		queue: [],
		waiting: /* @__PURE__ */ new Set()
	});
	if (state$1.running?.step.kind === "exit hook") return;
	abortRunningStep();
	state$1.running = state$1.run = void 0;
}
/** Makes the shutdown be over while the process lives on. */
function reset() {
	const { clock } = state$1;
	state$1.cancelTimer?.();
	forgetProgress();
	state$1.isExiting = state$1.hasExited = false;
	if (clock) ending.setGraceTime(clock.signum, void 0);
	state$1.afterReset?.();
}
/** Dies as the process would have without the exit hooks: after signal-exit's callbacks, and with no exit listener. */
function takeDefaultAction(signum, isLate) {
	if (isLate) ending.beginExit(signum);
	announceExit(toStatus({
		signum,
		code: 0
	}));
	const isSpared = exiting.tellSignalExit(nameOf(signum));
	if (isLate || !isSpared) ending.die(signum);
	reset();
}
function exit() {
	if (state$1.isExiting) return;
	state$1.isExiting = true;
	const grace = graceTime();
	const isLate = grace?.leftMs === 0;
	const forcedBy = state$1.fate?.cause === "exit" ? NO_SIGNAL : grace?.forcedBy;
	const { signum, code } = endOf(isLate);
	abortRunningStep();
	if (state$1.fate?.cause === "default action") takeDefaultAction(forcedBy || signum, isLate);
	else if (forcedBy || signum) exitBy(forcedBy || signum);
	else exitWith(code);
}
/**
* Ends the process from JavaScript when the grace time is over, so that exit listeners run. If JavaScript is stuck,
* native code ends the process instead.
*/
function watchClock() {
	state$1.cancelTimer?.();
	const grace = state$1.clock && graceTime();
	if (grace?.leftMs === 0) exit();
	else if (grace) state$1.cancelTimer = startTimer(watchClock, grace.leftMs);
}
/** Starts a grace time whose end gives up on the steps, but does not end the process. */
function startSoftClock({ ms }) {
	state$1.softEnd = ms === INT_MAX ? void 0 : now$2() + ms;
}
/** Has the back end enforce `plan`, from `elapsedMs` ago. A grace time that is running keeps its start. */
function startClock(signum, plan, elapsedMs = 0) {
	if (!isOwner()) {
		startSoftClock(plan);
		return;
	}
	state$1.softEnd = void 0;
	ending.setGraceTime(signum, plan);
	ending.startGraceTime(signum, elapsedMs);
	state$1.clock = {
		signum,
		plan
	};
	state$1.cancelTimer?.();
	state$1.cancelTimer = startTimer(watchClock, graceTime()?.leftMs ?? 0);
}
function hasStepsLeft() {
	return state$1.waiting.size > 0 || state$1.includesHooks && hooks.size > 0;
}
/** Returns the newest cleanup that is waiting, or after those the newest hook. */
function takeStep() {
	while (hasStepsLeft()) {
		if (state$1.queue.length === 0) state$1.queue = [...hooks];
		const step = state$1.queue.pop();
		if (step.kind === "exit hook") {
			if (!removeHook(step)) continue;
			state$1.hasReachedHooks = true;
			return step;
		}
		if (!state$1.waiting.delete(step)) continue;
		if (state$1.softEnd === void 0 || now$2() < state$1.softEnd) return step;
		state$1.result.timedOut.push(labelOf(step));
	}
}
/** Waits until the program's own listeners have received the signal, since quick steps can finish before that. */
async function letListenersHear(signum) {
	for (let tries = 0; tries < 500 && ending.isOnItsWay?.(signum); tries++) await delay(1);
}
async function prepareToEnd() {
	if (state$1.info) await letListenersHear(state$1.info.signum);
	if (!state$1.fate) return;
	if (ending.beforeDeath) await ending.beforeDeath();
	const output = lifecycle.finishOutput();
	await (isForHooks() ? Promise.race([output, delay(HOOK_OUTPUT_MS)]) : output);
}
/**
* Yielding after a step lets the signal's other handlers run. But a watcher may not come back for the remaining steps,
* and `process.exit` must not return for hooks that are synchronous.
*/
function mayYield() {
	return state$1.fate?.cause !== "exit" && !lifecycle.mayReloadAtOnce();
}
async function takeSteps(run) {
	do {
		for (let step = takeStep(); step; step = takeStep()) {
			const work = perform(step);
			if (work || mayYield()) await work;
			if (state$1.run !== run) return;
			if (state$1.clock && hasStepsLeft() && graceTime()?.leftMs === 0) exit();
		}
		await prepareToEnd();
		if (state$1.run !== run) return;
	} while (hasStepsLeft());
	if (state$1.fate || state$1.clock && graceTime()?.leftMs === 0) exit();
	if (state$1.run !== run) return;
	for (const { includes, info } of state$1.selections) if (info) {
		for (const cleanup of cleanups) if (includes(cleanup)) cleanup.close();
	}
	reset();
}
/** Takes the steps, unless that has begun already. The promise resolves if this run ends and the process does not. */
function proceed() {
	if (state$1.fate) {
		state$1.includesHooks = true;
		exiting.ignoreOutputErrors();
	}
	publishProgress();
	if (state$1.run) return state$1.run.done ?? Promise.resolve().then(proceed);
	const run = {};
	const release = isOwner() ? keepAlive() : holdEventLoop();
	state$1.run = run;
	run.done = takeSteps(run).finally(release);
	return run.done;
}

// src/toolkit/shutdown/exits.ts
/** Calls the cleanups of a signal whose handlers have yet to run, until one returns a promise. Returns that cleanup. */
function runSynchronously() {
	const caught = state$1.run ? void 0 : graceTime()?.signum;
	const [info] = caught ? undelivered(setOf([caught])) : [];
	if (!info) return void 0;
	select$1({
		includes: ({ signals }) => has(signals, info.signum),
		info
	});
	for (let next = state$1.queue.pop(); next; next = state$1.queue.pop()) try {
		if (next.kind !== "cleanup" || !state$1.waiting.delete(next)) continue;
		if (isThenable(callCleanup(next, new AbortController().signal))) return next;
		next.dropReset();
	} catch (error) {
		exiting.printError(error);
	}
}
/**
* Runs what cleanups it can, and reports the others. The exit can come during a shutdown, or from a listener that
* receives the signal before sigwire does. Returns whether a cleanup is left undone.
*/
function cutCleanupsShort() {
	if (isCalledByStep() && state$1.running?.step.kind === "cleanup") state$1.running.step.dropReset();
	const cut = runSynchronously() ?? (isCalledByStep() ? void 0 : state$1.running?.step);
	const skipped = state$1.waiting.size;
	if (skipped > 0) exiting.printError(`sigwire: the program exited before ${skipped} of its cleanups had run`);
	if (cut?.kind === "cleanup") exiting.printError(`sigwire: the program exited in the middle of ${describeStep(cut)}`);
	abandonCleanups();
	return skipped > 0 || cut?.kind === "cleanup";
}
/**
* Without the exit hooks, the process may have ended before this exit. If so, this makes it end in that way, and
* returns that status.
*/
function keepEarlierEnd(isUnload) {
	const caught = undeliveredForHooks();
	const isUndelivered = caught !== NO_SIGNAL;
	if (!isUndelivered && !(state$1.fate && state$1.hasReachedHooks && !isCalledByStep())) return void 0;
	if (isUnload && ending.mayBeReloading?.()) return void 0;
	const end = isUndelivered ? {
		signum: caught,
		code: 0
	} : endOf(false);
	const status = toStatus(end);
	if (isUndelivered || state$1.fate?.cause === "default action") {
		callHooksNow(status);
		takeDefaultAction(end.signum, false);
	} else if (status.signal === null) setExitCode(end.code);
	else ending.beginExit(end.signum);
	return status;
}
/**
* Is called as early as possible in every exit, and perhaps more than once. `isUnload` says that a watcher, and not
* the program, may have caused it.
*/
function beforeExit(given, isUnload = false) {
	if (state$1.hasExited) return;
	state$1.hasExited = true;
	const status = state$1.isExiting ? void 0 : keepEarlierEnd(isUnload);
	if (!state$1.isExiting && !status && cutCleanupsShort() && given.signal === null) ending.beginExit(NO_SIGNAL);
	callHooksNow(status ?? given);
}
/** Call this once. */
function watchExits() {
	beforeOwnExit(beforeExit);
	lifecycle.onTeardown(() => beforeExit({
		code: currentExitCode(),
		signal: null
	}, true));
}

// src/toolkit/shutdown/causes.ts
const watching = /* @__PURE__ */ shared("shutdown.watching", {
	watchesEnd: false,
	stopRescuing: void 0
});
function isMeantToBeIgnored(signum) {
	return getsignal(signum) === SIG_IGN && !catching.isIgnoredByRuntime?.(signum);
}
function deathBy(cause, signum) {
	return {
		cause,
		signum,
		code: () => 1
	};
}
/**
* Subscribes for good to the signals of all cleanups and to `more`, so that a further signal does not get its default
* action even if a cleanup closes its own subscription.
*/
function holdSignals(more = 0n) {
	const signals = [...cleanups].reduce((all, cleanup) => all | cleanup.signals, more) & ~state$1.heldSignals;
	state$1.heldSignals |= signals;
	for (const signum of members(signals)) ending.setGraceTime(signum, createPlan("cleanups", optionsForSignal(signum), signum));
	subscribe(signals, "onShutdown()", watchClock);
}
/** Handles the signals of every `onShutdown` subscription. */
function onShutdownSignal(signum, info) {
	if (state$1.info || state$1.fate?.cause === "exit") return;
	state$1.info = info;
	const includes = ({ signals }) => has(signals, signum);
	select$1({
		includes,
		info
	});
	if (state$1.fate?.cause !== "request") {
		const exitCode = exitCodeOf([...cleanups].filter(includes));
		const code = (hasFailed) => hasFailed ? 1 : exitCode || currentExitCode();
		state$1.fate = {
			cause: "signal",
			signum: exitCode === void 0 ? signum : NO_SIGNAL,
			code
		};
		holdSignals();
		startClock(signum, planForSignal(signum) ?? createPlan("cleanups", void 0, signum));
	}
	proceed();
}
/** Runs the exit hooks before a signal that nobody handles. As it would without them, it cuts any cleanups short. */
function onUnhandledSignal(info) {
	if (isForHooks() && state$1.clock?.signum !== NO_SIGNAL) return;
	abandonCleanups();
	state$1.info = info;
	state$1.fate = deathBy("default action", info.signum);
	startClock(info.signum, planForHooks(info.signum));
	proceed();
}
/** Does the work of `shutdown()`. `info` is what the cleanups receive. */
async function onRequest(info, exits, exitCode, reason) {
	if (hasFate()) return new Promise(() => {});
	if (!state$1.selections.some((selection) => selection.info)) {
		state$1.reason = reason;
		select$1({
			includes: ({ runsOnRequest }) => runsOnRequest,
			info
		});
	}
	const plan = createPlan("request", optionsForGroup(state$1.waiting) ?? optionsForHooks());
	if (exits) {
		const code = (hasFailed) => (exitCode ?? currentExitCode()) || Number(hasFailed);
		state$1.fate = {
			cause: "request",
			signum: NO_SIGNAL,
			code
		};
		startClock(NO_SIGNAL, plan);
		holdSignals(setOf([SIGINT, SIGTERM].filter((signum) => !isMeantToBeIgnored(signum))));
	} else if (!state$1.run) startSoftClock(plan);
	watchCauses();
	await proceed();
	if (hasFate()) return new Promise(() => {});
}
function isAlwaysDue(cleanup) {
	return cleanup.always && !state$1.called.has(cleanup);
}
/** Returns whether cleanups are running, or would run if the program ended without a signal. */
function hasCleanupsToRun() {
	return state$1.run !== void 0 || [...cleanups].some(isAlwaysDue);
}
function beginWithoutSignal() {
	select$1({
		includes: ({ always }) => always,
		info: void 0
	});
	const options = optionsForGroup(state$1.waiting);
	const isForCleanups = options !== void 0 || state$1.run !== void 0;
	if (!state$1.clock) startClock(NO_SIGNAL, isForCleanups ? createPlan("cleanups", options) : planForHooks(NO_SIGNAL));
	proceed();
}
/** Runs the cleanups with `always` and the hooks, and dies by the signal. A shutdown in progress continues instead. */
function shutDownBy(signum) {
	if (isDoomed()) return;
	if (!hasCleanupsToRun() && hooks.size === 0) exitBy(signum);
	state$1.fate = deathBy("failure", signum);
	beginWithoutSignal();
}
/** Prints an uncaught error, and begins a shutdown unless one is in progress. */
function shutDownAfter(error) {
	if (undeliveredForHooks() !== NO_SIGNAL) return;
	exiting.ignoreOutputErrors();
	exiting.printError(error);
	state$1.error ??= error;
	if (isDoomed()) return;
	state$1.hasFailed = true;
	state$1.fate = deathBy("failure", error instanceof KeyboardInterrupt ? error.signum : NO_SIGNAL);
	beginWithoutSignal();
}
/** Takes over an uncaught error that would otherwise keep cleanups or hooks from being awaited. */
function rescue(error, isFatal) {
	const hasWork = hasCleanupsToRun() || hooks.size > 0 && !doesTestRunnerWantErrors();
	return isDoomed() || isFatal && hasWork ? () => shutDownAfter(error) : void 0;
}
function onNaturalEnd() {
	if (isDoomed() || ![...cleanups].some(isAlwaysDue)) return false;
	beginWithoutSignal();
	return true;
}
/** Listens for the causes other than signals while that is needed. Call this after adding or removing a step. */
function watchCauses() {
	if (!watching.watchesEnd) {
		watching.watchesEnd = true;
		lifecycle.onNaturalEnd(onNaturalEnd);
		watchExits();
	}
	if (cleanups.size > 0 || hooks.size > 0 || state$1.run || state$1.fate) watching.stopRescuing ??= lifecycle.rescueErrors(rescue);
	else {
		watching.stopRescuing?.();
		watching.stopRescuing = void 0;
	}
}

// src/toolkit/exit-on-broken-pipe.ts
const otherVersion$11 = /* @__PURE__ */ offer({ exitOnBrokenPipe });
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
	if (otherVersion$11.exitOnBrokenPipe) return otherVersion$11.exitOnBrokenPipe();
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
const otherVersion$10 = /* @__PURE__ */ offer({ flag });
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
	if (otherVersion$10.flag) return otherVersion$10.flag(signals);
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
function watch$1(fn, signals, timeoutMs) {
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
		return watch$1(fn, signals, timeoutMs);
	} finally {
		state.isWatching = false;
	}
}

// src/toolkit/interruptible.ts
const otherVersion$9 = /* @__PURE__ */ offer({ interruptible });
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
	if (otherVersion$9.interruptible) return otherVersion$9.interruptible(fn, options);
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
const otherVersion$8 = /* @__PURE__ */ offer({ on });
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
	if (otherVersion$8.on) return otherVersion$8.on(signals, handler, options);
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

// src/toolkit/shutdown/waiting-exit.ts
const waiting = /* @__PURE__ */ shared("shutdown.waiting exit", {
	/** The last signal that was left to others. */
	arrival: void 0,
	stopIntercepting: void 0
});
function makesExitWait(signum) {
	return signum === SIGINT || signum === SIGTERM;
}
function noteLeftToOthers(signum) {
	if (makesExitWait(signum)) waiting.arrival = {
		signum,
		at: now$2()
	};
}
function isHookRunning() {
	return state$1.running?.step.kind === "exit hook";
}
function mayWait(isHandledByOthers) {
	if (state$1.hasExited || state$1.isExiting) return false;
	if (isHookRunning() ? isCalledByStep() : hooks.size === 0) return false;
	if (undeliveredForHooks() !== NO_SIGNAL) return false;
	for (const { signum } of undelivered(setOf([SIGINT, SIGTERM].filter(isHandledByOthers)))) noteLeftToOthers(signum);
	if (!waiting.arrival) return false;
	const { ms } = planForHooks(NO_SIGNAL);
	return state$1.hasReachedHooks || ms === INT_MAX || now$2() - waiting.arrival.at < ms;
}
/** Begins to run the hooks, and returns whether one of them has to be awaited. */
function beginToWait() {
	if (state$1.fate && (state$1.hasReachedHooks || isForHooks())) return true;
	const { signum, at } = waiting.arrival;
	const code = currentExitCode();
	cutCleanupsShort();
	state$1.fate = {
		cause: "exit",
		signum: NO_SIGNAL,
		code: () => code
	};
	const caught = graceTime()?.signum;
	if (caught === void 0) startClock(signum, planForHooks(signum), Math.floor(now$2() - at));
	else if (!state$1.clock) startClock(caught, planForSignal(caught) ?? planForHooks(caught));
	proceed();
	return isHookRunning();
}
function startInterceptingExit(isHandledByOthers) {
	waiting.stopIntercepting ??= interceptExit(() => mayWait(isHandledByOthers), beginToWait);
}
function stopInterceptingExit() {
	waiting.stopIntercepting?.();
	waiting.stopIntercepting = void 0;
}

// src/toolkit/shutdown/hook-signals.ts
const watch = /* @__PURE__ */ shared("shutdown.hook signals", {
	/** The signals that the hooks can run for. It is empty until the first hook has been registered. */
	signals: 0n,
	/** The signals that somebody listened to when that was last checked. */
	listened: 0n,
	/** The signals that have lost such a listener since the last microtask. */
	justLeft: 0n,
	/** The signals that somebody has ever listened to. */
	everListened: 0n
});
function whoListens(signum) {
	if (!catching.hasListeners(signum)) return "nobody";
	return onlySignalExitListens(nameOf(signum)) && !isDroppedAsInit(signum) ? "signal-exit" : "somebody";
}
/** Returns whether the signal has arrived at a time when only the hooks kept it from killing the process. */
function isCaughtForHooks(signum) {
	return has(state$1.hookSignals, signum) && graceTime()?.signum === signum;
}
function isHandledByOthers(signum) {
	return subscribersOf(signum).length > 0 || has(watch.listened | watch.justLeft, signum);
}
function isHidden(name) {
	const signum = Signals[name];
	if (signum === void 0 || !observerOf(signum) || subscribersOf(signum).length > 0) return false;
	if (has(watch.listened | watch.justLeft, signum)) return true;
	return has(watch.everListened, signum) && !onlySignalExitListens(name);
}
function setHookSignal(signum, isWanted) {
	state$1.hookSignals = isWanted ? state$1.hookSignals | bit(signum) : state$1.hookSignals & ~bit(signum);
	updatePlans(bit(signum));
}
function reviewObserved(signum) {
	const listening = whoListens(signum);
	const hasSubscribers = subscribersOf(signum).length > 0;
	watch.listened = listening === "somebody" ? watch.listened | bit(signum) : watch.listened & ~bit(signum);
	const isDeadly = listening === "nobody" && !hasSubscribers && !isDroppedAsInit(signum);
	const mayBeLate = has(watch.justLeft, signum) && !supportsFeature("native");
	setHookSignal(signum, isDeadly && !mayBeLate || isCaughtForHooks(signum));
	if (makesExitWait(signum) && isHandledByOthers(signum)) startInterceptingExit(isHandledByOthers);
	if (watch.everListened === 0n && watch.listened !== 0n) hidePlaceholders(isHidden);
	watch.everListened |= watch.listened;
}
/** Call this when the hooks have changed, or anything else that decides what `signals` do. */
function reviewSignals(signals = watch.signals) {
	const hasHooks = hooks.size > 0 || state$1.hasReachedHooks;
	let observed = 0n;
	let changed = 0n;
	for (const signum of members(signals & watch.signals)) {
		const isWanted = hasHooks && !isMeantToBeIgnored(signum);
		if (isWanted) observed |= bit(signum);
		if (isWanted !== (observerOf(signum) !== void 0)) changed |= bit(signum);
		else if (isWanted) reviewObserved(signum);
		else if (has(state$1.hookSignals, signum)) setHookSignal(signum, false);
	}
	if (changed !== 0n) setObserved(changed, observed);
	if (!hasHooks) stopInterceptingExit();
}
function onListenerRemoved(signum) {
	if (!has(watch.listened, signum)) return;
	queue.settle(signum);
	watch.justLeft |= bit(signum);
	defer(() => {
		watch.justLeft &= ~bit(signum);
		if (!supportsFeature("native") && undelivered(bit(signum)).some(({ pid }) => pid === void 0)) queue.settle(signum);
		reviewSignals(bit(signum));
	});
}
function onListenerChange(name, isAdding) {
	for (const signum of members(watch.signals)) {
		if (name !== void 0 && Signals[name] !== signum || !observerOf(signum)) continue;
		if (isAdding) {
			if (!isCaughtForHooks(signum)) setHookSignal(signum, false);
			defer(() => reviewSignals(bit(signum)));
		} else {
			onListenerRemoved(signum);
			reviewObserved(signum);
		}
	}
}
function onSignal(info, isTaken) {
	const { signum } = info;
	const isTheirs = !isCaughtForHooks(signum) && (isTaken || whoListens(signum) === "somebody");
	const isDeadly = !isTheirs && !isDroppedAsInit(signum);
	if (isTheirs) noteLeftToOthers(signum);
	if (isTheirs) ending.watchOwnSignals?.();
	if (isTheirs) defer(() => reviewSignals(bit(signum)));
	if (isDeadly) onUnhandledSignal(info);
	if (state$1.run) watchClock();
	return isDeadly;
}
/** Without the hooks, an emit that finds no listener would do nothing. Bun's watcher emits SIGTERM before a reload. */
function ignoresEmit(signum) {
	return has(state$1.hookSignals, signum) && !lifecycle.mayReloadAtOnce();
}
/** Call this on the main thread, once it has been set up to handle signals. */
function watchSignalsForHooks() {
	if (watch.signals !== 0n) return;
	watch.signals = toSet(exitSignals);
	setObserver({
		onSignal,
		onChange: reviewSignals,
		ignoresEmit
	});
	watchOtherListeners(onListenerChange);
	state$1.afterReset = reviewSignals;
}

// src/toolkit/on-exit.ts
const otherVersion$7 = /* @__PURE__ */ offer({ onExit });
/** After the hooks of a natural end, the work that they have left behind can keep the process alive this long. */
const LEFTOVERS_MS = 100;
const setUp = /* @__PURE__ */ shared("exit hooks", {
	watchesEnd: false,
	watchesSignals: false,
	hasWarned: false
});
/** If the end is not certain, work that is left after the hooks may be the program's own, and must not be cut off. */
async function runAtNaturalEnd(isCertain) {
	state$1.includesHooks = true;
	startClock(NO_SIGNAL, planForHooks(NO_SIGNAL));
	const { result } = state$1;
	await proceed();
	const exit = () => lifecycle.finishOutput().then(() => isDoomed() || exiting.exitNormally(currentExitCode()));
	if (isCertain || result.timedOut.length > 0) startTimer(exit, LEFTOVERS_MS);
}
function watchEnd() {
	if (setUp.watchesEnd) return;
	setUp.watchesEnd = true;
	onLastTurn(() => hooks.size > 0, () => isDoomed() || hasCleanupsToRun(), runAtNaturalEnd);
	beforeExitListeners((code, isUnload) => beforeExit({
		code,
		signal: null
	}, isUnload));
	if (isMainThread$1()) return;
	lifecycle.onFatalError((error) => {
		state$1.error = error;
	});
}
/** A library must not fail for this, so the hooks do without signals if the back end cannot be set up. */
function watchSignals() {
	if (setUp.watchesSignals || !isMainThread$1()) return;
	try {
		becomeOwner("onExit()");
		ending.prepareGraceTime();
		watchSignalsForHooks();
		setUp.watchesSignals = true;
	} catch (error) {
		if (!setUp.hasWarned) warn(`exit hooks will not run for a signal. ${error.message}`);
		setUp.hasWarned = true;
	}
}
function applyHooks() {
	if (!setUp.watchesSignals) return;
	watchCauses();
	reviewSignals();
}
/**
* Registers `hook` to run once when the process is ending: by itself, by `process.exit`, after an uncaught error, after
* the cleanups of a shutdown, or by a SIGINT, SIGTERM, SIGHUP or SIGQUIT that nobody handles. It never changes whether
* or how the process ends, so a library can call it anywhere. Hooks run newest first, and are awaited.
*
* In `process.exit`, hooks are called and not awaited. The exception is a call within `graceMs` of a SIGINT or SIGTERM
* that other code handled. If a hook returns a promise then, `process.exit` returns, and the process exits afterwards.
*
* @example
* ```ts
* import { mkdtemp, rm } from "node:fs/promises";
* import { tmpdir } from "node:os";
* import { onExit } from "sigwire";
* const folder = await mkdtemp(`${tmpdir()}/job-`);
* onExit(() => rm(folder, { recursive: true }), { name: "remove the job's folder" });
* ```
*/
function onExit(hook, options = {}) {
	if (!isRuntime()) return subscription(() => {});
	if (otherVersion$7.onExit) return otherVersion$7.onExit(hook, options);
	callable(hook, "The hook");
	const registered = {
		...createStep("exit hook", hook, optionsObject(options), onExit),
		call: hook,
		force: true,
		exitCode: void 0
	};
	watchSignals();
	watchEnd();
	addHook(registered);
	if (state$1.hasReachedHooks) state$1.queue.push(registered);
	applyHooks();
	return subscription(() => {
		if (removeHook(registered)) applyHooks();
	});
}

// src/toolkit/shutdown/terminal-reset.ts
/** The back end has room for this many bytes. */
const MAX_BYTES = 4096;
/** For each text, the number of cleanups that have it. The oldest text is first. */
const users = /* @__PURE__ */ shared("shutdown.terminal resets", /* @__PURE__ */ new Map());
function encode(texts) {
	return new TextEncoder().encode([...texts].reverse().join(""));
}
function checkTerminalReset(value) {
	const text = string(value, "terminalReset");
	if (text !== "" && !users.has(text) && encode([...users.keys(), text]).length > MAX_BYTES) throw new RangeError(`The terminalReset texts of all cleanups together can have at most ${MAX_BYTES} bytes.`);
	return text;
}
function count$1(text, step) {
	const total = (users.get(text) ?? 0) + step;
	if (total === 0) users.delete(text);
	else users.set(text, total);
	ending.setTerminalReset(encode(users.keys()));
}
/** Returns a function that withdraws the text. */
function addTerminalReset(text) {
	if (text === "") return () => {};
	count$1(text, 1);
	return once(() => count$1(text, -1));
}

// src/toolkit/shutdown.ts
const otherVersion$6 = /* @__PURE__ */ offer({ shutdown });
/**
* Shuts the program down without a signal. It awaits the cleanups that SIGTERM would run and those with `always`, and
* then the exit hooks. It writes the output that is queued, and exits, so the promise never settles. A second call joins
* the first, and the first signal that comes afterwards forces nothing.
*
* With `exit: false`, it only runs the cleanups and closes their subscriptions. The process goes on.
*
* @example
* ```ts
* import { onShutdown, shutdown } from "sigwire";
* onShutdown((_, { reason }) => console.log(`closing: ${reason}`));
* await shutdown({ reason: "the work is done" });
* ```
*/
async function shutdown(options = {}) {
	if (otherVersion$6.shutdown) return otherVersion$6.shutdown(options);
	const { exitCode, reason, exit = true } = optionsObject(options);
	const code = exitCode === void 0 ? void 0 : integer(exitCode, "exitCode", 0, 255);
	boolean(exit, "exit");
	becomeOwner("shutdown()");
	ending.prepareGraceTime();
	const info = {
		signum: SIGTERM,
		name: "SIGTERM",
		code: 0,
		cause: "SI_USER",
		errno: 0,
		...selfAsSender()
	};
	const { result } = state$1;
	await onRequest(info, exit, code, reason);
	return result;
}

// src/toolkit/on-shutdown.ts
const otherVersion$5 = /* @__PURE__ */ offer({
	onShutdown,
	shutdown
});
/**
* Registers `cleanup` to run when a signal asks the process to terminate. sigwire awaits the cleanups one by one,
* newest first, runs the exit listeners, and then terminates the process by that signal. If a cleanup throws, the error
* is printed and the remaining cleanups still run.
*
* When the grace time runs out or a second Ctrl-C arrives, the process ends even if JavaScript is stuck. A signal that
* the program or its parent has set to be ignored, as `nohup` does with SIGHUP, stays ignored.
*
* This is for the program that owns the process. A library, or code under a framework, should use `onExit`.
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
	if (otherVersion$5.onShutdown) return otherVersion$5.onShutdown(cleanup, options);
	callable(cleanup, "The cleanup");
	const { signals: given = ending.shutdownSignals, force = true, exitCode, always = false } = optionsObject(options);
	const wanted = toPortableSet(given);
	const settings = {
		...createStep("cleanup", cleanup, options, onShutdown),
		force: boolean(force, "force"),
		exitCode: exitCode === void 0 ? void 0 : integer(exitCode, "exitCode", 0, 255),
		always: boolean(always, "always")
	};
	const terminalReset = checkTerminalReset(options.terminalReset === void 0 ? "" : options.terminalReset);
	prepareSubscription(wanted, "onShutdown()");
	members(wanted).forEach(requireDeadly);
	ending.prepareGraceTime();
	const signals = setOf(members(wanted).filter((signum) => !isMeantToBeIgnored(signum)));
	const result = subscription(() => {
		removeCleanup(registered);
		registered.dropReset();
		if (state$1.waiting.delete(registered)) publishProgress();
		unsubscribe();
		updatePlans(signals);
		watchCauses();
	});
	const registered = {
		...settings,
		call: cleanup,
		signals,
		runsOnRequest: settings.always || has(wanted, SIGTERM),
		dropReset: addTerminalReset(terminalReset),
		close: result.close
	};
	addCleanup(registered);
	updatePlans(signals);
	watchCauses();
	const unsubscribe = subscribe(signals, "onShutdown()", onShutdownSignal);
	admit(registered);
	return result;
}

// src/toolkit/on-suspend.ts
const otherVersion$4 = /* @__PURE__ */ offer({ onSuspend });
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
	if (otherVersion$4.onSuspend) return otherVersion$4.onSuspend(hooks);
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

// src/toolkit/print-stack-on.ts
const otherVersion$3 = /* @__PURE__ */ offer({ printStackOn });
/** How long a program that is about to end stays alive, so that another thread can write the report. */
const WRITE_MS = 50;
const printing = /* @__PURE__ */ shared("stack printing", {
	/** For each signal, the number of open subscriptions. */
	users: [],
	isAnswering: false
});
function count(signals, step) {
	for (const signum of members(signals)) printing.users[signum] = (printing.users[signum] ?? 0) + step;
	reporting.setSignals(setOf(printing.users.flatMap((users, signum) => users > 0 ? [signum] : [])));
}
/** A busy loop can run handlers too, through `checkSignals`. Only a timer proves that the event loop turns. */
function answer() {
	if (printing.isAnswering) return;
	printing.isAnswering = true;
	const release = keepAlive();
	startTimer(() => {
		printing.isAnswering = false;
		reporting.noteIdle();
		startTimer(release, WRITE_MS);
	}, 0);
}
/**
* Prints to stderr what JavaScript is doing each time that one of `signals` arrives, and lets the program go on. If
* `supports.stacks` is true, that is the stack of the running code, even if it never yields. Otherwise, it is whether
* JavaScript is busy or idle.
*
* @example
* ```ts
* import { printStackOn } from "sigwire";
* printStackOn("SIGQUIT"); // Ctrl-\ now shows where the program is stuck
* ```
*/
function printStackOn(signals) {
	if (otherVersion$3.printStackOn) return otherVersion$3.printStackOn(signals);
	const set = toPortableSet(signals);
	prepareSubscription(set, "printStackOn()");
	ending.prepareGraceTime();
	count(set, 1);
	const unsubscribe = subscribe(set, "printStackOn()", answer, (due) => due.length > 0 && answer());
	return subscription(() => {
		unsubscribe();
		count(set, -1);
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
		waiting$1.sleep(left(), mustNotSleep);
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

export { CTRL_BREAK_EVENT, CTRL_C_EVENT, ITIMER_PROF, ITIMER_REAL, ITIMER_VIRTUAL, ItimerError, KeyboardInterrupt, NSIG, OSError, SFD_CLOEXEC, SFD_NONBLOCK, SIGABRT, SIGALRM, SIGBREAK, SIGBUS, SIGCHLD, SIGCLD, SIGCONT, SIGEMT, SIGFPE, SIGHUP, SIGILL, SIGINFO, SIGINT, SIGIO, SIGIOT, SIGKILL, SIGPIPE, SIGPOLL, SIGPROF, SIGPWR, SIGQUIT, SIGRTMAX, SIGRTMIN, SIGSEGV, SIGSTKFLT, SIGSTOP, SIGSYS, SIGTERM, SIGTRAP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGUSR1, SIGUSR2, SIGVTALRM, SIGWINCH, SIGXCPU, SIGXFSZ, SIG_BLOCK, SIG_DFL, SIG_IGN, SIG_SETMASK, SIG_UNBLOCK, SignalError, Signals, UnsupportedError, abortOn, alarm, blocked, checkSignals, close, defaultIntHandler, dieBy, exitAs, exitOnBrokenPipe, flag, getitimer, getsignal, installDefaultHandlers, interruptible, kill, mkfifo, on, onExit, onParentDeath, onShutdown, onSuspend, open, parseSignal, pause, pidfdOpen, pidfdSendSignal, pipe, printStackOn, pthreadKill, pthreadSelf, pthreadSigmask, raiseSignal, read, readSignalfd, reapOrphans, select, setWakeupFd, setitimer, shutdown, siginterrupt, signal, signalName, signalfd, sigpending, sigprocmask, sigqueue, sigtimedwait, sigwait, sigwaitinfo, sleep, stream, strsignal, supervise, supports, validSignals, waitFor, write };