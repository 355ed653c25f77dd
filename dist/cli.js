#!/usr/bin/env node
import process from "node:process";
import { accessSync, constants, existsSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { spawn, spawnSync } from "node:child_process";
import { NSIG, OSError, SIGRTMIN, SIGUSR2, UnsupportedError, alarm, checkSignals, dieBy, exitAs, kill, parseSignal, reapOrphans, signal, signalName, supervise, validSignals } from "sigwire";
import { close, pipe, read, sleep } from "sigwire/blocking";
import { cpus, release, type } from "node:os";
import { setTimeout } from "node:timers/promises";

// cli/columns.ts
/** Formats the rows as aligned columns for a terminal. */
function inColumns(rows) {
	const widthOf = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
	const widths = [];
	const line = (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
	for (const row of rows) for (const column of row.keys()) widths[column] ??= widthOf(column);
	return rows.map((row) => line(row).trimEnd()).join("\n");
}

// cli/flags.ts
/** An error in the command line. The command reports it and exits with status 2. */
var UsageError = class extends Error {};
/** Leaves out the middle of an argument that is too long for an error message. */
function shorten(text) {
	return text.length > 160 ? `${text.slice(0, 80)}...${text.slice(-60)}` : text;
}
/**
* Parses options of the forms `--name`, `--name value` and `--name=value`. Every word after `--` is an operand. With
* `wraps`, so is every word from the first operand on, because those words belong to another program.
*/
function readFlags(args, known, { wraps = false } = {}) {
	const flags = {};
	const operands = [];
	const rest = [...args];
	for (let word = rest.shift(); word !== void 0 && word !== "--"; word = rest.shift()) {
		if (!word.startsWith("-")) {
			operands.push(word);
			if (wraps) break;
			continue;
		}
		const [, name = "", attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word === "-h" ? "--help" : word) ?? [];
		if (!Object.hasOwn(known, name)) throw new UsageError(`There is no option ${shorten(word)}.`);
		if (known[name] === "flag") {
			if (attached !== void 0) throw new UsageError(`--${name} takes no value.`);
			flags[name] = true;
		} else {
			const value = attached ?? (rest[0]?.startsWith("--") ? void 0 : rest.shift());
			if (!value) throw new UsageError(`--${name} needs a value.`);
			flags[name] = known[name] === "list" ? [...flags[name] ?? [], ...value.split(",")] : value;
		}
	}
	return {
		flags,
		operands: [...operands, ...rest]
	};
}
function refuseOperands([extra]) {
	if (extra !== void 0) throw new UsageError(`Unexpected argument "${shorten(extra)}".`);
}
/** Returns the `names` that are in a comma-separated list, in the order of `names`, or all if there is no list. */
function choose(list, names, flag) {
	const given = list?.split(",").map((name) => name.trim()) ?? names;
	const unknown = given.find((name) => !names.includes(name));
	if (unknown !== void 0) throw new UsageError(`${flag} takes ${names.join(", ")}, not "${shorten(unknown)}".`);
	return names.filter((name) => given.includes(name));
}
function wholeNumber(text, what, lowest = 1, highest = 2 ** 31 - 1) {
	if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest) return Number(text);
	throw new UsageError(`${what} must be a whole number from ${lowest} to ${highest}, not "${shorten(text)}".`);
}

// cli/bench/arena.ts
const running = /* @__PURE__ */ new Set();
/** Resolves once the receiver has written "ready" to its stderr. */
async function startReceiver([binary, ...args]) {
	const [replies, writeEnd] = pipe();
	const child = spawn(binary, args, { stdio: [
		"ignore",
		writeEnd,
		"pipe"
	] });
	close(writeEnd);
	const receiver = {
		process: child,
		pid: child.pid,
		replies
	};
	running.add(receiver);
	let said = "";
	await new Promise((resolve, reject) => {
		child.on("error", reject);
		child.on("close", () => reject(/* @__PURE__ */ new Error(`${[binary, ...args].join(" ")} did not start:\n${said}`)));
		child.stderr?.on("data", (text) => {
			if (/^ready$/m.test(said)) return void process.stderr.write(text);
			said += text;
			if (/^ready$/m.test(said)) resolve();
		});
	});
	return receiver;
}
function stopReceivers() {
	for (const receiver of running) {
		receiver.process.kill("SIGKILL");
		close(receiver.replies);
	}
	running.clear();
}
/** Arranges to stop the receivers and call `more` when this process exits or a signal asks it to terminate. */
function cleanUpAtEnd(more = () => {}) {
	const cleanUp = () => {
		stopReceivers();
		more();
	};
	process.on("exit", cleanUp);
	for (const name of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) signal(name, () => {
		cleanUp();
		dieBy(name);
	});
}

// cli/bench/chart.ts
const PANEL = {
	width: 250,
	height: 190,
	gap: 40,
	left: 56,
	top: 92
};
const find = (rows, runtime, way) => rows.find((row) => row.runtime === runtime && row.way === way);
const SERIES = [
	{
		label: "C event loop",
		style: "stroke=\"#57606a\" stroke-width=\"1.5\" stroke-dasharray=\"4 3\"",
		pick: (rows) => find(rows, "C", "event loop")
	},
	{
		label: "built-in listener",
		style: "stroke=\"#d55e00\" stroke-width=\"2\"",
		pick: (rows, runtime) => find(rows, runtime, "built-in")
	},
	{
		label: "sigwire on()",
		style: "stroke=\"#0072b2\" stroke-width=\"2\"",
		pick: (rows, runtime) => find(rows, runtime, "on")
	}
];
function text(x, y, content, more = "") {
	return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${more}>${content}</text>`;
}
function panel(rows, runtime, index, step, steps) {
	const left = PANEL.left + index * (PANEL.width + PANEL.gap);
	const x = (micros) => left + micros / (step * steps) * PANEL.width;
	const y = (percent) => PANEL.top + PANEL.height * (1 - percent / 100);
	const parts = [text(left, PANEL.top - 10, runtime.replace(/^./, (first) => first.toUpperCase()), "font-weight=\"bold\" font-size=\"14\"")];
	for (const percent of [
		0,
		25,
		50,
		75,
		100
	]) {
		parts.push(`<path d="M${left} ${y(percent)}h${PANEL.width}" stroke="#d8dee4"/>`);
		if (index === 0) parts.push(text(left - 8, y(percent) + 4, `${percent}%`, "text-anchor=\"end\""));
	}
	for (let tick = 0; tick <= steps; tick++) parts.push(text(x(tick * step), y(0) + 17, String(tick * step), "text-anchor=\"middle\""));
	parts.push(text(left + PANEL.width / 2, y(0) + 36, "µs", "text-anchor=\"middle\""));
	for (const { style, pick } of SERIES) {
		const points = (pick(rows, runtime)?.percentiles.filter((micros) => micros <= step * steps) ?? []).map((micros, rank) => `${x(micros).toFixed(1)},${y(rank + 1).toFixed(1)}`);
		if (points.length > 0) parts.push(`<polyline points="${points.join(" ")}" fill="none" ${style}/>`);
	}
	return parts;
}
function drawChart(rows, runtimes) {
	const width = Math.max(600, PANEL.left + runtimes.length * (PANEL.width + PANEL.gap) - 16);
	const height = PANEL.top + PANEL.height + 50;
	const slowest = Math.max(...runtimes.flatMap((runtime) => SERIES.map(({ pick }) => pick(rows, runtime)?.percentiles[94] ?? 0)));
	const step = [
		1,
		2,
		5,
		10,
		20,
		50,
		100,
		200
	].find((candidate) => candidate * 6 >= slowest) ?? 1e3;
	const legend = SERIES.filter(({ pick }) => runtimes.some((runtime) => pick(rows, runtime))).reverse().flatMap(({ label, style }, index) => {
		const left = PANEL.left + index * 160;
		return [`<path d="M${left} 48h24" ${style}/>`, text(left + 30, 52, label)];
	});
	const title = "Share of signals answered within a given time (further left is faster)";
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#24292f" role="img">`,
		`<title>${title}</title>`,
		`<rect width="${width}" height="${height}" fill="#fff"/>`,
		text(PANEL.left, 26, title, "font-size=\"15\" font-weight=\"bold\""),
		...legend,
		...runtimes.flatMap((runtime, index) => panel(rows, runtime, index, step, Math.ceil(slowest / step))),
		"</svg>\n"
	].join("\n");
}

