// onExit runs first and changes nothing else, so most programs here also run without the hook, as the control.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { BLOCK, ends, FORCED, lines, outcomeOf, START, STUCK, timedOut } from "./support/endings.js";
import { isPortable } from "./support/portable.js";
import { commandFor, onEachNativeRuntime, startProgram } from "./support/program.js";
import { AS_PID_1, lacks } from "./support/runtimes.js";
import { scenario } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";
import { startWatcher } from "./support/watcher.js";

const linux = true;
const NO_CORE = ["sh", "-c", 'ulimit -c 0; exec "$@"', "sh"];
const HOOK = `onExit(async ({ code, signal, error }) => { say("hook", code, signal, error?.message); await delay(30); say("hook done"); });`;
const awaited = (told) => `hook ${told}\nhook done\n`;

/** `stdout` is what the program prints with the hook. Without it, the program prints the same but for the hook's lines. */
function asWithout(title, source, stdout, options = {}) {
  onEachNativeRuntime(title, options, async (runtime) => {
    const run = (text) =>
      outcomeOf(new Child([...NO_CORE, ...commandFor(runtime, START + text)], { env: runtime.env }));
    const { status, ...control } = await run(source);
    expect(control.stdout).toBe(stdout.replace(/^hook .*\n/gm, ""));
    // The hook comes before the program's listeners, or after them.
    for (const text of source.includes("/**/") ? [HOOK + source, source.replace("/**/", HOOK)] : [HOOK + source]) {
      const outcome = await run(text);
      expect([outcome.status, outcome.stdout]).toEqual([status, stdout]);
      expect(outcome.stderr).toMatch(control.stderr === "" ? /^$/ : /boom|await/);
    }
  });
}

asWithout("the natural end", "sayExit(); /**/ process.exitCode = 7;", `${awaited("7 null undefined")}exit 7\n`);
asWithout("process.exit", `sayExit(); /**/ process.exit(5); say("returned");`, "hook 5 null undefined\nexit 5\n");
asWithout("Deno.exit", "Deno.exit(5);", "hook 5 null undefined\n", { only: ["deno"] });
for (const [what, failure] of [
  ["an uncaught error", `setTimeout(() => { throw new Error("boom"); });`],
  ["an unhandled rejection", `Promise.reject(new Error("boom"));`],
  ["a failed top-level await", `await delay(1); throw new Error("boom");`],
]) {
  asWithout(what, `${failure} stay();`, awaited("1 null boom"));
}
asWithout(
  "an error that the program handles",
  `process.on("uncaughtException", () => setTimeout(say, 50, "lives")); /**/ setTimeout(() => { throw new Error("boom"); });`,
  `lives\n${awaited("0 null undefined")}`,
);
asWithout("a top-level await that never settles", "await hang();", awaited("0 null undefined"), { only: ["node"] });
asWithout(
  "a beforeExit listener that starts more work once",
  `process.once("beforeExit", () => setTimeout(say, 200, "more")); /**/`,
  `more\n${awaited("0 null undefined")}`,
);
asWithout(
  "a beforeExit listener that starts more work several times",
  `let round = 0; process.on("beforeExit", () => round++ < 3 && setTimeout(say, 150, "more")); /**/`,
  `more\nmore\nmore\n${awaited("0 null undefined")}`,
);
asWithout(
  "a beforeunload listener that starts more work",
  `addEventListener("beforeunload", (event) => { event.preventDefault(); setTimeout(say, 200, "more"); }, { once: true }); /**/`,
  `more\n${awaited("0 null undefined")}`,
  { only: ["deno"] },
);

