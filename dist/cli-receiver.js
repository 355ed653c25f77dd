import { writeSync } from "node:fs";
import process from "node:process";

// bench/receiver.ts
const [way, option] = process.argv.slice(2);
const byte = /* @__PURE__ */ new Uint8Array(1);
const BUSY_SLICE_MS = .1;
function reply() {
	writeSync(1, byte);
}
function announce() {
	writeSync(2, "ready\n");
}
function keepBusy() {
	for (const end = performance.now() + BUSY_SLICE_MS; performance.now() < end;);
	setImmediate(keepBusy);
}
if (option === "busy") keepBusy();
const benchmark = process.ppid;
setInterval(() => process.kill(benchmark, 0), 3e4);
if (way === "built-in") {
	if (typeof Deno === "undefined") process.on("SIGUSR2", reply);
	else Deno.addSignalListener("SIGUSR2", reply);
	announce();
} else {
	const { on, readSignalfd, SIG_BLOCK, SIGUSR2, signal, signalfd, sigprocmask, sigwaitinfo, stream } = await import("sigwire");
	await {
		/** This way is not timed. It shows that sigwire works here, and reports the runtime. */
		identify() {
			on(SIGUSR2, reply);
			sigprocmask(SIG_BLOCK, []);
			const runtime = [
				"bun",
				"deno",
				"node"
			].find((name) => process.versions[name]);
			writeSync(1, `${runtime} ${process.versions[runtime]} ${process.execPath}\n`);
			process.exit();
		},
		signal() {
			signal(SIGUSR2, reply);
			announce();
		},
		on() {
			on(SIGUSR2, reply);
			announce();
		},
		async stream() {
			const signals = stream(SIGUSR2);
			announce();
			for await (const _ of signals) reply();
		},
		sigwaitinfo() {
			sigprocmask(SIG_BLOCK, SIGUSR2);
			announce();
			for (;;) {
				sigwaitinfo(SIGUSR2);
				reply();
			}
		},
		signalfd() {
			sigprocmask(SIG_BLOCK, SIGUSR2);
			const fd = signalfd(-1, SIGUSR2);
			announce();
			for (;;) readSignalfd(fd).forEach(reply);
		},
		flood() {
			const perReply = Number(option);
			let count = 0;
			on("SIGRTMIN", (_, { value }) => {
				if (value !== count) throw new Error(`Payload ${value} came in place of ${count}.`);
				count = (count + 1) % perReply;
				if (count === 0) reply();
			});
			announce();
		}
	}[way]?.();
}

export {  };