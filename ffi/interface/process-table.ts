/** One process, as it was when the table was read. */
export interface ProcessEntry {
  readonly pid: number;
  /** Tells this process from the others that have had its pid. */
  readonly identity: bigint;
  /** The identity of an ancestor whose tree has been marked, or 0. */
  readonly mark: bigint;
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  /** A process that has ended is a zombie. */
  readonly state: "running" | "stopped" | "ended";
  /** Whether it is one of the helper processes that sigwire starts, which end with their parent. */
  readonly isHelper: boolean;
}

/** The processes of a POSIX system. */
export interface ProcessTable {
  readonly signals: Readonly<Record<"SIGSTOP" | "SIGCONT" | "SIGKILL", number>>;
  /** A table that can only be read as a whole does that here. */
  update?(): void;
  /** Returns the pids in ascending order. */
  list(): number[] | Int32Array;
  /** Returns undefined if there is no such process. */
  read(pid: number): ProcessEntry | undefined;
  /** Signals the process, unless it is gone. Returns the error if the system refuses. */
  send(process: ProcessEntry, signum: number): Error | undefined;
  /** Tries to give the process a mark that its future children inherit. Returns whether that worked. */
  mark(process: ProcessEntry, identity: bigint): boolean;
}
