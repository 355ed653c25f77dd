import type { SignalInfo } from "../../door/values.ts";
import { childCauses, pollCauses } from "../abi/common.ts";
import { abi, isLinux } from "../abi/index.ts";
import { signalfdSiginfo } from "../abi/linux.ts";
import { nameOf, SIG } from "../numbers.ts";

/** Where the fields are among a record's 32-bit words. The signal's number is always first. */
interface Layout {
  readonly errno: number;
  readonly code: number;
  readonly pid: number;
  readonly uid: number;
  readonly status: number;
  readonly band: number;
  readonly value: number;
}

/** Takes offsets in bytes. */
function layout(
  errno: number,
  code: number,
  pid: number,
  uid: number,
  status: number,
  band: number,
  value: number,
): Layout {
  return {
    errno: errno >> 2,
    code: code >> 2,
    pid: pid >> 2,
    uid: uid >> 2,
    status: status >> 2,
    band: band >> 2,
    value: value >> 2,
  };
}

const { si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value } = abi.siginfo;
const { ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int } = signalfdSiginfo;
export const SIGINFO: Layout = layout(si_errno, si_code, si_pid, si_uid, si_status, si_band, si_value);
export const SIGNALFD: Layout = layout(ssi_errno, ssi_code, ssi_pid, ssi_uid, ssi_status, ssi_band, ssi_int);

const causes = new Map(Object.entries(abi.causes).map(([name, code]) => [code, name]));

/** @rare */
function decodeRare(info: SignalInfo, words: Int32Array, at: number, fields: Layout): SignalInfo {
  const { signum, code } = info;
  const specific = signum === SIG.SIGCHLD ? childCauses : isLinux || signum === SIG.SIGIO ? pollCauses : [];
  const cause = code === 0 ? "SI_USER" : (causes.get(code) ?? specific[code - 1] ?? "UNKNOWN");
  info.cause = cause;
  if (/^(SI_(USER|TKILL|QUEUE|MESGQ|ASYNCIO)|CLD_)/.test(cause)) {
    const pid = words[at + fields.pid] as number;
    const uid = (words[at + fields.uid] as number) >>> 0;
    // The kernel gives zeros for a sender that it has lost, as macOS often does, or that is outside our pid
    // namespace. Those would read as root, and kill(0) signals the whole process group.
    if (pid !== 0) info.pid = pid;
    if (pid !== 0 || uid !== 0) info.uid = uid;
  }
  if (cause.startsWith("CLD_")) info.status = words[at + fields.status] as number;
  if (cause.startsWith("POLL_")) info.band = words[at + fields.band] as number;
  if (/^SI_(QUEUE|TIMER|MESGQ|ASYNCIO)$/.test(cause)) info.value = words[at + fields.value] as number;
  return info;
}

const { SI_QUEUE, SI_KERNEL } = abi.causes;

/** The record is `words` from `at` on. The usual causes get an object in its final shape at once. */
export function decodeInfo(words: Int32Array, at: number, fields: Layout): SignalInfo {
  const signum = words[at] as number;
  const name = nameOf(signum);
  const code = words[at + fields.code] as number;
  const errno = words[at + fields.errno] as number;
  const pid = words[at + fields.pid] as number;
  const uid = (words[at + fields.uid] as number) >>> 0;
  // macOS reports kill() as 0 too, although it defines another number for SI_USER.
  if (code === 0 && pid !== 0) return { signum, name, code, cause: "SI_USER", errno, pid, uid };
  if (code === SI_QUEUE && pid !== 0) {
    return { signum, name, code, cause: "SI_QUEUE", errno, pid, uid, value: words[at + fields.value] as number };
  }
  const info = { signum, name, code, cause: "SI_KERNEL", errno };
  return code === SI_KERNEL ? info : decodeRare(info, words, at, fields);
}
