// The system's processes without native code. They are read from Linux's /proc, or else from `ps`. Neither way can
// mark a process.

import { UnsupportedError } from "../base/errors.ts";
import { helpers } from "../base/helpers.ts";
import { builtin, isDeno, os } from "../base/host.ts";
import type { ProcessEntry, ProcessTable } from "../interface/process-table.ts";
import { isGranted } from "../runtimes/permissions.ts";
import { signals } from "../runtimes/signal-names.ts";
import { sendSignal } from "./kill.ts";
import { fromRuntimeError } from "./messages.ts";
import { outputOf } from "./spawn.ts";

/** A process that is gone, or that /proc hides, gives one of these errors. */
const MISSING = ["ENOENT", "ESRCH", "EACCES", "EPERM"];

function createEntry(
  pid: number,
  start: number,
  letter: string,
  [parent = 0, group = 0, session = 0]: number[],
): ProcessEntry {
  const state = /[ZX]/.test(letter) ? "ended" : /[Tt]/.test(letter) ? "stopped" : "running";
  const identity = (BigInt(start) << 32n) | BigInt(pid);
  return { pid, identity, mark: 0n, parent, group, session, state, isHelper: helpers.has(pid) };
}

function readProc(pid: number): ProcessEntry | undefined {
  const path = `/proc/${pid}/stat`;
  try {
    const stat = builtin("fs").readFileSync(path, "latin1");
    // The fields are counted from the end of the name, which may contain spaces.
    const [letter = "", ...fields] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const [threads = 0, , start = 0] = fields.slice(16).map(Number);
    // The first thread shows as a zombie if it has ended before the others.
    return createEntry(pid, start, letter === "Z" && threads > 1 ? "S" : letter, fields.map(Number));
  } catch (error) {
    if (MISSING.includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw fromRuntimeError(error, "open", path);
  }
}

function listProc(): number[] {
  try {
    return builtin("fs")
      .readdirSync("/proc")
      .map(Number)
      .filter(Boolean)
      .sort((a, b) => a - b);
  } catch (error) {
    throw fromRuntimeError(error, "open", "/proc");
  }
}

/** Deno only lets a program read /proc if it has every permission, and would prompt for them. */
function mayReadProc(): boolean {
  if (os !== "linux") return false;
  const names = ["read", "write", "net", "env", "sys", "run", "ffi"] as const;
  if (isDeno) return names.every((name) => isGranted({ name }));
  return Reflect.get(process, "permission")?.has("fs.read", "/proc/self") ?? true;
}

function isOwnProc(): boolean {
  try {
    return builtin("fs").readlinkSync("/proc/self") === String(process.pid);
  } catch {
    return false;
  }
}

function runPs(): Map<number, ProcessEntry> {
  const script = "echo $$; exec /bin/ps -A -o pid= -o ppid= -o pgid= -o stat= -o lstart=";
  const output = outputOf(["/bin/sh", "-c", script], { LC_ALL: "C", TZ: "UTC" });
  const lines = output.matchAll(/(\d+) +(\d+) +(\d+) +(\S+) +(.+)/g);
  const rows = Array.from(lines, ([, pid, parent, group, stat = "", time]) => {
    return {
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      stat,
      start: Date.parse(`${time} UTC`) || 0,
    };
  });
  // The `ps` of macOS shows no session. It does flag a session's leader, whose group must be in that session.
  const leaders = new Set(rows.filter(({ stat }) => stat.includes("s")).map(({ pid }) => pid));
  const entries = rows.map(({ pid, parent, group, stat, start }) =>
    createEntry(pid, start, stat.charAt(0), [parent, group, leaders.has(group) ? group : 0]),
  );
  const byPid = new Map(entries.sort((a, b) => a.pid - b.pid).map((entry) => [entry.pid, entry]));
  // With the /proc of another PID namespace, `ps` names the wrong processes.
  const own = Number.parseInt(output, 10);
  if (byPid.get(own)?.parent !== process.pid || !byPid.delete(own)) {
    throw new UnsupportedError("Finding descendants needs /bin/ps, or the /proc of this PID namespace.");
  }
  return byPid;
}

function withSending(source: Pick<ProcessTable, "update" | "list" | "read">): ProcessTable {
  const send = ({ pid, identity }: ProcessEntry, signum: number): Error | undefined => {
    try {
      if (source.read(pid)?.identity === identity) sendSignal(pid, signum);
      return undefined;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "ESRCH" ? undefined : (error as Error);
    }
  };
  return { ...source, signals: signals as ProcessTable["signals"], send, mark: () => false };
}

/** Returns undefined if /proc cannot be used. */
export function openProcTable(): ProcessTable | undefined {
  return mayReadProc() && isOwnProc() ? withSending({ list: listProc, read: readProc }) : undefined;
}

function openPsTable(): ProcessTable {
  let entries = runPs();
  const update = (): void => {
    entries = runPs();
  };
  return withSending({ update, list: () => [...entries.keys()], read: (pid) => entries.get(pid) });
}

export function openTable(): ProcessTable {
  return openProcTable() ?? openPsTable();
}
