// Systems that restrict where code may be loaded from.
import { dirname } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { buildNative, noCompiler } from "./support/native.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime, writeProgram } from "./support/scenario.js";

const unshare = ["unshare", ...(process.getuid?.() === 0 ? [] : ["-r"]), "-m"];
const options = { linux: true, skip: noCompiler || lacks(...unshare, "true") };

/** Mounts empty temp folders. The checkout and Node, which may be below /tmp, are carried over. */
const freshTemp = (
  flags,
) => `mount -t tmpfs -o ${flags} none /dev/shm; mkdir /dev/shm/tmp; mount --rbind /tmp /dev/shm/tmp
  for t in /tmp /var/tmp; do mount -t tmpfs -o ${flags} none $t; done
  if [ -d /run/user ]; then mount -t tmpfs none /run/user; fi
  for own in "$1" "$2"; do case $own in /tmp/*) mkdir -p "$own"; mount --rbind "/dev/shm$own" "$own";; esac; done`;

function startHardened(runtime, prefix, mounts, backEnd, program) {
  const shell = [...unshare, "sh", "-ec", `${mounts}; shift 2; exec "$@"`, "sh", root, dirname(process.execPath)];
  return new Child([...prefix, ...shell, ...runtime.command, program], {
    env: { ...runtime.env, SIGWIRE_BACKEND: backEnd },
  });
}

/** Returns the program's first line, followed by its stderr. */
async function outcome(runtime, prefix, mounts, backEnd = "native") {
  const program = writeProgram(({ s, say }) => {
    try {
      s.on("SIGHUP", () => say("handled"));
      s.raiseSignal("SIGHUP");
    } catch (error) {
      say(error.name, error.message);
    }
  });
  const child = startHardened(runtime, prefix, mounts, backEnd, program);
  const line = await child.line();
  await child.finishes();
  return line + child.stderr;
}

onEachRuntime("without memfd_create a temp folder serves, or the error names both", options, async (runtime) => {
  const prefix = [buildNative("without-memfd")];
  expect(await outcome(runtime, prefix, freshTemp("exec"))).toBe("handled");
  const error = await outcome(runtime, prefix, freshTemp("noexec"));
  expect(error).toMatch(/^UnsupportedError .*EPERM.*memfd_create; \/tmp is mounted noexec.*Allow the memfd_create/);
  expect(error).not.toContain("/proc");
  const fallBack = await outcome(runtime, prefix, freshTemp("noexec"), "");
  expect(fallBack).toMatch(/^handledsigwire: native code is not in use.*Allow the memfd_create.*\n$/);
});

onEachRuntime(
  "without /proc and with noexec temp folders, the error names both",
  { ...options, only: ["node"] },
  async (runtime) => {
    const error = await outcome(runtime, [], `${freshTemp("noexec")}; mount -t tmpfs none /proc`);
    expect(error).toMatch(
      /^UnsupportedError .*\/proc\/self.*No such file.*\/tmp is mounted noexec.*Mount \/proc, or mount one of/,
    );
  },
);

onEachRuntime("without memfd_create or a folder for code, calls that need only libc work", options, async (runtime) => {
  const listener = writeProgram(({ s, say, forever }) => {
    for (const offset of [1, 2, 3]) s.on(s.SIGRTMIN + offset, (_, info) => say(offset, String(info.value)));
    say("ready");
    return forever();
  });
  const receiver = new Child([...runtime.command, listener], { env: { ...runtime.env, SIGWIRE_BACKEND: "native" } });
  await receiver.says("ready");
  const sender = writeProgram(({ s, b, assert, fs, say, data: pid }) => {
    assert.deepEqual([s.supports.native, s.supports.timers, s.supports.pidfd], [false, false, true]);
    s.sigqueue(pid, s.SIGRTMIN + 1, 42);
    s.kill(pid, s.SIGRTMIN + 2);
    s.pidfdSendSignal(s.pidfdOpen(pid), s.SIGRTMIN + 3);
    assert.deepEqual(s.getitimer(s.ITIMER_REAL), [0, 0]);
    const [readFd, writeFd] = b.pipe();
    for (const call of [() => s.alarm(1), () => b.write(writeFd, new Uint8Array(1)), s.pthreadSelf])
      assert.throws(call, { name: "UnsupportedError", message: /Allow the memfd_create/ });
    b.close(readFd);
    assert.throws(() => b.close(readFd), { code: "EBADF" });
    b.mkfifo("/dev/shm/fifo");
    assert.ok(fs.statSync("/dev/shm/fifo").isFIFO());
    s.on("SIGHUP", () => say("handled"));
    s.kill(process.pid, "SIGHUP");
    s.checkSignals();
    say("sent");
  }, receiver.pid);
  const child = startHardened(runtime, [buildNative("without-memfd")], freshTemp("noexec"), "", sender);
  await child.says("handled", "sent");
  await child.finishes();
  const received = [await receiver.line(), await receiver.line(), await receiver.line()];
  expect(received.sort()).toEqual(["1 42", "2 undefined", "3 undefined"]);
});
