// This file reads the state of a process and its signals from Linux's /proc.
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as delay } from "node:timers/promises";
import { NSIG, signalName } from "sigwire";

export interface SignalState {
  signum: number;
  name: string;
  action: "caught" | "ignored" | "default";
  /** The number of threads that block the signal. A signal to the process stays pending only if all of them do. */
  blockedIn: number;
  /** Whether the signal is pending, either for the process or for one of its threads. */
  pending: boolean;
  /** Whether the process has a signalfd whose set includes the signal. */
  signalfd: boolean;
}

export interface Snapshot {
  pid: number;
  name: string;
  state: "running" | "sleeping" | "uninterruptible" | "stopped" | "traced" | "zombie";
  threads: number;
  /** Whether the process is PID 1, in this PID namespace or in a container's. */
  init: boolean;
  kernelThread: boolean;
  /** The pid of the debugger or other tracer that sees the process's signals first. */
  tracer: number | null;
  /** Whether a thread is in sigwait or a similar call. /proc then shows the awaited signals as unblocked. */
  inSigwait: boolean;
  signals: SignalState[];
}

export interface Descendant {
  snapshot: Snapshot;
  parent: number;
  /** It is 1 for a child. */
  depth: number;
}

const STATES: Record<string, Snapshot["state"]> = {
  R: "running",
  D: "uninterruptible",
  T: "stopped",
  t: "traced",
  Z: "zombie",
  X: "zombie",
};
const PF_KTHREAD = 0x200000;
const SAMPLES = 20;
const SAMPLE_MS = 10;

/**
 * Returns undefined if the file is gone or may not be read. Threads and file descriptors can disappear while /proc is
 * being read, and only the process's owner may read some files.
 */
function readIfThere<Content>(read: () => Content): Content | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "ESRCH", "EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

const textOf = (path: string): string => readIfThere(() => readFileSync(path, "utf8")) ?? "";
const entriesOf = (folder: string): string[] =>
  (readIfThere(() => readdirSync(folder)) ?? []).map((name) => `${folder}/${name}`);
const field = (text: string, name: string): string => new RegExp(`(?:^|\n)${name}:\t(.*)`).exec(text)?.[1] ?? "";
const stateOf = (status: string): Snapshot["state"] => STATES[field(status, "State").charAt(0)] ?? "sleeping";

/** Returns a function that counts how many of the texts have a given signal in the set called `name`. */
function counter(texts: string[], name: string): (signum: number) => number {
  const sets = texts.map((text) => BigInt(`0x0${field(text, name)}`));
  return (signum) => sets.filter((set) => (set >> BigInt(signum - 1)) & 1n).length;
}

/** Returns undefined if there is no such process. `signals` lists every signal, even those with nothing to report. */
export function takeSnapshot(id: number): Snapshot | undefined {
  const pid = Number(field(textOf(`/proc/${id}/status`), "Tgid"));
  const status = textOf(`/proc/${pid}/status`);
  if (!status) return undefined;

  // The first thread stays behind as a zombie if it ends before the others.
  const tasks = entriesOf(`/proc/${pid}/task`);
  const threads = tasks.map((task) => textOf(`${task}/status`)).filter((text) => text && stateOf(text) !== "zombie");
  const [caught, ignored, shared] = [
    counter([status], "SigCgt"),
    counter([status], "SigIgn"),
    counter([status], "ShdPnd"),
  ];
  const [blocked, pending] = [counter(threads, "SigBlk"), counter(threads, "SigPnd")];
  const inSignalfd = counter(entriesOf(`/proc/${pid}/fdinfo`).map(textOf), "sigmask");
  const stat = textOf(`/proc/${pid}/stat`);
  const flags = Number(stat.slice(stat.lastIndexOf(")")).split(" ")[7]);

  return {
    pid,
    name: field(status, "Name"),
    state: stateOf(threads[0] ?? status),
    threads: threads.length,
    init: pid === 1 || /\t1$/.test(field(status, "NSpid")),
    kernelThread: (flags & PF_KTHREAD) !== 0,
    tracer: Number(field(status, "TracerPid")) || null,
    inSigwait: tasks.some((task) => textOf(`${task}/wchan`).includes("sigtimedwait")),
    signals: Array.from({ length: NSIG - 1 }, (_, index) => index + 1).map((signum) => ({
      signum,
      name: signalName(signum),
      action: caught(signum) ? "caught" : ignored(signum) ? "ignored" : "default",
      blockedIn: blocked(signum),
      pending: shared(signum) + pending(signum) > 0,
      signalfd: inSignalfd(signum) > 0,
    })),
  };
}

/** Returns the descendants that have not been orphaned, each after its parent. This command leaves itself out. */
export function listDescendants(root: number): Descendant[] {
  const children = new Map<number, number[]>();
  for (const pid of readdirSync("/proc")
    .map(Number)
    .filter(Boolean)
    .sort((a, b) => a - b)) {
    const parent = Number(field(textOf(`/proc/${pid}/status`), "PPid"));
    if (pid !== process.pid && pid !== root) children.get(parent)?.push(pid) ?? children.set(parent, [pid]);
  }
  const below = (parent: number, depth: number): Descendant[] =>
    (children.get(parent) ?? []).flatMap((pid) => {
      const snapshot = takeSnapshot(pid);
      return snapshot ? [{ snapshot, parent, depth }, ...below(pid, depth + 1)] : [];
    });
  return below(root, 1);
}

/**
 * Returns the processes whose main thread runs, or waits for a CPU, in nearly every sample. CPU time would not do,
 * since a busy thread gets little of it on a loaded machine. A busy thread can still sleep briefly, as for a lock.
 */
export async function findBusy(pids: readonly number[]): Promise<Set<number>> {
  const sleepsLeft = new Map(pids.map((pid) => [pid, SAMPLES / 5]));
  for (let sample = 0; sample < SAMPLES && sleepsLeft.size > 0; sample++) {
    if (sample > 0) await delay(SAMPLE_MS);
    for (const [pid, left] of sleepsLeft) {
      if (stateOf(textOf(`/proc/${pid}/status`)) === "running") continue;
      if (left > 0) sleepsLeft.set(pid, left - 1);
      else sleepsLeft.delete(pid);
    }
  }
  return new Set(sleepsLeft.keys());
}
