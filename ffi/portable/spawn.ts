// Starts children with the runtime's own API. On Deno, node:child_process would also need --allow-env.

import type { ChildProcess, IOType, Serializable, StdioOptions } from "node:child_process";
import { delay } from "../base/clock.ts";
import { UnsupportedError } from "../base/errors.ts";
import { builtin, isDeno, os } from "../base/host.ts";
import type { Command, ExitStatus } from "../interface/processes.ts";
import { inheritedDescriptors } from "../runtimes/inherited.ts";
import { hasParentChannel, relayMessages } from "../runtimes/parent-channel.ts";
import { isGranted, isRefusedByDeno } from "../runtimes/permissions.ts";
import { nameOf } from "../runtimes/signal-names.ts";
import { fromRuntimeError } from "./messages.ts";

export interface Spawned {
  /** It is undefined if the program could not be run. `ended` then rejects. */
  readonly pid: number | undefined;
  readonly ended: Promise<ExitStatus>;
  /** A failure is ignored. */
  kill(name: string): void;
  /** Writes to the stdin of a child that has a pipe for it. A failure is ignored. */
  write(text: string): void;
}

/** How a child is connected to this process. Without any of these, it gets the descriptors that this process got. */
interface Wiring {
  /** Receives the child's stdout. Its stdin is then a pipe too. */
  readonly onOutput?: (text: string) => void;
  /** Whether the child has a pipe as stdin, no output and a session of its own, and does not keep this process alive. */
  readonly isDetached?: boolean;
}

const LAST_MESSAGES_MS = 100;

function ignore(): void {}

/** Deno fails to report a child that a real-time signal has killed, but its error has the signal's number. */
function statusFromError(error: Error): ExitStatus {
  const signum = /^Invalid signal: (\d+)/.exec(error.message)?.[1];
  if (signum === undefined) throw error;
  return { code: null, signal: nameOf(Number(signum)) };
}

function spawnOnDeno({ words: [program, ...args], cwd, env }: Command, { onOutput, isDetached }: Wiring): Spawned {
  const isPiped = onOutput !== undefined || isDetached;
  const child = new Deno.Command(program, {
    args,
    ...(cwd !== undefined && { cwd }),
    ...(env && { env, clearEnv: true }),
    ...(isDetached && { detached: true }),
    stdin: isPiped ? "piped" : "inherit",
    stdout: onOutput ? "piped" : isPiped ? "null" : "inherit",
    stderr: isPiped ? "null" : "inherit",
  }).spawn();
  const writer = isPiped ? child.stdin.getWriter() : undefined;
  if (isDetached) child.unref();
  if (onOutput) {
    const write = (bytes: Uint8Array): void => onOutput(new TextDecoder().decode(bytes));
    child.stdout.pipeTo(new WritableStream({ write })).catch(ignore);
  }
  return {
    pid: child.pid,
    ended: child.status
      .then(({ code, signal }): ExitStatus => ({ code: signal ? null : code, signal }), statusFromError)
      .finally(() => writer?.close().catch(ignore)),
    kill(name) {
      try {
        child.kill(name as Deno.Signal);
      } catch {
        // The child has just ended, and `ended` is about to report that.
      }
    },
    write: (text) => void writer?.write(new TextEncoder().encode(text)).catch(ignore),
  };
}

/** Returns the `stdio` option for a child that gets the inherited descriptors, and a channel if this process has one. */
function inheritedStdio(): StdioOptions {
  const stdio: (number | IOType | "ipc")[] = ["inherit", "inherit", "inherit"];
  for (const fd of inheritedDescriptors()) stdio[fd] = fd;
  if (hasParentChannel()) stdio[Reflect.get(process.channel ?? {}, "fd") ?? 3] = "ipc";
  return Array.from(stdio, (item) => item ?? "ignore");
}

