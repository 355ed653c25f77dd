import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { until } from "./support/child.js";
import { onEachRuntime } from "./support/scenario.js";
import { count, startWatcher } from "./support/watcher.js";

const program = (version, ending = "") => `
import process from "node:process";
import * as s from ${JSON.stringify(join(root, "dist/mod.js"))};
let ticks = 0;
s.signal("SIGALRM", () => ++ticks === 200 && console.log("version ${version} ticks in " + process.pid));
s.setitimer(s.ITIMER_REAL, 0.0001, 0.0001);
s.on("SIGRTMIN", () => {}, { persistent: true });
s.flag("SIGUSR2");
s.onShutdown(() => {}, { signals: "SIGINT" });
${ending}
`;

for (const [flag, only] of [["--watch"], ["--hot", ["bun"]]]) {
  onEachRuntime(
    `reloads under ${flag} with a timer armed leak nothing, and Ctrl-C ends the watcher`,
    { linux: true, only },
    async (runtime) => {
      const { save, watcher } = startWatcher(runtime, flag, program);
      let first;
      // Bun gets more, since a tick has to land in a short window to do harm there.
      const last = runtime.kind === "bun" ? 20 : 3;
      for (let version = 0; version <= last; version++) {
        if (version > 0) await save(version);
        const [, pid] = await watcher.match(new RegExp(`version ${version} ticks in (\\d+)`));
        // The first reload starts what the runtime needs for reloading, and its pools shrink by themselves.
        if (version === 1) first = count(pid);
        if (version === last) await until(() => count(pid).every((now, index) => now <= first[index]));
      }
      process.kill(-watcher.pid, "SIGINT");
      expect([0, 130, "SIGINT"]).toContain(await watcher.ended);
      expect(watcher.stderr).not.toMatch(/error|panic/i);
    },
  );
}

onEachRuntime(
  "a watcher outlives a program that fails with a timer armed",
  { linux: true, only: ["deno"] },
  async (runtime) => {
    const { save, watcher } = startWatcher(runtime, "--watch", program);
    await watcher.match(/version 0/);
    for (const version of [1, 3]) {
      const failures = watcher.stderr.split("Process failed").length;
      await save(version, 'throw new Error("broken");');
      await until(() => watcher.stderr.split("Process failed").length > failures);
      if (version === 3) break;
      await save(2);
      await watcher.match(/version 2/);
    }
    process.kill(-watcher.pid, "SIGINT");
    expect([0, 130, "SIGINT"]).toContain(await watcher.ended);
  },
);

onEachRuntime(
  "a watcher outlives a program that exits inside interruptible",
  { linux: true, only: ["deno"] },
  async (runtime) => {
    const exiting = (version) => `
      import * as s from ${JSON.stringify(join(root, "dist/mod.js"))};
      ${version === 0 ? "" : "await Deno.stat(import.meta.filename);"}
      console.log("version ${version} runs");
      s.interruptible(() => Deno.exit(3));`;
    const { save, watcher } = startWatcher(runtime, "--watch", exiting);
    await watcher.match(/version 0 runs/);
    await until(() => watcher.stderr.includes("Process finished"));
    await save(1);
    await watcher.match(/version 1 runs/);
  },
);

const saved = (body) => (version) =>
  `
import process from "node:process";
import * as s from ${JSON.stringify(join(root, "dist/mod.js"))};
const say = (text) => console.log(text + " in ${version}");
const later = () => new Promise((resolve) => setTimeout(resolve, 20));
${body}
setInterval(() => {}, 1e6);
say("ready");`;

for (const [title, only, body, lines] of [
  ["an async cleanup", ["deno", "node"], 's.onShutdown(() => later().then(() => say("cleanup")));', ["cleanup"]],
  [
    "synchronous cleanups",
    undefined,
    's.onShutdown(() => say("older")); s.onShutdown(() => say("newer"));',
    ["newer", "older"],
  ],
  [
    "an exit that is final",
    ["deno"],
    's.onShutdown(() => void setTimeout(say, 100, "timer", say("cleanup")));',
    ["cleanup"],
  ],
  ["a handler", ["bun", "deno"], 's.on("SIGTERM", () => say("handler"));', ["handler"]],
  [
    "a cleanup that outlasts Deno's wait",
    ["deno"],
    's.onShutdown(() => new Promise(() => say("cleanup")), { graceMs: 700 });',
    ["cleanup"],
  ],
  ["a handler that dies", ["deno"], 's.on("SIGTERM", (signum) => s.dieBy(signum, void say("handler")));', ["handler"]],
  [
    "a cleanup beside a listener",
    ["deno"],
    'process.on("SIGTERM", () => say("listener")); s.onShutdown(() => later().then(() => say("cleanup")));',
    ["listener", "cleanup"],
  ],
]) {
  onEachRuntime(`each save under --watch runs ${title} once`, { linux: true, only }, async (runtime) => {
    const { save, watcher } = startWatcher(runtime, "--watch", saved(body));
    for (const version of [1, 2, 3]) {
      await watcher.match(new RegExp(`ready in ${version - 1}`));
      await save(version);
    }
    await watcher.match(/ready in 3/);
    const said = watcher.stdout.match(/\w+ in \d/g).filter((line) => !line.startsWith("ready"));
    expect(said.slice(0, 3 * lines.length)).toEqual([0, 1, 2].flatMap((n) => lines.map((line) => `${line} in ${n}`)));
  });
}

onEachRuntime(
  "a real SIGTERM ends Deno's watcher after the cleanup",
  { linux: true, only: ["deno"] },
  async (runtime) => {
    const body = 'process.on("SIGTERM", () => {}); s.onShutdown(() => later().then(() => say("cleanup")));';
    const { save, watcher } = startWatcher(runtime, "--watch", saved(body));
    await watcher.match(/ready in 0/);
    await save(1);
    await watcher.match(/ready in 1/);
    watcher.kill("SIGTERM");
    await watcher.match(/cleanup in 1/);
    await watcher.endsWith("SIGTERM");
  },
);
