// Lets versions of sigwire with different layouts live in one process. They cannot share inner state, and a signal can
// have only one handler. So one layout owns the signals, and the others hand their public calls to it.
//
// Every release has to keep this contract. `Versions` may only gain fields, and a table holds public functions under
// their public names. A bundler leaves out functions that a program does not use, so any of them may be missing.

import { shared } from "./shared.ts";
import { warn } from "./warn.ts";

/** The public functions that the copies of one layout offer. */
type Table = Record<string, ((...args: never[]) => unknown) | undefined>;

interface Versions {
  readonly tables: Set<Table>;
  /** The table of the layout that owns the signals. It is chosen at the first call that needs the system. */
  owner: Table | undefined;
  /** For each function that has been called, the table that serves it from then on. */
  readonly servers: Record<string, Table>;
}

/** Releases that are too old to hand their calls over keep their state under these keys. */
const OLD_KEYS = ["sigwire.v1", "sigwire.v2"];

const own: Table = shared("calls", {});

function join(): Versions {
  const key = Symbol.for("sigwire.versions");
  const value: Versions = Reflect.get(globalThis, key) ?? { tables: new Set(), owner: undefined, servers: {} };
  Object.defineProperty(globalThis, key, { value });
  value.tables.add(own);
  return value;
}

const versions = /* @__PURE__ */ join();

/** Warns once if an old release is loaded, now or later. Such a release stores its state in a Map when it loads. */
function watchForOldReleases(): void {
  let hasWarned = false;
  const report = (): void => {
    if (hasWarned) return;
    hasWarned = true;
    warn(
      "this process has also loaded an old version of sigwire, which cannot share signals with this one, so handlers " +
        "and cleanups may be lost. Upgrade the package that brings it; `npm ls sigwire` shows which one that is.",
    );
  };
  for (const key of OLD_KEYS.map((name) => Symbol.for(name))) {
    if (key in globalThis) {
      report();
      continue;
    }
    const states = new Map<string, unknown>();
    states.set = (name, state) => {
      report();
      return Map.prototype.set.call(states, name, state);
    };
    Object.defineProperty(globalThis, key, { value: states });
  }
}

/** The copy with the most functions is the newest, or the one that no bundler has trimmed. The first one wins a tie. */
function chooseOwner(): Table {
  if (versions.owner) return versions.owner;
  const size = (table: Table): number => Object.keys(table).length;
  versions.owner = [...versions.tables].reduce((best, table) => (size(table) > size(best) ? table : best));
  watchForOldReleases();
  return versions.owner;
}

/** Returns the owner's functions if an owner has been chosen and has another layout. */
export function callsOfOtherVersion(): Table | undefined {
  return versions.owner === own ? undefined : versions.owner;
}

/** If the owner lacks a function, the first copy that is asked for it serves all, so there is still one shutdown. */
function serverOf(name: string): Table {
  versions.servers[name] ??= name in chooseOwner() ? chooseOwner() : own;
  return versions.servers[name];
}

/**
 * Offers public functions to other versions. The result has a property for each, which is the function of the version
 * that has to take the call, or undefined if that is this one. Mark the call as pure, so that a bundler can drop it.
 */
export function offer<Calls extends object>(calls: Calls): Partial<Calls> {
  const others = {};
  for (const [name, call] of Object.entries(calls)) {
    own[name] ??= call;
    Object.defineProperty(others, name, { get: () => (serverOf(name) === own ? undefined : serverOf(name)[name]) });
  }
  return others;
}
