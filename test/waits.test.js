import { scenario } from "./support/scenario.js";

const linux = true;

scenario("a wait takes its signal, blocked or not, while other handlers run", ({ s, assert, pid }) => {
  const log = [];
  s.signal("SIGUSR2", () => log.push("must not run"));
  s.signal("SIGALRM", () => {
    log.push("alarm");
    s.kill(pid, "SIGUSR2");
  });
  for (const how of [s.SIG_UNBLOCK, s.SIG_BLOCK]) {
    s.sigprocmask(how, "SIGUSR2");
    s.setitimer(s.ITIMER_REAL, 0.05);
    assert.equal(s.sigwait(["SIGUSR2", "SIGHUP"]), s.SIGUSR2);
  }
  s.sigprocmask(s.SIG_SETMASK, []);
  assert.deepEqual(log, ["alarm", "alarm"]);
});

scenario("a handler that throws ends a wait, which leaves nothing blocked", ({ s, assert }) => {
  s.signal("SIGALRM", () => {
    throw new Error("late");
  });
  s.setitimer(s.ITIMER_REAL, 0.05);
  assert.throws(() => s.sigwait("SIGHUP"), /late/);
  assert.deepEqual([s.sigprocmask(s.SIG_BLOCK, []), s.getsignal("SIGHUP")], [new Set(), s.SIG_DFL]);
});

scenario(
  "sleep, select and sigtimedwait keep their deadline under a fast timer",
  { linux },
  ({ s, b, assert, timed }) => {
    let ticks = 0;
    s.signal("SIGALRM", () => ticks++);
    s.setitimer(s.ITIMER_REAL, 0.001, 0.001);
    // One that began anew after each signal would never end.
    const calls = [
      () => b.sleep(0.2),
      () => assert.deepEqual(b.select([], [], 0.2), { readable: [], writable: [] }),
      () => assert.equal(s.sigtimedwait("SIGHUP", 0.2), null),
    ];
    for (const call of calls) {
      const before = ticks;
      assert.ok(timed(call) >= 200);
      assert.ok(ticks > before);
    }
    s.setitimer(s.ITIMER_REAL, 0);
  },
);

scenario("a deadline that passes inside a handler gives null", { linux }, ({ s, b, assert }) => {
  let slept = false;
  s.signal("SIGALRM", () => {
    b.sleep(0.4);
    slept = true;
  });
  s.setitimer(s.ITIMER_REAL, 0.02);
  assert.equal(s.sigtimedwait("SIGHUP", 0.3), null);
  assert.ok(slept);
});

for (const source of ["a microsecond timer", "another thread"]) {
  scenario(
    `no wakeup is lost in thousands of races with ${source}`,
    { data: source },
    async ({ s, b, assert, data, startWorker }) => {
      const stop = new Error("woken");
      const [readFd] = b.pipe();
      const turn = new Int32Array(new SharedArrayBuffer(4));
      let throws = true;
      s.signal("SIGALRM", () => {
        if (throws) throw stop;
      });
      const fromWorker = data === "another thread";
      const worker =
        fromWorker &&
        startWorker(({ s, data, post }) => {
          post("up");
          for (let seen = 0; Atomics.wait(data, 0, seen) && Atomics.load(data, 0) >= 0; seen++)
            s.raiseSignal("SIGALRM");
        }, turn);
      if (worker) await worker.next();
      const trigger = (round) => {
        if (!fromWorker) return s.setitimer(s.ITIMER_REAL, (1 + (round % 40)) * 1e-6);
        Atomics.add(turn, 0, 1);
        return Atomics.notify(turn, 0);
      };
      s.sigprocmask(s.SIG_BLOCK, "SIGHUP");
      // Each would hang for good if it missed its signal.
      const calls = [
        () => b.sleep(1e6),
        () => b.select([readFd], []),
        () => b.read(readFd, new Uint8Array(1)),
        () => s.sigwait("SIGHUP"),
      ];
      for (let round = 0; round < 8000; round++) {
        trigger(round >> 2);
        assert.throws(calls[round % 4], (error) => error === stop);
      }
      throws = false;
      for (let round = 0; round < 2000; round++) {
        trigger(round);
        s.pause();
      }
      Atomics.store(turn, 0, -1);
      Atomics.notify(turn, 0);
    },
  );
}

scenario("no awaited signal is lost in thousands of races", ({ s, assert }) => {
  s.sigprocmask(s.SIG_BLOCK, "SIGALRM");
  for (let round = 0; round < 3000; round++) {
    s.setitimer(s.ITIMER_REAL, (1 + (round % 40)) * 1e-6);
    assert.equal(s.sigwait("SIGALRM"), s.SIGALRM);
  }
});

scenario(
  "pthreadKill ends a worker's blocking call, and the handler runs on the main thread",
  async ({ s, assert, delay, fails, startWorker, until }) => {
    const signums = [s.SIGUSR2, s.SIGRTMIN ?? s.SIGUSR2];
    let calls = 0;
    for (const signum of signums) s.signal(signum, () => calls++);
    const worker = startWorker(({ s, b, fails, post }) => {
      const [readFd] = b.pipe();
      post(s.pthreadSelf());
      s.pause();
      for (const call of [
        () => b.read(readFd, new Uint8Array(1)),
        () => b.sleep(1e6),
        () => b.select([readFd], []),
        () => s.sigwait("SIGHUP"),
      ]) {
        post(s.pthreadSelf());
        fails(call, "OSError EINTR");
      }
    });
    let thread;
    for (let call = 1; call <= 5; call++) {
      thread = await worker.next();
      assert.notEqual(thread, s.pthreadSelf());
      await delay(call % 2 ? 20 : 0);
      s.pthreadKill(thread, signums[call % 2]);
      await until(() => calls === call);
    }
    await worker.ended;
    await until(() => {
      try {
        return s.pthreadKill(thread, 0);
      } catch {
        return true;
      }
    });
    fails(() => s.pthreadKill(thread, "SIGUSR2"), "OSError ESRCH");
    s.pthreadKill(s.pthreadSelf(), "SIGUSR2");
    assert.equal(calls, 6);
  },
);

scenario(
  "a worker can pause until a handler has run, and wait for a blocked signal",
  async ({ s, assert, pid, startWorker }) => {
    s.signal("SIGUSR2", () => {});
    s.sigprocmask(s.SIG_BLOCK, "SIGHUP");
    const worker = startWorker(({ s, post }) => {
      s.pause();
      post("woken");
      post(s.sigwait("SIGHUP"));
    });
    const ticker = setInterval(() => s.kill(pid, "SIGUSR2"), 10);
    assert.equal(await worker.next(), "woken");
    clearInterval(ticker);
    s.kill(pid, "SIGHUP");
    assert.equal(await worker.next(), s.SIGHUP);
  },
);
