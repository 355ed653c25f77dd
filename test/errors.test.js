import { scenario } from "./support/scenario.js";

scenario(
  "each kind of error, with nothing changed afterwards",
  { linux: true },
  ({ s, b, assert, fails, kernelAction, kernelSet, openFiles, pid, runtime }) => {
    const f = () => {};
    const [blockingRead, blockingWrite] = b.pipe();
    const [, wakeupFd] = b.pipe({ nonblocking: true });
    const closed = 987;
    const bytes = new Uint8Array(4);
    const table = {
      TypeError: [
        () => s.signal(10.7, f),
        () => s.signal("10", f),
        () => s.signal(10n, f),
        () => s.signal(undefined, f),
        () => s.signal(["SIGHUP"], f),
        () => s.signal("SIGHUP", 2),
        () => s.signal("SIGHUP", null),
        () => s.signal("SIGHUP", { [Symbol.toStringTag]: "ForeignHandler" }),
        () => s.signal("SIGHUP", s.getsignal("SIGSEGV")),
        () => s.siginterrupt("SIGHUP", 1),
        () => s.parseSignal(15),
        () => s.alarm(1.5),
        () => s.setitimer(s.ITIMER_REAL, "1"),
        () => s.kill("1", 0),
        () => s.kill(undefined, 0),
        () => s.sigqueue(pid, "SIGHUP", 1.5),
        () => s.sigqueue(pid, "SIGHUP"),
        () => s.pthreadKill(1, 0),
        () => s.pidfdSendSignal(closed, 0, {}),
        () => s.sigprocmask("0", []),
        () => s.sigprocmask(s.SIG_BLOCK, ["SIGTERM", null]),
        () => s.sigprocmask(s.SIG_BLOCK, {}),
        () => s.sigtimedwait("SIGHUP"),
        () => s.setWakeupFd("3"),
        () => s.setWakeupFd(-1, { warnOnFullBuffer: 0 }),
        () => s.on("SIGTERM"),
        () => s.on("SIGTERM", f, null),
        () => s.on("SIGTERM", f, { signal: "SIGINT" }),
        () => s.on("SIGTERM", f, { once: 1 }),
        () => s.blocked("SIGTERM", 1),
        () => s.onShutdown(f, { graceMs: "1" }),
        () => s.onSuspend({ suspend: 1 }),
        () => b.open("a\0b", 0),
        () => b.open("/dev/null", "r"),
        () => b.mkfifo("a\0b"),
        () => b.read(blockingRead, "text"),
        () => b.read(blockingRead, new ArrayBuffer(4)),
        () => b.write(blockingWrite, [1]),
        () => b.select(0, []),
        () => b.pipe({ nonblocking: "yes" }),
      ],
      RangeError: [
        () => s.signal(0, f),
        () => s.signal(65, f),
        () => s.signal(-1, f),
        () => s.signal("SIGNOPE", f),
        () => s.signal("sigint", f),
        () => s.signal("toString", f),
        () => s.signal(Number.NaN, f),
        () => s.getsignal(Number.POSITIVE_INFINITY),
        () => s.alarm(-1),
        () => s.alarm(2 ** 32),
        () => s.setitimer(s.ITIMER_REAL, Number.NaN),
        () => s.setitimer(s.ITIMER_REAL, 1, Number.POSITIVE_INFINITY),
        () => s.setitimer(s.ITIMER_REAL, 1e30),
        () => s.kill(2 ** 32 + pid, 0),
        () => s.sigqueue(pid, "SIGHUP", 2 ** 31),
        () => s.pthreadKill(-1n, 0),
        () => s.sigprocmask(s.SIG_BLOCK, ["SIGTERM", 99]),
        () => s.sigtimedwait("SIGHUP", -1),
        () => s.setWakeupFd(blockingWrite),
        () => s.on(["SIGTERM", "SIGNOPE"], f),
        () => s.onShutdown(f, { graceMs: -1 }),
        () => s.onShutdown(f, { signals: ["SIGTERM", "SIGWINCH"] }),
        () => s.dieBy("SIGCHLD"),
        () => b.sleep(-1),
        () => b.select([], [], Number.NaN),
      ],
      "OSError EINVAL": [
        () => s.signal("SIGKILL", f),
        () => s.signal("SIGSTOP", s.SIG_IGN),
        () => s.signal(32, f),
        () => s.raiseSignal(33),
        () => s.on(["SIGHUP", "SIGTERM", "SIGSTOP"], f),
        () => s.flag(["SIGTERM", "SIGKILL"]),
        () => s.sigprocmask(7, "SIGTERM"),
        () => s.pthreadSigmask(7, "SIGTERM"),
        () => s.signalfd(-1, "SIGTERM", 1),
        () => s.signalfd(blockingRead, "SIGTERM"),
        () => s.readSignalfd(blockingRead),
        () => s.pidfdOpen(0),
      ],
      "OSError EBADF": [
        () => s.setWakeupFd(closed),
        () => s.setWakeupFd(-2),
        () => s.signalfd(closed, "SIGTERM"),
        () => s.readSignalfd(closed),
        () => s.pidfdSendSignal(closed, 0),
        () => b.read(closed, bytes),
        () => b.write(closed, bytes),
        () => b.write(blockingRead, bytes),
        () => b.select([closed], [], 0),
        () => b.select([], [-1], 0),
        () => b.close(closed),
      ],
      "OSError ESRCH": [
        () => s.kill(2 ** 31 - 1, 0),
        () => s.pthreadKill(12345n, "SIGHUP"),
        () => s.pthreadKill(0n, 0),
      ],
      "OSError ENOENT": [() => b.open("/no/such/file", 0), () => b.open("", 0), () => b.mkfifo("/no/such/fifo")],
      "OSError ENAMETOOLONG": [() => b.open("x".repeat(100_000), 0)],
      "ItimerError EINVAL": [
        () => s.setitimer(9, 1),
        () => s.getitimer(-1),
        () => s.setitimer(0, -1),
        () => s.setitimer(0, 1, -1e-9),
      ],
      UnsupportedError: {
        bun: [() => s.signal("SIGPWR", f), () => s.on(["SIGTERM", "SIGPWR"], f), () => s.raiseSignal("SIGPWR")],
        deno: [],
        node: [],
      }[runtime],
    };

    s.signal("SIGHUP", f);
    s.setWakeupFd(wakeupFd);
    s.setitimer(s.ITIMER_REAL, 1000, 7);
    const look = () => ({
      actions: [...s.validSignals()].map(kernelAction),
      handler: s.getsignal("SIGHUP"),
      masks: [kernelSet("SigBlk"), s.sigprocmask(s.SIG_BLOCK, [])],
      interval: s.getitimer(s.ITIMER_REAL)[1],
      wakeupFd: s.setWakeupFd(wakeupFd),
      fds: openFiles(),
    });
    const before = look();
    for (const [expected, calls] of Object.entries(table)) {
      for (const call of calls) {
        fails(call, expected);
        assert.deepEqual(look(), before, `${call} changed something`);
      }
    }
    assert.throws(() => s.kill(2 ** 31 - 1, 0), {
      code: "ESRCH",
      errno: 3,
      syscall: "kill",
      message: /No such process/,
    });
  },
);

