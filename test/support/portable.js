// With SIGWIRE_BACKEND=portable, the test commands run the scenarios that apply to the portable back end.

export const isPortable = process.env.SIGWIRE_BACKEND === "portable";

const BUSY = "it needs a signal to act while JavaScript is busy";
const CALLS = "it makes a call that needs native code";
const SENDER = "it checks the sender";
const MARKS = "only native code can mark a process";
const KERNEL = "it checks the kernel's record of an action";

/**
 * For each test file that runs, the starts of the titles that are left out. Each has a reason, and may name the kinds
 * of runtime that it holds for. docs/back-ends.md states these limits. endings.js leaves out its own programs that are
 * stuck.
 */
export const onPosix = {
  cleanups: [["terminalReset is written while JavaScript is stuck", BUSY]],
  "cli-init": [],
  "cli-run": [],
  "closed-terminal": [
    ["a cleanup can log", "native code replaces a closed terminal"],
    ["as on macOS", "native code replaces a closed terminal"],
    ["the search for a closed terminal neither", CALLS],
  ],
  coexistence: [
    ["--cpu-prof still", CALLS],
    ["two copies work together", CALLS],
    ["the library's path", CALLS],
    ["getsignal tells the truth", KERNEL],
    ["setuid", CALLS],
  ],
  "exit-hooks": [],
  "exit-hooks-hosts": [],
  "exit-hooks-waiting": [["a listener that exits at once", "Deno calls the older listener first", ["deno"]]],
  "fake-timers": [
    ["timeouts pass", CALLS],
    ["supervise kills", "Bun's node:child_process waits for the fake nextTick", ["bun"]],
  ],
  handlers: [
    ["every catchable signal", KERNEL],
    ["with JavaScript busy", BUSY],
    ["an uncaught KeyboardInterrupt in a synchronous loop", BUSY],
    ["a real fault", CALLS],
    ["a handler keeps errno", CALLS],
    ["in a worker, setting up is refused", CALLS],
    ["a program ends by itself under a fast timer", CALLS],
  ],
  "kill-tree": [["marks", MARKS]],
  names: [],
  processes: [
    ["the child starts with a clean mask", CALLS],
    ["as PID 1", CALLS],
    ["in a storm", CALLS],
    ["a dead child stays", CALLS],
    ["we adopt orphans", CALLS],
    ["onParentDeath fires once", CALLS],
  ],
  reload: [
    ["reloads under", CALLS],
    ["a watcher outlives", CALLS],
    ["each save under --watch runs a handler that dies", "a reload looks like a real SIGTERM"],
    ["each save under --watch runs an exit that is final", "the program goes on until the reload"],
  ],
  sending: [
    ["a pidfd", CALLS],
    ["each way of sending", SENDER],
    ["a full kernel queue", CALLS],
  ],
  sharing: [["an emitted signal waits while it is blocked", CALLS]],
  shutdown: [
    ["the end of the grace time ends a process that is stuck", BUSY],
    ["nohup is respected", "Deno's own handler replaces the ignore", ["deno"]],
    ["head ends a writer quietly, through console.log in a tight loop", BUSY],
    ["head ends a writer quietly, through process.stdout.write in a tight loop", BUSY],
    ["with exitOnBrokenPipe, a server", CALLS],
  ],
  "shutdown-call": [],
  "shutdown-endings": [
    ["cleanups go on after Ctrl-C during execFile", "the error can come before the runtime reports the signal"],
    ["a cleanup can log after the terminal was closed", "Deno's console then throws", ["deno"]],
    ["a forced end says so, with the time, while JavaScript is stuck", BUSY],
    ["a full pipe on stderr", "Deno's writes to stderr block", ["deno"]],
    ["a worker in a blocking call", CALLS],
  ],
  "shutdown-packages": [
    ["a pipe on stdout", "Bun itself leaves it non-blocking", ["bun"]],
    ["--cpu-prof", "Deno writes it after the last JavaScript", ["deno"]],
    ["a listener that exits", "Deno calls the older listener first", ["deno"]],
  ],
  stacks: [
    ["busy JavaScript", BUSY],
    ["a shutdown prints", BUSY],
    ["printing to a full pipe", "Deno's writes to stderr block", ["deno"]],
  ],
  subscriptions: [
    ["subscriptions share a signal", KERNEL],
    ["waitFor times out", KERNEL],
    ["under a slow reader", CALLS],
    ["a flag stops a hot loop", BUSY],
    ["critical sections", CALLS],
    ["a deadly signal waits", CALLS],
  ],
  "supervise-descriptors": [],
  "supervise-tree": [
    ["faults, limits", CALLS],
    ["the terminal's mode", "only native code can read the terminal's mode"],
  ],
  switching: [],
  "task-runner": [],
  terminal: [
    ["a raw terminal is left as it was found, with raw mode first and ended by the grace time", BUSY],
    ["a raw terminal is left as it was found, with onShutdown first and ended by the grace time", BUSY],
    ["in an endless loop", BUSY],
  ],
  "test-runners": [],
  "tie-tree": [["the next tie replaces", "the new shell does not know the earlier ties"]],
  uncaught: [],
  "watch-process": [],
};

