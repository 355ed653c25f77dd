// sigwire's own timing is real while the program has fake timers. sinon, vitest and jest all use this package for them.
import { expect } from "vitest";
import { Child } from "./support/child.js";
import { onEachRuntime, writeSource } from "./support/scenario.js";

const importKit = 'await import("../../test/support/kit.js");';
const installFakes = 'const clock = (await import("@sinonjs/fake-timers")).default.install();';

/** `body` gets the kit, which is loaded either before or after the fakes are installed. */
function withFakes(title, body, parent = (child) => child.finishes()) {
  for (const when of ["after", "before"]) {
    onEachRuntime(`${title}, with fake timers from ${when} the import`, {}, (runtime) => {
      const start = when === "after" ? `${importKit} ${installFakes}` : installFakes;
      const path = writeSource(
        `${start}\nconst { run } = ${importKit}\nawait run((kit) => (${body})({ ...kit, clock }));`,
      );
      return parent(new Child([...runtime.command, path], { env: runtime.env }));
    });
  }
}

withFakes(
  "a shutdown reaches the program's listener and the exit listeners",
  ({ s, process, say }) => {
    process.on("SIGTERM", () => say("heard")).on("exit", () => say("exit listener"));
    s.onShutdown(() => {}, { graceMs: 1e6 });
    say("ready");
    return s.waitFor("SIGUSR2");
  },
  async (child) => {
    await child.says("ready");
    child.kill("SIGTERM");
    await child.says("heard", "exit listener");
    await child.endsWith("SIGTERM");
    expect(child.stderr).toBe("");
  },
);

withFakes(
  "a shutdown ends once its queued output has been written",
  ({ s, process }) => {
    s.onShutdown(() => void process.stdout.write("x".repeat(1e6)), { graceMs: 1e6 });
    s.raiseSignal("SIGTERM");
    return s.waitFor("SIGUSR2");
  },
  async (child) => {
    await child.endsWith("SIGTERM");
    expect([child.stdout.length, child.stderr]).toEqual([1e6, ""]);
  },
);

withFakes(
  "the exit listeners run when the grace time is over",
  ({ s, process, say }) => {
    process.on("exit", () => say("exit listener"));
    s.onShutdown(() => new Promise(() => {}), { graceMs: 50 });
    s.raiseSignal("SIGTERM");
    return s.waitFor("SIGUSR2");
  },
  async (child) => {
    await child.says("exit listener");
    await child.endsWith("SIGTERM");
  },
);

withFakes("timeouts pass, and the fake clock does not bring them on", async ({ s, b, assert, clock, pid }) => {
  b.sleep(0.01);
  assert.equal(b.select([], [], 0.01).readable.length, 0);
  await assert.rejects(s.waitFor("SIGUSR2", { timeoutMs: 10 }), { name: "TimeoutError" });
  const arrival = s.waitFor("SIGUSR2", { timeoutMs: 1e6 });
  clock.tick(2e6);
  s.kill(pid, "SIGUSR2");
  assert.equal((await arrival).name, "SIGUSR2");
});

withFakes("supervise kills the child after its grace time", async ({ s, assert, pid }) => {
  const isReady = s.waitFor("SIGWINCH");
  const ended = s.supervise("sh", ["-c", `trap "" TERM; kill -WINCH ${pid}; exec sleep 1000`], { graceMs: 10 });
  await isReady;
  s.raiseSignal("SIGTERM");
  assert.equal((await ended).signal, "SIGKILL");
});

// Bun's own fakes also stop every clock that JavaScript can read.
onEachRuntime("timeouts pass under the fake timers of bun test", { only: ["bun"] }, async ({ command, env }) => {
  const path = writeSource(`
    import { expect, jest, test } from "bun:test";
    import { waitFor } from "sigwire";
    import { sleep } from "sigwire/blocking";
    test("timeouts", async () => {
      jest.useFakeTimers();
      sleep(0.01);
      expect(await waitFor("SIGUSR2", { timeoutMs: 10 }).catch(({ name }) => name)).toBe("TimeoutError");
    }, 1e6);`);
  await new Child([...command, "test", path], { env }).endsWith(0);
});
