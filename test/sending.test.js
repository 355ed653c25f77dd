import { lacksPidfds } from "./support/libc.js";
import { scenario } from "./support/scenario.js";

const linux = true;

scenario("kill probes a process and signals a group of our own", async ({ s, assert, childProcess, fails }) => {
  const leader = childProcess.spawn("sh", ["-c", "sleep 100 & echo up; wait"], {
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  await new Promise((resolve) => leader.stdout.once("data", resolve));
  s.kill(leader.pid, 0);
  // The pipe closes only when the grandchild has gone too.
  const closed = new Promise((resolve) => leader.on("close", (_, signal) => resolve(signal)));
  s.kill(-leader.pid, "SIGTERM");
  assert.equal(await closed, "SIGTERM");
  fails(() => s.kill(leader.pid, 0), "OSError ESRCH");
});

scenario(
  "a pidfd signals its process, and gives ESRCH once that has gone",
  { skip: lacksPidfds },
  async ({ s, assert, childProcess, fails }) => {
    const child = childProcess.spawn("sleep", ["100"], { stdio: "ignore" });
    const pidfd = s.pidfdOpen(child.pid);
    const exited = new Promise((resolve) => child.on("exit", (_, signal) => resolve(signal)));
    s.pidfdSendSignal(pidfd, "SIGHUP");
    assert.equal(await exited, "SIGHUP");
    fails(() => s.pidfdSendSignal(pidfd, "SIGHUP", null, 0), "OSError ESRCH");
  },
);

scenario("each way of sending has its cause and fields", { linux }, ({ s, assert, pid, process }) => {
  const infos = [];
  s.on(["SIGHUP", "SIGRTMIN+2"], (_, info) => infos.push(info));
  s.raiseSignal("SIGHUP");
  s.sigqueue(pid, "SIGRTMIN+2", -(2 ** 31));
  s.checkSignals();
  const sender = { errno: 0, pid, uid: process.getuid() };
  assert.deepEqual(infos, [
    { signum: 1, name: "SIGHUP", code: -6, cause: "SI_TKILL", ...sender },
    { signum: s.SIGRTMIN + 2, name: "SIGRTMIN+2", code: -1, cause: "SI_QUEUE", ...sender, value: -(2 ** 31) },
  ]);
});

scenario("a full kernel queue is EAGAIN", { linux, prefix: ["prlimit", "--sigpending=50"] }, ({ s, fails, pid }) => {
  s.sigprocmask(s.SIG_BLOCK, s.SIGRTMIN);
  fails(() => {
    for (let value = 0; value <= 50; value++) s.sigqueue(pid, s.SIGRTMIN, value);
  }, "OSError EAGAIN");
});
