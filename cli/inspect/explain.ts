// This file puts the state of a process and its signals into words.
import { SIGRTMIN } from "sigwire";
import type { SignalState, Snapshot } from "./procfs.ts";

/** The kernel's real-time signals begin here. libc keeps those below SIGRTMIN for itself. */
const FIRST_REALTIME = 32;

const isReserved = ({ signum }: SignalState): boolean => signum >= FIRST_REALTIME && signum < (SIGRTMIN ?? 0);

/**
 * Describes the state of a signal. Most runtimes have a thread that blocks every signal, so a signal that only some
 * threads block is reported as blocked only if it is pending or in a signalfd.
 */
export function describe({ action, blockedIn, pending, signalfd }: SignalState, threads: number): string {
  const words: string[] = action === "default" ? [] : [action];
  if (blockedIn > 0 && blockedIn === threads) words.push("blocked");
  else if (blockedIn > 0 && (pending || signalfd)) words.push(`blocked in ${blockedIn} of ${threads} threads`);
  if (signalfd) words.push("in a signalfd");
  if (pending) words.push("pending");
  return words.join(", ");
}

/** Returns a name and a state for each signal. Consecutive real-time signals in the same state share a row. */
export function listRows(signals: readonly SignalState[], threads: number): string[][] {
  const runs: { first: SignalState; last: SignalState; state: string }[] = [];
  for (const signal of signals) {
    const state = describe(signal, threads);
    const run = runs.at(-1);
    const follows = run?.last.signum === signal.signum - 1 && run.last.signum >= (SIGRTMIN ?? 0) && run.state === state;
    if (follows) run.last = signal;
    else runs.push({ first: signal, last: signal, state });
  }
  return runs.map(({ first, last, state }) => [first === last ? first.name : `${first.name} to ${last.name}`, state]);
}

export function listNotes(snapshot: Snapshot, isBusy: boolean): string[] {
  const { state, init, kernelThread, tracer, inSigwait, signals, threads } = snapshot;
  const notes: [applies: boolean, text: string][] = [
    [state === "zombie", "It is a zombie: it has ended, and stays listed until its parent waits for it."],
    [state === "stopped", "It is stopped: until it gets SIGCONT, only SIGKILL has an effect."],
    [
      state === "uninterruptible",
      "It is in an uninterruptible sleep, usually for I/O, which signals may have to wait for.",
    ],
    [isBusy, "Its main thread is busy: it hardly slept while it was watched."],
    [tracer !== null, `It is traced by pid ${tracer}, which sees each signal but SIGKILL first and can drop it.`],
    [init, "It is PID 1 in its namespace: the kernel drops the signals that it leaves at their default action."],
    [kernelThread, "It is a thread of the kernel."],
    [
      inSigwait,
      "A thread is in sigwait(): /proc does not show which signals it waits for, and shows them as unblocked.",
    ],
    [
      signals.some((signal) => isReserved(signal) && describe(signal, threads) !== ""),
      "SIG32 and SIG33 belong to libc and not to the program. glibc cancels a thread with 32, and changes the user of all threads with 33. musl also keeps 34.",
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, text]) => text);
}

/** Describes what SIGTERM would do to the process. The checks are in the order in which the kernel makes them. */
export function predictSigterm({ state, threads, init, inSigwait, signals }: Snapshot, isBusy: boolean): string {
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
  if (action === "caught" && isBusy) {
    return `SIGTERM runs a handler${unless}, but a JavaScript listener has to wait until the main thread is no longer busy.`;
  }
  if (action === "caught") return `${later}SIGTERM runs a handler${unless}, and the program decides what happens.`;
  if (init) return `SIGTERM is dropped${unless}, since PID 1 has no handler for it.`;
  return `${later}SIGTERM ends the process${unless}.`;
}
