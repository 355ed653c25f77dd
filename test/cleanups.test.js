// The options and the second argument of a cleanup, and the account of a shutdown that was cut short.
import { existsSync } from "node:fs";
import { expect } from "vitest";
import { until } from "./support/child.js";
import { BLOCK, ends, FORCED, lines, START, STUCK, timedOut } from "./support/endings.js";
import { commandFor, onEachNativeRuntime } from "./support/program.js";
import { scenario } from "./support/scenario.js";
import { quote, startShell } from "./support/terminal.js";

const linux = true;
const TERM = `raise("SIGTERM"); stay();`;
const late = (name, ms) => `the cleanup "${name}" did not finish in its time of ${ms} ms`;

ends(
  "a cleanup that outlasts its time is aborted, reported and counted as failed, and the next one starts",
  `onShutdown(slowly("log"), { exitCode: 0 });
   onShutdown((_, { signal }) => { signal.onabort = () => say(signal.reason.name); return hang(); }, { name: "database", timeoutMs: 40 });
   ${TERM}`,
  { status: 1, stdout: "TimeoutError\nlog SIGTERM\n", stderr: lines(late("database", 40)) },
);
ends(
  "a cleanup that gives up when it is aborted is reported once",
  `import timers from "node:timers/promises"; onShutdown(slowly("log"));
   onShutdown(function drain(_, { signal }) { return timers.setTimeout(1e6, 0, { signal }); }, { timeoutMs: 20 }); ${TERM}`,
  { status: "SIGTERM", stdout: "log SIGTERM\n", stderr: lines(late("drain", 20)) },
);
ends(
  "a cleanup that never yields can outlast its time too",
  `onShutdown(function spin() { for (const end = Date.now() + 60; Date.now() < end; ); }, { timeoutMs: 10, exitCode: 0 }); ${TERM}`,
  { status: 1, stderr: lines(late("spin", 10)) },
);
ends(
  "a cleanup that finishes in its time is not aborted later",
  `let kept; onShutdown(async () => say(await delay(700) ?? kept.aborted), { exitCode: 0 });
   onShutdown(async (_, { signal }) => { kept = signal; }, { timeoutMs: 600 }); ${TERM}`,
  { status: 0, stdout: "false\n" },
);
ends(
  "the end of the grace time aborts the running cleanup before the exit listeners",
  `sayExit(); onShutdown(function wait(_, { signal }) { signal.onabort = () => say("aborted"); return hang(); }, { graceMs: 600 }); ${TERM}`,
  { status: "SIGTERM", stdout: "aborted\nexit 143\n", stderr: /grace time/ },
);
ends(
  "a grace time can be endless, and a second signal still cuts it short",
  `onShutdown(hang, { graceMs: Infinity, timeoutMs: Infinity }); onShutdown(() => {}, { graceMs: 1 }); setTimeout(raise, 400, "SIGTERM"); ${TERM}`,
  { status: "SIGTERM", stderr: lines(FORCED, 'the cleanup "hang" was running, and no other was left') },
);
ends(
  "the second argument has the uncaught error",
  `onShutdown((_, { signal, error, reason }) => say(signal.aborted, error.message, reason), { always: true });
   setTimeout(() => { throw new Error("boom"); });`,
  { status: 1, stdout: "false boom undefined\n", stderr: /boom/ },
);

ends(
  "a cleanup that is registered during a shutdown runs next, if it is for that signal",
  `onShutdown(slowly("oldest"));
   onShutdown(async () => {
     await delay(1);
     onShutdown(slowly("late"));
     onShutdown(slowly("closed")).close();
     onShutdown(slowly("other"), { signals: "SIGHUP" });
   }); ${TERM}`,
  { status: "SIGTERM", stdout: "late SIGTERM\noldest SIGTERM\n" },
);
ends(
  "a cleanup that is registered during a hook still runs",
  `onExit(async () => void onShutdown(slowly("late"))); onShutdown(() => {}); ${TERM}`,
  { status: "SIGTERM", stdout: "late SIGTERM\n" },
);
ends(
  "a cleanup with always that is registered after an uncaught error runs",
  `onShutdown(() => { onShutdown(slowly("late"), { always: true }); onShutdown(slowly("plain")); }, { always: true }); throw new Error("boom");`,
  { status: 1, stdout: "late undefined\n", stderr: /boom/ },
);
ends(
  "cleanups that keep registering others end with the grace time",
  `function again() { const own = onShutdown(() => { own.close(); again(); }, { graceMs: 100 }); } again(); ${TERM}`,
  { status: "SIGTERM", stderr: /grace time of 100 ms/ },
);

