import { os } from "../../base/host.ts";
import { commandLine } from "../../posix/libc/command-line.ts";
import { commandLine as windowsCommandLine } from "../../windows/kernel32.ts";

let own: readonly string[] | undefined;

/** Whether Deno itself, and not the program, was given one of these subcommands or flags, with any value. */
export function denoWasGiven(...names: string[]): boolean {
  if (!own) {
    const words = os === "win32" ? windowsCommandLine() : commandLine();
    // Not a regular expression: compiling one would be a twentieth of the first handler's time.
    own = words.slice(1, words.length - Deno.args.length).map((word) => word.split("=")[0] as string);
  }
  return own.some((word) => names.includes(word));
}

/** Whether Deno runs the program again when a file changes. */
export function denoReloads(): boolean {
  return denoWasGiven("--watch", "--watch-hmr", "--hmr", "--unstable-hmr");
}
