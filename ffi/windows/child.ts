// Runs a supervised child. Windows sends a console's events to every process that is attached to it, so they need not
// be relayed. This process only has to survive them.

import { STATUS_CONTROL_C_EXIT } from "../base/signal-numbers.ts";
import type { Child, Command, ExitStatus } from "../interface/processes.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { batchLine, programLine } from "./command-line.ts";
import { dll } from "./dll.ts";
import { environmentOf } from "./environment.ts";
import { osError, requireSuccess } from "./errors.ts";
import { exitCodeOf, watchExit } from "./exits.ts";
import { SIG } from "./facts.ts";
import { kernel32, processOutlivesProgram, readWide, wide } from "./kernel32.ts";
import { findProgram, isBatchFile, isFolder } from "./lookup.ts";

/** Returns the path of the system's own cmd.exe. ComSpec could name a shell with other rules for quoting. */
function findCmd(): string {
  const folder = readWide((buffer, size) => kernel32.GetSystemDirectoryW(buffer, size));
  if (!folder) throw osError("EIO", "GetSystemDirectory");
  return `${folder}\\cmd.exe`;
}

/** Returns the DLL's record of the child, and a handle for its process. */
function launch({ words, cwd, env }: Command): [child: bigint, handle: bigint] {
  const [program, ...args] = words;
  if (cwd && !isFolder(cwd)) throw osError("ENOENT", "chdir", cwd);
  const { block, read } = environmentOf(env);
  const file = findProgram(program, cwd || ".", read);
  const isBatch = isBatchFile(file);
  const path = wide(isBatch ? findCmd() : file);
  const line = wide(isBatch ? batchLine(file, args) : programLine(words));
  const result = new BigUint64Array(2);
  // cmd.exe only waits for the programs that a batch file starts, so terminating it alone would leave them running.
  const error = dll.start_child(path, line, block, cwd ? wide(cwd) : null, isBatch ? 1 : 0, result);
  requireSuccess(error, "spawn", program);
  return [result[0] as bigint, result[1] as bigint];
}

export function startChild(command: Command): Child {
  const [child, handle] = launch(command);
  let isOver = false;
  let killedBy: string | undefined;
  const kill = (signal: string): void => {
    if (isOver || killedBy || exitCodeOf(handle) !== undefined) return;
    requireSuccess(dll.kill_child(child), "TerminateJobObject");
    killedBy = signal;
  };
  const forget = (): void => {
    isOver = true;
    dll.forget_child(child);
  };
  const ended = new Promise<ExitStatus>((resolve) => {
    try {
      watchExit(handle, (code) => {
        forget();
        const signal = killedBy ?? (code === STATUS_CONTROL_C_EXIT ? "SIGINT" : null);
        resolve({ code: signal ? null : code, signal });
      });
    } catch (error) {
      // Nothing would notice the end of this child.
      dll.kill_child(child);
      forget();
      throw error;
    }
  });
  if (processOutlivesProgram()) lifecycle.onTeardown(() => kill("SIGKILL"));
  return {
    ended,
    relay({ signum, cause }) {
      // A child that is still running has not received a close, logoff or shutdown event yet, and will only receive it
      // once this process has terminated. So these events must not start the child's grace time.
      if (cause === "SI_KERNEL") return signum === SIG.SIGINT || signum === SIG.SIGBREAK;
      // A raised signal has not reached the child. Windows cannot signal a single process, so the child is terminated.
      kill(signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
      return true;
    },
    kill: () => kill("SIGKILL"),
  };
}
