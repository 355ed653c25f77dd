// What Linux says about a process and its signals.
import { readdirSync, readFileSync } from "node:fs";
import { NSIG, signalName } from "sigwire";

export interface SignalState {
  signum: number;
  name: string;
  action: "caught" | "ignored" | "default";
  /** In how many threads. A signal for the process is only held up if all of them block it. */
  blockedIn: number;
  /** For the process or for one of its threads. */
  pending: boolean;
  /** Whether the process has a signalfd that yields it. */
  signalfd: boolean;
}

export interface Snapshot {
  pid: number;
  name: string;
  state: "running" | "sleeping" | "uninterruptible" | "stopped" | "traced" | "zombie";
  threads: number;
  /** Whether it is PID 1, here or in a container. */
  init: boolean;
  kernelThread: boolean;
  /** The debugger or other tracer that sees its signals first. */
  tracer: number | null;
  /** Whether a thread is in sigwait or the like, during which the signals that it waits for show as unblocked. */
  inSigwait: boolean;
  signals: SignalState[];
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

/** Threads and descriptors come and go while they are read, and some files are for the process's owner only. */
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

/** For each signal, how many of the texts have it in their set of that name. */
function counter(texts: string[], name: string): (signum: number) => number {
  const sets = texts.map((text) => BigInt(`0x0${field(text, name)}`));
  return (signum) => sets.filter((set) => (set >> BigInt(signum - 1)) & 1n).length;
}

/** `signals` has every signal. */
export function takeSnapshot(id: number): Snapshot {
  const pid = Number(field(textOf(`/proc/${id}/status`), "Tgid"));
  const status = textOf(`/proc/${pid}/status`);
  if (!status) throw new Error(`There is no process ${id}, or /proc does not show it.`);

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
