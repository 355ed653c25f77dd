import { scenario } from "./support/scenario.js";

const linux = true;

scenario(
  "a signalfd is readable while a signal is pending, whoever takes it",
  { linux },
  async ({ s, b, assert, delay, pid }) => {
    let calls = 0;
    s.signal("SIGHUP", () => calls++);
    s.sigprocmask(s.SIG_BLOCK, ["SIGHUP", "SIGUSR2"]);
    const fd = s.signalfd(-1, "SIGHUP", s.SFD_NONBLOCK | s.SFD_CLOEXEC);
    const isReadable = () => b.select([fd], [], 0).readable.length === 1;
    const takers = [
      () =>
        assert.deepEqual(
          s.readSignalfd(fd).map(({ name, pid }) => [name, pid]),
          [["SIGHUP", pid]],
        ),
      () => assert.equal(s.sigwait("SIGHUP"), s.SIGHUP),
      () => s.sigprocmask(s.SIG_SETMASK, s.sigprocmask(s.SIG_UNBLOCK, "SIGHUP")),
    ];
    for (const take of takers) {
      assert.deepEqual([isReadable(), s.readSignalfd(fd)], [false, []]);
      s.kill(pid, "SIGHUP");
      await delay(5);
      s.kill(pid, "SIGHUP");
      assert.deepEqual([isReadable(), s.sigpending()], [true, new Set([s.SIGHUP])]);
      take();
      assert.deepEqual([isReadable(), s.sigpending()], [false, new Set()]);
    }
    assert.equal(calls, 1);

    s.raiseSignal("SIGUSR2");
    s.raiseSignal("SIGHUP");
    assert.equal(s.signalfd(fd, "SIGUSR2"), fd);
    assert.deepEqual(
      s.readSignalfd(fd).map(({ name, cause }) => [name, cause]),
      [["SIGUSR2", "SI_TKILL"]],
    );
    assert.deepEqual(s.sigpending(), new Set([s.SIGHUP]));
  },
);

scenario(
  "closing a signalfd leaves its signals pending, and leaks nothing",
  { linux },
  ({ s, b, assert, fs, openFiles, pid }) => {
    s.sigprocmask(s.SIG_BLOCK, "SIGHUP");
    b.close(s.signalfd(-1, "SIGHUP"));
    const count = () => openFiles().length;
    const before = count();
    s.kill(pid, "SIGHUP");
    for (let i = 0; i < 100; i++) fs.closeSync(s.signalfd(-1, "SIGHUP"));
    const fd = s.signalfd(-1, "SIGHUP");
    assert.equal(s.readSignalfd(fd).length, 1);
    s.kill(pid, "SIGHUP");
    b.close(fd);
    assert.equal(count(), before);
    assert.equal(s.sigtimedwait("SIGHUP", 0).pid, pid);
  },
);

scenario(
  "a signalfd tells of a child's end, and sees what blocked() holds",
  { linux },
  ({ s, assert, childProcess }) => {
    const fd = s.signalfd(-1, "SIGCHLD");
    s.blocked("SIGCHLD", () => {
      const { pid } = childProcess.spawn("sh", ["-c", "exit 7"], { stdio: "ignore" }).on("error", assert.fail);
      const [{ cause, status, pid: sender }] = s.readSignalfd(fd);
      assert.deepEqual([cause, status, sender], ["CLD_EXITED", 7, pid]);
      // Node has not seen it, and would wait for this child for ever.
      s.raiseSignal("SIGCHLD");
    });
  },
);

scenario(
  "an asynchronous read of a signalfd gets a record",
  { linux },
  async ({ s, assert, fs, delay, sendFromOutside }) => {
    s.sigprocmask(s.SIG_BLOCK, "SIGTERM");
    const record = Buffer.alloc(128);
    const fd = s.signalfd(-1, "SIGTERM");
    const read = new Promise((resolve) => fs.read(fd, record, 0, 128, null, (error, size) => resolve(error ?? size)));
    await delay(20);
    const sender = sendFromOutside(s.SIGTERM);
    assert.deepEqual([await read, record.readUInt32LE(12)], [128, sender]);
  },
);
