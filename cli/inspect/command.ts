// `sigwire inspect` shows what a process does with each signal, to explain why it does not react to one.
import process from "node:process";
import { inColumns } from "../columns.ts";
import { readFlags, refuseOperands, UsageError, wholeNumber } from "../flags.ts";
import { describe, listNotes, listRows, predictSigterm } from "./explain.ts";
import { findBusy, listDescendants, takeSnapshot } from "./procfs.ts";

const HELP = `Usage: sigwire inspect [--json] <pid>

Lists the signals that a process catches, ignores, blocks or has pending, says whether its main
thread is busy, and says what SIGTERM would do to it and to each of its descendants. It only reads
/proc, so it needs Linux.

  --json  print JSON instead of text`;

/** A process chooses its own name, which must not be able to drive the terminal. */
function label(pid: number, name: string): string {
  return `${pid} (${name.replace(/\p{Cc}/gu, "?")})`;
}

export async function inspect(args: string[]): Promise<void> {
  const { flags, operands } = readFlags(args, { json: "flag", help: "flag" });
  if (flags.help) return void console.log(HELP);
  const [operand, ...others] = operands;
  if (operand === undefined) throw new UsageError("inspect needs the pid of a process.");
  refuseOperands(others);
  const id = wholeNumber(operand, "The pid");
  if (process.platform !== "linux") throw new Error("inspect reads /proc, which only Linux has.");

  const snapshot = takeSnapshot(id);
  if (!snapshot) throw new Error(`There is no process ${id}, or /proc does not show it.`);
  const { pid, name, state, threads } = snapshot;
  const family = listDescendants(pid);
  const busyPids = await findBusy([pid, ...family.map((member) => member.snapshot.pid)]);
  const busy = busyPids.has(pid);
  const signals = snapshot.signals.filter((signal) => describe(signal, threads) !== "");
  const [notes, sigterm] = [listNotes(snapshot, busy), predictSigterm(snapshot, busy)];
  const descendants = family.map(({ snapshot, parent, depth }) => {
    const { pid, name, state } = snapshot;
    return {
      pid,
      parent,
      depth,
      name,
      state,
      busy: busyPids.has(pid),
      sigterm: predictSigterm(snapshot, busyPids.has(pid)),
    };
  });
  if (flags.json) {
    return void console.log(JSON.stringify({ ...snapshot, busy, signals, notes, sigterm, descendants }, null, 2));
  }

  const tree = descendants.map((one) => ["  ".repeat(one.depth) + label(one.pid, one.name), one.sigterm]);
  const paragraphs = [
    `${label(pid, name)}: ${state}, ${threads} thread${threads === 1 ? "" : "s"}`,
    inColumns(listRows(signals, threads)) || "No signal is caught, ignored, blocked or pending.",
    ...(tree.length > 0
      ? [`Descendants, which only get a signal that is sent or passed on to them:\n${inColumns(tree)}`]
      : []),
    [...notes, sigterm].join("\n"),
  ];
  console.log(paragraphs.join("\n\n"));
}
