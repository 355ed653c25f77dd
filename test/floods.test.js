// Short forms by default; `npm run soak` runs them at full size and adds the memory checks.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { runtimes as native, root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { lacks } from "./support/runtimes.js";
import { scenario, writeProgram } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const soak = Boolean(process.env.SIGWIRE_SOAK);
const linux = true;
// The kernel counts queued signals by user. A low limit keeps a flood from filling other tests' share.
const prefix = soak ? [] : ["prlimit", "--sigpending=30000"];
const rounds = soak ? 100_000 : 3000;

/** Sends `count` payloads, or without a count, sends until the receiver has gone. It rests after each `burst`. */
function startSender(pid, signum, count, burst = 0) {
  const body = ({ require, data: { pid, signum, count, burst } }) => {
    const libc = require("koffi").load(null);
    const kill = libc.func("int kill(int, int)");
    const [sigqueue, pause] = [libc.func("int sigqueue(int, int, intptr_t)"), libc.func("int usleep(int)")];
    for (let value = 0; value !== count; ) {
      if (value % burst === 0) pause(100);
      if (sigqueue(pid, signum, value) === 0) value++;
      else if (kill(pid, 0) === 0) pause(200);
      else return;
    }
  };
  return new Child([...native.node.command, writeProgram(body, { pid, signum, count, burst })]);
}

for (const senders of [1, 4]) {
  const total = soak ? 1_000_000 : 60_000;
  scenario(
    `${total} payloads from ${senders} senders, with JavaScript stalled at times: each once and in order`,
    { linux, prefix, data: { total, soak } },
    async ({ s, assert, fs, process, data, say, spin, until, collectGarbage }) => {
      const next = new Map();
      const resident = [];
      let count = 0;
      s.on(s.SIGRTMIN, (_, { pid, value }) => {
        if (value !== (next.get(pid) ?? 0)) assert.fail(`${value} from ${pid} in place of ${next.get(pid)}`);
        next.set(pid, value + 1);
        if (++count % (data.total / 10) !== 0) return;
        // Threads that start in mid-flood must not take a payload out of turn.
        void fs.promises.readFile("/proc/self/maps");
        spin(data.soak ? 500 : 50);
        collectGarbage();
        resident.push(process.memoryUsage().rss >> 20);
      });
      say(s.SIGRTMIN);
      await until(() => count >= data.total);
      say(JSON.stringify({ counts: [...next.values()], resident }));
    },
    async (child, runtime) => {
      const signum = await child.signum(runtime);
      const all = Array.from({ length: senders }, () => startSender(child.pid, signum, total / senders));
      const { counts, resident } = JSON.parse(await child.line());
      expect(counts).toEqual(all.map(() => total / senders));
      await Promise.all([child, ...all].map((process) => process.finishes()));
      if (!soak) return;
      console.log(`${runtime.name}, ${senders} senders: resident MB after each tenth: ${resident}`);
      // Sixteen bytes kept for each payload would show.
      expect(resident.at(-1) - resident[0]).toBeLessThan(14);
    },
  );
}

// The first time that one of its mutexes is contended, Node 26's V8 repeats a nanosleep until no time remains. Linux adds
// the thread's timer slack to the remaining time at each interruption, so under an endless flood that sleep never ends,
// with or without sigwire. With a slack of 1 ns it does end.
const withoutTimerSlack = ["sh", "-c", 'echo 1 > /proc/self/timerslack_ns; exec "$@"', "sh"];

for (const name of ["SIGUSR2", "SIGRTMIN"]) {
  scenario(
    `a flood of ${name} starves neither other signals nor timers and I/O`,
    { linux, prefix: [...withoutTimerSlack, ...prefix], data: name },
    async ({ s, fs, data, say, delay, until }) => {
      let count = 0;
      s.on(data, () => count++);
      say(s.Signals[data]);
      await until(() => count > 2000);
      for (let round = 0; round < 10; round++) {
        const [before, arrival] = [count, s.waitFor("SIGTERM")];
        say("next");
        await Promise.all([arrival, delay(10), fs.promises.readFile("/proc/self/status")]);
        await until(() => count > before);
      }
      say("survived");
      s.dieBy("SIGKILL");
    },
    async (child, runtime) => {
      const signum = await child.signum(runtime);
      const senders = [startSender(child.pid, signum), startSender(child.pid, signum)];
      for (let round = 0; round < 10; round++) {
        await child.says("next");
        child.kill("SIGTERM");
      }
      await child.says("survived");
      await Promise.all(senders.map((sender) => sender.finishes()));
    },
  );
}