for (const name of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"]) {
  asWithout(`${name} that nobody handles`, `sayExit(); send("${name}"); stay();`, awaited(`null ${name} undefined`));
}
asWithout("a signal that hooks are not for", `send("SIGUSR2"); stay();`, "");
const DIES = awaited("null SIGTERM undefined");
const LIVES = `lives\n${awaited("0 null undefined")}`;
const LIVE_ON = `send("SIGTERM"); await delay(300); say("lives");`;
for (const [who, handle] of [
  ["process.on", `process.on("SIGTERM", () => say("theirs"));`],
  ["process.once", `process.once("SIGTERM", () => say("theirs"));`],
  ["on", `s.on("SIGTERM", () => say("theirs"));`],
  ["on with once", `s.on("SIGTERM", () => say("theirs"), { once: true });`],
  ["signal", `s.signal("SIGTERM", () => say("theirs"));`],
  ["abortOn", `s.abortOn().signal.onabort = () => say("theirs");`],
  ["Deno.addSignalListener", `Deno.addSignalListener("SIGTERM", () => say("theirs"));`],
]) {
  const options = who.startsWith("Deno") ? { only: ["deno"] } : {};
  asWithout(`a signal is left to ${who}`, `${handle} /**/ ${LIVE_ON}`, `theirs\n${LIVES}`, options);
}
asWithout("an ignored signal stays ignored", `s.signal("SIGTERM", s.SIG_IGN); /**/ ${LIVE_ON}`, LIVES);
asWithout(
  "a signal is deadly again when the last listener has gone",
  `const listener = () => {}; process.on("SIGTERM", listener); const own = s.on("SIGTERM", listener); /**/
   await delay(1); process.off("SIGTERM", listener); own.close(); send("SIGTERM"); stay();`,
  DIES,
);
asWithout(
  "a listener that sends the signal again when it is done",
  `process.once("SIGTERM", () => { say("theirs"); process.kill(process.pid, "SIGTERM"); }); /**/ send("SIGTERM"); stay();`,
  `theirs\n${DIES}`,
);
for (const [method, count] of [
  ["on", `process.listenerCount("SIGTERM") === 1`],
  ["on", `process.listeners("SIGTERM").length === 1`],
  ["once", `process.listenerCount("SIGTERM") === 0`],
]) {
  asWithout(
    `a listener from ${method} that only exits if ${count}`,
    `process.${method}("SIGTERM", () => setTimeout((isAlone) => isAlone && process.exit(9), 0, ${count})); /**/ send("SIGTERM"); stay();`,
    awaited("9 null undefined"),
  );
}
asWithout(
  "a listener from once that counts the others after its own work",
  `process.once("SIGTERM", () => setTimeout(() => process.listenerCount("SIGTERM") === 0 && process.exit(9), 20)); /**/ send("SIGTERM"); stay();`,
  awaited("9 null undefined"),
);
asWithout("an emit that finds no listener", `process.emit("SIGTERM"); await delay(50); say("lives");`, LIVES);
ends(
  "an exit while the hook is awaited does not hide the signal",
  `let begun; sayExit(); onExit(() => say("older")); onExit(() => { begun = true; return hang(); }); setInterval(() => begun && process.exit(0), 5); send("SIGTERM");`,
  { status: "SIGTERM", stdout: "older\n" },
);
ends(
  "an exit while the hook is awaited does not hide an error",
  `let begun; onExit(() => { begun = true; return hang(); }); setInterval(() => begun && process.exit(0), 5); Promise.reject(new Error("boom"));`,
  { status: 1, stderr: /boom/ },
);
asWithout("an exit right after the signal", `send("SIGTERM"); process.exit(3);`, "hook null SIGTERM undefined\n", {
  skip: isPortable,
});
asWithout("an error right after the signal", `send("SIGTERM"); throw new Error("boom");`, DIES, {
  only: ["bun", "node"],
  skip: isPortable,
});

const SIGNAL_EXIT = `import * as four from "signal-exit"; four.onExit((code, signal) => void say("four", code, signal));`;
asWithout(
  "signal-exit does not count as somebody",
  `${SIGNAL_EXIT} /**/ send("SIGTERM"); stay();`,
  `${DIES}four null SIGTERM\n`,
);
asWithout(
  "signal-exit 3 does not count as somebody",
  `import three from "signal-exit-3"; three((code, signal) => say("three", code, signal)); /**/ send("SIGTERM"); stay();`,
  `${DIES}three null SIGTERM\n`,
);
asWithout(
  "signal-exit beside a listener",
  `${SIGNAL_EXIT} process.on("SIGTERM", () => say("theirs")); /**/ ${LIVE_ON} process.exit(2);`,
  `theirs\nlives\n${awaited("2 null undefined")}four 2 null\n`,
);
asWithout(
  "a callback of signal-exit that keeps the process alive",
  `import * as four from "signal-exit"; four.onExit(() => { setTimeout(() => { say("lives"); process.exit(6); }, 50); return true; }); /**/ send("SIGTERM"); stay();`,
  `${DIES}lives\n`,
);

