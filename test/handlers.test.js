import { expect } from "vitest";
import { isPortable } from "./support/portable.js";
import { scenario } from "./support/scenario.js";

scenario(
  "a handler is woken through the event loop and learns the sender",
  async ({ s, say, until }) => {
    let calls = 0;
    s.signal("SIGUSR2", (signum, info) => say(++calls, signum === s.SIGUSR2, JSON.stringify(info)));
    say("ready");
    await until(() => calls === 100);
  },
  async (child) => {
    await child.says("ready");
    for (let call = 1; call <= 100; call++) {
      child.kill("SIGUSR2");
      const [count, isSame, info] = (await child.line()).split(" ");
      expect([count, isSame]).toEqual([String(call), "true"]);
      const sender = isPortable ? { cause: "UNKNOWN" } : { pid: process.pid, uid: process.getuid() };
      expect(JSON.parse(info)).toEqual({
        signum: expect.any(Number),
        name: "SIGUSR2",
        code: 0,
        cause: "SI_USER",
        errno: 0,
        ...sender,
      });
    }
    await child.finishes();
  },
);

scenario(
  "every catchable signal can be handled, ignored, defaulted and restored exactly",
  { linux: true },
  ({ s, assert, kernelAction, runtime, pid, process }) => {
    const refused = [s.SIGKILL, s.SIGSTOP, runtime === "bun" && s.SIGPWR];
    const signums = [...s.validSignals()].filter(
      (signum) => !refused.includes(signum) && signum <= (process.env.HIGHEST_SIGNAL ?? 64),
    );
    assert.ok(signums.length >= 57);
    const everything = () => signums.map(kernelAction);
    const before = everything();
    for (const signum of signums) {
      const seen = [];
      const handler = (n, info) => seen.push([n, info.pid, info.name]);
      const previous = s.signal(signum, handler);
      assert.equal(s.getsignal(signum), handler);
      s.kill(pid, signum);
      s.pause();
      assert.deepEqual(seen, [[signum, pid, s.signalName(signum)]]);
      assert.equal(s.signal(signum, s.SIG_IGN), handler);
      assert.equal(kernelAction(signum)[0], 1n, `ignoring ${signum}`);
      s.raiseSignal(signum);
      assert.equal(s.signal(signum, s.SIG_DFL), s.SIG_IGN);
      assert.equal(kernelAction(signum)[0], 0n);
      assert.equal(s.signal(signum, previous), s.SIG_DFL);
      assert.equal(s.getsignal(signum), previous);
      assert.equal(seen.length, 1);
      assert.deepEqual(everything(), before, `after ${signum}`);
      s.signal(signum, s.signal(signum, handler));
      assert.deepEqual(everything(), before, `after ${signum}, directly`);
    }
  },
);

scenario(
  "SIG_DFL is the default action",
  ({ s }) => {
    s.signal("SIGTERM", () => {});
    s.signal("SIGTERM", s.SIG_DFL);
    s.raiseSignal("SIGTERM");
  },
  (child) => child.endsWith("SIGTERM"),
);

scenario("a handler can be a closure or a bound method, stays, and may change handlers", ({ s, assert }) => {
  const log = [];
  const counter = {
    count: 0,
    tick() {
      if (++this.count === 3) s.signal("SIGHUP", () => log.push("successor"));
      log.push(this.count);
    },
  };
  s.signal("SIGHUP", counter.tick.bind(counter));
  for (let i = 0; i < 4; i++) s.raiseSignal("SIGHUP");
  assert.deepEqual(log, [1, 2, 3, "successor"]);
});

scenario("handlers run only at safe points, in order of arrival", ({ s, assert, pid, spin }) => {
  const log = [];
  const order = ["SIGTERM", "SIGHUP", "SIGUSR2", "SIGHUP", "SIGINT", "SIGHUP"];
  const handler = (_, { name }) => {
    s.signal(name, handler);
    log.push(name);
  };
  for (const name of order) s.signal(name, handler);
  for (const name of order) s.kill(pid, name);
  spin(5);
  assert.deepEqual(log, []);
  s.checkSignals();
  assert.deepEqual(log, order);
});

scenario("a signal that came before signal() goes to the old handler", ({ s, assert, pid }) => {
  const log = [];
  s.signal("SIGHUP", () => log.push("old"));
  s.kill(pid, "SIGHUP");
  s.signal("SIGHUP", s.SIG_DFL);
  assert.deepEqual(log, ["old"]);
});