// cli/bench/runtimes.ts
const RUNTIMES = [
	"bun",
	"deno",
	"node"
];
/** Returns the words of the command line that come before a program's path. */
function launcher(runtime, binary) {
	return [binary, ...{
		bun: ["--no-install"],
		deno: ["run", "-A"],
		node: []
	}[runtime]];
}

// cli/bench/discover.ts
function candidates(runtime) {
	const onPath = (process.env.PATH ?? "").split(delimiter).filter(Boolean).map((folder) => resolve(folder, runtime)).filter((path) => existsSync(path));
	return (process.versions.bun ? "bun" : process.versions.deno ? "deno" : "node") === runtime ? [...onPath, process.execPath] : onPath;
}
function findRuntime(runtime, receiver) {
	let problem;
	for (const binary of candidates(runtime)) {
		const args = [
			...launcher(runtime, binary).slice(1),
			receiver,
			"identify"
		];
		const { status, stdout, stderr, error } = spawnSync(binary, args, {
			cwd: dirname(receiver),
			encoding: "utf8"
		});
		if (status !== 0) {
			problem ??= `${binary} cannot run sigwire: ${error?.message ?? /^\w*error\b.*/im.exec(stderr)?.[0] ?? stderr.trim()}`;
			continue;
		}
		const [, name, version, execPath] = /^(\w+) (\S+) (.+)$/m.exec(stdout) ?? [];
		if (name === runtime && version && execPath) return {
			command: [...launcher(runtime, execPath), receiver],
			version
		};
	}
	return { problem: problem ?? "it is not on PATH" };
}

