import type { Sending } from "../interface/sending.ts";
import { dll, RECORD } from "./dll.ts";
import { osError, requireSuccess } from "./errors.ts";
import { EVENT_BASE, facts, refuse, SIG, unsupported } from "./facts.ts";
import { giveFormerAction } from "./sharing.ts";

/** The error that Windows reports for a process or a process group that does not exist. */
const ERROR_INVALID_PARAMETER = 87;

const NO_GROUP =
  "No such process group on this console (Windows cannot send a console event to a single process, " +
  "so close its stdin or send it a message)";

function kill(pid: number, signum: number): void {
  const isEvent = signum >= EVENT_BASE;
  if (!isEvent && pid <= 0) throw unsupported("signals for a process group", "kill with the pid of each process");
  const error = isEvent ? dll.generate(signum - EVENT_BASE, Math.abs(pid)) : dll.kill(pid, signum);
  if (error === ERROR_INVALID_PARAMETER) throw osError("ESRCH", "kill", pid, isEvent ? NO_GROUP : undefined);
  requireSuccess(error, "kill", pid);
}

function raise(signum: number): void {
  if (signum === 0) return;
  if (facts.namesOf(signum).length === 0) throw osError("EINVAL", "raise");
  if (signum === SIG.SIGKILL) dll.die(signum);
  if (!dll.raise(signum | RECORD.RAISED)) giveFormerAction(signum);
}

export const sending: Sending = {
  kill,
  raise,
  sigqueue: () => refuse("sigqueue"),
  currentThread: () => refuse("threads"),
  killThread: () => refuse("threads"),
  openPidfd: () => refuse("pidfd"),
  killPidfd: () => refuse("pidfd"),
};