scenario("a throw comes out of the safe point, and the other handlers stay due", async ({ s, assert, pid, until }) => {
  const log = [];
  s.signal("SIGHUP", () => {
    throw new Error("from the handler");
  });
  s.on("SIGHUP", () => log.push("second subscriber"));
  s.signal("SIGUSR2", () => log.push("other signal"));
  s.kill(pid, "SIGHUP");
  s.kill(pid, "SIGUSR2");
  function whereTheProgramWas() {
    s.checkSignals();
    log.push("not reached");
  }
  assert.throws(
    whereTheProgramWas,
    (error) => /from the handler/.test(error) && /whereTheProgramWas/.test(error.stack),
  );
  assert.deepEqual(log, []);
  await until(() => log.length === 2);
  assert.deepEqual(log, ["second subscriber", "other signal"]);
});

scenario("at the event loop, a throw is an uncaught exception", async ({ s, assert, process, pid, until }) => {
  const log = [];
  process.on("uncaughtException", (error) => log.push(error.message));
  s.signal("SIGHUP", () => {
    throw new Error("thrown");
  });
  s.signal("SIGUSR2", () => log.push("handled"));
  for (const name of ["SIGHUP", "SIGUSR2", "SIGHUP"]) s.kill(pid, name);
  await until(() => log.length === 3);
  assert.deepEqual(log.sort(), ["handled", "thrown", "thrown"]);
});

scenario("handlers that reach safe points do not overflow the stack", ({ s, assert, pid }) => {
  let calls = 0;
  s.signal("SIGUSR2", () => {
    calls++;
    s.checkSignals();
  });
  for (let i = 0; i < 4000; i++) s.kill(pid, "SIGUSR2");
  s.checkSignals();
  assert.equal(calls, 4000);
});

scenario("past the queue's size a standard signal merges, and others keep their share", ({ s, assert, pid }) => {
  const calls = { SIGUSR2: 0, SIGHUP: 0 };
  s.on(Object.keys(calls), (_, { name }) => calls[name]++);
  for (let i = 0; i < 5000; i++) s.kill(pid, "SIGUSR2");
  for (let i = 0; i < 50; i++) s.kill(pid, "SIGHUP");
  s.checkSignals();
  assert.deepEqual(calls, { SIGUSR2: 4096, SIGHUP: 32 });
});

scenario(
  "with JavaScript busy, a SIGTERM after 300,000 SIGUSR2 is handled",
  async ({ s, say, hearSync, until }) => {
    let terminated = false;
    s.signal("SIGUSR2", () => {});
    s.signal("SIGTERM", () => {
      terminated = true;
    });
    say("busy");
    hearSync();
    await until(() => terminated);
  },
  async (child) => {
    await child.says("busy");
    for (let i = 0; i < 300_000; i++) child.kill("SIGUSR2");
    child.kill("SIGTERM");
    child.tell();
    await child.finishes();
  },
);

scenario("a program with only a handler exits by itself", ({ s }) => {
  s.signal("SIGTERM", () => {});
  s.on("SIGINT", () => {});
});

scenario(
  "a signal sent in the last statement is handled first, with the work that its handler starts",
  ({ s, say, pid }) => {
    s.signal("SIGUSR2", () => setTimeout(() => say("handled"), 5));
    setTimeout(() => s.kill(pid, "SIGUSR2"), 20);
  },
  async (child) => {
    await child.says("finished", "handled");
    await child.endsWith(0);
  },
);

scenario(
  "importing changes no action or mask and opens nothing",
  { linux: true },
  async ({ assert, fs, require, kernelSet }) => {
    const look = () => [
      ["SigCgt", "SigIgn", "SigBlk"].map((field) => kernelSet(field)),
      fs.readFileSync("/proc/self/maps", "utf8").includes("memfd:sigwire"),
    ];
    const before = look();
    assert.equal(before[1], false);
    assert.ok(require("../../dist/mod.cjs").SIGINT);
    assert.deepEqual(look(), before);
  },
);

for (const where of ["a synchronous loop", "the event loop"]) {
  scenario(
    `an uncaught KeyboardInterrupt in ${where} is printed and ends the process by SIGINT`,
    { data: where },
    async ({ s, say, data, forever }) => {
      s.installDefaultHandlers();
      say("ready");
      while (data === "a synchronous loop") s.checkSignals();
      await forever();
    },
    async (child) => {
      await child.says("ready");
      child.kill("SIGINT");
      await child.endsWith("SIGINT");
      expect(child.stderr.match(/KeyboardInterrupt: /g)).toHaveLength(1);
    },
  );
}

