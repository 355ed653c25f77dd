// Windows sends a console's events to every process that is attached to it, so they need not be relayed to the child.
// This process only has to survive them.

import { UnsupportedError } from "../base/errors.ts";
import { builtin } from "../base/host.ts";
import { setOf } from "../base/sets.ts";
import type { Child, Command, ExitStatus, Processes } from "../interface/processes.ts";
import { osError } from "./errors.ts";
import { SIG } from "./facts.ts";
import { kernel32, SYNCHRONIZE_AND_QUERY } from "./kernel32.ts";
import { watchParent } from "./parent.ts";

const STATUS_CONTROL_C_EXIT = 0xc000013a;

function childSignals(): bigint {
  return setOf([SIG.SIGINT, SIG.SIGBREAK, SIG.SIGHUP, SIG.SIGTERM]);
}

/** Returns a function that asks Windows for the exit code, and may be called once. Bun truncates the code to 8 bits. */
function keepExitCode(pid: number | undefined): () => number | undefined {
  const handle = pid ? kernel32.OpenProcess(SYNCHRONIZE_AND_QUERY, 0, pid) : 0n;
  return () => {
    if (handle === 0n) return undefined;
    const code = new Uint32Array(1);
    const isKnown = kernel32.GetExitCodeProcess(handle, code) !== 0;
    kernel32.CloseHandle(handle);
    return isKnown ? code[0] : undefined;
  };
}

function toStatus(code: number | null, signal: string | null): ExitStatus {
  if (signal !== null || code === null) return { code: null, signal };
  return code >>> 0 === STATUS_CONTROL_C_EXIT ? { code: null, signal: "SIGINT" } : { code: code >>> 0, signal: null };
}

function start({ words: [program, ...args], cwd, env }: Command): Child {
  const toError = (error: unknown): unknown => {
    const { code } = error as NodeJS.ErrnoException;
    return code !== undefined && /^E[A-Z]+$/.test(code) ? osError(code, "spawn", program) : error;
  };
  let kill: (signal: string) => void = () => {};
  const ended = new Promise<ExitStatus>((resolve, reject) => {
    const child = builtin("child_process").spawn(program, args, { stdio: "inherit", cwd, env });
    const exitCode = keepExitCode(child.pid);
    child.on("error", reject).on("exit", (code, signal) => resolve(toStatus(exitCode() ?? code, signal)));
    kill = (signal) => void child.kill(signal as NodeJS.Signals);
  });
  return {
    ended: ended.catch((error) => Promise.reject(toError(error))),
    relay({ signum, cause }) {
      // A raised signal has not reached the child. Windows cannot signal a single process, so the child is terminated.
      if (cause !== "SI_KERNEL") kill(signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
      return true;
    },
    kill: () => kill("SIGKILL"),
  };
}

export const processes: Processes = {
  childSignals,
  start,
  prepareExit() {},
  watchSignals: () => 0n,
  reapOrphans() {
    throw new UnsupportedError("reapOrphans() needs Linux. Windows has no zombies, so leave the call out there.");
  },
  watchParent,
};
