// Starts the benchmark's processes and connects them. Runs on Node, from the project's root.
import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";

export const RUNTIMES = ["bun", "deno", "node"] as const;
export type Runtime = (typeof RUNTIMES)[number];

/** WARM_UP in sender.c. */
const UNTIMED = 3;

const COMMANDS: Record<Runtime, string[]> = {
  bun: [resolve("node_modules/bun/bin/bun.exe")],
  deno: [resolve("node_modules/deno/deno"), "run", "-A"],
  node: [process.execPath],
};

/** Runs one of the benchmark's programs, with its types stripped. */
export function commandFor(runtime: Runtime, program: string, ...args: string[]): string[] {
  return [...COMMANDS[runtime], resolve(`.cache/js/bench/${program}.js`), ...args];
}

export function versionOf(runtime: Runtime): string {
  return /[\d.]+/.exec(output([COMMANDS[runtime][0] as string, "--version"]))?.[0] ?? "unknown";
}

export function output([binary, ...args]: string[], stdin: number | "ignore" = "ignore"): string {
  return execFileSync(binary as string, args, {
    encoding: "utf8",
    stdio: [stdin, "pipe", "inherit"],
    maxBuffer: 1 << 28,
  });
}

export function isInstalled(binary: string): boolean {
  return spawnSync(binary, ["--version"]).status === 0;
}

export class Arena {
  readonly #folder = mkdtempSync(join(tmpdir(), "sigwire-bench-"));
  readonly #receivers = new Set<ChildProcess>();
  readonly #replies: number;
  readonly floor = join(this.#folder, "floor");

  constructor() {
    for (const name of ["sender", "floor"]) output(["cc", "-O2", `bench/${name}.c`, "-o", join(this.#folder, name)]);
    output(["mkfifo", join(this.#folder, "replies")]);
    this.#replies = openSync(join(this.#folder, "replies"), "r+");
  }

  async start([binary, ...args]: string[]): Promise<ChildProcess> {
    const receiver = spawn(binary as string, args, { stdio: ["ignore", this.#replies, "pipe"] });
    this.#receivers.add(receiver);
    const [text] = await Promise.race([once(receiver.stderr as NodeJS.ReadableStream, "data"), once(receiver, "exit")]);
    if (String(text) !== "ready\n") throw new Error(`${binary} ${args.join(" ")} did not start: ${text}`);
    receiver.stderr?.on("data", (complaint) => process.stderr.write(complaint));
    return receiver;
  }

  /** Returns what the sender timed, in microseconds. */
  send(mode: "latency" | "flood", receiver: ChildProcess, signum: number, count: number): number[] {
    const command = [join(this.#folder, "sender"), mode, ...[receiver.pid, signum, count].map(String)];
    return output(command, this.#replies)
      .trim()
      .split("\n")
      .map((line) => Number(line) / 1000);
  }

  /** Attaches strace for one block, and returns the system calls of all threads for each signal. */
  async countSyscalls(receiver: ChildProcess, signum: number, count: number): Promise<number | null> {
    const log = join(this.#folder, "trace");
    const tracer = spawn("strace", ["-f", "-c", "-U", "calls", "-o", log, "-p", String(receiver.pid)]);
    const ended = once(tracer, "close");
    const [text] = await Promise.race([once(tracer.stderr, "data"), ended]);
    if (!String(text).includes("attached")) return null;
    this.send("latency", receiver, signum, count);
    tracer.kill("SIGINT");
    await ended;
    return Number(/(\d+) total/.exec(readFileSync(log, "utf8"))?.[1]) / (count + UNTIMED);
  }

  stopReceivers(): void {
    for (const receiver of this.#receivers) receiver.kill("SIGKILL");
    this.#receivers.clear();
  }

  close(): void {
    this.stopReceivers();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

export interface Usage {
  residentMb: number;
  /** Of the main thread, which is where a polling library would show. */
  wakeups: number;
  cpuMs: number;
}

export function usageOf({ pid }: ChildProcess): Usage {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  const field = (name: string): number => Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1]);
  let cpuMs = 0;
  for (const tid of readdirSync(`/proc/${pid}/task`)) {
    try {
      cpuMs += Number.parseInt(readFileSync(`/proc/${pid}/task/${tid}/schedstat`, "utf8"), 10) / 1e6;
    } catch {
      // The thread has just ended.
    }
  }
  return { residentMb: field("VmRSS") / 1024, wakeups: field("voluntary_ctxt_switches"), cpuMs };
}
