// Endless lists are refused, and errors quote only a piece of a long value.
import { scenario } from "./support/scenario.js";

scenario("an endless list is refused, and nothing changes", async ({ s, b, assert }) => {
  let closed = 0;
  function* endless(item) {
    try {
      for (;;) yield item;
    } finally {
      closed++;
    }
  }
  const f = () => assert.fail("A callback ran.");
  const signals = () => endless(s.SIGHUP);
  const calls = [
    () => s.on(signals(), f),
    () => s.abortOn(signals()),
    () => s.blocked(signals(), f),
    () => s.flag(signals()),
    () => s.stream(signals()),
    () => s.waitFor(signals()),
    () => s.onShutdown(f, { signals: signals() }),
    () => s.interruptible(f, { signals: signals() }),
    () => s.sigprocmask(s.SIG_BLOCK, signals()),
    () => s.pthreadSigmask(s.SIG_BLOCK, signals()),
    () => s.sigwait(signals()),
    // A name that only another system has adds nothing to the set, but counts.
    () => s.on(endless("SIGBREAK"), f),
    () => s.supervise("true", Object.assign([], { [Symbol.iterator]: () => endless("") })),
    () => b.select(endless(0), [], 0),
    () => b.select([], endless(1), 0),
  ];
  if (s.supports.signalfd) {
    calls.push(
      () => s.sigwaitinfo(signals()),
      () => s.sigtimedwait(signals(), 0),
      () => s.signalfd(-1, signals()),
    );
  }
  const look = () => [s.getsignal("SIGHUP"), s.sigprocmask(s.SIG_BLOCK, [])];
  const before = look();
  for (const call of calls) {
    await assert.rejects(async () => call(), { name: "RangeError", message: /at most 1048576 / }, String(call));
    assert.deepEqual(look(), before, String(call));
  }
  assert.equal(closed, calls.length);
});

scenario("a list may be as long as the limit, and no longer", ({ s, b, assert, fails }) => {
  const limit = 2 ** 20;
  const [readFd, writeFd] = b.pipe();
  assert.deepEqual(b.select(new Array(limit).fill(readFd), [writeFd], 0), { readable: [], writable: [writeFd] });
  fails(() => b.select(new Array(limit + 1).fill(readFd), [], 0), "RangeError");
  s.sigprocmask(s.SIG_BLOCK, [...new Array(limit - 1).fill(s.SIGHUP), s.SIGUSR2]);
  fails(() => s.sigprocmask(s.SIG_UNBLOCK, new Array(limit + 1).fill(s.SIGHUP)), "RangeError");
  assert.deepEqual(s.sigprocmask(s.SIG_BLOCK, []), new Set([s.SIGHUP, s.SIGUSR2]));
});

scenario("an error quotes the start and the end of a long value, and all of a short one", async ({ s, b, assert }) => {
  const long = `start${"x".repeat(50_000)}end`;
  const piece = /startx+\.\.\.x+end/;
  const f = () => {};
  for (const [call, pattern = piece] of [
    [() => s.on(long, f)],
    [() => s.on([Symbol(long)], f)],
    [() => s.parseSignal(long)],
    [() => s.signal("SIGHUP", long)],
    [() => s.alarm(long)],
    [() => s.alarm(10n ** 50_000n), /not a very large bigint\.$/],
    [() => s.alarm(-(10n ** 50_000n)), /not a very large bigint\.$/],
    [() => s.alarm(2n ** 64n), /not 18446744073709551616n\.$/],
    [() => s.exitAs(long)],
    [() => s.pthreadKill(10n ** 50_000n, 0), /^a very large bigint is not/],
    [() => s.supervise("true", [], { env: { [long]: 1 } })],
    [() => s.supervise(long)],
    [() => s.supervise("true", [`${long}\0`])],
    [() => s.supervise("true", [], { cwd: long })],
    [() => s.supervise("true", [], { env: { [`${long}=`]: "" } })],
    [() => b.open(long, 0)],
    [() => b.open(`${long}\0`, 0)],
    [() => b.mkfifo(long)],
    [() => b.select(long, [])],
    [() => b.open(`/no${"/such".repeat(25)}/file`, 0), /"\/no(\/such){25}\/file"$/],
    ...(s.supports.realtime ? [[() => s.on(`rtmin+${"0".repeat(50_000)}1`, f), /mean "SIGRTMIN\+0+\.\.\.0+1"/]] : []),
  ]) {
    await assert.rejects(
      async () => call(),
      ({ message }) => {
        assert.ok(message.length < 400, `${call} gave ${message.length} characters`);
        assert.match(message, pattern);
        return true;
      },
    );
  }
});