for (const [exitCode, status] of [
  [0, 78],
  [3, 3],
]) {
  ends(
    `with exitCode ${exitCode}, a process.exitCode of 78 gives ${status}`,
    `onShutdown(() => { process.exitCode = 78; }, { exitCode: ${exitCode} }); ${TERM}`,
    { status },
  );
}

for (const repeat of [`process.kill(process.pid, "SIGTERM")`, `s.raiseSignal("SIGTERM")`]) {
  ends(
    `after a signal from outside, ${repeat} forces nothing`,
    `onShutdown(async () => { await delay(300); ${repeat}; await delay(100); say("done"); }); send("SIGTERM"); stay();`,
    { status: "SIGTERM", stdout: "done\n" },
  );
}
for (const second of [`send("SIGTERM")`, `s.raiseSignal("SIGINT")`]) {
  ends(
    `after a SIGTERM from outside, ${second} still forces the end`,
    `onShutdown(async () => { await delay(300); ${second}; await hang(); }); send("SIGTERM"); stay();`,
    { status: /SIG\w+/.exec(second)[0], stderr: FORCED },
  );
}

ends(
  "somebody's exit in the middle of the only cleanup is reported",
  `let begun; onShutdown(() => { begun = true; return hang(); }, { name: "flush" });
   setInterval(() => begun && process.exit(4), 5); ${TERM}`,
  { status: 4, stderr: lines('the program exited in the middle of the cleanup "flush"') },
);
ends(
  "the last cleanup's own exit is not reported, even after an await",
  `onShutdown(async () => { await delay(5); process.exit(4); }); ${TERM}`,
  { status: 4 },
);

const OTHERS = `onShutdown(() => {}, { graceMs: 1 }); onShutdown(() => {}, { graceMs: 1 }).close(); onShutdown(() => {}, { graceMs: 1 });`;
for (const [what, register, name] of [
  ["its name", (body) => `onShutdown(function close() { ${body} }, { name: "the pool", graceMs: 600 });`, '"the pool"'],
  ["its function's name", (body) => `onShutdown(function close() { ${body} }, { graceMs: 600 });`, '"close"'],
  [
    "where it was registered",
    (body) => `onShutdown(() => { ${body} }, { graceMs: 600 });`,
    "from \\S+\\.mjs:\\d+:\\d+",
  ],
]) {
  const account = [timedOut(600), new RegExp(`the cleanup ${name} was running, and 2 more never ran`)];
  ends(`a cleanup that hangs is called by ${what}`, OTHERS + register("return hang();") + TERM, {
    status: "SIGTERM",
    stderr: lines(...account),
  });
  ends(
    `a cleanup that is stuck is called by ${what}`,
    OTHERS + register(BLOCK) + TERM,
    { status: "SIGTERM", stderr: lines(...account, STUCK) },
    { isTimed: true },
  );
}
ends(
  "a long name with a line break gives one whole line",
  `onShutdown(hang, { name: "a\\n" + "\\u5c71".repeat(5000), graceMs: 600 }); ${TERM}`,
  {
    status: "SIGTERM",
    stderr: lines(timedOut(600), /the cleanup "a\\n山+\.\.\.山+" was running, and no other was left/),
  },
);

const RESET = `{ terminalReset: "<reset>", graceMs: 600 }`;

