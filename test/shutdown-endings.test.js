// Cleanups finish whatever else goes wrong, and a shutdown that is cut short says so.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child, until } from "./support/child.js";
import { BLOCK, ends, FORCED, lines, START, STUCK, timedOut } from "./support/endings.js";
import { isPortable } from "./support/portable.js";
import { commandFor, onEachNativeRuntime, startProgram } from "./support/program.js";
import { onEachRuntime, scenario } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";
import { startWatcher } from "./support/watcher.js";

const linux = true;
const HUNG = 'the cleanup "hang" was running, and no other was left';
const NOT_BEGUN = "no cleanup was running, and 1 never ran";

const CLEANED = { status: "SIGINT", stdout: "cleaned SIGINT\n" };
const CLEANUP = `onShutdown(slowly("cleaned"));`;
const CTRL_C = `"sh", ["-c", "kill -INT 0"]`;

for (const [what, source, stderr] of [
  [
    "abortOn rejecting a top-level await",
    `import timers from "node:timers/promises";
     const { signal } = s.abortOn(); raise("SIGINT"); await timers.setTimeout(1e6, 0, { signal });`,
    /AbortError/,
  ],
  [
    "Ctrl-C during execFile",
    `import { execFile } from "node:child_process"; import { promisify } from "node:util";
     await promisify(execFile)(${CTRL_C});`,
    /Command failed/,
  ],
  [
    "Ctrl-C during execFileSync",
    `import { execFileSync } from "node:child_process"; execFileSync(${CTRL_C});`,
    /Command failed/,
  ],
  [
    "rejections and errors, before and after the signal's handlers",
    `onShutdown(() => void setTimeout(() => { Promise.reject(new Error("third")); throw new Error("second"); }));
     (async () => { raise("SIGINT"); throw new Error("first"); })();`,
    /^(?=.*Error: first)(?=.*Error: second)(?=.*Error: third)/is,
  ],
  [
    "an uncaught KeyboardInterrupt",
    `s.installDefaultHandlers(); raise("SIGINT"); s.checkSignals();`,
    /Interrupted by SIGINT/,
  ],
]) {
  ends(`cleanups go on after ${what}`, CLEANUP + source, { ...CLEANED, stderr });
}

onEachNativeRuntime("without a signal, errors and rejections are the runtime's as before", {}, async (runtime) => {
  for (const failure of [
    `Promise.reject(new Error("boom"));`,
    `setTimeout(() => { throw new Error("boom"); });`,
    `process.once("unhandledRejection", () => say("handled")); Promise.reject(new Error("boom"));`,
  ]) {
    const results = [];
    for (const extra of ["", CLEANUP]) {
      const child = startProgram(runtime, `${START} ${extra}\nsayExit();\n\n\n\n\n\n${failure}`);
      results.push([await child.ended, child.stdout, child.stderr.match(/Error: boom/gi)?.length]);
    }
    expect(results[1]).toEqual(results[0]);
  }
});

/** A cleanup that logs before and after a pause, and then writes "done" to a file. */
function loggingCleanup(extra = "") {
  const file = join(tempFolder(), "result");
  const source = `${START} import { writeFileSync } from "node:fs"; ${extra}
    onShutdown(async () => {
      for (let round = 0; round < 3; round++) {
        console.log("out"); console.error("error"); process.stdout.write("out\\n");
        await delay(100);
      }
      writeFileSync(${JSON.stringify(file)}, "cleaned");
    });
    process.on("exit", (code) => writeFileSync(${JSON.stringify(file)}, " " + code + "\\n", { flag: "a" }));
    writeFileSync(${JSON.stringify(file)}, ""); console.log("ready"); stay();`;
  const result = async () => {
    await until(() => readFileSync(file, "utf8").endsWith("\n"));
    return readFileSync(file, "utf8");
  };
  return { source, result };
}

for (const extra of ["", "s.exitOnBrokenPipe();"]) {
  onEachNativeRuntime(
    `a cleanup can log after Ctrl-C has ended tee${extra && ", with exitOnBrokenPipe"}`,
    { linux },
    async (runtime) => {
      const { source, result } = loggingCleanup(extra);
      const shell = await startShell();
      shell.run(`${quote(commandFor(runtime, source))} 2>&1 | tee`);
      await shell.match(/ready/);
      shell.type("\x03");
      expect(await result()).toBe("cleaned 130\n");
    },
  );
}

