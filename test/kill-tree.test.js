// What killTree reaches, and what it leaves alone.
import { expect } from "vitest";
import { until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { nativeProgram } from "./support/processes.js";
import { AS_PID_1, lacks } from "./support/runtimes.js";
import { FEW_DESCRIPTORS, onEachRuntime, scenario, writeSource } from "./support/scenario.js";
import { startTagged, treeScenario } from "./support/trees.js";

const forker = nativeProgram("forker", "-pthread");
const reporter = nativeProgram("reporter");
const isRoot = process.getuid() === 0;
const inNamespace = { prefix: [...AS_PID_1, "--kill-child"], skip: lacks(...AS_PID_1, "true") };

treeScenario(
  "killTree ends the tree of a child from any API, which still gets its status",
  {},
  async ({ s, assert, childProcess, load, others, runtime, until }) => {
    const args = ["-c", "sleep 1000 & setsid sleep 1000 & sh -c 'sleep 1000; :' & wait"];
    const { execa } = await load("execa");
    const starters = [
      () => {
        const child = childProcess.spawn("sh", args);
        return [child.pid, new Promise((resolve) => child.on("exit", (_, signal) => resolve(signal)))];
      },
      () => {
        const child = execa("sh", args, { reject: false });
        return [child.pid, child.then(({ signal }) => signal)];
      },
      () => {
        const child = s.supervise("sh", args);
        return [child.pid, child.then(({ signal }) => signal)];
      },
      () => {
        const child = runtime === "bun" ? Bun.spawn(["sh", ...args]) : new Deno.Command("sh", { args }).spawn();
        return [child.pid, child.exited?.then(() => child.signalCode) ?? child.status.then(({ signal }) => signal)];
      },
    ];
    for (const start of starters.slice(0, runtime === "node" ? 3 : 4)) {
      const [pid, ended] = start();
      await until(() => others().length === 5);
      assert.equal(await s.killTree(pid, { graceMs: 1e9 }), undefined);
      assert.deepEqual(others(), []);
      assert.equal(await ended, "SIGTERM");
    }
  },
);

treeScenario("the control: a plain kill leaves the descendants", {}, async ({ s, assert, others, startScript }) => {
  const { pid, ended } = await startScript("sleep 1000 >&- & echo ready; wait");
  s.kill(pid, "SIGTERM");
  await ended;
  while (others().length === 0);
  assert.equal(others().length, 1);
  s.kill(others()[0], "SIGKILL");
});

treeScenario(
  "each process gets the signal once, and SIGKILL after the grace time, though its parent went first",
  { data: reporter },
  async ({ s, assert, data, others, startScript, until }) => {
    const tree = await startScript(`${data} & setsid ${data} & (${data} & wait) & wait`);
    await until(() => tree.lines.length === 3);
    await s.killTree(tree.pid, { signal: "SIGUSR2", graceMs: 1000 });
    assert.deepEqual(others(), []);
    assert.equal(await tree.ended, "SIGUSR2");
    await tree.closed;
    assert.equal(tree.lines.filter((line) => line === "got 12").length, 3);
  },
);

treeScenario(
  "a cleanup may run commands, and a stopped process gets to clean up",
  {},
  async ({ s, assert, startScript }) => {
    const tree = await startScript("trap 'sleep 0.3 && echo cleaned; exit 3' TERM; echo ready; read line");
    s.kill(tree.pid, "SIGSTOP");
    await s.killTree(tree.pid, { graceMs: 1e9 });
    await tree.closed;
    assert.deepEqual([await tree.ended, tree.lines], [3, ["ready", "cleaned"]]);
  },
);

treeScenario(
  "a tree that keeps forking ends without the grace time",
  {},
  async ({ s, assert, others, startScript }) => {
    for (let round = 0; round < 10; round++) {
      const loop = "while :; do sleep 1000 & sleep 0.002; done";
      const tree = await startScript(`(${loop}) & (${loop}) & sleep 0.0${round}; echo ready; ${loop}`);
      // A shell that has only just forked can lose a signal, so the grace time is not endless.
      await s.killTree(tree.pid, { graceMs: 2000 });
      assert.deepEqual(others(), []);
    }
  },
);

treeScenario(
  "a tree that ignores the signal and keeps forking is killed",
  {},
  async ({ s, assert, others, startScript }) => {
    for (const graceMs of [0, 30, 200]) {
      const tree = await startScript("trap '' TERM; echo ready; while :; do setsid sleep 1000 & sleep 0.002; done");
      await s.killTree(tree.pid, { graceMs });
      assert.deepEqual(others(), []);
      assert.equal(await tree.ended, "SIGKILL");
    }
  },
);

for (const [mode, what] of [
  ["spray", "that leaves daemons"],
  ["hop", "that keeps changing its pid"],
]) {
  treeScenario(`marks catch a process ${what} during the grace time`, { data: `${forker} ${mode}` }, async (kit) => {
    const { s, assert, b, data, fs, others, startScript, tempFolder } = kit;
    const fifo = `${tempFolder()}/fifo`;
    b.mkfifo(fifo);
    const reader = b.open(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    for (let round = 0; round < 3; round++) {
      const tree = await startScript(`exec ${data} 3>${fifo}`);
      await s.killTree(tree.pid, { graceMs: 50 });
      // This fails with EAGAIN while any process has the other end.
      assert.equal(b.read(reader, new Uint8Array(1)), 0);
      assert.deepEqual(others(), []);
    }
  });
}

treeScenario("a process whose first thread has ended is no zombie", { data: forker }, async (kit) => {
  const { s, assert, data, fs, startScript, until } = kit;
  const tree = await startScript(`exec ${data} thread`);
  await until(() => fs.readFileSync(`/proc/${tree.pid}/stat`, "utf8").includes(") Z"));
  await s.killTree(tree.pid, { graceMs: 20 });
  assert.equal(await tree.ended, "SIGKILL");
});

treeScenario("what a detached child has left in its session is found after it has gone", {}, async (kit) => {
  const { s, assert, others, startScript } = kit;
  const tree = await startScript("sleep 1000 & echo ready", { detached: true });
  await tree.ended;
  await s.killTree(tree.pid);
  await tree.closed;
  assert.deepEqual(others(), []);
  await s.killTree(tree.pid);
  await s.killTree(2 ** 31 - 1);
});

treeScenario("siblings, their orphans and later stages of a pipeline are spared", { data: reporter }, async (kit) => {
  const { s, assert, data, others, startScript, until } = kit;
  const sibling = await startScript(`(${data} &); exec ${data}`);
  // With job control, the first stage leads a group that the second is in.
  const pipeline = await startScript(`exec bash -c 'set -m; sh -c "echo \\$\\$ >&3; exec sleep 1000" | ${data}' 3>&1`);
  await until(() => sibling.lines.length === 2 && pipeline.lines.length === 2);
  const first = Number(pipeline.lines.find((line) => /^\d+$/.test(line)));
  const spared = others().filter((pid) => pid !== first);
  await s.killTree(first, { graceMs: 0 });
  assert.deepEqual(others(), spared);
  assert.deepEqual(
    [...sibling.lines, ...pipeline.lines].filter((line) => line.startsWith("got")),
    [],
  );
  for (const pid of spared) s.kill(pid, "SIGKILL");
});

treeScenario("the caller is spared, with its helpers and its later children", {}, async (kit) => {
  const { s, assert, others, pid, startScript } = kit;
  const supervised = s.supervise("sleep", ["1000"]);
  const stubborn = await startScript("trap '' TERM; echo ready; read line");
  const killed = s.killTree(pid, { graceMs: 1e9 });
  const later = await startScript("echo ready; read line");
  assert.equal((await supervised).signal, "SIGTERM");
  stubborn.tell();
  await killed;
  assert.deepEqual(others(), [later.pid]);
  later.tell();
  assert.equal(await later.ended, 0);
});

treeScenario(
  "the caller survives killing the tree of its parent",
  { prefix: ["sh", "-c", 'sleep 1000 & "$@"; :', "sh"] },
  async ({ s, assert, others, process }) => {
    await s.killTree(process.ppid, { graceMs: 1e9 });
    assert.deepEqual(others(), []);
  },
  async (us) => {
    await us.says("finished");
    await us.endsWith("SIGTERM");
  },
);

treeScenario("a pid that is reused during the grace time is spared", inNamespace, async (kit) => {
  const { s, assert, delay, fs, startScript } = kit;
  const tree = await startScript("sh -c 'trap \"\" TERM; echo $$; exec sleep 1000' & wait");
  // Start times have a resolution of 10 ms.
  await delay(20);
  let isOver = false;
  const killed = s.killTree(tree.pid, { graceMs: 1500 }).then(() => (isOver = true));
  await tree.ended;
  let heir;
  // A new thread can take the pid first.
  for (let tries = 0; tries < 5 && heir?.pid !== tree.pid; tries++) {
    heir?.tell();
    fs.writeFileSync("/proc/sys/kernel/ns_last_pid", String(tree.pid - 1));
    heir = await startScript("sleep 1000 & echo $!; read line; kill $!; wait $!", { detached: true });
  }
  assert.deepEqual([heir.pid, isOver], [tree.pid, false]);
  await killed;
  assert.doesNotMatch(fs.readFileSync(`/proc/${heir.lines[0]}/stat`, "utf8"), /\) [ZT]/);
  heir.tell();
  assert.equal(await heir.ended, 143);
});

treeScenario("PID 1 can kill all the rest, and nobody else can kill its tree", inNamespace, async (kit) => {
  const { s, assert, childProcess, others, process, startScript } = kit;
  if (process.pid !== 1) return assert.rejects(s.killTree(1), { name: "OSError", code: "EPERM" });
  await startScript("(setsid sleep 1000 &); echo ready");
  const [binary, ...args] = process.env.COMMAND.split("\n");
  assert.equal(childProcess.execFileSync(binary, args, { encoding: "utf8" }), "finished\n");
  assert.equal(others().length, 1);
  await s.killTree(1);
  assert.deepEqual(others(), []);
});

treeScenario(
  "a process that may not be signalled gives an error after the rest have ended",
  {
    skip: !isRoot || lacks("setpriv", "--version"),
    prefix: ["setpriv", "--inh-caps=-all", "--bounding-set=-kill,-sys_resource"],
  },
  async ({ s, assert, fs, startScript, until }) => {
    const foreign = "setpriv --reuid=1 sh -c 'echo $$; exec sleep 1000'";
    const tree = await startScript(`${foreign} & (trap '' TERM; echo ready; exec sleep 1000) & echo ours $!; wait`);
    await until(() => tree.lines.length === 3);
    const pid = Number(tree.lines.find((line) => /^\d+$/.test(line)));
    const ours = `/proc/${tree.lines.find((line) => line.startsWith("ours")).slice(5)}`;
    const refusal = { name: "OSError", code: "EPERM", syscall: "kill", message: new RegExp(`kill.*${pid}`) };
    await assert.rejects(s.killTree(tree.pid, { graceMs: 100 }), refusal);
    assert.throws(() => fs.readlinkSync(`${ours}/cwd`), { code: "ENOENT" });
    assert.equal(await tree.ended, "SIGTERM");
    await assert.rejects(s.killTree(pid), refusal);
    assert.throws(() => s.tieTree(pid), refusal);
  },
  async (us) => {
    await us.says("finished");
  },
);

treeScenario("a supervisor in the tree does not pass the signal on a second time", { data: reporter }, async (kit) => {
  const { s, assert, data, fs, process, startScript, until } = kit;
  const cli = `${process.cwd()}/dist/cli.js`;
  const tree = await startScript(`exec env -u LD_LIBRARY_PATH node ${cli} run ${data}`);
  const hasWitness = () =>
    fs.readdirSync("/proc").some((name) => {
      try {
        const isChild = fs.readFileSync(`/proc/${name}/status`, "utf8").includes(`PPid:\t${tree.pid}\n`);
        return isChild && fs.readFileSync(`/proc/${name}/cmdline`, "utf8").includes("group-witness\0");
      } catch {
        return false;
      }
    });
  await until(hasWitness);
  await s.killTree(tree.pid, { graceMs: 1000 });
  await tree.closed;
  assert.equal(tree.lines.filter((line) => line === "got 15").length, 1);
});

treeScenario("killTree works in a worker", {}, async ({ assert, others, startScript, startWorker }) => {
  const tree = await startScript("sleep 1000 & echo ready; wait");
  const worker = startWorker(async ({ s, data, post }) => post(await s.killTree(data).then(() => "done")), tree.pid);
  assert.deepEqual([await worker.next(), others(), await tree.ended], ["done", [], "SIGTERM"]);
});

treeScenario(
  "without a free descriptor, killTree rejects and stops nobody",
  { prefix: FEW_DESCRIPTORS },
  async (kit) => {
    const { s, assert, exhaustDescriptors, startScript } = kit;
    await s.killTree(2 ** 31 - 1);
    const tree = await startScript("echo ready; read line");
    const giveBack = exhaustDescriptors();
    await assert.rejects(s.killTree(tree.pid), { name: "OSError", code: "EMFILE" });
    giveBack();
    tree.tell();
    assert.equal(await tree.ended, 0);
  },
);

treeScenario(
  "the /proc of another PID namespace is refused",
  { ...inNamespace, prefix: AS_PID_1.filter((word) => word !== "--mount-proc") },
  async ({ s, assert }) => {
    await assert.rejects(s.killTree(2), s.UnsupportedError);
    await assert.rejects(s.supervise("echo", ["started"], { tree: true }), s.UnsupportedError);
  },
);

scenario(
  "bad arguments to killTree and tieTree signal nobody",
  async ({ s, assert, fails, startScript }) => {
    const tree = await startScript("echo ready; read line");
    for (const [pids, error] of [
      [[0, -1, -tree.pid, Number.NaN, 2 ** 31], RangeError],
      [[undefined, null, String(tree.pid), tree.pid + 0.5, {}], TypeError],
    ]) {
      for (const pid of pids) {
        await assert.rejects(s.killTree(pid), error);
        fails(() => s.tieTree(pid), error.name);
      }
    }
    for (const options of [null, "SIGKILL", { graceMs: "1" }, { signal: null }, { signal: "15" }]) {
      await assert.rejects(s.killTree(tree.pid, options), TypeError);
    }
    for (const options of [{ graceMs: -1 }, { signal: 0 }, { signal: 32 }, { signal: "TERM" }]) {
      await assert.rejects(s.killTree(tree.pid, options), RangeError);
    }
    tree.tell();
    assert.equal(await tree.ended, 0);
  },
  async (us) => {
    await us.finishes();
    expect(us.stderr).toBe("");
  },
);

onEachRuntime("where /proc may not be read, ps finds the tree", { only: ["deno"], linux: true }, async (runtime) => {
  const source = `import { killTree, tieTree } from "sigwire";
    const script = "sleep 1000 & setsid sleep 1000 & trap '' TERM; sh -c 'echo; exec sleep 1000' & wait";
    for (const act of [(pid) => killTree(pid, { graceMs: 100 }), tieTree]) {
      const child = new Deno.Command("sh", { args: ["-c", script], stdout: "piped" }).spawn();
      await child.stdout.getReader().read();
      await act(child.pid);
      console.log("done");
      await Deno.stdin.read(new Uint8Array(1));
    }`;
  const us = startTagged([runtime.command[0], "run", "--no-prompt", "--allow-run", writeSource(source)]);
  await us.says("done");
  expect(us.others()).toEqual([]);
  us.tell();
  await us.says("done");
  await until(() => us.others().length >= 4);
  us.kill("SIGKILL");
  await until(() => us.others().length === 0);
});

onEachRuntime(
  "Deno needs only --allow-ffi for trees",
  { only: ["deno"], linux: true, skip: isPortable },
  async (runtime) => {
    const source = `import { killTree, supervise } from "sigwire";
    const ended = supervise("sh", ["-c", "sleep 1000 & wait"], { tree: true });
    await killTree(ended.pid);
    console.log((await ended).signal);`;
    const us = startTagged([runtime.command[0], "run", "--no-prompt", "--allow-ffi", writeSource(source)]);
    await us.says("SIGTERM");
    await us.endsWith(0);
  },
);
