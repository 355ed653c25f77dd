import { scenario } from "./support/scenario.js";

scenario("an alarm whose handler throws ends an open that hangs on a FIFO", ({ s, b, assert, fs, tempFolder }) => {
  const path = `${tempFolder()}/fïfo`;
  b.mkfifo(path, 0o600);
  assert.equal(fs.statSync(path).mode, fs.constants.S_IFIFO | 0o600);
  let ticks = 0;
  s.signal("SIGALRM", () => {
    if (++ticks !== 3) return;
    s.setitimer(s.ITIMER_REAL, 0);
    throw new Error("gave up");
  });
  s.setitimer(s.ITIMER_REAL, 0.02, 0.02);
  assert.throws(() => b.open(path, fs.constants.O_RDONLY), /gave up/);
});

scenario("a read obeys siginterrupt", async ({ s, b, assert, startWorker }) => {
  const [readFd, writeFd] = b.pipe();
  const bytes = new Uint8Array(8);
  const stop = () => {
    throw new Error("interrupted");
  };
  s.signal("SIGUSR2", stop);
  s.siginterrupt("SIGUSR2", false);
  const go = new Int32Array(new SharedArrayBuffer(4));
  const worker = startWorker(
    ({ s, b, data, pid, post }) => {
      post("up");
      Atomics.wait(data.go, 0, 0);
      b.sleep(0.3);
      s.kill(pid, "SIGUSR2");
      b.sleep(0.05);
      b.write(data.writeFd, new Uint8Array([1, 2, 3]));
      b.sleep(0.3);
      s.kill(pid, "SIGUSR2");
    },
    { go, writeFd },
  );
  await worker.next();
  Atomics.store(go, 0, 1);
  Atomics.notify(go, 0);
  assert.deepEqual([...bytes.subarray(0, b.read(readFd, bytes))], [1, 2, 3]);
  // The bytes were not lost to the handler's error, and neither is the error.
  assert.throws(() => s.checkSignals(), /interrupted/);
  s.signal("SIGUSR2", stop);
  assert.throws(() => b.read(readFd, bytes), /interrupted/);
});

scenario("a write that hangs is ended by a handler, and a short one tells its count", ({ s, b, assert }) => {
  const [, writeFd] = b.pipe();
  const large = new Uint8Array(1 << 22);
  let fatal = false;
  s.signal("SIGALRM", () => {
    if (fatal) throw new Error("stuck");
  });
  s.setitimer(s.ITIMER_REAL, 0.02, 0.02);
  const count = b.write(writeFd, large);
  s.setitimer(s.ITIMER_REAL, 0);
  s.checkSignals();
  assert.ok(count > 0 && count < large.length);
  fatal = true;
  s.setitimer(s.ITIMER_REAL, 0.02);
  assert.throws(() => b.write(writeFd, large), /stuck/);
});

scenario("files are created, written and read through views at an offset", ({ b, assert, fs, tempFolder }) => {
  const path = `${tempFolder()}/file`;
  const output = b.open(path, fs.constants.O_WRONLY | fs.constants.O_CREAT, 0o640);
  assert.equal(b.write(output, Buffer.from("..hello").subarray(2)), 5);
  assert.equal(b.write(output, new Uint8Array(0)), 0);
  b.close(output);
  assert.equal(fs.statSync(path).mode & 0o777, 0o640);
  const input = b.open(path, fs.constants.O_RDONLY);
  const memory = new SharedArrayBuffer(8);
  assert.equal(b.read(input, new DataView(memory, 1, 3)), 3);
  assert.deepEqual([...new Uint8Array(memory)], [0, 104, 101, 108, 0, 0, 0, 0]);
  assert.deepEqual([b.read(input, new Uint8Array(9)), b.read(input, new Uint8Array(9))], [2, 0]);
});

scenario("select takes any number of descriptors, of any number", ({ b, assert }) => {
  const pipes = Array.from({ length: 700 }, () => b.pipe());
  const [readFd, writeFd] = pipes.at(-1);
  assert.ok(readFd > 1024);
  const reads = pipes.map(([fd]) => fd);
  assert.deepEqual(b.select(reads, [writeFd], 0), { readable: [], writable: [writeFd] });
  b.write(writeFd, new Uint8Array(1));
  b.close(pipes[0][1]);
  assert.deepEqual(b.select(reads, []), { readable: [reads[0], readFd], writable: [] });
});

scenario("descriptors pass between node:fs and sigwire", ({ b, assert, fs }) => {
  const [readFd, writeFd] = b.pipe();
  assert.equal(fs.writeSync(writeFd, "abc"), 3);
  assert.equal(fs.readSync(readFd, new Uint8Array(8)), 3);
  fs.closeSync(writeFd);
  b.close(readFd);
  for (let round = 0; round < 3; round++) {
    const fd = fs.openSync("/dev/zero", "r");
    assert.deepEqual([b.read(fd, new Uint8Array(2)), fs.readSync(fd, new Uint8Array(2))], [2, 2]);
    b.close(fd);
  }
});
