// One contestant: receiver <way> [busy | payloads per reply]. Each answers a signal with the same write.
import { writeSync } from "node:fs";
import process from "node:process";

const [way, option] = process.argv.slice(2);
const byte = new Uint8Array(1);
const BUSY_SLICE_MS = 0.1;

function reply(): void {
  writeSync(1, byte);
}

function announce(): void {
  writeSync(2, "ready\n");
}

function keepBusy(): void {
  for (const end = performance.now() + BUSY_SLICE_MS; performance.now() < end; );
  setImmediate(keepBusy);
}

if (option === "busy") keepBusy();
// Keeps the process alive, and ends it with an error if the benchmark has been killed.
const benchmark = process.ppid;
setInterval(() => process.kill(benchmark, 0), 30_000);

if (way === "built-in") {
  if (typeof Deno === "undefined") process.on("SIGUSR2", reply);
  else Deno.addSignalListener("SIGUSR2", reply);
  announce();
} else {
  const { on, readSignalfd, SIG_BLOCK, SIGUSR2, signal, signalfd, sigprocmask, sigwaitinfo, stream } = await import(
    "sigwire"
  );
  const ways: Record<string, () => unknown> = {
    /** This way is not timed. It shows that sigwire works here, and reports the runtime. */
    identify(): never {
      on(SIGUSR2, reply);
      // The portable back end would only measure the built-in listener again. This call throws the reason for it.
      sigprocmask(SIG_BLOCK, []);
      const runtime = ["bun", "deno", "node"].find((name) => process.versions[name]) as string;
      writeSync(1, `${runtime} ${process.versions[runtime]} ${process.execPath}\n`);
      process.exit();
    },
    signal(): void {
      signal(SIGUSR2, reply);
      announce();
    },
    on(): void {
      on(SIGUSR2, reply);
      announce();
    },
    async stream(): Promise<void> {
      const signals = stream(SIGUSR2);
      announce();
      for await (const _ of signals) reply();
    },
    sigwaitinfo(): never {
      sigprocmask(SIG_BLOCK, SIGUSR2);
      announce();
      for (;;) {
        sigwaitinfo(SIGUSR2);
        reply();
      }
    },
    signalfd(): never {
      sigprocmask(SIG_BLOCK, SIGUSR2);
      const fd = signalfd(-1, SIGUSR2);
      announce();
      for (;;) readSignalfd(fd).forEach(reply);
    },
    flood(): void {
      const perReply = Number(option);
      let count = 0;
      on("SIGRTMIN", (_, { value }) => {
        if (value !== count) throw new Error(`Payload ${value} came in place of ${count}.`);
        count = (count + 1) % perReply;
        if (count === 0) reply();
      });
      announce();
    },
  };
  await ways[way as string]?.();
}
