// Job objects. A process that is put in a job can never leave it, and its future children are in the job too.

import { savedError } from "../runtimes/linking/saved-errors.ts";
import { windowsError } from "./errors.ts";
import { fallible } from "./fallible-calls.ts";
import { kernel32 } from "./kernel32.ts";

const BASIC_ACCOUNTING_INFORMATION = 1;
const EXTENDED_LIMIT_INFORMATION = 9;
/** Without this flag, a program that asks to start a child outside its job would fail to start it. */
const BREAKAWAY_OK = 0x800;
const KILL_ON_JOB_CLOSE = 0x2000;

/** Sets whether Windows terminates the job's processes when its handle is closed, as it is when this process ends. */
export function setKillOnClose(job: bigint, isWanted: boolean): boolean {
  // This is a JOBOBJECT_EXTENDED_LIMIT_INFORMATION, whose flags follow two 64-bit times.
  const limits = new Uint32Array(36);
  limits[4] = BREAKAWAY_OK | (isWanted ? KILL_ON_JOB_CLOSE : 0);
  return fallible.SetInformationJobObject(job, EXTENDED_LIMIT_INFORMATION, limits, limits.byteLength) !== 0;
}

/** Returns a new job that contains the process, or the error. */
export function putInJob(handle: bigint, pid: number): bigint | Error {
  const job = fallible.CreateJobObjectW(null, null);
  if (job === 0n) return windowsError(savedError(), "CreateJobObject");
  if (setKillOnClose(job, false) && fallible.AssignProcessToJobObject(job, handle) !== 0) return job;
  const error = windowsError(savedError(), "AssignProcessToJobObject", pid);
  kernel32.CloseHandle(job);
  return error;
}

export function isInJob(handle: bigint, job: bigint): boolean {
  const result = new Int32Array(1);
  return kernel32.IsProcessInJob(handle, job, result) !== 0 && result[0] !== 0;
}

export function hasProcesses(job: bigint): boolean {
  // This is a JOBOBJECT_BASIC_ACCOUNTING_INFORMATION, in which ActiveProcesses is the eleventh 32-bit word.
  const accounts = new Uint32Array(12);
  kernel32.QueryInformationJobObject(job, BASIC_ACCOUNTING_INFORMATION, accounts, accounts.byteLength, null);
  return accounts[10] !== 0;
}
