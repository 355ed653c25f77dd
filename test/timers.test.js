import { scenario } from "./support/scenario.js";

scenario("alarm fires, and returns what was left", async ({ s, assert }) => {
  assert.equal(s.alarm(50), 0);
  assert.equal(s.alarm(0), 50);
  const start = performance.now();
  const arrival = s.waitFor("SIGALRM");
  s.alarm(1);
  const info = await arrival;
  assert.ok(performance.now() - start >= 990);
  if (s.supports.realtime)
    assert.deepEqual(info, { signum: 14, name: "SIGALRM", code: 128, cause: "SI_KERNEL", errno: 0 });
});

scenario("each timer fires again and again inside a hot loop", ({ s, assert }) => {
  for (const [timer, name] of [
    ["REAL", "SIGALRM"],
    ["VIRTUAL", "SIGVTALRM"],
    ["PROF", "SIGPROF"],
  ]) {
    const which = s[`ITIMER_${timer}`];
    let ticks = 0;
    s.signal(name, () => ticks++);
    assert.deepEqual(s.setitimer(which, 0.005, 0.005), [0, 0]);
    while (ticks < 5) s.checkSignals();
    assert.equal(s.setitimer(which, 0)[1], 0.005);
    assert.deepEqual(s.getitimer(which), [0, 0]);
  }
});

scenario("times are kept to the microsecond, and a tiny one fires", ({ s, assert }) => {
  for (const [given, kept] of [
    [0.1, 0.1],
    [1.5, 1.5],
    [1e-9, 1e-6],
    [0.9999999, 1],
    [2.0000011, 2.000002],
  ]) {
    s.setitimer(s.ITIMER_REAL, 1000, given);
    const [delay, interval] = s.getitimer(s.ITIMER_REAL);
    assert.ok(delay > 900 && delay <= 1000);
    assert.equal(interval, kept);
  }
  let ticks = 0;
  s.signal("SIGALRM", () => ticks++);
  s.setitimer(s.ITIMER_REAL, Number.MIN_VALUE);
  s.pause();
  assert.equal(ticks, 1);
});

scenario("a tick that is still due when its timer is off and its handler gone is dropped", async ({ s, delay }) => {
  for (const [name, which, turnOff] of [
    ["SIGALRM", s.ITIMER_REAL, () => s.setitimer(s.ITIMER_REAL, 0)],
    ["SIGALRM", s.ITIMER_REAL, () => s.alarm(0)],
    ["SIGVTALRM", s.ITIMER_VIRTUAL, () => s.setitimer(s.ITIMER_VIRTUAL, 0)],
    ["SIGPROF", s.ITIMER_PROF, () => s.setitimer(s.ITIMER_PROF, 0, 1)],
  ]) {
    const subscription = s.on(name, () => {});
    s.setitimer(which, 0.001);
    while (s.getitimer(which)[0] > 0);
    turnOff();
    subscription.close();
    s.checkSignals();
    await delay(1);
  }
});

for (const source of ["a timer that was not turned off", "a sender"]) {
  scenario(
    `a due SIGALRM from ${source} still gets its former action`,
    { data: source },
    async ({ s, data, delay, process }) => {
      const subscription = s.on("SIGALRM", () => {});
      s.alarm(0);
      if (data === "a sender") process.kill(process.pid, "SIGALRM");
      else s.setitimer(s.ITIMER_REAL, 0.001);
      while (s.getitimer(s.ITIMER_REAL)[0] > 0);
      subscription.close();
      await delay(10_000);
    },
    (child) => child.endsWith("SIGALRM"),
  );
}

scenario("no tick that another thread has caught outlives its timer and handler", async ({ s, startWorker }) => {
  // A busy worker keeps the thread that has a tick waiting for a core.
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = startWorker(({ data }) => {
    while (Atomics.load(data, 0) === 0);
  }, done);
  for (let round = 0; round < 1000; round++) {
    let ticks = 0;
    s.signal("SIGALRM", () => ticks++);
    s.setitimer(s.ITIMER_REAL, 0.00005, 0.00005);
    // Each critical section masks this thread for a moment, so some ticks go to the others.
    while (ticks < 3) s.blocked("SIGUSR2", () => {});
    s.setitimer(s.ITIMER_REAL, 0);
    s.signal("SIGALRM", s.SIG_DFL);
  }
  Atomics.store(done, 0, 1);
  await worker.ended;
});