const HELD = "the runtime does not hold that event for its listeners";
const ORDER = "handlers run after the runtime's listeners";
const EIGHT_BITS = "Bun keeps only 8 bits of an exit code";

export const onWindows = {
  console: [
    ["the end of stuck code", BUSY],
    ["dieBy runs no exit listener and no callback", "signal-exit has replaced the only way to exit"],
    ["dieBy turns off a raw mode from before", "it expects the mode that the DLL sets"],
    ["exitAs turns off a raw mode that the child", "only native code can read the console's mode"],
    ["dieBy leaves the parent's raw", "Deno does not report who turned raw mode on", ["deno"]],
    ["a signal's default action leaves the parent's raw", "Deno does not report who turned raw mode on", ["deno"]],
    ["a shutdown leaves the parent's raw", "Deno does not report who turned raw mode on", ["deno"]],
    ["a shutdown leaves a raw mode on that the parent has entered", "Bun's own exit turns it off", ["bun"]],
  ],
  "exit-hooks": [],
  trees: [
    ["a tied tree", CALLS],
    ["jobs", CALLS],
    ["interactive", EIGHT_BITS, ["bun"]],
  ],
  processes: [
    ["a supervised child gets Ctrl-C once", EIGHT_BITS, ["bun"]],
    ["a raised signal terminates the child", EIGHT_BITS, ["bun"]],
    ["if the closing of the console reaches us first", HELD],
  ],
  python: [
    ["the numbers and names", CALLS],
    ["Ctrl-C throws KeyboardInterrupt out of", BUSY],
    ["a sleep goes on", CALLS],
    ["kill probes", "the runtime terminates a process with the exit code 1"],
    ["kill sends an event", CALLS],
  ],
  sharing: [
    ["process.emit, raiseSignal and a blocked event", CALLS],
    ["signal-exit does not end the process", ORDER],
    ["the closing of the console", ORDER],
    ["a handler hears each event once while interruptible", CALLS],
  ],
  shutdown: [
    ["onShutdown runs on close", HELD, ["deno"]],
    ["onShutdown runs on logoff", HELD],
    ["onShutdown runs on shutdown", HELD],
    ["a second Ctrl-C ends stuck code", BUSY],
    ["the grace time ends stuck code", BUSY],
    ["stuck JavaScript", BUSY],
    ["a hook is awaited on close", HELD, ["deno"]],
    ["exitOnBrokenPipe", "their console drops the error, and Windows has no SIGPIPE", ["bun", "deno"]],
    ["a worker in a blocking call", CALLS],
    ["a shutdown ends Deno's watcher", "an exit ends only the program"],
  ],
};

/** Returns why the portable back end leaves a test out, or undefined if it runs or the back end is a native one. */
export function reasonToLeaveOut(files, title, { kind }) {
  const matches = ([start, , kinds]) => title.startsWith(start) && (kinds?.includes(kind) ?? true);
  return isPortable ? Object.values(files).flat().find(matches)?.[1] : undefined;
}

/** Returns the patterns of the test files to run in a folder. */
export function testFiles(files, folder) {
  return (isPortable ? Object.keys(files) : ["*"]).map((name) => `${folder}/${name}.test.js`);
}
