// Deno has no API that tells whether it is testing or watching, so this is read from the process's command line.

import { isDeno } from "../base/host.ts";

/** How Deno was started. On the other runtimes every field is false. */
export interface DenoMode {
  /** This is `deno test`. */
  readonly isTest: boolean;
  /** Several test files may run at once, each on a thread of its own. */
  readonly isParallel: boolean;
  /** Deno runs the program again when a file changes. */
  readonly reloads: boolean;
  /** The process goes on after the program has ended, to run the next test file or the reloaded program. */
  readonly outlivesProgram: boolean;
}

/** `commandLine` returns all of the process's arguments, with the executable first. It is only called on Deno. */
export function readDenoMode(commandLine: () => string[]): DenoMode {
  const words = isDeno ? commandLine() : [];
  // The program's own arguments come last, and are left out.
  const names = words.slice(1, isDeno ? words.length - Deno.args.length : 0).map((word) => word.replace(/=.*/s, ""));
  const isGiven = (...wanted: string[]): boolean => wanted.some((name) => names.includes(name));
  const reloads = isGiven("--watch", "--watch-hmr", "--hmr", "--unstable-hmr");
  return {
    isTest: isGiven("test"),
    isParallel: isGiven("--parallel"),
    reloads,
    outlivesProgram: reloads || isGiven("test", "bench"),
  };
}