scenario("no argument crashes the process", async ({ s, b, assert }) => {
  const detached = new Uint8Array(8);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const values = [
    undefined,
    null,
    Number.NaN,
    2 ** 31,
    2 ** 53,
    -(2 ** 40),
    0.5e300,
    2n ** 64n,
    77n,
    "",
    "\0",
    {},
    [{}],
    Symbol("x"),
    detached,
    987,
  ];
  // Left out: calls that take no argument or end the process, and those that would wait for these ones.
  const skipped =
    /^([A-Z]|pause|dieBy|exitAs|shutdown|supervise|reapOrphans|exitOnBrokenPipe|installDefaultHandlers|sigwait|sleep|mkfifo|sigtimedwait)/;
  let refused = 0;
  for (const [name, call] of Object.entries({ ...s, ...b })) {
    if (typeof call !== "function" || skipped.test(name)) continue;
    for (const first of values) {
      for (const second of values) {
        // 987 could be somebody's pid.
        if (first === 987 && /kill|tieTree|sigqueue|pidfdOpen/.test(name)) continue;
        if (/select|waitFor/.test(name) && first === detached) continue;
        try {
          const result = await call(first, second, second);
          result?.close?.();
          if (name === "pipe") result.forEach(b.close);
        } catch (error) {
          assert.ok(error instanceof Error, name);
          refused++;
        }
      }
    }
  }
  s.alarm(0);
  assert.ok(refused > 5000);
  const [readFd] = b.pipe({ nonblocking: true });
  assert.equal(b.read(readFd, detached), 0);
});

scenario("errors of the import copy and the require copy match each other's classes", ({ s, assert, require }) => {
  const other = require("../../dist/mod.cjs");
  assert.notEqual(other.OSError, s.OSError);
  const details = { code: "EINVAL", errno: 22, syscall: "kill" };
  const info = { signum: 15, name: "SIGTERM" };
  const kinds = {
    OSError: [["", details], ["OSError"]],
    ItimerError: [
      ["", details],
      ["OSError", "ItimerError"],
    ],
    UnsupportedError: [[""], ["UnsupportedError"]],
    SignalError: [[info], ["SignalError"]],
    KeyboardInterrupt: [[], ["SignalError", "KeyboardInterrupt"]],
  };
  for (const [maker, judge] of [
    [s, other],
    [other, s],
    [s, s],
  ]) {
    for (const [kind, [args, expected]] of Object.entries(kinds)) {
      const error = new maker[kind](...args);
      assert.deepEqual(
        Object.keys(kinds).filter((name) => error instanceof judge[name]),
        expected,
      );
    }
  }
  class Own extends s.OSError {}
  assert.ok(new Own("", details) instanceof other.OSError && new Own("", details) instanceof Own);
  for (const value of [new s.OSError("", details), null, 1]) assert.ok(!(value instanceof Own));
  for (const value of [new Error(), null, undefined, "OSError"]) assert.ok(!(value instanceof s.OSError));
});

scenario("a name in the wrong spelling gets a suggestion", ({ s, assert }) => {
  for (const name of ["sigterm", "TERM", "term"]) assert.throws(() => s.on(name, () => {}), /Did you mean "SIGTERM"\?/);
  assert.throws(() => s.on("SIGNOPE", () => {}), /on this platform\.$/);
});

// The first error binds more functions of libc, and looking one up may change errno.
scenario("the first error has the errno of the call that failed", ({ s, assert, fs }) => {
  assert.equal(fs.existsSync("/no/such/file"), false);
  assert.throws(() => s.kill(0x7ffffffe, 0), { name: "OSError", code: "ESRCH", errno: 3, syscall: "kill" });
});
