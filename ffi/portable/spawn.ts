// Starts children with the runtime's own API. On Deno, node:child_process would also need --allow-env.

import { UnsupportedError } from "../base/errors.ts";
import { builtin, isDeno, os } from "../base/host.ts";
import type { Command, ExitStatus } from "../interface/processes.ts";
import { isRefusedByDeno } from "../runtimes/permissions.ts";
import { nameOf } from "../runtimes/signal-names.ts";
import { fromRuntimeError } from "./messages.ts";

export interface Spawned {
  /** It is undefined if the program could not be run. `ended` then rejects. */
  readonly pid: number | undefined;
  readonly ended: Promise<ExitStatus>;
  /** A failure is ignored. */
  kill(name: string): void;
  /** Writes to the stdin of a child that was started with `onOutput`. A failure is ignored. */
  write(text: string): void;
}

type OnOutput = (text: string) => void;

function ignore(): void {}

/** Deno fails to report a child that a real-time signal has killed, but its error has the signal's number. */
function statusFromError(error: Error): ExitStatus {
  const signum = /^Invalid signal: (\d+)/.exec(error.message)?.[1];
  if (signum === undefined) throw error;
  return { code: null, signal: nameOf(Number(signum)) };
}

function spawnOnDeno({ words: [program, ...args], cwd, env }: Command, onOutput?: OnOutput): Spawned {
  const stdio = onOutput ? "piped" : "inherit";
  const child = new Deno.Command(program, {
    args,
    ...(cwd !== undefined && { cwd }),
    ...(env && { env, clearEnv: true }),
    stdin: stdio,
    stdout: stdio,
    stderr: onOutput ? "null" : "inherit",
  }).spawn();
  const writer = onOutput && child.stdin.getWriter();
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

function spawnOnNode({ words: [program, ...args], cwd, env }: Command, onOutput?: OnOutput): Spawned {
  const child = builtin("child_process").spawn(program, args, {
    cwd,
    env,
    stdio: onOutput ? ["pipe", "pipe", "ignore"] : "inherit",
  });
  if (onOutput) child.stdout?.setEncoding("latin1").on("data", onOutput);
  child.stdin?.on("error", ignore);
  return {
    pid: child.pid,
    ended: new Promise((resolve, reject) => {
      // A child that is running can emit an error too, if it refuses a signal.
      child.on("error", (error) => child.pid === undefined && reject(error));
      child.on("exit", (code, signal) => resolve({ code, signal }));
    }),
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

/** Starts a child that shares this process's stdio. With `onOutput`, its stdin and stdout are pipes instead. */
export function spawn(command: Command, onOutput?: OnOutput): Spawned {
  const fail = (error: unknown): Promise<never> => Promise.reject(explain(error, command));
  try {
    const child = (isDeno ? spawnOnDeno : spawnOnNode)(command, onOutput);
    return { ...child, ended: child.ended.catch(fail) };
  } catch (error) {
    return { pid: undefined, ended: fail(error), kill: ignore, write: ignore };
  }
}