onEachNativeRuntime("a cleanup can log after the terminal was closed", { linux }, async (runtime) => {
  const { source, result } = loggingCleanup();
  const shell = await startShell();
  shell.run(`exec ${quote(commandFor(runtime, source))}`);
  await shell.match(/ready/);
  shell.hangUp();
  expect(await result()).toBe("cleaned 129\n");
  await shell.endsWith("SIGHUP");
});

for (const [first, second, options] of [
  ["SIGINT", "SIGTERM", ""],
  ["SIGINT", "SIGINT", "onShutdown(() => {}, { force: false });"],
]) {
  ends(
    `${second} after ${first} does not force the end${options && " if a cleanup forbids that"}`,
    `${options} ${CLEANUP} onShutdown(async () => { await delay(250); raise("${second}"); await delay(600); });
     raise("${first}"); stay();`,
    CLEANED,
  );
}

for (const second of ["SIGTERM", "SIGINT"]) {
  ends(
    `${second} after SIGTERM forces the end, with a line and the exit listeners`,
    `sayExit(); ${CLEANUP} onShutdown(async () => { await delay(250); raise("${second}"); await hang(); }, { exitCode: 0 });
     raise("SIGTERM"); stay();`,
    {
      status: second,
      stdout: `exit ${second === "SIGINT" ? 130 : 143}\n`,
      stderr: lines(FORCED, /the cleanup from .* was running, and 1 more never ran/),
    },
  );
}

onEachRuntime("a forced end says so, with the time, while JavaScript is stuck", {}, async (runtime) => {
  const child = startProgram(
    runtime,
    `${START} onShutdown(hang, { graceMs: 1e6 }); raise("SIGINT"); say("stuck");
    ${BLOCK}`,
  );
  await child.says("stuck");
  await delay(300);
  child.kill("SIGINT");
  await child.endsWith("SIGINT");
  expect(Number(FORCED.exec(child.stderr)?.[1])).toBeGreaterThan(200);
});

ends(
  "the end of the longest grace time gives a line, and runs the exit listeners",
  `sayExit(); onShutdown(hang, { graceMs: 600 }); onShutdown(() => {}, { graceMs: 1 }); raise("SIGTERM");`,
  { status: "SIGTERM", stdout: "exit 143\n", stderr: lines(timedOut(600), HUNG) },
);
ends(
  "the end of the grace time gives a line while JavaScript is stuck",
  `onShutdown(hang, { graceMs: 50, force: false }); raise("SIGTERM"); ${BLOCK}`,
  { status: "SIGTERM", stderr: lines(timedOut(50), NOT_BEGUN, STUCK) },
);
ends(
  "an exit listener that is stuck does not keep the process",
  `process.on("exit", () => { ${BLOCK} }); onShutdown(() => {}, { graceMs: 600 }); raise("SIGTERM");`,
  { status: "SIGTERM", stderr: lines(timedOut(600), "every cleanup had run", STUCK) },
  { isTimed: true },
);
ends(
  "an exit listener that throws does not change the death",
  `process.on("exit", () => { throw new Error("boom"); }); ${CLEANUP} raise("SIGINT");`,
  { ...CLEANED, stderr: /boom/ },
);

onEachRuntime("a full pipe on stderr does not delay the death", { linux }, async (runtime) => {
  const fifo = join(tempFolder(), "fifo");
  for (const stuck of isPortable ? [""] : ["", BLOCK]) {
    const command = quote(
      commandFor(runtime, `${START} onShutdown(hang, { graceMs: 50 }); raise("SIGTERM"); ${stuck}`),
    );
    const fill = `dd if=/dev/zero of=${fifo} bs=4096 oflag=nonblock 2>/dev/null`;
    const child = new Child([
      "bash",
      "-c",
      `rm -f ${fifo}; mkfifo ${fifo}; exec 3<>${fifo}; ${fill}; exec ${command} 2>&3`,
    ]);
    await child.endsWith("SIGTERM");
  }
});

