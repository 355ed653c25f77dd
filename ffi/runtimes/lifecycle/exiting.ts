// Exits in the way that the runtime and other libraries expect. This is the same on every runtime and system.

export interface Exiting {
  /**
   * Exits through `process.exit`, which runs the exit listeners and writes profiles and coverage. `signal` names the
   * signal that caused the exit. This only returns if the program has replaced `process.exit`.
   */
  exitNormally(code: number, signal?: string): void;
  /**
   * Runs the callbacks of signal-exit with the signal's name. That package does nothing for a signal that has other
   * listeners, and would later report the exit as a normal one. Returns whether a callback asked for the process to live.
   */
  tellSignalExit(signal: string): boolean;
  /** Prints an error and never throws, even if stderr has been closed. */
  printError(error: unknown): void;
  /** Ignores failed writes to stdout and stderr from now on, because printing such an error would cause another. */
  ignoreOutputErrors(): void;
}

interface SignalExit4 {
  readonly count: number;
  emit(event: "exit", code: null, signal: string): unknown;
}

interface SignalExit3 {
  readonly count: number;
  readonly emitted: Record<string, boolean>;
  emit(event: string, code: null, signal: string): unknown;
}

function printError(error: unknown): void {
  try {
    console.error(error);
  } catch {
    // There is nowhere left to report the error.
  }
}

function attempt(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    printError(error);
  }
}

/** All copies of signal-exit share these two emitters, which call each callback at most once. */
function signalExitEmitters(): [SignalExit4 | undefined, SignalExit3 | undefined] {
  return [Reflect.get(globalThis, Symbol.for("signal-exit emitter")), Reflect.get(process, "__signal_exit_emitter__")];
}

/** Returns how many listeners the copies of signal-exit have added for each signal that ends a program. */
export function countSignalExitListeners(): number {
  const [version4, version3] = signalExitEmitters();
  return (version4?.count ?? 0) + (version3?.count ?? 0);
}

function tellSignalExit(signal: string): boolean {
  const [version4, version3] = signalExitEmitters();
  let isSpared = false;
  attempt(() => {
    isSpared = version4?.emit("exit", null, signal) === true;
  });
  for (const event of ["exit", "afterexit"]) {
    attempt(() => {
      if (!version3 || version3.emitted[event]) return;
      version3.emitted[event] = true;
      version3.emit(event, null, signal);
    });
  }
  return isSpared;
}

function exitNormally(code: number, signal?: string): void {
  if (signal) tellSignalExit(signal);
  try {
    process.exit(code);
  } catch (error) {
    printError(error);
    // An exit listener threw. The runtime does not call them a second time.
    attempt(() => process.exit(code));
  }
}

function ignore(): void {}

function ignoreOutputErrors(): void {
  attempt(() => {
    for (const output of [process.stdout, process.stderr]) output.off("error", ignore).on("error", ignore);
  });
}

export const exiting: Exiting = { exitNormally, tellSignalExit, printError, ignoreOutputErrors };
