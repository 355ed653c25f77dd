// sigwire in programs that `deno test` runs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { onEachRuntime } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const only = ["deno"];

/** Each function is copied into a file of its own, and gets sigwire and a few helpers. */
function startRunner({ command: [deno] }, flags, ...bodies) {
  const cwd = tempFolder();
  bodies.forEach((body, index) => {
    const source = `
      import assert from "node:assert/strict";
      import * as s from ${JSON.stringify(join(root, "dist/mod.js"))};
      const until = async (condition) => { while (!condition()) await new Promise((go) => setTimeout(go, 2)); };
      const reach = (step) => Deno.writeTextFileSync(step, "");
      const reached = (step) => until(() => [...Deno.readDirSync(".")].some(({ name }) => name === step));
      await (${body})({ s, assert, until, reach, reached, index: ${index} });`;
    writeFileSync(join(cwd, `${index}.test.js`), source);
  });
  return new Child([deno, "test", "-A", "--no-check", ...flags], { cwd, env: { DENO_JOBS: String(bodies.length) } });
}

async function passes(runner, tests) {
  expect(await runner.ended, runner.stdout).toBe(0);
  expect(runner.stdout).toContain(`ok | ${tests} passed | 0 failed`);
}

onEachRuntime("the sanitizers find nothing once the handlers are closed", { only }, (runtime) => {
  const file = ({ s, assert }) => {
    const test = (name, fn) => Deno.test({ name, fn, sanitizeOps: true, sanitizeResources: true });
    test("only a mask", () => s.blocked("SIGUSR2", () => {}));
    for (let round = 0; round < 10; round++) {
      test("no signal", () => s.on("SIGUSR2", () => {}).close());
      test("closed while the wake-up is under way", () => {
        let calls = 0;
        const subscription = s.on("SIGUSR2", () => calls++);
        s.raiseSignal("SIGUSR2");
        subscription.close();
        assert.equal(calls, 1);
      });
      test("closed by the wake-up", async () => {
        const arrival = s.waitFor("SIGALRM");
        s.setitimer(s.ITIMER_REAL, 0.001);
        await arrival;
      });
    }
    test("onShutdown", () => s.onShutdown(() => {}).close());
  };
  return passes(startRunner(runtime, [], file), 32);
});

onEachRuntime("the sanitizers report a handler that is left open", { only }, async (runtime) => {
  const runner = startRunner(runtime, [], ({ s }) => {
    Deno.test({ name: "leaks", fn: () => void s.on("SIGUSR2", () => {}), sanitizeResources: true });
  });
  await runner.endsWith(1);
  expect(runner.stdout).toContain("Leaks detected");
});

onEachRuntime("files that end under a 10 kHz timer leave no thread behind", { only, linux: true }, (runtime) => {
  const file = ({ s, until }) => {
    /** The relay is the only thread that blocks SIGHUP for good. */
    const isRelay = ({ name }) => {
      try {
        return /SigBlk:\s*f{7}/.test(Deno.readTextFileSync(`/proc/self/task/${name}/status`));
      } catch {
        return false;
      }
    };
    Deno.test("ticks", async () => {
      let ticks = 0;
      s.on("SIGALRM", () => ticks++);
      await until(() => [...Deno.readDirSync("/proc/self/task")].filter(isRelay).length === 1);
      s.setitimer(s.ITIMER_REAL, 0.0001, 0.0001);
      await until(() => ticks > 50);
    });
  };
  const files = process.env.SIGWIRE_SOAK ? 100 : 8;
  return passes(startRunner(runtime, [], ...Array(files).fill(file)), files);
});

onEachRuntime("parallel files each keep their own signal, also once the other has ended", { only }, (runtime) => {
  const file = ({ s, until, reach, reached, index }) => {
    const name = ["SIGUSR2", "SIGWINCH"][index];
    Deno.test(name, async () => {
      let calls = 0;
      s.on(name, () => calls++);
      // After sigwire's own listener, which lets go of this file's signals.
      addEventListener("unload", () => reach(`ended ${index}`));
      reach(`listens ${index}`);
      await reached(`listens ${1 - index}`);
      for (let round = 1; round <= 40; round++) {
        if (round === 20 && index === 0) await reached("ended 1");
        Deno.kill(Deno.pid, name);
        await until(() => calls === round);
      }
    });
  };
  return passes(startRunner(runtime, ["--parallel"], file, file), 2);
});

for (const name of ["SIGUSR2", "SIGTERM"]) {
  onEachRuntime(`parallel files all get ${name}, whichever of them lets go of it`, { only }, (runtime) => {
    const file = `async (kit) => (${({ s, until, reach, reached, index }, name) => {
      const everyone = (step) => {
        reach(`${step} ${index}`);
        return Promise.all([0, 1, 2].map((other) => reached(`${step} ${other}`)));
      };
      Deno.test(name, async () => {
        for (let round = 0; round < 6; round++) {
          let calls = 0;
          const subscription = s.on(name, () => calls++);
          await everyone(`listens ${round}`);
          const leaves = round % 3 === index;
          if (leaves) subscription.close();
          await everyone(`left ${round}`);
          if (leaves) Deno.kill(Deno.pid, name);
          else await until(() => calls === 1);
          await everyone(`heard ${round}`);
          subscription.close();
        }
      });
    }})(kit, "${name}")`;
    return passes(startRunner(runtime, ["--parallel"], file, file, file), 3);
  });
}

onEachRuntime("a file's raised signal and blocking call stay its own", { only, linux: true }, (runtime) => {
  const file = ({ s, assert, reach, reached, index }) => {
    Deno.test("raises", async () => {
      let calls = 0;
      s.on("SIGUSR2", () => calls++);
      reach(`listens ${index}`);
      await reached(`listens ${1 - index}`);
      for (let round = 0; round < 50; round++) s.raiseSignal("SIGUSR2");
      // The kernel gives this one to another thread, which has to wake this one.
      const own = ["SIGALRM", "SIGVTALRM"][index];
      s.signal(own, () => {
        throw new Error("woken");
      });
      const child = new Deno.Command("sh", { args: ["-c", `sleep 0.1; kill -${s[own]} ${Deno.pid}`] }).spawn();
      assert.throws(() => {
        for (;;) s.pause();
      }, /woken/);
      await child.status;
      reach(`raised ${index}`);
      await reached(`raised ${1 - index}`);
      s.checkSignals();
      assert.equal(calls, 50);
    });
  };
  return passes(startRunner(runtime, ["--parallel"], file, file), 2);
});

onEachRuntime("a signal has its default action again once no parallel file wants it", { only }, async (runtime) => {
  const file = ({ s, reach, reached, index }) => {
    Deno.test("lets go", async () => {
      const subscription = s.on("SIGUSR2", () => {});
      reach(`listens ${index}`);
      await reached(`listens ${1 - index}`);
      subscription.close();
      reach(`closed ${index}`);
      await reached(`closed ${1 - index}`);
      Deno.kill(Deno.pid, "SIGUSR2");
      await reached("never");
    });
  };
  await startRunner(runtime, ["--parallel"], file, file).endsWith("SIGUSR2");
});
