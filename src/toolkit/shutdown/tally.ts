// A tally combines the options of a group of cleanups. A server registers a cleanup for each request, so the time to
// add or remove one does not depend on the size of the group.

export interface Settings {
  readonly graceMs: number;
  readonly force: boolean;
  readonly exitCode: number | undefined;
}

/** The options of a group, combined. */
export interface Combined {
  readonly size: number;
  readonly graceMs: number;
  readonly force: boolean;
  readonly hasExitCode: boolean;
}

export interface Tally {
  size: number;
  /**
   * The grace times, as a binary tree. Node n has the children 2n and 2n + 1, and the leaf of a time is FIRST_LEAF plus
   * that time. A leaf's value is the number of cleanups with its time, and any other node's is the number of its
   * children. Nodes whose value would be 0 are left out.
   */
  readonly times: Map<number, number>;
  withoutForce: number;
  withExitCode: number;
}

const ROOT = 1;
/** Every grace time is less than this. */
const FIRST_LEAF = 0x80000000;

export function emptyTally(): Tally {
  return { size: 0, times: new Map(), withoutForce: 0, withExitCode: 0 };
}

/** Adds (1) or removes (-1) a cleanup. */
export function count(tally: Tally, { graceMs, force, exitCode }: Settings, step: 1 | -1): void {
  tally.size += step;
  if (!force) tally.withoutForce += step;
  if (exitCode !== undefined) tally.withExitCode += step;
  for (let node = FIRST_LEAF + graceMs; node >= ROOT; node >>>= 1) {
    const before = tally.times.get(node) ?? 0;
    if (before + step === 0) tally.times.delete(node);
    else tally.times.set(node, before + step);
    // The parent only changes if this node has appeared or disappeared.
    if (before !== 0 && before + step !== 0) return;
  }
}

/** The longest grace time is used, and forcing is off if any cleanup turns it off. An empty group has no result. */
export function combine({ size, times, withoutForce, withExitCode }: Tally): Combined | undefined {
  if (size === 0) return undefined;
  let node = ROOT;
  while (node < FIRST_LEAF) node = times.has(2 * node + 1) ? 2 * node + 1 : 2 * node;
  return { size, graceMs: node - FIRST_LEAF, force: withoutForce === 0, hasExitCode: withExitCode > 0 };
}
