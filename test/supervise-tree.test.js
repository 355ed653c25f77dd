// The options of supervise that decide who gets which signal, and when the child is killed.
import { constants } from "node:os";
import { expect } from "vitest";
import { Child, until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { hasReadyWitness, isDead, nativeProgram, noCompiler, reporterIn } from "./support/processes.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { tagged } from "./support/tagged.js";
import { quote, startShell } from "./support/terminal.js";
import { keepersOf, newTag, treeScenario } from "./support/trees.js";

const reporter = nativeProgram("reporter");
const compiled = { linux: true, skip: noCompiler };
const { signals } = constants;
// Without marks, a daemon would outlive our SIGKILL.
const daemon = isPortable ? `${reporter} &` : `(setsid ${reporter} &);`;
const count = (output, line) => output.stdout.split("\n").filter((one) => one === line).length;

async function superviseScript({ s, data: [script, options], say }) {
  say(JSON.stringify(await s.supervise("sh", ["-c", script], options)));
}

/** Waits until `number` reporters have started, and the witness has. */
async function reportersIn(us, number) {
  for (let seen = 0; seen < number; seen++) await reporterIn(us);
  await until(() => hasReadyWitness(us.pid));
}

treeScenario(
  "with tree, each descendant gets an ending signal once, and only the child gets the others",
  {
    data: [`${reporter} & setsid ${reporter} & ${daemon} exec ${reporter}`, { tree: true }],
  },
  superviseScript,
  async (us) => {
    await until(() => us.stdout.match(/child \d+/g)?.length === 4 && hasReadyWitness(us.pid));
    let rounds = 0;
    for (const target of [us.pid, -us.pid]) {
      rounds++;
      for (const signum of [signals.SIGHUP, signals.SIGINT, signals.SIGQUIT, signals.SIGTERM]) {
        process.kill(target, signum);
        await until(() => count(us, `got ${signum}`) >= 4 * rounds);
      }
    }
    us.kill("SIGUSR2");
    await until(() => count(us, `got ${signals.SIGUSR2}`) > 0);
    us.kill("SIGKILL");
    await us.endsWith("SIGKILL");
    expect([1, 2, 3, 15, signals.SIGUSR2].map((signum) => count(us, `got ${signum}`))).toEqual([8, 8, 8, 8, 1]);
    expect(us.others()).toEqual([]);
  },
);

treeScenario(
  "with tree, what the child leaves behind gets SIGTERM and then SIGKILL before the promise resolves",
  { data: reporter },
  async ({ s, assert, data, others }) => {
    const script = `sleep 1000 & setsid ${data} & read line; sleep 0.5; exit 3`;
    assert.deepEqual(await s.supervise("sh", ["-c", script], { tree: true, graceMs: 1000 }), { code: 3, signal: null });
    assert.deepEqual(others(), []);
  },
  async (us) => {
    await reporterIn(us);
    us.tell();
    await us.match(/got 15\n/);
    await us.match(/finished\n/);
    await us.endsWith(0);
    expect([count(us, "got 15"), us.stderr]).toEqual([1, ""]);
  },
);

treeScenario("marks find the daemons that a child leaves at once", {}, async ({ s, assert, others }) => {
  for (let round = 0; round < 10; round++) {
    await s.supervise("sh", ["-c", "(setsid env -i TREE_TAG=$TREE_TAG sleep 1000 &)"], { tree: true, graceMs: 500 });
    assert.deepEqual(others(), []);
  }
});

treeScenario("the control: without tree, they stay", {}, async ({ s, assert, others, until }) => {
  await s.supervise("sh", ["-c", "(setsid sleep 1000 >&- 2>&- &)"]);
  await until(() => others().length > 0);
  assert.equal(others().length, 1);
});

treeScenario(
  "with tree, a descendant that outlasts the child gets no second SIGTERM, and further signals reach it",
  { data: [`exec 3<&0; ${reporter} <&3 & wait`, { tree: true, graceMs: 1e9 }] },
  superviseScript,
  async (us) => {
    await reportersIn(us, 1);
    us.kill("SIGTERM");
    await us.says("got 15");
    await until(() => us.others().length === 1);
    us.kill("SIGHUP");
    await us.says("got 1");
    expect(keepersOf(us.pid)).toHaveLength(1);
    us.tell("exit");
    await us.says('{"code":null,"signal":"SIGTERM"}');
    await us.finishes();
  },
);

treeScenario(
  "a SIGTERM to the group that we see after the child's end is not repeated for its descendants",
  { data: reporter, skip: isPortable },
  async ({ s, data, say }) => {
    const ended = s.supervise("sh", ["-c", `${data} & wait`], { tree: true, graceMs: 1000 });
    s.sigprocmask(s.SIG_BLOCK, "SIGTERM");
    s.waitFor("SIGCHLD").then(async () => {
      // This comes after the microtasks that the child's end has started, and before any timer.
      for (let turn = 0; turn < 20; turn++) await null;
      s.sigprocmask(s.SIG_UNBLOCK, "SIGTERM");
    });
    say("blocked");
    await ended;
  },
  async (us) => {
    await until(() => us.stdout.includes("blocked") && us.stdout.includes("child") && hasReadyWitness(us.pid));
    process.kill(-us.pid, "SIGTERM");
    await us.endsWith(0);
    expect(count(us, "got 15")).toBe(1);
  },
);

treeScenario(
  "with tree, the end of the grace time kills all, and says so",
  { data: [`setsid ${reporter} & exec ${reporter}`, { tree: true, graceMs: 50 }] },
  superviseScript,
  async (us) => {
    await reportersIn(us, 2);
    us.kill("SIGTERM");
    await us.match(/{"code":null,"signal":"SIGKILL"}\n/);
    expect(us.others()).toEqual([]);
    await us.endsWith(0);
    expect(us.stderr).toBe("sigwire: killing sh, which is still running 50 ms after SIGTERM.\n");
  },
);

treeScenario("two trees leave each other and other children alone", {}, async ({ s, assert, others, startScript }) => {
  const bystander = await startScript("echo ready; read line; (sleep 1000 >&- 2>&- & echo $!)");
  const lasting = s.supervise("sleep", ["1000"], { tree: true });
  const brief = s.supervise("sh", ["-c", "sleep 1000 & sleep 0.5"], { tree: true });
  bystander.tell();
  await Promise.all([bystander.closed, bystander.ended, brief]);
  assert.deepEqual(new Set(others()), new Set([lasting.pid, Number(bystander.lines[1])]));
  await s.killTree(lasting.pid);
  assert.equal((await lasting).signal, "SIGTERM");
});

onEachRuntime("with tree, Ctrl-C reaches each descendant once", compiled, async (runtime) => {
  const [shell, tag] = [await startShell(), newTag()];
  const script = `${reporter} & setsid ${reporter} & exec ${reporter}`;
  const program = writeProgram(superviseScript, [script, { tree: true, graceMs: 1000, graceSignals: [] }]);
  shell.run(`TREE_TAG=${tag} ${quote([...runtime.command, program])}`);
  const parents = [];
  for (let seen = 0; seen < 3; seen++) parents.push((await reporterIn(shell)).parent);
  await until(() => parents.some(hasReadyWitness));
  shell.type("\x03");
  await until(() => count(shell, "got 2") >= 3);
  shell.run("exit");
  expect(await shell.status()).toBe(0);
  expect([count(shell, "got 2"), count(shell, "got 15"), tagged(tag)]).toEqual([3, 2, []]);
});

scenario("the promise has the child's pid", async ({ s, assert, fs, tempFolder }) => {
  const cwd = tempFolder();
  const ended = s.supervise("sh", ["-c", "echo $$ > pid"], { cwd });
  const { pid } = ended;
  assert.ok(ended instanceof Promise);
  await ended;
  assert.equal(Number(fs.readFileSync(`${cwd}/pid`, "utf8")), pid);
  const refused = s.supervise("");
  assert.equal(refused.pid, undefined);
  await assert.rejects(refused, TypeError);
});

scenario(
  "only graceSignals start the grace time",
  { ...compiled, data: [`exec ${reporter}`, { graceMs: 0, graceSignals: ["SIGUSR2", "SIGBREAK"] }] },
  superviseScript,
  async (us) => {
    await reporterIn(us);
    for (const name of ["SIGHUP", "SIGTERM", "SIGHUP"]) {
      us.kill(name);
      await us.says(`got ${signals[name]}`);
    }
    expect(us.stderr).toBe("");
    us.kill("SIGUSR2");
    await us.match(/"SIGKILL"}\n/);
    await us.finishes();
    expect(us.stderr).toMatch(/^sigwire: killing sh, .* after SIGUSR2\.\n$/);
  },
);

