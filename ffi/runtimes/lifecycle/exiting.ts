// Exiting as the runtime and other libraries expect. The same on every runtime and system.

export interface Exiting {
  /**
   * Exits by `process.exit`, which runs the exit listeners and writes profiles and coverage. `signal` is the name of
   * the one that caused it. Returns only if the program has replaced `process.exit`.
   */
  exitNormally(code: number, signal?: string): void;
  /** Prints an error where nothing may be thrown: stderr can have gone too. */
  printError(error: unknown): void;
  /** From now on, a failed write to stdout or stderr is no error. Printing that error would cause the next one. */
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
    // There is nowhere left to say it.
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
 * signal-exit leaves a signal alone that somebody else listens to, and would later take our exit for a plain one.
 * Its copies meet at these two emitters, which call each callback once at most.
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