/** Returns all that a program prints to its terminal until the shell is back. */
async function onTerminal(runtime, source, redirection = "") {
  const shell = await startShell();
  shell.run(`${quote(commandFor(runtime, START + source))} ${redirection}`);
  return (await shell.match(/(.*)<prompt>/s))[1];
}

for (const [title, source, times, redirection] of [
  ["is written while JavaScript is stuck", `onShutdown(() => {}, ${RESET}); ${TERM} for (;;);`, 1],
  ["is written while JavaScript is stuck in that cleanup", `onShutdown(() => { for (;;); }, ${RESET}); ${TERM}`, 1],
  [
    "is written while JavaScript is stuck and a third signal comes",
    `onShutdown(() => {}, { terminalReset: "<reset>" }); for (;;) { raise("SIGINT"); for (const end = Date.now() + 220; Date.now() < end; ); }`,
    1,
  ],
  ["is written if an earlier cleanup hangs", `onShutdown(() => {}, ${RESET}); onShutdown(hang, ${RESET}); ${TERM}`, 1],
  [
    "is written if an earlier cleanup exits",
    `onShutdown(() => {}, ${RESET}); onShutdown(() => process.exit()); ${TERM}`,
    1,
  ],
  ["goes to stderr's terminal if stdout has none", `onShutdown(hang, ${RESET}); ${TERM}`, 1, ">/dev/null"],
  ["is not written to a pipe", `onShutdown(hang, ${RESET}); ${TERM}`, 0, "</dev/null 2>&1 | cat"],
  [
    "is not written once its cleanup has run",
    `onShutdown(hang, { graceMs: 1 }); onShutdown(() => {}, ${RESET}); ${TERM}`,
    0,
  ],
  [
    "is not written once it is closed",
    `onShutdown(hang, { graceMs: 1 }); onShutdown(hang, ${RESET}).close(); ${TERM}`,
    0,
  ],
  ["is not written at a natural end", `onShutdown(hang, ${RESET});`, 0],
]) {
  onEachNativeRuntime(`terminalReset ${title}`, { linux }, async (runtime) => {
    const output = await onTerminal(runtime, `say("started"); ${source}`, redirection);
    expect([output.includes("started") || redirection === ">/dev/null", output.split("<reset>").length - 1]).toEqual([
      true,
      times,
    ]);
  });
}

onEachNativeRuntime(
  "terminalReset is written while JavaScript is stuck, or given up after Ctrl-S",
  { linux },
  async (runtime) => {
    const shell = await startShell();
    const source = `onShutdown(() => {}, ${RESET}); say("pid", process.pid); for (;;) console.log("x");`;
    shell.run(quote(commandFor(runtime, START + source)));
    const pid = Number((await shell.match(/pid (\d+)/))[1]);
    shell.type("\x13");
    process.kill(pid, "SIGTERM");
    await until(() => !existsSync(`/proc/${pid}`));
    shell.type("\x11");
    expect(await shell.status()).toBe(143);
  },
);

scenario("bad names, times and resets change nothing", ({ s, fails, assert, process }) => {
  const listeners = process.listenerCount("SIGTERM");
  for (const register of [
    (options) => s.onShutdown(assert.fail, { always: true, ...options }),
    (options) => s.onExit(assert.fail, options),
  ]) {
    for (const options of [{ name: 1 }, { name: null }, { timeoutMs: "1" }, { graceMs: null }])
      fails(() => register(options), "TypeError");
    for (const timeoutMs of [-1, Number.NaN, 2 ** 31, -Infinity]) fails(() => register({ timeoutMs }), "RangeError");
  }
  fails(() => s.onExit(), "TypeError");
  fails(() => s.onExit(assert.fail, 5), "TypeError");
  fails(() => s.onShutdown(assert.fail, { always: true, terminalReset: null }), "TypeError");
  const first = s.onShutdown(assert.fail, { terminalReset: "x".repeat(4096) });
  fails(() => s.onShutdown(assert.fail, { always: true, terminalReset: "y" }), "RangeError");
  first.close();
  assert.equal(process.listenerCount("SIGTERM"), listeners);
});
