import { os } from "../../base/host.ts";
import { commandLine } from "../../posix/libc/command-line.ts";
import { commandLine as windowsCommandLine } from "../../windows/kernel32.ts";

let own: readonly string[] | undefined;

/** Whether Deno itself, and not the program, was given a subcommand or flag that matches. */
export function denoWasGiven(pattern: RegExp): boolean {
  if (!own) {
    const words = os === "win32" ? windowsCommandLine() : commandLine();
    own = words.slice(1, words.length - Deno.args.length);
  }
  return own.some((word) => pattern.test(word));
}
