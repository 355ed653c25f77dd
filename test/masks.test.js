import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { Child } from "./support/child.js";
import { queuePayloads } from "./support/libc.js";
import { scenario, writeProgram } from "./support/scenario.js";

const linux = true;

for (const taker of ["sigwaitinfo", "sigtimedwait", "readSignalfd", "readSync", "handler", "default"]) {
  scenario(
    `a blocked SIGTERM stays pending among busy threads, and goes once to ${taker}`,
    { linux, data: taker },
    async ({ s, assert, fs, data, delay, say, sendFromOutside, startWorker }) => {
      const work = async ({ fs, post, forever }) => {
        await Promise.all([1, 2, 3, 4].map(() => fs.promises.readFile("/proc/self/status")));
        post("up");
        await forever();
      };
      const early = startWorker(work);
      await early.next();
      const senders = [];
      if (data === "handler") s.signal("SIGTERM", (_, info) => senders.push(info.pid));
      assert.deepEqual(s.sigprocmask(s.SIG_BLOCK, "SIGTERM"), new Set());
      const late = startWorker(work);
      await late.next();
      const reads = Promise.all([1, 2, 3, 4].map(() => fs.promises.readFile("/proc/self/maps")));
      const sender = sendFromOutside(s.SIGTERM);
      await reads;

      // A signal that bounced between threads, or off the event loop, would show as context switches or CPU ticks.
      const activity = () => {
        const status = fs.readdirSync("/proc/self/task").map((tid) => {
          try {
            return fs.readFileSync(`/proc/self/task/${tid}/status`, "utf8");
          } catch {
            return "";
          }
        });
        const switches = [...status.join().matchAll(/ctxt_switches:\s*(\d+)/g)].reduce(
          (sum, [, n]) => sum + Number(n),
          0,
        );
        const [user, system] = fs.readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ").slice(11, 13);
        return { switches, ticks: Number(user) + Number(system) };
      };
      const before = activity();
      await delay(1000);
      const after = activity();
      assert.ok(
        after.switches - before.switches < 1000 && after.ticks - before.ticks < 30,
        JSON.stringify([before, after]),
      );
      assert.deepEqual(s.sigpending(), new Set([s.SIGTERM]));
      assert.deepEqual(senders, []);
      say("alive");

      if (data === "sigwaitinfo") senders.push(s.sigwaitinfo("SIGTERM").pid);
      else if (data === "sigtimedwait") senders.push(s.sigtimedwait("SIGTERM", 0).pid);
      else if (data === "readSignalfd")
        senders.push(...s.readSignalfd(s.signalfd(-1, "SIGTERM")).map(({ pid }) => pid));
      else if (data === "readSync") {
        const record = new Uint32Array(64);
        assert.equal(fs.readSync(s.signalfd(-1, "SIGTERM"), record), 128);
        assert.equal(record[0], s.SIGTERM);
        senders.push(record[3]);
      } else s.sigprocmask(s.SIG_UNBLOCK, "SIGTERM");
      assert.deepEqual(senders, [sender]);
      assert.deepEqual(s.sigpending(), new Set());
      assert.equal(s.sigtimedwait("SIGTERM", 0), null);
      s.sigprocmask(s.SIG_SETMASK, []);
      await Promise.all([early.stop(), late.stop()]);
      assert.deepEqual(senders, [sender]);
    },
    async (child) => {
      await child.says("alive");
      await (taker === "default" ? child.endsWith("SIGTERM") : child.finishes());
    },
  );
}

scenario("the three ways to change a mask return the old one", ({ s, assert }) => {
  const { SIGHUP, SIGINT, SIGTERM } = s;
  assert.deepEqual(s.sigprocmask(s.SIG_BLOCK, new Set(["SIGHUP", SIGINT])), new Set());
  assert.deepEqual(s.pthreadSigmask(s.SIG_UNBLOCK, [SIGINT, SIGTERM]), new Set([SIGHUP, SIGINT]));
  assert.deepEqual(s.sigprocmask(s.SIG_SETMASK, [SIGTERM, "SIGKILL", "SIGSTOP", "SIGSEGV"]), new Set([SIGHUP]));
  assert.deepEqual(s.sigprocmask(s.SIG_BLOCK, []), new Set([SIGTERM]));
});

