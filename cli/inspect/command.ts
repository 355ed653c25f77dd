// `sigwire inspect` shows what a process does with each signal, to explain why it does not react to one.
import process from "node:process";
import { inColumns } from "../columns.ts";
import { readFlags, refuseOperands, UsageError, wholeNumber } from "../flags.ts";
import { type SignalState, type Snapshot, takeSnapshot } from "./procfs.ts";

const HELP = `Usage: sigwire inspect [--json] <pid>

Lists the signals that a process catches, ignores, blocks or has pending, and says what SIGTERM
would do to it. It only reads /proc, so it needs Linux.

  --json  print JSON instead of text`;

function listNotes({ state, init, kernelThread, tracer, inSigwait }: Snapshot): string[] {
  const notes: [applies: boolean, text: string][] = [
    [state === "zombie", "It is a zombie: it has ended, and stays listed until its parent waits for it."],
    [state === "stopped", "It is stopped: until it gets SIGCONT, only SIGKILL has an effect."],
    [
      state === "uninterruptible",
      "It is in an uninterruptible sleep, usually for I/O, which signals may have to wait for.",
    ],
    [tracer !== null, `It is traced by pid ${tracer}, which sees each signal but SIGKILL first and can drop it.`],
    [init, "It is PID 1 in its namespace: the kernel drops the signals that it leaves at their default action."],
    [kernelThread, "It is a thread of the kernel."],
    [
      inSigwait,
      "A thread is in sigwait(): /proc does not show which signals it waits for, and shows them as unblocked.",
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, text]) => text);
}

/** Describes what SIGTERM would do to the process. The checks are in the order in which the kernel makes them. */
function predictSigterm({ state, threads, init, inSigwait, signals }: Snapshot): string {
  const { action, blockedIn, signalfd } = signals.find(({ name }) => name === "SIGTERM") as SignalState;
  if (state === "zombie") return "SIGTERM does nothing, since the process has already ended.";
  const later =
    state === "stopped" ? "Once the process is continued, " : state === "traced" ? "If the tracer passes it on, " : "";
  if (blockedIn === threads) {
    if (signalfd) return `${later}SIGTERM goes to a signalfd, and the program decides what happens.`;
    return "SIGTERM stays pending until the program unblocks it or waits for it.";
  }
  const unless = inSigwait ? ", unless sigwait() takes it" : "";
  if (action === "ignored") return `SIGTERM is ignored${unless}.`;
  if (action === "caught") return `${later}SIGTERM runs a handler${unless}, and the program decides what happens.`;
  if (init) return `SIGTERM is dropped${unless}, since PID 1 has no handler for it.`;
  return `${later}SIGTERM ends the process${unless}.`;
}

/**
 * Describes the state of a signal. Most runtimes have a thread that blocks every signal, so a signal that only some
 * threads block is reported as blocked only if it is pending or in a signalfd.
 */
function describe({ action, blockedIn, pending, signalfd }: SignalState, threads: number): string[] {
  const words: string[] = action === "default" ? [] : [action];
  if (blockedIn > 0 && blockedIn === threads) words.push("blocked");
  else if (blockedIn > 0 && (pending || signalfd)) words.push(`blocked in ${blockedIn} of ${threads} threads`);
  if (signalfd) words.push("in a signalfd");
  if (pending) words.push("pending");
  return words;
}

export function inspect(args: string[]): void {
  const { flags, operands } = readFlags(args, { json: "flag", help: "flag" });
  if (flags.help) return void console.log(HELP);
  const [pid, ...others] = operands;
  if (pid === undefined) throw new UsageError("inspect needs the pid of a process.");
  refuseOperands(others);
  const id = wholeNumber(pid, "The pid");
  if (process.platform !== "linux") throw new Error("inspect reads /proc, which only Linux has.");

  const snapshot = takeSnapshot(id);
  const { name, state, threads } = snapshot;
  const signals = snapshot.signals.filter((signal) => describe(signal, threads).length > 0);
  const [notes, sigterm] = [listNotes(snapshot), predictSigterm(snapshot)];
  if (flags.json) return void console.log(JSON.stringify({ ...snapshot, signals, notes, sigterm }, null, 2));

  const rows = signals.map((signal) => [signal.name, describe(signal, threads).join(", ")]);
  const paragraphs = [
    // A process chooses its own name, which must not be able to drive the terminal.
    `${snapshot.pid} (${name.replace(/\p{Cc}/gu, "?")}): ${state}, ${threads} thread${threads === 1 ? "" : "s"}`,
    inColumns(rows) || "No signal is caught, ignored, blocked or pending.",
    [...notes, sigterm].join("\n"),
  ];
  console.log(paragraphs.join("\n\n"));
}
