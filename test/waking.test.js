// What each runtime's way of waking its event loop has to survive. SIGWIRE_SOAK=1 selects the full sizes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child, until } from "./support/child.js";
import { onEachRuntime, scenario } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";
import { count, startWatcher } from "./support/watcher.js";

const soak = Boolean(process.env.SIGWIRE_SOAK);
const linux = true;
const IMPORT = `import * as s from ${JSON.stringify(join(root, "dist/mod.js"))};`;

/** What a handler does to end the program, and the status that follows. */
const ENDINGS = {
  "running out of work": ["ticking.close()", 0],
  "running out of work, with no listener for its exit,": ["process.removeAllListeners('exit'), ticking.close()", 0],
  "an exit in the handler": ["exit(7)", 7],
  "an exit in a timer": ["setTimeout(() => exit(7))", 7],
  "an uncaught error": ["setTimeout(() => { throw new Error('the end'); })", 1],
};

for (const [how, [ending, status]] of Object.entries(ENDINGS)) {
  onEachRuntime(`a program that ends by ${how} under a 10 kHz timer keeps its status`, {}, async (runtime) => {
    const path = join(tempFolder(), "program.mjs");
    writeFileSync(
      path,
      `${IMPORT}
      const exit = globalThis.Deno?.exit ?? process.exit;
      let ticks = 0;
      s.on("SIGALRM", () => {});
      const ticking = s.on("SIGALRM", () => { if (++ticks === 50) ${ending}; }, { persistent: true });
      s.setitimer(s.ITIMER_REAL, 0.0001, 0.0001);`,
    );
    for (let run = 0; run < (soak ? 400 : 5); run++) {
      const child = new Child([...runtime.command, path], { env: runtime.env });
      await child.endsWith(status);
      expect(child.stderr).toMatch(status === 1 ? /the end/ : /^$/);
      expect(child.stderr).not.toMatch(/panic|Assertion|Segmentation/);
    }
  });
}

// Deno can miss a wake-up that comes just as it goes to sleep, about once in 60,000. Any other event would hide that.
scenario(
  "an event loop with nothing else to do never sleeps through a tick",
  { only: ["deno"], data: soak ? 1_000_000 : 60_000 },
  async ({ s, data }) => {
    let left = data;
    const { promise, resolve } = Promise.withResolvers();
    const ticking = s.on("SIGALRM", () => --left === 0 && resolve(), { persistent: true });
    s.setitimer(s.ITIMER_REAL, 0.0001, 0.0001);
    await promise;
    s.setitimer(s.ITIMER_REAL, 0);
    ticking.close();
  },
);

onEachRuntime("reloads under --watch each wake for a signal, and leave nothing behind", { linux }, async (runtime) => {
  const program = (version) => `${IMPORT}
    s.on("SIGUSR2", () => console.log("version ${version} woke"), { persistent: true });
    console.log("version ${version} waits in " + (globalThis.Deno ?? process).pid);`;
  const { save, watcher } = startWatcher(runtime, "--watch", program);
  const last = soak ? 50 : 4;
  let first;
  for (let version = 0; version <= last; version++) {
    if (version > 0) await save(version);
    const [, pid] = await watcher.match(new RegExp(`version ${version} waits in (\\d+)`));
    process.kill(Number(pid), "SIGUSR2");
    await watcher.match(new RegExp(`version ${version} woke`));
    // The first reload starts what the runtime needs for reloading, and its pools shrink by themselves.
    if (version === 1) first = count(pid);
    // A leak adds one with each reload, while a runtime may start a thread or two at any time.
    if (version === last) await until(() => count(pid).every((now, index) => now <= first[index] + 2));
  }
  expect(watcher.stderr).not.toMatch(/error|panic/i);
});

scenario(
  "a flood for the runtime's listener of another signal, while JavaScript is busy, loses no wake-up",
  // More than fit in Bun's queue of 8,192, or in libuv's pipe.
  { data: soak ? 200_000 : 10_000 },
  ({ s, process, say, data }) => {
    process.on("SIGWINCH", () => {});
    let calls = 0;
    const waiting = s.on(
      "SIGUSR2",
      () => {
        say("woken", ++calls);
        if (calls === 3) waiting.close();
      },
      { persistent: true },
    );
    // Not raiseSignal or kill of sigwire's, which would be safe points.
    for (let sent = 0; sent < data; sent++) process.kill(process.pid, "SIGWINCH");
    process.kill(process.pid, "SIGUSR2");
  },
  async (child) => {
    await child.says("finished");
    for (const calls of [1, 2]) {
      await child.says(`woken ${calls}`);
      child.kill("SIGUSR2");
    }
    await child.says("woken 3");
    await child.endsWith(0);
  },
);

scenario(
  "what a handler queues runs at once, and what that throws is an uncaught exception",
  async ({ s, process, say }) => {
    process.on("uncaughtException", (error) => say("uncaught", error.message));
    const jobs = [
      () => Promise.resolve().then(() => say("promise")),
      () => process.nextTick(() => say("tick")),
      () =>
        process.nextTick(() => {
          throw new Error("in a tick");
        }),
      () => waiting.close(),
    ];
    const waiting = s.on("SIGUSR2", () => void jobs.shift()(), { persistent: true });
  },
  async (child) => {
    for (const line of ["finished", "promise", "tick", "uncaught in a tick"]) {
      await child.says(line);
      child.kill("SIGUSR2");
    }
    await child.endsWith(0);
  },
);

scenario(
  "an idle program still wakes after process.removeAllListeners()",
  async ({ s, process, say }) => {
    s.on("SIGUSR2", () => {});
    for (let round = 0; round < 3; round++) {
      process.on("SIGWINCH", () => {});
      const arrival = s.waitFor("SIGUSR2");
      process.removeAllListeners();
      say("waiting");
      await arrival;
    }
  },
  async (child) => {
    for (let round = 0; round < 3; round++) {
      await child.says("waiting");
      child.kill("SIGUSR2");
    }
    await child.finishes();
  },
);
