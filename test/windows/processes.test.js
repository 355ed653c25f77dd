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
