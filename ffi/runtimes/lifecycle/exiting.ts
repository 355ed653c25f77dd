// Exits in the way that the runtime and other libraries expect. This is the same on every runtime and system.

export interface Exiting {
  /**
   * Exits through `process.exit`, which runs the exit listeners and writes profiles and coverage. `signal` names the
   * signal that caused the exit. This only returns if the program has replaced `process.exit`.
   */
  exitNormally(code: number, signal?: string): void;
  /** Prints an error and never throws, even if stderr has been closed. */
  printError(error: unknown): void;
  /** Ignores failed writes to stdout and stderr from now on, because printing such an error would cause another. */
  ignoreOutputErrors(): void;
}

interface SignalExit4 {
  emit(event: "exit", code: null, signal: string): unknown;
}

interface SignalExit3 {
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

/**
 * Runs the callbacks of signal-exit with the signal's name. That package does nothing for a signal that has other
 * listeners, and would later report the exit as a normal one. All of its copies share these two emitters, which call
 * each callback at most once.
 */
function tellSignalExit(signal: string): void {
  const version4: SignalExit4 | undefined = Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
  const version3: SignalExit3 | undefined = Reflect.get(process, "__signal_exit_emitter__");
  attempt(() => version4?.emit("exit", null, signal));
  for (const event of ["exit", "afterexit"]) {
    attempt(() => {
      if (!version3 || version3.emitted[event]) return;
      version3.emitted[event] = true;
      version3.emit(event, null, signal);
    });
  }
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

export const exiting: Exiting = { exitNormally, printError, ignoreOutputErrors };
