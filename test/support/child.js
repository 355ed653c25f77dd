// A process under test, as its parent sees it.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFailed, onTestFinished } from "vitest";

export class Child {
  stdout = "";
  stderr = "";
  #read = 0;
  #changed = () => {};
  #isOver = false;

  /** In a session of its own, so that clean-up can end all that it started and nothing else. */
  constructor([binary, ...args], options = {}) {
    const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, DENO_NO_UPDATE_CHECK: "1", ...options.env };
    this.process = spawn(binary, args, { detached: true, ...options, env });
    this.pid = this.process.pid;
    this.process.stdout?.setEncoding("utf8").on("data", (text) => this.receive(text));
    this.process.stderr?.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    this.process.stdin?.on("error", () => {});
    this.ended = new Promise((resolve, reject) => {
      this.process.on("error", reject);
      this.process.on("close", (code, signal) => {
        this.#isOver = true;
        this.#changed();
        resolve(signal ?? code);
      });
    });
    onTestFailed(() => console.error(`${binary} ${args.join(" ")}\n${this.#report()}`));
    onTestFinished(() => {
      try {
        if (!this.#isOver) process.kill(-this.pid, "SIGKILL");
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
    });
  }

  #report() {
    return `stdout: ${this.stdout.slice(-1500)}\nstderr: ${this.stderr.slice(-2500)}`;
  }

  receive(text) {
    this.stdout += text;
    this.#changed();
  }

  /** Waits for output that matches, after the last match. */
  async match(pattern) {
    for (;;) {
      const found = pattern.exec(this.stdout.slice(this.#read));
      if (found) {
        this.#read += found.index + found[0].length;
        return found;
      }
      if (this.#isOver) throw new Error(`ended by ${await this.ended} before printing ${pattern}\n${this.#report()}`);
      await new Promise((resolve) => {
        this.#changed = resolve;
      });
    }
  }

  async line() {
    return (await this.match(/(.*)\n/))[1];
  }

  /** The next lines must be these. */
  async says(...lines) {
    for (const line of lines) expect(await this.line()).toBe(line);
  }

  /** The next line is a signal's number. qemu-user shifts the real-time ones. */
  async signum(runtime) {
    const signum = Number(await this.line());
    return signum < 32 ? signum : signum + (runtime.realtimeShift ?? 0);
  }

  tell(line = "") {
    this.process.stdin.write(`${line}\n`);
  }

  kill(signal) {
    process.kill(this.pid, constants.signals[signal] ?? signal);
  }

  /** An exit code or the name of a signal. */
  async endsWith(status) {
    expect(await this.ended).toBe(status);
  }

  /** The scenario ran to its last line, and the process then ended by itself. */
  async finishes() {
    await this.says("finished");
    await this.endsWith(0);
  }
}

/** A field of /proc/PID/status. */
export function statusOf(pid, field) {
  return new RegExp(`^${field}:\\s*(.*)`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1];
}

/** For states that announce themselves to nobody. The test's deadline ends it. */
export async function until(condition) {
  while (!condition()) await delay(5, undefined, { ref: false });
}
