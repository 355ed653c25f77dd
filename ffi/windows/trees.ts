// Kills and ties process trees. The present members are found by their parents' ids and put in jobs, and Windows then
// keeps track of their future children. Members get a job each, because processes that are already in different jobs
// cannot join the same one. An open handle keeps a member's id from being reused.

import { shared } from "../base/shared.ts";
import type { Tree, Trees } from "../interface/processes.ts";
import { lifecycle } from "../runtimes/lifecycle/index.ts";
import { savedError } from "../runtimes/linking/saved-errors.ts";
import { windowsError } from "./errors.ts";
import { fallible } from "./fallible-calls.ts";
import { hasProcesses, isInJob, putInJob, setKillOnClose } from "./jobs.ts";
import { INVALID_HANDLE, kernel32, processOutlivesProgram } from "./kernel32.ts";

interface Member {
  readonly pid: number;
  readonly handle: bigint;
  readonly startTime: bigint;
  /** The job that contains it. It is undefined for this process, and if Windows has refused one. */
  readonly job: bigint | undefined;
}

interface Capture {
  readonly members: Map<number, Member>;
  readonly jobs: bigint[];
  /** The error for a process that may not be opened. */
  refusal: Error | undefined;
}

const TH32CS_SNAPPROCESS = 2;
/** PROCESS_TERMINATE, PROCESS_SET_QUOTA, PROCESS_QUERY_LIMITED_INFORMATION and SYNCHRONIZE. */
const ACCESS = 0x1 | 0x100 | 0x1000 | 0x100000;
const ERROR_INVALID_PARAMETER = 87;
/** A tree that grows outside its jobs as fast as it is searched is left to the next call. */
const MAX_SEARCHES = 100;

const ties = shared("windows.ties", new Set<Capture>());

/** Returns each process's id with its parent's. A console's host ends by itself, and may be serving this process. */
function listProcesses(): [pid: number, parent: number][] {
  const snapshot = fallible.CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  if (snapshot === INVALID_HANDLE) throw windowsError(savedError(), "CreateToolhelp32Snapshot");
  // This is a PROCESSENTRY32W. It begins with its size, and has the ids in words 2 and 8 and the name from word 11.
  const entry = new Uint32Array(142);
  entry[0] = entry.byteLength;
  const pairs: [number, number][] = [];
  for (let has = kernel32.Process32FirstW(snapshot, entry); has; has = kernel32.Process32NextW(snapshot, entry)) {
    const name = String.fromCharCode(...new Uint16Array(entry.buffer, 44, 12));
    if (name.toLowerCase() !== "conhost.exe\0") pairs.push([entry[2] as number, entry[8] as number]);
  }
  kernel32.CloseHandle(snapshot);
  return pairs;
}

function currentTime(): bigint {
  const time = new BigUint64Array(1);
  kernel32.GetSystemTimePreciseAsFileTime(time);
  return time[0] as bigint;
}

function startTimeOf(handle: bigint): bigint {
  const [start, unused] = [new BigUint64Array(1), new BigUint64Array(1)];
  kernel32.GetProcessTimes(handle, start, unused, unused, unused);
  return start[0] as bigint;
}

function isRunning({ handle }: Member): boolean {
  return kernel32.WaitForSingleObject(handle, 0) !== 0;
}

/**
 * Adds a process that was listed at the time `listedAt`, and returns whether it was outside the jobs. Windows goes on
 * reporting the id of a dead parent, so a process that is older than its supposed parent is a stranger.
 */
function add(capture: Capture, pid: number, parent: Member | undefined, listedAt: bigint): boolean {
  const handle = fallible.OpenProcess(ACCESS, 0, pid);
  if (handle === 0n) {
    const error = savedError();
    if (error !== ERROR_INVALID_PARAMETER) capture.refusal ??= windowsError(error, "OpenProcess", pid);
    return false;
  }
  const startTime = startTimeOf(handle);
  if (parent && (startTime < parent.startTime || startTime > listedAt)) {
    kernel32.CloseHandle(handle);
    return false;
  }
  const inherited = parent?.job !== undefined && isInJob(handle, parent.job) ? parent.job : undefined;
  const made = inherited === undefined && pid !== process.pid ? putInJob(handle, pid) : undefined;
  if (typeof made === "bigint") capture.jobs.push(made);
  capture.members.set(pid, { pid, handle, startTime, job: typeof made === "bigint" ? made : inherited });
  return inherited === undefined;
}

function findDescendants(capture: Capture): void {
  for (let searches = 0, hasGrown = true; hasGrown && searches < MAX_SEARCHES; searches++) {
    hasGrown = false;
    const children = new Map<number, number[]>();
    for (const [pid, parent] of listProcesses()) children.get(parent)?.push(pid) ?? children.set(parent, [pid]);
    const listedAt = currentTime();
    // This loop also visits the members that it adds.
    for (const parent of capture.members.values()) {
      for (const pid of children.get(parent.pid) ?? []) {
        if (!capture.members.has(pid) && add(capture, pid, parent, listedAt)) hasGrown = true;
      }
    }
  }
}

function release({ members, jobs }: Capture): void {
  for (const handle of [...Array.from(members.values(), ({ handle }) => handle), ...jobs]) kernel32.CloseHandle(handle);
}

function captureTree(pid: number): Capture {
  const capture: Capture = { members: new Map(), jobs: [], refusal: undefined };
  try {
    add(capture, pid, undefined, 0n);
    findDescendants(capture);
    return capture;
  } catch (error) {
    release(capture);
    throw error;
  }
}

function open(pid: number): Tree {
  const capture = captureTree(pid);
  const others = (): Member[] => [...capture.members.values()].filter((member) => member.pid !== process.pid);
  // The jobs of a tie also contain the descendants whose parents have ended. This process may be in one of them.
  const self = capture.members.get(process.pid);
  const jobs = (): bigint[] => {
    const tied = [...ties].filter(({ members }) => members.keys().next().value === pid).flatMap((tie) => tie.jobs);
    return [...capture.jobs, ...tied].filter((job) => !self || !isInJob(self.handle, job));
  };
  return {
    signal(signum) {
      // As with `kill`, the signal's number becomes the exit code.
      for (const job of jobs()) kernel32.TerminateJobObject(job, signum);
      for (const member of others().filter(isRunning)) kernel32.TerminateProcess(member.handle, signum);
      if (others().some(({ job }) => job === undefined)) findDescendants(capture);
      return jobs().some(hasProcesses) || others().some(isRunning);
    },
    refusal: () => capture.refusal,
    close: () => release(capture),
  };
}

function tie(pid: number): () => void {
  const capture = captureTree(pid);
  try {
    const root = capture.members.get(pid);
    if (!root && capture.refusal) throw capture.refusal;
    if (root && root.job === undefined && isRunning(root)) {
      const job = putInJob(root.handle, pid);
      if (typeof job !== "bigint") throw job;
      capture.jobs.push(job);
    }
  } catch (error) {
    release(capture);
    throw error;
  }
  for (const job of capture.jobs) setKillOnClose(job, true);
  ties.add(capture);
  if (processOutlivesProgram() && pid !== process.pid) {
    lifecycle.onTeardown(() => void (ties.delete(capture) && release(capture)));
  }
  return () => {
    // If the limit cannot be lifted, the handles stay open, because closing them would terminate the processes.
    if (ties.delete(capture) && capture.jobs.every((job) => setKillOnClose(job, false))) release(capture);
  };
}

export const trees: Trees = { open, tie };
