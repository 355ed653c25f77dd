// The behaviour that the users of close-with-grace, exit-hook and signal-exit rely on, as docs/switching.md maps it.
// exit-hooks.test.js, cleanups.test.js and shutdown-call.test.js have the cases that are not here.
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { ends, FORCED, lines, START, timedOut } from "./support/endings.js";
import { onEachNativeRuntime, startProgram } from "./support/program.js";

// close-with-grace

const close = (body, more = "") =>
  `const own = onShutdown(async function close(info, { error }) { say(info?.name, error?.message); await delay(20); ${body} }, { exitCode: 0, always: true, ${more} });`;
const CLOSE = close(`say("closed");`);

for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  ends(`close: ${name} awaits the function, and exits with 0`, `${CLOSE} send("${name}"); stay();`, {
    status: 0,
    stdout: `${name} undefined\nclosed\n`,
  });
  ends(
    `close: a second ${name} ends the process at once, and says so`,
    `${close(`await delay(280); send("${name}"); await hang();`, "graceMs: Infinity")} send("${name}"); stay();`,
    {
      status: name,
      stdout: `${name} undefined\n`,
      stderr: FORCED,
    },
  );
}
ends(
  "close: the end of the delay exits with 1, and says so",
  `${close("await hang();", "graceMs: 600")} send("SIGTERM"); stay();`,
  {
    status: 1,
    stdout: "SIGTERM undefined\n",
    stderr: lines(timedOut(600), 'the cleanup "close" was running, and no other was left'),
  },
);
for (const failure of [`setTimeout(() => { throw new Error("boom"); });`, `Promise.reject(new Error("boom"));`]) {
  ends(`close: the function gets the error of ${failure}`, `${CLOSE} ${failure} stay();`, {
    status: 1,
    stdout: "undefined boom\nclosed\n",
    stderr: /boom/,
  });
}
ends("close: a function that throws exits with 1", `${close(`throw new Error("boom");`)} send("SIGTERM"); stay();`, {
  status: 1,
  stdout: "SIGTERM undefined\n",
  stderr: /boom/,
});
ends("close: the program can begin it", `${CLOSE} stay(); shutdown();`, {
  status: 0,
  stdout: "SIGTERM undefined\nclosed\n",
});
ends("close: it runs at the natural end", CLOSE, { status: 0, stdout: "undefined undefined\nclosed\n" });
ends("close: it can be uninstalled", `${CLOSE} own.close(); send("SIGTERM"); stay();`, { status: "SIGTERM" });
ends("close: a signal can be left out", `${close("", `signals: "SIGINT"`)} send("SIGTERM"); stay();`, {
  status: "SIGTERM",
});

// exit-hook

const HOOKS = `onExit(({ code, signal }) => say("sync", code, signal)); onExit(async () => say(await delay(20) ?? "async"));`;

ends("hook: process.exit calls every hook, awaits none, and says nothing", `${HOOKS} process.exit(0);`, {
  status: 0,
  stdout: "sync 0 null\n",
});
ends(
  "hook: a graceful exit awaits the hooks, and keeps process.exitCode",
  `${HOOKS} stay(); process.exitCode = 4; shutdown();`,
  {
    status: 4,
    stdout: "async\nsync 4 null\n",
  },
);
ends("hook: a signal counts for more than process.exitCode", `${HOOKS} stay(); process.exitCode = 4; send("SIGINT");`, {
  status: "SIGINT",
  stdout: "async\nsync null SIGINT\n",
});
ends(
  "hook: many hooks add no more listeners than one, and the same function can be registered twice",
  `const count = () => ["exit", "beforeExit", "SIGTERM"].map((name) => process.listenerCount(name)).join();
   let calls = 0; const hook = () => calls++; onExit(() => say(calls)); const before = count();
   const all = Array.from({ length: 100 }, () => onExit(hook)); say(count() === before); all[0].close(); all[0].close();`,
  { status: 0, stdout: "true\n99\n" },
);

for (const end of ["", "shutdown();"]) {
  onEachNativeRuntime(`hook: its output is written in full, at ${end || "the natural end"}`, {}, async (runtime) => {
    const write = `onExit(async () => { await delay(1); for (const stream of [process.stdout, process.stderr]) stream.write("x".repeat(2e6)); });`;
    const child = startProgram(runtime, `${START} ${write} ${end}`);
    expect([await child.ended, child.stdout.length, child.stderr.length]).toEqual([0, 2e6, 2e6]);
  });
}

onEachNativeRuntime("hook: a stdout and stderr that have lost their reader change nothing", {}, async (runtime) => {
  const write = `onExit(() => { process.stdout.write("x"); process.stderr.write("x"); });`;
  const child = startProgram(
    runtime,
    `${START} ${write} say("ready"); process.stdin.on("data", () => shutdown({ exitCode: 6 }));`,
  );
  await child.says("ready");
  for (const stream of [child.process.stdout, child.process.stderr]) stream.destroy();
  child.tell();
  await child.endsWith(6);
});

// signal-exit

const TELL = `onExit(({ code, signal }) => say(code, signal));`;

ends(
  "exit: an exit listener can still change the code after the hook",
  `${TELL} process.on("exit", () => { process.exitCode = 5; }); process.exit(2);`,
  {
    status: 5,
    stdout: "2 null\n",
  },
);
ends(
  "exit: an exit listener that exits again does not repeat the hook",
  `${TELL} process.on("exit", () => process.exit(5));`,
  {
    status: 5,
    stdout: "0 null\n",
  },
);
ends("exit: SIGPIPE does not end the process", `${TELL} send("SIGPIPE"); await delay(50); say("lives");`, {
  status: 0,
  stdout: "lives\n0 null\n",
});
ends("exit: SIGKILL runs no hook", `${TELL} send("SIGKILL"); stay();`, { status: "SIGKILL" });
ends(
  "exit: the hooks of two copies of the package run together",
  `const other = process.getBuiltinModule("module").createRequire(import.meta.url)(${JSON.stringify(join(root, "dist/mod.cjs"))});
   ${TELL} other.onExit(async () => say(await delay(20) ?? other.onExit === onExit)); send("SIGTERM"); stay();`,
  { status: "SIGTERM", stdout: "false\nnull SIGTERM\n" },
);
