// `sigwire run` runs a command as the entry point of a container.
import process from "node:process";
import {
  type ExitStatus,
  exitAs,
  OSError,
  parseSignal,
  reapOrphans,
  signalName,
  supervise,
  UnsupportedError,
  validSignals,
} from "sigwire";
import { readFlags, shorten, UsageError, wholeNumber } from "./flags.ts";

const HELP = `Usage: sigwire run [options] -- <command> [arguments]

Runs a command, passes each signal on to it exactly once, and ends as it ended. On Linux it also
reaps orphaned processes, as the PID 1 of a container must.

  --tree                pass SIGHUP, SIGINT, SIGQUIT and SIGTERM on to all of the command's
                        descendants too, and stop those that it leaves behind
  --grace-ms <n>        kill a command that still runs this long after one of those four signals
  --grace-on <signals>  start that time only on these signals, such as TERM,INT
  --rewrite <from:to>   pass a signal on as another, such as TERM:QUIT, or drop it, as with HUP:0
  --success-code <n>    exit with 0 in place of this status; 143 stands for SIGTERM too

The last three may be repeated. The status is 127 if the command is not found, and 126 if it cannot
be run.`;

const FLAGS = {
  tree: "flag",
  "grace-ms": "value",
  "grace-on": "list",
  rewrite: "list",
  "success-code": "list",
  help: "flag",
} as const;

function toSignalName(text: string, flag: string): string {
  try {
    const signum = parseSignal(text);
    if (validSignals().has(signum)) return signalName(signum);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new UsageError(`${flag} takes a signal such as TERM or 15, not "${shorten(text)}".`);
}

function toRelayedName(text: string, flag: string): string {
  const name = toSignalName(text, flag);
  if (/^SIG(KILL|STOP|CHLD)$/.test(name))
    throw new UsageError(`${flag} cannot take ${name}, which is never passed on.`);
  return name;
}

function toRewrite(text: string): [from: string, to: string | 0] {
  const [from, to, ...rest] = text.split(":");
  if (!from || !to || rest.length > 0) {
    throw new UsageError(`--rewrite takes two signals such as TERM:QUIT, not "${shorten(text)}".`);
  }
  return [toRelayedName(from, "--rewrite"), to.trim() === "0" ? 0 : toSignalName(to, "--rewrite")];
}

/** Returns the status as a shell reports it. */
function toCode({ code, signal }: ExitStatus): number | null {
  // A signal that libc reserves has a name such as SIG32.
  return signal === null ? code : 128 + parseSignal(signal.replace(/^SIG(?=\d)/, ""));
}

export async function run(args: string[]): Promise<void> {
  const { flags, operands } = readFlags(args, FLAGS, { wraps: true });
  if (flags.help) return console.log(HELP);
  const [command, ...commandArgs] = operands;
  if (!command) throw new UsageError("run needs a command.");
  const options = {
    tree: flags.tree,
    graceMs: flags["grace-ms"] ? wholeNumber(flags["grace-ms"], "--grace-ms", 0) : undefined,
    graceSignals: flags["grace-on"]?.map((text) => toRelayedName(text, "--grace-on")),
    rewrite: Object.fromEntries(flags.rewrite?.map(toRewrite) ?? []),
  };
  if (options.graceSignals && options.graceMs === undefined && !options.tree) {
    throw new UsageError("--grace-on needs --grace-ms or --tree.");
  }
  // Exit codes have 32 bits on Windows.
  const highestCode = process.platform === "win32" ? 0xffffffff : 255;
  const successCodes = flags["success-code"]?.map((text) => wholeNumber(text, "--success-code", 0, highestCode));

  try {
    reapOrphans();
  } catch (error) {
    // Reaping is unsupported outside Linux and under some emulators. There, init adopts the orphans as usual.
    if (!(error instanceof UnsupportedError)) throw error;
  }
  try {
    const status = await supervise(command, commandArgs, options);
    exitAs(successCodes?.some((code) => code === toCode(status)) ? { code: 0, signal: null } : status);
  } catch (error) {
    if (!(error instanceof OSError)) throw error;
    console.error(`sigwire: ${error.message}`);
    // A shell uses the same two statuses.
    process.exitCode = error.code === "ENOENT" ? 127 : 126;
  }
}
