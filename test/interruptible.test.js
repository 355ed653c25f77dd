import { scenario } from "./support/scenario.js";

scenario(
  "a signal stops an endless loop and a runaway regex, and handlers work as before",
  { linux: true },
  async ({ s, assert, process, say, kernelAction, until }) => {
    const calls = { handler: 0, listener: 0 };
    s.signal("SIGINT", () => calls.handler++);
    process.on("SIGINT", () => calls.listener++);
    const actions = () => [s.SIGINT, s.SIGTERM].map(kernelAction);
    const before = actions();
    const loop = () => {
      for (;;);
    };
    // JavaScriptCore gives up on one match after a while.
    const regex = () => {
      for (;;) /^(a+)+$/.test(`${"a".repeat(50)}!`);
    };
    for (const [work, name] of [
      [loop, "SIGINT"],
      [regex, "SIGINT"],
      [loop, "SIGTERM"],
      [regex, "SIGTERM"],
    ]) {
      const options = name === "SIGINT" ? {} : { signals: ["SIGTERM"], timeoutMs: 1e6 };
      assert.throws(
        () => s.interruptible(() => work(say(name)), options),
        (error) => error instanceof s.SignalError && error.info.name === name && error.info.pid === process.ppid,
      );
      assert.deepEqual(actions(), before);
      // Deno merges the signals that its listeners have not got to yet.
      await until(() => calls.listener === calls.handler);
    }
    assert.equal(
      s.interruptible(() => 42),
      42,
    );
    s.raiseSignal("SIGINT");
    await until(() => calls.listener === 3);
    assert.equal(calls.handler, 3);
  },
  async (child) => {
    for (let round = 0; round < 4; round++) child.kill(await child.line());
    await child.finishes();
  },
);

scenario("a timeout stops them too, and results and errors pass through", ({ s, assert }) => {
  assert.equal(s.supports.interruptBySignal, true);
  let ranFinally = false;
  const loop = () => {
    try {
      s.blocked("SIGHUP", () => {
        for (;;);
      });
    } finally {
      ranFinally = true;
    }
  };
  const regex = () => {
    for (;;) /^(a+)+$/.test(`${"a".repeat(50)}!`);
  };
  for (const signals of [[], ["SIGINT"]]) {
    for (const work of [loop, regex]) {
      assert.throws(() => s.interruptible(work, { signals, timeoutMs: 200 }), { name: "TimeoutError" });
    }
    assert.equal(
      s.interruptible(() => "result", { signals, timeoutMs: 1e6 }),
      "result",
    );
    assert.throws(() => s.interruptible(() => assert.fail("own error"), { signals, timeoutMs: 1e6 }), /own error/);
  }
  assert.deepEqual([ranFinally, s.sigprocmask(s.SIG_BLOCK, [])], [false, new Set()]);
});

scenario("a SIGINT that was not asked for does not stop the code", ({ s, assert, pid, spin }) => {
  let calls = 0;
  s.signal("SIGINT", () => calls++);
  const work = () => {
    s.kill(pid, "SIGINT");
    spin(50);
    s.checkSignals();
    return calls;
  };
  assert.equal(s.interruptible(work, { signals: "SIGHUP" }), 1);
});

scenario("a signal ends a blocking call inside", ({ s, b, assert }) => {
  const [readFd] = b.pipe();
  const works = [() => b.read(readFd, new Uint8Array(1)), () => b.sleep(1e6)];
  // Many times: the call must not go back to sleep before the runtime gets round to stopping it.
  for (let round = 0; round < 100; round++) {
    const armed = () => works[round % 2](s.setitimer(s.ITIMER_REAL, 0.005));
    assert.throws(() => s.interruptible(armed, { signals: "SIGALRM" }), { name: "SignalError", signum: s.SIGALRM });
  }
});

scenario("a signal that stops code at a safe point reaches its other handlers, whole", ({ s, b, assert, spin }) => {
  let finished = 0;
  s.on("SIGALRM", () => {
    spin(2);
    finished++;
  });
  const poll = () => {
    for (;;) s.checkSignals();
  };
  const works = [poll, () => b.sleep(1e6)];
  for (let round = 1; round <= 40; round++) {
    const armed = () => works[round % 2](s.setitimer(s.ITIMER_REAL, 0.002));
    assert.throws(() => s.interruptible(armed, { signals: "SIGALRM" }), { name: "SignalError" });
    assert.equal(finished, round);
  }
});

scenario(
  "a stop in the middle of sigwire's own calls leaves nothing blocked",
  { linux: true },
  ({ s, assert, fails, kernelAction }) => {
    const timeoutOnly = { signals: [], timeoutMs: 1e6 };
    fails(() => s.interruptible(() => s.interruptible(() => {}, timeoutOnly), timeoutOnly), "UnsupportedError");
    const before = kernelAction(s.SIGQUIT);
    s.blocked("SIGQUIT", () => {});
    const sections = () => {
      for (;;) s.blocked("SIGQUIT", () => {});
    };
    for (let round = 0; round < 200; round++) {
      if (round % 2) {
        const armed = () => sections(s.setitimer(s.ITIMER_REAL, round * 1e-5));
        fails(() => s.interruptible(armed, { signals: "SIGALRM" }), "SignalError");
      } else fails(() => s.interruptible(sections, { signals: [], timeoutMs: 2 }), "TimeoutError");
      assert.deepEqual([kernelAction(s.SIGQUIT), s.sigprocmask(s.SIG_BLOCK, [])], [before, new Set()]);
    }
  },
);

