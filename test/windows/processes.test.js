import { expect } from "vitest";
import { onEachRuntime, STATUS_CONTROL_C_EXIT, scenario, start, writeProgram } from "./support/scenario.js";

/** Runs `body` with `data` set to the command that runs `inner` on the same runtime. */
function nested(title, inner, body, drive) {
  onEachRuntime(title, {}, (runtime) =>
    drive(start(runtime, body, { data: [runtime.binary, [...runtime.flags, writeProgram(inner)]] })),
  );
}

scenario(
  "supervise gives the exit code or ENOENT, and reapOrphans is refused",
  async ({ s, assert, fails, process }) => {
    const env = { ...process.env, CODE: "7" };
    assert.deepEqual(await s.supervise("cmd", ["/c", "exit %CODE%"], { env }), { code: 7, signal: null });
    await assert.rejects(s.supervise("no-such-command"), { name: "OSError", code: "ENOENT" });
    fails(s.reapOrphans, "UnsupportedError");
  },
);

nested(
  "a supervised child gets Ctrl-C once, and we end as it does",
  async ({ s, say, forever }) => {
    const first = s.waitFor("SIGINT");
    say("ready");
    await first;
    say("interrupted");
    await forever();
  },
  async ({ s, say, data }) => {
    // Each process gets an event on a thread of its own, and ours can come after the child has ended.
    s.on("SIGINT", () => {});
    const result = await s.supervise(...data);
    say("outlived it");
    s.exitAs(result);
  },
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    await program.says("interrupted");
    program.send("Ctrl-C");
    await program.says("outlived it");
    await program.endsWith(STATUS_CONTROL_C_EXIT);
  },
);

nested(
  "graceMs kills a child that outlasts Ctrl-C",
  async ({ s, say, forever }) => {
    s.on("SIGINT", () => {});
    say("ready");
    await forever();
  },
  async ({ s, say, data }) => say(JSON.stringify(await s.supervise(...data, { graceMs: 50 }))),
  async (program) => {
    await program.says("ready");
    program.send("Ctrl-C");
    expect(JSON.parse(await program.line())).toEqual({ code: null, signal: "SIGKILL" });
    await program.finishes();
  },
);

onEachRuntime("onParentDeath fires when the parent is killed", {}, async (runtime) => {
  const child = writeProgram(async ({ s, say, process, delay, forever }) => {
    s.onParentDeath(() => say("closed, yet called")).close();
    let isKilled = false;
    s.onParentDeath(() => {
      say("gone", isKilled);
      process.exit(0);
    });
    await delay(50);
    s.kill(process.ppid, "SIGKILL");
    isKilled = true;
    await forever();
  });
  // Left open, the subscription does not keep this one alive.
  const body = async ({ s, assert, data, require }) => {
    s.onParentDeath(assert.fail);
    const { stdout } = require("node:child_process").spawnSync("cmd", ["/c", ...data], { encoding: "utf8" });
    assert.equal(stdout.trim(), "gone true");
  };
  await start(runtime, body, { data: [runtime.binary, ...runtime.flags, child] }).finishes();
});

onEachRuntime("under a JavaScript parent, only a detached child lives to see the parent's end", {}, async (runtime) => {
  const child = writeProgram(async ({ s, say, process, forever }) => {
    s.onParentDeath(async () => {
      await new Promise((resolve) => setTimeout(resolve, 500));
      say("cleaned up", process.argv[2]);
      process.exit(0);
    });
    say("ready");
    await forever();
  });
  const body = async ({ require, data: [binary, ...args], forever }) => {
    for (const kind of ["attached", "detached"]) {
      const options = { stdio: ["ignore", "inherit", "inherit"], detached: kind === "detached" };
      require("node:child_process").spawn(binary, [...args, kind], options);
    }
    await forever();
  };
  const program = start(runtime, body, { data: [runtime.binary, ...runtime.flags, child] });
  await program.says("ready", "ready");
  program.terminate();
  await program.says("cleaned up detached");
  await program.endsWith(1);
});

async function reportClose({ s, say, process }) {
  const arrival = s.waitFor("SIGHUP");
  say(process.pid);
  say("the child got", (await arrival).name);
}

nested(
  "a supervised child is terminated along with us",
  reportClose,
  ({ s, data }) => s.supervise(...data),
  async (program) => {
    await program.line();
    program.terminate();
    await program.endsWith(1);
  },
);

nested(
  "if the closing of the console reaches us first, the child outlives us and its grace time, and gets the event",
  reportClose,
  ({ s, say, data }) => {
    s.on("SIGHUP", () => setTimeout(say, 100, "holding"));
    return s.supervise(...data, { graceMs: 1 });
  },
  async (program) => {
    const pid = await program.line();
    program.send("close");
    await program.says("holding");
    // Windows does this when our time is up, and then turns to the next process.
    program.terminate();
    program.send("close", pid);
    await program.says("the child got SIGHUP", "finished");
    await program.endsWith(1);
  },
);

nested(
  "a raised signal terminates the child, and an exit code keeps its 32 bits",
  ({ forever }) => forever(),
  async ({ s, assert, data }) => {
    const ended = s.supervise(...data);
    s.raiseSignal("SIGTERM");
    assert.deepEqual(await ended, { code: null, signal: "SIGTERM" });
    assert.deepEqual(await s.supervise("cmd", ["/c", "exit 70000"]), { code: 70000, signal: null });
  },
  (program) => program.finishes(),
);

nested(
  "the child gets the folder and the environment",
  ({ say, process }) =>
    say(process.cwd().toLowerCase(), process.env.FIRST, process.env.SECOND, !process.env.SystemRoot),
  async ({ s, assert, process, data }) => {
    process.env.FIRST = "inherited";
    await s.supervise(...data, { cwd: "C:\\" });
    await s.supervise(...data, { cwd: "C:/windows", env: { Second: "old", SECOND: "山田" } });
    await assert.rejects(s.supervise(...data, { cwd: "C:\\no-such-folder" }), { code: "ENOENT", syscall: "chdir" });
  },
  async (program) => {
    await program.says("c:\\ inherited  false", "finished", "c:\\windows  山田 false", "finished");
    await program.finishes();
  },
);