// cli/bench/display.ts
/** A ratio is noisy if its upper quartile is more than this many times its lower quartile. */
const WIDEST_SPREAD = 1.4;
/** With fewer rounds than this, the quartiles say little about the spread. */
const FEWEST_ROUNDS = 5;
const BRACKETS = `A ratio is the median of the rounds' own ratios, and the brackets hold the middle half of them.
Do not trust one marked "noisy" (its brackets span more than a factor of ${WIDEST_SPREAD}) or "few rounds" (under ${FEWEST_ROUNDS}).`;
function describeMachine() {
	return `${cpus()[0]?.model}, ${cpus().length} cores, ${type()} ${/[\d.]*/.exec(release())}`;
}
function describeSetup(machine, versions) {
	return `${machine}; ${Object.entries(versions).map((pair) => pair.join(" ")).join(", ")}`;
}
function fixed(value, digits = 1) {
	return value?.toFixed(digits) ?? "";
}
function withSpread(ratio) {
	if (!ratio) return "";
	const { value, low, high, rounds } = ratio;
	const warning = rounds < FEWEST_ROUNDS ? " few rounds" : high > low * WIDEST_SPREAD ? " noisy" : "";
	return `${fixed(value, 2)} (${fixed(low, 2)}-${fixed(high, 2)})${warning}`;
}
/** Runs `measure`, and prints a status line on stderr. On a terminal, the line shows progress and is then erased. */
async function withProgress(what, measure) {
	const overwrite = (line) => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`));
	if (process.stderr.isTTY) overwrite(`Measuring ${what}`);
	else console.error(`Measuring ${what}`);
	try {
		return await measure((share) => overwrite(`Measuring ${what}: ${Math.round(share * 100)}%`));
	} finally {
		overwrite("");
	}
}

// cli/bench/statistics.ts
function quantile(values, share) {
	const sorted = Float64Array.from(values).sort();
	return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? NaN;
}
function median(values) {
	return quantile(values, .5);
}
/**
* Compares each round with the peer's turn in the same round, so that a change in the machine's speed cancels out.
* `share` picks the quantile that stands for a round.
*/
function ratio(rounds, peerRounds, share) {
	const each = rounds.map((round, index) => quantile(round, share) / quantile(peerRounds[index] ?? [], share));
	return {
		value: median(each),
		low: quantile(each, .25),
		high: quantile(each, .75),
		rounds: each.length
	};
}

// cli/bench/latency.ts
const SAMPLES$1 = 5e3;
/** A round trip takes far longer with a busy event loop, so the number of samples is then divided by this. */
const BUSY_DIVISOR = 8;
const BLOCK = 100;
const WARM_UP = 3e3;
/** The number of untimed signals that start each turn, since the previous contestant has left the caches cold. */
const UNTIMED = 3;
/** Returns the items in a rotated order, so that each round starts with a different item. */
function inTurn(items, round) {
	return [...items.slice(round % items.length), ...items.slice(0, round % items.length)];
}
/** Starts a receiver for each entry, and measures the receivers in turns. The caller has to stop them afterwards. */
async function takeTurns(entries, plan) {
	const { send, samples, busy, budgetMs = Number.POSITIVE_INFINITY, progress } = plan;
	const start = performance.now();
	const spent = () => (performance.now() - start) / budgetMs;
	const contestants = [];
	for (const entry of entries) {
		const receiver = await startReceiver(entry.command);
		if (busy) kill(receiver.pid, "SIGSTOP");
		contestants.push({
			...entry,
			receiver,
			rounds: []
		});
	}
	const takeTurn = ({ receiver }, count) => {
		if (busy) kill(receiver.pid, "SIGCONT");
		const times = send(receiver, UNTIMED + count).slice(UNTIMED);
		if (busy) kill(receiver.pid, "SIGSTOP");
		checkSignals();
		return times;
	};
	const warmUp = Math.min(WARM_UP, samples);
	const show = (sent) => progress(Math.min(1, Math.max(sent / (warmUp + samples), spent())));
	for (let sent = 0; sent < warmUp && (sent === 0 || spent() < .5); sent += BLOCK) {
		show(sent);
		for (const contestant of contestants) takeTurn(contestant, Math.min(BLOCK, warmUp - sent));
	}
	for (let sent = 0; sent < samples && (sent === 0 || spent() < 1); sent += BLOCK) {
		show(warmUp + sent);
		for (const contestant of inTurn(contestants, sent / BLOCK)) contestant.rounds.push(takeTurn(contestant, Math.min(BLOCK, samples - sent)));
	}
	return contestants;
}
function summarise(contestant, all) {
	const { runtime, way, rounds } = contestant;
	const [peerRuntime, peerWay] = way === "sigwaitinfo" ? ["C", way] : [runtime, "built-in"];
	const peer = all.find((other) => other !== contestant && other.runtime === peerRuntime && other.way === peerWay);
	const times = rounds.flat();
	return {
		runtime,
		way,
		samples: times.length,
		p50: quantile(times, .5),
		p99: quantile(times, .99),
		...peer && {
			peer: `${peer.runtime} ${peer.way}`,
			p50Ratio: ratio(rounds, peer.rounds, .5),
			p99Ratio: ratio(rounds, peer.rounds, .99)
		},
		percentiles: Array.from({ length: 99 }, (_, index) => quantile(times, (index + 1) / 100))
	};
}

// cli/bench/sender.ts
const PATIENCE_SECONDS = 120;
function createSender() {
	const byte = /* @__PURE__ */ new Uint8Array(1);
	signal("SIGALRM", () => {
		throw new Error(`A receiver did not answer within ${PATIENCE_SECONDS} s.`);
	});
	return ({ pid, replies }, count) => {
		const times = [];
		alarm(PATIENCE_SECONDS);
		while (times.length < count) {
			sleep((50 + Math.random() * 100) / 1e6);
			const start = performance.now();
			kill(pid, SIGUSR2);
			if (read(replies, byte) === 0) throw new Error(`The receiver with pid ${pid} has ended.`);
			times.push((performance.now() - start) * 1e3);
		}
		alarm(0);
		return times;
	};
}

// cli/bench/command.ts
const IDLE_BUDGET_MS = 12e3;
const BUSY_BUDGET_MS = 5e3;
const HELP$3 = `Usage: sigwire bench [options]

Times the way from kill() to a handler's reply, for sigwire's on() and for the built-in listener
of each runtime on PATH. It takes about 20 s at most.

  --runtimes <list>  of ${RUNTIMES.join(",")} (default: all that are found)
  --samples <n>      round trips for each, however long they take (default: up to ${SAMPLES$1})
  --svg <path>       draw the distributions
  --json             print JSON instead of tables`;
function writablePath(given) {
	const path = resolve(given);
	let isFolder;
	try {
		const existing = statSync(path, { throwIfNoEntry: false });
		accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
		isFolder = existing?.isDirectory();
	} catch (error) {
		throw new UsageError(`Cannot write to ${shorten(given)} (${error.code}).`);
	}
	if (isFolder) throw new UsageError(`${shorten(given)} is a folder.`);
	return path;
}
function table(title, rows) {
	const cells = rows.map(({ runtime, way, p50, p99, p50Ratio }) => [
		runtime,
		way === "on" ? "sigwire" : way,
		fixed(p50).padStart(7),
		fixed(p99).padStart(7),
		withSpread(p50Ratio)
	]);
	return `${title} (${rows[0]?.samples} signals each)\n${inColumns([[
		"runtime",
		"listener",
		" p50 µs",
		" p99 µs",
		"p50 over the built-in"
	], ...cells])}`;
}
function format({ machine, versions, latency, busy }) {
	return [
		describeSetup(machine, versions),
		table("Idle event loop", latency),
		table("Busy event loop", busy),
		`From kill() to the handler's reply; lower is quicker.\n${BRACKETS}`
	].join("\n\n");
}
async function measure(commands, plan) {
	const loop = plan.busy ? "busy" : "idle";
	const entries = [...commands].flatMap(([runtime, command]) => ["built-in", "on"].map((way) => ({
		runtime,
		way,
		command: [
			...command,
			way,
			loop
		]
	})));
	try {
		const all = await withProgress(`the ${loop} event loop`, (progress) => takeTurns(entries, {
			...plan,
			progress
		}));
		return all.map((contestant) => summarise(contestant, all));
	} finally {
		stopReceivers();
	}
}
async function bench(args) {
	const { flags, operands } = readFlags(args, {
		runtimes: "value",
		samples: "value",
		svg: "value",
		json: "flag",
		help: "flag"
	});
	if (flags.help) return console.log(HELP$3);
	refuseOperands(operands);
	const wanted = choose(flags.runtimes, RUNTIMES, "--runtimes");
	const samples = flags.samples ? wholeNumber(flags.samples, "--samples") : SAMPLES$1;
	const svg = flags.svg && writablePath(flags.svg);
	if (process.platform === "win32") throw new Error("bench sends POSIX signals, which Windows does not have.");
	const receiver = fileURLToPath(new URL("cli-receiver.js", import.meta.url));
	const commands = /* @__PURE__ */ new Map();
	const versions = {};
	const skipped = {};
	for (const runtime of wanted) {
		const found = findRuntime(runtime, receiver);
		if ("problem" in found) {
			if (flags.runtimes) throw new Error(`Cannot measure ${runtime}: ${found.problem}`);
			console.error(`Leaving out ${runtime}: ${found.problem}`);
			skipped[runtime] = found.problem;
		} else {
			commands.set(runtime, found.command);
			versions[runtime] = found.version;
		}
	}
	if (commands.size === 0) throw new Error("No runtime can be measured.");
	process.chdir(dirname(receiver));
	cleanUpAtEnd();
	const send = createSender();
	const within = (budgetMs) => flags.samples ? {} : { budgetMs };
	const busySamples = Math.ceil(samples / BUSY_DIVISOR);
	const results = {
		machine: describeMachine(),
		versions,
		skipped,
		latency: await measure(commands, {
			send,
			samples,
			busy: false,
			...within(IDLE_BUDGET_MS)
		}),
		busy: await measure(commands, {
			send,
			samples: busySamples,
			busy: true,
			...within(BUSY_BUDGET_MS)
		})
	};
	console.log(flags.json ? JSON.stringify(results, null, 2) : format(results));
	if (svg) writeFileSync(svg, drawChart(results.latency, [...commands.keys()]));
}

