// What is peculiar to the thread that wakes Deno. waking.test.js has what every runtime must survive.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { onEachRuntime, scenario } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const only = ["deno"];

scenario(
  "the relay thread takes none of the program's signals, and leaves libc's own alone",
  { only, linux: true },
  async ({ s, assert, fs, kernelSet, process, until }) => {
    s.on("SIGRTMIN", () => {});
    s.sigprocmask(s.SIG_BLOCK, ["SIGHUP"]);
    s.sigprocmask(s.SIG_UNBLOCK, ["SIGHUP"]);
    const maskOf = (tid) => {
      try {
        return kernelSet("SigBlk", `/proc/self/task/${tid}/status`);
      } catch {
        // The thread has ended.
        return [];
      }
    };
    const isRelays = (mask) => mask.includes(s.SIGHUP) && mask.includes(s.SIGRTMAX) && !mask.includes(33);
    let mask;
    // A thread that has only just started, or is in a handler, has every signal blocked.
    await until(() => (mask = fs.readdirSync("/proc/self/task").map(maskOf).find(isRelays)));
    const open = Array.from({ length: 64 }, (_, index) => index + 1).filter((signum) => !mask.includes(signum));
    const libcs = Array.from({ length: s.SIGRTMIN - 32 }, (_, index) => 32 + index);
    assert.deepEqual(open, [s.SIGKILL, s.SIGSTOP, ...libcs]);
    // This waits for every thread to take one of them.
    process.setgid(process.getgid());
  },
);

scenario(
  "a top-level await for a handler waits, as it does for Deno's own listeners",
  { only },
  async ({ s, say }) => {
    await new Promise((resolve) => {
      s.on("SIGUSR2", resolve);
      setTimeout(() => say("waiting"));
    });
  },
  async (child) => {
    await child.says("waiting");
    child.kill("SIGUSR2");
    await child.finishes();
  },
);

for (const internals of ["undefined", "{}"]) {
  onEachRuntime(`signals are handled when Deno[Deno.internal] is ${internals}`, { only }, async (runtime) => {
    const path = join(tempFolder(), "program.mjs");
    writeFileSync(
      path,
      `const internals = ${internals};
      if (internals) Object.defineProperty(Deno, Deno.internal, { value: internals });
      else delete Deno[Deno.internal];
      if (Deno[Deno.internal]?.core) throw new Error("The internals are still there.");
      const s = await import(${JSON.stringify(join(root, "dist/mod.js"))});
      const calls = { handler: 0, listener: 0 };
      const listener = () => calls.listener++;
      Deno.addSignalListener("SIGHUP", listener);
      s.on("SIGHUP", () => calls.handler++);
      const until = async (condition) => { while (!condition()) await new Promise((go) => setTimeout(go, 2)); };
      console.log("SIGHUP");
      await until(() => calls.handler === 1 && calls.listener === 1);
      Deno.removeSignalListener("SIGHUP", listener);
      console.log("SIGHUP");
      await until(() => calls.handler === 2);
      process.emit("SIGHUP");
      await until(() => calls.handler === 3);
      for (const name of ["SIGUSR2", "SIGTERM", "SIGINT"]) {
        const arrival = s.waitFor(name);
        console.log(name);
        await arrival;
      }
      console.log(JSON.stringify(calls));`,
    );
    const child = new Child([...runtime.command, path]);
    for (let round = 0; round < 5; round++) child.kill(await child.line());
    await child.says('{"handler":3,"listener":1}');
    await child.endsWith(0);
  });
}
