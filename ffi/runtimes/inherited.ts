// Finds the descriptors that this process has inherited, so that a supervised child can get them too. When Node and Bun
// start, they set close-on-exec on such descriptors, which makes them look like their own. The kernel does not record
// who opened a descriptor, so this file tells them apart by their numbers and kinds. Deno leaves them alone.

import { builtin, isBun, os, runtime } from "../base/host.ts";

// Bun's own types would not resolve on Deno.
declare const Bun: {
  Glob: new (pattern: string) => { scanSync(options: { cwd: string; onlyFiles: boolean }): Iterable<string> };
  file(fd: number): { lastModified: number };
};

interface Descriptor {
  readonly fd: number;
  /** What it refers to, such as a path or "pipe:[4711]". */
  readonly target: string;
  readonly flags: number;
}

/** libuv sets close-on-exec up to this number, and above it until it finds a number that is not in use. */
const LAST_OF_LIBUV = 15;
/** Bun gives this time for a descriptor that is not open. */
const NO_TIME = 2 ** 52 - 1;
const O_ACCMODE = 3;

/** Bun opens only two descriptors at its start, so the program's come next. Loading node:fs would take 2 ms more. */
function listOnBun(): number[] {
  if (!isBun || os !== "linux") return [];
  try {
    const fds = [...new Bun.Glob("*").scanSync({ cwd: "/proc/self/fd", onlyFiles: false })].map(Number);
    // One of them was only open for the listing.
    return fds.filter((fd) => fd > 2 && Bun.file(fd).lastModified !== NO_TIME);
  } catch {
    return [];
  }
}

const openAtImport = /* @__PURE__ */ listOnBun();

function describe(fd: number): Descriptor[] {
  const fs = builtin("fs");
  try {
    const flags = /flags:\s*(\d+)/.exec(fs.readFileSync(`/proc/self/fdinfo/${fd}`, "utf8"))?.[1] ?? "";
    return [{ fd, target: fs.readlinkSync(`/proc/self/fd/${fd}`), flags: Number.parseInt(flags, 8) }];
  } catch {
    // It is not open, or /proc may not be read.
    return [];
  }
}

/** Whether it is an epoll instance, an eventfd or the like. Such descriptors are the event loop's. */
function isAnonymous({ target }: Descriptor): boolean {
  return target.startsWith("anon_inode:");
}

/** Leaves out the runtime's descriptors. Its first is that of an event loop, so all before that one are inherited. */
function withoutOwn(all: Descriptor[], looksOwn: (descriptor: Descriptor) => boolean): number[] {
  const first = all.find(isAnonymous)?.fd ?? 0;
  return all.filter((one) => one.fd < first || !(isAnonymous(one) || looksOwn(one))).map(({ fd }) => fd);
}

function inheritedOnBun(): number[] {
  const { O_NONBLOCK } = builtin("fs").constants;
  const all = openAtImport.toSorted((a, b) => a - b).flatMap(describe);
  return withoutOwn(all, ({ target, flags }) => target.startsWith("socket:") && (flags & O_NONBLOCK) !== 0);
}

/** Node opens more descriptors at its start than fit below LAST_OF_LIBUV, so none of those is the program's. */
function inheritedOnNode(): number[] {
  const all: Descriptor[] = [];
  for (let fd = 3; fd <= LAST_OF_LIBUV || all.at(-1)?.fd === fd - 1; fd++) {
    all.push(...describe(fd));
    // The inherited ones end before this one at the latest.
    if (fd > LAST_OF_LIBUV && all.some((one) => one.fd === fd && isAnonymous(one))) break;
  }
  const hasOtherEnd = ({ target, flags }: Descriptor): boolean =>
    target.startsWith("pipe:") && all.some((one) => one.target === target && (one.flags ^ flags) & O_ACCMODE);
  const inherited = withoutOwn(all, hasOtherEnd);
  const firstOwnAbove = all.find(({ fd }) => fd > LAST_OF_LIBUV && !inherited.includes(fd))?.fd ?? LAST_OF_LIBUV + 1;
  return inherited.filter((fd) => fd < firstOwnAbove);
}

/** Returns the inherited descriptors above 2 that a child might not get by itself. It needs Linux. */
export function inheritedDescriptors(): number[] {
  if (os !== "linux" || runtime === "deno" || process.versions.electron) return [];
  return isBun ? inheritedOnBun() : inheritedOnNode();
}