scenario(
  "signals that race with its start and end neither kill the process nor stop later code",
  ({ s, assert, spin }) => {
    let calls = 0;
    s.signal("SIGALRM", () => calls++);
    let stopped = 0;
    for (let round = 1; round <= 400; round++) {
      s.setitimer(s.ITIMER_REAL, (1 + round * 5) * 1e-6);
      try {
        s.interruptible(() => spin(0.3), { signals: ["SIGINT", "SIGALRM"] });
      } catch (error) {
        assert.equal(error.signum, s.SIGALRM);
        stopped++;
      }
      while (calls < round) s.checkSignals();
      assert.equal(
        s.interruptible(() => round),
        round,
      );
    }
    assert.ok(stopped > 0);
  },
);

scenario("a timeout that ends just as the code does never stops later code", ({ s, assert, spin }) => {
  for (let round = 0; round < 600; round++) {
    const signals = round % 3 ? [] : ["SIGINT"];
    try {
      s.interruptible(() => spin(1 + (round % 50) / 100), { signals, timeoutMs: 1 });
    } catch (error) {
      assert.equal(error.name, "TimeoutError");
    }
  }
});

scenario("a signal stops Atomics.wait, and the thread pool works on afterwards", async ({ s, fails, fs, assert }) => {
  const before = fs.promises.stat(".");
  const wait = () => {
    s.setitimer(s.ITIMER_REAL, 0.02);
    assert.ok(fs.statSync(".").isDirectory());
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  fails(() => s.interruptible(wait, { signals: "SIGALRM" }), "SignalError");
  assert.equal((await before).ino, (await fs.promises.stat(".")).ino);
});

const only = ["deno"];

scenario("a timeout around it does not leave the thread pool stuck", { only }, async ({ s, assert, require }) => {
  s.interruptible(() => {});
  const loop = () => {
    for (;;);
  };
  const context = { run: () => s.interruptible(loop) };
  assert.throws(() => require("node:vm").runInNewContext("run()", context, { timeout: 200 }), /timed out/);
  assert.ok((await Deno.stat(".")).isDirectory);
});

// Leaving out some of the calls that occupy the pool has the same effect as a larger pool.
scenario("it refuses to run the code if the thread pool is too large to fill", { only }, ({ s, assert, fails }) => {
  const { call } = Deno.UnsafeFnPointer.prototype;
  let sent = 0;
  Deno.UnsafeFnPointer.prototype.call = function (...args) {
    return this.definition.nonblocking && ++sent > 31 ? new Promise(() => {}) : call.apply(this, args);
  };
  // However busy the machine is, the watchdog gets its turn during the trial.
  const { wait } = Atomics;
  Atomics.wait = (words, index, value) => wait(words, index, value);
  for (let round = 0; round < 2; round++) fails(() => s.interruptible(assert.fail), "UnsupportedError");
  assert.equal(
    s.interruptible(() => 42, { signals: [], timeoutMs: 1e6 }),
    42,
  );
});

scenario(
  "a signal and the timeout that come during one blocking call give one error",
  ({ s, fails, pid, childProcess }) => {
    const work = () => {
      childProcess.spawnSync("sh", ["-c", `sleep 0.4; kill -INT ${pid}; sleep 0.1`]);
      for (;;);
    };
    s.on("SIGINT", () => {});
    fails(() => s.interruptible(work, { timeoutMs: 300 }), "KeyboardInterrupt");
  },
);

scenario("a signal that races with the timeout gives one error, and stops no later code", ({ s, assert, spin }) => {
  s.on("SIGALRM", () => {});
  for (let round = 0; round < 300; round++) {
    const work = () => {
      s.setitimer(s.ITIMER_REAL, 0.002 + (round % 100) * 2e-5);
      for (;;);
    };
    assert.throws(() => s.interruptible(work, { signals: "SIGALRM", timeoutMs: 3 }), {
      name: /^(Signal|Timeout)Error$/,
    });
    s.setitimer(s.ITIMER_REAL, 0);
    spin(0.2);
  }
});

scenario(
  "it ends even if the code's own vm call takes the stop",
  { only: ["node"] },
  ({ s, assert, fails, require }) => {
    globalThis.interrupt = () => s.raiseSignal("SIGINT");
    const inner = () => require("node:vm").runInThisContext("interrupt(); for (;;);", { breakOnSigint: true });
    fails(() => s.interruptible(() => assert.throws(inner, /interrupted/)), "KeyboardInterrupt");
  },
);