// cli/inspect/explain.ts
/** The kernel's real-time signals begin here. libc keeps those below SIGRTMIN for itself. */
const FIRST_REALTIME = 32;
const isReserved = ({ signum }) => signum >= FIRST_REALTIME && signum < (SIGRTMIN ?? 0);
/**
* Describes the state of a signal. Most runtimes have a thread that blocks every signal, so a signal that only some
* threads block is reported as blocked only if it is pending or in a signalfd.
*/
function describe({ action, blockedIn, pending, signalfd }, threads) {
	const words = action === "default" ? [] : [action];
	if (blockedIn > 0 && blockedIn === threads) words.push("blocked");
	else if (blockedIn > 0 && (pending || signalfd)) words.push(`blocked in ${blockedIn} of ${threads} threads`);
	if (signalfd) words.push("in a signalfd");
	if (pending) words.push("pending");
	return words.join(", ");
}
/** Returns a name and a state for each signal. Consecutive real-time signals in the same state share a row. */
function listRows(signals, threads) {
	const runs = [];
	for (const signal of signals) {
		const state = describe(signal, threads);
		const run = runs.at(-1);
		if (run?.last.signum === signal.signum - 1 && run.last.signum >= (SIGRTMIN ?? 0) && run.state === state) run.last = signal;
		else runs.push({
			first: signal,
			last: signal,
			state
		});
	}
	return runs.map(({ first, last, state }) => [first === last ? first.name : `${first.name} to ${last.name}`, state]);
}
function listNotes(snapshot, isBusy) {
	const { state, init, kernelThread, tracer, inSigwait, signals, threads } = snapshot;
	return [
		[state === "zombie", "It is a zombie: it has ended, and stays listed until its parent waits for it."],
		[state === "stopped", "It is stopped: until it gets SIGCONT, only SIGKILL has an effect."],
		[state === "uninterruptible", "It is in an uninterruptible sleep, usually for I/O, which signals may have to wait for."],
		[isBusy, "Its main thread is busy: it hardly slept while it was watched."],
		[tracer !== null, `It is traced by pid ${tracer}, which sees each signal but SIGKILL first and can drop it.`],
		[init, "It is PID 1 in its namespace: the kernel drops the signals that it leaves at their default action."],
		[kernelThread, "It is a thread of the kernel."],
		[inSigwait, "A thread is in sigwait(): /proc does not show which signals it waits for, and shows them as unblocked."],
		[signals.some((signal) => isReserved(signal) && describe(signal, threads) !== ""), "SIG32 and SIG33 belong to libc and not to the program. glibc cancels a thread with 32, and changes the user of all threads with 33. musl also keeps 34."]
	].filter(([applies]) => applies).map(([, text]) => text);
}
/** Describes what SIGTERM would do to the process. The checks are in the order in which the kernel makes them. */
function predictSigterm({ state, threads, init, inSigwait, signals }, isBusy) {
	const { action, blockedIn, signalfd } = signals.find(({ name }) => name === "SIGTERM");
	if (state === "zombie") return "SIGTERM does nothing, since the process has already ended.";
	const later = state === "stopped" ? "Once the process is continued, " : state === "traced" ? "If the tracer passes it on, " : "";
	if (blockedIn === threads) {
		if (signalfd) return `${later}SIGTERM goes to a signalfd, and the program decides what happens.`;
		return "SIGTERM stays pending until the program unblocks it or waits for it.";
	}
	const unless = inSigwait ? ", unless sigwait() takes it" : "";
	if (action === "ignored") return `SIGTERM is ignored${unless}.`;
	if (action === "caught" && isBusy) return `SIGTERM runs a handler${unless}, but a JavaScript listener has to wait until the main thread is no longer busy.`;
	if (action === "caught") return `${later}SIGTERM runs a handler${unless}, and the program decides what happens.`;
	if (init) return `SIGTERM is dropped${unless}, since PID 1 has no handler for it.`;
	return `${later}SIGTERM ends the process${unless}.`;
}