scenario("pthreadSigmask on the main thread protects the process", async ({ s, assert, delay, sendFromOutside }) => {
  s.pthreadSigmask(s.SIG_BLOCK, "SIGHUP");
  sendFromOutside(s.SIGHUP);
  await delay(50);
  assert.equal(s.getsignal("SIGHUP"), s.SIG_DFL);
  assert.equal(s.sigwait("SIGHUP"), s.SIGHUP);
});

scenario("a blocked standard signal is pending once, and SIG_IGN drops it", async ({ s, assert, delay, pid }) => {
  let calls = 0;
  const handler = () => calls++;
  s.signal("SIGHUP", handler);
  for (const drop of [false, true]) {
    s.sigprocmask(s.SIG_BLOCK, "SIGHUP");
    for (let i = 0; i < 3; i++) {
      s.kill(pid, "SIGHUP");
      await delay(5);
    }
    if (drop) s.signal("SIGHUP", s.signal("SIGHUP", s.SIG_IGN));
    s.sigprocmask(s.SIG_UNBLOCK, "SIGHUP");
    assert.equal(calls, 1);
  }
});

scenario("a program can end with a blocked signal pending", async ({ s, delay, pid }) => {
  s.sigprocmask(s.SIG_BLOCK, "SIGTERM");
  s.kill(pid, "SIGTERM");
  await delay(5);
});

scenario(
  "a worker has the process-wide mask in the kernel, and then its own again",
  { linux },
  async ({ s, assert, kernelSet, startWorker }) => {
    const step = new Int32Array(new SharedArrayBuffer(4));
    const worker = startWorker(({ s, data, kernelSet, post }) => {
      s.pthreadSigmask(s.SIG_BLOCK, "SIGQUIT");
      for (const now of [0, 1, 2]) {
        post(kernelSet("SigBlk", "/proc/thread-self/status").filter((signum) => signum !== s.SIGUSR1));
        if (now < 2) Atomics.wait(data, 0, now);
      }
    }, step);
    const nextMask = () => {
      Atomics.add(step, 0, 1);
      Atomics.notify(step, 0);
      return worker.next();
    };
    assert.deepEqual(await worker.next(), [3]);
    s.sigprocmask(s.SIG_BLOCK, ["SIGQUIT", "SIGTERM"]);
    assert.deepEqual(
      [kernelSet("SigBlk"), await nextMask()],
      [
        [3, 15],
        [3, 15],
      ],
    );
    s.sigprocmask(s.SIG_SETMASK, []);
    assert.deepEqual([kernelSet("SigBlk"), await nextMask()], [[], [3]]);
  },
);

scenario(
  "blocking every signal leaves garbage collection and WebAssembly traps working",
  async ({ s, assert, delay }) => {
    s.signal("SIGSEGV", () => assert.fail("a trap is not a sent signal"));
    s.signal("SIGBUS", () => assert.fail("a trap is not a sent signal"));
    s.sigprocmask(s.SIG_BLOCK, s.validSignals());
    // (memory 1) (func (export "f") (param i32) (result i32) (i32.load (local.get 0)))
    const bytes = "0061736d01000000 01060160017f017f 03020100 0503010001 07050101660000 0a0901070020002802000b";
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(bytes.replaceAll(" ", ""), "hex")))
      .exports;
    let kept = [];
    for (let round = 0; round < 20; round++) {
      assert.equal(f(0), 0);
      assert.throws(() => f(1 << 20), WebAssembly.RuntimeError);
      kept = Array.from({ length: 100_000 }, (_, index) => ({ index, previous: kept.length }));
      globalThis.Bun?.gc(round % 2 === 0);
      await delay(1);
    }
    assert.equal(kept[7].previous, 100_000);
  },
);