/** Returns a function that resolves once all of the child's messages have been passed on. */
function relayChannel(child: ChildProcess): () => Promise<void> {
  const send = (message: unknown): void => void (child.connected && child.send(message as Serializable, ignore));
  const disconnect = (): void => void (child.connected && child.disconnect());
  const relay = relayMessages({ send, disconnect });
  const disconnected = new Promise((resolve) => child.on("message", relay.fromChild).on("disconnect", resolve));
  return async () => {
    // A descendant may keep the channel open, so the wait for the child's last messages is limited.
    await Promise.race([disconnected, delay(LAST_MESSAGES_MS)]);
    disconnect();
    await relay.close();
  };
}

function spawnOnNode({ words: [program, ...args], cwd, env }: Command, { onOutput, isDetached }: Wiring): Spawned {
  const stdio: StdioOptions =
    onOutput || isDetached ? ["pipe", onOutput ? "pipe" : "ignore", "ignore"] : inheritedStdio();
  const child = builtin("child_process").spawn(program, args, { cwd, env, stdio, detached: isDetached ?? false });
  if (onOutput) child.stdout?.setEncoding("latin1").on("data", onOutput);
  child.stdin?.on("error", ignore);
  if (isDetached) for (const handle of [child, child.stdin as { unref?(): void } | null]) handle?.unref?.();
  const closeChannel = child.connected ? relayChannel(child) : undefined;
  return {
    pid: child.pid,
    ended: new Promise<ExitStatus>((resolve, reject) => {
      // A child that is running can emit an error too, if it refuses a signal.
      child.on("error", (error) => child.pid === undefined && reject(error));
      child.on("exit", (code, signal) => resolve({ code, signal }));
    }).finally(closeChannel),
    kill: (name) => void child.kill(name as NodeJS.Signals),
    write: (text) => void child.stdin?.write(text),
  };
}

/** The runtimes report a working directory that cannot be entered in the same way as a missing program. */
function isCausedByCwd(error: unknown, cwd: string): boolean {
  if (isDeno) return /\bcwd\b/.test((error as Error).message);
  return !builtin("fs").existsSync(`${cwd}/.`);
}

function explain(cause: unknown, { words, cwd }: Command): unknown {
  if (isRefusedByDeno(cause)) {
    return new UnsupportedError("Deno only lets sigwire start a child with --allow-run or --allow-ffi.", { cause });
  }
  if ((cause as NodeJS.ErrnoException).code === "ERR_ACCESS_DENIED") {
    return new UnsupportedError("Node only lets sigwire start a child with --allow-child-process.", { cause });
  }
  if (cwd !== undefined && isCausedByCwd(cause, cwd)) return fromRuntimeError(cause, "chdir", cwd);
  return fromRuntimeError(cause, os === "win32" ? "spawn" : "execvp", words[0]);
}

export function spawn(command: Command, wiring: Wiring = {}): Spawned {
  const fail = (error: unknown): Promise<never> => Promise.reject(explain(error, command));
  // Deno.Command has no IPC channel.
  const needsChannel = !wiring.onOutput && !wiring.isDetached && hasParentChannel() && isGranted({ name: "env" });
  try {
    const child = (isDeno && !needsChannel ? spawnOnDeno : spawnOnNode)(command, wiring);
    return { ...child, ended: child.ended.catch(fail) };
  } catch (error) {
    return { pid: undefined, ended: fail(error), kill: ignore, write: ignore };
  }
}

/** Runs a program to its end, and returns its stdout. */
export function outputOf(words: Command["words"], env?: Command["env"]): string {
  const [program, ...args] = words;
  try {
    if (isDeno) {
      const command = new Deno.Command(program, { args, ...(env && { env, clearEnv: true }), stderr: "null" });
      return new TextDecoder().decode(command.outputSync().stdout);
    }
    const { error, stdout } = builtin("child_process").spawnSync(program, args, { env, maxBuffer: 1 << 28 });
    if (error) throw error;
    return stdout.toString();
  } catch (error) {
    throw explain(error, { words, cwd: undefined, env });
  }
}
