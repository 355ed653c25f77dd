// Python's signal module on Windows.
import { expect } from "vitest";
import { launcher, windowsPath } from "./support/host.js";
import { onEachRuntime, STATUS_CONTROL_C_EXIT, scenario, start, tempFolder, writeProgram } from "./support/scenario.js";

scenario("the numbers and names are Windows', and what it lacks is refused", ({ s, b, assert, fails }) => {
  const { SIGABRT, SIGFPE, SIGILL, SIGINT, SIGSEGV, SIGTERM, SIGBREAK, NSIG, SIGUSR1, SIGRTMIN } = s;
  assert.deepEqual([SIGABRT, SIGFPE, SIGILL, SIGINT, SIGSEGV, SIGTERM, SIGBREAK, NSIG], [22, 8, 4, 2, 11, 15, 21, 23]);
  assert.deepEqual([SIGUSR1, SIGRTMIN], [undefined, undefined]);
  assert.deepEqual([...s.validSignals()], [1, 2, 4, 8, 9, 11, 15, 21, 22]);
  assert.deepEqual([s.signalName(21), s.parseSignal("break"), s.Signals.SIGBREAK], ["SIGBREAK", 21, 21]);
  assert.deepEqual([s.strsignal(SIGINT), s.strsignal(3)], ["Interrupt", null]);

  fails(() => s.signal("SIGUSR2", () => {}), "RangeError");
  fails(() => s.signal(3, () => {}), "OSError EINVAL");
  fails(() => s.signal("SIGKILL", () => {}), "OSError EINVAL");
  fails(() => s.signal(s.CTRL_C_EVENT, () => {}), "RangeError");
  fails(() => s.raiseSignal(3), "OSError EINVAL");
  fails(() => s.on("SIGNOPE", () => {}), "RangeError");
  for (const call of [
    () => s.sigprocmask(s.SIG_BLOCK, SIGINT),
    () => s.pthreadSigmask(s.SIG_BLOCK, SIGINT),
    () => s.sigpending(),
    () => s.sigwait(SIGINT),
    () => s.sigwaitinfo(SIGINT),
    () => s.sigtimedwait(SIGINT, 0),
    () => s.signalfd(-1, SIGINT),
    () => s.readSignalfd(3),
    () => s.alarm(1),
    () => s.setitimer(s.ITIMER_REAL, 1),
    () => s.getitimer(s.ITIMER_REAL),
    () => s.sigqueue(1, SIGINT, 0),
    () => s.pidfdOpen(1),
    () => s.pidfdSendSignal(3, SIGINT),
    () => s.pthreadSelf(),
    () => s.pthreadKill(1n, SIGINT),
    () => s.siginterrupt(SIGINT, true),
    () => s.kill(0, SIGTERM),
    () => b.open("file", 0),
    () => b.mkfifo("file"),
  ]) {
    assert.match(fails(call, "UnsupportedError").message, /^Windows has no .+\. Use .+ instead\.$/);
  }
  for (const name of ["signalfd", "realtime", "pidfd", "sigwaitinfo", "masks", "timers"]) {
    assert.equal(s.supports[name], false, name);
  }
});

scenario(
  "signal, getsignal and raiseSignal work for each signal, and SIG_DFL ends the process",
  ({ s, assert, say, process }) => {
    for (const signum of s.validSignals()) {
      if (signum === s.SIGKILL) continue;
      const calls = [];
      const handler = (number, info) => calls.push([number, info.name, info.pid]);
      assert.equal(s.signal(signum, handler), s.SIG_DFL);
      assert.equal(s.getsignal(signum), handler);
      s.raiseSignal(signum);
      assert.equal(s.signal(signum, s.SIG_IGN), handler);
      s.raiseSignal(signum);
      assert.deepEqual(calls, [[signum, s.signalName(signum), process.pid]]);
      assert.equal(s.signal(signum, s.SIG_DFL), s.SIG_IGN);
    }
    say("raising");
    s.raiseSignal("SIGTERM");
  },
  async (program) => {
    await program.says("raising");
    await program.endsWith(143);
  },
);

