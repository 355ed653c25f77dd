// onShutdown beside the packages that real programs use. Each program also runs without sigwire, as the control.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { Child, statusOf, until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { commandFor, onEachNativeRuntime, startProgram } from "./support/program.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";

const linux = true;
const IMPORT = `import { dieBy, exitOnBrokenPipe, onShutdown } from "sigwire";`;
const EMPTY_CLEANUP = `${IMPORT} onShutdown(() => {});`;

/** Starts a program that says "ready", and sends it SIGTERM. */
async function terminate(runtime, source, options) {
  const child = startProgram(runtime, source, options);
  await child.match(/^ready.*\n/m);
  child.kill("SIGTERM");
  return child;
}

const SIGNAL_EXITS = `import { onExit } from "signal-exit"; import onExit3 from "signal-exit-3";
  onExit((code, signal) => void say("four", code, signal));
  onExit3((code, signal) => say("three", code, signal), { alwaysLast: true });`;

onEachNativeRuntime("signal-exit 3 and 4 are called once, after the cleanups, with the signal", {}, async (runtime) => {
  // Version 3 stands back when version 4 listens too, so only 4 speaks in the control.
  const control = await terminate(runtime, `${SIGNAL_EXITS} stay(); say("ready");`);
  await control.endsWith("SIGTERM");
  expect(control.stdout).toContain("four null SIGTERM\n");

  const cleanup = `onShutdown(async () => say(await delay(20) ?? "cleanup"));`;
  for (const parts of [
    [SIGNAL_EXITS, cleanup],
    [cleanup, SIGNAL_EXITS],
  ]) {
    const child = await terminate(
      runtime,
      `${IMPORT} ${parts.join("")} process.on("exit", (code) => say("exit", code)); stay(); say("ready");`,
    );
    await child.endsWith("SIGTERM");
    expect(child.stdout).toBe("ready\ncleanup\nfour null SIGTERM\nthree null SIGTERM\nexit 143\n");
    expect(child.stderr).toBe("");
  }
});

function isGone(pid) {
  try {
    return statusOf(pid, "State").startsWith("Z");
  } catch {
    return true;
  }
}

onEachNativeRuntime("a child that execa started is killed", { linux }, async (runtime) => {
  for (const extra of ["", EMPTY_CLEANUP]) {
    const child = await terminate(
      runtime,
      `import { execa } from "execa"; ${extra} say("ready", execa("sleep", ["100"], { reject: false }).pid);`,
    );
    await child.endsWith("SIGTERM");
    await until(() => isGone(/ready (\d+)/.exec(child.stdout)[1]));
  }
});