// cli/inspect/procfs.ts
const STATES = {
	R: "running",
	D: "uninterruptible",
	T: "stopped",
	t: "traced",
	Z: "zombie",
	X: "zombie"
};
const PF_KTHREAD = 2097152;
const SAMPLES = 20;
const SAMPLE_MS = 10;
/**
* Returns undefined if the file is gone or may not be read. Threads and file descriptors can disappear while /proc is
* being read, and only the process's owner may read some files.
*/
function readIfThere(read) {
	try {
		return read();
	} catch (error) {
		if ([
			"ENOENT",
			"ESRCH",
			"EACCES",
			"EPERM"
		].includes(error.code ?? "")) return void 0;
		throw error;
	}
}
const textOf = (path) => readIfThere(() => readFileSync(path, "utf8")) ?? "";
const entriesOf = (folder) => (readIfThere(() => readdirSync(folder)) ?? []).map((name) => `${folder}/${name}`);
const field = (text, name) => new RegExp(`(?:^|\n)${name}:\t(.*)`).exec(text)?.[1] ?? "";
const stateOf = (status) => STATES[field(status, "State").charAt(0)] ?? "sleeping";
/** Returns a function that counts how many of the texts have a given signal in the set called `name`. */
function counter(texts, name) {
	const sets = texts.map((text) => BigInt(`0x0${field(text, name)}`));
	return (signum) => sets.filter((set) => set >> BigInt(signum - 1) & 1n).length;
}
/** Returns undefined if there is no such process. `signals` lists every signal, even those with nothing to report. */
function takeSnapshot(id) {
	const pid = Number(field(textOf(`/proc/${id}/status`), "Tgid"));
	const status = textOf(`/proc/${pid}/status`);
	if (!status) return void 0;
	const tasks = entriesOf(`/proc/${pid}/task`);
	const threads = tasks.map((task) => textOf(`${task}/status`)).filter((text) => text && stateOf(text) !== "zombie");
	const [caught, ignored, shared] = [
		counter([status], "SigCgt"),
		counter([status], "SigIgn"),
		counter([status], "ShdPnd")
	];
	const [blocked, pending] = [counter(threads, "SigBlk"), counter(threads, "SigPnd")];
	const inSignalfd = counter(entriesOf(`/proc/${pid}/fdinfo`).map(textOf), "sigmask");
	const stat = textOf(`/proc/${pid}/stat`);
	const flags = Number(stat.slice(stat.lastIndexOf(")")).split(" ")[7]);
	return {
		pid,
		name: field(status, "Name"),
		state: stateOf(threads[0] ?? status),
		threads: threads.length,
		init: pid === 1 || /\t1$/.test(field(status, "NSpid")),
		kernelThread: (flags & PF_KTHREAD) !== 0,
		tracer: Number(field(status, "TracerPid")) || null,
		inSigwait: tasks.some((task) => textOf(`${task}/wchan`).includes("sigtimedwait")),
		signals: Array.from({ length: NSIG - 1 }, (_, index) => index + 1).map((signum) => ({
			signum,
			name: signalName(signum),
			action: caught(signum) ? "caught" : ignored(signum) ? "ignored" : "default",
			blockedIn: blocked(signum),
			pending: shared(signum) + pending(signum) > 0,
			signalfd: inSignalfd(signum) > 0
		}))
	};
}
/** Returns the descendants that have not been orphaned, each after its parent. This command leaves itself out. */
function listDescendants(root) {
	const children = /* @__PURE__ */ new Map();
	for (const pid of readdirSync("/proc").map(Number).filter(Boolean).sort((a, b) => a - b)) {
		const parent = Number(field(textOf(`/proc/${pid}/status`), "PPid"));
		if (pid !== process.pid && pid !== root) children.get(parent)?.push(pid) ?? children.set(parent, [pid]);
	}
	const below = (parent, depth) => (children.get(parent) ?? []).flatMap((pid) => {
		const snapshot = takeSnapshot(pid);
		return snapshot ? [{
			snapshot,
			parent,
			depth
		}, ...below(pid, depth + 1)] : [];
	});
	return below(root, 1);
}
/**
* Returns the processes whose main thread runs, or waits for a CPU, in nearly every sample. CPU time would not do,
* since a busy thread gets little of it on a loaded machine. A busy thread can still sleep briefly, as for a lock.
*/
async function findBusy(pids) {
	const sleepsLeft = new Map(pids.map((pid) => [pid, SAMPLES / 5]));
	for (let sample = 0; sample < SAMPLES && sleepsLeft.size > 0; sample++) {
		if (sample > 0) await setTimeout(SAMPLE_MS);
		for (const [pid, left] of sleepsLeft) {
			if (stateOf(textOf(`/proc/${pid}/status`)) === "running") continue;
			if (left > 0) sleepsLeft.set(pid, left - 1);
			else sleepsLeft.delete(pid);
		}
	}
	return new Set(sleepsLeft.keys());
}

