// Finds the members of a process tree on a POSIX system, and keeps track of them while the tree changes.
//
// The kernel only records a process's current parent, so an orphan shows no sign of where it came from. A process is
// therefore a member if it is the root, or if any of these is a member:
// - Its parent.
// - The leader of its session, since a process can only be born into another's session. A process group proves
//   nothing, because the stages of a pipeline join the group of the first.
// - The process that its mark names. Members are marked as they are found, and their children inherit the mark.

import type { ProcessEntry, ProcessTable } from "../interface/process-table.ts";

/** The process at the top of a tree. It may have ended. */
export interface Root {
  readonly pid: number;
  readonly identity: bigint;
}

export interface Descendants {
  /** The members that the last search has found, zombies included. Parents come before their children, as a rule. */
  readonly members: ReadonlyMap<number, ProcessEntry>;
  /** Calls `visit` for each member as soon as it has been read. Returns whether any member is new. */
  search(visit?: (member: ProcessEntry) => void): boolean;
  /** Forgets all that relies on a pid alone. Call this if the next search may be so late that pids have been reused. */
  pause(): void;
}

/** On a busy system there may never be a listing whose processes all live long enough to be read. */
const MAX_LISTINGS = 10;

/** The children that a member starts after it has been found only count as members while `isFollowed` is true for it. */
export function trackDescendants(
  table: ProcessTable,
  root: Root,
  isFollowed: (member: ProcessEntry) => boolean,
): Descendants {
  const members = new Map<number, ProcessEntry>();
  /** The processes that were not members when they were read. They are not read again at each search. */
  const strangers = new Map<number, ProcessEntry | undefined>();
  const parents = new Set<number>();
  let identities = new Set([root.identity]);
  /** The members that lead a session or may have led one. The id of a session is not reused while it has a process. */
  let leaders = new Set<number>();
  let isRootFollowed = true;
  let isPaused = false;

  function isInMembersSession({ pid, session }: ProcessEntry): boolean {
    if (session === pid || !(leaders.has(session) || (session === root.pid && isRootFollowed))) return false;
    const leader = table.read(session);
    return leader === undefined || identities.has(leader.identity);
  }

  function belongs(entry: ProcessEntry | undefined): entry is ProcessEntry {
    if (entry === undefined) return false;
    const { identity, mark, parent } = entry;
    return identity === root.identity || identities.has(mark) || parents.has(parent) || isInMembersSession(entry);
  }

  function follow({ pid, identity }: ProcessEntry): void {
    parents.add(pid);
    leaders.add(pid);
    identities.add(identity);
  }

  /** Reads the known members again. One that has just gone can still vouch for its session and its marks. */
  function refresh(visit: (member: ProcessEntry) => void): void {
    const known = [...members.values()];
    const followed = known.filter(isFollowed);
    const unfollowed = new Set(known.filter((member) => !isFollowed(member)).map(({ pid }) => pid));
    const sessions = followed.map(({ session }) => session).filter((id) => leaders.has(id) && !unfollowed.has(id));
    const marks = followed.map(({ mark }) => mark).filter((mark) => identities.has(mark));
    if (unfollowed.has(root.pid)) isRootFollowed = false;
    leaders = new Set(isPaused ? [] : [...followed.map(({ pid }) => pid), ...sessions]);
    isPaused = false;
    identities = new Set([root.identity, ...followed.map(({ identity }) => identity), ...marks]);
    parents.clear();
    for (const { pid, identity } of known) {
      const now = table.read(pid);
      if (now?.identity !== identity) {
        members.delete(pid);
        continue;
      }
      members.set(pid, now);
      if (isFollowed(now)) follow(now);
      visit(now);
    }
  }

  function admit(entry: ProcessEntry, visit: (member: ProcessEntry) => void): void {
    follow(entry);
    // The mark of a member is kept, so that a smaller tree inside this one can still be told apart.
    if (entry.state !== "ended" && !identities.has(entry.mark) && isFollowed(entry)) table.mark(entry, root.identity);
    strangers.delete(entry.pid);
    members.set(entry.pid, entry);
    visit(entry);
  }

  /** Once pids have wrapped around, a child can be read before its parent. */
  function admitEarlier(visit: (member: ProcessEntry) => void): void {
    for (let count = -1; count !== members.size; ) {
      count = members.size;
      for (const [pid, entry] of strangers) {
        const now = belongs(entry) ? table.read(pid) : undefined;
        if (belongs(now)) admit(now, visit);
      }
    }
  }

  /** A process that ends before it is read may have left a child that the listing lacks, so another one is made. */
  function readNewProcesses(visit: (member: ProcessEntry) => void): void {
    let listed: number[] | Int32Array = [];
    for (let listings = 0, isInDoubt = true; isInDoubt && listings < MAX_LISTINGS; listings++) {
      isInDoubt = false;
      listed = table.list();
      // Parents are read first. But a process that keeps forking and ending can only be caught while it is the newest.
      for (const pid of listings === 0 ? listed : listed.reverse()) {
        if (members.has(pid) || strangers.has(pid)) continue;
        const entry = table.read(pid);
        if (entry === undefined || entry.state === "ended") isInDoubt = true;
        strangers.set(pid, entry);
        if (belongs(entry)) admit(entry, visit);
      }
    }
    const present = new Set(listed);
    for (const pid of strangers.keys()) if (!present.has(pid)) strangers.delete(pid);
    admitEarlier(visit);
  }

  return {
    members,
    search(visit = () => {}) {
      const hadStrangers = strangers.size > 0;
      table.update?.();
      refresh(visit);
      const count = members.size;
      readNewProcesses(visit);
      // Before the tree is taken to be gone, rule out that a member has got the pid of a stranger.
      if (hadStrangers && ![...members.values()].some((member) => member.state !== "ended" && isFollowed(member))) {
        strangers.clear();
        readNewProcesses(visit);
      }
      return members.size > count;
    },
    pause() {
      strangers.clear();
      isPaused = true;
    },
  };
}