asWithout(
  "a shutdown, after its cleanups",
  `sayExit(); onShutdown(slowly("cleanup")); /**/ send("SIGTERM"); stay();`,
  `cleanup SIGTERM\n${DIES}exit 143\n`,
);
asWithout(
  "the cleanups of a natural end",
  `onShutdown(() => say("cleanup"), { always: true }); /**/`,
  `cleanup\n${awaited("0 null undefined")}`,
);
asWithout(
  "a signal that nobody handles, in the middle of the cleanups",
  `onShutdown(() => say("skipped"), { signals: "SIGINT" }); onShutdown(() => { send("SIGTERM"); return hang(); }, { signals: "SIGINT", force: false }); /**/ send("SIGINT"); stay();`,
  DIES,
);
asWithout(
  "dieBy with exit listeners",
  `sayExit(); s.dieBy("SIGHUP", { exitListeners: true });`,
  "hook null SIGHUP undefined\nexit 129\n",
);
asWithout(
  "execa, which loads signal-exit and unloads it again",
  `import { execa } from "execa"; /**/ await execa("true"); send("SIGTERM"); stay();`,
  DIES,
);
asWithout(
  "a signal that ends interruptible",
  `try { s.interruptible(() => { send("SIGINT"); for (;;); }); } catch {} await delay(1200); say("lives");`,
  LIVES,
  { skip: isPortable },
);
asWithout(
  "a signal that waits for a critical section",
  `await s.blocked("SIGTERM", async () => { send("SIGTERM"); say(await delay(1200) ?? "saved"); }); stay();`,
  `saved\n${DIES}`,
  { skip: isPortable },
);
asWithout(
  "a Ctrl-C that node:vm takes, and one after it",
  `import vm from "node:vm"; Object.assign(globalThis, { send });
   try { vm.runInThisContext('send("SIGINT"); for (;;);', { breakOnSigint: true }); } catch (error) { say(error.code); }
   await delay(1200); say("lives"); send("SIGINT"); stay();`,
  `ERR_SCRIPT_EXECUTION_INTERRUPTED\nlives\n${awaited("null SIGINT undefined")}`,
  { only: ["node"] },
);
asWithout("dieBy", `s.dieBy("SIGHUP");`, "");
ends("an uncaught KeyboardInterrupt", `${HOOK} s.installDefaultHandlers(); send("SIGINT"); stay();`, {
  status: "SIGINT",
  stdout: awaited("null SIGINT Interrupted by SIGINT"),
  stderr: /KeyboardInterrupt/,
});

for (const [what, end, status] of [
  ["the natural end", "process.exitCode = 7;", 7],
  ["a signal", `send("SIGTERM"); stay();`, "SIGTERM"],
  ["a shutdown", `onShutdown(() => {}, { exitCode: 0, graceMs: 600 }); send("SIGTERM"); stay();`, 0],
]) {
  ends(
    `hooks run newest first and once, and those that fail do not change ${what}`,
    `onExit(() => say("oldest")); onExit(() => { throw new Error("boom"); }); onExit(() => say("closed")).close();
     onExit(() => { stay(); return hang(); }, { name: "slow", timeoutMs: 20 });
     onExit(async () => { onExit(() => say("late")); say(await delay(5) ?? "newest"); }); ${end}`,
    {
      status,
      stdout: "newest\nlate\noldest\n",
      stderr: /^sigwire: the exit hook "slow" did not finish in its time of 20 ms\n.*boom/s,
    },
  );
  const account = [timedOut(600), 'the exit hook "slow" was running, and 1 more had not started'];
  const hooks = (body) =>
    `onExit(() => say("older"), { graceMs: 1 }); onExit(function slow() { ${body} }, { graceMs: ${status === 0 ? 1e6 : 600} });`;
  ends(`a hook that outlasts the grace time does not change ${what}`, hooks("return hang();") + end, {
    status,
    stdout: "older\n",
    stderr: lines(...account),
  });
  ends(
    `a hook that is stuck does not change ${what}`,
    hooks(BLOCK) + end,
    { status, stderr: lines(...account, STUCK) },
    { isTimed: true },
  );
}
ends("work that a hook leaves behind does not keep the process alive", "onExit(stay); process.exitCode = 7;", {
  status: 7,
});
ends(
  "a second Ctrl-C cuts the hooks short",
  `onExit(async () => { await delay(300); send("SIGINT"); await hang(); }); send("SIGINT"); stay();`,
  { status: "SIGINT", stderr: FORCED },
);
ends(
  "with its hook closed, a signal finds nothing of sigwire's",
  `onExit(hang).close(); say(process.listenerCount("SIGTERM")); send("SIGTERM"); stay();`,
  {
    status: "SIGTERM",
    stdout: "0\n",
  },
);