for (const taker of ["handler", "unblocking", "sigwaitinfo", "readSignalfd", "readSync"]) {
  scenario(
    `20,000 payloads all arrive in order through ${taker}`,
    { linux, data: taker },
    async ({ s, assert, fs, data, say, until, delay, hearSync }) => {
      const signum = s.SIGRTMIN + 1;
      const values = [];
      if (data === "handler" || data === "unblocking") s.signal(signum, (_, info) => values.push(info.value));
      if (data !== "handler") s.sigprocmask(s.SIG_BLOCK, signum);
      const fd = data.startsWith("read") ? s.signalfd(-1, signum) : -1;
      // Threads that start now must not take a payload out of turn.
      await Promise.all([1, 2, 3, 4].map(() => fs.promises.readFile("/proc/self/maps")));
      say(signum);
      await delay(30);
      if (data === "handler") await until(() => values.length === 20_000);
      if (data === "unblocking") {
        hearSync();
        s.sigprocmask(s.SIG_UNBLOCK, signum);
        assert.equal(values.length, 20_000);
      }
      for (let turn = 1; values.length < 20_000; turn++) {
        const record = new Int32Array(32);
        if (data === "sigwaitinfo") values.push(s.sigwaitinfo(signum).value);
        if (data === "readSignalfd") values.push(...s.readSignalfd(fd).map(({ value }) => value));
        if (data === "readSync" && fs.readSync(fd, record) === 128) values.push(record[11]);
        if (turn % 3000 === 0) await delay(2);
      }
      assert.equal(
        values.findIndex((value, index) => value !== index - 5),
        -1,
      );
      assert.deepEqual(s.sigpending(), new Set());
    },
    async (child, runtime) => {
      await queuePayloads(child.pid, await child.signum(runtime), -5, 19_995);
      child.tell();
      await child.finishes();
    },
  );
}

scenario(
  "no mask or descriptor of sigwire's own reaches a child",
  { linux },
  async ({ s, assert, childProcess, maskOfChild, pid, startWorker }) => {
    const fdsOfChild = () => childProcess.execFileSync("ls", ["/proc/self/fd"], { encoding: "utf8" });
    const before = fdsOfChild();
    const fromWorker = () => startWorker(({ maskOfChild, post }) => post(maskOfChild())).next();
    s.sigprocmask(s.SIG_SETMASK, s.sigprocmask(s.SIG_BLOCK, "SIGTERM"));
    s.onShutdown(() => {});
    s.signalfd(-1, "SIGQUIT", s.SFD_CLOEXEC);
    let calls = 0;
    s.signal(s.SIGRTMIN, () => calls++);
    assert.deepEqual(await fromWorker(), []);
    // More than the queue holds, so that the main thread masks the signal.
    for (let i = 0; i < 5000; i++) s.sigqueue(pid, s.SIGRTMIN, i);
    assert.deepEqual(maskOfChild(), []);
    assert.deepEqual(s.blocked("SIGINT", maskOfChild), []);
    assert.equal(fdsOfChild(), before);
    assert.equal(calls, 5000);
  },
);

scenario(
  "a mask that the process was started with can be read and lifted",
  { linux, only: ["bun", "deno"], prefix: ["env", "--block-signal=HUP"] },
  ({ s, assert, pid }) => {
    let calls = 0;
    s.signal("SIGHUP", () => calls++);
    s.kill(pid, "SIGHUP");
    assert.deepEqual(s.sigprocmask(s.SIG_UNBLOCK, "SIGHUP"), new Set([s.SIGHUP]));
    assert.equal(calls, 1);
  },
);

