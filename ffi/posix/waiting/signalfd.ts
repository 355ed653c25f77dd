import type { SignalInfo } from "../../interface/values.ts";
import type { MustNotSleep } from "../../interface/waiting.ts";
import { signalfdSiginfo } from "../abi/linux.ts";
import { traits } from "../abi/runtime-traits.ts";
import { noteSignalfd } from "../catching/installing.ts";
import { check, errnoOf, libc, osError } from "../libc/index.ts";
import { adoptDescriptor } from "../libc/node-fs.ts";
import { targetOfFd } from "../libc/procfs.ts";
import { toSigset } from "../libc/sigset.ts";
import { loadSet, trampoline } from "../native/index.ts";
import { decodeInfo, SIGNALFD } from "../signals/info.ts";
import { tryTransfer } from "./abortable-calls.ts";
import { emulateSignalfd, isEmulatedSignalfd } from "./emulated-signalfd.ts";

/** The number of records that fill a pipe. */
const RECORDS_PER_READ = 512;
const RECORD_WORDS = signalfdSiginfo.size / 4;

/** A kernel signalfd only sees signals that stay pending in the kernel, so it is emulated where none do. */
export const isEmulated: boolean = traits.liftsMasks === true;

let records: Int32Array | undefined;

export function signalfd(fd: number, signals: bigint, flags: number): number {
  const before = loadSet("in_signalfd");
  const result = isEmulated
    ? emulateSignalfd(fd, signals, flags)
    : check(libc.signalfd(fd, toSigset(signals), flags), "signalfd", fd);
  if (!trampoline().isMainThread) return result;
  noteSignalfd(before | signals, isEmulated ? 0n : signals);
  return fd === -1 ? adoptDescriptor(result) : result;
}

export function requireSignalfd(fd: number): void {
  const target = targetOfFd(fd);
  if (target === "" || target === "anon_inode:[signalfd]" || isEmulatedSignalfd(target)) return;
  // A worker cannot know which pipes the main thread has made into signalfds.
  if (isEmulated && target.startsWith("pipe:") && !trampoline().isMainThread) return;
  throw osError(errnoOf("EINVAL"), "read", `${fd}, which is not a signalfd`);
}

export function readSignalfd(fd: number, mustNotSleep: MustNotSleep): SignalInfo[] | undefined {
  records ??= new Int32Array(RECORDS_PER_READ * RECORD_WORDS);
  const size = tryTransfer("read", fd, records, mustNotSleep, 0);
  if (size === undefined) return undefined;
  const infos: SignalInfo[] = [];
  for (let at = 0; at < size / 4; at += RECORD_WORDS) infos.push(decodeInfo(records, at, SIGNALFD));
  return infos;
}