scenario("bad options of supervise start nothing", async ({ s, assert }) => {
  const refuses = (options, error) => assert.rejects(s.supervise("echo", ["started"], options), error);
  for (const junk of [null, 1, "yes"]) {
    for (const name of ["tree", "interactive", "rewrite"]) await refuses({ [name]: junk }, TypeError);
  }
  for (const options of [{ graceSignals: null }, { rewrite: [] }, { rewrite: { SIGTERM: null } }]) {
    await refuses(options, TypeError);
  }
  for (const name of ["SIGKILL", "SIGSTOP", "SIGCHLD", "TERM"]) {
    await refuses({ graceSignals: [name] }, RangeError);
    await refuses({ rewrite: { [name]: "SIGINT" } }, RangeError);
  }
  await refuses({ rewrite: { SIGTERM: "QUIT" } }, RangeError);
});

async function shellOut({ s, data: [command, interactive], forever, process, say }) {
  s.onShutdown(() => say("cleanup"), { graceMs: interactive ? 300 : 1e6 });
  s.onExit(({ signal }) => say("hook", signal));
  s.on(["SIGINT", "SIGQUIT"], (signum) => say("handler", signum));
  const flag = s.flag("SIGINT");
  if (s.supports.native) process.on("SIGINT", () => say("listener"));
  const { code } = await s.supervise(command, [], { interactive, graceMs: interactive ? 0 : undefined });
  say("ended", code, flag.raised);
  await forever();
}

