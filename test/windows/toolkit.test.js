// The toolkit on Windows, apart from shutdown.
import { expect } from "vitest";
import { STATUS_CONTROL_C_EXIT, scenario } from "./support/scenario.js";

async function sendEach(program, ...events) {
  for (const event of events) {
    await program.says("ready");
    program.send(event);
  }
}

scenario(
  "waitFor, stream, abortOn and a flag in a loop that never yields get their events, and an idle handler lets the process end",
  async ({ s, assert, say }) => {
    const arrival = s.waitFor(["SIGINT", "SIGUSR2"]);
    say("ready");
    assert.equal((await arrival).name, "SIGINT");

    const stream = s.stream(["SIGINT", "SIGBREAK"]);
    const names = [];
    say("ready");
    for await (const { name } of stream) {
      if (names.push(name) === 2) break;
      say("ready");
    }
    assert.deepEqual(names, ["SIGBREAK", "SIGINT"]);

    const abort = s.abortOn();
    const keep = setInterval(() => {}, 1e6);
    say("ready");
    await new Promise((resolve) => abort.signal.addEventListener("abort", resolve));
    assert.equal(abort.signal.reason.signum, s.SIGINT);
    clearInterval(keep);
    abort.close();

    const stop = s.flag("SIGBREAK");
    say("ready");
    while (!stop.raised);
    assert.equal(stop.shared[0], s.SIGBREAK);
  },
  async (program) => {
    await sendEach(program, "Ctrl-C", "Ctrl-Break", "Ctrl-C", "Ctrl-C", "Ctrl-Break");
    await program.finishes();
  },
);

scenario("the toolkit accepts the signals of other systems, and never fires for them", async ({ s, assert }) => {
  const absent = ["SIGUSR1", "SIGUSR2", "SIGWINCH", "SIGQUIT", "SIGCHLD", "SIGRTMIN+1"];
  const subscriptions = [
    s.on(absent, assert.fail),
    s.stream(absent),
    s.abortOn(absent),
    s.flag(absent),
    s.onShutdown(assert.fail, { signals: absent }),
    s.onSuspend({ suspend: assert.fail, resume: assert.fail }),
  ];
  assert.equal(
    s.blocked(absent, () => 1),
    1,
  );
  assert.equal(
    s.interruptible(() => 2, { signals: absent, timeoutMs: 1e6 }),
    2,
  );
  await assert.rejects(s.waitFor(absent, { timeoutMs: 10 }), { name: "TimeoutError" });
  for (const subscription of subscriptions) subscription.close();
});

scenario(
  "blocked keeps an event until the section ends: for a handler, and otherwise for the default action",
  ({ s, assert, say, hearLine }) => {
    let calls = 0;
    const subscription = s.on("SIGBREAK", () => calls++);
    const section = () => {
      say("ready");
      hearLine();
      s.checkSignals();
      say("calls", calls);
    };
    s.blocked("SIGBREAK", section);
    assert.equal(calls, 1);
    subscription.close();
    s.blocked("SIGINT", () => {
      s.raiseSignal("SIGINT");
      say("survived");
    });
  },
  async (program) => {
    await program.says("ready");
    for (let repeat = 0; repeat < 2; repeat++) {
      program.send("Ctrl-Break");
      await program.returnsFromEvent();
    }
    program.tell();
    await program.says("calls 0", "survived");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "blocked holds the closing of the console until the section ends",
  async ({ s, say, hearLine }) => {
    const arrival = s.waitFor("SIGHUP");
    const closed = s.flag("SIGHUP");
    s.blocked("SIGHUP", () => {
      say("ready");
      hearLine();
      say("raised", closed.raised);
    });
    await arrival;
  },
  async (program) => {
    await sendEach(program, "close");
    await program.holdsEvent();
    program.tell();
    await program.says("raised false");
    await program.finishes();
  },
);

scenario(
  "Ctrl-C stops an endless loop, a regex and a sleep in interruptible, and its other handlers run once",
  async ({ s, b, assert, say, fails, process, until, forever }) => {
    let [handled, heard] = [0, 0];
    const subscription = s.on("SIGINT", () => handled++);
    const listener = () => heard++;
    process.on("SIGINT", listener);
    const spin = () => {
      for (;;);
    };
    const regex = () => {
      for (;;) /^(a+)+$/.test(`${"a".repeat(40)}!`);
    };
    for (const [index, stuck] of [spin, regex, () => b.sleep(1e6)].entries()) {
      const run = () => {
        say("ready");
        stuck();
      };
      assert.equal(fails(() => s.interruptible(run), "KeyboardInterrupt").signum, s.SIGINT);
      await until(() => heard > index);
    }
    assert.deepEqual([handled, heard], [3, 3]);
    assert.equal(
      s.interruptible(() => 7),
      7,
    );
    subscription.close();
    process.off("SIGINT", listener);
    say("ready");
    await forever();
  },
  async (program) => {
    await sendEach(program, "Ctrl-C", "Ctrl-C", "Ctrl-C", "Ctrl-C");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "an event that interruptible was not given does not stop the code, and still has its own action",
  { only: ["deno", "node"] },
  ({ s, say, fails }) => {
    const other = s.flag("SIGINT");
    const run = () => {
      say("ready");
      while (!other.raised);
      say("ready");
      for (;;);
    };
    fails(() => s.interruptible(run, { signals: "SIGBREAK" }), "SignalError");
    s.checkSignals();
    other.close();
    s.interruptible(run, { signals: "SIGBREAK" });
  },
  async (program) => {
    await sendEach(program, "Ctrl-C", "Ctrl-Break");
    await program.says("ready");
    await sendEach(program, "Ctrl-C");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario("a timeout stops stuck code in interruptible", ({ s, fails }) => {
  const spin = () => {
    for (;;);
  };
  fails(() => s.interruptible(spin, { signals: [], timeoutMs: 50 }), "TimeoutError");
});

scenario(
  "exitOnBrokenPipe ends a loop that writes for ever, quietly",
  ({ s, hearLine }) => {
    s.exitOnBrokenPipe();
    console.log("ready");
    hearLine();
    for (;;) console.log("y");
  },
  async (program) => {
    await program.says("ready");
    program.dropOutput();
    program.tell();
    await program.endsWith(141);
    expect(program.errors()).toBe("");
  },
);

scenario(
  "a worker sees the main thread's flag and wakes from pause, but sets no handler",
  async ({ s, say, require }) => {
    const { Worker } = require("node:worker_threads");
    const stop = s.flag("SIGINT");
    const worker = new Worker(require.resolve("./worker.js"), { workerData: { task: "watch", word: stop.shared } });
    worker.on("message", (message) => {
      if (message !== "pausing") return say(message);
      // Nothing tells when the worker has begun to sleep.
      setInterval(() => s.raiseSignal("SIGINT"), 20).unref();
    });
    await new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
  },
  async (program) => {
    await program.says("UnsupportedError");
    await sendEach(program, "Ctrl-C");
    await program.says("saw 2", "woke");
    await program.finishes();
  },
);

scenario("a flood fills the queue and leaves room for another signal", { only: ["node"] }, ({ s, assert, require }) => {
  const { Worker } = require("node:worker_threads");
  const counts = { SIGILL: 0, SIGFPE: 0 };
  s.on(Object.keys(counts), (_, { name }) => counts[name]++);
  const word = new Int32Array(new SharedArrayBuffer(4));
  new Worker(require.resolve("./worker.js"), { workerData: { task: "flood", word } });
  while (Atomics.load(word, 0) === 0);
  s.checkSignals();
  assert.deepEqual(counts, { SIGILL: 4096, SIGFPE: 32 });
});