scenario(
  "unblocking gives a signal back to the runtime's own handler",
  ({ s, process, say, pid, delay }) => {
    process.once("SIGUSR2", () => say("listener"));
    s.sigprocmask(s.SIG_BLOCK, "SIGUSR2");
    s.kill(pid, "SIGUSR2");
    return delay(50).then(() => {
      say("unblocking");
      s.sigprocmask(s.SIG_UNBLOCK, "SIGUSR2");
      return new Promise((resolve) => {
        const keep = setInterval(() => process.listenerCount("SIGUSR2") || resolve(clearInterval(keep)), 2);
      });
    });
  },
  async (child) => {
    await child.says("unblocking", "listener");
    await child.finishes();
    expect(child.stderr).toBe("");
  },
);

// libc carries these out by signalling every thread, and waits for them all.
for (const calls of ["setuid and setgid of process", "libc's setuid and setgid"]) {
  scenario(
    `${calls} return, whatever threads sigwire has started`,
    { linux, data: calls },
    ({ s, assert, process, require, data }) => {
      s.onShutdown(() => {});
      s.on(s.SIGRTMIN, () => {});
      s.sigprocmask(s.SIG_BLOCK, s.validSignals());
      const [uid, gid] = [process.getuid(), process.getgid()];
      if (data.startsWith("libc")) {
        const libc = require("koffi").load(null);
        assert.deepEqual([libc.func("int setgid(uint)")(gid), libc.func("int setuid(uint)")(uid)], [0, 0]);
      } else {
        process.setgid(gid);
        process.setuid(uid);
      }
      assert.deepEqual([process.getuid(), process.getgid()], [uid, gid]);
    },
  );
}

const withIoUring = { env: { UV_USE_IO_URING: "1" } };
const findIoThread = `fs.promises.readFile("/proc/self/maps")
  .then(() => child_process.execSync("grep -q iou- /proc/" + process.pid + "/task/*/comm"))`;
const hasIoThreads =
  spawnSync(process.execPath, ["-e", findIoThread], { env: { ...process.env, ...withIoUring.env } }).status === 0;

// Only some versions of Node use io_uring, and only where the kernel allows it.
test.skipIf(!hasIoThreads)("a mask does not wait for io_uring's threads, which take no signal", async () => {
  const program = writeProgram(async ({ s, fs, say, timed }) => {
    await fs.promises.readFile("/proc/self/maps");
    s.sigpending();
    say(timed(() => s.sigprocmask(s.SIG_BLOCK, "SIGHUP")));
  });
  const child = new Child([process.execPath, program], withIoUring);
  // A thread that does not answer is given up on after a second.
  expect(Number(await child.line())).toBeLessThan(1000);
  await child.finishes();
});

for (const state of ["open", "held", "masked"]) {
  scenario(
    `an injected signal that is ${state} goes to sigwire's handlers once, and not to the runtime's listener`,
    { linux, data: state },
    async ({ s, assert, process, require, data, pid, until }) => {
      const log = [];
      process.on("SIGUSR2", () => log.push("listener"));
      const raised = s.flag("SIGUSR2");
      s.on("SIGUSR2", (_, info) => log.push(info.pid));
      const inject = require("koffi").load(null).func("void sigwire3_inject(int)");
      const injectPending = () => {
        inject(s.SIGUSR2);
        assert.deepEqual([raised.raised, s.sigpending()], [false, new Set([s.SIGUSR2])]);
      };
      if (data === "open") inject(s.SIGUSR2);
      else if (data === "held") s.blocked("SIGUSR2", injectPending);
      else {
        s.sigprocmask(s.SIG_BLOCK, "SIGUSR2");
        injectPending();
        s.sigprocmask(s.SIG_UNBLOCK, "SIGUSR2");
      }
      assert.ok(raised.raised);
      s.checkSignals();
      // The runtime calls its listeners in order, so this one comes after any call for the injected signal.
      process.on("SIGHUP", () => log.push("last"));
      s.raiseSignal("SIGHUP");
      await until(() => log.includes("last"));
      assert.deepEqual(log, [pid, "last"]);
    },
  );
}
