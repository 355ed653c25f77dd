// No signal is lost, and no failure is taken for success, when the system runs out of something or refuses a call.
import { expect } from "vitest";
import { lacksPidfds } from "./support/libc.js";
import { preloadedScenario } from "./support/native.js";
import { runtimes } from "./support/runtimes.js";
import { FEW_DESCRIPTORS, scenario } from "./support/scenario.js";

const limited = { linux: true, prefix: FEW_DESCRIPTORS };
// The library is built for this machine's own libc and processor.
const skip = runtimes.some(({ compiler }) => compiler);
const fault = (name) => ({ skip, preload: "faults", env: { FAULT: name } });

async function listenBesideRequests({ s, process, say, exhaustDescriptors, data }) {
  let isOver = false;
  process.on("SIGTERM", () => say("heard"));
  process.on("SIGHUP", () => {
    isOver = true;
  });
  s.abortOn().close();
  if (data) exhaustDescriptors();
  say("ready");
  while (!isOver) {
    for (let round = 0; round < 10; round++) s.abortOn().close();
    await new Promise(setImmediate);
  }
}

async function sendOneByOne(child) {
  await child.says("ready");
  for (let round = 0; round < 300; round++) {
    child.kill("SIGTERM");
    await child.says("heard");
  }
  child.kill("SIGHUP");
  await child.finishes();
}

const title = "a listener hears every signal while subscriptions come and go";
scenario(`${title}, with no descriptor left`, { ...limited, data: true }, listenBesideRequests, sendOneByOne);
preloadedScenario(`${title}, if the threads cannot be listed`, fault("threads"), listenBesideRequests, sendOneByOne);

scenario(
  "with no descriptor left, further subscriptions and listeners work",
  limited,
  async ({ s, process, pid, until, exhaustDescriptors }) => {
    const heard = new Set();
    s.on("SIGUSR2", () => {});
    const free = exhaustDescriptors();
    s.on(["SIGTERM", "SIGINT"], (_, { name }) => heard.add(name));
    process.on("SIGHUP", () => heard.add("SIGHUP"));
    for (const name of ["SIGTERM", "SIGINT", "SIGHUP"]) s.kill(pid, name);
    await until(() => heard.size === 3);
    free();
  },
);

scenario(
  "however few descriptors are left, the first onShutdown works or throws EMFILE",
  limited,
  ({ s, assert, exhaustDescriptors, pid, say, forever }) => {
    const free = exhaustDescriptors();
    for (let isSet = false; !isSet; free(1)) {
      try {
        s.onShutdown(() => say("cleaned up"));
        isSet = true;
      } catch (error) {
        assert.equal(error.code, "EMFILE", error.stack);
      }
    }
    exhaustDescriptors();
    s.kill(pid, "SIGTERM");
    return forever();
  },
  async (child) => {
    await child.says("cleaned up");
    await child.endsWith("SIGTERM");
    expect(child.stderr).not.toMatch(/sigwire|panic/);
  },
);

scenario("however few descriptors are left, each call works or throws EMFILE", limited, async (kit) => {
  const { s, assert, pid, exhaustDescriptors } = kit;
  const timeOut = (signals) => {
    try {
      s.interruptible(() => kit.spin(1e6), { signals, timeoutMs: 5 });
    } catch (error) {
      if (error.name !== "TimeoutError") throw error;
    }
  };
  const calls = [
    () => timeOut([]),
    () => timeOut("SIGINT"),
    () => Promise.all([s.waitFor("SIGRTMIN"), s.sigqueue(pid, "SIGRTMIN", 1)]),
    () => s.signalfd(-1, "SIGUSR2"),
    () => s.exitOnBrokenPipe(),
    () => s.onParentDeath(assert.fail),
    async () => assert.equal((await s.supervise("sh", ["-c", "exit 3"])).code, 3),
  ];
  s.on("SIGHUP", () => {});
  for (const call of calls) {
    const free = exhaustDescriptors();
    for (let isDone = false; !isDone; free(1)) {
      try {
        await call();
        isDone = true;
      } catch (error) {
        assert.equal(error.code, "EMFILE", error.stack);
      }
    }
    free();
  }
});

scenario("with no descriptor left, a mask still reaches every thread", limited, (kit) => {
  const { s, assert, fs, kernelSet, exhaustDescriptors } = kit;
  const blocking = () =>
    fs.readdirSync("/proc/self/task").filter((tid) => {
      try {
        return kernelSet("SigBlk", `/proc/self/task/${tid}/status`).includes(s.SIGUSR2);
      } catch {
        return true;
      }
    });
  s.on("SIGWINCH", () => {});
  const before = blocking();
  let free = exhaustDescriptors();
  s.sigprocmask(s.SIG_BLOCK, "SIGUSR2");
  free();
  assert.ok(blocking().length > before.length + 1);
  free = exhaustDescriptors();
  s.sigprocmask(s.SIG_UNBLOCK, "SIGUSR2");
  free();
  // A thread that is still returning from the handler has every signal blocked.
  return kit.until(() => blocking().length <= before.length);
});

scenario(
  "with no descriptor left, reapOrphans leaves the runtime's children to the runtime",
  { ...limited, skip: lacksPidfds },
  async ({ s, assert, childProcess, fs, spin, exhaustDescriptors }) => {
    try {
      s.reapOrphans();
    } catch (error) {
      // qemu-user has no subreapers.
      return assert.equal(error.name, "UnsupportedError");
    }
    // Half a second after its start, Deno sets up its own signal handling, and would panic without descriptors.
    s.on("SIGTERM", () => {});
    const child = childProcess.spawn("sh", ["-c", "exit 7"], { stdio: "ignore" });
    const ended = new Promise((resolve) => child.on("exit", resolve));
    while (!fs.readFileSync(`/proc/${child.pid}/stat`, "utf8").includes(") Z"));
    const free = exhaustDescriptors();
    // The reaper takes its first look in a microtask, and its timer is due before the runtime looks.
    await null;
    spin(150);
    assert.equal(await ended, 7);
    free();
  },
);

preloadedScenario("without memory to keep it pending, a blocked signal is not lost", fault("memory"), async (kit) => {
  const { s, assert, pid, until } = kit;
  let calls = 0;
  s.on("SIGUSR2", () => calls++);
  s.blocked("SIGUSR2", () => {
    s.kill(pid, "SIGUSR2");
    s.checkSignals();
    assert.equal(calls, 0);
  });
  await until(() => calls === 1);
});

preloadedScenario(
  "supervise reports a signal that it may not relay",
  fault("permission"),
  async ({ s }) => {
    const ended = s.supervise("sleep", ["1000"]);
    s.raiseSignal("SIGUSR2");
    s.raiseSignal("SIGTERM");
    await ended;
  },
  async (child) => {
    await child.finishes();
    expect(child.stderr).toMatch(/could not send SIGUSR2 to the child: EPERM/);
  },
);

preloadedScenario("an exit code has 8 bits, even if waitid gives 32", fault("wide status"), async ({ s, assert }) =>
  assert.deepEqual(await s.supervise("sh", ["-c", "exit 255"]), { code: 255, signal: null }),
);
