// The system's processes, as ffi/trampoline/posix/features/process_table.c reads them.

import { UnsupportedError } from "../../base/errors.ts";
import { helpers } from "../../base/helpers.ts";
import type { ProcessEntry, ProcessTable } from "../../interface/process-table.ts";
import { isLinux } from "../abi/index.ts";
import { SIG } from "../abi/signals.ts";
import { errnoOf, osError } from "../libc/index.ts";
import { targetOfLink } from "../libc/procfs.ts";
import { trampoline } from "../native/index.ts";
import { calls, LINUX } from "./calls.ts";

const PID_BITS = 22;
const IDENTITY_TAG = 1n << 62n;
const RLIM_INFINITY = 0xffff_ffff_ffff_ffffn;
const STATES = ["running", "stopped", "ended"] as const;

export function pidOf(identity: bigint): number {
  return Number(BigInt.asUintN(PID_BITS, identity));
}

/** Returns an identity for a process that ended before it could be read. No other tree's mark is likely to have it. */
export function inventIdentity(pid: number): bigint {
  const start = BigInt(2 ** 39 + Math.floor(Math.random() * 2 ** 39));
  return IDENTITY_TAG | (start << BigInt(PID_BITS)) | BigInt.asUintN(PID_BITS, BigInt(pid));
}

function isOneOf(error: number, ...codes: string[]): boolean {
  return codes.some((code) => errnoOf(code) === error);
}

let capacity = 1024;

function list(): Int32Array {
  for (;;) {
    const pids = new Int32Array(capacity);
    const count = trampoline().call.list_processes(pids, pids.length);
    if (count < 0) throw osError(-count, "open", "/proc");
    // Linux has sorted them already.
    if (count <= capacity) return isLinux ? pids.subarray(0, count) : pids.subarray(0, count).sort();
    capacity = 2 * count;
  }
}

/** This is a `struct process`. */
const record = /* @__PURE__ */ new BigUint64Array(5);

function read(pid: number): ProcessEntry | undefined {
  const error = trampoline().call.read_process(pid, record);
  if (isOneOf(error, "ENOENT", "ESRCH", "EACCES", "EPERM")) return undefined;
  if (error !== 0) throw osError(error, "open", `/proc/${pid}/stat`);
  const [identity = 0n, mark = 0n] = record;
  const [parent = 0, group = 0, session = 0, state = 0, isHelper] = new Int32Array(record.buffer, 16);
  const stateName = STATES[state] ?? "running";
  return { pid, identity, mark, parent, group, session, state: stateName, isHelper: !!isHelper || helpers.has(pid) };
}

function send({ pid, identity }: ProcessEntry, signum: number): Error | undefined {
  const error = trampoline().call.signal_process(identity, signum);
  return error === 0 || isOneOf(error, "ENOENT", "ESRCH") ? undefined : osError(error, "kill", pid);
}

/**
 * The mark is the soft limit of RLIMIT_RSS. Linux has ignored that limit since 2.4.30, but it lets one process set it
 * for another, passes it on through fork, exec and setsid, and shows it in /proc. An identity is far above any real
 * size, so a program that reads the limit finds no limit. One that somebody has chosen is left alone.
 */
function mark({ pid }: ProcessEntry, identity: bigint): boolean {
  const limits = new BigUint64Array(2);
  if (!isLinux || calls.prlimit(pid, LINUX.RLIMIT_RSS, null, limits) !== 0) return false;
  const [soft = 0n, hard = 0n] = limits;
  if (soft !== RLIM_INFINITY && soft / IDENTITY_TAG !== 1n) return false;
  return calls.prlimit(pid, LINUX.RLIMIT_RSS, new BigUint64Array([identity, hard]), null) === 0;
}

export const table: ProcessTable = { signals: SIG, list, read, send, mark };

/** Whether the table can be read. The /proc of another PID namespace would name the wrong processes. */
export function hasTable(): boolean {
  return !isLinux || targetOfLink("/proc/self") === String(calls.getpid());
}

export function requireTable(): void {
  if (!hasTable()) throw new UnsupportedError("Finding descendants needs /proc. Mount it for this PID namespace.");
}
