import { scenario } from "./support/scenario.js";

const linux = true;

scenario(
  "subscriptions share a signal with each other and with signal(), and restore it",
  { linux },
  ({ s, assert, kernelAction }) => {
    const SA_RESTART = 0x10000000n;
    const restarts = () => (kernelAction(s.SIGINT)[1] & SA_RESTART) !== 0n;
    const before = kernelAction(s.SIGINT);
    const log = [];
    const first = s.on("SIGINT", () => log.push("first"));
    const second = s.on(["SIGINT", "SIGINT"], () => log.push("second"));
    assert.ok(restarts());
    const previous = s.signal("SIGINT", () => log.push("signal"));
    assert.ok(!restarts());
    s.raiseSignal("SIGINT");
    first.close();
    first.close();
    s.signal("SIGINT", previous);
    assert.ok(restarts());
    s.raiseSignal("SIGINT");
    second[Symbol.dispose]();
    assert.deepEqual(log, ["signal", "first", "second", "second"]);
    assert.deepEqual(kernelAction(s.SIGINT), before);
  },
);

scenario("a subscription gets no signal from before it began, or after it closed", ({ s, assert, pid }) => {
  const log = [];
  s.on("SIGHUP", () => {
    log.push("closer");
    closed.close();
  });
  const closed = s.on("SIGHUP", () => log.push("closed"));
  s.kill(pid, "SIGHUP");
  s.on("SIGHUP", () => log.push("late"));
  s.checkSignals();
  assert.deepEqual(log, ["closer"]);
});

scenario(
  "a signal that is due when its last subscription closes gets its former action",
  ({ s, say, pid }) => {
    s.on("SIGHUP", () => say("once"), { once: true });
    s.kill(pid, "SIGHUP");
    s.kill(pid, "SIGHUP");
    s.checkSignals();
  },
  async (child) => {
    await child.says("once");
    await child.endsWith("SIGHUP");
  },
);

scenario(
  "a persistent subscription keeps the process alive until its AbortSignal aborts",
  ({ s, say, assert }) => {
    const controller = new AbortController();
    s.on("SIGHUP", assert.fail, { persistent: true, signal: AbortSignal.abort() });
    s.on("SIGHUP", () => controller.abort(say("handled")), { persistent: true, signal: controller.signal });
  },
  async (child) => {
    await child.says("finished");
    await new Promise((resolve) => setTimeout(resolve, 200));
    child.kill("SIGHUP");
    await child.says("handled");
    await child.endsWith(0);
  },
);

scenario(
  "an awaited signal keeps the process alive, time after time",
  async ({ s, say }) => {
    for (let round = 0; round < 50; round++) {
      const arrival = s.waitFor(["SIGUSR2", "SIGHUP"]);
      say("waiting");
      say((await arrival).name);
    }
  },
  async (child) => {
    for (let round = 0; round < 50; round++) {
      await child.says("waiting");
      if (round % 49 === 0) await new Promise((resolve) => setTimeout(resolve, 100));
      child.kill("SIGHUP");
      await child.says("SIGHUP");
    }
    await child.finishes();
  },
);

scenario(
  "waitFor times out, aborts and rejects bad arguments, and leaves nothing behind",
  { linux },
  async ({ s, assert, kernelAction, pid, spin }) => {
    const before = kernelAction(s.SIGQUIT);
    await assert.rejects(s.waitFor("SIGQUIT", { timeoutMs: 10 }), { name: "TimeoutError" });
    await assert.rejects(s.waitFor("SIGQUIT", { signal: AbortSignal.abort(new Error("early")) }), /early/);
    const controller = new AbortController();
    const aborted = s.waitFor("SIGQUIT", { signal: controller.signal, timeoutMs: 1e6 });
    controller.abort(new Error("late"));
    await assert.rejects(aborted, /late/);
    await assert.rejects(s.waitFor("SIGQUIT", { timeoutMs: -1 }), RangeError);
    const inTime = s.waitFor("SIGQUIT", { timeoutMs: 1 });
    s.kill(pid, "SIGQUIT");
    spin(10);
    assert.equal((await inTime).name, "SIGQUIT");
    assert.deepEqual(kernelAction(s.SIGQUIT), before);
  },
);

scenario("a stream listens from the call on, and delivers what raced with close()", async ({ s, assert, pid }) => {
  const signals = s.stream(["SIGHUP", "SIGTERM"]);
  s.raiseSignal("SIGHUP");
  s.kill(pid, "SIGTERM");
  signals.close();
  const names = [];
  for await (const { name } of signals) names.push(name);
  assert.deepEqual(names, ["SIGHUP", "SIGTERM"]);
  assert.equal(s.getsignal("SIGHUP"), s.SIG_DFL);
});