scenario(
  "Ctrl-C and Ctrl-Break reach their handlers once each, can be ignored, and end the process again after SIG_DFL",
  async ({ s, say, until, forever, hearLine }) => {
    let calls = 0;
    for (const signum of [s.SIGINT, s.SIGBREAK]) s.signal(signum, (_, info) => say(info.name, info.cause, ++calls));
    say("ready");
    await until(() => calls === 4);
    s.signal(s.SIGBREAK, s.SIG_IGN);
    say("ignoring");
    hearLine();
    s.signal(s.SIGINT, s.SIG_DFL);
    say("default");
    await forever();
  },
  async (program) => {
    await program.says("ready");
    for (const count of [1, 3]) {
      program.send("Ctrl-C");
      await program.says(`SIGINT SI_KERNEL ${count}`);
      program.send("Ctrl-Break");
      await program.says(`SIGBREAK SI_KERNEL ${count + 1}`);
    }
    await program.says("ignoring");
    program.send("Ctrl-Break");
    await program.returnsFromEvent();
    program.tell();
    await program.says("default");
    program.send("Ctrl-C");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

scenario(
  "Ctrl-C throws KeyboardInterrupt out of checkSignals, sleep, pause, read and select; uncaught, it ends the process",
  async ({ s, b, say, fails, forever }) => {
    s.installDefaultHandlers();
    const [silent] = b.pipe();
    const spin = () => {
      for (;;) s.checkSignals();
    };
    const calls = [
      spin,
      () => b.sleep(1e6),
      s.pause,
      () => b.read(silent, new Uint8Array(1)),
      () => b.select([silent], []),
    ];
    for (const call of calls) {
      say("waiting");
      fails(call, "KeyboardInterrupt");
    }
    say("waiting");
    await forever();
  },
  async (program) => {
    for (let call = 0; call < 6; call++) {
      await program.says("waiting");
      program.send("Ctrl-C");
    }
    await program.endsWith(STATUS_CONTROL_C_EXIT);
    expect(program.stderr).toContain("KeyboardInterrupt");
  },
);

scenario(
  "a sleep goes on after a handler, and the wakeup socket gets each signal's number",
  ({ s, b, assert, say, fails }) => {
    const [readFd, writeFd] = b.pipe({ nonblocking: true });
    const bytes = new Uint8Array(8);
    fails(() => b.read(readFd, bytes), "OSError EAGAIN");
    fails(() => s.setWakeupFd(b.pipe()[1]), "RangeError");
    fails(() => s.setWakeupFd(1), "OSError EBADF");
    fails(() => b.select([1], [], 0), "OSError EBADF");
    assert.deepEqual(b.select([readFd], [writeFd], 0), { readable: [], writable: [writeFd] });
    assert.equal(s.setWakeupFd(writeFd), -1);

    const subscription = s.on("SIGBREAK", () => {});
    say("ready");
    assert.deepEqual(b.select([readFd], []).readable, [readFd]);
    assert.deepEqual([b.read(readFd, bytes), bytes[0]], [1, 21]);
    assert.equal(s.setWakeupFd(-1), writeFd);
    assert.equal(b.write(writeFd, new Uint8Array([7])), 1);
    b.close(writeFd);
    b.select([readFd], []);
    assert.deepEqual([b.read(readFd, bytes), bytes[0]], [1, 7]);
    b.select([readFd], []);
    assert.equal(b.read(readFd, bytes), 0);
    subscription.close();

    let calls = 0;
    s.signal("SIGINT", () => calls++);
    s.kill(0, s.CTRL_C_EVENT);
    do {
      const start = performance.now();
      b.sleep(0.2);
      assert.ok(performance.now() - start >= 200);
    } while (calls === 0);
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-Break");
    await program.finishes();
  },
);

scenario(
  "kill probes with signal 0, and terminates with the signal's number as the exit code",
  async ({ s, say, fails, hearLine }) => {
    const pid = Number(hearLine());
    s.kill(pid, 0);
    say("probed");
    hearLine();
    s.kill(pid, "SIGTERM");
    hearLine();
    fails(() => s.kill(pid, 0), "OSError ESRCH");
    fails(() => s.kill(pid, "SIGTERM"), "OSError ESRCH");
  },
  async (program, runtime) => {
    // Its launcher outlives the check, and so keeps the pid from being used again.
    const target = start(
      runtime,
      async ({ s, say, process, hearLine, forever }) => {
        s.on(["SIGINT", "SIGTERM"], (_, info) => say(info.name));
        say(process.pid);
        hearLine();
        s.checkSignals();
        say("alive");
        await forever();
      },
      { lingers: true },
    );
    program.tell(await target.line());
    await program.says("probed");
    target.tell();
    await target.says("alive");
    program.tell();
    await target.says("@exit 15");
    program.tell();
    await program.finishes();
  },
);

onEachRuntime("kill sends an event to a process group, and refuses a pid that names none", {}, async (runtime) => {
  const file = `${windowsPath(tempFolder())}\\pids`;
  const member = writeProgram(async ({ s, say, fs, process, data }) => {
    const arrival = s.waitFor("SIGINT");
    fs.writeFileSync(`${data}.draft`, `${process.pid} ${process.ppid}`);
    fs.renameSync(`${data}.draft`, data);
    say((await arrival).name);
  }, file);
  const body = async ({ s, assert, fs, fails, until, require, data: { file, command } }) => {
    // Under Wine, Deno can panic when the pipe from a child closes, so the pids come through a file.
    const options = { stdio: "inherit", windowsHide: false };
    const child = require("node:child_process").spawn(command[0], command.slice(1), options);
    await until(() => fs.existsSync(file));
    const [pid, leader] = fs.readFileSync(file, "utf8").split(" ").map(Number);
    for (const event of [s.CTRL_C_EVENT, s.CTRL_BREAK_EVENT]) {
      for (const target of [child.pid, pid, -pid]) {
        assert.match(fails(() => s.kill(target, event), "OSError ESRCH").message, /No such process group/);
      }
    }
    assert.doesNotMatch(fails(() => s.kill(-leader, "SIGTERM"), "UnsupportedError").message, /CTRL_/);
    // Wine only delivers Ctrl-C. It would terminate this process, which has no handler.
    s.kill(leader, s.CTRL_C_EVENT);
    await new Promise((resolve) => child.on("exit", resolve));
  };
  // The first launcher makes the second a group's leader, and the second turns Ctrl-C on again for the member.
  const command = [windowsPath(launcher), "+g", windowsPath(launcher), "+", runtime.binary, ...runtime.flags, member];
  const program = start(runtime, body, { data: { file, command } });
  await program.says("SIGINT", "finished", "@exit 0", "@exit 0");
  await program.finishes();
});
