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