ends(
  "hooks are awaited, and timed, while timers are fakes",
  `import timers from "@sinonjs/fake-timers"; onExit(() => say("older")); onExit(hang, { timeoutMs: 20 }); timers.install();`,
  { status: 0, stdout: "older\n", stderr: lines('the exit hook "hang" did not finish in its time of 20 ms') },
);

onEachNativeRuntime("a hook is awaited when exitOnBrokenPipe ends the process", {}, async (runtime) => {
  const source = `s.exitOnBrokenPipe(); onExit(async ({ signal }) => console.error(await delay(300) ?? signal));
    setInterval(() => process.stdout.write("line\\n"), 5);`;
  const child = startProgram(runtime, START + source);
  await child.line();
  child.process.stdout.destroy();
  expect([await child.ended, child.stderr]).toEqual(["SIGPIPE", "SIGPIPE\n"]);
});

onEachNativeRuntime("on Deno, a hook and shutdown() need no permission", { only: ["deno"] }, async (runtime) => {
  const unprivileged = { ...runtime, command: [runtime.command[0], "run"] };
  for (const [end, told, status] of [
    ["", "0 null", 0],
    ["shutdown({ exitCode: 3 });", "3 null", 3],
    [`raise("SIGINT"); stay();`, "null SIGINT", "SIGINT"],
  ]) {
    const outcome = await outcomeOf(startProgram(unprivileged, START + HOOK + end));
    expect(outcome).toEqual({ status, stdout: awaited(`${told} undefined`), stderr: "" });
  }
});

const UNANSWERED = lines(
  "JavaScript did not respond to the signal within 1000 ms",
  "no exit hook was running, and 1 had not started",
  STUCK,
);
for (const [what, before] of [
  ["", ""],
  [", once a listener has gone", `process.on("SIGTERM", hang); await delay(1); process.off("SIGTERM", hang);`],
  [", once a subscription has closed", `s.flag("SIGTERM").close();`],
]) {
  ends(
    `stuck JavaScript dies by the signal long before the grace time is over${what}`,
    `onExit(hang, { graceMs: Infinity }); ${before} send("SIGTERM"); ${BLOCK}`,
    { status: "SIGTERM", stderr: UNANSWERED },
  );
}
const BUSY = `send("SIGTERM"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1700); say("awake"); await delay(200);`;
asWithout(
  "stuck JavaScript is not killed if a listener has the signal",
  `process.on("SIGTERM", () => say("theirs")); /**/ ${BUSY}`,
  `awake\ntheirs\n${awaited("0 null undefined")}`,
);
asWithout(
  "stuck JavaScript is not killed before signal-exit's callbacks",
  `${SIGNAL_EXIT} /**/ ${BUSY}`,
  `awake\n${DIES}four null SIGTERM\n`,
);

onEachNativeRuntime(
  "a stdout that nobody reads does not hold up the signal",
  { only: ["bun", "node"] },
  async (runtime) => {
    const source = `onExit(() => {}, { graceMs: Infinity }); process.stdout.write("x".repeat(3e6)); send("SIGTERM"); stay();`;
    const child = startProgram(runtime, START + source);
    child.process.stdout.pause();
    expect(await new Promise((resolve) => child.process.on("exit", (_, signal) => resolve(signal)))).toBe("SIGTERM");
  },
);

onEachNativeRuntime(
  "as PID 1, a signal that the kernel would drop does not end the process",
  { linux, skip: lacks(...AS_PID_1, "true") },
  async (runtime) => {
    // Deno's own handler ends PID 1 for the other signals.
    const name = runtime.kind === "deno" ? "SIGQUIT" : "SIGTERM";
    for (const hook of ["", HOOK]) {
      const child = new Child([
        ...AS_PID_1,
        ...commandFor(runtime, `${START} ${hook} send("${name}"); await delay(300); say("lives");`),
      ]);
      expect(await outcomeOf(child)).toEqual({ status: 0, stdout: hook ? LIVES : "lives\n", stderr: "" });
    }
  },
);

scenario(
  "in a worker, the hook runs when that worker ends",
  async ({ startWorker }) => {
    const natural = startWorker(({ s, say, delay }) => {
      s.onExit(async ({ code }) => {
        say("natural", code);
        say(await delay(20, "done"));
      });
    });
    await natural.ended;
    const exiting = startWorker(({ s, say, process }) => {
      s.onExit(({ code }) => say("exit", code));
      process.exit(3);
    });
    await exiting.ended;
  },
  async (child, { kind }) => {
    // Deno's workers have no event before their end that could keep them going.
    await child.says("natural 0", ...(kind === "deno" ? [] : ["done"]), "exit 3");
    await child.finishes();
  },
);

