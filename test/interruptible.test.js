import { scenario } from "./support/scenario.js";

const only = ["bun", "node"];

scenario(
  "a signal stops an endless loop and a runaway regex, and handlers work as before",
  { only, linux: true },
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
  for (const signals of s.supports.interruptBySignal ? [[], ["SIGINT"]] : [[]]) {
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

scenario("a SIGINT that was not asked for does not stop the code", { only }, ({ s, assert, pid, spin }) => {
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

scenario("a signal ends a blocking call inside", { only }, ({ s, b, assert }) => {
  const [readFd] = b.pipe();
  const works = [() => b.read(readFd, new Uint8Array(1)), () => b.sleep(1e6)];
  // Many times: the call must not go back to sleep before the runtime gets round to stopping it.
  for (let round = 0; round < 100; round++) {
    const armed = () => works[round % 2](s.setitimer(s.ITIMER_REAL, 0.005));
    assert.throws(() => s.interruptible(armed, { signals: "SIGALRM" }), { name: "SignalError", signum: s.SIGALRM });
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
      if (round % 2 && s.supports.interruptBySignal) {
        const armed = () => sections(s.setitimer(s.ITIMER_REAL, round * 1e-5));
        fails(() => s.interruptible(armed, { signals: "SIGALRM" }), "SignalError");
      } else fails(() => s.interruptible(sections, { signals: [], timeoutMs: 2 }), "TimeoutError");
      assert.deepEqual([kernelAction(s.SIGQUIT), s.sigprocmask(s.SIG_BLOCK, [])], [before, new Set()]);
    }
  },
);

scenario(
  "signals that race with its start and end neither kill the process nor stop later code",
  { only },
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
