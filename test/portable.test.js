// What the portable back end refuses, and what it does differently from native code.
// SIGWIRE_BACKEND=portable runs the scenarios of other files on it too, as test/support/portable.js lists them.
import { constants } from "node:os";
import { expect } from "vitest";
import { Child, statusOf, until } from "./support/child.js";
import { isDead, isStopped, nativeProgram, noCompiler, reporterIn, witnessOf } from "./support/processes.js";
import { commandFor, onEachNativeRuntime, startProgram } from "./support/program.js";
import { AS_PID_1, lacks } from "./support/runtimes.js";
import { exampleCommand, onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { quote, startShell } from "./support/terminal.js";

const prefix = ["env", "SIGWIRE_BACKEND=portable"];
const env = { SIGWIRE_BACKEND: "portable" };
const linux = true;

scenario(
  "each call that needs native code is refused with the cause, and changes nothing",
  { prefix, linux },
  async ({ s, b, assert, fs, process, pid }) => {
    const never = () => assert.fail("it ran");
    const refused = {
      alarm: [1],
      blocked: ["SIGINT", never],
      close: [0],
      getitimer: [0],
      interruptible: [never],
      mkfifo: ["/nowhere"],
      open: ["/dev/null", 0],
      pause: [],
      pidfdOpen: [pid],
      pidfdSendSignal: [0, 0],
      pipe: [],
      pthreadKill: [1n, 0],
      pthreadSelf: [],
      pthreadSigmask: [s.SIG_BLOCK, []],
      read: [0, new Uint8Array(1)],
      readSignalfd: [0],
      reapOrphans: [],
      select: [[], [], 0],
      setWakeupFd: [-1],
      setitimer: [0, 1],
      siginterrupt: ["SIGINT", true],
      signalfd: [-1, []],
      sigpending: [],
      sigprocmask: [s.SIG_BLOCK, []],
      sigqueue: [pid, "SIGUSR2", 1],
      sigtimedwait: ["SIGINT", 0],
      sigwait: ["SIGINT"],
      sigwaitinfo: ["SIGINT"],
      sleep: [0],
      write: [1, new Uint8Array(1)],
    };
    const working = `abortOn checkSignals defaultIntHandler dieBy exitAs exitOnBrokenPipe flag getsignal
      installDefaultHandlers kill killTree on onExit onParentDeath onShutdown onSuspend parseSignal printStackOn raiseSignal shutdown signal signalName stream strsignal
      supervise tieTree validSignals waitFor`.split(/\s+/);
    const api = { ...s, ...b };
    const functions = Object.keys(api).filter((name) => typeof api[name] === "function" && /^[a-z]/.test(name));
    assert.deepEqual(functions.sort(), [...Object.keys(refused), ...working].sort());
    const calls = [
      ...Object.entries(refused),
      ["on", [["SIGINT", "SIGRTMIN+1"], never]],
      ["on", [["SIGINT", "SIGSEGV"], never]],
      ["kill", [pid, "SIGRTMIN"]],
      ["raiseSignal", ["SIGRTMIN"]],
      ["signal", ["SIGCHLD", s.SIG_IGN]],
    ];
    const error = { name: "UnsupportedError", message: /needs sigwire's native code\. SIGWIRE_BACKEND=portable/ };
    for (const [name, args] of calls) assert.throws(() => api[name](...args), error, name);
    assert.equal(process.listenerCount("SIGINT"), 0);
    assert.deepEqual(new Set(Object.values(s.supports)), new Set([false]));
    assert.doesNotMatch(fs.readFileSync("/proc/self/maps", "utf8"), /memfd:sigwire|koffi/);
  },
  async (child) => {
    await child.finishes();
    expect(child.stderr).toBe("");
  },
);

scenario("a timeout still stops stuck code", { prefix }, ({ s, assert }) => {
  const spin = () => {
    for (;;);
  };
  s.on("SIGINT", () => {});
  assert.throws(() => s.interruptible(spin, { signals: [], timeoutMs: 20 }), { name: "TimeoutError" });
  assert.equal(
    s.interruptible(() => 7, { signals: [] }),
    7,
  );
});

scenario(
  "every signal that it can handle comes from another process, and can be ignored",
  { prefix, linux },
  async ({ s, assert, runtime, sendFromOutside, delay }) => {
    const left = /^SIG(KILL|STOP|SEGV|BUS|ILL|FPE|TRAP|SYS|CHLD|TTIN|TTOU|RT)/;
    // Bun has no listener for two of them, and on Deno SIGUSR1 always starts the debugger.
    const own = { bun: /PWR|STKFLT/, deno: /USR1/, node: /^$/ }[runtime];
    const names = [...s.validSignals()].map(s.signalName).filter((name) => !left.test(name) && !own.test(name));
    assert.ok(names.length >= 18);
    for (const name of names) {
      const arrival = s.waitFor(name);
      sendFromOutside(s[name]);
      assert.deepEqual(await arrival, { signum: s[name], name, code: 0, cause: "UNKNOWN", errno: 0 });
      s.signal(name, s.SIG_IGN);
      sendFromOutside(s[name]);
      assert.equal(s.getsignal(name), s.SIG_IGN);
    }
    await delay(100);
  },
);

for (const name of ["SIGINT", "SIGTERM", "SIGUSR2"]) {
  scenario(
    `closing the last subscription gives ${name} its default action back, even in busy code`,
    { prefix, data: name },
    async ({ s, say, data }) => {
      const [first, second] = [s.on(data, () => {}), s.stream(data)];
      first.close();
      say("ready");
      await second.next();
      second.close();
      say("closed");
      for (;;);
    },
    async (child) => {
      for (const line of ["ready", "closed"]) {
        await child.says(line);
        child.kill(name);
      }
      await child.endsWith(name);
    },
  );
}

scenario("SIGPIPE is ignored again after its last subscription", { prefix }, async ({ s, sendFromOutside, delay }) => {
  s.exitOnBrokenPipe().close();
  sendFromOutside(s.SIGPIPE);
  await delay(100);
});

scenario("a handler outlasts removeAllListeners", { prefix }, async ({ s, process, sendFromOutside, delay }) => {
  const arrival = s.waitFor("SIGTERM");
  process.removeAllListeners("SIGTERM");
  await delay(1);
  sendFromOutside(s.SIGTERM);
  await arrival;
});

scenario(
  "a SIGPIPE from another pipe neither ends the program nor loses a line",
  { prefix },
  async ({ s, assert, sendFromOutside }) => {
    const { log } = console;
    s.exitOnBrokenPipe();
    const arrival = s.waitFor("SIGPIPE");
    sendFromOutside(s.SIGPIPE);
    await arrival;
    console.log("%s", "first", 1);
    console.log("second");
    assert.equal(console.log, log);
  },
  async (child) => {
    await child.says("first 1", "second");
    await child.finishes();
  },
);

scenario(
  "a copy of Ctrl-C that waited for a busy cleanup does not force the end, and a later Ctrl-C does",
  { prefix },
  ({ s, say, hearSync, spin, delay, forever }) => {
    s.onShutdown(
      async () => {
        say("busy");
        hearSync();
        spin(300);
        await delay(400);
        say("waiting");
        await forever();
      },
      { graceMs: 1e6 },
    );
    say("ready");
    return forever();
  },
  async (child) => {
    await child.says("ready");
    child.kill("SIGINT");
    await child.says("busy");
    child.kill("SIGINT");
    child.tell();
    await child.says("waiting");
    child.kill("SIGINT");
    await child.endsWith("SIGINT");
    expect(child.stderr).toMatch(
      /^sigwire: a second signal forced the end after \d+ ms\nsigwire: .* was running, .*\n$/,
    );
  },
);

onEachNativeRuntime("a grace time shorter than Deno's wait for a reload is not reported", {}, async (runtime) => {
  const source = `import { onShutdown } from "sigwire";
    onShutdown(() => say("cleanup"), { graceMs: 450 }); stay(); say("ready");`;
  const child = startProgram(runtime, source, { env });
  await child.says("ready");
  child.kill("SIGTERM");
  await child.endsWith("SIGTERM");
  expect([child.stdout, child.stderr]).toEqual(["ready\ncleanup\n", ""]);
});

onEachRuntime(
  "Deno's own listeners hear a raised signal, and do not prevent the death",
  { only: ["deno"] },
  (runtime) => {
    const source = `import { onShutdown, raiseSignal } from "sigwire";
    Deno.addSignalListener("SIGINT", () => say("listener"));
    onShutdown(() => say("cleanup"));
    raiseSignal("SIGINT");`;
    const child = startProgram(runtime, source, { env });
    return child.says("listener", "cleanup").then(() => child.endsWith("SIGINT"));
  },
);

onEachRuntime("a signal that only Deno's own listener handles can be raised", { only: ["deno"] }, async (runtime) => {
  const source = `import { raiseSignal } from "sigwire";
    Deno.addSignalListener("SIGINT", () => { say("listener"); raiseSignal("SIGTERM"); say("not reached"); });
    raiseSignal("SIGINT");
    stay();`;
  const child = startProgram(runtime, source, { env });
  await child.endsWith("SIGTERM");
  expect(child.stdout).toBe("listener\n");
});

onEachNativeRuntime(
  "a write that is still in Node's thread pool lands, as it does at an exit",
  { only: ["node"] },
  async (runtime) => {
    const cleanup = `() => { pbkdf2("", "", 20_000, 32, "sha512", () => {}); write(1, "written\\n", () => {}); }`;
    for (const [install, status] of [
      [`process.on("SIGTERM", () => process.exit((${cleanup})()));`, 0],
      [`onShutdown(${cleanup});`, "SIGTERM"],
    ]) {
      const source = `import { pbkdf2 } from "node:crypto"; import { write } from "node:fs";
      import { onShutdown } from "sigwire"; ${install} stay(); process.kill(process.pid);`;
      // The pool's only thread is busy with the hash, so the write has to wait.
      const child = startProgram(runtime, source, { env: { ...env, UV_THREADPOOL_SIZE: "1" } });
      await child.endsWith(status);
      expect(child.stdout).toBe("written\n");
    }
  },
);

onEachNativeRuntime(
  "PID 1 runs its cleanup and exits with 128 + n",
  { linux, skip: lacks(...AS_PID_1, "true") },
  async (runtime) => {
    const source = `import { onShutdown } from "sigwire";
    process.on("exit", (code) => say("exit", code));
    onShutdown(() => say("cleanup", process.pid));
    process.kill(1, "SIGTERM");
    stay();`;
    const child = new Child([...AS_PID_1, ...commandFor(runtime, source)], { env });
    await child.says("cleanup 1", "exit 143");
    await child.endsWith(143);
  },
);

scenario(
  "onSuspend does not stop a job that no shell could continue",
  { prefix, only: ["bun", "node"] },
  async ({ s, sendFromOutside, until }) => {
    let isResumed = false;
    s.onSuspend({ resume: () => (isResumed = true) });
    sendFromOutside(s.SIGTSTP);
    await until(() => isResumed);
  },
);

scenario("a worker can send a signal, and is refused the rest", { prefix }, async ({ s, startWorker }) => {
  const arrival = s.waitFor("SIGUSR2");
  const worker = startWorker(({ s, fails, pid, post }) => {
    for (const call of [() => s.on("SIGINT", () => {}), () => s.dieBy("SIGINT"), () => s.raiseSignal("SIGINT")])
      fails(call, "UnsupportedError");
    s.kill(pid, "SIGUSR2");
    post("sent");
  });
  await Promise.all([worker.next(), arrival]);
  await worker.stop();
});

onEachRuntime("strsignal has the texts of libc", { linux, only: ["node"] }, async (runtime) => {
  const program = writeProgram(({ s, say }) => say([...s.validSignals()].map(s.strsignal)));
  const [native, portable] = [{}, env].map((env) => new Child([...runtime.command, program], { env }));
  expect(await portable.line()).toBe(await native.line());
});

const reporter = nativeProgram("reporter");
const { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR2, SIGWINCH, SIGALRM } = constants.signals;

function wrapped(title, run) {
  onEachNativeRuntime(title, { linux, skip: noCompiler }, (runtime) =>
    run((...words) => [...prefix, ...exampleCommand(runtime, "wrapper", ...words)]),
  );
}

/** Returns a function that does something, and expects the child to get one signal for it. */
async function oncePer(output, { parent }) {
  // The witness is ready once it has a trap for the last of the signals.
  const hasTraps = (pid) => pid && BigInt(`0x${statusOf(pid, "SigCgt")}`) & (1n << BigInt(SIGWINCH - 1));
  await until(() => hasTraps(witnessOf(parent)));
  return async (signum, action) => {
    const start = output.stdout.length;
    action();
    await output.match(new RegExp(`got ${signum}\n`));
    // Signals are relayed in order, so a second copy would not come after both of these.
    for (let marker = 0; marker < 2; marker++) {
      process.kill(parent, SIGALRM);
      await output.match(new RegExp(`got ${SIGALRM}\n`));
    }
    const got = [...output.stdout.slice(start).matchAll(/got (\d+)\n/g)].map(([, number]) => Number(number));
    expect(got).toEqual([signum, SIGALRM, SIGALRM]);
  };
}

for (const [which, words] of [
  ["a child", []],
  ["a child that has left our group", ["setsid"]],
]) {
  wrapped(`${which} gets a kill to us or to our group once, and dies with us`, async (wrapper) => {
    const us = new Child(wrapper(...words, reporter));
    const pids = await reporterIn(us);
    const once = await oncePer(us, pids);
    for (const signum of [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR2, SIGWINCH]) {
      for (const target of [us.pid, -us.pid, -us.pid, us.pid]) await once(signum, () => process.kill(target, signum));
    }
    const witness = witnessOf(us.pid);
    us.kill("SIGKILL");
    await until(() => isDead(pids.child) && isDead(witness));
  });
}

wrapped("a signal is relayed although the witness has been stopped", async (wrapper) => {
  const us = new Child(wrapper(reporter));
  const once = await oncePer(us, await reporterIn(us));
  const witness = witnessOf(us.pid);
  process.kill(witness, "SIGSTOP");
  await until(() => isStopped(witness));
  await once(SIGTERM, () => us.kill(SIGTERM));
});

scenario(
  "Deno reports a child that a real-time signal has killed",
  { prefix, linux, only: ["deno"] },
  async ({ s, assert }) => {
    const status = await s.supervise("sh", ["-c", `kill -${s.SIGRTMIN + 6} $$`]);
    assert.deepEqual(status, { code: null, signal: "SIGRTMIN+6" });
  },
);

wrapped("a child gets Ctrl-C and a resize once, and Ctrl-Z and fg work", async (wrapper) => {
  const shell = await startShell();
  shell.run(quote(wrapper(reporter)));
  const pids = await reporterIn(shell);
  const once = await oncePer(shell, pids);
  await once(SIGINT, () => shell.type("\x03"));
  await once(SIGWINCH, () => shell.resize(100));
  await once(SIGINT, () => process.kill(pids.parent, SIGINT));
  shell.type("\x1a");
  expect(await shell.status()).toBe(148);
  await until(() => isStopped(pids.child) && isStopped(pids.parent));
  shell.run("fg");
  await shell.match(/got 18\n/);
  await once(SIGINT, () => shell.type("\x03"));
  shell.run("exit");
  expect(await shell.status()).toBe(7);
});
