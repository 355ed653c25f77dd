// A scenario is a function that runs as a Windows program of its own, once on each runtime, under launcher.c. It is
// copied there as text, so it can use nothing but its argument (see kit.js) and globals.

import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFailed, onTestFinished, test } from "vitest";
import { cache } from "../../../scripts/runtimes.mjs";
import { isPortable, onWindows, reasonToLeaveOut } from "../../support/portable.js";
import { hostEnv, launcherCommand, runtimes, windowsPath } from "./host.js";

export const STATUS_CONTROL_C_EXIT = 0xc000013a;

const ORDERS = { "Ctrl-C": "c", "Ctrl-Break": "b", close: "x", logoff: "l", shutdown: "s" };

/** The options that launcher.c explains, and their letters. */
const LETTERS = { consoleInput: "c", lingers: "l", checksCodePage: "p", raw: "r" };

/** A program under the launcher. The options are `env` and the keys of LETTERS. */
export class Program {
  stdout = "";
  stderr = "";
  #read = 0;
  #changed = () => {};
  #isOver = false;
  #hasShortCodes;

  constructor(command, options = {}) {
    this.#hasShortCodes = isPortable && command[0].endsWith("bun.exe");
    const letters = `-${Object.keys(LETTERS)
      .map((key) => (options[key] ? LETTERS[key] : ""))
      .join("")}`;
    const [binary, ...args] = [...launcherCommand, letters, ...command];
    const quiet = { NO_COLOR: "1", FORCE_COLOR: undefined, DENO_NO_UPDATE_CHECK: "1" };
    this.launcher = spawn(binary, args, {
      detached: true,
      env: { ...process.env, ...hostEnv, ...quiet, ...options.env },
    });
    this.launcher.stdout.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
      this.#changed();
    });
    this.launcher.stderr.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    this.launcher.stdin.on("error", () => {});
    this.closed = new Promise((resolve) => this.launcher.on("close", resolve)).then(() => {
      this.#isOver = true;
      this.#changed();
    });
    onTestFailed(() => console.error(`${command.join(" ")}\nstdout: ${this.stdout}\nstderr: ${this.stderr}`));
    onTestFinished(() => void this.launcher.stdin.end());
  }

  /** Its stderr, without a line that Bun prints under Wine whatever the program. */
  errors() {
    return this.stderr.replace(/^Internal error: directory mismatch.*\n/gm, "");
  }

  async line() {
    for (;;) {
      const end = this.stdout.indexOf("\n", this.#read);
      if (end >= 0) {
        const line = this.stdout.slice(this.#read, end).trimEnd();
        this.#read = end + 1;
        return line;
      }
      if (this.#isOver) throw new Error("the program has ended");
      await new Promise((resolve) => {
        this.#changed = resolve;
      });
    }
  }

  /** The next lines must be these. */
  async says(...lines) {
    for (const line of lines) expect(await this.line()).toBe(line);
  }

  /** One of the keys of ORDERS. With `pid`, an event other than Ctrl-C goes to that process instead. */
  send(event, pid = "") {
    this.launcher.stdin.write(`${ORDERS[event]}${pid}\n`);
  }

  /** Terminates the program with the exit code 1, before any later order. */
  terminate() {
    this.launcher.stdin.write("k\n");
  }

  /** The launcher, as the program's parent, puts their console in raw mode. */
  enterRawMode() {
    this.launcher.stdin.write("r\n");
  }

  /** Windows ends a process as soon as its handlers for a close, logoff or shutdown have returned. Wine does not. */
  async holdsEvent() {
    this.launcher.stdin.write("h\n");
    await this.says("@held 1");
  }

  /** Waits until the handlers have returned from the last event but Ctrl-C. */
  async returnsFromEvent() {
    this.launcher.stdin.write("w\n");
    await this.says("@held 0");
  }

  tell(line = "") {
    this.launcher.stdin.write(`t${line}\n`);
  }

  /** The program's stdout loses its reader, at the next write. */
  dropOutput() {
    this.launcher.stdin.write("d\n");
  }

  /** It says no more, has left the console's mode as it was, and has ended by itself with `code`. */
  async endsWith(code) {
    // Without native code, only the default action gives Bun that status. sigwire exits with 128 + n.
    if (code === STATUS_CONTROL_C_EXIT && this.#hasShortCodes)
      expect(await this.line()).toMatch(/^@exit (129|130|149|3221225786)$/);
    else await this.says(`@exit ${code}`);
    await this.closed;
  }

  /** The scenario ran to its last line. */
  async finishes() {
    await this.says("finished");
    await this.endsWith(0);
  }
}

export function writeProgram(body, data) {
  const source = `import { run } from "../../test/windows/support/kit.js";\nawait run(${body}, ${JSON.stringify(data)});\n`;
  return writeSource(source);
}

/** Returns the Windows path of a module with this text, from which the project's packages can be imported. */
export function writeSource(source) {
  const folder = join(cache, "windows");
  const path = join(folder, `${createHash("sha1").update(source).digest("hex").slice(0, 12)}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, source);
  renameSync(`${path}.${process.pid}`, path);
  return windowsPath(path);
}

/** Named as the profile of a user whose name is in no single code page. */
export function tempFolder() {
  const folder = mkdtempSync(join(cache, "windows", "Zoë 山田 🙂-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Declares a test for each runtime, or for the kinds in `options.only`. */
export function onEachRuntime(title, options, run) {
  for (const runtime of runtimes) {
    if (options.only && !options.only.includes(runtime.kind)) continue;
    const reason = reasonToLeaveOut(onWindows, title, runtime);
    test.skipIf(reason)(`${title} [${runtime.kind}]${reason ? ` (${reason})` : ""}`, () => run(runtime));
  }
}

export function start(runtime, body, options = {}) {
  return new Program([runtime.binary, ...runtime.flags, writeProgram(body, options.data)], options);
}

/** `parent` drives the program; without one, the program has to finish. `options.data` is passed to the body. */
export function scenario(title, ...rest) {
  const options = typeof rest[0] === "object" ? rest.shift() : {};
  const [body, parent = (program) => program.finishes()] = rest;
  onEachRuntime(title, options, (runtime) => parent(start(runtime, body, options), runtime));
}