scenario("a stream serves waiting readers in turn, and ends by break or abort", async ({ s, assert, pid }) => {
  const controller = new AbortController();
  const signals = s.stream(["SIGHUP", "SIGTERM"], { signal: controller.signal });
  const steps = [signals.next(), signals.next(), signals.next()];
  s.kill(pid, "SIGTERM");
  s.kill(pid, "SIGHUP");
  await steps[1];
  controller.abort();
  assert.deepEqual(
    (await Promise.all(steps)).map(({ value }) => value?.name),
    ["SIGTERM", "SIGHUP", undefined],
  );

  const another = s.stream("SIGHUP");
  s.kill(pid, "SIGHUP");
  for await (const _ of another) break;
  assert.deepEqual(await another.next(), { done: true, value: undefined });
  assert.equal((await s.stream("SIGHUP", { signal: AbortSignal.abort() }).next()).done, true);
  s.stream("SIGHUP");
});

scenario(
  "under a slow reader, a stream merges standard signals and keeps every payload",
  { linux },
  async ({ s, assert, pid }) => {
    const standard = s.stream(["SIGUSR2", "SIGTERM"]);
    for (let i = 0; i < 10_000; i++) s.raiseSignal("SIGUSR2");
    s.raiseSignal("SIGTERM");
    let count = 0;
    for await (const { name } of standard) {
      if (name === "SIGTERM") break;
      count++;
    }
    assert.equal(count, 4096);

    const payloads = s.stream(s.SIGRTMIN);
    for (let value = 0; value < 15_000; value++) {
      s.sigqueue(pid, s.SIGRTMIN, value);
      s.checkSignals();
    }
    assert.deepEqual(s.sigpending(), new Set([s.SIGRTMIN]));
    for (let value = 0; value < 15_000; value++) assert.equal((await payloads.next()).value.value, value);
    payloads.close();
  },
);

scenario("abortOn aborts with a SignalError", ({ s, assert, pid }) => {
  const stop = s.abortOn();
  s.raiseSignal("SIGTERM");
  s.raiseSignal("SIGINT");
  const { reason } = stop.signal;
  assert.ok(reason instanceof s.SignalError);
  assert.deepEqual([reason.signum, reason.info.pid], [s.SIGTERM, pid]);
  stop.close();
});

scenario(
  "a flag stops a hot loop on the main thread and in workers",
  async ({ s, assert, say, startWorker, delay }) => {
    const stop = s.flag(["SIGINT", "SIGTERM"]);
    const stopped = new Int32Array(new SharedArrayBuffer(4));
    const work = ({ data, post }) => {
      post("looping");
      while (Atomics.load(data.shared, 0) === 0);
      Atomics.add(data.stopped, 0, 1);
    };
    for (let i = 0; i < 2; i++) await startWorker(work, { shared: stop.shared, stopped }).next();
    assert.equal(stop.raised, false);
    say("looping");
    while (!stop.raised);
    while (Atomics.load(stopped, 0) < 2);
    assert.equal(stop.shared[0], s.SIGINT);
    stop.clear();
    s.checkSignals();
    assert.equal(stop.raised, false);
    // A signal that the flag has shown must not get its former action too.
    say("looping");
    while (!stop.raised);
    stop.close();
    await delay(20);
  },
  async (child) => {
    for (let round = 0; round < 2; round++) {
      await child.says("looping");
      child.kill("SIGINT");
    }
    await child.finishes();
  },
);

scenario("critical sections nest, overlap and pass results and errors on", async ({ s, assert, delay, pid }) => {
  let calls = 0;
  s.signal("SIGINT", () => calls++);
  const result = s.blocked("SIGINT", () => {
    s.blocked(["SIGINT", "SIGHUP"], () => s.raiseSignal("SIGINT"));
    s.sigprocmask(s.SIG_SETMASK, s.sigprocmask(s.SIG_BLOCK, "SIGTERM"));
    assert.deepEqual([calls, s.sigpending()], [0, new Set([s.SIGINT])]);
    return 7;
  });
  assert.deepEqual([result, calls, s.sigprocmask(s.SIG_BLOCK, [])], [7, 1, new Set()]);

  const gates = [];
  const section = () => s.blocked("SIGINT", () => new Promise((resolve, reject) => gates.push({ resolve, reject })));
  const [first, second] = [section(), section()];
  s.kill(pid, "SIGINT");
  gates[0].resolve("done");
  assert.equal(await first, "done");
  await delay(10);
  assert.equal(calls, 1);
  gates[1].reject(new Error("failed"));
  await assert.rejects(second, /failed/);
  assert.equal(calls, 2);

  assert.throws(() => s.blocked("SIGINT", () => assert.fail("thrown")), /thrown/);
  s.raiseSignal("SIGINT");
  assert.equal(calls, 3);
});

scenario(
  "a deadly signal waits for the end of a critical section",
  async ({ s, say, delay, sendFromOutside }) => {
    await s.blocked("SIGTERM", async () => {
      sendFromOutside(s.SIGTERM);
      await delay(700);
      say("saved");
    });
  },
  async (child) => {
    await child.says("saved");
    await child.endsWith("SIGTERM");
  },
);