scenario(
  "swapping handlers and subscriptions under fire gives each payload to exactly one, in order",
  { linux, prefix, data: rounds * 10 },
  async ({ s, assert, data, say, delay }) => {
    let next = 0;
    const take = (_, { value }) => assert.equal(value, next++);
    let subscription = s.on(s.SIGRTMIN, take);
    say(s.SIGRTMIN);
    for (let round = 0; next < data; round++) {
      let isOpen = true;
      const witness = s.on(s.SIGRTMIN, () => assert.ok(isOpen, "called after close()"));
      if (round % 50 === 0) await delay(0);
      else s.checkSignals();
      witness.close();
      isOpen = false;
      const successor = s.on(s.SIGRTMIN, (signum, info) => take(signum, info));
      subscription.close();
      subscription = successor;
    }
    subscription.close();
  },
  async (child, runtime) => {
    await startSender(child.pid, await child.signum(runtime), rounds * 10, 10).finishes();
    await child.finishes();
  },
);

const noCompiler = process.platform !== "linux" || lacks("cc", "--version");

scenario(
  "under fire, each signal is either handled or given its former action, once",
  { prefix, skip: noCompiler, data: { total: rounds * 10 } },
  async ({ s, assert, require, data, say, hearSync, delay }) => {
    globalThis.library = require("koffi").load(hearSync());
    const former = library.func("int counted()");
    library.func("void count_signal(int)")(s.SIGRTMIN);
    let handled = 0;
    const first = s.waitFor(s.SIGRTMIN);
    say(s.SIGRTMIN);
    assert.equal((await first).value, handled++);
    for (let round = 0; handled + former() < data.total; round++) {
      if (round % 3 === 0) {
        const subscription = s.on(s.SIGRTMIN, () => handled++);
        if (round % 2) s.checkSignals();
        subscription.close();
      } else if (round % 3 === 1) {
        const previous = s.signal(s.SIGRTMIN, () => handled++);
        s.signal(s.SIGRTMIN, () => handled++);
        s.signal(s.SIGRTMIN, previous);
      } else {
        const signals = s.stream(s.SIGRTMIN);
        signals.close();
        for await (const _ of signals) handled++;
      }
      if (round % 20 === 0) await delay(0);
    }
    await delay(50);
    assert.equal(handled + former(), data.total);
  },
  async (child, runtime) => {
    const counter = join(tempFolder(), "counter.so");
    execFileSync(runtime.compiler ?? "cc", ["-shared", "-fPIC", join(root, "test/native/counter.c"), "-o", counter]);
    child.tell(counter);
    await startSender(child.pid, await child.signum(runtime), rounds * 10, 10).finishes();
    await child.finishes();
  },
);

scenario(
  `${rounds} rounds of subscribe and close leak nothing`,
  { linux, data: { rounds, soak } },
  async ({ s, assert, openFiles, process, require, data, delay, collectGarbage }) => {
    const { signal } = new AbortController();
    const run = async (count) => {
      for (let round = 0; round < count; round++) {
        const open = [
          s.on(["SIGINT", "SIGUSR2"], () => {}, { signal, persistent: true }),
          [
            () => s.flag("SIGTERM"),
            () => s.stream("SIGHUP", { signal }),
            () => s.onShutdown(() => {}),
            () => s.abortOn(),
          ][round % 4](),
        ];
        for (const { close } of open) close();
        if (round % 200 === 0) await delay(0);
      }
      await delay(20);
      collectGarbage();
      const listeners = process.eventNames().map((name) => [name, process.listenerCount(name)]);
      const onAbort = require("node:events").getEventListeners(signal, "abort").length;
      return [{ fds: openFiles().length, listeners, onAbort }, process.memoryUsage()];
    };
    // The first run lets the collector grow its young generation to full size.
    const [before, memoryBefore] = await run(data.rounds);
    const [after, memoryAfter] = await run(data.rounds);
    assert.deepEqual(after, before);
    if (!data.soak) return;
    const growth = ["heapUsed", "rss"].map((kind) => (memoryAfter[kind] - memoryBefore[kind]) / data.rounds);
    assert.ok(growth[0] < 16 && growth[1] < 200, `bytes a round, on the heap and resident: ${growth}`);
  },
);