scenario("a KeyboardInterrupt can be caught, also by uncaughtException", async ({ s, assert, process, pid }) => {
  s.installDefaultHandlers();
  assert.equal(s.getsignal("SIGPIPE"), s.SIG_IGN);
  assert.throws(
    () => s.raiseSignal("SIGINT"),
    (error) =>
      error instanceof s.KeyboardInterrupt &&
      error instanceof s.SignalError &&
      error.signum === 2 &&
      error.info.pid === pid,
  );
  const keep = setInterval(() => {}, 1000);
  const caught = new Promise((resolve) => process.on("uncaughtException", resolve));
  s.kill(pid, "SIGINT");
  assert.equal((await caught).name, "KeyboardInterrupt");
  clearInterval(keep);
});

scenario("installDefaultHandlers leaves an ignored SIGINT ignored", ({ s, assert }) => {
  s.signal("SIGINT", s.SIG_IGN);
  s.installDefaultHandlers();
  assert.equal(s.getsignal("SIGINT"), s.SIG_IGN);
});

scenario(
  "a real fault still crashes, and only a sent SIGSEGV reaches the handler",
  { linux: true, prefix: ["env", "BUN_CRASH_REPORT_URL=", "DO_NOT_TRACK=1"] },
  ({ s, say, require }) => {
    s.signal("SIGSEGV", () => say("handler"));
    s.raiseSignal("SIGSEGV");
    require("koffi").load(null).func("size_t strlen(intptr_t)")(8);
  },
  async (child) => {
    expect(["SIGSEGV", "SIGILL", "SIGTRAP"]).toContain(await child.ended);
    expect(child.stdout).toBe("handler\n");
  },
);

scenario("a handler keeps errno for the code that it interrupts", ({ s, b, fails }) => {
  // A wakeup fd that cannot be written makes the handler's own call fail, with another errno.
  const [, writeFd] = b.pipe({ nonblocking: true });
  s.setWakeupFd(writeFd, { warnOnFullBuffer: false });
  fails(() => {
    for (;;) b.write(writeFd, new Uint8Array(1));
  }, "OSError EAGAIN");
  s.signal("SIGALRM", () => {});
  s.setitimer(s.ITIMER_REAL, 0.0002, 0.0002);
  for (let i = 0; i < 5000; i++) fails(() => b.close(987654), "OSError EBADF");
  s.setitimer(s.ITIMER_REAL, 0);
});

scenario("in a worker, setting up is refused and the rest works", async ({ s, assert, startWorker, until }) => {
  let calls = 0;
  s.signal("SIGUSR2", () => calls++);
  s.signal("SIGHUP", s.SIG_IGN);
  const worker = startWorker(({ s, assert, fails, pid, post }) => {
    const refused = [
      () => s.signal("SIGTERM", () => {}),
      () => s.signal("SIGTERM", s.SIG_IGN),
      () => s.siginterrupt("SIGTERM", true),
      () => s.installDefaultHandlers(),
      () => s.setWakeupFd(-1),
      () => s.sigprocmask(s.SIG_BLOCK, "SIGTERM"),
      () => s.on("SIGTERM", () => {}),
      () => s.flag("SIGTERM"),
      () => s.stream("SIGTERM"),
      () => s.blocked("SIGTERM", () => {}),
      () => s.onShutdown(() => {}),
    ];
    for (const call of refused) fails(call, "UnsupportedError");
    assert.equal(s.getsignal("SIGHUP"), s.SIG_IGN);
    assert.equal(String(s.getsignal("SIGUSR2")), "[object ForeignHandler]");
    s.alarm(100);
    assert.equal(s.alarm(0), 100);
    s.pthreadSigmask(s.SIG_BLOCK, "SIGQUIT");
    assert.ok(s.pthreadSigmask(s.SIG_UNBLOCK, "SIGQUIT").has(s.SIGQUIT));
    s.raiseSignal("SIGUSR2");
    s.checkSignals();
    s.kill(pid, "SIGUSR2");
    post("ok");
  });
  assert.equal(await worker.next(), "ok");
  await until(() => calls === 2);
});

scenario("a program ends by itself under a fast timer, even with SIGPIPE fatal", ({ s }) => {
  s.signal("SIGPIPE", s.SIG_DFL);
  s.flag("SIGALRM");
  s.setitimer(s.ITIMER_REAL, 0.0002, 0.0002);
});