onEachNativeRuntime(
  "if no back end can be set up, there is one warning and the hooks still run",
  {},
  async (runtime) => {
    const child = startProgram(runtime, `${START} ${HOOK} onExit(() => {});`, { env: { SIGWIRE_BACKEND: "neither" } });
    expect(await outcomeOf(child)).toEqual({
      status: 0,
      stdout: awaited("0 null undefined"),
      stderr: expect.stringMatching(lines(/exit hooks will not run for a signal\. SIGWIRE_BACKEND .*/)),
    });
  },
);

const LIBRARY = `import { onExit } from ${JSON.stringify(join(root, "dist/mod.js"))};`;

for (const pool of ["threads", "vmThreads", "forks"]) {
  onEachNativeRuntime(`a library can call it under vitest's ${pool}`, { only: ["node"] }, async (runtime) => {
    const cwd = tempFolder();
    writeFileSync(
      join(cwd, "a.test.mjs"),
      `${LIBRARY} test("a", () => expect(onExit(async () => {}).close).toBeTypeOf("function"));`,
    );
    const child = new Child(
      [...runtime.command, join(root, "node_modules/vitest/vitest.mjs"), "run", "--globals", `--pool=${pool}`],
      { cwd },
    );
    await child.endsWith(0);
    expect([child.stdout, child.stderr]).toEqual([expect.stringContaining("1 passed"), ""]);
  });
}

onEachNativeRuntime("it changes no verdict of the runtime's own test runner", {}, async (runtime) => {
  const cwd = tempFolder();
  const command = { bun: ["test", "./a.test.mjs"], deno: ["test", "-A", "a.test.mjs"], node: ["--test", "a.test.mjs"] }[
    runtime.kind
  ];
  const binary = runtime.kind === "deno" ? runtime.command.slice(0, 1) : runtime.command;
  const stray = `setTimeout(() => { throw new Error("boom"); }); await new Promise((resolve) => setTimeout(resolve, 50));`;
  for (const body of ["", `throw new Error("boom");`, stray]) {
    const verdicts = [];
    for (const hook of ["", "onExit(() => new Promise((resolve) => setTimeout(resolve, 5)));"]) {
      const test = {
        bun: `import { test } from "bun:test";`,
        deno: "const { test } = Deno;",
        node: `import { test } from "node:test";`,
      }[runtime.kind];
      writeFileSync(
        join(cwd, "a.test.mjs"),
        `${LIBRARY} ${test} ${hook} test("a", async () => { ${body} }); test("b", () => {});`,
      );
      const { status, stdout, stderr } = await outcomeOf(new Child([...binary, ...command], { cwd }));
      verdicts.push([status, (stdout + stderr).match(/\d+ (pass|fail)|(pass|fail) \d+/g)]);
    }
    expect(verdicts[1]).toEqual(verdicts[0]);
    expect(verdicts[0][0]).toBe(body ? 1 : 0);
  }
});

onEachNativeRuntime(
  "a watcher reloads a program that has a hook, and the hook is called",
  { linux },
  async (runtime) => {
    const program = (version) =>
      `${LIBRARY} onExit(() => console.log("hook ${version}")); setInterval(() => {}, 1e6); console.log("ready ${version}");`;
    const { save, watcher } = startWatcher(runtime, "--watch", program);
    await watcher.match(/ready 0/);
    await save(1);
    await watcher.match(/hook 0.*ready 1/s);
  },
);

// The runtime's report of a signal can be late on a busy machine. Here the signal itself is.
ends(
  "without native code, a program waits for the signal that it has sent itself with its last work",
  `const kill = process.kill.bind(process);
   let calls = 0;
   process.kill = (...args) => calls++ > 0 ? kill(...args) : Boolean(setTimeout(() => kill(...args), 100).unref());
   const work = setInterval(() => {}, 1e6);
   const drain = () => setTimeout(() => { process.off("SIGTERM", drain); clearInterval(work); process.kill(process.pid, "SIGTERM"); }, 20);
   ${HOOK} process.on("SIGTERM", drain); kill(process.pid, "SIGTERM");`,
  { status: "SIGTERM", stdout: DIES },
  { skip: !isPortable },
);
