import type { SignalInfo } from "../../interface/values.ts";
import { type Abi, childCauses, pollCauses } from "../abi/common.ts";
import { abi, isLinux } from "../abi/index.ts";
import { signalfdSiginfo } from "../abi/linux.ts";
import { nameOf, SIG } from "../abi/signals.ts";

/** The offset of each field in a record, in bytes. The signal's number always comes first. */
type Layout = Abi["siginfo"];

export const SIGINFO: Layout = abi.siginfo;

export const SIGNALFD: Layout = {
  si_errno: signalfdSiginfo.ssi_errno,
  si_code: signalfdSiginfo.ssi_code,
  si_pid: signalfdSiginfo.ssi_pid,
  si_uid: signalfdSiginfo.ssi_uid,
  si_status: signalfdSiginfo.ssi_status,
  si_value: signalfdSiginfo.ssi_int,
  si_band: signalfdSiginfo.ssi_band,
};

function readField(words: Int32Array, at: number, offset: number): number {
  return words[at + (offset >> 2)] as number;
}

const causes = new Map(Object.entries(abi.causes).map(([name, code]) => [code, name]));

function decodeOtherCause(info: SignalInfo, words: Int32Array, at: number, fields: Layout): SignalInfo {
  const { signum, code } = info;
  const specific = signum === SIG.SIGCHLD ? childCauses : isLinux || signum === SIG.SIGIO ? pollCauses : [];
  const cause = code === 0 ? "SI_USER" : (causes.get(code) ?? specific[code - 1] ?? "UNKNOWN");
  info.cause = cause;
  if (/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(cause)) {
    const pid = readField(words, at, fields.si_pid);
    const uid = readField(words, at, fields.si_uid) >>> 0;
    // The kernel reports zeros if it has lost track of the sender, as macOS often does, or if the sender is outside
    // this PID namespace. The zeros are left out, because uid 0 would mean root, and kill(0) signals the whole process
    // group.
    if (pid !== 0) info.pid = pid;
    if (pid !== 0 || uid !== 0) info.uid = uid;
  }
  // macOS reports more than the low 8 bits of an exit code.
  if (cause.startsWith("CLD_"))
    info.status = readField(words, at, fields.si_status) & (cause === "CLD_EXITED" ? 0xff : -1);
  if (cause.startsWith("POLL_")) info.band = readField(words, at, fields.si_band);
  if (/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(cause)) info.value = readField(words, at, fields.si_value);
  return info;
}

const { SI_QUEUE, SI_KERNEL } = abi.causes;

/** Decodes the record at `words[at]`. For the common causes, the object is created in its final shape in one step. */
export function decodeInfo(words: Int32Array, at: number, fields: Layout): SignalInfo {
  const signum = words[at] as number;
  const name = nameOf(signum);
  const code = readField(words, at, fields.si_code);
  const errno = readField(words, at, fields.si_errno);
  const pid = readField(words, at, fields.si_pid);
  const uid = readField(words, at, fields.si_uid) >>> 0;
  // macOS reports kill() as 0 too, although it defines another number for SI_USER.
  if (code === 0 && pid !== 0) return { signum, name, code, cause: "SI_USER", errno, pid, uid };
  if (code === SI_QUEUE && pid !== 0) {
    return { signum, name, code, cause: "SI_QUEUE", errno, pid, uid, value: readField(words, at, fields.si_value) };
  }
  const info = { signum, name, code, cause: "SI_KERNEL", errno };
  return code === SI_KERNEL ? info : decodeOtherCause(info, words, at, fields);
}
