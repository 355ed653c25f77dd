// Opens and ties process trees. The roots of the tied trees are listed in memory that this process shares with the
// keeper (ffi/trampoline/posix/features/keeper.c), which runs while that list is not empty.

import type { Root } from "../../base/descendants.ts";
import { untieWhenEmpty } from "../../base/polling.ts";
import { createTree, type PosixTree, refuseInit } from "../../base/process-tree.ts";
import { shared } from "../../base/shared.ts";
import type { Tree, Trees } from "../../interface/processes.ts";
import { isLinux } from "../abi/index.ts";
import { whenProcessOutlivesProgram } from "../libc/deno-mode.ts";
import { errnoOf, lastError, libc, osError } from "../libc/index.ts";
import { errno, linker } from "../libc/link.ts";
import { trampoline } from "../native/index.ts";
import { BOTH, calls, DARWIN, LINUX } from "./calls.ts";
import { type Helper, startHelper } from "./helper.ts";
import { inventIdentity, pidOf, requireTable, table } from "./table.ts";

/** Only the part of the list that is in use takes up memory. */
const LIST_BYTES = 8 << 20;
const MAP_FAILED = 0xffff_ffff_ffff_ffffn;

const state = shared("ties", {
  keeper: undefined as Helper | undefined,
  /** The number of ties, followed by the identities of their roots. */
  list: undefined as BigUint64Array | undefined,
});

function createList(): BigUint64Array {
  const flags = BOTH.MAP_SHARED | (isLinux ? LINUX : DARWIN).MAP_ANON;
  const address = calls.mmap(0n, BigInt(LIST_BYTES), BOTH.PROT_READ | BOTH.PROT_WRITE, flags, -1, 0n);
  if (address === MAP_FAILED) throw lastError("mmap");
  whenProcessOutlivesProgram(() => {
    state.keeper?.abandon();
    state.keeper = undefined;
  });
  return new BigUint64Array(linker().ffi.view(address, LIST_BYTES));
}

function tiedRoots(): BigUint64Array {
  return state.list?.subarray(1, 1 + Number(state.list[0])) ?? new BigUint64Array(0);
}

function dismissKeeper(): void {
  state.keeper?.dismiss();
  state.keeper = undefined;
}

function startKeeper(list: BigUint64Array): void {
  if (state.keeper?.isAlive()) return;
  dismissKeeper();
  state.keeper = startHelper((socket, ...commandLine) => trampoline().call.fork_keeper(socket, list, ...commandLine));
  if (state.keeper.receive(new Uint8Array(1))) return;
  dismissKeeper();
  throw osError(errnoOf("ENOMEM"), "mmap");
}

/** This process can be killed between any two writes to the list, so none of them hides another tie. */
function addTie(identity: bigint): () => void {
  state.list ??= createList();
  const { list } = state;
  const count = tiedRoots().length + 1;
  if (count === list.length) throw new RangeError(`At most ${count - 1} trees can be tied at a time.`);
  startKeeper(list);
  list[count] = identity;
  Atomics.store(list, 0, BigInt(count));
  return () => {
    const roots = tiedRoots();
    Atomics.store(roots, roots.lastIndexOf(identity), roots.at(-1) as bigint);
    Atomics.store(list, 0, BigInt(roots.length - 1));
    if (roots.length === 1) dismissKeeper();
  };
}

/** The pid of a tied root goes on standing for its tree after it has ended, unless a new child has got that pid. */
function findRoot(pid: number): Root {
  requireTable();
  refuseInit(pid, () => osError(errnoOf("EPERM"), "kill", pid));
  const entry = table.read(pid);
  // /proc may hide the processes of other users.
  if (!entry && libc.kill(pid, 0) !== 0 && errno() === errnoOf("EPERM")) throw lastError("kill", pid);
  const tied = entry?.parent === calls.getpid() ? undefined : tiedRoots().find((root) => pidOf(root) === pid);
  return { pid, identity: tied ?? entry?.identity ?? inventIdentity(pid) };
}

/** Returns whether the root's future descendants will have its mark. */
function markRoot({ pid, identity }: Root): boolean {
  const entry = table.read(pid);
  return entry?.identity === identity && table.mark(entry, identity);
}

/** Ties the tree of a child that has not run its program yet. Closing the result unties it. */
export function tieChild(pid: number): PosixTree {
  const root = findRoot(pid);
  const untie = addTie(root.identity);
  const tree = createTree(table, root);
  const stopSurveying = markRoot(root) ? undefined : tree.keepSurveying();
  return {
    ...tree,
    close() {
      stopSurveying?.();
      untie();
    },
  };
}

function open(pid: number): Tree {
  const root = findRoot(pid);
  // A part of a tied tree is about to lose that tree's mark, so it needs a tie of its own.
  const outer = table.read(pid)?.mark ?? 0n;
  const isPartOfTied = outer !== root.identity && tiedRoots().includes(outer);
  return { ...createTree(table, root), ...(isPartOfTied && { close: addTie(root.identity) }) };
}

function tie(pid: number): () => void {
  const root = findRoot(pid);
  const error = table.read(pid) && libc.kill(pid, 0) !== 0 ? errno() : 0;
  if (error === errnoOf("EPERM")) throw osError(error, "kill", pid);
  // The root may be about to fork, so this comes before anything slow.
  markRoot(root);
  createTree(table, root).survey();
  const untie = addTie(root.identity);
  return isLinux ? untie : untieWhenEmpty(pid, (id) => libc.kill(id, 0) === 0, untie);
}

export const trees: Trees = { open, tie };