// cli/inspect/command.ts
const HELP$2 = `Usage: sigwire inspect [--json] <pid>

Lists the signals that a process catches, ignores, blocks or has pending, says whether its main
thread is busy, and says what SIGTERM would do to it and to each of its descendants. It only reads
/proc, so it needs Linux.

  --json  print JSON instead of text`;
/** A process chooses its own name, which must not be able to drive the terminal. */
function label(pid, name) {
	return `${pid} (${name.replace(/\p{Cc}/gu, "?")})`;
}
async function inspect(args) {
	const { flags, operands } = readFlags(args, {
		json: "flag",
		help: "flag"
	});
	if (flags.help) return void console.log(HELP$2);
	const [operand, ...others] = operands;
	if (operand === void 0) throw new UsageError("inspect needs the pid of a process.");
	refuseOperands(others);
	const id = wholeNumber(operand, "The pid");
	if (process.platform !== "linux") throw new Error("inspect reads /proc, which only Linux has.");
	const snapshot = takeSnapshot(id);
	if (!snapshot) throw new Error(`There is no process ${id}, or /proc does not show it.`);
	const { pid, name, state, threads } = snapshot;
	const family = listDescendants(pid);
	const busyPids = await findBusy([pid, ...family.map((member) => member.snapshot.pid)]);
	const busy = busyPids.has(pid);
	const signals = snapshot.signals.filter((signal) => describe(signal, threads) !== "");
	const [notes, sigterm] = [listNotes(snapshot, busy), predictSigterm(snapshot, busy)];
	const descendants = family.map(({ snapshot, parent, depth }) => {
		const { pid, name, state } = snapshot;
		return {
			pid,
			parent,
			depth,
			name,
			state,
			busy: busyPids.has(pid),
			sigterm: predictSigterm(snapshot, busyPids.has(pid))
		};
	});
	if (flags.json) {
		console.log(JSON.stringify({
			...snapshot,
			busy,
			signals,
			notes,
			sigterm,
			descendants
		}, null, 2));
		return;
	}
	const tree = descendants.map((one) => ["  ".repeat(one.depth) + label(one.pid, one.name), one.sigterm]);
	const paragraphs = [
		`${label(pid, name)}: ${state}, ${threads} thread${threads === 1 ? "" : "s"}`,
		inColumns(listRows(signals, threads)) || "No signal is caught, ignored, blocked or pending.",
		...tree.length > 0 ? [`Descendants, which only get a signal that is sent or passed on to them:\n${inColumns(tree)}`] : [],
		[...notes, sigterm].join("\n")
	];
	console.log(paragraphs.join("\n\n"));
}

