import { expect } from "vitest";
import { scenario } from "./support/scenario.js";

scenario(
  "the wakeup fd gets one byte for each handled signal, before its handler runs",
  ({ s, b, assert, fails, pid }) => {
    const [readFd, writeFd] = b.pipe({ nonblocking: true });
    const bytes = new Uint8Array(8);
    const seen = [];
    s.on(["SIGHUP", "SIGUSR2"], () => seen.push(b.select([readFd], [], 0).readable.length));
    assert.equal(s.setWakeupFd(writeFd), -1);
    s.kill(pid, "SIGUSR2");
    s.raiseSignal("SIGHUP");
    assert.deepEqual(seen, [1, 1]);
    assert.deepEqual([...bytes.subarray(0, b.read(readFd, bytes))], [s.SIGUSR2, s.SIGHUP]);
    assert.equal(s.setWakeupFd(-1), writeFd);
    s.raiseSignal("SIGHUP");
    fails(() => b.read(readFd, bytes), "OSError EAGAIN");
  },
);

for (const warnOnFullBuffer of [true, false]) {
  scenario(
    `a full wakeup fd blocks nothing and loses no call (warnOnFullBuffer: ${warnOnFullBuffer})`,
    { data: { warnOnFullBuffer } },
    ({ s, b, assert, fails, data }) => {
      const [, writeFd] = b.pipe({ nonblocking: true });
      fails(() => {
        for (;;) b.write(writeFd, new Uint8Array(1));
      }, "OSError EAGAIN");
      let calls = 0;
      s.signal("SIGHUP", () => calls++);
      s.setWakeupFd(writeFd, data);
      for (let i = 0; i < 20; i++) s.raiseSignal("SIGHUP");
      assert.equal(calls, 20);
    },
    async (child) => {
      await child.finishes();
      expect(/wakeup fd: EAGAIN/.test(child.stderr)).toBe(warnOnFullBuffer);
    },
  );
}

scenario(
  "a broken wakeup fd is a warning, even with a SIGPIPE handler",
  ({ s, b, assert }) => {
    const [readFd, writeFd] = b.pipe({ nonblocking: true });
    const seen = [];
    s.on(["SIGHUP", "SIGPIPE"], (_, { name }) => seen.push(name));
    s.setWakeupFd(writeFd, { warnOnFullBuffer: false });
    b.close(readFd);
    s.raiseSignal("SIGHUP");
    assert.deepEqual(seen, ["SIGHUP", "SIGPIPE"]);
  },
  async (child) => {
    await child.finishes();
    expect(child.stderr).toMatch(/wakeup fd: EPIPE/);
  },
);