for (const [kind, destination] of [
  ["by default", ""],
  ["when buffered", "pino.destination({ sync: false, minLength: 4096 })"],
  ["with a transport", `pino.transport({ target: "pino/file" })`],
]) {
  onEachNativeRuntime(`pino loses no line of a cleanup, ${kind}`, {}, async (runtime) => {
    const cleanup = `async () => { log.info("one"); log.info("two"); await delay(5); log.info("three"); log.info("four"); }`;
    for (const [install, status] of [
      [`process.on("SIGTERM", () => (${cleanup})().then(() => process.exit(143)));`, 143],
      [`${IMPORT} onShutdown(${cleanup});`, "SIGTERM"],
    ]) {
      const child = await terminate(
        runtime,
        `import pino from "pino"; const out = ${destination || undefined}; const log = pino(out);
         if (out?.worker) await new Promise((resolve) => { out.once("ready", resolve); stay(); });
         ${install} stay(); say("ready");`,
      );
      await child.endsWith(status);
      expect(child.stdout.match(/(?<="msg":")\w+/g).sort()).toEqual(["four", "one", "three", "two"]);
    }
  });
}

for (const [name, spinner] of [
  ["ora", `import ora from "ora"; ora({ text: "working", isEnabled: true }).start();`],
  [
    "ink",
    `import { createElement } from "react"; import { render, Text } from "ink";
     render(createElement(Text, null, "working"));`,
  ],
]) {
  onEachNativeRuntime(`after Ctrl-C, the cursor that ${name} hid is shown`, { linux }, async (runtime) => {
    const shell = await startShell();
    shell.resize(80);
    for (const extra of ["", `${IMPORT} onShutdown(() => say("cleanup"));`]) {
      const command = commandFor(runtime, `${extra} ${spinner} stay(); await delay(50); say("ready");`);
      shell.run(`CI=false TERM=xterm ${quote(command)}`);
      await shell.match(/\[\?25l.*ready/s);
      shell.type("\x03");
      await shell.match(extra ? /cleanup.*\[\?25h/s : /\[\?25h/);
      expect(await shell.status()).toBe(130);
    }
  });
}

onEachNativeRuntime("--cpu-prof writes its profile", {}, async (runtime) => {
  const cwd = tempFolder();
  const child = await terminate(runtime, `${EMPTY_CLEANUP} stay(); say("ready");`, { cwd, flags: ["--cpu-prof"] });
  await child.endsWith("SIGTERM");
  const [profile] = readdirSync(cwd);
  expect(JSON.parse(readFileSync(join(cwd, profile), "utf8")).nodes.length).toBeGreaterThan(0);
});

const TERM = `process.kill(process.pid, "SIGTERM");`;
const STUCK = "onShutdown(() => {}, { graceMs: 1 });";

onEachNativeRuntime("a pipe on stdout is left blocking, or not, as it was found", { linux }, async (runtime) => {
  // Node makes the pipe non-blocking in console.log, and Bun in process.stdout.write.
  const write = `process.stdout.write("x\\n");`;
  const programs = [
    `console.log("x"); onShutdown(() => {}); ${TERM} stay();`,
    `onShutdown(() => {}, { exitCode: 0 }); ${write} ${TERM} stay();`,
    `console.log("x"); dieBy("SIGTERM");`,
    `console.log("x"); ${STUCK} ${write} ${TERM} for (;;);`,
    `onShutdown(() => {}); ${write} for (;;) { ${TERM} Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250); }`,
  ];
  const flagsAfter = async (before, source) => {
    const command = quote(commandFor(runtime, IMPORT + source));
    const child = new Child(["bash", "-c", `{ ${before}; ${command}; grep flags /proc/self/fdinfo/1; } | cat`]);
    return Number.parseInt((await child.match(/flags:\s*(\d+)/))[1], 8) & 0o4000;
  };
  // The last two programs are stuck, which only native code can end.
  for (const source of isPortable ? programs.slice(0, 3) : programs)
    expect([source, await flagsAfter(":", source)]).toEqual([source, 0]);
  if (isPortable) return;
  expect(await flagsAfter("dd oflag=nonblock count=0 status=none", programs[3])).toBe(0o4000);
});

const WAIT_FOR_OTHERS = "onShutdown(() => new Promise(() => {}));";

for (const [name, hook, status, wait, only] of [
  ["a listener that exits", `process.on("SIGTERM", () => { say("hook"); process.exit(3); });`, 3, ""],
  ["exit-hook", `import exitHook from "exit-hook"; exitHook(() => say("hook"));`, 143, ""],
  [
    "close-with-grace",
    `import close from "close-with-grace"; close(async () => say(await delay(50) ?? "hook"));`,
    0,
    WAIT_FOR_OTHERS,
    // It does not run on Deno, which refuses a listener for SIGILL.
    ["bun", "node"],
  ],
]) {
  onEachNativeRuntime(`${name} and a cleanup both run, once`, { only }, async (runtime) => {
    const control = await terminate(runtime, `${hook} stay(); say("ready");`);
    await control.endsWith(status);
    const child = await terminate(
      runtime,
      `${IMPORT} ${hook} ${wait} onShutdown(() => say("cleanup")); stay(); say("ready");`,
    );
    // Whichever of the two is done first ends the process.
    expect(wait ? [status] : [status, "SIGTERM"]).toContain(await child.ended);
    expect(child.stdout.split("\n").sort()).toEqual(["", "cleanup", "hook", "ready"]);
  });
}

onEachNativeRuntime("one Ctrl-C lets the workers of a cluster finish", { linux }, async (runtime) => {
  const child = startProgram(
    runtime,
    `${IMPORT} import cluster from "node:cluster"; import { once } from "node:events"; import { on } from "sigwire";
     if (cluster.isPrimary) {
       const worker = cluster.fork();
       const ended = once(worker, "exit");
       onShutdown(async () => { await delay(300); process.kill(worker.process.pid); say("worker", (await ended)[1]); });
     } else {
       const told = new Promise((resolve) => on("SIGTERM", resolve));
       onShutdown(async () => { await told; await delay(20); say("cleanup"); });
       say("ready");
     }`,
  );
  await child.says("ready");
  process.kill(-child.pid, "SIGINT");
  await child.says("cleanup", "worker SIGINT");
  await child.endsWith("SIGINT");
});

onEachNativeRuntime("exitOnBrokenPipe runs cleanups with `always` and exit listeners", {}, async (runtime) => {
  const file = join(tempFolder(), "log");
  const child = startProgram(
    runtime,
    `${IMPORT} import { appendFileSync } from "node:fs"; import { onExit } from "signal-exit";
     const note = (text) => appendFileSync(${JSON.stringify(file)}, text + "\\n");
     exitOnBrokenPipe();
     onExit((_, signal) => note(signal));
     onShutdown(async () => note(await delay(300) ?? "cleanup"), { always: true });
     setInterval(() => process.stdout.write("line\\n"), 5);`,
  );
  await child.line();
  child.process.stdout.destroy();
  await child.endsWith("SIGPIPE");
  expect([existsSync(file) && readFileSync(file, "utf8"), child.stderr]).toEqual(["cleanup\nSIGPIPE\n", ""]);
});