// cli/run.ts
const HELP$1 = `Usage: sigwire run [options] -- <command> [arguments]

Runs a command, passes each signal on to it exactly once, and ends as it ended. On Linux it also
reaps orphaned processes, as the PID 1 of a container must.

  --tree                pass SIGHUP, SIGINT, SIGQUIT and SIGTERM on to all of the command's
                        descendants too, and stop those that it leaves behind
  --grace-ms <n>        kill a command that still runs this long after one of those four signals
  --grace-on <signals>  start that time only on these signals, such as TERM,INT
  --rewrite <from:to>   pass a signal on as another, such as TERM:QUIT, or drop it, as with HUP:0
  --success-code <n>    exit with 0 in place of this status; 143 stands for SIGTERM too

The last three may be repeated. The status is 127 if the command is not found, and 126 if it cannot
be run.`;
const FLAGS = {
	tree: "flag",
	"grace-ms": "value",
	"grace-on": "list",
	rewrite: "list",
	"success-code": "list",
	help: "flag"
};
function toSignalName(text, flag) {
	try {
		const signum = parseSignal(text);
		if (validSignals().has(signum)) return signalName(signum);
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
	}
	throw new UsageError(`${flag} takes a signal such as TERM or 15, not "${shorten(text)}".`);
}
function toRelayedName(text, flag) {
	const name = toSignalName(text, flag);
	if (/^SIG(KILL|STOP|CHLD)$/.test(name)) throw new UsageError(`${flag} cannot take ${name}, which is never passed on.`);
	return name;
}
function toRewrite(text) {
	const [from, to, ...rest] = text.split(":");
	if (!from || !to || rest.length > 0) throw new UsageError(`--rewrite takes two signals such as TERM:QUIT, not "${shorten(text)}".`);
	return [toRelayedName(from, "--rewrite"), to.trim() === "0" ? 0 : toSignalName(to, "--rewrite")];
}
/** Returns the status as a shell reports it. */
function toCode({ code, signal }) {
	return signal === null ? code : 128 + parseSignal(signal.replace(/^SIG(?=\d)/, ""));
}
async function run(args) {
	const { flags, operands } = readFlags(args, FLAGS, { wraps: true });
	if (flags.help) return console.log(HELP$1);
	const [command, ...commandArgs] = operands;
	if (!command) throw new UsageError("run needs a command.");
	const options = {
		tree: flags.tree,
		graceMs: flags["grace-ms"] ? wholeNumber(flags["grace-ms"], "--grace-ms", 0) : void 0,
		graceSignals: flags["grace-on"]?.map((text) => toRelayedName(text, "--grace-on")),
		rewrite: Object.fromEntries(flags.rewrite?.map(toRewrite) ?? [])
	};
	if (options.graceSignals && options.graceMs === void 0 && !options.tree) throw new UsageError("--grace-on needs --grace-ms or --tree.");
	const highestCode = process.platform === "win32" ? 0xffffffff : 255;
	const successCodes = flags["success-code"]?.map((text) => wholeNumber(text, "--success-code", 0, highestCode));
	try {
		reapOrphans();
	} catch (error) {
		if (!(error instanceof UnsupportedError)) throw error;
	}
	try {
		const status = await supervise(command, commandArgs, options);
		exitAs(successCodes?.some((code) => code === toCode(status)) ? {
			code: 0,
			signal: null
		} : status);
	} catch (error) {
		if (!(error instanceof OSError)) throw error;
		console.error(`sigwire: ${error.message}`);
		process.exitCode = error.code === "ENOENT" ? 127 : 126;
	}
}