ends(
  "exitCode replaces the signal, and the highest counts",
  `sayExit(); ${CLEANUP} for (const exitCode of [0, 3, 2]) onShutdown(() => {}, { exitCode });
   onShutdown(() => {}, { exitCode: 9, signals: "SIGHUP" }); raise("SIGTERM");`,
  { status: 3, stdout: "cleaned SIGTERM\nexit 3\n" },
);
ends("exitCode can be 0", `onShutdown(() => {}, { exitCode: 0 }); raise("SIGTERM"); stay();`, { status: 0 });
for (const [when, source, stderr] of [
  ["a cleanup threw", `onShutdown(() => { throw new Error("boom"); }, { exitCode: 0 }); raise("SIGTERM");`, /boom/],
  ["time ran out", `onShutdown(hang, { exitCode: 0, graceMs: 600 }); raise("SIGTERM");`, lines(timedOut(600), HUNG)],
  [
    "JavaScript is stuck",
    `onShutdown(hang, { exitCode: 0, graceMs: 50 }); raise("SIGTERM"); ${BLOCK}`,
    lines(timedOut(50), NOT_BEGUN, STUCK),
  ],
]) {
  ends(`exitCode gives way to 1 if ${when}`, source, { status: 1, stderr });
}

const ALWAYS = `sayExit(); onShutdown(slowly("older"), { always: true }); onShutdown(slowly("plain"));
  onShutdown(slowly("newer"), { always: true, exitCode: 0 });`;
const RAN = "newer undefined\nolder undefined\n";

ends("always: runs once at the natural end, and the status stays", `${ALWAYS} process.exitCode = 7;`, {
  status: 7,
  stdout: `${RAN}exit 7\n`,
});
for (const [what, failure] of [
  ["a failed top-level await", `await delay(1); throw new Error("boom");`],
  ["an error in a timer", `setTimeout(() => { throw new Error("boom"); });`],
  ["a rejection", `Promise.reject(new Error("boom"));`],
]) {
  ends(`always: runs after ${what}, which is printed`, `${ALWAYS} stay(); ${failure}`, {
    status: 1,
    stdout: `${RAN}exit 1\n`,
    stderr: /Error: boom/i,
  });
}
ends(
  "always: an error that the program handles begins nothing",
  `${ALWAYS} process.on("uncaughtException", () => setTimeout(say, 100, "lives")); setTimeout(() => { throw new Error("boom"); });`,
  { status: 0, stdout: `lives\n${RAN}exit 0\n` },
);
ends(
  "always: an uncaught KeyboardInterrupt still ends in death by SIGINT",
  `${ALWAYS} throw new s.KeyboardInterrupt();`,
  { status: "SIGINT", stdout: `${RAN}exit 130\n`, stderr: /KeyboardInterrupt/ },
);
ends(
  "always: a signal during the natural end adds its cleanups, and none runs twice",
  `${CLEANUP} onShutdown(async () => { raise("SIGINT"); await delay(200); say("first"); }, { always: true });`,
  { status: "SIGINT", stdout: "first\ncleaned SIGINT\n" },
);
ends("always: the grace time holds at the natural end", `onShutdown(hang, { always: true, graceMs: 600 });`, {
  status: 1,
  stderr: lines(timedOut(600), HUNG),
});

ends(
  "a program that exits in the middle of a shutdown is told what it skipped",
  `${CLEANUP} onShutdown(() => process.exit(4)); raise("SIGTERM");`,
  { status: 4, stderr: "sigwire: the program exited before 1 of its cleanups had run\n" },
);
ends(
  "synchronous cleanups run even if the program exits before the signal's handlers",
  `${CLEANUP} onShutdown(hang); onShutdown(() => say("two")); onShutdown(({ name }) => say(name)); raise("SIGTERM"); process.exit(4);`,
  {
    status: 4,
    stdout: "SIGTERM\ntwo\n",
    stderr: lines(
      "the program exited before 1 of its cleanups had run",
      'the program exited in the middle of the cleanup "hang"',
    ),
  },
);
ends("a last cleanup may call process.exit", `onShutdown(() => process.exit(4)); raise("SIGTERM");`, { status: 4 });