onEachRuntime("interactive lends Ctrl-C and Ctrl-\\ to the child, and takes them back", compiled, async (runtime) => {
  const shell = await startShell();
  shell.run(quote([...runtime.command, writeProgram(shellOut, [reporter, true])]));
  const { parent } = await reporterIn(shell);
  await until(() => hasReadyWitness(parent));
  const sends = [
    () => shell.type("\x03"),
    () => shell.type("\x1c"),
    () => shell.type("\x03"),
    () => process.kill(parent, 2),
  ];
  for (const send of sends) {
    send();
    await shell.match(/got [23]\n/);
    // This outlasts the grace time, and keeps two signals from being merged.
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  shell.run("exit");
  await shell.match(/ended 7 false\n/);
  expect(shell.stdout.match(/got \d+|handler|listener|cleanup|hook/g)).toEqual(["got 2", "got 3", "got 2", "got 2"]);
  shell.type("\x03");
  await shell.match(/cleanup\n/);
  expect(await shell.status()).toBe(130);
});

onEachRuntime("the control: without interactive, Ctrl-C ends both", compiled, async (runtime) => {
  const shell = await startShell();
  shell.run(quote([...runtime.command, writeProgram(shellOut, [reporter, false])]));
  const { child, parent } = await reporterIn(shell);
  await until(() => hasReadyWitness(parent));
  shell.type("\x03");
  await shell.match(/cleanup\n/);
  await until(() => isDead(child));
  expect(await shell.status()).toBe(130);
});

scenario("a lent signal that ends the child runs no cleanup", async ({ s, assert }) => {
  s.onShutdown(() => assert.fail("the signal was lent"));
  for (let round = 0; round < 10; round++) {
    const status = await s.supervise("sh", ["-c", "sleep 0.05; kill -INT 0; sleep 1000"], { interactive: true });
    assert.deepEqual(status, { code: null, signal: "SIGINT" });
  }
});

scenario(
  "faults, limits and profilers' signals from another process are relayed once",
  { ...compiled, prefix: ["sh", "-c", 'ulimit -c 0; exec "$@"', "sh"], data: [`exec ${reporter}`, {}] },
  superviseScript,
  async (us) => {
    await reportersIn(us, 1);
    for (const name of "SEGV BUS ILL FPE TRAP SYS XCPU XFSZ PROF VTALRM".split(" ")) {
      for (const target of [us.pid, -us.pid]) {
        process.kill(target, `SIG${name}`);
        await us.says(`got ${signals[`SIG${name}`]}`);
        us.kill("SIGUSR2");
        await us.says(`got ${signals.SIGUSR2}`);
      }
    }
    us.kill("SIGPIPE");
    await us.says('{"code":null,"signal":"SIGPIPE"}');
    await us.finishes();
  },
);

onEachRuntime("faults, limits and timers of our own keep their usual action", compiled, async (runtime) => {
  const body = async ({ s, b, assert, data: [command, cause], delay, hearSync, require, spin }) => {
    const ended = s.supervise("sh", ["-c", `exec ${command} </dev/null`]);
    hearSync();
    const [reader, writer] = b.pipe();
    b.close(reader);
    assert.throws(() => b.write(writer, new Uint8Array(1)), { code: "EPIPE" });
    const handled = s.waitFor("SIGVTALRM");
    s.setitimer(s.ITIMER_VIRTUAL, 0.001);
    spin(50);
    await handled;
    if (cause === "fault") require("koffi").load(null).func("size_t strlen(size_t)")(8);
    if (cause === "raise") s.raiseSignal("SIGXCPU");
    if (cause === "timer") s.setitimer(s.ITIMER_PROF, 0.001);
    for (;;) await Promise.race([ended, delay(1)]);
  };
  const run = async (cause) => {
    const program = writeProgram(body, [reporter, cause]);
    const us = new Child(["sh", "-c", 'ulimit -c 0; exec "$@"', "sh", ...runtime.command, program], {
      env: { BUN_ENABLE_CRASH_REPORTING: "0", DO_NOT_TRACK: "1" },
    });
    await reporterIn(us);
    us.tell();
    const status = await us.ended;
    expect(us.stdout).not.toContain("got");
    return status;
  };
  expect([await run("raise"), await run("timer")]).toEqual(["SIGXCPU", "SIGPROF"]);
  // Bun's crash handler ends with a trap of its own.
  expect(await run("fault")).toMatch(/^SIG(SEGV|ILL|TRAP)$/);
});

onEachRuntime("the terminal's mode is put back only if a signal kills the child", compiled, async (runtime) => {
  const body = async ({ s, process, say }) => {
    await s.supervise("sh", ["-c", `stty -icanon -isig; ${process.argv[2]}`]);
    say("ended");
    await s.waitFor("SIGTERM");
  };
  for (const [ending, isRestored] of [
    ["kill -KILL $$", true],
    ["exit 1", false],
  ]) {
    const shell = await startShell();
    const before = shell.mode();
    shell.run(quote([...runtime.command, writeProgram(body), ending]));
    await shell.match(/ended\n/);
    expect(shell.mode() === before).toBe(isRestored);
  }
});

onEachRuntime("the terminal's mode is left to a later stage of a pipeline", compiled, async (runtime) => {
  const body = async ({ s, say }) => {
    await s.supervise("sh", ["-c", "echo started; read line; kill -KILL $$"]);
    say("ended");
    await s.waitFor("SIGTERM");
  };
  const shell = await startShell();
  const before = shell.mode();
  shell.run(`${quote([...runtime.command, writeProgram(body)])} | (read line; stty -isig </dev/tty; echo paging; cat)`);
  await shell.match(/paging\n/);
  shell.run("");
  await shell.match(/ended\n/);
  expect(shell.mode()).not.toBe(before);
});

scenario(
  "a tool that signals each pid in turn reaches the child twice, and the child sees us as the sender",
  { ...compiled },
  async ({ s, process }) => {
    const child = `import { on } from "sigwire"; on("SIGTERM", (_, { pid }) => console.log(pid), { persistent: true }); console.log("ready")`;
    await s.supervise("node", ["--input-type=module", "-e", `${child}, console.log(process.pid)`], {
      env: { PATH: process.env.PATH },
    });
  },
  async (us) => {
    await us.says("ready");
    const child = Number(await us.line());
    us.kill("SIGTERM");
    await us.says(String(us.pid));
    process.kill(child, "SIGTERM");
    await us.says(String(process.pid));
  },
);
