// How a supervised child starts and ends, orphans, and a dying parent.

import { appendFileSync, readdirSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { Child, until } from "./support/child.js";
import { lacksPidfds } from "./support/libc.js";
import { isPortable } from "./support/portable.js";
import { childrenOf, cleanUp, isDead, nativeProgram, noCompiler, reporterIn, witnessOf } from "./support/processes.js";
import { lacks } from "./support/runtimes.js";
import { exampleCommand, onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const reporter = nativeProgram("reporter");
const threadParent = nativeProgram("thread-parent", "-pthread");
const oldKernel = nativeProgram("old-kernel");
const isRoot = process.getuid() === 0;
const asPid1 = ["unshare", ...(isRoot ? [] : ["--map-root-user"]), "--pid", "--fork", "--mount-proc", "--kill-child"];
const noNamespaces = noCompiler || lacks(...asPid1, "true");
const compiled = { linux: true, skip: noCompiler };

scenario(
  "supervise says how the child ended, and takes cwd and env",
  async ({ s, assert, fs, process, tempFolder }) => {
    const sh = (script, options) => s.supervise("sh", ["-c", script], options);
    const ok = { code: 0, signal: null };
    assert.deepEqual(await s.supervise("true"), ok);
    assert.deepEqual(await Promise.all([sh("exit 255"), sh("kill -TERM $$"), sh("kill -KILL $$")]), [
      { code: 255, signal: null },
      { code: null, signal: "SIGTERM" },
      { code: null, signal: "SIGKILL" },
    ]);
    if (s.supports.realtime) assert.match((await sh("kill -40 $$")).signal, /^SIGRTMIN\+\d$/);

    process.env.SET_LATE = "yes";
    assert.deepEqual(await sh('test "$SET_LATE" = yes'), ok);
    const cwd = tempFolder();
    // Only the child's PATH has it.
    fs.writeFileSync(`${cwd}/tool`, '#!/bin/sh\necho "$#,$1,$2,$GIVEN,$SET_LATE,$GONE" > out', { mode: 0o755 });
    assert.deepEqual(
      await s.supervise("tool", ["", "ä b"], { cwd, env: { PATH: cwd, GIVEN: "ö=", GONE: undefined } }),
      ok,
    );
    assert.equal(fs.readFileSync(`${cwd}/out`, "utf8"), "2,,ä b,ö=,,\n");
  },
);

scenario("a command that cannot be run rejects with an OSError", async ({ s, assert }) => {
  const refuses = (code, syscall, ...args) =>
    assert.rejects(s.supervise(...args), (error) => {
      assert.deepEqual([error instanceof s.OSError, error.code, error.syscall], [true, code, syscall]);
      return true;
    });
  await refuses("ENOENT", "execvp", "no-such-command");
  await refuses("ENOENT", "execvp", "/no/such/command");
  await refuses("EACCES", "execvp", "/dev/null");
  await refuses("ENOENT", "chdir", "true", [], { cwd: "/no/such/folder" });
  assert.deepEqual(await s.supervise("sh", ["-c", "exit 127"]), { code: 127, signal: null });
});

scenario("bad arguments to the process calls start and end nothing", async ({ s, assert, fails, startWorker }) => {
  const marked = ["sh", ["-c", "echo started"]];
  const junk = [null, 1, 2n, true, Symbol("x"), () => {}];
  const wrongKinds = [
    ...[...junk, undefined, {}, "", "sh\0"].map((command) => [command]),
    ...[...junk, {}, "-c", [1], ["\0"], new Array(1)].map((args) => ["sh", args]),
    ...[...junk, "", []].map((options) => [...marked, options]),
    ...[...junk, {}, "\0"].map((cwd) => [...marked, { cwd }]),
    ...[...junk, "A=b", [], new Map(), { A: 1 }, { A: "\0" }, { "A=b": "" }, { "": "" }].map((env) => [
      ...marked,
      { env },
    ]),
    ...[null, "1", 1n].map((graceMs) => [...marked, { graceMs }]),
  ];
  for (const args of wrongKinds) await assert.rejects(s.supervise(...args), TypeError);
  for (const graceMs of [-1, Number.NaN, 2 ** 31])
    await assert.rejects(s.supervise(...marked, { graceMs }), RangeError);
  for (const result of [...junk, undefined, {}, { code: null, signal: null }, { code: "1" }, { code: 1.5 }]) {
    fails(() => s.exitAs(result), "TypeError");
  }
  for (const result of [{ signal: "SIGWHAT" }, { signal: "SIGWINCH" }, { code: 2 ** 32 }]) {
    fails(() => s.exitAs(result), "RangeError");
  }
  fails(() => s.onParentDeath("handler"), "TypeError");
  const worker = startWorker(async ({ s, assert, fails, post }) => {
    await assert.rejects(s.supervise("true"), s.UnsupportedError);
    for (const call of [s.reapOrphans, () => s.onParentDeath(() => {}), () => s.exitAs({ code: 1, signal: null })]) {
      fails(call, "UnsupportedError");
    }
    post("refused");
  });
  assert.equal(await worker.next(), "refused");
});

scenario(
  "after supervise the signals are as before, and no child is left",
  { linux: true },
  async ({ s, assert, say, forever }) => {
    const dispositions = () => [...s.validSignals()].map((signum) => s.getsignal(signum) === s.SIG_IGN);
    const before = dispositions();
    await s.supervise("true");
    await s.supervise("no-such-command").catch(() => {});
    assert.deepEqual(dispositions(), before);
    say("ready");
    await forever();
  },
  async (us) => {
    await us.says("ready");
    expect(childrenOf(us.pid)).toEqual([]);
    us.kill("SIGTERM");
    await us.endsWith("SIGTERM");
  },
);

scenario(
  "the child starts with a clean mask and blocking stdio, and ignores only what we were told to",
  { linux: true, prefix: ["nohup"] },
  async ({ s }) => {
    console.log("this makes stdout non-blocking");
    s.sigprocmask(s.SIG_BLOCK, ["SIGUSR2", 40]);
    s.signal("SIGQUIT", s.SIG_IGN);
    s.on("SIGHUP", () => {});
    await s.supervise("grep", ["-hE", "^(SigBlk|SigIgn|flags)", "/proc/self/status", "/proc/self/fdinfo/1"]);
  },
  async (us, runtime) => {
    await us.line();
    // Node forgets what nohup ignored before any code runs.
    await us.says(`SigBlk:\t${"0".repeat(16)}`, `SigIgn:\t${"0".repeat(15)}${runtime.kind === "node" ? 4 : 5}`);
    expect(Number.parseInt((await us.line()).split("\t")[1], 8) & 0o4000).toBe(0);
    await us.finishes();
  },
);

scenario(
  "graceMs kills a child that outlasts a terminating signal, and no other",
  { ...compiled, data: reporter },
  async ({ s, data, say }) => {
    for (const graceMs of [0, 50, 1e9]) say(JSON.stringify(await s.supervise(data, [], { graceMs })));
  },
  async (us) => {
    for (const target of [us.pid, -us.pid]) {
      await reporterIn(us);
      for (const signal of ["SIGUSR2", "SIGWINCH", "SIGUSR2"]) {
        us.kill(signal);
        await us.match(/got \d+\n/);
      }
      process.kill(target, "SIGTERM");
      await us.match(/{"code":null,"signal":"SIGKILL"}\n/);
    }
    await reporterIn(us);
    us.kill("SIGTERM");
    await us.says("got 15");
    us.tell("exit");
    await us.says('{"code":7,"signal":null}');
    await us.finishes();
  },
);

scenario("a signal to the group that ends the child does not end us", async ({ s, assert }) => {
  for (let round = 0; round < 30; round++) {
    assert.deepEqual(await s.supervise("sh", ["-c", 'trap "exit 3" TERM; kill -TERM 0']), { code: 3, signal: null });
  }
});

onEachRuntime("exitAs ends us as the child ended, after exit listeners and with no core", {}, async (runtime) => {
  const body = async ({ s, process, say }) => {
    process.on("exit", (code) => say("exit", code));
    s.exitAs(await s.supervise("sh", ["-c", `ulimit -c 0; ${process.argv[2]}`]));
  };
  const cwd = tempFolder();
  const withCores = ["sh", "-c", 'ulimit -c "$(ulimit -Hc)"; exec "$@"', "sh", ...runtime.command];
  const ends = [
    ["exit 7", 7, 7],
    ["kill -QUIT $$", 131, "SIGQUIT"],
    ["kill -KILL $$", 137, "SIGKILL"],
  ];
  if (process.platform === "linux" && !isPortable) ends.push(["kill -32 $$", 160, 160]);
  for (const [script, code, status] of ends) {
    const us = new Child([...withCores, writeProgram(body), script], { cwd });
    await us.says(`exit ${code}`);
    await us.endsWith(status);
  }
  if (!isPortable) expect(readdirSync(cwd)).toEqual([]);
});

onEachRuntime("the child does not outlive our SIGKILL", compiled, async (runtime) => {
  // setpriv clears the kernel's own parent-death signal, as a change of user does.
  const prefixes = [[], ...(lacks("setpriv", "--version") ? [] : [["setpriv", "--pdeathsig", "clear"]])];
  for (const prefix of prefixes) {
    const us = new Child([oldKernel, ...exampleCommand(runtime, "wrapper", ...prefix, reporter)]);
    const { child } = await reporterIn(us);
    await until(() => witnessOf(us.pid));
    const witness = witnessOf(us.pid);
    us.kill("SIGKILL");
    await us.endsWith("SIGKILL");
    await until(() => isDead(child) && isDead(witness));
  }
});

onEachRuntime("reloads under --watch end the child", { ...compiled, only: ["bun", "deno"] }, async (runtime) => {
  const path = writeProgram(({ s, data }) => s.supervise(data, ["15"]), reporter);
  const watcher = new Child([...runtime.command, "--watch", path]);
  const first = await reporterIn(watcher);
  // A watcher misses a change that comes before it has begun to watch.
  const touching = setInterval(() => appendFileSync(path, "\n"), 500);
  onTestFinished(() => clearInterval(touching));
  await until(() => isDead(first.child));
  clearInterval(touching);
  await watcher.match(/child \d+ of \d+\n/);
});

scenario(
  "onShutdown can wait for the child",
  { ...compiled, data: reporter },
  async ({ s, data, say }) => {
    s.onShutdown(async () => say("child ended with", (await ended).code), { graceMs: 1e6 });
    const ended = s.supervise(data);
    await new Promise(() => {});
  },
  async (us) => {
    await reporterIn(us);
    us.kill("SIGTERM");
    await us.says("got 15");
    us.tell("exit");
    await us.says("child ended with 7");
    await us.endsWith("SIGTERM");
  },
);

scenario(
  "as PID 1, we relay signals from outside and end with 128 + n",
  { skip: noNamespaces, prefix: asPid1, data: reporter },
  async ({ s, assert, pid, data }) => {
    assert.equal(pid, 1);
    s.reapOrphans();
    s.onParentDeath(() => assert.fail("the parent lives"));
    s.exitAs(await s.supervise(data, ["15"]));
  },
  async (unshare) => {
    await unshare.match(/child \d+ of 1\n/);
    const [{ pid }] = childrenOf(unshare.pid);
    process.kill(pid, "SIGHUP");
    await unshare.says("got 1");
    process.kill(pid, "SIGTERM");
    await unshare.endsWith(143);
  },
);

async function storm({ s, assert, childProcess, fs, pid, runtime, spin, startWorker, until }) {
  s.reapOrphans();
  // Each child leaves two orphans. It is copied into the worker, so it can use only its arguments.
  const spawnMany = async ({ assert, childProcess, post }) => {
    const leavingOrphans = (code) => ["sh", ["-c", `true & sleep 0.0${code % 10} & exit ${code}`], { stdio: "ignore" }];
    for (let code = 1; code <= 15; code++) {
      const child = childProcess.spawn(...leavingOrphans(code));
      const ended = new Promise((resolve) => child.on("exit", resolve));
      assert.equal(childProcess.spawnSync(...leavingOrphans(code + 100)).status, code + 100);
      assert.equal(await ended, code);
    }
    post?.("done");
  };
  const natively = async (code) => {
    const args = ["-c", `true & exit ${code}`];
    if (runtime === "bun") return Bun.spawn(["sh", ...args]).exited;
    if (runtime === "deno") return (await new Deno.Command("sh", { args }).spawn().status).code;
    return (await s.supervise("sh", args)).code;
  };
  const workers = [startWorker(spawnMany), startWorker(spawnMany)];
  const codes = Array.from({ length: 30 }, (_, code) => code);
  const all = Promise.all(codes.map(natively));
  const supervised = s.supervise("sh", ["-c", "true & exit 9"]);
  spin(150);
  await Promise.all([spawnMany({ assert, childProcess }), spawnMany({ assert, childProcess })]);
  assert.deepEqual(await all, codes);
  assert.equal((await supervised).code, 9);
  for (const worker of workers) assert.equal(await worker.next(), "done");
  const isChild = (name) => {
    try {
      return new RegExp(`\\) \\S ${pid} `).test(fs.readFileSync(`/proc/${Number(name)}/stat`, "utf8"));
    } catch {
      return false;
    }
  };
  await until(() => !fs.readdirSync("/proc").some(isChild));
}

scenario("in a storm, a subreaper leaves no zombie and takes no status", { linux: true }, storm);
scenario("in a storm, PID 1 leaves no zombie and takes no status", { skip: noNamespaces, prefix: asPid1 }, storm);

scenario(
  "a dead child stays however long its owner takes to look",
  { skip: lacksPidfds },
  async ({ s, assert, childProcess, fs, spin, startWorker, until }) => {
    const stateOf = (pid) => (fs.existsSync(`/proc/${pid}`) ? fs.readFileSync(`/proc/${pid}/stat`, "utf8") : "");
    const gate = new Int32Array(new SharedArrayBuffer(4));
    const worker = startWorker(async ({ childProcess, data, post }) => {
      const child = childProcess.spawn("sh", ["-c", "exit 4"]).on("exit", post);
      Atomics.store(data, 0, child.pid);
      Atomics.wait(data, 0, child.pid);
    }, gate);
    await until(() => gate[0] !== 0 && stateOf(gate[0]).includes(") Z"));

    const reaper = s.reapOrphans();
    const orphan = Number(childProcess.execFileSync("sh", ["-c", "sleep 1000 >&- 2>&- & echo $!"]));
    // The reaper's turn comes before the runtime has looked at these, and a mask keeps Node from looking at all.
    s.sigprocmask(s.SIG_BLOCK, "SIGCHLD");
    const supervised = s.supervise("sh", ["-c", "exit 6"]);
    const child = childProcess.spawn("sh", ["-c", "exit 5"], { stdio: "ignore" });
    child.unref();
    let code;
    child.on("exit", (exitCode) => (code = exitCode));
    s.kill(orphan, "SIGKILL");
    while (![child.pid, orphan].every((pid) => stateOf(pid).includes(") Z")));
    await null;
    spin(150);
    await until(() => !fs.existsSync(`/proc/${orphan}`));
    s.sigprocmask(s.SIG_UNBLOCK, "SIGCHLD");
    Atomics.notify(gate, 0);
    await until(() => code !== undefined);
    assert.deepEqual([await worker.next(), code, (await supervised).code], [4, 5, 6]);
    reaper.close();
  },
);

scenario(
  "we adopt orphans until the last reaper is closed",
  { linux: true },
  ({ s, assert, childProcess, fs, pid }) => {
    const adopts = () => {
      const orphan = Number(childProcess.execFileSync("sh", ["-c", "sleep 1000 >&- 2>&- & echo $!"]));
      const isOurs = fs.readFileSync(`/proc/${orphan}/status`, "utf8").includes(`PPid:\t${pid}\n`);
      s.kill(orphan, "SIGKILL");
      return isOurs;
    };
    const [first, second] = [s.reapOrphans(), s.reapOrphans()];
    first.close();
    assert.equal(adopts(), true);
    second.close();
    assert.equal(adopts(), false);
    // Left open with a zombie to reap, it does not keep the process alive.
    s.reapOrphans();
    assert.equal(adopts(), true);
  },
);

async function outliveParent({ s, assert, require, say, pid, data }) {
  s.onParentDeath(() => say("closed, yet called")).close();
  for (const name of ["first", "second"]) s.onParentDeath(() => say(name, "called"));
  s.on("SIGCHLD", () => {});
  const done = s.waitFor("SIGTERM");
  s.on("SIGUSR2", () => {
    s.raiseSignal("SIGCHLD");
    setTimeout(() => say("alive"));
  });
  // This clears the kernel's own parent-death signal.
  if (data) assert.equal(require("koffi").load(null).func("int setgid(int)")(1), 0);
  say(pid);
  await done;
}

for (const [where, prefix, changesUser] of [
  ["", [], isRoot && !lacksPidfds],
  [", without pidfds", [oldKernel], false],
]) {
  onEachRuntime(
    `onParentDeath fires once, for the process and not for its thread${where}`,
    compiled,
    async (runtime) => {
      const program = writeProgram(outliveParent, changesUser);
      const parent = new Child([...prefix, threadParent, ...runtime.command, program]);
      const pid = Number(await parent.line());
      cleanUp(pid);
      parent.tell();
      await parent.says("thread ended");
      process.kill(pid, "SIGUSR2");
      await parent.says("alive");
      parent.kill("SIGKILL");
      await parent.says("first called", "second called");
      process.kill(pid, "SIGUSR2");
      await parent.says("alive");
      process.kill(pid, "SIGTERM");
      await parent.says("finished");
      await parent.endsWith("SIGKILL");
    },
  );
}

scenario("where there are no subreapers, reapOrphans says so", { ...compiled, prefix: [oldKernel] }, ({ s, fails }) =>
  fails(s.reapOrphans, "UnsupportedError"),
);

scenario("onParentDeath keeps no process alive", ({ s, assert }) => void s.onParentDeath(assert.fail));
