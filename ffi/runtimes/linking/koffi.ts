// Loads koffi, which is Node's FFI.

// JSR takes a package's dependencies from its imports, so this line is what makes it install koffi for Node.
import type koffi from "npm:koffi@^3.3.4";
import { arch, builtin, os } from "../../base/host.ts";
import { shared } from "../../base/shared.ts";
import { usesMusl } from "../musl.ts";
import type { NativeFunction } from "./binding.ts";
import { explainFailure, requireDescriptor } from "./koffi-errors.ts";

/** The part of koffi that sigwire uses. */
export interface Koffi extends Pick<typeof koffi, "version"> {
  readonly node: { readonly env: bigint };
  load(path: string | null): { func(name: string, returns: string, args: string[]): NativeFunction };
  proto(returns: string, args: string[]): unknown;
  pointer(type: unknown): unknown;
  decode(address: bigint, type: unknown): NativeFunction;
  register(callback: () => void, type: unknown): bigint;
  unregister(address: bigint): void;
  view(address: bigint, size: number): ArrayBuffer;
  address(bytes: ArrayBufferView): bigint;
  errno(): number;
}

/**
 * Returns the paths from which to search upwards for koffi: this file's, and the program's in case a bundler has hidden
 * where this file is.
 */
function startingPoints(): string[] {
  // The URL comes last, since webpack turns it into the path that this file had where the bundle was made.
  // import.meta.filename would be a syntax error in the CommonJS that Bun's bundler makes.
  const here = import.meta.dirname ?? (typeof __filename === "string" ? __filename : import.meta.url);
  // The trailing slash makes the search start in the folder itself, and not in its parent.
  return [`${here}/`, process.argv[1]].filter((path): path is string => /^(\/|\\\\|\w+:)/.test(path ?? ""));
}

/**
 * Loads koffi's addon directly, because koffi's JavaScript takes longer to load than all of sigwire. This relies on the
 * layout of koffi's packages, and may find nothing.
 */
function loadAddon(start: string): Koffi | undefined {
  const { existsSync } = builtin("fs");
  const flavour = os === "linux" && usesMusl() ? "musl" : os;
  for (let folder = start; folder.startsWith("/"); ) {
    folder = folder.slice(0, folder.lastIndexOf("/"));
    if (!existsSync(`${folder}/node_modules/koffi`)) continue;
    const addon = { exports: {} as Koffi };
    // If koffi's folder is a symbolic link, as with pnpm, the system resolves ".." from the link's target.
    process.dlopen(addon, `${folder}/node_modules/koffi/../@koromix/koffi-${os}-${arch}/${flavour}_${arch}/koffi.node`);
    return addon.exports.version.startsWith("3.") ? addon.exports : undefined;
  }
  return undefined;
}

function requireKoffi(starts: string[], failures: unknown[]): Koffi {
  // Node would remember a package.json that it could not open as missing, and then never load that package properly.
  requireDescriptor(starts[0] ?? "/");
  let cause: unknown;
  // ncc copies the traced folders beside its bundle, with no node_modules around them.
  for (const name of ["koffi", "./koffi/index.cjs"]) {
    for (const start of starts) {
      try {
        return builtin("module").createRequire(start)(name);
      } catch (error) {
        cause ??= error;
      }
    }
  }
  throw explainFailure(starts, [...failures, cause]);
}

function load(): Koffi {
  const starts = startingPoints();
  const failures: unknown[] = [];
  try {
    // jest runs each test file in a context of its own, and only `require` gives them all the same koffi.
    const isMainContext = builtin("fs") instanceof Object;
    const addon = isMainContext && loadAddon(starts[0] ?? "");
    if (addon) return addon;
  } catch (error) {
    // koffi's own loader, which is tried next, searches more places.
    failures.push(error);
  }
  return requireKoffi(starts, failures);
}

/** A copy of sigwire in a bundle may have no koffi of its own, and still has to reach the loaded native code. */
const state = shared("koffi", { loaded: undefined as Koffi | undefined });

export function loadKoffi(): Koffi {
  state.loaded ??= load();
  return state.loaded;
}
