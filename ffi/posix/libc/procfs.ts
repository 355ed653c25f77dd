// Linux's /proc, read through libc so that Deno needs no permission but FFI.
import { C } from "../abi/index.ts";
import { dirent } from "../abi/linux.ts";
import { libc } from "./index.ts";
import { cString } from "./link.ts";

/** The ids of this process's threads; none if /proc is not mounted. */
export function listThreads(): number[] {
  const folder = libc.opendir(cString("/proc/self/task"));
  if (folder === 0n) return [];
  const tids: number[] = [];
  for (let entry = libc.readdir(folder); entry !== 0n; entry = libc.readdir(folder)) {
    const tid = libc.atoi(entry + BigInt(dirent.d_name));
    if (tid > 0) tids.push(tid);
  }
  libc.closedir(folder);
  return tids;
}

const text = new Uint8Array(4096);

function readText(fill: (bytes: Uint8Array, size: bigint) => number): string {
  return new TextDecoder().decode(text.subarray(0, Math.max(0, fill(text, 4096n))));
}

/** The first 4 kB of a file below /proc/self; empty if it is not there. */
export function readOwn(path: string): string {
  const fd = libc.open(cString(`/proc/self/${path}`), C.O_RDONLY | C.O_CLOEXEC, 0);
  if (fd < 0) return "";
  const content = readText((bytes, size) => libc.read(fd, bytes, size));
  libc.close(fd);
  return content;
}

/** Whether a thread has a real-time signal aimed at it that it keeps blocked. */
export function sitsOnRealtimeSignal(tid: number): boolean {
  const status = readOwn(`task/${tid}/status`);
  const field = (name: string): bigint => BigInt(`0x${new RegExp(`^${name}:\\s*(\\w+)`, "m").exec(status)?.[1] ?? 0}`);
  return (field("SigPnd") & field("SigBlk")) >> 31n !== 0n;
}

/** What `fd` is open on, such as "pipe:[4711]"; empty if that cannot be told. */
export function targetOfFd(fd: number): string {
  return readText((bytes, size) => libc.readlink(cString(`/proc/self/fd/${fd}`), bytes, size));
}
