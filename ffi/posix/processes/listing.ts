// Linux's /proc, read through libc so that Deno needs no permission but FFI.
import { cString } from "../libc/link.ts";
import { BOTH, calls, DIRENT_NAME_OFFSET, LINUX, waitFor } from "./calls.ts";

/** The entries of a folder that are numbers above 0; none if it is not there. */
export function numbersIn(path: string): number[] {
  const folder = calls.opendir(cString(path));
  if (folder === 0n) return [];
  const numbers: number[] = [];
  for (let entry = calls.readdir(folder); entry !== 0n; entry = calls.readdir(folder)) {
    numbers.push(calls.atoi(entry + BigInt(DIRENT_NAME_OFFSET)));
  }
  calls.closedir(folder);
  return numbers.filter((number) => number > 0);
}

/** The dead children that this process has a pidfd for. Any other kind of descriptor makes waitid fail. */
export function zombiesWithPidfd(): number[] {
  return numbersIn("/proc/self/fd").flatMap((fd) => {
    const change = waitFor(LINUX.P_PIDFD, fd, BOTH.WEXITED | LINUX.WNOWAIT);
    return typeof change === "object" ? [change.pid] : [];
  });
}
