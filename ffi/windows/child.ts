// Runs a supervised child. Windows sends a console's events to every process that is attached to it, so they need not
// be relayed. This process only has to survive them.

import { delay } from "../base/clock.ts";
import { LATE_SIGNAL_MS } from "../base/relaying.ts";
import { STATUS_CONTROL_C_EXIT } from "../base/signal-numbers.ts";
import type { Child, ChildOptions, Command, ExitStatus, Tree } from "../interface/processes.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { batchLine, programLine } from "./command-line.ts";
import { dll } from "./dll.ts";
import { environmentOf } from "./environment.ts";
import { osError, requireSuccess } from "./errors.ts";
import { exitCodeOf, watchExit } from "./exits.ts";
import { SIG } from "./facts.ts";
import { hasProcesses } from "./jobs.ts";
import { kernel32, processOutlivesProgram, readWide, wide } from "./kernel32.ts";
import { findProgram, isBatchFile, isFolder } from "./lookup.ts";

const STD_INPUT_HANDLE = -10;

/** Returns the path of the system's own cmd.exe. ComSpec could name a shell with other rules for quoting. */
function findCmd(): string {
  const folder = readWide((buffer, size) => kernel32.GetSystemDirectoryW(buffer, size));
  if (!folder) throw osError("EIO", "GetSystemDirectory");
  return `${folder}\\cmd.exe`;
}

/** Returns the DLL's record of the child, and handles for its process and its job. */
function launch({ words, cwd, env }: Command, hasTree: boolean): [child: bigint, handle: bigint, job: bigint] {
  const [program, ...args] = words;
  if (cwd && !isFolder(cwd)) throw osError("ENOENT", "chdir", cwd);
  const { block, read } = environmentOf(env);
  const file = findProgram(program, cwd || ".", read);
  const isBatch = isBatchFile(file);
  const path = wide(isBatch ? findCmd() : file);
  const line = wide(isBatch ? batchLine(file, args) : programLine(words));
  const result = new BigUint64Array(3);
  // cmd.exe only waits for the programs that a batch file starts, so terminating it alone would leave them running.
  const error = dll.start_child(path, line, block, cwd ? wide(cwd) : null, isBatch || hasTree ? 1 : 0, result);
  requireSuccess(error, "spawn", program);
  return [result[0] as bigint, result[1] as bigint, result[2] as bigint];
}

export function startChild(command: Command, { hasTree }: ChildOptions): Child {
  const mode = dll.console_mode();
  const [child, handle, job] = launch(command, hasTree);
  const pid = kernel32.GetProcessId(handle);
  let status: ExitStatus | undefined;
  let killedBy: string | undefined;
  let hasSeenEvent = false;
  let isClosed = false;

  function kill(signal: string): void {
    const isRunning = !status && exitCodeOf(handle) === undefined;
    if (isClosed || !(isRunning || hasTree)) return;
    requireSuccess(dll.kill_child(child), "TerminateJobObject");
    if (isRunning) killedBy ??= signal;
  }

  const ended = new Promise<ExitStatus>((resolve) => {
    try {
      watchExit(handle, (code) => {
        const signal = killedBy ?? (code === STATUS_CONTROL_C_EXIT ? "SIGINT" : null);
        status = { code: signal ? null : code, signal };
        resolve(status);
      });
    } catch (error) {
      // Nothing would notice the end of this child.
      dll.kill_child(child);
      throw error;
    }
  });
  const isInterrupted = (): boolean => killedBy === undefined && status?.signal === "SIGINT";
  const tree: Tree = {
    signal(signum) {
      // Descendants that have had a console event may be cleaning up. The others cannot be asked to end.
      if (signum === SIG.SIGKILL || !(hasSeenEvent || isInterrupted())) kill("SIGKILL");
      return hasProcesses(job);
    },
    refusal: () => undefined,
    close() {},
  };
  if (processOutlivesProgram()) lifecycle.onTeardown(() => kill("SIGKILL"));
  return {
    pid,
    ended,
    tree: hasTree ? tree : undefined,
    relay({ signum, cause }, delivery) {
      if (cause === "SI_KERNEL") {
        hasSeenEvent = true;
        // A child that is still running has not received a close, logoff or shutdown event yet, and will only receive
        // it once this process has terminated. So these events must not start the child's grace time.
        return delivery.signum !== 0 && (signum === SIG.SIGINT || signum === SIG.SIGBREAK) ? "passed" : "dropped";
      }
      if (delivery.signum === 0) return "dropped";
      // A raised signal has not reached the child. Windows cannot signal a single process, so the child is terminated.
      kill(delivery.signum === SIG.SIGINT ? "SIGINT" : "SIGTERM");
      return "passed";
    },
    kill: () => kill("SIGKILL"),
    async close() {
      isClosed = true;
      dll.forget_child(child);
      if (status?.signal && mode >= 0) kernel32.SetConsoleMode(kernel32.GetStdHandle(STD_INPUT_HANDLE), mode);
      // Each process gets an event on a thread of its own, so the one that ended the child may not have come here yet.
      if (isInterrupted()) await delay(LATE_SIGNAL_MS);
    },
  };
}
