// This is the entry point of the `sigwire` command, which uses only the library's public API.
import process from "node:process";
import { bench } from "./bench/command.ts";
import { readFlags, refuseOperands, shorten, UsageError } from "./flags.ts";
import { inspect } from "./inspect/command.ts";
import { run } from "./run.ts";

/** The package's version, which scripts/bundle.mjs fills in. */
declare const PACKAGE_VERSION: string;

const HELP = `Usage: sigwire <command> [options]

  bench                  time sigwire beside the signal listener of each runtime on PATH
  inspect <pid>          show what a process does with each signal (Linux)
  run -- <command>...    run a command as a container's init: pass signals on, reap orphans

  -h, --help             this text, or after a command, that command's
  --version`;

const COMMANDS = new Map<string, (args: string[]) => void | Promise<void>>([
  ["bench", bench],
  ["inspect", inspect],
  ["run", run],
]);

function withoutCommand(args: string[]): void {
  const [first] = args;
  if (first && !first.startsWith("-")) throw new UsageError(`There is no command "${shorten(first)}".`);
  const { flags, operands } = readFlags(args, { help: "flag", version: "flag" });
  if (flags.help) return void console.log(HELP);
  refuseOperands(operands);
  if (!flags.version) throw new UsageError(`Give a command: ${[...COMMANDS.keys()].join(", ")}.`);
  console.log(PACKAGE_VERSION);
}

const args = process.argv.slice(2);
const command = COMMANDS.get(args[0] ?? "");
try {
  await (command ? command(args.slice(1)) : withoutCommand(args));
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`sigwire: ${(error as Error).message}`);
  if (isUsage) console.error(`See sigwire ${command ? `${args[0]} ` : ""}--help.`);
  process.exitCode = isUsage ? 2 : 1;
}