ends(
  "dieBy runs no exit listener, also as a listener itself",
  `sayExit(); process.on("SIGHUP", s.dieBy); raise("SIGHUP"); stay();`,
  {
    status: "SIGHUP",
  },
);
ends("dieBy runs the exit listeners when told to", `sayExit(); s.dieBy("SIGHUP", { exitListeners: true });`, {
  status: "SIGHUP",
  stdout: "exit 129\n",
});
ends(
  "an uncaught KeyboardInterrupt runs the exit listeners",
  `sayExit(); s.installDefaultHandlers(); s.raiseSignal("SIGINT");`,
  { status: "SIGINT", stdout: "exit 130\n", stderr: /^KeyboardInterrupt/ },
);

scenario(
  "busy workers neither hold up a shutdown nor can run its exit listeners",
  async ({ s, say, pid, startWorker, forever }) => {
    s.onShutdown(() => say("cleaned"));
    const worker = startWorker(({ s, fails, post }) => {
      fails(() => s.dieBy("SIGTERM", { exitListeners: true }), "UnsupportedError");
      post("busy");
      for (;;);
    });
    await worker.next();
    s.kill(pid, "SIGTERM");
    await forever();
  },
  async (child) => {
    await child.says("cleaned");
    await child.endsWith("SIGTERM");
    expect(child.stderr).toBe("");
  },
);

for (const [ending, status] of [
  ["a signal", "SIGTERM"],
  ["exitCode", 5],
  ["dieBy", "SIGTERM"],
]) {
  scenario(
    `a worker in a blocking call does not hold up an end by ${ending}`,
    { data: ending },
    async ({ s, data, pid, delay, startWorker, forever }) => {
      const worker = startWorker(({ b, post }) => {
        post("sleeping");
        b.sleep(1e6);
      });
      await worker.next();
      await delay(50);
      if (data === "dieBy") s.dieBy("SIGTERM", { exitListeners: true });
      s.onShutdown(() => {}, { graceMs: 1e6, exitCode: data === "exitCode" ? 5 : undefined });
      s.kill(pid, "SIGTERM");
      await forever();
    },
    async (child) => {
      await child.endsWith(status);
      expect(child.stderr).toBe("");
    },
  );
}

onEachRuntime("always: an error does not end Bun's watcher", { linux, only: ["bun"] }, async (runtime) => {
  const program = (version) => `import { onShutdown } from ${JSON.stringify(join(root, "dist/mod.js"))};
    onShutdown(() => {}, { always: true }); setTimeout(() => { throw new Error("version " + ${version}); });`;
  const { save, watcher } = startWatcher(runtime, "--watch", program);
  await until(() => watcher.stderr.includes("version 0"));
  await save(1);
  await until(() => watcher.stderr.includes("version 1"));
});

scenario("bad options of onShutdown and dieBy change nothing", ({ s, fails, assert, process }) => {
  const listeners = process.listenerCount("SIGTERM");
  for (const options of [{ force: 0 }, { always: "yes" }, { exitCode: "0" }, { exitCode: 1.5 }]) {
    fails(() => s.onShutdown(assert.fail, { always: true, ...options }), "TypeError");
  }
  for (const exitCode of [-1, 256]) fails(() => s.onShutdown(assert.fail, { always: true, exitCode }), "RangeError");
  fails(() => s.dieBy("SIGTERM", { exitListeners: 1 }), "TypeError");
  fails(() => s.dieBy("SIGTERM", true), "TypeError");
  assert.equal(process.listenerCount("SIGTERM"), listeners);
  s.onShutdown(assert.fail, { always: true }).close();
});

scenario(
  "a shutdown does not wait for output that is written after the cleanups",
  { only: ["node"] },
  ({ s, process, forever }) => {
    const chunk = "x".repeat(1e6);
    const write = () => process.stdout.write(chunk, write);
    s.onShutdown(() => [write(), write()], { graceMs: 1e6 });
    s.raiseSignal("SIGTERM");
    return forever();
  },
  (child) => {
    child.receive = () => {};
    return child.endsWith("SIGTERM");
  },
);
