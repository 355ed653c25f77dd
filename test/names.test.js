import { scenario } from "./support/scenario.js";

scenario("names, aliases and descriptions", ({ s, assert, require }) => {
  for (const [name, signum] of Object.entries(require("node:os").constants.signals)) {
    if (name === "SIGUNUSED") continue;
    assert.equal(s[name], signum, name);
    assert.equal(s.Signals[name], signum, name);
  }
  assert.ok(Object.isFrozen(s.Signals));
  assert.equal(s.signalName("SIGIOT"), "SIGABRT");
  assert.match(s.strsignal("SIGINT"), /^Interrupt/);
  for (const signum of s.validSignals()) assert.equal(s.parseSignal(s.signalName(signum)), signum);
});

scenario("real-time names follow the running libc", { linux: true }, ({ s, assert, require }) => {
  const first = require("koffi").load(null).func("int __libc_current_sigrtmin()")();
  assert.deepEqual([s.SIGRTMIN, s.SIGRTMAX, s.NSIG, s.SIGINFO, s.SIGEMT], [first, 64, 65, undefined, undefined]);
  assert.deepEqual([first, first + 2, 64, "SIGCLD", "SIGPOLL"].map(s.signalName), [
    "SIGRTMIN",
    "SIGRTMIN+2",
    "SIGRTMAX",
    "SIGCHLD",
    "SIGIO",
  ]);
  assert.deepEqual(["RTMIN+3", "SIGRTMAX-1", "rtmin"].map(s.parseSignal), [first + 3, 63, first]);
  assert.equal(s.strsignal(32), null);
  assert.equal(s.validSignals().size, 31 + 65 - first);
});

scenario("parseSignal reads what people type, and quotes what it cannot", ({ s, assert }) => {
  const texts = ["term", "SigTerm", " HUP ", "15", "-9", "-KILL", "\ufeffint\r\n", "015"];
  assert.deepEqual(texts.map(s.parseSignal), [15, 15, 1, 15, 9, 9, 2, 15]);
  for (const text of [
    "",
    "0",
    "65",
    "1.5",
    "--9",
    "0x0f",
    "1e1",
    "SIG",
    "te rm",
    "RTMIN+99",
    "RTMAX+1",
    "RTMIN-1",
    "constructor",
    "ſigint",
  ]) {
    assert.throws(
      () => s.parseSignal(text),
      (error) => error instanceof RangeError && error.message.includes(`"${text}"`),
      text,
    );
  }
});