// cli/main.ts
const HELP = `Usage: sigwire <command> [options]

  bench                  time sigwire beside the signal listener of each runtime on PATH
  inspect <pid>          show what a process does with each signal (Linux)
  run -- <command>...    run a command as a container's init: pass signals on, reap orphans

  -h, --help             this text, or after a command, that command's
  --version`;
const COMMANDS = /* @__PURE__ */ new Map([
	["bench", bench],
	["inspect", inspect],
	["run", run]
]);
function withoutCommand(args) {
	const [first] = args;
	if (first && !first.startsWith("-")) throw new UsageError(`There is no command "${shorten(first)}".`);
	const { flags, operands } = readFlags(args, {
		help: "flag",
		version: "flag"
	});
	if (flags.help) return void console.log(HELP);
	refuseOperands(operands);
	if (!flags.version) throw new UsageError(`Give a command: ${[...COMMANDS.keys()].join(", ")}.`);
	console.log("0.1.0");
}
const args = process.argv.slice(2);
const command = COMMANDS.get(args[0] ?? "");
try {
	await (command ? command(args.slice(1)) : withoutCommand(args));
} catch (error) {
	const isUsage = error instanceof UsageError;
	console.error(`sigwire: ${error.message}`);
	if (isUsage) console.error(`See sigwire ${command ? `${args[0]} ` : ""}--help.`);
	process.exitCode = isUsage ? 2 : 1;
}

export {  };