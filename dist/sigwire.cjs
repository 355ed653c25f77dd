"use strict";

// ffi/base/shared.ts
const LAYOUT_VERSION = 3;
const KEY = Symbol.for(`sigwire.v${LAYOUT_VERSION}`);
const states = Reflect.get(globalThis, KEY) ?? /* @__PURE__ */ new Map();
Object.defineProperty(globalThis, KEY, { value: states });
/* @__NO_SIDE_EFFECTS__ */
function shared(name, initial) {
	if (!states.has(name)) states.set(name, initial);
	return states.get(name);
}

// ffi/base/ring.ts
const DUE = 0;
const state$27 = /* @__PURE__ */ shared("queue", {
	words: /* @__PURE__ */ new Int32Array(32),
	settledUntil: []
});
function openQueue(words) {
	state$27.words = words;
}
function isDue$1() {
	return Atomics.load(state$27.words, DUE) !== 0;
}
function isBefore(position, other) {
	return (position - other | 0) < 0;
}
function createQueue({ WORD, LIMIT, stopWord, wordsPerRecord }, system) {
	const { due, head, tail, ring } = WORD;
	const lastSlot = LIMIT.RING_SIZE - 1;
	const recordAt = (position) => ring + (position & lastSlot) * wordsPerRecord;
	const start = () => state$27.words[tail];
	const end = () => Atomics.load(state$27.words, head);
	function refreshDue() {
		Atomics.store(state$27.words, due, 0);
		if (end() !== start()) Atomics.store(state$27.words, due, 1);
	}
	function take() {
		const { words } = state$27;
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
		isBeingStopped: () => Atomics.load(state$27.words, stopWord) !== 0,
		start,
		end,
		peek: (position) => system.decode(state$27.words, recordAt(position)),
		take,
		refreshDue,
		markDue: () => void Atomics.store(state$27.words, due, 1),
		wake: system.wake,
		finishRound: (ranHandlers) => system.finishRound(state$27.words, ranHandlers),
		hasBacklog: () => system.hasBacklog(state$27.words),
		inject: system.inject,
		sendBack: (position) => system.sendBack(state$27.words, recordAt(position)),
		settle(signum) {
			state$27.settledUntil[signum] = end();
		},
		isSettled: (signum, position) => isBefore(position, state$27.settledUntil[signum] ?? position)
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
const os = isDeno ? Deno.build.os.replace("windows", "win32") : globalThis.process?.platform ?? "unknown";
const arch = isDeno ? Deno.build.arch.replace("x86_64", "x64").replace("aarch64", "arm64") : globalThis.process?.arch ?? "unknown";
const isSupported = runtime !== "unknown" && [
	"linux",
	"darwin",
	"win32"
].includes(os) && ["x64", "arm64"].includes(arch);
function findLoader() {
	return process.getBuiltinModule ?? Reflect.get(globalThis, Symbol.for("sigwire.require"));
}
function hasBuiltins() {
	return findLoader() !== void 0;
}
function builtin(name) {
	return findLoader()(`node:${name}`);
}
function isMainThread$1() {
	if (isDeno) return !("DedicatedWorkerGlobalScope" in globalThis);
	return (isBun ? Reflect.get(globalThis, "Bun") : builtin("worker_threads")).isMainThread;
}
function isRuntime() {
	return runtime !== "unknown";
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
function fingerprint(bytes) {
	return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5) >>> 0).toString(16);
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
function shorten(text) {
	return text.length > 160 ? `${text.slice(0, 80)}...${text.slice(-60)}` : text;
}
function describeCall(syscall, subject) {
	return shorten(subject === void 0 ? syscall : `${syscall} ${subject}`);
}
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
	if (runtime === "unknown") throw new UnsupportedError("sigwire needs Bun, Deno or Node, and this is none of them.");
}

// ffi/base/warn.ts
function warn(text) {
	try {
		if (isMainThread$1()) console.error(`sigwire: ${text}`);
	} catch {}
}

// ffi/base/versions.ts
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
function chooseOwner() {
	if (versions.owner) return versions.owner;
	const size = (table) => Object.keys(table).length;
	versions.owner = [...versions.tables].reduce((best, table) => size(table) > size(best) ? table : best);
	watchForOldReleases();
	return versions.owner;
}
function callsOfOtherVersion() {
	return versions.owner === own$1 ? void 0 : versions.owner;
}
function serverOf(name) {
	versions.servers[name] ??= name in chooseOwner() ? chooseOwner() : own$1;
	return versions.servers[name];
}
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
const EARLY_MS = 2;
const FALLBACK_MS = 5;
function now$2() {
	return uptime ? uptime() * 1e3 : new PerformanceMark("").startTime;
}
function throwUncaught(error) {
	queueMicrotask(() => {
		throw error;
	});
}
function defer(callback) {
	Promise.resolve().then(callback).catch(throwUncaught);
}
async function wait$1(isOver, ms) {
	await Atomics.waitAsync(isOver, 0, 0, Math.max(1, ms)).value;
}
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
function delay(ms) {
	return new Promise((resolve) => startTimer(resolve, ms));
}
function blockThread(ms) {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

// ffi/runtimes/stopping/vm.ts
const SLOT = "sigwire.watched";
const MARGIN_MS$1 = 3;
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
function attempt$3(fn) {
	try {
		return { value: fn() };
	} catch (error) {
		return { error };
	}
}
function awaitWatchdog() {
	blockThread(LONGEST_WAIT_MS);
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
	if (timeout === void 0) return attempt$3(fn);
	let outcome = { timedOut: true };
	const lastSafeEnd = now$2() + timeout - MARGIN_MS$1;
	const body = () => {
		outcome = attempt$3(fn);
		if (isDeno && now$2() > lastSafeEnd) awaitWatchdog();
	};
	if (runInVm(body, { timeout })) recover();
	return outcome;
}

// ffi/portable/lacking.ts
const state$26 = /* @__PURE__ */ shared("portable.lacking", { cause: void 0 });
const SUBJECTS = {
	masks: "A signal mask",
	timers: "A timer that sends signals",
	pidfd: "A pidfd",
	threads: "Signalling a single thread",
	descriptors: "sigwire/blocking",
	interruptBySignal: "Stopping code by a signal"
};
function setCause(cause) {
	state$26.cause = cause;
}
function refuse$1(what) {
	const { cause } = state$26;
	throw new UnsupportedError(`${what} needs sigwire's native code. ${cause?.message}`, { cause });
}
function refuseFeature(feature) {
	return refuse$1(SUBJECTS[feature] ?? `${feature}()`);
}
function lacking(what) {
	return new Proxy({}, { get: () => refuse$1(what) });
}

// ffi/base/keep-alive.ts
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
const READY = "__nodeProcessBootstrapped";
const state$25 = /* @__PURE__ */ shared("deno process", { waiting: void 0 });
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
function whenProcessExists(action) {
	if (hasProcess()) {
		action();
		return;
	}
	if (!state$25.waiting) {
		const waiting = [];
		state$25.waiting = waiting;
		watchFirstUse(() => {
			for (const next of waiting.splice(0)) next();
		});
	}
	state$25.waiting.push(action);
}

// ffi/runtimes/listeners/emitter.ts
const state$24 = /* @__PURE__ */ shared("emitter", {
	ownChanges: 0,
	ownListeners: /* @__PURE__ */ new WeakSet(),
	hasWrappers: false,
	onSilentChange: (_name, _isAdding) => {}
});
function quietly(change) {
	state$24.ownChanges++;
	try {
		return change();
	} finally {
		state$24.ownChanges--;
	}
}
function isReported(name) {
	return state$24.ownChanges === 0 && typeof name === "string" && name.startsWith("SIG");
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
function markAsOwn(listener) {
	state$24.ownListeners.add(listener);
}
function isOwnListener(listener) {
	return state$24.ownListeners.has(listener);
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
		noteSilentChange(args[0], key.startsWith("add"));
		return result;
	}
	state$24.hasWrappers = true;
	Object.defineProperty(owner, key, {
		value,
		writable: true,
		configurable: true
	});
}
function noteSilentChange(name, isAdding) {
	state$24.onSilentChange(name, isAdding);
}
function watchSilentChanges(listener) {
	state$24.onSilentChange = listener;
	return state$24.hasWrappers;
}

// ffi/runtimes/lifecycle/node-and-bun.ts
const POLL_MS$1 = 10;
function flushBoth(flush) {
	const finish = (output) => new Promise((resolve) => {
		output.once("error", () => resolve());
		flush(output, () => resolve());
	});
	return Promise.allSettled([finish(process.stdout), finish(process.stderr)]);
}
const uncaught = /* @__PURE__ */ shared("uncaught errors", { claim: void 0 });
function hasErrorHandler() {
	return process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
}
function dropClaim() {
	if (uncaught.claim) process.off("uncaughtException", uncaught.claim.listener);
	uncaught.claim = void 0;
}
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
function flushOnBun(output, done) {
	const key = Object.getOwnPropertySymbols(output).find(({ description }) => description === "kWriteStreamFastPath");
	const sink = key && Reflect.get(output, key);
	if (typeof sink?.flush === "function") Promise.resolve(sink.flush()).then(done, done);
	else output.end(done);
}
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
const MAX_EXTRA_TURNS = 8;
function onNaturalEnd$2(finish) {
	let extraTurns = 0;
	addEventListener("beforeunload", (event) => {
		if (finish() && extraTurns++ < MAX_EXTRA_TURNS) event.preventDefault();
	});
	markAsOwn(finish);
	whenProcessExists(() => process.on("beforeExit", finish));
}
function doesTestRunnerWantErrors() {
	return isDeno && Deno.test.length > 0;
}
const errors = /* @__PURE__ */ shared("deno.errors", {
	isWatching: false,
	rescue: void 0,
	laterRescues: [],
	failureListeners: []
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
const STATUS_CONTROL_C_EXIT = 0xc000013a;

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
const signals = listSignals();
const known = [];
function findNames(signum) {
	const { SIGRTMIN = 0, SIGRTMAX = 0 } = signals;
	if (signum > SIGRTMIN && signum < SIGRTMAX) return [`SIGRTMIN+${signum - SIGRTMIN}`];
	return Object.keys(signals).filter((name) => signals[name] === signum);
}
function namesOf(signum) {
	known[signum] ??= findNames(signum);
	return known[signum];
}
function nameOf$1(signum) {
	return namesOf(signum)[0] ?? `SIG${signum}`;
}
function isDeadly(signum) {
	const [name] = namesOf(signum);
	if (name === "SIGIO") return os === "linux" || os === "android";
	return name !== void 0 && !/^SIG(CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/.test(name);
}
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
const exitSignals = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	os === "win32" ? "SIGBREAK" : "SIGQUIT"
];
function isDroppedAsInit(signum) {
	return runtime === "deno" ? Deno.pid === 1 && nameOf$1(signum) === "SIGQUIT" : process.pid === 1;
}
const ignoredByRuntime = runtime === "deno" ? ["SIGPIPE"] : ["SIGPIPE", "SIGXFSZ"];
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
function addsFirstListener(name, listener) {
	const before = countSignalResources();
	listen$1(name, listener);
	return countSignalResources() !== before;
}
function hasDenoListener(name) {
	const probe = () => {};
	const isFirst = addsFirstListener(name, probe);
	unlisten(name, probe);
	return !isFirst;
}
function probeDenoListeners(name) {
	const known = listenersOf$1(name);
	if (known.hasOlder !== void 0 || known.seen.size > 0) return;
	const probe = () => {};
	if (known.ownListener) unlisten(name, known.ownListener);
	known.hasOlder = !addsFirstListener(name, probe);
	if (known.ownListener) listen$1(name, known.ownListener);
	unlisten(name, probe);
}
function othersListenOnDeno(name) {
	const { seen, hasOlder } = listenersOf$1(name);
	return seen.size > 0 || (hasOlder ?? (hasProcess() && othersListenOnProcess(name)));
}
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
function watch$4({ adding, removing }) {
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
	watch: watch$4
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
function refreshTerminalSize() {
	if (!(isDeno ? hasProcess() : othersListenOnProcess("SIGWINCH"))) return;
	for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, "_refreshSize")?.call(stream);
}

// ffi/portable/listening.ts
const state$23 = /* @__PURE__ */ shared("portable.listening", {
	handled: 0n,
	ignored: void 0,
	chosen: 0n,
	placeholders: [],
	isEmitting: false,
	onSignal: (_signum, _isReal) => {}
});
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
	state$23.ignored ??= setOf(ignoredByRuntime.map((name) => signals[name])) | ignoredByParent();
	return state$23.ignored;
}
function isHandled(signum) {
	return has(state$23.handled, signum);
}
function isIgnoredByRuntime$1(signum) {
	return ignoredByRuntime.includes(nameOf$1(signum)) && !has(state$23.chosen, signum);
}
function othersListen$1(signum) {
	return (isDeno ? othersListenOnDeno : othersListenOnProcess)(nameOf$1(signum));
}
function hasListeners$1(signum) {
	if (isDeno && os !== "win32" && state$23.placeholders[signum]) probeDenoListeners(nameOf$1(signum));
	return othersListen$1(signum);
}
function dispositionOf$2(signum) {
	const isIgnored = has(ignoredSignals$1(), signum);
	if (isIgnored && has(state$23.chosen, signum)) return 1;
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
		if (!isHandled(signum) || state$23.isEmitting) return;
		state$23.onSignal(signum, looksReal);
		showAsHandled(signum);
	};
	state$23.placeholders[signum] ??= listeners.createPlaceholder(nameOf$1(signum), onCall, true);
	install$1(state$23.placeholders[signum]);
}
function stopListening(signum) {
	state$23.placeholders[signum]?.remove();
	state$23.placeholders[signum] = void 0;
}
function update(signum) {
	if (isHandled(signum)) listen(signum);
	else if (!has(ignoredSignals$1(), signum)) stopListening(signum);
}
function showAsHandled(signum) {
	if (state$23.placeholders[signum] || !othersListen$1(signum)) return;
	listen(signum);
	defer(() => update(signum));
}
function setHandled$2(changed, handled) {
	const toggled = changed & (handled ^ state$23.handled);
	state$23.handled = handled;
	members(toggled).forEach(update);
}
function setIgnored(signum, isIgnored) {
	listen(signum);
	state$23.ignored = isIgnored ? ignoredSignals$1() | bit(signum) : ignoredSignals$1() & ~bit(signum);
	state$23.chosen |= bit(signum);
	update(signum);
}
function emitLater(signum) {
	const name = nameOf$1(signum);
	const wasHandled = isHandled(signum);
	defer(() => {
		if (!othersListen$1(signum)) return;
		if (wasHandled) showAsHandled(signum);
		state$23.isEmitting = true;
		try {
			process.emit(name, name, signum);
		} finally {
			state$23.isEmitting = false;
		}
	});
}
function removeAllListeners(signum) {
	stopListening(signum);
	quietly(() => process.removeAllListeners(nameOf$1(signum)));
}
function moveToFront(name) {
	const placeholder = state$23.placeholders[signals[name] ?? 0];
	if (!placeholder) return;
	const standIn = () => {};
	quietly(() => process.on(name, standIn));
	if (placeholder.remove()) placeholder.add();
	quietly(() => process.off(name, standIn));
}
function startListening(onSignal) {
	state$23.onSignal = onSignal;
	listeners.watch({
		adding(name) {
			if (!isDeno) defer(() => moveToFront(name));
		},
		removing(name, remove) {
			remove();
			defer(() => {
				state$23.placeholders.forEach((placeholder, signum) => {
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
function describe$4(signum) {
	const name = nameOf$1(signum);
	const realtime = /^SIGRT/.test(name) ? `Real-time signal ${signum - signals.SIGRTMIN}` : void 0;
	return DESCRIPTIONS$1[name] ?? realtime ?? name;
}
function osError$2(code, syscall, subject) {
	const errno = Reflect.get(builtin("os").constants.errno, code) ?? 0;
	const description = ([...builtin("util").getSystemErrorMap().values()].find(([name]) => name === code)?.[1] ?? "unknown error").replace(/^./, (letter) => letter.toUpperCase());
	return new OSError(`${code}: ${description}, ${describeCall(syscall, subject)}`, {
		code,
		errno,
		syscall
	});
}
function fromRuntimeError(error, syscall, subject) {
	const { code } = error;
	return typeof code === "string" && /^E[A-Z\d]+$/.test(code) ? osError$2(code, syscall, subject) : error;
}
const messages$3 = {
	describe: describe$4,
	error: osError$2
};

// ffi/runtimes/permissions.ts
function isGranted(descriptor) {
	return !isDeno || Deno.permissions.querySync(descriptor).state === "granted";
}
function isRunAllowed() {
	return isGranted({ name: "run" });
}
function isRefusedByDeno(error) {
	return isDeno && error instanceof Deno.errors.NotCapable;
}
function readVariable$1(variable) {
	if (!isDeno) return process.env[variable];
	return isGranted({
		name: "env",
		variable
	}) ? Deno.env.get(variable) : void 0;
}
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
const REPORT_MS = 1e3;
const own = /* @__PURE__ */ shared("portable.own signals", {
	isWatching: false,
	underWay: /* @__PURE__ */ new Map()
});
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
function isRunning$1(pid) {
	try {
		sendSignal(pid, 0);
		return true;
	} catch (error) {
		if (error instanceof UnsupportedError) throw error;
		return error.code !== "ESRCH";
	}
}
function maySignalSelf() {
	return !isDeno || isAtLeast(Deno.version.deno, "2.9.0") || isRunAllowed();
}

// ffi/portable/death.ts
const DEATH_MS = 1e3;
function attempt$2(step) {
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
	attempt$2(() => [process.stdout, process.stderr].find(({ isTTY }) => isTTY)?.write(reset));
}
function restoreStdio() {
	writeTerminalReset();
	attempt$2(() => lifecycle.mayBeRaw() && lifecycle.setRaw(false));
	if (isBun || isDeno) return;
	for (const name of [
		"stdin",
		"stdout",
		"stderr"
	]) attempt$2(() => Reflect.get(process[name], "_handle")?.setBlocking?.(true));
}
function closeDenoListeners() {
	const core = denoCore();
	for (const [id, kind] of Object.entries(core.resources?.() ?? {})) if (kind === "signal") core.close?.(Number(id));
}
function sendFatalSignal(signum) {
	attempt$2(() => listeners.canListen(nameOf$1(signum)) && nameOf$1(signum) !== "SIGKILL" && listen(signum));
	attempt$2(() => removeAllListeners(signum));
	if (isDeno) attempt$2(closeDenoListeners);
	sendSignal(process.pid, signum);
	blockThread(DEATH_MS);
}
function exitCodeFor(signum) {
	return os === "win32" && !isBun && /^SIG(INT|BREAK|HUP)$/.test(nameOf$1(signum)) ? STATUS_CONTROL_C_EXIT | 0 : 128 + signum;
}
function die$2(signum, exit = exitAtOnce) {
	if (!isMainThread$1()) refuse$1("Ending the process from a worker");
	callsOfOtherVersion()?.dieBy?.(signum);
	restoreStdio();
	if (os !== "win32" && process.pid !== 1 && maySignalSelf()) attempt$2(() => sendFatalSignal(signum));
	exit(exitCodeFor(signum));
	throw new Error("unreachable");
}
function exitAtOnce(code) {
	process.removeAllListeners("exit");
	if (isDeno) Deno.exit(code);
	(Reflect.get(process, "reallyExit") ?? process.exit).call(process, code);
}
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
	if (isDeno) attempt$2(() => probeDenoListeners(nameOf$1(signum)));
	return dispositionOf$2(signum) === 0;
}
function takeFormerAction(signum) {
	if (dispositionOf$2(signum) === 1) return;
	if ((os === "win32" || isDeno) && wouldKill(signum)) die$2(signum);
	if (os === "win32") emitLater(signum);
	else sendSignal(process.pid, signum);
}

// ffi/portable/grace.ts
const ECHO_WINDOW_MS = 200;
const TURN_MS = 10;
const ENDLESS_MS = 0x7fffffff;
const state$22 = /* @__PURE__ */ shared("portable.grace", {
	plans: [],
	running: void 0,
	cancelTimer: () => {}
});
function setTimeLeft(running, ms) {
	running.endsAt = ms >= ENDLESS_MS ? Number.POSITIVE_INFINITY : now$2() + ms;
	state$22.cancelTimer();
	if (ms >= ENDLESS_MS) return;
	state$22.cancelTimer = startTimer(() => {
		running.isOver = true;
	}, ms);
}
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
	const { running, plans } = state$22;
	if (!running) return true;
	if (signum === 0 || signum === running.signum) return false;
	const purpose = plans[running.signum]?.purpose;
	if (plans[signum]?.purpose === "hooks" && purpose !== "hooks") return true;
	return running.signum === 0 && purpose !== "request";
}
function applyPlan(running) {
	const ms = state$22.plans[running.signum]?.ms ?? 0;
	setTimeLeft(running, ms === ENDLESS_MS ? ms : Math.max(0, running.beganAt + ms - now$2()));
}
function start$4(signum, isFromRuntime, elapsedMs) {
	const times = {
		beganAt: now$2() - elapsedMs,
		endsAt: 0,
		isOver: false
	};
	state$22.running = {
		signum,
		isFromRuntime,
		...times,
		first: void 0,
		mayBeEcho: true,
		forcedBy: 0
	};
	applyPlan(state$22.running);
	watchOwnSignals();
	return state$22.running;
}
function startGraceTime(signum, elapsedMs) {
	if (!mayStart(signum)) return;
	const running = start$4(signum, false, elapsedMs);
	if (signum !== 0) noteFirstSignal(running, signum, false);
}
function setGraceTime$1(signum, plan) {
	const hasNewTime = plan?.ms !== state$22.plans[signum]?.ms;
	state$22.plans[signum] = plan;
	if (state$22.running?.signum !== signum) return;
	if (!plan) {
		state$22.cancelTimer();
		state$22.running = void 0;
	} else if (hasNewTime) applyPlan(state$22.running);
}
function graceTime$1() {
	if (!state$22.running) return void 0;
	const { signum, endsAt, isOver, forcedBy } = state$22.running;
	const leftMs = Math.min(Math.max(0, Math.ceil(endsAt - now$2())), ENDLESS_MS);
	return {
		signum,
		forcedBy,
		leftMs: isOver || forcedBy ? 0 : leftMs
	};
}
function noteSignal(signum, isFromRuntime) {
	const isOwn = !isFromRuntime || takeOwnSignal(signum);
	if (!state$22.plans[signum]) return;
	const running = mayStart(signum) ? start$4(signum, isFromRuntime, 0) : state$22.running;
	const { first } = running;
	if (!first) {
		noteFirstSignal(running, signum, isOwn);
		return;
	}
	const isRepeat = signum === first.signum;
	if (isRepeat && isOwn && !first.isOwn) return;
	if ((isRepeat || signum === signals.SIGINT) && !running.mayBeEcho && state$22.plans[running.signum]?.canBeForced) running.forcedBy ||= signum;
}
async function waitSinceArrival(signum, ms) {
	const { running } = state$22;
	if (running?.signum !== signum || !running.isFromRuntime || state$22.plans[signum]?.lateSignal !== signum) return;
	const waitMs = running.beganAt + ms - now$2();
	const leftMs = graceTime$1()?.leftMs;
	if (waitMs <= 0 || !leftMs) return;
	setTimeLeft(running, ENDLESS_MS);
	await delay(waitMs);
	setTimeLeft(running, Math.max(leftMs, TURN_MS));
}
function describeCut() {
	const { running, plans } = state$22;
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
const RAISED = 256;
const KILLED = 512;
const SETTLED = 1024;
const ORIGINS = {
	runtime: 0,
	raise: RAISED,
	emit: 1280,
	kill: KILLED
};
const state$21 = /* @__PURE__ */ shared("portable.queue", {
	words: /* @__PURE__ */ new Int32Array(0),
	flags: /* @__PURE__ */ new Map(),
	isWaking: false,
	lent: 0n,
	onWake: () => {}
});
function startQueue(onWake) {
	state$21.words = new Int32Array(WORD$2.ring + LIMIT$2.RING_SIZE);
	state$21.onWake = onWake;
	openQueue(state$21.words);
}
function wake() {
	state$21.words[WORD$2.due] = 1;
	if (state$21.isWaking) return;
	state$21.isWaking = true;
	defer(() => {
		state$21.isWaking = false;
		state$21.onWake();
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
	for (let index = 0; index < length; index++) if ((state$21.words[slotOf(start + index)] & SIGNUM_MASK) === signum) count++;
	return count >= LIMIT$2.QUEUE_SHARE;
}
function record$2(signum, origin) {
	if (!has(state$21.lent, signum)) {
		for (const [word, signals] of state$21.flags) if (has(signals, signum)) Atomics.store(word, 0, signum);
		noteSignal(signum, origin === "runtime");
	}
	if (isFullFor(signum)) return;
	const position = queue$3.end();
	state$21.words[slotOf(position)] = signum | ORIGINS[origin] | (othersListen$1(signum) ? SETTLED : 0);
	state$21.words[WORD$2.head] = position + 1;
	wake();
}
function setLent(signals) {
	state$21.lent = signals;
}
function watchWord$2(signals, word) {
	state$21.flags.set(word, signals);
	return () => void state$21.flags.delete(word);
}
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
	inject: (signum) => record$2(signum, "emit")
};
const layout$2 = {
	WORD: WORD$2,
	LIMIT: LIMIT$2,
	stopWord: WORD$2.stop,
	wordsPerRecord: 1
};
const queue$3 = /* @__PURE__ */ createQueue(layout$2, system$2);

// ffi/portable/sending.ts
const ARRIVAL_MS = 1e3;
const awaited$1 = /* @__PURE__ */ shared("portable.sending", /* @__PURE__ */ new Map());
function refuseRealtime(signum) {
	if (signum >= (signals.SIGRTMIN ?? Number.POSITIVE_INFINITY)) refuse$1("A real-time signal");
}
function noteArrival(signum) {
	awaited$1.get(signum)?.();
}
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
function sendToSelf(signum, origin) {
	if (isDeno && os !== "win32" && othersListen$1(signum) && maySignalSelf()) {
		sendSignal(process.pid, signum);
		awaitArrival(signum);
		return;
	}
	emitLater(signum);
	record$2(signum, origin);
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
		record$2(signum, "runtime");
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
	setLent,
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
function attempt$1(action) {
	try {
		action();
	} catch (error) {
		printError(error);
	}
}
function signalExitEmitters() {
	return [Reflect.get(globalThis, Symbol.for("signal-exit emitter")), Reflect.get(process, "__signal_exit_emitter__")];
}
function countSignalExitListeners() {
	const [version4, version3] = signalExitEmitters();
	return (version4?.count ?? 0) + (version3?.count ?? 0);
}
function tellSignalExit(signal) {
	const [version4, version3] = signalExitEmitters();
	let isSpared = false;
	attempt$1(() => {
		isSpared = version4?.emit("exit", null, signal) === true;
	});
	for (const event of ["exit", "afterexit"]) attempt$1(() => {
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
		attempt$1(() => process.exit(code));
	}
}
function ignore$1() {}
function ignoreOutputErrors() {
	attempt$1(() => {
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
const state$20 = /* @__PURE__ */ shared("portable.stdout", {
	users: 0,
	isDiverted: false
});
function divertNextLine() {
	if (state$20.isDiverted) return;
	state$20.isDiverted = true;
	let isWanted = true;
	const restores = METHODS.map((key) => {
		const original = console[key];
		const diverted = (...args) => {
			const isFirst = isWanted;
			state$20.isDiverted = isWanted = false;
			for (const restore of restores) restore();
			if (isFirst && state$20.users > 0) process.stdout.write(`${builtin("util").format(...args)}\n`);
			else original.apply(console, args);
		};
		console[key] = diverted;
		return () => {
			if (console[key] === diverted) console[key] = original;
		};
	});
}
function guardStdout$2(step) {
	state$20.users += step;
}
function isStdoutBroken() {
	if ((isBun || isDeno) && state$20.users > 0) divertNextLine();
	return false;
}

// ffi/portable/last-waits.ts
const RELOAD_MS = 600;
const FILE_CALLS_MS = 1e3;
const MARGIN_MS = 50;
async function awaitReload() {
	if (mayBeReloading()) await waitSinceArrival(signals.SIGTERM, RELOAD_MS);
}
function mayBeReloading() {
	return isDeno && graceTime$1()?.signum === signals.SIGTERM && isAtLeast(Deno.version.deno, "2.7.7") && maySignalSelf();
}
async function awaitFileCalls() {
	const end = now$2() + Math.min(FILE_CALLS_MS, (graceTime$1()?.leftMs ?? 0) - MARGIN_MS);
	while (now$2() < end && process.getActiveResourcesInfo().some((kind) => kind.startsWith("FSReq"))) await delay(1);
}
async function beforeDeath() {
	if (isDeno) await awaitReload();
	else if (runtime === "node") await awaitFileCalls();
}

// ffi/portable/ending.ts
function report(text) {
	const ignore = () => {};
	attempt$2(() => {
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

// ffi/base/relaying.ts
const LATE_SIGNAL_MS = 100;

// ffi/base/helpers.ts
const helpers = /* @__PURE__ */ shared("helpers", /* @__PURE__ */ new Set());

// ffi/base/polling.ts
const INTERVAL_MS = 200;
function watchIdentity(table, pid) {
	const identity = table?.read(pid)?.identity;
	return () => {
		try {
			const now = table?.read(pid);
			return now !== void 0 && (now.identity !== identity || now.state === "ended");
		} catch {
			return false;
		}
	};
}
function untieWhenEmpty(root, exists, untie) {
	let isTied = true;
	const end = () => {
		watch.close();
		if (isTied) untie();
		isTied = false;
	};
	const watch = pollForExit(() => !exists(root) && !exists(-root), end);
	watch.check();
	return end;
}
function pollForExit(isGone, onGone) {
	let cancel;
	const check = () => {
		cancel?.();
		cancel = startTimer(check, INTERVAL_MS);
		if (isGone()) onGone();
	};
	return {
		check,
		close: () => cancel?.()
	};
}

// ffi/runtimes/inherited.ts
const LAST_OF_LIBUV = 15;
const NO_TIME = 2 ** 52 - 1;
const O_ACCMODE = 3;
function listOnBun() {
	if (!isBun || os !== "linux") return [];
	try {
		return [...new Bun.Glob("*").scanSync({
			cwd: "/proc/self/fd",
			onlyFiles: false
		})].map(Number).filter((fd) => fd > 2 && Bun.file(fd).lastModified !== NO_TIME);
	} catch {
		return [];
	}
}
const openAtImport = /* @__PURE__ */ listOnBun();
function describe$3(fd) {
	const fs = builtin("fs");
	try {
		const flags = /flags:\s*(\d+)/.exec(fs.readFileSync(`/proc/self/fdinfo/${fd}`, "utf8"))?.[1] ?? "";
		return [{
			fd,
			target: fs.readlinkSync(`/proc/self/fd/${fd}`),
			flags: Number.parseInt(flags, 8)
		}];
	} catch {
		return [];
	}
}
function isAnonymous({ target }) {
	return target.startsWith("anon_inode:");
}
function withoutOwn(all, looksOwn) {
	const first = all.find(isAnonymous)?.fd ?? 0;
	return all.filter((one) => one.fd < first || !(isAnonymous(one) || looksOwn(one))).map(({ fd }) => fd);
}
function inheritedOnBun() {
	const { O_NONBLOCK } = builtin("fs").constants;
	return withoutOwn(openAtImport.toSorted((a, b) => a - b).flatMap(describe$3), ({ target, flags }) => target.startsWith("socket:") && (flags & O_NONBLOCK) !== 0);
}
function inheritedOnNode() {
	const all = [];
	for (let fd = 3; fd <= LAST_OF_LIBUV || all.at(-1)?.fd === fd - 1; fd++) {
		all.push(...describe$3(fd));
		if (fd > LAST_OF_LIBUV && all.some((one) => one.fd === fd && isAnonymous(one))) break;
	}
	const hasOtherEnd = ({ target, flags }) => target.startsWith("pipe:") && all.some((one) => one.target === target && (one.flags ^ flags) & O_ACCMODE);
	const inherited = withoutOwn(all, hasOtherEnd);
	const firstOwnAbove = all.find(({ fd }) => fd > LAST_OF_LIBUV && !inherited.includes(fd))?.fd ?? 16;
	return inherited.filter((fd) => fd < firstOwnAbove);
}
function inheritedDescriptors() {
	if (os !== "linux" || runtime === "deno" || process.versions.electron) return [];
	return isBun ? inheritedOnBun() : inheritedOnNode();
}

// ffi/runtimes/parent-channel.ts
function hasParentChannel() {
	return typeof process.send === "function" && process.connected;
}
function relayMessages(child) {
	let lastSent = Promise.resolve();
	const toChild = (message) => {
		try {
			child.send(message);
		} catch (error) {
			warn(`could not pass a message on to the child: ${error.message}`);
		}
	};
	process.on("message", toChild).on("disconnect", child.disconnect);
	return {
		fromChild(message) {
			if (!process.connected) return;
			lastSent = new Promise((resolve) => process.send?.(message ?? null, resolve));
		},
		async close() {
			process.off("message", toChild).off("disconnect", child.disconnect);
			await lastSent;
		}
	};
}

// ffi/portable/spawn.ts
const LAST_MESSAGES_MS = 100;
function ignore() {}
function statusFromError(error) {
	const signum = /^Invalid signal: (\d+)/.exec(error.message)?.[1];
	if (signum === void 0) throw error;
	return {
		code: null,
		signal: nameOf$1(Number(signum))
	};
}
function spawnOnDeno({ words: [program, ...args], cwd, env }, { onOutput, isDetached }) {
	const isPiped = onOutput !== void 0 || isDetached;
	const child = new Deno.Command(program, {
		args,
		...cwd !== void 0 && { cwd },
		...env && {
			env,
			clearEnv: true
		},
		...isDetached && { detached: true },
		stdin: isPiped ? "piped" : "inherit",
		stdout: onOutput ? "piped" : isPiped ? "null" : "inherit",
		stderr: isPiped ? "null" : "inherit"
	}).spawn();
	const writer = isPiped ? child.stdin.getWriter() : void 0;
	if (isDetached) child.unref();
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
function inheritedStdio() {
	const stdio = [
		"inherit",
		"inherit",
		"inherit"
	];
	for (const fd of inheritedDescriptors()) stdio[fd] = fd;
	if (hasParentChannel()) stdio[Reflect.get(process.channel ?? {}, "fd") ?? 3] = "ipc";
	return Array.from(stdio, (item) => item ?? "ignore");
}
function relayChannel(child) {
	const send = (message) => void (child.connected && child.send(message, ignore));
	const disconnect = () => void (child.connected && child.disconnect());
	const relay = relayMessages({
		send,
		disconnect
	});
	const disconnected = new Promise((resolve) => child.on("message", relay.fromChild).on("disconnect", resolve));
	return async () => {
		await Promise.race([disconnected, delay(LAST_MESSAGES_MS)]);
		disconnect();
		await relay.close();
	};
}
function spawnOnNode({ words: [program, ...args], cwd, env }, { onOutput, isDetached }) {
	const stdio = onOutput || isDetached ? [
		"pipe",
		onOutput ? "pipe" : "ignore",
		"ignore"
	] : inheritedStdio();
	const child = builtin("child_process").spawn(program, args, {
		cwd,
		env,
		stdio,
		detached: isDetached ?? false
	});
	if (onOutput) child.stdout?.setEncoding("latin1").on("data", onOutput);
	child.stdin?.on("error", ignore);
	if (isDetached) for (const handle of [child, child.stdin]) handle?.unref?.();
	const closeChannel = child.connected ? relayChannel(child) : void 0;
	return {
		pid: child.pid,
		ended: new Promise((resolve, reject) => {
			child.on("error", (error) => child.pid === void 0 && reject(error));
			child.on("exit", (code, signal) => resolve({
				code,
				signal
			}));
		}).finally(closeChannel),
		kill: (name) => void child.kill(name),
		write: (text) => void child.stdin?.write(text)
	};
}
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
function spawn(command, wiring = {}) {
	const fail = (error) => Promise.reject(explain(error, command));
	const needsChannel = !wiring.onOutput && !wiring.isDetached && hasParentChannel() && isGranted({ name: "env" });
	try {
		const child = (isDeno && !needsChannel ? spawnOnDeno : spawnOnNode)(command, wiring);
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
function outputOf(words, env) {
	const [program, ...args] = words;
	try {
		if (isDeno) {
			const command = new Deno.Command(program, {
				args,
				...env && {
					env,
					clearEnv: true
				},
				stderr: "null"
			});
			return new TextDecoder().decode(command.outputSync().stdout);
		}
		const { error, stdout } = builtin("child_process").spawnSync(program, args, {
			env,
			maxBuffer: 1 << 28
		});
		if (error) throw error;
		return stdout.toString();
	} catch (error) {
		throw explain(error, {
			words,
			cwd: void 0,
			env
		});
	}
}

// ffi/portable/keeper.ts
const SCRIPT$1 = `trap '' HUP INT QUIT TERM TSTP
describe() {
  if [ -r /proc/$$/stat ]; then
    for file in /proc/\${1:-[0-9]*}/stat; do
      read -r line <"$file" && set -- \${line##*") "} && echo "\${line%% *} $2 $4 \${20}"
    done
  else
    /bin/ps -A -o pid= -o ppid= -o lstart= | while read -r pid parent start; do
      [ "\${1:-$pid}" = $pid ] && echo "$pid $parent 0 $start"
    done
  fi
}
tie() { ties="$ties,$1=$(describe $1 | { read -r _ _ _ start; echo "$start"; }),"; }
owner=$1
tie $2
while read -r sign root; do
  if [ $sign = + ]; then tie $root; continue; fi
  rest=\${ties#*",$root="}
  ties=\${ties%%",$root="*}\${rest#*,}
done
members=" "
for pass in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20; do
  new=$(describe | while read -r pid parent session start; do
    case $members in *" $pid "*) continue ;; *" $parent "* | *" $session "*) ;;
      *) case $ties in *",$pid=$start,"*) ;; *",$session="*) ! kill -0 $session || continue ;; *) continue ;; esac ;;
    esac
    [ $pid = $$ ] || [ $pid = $owner ] || kill -STOP $pid
    [ $pid = $$ ] || { members="$members$pid "; printf '%s ' $pid; }
  done)
  [ -n "$new" ] || break
  members="$members$new"
done
for pid in $members; do [ $pid = $owner ] || kill -KILL $pid; done`;
const state$19 = /* @__PURE__ */ shared("portable.ties", { keeper: void 0 });
function retire(keeper) {
	if (state$19.keeper === keeper) state$19.keeper = void 0;
}
function startKeeper$1(root) {
	const words = [
		"/bin/sh",
		"-c",
		SCRIPT$1,
		"tree-keeper",
		String(process.pid),
		String(root)
	];
	const keeper = {
		shell: spawn({
			words,
			cwd: "/",
			env: {}
		}, { isDetached: true }),
		ties: 0
	};
	const { pid = 0, ended } = keeper.shell;
	const forget = () => {
		helpers.delete(pid);
		retire(keeper);
	};
	ended.then(forget, forget);
	if (pid === 0) refuse$1("Tying a tree where /bin/sh cannot be started");
	helpers.add(pid);
	return keeper;
}
function addTie$1(root) {
	state$19.keeper?.shell.write(`+ ${root}\n`);
	state$19.keeper ??= startKeeper$1(root);
	const { keeper } = state$19;
	keeper.ties++;
	return untieWhenEmpty(root, isRunning$1, () => {
		keeper.shell.write(`- ${root}\n`);
		if (--keeper.ties > 0) return;
		keeper.shell.kill("SIGKILL");
		retire(keeper);
	});
}

// ffi/portable/table.ts
const MISSING$1 = [
	"ENOENT",
	"ESRCH",
	"EACCES",
	"EPERM"
];
function createEntry(pid, start, letter, [parent = 0, group = 0, session = 0]) {
	const state = /[ZX]/.test(letter) ? "ended" : /[Tt]/.test(letter) ? "stopped" : "running";
	return {
		pid,
		identity: BigInt(start) << 32n | BigInt(pid),
		mark: 0n,
		parent,
		group,
		session,
		state,
		isHelper: helpers.has(pid)
	};
}
function readProc(pid) {
	const path = `/proc/${pid}/stat`;
	try {
		const stat = builtin("fs").readFileSync(path, "latin1");
		const [letter = "", ...fields] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
		const [threads = 0, , start = 0] = fields.slice(16).map(Number);
		return createEntry(pid, start, letter === "Z" && threads > 1 ? "S" : letter, fields.map(Number));
	} catch (error) {
		if (MISSING$1.includes(error.code ?? "")) return void 0;
		throw fromRuntimeError(error, "open", path);
	}
}
function listProc() {
	try {
		return builtin("fs").readdirSync("/proc").map(Number).filter(Boolean).sort((a, b) => a - b);
	} catch (error) {
		throw fromRuntimeError(error, "open", "/proc");
	}
}
function mayReadProc() {
	if (os !== "linux") return false;
	const names = [
		"read",
		"write",
		"net",
		"env",
		"sys",
		"run",
		"ffi"
	];
	if (isDeno) return names.every((name) => isGranted({ name }));
	return Reflect.get(process, "permission")?.has("fs.read", "/proc/self") ?? true;
}
function isOwnProc() {
	try {
		return builtin("fs").readlinkSync("/proc/self") === String(process.pid);
	} catch {
		return false;
	}
}
function runPs() {
	const output = outputOf([
		"/bin/sh",
		"-c",
		"echo $$; exec /bin/ps -A -o pid= -o ppid= -o pgid= -o stat= -o lstart="
	], {
		LC_ALL: "C",
		TZ: "UTC"
	});
	const lines = output.matchAll(/(\d+) +(\d+) +(\d+) +(\S+) +(.+)/g);
	const rows = Array.from(lines, ([, pid, parent, group, stat = "", time]) => {
		return {
			pid: Number(pid),
			parent: Number(parent),
			group: Number(group),
			stat,
			start: Date.parse(`${time} UTC`) || 0
		};
	});
	const leaders = new Set(rows.filter(({ stat }) => stat.includes("s")).map(({ pid }) => pid));
	const entries = rows.map(({ pid, parent, group, stat, start }) => createEntry(pid, start, stat.charAt(0), [
		parent,
		group,
		leaders.has(group) ? group : 0
	]));
	const byPid = new Map(entries.sort((a, b) => a.pid - b.pid).map((entry) => [entry.pid, entry]));
	const own = Number.parseInt(output, 10);
	if (byPid.get(own)?.parent !== process.pid || !byPid.delete(own)) throw new UnsupportedError("Finding descendants needs /bin/ps, or the /proc of this PID namespace.");
	return byPid;
}
function withSending(source) {
	const send = ({ pid, identity }, signum) => {
		try {
			if (source.read(pid)?.identity === identity) sendSignal(pid, signum);
			return;
		} catch (error) {
			return error.code === "ESRCH" ? void 0 : error;
		}
	};
	return {
		...source,
		signals,
		send,
		mark: () => false
	};
}
function openProcTable() {
	return mayReadProc() && isOwnProc() ? withSending({
		list: listProc,
		read: readProc
	}) : void 0;
}
function openPsTable() {
	let entries = runPs();
	const update = () => {
		entries = runPs();
	};
	return withSending({
		update,
		list: () => [...entries.keys()],
		read: (pid) => entries.get(pid)
	});
}
function openTable() {
	return openProcTable() ?? openPsTable();
}

// ffi/base/descendants.ts
const MAX_LISTINGS = 10;
function trackDescendants(table, root, isFollowed) {
	const members = /* @__PURE__ */ new Map();
	const strangers = /* @__PURE__ */ new Map();
	const parents = /* @__PURE__ */ new Set();
	let identities = /* @__PURE__ */ new Set([root.identity]);
	let leaders = /* @__PURE__ */ new Set();
	let isRootFollowed = true;
	let isPaused = false;
	function isInMembersSession({ pid, session }) {
		if (session === pid || !(leaders.has(session) || session === root.pid && isRootFollowed)) return false;
		const leader = table.read(session);
		return leader === void 0 || identities.has(leader.identity);
	}
	function belongs(entry) {
		if (entry === void 0) return false;
		const { identity, mark, parent } = entry;
		return identity === root.identity || identities.has(mark) || parents.has(parent) || isInMembersSession(entry);
	}
	function follow({ pid, identity }) {
		parents.add(pid);
		leaders.add(pid);
		identities.add(identity);
	}
	function refresh(visit) {
		const known = [...members.values()];
		const followed = known.filter(isFollowed);
		const unfollowed = new Set(known.filter((member) => !isFollowed(member)).map(({ pid }) => pid));
		const sessions = followed.map(({ session }) => session).filter((id) => leaders.has(id) && !unfollowed.has(id));
		const marks = followed.map(({ mark }) => mark).filter((mark) => identities.has(mark));
		if (unfollowed.has(root.pid)) isRootFollowed = false;
		leaders = new Set(isPaused ? [] : [...followed.map(({ pid }) => pid), ...sessions]);
		isPaused = false;
		identities = /* @__PURE__ */ new Set([
			root.identity,
			...followed.map(({ identity }) => identity),
			...marks
		]);
		parents.clear();
		for (const { pid, identity } of known) {
			const now = table.read(pid);
			if (now?.identity !== identity) {
				members.delete(pid);
				continue;
			}
			members.set(pid, now);
			if (isFollowed(now)) follow(now);
			visit(now);
		}
	}
	function admit(entry, visit) {
		follow(entry);
		if (entry.state !== "ended" && !identities.has(entry.mark) && isFollowed(entry)) table.mark(entry, root.identity);
		strangers.delete(entry.pid);
		members.set(entry.pid, entry);
		visit(entry);
	}
	function admitEarlier(visit) {
		for (let count = -1; count !== members.size;) {
			count = members.size;
			for (const [pid, entry] of strangers) {
				const now = belongs(entry) ? table.read(pid) : void 0;
				if (belongs(now)) admit(now, visit);
			}
		}
	}
	function readNewProcesses(visit) {
		let listed = [];
		for (let listings = 0, isInDoubt = true; isInDoubt && listings < MAX_LISTINGS; listings++) {
			isInDoubt = false;
			listed = table.list();
			for (const pid of listings === 0 ? listed : listed.reverse()) {
				if (members.has(pid) || strangers.has(pid)) continue;
				const entry = table.read(pid);
				if (entry === void 0 || entry.state === "ended") isInDoubt = true;
				strangers.set(pid, entry);
				if (belongs(entry)) admit(entry, visit);
			}
		}
		const present = new Set(listed);
		for (const pid of strangers.keys()) if (!present.has(pid)) strangers.delete(pid);
		admitEarlier(visit);
	}
	return {
		members,
		search(visit = () => {}) {
			const hadStrangers = strangers.size > 0;
			table.update?.();
			refresh(visit);
			const count = members.size;
			readNewProcesses(visit);
			if (hadStrangers && ![...members.values()].some((member) => member.state !== "ended" && isFollowed(member))) {
				strangers.clear();
				readNewProcesses(visit);
			}
			return members.size > count;
		},
		pause() {
			strangers.clear();
			isPaused = true;
		}
	};
}

// ffi/base/process-tree.ts
const MAX_PAUSES = 20;
const MAX_SEARCHES$1 = 10;
const FIRST_SURVEY_MS = 10;
const LONGEST_SURVEY_MS = 1e3;
function refuseInit(pid, createError) {
	if (pid === 1 && process.pid !== 1) throw createError();
}
function createTree(table, root) {
	const { SIGSTOP, SIGCONT, SIGKILL } = table.signals;
	const self = process.pid;
	const refusals = /* @__PURE__ */ new Map();
	const told = /* @__PURE__ */ new Map();
	const isInReach = ({ pid, identity, isHelper }) => pid !== self && !isHelper && !refusals.has(identity);
	const isTarget = (member) => member.state !== "ended" && isInReach(member);
	const descendants = trackDescendants(table, root, isInReach);
	const members = () => [...descendants.members.values()];
	function send(member, signum) {
		const error = table.send(member, signum);
		if (error) refusals.set(member.identity, error);
	}
	function informWitnesses(signum, spared) {
		if (signum === SIGKILL || signum === SIGSTOP) return;
		for (const member of members()) if (member.isHelper && member.parent !== self && member.group !== spared) table.send(member, signum);
	}
	function freeze(signum, frozen) {
		let hasGrown = false;
		for (let searches = 0, pauses = 0; searches < MAX_SEARCHES$1 && pauses < MAX_PAUSES;) {
			let isStill = true;
			const hasNew = descendants.search((member) => {
				if (!isTarget(member) || told.get(member.identity) === signum) return;
				if (member.state === "running") isStill = false;
				if (frozen.has(member.identity)) return;
				frozen.set(member.identity, member);
				send(member, signum === SIGKILL && searches > 0 && member.mark !== 0n ? SIGKILL : SIGSTOP);
			});
			hasGrown ||= hasNew;
			if (hasNew) searches++;
			else if (isStill) break;
			else blockThread(++pauses);
		}
		return hasGrown;
	}
	function signal(signum) {
		if (signum !== SIGKILL && told.size > 0) {
			const hasNew = descendants.search();
			const running = members().filter(isTarget);
			if (running.length === 0) return hasNew;
			if (running.some(({ identity }) => told.get(identity) === signum)) return true;
		}
		const frozen = /* @__PURE__ */ new Map();
		try {
			const hasGrown = freeze(signum, frozen);
			if (frozen.size > 0) informWitnesses(signum);
			for (const member of frozen.values()) {
				send(member, signum);
				told.set(member.identity, signum);
			}
			return hasGrown || members().some(isTarget);
		} finally {
			for (const member of [...frozen.values()].reverse()) table.send(member, SIGCONT);
		}
	}
	function survey() {
		for (let searches = 0; descendants.search() && searches < MAX_SEARCHES$1; searches++);
		descendants.pause();
	}
	return {
		signal,
		refusal: () => members().filter(({ state }) => state !== "ended").map(({ identity }) => refusals.get(identity)).find(Boolean),
		close() {},
		survey,
		keepSurveying() {
			const repeat = (ms) => {
				cancel = startTimer(() => {
					repeat(Math.min(2 * ms, LONGEST_SURVEY_MS));
					try {
						descendants.search();
					} catch {}
				}, ms);
			};
			let cancel;
			repeat(FIRST_SURVEY_MS);
			return () => cancel();
		},
		relay(signum, spared, countsAs) {
			descendants.search();
			descendants.pause();
			informWitnesses(signum, spared);
			for (const member of members().filter(isTarget)) {
				if (member.group !== spared) send(member, signum);
				if (countsAs !== void 0) told.set(member.identity, countsAs);
			}
		}
	};
}

// ffi/portable/trees.ts
function requireTrees() {
	if (isRunAllowed()) return;
	throw new UnsupportedError("Deno only lets sigwire signal a process tree with --allow-run or --allow-ffi.");
}
function openPosixTree(pid) {
	refuseInit(pid, () => osError$2("EPERM", "kill", pid));
	const table = openTable();
	return createTree(table, {
		pid,
		identity: table.read(pid)?.identity ?? -1n
	});
}
function openWindowsTree(pid) {
	if (pid === process.pid || pid === process.ppid) refuse$1("Killing a tree that contains this process");
	let refusal;
	const signal = () => {
		if (!isRunning$1(pid)) return false;
		outputOf([
			"taskkill",
			"/pid",
			String(pid),
			"/t",
			"/f"
		]);
		try {
			sendSignal(pid, 9);
		} catch (error) {
			if (error.code !== "ESRCH") refusal = error;
		}
		return refusal === void 0 && isRunning$1(pid);
	};
	return {
		signal,
		refusal: () => refusal,
		close() {}
	};
}
const trees$3 = {
	open(pid) {
		requireTrees();
		return os === "win32" ? openWindowsTree(pid) : openPosixTree(pid);
	},
	tie(pid) {
		if (os === "win32") refuse$1("tieTree() on Windows");
		requireTrees();
		refuseInit(pid, () => osError$2("EPERM", "kill", pid));
		openTable();
		try {
			sendSignal(pid, 0);
		} catch (error) {
			if (error.code !== "ESRCH") throw error;
		}
		return addTie$1(pid);
	}
};

// ffi/portable/watching.ts
function watchProcess$2(pid, onGone) {
	if (!isRunAllowed()) throw new UnsupportedError("Deno only lets sigwire watch this process with --allow-run or --allow-ffi.");
	const hasEnded = watchIdentity(openProcTable(), pid);
	return pollForExit(() => !isRunning$1(pid) || hasEnded(), onGone);
}
function watchParent$2(onGone) {
	const parent = process.ppid;
	return os === "win32" ? watchProcess$2(parent, onGone) : pollForExit(() => process.ppid !== parent, onGone);
}

// ffi/portable/witness.ts
const SCRIPT = `child=$1; shift
for name; do trap "echo $name; caught=yes" "$name"; done
while :; do
  caught=
  if read -r _; then echo .; elif [ -z "$caught" ]; then break; fi
done
[ "$child" = 0 ] || kill -KILL "$child"`;
function startWitness$1(childPid, names) {
	if (os === "win32" || !isRunAllowed()) return void 0;
	const seen = /* @__PURE__ */ new Set();
	const questions = [];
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
	}, { onOutput });
	const { pid = 0 } = shell;
	helpers.add(pid);
	const onEnd = (signal) => {
		if (signal && names.includes(signal)) seen.add(signal);
		isGone = true;
		helpers.delete(pid);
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
		isUnasked: (name) => ask(() => seen.has(name)),
		async dismiss() {
			const hasUnasked = await ask(() => seen.size > 0);
			if (!isGone) shell.kill("SIGKILL");
			await ended;
			return hasUnasked;
		}
	};
}

// ffi/portable/processes.ts
const ENDING = [
	"SIGHUP",
	"SIGINT",
	"SIGQUIT",
	"SIGTERM",
	"SIGBREAK"
];
const OTHERS = [
	"SIGUSR1",
	"SIGUSR2",
	"SIGWINCH",
	"SIGALRM",
	"SIGINFO"
];
function childSignals$1() {
	const candidates = members(setOf([...ENDING, ...OTHERS].map((name) => signals[name])));
	return setOf(candidates.filter((signum) => dispositionOf$2(signum) !== 1));
}
function leadsGroup(pid) {
	try {
		return process.kill(-pid, 0);
	} catch {
		return false;
	}
}
function attempt(action) {
	try {
		return action();
	} catch (error) {
		warn(`could not reach the child's descendants: ${error.message}`);
		return;
	}
}
function track(pid) {
	const tree = openPosixTree(pid);
	const untie = addTie$1(pid);
	const stopSurveying = tree.keepSurveying();
	const close = () => {
		stopSurveying();
		untie();
	};
	return {
		...tree,
		close
	};
}
function start$2(command, { hasTree }) {
	if (hasTree) requireTrees();
	const ourGroup = hasTree && os !== "win32" ? openTable().read(process.pid)?.group : void 0;
	const child = spawn(command);
	const { pid } = child;
	const tree = pid !== void 0 && ourGroup !== void 0 ? attempt(() => track(pid)) : void 0;
	const witness = pid === void 0 ? void 0 : startWitness$1(tree ? 0 : pid, members(childSignals$1()).map(nameOf$1));
	let isOver = pid === void 0;
	let isClosed = false;
	let isInterrupted = false;
	let killedBy;
	let lastPass;
	function send(name) {
		if (isOver) return;
		if (os === "win32") killedBy ??= name;
		if (os === "win32" && hasTree) attempt(() => openWindowsTree(pid).signal(0));
		child.kill(os === "win32" ? "SIGKILL" : name);
	}
	async function pass({ signum, name, pid: sender }, { signum: sent, isForTree }) {
		const isRaised = sender === process.pid;
		if (os === "win32" && !isRaised) return;
		const groupHasIt = !isRaised && await witness?.saw(name) && sent === signum;
		if (sent === 0) return;
		const countsAs = [signum, sent].find((number) => number === signals.SIGTERM);
		if (tree && isForTree) attempt(() => tree.relay(sent, groupHasIt ? ourGroup : void 0, countsAs));
		else if (!groupHasIt || leadsGroup(pid)) send(nameOf$1(sent));
	}
	async function finish(status) {
		isOver = true;
		isInterrupted = os === "win32" && ((status.code ?? 0) | 0) === (STATUS_CONTROL_C_EXIT | 0);
		if (tree && await witness?.isUnasked("SIGTERM")) await delay(LATE_SIGNAL_MS);
		await lastPass;
		const signal = killedBy ?? (isInterrupted ? "SIGINT" : void 0);
		return signal ? {
			code: null,
			signal
		} : status;
	}
	return {
		pid,
		ended: child.ended.then(finish),
		tree,
		relay(info, delivery) {
			if (isClosed) return "dropped";
			lastPass = pass(info, delivery);
			return delivery.signum === 0 ? "dropped" : "passed";
		},
		kill() {
			attempt(() => tree?.signal(signals.SIGKILL));
			send("SIGKILL");
		},
		async close() {
			isOver = isClosed = true;
			tree?.close();
			if (isInterrupted || await witness?.dismiss()) await delay(LATE_SIGNAL_MS);
		}
	};
}
const processes$3 = {
	childSignals: childSignals$1,
	start: start$2,
	prepareExit() {},
	watchSignals: () => 0n,
	reapOrphans: () => refuse$1("reapOrphans()"),
	watchParent: watchParent$2,
	watchProcess: watchProcess$2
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
function open$5(library, name, signature) {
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
		open: open$5,
		bind,
		view,
		addressOf: (bytes) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes))
	};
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
	canDelayWatchdog ??= !runUnderWatchdog(() => blockThread(TRIAL_MS), gate, 0n).stopped;
	if (!canDelayWatchdog) throw refusal();
	let outcome = { timedOut: true };
	const body = () => {
		if (!watch.hasCome()) outcome = attempt$3(fn);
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
	arrived: 42,
	taken: 107,
	forwarded: 172,
	stopped_timers: 237,
	stopped_by: 1024,
	terminal_mode: 1036,
	ring: 1068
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
	prints_stack: 18,
	lent: 19,
	stops_js: 20
};
const LONG = {
	former: 119,
	runtime_action: 314,
	js_stopper: 509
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
	state: 397488,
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
const fileStatus = {
	S_IFMT: 61440,
	S_IFDIR: 16384,
	S_IFREG: 32768,
	S_IWGRP: 16,
	S_IWOTH: 2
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
const darwinOnly = {
	_CS_DARWIN_USER_TEMP_DIR: 65537,
	_CS_DARWIN_USER_CACHE_DIR: 65538
};
const darwinStat = {
	size: 144,
	st_mode: 4,
	st_nlink: 6,
	st_uid: 16
};

// ffi/posix/abi/linux.ts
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
const linuxOnly = {
	SFD_CLOEXEC: 524288,
	SFD_NONBLOCK: 2048,
	MFD_CLOEXEC: 1
};
const linuxAt = {
	AT_FDCWD: -100,
	AT_SYMLINK_NOFOLLOW: 256
};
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
function mayBeInstalled(name, start) {
	return (builtin("module").createRequire(start).resolve.paths(name) ?? []).some((folder) => !errorOfReaching(folder) && errorOfReaching(`${folder}/${name}`)?.code !== "ENOENT");
}
function lacksAddonPackage(name, starts) {
	for (const start of starts) try {
		return !mayBeInstalled(name, builtin("module").createRequire(start).resolve("koffi"));
	} catch {}
	return false;
}
function isRefusedByFlags() {
	return runtime === "node" && ("permission" in process || areAddonsDisabled());
}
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
function explainFailure(starts, failures) {
	const cause = failures.at(-1);
	const addonPackage = `@koromix/koffi-${os}-${arch}`;
	if (!isRefusedByFlags() && lacksAddonPackage(addonPackage, starts)) return new UnsupportedError(`On Node, sigwire needs the package ${addonPackage}, which is not installed. It is an optional dependency of koffi, so install without --omit=optional, and on the platform that runs the program.`, { cause });
	return new UnsupportedError(`On Node, sigwire needs the koffi package, which did not load. ${reason(starts, failures)}`, { cause });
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
const state$18 = /* @__PURE__ */ shared("koffi", { loaded: void 0 });
function loadKoffi() {
	state$18.loaded ??= load$1();
	return state$18.loaded;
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
const ARGUMENT_COUNT = 9;
const record$1 = /* @__PURE__ */ new BigUint64Array(/* @__PURE__ */ new ArrayBuffer(16));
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
		record$1[0] = address;
		return call(record$1, ...values, ...padding);
	};
}
function savedError() {
	return Number(record$1[1]);
}

// ffi/posix/libc/link.ts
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
function isLinked() {
	return current$1 !== void 0;
}
let caller = 0n;
function callThrough(address) {
	caller = address;
}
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
function isMainThread() {
	if (runtime !== "node") return isMainThread$1();
	return isLinux ? libc.gettid(SYS.gettid) === process.pid : libc.pthread_main_np() !== 0;
}
const errnoNames = abi.errnos.split(" ");
function errnoOf(code) {
	return errnoNames.indexOf(code) + 1;
}
function lackedDescriptor() {
	return /^E[MN]FILE$/.test(errnoNames[errno() - 1] ?? "");
}
function readString(address) {
	const length = address === 0n ? 0 : libc.strlen(address);
	return length === 0 ? "" : new TextDecoder().decode(linker().ffi.view(address, length));
}
function osError$1(number, syscall, subject) {
	const code = errnoNames[number - 1] ?? "UNKNOWN";
	const call = describeCall(syscall, subject);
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
const CHUNK_BYTES = 4096;
function readOwn(path) {
	const fd = libc.open(cString(`/proc/self/${path}`), C$1.O_RDONLY | C$1.O_CLOEXEC, 0);
	if (fd < 0 && lackedDescriptor()) throw lastError("open", `/proc/self/${path}`);
	if (fd < 0) return "";
	const bytes = new Uint8Array(CHUNK_BYTES);
	let content = "";
	for (let length = CHUNK_BYTES; length === CHUNK_BYTES;) {
		length = Math.max(0, libc.read(fd, bytes, BigInt(CHUNK_BYTES)));
		content += new TextDecoder().decode(bytes.subarray(0, length));
	}
	libc.close(fd);
	return content;
}
function targetOfLink(path) {
	const bytes = new Uint8Array(CHUNK_BYTES);
	const length = Math.max(0, libc.readlink(cString(path), bytes, BigInt(CHUNK_BYTES)));
	return new TextDecoder().decode(bytes.subarray(0, length));
}
function targetOfFd(fd) {
	return targetOfLink(`/proc/self/fd/${fd}`);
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
function createPair(syscall, nonblocking, create) {
	const fds = /* @__PURE__ */ new Int32Array(2);
	check(create(fds, isLinux ? C$1.O_CLOEXEC | (nonblocking ? C$1.O_NONBLOCK : 0) : 0), syscall);
	for (const fd of isLinux ? [] : fds) {
		check(libc.fcntl(fd, C$1.F_SETFD, C$1.FD_CLOEXEC), "fcntl", fd);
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

// ffi/trampoline/builds/darwin-arm64.ts
var darwin_arm64_default = "z/rt/gwAAAEAAAAABgAAAA8AAABIBQAAhQAQAAAAAAAZAAAAiAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAUAAAAFAAAABAAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAAIgFAAAAAAAAbEsAAAAAAACIBQAAAgAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAA9FAAAAAAAABkAgAAAAAAAPRQAAACAAAAAAAAAAAAAAAIBACAMwAAAAwAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAABYUwAAAAAAABoEAAAAAAAAWFMAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAABfX2xpdGVyYWxzAAAAAAAAX19URVhUAAAAAAAAAAAAAIBXAAAAAAAACAAAAAAAAACAVwAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABkAAADoAAAAX19EQVRBX0NPTlNUAAAAAACAAAAAAAAAAEAAAAAAAAAAgAAAAAAAAABAAAAAAAAAAwAAAAMAAAACAAAAEAAAAF9fZ290AAAAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAAIAAAAAAAACYAQAAAAAAAACAAAADAAAAAAAAAAAAAAAGAAAAAAAAAAAAAAAAAAAAX19jb25zdAAAAAAAAAAAAF9fREFUQV9DT05TVAAAAACYgQAAAAAAABAAAAAAAAAAmIEAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZAAAAOAEAAF9fREFUQQAAAAAAAAAAAAAAwAAAAAAAAACABwAAAAAAAMAAAAAAAAAAQAAAAAAAAAMAAAADAAAAAwAAAAAAAABfX2RhdGEAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAADAAAAAAAAATAAAAAAAAAAAwAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAF9fYnNzAAAAAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAUMAAAAAAAABAPwEAAAAAAAAAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAX19jb21tb24AAAAAAAAAAF9fREFUQQAAAAAAAAAAAACQ/wEAAAAAAEA3BgAAAAAAAAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAZAAAASAAAAF9fTElOS0VESVQAAAAAAAAAQAgAAAAAAIAZAAAAAAAAAAABAAAAAACAGQAAAAAAAAEAAAABAAAAAAAAAAAAAAA0AACAEAAAAAAAAQBYAwAAMwAAgBAAAABYAwEA6AMAAAIAAAAYAAAAKAgBAGcAAAAwEAEAeAYAAAsAAABQAAAAAAAAAAAAAAAAAAAANAAAADQAAAAzAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAmA4BAGYAAAAAAAAAAAAAAAAAAAAAAAAADQAAADAAAAAYAAAAAAAAAAAAAAAAAAAAbGlic2lnd2lyZS5keWxpYgAAAAAAAAAAGwAAABgAAABMTETmVVUxRKE5B+bY98A7MgAAACAAAAABAAAAAAAMAAAADAABAAAABAAAAAcBEwAMAAAAOAAAABgAAAAAAAAAAAABAAAAAQAvdXNyL2xpYi9saWJTeXN0ZW0uQi5keWxpYgAAAAAAACYAAAAQAAAAQAcBAOgAAAApAAAAEAAAACgIAQAAAAAAHQAAABAAAACwFgEA0AIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/8MA0fRPAan9ewKp/YMAkegDB6rzAwCqpydBqQoAQPnpAwD54AMBquEDAqriAwOq4wMEquQDBarlAwaq5gMIqkABP9b0AwCqyRIAlAgAgLloBgD54AMUqv17Qqn0T0Gp/8MAkcADX9YJ0wUQHyAD1SgBQPkIJACpAQgBqUgAALQABQD5aAAAkAApAPnAA1/WCQRA+ekAALQIAED5KAEA+WgAALQJBED5CQUA+R8EAPnAA1/W9E++qf17Aan9QwCRcwAAkGAqQPlgAAC08f//l/3//xf9e0Gp9E/CqMADX9YIBABRKQCAUighyJrpzgUQHyAD1SkBQPnpAAC0Kg1A+V8BCOqA//9UKglA+UD9n4j5//8XwANf1vRPvqn9ewGp/UMAkfMDAKr3CACUCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/XtBqfRPwqjAA1/WCACA0unLBRAfIAPVilKAUgkkKpsfUQDxwAAAVCpoaLgrAQiLav2fiAgRAJH6//8XCACA0ilRAJEf+QnxyAAAVEpoaDiKAAA0KmkoOAgFAJH6//8XP2koOMADX9b0T76p/XsBqf1DAJHzAwCqDQAAlIj1DxAfIAPVCNEAkQj934gfARNroQAAVEjDDzAfIAPVKQCAUgn9nwj9e0Gp1wEAFPZXvan0TwGp/XsCqf2DAJH0AwGq8wMAqlXzDxAfIAPVywEAlIgEADR/BgAxAAQAVMcBAJQfARNroAMAVCjFBRAfIAPViVKAUmoiKZtKIQCRSv3fiF8JAHEhAQBUqtIAkUr934hKfaoKSSGpmykhAJEp/d+IPwkAceEBAFSp0gCRKv3fiF8FADEhAQBUKf3fiCl9qQqKUoBSKCGqmwghAJEI/d+IHwUAcWEAAFQAAIBSEwAAFJgIAJQIwDTL6boPEB8gA9UogQDZKP2fyD8BA9k/gQHZPwEB2T+RAxk/gQMZfwYAMegDkxoowQOZPwEEGb+CA5kgAIBSs0IDmf17QqmYAQAU/Xu/qf0DAJEDAACU/XvBqIX//xdI6w8QHyAD1QjRAJEI/d+Iyb0FEB8gA9UIfagKilKAUgglqpsI/d+ICQCwEh8BCWthAABUCAD4kgYAABQIfUCTCbYPEB8gA9Up/d/IKAEIiwm2DxAfIAPVKf3fyD8BCOsqsYiaPwEA8QABiprAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH1AwGq8wMAqgEAgFKW//+X9AMAqqABADcItQ8QHyAD1Qn934gpAQA0CP3fiB8BE2ukCkB6gQEAVH8KAHEEEVN6oAEAVCwAABT2sQ8QHyAD1dNCA5nVggMZSAgAlMD+n8gmAAAUyLIPEB8gA9UI/d8IKAQANpXjDxAfIAPVTQEAlAh9qAoJtgUQHyAD1YpSgFIIJaqbCBEAkQj934jIAgA0dq8PEB8gA9XX/t/IMwgAlOgDF6qXAAC1aK4PEB8gA9UI/d/ICAAIyx8lA/FpAIBS9LOJGjcBALUfJQPx6wAAVLOCA5klCACUwP6fyFQAgFICAAAUFACAUuADFKr9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkdOrDxAfIAPVYMICmRQIAJRg/p/IKACAUmgSAhlo3Q8QHyAD1QjRAJEI/d+IqAAANIf//5cfAABx4BefGgIAABQAAIBS/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRM6kPEB8gA9VgggKZ/QcAlGD+n8j9e0GpCwEAFPRPvqn9ewGp/UMAkTOoDxAfIAPVaP7fyGgAALXyBwCUYP6fyP17QakAAQAUKNkPEB8gA9UIsQCRCP3fiOgAADSIpg8QHyAD1Qj938gfAQDx4AefGsADX9YAAIBSwANf1mimDxAfIAPVAP3fiEAAADTAA1/W/Xu/qf0DAJEGAACUqAGAUh8AAHEAEZ8a/XvBqMADX9bo1Q8QHyAD1QmxAJEp/d+ICQEANEmjDxAfIAPVKf3fyIkAALQI0QCRCP3fiGgAADQAAIBSwANf1qihDxAfIAPVCP3fyB8BAPHgF58awANf1v17v6n9AwCRvgcAlAgAgNIpoQ8QHyAD1SD96MgfAQDx4BefGv17wajAA1/W9le9qfRPAan9ewKp/YMAkfMDAKos//+XVtEPEB8gA9UVpAUQHyAD1aAAADShOwIQHyAD1RR9gFISAAAUJ///l8icDxAfIAPVCP3fyMnSAJEp/d+IKX2pCopSgFIpVaqbSj0CMB8gA9Up/d+IazsCUB8gA9UUAAhLPwEUa2HBiprgAxOqEAAAlOEDFKoUAACUoT0CEB8gA9ULAACUyNIAkQj934gIfagKiVKAUghVqZsBUQCRBAAAlAAAE0v9e0KpmAAAFCgAQDmIAAA0IQQAkQgUADj8//8XwANf1vRPvqn9ewGp/UMAkfMDAao/KABxiwAAVEgBgFJhCsga+P//l0gBgFJpDsgaKM0IGwjBABEIFAA4/XtBqfRPwqjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJEolg8QHyAD1Qn938gpAgC0CP3fyADBIItn/v+XwAIANQgAgNIplg8QHyAD1Sr934gpEQCRKf3fiCsAgFJfAQBxKQGKGmoVi5pAgQmqDAAAFPMDAap///+X4AEANIiTDxAfIAPVCP3fyADpA5FS/v+X4AUANAgAgNIAfGDT4QMIKv17Q6n0T0Kp9ldBqfhfxKjAA1/W1cMPEB8gA9Wo0gCRF/3fiMmRDzAfIAPVKf3fCPaVBRAfIAPVaQIANwj934gIfagKiVKAUghZqZsIIQCRCP3fiB8JAHFhAQBUSI4PEB8gA9UI/d/IAKEPkTL+/5f0AwCq1wAANQgAgNLgf2Cy3///FxQAsBKX//80of7/l2ABADRUAQA0CACA0h8AFGsJsJQaIH1g09X//xcIAIDSIACA0qABwPLR//8XYAI/1rQAADSY/v+XANAHkRr+/5cg+f81SIsPEB8gA9UJ/d/IqQAAtAj938gAQR+REv7/lyD4/zUZAACU/wIIa6ECAFSo4gCRCf3fiMkAADUTAACUCH2oColSgFIIWambCDEAkQn934gNAACUCH2oCopSgFIIWaqbCEEAkQr934goAIBSPwEAcUkBiRoKFYian///FwAAgFKo//8XqNIAkQj934jAA1/W9E/CqMADX9b0T0Gp9lfDqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkVWIBRAfIAPVqP7fiGgA+DcUAIASCwAAFPMDAaoCfECTwQEAEB8gA9XgIwCR4gYAlPQDAKpAAAA1s/6fiPsGAJTgAxSq/XtDqfRPQqn2V0Gp/wMBkcADX9b0T76p/XsBqf1DAJH/gwnR8wMAqugjAZEAEQCRgUKAUmoQAJQIAIBS80sAuSkAgFLpmwB584NAsqgAADTgS0C54SMAkQIIgFJdEACU7wMAlPMrAPn5AwCU/QAAlGUNAJTVCACU4gMAquAjAZFBAIBSUBAAlOifQHko/v819P//F/ZXvan0TwGp/XsCqf2DAJHzAwGq9AMAqiAAgFIBBIBSTRAAlPUDAKogAQC01wMAlPYDAKrgAxWq4QMUquIDE6p4/f+X4AMWqtwDAJTgAxWq/XtCqfRPQan2V8OowANf1vRPvqn9ewGp/UMAkfMDAKrGAwCU9AMAqpMAALTgAxOqcv3/lwIAABR5/f+X4AMUqsoDAJTgAxOq/XtBqfRPwqgwEAAUCABAuQgFAFEpAIBSKCHImgnTgVIfAQnqoAAAVAgMQLkfAQBx4BefGsADX9YAAIBSwANf1vZXvan0TwGp/XsCqf2DAJETAIC5CAOAUsmpDxAfIAPVaCYomxbhDpHI/t/IHwkA8UMDAFT0AwGq9QMAqshCAJEI/d/IaAAQNuADE6o3BgCUiAZAuckiAJEp/d/IagYAUSsAgFJqIcqaSAEIqgEBCapgAIBSIgYAlOADFqrhAxOq4gMVquMDFKr9e0Kp9E9BqfZXw6gvBgAU4AMTqiMGAJTgAxOq/XtCqfRPQan2V8Oo+Q8AFP8DA9H2Vwmp9E8Kqf17C6n9wwKR9AMBqvMDAKoIpA8QHyAD1QjRDpEJ/d+ICABAuQoFAFEpJcqaCQEANnUOQLnVBAA0HzkAcYAAAFTrDwCUvwIAayAEAFRoFkD5iayM0olurPKpTM3yyS3t8h8BCetAAwBU4AMTquEDFKoQBgCUwAIAN2AGQK1iCsA94IcArQDkAG/igwGt4IMCreCDA61gAkC5UAAAlOgDQPkfBQDxqAAAVNEPAJRhAkC5zA8AlAYAABRgAkC5YiRAEB8gA9XhQwCRAAE/1v17S6n0T0qp9ldJqf8DA5HAA1/W9E++qf17Aan9QwCR8wMAqiAAgFIBAICS0QUAlPQDAKrgAxOqIQCAUrv//5dgAIBS4QMUqv17Qan0T8KoyAUAFP8DAdH2VwGp9E8Cqf17A6n9wwCR9AMBqvMDAKq1mg8QHyAD1ahiAJEW/d+IIwAAlOgDQPkfARTrYQMAVKgiAZEI/d/IqUIBkSn938goAQiqaQYAUQglyZpoAgA3qGIAkQj934jfAghr4QEAVAgDgFJoViibCeEOkSn938jpAwD5CQEPkSn938gIIQ+RCP3fyOkjASnhAwCR4AMTqgIAgNKODwCU/XtDqfRPQqn2V0Gp/wMBkcADX9biAwCRAQCA0oYPABRolQ8QHyAD1QkhAJEp/d+ICjEAkUr934gpAQpLPwVAcUMBAFQIySCLCaECkSn934gIsQaRCP3fiCgBCEsffQBx4JefGsADX9YAAIBSwANf1vRPvqn9ewGp/UMAkZOSDxAfIAPVaP7fiOgAADVoIgCRCP3fiGkyAJEp/d+IHwEJa6AAAFRoEgCRKQCAUgiB6bhoAAA0AACAUhAAABRocgCRAP3fiB8IADFhAABUrwEAlAcAABTAAPg34f8BMB8gA9UiAIBSVw8AlOAA+LcIAIBSHwEAceAXnxr9e0Gp9E/CqMADX9YxDwCUCABAuR/dAHEEGUx64f7/VH9CAJn1//8X1P//F0iNDxAfIAPVCQECkSn938gKYQKRSv3fyCoBKooJAIC5KwUAUUoly5oKAQA2ChRA+YusjNKLbqzyq0zN8sst7fJfAQvrYQAAVAAAgFLAA1/WCAkJiwjBCpEgAIBSCAHguMADX9b0T76p/XsBqf1DAJHjAwGq8wMAqgEAgLkopIzSSC6t8ujuzPIobe7yCDAA+QgDgFKpiA8QHyAD1SgkKJsAQSeR4gMTqkAFAJR/MgD5/XtBqfRPwqjAA1/WKDBA+SmkjNJJLq3y6e7M8ilt7vIfAQnrAAcAVPpnu6n4XwGp9lcCqfRPA6n9ewSp/QMBkfYDAqr0AwGq9QMAquoOAJTzAwCqGgBAueADFKrG/v+XoAAANOADFKrhAxaqz/7/lx8AABTgAxSq4QMWqlECAJRgAwA0wRIAkeADFKosAACU9wMAqqADADQZAIBSRQIAlH///5f4AwCqmQAANOADFKrhAxaqwP//l/8KAHFBAQBUWQAAlAABADQh+v8QHyAD1eADFaot//+X4AMUqgEAgFLf/v+XWAAANDIDAJR6AgC5/XtEqfRPQ6n2V0Kp+F9BqfpnxajAA1/WiH8PEB8gA9UIAQKRCP3fyKkGAFEIJcmayPsHNkAAAJSA+/804AMUqoj//5f5AwCq2f//F/hfvKn2VwGp9E8Cqf17A6n9wwCR8wMBqvQDAKoVAEC5qAYAUSkAgFI2Icial3wPEB8gA9XoQgGRCP3fyN8CCOpAAQBU4AMUquEDE6pLAgCUIACAUv17Q6n0T0Kp9ldBqfhfxKjAA1/W6CIBkQj938gfARbq4AIAVOiCAZEI/d/IHwEW6sAAAFQhBQCUgAAAN2gCQLkIARYqaAIAub+CAHHLAQBU6KIBkQj938gfARbqgQAAVOADFaoW//+X4AAANOADFKrhAxOqnAIAlOH//xdAAIBS4P//F+ADFKoLAACUAACAUtz//xf9e7+p/QMAkSAAgFIBAIDSnAQAlAAYRtP9e8GowANf1v9DAdH4XwGp9lcCqfRPA6n9ewSp/QMBkfQDAKoTAIC5tXQPEB8gA9WoYgKRCP3fyGkGAFEqAIBSViHJmtcCCOqABQBU4AMTqvD+/5cAAgA3qCIAkQn934gpMUCSCgaAUilVqpuABkCtggrAPSI1hD0hMYQ9IC2EPakKE4spoQKRKgCAUikB6rgIAeq4KACAUqj+n4hXBgC0qPZAEB8gA9UJAUD5qQEAtClBAJEp/d+ICQEANKniAZEp/d/IqoICkUr938gpASqKPwEW6mEAAFQAAUD5PQUAlP17RKn0T0Op9ldCqfhfQan/QwGRwANf1uADFKo3BgCU4AMTqjALAJSoggKRCP3fyIkCQLkpBQBRCCXJmoj5Bzao8gCRCP3fiCj5/zWABkCtggrAPaIKhD2hBoQ9oAKEPSgAgFKowgOZY/E/EB8gA9Wgoj+RQQCAUuIDFKpYBACUu///F+ADE6px+/+XqIIAkQD934hg+f83tAAAsH82AHFhAABUiLJfOcj4BzfzPwA54T8AkSIAgFImDgCUYAD4twgAgFIDAAAUBA4AlAgAQLkfgQBx6RefGomyHzko9/80qEICmSgAgFKo/p+Itf//Fz8AAPkJEEC5KAUAEQgQALnoAwCqSQAANAgEQPkBAQD5AQQA+cADX9YIAED5CQFA+QkAAPkJEEC5KQUAUQkQALngAwiqwANf1qgAALAJ+UP5CQAA+QD5A/nAA1/W9E++qf17Aan9QwCR8wMAqrQAALCB+kP5IQMAtCgAQPmI+gP5YYJArWICwD0igIA8IYCBPCCAgjxoAoC5CQOAUsoxDxAfIAPVACkpm9b//5doAkC5CAUAUSAAgFIIIMiaiWEPEB8gA9UpoQGRKDHo+P17Qan0T8KowANf1gAAgNIBAJxSYgCAUkMAglIEAIASBQCA0t8NAJQfBACxQAEAVIH6Q/kIgIBSqPv/tOkDAKoBhAP4CAUA0eEDCaqI//+11///FwAAgFLq//8XaC0PEB8gA9UJA4BSCSApmygRQLkoAgA0KgFA+UsBQPkrAQD5CwUAUSsRALlAgcA8QYHBPEKBwjwhiACtIACAPasAALBs+UP5TAEA+Wr5A/kpEUC5CQEANQkEAFEqAIBSSSHJmgpbDxAfIAPVSqEBkUkR6fgfAQBx4AefGsADX9ZoagoQHyAD1QEBQPkANUD5IAAf1v9DAdH4XwGp9lcCqfRPA6n9ewSp/QMBkfMDAar0AwCqHyAD1eBrClhAAQC0NGkKEB8gA9WIAkD5AAE/1oguQPkfAQDxYAKImpMuAPluAAAUQccBUB8gA9XSAACUtQAAsKD+A/ngDAC0AccBEB8gA9XMAACUqAAAsAABBPkgDAC0ocYBUB8gA9XGAACUtgAAsMAGBPlgCwC0YcYBMB8gA9XAAACUqAAAsAAJBPmgCgC04cUBEB8gA9W6AACUqAAAsAANBPngCQC0YcUBMB8gA9W0AACUtwAAsOASBPkgCQC0YcUBEB8gA9WuAACUqAAAsAAVBPlgCAC0YcUBUB8gA9WoAACUqAAAsAAZBPmgBwC0YcUBMB8gA9WiAACUqAAAsAAdBPngBgC0YcUBMB8gA9WcAACUqAAAsAAhBPkgBgC0YcUBcB8gA9WWAACUqAAAsAAlBPlgBQC0QcUBcB8gA9WQAACUqAAAsAApBPmgBAC0AcUBcB8gA9WKAACUqAAAsAAtBPngAwC0IcUBEB8gA9WEAACUqAAAsAAxBPkgAwC06BJE+eEjAJHgAxSqAAE/1oACADXIBkT5IACAUgABP9bhAwCqIACAUiUNAJToAwCqQAEAtKn+Q/ngB0D5wgQAEB8gA9XoAwD54QMIqiABP9boA0D5QAEANOADCKobDQCUAACA0v17RKn0T0Op9ldCqfhfQan/QwGRwANf1jVaChAfIAPVqCIA+bQqAPngAxSqTwwAlKgCQPmgKkD5wQoAEB8gA9UCAIDSAAE/1qAiQPl3//8XqFcKEB8gA9UJIQCRHwAAcSkBiJohAUD5AC1A+SAAH9b/AwHR9E8Cqf17A6n9wwCR6AkAlB8gA9UgWQpYYAcAtB8gA9WIVgpY4WMAkQABP9bABgA1iFYKEB8gA9UJAUD5AB1A+WG8AVAfIAPV40MAkeIAgFIgAT/WwAQANYhVChAfIAPVCQFA+QAZQPnhC0D54iMAkSABP9bAAwA1swAAsGJCRPlCAgC0qFQKEB8gA9UJAUD5ABFA+eMDAJEBAIDSIAE/1mACADXzUwoQHyAD1WgKQPkAAT/WaAJA+WAOQPnhA0D5AAE/1goAABRIUgoQHyAD1QkBQPkAFUD54gtA+QPBAJEBAIDSIAE/1mABADRoUAoQHyAD1QkBQPkAIUD54Q9A+SABP9b9e0Op9E9Cqf8DAZHAA1/WYkJE+dv//xeoAACwHz0E+QMMABQgAICSxgwAFPRPvqn9ewGp/UMAkcgMAJTzAwCqNFAKEB8gA9UIAIDSk37oyB8BAPFgAABUvQwAlPv//xf9e0Gp9E/CqMADX9bITgoQHyAD1R/9n8jAA1/W9le9qfRPAan9ewKp/YMAkfUDAar0AwCqiE0KEB8gA9UW/d/IrgwAlPMDAKrfAgDrYAAAVN///5cSAAAUiAJAuQgFAFEpAIBSKCHImqkGQLkoAQgqqAYAueADFKohAIBSvgIAlOAAADeIAkC5Hx0AcYAAAFSIDACUgQJAuYMMAJTfAhPr4AefGv17Qqn0T0Gp9lfDqMADX9b0T76p/XsBqf1DAJEgAIBSAQCAko4CAJTzAwCqv///l+ADE6r9e0Gp9E/CqMADX9bhAwCq6EcKEB8gA9Uf/Z/IYACAUoICABT9e7+p/QMAkez//5f9e8Go9v//F/hfvKn2VwGp9E8Cqf17A6n9wwCR9AMBqvUDAKoTAIC5aAYAUSkAgFI2Icia1zAPEB8gA9XoogCRCP3fiKgCADToYgGRCP3fyB8BFuogAgBUiAJAud8CCOrBAQBUCAEWKogCALmoCkC5HwEAceEXnxrgAxWqfAIAlMAAADb9e0Op9E9CqfZXQan4X8SowANf1uADFarhAxSqFQAAlAgDgFJp/A4QHyAD1WgmKJsIEUC5HwVAcQMBAFTowgGRCP3fyB8BFuqBAABU4AMTquEDFKoqAACU4AMTqv17Q6n0T0Kp9ldBqfhfxKg2AwAU9le9qfRPAan9ewKp/YMAkfUDAar0AwCqEwCAuX9+AHHsAABUCAOAUsn4DhAfIAPVaCYomwgRQLloAQA14AMUqiL+/5cAAQA34AMTquEDFaoPAACU4AMUqgEAgFJHAgCUoAAANv17Qqn0T0Gp9lfDqMADX9YQDACU4QMTqv17Qqn0T0Gp9lfDqAgMABT0T76p/XsBqf1DAJEIBABRKQCAUjMhyJooAEC5CAETKigAALl+AgCUoAAANOgDAPAJVUP5KQETqglVA/n9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJHzAwGq9AMAqsb//5eAAkC54QMTqub//5cIIw8QHyAD1SkAgFIJAQGZCf2fiP17Qan0T8KowANf1vZXvan0TwGp/XsCqf2DAJHzAwGq9gMAqmL//5f0AwCqFQCAUuggDxAfIAPVCKEBkQj938gWARaKdgEAtBUBADXIAsDaFRHA2qAGABHhAxOqC/7/lx8AAHH1B5UayAYA0fX//xfgAxSqWv//l+ADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCRRf//lxMAgNJoHQ8QHyAD1QihAZEI/d/IKewOEB8gA9UKA4BSKwCAUogBALQMAcDajBHA2o0lqputKUC5bCHMmr8BAHHsA4yakwETqgwFANGIAQiKyP7/tTv//5fgAxOq/XtBqfRPwqjAA1/W9E++qf17Aan9QwCRqC4KEB8gA9UT/d/IcwIAtGj+38goAgC0dA5A+bELAJSfAgDroQEAVGiCQDkfBQBxQQEAVNoBAJQIxIlSFAAIi2giAJEI/d8IiAAAN9QBAJQfABTra///VP17Qan0T8KowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR9AMAqjUAgFIgAIBSAQWAUngLAJTzAwCq4AIAtHQOALmSCwCUYA4A+XWCADkBAwAQHyAD1eAjAJHiAxOqzwEAlAABADT0AwCq4AMTqmwLAJRcCwCUEwCA0hQAALkGAAAU4AdA+YQLAJSoJwoQHyAD1RP9n8jgAxOq/XtDqfRPQqn2V0Gp/wMBkcADX9b/gwHR9E8Eqf17Ban9QwGR8wMAqnILAJR6CwCU6AMAKmgKAPk0AIBSYA5AueEDAJECCIBSRgsAlIABALSgAPi2PQsAlAgAQLkfEQBxIQEAVHSCABlo/t/ISAAAtAABP9Z/ggAZ8f//F2AOQLliCwCUAACA0v17Ran0T0Sp/4MBkcADX9YB/J/IiA0PEB8gA9UJEQCRKf3fiCkBADQIcQCRCf3fiMkA+DcA/d+IoXwBMB8gA9UiAIBSPQsAFMADX9b/AwLR+mcDqfhfBKn2VwWp9E8Gqf17B6n9wwGR8wMAqh/8n8h6AQCU9AMAqlYBgFKXAoBSGPqAUnkiAJEo/98IiAIANmASQLn2BwC54iMAkeMTAJFhAIBSPQsAlOgjQLkfAABxAAlDekABAFT1AwCqZwEAlL8CAHEIA5eaCQAUyz8BCOtsAABUIgsAlOv//xco/98IAAEAEv17R6n0T0ap9ldFqfhfRKn6Z0Op/wMCkcADX9b/wwPR/G8JqfpnCqn4Xwup9lcMqfRPDan9ew6p/YMDkYH+/5fgBwD59wQPEB8gA9X/AgGZ6KIBkRj938g5AIBSGwOAUtSJPxAfIAPVGAkAtAgDwNocEcDalQcAETMj3Jpo0g4QHyAD1boiu5sA5ABv4IMDreCDAq3ggwGt4IMArehCAZEI/d/IHwET6mACAFRIE0C5aAYANOiiAJEI/d+ICAYANOhiAZEI/d/IHwET6oAFAFSfewDx4ZefGkgDQPkAIQCRCAEAlMAEADZEAACU4PwHNyMAABToIgGRCP3fyJ9/APHDAABUCAETiogAALTgAxWqSfv/lwADADU4AACUAAMANOgiAZEI/d/IHwET6oABAFTgQwCRPvz/l+BDAJF/+/+X9gMAqhX+/5c2AQA04EMAkeEDFKqS+/+XBQAAFA/+/5fgQwCRIQCAUrf6/5f7/f+Xxv//F/kCAZn5/p+ICAcA0RgBGIpY9/+1SIA/EB8gA9UJAUD56qIBkUr938jrwgGRa/3fyGoBKqpJAQmKCgFA+UoBKYoKAQD56AdA+UgBCKrqYgGRSv3fyEkBKaoAAQmKKP7/lyz7/5f9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1uFDAJHgAxWqx/z/F/9DAtH9ewip/QMCkegDAJENAACUiKyM0ohurPKoTM3yyC3t8ugXAPkF/v+X4QMAquADAJEVAACU/XtIqf9DApHAA1/W9E++qf17Aan9QwCR8wMIqgDkAG8AAQOtAAECrQABAa0AAQCtAAEAuXMKAJRgDgC5kgoAlGASALn9e0Gp9E/CqMADX9b/AwHR9lcBqfRPAqn9ewOp/cMAkfMDAar0AwCq/w8AueEzAJGd+/+XgAAANLj9/5fy+v+XCwAAFOADFKoc+/+X9QMAqrL9/5fs+v+XtQAANOF1PxAfIAPV4AMUqi37/5dgAIBS4QMTqmYAAJT9e0Op9E9CqfZXQan/AwGRwANf1v/DA9H8bwmp+mcKqfhfC6n2Vwyp9E8Nqf17Dqn9gwOR9AMBqvcDAKrD/f+X4AcA+eADF6rLAACU9QMAqogGAFEpAIBSKCHImp8CAHFa7A4QHyAD1fkDiJpIIwGRG/3fyElDAZE8/d/ICP3fyCn938goAQgqKAMICgnTgVIYAQmKSIMBkQj938gfAADxaQCAUvYTiRrTb0AQHyAD1WABALRYAQC1CAEZimkCQPk/AQDxBBlA+igRlZoAHUD54QMUquQAAJT2AwCqVgMANWgCQPm/Agjr4AIAVCgKAJQfABfrgAIAVOgDPKpoAwiKCAEZiggCALRI4wGRCf3fyD8BGeppAIBSKQWfGqoiAJFJMem4qUIAkSn934iJAAA0CP3fyB8BGephAABU4AMVqu8AAJToQwCR4AMUqoH//5fWAAA1uAAAtOBDAJHhB0D5jf//lwMAABTgB0D5g/3/l+ADFqr9e06p9E9NqfZXTKn4X0up+mdKqfxvSan/wwORwANf1v+DANH9ewGp/UMAkaHDH7ihEwDR4iMAkQoKAJTgC0C5/XtBqf+DAJHAA1/W/4MA0f17Aan9QwCR/38AqeEDAJECAIDS3gkAlP17Qan/gwCRwANf1gT838ifCADxowAAVOADAarhAwKq4gMDqoAAH9bAA1/W9E++qf17Aan9QwCR8wMAqoEAADRgAkC5wwkAlAQAABTHCQCUYQJAucIJAJQfAABx4BefGv17Qan0T8KowANf1v+DANH9ewGp/UMAkeEDAJHAAIBS4QkAlAhAmVJIc6dy6StAqSApCJv9e0Gp/4MAkcADX9b9e7+p/QMAkfH//5cISIhS6AGgcgAMyJr9e8GowANf1v8DAdH2VwGp9E8Cqf17A6n9wwCR8wMCqvQDAar1AwCq4DMAkc4JAJThD0C5YACAUrL//5f2AwCq4AMVqgEAgNLiAxSq4wMTqsIJAJTzAwCqYACAUuEDFqqo//+X4AMTqv17Q6n0T0Kp9ldBqf8DAZHAA1/WCKcEEB8gA9UJ/d+IyQD4NwD934hhRgEwHyAD1SIAgFKLCQAUwANf1h8gA9UoW0BYaAEAtPRPvqn9ewGp/UMAkRMZQPmOCQCUfwIA6+AXnxr9e0Gp9E/CqMADX9YAAIBSwANf1ujoCRAfIAPVCAFA+cgAALQJGUD5PwEA62AAAFQIAQGR+v//F+ADCKrAA1/W9le9qfRPAan9ewKp/YMAkfMDAqr0AwGq9QMAqkoJAJQWAEC54AMUquEDE6q5/P+XgAEANG4JAJTn//+XGAAAlLD8/5coVkAQHyAD1Qn938iJAAC0CP3fyGASAJEAAT/WiFVAEB8gA9UJ/d/IyQAAtAj938jgAxWq4QMUquIDE6oAAT/WMAkAlBYAALn9e0Kp9E9BqfZXw6jAA1/WIAEAtAj834joAAA0CBAAkQj934iIAAA0CBRA+QqkQikJeSq4wANf1v17v6n9AwCRZgkAlGAAADQcCQCUAABAuf17wajAA1/W/8MA0fRPAan9ewKp/YMAkfMDAKofIAPV4VBAWMEAALTgAxOq/XtCqfRPQan/wwCRIAAf1h8gA9UfIAPVQKYCnOADgD3hAwCR4ACAUgIAgNIfCQCU4AMTquEAgFLh//+XHwAAceAXnxr9e0Kp9E9Bqf/DAJHAA1/W9E++qf17Aan9QwCRCPzfiMgAADTzAwCqCBAAkSkAgFIIgem4iAAANP17Qan0T8KowANf1nQaQPkWCQCUnwIA66EAAFTgAxOq/XtBqfRPwqi8//8XYB5A+cz//5dg/gc3f0IAmfH//xf0T76p/XsBqf1DAJEIBABRKQCAUjQhyJqo2AkQHyAD1RMBQPkzAQC0aIIAkQj938gfARTqYAAAVOADE6rX//+XaAIBkff//xf9e0Gp9E/CqMADX9b0T76p/XsBqf1DAJFh/P+X8wMAqujADhAfIAPVH0EBmcjVCRAfIAPVFAFA+TQBALSIMgCRCP3fiIgAADSfwgCZ4AMUqsD//5eIAgGR9///F+ADE6r9e0Gp9E/CqFn8/xf4X7yp9lcBqfRPAqn9ewOp/cMAkfQDAKogAIBSAQmAUrcIAJSABgC08wMAqtIIAJT1AwCq0AgAlNgIAJQA5ABvYAIAregDACpgCoA9dSIDqX8iAPk3/P+X9QMAqqgAAJAXYWI5FwIAN1bQCRAfIAPVoQUAEB8gA9XAQgCR4ggAlB8AAHH3F58a1wIAOSi6DhAfIAPVCQCAEgkBBJkJAQKZCcEBmWAaQPkt//+X9gMAquAAALXXAAA0qAAAkAlRRPlpIgD5E1EE+fYDE6p0AAA0CAQAsBZZA/ngAxWqIfz/l98CE+vAAABU4AMTqocIAJQHAAAUFgCA0gUAABQfIAPVAMwJWOEDFqq8CACU4AMWqv17Q6n0T0Kp9ldBqfhfxKjAA1/W9E++qf17Aan9QwCR8wMAqjTKCRAfIAPV/fv/l+gDFKqJAkD5NAEBkT8BE+uB//9UaSJA+QkBAPkIBACwCVlD+T8BE+tBAABUH1kD+fz7/5dgFkD5ZAgAlOADE6r9e0Gp9E/CqGAIABT2V72p9E8Bqf17Aqn9gwCR8wMAqggcQLkfAQFrggEAVPQDAarhAwEqIACAUlEIAJT1AwCq4AAAtGAWQPlQCACUdRYA+XQeALkCAAAUdRZA+eADFar9e0Kp9E9BqfZXw6jAA1/W9E++qf17Aan9QwCR8wMAqjQAgFIgAIBSAQCAklz+/5c2BgCU4AMTqmT+/5doBgBRgSLImkAAgFJV/v+X4AMTqjkIAJSAAAA0PQgAlOEDE6o4CACUYAICEXIIAJT2V72p9E8Bqf17Aqn9gwCR8wMCqvQDAar1AwCqsvv/l/YDAKrgAxWq4QMUquIDE6qN9f+X4AMWqv17Qqn0T0Gp9lfDqLT7/xf2V72p9E8Bqf17Aqn9gwCR8wMBqvQDAKqh+/+X9QMAqp8CAHGAEp9a4QMTqpP1/5fgAxWqpvv/l/17Qqm8AAAU4PX/F/17v6n9AwCRc/b/l/17wajAA1/W9le9qfRPAan9ewKp/YMAkfQDAKoTAEC5daYOEB8gA9V/NgBxAQEAVKiyAJEI/d+IqAAANLQGAJRgAAA0Vvb/l3P+/5eoIgKRCP3fyGkGAFEIJcmaqAEANrwGAJSUDkC5+AcAlJ8CAGvhF58a4AMTqt/1/5egAAA0HwwAceAAAFT9e0KplAAAFP17Qqn0T0Gp9lfDqMADX9bgAxOqmv//l/17v6n9AwCRGvb/l2AAADT9e8GoAwAAFP17wajAA1/W/8MA0fRPAan9ewKp/YMAkWr2/5dTbQ4QHyAD1SABADRhDAAQHyAD1eAjAJECAIDSKv7/l2AAADQoAIBSaIIDGXTiAJGI/t8IaAEAN2jCAJEI/d/IAOkDkR31/5fAAAA0AACA0gEAgNIiAIBSsAcAlPX//xf9e0Kp9E9Bqf/DAJHAA1/W/Xu/qf0DAJEI9v+X/XvBqC7+/xeIAADwCcFiOakCADf/gwDR/XsBqf1DAJHiAwCqKQCAUgnBIjngAQAQHyAD1QEAgNLiBwD5AgCA0ugHAJTiB0D5/XtBqf+DAJGiAAC0oAAAEB8gA9UBAIDSQAAf1sADX9b9e7+p/QMAkQ32/5dAAQA16JgOEB8gA9UI0QCRCP3fiGgAADT9e8GohwUAFP17wajAA1/WRv//l/+DANH9ewGp/UMAkSH2/xAfIAPVAH2AUm/2/5egAAA1APxg0/17Qan/gwCRwANf1uAHAPkBAQA2qGIOEB8gA9UI4QCRCP3fCGgAADZAH4BSpgQAlOgHQPkfBQBxgQAAVOgHQPkA/WDTK///l2gFAJToB0D5AP1g068HAJT2V72p9E8Bqf17Aqn9gwCR/4ML0fMDAKrw+v+X9AMAquADAJEF9v+X9QMAquADFKr2+v+X4QMVKuADAJE1BgCUiF4OEB8gA9UpAIBSCYEDGeADE6r/gwuR/XtCqfRPQan2V8OowANf1vRPQan2V8OozP3/F/RPvqn9ewGp/UMAkWAAgFIBAICSZ/3/l/MDAKqQBwCU9AMAqoAA+DY2BwCUCABAufQDCEuUAAA0YACAUuEDE6pc/f+X4AMUqv17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwCqKACAUuAjASngIwCRIQCAUgIAgBIkBwCUHwQAcWv//1ThHwCR4AMTqiIAgFIhBwCU6B9AOR8EAPEAAZ9a/XtCqfRPQan/wwCRwANf1vhfvKn2VwGp9E8Cqf17A6n9wwCR8wMDqvQDAqr1AwCq4AMBqgEAgFJpBwCUNgCAUmQHAJT3AwCq3wIXa+oAAFTIfhBTqAAANeADFqowBwCU1gYAEfn//xegAAFQHyAD1VUHAJQIAIDSfwII64ABAFSpAkA5CgUAkV8BE+vrJ58aLDGfGj8BAHHpA4satQIJi4xqKDjoAwqq9P//F/17Q6n0T0Kp9ldBqfhfxKjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH1AwOq9gMCqvMDAar3AwCq9gYAlPQDAKqc//+XwAAANP17Q6n0T0Kp9ldBqfhfxKjAA1/WOAcAlKD7ABAfIAPV4QMXquIDFqrjAxWqvP//lwAAgNIBAoBSAWCgcmIAgFJDAIJSBACAEgUAgNLoBgCUHwQAsWEAAFQgAIBSFAcAlPUDAKqIAIBSCGCgchYACIsh8AAwHyAD1QAAgFIiAIBS2AYAlAAAgFKN//+X1AIAudNCAPjgAxWqAwAAlAAAgFIDBwCU/4MC0fxvBKn6ZwWp+F8GqfZXB6n0Twip/XsJqf1DApHzAwCqFwCA0ghgoFIWAAiLCECgUhQACIs4AIBS/woA8WIPAFT3BwD5CACAUhwAgFI3AIBSFwsANh+NAXHICgBU6BcAueADFKoBCKBSPAIAlBkAgNIXAIBSwAIAuT/DIOtKCQBUlXq5uGh6dfgfARjrggUAVKQGAJS/AgBrIAUAVHh6NfjhYwCR4AMVqj0CAJQfAABx6aNGKSQJQnr6F58aCAAIKsgDADXoK0C5HwUAcYsAAFRoemj4CP1+06gBALXoM0C5HwUAcYsAAFRoemj4CP1+0+gAALXoE0D5iAIAtAlVQJJpemn4PwEI6wECAFTpo0GpHwEA8QAbQfppejX4KAKAUikBgFIigYga4AMTquEDFapGAACUPACAUlcDFyo5BwCRwAJAuc3//xc7AIBSyAZA+QkBQPl/AwnrCP//VAh5e/jpq0GpHwEJ6wQRSvoA/f9UAFUAEugzQLkfAQBrAQEAVAEAgFJkBgCUoAAANE0GAJQIAEC5Hw0AcaD7/1R7BwCR6///F+gXQLkIBQARV/UHNx+jD/HoJ58aiAMICmgAADYXAIDSEwAAFBUQoFL3B0D5qAJg0ckCgLkfAQnrigEAVGF6dbg/BABx6wAAVGh6YfgI/X7TiAAAtOADE6oiAYBSEgAAlLUGAJHy//8X9wYAkQAAgNIBAIDSIgCAUiwGAJQYBwCRhf//F/17San0T0ip9ldHqfhfRqn6Z0Wp/G9Eqf+DApHAA1/WiACAUghgoHIIaGi4HwEBa0EAAFTAA1/WANhh+OEDAqoHAgAU/4MB0fhfAqn2VwOp9E8Eqf17Ban9QwGR9wMDqvYDAqr0AwGq9QMAqv9/AKmj+f+X8wMAquIDAJHgAxSqAQCA0iAGAJT4AwCq4AcANekDQPkYCgAQHyAD1Qh+CRAfIAPVPwEY6+AAAFQJ0TSLKWEIkeADwD0gAYA9VwEAtQsAABSp4gCRKf3fyIoGAFEpJcqaSQcANqkSQPnpAwD5dwAAtOADwD3gAoA9FgMAtMACwD3gB4A96QtA+aoSQPk/AQrrgAIAVIkGAFEqAIBSSSHJmqriAJFJEen4CNE0iwhhCJHgB8A9AAGAPeADFKrWAACUAAIANPgLAPkfIAPVIO8AXOAPAP0LAAAUGACAUg4AABQIzTSLFQEB2YgGAFEpAIBSKCHImqniAJEoMej4+AsA+eFDAJHgAxSqAgCA0uEFAJT4AwCqxAUAlBQAQLngAxOqZvn/l8AFAJQUAAC54AMYqv17Ran0T0Sp9ldDqfhfQqn/gwGRwANf1gnRNIspYQiRIAHAPeADgD3X+P+1x///F/9DAdH4XwGp9lcCqfRPA6n9ewSp/QMBkfMDAqr0AwGq9QMAqhcAgFJIcwkQHyAD1Rb938hWAQC04AMWquEDFaqNAACUgAAANMgSQPmtAACUNwCAUtYCQPkW//+1NwMAN+IDAJHgAxWqAQCA0rEFAJToA0D5afz/EB8gA9V2cAkQHyAD1R8BCeshAQBU4AMVqokAAJTAAAA3yNI1iwFhCJHgAxWqAgCA0qIFAJTIzjWLCEEAkQj938gIEUD5kQAAlP17RKn0T0Op9ldCqfhfQan/QwGRwANf1vZXvan0TwGp/XsCqf2DAJHzAwGq9AMAqg75/5f1AwCqiBpA+UmL/xAfIAPVCQEA+UjcPxAfIAPVaQEAEB8gA9UJ/Z/I4AMUquEDE6ofAACU4AMVqv17Qqn0T0Gp9lfDqAj5/xf4X7yp9lcBqfRPAqn9ewOp/cMAkfMDAqr0AwGq9QMAqqhpCRAfIAPVFv3fyJcjBBAfIAPV9gAAtN8CF+tgAABUyBZA+WAAAJTWAkD5dv//tf17Q6n0T0Kp9ldBqfhfxKjAA1/W9E++qf17Aan9QwCR8wMBqvQDAKpuBQCUgM4AqahmCRAfIAPVCf3fyIkCAPkU/Z/I/XtBqfRPwqjAA1/W9le9qfRPAan9ewKp/YMAkfQDAKrO+P+X8wMAqtVkCRAfIAPVqP7fyKgAALWAHgQQHyAD1QEAgNLj//+Xtv7fyPYAALTVBkD5UgUAlL8CAOsAAQBU1gJA+Xb//7WIAADwCblIuTUFABEVuQi5BAAAFBUAgFLICkD5iAIA+eADE6q/+P+X4AMVqv17Qqn0T0Gp9lfDqMADX9YI4ACRCP3fyAkMQPkpIQGRKf3fyAoMQPlKQQGRSv3fyEkBCaoqBABRKwCAUmohypoIAQqKHwEJ6uAHnxrAA1/W9E++qf17Aan9QwCR8wMAqmheCRAfIAPVFP3fyPQAALTgAxSq4QMTqub//5dgAAA3lAJA+XT//7WfAgDx4AefGv17Qan0T8KowANf1uADFarhAxSq4gMTqgABH9YIjQkQHyAD1UkAgFIgAIBSKgCAUgn96ohfBQBxgAAAVAj934gfCQBx4BefGsADX9aIiwkQHyAD1QiB/7joAAA0HyAD1QCLCRjBswAwHyAD1SIAgFL2BAAUwANf1vRPvqn9ewGp/UMAkcAA+DfzAwCqN/v/l2gGABEIAAiLAgAAFAgA8JJpiQkQHyAD1Sj9n8j9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAquD//5e0hwkQHyAD1Yj+34hoAAA04wQAlP3//xcfIAPVwBEEGOEjAJECAYBSvAQAlOADE6re//+XyIUJEB8gA9UpAIBSCf2fiP17Qqn0T0Gp/8MAkcADX9b0T76p/XsBqf1DAJHzAwGqSAAAsAlJQLmpAPg31AQAlOADE6rSBACUBAAAFABJALmIAADwE+UOucg7DhAfIAPVCKE/kQkBABAfIAPVCf2fyMAAABAfIAPV/XtBqfRPwqjAA1/WKwAAFP+DAdH6ZwGp+F8CqfZXA6n0TwSp/XsFqf1DAZHzgAkQHyAD1TQAgFJoAvS4NYAJEB8gA9V2gAkQHyAD1VcAALBYH4BSqP7fiOgBADTZ/t/I4/r/lzkDAOtMAABUEwAAlOhKQLnoUwEpKAcA0R/lA/EiM5ga4CMAkSEAgFJ1BACU8f//FwgAgBJoAui4/XtFqfRPRKn2V0Op+F9CqfpnQan/gwGRwANf1kh8CRAfIAPVKQCAUh/96Yg/BQBx4QAAVB8gA9WAewkYQaQAMB8gA9UiAIBSegQAFMADX9b0T76p/XsBqf1DAJHzAwGqIXQeU7sEAJQfAABxjQAAVB8AE2sAtJMaBAAAFE8EAJQIAEC54AMIS/17Qan0T8KowANf1v+DBNHpIw1t/G8OqfZXD6n0TxCp/XsRqf1DBJHzAwGq9AMAqqMDAtGhAYBSAgCA0gQIgFKoBACUHwQAcWsEAFTgIwCRARGAUkAEAJTjIwCR4AMUqmEAgFICAIDSBBGAUp0EAJSow1i4iQyAUuovSKkM4oRSawnMmkktCZspnWrTin5AkykBCqo1AUKyHxEAcekXnxpKAIBSHxUAcVYBiRqoQ1j84AMUqogEAJToAwCqAACAUnV+AKloCgD9aFoDKX8iALkCAAAUYACAUv17Uan0T1Cp9ldPqfxvTqnpI01t/4MEkcADX9b/QwHR9E8Dqf17BKn9AwGR8wMBqvQDAKqAVgAS4SMAkb7//5eAAQA16AdA+R8BFOsBAQBUgFYAEuEDE6oVBACUoAAANP4DAJQAAEC5AgAAFGAAgFL9e0Sp9E9Dqf9DAZHAA1/W/8MB0fpnAqn4XwOp9lcEqfRPBan9ewap/YMBkfcDBarzAwSq+AMDqvUDAqr2AwGq9AMAqqn8/5cAAQA0/XtGqfRPRan2V0Sp+F9DqfpnQqn/wwGRwANf1mACQLkPBACUYAZAubL8/5cgCPg3OQCAUhoIgFKaAQC0KAcA0QgnyJoIAUCS6H8BqeFDAJHgAxmqAgCA0uwDAJQ5BwCRWgcA0dr+/7UYAIBSHw8AccACAFT/AwD54AMYqkEAgFI8BACU4AMYqmEAgFI5BACUCHgdEugDAPngAxiqgQCAUjQEAJQYBwAR8f//F+EGQLkbBACU4AZAuf8DAPlBAIBSLAQAlPciAJHgAkC5AP//NnYAALQkBACUFgAA+ZUAALTgAxWqCAQAlEABADVgAIBSAQCA0tb5/5eAAkD54QMUqhYEAJSmAwCUCABAuQQAABSjAwCUCABAuegDCEvoEwC5YAZAueFDAJGCAIBSugMAlOAPgFLrAwCU/0MB0fZXAqn0TwOp/XsEqf0DAZH0AwOq9QMCqvMDAar2AwCqUPz/l8AAADT9e0Sp9E9DqfZXQqn/QwGRwANf1qCSABAfIAPV4QMWquIDFarjAxSqcfz/lzUAgFIAAIBSVvz/l6AC+Df0AwCq4FMAkfgDAJToF0C56H8AqVQBADSJBgBRqSLJmj8BCOrAAABU6VMDKeBjAJHhcwCR6gMAlP8HAPnhAwCRAACAUgICgFKLAwCU6v//F5MAADTgAxOqIQGAUn0DAJQAAIBStwMAlOIDAarhAwCqwAIAEB8gA9UBAAAU/8MA0fRPAan9ewKp/YMAkegDAKrpAwEqIoECquAjAJHhAwiqxfn/l/MDAKpgAAA14AdA+YADAJTgAxOq/XtCqfRPQan/wwCRwANf1v/DANH0TwGp/XsCqf2DAJHzAwCqFPxg0ygAgFLzIwEpwwMAlB8AFGvBAABU4CMAkSEAgFICAIASQgMAlPn//xfgAxOqbAMAlFMDAJSBAoBSTgMAlAAAgNL9e0KpMQAAFOIDAarhAwCqYAAAEB8gA9XR//8X/8MA0fRPAan9ewKp/YMAkfQDAKoT/GDTKACAUvQjACnzIwEp4AMAkUEAgFICAIASJwMAlB8EAHFr//9U6B9AecgAADVBfAAwHyAD1eADE6oiAIBSOQMAlOADFKpJAwCU4AMTqkcDAJToH0B5iAAANSwDAJSBAoBSJwMAlAAAgNL9e0KpCgAAFCkgQKkfAQnrggAAVCgMCIsACQD5KARA+QgFAJEoBAD5wANf1vRPQan/wwCRwANf1ohQCRAfIAPVKQCAUgn9nwjAA1/WyAcOEB8gA9UIQQKRCP3fyAkEAFEIJcmaKAEANghPCRAfIAPVH/2fCChPDRAfIAPVKQCAUgn9nwh6+f8XwANf1v/DANH0TwGp/XsCqf2DAJHzTQ0wHyAD1Wj+3wgIAgA3aE0NEB8gA9UJ/d8IiQEANh/9nwgpAIBSCREAGUEBABAfIAPVrQAAlGAAADR//p8IAwAAFOAHQPkEAwCU/XtCqakAABT0T76p/XsBqf1DAJHzAwCqIEoJEB8gA9WhewBQHyAD1UIfgFIxAACUCEoNMB8gA9Uf/Z8IUvn/l+ADE6r9e0Gp9E/CqMADX9b/wwDR9E8Bqf17Aqn9gwCR8wMAqiECABAfIAPVjAAAlGAAADT9e0KpjAAAFB35/5cTwDOLFEcLEB8gA9WI/t8IKP8HN2DqA5Eb8P+XwP7/NHsAAJT6//8X9E++qf17Aan9QwCR8wMAqoBFCxAfIAPVwXoAEB8gA9UCAIBSCQAAlKhECxAfIAPVKQCAUgn9nwjgAxOq/XtBqfRPwqjAA1/W+F+8qfZXAan0TwKp/XsDqf3DAJH2AwKq9AMBqvMDAKooAIBSCPyfiOAHABAfIAPV4QMTqvsBAJT1AwCq9wMWKvD4/5f2AwCqvwIAcUgfgFIXEZeaaP7fiB8NAHEgAQBUaBIAkQj93wjIAAA3wAIXi+nv/5dgAAA0SQAAlPb//xcoAIBSf/7oiGj+34gfCQBxYQAAVEIAAJT8//8XFgCAUmgAgFJ//uiIHw0AcYEAAFRoFkA5HwEAcfYHnxpoEgCRCP3fCAgBNgrJbwBwHyAD1RcBAHIgEZSaJwAAlLcBADWoAgBSaAEAN2gWAJGpbwAQHyAD1d8CAHEAEYma/XtDqfRPQqn2V0Gp+F/EqBoAABT9e0Op9E9CqfZXQan4X8SowANf1vRPvqn9ewGp/UMAkSgQAJEI/d8IiAEAN/MDAapIAIBSKQCAUij86Yg/BQBxwQAAVGAWAJEBAIhSyAEAlGgAgFJo/p+I/XtBqfRPwqjAA1/W9E++qf17Aan9QwCR8wMAqroCAJThAwCq4AMTqv17Qan0T8KoGwEAFAAAgNIBAIDSIgCAUjMCABTgIwCRAgCA0pv4/xf0T0Gp/8MAkcADX9bIAADwCEF8OagCADf0T76p/XsBqf1DAJETAIDSNLUNEB8gA9UoAIBSiAIAOYAGAPl/DgDxAAEAVOADE6oJAACUCAAAUokCE4soBQA5cwYAkfj//xf9e0Gp9E/CqMADX9b9e7+p/QMAkRYBAJQIdB4SCA0BEh8RAHHgF58a/XvBqMADX9YIsg0QHyAD1R/9n4g/BEBxSAEAVOkDASoqMQ0QHyAD1akAALQLFEA4SxUAOCkFANGp//+1Af2fiMADX9b/QwHR+F8BqfZXAqn0TwOp/XsEqf0DAZForw0QHyAD1ROB/7izBQA0NACAUiAAgFKbAACUIAEAN1QAgFJAAIBSlwAAlKAAADcAAIBSlAAAlBQAgFIgBAA04AMUqukAAJT1AwCqCAAeMugDAPngAxSq4gAAlEL4/5cX6AORNiwNEB8gA9VTAgC0Pfj/lx8AF+vqAQBU4AMUquEDFqriAxOq7wEAlB8EAPHKAABUAACA0gEAgNIiAIBSzgEAlPL//xfWAgCLcwIAy+///xf1AwD54AMUqskAAJQTAIBS1AAA8IiOR/kfAQDxYhpDeqIAAFTgAxOqNgAAlHMGABH5//8XEwCA0hUAgFLWpw0QHyAD1X8OAPFAAgBU4AMTqqH//5egAQA0yAITiwgFQDkfBQBxAQEAVOADE6qyAACUCHgdEugDAPngAxOqrAAAlAIAABQ1AIBScwYAke7//xeIjkf5HwEA8ekHnxqpAgkKSQAANgABP9az2w0QHyAD1XQCAZGA/t+IRgAAlGABADSA/t+ICAaCUmICCIsBAIBS/XtEqfRPQ6n2V0Kp+F9Bqf9DAZERAgAU/XtEqfRPQ6n2V0Kp+F9Bqf9DAZHAA1/W/wMD0fZXCan0Twqp/XsLqf3DApHzAwCq4UMAkQwCAJSAAQA0fQEAlAgAQLkfFQBxIAMAVOgzAJHoAwD54AMTquHPjFKBAKhy/gEAlIADADQgAIBSAQCAkpz3/5f0AwCqIUYAMB8gA9XgAxOqAgCA0ogBAJRgAPi3agAAlBAAABRmAQCUFQBAuWYAAJS/FgBxYQEAVABTAFAfIAPVIQCAUuUBAJTAAPg39AMAquEDE6q6AQCU4AMUqogBAJT9e0up9E9KqfZXSan/AwORwANf1sAB+Df/gwLR9E8Iqf17Can9QwKR8wMAquEDAJHYAQCUAAEANAAAgFL9e0mp9E9Iqf+DApHAA1/WAACAUsADX9bgAxOq1AEAlOAA+DfzAwCqoP7/NM0BAJR/AgBr4BefGvL//xcgAIBS8P//F/+DANH9ewGp/UMAkSgAgNKIAMDy6AcA+eAjAJEhAIBSAgCAUjEBAJToH0B5HwUdcgQYQHrg158a/XtBqf+DAJHAA1/W9E++qf17Aan9QwCRMwCAUn8OAHGgAABU4AMTqpn//5dzBgAR+///F/17Qan0T8KowANf1v/DANH0TwGp/XsCqf2DAJHzAwGq9AMAqkgAgNKIAMDy6AcA+dMBALTgIwCRIQCAUgIAgBIPAQCUQACAUuEDFKriAxOqJgEAlB8EAPGLAABUlAIAi3MCAMuT/v+1/XtCqfRPQan/wwCRwANf1mAAgFLhAxSqKPf/F4EAgFJvAQAUYQCAUm0BABT9e7+p/QMAkeFFABAfIAPV8QAAlMgAAPAAlQf5wAcAtAFGADAfIAPV6wAAlMgAAPAAmQf5AAcAtMFGABAfIAPV5QAAlMgAAPAAnQf5QAYAtGFIADAfIAPV3wAAlMgAAPAAoQf5gAUAtMFIAFAfIAPV2QAAlMgAAPAApQf5wAQAtGFJAFAfIAPV0wAAlMgAAPAAqQf5AAQAtOFJADAfIAPVzQAAlMgAAPAArQf5QAMAtEFKAFAfIAPVxwAAlMgAAPAAsQf5gAIAtGE0AFAfIAPVwQAAlMgAAPAAtQf5wAEAtGE0ADAfIAPVuwAAlMgAAPAAuQf5AAEAtCFJADAfIAPVtQAAlMgAAPAAvQf5HwAA8eAHnxr9e8GowANf1vRPvqn9ewGp/UMAkcgAAPAAwQf5tP//l8AAADTThg0QHyAD1WgGRvgAAT/WYP6fyP17Qan0T8KowANf1vRPvqn9ewGp/UMAkWiIDRAfIAPVH/2fyNOEDRAfIAPVaP7fiGgAADS+AACU/f//F/17Qan0T8KowANf1vRPvqn9ewGp/UMAkVSDDRAfIAPVKACAUogC6LiIogGRE/3fyPMAALTiAwGq4QMAqh8gA9WIgg1Y4AMTqgABP9Z/AgDx4AefGggAgBKIAui4/XtBqfRPwqjAA1/W/G+6qfpnAan4XwKp9lcDqfRPBKn9ewWp/UMBkf8DFdEIgw0QHyAD1RX938gfAAA5lQkAtPQDAar4AwCqKIENEB8gA9UJAUD5AA1A+aGDAdEgAT/WYAgANR8gA9Wofg1Y4AMVqgEEgFLiD4BSAAE/1vYDAKoXAIBSWX4NEB8gA9X4FwD59gUAtB8gA9VofQ1Y4AMWqgABP9b/AgBrSgUAVCgDQPngAxaq4QMVquIDF6oAAT/W+gMAqigPQPkAAT/W+wMAqhP8YNMoB0D54AMaqgABP9bhwxCRAiCAUikAAJT8AwCqKAtA+eADGqoAAT/W4cMAkQKAgFIiAACUaAcAEWkGABHoJwGp/AMAqeADGKrhAxSqojkAEB8gA9XKAACUIAH4N59CIOvpAABU6AMAKhgDCIuUAgjL9wYAEXb6/7X4F0D5HwMAOQh5DRAfIAPVCQFA+QAJQPmhA1r4IAE/1v8DFZH9e0Wp9E9EqfZXQ6n4X0Kp+mdBqfxvxqjAA1/W/8MA0fRPAan9ewKp/YMAkf8HAPlTNgBQHyAD1aABALTjAwKq9AMBquEDAKoodg0QHyAD1QkBQKnkIwCR4gMUqiABP9boB0D5HwEA8XMClJrgAxOq/XtCqfRPQan/wwCRwANf1iAAgJIlAAAUEAAA8BACQPkAAh/WEAAA8BAGQPkAAh/WEAAA8BAKQPkAAh/WEAAA8BAOQPkAAh/WEAAA8BASQPkAAh/WEAAA8BAWQPkAAh/WEAAA8BAaQPkAAh/WEAAA8BAeQPkAAh/WEAAA8BAiQPkAAh/WEAAA8BAmQPkAAh/WEAAA8BAqQPkAAh/WEAAA8BAuQPkAAh/WEAAA8BAyQPkAAh/WEAAA8BA2QPkAAh/WEAAA8BA6QPkAAh/WEAAA8BA+QPkAAh/WEAAA8BBCQPkAAh/WEAAA8BBGQPkAAh/WEAAA8BBKQPkAAh/WEAAA8BBOQPkAAh/WEAAA8BBSQPkAAh/WEAAA8BBWQPkAAh/WEAAA8BBaQPkAAh/WEAAA8BBeQPkAAh/WEAAA8BBiQPkAAh/WEAAA8BBmQPkAAh/WEAAA8BBqQPkAAh/WEAAA8BBuQPkAAh/WEAAA8BByQPkAAh/WEAAA8BB2QPkAAh/WEAAA8BB6QPkAAh/WEAAA8BB+QPkAAh/WEAAA8BCCQPkAAh/WEAAA8BCGQPkAAh/WEAAA8BCKQPkAAh/WEAAA8BCOQPkAAh/WEAAA8BCSQPkAAh/WEAAA8BCWQPkAAh/WEAAA8BCaQPkAAh/WEAAA8BCeQPkAAh/WEAAA8BCiQPkAAh/WEAAA8BCmQPkAAh/WEAAA8BCqQPkAAh/WEAAA8BCuQPkAAh/WEAAA8BCyQPkAAh/WEAAA8BC2QPkAAh/WEAAA8BC6QPkAAh/WEAAA8BC+QPkAAh/WEAAA8BDCQPkAAh/WEAAA8BDGQPkAAh/WEAAA8BDKQPkAAh/Wc2lnd2lyZTogSmF2YVNjcmlwdCBkaWQgbm90IHJlc3BvbmQgdG8gdGhlIHNpZ25hbCB3aXRoaW4gAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIAAgbXMKAAB1dl9hc3luY19pbml0AHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAdXZfcmVmAHV2X3VucmVmAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAbmFwaV9hZGRfZW52X2NsZWFudXBfaG9vawBuYXBpX29wZW5faGFuZGxlX3Njb3BlAG5hcGlfY2xvc2VfaGFuZGxlX3Njb3BlAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAbmFwaV9jb2VyY2VfdG9fYm9vbABuYXBpX2FzeW5jX2luaXQAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAG5hcGlfY2xvc2VfY2FsbGJhY2tfc2NvcGUAc2lnd2lyZQAvAHRyZWUta2VlcGVyAGdyb3VwLXdpdG5lc3MAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBidXN5CgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGlkbGUKAHNpZ3dpcmU6IGl0IGlzIGluIG5hdGl2ZSBjb2RlIG9yIGEgYmxvY2tpbmcgY2FsbCwgd2hpY2ggZ2l2ZXMgbm8gc3RhY2sKAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgc3R1Y2sKAC9kZXYvbnVsbABfWk4ydjg3SXNvbGF0ZTEwR2V0Q3VycmVudEV2AF9aTjJ2ODdJc29sYXRlMTZSZXF1ZXN0SW50ZXJydXB0RVBGdlBTMF9QdkVTMl8AX1pOMnY4MTBTdGFja1RyYWNlMTdDdXJyZW50U3RhY2tUcmFjZUVQTlNfN0lzb2xhdGVFaU5TMF8xN1N0YWNrVHJhY2VPcHRpb25zRQBfWk5LMnY4MTBTdGFja1RyYWNlMTNHZXRGcmFtZUNvdW50RXYAX1pOSzJ2ODEwU3RhY2tUcmFjZThHZXRGcmFtZUVQTlNfN0lzb2xhdGVFagBfWk5LMnY4MTBTdGFja0ZyYW1lMTVHZXRGdW5jdGlvbk5hbWVFdgBfWk5LMnY4MTBTdGFja0ZyYW1lMTNHZXRTY3JpcHROYW1lRXYAX1pOSzJ2ODEwU3RhY2tGcmFtZTExR2V0TG9jYXRpb25FdgBuYXBpX2dldF92YWx1ZV9zdHJpbmdfdXRmOAAgICAgYXQgJXMgKCVzOiVkOiVkKQoAPGFub255bW91cz4AAAAAAAAAAAAAAAAAAAD/////QgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgBMAAAAAABCAFAAAAAAAEIAVAAAAAAAQgBYAAAAAABCAFwAAAAAAEIAYAAAAAAAQgBkAAAAAABCAGgAAAAAAEIAbAAAAAAAQgBwAAAAAABCAHQAAAAAAEIAeAAAAAAAQgB8AAAAAABCAIAAAAAAAEIAhAAAAAAAQgCIAAAAAABCAIwAAAAAAEIAkAAAAAAAQgCUAAAAAABCAJgAAAAAAEIAnAAAAAAAQgCgAAAAAABCAKQAAAAAAEIAqAAAAAAAQgCsAAAAAABCALAAAAAAAEIAtAAAAAAAQgC4AAAAAABCALwAAAAAAEIAwAAAAAAAQgDEAAAAAABCAMgAAAAAAEICwKwAAAAAAAP////9CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD4BQIAAAAQAAwVAAAAABAAsCsAAAAAEADINggAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAADQBAAAzAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAABAAgAAgAAAAAAAAAAAAAABAAAAGAAAAABAAgAAwAAAAAAAAAAAAAABACAA/gAAAP4SAAD+HgAA/ioAAP44AAD+SAAA/lQAAP5iAAD+bgAA/n4AAP6UAAD+ogAA/q4AAP68AAD+1gAA/vIAAP4SAQD+IAEA/lABAP5qAQD+egEA/pwBAP66AQD+2gEA/vIBAP4SAgD+PAIA/mQCAP5yAgD+jgIA/poCAP6oAgD+xgIA/tICAP7iAgD+BgMA/hYDAP4yAwD+QgMA/mADAP5uAwD+gAMA/pgDAP6qAwD+ugMA/tADAP7cAwD+6gMA/gAEAP4SBAD+KAQAX19fZXJyb3IAX3BvbGwAX3JlYWQAX2J6ZXJvAF9jYWxsb2MAX2ZyZWUAX3JhaXNlAF9raWxsAF9nZXRwaWQAX3NpZ2FjdGlvbgBfd3JpdGUAX21tYXAAX2Rsc3ltAF9zY2hlZF95aWVsZABfcHRocmVhZF9zZWxmAF9wdGhyZWFkX2RldGFjaABfY2xvc2UAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9nZXR1aWQAX3B0aHJlYWRfc2lnbWFzawBfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3NpZ2ZpbGxzZXQAX19fcHRocmVhZF9raWxsAF9wdGhyZWFkX3NldHNwZWNpZmljAF9wdGhyZWFkX2tleV9jcmVhdGUAX19leGl0AF9fX2N4YV9hdGV4aXQAX2ZvcmsAX2NoZGlyAF9nZXRkdGFibGVzaXplAF9kdXAyAF9zZXRzaWQAX3Byb2NfbGlzdGFsbHBpZHMAX2dldHNpZABfcHJvY19waWRpbmZvAF9leGVjdnAAX19OU0dldEVudmlyb24AX2ZjbnRsAF9zaWd3YWl0AF9zaWdwZW5kaW5nAF9nZXRwcGlkAF9zdHJsZW4AX3Rjc2V0YXR0cgBfb3BlbgBfaW9jdGwAX3RjZ2V0YXR0cgBfZ2V0cGdycABfdGNnZXRwZ3JwAF9zbnByaW50ZgAAAAAAAAAAAV9zaWd3aXJlM18ADgASYWRkXwCXAWIAsQFkaWUA0gFmANcBYwCgAmgA+QJpbmplY3QAmQNrZWVwX2xpYnV2X2FsaXZlAJ4DbWFrZV9nYXRlAKMDbm90ZV9pZGxlAKgDcACuA29wZW5fZ2F0ZQDhA3JlAOYDbADDBHQAggV3YQC/BXMAlAZncmFjZV9sZWZ0X21zAOMHAAJmbGFnAKcBY29weQCsAQMA0B8AAwCIdgAAAmFycmllcgDIAWVnaW5fZXhpdADNAQMAoD8AAwC0YwADAJhgAAACaW5kX2NvcHkA6wFvcmtfAPABAwCMeAAAA2NvbW1hbmQAjwJ3aXRuZXNzAJUCa2VlcGVyAJsCBACcggEABACQhQEAAwDYagAAA2EAtgJvANkCbG9zZV9nYXRlAPQCAAJuX3ByaW50X3N0YWNrcwDOAmxsANQCBACYmgEAAwCICwAAAnB5AOgCbGxlY3QA7gIEAIiAAwAEALyJAQADANx7AAACYW5kbGVyAI8Db29rX2V4aXQAlAMDAIwqAAMA7GQAAwCcTgADAJw6AAMAyHwABADsiQEAAANlbmRpbmcA0gNsYW5fZ3JhY2UA1wNhdXNlX3JlbGF5ANwDAwC4RAADAPRgAAMAgEkAAwDwegAABGFkX3Byb2Nlc3MAjgRzdW1lX3JlbGF5AJMEbQCYBGxlYXNlAL4EAwDQfwADAMRIAAACZW1iZXJfc3RkaW8AswRvdmVfZmxhZwC5BAQA0JABAAMAsCAAAwC0SgAAAmkA1ARvY2tfZ2F0ZQD9BAACc3RfcHJvY2Vzc2VzAPMEbWl0X2pvaW5pbmcA+AQDAIx/AAMA2GQAAwDAegAAA2FrZQCjBXJpcF9nYXRlX2FmdGVyAKgFaHJlYWQArQUDALhDAAMAnHsAAwCoXAFfa2lsbAC6BQMApFAAAAJrZQDNBXRjaF8A6QUDAMwoAV9wYXVzZWRfd29ya2VycwDkBQMAyFsAAANleGl0AIMGcGFyZW50AIkGbGlidXYAjwYEAKCIAQAEAOCGAQADAMg1AAAEY3JhdGNoAKwGaWcAsQZlANUGdAD/BgMAtF8AAAJhY3Rpb24AygZuYWxfcHJvY2VzcwDPBgMAoHEABAC4gQEAAAJuZF9iYWNrAPQGdF90ZXJtaW5hbF9yZXNldAD5BgMAyCQABADUkQEAAAJhAJYHZG91dF9pc19icm9rZW4A3gcAAnRlAKMHcnRfAKkHBAD4iwgAAANncmFjZQDPB3JlbGF5ANQHYmFja2dyb3VuZF90aHJlYWQA2QcDALxhAAMAoEYAAwDkHQADAIBiAAMA/GEAiAtoKCQsODhcRIQCFHCkAlwoLDQ0UCzEARhE7AMMCAxsgAFgRDS0AewBQLgBDFCwAQRkWLAC6AEgyAMoIBTMAYABFNQEIKACDAhAEJgBMBgU7AGMAUhEgAF4cKABhAE8tAHcAwxERIABgAMsKCBANCB0KDwsnAEoIHhoVGCkAmhkXEhABBSgASCEARRgOHxoDFRgsAHYAcwEJJAD2AFkZDyYAUBMEDAsQGxkBKgBNEToAWT0AtABFExgFIgBJAwUQGRIWEikAlAoEAwMYCQ8zAPQAWxENGwMCAicAjw8XIADZAAAAAAAAAIAAAAPAQAAiAUAAAAAAAAaAAAADwkAAPgFAgAAAAAAKgAAAA8BAADkDgAAAAAAAF8AAAAPAQAA0A8AAAAAAAByAAAADwEAADAQAAAAAAAAlgAAAA8BAABIEgAAAAAAAMoAAAAPAQAATBQAAAAAAADZAAAADwEAAAwVAAAAAAAA+AAAAA8BAADIGgAAAAAAAA4BAAAPAQAAHB0AAAAAAAAwAQAADwEAAOxEAAAAAAAARAEAAA8BAACgHwAAAAAAAHEBAAAPAQAAuCEAAAAAAACAAQAADwEAADgiAAAAAAAAkgEAAA8BAAAgIwAAAAAAAKgBAAAPAQAARCQAAAAAAAC/AQAADwEAAIAkAAAAAAAAEQIAAA8BAAA0JQAAAAAAACMCAAAPAQAAHCcAAAAAAAA0AgAADwEAACQoAAAAAAAAjgIAAA8BAADILQAAAAAAAKwCAAAPAQAAKC4AAAAAAAC9AgAADwEAALQvAAAAAAAACAMAAA8BAAAYMAAAAAAAABYDAAAPAQAAdDAAAAAAAAArAwAADwEAALwwAAAAAAAAQQMAAA8BAAD8MAAAAAAAAFkDAAAPAQAAADEAAAAAAAB0AwAADwEAALQxAAAAAAAAiQMAAA8BAABYMgAAAAAAAKEDAAAPAQAAbDIAAAAAAADsAwAADwEAAFg1AAAAAAAACgQAAA8BAACMPwAAAAAAACMEAAAPAQAA0D8AAAAAAAA6BAAADwEAALhAAAAAAAAAUwQAAA8BAACgOAAAAAAAAGcEAAAPAQAACDsAAAAAAAB6BAAADwEAAAw8AAAAAAAAjgQAAA8HAAAIwAAAAAAAAJ0EAAAPAQAAQD0AAAAAAACxBAAADwEAAHA9AAAAAAAAxQQAAA8BAACcPQAAAAAAAN8EAAAPAQAA3D0AAAAAAAD0BAAADwEAAEg+AAAAAAAAMAUAAA8BAAAcQQAAAAAAAEcFAAAPAQAAkEIAAAAAAABeBQAADwEAAGBDAAAAAAAAdQUAAA8BAAAgRAAAAAAAAIoFAAAPAQAAvEQAAAAAAADgBQAADwEAAFBIAAAAAAAA+QUAAA8BAADUSAAAAAAAAE0GAAAPAQAAGE0AAAAAAAARAAAAAQAA/gAAAAAAAAAATAAAAAEAAP4AAAAAAAAAAFMAAAABAAD+AAAAAAAAAABZAAAAAQAA/gAAAAAAAAAAiAAAAAEAAP4AAAAAAAAAAJAAAAABAAD+AAAAAAAAAACqAAAAAQAA/gAAAAAAAAAAsgAAAAEAAP4AAAAAAAAAALgAAAABAAD+AAAAAAAAAAC/AAAAAQAA/gAAAAAAAAAA6wAAAAEAAP4AAAAAAAAAAPIAAAABAAD+AAAAAAAAAAApAQAAAQAA/gAAAAAAAAAAVgEAAAEAAP4AAAAAAAAAAGQBAAABAAD+AAAAAAAAAADVAQAAAQAA/gAAAAAAAAAA3AEAAAEAAP4AAAAAAAAAAOwBAAABAAD+AAAAAAAAAAAEAgAAAQAA/gAAAAAAAAAASgIAAAEAAP4AAAAAAAAAAFICAAABAAD+AAAAAAAAAABhAgAAAQAA/gAAAAAAAAAAcQIAAAEAAP4AAAAAAAAAAIICAAABAAD+AAAAAAAAAADPAgAAAQAA/gAAAAAAAAAA3wIAAAEAAP4AAAAAAAAAAPMCAAABAAD+AAAAAAAAAAC1AwAAAQAA/gAAAAAAAAAAwwMAAAEAAP4AAAAAAAAAAMoDAAABAAD+AAAAAAAAAADRAwAAAQAA/gAAAAAAAAAA1wMAAAEAAP4AAAAAAAAAAN0DAAABAAD+AAAAAAAAAAACBAAAAQAA/gAAAAAAAAAACAUAAAEAAP4AAAAAAAAAABAFAAABAAD+AAAAAAAAAAAiBQAAAQAA/gAAAAAAAAAAnAUAAAEAAP4AAAAAAAAAAKsFAAABAAD+AAAAAAAAAACzBQAAAQAA/gAAAAAAAAAAugUAAAEAAP4AAAAAAAAAAMMFAAABAAD+AAAAAAAAAADPBQAAAQAA/gAAAAAAAAAA2AUAAAEAAP4AAAAAAAAAABYGAAABAAD+AAAAAAAAAAAfBgAAAQAA/gAAAAAAAAAAJgYAAAEAAP4AAAAAAAAAACwGAAABAAD+AAAAAAAAAAA3BgAAAQAA/gAAAAAAAAAAQgYAAAEAAP4AAAAAAAAAAGgGAAABAAD+AAAAAAAAAAA0AAAANgAAADcAAAA1AAAAOAAAADkAAAA8AAAAOwAAADoAAAA9AAAAPgAAAD8AAABAAAAAQgAAAEEAAABEAAAAQwAAAEUAAABGAAAARwAAAEoAAABIAAAASQAAAEsAAABMAAAATgAAAE0AAABQAAAATwAAAFMAAABRAAAAVAAAAFIAAABVAAAAVwAAAFYAAABYAAAAWgAAAFkAAABbAAAAXgAAAF0AAABcAAAAXwAAAGUAAABiAAAAYQAAAGMAAABgAAAAZAAAAGYAAAA0AAAANgAAADcAAAA1AAAAOAAAADkAAAA8AAAAOwAAADoAAAA9AAAAPgAAAD8AAABAAAAAQgAAAEEAAABEAAAAQwAAAEUAAABGAAAARwAAAEoAAABIAAAASQAAAEsAAABMAAAATgAAAE0AAABQAAAATwAAAFMAAABRAAAAVAAAAFIAAABVAAAAVwAAAFYAAABYAAAAWgAAAFkAAABbAAAAXgAAAF0AAABcAAAAXwAAAGUAAABiAAAAYQAAAGMAAABgAAAAZAAAAGYAAAAgAF9zaWd3aXJlM19jYWxsAF9fX2Vycm9yAF9zaWd3aXJlM19zdGF0ZQBfc2lnd2lyZTNfc3RhcnRfYmFja2dyb3VuZF90aHJlYWQAX2J6ZXJvAF9wb2xsAF9yZWFkAF9zaWd3aXJlM19hZGRfZmxhZwBfc2lnd2lyZTNfcmVtb3ZlX2ZsYWcAX2NhbGxvYwBfZnJlZQBfc2lnd2lyZTNfc2VuZF9iYWNrAF9nZXRwaWQAX2tpbGwAX3JhaXNlAF9zaWdhY3Rpb24AX3NpZ3dpcmUzX3dha2UAX3NpZ3dpcmUzX2hhbmRsZXIAX3dyaXRlAF9tbWFwAF9zaWd3aXJlM193YXRjaF9saWJ1dgBfc2lnd2lyZTNfa2VlcF9saWJ1dl9hbGl2ZQBfZGxzeW0AX3NpZ3dpcmUzX25vdGVfaWRsZQBfc2lnd2lyZTNfYmFycmllcgBfcHRocmVhZF9zZWxmAF9zY2hlZF95aWVsZABfc2lnd2lyZTNfdGFrZQBfc2lnd2lyZTNfcGVuZGluZwBfc2lnd2lyZTNfc3RhcnRfcmVsYXkAX3NpZ3dpcmUzX3Jlc3VtZV9yZWxheQBfc2lnd2lyZTNfcGF1c2VfcmVsYXkAX2Nsb3NlAF9wdGhyZWFkX2RldGFjaABfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX3NpZ3dpcmUzX3JlbGVhc2UAX3NpZ3dpcmUzX2luamVjdABfc2lnd2lyZTNfdGhyZWFkX2tpbGwAX2dldHVpZABfY2xvY2tfZ2V0dGltZQBfcHRocmVhZF9jcmVhdGUAX3B0aHJlYWRfc2lnbWFzawBfc2lnZmlsbHNldABfc2lnd2lyZTNfd2FrZV9wYXVzZWRfd29ya2VycwBfc2lnd2lyZTNfdGhyZWFkAF9zaWd3aXJlM19zY3JhdGNoAF9fX3B0aHJlYWRfa2lsbABfcHRocmVhZF9rZXlfY3JlYXRlAF9wdGhyZWFkX3NldHNwZWNpZmljAF9zaWd3aXJlM19kaWUAX3NpZ3dpcmUzX3BsYW5fZ3JhY2UAX3NpZ3dpcmUzX3N0YXJ0X2dyYWNlAF9zaWd3aXJlM19ncmFjZV9sZWZ0X21zAF9zaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAF9zaWd3aXJlM19iZWdpbl9leGl0AF9zaWd3aXJlM19saW1pdF9qb2luaW5nAF9zaWd3aXJlM19ob29rX2V4aXQAX19fY3hhX2F0ZXhpdABfX2V4aXQAX2NoZGlyAF9kdXAyAF9mb3JrAF9nZXRkdGFibGVzaXplAF9zaWd3aXJlM19mb3JrX2tlZXBlcgBfc2V0c2lkAF9zaWd3aXJlM19saXN0X3Byb2Nlc3NlcwBfc2lnd2lyZTNfcmVhZF9wcm9jZXNzAF9zaWd3aXJlM19zaWduYWxfcHJvY2VzcwBfc2lnd2lyZTNfc2lnYWN0aW9uAF9zaWd3aXJlM19hZGRfY29weQBfc2lnd2lyZTNfZmluZF9jb3B5AF9zaWd3aXJlM19jb3B5AF9zaWd3aXJlM19sb2NrX2dhdGUAX3NpZ3dpcmUzX29wZW5fZ2F0ZQBfc2lnd2lyZTNfdHJpcF9nYXRlX2FmdGVyAF9zaWd3aXJlM19jbG9zZV9nYXRlAF9zaWd3aXJlM19tYWtlX2dhdGUAX2dldHNpZABfcHJvY19saXN0YWxscGlkcwBfcHJvY19waWRpbmZvAF9zaWd3aXJlM19mb3JrX2NvbW1hbmQAX3NpZ3dpcmUzX2Zvcmtfd2l0bmVzcwBfc2lnd2lyZTNfd2F0Y2hfcGFyZW50AF9zaWd3aXJlM193YXRjaF9leGl0AF9zaWd3aXJlM19jb2xsZWN0AF9fTlNHZXRFbnZpcm9uAF9leGVjdnAAX2ZjbnRsAF9nZXRwcGlkAF9zaWdwZW5kaW5nAF9zaWd3YWl0AF9zdHJsZW4AX3NpZ3dpcmUzX3JlbWVtYmVyX3N0ZGlvAF9zaWd3aXJlM19zZXRfdGVybWluYWxfcmVzZXQAX2dldHBncnAAX2lvY3RsAF9vcGVuAF90Y2dldGF0dHIAX3RjZ2V0cGdycABfdGNzZXRhdHRyAF9zaWd3aXJlM19jYW5fcHJpbnRfc3RhY2tzAF9zbnByaW50ZgAAAAAAAAAAAAAAAAAAAPreDMAAAALQAAAAAQAAAAAAAAAYAAAAAPreDAIAAAK4AAIEAAACAAIAAAB4AAAAWAAAAAAAAAASAAEWsCACAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAABsaWJzaWd3aXJlLmR5bGliAAAAAAAAAAAAAAAAAAAAACNtwosgYWNTuvcNK9PjHYdereq11XW7BvtM1bnWm7PyFr6FWRN9SdmwprPJKstkX5cQFXhmEquG8kzbh6fs4ovc5XSQWLwesp4giiLPxlK+6cNrx0yHXJs4pRrYVtKyeK1NWjgFHinc21+3PHC+URWOhheGcwI0Uena+YQDac/6e+MMlvglBh/gR1/wes+s1RfAUYVUSn8aE9TFXpxFSqiyeikMb/fMABLNRtyHqtlXfoNYVPEDiHKtaxufGJUyvK1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKeh2vFcRfv7OQo8mTTV5+2He0jUFfxlC1y7bOwxAHmija1/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp3mKLtrvks6K9hh/NMPnDdkxtBbhwq4yyH7K+9rhmeksrX+sslhvxulmwATX0dFrAk9YBf98tHx6hdq9i0iJLKetf6yyWG/G6WbABNfR0WsCT1gF/3y0fHqF2r2LSIksp61/rLJYb8bpZsAE19HRawJPWAX/fLR8eoXavYtIiSynD9HFL//xSk3cH9KGZQbUzLgfKJYXMAa67yHL6SNSWsrEOmmXlkVgY0XxaiyKKEZ9NykupnTYe9oYPK4PyFEebw==";

// ffi/trampoline/builds/darwin-x64.ts
var darwin_x64_default = "z/rt/gcAAAEDAAAABgAAAA4AAADoBAAAhQAQAAAAAAAZAAAAOAEAAF9fVEVYVAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAAAAAAAAAAAAAAAAAUAAAAAAAAAUAAAAFAAAAAwAAAAAAAABfX3RleHQAAAAAAAAAAAAAX19URVhUAAAAAAAAAAAAACgFAAAAAAAAoUIAAAAAAAAoBQAAAAAAAAAAAAAAAAAAAAQAgAAAAAAAAAAAAAAAAF9fc3R1YnMAAAAAAAAAAABfX1RFWFQAAAAAAAAAAAAAzEcAAAAAAAAyAQAAAAAAAMxHAAACAAAAAAAAAAAAAAAIBACANAAAAAYAAAAAAAAAX19jc3RyaW5nAAAAAAAAAF9fVEVYVAAAAAAAAAAAAAD+SAAAAAAAABoEAAAAAAAA/kgAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAZAAAA6AAAAF9fREFUQV9DT05TVAAAAAAAUAAAAAAAAAAQAAAAAAAAAFAAAAAAAAAAEAAAAAAAAAMAAAADAAAAAgAAABAAAABfX2dvdAAAAAAAAAAAAAAAX19EQVRBX0NPTlNUAAAAAABQAAAAAAAAoAEAAAAAAAAAUAAAAwAAAAAAAAAAAAAABgAAAAAAAAAAAAAAAAAAAF9fY29uc3QAAAAAAAAAAABfX0RBVEFfQ09OU1QAAAAAoFEAAAAAAAAQAAAAAAAAAKBRAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGQAAADgBAABfX0RBVEEAAAAAAAAAAAAAAGAAAAAAAAAAgAcAAAAAAABgAAAAAAAAABAAAAAAAAADAAAAAwAAAAMAAAAAAAAAX19kYXRhAAAAAAAAAAAAAF9fREFUQQAAAAAAAAAAAAAAYAAAAAAAAEwAAAAAAAAAAGAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABfX2JzcwAAAAAAAAAAAAAAX19EQVRBAAAAAAAAAAAAAFBgAAAAAAAATD8BAAAAAAAAAAAABAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAF9fY29tbW9uAAAAAAAAAABfX0RBVEEAAAAAAAAAAAAAoJ8BAAAAAABANwYAAAAAAAAAAAAEAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAGQAAAEgAAABfX0xJTktFRElUAAAAAAAAAOAHAAAAAACYFgAAAAAAAABwAAAAAAAAmBYAAAAAAAABAAAAAQAAAAAAAAAAAAAANAAAgBAAAAAAcAAAWAMAADMAAIAQAAAAWHMAAOgDAAACAAAAGAAAABB4AABnAAAAIIAAAHgGAAALAAAAUAAAAAAAAAAAAAAAAAAAADQAAAA0AAAAMwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIB+AABnAAAAAAAAAAAAAAAAAAAAAAAAAA0AAAAwAAAAGAAAAAAAAAAAAAAAAAAAAGxpYnNpZ3dpcmUuZHlsaWIAAAAAAAAAABsAAAAYAAAATExEplVVMUSha1vqwkk8ADIAAAAgAAAAAQAAAAAADAAAAAwAAQAAAAQAAAAHARMADAAAADgAAAAYAAAAAAAAAAAAAQAAAAEAL3Vzci9saWIvbGliU3lzdGVtLkIuZHlsaWIAAAAAAAAmAAAAEAAAAEB3AADQAAAAKQAAABAAAAAQeAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVUiJ5UFWU0iD7CBMichIiftMi00QDxBFGEiLfShIiXwkEA8RBCRIifdIidZIicpMicFJicD/E0mJxuhlQgAASGMASIlDCEyJ8EiDxCBbQV5dw0iLBc9aAABIjQ3IWgAASIkHSIlPCEiJdxBIiVcYSIXAdAlVSInlSIl4CF1IiT2kWgAAw0iLTwhIhcl0HVVIieVIiwdIiQFIhcB0CEiLTwhIiUgISINnCABdw1VIieVIiz1xWgAASIX/dAfoxP///+vtXcNVSInljU//SLgBAAAAAAAAAEjT4EiNDUhaAABIiwlIhcl0EEiFQRh08kiLURCJ/ocy6+hdw1VIieVTUEiJ++iUHwAASCnDuP///39IOcNID03YMcBIhdtID0/DSIPECFtdw1VIieVIY8dIaciUAgAASI0F/FkAAEgByDHJSIP5BXQLizyOhzyISP/B6+8xyUiB+X4CAAB3E0CKNApAhPZ0CkCIdAgUSP/B6+TGRAgUAF3DVUiJ5VNQifvoHQAAAEiNBVWfAQCLQDQ52HUIsAGGBReZAQBIg8QIW13DVUiJ5UFXQVZTUEGJ9on7TI09KZ8BAEGLRzSFwHRxg/v/dAhBi0c0Odh1BzHA6cYAAABIY8NIacCUAgAASI0NVFkAAItECAiD+AJ1G0GLRzQx0oXAD0/QSGnClAIAAItECAiD+AJ1KEGLVzQxwIP6/w+FggAAAEGLVzSF0g9O0Ehp0pQCAACLTAoIg/kBdGnoZx4AAEljzkgpyEiJwUiHDTuYAQBIhwUsmAEAMcAxyUiHDVGYAQAxyUiHDTCYAQAxyUiHDR+YAQAxyYYNQJgBADHJhg03mAEAg/v/idkPRMiHDS2YAQAxyYYNKZgBAEGHRzhBh180sAFIg8QIW0FeQV9dw1VIieXoCQAAAEiJx13pRP7//1VIieVIjQUfngEAi0A0McmFwA9PyEhpwZQCAABIjQ1fWAAAiwQIPf///391DEi5/////////z/rDEiYSIsNgJcBAEgBwUiLFYaXAQBIOcpIichID0zCSIXSSA9EwV3DVUiJ5UFXQVZTUEGJ9on7Mfbodv7//0GJx4TAdSyLBXyXAQCFwHQiiwVylwEAOdgPlcFBgPYBQQjOdTaKBWKXAQCoAXU7McDrHYcdUJcBAESGNU2XAQDoLB0AAEiHBQmXAQBBD7bHSIPECFtBXkFfXcM52A+VwIP7Ag+VwYTBdcVMjTVEnQEAQYtONDHAhckPTshIacmUAgAASI0Vg1cAAItMEQSFyXS+TIs9xJYBAOjTHAAATIn5TYX/dQdIiw2olgEATYX/D5XCSCnIMclIPckAAAAPncBAD5zGQAjWdAqIwY0ESel8////QYdeOOiUHAAASIcFeZYBAGoCWOlk////VUiJ5Yc9m5YBAOh2HAAASIcFY5YBALABhgV8lgEASI0FpJwBAItANIXAdAzoXP7//4XAD5TA6wIxwF3DVUiJ5Yc9Y5YBAOg6HAAASIcFL5YBAF3DSIsFLpYBAEiFwHQBw1VIieXoGxwAAEiHBRiWAQBdw1VIieVIjQVLnAEAi0AshcB0D0iLBf2VAQBIhcAPlcDrAjHAXcOLBQeWAQCFwHQBw1VIieXoDAAAADHJhMBqDVgPRMFdw1VIieVIjQUGnAEAi0gshcl0E0iLDbiVAQBIhcl0B4tANIXAdAQxwF3DSIsFkZUBAEiFwA+UwOvvVUiJ5eiMGwAASInBMcDwSA+xDYqVAQAPlMBdw1VIieVBVlNIifvocv3//4XAdA9IjTWZPgAAQb7oAwAA60nobP3//0mJxkiLBSSVAQBBKcZIjQWCmwEAi0A0McmFwA9PyEhpwZQCAABIjQ3CVQAAiwQIRDnwSI0FjT4AAEiNNbU+AABID0/wSInf6FAAAABIicdEifboXgAAAEiNNdI+AABIicfoNgAAAEiNDSmbAQCLSTQx0oXJD0/RSGnKlAIAAEiNFWlVAABIjTQRSIPGFEiJx+gHAAAAKdhbQV5dw1VIieVIifiKDoTJdApI/8aICEj/wOvwXcNVSInlQVZTifNqCkFeg/4KfBGJ2DHSQff2icbo4P///0iJx4nYmUH3/oDCMIgXSP/HSIn4W0FeXcNVSInlQVdBVkFUU0iLBU6UAQBIhcB0OUiLBUKUAQBIY/9IAcfomfr//4XAdUqLBVGUAQCLDU+UAQAx0oXAD0XID5TCSMHhIEiNHApI/8PrLUmJ9ug//v//hMB0L0iLPQWUAQBIgcf6AAAA6FP6//+FwA+EigAAAInDSMHjIDHSSInYW0FcQV5BX13DTI09FpoBAEWLZzSKBd2TAQC7////f6gBdTdBi0c0McmFwA9PyEhpwZQCAABIjQ1CVAAAi0QICIP4AnUVSIs9cpMBAEiBx+gDAADo6Pn//4nDRYXkdC/ohvv//4XAD5XBhdsPlcIgyoD6AXUoOdgPTNjpeP///0i7AQAAAA0AAADpbf///0i7AAAAAP/////pXv///0H/1oXbdBnoU/v//0iNuPQBAADoi/n//4XAD4U4////SIsFEpMBAEiFwHQbSIs9BpMBAEiBx9AHAADoZPn//4XAD4UR////QYtHNDHbQTnED4UE////QYtHOIXAdAZJjUc46yBBi0c0McmFwA9PyEhpwZQCAABIjQ1kUwAASAHISIPADIsAQYtPNDHShckPT9FIacqUAgAASI0VQlMAAItMERAx0oXAD0XID5TCSMHhIEiNHApI/8OyAemh/v//VUiJ5UFXQVZTUEyNPbFSAABBiweFwHgGav9BXuskifNIY9dIjTUmAAAASI194OhoGAAAQYnGhcB1A0GHH+i9GAAARInwSIPECFtBXkFfXcNVSInlQVdBVkFVQVRTSIHsaAIAAEmJ/kiNnXD9//++GAIAAEiJ3+glOgAARIkzZsdDBAEAMcBJvf////8BAAAAagJBXkyNfZBqQEFcZoXAdBGLvXD9//9Mif5MieLo6DkAAOj6DQAATImteP3//0iJx+gODgAA6GcDAADokS8AAOjoHgAASInfTIn2icLosjkAAA+3hXb9///rsVVIieVBV0FWQVRTSInzSYn/agFfaiBe6J85AABJicZIhcB0HuidDQAASYnETIn3TIn+SIna6Bf3//9Miefopw0AAEyJ8FtBXEFeQV9dw1VIieVBVlNIifvoaQ0AAEmJxkiF23QKSInf6Bf3///rBeg39///TIn36G0NAABIid9bQV5d6Tk5AABVSInligf+yA+2wLmYDgAASA+jwXMJg38MAA+UwOsCMcBdw1VIieVBV0FWQVRTSGMfSGvDGEiNDRuXAQBIi5QBuAMAAEiD+gJyVEmJ9kmJ/0yNJAFJgcS4AwAASYtEJBCoBHQHid/oFRYAAEGLdgRJi0QkCI1L/0gPq85ICcZqA1/o1hUAAEyJ54neTIn6TInxW0FcQV5BX13pARYAAInf6NsVAACJ31tBXEFeQV9d6Ys4AABVSInlQVdBVlNIgeyYAAAAQYn2SIn7SI0FhpYBAIuQtAMAAIsHjUj/agFeSNPmhdZ0IESLewxFhf8PhKkAAACD+A50DuhOOAAAQTnHD4SWAAAASLhkZXRjZWpuaUg5QygPhIIAAABBD7b2SInf6JMVAACEwHVyDxADDxBLEA8QUyAPKVWADymNcP///w8phWD///8PV8APKUWQDylFoA8pRbAPKUXADylF0Is7TI21UP///zH2TIny6OA3AABJiwZIg/gBdxDozDcAAIszicfovTcAAOsSiztIjRV8pgcASI21YP/////QSIHEmAAAAFtBXkFfXcNVSInlQVdBVlNQSIn7agFBXmr/XkSJ9+iWFAAASYnHSInfRIn26OD+//9qA19Mif5Ig8QIW0FeQV9d6XMUAABVSInlQVdBVkFVQVRTSIPsGEmJ9on7TI0lUZUBAEWLbCQYTI19yDH2TIn66Dg3AABNOTd1WEmLRCRISYtMJFBICcGNQ/8PtsBID6PBcj9Bi0QkGEE5xXU1SGPDSGvAGEmLjAS4AwAASI11yEiJDkmLjATAAwAAiU4ISYuEBMgDAACJRgyJ3zHS6Ns2AABIg8QYW0FcQV1BXkFfXcNVSInlSI0Fx5QBAItICItQDCnRgfkAEAAAchtIY8+LlIioAAAAi4SIrAEAACnCg/ogD5PA6wIxwF3DVUiJ5UFWU0iNHYqUAQCLA4XAdQqLQwiLSww5yHQKagFYh0MEhcB0BDHA60yLexyD//51Cuj/BQAARTH26zRFMfaF/3gtSI016zcAAGoBWuhENgAASIXAeRno/jUAAESLMEGD/jd0BkGD/gx1BTHAh0MERYX2D5TAW0FeXcNVSInlXel5////VUiJ5UiNBQaUAQBIi4iAAAAASIuQmAAAAEj30kghykhjD41x/0APtvZID6PycxBIumRldGNlam5pSDlXKHUEMcDrCvD/hIiwAgAAsAFdw1VIieVTUEiJ8UiJ+0hjN0i4IWVyaXdnaXNIiUdgSGvGGEiNFZqTAQBIjTwCSIHH0AkAAEiJ2ujPEgAASINjYABIg8QIW13DSLghZXJpd2dpc0g5RmAPhMoAAABVSInlQVdBVkFVQVRTSIPsGEmJ1EmJ9kGJ/+gMNQAASInDRIsoTIn36OP7//+EwHQNTIn3TInm6Pf7///re0yJ90yJ5uiXCAAAhMB0bEmNdCQETIn36K0AAACJRcyFwHRqx0XQAAAAAOhiCAAA6F3+//+IRdeAfdAAdAtMifdMieboH////4N9zAJ1IugfAQAAhMB0GUiNNVD///9Eif/oVf3//0yJ9zH26Bb8//+AfdcAdAXoQAsAAESJK0iDxBhbQVxBXUFeQV9dw0iNBZWSAQBIi4CAAAAAQY1P/w+2yUgPo8gPg3f////owQAAAITAD4Rq////TIn36Ff+//+JRdDpYf///1VIieVBV0FWQVVBVFNQSInzSYn+RIs/QY1P/2oBQVxJ0+RMjS03kgEASYtFUA+2yUgPo8hzHUyJ90iJ3uhYCAAAagFYSIPECFtBXEFdQV5BX13DSYtFSEyF4HQ9SYtFYEyF4HQM6FgSAACEwHUDRAkjQYP/IHwmSYtFaEyF4HUMRIn/6Ab9//+EwHQRTIn3SIne6FEJAADrqGoC66ZMiffoGgAAADHA65tVSInlagFfMfborhAAAIPgQMHoBl3DVUiJ5UFXQVZBVUFUU1BJif5IYx9MjT2GkQEAjUv/agFBXEnT5E2Lr5gAAAAPtsFJD6PFD4OlAAAAid/oj/z//4TAdURBi0cIJf8fAABIa8AwQQ8QBkEPEE4QQQ8QViBBDxGUB9AQAABBDxGMB8AQAABBDxGEB7AQAADwQf+En6gAAADwQf9HCGoBQV5EifBBhwdNhewPhMIAAABIjQW3wQcASIsISIXJdCWLSRCFyXQWSYtPeEmLl6AAAABI99JIIcpMheJ1CEiLOOioEgAASIPECFtBXEFdQV5BX13DTIn36BoWAACJ3+gUKAAASYuHoAAAAEGKDv7JD7bJSA+jyA+DM////0GLRzyFwA+FJ////0EPEAZBDxBOEEEPEFYgQQ8RlyAQAABBDxGPEBAAAEEPEYcAEAAAagFYQYdHPEmNv+gPAABIjQ0MoQcAagJeTIny6JEPAADp3P7//4nf6CLw//9Bi38ghf8PiCv///+D+w11DYA9EfIAAAAPhRn///9IjXXXiB5qAVroETIAADHJSIXAeQfoyTEAAIsIg/kgD5QF5fEAAIXJD4Tr/v//QYdPJEWHN+nf/v//VUiJ5UiDJgCLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwhdw1VIieVIiwdIiwhIiQ//TxBdw1VIieVIiwWT8QAASIkHSIk9ifEAAF3DVUiJ5UFWU0iJ+0iLNXbxAABIhfZ0WEiLBkiJBWfxAAAPEAMPEEsQDxBTIA8RVigPEU4YDxFGCEhjA0hrwBhIjT06iQEASAHH6GX///+KC/7JagFYSNPgSI0NOY8BAPBICUFoQbYBRInwW0FeXcNFMfZqA1pq/0FYvgDgAAAx/7kCEAAARTHJ6BExAABIg/j/dNRIizXu8AAAMclIgfkA4AAAD4Ru////SIk0CEiNNAhIg8E46+VVSInlSGPHSGvQGEiNDbeIAQCLRAoQhcB0QkgB0UiLEUyLAkyJAUSNQP9EiUEQDxBCCA8QShgPEFIoDxFWIA8RThAPEQZIizWF8AAASIkySIkVe/AAAIN5EAB1HkD+z0i6/v////////+J+UjTwkiNDWyOAQDwSCFRaIXAD5XAXcNVSInlSIs9vfAAAF3/JU7wAABVSInlQVdBVlNQSInzSYn+SIs9n/AAAEiF/3Qg/xVE8AAASIsFlfAAAEiFwEgPRMNIiR2H8AAA6fkBAABIjTWrMQAAav5f6A8wAABIiQX07wAASIXAD4TYAQAASI01mjEAAGr+X+jwLwAASIkF3e8AAEiFwA+EuQEAAEiNNYkxAABq/l/o0S8AAEiJBcbvAABIhcAPhJoBAABIjTV5MQAAav5f6LIvAABIiQWv7wAASIXAD4R7AQAASI01YTEAAGr+X+iTLwAASIkFmO8AAEiFwA+EXAEAAEiNNUsxAABq/l/odC8AAEiJBYHvAABIhcAPhD0BAABIjTVDMQAAav5f6FUvAABIiQVq7wAASIXAD4QeAQAASI01PjEAAGr+X+g2LwAASIkFU+8AAEiFwA+E/wAAAEiNNTYxAABq/l/oFy8AAEiJBTzvAABIhcAPhOAAAABIjTUvMQAAav5f6PguAABIiQUl7wAASIXAD4TBAAAASI01KjEAAGr+X+jZLgAASIkFDu8AAEiFwA+EogAAAEiNNR8xAABq/l/oui4AAEiJBffuAABIhcAPhIMAAABIjTUQMQAAav5f6JsuAABIiQXg7gAASIXAdGhIjTUOMQAAav5f6IAuAABIiQXN7gAASIXAdE1IjXXgTIn3/xV77gAAhcB1PGoBX/8VVu4AAGoBX0iJxugfLgAASYnHSIXAdBhIi33gSI0VfAAAAEyJ/v8VH+4AAIXAdBVMif/o/S0AADHASIPECFtBXkFfXcNMiT1v7gAATIk1eO4AAEyJ9+iDKwAASIs9ae4AAEiNNRcBAAAx0v8VCu4AAEiLPUPuAADppP3//1VIieWF/0iNBdntAABIjQ3a7QAASA9FyEiLPR/uAABd/yFVSInlSIPsIOj5IgAASIs9GO4AAEiF/w+EtQAAAEiNdej/Fb3tAACFwA+FowAAAEiLPfbtAABIjTUjMAAAagdaSI1N+P8Vqu0AAIXAdXNIiz3X7QAASIt1+EiNVeD/FZntAACFwHVaSIsVxu0AAEiF0nQwSIs9su0AAEiNTfAx9v8Vhu0AAIXAdTf/FZTtAABIiz2V7QAASIt18P8Vc+0AAOseSIs9gu0AAEiLVfhIjQ1/7QAAMfb/FUftAACFwHQXSIs9ZO0AAEiLdej/FRrtAABIg8QgXcNIixVV7QAA65JVSInlSIMlP+0AAABd6W8qAABVSInlU1DoziwAAEiJwzHA8EgPsR0w7QAAdAfosywAAOvsSIPECFtdw1VIieVIxwUR7QAAAAAAAF3DVUiJ5UFXQVZBVFNJifdJif5MiyX37AAA6IIsAABIicNJOcR0B+ic////6zNBig7+yWoBWEjT4EEJRwRqAV5MiffoowkAAITAdRVBgz4HdA/oJiwAAEGLNonH6BYsAABJOdwPlcBbQVxBXkFfXcNVSInlU1BqAV9q/17oDQkAAEiJw+g/////SInYSIPECFtdw1VIieVIif5IxwVs7AAAAAAAAL8DAAAAXeneCAAAVUiJ5ei3////SInHXenR////VUiJ5UFXQVZBVUFUU1BJif9IYx+NS/9qAUFcSdPkSYn2TI0tn4kBAEGLRSiFwHQ9SYtFWEyF4HQ0QYsGQYXEdSxECeBBiQYx9kGDfwgAQA+UxkyJ/+jPCAAAhMB0D0iDxAhbQVxBXUFeQV9dw0yJ/0yJ9ug9AAAASGvDGEiLDdQzAACBfAEQABAAAHITSYtFcEyF4HUKid9MifbohwAAAInfSIPECFtBXEFdQV5BX13pNQsAAFVIieVBV0FWU1BJifdJif5IYx9Ig/sffxJIa8MYSIsNfjMAAIN8ARAAdSRMiffoSPn//4TAdRiJ30yJ/ugxAAAATIn3MfboKQgAAITAdAtIg8QIW0FeQV9dw+inKgAAiceJ3kiDxAhbQV5BX13pjioAAFVIieVTUI1P/2oBW0jT4wke6OwIAACEwHQHSAkdL5kHAEiDxAhbXcNVSInlQVZTSInzSYn+6FT///9Biz5Iid7ou////0iNBVSIAQBqAVmJyodQEIcIW0FeXcNVSInlQVdBVkFVQVRTUEiJ80mJ/+gT/v//SYnGSI0FIogBAEyLYGhNIfxFMe1FMf9NheR0J0WF/3UYTQ+8/EH/x0SJ/0iJ3ugY+f//hMBFD0T9SY1EJP9JIcTr1EyJ9+jr/f//RIn4SIPECFtBXEFdQV5BX13DVUiJ5VNQ6Kv9//9IjQ29hwEASItRaDHbSIs1QDIAAGoBX0iF0nQoSA+8ykmJ+EnT4EhryRiDfDEoALkAAAAASQ9FyEgJy0iNSv9IIcrr00iJx+iC/f//SInYSIPECFtdw1VIieVBVlNMizXw6QAATYX2dD5JiwZIhcB0NkmLXhjoYikAAEg5w3UoQYB+IAF1IejLBgAASInDSIHDIE4AAEGKRgioAXUK6LQGAABIOdh87ltBXl3DVUiJ5UFWU0iD7BBBif5qAV9qKF7o2ygAAEiFwHQ+SInDRIlwDOgGKQAASIlDGMZDIAFIjTVGAAAASI196EiJ2uikBgAAhcB0F0GJxkiJ3+imKAAA6IMoAABEiTAx2+sTSIt96OjNKAAASInYSIcFNekAAEiJ2EiDxBBbQV5dw1VIieVBV0FWU0iD7EhIifvonCgAAEiJx+imKAAAicBIiUMQTI11oGpAQV+LewxMifZMifroMCgAAEiFwHQieQroGCgAAIM4BHUesAGGQwhIiwNIhcB0Av/QMcCGQwjry4t7DOhVKAAAMcBIg8RIW0FeQV9dw1VIieVIhzdIjQUWhgEAi0gEhcl0IYtIHIXJeBqLeBxIjTWdKQAASLoBAAAAAAAAAF3p7icAAF3DVUiJ5UFXQVZBVUFUU0iD7DhIifsxwEiHB+iKBQAASYnGTI1loEyNbdSKQwioAXRGi3sQx0XUCgAAAGoDXkyJ4kyJ6ejUJwAAQYnHhcB1BoN9uAN0IehOBQAAudAHAABFhf90A2oUWUwp8Eg5yH8H6IonAADrs4pDCA+2wIPgAUiDxDhbQVxBXUFeQV9dw1VIieVBV0FWQVVBVFNIgeyoAAAA6Cz7//9MjSU+hQEAMclBh0wkEEiJRchJi0wkaEyNrTD///9IhckPhHgBAABIiU3ASA+82WoBQV+J2UnT50SNcwFJa8YYSAMFji8AAEiJRdBMiXW4D1fADylFoA8pRZAPKUWADymFcP///w8phWD///8PKYVQ////DymFQP///w8phTD///9Ji0QkUEyF+HRiSItF0IN4EAAPhPYAAABBi0QkKIXAD4TpAAAASYtEJFhMhfgPhNsAAAAx9oP7H0APk8ZIi0XQSIs4SIPHCOjaAwAAhMAPhLoAAABEifdMie7ohPX//4TAD4Vn////6aIAAABJi0QkSIP7H3IRTCH4dAxEiffob+///4TAdXdEifdMie7oUfX//4TAdHhJi0QkSEyF+HRETInv6Hvy//9Mie/oA/D//0mJ3kyJ602J5UGJxOhr+f//RYTkTYnsSYndTInzTIt1uHQhTInvSI01n5QHAOgg8P//6xDoQ/n//0yJ72oBXugt7f//6Ar5///p0P7//2oBWYnIQYdEJBCJyEGHBCRIi03ASI1B/0ghwel//v//SI0FT5QHAEmLTCRoSPfRSYtUJHBICcpIIxBI99JIiwhIIdFIiQhIC03ISYt8JFhICddIIc/odvn//+jP7v//SIHEqAAAAFtBXEFdQV5BX13DVUiJ5VNIgeyIAAAAif5IjZ14////SInf6CgAAABIuGRldGNlam5pSIlDKOgM+f//SInfSInG6FEAAABIgcSIAAAAW13DVUiJ5VNQSIn7D1fADxEHDxFHcA8RR2APEUdQDxFHQA8RRzAPEUcgDxFHEIk36NIkAACJQwzoDCUAAIlDEEiJ2EiDxAhbXcNVSInlQVdBVlNQSInzSYn+SI115IMmAOhN8P//hcB0DOgM+P//6Afu///rKUyJ9+iE7v//QYnH6PX3///o8O3//0WE/3QPSI01NJMHAEyJ9+iy7v//agNfSIne6G4BAABIg8QIW0FeQV9dw1VIieVBV0FWQVVBVFNIgeyoAAAAifNJif6NS/9qAVhI0+BFMe2D/gFMD0Po6BT4//9IiUXQTIl1uEyJ9+iqAgAASYnHSI0NE4IBAEiLQUhIiUXASItBUEiJRchIi0FITItxUEEJxkUh7kGB5pgOAABIi0FgMclNhf8PlMFEjSRJdCtNhfZ1JkiNDYiyBwBIiwlIhclJD0TPTIXoSQ9Ez0iLeTiJ3ugUAwAAQYnERYXkdWlIjQVdsgcATDs4dF3osyMAAEg7Rbh0UkiLTchI99FIi0XASCHITCHodD9IjQV7gQEASItAeDHJTIXoD5TBjQRNAQAAAPBBCUcIQYtHEIXAdBBIjQVUgQEASItAeEyF6HUITIn/6BkDAABIjb04////id7oJf7//0WF5HUXTYX2dBJIjb04////SIt10OhS/v//6wlIi33Q6Br3//9EieBIgcSoAAAAW0FcQV1BXkFfXcNVSInlU1BIjUXwiTBIjV30SInGSIna6BwjAACLA0iDxAhbXcNVSInlSIPsEA9XwEiNdfAPKQYx0ui4IgAASIPEEF3DVUiJ5UiLB0iD+AJyC4n3SInWSInKXf/gXcNVSInlU1BIifuF9nQJizvociIAAOsO6HciAACLM4nH6GgiAACFwA+UwEiDxAhbXcNVSInlU0iD7BhqBl9IjV3oSIne6JgiAABIaQMAypo7SANDCEiDxBhbXcNVSInl6M3///+5QEIPAEiZSPf5XcNVSInlQVdBVkFVQVRTUEiJ00mJ9kmJ/0yNZdRMiefoWiIAAEGLNCRqA0FcRInn6AH///9JicVMif8x9kyJ8kiJ2egxIgAAicNEiedMie7o4f7//4nYSIPECFtBXEFdQV5BX13DVUiJ5YsFuTkAAIXAeB2LPa85AABIjTVPIwAASLoBAAAAAAAAAF3poCEAAF3DSIsFT7AHAEiFwHQcVUiJ5VNQSItYMOibIQAASDnDD5TASIPECFtdwzHAw1VIieVIjQUA4gAASIsASIXAdAxIOXgwdAZIg8BA6+xdw1VIieVBV0FWQVRTSInTSYn2QYn/6P0gAABEiyBMifdIid7opPT//4TAdDPoOiEAAEiJx+in////SInH6E0AAADodfT//0iLBcavBwBIhcB0DUiLBbqvBwBIjXsE/9BIiwW1rwcASIXAdBJIiwWprwcARIn/TIn2SIna/9DolSAAAESJIFtBXEFeQV9dw0iF/3QfiweFwHQZi0cEhcB0ElVIieWLRxSLTxhIi1coiQyCXcNVSInl6OsgAACFwHQJ6FIgAACLAOsCMcBdw1VIieVBVlNIg+wQSIn7SIsFQa8HAEiFwHQNSInfSIPEEFtBXl3/4A8QBfApAABIjXXgDykGagdBXkSJ9zHS6D0gAABIid9EifbomP///4XAD5TASIPEEFtBXl3DVUiJ5UFWU4sHhcB0DUiJ+2oBWIdHBIXAdAVbQV5dw0yLczDoGiAAAEk5xnUMSInfW0FeXeks////SIt7OOhi////hMB11DHAh0ME681VSInlQVZTjU//agFBXknT5kiNHV3gAABIixtIhdt0F0iLQyBMhfB0CEiJ3+iC////SIPDQOvhW0FeXcNVSInlQVZT6Hzz//9IicNIjQWLfQEAMcmHSBRMjTUX4AAATYs2TYX2dBxBi0YMhcB0DjHAQYdGDEyJ9+g3////SYPGQOvcSInfW0FeXelZ8///VUiJ5UFXQVZBVUFUU1BBif5qAV9qSF7oDx8AAEiFwA+ErQAAAEiJw+g6HwAASYnH6DIfAABIicfoPB8AAInAD1fADxEDDxFDEA8RQyBMiXswSIlDOEiDY0AA6Nfy//9JicdEii2O3wAARYTtdTdIjT163wAASI01ogAAAOguHwAAhcAPlAVt3wAASI0FvnwBAGr/WYnKh1BAicqHUCBBD5TFh0gcSIt7MOgu/f//SYnESIXAdSRFhO10HEiLBSXfAABIiUNASIkdGt8AAEmJ3OsIRTHk6zVFMeRFhfZ0B0yJJSGtBwBMif/oa/L//0k53HQKSInf6DYeAADrD0iLPeveAABMiebonR4AAEyJ4EiDxAhbQVxBXUFeQV9dw1VIieVBVlNIiftMjTW43gAA6ALy//9MifFJixZMjXJASDnadfFIi1NASIkRSDkdtqwHAHUISIMlrKwHAABIicfo9vH//0iLeyjoxR0AAEiJ31tBXl3puR0AAFVIieVBV0FWU1BIifs5dxxzKEGJ9on2agFf6JQdAABIhcB0HEmJx0iLeyjoiR0AAEyJeyhEiXMc6wlMi3so6wNFMf9MifhIg8QIW0FeQV9dw1VIieVTUIn7agFfav9e6Hj6///oKxYAAInf6JD6//+NS/9qAV5I0+ZqAl/oW/r//4nf6DcdAACFwHQO6DodAACJx4ne6CsdAACD64CJ3+iZHQAAVUiJ5UFXQVZBVFNIidNJifZBif/oAfH//0mJxESJ/0yJ9kiJ2uhQ2///TInnW0FcQV5BX13pA/H//1VIieVBV0FWU1CJ80GJ/ujM8P//SYnHMf9Bg/4BGf9ECfeJ3uhn2///TIn/6NLw//9Ig8QIW0FeQV9d6e76//9VSInlXelz3P//VUiJ5ehQ3v//D7bAXcNVSInlQVZTSYn+ix+D+w11IUiNBYl6AQCLQCyFwHQT6O4XAACEwHQK6P/d///opPr//0iNBWh6AQBIi4CIAAAAjUv/D7bJSA+jyHMw6PwXAABFi3YM6DscAAAx9kE5xkAPlMaJ3+hs3P//hcB0DoP4A3QOW0FeXela+v//W0FeXcOJ3+iT/v//VUiJ5ehH3f//hMB0Bl3pAgAAAF3DVUiJ5UFWU0iD7BDoG97//4TAdCJIjTVEAQAASI196DHS6K/5//+FwHQMSI0Fa3MBALEBhkg4TI01X3MBAGoBW0GKRjioAXUhSYt+MEiBx/oAAADoxtn//4XAdA0x/zH2idroZxsAAOvXSIPEEFtBXl3DVUiJ5ej83P//Xem4+f//VUiJ5VNQgD0f3AAAAHU2SIn4xgUT3AAAAUiNPSwAAAAx9jHSSInD6MMbAABIhdt0FEiJ2EiNPREAAAAx9kiDxAhbXf/gSIPECFtdw1VIieXo/dz//4XAdRZIjQUjeQEAi0A0hcB0Bl3p0xMAAF3Dicfoh/3//1VIieVTUEiNNfz+//+/6AMAAOhO3v//SInDhdt1DUjB6yCJ2EiDxAhbXcP2wgF0GEiNBW5yAQCKQDioAXQKv/oAAADo7xAAAIP7AXULSMHrIInf6C/9///obRMAAEjB6yCJ3+gLGwAAVUiJ5UFXQVZBVFNIgezgAgAASIn76HLu//9JicZMjb0A/f//TIn/6Lzc//9BicRMiffoeO7//0SJ5kyJ/+gvFgAASI0F9HEBALEBhkg4SInYSIHE4AIAAFtBXEFeQV9dw1VIieVBVlNqA19q/17oN/f//0iJw+icGgAAQYnGhcB5C+jiGQAARTH2RCswRYX2dAtqA19Iid7oDff//0SJ8FtBXl3DVUiJ5UFXQVZBVFNIg+wQQYn+TI191EGJP0HHRwQBAAAAagFBXGr/W0yJ/0yJ5ona6JUZAACFwH7vTI1932oBWkSJ90yJ/uiFGQAASIP4AUEPtgcPRNiJ2EiDxBBbQVxBXkFfXcNVSInlQVdBVkFVQVRTUEiJy0mJ1kmJ/4n3Mfbo/xkAAGoBQVzo8BkAAEGJxUU57H0WQYH8//8AAHcNRInn6H0ZAABB/8Tr5UiNPQEcAADowBkAAEiJ2Ej32GoBWTHSSI00CEiD/gF0KUEPtjdAhPZAD5XHSDnZQQ+SwA9D8kEg+EEPtvhJAf9BiHQO/0j/wevNSIPECFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU1BJic9JidRIifNBif3o0BgAAEGJxuiQ/v//hcB0D0iDxAhbQVxBXUFeQV9dw+hGGQAASI09axsAAESJ7kyJ4kyJ+egM////agNaav9BWL4QAAADMf+5AhAAAEUxyeiSGAAASIP4/3UIagFf6OQYAABJicdIjTUTGgAAagFaMf/oahgAADH/6GP+//9FibcEAAADSYmfCAAAA0yJ/+gHAAAAMf/orBgAAFVIieVBV0FWQVVBVFNIg+xYSIn7SI2HAAAAAkiJRYBqAUFeSMdFyAAAAABMjW2ISIN9yAIPgwMCAACxATHAx0XQAAAAAEyJdbD2wQEPhHgBAACD+GMPh28BAACJRbxIi32AvgAAQADo2QcAAImDAAAAA0Ux/0jHRcAAAAAASJhJOccPjTQBAABOY6S7AAAAAk45NOMPg8sAAADomxcAAEE5xA+EvQAAAE6JNONEiedMie7oxQcAAIXAD5XBg32kAkEPlMYLRagPhYcAAACITddIY0WYSIXAfhBIuf////////8/SDkMw3cwSGNFoEiFwH4QSLn/////////P0g5DMN3F0iLRZBIhcB0aInBgeH//z8ASDkEy3VaSIN9sAIPksBIi02ISokM40iDfZAAD5TBCMEPtsGNFMUJAAAASInfRInm6AQBAACwAYlF0EyNbYiKTddECnXARAjxichIiUXATIt1sEn/x4uDAAAAA+kK////agFBXUiLgwgAAANMOyh3ykqLPOhIO32IdIxIO32QdIaB5///PwA5faB1GTH26I8WAACFwHQO6FwWAACDOAMPhGL///9J/8Xru4tFvP/ASItNwOl//v//SYH+6AMAAA+SwIRF0HQKSMdFyAAAAADrRk2J90Ux9khjgwAAAANJOcZ9LUpjtLMAAAACSIX2fhtIuP////////8/SDkE83YLSInfagla6C8AAABJ/8brx0j/RchNif4x/zH2agFa6NsVAABJ/8bp8v3//0iDxFhbQVxBXUFeQV9dw1VIieU5twQAAAN1Al3DSGPGSIs8x4nWXekDBwAAVUiJ5UFXQVZBVUFUU0iD7DhIiU2oSYnVQYn0SYn+D1fASI1dsA8pA+iX6f//SYnHRInnMfZIidromhUAAInDhcAPhQEBAABIi32oSI0dHwEAAEljxEg5XbB0G0iJwUjB4QRIjRUs1gAADyhFsA8RBBFMifbrNUyJ9kmLTjhBjVQk/w+20kgPo9FzCkiLTiBIiU2w6xZIicFIweEESI0V8tUAAA8QBBEPKUWwSIX/dAcPKEWwDxEHTYXtdFZBDxBFAA8pRcBIi03ASDtOIHRHQY1MJP9q/lpI08LwSCFWOEjB4ARIjQ2r1QAADyhFwA8RBAhEiefoxgIAAITAdDpIiV3ASLj/////QgAAAEiJRcjrJjHb6zJIjQ2Y2QAASInySIcUwUGNTCT/agFYSNPg8EgJRjhIiV3ASI11wESJ5zHS6JEUAACJw+hUFAAARIswTIn/6I/o///oRBQAAESJMInYSIPEOFtBXEFdQV5BX13DVUiJ5UFXQVZBVUFUU0iD7BhIidNJifZBif9MiyUb2QAARTHtTYXkdCZMiedEif7o5QEAAITAdBFEif9MifZIidpB/1QkIEG1AU2LJCTr1UH2xQF1X0yNZchEif8x9kyJ4ugAFAAASI0Fk////01j70k5BCR1J0SJ/+jRAQAAhMB1G0yJ6EjB4ARIjTWU1AAASAHGRIn/MdLoyRMAAEiNBaDYAABKiwToRIn/TIn2SIna/1AgSIPEGFtBXEFdQV5BX13DVUiJ5UFXQVZTUEiJ80mJ/uh75///SYnHSYtGMEiNDQDz//9IiQhIjQVEogcASI0NIAAAAEiHCEyJ90iJ3uhkAAAATIn/SIPECFtBXkFfXelf5///VUiJ5UFXQVZBVUFUU1BIidNJifZBif9MiyUH2AAATI0tMCsAAE2F5HQZTTnsdA5Eif9MifZIidpB/1QkKE2LJCTr4kiDxAhbQVxBXUFeQV9dw1VIieVBVlNIifNJif7oCRMAAEmJRghJiV4QSIsFstcAAEmJBkyHNajXAABbQV5dw1VIieVBV0FWQVRTSYn+6Kfm//9IicNIiwWG1wAASIXAdQ5IjT2qKgAAMfbooP///0yLPWzXAABNhf90E02LZwjophIAAEk5xHQYTYs/6+hEizVF1wAAQf/GRIk1O9cAAOsKSYtHEEmJBkUx9kiJ3+hp5v//RInwW0FcQV5BX13DVUiJ5UiLRzhIi08YSItJSEiLVxhIi1JQSAnKjU7/SL4BAAAAAAAAAEjT5kghxkiF1g+VwF3DVUiJ5UFWU0GJ/kiLHdzWAABIhdt0FEiJ30SJ9uip////hMB1BUiLG+vnSIXbD5XAW0FeXcNVSInluQEAAAC6AgAAAInI8A+xFbDYAAB0DosFqNgAADHJg/gCD5TBichdw1VIieUxwIcFkNgAAIXAdB2LPYrYAABIjTU+EwAASLoBAAAAAAAAAF3pjxEAAF3Dhf94HVVIieVTUIn76Djv//+J2UgByEj/wEiDxAhbXesKSLj/////////f0iHBUPYAADDVUiJ5VNQifvokf///4sFN9gAAIXAdAfoUBEAAOvviz12KQAASI118GoIWuj6EAAAid/olv///2oBWIcF+tcAAEiDxAhbXcNVSInlU1CJ84M9RCkAAAB4DughEQAAid/oGhEAAOsMiT0uKQAAiR3M1wAASI0F4W4BAEiNDRUAAABIh4joDwAASI0FEQAAAEiDxAhbXcNVSInlXemGAAAAVUiJ5UFXQVZBVFNIg+wQ8P8FldcAAEG8+gAAAEiNXdhqAUFeiwVx1wAAhcB0REyLPW7XAADoPe7//0kpx38F6EIAAACLBbEoAACJRdjHRdwBAAAASY1H/0g9+QAAAEUPQ/xIid9MifZEifroFRAAAOuy8P8NMtcAAEiDxBBbQVxBXkFfXcNVSInluAEAAAAxyfAPsQ0C1wAAdR2LPf7WAABIjTWyEQAASLoBAAAAAAAAAF3pAxAAAF3DVUiJ5VNQifONNJ0AAAAA6H0QAACFwH4MicGNQwE52Q9MwesM6JwPAABIicExwCsBSIPECFtdw1VIieVBV0FWQVVBVFNIgezIAAAASYn2QYn/ag1eSI1NmGpAQVgx0ug6EAAAhcAPjqUAAABMjaUQ////vogAAABMiefoWA8AAGoDXkSJ/zHSTInhQbiIAAAA6AgQAACLTaRJa3QkeGRJi4QkgAAAAL8QJwAAMdJI9/dIAfBIweAWSbwAAMD/////P0wh4Elj10mBxAAAQABJCdRJCcQxwIP5BA+UwIP5BWoCQV1ED0XoSItdnESJ/+ikDwAATYkmSYNmCABJiV4QMclBiUYYRYluHEGDZiAA6wNqA1mJyEiBxMgAAABbQVxBXUFeQV9dw1VIieVBV0FWU0iD7CiJ80mJ/0WJ/kGB5v//PwBIjXXARIn36Oj+//+FwHUkTDl9wHUXRIn3id7ojA4AAIXAdA7oWQ4AAIsA6wdqA1jrAjHASIPEKFtBXkFfXcNVSInlQVdBVkFVQVRTSIPsOE2JzkyJRcBJic1JidRIifNJif/oEvT//4XAdA9Ig8Q4W0FcQV1BXkFfXcNMiXWwSIld0EyJZchMiX24SItdwIs76EwOAACLewToIPT//4XAD4gTAQAAagFBXmpAQV9MjWWgSYPvAXIrQY1G/w+2wDHJSQ+jxQ+SwUiJTaBIg2WoAESJ90yJ5jHS6NoNAABJ/8brz2oCQV9qA0FcagRbRTH2QYP+A3QyRIn3RIn+MdIxwOhmDgAARIn3RInmMcDoWQ4AAIPg+0SJ94neicIxwOhIDgAAQf/G68hqAltMi3WwQYs+hf94HkGLdgToAg4AAEGLfgSJ3jHSMcDoHQ4AAEmDxgjr20iDfdAAdAzoBQ4AAEiLTdBIiQhIg33IAHQNSIt9yOi+DQAAhcB1H2oDXzH26D3q//9Ii3W4SIs+6M4NAADo6wwAAIsI6wno4gwAADHJKwhIjXWgiQ5Ii0XAi3gEagRa6AUNAABqf1/oYw0AAFVIieVBV0FWQVVBVFNIg+woSYnOSYnXifNBifzomPL//4XAdA9Ig8QoW0FcQV1BXkFfXcNIjT2EDwAARInmTIn6TInx6Bnz//9MjXXUTI19sGoQQVwx/+ih8v//hcB4UkGJxUyJ9+hMDQAAi0XUSIlFsEiDZbgARYXtdCdBjU3/agFaSNPihcJ0GUSJbcyJVdBIjX3QSI11zOgTDQAASINluAAx/0yJ/kyJ4uhNDAAA66OF23QKagleid/oKwwAADH/6JwMAABVSInlifKJ/kiNPTwAAABd6QAAAABVSInlU1BIifhIweIgifFICcpIjX3wSInG6NTp//+Jw4XAdQlIi33w6BIMAACJ2EiDxAhbXcNVSInlQVdBVkFVQVRTUEiJ+0mJ/UnB7SBMjXXQQYkeQcdGBAEAAABqAUFfav9BXOh3DAAARDnodRBMifdMif5EieLobgsAAOvmid/ovwsAAOiKCwAAahReicfoegsAADHASIPECFtBXEFdQV5BX13DVUiJ5Ynyif5IjT0GAAAAXelF////VUiJ5UFXQVZBVUFUU0iD7BhJif5IiftIwesgTI19wEWJN2oBWEGJRwRBiV8IQYlHDGoCQVxq/0FdTIn/TInmRInq6OkKAACFwH7uZoN9zgB1EUiNNawMAABqAVqJ3+gDCwAARIn36B8LAACJ3+gYCwAAZoN9zgB1D+jcCgAAahReicfozAoAADHASIPEGFtBXEFdQV5BX13DVUiJ5UiLRghIOwZzCUiJfMYQSItGCEj/wEiJRghdw1VIieWwAYYFmtEAAF3DVUiJ5UiNBZVoAQBIi4CQAAAAQP7PQA+2z0gPo8hzFjHAhgVx0QAAsAGGBW0RAQBd6aDo//9dw4oFYBEBAKgBdVCKBVURAQCoAXRGVUiJ5UiD7BAxwIYFQREBALABhgU6EQEASI01KAAAAEiNffgx0uj85///hcB0CjHAhgUcEQEA6wlIi3346DIKAABIg8QQXcNVSInlU1BIiftIjT3y0AAASI01xwwAALr6AAAA6K4AAAAxwIYF4hABAOgV6P//SInYSIPECFtdw1VIieVBVlNIg+wQiftIjTVTAAAASI196DHS6Ijn//+FwHQJSIPEEFtBXl3D6GHn//9IY8tIjRwBSIHD+gAAAGoBQV6KBYsQAQCoAXXWSInf6JvH//+FwHTKMf8x9kSJ8ug7CQAA69xVSInlU1BIiftIjT1fEAEASI01qgwAADHS6BIAAACwAYYFRxABAEiJ2EiDxAhbXcNVSInlQVdBVkFVQVRTUEGJ1UiJddBIiftqAUFcRInghwdIjT3nAAAASIne6N0GAABBicdFie7owOb//0WE/0G9+gAAAE0PRO5JAcWLA4P4A3QhikMEqAF1GkyJ7+j4xv//hcB0DjH/MfZEieLomAgAAOvYagFBXDHJRIng8A+xC4sDg/gCdQ4x/zH2RIni6HYIAADr62oDWEUx5PBED7EjdQiAewUAQQ+VxIpDBEWJ5kGA9gFBIMZIjQVuCwAAQfbGAUiLfdBID0X46HYAAABB9tdFCPdB9scBdA9Ig8QIW0FcQV1BXkFfXcNIg8MFSI09VAsAAEWE5EgPRftIg8QIW0FcQV1BXkFfXek2AAAAikYEqAF1LlVIieVTUEiJ82oBWGoCWfAPsQ51E0iNewW+AEAAAOgQBgAAagNYhwNIg8QIW13DVUiJ5VNQSIn76LIIAABIid9IicZIg8QIW13ppwMAAIA93E4BAAB1OlVIieVBVlPGBcxOAQABSIk9zU4BADHbTI01zE4BAEiD+wN0Eonf6BAAAAA0AUKIBDNI/8Pr6FtBXl3DVUiJ5WoDXjHA6DcIAAAlBAAAgIP4BA+UwF3DVUiJ5THAhwWMTgEAgf4AEAAAdyOJ8DHJSI0VhU4BAEg5yHQNRIoED0SIBBFI/8Hr7oc1YU4BAF3DVUiJ5UFXQVZBVUFUU1Ax20Ux/0SHPUVOAQBFhf8PhLUAAABqAUFeRIn36DUCAACEwHUiagJBXkSJ9+glAgAAhMB1EkUx9jH/6BcCAACEwA+EgwAAAEWJ/2oDXkSJ9zHA6IwHAACJRdSJwoPKBGoEXkSJ9zHA6HcHAADogOT//0mJxUmBxfoAAABMjSXbTQEATYX/dDPoZeT//0w56H0pRIn3TInmTIn66JYGAABIhcB/DjH/MfZqAVroTwYAAOvQSQHESSnH68hqBF5EifeLVdQxwOgZBwAASIM9c00BAAB0EIP7A3MLid/otAAAAP/D6+ZFMe1MjSVfTQEAagNbagRBXkUx/0mD/wN0PkSJ/+iY/v//hMB0J7ABQ4A8JwF1IUSJ/4neMcDoxAYAAIPg+0SJ/0SJ9onCMcDosgYAAESJ6En/x0GJxeu8SIsFAk0BAEiFwA+VwUGEzXQC/9BIjR3eYwEAi3tA6PcAAACEwHQii3tASIHDMBAAADH2SInaSIPECFtBXEFdQV5BX13pfAYAAEiDxAhbQVxBXUFeQV9dw1VIieVBV0FWU0iB7IgAAACJ+0iNtWD////oYQYAAIXAdCDoPgUAAIM4BXRfSI1V5L5/ZgRAid8xwOg7BgAAhcB0cmoBX2r/XuhZ4v//SYnGSI016QYAAInfMdLoQQUAAEiFwHgNagNfTIn26Dbi///rQujuBAAARIs4agNfTIn26CHi//9Bg/8FdSlIjT1/CAAAagFeMcDo1wUAAIXAeBRBicaJx4ne6HkFAABEiffoEQUAAEiBxIgAAABbQV5BX13Dhf94KlVIieVTSIHsiAAAAIn7SI21cP///+ifBQAAhcB0DzHASIHEiAAAAFtdwzHAw4nf6JEFAACFwHgQdOSJw+h+BQAAOcMPlMDr2LAB69RVSInlU1BIuAEAAAAEAAAASI1d8EiJA2oBXkiJ3zHS6DUEAACFwA+fwQ+3QwaoGA+VwCDISIPECFtdw1VIieVTUGoBW4P7A3QLid/onv7////D6/BIg8QIW13DVUiJ5UFXQVZBVUFUU1BIifNJif5IuAIAAAAEAAAATI190EmJB2r/QV1qAkFcSIXbdClMif9qAV5EierovgMAAESJ50yJ9kiJ2ujmAwAASIXAfghJAcZIKcPr0kiDxAhbQVxBXUFeQV9dw1VIieVTUEiNNTcHAABq/l/owQMAAEiJBdZaAQAx20iFwA+EJQEAAEiNNTMHAABq/l/ooAMAAEiJBb1aAQBIhcAPhAYBAABIjTVDBwAAav5f6IEDAABIiQWmWgEASIXAD4TnAAAASI01cQcAAGr+X+hiAwAASIkFj1oBAEiFwA+EyAAAAEiNNXcHAABq/l/oQwMAAEiJBXhaAQBIhcAPhKkAAABIjTWEBwAAav5f6CQDAABIiQVhWgEASIXAD4SKAAAASI01jAcAAGr+X+gFAwAASIkFSloBAEiFwHRvSI01lgcAAGr+X+jqAgAASIkFN1oBAEiFwHRUSI011wQAAGr+X+jPAgAASIkFJFoBAEiFwHQ5SI010wQAAGr+X+i0AgAASIkFEVoBAEiFwHQeSI01aAcAAGr+X+iZAgAASIkF/lkBADHbSIXAD5XDidhIg8QIW13DVUiJ5UiJPepZAQDom/7//4XAdA3/FYNZAQBIhwXcWQEAXcNVSInlMcBIhwXNWQEAiwXPWQEAhcB0B+hIAgAA6+9dw1VIieVTUPD/BbVZAQBIix2mWQEASIXbdA9IifJIif5Iid//FTpZAQBIhdsPlcDw/w2NWQEASIPECFtdw1VIieVBV0FWQVVBVFNIgexIBQAASIsFY1kBAEiJfcjGBwBIiUXASIXAD4QgAQAASYn2SIs9PVkBAEiNdaj/FRtZAQCFwA+FBAEAAGogXmp/WkiLfcD/FdNYAQBIicNFMeRMi33ISIlFuEiF2w+ExAAAAEiJ3/8Vu1gBAEE5xA+NtgAAAEiJ30iLdcBEiWXURIni/xWmWAEASYnFSInH/xWyWAEASInDTIl9sEmJx0nB7yBMie//FYtYAQC6AAEAAEiJx0iNtaD+///okgAAAEmJxEyJ7/8Vc1gBALoABAAASInHSI21oPr//+hyAAAARI1LAUH/x0SJPCRMi32wTIn/TIn2SI0V2QUAAEyJ4UmJwDHA6M4BAACFwHgeicBJKcZ2F0kBx0SLZdRB/8RIi1246TP///9Mi33IQcYHAEiLPTFYAQBIi3Wo/xUXWAEASIHESAUAAFtBXEFdQV5BX13DVUiJ5UFWU0iD7BBIg2XoAEiF/3QxSInRSInzSIn+SIs98FcBAEyNdehIidpNifD/FdhXAQBJgz4ASI0FWQUAAEgPRcPrB0iNBUwFAABIg8QQW0FeXcMAAAD/JS4IAAD/JTAIAAD/JTIIAAD/JTQIAAD/JTYIAAD/JTgIAAD/JToIAAD/JTwIAAD/JT4IAAD/JUAIAAD/JUIIAAD/JUQIAAD/JUYIAAD/JUgIAAD/JUoIAAD/JUwIAAD/JU4IAAD/JVAIAAD/JVIIAAD/JVwIAAD/JV4IAAD/JWAIAAD/JWIIAAD/JWQIAAD/JWYIAAD/JWgIAAD/JWoIAAD/JWwIAAD/JW4IAAD/JXAIAAD/JXIIAAD/JXQIAAD/JXYIAAD/JXgIAAD/JXoIAAD/JXwIAAD/JX4IAAD/JYAIAAD/JYIIAAD/JYQIAAD/JYYIAAD/JYgIAAD/JYoIAAD/JYwIAAD/JY4IAAD/JZAIAAD/JZIIAAD/JZQIAAD/JZYIAAD/JZgIAAD/JZoIAABzaWd3aXJlOiBKYXZhU2NyaXB0IGRpZCBub3QgcmVzcG9uZCB0byB0aGUgc2lnbmFsIHdpdGhpbiAAc2lnd2lyZTogYSBzZWNvbmQgc2lnbmFsIGZvcmNlZCB0aGUgZW5kIGFmdGVyIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgACBtcwoAAHV2X2FzeW5jX2luaXQAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQB1dl9yZWYAdXZfdW5yZWYAbmFwaV9nZXRfdXZfZXZlbnRfbG9vcABuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQBuYXBpX2NvZXJjZV90b19ib29sAG5hcGlfYXN5bmNfaW5pdABuYXBpX29wZW5fY2FsbGJhY2tfc2NvcGUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBzaWd3aXJlAC8AdHJlZS1rZWVwZXIAZ3JvdXAtd2l0bmVzcwBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGJ1c3kKAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgaWRsZQoAc2lnd2lyZTogaXQgaXMgaW4gbmF0aXZlIGNvZGUgb3IgYSBibG9ja2luZyBjYWxsLCB3aGljaCBnaXZlcyBubyBzdGFjawoAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBzdHVjawoAL2Rldi9udWxsAF9aTjJ2ODdJc29sYXRlMTBHZXRDdXJyZW50RXYAX1pOMnY4N0lzb2xhdGUxNlJlcXVlc3RJbnRlcnJ1cHRFUEZ2UFMwX1B2RVMyXwBfWk4ydjgxMFN0YWNrVHJhY2UxN0N1cnJlbnRTdGFja1RyYWNlRVBOU183SXNvbGF0ZUVpTlMwXzE3U3RhY2tUcmFjZU9wdGlvbnNFAF9aTksydjgxMFN0YWNrVHJhY2UxM0dldEZyYW1lQ291bnRFdgBfWk5LMnY4MTBTdGFja1RyYWNlOEdldEZyYW1lRVBOU183SXNvbGF0ZUVqAF9aTksydjgxMFN0YWNrRnJhbWUxNUdldEZ1bmN0aW9uTmFtZUV2AF9aTksydjgxMFN0YWNrRnJhbWUxM0dldFNjcmlwdE5hbWVFdgBfWk5LMnY4MTBTdGFja0ZyYW1lMTFHZXRMb2NhdGlvbkV2AG5hcGlfZ2V0X3ZhbHVlX3N0cmluZ191dGY4ACAgICBhdCAlcyAoJXM6JWQ6JWQpCgA8YW5vbnltb3VzPgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQgAEAAAAAABCAAgAAAAAAEIADAAAAAAAQgAQAAAAAABCABQAAAAAAEIAGAAAAAAAQgAcAAAAAABCACAAAAAAAEIAJAAAAAAAQgAoAAAAAABCACwAAAAAAEIAMAAAAAAAQgA0AAAAAABCADgAAAAAAEIAPAAAAAAAQgBAAAAAAABCAEQAAAAAAEIASAAAAAAAQgPCfAQAAABAAEwAAAAAAEIAUAAAAAAAQgBUAAAAAABCAFgAAAAAAEIAXAAAAAAAQgBgAAAAAABCAGQAAAAAAEIAaAAAAAAAQgBsAAAAAABCAHAAAAAAAEIAdAAAAAAAQgB4AAAAAABCAHwAAAAAAEIAgAAAAAAAQgCEAAAAAABCAIgAAAAAAEIAjAAAAAAAQgCQAAAAAABCAJQAAAAAAEIAmAAAAAAAQgCcAAAAAABCAKAAAAAAAEIApAAAAAAAQgCoAAAAAABCAKwAAAAAAEIAsAAAAAAAQgC0AAAAAABCALgAAAAAAEIAvAAAAAAAQgDAAAAAAABCAMQAAAAAAEIAyAAAAAAAQgLYmAAAAAAAA/////0IAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIpgEAAAAQAI0SAAAAABAAtiYAAAAAEADY1gcAAAAAAAAAAAAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAAaAAAADQBAAAzAAAAAQAAAAAAAAAAAAAABAAAAAAAAAAYAAAAMAAAAAAAAAAAAAAAGAAAAAAQAgAAUAAAAAAAAAAAAAABAAAAGAAAAAAQAgAAYAAAAAAAAAAAAAABACAA/gAAAP4SAAD+HgAA/ioAAP48AAD+TAAA/lgAAP5mAAD+cgAA/oIAAP6YAAD+pgAA/rIAAP7AAAD+2gAA/vYAAP4WAQD+JAEA/lQBAP5uAQD+fgEA/qABAP6+AQD+3gEA/vYBAP4WAgD+QAIA/mgCAP52AgD+kgIA/p4CAP6sAgD+ygIA/tYCAP7mAgD+CgMA/hoDAP42AwD+RgMA/mQDAP5yAwD+hAMA/pwDAP6uAwD+vgMA/tQDAP7gAwD+7gMA/gQEAP4WBAD+LAQAX19fZXJyb3IAX3BvbGwAX3JlYWQAX19fYnplcm8AX2NhbGxvYwBfZnJlZQBfcmFpc2UAX2tpbGwAX2dldHBpZABfc2lnYWN0aW9uAF93cml0ZQBfbW1hcABfZGxzeW0AX3NjaGVkX3lpZWxkAF9wdGhyZWFkX3NlbGYAX3B0aHJlYWRfZGV0YWNoAF9jbG9zZQBfcHRocmVhZF9tYWNoX3RocmVhZF9ucABfdGhyZWFkX2luZm8AX2dldHVpZABfcHRocmVhZF9zaWdtYXNrAF9jbG9ja19nZXR0aW1lAF9wdGhyZWFkX2NyZWF0ZQBfc2lnZmlsbHNldABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfc2V0c3BlY2lmaWMAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfX2V4aXQAX19fY3hhX2F0ZXhpdABfZm9yawBfY2hkaXIAX2dldGR0YWJsZXNpemUAX2R1cDIAX3NldHNpZABfcHJvY19saXN0YWxscGlkcwBfZ2V0c2lkAF9wcm9jX3BpZGluZm8AX2V4ZWN2cABfX05TR2V0RW52aXJvbgBfZmNudGwAX3NpZ3dhaXQAX3NpZ3BlbmRpbmcAX2dldHBwaWQAX3N0cmxlbgBfdGNzZXRhdHRyAF9vcGVuAF9pb2N0bABfdGNnZXRhdHRyAF9nZXRwZ3JwAF90Y2dldHBncnAAX3NucHJpbnRmAAAAAAAAAV9zaWd3aXJlM18ADgASYWRkXwCXAWIAsQFkaWUA0gFmANcBYwCeAmgA9gJpbmplY3QAlgNrZWVwX2xpYnV2X2FsaXZlAJsDbWFrZV9nYXRlAKADbm90ZV9pZGxlAKUDcACqA29wZW5fZ2F0ZQDdA3JlAOIDbAC/BHQA/gR3YQC7BXMAjgZncmFjZV9sZWZ0X21zANwHAAJmbGFnAKcBY29weQCsAQMAqRwAAwDfaAAAAmFycmllcgDIAWVnaW5fZXhpdADNAQMArzgAAwDvVwADAIJVAAACaW5kX2NvcHkA6wFvcmtfAPABAwC1agAAA2NvbW1hbmQAjwJ3aXRuZXNzAJQCa2VlcGVyAJkCAwCJcwADAIt2AAMAjV4AAANhALQCbwDXAmxvc2VfZ2F0ZQDxAgACbl9wcmludF9zdGFja3MAzAJsbADSAgQAvogBAAMAqAoAAAJweQDmAmxsZWN0AOwCBACIwAEAAwC7egADAK5tAAACYW5kbGVyAIwDb29rX2V4aXQAkQMDAI0lAAMAhVkAAwCzRQADALI0AAMA9W0AAwDaegAAA2VuZGluZwDOA2xhbl9ncmFjZQDTA2F1c2VfcmVsYXkA2AMDALk8AAMA1VUAAwCcQAADAMxsAAAEYWRfcHJvY2VzcwCKBHN1bWVfcmVsYXkAjwRtAJQEbGVhc2UAugQDAL5wAAMA5D8AAAJlbWJlcl9zdGRpbwCvBG92ZV9mbGFnALUEBACtgAEAAwD3HAADAKpBAAACaQDQBG9ja19nYXRlAPkEAAJzdF9wcm9jZXNzZXMA7wRtaXRfam9pbmluZwD0BAMAh3AAAwD2WAADAKBsAAADYWtlAJ8FcmlwX2dhdGVfYWZ0ZXIApAVocmVhZACpBQMAwzsAAwD7bAADALlRAV9raWxsALYFAwCqRwAAAmtlAMkFdGNoXwDlBQMA7SMBX3BhdXNlZF93b3JrZXJzAOAFAwDnUAAAA2V4aXQA/wVwYXJlbnQAhAZsaWJ1dgCJBgMAjXkAAwDSdwADALovAAAEY3JhdGNoAKYGaWcAqwZlAM4GdAD4BgMAsVQAAAJhY3Rpb24AxAZuYWxfcHJvY2VzcwDJBgMAq2QAAwCucgAAAm5kX2JhY2sA7QZ0X3Rlcm1pbmFsX3Jlc2V0APIGAwDbIAAEAIyBAQAAAmEAjwdkb3V0X2lzX2Jyb2tlbgDXBwACdGUAnAdydF8AogcEAIjMBgAAA2dyYWNlAMgHcmVsYXkAzQdiYWNrZ3JvdW5kX3RocmVhZADSBwMAj1YAAwDwPQADAL4aAAMA2VYAAwDPVgAAAAAAAAAAqApSMycZNS1QKoMCEl+CAjwYHyUgOBzDARk53gNQmwFOOiORAfYBP5wBOn0KT0ebAqkBFrwDJRIXtgGBARL4BCLhARIpEW4jHRK1AXIoM3ZhVn91OI4BiQRFR2vjAiQfGjAqFWQtKyGNASUaXE08Up4CWlFTOkAKDogBFXIPTCpoYURloAG1AcwEHfECwwFUUjCAATY1LC8zR04KhgE0N/ABW4IDxwEVNnAVmQEfDjdbOGcwjwI2H0QbOaIDwgFQOyBq1QIjIDzhAgAAAAAAAAIAAAAPAQAAKAUAAAAAAAAaAAAADwgAAAimAQAAAAAAKgAAAA8BAAA+DQAAAAAAAGEAAAAPAQAAKQ4AAAAAAAB0AAAADwEAAHcOAAAAAAAAmAAAAA8BAABbEAAAAAAAAMwAAAAPAQAA7REAAAAAAADbAAAADwEAAI0SAAAAAAAA+gAAAA8BAAC6FwAAAAAAABABAAAPAQAAMhoAAAAAAAAyAQAADwEAAFo9AAAAAAAARgEAAA8BAAAvHAAAAAAAAHMBAAAPAQAAwx0AAAAAAACCAQAADwEAADkeAAAAAAAAlAEAAA8BAADwHgAAAAAAAKoBAAAPAQAA5B8AAAAAAADBAQAADwEAABwgAAAAAAAAEwIAAA8BAACqIAAAAAAAACUCAAAPAQAAsyIAAAAAAAA2AgAADwEAAKojAAAAAAAAkAIAAA8BAABnKAAAAAAAAK4CAAAPAQAAuSgAAAAAAAC/AgAADwEAADEqAAAAAAAACgMAAA8BAACCKgAAAAAAABgDAAAPAQAA1SoAAAAAAAAtAwAADwEAAA8rAAAAAAAAQwMAAA8BAABPKwAAAAAAAFsDAAAPAQAAWSsAAAAAAAB2AwAADwEAAO8rAAAAAAAAiwMAAA8BAAB2LAAAAAAAAKMDAAAPAQAAhSwAAAAAAADuAwAADwEAAA0vAAAAAAAADAQAAA8BAAAHOAAAAAAAACUEAAAPAQAAPjgAAAAAAAA8BAAADwEAAC45AAAAAAAAVQQAAA8BAAArMgAAAAAAAGkEAAAPAQAAXzQAAAAAAAB8BAAADwEAADU1AAAAAAAAkAQAAA8GAAAIYAAAAAAAAJ8EAAAPAQAAIDYAAAAAAACzBAAADwEAAEw2AAAAAAAAxwQAAA8BAAB7NgAAAAAAAOEEAAAPAQAArjYAAAAAAAD2BAAADwEAAPU2AAAAAAAAMgUAAA8BAACJOQAAAAAAAEkFAAAPAQAACzsAAAAAAABgBQAADwEAANI7AAAAAAAAdwUAAA8BAACNPAAAAAAAAIwFAAAPAQAAOz0AAAAAAADiBQAADwEAAC1AAAAAAAAA+wUAAA8BAACMQAAAAAAAAE8GAAAPAQAAPkQAAAAAAAARAAAAAQAA/gAAAAAAAAAATAAAAAEAAP4AAAAAAAAAAFUAAAABAAD+AAAAAAAAAABbAAAAAQAA/gAAAAAAAAAAigAAAAEAAP4AAAAAAAAAAJIAAAABAAD+AAAAAAAAAACsAAAAAQAA/gAAAAAAAAAAtAAAAAEAAP4AAAAAAAAAALoAAAABAAD+AAAAAAAAAADBAAAAAQAA/gAAAAAAAAAA7QAAAAEAAP4AAAAAAAAAAPQAAAABAAD+AAAAAAAAAAArAQAAAQAA/gAAAAAAAAAAWAEAAAEAAP4AAAAAAAAAAGYBAAABAAD+AAAAAAAAAADXAQAAAQAA/gAAAAAAAAAA3gEAAAEAAP4AAAAAAAAAAO4BAAABAAD+AAAAAAAAAAAGAgAAAQAA/gAAAAAAAAAATAIAAAEAAP4AAAAAAAAAAFQCAAABAAD+AAAAAAAAAABjAgAAAQAA/gAAAAAAAAAAcwIAAAEAAP4AAAAAAAAAAIQCAAABAAD+AAAAAAAAAADRAgAAAQAA/gAAAAAAAAAA4QIAAAEAAP4AAAAAAAAAAPUCAAABAAD+AAAAAAAAAAC3AwAAAQAA/gAAAAAAAAAAxQMAAAEAAP4AAAAAAAAAAMwDAAABAAD+AAAAAAAAAADTAwAAAQAA/gAAAAAAAAAA2QMAAAEAAP4AAAAAAAAAAN8DAAABAAD+AAAAAAAAAAAEBAAAAQAA/gAAAAAAAAAACgUAAAEAAP4AAAAAAAAAABIFAAABAAD+AAAAAAAAAAAkBQAAAQAA/gAAAAAAAAAAngUAAAEAAP4AAAAAAAAAAK0FAAABAAD+AAAAAAAAAAC1BQAAAQAA/gAAAAAAAAAAvAUAAAEAAP4AAAAAAAAAAMUFAAABAAD+AAAAAAAAAADRBQAAAQAA/gAAAAAAAAAA2gUAAAEAAP4AAAAAAAAAABgGAAABAAD+AAAAAAAAAAAhBgAAAQAA/gAAAAAAAAAAKAYAAAEAAP4AAAAAAAAAAC4GAAABAAD+AAAAAAAAAAA5BgAAAQAA/gAAAAAAAAAARAYAAAEAAP4AAAAAAAAAAGoGAAABAAD+AAAAAAAAAAA0AAAANgAAADcAAAA1AAAAOAAAADkAAAA8AAAAOwAAADoAAAA9AAAAPgAAAD8AAABAAAAAQgAAAEEAAABEAAAAQwAAAEUAAABGAAAAAAAAgEcAAABKAAAASAAAAEkAAABLAAAATAAAAE4AAABNAAAAUAAAAE8AAABTAAAAUQAAAFQAAABSAAAAVQAAAFcAAABWAAAAWAAAAFoAAABZAAAAWwAAAF4AAABdAAAAXAAAAF8AAABlAAAAYgAAAGEAAABjAAAAYAAAAGQAAABmAAAANAAAADYAAAA3AAAANQAAADgAAAA5AAAAPAAAADsAAAA6AAAAPQAAAD4AAAA/AAAAQAAAAEIAAABBAAAARAAAAEMAAABFAAAARgAAAEcAAABKAAAASAAAAEkAAABLAAAATAAAAE4AAABNAAAAUAAAAE8AAABTAAAAUQAAAFQAAABSAAAAVQAAAFcAAABWAAAAWAAAAFoAAABZAAAAWwAAAF4AAABdAAAAXAAAAF8AAABlAAAAYgAAAGEAAABjAAAAYAAAAGQAAABmAAAAAAAAACAAX3NpZ3dpcmUzX2NhbGwAX19fZXJyb3IAX3NpZ3dpcmUzX3N0YXRlAF9zaWd3aXJlM19zdGFydF9iYWNrZ3JvdW5kX3RocmVhZABfX19iemVybwBfcG9sbABfcmVhZABfc2lnd2lyZTNfYWRkX2ZsYWcAX3NpZ3dpcmUzX3JlbW92ZV9mbGFnAF9jYWxsb2MAX2ZyZWUAX3NpZ3dpcmUzX3NlbmRfYmFjawBfZ2V0cGlkAF9raWxsAF9yYWlzZQBfc2lnYWN0aW9uAF9zaWd3aXJlM193YWtlAF9zaWd3aXJlM19oYW5kbGVyAF93cml0ZQBfbW1hcABfc2lnd2lyZTNfd2F0Y2hfbGlidXYAX3NpZ3dpcmUzX2tlZXBfbGlidXZfYWxpdmUAX2Rsc3ltAF9zaWd3aXJlM19ub3RlX2lkbGUAX3NpZ3dpcmUzX2JhcnJpZXIAX3B0aHJlYWRfc2VsZgBfc2NoZWRfeWllbGQAX3NpZ3dpcmUzX3Rha2UAX3NpZ3dpcmUzX3BlbmRpbmcAX3NpZ3dpcmUzX3N0YXJ0X3JlbGF5AF9zaWd3aXJlM19yZXN1bWVfcmVsYXkAX3NpZ3dpcmUzX3BhdXNlX3JlbGF5AF9jbG9zZQBfcHRocmVhZF9kZXRhY2gAX3B0aHJlYWRfbWFjaF90aHJlYWRfbnAAX3RocmVhZF9pbmZvAF9zaWd3aXJlM19yZWxlYXNlAF9zaWd3aXJlM19pbmplY3QAX3NpZ3dpcmUzX3RocmVhZF9raWxsAF9nZXR1aWQAX2Nsb2NrX2dldHRpbWUAX3B0aHJlYWRfY3JlYXRlAF9wdGhyZWFkX3NpZ21hc2sAX3NpZ2ZpbGxzZXQAX3NpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAX3NpZ3dpcmUzX3RocmVhZABfc2lnd2lyZTNfc2NyYXRjaABfX19wdGhyZWFkX2tpbGwAX3B0aHJlYWRfa2V5X2NyZWF0ZQBfcHRocmVhZF9zZXRzcGVjaWZpYwBfc2lnd2lyZTNfZGllAF9zaWd3aXJlM19wbGFuX2dyYWNlAF9zaWd3aXJlM19zdGFydF9ncmFjZQBfc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBfc2lnd2lyZTNfc3Rkb3V0X2lzX2Jyb2tlbgBfc2lnd2lyZTNfYmVnaW5fZXhpdABfc2lnd2lyZTNfbGltaXRfam9pbmluZwBfc2lnd2lyZTNfaG9va19leGl0AF9fX2N4YV9hdGV4aXQAX19leGl0AF9jaGRpcgBfZHVwMgBfZm9yawBfZ2V0ZHRhYmxlc2l6ZQBfc2lnd2lyZTNfZm9ya19rZWVwZXIAX3NldHNpZABfc2lnd2lyZTNfbGlzdF9wcm9jZXNzZXMAX3NpZ3dpcmUzX3JlYWRfcHJvY2VzcwBfc2lnd2lyZTNfc2lnbmFsX3Byb2Nlc3MAX3NpZ3dpcmUzX3NpZ2FjdGlvbgBfc2lnd2lyZTNfYWRkX2NvcHkAX3NpZ3dpcmUzX2ZpbmRfY29weQBfc2lnd2lyZTNfY29weQBfc2lnd2lyZTNfbG9ja19nYXRlAF9zaWd3aXJlM19vcGVuX2dhdGUAX3NpZ3dpcmUzX3RyaXBfZ2F0ZV9hZnRlcgBfc2lnd2lyZTNfY2xvc2VfZ2F0ZQBfc2lnd2lyZTNfbWFrZV9nYXRlAF9nZXRzaWQAX3Byb2NfbGlzdGFsbHBpZHMAX3Byb2NfcGlkaW5mbwBfc2lnd2lyZTNfZm9ya19jb21tYW5kAF9zaWd3aXJlM19mb3JrX3dpdG5lc3MAX3NpZ3dpcmUzX3dhdGNoX3BhcmVudABfc2lnd2lyZTNfd2F0Y2hfZXhpdABfc2lnd2lyZTNfY29sbGVjdABfX05TR2V0RW52aXJvbgBfZXhlY3ZwAF9mY250bABfZ2V0cHBpZABfc2lncGVuZGluZwBfc2lnd2FpdABfc3RybGVuAF9zaWd3aXJlM19yZW1lbWJlcl9zdGRpbwBfc2lnd2lyZTNfc2V0X3Rlcm1pbmFsX3Jlc2V0AF9nZXRwZ3JwAF9pb2N0bABfb3BlbgBfdGNnZXRhdHRyAF90Y2dldHBncnAAX3Rjc2V0YXR0cgBfc2lnd2lyZTNfY2FuX3ByaW50X3N0YWNrcwBfc25wcmludGYAAAAAAA==";

// ffi/trampoline/builds/linux-arm64.ts
var linux_arm64_default = "f0VMRgIBAQAAAAAAAAAAAAMAtwABAAAAAAAAAAAAAABAAAAAAAAAALiaAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC0JgAAAAAAALQmAAAAAAAAAAABAAAAAAABAAAABQAAALQmAAAAAAAAtCYBAAAAAAC0JgEAAAAAAExvAAAAAAAATG8AAAAAAAAAAAEAAAAAAAEAAAAGAAAAAJYAAAAAAAAAlgIAAAAAAACWAgAAAAAAkAMAAAAAAAAACgAAAAAAAAAAAQAAAAAAAQAAAAYAAACQmQAAAAAAAJCZAwAAAAAAkJkDAAAAAABUAAAAAAAAAACsCAAAAAAAAAABAAAAAAACAAAABgAAAACWAAAAAAAAAJYCAAAAAAAAlgIAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAAJYAAAAAAAAAlgIAAAAAAACWAgAAAAAAkAMAAAAAAAAACgAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABXAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABzAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACrAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADDAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA3AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC8AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AgAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACNAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADSAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAB9AwAAEAAAAAAAAAAAAAAAAAAAAAAAAACCAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACQAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACWAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACcAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAC5AwAAEAAAAAAAAAAAAAAAAAAAAAAAAAAZBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADPBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADVBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD6BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACNBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACXBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACnBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD5BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAJBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAQBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAsBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA2BgAAEAAAAAAAAAAAAAAAAAAAAAAAAABLBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABkBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAC0BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAC8BgAAEAAAAAAAAAAAAAAAAAAAAAAAAADGBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADOBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADTBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADzBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAABAwAAEgAIABRXAQAAAAAABAAAAAAAAACkAwAAEgAIAGhdAQAAAAAA2AAAAAAAAABABAAAEgAIALRkAQAAAAAAmAAAAAAAAADjBQAAEgAIAMiDAQAAAAAAiAAAAAAAAACYBgAAEgAIABSLAQAAAAAAnAAAAAAAAAD1AAAAEgAIALA9AQAAAAAAWAIAAAAAAABGAwAAEgAIAIBYAQAAAAAAFAAAAAAAAABdAwAAEgAIAJRYAQAAAAAAYAAAAAAAAAAjBQAAEgAIAHBwAQAAAAAAFAAAAAAAAAAgAAAAEQAPAJBIBAAAAAAAsBAGAAAAAAAkAQAAEgAIAERxAQAAAAAAFAAAAAAAAAAjAgAAEgAIAFhMAQAAAAAAuAEAAAAAAADsAgAAEgAIAMxWAQAAAAAASAAAAAAAAABhAAAAEgAIAHwxAQAAAAAAYAAAAAAAAADYAQAAEgAIABRIAQAAAAAAAAEAAAAAAACvBQAAEgAIAMx5AQAAAAAAIAEAAAAAAAD7AQAAEgAIABRJAQAAAAAAKAIAAAAAAABgAgAAEgAIAIRTAQAAAAAAZAAAAAAAAAAyBAAAEQAOAJiZAwAAAAAAQAAAAAAAAACwAAAAEgAIABg0AQAAAAAAQAAAAAAAAAAKAQAAEgAIAAhAAQAAAAAAIAAAAAAAAADYAwAAEgAIAIRpAQAAAAAAZAIAAAAAAADuAwAAEgAIADBsAQAAAAAAyAAAAAAAAACmBAAAEgAIAPhmAQAAAAAAZAAAAAAAAADkBAAAEgAIAJBuAQAAAAAAJAEAAAAAAAB6AAAAEgAIANwxAQAAAAAARAAAAAAAAAB1AQAAEgAIAERFAQAAAAAAhAAAAAAAAAAgBAAAEgAIALBjAQAAAAAAZAAAAAAAAABnBQAAEgAIAGx1AQAAAAAAPAAAAAAAAADXAAAAEgAIAPA2AQAAAAAA/AEAAAAAAACGAQAAEgAIAFBGAQAAAAAA/AAAAAAAAAC0AgAAEgAIAHxVAQAAAAAAZAAAAAAAAADFAgAAEgAIAChWAQAAAAAAXAAAAAAAAAAYAwAAEgAIABhXAQAAAAAAGAAAAAAAAADAAwAAEgAIAFRoAQAAAAAAAAEAAAAAAAB5BAAAEgAIAExmAQAAAAAAQAAAAAAAAAC5BAAAEgAIAARtAQAAAAAAjAEAAAAAAAAMAgAAEgAIAEhLAQAAAAAARAAAAAAAAAD8BgAAEgAIAHyRAQAAAAAAgAAAAAAAAADJAAAAEgAIACQ2AQAAAAAABAAAAAAAAAB9AgAAEgAIAOhTAQAAAAAALAEAAAAAAABmBAAAEgAIACxmAQAAAAAAIAAAAAAAAADJBQAAEgAIAIyCAQAAAAAA/AAAAAAAAADCAQAAEgAIANhHAQAAAAAAPAAAAAAAAAAvAAAAEgAIAGgwAQAAAAAAZAAAAAAAAAAyAwAAEgAIANhXAQAAAAAAIAAAAAAAAACSBAAAEgAIAIxmAQAAAAAAbAAAAAAAAAAFBQAAEgAIALRvAQAAAAAAFAAAAAAAAAA3BQAAEgAIABRxAQAAAAAAJAAAAAAAAADbBgAAEgAIAOCPAQAAAAAALAAAAAAAAABWAQAAEgAIAJBCAQAAAAAAFAAAAAAAAABnAQAAEgAIAKxEAQAAAAAAmAAAAAAAAAAGBAAAEgAIAHhgAQAAAAAA/AEAAAAAAABTBAAAEgAIAPBlAQAAAAAAPAAAAAAAAABPBQAAEgAIANx0AQAAAAAAaAAAAAAAAAABAAAAEgAIALQmAQAAAAAAaAAAAAAAAADYAgAAEgAIAIRWAQAAAAAASAAAAAAAAAAOAAAAQAAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcgAgQgEQAAcAIAAAigEAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAICQUUMBAAJIoEEIAAgEABAAZBAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAENAAAAARQAAAEkAAABNAAAAUAAAAFMAAABZAAAAXQAAAGUAAABnAAAAawAAAGwAAAByAAAAdwAAAHywMa2eqqAZrOPsuBhoK5mJ9pfR6N1t3Bxj8yo6WsCIIeWayBLkzOEEGZG2dJYUSMEryOHyWp00anv6iJemUl9yZF0ZhjPKWK3Ir4qKgzbyptfATsqkSI9s2vh1brytoU/R0/M4Bjl49rCMf5TEmzQbmsOrDjRmDvpGiOI4ABhiQhHu7M70/GIiwuckAB4pW2G8xv3O7K0DlZI8gfiDuopoe+4cwhijqUVqxwf/2wgF1PbQ005SMyKmS3yk8Pr1chZRC67XyyoGGMrYQNbeuIpSGLmBev33vgPRzw2MjK+KfawgX3kAAAB5AAAAXAAAAA8AAAAAAAAAAAAAAG8AAAAAAAAAAAAAAEkAAAAAAAAAAAAAABYAAAB1AAAAAAAAAAAAAAAaAAAAVgAAAAAAAAAAAAAAeAAAAAAAAAAAAAAAAAAAAFoAAAAAAAAAcwAAAHEAAAAAAAAAUQAAADEAAAA5AAAAAAAAAEgAAAAAAAAAAAAAAHQAAABXAAAAAAAAAAAAAAAAAAAAAAAAADYAAAArAAAAZwAAAG0AAAA3AAAAAAAAABkAAAAAAAAAAAAAAD4AAAAAAAAABwAAAAAAAAAdAAAAQwAAAGQAAAAAAAAAagAAAGwAAAA1AAAAAAAAADMAAAApAAAAaAAAADAAAAB3AAAAAAAAAEQAAAAAAAAAPwAAADwAAABVAAAAAAAAAAAAAABlAAAAQQAAADoAAAAAAAAAJAAAAAAAAAAAAAAAcAAAAGkAAAAAAAAAAAAAAAAAAAAVAAAAdgAAAAAAAAAAAAAACAAAABIAAAAAAAAAAAAAAAAAAAAyAAAAawAAAAAAAABbAAAAbgAAAGEAAAAAAAAAAAAAAAAAAABmAAAABQAAAAAAAABjAAAAYAAAAEIAAAAAAAAAAAAAAAAAAAABAAAAWAAAAC4AAAAXAAAAWQAAAAAAAABHAAAAXgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMAAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEQAAAAAAAAAAAAAAEwAAABsAAAAAAAAAAAAAAAAAAAAiAAAAAAAAAAkAAAAYAAAAAAAAACYAAAAAAAAAJQAAAAAAAAAfAAAAKAAAAAAAAAAAAAAACgAAAAAAAAAqAAAAAAAAADQAAAAAAAAAAAAAADgAAAAAAAAAOwAAAC0AAAAAAAAAAAAAAAQAAABLAAAAHgAAAAAAAAAgAAAAAAAAAAAAAABOAAAAAAAAAAAAAAAcAAAADgAAAE8AAAAAAAAAAAAAACwAAABKAAAAAgAAAFIAAAAnAAAALwAAAAAAAAAAAAAAAAAAAE0AAABFAAAAAAAAACMAAABfAAAAUwAAAFQAAABdAAAAAAAAAGIAAABMAAAAUAAAAAAAAAAUAAAABgAAAD0AAABAAAAAAAAAAAAAAABGAAAAcgAAACEAAAAAc2lnd2lyZTNfY2FsbABfX2Vycm5vX2xvY2F0aW9uAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUzX3NlbmRfYmFjawB3cml0ZQBzaWd3aXJlM193YWtlAHNpZ3dpcmUzX2hhbmRsZXIAc3lzY2FsbABtbWFwAHNpZ3dpcmUzX3dhdGNoX2xpYnV2AHNpZ3dpcmUzX2tlZXBfbGlidXZfYWxpdmUAc2lnd2lyZTNfbm90ZV9pZGxlAGRsc3ltAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlM19iYXJyaWVyAHNpZ3dpcmUzX3Rha2UAc2lnd2lyZTNfcGVuZGluZwBzaWd3aXJlM19zdGFydF9yZWxheQBzY2hlZF9nZXRhZmZpbml0eQBwdGhyZWFkX2RldGFjaABjbG9zZQBzaWd3aXJlM19yZXN1bWVfcmVsYXkAc2lnd2lyZTNfcGF1c2VfcmVsYXkAc25wcmludGYAb3BlbgBzaWd3aXJlM19yZWxlYXNlAHNpZ3dpcmUzX2luamVjdABnZXR1aWQAc2lnd2lyZTNfdGhyZWFkX2tpbGwAY2xvY2tfZ2V0dGltZQBzaWdmaWxsc2V0AHB0aHJlYWRfY3JlYXRlAHNpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAc2lnd2lyZTNfdGhyZWFkAHB0aHJlYWRfa2V5X2NyZWF0ZQBwdGhyZWFkX3NldHNwZWNpZmljAHNpZ3dpcmUzX3NjcmF0Y2gAc2lnd2lyZTNfZGllAF9leGl0AHNpZ3dpcmUzX3BsYW5fZ3JhY2UAc2lnd2lyZTNfc3RhcnRfZ3JhY2UAc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAHNpZ3dpcmUzX2JlZ2luX2V4aXQAc2lnd2lyZTNfbGltaXRfam9pbmluZwBzaWd3aXJlM19ob29rX2V4aXQAX19jeGFfYXRleGl0AGR1cDIAZ2V0ZHRhYmxlc2l6ZQBjaGRpcgBwcmN0bABtYWR2aXNlAHNpZ3dpcmUzX2Zvcmtfa2VlcGVyAHNldHNpZABzaWd3aXJlM19saXN0X3Byb2Nlc3NlcwBzaWd3aXJlM19yZWFkX3Byb2Nlc3MAc2lnd2lyZTNfc2lnbmFsX3Byb2Nlc3MAc2lnd2lyZTNfc2lnYWN0aW9uAG1lbWNweQBzaWd3aXJlM19hZGRfY29weQBzaWd3aXJlM19jb3B5AHNpZ3dpcmUzX2ZpbmRfY29weQBzaWd3aXJlM19sb2NrX2dhdGUAc2lnd2lyZTNfb3Blbl9nYXRlAHNpZ3dpcmUzX3RyaXBfZ2F0ZV9hZnRlcgBzaWd3aXJlM19jbG9zZV9nYXRlAHNpZ3dpcmUzX21ha2VfZ2F0ZQBzaWd3aXJlM19mb3JrX2NvbW1hbmQAZmNudGwAZW52aXJvbgBleGVjdnAAc2lnd2lyZTNfZm9ya193aXRuZXNzAHNpZ3BlbmRpbmcAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfd2F0Y2hfZXhpdABzaWd3aXJlM19jb2xsZWN0AHN0cmxlbgBzaWd3aXJlM19yZW1lbWJlcl9zdGRpbwBzaWd3aXJlM19zZXRfdGVybWluYWxfcmVzZXQAdGNzZXRhdHRyAHRjZ2V0YXR0cgBpb2N0bAB0Y2dldHBncnAAZ2V0cGdycABzaWd3aXJlM19jYW5fcHJpbnRfc3RhY2tzAHNpZ3dpcmUzX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTNfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAHNpZ3dpcmUzX21hc2tfb3RoZXJfdGhyZWFkcwBvcGVuZGlyAHJld2luZGRpcgByZWFkZGlyAGF0b2kAc3RybmNtcABzaWd3aXJlM19hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlM19yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAEJcCAAAAAAADBAAAAAAAAJBIBAAAAAAAGJcCAAAAAAADBAAAAAAAAIhBBAAAAAAAIJcCAAAAAAADBAAAAAAAAJCZAwAAAAAAKJcCAAAAAAADBAAAAAAAAOCZAwAAAAAAMJcCAAAAAAADBAAAAAAAAFhZCgAAAAAAOJcCAAAAAAADBAAAAAAAAPA2AQAAAAAAQJcCAAAAAAADBAAAAAAAAIB5CgAAAAAASJcCAAAAAAADBAAAAAAAAHh5CgAAAAAAUJcCAAAAAAADBAAAAAAAAGB5CgAAAAAAWJcCAAAAAAADBAAAAAAAAOhBBAAAAAAAYJcCAAAAAAADBAAAAAAAAEhZCgAAAAAAaJcCAAAAAAADBAAAAAAAALBRAQAAAAAAcJcCAAAAAAADBAAAAAAAAHB5CgAAAAAAeJcCAAAAAAADBAAAAAAAAJiZAwAAAAAAsJkDAAAAAAADBAAAAAAAAJBIBAAAAAAAuJkDAAAAAAADBAAAAAAAAPA2AQAAAAAAwJkDAAAAAAADBAAAAAAAAKhQAQAAAAAAyJkDAAAAAAADBAAAAAAAAIB5CgAAAAAAgJcCAAAAAAABBAAAJgAAAAAAAAAAAAAAoJcCAAAAAAACBAAAAQAAAAAAAAAAAAAAqJcCAAAAAAACBAAAAgAAAAAAAAAAAAAAsJcCAAAAAAACBAAAAwAAAAAAAAAAAAAAuJcCAAAAAAACBAAABAAAAAAAAAAAAAAAwJcCAAAAAAACBAAABQAAAAAAAAAAAAAAyJcCAAAAAAACBAAABgAAAAAAAAAAAAAA0JcCAAAAAAACBAAABwAAAAAAAAAAAAAA2JcCAAAAAAACBAAACAAAAAAAAAAAAAAA4JcCAAAAAAACBAAACQAAAAAAAAAAAAAA6JcCAAAAAAACBAAACgAAAAAAAAAAAAAA8JcCAAAAAAACBAAACwAAAAAAAAAAAAAA+JcCAAAAAAACBAAADAAAAAAAAAAAAAAAAJgCAAAAAAACBAAADQAAAAAAAAAAAAAACJgCAAAAAAACBAAADgAAAAAAAAAAAAAAEJgCAAAAAAACBAAADwAAAAAAAAAAAAAAGJgCAAAAAAACBAAAEAAAAAAAAAAAAAAAIJgCAAAAAAACBAAAEQAAAAAAAAAAAAAAKJgCAAAAAAACBAAAEgAAAAAAAAAAAAAAMJgCAAAAAAACBAAAEwAAAAAAAAAAAAAAOJgCAAAAAAACBAAAFAAAAAAAAAAAAAAAQJgCAAAAAAACBAAAFQAAAAAAAAAAAAAASJgCAAAAAAACBAAAFgAAAAAAAAAAAAAAUJgCAAAAAAACBAAAFwAAAAAAAAAAAAAAWJgCAAAAAAACBAAAGAAAAAAAAAAAAAAAYJgCAAAAAAACBAAAGQAAAAAAAAAAAAAAaJgCAAAAAAACBAAAGgAAAAAAAAAAAAAAcJgCAAAAAAACBAAAGwAAAAAAAAAAAAAAeJgCAAAAAAACBAAAHAAAAAAAAAAAAAAAgJgCAAAAAAACBAAAHQAAAAAAAAAAAAAAiJgCAAAAAAACBAAAHgAAAAAAAAAAAAAAkJgCAAAAAAACBAAAHwAAAAAAAAAAAAAAmJgCAAAAAAACBAAAIAAAAAAAAAAAAAAAoJgCAAAAAAACBAAAIQAAAAAAAAAAAAAAqJgCAAAAAAACBAAAIgAAAAAAAAAAAAAAsJgCAAAAAAACBAAAIwAAAAAAAAAAAAAAuJgCAAAAAAACBAAAJAAAAAAAAAAAAAAAwJgCAAAAAAACBAAAJQAAAAAAAAAAAAAAyJgCAAAAAAACBAAAJwAAAAAAAAAAAAAA0JgCAAAAAAACBAAAKAAAAAAAAAAAAAAA2JgCAAAAAAACBAAAKQAAAAAAAAAAAAAA4JgCAAAAAAACBAAAKgAAAAAAAAAAAAAA6JgCAAAAAAACBAAAKwAAAAAAAAAAAAAA8JgCAAAAAAACBAAALAAAAAAAAAAAAAAA+JgCAAAAAAACBAAALQAAAAAAAAAAAAAAAJkCAAAAAAACBAAALgAAAAAAAAAAAAAACJkCAAAAAAACBAAALwAAAAAAAAAAAAAAEJkCAAAAAAACBAAAMAAAAAAAAAAAAAAAGJkCAAAAAAACBAAAMQAAAAAAAAAAAAAAIJkCAAAAAAACBAAAMgAAAAAAAAAAAAAAKJkCAAAAAAACBAAAMwAAAAAAAAAAAAAAMJkCAAAAAAACBAAANAAAAAAAAAAAAAAAOJkCAAAAAAACBAAANQAAAAAAAAAAAAAAQJkCAAAAAAACBAAANgAAAAAAAAAAAAAASJkCAAAAAAACBAAANwAAAAAAAAAAAAAAUJkCAAAAAAACBAAAOAAAAAAAAAAAAAAAWJkCAAAAAAACBAAAOQAAAAAAAAAAAAAAYJkCAAAAAAACBAAAOgAAAAAAAAAAAAAAaJkCAAAAAAACBAAAOwAAAAAAAAAAAAAAcJkCAAAAAAACBAAAPAAAAAAAAAAAAAAAeJkCAAAAAAACBAAAPQAAAAAAAAAAAAAAgJkCAAAAAAACBAAAPgAAAAAAAAAAAAAAiJkCAAAAAAACBAAAPwAAAAAAAAAAAAAAL3Byb2MAaW91LQAvcHJvYy9zZWxmL21hcHMAX1pOSzJ2ODEwU3RhY2tUcmFjZThHZXRGcmFtZUVQTlNfN0lzb2xhdGVFagBzaWd3aXJlACAgICBhdCAlcyAoJXM6JWQ6JWQpCgBwb3NpeF9zcGF3bgAvc3RhdABzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGlkbGUKAF9aTjJ2ODdJc29sYXRlMTBHZXRDdXJyZW50RXYAbmFwaV9nZXRfdmFsdWVfc3RyaW5nX3V0ZjgAL3Byb2Mvc2VsZi90YXNrLyVkL2NvbW0ALwAAcG9zaXhfc3Bhd25wAG5hcGlfY29lcmNlX3RvX2Jvb2wAX1pOSzJ2ODEwU3RhY2tGcmFtZTEzR2V0U2NyaXB0TmFtZUV2AHNpZ3dpcmU6IEphdmFTY3JpcHQgZGlkIG5vdCByZXNwb25kIHRvIHRoZSBzaWduYWwgd2l0aGluIAAgbXMKAHV2X2FzeW5jX3NlbmQAdXZfaGFuZGxlX3NpemUAbmFwaV9jbG9zZV9jYWxsYmFja19zY29wZQBuYXBpX2dldF91dl9ldmVudF9sb29wAHRyZWUta2VlcGVyAF9aTksydjgxMFN0YWNrRnJhbWUxNUdldEZ1bmN0aW9uTmFtZUV2ADxhbm9ueW1vdXM+AHB0aHJlYWRfY3JlYXRlAHV2X3VucmVmAF9aTksydjgxMFN0YWNrVHJhY2UxM0dldEZyYW1lQ291bnRFdgBuYXBpX2FkZF9lbnZfY2xlYW51cF9ob29rAG5hcGlfb3Blbl9oYW5kbGVfc2NvcGUAZXhlY3ZwAHV2X3JlZgBzaWd3aXJlOiBpdCBpcyBpbiBuYXRpdmUgY29kZSBvciBhIGJsb2NraW5nIGNhbGwsIHdoaWNoIGdpdmVzIG5vIHN0YWNrCgBfWk4ydjgxMFN0YWNrVHJhY2UxN0N1cnJlbnRTdGFja1RyYWNlRVBOU183SXNvbGF0ZUVpTlMwXzE3U3RhY2tUcmFjZU9wdGlvbnNFAG5hcGlfYXN5bmNfaW5pdAAvcHJvYy9zZWxmL3Rhc2svJWxkL3N0YXQAbmFwaV9jbG9zZV9oYW5kbGVfc2NvcGUAZXhlY3ZlAHN5c2NhbGwAZ3JvdXAtd2l0bmVzcwBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAG5hcGlfb3Blbl9jYWxsYmFja19zY29wZQBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGJ1c3kKAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgc3R1Y2sKAHNpZ3dpcmU6IHRoZSBzaHV0ZG93biBkaWQgbm90IGZpbmlzaCBpbiBpdHMgZ3JhY2UgdGltZSBvZiAAX1pOSzJ2ODEwU3RhY2tGcmFtZTExR2V0TG9jYXRpb25FdgAvcHJvYy9zZWxmL3Rhc2sAdXZfYXN5bmNfaW5pdABfWk4ydjg3SXNvbGF0ZTE2UmVxdWVzdEludGVycnVwdEVQRnZQUzBfUHZFUzJfAG5hcGlfY3JlYXRlX3N0cmluZ19sYXRpbjEAL2Rldi9udWxsAC9wcm9jLwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQEIPAAAAAAAHAAAACAAAABcAAAACAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAOAAAAGgAAABsAAAD/wwDR/XsBqf1DAJHoAweqpydCqQoAQPn0TwKp8wMAquADAarhAwKq4gMDquMDBKrkAwWq5QMGquYDCKrpAwD5QAE/1vQDAKrJGgCUCACAueADFKr9e0GpaAYA+fRPQqn/wwCRwANf1h8gA9VJlhMQAQgBqSgBQPkIJACpSAAAtAAFAPkoAQDwAPUE+cADX9YJBED56QAAtAgAQPkoAQD5aAAAtAkEQPkJBQD5HwQA+cADX9b9e76p8wsA+TMBAPD9AwCRYPZE+WAAALTx//+X/f//F/MLQPn9e8KowANf1igAgFIJBABRCCHJmh8gA9UpkhMQKQFA+ekAALQqDUD5XwEI6oD//1QqCUD5QP2fiPn//xfAA1/W/Xu+qfMLAPn9AwCR8wMAquoJAJQIALASaQIAy/MLQPk/AQjrKLGImgn9f5MAASkK/XvCqMADX9aIUoBSHyAD1SmPExAJJCib6AMfqh9RAPHAAABUKmhouCsBCIsIEQCRav2fiPr//xfoAx+qKVEAkR/5CfHIAABUSmhoOIoAADQqaSg4CAUAkfr//xc/aSg4wANf1v17vqnzCwD5/QEAlKgAAPAIiUP5CNEAkQj934gfARNroQAAVCgAgFKJAQDQKQUHkSj9nwjzC0D5/XvCqMADX9b9e72p9lcBqbYAAPD9AwCR9E8CqfQDASrzAwAq1opD+dXSAJGo/t+IqAQANH8GADEgBABUyNIAkQj934gfARNroAMAVIlSgFIfIAPVKIgTEGoiKZtKIQCRSv3fiF8JAHEhAQBUytIAkUr934hKfaoKSSGpmykhAJEp/d+IPwkAceEBAFTJ0gCRKv3fiF8FADEhAQBUKf3fiIpSgFIpfakKKCGqmwghAJEI/d+IHwUAcWEAAFTgAx8qHAAAFIoJAJQfIAPVKMEYEAnANMsKIQCRfwYAMSAAgFJJ/Z/ICsEAkQn9n8gJYQCRX/2fyApBAJE//Z/ICeUAkV/9n8gK8QCRP/2fCAnhAJEIAQGRP/2fCOkDkxpJ/Z+IH/2fCMjiAJEf/Z+Is/6fiPRPQqn2V0Gp/XvDqMADX9b9e7+p/QMAkQMAAJT9e8Goef//F6gAAPCJUoBSHyAD1cp/ExAIiUP5CNEAkQj934gIfagKCCmpmwkAsBII/d+IHwEJa2EAAFQIAPiSBgAAFB8gA9XpuhgQCH1Akyn938goAQiLiQEA0ClhBpEp/d/IPwEI6yqxiJo/AQDxAAGKmsADX9b9e72p9E8CqfQDASrhAx8q9lcBqXsBAJT1AwAqwAEAN4gBANAIEQeRCf3fiEkBADQI/d+IHwETa2ECAFRUAgA2iAEA0AghB5EI/d8IKAIANzMAABSWAQDQ1kIGkYkCABLI0gCRyuIAkRP9n4hJ/Z8ILgkAlOgDAKqgAgASyP6fyCgAABR/CgBxBBFTeoEEAFS0AADwiVKAUh8gA9XKdxMQlIpD+YjSAJEI/d+ICH2oCggpqZsIEQCRCP3fiAgDADSVAQDQtWIGkbb+38gXCQCU6AMWqpYAALWIAQDQCEEGkQj938gIAAjLaQCAUh8lA/Hgs4kadgEAtR8lA/ErAQBUiOIAkRP9n4gICQCU6AMAqkAAgFKo/p/IAgAAFOADHyr0T0Kp9ldBqf17w6jAA1/W/Xu+qfMLAPmTAQDQc4IGkWiyAJEsAQCUqAAA8GmGAJEqAIBSCIlD+WD+n8gq/Z8ICNEAkQj934ioAAA0hP//lx8AAHHgF58aAgAAFOADHyrzC0D5/XvCqMADX9b9e76p8wsA+ZMBANBzogaRaKIAkRUBAJRg/p/I8wtA+f17wqjAA1/W/Xu+qfMLAPmTAQDQc8IGkWj+38j9AwCRaAAAtdYIAJRg/p/I8wtA+f17wqjAA1/WqAAA8AiJQ/kIsQCRCP3fiOgAADSIAQDQCMEGkQj938gfAQDx4AefGsADX9bgAx8qwANf1ogBANAIMQeRAP3fiEAAADTAA1/W/Xu/qf0DAJEGAACUqAGAUh8AAHIAEZ8a/XvBqMADX9aoAADwCIlD+QmxAJEp/d+ICQEANIkBANApwQaRKf3fyIkAALQI0QCRCP3fiGgAADTgAx8qwANf1ogBANAIgQaRCP3fyB8BAPHgF58awANf1v17v6n9AwCRoQgAlIgBANAI4QaRCf1fyKkAALUA/QnIqf//NSAAgFIDAAAU4AMfKl8/A9X9e8GowANf1v17van2VwGp/QMAkfRPAqnzAwCqJP//l7YAAPAfIAPV9WQTENaKQ/mgAAA0HyAD1cGq9zAUfYBSEgAAFB///5cfIAPViKAYEMnSAJEI/d/IKf3fiIpSgFIpfakKFAAIS4j//5AI7RWRKVWqmyn934g/ARRrif//kCnhE5EhwYia4AMTqhIAAJThAxQqFgAAlIH//5Ah3AuRDQAAlMjSAJGJUoBSCP3fiAh9qAoIVambAVEAkQYAAJQAABNL9E9CqfZXQan9e8OowANf1igAQDmIAAA0IQQAkQgUADj8//8XwANf1v17vqnzCwD58wMBKj8oAHH9AwCRiwAAVEgBgFJhCsga+P//l0gBgFJpDsgaKM0IG/MLQPkIwQARCBQAOP17wqjAA1/W/Xu8qfcLAPmIAQDQCKEGkfZXAqn9AwCR9E8DqQn938gJAgC0CP3fyADBIItR/v+XoAIANYgBANAIMQeRKgCAUgn934gIEQCRCP3fiD8BAHFKFYqaCAGJGkCBCKoLAAAU8wMBqnr//5fgAQA2iAEA0AjBBpEI/d/IAOkDkT3+/5fABQA0AHxg0+gDH6r0T0Op4QMIKvZXQqn3C0D5/XvEqMADX9a1AADwiQEA0CkFB5G1ikP5HyAD1fZWExCo0gCRF/3fiCn93whpAgA3CP3fiIlSgFIIfagKCFmpmwghAJEI/d+IHwkAcWEBAFQfIAPV6JEYEAj938gAoQ+RHf7/l/QDACrXAAA16AMfquB/YLLf//8XFACwEpf//zSY/v+XQAEANDQBADQfABRrCLCUGgB9YNPV//8XIACA0ugDH6qgAcDy0v//F2ACP9a0AAA0kP7/lwDQB5EG/v+XQPn/NYgBANAIgQaRCf3fyKkAALQI/d/IAEEfkf79/5dA+P81qNIAkQj934j/AghrAQMAVKjiAJEJ/d+I6QAANajSAJGJUoBSCP3fiAh9qAoIWambCDEAkanSAJEK/d+IKP3fiIlSgFJfAQBxCH2oCghZqZsIQQCRCf3fiCgAgFILFYiaKQGKGmCBCaqp//8X4AMfKqX//xf9AwCRAP2fiMsHABT9AwCR8wMAKg/+/xf9e72p9QsA+bUAAND9AwCR9E8CqbWSQ/mo/t+IaAD4NxQAgBILAAAUAnxAk/MDASoBAACQITADkaBjAJHABwCU9AMAKkAAADWz/p+I2QcAlOADFCr0T0Kp9QtA+f17w6jAA1/W/Xu8qfxfAan9AwCR9lcCqfRPA6n/gwnR9SMBkfMDAKrhAx8qoBIAkYJCgFJOGACU80sAubcAANDoAx8q95ZD+TYAgFL2mwB5qAAANOBLQLnhIwCRAgiAUkcYAJRIBACU8wMAqsUXAJSxEwCU6AJAuaBCAJHoWwopNxQAlPQDAKrgAxOqSgQAlAUBAJQQEACU9AkAlOIDACrgIwGRgQoAkTkYAJTon0B5KP3/Nez//xf9e72p9E8CqfMDAar0AwCqIACAUgEEgFL2VwGp/QMAkTEYAJT1AwCqIAEAtCgEAJT2AwCq4AMVquEDFKriAxOqWP3/l+ADFqotBACU4AMVqvRPQqn2V0Gp/XvDqMADX9b9e76p9E8Bqf0DAJHzAwCqFwQAlPQDAKqTAAC04AMTqlL9/5cCAAAUWf3/l+ADFKobBACU4AMTqvRPQan9e8KoFRgAFAgAQLkfbQBxYQEAVAgIQLkfGQAxYQIAVB8gA9WoshgQCAEZkQj938gfBQDx4JefGsADX9YIBQBRKQCAUighyJoJm4BSCQCoch8BCeqgAABUCAhAuR8BAHHg158awANf1uADHyrAA1/W/Xu9qfRPAqkTAIC5CAOAUvZXAampAADQ/QMAkSmJQ/loJiibFeEOkaj+38gfCQDxQwMAVKhCAJH0AwCq9gMBqgj938hoAPg24AMTKuAGAJRoBgBRKQCAUsoWQPmrIgCRKCHImkAAgFJp/d/ISAEIqgEBCarFBgCU4AMVquEDEyriAxSq4wMWqvRPQqn2V0Gp/XvDqN8GABTgAxMqzAYAlOADEyr0T0Kp9ldBqf17w6jSFwAU/wMF0f17EqmoAADQ/YMEkfxPE6nzAwCqCIlD+QjRDpEI/d+ICQBAuSkFAFEIJcmaiAAANmgKQLkfAQJxgAQAVImsjNJoFkD5iW6s8qlMzfLJLe3yHwEJ66ADAFQhAAAS4AMTqsYGAJQgAwA3AeQAb2AKQK1jCsA9YAJAuagDAtHiIwCR4QMfqgAJAK0DBQGtAQUCrQEFA62vFwCU6AdA+R8FAPGoAABUrxcAlGECQLmxFwCUBgAAFKIAANBgAkC5oQMC0UKYQ/kAAT/W/E9Tqf17Uqn/AwWRwANf1v17vqn0TwGp8wMAquADHyoBAICS/QMAkXgGAJT0AwCq4AMTqiEAgFK///+X4QMUqvRPQalAAIBS/XvCqG8GABT/QwPR/XsKqeIjAJH9gwKR9lcLqbUAAND0Twyp9AMBquEDH6q1ikP58wMAKqhiAJEW/d+IgRcAlOgHQPkfARTrYQMAVKgiAZGpQgGRCP3fyCn938goAQiqaQYAUQglyZpoAgA3qGIAkQj934jfAghr4QEAVAgDgFLhIwCR4AMTKmhWKJviAx+qCeEOkSr938gJAQ+RCCEPkSn938jqpwCpCP3fyOiTALlkFwCU9E9MqfZXS6n9e0qp/0MDkcADX9YfIAPVqJsYEAkhAJEKMQCRKf3fiEr934gpAQpLPwVAcUMBAFQIySCLCaECkQixBpEp/d+ICP3fiCgBCEsffQBx4JefGsADX9bgAx8qwANf1v17vqnzCwD5swAA0P0DAJFzikP5aP7fiOgAADVoIgCRaTIAkQj934gp/d+IHwEJa+AAAFRoEgCRKQCAUgr9X4gJ/QuIy///NWoAADTgAx8qEAAAFGhyAJEA/d+IHwgAMWEAAFT0AQCUBwAAFMAA+DcfIAPVwWT3UCIAgFI3FwCU4AD4t+gDHyofAQBx4BefGvMLQPn9e8KowANf1gcXAJQIAEC5H6UBcQQZTHrh/v9UaRIAkT/9n4j0//8X0f//Fx8gA9UokxgQCQECkQphApEr/d/ISv3fyAkAgLlqASqKKwUAUUoly5oKAQA2i6yM0goUQPmLbqzyq0zN8sst7fJfAQvrYQAAVOADHyrAA1/WCAkJiwjBCpEJ/V+IKQUAEQn9Coiq//81IACAUsADX9b9e76p8wsA+eMDAaoBAIC5qQAA0AgDgFLzAwCqKYlD+SgkKJviAxOqKaSM0v0DAJFJLq3y6e7M8ilt7vIJMAD5AEEnke8FAJR/MgD58wtA+f17wqjAA1/WKaSM0igwQPlJLq3y6e7M8ilt7vIfAQnrgAcAVP8DBNH9ewqp/YMCkfxvC6n6Zwyp+F8NqfZXDqn2AwKq9QMAKvRPD6n0AwGquhYAlPMDAKoaAEC54AMUqrb+/5egAAA24AMUquEDFqrM/v+XHwAAFOADFKrhAxaqkgIAlGADADbBogCR4AMUql0AAJT3AwAq4AMANPkDHyqGAgCUd///l/gDACqZAAA24AMUquEDFqq+//+X/woAcUEBAFSKAACUAAEANqEAANDgAxUqIZxD+Sb//5fgAxSq4QMfKtz+/5dYAAA2gwMAlHoCALn0T0+p9ldOqfhfTan6Z0yp/G9Lqf17Sqn/AwSRwANf1rgAANCpBgBRKgCAUhiLQ/lZIcmaCIMBkQj938gfARnqQAUAVAgGAJQABQA2HyAD1agKShAIAUD5iAQAtR8gA9XoCUoQCP3fyAgEALVjAACUwAMANqh+QJP7Ax8qv38/qbmDHvgcCwiL4AMVKiz//5fAAgA3oWMA0eIjAJGjQwDRIBGAUgQBgFKTFgCUHwQA8asAAFTgIwCRWAAAlPsDHyry//8XiKMCkYmzBpF7BwARCP3fiCn934gIAQlLHyEAcWQrUHoh/f9UCAMCkQj938gfARnqoPX/VEAAAJRg9Qc24AMUqlL//5f5AwAqqP//F/17vKn3CwD5KQCAUv0DAJH2VwKptgAA0PUDAar0TwOp8wMAqtaKQ/kUAEC5iAYAUcpCAZE3IciaSP3fyP8CCOpAAQBU4AMTquEDFapbAgCUIACAUvRPQ6n3C0D59ldCqf17xKjAA1/WyCIBkQj938gfARfq4AIAVMiCAZEI/d/IHwEX6sAAAFSzBQCUgAAAN6gCQPkIAReqqAIA+Z+CAHHLAQBUyKIBkQj938gfARfqgQAAVOADFCrd/v+X4AAANuADE6rhAxWqrAIAlOH//xdAAIBS4P//F+ADE6oLAACU4AMfKtz//xf9e7+p4AMfKuEDH6r9AwCRCwUAlACAYNP9e8GowANf1v17vKn3CwD5KgCAUv0DAJH2VwKptQAA0PRPA6n0AwCqtYpD+RMAgLmoYgKRaQYAUQj938hWIcma1wII6iAGAFTgAxMquP7/l8ACADeoIgCRCQaAUgj934iBgkCtggLAPQgxQJIIVambqQoTiwA1hD0BMYQ9Ai2EPSihApEJ/V+IKQUAEQn9Coiq//81qCIAkQn9X4gpBQARCf0KiKr//zUoAIBSqP6fiDcGALQfIAPV6PVJEAkBQPmpAQC0KUEAkSn934gJAQA0qeIBkaqCApEp/d/ISv3fyCkBKoo/ARbqYQAAVAABQPn2BQCU9E9DqfcLQPn2V0Kp/XvEqMADX9bgAxSqDgcAlOADEyqWDQCUqIICkQj938iJAkC5KQUAUQglyZro+Ac2qPIAkQn934iJ+P81gYJArSkAgFKCAsA9owAA0KCiP5FBAIBS4gMUqqAKhD2hBoQ9ogKEPQn9n4hjmEP50AQAlLb//xfgAxMqDPv/l6iCAJEA/d+IgPn/N382AHGUAQCwYQAAVIhiRzno+Ac3oXMAkSIAgFKzcwA5yxUAlGAA+LfoAx8qAwAAFJ8VAJQIAEC5H4EAcekXnxqJYgc5SPf/NKmSAJEqAIBSKP2fiKr+n4i1//8XCRBAuT8AAPkoBQARCBAAuegDAKpJAAA0CARA+QEBAPkBBAD5wANf1ugDAKoAAED5CRFAuQoAQPkpBQBRCgEA+QkRALnAA1/WiAEAsAnxQPkJAAD5APEA+cADX9b9e76p9E8BqZQBALDzAwCqgfJA+f0DAJHBAwC0KABA+R8gA9WJLBgQCgOAUigBAPlhgkCtYgLAPSKAgDwggII8IYCBPGgCgLkIJSqbACEAkdX//5doAkC5qgAA0CkAgFJKiUP5CAUAUSghyJpJoQGRKv1fyEoBCKoq/QvIq///NSAAgFL0T0Gp/XvCqMADX9bgAx+qAQCcUmIAgFJDBIBSBACAEuUDH6qDFQCUHwQAsUABAFSB8kD5CICAUgj7/7TpAwCqAYQD+AgFANHhAwmqiP//tdL//xfgAx8q6v//FwgDgFIfIAPVaSYYEAkkKJsoGUC5KAIANCqBQPgLBQBRK4EBuIsBALBMAUD5LIEA+ECBwjxBgcE8QoHAPCGAAK0iAIA9bPFA+SmBQbhMAQD5avEA+YkBADUJBABRKgCAUkkhyZofIAPV6lgYEOkDKapKoQGRS/1fyGsBCYpL/QzIrP//NR8BAHHgB58awANf1ogBALAIISCRADVA+QEBQPkgAB/W/0MB0YgBALD0TwSp8wMBqgg5RPn9ewGp/UMAkfcTAPn2VwOpaAEAtJQBALCUgiCR4AMIqokCQPkgAT/WiC5A+ZMuAPkfAQDxYAKImm8AABT0AwCqHyAD1QE/9zDSAACUlQEAsKACBPngDAC0Yf//8CHwC5HMAACUiAEAsAAFBPkgDAC0Yf//8CEoDJHGAACUlgEAsMAKBPlgCwC0Yf//8CH4D5HAAACUiAEAsAANBPmgCgC0Yf//8CFgDpG6AACUiAEAsAARBPngCQC0Yf//8CHMDJG0AACUlwEAsOAWBPkgCQC0Yf//8CEYD5GuAACUiAEAsAAZBPlgCAC0Yf//8CGAD5GoAACUiAEAsAAdBPmgBwC0Yf//8CEME5GiAACUiAEAsAAhBPngBgC0Yf//8CGYGJGcAACUiAEAsAAlBPkgBgC0Yf//8CEQCpGWAACUiAEAsAApBPlgBQC0Yf//8CFoEpGQAACUiAEAsAAtBPmgBAC0Yf//8CGcFJGKAACUiAEAsAAxBPngAwC0Yf//8CFkDJGEAACUiAEAsAA1BPkgAwC06BZE+aFjAJHgAxSqAAE/1oACADXICkT5IACAUgABP9bhAwCqIACAUrkUAJToAwCqQAEAtKkCRPmgD0D5AgAAsEKgAJHhAwiq6AcA+SABP9boB0D5QAEANOADCKqwFACU4AMfqvRPRKn3E0D59ldDqf17Qan/QwGRwANf1pUBALC1wiCR4AMUqqgiAPm0KgD5wg4AlKgCQPmgKkD5AQAAsCEgBZHiAx+qAAE/1qgiQPl1//8XiAEAkAhhIJEfAABxCSEAkQAtQPkpAYiaIQFA+SAAH9b/AwHR/XsCqf2DAJHzGwD5QwwAlIgBAJAAQUT5YAcAtIgBAJChYwCRCB1E+QABP9bABgA1iAEAkAghIZFh///QIVwHkQkBQPkAHUD5oyMA0eIAgFIgAT/WwAQANYgBAJAIQSGRoYNf+AkBQPkAGUD54kMAkSABP9bAAwA1kwEAkGJGRPlCAgC0iAEAkAiBIZHjIwCRCQFA+QARQPnhAx+qIAE/1mACADWTAQCQc6IhkWgKQPkAAT/WaAJA+WAOQPnhB0D5AAE/1goAABSIAQCQCGEhkaKDX/gJAUD5ABVA+QPBAJHhAx+qIAE/1mABADSIAQCQCAEhkaEPQPkJAUD5ACFA+SABP9b9e0Kp8xtA+f8DAZHAA1/WYkZE+dv//xeIAQCQH0EE+XYOABTgAx+qZhQAFP17vqn0TwGp/QMAkWYUAJTzAwCqlAQAsJQCJZGI/l/IiAAAtF8/A9VjFACU/P//F5N+CMhI//819E9Bqf17wqjAA1/WiAQAsAgBJZEf/Z/IwANf1v17van2VwGpiAQAsAgBJZH0TwKp/QMAkfUDAaoW/d/I9AMAqksUAJTzAwCq3wIA62AAAFTe//+XEgAAFIgCQLkpAIBS4AMUqiEAgFIIBQBRKCHImqkWQPkIAQmqqBYA+SoDAJTgAAA3iAJAuR+FAHGAAABUHxQAlIECQLkhFACU3wIT6/RPQqn2V0Gp4AefGv17w6jAA1/W/Xu+qeADHyoBAICS8wsA+f0DAJHtAgCU8wMAqr7//5fgAxOq8wtA+f17wqjAA1/W4QMAqkAAgFKIBACwCAElkR/9n8jhAgAU/Xu/qf0DAJHs//+X/XvBqPb//xf9e7yp9wsA+SoAgFL9AwCR9lcCqbYAALD1AwCq9E8DqfQDAarWikP5EwCAuciiAJFpBgBRCP3fiFchyZqoAgA0yGIBkQj938gfARfqIAIAVIgCQPkfARfqwQEAVKkKQLkIAReq4AMVqogCAPk/GQAx4RefGugCAJTAAAA29E9DqfcLQPn2V0Kp/XvEqMADX9bgAxWq4QMUqhEAAJSiAACUHwVAcQMBAFTIwgGRCP3fyB8BF+qBAABU4AMTKuEDFKouAACU4AMTKvRPQ6n2V0Kp9wtA+f17xKjtAwAU/Xu9qfRPAqkTAIC59AMAqvULAPn1AwGq/QMAkX9+AHHsAABUiQAAlGgCADWFDgCUaAYAUQgkyJroAQA34AMUqhv+/5egAAA29E9CqfULQPn9e8OoCQ8AFOADEyrhAxWqDwAAlOADFKrhAx8qswIAlKAAADb0T0Kp9QtA+f17w6jAA1/WpxMAlOEDEyr0T0Kp9QtA+f17w6imEwAU/Xu+qSgAgFIJBABR8wsA+RMhyZooAED5/QMAkQgBE6ooAAD5AAMAlKAAADaIBACwCaVE+SkBE6oJpQT58wtA+f17wqjAA1/W/Xu+qfRPAan9AwCR8wMBqvQDAKrC//+XgAJAueEDE6rm//+XqAAAsCkAgFIIiUP5CkEAkUn9n4gJ/Z+I9E9Bqf17wqjAA1/W/Xu8qfcLAPn9AwCR9lcCqfYDAKr0TwOp8wMBqmD//5eoAACw9AMAqgiJQ/kXoQGR6P7fyAABFopyDgCU6P7fyPUDHyoWARaKdgEAtBUBADXIAsDa4QMTqhURwNqgBgARAP7/lx8AAHL1B5UayAYA0fX//xe2DgCU4AMUqlT//5fgAxUq9E9DqfZXQqn3C0D5/XvEqMADX9b9e76p9E8Bqf0DAJE+//+X8wMAqhoOAJSoAACwqQAAsPQDAKoIiUP5CgOAUisAgFIIoQGRCP3fyCmtQ/mIAQC0DAHA2owRwNqNJaqbbCHMmq0pQLm/AQBxDQUA0ewDjJqoAQiKlAEUqsj+/7XgAxOqMf//l+ADFKr0T0Gp/XvCqMADX9YIA4BSqQAAsCmtQ/loJiibCBFAucADX9b9e76p9E8BqR8gA9Uom0gQE/3fyP0DAJFzAgC0aP7fyCgCALR0DkD5PhMAlJ8CAOuhAQBUaIJAOR8FAHFBAQBUTAIAlAjEiVIUAAiLaCIAkQj93wiIAAA3RgIAlB8AFOtr//9U9E9Bqf17wqjAA1/W/4MC0fRPCan0AwAqIACAUgEFgFL9ewip/QMCkf0SAJTzAwCqIAYAtHQOALkhEwCUAOQAb2AOAPniAwCR4AMfKgEQgFL0AwCR4AMAreADAa3gAwKt4AMDrR4TAJRgAAA0KACAUg4AABTpAx+q6AMfKj8BAvEAAQBUgGpp/CkhAJEAWCAOADgwLgoAJh4IAQoL+P//Fx8FAHHol58aAQAAkCEwHZHgAwCR4gMTqmiCADkpAgCUAAEANPQDACrgAxOq2BIAlMMSAJTzAx+qFAAAuQYAABTgA0D5AhMAlB8gA9UIkUgQE/2fyOADE6r0T0mp/XtIqf+DApHAA1/W/8MB0fRPBqnzAwCqQBaAUv17BKn9AwGR9SsA+doSAJQ0AIBSYAoA+WAOQLnhAwCRAgiAUrASAJSgAQC0oAD4tqUSAJQIAEC5HxEAcUEBAFR1IgCRtP6fCGj+38hIAAC0AAE/1r/+nwjw//8XYA5AueESAJT0T0ap4AMfqv17RKn1K0D5/8MBkcADX9YfIAPVqAUYEAH8n8gJEQCRKf3fiCkBADQIcQCRCf3fiMkA+DcA/d+IHyAD1YHT9lAiAIBSrRIAFMADX9b/QwLR/XsEqf0DAZH5KwD5+F8GqfZXB6n0Twip8wMAqh/8n8jTAQCU9AMAqnX//9C1qhKR+AMAkXkiAJEo/98I6AQANmMKQPngAwCRAQiAUuIDFaq6EgCUAQCBUuADAJEBAaByuhIAlCAC+DfhAwCRAgiAUvcDACptEgCU9gMAquADFyqqEgCUyA4A0R8FAPHrAABUCAMWiwnRXzg/pQBxoAAAVNYGANH4//8XlgKAUgUAABQI8V84H00BcQABAFQW+oBSqwEAlAgAFMsfARbrbAAAVIoSAJTY//8XKP/fCPRPSKn2V0ep+StA+QABABL4X0ap/XtEqf9DApHAA1/W/8MD0f17Can9QwKR/G8KqfpnC6n4Xwyp9lcNqfRPDqlF/v+XHyAD1bf6FxDoQgCR86IBkR/9n4joQgGRaf7fyAj938jgBwD5IAEoilMNAJS0AACwef7fyDoAgFKUmkP5GwOAUjkJALQoA8DaHBHA2qgAALCVBwARCK1D+Vgj3JqzIrubAOQAb+hCAZHggwCt4IMBreCDAq3ggwOtCP3fyB8BGOpgAgBUaBJAuYgGADToogCRCP3fiCgGADToYgGRCP3fyB8BGOqgBQBUaAJA+Z97APHhl58aACEAkTIBAJTgBAA2UQAAlOD8BzckAAAU6CIBkZ9/APEI/d/IwwAAVAgBGIqIAAC04AMVKr76/5cAAwA3RQAAlCADADboIgGRCP3fyB8BGOqAAQBU4EMAkez7/5fgQwCR9/r/l/YDACrT/f+XNgEANuBDAJHhAxSqDfv/lwUAABTN/f+X4EMAkSEAgFIx+v+XuP3/l8b//xfoQgCRGv2fiPr+n4goBwDRGQEZijn3/7VXDQCUaREAlKkAALDoogGR6sIBkSmxQ/msAACwKwFA+Qj938hK/d/ISAEoqioBQPmMlUP5CwELikgBK4ooAQD56WIBkSr938iMAUC56QMrqowA+DfrggGRa/3fyAIAABTrAx+qSgELqusHQPlJAQmqCAELqiABCIrZ/f+XlPr/l/RPTqn2V02p+F9MqfpnS6n8b0qp/XtJqf/DA5HAA1/W4UMAkeADFSpy/P8X/0MC0egDAJH9ewip/QMCkQ0AAJSIrIzSiG6s8qhMzfLILe3y6BcA+bb9/5fhAwCq4AMAkRcAAJT9e0ip/0MCkcADX9b9e76pAOQAb/MLAPnzAwiq/QMAkQABAK0AAQGtAAECrQABA60AAQC5qACAEmgKALm5EQCUYBIAuesRAJRgFgC58wtA+f17wqjAA1/W/Xu9qf0DAJH1CwD59E8CqfMDAar0AwCqvw8A+RQRAJShYwCR4AMUqjv7/5eAAAA0Zv3/l1f6/5cLAAAU4AMUqoT6/5f1AwAqYP3/l1H6/5e1AAA2oQAAsOADFKohmEP5mPr/l0AAgFLhAxOqcwAAlPRPQqn1C0D5/XvDqMADX9b/gwPR/XsIqf0DApH8bwmp+mcKqfhfC6n2Vwyp9gMAqvRPDan0AwEqcv3/l/MDAKrgAxaq/AAAlLgAALCpAACwiAYAURiLQ/kplUP5KwCAUmghyJoLm4BSnwIAcQojAZEMQwGRCwCock3938iO/d/ISv3fyIz938gpAUC59QMAqrsBLor5A4iaigEKKkgBC4qJAPg3CYMBkSn938gCAAAU6QMfqikBG4oKgwGRvAAAsL8CAPEpAQiqSP3fyGoAgFKcq0P5OgEZivcTihp1AQC0WgEAtYkDQPkIARmK4QMUKj8BAPEEGUD6KBGVmgAdQPkJAQCU9wMAKpcDADWIA0D5vwII6yADAFRoEQCUHwAW68ACAFRoAxmKiAIAtAjjAZGpIgCRCP3fyB8BGepoAIBSCAWfGir9X4hKAQgqKv0LiKv//zWoQgCRCP3fiKgAADQI4wGRCP3fyB8BGephAABU4AMVqj4BAJToAwCR4AMUKnH//5fXAAA1ugAAtOADAJHhAxOqf///lwMAABTgAxOqJP3/l+ADFyr0T02p9ldMqfhfS6n6Z0qp/G9Jqf17SKn/gwORwANf1v+DBNHoAwAq4UMA+eIDApHjAwCR4BCAUuEDCCoEAYBS/XsQqf0DBJH8iwD5JREAlP17UKngA0D5/ItA+f+DBJHAA1/W/wMD0fNbAPnzAwAq4CMAkeEDHyoCE4BS/XsKqf2DApHvEACU4SMAkeADEyriAx+qAxEAlP17SqnzW0D5/wMDkcADX9YE/N/InwgA8aMAAFTgAwEq4QMCquIDA6qAAB/WwANf1v/DAtEA5ABvAQhArQMIwD30Twqp9AMAqkAWgFL9ewip/QMCkfVLAPn1AwEq4QsAreMDAa3gAwKt4AMDrfcQAJTzAwCqNQEANugQAJSDAkC54QMAKuQDAJEAHoBS4gMTqu4QAJQGAAAUggJAueMDAJFAEYBS4QMTqugQAJT0T0qpHwAA8f17SKngF58a9UtA+f/DApHAA1/W/4MA0eEDAJEgAIBS/XsBqf1DAJEHEQCU6CtAqQlAmVL9e0GpSXOncgApCZv/gwCRwANf1v17v6n9AwCR8f//lwhIiFLoAaByAAzImv17wajAA1/W/8MC0fZXCan1AwCq4AMAkf17CKn9AwKR9E8KqfMDAqr0AwGq8hAAlOEDQPlAAIBSj///l/YDAKrgAxWq4QMfquIDFKrjAxOq7RAAlPMDACpAAIBS4QMWqoX//5fgAxMq9E9KqfZXSan9e0ip/8MCkcADX9YfIAPVqEsSEAn934jJAPg3AP3fiB8gA9UhkvZQIgCAUqIQABTAA1/WiAQA0AixRPloAQC0/Xu+qfMLAPkTGUD5/QMAkakQAJR/AgDr8wtA+eAXnxr9e8KowANf1uADHyrAA1/WiAQA0AihJZEIAUD5yAAAtAkZQPk/AQDrYAAAVAgBAZH6//8X4AMIqsADX9b9e72p9lcBqf0DAJH1AwAq9E8CqfMDAqr0AwGqVxAAlBYAQLngAxSq4QMTqjf8/5eAAQA2iRAAlOf//5cYAACULvz/l4gEANAIwSWRCf3fyIkAALQI/d/IYKIAkQABP9aIBADQCOElkQn938jJAAC0CP3fyOADFSrhAxSq4gMTqgABP9Y9EACUFgAAufRPQqn2V0Gp/XvDqMADX9YgAQC0CPzfiOgAADQIEACRCP3fiIgAADQJqEIpCBRA+Qp5KbjAA1/W/Xu+qfRPAan9AwCR8wMBKvQDAKpIEACU4QMAKmAQgFLiAxSq4wMTKk8QAJRgAAC0IRAAlAAAQLn0T0Gp/XvCqMADX9b/AwPRiAQA0PNbAPnzAwCqAcFE+f17Cqn9gwKRwQAAtP17SqngAxOq81tA+f8DA5EgAB/WAOQAbygEgFIJAIASo4MA0cAQgFIhBIBS4gMfqgQBgFLgAwCt6AMAuUgujVLobq5y4AMBreADAq3gAwOt6QsAuegPAPkqEACUqQNe+AgAAJAIgReRPwEI6yACAFSKBADQSiEmkaKDANFJ/Z/IigCAUsAQgFKpg174CgCiciEEgFLjAx+qBAGAUikBCqqoJz6pCACAkqiDH/gVEACUCBAAlOEDACrkAwCRAB6AUuIDE6ojBIBSDhAAlP17SqkfAADx81tA+eAXnxr/AwORwANf1v17van1CwD5/QMAkfRPAqkI/N+ICAEANPMDAKoUEACRKACAUon+X4iI/gqIyv//NakAADT0T0Kp9QtA+f17w6jAA1/WdRpA+QEQAJS/AgDrwQAAVOADE6r0T0Kp9QtA+f17w6iL//8XYB5A+aT//5cg/gc3n/6fiO///xf9e76pKACAUgkEAFH0TwGpFCHJmogEANAIoSWR/QMAkRMBQPkzAQC0aIIAkQj938gfARTqYAAAVOADE6rS//+XaAIBkff//xf0T0Gp/XvCqMADX9b9e76p9E8Bqf0DAJGu+/+XqAAAkPMDAKoIiUP5CFEAkR/9n4iIBADQCKElkRQBQPk0AQC0iDIAkQn934iJAAA04AMUqh/9n4i6//+XiAIBkff//xfgAxOq9E9Bqf17wqil+/8X/Xu8qfRPA6n0AwAqIACAUgEJgFL3CwD5/QMAkfZXAqmWDwCUwAYAtPMDAKq7DwCU9QMAqkAWgFKsDwCUAOQAb3UCA6l/IgD5YAIArWAKgD2E+/+XiAQA0PUDAKoXYWU5dwIANx8gA9VWKEkQAQAAkCFQFJHAEgCR1A8AlKgAAJAfAABxCQCAEgiJQ/n3F58a1wIAOQoBAZELgQCRCHEAkUn9n4hp/Z+ICf2fiGAaQPn5/v+X9gMAquAAALXXAAA0iAQA0PYDE6oJtUT5E7UE+WkiAPl0AAA0iAQA0BaxBPngAxWqa/v/l98CE+vAAABU4AMTqmUPAJQHAAAU9gMfqgUAABSIBADQ4QMWqgBdSbmyDwCU4AMWqvRPQ6n2V0Kp9wtA+f17xKjAA1/W/Xu+qfRPAan9AwCR8wMAqpQEANCUoiWRR/v/l4kCQPnoAxSqPwET6zQBAZGB//9UiQQA0GsiQPkqsUT5CwEA+V8BE+tBAABUP7EE+Ub7/5dgFkD5Qg8AlOADE6r0T0Gp/XvCqD4PABT9e72pCBxAufRPAqnzAwCq9QsA+f0DAJEfAQFrggEAVPQDASrhAwEqIACAUi4PAJT1AwCq4AAAtGAWQPkuDwCUdRYA+XQeALkCAAAUdRZA+fRPQqngAxWq9QtA+f17w6jAA1/WKAhAueMDAqriAwGq4QMAKh8FADFBAQBUSAxA+UkujVLpbq5yHwEJ66EAAFTgAwEq4QMCquIDA6qk/v8XgAQA0AAgJpEd/v8X/Xu+qfMLAPnzAwAq4AMfKgEAgJL9AwCR9P3/l9kHAJTgAxMqAv7/l2gGAFEpAIBSIACAUiEhyJrs/f+X4AMTKgYPAJSAAAA0DA8AlOEDEyoODwCUYAICEVQPAJT9e72p9lcBqf0DAJH1AwAq9E8CqfMDAqr0AwGq6vr/l/YDAKrgAxUq4QMUquIDE6pU9P+X4AMWqvRPQqn2V0Gp/XvDqOz6/xf9e72p9QsA+f0DAJH0TwKp8wMBKvQDACrZ+v+XnwIAcfUDAKrhAxMqgBKfWlr0/5fgAxWq3vr/l/RPQqn1C0D5/XvDqEL+/xex9P8X/Xu/qf0DAJFI9f+XAAAAEv17wajAA1/W/Xu9qfULAPm1AACQ/QMAkfRPAqn0AwCqtYpD+RMAQLl/NgBxAQEAVKiyAJEI/d+IqAAANFsIAJRgAAA2KfX/lyr+/5eoIgKRaQYAUQj938gIJcma6AEANmMIAJSUEkC5xA4AlJ8CAGvgAxMq4RefGq/0/5fgAAA0HwwAcSABAFT0T0Kp9QtA+f17w6gX/v8X9E9CqfULQPn9e8OowANf1uADEyqV//+X/Xu/qf0DAJHr9P+XYAAANv17wagDAAAU/XvBqMADX9b/wwDR/XsBqf1DAJH0TwKpPPX/lx8gA9XTSxcQQAEANgEAAJAhoCaR4CMAkeIDH6rf/f+XgAAANGjiAJEpAIBSCf2fCHTiAJGI/t8IaAEAN2jCAJEI/d/IAOkDkd7z/5fAAAA04AMfquEDH6oiAIBSeg4AlPX//xf0T0Kp/XtBqf/DAJHAA1/W/Xu/qf0DAJHY9P+X/XvBqOL9/xeIBADQCYFmOakCADf/gwDR4gMAqikAgFIAAACQANAjkeEDH6riBwD54gMfqv17Aan9QwCRCYEmOcUOAJT9e0Gp4gdA+f+DAJGiAAC0AAAAkADQI5HhAx+qQAAf1sADX9b9e7+p/QMAkd70/5dAAQA1HyAD1Uh8FxAI0QCRCP3fiGgAADT9e8GoIwcAFP17wajAA1/WQP//l/+DANEBAACQIeAfkQB9gFL9ewGp/UMAkUb1/5egAAA1/XtBqQD8YNP/gwCRwANf1uAHAPkBAQA2HyAD1QhBFxAI4QCRCP3fCGgAADZAH4BSNQYAlOgHQPkfBQBxgQAAVOgHQPkA/WDTJf//lwQHAJToB0D5AP1g04sOAJT9e72p/FcBqf0DAJH0TwKp/4ML0fMDAKoi+v+X9AMAquADAJHa9P+X9QMAKuADFKoo+v+X4QMVKuADAJHZBwCUqAAAkCkAgFLgAxOqCI1D+QjhAJEJ/Z8I/4MLkfRPQqn8V0Gp/XvDqMADX9b9e76pQACAUgEAgJL0TwGp/QMAkfr8/5fzAwCqgBuAUiECgFLiAx+q4wMfquQDH6rlAx+qIg4AlPQDAKqUAPg28w0AlAgAQLn0AwhLlAAANEAAgFLhAxOq6fz/l+ADFCr0T0Gp/XvCqMADX9b/wwDR/XsBqf1DAJEoAIBS8xMA+fMDACqgIwMpoGMAkSEAgFICAIAS6g0AlB8EAHFr//9UoRMA0eADEyoiAIBS4A0AlKjDXzj9e0GpHwQA8fMTQPkAAZ9a/8MAkcADX9b9e7qp/G8Bqf0DAJH6ZwKp+F8DqfZXBKn0TwWp/wdA0f8DAtHigwCp4AMBKuEDHyr0AwOqNw4AlIA2gFIhAIBSAgCAEuMDH6rqDQCUgAEAtDYAgFIzDgCU9wMAKt8CF2vqAABUyH4QU6gAADXgAxYq/A0AlNYGABH5//8XHyAD1aA49hArDgCU6OMBkegvAPmsDQCU4DMA+eINAJQA5ABvAQCBUuD/Bqlg//+wAGwGkQEBoHLggwGt4AuAPfENAJT1Ax8q+AMfqhkEgFK6BYBS+4MAkfwFgJLTCoCS4B8AueAfQLnh4wGRAgCCUp0NAJQfBADx6wQAVPcDAKr24wGRF///tMgCQDkfKQBxoQAAVOgnQPlIAgC0+BdA+RYAABS/AgBxSQOZGj8BCGthAABUtQYAERMAABS/FgBxLAIAVB/lAHFp23X4aoKcmkgBCIsIEQmqaNs1+AoAABToB0Kp4mMBkR8BGOvpF58aAEkJiyUAAJT1Ax8q/ycA+f9/AqnWBgCR9wYA0ff7/7XV//8X4B9AubMNAJTuh0Cp6AMfqukDAaqfAgjrgAEAVCoBQDkLBQCRfwEU6+wnnxpNMZ8aXwEAceoDjBrNaSg46AMLqikBCov0//8X4AGAUtkNAJT/B0CR/wMCkfRPRan2V0Sp+F9DqfpnQqn8b0Gp/XvGqMADX9b9e72p9lcBqVUgAJH9AwCR9E8CqfQDAarzAwCqgQIT6+kBAFSogl/4KAIAtAi1bpLgAxOq4gMVqgkBQdEWAUKRPwEU6yExlJru//+X3wIT67UiAJHTgpOa8f//F/RPQqn2V0Gp/XvDqMADX9bgAxOq9E9CqfZXQamCAIBS/XvDqLMNABT9e7yp9wsA+f0DAJH3AwAq9lcCqfUDA6r2AwKq9E8DqfMDAapFDQCU9AMAKiD//5fAAAA09E9DqfcLQPn2V0Kp/XvEqMADX9akDQCUHyAD1YAs9lDhAxcq4gMWquMDFapG//+XAQKAUuADH6piAIBSAWCgckMEgFIEAIAS5QMfqj4NAJQfBACxYQAAVCAAgFJ2DQCUiACAUvUDAKph//+wIdgJkQhgoHIiAIBSFgAIi+ADHyopDQCU4AMfKhf//5fgAxWq1AIAudNCAPgDAACU4AMfKmUNAJT/QwLRCGCgUglAoFL4Xwap9lcHqfYDH6oXAAiL9E8IqfMDAKoUAAmLOACAUv17A6n9wwCR/G8EqfpnBanfCgDxog0AVPYDAPn7Ax8q/AMfKjYAgFJWCQA2f48BcQgJAFTgAxSqAQigUmsCAJT5Ax+q9gMfKuACALk/wyDrygcAVJV6ubhoenX4HwEY6+IGAFT0DACUvwIAa4AGAFThIwCR4AMVKnh6NfinAgCU6aNEKR8AAHEkCUJ6CAAIKvoXnxooBQA16BtAuR8FAHGLAABUaHpo+Aj9ftMIAwC16CNAuR8FAHGLAABUaHpo+Aj9ftNIAgC16AtA+agAALQJVUCSaXpp+D8BCOuAAQBU6QZA+esHQPksAIBSKgFA+Z8BCusoAgBULXls+IwFAJG/AQjrpBFL+kH//1Tpo0Cp4AMTquEDFSppejX4KQGAUh8BAPFoAoBSABtB+iKBiBouAACUPACAUlYDFirgAkC5OQcAkcL//xd7BwARFvcHNx+jD/HoJ58aiAMICmgAADb2Ax+qEwAAFPYDQPkVEKBS6AKAuakCYNE/AQjrigEAVGF6dbg/BABx6wAAVGh6YfgI/X7TiAAAtOADE6oiAYBSEgAAlLUGAJHy//8X1gYAkeADH6rhAx+qIgCAUooMAJQYBwCRk///F/RPSKn2V0ep+F9GqfpnRan8b0Sp/XtDqf9DApHAA1/WiACAUghgoHIIaGi4HwEBa0EAAFTAA1/WANhh+OEDAirvAgAU/wMG0fZXFqn2AwKq9QMAqvRPF6n0AwEq4AMAkeEDHyoCE4BS/XsTqfxnFKn9wwSR+F8VqfcDA6pgDACUZfj/l/MDAKriAwCR4AMUKuEDH6pyDACU+AMAKsAKADXoA0D5GAAAkBjTCZEfIAPVOcZIEB8BGOsgBgBUCBOAUuEDAJGAZiibOwEAlJcAALThAwCR4AMXqjcBAJQ2BgC04GMCkeEDFqozAQCU6E9A+akSQPkfAQnrgAUAVIgGAFEpAIBS9mMCkSghyJqp4gCR6AMoqir9X8hKAQiKKv0LyKv//zUIE4BS4WMCkQITgFKAZiibugwAlOADFCoHAQCUAAUANgDkAG8IAICS/48A+fijCamIAIBSCACict/CCPj/LwG5wAIBrcACAq3AAgOtwAaAPegjAbkaAAAUqOIAkYkGAFEI/d/ICCXJmigFADaoEkD56AMA+df5/7XQ//8X+AMfKhQAABSoBACQCAEBkYkGAFEIzTSLKgCAUgtBAJFIIcmaqeIAkXX9n8gq/V/ISgEIqir9C8ir//81+E8A+eFjApHgAxQq4gMfqhwMAJT4AwAq/gsAlBQAQLngAxOqEfj/l/oLAJToAwCq4AMYKhQBALn0T1ep9ldWqfhfVan8Z1Sp/XtTqf8DBpHAA1/WCBOAUuADAJGBZiibo///F/+DA9H9ewqp/YMCkfhfC6m3BACQ9yIBkfZXDKn1AwAq9E8NqfMDAqr0AwGq9v7fyNYBALSICkC5HxkAMSEBAFTYBkD5EgwAlB8DAOuhAABUgQJAueADFqqgAACUYAAAN9YCQPmW/v+19/7fyPgDHyr3AQC0NgEAtP8CFuuBAABU6BJA+bgAAJQ4AIBS9wJA+Tf//7UGAAAU4AMXquEDFSqOAACU4P4HN/n//xfYAwA34iMAkeADFSrhAx+q2AsAlOgHQPkJAACQKdEJkR8BCethAQBU4AMVKpAAAJQAAQA3CBOAUh8gA9VpskgQoSYom+ADFSriAx+qyQsAlKgEAJAIAQGR4AMVKgjNNYvhAxSq4gMTqghBAJEI/d/ICBFA+QABP9b0T02p9ldMqfhfS6n9e0qp/4MDkcADX9b9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKqg9/+XiQAA8IgaQPmKAADwKbVD+UqlQ/n1AwCq4AMUquEDE6oJAQD5CAAAkAhREJFI/Z/IHwAAlPRPQqngAxWq9QtA+f17w6ia9/8X/Xu8qfcLAPmoBACQCCEBkfZXAqmXAADw9QMAKvRPA6nzAwKq9AMBqhb938j3vkP5/QMAkfYAALTfAhfrYAAAVMgWQPlgAACU1gJA+Xb//7X0T0Op9wtA+fZXQqn9e8SowANf1v17vqn0TwGp/QMAkfMDAar0AwCqnQsAlIDOAKmoBACQCCEBkQn938iJAgD5FP2fyPRPQan9e8KowANf1v17van2VwGp/QMAkfRPAqn0AwCqYPf/l7UEAJC1IgGR8wMAqqj+38ioAAC1gAAA8OEDH6oAvEP54///l7b+38j2AAC01QZA+YELAJS/AgDrAAEAVNYCQPl2//+1qAQAkAlBQLk1BQARFUEAuQQAABTICkD59QMfKogCAPngAxOqUff/l+ADFSr0T0Kp9ldBqf17w6jAA1/WCeAAkSgAgFIsBABRKf3fyAoMQPkIIcyaSiEBkSgBCIpK/d/ICwxA+WtBAZFr/d/IagEKqh8BCurgB58awANf1v17vqn0TwGpqAQAkAghAZET/d/I9AMAKv0DAJHzAAC04AMTquEDFCrm//+XYAAAN3MCQPlz//+1fwIA8fRPQangB58a/XvCqMADX9bgAxUq4QMUquIDE6oAAR/WAhOAUpkLABQfIAPVKONJEEkAgFIK/V+IXwUAcaEAAFQJ/QqIiv//NSAAgFLAA1/WXz8D1Qj934gfCQBx4BefGsADX9YfIAPVSOFJEAn9X4gf/QqIyv//NUkAADR+AAAUwANf1v17vqnzCwD5/QMAkcAA+DfzAwAqSfr/l2gGABEIAAiLAgAAFAgA8JKpBACQKaEJkSj9n8jzC0D5/XvCqMADX9b/wwDR/XsBqf1DAJH0TwKp8wMAKuP//5e0BACQlIIJkYj+34hoAAA0FwsAlP3//xcIAQDw4SMAkQIBgFIA2Um53QoAlOADEyre//+XKACAUh8gA9XJ20kQKP2fiPRPQqn9e0Gp/8MAkcADX9b9e76pCAEA8PMLAPnzAwEqCdlJuf0DAJGpAPg3CwsAlOADEyoJCwCUBAAAFADZCbmoBACQE10CuYgAAPAJAACQKXEdkQiJQ/kAAACQAIAdkQihP5EJ/Z/I8wtA+f17wqjAA1/WLgAAFP17u6n0TwSpswQAkHOCCZH5CwD5/QMAkfhfAqn2VwOpaP5fiAgFABFo/gmIqf//NR8gA9U01kkQtQQAkLWiCZEWAQDwNwCAUlgfgFKI/t+I6AEANLn+38jz+f+XOQMA60wAAFQUAACUKQcA0cjaSbmgYwCRP+UD8SEAgFIiM5gaqF8DKZsKAJTx//8XaP5fiAgFAFFo/gmIqf//NfRPRKn5C0D59ldDqfhfQqn9e8WowANf1h8gA9UI0kkQCf1fiD8FAHGBAABUH/0JiIn//zUDAAAUXz8D1cADX9aoBACQHyAD1YHR9VAAXUK5IgCAUpwKABT9e7qp/G8Bqf0DAJH6ZwKp+F8DqfZXBKn0TwWp/wtA0fQDASoBAIFS9QMAqh8gA9VgyPUQAQGgcrUKAJSgBPg38wMAKvYDHyr3AwAq+QMAkeIDAJGgB4BS4QMXqgMAhFKHCgCU+AMAqh8EAPFLAgBU+gMfql8DGOvK/v9UOwMai2BPAJEfAACUwAAANN8CFGvIBgARigAAVKDaNrgCAAAU6AMWKmkjQHn2AwgqWgMJi/H//xeYAPi2RQoAlAgAQLn2AwhL4AMTKokKAJQEAAAUPwoAlAgAQLn2AwhL4AMWKv8LQJH0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W6AMAquADH6pJAYBSCgFAOUvBAFF/JQBxqAAAVEoNQJIAKAmbCAUAkfn//xfAA1/W6A8a/P17Aan9QwCR/GcCqfhfA6n2VwSp9E8Fqf9DE9EfIAPVCOX1UPMDAaoAAcA99AMAKsgAgFJJAYBS6gMAKv8LAPngA4A9igAANEoNyRoIBQCRyv//NQkFANFKAYBS6wMAkewDFCoMAQA0jQ3KGq6xChvsAw0qzcEAEW1pKTgpBQDRTP//NekDH6rqAwCRa///kGsFCJE/FQDxwAAAVEwBCYttaWk4KQUAkY1pKDj6//8XAQCBUuADAJEBAaByRwoAlPUDACrgAPg34UMDkeADFSrif4BS+QkAlPcDAKqgAPi27gkAlAgAgLn3AwjLdQD4N+ADFSoxCgCU/wIA8W0IAFT2QwOR1QIXi78CADnIAkA5KAEANB+hAHHWBgCRgf//VAUAABSoAkA5H6UAcYAAAFS1BgDRvwIW62j//1TgAwCR4QMfKgIagFL4AwCR1wkAlLcGAJF5AIBS6PJfOIgBADQ/awBxSgEAVB+BAHHBAABU4AMXqpb//5coBwARANs5+PkDCCr3BgCR9P//F+hnQPmpCkA5jH5Ak+ALwD30M0C5Yv//kEKoE5EK/X7TK3kaEil5HhLgAxaq4QMVql8FAPHqW0D5CCihDhcBn5roU0D5f1EBcUqdatPrF58aHwkA8QgLgFIgMUh6SAEMqkkAgFIZAUKyOAGLGhoAAJTAAAA2KACAUgoAABRoAIBSAAWXWgwAABRi//+QQigNkeADFqrhAxWqDwAAlAgAABLgAx8qeV4AqWgKAP10YgMpaCIAuf9DE5H0T0Wp9ldEqfhfQ6n8Z0Kp/XtBqegHRvzAA1/WHwAB6yIBAFRIAEA56AAANAkAQDk/AQhrgQAAVAAEAJFCBACR9///Fx8AAetgAABU4AMfKsADX9ZIAEA5HwEAceAXnxrAA1/W/4MB0fRPBanzAwEq9AMAqgFUQJJANoBS4gMfqv17A6n9wwCR9lcEqZ4JAJT1AwCqlQL4NyUAAJQAAgA16AdA+R8BFOuhAQBUYn5Ak6F6QJIANYBS4wMfquQDH6qRCQCU9gMAquADFSqqCQCUtgAAteADHyoQAAAU4AMVKqUJAJQSAACUgAEANegHQPkfARTrAQEAVIBWABLhAxMqeQkAlKAAADRTCQCUAABAuQIAABRgAIBS9E9FqfZXRKn9e0Op/4MBkcADX9aAVgAS4SMAkSH//xf/AwLR/XsCqf2DAJH7GwD5+mcEqfhfBan3AwWq+AMDqvZXBqn1AwKq9gMBqvRPB6nzAwSq9AMAqjb7/5cgAQA09E9HqfsbQPn2V0ap+F9FqfpnRKn9e0Kp/wMCkcADX9YgAIBSIQGAUq0JAJRgAkC5cwkAlGAGQLlB+/+XQAj4N/oDAJE5AIBSGwiAUhsCALQoBwDR4gMAkcAQgFIIJ8ia4QMZKuMDH6oEAYBSX/8AqQgBQJJfgwH46AMA+UQJAJQ5BwCRewcA0Vv+/7X4Ax8qHw8AcSACAFTgAxgq1gAAlOADGCphAIBSnQkAlAJ4FBLgAxgqgQCAUpkJAJQYBwAR9P//F+EGQLl5CQCU4AZAuckAAJT3IgCR4AJAuUD//zaWAAC0iAAA8AjBQ/kWAQD5lQAAtOADFap1CQCUQAEANUAAgFLhAx+q8ff/l4ACQPnhAxSqhgkAlPEIAJQIAEC5BAAAFO4IAJQIAEC56AMIS2AGQLnhAwCRggCAUugDALkPCQCU4A+AUlEJAJT/gwfR/Xsaqf2DBpH82wD59lccqfUDAqr2AwAq9E8dqfQDA6rzAwEq1/r/l+AAADT0T12p/NtA+fZXXKn9e1qp/4MHkcADX9YfIAPVYLD1UOEDFiriAxWq4wMUqv36/5e1AwLRNgCAUuADHyrh+v+X4AT4N/QDACrgQwCRXQkAlOkLQPnpfwCplAMANIgGAFHIIsiaPwEI6gADAFQA5ABvoQMC0eKDApHjQwKRIBGAUgQBgFK/ggf4qAMY+KCChjyggoU8oIKEPKCCgzyggoI8oIKBPKCCgDzgAwWt4AMGreADB63gAwit/38JqdUIAJTos4C56AcA+eEDAJHgAx8qAgKAUssIAJTY//8XkwAANOADEyohAYBSwggAlOADHyoICQCU4gMBKuEDACoAAACwACAAkQEAABT9e76p6AMBKv0DAJHhAwCqAoECqqBjAJHzCwD58Pf/l/MDACpgAAA1oA9A+c8IAJTgAxMq8wtA+f17wqjAA1/W/8MA0fRPAqkU/GDT8wMAqigAgFL9ewGp/UMAkfMjASkaCQCUHwAUa8EAAFTgIwCRIQCAUgIAgBKECACU+f//F+ADEyq9CACUlAgAlCECgFKWCACU9E9CqeADH6r9e0Gp/8MAkcADX9biAwEq4QMAKgAAAJAAEAKR0v//F//DANH0TwKpE/xg0/QDAKooAIBS/XsBqf1DAJH0IwAp8yMBKeADAJFBAIBSAgCAEmcIAJQfBABxa///VOgfQHnIAAA1Qf//8CHYCZHgAxMqIgCAUnoIAJTgAxQqmAgAlOADEyqWCACU6B9AeYgAADVrCACUIQKAUm0IAJT0T0Kp4AMfqv17Qan/wwCRwANf1ikgQKkfAQnrggAAVCgMCIsACQD5KARA+QgFAJEoBAD5wANf1kEAgFLiAx8qyAgAFCgAgFKJBADwKdEJkSj9nwjAA1/WiAAA0AkEAFEIiUP5CEECkQj938gIJcmaKAEANogEAPAI0QmRyQQA8CkRCpEf/Z8IKACAUij9nwii9/8XwANf1v17vqnzCwD50wQA8HMiCpFo/t8I/QMAkWgCADfIBADwCBEKkQn93wjpAQA2H/2fCAgRAJEpAIBSAQAAkCEgCJGgYwCR4gMfqgn9nwhw9/+XYAAANH/+nwgDAAAUoA9A+U4IAJTzC0D5/XvCqMADX9b9e76p8wsA+fMDAKofIAPVwIJJEB8gA9UBmfUQQh+AUv0DAJE1AACUyAQA8AghCpEf/Z8Id/f/l+ADE6rzC0D5/XvCqMADX9b/wwDR9E8CqfMDACoBAACQIeAKkeAjAJHiAx+q/XsBqf1DAJFM9/+XoAAANPRPQqn9e0Gp/8MAkcADX9Y+9/+XE8Azi7QEAPCU4gmRiP7fCOj+Bzdg6gORSe3/l4D+/zSHAACU+v//F/17vqnzCwD58wMAqqAEAPAA8AmRQf//8CF0FZHiAx8q/QMAkQkAAJQoAIBSqQQA8CnhCZEo/Z8I4AMTqvMLQPn9e8KowANf1v17vKn0TwOp8wMAqigAgFL3CwD59AMBquEDE6r2VwKp/QMAkfYDAioI/J+IAAAAkAAgEZEMAgCU9QMAKvcDFioR9/+XvwIAckgfgFL2AwCqFxGXmmj+34gfDQBxIAEAVGgSAJEI/d8IyAAAN8ACF4sX7f+XYAAANFUAAJT2//8XaP5fiB8FAHGBAABUf/4IiIj//zUEAAAUXz8D1QIAABRLAACUaP7fiB8JAHGg//9UAwAAFH/+CIjoAAA0aP5fiB8NAHGA//9U9gMfKl8/A9UEAAAUaBZAOR8BAHH2B58aaBIAkQj93wgIATYKFwEAckj///AIHQiRABGUmioAAJS3AQA1qAIAUmgBADdoFgCR3wIAcUn///ApFRCR9E9DqfZXQqn3C0D5ABGJmv17xKgdAAAU9E9DqfcLQPn2V0Kp/XvEqMADX9b9e76p8wsA+SgQAJH9AwCRCP3fCOgBADfzAwGqSACAUmn+X4g/BQBxIQEAVGj+CYiJ//81YBYAkQEAiFLUAQCUaACAUmj+n4gCAAAUXz8D1fMLQPn9e8KowANf1v17vqnzCwD5/QMAkfMDAKr7BwCU4QMAquADE6rzC0D5/XvCqCABABTgAx+q4QMfqiIAgFJeBwAU6AQAkAhBSjnoAgA3/Xu9qfULAPn1BACQtUIKkfRPAqnzAx+qNACAUv0DAJG0AgA5oAYA+X8OAPEAAQBU4AMTKgoAAJSoAhOLiQIgCnMGAJEJBQA5+P//F/RPQqn1C0D5/XvDqMADX9b9e7+pYQCAUv0DAJHEBwCUCFAVEggxARIfASBx4BefGv17wajAA1/WPwRAcegEAJAIUQqRH/2fiEgBAFTpAwEqHyAD1UpoTRCpAAC0CxRAOCkFANFLFQA4qf//tQH9n4jAA1/W/Xu8qegEAJAIUQqR9wsA+fZXAqn9AwCR9E8DqRT9X4gf/QmIyf//NdQFADQgAIBSMwCAUqIAAJQgAQA3QACAUlMAgFKeAACUoAAAN+ADHyqbAACU8wMfKkAEADbgAxMqYQCAUvQDFCqUBwCU9QMAKgIAFTLmAACUWfb/lx8gA9VWY00QF+gDkVQCALRU9v+XHwAX6+oBAFTgAxMq4QMWquIDFKodBwCUHwQA8coAAFTgAx+q4QMfqiIAgFL7BgCU8v//F9YCAIuUAgDL7///F+ADEyqBAIBS4gMVKncHAJTzAx8q9AQAkIhOQfnoAAC0fw4AcaIAAFTgAxMqMwAAlHMGABH5//8X8wMfqvUDHyr2BACQ1kIKkX8OAPEgAgBU4AMTKp7//5eAAQA2yAITiwgFQDkfBQBx4QAAVOADEyphAIBSXQcAlAJ4FBKwAACUAgAAFDUAgFJzBgCR7///F4hOQfkfAQDx6QefGqkCCQpJAAA2AAE/1h8gA9VzixYQdAIBkYD+34hNAACUQAEANggGglKA/t+I9wtA+WICCIv0T0Op9ldCqeEDHyr9e8SoVgcAFPRPQ6n3C0D59ldCqf17xKjAA1/W/wMD0eFDAJH9ewmp/UMCkfVTAPn0Twup8wMAKk0HAJSgAgA0owYAlAgAQLkfFQBxgQEAVB8gA9XAdPUQIQCAUuwGAJTgBPg34QMTKvQDACoMBwCU4AMUKt4GAJQhAAAUonMAkeADEyphg4pSPQcAlIADADSIAIBS4CMAkSEAgFLiAx8q8yMBKZYGAJQfBABxiwIAVOgfQHlIAiA24AMfKgEAgJJ/9f+X9AMAqkH///Ah2AmR4AMTKuIDH6qlBgCUYAD4t2MAAJQGAAAUeQYAlBUAQLlfAACUvxYAccD6/1T0T0up9VNA+f17San/AwORwANf1sAB+Df/gwLR4QMAkf17CKn9AwKR80sA+fMDACoQBwCUAAEANOADHyr9e0ip80tA+f+DApHAA1/W4AMfKsADX9bgAxMqDgcAlOAA+DfzAwAqoP7/NA4HAJR/AgBr4BefGvL//xcgAIBS8P//F/+DANEoAIDS4CMAkSEAgFKIAMDy4gMfKv17Aan9QwCR6AcA+VcGAJToH0B5/XtBqR8FHXIEGEB64NefGv+DAJHAA1/W/Xu+qfMLAPkzAIBS/QMAkX8OAHGgAABU4AMTKpD//5dzBgAR+///F/MLQPn9e8KowANf1v/DANFIAIDS9E8CqfMDAar0AwCqiADA8v17Aan9QwCR6AcA+dMBALTgIwCRIQCAUgIAgBI1BgCUQACAUuEDFKriAxOqTQYAlB8EAPGLAABUlAIAi3MCAMuT/v+19E9Cqf17Qan/wwCRwANf1uADEyqBAIBSqQYAFEAAgFLhAxSqEvX/F/17v6kfIAPVgUL1EOADH6r9AwCRRAYAlOgEAJAAVQH5wAcAtEH///Ah3BeR8AAAlOgEAJAAWQH5AAcAtEH///AhNBGR6gAAlOgEAJAAXQH5QAYAtEH///AhhA6R5AAAlOgEAJAAYQH5gAUAtEH///AhrAaR3gAAlOgEAJAAZQH5wAQAtEH///AhWA2R2AAAlOgEAJAAaQH5AAQAtEH///AhYAqR0gAAlOgEAJAAbQH5QAMAtEH///Ah2BaRzAAAlOgEAJAAcQH5gAIAtEH///AhgA+RxgAAlOgEAJAAdQH5wAEAtEH///AhDBORwAAAlOgEAJAAeQH5AAEAtEH///AhBAmRugAAlOgEAJAfAADxAH0B+eAHnxr9e8GowANf1v17vqnoBACQ8wsA+f0DAJEAgQH5s///l8AAADTzBACQc6IKkWgGRvgAAT/WYP6fyPMLQPn9e8KowANf1v17vqnzCwD56AQAkAghDJEfIAPVM7tNEP0DAJEf/Z/IaP7fiGgAADTwBQCU/f//F/MLQPn9e8KowANf1v17vqn0TwGp4gMBquEDAKofIAPVVLlNEP0DAJGI/l+ICAUAEYj+CYip//816AQAkAghDJET/d/IswAAtOgEAJDgAxOqCFlB+QABP9aI/l+ICAUAUYj+CYip//81fwIA8fRPQangB58a/XvCqMADX9b9e7qp/G8Bqf0DAJH6ZwKp+F8DqfZXBKn0TwWp/4MU0egEAJAIIQyRFf3fyB8AADmVCQC06AQAkAihC5H4AwCqCQFA+QANQPnzAwGqoUMA0SABP9ZgCAA16AQAkOADFaoBBIBSCF1B+eIPgFIAAT/W9gMAqvcDHyr5BACQOSMLkfgHAPn2BQC06AQAkOADFqoIYUH5AAE/1v8CAGtKBQBUKANA+eADFqrhAxWq4gMXKgABP9YoD0D5+gMAqgABP9YoB0D5+wMAqhT8YNPgAxqqAAE/1uFDEJECIIBSKQAAlCgLQPn8AwCq4AMaqgABP9bhQwCRAoCAUiIAAJTkAwCqZQcAEYYGABHgAxiq4QMTqkL///BCfAeR4wMcqpgFAJQgAfg3f0Ig6+kAAFToAwAq9wYAERgDCItzAgjLdvr/tfgHQPkfAwA56AQAkAjBC5EJAUD5AAlA+aEDX/ggAT/W/4MUkfRPRan2V0Sp+F9DqfpnQqn8b0Gp/XvGqMADX9b/wwDR9E8CqVP///Bz9g2R/XsBqf1DAJH/BwD5oAEAtOgEAJAI4QuR9AMBquEDAKoJAUCp4wMCquQjAJHiAxSqIAE/1ugHQPkfAQDxcwKUmuADE6r0T0Kp/XtBqf/DAJHAA1/W4AMfqk0FABT9e7up+QsA+f0DAJH4XwKplwAA0B8gA9XYqU0Q9lcDqfUDH6r0TwSp8wMfqjYAgFL3ikP5+cIBkSj/38jIAgC0qP5D0x8lCfFiAgBUFAMVi+iiAZGJAkD5CP3fyB8BCepgAQBU4AMUqhIAAJSIwgCRCAFA+cgAALQJCUC5KQUAUckiyZozAROq+v//F7UiAZHq//8X4AMTqvRPRKn2V0Op+QtA+fhfQqn9e8WowANf1v17vqnzCwD5/QMAkfMDAKoACEC5onMAkWGDilKRBQCUgAAANaEfgLngAxOqOwEAlPMLQPn9e8KowANf1v17uqn8bwGpiAAA0JsAAND6ZwKpGQOAUh8gA9Vaok0Q+F8DqfgDH6r2VwSp/QMAkfRPBanzAwCq9AQAsJRiFZEIiUP5e69D+RzBAZGI/9/ICAcAtAj/Q9MfJQnxogYAVFUDGIuoAkD5HwET6uAFAFSoQkC5qAUANAEAgVKgNgCRAQGgcgwFAJQgAvg39gMAKugDH6rgAxYq4QMUqiIAoFL3AwiqvAQAlB8AAPEIABeLLP//VOADFir3BACU4AMVquEDF6oGAQCUAwAAFOADFaq9//+X9gMfqqhCQLlIAgA0oMIAkRrv/5cWAAD59gMAqvr//xfJCoC56AMWqtYCQPkpbTmbKgFA+SsRQLkoAQD5CgEA+WoFABEqEQC5SwAANSgFAPmW/v+1GCMBkcj//xf0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/wME0f17CqmIAACw/YMCkfxvC6k8AIBSGwOAUvpnDKmaAACw+F8NqfdjAJH2Vw6p9QMfqh8gA9UWl00Q9E8PqQiJQ/lar0P5FMEBkfQHAPmI/t/IqA0AtKj+Q9MfJQnxQg0AVNMCFYtoAkD5qAwAtGkKQLl4MkA5iACAUqAjANEhAIBS4gMfKqkjPyl/MgA5cgQAlB8EAHFrAABUqONfeAgLGDfgAxOq+BcAuXP//5eKAACw9AMTqkqJQ/mJBkP4SKEBkUpBAZEI/d/ISv3fyAgBCYoYAQqKeAgAtAgDwNoIEcDaGWm7myiDQrhoBwA0aDJAOSgHADcA5ABvKINB+P+CB/gJEUC54IKAPD8JADHggoE84IKCPOCCgzzggoQ84IKFPOCChjwABUD96SMAueAPAP0BAQBUCSlDKekzALnqOwC5CBFA+ehHALnoJwD5FQAAFAsAJh4qBQBRDBlAuV/5AXFkmVF6gQEAVA0dQLnstwQpif7/N1/5AXFgmVF6IQEAVAkRQPkAgcI86UMAueADhTwEAAAUCBFA+ew3ALnoLwC5YApAueFjAJECEIBSRgQAlOAA+LcgYwCRke7/l+EDAKrgAxSqhO7/l8f//xd8MgA5xf//FwgHANEYARiK+Pf/tWgyQDn0B0D5HwUAcegXQLlhAABUSAAAN4nz/5e1IgGRk///F/RPT6n2V06p+F9NqfpnTKn8b0up/XtKqf8DBJHAA1/WigAAsOkDH6roAx+qSolD+R8gA9Xrhk0QjACAUkrBAZFN/d/IDQIAtC39Q9O/JQnxogEAVG1pafgtAQC0bQEJi64xQDnfBQBxoQAAVA4MCIutCUC5CAUAkc0xACkpIQGR8P//F+ADCKrAA1/W/Xu9qfZXAan9AwCR9QMCqvRPAqnzAwGq9gMAKujv/5f0AwCqAACAkv7+/5eLAACw6AMfqukDH6priUP56gM1qmzBAZGV/Z/IHyAD1cyBTRAt/UPTvyUJ8UICAFSNAQmLrglAud8BFmuuAUD57wOKmu4BDoquAQD5b8EBkfD9X8gQAg6q8P0RyJH//zWOaWn4KSEBkd8BAPGoAYia7f//FwDkAG/pAx+qCjUAkRUBAPkWCQC5AMGAPADBgTwAwYI8AIGDPGhqaTjoAAA0P30A8aIAAFQrBQCRSGkpOOkDC6r5//8XIv//l+ADFKr0T0Kp9ldBqf17w6i97/8X/Xu+qQgQgFL0TwGp8wMAqjQMyJr9AwCRaEJAuZ8CCOuqAABUYMIAkRLu/5cZ7v+X+v//F/RPQan9e8KowANf1okAALAIAQCwKYlD+QrdSbkpwQCRK/3fiF8BC2tBAABUwANf1v17vqnzCwD5HyAD1eHv9DAp/d+I4AMfqv0DAJEJ3Qm5uQMAlB8gA9UzClYQQf//0CHcCZFgAgD54AMfqrIDAJTpAwCqCAAAkAhBEZFpBgD58wtA+eADCKrhAx+q/XvCqC0EABT/QwXRCABA+fRPFKnzAwCq4KMAkeEDHyoCGIBS/XsPqf3DA5H0owCR/G8QqfpnEan4XxKp9lcTqegTAPlpAwCUaTJAeQoHgFJoCkD5/38BqSkhqptKqpxSio6sch8BCetiAwBUCwFAuX8JAHGAAQBUfwEKawEBAFQLCUD57RNA+QwVQPlrAQ2L6wsA+WsBDIvrDwD5COEAkfH//xcLCUD57BNA+WsBDItrIQCRbIFf+Cz//7SfXQDxaAAAVG0BQPmNeiz4a0EAkfn//xfoK0D56RNA+fcDH6oVA4BSHwEJ64gAALAIiUP5NjGXmukDF6oIwQCR6AMA+T8JAPFgDQBUHyAD1SgJ9RDpBwD5CA0Ji+qjAJEIJUBpSXlp+Eh5aPg4CdWaCAEWixQxAJGYCwC0iMJfuAgFEFEfBQBxqAoAVOgvQPmJAkC5CAEWizMhtZtoDkB56AkANegrQPl5AkC5Qf//0CEkDpEaARaLQAMZi9QDAJTgAwA0QAMZi0H//9AhbBORzwMAlKADADRAAxmLQf//0CHcD5HKAwCUYAMANEADGYtB///QIYgTkcUDAJQgAwA0aAZA+cgGALVAAxmLHyAD1QHf9DC+AwCUAAMANEADGYtB///QIdwJkbkDAJSABQA1GwAAkHvTI5ESAAAUGwAAkHtzHJEPAAAUGwAAkHtjHpEMAAAUGwAAkHuzH5EJAAAU6ANA+RsAAJB74yCRCP3fiIgAADXj//8XGwAAkHuzIpGIQl/46RNA+RMBCYukAwCU/MIgyxl8QJNiAIBSegIciuEDGargAxqqoQMAlIABADXoJ0Gpe/6fyAgBHIopARyKXwMI60IjSfqiAABU4AMaquEDGaoiAIBSlQMAlBgHANGUYgCR2PT/tekHQPkpBQCRlf//F/RPVKkgAIBS9ldTqfhfUqn6Z1Gp/G9Qqf17T6n/QwWRwANf1v17vKn3CwD5iAAAsP0DAJH2VwKp9QMBqvYDAKr0TwOp4AMfKvMDA6oIiUP59AMCqgiBAZEB/d/Ir/H/l/cDAKrgAxaq4QMVquIDFKrjAxOqDQMAlPMDACpAAIBS4QMXqqXx/5fgAxMq9E9DqfZXQqn3C0D5/XvEqMADX9b9e72p9lcBqf0DAJH1AwCq9E8CqfMDAqr0AwGqYgAAlPYDAKrgAxWq4QMUquIDE6peAwCUQACAUuEDFqqP8f+X9E9CqQAAgBL2V0Gp/XvDqMADX9b9e72p9QsA+f0DAJH0TwKp8wMBqvQDAKpOAACU9QMAquADFKrhAxOqFwMAlEAAgFLhAxWqfPH/l/RPQqkAAIAS9QtA+f17w6jAA1/W/Xu7qfkLAPkf0Abx+QMBqvhfAqn3AwCq+AMCqvZXA6n1AwSq9gMDqvRPBKnzAwaq9AMFqv0DAJFBAABUOwAAlOADF6riAxiq4wMWquQDFarlAxSq5gMTqvRPRKnhAxmq9ldDqfkLQPn4X0Kp/XvFqIoCABT/QwbR/F8WqfcDAKroAwCR4AMDqv17FamBAACUaAUAkOMDAJHgAxeqCK1C+YQAAJT0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b/QwbR/F8WqfcDAKroAwCR4AMDqv17FalvAACUaAUAkOMDAJHgAxeqCLFC+XIAAJT0T1ip9ldXqfxfVqn9e1Wp/0MGkcADX9b9e7+p/QMAkQcAAJSIAACwIACAUmsAAJQhASiK/XvBqC3x/xf/AwbR/XsTqYgAALD9wwSR/GcUqVn//9A5oxqR+F8VqTgAgFL2Vxap9mMCkfRPF6nzAx+qHyAD1ZTn9BAIiUP5F8EAkej+34gfAQBxYhpD+qICAFTAIgCR4QMfKgISgFIcAgCU4AMTKuEDFKriAx+q+E8A+d8CAJQ1e3O44WMCkeIDAJHgAxUqKgIAlOEDAJHgAxUq4gMfqiYCAJRzBgCR6f//F/RPV6n2V1ap+F9VqfxnVKn9e1Op/wMGkcADX9b/gwLR80sA+fMDCKr9ewip/QMCkcAAALThAwCq4AMTqgIqgFKDAgCUAwAAFOADE6rEAgCUoXMAkeADE6rFAgCUqDtAeagCGDcA5ABv4AMfKuEDH6rgAwCt4AMBreADAq3gAwOt4/D/l4gAALDhAwCRGwAAlAgBKaoIAQCK4AMTqugDAPm3AgCUqDtAeeADE6oBAR0ytwIAlP17SKnzS0D5/4MCkcADX9b9QwWR9lcXqfUDAqr2AwGq9E8YqfMDBar0AwSqz///F+EDFqriAxWq5AMUquUDE6oAAR/WCIlD+QmBAZEIYQGRKf3fyAj938jAA1/W/Xu9qfRPAqlzBQCQ9AMAqmi6Qvn1CwD5/QMAkagAALUfIAPVANX0MJkCAJRgugL5dQUAkLO+Qvl/AhTroQAAVPRPQqn1C0D5/XvDqMADX9a57f+XtL4C+cPt/5cwAQCUFAGAUgn9n8g0AQA0nyIAceADE6rhB58aRwAAlIAAADajAACUlAYAUTT//zX0T0Kp9QtA+f17w6j2AAAU/Xu+qfRPAanzAwCqQBaAUv0DAJHDAQCU9AMAqmTt/5fgAxSqDgEAlB8gA9V0zFUQgAQAtAiIAJEI/d8IKAQANmgFAJAKJEGpCL1C+Q2EQDnrAyqqCgEqiiwBCIptAAA27QMfqgMAABRtAkD5rQEKiqwBDKoLAQuqDAwA+WkBCapsAkD5igEKqkkBCYppAgD5CYgAkQgIAPkIjACRP/2fCAn9Xwgf/QoIyv//NakAADaI/l+ICAUAUYj+CYip//81TO3/l4j+34iIAAA09E9Bqf17wqjAA1/W9E9BqR8gA9XBxlUQQAyAUiIQgFIjAIBS/XvCqIsBABT9e7qp+mcCqXkFAJD9AwCRKLtC+fxvAan4XwOp9lcEqfRPBamICQC08wMAquADCKo6AAASNQIAlEAWgFJ7AQCU9AMAqvsDHyofIAPVvMNVECC7QvkxAgCUAAgAtABMAJEyAgCU9wMAKvV+QJPgAxWqvQAAlPf+/zSfAhXroP7/VPgDAKqgAAC0CINAOSj+Bzf2AxiqBgAAFCAAgFIBBYBSRgEAlGD9/7T2AwCqPe3/lxgBALVpBQCQ1woAuSjBQvnTfgGp30YAecgCAPk2wQL5KgCAUsiKAJHahgA5yoIAOQn93wiJAAA2Ou3/lzsAgFLY//8X144AkQr9nwjq/p8IiP9fiAgFABGI/wmIqf//NTDt/5fgAxWq/PD/lzsAgFKA+Qc3yIoAkR/9nwjo/l8I//4JCMn//zU7AIBSqPgHNoj/X4gIBQBRiP8JiKn//zXn//8X+wMfKmADABL0T0Wp9ldEqfhfQ6n6Z0Kp/G9Bqf17xqjAA1/W/4MC0R8gA9UIwvQQ/XsEqQABwD37KwD5/QMBkfpnBqn4Xwep9lcIqfRPCangA4A9TfD/lx8gA9WTuFUQeAUAkBgDFpFU///QlHIJkRmgD5FV///QtVoGkXb+34hWBwA05AMAkUAMgFLhAxOqAhCAUuMDFioPAQCUAP//tGj+34jfAghrof7/VPoDGKpaA0D5Wv7/tFuPAJFo/98IiP8HNjHw/5cfABnrygMAVFYLQLngYwCRAQWAUuIDFKq/HwC54wMWKhsBAJQBAIFS4GMAkQEBoHIbAQCUoAH4N6FzAJGCAIBS9wMAKs4AAJTgAxcqDAEAlKBzAJHhAxWqggCAUrABAJRA/P81BgAAFMB+QJPhAx8qjvD/lx8MAHGB+/9UaP9fCH//CQjJ//81CPsHNmj+X4gIBQBRaP4JiKn//zXT//8X9E9JqfsrQPn2V0ip+F9HqfpnRqn9e0Sp/4MCkcADX9b9e76p9E8BqXQFAJCUAhaR/QMAkZMCQPnTAQC0aIJAOR8FAHEAAQBUp+z/l2gCQPmIAgD5sOz/l+ADE6qsAACU9f//F3+CADn0AxOq8v//F/RPQan9e8KowANf1v17v6kTAACU4QMfKv0DAJEJ/Z/IaAUAkAC9Qvkr//+XiP//l/17wajf//8X6AMAqkAFAPAAABaRAABA+YAAALQJCIC5PwEI64H//1TAA1/WiAAAkOn///ApwS6RCLlD+cADX9b/gwXR/XsRqf1DBJH8ZxKp+F8TqfZXFKn0TxWpEwEAkJQAAJBo4km5lIpD+b9/P6mIAPg3iIIBkQj938gCAAAU6AMfqokiAZGKQgGRlQAAkCn938hK/d/Ita5D+RYDgFI3AIBSKAEIihgBKor4QwD5eAIAtAgDwNoZEcDaIAcAEQhUtpsIEUC5aAAANRLp/5cAAQA26CLZmulDQPkoASiKiUIAkehDAPk3/Z+Il/6fiAgHANEYARiK7v//F+hDQPmoAQC04QMCkeIDAJGjQwDRIBGAUgQBgFJtAACUoAD4t+ADAJEz6v+X+ENA+eH//xfoQ0D5VAUA8InGQvkfAQnrwAAAVGDiSbnhAwKR4gMfKicBAJToQ0D5iMYC+fRPVan2V1Sp+F9TqfxnUqn9e1Gp/4MFkcADX9b/gwLRAOQAb/17CKn9AwKR9E8JqeADAK3gAwGt4AMCreADA60q7P+XFAEAkPMDAKqI4km56AD4NuEDAJEAAIASAgGgUgwBAJSA4gm5QAH4N/QDHyrgAxOqKez/l5Dv/5fgAxQq9E9Jqf17SKn/gwKRwANf1gwAAJQUAEC59v//FwAAAADwe7+pkAAAkBHOQ/kQYh6RIAIf1h8gA9UfIAPVHyAD1ZAAAJAR0kP5EIIekSACH9aQAACQEdZD+RCiHpEgAh/WkAAAkBHaQ/kQwh6RIAIf1pAAAJAR3kP5EOIekSACH9aQAACQEeJD+RACH5EgAh/WkAAAkBHmQ/kQIh+RIAIf1pAAAJAR6kP5EEIfkSACH9aQAACQEe5D+RBiH5EgAh/WkAAAkBHyQ/kQgh+RIAIf1pAAAJAR9kP5EKIfkSACH9aQAACQEfpD+RDCH5EgAh/WkAAAkBH+Q/kQ4h+RIAIf1pAAAJARAkT5EAIgkSACH9aQAACQEQZE+RAiIJEgAh/WkAAAkBEKRPkQQiCRIAIf1pAAAJARDkT5EGIgkSACH9aQAACQERJE+RCCIJEgAh/WkAAAkBEWRPkQoiCRIAIf1pAAAJARGkT5EMIgkSACH9aQAACQER5E+RDiIJEgAh/WkAAAkBEiRPkQAiGRIAIf1pAAAJARJkT5ECIhkSACH9aQAACQESpE+RBCIZEgAh/WkAAAkBEuRPkQYiGRIAIf1pAAAJARMkT5EIIhkSACH9aQAACQETZE+RCiIZEgAh/WkAAAkBE6RPkQwiGRIAIf1pAAAJARPkT5EOIhkSACH9aQAACQEUJE+RACIpEgAh/WkAAAkBFGRPkQIiKRIAIf1pAAAJARSkT5EEIikSACH9aQAACQEU5E+RBiIpEgAh/WkAAAkBFSRPkQgiKRIAIf1pAAAJARVkT5EKIikSACH9aQAACQEVpE+RDCIpEgAh/WkAAAkBFeRPkQ4iKRIAIf1pAAAJARYkT5EAIjkSACH9aQAACQEWZE+RAiI5EgAh/WkAAAkBFqRPkQQiORIAIf1pAAAJARbkT5EGIjkSACH9aQAACQEXJE+RCCI5EgAh/WkAAAkBF2RPkQoiORIAIf1pAAAJARekT5EMIjkSACH9aQAACQEX5E+RDiI5EgAh/WkAAAkBGCRPkQAiSRIAIf1pAAAJARhkT5ECIkkSACH9aQAACQEYpE+RBCJJEgAh/WkAAAkBGORPkQYiSRIAIf1pAAAJARkkT5EIIkkSACH9aQAACQEZZE+RCiJJEgAh/WkAAAkBGaRPkQwiSRIAIf1pAAAJARnkT5EOIkkSACH9aQAACQEaJE+RACJZEgAh/WkAAAkBGmRPkQIiWRIAIf1pAAAJARqkT5EEIlkSACH9aQAACQEa5E+RBiJZEgAh/WkAAAkBGyRPkQgiWRIAIf1pAAAJARtkT5EKIlkSACH9aQAACQEbpE+RDCJZEgAh/WkAAAkBG+RPkQ4iWRIAIf1pAAAJARwkT5EAImkSACH9aQAACQEcZE+RAiJpEgAh/WHgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAAPgZAAAAAAAACAAAAAAAAADIAQAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAABIAAAAAAAAAFwAAAAAAAADAGwAAAAAAAAIAAAAAAAAA0AUAAAAAAAADAAAAAAAAAIiXAgAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAADUEgAAAAAAAAoAAAAAAAAAIQcAAAAAAAD1/v9vAAAAAFgNAAAAAAAABAAAAAAAAAAEDwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAAAJIBAAAAAAAAkgEAAAAAAACSAQAAAAAA/////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA////////////////AExpbmtlcjogRGViaWFuIExMRCAxOS4xLjcARGViaWFuIGNsYW5nIHZlcnNpb24gMTkuMS43ICgzfmRlYjEydTEpAAAuZHluc3ltAC5nbnUuaGFzaAAuaGFzaAAuZHluc3RyAC5yZWxhLmR5bgAucmVsYS5wbHQALnJvZGF0YQAudGV4dAAucGx0AC5keW5hbWljAC5nb3QALmdvdC5wbHQALnJlbHJvX3BhZGRpbmcALmRhdGEALmJzcwAuY29tbWVudAAuc2hzdHJ0YWIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAsAAAACAAAAAAAAAAACAAAAAAAAAAIAAAAAAABYCwAAAAAAAAQAAAABAAAACAAAAAAAAAAYAAAAAAAAAAkAAAD2//9vAgAAAAAAAABYDQAAAAAAAFgNAAAAAAAArAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAATAAAABQAAAAIAAAAAAAAABA8AAAAAAAAEDwAAAAAAANADAAAAAAAAAQAAAAAAAAAEAAAAAAAAAAQAAAAAAAAAGQAAAAMAAAACAAAAAAAAANQSAAAAAAAA1BIAAAAAAAAhBwAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAACEAAAAEAAAAAgAAAAAAAAD4GQAAAAAAAPgZAAAAAAAAyAEAAAAAAAABAAAAAAAAAAgAAAAAAAAAGAAAAAAAAAArAAAABAAAAEIAAAAAAAAAwBsAAAAAAADAGwAAAAAAANAFAAAAAAAAAQAAAAwAAAAIAAAAAAAAABgAAAAAAAAANQAAAAEAAAAyAAAAAAAAAJAhAAAAAAAAkCEAAAAAAAAkBQAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAD0AAAABAAAABgAAAAAAAAC0JgEAAAAAALQmAAAAAAAASGsAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAABDAAAAAQAAAAYAAAAAAAAAAJIBAAAAAAAAkgAAAAAAAAAEAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAASAAAAAYAAAADAAAAAAAAAACWAgAAAAAAAJYAAAAAAAAQAQAAAAAAAAQAAAAAAAAACAAAAAAAAAAQAAAAAAAAAFEAAAABAAAAAwAAAAAAAAAQlwIAAAAAABCXAAAAAAAAeAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAABWAAAAAQAAAAMAAAAAAAAAiJcCAAAAAACIlwAAAAAAAAgCAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAXwAAAAgAAAADAAAAAAAAAJCZAgAAAAAAkJkAAAAAAABwBgAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAG4AAAABAAAAAwAAAAAAAACQmQMAAAAAAJCZAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAB0AAAACAAAAAMAAAAAAAAA6JkDAAAAAADkmQAAAAAAAKirCAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAeQAAAAEAAAAwAAAAAAAAAAAAAAAAAAAA5JkAAAAAAABDAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAIIAAAADAAAAAAAAAAAAAAAAAAAAAAAAACeaAAAAAAAAjAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAA=";

// ffi/trampoline/builds/linux-x64.ts
var linux_x64_default = "f0VMRgIBAQAAAAAAAAAAAAMAPgABAAAAAAAAAAAAAABAAAAAAAAAAOCIAAAAAAAAAAAAAEAAOAAIAEAAEgARAAYAAAAEAAAAQAAAAAAAAABAAAAAAAAAAEAAAAAAAAAAwAEAAAAAAADAAQAAAAAAAAgAAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACMJQAAAAAAAIwlAAAAAAAAABAAAAAAAAABAAAABQAAAIwlAAAAAAAAjDUAAAAAAACMNQAAAAAAAARfAAAAAAAABF8AAAAAAAAAEAAAAAAAAAEAAAAGAAAAkIQAAAAAAACQpAAAAAAAAJCkAAAAAAAAKAMAAAAAAABwCwAAAAAAAAAQAAAAAAAAAQAAAAYAAAC4hwAAAAAAALi3AAAAAAAAuLcAAAAAAABUAAAAAAAAACCsCAAAAAAAABAAAAAAAAACAAAABgAAAJCEAAAAAAAAkKQAAAAAAACQpAAAAAAAABABAAAAAAAAEAEAAAAAAAAIAAAAAAAAAFLldGQEAAAAkIQAAAAAAACQpAAAAAAAAJCkAAAAAAAAKAMAAAAAAABwCwAAAAAAAAEAAAAAAAAAUeV0ZAYAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABXAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABcAAAAEAAAAAAAAAAAAAAAAAAAAAAAAABzAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACPAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACUAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACaAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACkAAAAEAAAAAAAAAAAAAAAAAAAAAAAAACrAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADDAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADoAAAAEAAAAAAAAAAAAAAAAAAAAAAAAADwAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAA9AQAAEAAAAAAAAAAAAAAAAAAAAAAAAABKAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACbAQAAEAAAAAAAAAAAAAAAAAAAAAAAAACtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAC8AQAAEAAAAAAAAAAAAAAAAAAAAAAAAADtAQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD2AQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcAgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA4AgAAEAAAAAAAAAAAAAAAAAAAAAAAAABGAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABRAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACNAgAAEAAAAAAAAAAAAAAAAAAAAAAAAACgAgAAEAAAAAAAAAAAAAAAAAAAAAAAAADSAgAAEAAAAAAAAAAAAAAAAAAAAAAAAABwAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAB9AwAAEAAAAAAAAAAAAAAAAAAAAAAAAACCAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACQAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACWAwAAEAAAAAAAAAAAAAAAAAAAAAAAAACcAwAAEAAAAAAAAAAAAAAAAAAAAAAAAAC5AwAAEAAAAAAAAAAAAAAAAAAAAAAAAAAZBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADPBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADVBAAAEAAAAAAAAAAAAAAAAAAAAAAAAADdBAAAEAAAAAAAAAAAAAAAAAAAAAAAAAD6BAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAbBQAAEAAAAAAAAAAAAAAAAAAAAAAAAABIBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACDBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACNBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACXBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACdBQAAEAAAAAAAAAAAAAAAAAAAAAAAAACnBQAAEAAAAAAAAAAAAAAAAAAAAAAAAAD5BQAAEAAAAAAAAAAAAAAAAAAAAAAAAAAJBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAQBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAcBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAlBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAAsBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAA2BgAAEAAAAAAAAAAAAAAAAAAAAAAAAABLBgAAEAAAAAAAAAAAAAAAAAAAAAAAAABkBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAB/BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAC0BgAAEAAAAAAAAAAAAAAAAAAAAAAAAAC8BgAAEAAAAAAAAAAAAAAAAAAAAAAAAADGBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADOBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADTBgAAEAAAAAAAAAAAAAAAAAAAAAAAAADzBgAAEAAAAAAAAAAAAAAAAAAAAAAAAAABAwAAEgAIAPhdAAAAAAAABQAAAAAAAACkAwAAEgAIAFhjAAAAAAAApgAAAAAAAABABAAAEgAIAP9pAAAAAAAAeAAAAAAAAADjBQAAEgAIADSEAAAAAAAAVgAAAAAAAACYBgAAEgAIAISKAAAAAAAAiwAAAAAAAAD1AAAAEgAIAFFIAAAAAAAAagIAAAAAAABGAwAAEgAIAARfAAAAAAAADAAAAAAAAABdAwAAEgAIABBfAAAAAAAAPQAAAAAAAAAjBQAAEgAIABV0AAAAAAAAEAAAAAAAAAAgAAAAEQAPAMhmAQAAAAAAsBAGAAAAAAAqAQAAEgAIANB0AAAAAAAACQAAAAAAAAAjAgAAEgAIAB5VAAAAAAAAYAEAAAAAAADsAgAAEgAIAMddAAAAAAAAMQAAAAAAAABhAAAAEgAIADA+AAAAAAAATgAAAAAAAADYAQAAEgAIABtRAAAAAAAA3wAAAAAAAACvBQAAEgAIAGx7AAAAAAAAUgEAAAAAAAD7AQAAEgAIAPxRAAAAAAAALQIAAAAAAABgAgAAEgAIAA9bAAAAAAAAUgAAAAAAAAAyBAAAEQAOAMC3AAAAAAAAQAAAAAAAAACwAAAAEgAIAGFAAAAAAAAAMQAAAAAAAAAQAQAAEgAIALtKAAAAAAAAHQAAAAAAAADYAwAAEgAIAFhtAAAAAAAAOQIAAAAAAADuAwAAEgAIALdvAAAAAAAA0AAAAAAAAACmBAAAEgAIAIhrAAAAAAAARAAAAAAAAADkBAAAEgAIAAVyAAAAAAAAYgEAAAAAAAB6AAAAEgAIAH4+AAAAAAAAOgAAAAAAAAB1AQAAEgAIAJpOAAAAAAAAZgAAAAAAAAAgBAAAEgAIAENpAAAAAAAASgAAAAAAAABnBQAAEgAIALJ3AAAAAAAANAAAAAAAAADXAAAAEgAIAGhCAAAAAAAACAIAAAAAAACGAQAAEgAIAFZPAAAAAAAALgEAAAAAAAC0AgAAEgAIAMdcAAAAAAAAQwAAAAAAAADFAgAAEgAIAERdAAAAAAAATQAAAAAAAAAYAwAAEgAIAP1dAAAAAAAACwAAAAAAAADAAwAAEgAIAHBsAAAAAAAAzAAAAAAAAAB5BAAAEgAIABlrAAAAAAAAKQAAAAAAAAC5BAAAEgAIAIhwAAAAAAAAfQEAAAAAAAAMAgAAEgAIACxUAAAAAAAAPAAAAAAAAAD8BgAAEgAIABaQAAAAAAAAgAAAAAAAAADJAAAAEgAIAN1BAAAAAAAABQAAAAAAAAB9AgAAEgAIAGFbAAAAAAAADAEAAAAAAABmBAAAEgAIAPdqAAAAAAAAIgAAAAAAAADJBQAAEgAIADqDAAAAAAAAvQAAAAAAAADCAQAAEgAIAPBQAAAAAAAAKwAAAAAAAAAvAAAAEgAIADQ9AAAAAAAASgAAAAAAAAAyAwAAEgAIAIxeAAAAAAAADwAAAAAAAACSBAAAEgAIAEJrAAAAAAAARgAAAAAAAAAFBQAAEgAIAGdzAAAAAAAADQAAAAAAAAA3BQAAEgAIALZ0AAAAAAAAGgAAAAAAAADbBgAAEgAIALKOAAAAAAAAKAAAAAAAAABWAQAAEgAIAJZMAAAAAAAADwAAAAAAAABnAQAAEgAIAB5OAAAAAAAAfAAAAAAAAAAGBAAAEgAIACxmAAAAAAAAGQIAAAAAAABTBAAAEgAIANRqAAAAAAAAIwAAAAAAAABPBQAAEgAIAFR3AAAAAAAARAAAAAAAAAABAAAAEgAIAIw1AAAAAAAAUAAAAAAAAADYAgAAEgAIAJFdAAAAAAAANgAAAAAAAAAOAAAAQAAAABAAAAAaAAAACIAEAUAAAANAAIQAA4kEsAAgEAAEEAAACcgAgQgEQAAcAIAAAigEAAiAAAAAgAAcAAAAAAAAAAAAAAAAAAKAAAICQUUMBAAJIoEEIAAgEABAAZBAAQAQAAAgYBAEABoJAAQAIAAAAACAAAAABAoAAEAISACAUgAQAwCAAAQAAENAAAAARQAAAEkAAABNAAAAUAAAAFMAAABZAAAAXQAAAGUAAABnAAAAawAAAGwAAAByAAAAdwAAAHywMa2eqqAZrOPsuBhoK5mJ9pfR6N1t3Bxj8yo6WsCIIeWayBLkzOEEGZG2dJYUSMEryOHyWp00anv6iJemUl9yZF0ZhjPKWK3Ir4qKgzbyptfATsqkSI9s2vh1brytoU/R0/M4Bjl49rCMf5TEmzQbmsOrDjRmDvpGiOI4ABhiQhHu7M70/GIiwuckAB4pW2G8xv3O7K0DlZI8gfiDuopoe+4cwhijqUVqxwf/2wgF1PbQ005SMyKmS3yk8Pr1chZRC67XyyoGGMrYQNbeuIpSGLmBev33vgPRzw2MjK+KfawgX3kAAAB5AAAAXAAAAA8AAAAAAAAAAAAAAG8AAAAAAAAAAAAAAEkAAAAAAAAAAAAAABYAAAB1AAAAAAAAAAAAAAAaAAAAVgAAAAAAAAAAAAAAeAAAAAAAAAAAAAAAAAAAAFoAAAAAAAAAcwAAAHEAAAAAAAAAUQAAADEAAAA5AAAAAAAAAEgAAAAAAAAAAAAAAHQAAABXAAAAAAAAAAAAAAAAAAAAAAAAADYAAAArAAAAZwAAAG0AAAA3AAAAAAAAABkAAAAAAAAAAAAAAD4AAAAAAAAABwAAAAAAAAAdAAAAQwAAAGQAAAAAAAAAagAAAGwAAAA1AAAAAAAAADMAAAApAAAAaAAAADAAAAB3AAAAAAAAAEQAAAAAAAAAPwAAADwAAABVAAAAAAAAAAAAAABlAAAAQQAAADoAAAAAAAAAJAAAAAAAAAAAAAAAcAAAAGkAAAAAAAAAAAAAAAAAAAAVAAAAdgAAAAAAAAAAAAAACAAAABIAAAAAAAAAAAAAAAAAAAAyAAAAawAAAAAAAABbAAAAbgAAAGEAAAAAAAAAAAAAAAAAAABmAAAABQAAAAAAAABjAAAAYAAAAEIAAAAAAAAAAAAAAAAAAAABAAAAWAAAAC4AAAAXAAAAWQAAAAAAAABHAAAAXgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMAAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAA0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEQAAAAAAAAAAAAAAEwAAABsAAAAAAAAAAAAAAAAAAAAiAAAAAAAAAAkAAAAYAAAAAAAAACYAAAAAAAAAJQAAAAAAAAAfAAAAKAAAAAAAAAAAAAAACgAAAAAAAAAqAAAAAAAAADQAAAAAAAAAAAAAADgAAAAAAAAAOwAAAC0AAAAAAAAAAAAAAAQAAABLAAAAHgAAAAAAAAAgAAAAAAAAAAAAAABOAAAAAAAAAAAAAAAcAAAADgAAAE8AAAAAAAAAAAAAACwAAABKAAAAAgAAAFIAAAAnAAAALwAAAAAAAAAAAAAAAAAAAE0AAABFAAAAAAAAACMAAABfAAAAUwAAAFQAAABdAAAAAAAAAGIAAABMAAAAUAAAAAAAAAAUAAAABgAAAD0AAABAAAAAAAAAAAAAAABGAAAAcgAAACEAAAAAc2lnd2lyZTNfY2FsbABfX2Vycm5vX2xvY2F0aW9uAHNpZ3dpcmUzX3N0YXRlAHNpZ3dpcmUzX3N0YXJ0X2JhY2tncm91bmRfdGhyZWFkAG1lbXNldAByZWFkAHBvbGwAc2lnd2lyZTNfYWRkX2ZsYWcAY2FsbG9jAHNpZ3dpcmUzX3JlbW92ZV9mbGFnAGZyZWUAcmFpc2UAc2lnYWN0aW9uAGdldHBpZABraWxsAHNpZ3dpcmUzX3NlbmRfYmFjawB3cml0ZQBzaWd3aXJlM193YWtlAHNpZ3dpcmUzX2hhbmRsZXIAc3lzY2FsbABtbWFwAHNpZ3dpcmUzX3dhdGNoX2xpYnV2AGRsc3ltAHNpZ3dpcmUzX2tlZXBfbGlidXZfYWxpdmUAc2lnd2lyZTNfbm90ZV9pZGxlAHB0aHJlYWRfc2VsZgBzY2hlZF95aWVsZABzaWd3aXJlM19iYXJyaWVyAHNpZ3dpcmUzX3Rha2UAc2lnd2lyZTNfcGVuZGluZwBzaWd3aXJlM19zdGFydF9yZWxheQBzY2hlZF9nZXRhZmZpbml0eQBwdGhyZWFkX2RldGFjaABjbG9zZQBzaWd3aXJlM19yZXN1bWVfcmVsYXkAc2lnd2lyZTNfcGF1c2VfcmVsYXkAc25wcmludGYAb3BlbgBzaWd3aXJlM19yZWxlYXNlAHNpZ3dpcmUzX2luamVjdABnZXR1aWQAc2lnd2lyZTNfdGhyZWFkX2tpbGwAY2xvY2tfZ2V0dGltZQBzaWdmaWxsc2V0AHB0aHJlYWRfY3JlYXRlAHNpZ3dpcmUzX3dha2VfcGF1c2VkX3dvcmtlcnMAc2lnd2lyZTNfdGhyZWFkAHB0aHJlYWRfa2V5X2NyZWF0ZQBwdGhyZWFkX3NldHNwZWNpZmljAHNpZ3dpcmUzX3NjcmF0Y2gAc2lnd2lyZTNfZGllAF9leGl0AHNpZ3dpcmUzX3BsYW5fZ3JhY2UAc2lnd2lyZTNfc3RhcnRfZ3JhY2UAc2lnd2lyZTNfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlM19zdGRvdXRfaXNfYnJva2VuAHNpZ3dpcmUzX2JlZ2luX2V4aXQAc2lnd2lyZTNfbGltaXRfam9pbmluZwBzaWd3aXJlM19ob29rX2V4aXQAX19jeGFfYXRleGl0AGR1cDIAZ2V0ZHRhYmxlc2l6ZQBjaGRpcgBwcmN0bABtYWR2aXNlAHNpZ3dpcmUzX2Zvcmtfa2VlcGVyAHNldHNpZABzaWd3aXJlM19saXN0X3Byb2Nlc3NlcwBzaWd3aXJlM19yZWFkX3Byb2Nlc3MAc2lnd2lyZTNfc2lnbmFsX3Byb2Nlc3MAc2lnd2lyZTNfc2lnYWN0aW9uAG1lbWNweQBzaWd3aXJlM19hZGRfY29weQBzaWd3aXJlM19jb3B5AHNpZ3dpcmUzX2ZpbmRfY29weQBzaWd3aXJlM19sb2NrX2dhdGUAc2lnd2lyZTNfb3Blbl9nYXRlAHNpZ3dpcmUzX3RyaXBfZ2F0ZV9hZnRlcgBzaWd3aXJlM19jbG9zZV9nYXRlAHNpZ3dpcmUzX21ha2VfZ2F0ZQBzaWd3aXJlM19mb3JrX2NvbW1hbmQAZmNudGwAZW52aXJvbgBleGVjdnAAc2lnd2lyZTNfZm9ya193aXRuZXNzAHNpZ3BlbmRpbmcAc2lnd2lyZTNfd2F0Y2hfcGFyZW50AGdldHBwaWQAc2lnd2lyZTNfd2F0Y2hfZXhpdABzaWd3aXJlM19jb2xsZWN0AHN0cmxlbgBzaWd3aXJlM19yZW1lbWJlcl9zdGRpbwBzaWd3aXJlM19zZXRfdGVybWluYWxfcmVzZXQAdGNzZXRhdHRyAHRjZ2V0YXR0cgBpb2N0bAB0Y2dldHBncnAAZ2V0cGdycABzaWd3aXJlM19jYW5fcHJpbnRfc3RhY2tzAHNpZ3dpcmUzX2VtdWxhdGVfc2lnbmFsZmQAc2lnd2lyZTNfd3JhcF9pbXBvcnRzAGRsX2l0ZXJhdGVfcGhkcgBzdHJjbXAAZ2V0cGFnZXNpemUAbXByb3RlY3QAZXhlY3ZlAHNldGl0aW1lcgBwb3NpeF9zcGF3bmF0dHJfaW5pdABwb3NpeF9zcGF3bmF0dHJfZ2V0ZmxhZ3MAcG9zaXhfc3Bhd25hdHRyX3NldHNpZ21hc2sAcG9zaXhfc3Bhd25hdHRyX3NldGZsYWdzAHNpZ3dpcmUzX21hc2tfb3RoZXJfdGhyZWFkcwBvcGVuZGlyAHJld2luZGRpcgByZWFkZGlyAGF0b2kAc3RybmNtcABzaWd3aXJlM19hd2FpdF9oYW5kbGVycwBzaWduYWxmZABzaWd3aXJlM19yZWFkX3JlYWx0aW1lX2luX2JhY2tncm91bmQAAAAAoKUAAAAAAAAIAAAAAAAAACBgAQAAAAAA2LcAAAAAAAAIAAAAAAAAAMhmAQAAAAAA4LcAAAAAAAAIAAAAAAAAAGhCAAAAAAAA6LcAAAAAAAAIAAAAAAAAAJFYAAAAAAAA8LcAAAAAAAAIAAAAAAAAALCXBwAAAAAAqKUAAAAAAAAGAAAAJgAAAAAAAAAAAAAAyKUAAAAAAAAHAAAAAQAAAAAAAAAAAAAA0KUAAAAAAAAHAAAAAgAAAAAAAAAAAAAA2KUAAAAAAAAHAAAAAwAAAAAAAAAAAAAA4KUAAAAAAAAHAAAABAAAAAAAAAAAAAAA6KUAAAAAAAAHAAAABQAAAAAAAAAAAAAA8KUAAAAAAAAHAAAABgAAAAAAAAAAAAAA+KUAAAAAAAAHAAAABwAAAAAAAAAAAAAAAKYAAAAAAAAHAAAACAAAAAAAAAAAAAAACKYAAAAAAAAHAAAACQAAAAAAAAAAAAAAEKYAAAAAAAAHAAAACgAAAAAAAAAAAAAAGKYAAAAAAAAHAAAACwAAAAAAAAAAAAAAIKYAAAAAAAAHAAAADAAAAAAAAAAAAAAAKKYAAAAAAAAHAAAADQAAAAAAAAAAAAAAMKYAAAAAAAAHAAAADgAAAAAAAAAAAAAAOKYAAAAAAAAHAAAADwAAAAAAAAAAAAAAQKYAAAAAAAAHAAAAEAAAAAAAAAAAAAAASKYAAAAAAAAHAAAAEQAAAAAAAAAAAAAAUKYAAAAAAAAHAAAAEgAAAAAAAAAAAAAAWKYAAAAAAAAHAAAAEwAAAAAAAAAAAAAAYKYAAAAAAAAHAAAAFAAAAAAAAAAAAAAAaKYAAAAAAAAHAAAAFQAAAAAAAAAAAAAAcKYAAAAAAAAHAAAAFgAAAAAAAAAAAAAAeKYAAAAAAAAHAAAAFwAAAAAAAAAAAAAAgKYAAAAAAAAHAAAAGAAAAAAAAAAAAAAAiKYAAAAAAAAHAAAAGQAAAAAAAAAAAAAAkKYAAAAAAAAHAAAAGgAAAAAAAAAAAAAAmKYAAAAAAAAHAAAAGwAAAAAAAAAAAAAAoKYAAAAAAAAHAAAAHAAAAAAAAAAAAAAAqKYAAAAAAAAHAAAAHQAAAAAAAAAAAAAAsKYAAAAAAAAHAAAAHgAAAAAAAAAAAAAAuKYAAAAAAAAHAAAAHwAAAAAAAAAAAAAAwKYAAAAAAAAHAAAAIAAAAAAAAAAAAAAAyKYAAAAAAAAHAAAAIQAAAAAAAAAAAAAA0KYAAAAAAAAHAAAAIgAAAAAAAAAAAAAA2KYAAAAAAAAHAAAAIwAAAAAAAAAAAAAA4KYAAAAAAAAHAAAAJAAAAAAAAAAAAAAA6KYAAAAAAAAHAAAAJQAAAAAAAAAAAAAA8KYAAAAAAAAHAAAAJwAAAAAAAAAAAAAA+KYAAAAAAAAHAAAAKAAAAAAAAAAAAAAAAKcAAAAAAAAHAAAAKQAAAAAAAAAAAAAACKcAAAAAAAAHAAAAKgAAAAAAAAAAAAAAEKcAAAAAAAAHAAAAKwAAAAAAAAAAAAAAGKcAAAAAAAAHAAAALAAAAAAAAAAAAAAAIKcAAAAAAAAHAAAALQAAAAAAAAAAAAAAKKcAAAAAAAAHAAAALgAAAAAAAAAAAAAAMKcAAAAAAAAHAAAALwAAAAAAAAAAAAAAOKcAAAAAAAAHAAAAMAAAAAAAAAAAAAAAQKcAAAAAAAAHAAAAMQAAAAAAAAAAAAAASKcAAAAAAAAHAAAAMgAAAAAAAAAAAAAAUKcAAAAAAAAHAAAAMwAAAAAAAAAAAAAAWKcAAAAAAAAHAAAANAAAAAAAAAAAAAAAYKcAAAAAAAAHAAAANQAAAAAAAAAAAAAAaKcAAAAAAAAHAAAANgAAAAAAAAAAAAAAcKcAAAAAAAAHAAAANwAAAAAAAAAAAAAAeKcAAAAAAAAHAAAAOAAAAAAAAAAAAAAAgKcAAAAAAAAHAAAAOQAAAAAAAAAAAAAAiKcAAAAAAAAHAAAAOgAAAAAAAAAAAAAAkKcAAAAAAAAHAAAAOwAAAAAAAAAAAAAAmKcAAAAAAAAHAAAAPAAAAAAAAAAAAAAAoKcAAAAAAAAHAAAAPQAAAAAAAAAAAAAAqKcAAAAAAAAHAAAAPgAAAAAAAAAAAAAAsKcAAAAAAAAHAAAAPwAAAAAAAAAAAAAAAAAAAAAAAAAvcHJvYwBpb3UtAC9wcm9jL3NlbGYvbWFwcwBfWk5LMnY4MTBTdGFja1RyYWNlOEdldEZyYW1lRVBOU183SXNvbGF0ZUVqAHNpZ3dpcmUAICAgIGF0ICVzICglczolZDolZCkKAHBvc2l4X3NwYXduAC9zdGF0AHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgaWRsZQoAX1pOMnY4N0lzb2xhdGUxMEdldEN1cnJlbnRFdgBuYXBpX2dldF92YWx1ZV9zdHJpbmdfdXRmOAAvcHJvYy9zZWxmL3Rhc2svJWQvY29tbQAvAABwb3NpeF9zcGF3bnAAbmFwaV9jb2VyY2VfdG9fYm9vbABfWk5LMnY4MTBTdGFja0ZyYW1lMTNHZXRTY3JpcHROYW1lRXYAc2lnd2lyZTogSmF2YVNjcmlwdCBkaWQgbm90IHJlc3BvbmQgdG8gdGhlIHNpZ25hbCB3aXRoaW4gACBtcwoAdXZfYXN5bmNfc2VuZAB1dl9oYW5kbGVfc2l6ZQBuYXBpX2Nsb3NlX2NhbGxiYWNrX3Njb3BlAG5hcGlfZ2V0X3V2X2V2ZW50X2xvb3AAdHJlZS1rZWVwZXIAX1pOSzJ2ODEwU3RhY2tGcmFtZTE1R2V0RnVuY3Rpb25OYW1lRXYAPGFub255bW91cz4AcHRocmVhZF9jcmVhdGUAdXZfdW5yZWYAX1pOSzJ2ODEwU3RhY2tUcmFjZTEzR2V0RnJhbWVDb3VudEV2AG5hcGlfYWRkX2Vudl9jbGVhbnVwX2hvb2sAbmFwaV9vcGVuX2hhbmRsZV9zY29wZQBleGVjdnAAdXZfcmVmAHNpZ3dpcmU6IGl0IGlzIGluIG5hdGl2ZSBjb2RlIG9yIGEgYmxvY2tpbmcgY2FsbCwgd2hpY2ggZ2l2ZXMgbm8gc3RhY2sKAF9aTjJ2ODEwU3RhY2tUcmFjZTE3Q3VycmVudFN0YWNrVHJhY2VFUE5TXzdJc29sYXRlRWlOUzBfMTdTdGFja1RyYWNlT3B0aW9uc0UAbmFwaV9hc3luY19pbml0AC9wcm9jL3NlbGYvdGFzay8lbGQvc3RhdABuYXBpX2Nsb3NlX2hhbmRsZV9zY29wZQBleGVjdmUAc3lzY2FsbABncm91cC13aXRuZXNzAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAbmFwaV9vcGVuX2NhbGxiYWNrX3Njb3BlAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgYnVzeQoAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBzdHVjawoAc2lnd2lyZTogdGhlIHNodXRkb3duIGRpZCBub3QgZmluaXNoIGluIGl0cyBncmFjZSB0aW1lIG9mIABfWk5LMnY4MTBTdGFja0ZyYW1lMTFHZXRMb2NhdGlvbkV2AC9wcm9jL3NlbGYvdGFzawB1dl9hc3luY19pbml0AF9aTjJ2ODdJc29sYXRlMTZSZXF1ZXN0SW50ZXJydXB0RVBGdlBTMF9QdkVTMl8AbmFwaV9jcmVhdGVfc3RyaW5nX2xhdGluMQAvZGV2L251bGwAAAAAAAAAL3Byb2MvAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEBCDwAAAAAABwAAAAgAAAAXAAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADgAAABoAAAAbAAAAQVZTSIPsGEyJyEiJ+0yLTCQwDxBEJDhIi3wkSEiJfCQQDxEEJEiJ90iJ1kiJykyJwUmJwP8TSYnG6OZaAABIYwBIiUMITInwSIPEGFtBXsNIiwUtggAASI0NJoIAAEiJB0iJTwhIiXcQSIlXGEiFwHQESIl4CEiJPQeCAADDSItPCEiFyXQYSIsHSIkBSIXAdAhIi08ISIlICEiDZwgAw1BIiz3cgQAASIX/dAfozP///+vtWMONT/9qAVhI0+BIjQ2+gQAASIsJSIXJdBBIhUEYdPJIi1EQif6HMuvow8xTSIn76EohAABIKcO4////f0g5w0gPTdgxwEiF20gPT8Nbw0hjx0hpyJQCAABIjQWAgQAASAHIMclIg/kFdAuLPI6HPIhI/8Hr7zHJSIH5fgIAAHcTQIo0CkCE9nQKQIh0CBRI/8Hr5MZECBQAw1OJ++gYAAAASI0F3y8BAItANDnYdQiwAYYF+SgBAFvDVUFWU4n1iftMjTW/LwEAQYtGNIXAdHGD+/90CEGLRjQ52HUHMcDpxgAAAEhjw0hpwJQCAABIjQ3qgAAAi0QICIP4AnUbQYtGNDHShcAPT9BIacKUAgAAi0QICIP4AnUoQYtWNDHAg/r/D4WCAAAAQYtWNIXSD07QSGnSlAIAAItMCgiD+QF0aeg4IAAASGPNSCnISInBSIcNKSgBAEiHBRooAQAxwDHJSIcNPygBADHJSIcNHigBADHJSIcNDSgBADHJhg0uKAEAMcmGDSUoAQCD+/+J2Q9EyIcNGygBADHJhg0XKAEAQYdGOEGHXjSwAVtBXl3DUOgJAAAASInHWOlt/v//SI0Fwi4BAItANDHJhcAPT8hIacGUAgAASI0NAoAAAIsECD3///9/dQxIuf////////8/6wxImEiLDXsnAQBIAcFIixWBJwEASDnKSInISA9MwkiF0kgPRMHDVUFXQVZTUIn1ifsx9uiP/v//QYnGhMB1LIsFfCcBAIXAdCKLBXInAQA52A+VwUCA9QFACM11NooFYicBAKgBdTsxwOsdhx1QJwEAQIYtTScBAOgPHwAASIcFCScBAEEPtsZIg8QIW0FeQV9dwznYD5XAg/sCD5XBhMF1xUyNNewtAQBBi040McCFyQ9OyEhpyZQCAABIjRUrfwAAi0wRBIXJdL5Miz3EJgEA6LYeAABMiflNhf91B0iLDagmAQBNhf8PlcJIKcgxyUg9yQAAAA+dwEAPnMZACNZ0CojBjQRJ6Xz///9Bh1446HceAABIhwV5JgEAagJY6WT///9Qhz2eJgEA6FweAABIhwVmJgEAsAGGBX8mAQBIjQVPLQEAi0A0hcB0DOhr/v//hcAPlMDrAjHAWcNQhz1pJgEA6CMeAABIhwU1JgEAWMNIiwU0JgEASIXAdAHDUOgHHgAASIcFISYBAEiDxAjDSI0F/SwBAItALIXAdA5IiwUHJgEASIXAD5XAwzHAw4sFEyYBAIXAdAHDUOgPAAAAMcmEwGoNWA9EwUiDxAjDSI0FviwBAItILIXJdBNIiw3IJQEASIXJdAeLQDSFwHQDMcDDSIsFoiUBAEiFwA+UwMNQ6IQdAABIicExwPBID7ENnyUBAA+UwFnDQVZTUEiJ++iW/f//hcB0D0iNNSjn//9BvugDAADrSeiN/f//SYnGSIsFPCUBAEEpxkiNBUIsAQCLQDQxyYXAD0/ISGnBlAIAAEiNDYJ9AACLBAhEOfBIjQUd6f//SI01men//0gPT/BIid/oUwAAAEiJx0SJ9uhcAAAASI019+b//0iJx+g5AAAASI0N6SsBAItJNDHShckPT9FIacqUAgAASI0VKX0AAEiNNBFIg8YUSInH6AoAAAAp2EiDxAhbQV7DSIn4ig6EyXQKSP/GiAhI/8Dr8MNVU1CJ82oKXYP+CnwQidgx0vf1icbo5v///0iJx4nYmff9gMIwiBdI/8dIifhIg8QIW13DVUFXQVZTUEiLBXEkAQBIhcB0OUiLBWUkAQBIY/9IAcfo7vr//4XAdUqLBXQkAQCLDXIkAQAx0oXAD0XID5TCSMHhIEiNHApI/8PrLUmJ9uhW/v//hMB0MUiLPSgkAQBIgcf6AAAA6Kj6//+FwA+EiwAAAInDSMHjIDHSSInYSIPECFtBXkFfXcNMjT3fKgEAQYtvNIoF/iMBALv///9/qAF1N0GLRzQxyYXAD0/ISGnBlAIAAEiNDQt8AACLRAgIg/gCdRVIiz2TIwEASIHH6AMAAOg7+v//icOF7XQv6LT7//+FwA+VwYXbD5XCIMqA+gF1KDnYD0zY6Xf///9IuwEAAAANAAAA6Wz///9IuwAAAAD/////6V3///9B/9aF23QZ6H77//9Ijbj0AQAA6N/5//+FwA+FN////0iLBTQjAQBIhcB0G0iLPSgjAQBIgcfQBwAA6Lj5//+FwA+FEP///0GLRzQx2znFD4UE////QYtHOIXAdAZJjUc46yBBi0c0McmFwA9PyEhpwZQCAABIjQ0vewAASAHISIPADIsAQYtPNDHShckPT9FIacqUAgAASI0VDXsAAItMERAx0oXAD0XID5TCSMHhIEiNHApI/8OyAemh/v//zFVBVlNIg+wQTI01dXoAAEGLBoXAeAVq/13rJInzSGPXSI01IwAAAEiNfCQI6GwaAACJxYXAdQNBhx7owBoAAInoSIPEEFtBXl3DVUFXQVZBVUFUU0iB7FgCAABJif5IjVwkQDHtuhgCAABIid8x9ugYUwAARIkzZsdDBAEATI10JFBMjT1LegAAakBBXGaF7XQPi3wkQEiJ5kyJ4uj7UgAA6I4OAABJicXoElEAAOjMQgAAQYsHiUQkSMdEJEwBAAAATIn36O9EAABIjWgCTInv6HYOAADoWQMAAOj2NgAA6FshAABIid9Iie6Jwui6UgAAD7dsJEbrlMzMzEFXQVZBVFNQSInzSYn/agFfaiBe6KdSAABJicZIhcB0HugSDgAASYnETIn3TIn+SIna6HX3//9MiefoEQ4AAEyJ8EiDxAhbQVxBXkFfw0FWU1BIifvo3g0AAEmJxkiF23QKSInf6HD3///rBeiL9///TIn36NcNAABIid9Ig8QIW0Fe6UhSAACLB4P4G3Ucg38I+nUuSI0F/CcBAEiLgEAGAABIg/gCD5PAw/7ID7bAudgEAEBID6PBcwiDfwgAD5/AwzHAw0FXQVZBVFNQSGMfSGvDGEiNDbwnAQBIi5QBuAMAAEiD+gJyWkmJ9kmJ/0yNJAFJgcS4AwAASYtEJBCFwHkHid/ofBcAAEmLtigBAABJi0QkCI1L/0gPq85ICcZqAl/oJxcAAEyJ54neTIn6TInxSIPECFtBXEFeQV/peBcAAInf6DwXAACJ30iDxAhbQVxBXkFf6YNRAABBVlNIgewYAQAASIn7SI0FJycBAIuAtAMAAIoP/slqAVpI0+KFwnQNgXsIgAAAAA+ElAAAAEi4ZGV0Y2VqbmlIOUMoD4SAAAAAQA+29kiJ3+geFwAAhMB1cA8QAw8QSxAPEFMgDylUJCAPKUwkEA8pBCQPV8APKUQkMA8pRCRADylEJFAPKUQkYA8pRCRwiztMjbQkgAAAADH2TIny6PFQAABJiwZIg/gBdxDo81AAAIszicfo+lAAAOsOiztIjRU/NwcASInm/9BIgcQYAQAAW0Few0FWU1BIiftq/14x/+gOFgAASYnGagFeSInf6A3///9qAl9MifZIg8QIW0Fe6e4VAABVQVdBVkFUU0iB7KAAAABJifaJ+0yNJRsmAQBBi2wkGEyNfCQIMfZMifroX1AAAE05N3VcSYtEJEhJi0wkUEgJwY1D/w+2wEgPo8FyQ0GLRCQYOcV1Okhjw0hrwBhJi4wEuAMAAEiNdCQISIkOSYuMBMADAABIiU4ISYuEBMgDAACJhogAAACJ3zHS6P5PAABIgcSgAAAAW0FcQV5BX13DzMxIjQWNJQEAi0gIi1AMKdGB+QAQAAByGkhjz4uUiKgAAACLhIisAQAAKcKD+iAPk8DDMcDDVVNQSI0dViUBAIsDhcB1CotDCItLDDnIdApqAViHQwSFwHQEMcDrRot7HIP//nUJ6KcGAAAx7eswMe2F/3gqSI01mN///2oBWuiaTwAASIXAeRbo8E4AAIsog/1pdAWD/Qx1BTHAh0MEhe0PlMBIg8QIW13D6Yb///9IjQXfJAEASIuIgAAAAEiLkJgAAABI99JIIcpIYw+Ncf9AD7b2SA+j8nMQSLpkZXRjZWpuaUg5Vyh1AzHAw/D/hIiwAgAAsAHDU0iJ8UiJ+0hjN0i4IWVyaXdnaXNIiUdgSGvGGEiNFXokAQBIjTwCSIHH0AkAAEiJ2uiLFAAASINjYABbw0i4IWVyaXdnaXNIOUZgD4TPAAAAVUFXQVZBVUFUU0iB7LgAAABJidRJifZBif/oFU4AAEiJw4soTIn36BD8//+EwHQNTIn3TInm6D/8///rf0yJ90yJ5ugzCQAAhMB0cIlsJARJjbQkKAEAAEyJ9+iUAQAAiQQkhcB0aTHt6AEJAADoef7//0GJxUCE7XQLTIn3TInm6Cn///+DPCQCi2wkBHUi6P4BAACEwHQZSI01TP///0SJ/+hu/f//TIn3MfboX/z//0WE7XQF6MgLAACJK0iBxLgAAABbQVxBXUFeQV9dw0GNT/9qAV1I0+VMjS1rIwEASYtFYA+2yUgPo8gPg9YAAADo4RQAAITAD4TJAAAASI0FLlQHAEiDOAAPhbgAAABIjQUVVAcASIsASIXAD4WlAAAA6GsBAACEwA+EmAAAAA9XwEiNRCQgDykASI1EJBhIiWwkCEiJKEljx0iJRCQQRTHtRIn/6F39//+EwHVdv4AAAABIjXQkGEiNbCQ4SInqSI1MJCBqCEFYMcDoY00AAEiFwH8sSI0NvyIBAEiLVCQQi4SRqAAAAIuMkawBAAApyIP4CHIVQf/FQYP9EHWj6wpIie/o7AAAAOuUTI0tiSIBAEiLbCQISYuFgAAAAEiF6A+Ej/7//+i2AAAAhMAPhIL+//9Miffoef3//4nF6XX+//9BV0FWQVVBVFNIifNJif5Eiz9BjU//agFBXEnT5EyNLTQiAQBJi0VQD7bJSA+jyHMYTIn3SIne6PwHAABqAVhbQVxBXUFeQV/DSYtFSEyF4HQ9SYtFYEyF4HQM6IQTAACEwHUDTAkjQYP/IHwmSYtFaEyF4HUMRIn/6Eb8//+EwHQRTIn3SIne6O4IAADrrWoC66tMiffoFwAAADHA66BQMf8x9uhnEQAASMHoIIPgAVnDVUFXQVZBVUFUU1BJif5IYx9MjT2OIQEAjUv/agFBXEnT5E2Lr5gAAAAPtsFJD6PFagFdD4OgAAAAid/o0vv//4TAdURBi0cIJf8fAABIa8AwQQ8QBkEPEE4QQQ8QViBBDxGUB9AQAABBDxGMB8AQAABBDxGEB7AQAADwQf+En6gAAADwQf9HCInoQYcHTYXsD4TBAAAASI0F0VEHAEiLCEiFyXQli0kQhcl0FkmLT3hJi5egAAAASPfSSCHKTIXidQhIizjolxQAAEiDxAhbQVxBXUFeQV9dw0yJ9+gFGAAAid/ozy4AAEmLh6AAAABBig7+yQ+2yUgPo8gPgzj///9Bi0c8hcAPhSz///9BDxAGQQ8QThBBDxBWIEEPEZcgEAAAQQ8RjxAQAABBDxGHABAAAInoQYdHPEmNv+gPAABIjQ0nMQcAagJeTIny6HgQAADp4v7//4nf6MLv//9Bi38ghf8PiCz///+D+w11DYA9cBkBAAAPhRr///9IjXQkB4geagFa6KNKAAAxyUiFwHkH6PdJAACLCIP5IA+UBUMZAQCFyQ+E6/7//0GHTyRBhy/p3/7//8zMzEiDJgCLTxCNQQGJRxBIifiFyXQESItHCEiJMEiJdwjDSIsHSIsISIkP/08Qw0iLBQAZAQBIiQdIiT32GAEAw0FWU1BIiftIizXnGAEASIX2dFtIiwZIiQXYGAEADxADDxBLEA8QUyAPEVYoDxFOGA8RRghIYwNIa8AYSI09wxgBAEgBx+h3////igv+yWoBWEjT4EiNDVIfAQDwSAlBaEG2AUSJ8EiDxAhbQV7DRTH2agNaaiJZav9BWL4A4AAAMf9FMcnoy0kAAEiD+P9000iLNV4YAQAxyUiB+QDgAAAPhG3///9IiTQISI00CEiDwTjr5Uhjx0hr0BhIjQ1DGAEAi0QKEIXAdEJIAdFIixFMiwJMiQFEjUD/RIlBEA8QQggPEEoYDxBSKA8RViAPEU4QDxEGSIs1+RcBAEiJMkiJFe8XAQCDeRAAdRdA/s9q/lqJ+UjTwkiNDY8eAQDwSCFRaIXAD5XAw0iLPV0eAQD/Je8dAQBBV0FWU0iD7BBIifNJif5Iiz1BHgEASIX/dCD/FeYdAQBIiwU3HgEASIXASA9Ew0iJHSkeAQDp7QEAAEiNNSbc//8x/+jmSAAASIkFlx0BAEiFwA+EzQEAAEiNNRvZ//8x/+jISAAASIkFgR0BAEiFwA+ErwEAAEiNNQvZ//8x/+iqSAAASIkFax0BAEiFwA+EkQEAAEiNNeHZ//8x/+iMSAAASIkFVR0BAEiFwA+EcwEAAEiNNV3Z//8x/+huSAAASIkFPx0BAEiFwA+EVQEAAEiNNdrY//8x/+hQSAAASIkFKR0BAEiFwA+ENwEAAEiNNU/Z//8x/+gySAAASIkFEx0BAEiFwA+EGQEAAEiNNUvZ//8x/+gUSAAASIkF/RwBAEiFwA+E+wAAAEiNNRDa//8x/+j2RwAASIkF5xwBAEiFwA+E3QAAAEiNNVXb//8x/+jYRwAASIkF0RwBAEiFwA+EvwAAAEiNNZXX//8x/+i6RwAASIkFuxwBAEiFwA+EoQAAAEiNNY3Z//8x/+icRwAASIkFpRwBAEiFwA+EgwAAAEiNNfzZ//8x/+h+RwAASIkFjxwBAEiFwHRpSI011Nf//zH/6GRHAABIiQV9HAEASIXAdE9IjXQkCEyJ9/8VKhwBAIXAdT1qAV//FQUcAQBqAV9IicbookYAAEmJx0iFwHQZSIt8JAhIjRV2AAAATIn+/xXNGwEAhcB0FEyJ/+iJRgAAMcBIg8QQW0FeQV/DTIk9HhwBAEyJNSccAQBMiffoJTIAAEiLPRgcAQBIjTUVAQAAMdL/FbkbAQBIiz3yGwEA6bH9//+F/0iNBYwbAQBIjQ2NGwEASA9FyEiLPdIbAQD/IUiD7Cjo7ykAAEiLPdAbAQBIhf8PhL0AAABIjXQkGP8VdBsBAIXAD4WqAAAASIs9rRsBAEiNNZXV//9qB1pIjUwkCP8VYBsBAIXAdXhIiz2NGwEASIt0JAhIjVQkIP8VTRsBAIXAdV1IixV6GwEASIXSdDJIiz1mGwEASI1MJBAx9v8VORsBAIXAdTn/FUcbAQBIiz1IGwEASIt0JBD/FSUbAQDrH0iLPTQbAQBIi1QkCEiNDTAbAQAx9v8V+BoBAIXAdBdIiz0VGwEASIt0JBj/FcoaAQBIg8Qow0iLFQYbAQDrj0iDJfQaAQAA6RUxAADMzMxT6L5FAABIicMxwPBID7EdmCsHAHQH6LlFAADr7FvDSMcFgisHAAAAAADDQVdBVkFUU1BJifdJif5MiyVsKwcA6H9FAABIicNJOcR0B+iu////6zZBig7+yWoBWEjT4EkJhygBAABqAV5MiffowwoAAITAdRVBgz4hdA/o5EQAAEGLNonH6OpEAABJOdwPlcBIg8QIW0FcQV5BX8NTav9eMf/oDQoAAEiJw+hR////SInYW8NIif5IxwXqKgcAAAAAAGoCX+nqCQAAUOjM////SInHWOnb////zMzMQVdBVkFVQVRTSYn/SGMfjUv/agFBXEnT5EmJ9kyNLf0ZAQBBi0UohcB0OEmLRVhMheB0L0mLBkyF4HUnTAngSYkGMfZBg38I+kAPlMZMif/oAwoAAITAdApbQVxBXUFeQV/DTIn/TIn26DgAAABIa8MYSI0N/xIBAIF8ARAAEAAAchNJi0VwTIXgdQqJ30yJ9uiOAAAAid9bQVxBXUFeQV/phQ0AAEFXQVZTSYn3SYn+SGMfSIP7H38jSGvDGEiNDbMSAQCDfAEQAHU/6GcxAACNS/8PtslID6PIci5Miffojvn//4TAdApbQV5BX+kYMwAAid9Mif7oJwAAAEyJ9zH26FEJAACEwHQGW0FeQV/D6HJDAACJx4neW0FeQV/pdEMAAFONT/9qAVtI0+NICR7odgoAAITAdAdICR2XKQcAW8NBVlNQSInzSYn+6FT///9Biz5Iid7ox////0iNBbwYAQBqAVmJyodQEIcISIPECFtBXsNVQVdBVkFUU0mJ9kmJ/+g3/v//SInDTI0ljRgBAEmLfCRoTCH/6DsxAABNi2QkaE0h/DHtRTH/TYXkdCdFhf91GE0PvPxB/8dEif9MifboXvn//4TARA9E/UmNRCT/SSHE69ToLTIAAEiJ3+jy/f//RIn4W0FcQV5BX13DQVZTUOjF/f//SInD6DUwAABJicZIjQUTGAEASItAaEiNFWARAQBqAV4x/0iFwHQjSA+8yEmJ8EnT4EhryRiDfBEoAEwPRMdNCcZIjUj/SCHI69hIid/oi/3//0yJ8EiDxAhbQV7DQVZTUEyLNX0oBwBNhfZ0PkmLBkiFwHQ2SYteGOhvQgAASDnDdShBgH4gAXUh6GkIAABIicNIgcMgTgAAQYpGCKgBdQroUggAAEg52HzuSIPECFtBXsNVQVZTSIHsgAAAAIn9agFfaihe6IJBAABIhcAPhOcAAABIicOJaAzoDkIAAEiJQxgPV8BIieIPKUJwDylCYA8pQlAPKUJADylCMA8pQiAPKUIQDykCRTH2voAAAAAx/+j2QQAAsQGFwHV0SLhVVVVVVVVVVUi5MzMzMzMzMzNIug8PDw8PDw8PSL4BAQEBAQEBATH/SIP/EHQ9TIsE/E2JwUnR6UkhwU0pyE2JwUkhyUnB6AJJIchNAchNicFJwekETQHBSSHRTA+vzknB6ThFAc5I/8frvUGD/gIPk8GISyBIjTVGAAAASInnSIna6IgHAACFwHQVicVIid/oqUAAAOhUQAAAiSgx2+sTSIs8JOhVQQAASInYSIcFEycHAEiJ2EiBxIAAAABbQV5dw0FXQVZTSIPsQEiJ+7+6AAAAMcDoxEAAAEiJQxBJieZqQEFfi3sMTIn2TIn66BtAAABIhcB0InkK6O8/AACDOAR1HrABhkMISIsDSIXAdAL/0DHAhkMI68uLewzo7EAAADHASIPEQFtBXkFfw0iHN0iNBc4VAQCLSASFyXQZi0gchcl4Eot4HEiNNTTQ//9qAVrpNkAAAMNVQVdBVkFVQVRTSIPsWEiJ+zHASIcH6IkGAABIiUQkCEyNZCQQakBdikMIqAEPhJQAAABIi0sQTInnSInuSI0VG9L//zHA6HpAAABMiee+AAgIADHA6HtAAABqFEFdhcB4TEGJx4nHTInmSYnuSInq6EA/AABIicVEif/oNUAAAEiDxf1Ihe1+DIB8LBApdA5I/83r72oUQV1MifXrEEG90AcAAIB8LBJTTIn1dBno8QUAAEgrRCQITDnofwrowz8AAOlh////ikMID7bAg+ABSIPEWFtBXEFdQV5BX13DzMxVQVdBVkFVQVRTSIHsqAAAAOhW+v//SIlEJAhMjT2qFAEAMcBBh0cQSYtHaEmLf1BI99dIIcfoTC0AAEmLT2hIjVwkIEiFyQ+EcAEAAEiJTCQQTA+84WoBXUSJ4UjT5UWNbCQBTWv1GEwDNTVTAABMiXQkGA9XwA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQA8pRCQwDylEJCBJi0dQSIXodFpBg34QAA+E8wAAAEGLRyiFwA+E5wAAAEmLR1hIhegPhNoAAAAx9kGD/B9AD5PGSYs+SIPHCOgcBAAAhMAPhLwAAABEie9Iid7o2PT//4TAD4Vx////6aQAAABJi0dIQYP8H3IRSCHodAxEie/oGe7//4TAdXtEie9Iid7opfT//4TAdHpJi0dISIXodElIid/o4/H//0iJ3+ib7v//TYnuTYnlTYn8SYnficPokfj//4TbTIn7TYnnTYnsTYn1TIt0JBh0IUiJ30iNNRckBwDore7//+sQ6Gb4//9Iid9qAV7o/ev//+g3+P//6db+//9qAVmJyEGHRxCJyEGHB0iLTCQQSI1B/0ghwemH/v//6PUsAADoMTsAAEiNFbYjBwBJi09oSPfRSYtHcEgJyEgjAkj30EiLCkghwUiJCkmLf1hIjRUWZAAAgzoAeAZJi1dg6wIx0kgJ10gLTCQISAnHSCHP6G74///oUe3//0iBxKgAAABbQVxBXUFeQV9dw8zMzFNIgeyAAAAAif5IieNIid/oJwAAAEi4ZGV0Y2VqbmlIiUMo6BT4//9Iid9IicboTQAAAEiBxIAAAABbw1NIifsPV8APEQcPEUdwDxFHYA8RR1APEUdADxFHMA8RRyAPEUcQiTfHRwj6////6JQ8AACJQxDoXD0AAIlDFEiJ2FvDVUFXQVZTUEiJ80mJ/kmJ50mDJwDoLzoAAEyJ90yJ/uig7///hcB0DOgS9///6Irs///rKEyJ9+j67P//icXo/Pb//+h07P//QITtdA9IjTWQIgcATIn36CPt//9qAl9Iid7obQEAAEiDxAhbQV5BX13DVUFXQVZBVUFUU0iB7JgAAACJ80mJ/41L/2oBQV5J0+ZFMe2D/gFND0L16Bv3//9IiUQkCEyJfCQQTIn/6BYDAABJicdIjRVfEQEASItCSEyLYlBJ99RJIcRIi0pISItCUAnIJdgEAEBIjQ17YgAAgzkAeARMi2pgTSHlSQnFTSH1SItCYDHJTYX/D5TBjSxJdCpNhe11JUiNDdRBBwBIiwlIhclJD0TPTIXwSQ9Ez0iLeTiJ3uhlAwAAicWF7XVcSI0Fq0EHAEw7OHRQ6KE7AABIO0QkEHRETSH0dD9IjQXGEAEASItAeDHJTIXwD5TBjQRNAQAAAPBBCUcIQYtHEIXAdBBIjQWfEAEASItAeEyF8HUITIn/6EkEAABIjXwkGIne6CL+//+F7XUWTYXtdBFIjXwkGEiLdCQI6E7+///rCkiLfCQI6Bb2//+J6EiBxJgAAABbQVxBXUFeQV9dw8zMU0iB7AABAACJ+EiNlCSAAAAASIkyag5fSInjaghBWInGSInZMcDotToAAEiLA0iBxAABAABbw0FWU0iB7JgAAACJ+0mJ5rqYAAAATIn3Mfbo6zkAAInfTIn2MdLoPzoAAEiBxJgAAABbQV7DSIsHSIP4AnIKifdIidZIicr/4MNVQVZTSIHsgAAAAIn1SIn7DxAHDxBPEA8QVyAPKVQkIA8pTCQQDykEJA9XwA8pRCQwDylEJEAPKUQkUA8pRCRgDylEJHC/ugAAADHA6A86AABJicaF7XQd6NM5AACLC0mJ4L8pAQAAicZMifIxwOjtOQAA6xSLE0iJ4b+BAAAATIn2McDo1zkAAEiFwA+UwEiBxIAAAABbQV5dw1NIg+wQagFfSInjSIne6GI6AABIaQMAypo7SANDCEiDxBBbw1Do1v///7lAQg8ASJlI9/lZw1VBV0FWQVRTSIHsgAAAAEiJ00mJ9kmJ/0mJ5EyJ5+gsOgAASYs0JGoCXYnv6H7+//9JicRMif8x9kyJ8kiJ2egbOgAAicOJ70yJ5uhf/v//idhIgcSAAAAAW0FcQV5BX13DiwV/XwAAhcB4FYs9dV8AAEiNNfzI//9qAVrp/jgAAMPMSIsFNT8HAEiFwHQSU0iLWDDoJjkAAEg5ww+UwFvDMcDDSI0FHD8HAEiLAEiFwHQMSDl4MHQGSIPAQOvsw1VBV0FWU1BIidNJifaJ/egLOAAARIs4TIn3SIne6ETz//+EwHQ26NQ4AABIicfosf///0iJx+hRAAAA6Brz//9IiwXIPgcASIXAdBBIiwW8PgcASI27KAEAAP/QSIsFtD4HAEiFwHQRSIsFqD4HAInvTIn2SIna/9DooTcAAESJOEiDxAhbQV5BX13DSIX/dBqLB4XAdBSLRwSFwHQNi0cUi08YSItXKIkMgsNVQVZTifVJif7o5TcAADHbv+oAAACJxkyJ8onpMcDoADgAAEiFwHQH6EY3AACLGInYW0FeXcNBVlNIgeyoAAAASIn7SIsFKT4HAEiFwHQPSInfSIHEqAAAAFtBXv/gD1fADylEJCAPKUQkMA8phCSQAAAADymEJIAAAAAPKUQkcA8pRCRgDylEJFAPKUQkQMdEJCAhAAAAg0wkKP9Ix0QkOHJpd3NqDV9qIV5JieZqCEFYMdJMifExwOhlNwAASYsGSI0NBQMAAEg5yHRKSIcFrz0HAEiJDCRIi0QkCEiDTCQY/0iDfCQQAHUMSI0NDAMAAEiJTCQQSA0EAAAUSIniSIlCCGoNX2ohXmoIQVgxyTHA6Aw3AADo1zYAAGohWUyNRCQgvykBAACJxkiJ2jHA6O42AABIhcAPlMBIgcSoAAAAW0Few0FWU1CLB4XAdA1IiftqAViHRwSFwHQISIPECFtBXsNMi3Mw6OU2AABJOcZ1D0iJ30iDxAhbQV7pXv7//0iLezjoq/7//4TAdc4xwIdDBOvHQVZTUI1P/2oBQV5J0+ZIjR2wPAcASIsbSIXbdBdIi0MgTIXwdAhIid/ogv///0iDw0Dr4UiDxAhbQV7DQVZTUOhQ8f//SInDSI0FpgsBADHJh0gUTI01ajwHAE2LNk2F9nQcQYtGDIXAdA4xwEGHRgxMiffoN////0mDxkDr3EiJ30iDxAhbQV7pH/H//1VBV0FWQVRTif1qAV9qSF7oejUAAEiFwA+EqgAAAEiJw+gJNgAASYnGv7oAAAAxwOjKNQAAD1fADxEDDxFDEA8RQyBMiXMwSIlDOEiDY0AA6LLw//9JicZEiiX8OwcARYTkdTdIjT3sOwcASI01mgAAAOhoNgAAhcAPlAXbOwcASI0F4AoBAGr/WYnKh1BAicqHUCBBD5TEh0gcSIt7MOhw/P//SYnHSIXAdSRFhOR0HEiLBX87BwBIiUNASIkddDsHAEmJ3+sIRTH/6zNFMf+F7XQHTIk9VDsHAEyJ9+g88P//STnfdApIid/orzQAAOsOiz1fOwcATIn+6O81AABMifhbQVxBXkFfXcNBVlNQSIn7TI01HTsHAOjo7///TInxSYsWTI1yQEg52nXxSItTQEiJEUg5HfM6BwB1CEiDJek6BwAASInH6NHv//9Ii3so6Eg0AABIid9Ig8QIW0Fe6Tk0AABVQVZTSIn7OXcccyaJ9Yn2agFf6BE0AABIhcB0G0mJxkiLeyjoEDQAAEyJcyiJaxzrCUyLcyjrA0Ux9kyJ8FtBXl3DSInRSInyif6Degj/dRdIgXoYcml3c3UNifdIidZIicrpYvv//0iNPYo6BwDpsfn//0jHwA8AAAAPBVOJ+2r/XjH/6C/5///okBoAAInf6Fr5//+NS/9qAV5I0+ZqAV/oEvn//4nf6JszAACFwHQO6LIzAACJx4ne6LkzAACD64CJ3+jPNAAAVUFXQVZTUEiJ00mJ9on96MPu//9JiceJ70yJ9kiJ2uja2P//TIn/SIPECFtBXkFfXem57v//VUFWU4nzif3olO7//0mJxjH/g/0BGf8J74ne6PPY//9Miffoke7//1tBXl3pO/r//+nz2f//UOjB2///D7bAWcNVQVZTSYn+ix+D+w11IUiNBasIAQCLQCyFwHQT6IgcAACEwHQK6HPb///o/Pn//0iNBYoIAQBIi4CIAAAAjUv/D7bJSA+jyHMv6JUcAABBi24Q6NEyAAAx9jnFQA+Uxonf6OvZ//+FwHQOg/gDdA5bQV5d6bP5//9bQV5dw4nf6Lj+//9Q6MXa//+EwHQDWOsCWMNBVlNQ6JHb//+EwHQhSI01IwEAAEiJ5zHS6Bj5//+FwHQMSI0F9AABALEBhkg4TI016AABAGoBW0GKRjioAXUhSYt+MEiBx/oAAADogdf//4XAdA0x/zH2idro5jEAAOvXSIPECFtBXsNQ6Iba//9Y6SP5//9TgD3AOAcAAHUxSIn4xgW0OAcAAUiNPSIAAAAx9jHSSInD6DkzAABIhdt0D0iJ2EiNPQcAAAAx9lv/4FvDUOiQ2v//hcB1FkiNBWoHAQCLQDSFwHQGWOl7GAAAWMOJx+jQ/f//U0iNNR////+/6AMAAOjT2///SInDhdt1CEjB6yCJ2FvD9sIBdBhIjQUXAAEAikA4qAF0Cr/6AAAA6NgVAACD+wF1C0jB6yCJ3+iC/f//6B8YAABIwesgid/ojjIAAFVBV0FWU0iB7OgCAABIifvogez//0mJxkmJ50yJ/+hZ2v//icVMiffogez//4nuTIn/6PgaAABIjQWo/wAAsQGGSDhIidhIgcToAgAAW0FeQV9dw8zMQVdBVlNqAl9q/17oSPb//0iJw0Ux/2o4X2oRXjHSMclFMcBFMckxwOgLMQAASYnGRYX2eQvoTjAAAEQrOEWJ/kWF9nQLagJfSIne6Aj2//9EifBbQV5BX8NVQVdBVlNIg+wYif1MjXQkEEGJPkHHRgQBAAAAagFBX2r/W0yJ90yJ/ona6C8wAACFwH7vTI10JA9qAVqJ70yJ9ugJMAAASIP4AUEPtgYPRNiJ2EiDxBhbQV5BX13DVUFXQVZBVUFUU0iB7HgQAABIiUwkEEiJVCQISIl8JBhFMf+J9zH26HUxAABqAV6/tAEAALr/////MckxwOg/MAAASIXAdCFqAVvoYjEAAInFOet9E4H7//8AAHcLid/ojTAAAP/D6+lIjT32v///6E0xAABIjUQkcEiNXCRQSIkD6EsvAABIiUMI6CIwAABIiUMQSINjGAAPV8APKUQkQA8pRCQwDylEJCBIjT3bvv//vgAICAAxwOhUMAAAiUQkBGotQV5qIFsx7boAEAAAi3wkBEiNdCRw6BQvAABIhcAPjqIAAABJicVFMeQPV8BNOeV01kIPvkQkcIP4CnUPSIN8JEgAdEVIi2wkKOtkRYX/idlBD0TOOcF1BUH/x+tgQYP/BX9aSWPPSItUzCBIweIEjXDQiceDx6k8Og9M/khjx0gJ0EiJRMwg6zRIi0QkIEiLdCQoMf9IOehAD5THwecSSAHHSI1UJFDojwAAAA9XwEiDZCRIAA8pRCQgRTH/Sf/E6Wf///+LfCQE6GAvAABMi1QkEEyJ0Ej32DHJSIt0JBhIifJMi1wkCGoBW0iNPBhIg/8BdCpED7YKRYTJQA+Vx0w500EPksBED0PJQSD4QQ+2+EgB+kWITBv/SP/D68xqD18xwOjlLwAASIHEeBAAAFtBXEFdQV5BX13DQVdBVkFVQVRTSYnWSYn3SIn7SYPGCEnHxAAA/P9Mif5IKd52Nk2LbvhNhe10N00h5UuNNCxJgcUAAAgATDn+SQ9D90iJ30yJ8uiy////STndSQ9H3UmDxgjrwltBXEFdQV5BX8NqBFpIid9bQVxBXUFeQV/pai8AAMzMVUFXQVZBVFNJic5JiddIifNBifzovy0AAInF6LD8//+FwHQJW0FcQV5BX13D6EYvAABIjT2Jvv//RInmTIn6TInx6ED9//9qA1pqIllq/0FYvhAAAAMx/0Uxyei4LQAASIP4/3UIagFf6JouAABJicZIjTV2vf//agFaMf/odi0AADH/6KD8//9Bia4EAAADSYmeCAAAA0yJ9+gHAAAAMf/oYi4AAFVBV0FWQVVBVFNIg+xYSIn7SI2HAAAAAkiJRCQgagFdSMdEJBAAAAAASIN8JBACD4PQAQAAQbYBMcDHRCQMAAAAAEH2xgEPhEkBAACD+GMPh0ABAACJRCQcSIt8JCC+AABAAOgKCAAAiYMAAAADRTHkRTH2SJhJOcQPjQsBAABOY6yjAAAAAko5LOsPg+sAAADonCwAAEE5xQ+E3QAAAEyJdCQoSoks60SJ70iNdCQw6KUIAACFwEEPlcaDfCRMAkEPlMcLRCRQD4WmAAAASGNEJEBIhcB+EEi5/////////z9IOQzDd1pIY0QkSEiFwH4QSLn/////////P0g5DMN3QEiLRCQ4SIXAdA6JwYHh//8/AEg5BMt0KEiLiwgAAANIixFIi3QkMGoBX0g513dDTIsE+Uk5wHQISP/HSTnwdepIi0QkMEqJBOtIg3wkOABqE1mJymoJWA9F0EiD/QIPQtFIid9Eie7opgAAALABiUQkDEQKfCQoRQj+Sf/Ei4MAAAAD6er+//+LRCQc/8Dprf7//0iB/egDAAAPksCERCQMdAtIx0QkEAAAAADrQUUx9khjgwAAAANJOcZ9LUpjtLMAAAACSIX2fhtIuP////////8/SDkE83YLSInfagla6C0AAABJ/8brx0j/RCQQMf8x9moBWujlKgAASP/F6ST+//9Ig8RYW0FcQV1BXkFfXcM5twQAAAN1AcNIY8ZIizzHidbpjgkAAMzMzFVBV0FWQVVBVFNIgew4AQAASYnNSYnUQYn2SYn/SI2sJKAAAAC6mAAAAEiJ7zH26GAqAADoA+b//0iJw0SJ9zH2SInq6KsqAACJxYXAD4V8AQAASI0FvwEAAElj7kg5hCSgAAAAdCVIacWYAAAASI09PzEHAEgBx0iNtCSgAAAAupgAAADoKiwAAOshSYtHOEGNTv8PtslID6PID4NaAQAASYtHIEiJhCSgAAAATYXtdBVIjbQkoAAAALqYAAAATInv6O0rAABNheQPhMEAAABMjWwkCLqYAAAATInvTInm6M8rAABJi0UASTtHIA+EogAAAEGNTv9q/lhI08DwSSFHOEhpxZgAAABIjT2kMAcASAHHSI10JAi6mAAAAOiSKwAARIn36EsDAACEwA+EjAAAAA9XwA8RRCR4DxFEJGgPEUQkWA8RRCRIDxFEJDgPEUQkKEiDpCSIAAAAAA8RRCQYSIOkJJQAAAAAg6QknAAAAABIjQWgAAAASIlEJAhIg0wkEP/HhCSQAAAABAAAEOstMe3rOkiNBchWBwBMiflIhwzoQY1O/2oBWEjT4PBJCUc4SI0FYAAAAEiJRCQISI10JAhEifcx0ugnKQAAicXosCgAAESLMEiJ3+h15P//6KAoAABEiTCJ6EiBxDgBAABbQVxBXUFeQV9dw0hpxZgAAABIjTWrLwcASAHGSI28JKAAAADpZ/7//1VBV0FWQVVBVFNIgeyYAAAASInTSYn2if1Miz0bVgcATYX/dClBg34I+nUdTYtnCOgWKQAASTnEdQ9BizZMif/o7QEAAITAdQVNiz/r0kyLJeZVBwBFMe1NheR0ME2F/3QbTTn8dRCJ70yJ9kiJ2kH/VCQgQbUBTYskJOvbTInnie7oqwEAAITAddzr6kH2xQF1WUmJ54nvMfZMifroOSgAAEiNBVf///9MY+VJOQd1JYnv6KQBAACEwHUaSWnEmAAAAEiNNdEuBwBIAcaJ7zHS6AUoAABIjQVuVQcASosE4InvTIn2SIna/1AgSIHEmAAAAFtBXEFdQV5BX13DQVdBVlNIifNJif7oFeP//0mJx0mLRjBIjQ0S8P//SIkISI0FPS4HAEiNDRsAAABIhwhMifdIid7oTwAAAEyJ/1tBXkFf6fPi//9VQVdBVkFUU0iJ00mJ9on9TIs93FQHAEyNJRVOAABNhf90Fk0553QMie9MifZIidpB/1coTYs/6+VbQVxBXkFfXcNBVlNQSInzSYn+6LInAABJiUYISYleEEiLBZNUBwBJiQZMhzWJVAcASIPECFtBXsNVQVdBVkFUU0mJ/uhZ4v//SInDSIsFZ1QHAEiFwHUOSI09m00AADH26KP///9Miz1NVAcATYX/dBNNi2cI6E8nAABJOcR0FU2LP+voiy0nVAcA/8WJLR9UBwDrCUmLRxBJiQYx7UiJ3+gU4v//iehbQVxBXkFfXcNIi0c4SItPGEiLSUhIi1cYSItSUEgJyo1O/2oBXkjT5kghxkiF1g+VwMNVU1CJ/UiLHdNTBwBIhdt0E0iJ34nu6Lv///+EwHUFSIsb6+hIhdsPlcBIg8QIW13DzMxqAVlqAlqJyPAPsRW0VQcAdA6LBaxVBwAxyYP4Ag+UwYnIwzHAhwWZVQcAhcB0FYs9k1UHAEiNNTa2//9qAVrpOCYAAMOF/3gTU4n76Jrs//+J2UgByEj/wFvrCki4/////////39IhwVfVQcAw1NIg+wQifvoqf///4sFVFUHAIXAdAfoQyYAAOvviz2bTAAASI10JAhqCFroXiUAAInf6KD///9qAViHBRZVBwBIg8QQW8NTifODPW5MAAAAeA7oNyYAAInf6DAmAADrDIk9WEwAAIkd7lQHAEiNBRP7AABIjQ0QAAAASIeI6A8AAEiNBQQAAABbw+t7VUFXQVZTUPD/BcxUBwC9+gAAAEiJ42oBQV6LBapUBwCFwHRFTIs9p1QHAOjB6///SSnHfwXoQQAAAIsF8ksAAIkEJMdEJAQBAAAASY1H/0g9+QAAAEQPQ/1Iid9MifZEifroqyQAAOux8P8NalQHAEiDxAhbQV5BX13DagFYMcnwD7ENQlQHAHUViz0+VAcASI014bT//2oBWunjJAAAw8zMVUFXQVZBVUFUU0iB7AggAACJ9UmJ/kiNPdOz//++AAgIADHA6FclAACFwHh/iUQkBEGJxEUx/7/ZAAAAuQAgAABMieZIjVQkCDHA6KAkAABIhcB+P0iJw0Ux7Uk53X3XSo08LEiDxxvoXwAAAIXAdBJBjU8BQTnvfQxJY9dBiQSW6wNEiflCD7dELBhJAcVBic/rx3kL6KUjAABFMf9EKziLfCQE6LYkAADrC+iPIwAARTH/RCs4RIn4SIHECCAAAFtBXEFdQV5BX13DMcCKD4DB0ID5CXcPSGvQCkj/xw+2wUgB0Ovnw1VBV0FWQVVBVFNIgez4BAAASInzif1IjUwkJUiDYQsADygFobf//w8pQftqCl6J+IXAdAiZ9/5I/8Hr9EiJz4nohcB0DZn3/oDCMIgXSP/P6+8xwEiNFR6z//9Ig/gFdA5AijQQQIh0AQFI/8Dr7EiNfCQgvgAICAAxwOgYJAAAQYnGhcB4HUiNtCTwAAAAuv8DAABEiffo3CIAAEmJx0iFwHkQ6K8iAABMYzhJ999FhfZ4CESJ9+i8IwAATYX/D44WAQAATo00PEmBxvAAAABBxgYATI28JPAAAABBigeEwHQSSf/HPCh18usJQYA+KXQISf/OTTn+d/JIiVwkCEiNfCQgutAAAAAx9uhYIgAATY1mAWoDW0GKRCT/hMB0IIP7Gn0bPCB1EkyJ5+iz/v//SGPL/8NIiUTMIEn/xOvXQYpOAonIJP1Ii5Qk0AAAAEjB4hZIvgAAAAAAAABASIHGAADA/0gh1kxj7UkJ9UkPuu0+SIusJOgAAABIiepIweo+RTHkg/oBSQ9F7IDh3zHSgPlUD5TCSIO8JMAAAAACagJbD0PaZg9wRCRA6GYPf0QkEDxYi0QkUIlEJAQPRdpIjRWbtP//TIn/TIn26GcAAACEwHQXagFY6ydEifj32E2F/2oDQVxED0Xg6zdIjRXOsv//TIn/TIn26DoAAAAPtsBIi0wkCEyJKUiJaQgPKEQkEA8TQRCLVCQEiVEYiVkciUEgRIngSIHE+AQAAFtBXEFdQV5BX13DSDn3cxKKAoTAdAw4B3UISP/HSP/C6+lIOfd0AzHAw4A6AA+UwMNVQVdBVkFVQVRTSIPsKInzSYn/RYn+QYHm//8/AL+yAQAATIn2MdIxwOh7IQAASYnERYXkeE9IieZEiffoYP3//4XAdThMOTwkdTJEieaB5v///39IY9NFMe2/qAEAADHJRTHAMcDoPiEAAEiJxUSJ5+ijIQAASIXtdQrrQUSJ5+iUIQAASInmRIn36BH9//9BicWFwHUnTDk8JHUYRIn3id7o4iAAAIXAdBDoSSAAAESLKOsJagNBXesDRTHtRInoSIPEKFtBXEFdQV5BX13DzFVBV0FWQVVBVFNIg+w4TYnNTInDSInNSYnXSYn0SYn+6Hvv//+FwHQPSIPEOFtBXEFdQV5BX13DTIk0JGoBX2oJXjHA6N8hAACLO+j4IAAASIlcJAiLewTonO///4XAD4gQAQAAagFbakBBXkmD7gFyPQ9XwA8pRCQQDylEJCCNQ/8PtsAxyUgPo8UPksFIiUwkEGoNX4neSI1UJBAxyWoIQVgxwOguIAAASP/D671qAkFeagRbMe2D/QN0MInvRIn2MdIxwOidIQAAie9qA14xwOiRIQAAJf/3//+J74neicIxwOh/IQAA/8Xry2oCW0GLfQCF/3geQYt1BOj3IAAAQYt9BIneMdIxwOhYIQAASYPFCOvaTYXkdApIiwX+MwAATIkgTYX/dAxMif/o5iAAAIXAdR9qAl8x9ui45P//SIs0JEiLPugsIQAA6NceAACLCOsJ6M4eAAAxySsISI10JBCJDkiLRCQIi3gEagRa6FMfAABqf1/oWyAAAFVBV0FWQVVBVFNIgeyoAQAASYnOSYnXifOJ/egD7v//hcB0EkiBxKgBAABbQVxBXUFeQV9dw0iNPXix//+J7kyJ+kyJ8eiQ7v//SI2sJLAAAABMjbQkKAEAAEmJ52oQQVwx/+gU7v//hcAPiN0AAABBicVMiffokCAAAEiLlCQoAQAASIkUJEiDZCQIAEWF7Q+EpQAAAEH+zWoBWESJ6UjT4EEPts1ID6PKD4OLAAAAD1fADxFFYA8RRVAPEUVADxFFMA8RRSBIg2VwAA8RRRAPEUUASImEJKgAAAAPKYQkkAAAAA8phCSAAAAADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDxFEJBC/gAAAAEiNtCSoAAAASI1UJCBIjUwkEGoIQVgxwOgqHgAASGNEJDBIiUQkCDH/TIn+TIni6AMeAADpFP///4XbdApqCV6J3+jgHQAAMf/o+R4AAInyif5IjT04AAAA6wBTSIPsEEiJ+EjB4iCJ8UgJykiNfCQISInG6D/k//+Jw4XAdQpIi3wkCOgeHgAAidhIg8QQW8NVQVdBVkFUU0iD7BBIiftJifxJwewgTI10JAhBiR5Bx0YEAQAAAGoBQV9q/13oRB8AAEQ54HUPTIn3TIn+iero8hwAAOvnid/o2R0AAOg0HQAAahFeicfoOh0AADHASIPEEFtBXEFeQV9dw4nyif5IjT0FAAAA6U////9VQVdBVkFUU0iD7BBJif5IiftIwesgSYnnRYk3agFYQYlHBEGJXwhBiUcMagJBXGr/XUyJ/0yJ5onq6HwcAACFwH7vZoN8JA4AdRFIjTXPrP//agFaid/ozxwAAESJ9+hHHQAAid/oQB0AAGaDfCQOAHUP6JMcAABqEV6Jx+iZHAAAMcBIg8QQW0FcQV5BX13DSItGCEg7BnMJSIl8xhBIi0YISP/ASIlGCMOwAYYF2EsHAMNIjQXo8QAASIuAkAAAAED+z0APts9ID6PIcxUxwIYFtEsHALABhgWwiwcA6Srj///DigWliwcAqAF1R4oFmosHAKgBdD1QMcCGBY2LBwCwAYYFhosHAEiNNSYAAABIiecx0uiR4v//hcB0CjHAhgVpiwcA6wlIizwk6GkcAABIg8QIw1NIiftIjT1FSwcASI01oq7//7r6AAAA6JIAAAAxwIYFNYsHAOiu4v//SInYW8NVU1CJ+0iNNU4AAABIiecx0ugx4v//hcB0B0iDxAhbXcPoD+L//0hjy0iNHAFIgcP6AAAAagFdigXvigcAqAF12UiJ3+iZwP//hcB0zTH/MfaJ6uj+GgAA691TSIn7SI09yYoHAEiNNTeu//8x0ugNAAAAsAGGBbGKBwBIidhbw1VBV0FWQVVBVFNQQYnUSYn2SIn7agFBX0SJ+IcHSI094gAAAEiJ3ujFBgAAicVFieXof+H//0CE7UG8+gAAAE0PROVJAcSLA4P4A3QhikMEqAF1GkyJ5+gGwP//hcB0DjH/MfZEifroahoAAOvYagFBXzHJRIn48A+xC4sDg/gCdQ4x/zH2RIn66EgaAADr62oDWEUx//BED7E7dQiAewUAQQ+Vx4pDBEWJ/EGA9AFBIMRIjQUUqv//QfbEAUwPRfBMiffoaQAAAED21UQI5UD2xQF0D0iDxAhbQVxBXUFeQV9dw0iDwwVIjT3cq///RYT/SA9F+0iDxAhbQVxBXUFeQV9d6yyKRgSoAXUkU0iJ82oBWGoCWfAPsQ51E0iNewW+AEAAAOj4BQAAagNYhwNbw1NIifvo6xsAAEiJ30iJxlvpsAMAAMzMzIA9ZckHAAB1OkFWU1DGBVjJBwABSIk9WckHADHbTI01WMkHAEiD+wN0Eonf6BMAAAA0AUKIBDNI/8Pr6EiDxAhbQV7DUGoDXjHA6E0bAAAlAAgAgD0ACAAAD5TAWcMxwIcFGskHAIH+ABAAAHcjifAxyUiNFRPJBwBIOch0DUSKBA9EiAQRSP/B6+6HNe/IBwDDVUFXQVZBVUFUU1Ax20Ux9kSHNdfIBwBFhfYPhLUAAABqAV2J7+haAgAAhMB1H2oCXYnv6EwCAACEwHURMe0x/+g/AgAAhMAPhIgAAABFifZqA16J7zHA6K4aAACJRCQEicKBygAIAABqBF6J7zHA6JYaAADoYN///0mJxEmBxPoAAABMjS1wyAcAagFBX02F9nQy6EHf//9MOeB9KInvTInuTIny6MAYAABIhcB/DjH/MfZEifroPxgAAOvRSQHFSSnG68lqBF6J74tUJAQxwOg1GgAASIM9BcgHAAB0EIP7A3MLid/otAAAAP/D6+ZFMeRMjT3xxwcAagNbagRdRTH2SYP+A3Q/RIn36KL+//+EwHQosAFDgDw+AXUiRIn3id4xwOjhGQAAJf/3//9EifeJ7onCMcDozhkAAESJ4En/xkGJxOu7SIsFlMcHAEiFwA+VwUGEzHQC/9BIjR2A7QAAi3tA6BoBAACEwHQii3tASIHDMBAAADH2SInaSIPECFtBXEFdQV5BX13pyhkAAEiDxAhbQVxBXUFeQV9dw1VBVlNIgeyQAAAAiftIjXQkEOi0GQAAhcB0UegLFwAAgzgFdTBIjT1fq///agFeMcDoNRgAAIXAD4ibAAAAicWJx4ne6LIYAACJ7+j7FwAA6YQAAABIjVQkDL4bVAAAid8xwOhzGQAAhcB0bUiNfCQEiR/HRwQEAAAAagFeMdLo1xYAAIXAflH2RCQKEHRKav9eMf/oYtz//0mJxkiNNR6n//+J3zHS6B8XAABIhcB4DWoCX0yJ9ug/3P//6xvoaBYAAIsoagJfTIn26Cvc//+D/QUPhEz///9IgcSQAAAAW0FeXcOF/3ghU0iB7IAAAACJ+0iJ5ujQGAAAhcB0DjHASIHEgAAAAFvDMcDDid/o1xgAAIXAeBB05YnD6NoYAAA5ww+UwOvZsAHr1VNIg+wQSLgBAAAABAAAAEiNXCQISIkDagFeSInfMdLoCxYAAIXAD5/BD7dDBqgYD5XAIMhIg8QQW8NTagFbg/sDdAuJ3+iK/v///8Pr8FvDVUFXQVZBVUFUU1BIifNJif5IuAIAAAAEAAAASYnnSYkHagFBXGr/XWoCQV1Ihdt0KEyJ/0yJ5onq6KEVAABEie9MifZIidroAxYAAEiFwH4ISQHGSCnD69NIg8QIW0FcQV1BXkFfXcPMzMxTSI01gKX//zHbMf/oAxYAAEiJBVzVBwBIhcAPhC0BAABIjTUzqf//Mdsx/+jjFQAASIkFRNUHAEiFwA+EDQEAAEiNNWmn//8x2zH/6MMVAABIiQUs1QcASIXAD4TtAAAASI01nab//zHbMf/ooxUAAEiJBRTVBwBIhcAPhM0AAABIjTWHpP//Mdsx/+iDFQAASIkF/NQHAEiFwA+ErQAAAEiNNRKm//8x2zH/6GMVAABIiQXk1AcASIXAD4SNAAAASI01NKX//zHbMf/oQxUAAEiJBczUBwBIhcB0cUiNNTao//8x2zH/6CcVAABIiQW41AcASIXAdFVIjTVEpv//Mdsx/+gLFQAASIkFpNQHAEiFwHQ5SI01C6f//zHbMf/o7xQAAEiJBZDUBwBIhcB0HUiNNW2k//8x/+jVFAAASIkFftQHADHbSIXAD5XDidhbw1BIiT1y1AcA6KH+//+FwHQN/xUL1AcASIcFZNQHAFjDUDHASIcFWNQHAIsFWtQHAIXAdAfoqRQAAOvvWMNT8P8FRdQHAEiLHTbUBwBIhdt0D0iJ8kiJ/kiJ3/8VytMHAEiF2w+VwPD/DR3UBwBbw1VBV0FWQVVBVFNIgew4BQAASIsF+9MHAMYHAEiJRCQISIXAD4QoAQAASYn2SIn7SIs91dMHAEiNdCQo/xWy0wcAhcAPhQgBAABqIF5qf1pIi3wkCP8VadMHAEmJx0Ux5EiJXCQQSIlEJBhNhf8PhMQAAABMif//FU/TBwBBOcQPjbcAAABMif9Ii3QkCESJ5USJ4v8VOtMHAEmJx0iJx/8VRtMHAEmJxEiJXCQgSInDSMHrIEyJ//8VHtMHALoAAQAASInHSI10JDDolAAAAEmJxUyJ//8VCNMHALoABAAASInHSI20JDABAADocwAAAEWNTCQB/8OJHCRIi1wkIEiJ30yJ9kiNFXai//9MielJicAxwOiaEwAAhcB4H4nASSnGdhhIAcNBiexB/8RMi3wkGOkz////SItcJBDGAwBIiz3F0gcASIt0JCj/FarSBwBIgcQ4BQAAW0FcQV1BXkFfXcNBVlNQSIMkJABIhf90MEiJ0UiJ80iJ/kiLPYrSBwBJieZIidpNifD/FXPSBwBJgz4ASI0FhaP//0gPRcPrB0iNBXij//9Ig8QIW0Few8zMzEFXQVZBVUFUUzHbTI09XtIHAEyNJc/nAABFMe1Ji0QkcEiFwHQ9SYH9SBIAAHM0T400L0mLRCRoSYUGdCBMiffoKwAAAEmDxjBNizZNhfZ0DEGKRgj+yEgPq8Pr7EmDxUjruUiJ2FtBXEFdQV5BX8NTSIPsEEiJ+4t/CEiNVCQMvhtUAAAxwOj0EwAAhcB1DUhjdCQMSInf6HoEAABIg8QQW8NVQVdBVkFVQVRTUEyNBbvRBwBMjQ0s5wAATI0tfeAAAEyNNfbjBwAx20iJPCRJi0FwSIXAD4TnAAAASIH7SBIAAA+D2gAAAE2NPBhJhT8PhMQAAABBg39AAA+EuQAAAEmNfw2+AAgIADHA6P4RAACFwHgzicUxyUmJzLoAAAEAie9MifboxBAAAEqNDCBIhcB/5Ynv6LQRAABMif9Miebo0AMAAOsITIn/6B////9NjWcwMe1Bg39AAHQQTInn6LbG//9IiShIicXr6UiLPCRMjQX30AcATI0NaOYAAEiF7XQ2SInoSGNNCEhryRhIi20ASYtUDQBIiRBJiUQNAEGLVA0QjXIBQYl0DRCF0nXOTAHpSIlBCOvFSIPDSOkM////SIPECFtBXEFdQV5BX13DVUFXQVZBVUFUU0iB7JgAAABIjVwkIEUx9kyNLX3QBwBMjXwkGEiNBenlAABIi0BwSIXAD4TvAQAASYH+SBIAAA+D4gEAAE+NJC5JgzwkAA+EygEAAEGLRCQIiUQkCMdEJAwEAAAAQYpEJAyIRCQHQcZEJAwASI18JAhqAV4x0uipDwAAhcB+C/ZEJA4ID4WMAQAATIl0JBBMiefo/f3//0iNDW7lAABIi0FoSSMEJEyLcVBJIcZNjWwkME2F9g+EOwEAAEkPvMZIa8AYSI0Nmt4AAEiNLAhIg8UYg30QAA+EDgEAAEGAfCQMAA+FAgEAAEiLRQBmD+/A8w9/Q2DzD39DUPMPf0NA8w9/QzDzD39DIPMPf0MQ8w9/A0iDY3AASItQCEiJVCQYi0gQiUwkIIP5/nUdi0gYiUwkMItIHIlMJDhIi0AgiUQkREiJRCRI62dmSA9uwo1R/4P6f0APksdmD37Gg/4RQQ+VwEEg+It4GEGA+AF1DYl8JDSLQCCJRCQs6zSJfCQki3gciXwkKIXJeK+D+n8PksGD/hEPlMIgyoD6AXUSi0ggiUwkQPMPb0Ao8w9/RCRQQYt8JAi6gAAAAEyJ/ujSDgAASIXAeBhIie/occT//0yJ70iJxuhGxP//6fP+//9BxkQkDAHp6P7//0mNRv9JIcbpvP7//0GAfCQMAUyLdCQQTI0tjM4HAHUMgHwkBwB1Behh1f//SYPGSOn9/f//SIHEmAAAAFtBXEFdQV5BX13DMclIjRXS4wAASI01U84HADHATItCcE2FwHQxSIH5SBIAAHMoSIM8MQB0G4B8MQwBdRREi0QxCESJBMfHRMcEBAAAAEj/wEiDwUjrxsNVQVdBVlNQSYnXSInzif3oGsn//0mJxmr/X+gq/P//SI0NaOMAAEyJ+EiHQXBMifpI99IxwEiNNdrNBwAx/0iB/0gSAABzLjlsNwh0BUmJ0OsDRTHATCMEN0yJBDfwTAlBcEiDPDcATI0EPkkPRMBIg8dI68lMiTiJaAgPV8APEUAMDxFAHA8RQCwPEUA4McmKFAuE0nQPSIP5H3MJiFQIDUj/wevq6M78//9MifdIg8QIW0FeQV9d6YnI//9BV0FWU0iJ8EiJ+7mAAAAASJlI9/lJicZMjX8wi0NASTnGfRJMif/o2cL//0iJx+jewv//6+ZbQV5BX8PMSI0FjeIAAItIMDkNwDMAAHUBw1CLQDCJBbMzAABIjTVtnP//Mf/oIQ0AAEiJBTrfCABIjTXanP//Mf/oDA0AAEiJBS3fCABIjT0IAAAAMfZY6QYPAABVQVdBVkFVQVRTSIHs+AAAAEiJ+0iLB0iJBCRIjXwkMEjHRCQQAAAAALrAAAAAMfboAQwAAEiLQxAPt0sYSGvJOEgBwUjHRCQYAAAAAEg5yHNaixCD+gJ0J4H6UuV0ZHUZSIt4EEgDPCRIi1AoSIl8JBhIAfpIiVQkEEiDwDjrzUiLUBBIizQkSAHySIPCCEiLcvhIhfZ04kiD/hd3CEiLOkiJfPQwSIPCEOvjMdJIiwQkSDlEJFi5AAAAAEgPQshIiUwkCEiD+gIPhLkBAABIjTXwn///SGME1kiLTMQwSIlUJCBIY0TWBEiLRMQwMdJqGF5I9/ZJicZIi0QkCEyNPAFJg8cMSYPuAQ+CawEAAEGLR/yD4P6D+AYPhVIBAABMi2QkYEwDZCQIQYsHSGvAGGZCg3wgBgAPhTQBAABJAcRIi0QkWEgDRCQIRYssJEkBxUyJ70iNNXOc///otQ0AAEiNDTUBAACFwA+EogAAAEyJ70iNNaed///olw0AAEiNDWsBAACFwA+EhAAAAEyJ70iNNaWc///oeQ0AAEiNDY4BAACFwHRqTInvSI01dp3//+hfDQAAhcB0QkmDfCQIAA+FqwAAAEyJ70iNNWqa///oQA0AAEiNDegBAACFwHQxTInvSI010pr//+gmDQAASI0NKAIAAIXAdXfrFUiNBTrgAACLQDBIjQ1WAQAAhcB0qUiJTCQoSYtf9EgDHCToAg0AAEhj6EmJ7Un33UmJ3E0h7EyJ50iJ7moDWuj1DAAASItMJCiFwHUoSItEJBhMIehIhwtJOcRyGEwjbCQQTTnscw5MiedIie5qAVroxAwAAEmDxxjpi/7//0iLVCQgSP/C6T3+//9qAVhIgcT4AAAAW0FcQV1BXkFfXcNBV0FWQVVBVFNIictJidZJifdJifxIjQWF3wAASItwYDH/6DLP//9JicVMiedMif5MifJIidnozgoAAInDagJfTInu6BHP//+J2FtBXEFdQV5BX8NBV0FWQVRTUEiJ00mJ9kmJ/+hyAQAASYnETIn/TIn2SIna6C4MAABqAl9Miebo087//2r/WEiDxAhbQVxBXkFfw0FXQVZTSInzSYn+6DcBAABJicdMifdIid7oJgsAAGoCX0yJ/uibzv//av9YW0FeQV/DVUFXQVZBVUFUU1BMictNicZJic9JidRJifVIif1Ii0QkQEiB/7QBAAB1CugJAQAASItEJEBIiQQkSInvTInuTIniTIn5TYnwSYnZMcDoIAkAAEiDxAhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgexYAQAATInLTYnGSYnXSYn0SYn9SI1sJAhIie9Iic7oSAEAAEyJ70yJ5kyJ+kiJ6U2J8EmJ2f8VCdsIAEiBxFgBAABbQVxBXUFeQV9dw1VBV0FWQVVBVFNIgexYAQAATInLTYnGSYnXSYn0SYn9SI1sJAhIie9Iic7o7gAAAEyJ70yJ5kyJ+kiJ6U2J8EmJ2f8Vt9oIAEiBxFgBAABbQVxBXUFeQV9dw1DoHgAAAEiNBbjdAABIi0hgSItwWEj31kghzmoBX1jpWc3//1VBV0FWQVVBVFNIgew4AQAASI0dQZz//0Ux9kyNPRec//9MjWQkCEyNrCSgAAAASI0Fa90AAItAMIXAdFFJg/4Dc0u6kAAAAEiNfCQQMfboRQcAAEjHRCQIAQAAAESJ90yJ/jHS6E8KAACLK4nvTInmTInq6IAHAACJ70yJ7jHS6HQHAABJ/8ZIg8ME66FIgcQ4AQAAW0FcQV1BXkFfXcNBVlNIgeyYAAAASIn7SIX2dA+6UAEAAEiJ3+j6CAAA6whIid/oAAoAAEyNdCQOSInfTIn26AAKAABB9gYIdW4PV8BMjXQkEEEPKUZwQQ8pRmBBDylGUEEPKUZAQQ8pRjBBDylGIEEPKUYQQQ8pBjH/MfboQsz//0iNDYPcAABIi1FgSItJWEj30kgJykghwkmJFkiJ30yJ9uisCQAAD790JA6DzghIid/orAkAAEiJ2EiBxJgAAABbQV7DzMxVQVZTSYn+SIM9HdkIAAB1E0iNPQ2a///ojwkAAEiJBQjZCABIix0J2QgATDnzdQVbQV5dw+iqwf//TIk189gIAEiJx+izwf//SI0FzAwHAEiNDTQAAABIhwhqCFiJxYPtAXIeMfaD+AhAD5XGSInf6N4AAACEwHQJ6DMCAACJ6OvdW0FeXelcAwAAQVZTUEiJ+7+6AAAAMcDoPgYAAEmJxuiiwP//TIn36KgDAABIhcB0Z4pIIvbBAXRfSIsNctgIAEiLUBBIi3AYSPfSSInPSCHXSYnwSSHIgHghAHQFRTHJ6wZMiwtJIflNCcFMiUgYSAs7SAnKSAnySCH6SIkTSIlIEDHJMdKGUCKGSCP2wQF0B/D/DSLYCADoSMD//4sFF9gIAIXAdAhIg8QIW0Few0iNNQTYCABqAVm/ygAAALqBAAAAMcBIg8QIW0Fe6YkFAABVQVdBVkFVQVRTSIPsGEiJ+EiLPcHXCABIhf8PhCYBAABIiUQkEIl0JAzoOggAADHtv7oAAAAxwOhMBQAASYnHSIs9ktcIAOgtCAAASIXAD4T0AAAASIPAE0iJx+goCAAAQYnETGPwTIn36JQCAABFheR0zE0593THSInDSIXAdAuAeyAASYnddbbrE2oBX2ooXuiCBAAASIXAdKRJicXo7b///0iF23UqSIsNQdcIAEmJTQBFiWUISItMJBBJiU0QSYNlGABmQYNlIgBMiS0e1wgAQcZFIAGLTCQMQYhNIUGKTSL2wQF0EEiJx+i4v///QLUB6Uf///+xAUGGTSKxAUGGTSNAtQHw/wXa1ggASInH6JK///9Miffofcz//4TAD4UZ////McBBhkUiMcBBhkUjqAEPhAX////w/w2n1ggA6fn+//8x7UCA5QGJ6EiDxBhbQVxBXUFeQV9dw1VBV0FWQVVBVFNIg+xIDxAF9pf//0iNRCQQDykA6GjK//9JicZJgcboAwAATI1sJCBqBEFfRIslT9YIAEWF5A+E4gAAAL/KAAAASI01OtYIALqAAAAARInhTI1EJBAxwOjGAwAASIXAdMuLBRvWCABBOcR1wEiNHRfWCABIixtIhdt0sYpDI6gBdPHo+sn//0w58H15RItjCINkJAwATInvaiheSI0VTJP//0SJ4THA6PYDAABMie++AAgIADHA6PcDAACFwHgzicWJx0yNZCQMTInmTIn66L8CAACJ7+i4AwAATInnSI01RJL//0yJ+uhGBgAAhcB1g+sTSWP8MfboA8v//4P4Aw+Fbv///zHAhkMjqAEPhGH////w/w1p1QgA6VX///9Ig8RIW0FcQV1BXkFfXcNBVlNQTI01UtUIAEmLHkiF23QsgHsgAXQd6N+9//9IiwtJiQ5Iicfo6b3//0iJ3+hhAgAA69XGQyAASYne68xIg8QIW0Few1BIjQXmCAcASI0NTvz//0iHCEiLPe3UCAAx9ugF/f//6F7+//9Y65FIjQXn1AgASIsASIXAdAlIY0gISDn5de/DzFVBV0FWQVVBVFNIgewYAQAAD1fADykEJIM99SgAAAB4DUiNBazXAABIi0Bg6wIxwEiNLZ3XAABIi01ISCHBSItdUEj300ghy0iNRCQYSIkYTI20JJgAAABMjT3N0AAAagFBXEiF23RATA+860GNfQFIa8cYQYN8BxAAdQnov7H//4TAdBpq/lhEielI08BIIUQkGESJ4IdFEESJ4IdFAEiNQ/9IIcPru0iDfCQYAHQvv4AAAABIjXQkGEyJ8kiJ4WoIQVgxwOihAQAASIXAeBNMiffoVrX//0iLXCQY64QxwOsFSItEJBhIOwXt0wgAdBiLPR0oAABIjVwkGEiJ3jHS6IYEAABIiwNIiQXM0wgASIHEGAEAAFtBXEFdQV5BX13DVVNIgeyIAAAAD1fADylEJHAPKUQkYA8pRCRQDylEJEAPKUQkMA8pRCQgDylEJBAPKQQk6Bq8//9IicMx7YM9ricAAAB5IWr/X0iJ5roAAAgA6BQEAACJBZYnAACFwHkH6DUAAACLKEiJ3+j7u///6KnH//+J6EiBxIgAAABbXcMAAAAAAAAAAAAA/zUSFQAA/yUUFQAADx9AAP8lEhUAAGgAAAAA6eD/////JQoVAABoAQAAAOnQ/////yUCFQAAaAIAAADpwP////8l+hQAAGgDAAAA6bD/////JfIUAABoBAAAAOmg/////yXqFAAAaAUAAADpkP////8l4hQAAGgGAAAA6YD/////JdoUAABoBwAAAOlw/////yXSFAAAaAgAAADpYP////8lyhQAAGgJAAAA6VD/////JcIUAABoCgAAAOlA/////yW6FAAAaAsAAADpMP////8lshQAAGgMAAAA6SD/////JaoUAABoDQAAAOkQ/////yWiFAAAaA4AAADpAP////8lmhQAAGgPAAAA6fD+////JZIUAABoEAAAAOng/v///yWKFAAAaBEAAADp0P7///8lghQAAGgSAAAA6cD+////JXoUAABoEwAAAOmw/v///yVyFAAAaBQAAADpoP7///8lahQAAGgVAAAA6ZD+////JWIUAABoFgAAAOmA/v///yVaFAAAaBcAAADpcP7///8lUhQAAGgYAAAA6WD+////JUoUAABoGQAAAOlQ/v///yVCFAAAaBoAAADpQP7///8lOhQAAGgbAAAA6TD+////JTIUAABoHAAAAOkg/v///yUqFAAAaB0AAADpEP7///8lIhQAAGgeAAAA6QD+////JRoUAABoHwAAAOnw/f///yUSFAAAaCAAAADp4P3///8lChQAAGghAAAA6dD9////JQIUAABoIgAAAOnA/f///yX6EwAAaCMAAADpsP3///8l8hMAAGgkAAAA6aD9////JeoTAABoJQAAAOmQ/f///yXiEwAAaCYAAADpgP3///8l2hMAAGgnAAAA6XD9////JdITAABoKAAAAOlg/f///yXKEwAAaCkAAADpUP3///8lwhMAAGgqAAAA6UD9////JboTAABoKwAAAOkw/f///yWyEwAAaCwAAADpIP3///8lqhMAAGgtAAAA6RD9////JaITAABoLgAAAOkA/f///yWaEwAAaC8AAADp8Pz///8lkhMAAGgwAAAA6eD8////JYoTAABoMQAAAOnQ/P///yWCEwAAaDIAAADpwPz///8lehMAAGgzAAAA6bD8////JXITAABoNAAAAOmg/P///yVqEwAAaDUAAADpkPz///8lYhMAAGg2AAAA6YD8////JVoTAABoNwAAAOlw/P///yVSEwAAaDgAAADpYPz///8lShMAAGg5AAAA6VD8////JUITAABoOgAAAOlA/P///yU6EwAAaDsAAADpMPz///8lMhMAAGg8AAAA6SD8////JSoTAABoPQAAAOkQ/P//HgAAAAAAAAAKAAAAAAAAAPv//28AAAAACQAAAAAAAAAHAAAAAAAAAPgZAAAAAAAACAAAAAAAAACQAAAAAAAAAAkAAAAAAAAAGAAAAAAAAAD5//9vAAAAAAUAAAAAAAAAFwAAAAAAAACIGgAAAAAAAAIAAAAAAAAA0AUAAAAAAAADAAAAAAAAALClAAAAAAAAFAAAAAAAAAAHAAAAAAAAAAYAAAAAAAAAAAIAAAAAAAALAAAAAAAAABgAAAAAAAAABQAAAAAAAADUEgAAAAAAAAoAAAAAAAAAIQcAAAAAAAD1/v9vAAAAAFgNAAAAAAAABAAAAAAAAAAEDwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAkKQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAtpAAAAAAAADGkAAAAAAAANaQAAAAAAAA5pAAAAAAAAD2kAAAAAAAAAaRAAAAAAAAFpEAAAAAAAAmkQAAAAAAADaRAAAAAAAARpEAAAAAAABWkQAAAAAAAGaRAAAAAAAAdpEAAAAAAACGkQAAAAAAAJaRAAAAAAAAppEAAAAAAAC2kQAAAAAAAMaRAAAAAAAA1pEAAAAAAADmkQAAAAAAAPaRAAAAAAAABpIAAAAAAAAWkgAAAAAAACaSAAAAAAAANpIAAAAAAABGkgAAAAAAAFaSAAAAAAAAZpIAAAAAAAB2kgAAAAAAAIaSAAAAAAAAlpIAAAAAAACmkgAAAAAAALaSAAAAAAAAxpIAAAAAAADWkgAAAAAAAOaSAAAAAAAA9pIAAAAAAAAGkwAAAAAAABaTAAAAAAAAJpMAAAAAAAA2kwAAAAAAAEaTAAAAAAAAVpMAAAAAAABmkwAAAAAAAHaTAAAAAAAAhpMAAAAAAACWkwAAAAAAAKaTAAAAAAAAtpMAAAAAAADGkwAAAAAAANaTAAAAAAAA5pMAAAAAAAD2kwAAAAAAAAaUAAAAAAAAFpQAAAAAAAAmlAAAAAAAADaUAAAAAAAARpQAAAAAAABWlAAAAAAAAGaUAAAAAAAAdpQAAAAAAACGlAAAAAAAAP////8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP///////////////wBMaW5rZXI6IERlYmlhbiBMTEQgMTkuMS43AERlYmlhbiBjbGFuZyB2ZXJzaW9uIDE5LjEuNyAoM35kZWIxMnUxKQAALmR5bnN5bQAuZ251Lmhhc2gALmhhc2gALmR5bnN0cgAucmVsYS5keW4ALnJlbGEucGx0AC5yb2RhdGEALnRleHQALnBsdAAuZHluYW1pYwAuZ290AC5nb3QucGx0AC5yZWxyb19wYWRkaW5nAC5kYXRhAC5ic3MALmNvbW1lbnQALnNoc3RydGFiAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAALAAAAAgAAAAAAAAAAAgAAAAAAAAACAAAAAAAAWAsAAAAAAAAEAAAAAQAAAAgAAAAAAAAAGAAAAAAAAAAJAAAA9v//bwIAAAAAAAAAWA0AAAAAAABYDQAAAAAAAKwBAAAAAAAAAQAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAEwAAAAUAAAACAAAAAAAAAAQPAAAAAAAABA8AAAAAAADQAwAAAAAAAAEAAAAAAAAABAAAAAAAAAAEAAAAAAAAABkAAAADAAAAAgAAAAAAAADUEgAAAAAAANQSAAAAAAAAIQcAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAhAAAABAAAAAIAAAAAAAAA+BkAAAAAAAD4GQAAAAAAAJAAAAAAAAAAAQAAAAAAAAAIAAAAAAAAABgAAAAAAAAAKwAAAAQAAABCAAAAAAAAAIgaAAAAAAAAiBoAAAAAAADQBQAAAAAAAAEAAAAMAAAACAAAAAAAAAAYAAAAAAAAADUAAAABAAAAMgAAAAAAAABgIAAAAAAAAGAgAAAAAAAALAUAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAA9AAAAAQAAAAYAAAAAAAAAjDUAAAAAAACMJQAAAAAAAApbAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAQwAAAAEAAAAGAAAAAAAAAKCQAAAAAAAAoIAAAAAAAADwAwAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAEgAAAAGAAAAAwAAAAAAAACQpAAAAAAAAJCEAAAAAAAAEAEAAAAAAAAEAAAAAAAAAAgAAAAAAAAAEAAAAAAAAABRAAAAAQAAAAMAAAAAAAAAoKUAAAAAAACghQAAAAAAABAAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAVgAAAAEAAAADAAAAAAAAALClAAAAAAAAsIUAAAAAAAAIAgAAAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAAAAAAF8AAAAIAAAAAwAAAAAAAAC4pwAAAAAAALiHAAAAAAAASAgAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAABuAAAAAQAAAAMAAAAAAAAAuLcAAAAAAAC4hwAAAAAAAFQAAAAAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAdAAAAAgAAAADAAAAAAAAABC4AAAAAAAADIgAAAAAAADIqwgAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAHkAAAABAAAAMAAAAAAAAAAAAAAAAAAAAAyIAAAAAAAAQwAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAACCAAAAAwAAAAAAAAAAAAAAAAAAAAAAAABPiAAAAAAAAIwAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAA";

// ffi/posix/native/library-files.ts
function tryOpenLibrary(path) {
	return libc.dlopen(cString(path), C$1.RTLD_NOW | C$1.RTLD_GLOBAL);
}
function requireDescriptor() {
	const fd = libc.open(cString("/"), C$1.O_RDONLY | C$1.O_CLOEXEC, 0);
	if (fd >= 0) return void libc.close(fd);
	const error = lastError("dlopen");
	if (isOutOfDescriptors(error)) throw error;
}
function openOrExplain(path) {
	requireDescriptor();
	const { dlerror } = libc;
	libc.strlen;
	const handle = tryOpenLibrary(path);
	if (handle === 0n) throw new Error(readString(dlerror()));
	return handle;
}
function openLibrary(path) {
	return tryOpenLibrary(path) || openOrExplain(path);
}
function writeAll(fd, path, bytes) {
	for (let done = 0; done < bytes.length;) done += check(libc.write(fd, bytes.subarray(done), BigInt(bytes.length - done)), "write", path);
}
function beforeNul(bytes) {
	return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}
function darwinUserFolder(name) {
	const path = /* @__PURE__ */ new Uint8Array(1024);
	return libc.confstr(darwinOnly[name], path, 1024n) > 0 ? beforeNul(path).replace(/\/$/, "") : void 0;
}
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
			"buffer",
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
	fork_keeper: {
		args: [
			"i32",
			"buffer",
			"u64",
			"u64"
		],
		returns: "i32"
	},
	watch_parent: {
		args: ["u32", "u32"],
		returns: "i32"
	},
	watch_exit: {
		args: ["u32", "u32"],
		returns: "i32"
	},
	list_processes: {
		args: ["buffer", "i32"],
		returns: "i32"
	},
	read_process: {
		args: ["i32", "buffer"],
		returns: "i32"
	},
	signal_process: {
		args: ["u64", "i32"],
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

// ffi/posix/abi/signals.ts
const SIG$1 = signals;
const EVERY_SIGNAL = (1n << 64n) - 1n;
const REALTIME = isLinux ? EVERY_SIGNAL & ~((1n << 31n) - 1n) : 0n;
const FAULTS$1 = setOf([
	SIG$1.SIGSEGV,
	SIG$1.SIGBUS,
	SIG$1.SIGILL,
	SIG$1.SIGFPE
]);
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
const oneShotHandlers = /* @__PURE__ */ shared("one-shot handlers", /* @__PURE__ */ new Map());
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
const state$17 = /* @__PURE__ */ shared("kernel masks", {
	onMain: 0n,
	elsewhere: 0n,
	brieflyBlocked: 0n,
	brieflyBlockedOnMain: 0n,
	readsInBackground: false
});
function maskElsewhere(signals) {
	state$17.elsewhere = signals;
	if (isLinux) trampoline().call.mask_other_threads(signals | state$17.brieflyBlocked);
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
	if (traits.clearsChildMasks) state$17.readsInBackground ||= startReadingInBackground();
	else trampoline().call.wrap_imports();
	storeSet$1("ordered", loadSet$1("ordered") | signals);
	if (state$17.readsInBackground) {
		state$17.onMain |= signals;
		changeThreadMask(C$1.SIG_BLOCK, signals);
	}
	maskElsewhere(state$17.elsewhere | signals);
}
function withKernelMasks({ changed, caught, masked }, changeActions) {
	const { call } = trampoline();
	const ordered = caught & REALTIME;
	if (ordered & changed) keepInOrder(ordered);
	const onMain = state$17.readsInBackground ? masked | ordered : masked;
	const before = state$17.onMain;
	storeSet$1("masked", loadSet$1("masked") & masked);
	changeActions();
	state$17.onMain = onMain;
	storeSet$1("masked", masked);
	if (onMain & ~before) changeThreadMask(C$1.SIG_BLOCK, onMain & ~before);
	call.release();
	if (before & ~onMain) changeThreadMask(C$1.SIG_UNBLOCK, before & ~onMain);
	storeSet$1("ordered", ordered);
	maskElsewhere(masked | ordered);
}
function catchUpOnRealtime() {
	if (state$17.readsInBackground && loadSet$1("ordered") !== 0n) trampoline().call.release();
}
function maskedOnMain() {
	return state$17.onMain;
}
function brieflyBlockedSignals() {
	return state$17.brieflyBlocked;
}
function blockEverywhere(signals) {
	const added = signals & ~state$17.brieflyBlocked;
	state$17.brieflyBlocked |= added;
	const maskBefore = changeThreadMask(C$1.SIG_BLOCK, added);
	state$17.brieflyBlockedOnMain |= added & ~maskBefore;
	maskElsewhere(state$17.elsewhere);
	return () => unblockEverywhere(added);
}
function unblockEverywhere(signals) {
	const closed = signals & state$17.brieflyBlockedOnMain;
	state$17.brieflyBlocked &= ~signals;
	changeThreadMask(C$1.SIG_UNBLOCK, closed & ~state$17.onMain);
	state$17.brieflyBlockedOnMain &= ~signals;
	maskElsewhere(state$17.elsewhere);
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
const state$16 = /* @__PURE__ */ shared("wakeup fd", { warnOnFullBuffer: true });
function setWakeupFd$1(fd, warnOnFullBuffer) {
	if (fd !== -1 && !isNonblocking(fd)) throw new RangeError(`The wakeup fd must be non-blocking, and ${fd} is not. Use pipe({ nonblocking: true }).`);
	const { words, call } = trampoline();
	state$16.warnOnFullBuffer = warnOnFullBuffer;
	const previous = Atomics.exchange(words, WORD$1.wakeup_fd, fd);
	call.barrier();
	return previous;
}
function warnAboutWakeupFd() {
	const errno = Atomics.exchange(trampoline().words, WORD$1.wakeup_errno, 0);
	if (errno === errnoOf("EAGAIN") && !state$16.warnOnFullBuffer) return;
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
const SIGTERM$1 = 15;
const state$15 = /* @__PURE__ */ shared("reload", { hasBegun: false });
function announcesReloads(signum, mode) {
	return signum === SIGTERM$1 && mode().reloads && !mode().isTest;
}
function noteReload() {
	state$15.hasBegun = true;
}
function endsOnlyProgram(signum) {
	return state$15.hasBegun && signum === SIGTERM$1;
}
function backUpExit(mode) {
	if (mode.reloads && !mode.isTest) startTimer(() => Deno.exit(), 0);
}
function exitIfReloading(signum, mode) {
	if (!endsOnlyProgram(signum)) return;
	backUpExit(mode());
	Deno.exit(128 + signum);
}

// ffi/posix/sharing/table.ts
const table$2 = /* @__PURE__ */ shared("sharing", {
	bySignal: [],
	onEmit: (_signum) => {}
});
function setEmitHandler(onEmit) {
	table$2.onEmit = onEmit;
}
function sharingOf(signum) {
	table$2.bySignal[signum] ??= {
		state: "free",
		placeholder: void 0,
		keepsRuntimeHandler: false,
		heard: 0,
		isEmitting: false,
		finishLeaving: void 0
	};
	return table$2.bySignal[signum];
}
function signalsWithPlaceholder() {
	return setOf(table$2.bySignal.map(({ placeholder }, signum) => placeholder ? signum : void 0));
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
		table$2.onEmit(signum);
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
const runtimeActions = /* @__PURE__ */ shared("runtime actions", []);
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
function keepRuntimeHandler(signum) {
	const sharing = sharingOf(signum);
	if (!sharing.keepsRuntimeHandler) sharing.heard = forwardedCount(signum);
	sharing.keepsRuntimeHandler = true;
	placeholderOf(signum).installHandler();
}
function installRuntimeHandler(signum) {
	return keepingActions(bit(signum), () => keepRuntimeHandler(signum));
}

// ffi/posix/sharing/child-exits.ts
const PATIENCE_MS = 1e3;
let lacksPidfds;
function refusesPidfds() {
	const fd = libc.pidfd_open(SYS.pidfd_open, isDeno ? Deno.pid : process.pid, isDeno ? C$1.O_NONBLOCK : 0);
	if (fd < 0) return lackedDescriptor() ? void 0 : true;
	libc.close(fd);
	return false;
}
function reportsChildExits(signum) {
	if (signum !== SIG$1.SIGCHLD || !(isDeno || isBun && isLinux)) return false;
	lacksPidfds ??= !isLinux || refusesPidfds();
	return lacksPidfds === true;
}
function keepingChildExits(signum, action) {
	return action.handler === DEFAULT_ACTION.handler && reportsChildExits(signum) && runtimeActionOf(signum) || action;
}
function hasBunsHandler() {
	const action = getAction(SIG$1.SIGCHLD);
	return isForeign(action) && (action.flags & C$1.SA_NOCLDSTOP) !== 0;
}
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
function actionWithoutListeners(signum, action) {
	return keepingChildExits(signum, isRuntimeHandler(signum, action) ? DEFAULT_ACTION : action);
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
const state$14 = /* @__PURE__ */ shared("permanent handlers", {
	installed: 0n,
	reserved: void 0
});
function reserveDescriptorsForDeno() {
	state$14.reserved ??= createPipe(false);
}
function releaseDescriptors() {
	for (const fd of state$14.reserved?.splice(0) ?? []) libc.close(fd);
}
function companions() {
	return setOf([
		SIG$1.SIGHUP,
		SIG$1.SIGINT,
		SIG$1.SIGTERM
	]);
}
function installOnce(signum) {
	if (has(state$14.installed, signum)) return;
	const affected = (bit(signum) | companions()) & ~state$14.installed;
	releaseDescriptors();
	keepingActions(affected, () => probeDenoListeners(nameOf$1(signum)));
	state$14.installed |= affected;
	for (const member of members(affected)) noteRuntimeAction(member, getAction(member));
}
function installHandler(signum) {
	installOnce(signum);
	return installRuntimeHandler(signum);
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
function handBackToDeno() {
	releaseDescriptors();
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
function hasListeners(signum) {
	return strategy.needsSignal(signum);
}
function prepareChange(signum) {
	const action = getAction(signum);
	if (runtimeCanListen(signum)) strategy.prepareToReplace(signum, action);
	return signum === SIG$1.SIGCHLD ? getAction(signum) : action;
}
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
function watchEmits(handled) {
	const unwatched = members(handled & ~FAULTS$1 & ~setOf([signals.SIGTRAP, signals.SIGSYS])).filter((signum) => !sharingOf(signum).placeholder && runtimeCanListen(signum));
	if (unwatched.length > 0) strategy.addPlaceholders(unwatched);
}
function setPlainAction(signum, action) {
	const isNeeded = strategy.needsSignal(signum);
	if (isNeeded) noteRuntimeAction(signum, getAction(signum));
	setAction(signum, isNeeded ? keepingChildExits(signum, action) : strategy.actionWithoutListeners(signum, action));
}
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
function followListeners(onEmit, retake) {
	setEmitHandler(onEmit);
	listeners.watch({
		adding: (name) => onAdding(name, retake),
		removing: onRemoving
	});
}

// ffi/posix/catching/dispositions.ts
const state$13 = /* @__PURE__ */ shared("dispositions", {
	tokens: /* @__PURE__ */ new WeakMap(),
	lastTokens: [],
	plainActions: []
});
function rememberPlain(signum, action) {
	if (action.handler <= 1n) state$13.plainActions[2 * signum + Number(action.handler)] = action;
}
function toDisposition(signum, action) {
	if (action.handler <= 1n) return action.handler === 0n ? 0 : 1;
	const last = state$13.lastTokens[signum];
	const known = last && toAction(signum, last);
	if (last && known?.handler === action.handler && known.flags === action.flags && known.mask === action.mask) return last;
	const token = Object.freeze({ [Symbol.toStringTag]: "ForeignHandler" });
	state$13.tokens.set(token, {
		signum,
		action
	});
	state$13.lastTokens[signum] = token;
	return token;
}
function toAction(signum, disposition) {
	if (typeof disposition === "object") return state$13.tokens.get(disposition)?.action;
	return state$13.plainActions[2 * signum + disposition] ?? (disposition === 1 ? IGNORE_ACTION : DEFAULT_ACTION);
}
function signalOfToken(token) {
	return state$13.tokens.get(token)?.signum;
}

// ffi/posix/catching/installing.ts
const wanted = /* @__PURE__ */ shared("wanted", {
	handled: 0n,
	masked: 0n,
	held: 0n,
	interrupting: 0n,
	polled: 0n,
	chosen: 0n
});
const installed = /* @__PURE__ */ shared("installed", {
	formers: [],
	ignored: 0n
});
function setFormer(signum, action) {
	installed.formers[signum] = action;
	storeAction("former", signum, action);
}
function publish$1(signum, isHandled, isBlocked) {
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
	publish$1(signum, isHandled, isBlocked);
	let flags = C$1.SA_SIGINFO | (restarts ? C$1.SA_RESTART : 0);
	if (has(FAULTS$1, signum)) flags |= C$1.SA_ONSTACK;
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
	stopSharing(signum, next, has(installed.ignored, signum), () => publish$1(signum, false, false));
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
	const { reloads, isTest } = denoMode$1();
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
const watch$3 = isBun ? watchOnBun : isDeno ? watchOnDeno : watchOnNode;
const state$12 = /* @__PURE__ */ shared("waker", { watcher: void 0 });
function expectSignals(wanted) {
	state$12.watcher?.expectSignals?.(wanted);
}
function openWaker$1(onWake) {
	const { words } = trampoline();
	const watcher = watch$3(() => {
		Atomics.store(words, WORD$1.is_waking, 0);
		onWake();
	});
	Atomics.store(words, WORD$1.waker_fd, watcher.writeFd);
	Atomics.store(words, WORD$1.is_waking, 0);
	state$12.watcher = watcher;
	watcher.expectSignals?.(false);
	return watcher;
}
function closeWaker() {
	const watcher = state$12.watcher;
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
const state$11 = /* @__PURE__ */ shared("timers", { used: false });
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
	for (const which of state$11.used ? TIMER_SIGNALS.keys() : []) {
		libc.setitimer(which, /* @__PURE__ */ new BigUint64Array(4), null);
		noteTimer(which, true);
	}
}
function guardAgainstReloads() {
	if (state$11.used) return;
	const { call, words, isMainThread } = trampoline();
	state$11.used = true;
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
	setLent: (signals) => storeSet$1("lent", signals),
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
function isProfiling() {
	const { handler } = getAction(SIG$1.SIGPROF);
	return (handler === trampoline().handler ? loadAction("former", SIG$1.SIGPROF).handler : handler) > 1n;
}
function blockable$1(signals) {
	everBlockable ??= setOf([...new Array(C$1.NSIG).keys()].filter((signum) => namesOf(signum).length > 0 && !reservationOf(signum))) & ~(FAULTS$1 | setOf([SIG$1.SIGKILL, SIG$1.SIGSTOP]));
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
const GRACE_WITHOUT_SIGNAL = -1;
const PURPOSES = {
	cleanups: 0,
	request: 1,
	hooks: 2
};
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
function canPrintStacks() {
	return runtime === "node" && trampoline().call.can_print_stacks() !== 0;
}
const reporting$2 = {
	setSignals: (signals) => storeSet$1("prints_stack", signals),
	noteIdle: () => trampoline().call.note_idle()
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
	setpgid: {
		args: ["i32", "i32"],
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
	prlimit: {
		args: [
			"i32",
			"i32",
			"buffer",
			"buffer"
		],
		returns: "i32"
	},
	mmap: {
		args: [
			"u64",
			"u64",
			"i32",
			"i32",
			"i32",
			"u64"
		],
		returns: "u64"
	},
	shutdown: {
		args: ["i32", "i32"],
		returns: "i32"
	},
	lseek: {
		args: [
			"i32",
			"u64",
			"i32"
		],
		returns: "u64"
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
	RLIMIT_CORE: 4,
	PROT_READ: 1,
	PROT_WRITE: 2,
	MAP_SHARED: 1,
	SHUT_RD: 0,
	SEEK_CUR: 1
};
const LINUX = {
	WSTOPPED: 2,
	WCONTINUED: 8,
	WNOWAIT: 16777216,
	__WNOTHREAD: 536870912,
	P_PIDFD: 3,
	RLIMIT_RSS: 5,
	MAP_ANON: 32,
	PR_SET_PDEATHSIG: 1,
	PR_SET_CHILD_SUBREAPER: 36,
	PR_GET_CHILD_SUBREAPER: 37
};
const DIRENT_NAME_OFFSET = 19;
const DARWIN = {
	WSTOPPED: 8,
	WCONTINUED: 16,
	WNOWAIT: 32,
	MAP_ANON: 4096,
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
	if (folder === 0n) return lackedDescriptor() ? void 0 : [];
	const numbers = [];
	for (let entry = calls.readdir(folder); entry !== 0n; entry = calls.readdir(folder)) numbers.push(calls.atoi(entry + BigInt(DIRENT_NAME_OFFSET)));
	calls.closedir(folder);
	return numbers.filter((number) => number > 0);
}

// ffi/posix/processes/channel.ts
function numberOfChannel() {
	const original = /(?:^|\0)NODE_CHANNEL_FD=(\d+)/.exec(readOwn("environ"))?.[1];
	return Number(Reflect.get(process.channel ?? {}, "fd") ?? original ?? 3);
}
function adopt$1(fd) {
	const net = builtin("net");
	try {
		return isBun ? net.connect({ fd }) : new net.Socket({
			fd,
			readable: true,
			writable: true
		});
	} catch {
		return;
	}
}
function relayThrough(socket, fd) {
	const send = (message) => void socket.write(`${JSON.stringify(message)}\n`);
	const relay = relayMessages({
		send,
		disconnect: () => socket.end()
	});
	const ended = new Promise((resolve) => socket.on("end", resolve).on("close", resolve));
	let unread = "";
	function receive(line) {
		const message = JSON.parse(line);
		const hasHandle = message?.cmd === "NODE_HANDLE";
		relay.fromChild(hasHandle ? message.msg : message);
		if (!hasHandle) return;
		warn("a socket or server that the child has sent cannot be passed on to the parent.");
		send({ cmd: "NODE_HANDLE_ACK" });
	}
	socket.on("error", () => {});
	socket.setEncoding("utf8").on("data", (text) => {
		const lines = text.split("\n");
		lines[0] = unread + lines[0];
		unread = lines.pop();
		for (const line of lines) try {
			receive(line);
		} catch (error) {
			warn(`could not pass a message on to the parent: ${error.message}`);
		}
	});
	return async () => {
		if (!socket.destroyed) calls.shutdown(fd, BOTH.SHUT_RD);
		await ended;
		await relay.close();
		socket.destroy();
	};
}
function prepareChannel() {
	if (!hasParentChannel() || !isGranted({ name: "env" })) return void 0;
	const number = numberOfChannel();
	const [ours, theirs] = createSocketPair();
	const socket = adopt$1(ours);
	if (!socket) {
		for (const fd of [ours, theirs]) libc.close(fd);
		return;
	}
	libc.fcntl(theirs, C$1.F_SETFL, 0);
	return {
		passed: [theirs, number],
		variables: {
			NODE_CHANNEL_FD: String(number),
			NODE_CHANNEL_SERIALIZATION_MODE: "json"
		},
		start() {
			libc.close(theirs);
			return relayThrough(socket, ours);
		},
		cancel() {
			libc.close(theirs);
			socket.destroy();
		}
	};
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
function mayFeedPipeline() {
	return !(BigInt.asIntN(64, calls.lseek(1, 0n, BOTH.SEEK_CUR)) >= 0n) && libc.tcgetattr(1, /* @__PURE__ */ new Int32Array(32)) !== 0;
}
function saveTerminalMode() {
	const mode = /* @__PURE__ */ new Int32Array(32);
	const isOurs = (fd) => libc.tcgetpgrp(fd) === libc.getpgrp();
	const isSaved = withTerminal((fd) => isOurs(fd) && !mayFeedPipeline() && libc.tcgetattr(fd, mode) === 0);
	return () => void (isSaved && withTerminal((fd) => isOurs(fd) && libc.tcsetattr(fd, C$1.TCSANOW, mode)));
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
function environmentOf$1({ env }, channel) {
	return env || isBun || channel ? {
		...env ?? process.env,
		...channel?.variables
	} : void 0;
}
function launch$1(command, ignored, channel) {
	const { words, cwd } = command;
	const env = environmentOf$1(command, channel);
	const variables = Object.entries(env ?? {}).filter(([, value]) => value !== void 0);
	const passed = new Int32Array([
		...inheritedDescriptors().flatMap((fd) => [fd, fd]),
		...channel?.passed ?? [],
		-1
	]);
	const argv = stringArray(words);
	const envp = env ? stringArray(variables.map(([name, value]) => `${name}=${value}`)) : null;
	const folder = cwd === void 0 ? null : cString(cwd);
	const [gate, farEnd] = createSocketPair();
	const pid = trampoline().call.fork_command(argv, envp, folder, setOf(ignored), new Int32Array([gate, farEnd]), passed);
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
function createOutbox(pid) {
	const waiting = [];
	let cancelRetry;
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
function reap$1(pid) {
	while (waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) === "none") calls.waitid(BOTH.P_PID, pid, /* @__PURE__ */ new Int32Array(32), BOTH.WEXITED | waitFlag("WNOWAIT"));
}
function killAndReap(pid) {
	if (waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) === "none" && libc.kill(pid, SIG$1.SIGKILL) === 0) reap$1(pid);
}
function ownChildren() {
	const fresh = /* @__PURE__ */ new Set();
	const pids = /* @__PURE__ */ shared("ownChildren", fresh);
	if (pids === fresh) whenProcessOutlivesProgram(() => pids.forEach(killAndReap));
	return pids;
}

// ffi/posix/processes/relayed.ts
const FROM_TERMINAL = "HUP INT QUIT TSTP CONT WINCH INFO";
const RELAYED = "HUP INT QUIT TSTP CONT WINCH INFO TERM USR1 USR2 ALRM ABRT URG IO PWR STKFLT";
const FAULTS = "SEGV BUS ILL FPE TRAP SYS";
const OF_WRITES = "PIPE XFSZ";
const OF_CPU_TIME = "XCPU PROF VTALRM";
function named(names) {
	const wanted = names.split(" ").filter((name) => `SIG${name}` !== keptSignal?.name);
	return setOf(wanted.map((name) => signals[`SIG${name}`]));
}
function realtime() {
	return signals.SIGRTMIN === void 0 ? 0n : REALTIME & ~(bit(signals.SIGRTMIN) - 1n);
}
function childSignals() {
	const background = foregroundGroup() === void 0 ? named("TTIN TTOU") : 0n;
	const unclaimed = members(named(OF_CPU_TIME)).filter((signum) => typeof catching$2.dispositionOf(signum) !== "object");
	return named(`${RELAYED} ${FAULTS} ${OF_WRITES} CHLD`) | setOf(unclaimed) | background | realtime();
}
function ignoredSignals() {
	return members(named(`${RELAYED} ${FAULTS} ${OF_CPU_TIME} TTIN TTOU`) | realtime()).filter((signum) => catching$2.dispositionOf(signum) === 1);
}
function isSent({ signum, cause, pid }) {
	const mayBeTimers = !isLinux && has(named(`ALRM ${OF_CPU_TIME}`), signum);
	return /^SI_(USER|QUEUE|TKILL)$/.test(cause) && !(mayBeTimers && pid === void 0);
}
function isOwn(info) {
	if (!has(named(`${FAULTS} ${OF_WRITES} ${OF_CPU_TIME}`), info.signum)) return false;
	return !isSent(info) || info.pid === calls.getpid();
}

// ffi/posix/processes/helper.ts
const ANSWER_TIMEOUT_MS = 20;
function commandLineRange() {
	const stat = isLinux ? readOwn("stat") : "";
	const [start = 0n, end = 0n] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(46, 48).map(BigInt);
	return [start, end - start];
}
function startHelper(fork) {
	const range = commandLineRange();
	const [socket, farEnd] = createSocketPair();
	const pid = fork(farEnd, ...range);
	const close = () => {
		libc.close(socket);
		libc.close(farEnd);
	};
	if (pid < 0) {
		close();
		throw osError$1(-pid, "fork");
	}
	helpers.add(pid);
	let hasEnded = false;
	function isAlive() {
		hasEnded ||= waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED) !== "none";
		return !hasEnded;
	}
	return {
		pid,
		socket,
		isAlive,
		receive(answer) {
			while (!hasEnded) {
				libc.poll(new Int32Array([socket, C$1.POLLIN]), 1n, ANSWER_TIMEOUT_MS);
				if (libc.read(socket, answer, BigInt(answer.byteLength)) > 0) return true;
				if (typeof waitFor$1(BOTH.P_PID, pid, waitFlag("WSTOPPED")) === "object") libc.kill(pid, SIG$1.SIGCONT);
				isAlive();
			}
			return false;
		},
		dismiss() {
			if (!hasEnded) killAndReap(pid);
			hasEnded = true;
			helpers.delete(pid);
			close();
		},
		abandon() {
			close();
			if (!hasEnded) reap$1(pid);
			hasEnded = true;
			helpers.delete(pid);
		}
	};
}

// ffi/posix/processes/table.ts
const PID_BITS = 22;
const IDENTITY_TAG = 1n << 62n;
const RLIM_INFINITY = 18446744073709551615n;
const STATES = [
	"running",
	"stopped",
	"ended"
];
function pidOf(identity) {
	return Number(BigInt.asUintN(PID_BITS, identity));
}
function inventIdentity(pid) {
	const start = BigInt(2 ** 39 + Math.floor(Math.random() * 2 ** 39));
	return IDENTITY_TAG | start << BigInt(PID_BITS) | BigInt.asUintN(PID_BITS, BigInt(pid));
}
function isOneOf(error, ...codes) {
	return codes.some((code) => errnoOf(code) === error);
}
let capacity = 1024;
function list$1() {
	for (;;) {
		const pids = new Int32Array(capacity);
		const count = trampoline().call.list_processes(pids, pids.length);
		if (count < 0) throw osError$1(-count, "open", "/proc");
		if (count <= capacity) return isLinux ? pids.subarray(0, count) : pids.subarray(0, count).sort();
		capacity = 2 * count;
	}
}
const record = /* @__PURE__ */ new BigUint64Array(5);
function read$1(pid) {
	const error = trampoline().call.read_process(pid, record);
	if (isOneOf(error, "ENOENT", "ESRCH", "EACCES", "EPERM")) return void 0;
	if (error !== 0) throw osError$1(error, "open", `/proc/${pid}/stat`);
	const [identity = 0n, mark = 0n] = record;
	const [parent = 0, group = 0, session = 0, state = 0, isHelper] = new Int32Array(record.buffer, 16);
	return {
		pid,
		identity,
		mark,
		parent,
		group,
		session,
		state: STATES[state] ?? "running",
		isHelper: !!isHelper || helpers.has(pid)
	};
}
function send({ pid, identity }, signum) {
	const error = trampoline().call.signal_process(identity, signum);
	return error === 0 || isOneOf(error, "ENOENT", "ESRCH") ? void 0 : osError$1(error, "kill", pid);
}
function mark({ pid }, identity) {
	const limits = /* @__PURE__ */ new BigUint64Array(2);
	if (!isLinux || calls.prlimit(pid, LINUX.RLIMIT_RSS, null, limits) !== 0) return false;
	const [soft = 0n, hard = 0n] = limits;
	if (soft !== RLIM_INFINITY && soft / IDENTITY_TAG !== 1n) return false;
	return calls.prlimit(pid, LINUX.RLIMIT_RSS, new BigUint64Array([identity, hard]), null) === 0;
}
const table$1 = {
	signals: SIG$1,
	list: list$1,
	read: read$1,
	send,
	mark
};
function hasTable() {
	return !isLinux || targetOfLink("/proc/self") === String(calls.getpid());
}
function requireTable() {
	if (!hasTable()) throw new UnsupportedError("Finding descendants needs /proc. Mount it for this PID namespace.");
}

// ffi/posix/processes/trees.ts
const LIST_BYTES = 8 << 20;
const MAP_FAILED = 18446744073709551615n;
const state$10 = /* @__PURE__ */ shared("ties", {
	keeper: void 0,
	list: void 0
});
function createList() {
	const flags = BOTH.MAP_SHARED | (isLinux ? LINUX : DARWIN).MAP_ANON;
	const address = calls.mmap(0n, BigInt(LIST_BYTES), BOTH.PROT_READ | BOTH.PROT_WRITE, flags, -1, 0n);
	if (address === MAP_FAILED) throw lastError("mmap");
	whenProcessOutlivesProgram(() => {
		state$10.keeper?.abandon();
		state$10.keeper = void 0;
	});
	return new BigUint64Array(linker().ffi.view(address, LIST_BYTES));
}
function tiedRoots() {
	return state$10.list?.subarray(1, 1 + Number(state$10.list[0])) ?? /* @__PURE__ */ new BigUint64Array(0);
}
function dismissKeeper() {
	state$10.keeper?.dismiss();
	state$10.keeper = void 0;
}
function startKeeper(list) {
	if (state$10.keeper?.isAlive()) return;
	dismissKeeper();
	state$10.keeper = startHelper((socket, ...commandLine) => trampoline().call.fork_keeper(socket, list, ...commandLine));
	if (state$10.keeper.receive(/* @__PURE__ */ new Uint8Array(1))) return;
	dismissKeeper();
	throw osError$1(errnoOf("ENOMEM"), "mmap");
}
function addTie(identity) {
	state$10.list ??= createList();
	const { list } = state$10;
	const count = tiedRoots().length + 1;
	if (count === list.length) throw new RangeError(`At most ${count - 1} trees can be tied at a time.`);
	startKeeper(list);
	list[count] = identity;
	Atomics.store(list, 0, BigInt(count));
	return () => {
		const roots = tiedRoots();
		Atomics.store(roots, roots.lastIndexOf(identity), roots.at(-1));
		Atomics.store(list, 0, BigInt(roots.length - 1));
		if (roots.length === 1) dismissKeeper();
	};
}
function findRoot(pid) {
	requireTable();
	refuseInit(pid, () => osError$1(errnoOf("EPERM"), "kill", pid));
	const entry = table$1.read(pid);
	if (!entry && libc.kill(pid, 0) !== 0 && errno() === errnoOf("EPERM")) throw lastError("kill", pid);
	return {
		pid,
		identity: (entry?.parent === calls.getpid() ? void 0 : tiedRoots().find((root) => pidOf(root) === pid)) ?? entry?.identity ?? inventIdentity(pid)
	};
}
function markRoot({ pid, identity }) {
	const entry = table$1.read(pid);
	return entry?.identity === identity && table$1.mark(entry, identity);
}
function tieChild(pid) {
	const root = findRoot(pid);
	const untie = addTie(root.identity);
	const tree = createTree(table$1, root);
	const stopSurveying = markRoot(root) ? void 0 : tree.keepSurveying();
	return {
		...tree,
		close() {
			stopSurveying?.();
			untie();
		}
	};
}
function open$4(pid) {
	const root = findRoot(pid);
	const outer = table$1.read(pid)?.mark ?? 0n;
	const isPartOfTied = outer !== root.identity && tiedRoots().includes(outer);
	return {
		...createTree(table$1, root),
		...isPartOfTied && { close: addTie(root.identity) }
	};
}
function tie$1(pid) {
	const root = findRoot(pid);
	const error = table$1.read(pid) && libc.kill(pid, 0) !== 0 ? errno() : 0;
	if (error === errnoOf("EPERM")) throw osError$1(error, "kill", pid);
	markRoot(root);
	createTree(table$1, root).survey();
	const untie = addTie(root.identity);
	return isLinux ? untie : untieWhenEmpty(pid, (id) => libc.kill(id, 0) === 0, untie);
}
const trees$2 = {
	open: open$4,
	tie: tie$1
};

// ffi/posix/processes/witness.ts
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
	const helper = startHelper((socket, ...commandLine) => trampoline().call.fork_witness(socket, child, ...commandLine));
	ownChildren().add(helper.pid);
	const lastSeen = /* @__PURE__ */ new Map();
	function ask(signum) {
		const answer = /* @__PURE__ */ new BigUint64Array(2);
		return libc.write(helper.socket, new Uint8Array([signum]), 1n) === 1 && helper.receive(answer) ? {
			pending: answer[0],
			sender: Number(answer[1])
		} : void 0;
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
		helper.dismiss();
		ownChildren().delete(helper.pid);
	}
	return {
		saw,
		unasked: () => ask(0)?.pending ?? 0n,
		dismiss
	};
}

// ffi/posix/processes/child.ts
function startProcesses(command, { hasTree, hasRewrites }, ignored) {
	const channel = prepareChannel();
	let launched;
	let tree;
	let witness;
	try {
		launched = launch$1(command, ignored, channel);
		const { pid } = launched;
		const isApart = hasRewrites && foregroundGroup() === void 0 && calls.setpgid(pid, pid) === 0;
		tree = hasTree ? tieChild(pid) : void 0;
		witness = startWitness(hasTree ? 0 : pid);
		launched.proceed();
		return {
			...launched,
			witness,
			tree,
			isApart,
			closeChannel: channel?.start()
		};
	} catch (error) {
		witness?.dismiss();
		tree?.close();
		if (launched) killAndReap(launched.pid);
		launched?.finish();
		channel?.cancel();
		throw error;
	}
}
function start$1(command, options) {
	const ignored = ignoredSignals();
	const fromTerminal = named(FROM_TERMINAL);
	const jobControl = named("CHLD TSTP CONT");
	const restoreTerminalMode = saveTerminalMode();
	const { pid, finish, witness, tree, isApart, closeChannel } = startProcesses(command, options, ignored);
	ownChildren().add(pid);
	const outbox = createOutbox(pid);
	let isOver = false;
	let isClosed = false;
	let hasDiedBySignal = false;
	let stoppedBy;
	let wasAskedToStop = false;
	let stoppedWithTerminal = false;
	let settle;
	function onEnd(outcome) {
		isOver = true;
		hasDiedBySignal = "signal" in outcome && outcome.signal !== null;
		outbox.close();
		ownChildren().delete(pid);
		passTerminal(pid, libc.getpgrp());
		const result = finish() ?? outcome;
		if (tree && has(witness.unasked(), SIG$1.SIGTERM)) startTimer(() => settle(result), LATE_SIGNAL_MS);
		else settle(result);
	}
	async function close() {
		isClosed = true;
		const expectsSignal = (witness.unasked() & ~named("TTIN TTOU")) !== 0n;
		witness.dismiss();
		tree?.close();
		if (hasDiedBySignal) restoreTerminalMode();
		await closeChannel?.();
		if (expectsSignal) await delay(LATE_SIGNAL_MS);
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
			code: status & 255,
			signal: null
		});
		else if (cause === "CLD_STOPPED") stoppedBy = status;
		else if (cause === "CLD_KILLED" || cause === "CLD_DUMPED") onEnd({
			code: null,
			signal: nameOf$1(status)
		});
	}
	function withTree(use) {
		try {
			if (tree) use(tree);
			return tree !== void 0;
		} catch {
			return false;
		}
	}
	function pass(info, { signum: sent, isForTree }) {
		const { signum } = info;
		const isTerminals = has(fromTerminal, signum);
		if (!isTerminals && !isSent(info)) return "dropped";
		const groupHasIt = (isLinux || isTerminals) && witness.saw(info);
		if (sent === 0) return "dropped";
		const [ourGroup, itsGroup] = [libc.getpgrp(), calls.getpgid(pid)];
		if (sent === SIG$1.SIGTSTP) wasAskedToStop = true;
		if (sent === SIG$1.SIGCONT) {
			if (stoppedWithTerminal) passTerminal(ourGroup, itsGroup);
			wasAskedToStop = stoppedWithTerminal = false;
		}
		const spared = groupHasIt && sent === signum ? ourGroup : void 0;
		const countsAs = signum === SIG$1.SIGTERM || sent === SIG$1.SIGTERM ? SIG$1.SIGTERM : void 0;
		const isDone = isForTree && withTree(({ relay }) => relay(sent, spared, countsAs)) || isOver;
		if (!isDone && groupHasIt && isApart && itsGroup === pid) libc.kill(-pid, sent);
		else if (!isDone && itsGroup !== spared) outbox.send(sent, info.value);
		return ignored.includes(signum) && sent === signum ? "dropped" : "passed";
	}
	function relay(info, delivery) {
		if (isOwn(info)) return "own";
		if (isClosed) return "dropped";
		const isChange = info.signum === SIG$1.SIGCHLD;
		if (isChange && !isOver) checkChild();
		const relayed = isChange ? "dropped" : pass(info, delivery);
		if (!isOver && has(jobControl, info.signum)) followStop();
		return relayed;
	}
	function kill() {
		withTree(({ signal }) => signal(SIG$1.SIGKILL));
		if (!isOver) outbox.send(SIG$1.SIGKILL, void 0);
	}
	return {
		pid,
		ended: new Promise((resolve, reject) => {
			settle = (outcome) => outcome instanceof Error ? reject(outcome) : resolve(outcome);
		}),
		tree,
		relay,
		kill,
		close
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
	return numbersIn("/proc/self/fd")?.flatMap((fd) => {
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
	return /* @__PURE__ */ new Set([first, ...(numbersIn("/proc") ?? []).filter((pid) => peek(BOTH.P_PID, pid) !== void 0)]);
}
function reap(zombies) {
	const ofRuntime = awaitedChildren();
	if (!ofRuntime) return;
	const awaited = /* @__PURE__ */ new Set([
		...ofRuntime,
		...ownChildren(),
		...helpers
	]);
	for (const pid of zombies) if (!awaited.has(pid)) waitFor$1(BOTH.P_PID, pid, BOTH.WEXITED | LINUX.__WNOTHREAD);
}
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
function openProcess(pid) {
	if (isLinux) return libc.pidfd_open(SYS.pidfd_open, pid, 0);
	try {
		return openKqueue(pid);
	} catch {
		return -1;
	}
}
function poll(pid, onGone) {
	const isUnused = () => libc.kill(pid, 0) !== 0 && errno() === errnoOf("ESRCH");
	const hasEnded = watchIdentity(hasTable() ? table$1 : void 0, pid);
	return pollForExit(() => isUnused() || hasEnded(), onGone);
}
function watchProcess$1(pid, onGone) {
	const [socket, farEnd] = createSocketPair();
	const fd = openProcess(pid);
	const hasEnded = fd >= 0 && libc.poll(new Int32Array([fd, C$1.POLLIN]), 1n, 0) > 0;
	if (fd < 0 || hasEnded || trampoline().call.watch_exit(fd, farEnd) !== 0) {
		for (const open of [
			socket,
			farEnd,
			fd
		]) if (open >= 0) libc.close(open);
		return hasEnded ? {
			check: onGone,
			close() {}
		} : poll(pid, onGone);
	}
	return {
		check: () => void (libc.read(socket, /* @__PURE__ */ new Uint8Array(1), 1n) > 0 && onGone()),
		close: () => void libc.close(socket)
	};
}

// ffi/posix/processes/index.ts
const processes$2 = {
	childSignals,
	start: start$1,
	prepareExit: () => void calls.setrlimit(BOTH.RLIMIT_CORE, /* @__PURE__ */ new BigUint64Array(2)),
	watchSignals: () => bit(SIG$1.SIGCHLD),
	reapOrphans: reapOrphans$1,
	watchParent: watchParent$1,
	watchProcess: watchProcess$1
};

// ffi/posix/libc/node-fs.ts
const PLACEHOLDER = "/dev/null";
function hasOwnTable() {
	return isDeno && isAtLeast(Deno.version.deno, "2.8.0");
}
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
const pipes = /* @__PURE__ */ shared("emulated signalfds", /* @__PURE__ */ new Map());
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
	if (!(flags & linuxOnly.SFD_CLOEXEC)) check(libc.fcntl(readFd, C$1.F_SETFD, 0), "fcntl", readFd);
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
function open$3(path, flags, mode, mustNotSleep) {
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
	open: open$3,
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
function requireRuntime() {
	requirePlatform();
	if (isBun) requireVersion("Bun", process.versions.bun, "1.3.11");
	else if (isDeno) requireVersion("Deno", Deno.version.deno, "2.1.0");
	else if (!hasBuiltins()) throw new UnsupportedError("This build of sigwire needs Node 20.16 or later. Upgrade Node, or install it from npm.");
}
function findObstacle() {
	if (!isSupported) return `There is native code for Linux, macOS and Windows on x64 and arm64, and this is ${os} ${arch}.`;
	if (!isGranted({ name: "ffi" })) return "Deno only allows native code with --allow-ffi (and no list of paths).";
	if (!isDeno && process.versions.electron) return "Native code has to share memory, which Electron does not allow. Use a child process that plain Node runs.";
}

// ffi/windows/errors.ts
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
function requireSuccess(error, syscall, subject) {
	if (error !== 0) throw windowsError(error, syscall, subject);
}
function windowsError(error, syscall, subject) {
	const code = Object.keys(ERRORS).find((name) => ERRORS[name]?.includes(error, 2));
	return code ? osError(code, syscall, subject) : osError("EIO", syscall, subject, `Windows error ${error}`);
}

// ffi/windows/facts.ts
const SIG = windowsSignals;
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
	GetProcessId: {
		args: ["u64"],
		returns: "u32"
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
	GetStdHandle: {
		args: ["i32"],
		returns: "u64"
	},
	GetSystemTimePreciseAsFileTime: {
		args: ["buffer"],
		returns: "void"
	},
	GetSystemDirectoryW: {
		args: ["buffer", "u32"],
		returns: "u32"
	},
	GetTempPathW: {
		args: ["u32", "buffer"],
		returns: "u32"
	},
	IsProcessInJob: {
		args: [
			"u64",
			"u64",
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
	Process32FirstW: {
		args: ["u64", "buffer"],
		returns: "i32"
	},
	Process32NextW: {
		args: ["u64", "buffer"],
		returns: "i32"
	},
	QueryInformationJobObject: {
		args: [
			"u64",
			"i32",
			"buffer",
			"u32",
			"buffer"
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
	SetConsoleMode: {
		args: ["u64", "u32"],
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
	TerminateJobObject: {
		args: ["u64", "u32"],
		returns: "i32"
	},
	TerminateProcess: {
		args: ["u64", "u32"],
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
let opened;
let getProcAddress;
function open$2() {
	if (isBun && arch === "arm64" && !isAtLeast(process.versions.bun, "1.4.0")) throw new UnsupportedError(`On Windows arm64, sigwire needs Bun 1.4.0 or later, because Bun ${process.versions.bun} has no FFI there. Run \`bun upgrade\`, or use process.on.`);
	return openFfi();
}
function ffi() {
	opened ??= open$2();
	return opened;
}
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
function readVariable(name) {
	return readWide((buffer, size) => kernel32.GetEnvironmentVariableW(wide(name), buffer, size));
}
function randomName() {
	return Math.random().toString(36).slice(2);
}
function commandLine() {
	const address = kernel32.GetCommandLineW();
	const units = new Uint16Array(ffi().view(address, kernel32.lstrlenW(address) * 2));
	return String.fromCharCode(...units).match(/(?:\\"|"(?:\\"|[^"])*"|\S)+/g) ?? [];
}
function denoMode() {
	return readDenoMode(commandLine);
}
function processOutlivesProgram() {
	return denoMode().outlivesProgram;
}

// ffi/trampoline/builds/windows-arm64.ts
var windows_arm64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSqBADA7nIyAAAAAAAAAADwACIgCwIOAAAwAAAAGAAAAAAAAJAZAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAAUAEAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAANRBAAC7BQAAkEcAADwAAAAAAAAAAAAAAABAAQCYAgAAAAAAAAAAAAAAAAAAAAAAALhBAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALhJAADoAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAABgLgAAABAAAAAwAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAAnBEAAABAAAAAEgAAADQAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAANXQAAAAYAAAAAIAAABGAAAAAAAAAAAAAAAAAABAAADALnBkYXRhAACYAgAAAEABAAAEAAAASAAAAAAAAAAAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPNTvqn+CwD5/0MA0egDB6rnJ0OpCgBA+fMDAKrgAwGq4QMCquIDA6rjAwSq5AMFquUDBqrmAwiq6QMA+UABP9YIAADw9AMAqggRRfkAAT/W6AMAKuADFKroAwgqaAYA+f9DAJH+C0D581PCqMADX9bzU76p9XsBqSgAALAUCUD51AEAtBUAAPAzAACwc4IAkbVeRfmIEkC5IQGAUuIDE6oDEoBSaBIAuYAGQPmgAj/WlAJA+RT//7X1e0Gp81PCqMADX9bzU7up9VsBqfdjAqn5awOp+3sEqf+DAtEIAADw8wMFqvkDBCoIHUX59QMDqvYDAqr3AwGq+AMAqgABP9YIAADw4QMfKgIDgFIIKUX5AAE/1qADALQ/AwBxCICBUgmAg1IoAYga9AMAquEDH6oIEAC5CAAA8OADH6oI6UT5AAE/1oAGAPlAAgC0GQgAlIgSQLkiAACwQoAAkSEBgFIDEoBSCAETMkgQALkIAADwgAZA+QhdRfkAAT/WgAEANPkDHyoOAAAUGQGAUmoAABQIAADwCBFF+QABP9b5AwAqBAgAlNkAADXq//8XCAAA8AgRRfkAAT/W+QMAKigAALAJCUD5iQIA+RQJAPkBCACU+QoANQDkAG8IDYBS+cMAkZoGQPkhQwGRIAGAEv9LAPnggwGt6DMAuQgggFLggwKt4IMDrehvALmOAACUGwAA8HsTRflgAwA2IWMBkUABgBKIAACU4AIANvnDAJFgAYASIYMBkYMAAJRAAgA2CQAA8OIDH6rjAx+qKe1E+ehjAJHgAxiq4QMXqiQAgFKFgIBS5gMWqucDFar5IwCpNgCAUiABP9ZgAAA0+QMfKgQAABRgAz/W+QMAKvYDHyoVAADw4ENA+bXmRPlAAAC0oAI/1uBHQPlAAAC0oAI/1uBLQPlAAAC0oAI/1pYDADQIAADw4Q9A+eADGqoI4UT5AAE/1kABADQIAADw4BNA+QhJRfkAAT/WHwQAMYAAAFToD0D5aAYA+QsAABRgAz/W6A9A+QkAAPD5AwAqKW1F+SEAgFLgAwiqIAE/1uAPQPmgAj/W4BNA+aACP9Z5AQA04AMUqg0AAJTgAxkq/4MCkft7RKn5a0Op92NCqfVbQanzU8WowANf1nQCAPmIBkD5aAoA+fX//xfzDx/4/gcA+fMDAKqQBwCUKAAAsAhBAJHpAwiqCAFA+R8BE+uh//9UaAJA+SgBAPloBkD5CAIAtGgSQLkiAACwQoAAkSEBgFIDEoBSSBAAuQgAAPBgBkD5CF1F+QABP9agAAA0CAAA8GAGQPkI5UT5AAE/1n4HAJQIAADwCB1F+QABP9YIAADw4QMfKuIDE6oILUX5AAE/1v4HQPnzB0H4wANf1v4PH/gIAADwAARA+SEAgFIIaUX5AAE/1mAAADTgAx8qBAAAFAgAAPAIEUX5AAE/1v4HQfjAA1/W81O+qfV7AakIAADw8wMBqvUDACoIBUX5AAE/1ggAAPD0AwCq4AMVKgglRfkAAT/WCAQAkR8JAPFiAABUMwCAUhIAABQIAADw4QMAquADFKoI9UT54gMUquMDE6rkAx8qJQCAUkYAgFIzAIBSAAE/1sAAADUIAADwCBFF+QABP9YfGABx8xefGuADEyr1e0Gp81PCqMADX9b+Dx/4CAAA8CABgBIIJUX5AAE/1ggAAPDhMwCRCP1E+QABP9boD0C5HwAAcQARn1r+B0H4wANf1igAALAIAQCRPwAAcQD9n4joB58aKQAAsCnBApG/OwPVKP2fCL87A9XAA1/W81O+qf4LAPkzAACwcwIAkWj+34gfBQAx4AIAVCgAALAIwQKRFAAA8Aj93wiUJkX5SAEANyABgBKAAj/WCAAA8OFzAJEI/UT5AAE/1kABADToH0C5CAEIN3P+34ggAYASgAI/1ggAAPDhAxMqCFFF+QABP9b+C0D581PCqMADX9b+Dx/4H1QAcUgBAFQoAIBSyQCAUgghwBoJBKByHwEJaoAAAFRAJ4BSAAC4cgIAABQAAAIRAwAAlP4HQfjAA1/W8w8f+P4HAPnzAwAqlAgAlMz//5cIAADwCAVF+QABP9YIAADw4QMTKghtRfkAAT/W/gdA+fMHQfjAA1/W8w8f+P4HAPncBgCUDQAAlGAAADbzAx8qBQAAFAgAAPAIEUX5AAE/1vMDACrbBgCU4AMTKv4HQPnzB0H4wANf1vMPH/j+BwD5MwAAsGhyQPloAAC0IACAUg4AABQIAADwAgAAkELAJ5EI8UT54AMfquEDH6rjAx+q5AMfKuUDH6oAAT/WHwAA8WByAPngB58a/gdA+fMHQfjAA1/W81O+qfV7Aan0AwKq9QMBqvMDACqyBgCUvwIA8SkAALApAQOR6AefGijJMzjVAAC04AMTKuEDFariAxSqBAIAlAoAABRIAACwCBEBkX8CAHEJ/d+IahKfWj8BCmthAABUH/2fiL87A9XIBgCUpAYAlPV7QanzU8KowANf1vNTvqn+CwD58wMBKvQDACqUBgCUnwIAceEDEyqAEp9aCQIAlLoGAJSWBgCU/gtA+fNTwqjAA1/W8w8f+P4HAPmIBgCUYwIAlPMDACqNBgCU4AMTKv4HQPnzB0H4wANf1vNTvqn+CwD59AMAKigAALAIAQORkx5AkghpczgfBQBxwQIAVIEiCFPgAxMqdwIAlEACADQfDABx4QEAVIgeABIfVQBxSAEAVCkAgFIoIcgayQCAUgkEoHIfAQlqgAAAVEAngFIAALhyAgAAFGACAhF3//+XjgYAlP4LQPnzU8KowANf1vMPH/j+BwD58wMAKlwGAJTgAxMqrgIAlEAAADYGAACUAQgAlF4GAJT+B0D58wdB+MADX9bzDx/4/gcA+f0CAJQgAQA2MwAAsHPCA5HgAxOqBwMAlOIDACpgAYAS4QMTqpsHAJT+B0D58wdB+MADX9bzDx/4/gcA+fMDACpABgCU4AMTKqwCAJRv//+X8wMAKmYGAJRCBgCUYAIAEv4HQPnzB0H4wANf1vNTvqn+CwD5/wMB0TQAALCTbkD50wEAtQgAAPAAAADwAIABkQgVRfkAAT/WCAAA8AEAAPAhQAKRCBlF+QABP9bzAwCqgG4A+eACALQIAADwQAGAEgglRfkAAT/W4cMAkeIjAJEDBYBSBAOAUmACP9ZgAAA04AMfKgsAABToK0C5HxEAcWAAAFQfBQBxQf//VBEGAJSLAgCUOgYAlBYGAJQgAIBS/wMBkf4LQPnzU8KowANf1vMPH/j+BwD5QQIANVMngFITALhylgIAlAgEAFEfCQBxowAAVMAAADQfVABxQAAAVBMAAhHgAxMqDf//l0gAALAIEQGRCP3fiEgAADTY/v+XIACAUv4HQPnzB0H4wANf1vNTvan1WwGp93sCqe0FAJTXAIBSEwAAkHOiIZEUAADwlOIFkTYAgFIXBKByAHeBUuEDE6oHAwCU9QMAqqEAADZgAYAS4QMUqqIDgFIxBwCUoP5g078GAHHAAABUFQIANb8CAPEAoJ9a9QUAlPD//xcfVABxyAAAVMgiwBofARdqSCeAUggAuHJBAABUCAACEeADCCre/v+X5f//F9z+/5fj//8X81O9qfVbAan+EwD5/0MA0fQDAqoIAADw4gMAKp8CAPkAAIJS9QMBKggxRfkAAqBy4QMfKgABP9ZgBAC0FgAA8OHjAJHiAwCR1iJF+eMDAJHkAwCR8wMAqsACP9YgAgA0CAAA8AgFRfkAAT/W4SMAkeIDAJHjAwCR5AMAkcACP9YAAQA0VQMANOgfQPnpB0D5HwEJ68kCAFT1Ax8qBQAAFAgAAPAIEUX5AAE/1vUDACoIAADw4AMTqgjlRPkAAT/WDQAAFBMAAPBzEkX5YAI/1h9cAXFhAABU9QMfKgYAABRgAj/W9QMAKgMAABT1Ax8qkwIA+eADFSr/QwCR/hNA+fVbQanzU8OowANf1v4PH/gJAADw6AMCquMDAaopQUX54QMAqgIAAJBCwC+R4AMIqgQAgBIFAYBSIAE/1mAAADTgAx8qBAAAFAgAAPAIEUX5AAE/1v4HQfjAA1/W/g8f+KAAALQIAADwCFVF+QABP9YCAAAULgYAlP4HQfjAA1/W8w8f+P4HAPnzAwCq4QAAtAgAAPDgAwGqAQCAkgh9RfkAAT/WoAAANAgAAPDgAxOqCOVE+QABP9b+B0D58wdB+MADX9bzU76p/gsA+QgAAPD0AwGq4QMfKgiBRfnzAwCqAAE/1h8AAHHoF58aHwgEcYgCALlhAABU4AMfKgUAABTgAAA0CAAA8AgRRfkAAT/W/gtA+fNTwqjAA1/WCAAA8IESAJHgAxOqCA1F+QABP9ZA/v819P//FykAALApQQ+RAQgBqSgBQPkIJACpSAAAtAAFAPkoAACwAOkB+cADX9YJBED56QAAtAgAQPkoAQD5aAAAtAkEQPkJBQD5HwQA+cADX9YoAACwCelB+WkBALQrBUD5CwEAtCoBQPlqAQD5agAAtCsFQPlLBQD5PwUA+QnpQfnp/v+1wANf1igAALAI6UH5iAEAtAkEAFEqAIBSSSHJmgoNQPlfAQnqgAAAVAoJQPlA/Z+IvzsD1QgBQPko//+1wANf1vMPH/j+BwD5KAAAsBPZQ7l/BgBxYQAAVB/ZA7ktBQCUfwYAceAXnxr+B0D58wdB+MADX9bzDx/4/gcA+fMDACr5BACUswD4NyoFAJRoBgARCAAIiwIAABQIAPCSKQAAsCjxAfkbBQCU9wQAlP4HQPnzB0H4wANf1v4PH/ju//+X6QQAlCgAALApAIBSCdkDue0EAJT+B0H4wANf1vMPH/j+BwD54AQAlCkAALAo2UO5HwUAcWEAAFRIAIBSKNkDuR8JAHHzF58a3wQAlOADEyr+B0D58wdB+MADX9b+Dx/40QQAlCgAALAf2QO5+QQAlNUEAJT+B0H4wANf1vNTvqn+CwD5yAQAlDMAALA0AACwaNpDuR8JAHFgAQBUqAEANIDyQfkPAACUAAEANWjaQ7kfBQBx4f7/VH/aA7nlBACU9P//FwAAgBLWBACU8f//F70EAJT+C0D581PCqMADX9bzDx/4/gcA+fMDAKrhBACUCACwEmkCAMs/AQjrKLGImgn9f5MAASkK/gdA+fMHQfjAA1/WiFKAUikAALApwQ+RCCQom+kDH6oqaGm4CwEJiykRAJE/UQDxav2fiL87A9VB//9USgBAOYoBADTpAx+qC1EAkUwEAJE/9QnxLQUAkWppKTjIAABUimlpOOkDDapK//81AgAAFO0DH6oIAQ2LH1EAOcADX9bzDx/4/gcA+fMDACoOAACUSAAAsAgRAZEI/d+IHwETa8EAAFQoAIBSSQAAkCnlPZEo/Z8IvzsD1f4HQPnzB0H4wANf1vNTvqn1ewGpVQAAsLUSAZH0AwEqqP7fiPMDACpIBAA0fwYAMcADAFSo/t+IHwETa2ADAFSJUoBSKAAAkAjBD5FqIimbSiEAkUr934hfCQBxAQEAVKr+34hKfaoKSSGpmykhAJEp/d+IPwkAccEBAFSp/t+IPwUAMSEBAFSp/t+IilKAUil9qQooIaqbCCEAkQj934gfBQBxYQAAVOADHyonAAAUgAQAlCgAAPAIAT2RCcA0ywohAJF/BgAxIACAUkn9n8gKwQCRvzsD1Qn9n8gJYQCRvzsD1V/9n8gKQQCRvzsD1T/9n8gJ5QCRvzsD1V/9n8gK8QCRvzsD1T/9nwgJ4QCRvzsD1T/9nwjpA5MavzsD1Un9n4gIAQGRvzsD1R/9nwioEgCRvzsD1R/9n4i/OwPVs/6fiL87A9X1e0Gp81PCqMADX9bzDx/4/gcA+UgAAJAIEQGRiVKAUgj934gqAACQSsEPkQh9qAoIKambCQCwEgj934gfAQlrYQAAVAgA+JIGAAAUKQAA8CkBPZEIfUCTKf3fyCgBCIspAADwKUE9kSn938g/AQjrKrGImj8BAPETAYqaOwQAlAgAsBJpAgDLPwEI6yixiJoJ/X+TAAEpCv4HQPnzB0H4wANf1vNTvan1WwGp/hMA+fQDASrhAx8q8wMAKoL//5f1AwAqwAEANygAAPAI8T2RCf3fiEkBADQI/d+IHwETa8ECAFS0AgA2KAAA8AgBPpEI/d8IqAIANy8AABQ2AADw1iI9kYkCABLI0gCRE/2fiMjiAJG/OwPVCf2fCL87A9USBACU6AMAqqACABLI/p/IvzsD1SEAABR/CgBxYAAAVB8BE2uBAwBUSAAAkAgRAZGJUoBSCP3fiCoAAJBKwQ+RCH2oCggpqZsIEQCRCP3fiCgCADQ0AADwlEI9kZX+38j6AwCU1QAAtAgAFcsfJQPxaACAUuCziBoIAAAUKAAA8AghPZEI/d/ICAAIyx8lA/HKAABU4AMfKv4TQPn1W0Gp81PDqMADX9ZIAACQCCEBkRP9n4i/OwPV5AMAlOgDAKpAAIBSiP6fyNL//xfzDx/4/gcA+TMAAPBzYj2RaLIAkQD9n4i/OwPV2AMAlGiGAJFg/p/IKQCAUr87A9UJ/Z8ISAAAkAgRAZG/OwPVCP3fiKgAADR2//+XHwAAceAXnxoCAAAU4AMfKv4HQPnzB0H4wANf1vMPH/j+BwD5MwAA8HOCPZFoogCRAP2fiL87A9W+AwCUYP6fyL87A9X+B0D58wdB+MADX9bzDx/4/gcA+TMAAPBzoj2RaP7fyIgAALWyAwCUYP6fyL87A9X+B0D58wdB+MADX9ZIAACQCDEBkQj934joAAA0KAAA8AihPZEI/d/IHwEA8eAHnxrAA1/W4AMfKsADX9YoAADwCBE+kQD934hAAAA0wANf1kgAAJAIMQGRCP3fiCgBADQoAADwCKE9kQj938ioAAC0SAAAkAgRAZEI/d+IaAAANOADHyrAA1/WKAAA8AhhPZEI/d/IHwEA8agBgFIAAZ8awANf1v4PH/iFAwCUKAAA8AjBPZEJ/V/IyQAAtQD9Ccip//81vzsD1SAAgFIDAAAU4AMfKl8/A9X+B0H4wANf1vNTvqn1ewGp8wMAqh3//5dVAACQtRIBkTQAAJCUwg+RoAAANAkAANApYQORAX2AUiIAABSo/t+ICgCwEgl9qAqIUoBSKVGomyn934g/AQprKgAA8EoBPZFhAABUCQD4kgQAABQpfUCTS/3fyGkBCYtLQQCRa/3fyEr938is/t+IjH2sCn8BCeuIUaibbLGJmn8BAPEpAYwaIQEKSwkAANApYQSRCP3fiB8BAWsIAADQCKECkQnBiZooAUA54AMTqsgAADQpBQCR4AMTqggUADgoFUA4yP//NRsAAJTqAx+qCASAUgkAANAp0QCRKwEKiwgUADhKBQCRaAVAOV8RAPFh//9UqP7fiAl9qAqIUoBSKFGomwhRQDnoAAA0ilKAUilRqpspVQCRCBQAOCgVQDjI//81AAATS/V7QanzU8KowANf1vMPH/j+BwD58wMBKj8oAHHLAABUqJmZUoiZuXJofqibAf1j0/f//5fozIxSyMyscmh+KJsJ/X/TCP1i0wgBCQtJAYBSCM0JGwjBABEIFAA4/gdA+fMHQfjAA1/W81O9qfVbAan+EwD5KAAA8AiBPZEJ/d/IaQEAtAj938gTwSCLBgMAlGgCAMsfBQDxiwcAVAkAsBIfAQnrCDGJmoMAABRIAACQCDEBkfMDAaoI/d+IVAAAkJQSAZFoAQA0KAAA8AihPZEJ/d/I6QAAtIn+34ipAAA1KQAA8ClhPZEp/d/I6QwAtCgAAPAI5T2Rlf7fiAj93whIAwA3iP7fiIlSgFIqAACQSsEPkQh9qAoIKambCCEAkQj934gfCQBxAQIAVCgAAPAIAT2RFv3fyNsCAJTJAgDLCACwEimhD5E/AQjrKLGImgn9f5MWASkK1QAANeEDH6rgf2CyVgAAFBYAsBKV//80dv7/lyACADQWAgA0HwAWawiwlhpMAAAUKAAA8AgRPpEqAIBSCREAkeEDH6op/d+ICP3fiB8BAHFKFYqaKAGIGkCBCKpCAAAUYAI/1jYEADSI/t+IiVKAUioAAJBKwQ+RCH2oCggpqZsJALASCP3fiB8BCWthAABUCAD4kgYAABQpAADwKQE9kQh9QJMp/d/IKAEIiykAAPApQT2RKf3fyD8BCOsqsYiaPwEA8RMBipqhAgCUaQIAywgAsBIp0QeRPwEI6ygxiJo/AQDxzAMAVCgAAPAIYT2RCf3fyEkBALQT/d/IlAIAlGkCAMsIALASKUEfkT8BCOsoMYiaPwEA8SwCAFSI/t+IvwIIa6EBAFQUAACUDgAAFBP938iGAgCUaAIAywjpA5EfBQDxCvD/VCAAgNLhAx+qoAHA8gQAABToAx+qAH1g0+EDH6rhAwEq/hNA+fVbQanzU8OowANf1koAAJBKIQGRSQAAkCkRAZFL/d+IKAAAkAjBD5HLAAA1Kv3fiItSgFJKfaoKSiGrm0oxAJFK/d+IKf3fiItSgFIhAIBSKX2pCl8BAHEoIaubKQCAUikViZoIQQCRCP3fiAgBihoggQiqwANf1vMPH/j+BwD5MwAA8GhCfjlIAgA3CAAA0AhxRfkAAT/WKAAA8B8EADEAlQ+5oAEAVAgAANAAAACQAEAmkQhNRfkhAIBSAAE/1h8AAHHoB58aaEI+OYAAADTgAx8qBQAAFH9CPjkIAADQCBFF+QABP9b+B0D58wdB+MADX9bzU76p9XsBqR8YAHHIAQBU6AyAUvMDACoIJcAaSAEANggAANAIAQCRKQAA8BRZc7gIAADQIJVPuQh1RfkAAT/WoAAAtOADHyr1e0Gp81PCqMADX9YhAADwIVA+kQgAANAgAEC5CHlF+QABP9YIAADQCAlF+QABP9YoAADwCPE/kQj934gfAAhrAQEAVCgAgFJJAACQKQEAkSj9nwjgAx8qvzsD1en//xfeAQCUfwoAcQIDAFThJ58a4AMUKmoAAJR/BgBx9QMAKqgDAFSVAwA1SAAAkAjxAJEI/d+IiAQANEgAAJAIgQGRiQYAUQj934gIJckaaAAAN+ADFCrM+v+X4AMUKhACAJQ1AIBSDAAAFCgAgFIpAADwKWE+kSj9nwj1J58avzsD1W75/5fgAxQq4QMVKkwAAJT1AwAqwQEAlH8KAHHjAABUvwYAcaEAAFQIAADQAACAEghhRfkAAT/WvwYAceAXnxq4//8X9QMfKvP//xfzDx/4/gcA+VMAAJBz8gCRHwAAcWj+34jpB58aHwEAcegXnxooAQhKSAIANx8AAHHhAwAq6AefGmj+n4goAADwCGE+kb87A9UI/d8IKAEANwgAANAAAACQAAAukQhNRfkAAT/WYAAANX/+n4i/OwPV/gdA+fMHQfjAA1/W/g8f+EgAAJAI8QCRCP3fiGgAADR///+XAgAAFOADHyr+B0H4wANf1igAAPAIYT6RCP3fCAABABLAA1/W8w8f+P4HAPnzAwAqegEAlOADEyrhAx8qCAAAlPMDACp9AQCUfwIAceAHnxr+B0D58wdB+MADX9bzU76p9XsBqQkcABIqAIBS8wMAKigFAFFVIcgaSgAAkEpRAZFK/d+IXwEVauAAAFQoAADwCIE+kQpZabgqBwA1E1kpuDcAABRJAACQKUEBkSn934g/ARVqAAEAVEgAAJAIoQGRCP3fiB8BFWogAQBUYAIXMioAABRJAACQKWEBkSn934goJcgaAAEAEiYAABTgAxMq9AMBKsn6/5dIAACQCJEBkQj934gfARVqQAAAVBYDAJRIAACQCHEBkQj934gfARVqoAIAVFUAAJC14gCRqP7fiIgBADV0AQA2SAAAkAjxAJEI/d+ICAEANLP+n4jgAxMqvzsD1XoBAJRAAIBSCQAAFKgAADUk/P+XYAAANrP+n4i/OwPV4AMTKnEBAJQgAIBS9XtBqfNTwqjAA1/W81O+qfV7AakhAQCUlACAUjUAAPC1gj6Rs2p0uL9qNLjzAAA04AMTKuEDHyqp//+XYAAANeADEypeAQCUlBIAkZ9yAfGh/v9UGQEAlPV7QanzU8KowANf1vMPH/j+BwD58wMAKgoBAJQoAADwCIE+kR/ZM7gOAQCU/gdA+fMHQfjAA1/W81O+qfV7Aan/QwDRCAAA0PMDACoAAADQAMABkQgVRfkAAT/WCAAA0AEAANAhAAKRCBlF+QABP9bABQC0KAAA8AhhPpEI/d8IaAAANuADHyooAAAUCAAA0H8KAHHiAwCqCPFE+eMHnxrlMwCR4AMfquEDH6qEAIBSAAE/1qADALToD0C5NQAA8LXyP5FUAACQlAIAkfMDAKqo/p+ICAAA0L87A9Wf/p8IvzsD1QhJRfkAAT/WHwQAMcAAAFQIAADQ4AMTqgHihFIIgUX5AAE/1r/+n4gIAADQ4AMTqr87A9UI5UT5AAE/1oj+3wgAAQAS/0MAkfV7QanzU8KowANf1vNTvqn+CwD5CAKgUj8AAHHiAwAqAAWIGggAAND0AwEqCDFF+eEDHyoAAT/WYAEAtAgAANDhAx8q8wMAqgiBRfkAAT/WHwQAMUACAFQAAQA19AqAUhMAABQIAADQCBFF+QABP9b0AwAqEgAAFLQBADQIAADQ4AMTquEDFCoIbUX5AAE/1mAAADT0Ax8qBQAAFAgAANAIEUX5AAE/1vQDACoIAADQ4AMTqgjlRPkAAT/W4AMUKv4LQPnzU8KowANf1vNTuqn1WwGp92MCqflrA6n7cwSp/XsFqf8DAdHzAwEqwQ4ANOADALkVAADQFgKAUrUeRfkXAADQ9wIBkbQAgFLYfn7ToAI/1ggAANDhAx8q4gMYqggpRfkAAT/WYAwAtAgAANDhAxYq/QMAqggBRfkAAT/W+QMAKqAAADQ/AxZriQIAVPoDHyoFAAAUCAAA0AgRRfkAAT/W+gMAKhUAALC1HkX5oAI/1ggAALDhAx8q4gMdqggtRfkAAT/WKEMAET8DFmv2AwgqyPv/VEkAABT1Axkq+gqAUvgDHaoIAACwGwNAuQAAALAAgAGRCBVF+QABP9YIAACw4QMXqggZRfkAAT/WgAIAtAgAALD8AwCqAIKAUggxRfnhAx8q4gMbKgABP9aAAQC04kMAkeEDHyoDBoBS5AMfqvsDAKqAAz/WgAEANAgAALDgAxuqCOVE+QABP9YIA0C5HwETa5oCmhq1BgDxGBMAkaH7/1TM//8X6A9A+eIjAJHgAxuqAwGAUuQDH6oBgQCRCAAAsAg9RfkAAT/WgP3/NOgHQPniEwCR4AMbqoMAgFLkAx+qASEQkQgAALAIPUX5AAE/1ggAALD8AwAq4AMbqgjlRPkAAT/WPPz/NOgHQLno+/80HwETawH8/1So//8XGgGAUg4AABTgA0C5mgEANQgAALDhAxMqCPlE+QABP9ZgAAA0+gMfKgUAABQIAACwCBFF+QABP9b6AwAq4AMaKv8DAZH9e0Wp+3NEqflrQ6n3Y0Kp9VtBqfNTxqjAA1/W/g8f+AgAALAgAADwAEAAkQjdRPkAAT/W/gdB+MADX9b+Dx/4CAAAsCAAAPAAQACRCEVF+QABP9b+B0H4wANf1vMPH/j+BwD5CAAAsDMAAPBzQgCRCN1E+eADE6oAAT/WCAAAsOADE6oIRUX5AAE/1v4HQPnzB0H4wANf1v4PH/gIAACw4gMAKiAAAPAAYACRCGVF+SEAAPAhQACR4wMfKgABP9b+B0H4wANf1v4PH/gIAACwIAAA8ABgAJEIhUX5AAE/1v4HQfjAA1/W/g8f+P9DANEIAACw4GMAkQg1RfkAAT/WCAAAsOAjAJEIOUX5AAE/1ugPQPnpB0D5C32AUgoNyZpIoQmbCH0LmwgNyZpIIQubAAUAkf9DAJH+B0H4wANf1v4PH/goAADwCKEAkeA/ADkJEQCRKv3fiAn934gpAQpLPwVAcSkAAPApgQCRYwIAVAv934hfAQtrAAIAVOsDHypMMQASDRwAEi4hAJEsSSyLSgUAEYwxQTmMAQ1Kzf3fiJ8BAHFrFYsaXwENa6H+/1R/fQBxaAEAVCohAJFK/d+ISjFAkioJCotATQC5Cv1fiEoFABEK/QuIq///Nb87A9UoAIBSKP2fiCghAZG/OwPVCP3fiOA/QDkJBABRCCXJGkgAADdu+v+XCAAA8AkFQLk/BQAxoAIAVCkAAPApQQGRKmEAkSn934hK/d+I6z9AOSkBKgpqBQBRKSXKGmkBADYABUC54T8AkSIAgFKHAgCUwAD4NugDAEspAADwKcEAkSj9n4i/OwPVAwAAlP4HQfjAA1/W8w8f+P4HAPn/QwDRKACAUikAAPApgQCRKP2fiL87A9WN//+XaAAA8Ak9QPkpAQC0MwAA8HOSAJEqAIBSaf5fiGr+C4jL//81vzsD1akAADT/QwCR/gdA+fMHQfjAA1/WaQAA8AA9QPkpwUE5PwUAcWEBAFQIAACwAQAAsCHAAJEIiUX54zMAkSIAgFLkAx+qAAE/1uD9/zUFAAAUCAAAsAhVRfkAAT/WQP3/NX/+n4i/OwPV5///F/4PH/g7//+X0P//l0H//5f+B0H4wANf1vNTvan1WwGp/hMA+fQDASrzAwCqMf//l3UAAPB2AADwqMJBOR8FAHGhAABUCAAAsMA+QPkI5UT5AAE/1p8CAHHTPgD56AefGqjCATkoAADwCJEAkR/9n4i/OwPVJ///l/4TQPn1W0Gp81PDqMADX9bzU76p/gsA+fMDACoX//+XCAAA8BQFQLkTBQC5G///l+ADFCr+C0D581PCqMADX9bzU76p9XsBqQgAALD0AwEq8wMAqggdRfkAAT/WCAAAsOEDHyoCBIBSCClF+QABP9b1AwCq4AAAtAD//5fiAxQq4AMVquEDE6rD+f+XA///l+ADFar1e0Gp81PCqMADX9bzDx/4/gcA+fMDAKrz/v+XswEAtOADE6rB+f+X9/7/lwgAALAIHUX5AAE/1ggAALDhAx8q4gMTqggtRfkAAT/WAwAAFL/5/5fs/v+X/gdA+fMHQfjAA1/W81O+qf4LAPn0AwEq8wMAKtz+/5e0AAA0KAAA8AiBAJEI/d+IaAAANeADEyr0/v+X3P7/l/4LQPnzU8KowANf1vNTvqn1ewGpzv7/lzMAAPBz0gCRaP5fiAgFABFo/gmIqf//Nb87A9V0AADwlYJAuQAAgBLi/v+XiIJAub8CCGuA//9UaP5fiAgFAFFo/gmIqf//Nb87A9XC/v+X9XtBqfNTwqjAA1/W/g8f+LX+/5doAADwCYFAuSkFABEJgQC52/7/l7f+/5f+B0H4wANf1vNTvqn1ewGpaAAA8AjxApFpAADwKZECkR8sADHzAwIq9AMBqigBiJoqAIBSCf1fCAr9CwjL//81vzsD1QkEADdoAADwCKECkR8sADFpAADwKUECkTUBiJoIAACwCCVF+QABP9agUgCpCAAAsAIAAJBCIB+RsxIAueADH6oI8UT54QMfquMDFarkAx8q5QMfqgABP9ZAAQC0CAAAsAF9gFLzAwCqCIFF+QABP9YIAACw4AMTqgjlRPkAAT/W9XtBqfNTwqjAA1/W8w8f+P4HAPn/QwDR8wMAqgIQQLkIAACwAARAqQiJRfnjMwCR5AMfqgABP9ZoUgCR4AMfKh/9nwi/OwPV/0MAkf4HQPnzB0H4wANf1mgAAPAIAQORPwRAcR/9n4i/OwPVaAEAVAEBADTpAwEqagAA8EpBA5ELFEA4KQUA8UsVADih//9UAf2fiL87A9XAA1/W81O9qfVbAan+EwD5aAAA8AgBA5ET/V+IH/0JiMn//zW/OwPV0wIANBUAALBAAYASVAGAErUmRfmgAj/WFgAAsOGjAJHW/kT5wAI/1uAAADVgAYASdAGAEqACP9bhswCRwAI/1sAAADRhAADwIUADkeADFCriAxMqjP//l/4TQPn1W0Gp81PDqMADX9YoAIBSiQAAkClBA5Eo/Z8IvzsD1cADX9bzDx/4/gcA+ZMAAJBzRgORKQCAUmj+Xwhp/goIyv//Nb87A9XIAgA3iAAAkAhBA5ECAACQQhAmkR/9nwgIAACwvzsD1eADH6rhAx+qCPFE+eMDH6rkAx8q5QMfqgABP9agAAC0CAAAsAjlRPkAAT/WAwAAFH/+nwi/OwPV/gdA+fMHQfjAA1/W81O+qfV7Aak8/v+XlAAAkJRCA5GI/t8IaAEANxUAALDzAwCqtWJF+WDqA5FP+f+XoAAANCAAgFKgAj/WiP7fCEj/BzaI/t8ICQAAsClhBZEKAACwSmEGkWABgBIfAQByiAAAkAhFA5Ef/Z8IQRGJmoIDgFK/OwPVQf//l+ADHyr1e0Gp81PCqMADX9bzU7yp9VsBqfdjAqn9ewOp/4MI0ZQAAJCUUgOR9gMBKoj+3wjzAwCqaAEANwgAALDhAwCRQECAUgidRfkAAT/WoAAANB8AAHHNAABU+AMAS4gAABQoAIBSiP6fCL87A9UUAACwQACAUiEAgFKUmkX5wgCAUuMDH6rkAx8qJRCAUoACP9b1AwCqwAj4t0AAgFIhAIBSwgCAUuMDH6rkAx8qJRCAUoACP9b0AwCqwAf4twgAALAIgQCR4QMAkQABwD0IAoBS4AMVqugPArkIAACwAgKAUuADgD0IpUX5AAE/1iAGADUIAACw4AMVqiEAgFIIvUX5AAE/1mAFADUXAACw4QMAkeIzCJH3skX54AMVquACP9aABAA1CAAAsOIPQrnhAwCRCK1F+eADFKoAAT/WoAMANeEDAJHiMwiR4AMUquACP9YAAwA1CAAAsOFDCJHiMwiRCKFF+eADFaoAAT/W9wMAqpcL+DfoJ0R56QdAeR8BCWuhAABU6BdCuekHQLkfAQlrgAEAVAgAALDgAxcqCKlF+QABP9aX6IQSBgAAFBQAgJIIAACwCJFF+QABP9b3AwBL+AMXKncD+DcoAIBS+AMXKiEAgFLoAwC5CAAAsOADGKoIWUX54gMfKgABP9agAQA0CAAAsOMDAJHgAxSqCMlF+cEAgFIiAIBShACAUgABP9ZABAA0CAAAsAiRRfkDAAAUCAAAsAgRRfkAAT/W+AMAS7UA+LcIAACw4AMVqgipRfkAAT/WmAD4N/gDHyp3UgApCwAAFLcA+DcIAACw4AMXKgipRfkAAT/WtAD4twgAALDgAxSqCKlF+QABP9bgAxgq/4MIkf17Q6n3Y0Kp9VtBqfNTxKjAA1/W9gEANBYAALDBz4xS4gMAkda6RfngAxiqgQCwcsACP9bg+v81wc+MUuIDAJHgAxSqgQCwcsACP9Yg+v81+AMfKvX6/7ba//8XCAAAsAiRRfkAAT/WHwAAcfcDAEts9v9Un///F/NTvqn9ewGp/0MI0YgAgFKUAACQlFIDkegPALnzAwAqiP7fCEgBADcIAACw4UMAkUBAgFIInUX5AAE/1oAAADQfAABxLAIAVAQAABQoAIBSiP6fCL87A9UIAACwYH5Ak+NDAJEItUX55DMAkeH/n1ICAYJSAAE/1qAA+DYIAACwCJFF+QABP9bgAwBL/0MIkf17QanzU8KowANf1v4PH/gIAACwCJVF+QABP9agAPg2CAAAsAiRRfkAAT/W4AMAS/4HQfjAA1/W/g8f+AgAALDjAx8qAHxAkwjBRfkAAT/WoAD4NggAALAIkUX5AAE/1uADAEv+B0H4wANf1v4PH/gIAACw4wMfKgB8QJMIxUX5AAE/1qAA+DYIAACwCJFF+QABP9bgAwBL/gdB+MADX9b+Dx/4CAAAsAB8QJMIqUX5AAE/1qAA+DYIAACwCJFF+QABP9bgAwBL/gdB+MADX9YAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIAAAAVAAAAAQAAAAIAAAACAAAADwAAAA8AAAAAAAAAAgAAAH8AAAEAAAAAAAAAAAAAAAAgbXMKAAAAAAAAAABOdFF1ZXJ5SW5mb3JtYXRpb25Qcm9jZXNzAAAAAAAAAG50ZGxsLmRsbAAAAAAAAABrZXJuZWxiYXNlLmRsbAAAQ3RybFJvdXRpbmUAAAAAAE50UXVlcnlJbmZvcm1hdGlvbkZpbGUAAHNpZ3dpcmU6IGEgc2Vjb25kIHNpZ25hbCBmb3JjZWQgdGhlIGVuZCBhZnRlciAAAHNpZ3dpcmU6IEphdmFTY3JpcHQgZGlkIG5vdCByZXNwb25kIHRvIHRoZSBzaWduYWwgd2l0aGluIAAAAAAAAABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAAAAAAAAc2lnd2lyZTogSmF2YVNjcmlwdCBpcyBidXN5CgAAAABzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIHN0dWNrCgAAAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgaWRsZQoAAAAAAAAAAMDucjIAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPxBAAABAAAAMgAAADIAAAAJQgAA0UIAAJlDAABzaWd3aXJlMy5kbGwAeDUAAPAxAAA0GAAAABAAAAA9AADcGAAAMD4AAAQeAADYFAAAvBUAAHwtAABYHAAAZBMAAGgvAAAEKwAAiBcAABQpAACoKwAAqC4AAAgUAACkGAAAKB4AAOQ4AABoHgAAlBoAAHA2AADUFgAAnD0AALwrAADIPQAAJC0AANg1AACoLQAAEBUAAPw9AAAUOAAA2DQAAEg1AAAwNgAAEDoAAMQQAAA4FgAAUBcAACCgAADAHQAAFBwAAIgeAADANAAA2DYAAKAbAAD9QwAADkQAAB5EAAAxRAAAPkQAAFNEAABoRAAAdkQAAIlEAACeRAAAqkQAALpEAADORAAA40QAAPREAAAFRQAAG0UAACtFAAA+RQAAS0UAAF5FAAB0RQAAhkUAAJhFAACqRQAAv0UAAM1FAADgRQAA7UUAAPtFAAALRgAAG0YAAC9GAAA+RgAAWEYAAGVGAACARgAAkkYAAKxGAAC6RgAAzkYAAOJGAAD2RgAACkcAABhHAAAwRwAARUcAAFpHAABnRwAAfEcAAAAAAQACAAMABAAFAAYABwAIAAkACgALAAwADQAOAA8AEAARABIAEwAUABUAFgAXABgAGQAaABsAHAAdAB4AHwAgACEAIgAjACQAJQAmACcAKAApACoAKwAsAC0ALgAvADAAMQBzaWd3aXJlX2FkZF9mbGFnAHNpZ3dpcmVfYmFycmllcgBzaWd3aXJlX2JlZ2luX2V4aXQAc2lnd2lyZV9jYWxsAHNpZ3dpcmVfY2hlY2tfc29ja2V0AHNpZ3dpcmVfY2hlY2tfc3Rkb3V0AHNpZ3dpcmVfY2xvc2UAc2lnd2lyZV9jbG9zZV9nYXRlAHNpZ3dpcmVfY29uc29sZV9tb2RlAHNpZ3dpcmVfZGllAHNpZ3dpcmVfZGlzY2FyZABzaWd3aXJlX2V4aXRfc3RhdHVzAHNpZ3dpcmVfZm9yZ2V0X2NoaWxkAHNpZ3dpcmVfZ2VuZXJhdGUAc2lnd2lyZV9nb19maXJzdABzaWd3aXJlX2dyYWNlX2xlZnRfbXMAc2lnd2lyZV9pbnN0YWxsAHNpZ3dpcmVfaXNfY2xvc2luZwBzaWd3aXJlX2tpbGwAc2lnd2lyZV9raWxsX2NoaWxkAHNpZ3dpcmVfbGltaXRfam9pbmluZwBzaWd3aXJlX2xvY2tfZ2F0ZQBzaWd3aXJlX25vdGVfaWRsZQBzaWd3aXJlX29wZW5fZ2F0ZQBzaWd3aXJlX29wZW5fcHJvY2VzcwBzaWd3aXJlX3BhdXNlAHNpZ3dpcmVfcGxhbl9ncmFjZQBzaWd3aXJlX3BvbGwAc2lnd2lyZV9yYWlzZQBzaWd3aXJlX3JlY2VpdmUAc2lnd2lyZV9yZWxlYXNlAHNpZ3dpcmVfcmVtb3ZlX2ZsYWcAc2lnd2lyZV9yZXBsYXkAc2lnd2lyZV9zYXZlX2NvbnNvbGVfbW9kZQBzaWd3aXJlX3NlbmQAc2lnd2lyZV9zZXRfdGVybWluYWxfcmVzZXQAc2lnd2lyZV9zZXRfd2FrZXIAc2lnd2lyZV9zZXRfd2FrZXVwX3NvY2tldABzaWd3aXJlX3NsZWVwAHNpZ3dpcmVfc29ja2V0X3BhaXIAc2lnd2lyZV9zdGFydF9jaGlsZABzaWd3aXJlX3N0YXJ0X2Nsb2NrAHNpZ3dpcmVfc3RhcnRfZ3JhY2UAc2lnd2lyZV9zdGF0ZQBzaWd3aXJlX3RyaXBfZ2F0ZV9hZnRlcgBzaWd3aXJlX3Vud2F0Y2hfZXhpdABzaWd3aXJlX3dhaXRfYXRfZ2F0ZQBzaWd3aXJlX3dha2UAc2lnd2lyZV93YWtlX3BhdXNlcnMAc2lnd2lyZV93YXRjaF9leGl0AADQRwAAAAAAAAAAAAC4TwAAuEkAADhJAAAAAAAAAAAAAMVPAAAgSwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAoEsAAAAAAAC6SwAAAAAAANZLAAAAAAAA5EsAAAAAAAD4SwAAAAAAAApMAAAAAAAAGkwAAAAAAAAsTAAAAAAAAEhMAAAAAAAAWkwAAAAAAAByTAAAAAAAAIZMAAAAAAAAnEwAAAAAAACyTAAAAAAAAMJMAAAAAAAA1kwAAAAAAADoTAAAAAAAAPpMAAAAAAAADE0AAAAAAAAcTQAAAAAAAChNAAAAAAAANE0AAAAAAABCTQAAAAAAAFxNAAAAAAAAeE0AAAAAAACMTQAAAAAAAKpNAAAAAAAAxE0AAAAAAADUTQAAAAAAAOxNAAAAAAAA/k0AAAAAAAAKTgAAAAAAACJOAAAAAAAAPE4AAAAAAABETgAAAAAAAGBOAAAAAAAAdk4AAAAAAACKTgAAAAAAAJZOAAAAAAAApE4AAAAAAACyTgAAAAAAAMZOAAAAAAAA3E4AAAAAAAD4TgAAAAAAAAAAAAAAAAAABE8AAAAAAAAWTwAAAAAAACBPAAAAAAAALk8AAAAAAAA8TwAAAAAAAEZPAAAAAAAATk8AAAAAAABcTwAAAAAAAGZPAAAAAAAAdE8AAAAAAACCTwAAAAAAAJBPAAAAAAAAmk8AAAAAAACiTwAAAAAAAKpPAAAAAAAAAAAAAAAAAACgSwAAAAAAALpLAAAAAAAA1ksAAAAAAADkSwAAAAAAAPhLAAAAAAAACkwAAAAAAAAaTAAAAAAAACxMAAAAAAAASEwAAAAAAABaTAAAAAAAAHJMAAAAAAAAhkwAAAAAAACcTAAAAAAAALJMAAAAAAAAwkwAAAAAAADWTAAAAAAAAOhMAAAAAAAA+kwAAAAAAAAMTQAAAAAAABxNAAAAAAAAKE0AAAAAAAA0TQAAAAAAAEJNAAAAAAAAXE0AAAAAAAB4TQAAAAAAAIxNAAAAAAAAqk0AAAAAAADETQAAAAAAANRNAAAAAAAA7E0AAAAAAAD+TQAAAAAAAApOAAAAAAAAIk4AAAAAAAA8TgAAAAAAAEROAAAAAAAAYE4AAAAAAAB2TgAAAAAAAIpOAAAAAAAAlk4AAAAAAACkTgAAAAAAALJOAAAAAAAAxk4AAAAAAADcTgAAAAAAAPhOAAAAAAAAAAAAAAAAAAAETwAAAAAAABZPAAAAAAAAIE8AAAAAAAAuTwAAAAAAADxPAAAAAAAARk8AAAAAAABOTwAAAAAAAFxPAAAAAAAAZk8AAAAAAAB0TwAAAAAAAIJPAAAAAAAAkE8AAAAAAACaTwAAAAAAAKJPAAAAAAAAqk8AAAAAAAAAAAAAAAAAAAAAQWNxdWlyZVNSV0xvY2tFeGNsdXNpdmUAAABBc3NpZ25Qcm9jZXNzVG9Kb2JPYmplY3QAAAAAQ2xvc2VIYW5kbGUAAABDcmVhdGVKb2JPYmplY3RXAAAAAENyZWF0ZVByb2Nlc3NXAAAAAENyZWF0ZVRocmVhZAAAAABEdXBsaWNhdGVIYW5kbGUAAABHZW5lcmF0ZUNvbnNvbGVDdHJsRXZlbnQAAAAAR2V0Q29uc29sZU1vZGUAAAAAR2V0Q29uc29sZVByb2Nlc3NMaXN0AAAAR2V0Q3VycmVudFByb2Nlc3MAAABHZXRDdXJyZW50VGhyZWFkSWQAAAAAR2V0RXhpdENvZGVQcm9jZXNzAAAAAEdldExhc3RFcnJvcgAAAABHZXRNb2R1bGVIYW5kbGVBAAAAAEdldFByb2NBZGRyZXNzAAAAAEdldFByb2Nlc3NIZWFwAAAAAEdldFByb2Nlc3NUaW1lcwAAAEdldFN0ZEhhbmRsZQAAAABIZWFwQWxsb2MAAABIZWFwRnJlZQAAAABPcGVuUHJvY2VzcwAAAFF1ZXJ5UGVyZm9ybWFuY2VDb3VudGVyAAAAUXVlcnlQZXJmb3JtYW5jZUZyZXF1ZW5jeQAAAFJlYWRQcm9jZXNzTWVtb3J5AAAAUmVnaXN0ZXJXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAUmVsZWFzZVNSV0xvY2tFeGNsdXNpdmUAAABSZXN1bWVUaHJlYWQAAAAAU2V0Q29uc29sZUN0cmxIYW5kbGVyAAAAU2V0Q29uc29sZU1vZGUAAAAAU2V0RXZlbnQAAAAAU2V0SGFuZGxlSW5mb3JtYXRpb24AAAAAU2V0SW5mb3JtYXRpb25Kb2JPYmplY3QAAABTbGVlcAAAAFNsZWVwQ29uZGl0aW9uVmFyaWFibGVTUlcAAABUZXJtaW5hdGVKb2JPYmplY3QAAAAAVGVybWluYXRlUHJvY2VzcwAAAABUbHNBbGxvYwAAAABUbHNHZXRWYWx1ZQAAAFRsc1NldFZhbHVlAAAAVW5yZWdpc3RlcldhaXRFeAAAAABXYWl0Rm9yU2luZ2xlT2JqZWN0AAAAV2FrZUFsbENvbmRpdGlvblZhcmlhYmxlAAAAAFdyaXRlRmlsZQAAAFdTQUdldExhc3RFcnJvcgAAAFdTQVBvbGwAAABXU0FTb2NrZXRXAAAAAFdTQVN0YXJ0dXAAAAAAYWNjZXB0AAAAAGJpbmQAAAAAY2xvc2Vzb2NrZXQAAABjb25uZWN0AAAAZ2V0c29ja25hbWUAAABnZXRzb2Nrb3B0AAAAAGlvY3Rsc29ja2V0AAAAbGlzdGVuAAAAAHJlY3YAAAAAc2VuZAAAAABzZXRzb2Nrb3B0AABrZXJuZWwzMi5kbGwAd3MyXzMyLmRsbACoAEAQnQAAAArXCObm5irkKQAgENLB1AHk4+PjDwAgENLB1AHk4+PjEAAgENLB1AHk4+PjFwAgENLB1AHk4+PjCgAgENLB1AHk4+PjDQAgENLB1AHk4+PjDwAgENLB1AHk4+PjDgAgENLB1AHk4+PjGAAgENLB1AHk4+PjKQAAENaE5ibk4+PjEQAgENLB1AHk4+PjHQBACBMAAADSwiTkDQAgENLB1AHk4+PjEQAgENLB1AHk4+PjEAAgENLB1AHk4+PjDQAgENLB1AHk4+PjEQAgENLB1AHk4+PjJgAgENLB1AHk4+PjUgBAEEUAAADSxOYm5OPj4xoAIBDSwdQB5OPj4w0AIBDSwdQB5OPj4wwAIBDSwdQB5OPj4xcAIBDSwdQB5OPj4x8AIBDSwdQB5OPj410AQAgSAAAA1kIk5B8AIBDSwdQB5OPj4w4AIBDSwdQB5OPj4wsAIBDSwdQB5OPj45IAIBAESubm5uYs5A8AIBDSwdQB5OPj4y4AQBAUAAAAAdLB1AHk4+MWACAQ0sHUAeTj4+MTACAQAdLB1AHk4+MiACAQ0sHUAeTj4+O8AEAQnQAAAMAiRubmKOTjJwAgEMAhQiTk4+PjAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP//////////AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAHEAogFwEAAAVQAjAcQQAADQTwAAZBMAAOBPAAAIFAAAOQCgAEAUAACZACMB2BQAADkAoAA8FQAAgQAiAbwVAABBAKAA/BUAAOxPAAA4FgAA+E8AAHgWAAAEUAAA1BYAAH0AIwFQFwAAOQAiAYgXAAAQUAAAsBcAAIUAIgE0GAAAHFAAAGgYAAAoUAAApBgAADRQAADcGAAAtQAiA5AZAABAUAAA8BkAAExQAACUGgAADQEkAqAbAABRAKAA8BsAACUAoAAUHAAAWFAAAFgcAABkUAAAjB0AAHBQAADAHQAAfFAAAAQeAAAlAKAAKB4AAIhQAABoHgAAIQCgAIgeAABlACIB7B4AAJRQAACUHwAAoFAAANgfAABJASMBICEAAKxQAAC4IQAAuFAAAAAjAADIUAAAaCMAANRQAACcIwAA4FAAAGQkAAA9AKAAoCQAAEUBIwHkJQAA7FAAAEAmAABpAqQBFCkAAPhQAACQKQAABFEAAAQrAAAQUQAAgCsAACkAoAC8KwAAHFEAAPQrAAAxASMBJC0AAFkAIwF8LQAAKFEAAKgtAAABAaMBqC4AAMEAIgFoLwAANFEAALAxAAAhAKAA0DEAACEAoADwMQAAQFEAACwyAAAxAKAAXDIAACEAoAB8MgAAWQAgAdQyAAA1AaAACDQAAExRAADANAAAGQCgANg0AABxAKQBSDUAADEAIgF4NQAAYQAjAdg1AABcUQAAMDYAAEEAIgFwNgAAaQAjAdg2AAApAKAAADcAAMkAIwHINwAAaFEAAFg4AACNAKQB/DgAAHRRAACEOQAAjQAjARA6AACAUQAAAD0AAJBRAACcPQAALQCgAMg9AAA1AKAA/D0AADUAoAAwPgAAMQCgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==";

// ffi/trampoline/builds/windows-x64.ts
var windows_x64_default = "TVp4AAEAAAAEAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAeAAAAA4fug4AtAnNIbgBTM0hVGhpcyBwcm9ncmFtIGNhbm5vdCBiZSBydW4gaW4gRE9TIG1vZGUuJAAAUEUAAGSGBACQ6xsNAAAAAAAAAADwACIgCwIOAAAmAAAAGgAAAAAAAPEXAAAAEAAAAAAAgAEAAAAAEAAAAAIAAAYAAAAAAAAABgAAAAAAAAAAUAEAAAQAAAAAAAACAGABAAAQAAAAAAAAEAAAAAAAAAAAEAAAAAAAABAAAAAAAAAAAAAAEAAAAKRBAAC7BQAAYEcAADwAAAAAAAAAAAAAAABAAQDkAwAAAAAAAAAAAAAAAAAAAAAAAIhBAAAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAIhJAADoAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAALnRleHQAAABNJQAAABAAAAAmAAAABAAAAAAAAAAAAAAAAAAAIAAAYC5yZGF0YQAA6BIAAABAAAAAFAAAACoAAAAAAAAAAAAAAAAAAEAAAEAuZGF0YQAAALXQAAAAYAAAAAIAAAA+AAAAAAAAAAAAAAAAAABAAADALnBkYXRhAADkAwAAAEABAAAEAAAAQAAAAAAAAAAAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFZXSIPsSEyJyEiJzkyLjCSAAAAADxCEJIgAAAAPEIwkmAAAAEiLjCSoAAAASIlMJEAPEUwkMA8RRCQgSInRTInCSYnA/xZIicf/FaE5AACJwEiJRghIifhIg8RIX17DzFZXU0iD7CBIiz2aTwAASIX/dDNIjTWWTwAASIsdBzoAAItHEIkFlk8AAEiLTwi6CQAAAEmJ8EG5kAAAAP/TSIs/SIX/ddtIg8QgW19ew0FXQVZBVUFUVldVU0iB7NgAAABNicxNicdIiddJic7/FTU5AABBuBgAAABIicEx0v8VPDkAAEiFwHRtSInGMcCDvCRAAQAAAA+UwMHgDA0ADAAAiUYQMckx0v8VkjgAAEiJRghIhcB0SehYGgAAuAAgAAALRhCJBfZOAABMjQXfTgAASItOCLoJAAAAQbmQAAAA/xVCOQAAMduFwHUl/xWeOAAAicPrG7sIAAAA6aUBAAD/FYo4AACJw+gHGgAAhdt0q0iLBZBOAABIiQZIiTWGTgAA6AQaAACF2w+FbgEAAEyLbggPV8BIjZQkwAAAAA8pQrAPKULgDykCDylC8A8pQtAPKULASMdCEAAAAADHQrBoAAAAx0LsAAEAALn2////6PsBAACEwHR1SI2UJMgAAAC59f///+jlAQAAhMB0X0iNlCTQAAAAufT////ozwEAAITAdElIjUQkWEiJRCRISI1EJHBIiUQkQEyJZCQ4TIl8JDDHRCQoBAQAAMdEJCABAAAAMdtMifFIifpFMcBFMcn/FWE3AABAtQGFwHUKMe3/FZo3AACJw0iLjCTAAAAASIXJdAb/FS03AABIi4wkyAAAAEiFyXQG/xUaNwAASIuMJNAAAABIhcl0Bv8VBzcAAEiLvCRIAQAAQITtdFtIi1QkWEyJ6f8V5DYAAIXAdBtIi0wkYP8VpTcAAIP4/3QLSItEJFhIiUcI6yP/FR83AACJw0iLTCRYugEAAAD/FcU3AABIi0wkWP8VqjYAAEiLTCRg/xWfNgAAhdt0HkiJ8eglAAAAidhIgcTYAAAAW11fXkFcQV1BXkFfw0iJN0iLRghIiUcQMdvr21ZIg+wgSInO6D0YAABIjQ3KTAAASInISIsJSDnxdfVIiw5IiQhIg34IAHQzi0YQiQXBTAAATI0FqkwAAEiLTgi6CQAAAEG5kAAAAP8VDTcAAIXAdApIi04I/xUPNgAA6P0XAAD/FXQ2AABIicEx0kmJ8P8VhjYAAJBIg8QgXsNIg+woSItJCLoBAAAA/xXkNgAAicExwIXJdQb/FSY2AACQSIPEKMNWV1NIg+xASInWicv/FfY1AABIiceJ2f8VKzYAALMBSI1IAUiD+QJyOsdEJDACAAAAx0QkKAEAAADHRCQgAAAAAEiJ+UiJwkmJ+EmJ8f8VlTUAAIXAdQz/FcM1AACD+AYPlMOJ2EiDxEBbX17DzMzMVkiD7DC59v////8VyDUAAEiNdCQsSInBSIny/xVnNQAAMcmD+AEZyQsOichIg8QwXsOHDYhLAACF0g+VwIYFHUwAAMNWSIPsMIsFcUsAAIP4/3RMigUGTAAAqAF1Jrn2/////xVvNQAASI1UJCxIicH/FRE1AACFwHQli0QkLIPgAnUcizU2SwAAufb/////FUM1AABIicGJ8v8VkDUAAJBIg8QwXsPMSIPsKIP5FXcPuDoBAMC6BgAgAA+jynIFg+mAiciJwegGAAAAkEiDxCjDVkiD7CCJzuhPGwAA6GH/////Fa80AABIicGJ8v8VdDUAAJBIg8QgXsNWSIPsIOgvFgAAMfboGQAAAITAdQj/FZo0AACJxuguFgAAifBIg8QgXsNIg+w4sAFIgz1dSwAAAHUySMdEJCgAAAAAx0QkIAAAAABMjQWuAgAAMckx0kUxyf8VFjQAAEiJBS9LAABIhcAPlcBIg8Q4w1ZXU0iD7CBMicdIidOJzui0FQAASGPGSI0N5koAAEiF2w+VBAh0D4nxSInaSYn46MMGAADrHosNRIoAADHAg/4BugAAAAAZ0gnyOdF1BocFLIoAAOjmFQAA6IEVAACQSIPEIFtfXsNWV0iD7CiJ1onP6FIVAAAxyYP/ARnJCfmJ8ujKBgAA6LQVAADoTxUAAJBIg8QoX17DVkiD7CDoJhUAAOjOBwAAicboMRUAAInwSIPEIF7DVldIg+woic9AD7b3SI0FO0oAAIA8BgF1QIn6weoIg+IBifHoFQgAAIXAdC2D+AN1I0CA/xV3E0APtse5OgEAwLoGACAAD6PCcgWD7oCJ8ehc/v//6DAVAACQSIPEKF9ew1ZIg+wgic7opRQAAInx6LUIAACEwHQF6BEAAADoiRkAAOiiFAAAkEiDxCBew1ZIg+wg6GUJAACEwHQfSI0120kAAEiJ8ehxCQAAufT///9IifJBicDoTxgAAJBIg8QgXsNWU0iD7CiJzuhDFAAAifHojggAAOgo/v//icPopxQAAOhCFAAAD7bDSIPEKFtew1ZIg+xwSIs1aUkAAEiF9nUsSI0N3ygAAP8VhzIAAEiNFfcoAABIicH/FX8yAABIicZIiQU9SQAASIXAdFm59f////8VfTIAAMdEJCAYAAAASI1UJDBMjUQkQEiJwUG5KAAAAP/WicExwIXJdSuLTCRgg/kEdAWD+QF1HeihEwAA6AkIAADoDhQAAOipEwAAuAEAAADrAjHASIPEcF7DVkiD7CCF0nU2vjoBAMDoGQgAAI1I/4P5AnIOhcB0EYP4FXQFg+iAicaJ8ejx/P//iwUFiAAAhcB0BehU/P//uAEAAABIg8QgXsNBVlZXVVNIg+ww6CoTAABIjTWf/v//SI18JCRIjR3vKAAAvQYAIABBvv////9Iifm6uAsAAEmJ8OiUCQAAgHwkLAF1E7n0////SInaQbgdAAAA6NoWAACLRCQki0wkKIP4AXQRhcB1I4XJQQ9IzugZEwAA67iD+RV3Crg6AQDAD6PNcgWD6YCJyInB6Ef8///rm8zMzEFWVldVU0iD7EBMiceJ00GJyEjHBwAAAAAx7bkAEBAAMdL/FTgxAABIhcB0dEiJxkyNdCQ4TIl0JCBIjVQkMEiJwU2J8E2J8f8V8jAAAIXAdDz/FbAwAABMiXQkIEiNVCQoSInBTYnwTYnx/xXPMAAAhcB0GYXbdA5Ii0QkMDHtSDtEJCh3D0iJNzHt6yb/FYwwAACJxUiJ8f8VKTAAAOsT/xV5MAAAg/hXdAj/FW4wAACJxYnoSIPEQFtdX15BXsNIg+w4TInASYnRSInKx0QkKAgAAADHRCQg/////0yNBR0AAABIicH/FZIwAACJwTHAhcl1Bv8VJDAAAJBIg8Q4w0iD7ChIhcl0CP8VlzAAAOsF6NkTAACQSIPEKMNWSIPsIEiJzkiF0nQUSInRSMfC//////8VvTAAAIXAdAlIifH/FYAvAACQSIPEIF7DVldTSIPsIEiJ10iJyzH2MdL/FZowAAAxyYXAD5TBiQ89AgEAAHQihcB0Cv8VoC8AAInG6xRIg8cESInZSIn6/xWELwAAhcB04onwSIPEIFtfXsPMzEiLBUVJAABMjQ0+SQAASIkBTIlJCEiJURBMiUEYSIXAdARIiUgISIkNH0kAAMNIi1EISIXSdBtIiwFIiQJIhcB0CEiLUQhIiVAISMdBCAAAAADDSIsF8kgAAEiFwHQmSItQCEiF0nTySIsISIkKSIXJdAhIi1AISIlRCEjHQAgAAAAA687DSIsVv0gAAEiF0nQmiciNSP9BuAEAAABJ0+BMhUIYdApIi0oQQYnBRIcJSIsSSIXSdejDzMzMVkiD7CCLNY1IAACD/gF1D8cFfkgAAAAAAADonBAAAIP+AQ+UwEiDxCBew1ZIg+wgic7oDRAAAIX2eA/okhAAAInxSAHISP/A6wpIuP////////9/SIkFRUgAAOhbEAAA6PYPAACQSIPEIF7DSIPsKOi2////6MoPAADHBRRIAAABAAAA6NIPAACQSIPEKMNWSIPsIOirDwAAiwX5RwAAg/gBdQ/HBepHAAACAAAAuAIAAAAx9oP4AkAPlMbomg8AAInwSIPEIF7DSIPsKOhyDwAAxwW8RwAAAAAAAOjaDwAA6HUPAACQSIPEKMNIg+wo6E8PAAC5/////4sFmEcAAIP4AnQWhcB0M0iLDZBHAADoMwAAAInBhcB0B+h3DwAA69ODPW9HAAABdcrHBWNHAAAAAAAA6IEPAADruegaDwAAkEiDxCjDzFZIg+wgSInO6H0PAABIKca4////f0g5xkgPTfAxwEiF9kgPT8ZIg8QgXsNIY8FIaciUAgAASI0FLEcAAEgByDHJRIsMikSHDIhI/8FIg/kFde9BihCE0nQjRTHJQohUCBRJjUkBSYH5fQIAAHcQQ4pUCAFJicmE0nXi6wIxycZECBQAw1ZIg+wgic7oGAAAAIsFHoMAADnwdQiwAYYFT4IAAEiDxCBew1ZXSIPsKInXic6LBfyCAACFwHR5g/7/dAqLBe2CAAA58HUHMcDp0AAAAEhjxkhpwJQCAABIjQ2FRgAAi0QICIP4AnUdiwXCggAAMdKFwA9P0EhpwpQCAACLRAgIg/gCdSyLFaWCAAAxwIP6/w+FiAAAAIsVlIIAAIXSD07QSGnSlAIAAItMCgiD+QF0behQDgAASGPPSCnISInBSIcNdoEAAEiHBWeBAAAxwDHJSIcNjIEAADHJSIcNa4EAADHJSIcNWoEAADHJhg17gQAAMcmGDXKBAACD/v+J8Q9EyIcNaIEAADHJhg1kgQAAhwUeggAAhzUUggAAsAFIg8QoX17DVkiD7CCLBQCCAAAxyYXAD0/ISGnBlAIAAEiNDZ9FAACLBAg9////f3UMSLj/////////P+sNSGPISIsFz4AAAEgByEiLDdWAAABIOcFIicZID0zxSIXJSA9E8OiBDQAASCnGuP///39IOcZID03wMcBIhfZID0/GSIPEIF7DVldTSIPsIInTic4x0uhv/v//iceEwHUqiwWvgAAAhcB0IIsFpYAAADnwD5XBgPMBCMt1NIoFl4AAAKgBdTkx/+schzWFgAAAhh2DgAAA6BANAABIhwU/gAAAQA+2/4n4SIPEIFtfXsM58A+VwIP+Ag+VwYTBdceLBRCBAAAx/4XAD07HSGnAlAIAAEiNDa9EAACLRAgEhcB0xEiLHQCAAADovQwAAEiF23QTSCnYMclIPckAAAAPncGNPEnroEiLDdR/AABIKchIPckAAAB8joc1u4AAAOiIDAAASIcFv38AAL8CAAAA6XL///9Ig+wohw3ffwAA6GgMAABIhwWnfwAAsAGGBcB/AACLBX2AAACFwHQM6Gn+//+FwA+UwOsCMcBIg8Qow0iD7CiHDah/AADoLQwAAEiHBXR/AABIg8Qow0iD7ChIiwVsfwAASIXAdQzoDAwAAEiHBVt/AABIg8Qow4sFLIAAAIXAdA5IiwVFfwAASIXAD5XAwzHAw4sFUX8AAIXAdAHDiw0GgAAAMcCFyXTzSIsNHX8AAEiFyXTniw3mfwAAhcl13UiLBfd+AAAxyUiFwLgNAAAAD0XBw0iD7CjomgsAAEiJwTHA8EgPsQ3qfgAAD5TASIPEKMNWSIPsIEiJzuiW/f//hcB0EUiNBR8gAAC66AMAAOmNAAAAiw2GfwAAMcCFyQ9OyEhp0ZQCAABIjQ0lQwAAixQKgfr///9/dQxIuv////////8/6w1MY8JIixVUfgAATAHCTIsFWn4AAEk50EmJ0U0PTMhNhcBMiwU2fgAAQQ9F0UQpwkSLBSR/AABFhcBBD0/ASGnAlAIAAIsECDnQSI0NZB8AAEiNBcYfAABID0/BRIoASInxRYTAdBdI/8BIifFEiAFI/8FEigBI/8BFhMB17+hkAAAAsiAxyUyNBegfAACIEEj/wEKKVAEBSP/BSIP5BHXtiw20fgAAMdKFyQ9P0Uhp0pQCAABMjQVTQgAAQopMAhSEyXQaSQHQSYPAFTHSiAwQQYoMEEj/woTJdfJIAdAp8EiDxCBew1ZIg+wgidZIiciD+gp8F4nxus3MzMxID6/RSMHqI0iJweja////SGPOSGnJZ2ZmZkiJykjB6j9IwekiAdEByY0MiSnOQIDGMECIMEj/wEiDxCBew0FXQVZWV1NIg+wgSInOSIsFL30AAEiFwHQ4SIsFI30AAEhj+kgBx+jKCQAASCnHSIX/D47YAAAAuP///39IOcdID0LHxwYAAAAAiUYE6eoAAABMiceLBc19AACFwHQmSIsF5nwAAEiFwHQaiwWvfQAAhcB1EEiLBcB8AABIhcAPhLUBAACLHZV9AACKBcx8AABBvv///3+oAXVQiwV/fQAAMcmFwA9PyEhpwZQCAABIjQ0eQQAAi0QICIP4AnUsTIs9XnwAAOgrCQAASSnHSYHH6AMAALj///9/STnHTA9N+EUx9k2F/00PT/eF23RA6CH7//+FwHRXRYX2dFJEOfBED0zwxwYAAAAARIl2BOssiwVWfAAAiw1MfAAAMdKFyQ+Uwg9Fwf/CiRaJRgTrDUi4AAAAAP////9IiQbGRggASInwSIPEIFtfXkFeQV/D/9dFhfYPhIMAAACLBcB8AAAxyYXAD0/ISGnBlAIAAEiNDV9AAACLBAg9////f3UMSLj/////////P+sNSGPISIsFj3sAAEgByEiLDZV7AABIOcFIicdID0z5SIXJSA9E+OhBCAAASCnHSIHH9AEAALn///9/SDnPSA9MzzHASIXJSA9PwUiF/w+PZ/7//0iLBVh7AABIhcB0NEiLPUx7AADoAQgAAEgpx0iBx9AHAAC5////f0g5z0gPTM8xwEiFyUgPT8FIhf8Pjyf+//+LDf17AAAxwDnLD4UX/v//SInx6DMAAADpBv///0iLPQt7AADosAcAAEgpx0iBx/oAAABIhf8Pj9/9//9IuAEAAAANAAAA6dH+//9IiciLDbN7AACFyXQJSI0NqHsAAOsiiw2cewAAMdKFyQ9P0UhpypQCAABIjRU7PwAASAHRSIPBDIsJixV4ewAARTHAhdJED0/CSWnQlAIAAEyNBRU/AABCi1QCEEUxwIXJQQ+UwA9F0UH/wESJAIlQBMZACAHDzMxWSIPsIDH2gD2GegAAAHU//xWuJQAAiQV8egAAg/j/dB9IjQ0vAAAAugEAAAD/FUklAACFwA+VBVh6AAB1EesHxgVNegAAAP8VtyQAAInGifBIg8QgXsNWV1VTSIPsKDHbg/kGD4fwAAAAic64ZwAAAA+jyA+D4AAAAInwSI0NkRoAAIs8gYsNDHoAAP8VOiUAAEiFwA+FvwAAAIsN93kAAEiNFfB5AAD/FSYlAAD/FUAkAACLDUZ6AAA5yHUNsAGGBT56AADpjwAAAOi4BQAAg/4Cc0gPk8MPksKJ+egoAQAAicWFwA+VwAjYdUuLBUV6AACFwHRuiwVfegAAjU//D7bJD6PIcgeJ+ejt7v//ifnoTgYAAL0BAAAA6xsPksOwAYYFdHkAAOhH6v//ifmJ2ujUAAAAicXoYgUAAIP+AnIQg/0BdQu5//////8VUiQAADHbg/0BD5TDidhIg8QoW11fXsMx7evPSIPsKInKhckPlcCLDb55AACFyQ+UwTDBdTAxwIXSD5XAhwWoeQAAigUGeQAAqAF1GUiNDRcAAAD/FdUjAACFwHUIMcCHBYV5AABIg8Qow0iD7CiLBXZ5AACFwHQH6Iz+///rAjHASIPEKMOKBcJ4AAAPtsCD4AHDVkiD7CCJzuibBAAAifEx0ugUAAAAicboogQAADHAhfYPlcBIg8QgXsNWV1VTSIPsKInPQA+2x41I/70BAAAA0+WJ074BAAAAixUheQAAD6PKcxSJwEiNDWd4AACDPIEAdTeJPIHrMosF/ngAAIXodBmLBQx5AACF6HQpgc8AAgAAifno+wQAAOsPiwXjeAAAMfYPo8hAD5LGifBIg8QoW11fXsOJ+ejq7v//iwXOeAAAheh0BeheCQAAiwW3eAAAheh0vYsFiXgAAIXAD5TBhNl0IIsFfngAAIXAdBqJ+IcFbngAAIn56JcEAAC+AgAAAOumhcB1iuhn8///hMB0gYn4hwVLeAAA6XT///9WV1NIg+wg6I4DAAC/AQAAAEiNHZ53AACLNLvHBLsAAAAAhfZ0FInxMdLo7f7//4XAdQeJ8eg8BAAASP/HSIP/F3XV6GkDAACQSIPEIFtfXsNWSIPsIInO6D0DAABIY8ZIjQ1PdwAAxwSBAAAAAOg+AwAAkEiDxCBew1ZXSIPsOInPSI0N8RcAAP8VjyEAAEiNFfMXAABIicH/FYchAAAx9kiFwA+EiQAAAIoN/nYAAPbBAXV+RTHJg/8CQQ+VwUiNTCQ0SIlMJCjHRCQgBAAAADH2Mckx0kmJwP8V9iAAAEiFwHROSInHi0QkNIcFIHcAADH2McCGBRp3AABIifn/FYEhAACD+P90DkiJ+boQJwAA/xXeIQAAhzX0dgAASIn5/xWXIAAAigXpdgAAD7bwg+YBifBIg8Q4X17DzMxWV1NIg+wgiddBiciD+gG5AAAQAIPZ/zHS/xX5IAAASIXAdERIicZIicEx0v8VhiEAAIP4/3Qeu1cAAACFwHQdMduF/3QXSInxifr/FT8hAACFwHUI/xV9IAAAicNIifH/FRogAADrCP8VaiAAAInDidhIg8QgW19ew0FXQVZBVUFUVldVU0iD7HiJ1oXSD4SdAQAAiUwkMLsQAAAATIs1TCAAAInfSMHnAkH/1kiJwTHSSYn4/xVNIAAASIXAD4ReAQAASInHSInBidr/FeYfAACFwEiJRCQ4dAg52HY3Me3rCP8V7x8AAInFTIs1/h8AAEH/1kiJwTHSSYn4/xUNIAAASItMJDiNQRA52YnDd5PpEwEAAEGJx71XAAAARTHtRoskr0iNDQYWAAD/Fa4fAABIicFIjRXcFQAA/xWmHwAASIXAdERJica5EAQAADHSRYng/xW+HwAASIXAdCxJicRIx0QkIAAAAABIicEx0kyNRCRIQbkwAAAAQf/WhcB0IkyJ4f8V9R4AAEI5NK+4BQAAAA9E6En/xU0573WC6Uf///9Ii1QkUEiDwiBIx0QkIAAAAABBuQgAAABMieFMjUQkQP8VZh8AAIXAdLRIi1QkQLgIBAAASAHCSMdEJCAAAAAAQbkEAAAATInhTI1EJDT/FTgfAABBicZMieH/FXweAABFhfZ0gotEJDSFwA+Edv///znwD4V6////6b3+//+9CAAAAOsehe2LTCQwdRaJ8v8Vbx4AADHthcB1CP8Vkx4AAInFiehIg8R4W11fXkFcQV1BXkFfw8zMSIPsKEiNDXl0AAD/FQMeAACQSIPEKMNIg+woSI0NYnQAAP8VvB4AAJBIg8Qow1ZIg+wgSI01SnQAAEiJ8f8V0R0AAEiJ8f8VmB4AAJBIg8QgXsNIg+woQYnISI0NK3QAAEiNFRx0AABFMcn/FbMeAACQSIPEKMNIg+woSI0NCnQAAP8V3B4AAJBIg8Qow1ZXSIPsOEiNdCQwSInx/xUiHgAASI18JChIifn/FRweAABIiwZIiw9ImUj3+UxpwOgDAABIacLoAwAASJlI9/lMAcBI/8BIg8Q4X17DzEiD7CiITCQniwW2cwAAixWscwAAKcKB+gAQAAByQosVnHMAADnQdDgx0kyNBYdzAABBicFBgeH/HwAARTHSR4pMiExBMMlBD5TCRAHS/8BEiw1qcwAARDnIddaD+h93HkiNBVFzAACLFVNzAACB4v8fAACJTJBM8P8FQnMAALgBAAAAhwUvcwAAiwVxcwAAD7ZMJCeNUf8PttIPo9ByBegG7v//gz0JMwAA/3RAiwU1cwAAiw1HcwAA99EhwYpEJCf+yA+2wA+jwXMiiw3jMgAASI1UJCdBuAEAAADo3QcAAIXAeQj32IcF23IAAOgGAAAAkEiDxCjDVkiD7DC+AQAAALgBAAAAhwWrcgAA6In+//9Igz328gAAAHRPhzWacgAAhfZ1RUiLDePyAACAPdTyAAABdSNIx0QkIAAAAABIjRXwEwAATI1MJCxBuAEAAAD/FTkdAADrBv8VyRwAAIXAdQgxwIcFUXIAAEiDxDBew0iD7Cjoqv3//+h5////6Lf9//+QSIPEKMNWV0iD7CiJ1kiJz+iK/f//gD1n8gAAAXUNSIsNZvIAAP8VmBsAAEiJPVnyAACF9g+VBUjyAAAxwIcF9HEAAOhu/f//kEiDxChfXsNWV0iD7CiJzuhC/f//iz3MMQAAiTXGMQAA6Ej9//+J+EiDxChfXsNWV1NIg+wgiddIic7/FaobAABBuCAAAABIicEx0v8VsRsAAEiJw0iFwHQY6Pj8//9BifhIidlIifLo6uv//+j8/P//SInYSIPEIFtfXsNWSIPsIEiJzujN/P//SIX2dCNIifHo7uv//+jS/P///xVJGwAASInBMdJJifD/FVsbAADrCujz6///6LL8//+QSIPEIF7DVldIg+woideJzuiF/P//hf90CosFD3EAAIXAdQeJ8ejD/P//6IL8//+QSIPEKF9ew1ZIg+wg6Fn8///w/wX6cAAAizVA8QAAuf/////olfz//zs1MPEAAHTu8P8N23AAAOhF/P//kEiDxCBew0iD7CjoHvz///8FDPEAAOiK/P//6CX8//+QSIPEKMNWV1NIg+wwRInHSInTg/n1SI0F7fAAAEiNNf7wAABIifJID0TQQbABRIZCFEH2wAF1W4P59UgPRPD/FW0aAABIiQZIiV4IiX4QSMdEJCgAAAAAx0QkIAAAAABMjQU1AAAAMckx0kmJ8f8V1hkAAEiFwHQaSInGSInBuugDAAD/FeAaAABIifH/FZ8ZAACQSIPEMFtfXsNWSIPsMEiJzkSLQRBIiwlIi1YISMdEJCAAAAAATI1MJCz/FbcaAAAxwIZGFDHASIPEMF7DMcCHBWLwAACB+gAQAAB3JoXSdByJ0EUxwEyNDVrwAABGihQBR4gUCEn/wEw5wHXwhxU08AAAw1ZXSIPsKDH2hzUl8AAAhfZ0Vb/1////ufX/////FYkZAABIjVQkIEiJwf8VKxkAAIXAdSK/9P///7n0/////xVnGQAASI1UJCRIicH/FQkZAACFwHQRSI0V5u8AAIn5QYnw6Jj+//+QSIPEKF9ew7ABhgXM/wAAw0iD7DiwAYYFwP8AAKgBdUUxwIYFs/8AAEjHRCQoAAAAAMdEJCAAAAAATI0FKgAAADHJMdJFMcn/FY4YAABIhcB0C0iJwf8VaBgAAOsIMcCGBXf/AABIg8Q4w1ZXSIPsKOi4+v//SInGigVd/wAAqAF1K0iBxvoAAABIiz0rGQAASInx6Avr//+FwHQRuQEAAAD/14oFMv8AAKgBdOOKBSj/AABIjQ3bDwAASI0VlA8AAKgBSA9F0THAhgUN/wAAufT///9BuBwAAADouP3//zHASIPEKF9ew8zMzEFXQVZBVFZXVVNIgexQAgAAidVIic6KBdj+AACoAXUgSI1UJFBmuQIC/xUZGQAAhcB0DX4TQYnHQfff6e8BAACwAYYFrP4AAMdEJCiBAAAAx0QkIAAAAAC5AgAAALoBAAAAQbgGAAAARTHJ/xXPGAAASInDSIXAD4gEAQAAx0QkKIEAAADHRCQgAAAAALkCAAAAugEAAABBuAYAAABFMcn/FZoYAABIicdIhcAPiNYAAAAPEAWnDQAASI1UJFAPKQLHRCQ8EAAAAEiJ2UG4EAAAAP8VgBgAAIXAD4WoAAAASInZugEAAAD/FZoYAACFwA+FkgAAAEiNVCRQTI1EJDxIidn/FWcYAACFwHV7RItEJDxIjVQkUEiJ+f8VSBgAAIXAdWRIjVQkUEyNRCQ8SIn5/xU5GAAAhcB1TUiNVCRATI1EJDxIidn/FQIYAABJicZFhfYPiCwBAAAPt0QkQmY7RCRSdQqLRCREO0QkVHQkRInx/xXnFwAAQb672P//6xNIx8f//////xWiFwAAQYnGQffeRYn3RYX2eFlFifTHRCRQAQAAAEyJ4boBAAAARTHA/xUIFwAAhcB0LcdEJCAEAAAATI1MJFBIifm6BgAAAEG4AQAAAP8VwxcAAIXAdGP/FUkXAADrBv8VQRYAAEGJx0H330iF23gJSInZ/xVdFwAARYX/eAtEiTaJfgRFMf/rHEWF9ngJRInx/xU/FwAASIX/eAlIifn/FTEXAABEifhIgcRQAgAAW11fXkFcQV5BX8NFMf+F7XSqTI1EJFBMieG6fmYEgP8VIhcAAIXAD4V7////TI1EJFBIifm6fmYEgP8VBxcAAIXAD4Vg////6W//////FaQWAABBicZB996FwA+P+v7//+m7/v//VkiB7DACAACJzsdEJCwEAAAAigU9/AAAqAF1F0iNVCQwZrkCAv8VfhYAAIXAdAR/N+sIsAGGBRr8AABIY85IjUQkLEiJRCQgTI1MJDC6//8AAEG4CBAAAP8VexYAAIXAeQj/FSkWAAD32EiBxDACAABew0iD7Cj/FRwWAACFwHkI/xUKFgAA99hIg8Qow0iD7ChIY8lFMcn/FVMWAACFwHkI/xXpFQAA99hIg8Qow0iD7ChIY8lFMcn/FToWAACFwHkI/xXIFQAA99hIg8Qow0iD7ChIY8n/FeQVAACFwHkI/xWqFQAA99hIg8Qow8zMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMAgAAABUAAAABAAAAAgAAAAIAAAAPAAAADwAAAAAAAAACAAAAfwAAAQAAAAAAAAAATnRRdWVyeUluZm9ybWF0aW9uUHJvY2VzcwBudGRsbC5kbGwAa2VybmVsYmFzZS5kbGwAQ3RybFJvdXRpbmUATnRRdWVyeUluZm9ybWF0aW9uRmlsZQBzaWd3aXJlOiBhIHNlY29uZCBzaWduYWwgZm9yY2VkIHRoZSBlbmQgYWZ0ZXIgAHNpZ3dpcmU6IEphdmFTY3JpcHQgZGlkIG5vdCByZXNwb25kIHRvIHRoZSBzaWduYWwgd2l0aGluIABzaWd3aXJlOiB0aGUgc2h1dGRvd24gZGlkIG5vdCBmaW5pc2ggaW4gaXRzIGdyYWNlIHRpbWUgb2YgAHNpZ3dpcmU6IEphdmFTY3JpcHQgaXMgYnVzeQoAIG1zCgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIHN0dWNrCgBzaWd3aXJlOiBKYXZhU2NyaXB0IGlzIGlkbGUKAAAAAAAAkOsbDQAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAzEEAAAEAAAAyAAAAMgAAANlBAAChQgAAaUMAAHNpZ3dpcmUzLmRsbABMLgAAoisAAMMWAAAAEAAAXzQAAFMXAAAvNQAAnBsAAEAUAADoFAAAKygAAB8aAAAqEwAAkikAAFUmAABEFgAA7CQAAMAmAAAYKQAAqRMAACQXAAC/GwAA3DAAAPkbAADQGAAAES8AAKwVAADSNAAAzSYAAO00AADaJwAAmi4AAFQoAAByFAAADjUAADYwAADaLQAAJS4AAOAuAADAMQAArhAAADsVAAATFgAACKAAAFsbAADuGQAAHBwAAMEtAABNLwAAkRkAAM1DAADeQwAA7kMAAAFEAAAORAAAI0QAADhEAABGRAAAWUQAAG5EAAB6RAAAikQAAJ5EAACzRAAAxEQAANVEAADrRAAA+0QAAA5FAAAbRQAALkUAAERFAABWRQAAaEUAAHpFAACPRQAAnUUAALBFAAC9RQAAy0UAANtFAADrRQAA/0UAAA5GAAAoRgAANUYAAFBGAABiRgAAfEYAAIpGAACeRgAAskYAAMZGAADaRgAA6EYAAABHAAAVRwAAKkcAADdHAABMRwAAAAABAAIAAwAEAAUABgAHAAgACQAKAAsADAANAA4ADwAQABEAEgATABQAFQAWABcAGAAZABoAGwAcAB0AHgAfACAAIQAiACMAJAAlACYAJwAoACkAKgArACwALQAuAC8AMAAxAHNpZ3dpcmVfYWRkX2ZsYWcAc2lnd2lyZV9iYXJyaWVyAHNpZ3dpcmVfYmVnaW5fZXhpdABzaWd3aXJlX2NhbGwAc2lnd2lyZV9jaGVja19zb2NrZXQAc2lnd2lyZV9jaGVja19zdGRvdXQAc2lnd2lyZV9jbG9zZQBzaWd3aXJlX2Nsb3NlX2dhdGUAc2lnd2lyZV9jb25zb2xlX21vZGUAc2lnd2lyZV9kaWUAc2lnd2lyZV9kaXNjYXJkAHNpZ3dpcmVfZXhpdF9zdGF0dXMAc2lnd2lyZV9mb3JnZXRfY2hpbGQAc2lnd2lyZV9nZW5lcmF0ZQBzaWd3aXJlX2dvX2ZpcnN0AHNpZ3dpcmVfZ3JhY2VfbGVmdF9tcwBzaWd3aXJlX2luc3RhbGwAc2lnd2lyZV9pc19jbG9zaW5nAHNpZ3dpcmVfa2lsbABzaWd3aXJlX2tpbGxfY2hpbGQAc2lnd2lyZV9saW1pdF9qb2luaW5nAHNpZ3dpcmVfbG9ja19nYXRlAHNpZ3dpcmVfbm90ZV9pZGxlAHNpZ3dpcmVfb3Blbl9nYXRlAHNpZ3dpcmVfb3Blbl9wcm9jZXNzAHNpZ3dpcmVfcGF1c2UAc2lnd2lyZV9wbGFuX2dyYWNlAHNpZ3dpcmVfcG9sbABzaWd3aXJlX3JhaXNlAHNpZ3dpcmVfcmVjZWl2ZQBzaWd3aXJlX3JlbGVhc2UAc2lnd2lyZV9yZW1vdmVfZmxhZwBzaWd3aXJlX3JlcGxheQBzaWd3aXJlX3NhdmVfY29uc29sZV9tb2RlAHNpZ3dpcmVfc2VuZABzaWd3aXJlX3NldF90ZXJtaW5hbF9yZXNldABzaWd3aXJlX3NldF93YWtlcgBzaWd3aXJlX3NldF93YWtldXBfc29ja2V0AHNpZ3dpcmVfc2xlZXAAc2lnd2lyZV9zb2NrZXRfcGFpcgBzaWd3aXJlX3N0YXJ0X2NoaWxkAHNpZ3dpcmVfc3RhcnRfY2xvY2sAc2lnd2lyZV9zdGFydF9ncmFjZQBzaWd3aXJlX3N0YXRlAHNpZ3dpcmVfdHJpcF9nYXRlX2FmdGVyAHNpZ3dpcmVfdW53YXRjaF9leGl0AHNpZ3dpcmVfd2FpdF9hdF9nYXRlAHNpZ3dpcmVfd2FrZQBzaWd3aXJlX3dha2VfcGF1c2VycwBzaWd3aXJlX3dhdGNoX2V4aXQAAKBHAAAAAAAAAAAAAIhPAACISQAACEkAAAAAAAAAAAAAlU8AAPBKAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABwSwAAAAAAAIpLAAAAAAAApksAAAAAAAC0SwAAAAAAAMhLAAAAAAAA2ksAAAAAAADqSwAAAAAAAPxLAAAAAAAAGEwAAAAAAAAqTAAAAAAAAEJMAAAAAAAAVkwAAAAAAABsTAAAAAAAAIJMAAAAAAAAkkwAAAAAAACmTAAAAAAAALhMAAAAAAAAykwAAAAAAADcTAAAAAAAAOxMAAAAAAAA+EwAAAAAAAAETQAAAAAAABJNAAAAAAAALE0AAAAAAABITQAAAAAAAFxNAAAAAAAAek0AAAAAAACUTQAAAAAAAKRNAAAAAAAAvE0AAAAAAADOTQAAAAAAANpNAAAAAAAA8k0AAAAAAAAMTgAAAAAAABROAAAAAAAAME4AAAAAAABGTgAAAAAAAFpOAAAAAAAAZk4AAAAAAAB0TgAAAAAAAIJOAAAAAAAAlk4AAAAAAACsTgAAAAAAAMhOAAAAAAAAAAAAAAAAAADUTgAAAAAAAOZOAAAAAAAA8E4AAAAAAAD+TgAAAAAAAAxPAAAAAAAAFk8AAAAAAAAeTwAAAAAAACxPAAAAAAAANk8AAAAAAABETwAAAAAAAFJPAAAAAAAAYE8AAAAAAABqTwAAAAAAAHJPAAAAAAAAek8AAAAAAAAAAAAAAAAAAHBLAAAAAAAAiksAAAAAAACmSwAAAAAAALRLAAAAAAAAyEsAAAAAAADaSwAAAAAAAOpLAAAAAAAA/EsAAAAAAAAYTAAAAAAAACpMAAAAAAAAQkwAAAAAAABWTAAAAAAAAGxMAAAAAAAAgkwAAAAAAACSTAAAAAAAAKZMAAAAAAAAuEwAAAAAAADKTAAAAAAAANxMAAAAAAAA7EwAAAAAAAD4TAAAAAAAAARNAAAAAAAAEk0AAAAAAAAsTQAAAAAAAEhNAAAAAAAAXE0AAAAAAAB6TQAAAAAAAJRNAAAAAAAApE0AAAAAAAC8TQAAAAAAAM5NAAAAAAAA2k0AAAAAAADyTQAAAAAAAAxOAAAAAAAAFE4AAAAAAAAwTgAAAAAAAEZOAAAAAAAAWk4AAAAAAABmTgAAAAAAAHROAAAAAAAAgk4AAAAAAACWTgAAAAAAAKxOAAAAAAAAyE4AAAAAAAAAAAAAAAAAANROAAAAAAAA5k4AAAAAAADwTgAAAAAAAP5OAAAAAAAADE8AAAAAAAAWTwAAAAAAAB5PAAAAAAAALE8AAAAAAAA2TwAAAAAAAERPAAAAAAAAUk8AAAAAAABgTwAAAAAAAGpPAAAAAAAAck8AAAAAAAB6TwAAAAAAAAAAAAAAAAAAAABBY3F1aXJlU1JXTG9ja0V4Y2x1c2l2ZQAAAEFzc2lnblByb2Nlc3NUb0pvYk9iamVjdAAAAABDbG9zZUhhbmRsZQAAAENyZWF0ZUpvYk9iamVjdFcAAAAAQ3JlYXRlUHJvY2Vzc1cAAAAAQ3JlYXRlVGhyZWFkAAAAAER1cGxpY2F0ZUhhbmRsZQAAAEdlbmVyYXRlQ29uc29sZUN0cmxFdmVudAAAAABHZXRDb25zb2xlTW9kZQAAAABHZXRDb25zb2xlUHJvY2Vzc0xpc3QAAABHZXRDdXJyZW50UHJvY2VzcwAAAEdldEN1cnJlbnRUaHJlYWRJZAAAAABHZXRFeGl0Q29kZVByb2Nlc3MAAAAAR2V0TGFzdEVycm9yAAAAAEdldE1vZHVsZUhhbmRsZUEAAAAAR2V0UHJvY0FkZHJlc3MAAAAAR2V0UHJvY2Vzc0hlYXAAAAAAR2V0UHJvY2Vzc1RpbWVzAAAAR2V0U3RkSGFuZGxlAAAAAEhlYXBBbGxvYwAAAEhlYXBGcmVlAAAAAE9wZW5Qcm9jZXNzAAAAUXVlcnlQZXJmb3JtYW5jZUNvdW50ZXIAAABRdWVyeVBlcmZvcm1hbmNlRnJlcXVlbmN5AAAAUmVhZFByb2Nlc3NNZW1vcnkAAABSZWdpc3RlcldhaXRGb3JTaW5nbGVPYmplY3QAAABSZWxlYXNlU1JXTG9ja0V4Y2x1c2l2ZQAAAFJlc3VtZVRocmVhZAAAAABTZXRDb25zb2xlQ3RybEhhbmRsZXIAAABTZXRDb25zb2xlTW9kZQAAAABTZXRFdmVudAAAAABTZXRIYW5kbGVJbmZvcm1hdGlvbgAAAABTZXRJbmZvcm1hdGlvbkpvYk9iamVjdAAAAFNsZWVwAAAAU2xlZXBDb25kaXRpb25WYXJpYWJsZVNSVwAAAFRlcm1pbmF0ZUpvYk9iamVjdAAAAABUZXJtaW5hdGVQcm9jZXNzAAAAAFRsc0FsbG9jAAAAAFRsc0dldFZhbHVlAAAAVGxzU2V0VmFsdWUAAABVbnJlZ2lzdGVyV2FpdEV4AAAAAFdhaXRGb3JTaW5nbGVPYmplY3QAAABXYWtlQWxsQ29uZGl0aW9uVmFyaWFibGUAAAAAV3JpdGVGaWxlAAAAV1NBR2V0TGFzdEVycm9yAAAAV1NBUG9sbAAAAFdTQVNvY2tldFcAAAAAV1NBU3RhcnR1cAAAAABhY2NlcHQAAAAAYmluZAAAAABjbG9zZXNvY2tldAAAAGNvbm5lY3QAAABnZXRzb2NrbmFtZQAAAGdldHNvY2tvcHQAAAAAaW9jdGxzb2NrZXQAAABsaXN0ZW4AAAAAcmVjdgAAAABzZW5kAAAAAHNldHNvY2tvcHQAAGtlcm5lbDMyLmRsbAB3czJfMzIuZGxsAAEGAwAGggJwAWAAAAEHBAAHMgMwAnABYAETCgATARsADDALUApwCWAIwAbQBOAC8AEFAgAFMgFgAQQBAARCAAABBwQAB3IDMAJwAWABBQIABVIBYAEFAgAFUgFgAQQBAARCAAABBQIABTIBYAEFAgAFMgFgAQQBAARiAAABBwQABzIDMAJwAWABBgMABkICcAFgAAABBQIABTIBYAEGAwAGQgJwAWAAAAEFAgAFMgFgAQUCAAUyAWABBgMABkICMAFgAAABBQIABdIBYAEFAgAFMgFgAQoGAApSBjAFUARwA2AC4AEKBgAKcgYwBVAEcANgAuABBAEABGIAAAEEAQAEQgAAAQUCAAUyAWABBwQABzIDMAJwAWABBQIABTIBYAEFAgAFMgFgAQQBAARCAAABBQIABTIBYAEEAQAEQgAAAQQBAARCAAABBQIABTIBYAEFAgAFMgFgAQYDAAZCAnABYAAAAQUCAAUyAWABBwQABzIDMAJwAWABBAEABEIAAAEEAQAEQgAAAQQBAARCAAABBAEABEIAAAEFAgAFMgFgAQUCAAUyAWABCwYACzIHMAZwBWAE4ALwAQUCAAUyAWABCAUACEIEMANQAnABYAAAAQQBAARCAAABBAEABEIAAAEFAgAFMgFgAQgFAAhCBDADUAJwAWAAAAEHBAAHMgMwAnABYAEFAgAFMgFgAQYDAAZiAnABYAAAAQcEAAcyAzACcAFgARAJABDiDDALUApwCWAIwAbQBOAC8AAAAQQBAARCAAABBAEABEIAAAEFAgAFMgFgAQQBAARCAAABBAEABEIAAAEGAwAGYgJwAWAAAAEEAQAEQgAAAQUCAAVSAWABBAEABEIAAAEGAwAGQgJwAWAAAAEGAwAGQgJwAWAAAAEHBAAHMgMwAnABYAEFAgAFMgFgAQYDAAZCAnABYAAAAQUCAAUyAWABBAEABEIAAAEHBAAHUgMwAnABYAEFAgAFUgFgAQYDAAZCAnABYAAAAQQBAARiAAABBgMABkICcAFgAAABEQkAEQFKAAowCVAIcAdgBsAE4ALwAAABCAMACAFGAAFgAAABBAEABEIAAAEEAQAEQgAAAQQBAARCAAABBAEABEIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD//////////wAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAABfEAAAoE8AAGAQAACuEAAArE8AAK4QAAAqEwAAuE8AACoTAACpEwAA0E8AAKkTAADQEwAA2E8AANATAAA9FAAA4E8AAEAUAAByFAAA7E8AAIQUAADnFAAA9E8AAOgUAAASFQAA/E8AABIVAAA7FQAABFAAADsVAABlFQAADFAAAGUVAACsFQAAFFAAAKwVAAATFgAAHFAAABMWAABEFgAAKFAAAEQWAABiFgAANFAAAGIWAADDFgAAPFAAAMMWAADwFgAASFAAAPAWAAAkFwAAUFAAACQXAABTFwAAWFAAAFMXAADxFwAAZFAAAPEXAAA7GAAAbFAAADsYAADNGAAAdFAAANAYAACRGQAAhFAAAJEZAADSGQAAlFAAANIZAADuGQAAnFAAAO4ZAAAfGgAApFAAAB8aAAByGgAArFAAADAbAABbGwAAuFAAAFsbAACcGwAAwFAAAJwbAAC/GwAAyFAAAL8bAAD5GwAA0FAAAPkbAAAcHAAA2FAAABwcAAB3HAAA4FAAAHgcAACjHAAA6FAAAPwcAAAgHQAA8FAAACAdAAAhHgAA+FAAACEeAACfHgAABFEAAJ8eAACLHwAADFEAAIsfAADGHwAAGFEAAMYfAADhHwAAIFEAAOEfAAACIAAAKFEAAF8gAAB+IAAAMFEAAH4gAAC4IQAAOFEAALghAAAMIgAAQFEAAAwiAAB0JAAASFEAAOwkAABDJQAAWFEAAEMlAABVJgAAYFEAAFUmAACkJgAAcFEAAKQmAADAJgAAeFEAAM0mAAD2JgAAgFEAAPYmAADaJwAAiFEAANonAAArKAAAmFEAACsoAABUKAAApFEAAFQoAAAWKQAArFEAABgpAACSKQAAuFEAAJIpAAByKwAAxFEAAHQrAACLKwAA3FEAAIsrAACiKwAA5FEAAKIrAADHKwAA7FEAAMcrAADrKwAA9FEAAOsrAAACLAAA/FEAAAIsAABPLAAABFIAAFAsAABILQAAEFIAAEgtAADBLQAAGFIAAMEtAADaLQAAIFIAANotAAAlLgAAKFIAACUuAABMLgAANFIAAEwuAACaLgAAQFIAAJouAADgLgAATFIAAOAuAAARLwAAVFIAABEvAABNLwAAYFIAAE0vAABsLwAAaFIAAGwvAAACMAAAcFIAAAIwAAA2MAAAfFIAAG0wAADcMAAAhFIAAOUwAAA/MQAAkFIAAD8xAAC9MQAAmFIAAMAxAABfNAAApFIAAF80AADSNAAAvFIAANI0AADtNAAAyFIAAO00AAAONQAA0FIAAA41AAAvNQAA2FIAAC81AABNNQAA4FIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";

// ffi/windows/load.ts
const NAME = `sigwire${LAYOUT_VERSION}.dll`;
const GENERIC_READ = 0x80000000;
const GENERIC_WRITE = 0x40000000;
const FILE_SHARE_READ = 1;
const CREATE_NEW = 1;
const OPEN_EXISTING$1 = 3;
const FILE_FLAG_OPEN_REPARSE_POINT = 2097152;
const MOVEFILE_REPLACE_EXISTING = 1;
const LOAD_LIBRARY_SEARCH_SYSTEM32 = 2048;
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
	open_process: {
		args: [
			"u32",
			"i32",
			"buffer"
		],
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
	lent: 18,
	ring: 19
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
let state$9;
function addressOf(name) {
	module$1 ??= loadDll();
	return addressIn(module$1, `sigwire_${name}`);
}
const dll = /* @__PURE__ */ bindLazily(SYMBOLS$1, (name, signature) => ffi().bind(addressOf(name), signature));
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
const COOKED = 7;
const state$8 = /* @__PURE__ */ shared("windows.console", {
	mode: void 0,
	answersForChild: false
});
function isRaw(mode) {
	return mode >= 0 && (mode & ENABLE_LINE_INPUT) === 0;
}
function rememberConsole() {
	if (state$8.mode !== void 0 || !isMainThread$1()) return;
	const mode = dll.console_mode();
	state$8.mode = isRaw(mode) && process.stdin.isRaw ? COOKED : mode;
	dll.save_console_mode(state$8.mode, 0);
}
function answerForChild() {
	state$8.answersForChild = true;
}
function settleConsole() {
	rememberConsole();
	const mode = dll.console_mode();
	if (mode < 0 || state$8.mode === void 0) return;
	const isForeign = isRaw(mode) ? !(isDeno || state$8.answersForChild || process.stdin.isRaw) : isRaw(state$8.mode);
	dll.save_console_mode(isForeign ? mode : state$8.mode, 1);
}

// ffi/windows/death.ts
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
const REPLAYABLE = {
	[SIG.SIGINT]: "SIGINT",
	[SIG.SIGBREAK]: "SIGBREAK"
};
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
	placeholders: [],
	users: [],
	stopReloads: [],
	underWay: 0,
	isEmitting: false,
	onEmit: (_signum) => {}
});
function startSharing(onEmit) {
	state$7.onEmit = onEmit;
}
function listenersOf(signum) {
	return process.rawListeners(facts$1.nameOf(signum));
}
function isListenedTo(signum) {
	return listenersOf(signum).some((listener) => listener !== state$7.placeholders[signum]);
}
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
function isSharing() {
	return state$7.underWay > 0;
}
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
function giveFormerAction(signum) {
	if (has(loadSet("ignored"), signum)) return;
	if (ownListeners?.replay(signum)) return;
	if (isListenedTo(signum)) defer(() => emit(signum));
	else die(signum);
}

// ffi/windows/waiting.ts
const MAX_SLEEP_MS = 864e5;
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
const SLICE_MS = 20;
const MAX_SEND = 4096;
const state$6 = /* @__PURE__ */ shared("windows.sockets", {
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
const state$5 = /* @__PURE__ */ shared("windows.queue", { cancelSharing: () => {} });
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
	},
	CreateJobObjectW: {
		args: ["buffer", "buffer"],
		returns: "u64"
	},
	CreateToolhelp32Snapshot: {
		args: ["u32", "u32"],
		returns: "u64"
	},
	OpenProcess: {
		args: [
			"u32",
			"i32",
			"u32"
		],
		returns: "u64"
	},
	AssignProcessToJobObject: {
		args: ["u64", "u64"],
		returns: "i32"
	},
	SetInformationJobObject: {
		args: [
			"u64",
			"i32",
			"buffer",
			"u32"
		],
		returns: "i32"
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
const waking = /* @__PURE__ */ shared("windows.waking", {
	event: 0n,
	listeners: /* @__PURE__ */ new Set()
});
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
function openWaker(wake) {
	return (isDeno ? openOnDeno : openOnNodeOrBun)(() => {
		wake();
		for (const listener of waking.listeners) defer(listener);
	});
}

// ffi/windows/catching.ts
const state$4 = /* @__PURE__ */ shared("windows.catching", {
	releases: [],
	flags: /* @__PURE__ */ new Map()
});
function requireCatchable(signum) {
	if (signum === SIG.SIGKILL || facts$1.namesOf(signum).length === 0) throw osError("EINVAL", "signal", facts$1.nameOf(signum));
}
function forgetProgram() {
	for (const name of [
		"handled",
		"blocked",
		"ignored",
		"prints_stack",
		"lent"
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
	setLent: (signals) => storeSet("lent", signals),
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
const CMD_LIMIT = 8191;
function quote(word, innerQuote) {
	return `"${word.replace(/\\+(?="|$)/g, "$&$&").replaceAll("\"", innerQuote)}"`;
}
function programLine(words) {
	return words.map((word) => /^[^\s"]+$/.test(word) ? word : quote(word, "\\\"")).join(" ");
}
function batchWord(word) {
	if (/^[\w+./:@\\-]*[\w+./:@-]$/.test(word)) return word;
	return quote(word, "\"\"").replaceAll("%", "%%cd:~,%");
}
function batchLine(file, args) {
	if (/[%^]/.test(file)) throw osError("EINVAL", "spawn", file, "The path of a batch file cannot contain % or ^");
	if (args.some((arg) => /[\r\n]/.test(arg))) throw osError("EINVAL", "spawn", file, "An argument of a batch file cannot contain a line break");
	const line = `cmd.exe /d /e:on /v:off /s /c "${[`"${file}"`, ...args.map(batchWord)].join(" ")}"`;
	if (line.length <= CMD_LIMIT) return line;
	throw osError("E2BIG", "spawn", file, `The command line of a batch file cannot exceed ${CMD_LIMIT} characters`);
}

// ffi/windows/environment.ts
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
function exitCodeOf$1(handle) {
	const status = /* @__PURE__ */ new Uint32Array(2);
	requireSuccess(dll.exit_status(handle, status), "GetExitCodeProcess");
	return status[0] ? status[1] : void 0;
}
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

// ffi/windows/jobs.ts
const BASIC_ACCOUNTING_INFORMATION = 1;
const EXTENDED_LIMIT_INFORMATION = 9;
const BREAKAWAY_OK = 2048;
const KILL_ON_JOB_CLOSE = 8192;
function setKillOnClose(job, isWanted) {
	const limits = /* @__PURE__ */ new Uint32Array(36);
	limits[4] = BREAKAWAY_OK | (isWanted ? KILL_ON_JOB_CLOSE : 0);
	return fallible.SetInformationJobObject(job, EXTENDED_LIMIT_INFORMATION, limits, limits.byteLength) !== 0;
}
function putInJob(handle, pid) {
	const job = fallible.CreateJobObjectW(null, null);
	if (job === 0n) return windowsError(savedError(), "CreateJobObject");
	if (setKillOnClose(job, false) && fallible.AssignProcessToJobObject(job, handle) !== 0) return job;
	const error = windowsError(savedError(), "AssignProcessToJobObject", pid);
	kernel32.CloseHandle(job);
	return error;
}
function isInJob(handle, job) {
	const result = /* @__PURE__ */ new Int32Array(1);
	return kernel32.IsProcessInJob(handle, job, result) !== 0 && result[0] !== 0;
}
function hasProcesses(job) {
	const accounts = /* @__PURE__ */ new Uint32Array(12);
	kernel32.QueryInformationJobObject(job, BASIC_ACCOUNTING_INFORMATION, accounts, accounts.byteLength, null);
	return accounts[10] !== 0;
}

// ffi/windows/lookup.ts
const INVALID_FILE_ATTRIBUTES = 0xffffffff;
const FILE_ATTRIBUTE_DIRECTORY = 16;
function isFolder(path) {
	const attributes = kernel32.GetFileAttributesW(wide(path));
	return attributes === INVALID_FILE_ATTRIBUTES ? void 0 : (attributes & FILE_ATTRIBUTE_DIRECTORY) !== 0;
}
function isBatchFile(path) {
	return /\.(bat|cmd)[. ]*$/i.test(path);
}
function resolve(folder, path) {
	const joined = /^([a-z]:|[\\/])/i.test(path) ? path : `${folder}\\${path}`;
	return readWide((buffer, size) => kernel32.GetFullPathNameW(wide(joined), size, buffer, null));
}
function extensionsFor(program, pathext) {
	const listed = (pathext || ".com;.exe;.bat;.cmd").toLowerCase().split(";");
	const extensions = /* @__PURE__ */ new Set([
		...listed.filter((type) => /^\.(com|exe|bat|cmd)$/.test(type)),
		".com",
		".exe"
	]);
	return /\.[^\\/]+$/.test(program) ? ["", ...extensions] : [...extensions];
}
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
const STD_INPUT_HANDLE = -10;
function findCmd() {
	const folder = readWide((buffer, size) => kernel32.GetSystemDirectoryW(buffer, size));
	if (!folder) throw osError("EIO", "GetSystemDirectory");
	return `${folder}\\cmd.exe`;
}
function launch({ words, cwd, env }, hasTree) {
	const [program, ...args] = words;
	if (cwd && !isFolder(cwd)) throw osError("ENOENT", "chdir", cwd);
	const { block, read } = environmentOf(env);
	const file = findProgram(program, cwd || ".", read);
	const isBatch = isBatchFile(file);
	const path = wide(isBatch ? findCmd() : file);
	const line = wide(isBatch ? batchLine(file, args) : programLine(words));
	const result = /* @__PURE__ */ new BigUint64Array(3);
	const error = dll.start_child(path, line, block, cwd ? wide(cwd) : null, isBatch || hasTree ? 1 : 0, result);
	requireSuccess(error, "spawn", program);
	return [
		result[0],
		result[1],
		result[2]
	];
}
function startChild(command, { hasTree }) {
	const mode = dll.console_mode();
	const [child, handle, job] = launch(command, hasTree);
	const pid = kernel32.GetProcessId(handle);
	let status;
	let killedBy;
	let hasSeenEvent = false;
	let isClosed = false;
	function kill(signal) {
		const isRunning = !status && exitCodeOf$1(handle) === void 0;
		if (isClosed || !(isRunning || hasTree)) return;
		requireSuccess(dll.kill_child(child), "TerminateJobObject");
		if (isRunning) killedBy ??= signal;
	}
	const ended = new Promise((resolve) => {
		try {
			watchExit(handle, (code) => {
				const signal = killedBy ?? (code === STATUS_CONTROL_C_EXIT ? "SIGINT" : null);
				status = {
					code: signal ? null : code,
					signal
				};
				resolve(status);
			});
		} catch (error) {
			dll.kill_child(child);
			throw error;
		}
	});
	const isInterrupted = () => killedBy === void 0 && status?.signal === "SIGINT";
	const tree = {
		signal(signum) {
			if (signum === SIG.SIGKILL || !(hasSeenEvent || isInterrupted())) kill("SIGKILL");
			return hasProcesses(job);
		},
		refusal: () => void 0,
		close() {}
	};
	if (processOutlivesProgram()) lifecycle.onTeardown(() => kill("SIGKILL"));
	return {
		pid,
		ended,
		tree: hasTree ? tree : void 0,
		relay({ signum, cause }, delivery) {
			if (cause === "SI_KERNEL") {
				hasSeenEvent = true;
				return delivery.signum !== 0 && (signum === SIG.SIGINT || signum === SIG.SIGBREAK) ? "passed" : "dropped";
			}
			if (delivery.signum === 0) return "dropped";
			kill(delivery.signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
			return "passed";
		},
		kill: () => kill("SIGKILL"),
		async close() {
			isClosed = true;
			dll.forget_child(child);
			if (status?.signal && mode >= 0) kernel32.SetConsoleMode(kernel32.GetStdHandle(STD_INPUT_HANDLE), mode);
			if (isInterrupted()) await delay(LATE_SIGNAL_MS);
		}
	};
}

// ffi/windows/parent.ts
function watch$2(pid, isParent, onGone) {
	const handle = /* @__PURE__ */ new BigUint64Array(1);
	requireSuccess(dll.open_process(pid, isParent ? 1 : 0, handle), "OpenProcess", pid);
	return handle[0] ? watchExit(handle[0], () => onGone()) : {
		check: onGone,
		close() {}
	};
}
function watchParent(onGone) {
	return watch$2(process.ppid, true, onGone);
}
function watchProcess(pid, onGone) {
	return watch$2(pid, false, onGone);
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
	watchParent,
	watchProcess
};

// ffi/windows/sending.ts
const ERROR_INVALID_PARAMETER$1 = 87;
const NO_GROUP = "No such process group on this console (Windows cannot send a console event to a single process, so close its stdin or send it a message)";
function kill$1(pid, signum) {
	const isEvent = signum >= EVENT_BASE;
	if (!isEvent && pid <= 0) throw unsupported("signals for a process group", "kill with the pid of each process");
	const error = isEvent ? dll.generate(signum - EVENT_BASE, Math.abs(pid)) : dll.kill(pid, signum);
	if (error === ERROR_INVALID_PARAMETER$1) throw osError("ESRCH", "kill", pid, isEvent ? NO_GROUP : void 0);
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

// ffi/windows/trees.ts
const TH32CS_SNAPPROCESS = 2;
const ACCESS = 1052929;
const ERROR_INVALID_PARAMETER = 87;
const MAX_SEARCHES = 100;
const ties = /* @__PURE__ */ shared("windows.ties", /* @__PURE__ */ new Set());
function listProcesses() {
	const snapshot = fallible.CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
	if (snapshot === INVALID_HANDLE) throw windowsError(savedError(), "CreateToolhelp32Snapshot");
	const entry = /* @__PURE__ */ new Uint32Array(142);
	entry[0] = entry.byteLength;
	const pairs = [];
	for (let has = kernel32.Process32FirstW(snapshot, entry); has; has = kernel32.Process32NextW(snapshot, entry)) if (String.fromCharCode(...new Uint16Array(entry.buffer, 44, 12)).toLowerCase() !== "conhost.exe\0") pairs.push([entry[2], entry[8]]);
	kernel32.CloseHandle(snapshot);
	return pairs;
}
function currentTime() {
	const time = /* @__PURE__ */ new BigUint64Array(1);
	kernel32.GetSystemTimePreciseAsFileTime(time);
	return time[0];
}
function startTimeOf(handle) {
	const [start, unused] = [/* @__PURE__ */ new BigUint64Array(1), /* @__PURE__ */ new BigUint64Array(1)];
	kernel32.GetProcessTimes(handle, start, unused, unused, unused);
	return start[0];
}
function isRunning({ handle }) {
	return kernel32.WaitForSingleObject(handle, 0) !== 0;
}
function add(capture, pid, parent, listedAt) {
	const handle = fallible.OpenProcess(ACCESS, 0, pid);
	if (handle === 0n) {
		const error = savedError();
		if (error !== ERROR_INVALID_PARAMETER) capture.refusal ??= windowsError(error, "OpenProcess", pid);
		return false;
	}
	const startTime = startTimeOf(handle);
	if (parent && (startTime < parent.startTime || startTime > listedAt)) {
		kernel32.CloseHandle(handle);
		return false;
	}
	const inherited = parent?.job !== void 0 && isInJob(handle, parent.job) ? parent.job : void 0;
	const made = inherited === void 0 && pid !== process.pid ? putInJob(handle, pid) : void 0;
	if (typeof made === "bigint") capture.jobs.push(made);
	capture.members.set(pid, {
		pid,
		handle,
		startTime,
		job: typeof made === "bigint" ? made : inherited
	});
	return inherited === void 0;
}
function findDescendants(capture) {
	for (let searches = 0, hasGrown = true; hasGrown && searches < MAX_SEARCHES; searches++) {
		hasGrown = false;
		const children = /* @__PURE__ */ new Map();
		for (const [pid, parent] of listProcesses()) children.get(parent)?.push(pid) ?? children.set(parent, [pid]);
		const listedAt = currentTime();
		for (const parent of capture.members.values()) for (const pid of children.get(parent.pid) ?? []) if (!capture.members.has(pid) && add(capture, pid, parent, listedAt)) hasGrown = true;
	}
}
function release({ members, jobs }) {
	for (const handle of [...Array.from(members.values(), ({ handle }) => handle), ...jobs]) kernel32.CloseHandle(handle);
}
function captureTree(pid) {
	const capture = {
		members: /* @__PURE__ */ new Map(),
		jobs: [],
		refusal: void 0
	};
	try {
		add(capture, pid, void 0, 0n);
		findDescendants(capture);
		return capture;
	} catch (error) {
		release(capture);
		throw error;
	}
}
function open$1(pid) {
	const capture = captureTree(pid);
	const others = () => [...capture.members.values()].filter((member) => member.pid !== process.pid);
	const self = capture.members.get(process.pid);
	const jobs = () => {
		const tied = [...ties].filter(({ members }) => members.keys().next().value === pid).flatMap((tie) => tie.jobs);
		return [...capture.jobs, ...tied].filter((job) => !self || !isInJob(self.handle, job));
	};
	return {
		signal(signum) {
			for (const job of jobs()) kernel32.TerminateJobObject(job, signum);
			for (const member of others().filter(isRunning)) kernel32.TerminateProcess(member.handle, signum);
			if (others().some(({ job }) => job === void 0)) findDescendants(capture);
			return jobs().some(hasProcesses) || others().some(isRunning);
		},
		refusal: () => capture.refusal,
		close: () => release(capture)
	};
}
function tie(pid) {
	const capture = captureTree(pid);
	try {
		const root = capture.members.get(pid);
		if (!root && capture.refusal) throw capture.refusal;
		if (root && root.job === void 0 && isRunning(root)) {
			const job = putInJob(root.handle, pid);
			if (typeof job !== "bigint") throw job;
			capture.jobs.push(job);
		}
	} catch (error) {
		release(capture);
		throw error;
	}
	for (const job of capture.jobs) setKillOnClose(job, true);
	ties.add(capture);
	if (processOutlivesProgram() && pid !== process.pid) lifecycle.onTeardown(() => void (ties.delete(capture) && release(capture)));
	return () => {
		if (ties.delete(capture) && capture.jobs.every((job) => setKillOnClose(job, false))) release(capture);
	};
}
const trees$1 = {
	open: open$1,
	tie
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
function isNative() {
	choice.isNative ??= choose();
	return choice.isNative;
}
function either(native, fallback, { common, withLibc } = {}) {
	const part = { ...common };
	const chosen = () => {
		if (isNative()) return native;
		return choice.hasLibc && withLibc ? Object.setPrototypeOf(withLibc(), fallback) : fallback;
	};
	const get = (_, key) => Object.setPrototypeOf(part, chosen())[key];
	return Object.setPrototypeOf(part, new Proxy({}, { get }));
}
function requireFeature(feature) {
	facts.require(feature);
	if (!isNative() && !(choice.hasLibc && LIBC_FEATURES.includes(feature))) refuseFeature(feature);
}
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
function currentExitCode() {
	return Number((isDeno ? Deno.exitCode : process.exitCode) ?? 0);
}
function setExitCode(code) {
	if (isDeno) Deno.exitCode = code;
	if (hasProcess()) process.exitCode = code;
}

// ffi/runtimes/lifecycle/intercept-exit.ts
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
function beforeExitListeners(listener) {
	if (isDeno) addEventListener("unload", () => listener(Deno.exitCode, true));
	whenProcessExists(() => process.prependListener("exit", (code) => listener(Number(code ?? 0), false)));
}
function onOutOfWork(resume) {
	markAsOwn(resume);
	whenProcessExists(() => process.prependListener("beforeExit", resume));
	if (isDeno) addEventListener("beforeunload", (event) => decideAfterListeners(event, () => !hasProcess() && resume()));
}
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
function onlySignalExitListens(name) {
	const count = hasProcess() ? countOthersOnProcess(name) : 0;
	return count > 0 && count <= countSignalExitListeners() && (!isDeno || countSeenOnDeno(name) <= count);
}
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
const trees = /* @__PURE__ */ either(isWindows ? trees$1 : trees$2, trees$3);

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

// src/core/lending.ts
const loans = /* @__PURE__ */ shared("loans", /* @__PURE__ */ new Map());
function publish() {
	catching.setLent([...loans.values()].reduce((all, signals) => all | signals, 0n));
}
function lend(signals, borrower) {
	loans.set(borrower, signals);
	publish();
	return () => {
		loans.delete(borrower);
		publish();
	};
}
function borrowersAmong(subscribers, signum) {
	return loans.size === 0 ? [] : subscribers.filter(({ call }) => has(loans.get(call) ?? 0n, signum));
}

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
function observerOf(signum) {
	return table.isObserved[signum] ? table.observer : void 0;
}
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
function removeSubscriber(signals, subscriber) {
	subscriber.closed = true;
	change(signals, (others) => others.delete(subscriber), { isBrief: true });
}
function handlerOf(signum) {
	return table.handlers[signum]?.call;
}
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
function refreshHandled() {
	change(table.handled, () => {});
}

// src/core/dispatch.ts
const MAX_DEPTH = 32;
const MAX_ROUNDS = 64;
const state$3 = /* @__PURE__ */ shared("dispatch", {
	pendingCalls: [],
	deferredErrors: [],
	depth: 0,
	running: [0],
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
function distribute(subscribers, info, position) {
	let takers = subscribers.filter(({ since }) => !isBefore(position, since));
	const isSettled = takers.length === 0 && queue.isSettled(info.signum, position);
	if (takers.length === 0 && !isSettled) takers = subscribers;
	const borrowers = borrowersAmong(takers, info.signum);
	if (borrowers.length > 0) takers = borrowers;
	const observer = borrowers.length > 0 ? void 0 : observerOf(info.signum);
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
function checkSignals() {
	callsOfOtherVersion()?.checkSignals?.();
	if (!queue.isDue()) return;
	const end = queue.end();
	if (!queue.isBeingStopped()) runRound(end);
}
function isDue() {
	return queue.isDue() && state$3.depth < MAX_DEPTH;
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
		state$3.deferredErrors.push(error);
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
	const { delivered } = state$3;
	checkBacklog();
	return state$3.delivered !== delivered;
}
function onEmit(signum) {
	if (state$3.running.slice(1, state$3.depth + 1).includes(signum) || observerOf(signum)?.ignoresEmit(signum)) return;
	queue.inject(signum);
	checkSignals();
}
function deliveredCount() {
	return state$3.delivered;
}
function isInHandler() {
	return state$3.depth > 0;
}
function saveDepth() {
	const { depth } = state$3;
	return () => {
		state$3.depth = depth;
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
function dueFor(subscriber, signals) {
	return [...state$3.pendingCalls.filter(({ takers }) => takers.has(subscriber)).map(({ info }) => info), ...recordsSince(queue.start(), signals)];
}

// src/core/arguments.ts
const INT_MAX = 0x7fffffff;
const INT_MIN = -0x80000000;
const MAX_SECONDS = 9223372036;
const MAX_LIST_LENGTH = 1048576;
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
function timeLimit(value, what) {
	return value === Number.POSITIVE_INFINITY ? INT_MAX : milliseconds(value, what);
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
const otherVersion$29 = /* @__PURE__ */ offer({ strsignal });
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
	const hint = lookUp(meant) === void 0 ? "" : ` Did you mean ${describe(meant)}?`;
	throw new RangeError(`There is no signal named ${describe(signal)} on this platform.${hint}`);
}
function toDeliverable(signal) {
	const signum = toSignum(signal);
	if (!isValid(signum)) throw new RangeError(`${signum} is not a signal that a program can be sent on this platform.`);
	return signum;
}
function toSet(signals, isLeftOut) {
	requirePlatform();
	const signums = list(isList(signals) ? signals : [signals], "signals", (signal) => typeof signal === "string" && isLeftOut?.(signal) ? void 0 : toSignum(signal));
	return setOf(signums);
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
	if (otherVersion$29.strsignal) return otherVersion$29.strsignal(signal);
	const signum = toSignum(signal);
	return isValid(signum) ? messages.describe(signum) : null;
}
function validSignals() {
	requirePlatform();
	return new Set([...new Array(NSIG).keys()].filter(isValid));
}

// src/core/ending.ts
const otherVersion$28 = /* @__PURE__ */ offer({ dieBy });
function requireDeadly(signum) {
	if (!ending.isDeadly(signum)) throw new RangeError(`A process cannot die by ${nameOf(signum)}.`);
}
const exits = /* @__PURE__ */ shared("exits", { listener: void 0 });
function beforeOwnExit(listener) {
	exits.listener = listener;
}
function announceExit(status) {
	exits.listener?.(status);
}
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
function exitWith(code) {
	ending.beginExit(0);
	announceExit({
		code,
		signal: null
	});
	exiting.exitNormally(code);
}
function undelivered(signals) {
	return recordsSince(queue.start(), signals);
}
function dieBy(signal, options = {}) {
	if (otherVersion$28.dieBy) return otherVersion$28.dieBy(signal, options);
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
const ownership = /* @__PURE__ */ shared("owner", {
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
	offer({
		checkSignals,
		dieBy
	});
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
const interrupts = /* @__PURE__ */ shared("interrupts", { watched: false });
function printAndDie({ name, message, stack = "" }) {
	console.error([`${name}: ${message}`, ...stack.split("\n").slice(1)].join("\n"));
	exitBy(SIGINT);
}
function watchForInterrupts() {
	if (otherVersion$27.KeyboardInterrupt) return void new otherVersion$27.KeyboardInterrupt();
	if (interrupts.watched || !isOwner()) return;
	interrupts.watched = true;
	lifecycle.onFatalError((error) => error instanceof KeyboardInterrupt ? () => printAndDie(error) : void 0);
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
		watchForInterrupts();
	}
	static [Symbol.hasInstance](value) {
		return isInstance(value, this, "KeyboardInterrupt");
	}
};
const otherVersion$27 = /* @__PURE__ */ offer({ KeyboardInterrupt });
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
const supports = /* @__PURE__ */ createSupports();

// src/processes/exit-as.ts
const otherVersion$26 = /* @__PURE__ */ offer({ exitAs });
function exitWithCode(code) {
	becomeOwner("exitAs()");
	announceExit({
		code,
		signal: null
	});
	return process.exit(code);
}
function exitAs(result) {
	if (otherVersion$26.exitAs) return otherVersion$26.exitAs(result);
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

// src/processes/stop-tree.ts
const DEFAULT_GRACE_MS$1 = 5e3;
const LONGEST_PAUSE_MS = 32;
async function stopTree(tree, signum, graceMs, isLate = () => false) {
	let isTimeUp = false;
	let pauseMs = 1;
	let cancelTimer;
	const release = holdEventLoop();
	try {
		while (tree.signal(isTimeUp || isLate() ? SIGKILL : signum)) {
			cancelTimer ??= startTimer(() => {
				isTimeUp = true;
				pauseMs = 1;
			}, graceMs);
			await delay(pauseMs);
			pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
		}
	} finally {
		cancelTimer?.();
		release();
	}
	const refusal = tree.refusal();
	if (refusal) throw refusal;
}

// src/processes/kill-tree.ts
const otherVersion$25 = /* @__PURE__ */ offer({ killTree });
async function killTree(pid, options = {}) {
	if (otherVersion$25.killTree) return otherVersion$25.killTree(pid, options);
	const root = integer(pid, "The pid", 1);
	const { signal = "SIGTERM", graceMs = DEFAULT_GRACE_MS$1 } = optionsObject(options);
	const [signum, ms] = [toDeliverable(signal), milliseconds(graceMs, "graceMs")];
	const tree = trees.open(root);
	try {
		await stopTree(tree, signum, ms);
	} finally {
		tree.close();
	}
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
		takeDue(dueFor(subscriber, signals));
	};
}

// src/toolkit/subscription.ts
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
const otherVersion$24 = /* @__PURE__ */ offer({ onParentDeath });
function onParentDeath(handler, options = {}) {
	if (otherVersion$24.onParentDeath) return otherVersion$24.onParentDeath(handler, options);
	callable(handler, "The handler");
	const { pid: given } = optionsObject(options);
	const pid = given === void 0 ? void 0 : integer(given, "The pid", 1);
	const onGone = () => {
		result.close();
		handler();
	};
	const result = keepWatch("onParentDeath()", () => pid === void 0 ? processes.watchParent(onGone) : processes.watchProcess(pid, onGone));
	return result;
}

// src/processes/reap-orphans.ts
const otherVersion$23 = /* @__PURE__ */ offer({ reapOrphans });
function reapOrphans() {
	if (otherVersion$23.reapOrphans) return otherVersion$23.reapOrphans();
	return keepWatch("reapOrphans()", processes.reapOrphans);
}

// src/processes/supervise-options.ts
function word(value, what) {
	const text = string(value, what);
	if (text.includes("\0")) throw new TypeError(`${what} must be free of NUL characters, not ${describe(text)}.`);
	return text;
}
function entriesOf(value, what) {
	if (typeof value !== "object" || value === null || Symbol.iterator in value) throw new TypeError(`${what} must be a plain object, not ${describe(value)}.`);
	return Object.entries(value).filter(([, item]) => item !== void 0);
}
function toEnvironment(env) {
	const entries = entriesOf(env, "env").map(([name, value]) => {
		if (!/^[^\0][^=\0]*$/.test(name)) throw new TypeError(`${describe(name)} cannot be the name of a variable.`);
		return [name, word(value, `env.${shorten(name)}`)];
	});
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
function requireRelayed(signum, option) {
	const name = nameOf(signum);
	if (/^SIG(KILL|STOP|CHLD|3[234])$/.test(name)) throw new RangeError(`${option} cannot have ${name}, which is never relayed.`);
	return signum;
}
function toRewrites(rewrite) {
	const entries = entriesOf(rewrite, "rewrite").filter(([name]) => !facts.isAbsent(name));
	return new Map(entries.map(([name, signal]) => [requireRelayed(toSignum(/^\d+$/.test(name) ? Number(name) : name), "rewrite"), signal === 0 ? 0 : toDeliverable(signal)]));
}
function toSettings(command, args, options) {
	const { graceMs, graceSignals, tree = false, interactive = false, rewrite = {} } = optionsObject(options);
	const checked = toCommand(command, args, options);
	const ending = toPortableSet(exitSignals);
	const lentSignals = boolean(interactive, "interactive") ? toPortableSet([
		"SIGINT",
		"SIGQUIT",
		"SIGBREAK"
	]) : 0n;
	const starters = graceSignals === void 0 ? ending & ~lentSignals : toPortableSet(graceSignals);
	for (const signum of members(starters)) requireRelayed(signum, "graceSignals");
	return {
		command: checked,
		graceMs: graceMs === void 0 ? void 0 : milliseconds(graceMs, "graceMs"),
		graceSignals: starters,
		treeSignals: boolean(tree, "tree") ? ending | starters : void 0,
		lentSignals,
		rewrites: toRewrites(rewrite)
	};
}

// src/processes/supervise.ts
const otherVersion$22 = /* @__PURE__ */ offer({ supervise });
const supervisors = /* @__PURE__ */ shared("supervisors", /* @__PURE__ */ new Set());
function takeUsualAction(signum) {
	if (!(subscribersOf(signum).some(({ call }) => !supervisors.has(call)) || catching.hasListeners(signum)) && catching.dispositionOf(signum) !== SIG_IGN) ending.die(signum);
}
function deliveryOf(received, { rewrites, treeSignals = 0n }) {
	const signum = rewrites.get(received) ?? received;
	return {
		signum,
		isForTree: signum !== 0 && (has(treeSignals, received) || has(treeSignals, signum))
	};
}
async function run(settings, onStart) {
	const { command, graceMs, graceSignals, treeSignals, lentSignals, rewrites } = settings;
	let child;
	let hasEnded = false;
	let isLate = false;
	let cancelKill;
	function killAfter({ name }) {
		isLate = true;
		if (!hasEnded) warn(`killing ${shorten(command.words[0])}, which is still running ${graceMs} ms after ${name}.`);
		child?.kill();
	}
	function onSignal(signum, info) {
		const relayed = child?.relay(info, deliveryOf(signum, settings));
		if (relayed === "own") takeUsualAction(signum);
		if (relayed !== "passed" || graceMs === void 0 || !has(graceSignals, signum)) return;
		cancelKill ??= startTimer(() => killAfter(info), graceMs);
	}
	becomeOwner("supervise()");
	const unsubscribe = subscribe(processes.childSignals(), "supervise()", onSignal, () => {});
	const takeBack = lend(lentSignals, onSignal);
	const release = keepAlive();
	supervisors.add(onSignal);
	try {
		child = processes.start(command, {
			hasTree: treeSignals !== void 0,
			hasRewrites: rewrites.size > 0
		});
		onStart(child);
		const status = await child.ended;
		hasEnded = true;
		if (child.tree) await stopTree(child.tree, SIGTERM, graceMs ?? DEFAULT_GRACE_MS$1, () => isLate).catch(({ message }) => warn(`could not stop what ${shorten(command.words[0])} has left behind: ${message}`));
		return status;
	} finally {
		cancelKill?.();
		if (child) await child.close();
		supervisors.delete(onSignal);
		release();
		takeBack();
		unsubscribe();
	}
}
function supervise(command, args = [], options = {}) {
	let pid;
	const start = async () => {
		if (!otherVersion$22.supervise) return run(toSettings(command, args, options), (child) => {
			pid = child.pid;
		});
		const result = otherVersion$22.supervise(command, args, options);
		pid = result.pid;
		return result;
	};
	return Object.assign(start(), { pid });
}

// src/processes/tie-tree.ts
const otherVersion$21 = /* @__PURE__ */ offer({ tieTree });
function tieTree(pid) {
	if (otherVersion$21.tieTree) return otherVersion$21.tieTree(pid);
	return subscription(trees.tie(integer(pid, "The pid", 1)));
}

// src/core/blocked.ts
const state$2 = /* @__PURE__ */ shared("blocked", {
	masked: 0n,
	holds: [],
	held: 0n
});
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
function hold(signals) {
	const count = (step) => {
		for (const signum of members(signals)) state$2.holds[signum] = Math.max(0, (state$2.holds[signum] ?? 0) + step);
		applyHolds();
	};
	count(1);
	return once(() => count(-1));
}
function saveHolds() {
	const saved = [...state$2.holds];
	return () => {
		state$2.holds = state$2.holds.map((count, signum) => Math.min(count, saved[signum] ?? 0));
		applyHolds();
	};
}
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
function getsignal(signal) {
	if (otherVersion$20.getsignal) return otherVersion$20.getsignal(signal);
	const signum = toSignum(signal);
	const handler = handlerOf(signum);
	return handler && catching.isCaught(signum) ? handler : catching.dispositionOf(signum);
}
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
function siginterrupt(signal, interrupt) {
	if (otherVersion$20.siginterrupt) return void otherVersion$20.siginterrupt(signal, interrupt);
	requireFeature("siginterrupt");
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
function sigprocmask(how, signals) {
	if (otherVersion$19.sigprocmask) return otherVersion$19.sigprocmask(how, signals);
	checkHow(how, "sigprocmask");
	const set = blockable(toSet(signals));
	becomeOwner("sigprocmask()");
	return changeProcessMask(how, set);
}
function pthreadSigmask(how, signals) {
	if (otherVersion$19.pthreadSigmask) return otherVersion$19.pthreadSigmask(how, signals);
	checkHow(how, "pthread_sigmask");
	if (catching.isMainThread()) return sigprocmask(how, signals);
	return new Set(members(masks.changeWorkerMask(how, blockable(toSet(signals)))));
}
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
function kill(pid, signal) {
	if (otherVersion$18.kill) return void otherVersion$18.kill(pid, signal);
	integer(pid, "The pid", INT_MIN + 1);
	const isConsoleEvent = typeof signal === "number" && (signal === CTRL_C_EVENT || signal === CTRL_BREAK_EVENT);
	sending.kill(pid, isConsoleEvent ? signal : toSignum(signal, 0));
}
function sigqueue(pid, signal, value) {
	if (otherVersion$18.sigqueue) return void otherVersion$18.sigqueue(pid, signal, value);
	requireFeature("sigqueue");
	integer(pid, "The pid");
	const signum = toSignum(signal, 0);
	sending.sigqueue(pid, signum, integer(value, "The value"));
}
function pthreadSelf() {
	if (otherVersion$18.pthreadSelf) return otherVersion$18.pthreadSelf();
	requireFeature("threads");
	return sending.currentThread();
}
function pthreadKill(thread, signal) {
	if (otherVersion$18.pthreadKill) return void otherVersion$18.pthreadKill(thread, signal);
	requireFeature("threads");
	if (typeof thread !== "bigint") throw new TypeError(`A thread is a bigint from pthreadSelf(), not ${describe(thread)}.`);
	if (thread !== BigInt.asUintN(64, thread)) throw new RangeError(`${describe(thread)} is not a thread id.`);
	sending.killThread(thread, toSignum(signal, 0));
	checkSignals();
}
function raiseSignal(signal) {
	if (otherVersion$18.raiseSignal) return void otherVersion$18.raiseSignal(signal);
	sending.raise(toSignum(signal, 0));
	checkSignals();
}
function pidfdOpen(pid) {
	if (otherVersion$18.pidfdOpen) return otherVersion$18.pidfdOpen(pid);
	requireFeature("pidfd");
	return sending.openPidfd(integer(pid, "The pid"));
}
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
const MUST_NOT_SLEEP = {
	sleep: () => isDue() || waiting$1.isInterrupted("sleep") || queue.isBeingStopped(),
	io: () => isDue() || waiting$1.isInterrupted("io") || queue.isBeingStopped()
};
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
function withItimerError(call) {
	try {
		return call();
	} catch (error) {
		throw error instanceof OSError ? new ItimerError(error.message, error) : error;
	}
}
function alarm(seconds) {
	if (otherVersion$16.alarm) return otherVersion$16.alarm(seconds);
	requireFeature("timers");
	return timers.alarm(integer(seconds, "The number of seconds", 0, INT_MAX));
}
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
function sigwait(signals) {
	if (otherVersion$15.sigwait) return otherVersion$15.sigwait(signals);
	requireFeature("sigwait");
	return wait(signals, "sigwait").signum;
}
function sigwaitinfo(signals) {
	if (otherVersion$15.sigwaitinfo) return otherVersion$15.sigwaitinfo(signals);
	requireFeature("sigwaitinfo");
	return wait(signals, "sigwaitinfo");
}
function sigtimedwait(signals, seconds$3) {
	if (otherVersion$15.sigtimedwait) return otherVersion$15.sigtimedwait(signals, seconds$3);
	requireFeature("sigtimedwait");
	return wait(signals, "sigtimedwait", seconds(seconds$3, "The timeout"));
}

// src/signal/wakeup-fd.ts
const otherVersion$14 = /* @__PURE__ */ offer({ setWakeupFd });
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
const FIRST_LEAF = 0x80000000;
function emptyTally() {
	return {
		size: 0,
		times: /* @__PURE__ */ new Map(),
		withoutForce: 0,
		withExitCode: 0
	};
}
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
const cleanups = /* @__PURE__ */ shared("shutdown.cleanups", /* @__PURE__ */ new Set());
const hooks = /* @__PURE__ */ shared("shutdown.hooks", /* @__PURE__ */ new Set());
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
function removeHook(hook) {
	const wasThere = hooks.delete(hook);
	if (wasThere) count$2(tallyOf(0), hook, -1);
	return wasThere;
}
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
function graceTime() {
	return isOwner() ? ending.graceTime() : void 0;
}
function hasFate() {
	return state$1.fate !== void 0 || Boolean(graceTime()?.signum);
}
function isDoomed() {
	return hasFate() || state$1.hasReachedHooks;
}
function undeliveredForHooks() {
	const signum = graceTime()?.signum ?? NO_SIGNAL;
	return signum !== state$1.clock?.signum && has(state$1.hookSignals, signum) ? signum : NO_SIGNAL;
}
function isForHooks() {
	return state$1.clock?.plan.purpose === "hooks";
}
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
function isCalledByStep() {
	return state$1.running !== void 0 && state$1.scope?.getStore() === state$1.running.step;
}

// src/toolkit/shutdown/steps.ts
const DEFAULT_GRACE_MS = 1e4;
function captureCaller(entry) {
	const holder = {};
	const { stackTraceLimit } = Error;
	Reflect.set(Error, "stackTraceLimit", 1);
	Error.captureStackTrace(holder, entry);
	Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
	return holder;
}
function createStep(kind, fn, { name, timeoutMs = INT_MAX, graceMs = DEFAULT_GRACE_MS }, entry) {
	return {
		kind,
		identity: (name === void 0 ? "" : string(name, "name")) || typeof fn.name === "string" && fn.name || captureCaller(entry),
		timeoutMs: timeLimit(timeoutMs, "timeoutMs"),
		graceMs: timeLimit(graceMs, "graceMs")
	};
}
function labelOf({ identity }) {
	if (typeof identity === "string") return identity;
	const [, inBrackets, bare] = /^\s+at (?:.*? \((.*)\)|(.*))$/m.exec(String(identity.stack)) ?? [];
	return inBrackets ?? bare ?? "an unknown place";
}
function describeStep(step) {
	const label = shorten(labelOf(step));
	return `the ${step.kind} ${typeof step.identity === "string" ? JSON.stringify(label) : `from ${label}`}`;
}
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
function planForSignal(signum) {
	const options = optionsForSignal(signum);
	if (options) return createPlan("cleanups", options, signum);
	return has(state$1.hookSignals, signum) ? planForHooks(signum) : void 0;
}
function updatePlans(signals) {
	for (const signum of members(signals & ~state$1.heldSignals)) if (signum !== state$1.clock?.signum) ending.setGraceTime(signum, planForSignal(signum));
}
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
function callHooksNow(status) {
	while (hooks.size > 0) for (const hook of [...hooks].reverse()) try {
		const result = removeHook(hook) && callHook(hook, status);
		if (isThenable(result)) result.then(void 0, exiting.printError);
	} catch (error) {
		exiting.printError(error);
	}
}
function printFailure(error, signal) {
	if (!(signal?.aborted && (error === signal.reason || error?.cause === signal.reason))) exiting.printError(error);
}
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
const HOOK_OUTPUT_MS = 250;
function select$1(selection) {
	state$1.selections.push(selection);
	const isDue = (cleanup) => !state$1.called.has(cleanup) && selection.includes(cleanup);
	state$1.waiting = new Set([...cleanups].filter((cleanup) => state$1.waiting.has(cleanup) || isDue(cleanup)));
	state$1.queue = [...state$1.waiting];
}
function admit(cleanup) {
	if (!state$1.selections.some(({ includes }) => includes(cleanup))) return;
	state$1.waiting.add(cleanup);
	state$1.queue.push(cleanup);
	publishProgress();
}
function abortRunningStep() {
	state$1.running?.controller?.abort(new DOMException("The shutdown was cut short", "TimeoutError"));
}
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
function reset() {
	const { clock } = state$1;
	state$1.cancelTimer?.();
	forgetProgress();
	state$1.isExiting = state$1.hasExited = false;
	if (clock) ending.setGraceTime(clock.signum, void 0);
	state$1.afterReset?.();
}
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
function watchClock() {
	state$1.cancelTimer?.();
	const grace = state$1.clock && graceTime();
	if (grace?.leftMs === 0) exit();
	else if (grace) state$1.cancelTimer = startTimer(watchClock, grace.leftMs);
}
function startSoftClock({ ms }) {
	state$1.softEnd = ms === INT_MAX ? void 0 : now$2() + ms;
}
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
function cutCleanupsShort() {
	if (isCalledByStep() && state$1.running?.step.kind === "cleanup") state$1.running.step.dropReset();
	const cut = runSynchronously() ?? (isCalledByStep() ? void 0 : state$1.running?.step);
	const skipped = state$1.waiting.size;
	if (skipped > 0) exiting.printError(`sigwire: the program exited before ${skipped} of its cleanups had run`);
	if (cut?.kind === "cleanup") exiting.printError(`sigwire: the program exited in the middle of ${describeStep(cut)}`);
	abandonCleanups();
	return skipped > 0 || cut?.kind === "cleanup";
}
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
function beforeExit(given, isUnload = false) {
	if (state$1.hasExited) return;
	state$1.hasExited = true;
	const status = state$1.isExiting ? void 0 : keepEarlierEnd(isUnload);
	if (!state$1.isExiting && !status && cutCleanupsShort() && given.signal === null) ending.beginExit(NO_SIGNAL);
	callHooksNow(status ?? given);
}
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
function holdSignals(more = 0n) {
	const signals = [...cleanups].reduce((all, cleanup) => all | cleanup.signals, more) & ~state$1.heldSignals;
	state$1.heldSignals |= signals;
	for (const signum of members(signals)) ending.setGraceTime(signum, createPlan("cleanups", optionsForSignal(signum), signum));
	subscribe(signals, "onShutdown()", watchClock);
}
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
function onUnhandledSignal(info) {
	if (isForHooks() && state$1.clock?.signum !== NO_SIGNAL) return;
	abandonCleanups();
	state$1.info = info;
	state$1.fate = deathBy("default action", info.signum);
	startClock(info.signum, planForHooks(info.signum));
	proceed();
}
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
function shutDownBy(signum) {
	if (isDoomed()) return;
	if (!hasCleanupsToRun() && hooks.size === 0) exitBy(signum);
	state$1.fate = deathBy("failure", signum);
	beginWithoutSignal();
}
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
function rescue(error, isFatal) {
	const hasWork = hasCleanupsToRun() || hooks.size > 0 && !doesTestRunnerWantErrors();
	return isDoomed() || isFatal && hasWork ? () => shutDownAfter(error) : void 0;
}
function onNaturalEnd() {
	if (isDoomed() || ![...cleanups].some(isAlwaysDue)) return false;
	beginWithoutSignal();
	return true;
}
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
const BROKEN_PIPE = 13;
function onStdoutError(error) {
	if (error.code === "EPIPE") shutDownBy(BROKEN_PIPE);
	else if (process.stdout.listenerCount("error") === 1) throw error;
}
const stdoutErrors = /* @__PURE__ */ shared("stdout errors", {
	listener: onStdoutError,
	subscriptions: 0
});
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
	signals: 0n,
	listened: 0n,
	justLeft: 0n,
	everListened: 0n
});
function whoListens(signum) {
	if (!catching.hasListeners(signum)) return "nobody";
	return onlySignalExitListens(nameOf(signum)) && !isDroppedAsInit(signum) ? "signal-exit" : "somebody";
}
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
function ignoresEmit(signum) {
	return has(state$1.hookSignals, signum) && !lifecycle.mayReloadAtOnce();
}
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
const LEFTOVERS_MS = 100;
const setUp = /* @__PURE__ */ shared("exit hooks", {
	watchesEnd: false,
	watchesSignals: false,
	hasWarned: false
});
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
const MAX_BYTES = 4096;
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
function addTerminalReset(text) {
	if (text === "") return () => {};
	count$1(text, 1);
	return once(() => count$1(text, -1));
}

// src/toolkit/shutdown.ts
const otherVersion$6 = /* @__PURE__ */ offer({ shutdown });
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
const WRITE_MS = 50;
const printing = /* @__PURE__ */ shared("stack printing", {
	users: [],
	isAnswering: false
});
function count(signals, step) {
	for (const signum of members(signals)) printing.users[signum] = (printing.users[signum] ?? 0) + step;
	reporting.setSignals(setOf(printing.users.flatMap((users, signum) => users > 0 ? [signum] : [])));
}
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
function sleep(seconds$2) {
	if (otherVersion.sleep) return void otherVersion.sleep(seconds$2);
	const left = deadline(seconds(seconds$2, "The time"));
	untilDone("sleep", "sleep", (mustNotSleep) => {
		waiting$1.sleep(left(), mustNotSleep);
		return left() <= 0 || void 0;
	});
	checkSignals();
}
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
function read(fd, buffer) {
	if (otherVersion.read) return otherVersion.read(fd, buffer);
	return transfer("read", fd, buffer);
}
function write(fd, bytes) {
	if (otherVersion.write) return otherVersion.write(fd, bytes);
	return transfer("write", fd, bytes);
}
function descriptors(fds) {
	if (!isList(fds)) throw new TypeError(`select takes lists of file descriptors, not ${describe(fds)}.`);
	const list$2 = list(fds, "file descriptors", descriptor);
	const negative = list$2.find((fd) => fd < 0);
	if (negative !== void 0) throw messages.error("EBADF", "select", negative);
	return list$2;
}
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
function pipe(options = {}) {
	if (otherVersion.pipe) return otherVersion.pipe(options);
	requireFeature("descriptors");
	const { nonblocking = false } = optionsObject(options);
	return io.pipe(boolean(nonblocking, "nonblocking"));
}
function mkfifo(path$2, mode = 438) {
	if (otherVersion.mkfifo) return void otherVersion.mkfifo(path$2, mode);
	requireFeature("descriptors");
	path(path$2);
	io.mkfifo(path$2, integer(mode, "The mode", 0, MAX_MODE));
}
function close(fd) {
	if (otherVersion.close) return void otherVersion.close(fd);
	requireFeature("descriptors");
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
Object.defineProperty(exports, "killTree", {
  enumerable: true,
  get: function () {
    return killTree;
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
Object.defineProperty(exports, "onExit", {
  enumerable: true,
  get: function () {
    return onExit;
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
Object.defineProperty(exports, "printStackOn", {
  enumerable: true,
  get: function () {
    return printStackOn;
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
Object.defineProperty(exports, "shutdown", {
  enumerable: true,
  get: function () {
    return shutdown;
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
Object.defineProperty(exports, "tieTree", {
  enumerable: true,
  get: function () {
    return tieTree;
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