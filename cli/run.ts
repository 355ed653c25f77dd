// `sigwire run` runs a command as the entry point of a container.
import process from "node:process";
import { exitAs, OSError, reapOrphans, supervise, UnsupportedError } from "sigwire";
import { readFlags, UsageError, wholeNumber } from "./flags.ts";

const HELP = `Usage: sigwire run [--grace-ms <n>] -- <command> [arguments]

Runs a command, passes each signal on to it exactly once, and ends as it ended. On Linux it also
reaps orphaned processes, as the PID 1 of a container must.

  --grace-ms <n>  kill a command that still runs this long after SIGHUP, SIGINT, SIGQUIT or SIGTERM

The status is 127 if the command is not found, and 126 if it cannot be run.`;

export async function run(args: string[]): Promise<void> {
  const { flags, operands } = readFlags(args, { "grace-ms": "value", help: "flag" }, { wraps: true });
  if (flags.help) return console.log(HELP);
  const [command, ...commandArgs] = operands;
  if (!command) throw new UsageError("run needs a command.");
  const graceMs = flags["grace-ms"] ? wholeNumber(flags["grace-ms"], "--grace-ms", 0) : undefined;

  try {
    reapOrphans();
  } catch (error) {
    // Reaping is unsupported outside Linux and under some emulators. There, init adopts the orphans as usual.
    if (!(error instanceof UnsupportedError)) throw error;
  }
  try {
    exitAs(await supervise(command, commandArgs, { graceMs }));
  } catch (error) {
    if (!(error instanceof OSError)) throw error;
    console.error(`sigwire: ${error.message}`);
    // A shell uses the same two statuses.
    process.exitCode = error.code === "ENOENT" ? 127 : 126;
  }
}
