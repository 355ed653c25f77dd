// A shutdown whose terminal has been closed. Nothing here runs on a Mac: a preloaded library imitates it.
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { Child, statusOf, until } from "./support/child.js";
import { buildNative, noCompiler } from "./support/native.js";
import { onEachNativeRuntime } from "./support/program.js";
import { lacks } from "./support/runtimes.js";
import { onEachRuntime, scenario, writeProgram } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";
import { quote, startShell } from "./support/terminal.js";

const TERMINALS = [
  ["a cleanup can log to a closed terminal, and the signal then ends the process"],
  ["as on macOS, a cleanup can log to a closed terminal whose tcgetattr succeeds", 0],
  ["as on macOS, a cleanup can log to a closed terminal whose tcgetattr gives ENOTTY", constants.errno.ENOTTY],
  ["as on macOS, a cleanup can log to a closed terminal whose tcgetattr gives EBADF", constants.errno.EBADF],
];

for (const [title, errno] of TERMINALS) {
  onEachNativeRuntime(title, { skip: noCompiler }, async (runtime) => {
    const file = join(tempFolder(), "result");
    const program = writeProgram(({ s, fs, process, data, delay, forever }) => {
      // On Node this makes stdin non-blocking, so sigwire has Node restore the descriptors at the end.
      void process.stdin;
      s.onShutdown(async () => {
        console.log("out");
        console.error("error");
        process.stdout.write("out\n");
        await delay(1);
        // This throws on every runtime, whereas some consoles swallow their errors.
        for (const fd of [1, 2]) fs.writeSync(fd, "direct\n");
        fs.writeFileSync(data, "cleaned");
      });
      fs.writeFileSync(data, "started");
      console.log("ready");
      return forever();
    }, file);
    const library = buildNative("like-macos", "-shared", "-fPIC");
    const env = errno === undefined ? [] : [`LD_PRELOAD=${library}`, `CLOSED_TERMINAL_ERRNO=${errno}`];
    const shell = await startShell();
    shell.run(`exec ${quote(["env", ...env, ...runtime.command, program])}`);
    await shell.match(/ready/);
    shell.hangUp();
    expect([await shell.ended, readFileSync(file, "utf8")]).toEqual(["SIGHUP", "cleaned"]);
  });
}

scenario(
  "the search for a closed terminal neither writes to a closed socket nor replaces it",
  { linux: true },
  async ({ s, b, assert, say, hearSync, forever }) => {
    let brokenPipes = 0;
    s.on("SIGPIPE", () => brokenPipes++);
    s.onShutdown(() => {
      s.checkSignals();
      say("broken pipes:", brokenPipes);
      assert.throws(() => b.write(2, new Uint8Array(1)), { code: "EPIPE" });
      say("still closed");
    });
    hearSync();
    s.raiseSignal("SIGTERM");
    await forever();
  },
  async (child) => {
    await new Promise((resolve) => child.process.stderr.destroy().on("close", resolve));
    child.tell();
    await child.says("broken pipes: 0", "still closed");
    await child.endsWith("SIGTERM");
  },
);

onEachRuntime(
  "the search for a closed terminal does not wait for a stopped one",
  { linux: true, skip: lacks("python3", "--version") },
  async (runtime) => {
    const program = writeProgram(({ s, pid, forever }) => {
      s.onShutdown(() => {});
      console.log(`ready ${pid}`);
      return forever();
    });
    const shell = await startShell();
    shell.run(`exec ${quote([...runtime.command, program])}`);
    const [, pid] = await shell.match(/ready (\d+)\n/);
    // This writer sleeps inside its write, and keeps other writers out, since it has stopped the terminal as Ctrl-S does.
    const script = `import os, termios
fd = os.open("/proc/${pid}/fd/1", os.O_WRONLY | os.O_NOCTTY)
termios.tcflow(fd, termios.TCOOFF)
print("stopped", flush=True)
os.write(fd, b"x")`;
    const writer = new Child(["python3", "-c", script]);
    await writer.says("stopped");
    await until(() => statusOf(writer.pid, "State").startsWith("S"));
    shell.kill("SIGTERM");
    await shell.endsWith("SIGTERM");
  },
);
