// Where macOS differs from Linux. None of this runs on a Mac: a preloaded library imitates it, or the code and
// the builds for it are looked at from here.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import darwinArm64 from "../ffi/trampoline/builds/darwin-arm64.ts";
import darwinX64 from "../ffi/trampoline/builds/darwin-x64.ts";
import { appleSymbols } from "../scripts/foreign-runtimes.mjs";
import { folder } from "../scripts/trampoline.mjs";
import { buildNative, noCompiler, preloadedScenario } from "./support/native.js";
import { lacks } from "./support/runtimes.js";

const preload = "like-macos";

for (const name of ["SIGINT", "SIGTERM"]) {
  preloadedScenario(
    `as on macOS, ${name} ends the process after sigwire has put its action back`,
    { preload, data: name },
    ({ s, data, runtime, say, forever }) => {
      s.on(data, () => {}).close();
      s.blocked(data, () => {});
      s.siginterrupt(data, false);
      s.signal(
        data,
        s.signal(data, () => {}),
      );
      if (runtime === "node") s.interruptible(() => {});
      say("ready");
      return forever();
    },
    async (child) => {
      await child.says("ready");
      child.kill(name);
      await child.endsWith(name);
    },
  );
}

preloadedScenario(
  "as on macOS, a listener of the runtime's gets every signal after sigwire has put its action back",
  { preload },
  async ({ s, process, until, sendFromOutside }) => {
    let calls = 0;
    process.on("SIGINT", () => calls++);
    s.siginterrupt("SIGINT", true);
    s.on("SIGINT", () => {}).close();
    for (const count of [1, 2]) {
      sendFromOutside(s.SIGINT);
      await until(() => calls === count);
    }
  },
);

preloadedScenario("as on macOS, a signal just before a sleep ends it", { preload }, ({ s, b, assert }) => {
  const stop = new Error("woken");
  s.signal("SIGALRM", () => {
    throw stop;
  });
  for (let round = 0; round < 2000; round++) {
    s.setitimer(s.ITIMER_REAL, (1 + (round % 40)) * 1e-6);
    assert.throws(
      () => b.sleep(1e6),
      (error) => error === stop,
    );
  }
});

preloadedScenario("as on macOS, a lost sender is not taken for root", { preload }, async ({ s, assert, pid }) => {
  const arrival = s.waitFor("SIGUSR2");
  s.kill(pid, "SIGUSR2");
  assert.deepEqual(await arrival, { signum: s.SIGUSR2, name: "SIGUSR2", code: 0, cause: "SI_USER", errno: 0 });
});

preloadedScenario(
  "as on macOS, a raised SIGTRAP or SIGSYS is not taken for a fault",
  { preload },
  ({ s, assert, pid }) => {
    const log = [];
    s.on(["SIGTRAP", "SIGSYS"], (_, info) => log.push([info.name, info.pid]));
    s.raiseSignal("SIGTRAP");
    s.blocked("SIGSYS", () => {
      s.raiseSignal("SIGSYS");
      assert.deepEqual([log.length, s.sigpending()], [1, new Set([s.SIGSYS])]);
    });
    assert.deepEqual(log, [
      ["SIGTRAP", pid],
      ["SIGSYS", pid],
    ]);
  },
);

preloadedScenario("as on macOS, getsignal takes every valid signal", { preload }, ({ s, assert }) => {
  const dispositions = new Map([...s.validSignals()].map((signum) => [signum, s.getsignal(signum)]));
  assert.deepEqual([dispositions.get(s.SIGKILL), dispositions.get(s.SIGSTOP)], [s.SIG_DFL, s.SIG_DFL]);
});

preloadedScenario(
  "as on macOS, the end of a named pipe is found although poll misses it",
  // Linux does not use this code, so the test takes it from the source, which Node 20 cannot run.
  { preload, only: ["bun", "deno"] },
  ({ b, assert, fs, require, tempFolder }) => {
    const { tryPoll } = require("../../ffi/posix/waiting/abortable-calls.ts");
    const { tryPollWithNamedPipes } = require("../../ffi/posix/waiting/named-pipes.ts");
    const path = `${tempFolder()}/fifo`;
    b.mkfifo(path);
    const [idleFd] = Array.from({ length: 40 }, () => b.pipe()).at(-1);
    const readFd = b.open(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const writeFd = b.open(path, fs.constants.O_WRONLY);
    const wanted = new Map([idleFd, readFd].map((fd) => [fd, 1]));
    const ready = (poll, timeoutMs) => [...poll(wanted, timeoutMs, () => false).keys()];
    assert.deepEqual(ready(tryPollWithNamedPipes, 0), []);
    b.close(writeFd);
    assert.deepEqual(ready(tryPoll, 0), []);
    assert.deepEqual(ready(tryPollWithNamedPipes, Number.POSITIVE_INFINITY), [readFd]);
  },
);

test.skipIf(noCompiler)("the code for macOS knows late ticks and faults by their senders", () => {
  const asMacos = ["-U__linux__", "-w", "-ffreestanding", "-ffunction-sections", "-Wl,--gc-sections", `-I${folder}`];
  expect(spawnSync(buildNative("macos-records", ...asMacos)).status).toBe(0);
});

/** The load commands of a Mach-O build, by their type. */
function loadCommands(build) {
  const file = Buffer.from(build, "base64");
  const commands = new Map();
  for (let at = 32, left = file.readUInt32LE(16); left > 0; left--, at += file.readUInt32LE(at + 4)) {
    commands.set(file.readUInt32LE(at), file.subarray(at, at + file.readUInt32LE(at + 4)));
  }
  return { file, commands };
}

const LC_SYMTAB = 2;
const LC_LOAD_DYLIB = 12;

for (const [arch, build] of [
  ["x64", darwinX64],
  ["arm64", darwinArm64],
]) {
  test(`the build for macOS on ${arch} names libSystem, as dyld demands`, () => {
    expect(String(loadCommands(build).commands.get(LC_LOAD_DYLIB))).toContain("/usr/lib/libSystem.B.dylib\0");
  });

  test.skipIf(lacks("ls", appleSymbols))(`libSystem has all that the build for macOS on ${arch} imports`, () => {
    const { file, commands } = loadCommands(build);
    const [start, size] = [16, 20].map((at) => commands.get(LC_SYMTAB).readUInt32LE(at));
    const imports = file.toString("latin1", start, start + size).match(/\b_(?!sigwire)\w+/g);
    const exported = new Set(readFileSync(appleSymbols, "utf8").match(/[\w$]+/g));
    expect(imports).toContain("___pthread_kill");
    expect(imports.filter((name) => !exported.has(name))).toEqual([]);
  });
}
